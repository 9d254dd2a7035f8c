import type { Handler } from "../flow.js";
import { singleLine } from "../plain-text.js";
import { resolveImageUrl } from "../urls.js";

/** The SRFI logo and validators' badges, which belong to the web page and not to the text. */
const DECORATION = /\bsrfi-logo\.\w+$|\bw3\.org\/Icons\//;

export const image: Handler = (element, flow) => {
  const source = String(element.properties.src ?? "");
  if (DECORATION.test(source)) return;
  const alt = singleLine(String(element.properties.alt ?? ""));
  const url = resolveImageUrl(source, flow.conversion.baseUrl);
  if (source === "" || url === undefined) flow.addText(alt);
  else flow.addAtom({ type: "image", url, alt });
};
