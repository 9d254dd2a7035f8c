// The type that a name or a result's text stands for, in one document.
import type { Family } from "../../model/definition.js";
import { identifierKey } from "../../sexp/lexical.js";
import type { FoundDefinition } from "../extraction.js";
import { type Predicates, typeOfPhrase, type Vocabulary } from "./phrase.js";
import { STANDARD_TYPES } from "./standard-types.js";
import { TYPE_NOUNS, USUAL_NAMES, USUAL_SUFFIXES } from "./usual-names.js";

/** Nothing longer is the name of a type. */
const MAX_NAME_LENGTH = 60;

export class TypeNames implements Vocabulary {
  /** The document's own predicates of one argument. */
  private readonly predicates = new Set<string>();
  /** By the last word of its name, as `runner` for `test-runner?`. Null where two share one. */
  private readonly byLastWord = new Map<string, string | null>();
  private readonly known = new Map<string, Predicates>();

  constructor(
    private readonly definitions: readonly FoundDefinition[],
    private readonly notation: ReadonlyMap<string, string[]>,
  ) {
    for (const { name, arity, signatures } of definitions) {
      if (!name.endsWith("?") || (arity && (arity.min !== 1 || arity.max !== 1))) continue;
      // `(queue-empty? queue)` asks about a queue, and so does not tell a type from all others.
      if (name.startsWith(`${firstParameter(signatures)}-`)) continue;
      this.predicates.add(name);
      const word = name.slice(name.lastIndexOf("-") + 1, -1);
      this.byLastWord.set(word, this.byLastWord.has(word) ? null : name);
    }
  }

  isPredicate(name: string): boolean {
    return this.predicates.has(name) || STANDARD_TYPES.has(name);
  }

  typeOfNoun(noun: string): Predicates {
    const usual = TYPE_NOUNS.get(noun);
    return usual?.length !== 0 && this.predicates.has(`${noun}?`) ? [`${noun}?`] : usual;
  }

  ofParameter(written: string, family: Family | null): Predicates {
    if (written.length > MAX_NAME_LENGTH) return undefined;
    const key = family ? `${written} ${family.placeholder} ${family.value}` : written;
    if (!this.known.has(key)) this.known.set(key, this.lookUp(identifierKey(written), family));
    return this.known.get(key);
  }

  ofResult(text: string, family: Family | null): Predicates {
    const own = asMember(text, family);
    if (this.isPredicate(own)) return [own];
    return /\s|-or-/.test(text)
      ? typeOfPhrase(own, this)
      : this.ofParameter(text.replace(/^<(.*)>$/, "$1"), family);
  }

  private lookUp(name: string, family: Family | null): Predicates {
    const stem = name.replace(/(?<=\D)[-_]?\d+$|['′]+$/, "");
    const stated = this.meaningsOf(name, family) ?? this.meaningsOf(stem, family);
    if (stated) {
      const types = stated.map((meaning) => typeOfPhrase(asMember(meaning, family), this));
      const type = types.find(Boolean);
      // "An immutable pair" is loose talk, where the document has a predicate for `ipair`.
      if (type?.length === 1 && this.predicates.has(`${stem}?`)) return [`${stem}?`];
      // A name that the document explains in words we cannot read may not mean what it usually does.
      if (type || stated.some((meaning) => /\bor\b/.test(meaning.slice(0, 60)))) return type;
    }
    const noun = asMember(stem, family).toLowerCase();
    if (/\/|-or-/.test(noun)) return typeOfPhrase(noun.replaceAll("/", " or "), this);
    return (
      this.typeOfNoun(asMember(name, family)) ??
      USUAL_NAMES.get(noun) ??
      this.typeOfNoun(noun) ??
      this.ofCompound(noun, family)
    );
  }

  /** The notation speaks of a family's template, and may open a sentence with a name. */
  private meaningsOf(name: string, family: Family | null): string[] | undefined {
    const template = family ? name.replace(family.value, () => family.placeholder) : name;
    const capitalized = name.charAt(0).toUpperCase() + name.slice(1);
    return this.notation.get(name) ?? this.notation.get(template) ?? this.notation.get(capitalized);
  }

  private ofCompound(name: string, family: Family | null): Predicates {
    const own = this.byLastWord.get(name);
    if (own && isOperand(name, own, this.definitions)) return [own];
    if (/^list-of-/.test(name)) return ["list?"];
    const rest = name.slice(name.indexOf("-") + 1);
    if (rest === name || /-(?:to|of|for|from)-|->/.test(name)) return undefined;
    if (this.notation.has(rest)) return this.lookUp(rest, family);
    return this.typeOfNoun(rest) ?? USUAL_SUFFIXES.get(rest);
  }
}

/** Whether `word` is the first parameter of an operation such as `test-runner-reset`. */
function isOperand(
  word: string,
  predicate: string,
  definitions: readonly FoundDefinition[],
): boolean {
  const prefix = `${predicate.slice(0, -1)}-`;
  return definitions.some(
    ({ name, signatures }) => name.startsWith(prefix) && firstParameter(signatures) === word,
  );
}

function firstParameter(signatures: FoundDefinition["signatures"]): string | undefined {
  const [parameter] = signatures[0]?.parameters ?? [];
  return parameter && "name" in parameter ? parameter.name : undefined;
}

/** For a member of a family, `@vector` is `u8vector`. */
function asMember(text: string, family: Family | null): string {
  return family ? text.replaceAll(family.placeholder, () => family.value) : text;
}
