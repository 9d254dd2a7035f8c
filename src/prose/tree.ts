// The prose tree that every writer reads. It is mdast, with nodes for what SRFIs say and Markdown
// can't: variables, subscripts, markup inside code, definition lists, and blocks in table cells.

export interface Text {
  type: "text";
  value: string;
}

/** `generated` is a sign in code that the text lacks: a style sheet's, or a bracket for a style. */
export interface Styled {
  type:
    | "generated"
    | "emphasis"
    | "strong"
    | "variable"
    | "inlineCode"
    | "subscript"
    | "superscript"
    | "small"
    | "insert"
    | "delete";
  children: Inline[];
}

export interface Link {
  type: "link";
  /** Absolute where the document's address is known, but `#id` for a place in the document. */
  url: string;
  /** Where the link leads within the manual that is being written. */
  target?: Target;
  children: Inline[];
}

/** A place in a manual. */
export interface Target {
  /** The page's path from the output folder, without an extension. */
  page: string;
  anchor?: string;
  /** The name that is defined there. */
  name?: string;
  /** The heading that stands there. */
  heading?: Heading;
  /** The label of the manual, such as `SRFI 1`, if it is another than the one being written. */
  manual?: string;
}

export interface Image {
  type: "image";
  url: string;
  alt: string;
}

export interface Formula {
  type: "math";
  /** The formula on one line of plain Unicode text. */
  value: string;
  /** The same line with its italics and subscripts. It holds no link and no other formula. */
  prose: Inline[];
  /** True for a formula on a line of its own, which is then alone in its paragraph. */
  display: boolean;
  /** Where the document has TeX: that, on one line and without its delimiters. */
  tex?: string;
  /** Where the document has MathML: its presentation elements, with nothing that could run. */
  mathml?: string;
}

export type Inline = Text | Styled | Link | Image | Formula | { type: "break" };

/** A block that holds text. Its anchors are the ids that lead to it or into it. */
interface Leaf {
  anchors: string[];
  children: Inline[];
}

export interface Paragraph extends Leaf {
  type: "paragraph";
}

export interface Heading extends Leaf {
  type: "heading";
  depth: number;
}

/** Its text keeps spaces and newlines. */
export interface Code extends Leaf {
  type: "code";
  lang: string | null;
}

export interface Blockquote {
  type: "blockquote";
  children: Block[];
}

export interface List {
  type: "list";
  /** The first item's number. Null for bullets. */
  start: number | null;
  items: Block[][];
}

export interface DefinitionList {
  type: "definitionList";
  items: { terms: Paragraph[]; children: Block[] }[];
}

export interface Cell {
  header: boolean;
  colSpan: number;
  rowSpan: number;
  children: Block[];
}

export interface Table {
  type: "table";
  rows: Cell[][];
}

export type LeafBlock = Paragraph | Heading | Code;

export type Block =
  LeafBlock | Blockquote | List | DefinitionList | Table | { type: "thematicBreak" };
