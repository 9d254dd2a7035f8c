// Which library exports a definition, where an SRFI has several.
import { linesMatching } from "../page/search.js";
import type { Line, Span } from "../page/page.js";
import { sectionAt } from "../page/sections.js";
import type { Entry } from "./extraction.js";
import type { Derivation } from "./families/expand.js";
import type { Outline } from "./outline.js";
import { codeWords } from "./recognizers/recognizer.js";

type LibraryFinder = (
  name: string,
  entry: Entry,
  derivation: Derivation | undefined,
) => string | null;

const COVERS_SECTION = /\b(?:following|this section|below|layer|forms|these)\b/i;
const EXPORTS = /\b(?:provided|provides|exported|exports|belong)\b/;

export function createLibraryFinder(outline: Outline): LibraryFinder {
  const { srfi } = outline;
  if (srfi === null) return () => null;
  // In R6RS style, the first word after the number names the whole SRFI.
  const pattern = new RegExp(`\\(srfi (?:${srfi}|:${srfi} [^\\s()]+)(?: [^\\s()<⟨]+)+\\)`, "g");
  const mentions = linesMatching(outline.page, /\(srfi /g).flatMap((line) => {
    const libraries = line.pre ? null : line.text.match(pattern);
    return libraries ? { line, libraries } : [];
  });
  const byName = new Map<string, string>();
  const stretches: (Span & { library: string })[] = [];

  for (const { line, libraries } of mentions) {
    const [library] = libraries;
    if (libraries.length > 1) continue;
    const section = sectionAt(outline.sections, line.from);
    const standsAlone = line.text.replace(/^library |:$/gi, "") === library;
    if (standsAlone)
      for (const name of namesBelow(outline, line))
        if (!byName.has(name)) byName.set(name, library);
    const coversSection =
      line.headingDepth > 0 || (EXPORTS.test(line.text) && COVERS_SECTION.test(line.text));
    if (coversSection && section) stretches.push({ from: line.from, to: section.to, library });
  }

  return (name, entry, derivation) => {
    const own = mentions.find(
      ({ line }) => line.from >= entry.head.from && line.to <= entry.head.to,
    );
    const ofFamily = derivation && familyLibrary(mentions, derivation);
    const stretch = stretches.findLast(
      ({ from, to }) => from < entry.head.to && entry.head.to <= to,
    );
    return (
      ofFamily ?? own?.libraries[0] ?? byName.get(name) ?? stretch?.library ?? `(srfi ${srfi})`
    );
  };
}

function familyLibrary(
  mentions: readonly { line: Line; libraries: string[] }[],
  { family, renaming }: Derivation,
): string | undefined {
  if (renaming) return mentions.find(({ line }) => line === renaming.line)?.libraries[0];
  const template = mentions
    .flatMap(({ libraries }) => libraries)
    .find((library) => library.endsWith(` ${family.placeholder})`));
  return template?.replace(`${family.placeholder})`, `${family.value})`);
}

/** The names on the lines after a library's name that hold nothing else. */
function namesBelow({ page: { lines } }: Outline, heading: Line): string[] {
  const names: string[] = [];
  for (let line = lines[heading.index + 1]; line; line = lines[line.index + 1]) {
    const words = codeWords(line).map(({ text }) => text);
    if (words.join("") !== line.text.replace(/[\s,]/g, "")) break;
    names.push(...words);
  }
  return names;
}
