import { once } from "../../model/once.js";
import type { Page } from "../../page/page.js";
import { visibleText } from "../../page/search.js";
import type { Handler } from "../flow.js";
import type { Styled } from "../tree.js";

export const style =
  (type: Styled["type"]): Handler =>
  (element, flow) =>
    flow.addMarked(element, { type });

/** Italics in code stand for a variable, but around a link they mark a name. */
export const italic: Handler = (element, flow) => {
  const [first, second] = element.children;
  const isLink = !second && first?.type === "element" && first.properties.href !== undefined;
  flow.addMarked(element, { type: flow.isInCode && !isLink ? "variable" : "emphasis" });
};

const speaksOfSmallPrint = once((page: Page): boolean =>
  /\b(?:small(?:er)?|fine) (?:print|type(?:face)?|font)\b/i.test(visibleText(page)),
);

/** Small print is kept where the text gives it a meaning. Elsewhere it is only a matter of looks. */
export const small: Handler = (element, flow) => {
  if (speaksOfSmallPrint(flow.conversion.page)) flow.addMarked(element, { type: "small" });
  else flow.addChildren(element);
};

const RED = /^(?:red|#?[ef]{2}0000)$/i;

/** A typewriter face starts code, and any other face ends it. Red marks changes, so it is kept as bold. */
export const font: Handler = (element, flow) => {
  const { face, color } = element.properties;
  const outer = flow.marks;
  if (!flow.isInCode && RED.test(String(color))) flow.addMarked(element, { type: "strong" });
  else if (typeof face !== "string") flow.addChildren(element);
  else if (/mono|courier/i.test(face)) flow.addMarked(element, { type: "inlineCode" });
  else {
    flow.marks = outer.filter((mark) => mark.type !== "inlineCode");
    flow.addChildren(element);
    flow.marks = outer;
  }
};
