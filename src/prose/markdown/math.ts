// Mathematics in Markdown: TeX between dollar signs for GitHub, and otherwise MathML or prose.
import { someInline } from "../nodes.js";
import type { Inline } from "../tree.js";
import type { Dialect } from "./dialect.js";

/** `nodes` with each formula that the dialect can't show as one replaced by its prose. */
export function withFormulasFor(
  dialect: Dialect,
  nodes: readonly Inline[],
  isStyled = false,
): readonly Inline[] {
  if (!someInline(nodes, (node) => node.type === "math")) return nodes;
  return nodes.flatMap((node, index): Inline | Inline[] => {
    if ("children" in node)
      return { ...node, children: [...withFormulasFor(dialect, node.children, true)] };
    if (node.type !== "math") return node;
    if (node.tex === undefined) return dialect.gfm ? node.prose : node;
    const mayBeTex = dialect.gfm && dialect.portable && !isStyled && standsFree(nodes, index);
    const tex = mayBeTex ? texForMarkdown(node.tex) : undefined;
    return tex === undefined ? node.prose : { ...node, tex };
  });
}

/** GitHub sees no TeX within a word. */
function standsFree(nodes: readonly Inline[], index: number): boolean {
  const borders = (node: Inline | undefined, edge: RegExp): boolean =>
    node === undefined || node.type === "break" || (node.type === "text" && edge.test(node.value));
  return borders(nodes[index - 1], /[ (]$/) && borders(nodes[index + 1], /^[^\w$]/);
}

/** GitHub reads Markdown before it looks for TeX, so what is markup to both is spelled otherwise. */
const SPELLINGS = new Map([
  ["\\{", "\\lbrace "],
  ["\\}", "\\rbrace "],
  ["\\|", "\\Vert "],
  ["\\\\", "\\cr "],
  ["\\,", "\\thinspace "],
  ["\\;", "\\ "],
  ["\\:", "\\ "],
  ["\\!", ""],
  ["*", "\\ast "],
  ["<", "\\lt "],
  [">", "\\gt "],
  ["|", "\\vert "],
  ["~", "\\ "],
  ["_", " _ "],
  ["](", "] ("],
]);

/** An underscore after a letter or digit opens no emphasis. */
const MARKUP = /\\[^a-zA-Z\d ]|[*<>|~`$]|(?<![a-zA-Z\d])_|\]\(/g;

/** Undefined for TeX that has no safe spelling. */
function texForMarkdown(tex: string): string | undefined {
  // In the words of `\text`, another spelling would show as it is written.
  if (/\\(?:text\w*|[hm]box) ?\{[^{}]*[*<>|_]/.test(tex)) return undefined;
  if (tex.match(MARKUP)?.some((found) => !SPELLINGS.has(found))) return undefined;
  const spelled = tex.replace(MARKUP, (found) => SPELLINGS.get(found) ?? found).trim();
  return spelled === "" || spelled.endsWith("\\") ? undefined : spelled;
}
