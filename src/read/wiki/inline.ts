// What the two wikis share within a paragraph: marks that switch a style, code, and links.
import { escaped, type Range, type Translation } from "./translation.js";

/** Writes what `mark` opens at `at`, and returns where that ends. Undefined if it is only text. */
export type MarkReader = (inline: Inline, mark: string, at: number) => number | undefined;

/** Each pattern has no capturing group. The first that matches at a place is tried. */
export type MarkTable = readonly (readonly [RegExp, MarkReader])[];

/** A function that translates a stretch of text by the rules of `table`. */
export function inlineWriter(table: MarkTable): (out: Translation, range: Range) => void {
  const marks = new RegExp(table.map(([{ source }]) => `(${source})`).join("|"), "g");
  return (out, { from, to }) => {
    const inline = new Inline(out, from, to);
    const text = out.text.slice(from, to);
    for (let searched = 0; ;) {
      marks.lastIndex = searched;
      const match = marks.exec(text);
      if (!match) break;
      const read = table[match.findLastIndex((group) => group !== undefined) - 1]?.[1];
      inline.copyTo(from + match.index);
      const end = read?.(inline, match[0], from + match.index);
      if (end !== undefined) inline.copied = end;
      searched = end === undefined ? match.index + 1 : end - from;
    }
    inline.finish();
  };
}

export class Inline {
  /** The tag of each style that is on, by its mark. */
  private readonly styles = new Map<string, string>();

  constructor(
    readonly out: Translation,
    public copied: number,
    readonly end: number,
  ) {}

  copyTo(offset: number): void {
    this.out.words(this.copied, offset);
    this.copied = offset;
  }

  finish(): void {
    this.copyTo(this.end);
    for (const tag of [...this.styles.values()].reverse()) this.out.put(`</${tag}>`, this.end);
  }

  isOn(mark: string): boolean {
    return this.styles.has(mark);
  }

  /** Ends a style, or starts one that has an end. */
  toggle(mark: string, tag: string, at: number): number | undefined {
    const end = at + mark.length;
    const wasOn = this.styles.delete(mark);
    if (!wasOn && this.out.find(mark, end + 1, this.end) < 0) return undefined;
    if (!wasOn) this.styles.set(mark, tag);
    this.out.put(wasOn ? `</${tag}>` : `<${tag}>`, at, end);
    return end;
  }

  /** What lies between the `mark` at `at` and the next `closer`. */
  enclosed(mark: string, at: number, closer: string): Range | undefined {
    const from = at + mark.length;
    const to = this.out.find(closer, from, this.end);
    return to < 0 ? undefined : { from, to };
  }

  /** A link that stands in `whole`. One with no known address is only its label. */
  link(whole: Range, address: string | undefined, writeLabel: () => void): number {
    if (address) this.out.put(`<a href="${escaped(address)}">`, whole.from);
    writeLabel();
    if (address) this.out.put("</a>", whole.to);
    return whole.to;
  }
}

export const style =
  (tag: string): MarkReader =>
  (inline, mark, at) =>
    inline.toggle(mark, tag, at);

/** Writes `html` in place of the mark. */
export const replacedBy =
  (html: string): MarkReader =>
  ({ out }, mark, at) => {
    out.put(html, at, at + mark.length);
    return at + mark.length;
  };

export const codeUpTo =
  (closer: string): MarkReader =>
  (inline, mark, at) => {
    const code = inline.enclosed(mark, at, closer);
    if (!code) return undefined;
    const { out } = inline;
    // In `{{#{a}}}`, the first brace is the code's.
    while (closer[0] === "}" && out.text[code.to + closer.length] === "}") code.to++;
    out.put("<code>", at, code.from);
    out.words(code.from, code.to);
    out.put("</code>", code.to, code.to + closer.length);
    return code.to + closer.length;
  };

export const QUOTES: MarkTable[number] = [
  /'{2,3}/,
  (inline, mark, at) => {
    // In `''x'''s`, the third is an apostrophe.
    const endsItalics =
      inline.isOn("''") && !inline.isOn("'''") && /[^\s'(]/.test(inline.out.text.charAt(at - 1));
    const end = mark.length === 3 && !endsItalics ? inline.toggle(mark, "strong", at) : undefined;
    return end ?? inline.toggle("''", "em", at);
  },
];

export const BARE_URL: MarkTable[number] = [
  /\b(?:https?|ftp):\/\/[^\s<>"'`|[\]{}]{0,2000}[\w/=#]/,
  (inline, url, from) => {
    const to = from + url.length;
    return inline.link({ from, to }, url, () => inline.out.words(from, to));
  },
];

export const isUrl = (target: string): boolean => /^(?:[a-z]{2,9}:\/\/|mailto:)/i.test(target);
