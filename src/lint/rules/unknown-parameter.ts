import type { Entry, Extraction } from "../../extract/extraction.js";
import { linesIn, runAt, textIn } from "../../page/lines.js";
import type { Line } from "../../page/page.js";
import { editDistance } from "../../signature/near-miss.js";
import { entry } from "../examples.js";
import { type Mention, nameKey, spanOfMention, textOf } from "../names/mentions.js";
import { isItalic, setOffIn, variablesIn } from "../names/variables.js";
import { countWord } from "../names/vocabulary.js";
import { once } from "../../model/once.js";
import { type Problem, quote, replacement, type Rule } from "../rule.js";
import { definitionsByName, parameterNames, parametersOf } from "../signatures.js";

/** Words before a variable that bring it in, or that show it to be an ordinary word. */
const NOT_A_USE_AFTER =
  /(?:\b(?:an?|each|every|some|any|new|single)(?: (?!(?:in|of|to|from|on|with) )[\w-]+){0,2}|\b(?:let|where|called|named|is|are|be|arguments?|values?|procedures?|association|current|calls? to),?) $|[([][^)\]]*$/i;
const NOT_A_USE_BEFORE =
  /^(?::|'|’| (?:fields?|components?|procedure of|argument (?:to|of)|is (?:the|part))\b)/;

/** Words before a variable that say it was passed in. */
const GIVEN =
  /\b(?:the (?:given|specified|supplied)(?: \w+)?|(?:the|its) (?:optional )?(?:argument|parameter|predicate)) $/i;

/** Where a name, and no stressed word, would stand. */
const OPERAND_AFTER =
  /(?:^|(?<!\.)\. |\b(?:of|in|(?<!(?:equivalent|similar|analogous) )to|from|on|onto|into|if|by|with|whether|calls|applies|invokes|returns|for|between|at|when|unless|argument|contains|converts) )$/i;

const OPERAND_BEFORE =
  /^(?:[.,;)]| (?:is|are|must|and|in|to|as|with|has|from|on|into|that|which|should|does|contains)\b|$)/;

/** Further into a description, the text turns to other matters. */
const OPENING_LINES = 3;
const OPENING_CHARACTERS = 160;

export const unknownParameter: Rule = {
  name: "unknown-parameter",
  severity: "warning",
  summary: "A description uses a parameter that its signature lacks.",
  details:
    "A variable is reported if it is close to a parameter's name, or if it stands as an " +
    "operand while a parameter goes unmentioned. Variables that the text brings in (“an index " +
    "*i*”, “let *n* be”), numbered forms and plurals pass. Where a document does not set its " +
    "parameters in italics, words in code style or capitals count as variables.",
  bad: [
    entry("bag-size colection", "Counts the items of <var>«collection»</var>."),
    entry("bag-ref bag key", "Looks in <var>bag</var> for the count of <var>«obj»</var>."),
    entry("bag-has? bag key", "Looks for <var>«x»</var> in <var>bag</var>."),
    entry("bag-clear! bag", "Empties the given <var>«multiset»</var> at once."),
    entry("bag-sum bag", "The <var>«items»</var> argument is summed."),
    entry("bag-map mapper bag", "Each <var>«maper»</var> call gets an item of <var>bag</var>."),
    entry("bag-size collection", "Counts the items of «COLECTION»."),
    entry("bag-size collection", "Counts the items of <code>«colection»</code>."),
  ],
  good: [
    entry(
      "bag-sum bag1 bag2",
      "For each item <var>x</var> of the <var>bags</var>, adds <var>x</var>.",
    ),
    entry("bag? obj", "If <var>b</var> is a bag, <code>bag?</code> is true of it."),
  ],
  *check(extraction) {
    for (const each of extraction.entries) {
      const isCall = each.signatures.some(
        ({ kind, parsed }) => kind !== "value" && parsed.form === "call",
      );
      if (isCall && each.head.to > each.head.from) yield* checkEntry(extraction, each);
    }
  },
};

/** What a description is checked against. */
interface Scope {
  extraction: Extraction;
  /** The lines of the description, examples too. */
  lines: Line[];
  parameters: string[];
  isProcedure: boolean;
}

function* checkEntry(extraction: Extraction, { signatures, head, body }: Entry): Iterable<Problem> {
  const lines = linesIn(extraction.page, body).filter((line) => line.from >= body.from);
  const parameters = [...new Set(signatures.flatMap(parametersOf))];
  const isProcedure = signatures.some(({ kind }) => kind === "procedure");
  const scope = { extraction, lines, parameters, isProcedure };
  const alternatives = parameters.flatMap((name) => name.split(/\/|-or-/));
  const known = new Set(
    [...parameters, ...alternatives, ...wordsOf(textIn(extraction.page, head))].map(stem),
  );

  for (const mention of lines.flatMap((line) => (line.pre ? [] : variablesIn(extraction, line)))) {
    const name = stem(mention.name);
    if (known.has(name)) continue;
    known.add(name);
    const isDifference = name.includes("-") && name.split("-").every((part) => known.has(part));
    if (isDifference || !(isUse(mention) || isTypo(scope, mention))) continue;
    const near = [...unmentioned(scope), ...parameters].find((each) =>
      isNear(scope, mention, stem(each)),
    );
    if (
      near === undefined &&
      !(isProcedure && (isStandIn(scope, mention) || isLeftOver(scope, mention)))
    )
      continue;

    const at = spanOfMention(mention);
    const signature =
      signatures.find((each) => parametersOf(each).includes(near ?? "")) ?? signatures[0];
    if (!signature) continue;
    yield {
      at,
      message: `${quote(textOf(mention))} is no parameter of ${quote(signature.parsed.name)}`,
      related: {
        at: signature.nameSpan,
        message: `its signature is ${quote(signature.parsed.text)}`,
      },
      fix: near === undefined ? undefined : replacement(at, near),
    };
  }
}

const unmentioned = once(({ lines, parameters }: Scope): string[] => {
  const setOff = lines.flatMap((line) => (line.pre ? [] : setOffIn(line)));
  const said = new Set(setOff.flatMap(({ name }) => wordsOf(name)).map(stem));
  return parameters.filter((each) => /[a-z]/.test(each) && !said.has(stem(each)));
});

/** A spelling that stands nowhere else, one letter from a parameter. */
function isTypo({ extraction, parameters }: Scope, { name }: Mention): boolean {
  const isClose = (each: string): boolean => editDistance(stem(name), stem(each), 1) <= 1;
  return /^[a-z-]{5,}$/.test(name) && parameters.some(isClose) && countWord(extraction, name) === 1;
}

function wordsOf(text: string): string[] {
  return nameKey(text).split(/[\s()[\],;.…'’]|:(?!\S)/);
}

/** A name without the number, prime or plural that tells one of several. */
function stem(name: string): string {
  return name
    .replace(/^[<⟨]|[>⟩]$/g, "")
    .replace(/[-_]?[\d′]{1,4}$|[-_][i-n]$/, "")
    .replace(/(?<=..)s$/, "");
}

function textBefore({ line, start }: Mention): string {
  return line.text.slice(Math.max(start - 40, 0), start);
}

/** Whether a word in italics stands alone, and is spoken of as already known. */
function isUse(mention: Mention): boolean {
  const { name, line, start, end } = mention;
  if (!/^[a-z@][\w?@-]*$/.test(name)) return false;
  const run = runAt(line, start);
  const isPhrase = /\w \w/.test(line.text.slice(run.start, Math.min(run.end, end + 40)));
  return (
    !isPhrase &&
    (GIVEN.test(textBefore(mention)) || !NOT_A_USE_AFTER.test(textBefore(mention))) &&
    !NOT_A_USE_BEFORE.test(line.text.slice(end, end + 20))
  );
}

/** Whether a word is a slip for a parameter, or a longer or shorter name for it. */
function isNear({ extraction, isProcedure }: Scope, mention: Mention, parameter: string): boolean {
  const name = stem(mention.name);
  const letters = (text: string): string => text.replace(/[^a-z]/g, "");
  if (letters(name) === letters(parameter)) return true;
  const [shorter = "", longer = ""] = [name, parameter].sort((a, b) => a.length - b.length);
  if (shorter.length >= 4 && editDistance(name, parameter, 1) <= 1) return true;
  if (!isProcedure || shorter.length < 3 || /\bthe $/i.test(textBefore(mention))) return false;
  if (longer.startsWith(shorter) || (isItalic(mention.style) && longer.endsWith(shorter))) {
    return !definitionsByName(extraction).has(mention.name) && name.split("-").length <= 2;
  }
  const [ours, theirs] = [name.split("-"), parameter.split("-")];
  return (
    ours.length === 2 && theirs.length === 2 && (ours[0] === theirs[0] || ours[1] === theirs[1])
  );
}

/** An operand near the start of a description, while a parameter goes unmentioned. */
function isStandIn(scope: Scope, mention: Mention): boolean {
  const { extraction, lines } = scope;
  const { name, line } = mention;
  const isEarly = line.index - (lines[0]?.index ?? 0) < OPENING_LINES;
  if (!isEarly || unmentioned(scope).length === 0) return false;
  const isParameterElsewhere = parameterStems(extraction).has(stem(name));
  const after = line.text.slice(mention.end, mention.end + 12);
  if (!isItalic(mention.style)) return isParameterElsewhere && standsAsOperand(mention);
  if (/^ (?:argument|parameter|must)\b/.test(after)) return true;
  if (name.length === 1) {
    // Further on, or with a word of what it is, a letter is the description's own variable.
    if (line !== lines[0] || mention.start > OPENING_CHARACTERS || /^ is an? /.test(after))
      return false;
    return isParameterElsewhere ? OPERAND_BEFORE.test(after) : standsAsOperand(mention);
  }
  if (!isParameterElsewhere && definitionsByName(extraction).has(name)) return false;
  if (isParameterElsewhere)
    return !/\bthe $/i.test(textBefore(mention)) || !after.startsWith(" of ");
  if (name.includes("-")) return !/\bthe $/i.test(textBefore(mention));
  return standsAsOperand(mention) || GIVEN.test(textBefore(mention));
}

const parameterStems = once(
  (extraction: Extraction) => new Set([...parameterNames(extraction)].map(stem)),
);

/** A parameter of other signatures, used once as an operand: what is left of a pasted description. */
function isLeftOver({ extraction, lines }: Scope, mention: Mention): boolean {
  if (!parameterNames(extraction).has(mention.name) || !standsAsOperand(mention)) return false;
  const words = lines.flatMap(({ text }) => nameKey(text).split(/[^\w?@-]+/));
  return words.filter((word) => stem(word) === stem(mention.name)).length === 1;
}

function standsAsOperand(mention: Mention): boolean {
  const { line, end } = mention;
  return (
    OPERAND_AFTER.test(textBefore(mention)) && OPERAND_BEFORE.test(line.text.slice(end, end + 10))
  );
}
