// Turns what rules point at into findings.
import type { Edit, Finding, Severity } from "../model/finding.js";
import type { Page } from "../page/page.js";
import { sourceRangeOf } from "../page/source-offsets.js";
import { isWiki } from "../read/format.js";
import type { Place, Problem, SourceRange } from "./rule.js";

export function rangeOf(page: Page, place: Place): SourceRange {
  if ("start" in place) return place;
  if ("from" in place) return sourceRangeOf(page, place);
  const { text } = page.source;
  const start = place.position?.start.offset ?? 0;
  const end = text[start] === "<" ? text.indexOf(">", start) + 1 : place.position?.end.offset;
  return { start, end: Math.max(start, end ?? start) };
}

export function toFinding(page: Page, rule: string, severity: Severity, problem: Problem): Finding {
  const { path } = page.source;
  const { start, end } = rangeOf(page, problem.at);
  const { line: endLine, column: endColumn } = page.locate(end);
  const finding: Finding = {
    path,
    ...page.locate(start),
    endLine,
    endColumn,
    rule,
    severity: problem.minor ? "info" : severity,
    message: problem.message,
  };
  const { related, fix } = problem;
  if (related && "path" in related) {
    finding.related = [related];
  } else if (related) {
    const position = page.locate(rangeOf(page, related.at).start);
    finding.related = [{ path, ...position, message: related.message }];
  }
  const edits = fix?.changes.map((change) => toEdit(page, change.at, change.text));
  if (fix && edits?.every((edit) => edit !== undefined)) {
    finding.fix = { title: fix.title, safe: fix.safe ?? false, edits };
  }
  return finding;
}

/** What replaces a span is plain text. There is no edit where that would take a tag with it. */
function toEdit(page: Page, place: Place, text: string): Edit | undefined {
  const { start, end } = rangeOf(page, place);
  if (!("from" in place)) return { start, end, text };
  const marks = isWiki(page.source.format) ? /''|`|\{\{|\}\}/ : /<[a-z/!]/i;
  if (marks.test(page.source.text.slice(start, end))) return undefined;
  if (page.source.format !== "html") return { start, end, text };
  return { start, end, text: text.replaceAll("&", "&amp;").replaceAll("<", "&lt;") };
}
