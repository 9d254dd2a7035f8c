// What a document's prose calls a name: "the `name` macro", "the procedure `name`".
import { linesMatching } from "../../page/search.js";
import type { Kind } from "../../model/definition.js";
import { once } from "../../model/once.js";
import type { Line, Page } from "../../page/page.js";
import { matchesIn } from "../matches.js";

const NOUN = /\b(?:(procedure|function)|macro|syntax|special form|syntactic form)\b/g;
const AS_MACROS = /\b(?:be|are|is) (?:implemented as |provided as )?(?:an? )?(?:macros?|syntax)\b/;

/** The signature of what is plainly a procedure, with its parameters in angle brackets. */
const BRACKETED_PROCEDURE =
  /^\((?:make-\S+|\S+\?|\S+->\S+) [<⟨]\w|^\(\S+ [<⟨].*\nThis procedure /gm;
const ANNOUNCES_PROCEDURES = /following procedures (?!and|or)/g;

/** The page is read when first asked. */
export interface KindWitness {
  /** The kind that most mentions of a name agree on. */
  kindOf(name: string): Kind | undefined;
  /** Whether the document writes `<x>` for the arguments of procedures too. */
  bracketsArguments(): boolean;
  /** Whether a sentence earlier in a line's section says that procedures follow. */
  isAmongProcedures(line: Line): boolean;
}

export function createKindWitness(page: Page): KindWitness {
  return {
    kindOf(name) {
      const balance = votesOf(page).get(name.toLowerCase()) ?? 0;
      return balance === 0 ? undefined : balance > 0 ? "procedure" : "syntax";
    },
    bracketsArguments: () => bracketsArguments(page),
    isAmongProcedures: (line) => amongProcedures(page).has(line),
  };
}

const votesOf = once(countVotes);

/** A library of macros may name them like procedures. */
const bracketsArguments = once((page: Page): boolean => {
  const count = (pattern: RegExp): number =>
    linesMatching(page, pattern).filter(({ pre }) => !pre).length;
  return count(BRACKETED_PROCEDURE) >= 2 && count(/macro/g) <= count(/procedure|function/g);
});

const amongProcedures = once((page: Page): Set<Line> => {
  const lines = new Set<Line>();
  for (const lead of linesMatching(page, ANNOUNCES_PROCEDURES)) {
    for (
      let line: Line | undefined = lead;
      line && !lines.has(line);
      line = page.lines[line.index + 1]
    ) {
      if (line.headingDepth > 0 || /\b(?:macros?|syntax)\b/.test(line.text)) break;
      lines.add(line);
    }
  }
  return lines;
});

/** Up for a procedure, down for syntax. */
function countVotes(page: Page): Map<string, number> {
  const votes = new Map<string, number>();
  const vote = (name: string | undefined, weight: number): void => {
    if (name) votes.set(name.toLowerCase(), (votes.get(name.toLowerCase()) ?? 0) + weight);
  };
  for (const { text, pre } of linesMatching(page, /procedure|function|macro|synta|special form/g)) {
    if (pre) continue;
    for (const { 0: noun, 1: isProcedure, index } of matchesIn(text, NOUN)) {
      const before = /\b[Tt]he (\S+) $/.exec(text.slice(Math.max(index - 60, 0), index));
      const after = /^ \{?([^\s,.}]+)/.exec(
        text.slice(index + noun.length, index + noun.length + 60),
      );
      vote(before?.[1] ?? after?.[1], isProcedure ? 1 : -1);
    }
    const listed = text.length < 600 && text.includes(", ") ? AS_MACROS.exec(text) : null;
    if (listed)
      for (const name of text
        .slice(0, listed.index)
        .match(/\S+-\S+?(?=,| and | must | are | should )/g) ?? [])
        vote(name, -1);
  }
  return votes;
}
