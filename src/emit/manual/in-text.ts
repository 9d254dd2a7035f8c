// A definition whose signatures stay where the text has them, and its heading above that text.
import { text, textOf } from "../../prose/nodes.js";
import { plainText } from "../../prose/plain-text.js";
import type { Block, Code } from "../../prose/tree.js";
import { noteBlocks, schemeCode } from "./blocks.js";
import { headingNames, isDefinition, withResult } from "./definitions.js";
import type { DefinitionPart, Part } from "./manual.js";
import { BELOW_ALL, endOfText } from "./sections.js";

export const OPEN_PRODUCTION = /(?:-+>|[→⟶]|::=)$/;

const INDENT = "  ";

export function withLeadIn(part: DefinitionPart, leadIn: Block[]): DefinitionPart {
  const rest = part.isInText ? part.children : asProse(part, []);
  const [rule, form] = [leadIn.at(-1), rest[0]];
  const isRule = rule && "anchors" in rule && OPEN_PRODUCTION.test(textOf(rule.children));
  const children =
    isRule && form?.type === "code"
      ? [...leadIn.slice(0, -1), production(rule, form), ...rest.slice(1)]
      : [...leadIn, ...rest];
  return { ...part, isInText: true, layout: undefined, children };
}

export function asProse(
  { layout, signatures, children }: DefinitionPart,
  anchors: string[],
): Block[] {
  const code = layout ?? schemeCode(signatures.map(withResult));
  return [
    { ...code, lang: "scheme", anchors },
    ...noteBlocks(layout ? [] : signatures),
    ...children,
  ];
}

/** The rule with its right-hand side, each alternative on an indented line. */
function production(rule: Pick<Code, "anchors" | "children">, form: Code): Code {
  const lines = plainText(form.children)
    .replace(/\|\n */g, "|\n")
    .split("\n");
  const right = lines.map((line) => `\n${INDENT}${line}`).join("");
  return {
    type: "code",
    lang: null,
    anchors: [...rule.anchors, ...form.anchors],
    children: [text(plainText(rule.children) + right)],
  };
}

/** A section that is titled with the name of its one definition is that definition. With more, it stays. */
export function joinNamedSections(parts: readonly Part[]): Part[] {
  const joined: Part[] = [];
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index] as Part;
    if (isDefinition(part) && part.title && headsOthers(part, parts[endOfText(parts, index)])) {
      const anchors = part.anchors.filter((anchor) => !part.title?.anchors.includes(anchor));
      joined.push(part.title, { ...part, anchors, depth: BELOW_ALL });
      continue;
    }
    const end = part.type === "heading" ? endOfText(parts, index) : index;
    const entry = parts[end];
    const isNamesake =
      part.type === "heading" &&
      entry?.type === "definition" &&
      headingNames(entry).join(", ") === textOf(part.children) &&
      !parts.slice(end + 1, endOfText(parts, end) + 1).some(isDefinition);
    if (!isNamesake) {
      joined.push(part);
      continue;
    }
    const leadIn = parts.slice(index + 1, end) as Block[];
    const whole = leadIn.length > 0 ? withLeadIn(entry, leadIn) : entry;
    joined.push({ ...whole, depth: part.depth, anchors: [...part.anchors, ...entry.anchors] });
    index = end;
  }
  return joined;
}

const headsOthers = (part: DefinitionPart, next: Part | undefined): boolean =>
  next?.type === "definition" &&
  next.depth === BELOW_ALL &&
  next.mainFor.length > 0 &&
  /^[^(]+$/.test(textOf(part.title?.children ?? []));
