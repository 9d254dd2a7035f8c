// A tags file in the extended format, as in Vim's `:help tags-file-format`.
import { dirname, isAbsolute, relative } from "node:path";
import { byStanding } from "../../lookup/standing.js";
import { isImportable } from "../../model/binding.js";
import type { Document } from "../../model/document.js";
import { SrfidocError } from "../../model/error.js";
import { printable } from "../../model/printable.js";
import type { ExportOptions } from "./options.js";

const HEADER = [
  "!_TAG_FILE_FORMAT\t2\t/extended format/",
  "!_TAG_FILE_SORTED\t1\t/0=unsorted, 1=sorted, 2=foldcase/",
  "!_TAG_PROGRAM_NAME\tsrfidoc\t//",
];

export function writeTags(documents: readonly Document[], { output }: ExportOptions = {}): string {
  const tags = documents.toSorted(byStanding).flatMap(({ path, srfi, definitions }) => {
    const file = tagPath(path, output);
    return definitions.filter(isImportable).map(({ name, kind, position }) => {
      const fields = [name, file, `${position.line};"`, `kind:${kind}`];
      if (srfi !== null) fields.push(`srfi:${srfi}`);
      return { key: Buffer.from(printable(name)), line: printable(fields.join("\t")) };
    });
  });
  // Editors search the file by halves, comparing bytes.
  tags.sort((a, b) => Buffer.compare(a.key, b.key));
  return `${[...HEADER, ...tags.map(({ line }) => line)].join("\n")}\n`;
}

/** Editors take a relative path from the folder of the tags file. */
function tagPath(path: string, output = "-"): string {
  if (path === "-") throw new SrfidocError("a tags file can't point into standard input");
  if (/[\t\r\n]/.test(path)) {
    throw new SrfidocError(`a tags file can't hold the path ${JSON.stringify(path)}`);
  }
  return output === "-" || isAbsolute(path) ? path : relative(dirname(output), path);
}
