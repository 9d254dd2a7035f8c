import type { Handler } from "../flow.js";

export const quotation: Handler = (element, flow) => {
  // Code is copied to be run, so it gets no characters that the author did not type.
  const [open, close] = flow.isVerbatim ? ["", ""] : ["“", "”"];
  flow.addText(open);
  flow.addChildren(element);
  flow.addText(close);
};
