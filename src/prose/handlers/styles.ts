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

const RED = /^(?:red|#?[ef]{2}0000)$/i;

/** A typewriter face starts code, and any other face ends it. Red marks changes, so it is kept as bold. */
export const font: Handler = (element, flow) => {
  const { face, color } = element.properties;
  const outer = flow.marks;
  const isProse = !flow.isVerbatim && !flow.isIn("inlineCode");
  if (isProse && RED.test(String(color))) flow.addMarked(element, { type: "strong" });
  else if (typeof face !== "string") flow.addChildren(element);
  else if (/mono|courier/i.test(face)) flow.addMarked(element, { type: "inlineCode" });
  else {
    flow.marks = outer.filter((mark) => mark.type !== "inlineCode");
    flow.addChildren(element);
    flow.marks = outer;
  }
};
