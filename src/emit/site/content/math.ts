import temml from "temml";
import type { Formula } from "../../../prose/tree.js";
import { Markup } from "../markup.js";

/** `\label` and `\ref` would add ids and links that the page knows nothing of. */
const CROSS_REFERENCE = /\\(?:label|ref|eqref)\b/;

/** The largest size that a formula may ask for, in ems and in points. */
const MAX_SIZE: [number, number] = [20, 200];

/** Undefined where a formula has neither MathML nor TeX that can be read. */
export function mathml({ tex, mathml, display }: Formula): Markup | undefined {
  if (mathml !== undefined) return new Markup(mathml);
  if (tex === undefined || CROSS_REFERENCE.test(tex)) return undefined;
  try {
    const settings = { displayMode: display, throwOnError: true, trust: false, maxSize: MAX_SIZE };
    return new Markup(temml.renderToString(tex, settings));
  } catch {
    return undefined;
  }
}
