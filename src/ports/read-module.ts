// From the text of one module to its library.
import type { Source } from "../read/source.js";
import { identifierKey } from "../sexp/lexical.js";
import type { Export, Library } from "./library.js";
import {
  type Dialect,
  type ModuleText,
  type Contents,
  Module,
  type Surroundings,
} from "./module.js";
import { union } from "./name-sets.js";
import { readForms } from "./read-body.js";
import { comesFromCore, findOrigin, hiddenExport } from "./scope.js";

export interface FoundModule extends ModuleText {
  source: Source;
  dialect: Dialect;
  /** Its name as text. */
  title: string | null;
}

export function readModule(found: FoundModule, surroundings: Surroundings): Library {
  const { source, dialect, forms } = found;
  const module = new Module(dialect, surroundings, [source], findOrigin);
  const { contents } = module;
  const start = found.name ?? { start: 0, end: 0 };
  dialect.prepare?.(module, start, forms);
  if (found.isPartial) module.doubt(start, "a part of it is defined elsewhere");
  readForms(forms, module);
  // A Scheme that has an SRFI built in may keep an empty module, so that importing it succeeds.
  if (dialect.hasCore && isEmpty(contents) && !hiddenExport(module))
    module.doubt(start, "it is empty, and may stand for what is built in");
  const { exports, doubt, leavesToCore } = union([
    ...contents.exports.map((set) => set()),
    { exports: [], doubt: hiddenExport(module) },
  ]);
  return {
    name: found.title,
    at: contents.exportAt ?? module.placeOf(start),
    exports: distinct(exports),
    doubt,
    isComplete: !doubt,
    repeats: [...contents.lists.values()].flatMap(repeatsIn),
    faults: contents.faults,
    leavesToCore: (name) =>
      dialect.hasCore && (comesFromCore(module, name) || !!leavesToCore?.(name)),
    definitionOf: (name) => contents.definitions.get(name)?.[0]?.at,
  };
}

function isEmpty({ exportAt, definitions }: Contents): boolean {
  return !exportAt && definitions.size === 0;
}

/** Each name once, by an export that is not conditional if it has one. */
function distinct(exports: Export[]): Export[] {
  const byName = new Map<string, Export>();
  for (const each of exports) {
    const earlier = byName.get(identifierKey(each.name));
    if (!earlier || (earlier.isConditional && !each.isConditional))
      byName.set(identifierKey(each.name), each);
  }
  return [...byName.values()];
}

function repeatsIn(list: Export[]): Export[] {
  const seen = new Set<string>();
  return list.filter(({ name }) => seen.has(name) || !seen.add(name));
}
