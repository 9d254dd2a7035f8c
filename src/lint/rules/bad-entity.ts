import { decodeHTML, decodeHTMLAttribute } from "entities/decode";
import { countAtMost } from "../../read/locator.js";
import { markupText } from "../markup/markup-text.js";
import { scanMarkup } from "../markup/tags.js";
import {
  type Problem,
  quote,
  rangeOfMatch,
  replacement,
  type Rule,
  type SourceRange,
} from "../rule.js";

/** What looks like a character reference, but for the commonest ones. */
const REFERENCE = /&(?!(?:lt|gt|amp|nbsp|quot);)(?:#x[\da-f]+|#\d+|[a-z][a-z\d]*);?/gi;

/** A common reference that lost its `&`, or whose `&` was escaped once more. It is found by its rare `;`. */
const SHOWN_AS_TEXT = /;(?<=((?:&amp;|(?<![\w&#]))((?:lt|gt|nbsp|rarr|hellip|mdash|ndash);)))/g;

export const badEntity: Rule = {
  name: "bad-entity",
  severity: "warning",
  summary: "A character reference is unknown, lacks its `&` or semicolon, or is escaped twice.",
  details:
    "A bare `&` passes where a browser shows it as it stands, as in `&assertion` or a URL. " +
    "`--fix` adds the semicolon where browsers already assume it.",
  bad: [
    "<p>a «&rarrow;» b</p>",
    "<p>a «&rarr» b, a «&lt» b</p>",
    "<p>A «&parameter» condition</p>",
    "<p>a «rarr;» b, a «&amp;lt;» b</p>",
  ],
  good: ['<p>a &rarr; b, &assertion, <a href="?a=1&copy=2">R&D</a></p>'],
  *check({ page }) {
    const { tags, opaque } = scanMarkup(page);
    const text = markupText(page);
    for (const match of text.matchAll(SHOWN_AS_TEXT)) {
      const { 1: written = "", 2: name, index } = match;
      const at = { start: index + 1 - written.length, end: index + 1 };
      // A document about markup shows `&amp;` too.
      const isSubject = text.slice(Math.max(at.start - 80, 0), at.end + 80).includes("&amp;amp;");
      if (isSubject || liesIn(opaque, at) || liesIn(tags, at)) continue;
      const fix = replacement(at, `&${name}`);
      yield { at, message: `${quote(written)} shows as text, not as a character`, fix };
    }
    for (const match of text.matchAll(REFERENCE)) {
      const [written] = match;
      const at = rangeOfMatch(match);
      if (liesIn(opaque, at)) continue;
      if (written.endsWith(";")) {
        if (!isKnown(written)) yield { at, message: `${quote(written)} stands for no character` };
      } else if (page.source.format === "html" && !liesIn(tags, at)) {
        yield* unterminated(written, at);
      }
    }
  },
};

function* unterminated(written: string, at: SourceRange): Iterable<Problem> {
  const shown = decodeHTML(written);
  if (isKnown(`${written};`)) {
    const fix = replacement(at, `${written};`, shown === decodeHTML(`${written};`));
    yield { at, message: `${quote(written)} lacks its semicolon`, fix };
  } else if (shown !== written) {
    const fix = replacement(at, `&amp;${written.slice(1)}`);
    yield { at, message: `a browser shows ${quote(written)} as ${quote(shown)}`, fix };
  }
}

function isKnown(reference: string): boolean {
  const shown = decodeHTMLAttribute(reference);
  return shown !== reference && shown !== "\ufffd";
}

function liesIn(ranges: readonly SourceRange[], { start }: SourceRange): boolean {
  const range = ranges[countAtMost(ranges, start, (each) => each.start) - 1];
  return range !== undefined && start < range.end;
}
