// The reader: R7RS external representations, with R6RS brackets and abbreviations.
//
//   datum := atom | ( datum* ) | ( datum+ . datum ) | #( datum* ) | #u8( byte* )
//          | 'datum | `datum | ,datum | ,@datum | #n=datum
//
// `#;datum`, comments and the directives `#!fold-case`, `#!no-fold-case` and `#!r6rs` may stand
// between any two tokens.
import { SrfidocError } from "../model/error.js";
import { createLocator } from "../read/locator.js";
import { type AtomContext, type HashHook, readAtom, type SyntaxFault } from "./atoms.js";
import type { Datum, Extent } from "./datum.js";
import { ABBREVIATIONS } from "./lexical.js";
import { type Lexicon, type Token, tokenize } from "./tokenize.js";
import { locateImbalance, locateUnclosedString } from "./unbalanced.js";

export const READER_LIMITS = { depth: 200, length: 8_000_000, faults: 100 } as const;

export interface ReadOptions {
  /** By default, `#` syntax that the standards lack is a fault. */
  onUnknownHash?: HashHook;
  lexicon?: Lexicon;
}

export interface Reading {
  /** Empty where the text is unbalanced or past a limit, since its structure is then unknown. */
  data: Datum[];
  faults: SyntaxFault[];
}

/** Reads all the data in `text`. Never throws. */
export function tryReadData(text: string, options: ReadOptions = {}): Reading {
  const reader = new Reader(text, options);
  try {
    return { data: reader.readAll(), faults: reader.faults };
  } catch (error) {
    if (error instanceof Unreadable) return { data: [], faults: [error.fault] };
    throw error;
  }
}

/** Reads all the data in `text`, and throws at a fault with its line and column. */
export function readData(text: string, options: ReadOptions = {}): Datum[] {
  const { data, faults } = tryReadData(text, options);
  if (!faults[0]) return data;
  const { line, column } = createLocator(text)(faults[0].start);
  throw new SrfidocError(`line ${line}, column ${column}: ${faults[0].message}`);
}

class Unreadable extends Error {
  constructor(readonly fault: SyntaxFault) {
    super(fault.message);
  }
}

function giveUp({ start, end }: Extent, message: string): never {
  throw new Unreadable({ start, end, message });
}

const DIRECTIVE = /^#!(?:(?:no-)?fold-case|r6rs)$/i;

class Reader implements AtomContext {
  readonly faults: SyntaxFault[] = [];
  readonly onUnknownHash: HashHook | undefined;
  foldCase = false;
  private readonly tokens: Iterator<Token, void>;
  /** A token that was read too far. */
  private held: Token | undefined;

  constructor(
    private readonly text: string,
    private readonly options: ReadOptions,
  ) {
    this.onUnknownHash = options.onUnknownHash;
    this.tokens = tokenize(text, options.lexicon);
  }

  report({ start, end }: Extent, message: string): void {
    if (this.faults.length < READER_LIMITS.faults) this.faults.push({ start, end, message });
  }

  readAll(): Datum[] {
    if (this.text.length > READER_LIMITS.length) {
      giveUp({ start: 0, end: 0 }, `the text is longer than ${READER_LIMITS.length} characters`);
    }
    const data: Datum[] = [];
    for (let token = this.next(0); token; token = this.next(0)) {
      if (token.type === "close") this.failUnbalanced(token);
      data.push(this.readDatum(token, 0));
    }
    return data;
  }

  /** The next token that is neither a comment nor a directive. */
  private next(depth: number): Token | undefined {
    for (;;) {
      const token = this.held ?? this.tokens.next().value ?? undefined;
      this.held = undefined;
      if (!token) return undefined;
      if (token.unterminated) this.failUnterminated(token);
      if (token.type === "datum-comment") this.readAfter(token, depth + 1);
      else if (token.type === "hash" && DIRECTIVE.test(token.text)) this.obey(token.text);
      else if (token.type !== "comment") return token;
    }
  }

  private obey(directive: string): void {
    if (/fold-case/i.test(directive)) this.foldCase = !/no-/i.test(directive);
  }

  private readDatum(token: Token, depth: number): Datum {
    const { start, end, text } = token;
    switch (token.type) {
      case "open":
        return this.readSequence(token, depth + 1);
      case "quote": {
        const name = ABBREVIATIONS.get(text) as string;
        const quoted = this.readAfter(token, depth + 1);
        const items: Datum[] = [{ type: "symbol", name, start, end }, quoted];
        return { type: "list", items, start, end: quoted.end };
      }
      case "label":
        return { ...this.readAfter(token, depth + 1), label: text.slice(1, -1) };
      case "dot":
        this.report(token, "a dot belongs before the last item of a list");
        return { type: "opaque", text, start, end };
      default:
        return readAtom(token, this);
    }
  }

  /** The datum that a prefix such as `'` or `#;` applies to. */
  private readAfter(prefix: Token, depth: number): Datum {
    this.limitDepth(prefix, depth);
    const token = this.next(depth);
    if (token && token.type !== "close") return this.readDatum(token, depth);
    this.held = token;
    this.report(prefix, `nothing follows \`${prefix.text}\``);
    return { type: "opaque", text: "", start: prefix.end, end: prefix.end };
  }

  private readSequence(open: Token, depth: number): Datum {
    this.limitDepth(open, depth);
    const isList = open.text.length === 1;
    const items: Datum[] = [];
    let dot: { token: Token; index: number } | undefined;
    let token = this.next(depth);
    for (; token?.type !== "close"; token = this.next(depth)) {
      if (!token) this.failUnbalanced(open);
      if (token.type === "dot" && isList && !dot && items.length > 0) {
        dot = { token, index: items.length };
      } else items.push(this.readDatum(token, depth));
    }
    if ((open.text === "[") !== (token.text === "]")) {
      this.report(token, `\`${token.text}\` closes a list that \`${open.text}\` opened`);
    }
    const extent = { start: open.start, end: token.end };
    if (open.text === "#(") return { type: "vector", items, ...extent };
    if (!isList) return { type: "bytevector", items: this.checkBytes(items), ...extent };
    if (dot?.index === items.length - 1) {
      return { type: "list", items: items.slice(0, -1), tail: items[dot.index], ...extent };
    }
    if (dot) this.report(dot.token, "exactly one item must follow a dot");
    return { type: "list", items, ...extent };
  }

  private checkBytes(items: Datum[]): Datum[] {
    for (const item of items) {
      const text =
        item.type === "number" ? item.text.replace(/#[ed]/gi, "").replace("#", "0") : "?";
      const isByte = Number.isInteger(+text) && +text >= 0 && +text <= 255;
      if (!isByte) this.report(item, "a bytevector holds only integers from 0 to 255");
    }
    return items;
  }

  private limitDepth(token: Token, depth: number): void {
    if (depth <= READER_LIMITS.depth) return;
    giveUp(token, `the data are nested more than ${READER_LIMITS.depth} deep`);
  }

  private failUnterminated(token: Token): never {
    if (token.type === "comment") giveUp({ ...token, end: token.start + 2 }, "`#|` has no `|#`");
    const { start, text } = locateUnclosedString(this.text, token);
    const what = text.startsWith("|") ? "symbol" : "string";
    giveUp({ start, end: start + 1 }, `this ${what} seems to lack its closing \`${text[0]}\``);
  }

  private failUnbalanced(token: Token): never {
    let surplus = 0;
    for (const each of tokenize(this.text, this.options.lexicon)) {
      if (each.unterminated) this.failUnterminated(each);
      surplus += Number(each.type === "open") - Number(each.type === "close");
    }
    if (surplus === 0 || surplus > 0 !== (token.type === "open")) {
      giveUp(token, `this \`${token.text}\` has no partner`);
    }
    throw new Unreadable(locateImbalance(this.text, surplus));
  }
}
