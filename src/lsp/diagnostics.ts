// Findings as an editor shows them, and their fixes as it offers them.
import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic,
  DiagnosticSeverity,
  type Range,
} from "vscode-languageserver";
import type { Finding, Severity } from "../model/finding.js";
import { printable } from "../model/printable.js";
import { locationOf, rangeOf, toEditor } from "./ranges.js";
import type { Review } from "./review.js";

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

export function diagnosticsOf(review: Review): Diagnostic[] {
  return ownFindings(review).map((finding) => diagnosticOf(review, finding));
}

/** The fixes for the findings on the lines of `range`. */
export function quickFixes(review: Review, range: Range): CodeAction[] {
  const { buffer } = review;
  return ownFindings(review).flatMap((finding): CodeAction[] => {
    const { fix, line, endLine = line } = finding;
    if (!fix || endLine - 1 < range.start.line || line - 1 > range.end.line) return [];
    const edits = fix.edits.map((edit) => ({ range: rangeOf(buffer, edit), newText: edit.text }));
    return [
      {
        title: printable(fix.title),
        kind: CodeActionKind.QuickFix,
        diagnostics: [diagnosticOf(review, finding)],
        isPreferred: fix.safe,
        edit: { changes: { [buffer.uri]: edits } },
      },
    ];
  });
}

/** A finding may lie in another file of the repository, whose lines are not this buffer's. */
function ownFindings({ findings, path }: Review): Finding[] {
  return findings.filter((finding) => finding.path === path);
}

function diagnosticOf({ buffer, path }: Review, finding: Finding): Diagnostic {
  const { line, column, endLine = line, endColumn = column + 1 } = finding;
  return {
    range: { start: toEditor(finding), end: toEditor({ line: endLine, column: endColumn }) },
    severity: SEVERITIES[finding.severity],
    source: "srfidoc",
    code: finding.rule,
    message: printable(finding.message),
    relatedInformation: finding.related?.map((related) => ({
      location: {
        ...locationOf(related.path, related),
        ...(related.path === path && { uri: buffer.uri }),
      },
      message: printable(related.message),
    })),
  };
}
