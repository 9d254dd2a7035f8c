// From a document's outline to the pages of its manual.
import { link, styled, text } from "../../prose/nodes.js";
import { singleLine } from "../../prose/plain-text.js";
import type { Block, Heading, Link } from "../../prose/tree.js";
import { schemeCode } from "./blocks.js";
import { distinct, headingNames, isDefinition } from "./definitions.js";
import { baseName, manualName, nameDealer, portableName } from "./file-names.js";
import { planLibraries } from "./libraries.js";
import type { DefinitionPart, Format, Manual, ManualPage, Outline, Part } from "./manual.js";
import { noticeOf, splitOffNotice, splitOffStamp } from "./notice.js";
import { bylineOf, shortenOpening, statusLine } from "./opening.js";
import type { PlanOptions } from "./options.js";
import { anchoredIn, contentOf } from "./parts.js";
import { referenceParts } from "./reference.js";
import { nestHeadings, opensSection, withoutBlanks } from "./sections.js";
import { selectsSome } from "./select.js";
import { summaryBlock, summaryList } from "./summaries.js";

export function planManual(outline: Outline, options: PlanOptions, format: Format): Manual {
  const { path } = outline;
  const metadata = { ...outline.metadata, title: singleLine(outline.metadata.title ?? "") || null };
  const label =
    metadata.srfi === null
      ? singleLine(options.title ?? metadata.title ?? baseName(path))
      : `SRFI ${metadata.srfi}`;
  const ownTitle =
    metadata.title === null || metadata.srfi === null ? label : `${label}: ${metadata.title}`;
  const title = singleLine(options.title ?? ownTitle);
  const definitions = outline.parts.filter(isDefinition);
  anchorDefinitions(definitions, outline);
  const libraries = planLibraries(outline, options);
  const imports = importBlocks(libraries.imports, format);

  // Definitions with no prose around them, as in a spec file, are a reference anyway.
  const isReference = options.reference || outline.parts.length === definitions.length;
  const main: ManualPage = {
    path: manualName(metadata.srfi, path),
    title: titleHeading(title, outline.anchors),
    navigation: [],
    ...(isReference ? referenceOf : wholeOf)(outline, imports, options, format),
  };
  const pages: Manual["pages"] = [main];
  if (options.split) {
    main.parts = listDefinitions(main.parts);
    pages.push(...definitionPages(definitions, outline, main.path, label, format));
  }
  for (const page of pages) setDepths(page, (options.headingLevel ?? 1) - 1);
  return { label, title, metadata, ...libraries, pages, members: [] };
}

function importBlocks(lines: readonly string[], { showsItself }: Format): Block[] {
  return lines.length > 0 && !showsItself?.includes("imports") ? [schemeCode(lines)] : [];
}

type Content = Pick<ManualPage, "parts" | "notice">;

function wholeOf(
  outline: Outline,
  imports: Block[],
  options: PlanOptions,
  format: Format,
): Content {
  const { parts: all, notice } = splitOffNotice(outline);
  const body = withoutBlanks(all);
  const { parts, history, end } = options.keepStatus
    ? { parts: body, history: [], end: Math.max(body.findIndex(opensSection), 0) }
    : shortenOpening(body, outline.metadata, format);
  nestHeadings(parts);
  const content = [...parts.toSpliced(end, 0, ...imports), ...history];
  const revisions = history.at(-1);
  if (revisions?.type !== "list") return { parts: content, notice };
  const stamped = splitOffStamp(notice);
  revisions.items.push(...stamped.stamps.map((stamp) => [stamp]));
  return { parts: content, notice: stamped.notice };
}

function referenceOf(
  outline: Outline,
  imports: Block[],
  options: PlanOptions,
  format: Format,
): Content {
  const { metadata, parts } = outline;
  const opening = format.showsItself?.includes("status")
    ? []
    : [...bylineOf(metadata), ...statusLine(metadata)];
  const entries = options.split ? [] : referenceParts(parts, selectsSome(options));
  nestHeadings(entries);
  return {
    parts: [...opening, ...imports, summaryBlock(parts.filter(isDefinition), format), ...entries],
    notice: noticeOf(outline),
  };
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

/** Where definitions stood, a list of links to their pages. */
function listDefinitions(parts: readonly Part[]): Block[] {
  const runs: (Block | DefinitionPart[])[] = [];
  for (const part of parts) {
    const last = runs.at(-1);
    if (isDefinition(part) && Array.isArray(last)) last.push(part);
    else runs.push(isDefinition(part) ? [part] : part);
  }
  return runs.map((run) => (Array.isArray(run) ? summaryList(run) : run));
}

function definitionPages(
  definitions: readonly DefinitionPart[],
  outline: Outline,
  mainPath: string,
  label: string,
  format: Format,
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
      parts: [
        {
          ...definition,
          depth: 1,
          children: [...definition.children, ...importBlocks(definition.imports ?? [], format)],
        },
      ],
      notice: noticeOf(outline),
      navigation,
    };
  });
}

function shortLinkTo(definition: DefinitionPart): Link {
  return link(`#${definition.anchors[0]}`, styled("inlineCode", headingNames(definition)[0] ?? ""));
}

/** Lowers every heading by `shift` levels. Those inside a description go below its own. */
export function setDepths(page: ManualPage, shift: number): void {
  for (const part of contentOf(page)) {
    if ("depth" in part) part.depth += shift;
    if (!isDefinition(part)) continue;
    for (const block of part.children) if (block.type === "heading") block.depth = part.depth + 1;
  }
}
