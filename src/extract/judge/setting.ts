// Where a candidate stands: the facts that several clues are read from.
import { closest } from "../../page/elements.js";
import type { Line, Page } from "../../page/page.js";
import { type Candidate, hasVariables } from "../candidates/candidate.js";
import { ASIDE_TITLE, type Outline, type Part } from "../outline.js";
import { isProse } from "./prose.js";

export interface Setting {
  candidate: Candidate;
  outline: Outline;
  /** In lower case. */
  name: string;
  part: Part;
  /** The unbroken run of candidates that it belongs to. */
  run: Candidate[];
  /** The lines around that run. */
  before: Line | undefined;
  after: Line | undefined;
  /** The end of the sentence before the run, if there is one. */
  lead: string;
  /** The start of what would be its description. */
  prose: string;
  /** The kind of block that holds it. */
  container: "term" | "heading" | "preformatted" | "table" | "list" | "paragraph";
  /** Whether italics or angle brackets set its variables apart. */
  hasVariables: boolean;
  /** Whether it has an ellipsis or square brackets. */
  hasRepetition: boolean;
  /** Whether its description is on its line, where the words after an arrow or in a comment may stand for it. */
  hasOwnText: boolean;
  /** A name alone, with no label or result. */
  isBare: boolean;
  /** What many clues ask of it, once worked out. */
  known: { markup?: string; shape?: string; isCode?: boolean; isEntry?: boolean };
}

const LEAD_LENGTH = 120;
const PROSE_LENGTH = 400;
/** How far below a signature its description may start, past a heading and an example. */
const MAX_SKIPPED_LINES = 12;

export function settingsOf(outline: Outline, candidates: readonly Candidate[]): Setting[] {
  const { page } = outline;
  const settings: Setting[] = [];
  runsOf(candidates).forEach((run, index, runs) => {
    const before = page.lines[(run[0]?.passage.first.index ?? 0) - 1];
    const after = page.lines[(run.at(-1)?.passage.last.index ?? 0) + 1];
    const above = runs[index - 1]?.at(-1);
    const isSignature = above?.passage.last === before && above?.proseStart === undefined;
    const isSentence =
      before && !isSignature && isProse(before) && before.block?.element.tagName !== "td";
    const lead = isSentence ? before.text.slice(-LEAD_LENGTH) : "";
    const below = proseFrom(page, after);
    for (const candidate of run) {
      const { form, passage, proseStart, label } = candidate;
      const prose =
        proseStart === undefined
          ? below
          : passage.text.slice(proseStart).replace(/^[.:—–-]+\s*/, "");
      settings.push({
        candidate,
        outline,
        name: form.parsed.name.toLowerCase(),
        part: outline.partAt(passage.first),
        run,
        before,
        after,
        lead,
        prose: prose.slice(0, PROSE_LENGTH),
        container: containerOf(passage.first),
        hasVariables: hasVariables(candidate),
        hasRepetition: form.tokens.some(({ kind, text }) => kind === "ellipsis" || text === "["),
        hasOwnText:
          proseStart !== undefined ||
          /^[a-z]+ \S+ \S/.test(form.parsed.resultText ?? "") ||
          (candidate.note?.startsWith(";") === true && /^;+ *\p{L}+ \p{L}/u.test(candidate.note)),
        isBare: form.parsed.form === "name" && form.parsed.resultText === null && !label,
        known: { markup: undefined, shape: undefined, isCode: undefined, isEntry: undefined },
      });
    }
  });
  return settings;
}

function proseFrom({ lines }: Page, first: Line | undefined): string {
  if (first && isProse(first)) return first.text;
  const title = first?.headingDepth ? first.text.toLowerCase() : "";
  if (!first || !(ASIDE_TITLE.test(title) || title === "description")) return "";
  const below = lines.slice(first.index + 1, first.index + MAX_SKIPPED_LINES);
  const line = below.find(({ pre }) => !pre);
  return line && isProse(line) ? line.text : "";
}

function containerOf({ block, headingDepth, pre }: Line): Setting["container"] {
  const item = closest(block, ({ tagName }) => tagName === "dt" || tagName === "dd");
  if (item?.element.tagName === "dt") return "term";
  if (headingDepth > 0) return "heading";
  if (pre) return "preformatted";
  const tag = block?.element.tagName;
  if (tag === "td" || tag === "th") return "table";
  return tag === "li" ? "list" : "paragraph";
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
      (first.opensWith !== "blank" || first.indent === previous.passage.first.indent) &&
      (first.pre !== undefined || hasDatum(previous) === hasDatum(candidate)) &&
      (candidate.proseStart === undefined || first.opensWith === "break") &&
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

function hasDatum({ form }: Candidate): boolean {
  return form.tokens.some(({ kind, text }) => kind === "datum" && text !== "'");
}
