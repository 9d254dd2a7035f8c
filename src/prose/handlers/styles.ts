import type { Handler } from "../flow.js";
import type { Styled } from "../tree.js";

export const style =
  (type: Styled["type"]): Handler =>
  (element, flow) =>
    flow.addMarked(element, { type });

/** Italics in code stand for a variable. */
export const italic: Handler = (element, flow) => {
  const isInCode = flow.isVerbatim || flow.isIn("inlineCode");
  flow.addMarked(element, { type: isInCode ? "variable" : "emphasis" });
};

/** A typewriter face starts code, and any other face ends it. */
export const font: Handler = (element, flow) => {
  const { face } = element.properties;
  const outer = flow.marks;
  if (typeof face !== "string") flow.addChildren(element);
  else if (/mono|courier/i.test(face)) flow.addMarked(element, { type: "inlineCode" });
  else {
    flow.marks = outer.filter((mark) => mark.type !== "inlineCode");
    flow.addChildren(element);
    flow.marks = outer;
  }
};
