// A page is a document as its reader sees it: lines of styled text, each tied to tree and source.
import type { Element, Root, Text } from "hast";
import type { Position } from "../model/position.js";
import type { Source } from "../read/source.js";

/**
 * A stretch of the tree, which may start and end inside any node. Tree offsets count one for each
 * start tag, end tag, comment and character of text, so stretches compare as plain numbers.
 */
export interface Span {
  from: number;
  to: number;
}

/** The styles of a run, as bit flags. */
export const Style = {
  code: 1,
  variable: 2,
  bold: 4,
  subscript: 8,
  superscript: 16,
  link: 32,
  term: 64,
  struck: 128,
} as const;

/** An element with its place in the tree. */
export interface Box extends Span {
  element: Element;
  parent: Box | undefined;
}

/** The part of a line that comes from one text node. */
export interface Run {
  /** Where the run stands in its line's text. */
  start: number;
  end: number;
  style: number;
  node: Text;
  /** Where the run starts in the node's value. */
  nodeIndex: number;
  /** The tree offset of the run's first character. */
  from: number;
  /** The innermost element around it. */
  box: Box | undefined;
}

/** A display line: text up to a block boundary, a `<br>`, or a newline in `<pre>`. Never blank. */
export interface Line extends Span {
  /** Its place in `page.lines`. */
  index: number;
  /** Trimmed. White space is collapsed unless preformatted, and no-break spaces are spaces. */
  text: string;
  runs: Run[];
  /** The innermost block element. */
  block: Box | undefined;
  /** The `<pre>` that holds the line. */
  pre: Box | undefined;
  /** From 1 to 6 in a heading, else 0. */
  headingDepth: number;
  /** Columns of visible space before the text. */
  indent: number;
  /** What parts it from the line before: a block boundary, a blank line, or a plain line break. */
  opensWith: "block" | "blank" | "break";
}

export interface Page {
  source: Source;
  tree: Root;
  lines: Line[];
  /** Every visible element, in document order. */
  boxes: Box[];
  /** Those of them that have attributes, which few do. */
  attributed: Box[];
  /** The tree offset past the last node. */
  end: number;
  /** The line and column of an offset in the source text. */
  locate: (sourceOffset: number) => Position;
}
