// The sentences in which a document names its libraries.
import { libraryKey } from "../../model/library-name.js";
import { treeOffsetAt } from "../../page/lines.js";
import type { Line, Page } from "../../page/page.js";
import { linesMatching } from "../../page/search.js";
import { type Sentence, sentencesOf } from "../bindings/sentences.js";
import { matchesIn } from "../matches.js";
import type { Outline } from "../outline.js";
import { codeWords } from "../recognizers/recognizer.js";

/** Stands for a library's name in a statement's text, so that patterns need not know its form. */
export const LIBRARY = "⌘";

export interface Mention {
  /** As `libraryKey` gives it. */
  library: string;
  spelling: string;
  /** Where its sign stands in the statement's text. */
  index: number;
  /** "but not by this library". */
  isDenied: boolean;
}

export interface Statement extends Sentence {
  /** Its tree offset. */
  from: number;
  mentions: Mention[];
  /** Outside the specification, what is said can only add to what is said there. */
  isAside: boolean;
}

const DENIAL_BEFORE =
  /\b(?:not(?! only)|no|never|neither|nor|instead of|rather than|unlike|absent|omitted|excluded|left out|except (?:in|by|from))(?: [\w-]+){0,4} $/i;
const DENIAL_AFTER = /^(?: (?:sub)?library)? (?:(?:does|do|need) not|doesn't|lacks|omits)\b/;
const JOINS = /^(?:,|,? (?:or|and)(?: \w+){0,2}) $/;
/** A sentence that goes on about the library of the one before. */
const GOES_ON = /^(?:It|This (?:\w+ )?(?:sub)?library|In addition|Also|Moreover|[^,.]{1,30}, it)\b/;

/** The cell or description beside a library that has all the others. */
const GATHERS = /^all of the above\.?$/i;

/** Only so does a document put its names in a library of another SRFI. */
const DEMANDS_EXPORT =
  /\b(?:shall|must|should) export (?:these|the following) \w+ (?:under|in|from) /;

const NAME = /\(srfi\s+:?(\d+)(?:\s+[^\s()<⟨.…]+)*\s*\)/gi;

/** No SRFI has a third as many. It bounds the work for each name. */
const MAX_STATEMENTS = 500;

export function findStatements(outline: Outline, srfi: number): Statement[] {
  const found = linesMatching(outline.page, /\(srfi\s/gi).flatMap((line) => {
    const isAside = outline.partAt(line) === "discussion";
    // Code uses libraries, unless it is a list of them or the specification of one.
    const isRow = /^\(srfi\s/i.test(line.text) && !/\)\s*\)/.test(line.text);
    const isUse = line.text.includes("(import ") && !isLoneImport(outline.page, line);
    if (line.pre && !isRow && (isAside || isUse)) return [];
    let subject: Mention | undefined;
    return sentencesOf(line).flatMap((sentence) => {
      const demands = !isAside && DEMANDS_EXPORT.test(sentence.text);
      const { text: own, mentions } = withSigns(sentence.text, demands ? undefined : srfi);
      const beside = own === LIBRARY ? (outline.page.lines[line.index + 1]?.text ?? "") : "";
      const text = GATHERS.test(beside) ? `${own}: ${beside.replace(/\.$/, "")}` : own;
      const { start } = sentence;
      const statement = { line, text, start, from: treeOffsetAt(line, start), mentions, isAside };
      if (mentions.length === 0 && subject && GOES_ON.test(text))
        return { ...statement, mentions: [{ ...subject, index: 0 }] };
      subject = mentions.length === 1 && !mentions[0]?.isDenied ? mentions[0] : undefined;
      return mentions.length > 0 ? statement : [];
    });
  });
  return [...found, ...headedByWord(outline, srfi)]
    .sort((a, b) => a.from - b.from)
    .slice(0, MAX_STATEMENTS);
}

/** A block that holds one import and nothing else says where the entries below it are. */
function isLoneImport({ lines }: Page, { text, pre, index }: Line): boolean {
  return (
    /^\(import \([^()]+\)\)$/.test(text) &&
    lines[index - 1]?.pre !== pre &&
    lines[index + 1]?.pre !== pre
  );
}

/** "The `unsafe` sublibrary", which leaves out the SRFI's part of the name. */
function headedByWord({ sections }: Outline, srfi: number): Statement[] {
  return sections
    .filter(({ title }) => /ub-?library\b/.test(title) && !title.includes("("))
    .flatMap(({ heading: line }) => {
      const [word, other] = codeWords(line);
      if (!word || other) return [];
      const library = `(srfi ${srfi} ${word.text.toLowerCase()})`;
      const mentions = [{ library, spelling: library, index: 0, isDenied: false }];
      return { line, text: LIBRARY, start: 0, from: line.from, mentions, isAside: false };
    });
}

/** Puts signs for the libraries of one SRFI, or of any. */
function withSigns(written: string, srfi?: number): Pick<Statement, "text" | "mentions"> {
  const names = matchesIn(written, NAME).filter(
    ([, number]) => srfi === undefined || Number(number) === srfi,
  );
  const pieces = [0, ...names.map((name) => name.index + name[0].length)].map((start, place) =>
    written.slice(start, names[place]?.index),
  );
  const mentions: Mention[] = [];
  let index = -1;
  names.forEach(([name], place) => {
    const [before = "", after = ""] = pieces.slice(place, place + 2);
    const spelling = name.toLowerCase().replace(/\s+/g, " ").replace(" )", ")");
    const isDenied =
      DENIAL_BEFORE.test(before.slice(-80)) ||
      DENIAL_AFTER.test(after) ||
      (mentions.at(-1)?.isDenied === true && JOINS.test(before));
    index += before.length + 1;
    mentions.push({ library: libraryKey(spelling), spelling, index, isDenied });
  });
  return { text: pieces.join(LIBRARY), mentions };
}
