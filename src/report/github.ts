// GitHub Actions workflow commands, which show as annotations on a pull request.
import type { Finding, Severity } from "../model/finding.js";
import { printable } from "../model/printable.js";
import type { Reporter } from "./reporter.js";

const COMMANDS: Record<Severity, string> = { error: "error", warning: "warning", info: "notice" };

export const github: Reporter = (findings) => findings.map(annotation).join("");

function annotation(finding: Finding): string {
  const { path, line, column, endLine, endColumn, rule, severity, related = [], fix } = finding;
  // GitHub takes columns only for an annotation within one line, and counts the last one in.
  const place =
    endLine !== undefined && endLine > line
      ? { line, endLine }
      : { line, col: column, endColumn: Math.max((endColumn ?? 0) - 1, column) };
  const properties = Object.entries({ file: path, ...place, title: rule })
    .map(([key, value]) => `${key}=${escapeProperty(String(value))}`)
    .join(",");
  const lines = [
    finding.message,
    ...related.map((other) => `${other.path}:${other.line}: ${other.message}`),
    ...(fix ? [`Suggestion: ${fix.title}`] : []),
  ];
  return `::${COMMANDS[severity]} ${properties}::${escapeData(lines.join("\n"))}\n`;
}

function escapeData(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}
