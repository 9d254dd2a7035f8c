// Comments that turn rules off: <!-- srfidoc-disable-next rule, rule: any reason -->
import type { Comment } from "hast";
import type { Finding } from "../model/finding.js";
import type { Position } from "../model/position.js";
import type { Page } from "../page/page.js";
import { once } from "../model/once.js";
import type { SourceRange } from "./rule.js";

export const DIRECTIVES = ["disable", "enable", "disable-next", "disable-file"];

const NEXT_LINE = /(\s*).*/y;

export interface Directive extends SourceRange {
  /** The word after `srfidoc-`, which may be none of `DIRECTIVES`. */
  action: string;
  /** Empty for all rules. */
  rules: string[];
  /** Where the element after the comment ends, or else the next line of text. */
  nextEnd: number;
}

/** A directive, placed as findings are. */
interface Suppression extends Pick<Directive, "action" | "rules"> {
  from: Position;
  nextEnd: Position;
}

export const findDirectives = once((page: Page): Directive[] => {
  if (!page.source.text.includes("srfidoc-")) return [];
  const elementEnds = new Map(
    page.boxes.map(({ element: { position } }) => [position?.start.offset, position?.end.offset]),
  );
  return [...page.spans.keys()].flatMap((node) => {
    const directive = node.type === "comment" && readDirective(node);
    if (!directive) return [];
    NEXT_LINE.lastIndex = directive.end;
    const [line = "", space = ""] = NEXT_LINE.exec(page.source.text) ?? [];
    const nextEnd = elementEnds.get(directive.end + space.length) ?? directive.end + line.length;
    return { ...directive, nextEnd };
  });
});

export function findSuppressions(page: Page): Suppression[] {
  return findDirectives(page).map(({ action, rules, start, nextEnd }) => ({
    action,
    rules,
    from: page.locate(start),
    nextEnd: page.locate(nextEnd),
  }));
}

export function isSuppressed(suppressions: readonly Suppression[], finding: Finding): boolean {
  let disabled = false;
  for (const { action, rules, from, nextEnd } of suppressions) {
    if (rules.length > 0 && !rules.includes(finding.rule)) continue;
    if (action === "disable-file") return true;
    if (isBefore(finding, from)) continue;
    if (action === "disable-next" && isBefore(finding, nextEnd)) return true;
    if (action === "disable" || action === "enable") disabled = action === "disable";
  }
  return disabled;
}

function readDirective({ value, position }: Comment): Omit<Directive, "nextEnd"> | undefined {
  const [, action, names = ""] = /^\s*srfidoc-(\S+?)(?=[\s:]|$)([^:]*)/.exec(value) ?? [];
  if (action === undefined) return undefined;
  const rules = names.split(/[\s,]+/).filter(Boolean);
  return { action, rules, start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}

function isBefore(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.column < b.column);
}
