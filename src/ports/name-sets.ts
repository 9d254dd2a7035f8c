// Import sets, which every module system builds with the same few operations.
import { type Datum, headOf, symbolName } from "../sexp/datum.js";
import type { Export, Import, Names, NameSet, Origin } from "./library.js";
import type { Module } from "./module.js";
import { operandsOf, pairsIn } from "./forms.js";

export function lazily<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => (known ??= { value: compute() }).value;
}

const indexes = new WeakMap<Names, Map<string, Export>>();

export function originIn(names: Names, name: string): Origin {
  const index = indexes.get(names) ?? new Map(names.exports.map((each) => [each.name, each]));
  indexes.set(names, index);
  const found = index.get(name);
  if (found) return found.origin();
  return names.doubt && (names.doubt.mayBe?.(name) ?? true) ? "unknown" : [];
}

export function union(sets: readonly Names[]): Names {
  const doubts = sets.flatMap(({ doubt }) => doubt ?? []);
  const mayBe = (name: string): boolean => doubts.some((doubt) => doubt.mayBe?.(name) ?? true);
  return {
    exports: sets.flatMap(({ exports }) => exports),
    doubt: doubts[0] && { ...doubts[0], mayBe },
    leavesToCore: (name) => sets.some((set) => set.leavesToCore?.(name)),
  };
}

export function without(names: Names, hidden: readonly Datum[]): Names {
  const dropped = new Set(hidden.map(symbolName));
  return { ...names, exports: names.exports.filter(({ name }) => !dropped.has(name)) };
}

export function respelt(names: Names, spell: (name: string) => string): Names {
  return {
    ...names,
    exports: names.exports.map((each) => ({ ...each, name: spell(each.name) })),
    doubt: names.doubt && { ...names.doubt, mayBe: undefined },
  };
}

/** Each item is a name, or an inner and an outer name. */
export function only(set: NameSet, items: readonly Datum[], module: Module): Names {
  const exports = items.flatMap((item): Export[] => {
    const [inner, outer = inner] = pairsIn([item])[0] ?? [];
    if (inner?.type !== "symbol" || outer?.type !== "symbol") return [];
    const origin = (): Origin => {
      const found = originIn(set(), inner.name);
      // If the other library lacks the name, the fault is not this one's export.
      return found.length === 0 ? "unknown" : found;
    };
    const at = module.placeOf(outer);
    return [{ name: outer.name, at, isListed: false, isConditional: false, origin }];
  });
  return { exports };
}

type Operation = (set: NameSet, operands: Datum[], module: Module) => Names;

const select: Operation = (set, operands, module) => only(set, operands, module);
const except: Operation = (set, operands) => without(set(), operands);
const prefix: Operation = (set, [word]) => respelt(set(), (name) => symbolName(word) + name);
const rename: Operation = (set, operands, module) => {
  const inner = pairsIn(operands).flatMap((pair) => pair.slice(0, 1));
  return union([without(set(), inner), only(set, operands, module)]);
};

/** The reports' words, and those of Racket and Gerbil. */
const OPERATIONS = new Map<string | undefined, Operation>([
  ["only", select],
  ["only-in", select],
  ["except", except],
  ["except-in", except],
  ["all-except", except],
  ["prefix", prefix],
  ["prefix-in", prefix],
  ["rename", rename],
  ["rename-in", rename],
  ["for", (set) => set()],
]);

export function readImport(spec: Datum, module: Module): Import {
  const operation = OPERATIONS.get(headOf(spec));
  const operands = operandsOf(spec);
  // Racket alone puts the prefix first.
  if (operation === prefix && module.dialect.name === "Racket") operands.reverse();
  const [inner, ...rest] = operands;
  if (!operation || !inner) return { reference: spec, names: lazily(() => module.exportsOf(spec)) };
  const { reference, names } = readImport(inner, module);
  return { reference, names: lazily(() => operation(names, rest, module)) };
}

export function addImports(specs: readonly Datum[], module: Module): void {
  for (const spec of specs) module.contents.imports.push(readImport(spec, module));
}

/** Exports all that those imports bring in. */
export function addReexports(specs: readonly Datum[], module: Module): void {
  for (const spec of specs) {
    const imported = readImport(spec, module);
    module.contents.imports.push(imported);
    module.exportAll(spec, () => module.wholesale(spec, imported.names()));
  }
}
