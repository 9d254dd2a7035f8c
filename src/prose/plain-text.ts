// Prose as plain text, for the places where a format has no markup.
import { textOf } from "./nodes.js";
import type { Inline, Styled } from "./tree.js";

const pairs = (plain: string, small: string): Map<string, string> =>
  new Map([...plain].map((character, index) => [character, small.charAt(index)]));

const SMALL_FORMS = {
  subscript: pairs("0123456789+-−=()aehijklmnoprstuvx", "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ"),
  superscript: pairs("0123456789+-−=()in", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁱⁿ"),
};

/** Marks that stand raised in any type, so they need no sign of being a superscript. */
const RAISED = /^[*?'′″†‡°]+$/;

export type Script = Styled & { type: keyof typeof SMALL_FORMS };

export function isScript(node: Inline): node is Script {
  return node.type === "subscript" || node.type === "superscript";
}

/** `value` in Unicode's small characters, if it has them all. */
export function smallForm(type: Script["type"], value: string): string | undefined {
  if (type === "superscript" && RAISED.test(value)) return value;
  const characters = [...value].map((character) => SMALL_FORMS[type].get(character));
  return characters.includes(undefined) ? undefined : characters.join("");
}

/** `₁`, or `_b` and `^(a+b)` where Unicode has no small form. */
export function scriptText(type: Script["type"], value: string): string {
  const sign = type === "subscript" ? "_" : "^";
  return smallForm(type, value) ?? sign + (/^[\p{L}\p{N}]+$/u.test(value) ? value : `(${value})`);
}

export function plainText(nodes: readonly Inline[]): string {
  let result = "";
  for (const node of nodes) {
    if (isScript(node)) result += scriptText(node.type, plainText(node.children));
    else result += "children" in node ? plainText(node.children) : textOf([node]);
  }
  return result;
}

/** Text from outside the prose, made as safe as prose is: one line, with no control characters. */
export function singleLine(value: string): string {
  return value.replace(/[\s\p{Cc}]+/gu, " ").trim();
}
