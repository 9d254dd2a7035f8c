import { callsIn } from "../../examples/calls.js";
import { headOf } from "../../examples/forms.js";
import { findSamples, type Sample, spanIn } from "../../examples/samples.js";
import type { Entry, Extraction } from "../../extract/extraction.js";
import { groupBy } from "../../model/group-by.js";
import { once } from "../../model/once.js";
import { linesIn } from "../../page/lines.js";
import { entry } from "../examples.js";
import { differsInOneWord } from "../names/former-names.js";
import { nameKey } from "../names/mentions.js";
import { type Problem, quote, replacement, type Rule } from "../rule.js";
import { definitionsByName, entryAt } from "../signatures.js";

/** An entry with more is a table or a summary. */
const MAX_SIGNATURES = 20;

const MIN = `${entry("bag-min bag")}\n<pre>(bag-min (bag 1 2)) ⇒ 1</pre>`;

export const exampleSubject: Rule = {
  name: "example-subject",
  severity: "warning",
  summary: "The examples of an entry call a sibling, and never the procedure itself.",
  details:
    "It is the sign of an example that was pasted from the sibling's entry. The sibling has a like " +
    "name and an example of its own, and the description does not mention it.",
  bad: [`${MIN}\n${entry("bag-max bag")}\n<pre>(«bag-min» (bag 1 2)) ⇒ 2</pre>`],
  good: [`${MIN}\n${entry("bag-max bag")}\n<pre>(bag-max (bag 1 2)) ⇒ 2</pre>`],
  *check(extraction) {
    const blocks = findSamples(extraction).filter(({ isInline }) => !isInline);
    const byEntry = groupBy(blocks, ({ lines }) => entryAt(extraction, lines[0]?.line.from ?? 0));
    const hasExample = (name: string): boolean => {
      const home = extraction.entries[definitionsByName(extraction).get(name)?.group ?? -1];
      const samples = home && byEntry.get(home);
      return samples !== undefined && namesInCode(samples).has(name);
    };
    for (const [owner, samples] of byEntry) {
      if (owner) yield* checkEntry(extraction, owner, samples, hasExample);
    }
  },
};

function* checkEntry(
  extraction: Extraction,
  { signatures, body }: Entry,
  samples: Sample[],
  hasExample: (name: string) => boolean,
): Iterable<Problem> {
  if (!signatures.every(({ kind, names }) => kind === "procedure" && names.length === 1)) return;
  const own = signatures.map(({ parsed }) => nameKey(parsed.name));
  if (own.length > MAX_SIGNATURES || own.some((name) => namesInCode(samples).has(name))) return;
  const inCode = new Set(samples.flatMap(({ lines }) => lines.map(({ line }) => line)));
  const prose = linesIn(extraction.page, body).filter((line) => !inCode.has(line));
  const said = namesIn(prose.map(({ text }) => text));
  // Code that spells out what the procedure does has no reason to call it.
  if (["equivalent", "same", "like", "defined", "implemented"].some((word) => said.has(word)))
    return;

  const defined = definitionsByName(extraction);
  for (const sample of samples.filter(({ text }) => /=>|[⇒⟹→⇨]/.test(text))) {
    for (const call of callsIn(sample.forms, (name) => defined.get(name)?.kind)) {
      const name = headOf(call) ?? "";
      const sibling = defined.get(name);
      const [head] = call.items;
      if (!sibling || !head || said.has(name)) continue;
      const signature = signatures.find(
        ({ parsed }) =>
          differsInOneWord(name, nameKey(parsed.name)) &&
          sibling.signatures.some(({ text }) => operandsOf(text) === operandsOf(parsed.text)),
      );
      if (!signature || !hasExample(name)) continue;
      const at = spanIn(sample, head);
      const meant = signature.parsed.name;
      yield {
        at,
        message: `the example of ${quote(meant)} calls ${quote(sibling.name)}, and never ${quote(meant)}`,
        related: { at: signature.nameSpan, message: "the entry starts here" },
        fix: replacement(at, meant),
      };
      return;
    }
  }
}

const namesInCode = once((samples: Sample[]) => namesIn(samples.map(({ text }) => text)));

function namesIn(texts: readonly string[]): Set<string> {
  return new Set(nameKey(texts.join(" ")).split(/[.:]?[\s()[\]',;]+|\.$/));
}

function operandsOf(signature: string): string {
  return signature.replace(/^[^\s)]+/, "");
}
