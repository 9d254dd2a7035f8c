// What a document's prose calls a name: "the `name` macro", "the procedure `name`".
import { linesMatching } from "../../page/search.js";
import type { Kind } from "../../model/definition.js";
import type { Page } from "../../page/page.js";

const NOUN = /\b(?:(procedure|function)|macro|syntax|special form|syntactic form)\b/g;
const AS_MACROS = /\b(?:be|are|is) (?:implemented as |provided as )?(?:an? )?(?:macros?|syntax)\b/;

/** Gives the kind that most mentions of a name agree on. The page is read when first asked. */
export function createKindWitness(page: Page): (name: string) => Kind | undefined {
  let votes: Map<string, number> | undefined;
  return (name) => {
    votes ??= countVotes(page);
    const balance = votes.get(name.toLowerCase()) ?? 0;
    return balance === 0 ? undefined : balance > 0 ? "procedure" : "syntax";
  };
}

/** Up for a procedure, down for syntax. */
function countVotes(page: Page): Map<string, number> {
  const votes = new Map<string, number>();
  const vote = (name: string | undefined, weight: number): void => {
    if (name) votes.set(name.toLowerCase(), (votes.get(name.toLowerCase()) ?? 0) + weight);
  };
  for (const { text, pre } of linesMatching(page, /procedure|function|macro|synta|special form/g)) {
    if (pre) continue;
    for (const { 0: noun, 1: isProcedure, index } of text.matchAll(NOUN)) {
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
