// What a document says that its parameter names stand for.
import type { Line } from "../../page/page.js";
import type { Extraction } from "../extraction.js";

const NAMES = String.raw`(?<names>[^\s,]{1,30}(?:(?:, and |, | and )[^\s,]{1,30}){0,12})`;
const MEANING = String.raw`(?<meaning>[^.]{1,120})`;

const SENTENCES = [
  String.raw`\b(?:An?|The) ${NAMES} (?:parameter|argument)s? (?:is|are|must be) ${MEANING}`,
  String.raw`^${NAMES} (?:parameter|argument)s (?:are|must be) ${MEANING}`,
  String.raw`(?:[Pp]arameter|[Aa]rgument)s? (?:named|called) ${NAMES} (?:is|are|must be|may be) (?!not )${MEANING}`,
  String.raw`error if (?:the|an) (?:parameter|argument)s? (?:named|called) ${NAMES} (?:is|are) not ${MEANING}`,
  String.raw`\b${NAMES} as (?:parameter |argument )?names for ${MEANING}(?= (?:parameter|argument)s)`,
].map((source) => new RegExp(source, "g"));

/** What each of those holds. Few lines do, and it is much cheaper to look for. */
const CUE = /(?:arameter|rgument)s? (?:is|are|must|named|called|names)\b| as names /;

const LIST_ITEM = new RegExp(`^${NAMES}(?::| [-–—]) ${MEANING}`);
const TERM = new RegExp(`^${NAMES}$`);
const TERM_TAGS = new Set(["dt", "th", "td"]);

/**
 * The meanings, in words, that are given to each name in a table, a list or a sentence. What an
 * entry says of a name holds only there, so entries are passed over.
 */
export function readNotation({ page, entries }: Extraction): Map<string, string[]> {
  const meanings = new Map<string, string[]>();
  const add = (names: string | undefined, meaning: string | undefined): void => {
    if (names === undefined || meaning === undefined) return;
    for (const name of names.split(/, and |, | and /)) {
      if (!meanings.get(name)?.push(meaning)) meanings.set(name, [meaning]);
    }
  };

  let next = 0;
  for (const line of page.lines) {
    while ((entries[next]?.body.to ?? Infinity) <= line.from) next++;
    if (line.pre || (entries[next]?.head.from ?? Infinity) <= line.from) continue;
    const tag = line.block?.element.tagName ?? "";
    if (TERM_TAGS.has(tag) && TERM.test(line.text)) add(line.text, explanationOf(line, page.lines));
    const item = tag === "li" ? LIST_ITEM.exec(line.text)?.groups : undefined;
    add(item?.names, item?.meaning);
    if (!CUE.test(line.text)) continue;
    for (const sentence of SENTENCES) {
      for (const { groups } of line.text.matchAll(sentence)) add(groups?.names, groups?.meaning);
    }
  }
  return meanings;
}

/** The next cell of the row, or the `<dd>` after a few terms that share it. */
function explanationOf(term: Line, lines: readonly Line[]): string | undefined {
  const following = lines.slice(term.index + 1, term.index + 6);
  if (term.block?.element.tagName === "dt") {
    return following.find(({ block }) => block?.element.tagName !== "dt")?.text;
  }
  const [cell] = following;
  const isSameRow = [cell?.block?.parent, cell?.block?.parent?.parent].includes(term.block?.parent);
  return isSameRow ? cell?.text : undefined;
}
