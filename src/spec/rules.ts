import type { Severity } from "../model/finding.js";

export interface RuleInfo {
  severity: Severity;
  summary: string;
}

export const rule = (severity: Severity, summary: string): RuleInfo => ({ severity, summary });

/** What `check` reports of spec files. */
export const SPEC_RULES = {
  "spec-syntax": rule("error", "The text is not well-formed Scheme data."),
  "spec-shape": rule("error", "A part of the file does not have the form that it must have."),
  "spec-key": rule("error", "A key is unknown, repeated or absent."),
  "spec-name": rule("error", "A name is not an identifier."),
  "spec-reference": rule("error", "A file, library or name that is referred to does not exist."),
  "spec-relaxed": rule("error", "With `--strict`: a spelling is not valid upstream."),
  "spec-duplicate": rule("warning", "An entry repeats an earlier one."),
  "spec-subsig": rule("warning", "A subsig names nothing in its signature."),
  "spec-type": rule("warning", "No known library defines a type."),
  "spec-backtick": rule("warning", "A backtick in a description is not closed."),
  "spec-missing": rule("error", "The document defines a name that the spec lacks."),
  "spec-extra": rule("error", "The spec has a name that the document does not define."),
  "spec-near-miss": rule("error", "The spec and the document spell a name differently."),
  "spec-kind": rule("error", "The two disagree on procedure, syntax or value."),
  "spec-arity": rule("error", "The two disagree on the number of arguments."),
  "spec-order": rule("error", "The two have the same parameters in different orders."),
  "spec-unlisted": rule("warning", "The index beside a spec file does not list it."),
};

export type SpecRule = keyof typeof SPEC_RULES;
