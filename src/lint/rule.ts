import type { Element } from "hast";
import type { Extraction } from "../extract/extraction.js";
import type { Finding, Severity } from "../model/finding.js";
import type { Span } from "../page/page.js";
import type { SourceFormat } from "../read/source.js";
import type { Repository } from "./repository.js";

/** A stretch of the source text, for what the tree does not show. */
export interface SourceRange {
  start: number;
  end: number;
}

/** What a rule points at. An element stands for its start tag. */
export type Place = Span | Element | SourceRange;

export interface Problem {
  at: Place;
  /** What was found, and what was expected. */
  message: string;
  /** Another place in the document, or one in another file. */
  related?: { at: Place; message: string } | NonNullable<Finding["related"]>[number];
  fix?: {
    title: string;
    /** Only for a change that cannot be wrong, since `--fix` makes it unasked. */
    safe?: boolean;
    changes: { at: Place; text: string }[];
  };
  /** Often meant, or not worth changing: reported as `info`, whatever the rule's severity. */
  minor?: boolean;
  /** What a draft needs, more exactly than the rule's `forSubmission`. */
  need?: string;
}

/** HTML, and Markdown, which may hold it. */
export const MARKUP: readonly SourceFormat[] = ["html", "markdown"];

export interface Example {
  /** In a bad example, « and » enclose each place that is reported. */
  text: string;
  /** Other files of the repository. */
  files?: Record<string, string>;
}

export interface Rule {
  name: string;
  severity: Severity;
  /** One sentence. */
  summary: string;
  /** What it reports and what it lets pass, in CommonMark. */
  details: string;
  bad: (string | Example)[];
  good: (string | Example)[];
  /** It keeps quiet where a rule before it in the table has reported the same place. */
  isFallback?: boolean;
  /** The formats that it applies to, where it is about how a page is written. */
  formats?: readonly SourceFormat[];
  /** For a rule that a draft need not keep yet: what it asks for, such as "an SPDX comment". */
  forSubmission?: string;
  /** `words` are those that the author has listed as spelled right. */
  check(
    extraction: Extraction,
    repository: Repository | undefined,
    words: readonly string[],
  ): Iterable<Problem>;
}

/** A suggestion to put `text` in the place of `at`. */
export function replacement(at: Place, text: string, safe = false): NonNullable<Problem["fix"]> {
  return { title: text === "" ? "remove it" : `write ${text}`, safe, changes: [{ at, text }] };
}

export function rangeOfMatch(match: RegExpExecArray): SourceRange {
  return { start: match.index, end: match.index + match[0].length };
}

/** `text` in backticks, on one line, and cut if it is long. */
export function quote(text: string): string {
  const line = text.slice(0, 200).replace(/\s+/g, " ").trim();
  return `\`${line.length > 60 ? `${line.slice(0, 59).trimEnd()}…` : line}\``;
}
