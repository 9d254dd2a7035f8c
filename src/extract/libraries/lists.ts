import type { Line } from "../../page/page.js";
import { countAtMost } from "../../read/locator.js";
import { wordsIn } from "../bindings/sentences.js";
import type { Context } from "./context.js";

/** A line with no more words than this may be the caption of a part of the list. */
const CAPTION_WORDS = 4;

/** The defined names in a list of exports, from the line after `caption`. */
export function namesBelow(caption: Line, { outline, entries, names }: Context): Set<string> {
  const { lines } = outline.page;
  const next = entries[countAtMost(entries, caption.to, ({ head }) => head.from)]?.head;
  const end = next && next.to > next.from ? next.from : Infinity;
  const listed = new Set<string>();
  for (let line = lines[caption.index + 1]; line; line = lines[line.index + 1]) {
    if (line.headingDepth > 0 || line.to > end || /\(srfi |^\((?:begin|define)/i.test(line.text))
      break;
    // A list with an ellipsis is a sketch, and any other form is an example.
    if (/ (?:\.\.\.|…)/.test(line.text)) return new Set();
    if (/^\((?!export\b)/.test(line.text)) break;
    const words = wordsIn(line.text.replace(/^\(export|^[^:]{1,40}: /, ""));
    const known = words.filter((word) => names.has(word));
    if (known.length >= words.length / 2) for (const name of known) listed.add(name);
    else if (words.length > CAPTION_WORDS) break;
  }
  return listed;
}
