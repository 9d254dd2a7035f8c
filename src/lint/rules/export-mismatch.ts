import type { Extraction, FoundDefinition } from "../../extract/extraction.js";
import { isImportable } from "../../model/binding.js";
import type { Finding } from "../../model/finding.js";
import { isStandardName } from "../../model/standard-names.js";
import { compareLibraries } from "../../ports/compare-exports.js";
import { type Library, readLibraries } from "../../ports/read-libraries.js";
import { srfiOfLibrary } from "../../spec/library-name.js";
import { apiOf, definitionOf, inDocument } from "../companions.js";
import { entry } from "../examples.js";
import type { Problem, Rule } from "../rule.js";
import { isBinding } from "../signatures.js";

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
    "Names are only one note where their whole section, or much else, is lacking; and so are extra exports. " +
    "`srfidoc check` compares any other library.",
  bad: [{ text: `<h1>999: Bags</h1>\n${entry("bag? obj")}\n${entry("«bag-size» bag")}`, files }],
  good: [{ text: `<h1>999: Bags</h1>\n${entry("bag? obj")}`, files }],
  *check(extraction, repository) {
    const { metadata, definitions, page } = extraction;
    if (!repository || metadata.srfi === null || definitions.length === 0) return;
    const libraries = repository
      .sources(/\.sl[ds]$/i)
      .flatMap((source) => readLibraries(source, repository.load).libraries)
      .filter(({ name }) => srfiOfLibrary(name) === metadata.srfi);
    const isPublic = ({ name }: Library): boolean =>
      /^\(srfi :?\d+\)$/.test(name ?? "") || page.source.text.includes(name ?? "");
    const publicFiles = new Set(libraries.filter(isPublic).map(({ at }) => at.source.path));
    const findings = compareLibraries(libraries, apiOf(extraction));

    yield* asOneNote(
      extraction,
      findings.filter(({ rule, path }) => rule === "export-extra" && publicFiles.has(path)),
    );
    const lacking = new Map<FoundDefinition, Finding>();
    for (const finding of findings.filter(({ rule }) => rule !== "export-extra")) {
      const definition = definitionOf(extraction, finding);
      if (
        definition &&
        isExpected(definition) &&
        isBinding(extraction, definition.name) &&
        !lacking.has(definition)
      )
        lacking.set(definition, finding);
    }
    const isSure = createJudge(extraction, [...lacking.keys()]);
    const doubtful: Finding[] = [];
    for (const [definition, finding] of lacking) {
      if (finding.rule === "export-conditional" || !isSure(definition)) doubtful.push(finding);
      else yield inDocument(extraction, finding, "the library");
    }
    yield* asOneNote(extraction, doubtful);
  },
};

function* asOneNote(extraction: Extraction, [first, ...others]: Finding[]): Iterable<Problem> {
  if (!first) return;
  const problem = inDocument(extraction, first, "the library");
  const more =
    others.length > 0 ? `, and likewise ${others.length} more; \`srfidoc check\` lists them` : "";
  yield { ...problem, message: problem.message + more, minor: true };
}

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
