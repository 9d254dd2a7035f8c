// The signs that stand between an expression and its result.

import { classesOf, closest, STYLE_OF_TAG } from "../../page/elements.js";
import { type Box, type Page, Style } from "../../page/page.js";
import { readGeneratedContent } from "../../prose/generated-content.js";

const STRONG = /={1,4}>|[⇒⟹⇨⤇]/;
/** These nearly always mark a signature or a grammar, so they count only before a plain datum. */
const WEAK = /-{1,4}>|[→⟶↦]/;

/** After displayed code: an equation, or a comment that gives the value. Both are weak. */
export const EQUALS = /=(?=\s+\()|;+ *=(?= )/y;

/** Made of ASCII, an arrow could begin a name, as in `->string`. */
export const ARROW = new RegExp(`(?:${STRONG.source}|${WEAK.source})(?<!>(?=[\\w=>*!?-]))`);

export const isWeak = (arrow: string): boolean => arrow.endsWith("=") || WEAK.test(arrow);

export interface DrawnArrow {
  /** A tree offset. */
  at: number;
  sign: string;
}

/** The arrows that are no text of the page, but images or the work of a style sheet. In order. */
export function drawnArrows({ tree, attributed }: Page): DrawnArrow[] {
  const rules = readGeneratedContent(tree).filter(({ text }) => ARROW.test(text));
  return attributed
    .flatMap((box) => {
      const { element, from, to } = box;
      if (element.tagName === "img") return signOfImage(box).map((sign) => ({ at: from, sign }));
      return rules
        .filter(({ tagName }) => tagName === "" || tagName === element.tagName)
        .filter(({ className }) => classesOf(element).includes(className))
        .slice(-1)
        .map(({ side, text }) => ({ at: side === "before" ? from : to, sign: text.trim() }));
    })
    .sort((a, b) => a.at - b.at);
}

/** A picture that says nothing of itself, as converters from TeX make them, may be an arrow. */
function signOfImage(box: Box): string[] {
  const { alt, src } = box.element.properties;
  const [said, file] = [String(alt ?? "").trim(), String(src ?? "").slice(-80)];
  if (STRONG.test(said) || /arrow|rarr|eval(?:uate)?s.?to/i.test(`${said} ${file}`)) return ["⇒"];
  if (!WEAK.test(said) && !/^\W*(?:graphic|image|img|math|\S+\.(?:gif|png))?\W*$/i.test(said))
    return [];
  const isInCode = closest(box, ({ tagName }) => STYLE_OF_TAG.get(tagName) === Style.code);
  return [isInCode && !/\p{S}{2}|^\p{S}$/u.test(said) ? "⇒" : "→"];
}
