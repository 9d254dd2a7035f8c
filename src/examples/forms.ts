// Reads example code, which is Scheme only in part and may not balance, into nested forms.
import type { Extent } from "../sexp/datum.js";
import { type Token, tokenize } from "../sexp/tokenize.js";

export interface List extends Extent {
  type: "list";
  /** `(`, `[` or `#(`. */
  opener: string;
  items: Form[];
  /** The abbreviation before it, such as `'`. */
  prefix: string;
  /** Missing where the list is never closed. */
  closer: Token | undefined;
}

export type Form = List | (Token & { prefix?: string });

export interface Reading {
  forms: Form[];
  /** Closing brackets with nothing to close. */
  strays: Token[];
  /** A string or a block comment that never ends. */
  unterminated: Token | undefined;
}

/** No example nests this deep, and the forms are walked by recursion. */
const MAX_DEPTH = 200;

export function readForms(text: string): Reading {
  const reading: Reading = { forms: [], strays: [], unterminated: undefined };
  const open: List[] = [];
  let prefix = "";
  for (const token of tokenize(text.includes("|") ? withoutLooseBars(text) : text)) {
    const siblings = open.at(-1)?.items ?? reading.forms;
    const { type, start, end } = token;
    if (token.unterminated) reading.unterminated = token;
    if (type === "comment") continue;
    if (type === "quote" || type === "datum-comment" || type === "label") {
      prefix += token.text;
      continue;
    }
    if (type === "open") {
      if (open.length === MAX_DEPTH) return { forms: [], strays: [], unterminated: undefined };
      const list: List = {
        type: "list",
        opener: token.text,
        items: [],
        prefix,
        closer: undefined,
        start,
        end: text.length,
      };
      siblings.push(list);
      open.push(list);
    } else if (type === "close") {
      const list = open.pop();
      if (list) Object.assign(list, { closer: token, end });
      else reading.strays.push(token);
    } else {
      siblings.push(prefix === "" ? token : { ...token, prefix });
    }
    prefix = "";
  }
  return reading;
}

/** Keeps `|a symbol|`, and turns every other bar into a character of no meaning. */
function withoutLooseBars(text: string): string {
  return text.replace(/#\\.|#\||\|#|\|(?:[^\s|](?:[^\n|]{0,60}[^\s|])?\|)?/g, (found) =>
    found === "|" ? "¦" : found,
  );
}

/** The name at the head of a list, in lower case. */
export function headOf(form: Form | undefined): string | undefined {
  const first = form?.type === "list" ? form.items[0] : undefined;
  return first?.type === "atom" && !first.prefix ? first.text.toLowerCase() : undefined;
}

/** Calls `visit` for each list in `forms`, outer ones first. */
export function eachList(forms: readonly Form[], visit: (list: List) => void): void {
  for (const form of forms) {
    if (form.type !== "list") continue;
    visit(form);
    eachList(form.items, visit);
  }
}
