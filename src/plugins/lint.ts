import type { Root } from "hast";
import type { Plugin } from "unified";
import { ruleSetting } from "../lint/configuration.js";
import { lint } from "../lint/lint.js";
import type { Severity } from "../model/finding.js";
import { extractionOf } from "./extraction.js";

export interface SrfiLintOptions {
  /** Severities by rule name. A rule that is left out keeps its own. */
  rules?: Readonly<Record<string, Severity | "off">>;
  /** Words that are spelled right, though no dictionary has them. */
  words?: readonly string[];
  /** Holds a draft with no number to all that the SRFI process asks. */
  submission?: boolean;
}

/** How vfile spells each severity. */
const FATAL: Record<Severity, boolean | undefined> = {
  error: true,
  warning: false,
  info: undefined,
};

/** Adds a message to the file for each mistake. It reads no other files. */
export const srfiLint: Plugin<[SrfiLintOptions?], Root> = (options = {}) => {
  const { rules = {}, words, submission } = options;
  for (const [name, setting] of Object.entries(rules)) ruleSetting(name, setting);
  return (tree, file) => {
    const findings = lint(extractionOf(tree, file), { rules, words, submission });
    for (const { rule, severity, message, line, column } of findings) {
      const place = { line, column };
      file.message(message, { place, ruleId: rule, source: "srfidoc" }).fatal = FATAL[severity];
    }
  };
};
