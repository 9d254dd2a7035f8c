// form = "(" head parameters ")" | name parameters | name
// head = name | "(" head parameters ")"
import type { Parameter, Signature } from "../model/signature.js";
import { arityOf } from "./arity.js";
import { namedParameters, ParameterReader, type SignatureFault } from "./parameters.js";
import type { Token } from "./tokens.js";

export type { SignatureFault };

export interface ParsedSignature extends Omit<Signature, "position"> {
  name: string;
  /** False for `name a b`, whose `text` gets its parentheses from us. */
  parenthesized: boolean;
  faults: SignatureFault[];
}

/** A signature, and the tokens that it was read from. */
export interface Form {
  parsed: ParsedSignature;
  nameToken: Token;
  tokens: Token[];
}

/** Tells the literal keywords of a pattern from its variables, which only styling can. */
export type LiteralTest = (token: Token) => boolean;

/** Reads all of `tokens` as one form. Undefined if they don't start with a name. */
export function parseForm(tokens: Token[], isLiteral: LiteralTest = () => false): Form | undefined {
  const depth = tokens.findIndex(({ text }) => text !== "(");
  const nameToken = tokens[depth];
  if (!nameToken || !isDefinableName(nameToken)) return undefined;

  const reader = new ParameterReader(tokens, isLiteral);
  const isCall = tokens.length > 1;
  for (let level = isCall ? Math.max(depth, 1) : 0; level > 0; level--) reader.write("(");
  reader.write(nameToken.text);

  const calls: Parameter[][] = [];
  let start = depth + 1;
  for (let level = depth; level > 1; level--) {
    const end = closingIndex(tokens, start);
    if (end === undefined) return undefined;
    calls.push(reader.read(start, end));
    reader.write(")");
    start = end + 1;
  }
  const isClosed =
    tokens.at(-1)?.text === ")" && (depth > 0 || closingIndex(tokens, start) !== undefined);
  if (isCall) {
    calls.push(reader.read(start, Math.max(start, tokens.length - (isClosed ? 1 : 0))));
    reader.write(")");
  }

  const { faults } = reader;
  if (depth > 0 && !isClosed)
    faults.push({ code: "unclosed-bracket", message: "`(` is never closed" });
  if (depth === 0 && isClosed)
    faults.push({ code: "missing-open-paren", message: "the opening `(` is missing" });

  const [parameters = [], ...curried] = calls;
  const literals = namedParameters(parameters).filter(
    ({ kind, name }) => kind === "literal" && !/^["#\d]/.test(name),
  );
  const parsed: ParsedSignature = {
    name: nameToken.text,
    text: reader.text,
    form: isCall ? "call" : "name",
    parameters,
    curried,
    arity: isCall ? arityOf(parameters) : null,
    literals: [...new Set(literals.map(({ name }) => name))],
    resultText: null,
    results: null,
    parenthesized: depth > 0,
    faults,
  };
  return { parsed, nameToken, tokens };
}

/** The index of the `)` that closes a parenthesis opened before `start`. */
export function closingIndex(tokens: readonly Token[], start: number): number | undefined {
  let depth = 1;
  for (let index = start; index < tokens.length; index++) {
    const { text } = tokens[index] as Token;
    if (text === "(" || text === "#(") depth++;
    else if (text === ")" && --depth === 0) return index;
  }
  return undefined;
}

function isDefinableName({ kind, text }: Token): boolean {
  return kind === "word" && !/^[#;]|[;'`‘’“”]|(?!^\.{3}$)^.+\.$|^[·•—©§]/.test(text) && text !== "";
}
