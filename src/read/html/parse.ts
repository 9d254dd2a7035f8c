// Builds the tree that rehype-parse builds, in less time and within limits.
import type { Root } from "hast";
import {
  type DefaultTreeAdapterMap,
  type DefaultTreeAdapterTypes as Parsed,
  Parser,
  Token,
  TokenizerMode,
} from "parse5";
import { checkLimit } from "../limits.js";
import { toHast } from "./to-hast.js";
import { RunTokenizer } from "./tokenizer.js";
import { treeAdapter } from "./tree-adapter.js";

/** With `xhtml`, any tag may close itself and CDATA sections are text. */
export function parseHtml(text: string, { xhtml = false } = {}): Root {
  const parser = new BoundedParser(xhtml);
  parser.tokenizer.write(text, true);
  return toHast(parser.document, text);
}

class BoundedParser extends Parser<DefaultTreeAdapterMap> {
  private nodes = 0;
  private readonly line = (): number => this.tokenizer.preprocessor.line;

  constructor(private readonly isXhtml: boolean) {
    super({ sourceCodeLocationInfo: true, scriptingEnabled: false, treeAdapter });
    const tokenizer = new RunTokenizer(this.options, this);
    tokenizer.allowsCdata = isXhtml;
    this.tokenizer = tokenizer;
  }

  override onStartTag(token: Token.TagToken): void {
    super.onStartTag(token);
    if (!this.isXhtml || !token.selfClosing || token.ackSelfClosing) return;
    this.tokenizer.state = TokenizerMode.DATA;
    this.onEndTag({ ...token, type: Token.TokenType.END_TAG, attrs: [] });
  }

  override onComment(token: Token.CommentToken): void {
    checkLimit("nodes", ++this.nodes);
    super.onComment(token);
  }

  /** The parser searches both lists at each tag, so their length is the cost of a tag. */
  override _attachElementToTree(
    element: Parsed.Element,
    location: Token.LocationWithAttributes | null,
  ): void {
    checkLimit("nodes", ++this.nodes);
    checkLimit("depth", this.openElements.stackTop, this.line);
    checkLimit("depth", this.activeFormattingElements.entries.length, this.line);
    super._attachElementToTree(element, null);
    element.sourceCodeLocation = location && copyOf(location);
  }

  override _setEndLocation(element: Parsed.Element, token: Token.Token): void {
    // An element that the parser made up has no location, and may end before there is any token.
    const own = element.sourceCodeLocation;
    const closing = own && token.location;
    if (!own || !closing) return;
    const isEndTag = token.type === Token.TokenType.END_TAG && token.tagName === element.tagName;
    if (isEndTag) own.endTag = closing;
    own.endLine = isEndTag ? closing.endLine : closing.startLine;
    own.endCol = isEndTag ? closing.endCol : closing.startCol;
    own.endOffset = isEndTag ? closing.endOffset : closing.startOffset;
  }

  override _adoptNodes(donor: Parsed.ParentNode, recipient: Parsed.ParentNode): void {
    for (const child of donor.childNodes.splice(0)) treeAdapter.appendChild(recipient, child);
  }
}

/** parse5 copies locations by spreading them, which takes a large share of its time. */
function copyOf(location: Token.Location): Token.ElementLocation {
  const { startLine, startCol, startOffset, endLine, endCol, endOffset } = location;
  return { startLine, startCol, startOffset, endLine, endCol, endOffset, endTag: undefined };
}
