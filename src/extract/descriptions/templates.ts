// A name with no text of its own may be an instance of one that has: `list-ref` of `*-ref`.
import type { Family } from "../../model/definition.js";
import { once } from "../../model/once.js";
import type { Extraction, FoundDefinition } from "../extraction.js";

/** A sign that stands for a whole word of a name. */
const SIGN = /^[*%@](?=[-?!=]|$)|(?<=-)[*%@](?=[-?!]|$)/;

interface Template {
  definition: FoundDefinition;
  placeholder: string;
  before: string;
  after: string;
}

/** Bounds the search. */
const MAX_TEMPLATES = 500;

/** The most exact come first. */
const templatesOf = once(({ definitions }: Extraction): Template[] =>
  definitions
    .flatMap((definition) => {
      const sign = SIGN.exec(definition.name);
      if (!sign) return [];
      const { 0: placeholder, index } = sign;
      const [before, after] = [definition.name.slice(0, index), definition.name.slice(index + 1)];
      return { definition, placeholder, before, after };
    })
    .slice(0, MAX_TEMPLATES)
    .sort((a, b) => b.definition.name.length - a.definition.name.length),
);

export function templateFor(
  extraction: Extraction,
  { name, group }: FoundDefinition,
): { definition: FoundDefinition; family: Family } | undefined {
  const templates = templatesOf(extraction);
  // Alone, `*` is multiplication.
  if (templates.length < 3) return undefined;
  const siblings = extraction.entries[group]?.signatures ?? [];
  for (const { definition, placeholder, before, after } of templates) {
    if (definition.group === group || !name.startsWith(before) || !name.endsWith(after)) continue;
    const value = name.slice(before.length, name.length - after.length);
    // The word that fills the sign is the one that the whole entry is about.
    const isShared = siblings.slice(0, 4).every(({ parsed }) => parsed.name.includes(value));
    if (/^[a-z][a-z\d-]*$/.test(value) && isShared)
      return { definition, family: { template: definition.name, placeholder, value } };
  }
  return undefined;
}
