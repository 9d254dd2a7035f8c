// Whose text describes a name: its own row's, its entry's, its template's, or a paragraph elsewhere.
import type { Family } from "../../model/definition.js";
import { once } from "../../model/once.js";
import { textIn } from "../../page/lines.js";
import { mentions, type Subject } from "../../prose/summary/subject.js";
import { namedParameters } from "../../signature/parameters.js";
import type { EntrySignature, Extraction, FoundDefinition } from "../extraction.js";
import { explanationsOf } from "./elsewhere.js";
import { hasProse, hasText, sharedStretches, type Stretches } from "./stretches.js";
import { templateFor } from "./templates.js";

/** The text of a name, which may be written of a template that it is a member of. */
interface Source {
  stretches: Stretches;
  family: Family | null;
}

/** The names of a longer entry are not told apart in its text. */
const MAX_NAMES = 200;

export function findSource(extraction: Extraction, definition: FoundDefinition): Source {
  const { group, name, family } = definition;
  const shared = sharedStretches(extraction)[group] as Stretches;
  const own = ownStretches(extraction.entries[group]?.signatures ?? []).get(name);
  if (own || hasProse(extraction.page, shared.body)) return { stretches: own ?? shared, family };
  const template = hasText(extraction.page, shared.body)
    ? undefined
    : templateFor(extraction, definition);
  const stretches = template && sharedStretches(extraction)[template.group];
  if (stretches) return { stretches, family: template.family };
  const isLedInto = shared.lead && mentions(textIn(extraction.page, shared.lead), name);
  const body = isLedInto ? undefined : explanationsOf(extraction).get(name.toLowerCase());
  if (!body) return { stretches: shared, family };
  const signatures = shared.signatures.filter(({ names }) => names.includes(name));
  // A grammar stays with its name, unless it is that of many.
  const lead = subjectsOf(shared).names.length <= 2 ? shared.body : undefined;
  return { stretches: { lead, body, signatures }, family };
}

/** The names that have a row of a table, or other text, to themselves. */
const ownStretches = once((signatures: readonly EntrySignature[]): Map<string, Stretches> => {
  const byName = new Map<string, Stretches>();
  const byPlace = new Map<number, Stretches & { signatures: EntrySignature[] }>();
  for (const signature of signatures) {
    const { description: body, names } = signature;
    if (!body) continue;
    const stretches = byPlace.get(body.from) ?? { body, signatures: [] };
    byPlace.set(body.from, stretches);
    stretches.signatures.push(signature);
    for (const name of names) if (!byName.has(name)) byName.set(name, stretches);
  }
  return byName;
});

export const subjectsOf = once(({ signatures }: Stretches): Omit<Subject, "name"> => {
  const written = signatures.slice(0, MAX_NAMES).map(({ parsed }) => parsed);
  const parameters = written.flatMap((each) => namedParameters(each.parameters));
  return {
    names: [...new Set(written.map(({ name }) => name))],
    parameters: [...new Set(parameters.map(({ name }) => name))],
  };
});
