// What `show` prints: the entries for a name, or the summary of an SRFI.
import { documentTitle, type Entry, kindName, type ReadableDocument } from "../../lookup/entry.js";
import { importForm, libraryOf } from "../../lookup/library.js";
import { librariesOf } from "../../model/binding.js";
import type { Definition } from "../../model/definition.js";
import type { Document } from "../../model/document.js";
import { aliasesOf } from "../../model/library-aliases.js";
import { parseLibraryName } from "../../model/library-name.js";
import { labelOf } from "../../signature/label.js";
import { type Line, type Piece, spaced } from "./styled.js";
import { blockLines, wrap } from "./wrap.js";

const MARGIN = 2;
const PROSE_MARGIN = 4;
/** A longer list of names that share a description is cut short. */
const MOST_COMPANIONS = 8;

export function entryLines(entries: readonly Entry[], width: number): Line[] {
  return spaced(
    entries
      .flatMap((entry) => entry.variants ?? entry)
      .flatMap(({ document, definition, description }) => [
        headingLines(document, width),
        signatureLines(definition, width),
        blockLines(description, width, PROSE_MARGIN),
        grammarLines(definition, width),
        companionLines(document, definition, width),
        [...bindingLines(document, definition, width), placeLine(definition.url, document)],
      ]),
  );
}

/** `libraries` are those to name, where the definitions have been narrowed to one. */
export function summaryLines(
  { document, abstract }: ReadableDocument,
  width: number,
  libraries?: string[],
): Line[] {
  const { authors, definitions, seeAlso } = document;
  const sentence = (opening: string, items: readonly unknown[]): Line[] =>
    items.length > 0 ? wrap([{ text: `${opening} ${items.join(", ")}` }], width, MARGIN) : [];

  return spaced([
    [...headingLines(document, width), ...sentence("by", authors)],
    blockLines(abstract, width, PROSE_MARGIN),
    ...contentsLines(definitions, width),
    sentence("See also SRFI", seeAlso),
    [
      ...withAliases(libraries ?? definitions.flatMap(librariesOf)).map(importLine),
      placeLine(null, document),
    ],
  ]);
}

/** The names under each heading. A family such as `@vector-ref` stands once, and is explained. */
function contentsLines(definitions: readonly Definition[], width: number): Line[][] {
  const defined = new Set(definitions.map(({ name }) => name));
  const [sections, placeholders] = [new Map<string, Set<string>>(), new Map<string, Set<string>>()];
  for (const { name, section, family, notation } of definitions) {
    const folded = family && !defined.has(family.template) ? family : undefined;
    const shown = folded?.template ?? name;
    const heading =
      section.findLast((each) => !each.split(/[\s(),]+/).includes(shown)) ?? "Definitions";
    const title = notation ? `${heading} (not exported)` : heading;
    sections.set(title, (sections.get(title) ?? new Set<string>()).add(shown));
    if (!folded) continue;
    const legend = `${folded.placeholder} stands for`;
    placeholders.set(legend, (placeholders.get(legend) ?? new Set<string>()).add(folded.value));
  }
  return [...sections, ...placeholders].map(([title, names]) => [
    ...wrap([{ text: title, style: "strong" }], width, MARGIN),
    ...wrap([{ text: [...names].join(" "), style: "code" }], width, PROSE_MARGIN),
  ]);
}

/** Marks a status other than final. */
export function statusMark({ status }: Pick<Document, "status">): Piece[] {
  return status === "final" || status === null ? [] : [{ text: ` (${status})`, style: "warning" }];
}

function headingLines(document: Document, width: number): Line[] {
  const title: Piece = { text: documentTitle(document), style: "strong" };
  return wrap([title, ...statusMark(document)], width, MARGIN, "");
}

function signatureLines(definition: Definition, width: number): Line[] {
  const { name, signatures } = definition;
  const labels = signatures.length > 0 ? signatures.map(labelOf) : [name];
  const first = `${" ".repeat(MARGIN)}${kindName(definition)}: `;
  return labels.flatMap((text) =>
    wrap([{ text, style: "strong" }], width, first.length + 2, first),
  );
}

/** The grammar of a macro's syntactic variables, unless the description gives it. */
function grammarLines({ subsignatures, description }: Definition, width: number): Line[] {
  return subsignatures.flatMap(({ name, signature }) => {
    if (signature.type !== "pattern") return [];
    if (signature.patterns.every((pattern) => description.includes(pattern))) return [];
    return signature.patterns.flatMap((text, index) => {
      const first = index === 0 ? `${name} = ` : "| ";
      const indent = PROSE_MARGIN + name.length + 3;
      return wrap([{ text, style: "code" }], width, indent + 2, first.padStart(indent));
    });
  });
}

/** A shared description may speak of "these procedures", so the others are named. */
function companionLines(document: Document, definition: Definition, width: number): Line[] {
  const names = document.definitions
    .filter((other) => other.group === definition.group)
    .filter(
      (other) => other.name !== definition.name && other.description === definition.description,
    )
    .filter((other) => other.family?.value === definition.family?.value)
    .map(({ name }) => name);
  if (names.length === 0) return [];
  const more = names.length - MOST_COMPANIONS;
  const list = names.slice(0, MOST_COMPANIONS).join(", ") + (more > 0 ? ` and ${more} more` : "");
  return wrap([{ text: `Described together with ${list}.`, style: "faint" }], width, PROSE_MARGIN);
}

/** How a program gets at a definition. */
function bindingLines(document: Document, definition: Definition, width: number): Line[] {
  const note = (text: string): Line[] => wrap([{ text, style: "faint" }], width, MARGIN);
  const { notation, optional } = definition;
  if (notation)
    return note(`${notation.of ? `Part of ${notation.of}. ` : ""}No library exports it.`);
  const library = libraryOf(document, definition);
  const others = withAliases(librariesOf(definition)).filter((each) => each !== library);
  return [
    ...(library === null ? [] : [importLine(library)]),
    ...(others.length > 0 ? note(`Also in ${others.join(", ")}.`) : []),
    ...(optional ? note("An implementation may leave it out.") : []),
  ];
}

function withAliases(libraries: readonly string[]): string[] {
  const distinct = [...new Set(libraries)];
  return [
    ...distinct,
    ...distinct.flatMap((name) => parseLibraryName(name) ?? []).flatMap(aliasesOf),
  ];
}

function importLine(library: string): Line {
  return [{ text: " ".repeat(MARGIN) }, { text: importForm(library), style: "code" }];
}

function placeLine(url: string | null, document: Document): Line {
  return [
    { text: " ".repeat(MARGIN) },
    { text: url ?? document.url ?? document.path, style: "faint" },
  ];
}
