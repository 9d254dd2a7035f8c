import { linesMatching } from "../../page/search.js";
import { runAt, spanOf } from "../../page/lines.js";
import { Style } from "../../page/page.js";
import { nameKey } from "../names/mentions.js";
import { MARKUP, quote, type Rule } from "../rule.js";
import { definitionsByName } from "../signatures.js";

interface Leftover {
  pattern: RegExp;
  /** What to write in its place. */
  html: string;
  /** It is a slip in code style too. */
  inCode?: boolean;
}

const LEFTOVERS: Leftover[] = [
  // An apostrophe or a comma inside marks a quotation in TeX's style, or quasiquote.
  { pattern: /(?<![\w`])`[^\s`',](?:[^`',]{0,80}[^\s`',])?`(?!`)/g, html: "`<code>`" },
  { pattern: /(?<![^\s(])`(?:'[\w(#-]|\(\w)[^`]{0,80}`(?![^\s.,;:)])/g, html: "`<code>`" },
  { pattern: /^```\w*|```$/g, html: "`<pre>`", inCode: true },
  {
    pattern: /(?<![^\s(“"])(\*\*?)[a-z](?:[\w ,'’-]{0,60}[\w?!.:])?\1(?![^\s.,;:)?!”"])/gi,
    html: "`<em>` or `<strong>`",
  },
  {
    pattern: /(?<![^\s(“"])(__?)[a-z](?:[a-z ,'’-]{0,60}[a-z\d])?\1(?![^\s.,;:)?!”"])/gi,
    html: "`<em>` or `<strong>`",
  },
  {
    pattern: /\[[^[\]]{1,100}\]\((?:https?:|#|[\w./-]{1,100}\.\w{2,4}\))[^\s)]{0,200}\)?/g,
    html: "`<a href>`",
  },
  { pattern: /^#{2,6} (?=\w)/g, html: "a heading element" },
  {
    pattern: /(?<![^\s(])[a-z][\w-]{0,60}\\[*_][a-z-]{0,60}(?![^\s)\].,])/g,
    html: "no backslash",
    inCode: true,
  },
];

/** A name of several words, the usual sign of no result, and the stress of a quoted mail. */
const NO_EMPHASIS = /-|unspecified|undefined|^\*[A-Z]+\*$/;

export const leftoverMarkdown: Rule = {
  name: "leftover-markdown",
  severity: "warning",
  summary: "Markdown syntax shows as text.",
  details:
    "Reports backticks, emphasis, links, headings and backslash escapes that a reader sees. " +
    "Preformatted text passes, but for a fence or an escape in a name.",
  bad: [
    "<p>Such an object is a «*bag*», made by «`make-bag`».</p>",
    "<p>It returns «`'none`» or «`(bag 'a)`».</p>",
    "<p>See «[the report](https://example.org/r)» on <code>«let\\*»</code>.</p>",
  ],
  good: ["<p>Set <code>*depth*</code> to 2 * n * m, as `they' say.</p>"],
  formats: MARKUP,
  *check(extraction) {
    const defined = definitionsByName(extraction);
    for (const line of linesMatching(extraction.page, /[`*_]|\]\(|^##/gm)) {
      const reported = new Set<number>();
      for (const { pattern, html, inCode } of LEFTOVERS) {
        if (line.pre && !inCode) continue;
        for (const { 0: found, index } of line.text.matchAll(pattern)) {
          if (reported.has(index)) continue;
          reported.add(index);
          if (!inCode && runAt(line, index).style & (Style.code | Style.variable)) continue;
          if (isEarmuffed(found) && (NO_EMPHASIS.test(found) || defined.has(nameKey(found))))
            continue;
          const shown = found.includes("`") ? found : quote(found);
          yield {
            at: spanOf(line, index, index + found.length),
            message: `${shown} is Markdown, shown as text; expected ${html}`,
          };
        }
      }
    }
  },
};

/** Lisp marks the names of global variables so: `*print-depth*`. */
function isEarmuffed(text: string): boolean {
  return /^\*[^\s*]+\*$/.test(text);
}
