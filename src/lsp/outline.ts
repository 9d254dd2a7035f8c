// The outline of an SRFI document or a spec file.
import { type DocumentSymbol, type SymbolInformation, SymbolKind } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Extraction } from "../extract/extraction.js";
import { type Form, type ListForm, nameOf } from "../lookup/forms.js";
import type { Kind } from "../model/definition.js";
import { printable } from "../model/printable.js";
import type { Span } from "../page/page.js";
import { type Section, sectionAt } from "../page/sections.js";
import { sourceRangeOf } from "../page/source-offsets.js";
import type { Extent } from "../sexp/datum.js";
import { rangeOf } from "./ranges.js";

const SYMBOL_KINDS: Record<Kind, SymbolKind> = {
  procedure: SymbolKind.Function,
  syntax: SymbolKind.Operator,
  value: SymbolKind.Constant,
};

/** The kind of a spec file's entry, by the first word of its signature. */
const SPEC_KINDS = new Map<string | undefined, Kind>([
  ["syntax-rules", "syntax"],
  ["value", "value"],
]);

type Facts = Pick<DocumentSymbol, "name" | "kind" | "detail">;

/** The sections, each with its subsections and definitions. */
export function documentOutline(buffer: TextDocument, extraction: Extraction): DocumentSymbol[] {
  const { page, sections, entries } = extraction;
  const top: DocumentSymbol[] = [];
  const childrenOf = new Map<Section | undefined, DocumentSymbol[]>([[undefined, top]]);
  const add = (
    parent: Section | undefined,
    facts: Facts,
    whole: Span,
    name: Span,
  ): DocumentSymbol[] => {
    const children: DocumentSymbol[] = [];
    const symbol = symbolOf(buffer, facts, sourceRangeOf(page, whole), sourceRangeOf(page, name));
    childrenOf.get(parent)?.push({ ...symbol, children });
    return children;
  };

  for (const section of sections) {
    const { title, heading, to, parent } = section;
    const facts = { name: title, kind: SymbolKind.Namespace };
    childrenOf.set(section, add(parent, facts, { from: heading.from, to }, heading));
  }
  for (const { signatures, head, body } of entries) {
    const seen = new Set<string>();
    for (const { parsed, kind, span, nameSpan } of signatures) {
      if (seen.has(parsed.name)) continue;
      seen.add(parsed.name);
      const facts = { name: parsed.name, kind: SYMBOL_KINDS[kind], detail: printable(parsed.text) };
      const whole = head.to > head.from ? { from: span.from, to: body.to } : span;
      add(sectionAt(sections, span.from), facts, whole, nameSpan);
    }
  }
  for (const children of childrenOf.values()) {
    children.sort((a, b) => buffer.offsetAt(a.range.start) - buffer.offsetAt(b.range.start));
  }
  return top;
}

/** Each entry, found by its `name`, so that a half-typed file still has an outline. */
export function specOutline(buffer: TextDocument, lists: readonly ListForm[]): DocumentSymbol[] {
  return lists.flatMap((entry) => {
    const name = fieldOf(entry, "name");
    if (name?.type !== "string" || name.text.length <= 2) return [];
    const kind = SPEC_KINDS.get(nameOf(fieldOf(entry, "signature"))) ?? "procedure";
    return symbolOf(
      buffer,
      { name: name.text.slice(1, -1), kind: SYMBOL_KINDS[kind] },
      entry,
      name,
    );
  });
}

/** For clients that can't nest symbols. */
export function flatOutline(
  uri: string,
  symbols: DocumentSymbol[],
  containerName?: string,
): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flatOutline(uri, children, name),
  ]);
}

/** The first form after a key of an association list, and after the dot if there is one. */
function fieldOf({ items }: ListForm, key: string): Form | undefined {
  const field = items.find((item) => item.type === "list" && nameOf(item.items[0]) === key);
  return field?.type === "list"
    ? field.items.slice(1).find(({ type }) => type !== "dot")
    : undefined;
}

function symbolOf(buffer: TextDocument, facts: Facts, whole: Extent, name: Extent): DocumentSymbol {
  // Clients refuse a symbol whose name lies outside it.
  const extent = { start: Math.min(whole.start, name.start), end: Math.max(whole.end, name.end) };
  return {
    ...facts,
    name: printable(facts.name),
    range: rangeOf(buffer, extent),
    selectionRange: rangeOf(buffer, name),
  };
}
