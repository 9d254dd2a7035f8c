// Ties class marks to candidates, and makes candidates of marked text that the scan passed over.
import { indexAt, linesIn } from "../../page/lines.js";
import type { Box, Page } from "../../page/page.js";
import { countAtMost } from "../../read/locator.js";
import { type Token, tokenize } from "../../signature/tokens.js";
import { type Candidate, nameSpanOf } from "../candidates/candidate.js";
import { Passage } from "../candidates/passage.js";
import { FILLER } from "../candidates/first-look.js";
import { readCandidate, wrappedLines } from "../candidates/scan.js";
import { DEF, hasClass, markAt } from "./classes.js";
import { embedded } from "./recognizer.js";
import { applyStyleSheet } from "./styled.js";

/** A heading and a label may stand before the signature in a wrapper. */
const MAX_CAPTIONS = 2;

/** `candidates` with their marks filled in, and one more for each `def` that none of them has. */
export function applyMarks(page: Page, scanned: Candidate[]): Candidate[] {
  const candidates = applyStyleSheet(page, scanned);
  candidates.forEach((candidate, index) => {
    fillMarks(candidate);
    if (candidate.marks.size > 0 && !headsItsEntry(page, candidate, candidates[index - 1]))
      candidate.marks.clear();
  });
  const defs = page.attributed.filter(({ element }) => hasClass(element, DEF));
  if (defs.length === 0) return candidates;
  const markedNames = candidates.flatMap((candidate) =>
    [...candidate.marks.keys()].map((form) => nameSpanOf(candidate, form).from),
  );
  const holdsMarkedName = ({ from, to }: Box): boolean =>
    (markedNames[countAtMost(markedNames, from, (offset) => offset)] ?? Infinity) < to;

  const added = defs
    .filter((box) => !holdsMarkedName(box))
    .flatMap((box) => readMarkedText(page, box) ?? []);
  if (added.length === 0) return candidates;
  return [...candidates, ...added].sort((a, b) => a.passage.offsetAt(0) - b.passage.offsetAt(0));
}

/** A class on a wrapper marks the signatures that open it, and nothing in their description. */
function headsItsEntry(page: Page, candidate: Candidate, previous: Candidate | undefined): boolean {
  const { passage, form } = candidate;
  const { first } = passage;
  const [mark] = candidate.marks.values();
  if (!mark) return true;
  const { wrapper } = mark;
  const above = page.lines[first.index - 1];
  const isOwn = !first.block || wrapper.from >= first.block.from;
  if (isOwn || !above || above.from < wrapper.from) return true;
  if (!previous || previous.marks.size === 0 || previous.passage.first.from < wrapper.from)
    return (
      form.parsed.parenthesized &&
      (page.lines[first.index - MAX_CAPTIONS - 1]?.from ?? -1) < wrapper.from
    );
  const { last } = previous.passage;
  return (
    last === above &&
    (last.headingDepth > 0 || last.block?.element.tagName === first.block?.element.tagName)
  );
}

function fillMarks(candidate: Candidate): void {
  for (const form of candidate.forms) {
    const mark = markAt(candidate.passage.runAt(form.nameToken.start).box);
    if (!mark) continue;
    // The looser conventions also style a name that merely opens a sentence.
    const isSentence = candidate.proseStart !== undefined && form.parsed.form === "name";
    const isFiller = FILLER.test(candidate.passage.text);
    if (mark.convention === DEF || !(isSentence || isFiller)) candidate.marks.set(form, mark);
  }
}

/** The name of a type may be spelled like a syntactic variable. */
function asWord(token: Token): Token {
  return token.kind === "variable" ? { ...token, kind: "word" } : token;
}

/** The signature that starts in `box`, or whose name is in it. */
function readMarkedText(page: Page, box: Box): Candidate | undefined {
  const [line] = linesIn(page, box);
  if (!line) return undefined;
  let start = indexAt(line, box.from);
  const before = line.text.slice(Math.max(start - 3, 0), start);
  if (line.text[start] !== "(") start -= /\(*$/.exec(before)?.[0].length ?? 0;

  const lines = line.text[start] === "(" ? wrappedLines(page.lines, line.index) : [line];
  const marked = line.text.slice(start, indexAt(line, box.to)).trim();
  // Punctuation may follow a marked name with no space between.
  const isOnlyName =
    !/[\s(]/.test(marked) &&
    (/^[.,;:]/.test(line.text.charAt(start + marked.length)) || /^<.+>$/.test(marked));
  const passage = new Passage(lines, start);
  const candidate = isOnlyName
    ? embedded(passage, tokenize(marked).map(asWord), null)[0]
    : readCandidate(passage, true);
  if (!candidate) return undefined;
  candidate.forms = [candidate.form];
  fillMarks(candidate);
  return candidate.marks.size > 0 ? candidate : undefined;
}
