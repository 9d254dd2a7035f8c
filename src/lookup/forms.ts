// The forms of a Scheme file that is still being typed. Unlike the reader, it accepts any text.
import { countAtMost } from "../read/locator.js";
import type { Extent } from "../sexp/datum.js";
import { type Token, tokenize } from "../sexp/tokenize.js";

export interface ListForm extends Extent {
  type: "list";
  items: Form[];
  /** False while its closing parenthesis is missing. It then runs as far as it can. */
  closed: boolean;
}

export type Form = ListForm | Token;

export interface Forms {
  /** Holds the top-level forms. */
  top: ListForm;
  /** Every list at any depth, but for those under `#;`. */
  lists: ListForm[];
  comments: Token[];
}

export function readForms(text: string): Forms {
  const top: ListForm = { type: "list", items: [], closed: false, start: -1, end: text.length };
  const forms: Forms = { top, lists: [], comments: [] };
  const open: ListForm[] = [];

  const tokens = text.includes("#;") ? withoutHiddenData(tokenize(text)) : tokenize(text);
  for (const token of tokens) {
    // As in Emacs, a parenthesis in the first column starts afresh, whatever was left open.
    if (token.type === "open" && startsLine(text, token.start)) {
      for (let list = open.pop(); list; list = open.pop()) list.end = token.start - 1;
    }
    const parent = open.at(-1) ?? top;
    if (token.type === "open") {
      const { start } = token;
      const list: ListForm = { type: "list", items: [], closed: false, start, end: text.length };
      parent.items.push(list);
      forms.lists.push(list);
      open.push(list);
    } else if (token.type === "close") {
      if (!open.pop()) continue;
      parent.closed = true;
      parent.end = token.end;
    } else if (token.type === "comment") {
      forms.comments.push(token);
    } else if (token.type !== "quote" && token.type !== "label") {
      parent.items.push(token);
    }
  }
  return forms;
}

function startsLine(text: string, offset: number): boolean {
  return text[offset - 1] === "\n" || text[offset - 1] === "\r";
}

/** Turns `#;` and the datum after it into one comment. */
function* withoutHiddenData(tokens: Iterable<Token>): Generator<Token, void> {
  let hiding: { start: number; data: number; depth: number } | undefined;
  for (const token of tokens) {
    if (hiding?.depth === 0 && token.type === "close") hiding = undefined;
    if (token.type === "datum-comment") {
      hiding ??= { start: token.start, data: 0, depth: 0 };
      if (hiding.depth === 0) hiding.data++;
    } else if (!hiding) {
      yield token;
    } else if (!["comment", "quote", "label"].includes(token.type)) {
      hiding.depth += Number(token.type === "open") - Number(token.type === "close");
      if (hiding.depth > 0 || --hiding.data > 0) continue;
      yield { type: "comment", text: "#;", start: hiding.start, end: token.end };
      hiding = undefined;
    }
  }
}

/** The name that a form spells, if it is an identifier. */
export function nameOf(form: Form | undefined): string | undefined {
  if (form?.type === "atom") return form.text;
  return form?.type === "barred" && !form.unterminated ? form.text.slice(1, -1) : undefined;
}

export interface Cursor {
  /** The lists around the cursor, innermost first. */
  around: ListForm[];
  /** The token that it is in or beside. */
  token: Token | undefined;
  inComment: boolean;
}

export function cursorAt({ top, comments }: Forms, offset: number): Cursor {
  const around: ListForm[] = [];
  let form = lastFrom(top.items, offset - 1);
  let parent = top;
  while (form?.type === "list" && (form.closed ? offset < form.end : offset <= form.end)) {
    around.push((parent = form));
    form = lastFrom(form.items, offset - 1);
  }
  const token = [lastFrom(parent.items, offset), form].find(
    (each): each is Token => each !== undefined && each.type !== "list" && offset <= each.end,
  );
  const comment = lastFrom(comments, offset - 1);
  const inComment = comment !== undefined && offset <= comment.end && token === undefined;
  return { around: around.reverse(), token, inComment };
}

/** Which item of a list the cursor is at, or would start. The head is 0. */
export function itemIndexAt({ items }: ListForm, offset: number): number {
  const index = countAtMost(items, offset, ({ start }) => start) - 1;
  return offset <= (items[index]?.end ?? -1) ? index : index + 1;
}

/** The last of the sorted extents that starts at or before `offset`. */
function lastFrom<T extends Extent>(extents: readonly T[], offset: number): T | undefined {
  return extents[countAtMost(extents, offset, ({ start }) => start) - 1];
}
