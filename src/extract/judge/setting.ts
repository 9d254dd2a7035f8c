// Where a candidate stands: the facts that the clues are read from.
import type { Line, Page } from "../../page/page.js";
import { plainTitle, type Section, sectionAt } from "../../page/sections.js";
import type { Candidate } from "../candidates/candidate.js";
import { gatherWitnesses, INDEX_TITLE, type Witnesses } from "./witnesses.js";

export type Part = "specification" | "index" | "discussion" | "unknown";

export interface Setting {
  candidate: Candidate;
  /** In lower case. */
  name: string;
  part: Part;
  /** The lines around the unbroken run of candidates that it belongs to. */
  before: Line | undefined;
  after: Line | undefined;
  /** That run. */
  run: Candidate[];
  witnesses: Witnesses;
}

const DISCUSSION_TITLE = new RegExp(
  "^(?:status|abstract|title|authors?|issues|copyright|references|bibliography|acknowledge?ments?|" +
    "(?:design )?rationale|motivation|introduction|background|history|discussion|tutorial|" +
    "(?:\\w+ )?examples?|(?:the )?(?:sample |reference |example )?implementations?|tests?|test suite|" +
    "related work|prior art|survey|changes|changelog|future)\\b",
);
const SPECIFICATION_TITLE = /\bspecifications?\b/;

export function settingsOf(
  page: Page,
  sections: readonly Section[],
  candidates: readonly Candidate[],
): Setting[] {
  const witnesses = gatherWitnesses(page, sections);
  const parts = partsOf(sections);
  return runsOf(candidates).flatMap((run) => {
    const before = page.lines[(run[0]?.passage.first.index ?? 0) - 1];
    const after = page.lines[(run.at(-1)?.passage.last.index ?? 0) + 1];
    return run.map((candidate) => {
      const section = sectionAt(sections, candidate.passage.first.from);
      const part = (section && parts.get(section)) ?? "unknown";
      return {
        candidate,
        name: candidate.form.parsed.name.toLowerCase(),
        part,
        before,
        after,
        run,
        witnesses,
      };
    });
  });
}

export function partsOf(sections: readonly Section[]): Map<Section, Part> {
  const parts = new Map<Section, Part>();
  sections.forEach((section, index) => {
    const title = plainTitle(section);
    let part = (section.parent && parts.get(section.parent)) ?? "unknown";
    // The first heading is the document's title, and may hold any word.
    if (index === 0) part = "unknown";
    else if (SPECIFICATION_TITLE.test(title)) part = "specification";
    else if (DISCUSSION_TITLE.test(title) && !/^\S*[-?!/]/.test(title)) part = "discussion";
    else if (INDEX_TITLE.test(title) && /^(?:\S+ ){0,2}(?:index|contents)\b(?!-)/.test(title))
      part = "index";
    parts.set(section, part);
  });
  return parts;
}

/** Candidates on consecutive lines. One that runs into prose ends its run, or stands alone. */
function runsOf(candidates: readonly Candidate[]): Candidate[][] {
  const runs: Candidate[][] = [];
  let previous: Candidate | undefined;
  for (const candidate of candidates) {
    const { first } = candidate.passage;
    const continues =
      previous?.passage.last.index === first.index - 1 &&
      previous.proseStart === undefined &&
      candidate.proseStart === undefined &&
      (previous.passage.first.pre === undefined) === (first.pre === undefined) &&
      previous.passage.first.block?.element.tagName === first.block?.element.tagName;
    if (continues) runs.at(-1)?.push(candidate);
    else runs.push([candidate]);
    previous = candidate;
  }
  return runs;
}
