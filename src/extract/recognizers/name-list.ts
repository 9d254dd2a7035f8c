import { linesMatching } from "../../page/search.js";
import type { Kind } from "../../model/definition.js";
import type { Line } from "../../page/page.js";
import type { Candidate } from "../candidates/candidate.js";
import { codeWords, mention, type Recognizer } from "./recognizer.js";

const MIN_NAMES = 3;
const MAY_LIST = /[Vv]ariables|[Cc]onstants|following|The (?:identifiers|procedures|macros)/g;
const LEADS_LIST = /\b(variables|constants)\b[^.]*:$/i;
const HOLDS_LIST =
  /^The (?:following )?(identifiers|variables|constants|procedures|macros)\b:? (?=\S+,)/;
const OPENS_LIST = /\bfollowing (\w+)((?: \w+){0,6}): (?=\S+,)/;
const BINDS = /\b(?:are|be) (?:\w+ )?(?:defined|bound|exported|provided)\b/;

const KIND_OF_NOUN = new Map<string, Kind>([
  ["procedures", "procedure"],
  ["macros", "syntax"],
]);

/** Names that share one description: a list after "these variables:", or a list in a sentence. */
export const nameList: Recognizer = {
  name: "name-list",
  reason: "is in a list of names that the text defines together",
  find: ({ page, isNormative }, defined) =>
    linesMatching(page, MAY_LIST)
      .filter((line) => !line.pre && isNormative(line))
      .flatMap((line) => {
        const names = [
          ...listedBelow(page.lines, line),
          ...listedBeforeVerb(line),
          ...listedAfterColon(line),
        ];
        const fresh = names.filter(({ form }) => !defined.has(form.parsed.name));
        // A list that is mostly of names defined elsewhere is a summary.
        return fresh.length >= Math.max(MIN_NAMES, names.length / 2) ? fresh : [];
      }),
};

function listedBelow(lines: readonly Line[], lead: Line): Candidate[] {
  if (!lead.text.endsWith(":") || !LEADS_LIST.test(lead.text.slice(-200))) return [];
  const names: Candidate[] = [];
  for (let line = lines[lead.index + 1]; line; line = lines[line.index + 1]) {
    const [name, ...others] = codeWords(line);
    if (name?.text !== line.text || others.length > 0) break;
    names.push(...mention(line, name, "value"));
  }
  return names;
}

function listedBeforeVerb(line: Line): Candidate[] {
  const noun = HOLDS_LIST.exec(line.text)?.[1];
  const verb = noun === undefined ? null : BINDS.exec(line.text);
  if (!verb) return [];
  return codeWords(line)
    .filter(({ start }) => start < verb.index)
    .flatMap((name) => mention(line, name, KIND_OF_NOUN.get(noun ?? "") ?? "value"));
}

function listedAfterColon(line: Line): Candidate[] {
  const match = OPENS_LIST.exec(line.text);
  const [lead = "", noun = "", verb = ""] = match ?? [];
  if (!match || !(/^(?:constants|variables)$/.test(noun) || BINDS.test(verb))) return [];
  const sentence =
    /^.*?(?:\.(?= |$)|$)/.exec(line.text.slice(match.index + lead.length))?.[0] ?? "";
  const from = match.index + lead.length;
  return codeWords(line)
    .filter(({ start }) => start >= from && start < from + sentence.length)
    .flatMap((name) => mention(line, name, KIND_OF_NOUN.get(noun) ?? "value"));
}
