import { decodeHTML, decodeHTMLAttribute } from "entities/decode";
import { markupText } from "../markup/markup-text.js";
import { liesIn, scanMarkup } from "../markup/tags.js";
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
    "A bare `&` that a browser shows as it stands is left to `unescaped-character`. " +
    "`--fix` adds the semicolon where browsers already assume it.",
  bad: [
    "<p>a «&rarrow;» b</p>",
    "<p>a «&rarr» b, a «&lt» b</p>",
    "<p>A «&parameter» condition</p>",
    "<p>a «rarr;» b, a «&amp;lt;» b</p>",
  ],
  good: [
    '<p>a &rarr; b, &assertion, <a href="?a=1&copy=2">R&D</a></p>',
    "<p>XML writes it as <code>&amp;lt;</code>.</p>",
  ],
  *check({ page }) {
    const { tags, opaque } = scanMarkup(page);
    const text = markupText(page);
    for (const match of text.matchAll(SHOWN_AS_TEXT)) {
      const { 1: written = "", 2: name, index } = match;
      const at = { start: index + 1 - written.length, end: index + 1 };
      if (liesIn(opaque, at) || liesIn(tags, at) || isSubject(text, at)) continue;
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

/** Whether a reference is spelled out on purpose, in talk of markup. */
function isSubject(text: string, { start, end }: SourceRange): boolean {
  const around = text.slice(Math.max(start - 300, 0), end + 300);
  const isEscaped = text[start] === "&";
  return (
    around.includes("&amp;amp;") ||
    (isEscaped &&
      /\b(?:S?XML|X?HTML|SGML|entit(?:y|ies)|escap\w+|character references?)\b/.test(around))
  );
}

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
