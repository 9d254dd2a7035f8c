import { linesMatching } from "../../page/search.js";
import type { Kind } from "../../model/definition.js";
import { type Token, tokenize } from "../../signature/tokens.js";
import type { Candidate } from "../candidates/candidate.js";
import { Passage } from "../candidates/passage.js";
import { wrappedLines } from "../candidates/scan.js";
import { embedded, type Recognizer } from "./recognizer.js";

export const CONDITION_TYPE = "(define-condition-type &";

/** `(define-condition-type &type &parent predicate? (field accessor) ...)`. */
export const conditionType: Recognizer = {
  name: "condition-type",
  reason: "is bound by the definition of a condition type",
  find: ({ page, isNormative }, defined) =>
    linesMatching(page, /\(define-condition-type &/g)
      .filter((line) => line.text.startsWith(CONDITION_TYPE) && isNormative(line))
      .flatMap((line) => {
        const all = boundNames(new Passage(wrappedLines(page.lines, line.index)));
        const fresh = all.filter(({ form }) => !defined.has(form.parsed.name));
        // Where the code only restates an entry's signatures, a name that differs is a slip.
        const isSketch = /\bcould be defined\b/.test(page.lines[line.index - 1]?.text ?? "");
        return isSketch && fresh.length < all.length / 2 ? [] : fresh;
      }),
};

function boundNames(passage: Passage): Candidate[] {
  const tokens = tokenize(passage.text);
  const fieldsStart = tokens.findIndex(({ text }, index) => index > 0 && /^[()]$/.test(text));
  const [type, , ...procedures] = tokens.slice(2, fieldsStart);
  const fields = tokens.slice(fieldsStart);
  const accessors = fields.filter(
    (_, index) => fields[index - 2]?.text === "(" && fields[index + 1]?.text === ")",
  );
  const fieldNames = fields
    .filter((_, index) => fields[index - 1]?.text === "(")
    .map(({ text }) => text);

  const bind = (name: Token, kind: Kind, parameters?: string[]): Candidate[] => {
    // The parameters are implied, so they take the place of the name.
    const implied = (text: string): Token => ({ ...name, kind: "word", text });
    const call = parameters && [
      { ...name, kind: "open" as const, text: "(" },
      name,
      ...parameters.map(implied),
      { ...name, kind: "close" as const, text: ")" },
    ];
    return embedded(passage, call ?? [name], kind);
  };
  return [
    ...(type ? bind(type, "value") : []),
    ...procedures.flatMap((name) =>
      bind(name, "procedure", name.text.endsWith("?") ? ["obj"] : fieldNames),
    ),
    ...accessors.flatMap((name) => bind(name, "procedure", ["condition"])),
  ];
}
