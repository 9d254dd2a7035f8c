// The description and summary of each definition. A stretch is converted once, when it is first asked for.
import type { Family } from "../../model/definition.js";
import { once } from "../../model/once.js";
import type { Span } from "../../page/page.js";
import { asMarkdown, excerpt } from "../../prose/describe.js";
import { type Choice, createChooser } from "../../prose/summary/choose.js";
import { Rank } from "../../prose/summary/rank.js";
import { finished, leadsOn, sentencesOf } from "../../prose/summary/sentences.js";
import { mentions, type Subject } from "../../prose/summary/subject.js";
import type { Block } from "../../prose/tree.js";
import { namedParameters } from "../../signature/parameters.js";
import type { EntrySignature, Extraction, FoundDefinition } from "../extraction.js";
import { memberText } from "../families/member-text.js";
import { bareSummary, conditionSummaries, usualSummary } from "./plain-summary.js";
import { hasText, sharedStretches, type Stretches } from "./stretches.js";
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

/** The names of a longer entry are not told apart in its text. */
const MAX_NAMES = 200;

/** In a document with no more names than this, the abstract is about each of them. */
const FEW_NAMES = 4;

export const describerOf = once((extraction: Extraction): Describer => {
  const { page, metadata, places, definitions } = extraction;
  const sourceOf = once((definition: FoundDefinition) => findSource(extraction, definition));
  const blocksIn = once((span: Span) => excerpt(page, span, metadata.url));
  const leadIn = once((span: Span) => withoutColon(excerpt(page, span, metadata.url)));
  const blocksOf = once(({ lead, body }: Stretches): Block[] => [
    ...(lead ? leadIn(lead) : []),
    ...(hasText(page, body) ? blocksIn(body) : []),
  ]);
  const markdownOf = once(asMarkdown);
  const chooserOf = once(createChooser);
  const rewriterOf = once(memberText);
  const forMember = (text: string, family: Family | null): string =>
    family ? rewriterOf(family)(text) : text;

  function fromAbstract(name: string): string | undefined {
    if (!places.abstract || definitions.length > FEW_NAMES) return undefined;
    const sentences = [...sentencesOf(blocksIn(places.abstract))].filter(({ isWhole }) => isWhole);
    const naming = sentences.findIndex(({ text }) => mentions(text, name));
    if (naming < 0 && definitions.length > 1) return undefined;
    const [first, next] = sentences.slice(Math.max(naming, 0));
    // "This SRFI specifies the form x. It …"
    const onlyAnnounces =
      (first?.text.length ?? 0) < 80 && /^(?:It|These|This form)\b/.test(next?.text ?? "");
    const sentence = onlyAnnounces ? next : first;
    return sentence && finished(sentence);
  }

  function choose({ lead, body }: Stretches, subject: Subject): Choice | undefined {
    const own = hasText(page, body) ? chooserOf(blocksIn(body))(subject) : undefined;
    if (!lead || (own?.rank ?? Rank.none) >= Rank.shared) return own;
    const leading = chooserOf(leadIn(lead))(subject);
    return (leading?.rank ?? Rank.none) > (own?.rank ?? Rank.none) ? leading : own;
  }

  function summary(definition: FoundDefinition): string {
    const { stretches, family } = sourceOf(definition);
    const subject = { ...subjectsOf(stretches), name: family?.template ?? definition.name };
    const chosen = choose(stretches, subject);
    const text = chosen && forMember(chosen.text, family);
    const rank = chosen?.rank ?? Rank.none;
    // The text of a condition type is about the type, and not about its procedures.
    const ofCondition = conditionSummaries(page).get(definition.name);
    const isTold = !ofCondition || (subject.name.startsWith("&") && !text?.includes("defined by"));
    if (text && rank === Rank.own && isTold) return text;
    const names = subject.names.map((name) => forMember(name, family));
    // What is said of many conversions at once can't tell which way each goes.
    const isOneOfConversions = names.length > 2 && subject.name.includes("->");
    const isTelling = (rank === Rank.shared || rank === Rank.related) && !isOneOfConversions;
    const isUntoldSyntax = definition.kind === "syntax" && rank <= Rank.related;
    return (
      ofCondition ??
      (isUntoldSyntax ? fromAbstract(definition.name) : undefined) ??
      (isTelling ? text : (usualSummary(definition, names) ?? text)) ??
      bareSummary(definition)
    );
  }

  return {
    description(definition) {
      const { stretches, family } = sourceOf(definition);
      return forMember(markdownOf(blocksOf(stretches)), family);
    },
    summary,
    abstract: () => (places.abstract ? markdownOf(blocksIn(places.abstract)) : null),
  };
});

function findSource(extraction: Extraction, definition: FoundDefinition): Source {
  const { group, name, family } = definition;
  const shared = sharedStretches(extraction)[group] as Stretches;
  const own = ownStretches(extraction.entries[group]?.signatures ?? []).get(name);
  if (own || hasText(extraction.page, shared.body)) return { stretches: own ?? shared, family };
  const template = templateFor(extraction, definition);
  const stretches = template && sharedStretches(extraction)[template.definition.group];
  return stretches ? { stretches, family: template.family } : { stretches: shared, family };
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
