import type { Extraction } from "../../extract/extraction.js";
import { once } from "../../model/once.js";
import { spanOf } from "../../page/lines.js";
import { Style } from "../../page/page.js";
import { countWord } from "../names/vocabulary.js";
import { findProse } from "../prose.js";
import { replacement, type Rule } from "../rule.js";
import { countWords } from "../spelling/count-words.js";
import { createSpeller, describeMisspelling } from "../spelling/speller.js";

export const spelling: Rule = {
  name: "spelling",
  severity: "warning",
  summary: "A rare word that no dictionary has is one slip away from a word that it has.",
  details:
    "American and British spellings pass, with the words of the field, regular coinages and " +
    "the words of the document's own names. Code, quotations, references and people's names are " +
    "left out. List any other word under `words` in the configuration.",
  bad: ["<p>The two are «simliar», as has «occured» before. It is «availble» too.</p>"],
  good: [
    "<p>The colour or color of an unhashable thunk, by Ada Simliar, is “availble”.</p>",
    "<p>Each triee is made by <code>make-triee</code>.</p>",
  ],
  isFallback: true,
  *check(extraction, _, words) {
    const listed = countWords(words.join(" "));
    const spell = createSpeller({
      count: (word) => countWord(extraction, word),
      isOwn: (word) => listed.has(word) || wordsOfCode(extraction).has(word),
    });
    for (const { line, text } of findProse(extraction)) {
      for (const found of spell(text)) {
        const at = spanOf(line, found.index, found.index + found.word.length);
        yield { at, message: describeMisspelling(found), fix: replacement(at, found.meant) };
      }
    }
  },
};

const wordsOfCode = once(({ page, definitions }: Extraction): Map<string, number> => {
  const pieces = definitions.flatMap(({ signatures }) => signatures.map(({ text }) => text));
  for (const { runs, text } of page.lines) {
    for (const { style, start, end } of runs) {
      if (style & (Style.code | Style.variable | Style.term)) pieces.push(text.slice(start, end));
    }
  }
  return countWords(pieces.join(" "));
});
