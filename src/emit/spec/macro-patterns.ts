// A macro's signature as `syntax-rules` patterns, which know no optional parts.
import type { Parameter, Signature } from "../../model/signature.js";

/** Past this many, one pattern with its brackets is easier to read. */
export const MAX_PATTERNS = 16;

export function patternsOf(name: string, signature: Signature): string[] {
  const { text, parameters } = signature;
  const spell = (
    start: number,
    end: number,
    items: readonly Parameter[],
    expand: boolean,
  ): string[] => {
    let spellings = [""];
    let at = start;
    for (const item of items) {
      const before = text.slice(at, item.range[0]);
      const choices = choicesFor(item, expand);
      spellings = spellings
        .flatMap((each) => choices.map((choice) => each + before + choice))
        .slice(0, MAX_PATTERNS + 1);
      at = item.range[1];
    }
    return spellings.map((each) => each + text.slice(at, end));
  };

  const choicesFor = (item: Parameter, expand: boolean): string[] => {
    const [start, end] = item.range;
    if (!("items" in item)) return [variableOf(text.slice(start, end), item.kind === "literal")];
    const isSimple = item.kind === "optional" && (!item.repeated || item.items.length === 1);
    if (!expand || !isSimple) return spell(start, end, item.items, expand && !item.repeated);
    const inner = spell(start + 1, end - 1, item.items, !item.repeated);
    return item.repeated ? inner : ["", ...inner];
  };

  const expanded = spell(0, text.length, parameters, true);
  const spellings =
    expanded.length > MAX_PATTERNS ? spell(0, text.length, parameters, false) : expanded;
  const head = text.indexOf(name);
  return spellings.map((each) =>
    (head > 0 ? `${each.slice(0, head)}_${each.slice(head + name.length)}` : each)
      .replace(/ +/g, " ")
      .replaceAll("( ", "(")
      .replaceAll(" )", ")"),
  );
}

/** `<bound name>+` is `bound-name bound-name ...`. */
function variableOf(written: string, isLiteral: boolean): string {
  const [, words, repeat] =
    /^[<⟨〈〈]([\p{L}\p{N}][^<>⟨⟩〈〉〈〉]*)[>⟩〉〉]([\p{N}]*[*+]?)$/u.exec(written) ?? [];
  if (isLiteral || words === undefined) return written;
  const name = words.trim().replace(/\s+/g, "-") + (repeat ?? "").replace(/[*+]/, "");
  if (written.endsWith("*")) return `${name} ...`;
  return written.endsWith("+") ? `${name} ${name} ...` : name;
}
