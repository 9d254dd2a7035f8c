import type { Element } from "hast";
import { once } from "../../model/once.js";
import { closest, STYLE_OF_TAG } from "../../page/elements.js";
import { type Page, Style } from "../../page/page.js";
import type { Handler } from "../flow.js";

export const PHRASE = /^[\p{L}-]+(?:\s+[\p{L}-]+){1,3}$/u;

/** Code has no italics in most formats, so a variable of several words would read as several. */
export const variable: Handler = (element, flow) => {
  const isPhrase = flow.isInCode && phraseOf(element) && namesByPhrases(flow.conversion.page);
  const addSign = (sign: string): void =>
    flow.inStyle({ type: "generated" }, () => flow.addText(sign));
  flow.inStyle({ type: "variable" }, () => {
    if (isPhrase) addSign("⟨");
    flow.addChildren(element);
    if (isPhrase) addSign("⟩");
  });
};

function phraseOf({ children: [first, second] }: Element): string | undefined {
  const isPhrase = !second && first?.type === "text" && PHRASE.test(first.value);
  return isPhrase ? first.value.replace(/\s+/g, " ").toLowerCase() : undefined;
}

const isCode = ({ tagName }: Element): boolean => STYLE_OF_TAG.get(tagName) === Style.code;

/** Other authors put a row of variables in one element, but their prose never speaks of it as one. */
const namesByPhrases = once(({ boxes }: Page): boolean => {
  const [written, spoken] = [new Set<string>(), new Set<string>()];
  for (const box of boxes) {
    const phrase = box.element.tagName === "var" && phraseOf(box.element);
    if (phrase) (closest(box, isCode) ? written : spoken).add(phrase);
  }
  return [...written].filter((phrase) => spoken.has(phrase)).length > 1;
});
