// Scheme's names have a vocabulary of their own, which someone who is searching may not know.
// A row gives words of names, and after the colon what people say for them.
import { ACTIONS } from "./glossary/actions.js";
import { NUMBERS } from "./glossary/numbers.js";
import { THINGS } from "./glossary/things.js";

/** What people say for a word of a name, or for two words with a hyphen between them. */
export type Glossary = readonly [word: string, phrase: string][];

export const GLOSSARY: Glossary = [ACTIONS, THINGS, NUMBERS]
  .flatMap((table) => table.trim().split("\n"))
  .flatMap((row) => {
    const [words = "", phrases = ""] = row.split(": ");
    return words
      .split(" ")
      .flatMap((word) => phrases.split(", ").map((phrase): [string, string] => [word, phrase]));
  });
