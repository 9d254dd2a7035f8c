import type { Element } from "hast";
import { classesOf } from "../../page/elements.js";
import { codeBlock } from "../code-block.js";
import { Flow, type Handler } from "../flow.js";

export const preformatted: Handler = (element, flow) => {
  const inner = new Flow(flow.conversion, [], true);
  inner.addChildren(element);
  const code = codeBlock(inner.runs, languageOf(element));
  flow.addBlocks(code ? [code] : []);
};

function languageOf(element: Element): string | undefined {
  const [first] = element.children;
  const classes = [...classesOf(element), ...(first?.type === "element" ? classesOf(first) : [])];
  return classes.map((name) => /^language-([\w+-]+)$/.exec(name)?.[1]).find(Boolean);
}
