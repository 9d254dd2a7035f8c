import type { Finding } from "../model/finding.js";
import { type Details, findingOf, type Place } from "../spec/place.js";
import { rule, SPEC_RULES } from "../spec/rules.js";

const PORT_RULES = {
  "export-missing": rule("error", "The document defines a name that the library does not export."),
  "export-standard": rule("warning", "The library does not export a name that R7RS has too."),
  "export-extra": rule("warning", "The library exports a name that the document does not define."),
  "export-near-miss": rule("error", "The library and the document spell a name differently."),
  "export-conditional": rule("warning", "A name is exported by only some `cond-expand` clauses."),
  "export-undefined": rule("error", "An export is neither defined nor imported."),
  "export-duplicate": rule("warning", "A name is exported twice."),
  "export-arity": rule("error", "A procedure refuses a call that the document allows."),
  "export-unknown": rule("info", "What a library exports cannot be known without running it."),
  "library-missing": rule("warning", "The document names a library that the port does not have."),
};

/** Everything that `check` reports. */
export const CHECK_RULES = { ...SPEC_RULES, ...PORT_RULES };

export type CheckRule = keyof typeof CHECK_RULES;

export function portFinding(
  name: CheckRule,
  at: Place,
  message: string,
  details?: Details,
): Finding {
  return findingOf(CHECK_RULES, name, at, message, details);
}
