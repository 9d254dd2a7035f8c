/** What a reader of the Markdown can be trusted to show. */
export interface Dialect {
  /** GitHub's pipe tables and strikethrough. Its sanitiser drops MathML. */
  gfm: boolean;
  /** Anchors, and links in code blocks, which take raw HTML. */
  anchors: boolean;
  /** For site generators too. MDX and Python-Markdown each read some of CommonMark otherwise. */
  portable?: boolean;
  /** The column at which paragraphs wrap. */
  width: number;
}
