// Clues in where a line stands.
import { once } from "../../../model/once.js";
import { closest } from "../../../page/elements.js";
import { type Line, type Run, Style } from "../../../page/page.js";
import type { Outline } from "../../outline.js";
import { WHOLE_FORM } from "../../recognizers/grammar.js";
import { isInPageLink } from "../../witnesses.js";
import { COMPOUND_NAME, headsIndentedText } from "../plausible.js";
import { hasWord, isProse } from "../prose.js";
import type { Setting } from "../setting.js";
import type { Clue } from "./clue.js";
import { DATA_RESULT } from "./notation.js";
import { isSubjectOfSentence } from "./wording.js";

/** How many lines of a run are searched for an example. */
const MAX_NEIGHBOURS = 20;

export const PLACE_CLUES: Clue[] = [
  {
    reason: "is the term of a definition list",
    weight: 3,
    example: "<dl><dt>«(jar-size jar)<dd>»(jar-size empty)</dl>",
    holds: ({ container }) => container === "term",
  },
  {
    reason: "is a heading",
    weight: 3,
    example: "# »jar-tools\n\n### «jar-size",
    holds: ({ candidate: { passage }, isBare, outline }) =>
      passage.first.headingDepth > 0 &&
      !(isBare && passage.first === outline.sections[0]?.heading && passage.first.headingDepth < 3),
  },
  {
    reason: "pairs a heading with a signature of the same name",
    weight: 2,
    example: "### «jar-size\n\n«`(jar-size jar)`\n\n### »jar-lids\n\n»`(jar-lid jar)`",
    holds({ candidate, before, after, container, name }) {
      if (before?.headingDepth && hasWord(before.text.toLowerCase(), name)) return true;
      const called = container === "heading" && /^\(([^\s()]+)/.exec(after?.text ?? "")?.[1];
      return candidate.forms.some(({ parsed }) => parsed.form === "name" && parsed.name === called);
    },
  },
  {
    reason: "is code that stands alone in running text",
    weight: 1,
    example: "«`(jar-size jar)`\n\n»`(jar-lid jar)` is slower.",
    holds: standsAlone,
  },
  {
    reason: "is in the specification",
    weight: 1,
    example: "## Jars\n\n## Lids\n\n»`(jar-lid jar)`\n\n## Specification\n\n«`(jar-size jar)`",
    holds: ({ part, outline }) => part === (outline.hasSpecification ? "specification" : "unknown"),
  },
  {
    reason: "is a call in a table",
    weight: -1,
    example: "<table><tr><td>«<code>(jar-size jar)</code><tr><td>»<code>empty-jar</code></table>",
    holds: ({ container, candidate }) =>
      container === "table" && candidate.form.parsed.parenthesized,
  },
  {
    reason: "stands inside a description",
    weight: -3,
    example: "<dl><dt>»(jar-size jar)<dd>«<code>(length items)</code></dl>",
    holds: isInsideDescription,
  },
  {
    reason: "comes before the specification",
    weight: -5,
    example: "## Jars\n\n## Lids\n\n«`(jar-lid jar)`\n\n## Specification\n\n»`(jar-size jar)`",
    holds: ({ part }) => part === "preamble",
  },
  {
    reason: "is part of a block of code",
    weight: -4,
    example: "```\n«(jar-fill! jar item)\n(jar-size jar) => 1\n```\n\n```\n»(jar-lid jar)\n```",
    holds: isAmongCode,
  },
  {
    reason: "is one alternative in the grammar of a part",
    weight: -4,
    example: "```\n<lid> -> (screw <n>) |\n         «(cork <n>)\n```\n\n```\n»(jar <lid>)\n```",
    holds: ({ candidate, outline }) =>
      outline.productions.length > 0 && grammarLines(outline).has(candidate.passage.first),
  },
  {
    reason: "is outside the specification",
    weight: -6,
    example: "## Rationale\n\n«`(pot-size pot)`\n\n## Procedures\n\n»`(jar-size jar)`",
    holds: ({ part }) => part === "discussion",
  },
  {
    reason: "is in an index",
    weight: -12,
    example: "## Index\n\n«`(jar-size jar)`\n\n## Procedures\n\n»`(jar-size jar)`",
    holds: ({ part }) => part === "index",
  },
  {
    reason: "links to another place",
    weight: -12,
    example: "«[`jar-size`](#size)\n\n»`jar-lid`",
    holds: isLink,
  },
];

const grammarLines = once(
  ({ productions }: Outline) =>
    new Set(
      productions.flatMap(({ name, passage }) => (WHOLE_FORM.test(name) ? [] : passage.lines)),
    ),
);

function nameRun({ candidate: { passage, form } }: Setting): Run {
  return passage.runAt(form.nameToken.start);
}

function isInsideDescription({ candidate, container, isBare, before, lead }: Setting): boolean {
  const { block } = candidate.passage.first;
  if (candidate.label || (container === "term" && !isBare)) return false;
  const item = isBare ? closest(block, ({ tagName }) => tagName === "li") : undefined;
  if (closest(item?.parent, ({ tagName }) => tagName === "li")) return true;
  const indent = closest(block, ({ tagName }) => tagName === "dd" || tagName === "blockquote");
  // A quotation that opens with the line, and that no sentence leads into, only sets it off.
  const isSetOff =
    indent?.element.tagName === "blockquote" &&
    container === "paragraph" &&
    (before?.to ?? 0) <= indent.from &&
    /(?:^|\.)$/.test(lead);
  return indent !== undefined && !isSetOff;
}

function standsAlone(setting: Setting): boolean {
  const { candidate, container, before, after, lead, hasVariables } = setting;
  const { style } = nameRun(setting);
  const { pre } = candidate.passage.first;
  const isCall = candidate.form.parsed.parenthesized;
  if (candidate.proseStart !== undefined && ((!isCall && !pre) || isSubjectOfSentence(setting)))
    return false;
  const isInText = container === "paragraph" || (container === "list" && isCall);
  if (!pre) return isInText && (style & (Style.code | Style.bold)) !== 0;
  if (style & Style.bold || headsIndentedText(candidate, after)) return true;
  // A plain call with no code around it, which no sentence leads into.
  const isApart = (line: Line | undefined): boolean => line?.pre !== pre || isProse(line);
  return (
    !hasVariables &&
    (isCall || COMPOUND_NAME.test(setting.name)) &&
    setting.run.length === 1 &&
    (isApart(before) || candidate.passage.first.opensWith === "blank") &&
    (isApart(after) || candidate.proseStart !== undefined) &&
    /(?:^|\.)$/.test(lead)
  );
}

export function isAmongCode(setting: Setting): boolean {
  const { candidate, before, after, run, hasOwnText, prose } = setting;
  const { pre } = candidate.passage.first;
  if (!pre) return false;
  const isCode = (line: Line | undefined): boolean =>
    line?.pre === pre && /^[(;)'#=⇒]/.test(line.text);
  // In a manual that is all plain text, a blank line parts an entry from the code above it.
  const isEntry = hasOwnText || (prose !== "" && after?.pre === pre);
  if (isCode(before) && !(isEntry && run[0]?.passage.first.opensWith === "blank")) return true;
  if (isCode(after) && !(hasOwnText && after?.opensWith === "blank")) return true;
  return (
    candidate.form.parsed.parenthesized &&
    run
      .slice(0, MAX_NEIGHBOURS)
      .some(
        (other) =>
          other !== candidate &&
          !other.label &&
          DATA_RESULT.test(other.form.parsed.resultText ?? ""),
      )
  );
}

export function isLink(setting: Setting): boolean {
  const { passage, label, form } = setting.candidate;
  const isOwnLink = passage.first.headingDepth > 0 || (label !== null && form.parsed.parenthesized);
  return !isOwnLink && isInPageLink(nameRun(setting));
}
