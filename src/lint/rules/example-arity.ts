import type { FoundDefinition } from "../../extract/extraction.js";
import type { Arity } from "../../model/signature.js";
import { countAtMost } from "../../read/locator.js";
import { callsIn, localNames } from "../../examples/calls.js";
import { type Form, headOf, type List } from "../../examples/forms.js";
import { findSamples, isScheme, lineAt, type Sample, spanIn } from "../../examples/samples.js";
import { isImportable } from "../../model/binding.js";
import { isBackground } from "../background.js";
import { entry } from "../examples.js";
import { once } from "../../model/once.js";
import { quote, type Rule } from "../rule.js";
import { definitionsByName, signaturesByName } from "../signatures.js";

/** Tokens that stand for any number of arguments, or for part of one. */
const UNCOUNTABLE = /\.\.|…|⋯|^[<⟨{][a-z]|:$|^#?:/;

/** Marks of keyword and optional parameters, whose notations vary too much to count by. */
const KEYWORDS = /#[:!]|\s[:&]|:[\s)]|\|/;

export const exampleArity: Rule = {
  name: "example-arity",
  severity: "warning",
  summary: "An example calls a defined procedure with a number of arguments that it does not take.",
  details:
    "Quoted data, patterns, calls with an ellipsis, and names that the example binds for itself " +
    "pass. So does a call that is shown to be an error, or that stands in the rationale.",
  bad: [
    `${entry("bag-add bag obj")}\n<pre>(display («bag-add» 'x))</pre>`,
    `${entry("with-bag bag thunk")}\n<pre>(display («with-bag» b))</pre>`,
  ],
  good: [
    `${entry("bag-add bag obj")}\n<pre>(display (bag-add b 'x))\n(display (bag-add)) ⇒ error\n(let ((bag-add list)) (bag-add 1))</pre>`,
  ],
  *check(extraction) {
    const defined = definitionsByName(extraction);
    for (const sample of defined.size > 0 ? findSamples(extraction) : []) {
      if (isBackground(extraction, sample.lines[0]?.line.from ?? 0)) continue;
      let bound: Set<string> | undefined;
      for (const call of callsIn(soundForms(sample), (name) => defined.get(name)?.kind)) {
        const name = headOf(call) ?? "";
        const definition = defined.get(name);
        const [head, ...operands] = call.items;
        if (!head || !definition?.arity || accepts(definition, operands.length)) continue;
        if (!/[a-z]/.test(name) || !isScheme(sample) || !isImportable(definition)) continue;
        if (!operands.every(isOneArgument) || isExcused(sample, call)) continue;
        if (
          (bound ??= localNames(sample.forms)).has(name) ||
          isRedefinedFor(sample, name, operands.length)
        )
          continue;
        const signature = signaturesByName(extraction).get(name);
        if (
          !signature ||
          signature.parsed.faults.length > 0 ||
          KEYWORDS.test(signature.parsed.text)
        )
          continue;
        const at = spanIn(sample, head);
        yield {
          at,
          message: `${quote(definition.name)} takes ${describe(definition.arity)}, but is given ${operands.length}`,
          related: {
            at: signature.nameSpan,
            message: `its signature is ${quote(signature.parsed.text)}`,
          },
          minor: isDoubtful(name, definition.arity, operands.length),
        };
      }
    }
  },
};

/**
 * Authors differ on whether what stands just before an ellipsis may be left out too; and a plain
 * word may well have another meaning in an example.
 */
function isDoubtful(name: string, { min, max }: Arity, count: number): boolean {
  return (max === null && count === min - 1) || /^[a-z]{1,6}$/.test(name);
}

/** Where parentheses do not balance, nobody knows which call an argument belongs to. */
function soundForms(sample: Sample, forms = sample.forms): Form[] {
  const opensLine = ({ start }: Form): boolean => lineAt(sample, start).offset === start;
  const indentOf = ({ start }: Form): number => lineAt(sample, start).line.indent;
  return forms.flatMap((form, index) => {
    if (form.type !== "list") return [];
    if (!form.closer) {
      return soundForms(
        sample,
        form.items.filter((item) => opensLine(item) && indentOf(item) <= indentOf(form)),
      );
    }
    const stray = sample.strays[countAtMost(sample.strays, form.end - 1, ({ start }) => start)];
    if (!stray) return form;
    const next = forms
      .slice(index + 1, index + 20)
      .find((each) => opensLine(each) && indentOf(each) <= indentOf(form));
    return next && next.start < stray.start ? form : [];
  });
}

/** An example may define a procedure anew, more simply than the specification does. */
function isRedefinedFor(sample: Sample, name: string, count: number): boolean {
  const formals = definedFormals(sample).get(name)?.items ?? [];
  return formals.length === count + 1 || formals.some(({ type }) => type === "dot");
}

const definedFormals = once(({ forms }: Sample): Map<string | undefined, List> => {
  const targets = forms.map((form) =>
    form.type === "list" && headOf(form) === "define" ? form.items[1] : undefined,
  );
  return new Map(
    targets.flatMap((target) => (target?.type === "list" ? [[headOf(target), target]] : [])),
  );
});

function accepts({ signatures }: FoundDefinition, count: number): boolean {
  return signatures.some(
    ({ arity }) => arity && count >= arity.min && count <= (arity.max ?? Infinity),
  );
}

function isOneArgument(form: Form): boolean {
  if (form.prefix === ",@" || form.prefix?.includes("#;")) return false;
  if (form.type === "list") return form.opener !== "[";
  // Such as the `#2a` of `#2a((1 2))`, which the list after it belongs to.
  if (form.type === "hash")
    return /^#(?:[tf]|true|false|[xbodei][\d.+-]\S*|x[\da-f]+)$/i.test(form.text);
  return form.type !== "dot" && !(form.type === "atom" && UNCOUNTABLE.test(form.text));
}

function isExcused(sample: Sample, call: List): boolean {
  // A line of a call on names alone is a signature, though it was not taken for one.
  const { line } = lineAt(sample, call.start);
  const isOnNames = call.items.every(
    (item) => item.type === "atom" && /^[a-z]/i.test(item.text) && !item.prefix,
  );
  if (isOnNames && !line.pre && line.text.startsWith(sample.text.slice(call.start, call.end)))
    return true;
  // In a sentence, `(f)` is a way to name the procedure, and `n - 1` is one argument.
  if (sample.isInline && call.items.length === 1) return true;
  const isFormula = call.items
    .slice(2, -1)
    .some((item) => item.type === "atom" && /^[-+*/−]$/.test(item.text));
  if (sample.isInline && isFormula) return true;
  return /^[^\n(]*(?:\n\s*[^\s(][^\n(]*)?\b(?:error|exception|violation|illegal|invalid|wrong)/i.test(
    sample.text.slice(call.end, call.end + 200),
  );
}

function describe({ min, max }: Arity): string {
  const noun = (max ?? min) === 1 ? "argument" : "arguments";
  if (max === null) return `at least ${min} ${noun}`;
  return min === max ? `${min} ${noun}` : `${min} to ${max} arguments`;
}
