import { parseForm, type ParsedSignature } from "../../signature/parse.js";
import { parseResults } from "../../signature/results.js";
import { tokenize } from "../../signature/tokens.js";

/** A template's signature as it reads for one member of its family. */
export function memberSignature(
  template: ParsedSignature,
  rewrite: (text: string) => string,
): ParsedSignature {
  const tokens = tokenize(template.text).map((token) => ({ ...token, text: rewrite(token.text) }));
  const member = parseForm(tokens, ({ text }) => template.literals.includes(text))?.parsed;
  const resultText = template.resultText?.replace(/\S+/g, rewrite) ?? null;
  const results = resultText === null ? null : parseResults(resultText);
  return { ...template, ...member, arity: template.arity, resultText, results };
}
