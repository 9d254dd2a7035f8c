// Pairs the definitions that went with those that came, where they look like the same thing.
import type { Definition } from "../model/definition.js";
import { slotsOf } from "../signature/slots.js";

/** What each likeness counts for. No one of them makes a rename by itself. */
const WEIGHTS = { name: 0.4, description: 0.45, parameters: 0.15 };
const LIKELY = 0.6;

interface Profile {
  definition: Definition;
  name: Set<string>;
  description: Set<string>;
  parameters: Set<string>;
}

/** For each of `fresh` that is likely one of `gone` under a new name, that one. */
export function findRenames(
  gone: readonly Definition[],
  fresh: readonly Definition[],
  textOf: (definition: Definition) => string,
): Map<Definition, Definition> {
  const profiles = (all: readonly Definition[]): Profile[] =>
    all.map((definition) => profileOf(definition, textOf(definition)));
  const candidates = profiles(fresh);
  const pairs = profiles(gone).flatMap((old) =>
    candidates.flatMap((current) => {
      const score = likeness(old, current);
      return score >= LIKELY ? [{ old: old.definition, current: current.definition, score }] : [];
    }),
  );

  const renames = new Map<Definition, Definition>();
  const taken = new Set<Definition>();
  for (const { old, current } of pairs.sort((a, b) => b.score - a.score)) {
    if (taken.has(old) || renames.has(current)) continue;
    taken.add(old);
    renames.set(current, old);
  }
  return renames;
}

function profileOf(definition: Definition, text: string): Profile {
  const { name, signatures } = definition;
  const letters = Array.from(name, (_, index) => name.slice(index, index + 2));
  const words = text.split(/[\s(),.;]+/).filter((word) => word && word !== name);
  const parameters = signatures.flatMap(slotsOf).map((slot) => slot.name);
  return {
    definition,
    name: new Set(letters),
    description: new Set(words),
    parameters: new Set([definition.kind, ...parameters]),
  };
}

function likeness(a: Profile, b: Profile): number {
  const name = overlap(a.name, b.name);
  // Where neither has a description, the name has to speak for it.
  const undescribed = a.description.size + b.description.size === 0;
  const description = undescribed ? name ** 2 : overlap(a.description, b.description);
  return (
    WEIGHTS.name * name +
    WEIGHTS.description * description +
    WEIGHTS.parameters * overlap(a.parameters, b.parameters)
  );
}

/** The Dice coefficient: 1 for equal sets, and 0 for sets that share nothing. */
function overlap(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let shared = 0;
  for (const item of a) if (b.has(item)) shared++;
  return (2 * shared) / (a.size + b.size);
}
