// What the definitions tell of the prose: which code names one of them, and which italics a parameter.
import { leavesOf, link, separated, styled, textOf } from "../../prose/nodes.js";
import type { Inline, LeafBlock } from "../../prose/tree.js";
import { anchorFor, isDefinition, namesOf } from "./definitions.js";
import type { DefinitionPart, Part } from "./manual.js";

interface Scope {
  anchorOfName: ReadonlyMap<string, string>;
  /** The names being defined and their parameters, which mean nothing further away. */
  local: ReadonlySet<string>;
  parameters: ReadonlySet<string>;
}

/** In a sentence about another language or system, a name may well be that one's. */
const OTHER_SYSTEM =
  /\b(?:(?:Common|Emacs)\sLisp|CL|Clojure|Racket|PLT|Haskell|Python|Java(?:Script)?|Scheme\s?48)\b/;

/** After these words, a name is another standard's or another author's. */
const OTHER_OWNER =
  /\b(?:R\dRS|(?<![Tt]his\s)(?:\p{Lu}[\w-]+|\d+)['’]s)\s(?:(?:function|procedure|macro|implementation\sof)\s)?$/u;

/** After these words, it is only a part of other names. */
const PART_OF_NAME =
  /\b(?:(?:end|start|beginn?)(?:ing|s)?\s(?:with|in)|(?:pre|suf)fix(?:ed\s(?:with|by))?)\s$/;

/** Before these words, a name is that of a package, a type or a part, or another document's. */
const NO_DEFINITION =
  /^(?:s|\s(?:(?:sub)?librar(?:y|ies)|module|egg|package|directory|(?:abstract\s)?(?:data\s?)?type|(?:pre|suf)fix(?:es)?|argument|(?:in|from|of)\s(?:SRFI|R\dRS)))\b/;

/** Links the first mention of each name in each paragraph, and marks parameters as variables. */
export function markMentions(parts: readonly Part[]): void {
  const anchorOfName = new Map<string, string>();
  for (const definition of parts.filter(isDefinition)) {
    // A plain word that only some form gives a meaning to is mostly used in another sense.
    const isNotation = definition.signatures.every(({ notation }) => notation);
    for (const name of definition.mainFor) {
      if (!isNotation || /[^a-z]/.test(name)) anchorOfName.set(name, anchorFor(definition, name));
    }
  }
  const outside: Scope = { anchorOfName, local: new Set(), parameters: new Set() };
  for (const part of parts) {
    const scope = isDefinition(part) ? scopeOf(part, anchorOfName) : outside;
    for (const leaf of leavesOf(isDefinition(part) ? part.children : [part])) markLeaf(leaf, scope);
  }
}

function scopeOf(definition: DefinitionPart, anchorOfName: Scope["anchorOfName"]): Scope {
  const parameters = new Set(definition.signatures.flatMap((each) => each.parameterNames));
  return { anchorOfName, parameters, local: new Set([...parameters, ...namesOf(definition)]) };
}

/** How many nodes before a name are read for its sense. */
const CONTEXT = 4;

function meansAnother(siblings: readonly Inline[], index: number): boolean {
  const before = textOf(siblings.slice(Math.max(index - CONTEXT, 0), index)).slice(-100);
  const after = textOf(siblings.slice(index + 1, index + 3)).slice(0, 40);
  const lead = before.slice(-40);
  const place = /^\s(?:\w+\s)?(?:in|of|from)\s[\w ]+/.exec(after)?.[0] ?? "";
  const clause = before.slice(before.lastIndexOf(". ") + 1) + place;
  return (
    NO_DEFINITION.test(after) ||
    OTHER_OWNER.test(lead) ||
    PART_OF_NAME.test(lead) ||
    OTHER_SYSTEM.test(clause)
  );
}

function markLeaf(leaf: LeafBlock, { anchorOfName, local, parameters }: Scope): void {
  const linked = new Set<string>();
  const isNamed = (name: string): boolean => anchorOfName.has(name) && !local.has(name);
  const linkTo = (name: string, code: Inline): Inline => link(`#${anchorOfName.get(name)}`, code);
  const mark = (node: Inline, index: number, siblings: Inline[]): Inline | Inline[] => {
    if (node.type === "link" && node.url.startsWith("#")) linked.add(textOf(node.children));
    if (!("children" in node) || node.type === "link") return node;
    if (node.type !== "inlineCode") {
      if (node.type === "emphasis" && parameters.has(textOf(node.children))) node.type = "variable";
      node.children = node.children.flatMap(mark);
      return node;
    }
    const [only] = node.children;
    const name = node.children.length === 1 && only?.type === "text" ? only.value : "";
    // An index may have a whole row of names in one piece of code.
    const separator = name.includes(", ") ? ", " : " ";
    const row = name.split(separator);
    if (row.length > 1 && row.every(isNamed)) {
      const links = row.map((each) => linkTo(each, styled("inlineCode", each)));
      return separated(links, separator);
    }
    if (!isNamed(name) || linked.has(name)) return node;
    if (meansAnother(siblings, index)) return node;
    linked.add(name);
    return linkTo(name, node);
  };
  if (leaf.type === "paragraph") leaf.children = leaf.children.flatMap(mark);
}
