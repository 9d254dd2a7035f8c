// From the words after an arrow to what a program can check.
import type { Example } from "../../model/example.js";
import type { Code } from "./code.js";
import type { Dependencies } from "./dependencies.js";
import { isExpansion, isOtherNotation, isSchematic, onlyPrints } from "./laws.js";
import type { Item, Result } from "./results.js";
import {
  isDatum,
  isOpaque,
  splitAlternatives,
  symbolsIn,
  VAGUE,
  valuesIn,
  withoutAside,
  type Wording,
} from "./values.js";
import type { Vocabulary } from "./vocabulary.js";

export interface Expectation extends Pick<Example, "expects" | "alternatives"> {
  /** The text says that something is raised, and not merely that this is an error. */
  mustRaise?: boolean;
  /** The text makes it depend on the implementation. */
  isConditional?: boolean;
}

const OTHER: Expectation = { expects: "other", alternatives: [] };

/** Such as `*error*`, `(an error)`, `signals a type error` and `&assertion`. */
const ERROR = new RegExp(
  String.raw`^(?:[*_<[⟨]|\((?=[^"']*\)$))?` +
    "(?:(?:unspecified,|it is|it's|is|signals?|raises?|throws?|an?|syntax|run-?time|type)[ -]+)*" +
    String.raw`(?:&[\w/-]+|error|exception|violation|wrong number of arguments|bad arguments?)(?![\w-])`,
  "i",
);
const RAISED = /signal|raise|throw|exception|violation|&/i;
const CONDITION = /\b(?:if|unless|when|or|assuming|provided|depend\w+)\b/i;

export interface Setting extends Dependencies, Pick<Wording, "isSymbol"> {
  vocabulary: Vocabulary;
  /** The expression is the argument of a procedure that the text names. */
  isArgument: boolean;
}

export function readExpectation(code: Code, result: Result, setting: Setting): Expectation {
  const { before, resolved, vocabulary, isArgument } = setting;
  const free = code.uses.filter(
    ({ name }) => !resolved.has(name.toLowerCase()) && !vocabulary.isKnown(name),
  );
  if (isSchematic(code, free, vocabulary) || (!isArgument && isOtherNotation(code, result.text)))
    return OTHER;

  const source = [code, ...before].map(({ text }) => text).join(" ");
  const mentions = (word: string): boolean => mentionsWord(source, word);
  const isQuoted = (word: string): boolean =>
    mentions(word) && !code.uses.some(({ name }) => name === word);
  const isAlone = result.items.length === 1;
  if (ERROR.test(result.text) && !(isAlone && isQuoted(result.text)))
    return { expects: "error", alternatives: [], mustRaise: RAISED.test(result.text) };
  if (code.defines.length > 0 || onlyPrints(code, resolved)) return OTHER;
  if (VAGUE.test(result.remark) && !/order/.test(result.remark)) return OTHER;

  const data = withoutAside(result.items, mentions);
  const alternatives = splitAlternatives(data);
  const items = alternatives.flat();
  const wording = {
    mentions,
    isQuoted,
    isSymbol: (word: string) => isAlone && setting.isSymbol(word),
  };
  if (alternatives.some((values) => values.length === 0) || isMessage(items, source)) return OTHER;
  if (!items.every((item) => isDatum(item, code, wording))) return OTHER;

  const symbols = items.filter(({ text }) => !text.startsWith("'")).flatMap(symbolsIn);
  const repeatsVariable = free.some(
    ({ name, isCertain }) => isCertain && symbols.includes(name) && vocabulary.isPlaceholder(name),
  );
  if (repeatsVariable || isExpansion(code, items[0]?.text ?? "", free, isQuoted)) return OTHER;

  const values = alternatives.map((each) => each.flatMap(({ text }) => valuesIn(text)));
  // An opaque object is no datum, though its contents may yet be compared.
  if (items.some(isOpaque)) {
    const types = items.flatMap(({ text }) => text.match(/#\d+=|#[<{!,[][^\s>]*/g) ?? []);
    const isOpen = types.every((type) => vocabulary.definitionOf(`${type.slice(2)}->list`));
    return isOpen && types.length > 0 ? { expects: "other", alternatives: values } : OTHER;
  }
  const isSingle = values.every(({ length }) => length === 1);
  const aside = result.items.at(-1) === data.at(-1) ? "" : result.items.at(-1)?.text;
  const isConditional = CONDITION.test(`${aside} ${result.remark}`);
  return { expects: isSingle ? "datum" : "values", alternatives: values, isConditional };
}

/** Output that runs into the value, or words from one of the example's strings. */
function isMessage(items: Item[], source: string): boolean {
  const ends = new Set(items.map(({ start, text }) => start + text.length));
  if (items.some(({ start, text }) => text.startsWith('"') && ends.has(start))) return true;
  const bare = items.filter(({ text }) => /^[a-z]/i.test(text) && !source.includes(`'${text}`));
  return bare.length > 2 && source.includes('"');
}

function mentionsWord(source: string, word: string): boolean {
  const letters = word.replace(/^\|(.*)\|:?$|:$/, "$1").replace(/[^\w\s]/g, "\\$&");
  return new RegExp(`(?<![\\w-])${letters}(?![\\w-])`, "i").test(source);
}
