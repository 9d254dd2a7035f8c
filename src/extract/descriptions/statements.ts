// What the rest of a document says of a name whose own text says too little.
import { linesIn } from "../../page/lines.js";
import { linesMatching } from "../../page/search.js";
import { Rank, rankOf } from "../../prose/summary/rank.js";
import { mentions, openingNames } from "../../prose/summary/subject.js";
import { capitalized, thirdPerson, uncapitalized } from "../../prose/summary/voice.js";
import type { Extraction } from "../extraction.js";

const BETWEEN_SENTENCES = /(?<=[\w)][\w)"”]\.)(?<!e\.g\.|i\.e\.|\.\.) (?=[A-Z(])/;
const MAX_LENGTH = 320;

const KIND = "(?:procedure|function|macro|(?:special |syntactic )?form|syntax)";
/** "This SRFI introduces a macro, `x`, that defines …" */
const INTRODUCED = new RegExp(
  `\\b(?:introduce|define|provide|propose|specifie)s? (?:an?|the) (?:new )?(?:${KIND},? (?:called |named )?([^\\s,]+),?|\\(?([^\\s,()]+)\\)? ${KIND}) (?:that|which) ((?:can|[a-z]+s) .*)`,
);
/** It says what is done, and not how the name is written, used or implemented. */
const ACTION =
  /^(?:\w+ly )?(?!is |has |was |does |accepts |takes |uses |appears |requires |needs )[a-z]+s (?!\w+\.$)|^(?:can be|is) used to /;

const isWhole = (text: string): boolean => text.length <= MAX_LENGTH && /[^.]\.$/.test(text);

/** These bound the search, which goes through the whole page for each name. */
const MAX_DEFINITIONS = 2000;
const MAX_LINES = 40;

/** The first sentence of the document that says what `name` does. */
export function statementOf({ page, definitions }: Extraction, name: string): string | undefined {
  if (definitions.length > MAX_DEFINITIONS) return undefined;
  const written = name.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  const lines = linesMatching(page, new RegExp(`${written}(?=[,)]? )`, "gi"));
  for (const line of lines.filter(({ pre }) => !pre).slice(0, MAX_LINES)) {
    for (const text of line.text.split(BETWEEN_SENTENCES)) {
      const statement =
        isWhole(text) && mentions(text, name) && statementIn(text, name.toLowerCase());
      if (statement) return statement;
    }
  }
  return undefined;
}

function statementIn(text: string, name: string): string | undefined {
  const { names, rest } = openingNames(text, (word) => word === name);
  if (names.length > 0 && ACTION.test(rest)) {
    const sentence = { text, isWhole: true, label: undefined };
    return rankOf(sentence, { name, names, parameters: [] }, "later") === Rank.own
      ? text
      : undefined;
  }
  const [, after, before, does = ""] = INTRODUCED.exec(text) ?? [];
  const isOwn = (after ?? before)?.toLowerCase() === name;
  return isOwn ? capitalized(does.replace(/^can .*? and (?=[a-z]+s )/, "")) : undefined;
}

const ANNOUNCES =
  /^(?:This (?:SRFI|proposal|document|specification|library)|We|Here we) (?:\w+ly )?(?:(?:proposes?|defines?|introduces?|specif(?:y|ies)|describes?|provides?|presents?) (?!that |how )|(extend|add|allow|generalize|augment)s? )/;

/** The sentence of the abstract that says what is proposed, for the one `name` or for them all. */
export function fromAbstract(
  { page, places, metadata }: Extraction,
  name: string,
  isMain: boolean,
): string | undefined {
  const lines = places.abstract ? linesIn(page, places.abstract) : [];
  const sentences = lines
    .flatMap(({ text }) => text.split(BETWEEN_SENTENCES))
    .filter((text) => /[^.]\.$/.test(text));
  const naming = sentences.filter((text) => mentions(text, name));
  const announces = (text: string): boolean => ANNOUNCES.test(text);
  const chosen =
    naming.find(announces) ??
    (isMain ? (sentences.find(announces) ?? naming[0] ?? sentences[0]) : undefined);
  if (chosen === undefined) return undefined;
  const next = sentences[sentences.indexOf(chosen) + 1] ?? "";
  // "This SRFI specifies the form x. It …"
  if (chosen.length < 80 && /^(?:It|These|This form)\b/.test(next)) return next;
  const told = chosen.replace(
    ANNOUNCES,
    (_, verb?: string) => `${capitalized(thirdPerson(verb ?? "provide"))} `,
  );
  // The title says what a sentence that leans on the one before is about.
  const topic =
    /\bsuch (?!as|an? |that)|\bth(?:is|ese) (?:problem|limitation|restriction)/.test(told) &&
    metadata.title?.replace(/^\S+: /, "");
  return topic ? `${topic}: ${uncapitalized(told)}` : told;
}
