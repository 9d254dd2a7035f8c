// Prose as HTML, for the places where a lighter format has no way to say it.
import { textOf } from "./nodes.js";
import type { Inline, Styled } from "./tree.js";

const ENTITIES = new Map([
  ["&", "&amp;"],
  ["<", "&lt;"],
  [">", "&gt;"],
  ['"', "&quot;"],
]);

export const TAG_OF_STYLE: Record<Styled["type"], string> = {
  generated: "span",
  emphasis: "em",
  strong: "strong",
  variable: "var",
  inlineCode: "code",
  subscript: "sub",
  superscript: "sup",
  small: "small",
  insert: "ins",
  delete: "del",
};

export function escapeHtml(value: string, unsafe = /[&<>]/g): string {
  return value.replace(unsafe, (found) => ENTITIES.get(found) ?? `&#${found.charCodeAt(0)};`);
}

const attribute = (value: string): string => escapeHtml(value, /[&<>"|\s]/g);

export function anchorsToHtml(anchors: readonly string[]): string {
  return anchors.map((anchor) => `<a id="${attribute(anchor)}"></a>`).join("");
}

/** `unsafe` matches the characters of the text that are written as references. */
export function inlineToHtml(nodes: readonly Inline[], unsafe?: RegExp): string {
  return nodes.map((node) => nodeToHtml(node, unsafe)).join("");
}

function nodeToHtml(node: Inline, unsafe?: RegExp): string {
  switch (node.type) {
    case "text":
      return escapeHtml(node.value, unsafe);
    case "break":
      return "<br />";
    case "generated":
      // The characters of the code stay the author's. Space and italics do the work of the sign.
      return textOf(node.children).endsWith(" ") ? '<span style="margin-left:2em"></span>' : "";
    case "math":
      return node.mathml ?? inlineToHtml(node.prose, unsafe);
    case "image":
      return `<img src="${attribute(node.url)}" alt="${escapeHtml(node.alt, /[&<>"]/g)}" />`;
    case "link":
      return `<a href="${attribute(node.url)}">${inlineToHtml(node.children, unsafe)}</a>`;
    default: {
      const tag = TAG_OF_STYLE[node.type];
      return `<${tag}>${inlineToHtml(node.children, unsafe)}</${tag}>`;
    }
  }
}
