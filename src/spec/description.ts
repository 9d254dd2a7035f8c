// A spec's descriptions, which are plain text upstream and Markdown in the relaxed spelling.
import type { Description } from "../prose/describe.js";
import { summaryOf } from "../prose/description.js";
import { backticksAround, escapeLineStart, escapeText } from "../prose/markdown/escape.js";
import { paragraph, text } from "../prose/nodes.js";
import { singleLine } from "../prose/plain-text.js";
import { createChooser } from "../prose/summary/choose.js";
import { mentions } from "../prose/summary/subject.js";
import { findMarkup, stripMarkup } from "./markup.js";

/** An author who marks up this share of the descriptions means all of them as Markdown. */
const MARKDOWN_SHARE = 1 / 3;

export type Describer = (text: string, name: string) => Description;

/** Gives each of a file's descriptions as CommonMark, with its summary. */
export function createDescriber(texts: readonly string[]): Describer {
  const distinct = new Set(texts);
  const marked = new Set([...distinct].filter((text) => findMarkup(text).length > 0));
  const isMarkdownFile = marked.size >= distinct.size * MARKDOWN_SHARE;
  const descriptions = new Map(
    [...distinct].map((text) => [
      text,
      isMarkdownFile || marked.has(text) ? fromMarkdown(text) : fromPlainText(text),
    ]),
  );
  return (text, name) => {
    const own = descriptions.get(text) as Description;
    return { ...own, summary: summaryAfterCases(own.description, name) ?? own.summary };
  };
}

const OPENS_WITH_CASES = /^.*[,:]\n+[*-] /;

/** Where a description opens with a list of cases, the prose after them says what the name does. */
function summaryAfterCases(description: string, name: string): string | undefined {
  if (!OPENS_WITH_CASES.test(description) || description.includes("```")) return undefined;
  const paragraphs = stripMarkup(description)
    .split(/\n\s*\n/)
    .slice(1)
    .filter((words) => !BULLET.test(words))
    .map((words) => paragraph(text(singleLine(words))));
  const chosen = createChooser(paragraphs)({ name, names: [name], parameters: [] });
  return chosen && mentions(chosen.text, name) ? chosen.text : undefined;
}

const BULLET = /^[*-] /;

function fromMarkdown(text: string): Description {
  const description = partAtShortLines(text.trim());
  // A list before the first paragraph holds conditions, and not what the thing does.
  const lines = stripMarkup(description).split("\n");
  const start = Math.max(
    lines.findIndex((line) => /^\S/.test(line) && !BULLET.test(line)),
    0,
  );
  const rest = lines.slice(start);
  const end = rest.findIndex((line) => line.trim() === "" || line.startsWith("```"));
  const opening = (end < 0 ? rest : rest.slice(0, end)).map((line) =>
    line.trim().replace(BULLET, ""),
  );
  return { description, summary: firstSentence(opening.join(" ")) };
}

/** A line this much shorter than the longest was ended on purpose. */
const SHORT_LINE = 3 / 4;

/**
 * To CommonMark, lines go on with their paragraph or list item until a blank one. Where a line ends
 * a sentence with room to spare, and the next is not indented, a new paragraph was meant.
 */
function partAtShortLines(text: string): string {
  if (text.includes("```")) return text;
  const lines = text.split("\n");
  const width = lines.reduce((widest, line) => Math.max(widest, line.length), 0);
  // An author who parts paragraphs with blank lines needs help only at the end of a list.
  const hasBlankLines = lines.some((line) => line.trim() === "");
  const leadsToItem = lines.map(() => false);
  for (let index = lines.length - 2; index >= 0; index--) {
    const next = lines[index + 1] ?? "";
    leadsToItem[index] =
      BULLET.test(next) || (next.trim() !== "" && leadsToItem[index + 1] === true);
  }
  let isInItem = false;
  return lines
    .map((line, index) => {
      const previous = lines[index - 1] ?? "";
      const word = /^\p{Lu}\S*/u.exec(line)?.[0];
      const isShort = previous.length < width * SHORT_LINE;
      const endsItem = previous.length + (word?.length ?? 0) < width && !leadsToItem[index];
      const ends =
        word !== undefined &&
        previous.endsWith(".") &&
        (isInItem ? endsItem || isShort : isShort && !hasBlankLines);
      isInItem = BULLET.test(line) || (isInItem && !ends && line.trim() !== "");
      return ends ? `\n${line}` : line;
    })
    .join("\n");
}

/** Upstream gives each paragraph a line. Lines that are indented or open a list are code. */
function fromPlainText(text: string): Description {
  const blocks: { isCode: boolean; lines: string[] }[] = [];
  for (const line of text
    .trim()
    .split("\n")
    .map((each) => each.trimEnd())) {
    const last = blocks.at(-1);
    const isCode =
      line === ""
        ? (last?.isCode ?? false)
        : /^(?:\s\s|\t|\s?\((?![A-Z]).*\)$|\s?\([^()]*(?:\(|$))/.test(line) &&
          !/[a-z]\.\)?$/.test(line);
    if (isCode && last?.isCode) last.lines.push(line);
    else if (line !== "") blocks.push({ isCode, lines: [line] });
  }
  const markdown = blocks.map(({ isCode, lines }) => {
    if (!isCode) return escapeLineStart(escapeText(lines.join("").trim(), true, false));
    const code = lines.join("\n").trimEnd();
    const fence = backticksAround(code, 3);
    return `${fence}\n${code}\n${fence}`;
  });
  const opening = blocks.find(({ isCode }) => !isCode)?.lines[0] ?? "";
  return { description: markdown.join("\n\n"), summary: firstSentence(opening.trim()) };
}

function firstSentence(value: string): string {
  return summaryOf([paragraph(text(value))]);
}
