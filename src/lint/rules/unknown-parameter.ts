import type { Entry, Extraction } from "../../extract/extraction.js";
import { linesIn, runAt, textIn } from "../../page/lines.js";
import { type Line, Style } from "../../page/page.js";
import { editDistance } from "../../signature/near-miss.js";
import { entry } from "../examples.js";
import { type Mention, mentionsIn, nameKey, spanOfMention, textOf } from "../names/mentions.js";
import { countWord } from "../names/vocabulary.js";
import { type Problem, quote, replacement, type Rule } from "../rule.js";
import { definitionsByName, parametersOf } from "../signatures.js";
import { isWord } from "../spelling/dictionary.js";

/** An entry with more parameters than this is a table or a summary. */
const MAX_PARAMETERS = 40;

/** After an article, or within a call, a word in italics is a term or a new variable. */
const BROUGHT_IN =
  /\b(?:an?|the|each|every|some|any|type|let|called|is|are|be)(?: new)? $|[<⟨]$|\([^)]*$/i;

/** A parameter such as `key-list` is made of the things that its first word names. */
const MADE_OF = /-(?:a?list|vector|set|table|registry|proc|gen|generator|type|spec|comparator)s?$/;

export const unknownParameter: Rule = {
  name: "unknown-parameter",
  severity: "warning",
  summary: "A description calls a parameter by another name than its signature does.",
  details:
    "A variable in italics is reported where a procedure's description never mentions a parameter, " +
    "and uses a longer, shorter or like name that the signature lacks. So is a mistyped parameter. " +
    "Numbered forms and plurals pass.",
  bad: [
    entry("bag-size colection", "Counts the items of <var>«collection»</var>."),
    entry("bag-any pred? bag", "Applies <var>«pred»</var> to the items of <var>bag</var>."),
    entry("bag-write out-port", "Writes to <var>«out-stream»</var>."),
    entry("bag-map mapper", "Calls <var>mapper</var>. Each <var>«maper»</var> call counts."),
  ],
  good: [
    entry(
      "bag-sum bag1 bag2",
      "For each item <var>x</var> of the <var>bags</var>, adds <var>x</var>.",
    ),
    entry("bag-move top", "Here <var>top</var> moves all to <var>to</var>."),
  ],
  *check(extraction) {
    for (const each of extraction.entries) {
      const isCall = each.signatures.every(
        ({ kind, parsed }) => kind === "procedure" && parsed.form === "call",
      );
      if (isCall && each.head.to > each.head.from) yield* checkEntry(extraction, each);
    }
  },
};

function* checkEntry(extraction: Extraction, { signatures, head, body }: Entry): Iterable<Problem> {
  const { page } = extraction;
  const parameters = [...new Set(signatures.flatMap(parametersOf))];
  if (parameters.length === 0 || parameters.length > MAX_PARAMETERS) return;
  const lines = linesIn(page, body).filter(({ from, pre }) => from >= body.from && !pre);
  const variables = lines.flatMap((line) => mentionsIn(line, isItalic));
  const inHead = nameKey(textIn(page, head)).split(/[\s()[\],;.…'’/|]|:(?!\S)|-or-/);
  const known = new Set([...parameters, ...inHead].map(stem));
  let unmentioned: string[] | undefined;

  for (const mention of variables) {
    const name = stem(mention.name);
    if (known.has(name)) continue;
    known.add(name);
    if (!standsAlone(mention)) continue;
    if (mention.style & Style.code && definitionsByName(extraction).has(mention.name)) continue;
    unmentioned ??= unmentionedIn(lines, parameters);
    const isOnce = (): boolean =>
      variables.filter((each) => each.name === mention.name).length === 1;
    const meant =
      parameters.find((each) => isTypo(extraction, name, stem(each))) ??
      (isUse(mention)
        ? (unmentioned.find((each) => isVariant(name, stem(each))) ??
          parameters.find((each) => isShortFor(name, each) && (each.endsWith("?") || isOnce())))
        : undefined);
    const signature = meant && signatures.find((each) => parametersOf(each).includes(meant));
    if (!signature) continue;
    const at = spanOfMention(mention);
    yield {
      at,
      message: `${quote(textOf(mention))} is no parameter of ${quote(signature.parsed.name)}, which has ${quote(meant)}`,
      related: {
        at: signature.nameSpan,
        message: `its signature is ${quote(signature.parsed.text)}`,
      },
      fix: replacement(at, meant),
    };
  }
}

function isItalic(style: number): boolean {
  return (style & Style.variable) !== 0 && !(style & (Style.subscript | Style.superscript));
}

/** A name without the number, star or plural that tells one of several. */
function stem(name: string): string {
  return name
    .replace(/^[<⟨]|[>⟩]$/g, "")
    .replace(/[-_]?[\d′*+₀-₉ᵢ]{1,4}$|[-_][i-n]$/, "")
    .replace(/(?<=..)s$/, "");
}

function unmentionedIn(lines: readonly Line[], parameters: readonly string[]): string[] {
  const setOff = lines.flatMap((line) => mentionsIn(line, (style) => style !== 0));
  const said = new Set(setOff.map(({ name }) => stem(name)));
  return parameters.filter((each) => !said.has(stem(each)));
}

/** Whether a word in italics is a name, and no part of a stressed phrase. */
function standsAlone({ name, line, start, end }: Mention): boolean {
  const run = runAt(line, start);
  const around = line.text.slice(Math.max(run.start, start - 2), Math.min(run.end, end + 2));
  return /^[a-z@][\w?@-]*$/.test(name) && !/\w \w/.test(around);
}

function isUse({ line, start }: Mention): boolean {
  return !BROUGHT_IN.test(line.text.slice(Math.max(start - 40, 0), start));
}

/** No word, found nowhere else, and one letter from a parameter. */
function isTypo(extraction: Extraction, name: string, parameter: string): boolean {
  if (!/^[a-z]{5,}$/.test(name) || editDistance(name, parameter, 1) > 1) return false;
  return countWord(extraction, name) === 1 && !isWord(name) && !name.startsWith(parameter);
}

/** The same letters but for one; a short form; or two words, of which one is the same. */
function isVariant(name: string, parameter: string): boolean {
  const letters = (text: string): string => text.replace(/[\d?!@_-]/g, "");
  if (letters(name) === letters(parameter)) return letters(name).length > 1;
  const [shorter = "", longer = ""] = [name, parameter].sort((a, b) => a.length - b.length);
  if (shorter.length >= 4 && editDistance(name, parameter, 1) <= 1) return true;
  if (shorter.length >= 3 && longer.startsWith(shorter))
    return longer === parameter && !MADE_OF.test(longer);
  const [ours, theirs] = [name.split("-"), parameter.split("-")];
  return (
    ours.length === 2 && theirs.length === 2 && (ours[0] === theirs[0] || ours[1] === theirs[1])
  );
}

/** The parameter without its question mark, or without its last word. */
function isShortFor(name: string, parameter: string): boolean {
  const rest = parameter.startsWith(name) ? parameter.slice(name.length) : "";
  return name.length >= 4 && /^(?:\?|-[a-z]+)$/.test(rest) && !MADE_OF.test(rest);
}
