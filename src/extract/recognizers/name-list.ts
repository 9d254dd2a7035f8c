import type { Line } from "../../page/page.js";
import { type Token, tokenize } from "../../signature/tokens.js";
import type { Candidate } from "../candidates/candidate.js";
import { COMPOUND_NAME } from "../judge/plausible.js";
import { namesOtherThings } from "../judge/topic.js";
import { proseMatching } from "../normative.js";
import {
  codeWords,
  KIND_NOUNS,
  kindNamedBy,
  mention,
  type Recognizer,
  seriesFrom,
} from "./recognizer.js";

const MIN_NAMES = 2;
const NOUNS = `(?:${KIND_NOUNS})s`;
const MAY_LIST =
  /[Vv]ariables|[Cc]onstants|following|[Tt]hese |The (?:above|identifiers|procedures|macros)/g;
export const DESCRIBES_LIST = new RegExp(
  `^(?:These|(?:Each|All) of these|All these|The above) (?:\\S+ ){0,3}?(?:${NOUNS}|${KIND_NOUNS})\\b|^These (?:are (?:the same|like|analogous|equivalent|similar)|return|behave)\\b`,
);
const LEADS_LIST = new RegExp(
  `\\b(?:following|[Tt]hese) (?:\\S+ ){0,3}?\\w+s\\b|\\b(?:variables|constants)\\b`,
);
const HOLDS_LIST = new RegExp(`^The (?:following )?${NOUNS}\\b:? (?=\\S+,)`);
const BINDS =
  /\b(?:are|be) (?:\w+ )?(?:(?:pre)?defined|bound|exported|provided|available)\b|\b(?:defines?|exports?|provides?) (?:the following|these)\b/;
/** The names are another document's, or are left out. */
const DISOWNS = /\b(?:not|no|R\dRS|SRFI[ -]\d+|example|reserved)\b/;

/** Names that share one description: a list next to it, or a list in its sentence. */
export const nameList: Recognizer = {
  name: "name-list",
  reason: "is in a list of names that the text defines together",
  find: (outline, defined) =>
    proseMatching(outline, MAY_LIST)
      .flatMap((line) => [
        listedAbove(outline.page.lines, line),
        listedBelow(outline.page.lines, line),
        listedInside(line),
      ])
      .filter((names) => names.length >= MIN_NAMES)
      .flatMap((names) => {
        const fresh = names.filter(({ form }) => !defined.has(form.parsed.name.toLowerCase()));
        if (
          fresh.every(({ form }) => /^[a-z]+$/.test(form.parsed.name)) &&
          fresh[0]?.kind === "value"
        )
          return [];
        // A list that is mostly of names defined elsewhere is a summary.
        return fresh.length >= Math.max(MIN_NAMES, names.length / 2) ? fresh : [];
      }),
};

function listedAbove(lines: readonly Line[], description: Line): Candidate[] {
  const opening = DESCRIBES_LIST.exec(description.text)?.[0];
  return opening ? namesNextTo(lines, description, -1, opening) : [];
}

function listedBelow(lines: readonly Line[], lead: Line): Candidate[] {
  // Few lines have names below them, and that is quicker to see.
  const next = lines[lead.index + 1];
  if (!next || !(lead.text.endsWith(":") || lead.text.includes("following"))) return [];
  if (onlyNames(next).length === 0) return [];
  const sentence = /[^.]*(?:\.\S[^.]*)*[:.]$/.exec(lead.text.slice(-240))?.[0] ?? "";
  const isLead = lead.text.endsWith(":") || sentence.includes("following");
  return isLead && announces(sentence) ? namesNextTo(lines, lead, 1, sentence) : [];
}

/** Whether a sentence says that the document defines what it goes on to list. */
export function announces(sentence: string): boolean {
  if (!LEADS_LIST.test(sentence) || namesOtherThings(sentence)) return false;
  if (/(?<!environment |local |pattern )\b(?:variables|constants)\b/.test(sentence))
    return !/\bexample/.test(sentence);
  return BINDS.test(sentence) && !DISOWNS.test(sentence);
}

function listedInside(line: Line): Candidate[] {
  const { text } = line;
  const verb = HOLDS_LIST.test(text) ? BINDS.exec(text) : null;
  if (verb)
    return mentions(
      line,
      codeWords(line).filter(({ start }) => start < verb.index),
      text.slice(0, 30),
    );
  const colon = text.indexOf(": ");
  const sentence = text.slice(text.lastIndexOf(". ", colon) + 1, Math.max(colon, 0));
  if (!sentence.includes("following") || !announces(sentence)) return [];
  const end = text.indexOf(". ", colon);
  const names = codeWords(line).filter(({ start }) => start > colon && (end < 0 || start < end));
  return seriesFrom(line, colon + 2).length > 1 ? mentions(line, names, sentence) : [];
}

/** The names on the unbroken lines of names, above or below `from`. */
function namesNextTo(
  lines: readonly Line[],
  from: Line,
  step: 1 | -1,
  phrase: string,
): Candidate[] {
  const found: Candidate[][] = [];
  for (let line = lines[from.index + step]; line; line = lines[line.index + step]) {
    // Below a lead, a table has a row for each name, and other cells.
    const names = step > 0 && line.block?.element.tagName === "td" ? [] : onlyNames(line);
    if (names.length === 0) break;
    found.push(mentions(line, names, phrase));
  }
  return (step > 0 ? found : found.reverse()).flat();
}

function onlyNames(line: Line): Token[] {
  if (line.text.includes("(") || line.headingDepth > 0) return [];
  const styled = seriesFrom(line, 0);
  const names = styled.length > 0 ? styled : plainNames(line);
  if (names.some(({ text }) => /^;|:$/.test(text))) return [];
  if (!/^[,.]?$/.test(line.text.slice(names.at(-1)?.end))) return [];
  // With only spaces between them, plain words are the parameters of the first.
  const isCall =
    !line.text.includes(",") &&
    names.slice(1).filter(({ text }) => /^\w+$/.test(text)).length > (names.length - 1) / 2;
  return isCall ? [] : names;
}

/** Without a style, only its spelling shows a word to be a name. */
function plainNames({ text }: Line): Token[] {
  if (!COMPOUND_NAME.test(text.split(" ", 1)[0] as string)) return [];
  const words = tokenize(text).filter(({ kind }) => kind !== "comma");
  return words.every((word) => word.kind === "word" && COMPOUND_NAME.test(word.text)) ? words : [];
}

function mentions(line: Line, names: readonly Token[], phrase: string): Candidate[] {
  return names.flatMap((name) =>
    mention(
      line,
      name,
      kindNamedBy(phrase) ?? (phrase.startsWith("These") ? "procedure" : "value"),
    ),
  );
}
