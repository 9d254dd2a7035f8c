import { compareLibraries } from "../../spec/compare-exports.js";
import { srfiOfLibrary } from "../../spec/library-name.js";
import { type Library, readLibraries } from "../../spec/read-library.js";
import { readSchemeFile } from "../../spec/scheme-file.js";
import { apiOf, inDocument } from "../companions.js";
import { entry } from "../examples.js";
import type { Rule } from "../rule.js";

/** The libraries under an SRFI's name that are not its interface. */
const HELPER = /\b(?:tests?|impl|implementation|internals?|private|helpers?|utils?|compat)\b/;

const files = { "srfi/999.sld": "(define-library (srfi 999) (export bag?))" };

export const exportMismatch: Rule = {
  name: "export-mismatch",
  severity: "warning",
  summary: "The sample implementation exports other names than the document defines.",
  details:
    "It reads the `.sld` and `.sls` files of the repository, and takes the libraries that are " +
    "named for the SRFI. A sublibrary that the document does not mention may export more. " +
    "`srfidoc check` compares any other library.",
  bad: [{ text: `<h1>999: Bags</h1>\n${entry("bag? obj")}\n${entry("«bag-size» bag")}`, files }],
  good: [{ text: `<h1>999: Bags</h1>\n${entry("bag? obj")}`, files }],
  *check(extraction, repository) {
    const { metadata, definitions, page } = extraction;
    if (!repository || metadata.srfi === null || definitions.length === 0) return;
    const libraries = repository
      .sources(/\.sl[ds]$/i)
      .flatMap((source) => readLibraries(readSchemeFile(source), repository.load).libraries)
      .filter(({ name }) => srfiOfLibrary(name) === metadata.srfi && !HELPER.test(name ?? ""));
    const isPublic = ({ name }: Library): boolean =>
      /^\(srfi :?\d+\)$/.test(name ?? "") || page.source.text.includes(name ?? "");
    const publicFiles = new Set(libraries.filter(isPublic).map(({ at }) => at.source.path));
    for (const finding of compareLibraries(libraries, apiOf(extraction))) {
      if (finding.rule === "export-extra" && !publicFiles.has(finding.path)) continue;
      yield {
        ...inDocument(extraction, finding, "the library"),
        minor: finding.rule === "export-conditional",
      };
    }
  },
};
