import type { Extraction, FoundDefinition } from "../../extract/extraction.js";
import { isImportable } from "../../model/binding.js";
import { compareLibraries } from "../../spec/compare-exports.js";
import { srfiOfLibrary } from "../../spec/library-name.js";
import { type Library, readLibraries } from "../../spec/read-library.js";
import { readSchemeFile } from "../../spec/scheme-file.js";
import { apiOf, definitionOf, inDocument } from "../companions.js";
import { entry } from "../examples.js";
import { isStandardName } from "../../model/standard-names.js";
import type { Rule } from "../rule.js";

/** The libraries under an SRFI's name that are not its interface. */
const HELPER = /\b(?:tests?|impl|implementation|internals?|private|helpers?|utils?|compat)\b/;

/** A library that lacks more than this share is partial on purpose, or is not read whole. */
const MOST_LACKING = 0.1;

const files = { "srfi/999.sld": "(define-library (srfi 999) (export bag?))" };

export const exportMismatch: Rule = {
  name: "export-mismatch",
  severity: "warning",
  summary: "The sample implementation exports other names than the document defines.",
  details:
    "It reads the `.sld` and `.sls` files of the repository, and takes the libraries that are " +
    "named for the SRFI. Notation, optional names and those of the reports need no export. " +
    "A name is only a note where its whole section, or much else, is lacking too; and extra exports are one note. " +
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
    const findings = compareLibraries(libraries, apiOf(extraction));

    const extras = findings.filter(
      ({ rule, path }) => rule === "export-extra" && publicFiles.has(path),
    );
    if (extras[0]) {
      const { message, ...problem } = inDocument(extraction, extras[0], "the library");
      const others = extras.length > 1 ? `; so are ${extras.length - 1} more` : "";
      yield { ...problem, message: message + others, minor: true };
    }
    const lacking = findings.flatMap((finding) => {
      const definition = finding.rule !== "export-extra" && definitionOf(extraction, finding);
      return definition && isExpected(definition) ? { finding, definition } : [];
    });
    const isSure = createJudge(
      extraction,
      lacking.map(({ definition }) => definition),
    );
    for (const { finding, definition } of lacking) {
      const minor = finding.rule === "export-conditional" || !isSure(definition);
      yield { ...inDocument(extraction, finding, "the library"), minor };
    }
  },
};

/** A name of the reports is there without the library. */
function isExpected(definition: FoundDefinition): boolean {
  return isImportable(definition) && !definition.optional && !isStandardName(definition.name);
}

/**
 * A name was surely forgotten where the library exports others of its section that share a word
 * with it. Otherwise it may be notation, or a part that an implementation need not have.
 */
function createJudge(
  { definitions }: Extraction,
  lacking: readonly FoundDefinition[],
): (definition: FoundDefinition) => boolean {
  const keysOf = ({ name, section, kind }: FoundDefinition): string[] =>
    (name.match(/[a-z]{2,}/gi) ?? []).map((word) => [...section, kind, word].join("\n"));
  const absent = new Set(lacking);
  const exported = definitions.filter((each) => isExpected(each) && !absent.has(each));
  const keys = new Set(exported.flatMap(keysOf));
  const isMostlyThere = lacking.length <= MOST_LACKING * definitions.length + 1;
  return (definition) => isMostlyThere && keysOf(definition).some((key) => keys.has(key));
}
