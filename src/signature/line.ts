// line  = [label] form ([","|"|"|"or"] form)* tail
// tail  = [types] [arrow results] [label] [note] | [punctuation] prose
// label = "Procedure:" | "[syntax]" | "(library procedure)" | "; macro" | ...
import { bareEnd, callEnd } from "./form-ends.js";
import { isLabel, type Label, labelAt, leadingLabel } from "./labels.js";
import { closingIndex, type Form, parseForm } from "./parse.js";
import type { StyleAt } from "./style.js";
import { styledTokens } from "./styled-tokens.js";
import { readTail, type Tail } from "./tail.js";
import type { Token } from "./tokens.js";
import { typedName } from "./typed.js";

/** A line that reads as one or more signatures. */
export interface SignatureLine extends Tail {
  forms: Form[];
  labelFirst: boolean;
}

/** Well above any real signature. They bound the work on a line of any length. */
const MAX_CHARACTERS = 1500;
const MAX_NESTING = 24;

/** Where a signature comes from, such as `[R6RS]` or `(srfi 1)`, or a caption of one word. */
const LEADING_NOTE =
  /^(?:(?:\[(?:R\dRS|SRFI)[^\]]{0,20}\]|\(srfi [^()]{1,30}\)) ?(?=[(a-z])|[a-z]+: ?(?=\())/;
const SEPARATOR = /^(?:[,|/+;]|or|and)$/;

export function parseSignatureLine(
  text: string,
  styleAt: StyleAt = () => "plain",
): SignatureLine | undefined {
  const ownLabel = readLeadingLabel(text, pastStruck(text, styleAt), styleAt);
  const note = ownLabel ? "" : (LEADING_NOTE.exec(text)?.[0] ?? "");
  const leading = ownLabel ?? (note ? readLeadingLabel(text, note.length, styleAt) : undefined);
  const tokens = styledTokens(text.slice(0, MAX_CHARACTERS), leading?.end ?? note.length, styleAt);
  if (
    tokens.length > MAX_NESTING * 4 &&
    tokens.filter(({ kind }) => kind === "open").length > MAX_NESTING * 4
  )
    return undefined;

  // The name of a type may be spelled like a syntactic variable.
  if (leading?.label.kind === "value" && tokens.length === 1 && tokens[0]?.kind === "variable")
    tokens[0].kind = "word";

  const sign = leading ? undefined : keywordSign(text, styleAt);
  if (sign) return sign;

  const forms: Form[] = [];
  let at = 0;
  for (
    let start: number | undefined = 0;
    start !== undefined;
    start = nextFormStart(tokens, at, text, forms, styleAt)
  ) {
    const isCall = tokens[start]?.text === "(";
    const typed = isCall ? undefined : typedName(tokens, start);
    const end =
      typed?.end ??
      (isCall ? callEnd(tokens, start, styleAt) : bareEnd(tokens, start, text, styleAt));
    const own = typed?.form ?? tokens.slice(start, end);
    const form = parseForm(own, literalTest(own, styleAt));
    if (!form) break;
    forms.push(form);
    at = end;
  }
  const last = forms.at(-1);
  if (!last) return undefined;

  const tail = readTail(text, tokens.slice(at), last.parsed, styleAt);
  const notes = `${note.trim()} ${tail.note ?? ""}`.trim();
  const label = leading?.label ?? tail.label;
  return {
    forms,
    label,
    labelFirst: leading !== undefined,
    note: notes || null,
    proseStart: tail.proseStart,
  };
}

/** A revision may strike out the first words of a label. */
function pastStruck(text: string, styleAt: StyleAt): number {
  let start = 0;
  while (start < text.length && (styleAt(start) === "struck" || text[start] === " ")) start++;
  return start;
}

/** A keyword that is spelled like punctuation, alone or with its label. */
function keywordSign(text: string, styleAt: StyleAt): SignatureLine | undefined {
  const name = /^(?:=>|\.\.\.|_)/.exec(text)?.[0];
  if (name === undefined || styleAt(0) === "plain") return undefined;
  const rest = text.slice(name.length).trim();
  const label = labelAt(rest, 0) ?? null;
  if (rest !== "" && (label?.text !== rest || label.kind !== "syntax")) return undefined;
  const form = parseForm([{ kind: "word", text: name, start: 0, end: name.length }], () => false);
  return form && { forms: [form], label, labelFirst: false, note: null, proseStart: undefined };
}

function readLeadingLabel(
  text: string,
  start: number,
  styleAt: StyleAt,
): { label: Label; end: number } | undefined {
  const found = leadingLabel(text, start);
  if (!found || found.end === text.length) return undefined;
  const written = text.slice(start, found.end);
  const next = text.charAt(found.end);
  // Without punctuation, `value obj` may as well be a signature, or the start of a sentence.
  const isSetOff =
    /[:\]]/.test(written) ||
    (styleAt(start) !== "code" && (next === "(" || styleAt(found.end) === "code")) ||
    (styleAt(start) !== "plain" && /^\p{Lu}\S+ [^\s-]+-\S+$/u.test(text)) ||
    (styleAt(start) !== "bold" && styleAt(found.end) === "bold") ||
    (/^[A-Z ]+$/.test(written) && /[a-z]/.test(next) && styleAt(found.end) !== "plain");
  return isSetOff ? found : undefined;
}

/** Where another form starts, if one follows the forms read so far. */
function nextFormStart(
  tokens: readonly Token[],
  at: number,
  text: string,
  forms: readonly Form[],
  styleAt: StyleAt,
): number | undefined {
  let start = at;
  while (start < at + 2 && SEPARATOR.test(tokens[start]?.text ?? "")) start++;
  // Each form of a line may repeat the label.
  const label = tokens[start] && leadingLabel(text, (tokens[start] as Token).start);
  if (label && text[label.end] === "(" && leadingLabel(text, 0))
    start = tokens.findIndex((token) => token.start === label.end);
  const token = tokens[start];
  if (!token) return undefined;
  const [first] = forms;
  if (!first?.parsed.parenthesized) {
    const isAlike =
      first?.parsed.form === "name" && styleAt(first.nameToken.start) === styleAt(token.start);
    return start > at && isAlike ? start : undefined;
  }
  const close = tokens[closingIndex(tokens, start + 1) ?? -1];
  if (token.text !== "(" || !close) return undefined;
  const written = text.slice(token.start, close.end);
  const isRemark = /^\((?:[A-Z]|srfi :?\d)/.test(written) && /[a-z]/.test(first.parsed.name);
  return isLabel(written) || isRemark ? undefined : start;
}

/** Among variables that are set apart, a word in the code style of the name is a literal. */
function literalTest(tokens: readonly Token[], styleAt: StyleAt): (token: Token) => boolean {
  const setsVariablesApart = tokens.some(
    ({ kind, start }) => kind === "variable" || (kind === "word" && styleAt(start) === "variable"),
  );
  return (token) => setsVariablesApart && styleAt(token.start) !== "variable";
}
