// Authors nest the tags of code, variables and links in every order. The prose tree has one.
import type { Inline, Styled } from "./tree.js";

export function tidyCodeIn(nodes: Inline[]): Inline[] {
  nodes.forEach((node, index) => (nodes[index] = tidyCode(node)));
  return nodes;
}

function tidyCode(node: Inline): Inline {
  if (!("children" in node)) return node;
  const only = node.children.length === 1 ? node.children[0] : undefined;
  if (node.type === "inlineCode" && only && "children" in only) {
    // With no code around it, a variable needs no brackets to set it apart.
    if (only.type === "variable")
      return { ...only, children: only.children.filter(({ type }) => type !== "generated") };
    return { ...only, children: [tidyCode({ ...node, children: only.children })] };
  }
  if (
    (node.type === "emphasis" || node.type === "variable") &&
    only?.type === "inlineCode" &&
    isWord(only)
  ) {
    return { type: "variable", children: only.children };
  }
  if (node.type === "inlineCode") dropQuotes(node);
  tidyCodeIn(node.children);
  return node;
}

const isWord = ({ children }: Styled): boolean =>
  children.every((child) => child.type === "text" && /^\p{L}[\p{L}\d-]*$/u.test(child.value));

/** Text that came from Texinfo has its code `quoted', and the quotes are no part of it. */
function dropQuotes({ children }: Styled): void {
  const [first, last] = [children[0], children.at(-1)];
  if (first?.type !== "text" || last?.type !== "text") return;
  if (!/^`[^ ']/.test(first.value) || !/[^ `]'$/.test(last.value)) return;
  first.value = first.value.slice(1);
  last.value = last.value.slice(0, -1);
}
