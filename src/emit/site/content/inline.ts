import { TAG_OF_STYLE } from "../../../prose/html.js";
import { textOf, withoutLinks } from "../../../prose/nodes.js";
import type { Image, Inline, Link } from "../../../prose/tree.js";
import { type Content, markup } from "../markup.js";
import type { Context } from "./context.js";
import { mathml } from "./math.js";

/** A line must not break at the hyphen of a name, as long as the name fits on a phone. */
const WORD_WITH_HYPHEN = /^(?=\S{1,24}$).*[-?/]/;

/** Writes each piece of text in turn. Inside a link it must make no other. */
export type TextWriter = (value: string, isInLink: boolean) => Content;

export function inlines(
  nodes: readonly Inline[],
  context: Context,
  writeText: TextWriter = (value) => value,
): Content {
  const write = (node: Inline, isInLink: boolean): Content => {
    const all = (children: readonly Inline[], inLink = isInLink): Content =>
      children.map((child) => write(child, inLink));
    switch (node.type) {
      case "text":
        return writeText(node.value, isInLink);
      case "break":
        return markup`<br>`;
      case "math": {
        const formula = mathml(node) ?? all(node.prose);
        return node.display ? markup`<span class="formula scroll">${formula}</span>` : formula;
      }
      case "image":
        return image(node, isInLink);
      case "link":
        if (isInLink || isBlank(node)) return all(node.children);
        return markup`<a href="${urlOf(node, context)}">${all(node.children, true)}</a>`;
      case "inlineCode": {
        const isWord = WORD_WITH_HYPHEN.test(textOf(node.children));
        return markup`<code${isWord && markup` class="word"`}>${all(node.children)}</code>`;
      }
      default: {
        const tag = TAG_OF_STYLE[node.type];
        return markup`<${tag}>${all(node.children)}</${tag}>`;
      }
    }
  };
  return nodes.map((node) => write(node, false));
}

/** For a label that is itself a link. */
export const unlinked = (nodes: readonly Inline[], context: Context): Content =>
  inlines(withoutLinks(nodes), context);

const isBlank = ({ children }: Link): boolean =>
  textOf(children).trim() === "" && !children.some(({ type }) => type === "image");

/** A link to an id that another page lacks leads to the top of that page. */
function urlOf({ url, target }: Link, { site }: Context): string {
  if (target?.anchor === undefined) return url || "#";
  const file = `${target.page}.html`;
  return site.byFile.get(file)?.ids.all.has(target.anchor) ? url || "#" : file;
}

/** A page loads nothing from elsewhere, so an image that is not embedded becomes a link to it. */
function image({ url, alt }: Image, isInLink: boolean): Content {
  if (url.startsWith("data:")) return markup`<img src="${url}" alt="${alt || "Image"}">`;
  const label = `Image: ${alt || url.split("/").at(-1)}`;
  return isInLink ? label : markup`<a class="image" href="${url}">${label}</a>`;
}
