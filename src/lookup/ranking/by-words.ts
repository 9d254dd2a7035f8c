// Scores definitions by the share of a query that their names and prose answer.
import { groupBy } from "../../model/group-by.js";
import type { Status } from "../../model/metadata.js";
import type { Glossary } from "./glossary.js";
import { fitOf } from "./name-fit.js";
import { type Name, readNames } from "./names.js";
import { blend, type Evidence, evidenceFinder, type ProseIndex } from "./prose-index.js";
import { type Question, questionReader } from "./question.js";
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

/** A name, and each definition of it. */
interface Named {
  name: Name;
  definitions: { id: number; prior: number }[];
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
  const all = gatherByName(candidates, glossary);
  const byWord = new Map<string, Named[]>();
  const byId: Named[] = [];
  for (const named of all) {
    for (const { id } of named.definitions) byId[id] = named;
    for (const { word } of named.name.senses) {
      if (!byWord.get(word)?.push(named)) byWord.set(word, [named]);
    }
  }
  const read = questionReader([...byWord.keys()], glossary);
  const evidenceFor = evidenceFinder(index);

  return (query) => {
    const question = read(query);
    const evidence = evidenceFor(question.terms);
    const weights = weightsOf(question, evidence, byWord);
    const found = new Set<Named>();
    for (const word of question.mentions.keys()) {
      for (const named of byWord.get(word) ?? []) found.add(named);
    }
    for (const { ids } of evidence) for (const id of ids) found.add(byId[id] as Named);
    const scored = scoresOf(found, question, evidence, weights);
    const least = scored.reduce((best, { score }) => Math.max(best, score), 0) * LEAST_SHARE;
    return scored
      .filter(({ hasAll, score }) => hasAll || score >= least)
      .sort((a, b) => b.score - a.score || a.id - b.id);
  };
}

function gatherByName(candidates: readonly Candidate[], glossary: Glossary): Named[] {
  const homes = [...groupBy(candidates.entries(), ([, { name }]) => name).values()];
  const titles = new Map(homes.map(([[, { name, title }]]) => [name, title]));
  return readNames(titles, glossary).map((name, at) => ({
    name,
    definitions: (homes[at] ?? []).map(([id, { status }], _, { length }) => {
      return { id, prior: STATUS[status ?? "unknown"] * length ** HOMES_POWER };
    }),
  }));
}

function scoresOf(
  found: Iterable<Named>,
  question: Question,
  evidence: readonly Evidence[],
  weights: readonly number[],
): Scored[] {
  const scored: Scored[] = [];
  for (const { name, definitions } of found) {
    const { answers, factor, hasWords } = fitOf(name, question);
    for (const { id, prior } of definitions) {
      let sum = 0;
      let hasAll = true;
      let hasAny = false;
      for (let at = 0; at < answers.length; at++) {
        const answer = blend(answers[at] ?? 0, evidence[at]?.strengths[id] ?? 0);
        sum += answer * (weights[at] ?? 0);
        if (question.terms[at]?.isStop) continue;
        if (answer > 0) hasAny = true;
        else hasAll = false;
      }
      if (hasAny) scored.push({ id, isInName: hasWords, hasAll, score: sum * factor * prior });
    }
  }
  return scored;
}

/** A rare word tells more. One that is rare in prose may yet be a synonym of a common one. */
function weightsOf(
  { terms, mentions }: Question,
  evidence: readonly Evidence[],
  byWord: ReadonlyMap<string, Named[]>,
): number[] {
  const counts = evidence.map(({ ids }) => ids.length);
  for (const [word, all] of mentions) {
    const uses = byWord.get(word)?.length ?? 0;
    for (const { start, end } of all.filter(({ isLiteral }) => !isLiteral)) {
      for (let at = start; at < end; at++) counts[at] = (counts[at] ?? 0) + uses;
    }
  }
  return terms.map(({ weight, isStop }, at) => {
    const rarity = Math.log(2 + (evidence[at]?.strengths.length ?? 0) / ((counts[at] ?? 0) + RARE));
    return weight * (isStop ? 1 : rarity ** TERM.rarityPower);
  });
}
