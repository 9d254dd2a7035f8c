import type { Entry, EntrySignature, Extraction } from "../extract/extraction.js";
import { DEF, kindByClass } from "../extract/recognizers/classes.js";
import { findAnchors } from "../lint/markup/anchors.js";
import { allSignatures } from "../lint/signatures.js";
import type { Kind } from "../model/definition.js";
import { classesOf, closest } from "../page/elements.js";
import { indexAt, linesIn, runAt, spanOf } from "../page/lines.js";
import type { Box, Page, Span } from "../page/page.js";
import { boxAround, boxAt, showsOnly, tagNameEnd, wrappableRange } from "./enclose.js";
import type { Marker, Target } from "./marker.js";

const CLASS_OF_KIND: Record<Kind, string> = {
  procedure: "proc",
  syntax: "syntax",
  value: "variable",
};

/** Marks each signature. Gives those that no element can be put around. */
export function markSignatures(extraction: Extraction, marker: Marker): EntrySignature[] {
  const { page, entries } = extraction;
  const freeId = createIdMaker(extraction);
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
      const classes = marked && kindByClass(marked) ? [] : [CLASS_OF_KIND[signature.kind], DEF];
      const hasId = "properties" in target && target.properties.id !== undefined;
      marker.mark(target, { classes, id: hasId ? undefined : freeId(signature.parsed.name) });
    }
  }
  return unmarked;
}

/** Gives each signature that is not marked the class `no-def`. */
export function ruleOutUnmarked({ page, entries }: Extraction, marker: Marker): void {
  for (const entry of entries) {
    for (const signature of entry.signatures) {
      const target = !markAround(page, signature) && targetFor(page, entry, signature);
      if (target) marker.mark(target, { classes: ["no-def"] });
    }
  }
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

/** An id is the name; or where that is taken, `def-name`, then `def-name-2` and so on. */
function createIdMaker(extraction: Extraction): (name: string) => string {
  const taken = new Set(findAnchors(extraction.page).keys());
  const names = new Set(allSignatures(extraction).map(({ parsed }) => parsed.name));
  const tried = new Map<string, number>();
  return (name) => {
    let id = name;
    for (
      let count = tried.get(name) ?? 1;
      taken.has(id) || (id !== name && names.has(id));
      count++
    ) {
      id = count === 1 ? `def-${name}` : `def-${name}-${count}`;
      tried.set(name, count);
    }
    taken.add(id);
    return id;
  };
}
