// Types that stand between a form and its arrow.
//   typed call = "(" name parameters ")" [":"] type* [arrow results]
//   typed name = name (":" | "::") type* (arrow type+)* arrow results
import { closingIndex } from "./parse.js";
import type { StyleAt } from "./style.js";
import type { Token } from "./tokens.js";

const MAX_TYPE_TOKENS = 40;
const PREDICATE = /.\?$|^\*$/;
const PRODUCT_SIGN = /^[×x*]$/;
const PROSE_WORD = /^(?:the|an|is|are|to|that|from|with|maps?|returns?|converts?)$/i;

const isColon = (token: Token | undefined): boolean => token?.text === ":" || token?.text === "::";

/** How many of the tokens after a call are the types of its parameters. */
export function countTypes(tokens: readonly Token[], styleAt: StyleAt): number {
  const arrow = arrowsOf(tokens)[0];
  const types = tokens.slice(0, arrow);
  if (types.length > MAX_TYPE_TOKENS) return 0;
  if (arrow !== undefined && isColon(tokens[0])) return types.some(isProse) ? 0 : arrow;
  const words = types.filter(({ kind }) => kind === "word");
  const isType = ({ text, start }: Token): boolean =>
    PREDICATE.test(text) || (arrow !== undefined && styleAt(start) !== "plain");
  return words.length > 0 && words.every(isType) ? types.length : 0;
}

/** For `name : A B -> C` at `start`, the tokens of `name A B`, and the index of the last arrow. */
export function typedName(
  tokens: readonly Token[],
  start: number,
): { form: Token[]; end: number } | undefined {
  if (!isColon(tokens[start + 1])) return undefined;
  const rest = tokens.slice(start + 2, start + 2 + MAX_TYPE_TOKENS);
  const arrows = arrowsOf(rest);
  const prose = rest.findIndex(isProse);
  const arrow = arrows.findLast((index) => prose < 0 || index < prose);
  if (arrow === undefined) return undefined;
  return {
    form: [tokens[start] as Token, ...parametersOf(rest.slice(0, arrow))],
    end: start + 2 + arrow,
  };
}

function isProse({ text }: Token): boolean {
  return PROSE_WORD.test(text);
}

/** The indexes of the arrows that are in no brackets. */
function arrowsOf(tokens: readonly Token[]): number[] {
  const arrows: number[] = [];
  let depth = 0;
  tokens.forEach(({ kind }, index) => {
    if (kind === "open") depth++;
    else if (kind === "close") depth--;
    else if (kind === "arrow" && depth === 0) arrows.push(index);
  });
  return arrows;
}

/** One word for each type: `(List a)` is `List`, and `(a -> b)` is `procedure`. */
function parametersOf(types: readonly Token[]): Token[] {
  const parameters: Token[] = [];
  for (let index = 0; index < types.length; index++) {
    const token = types[index] as Token;
    const close = token.text === "(" ? closingIndex(types, index + 1) : undefined;
    if (close !== undefined) {
      const inner = types.slice(index + 1, close);
      const isTuple = inner.length === 0 || inner.some(({ kind }) => kind === "comma");
      const text = arrowsOf(inner).length > 0 ? "procedure" : isTuple ? undefined : inner[0]?.text;
      const { end } = types[close] as Token;
      if (text === undefined) parameters.push(...parametersOf(inner));
      else parameters.push({ kind: "word", text, start: token.start, end });
      index = close;
    } else if (!isSeparator(token, index, types.length)) parameters.push(token);
  }
  return parameters;
}

function isSeparator({ kind, text }: Token, index: number, count: number): boolean {
  const isBetween = index % 2 === 1 && index < count - 1;
  return kind === "comma" || kind === "arrow" || (isBetween && PRODUCT_SIGN.test(text));
}
