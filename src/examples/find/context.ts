// What the document around an example tells of it.
import type { Extraction } from "../../extract/extraction.js";
import { linesIn } from "../../page/lines.js";
import { sectionAt } from "../../page/sections.js";
import { countAtMost } from "../../read/locator.js";
import { touchesSystem } from "./cautions.js";
import type { Code } from "./code.js";
import type { Use } from "./names.js";
import { vocabularyOf } from "./vocabulary.js";

export type Likelihood = "surely" | "perhaps" | false;

/** How far above an example its text may name the procedure that it shows. */
const MAX_LINES_ABOVE = 60;

/** Whether a bare word is a symbol that the document's code quotes, or one of its constants. */
export function symbolTest(all: Code[], extraction: Extraction): (word: string) => boolean {
  const { definitionOf, isPlaceholder } = vocabularyOf(extraction);
  const quoted = new Set(
    all.flatMap(
      ({ text }) =>
        text
          .match(/'(?:[\w-]+|\([^()]*\))/g)
          ?.join(" ")
          .split(/[\s'()]+/) ?? [],
    ),
  );
  return (word) =>
    definitionOf(word)?.kind === "value" ||
    (quoted.has(word) && !isPlaceholder(word) && !/^un(?:specified|defined)$/.test(word));
}

/** Whether a result with these `uses` is an expression for the value, such as `(set 1 2)`. */
export function codeLikeness(
  uses: Use[],
  code: Code,
  resolved: ReadonlySet<string>,
  extraction: Extraction,
): Likelihood {
  const [first] = uses;
  if (!first || uses.some(({ name }) => touchesSystem(name, extraction))) return false;
  const { definitionOf, isKnown } = vocabularyOf(extraction);
  if (!isKnown(first.name) && !resolved.has(first.name.toLowerCase())) return false;
  const isConstructor = first.isOperator && definitionOf(first.name)?.kind === "procedure";
  if (code.outcome?.arrow === "=") return "surely";
  return isConstructor && !code.text.includes(`'(${first.name} `) ? "surely" : "perhaps";
}

/** A name of the entry that it stands in, if it uses one; else the first that it uses. */
export function illustratedName({ from, uses }: Code, extraction: Extraction): string | null {
  const { entries } = extraction;
  const entry = entries[countAtMost(entries, from, ({ head }) => head.from) - 1];
  const own = entry && from < entry.body.to ? entry.signatures.flatMap(({ names }) => names) : [];
  const used = uses.flatMap(({ name }) => vocabularyOf(extraction).definitionOf(name)?.name ?? []);
  return used.find((name) => own.includes(name)) ?? own[0] ?? used[0] ?? null;
}

/** A string that "gives" a list is the argument of the conversion that the text last named. */
export function impliedConverter(code: Code, extraction: Extraction): string | undefined {
  if (code.form?.type !== "string" || !code.outcome?.result.text.startsWith("(")) return undefined;
  const from = sectionAt(extraction.sections, code.from)?.from ?? 0;
  return linesIn(extraction.page, { from, to: code.from })
    .slice(-MAX_LINES_ABOVE)
    .flatMap(({ text }) => text.match(/[\w-]+->[\w-]+/g) ?? [])
    .findLast((name) => vocabularyOf(extraction).definitionOf(name)?.arity?.min === 1);
}
