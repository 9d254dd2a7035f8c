// TeX as ordinary prose on one line, for the formats that have no mathematics of their own.
// A typesetting library gives MathML alone, and takes longer to load than a manual does to write.
//
//   row  = { atom | "_" atom | "^" atom }
//   atom = "{" row "}" | command { atom } | character
import { text, textOf } from "../nodes.js";
import type { Inline } from "../tree.js";
import * as known from "./symbols.js";

const TOKEN = /\\[a-zA-Z]+|\\[^]|\s+|[^]/gu;
const MAX_DEPTH = 32;

const SPACED_CHARACTERS = new Map([
  ["=", "="],
  ["<", "<"],
  [">", ">"],
  ["+", "+"],
  ["-", "−"],
]);

/** After one of these, a sign belongs to the number that follows. */
const AWAITS_OPERAND = /^$|[ ([{⟨⌊⌈]$/;

/** Undefined if the formula has a command that is not known here. */
export function typeset(tex: string): Inline[] | undefined {
  const reader = new Reader(tex.match(TOKEN) ?? []);
  const nodes = reader.row();
  return reader.isWhole ? nodes : undefined;
}

class Reader {
  isWhole = true;
  private at = 0;
  private depth = 0;
  /** A subscript or superscript is set without spaces. */
  private inScript = false;

  constructor(private readonly tokens: string[]) {}

  row(closer?: string): Inline[] {
    const nodes: Inline[] = [];
    while (this.at < this.tokens.length && this.tokens[this.at] !== closer) {
      for (const node of this.atom(nodes.at(-1))) append(nodes, node);
    }
    if (closer !== undefined && this.tokens[this.at++] !== closer) this.isWhole = false;
    const last = nodes.at(-1);
    if (last?.type === "text") last.value = last.value.trimEnd();
    return nodes;
  }

  private atom(previous?: Inline): Inline[] {
    const token = this.tokens[this.at++] ?? "";
    if (token === "" || this.depth >= MAX_DEPTH) return this.giveUp();
    this.depth++;
    const nodes = token.startsWith("\\")
      ? this.command(token.slice(1), previous)
      : this.character(token, previous);
    this.depth--;
    return nodes;
  }

  private argument(): Inline[] {
    if (this.tokens[this.at]?.trim() === "") this.at++;
    return this.atom();
  }

  private character(token: string, previous?: Inline): Inline[] {
    if (token === "{") return this.row("}");
    if (token === "}") return this.giveUp();
    if (token === "_" || token === "^") return [this.script(token)];
    if (token.trim() === "") return [];
    if (token === "&" || token === "~") return [text(" ")];
    if (token === "," || token === ":") return [text(this.inScript ? token : `${token} `)];
    if (/\p{L}/u.test(token)) return [{ type: "variable", children: [text(token)] }];
    const sign = SPACED_CHARACTERS.get(token);
    return sign ? this.operator(sign, previous) : [text(token === "'" ? "′" : token)];
  }

  private script(sign: string): Inline {
    const outer = this.inScript;
    this.inScript = true;
    const children = this.argument();
    this.inScript = outer;
    return { type: sign === "_" ? "subscript" : "superscript", children };
  }

  private operator(sign: string, previous?: Inline): Inline[] {
    const isUnary = /[−+±]/.test(sign) && AWAITS_OPERAND.test(textOf(previous ? [previous] : []));
    return [text(this.inScript || isUnary || !previous ? sign : ` ${sign} `)];
  }

  private command(name: string, previous?: Inline): Inline[] {
    const symbol = known.SYMBOLS.get(name);
    if (symbol) return [text(symbol)];
    const operator = known.OPERATORS.get(name);
    if (operator) return this.operator(operator, previous);
    const accent = known.ACCENTS.get(name);
    if (accent) return [{ type: "variable", children: [text(textOf(this.argument()) + accent)] }];
    if (known.SPACES.has(name)) return [text(" ")];
    if (known.UNSEEN.has(name)) {
      // `\right.` is a bracket that does not show.
      if (this.tokens[this.at] === ".") this.at++;
      return [];
    }
    if (known.TEXT_COMMANDS.has(name)) return [text(this.words())];
    if (known.FUNCTIONS.has(name)) {
      return [text(/^[(_^]/.test(this.tokens[this.at] ?? "") ? name : `${name} `)];
    }
    return this.construct(name);
  }

  private construct(name: string): Inline[] {
    if (name === "\\" || name === "cr") return [text("; ")];
    if (name === "sqrt" && this.tokens[this.at] !== "[")
      return [text("√"), ...grouped(this.argument())];
    if (/^[dt]?frac$/.test(name))
      return [...grouped(this.argument()), text("/"), ...grouped(this.argument())];
    if (name === "binom")
      return [text("C("), ...this.argument(), text(", "), ...this.argument(), text(")")];
    if (name === "pmod") return [text(" (mod "), ...this.argument(), text(")")];
    if (name === "mathbb") {
      const letter = textOf(this.argument());
      return [text(known.BLACKBOARD.get(letter) ?? letter)];
    }
    if (name !== "begin" && name !== "end") return this.giveUp();
    const environment = this.words();
    // An array's next argument aligns its columns.
    if (name === "begin" && environment === "array") this.words();
    const bracket = known.MATRICES.get(environment)?.[name === "begin" ? 0 : 1];
    return bracket ? [text(bracket)] : [];
  }

  /** An argument as it is written. */
  private words(): string {
    if (this.tokens[this.at]?.trim() === "") this.at++;
    if (this.tokens[this.at] !== "{") return this.tokens[this.at++] ?? "";
    const end = this.tokens.indexOf("}", this.at);
    if (end < 0) return textOf(this.giveUp());
    const words = this.tokens.slice(this.at + 1, end).join("");
    this.at = end + 1;
    return words.replace(/\\(?=\W)/g, "");
  }

  private giveUp(): Inline[] {
    this.isWhole = false;
    this.at = this.tokens.length;
    return [];
  }
}

function grouped(nodes: Inline[]): Inline[] {
  return /^[\p{L}\p{N}\p{M}.]*$/u.test(textOf(nodes)) ? nodes : [text("("), ...nodes, text(")")];
}

function append(nodes: Inline[], node: Inline): void {
  const last = nodes.at(-1);
  if (last?.type === "text" && node.type === "text") {
    last.value += last.value.endsWith(" ") ? node.value.trimStart() : node.value;
  } else nodes.push(node);
}
