// The signs that stand between an expression and its result.
import type { Element } from "hast";
import { classesOf } from "../../page/elements.js";
import type { Page } from "../../page/page.js";
import { readGeneratedContent } from "../../prose/generated-content.js";

const STRONG = /={1,4}>|[⇒⟹⇨⤇]/;
/** These nearly always mark a signature or a grammar, so they count only before a plain datum. */
const WEAK = /-{1,4}>|[→⟶↦]/;

/** An equation is an example only where it is displayed, and has no variables. */
export const EQUALS = /=(?=\s+\()/y;

/** Made of ASCII, an arrow could begin a name, as in `->string`. */
export const ARROW = new RegExp(`(?:${STRONG.source}|${WEAK.source})(?<!>(?=[\\w=>*!?-]))`);

export const isWeak = (arrow: string): boolean => arrow === "=" || WEAK.test(arrow);

export interface DrawnArrow {
  /** A tree offset. */
  at: number;
  sign: string;
}

/** The arrows that are no text of the page, but images or the work of a style sheet. In order. */
export function drawnArrows({ tree, attributed }: Page): DrawnArrow[] {
  const rules = readGeneratedContent(tree).filter(({ text }) => ARROW.test(text));
  return attributed
    .flatMap(({ element, from, to }) => {
      if (element.tagName === "img")
        return signOfImage(element).map((sign) => ({ at: from, sign }));
      return rules
        .filter(({ tagName }) => tagName === "" || tagName === element.tagName)
        .filter(({ className }) => classesOf(element).includes(className))
        .slice(-1)
        .map(({ side, text }) => ({ at: side === "before" ? from : to, sign: text.trim() }));
    })
    .sort((a, b) => a.at - b.at);
}

/** A picture that says nothing of itself, as converters from TeX make them, may be an arrow. */
function signOfImage({ properties: { alt, src } }: Element): string[] {
  const [said, file] = [String(alt ?? "").trim(), String(src ?? "").slice(-80)];
  if (STRONG.test(said) || /arrow|rarr|eval(?:uate)?s.?to/i.test(`${said} ${file}`)) return ["⇒"];
  return said === "" || WEAK.test(said) || /\.(?:gif|png)/.test(said) ? ["→"] : [];
}
