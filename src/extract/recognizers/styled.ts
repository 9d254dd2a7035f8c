// What a style sheet adds to a signature's line: a label in the margin, or brackets around a variable.
import type { Element } from "hast";
import type { Page } from "../../page/page.js";
import { isFor, readClassRules } from "../../prose/style-sheet.js";
import { type Label, labelAt } from "../../signature/labels.js";
import type { Candidate } from "../candidates/candidate.js";
import { hasClass, kindByClass } from "./classes.js";

const CONTENT = /\bcontent\s*:\s*["']([a-z][a-z -]*|[<⟨〈]|\\27e8)["']/i;
const MAX_RULES = 64;

/** `candidates` with such labels filled in, and without those that open with such a variable. */
export function applyStyleSheet({ tree }: Page, candidates: Candidate[]): Candidate[] {
  const rules = readClassRules(tree, CONTENT).slice(-MAX_RULES);
  if (rules.length === 0) return candidates;
  const contentOf = (element: Element | undefined): string => {
    const rule =
      element &&
      rules.findLast((each) => hasClass(element, each.className) && isFor(each, element));
    return CONTENT.exec(rule?.declarations ?? "")?.[1] ?? "";
  };
  for (const candidate of candidates) {
    const { block } = candidate.passage.first;
    if (!kindByClass(block)) candidate.label ??= labelOf(contentOf(block?.element));
  }
  return candidates.filter(
    ({ passage, form }) => !/^\W/.test(contentOf(passage.runAt(form.nameToken.start).box?.element)),
  );
}

/** Nothing else is put there, so any words may qualify the last. */
function labelOf(text: string): Label | null {
  const label = labelAt(text, 0) ?? labelAt(text, text.lastIndexOf(" ") + 1);
  return label ? { ...label, text } : null;
}
