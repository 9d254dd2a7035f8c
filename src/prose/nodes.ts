// Making, reading and walking nodes of the prose tree.
import type {
  Block,
  Cell,
  Inline,
  LeafBlock,
  Link,
  Paragraph,
  Styled,
  Table,
  Text,
} from "./tree.js";

export const text = (value: string): Text => ({ type: "text", value });

export const styled = (type: Styled["type"], value: string): Styled => ({
  type,
  children: [text(value)],
});

export const link = (url: string, ...children: Inline[]): Link => ({ type: "link", url, children });

export const paragraph = (...children: Inline[]): Paragraph => ({
  type: "paragraph",
  anchors: [],
  children,
});

/** `nodes` with `separator` between each two. */
export function separated(nodes: readonly Inline[], separator: string): Inline[] {
  const result: Inline[] = [];
  for (const node of nodes) {
    if (result.length > 0) result.push(text(separator));
    result.push(node);
  }
  return result;
}

export const isEdit = ({ type }: Inline): boolean => type === "insert" || type === "delete";

/** The words for the styles that bear on the sense, in a format that can't show them. */
export const WORD_FOR_STYLE: Partial<Record<Inline["type"], string>> = {
  small: "small print",
  insert: "added",
  delete: "deleted",
};

/** The characters of `nodes`, with no sign of their markup. */
export function textOf(nodes: readonly Inline[]): string {
  let result = "";
  for (const node of nodes) {
    if ("children" in node) result += textOf(node.children);
    else if ("value" in node) result += node.value;
    else result += node.type === "image" ? node.alt : " ";
  }
  return result;
}

export function someInline(nodes: readonly Inline[], test: (node: Inline) => boolean): boolean {
  for (const node of nodes) {
    if (test(node) || ("children" in node && someInline(node.children, test))) return true;
  }
  return false;
}

/** Every paragraph, heading and code block, in order. */
export function leavesOf(blocks: readonly Block[], leaves: LeafBlock[] = []): LeafBlock[] {
  for (const block of blocks) {
    if ("anchors" in block) leaves.push(block);
    else leavesOf(blocksIn(block), leaves);
  }
  return leaves;
}

/** The blocks directly inside a container. */
function blocksIn(block: Block): Block[] {
  switch (block.type) {
    case "blockquote":
      return block.children;
    case "list":
      return block.items.flat();
    case "definitionList":
      return block.items.flatMap(({ terms, children }) => [...terms, ...children]);
    case "table":
      return block.rows.flat().flatMap((cell) => cell.children);
    default:
      return [];
  }
}

/** True for a cell that holds one paragraph at most. */
export function isSimpleCell({ children }: Cell): boolean {
  return children.length <= 1 && children.every((block) => block.type === "paragraph");
}

/** The rows of a table, all of one length, with `undefined` where a cell spans or is missing. */
export function gridOf({ rows }: Table): (Cell | undefined)[][] {
  const takenUntil: number[] = [];
  const grid = rows.map((cells, row) => {
    const slots: (Cell | undefined)[] = [];
    for (const cell of cells) {
      while ((takenUntil[slots.length] ?? 0) > row) slots.push(undefined);
      for (let column = 0; column < cell.colSpan; column++) {
        takenUntil[slots.length] = row + cell.rowSpan;
        slots.push(column === 0 ? cell : undefined);
      }
    }
    return slots;
  });
  return grid.map((slots) => Array.from(takenUntil, (_, column) => slots[column]));
}

/** `nodes` with each link and image replaced by its text. */
export function withoutLinks(nodes: readonly Inline[]): Inline[] {
  return nodes.flatMap((node) => {
    if (node.type === "image") return text(node.alt);
    if (!("children" in node)) return node;
    const children = withoutLinks(node.children);
    return node.type === "link" ? children : { ...node, children };
  });
}
