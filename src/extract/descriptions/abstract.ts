// A document with few macros is about them, so its abstract or its title says what each is for.
import { linesIn } from "../../page/lines.js";
import { echoIn, wordsOf } from "../../prose/summary/name-words.js";
import { mentions, openingNames } from "../../prose/summary/subject.js";
import { capitalized, inSingular, thirdPerson, uncapitalized } from "../../prose/summary/voice.js";
import type { Extraction, FoundDefinition } from "../extraction.js";
import { BETWEEN_SENTENCES } from "./statements.js";

const ANNOUNCES = new RegExp(
  "^(?:This (?:SRFI|proposal|document|specification|library)|We|Here we|In particular, it) (?:\\w+ly |also )?" +
    "(?:(?:proposes? to )?(extend|add|allow|generalize|augment)s? |" +
    "(?:proposes?|defines?|introduces?|specif(?:y|ies)|describes?|provides?|presents?) (?!that |how |to ))",
);
const LEANS_BACK = /\bsuch (?!as|an? |that)|\bth(?:is|ese) (?:problem|limitation|restriction)/;

/** In a document with no more names than this, the abstract is about each macro. */
const FEW_NAMES = 5;

export const isTopic = (
  { definitions: { length } }: Extraction,
  { kind }: FoundDefinition,
): boolean => length === 1 || (kind === "syntax" && length <= FEW_NAMES);

/** Naming the name counts for more than any number of its words. */
const NAMED = 100;

/** The sentence that says what is proposed, and that has most of `name` in it. */
export function fromAbstract(extraction: Extraction, name: string): string | undefined {
  const { page, places } = extraction;
  const lines = places.abstract ? linesIn(page, places.abstract) : [];
  const sentences = lines.flatMap(({ text }) => text.split(BETWEEN_SENTENCES));
  const fitOf = (text: string, wanted = name): number =>
    mentions(text, wanted) ? NAMED : echoIn(text)(wordsOf(wanted));
  const [chosen] = sentences
    .filter((text) => ANNOUNCES.test(text) && /[^.]\.$/.test(text))
    .sort((a, b) => fitOf(b) - fitOf(a));
  if (chosen === undefined)
    return sentences.find((text) => openingNames(text, (word) => word === name).names.length > 0);
  const isOfAnother = ({ name: other }: FoundDefinition): boolean =>
    fitOf(chosen, other) > fitOf(chosen);
  if (!mentions(chosen, name) && extraction.definitions.some(isOfAnother)) return undefined;
  // "This SRFI specifies the form x. It …"
  const next = sentences[sentences.indexOf(chosen) + 1] ?? "";
  if (chosen.length < 80 && /^(?:It|These|This form)\b/.test(next)) return inSingular(next);
  const told = chosen
    .replace(ANNOUNCES, (_, verb?: string) => `${capitalized(thirdPerson(verb ?? "provide"))} `)
    .replace(/(?<=, (?:and )?)to (extend|add)\b/g, "$1s");
  const title = titleOf(extraction);
  return title && LEANS_BACK.test(told) ? `${title}: ${uncapitalized(told)}` : told;
}

export const titleOf = ({ metadata }: Extraction): string | undefined =>
  metadata.title?.replace(/^\S+: /, "");

export function fromTitle(
  extraction: Extraction,
  { name, kind }: FoundDefinition,
): string | undefined {
  const title = titleOf(extraction);
  const isOfAnother = ({ name: other }: FoundDefinition): boolean =>
    other !== name && mentions(title ?? "", other);
  if (!title?.includes(" ") || extraction.definitions.some(isOfAnother)) return undefined;
  const topic = title.replace(/\b\p{Lu}(?=\p{Ll})/gu, (letter) => letter.toLowerCase());
  return kind !== "syntax" || mentions(title, name) ? `${title}.` : `Provides syntax for ${topic}.`;
}
