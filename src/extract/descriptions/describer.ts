// The description and summary of each definition. A stretch is converted once, when it is first asked for.
import type { Family } from "../../model/definition.js";
import { once } from "../../model/once.js";
import type { Span } from "../../page/page.js";
import { asMarkdown, asWords, excerpt } from "../../prose/describe.js";
import { textOf } from "../../prose/nodes.js";
import type { Choice } from "../../prose/summary/assess.js";
import { createChooser } from "../../prose/summary/choose.js";
import { plainOpening } from "../../prose/summary/plain-opening.js";
import { Rank } from "../../prose/summary/rank.js";
import { leadsOn } from "../../prose/summary/sentences.js";
import type { Block } from "../../prose/tree.js";
import type { Extraction, FoundDefinition } from "../extraction.js";
import { memberText } from "../families/member-text.js";
import { findSource, subjectsOf } from "./source.js";
import { hasText, type Stretches } from "./stretches.js";
import { type Material, summarize } from "./summary.js";

export interface Describer {
  /** Markdown. */
  description(definition: FoundDefinition): string;
  /** The words of the description, with no markup. */
  words(definition: FoundDefinition): string;
  /** One sentence of plain text, and never empty. */
  summary(definition: FoundDefinition): string;
  abstract(): string | null;
}

const MOST_LED_INTO = 8;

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
  const bodyOf = once(({ body }: Stretches): Block[] =>
    hasText(page, body) ? withoutTitle(blocksIn(body)) : [],
  );
  const blocksOf = once((stretches: Stretches): Block[] =>
    stretches.lead ? [...leadIn(stretches.lead), ...bodyOf(stretches)] : bodyOf(stretches),
  );
  const markdownOf = once(asMarkdown);
  const chooserOf = once(createChooser);
  const choicesByTemplate = once<Stretches, Map<string, Choice | undefined>>(() => new Map());
  const namesByValue = once<Stretches, Map<string, readonly string[]>>(() => new Map());
  const rewriterOf = once(memberText);
  const forMember = (text: string, family: Family | null): string =>
    family ? rewriterOf(family)(text) : text;

  function choose(stretches: Stretches, name: string): Choice | undefined {
    const { lead, signatures } = stretches;
    const isAlone = signatures.every(({ parsed }) => parsed.name === name);
    const plain = isAlone ? plainOpening(bodyOf(stretches), name) : undefined;
    if (plain) return { text: plain, rank: Rank.own };
    const subject = { ...subjectsOf(stretches), name };
    const own = chooserOf(bodyOf(stretches))(subject);
    const rank = own?.rank ?? Rank.none;
    const leading = lead && rank < Rank.group ? chooserOf(leadIn(lead))(subject) : undefined;
    // What stands above many signatures is their background, unless it names this one.
    const isBackground = signatures.length > MOST_LED_INTO && !leading?.text.includes(name);
    return leading && leading.rank > rank && !isBackground ? leading : own;
  }

  /** A family has hundreds of members, which choose once for each template. */
  function materialOfMember(stretches: Stretches, family: Family): Omit<Material, "summaryOf"> {
    const { template, value } = family;
    const [choices, names] = [choicesByTemplate(stretches), namesByValue(stretches)];
    if (!choices.has(template)) choices.set(template, choose(stretches, template));
    if (!names.has(value)) names.set(value, subjectsOf(stretches).names.map(rewriterOf(family)));
    const chosen = choices.get(template);
    return {
      chosen: chosen && { ...chosen, text: forMember(chosen.text, family) },
      names: names.get(value) ?? [],
    };
  }

  function summary(definition: FoundDefinition, mayBorrow = true): string {
    const { stretches, family } = sourceOf(definition);
    const { name } = definition;
    const summaryOf = mayBorrow ? (other: FoundDefinition) => summary(other, false) : undefined;
    if (family)
      return summarize(extraction, definition, {
        ...materialOfMember(stretches, family),
        summaryOf,
      });
    const names = stretches.signatures.length === 1 ? [name] : subjectsOf(stretches).names;
    return summarize(extraction, definition, { chosen: choose(stretches, name), names, summaryOf });
  }

  const writtenBy =
    (write: (blocks: Block[]) => string) =>
    (definition: FoundDefinition): string => {
      const { stretches, family } = sourceOf(definition);
      return forMember(write(blocksOf(stretches)), family);
    };

  return {
    description: writtenBy(markdownOf),
    words: writtenBy(once(asWords)),
    summary: (definition) => summary(definition),
    abstract: () => (places.abstract ? markdownOf(blocksIn(places.abstract)) : null),
  };
}

/** A heading that holds the signatures is no part of the description. */
const withoutTitle = (blocks: Block[]): Block[] =>
  blocks[0]?.type === "heading" && blocks.length > 1 && textOf(blocks[0].children).includes("(")
    ? blocks.slice(1)
    : blocks;

/** The signature that the colon led to is no part of the description. */
function withoutColon(blocks: Block[]): Block[] {
  const block = blocks.at(-1);
  const last = block?.type === "paragraph" ? block.children.at(-1) : undefined;
  if (last?.type !== "text" || !last.value.endsWith(":")) return blocks;
  const words = last.value.slice(0, -1);
  if (!leadsOn(words) && !/(?:^|\. )\w+$/.test(words)) last.value = `${words}.`;
  return blocks;
}
