import type { Element, ElementContent, Root, RootContent } from "hast";
import { h, s } from "hastscript";
import { type DefaultTreeAdapterTypes as Parsed, html, type Token } from "parse5";
import type { Position } from "unist";
import { checkLimit } from "../limits.js";
import { createLocator } from "../locator.js";

const PLAIN_NAME = /^[a-z\d]+$/;

export function toHast(document: Parsed.Document, text: string): Root {
  const end = { ...createLocator(text)(text.length), offset: text.length };
  return {
    type: "root",
    children: convertChildren(document, 0),
    data: { quirksMode: document.mode !== html.DOCUMENT_MODE.NO_QUIRKS },
    position: { start: { line: 1, column: 1, offset: 0 }, end },
  };
}

function convertChildren(parent: Parsed.ParentNode, depth: number): ElementContent[] {
  // Mending misnested tags can make the tree deeper than the parser's stack ever was.
  checkLimit("depth", depth);
  return parent.childNodes.map((child) => convert(child, depth + 1) as ElementContent);
}

function convert(node: Parsed.ChildNode, depth: number): RootContent {
  const position = positionOf(node.sourceCodeLocation);
  if (node.nodeName === "#text")
    return { type: "text", value: (node as Parsed.TextNode).value, position };
  if ("tagName" in node) return convertElement(node, position, depth);
  if (node.nodeName === "#comment") return { type: "comment", value: node.data, position };
  return { type: "doctype", position };
}

function convertElement(
  node: Parsed.Element,
  position: Position | undefined,
  depth: number,
): Element {
  const { tagName } = node;
  const children = convertChildren(node, depth);
  if (position && !node.sourceCodeLocation?.endTag) {
    // An element with no end tag ends with its last child.
    const last = children.at(-1)?.position;
    if (last) position.end = { ...last.end };
  }
  const element: Element = { type: "element", tagName, properties: {}, children, position };
  const isPlain = node.namespaceURI !== html.NS.SVG && PLAIN_NAME.test(tagName);
  if (!isPlain || (node.attrs.length > 0 && !setPlainProperties(element, node.attrs)))
    setByHastscript(element, node);
  if (tagName === "template" && "content" in node) {
    const content = convertChildren((node as Parsed.Template).content, depth);
    element.content = { type: "root", children: content };
  }
  return element;
}

/** Whether those were all: nearly every attribute is a link, its target or one class. */
function setPlainProperties({ properties }: Element, attributes: Token.Attribute[]): boolean {
  return attributes.every(({ name, value }) => {
    if (name === "href" || name === "id" || name === "name") properties[name] = value;
    else if (name === "class" && /^\S+$/.test(value)) properties.className = [value];
    else return false;
    return true;
  });
}

/** hastscript knows each attribute's property and type. */
function setByHastscript(element: Element, node: Parsed.Element): void {
  const attributes: Record<string, string> = {};
  for (const { prefix, name, value } of node.attrs) {
    if (!Object.hasOwn(Object.prototype, name))
      attributes[prefix ? `${prefix}:${name}` : name] = value;
  }
  const isSvg = node.namespaceURI === html.NS.SVG;
  const { tagName, properties } = (isSvg ? s : h)(node.tagName, attributes);
  element.properties = properties;
  if (tagName !== node.tagName) element.tagName = tagName;
}

function positionOf(location: Token.Location | null | undefined): Position | undefined {
  if (!location) return undefined;
  return {
    start: { line: location.startLine, column: location.startCol, offset: location.startOffset },
    end: { line: location.endLine, column: location.endCol, offset: location.endOffset },
  };
}
