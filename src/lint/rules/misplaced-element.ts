import { words } from "../../model/words.js";
import { BLOCK_TAGS } from "../../page/elements.js";
import { linesIn } from "../../page/lines.js";
import type { Box } from "../../page/page.js";
import { checkNesting } from "../markup/nesting.js";
import type { Rule } from "../rule.js";

const [ITEMS, TERMS] = [words("li"), words("dt dd div")];

/** What each kind of list may hold. */
const PARTS = new Map([
  ["ul", ITEMS],
  ["ol", ITEMS],
  ["menu", ITEMS],
  ["dir", ITEMS],
  ["dl", TERMS],
]);

const HOLDS_TEXT = words("pre code tt var h1 h2 h3 h4 h5 h6");

const HOMES = new Map([
  ["li", "`<ul>` or `<ol>`"],
  ["dt", "`<dl>`"],
  ["dd", "`<dl>`"],
]);

export const misplacedElement: Rule = {
  name: "misplaced-element",
  severity: "warning",
  summary: "An item stands outside its list, or a list or a piece of code holds what it may not.",
  details: "Only the first such element of a parent is reported.",
  bad: [
    "<p>Terms:</p>\n«<dt>»bag</dt><dd>A set that counts.</dd>",
    "<ul><li>One</li>\n«<pre>»(two)</pre></ul>",
    "<pre>(f x)\n«<p>»Returns it.</p></pre>",
  ],
  good: ["<dl><div><dt>bag</dt><dd><ul><li>One</li></ul></dd></div></dl>"],
  formats: ["html"],
  *check({ page }) {
    const unclosed = new Set(checkNesting(page).unclosed.map(({ start }) => start));
    const isUnclosed = (box: Box | undefined): boolean =>
      unclosed.has(box?.element.position?.start.offset ?? -1);
    const reported = new Set<Box | undefined>();
    for (const box of page.boxes) {
      const message = faultOf(box);
      if (message === undefined || reported.has(box.parent) || !box.element.position) continue;
      // A tag that is left open displaces all that follows, and has its own finding.
      if (isUnclosed(box) || isUnclosed(box.parent) || linesIn(page, box).length === 0) continue;
      reported.add(box.parent);
      yield { at: box.element, message };
    }
  },
};

function faultOf({ element: { tagName }, parent }: Box): string | undefined {
  const parentName = parent?.element.tagName ?? "";
  const parts = PARTS.get(parentName);
  if (parts?.has(tagName)) return undefined;
  const home = HOMES.get(tagName);
  const isInGroup = parentName === "div" && parent?.parent?.element.tagName === "dl";
  if (home !== undefined && !(isInGroup && TERMS.has(tagName)))
    return `\`<${tagName}>\` must stand directly in a ${home}`;
  if (BLOCK_TAGS.has(tagName) && HOLDS_TEXT.has(parentName))
    return `\`<${tagName}>\` stands inside \`<${parentName}>\`, which may hold only text`;
  const item = parts === TERMS ? "dd" : "li";
  return (
    parts && `\`<${tagName}>\` stands directly in a \`<${parentName}>\`, outside any \`<${item}>\``
  );
}
