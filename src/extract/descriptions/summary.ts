// Decides between the text's best sentence, the abstract, and a summary that we build.
import { once } from "../../model/once.js";
import type { Choice } from "../../prose/summary/choose.js";
import { Rank } from "../../prose/summary/rank.js";
import { finished, sentencesOf } from "../../prose/summary/sentences.js";
import { mentions } from "../../prose/summary/subject.js";
import type { Block } from "../../prose/tree.js";
import type { Extraction, FoundDefinition } from "../extraction.js";
import { bareSummary, conditionSummaries, mutatingSummary, usualSummary } from "./plain-summary.js";

export interface Material {
  /** The best sentence of its description. */
  chosen: Choice | undefined;
  /** The names that share that description. */
  names: readonly string[];
  abstract(): Block[];
}

/** In a document with no more names than this, the abstract is about each of them. */
const FEW_NAMES = 4;

const ONLY_A_VARIANT = /\blinear[- ]update (?:variant|version|analog(?:ue)?)s\b/;

const definitionsIn = once(
  ({ definitions }: Extraction) => new Map(definitions.map((each) => [each.name, each])),
);

export function summarize(
  extraction: Extraction,
  definition: FoundDefinition,
  { chosen, names, abstract }: Material,
): string {
  const { name, kind } = definition;
  const { text = "", rank = Rank.none } = chosen ?? {};
  const pure = name.endsWith("!") ? definitionsIn(extraction).get(name.slice(0, -1)) : undefined;
  if (pure && ONLY_A_VARIANT.test(text) && !mentions(text, pure.name))
    return mutatingSummary(pure.name);
  const isSetter =
    pure?.arity?.max === 1 && definition.arity?.min === 2 && pure.group === definition.group;
  if (isSetter && rank < Rank.own && !/\bsets?\b/i.test(text))
    return `Sets what ${pure.name} returns.`;
  // The text of a condition type is about the type, and not about its procedures.
  const ofCondition = conditionSummaries(extraction.page).get(name);
  const isTold = !ofCondition || (name.startsWith("&") && !text.includes("defined by"));
  if (rank === Rank.own && isTold) return text;
  if (ofCondition) return ofCondition;

  const { length: count } = extraction.definitions;
  const isUntoldSyntax = kind === "syntax" && rank <= Rank.related && count <= FEW_NAMES;
  const announced = isUntoldSyntax ? fromAbstract(abstract(), name, count === 1) : undefined;
  // What is said of many conversions at once can't tell which way each goes.
  const isOneOfConversions = names.length > 2 && name.includes("->");
  const isTelling = (rank === Rank.shared || rank === Rank.related) && !isOneOfConversions;
  const usual = isTelling ? undefined : usualSummary(definition, names);
  return announced ?? usual ?? chosen?.text ?? bareSummary(definition);
}

function fromAbstract(abstract: Block[], name: string, isOnlyName: boolean): string | undefined {
  const sentences = [...sentencesOf(abstract)].filter(({ isWhole }) => isWhole);
  const naming = sentences.findIndex(({ text }) => mentions(text, name));
  if (naming < 0 && !isOnlyName) return undefined;
  const [first, next] = sentences.slice(Math.max(naming, 0));
  // "This SRFI specifies the form x. It …"
  const onlyAnnounces =
    (first?.text.length ?? 0) < 80 && /^(?:It|These|This form)\b/.test(next?.text ?? "");
  const sentence = onlyAnnounces ? next : first;
  return sentence && finished(sentence);
}
