// Some documents leave signs to their style sheet: the arrow before a result, or the brackets
// around a syntactic variable. Without them `(f x)` and its result `1` would read `(f x)1`.
import type { Element, Parents, Text } from "hast";
import { classesOf } from "../page/elements.js";
import type { Flow } from "./flow.js";

export interface GeneratedContent {
  tagName: string;
  className: string;
  side: "before" | "after";
  text: string;
}

/** Every element with a class is tried against each rule. Real documents have three or four. */
const MAX_RULES = 64;

const HOLDS_SHEETS = new Set(["html", "head", "body"]);
const SELECTOR = /^([a-z\d]*)\.([\w-]+)::?(before|after)$/;
const CONTENT = /\bcontent\s*:\s*(?:"([^"]*)"|'([^']*)')\s*(?:;|$)/;

/** Words are labels, which the extractor reads, and quotation marks only decorate. */
const NOT_A_SIGN = /[\p{L}\p{N}\p{Pi}\p{Pf}"']/u;

/** The signs that rules of the form `tag.class::before { content: "…" }` add. */
export function readGeneratedContent(tree: Parents): GeneratedContent[] {
  return styleSheets(tree)
    .filter((sheet) => sheet.includes("content"))
    .flatMap((sheet) => withoutComments(sheet).split("}"))
    .flatMap((rule) => {
      const [selectors = "", declarations = ""] = rule.split("{").slice(-2);
      const content = CONTENT.exec(declarations);
      const sign = unescapeCss(content?.[1] ?? content?.[2] ?? "");
      if (sign === "" || NOT_A_SIGN.test(sign)) return [];
      const text = /padding|margin/.test(declarations) ? ` ${sign} ` : sign;
      return selectors.split(",").flatMap((selector) => {
        const subject = selector.trim().split(/[\s>]/).at(-1) ?? "";
        const [, tagName = "", className, side] = SELECTOR.exec(subject) ?? [];
        return className ? [{ tagName, className, side: side as "before" | "after", text }] : [];
      });
    })
    .slice(-MAX_RULES);
}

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
    rule.side === side &&
    classes.includes(rule.className) &&
    (rule.tagName === "" || rule.tagName === element.tagName);
  return rules.findLast(applies)?.text ?? "";
}

function styleSheets(parent: Parents, sheets: string[] = []): string[] {
  for (const node of parent.children) {
    if (node.type !== "element") continue;
    const [sheet] = node.children;
    if (node.tagName === "style" && sheet?.type === "text") sheets.push(sheet.value);
    else if (HOLDS_SHEETS.has(node.tagName)) styleSheets(node, sheets);
  }
  return sheets;
}

function withoutComments(sheet: string): string {
  return sheet.replace(/\/\*[^]*?(?:\*\/|$)/g, "");
}

function unescapeCss(value: string): string {
  return value.replace(/\\([\da-f]{1,5}) ?/gi, (_, code: string) =>
    String.fromCodePoint(parseInt(code, 16)),
  );
}
