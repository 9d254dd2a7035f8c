// An entry of a document as the definition that a manual shows.
import { C_PROTOTYPE } from "../../extract/entries/heads.js";
import type { Entry, EntrySignature, FoundDefinition } from "../../extract/extraction.js";
import { isLibraryName } from "../../extract/judge/plausible.js";
import { groupBy } from "../../model/group-by.js";
import { linesIn } from "../../page/lines.js";
import type { Page } from "../../page/page.js";
import type { Converter } from "../../prose/convert.js";
import { asDescription } from "../../prose/description.js";
import {
  leavesOf,
  paragraph,
  someInline,
  text,
  textOf,
  WORD_FOR_STYLE,
} from "../../prose/nodes.js";
import { plainText, scriptText } from "../../prose/plain-text.js";
import type { Block, Code, Inline, LeafBlock } from "../../prose/tree.js";
import { hasHeader } from "./blocks.js";
import { isCommand, onSingleLines, parameterNames } from "./definitions.js";
import type { DefinitionPart, SignatureLine } from "./manual.js";
import { BELOW_ALL } from "./sections.js";
import { asSpelled, phrasesIn, spellingsIn, withPhrasesApart } from "./spellings.js";

type LookUp = (name: string) => FoundDefinition | undefined;

type EntryPart = Omit<DefinitionPart, "mainFor" | "group">;

/** Most often one definition. */
export function readEntry(
  entry: Entry,
  converter: Converter,
  lookUp: LookUp,
): (EntryPart | Block)[] {
  const terms = leavesOf(converter.convert(entry.head));
  // The prototypes that share the description open it.
  const prototypes = terms.length > 1 ? terms.filter(isPrototype) : [];
  const head = terms.filter((leaf) => !prototypes.includes(leaf));
  const anchors = [...head.flatMap((leaf) => leaf.anchors), ...converter.anchors.splice(0)];
  const layouts = head.filter((leaf) => leaf.type === "code");
  const layout = isLaidOut(layouts, entry, converter.page) ? layouts[0] : undefined;
  const spellings = spellingsIn(head);
  const children = [...prototypes, ...withoutKindTag(asDescription(converter.convert(entry.body)))];
  const phrases = phrasesIn(entry.signatures[0]?.kind === "syntax" ? head : [], children);
  const signatures = entry.signatures.map((each) =>
    asSpelled(withSize(onSingleLines(signatureLine(each, lookUp)), head), spellings, phrases),
  );
  const whole: EntryPart = {
    type: "definition",
    depth: head.find((leaf) => leaf.type === "heading")?.depth ?? BELOW_ALL,
    anchors,
    title: head[0]?.type === "heading" && head.length > 1 ? head[0] : undefined,
    signatures,
    layout: layout && {
      ...layout,
      anchors: [],
      children: withPhrasesApart(withoutLabel(layout, signatures), phrases),
    },
    links: head.flatMap((leaf) => (leaf === layout ? [] : linksIn(leaf.children))),
    isInText: entry.head.from === entry.head.to,
    children,
  };
  const [first, ...rest] = children;
  // A title that quotes the signatures heads a section, with the definition in it.
  if (whole.isInText && first?.type === "heading")
    return [first, { ...whole, isInText: false, children: rest }];
  if (!isMinorityOfTable(entry, whole)) return [whole];
  if (!entry.signatures.every(({ description }) => description)) {
    const pointer = paragraph(text("See the table above, and the text that follows it."));
    return [...children, { ...whole, isInText: false, children: [pointer] }];
  }
  // The names would head a table that is mostly of others. They follow it, each with its own row.
  const rows = entry.signatures.map(({ description = entry.head }, index): EntryPart => ({
    ...whole,
    anchors: index === 0 ? anchors : [],
    signatures: whole.signatures.slice(index, index + 1),
    isInText: false,
    children: asDescription(converter.convert(description)),
  }));
  return [...whole.children, ...rows];
}

export const isPrototype = (block: Block): boolean =>
  "anchors" in block && C_PROTOTYPE.test(textOf(block.children));

/** A code block has one size of type, so a note says which signatures are in small print. */
function withSize(signature: SignatureLine, head: readonly LeafBlock[]): SignatureLine {
  const squeezed = (words: string): string => words.replace(/\s/g, "");
  const holdsIt = (node: Inline): boolean =>
    node.type === "small" && squeezed(textOf(node.children)).includes(squeezed(signature.text));
  if (!head.some((leaf) => someInline(leaf.children, holdsIt))) return signature;
  return { ...signature, note: [signature.note, WORD_FOR_STYLE.small].filter(Boolean).join(", ") };
}

/** The lines without a label that hangs in their margin, since the kind stands above them. */
function withoutLabel({ children }: Code, signatures: readonly SignatureLine[]): Inline[] {
  const [first = "", ...rest] = plainText(children).split("\n");
  const margin = /^[\p{L} ]+: +(?=\()/u.exec(first)?.[0] ?? "";
  const hangs =
    margin.split(":")[0] === signatures[0]?.label &&
    rest.every((line) => line.slice(0, margin.length).trim() === "");
  return hangs
    ? [text([first, ...rest].map((line) => line.slice(margin.length)).join("\n"))]
    : children;
}

/** The definition's own label says it. */
function withoutKindTag(blocks: Block[]): Block[] {
  const [first, ...rest] = blocks;
  const isTag =
    first?.type === "paragraph" &&
    first.anchors.length === 0 &&
    /^\[(?:syntax|procedure)\]$/i.test(plainText(first.children));
  return isTag ? rest : blocks;
}

function isMinorityOfTable(
  { signatures }: Entry,
  { isInText, children: [first] }: EntryPart,
): boolean {
  return (
    isInText &&
    first?.type === "table" &&
    first.rows.length > 2 * signatures.length &&
    (hasHeader(first) || signatures.every(({ description }) => description))
  );
}

function linksIn(nodes: readonly Inline[]): Inline[] {
  return nodes.flatMap((node) =>
    node.type === "link" ? node : "children" in node ? linksIn(node.children) : [],
  );
}

/** True for a head that is one code block, whose lines say more than the signatures would. */
function isLaidOut(blocks: Code[], { head, signatures }: Entry, page: Page): boolean {
  const code = blocks.length === 1 ? plainText(blocks[0]?.children ?? []) : "";
  const lines = code.split("\n");
  if (lines.length === 1) return false;
  const written = lines.filter((line) => line !== "" && !isLibraryName(line));
  const opensLine = ({ parsed }: EntrySignature, index: number): boolean =>
    written[index]?.startsWith(`${parsed.name} `) === true;
  const label = signatures[0]?.label;
  const opensWithLabel = label && written.every((line) => line.split("(")[0]?.includes(label));
  // In a `<pre>` the author has lined them up, unless a label or a lack of parentheses spoils that.
  const isAligned = linesIn(page, head)[0]?.pre && !opensWithLabel && !signatures.every(opensLine);
  // A link on a name goes to the heading. Any other would be lost.
  const hasLinks = linksIn(blocks[0]?.children ?? []).some((link) =>
    signatures.every(({ parsed }) => parsed.name !== plainText([link])),
  );
  if (written.length <= signatures.length && !isAligned && !hasLinks) return false;
  // One signature of a name may stand outside the block that holds its others.
  const byName = groupBy(signatures, ({ parsed }) => parsed.name);
  return [...byName].every(([name, own]) => code.split(name).length > own.length);
}

function signatureLine(signature: EntrySignature, lookUp: LookUp): SignatureLine {
  const { parsed, names, kind, role, label, note } = signature;
  const isFamily = names.some((name) => name !== parsed.name);
  const notation = lookUp(names[0] ?? "")?.notation;
  const written = isCommand({ notation }) ? parsed.text.replace(/^\((.*)\)$/, "$1") : parsed.text;
  return {
    name: parsed.name,
    names,
    // `<datum>1` was written with a subscript, and reads badly without.
    text: written.replace(/(?<= <[^<>]{1,80}>)\d+/g, (digits) => scriptText("subscript", digits)),
    parameterNames: parameterNames([...parsed.parameters, ...parsed.curried.flat()]),
    result: parsed.resultText,
    kind,
    role,
    label,
    note: note?.replace(/:$/, "") || null,
    precedesGap: signature.precedesGap,
    notation,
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
