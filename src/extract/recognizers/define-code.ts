import { linesMatching } from "../../page/search.js";
import { linesIn } from "../../page/lines.js";
import type { Box, Line } from "../../page/page.js";
import { closingIndex } from "../../signature/parse.js";
import { tokenize } from "../../signature/tokens.js";
import type { Candidate } from "../candidates/candidate.js";
import { Passage } from "../candidates/passage.js";
import { CODE_OPENERS } from "../code-openers.js";
import { groupBy } from "../../model/group-by.js";
import { COMPOUND_NAME } from "../judge/plausible.js";
import { DESCRIBING_OPENER, hasWord } from "../judge/prose.js";
import type { Outline } from "../outline.js";
import { classesOf } from "../../page/elements.js";
import { DESCRIBES_LIST } from "./name-list.js";
import { embedded, KIND_NOUNS, type Recognizer } from "./recognizer.js";

/** "The following procedure …", of only one, leads into an example. */
const PRESENTS = new RegExp(
  `\\b(?:following|[Tt]hese|additional) (?:\\S+ ){0,3}?(?:${KIND_NOUNS})s\\b`,
);
/** A definition with no body is a signature. */
const STUB = /^\(define \([^()]+\)(?: (?:\.\.\.|…))?\)?$/;
const ILLUSTRATES =
  /\b(?:examples?|e\.g|instance|suppose|assum\w+|consider|given|helper|auxiliary|illustrat\w+|could|might|can|possible|users?)\b/i;

/** The specification gives a procedure or a macro as the code that defines it. */
export const defineCode: Recognizer = {
  name: "define-code",
  reason: "is specified by the code that defines it",
  find(outline, defined) {
    const lines = linesMatching(outline.page, /\(define/g).filter(
      (line) => line.pre && /^\(define(?:-syntax)? /.test(line.text) && outline.isNormative(line),
    );
    return [...groupBy(lines, ({ pre }) => pre as Box)].flatMap(([block, own]) =>
      specifiedIn(outline, block, own).filter(
        ({ form }) => !defined.has(form.parsed.name.toLowerCase()),
      ),
    );
  },
};

function specifiedIn(
  { page, witnesses }: Outline,
  block: Box,
  lines: readonly Line[],
): Candidate[] {
  const all = linesIn(page, block);
  const first = all[0] as Line;
  const below = page.lines[first.index + all.length]?.text ?? "";
  const above = page.lines[first.index - 1];
  const lead = above?.text.slice(-300) ?? "";
  const isStubs = all.every(({ text }) => STUB.test(text)) && DESCRIBING_OPENER.test(below);
  if (first !== lines[0] || ILLUSTRATES.test(lead) || classesOf(block.element).includes("example"))
    return [];
  const isPresented =
    isStubs || PRESENTS.test(lead.split(". ").at(-1) ?? "") || DESCRIBES_LIST.test(below);
  const isNamed = (name: string): boolean =>
    COMPOUND_NAME.test(name) &&
    hasWord(lead.toLowerCase(), name) &&
    ((above?.headingDepth ?? 0) > 0 ||
      witnesses.announcedCode.has(name) ||
      witnesses.listed.has(name));
  if (!isPresented && !lines.some(({ text }) => isNamed(/ \(?([^\s()]*)/.exec(text)?.[1] ?? "")))
    return [];
  return lines
    .filter(({ indent }) => indent <= first.indent)
    .flatMap(headOf)
    .filter(
      ({
        form: {
          parsed: { name },
        },
      }) => !CODE_OPENERS.has(name) && (isPresented || isNamed(name)),
    );
}

function headOf(line: Line): Candidate[] {
  const passage = new Passage([line]);
  const [, keyword, ...rest] = tokenize(line.text);
  if (rest[0]?.text === "(") {
    const end = closingIndex(rest, 1);
    return end === undefined ? [] : embedded(passage, rest.slice(0, end + 1), "procedure");
  }
  const isLambda = /lambda$/.test(rest[2]?.text ?? "");
  const kind = keyword?.text === "define-syntax" ? "syntax" : isLambda ? "procedure" : "value";
  return embedded(passage, rest.slice(0, 1), kind);
}
