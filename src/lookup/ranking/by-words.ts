// Scores definitions by the share of a query that their names and prose answer.
import { groupBy } from "../../model/group-by.js";
import type { Status } from "../../model/metadata.js";
import type { Glossary } from "./glossary.js";
import { fitOf } from "./name-fit.js";
import { readNames } from "./names.js";
import { blend, type Evidence, evidenceOf, type ProseIndex } from "./prose-index.js";
import { type Question, questionReader, type Term } from "./question.js";
import { HOMES_POWER, STATUS, TERM } from "./weights.js";

/** What ranking needs of a definition, beside the index of its prose. */
export interface Candidate {
  name: string;
  /** Those of its document. */
  title: string;
  status: Status | null;
}

export interface Hit {
  /** Its place among the definitions that were indexed. */
  id: number;
  isInName: boolean;
}

type Scored = Hit & { score: number; hasAll: boolean };

/** A definition that lacks a word of the query is kept if it has this share of the best score. */
const LEAST_SHARE = 0.5;
/** Words that fewer definitions have are all equally rare. */
const RARE = 20;

export function wordRanker(
  index: ProseIndex,
  candidates: readonly Candidate[],
  glossary: Glossary,
): (query: string) => Hit[] {
  const homes = [...groupBy(candidates.entries(), ([, { name }]) => name).values()];
  const names = readNames(new Map(homes.map(([[, { name, title }]]) => [name, title])), glossary);
  const entries = names.map((name, at) => ({
    name,
    definitions: (homes[at] ?? []).map(([id, { status }], _, { length }) => {
      return { id, prior: STATUS[status ?? "unknown"] * length ** HOMES_POWER };
    }),
  }));
  const uses = new Map<string, number>();
  for (const { senses } of names) {
    for (const { word } of senses) uses.set(word, (uses.get(word) ?? 0) + 1);
  }
  const read = questionReader([...uses.keys()], glossary);
  const evidenceFor = keepingLast(index);

  return (query) => {
    const question = read(query);
    const { terms, mentions } = question;
    const evidence = evidenceFor(terms);
    const weights = weightsOf(question, evidence, uses);
    const scored: Scored[] = [];
    for (const { name, definitions } of entries) {
      const isFound =
        name.senses.some(({ word }) => mentions.has(word)) ||
        definitions.some(({ id }) => evidence.some(({ strengths }) => strengths[id]));
      if (!isFound) continue;
      const { answers, factor, hasWords } = fitOf(name, question);
      for (const { id, prior } of definitions) {
        let [sum, hasAll, hasAny] = [0, true, false];
        for (let at = 0; at < terms.length; at++) {
          const answer = blend(answers[at] ?? 0, evidence[at]?.strengths[id] ?? 0);
          sum += answer * (weights[at] ?? 0);
          if (terms[at]?.isStop) continue;
          if (answer > 0) hasAny = true;
          else hasAll = false;
        }
        if (hasAny) scored.push({ id, isInName: hasWords, hasAll, score: sum * factor * prior });
      }
    }
    const least = scored.reduce((best, { score }) => Math.max(best, score), 0) * LEAST_SHARE;
    return scored
      .filter(({ hasAll, score }) => hasAll || score >= least)
      .sort((a, b) => b.score - a.score || a.id - b.id);
  };
}

/** A rare word tells more. One that is rare in prose may yet be a synonym of a common one. */
function weightsOf(
  { terms, mentions }: Question,
  evidence: readonly Evidence[],
  uses: ReadonlyMap<string, number>,
): number[] {
  const counts = evidence.map(({ count }) => count);
  for (const [word, all] of mentions) {
    for (const { start, end } of all.filter(({ isLiteral }) => !isLiteral)) {
      for (let at = start; at < end; at++) counts[at] = (counts[at] ?? 0) + (uses.get(word) ?? 0);
    }
  }
  return terms.map(({ weight, isStop }, at) => {
    const rarity = Math.log(2 + (evidence[at]?.strengths.length ?? 0) / ((counts[at] ?? 0) + RARE));
    return weight * (isStop ? 1 : rarity ** TERM.rarityPower);
  });
}

/** While a query is typed, only its last word needs looking up. */
function keepingLast(index: ProseIndex): (terms: readonly Term[]) => Evidence[] {
  let last = new Map<string, Evidence>();
  return (terms) => {
    const before = last;
    last = new Map();
    return terms.map((term) => {
      const key = `${term.stem} ${term.isOpen} ${term.isStop}`;
      const evidence = last.get(key) ?? before.get(key) ?? evidenceOf(index, term);
      last.set(key, evidence);
      return evidence;
    });
  };
}
