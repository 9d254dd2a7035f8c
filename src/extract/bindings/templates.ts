// A name with a placeholder that the document gives no list of values for, such as `*-size`.
import type { Page } from "../../page/page.js";
import { visibleText } from "../../page/search.js";

/** A sign that is a whole word of a name. In `let*` and `%internal` it is not. */
const SIGN = /(?:^|-|->)([*%@$])(?=$|[-?!=])/;
const PLAIN_PLACEHOLDER = /.[<⟨]\p{L}{2,}[>⟩]|[<⟨]\p{L}{2,}[>⟩]./u;
const STANDS_FOR = /\b(?:replace|substitut|stands? for|placeholder|implie|denote|represent)/;
/** Fewer are operators, such as `*` and `fl-*`. */
const FEWEST_TEMPLATES = 3;

export function findTemplates(page: Page, names: readonly string[]): Set<string> {
  const signOf = (name: string): string | undefined =>
    /^\*.+\*$/.test(name) ? undefined : SIGN.exec(name)?.[1];
  const signed = names.filter(signOf);
  const placeholders = [...new Set(signed.map(signOf))].filter(
    (sign) =>
      new Set(signed.filter((name) => signOf(name) === sign)).size >= FEWEST_TEMPLATES &&
      isExplained(page, sign as string),
  );
  return new Set([
    ...signed.filter((name) => placeholders.includes(signOf(name))),
    ...names.filter((name) => PLAIN_PLACEHOLDER.test(name)),
  ]);
}

function isExplained(page: Page, sign: string): boolean {
  const text = visibleText(page);
  return [...text.matchAll(new RegExp(`[a-z] ["“‘']?\\${sign}["”’']?,? [a-z]`, "g"))].some(
    ({ index }) => STANDS_FOR.test(text.slice(Math.max(index - 100, 0), index + 140)),
  );
}
