// `--only` and `--library`: what an implementation really ships.
import { existsSync } from "node:fs";
import { selectDefinitions, type Selection, selectsSome } from "../../emit/manual/select.js";
import type { FoundDefinition } from "../../extract/extraction.js";
import { inLibraries } from "../../lookup/by-library.js";
import { librariesOf } from "../../model/binding.js";
import { SrfidocError } from "../../model/error.js";
import { librariesTyped } from "../../model/library-aliases.js";
import { readSource } from "../../read/source.js";
import { nearestName } from "../../signature/near-miss.js";
import { ExitCode, naming, raiseExitCode, warn } from "../output/status.js";

export interface Request extends Selection {
  /** The names given one by one. A library may well export more than the documents define. */
  required: readonly string[];
  /** The library definitions that were read. */
  paths: string[];
}

interface Indexed {
  srfi: number | null;
  definitions: FoundDefinition[];
}

const LIBRARY_FILE = /\.(?:sld|sls|scm|ss)$/i;

/** A `--library` is a name, or a file whose exports count as if they were given to `--only`. */
export async function readRequest(only: string[] = [], library: string[] = []): Promise<Request> {
  const paths = library.filter((value) => LIBRARY_FILE.test(value) || existsSync(value));
  const libraries = library.filter((value) => !paths.includes(value));
  const exported = (await Promise.all(paths.map(exportsOf))).flat();
  return {
    only: only.length + paths.length > 0 ? [...only, ...exported] : undefined,
    libraries: libraries.length > 0 ? libraries : undefined,
    required: only,
    paths,
  };
}

async function exportsOf(path: string): Promise<string[]> {
  const { readLibraries } = await import("../../ports/read-libraries.js");
  const { loadIfReadable } = await import("../../read/load-if-readable.js");
  return naming(path, () => {
    const { libraries, findings } = readLibraries(readSource(path), loadIfReadable);
    if (libraries.length === 0) {
      throw new SrfidocError(findings[0]?.message ?? "no library definition in this file");
    }
    const unread = libraries.find(({ isComplete }) => !isComplete);
    if (unread) {
      const reason = findings[0]?.message ?? unread.doubt?.reason;
      const cause = reason === undefined ? "" : `: ${reason}`;
      throw new SrfidocError(`not all of its exports can be read${cause}`);
    }
    return libraries.flatMap((each) => each.exports.map(({ name }) => name));
  });
}

/** The documents that define something asked for. What none defines is reported as no match. */
export function matching<Document extends Indexed>(
  documents: Document[],
  request: Request,
): Document[] {
  if (!selectsSome(request) || documents.length === 0) return documents;
  const selected = documents.map((each) => selectDefinitions(each, each.definitions, request));
  const problems = [
    ...unknownLibraries(documents, request),
    ...unknownNames(documents, selected.flat(), request),
  ];
  if (problems.length === 0 && selected.flat().length === 0) problems.push("no definition matches");
  for (const problem of problems) warn(problem);
  if (problems.length > 0) raiseExitCode(ExitCode.findings);
  return documents.filter((_, index) => selected[index]?.length);
}

function unknownNames(
  documents: Indexed[],
  selected: FoundDefinition[],
  request: Request,
): string[] {
  const defined = new Set(documents.flatMap((each) => each.definitions.map(({ name }) => name)));
  const found = new Set(selected.map(({ name }) => name));
  return request.required
    .filter((name) => !found.has(name))
    .map((name) => {
      if (defined.has(name)) return `${name} is not in the library that was asked for`;
      const near = nearestName(name, defined);
      return `no definition of ${name}${near === undefined ? "" : `; did you mean ${near}?`}`;
    });
}

/** More libraries than this are no help in a message. */
const MAX_LISTED = 20;

function unknownLibraries(documents: Indexed[], { libraries = [] }: Request): string[] {
  const known = new Set(documents.flatMap((each) => each.definitions.flatMap(librariesOf)));
  const hint =
    known.size > 0 && known.size <= MAX_LISTED ? `; expected ${[...known].join(", ")}` : "";
  return libraries
    .filter((name) =>
      documents.every((each) => inLibraries(each, each.definitions, [name]).length === 0),
    )
    .map((name) => {
      const renaming = librariesTyped(name).find(({ spell }) => spell);
      if (!renaming) return `no library ${name}${hint}`;
      return `${name} renames what SRFI ${renaming.srfi} defines; ask for (srfi ${renaming.srfi})`;
    });
}
