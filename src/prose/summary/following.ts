// The sentences after the chosen one, as they concern one name, and what they add to it.
import { ownClause, withoutLooseEnds } from "./clauses.js";
import { ownAlternative } from "./narrow.js";
import { finished, type Sentence } from "./sentences.js";
import { isAmong, mentions, openingNames, type Subject } from "./subject.js";
import { capitalized, inSingular, uncapitalized } from "./voice.js";
import { PLAIN_VERB, QUALIFIES } from "./wording.js";

/** How many of them can add to a summary. */
export const NEARBY = 4;

export interface Following {
  /** All of them as they are written, which is a cheap way to see what they cannot say. */
  written: string;
  /** From 0. One that is about another name is null. */
  at: (step: number) => Sentence | null | undefined;
}

export function followingFor(
  subject: Subject,
  sentenceAt: (step: number) => Sentence | undefined,
): Following {
  const { name, names } = subject;
  const isOfOther = (step: number): boolean => {
    const text = sentenceAt(step)?.text ?? "";
    if (isOfSibling(ownClause(text, subject) ?? text, subject)) return true;
    if (mentions(text, name)) return false;
    return names.some((other) => mentions(text, other)) || (step > 0 && isOfOther(step - 1));
  };
  const at: Following["at"] = (step) => {
    const sentence = sentenceAt(step);
    if (!sentence) return undefined;
    if (names.length > 1 && isOfOther(step)) return null;
    const clause = ownClause(sentence.text, subject) ?? sentence.text;
    const text = withoutLooseEnds(ownAlternative(clause, subject) ?? clause);
    return {
      ...sentence,
      text: names.length > 1 && /^The[sy]/.test(text) ? inSingular(text) : text,
    };
  };
  let written = "";
  for (let step = 0; step < NEARBY; step++) written += `${sentenceAt(step)?.text ?? ""} `;
  return { written: written.trimEnd(), at };
}

export function isOfSibling(text: string, { name, names }: Subject): boolean {
  const spoken = names.length > 1 ? openingNames(text, isAmong(names)).names : [];
  return spoken.length > 0 && !spoken.includes(name.toLowerCase());
}

const MAX_CLAUSE = 160;

/** After a sentence that holds for several names, what is said of this one alone: "`memq` uses `eq?`". */
export function ownDetail(next: Following, { name, names }: Subject): string | undefined {
  if (!mentions(next.written, name)) return undefined;
  for (let step = 0; step < NEARBY; step++) {
    const sentence = next.at(step);
    if (sentence === undefined) break;
    if (!sentence?.isWhole || sentence.text.length > MAX_CLAUSE) continue;
    const text = sentence.text.replace(/, (?:on the other hand|however),/, "");
    const { names: spoken, rest } = openingNames(text, isAmong(names));
    const isOwn = spoken.length === 1 && spoken[0] === name.toLowerCase();
    if (
      isOwn &&
      /^(?!is |has |raises |signals |accepts )[a-z]+s /.test(rest) &&
      !QUALIFIES.test(rest)
    )
      return finished({ ...sentence, text: `${name} ${rest}` });
  }
  return undefined;
}

const ONLY_CODE = /^(?:Returns|Equivalent to):? \(.{50,}\)\.$/;

/** What the text says in words, after it has given the code that the name stands for. */
export function inWords(text: string, next: Following): string | undefined {
  const sentence = ONLY_CODE.test(text) ? next.at(0) : undefined;
  if (!sentence?.isWhole) return undefined;
  const words = uncapitalized(sentence.text).replace(/^(?:that is|in other words),? /, "");
  const tells = words.length < sentence.text.length || PLAIN_VERB.test(words);
  return tells ? capitalized(finished({ ...sentence, text: words })) : undefined;
}
