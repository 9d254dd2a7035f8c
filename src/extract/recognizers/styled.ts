// What a style sheet adds to a signature's line: a label in the margin, or brackets around a variable.
import type { Element } from "hast";
import { closest } from "../../page/elements.js";
import type { Box, Page } from "../../page/page.js";
import { isFor, readClassRules } from "../../prose/style-sheet.js";
import { type Label, labelAt } from "../../signature/labels.js";
import { type Form, parseForm } from "../../signature/parse.js";
import type { Token } from "../../signature/tokens.js";
import type { Candidate } from "../candidates/candidate.js";
import { hasClass, kindByClass } from "./classes.js";

const CONTENT = /\bcontent\s*:\s*["']([a-z][a-z -]*|[<⟨〈]|\\27e8)["']/i;
const MAX_RULES = 64;

/** `candidates` with such labels and variables, but for those that then have no name. */
export function applyStyleSheet({ tree }: Page, candidates: Candidate[]): Candidate[] {
  const rules = readClassRules(tree, CONTENT).slice(-MAX_RULES);
  if (rules.length === 0) return candidates;
  const contentOf = (element: Element | undefined): string => {
    const rule =
      element &&
      rules.findLast((each) => hasClass(element, each.className) && isFor(each, element));
    return CONTENT.exec(rule?.declarations ?? "")?.[1] ?? "";
  };
  const isBracketed = (element: Element): boolean => /^\W/.test(contentOf(element));
  return candidates.filter((candidate) => {
    const { passage } = candidate;
    const { block } = passage.first;
    if (!kindByClass(block)) candidate.label ??= labelOf(contentOf(block?.element));
    const variableAt = ({ start }: Token): Box | undefined =>
      closest(passage.runAt(start).box, isBracketed);
    candidate.forms = candidate.forms.flatMap((form) => withVariables(form, variableAt) ?? []);
    candidate.form = candidate.forms[0] ?? candidate.form;
    return candidate.forms.length > 0;
  });
}

/** Reads a form again, with the words of each bracketed element as one variable. */
function withVariables(
  form: Form,
  variableAt: (token: Token) => Box | undefined,
): Form | undefined {
  const tokens: Token[] = [];
  let open: Box | undefined;
  for (const token of form.tokens) {
    const box = token.kind === "word" ? variableAt(token) : undefined;
    const first = box && box === open ? tokens.pop() : undefined;
    const text = `${first ? `${first.text.slice(0, -1)} ` : "⟨"}${token.text}⟩`;
    tokens.push(
      box ? { kind: "variable", text, start: (first ?? token).start, end: token.end } : token,
    );
    open = box;
  }
  if (tokens.every((token, index) => token === form.tokens[index])) return form;
  const read = parseForm(tokens, ({ text }) => form.parsed.literals.includes(text));
  const { resultText, results } = form.parsed;
  return read && { ...read, parsed: { ...read.parsed, resultText, results } };
}

/** Nothing else is put there, so any words may qualify the last. */
function labelOf(text: string): Label | null {
  const label = labelAt(text, 0) ?? labelAt(text, text.lastIndexOf(" ") + 1);
  return label ? { ...label, text } : null;
}
