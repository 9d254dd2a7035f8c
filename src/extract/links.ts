// The address at which a browser shows a definition, in the published page.
import { once } from "../model/once.js";
import { anchorOf } from "../page/elements.js";
import { indexAt, linesIn } from "../page/lines.js";
import type { Line, Page } from "../page/page.js";
import { joined } from "../page/search.js";
import { countAtMost } from "../read/locator.js";
import type { Entry, EntrySignature, Extraction, FoundDefinition } from "./extraction.js";

/** An id this many lines above a signature still brings it to the top of the window. */
const MAX_LINES_ABOVE = 6;

const MAX_QUOTED = 48;
const CONTEXT_WORDS = 3;

/** Each search reads the whole page, so past this many a quotation is taken to need its context. */
const MAX_SEARCHES = 1000;

/**
 * By the definition's id where it has one. Otherwise a text fragment quotes the signature, after
 * the section's id, on which a browser falls back.
 */
export function createLinker(extraction: Extraction): (of: FoundDefinition) => string | null {
  const { page, metadata, entries } = extraction;
  const directiveOf = once((signature: EntrySignature) => textDirective(page, signature));
  return ({ name, group, anchor }) => {
    if (metadata.url === null) return null;
    const entry = entries[group] as Entry;
    const signature = signaturesByName(entry).get(name) as EntrySignature;
    const id = anchor === null ? "" : encodeURI(anchor);
    const lands = anchor !== null && isAtEntry(page, anchor, entry, signature);
    return `${metadata.url}#${id}${lands ? "" : directiveOf(signature)}`;
  };
}

const signaturesByName = once(
  ({ signatures }: Entry): Map<string, EntrySignature> =>
    new Map(signatures.toReversed().flatMap((each) => each.names.map((name) => [name, each]))),
);

/** A browser goes to the first element with an id. */
const placesOfIds = once(
  ({ attributed }: Page): Map<string | undefined, number> =>
    new Map(attributed.toReversed().map(({ element, from }) => [anchorOf(element), from])),
);

function isAtEntry(page: Page, id: string, entry: Entry, { nameSpan }: EntrySignature): boolean {
  const lineAt = (offset: number): number => countAtMost(page.lines, offset, ({ to }) => to);
  const [place, own] = [lineAt(placesOfIds(page).get(id) ?? 0), lineAt(nameSpan.from)];
  const first = entry.head.to > entry.head.from ? lineAt(entry.head.from) : own;
  const top = page.lines[first - 1]?.headingDepth ? first - 1 : first;
  // An id may also stand just after its signature.
  return place >= Math.max(top, own - MAX_LINES_ABOVE) && place <= own + 1;
}

/** The page as a browser searches it. */
const searchable = once((page: Page) => {
  const { text: visible, starts } = joined(page);
  // This letter would change the length, and so the places.
  const text = visible.replaceAll("İ", "i").toLowerCase();
  return { text, starts, searches: 0 };
});

/** `:~:text=[prefix-,]quotation[,-suffix]`, with the context that parts it from earlier places. */
function textDirective(page: Page, { span, nameSpan }: EntrySignature): string {
  const line = linesIn(page, nameSpan)[0] as Line;
  const start = indexAt(line, span.from);
  const quoted = shortened(line.text.slice(start, indexAt(line, span.to)));
  const before = wordsBefore(line.text.slice(0, start).trim() || page.lines[line.index - 1]?.text);
  const after = wordsAfter(
    line.text.slice(start + quoted.length).trim() || page.lines[line.index + 1]?.text,
  );

  const whole = searchable(page);
  const place = (whole.starts[line.index] ?? 0) + start;
  const rivals = whole.searches++ < MAX_SEARCHES ? earlier(whole.text, quoted, place) : undefined;
  const precedes = (at: number): boolean =>
    whole.text
      .slice(Math.max(at - before.length - 8, 0), at)
      .trimEnd()
      .endsWith(before.toLowerCase());
  const follows = (at: number): boolean =>
    whole.text
      .slice(at + quoted.length, at + quoted.length + after.length + 80)
      .trimStart()
      .startsWith(after.toLowerCase());
  const needsPrefix = rivals === undefined || rivals.some(follows);
  const needsSuffix = rivals === undefined || rivals.some((at) => !needsPrefix || precedes(at));
  const prefix = needsPrefix && before !== "" ? `${encoded(before)}-,` : "";
  const suffix = needsSuffix && after !== "" ? `,-${encoded(after)}` : "";
  return `:~:text=${prefix}${encoded(quoted)}${suffix}`;
}

function earlier(text: string, quoted: string, place: number): number[] {
  const wanted = quoted.toLowerCase();
  const found: number[] = [];
  for (let at = text.indexOf(wanted); at >= 0 && at < place; at = text.indexOf(wanted, at + 1))
    found.push(at);
  return found;
}

/** Whole words, up to any spacing that only aligns them. */
function shortened(signature: string): string {
  const [spaced = ""] = signature.split(/\s\s|\t/, 1);
  const end = spaced.length > MAX_QUOTED ? spaced.lastIndexOf(" ", MAX_QUOTED) : -1;
  return end > 0 ? spaced.slice(0, end) : spaced;
}

function wordsBefore(text = ""): string {
  const last = text.split(/\s\s|\t/).at(-1) ?? "";
  return last.trim().split(" ").slice(-CONTEXT_WORDS).join(" ");
}

function wordsAfter(text = ""): string {
  const [first = ""] = text.split(/\s\s|\t/, 1);
  return first.split(" ", CONTEXT_WORDS).join(" ");
}

/** A hyphen has a meaning in a directive, and a parenthesis would end a link in Markdown. */
function encoded(text: string): string {
  return encodeURIComponent(text.replace(/\p{Cs}/gu, "")).replace(
    /[-()]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}
