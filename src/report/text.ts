// Findings for people: each with its source line, its related places and a suggestion.
import picocolors from "picocolors";
import type { Finding, Severity } from "../model/finding.js";
import { groupBy } from "../model/group-by.js";
import { oneLine } from "./one-line.js";
import type { Reporter } from "./reporter.js";

type Colors = ReturnType<typeof picocolors.createColors>;

const COLORS = { error: "red", warning: "yellow", info: "cyan" } as const;

/** A longer source line is cut, to leave this much before the finding. */
const EXCERPT = { width: 100, lead: 40 };

/** From this many, findings that say the same are shown as one, with so many of their lines. */
const FOLD = { from: 3, listed: 40 };

/** Characters that a terminal shows two columns wide, and those that it shows in none. */
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;
const ZERO_WIDTH = /[\p{Mn}\p{Cf}]/gu;

export const text: Reporter = (findings, context) => {
  const colors = picocolors.createColors(context.color);
  const linesByPath = new Map<string, string[]>();
  const sourceLineOf = ({ path, line }: Finding): string | undefined => {
    const lines = linesByPath.get(path) ?? context.textOf(path)?.split(/\r\n?|\n/) ?? [];
    linesByPath.set(path, lines);
    return lines[line - 1];
  };
  const repeats = groupBy(findings, (finding) => repeatKey(finding, sourceLineOf(finding)));
  const blocks = findings.flatMap((finding) => {
    const sourceLine = sourceLineOf(finding);
    const alike = repeats.get(repeatKey(finding, sourceLine)) ?? [];
    if (alike.length < FOLD.from) return describe(finding, sourceLine, colors);
    return finding === alike[0]
      ? describe(finding, sourceLine, colors) + others(alike.slice(1))
      : [];
  });
  return blocks.join("\n");
};

/** Such as `2 errors, 1 warning`. */
export function tally(findings: readonly Finding[]): string {
  const nouns: Record<Severity, string> = { error: "error", warning: "warning", info: "note" };
  return Object.entries(nouns)
    .flatMap(([severity, noun]) => {
      const count = findings.filter((finding) => finding.severity === severity).length;
      return count === 0 ? [] : `${count} ${noun}${count === 1 ? "" : "s"}`;
    })
    .join(", ");
}

/** A message about a mere bracket or two says little, so then the whole line must repeat. */
function repeatKey(finding: Finding, sourceLine = ""): string {
  const { path, rule, severity, message, line, column, endLine, endColumn = column } = finding;
  const isMark = endLine === line && endColumn - column < 3;
  return [
    path,
    rule,
    severity,
    message,
    isMark ? sourceLine.trim().slice(0, EXCERPT.width) : "",
  ].join("\n");
}

function others(repeats: readonly Finding[]): string {
  const lines = [...new Set(repeats.map(({ line }) => line))];
  const listed = lines.slice(0, FOLD.listed).join(", ") + (lines.length > FOLD.listed ? ", …" : "");
  return `  and ${repeats.length} more like it, on line${lines.length > 1 ? "s" : ""} ${listed}\n`;
}

function describe(finding: Finding, sourceLine: string | undefined, colors: Colors): string {
  const { severity, message, rule, related = [], fix } = finding;
  const paint = colors[COLORS[severity]];
  const heading = `${paint(`${severity}:`)} ${oneLine(message)} ${colors.dim(`[${rule}]`)}`;
  const lines = [`${colors.bold(placeOf(finding))} ${heading}`];
  if (sourceLine?.trim()) {
    const [shown, marker] = excerpt(finding, sourceLine);
    const number = String(finding.line).padStart(5);
    lines.push(`${colors.dim(`${number} |`)} ${shown}`);
    lines.push(`${colors.dim(`${" ".repeat(number.length)} |`)} ${paint(marker)}`);
  }
  for (const other of related) lines.push(`  ${placeOf(other)} ${oneLine(other.message)}`);
  if (fix) lines.push(`  ${colors.green(fix.safe ? "fix:" : "suggestion:")} ${oneLine(fix.title)}`);
  return `${lines.join("\n")}\n`;
}

function placeOf({ path, line, column }: Pick<Finding, "path" | "line" | "column">): string {
  return `${oneLine(path)}:${line}:${column}:`;
}

/** The part of a source line around a finding, and a row of carets to go under it. */
function excerpt({ line, column, endLine, endColumn }: Finding, source: string): [string, string] {
  const start = column - 1;
  const end = (endLine ?? line) > line ? source.length : (endColumn ?? column) - 1;
  const from = source.length > EXCERPT.width ? Math.max(start - EXCERPT.lead, 0) : 0;
  const to = from + EXCERPT.width;
  const before = (from > 0 ? "…" : "") + oneLine(source.slice(from, start));
  const after = oneLine(source.slice(start, to)) + (to < source.length ? "…" : "");
  const marked = oneLine(source.slice(start, Math.min(end, to)));
  return [before + after, " ".repeat(widthOf(before)) + "^".repeat(Math.max(widthOf(marked), 1))];
}

function widthOf(shown: string): number {
  if (/^[ -~]*$/.test(shown)) return shown.length;
  return [...shown.replace(WIDE, "..").replace(ZERO_WIDTH, "")].length;
}
