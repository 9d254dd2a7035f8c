import type { Element, ElementContent } from "hast";
import { isUnseen } from "../../page/elements.js";
import type { Handler } from "../flow.js";
import { escapeHtml } from "../html.js";
import { text } from "../nodes.js";
import { scriptText, singleLine } from "../plain-text.js";

/** Presentation elements are all named `m…`. Anything else in a formula loses its tags. */
const PRESENTATION =
  /^m(?:ath|[inos]|row|frac|sqrt|root|su[bp]|subsup|under|over|underover|text|space|table|t[rd]|style|fenced)$/;
const KEPT_ATTRIBUTES = ["display", "mathvariant", "linethickness", "open", "close"];
const SPACED_OPERATOR = /^[=<>≤≥≠≈≡+×·→⇒∈]$/;

const grouped = (part = ""): string => (/^√?[\p{L}\p{N}.]*$/u.test(part) ? part : `(${part})`);
const sub = (part = ""): string => scriptText("subscript", part);
const sup = (part = ""): string => scriptText("superscript", part);

type Layout = (parts: string[]) => string;
const below: Layout = ([base = "", low]) => base + sub(low);
const above: Layout = ([base = "", high]) => base + sup(high);
const both: Layout = ([base = "", low, high]) => `${base}${sub(low)}${sup(high)} `;

/** How each element reads on one line. The others are their parts in a row. */
const LAYOUTS = new Map<string, Layout>([
  [
    "mo",
    ([sign = ""]) =>
      SPACED_OPERATOR.test(sign) ? ` ${sign} ` : sign.replace(/[\u2061-\u2064]/, " "),
  ],
  ["mfrac", ([top, bottom]) => `(${grouped(top)}/${grouped(bottom)})`],
  ["msqrt", (parts) => `√${grouped(parts.join(""))}`],
  ["mroot", ([base, degree]) => `${sup(degree)}√${grouped(base)}`],
  ["msub", below],
  ["munder", below],
  ["msup", above],
  ["mover", above],
  ["msubsup", both],
  ["munderover", both],
  ["mfenced", (parts) => `(${parts.join(", ")})`],
  ["mtr", (parts) => parts.join(", ")],
  ["mtable", (parts) => `[${parts.join("; ")}]`],
]);

export const math: Handler = (element, flow) => {
  const display = element.properties.display === "block";
  const value = singleLine(linear(element));
  if (value === "") return;
  flow.addFormula({ type: "math", value, prose: [text(value)], display, mathml: mathml(element) });
};

function partsOf(element: Element): ElementContent[] {
  return element.children.filter((child) =>
    child.type === "element"
      ? !isUnseen(child) && !child.tagName.startsWith("annotation")
      : child.type === "text" && child.value.trim() !== "",
  );
}

function linear(node: ElementContent): string {
  if (node.type !== "element") return singleLine(node.value);
  const parts = partsOf(node).map(linear);
  return LAYOUTS.get(node.tagName)?.(parts) ?? parts.join("");
}

function mathml(node: ElementContent): string {
  if (node.type !== "element") return escapeHtml(singleLine(node.value), /[&<>*_`[\]\\|~{}$]/g);
  const content = partsOf(node).map(mathml).join("");
  if (!PRESENTATION.test(node.tagName)) return content;
  const attributes = KEPT_ATTRIBUTES.filter((name) => typeof node.properties[name] === "string")
    .map(
      (name) => ` ${name}="${escapeHtml(singleLine(String(node.properties[name])), /[&<>"|]/g)}"`,
    )
    .join("");
  return `<${node.tagName}${attributes}>${content}</${node.tagName}>`;
}
