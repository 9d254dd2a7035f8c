// The copyright statement and the permission notice, which every manual must carry.
import type { Metadata } from "../../model/metadata.js";
import { closest } from "../../page/elements.js";
import { linesIn } from "../../page/lines.js";
import type { Line, Span } from "../../page/page.js";
import { bodyOf, type Parts, sectionsNamed, tidy } from "./parts.js";

export type Notices = Pick<Metadata, "copyright" | "license"> & { span: Span | undefined };

/** How the licences in use begin: MIT, the SRFI licence until 2005, and BSD. */
const GRANT =
  /Permission is hereby granted|This document and translations of it|Redistribution and use in/i;
const STATEMENT = /^(?:copyright\b|©|\(c\) )/i;
const LEGAL_WORDS = /copyright|licen[sc]|permission|warrant|public domain/i;
const FOOTER = /^(?:editors?|authors?|last modified) ?:/i;

const MIT_GRANT =
  "permission is hereby granted free of charge to any person obtaining a copy of this software " +
  "and associated documentation files the software to deal in the software without restriction";

export function readNotices(parts: Parts): Notices {
  const lines = noticeLines(parts);
  const footer = lines.findIndex((line, index) => index > 0 && isFooter(line));
  const shown = footer < 0 ? lines : lines.slice(0, footer);
  const [first, last] = [shown[0], shown.at(-1)];
  if (!first || !last) return { copyright: null, license: null, span: undefined };

  const [statement, notice] = splitAtGrant(paragraphsOf(ownTerms(shown)));
  const text = notice
    .slice(0, notice.findLastIndex((each) => LEGAL_WORDS.test(each)) + 1)
    .join("\n\n");
  return {
    copyright: statement.join("\n\n") || null,
    license: text ? { id: isMit(text) ? "MIT" : null, text } : null,
    span: { from: edgeOf(first, "from", parts), to: edgeOf(last, "to", parts) },
  };
}

/** The edge of the line's block where the line is the first or last in it, else of the line. */
function edgeOf(line: Line, edge: keyof Span, { page }: Parts): number {
  const { block } = line;
  const neighbour = page.lines[line.index + (edge === "from" ? -1 : 1)];
  const isShared = block && neighbour && neighbour.from >= block.from && neighbour.to <= block.to;
  return block && !isShared ? block[edge] : line[edge];
}

/** The Copyright section. With no such heading, the last statement that a grant follows. */
function noticeLines(parts: Parts): Line[] {
  const { page } = parts;
  const sections = sectionsNamed(parts, "copyright");
  const bodies = sections.slice(-2).flatMap((section) => linesIn(page, bodyOf(parts, section)));
  if (bodies.length > 0) return [...new Set(bodies)];

  const grant = page.lines.findLastIndex(({ text }) => GRANT.test(text));
  const above = page.lines.slice(0, grant < 0 ? undefined : grant + 1);
  const start = above.findLastIndex((line) => line.headingDepth > 0 || STATEMENT.test(line.text));
  const isStatement = above[start]?.headingDepth === 0;
  const from = isStatement ? start : grant;
  if (from < 0) return [];
  const end = page.lines.findIndex((line) => line.index > from && line.headingDepth > 0);
  return page.lines.slice(from, end < 0 ? undefined : end);
}

function isFooter(line: Line): boolean {
  const isSetApart = closest(line.block, ({ tagName }) => tagName === "address");
  return FOOTER.test(line.text) || isSetApart !== undefined;
}

/** Leaves out headings, and the subsections after the grant, which are about other works. */
function ownTerms(lines: Line[]): Line[] {
  const grant = lines.findIndex(({ text }) => GRANT.test(text));
  const end = lines.findIndex(
    (line, index) => grant >= 0 && index > grant && line.headingDepth > 0,
  );
  return lines.slice(0, end < 0 ? undefined : end).filter((line) => line.headingDepth === 0);
}

function paragraphsOf(lines: Line[]): string[] {
  const pieces = lines.map(({ text, opensWith }) => {
    if (opensWith !== "break") return `\n\n${tidy(text)}`;
    return `${STATEMENT.test(text) && /\d{4}/.test(text) ? "\n" : " "}${tidy(text)}`;
  });
  const paragraphs = pieces.join("").split("\n\n");
  return paragraphs.map((each) => each.trim()).filter((each) => /\p{L}/u.test(each));
}

/** Where the wording is unknown, the notice is what follows the opening statements. */
function splitAtGrant(paragraphs: string[]): [string[], string[]] {
  const text = paragraphs.join("\n\n");
  const at = text.search(GRANT);
  if (at >= 0) return [[text.slice(0, at).trim()], text.slice(at).split("\n\n")];
  const first = paragraphs.findIndex((each) => !STATEMENT.test(each) && LEGAL_WORDS.test(each));
  return first < 0 ? [paragraphs, []] : [paragraphs.slice(0, first), paragraphs.slice(first)];
}

function isMit(text: string): boolean {
  return text
    .toLowerCase()
    .replace(/[^a-z]+/g, " ")
    .includes(MIT_GRANT);
}
