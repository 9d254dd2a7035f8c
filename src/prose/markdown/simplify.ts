// Rewrites inline nodes into those that Markdown has, before they are written.
import { isEdit, styled, text, textOf } from "../nodes.js";
import { isScript, smallForm } from "../plain-text.js";
import type { Inline, Styled } from "../tree.js";

/** Code holds only text, styles never repeat within themselves, and like neighbours are joined. */
export function simplify(nodes: readonly Inline[], inItalics = false): Inline[] {
  const result: Inline[] = [];
  for (const node of nodes) {
    if (node.type === "text") append(result, node);
    else if (node.type === "inlineCode" && isPlain(node))
      append(result, styled(node.type, textOf(node.children)));
    else for (const piece of simplifyNode(node, inItalics)) append(result, piece);
  }
  return result;
}

function simplifyNode(node: Inline, inItalics: boolean): Inline[] {
  if (!("children" in node)) return [node];
  if (node.type === "inlineCode") return simplifyCode(node.children);
  const isItalic = node.type === "emphasis" || node.type === "variable";
  const children = simplify(node.children, inItalics || isItalic);
  if (isItalic) return inItalics ? children : [{ type: "emphasis", children }];
  // Small letters are missing from many fonts, so in prose only digits take their small form.
  if (isScript(node) && children.every(isDigits)) {
    return [text(smallForm(node.type, textOf(children)) ?? "")];
  }
  return [{ ...node, children }];
}

const isPlain = ({ children }: Styled): boolean =>
  children.length === 1 && children[0]?.type === "text";

const isDigits = (node: Inline): boolean => node.type === "text" && /^\d+$/.test(node.value);

/** A code span holds no markup, so it is split around what must keep its own. */
function simplifyCode(nodes: readonly Inline[]): Inline[] {
  const result: Inline[] = [];
  for (const node of nodes) {
    for (const piece of codePieces(node)) append(result, piece);
  }
  // A space between two links needs no span of its own.
  const isGap = (node: Inline): boolean =>
    node.type === "inlineCode" && textOf(node.children) === " ";
  return result.length > 1 ? result.map((node) => (isGap(node) ? text(" ") : node)) : result;
}

function codePieces(node: Inline): Inline[] {
  if (node.type === "text") return [styled("inlineCode", node.value)];
  if (!("children" in node)) return [node];
  const children = simplifyCode(node.children);
  const marksName = /^(?:emphasis|strong)$/.test(node.type) && children[0]?.type === "link";
  if (node.type === "link" || isEdit(node) || marksName) return [{ ...node, children }];
  if (!isScript(node)) return children;
  const isText = children.every((child) => child.type === "inlineCode");
  const small = isText ? smallForm(node.type, textOf(children)) : undefined;
  return [small === undefined ? { ...node, children } : styled("inlineCode", small)];
}

function append(nodes: Inline[], node: Inline): void {
  const last = nodes.at(-1);
  if (last?.type === "text" && node.type === "text") {
    nodes[nodes.length - 1] = text(last.value + node.value);
  } else if (
    last?.type === node.type &&
    node.type !== "link" &&
    "children" in last &&
    "children" in node
  ) {
    for (const child of node.children) append(last.children, child);
  } else nodes.push(node);
}
