// A macro's signature as `syntax-rules` patterns, which know no optional parts.
import type { Parameter, Signature } from "../../model/signature.js";
import type { Subsignature } from "../../model/subsignature.js";

/** Past this many, one pattern with its brackets is easier to read. */
const MAX_PATTERNS = 16;

export function patternsOf(name: string, { text, parameters }: Signature): string[] {
  const expanded = spell(text, [0, text.length], parameters);
  const head = text.indexOf(name);
  return (expanded.length > MAX_PATTERNS ? [text] : expanded).map((each) =>
    withPlainVariables(head > 0 ? `${each.slice(0, head)}_${each.slice(head + name.length)}` : each)
      .replace(/ +/g, " ")
      .replaceAll("( ", "(")
      .replaceAll(" )", ")"),
  );
}

/** A stretch of `text`, with and without each of the optional `items` in it. */
function spell(
  text: string,
  [start, end]: [number, number],
  items: readonly Parameter[],
): string[] {
  let spellings = [""];
  let at = start;
  for (const item of items) {
    const before = text.slice(at, item.range[0]);
    const choices = choicesFor(text, item);
    spellings = spellings
      .flatMap((each) => choices.map((choice) => each + before + choice))
      .slice(0, MAX_PATTERNS + 1);
    at = item.range[1];
  }
  return spellings.map((each) => each + text.slice(at, end));
}

function choicesFor(text: string, item: Parameter): string[] {
  const [start, end] = item.range;
  const isBracketed = item.kind === "optional" && text[start] === "[";
  if (item.kind === "list") return spell(text, item.range, item.items);
  if (isBracketed && !item.repeated) return ["", ...spell(text, [start + 1, end - 1], item.items)];
  // `[x] ...` is `x ...`, but the brackets of `[key value] ...` group what is repeated.
  return [
    isBracketed && item.items.length === 1
      ? text.slice(start + 1, end - 1)
      : text.slice(start, end),
  ];
}

const VARIABLE =
  /(?<![\p{L}\p{N}-])[<⟨\u2329\u3008]([\p{L}\p{N}][^<>⟨⟩\u232a\u3009()]{0,80})[>⟩\u232a\u3009](\p{N}*)([*+]?)/gu;

/** `<bound name>+` is `bound-name bound-name ...`. */
function withPlainVariables(text: string): string {
  return text.replace(VARIABLE, (_, words: string, index: string, repeat: string) => {
    const name = hyphenate(words) + index;
    if (repeat === "") return name;
    return repeat === "*" ? `${name} ...` : `${name} ${name} ...`;
  });
}

/** A grammar's production, with its variables spelt as they are in the patterns. */
export function withPlainNames({ name, signature }: Subsignature): Subsignature {
  return {
    name: hyphenate(withPlainVariables(name)),
    signature:
      signature.type === "pattern"
        ? { ...signature, patterns: signature.patterns.map(withPlainVariables) }
        : signature,
  };
}

export function hyphenate(words: string): string {
  return words.trim().replace(/\s+/g, "-");
}
