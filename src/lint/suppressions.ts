// Comments that turn rules off: <!-- srfidoc-disable-next rule, rule: any reason -->
import type { Comment, Parents, RootContent } from "hast";
import type { Finding } from "../model/finding.js";
import type { Position } from "../model/position.js";
import type { Page } from "../page/page.js";
import { once } from "./once.js";
import type { SourceRange } from "./rule.js";

export const DIRECTIVES = ["disable", "enable", "disable-next", "disable-file"];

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

export const findDirectives = once(({ source, tree }: Page): Directive[] => {
  const directives: Directive[] = [];
  const visit = ({ children }: Parents): void => {
    children.forEach((child, index) => {
      if (child.type === "element") visit(child);
      if (child.type !== "comment") return;
      const directive = readDirective(child);
      if (!directive) return;
      const nextEnd = endOfNext(source.text, directive.end, children.slice(index + 1, index + 3));
      directives.push({ ...directive, nextEnd });
    });
  };
  if (/<!--\s*srfidoc-/.test(source.text)) visit(tree);
  return directives;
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

function endOfNext(text: string, commentEnd: number, siblings: RootContent[]): number {
  const next = siblings.find((node) => node.type !== "text" || node.value.trim() !== "");
  if (next?.type === "element" && next.position?.end.offset) return next.position.end.offset;
  const restOfLine = /\s*.*/y;
  restOfLine.lastIndex = commentEnd;
  return commentEnd + (restOfLine.exec(text)?.[0].length ?? 0);
}

function isBefore(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.column < b.column);
}
