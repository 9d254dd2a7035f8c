// Where a candidate stands: the facts that the clues are read from.
import type { Line } from "../../page/page.js";
import { type Candidate, hasVariables } from "../candidates/candidate.js";
import type { Outline, Part } from "../outline.js";
import type { Witnesses } from "../witnesses.js";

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
  srfi: number | null;
  /** Whether italics or angle brackets set its variables apart. */
  hasVariables: boolean;
}

export function settingsOf(
  { page, srfi, witnesses, partAt }: Outline,
  candidates: readonly Candidate[],
): Setting[] {
  return runsOf(candidates).flatMap((run) => {
    const before = page.lines[(run[0]?.passage.first.index ?? 0) - 1];
    const after = page.lines[(run.at(-1)?.passage.last.index ?? 0) + 1];
    return run.map((candidate) => {
      const name = candidate.form.parsed.name.toLowerCase();
      return {
        candidate,
        name,
        part: partAt(candidate.passage.first),
        before,
        after,
        run,
        witnesses,
        srfi,
        hasVariables: hasVariables(candidate),
      };
    });
  });
}

/** Like candidates on consecutive lines. An example does not run on into the next signature. */
function runsOf(candidates: readonly Candidate[]): Candidate[][] {
  const runs: Candidate[][] = [];
  let previous: Candidate | undefined;
  for (const candidate of candidates) {
    const { first } = candidate.passage;
    const continues =
      previous?.passage.last.index === first.index - 1 &&
      previous.proseStart === undefined &&
      (first.pre !== undefined || hasData(previous) === hasData(candidate)) &&
      candidate.proseStart === undefined &&
      (previous.passage.first.pre === first.pre ||
        [previous.passage.first.pre, first.pre].every(
          (pre) => pre?.parent?.element.tagName === "dt",
        )) &&
      previous.passage.first.block?.element.tagName === first.block?.element.tagName;
    if (continues) runs.at(-1)?.push(candidate);
    else runs.push([candidate]);
    previous = candidate;
  }
  return runs;
}

function hasData({ form }: Candidate): boolean {
  return form.tokens.some(({ kind, text }) => kind === "datum" && text !== "'");
}
