// From the words after an arrow to what a program can check.
import type { Example } from "../../model/example.js";
import { words } from "../../model/words.js";
import { Style } from "../../page/page.js";
import { isNumber } from "../../sexp/lexical.js";
import { type Token, tokenize } from "../../sexp/tokenize.js";
import { headOf } from "../forms.js";
import type { Code } from "./code.js";
import { type Dependencies, isEllipsis } from "./dependencies.js";
import { hasStyle } from "./passages.js";
import type { Item, Result } from "./results.js";
import { datumEnd } from "./text.js";
import { isShort, type Vocabulary } from "./vocabulary.js";

export interface Expectation extends Pick<Example, "expects" | "alternatives"> {
  /** The text says that something is raised, and not merely that this is an error. */
  mustRaise?: boolean;
  /** The text makes it depend on the implementation. */
  isConditional?: boolean;
}

const OTHER: Expectation = { expects: "other", alternatives: [] };

const ERROR =
  /^(?:[*_<[⟨]|\((?=[^"']*\)$))?(?:(?:unspecified,|it is|it's|is|signals?|raises?|throws?|an?|syntax|run-?time|type)[ -]+)*(?:&[\w/-]+|error|exception|violation|wrong number of arguments|bad arguments?)(?![\w-])/i;
const RAISED = /signal|raise|throw|exception|violation|&/i;
const VAGUE =
  /unspecified|undefined|implementation|for example|e\.g\.|possibl|perhaps|might|may be/i;
const CONDITION = /\b(?:if|unless|when|or|assuming|provided|depend\w+)\b/i;
const COUNT_OF_VALUES = /^(?:\d|two|three|four|multiple) values?:?$/i;

/** At the head of a result, these show that it is the expansion of a macro. */
const CODE_HEADS = words(`
  lambda λ let let* letrec letrec* let-values let*-values if cond begin define define-syntax
  call-with-values and-let* receive`);

export function readExpectation(
  code: Code,
  result: Result,
  { before, resolved }: Dependencies,
  vocabulary: Vocabulary,
  isSymbol: (word: string) => boolean,
): Expectation {
  const free = code.uses.filter(
    ({ name }) => !resolved.has(name.toLowerCase()) && !vocabulary.isKnown(name),
  );
  const isSchematic = code.uses.some(({ name, isCertain }) => isCertain && isEllipsis(name));
  // Among literal arguments, a word is likelier a procedure from another library than a variable.
  const isConcrete = /["'#]|\s\d/.test(code.text);
  const isVariable = (name: string): boolean =>
    isConcrete ? isShort(name) : vocabulary.isPlaceholder(name);
  const isLaw = free.some(
    ({ name, isCertain, isItalic }) =>
      isItalic ||
      (/^[<⟨]\p{L}/u.test(name) && /\S[>⟩]/.test(code.text)) ||
      (isCertain && isVariable(name)),
  );
  if (
    code.form?.type === "atom" &&
    (free.length > 0 || code.uses.length === 0) &&
    !code.form.prefix
  )
    return code.text === result.text && free.length === 0
      ? { expects: "datum", alternatives: [[code.text]] }
      : OTHER;
  if (isSchematic || isLaw || code.text.includes("#<")) return OTHER;

  const source = [code, ...before].map(({ text }) => text).join(" ");
  const mentions = (word: string): boolean => mentionsWord(source, word);
  const isQuoted = (word: string): boolean =>
    mentions(word) && !code.uses.some(({ name }) => name === word);
  if (ERROR.test(result.text) && !(result.items.length === 1 && isQuoted(result.text)))
    return { expects: "error", alternatives: [], mustRaise: RAISED.test(result.text) };
  if (code.defines.length > 0 || onlyPrints(code, resolved)) return OTHER;

  const isDatum = (item: Item): boolean => {
    const tokens = [...tokenize(item.text)];
    const isSet = (token: Token, style: number): boolean =>
      hasStyle(code.passage, item.start + token.end - 1, style);
    if (!item.isWhole || tokens.some((token) => isSet(token, Style.superscript))) return false;
    const symbols = tokens.filter(({ type, text }) => type === "atom" && !isNumeral(text));
    const isElision = ({ text }: Token): boolean =>
      (isEllipsis(text) && code.form?.prefix !== "`") || /.…|\w\.\.\.|^<.+>$/.test(text);
    if (symbols.some(isElision)) return false;
    if (tokens.length === 1 && symbols.length === 1) {
      if (/^(?:true|false)$/i.test(item.text)) return true;
      if (!/\p{L}/u.test(item.text)) return isQuoted(item.text);
      return mentions(item.text) || (result.items.length === 1 && isSymbol(item.text));
    }
    return !symbols.some((token) => isSet(token, Style.variable) && !isQuoted(token.text));
  };
  const data = withoutAside(result.items, mentions);
  const alternatives = splitAlternatives(data);
  const items = alternatives.flat();
  if (alternatives.some((values) => values.length === 0) || !items.every(isDatum)) return OTHER;
  const bareWords = items.filter(
    ({ text }) => /^[a-z]/i.test(text) && !source.includes(`'${text}`),
  );
  if (bareWords.length > 2 && /"/.test(source)) return OTHER;
  if (VAGUE.test(result.remark) && !/order/.test(result.remark)) return OTHER;

  const symbols = items.filter(({ text }) => !text.startsWith("'")).flatMap(symbolsIn);
  const repeatsVariable = free.some(
    ({ name, isCertain }) => isCertain && symbols.includes(name) && vocabulary.isPlaceholder(name),
  );
  if (repeatsVariable || (isMacroUse(code) && isExpansion(code, items[0] as Item, free, isQuoted)))
    return OTHER;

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

/** A number, whose digits may trail off. */
const isNumeral = (text: string): boolean => isNumber(text.replace(/(?<=\.\d+)(?:\.{3}|…)$/, ""));

function symbolsIn({ text }: Item): string[] {
  return [...tokenize(text)].flatMap((token) => (token.type === "atom" ? token.text : []));
}

function isOpaque({ text }: Item): boolean {
  return [...tokenize(text)].some(
    (token) =>
      token.type === "label" || (token.type === "hash" && /^#(?:[<{!,]|$)/.test(token.text)),
  );
}

function mentionsWord(source: string, word: string): boolean {
  const letters = word.replace(/^\|(.*)\|:?$|:$/, "$1").replace(/[^\w\s]/g, "\\$&");
  return new RegExp(`(?<![\\w-])${letters}(?![\\w-])`, "i").test(source);
}

/** What stands after its arrow is its output. */
function onlyPrints({ form, uses }: Code, resolved: ReadonlySet<string>): boolean {
  const prints = (name: string): boolean =>
    /^(?:display|write|print|newline|pp)$/.test(name) && !resolved.has(name);
  const head = headOf(form) ?? "";
  return prints(head) || (/for-each|^do\b/.test(head) && uses.some(({ name }) => prints(name)));
}

/** Nothing is certain of the operands of a macro. */
function isMacroUse({ form, uses }: Code): boolean {
  return !form?.prefix && uses.length > 1 && uses.slice(1).every(({ isCertain }) => !isCertain);
}

function isExpansion(
  code: Code,
  { text }: Item,
  free: Code["uses"],
  isQuoted: (word: string) => boolean,
): boolean {
  const [, head = ""] = /^\(+([^\s()]+)/.exec(text) ?? [];

  if (CODE_HEADS.has(head)) return !isQuoted(head);
  return (
    free.some(({ name, isOperator }) => isOperator && name === head) && !/['`]/.test(code.text)
  );
}

/** Drops "2 values:" before the data, and words in parentheses after them. */
function withoutAside(items: Item[], mentions: (word: string) => boolean): Item[] {
  const [count, noun] = items;
  const data = COUNT_OF_VALUES.test(`${count?.text} ${noun?.text}`) ? items.slice(2) : items;
  const last = data.at(-1);
  const said = last?.text.startsWith("(")
    ? symbolsIn(last).filter((word) => /^[a-z]{3}/i.test(word))
    : [];
  const isAside =
    data.length > 1 && said.filter((word) => !mentions(word)).length > said.length / 2;
  return isAside && !VAGUE.test(last?.text ?? "") ? data.slice(0, -1) : data;
}

function splitAlternatives(items: Item[]): Item[][] {
  const alternatives: Item[][] = [[]];
  for (const item of items) {
    if (/^or$/i.test(item.text) && items.length > 2) alternatives.push([]);
    else if (!/^(?:and|either)$/.test(item.text) || items.length < 3)
      alternatives.at(-1)?.push(item);
  }
  return alternatives;
}

/** `(values a b)` and `[a b]` are two values. */
function valuesIn(text: string): string[] {
  const inside = /^(?:\(values\b([^]*)\)|\[([^]*)\])$/.exec(text);
  if (!inside) return [text];
  const values: string[] = [];
  for (let rest = (inside[1] ?? inside[2] ?? "").trim(); rest !== "";) {
    const end = datumEnd(rest, 0) ?? rest.length;
    values.push(rest.slice(0, end));
    rest = rest.slice(end).trim();
  }
  return values;
}
