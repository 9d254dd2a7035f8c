import type { Entry, EntrySignature, Extraction } from "../extract/extraction.js";
import { NOTATION_CLASS } from "../extract/bindings/notation.js";
import { DEF, kindByClass } from "../extract/recognizers/classes.js";
import type { Kind } from "../model/definition.js";
import { classesOf, closest } from "../page/elements.js";
import { indexAt, linesIn, runAt, spanOf } from "../page/lines.js";
import type { Box, Page, Span } from "../page/page.js";
import type { Attributes } from "./attributes.js";
import { boxAround, boxAt, showsOnly, tagNameEnd, wrappableRange } from "./enclose.js";
import { createIdMaker } from "./ids.js";
import type { Marker, Target } from "./marker.js";

const CLASS_OF_KIND: Record<Kind, string> = {
  procedure: "proc",
  syntax: "syntax",
  value: "variable",
};

/** Marks each signature. Gives those that no element can be put around. */
export function markSignatures(extraction: Extraction, marker: Marker): EntrySignature[] {
  const { page, entries } = extraction;
  const idFor = createIdMaker(extraction);
  const unmarked: EntrySignature[] = [];
  for (const entry of entries) {
    for (const signature of entry.signatures) {
      const marked = markAround(page, signature);
      if (marked && !(holdsNoOther(marked, entry, signature) && tagNameEnd(page, marked.element)))
        continue;
      const target = marked?.element ?? targetFor(page, entry, signature);
      if (!target) {
        unmarked.push(signature);
        continue;
      }
      const hasId = "properties" in target && target.properties.id !== undefined;
      const id = hasId ? undefined : idFor(signature.parsed.name, entry);
      marker.mark(target, { ...marksOf(signature, marked), id });
    }
  }
  return unmarked;
}

/** The classes and data that a signature lacks. */
function marksOf({ kind, notation }: EntrySignature, marked: Box | undefined): Attributes {
  const classes = marked && kindByClass(marked) ? [] : [CLASS_OF_KIND[kind], DEF];
  if (!notation || (marked && classesOf(marked.element).includes(NOTATION_CLASS)))
    return { classes };
  const data = { label: notation.label, of: notation.of ?? "" };
  return { classes: [...classes, NOTATION_CLASS], data };
}

export function isMarked(page: Page, signature: EntrySignature): boolean {
  return markAround(page, signature) !== undefined;
}

function markAround(page: Page, { nameSpan }: EntrySignature): Box | undefined {
  return closest(boxAt(page, nameSpan), (element) => classesOf(element).includes(DEF));
}

/** The signature's own element; else a new one around the signature, its name, or the name's start. */
function targetFor(page: Page, entry: Entry, signature: EntrySignature): Target | undefined {
  const { span, nameSpan, kind } = signature;
  const ownElement = (inner: Span, limit: Span): Target | undefined => {
    const box = boxAround(page, inner);
    const fits = box && tagNameEnd(page, box.element) && (kindByClass(box) ?? kind) === kind;
    return fits && showsOnly(page, box, limit) && holdsNoOther(box, entry, signature)
      ? box.element
      : undefined;
  };
  const isInHead = span.from >= entry.head.from && span.to <= entry.head.to;
  return (
    ownElement(span, isInHead ? entry.head : span) ??
    wrappableRange(page, span) ??
    ownElement(nameSpan, span) ??
    wrappableRange(page, nameSpan) ??
    wrappableRange(page, firstRunOf(page, nameSpan))
  );
}

function holdsNoOther(box: Box, { signatures }: Entry, signature: EntrySignature): boolean {
  const isInside = ({ nameSpan }: EntrySignature): boolean =>
    nameSpan.from >= box.from && nameSpan.from < box.to;
  return !signatures.some((other) => other !== signature && isInside(other));
}

function firstRunOf(page: Page, span: Span): Span {
  const [line] = linesIn(page, span);
  if (!line) return span;
  const start = indexAt(line, span.from);
  return spanOf(line, start, Math.min(runAt(line, start).end, indexAt(line, span.to)));
}
