// A signature may stand in the middle of a sentence or a grammar, where no heading can.
import { text, textOf } from "../../prose/nodes.js";
import { plainText } from "../../prose/plain-text.js";
import { mentions } from "../../prose/summary/subject.js";
import type { Block, Code } from "../../prose/tree.js";
import { noteBlocks, schemeCode } from "./blocks.js";
import { isDefinition, namesOf, withResult } from "./definitions.js";
import type { DefinitionPart, Part } from "./manual.js";

const UNFINISHED = /(?:[:,]|\p{Ll})$/u;
const OPEN_PRODUCTION = /(?:-+>|[→⟶]|::=)$/;
const ANNOUNCES_FORM = /\b(?:forms?|syntax|way|as|by|thus|that|then|as follows):?$/i;
/** What introduces several entries belongs to none of them. */
const ANNOUNCES_SEVERAL =
  /\b(?:procedures|macros|functions|bindings|identifiers|exports?|following (?:\w+ )?(?:forms|syntax))\b/;
const GOES_ON = /^(?:\p{Ll}|Then\b)/u;

const INDENT = "  ";

/** Moves such a heading up to where the sentence starts, or drops it from a name that has another. */
export function joinLeadIns(all: readonly Part[]): Part[] {
  const parts: Part[] = [];
  for (const part of all) {
    const last = parts.at(-1);
    const above = last && isDefinition(last) ? last.children : undefined;
    const before = above ?? parts;
    const words = wordsOf(before.at(-1));
    if (!isDefinition(part) || !(UNFINISHED.test(words) || OPEN_PRODUCTION.test(words))) {
      parts.push(part);
    } else if (part.mainFor.length === 0 && !part.isInText && goesOnFrom(words, part)) {
      before.push(...asProse(part, part.anchors));
    } else {
      const count = leadInLength(before, part, above !== undefined);
      const leadIn = before.splice(before.length - count) as Block[];
      parts.push(count > 0 ? withLeadIn(part, leadIn) : part);
    }
  }
  return parts;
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
  if (isOwned && before.length === 1) return 0;
  if (OPEN_PRODUCTION.test(words)) return !isOwned && wordsOf(before.at(-2)) !== "" ? 2 : 1;
  // "We define … as:" starts further up.
  if (GOES_ON.test(words)) {
    const isWhole = before.at(-2)?.type === "code" && UNFINISHED.test(wordsOf(before.at(-3)));
    return isWhole && !isOwned ? 3 : 0;
  }
  if (ANNOUNCES_SEVERAL.test(lastSentence(words)) && !speaksOf(words, part)) return 0;
  const [first] = part.children;
  const opening = first?.type === "paragraph" ? first.children[0] : undefined;
  const isContinued = opening?.type === "text" && GOES_ON.test(opening.value);
  if (ANNOUNCES_FORM.test(words)) return !isOwned || isContinued || speaksOf(words, part) ? 1 : 0;
  const leadsToDisplay = part.isInText && first?.type !== "paragraph";
  return !isOwned && words.endsWith(":") && (leadsToDisplay || speaksOf(words, part)) ? 1 : 0;
}

/** Whether the last sentence of `words` has one of the definition's names. */
function speaksOf(words: string, part: DefinitionPart): boolean {
  const sentence = lastSentence(words);
  return namesOf(part).some((name) => mentions(sentence, name));
}

const lastSentence = (words: string): string => words.split(/\. (?=\p{Lu})/u).at(-1) ?? "";

function withLeadIn(part: DefinitionPart, leadIn: Block[]): DefinitionPart {
  const rest = part.isInText ? part.children : asProse(part, []);
  const [rule, form] = [leadIn.at(-1), rest[0]];
  const isRule = OPEN_PRODUCTION.test(wordsOf(rule)) && rule && "anchors" in rule;
  const children =
    isRule && form?.type === "code"
      ? [...leadIn.slice(0, -1), production(rule, form), ...rest.slice(1)]
      : [...leadIn, ...rest];
  return { ...part, isInText: true, layout: undefined, children };
}

function asProse({ layout, signatures, children }: DefinitionPart, anchors: string[]): Block[] {
  const code = layout ?? schemeCode(signatures.map(withResult));
  return [
    { ...code, lang: "scheme", anchors },
    ...noteBlocks(layout ? [] : signatures),
    ...children,
  ];
}

/** The rule with its right-hand side, each alternative on an indented line. */
function production(rule: Pick<Code, "anchors" | "children">, form: Code): Code {
  const lines = plainText(form.children)
    .replace(/\|\n */g, "|\n")
    .split("\n");
  const right = lines.map((line) => `\n${INDENT}${line}`).join("");
  return {
    type: "code",
    lang: null,
    anchors: [...rule.anchors, ...form.anchors],
    children: [text(plainText(rule.children) + right)],
  };
}
