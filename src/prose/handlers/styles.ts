import { once } from "../../model/once.js";
import type { Page } from "../../page/page.js";
import { visibleText } from "../../page/search.js";
import type { Handler } from "../flow.js";
import { marksInColor } from "../red.js";
import type { Styled } from "../tree.js";

export const style =
  (type: Styled["type"]): Handler =>
  (element, flow) =>
    flow.addMarked(element, { type });

/** Bold is what red additions become, so struck text has none. */
export const struck: Handler = (element, flow) => {
  const outer = flow.marks;
  flow.marks = outer.filter((mark) => mark.type !== "strong");
  flow.addMarked(element, { type: "delete" });
  flow.marks = outer;
};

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

/** A typewriter face starts code, and any other face ends it. */
export const font: Handler = (element, flow) => {
  const { face, color } = element.properties;
  const outer = flow.marks;
  const isTypewriter = /mono|courier/i.test(String(face));
  flow.marks = marksInColor(String(color), flow);
  if (typeof face === "string" && !isTypewriter)
    flow.marks = flow.marks.filter((mark) => mark.type !== "inlineCode");
  if (isTypewriter) flow.addMarked(element, { type: "inlineCode" });
  else flow.addChildren(element);
  flow.marks = outer;
};
