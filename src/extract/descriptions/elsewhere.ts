// A name that a grammar or a list only shows is often explained further on: "The `x` form defines …".
import { once } from "../../model/once.js";
import type { Span } from "../../page/page.js";
import { openingNames } from "../../prose/summary/subject.js";
import { countAtMost } from "../../read/locator.js";
import { outerEnd } from "../entries/heads.js";
import type { Extraction } from "../extraction.js";
import { isSignatureLine } from "../signature-lines.js";

const OPENING_LENGTH = 160;
const VERB = /^(?:\w+ly )?[a-z]+s /;

const PASSIVE =
  /^[^.,]{1,60} (?:is|are|be) [a-z]+ed (?:with|using) (?=the \S+ (?:special )?(?:form|macro|procedure))/;

/** The names that do what a paragraph opens with: "`x` makes …", or "… are made with the `x` form". */
function agentsOf(opening: string, isName: (word: string) => boolean): string[] {
  const { names, rest } = openingNames(opening, isName);
  if (names.length > 0) return VERB.test(rest) ? names : [];
  const passive = PASSIVE.exec(opening)?.[0];
  return passive ? openingNames(opening.slice(passive.length), isName).names : [];
}

/** By name in lower case: from the first paragraph that has it for its subject, to the next subject. */
export const explanationsOf = once((extraction: Extraction): Map<string, Span> => {
  const { page, definitions, entries } = extraction;
  const defined = new Set(definitions.map(({ name }) => name.toLowerCase()));
  const start = entries[0]?.head.from ?? 0;
  const spans = new Map<string, Span>();
  let open: Span | undefined;
  for (const line of page.lines.slice(countAtMost(page.lines, start, ({ to }) => to))) {
    if (line.headingDepth > 0 || isSignatureLine(extraction, line)) {
      open = undefined;
      continue;
    }
    const opening = line.pre ? "" : line.text.slice(0, OPENING_LENGTH);
    const names = line.opensWith === "break" ? [] : agentsOf(opening, (word) => defined.has(word));
    if (names.length > 0) {
      open = { from: line.from, to: line.to };
      for (const name of names) if (!spans.has(name)) spans.set(name, open);
    }
    if (open) open.to = outerEnd(page, line);
  }
  return spans;
});
