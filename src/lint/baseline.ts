// A baseline lists the findings that a document is known to have, so that only new ones show.
import { SrfidocError } from "../model/error.js";
import type { Finding } from "../model/finding.js";
import { printableJson } from "../model/printable.js";
import { FILE_VERSION, isObject, parseVersioned } from "./versioned-json.js";

/** A finding is known by its rule and its text or subject, which stay the same when lines move. */
export interface KnownFinding {
  rule: string;
  text: string;
}

/** By the document's path from the baseline's folder, with `/` between its parts. */
export type Baseline = Map<string, KnownFinding[]>;

const TEXT_LENGTH = 60;

export function parseBaseline(text: string): Baseline {
  const { documents } = parseVersioned(text, ["documents"]);
  if (!isObject(documents) || !Object.values(documents).every(isKnownList)) {
    throw new SrfidocError("`documents` must give each path a list of { rule, text }");
  }
  return new Map(Object.entries(documents as Record<string, KnownFinding[]>));
}

export function printBaseline(baseline: Baseline): string {
  const documents = [...baseline].filter(([, known]) => known.length > 0);
  documents.sort(([a], [b]) => (a < b ? -1 : 1));
  return `${printableJson({ formatVersion: FILE_VERSION, documents: Object.fromEntries(documents) }, 2)}\n`;
}

export function toKnown(findings: readonly Finding[], sourceText: string): KnownFinding[] {
  const lines = sourceText.split(/\r\n?|\n/);
  return findings.map(({ rule, line, column, subject }) => ({
    rule,
    text: subject ?? (lines[line - 1] ?? "").slice(column - 1, column - 1 + TEXT_LENGTH).trim(),
  }));
}

/** Each known finding hides one finding. */
export function withoutKnown(
  findings: Finding[],
  sourceText: string,
  known: readonly KnownFinding[],
): Finding[] {
  if (known.length === 0) return findings;
  const keyOf = ({ rule, text }: KnownFinding): string => `${rule} ${text}`;
  const left = new Map<string, number>();
  for (const key of known.map(keyOf)) left.set(key, (left.get(key) ?? 0) + 1);
  const isNew = toKnown(findings, sourceText)
    .map(keyOf)
    .map((key) => {
      const count = left.get(key) ?? 0;
      left.set(key, count - 1);
      return count <= 0;
    });
  return findings.filter((_, index) => isNew[index]);
}

function isKnownList(value: unknown): boolean {
  const isKnown = (each: unknown): boolean =>
    isObject(each) && typeof each.rule === "string" && typeof each.text === "string";
  return Array.isArray(value) && value.every(isKnown);
}
