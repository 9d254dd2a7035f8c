import type { Element } from "hast";
import { once } from "../../model/once.js";
import { classesOf } from "../../page/elements.js";
import type { Page } from "../../page/page.js";
import type { Handler } from "../flow.js";
import { marksInColor } from "../red.js";
import { isFor, readClassRules } from "../style-sheet.js";
import type { Styled } from "../tree.js";

const STYLES: [declaration: RegExp, style: Styled["type"]][] = [
  [/font-weight\s*:\s*(?:bold|[6-9]00)/, "strong"],
  [/font-style\s*:\s*(?:italic|oblique)/, "emphasis"],
  [/font-family\s*:[^;]{0,200}(?:monospace|courier)/i, "inlineCode"],
  [/text-decoration\s*:\s*line-through/, "delete"],
  [/vertical-align\s*:\s*sub/, "subscript"],
  [/vertical-align\s*:\s*super/, "superscript"],
];

const COLOR = /(?<!-)color\s*:\s*([#\w]+)/;

const textOfElement = ({ children }: Element): string =>
  children.map((child) => (child.type === "text" ? child.value : "")).join("");

/** A span has the styles that its own attribute or the page's style sheet gives it. */
export const span: Handler = (element, flow) => {
  const declarations = declarationsOf(element, flow.conversion.page);
  if (declarations === "") return flow.addChildren(element);
  // Hidden text only holds its place.
  if (/visibility\s*:\s*hidden/.test(declarations)) {
    return flow.addText(textOfElement(element).replace(/./g, "\u00a0"));
  }
  const outer = flow.marks;
  for (const [declaration, type] of STYLES) {
    if (declaration.test(declarations) && !flow.isIn(type)) flow.marks = [...flow.marks, { type }];
  }
  flow.marks = marksInColor(COLOR.exec(declarations)?.[1] ?? "", flow);
  flow.addChildren(element);
  flow.marks = outer;
};

const declarationsByClass = once(({ tree }: Page): Map<string, string> => {
  const rules = readClassRules(tree, /font-|line-through|vertical-align|visibility|color/).filter(
    (rule) => rule.side === undefined && isFor(rule, { tagName: "span" }),
  );
  return new Map(rules.map((rule) => [rule.className, rule.declarations]));
});

function declarationsOf(element: Element, page: Page): string {
  const byClass = declarationsByClass(page);
  let declarations = String(element.properties.style ?? "");
  if (byClass.size > 0)
    for (const name of classesOf(element)) declarations += byClass.get(name) ?? "";
  return declarations;
}
