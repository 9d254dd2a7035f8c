// The blocks of a description, told apart as prose, code and lists.
import { leavesOf } from "../nodes.js";
import { plainText } from "../plain-text.js";
import type { Block, Inline, LeafBlock } from "../tree.js";

/** What opens a part of a description. */
export const LABEL =
  /^(syntax|semantics|description|purpose|notes?|rationale|examples?|compatibility|usage)(?:: |[:.]?$)/i;

const FIELD = /^(?:default|type|libraries|library|since):[^.]{0,60}$/i;

/** A paragraph, a displayed piece of code, or the items of a list, which follow as pieces too. */
interface Piece {
  type: "prose" | "code" | "list";
  nodes: () => Inline[];
}

export function* piecesOf(blocks: readonly Block[]): Generator<Piece> {
  for (const block of blocks) {
    if ("anchors" in block) yield pieceOf(block);
    else if (block.type === "blockquote") yield* piecesOf(block.children);
    else if (block.type === "list") {
      yield { type: "list", nodes: () => listed(block.items) };
      for (const item of block.items) yield* piecesOf(item);
    } else if (block.type === "definitionList") {
      for (const item of block.items) yield* piecesOf(item.children);
    }
  }
}

function listed(items: readonly Block[][]): Inline[] {
  const value = items.map((item) => oneLine(leavesOf(item).flatMap((leaf) => leaf.children)));
  return [
    {
      type: "text",
      value: value
        .map((each) => each.replace(/[,;.]$/, ""))
        .join("; ")
        .replace(/,? (and|or);/g, ", $1"),
    },
  ];
}

const SENTENCE_IN_STYLE = /\w \w+ \w/;
const SENTENCE_IN_CODE = /^[A-Z][a-z]+s (?:the|an?) /;

const isProse = (node: Inline): boolean =>
  node.type === "text"
    ? /\p{L}{2}/u.test(node.value)
    : (node.type === "inlineCode" ? SENTENCE_IN_CODE : SENTENCE_IN_STYLE).test(
        ["emphasis", "strong", "inlineCode"].includes(node.type) ? plainText([node]) : "",
      );

function pieceOf({ type, children }: LeafBlock): Piece {
  if (type === "heading") return { type: "prose", nodes: () => asLabel(children) };
  const proseAt = type === "paragraph" ? children.findIndex(isProse) : -1;
  if (proseAt < 0) return { type: "code", nodes: () => children };
  if (
    /^(?:\||[<⟨]?[\w -]+[>⟩]? *(?:::=|-->|[→⟶]))/.test(plainText(children.slice(0, 4))) &&
    proseAt === 0
  )
    return { type: "code", nodes: () => children };
  // A line of code above the text gives a type or an example.
  let start = children.slice(0, proseAt).findLastIndex((node) => node.type === "break");
  // So does a line such as "default: 4".
  const lineEnd = children.findIndex((node) => node.type === "break");
  if (lineEnd > start && FIELD.test(plainText(children.slice(0, lineEnd)))) start = lineEnd;
  return { type: "prose", nodes: () => children.slice(start + 1) };
}

function asLabel(heading: Inline[]): Inline[] {
  return LABEL.test(plainText(heading)) ? heading : [];
}

export function oneLine(nodes: readonly Inline[]): string {
  return plainText(nodes).replace(/\s+/g, " ").trim();
}
