import english from "dictionary-en";
import nspell from "nspell";
import { expect, test } from "vitest";
import { isEnglish, wordsStartingWith } from "../../src/lint/spelling/dictionary.js";
import { misspellingsIn } from "../../src/lint/spelling/in-source.js";
import { sourceFromText } from "../../src/read/source.js";
import { lintText } from "./lint-text.js";

const suggestions = async (text, options = {}) =>
  (await lintText(text, { rule: "spelling", ...options })).map(({ fix }) => fix!.edits[0].text);

test("the word list has the forms that Hunspell's rules give, and no others", () => {
  const hunspell = nspell(Buffer.from(english.aff), Buffer.from(english.dic));
  const forms = ["", "re", "un", "dis"].flatMap((prefix) =>
    ["apply", "appli", "bind", "place", "plac", "fix", "happi"].flatMap((stem) =>
      ["", "s", "es", "ed", "ing", "er", "able", "ness", "ment"].map((end) => prefix + stem + end),
    ),
  );
  expect(forms.filter(isEnglish)).toEqual(forms.filter((form) => hunspell.correct(form)));
  expect(forms.filter(isEnglish).length).toBeGreaterThan(40);
});

test("the list is searched to both of its ends", () => {
  expect(["A", "zygote", "zymurgy", "", "zzzz"].map(isEnglish)).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
  expect(wordsStartingWith("zygo")).toEqual(["zygote", "zygotes", "zygotic"]);
});

test.each([
  ["a swap", "They are simliar.", "similar"],
  ["a lost letter", "It takes two argumets.", "arguments"],
  ["a doubled letter", "The plattforms differ.", "platforms"],
  ["a lost syllable", "Each invidual item counts.", "individual"],
  ["a false coinage", "It is overriden here.", "overridden"],
  ["a short word, by a common one", "Go with it, with me, with us, or whith them.", "with"],
  ["the start of a sentence", "It is a procedure. Procedrue calls are cheap.", "Procedure"],
])("corrects %s", async (_, text, meant) => {
  expect(await suggestions(`<p>${text}</p>`)).toEqual([meant]);
});

test.each([
  ["both spellings", "<p>Its behaviour is to initialise the behavior.</p>"],
  ["coinages", "<p>It natively unboxes the subranges of a backend.</p>"],
  ["code", "<p>Call <code>simliar</code> on <var>argumets</var>.</p><pre>; occured</pre>"],
  [
    "quotations",
    '<p>He wrote "it occured" and <q>simliar</q>.</p><blockquote>argumets</blockquote>',
  ],
  ["references", "<h2>References</h2><p>On simliar things.</p>"],
  ["people", "<p>Thanks to Ada Simliar for this.</p>"],
  ["another language", '<p lang="fr">Voici un exemple simliar.</p>'],
  ["addresses", "<p>See example.org/simliar or simliar.scm now.</p>"],
  ["a word that is used often", `<p>${"The simliar one. ".repeat(4)}</p>`],
])("passes %s", async (_, text) => {
  expect(await suggestions(text)).toEqual([]);
});

test("passes the words that the author lists", async () => {
  expect(await suggestions("<p>They are simliar.</p>", { words: ["Simliar"] })).toEqual([]);
});

test("finds misspellings in the strings of a Scheme file", () => {
  const text = '((name . availble)\n (desc . "Is simliar to `occured`, and availble to all."))';
  const extent = { start: text.indexOf('"'), end: text.lastIndexOf('"') + 1 };
  const source = sourceFromText(text, "spec.scm");
  expect(misspellingsIn(source, [extent])).toMatchObject([{ line: 2, column: 14, endColumn: 21 }]);
  expect(misspellingsIn(source, [extent], ["simliar"])).toEqual([]);
});
