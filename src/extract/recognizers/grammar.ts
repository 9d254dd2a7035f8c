import { closingIndex } from "../../signature/parse.js";
import type { Token } from "../../signature/tokens.js";
import { CODE_OPENERS } from "../code-openers.js";
import { embedded, type Recognizer } from "./recognizer.js";

/** The variables of the Scheme reports' grammar that a new form extends. */
export const WHOLE_FORM =
  /(?:^|[- ])(?:expression|definition|form|command|program|module|library|syntax)$/;

/** `(lambda* …)` or `(opt-lambda …)`, of `lambda`. */
const isVariant =
  (name: string) =>
  ([open, head]: readonly Token[]): boolean =>
    open?.text === "(" && head?.kind === "word" && head.text !== name && head.text.includes(name);

/** `<derived expression> --> (name <part> ...)`. */
export const grammar: Recognizer = {
  name: "grammar",
  reason: "is a form that a grammar production adds",
  find: ({ productions, witnesses, isNormative }, defined) =>
    productions
      .filter(({ passage }) => isNormative(passage.first))
      .flatMap(({ name: variable, passage, alternatives }) =>
        alternatives.flatMap((tokens) => {
          const end = tokens[0]?.text === "(" ? closingIndex(tokens, 1) : undefined;
          const name = tokens[1]?.text.toLowerCase() ?? "";
          if (end === undefined || defined.has(name)) return [];
          // The first production of a language of its own.
          if (variable === name && variable === productions[0]?.name && !CODE_OPENERS.has(name))
            return embedded(passage, tokens.slice(0, end + 1), "syntax");
          if (!WHOLE_FORM.test(variable)) return [];
          // A production that adds a form repeats the standard one beside it.
          if (
            CODE_OPENERS.has(name) &&
            productions.some(({ alternatives }) => alternatives.some(isVariant(name)))
          )
            return [];
          const spellsName = variable.replaceAll(" ", "-").includes(name.replace(/^define-/, ""));
          const isNew =
            spellsName ||
            (witnesses.announced.has(name) && (/.[-*]/.test(name) || !CODE_OPENERS.has(name))) ||
            (defined.size === 0 && !CODE_OPENERS.has(name));
          return isNew ? embedded(passage, tokens.slice(0, end + 1), "syntax") : [];
        }),
      ),
};
