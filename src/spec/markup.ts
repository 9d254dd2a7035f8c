// Markdown in a description. Upstream shows descriptions as plain text, in which a backtick is
// a quasiquote or opens a `TeX-style' quotation, so only what is surely markup counts.
import type { Extent } from "../sexp/datum.js";

export interface Markup extends Extent {
  /** The same words as plain text. */
  plain: string;
}

/** The first group of each is the text that it marks up. Lengths are bounded to stay linear. */
const MARKUP = new RegExp(
  [
    /^ {0,3}```[\w-]*\r?\n((?:(?!```)[^])*?)\r?\n {0,3}```$/,
    /(?<![\w`])``(?!`) ?([^\r\n]{1,200}?) ?(?<!`)``(?![\w`'])/,
    /(?<![\w`])`([^\s`](?:[^`]{0,200}[^\s`(',])?|\([^`]{0,200}[^\s`(',])`(?![(`]|,[^\s\\])/,
    /(?<![\w*])\*\*([A-Za-z](?:[^*\r\n]{0,200}[^\s*])?)\*\*(?![\w*])/,
    /\[([^[\]\r\n]{1,200})\]\((https?:[^\s()]{1,500})\)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gm",
);

export function findMarkup(text: string): Markup[] {
  return [...text.matchAll(MARKUP)].map((match) => {
    const [words = "", url] = match.slice(1).filter((group) => group !== undefined);
    const plain = url === undefined ? words : `${words} (${url})`;
    return { start: match.index, end: match.index + match[0].length, plain };
  });
}

export function stripMarkup(text: string): string {
  let plain = text;
  // Markup nests, as in **`x`**, and each pass shortens the text.
  for (let pass = 0; pass < 10; pass++) {
    const found = findMarkup(plain);
    if (found.length === 0) break;
    const parts = found.map(
      (each, index) => plain.slice(found[index - 1]?.end ?? 0, each.start) + each.plain,
    );
    plain = parts.join("") + plain.slice(found.at(-1)?.end);
  }
  return plain;
}

/** A backtick before a word, unless it is part of a quasiquotation or an apostrophe answers it. */
const OPEN_BACKTICK = /(?<![^\s(])`(?![\s`',.([<〈⟨)]|#\w{0,3}\(|[^`'\r\n]{1,80}['’])/g;

/** The offsets of backticks that open a code span and are never closed. */
export function findUnclosedBackticks(text: string): number[] {
  const outside = text.replace(MARKUP, (markup) => " ".repeat(markup.length));
  return [...outside.matchAll(OPEN_BACKTICK)].map((match) => match.index);
}
