// The outline of an HTML or Markdown document: its prose, with each entry as a definition.
import { describerOf } from "../../extract/descriptions/describer.js";
import type {
  Entry,
  EntrySignature,
  Extraction,
  FoundDefinition,
} from "../../extract/extraction.js";
import type { Metadata } from "../../model/metadata.js";
import { Converter } from "../../prose/convert.js";
import { asDescription } from "../../prose/description.js";
import { leavesOf, textOf } from "../../prose/nodes.js";
import { plainText, scriptText } from "../../prose/plain-text.js";
import type { Block, Code, Inline } from "../../prose/tree.js";
import { onSingleLines, parameterNames } from "./definitions.js";
import type { DefinitionPart, Outline, Part, SignatureLine } from "./manual.js";

/** The depth of a definition that has no heading in the source: it nests under any other. */
const BELOW_ALL = 7;

/** Summaries take a second pass over the prose, and only some pages show any. */
export function outlineOfPage(extraction: Extraction, withSummaries = true): Outline {
  const { page, metadata, entries, definitions } = extraction;
  const converter = new Converter(page, metadata.url);
  const found = new Map(definitions.map((definition) => [definition.name, definition]));
  const stretches: Part[][] = [];
  let from = 0;
  entries.forEach((entry, group) => {
    stretches.push(converter.convert({ from, to: entry.head.from }));
    const lookUp: LookUp = (name) => found.get(name);
    const own = entry.signatures
      .flatMap((signature) => signature.names)
      .flatMap((name) => lookUp(name) ?? [])
      .filter((definition) => definition.group === group);
    const summaries = withSummaries
      ? new Map(own.map((each) => [each.name, describerOf(extraction).summary(each)]))
      : undefined;
    const mainFor = own.map(({ name }) => name);
    stretches.push([{ ...readEntry(entry, converter, lookUp), group, mainFor, summaries }]);
    from = entry.body.to;
  });
  stretches.push(converter.convert({ from, to: page.spans.get(page.tree)?.to ?? from }));

  const parts = stretches.flat();
  const anchors = [...takeTitle(parts, metadata), ...converter.anchors];
  return { metadata, path: page.source.path, anchors, parts, definitions };
}

type LookUp = (name: string) => FoundDefinition | undefined;

function readEntry(
  entry: Entry,
  converter: Converter,
  lookUp: LookUp,
): Omit<DefinitionPart, "mainFor" | "group"> {
  const head = leavesOf(converter.convert(entry.head));
  const anchors = [...head.flatMap((leaf) => leaf.anchors), ...converter.anchors.splice(0)];
  const layouts = head.filter((leaf) => leaf.type === "code");
  return {
    type: "definition",
    depth: head.find((leaf) => leaf.type === "heading")?.depth ?? BELOW_ALL,
    anchors,
    signatures: entry.signatures.map((each) => onSingleLines(signatureLine(each, lookUp))),
    layout: isLaidOut(layouts, entry) ? { ...layouts[0], anchors: [] } : undefined,
    links: head.flatMap((leaf) => (leaf.type === "code" ? [] : linksIn(leaf.children))),
    isInText: entry.head.from === entry.head.to,
    children: asDescription(converter.convert(entry.body)),
  };
}

function linksIn(nodes: readonly Inline[]): Inline[] {
  return nodes.flatMap((node) =>
    node.type === "link" ? node : "children" in node ? linksIn(node.children) : [],
  );
}

/** True for a head that is one code block of several lines. */
function isLaidOut(blocks: Code[], { signatures }: Entry): blocks is [Code] {
  const code = blocks.length === 1 ? plainText(blocks[0]?.children ?? []) : "";
  return code.includes("\n") && signatures.every(({ parsed }) => code.includes(parsed.name));
}

function signatureLine(signature: EntrySignature, lookUp: LookUp): SignatureLine {
  const { parsed, names, kind, role, label, note } = signature;
  const isFamily = names.some((name) => name !== parsed.name);
  return {
    name: parsed.name,
    names,
    // `<datum>1` was written with a subscript, and reads badly without.
    text: parsed.text.replace(/(?<= <[^<>]{1,80}>)\d+/g, (digits) =>
      scriptText("subscript", digits),
    ),
    parameterNames: parameterNames([...parsed.parameters, ...parsed.curried.flat()]),
    result: parsed.resultText,
    kind,
    role,
    label,
    note: note?.replace(/:$/, "") || null,
    notation: lookUp(names[0] ?? "")?.notation,
    members: isFamily ? names.map((name) => memberOf(signature, name, lookUp(name))) : undefined,
  };
}

/** The index has a member's signatures with every placeholder filled in, parameters included. */
function memberOf(
  { parsed }: EntrySignature,
  name: string,
  definition: FoundDefinition | undefined,
): Pick<SignatureLine, "name" | "text" | "result"> {
  const own = definition?.signatures.find(
    ({ parameters }) => parameters.length === parsed.parameters.length,
  );
  if (own) return { name, text: own.text, result: own.resultText };
  return { name, text: parsed.text.replace(parsed.name, () => name), result: parsed.resultText };
}

/** Removes the document's own title, which the manual's replaces, and returns its anchors. */
function takeTitle(parts: Part[], { srfi, title }: Metadata): string[] {
  const letters = (value: string): string => value.replace(/[^\p{L}\p{N}]/gu, "").toLowerCase();
  const wordsOf = (part?: Part): string =>
    part?.type === "heading" || part?.type === "paragraph" ? letters(textOf(part.children)) : "";
  const bare = (words: string): string => words.replace(/^(?:srfi)?\d*/, "");
  const isTitle = (part?: Part): boolean =>
    title !== null && bare(wordsOf(part)) === bare(letters(title));

  const start = parts.findIndex((part) => part.type === "heading");
  if (start < 0) return [];
  let end = wordsOf(parts[start]) === `srfi${srfi}` ? start + 1 : start;
  // The oldest template has a section headed "Title".
  if (wordsOf(parts[end]) === "title" && isTitle(parts[end + 1])) end += 2;
  else if (isTitle(parts[end])) end++;
  return leavesOf(parts.splice(start, end - start) as Block[]).flatMap((leaf) => leaf.anchors);
}
