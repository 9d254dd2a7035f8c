// A signature may stand in the middle of a sentence or a grammar, where no heading can.
import { pointsAhead, subjectsIn } from "../../extract/entries/introductions.js";
import { leavesOf, textOf } from "../../prose/nodes.js";
import { mentions } from "../../prose/summary/subject.js";
import type { Block } from "../../prose/tree.js";
import { seeBlocks } from "./blocks.js";
import { continuesSignature, isDefinition, namesOf } from "./definitions.js";
import { asProse, OPEN_PRODUCTION, withLeadIn } from "./in-text.js";
import type { DefinitionPart, Part } from "./manual.js";
import { opensSection } from "./sections.js";

const UNFINISHED = /(?:[:,]|\p{Ll}|\bfollowing (?:syntax|form|way)\.)$/u;
const ANNOUNCES_FORM = /\b(?:forms?|syntax|way|as|by|with|thus|that|then|as follows)[:.]?$/i;
/** What introduces several entries belongs to none of them. */
const ANNOUNCES_SEVERAL =
  /\b(?:procedures|macros|functions|bindings|identifiers|exports?|following (?:\w+ )?(?:forms|syntax))\b/;
/** No entry can open so. */
const LOOKS_BACK = /^[^.]{0,40}\b[Hh]owever,/;
/** On what condition the next definition is there. */
const CONDITION = /^If [^,.]{1,60}:$/;
const GOES_ON = /^(?:\p{Ll}|Then\b)/u;

/** Moves such a heading up to where the sentence starts, or drops it from a name that has another. */
export function joinLeadIns(all: readonly Part[]): Part[] {
  const parts: Part[] = [];
  all.forEach((part, index) => {
    if (!isDefinition(part)) return void parts.push(part);
    const last = parts.at(-1);
    const above = last && isDefinition(last) ? last : undefined;
    const before = above?.children ?? parts;
    const words = wordsOf(before.at(-1));
    const isOpen = UNFINISHED.test(words) || OPEN_PRODUCTION.test(words);
    if (isOpen && part.mainFor.length === 0 && !part.isInText && goesOnFrom(words, part)) {
      const host = parts.at(-2);
      if (above || !host || !isDefinition(host))
        return void before.push(...asProse(part, part.anchors));
      return void host.children.push(
        ...(parts.splice(-1) as Block[]),
        ...asProse(part, part.anchors),
      );
    }
    const count =
      (isOpen ? leadInLength(before, part, above !== undefined) : 0) ||
      (above ? captionLength(before, part) : ownTextLength(parts, part, all[index + 1]));
    const leadIn = before.splice(before.length - count) as Block[];
    // A finished sentence, with nothing to follow the signatures, is their description.
    if (words !== "" && count > 0 && !isOpen && part.children.length === 0)
      parts.push({ ...part, children: leadIn });
    else if (count > 0) parts.push(withLeadIn(part, [...takeIntroduction(parts, part), ...leadIn]));
    else if (above && ANNOUNCES_FORM.test(words) && isOpen && opensWithDisplay(part)) {
      // The description above has no other text, and this display is what it announces.
      above.children.push(...part.children);
      parts.push({ ...part, isInText: false, children: seeBlocks(above) });
    } else parts.push(withIntroduction(part, takeIntroduction(parts, part)));
  });
  return parts;
}

/** Takes the paragraph that opens or ends by saying what a definition does. */
function takeIntroduction(parts: Part[], part: DefinitionPart): Block[] {
  const words = wordsOf(parts.at(-1));
  if (!/\.["”]?$/.test(words.slice(-2)) || isOpeningOfMany(parts, part)) return [];
  const names = new Set(namesOf(part));
  const isOwn = [words, lastSentence(words)].some((each) => subjectsIn(each, names).length > 0);
  return isOwn ? (parts.splice(-1) as Block[]) : [];
}

function withIntroduction(part: DefinitionPart, introduction: Block[]): DefinitionPart {
  if (introduction.length === 0) return part;
  return continuesSignature(part)
    ? withLeadIn(part, introduction)
    : { ...part, children: [...introduction, ...part.children] };
}

/** A paragraph's words, or a grammar's where its last rule is still open. */
function wordsOf(part: Part | undefined): string {
  if (part?.type !== "paragraph" && part?.type !== "code") return "";
  const words = textOf(part.children);
  return part.type === "paragraph" || OPEN_PRODUCTION.test(words) ? words : "";
}

/** True for a form that is shown in passing, or that adds to the entry above for the same name. */
function goesOnFrom(words: string, part: DefinitionPart): boolean {
  const isOwnHeading = part.signatures.some(({ label }) => label !== null);
  return !isOwnHeading && !ANNOUNCES_SEVERAL.test(lastSentence(words));
}

/** How many of the blocks before a definition belong to it. Another's description keeps one. */
function leadInLength(before: readonly Part[], part: DefinitionPart, isOwned: boolean): number {
  const words = wordsOf(before.at(-1));
  if ((isOwned && before.length === 1) || LOOKS_BACK.test(words)) return 0;
  if (OPEN_PRODUCTION.test(words)) return !isOwned && wordsOf(before.at(-2)) !== "" ? 2 : 1;
  // "We define … as:" starts further up.
  if (GOES_ON.test(words)) {
    const isWhole = before.at(-2)?.type === "code" && UNFINISHED.test(wordsOf(before.at(-3)));
    return isWhole && !isOwned ? 3 : 0;
  }
  const isNamed = speaksOf(lastSentence(words), part);
  if (ANNOUNCES_SEVERAL.test(lastSentence(words)) && !isNamed) return 0;
  const isContinued = continuesSignature(part);
  if (isOwned) return ANNOUNCES_FORM.test(words) && (isContinued || isNamed) ? 1 : 0;
  if (ANNOUNCES_FORM.test(words)) return isNamed ? Math.max(gapAbout(before, part), 1) : 1;
  const isOwn = isNamed || isContinued || CONDITION.test(words) || opensWithDisplay(part);
  return words.endsWith(":") && isOwn ? 1 : 0;
}

/** The number of paragraphs since the last definition, if each of them speaks of `part`. */
function gapAbout(before: readonly Part[], part: DefinitionPart): number {
  const start = before.findLastIndex((each) => !speaksOf(wordsOf(each), part));
  return before[start]?.type === "definition" ? before.length - 1 - start : 0;
}

/** A few words above a table of signatures are its caption, and no part of the entry before. */
function captionLength(before: readonly Part[], { isInText, children }: DefinitionPart): number {
  const isTable = isInText && children[0]?.type === "table";
  return isTable && before.length > 1 && /^\p{Lu}[^.]{0,60}$/u.test(wordsOf(before.at(-1))) ? 1 : 0;
}

/** How many blocks of the text between entries a definition needs, though no sentence of theirs is open. */
function ownTextLength(
  before: readonly Part[],
  part: DefinitionPart,
  next: Part | undefined,
): number {
  const last = before.at(-1);
  if (last?.type === "list") {
    // The sentence runs from above the list, through its last item, to below the signatures.
    const runsOn = continuesSignature(part) && UNFINISHED.test(wordsOf(leavesOf([last]).at(-1)));
    return runsOn && UNFINISHED.test(wordsOf(before.at(-2))) ? 2 : 0;
  }
  if (isOpeningOfMany(before, part)) return 0;
  if (last?.type === "code") {
    // Each block of signatures follows its text, if neither this nor the one above has any below it.
    const start = before.findLastIndex(opensSection);
    const above = before[start];
    const isBare =
      above?.type === "definition" && above.children.length + part.children.length === 0;
    return isBare ? before.length - 1 - start : 0;
  }
  const words = wordsOf(last);
  const isAllItHas = part.children.length === 0 && next?.type !== "definition";
  return isAllItHas && (pointsAhead(words) || speaksOf(words, part)) ? 1 : 0;
}

/** The opening of a section is no description of a long list of signatures. */
const isOpeningOfMany = (before: readonly Part[], part: DefinitionPart): boolean =>
  before.at(-2)?.type === "heading" && namesOf(part).length > 3;

const opensWithDisplay = ({ isInText, children }: DefinitionPart): boolean =>
  isInText && children[0]?.type !== "paragraph";

const speaksOf = (words: string, part: DefinitionPart): boolean =>
  namesOf(part).some((name) => mentions(words, name));

const lastSentence = (words: string): string => words.split(/\. (?=\p{Lu})/u).at(-1) ?? "";
