// A series of entries, with what the clues to notation need to know of it.
import { once } from "../../model/once.js";
import { textIn } from "../../page/lines.js";
import type { Series } from "./series.js";
import type { Survey } from "./survey.js";
import { singular } from "./wording.js";

export interface Case extends Series {
  names: string[];
  whole: Survey;
}

/** A clue that holds gives true, or the word for what the entries are. */
export type Clue = [weight: number, holds: (series: Case) => string | boolean | undefined];

const OPENING_LENGTH = 400;

/** The start of each entry's description. */
export const openingsOf = once(({ entries, whole }: Case): string[] =>
  entries.map(({ body: { from, to } }) =>
    textIn(whole.outline.page, { from, to: Math.min(to, from + OPENING_LENGTH) }),
  ),
);

export const mostly = <Item>(items: readonly Item[], test: (item: Item) => boolean): boolean =>
  items.filter(test).length > items.length / 2;

export function nounIn(pattern: RegExp, text = ""): string | undefined {
  // Most series have no lead, and an expression is compiled on its first use.
  if (text === "") return undefined;
  const noun = pattern.exec(text)?.slice(1).find(Boolean);
  return noun && singular(noun);
}

export function inTitles(pattern: RegExp, { topics: [inner, outer] }: Case): string | undefined {
  return nounIn(pattern, inner?.title) ?? nounIn(pattern, outer?.title);
}

export function inIntroduction(pattern: RegExp, series: Case): string | undefined {
  const [inner, outer] = series.topics;
  return (
    nounIn(pattern, series.lead) ??
    nounIn(pattern, inner?.preamble) ??
    nounIn(pattern, outer?.preamble)
  );
}

export function namesResults({ signatures }: Series): boolean {
  return mostly(signatures, ({ parsed }) => parsed.resultText !== null);
}
