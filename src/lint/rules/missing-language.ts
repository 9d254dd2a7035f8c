import { isSettled } from "../era.js";
import { attributesOf } from "../markup/attributes.js";
import { scanMarkup } from "../markup/tags.js";
import type { Rule } from "../rule.js";

export const missingLanguage: Rule = {
  name: "missing-language",
  severity: "warning",
  summary: "The `<html>` tag names no language, or two.",
  details:
    "Screen readers and hyphenation need it, and the validator asks for it. A final or withdrawn SRFI may name none.",
  bad: ["«<html>»\n<p>Text</p>", '«<html lang="en" xml:lang="">»\n<p>Text</p>'],
  good: ['<html lang="en">\n<p>Text</p>'],
  forSubmission: "a language in its `<html>` tag",
  formats: ["html"],
  *check({ page, metadata }) {
    const at = scanMarkup(page).tags.find(({ name, isEnd }) => name === "html" && !isEnd);
    if (!at) return;
    const languages = attributesOf(at)
      .filter(({ name }) => name === "lang" || name === "xml:lang")
      .map(({ value }) => value.replace(/["']/g, "").toLowerCase());
    if (languages.every((language) => language === "")) {
      if (!isSettled(metadata))
        yield { at, message: 'the page names no language; expected `lang="en"`' };
    } else if (new Set(languages).size > 1) {
      yield { at, message: "`lang` and `xml:lang` disagree" };
    }
  },
};
