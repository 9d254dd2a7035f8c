import { styled, text } from "../../../prose/nodes.js";
import type { Inline } from "../../../prose/tree.js";
import { distinct, isDefinition, memberLines, namesOf } from "../definitions.js";
import type { DefinitionPart, Manual, ManualPage, Writer } from "../manual.js";
import { summaryFor } from "../summaries.js";
import { descriptionOf, labelledSignature, partsToRoff, styledSignature } from "./blocks.js";
import {
  breakableUrl,
  escapeForWhatis,
  escapeRoff,
  filledLines,
  guardLines,
  pageName,
  pageReference,
  SECTION,
} from "./inline.js";
import { manPathFiles } from "./man-path.js";

/** Asks for tbl, and gives the encoding. */
const FIRST_LINE = "'\\\" t -*- coding: UTF-8 -*-";

export const manWriter: Writer = {
  extension: `.${SECTION}`,
  showsItself: ["imports"],
  write: (manual, { manPath }) =>
    manPath
      ? manPathFiles(manual, (page, section) => writePage(page, manual, section))
      : manual.pages.map((page) => ({ path: page.path, text: writePage(page, manual, SECTION) })),
};

/** `ofNames` is the section of the pages that are named after definitions. */
function writePage(page: ManualPage, manual: Manual, ofNames: string): string {
  const sectionOf = (path: string): string => (path === manual.pages[0].path ? SECTION : ofNames);
  const sections = page.title ? documentSections(page, manual) : definitionSections(page, manual);
  sections.push(
    ["COPYRIGHT", partsToRoff(page.notice.slice(1))],
    ["SEE ALSO", seeAlso(page, manual, sectionOf)],
  );
  const body = sections.flatMap(([title, lines]) =>
    lines.length > 0 ? [`.SH ${title}`, ...lines] : [],
  );
  // A heading starts a paragraph by itself.
  const lines = body.filter(
    (line, index) => line !== ".PP" || !/^\.S[HS] /.test(body[index - 1] ?? ""),
  );
  // Hyphenation and justification would mangle identifiers.
  const title = titleLine(page, manual, sectionOf(page.path));
  return [FIRST_LINE, title, ".nr HY 0", ".nh", ".ad l", ...lines, ""].join("\n");
}

function titleLine({ path }: ManualPage, { label, metadata }: Manual, section: string): string {
  const date =
    metadata?.revisions
      .map((revision) => revision.date)
      .sort()
      .at(-1) ?? "";
  const name = escapeRoff(pageName(path).toUpperCase());
  return `.TH "${name}" "${section}" "${date}" "${escapeRoff(label)}" "Scheme Requests for Implementation"`;
}

type Section = [title: string, lines: string[]];

function documentSections(page: ManualPage, manual: Manual): Section[] {
  const signatures = manual.pages
    .flatMap(({ parts }) => parts.filter(isDefinition))
    .flatMap((each) => each.signatures)
    .filter(({ notation }) => !notation);
  return [
    ["NAME", [nameLine([pageName(page.path)], manual.metadata?.title ?? manual.title)]],
    ["SYNOPSIS", synopsis(manual, manual.imports, signatures.map(styledSignature))],
    ["DESCRIPTION", partsToRoff(page.parts, (page.title?.depth ?? 1) + 1)],
  ];
}

function definitionSections(page: ManualPage, manual: Manual): Section[] {
  const definition = page.parts[0] as DefinitionPart;
  // A family is summed up by its template.
  const summary = summaryFor(definition, definition.signatures[0]?.name) || manual.title;
  const members = definition.signatures.flatMap(memberLines);
  const description = descriptionOf({ ...definition, signatures: members });
  return [
    ["NAME", [nameLine(namesOf(definition), summary)]],
    ["SYNOPSIS", synopsis(manual, definition.imports ?? [], members.map(labelledSignature))],
    [
      "DESCRIPTION",
      description.length > 0
        ? partsToRoff(description)
        : [filledLines([text(`See ${manual.title}.`)])],
    ],
  ];
}

function nameLine(names: readonly string[], summary: string): string {
  return guardLines(`${escapeForWhatis(names.join(", "))} \\- ${escapeForWhatis(summary)}`);
}

function synopsis(
  { metadata }: Manual,
  importLines: readonly string[],
  signatures: readonly Inline[][],
): string[] {
  if (!metadata) return [];
  const imports = importLines.map((line) => filledLines([styled("strong", line)]));
  const calls = distinct(signatures.map((signature) => filledLines(signature)));
  const groups = [imports, calls].filter((lines) => lines.length > 0);
  return groups.length > 0
    ? groups.flatMap((lines) => [".PP", lines.join("\n.br\n")])
    : ["This document binds no names."];
}

function seeAlso(
  { navigation }: ManualPage,
  { metadata }: Manual,
  sectionOf: (path: string) => string,
): string[] {
  const related =
    navigation.length > 0 ? [] : (metadata?.seeAlso ?? []).map((srfi) => `srfi-${srfi}`);
  const pages = [
    ...navigation.map(({ label, link }) => {
      const path = link.target?.page ?? "";
      return `${label}: ${pageReference(path, sectionOf(path))}`;
    }),
    ...related.map((path) => pageReference(path)),
  ];
  const home = breakableUrl(metadata?.url ?? "https://srfi.schemers.org/");
  return [...(pages.length > 0 ? [pages.join(",\n"), ".PP"] : []), home];
}
