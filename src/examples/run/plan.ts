// All that running a document's examples takes, as plain data.
import type { Extraction } from "../../extract/extraction.js";
import { isImportable, librariesOf } from "../../model/binding.js";
import type { Metadata } from "../../model/metadata.js";
import type { Position } from "../../model/position.js";
import { srfiNameOf } from "../../ports/srfi-name.js";
import { findExamples, type Runnable } from "../find/find-examples.js";

export interface Plan {
  path: string;
  metadata: Metadata;
  examples: Runnable[];
  /** The names that an implementation must bind, and those that it may. */
  required: string[];
  optional: string[];
  /** The words after the number in each of its libraries, such as `base`. */
  parts: string[][];
  /** The ways to turn its types into plain data, the likeliest first. */
  converters: Converter[];
}

export interface Converter {
  predicate: string | undefined;
  /** One conversion, or the `car` and `cdr` of a kind of pair. */
  procedures: string[];
}

const PLAIN_TYPES = ["list", "alist", "pair", "vector", "string"];

export function planExamples(
  extraction: Extraction,
  isMarked?: (position: Position) => boolean,
): Plan {
  const { metadata, page } = extraction;
  const definitions = extraction.definitions.filter(isImportable);
  const parts = [...new Set(definitions.flatMap(librariesOf))].flatMap((library) => {
    const name = srfiNameOf(library);
    return name?.srfi === metadata.srfi && name.words.length > 0 ? [name.words] : [];
  });
  const unary = definitions.filter(
    ({ kind, arity }) => kind === "procedure" && (arity?.min ?? 1) <= 1,
  );
  return {
    path: page.source.path,
    metadata,
    examples: findExamples(extraction, isMarked),
    required: definitions.filter(({ optional }) => !optional).map(({ name }) => name),
    optional: definitions.filter(({ optional }) => optional).map(({ name }) => name),
    parts,
    converters: convertersAmong(unary.map(({ name }) => name)),
  };
}

function convertersAmong(names: string[]): Converter[] {
  const pairs = names
    .filter((name) => name.endsWith("pair?"))
    .map((name) => ({
      predicate: name,
      procedures: ["car", "cdr"].map((part) => name.slice(0, -5) + part),
    }))
    .filter(({ procedures }) => procedures.every((name) => names.includes(name)));
  const conversions = PLAIN_TYPES.flatMap((type) =>
    names
      .filter((name) => new RegExp(`->(?:[a-z]+-)*${type}$`).test(name))
      .filter((name) => !/reverse|-map->|^(?:list|vector|string|number|symbol|char)->/.test(name))
      .map((name) => ({
        predicate: names.find((each) => each === name.replace(/->.*/, "?")),
        procedures: [name],
      })),
  );
  return [...pairs, ...conversions];
}

/** Whether the document says anything of an example that a program can check. */
export function isCheckable({ example }: Runnable): boolean {
  return example.expects === "error" || example.alternatives.length > 0;
}
