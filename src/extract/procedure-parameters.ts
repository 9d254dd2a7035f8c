// What the notation of a procedure's parameters leaves open, and the document settles.
import type { Parameter } from "../model/signature.js";
import { textIn } from "../page/lines.js";
import type { Page } from "../page/page.js";
import { arityOf } from "../signature/arity.js";
import type { Entry } from "./extraction.js";

const OPENING_LENGTH = 600;

/** Sets `parsed` anew for each procedure whose parameters have defaults, or repeat in pairs. */
export function refineParameters(page: Page, entries: readonly Entry[]): void {
  const values = new Set<string>();
  for (const { signatures } of entries)
    for (const { kind, names } of signatures)
      if (kind === "value") for (const name of names) values.add(name);
  for (const { signatures, body } of entries) {
    const opening = (): string =>
      textIn(page, { from: body.from, to: Math.min(body.to, body.from + OPENING_LENGTH) });
    for (const signature of signatures) {
      const { parsed, kind } = signature;
      if (kind !== "procedure" || parsed.form !== "call") continue;
      const defaulted =
        parsed.text.includes("[") || parsed.text.includes("#!")
          ? parsed.parameters.map((each) => withDefaults(each, parsed.text, values))
          : parsed.parameters;
      const parameters = withPairs(defaulted, opening);
      if (parameters !== parsed.parameters)
        signature.parsed = { ...parsed, parameters, arity: arityOf(parameters) };
    }
  }
}

/** Reads `[name default]`, `[name = default]`, `[(name default)]` and `#!optional (name default)`. */
function withDefaults(parameter: Parameter, text: string, values: ReadonlySet<string>): Parameter {
  if (parameter.kind !== "optional") return parameter;
  const defaulted = (items: readonly Parameter[], isSure: boolean): Parameter | undefined => {
    const hasSign = items.length === 3 && text.slice(...(items[1] as Parameter).range) === "=";
    const [name, value, ...rest] = hasSign ? items.toSpliced(1, 1) : items;
    if (
      (name?.kind !== "name" && name?.kind !== "keyword") ||
      !value ||
      value.repeated ||
      rest.length > 0
    )
      return undefined;
    const isValue =
      value.kind === "list" ||
      value.kind === "literal" ||
      (value.kind === "name" && values.has(value.name) && !values.has(name.name));
    if (!isSure && !hasSign && !isValue) return undefined;
    // A quotation mark stands before the range of what it quotes.
    return { ...name, default: text.slice(name.range[1], value.range[1]).replace(/^[\s=]+/, "") };
  };
  const whole = text[parameter.range[0]] === "[" ? defaulted(parameter.items, false) : undefined;
  const items = whole
    ? [whole]
    : parameter.items.map((item) =>
        item.kind === "list"
          ? (defaulted(item.items, true) ?? item)
          : withDefaults(item, text, values),
      );
  return { ...parameter, items };
}

/** In `key value ...`, the ellipsis may stand for both, which only the description tells. */
function withPairs(parameters: Parameter[], opening: () => string): Parameter[] {
  const first = parameters.at(-2);
  const second = parameters.at(-1);
  if (first?.kind !== "name" || second?.kind !== "name" || first.repeated || !second.repeated)
    return parameters;
  const text = opening();
  if (!/pairs|alternating/i.test(text) || !/^[a-z-]+$/i.test(first.name + second.name))
    return parameters;
  const both = `${first.name}s?(?: and |[/-]| )${second.name}s?`;
  const inPairs = new RegExp(`\\b${both} pairs\\b|\\b(?:pairs of|alternating) ${both}\\b`, "i");
  return inPairs.test(text) ? parameters.with(-2, { ...first, repeated: true }) : parameters;
}
