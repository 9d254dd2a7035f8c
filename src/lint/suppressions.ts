// Comments that turn rules off: <!-- srfidoc-disable-next rule, rule: any reason -->
import type { Comment } from "hast";
import type { Finding } from "../model/finding.js";
import type { Position } from "../model/position.js";
import type { Page } from "../page/page.js";
import { spansOf } from "../page/spans.js";
import { once } from "../model/once.js";
import { countAtMost } from "../read/locator.js";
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
  return [...spansOf(page).keys()].flatMap((node) => {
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
  const byRule = silencesByRule(suppressions);
  const silences = byRule.get(finding.rule) ?? silencesOf(suppressions, finding.rule);
  byRule.set(finding.rule, silences);
  const at = orderOf(finding);
  return at < (silences[countAtMost(silences, at, ({ from }) => from) - 1]?.to ?? 0);
}

/** A rule is off from `from` up to `to`, unless a later one of these says otherwise. */
interface Silence {
  from: number;
  to: number;
}

const silencesByRule = once<readonly Suppression[], Map<string, Silence[]>>(() => new Map());

function silencesOf(suppressions: readonly Suppression[], rule: string): Silence[] {
  const silences: Silence[] = [];
  let isDisabled = false;
  let nextEnds = 0;
  for (const { action, rules, from, nextEnd } of suppressions) {
    if (rules.length > 0 && !rules.includes(rule)) continue;
    if (action === "disable-file") return [{ from: 0, to: Infinity }];
    if (action === "disable-next") nextEnds = Math.max(nextEnds, orderOf(nextEnd));
    if (action === "disable" || action === "enable") isDisabled = action === "disable";
    silences.push({ from: orderOf(from), to: isDisabled ? Infinity : nextEnds });
  }
  return silences;
}

function readDirective({ value, position }: Comment): Omit<Directive, "nextEnd"> | undefined {
  const [, action, names = ""] = /^\s*srfidoc-(\S+?)(?=[\s:]|$)([^:]*)/.exec(value) ?? [];
  if (action === undefined) return undefined;
  const rules = names.split(/[\s,]+/).filter(Boolean);
  return { action, rules, start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}

/** A number by which positions compare. */
function orderOf({ line, column }: Position): number {
  return line * 2 ** 30 + column;
}
