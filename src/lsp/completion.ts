import {
  type CompletionItem,
  CompletionItemKind,
  CompletionItemTag,
  type CompletionList,
  InsertTextFormat,
  type Range,
} from "vscode-languageserver";
import { documentName, type Entry } from "../lookup/entry.js";
import { callSnippet } from "../lookup/snippet.js";
import type { Kind } from "../model/definition.js";
import { printable } from "../model/printable.js";
import { labelOf } from "../signature/label.js";
import { rangeOf } from "./ranges.js";
import type { Place } from "./scheme-file.js";

/** A longer list is cut short, and the editor asks again as the user types. */
const MOST_ITEMS = 500;

const ITEM_KINDS: Record<Kind, CompletionItemKind> = {
  procedure: CompletionItemKind.Function,
  syntax: CompletionItemKind.Keyword,
  value: CompletionItemKind.Constant,
};

export function completions(place: Place, snippets: boolean): CompletionList {
  const { buffer, offset, token, around, scope } = place;
  if (place.inComment || (token && token.type !== "atom"))
    return { isIncomplete: false, items: [] };

  // Editors end a word at `-` or `?`, so we say what is to be replaced.
  const start = token?.start ?? offset;
  const range = rangeOf(buffer, { start, end: offset });
  const typed = token?.text.slice(0, offset - start) ?? "";
  const opensCall = !place.inImport && around[0]?.items.every((item) => item === token) === true;

  const found = [...scope].filter(
    ([name]) => name.includes(typed) && printable(name) === name && !place.isHidden(name),
  );
  found.sort(([a], [b]) => Number(b.startsWith(typed)) - Number(a.startsWith(typed)));
  return {
    isIncomplete: found.length > MOST_ITEMS,
    items: found
      .slice(0, MOST_ITEMS)
      .flatMap(([name, entries]) => itemOf(name, entries, range, snippets && opensCall) ?? []),
  };
}

function itemOf(
  name: string,
  entries: readonly Entry[],
  range: Range,
  asCall: boolean,
): CompletionItem | undefined {
  const [first] = entries;
  if (!first) return undefined;
  const { kind, signatures, summary } = first.definition;
  const [signature] = signatures;
  const snippet = asCall && signature?.form === "call" && callSnippet(name, kind, signature);
  const sources = entries.map(({ document }) => documentName(document)).join(", ");
  return {
    label: name,
    kind: ITEM_KINDS[kind],
    detail: printable(`${signature ? labelOf(signature) : name}  ${sources}`),
    documentation: printable(summary),
    tags: first.document.status === "withdrawn" ? [CompletionItemTag.Deprecated] : undefined,
    insertTextFormat: snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
    textEdit: { range, newText: printable(snippet || name) },
  };
}
