// `x!` beside `x`, where the text has no more to say than that one goes with the other.
import type { Choice } from "../../prose/summary/assess.js";
import { Rank } from "../../prose/summary/rank.js";
import { openingNames } from "../../prose/summary/subject.js";
import { uncapitalized } from "../../prose/summary/voice.js";
import type { FoundDefinition } from "../extraction.js";

const ONLY_A_VARIANT =
  /^(?:\S+ ){0,5}?"?(?:linear[- ]update|destructive|in-place(?: side-effecting)?)"? (?:variant|version|analog(?:ue)?)s?\b(?!.*\b(?:that|which|except|but (?!not))\b)|except that it is linear.update\.$/i;

/** A longer summary is not repeated. */
const MAX_LENGTH = 200;

export function mutatingSummary(
  { arity, group }: FoundDefinition,
  { text, rank }: Choice,
  pure: FoundDefinition,
  summaryOf: (other: FoundDefinition) => string,
): string | undefined {
  const ofPure = (): string => {
    const summary = summaryOf(pure);
    const { rest } = openingNames(summary, (word) => word === pure.name);
    const clause = uncapitalized(rest).replace(/^return /, "returns ");
    const isVerb = /^(?!this|is )[a-z]+s /.test(clause) && clause.length < MAX_LENGTH;
    return pure.name + (isVerb ? `, which ${clause}` : ".");
  };
  const isBeside = pure.group === group;
  if (isBeside && pure.arity?.max === 1 && arity?.min === 2)
    return rank < Rank.late && !/\bsets?\b/i.test(text)
      ? `Sets the value of ${ofPure()}`
      : undefined;
  const isUntold = rank < Rank.related && isBeside && pure.arity?.min === arity?.min;
  if (!isUntold && !ONLY_A_VARIANT.test(text)) return undefined;
  return `${/linear/i.test(text) ? "Linear-update" : "Mutating"} variant of ${ofPure()}`;
}
