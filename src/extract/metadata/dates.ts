const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const MONTH = String.raw`(?<month>${MONTHS.join("|")})[a-z]{0,6}\.?`;
const YEAR = String.raw`(?<year>\d{4})`;
const DAY = String.raw`(?<day>\d\d?)`;

/** `01/02/2003` is left out, since it has two readings. */
const SPELLINGS = [
  String.raw`${YEAR}[\p{Pd}/.](?<month>\d\d?)[\p{Pd}/.]${DAY}`,
  `${DAY} ${MONTH},? ${YEAR}`,
  `${MONTH} ${DAY},? ${YEAR}`,
].map((pattern) => new RegExp(String.raw`\b${pattern}\b`, "iu"));

const LIST_SEPARATOR = /^(?:,|,? and) $/;
/** How far past a date the next one of a list can end. */
const MAX_STEP = 32;

interface FoundDate {
  start: number;
  end: number;
  iso: string;
}

/**
 * The first date in `text` and those that are listed with it, as ISO dates. Of a period, only the
 * first day is given. With no date, `start` is the end of the text.
 */
export function findDates(text: string): { start: number; dates: string[] } {
  const first = firstDate(text);
  if (!first) return { start: text.length, dates: [] };
  const dates = [first.iso];
  for (let at = first.end; ;) {
    const next = firstDate(text.slice(at, at + MAX_STEP));
    if (!next || !LIST_SEPARATOR.test(text.slice(at, at + next.start))) break;
    dates.push(next.iso);
    at += next.end;
  }
  return { start: first.start, dates };
}

function firstDate(text: string): FoundDate | undefined {
  for (const spelling of SPELLINGS) {
    const match = spelling.exec(text);
    const iso = match?.groups && toIso(match.groups);
    if (iso) return { start: match.index, end: match.index + match[0].length, iso };
  }
  return undefined;
}

/** Undefined for a day that the calendar lacks. */
function toIso({ year = "", month = "", day = "" }: Record<string, string>): string | undefined {
  const monthNumber = Number(month) || MONTHS.indexOf(month.toLowerCase()) + 1;
  const iso = `${year}-${String(monthNumber).padStart(2, "0")}-${day.padStart(2, "0")}`;
  return new Date(iso).toJSON()?.startsWith(iso) ? iso : undefined;
}
