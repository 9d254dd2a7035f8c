// parameters = item*
// item       = (name | <variable> | key: name | "(" item* ")" | "[" item* "]") ["..."]
//            | "." name | item "|" item | "#!optional" item* | "#!key" item* | "#!rest" name
//            | #:key datum
import type { NamedParameter, Parameter, ParameterGroup } from "../model/signature.js";
import type { Token } from "./tokens.js";

/** A slip in a signature's notation, which did not stop it from being read. */
export interface SignatureFault {
  code: "unclosed-bracket" | "stray-bracket" | "missing-open-paren";
  message: string;
}

const CLOSER_OF: Record<string, string> = { "(": ")", "#(": ")", "[": "]", "{": "}" };

const PREFIXES = ["'", "`", "#'", "#`", ",", ",@"];
const NO_SPACE_AFTER = new Set(["", ...Object.keys(CLOSER_OF), ...PREFIXES]);
const NO_SPACE_BEFORE = new Set(Object.values(CLOSER_OF));

/** Reads tokens into parameters, and spells them out again, evenly spaced, as `text`. */
export class ParameterReader {
  text = "";
  readonly faults: SignatureFault[] = [];
  private at = 0;
  private lastPiece = "";

  constructor(
    private readonly tokens: readonly Token[],
    private readonly isLiteral: (token: Token) => boolean,
  ) {}

  /** Appends to `text`, and gives the range of what it appended. */
  write(piece: string): [number, number] {
    const isTight = NO_SPACE_AFTER.has(this.lastPiece) || NO_SPACE_BEFORE.has(piece);
    if (!isTight) this.text += " ";
    this.lastPiece = piece;
    this.text += piece;
    return [this.text.length - piece.length, this.text.length];
  }

  /** Reads the tokens from `start` up to `end`. */
  read(start: number, end: number): Parameter[] {
    this.at = start;
    return this.readItems(end, []);
  }

  private readItems(end: number, awaited: readonly string[]): Parameter[] {
    const items: Parameter[] = [];
    while (this.at < end) {
      const token = this.tokens[this.at] as Token;
      if (token.kind === "close" && awaited.includes(token.text)) break;
      this.at++;
      this.readItem(token, items, end, awaited);
    }
    return items;
  }

  private readItem(
    token: Token,
    items: Parameter[],
    end: number,
    awaited: readonly string[],
  ): void {
    const previous = items.at(-1);
    const next = this.at < end ? this.tokens[this.at] : undefined;
    if (token.kind === "close") {
      this.faults.push({ code: "stray-bracket", message: `\`${token.text}\` closes nothing` });
    } else if (token.kind === "open") {
      items.push(this.readGroup(token, end, awaited));
    } else if (token.kind === "ellipsis") {
      const range = this.write("...");
      // In `key value ... ...`, there is an ellipsis for each of the pair.
      const last = items.findLast(({ repeated }) => !repeated);
      if (last && (last === previous || this.tokens[this.at - 2]?.kind === "ellipsis"))
        last.repeated = true;
      else if (previous) previous.repeated = true;
      else items.push({ kind: "name", name: "...", range, repeated: true });
    } else if (token.kind === "bar" && previous && next) {
      // An alternative fills the same place as the item before it.
      this.write("|");
      this.at++;
      this.readItem(next, [], end, awaited);
    } else if ((token.kind === "dot" || token.text === "#!rest") && next && isName(next)) {
      this.write(token.text);
      this.at++;
      items.push({ ...this.readName(next), kind: "rest" });
    } else if (token.text === "#!optional" || token.text === "#!key") {
      const [start] = this.write(token.text);
      const rest = this.readItems(end, awaited);
      const keyed = rest.map((item) =>
        item.kind === "name" ? { ...item, kind: "keyword" as const } : item,
      );
      const inner = token.text === "#!key" ? keyed : rest;
      items.push({
        kind: "optional",
        items: inner,
        range: [start, this.text.length],
        repeated: false,
      });
    } else if (
      token.text.includes(":") &&
      /^(?:#:\w.*|\w.*:)$/.test(token.text) &&
      next &&
      isName(next)
    ) {
      const [start] = this.write(token.text);
      this.at++;
      const { range, repeated } = this.readName(next);
      const name = token.text.replace(/^#:|:$/, "");
      items.push({ kind: "keyword", name, range: [start, range[1]], repeated });
    } else if (
      /^#:\w/.test(token.text) &&
      next?.kind === "datum" &&
      !PREFIXES.includes(next.text)
    ) {
      // A value after a keyword is its default, so the keyword may be left out.
      const [start] = this.write(token.text);
      const range: [number, number] = [start, this.write(next.text)[1]];
      this.at++;
      const keyword: Parameter = {
        kind: "keyword",
        name: token.text.slice(2),
        range,
        repeated: false,
        default: next.text,
      };
      items.push({ kind: "optional", items: [keyword], range, repeated: false });
    } else if (token.kind === "dot" || PREFIXES.includes(token.text)) {
      if (token.kind !== "comma") this.write(token.text);
    } else {
      items.push(this.readName(token));
    }
  }

  private readName(token: Token): NamedParameter {
    const range = this.write(token.text);
    if (token.kind !== "variable") {
      const kind = token.kind !== "word" || this.isLiteral(token) ? "literal" : "name";
      return { kind, name: token.text, range, repeated: false };
    }
    const name = token.text.replace(/[*+]$/, "").replace(/[<>⟨⟩〈〉〈〉]/g, "");
    return { kind: "name", name, range, repeated: /[*+]$/.test(token.text) };
  }

  private readGroup(open: Token, end: number, awaited: readonly string[]): ParameterGroup {
    const closer = CLOSER_OF[open.text] as string;
    const [start] = this.write(open.text);
    const items = this.readItems(end, [...awaited, closer]);
    if (this.at < end && this.tokens[this.at]?.text === closer) this.at++;
    else
      this.faults.push({ code: "unclosed-bracket", message: `\`${open.text}\` is never closed` });
    const range: [number, number] = [start, this.write(closer)[1]];
    const next = this.tokens[this.at];
    const starred =
      next?.start === this.tokens[this.at - 1]?.end && /^[*+]$/.test(next?.text ?? "");
    if (starred && this.at < end) this.text += this.tokens[this.at++]?.text;
    return { kind: open.text === "[" ? "optional" : "list", items, range, repeated: starred };
  }
}

function isName(token: Token): boolean {
  return token.kind === "word" || token.kind === "variable";
}

/** Every named parameter, in order, however deep it is nested. */
export function namedParameters(
  parameters: readonly Parameter[],
  found: NamedParameter[] = [],
): NamedParameter[] {
  for (const item of parameters) {
    if ("items" in item) namedParameters(item.items, found);
    else found.push(item);
  }
  return found;
}
