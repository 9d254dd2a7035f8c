// The description and summary of each definition. A stretch is converted once, when it is first asked for.
import type { Family } from "../../model/definition.js";
import { once } from "../../model/once.js";
import type { Span } from "../../page/page.js";
import { asMarkdown, excerpt } from "../../prose/describe.js";
import type { Choice } from "../../prose/summary/assess.js";
import { createChooser } from "../../prose/summary/choose.js";
import { plainOpening } from "../../prose/summary/plain-opening.js";
import { Rank } from "../../prose/summary/rank.js";
import { leadsOn } from "../../prose/summary/sentences.js";
import type { Subject } from "../../prose/summary/subject.js";
import type { Block } from "../../prose/tree.js";
import { namedParameters } from "../../signature/parameters.js";
import type { EntrySignature, Extraction, FoundDefinition } from "../extraction.js";
import { memberText } from "../families/member-text.js";
import { hasProse, hasText, sharedStretches, type Stretches } from "./stretches.js";
import { explanationsOf } from "./elsewhere.js";
import { summarize } from "./summary.js";
import { templateFor } from "./templates.js";

export interface Describer {
  /** Markdown. */
  description(definition: FoundDefinition): string;
  /** One sentence of plain text, and never empty. */
  summary(definition: FoundDefinition): string;
  abstract(): string | null;
}

/** The text of a name, which may be written of a template that it is a member of. */
interface Source {
  stretches: Stretches;
  family: Family | null;
}

const NO_BLOCKS: Block[] = [];

/** The names of a longer entry are not told apart in its text. */
const MAX_NAMES = 200;

export const describerOf = once((extraction: Extraction) => createDescriber(extraction));

/** `converted` holds the bodies that the caller has turned into prose already. They are only read. */
export function createDescriber(
  extraction: Extraction,
  converted?: ReadonlyMap<Span, Block[]>,
): Describer {
  const { page, metadata, places } = extraction;
  const sourceOf = once((definition: FoundDefinition) => findSource(extraction, definition));
  const blocksIn = once((span: Span) => converted?.get(span) ?? excerpt(page, span, metadata.url));
  const leadIn = once((span: Span) => withoutColon(excerpt(page, span, metadata.url)));
  const bodyOf = once(({ body }: Stretches) => (hasText(page, body) ? blocksIn(body) : NO_BLOCKS));
  const blocksOf = once((stretches: Stretches): Block[] =>
    stretches.lead ? [...leadIn(stretches.lead), ...bodyOf(stretches)] : bodyOf(stretches),
  );
  const markdownOf = once(asMarkdown);
  const chooserOf = once(createChooser);
  const choicesIn = once<Stretches, Map<string, Choice | undefined>>(() => new Map());
  const rewriterOf = once(memberText);
  const forMember = (text: string, family: Family | null): string =>
    family ? rewriterOf(family)(text) : text;

  function choose(stretches: Stretches, name: string): Choice | undefined {
    const { lead, signatures } = stretches;
    const isAlone = signatures.every(({ parsed }) => parsed.name === name);
    const plain = isAlone ? plainOpening(bodyOf(stretches), name) : undefined;
    if (plain) return { text: plain, rank: Rank.own };
    // The members of a family all ask for their template.
    const choices = choicesIn(stretches);
    if (choices.has(name)) return choices.get(name);
    const subject = { ...subjectsOf(stretches), name };
    const own = chooserOf(bodyOf(stretches))(subject);
    const rank = own?.rank ?? Rank.none;
    const leading = lead && rank < Rank.group ? chooserOf(leadIn(lead))(subject) : undefined;
    const choice = leading && leading.rank > rank ? leading : own;
    choices.set(name, choice);
    return choice;
  }

  function summary(definition: FoundDefinition): string {
    const { stretches, family } = sourceOf(definition);
    const chosen = choose(stretches, family?.template ?? definition.name);
    const names =
      stretches.signatures.length === 1 ? [definition.name] : subjectsOf(stretches).names;
    return summarize(extraction, definition, {
      chosen: chosen && family ? { ...chosen, text: forMember(chosen.text, family) } : chosen,
      names: family && names.length > 1 ? names.map((name) => forMember(name, family)) : names,
      summaryOf: summary,
    });
  }

  return {
    description(definition) {
      const { stretches, family } = sourceOf(definition);
      return forMember(markdownOf(blocksOf(stretches)), family);
    },
    summary,
    abstract: () => (places.abstract ? markdownOf(blocksIn(places.abstract)) : null),
  };
}

function findSource(extraction: Extraction, definition: FoundDefinition): Source {
  const { group, name, family } = definition;
  const shared = sharedStretches(extraction)[group] as Stretches;
  const own = ownStretches(extraction.entries[group]?.signatures ?? []).get(name);
  if (own || hasProse(extraction.page, shared.body)) return { stretches: own ?? shared, family };
  const template = hasText(extraction.page, shared.body)
    ? undefined
    : templateFor(extraction, definition);
  const stretches = template && sharedStretches(extraction)[template.definition.group];
  if (stretches) return { stretches, family: template.family };
  const body = shared.lead ? undefined : explanationsOf(extraction).get(name.toLowerCase());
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

const subjectsOf = once(({ signatures }: Stretches): Omit<Subject, "name"> => {
  const written = signatures.slice(0, MAX_NAMES).map(({ parsed }) => parsed);
  const parameters = written.flatMap((each) => namedParameters(each.parameters));
  return {
    names: [...new Set(written.map(({ name }) => name))],
    parameters: [...new Set(parameters.map(({ name }) => name))],
  };
});

/** The signature that the colon led to is no part of the description. */
function withoutColon(blocks: Block[]): Block[] {
  const block = blocks.at(-1);
  const last = block?.type === "paragraph" ? block.children.at(-1) : undefined;
  if (last?.type !== "text" || !last.value.endsWith(":")) return blocks;
  const words = last.value.slice(0, -1);
  if (!leadsOn(words) && !/(?:^|\. )\w+$/.test(words)) last.value = `${words}.`;
  return blocks;
}
