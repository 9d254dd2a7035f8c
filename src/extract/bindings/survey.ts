// What the clues to notation ask of a document as a whole. Most ask nothing, so it waits for them.
import { groupBy } from "../../model/group-by.js";
import { words } from "../../model/words.js";
import { countAtMost } from "../../read/locator.js";
import { namedParameters } from "../../signature/parameters.js";
import { textIn } from "../../page/lines.js";
import type { Entry, EntrySignature } from "../extraction.js";
import type { Outline } from "../outline.js";
import { findAlternatives } from "./alternatives.js";
import { findEvaluated, findParts } from "./placement.js";

/** A little language borrows these, which no library could export without hiding Scheme's own. */
export const SCHEME_KEYWORDS = words(
  "and or not if when unless else begin set! quote quasiquote unquote _ * + ?",
);

/** A pattern, or a flat list with no result, which may as well be data. */
const NO_EXAMPLE = / \.\.\.|[<⟨]\w|…|^\([^()]*\)$/;

export class Survey {
  #alternatives?: ReadonlyMap<string, string>;
  #prefix?: string;
  #macroParts?: ReadonlyMap<string, readonly EntrySignature[]>;
  #borrowed?: number;
  #words?: ReadonlySet<string>;
  #outermost?: ReadonlySet<string>;
  #parts?: ReadonlyMap<string, string>;
  #evaluated?: ReadonlySet<string>;
  /** Whether the document has an index of most of its names. */
  readonly hasIndex: boolean;
  /** How many of its signatures have a label or a result. */
  readonly typed: number;
  readonly parenthesized: number;

  constructor(
    readonly outline: Outline,
    private readonly entries: readonly Entry[],
    readonly signatures: readonly EntrySignature[],
    private readonly names: readonly string[],
  ) {
    this.hasIndex = names.filter((name) => this.isIndexed(name)).length > names.length / 2;
    this.typed = signatures.filter(isTyped).length;
    this.parenthesized = signatures.filter(({ parsed }) => parsed.parenthesized).length;
  }

  isIndexed(name: string): boolean {
    return this.outline.witnesses.listed.has(name.toLowerCase());
  }

  /** The names that the grammar lists, each with the variable that it is listed for. */
  get alternatives(): ReadonlyMap<string, string> {
    return (this.#alternatives ??= findAlternatives(this.outline));
  }

  /** Whether a name starts with the word or sign that many of the document's names do. */
  hasUsualPrefix(name: string): boolean {
    const prefix = prefixOf(name);
    return prefix !== undefined && prefix === (this.#prefix ??= usualPrefix(this.names));
  }

  /** The signatures of macros, by the stems of their parameters. */
  get macroParts(): ReadonlyMap<string, readonly EntrySignature[]> {
    if (this.#macroParts) return this.#macroParts;
    const parts = new Map<string, EntrySignature[]>();
    for (const signature of this.signatures)
      for (const stem of signature.kind === "syntax" ? stemsOf(signature) : [])
        if (!parts.get(stem)?.push(signature)) parts.set(stem, [signature]);
    return (this.#macroParts = parts);
  }

  /** The stems of its names and of their parameters. */
  get words(): ReadonlySet<string> {
    return (this.#words ??= new Set([
      ...this.names.map(stemOf),
      ...this.signatures.flatMap(stemsOf),
    ]));
  }

  /** The names that open an example in a block of code. */
  get outermost(): ReadonlySet<string> {
    if (this.#outermost) return this.#outermost;
    const names = new Set<string>();
    for (const line of this.outline.page.lines) {
      const { pre, indent, text, opensWith } = line;
      if (!pre || !text.startsWith("(") || (indent > 0 && opensWith !== "block")) continue;
      const passed = countAtMost(this.signatures, line.to, ({ span }) => span.from);
      const isSignature = (this.signatures[passed - 1]?.span.to ?? 0) > line.from;
      if (!isSignature && !NO_EXAMPLE.test(text))
        names.add(
          text
            .slice(1)
            .split(/[\s()]/, 1)
            .join(),
        );
    }
    return (this.#outermost = names);
  }

  /** The names that open a part of a macro in an example, each with what that part is called. */
  get parts(): ReadonlyMap<string, string> {
    return (this.#parts ??= findParts(this.outline.page, this.signatures));
  }

  /** The names that an example evaluates for a variable's value, or for an argument of one of the document's procedures. */
  get evaluated(): ReadonlySet<string> {
    if (this.#evaluated) return this.#evaluated;
    const { page } = this.outline;
    const procedures = this.entries.flatMap(({ signatures, body: { from, to } }) => {
      const returns = textIn(page, { from, to: Math.min(to, from + 20) }).startsWith("Returns ");
      return signatures
        .filter((each) => each.kind === "procedure" && (returns || isTyped(each)))
        .map(({ parsed }) => parsed.name)
        .filter((name) => !this.parts.has(name) && !this.alternatives.has(name));
    });
    return (this.#evaluated = findEvaluated(page, new Set(procedures)));
  }

  /** How many of Scheme's keywords have an entry with neither a label nor a result. */
  get borrowed(): number {
    return (this.#borrowed ??= new Set(
      this.signatures
        .filter((each) => SCHEME_KEYWORDS.has(each.parsed.name) && !isTyped(each))
        .map(({ parsed }) => parsed.name),
    ).size);
  }
}

/** Whether its label is one that only bindings have. */
export function isLabelled({ label }: EntrySignature): boolean {
  return label !== null && !/\b(?:pattern|method)\b/i.test(label);
}

export function isTyped({ label, parsed }: EntrySignature): boolean {
  return label !== null || parsed.resultText !== null;
}

export const stemOf = (variable: string): string =>
  variable
    .toLowerCase()
    .replace(/[-_ ]?[\p{N}]+$|s$/u, "")
    .replaceAll("-", " ");

export function stemsOf({ parsed }: EntrySignature): string[] {
  return namedParameters(parsed.parameters).map(({ name }) => stemOf(name));
}

function prefixOf(name: string): string | undefined {
  return /^(?:[:~$&%]|[a-z]+-)(?=.)/.exec(name)?.[0];
}

function usualPrefix(names: readonly string[]): string {
  const distinct = new Set(names);
  const fewest = Math.max(distinct.size / 4, 4);
  const groups = [...groupBy(distinct, prefixOf)];
  return groups.find(([prefix, some]) => prefix !== undefined && some.length >= fewest)?.[0] ?? "";
}
