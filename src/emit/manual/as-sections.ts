// In Markdown and AsciiDoc a definition is a section, so only the next heading shows where it ends.
import { textOf } from "../../prose/nodes.js";
import type { Block } from "../../prose/tree.js";
import { describedBlocks } from "./blocks.js";
import { isDefinition, kindLabel, namesOf } from "./definitions.js";
import type { DefinitionPart, Part } from "./manual.js";
import { withoutSaidLibraries } from "./said-libraries.js";
import { opensSection } from "./sections.js";
import { synopsis } from "./synopsis.js";
import { isTopic, peerBlocks, setApart, topicBlocks } from "./topics.js";

/** All that stands under a definition's heading. */
export function sectionBlocks(definition: DefinitionPart): Block[] {
  return [...synopsis(definition), ...describedBlocks(definition)];
}

/**
 * Another form of the definition above goes on under its heading. What is none of its text is
 * parted from it: by a heading where that has a head like an entry's, and else by a rule.
 */
export function asSections(parts: readonly Part[]): Part[] {
  let open: DefinitionPart | undefined;
  let depth = 2;
  let topic: Part | undefined;
  return withoutSaidLibraries(parts).flatMap((part): Part | Part[] => {
    const above = open;
    if (above && isDefinition(part) && part.isRepeat && part.signatures[0]?.notation) {
      // As a section it would only say the list again. Its links lead to the form above.
      above.anchors.push(...part.anchors);
      return [];
    }
    if (opensSection(part)) {
      open = isDefinition(part) ? part : undefined;
      depth = part.depth + (open ? 0 : 1);
      topic = undefined;
      return (above && open && furtherForm(open, above)) ?? part;
    }
    if (isTopic(part)) {
      const blocks = topicBlocks(part, depth, topic);
      [open, topic] = [undefined, part];
      return blocks;
    }
    if (!above) return part;
    if (part.type === "definitionList")
      return part.items.flatMap((item) => peerBlocks(item, depth));
    if (part.type === "thematicBreak") open = undefined;
    if (part.type !== "paragraph" || !/\p{L}/u.test(textOf(part.children))) return part;
    open = undefined;
    return setApart(part, depth);
  });
}

function furtherForm(part: DefinitionPart, above: DefinitionPart): Block[] | undefined {
  if (part.signatures[0]?.name !== above.signatures[0]?.name) return undefined;
  const code = synopsis(part).at(-1);
  if (code?.type !== "code" || factsOf(part) !== factsOf(above)) return undefined;
  return [{ ...code, anchors: part.anchors }, ...part.children];
}

/** What the heading, and the lines under it, say of a definition. */
function factsOf(part: DefinitionPart): string {
  const labels = new Set(part.signatures.map((each) => `${kindLabel(each)} ${each.notation?.of}`));
  return [...namesOf(part), ...labels, ...(part.libraries ?? [])].join("\n");
}
