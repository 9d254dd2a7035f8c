// The worked examples of a document.
import type { Extraction } from "../../extract/extraction.js";
import type { Example, Prerequisite } from "../../model/example.js";
import type { Position } from "../../model/position.js";

import { positionAt, sourceRangeOf } from "../../page/source-offsets.js";

import { readForms } from "../forms.js";
import { isWeak } from "./arrows.js";
import { hasOpenOrder, hasProviso, reasonToSkip } from "./cautions.js";
import { type Code, findCode } from "./code.js";
import {
  codeLikeness,
  illustratedName,
  impliedConverter,
  type Likelihood,
  symbolTest,
} from "./context.js";
import { createResolver } from "./dependencies.js";
import { readExpectation } from "./expectation.js";
import { type Use, usesIn } from "./names.js";
import { isShort, vocabularyOf } from "./vocabulary.js";

/** An example, with what it takes to run it. */
export interface Runnable {
  example: Example;
  end: Position;
  /** False where its parentheses never close. */
  isWhole: boolean;
  /** For each of `example.dependsOn`. `isRemote`: it changes things from some other block. */
  prerequisites: { defines: string[]; isRemote: boolean }[];
  /** The names that it and its prerequisites may find unbound. */
  names: string[];
  /** Those of them that they call, and take from libraries. */
  operators: string[];
  /** Whether its result is an expression for the value, such as `(set 1 2)`. */
  isResultCode: Likelihood;
  mustRaise: boolean;
  anyOrder: boolean;
  /** Another result is no fault. */
  isConditional: boolean;
}

/** `isMarked` tells the places where the author has turned the running of examples off. */
export function findExamples(
  extraction: Extraction,
  isMarked: (position: Position) => boolean = () => false,
): Runnable[] {
  const { page } = extraction;
  const vocabulary = vocabularyOf(extraction);
  const all = findCode(extraction);
  const resolve = createResolver(all, vocabulary);
  const placeOf = ({ from }: Code): Position => positionAt(page, from);

  const isSymbol = symbolTest(all, extraction);

  const found = all.flatMap((code): Runnable | [] => {
    if (!code.outcome || code.outcome.result.items.length === 0) return [];
    const { arrow, result } = code.outcome;
    const { before, resolved } = resolve(code);
    const converter = impliedConverter(code, extraction);
    const setting = { before, resolved, vocabulary, isSymbol, isArgument: converter !== undefined };
    const { mustRaise, isConditional, ...read } = readExpectation(code, result, setting);
    const isCall = code.isWhole && code.form?.type === "list" && code.uses[0]?.isOperator;
    const isPlain = read.expects === "error" || read.alternatives.length > 0;
    if (isWeak(arrow) && !(isCall && isPlain && !/^[a-z]/i.test(read.alternatives[0]?.[0] ?? "")))
      return [];

    const skip = reasonToSkip([code, ...before], extraction, (each) => isMarked(placeOf(each)));
    const resultUses = usesIn(readForms(result.text).forms, () => undefined);
    const isResultCode = codeLikeness(resultUses, code, resolved, extraction);
    const isLocal = (name: string): boolean => resolved.has(name.toLowerCase());
    const uses = [code, ...before]
      .flatMap((each) => each.uses)
      .filter(({ name }) => name !== "λ" && !(isLocal(name) && isShort(name)));
    const blocks = new Set(
      [code, ...before.filter(({ defines }) => defines.length > 0)].map(({ passage }) => passage),
    );
    const example: Example = {
      ...placeOf(code),
      expression: converter ? `(${converter} ${code.text})` : code.text,
      result: result.text,
      ...read,
      ...(arrow === "=" && { expects: "other" }),
      definition: converter ?? illustratedName(code, extraction),
      dependsOn: before.map((each) => ({
        line: placeOf(each).line,
        kind: kindOf(each),
        code: each.text,
      })),
      ...(skip && { skip }),
    };
    return {
      example,
      end: page.locate(sourceRangeOf(page, code).end),
      isWhole: code.isWhole,
      prerequisites: before.map((each) => ({
        defines: each.defines,
        isRemote: each.defines.length === 0 && !blocks.has(each.passage),
      })),
      names: converter ? [converter] : namesOf([...uses, ...(isResultCode ? resultUses : [])]),
      operators: namesOf(
        uses.filter(({ name, isOperator, isCertain }) => isOperator && isCertain && !isLocal(name)),
      ),
      isResultCode,
      mustRaise: mustRaise ?? false,
      anyOrder: hasOpenOrder(code, extraction),
      isConditional: isConditional || hasProviso(code, extraction),
    };
  });
  return withTwinsJoined(found);
}

/** One expression twice in a row, with no state to change, shows two results that it may have. */
function withTwinsJoined(found: Runnable[]): Runnable[] {
  return found.map((runnable, index) => {
    const { example } = runnable;
    const twins = [found[index - 1]?.example, found[index + 1]?.example].filter(
      (other) => other?.expression === example.expression && other.result !== example.result,
    );
    if (example.dependsOn.length > 0 || example.alternatives.length === 0) return runnable;
    const alternatives = [example, ...twins].flatMap((each) => each?.alternatives ?? []);
    return { ...runnable, example: { ...example, alternatives } };
  });
}

const namesOf = (uses: Use[]): string[] => [...new Set(uses.map(({ name }) => name))];

function kindOf({ defines, outcome }: Code): Prerequisite["kind"] {
  if (defines.length > 0) return "definition";
  return outcome ? "example" : "mutation";
}
