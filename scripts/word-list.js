// Spells out every form of every word in the American and British dictionaries, into one sorted
// list. Loading a Hunspell dictionary takes far longer than linting a document; reading this does not.
import { copyFileSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const DICTIONARIES = ["dictionary-en", "dictionary-en-gb"];
const OUT = "dist/words";
const LIST = `${OUT}/english.txt`;

const { resolve } = createRequire(import.meta.url);
const fileOf = (dictionary, name) => join(dirname(resolve(dictionary)), name);
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

export function writeWordList() {
  const inputs = [fileURLToPath(import.meta.url), "package-lock.json"];
  if (inputs.every((path) => changedAt(path) < changedAt(LIST))) return;
  mkdirSync(OUT, { recursive: true });
  for (const name of DICTIONARIES) {
    copyFileSync(fileOf(name, "license"), `${OUT}/LICENSE-${name}.txt`);
  }
  const words = new Set();
  for (const name of DICTIONARIES) addWords(name, words);
  writeFileSync(LIST, `\n${[...words].sort().join("\n")}\n`);
}

/** A name keeps one capital, which tells it from a common word. */
function addWords(dictionary, words) {
  const affixes = readAffixes(readFileSync(fileOf(dictionary, "index.aff"), "utf8"));
  const entries = readFileSync(fileOf(dictionary, "index.dic"), "utf8").split("\n");
  const rulesByFlags = new Map();
  for (const entry of entries) {
    const [stem, flags = ""] = entry.split("/");
    if (!rulesByFlags.has(flags)) {
      rulesByFlags.set(
        flags,
        [...flags].flatMap((flag) => affixes.get(flag) ?? []),
      );
    }
    for (const word of formsOf(stem, rulesByFlags.get(flags))) {
      if (/^[a-z]+$/i.test(word)) words.add(word[0] + word.slice(1).toLowerCase());
    }
  }
}

/** By flag: `SFX D Y 4` opens a class, and `SFX D y ied [^aeiou]y` is one of its rules. */
function readAffixes(text) {
  const affixes = new Map();
  let combines = false;
  for (const line of text.match(/^[PS]FX .*/gm)) {
    const [type, flag, strip, add, condition] = line.trim().split(/\s+/);
    if (condition === undefined) {
      combines = strip === "Y";
      affixes.set(flag, []);
      continue;
    }
    const isPrefix = type === "PFX";
    const fits = new RegExp(isPrefix ? `^${condition}` : `${condition}$`);
    affixes
      .get(flag)
      .push({ isPrefix, combines, fits, add, cut: strip === "0" ? 0 : strip.length });
  }
  return affixes;
}

function formsOf(stem, affixes) {
  const fitting = affixes.filter(({ fits }) => fits.test(stem));
  const prefixes = fitting.filter(({ isPrefix }) => isPrefix);
  const forms = [stem, ...prefixes.map(({ add, cut }) => add + stem.slice(cut))];
  for (const suffix of fitting.filter(({ isPrefix }) => !isPrefix)) {
    const form = stem.slice(0, stem.length - suffix.cut) + suffix.add;
    forms.push(form);
    for (const { add, cut, combines } of prefixes) {
      if (combines && suffix.combines) forms.push(add + form.slice(cut));
    }
  }
  return forms;
}
