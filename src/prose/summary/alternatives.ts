// Finds where a sentence offers alternatives: "first/last", "left (right)", "sum, product or mean".

export interface Alternatives {
  from: number;
  to: number;
  items: string[];
  /** `slash` is written for the purpose. A list may be no choice at all: "the key and value". */
  joiner: "slash" | "or" | "and";
}

/** Lists are many and slow to find, so they are looked for only `withLists`. */
export function alternativesIn(text: string, withLists: boolean): Alternatives[] {
  const finders = [
    ...(text.includes("/") ? [slashedRelations, slashedPhrases, slashedWords] : []),
    ...(text.includes(" (") ? [bracketed] : []),
    ...(withLists ? [longList, lists] : []),
  ];
  const all = finders.flatMap((find) => find(text));
  return all
    .filter((each, index) => !all.slice(0, index).some((other) => overlap(each, other)))
    .sort((a, b) => a.from - b.from);
}

const overlap = (a: Alternatives, b: Alternatives): boolean => a.from < b.to && b.from < a.to;

const SLASHED = /(?<=^| )[A-Za-z\d][a-z-]*(?:\/[A-Za-z\d][a-z-]+)+(?=[\s.,;)])/g;
const NO_CHOICE = /^(?:and\/or|input\/output|key\/value|name\/value|call\/cc)$|^.\//;

function slashedWords(text: string): Alternatives[] {
  return [...text.matchAll(SLASHED)].filter(([all]) => !NO_CHOICE.test(all)).map(slashed);
}

function slashed({ 0: all, index: from }: RegExpExecArray): Alternatives {
  return { from, to: from + all.length, items: all.split("/"), joiner: "slash" };
}

const RELATION = "(?:less|greater) than(?: or equal to)?|equal to";
const ANY_RELATION = `(?:${RELATION}|(?:proper )?su(?:b|per)set)`;
const SLASHED_RELATIONS = new RegExp(`${ANY_RELATION}(?:/${ANY_RELATION})+`, "g");

function slashedRelations(text: string): Alternatives[] {
  return [...text.matchAll(SLASHED_RELATIONS)].map(slashed);
}

const BRACKETED =
  /\b(left|first|forward|prefix|leading|front|smallest|minimum|[\w-]+(?= \([\w-]+-right\))) \((?:resp\.? |or )?([\w-]*right|last|reverse|backward|suffix|trailing|back|largest|maximum)\)/g;

function bracketed(text: string): Alternatives[] {
  return [...text.matchAll(BRACKETED)].map(({ 0: all, 1: first = "", 2: second = "", index }) => ({
    from: index,
    to: index + all.length,
    items: [first, second],
    joiner: "slash",
  }));
}

const SLASH = / \/ |\/(?=do(?:es)? not)/;
const ARTICLE = /^(?:an?|the)$/;

/** Nothing marks where the first phrase starts and the last one ends, but they are built alike. */
function slashedPhrases(text: string): Alternatives[] {
  if (!SLASH.test(text)) return [];
  return [...text.matchAll(/[^,;:. ][^,;:.]*/g)].flatMap(({ 0: clause, index }) => {
    const [left = "", ...middle] = clause.split(SLASH);
    const right = middle.pop();
    if (right === undefined) return [];
    const [before, after] = [left.split(" "), right.replace(/ (?:is|are) .*/, "").split(" ")];
    const [start, length] = phraseBounds(before, middle[0]?.split(" "), after);
    const [first, last] = [before.slice(start).join(" "), after.slice(0, length).join(" ")];
    // "satisfy / do not" leaves the verb out.
    const denial = /^do(?:es)? not$/.test(last) && !/^do/.test(first) ? `${last} ${first}` : last;
    return {
      from: index + left.length - first.length,
      to: index + clause.length - right.length + last.length,
      items: [first, ...middle, denial],
      joiner: "slash" as const,
    };
  });
}

function phraseBounds(
  before: string[],
  middle: string[] | undefined,
  after: string[],
): [start: number, length: number] {
  const [opener = ""] = middle ?? after;
  const closer = (middle ?? before).at(-1) ?? "";
  const closed = after.slice(0, 5).findIndex((word) => word === closer || word === `${closer}s`);
  if (/^do(?:es)?$/.test(opener) && after[1] === "not")
    return [before.length - 1, Math.max(closed + 1, 2)];
  const isVerb = (word: string): boolean => /^[a-z]{3,}[^s]s$/.test(word);
  const opensAlike = (word: string): boolean =>
    word === opener ||
    [isVerb, (each: string) => ARTICLE.test(each)].some((is) => is(word) && is(opener));
  const opened = before.findLastIndex(opensAlike);
  const start = opened >= 0 && before.length - opened <= 4 ? opened : before.length - 1;
  const isClause =
    ARTICLE.test(opener) || (isVerb(opener) && opened >= 0 && start < before.length - 1);
  return [start, closed >= 0 ? closed + 1 : isClause ? after.length : before.length - start];
}

/** In a list of many, the commas show the items, whatever words are in them. */
function longList(text: string): Alternatives[] {
  const clauses =
    /(?<=(?:represents?|returns?|are) )[^;]+(?:; [^;]+)+; (?:and|or) [^;]+(?=\.$)/.exec(text);
  if (clauses)
    return [{ ...slashed(clauses), items: clauses[0].split(/; (?:and |or )?/), joiner: "and" }];
  const [, opening = "", list = ""] =
    /^(Returns? the )(.+?)(?: (?:stored )?(?:in|of|from) \S+)?\.$/.exec(text) ?? [];
  const items = list.split(/, (?:and |or )?(?:the )?(?![^(]*\))/);
  const from = opening.length;
  return items.length > 5 ? [{ from, to: from + list.length, items, joiner: "and" }] : [];
}

const GLUE =
  "the|an?|of|in|on|at|to|by|as|for|from|with|that|which|whose|if|is|are|or|and|these|its|their|stored|more";
const CODE = "\\((?:[^()]|\\((?:[^()]|\\([^()]*\\))*\\))*\\)";
const WORD = `(?!(?:${GLUE})(?![^\\s,.]))[^\\s,;:()]*[^\\s,;:().](?: \\([^()]*\\))?`;
const ITEM = `(?:${RELATION}|${CODE}|(?:an? )?${WORD}(?: ${WORD}){0,2})`;
const LIST = new RegExp(
  `(?<=^| )${ITEM}(?:(?:, ${ITEM})+,? (?:or|and)|(?: or ${ITEM})*,? or| and) ${ITEM}`,
  "gi",
);
const ITEMS = new RegExp(`(?<=^|, | or | and )${ITEM}`, "gi");
const PARTS = new RegExp(`${RELATION}|${CODE}|(?:an? )?\\S+(?: \\([^()]*\\))?`, "g");

function lists(text: string): Alternatives[] {
  if (!/ (?:or|and) /.test(text)) return [];
  const matches = [...text.matchAll(LIST)];
  // Where two lists run into each other, nothing shows which has the words between them.
  const isApart = (a?: RegExpExecArray, b?: RegExpExecArray): boolean =>
    !a || !b || !/^,? ?(?:and |or )?$/.test(text.slice(a.index + a[0].length, b.index));
  return matches
    .filter((each, at) => isApart(matches[at - 1], each) && isApart(each, matches[at + 1]))
    .map(({ 0: all, index }) => {
      const items = (all.match(ITEMS) ?? []).map((item): string[] => item.match(PARTS) ?? []);
      const [first = [], last = []] = [items[0], items.at(-1)];
      const middle = items.slice(1, -1);
      // What the first and last have beyond the length of an item belongs to them all.
      const length = itemLength(first, middle, last);
      const own = /^\p{Lu}{2}/u.test(first.at(-length - 1) ?? "") ? length + 1 : length;
      const [head = "", ...others] = [first.slice(-own), ...middle, last.slice(0, length)].map(
        (words) => words.join(" "),
      );
      const tail = others.pop() ?? "";
      // An article that only the first has is not its own.
      const opening = /^an? /.test(tail) ? head : head.replace(/^an? /, "");
      return {
        from: index + first.join(" ").length - opening.length,
        to: index + all.length - last.join(" ").length + tail.length,
        items: [opening, ...others, tail],
        joiner: / and (?!.* or )/.test(all) ? "and" : "or",
      };
    });
}

function itemLength(first: string[], middle: string[][], last: string[]): number {
  if (middle.length > 0) return Math.max(...middle.map(({ length }) => length));
  // "greatest common divisor or least common multiple", "left side or right side"
  if (first.length === last.length && first.some((word, at) => word === last[at]))
    return last.length;
  const opened = first.lastIndexOf(last[0] ?? "");
  return opened >= 0 ? first.length - opened : Math.max(last.indexOf(first.at(-1) ?? "") + 1, 1);
}
