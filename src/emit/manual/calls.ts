// How to call an object is often laid out like an entry, with a variable where the name would be.
import { styled, text, textOf } from "../../prose/nodes.js";
import type { Block, Heading } from "../../prose/tree.js";
import type { DefinitionPart } from "./manual.js";

type Described = Pick<DefinitionPart, "depth" | "signatures" | "children">;

/** The definition, and then under a heading of their own the calls that follow its description. */
export function withCallsApart<T extends Described>(definition: T): (T | Block)[] {
  const { depth, signatures, children } = definition;
  const start = children.findIndex((block, index) => {
    const callee = calleeOf(block);
    return (
      callee !== undefined &&
      !signatures.some((each) => each.name === callee || each.parameterNames.includes(callee)) &&
      /\.$/.test(wordsOf(children[index - 1])) &&
      /^\p{Lu}\p{Ll}+s /u.test(wordsOf(children[index + 1]))
    );
  });
  const callee = calleeOf(children[start]);
  if (callee === undefined) return [definition];
  const title = [text("Calling "), styled("variable", callee)];
  const heading: Heading = { type: "heading", depth, anchors: [], children: title };
  return [{ ...definition, children: children.slice(0, start) }, heading, ...children.slice(start)];
}

function calleeOf(block: Block | undefined): string | undefined {
  const [open, head] = block?.type === "code" ? block.children : [];
  const isCall = open?.type === "text" && open.value === "(" && head?.type === "variable";
  return isCall ? textOf(head.children).split(" ")[0] : undefined;
}

const wordsOf = (block: Block | undefined): string =>
  block?.type === "paragraph" ? textOf(block.children) : "";
