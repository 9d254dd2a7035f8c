// Weighs each series of entries by the clues.
import { type Case, type Clue, mostly } from "./case.js";
import { FURTHER_SIGNS, OBJECTIONS, PASS, SIGNS } from "./clues.js";
import type { Series } from "./series.js";
import { isLabelled, type Survey } from "./survey.js";
import * as wording from "./wording.js";

/** How much speaks for a series being notation, and what it would be called. */
export interface Reading {
  series: Case;
  score: number;
  noun: string | undefined;
}

export function readSeries(series: Series, whole: Survey): Reading {
  const { entries, signatures, topics, lead, above, isNested } = series;
  const names = [...new Set(signatures.map(({ parsed }) => parsed.name))];
  const weighed = { entries, signatures, topics, lead, above, isNested, names, whole };
  const reading: Reading = { series: weighed, score: 0, noun: undefined };
  const mayDeny = textsOver(series).some((text) => wording.MAY_DENY.test(text));
  if (!mayDeny && signatures.every(isLabelled)) return reading;
  weigh(reading, SIGNS);
  // Most series are plainly of bindings, and are spared the dearer clues.
  if (reading.score > 0) weigh(reading, FURTHER_SIGNS);
  if (reading.score >= PASS) weigh(reading, OBJECTIONS);
  if (mayDeny || reading.score >= PASS) reading.score = statedScore(series) ?? reading.score;
  return reading;
}

/** How much speaks against a series alone. */
export function objectionTo(series: Case): number {
  if (mostly(series.signatures, isLabelled) || statedScore(series) === -Infinity) return Infinity;
  return OBJECTIONS.reduce((sum, [weight, holds]) => (holds(series) ? sum - weight : sum), 0);
}

function weigh(reading: Reading, clues: readonly Clue[]): void {
  for (const [weight, holds] of clues) {
    const found = holds(reading.series);
    if (found) reading.score += weight;
    if (typeof found === "string") reading.noun ??= found;
  }
}

/** What introduces a series, from the nearest outwards. */
function textsOver({ lead, topics }: Series): string[] {
  return [lead, ...topics.map(({ preamble }) => preamble)].filter((text) => text !== "");
}

/** What the text says outright settles the matter, and the nearest word counts. */
function statedScore(series: Series): number | undefined {
  for (const text of textsOver(series)) {
    if (wording.DENIES_BINDING.test(text)) return Infinity;
    if (!wording.CLAIMS_BINDING.test(text)) continue;
    // A chapter that speaks of its own entries may have a subsection on their notation.
    const chapter = series.topics.slice(1).find(({ preamble }) => preamble === text);
    return chapter?.hasEntries ? undefined : -Infinity;
  }
  return undefined;
}

/** Where no clue has a word for them: what their lead or heading calls them, or how they look. */
export function labelFor({ noun: found, series: { lead, topics, signatures } }: Reading): string {
  if (found !== undefined) return found;
  const noun =
    /\bfollowing ((?:[a-z-]+ )??[a-z-]+s)\b/.exec(lead)?.[1] ??
    /^(?:[a-z-]+ )?[a-z-]+[^su]s$/.exec(topics[0]?.title ?? "")?.[0];
  if (noun && !/\b(?:forms|procedures|functions|macros)$/.test(noun)) return wording.singular(noun);
  return signatures.every(({ parsed }) => parsed.form === "name") ? "symbol" : "keyword";
}
