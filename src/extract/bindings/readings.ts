// Weighs each series of entries by the clues, and by the company that it keeps.
import { groupBy } from "../../model/group-by.js";
import { textIn } from "../../page/lines.js";
import type { Page } from "../../page/page.js";
import type { Entry, EntrySignature } from "../extraction.js";
import type { Outline } from "../outline.js";
import { findAlternatives } from "./alternatives.js";
import { type Case, CLUES, PASS, prefixOf } from "./clues.js";
import type { Series } from "./series.js";
import * as wording from "./wording.js";

const OPENING_LENGTH = 400;

/** How much speaks for a series being notation, and what it would be called. */
export interface Reading {
  series: Case;
  score: number;
  label: string;
}

export function readSeries(
  outline: Outline,
  all: readonly Series[],
  names: readonly string[],
): Reading[] {
  const { page } = outline;
  const known = {
    outline,
    alternatives: findAlternatives(outline),
    prefix: usualPrefix(names),
    syntaxNames: new Set(
      all
        .flatMap(({ entries }) => entries.flatMap((entry) => entry.signatures))
        .flatMap((signature) => (signature.kind === "syntax" ? signature.names : [])),
    ),
    hasIndex: names.filter((name) => outline.witnesses.listed.has(name)).length > names.length / 2,
  };
  const readings = all.map((series) => read({ ...series, ...known, ...contentsOf(page, series) }));
  spreadWithinTopics(readings);

  return readings;
}

/** Whether its label is one that only bindings have. */
export function isLabelled({ label }: EntrySignature): boolean {
  return label !== null && !/\b(?:pattern|method)\b/i.test(label);
}

function usualPrefix(names: readonly string[]): string | undefined {
  const groups = [...groupBy(new Set(names), prefixOf)];
  const fewest = Math.max(new Set(names).size / 4, 4);
  return groups.find(([prefix, some]) => prefix !== undefined && some.length >= fewest)?.[0];
}

function contentsOf(
  page: Page,
  { entries }: Series,
): Pick<Case, "signatures" | "names" | "openings"> {
  const signatures = entries.flatMap((entry) => entry.signatures);
  const openingOf = ({ body }: Entry): string =>
    textIn(page, { from: body.from, to: Math.min(body.to, body.from + OPENING_LENGTH) });
  return {
    signatures,
    names: [...new Set(signatures.map(({ parsed }) => parsed.name))],
    openings: entries.map(openingOf),
  };
}

function read(series: Case): Reading {
  const texts = [series.lead, ...series.topics.map(({ preamble }) => preamble)];
  const mayDeny = texts.some((text) => wording.MAY_DENY.test(text));
  if (!mayDeny && series.signatures.every(isLabelled))
    return { series, score: 0, label: plainLabel(series) };
  let score = 0;
  let label: string | undefined;
  for (const [weight, holds] of CLUES) {
    const found = holds(series);
    if (found) score += weight;
    if (typeof found === "string") label ??= found;
  }
  const stated = mayDeny || score > 0 ? statedScore(texts) : undefined;
  return { series, score: stated ?? score, label: label ?? plainLabel(series) };
}

/** What the text says outright settles the matter, and the nearest word counts. */
function statedScore(texts: readonly string[]): number | undefined {
  for (const text of texts) {
    if (wording.DENIES_BINDING.test(text)) return Infinity;
    if (wording.CLAIMS_BINDING.test(text)) return -Infinity;
  }
  return undefined;
}

/** For entries that no clue has a word for: what their lead or heading calls them, or how they look. */
function plainLabel({ lead, topics, signatures }: Case): string {
  const noun =
    /\bfollowing ((?:[a-z-]+ )??[a-z-]+s)\b/.exec(lead)?.[1] ??
    /^(?:[a-z-]+ )?[a-z-]+[^su]s$/.exec(topics[0]?.title ?? "")?.[0];
  if (noun && !/\b(?:forms|procedures|functions|macros)$/.test(noun)) return wording.singular(noun);
  return signatures.every(({ parsed }) => parsed.form === "name") ? "symbol" : "keyword";
}

/** In a chapter that is mostly notation, so is whatever nothing speaks against. */
function spreadWithinTopics(readings: readonly Reading[]): void {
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
      Object.assign(reading, { score: PASS, label: sure[0]?.label });
  }
}
