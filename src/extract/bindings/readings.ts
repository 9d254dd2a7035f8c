// Weighs each series of entries by the clues, and by the company that it keeps.
import { groupBy } from "../../model/group-by.js";
import type { EntrySignature } from "../extraction.js";
import type { Outline } from "../outline.js";
import { findAlternatives } from "./alternatives.js";
import {
  type Case,
  type Clue,
  FURTHER_CLUES,
  PASS,
  prefixOf,
  SIGNS,
  type Survey,
} from "./clues.js";
import type { Series } from "./series.js";
import * as wording from "./wording.js";

/** How much speaks for a series being notation, and what it would be called. */
export interface Reading {
  series: Case;
  score: number;
  noun: string | undefined;
}

export function readSeries(
  outline: Outline,
  all: readonly Series[],
  names: readonly string[],
): Reading[] {
  const whole = surveyOf(outline, all, names);
  const readings = all.map((series) => {
    const { entries, signatures, topics, lead, above, isNested } = series;
    const names = [...new Set(signatures.map(({ parsed }) => parsed.name))];
    return read({ entries, signatures, topics, lead, above, isNested, names, whole });
  });
  spreadWithinTopics(readings);

  return readings;
}

/** Whether its label is one that only bindings have. */
export function isLabelled({ label }: EntrySignature): boolean {
  return label !== null && !/\b(?:pattern|method)\b/i.test(label);
}

function surveyOf(outline: Outline, all: readonly Series[], names: readonly string[]): Survey {
  const { listed } = outline.witnesses;
  let prefix: [string | undefined] | undefined;
  return {
    outline,
    alternatives: findAlternatives(outline),
    prefix: () => (prefix ??= [usualPrefix(names)])[0],
    isSyntax: (name) =>
      all.some(({ signatures }) =>
        signatures.some(({ kind, names }) => kind === "syntax" && names.includes(name)),
      ),
    hasIndex: names.filter((name) => listed.has(name)).length > names.length / 2,
  };
}

function usualPrefix(names: readonly string[]): string | undefined {
  const groups = [...groupBy(new Set(names), prefixOf)];
  const fewest = Math.max(new Set(names).size / 4, 4);
  return groups.find(([prefix, some]) => prefix !== undefined && some.length >= fewest)?.[0];
}

function read(series: Case): Reading {
  const texts = [series.lead, ...series.topics.map(({ preamble }) => preamble)];
  const mayDeny = texts.some((text) => text !== "" && wording.MAY_DENY.test(text));
  const reading: Reading = { series, score: 0, noun: undefined };
  if (!mayDeny && series.signatures.every(isLabelled)) return reading;
  weigh(reading, SIGNS);
  // Most series are plainly of bindings, and are spared the dearer clues.
  if (reading.score > 0) weigh(reading, FURTHER_CLUES);
  if (mayDeny || reading.score > 0) reading.score = statedScore(texts) ?? reading.score;
  return reading;
}

function weigh(reading: Reading, clues: readonly Clue[]): void {
  for (const [weight, holds] of clues) {
    const found = holds(reading.series);
    if (found) reading.score += weight;
    if (typeof found === "string") reading.noun ??= found;
  }
}

/** What the text says outright settles the matter, and the nearest word counts. */
function statedScore(texts: readonly string[]): number | undefined {
  for (const text of texts) {
    if (wording.DENIES_BINDING.test(text)) return Infinity;
    if (wording.CLAIMS_BINDING.test(text)) return -Infinity;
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

/** In a chapter that is mostly notation, so is whatever nothing speaks against. */
function spreadWithinTopics(readings: readonly Reading[]): void {
  if (!readings.some(({ score }) => score >= PASS)) return;
  const chapters = new Map<object, Reading[]>();
  for (const reading of readings)
    for (const topic of reading.series.topics)
      if (!chapters.get(topic)?.push(reading)) chapters.set(topic, [reading]);
  const sizeOf = (some: Reading[]): number =>
    some.reduce((sum, { series }) => sum + series.names.length, 0);
  for (const chapter of chapters.values()) {
    const sure = chapter.filter(({ score }) => score >= PASS);
    if (sizeOf(sure) < sizeOf(chapter) / 2) continue;
    for (const reading of chapter.filter(({ score }) => score > 0 && score < PASS))
      Object.assign(reading, { score: PASS, noun: labelFor(sure[0] as Reading) });
  }
}
