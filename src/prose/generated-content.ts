// Some documents leave signs to their style sheet: the arrow before a result, or the brackets
// around a syntactic variable. Without them `(f x)` and its result `1` would read `(f x)1`.
import type { Element, Parents, Text } from "hast";
import { once } from "../model/once.js";
import { classesOf } from "../page/elements.js";
import type { Flow } from "./flow.js";
import { isFor, readClassRules } from "./style-sheet.js";

export interface GeneratedContent {
  tagName: string;
  className: string;
  side: "before" | "after";
  text: string;
}

/** Every element with a class is tried against each rule. Real documents have three or four. */
const MAX_RULES = 64;

const CONTENT = /\bcontent\s*:\s*(?:"([^"]*)"|'([^']*)')\s*(?:;|$)/;

/** Words are labels, which the extractor reads, and quotation marks only decorate. */
const NOT_A_SIGN = /[\p{L}\p{N}\p{Pi}\p{Pf}"']/u;

/** The signs that rules of the form `tag.class::before { content: "…" }` add. */
export const readGeneratedContent = once((tree: Parents): GeneratedContent[] => {
  return readClassRules(tree, /\bcontent\s*:/)
    .flatMap(({ tagName, className, side, declarations }) => {
      const content = CONTENT.exec(declarations);
      const sign = unescapeCss(content?.[1] ?? content?.[2] ?? "");
      if (side === undefined || sign === "" || NOT_A_SIGN.test(sign)) return [];
      const text = /padding|margin/.test(declarations) ? ` ${sign} ` : sign;
      return { tagName, className, side, text };
    })
    .slice(-MAX_RULES);
});

/** Adds `element` with the signs that the style sheet gives it. In a code block they are marked. */
export function addWithSigns(
  element: Element,
  rules: readonly GeneratedContent[],
  flow: Flow,
  addElement: (element: Element) => void,
): void {
  const before = generatedText(rules, element, "before");
  const after = generatedText(rules, element, "after");
  if (before === "" && after === "") addElement(element);
  else if (flow.isVerbatim) {
    flow.inStyle({ type: "emphasis" }, () => {
      flow.inStyle({ type: "generated" }, () => flow.addText(before));
      addElement(element);
      flow.inStyle({ type: "generated" }, () => flow.addText(after));
    });
  } else {
    const text = (value: string): Text => ({ type: "text", value });
    addElement({ ...element, children: [text(before), ...element.children, text(after)] });
  }
}

function generatedText(
  rules: readonly GeneratedContent[],
  element: Element,
  side: GeneratedContent["side"],
): string {
  if (element.data?.cut?.[side === "before" ? "start" : "end"]) return "";
  const classes = classesOf(element);
  const applies = (rule: GeneratedContent): boolean =>
    rule.side === side && classes.includes(rule.className) && isFor(rule, element);
  return rules.findLast(applies)?.text ?? "";
}

function unescapeCss(value: string): string {
  return value.replace(/\\([\da-f]{1,5}) ?/gi, (_, code: string) =>
    String.fromCodePoint(parseInt(code, 16)),
  );
}
