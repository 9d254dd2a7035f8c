// A name with no text of its own may be an instance of one that has: `list-ref` of `*-ref`.
import type { Family } from "../../model/definition.js";
import { once } from "../../model/once.js";
import { textIn } from "../../page/lines.js";
import { sectionAt } from "../../page/sections.js";
import type { Entry, Extraction, FoundDefinition } from "../extraction.js";

/** A sign that stands for a whole word of a name. */
const SIGN = /^[*%@](?=[-?!=]|$)|(?<=-)[*%@](?=[-?!]|$)/;

interface Template {
  name: string;
  group: number;
  /** The title of its section. One template may have a text for bags and another for maps. */
  topic: string | undefined;
  placeholder: string;
  before: string;
  after: string;
}

/** Bounds the search. */
const MAX_TEMPLATES = 500;

/** The most exact come first. */
const templatesOf = once(({ entries, sections }: Extraction): Template[] =>
  entries
    .flatMap(({ signatures, head }, group) =>
      signatures.flatMap(({ parsed: { name } }) => {
        const sign = SIGN.exec(name);
        if (!sign) return [];
        const { 0: placeholder, index } = sign;
        const [before, after] = [name.slice(0, index), name.slice(index + 1)];
        const topic = sectionAt(sections, head.to)?.title.toLowerCase();
        return { name, group, topic, placeholder, before, after };
      }),
    )
    .slice(0, MAX_TEMPLATES)
    .sort((a, b) => b.name.length - a.name.length),
);

/** The title and the opening of an entry's section, which say what its type is a kind of. */
function introductionTo({ page, sections }: Extraction, { head }: Entry): string {
  const section = sectionAt(sections, head.to);
  return section
    ? textIn(page, { from: section.from, to: head.from }).slice(0, 200).toLowerCase()
    : "";
}

export function templateFor(
  extraction: Extraction,
  { name, group }: FoundDefinition,
): { group: number; family: Family } | undefined {
  const templates = templatesOf(extraction);
  // Alone, `*` is multiplication.
  if (templates.length < 3) return undefined;
  const entry = extraction.entries[group] as Entry;
  const valueIn = ({ before, after }: Template): string =>
    name.slice(before.length, name.length - after.length);
  const fitting = templates.filter((template) => {
    if (
      template.group === group ||
      !name.startsWith(template.before) ||
      !name.endsWith(template.after)
    )
      return false;
    const value = valueIn(template);
    // The word that fills the sign is the one that the whole entry is about.
    const isShared = entry.signatures
      .slice(0, 4)
      .every(({ parsed }) => parsed.name.includes(value));
    return /^[a-z][a-z\d-]*$/.test(value) && isShared;
  });
  const [first] = fitting;
  if (!first) return undefined;
  const introduction = introductionTo(extraction, entry);
  const best =
    fitting.findLast(
      (each) => each.name === first.name && each.topic && introduction.includes(each.topic),
    ) ?? first;
  const { name: template, placeholder } = best;
  return { group: best.group, family: { template, placeholder, value: valueIn(best) } };
}
