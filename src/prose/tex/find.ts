// TeX in running text. A page shows it as mathematics only through a script, which we don't run.
import { once } from "../../model/once.js";
import type { Page } from "../../page/page.js";
import type { Flow } from "../flow.js";
import { text } from "../nodes.js";
import { plainText, singleLine } from "../plain-text.js";
import type { Formula } from "../tree.js";
import { typeset } from "./typeset.js";

const MAY_HOLD_TEX = /\$|\\[([]|\\begin\{/;

const FORMULA = new RegExp(
  [
    /\$\$(?<dollars>[^$]{1,4000})\$\$/,
    /\\\[(?<brackets>(?:(?!\\\[)[^]){1,4000}?)\\\]/,
    /(?<environment>\\begin\{(?<name>\w+\*?)\}[^]{1,4000}?\\end\{\k<name>\})/,
    /\\\((?<parentheses>(?:(?!\\\()[^]){1,1000}?)\\\)/,
    /(?<!\\)\$(?<dollar>[^$]{1,1000})\$/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

const loadsTypesetter = once(({ source }: Page) =>
  /<script[^<]{0,500}(?:mathjax|katex)/i.test(source.text),
);

/** Few pages do, and the others need not have each piece of their text searched. */
export const mayHoldTex = once(
  (page: Page) =>
    loadsTypesetter(page) ||
    (/\\[a-z]{2}/i.test(page.source.text) && MAY_HOLD_TEX.test(page.source.text)),
);

/** Adds text to a flow, with the formulas in it. Code holds none. */
export function addTextWithTex(value: string, flow: Flow): void {
  let from = 0;
  if (!flow.isVerbatim && MAY_HOLD_TEX.test(value) && !flow.isIn("inlineCode")) {
    for (const { 0: whole, index, groups = {} } of value.matchAll(FORMULA)) {
      const displayed = groups.dollars ?? groups.brackets ?? groups.environment;
      const tex = singleLine(displayed ?? groups.parentheses ?? groups.dollar ?? "");
      const formula = formulaOf(
        tex,
        displayed !== undefined,
        loadsTypesetter(flow.conversion.page),
      );
      if (!formula) continue;
      flow.addText(value.slice(from, index));
      flow.addFormula(formula);
      from = index + whole.length;
    }
  }
  flow.addText(from === 0 ? value : value.slice(from));
}

/** Where no script is loaded, a dollar sign is most often itself, so TeX must show by a command. */
function formulaOf(tex: string, display: boolean, isExpected: boolean): Formula | undefined {
  const nodes = typeset(tex);
  if (tex === "" || (!isExpected && !(nodes && /\\[a-z]{2}/i.test(tex)))) return undefined;
  const prose = nodes ?? [text(tex)];
  return { type: "math", value: plainText(prose), display, tex, prose };
}
