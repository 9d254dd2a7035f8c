// Tells the entries of a little language, which no library binds, from those of bindings.
import type { Element } from "hast";
import { classesOf, closest } from "../../page/elements.js";
import { linesIn, runAt, indexAt, textIn } from "../../page/lines.js";
import type { Page } from "../../page/page.js";
import { groupBy } from "../../model/group-by.js";
import { isStandardName } from "../../model/standard-names.js";
import type { Entry, EntrySignature } from "../extraction.js";
import type { Outline } from "../outline.js";
import { findAlternatives } from "./alternatives.js";
import { type Case, CLUES, PASS, prefixOf } from "./clues.js";
import { createOwnerFinder } from "./owners.js";
import type { Series } from "./series.js";
import { findTemplates } from "./templates.js";
import * as wording from "./wording.js";

export const NOTATION_CLASS = "notation";
const BINDING_CLASS = "binding";

const OPENING_LENGTH = 400;

/** What a series is taken for. `label` is set where it is notation. */
interface Reading {
  series: Case;
  score: number;
  label: string;
}

/** Sets `notation` on each signature that is such. */
export function markNotation(outline: Outline, all: readonly Series[], markedOnly: boolean): void {
  const { page } = outline;
  const signatures = all.flatMap(({ entries }) => entries.flatMap((entry) => entry.signatures));
  const names = signatures.flatMap((signature) => signature.names);
  const templates = findTemplates(page, names);
  const known = {
    outline,
    alternatives: findAlternatives(outline),
    prefix: usualPrefix(names),
    hasIndex: names.filter((name) => outline.witnesses.listed.has(name)).length > names.length / 2,
  };
  const readings = all.map((series) => read({ ...series, ...known, ...contentsOf(page, series) }));
  spreadWithinTopics(readings);

  const labelOf = (signature: EntrySignature, reading: Reading): string | undefined => {
    const marked = markedElement(page, signature);
    if (marked && classesOf(marked).includes(NOTATION_CLASS)) return reading.label;
    if (marked || markedOnly) return undefined;
    if (signature.names.every((name) => templates.has(name))) return "template";
    // The document gives one of Scheme's own names a meaning inside its patterns.
    if (/\bpattern\b/i.test(signature.label ?? "") && isStandardName(signature.parsed.name))
      return "pattern";
    const label = signature.label?.toLowerCase();
    if (label !== undefined && wording.SURE_TITLE.test(label)) return wording.singular(label);
    const isLabelled = label !== undefined && !/\b(?:pattern|method)\b/.test(label);
    return reading.score >= (isLabelled ? Infinity : PASS) ? reading.label : undefined;
  };

  const found = new Map<EntrySignature, [label: string, series: Series]>();
  for (const reading of readings) {
    for (const signature of reading.series.signatures) {
      const label = labelOf(signature, reading);
      if (label !== undefined) found.set(signature, [label, reading.series]);
    }
  }
  const ownerOf = createOwnerFinder(signatures.filter((signature) => !found.has(signature)));
  for (const [signature, [label, series]] of found) {
    const { dataLabel, dataOf } = markedElement(page, signature)?.properties ?? {};
    const of = typeof dataOf === "string" ? dataOf : null;
    signature.notation =
      typeof dataLabel === "string"
        ? { label: dataLabel, of }
        : { label, of: of ?? (label === "template" ? null : ownerOf(label, series)) };
  }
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
  let score = 0;
  let label: string | undefined;
  for (const [weight, holds] of CLUES) {
    const found = holds(series);
    if (found) score += weight;
    if (typeof found === "string") label ??= found;
  }
  return { series, score: statedScore(series) ?? score, label: label ?? plainLabel(series) };
}

/** What the text says outright settles the matter, and the nearest word counts. */
function statedScore({ lead, topics }: Series): number | undefined {
  for (const text of [lead, ...topics.map(({ preamble }) => preamble)]) {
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
    if (sizeOf(sure) < (sizeOf(chapter) * 2) / 3) continue;
    for (const reading of chapter.filter(({ score }) => score > 0 && score < PASS))
      Object.assign(reading, { score: PASS, label: sure[0]?.label });
  }
}

/** The nearest element whose class says whether a signature is notation. */
function markedElement(page: Page, { nameSpan }: EntrySignature): Element | undefined {
  const [line] = linesIn(page, nameSpan);
  const marked = closest(line && runAt(line, indexAt(line, nameSpan.from)).box, (element) =>
    classesOf(element).some((name) => name === NOTATION_CLASS || name === BINDING_CLASS),
  );
  return marked?.element;
}
