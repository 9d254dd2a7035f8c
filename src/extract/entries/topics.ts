// A line that heads text of its own among the entries, though it defines no name.
import { spanOf } from "../../page/lines.js";
import { type Line, type Page, type Span, Style } from "../../page/page.js";
import { mentions } from "../../prose/summary/subject.js";

/** Longer lines are prose. */
const MAX_HEAD = 60;

const RUN_IN_TITLE = /^\p{Lu}\p{Ll}+ing(?: [\p{L}-]+){2,8}(?=\. \p{Lu})/u;

/** A signature of the entry that a line stands next to. */
export interface Neighbour {
  text: string;
  label: string | null;
}

/** The words that head the topic, where `line` opens one. */
export function topicIn(page: Page, line: Line, near: readonly Neighbour[]): Span | undefined {
  const { text, runs } = line;
  if (line.pre || line.opensWith === "break") return undefined;
  if ((runs[0]?.style ?? 0) & Style.variable) return runInTitle(line);
  if (text.length > MAX_HEAD || !/^[(⟨〈<]/.test(text)) return undefined;
  const isHead = text.startsWith("(") ? isCallOfObject(page, line, near) : isLabelled(text, near);
  return isHead ? line : undefined;
}

/** "*Adding a kind of lid*. To do so, …" */
function runInTitle(line: Line): Span | undefined {
  const length = RUN_IN_TITLE.exec(line.text)?.[0].length;
  const end = line.runs[0]?.end ?? 0;
  return length && (end === length || end === length + 1) ? spanOf(line, 0, length + 1) : undefined;
}

/** "⟨datum⟩  pattern", where the entries have that label. */
function isLabelled(text: string, near: readonly Neighbour[]): boolean {
  return near.some(({ label }) => label !== null && text.endsWith(` ${label}`));
}

/** "(*jar* *item*)", described as an entry is. The entry's own parameters and results are its own. */
function isCallOfObject({ lines }: Page, line: Line, near: readonly Neighbour[]): boolean {
  const { text, runs, index } = line;
  const callee = /^\(([a-z][a-z-]+)[ )]/.exec(text)?.[1];
  if (callee === undefined || runs[1]?.start !== 1 || !(runs[1].style & Style.variable))
    return false;
  return (
    line.block?.element.tagName === "p" &&
    lines[index - 1]?.text.endsWith(".") === true &&
    /^\p{Lu}\p{Ll}+s /u.test(lines[index + 1]?.text ?? "") &&
    !near.some((each) => mentions(each.text, callee) || each.text.startsWith("(make-"))
  );
}
