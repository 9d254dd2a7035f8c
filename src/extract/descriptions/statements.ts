// What the rest of a document says of a name whose own text says too little.
import { once } from "../../model/once.js";
import { linesIn } from "../../page/lines.js";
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

/** By name in lower case, the first sentence of the document that says what it does. */
export const statementsOf = once(({ page, definitions }: Extraction): Map<string, string> => {
  const defined = new Set(definitions.map(({ name }) => name.toLowerCase()));
  const statements = new Map<string, string>();
  for (const line of page.lines) {
    if (line.pre || line.headingDepth > 0 || !line.text.includes(".")) continue;
    for (const text of line.text.split(BETWEEN_SENTENCES).filter(isWhole)) {
      const [name, statement] = statementIn(text, (word) => defined.has(word)) ?? [];
      if (name && statement && !statements.has(name)) statements.set(name, statement);
    }
  }
  return statements;
});

function statementIn(
  text: string,
  isName: (word: string) => boolean,
): [string, string] | undefined {
  const { names, rest } = openingNames(text, isName);
  const [name] = names;
  if (name !== undefined) {
    const sentence = { text, isWhole: true, label: undefined };
    const isOwn =
      names.length === 1 &&
      ACTION.test(rest) &&
      rankOf(sentence, { name, names, parameters: [] }, "later") === Rank.own;
    return isOwn ? [name, text] : undefined;
  }
  const [, after, before, does] = INTRODUCED.exec(text) ?? [];
  return does
    ? [
        `${after ?? before}`.toLowerCase(),
        capitalized(does.replace(/^can .*? and (?=[a-z]+s )/, "")),
      ]
    : undefined;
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
