import temml from "temml";
import type { Formula } from "../../../prose/tree.js";
import { Markup, markup } from "../markup.js";

/** `\label` and `\ref` would add ids and links that the page knows nothing of. */
const CROSS_REFERENCE = /\\(?:label|ref|eqref)\b/;

const SETTINGS: Parameters<typeof temml.renderToString>[1] = {
  throwOnError: true,
  trust: false,
  // In ems and in points.
  maxSize: [20, 200],
  // Cuts a formula in a line into parts, between which the line may break.
  wrap: "tex",
};

/** Undefined where a formula has neither MathML nor TeX that can be read. */
export function mathml({ tex, mathml, display }: Formula): Markup | undefined {
  if (mathml !== undefined) return new Markup(mathml);
  if (tex === undefined || CROSS_REFERENCE.test(tex)) return undefined;
  try {
    const formula = new Markup(temml.renderToString(tex, { ...SETTINGS, displayMode: display }));
    return display ? formula : markup`<span class="breakable">${formula}</span>`;
  } catch {
    return undefined;
  }
}
