import type { Element, ElementContent, Root, RootContent } from "hast";
import { h, s } from "hastscript";
import { type DefaultTreeAdapterTypes as Parsed, html, type Token } from "parse5";
import type { Position } from "unist";
import { checkLimit } from "../limits.js";
import { createLocator } from "../locator.js";
import { tagNamed } from "./tag-names.js";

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
  if ("tagName" in node) return convertElement(node, depth);
  const position = positionOf(node.sourceCodeLocation);
  if (node.nodeName === "#text") return { type: "text", value: node.value, position };
  if (node.nodeName === "#comment") return { type: "comment", value: node.data, position };
  return { type: "doctype", position };
}

function convertElement(node: Parsed.Element, depth: number): Element {
  const location = node.sourceCodeLocation;
  const { tagName, properties } = nameAndProperties(node);
  const children = convertChildren(node, depth);
  const position = positionOf(location);
  // An element with no end tag ends with its last child.
  const last = children.at(-1)?.position;
  if (position && last && !location?.endTag) position.end = { ...last.end };

  const element: Element = { type: "element", tagName, properties, children, position };
  if ("content" in node) {
    const content = convertChildren((node as Parsed.Template).content, depth);
    element.content = { type: "root", children: content };
  }
  return element;
}

/** hastscript knows each attribute's property and type. Most elements have no need of it. */
function nameAndProperties(node: Parsed.Element): Pick<Element, "tagName" | "properties"> {
  const { tagName, attrs } = node;
  const isSvg = node.namespaceURI === html.NS.SVG;
  const isPlain = !isSvg && PLAIN_NAME.test(tagName);
  if (attrs.length === 0 && isPlain) return { tagName, properties: {} };
  const attributes: Record<string, string> = {};
  for (const { prefix, name, value } of attrs) {
    if (!Object.hasOwn(Object.prototype, name))
      attributes[prefix ? `${prefix}:${name}` : name] = value;
  }
  const element = (isSvg ? s : h)(tagName, attributes);
  if (isPlain) element.tagName = tagNamed(tagName);
  return element;
}

function positionOf(location: Token.Location | null | undefined): Position | undefined {
  if (!location) return undefined;
  return {
    start: { line: location.startLine, column: location.startCol, offset: location.startOffset },
    end: { line: location.endLine, column: location.endCol, offset: location.endOffset },
  };
}
