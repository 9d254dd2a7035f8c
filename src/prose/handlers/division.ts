import type { Handler } from "../flow.js";
import { preformatted } from "./preformatted.js";

/** A block with no meaning of its own, such as `<p>` or `<div>`. */
export const division: Handler = (element, flow) => {
  const { style } = element.properties;
  if (!flow.isVerbatim && typeof style === "string" && /white-space\s*:\s*pre/.test(style)) {
    preformatted(element, flow);
    return;
  }
  flow.endParagraph();
  flow.addChildren(element);
  flow.endParagraph(element.tagName === "p" || element.tagName === "div");
};
