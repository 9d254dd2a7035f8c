// hast to prose. hast-util-to-mdast takes longer over a document than the HTML parser does, and
// drops subscripts, captions and MathML, so this is a single pass of our own.
import type { Element, Nodes } from "hast";
import { anchorOf, BLOCK_TAGS, classesOf, isUnseen } from "../page/elements.js";
import type { Page, Span } from "../page/page.js";
import { sliceTree } from "../page/slice.js";
import { type Conversion, Flow } from "./flow.js";
import { addWithSigns, type GeneratedContent, readGeneratedContent } from "./generated-content.js";
import { division } from "./handlers/division.js";
import { HANDLERS } from "./handlers/index.js";
import { speaksOfRed, withRedExplained } from "./red.js";
import { addTextWithTex, mayHoldTex } from "./tex/find.js";
import type { Block } from "./tree.js";

/** Classes of the SRFI template for what is no part of the text. */
const FURNITURE = ["antispam", "srfi-logo"];

/** Converts stretches of one page. An id with no text after it passes to the next stretch. */
export class Converter implements Conversion {
  readonly anchors: string[] = [];
  private readonly seenAnchors = new Set<string>();
  private readonly mayHoldTex: boolean;
  private readonly speaksOfRed: boolean;
  private readonly signs: GeneratedContent[];

  constructor(
    readonly page: Page,
    readonly baseUrl: string | null,
  ) {
    this.signs = readGeneratedContent(page.tree);
    this.speaksOfRed = speaksOfRed(page);
    this.mayHoldTex = mayHoldTex(page);
  }

  convert(span: Span): Block[] {
    if (span.to <= span.from) return [];
    return new Flow(this).blocksOf(sliceTree(this.page, span).children);
  }

  visit(node: Nodes, flow: Flow): void {
    if (node.type === "text" && this.mayHoldTex) addTextWithTex(node.value, flow);
    else if (node.type === "text")
      flow.addText(this.speaksOfRed ? withRedExplained(node.value) : node.value);
    else if (node.type === "element" && !isUnseen(node)) this.visitElement(node, flow);
  }

  noteAnchor(element: Element): void {
    const anchor = anchorOf(element);
    if (anchor === undefined || element.data?.cut?.start || this.seenAnchors.has(anchor)) return;
    this.seenAnchors.add(anchor);
    this.anchors.push(anchor);
  }

  private visitElement(element: Element, flow: Flow): void {
    const hasClass = element.properties.className !== undefined;
    if (hasClass && classesOf(element).some((name) => FURNITURE.includes(name))) return;
    this.noteAnchor(element);
    if (hasClass && this.signs.length > 0) {
      addWithSigns(element, this.signs, flow, (signed) => handle(signed, flow));
    } else handle(element, flow);
  }
}

function handle(element: Element, flow: Flow): void {
  const isBlock = BLOCK_TAGS.has(element.tagName);
  const handler = isBlock && flow.isVerbatim ? undefined : HANDLERS.get(element.tagName);
  if (handler) handler(element, flow);
  else if (isBlock) division(element, flow);
  else flow.addChildren(element);
}
