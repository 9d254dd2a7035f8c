// From a document's outline to the pages of its manual.
import { summaryOf } from "../../prose/description.js";
import { link, paragraph, styled, text } from "../../prose/nodes.js";
import { singleLine } from "../../prose/plain-text.js";
import type { Block, Cell, Heading, Inline, Link, List, Table } from "../../prose/tree.js";
import { asCode, distinct, headingNames, isDefinition, kindWord } from "./definitions.js";
import { baseName, manualName, nameDealer, portableName } from "./file-names.js";
import { planLibraries } from "./libraries.js";
import type { DefinitionPart, Manual, ManualPage, Outline, Part } from "./manual.js";
import { noticeOf, splitOffNotice } from "./notice.js";
import type { RenderOptions } from "./options.js";
import { anchoredIn, contentOf } from "./parts.js";

export function planManual(outline: Outline, options: RenderOptions): Manual {
  const { path } = outline;
  const metadata = { ...outline.metadata, title: singleLine(outline.metadata.title ?? "") || null };
  const label =
    metadata.srfi === null
      ? (metadata.title ?? singleLine(baseName(path)))
      : `SRFI ${metadata.srfi}`;
  const title =
    metadata.title === null || metadata.srfi === null ? label : `${label}: ${metadata.title}`;
  const definitions = outline.parts.filter(isDefinition);
  anchorDefinitions(definitions, outline);
  const libraries = planLibraries(outline, options);

  // Definitions with no prose around them, as in a spec file, are a reference anyway.
  const main: ManualPage = {
    path: manualName(metadata.srfi, path),
    title: titleHeading(title, outline.anchors),
    navigation: [],
    ...(options.reference || outline.parts.length === definitions.length
      ? referenceOf(outline, definitions, options)
      : splitOffNotice(outline)),
  };
  const pages: Manual["pages"] = [main];
  if (options.split) {
    main.parts = listDefinitions(main.parts);
    pages.push(...definitionPages(definitions, outline, main.path, label));
  }
  for (const page of pages) setDepths(page, (options.headingLevel ?? 1) - 1);
  return { label, title, metadata, ...libraries, pages, members: [] };
}

export function titleHeading(title: string, anchors: string[] = []): Heading {
  return { type: "heading", depth: 1, anchors, children: [text(title)] };
}

/** Gives an id to each definition that has none, and to each member of a family. */
function anchorDefinitions(definitions: readonly DefinitionPart[], outline: Outline): void {
  const deal = nameDealer([
    ...outline.anchors,
    ...anchoredIn(outline.parts).flatMap((each) => each.anchors),
  ]);
  for (const definition of definitions) {
    if (definition.anchors.length === 0) definition.anchors.push(deal(firstName(definition)));
    const members = definition.signatures.flatMap(({ members, names }) => (members ? names : []));
    if (members.length === 0) continue;
    definition.memberAnchors = new Map(
      distinct(members).map((name) => [name, deal(portableName(name))]),
    );
    definition.anchors = [...definition.anchors, ...definition.memberAnchors.values()];
  }
}

const firstName = (definition: DefinitionPart): string =>
  portableName(headingNames(definition)[0] ?? "");

function linkTo(definition: DefinitionPart): Link {
  return link(`#${definition.anchors[0]}`, ...asCode(headingNames(definition)));
}

function referenceOf(
  outline: Outline,
  definitions: readonly DefinitionPart[],
  { split }: RenderOptions,
): Pick<ManualPage, "parts" | "notice"> {
  const opening =
    definitions.length > 0 ? summaryTable(definitions) : paragraph(text("No definitions."));
  const described = split ? [] : definitions.map((definition) => ({ ...definition, depth: 2 }));
  return { parts: [opening, ...described], notice: noticeOf(outline) };
}

function summaryTable(definitions: readonly DefinitionPart[]): Table {
  const row = (definition: DefinitionPart): Inline[][] => [
    [linkTo(definition)],
    [text(distinct(definition.signatures.map(kindWord)).join(", "))],
    [summaryOf(definition.children)].filter(Boolean).map(text),
  ];
  return tableOf(["Name", "Kind", "Summary"], definitions.map(row));
}

export function tableOf(headers: readonly string[], rows: readonly Inline[][][]): Table {
  const cell = (content: Inline[], header: boolean): Cell => ({
    header,
    colSpan: 1,
    rowSpan: 1,
    children: content.length > 0 ? [paragraph(...content)] : [],
  });
  return {
    type: "table",
    rows: [
      headers.map((header) => cell([text(header)], true)),
      ...rows.map((row) => row.map((content) => cell(content, false))),
    ],
  };
}

/** Where definitions stood, a list of links to their pages. */
function listDefinitions(parts: readonly Part[]): Block[] {
  const blocks: Block[] = [];
  let open: List | undefined;
  for (const part of parts) {
    if (!isDefinition(part)) {
      blocks.push(part);
      open = undefined;
      continue;
    }
    const summary = summaryOf(part.children);
    if (!open) blocks.push((open = { type: "list", start: null, items: [] }));
    open.items.push([paragraph(linkTo(part), ...(summary ? [text(` — ${summary}`)] : []))]);
  }
  return blocks;
}

function definitionPages(
  definitions: readonly DefinitionPart[],
  outline: Outline,
  mainPath: string,
  label: string,
): ManualPage[] {
  const deal = nameDealer();
  return definitions.map((definition, index) => {
    const [previous, next] = [definitions[index - 1], definitions[index + 1]];
    const navigation: ManualPage["navigation"] = [{ label: "Up", link: link("#", text(label)) }];
    if (previous) navigation.unshift({ label: "Previous", link: shortLinkTo(previous) });
    if (next) navigation.push({ label: "Next", link: shortLinkTo(next) });
    return {
      path: `${mainPath}/${deal(firstName(definition))}`,
      title: undefined,
      parts: [{ ...definition, depth: 1 }],
      notice: noticeOf(outline),
      navigation,
    };
  });
}

function shortLinkTo(definition: DefinitionPart): Link {
  return {
    ...linkTo(definition),
    children: [styled("inlineCode", headingNames(definition)[0] ?? "")],
  };
}

/** Lowers every heading by `shift` levels. Those inside a description go below its own. */
export function setDepths(page: ManualPage, shift: number): void {
  for (const part of contentOf(page)) {
    if ("depth" in part) part.depth += shift;
    if (!isDefinition(part)) continue;
    for (const block of part.children) if (block.type === "heading") block.depth = part.depth + 1;
  }
}
