// Both wikis embed HTML, so a page is translated to HTML, and each piece remembers where it came from.
import type { Nodes, Root } from "hast";
import { SrfidocError } from "../../model/error.js";
import type { Position } from "../../model/position.js";
import { parseHtml } from "../html/parse.js";
import { checkLimit } from "../limits.js";
import { countAtMost, createLocator } from "../locator.js";

/** A stretch of the wiki text. */
export interface Range {
  from: number;
  to: number;
}

interface Piece extends Range {
  /** Its offset in the HTML. */
  at: number;
  /** True where the HTML is the wiki text, character for character. */
  isCopy: boolean;
}

export const escaped = (value: string): string =>
  value.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");

export class Translation {
  private written = "";
  private readonly pieces: Piece[] = [];
  private readonly searches = new Map<string, { from: number; found: number }>();
  private readonly idCounts = new Map<string, number>();
  private readonly locate: (offset: number) => Position;

  constructor(readonly text: string) {
    this.locate = createLocator(text);
  }

  /** Writes HTML that stands for a stretch of the wiki text. */
  put(html: string, from: number, to = from): void {
    this.add(html, from, to, false);
  }

  /** Copies a stretch that is HTML already. */
  html(from: number, to: number): void {
    this.add(this.text.slice(from, to), from, to, true);
  }

  /** Copies a stretch that is plain text. */
  words(from: number, to: number): void {
    let copied = from;
    for (const { 0: sign, index } of this.text.slice(from, to).matchAll(/[&<]/g)) {
      this.html(copied, from + index);
      copied = from + index + 1;
      this.put(escaped(sign), copied - 1, copied);
    }
    this.html(copied, to);
  }

  /** Where `mark` next stands whole before `to`, or -1. Marks that never close cost one search. */
  find(mark: string, from: number, to = this.text.length): number {
    let search = this.searches.get(mark);
    if (!search || from < search.from || (search.found >= 0 && from > search.found)) {
      search = { from, found: this.text.indexOf(mark, from) };
      this.searches.set(mark, search);
    }
    return search.found + mark.length <= to ? search.found : -1;
  }

  /** An `id` attribute, numbered if another has the same. */
  id(wish: string): string {
    const count = this.idCounts.get(wish) ?? 0;
    this.idCounts.set(wish, count + 1);
    return wish === "" ? "" : ` id="${escaped(wish)}${count || ""}"`;
  }

  checkDepth(depth: number, offset: number): void {
    checkLimit("depth", depth, () => this.locate(offset).line);
  }

  /** The tree, with positions in the wiki text. */
  toTree(): Root {
    try {
      const tree = parseHtml(this.written);
      this.relocate(tree);
      return tree;
    } catch (error) {
      // The line would be that of the translation.
      if (!(error instanceof SrfidocError)) throw error;
      throw new SrfidocError(error.message.replace(/^line \d+: /, ""));
    }
  }

  private add(html: string, from: number, to: number, isCopy: boolean): void {
    if (html === "") return;
    this.pieces.push({ at: this.written.length, from, to, isCopy });
    this.written += html;
  }

  private relocate(node: Nodes): void {
    if (node.position) {
      const isRoot = node.type === "root";
      const start = isRoot ? 0 : this.origin(node.position.start.offset ?? 0, "from");
      const end = isRoot ? this.text.length : this.origin(node.position.end.offset ?? 0, "to");
      const point = (offset: number): Position & { offset: number } => ({
        ...this.locate(offset),
        offset,
      });
      node.position = { start: point(start), end: point(Math.max(start, end)) };
    }
    if ("children" in node) for (const child of node.children) this.relocate(child);
  }

  /** An offset between two pieces is the start of the later one, and the end of the earlier. */
  private origin(offset: number, side: keyof Range): number {
    const inside = side === "from" ? offset : offset - 1;
    const piece = this.pieces[countAtMost(this.pieces, inside, ({ at }) => at) - 1];
    if (!piece) return 0;
    return piece.isCopy ? piece.from + offset - piece.at : piece[side];
  }
}
