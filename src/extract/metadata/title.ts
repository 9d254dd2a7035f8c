import { toString } from "hast-util-to-string";
import { linesUnder, metaValues, type Parts, PLACEHOLDER, sectionsNamed, tidy } from "./parts.js";

interface Heading {
  srfi: number | undefined;
  title: string | undefined;
}

/** What a draft has for a number until the editor gives it one. */
const NO_NUMBER = String.raw`[#?]{1,4}|x{2,4}|n{2,4}|tb[ad]`;
/** `SRFI 1: Title`, `SRFI-1 - Title`, `SRFI 1`, `1: Title` and `###: Title`. */
const NUMBERED = new RegExp(
  String.raw`^(?:(?:pre-)?SRFI[\p{Pd} ]?(?:(\d{1,4})|${NO_NUMBER}|n|x)?(?: ?: ?| \p{Pd} |$)` +
    String.raw`|(?:(\d{1,4})|${NO_NUMBER}) ?: ?)`,
  "iu",
);
const CLOSING_STOP = /(?<=\p{Ll}{4})\.$/u;
const MAILING_LIST = /\bsrfi\p{Pd}(\d{1,4}) ?(?:@|at )/iu;
const NUMBER_IN_PATH = /(?:^|[\\/])srfi-(\d{1,4})(?:[-.][^\\/]*)?$/i;

/** The number and the title, each from the first place that gives it. */
export function readTitle(parts: Parts): { srfi: number | null; title: string | null } {
  const headings = titleTexts(parts).map(splitHeading);
  const srfi = headings.find((each) => each.srfi !== undefined)?.srfi ?? numberElsewhere(parts);
  return { srfi, title: headings.find((each) => each.title)?.title ?? null };
}

function titleTexts(parts: Parts): string[] {
  const [underHeading] = linesUnder(parts, sectionsNamed(parts, "title")[0]);
  const [first] = parts.sections;
  const element = parts.head.find(({ tagName }) => tagName === "title");
  const heading = first && !parts.names.has(first) ? first.title : undefined;
  const inHead = element && toString(element);
  // Below the top level, or after front matter, the first heading is more likely a section's.
  const isOwnHeading = first?.depth === 1 && parts.page.source.format === "html";
  const rest = isOwnHeading ? [heading, inHead] : [inHead, heading];
  return [underHeading?.text, ...rest].filter((text) => text !== undefined).map(tidy);
}

function splitHeading(text: string): Heading {
  const match = NUMBERED.exec(text);
  const digits = match?.[1] ?? match?.[2];
  const title = text.slice(match?.[0].length ?? 0).replace(CLOSING_STOP, "");
  return {
    srfi: digits === undefined ? undefined : Number(digits),
    title: PLACEHOLDER.test(title) ? undefined : title,
  };
}

function numberElsewhere(parts: Parts): number | null {
  const status = linesUnder(parts, sectionsNamed(parts, "status")[0]);
  const digits =
    metaValues(parts, "srfi").find((value) => /^\d{1,4}$/.test(value)) ??
    MAILING_LIST.exec(status.map(({ text }) => text).join(" "))?.[1] ??
    NUMBER_IN_PATH.exec(parts.page.source.path)?.[1];
  return digits === undefined ? null : Number(digits);
}
