// The names that a document's grammar gives as alternatives for a part of some form.
import type { Line, Page } from "../../page/page.js";
import { linesMatching, visibleText } from "../../page/search.js";
import { withoutComment } from "../candidates/passage.js";
import { matchesIn } from "../matches.js";
import type { Outline } from "../outline.js";

/** A production for one of these adds to Scheme itself, so what it names is bound. */
const PLACE_IN_SCHEME =
  /\b(?:expr(?:ession)?|exp|definition|declaration|transformer|command|program|statement|syntax|macro|form|body|datum|token)s?\b(?![ -](?:clause|option|part|item|rule|element))/;

const ALTERNATIVE = /(?:^|\s)(?:\||-+>|::?=|[=→⟶⇒≡])(?:\s+\(?|\()\s*([^\s()<⟨|"][^\s()]*)/g;
const BARE_VARIABLE = /^([a-z][\w-]*) *(?:::?=|-+>|[→⟶:=])(?: |$)/i;

interface Rule {
  variable: string;
  lines: readonly Line[];
}

/** For each such name, the variable that it is an alternative for. */
export function findAlternatives({ page, productions }: Outline): Map<string, string> {
  const rules = [
    ...productions.map(({ name, passage }) => ({ variable: name, lines: passage.lines })),
    ...rulesWithoutBrackets(page),
  ];
  const openers = new Set(rules.map(({ lines }) => lines[0]));
  const variables = new Map<string, string>();
  for (const { variable, lines } of rules) {
    const texts = [...lines, ...linesAfter(page, lines.at(-1) as Line, openers)].map(
      withoutComment,
    );
    // An alternative may have a line to itself, with no bar.
    const text = texts.map((each) => (each.startsWith("(") ? `| ${each}` : each)).join(" ");
    // A `<query expression>` that is made of others is none of Scheme's.
    const isOwnKind = /[ -]/.test(variable) && text.toLowerCase().split(variable).length > 3;
    if (PLACE_IN_SCHEME.test(variable) && !isOwnKind) continue;
    for (const [, head = ""] of matchesIn(text, ALTERNATIVE))
      // `<receive> --> (receive …)` is the grammar of a whole form.
      if (!variables.has(head) && !variable.split(" ").includes(head))
        variables.set(head, variable);
  }
  return variables;
}

/** `query ::= …`, which only the bars below it show to be grammar. */
function rulesWithoutBrackets(page: Page): Rule[] {
  if (!visibleText(page).includes("|")) return [];
  return linesMatching(page, /^\|/gm).flatMap(({ index }) => {
    const above = page.lines[index - 1];
    const variable = above && BARE_VARIABLE.exec(above.text)?.[1]?.toLowerCase();
    return above && variable ? { variable, lines: [above] } : [];
  });
}

/** The further alternatives. In a block of code, blank lines and remarks may part them. */
function linesAfter({ lines }: Page, last: Line, openers: ReadonlySet<Line | undefined>): Line[] {
  const further: Line[] = [];
  for (let line = lines[last.index + 1]; line && !openers.has(line); line = lines[line.index + 1]) {
    if (/^[|;]/.test(line.text) || lines[line.index - 1]?.text.endsWith("|")) further.push(line);
    else if (!last.pre || line.pre !== last.pre) break;
  }
  return further;
}
