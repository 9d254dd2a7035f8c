import { summaryOf } from "../../../prose/description.js";
import { styled, text } from "../../../prose/nodes.js";
import type { Inline } from "../../../prose/tree.js";
import { distinct, isDefinition, namesOf } from "../definitions.js";
import type { DefinitionPart, Manual, ManualPage, Writer } from "../manual.js";
import { descriptionOf, labelledSignature, partsToRoff, styledSignature } from "./blocks.js";
import {
  breakableUrl,
  escapeRoff,
  filledLines,
  guardLines,
  pageName,
  pageReference,
  SECTION,
} from "./inline.js";

export const manWriter: Writer = {
  extension: `.${SECTION}`,
  write: (manual) =>
    manual.pages.map((page) => ({ path: page.path, text: writePage(page, manual) })),
};

function writePage(page: ManualPage, manual: Manual): string {
  const sections = page.title ? documentSections(page, manual) : definitionSections(page, manual);
  sections.push(
    ["COPYRIGHT", partsToRoff(page.notice.slice(1))],
    ["SEE ALSO", seeAlso(page, manual)],
  );
  const body = sections.flatMap(([title, lines]) =>
    lines.length > 0 ? [`.SH ${title}`, ...lines] : [],
  );
  // A heading starts a paragraph by itself.
  const lines = body.filter(
    (line, index) => line !== ".PP" || !/^\.S[HS] /.test(body[index - 1] ?? ""),
  );
  // The first line asks for tbl. Hyphenation and justification would mangle identifiers.
  return ["'\\\" t", titleLine(page, manual), ".nr HY 0", ".nh", ".ad l", ...lines, ""].join("\n");
}

function titleLine({ path }: ManualPage, { label, metadata }: Manual): string {
  const date =
    metadata?.revisions
      .map((revision) => revision.date)
      .sort()
      .at(-1) ?? "";
  const name = escapeRoff(pageName(path).toUpperCase());
  return `.TH "${name}" "${SECTION}" "${date}" "${escapeRoff(label)}" "Scheme Requests for Implementation"`;
}

type Section = [title: string, lines: string[]];

function documentSections(page: ManualPage, manual: Manual): Section[] {
  const signatures = manual.pages
    .flatMap(({ parts }) => parts.filter(isDefinition))
    .flatMap((each) => each.signatures);
  return [
    ["NAME", [nameLine([pageName(page.path)], manual.metadata?.title ?? manual.title)]],
    ["SYNOPSIS", synopsis(manual, signatures.map(styledSignature))],
    ["DESCRIPTION", partsToRoff(page.parts, (page.title?.depth ?? 1) + 1)],
  ];
}

function definitionSections(page: ManualPage, manual: Manual): Section[] {
  const definition = page.parts[0] as DefinitionPart;
  const summary = summaryOf(definition.children) || manual.title;
  const description = descriptionOf(definition);
  return [
    ["NAME", [nameLine(namesOf(definition), summary)]],
    ["SYNOPSIS", synopsis(manual, definition.signatures.map(labelledSignature))],
    [
      "DESCRIPTION",
      description.length > 0
        ? partsToRoff(description)
        : [filledLines([text(`See ${manual.title}.`)])],
    ],
  ];
}

function nameLine(names: readonly string[], summary: string): string {
  return guardLines(`${escapeRoff(names.join(", "))} \\- ${escapeRoff(summary)}`);
}

function synopsis({ metadata, libraries }: Manual, signatures: readonly Inline[][]): string[] {
  if (!metadata) return [];
  const imports = libraries.map((library) =>
    filledLines([styled("strong", `(import ${library})`)]),
  );
  const calls = distinct(signatures.map((signature) => filledLines(signature)));
  const groups = [imports, calls].filter((lines) => lines.length > 0);
  return groups.length > 0
    ? groups.flatMap((lines) => [".PP", lines.join("\n.br\n")])
    : ["This document defines no names."];
}

function seeAlso({ navigation }: ManualPage, { metadata }: Manual): string[] {
  const related =
    navigation.length > 0 ? [] : (metadata?.seeAlso ?? []).map((srfi) => `srfi-${srfi}`);
  const pages = [
    ...navigation.map(({ label, link }) => `${label}: ${pageReference(link.target?.page ?? "")}`),
    ...related.map(pageReference),
  ];
  const home = breakableUrl(metadata?.url ?? "https://srfi.schemers.org/");
  return [...(pages.length > 0 ? [pages.join(",\n"), ".PP"] : []), home];
}
