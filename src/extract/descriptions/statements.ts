// What the rest of a document says of a name whose own text says too little.
import { once } from "../../model/once.js";
import type { Page } from "../../page/page.js";
import { Rank, rankOf } from "../../prose/summary/rank.js";
import { mentions, openingNames } from "../../prose/summary/subject.js";
import { capitalized } from "../../prose/summary/voice.js";
import type { Extraction } from "../extraction.js";

export const BETWEEN_SENTENCES = / (?=[A-Z(]|[a-z]+-\S+ [a-z]+s )(?<=[\w)#][\w)"”]\. )/;
const MAX_LENGTH = 320;

const KIND = "(?:procedure|function|macro|(?:special |syntactic )?form|syntax)";
/** "This SRFI introduces a macro, `x`, that defines …", or "… the macro `x`, a way to …". */
const INTRODUCED = new RegExp(
  "^(?:This \\w+|We|Implementations \\w+) (?:introduce|define|provide|propose|describe|specif(?:y|ie))s? (?:(?:an?|the) (?:new )?)?" +
    `(?:(?:${KIND},? )?(?:called |named )?([^\\s,]+),?|\\(?([^\\s,()]+)\\)? ${KIND},?) ` +
    "(?:(?:that|which) (?=(?:can|[a-z]+s) )|(?<=, )(?=an? ))(.*)",
);
/** It says what is done, and not how the name is written, used or implemented. */
const ACTION =
  /^(?:\w+ly )?(?!is |has |was |does |accepts |takes |uses |appears |requires |needs )[a-z]+s (?!\w+\.$)|^(?:can be|is) used to |^takes [^,;]{1,40} and [a-z]+s /;

/** After the name in "… provide `x` as a reader of jars and `y` as …". */
const ROLE = /^ as (an? [\w -]+?)(?: and(?:\/or)? |[.,;])/;

const isWhole = (text: string): boolean => text.length <= MAX_LENGTH && /[^.]\.$/.test(text);

/** These bound the search, which goes through the whole page for each name. */
const MAX_DEFINITIONS_BY_LINES = 5_000_000;
const MAX_LINES = 40;

/** The first sentence of the document that says what `name` does. */
export function statementOf({ page, definitions }: Extraction, name: string): string | undefined {
  if (definitions.length * page.lines.length > MAX_DEFINITIONS_BY_LINES) return undefined;
  const wanted = name.toLowerCase();
  const lines = proseOf(page).filter(({ lower }) => lower.includes(wanted));
  for (const { text: line } of lines.slice(0, MAX_LINES)) {
    for (const text of line.split(BETWEEN_SENTENCES)) {
      const statement = isWhole(text) && mentions(text, name) && statementIn(text, wanted);
      if (statement) return statement;
    }
  }
  return undefined;
}

/** A line of code that defines it: `(name x y) == (other y x)`. */
export function equationOf(
  { page: { lines }, definitions }: Extraction,
  name: string,
): string | undefined {
  if (definitions.length * lines.length > MAX_DEFINITIONS_BY_LINES) return undefined;
  for (const { text } of lines) {
    if (!text.trimStart().startsWith(`(${name} `)) continue;
    const [, call, meaning] =
      /^\s*(\(\S+(?: [a-z<.][^\s()]*)+\))\s+(?:==?>?|≡)\s+(\(.{1,80}\))\s*$/.exec(text) ?? [];
    if (meaning && meaning.split("(").length === meaning.split(")").length)
      return `${call} is equivalent to ${meaning}.`;
  }
  return undefined;
}

const proseOf = once(({ lines }: Page) =>
  lines
    .filter(({ pre, text }) => !pre && text.includes("."))
    .map(({ text }) => ({ text, lower: text.toLowerCase() })),
);

function statementIn(sentence: string, name: string): string | undefined {
  const text = sentence.replace(/^Then |^Like [^,]+, |(?<=^The )(?:new|built-?in) /, "");
  const { names, rest } = openingNames(text, (word) => word === name);
  if (names.length > 0 && ACTION.test(rest)) {
    const whole = { text, isWhole: true, label: undefined };
    return rankOf(whole, { name, names, parameters: [] }, "later") === Rank.own
      ? text.replace(/^(?:an?|the) /, capitalized)
      : undefined;
  }
  const at = text.indexOf(` ${name} as a`);
  const role =
    at >= 0 && /\bprovides? /.test(text) && ROLE.exec(text.slice(at + name.length + 1))?.[1];
  if (role) return `${capitalized(role)}.`;
  const [, after, before, does = ""] = INTRODUCED.exec(text) ?? [];
  const isOwn = (after ?? before)?.toLowerCase() === name;
  return isOwn ? capitalized(does.replace(/^can .*? and (?=[a-z]+s )/, "")) : undefined;
}
