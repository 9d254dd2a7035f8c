// Tells the entries of a little language, which no library binds, from those of bindings.
import type { Element } from "hast";
import { closest } from "../../page/elements.js";
import { linesIn, runAt, indexAt } from "../../page/lines.js";
import type { Page } from "../../page/page.js";
import { isStandardName } from "../../model/standard-names.js";
import type { EntrySignature } from "../extraction.js";
import type { Outline } from "../outline.js";
import { hasClass } from "../recognizers/classes.js";
import { PASS } from "./clues.js";
import { findExportedKeywords } from "./keywords.js";
import { growLanguages } from "./languages.js";
import { createOwnerFinder } from "./owners.js";
import { labelFor, type Reading, readSeries } from "./readings.js";
import type { Series } from "./series.js";
import { calledData } from "./said.js";
import { areCalls, isHost } from "./shown.js";
import { isLabelled, Survey } from "./survey.js";
import { findTemplates } from "./templates.js";
import * as wording from "./wording.js";

export const NOTATION_CLASS = "notation";
const BINDING_CLASS = "binding";

/** Sets `notation` on each signature that is such. */
export function markNotation(outline: Outline, all: readonly Series[], markedOnly: boolean): void {
  const { page } = outline;
  const signatures = all
    .flatMap((series) => series.signatures)
    .sort((a, b) => a.span.from - b.span.from);
  const names = signatures.flatMap((signature) => signature.names);
  const templates = findTemplates(page, names);
  const whole = new Survey(
    outline,
    all.flatMap(({ entries }) => entries),
    signatures,
    names,
  );
  const readings = all.map((series) => readSeries(series, whole));
  growLanguages(readings);

  // A grammar that opens with `<build> --> (build <clause>+)` is of the form that holds the rest.
  const start = outline.productions[0]?.name;
  const outermost = start === signatures[0]?.parsed.name ? start : undefined;

  let keywords: ReturnType<typeof findExportedKeywords> | undefined;
  const isExported = (
    { parsed: { name } }: EntrySignature,
    { series, score }: Reading,
  ): boolean => {
    keywords ??= findExportedKeywords(outline);
    if (score === Infinity || isStandardName(name)) return false;
    return keywords === "all" ? areCalls(series) : keywords.has(name);
  };

  const hasMarks = page.attributed.some(({ element }) => isMarked(element));
  const labelOf = (signature: EntrySignature, reading: Reading): string | undefined => {
    const marked = hasMarks && markedElement(page, signature);
    if (marked && hasClass(marked, NOTATION_CLASS)) return labelFor(reading);
    if (marked || markedOnly) return undefined;
    if (templates.size > 0 && signature.names.every((name) => templates.has(name)))
      return "template";
    // The document gives one of Scheme's own names a meaning inside its patterns.
    const label = signature.label?.toLowerCase();
    if (/\bpattern\b/.test(label ?? "") && isStandardName(signature.parsed.name)) return label;
    if (signature.parsed.name === outermost) return undefined;
    if (label !== undefined && wording.SURE_TITLE.test(label)) return wording.singular(label);
    if (reading.score < (isLabelled(signature) ? Infinity : PASS)) return undefined;
    if (isHost(signature, reading.series) && !calledData(reading.series)) return undefined;
    return isExported(signature, reading) ? undefined : labelFor(reading);
  };

  const found = new Map<EntrySignature, [label: string, series: Series]>();
  for (const reading of readings) {
    for (const signature of reading.series.signatures) {
      const label = labelOf(signature, reading);
      if (label !== undefined) found.set(signature, [label, reading.series]);
    }
  }
  if (found.size === 0) return;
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

const isMarked = (element: Element): boolean =>
  hasClass(element, NOTATION_CLASS) || hasClass(element, BINDING_CLASS);

/** The nearest element whose class says whether a signature is notation. */
function markedElement(page: Page, { nameSpan }: EntrySignature): Element | undefined {
  const [line] = linesIn(page, nameSpan);
  const marked = closest(line && runAt(line, indexAt(line, nameSpan.from)).box, isMarked);
  return marked?.element;
}
