import type { Extraction } from "../extract/extraction.js";
import type { Finding, Severity } from "../model/finding.js";
import { toFinding } from "./places.js";
import type { Repository } from "./repository.js";
import type { Problem, Rule } from "./rule.js";
import { RULES } from "./rule-table.js";
import { submission } from "./rules/submission.js";
import { findSuppressions, isSuppressed } from "./suppressions.js";
import { titlePlace } from "./title.js";

export type RuleSetting = Severity | "off";

export interface LintOptions {
  /** Severities by rule name. A rule that is left out keeps its own. */
  rules?: Readonly<Record<string, RuleSetting>>;
  /** Without it, the rules that look at other files report nothing. */
  repository?: Repository;
  /** Words that are spelled right, though no dictionary has them. */
  words?: readonly string[];
  /** Holds a draft with no number to all that the SRFI process asks. */
  submission?: boolean;
}

/** The mistakes in a document, in the order of their places. */
export function lint(extraction: Extraction, options: LintOptions = {}): Finding[] {
  const { page, metadata } = extraction;
  const { rules = {}, repository, words = [] } = options;
  const suppressions = findSuppressions(page);
  const findingsOf = (rule: Rule, problem: Problem): Finding[] => {
    const severity = rules[rule.name] ?? rule.severity;
    if (severity === "off") return [];
    const finding = toFinding(page, rule.name, severity, problem);
    return isSuppressed(suppressions, finding) ? [] : [finding];
  };

  const isDraft = metadata.srfi === null && !options.submission;
  const findings: Finding[] = [];
  const reported = new Set<string>();
  const needs = new Set<string>();
  for (const rule of RULES.values()) {
    if (rules[rule.name] === "off" || rule.formats?.includes(page.source.format) === false)
      continue;
    const need = isDraft && rules[rule.name] === undefined ? rule.forSubmission : undefined;
    for (const problem of rule.check(extraction, repository, words)) {
      for (const finding of findingsOf(rule, problem)) {
        const place = `${finding.line}:${finding.column}`;
        if (need !== undefined) needs.add(problem.need ?? need);
        else if (!rule.isFallback || !reported.has(place)) findings.push(finding);
        reported.add(place);
      }
    }
  }
  if (needs.size > 0) {
    const message = `to be submitted, this draft needs ${[...needs].join(", ")}; \`--submission\` shows each`;
    findings.push(...findingsOf(submission, { at: titlePlace(extraction), message }));
  }
  return findings.sort((a, b) => a.line - b.line || a.column - b.column);
}
