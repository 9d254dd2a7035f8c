import { compareSpec } from "../../spec/compare-spec.js";
import { libraryOfPath, srfiOfLibrary } from "../../spec/library-name.js";
import { looksLikeSpec } from "../../spec/scheme-file.js";
import { apiOf, inDocument } from "../companions.js";
import { entry } from "../examples.js";
import type { Rule } from "../rule.js";

const files = { "srfi.999.scm": '(((name . "bag?") (signature lambda (obj) boolean?)))' };

export const specMismatch: Rule = {
  name: "spec-mismatch",
  severity: "warning",
  summary: "A spec file of the repository disagrees with the document on names, kinds or arities.",
  details:
    "A spec file is named as on index.scheme.org: `srfi.999.scm`, or `srfi.999.part.scm`. " +
    "`srfidoc check` finds the faults of the file itself.",
  bad: [{ text: `<h1>999: Bags</h1>\n${entry("«bag?» obj kind")}`, files }],
  good: [{ text: `<h1>999: Bags</h1>\n${entry("bag? obj")}`, files }],
  *check(extraction, repository) {
    const { srfi } = extraction.metadata;
    const specs = (repository?.sources(/^srfi[.-]\d.*\.scm$/i) ?? []).filter(
      ({ path, text }) =>
        (srfi === null || srfiOfLibrary(libraryOfPath(path)) === srfi) && looksLikeSpec(text),
    );
    for (const finding of compareSpec(specs, apiOf(extraction))) {
      yield inDocument(extraction, finding, "the spec file");
    }
  },
};
