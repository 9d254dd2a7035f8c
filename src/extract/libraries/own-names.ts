// Libraries that an SRFI names without its number, such as `(streams primitive)`.
import { startOf } from "../bindings/series.js";
import type { Entry } from "../extraction.js";
import type { Outline } from "../outline.js";

const HEADING =
  /^(?:[\d.]+ )?(?:[Tt]he )?(\([a-z][a-z\d -]*\)) [Ll]ibrary$|^(?:[\d.]+ )?(?:[Tt]he )?[Ll]ibrary:? (\([a-z][a-z\d -]*\))$/;

/** Adds each to the libraries of the entries under its heading. */
export function withOwnNames(
  { sections, srfi }: Outline,
  exports: readonly { entry: Entry }[],
  libraries: string[][],
): string[][] {
  const named = sections.flatMap(({ title, from, to }) => {
    const library = title.includes("(") && HEADING.exec(title)?.slice(1).find(Boolean);
    return library && !/^\((?:srfi|scheme|rnrs)[ )]/.test(library) ? { library, from, to } : [];
  });
  if (srfi === null || named.length === 0) return libraries;
  return exports.map(({ entry }, place) => {
    const own = named.findLast(({ from, to }) => from <= startOf(entry) && startOf(entry) < to);
    return [...(libraries[place] ?? []), ...(own ? [own.library] : [])];
  });
}
