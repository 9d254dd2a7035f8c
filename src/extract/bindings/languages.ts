// A little language fills several sections, and only some of them show what it is.
import { isStandardName } from "../../model/standard-names.js";
import { namesResults, openingsOf } from "./case.js";
import { PASS } from "./clues.js";
import { labelFor, objectionTo, type Reading } from "./readings.js";
import { listsWordsOfEntry, type Topic } from "./series.js";
import { openExamples } from "./shown.js";
import { stemsOf } from "./survey.js";
import * as wording from "./wording.js";

/** An index that lists the names, or their spelling, is no reason to leave them out of it. */
const MOST_OBJECTION = 2;
/** How many series with nothing to show may lie between two that belong. */
const LONGEST_GAP = 3;

const isSure = ({ score }: Reading): boolean => score >= PASS;

/** Extends each stretch of notation over the neighbours that go with it. */
export function growLanguages(all: readonly Reading[]): void {
  // The words that one entry takes or gives say nothing of the entries around it.
  const readings = all.filter((reading) => !isSure(reading) || !listsWordsOfEntry(reading.series));
  if (!readings.some(isSure)) return;
  const chapters = chaptersOfNotation(readings);
  const shareChapter: Tie = (reading, last) =>
    last.series.topics.some(
      (topic) => chapters.has(topic) && reading.series.topics.includes(topic),
    );
  grow(
    readings,
    (reading, last, variables) =>
      shareChapter(reading, last, variables) || goesOn(reading, variables),
  );
  // What comes before a language is more often what takes it.
  grow(
    readings.toReversed(),
    (reading, last, variables) =>
      shareChapter(reading, last, variables) && !isOver(reading, last) && !isLikeBindings(reading),
  );
}

/** Whether a series goes with the last of a stretch, whose forms take `variables`. */
type Tie = (reading: Reading, last: Reading, variables: ReadonlySet<string>) => boolean;

function grow(readings: readonly Reading[], isTied: Tie): void {
  let last: Reading | undefined;
  const variables = new Set<string>();
  let gap: Reading[] = [];
  for (const reading of readings) {
    const isJoined = last !== undefined && mayJoin(reading) && isTied(reading, last, variables);
    if (isJoined) reading.noun ??= last?.noun;
    if (isJoined || isSure(reading)) {
      for (const each of [...gap, reading])
        if (last && !isSure(each)) Object.assign(each, { score: PASS, noun: labelFor(last) });
      for (const variable of variablesOf(reading)) variables.add(variable);
      [last, gap] = [reading, []];
    } else if (last && gap.length < LONGEST_GAP && mayJoin(reading) && !isLikeBindings(reading)) {
      gap.push(reading);
    } else {
      [last, gap] = [undefined, []];
      variables.clear();
    }
  }
}

/** Whether a series opens the chapter of which the other has a subsection. */
function isOver({ series: { topics } }: Reading, other: Reading): boolean {
  return other.series.topics.slice(1).some((topic) => topic === topics[0]);
}

function goesOn(reading: Reading, variables: ReadonlySet<string>): boolean {
  return (reading.score > 0 || takes(reading, variables)) && !isLikeBindings(reading);
}

function mayJoin({ series }: Reading): boolean {
  return !namesResults(series) && objectionTo(series) <= MOST_OBJECTION;
}

function isLikeBindings({ series }: Reading): boolean {
  const { announcedCode } = series.whole.outline.witnesses;
  return (
    openExamples(series) ||
    series.names.some((name) => announcedCode.has(name) && !isStandardName(name)) ||
    openingsOf(series).some((text) => wording.DESCRIBES_BINDING.test(text))
  );
}

/** The sections that are named for a language, or of which half is notation. */
function chaptersOfNotation(readings: readonly Reading[]): Set<Topic> {
  const balance = new Map<Topic, number>();
  const named = new Set<Topic>();
  for (const reading of readings) {
    const { topics, names } = reading.series;
    for (const topic of topics) {
      balance.set(topic, (balance.get(topic) ?? 0) + (isSure(reading) ? 1 : -1) * names.length);
      if (isSure(reading) && wording.LANGUAGE_TITLE.test(topic.title)) named.add(topic);
    }
  }
  return new Set([...named, ...[...balance].flatMap(([topic, sum]) => (sum >= 0 ? topic : []))]);
}

const lastWord = (stem: string): string => stem.slice(stem.lastIndexOf(" ") + 1);

/** The forms of a language take each other, so most have a parameter that is named for it. */
function variablesOf({ series: { signatures } }: Reading): string[] {
  const counts = new Map<string, number>();
  for (const signature of signatures)
    for (const word of new Set(stemsOf(signature).map(lastWord)))
      counts.set(word, (counts.get(word) ?? 0) + 1);
  return [...counts].flatMap(([word, count]) =>
    count > Math.max(signatures.length / 2, 1) ? word : [],
  );
}

function takes({ series: { signatures } }: Reading, variables: ReadonlySet<string>): boolean {
  return signatures.some((each) => stemsOf(each).some((stem) => variables.has(lastWord(stem))));
}
