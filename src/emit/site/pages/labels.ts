// How one page speaks of a document.
import type { Metadata, Status } from "../../../model/metadata.js";
import { flatText } from "../../../prose/flat-text.js";
import { type Content, markup } from "../markup.js";
import type { Place, SiteDocument } from "../site.js";

export function statusBadge(status: Status | null): Content {
  return status !== null && markup`<span class="status ${status}">${status}</span>`;
}

/** A document's number, as a link to its definition of a name. */
export function placeLink({ document: { manual, metadata }, url }: Place): Content {
  const { srfi, status } = metadata;
  const title =
    status === "final" || status === null ? manual.title : `${manual.title} (${status})`;
  return markup`<a class="srfi ${status}" href="${url}" title="${title}">${srfi ?? manual.label}</a>`;
}

/** `data-structure` as `data structure`, and `r7rs-large` as `R7RS large`. */
export function keywordLabel(keyword: string): string {
  return keyword.replaceAll("-", " ").replace(/\b(?:r\drs|i\/o|sicp)\b/, (it) => it.toUpperCase());
}

/** The day on which a document got its status, or for a draft that of its latest version. */
export function statusDate({ status, revisions }: Metadata): string | undefined {
  const event = new RegExp(status === "draft" ? "^draft|^revised" : `^${status}`, "i");
  return revisions.findLast(({ label }) => event.test(label))?.date;
}

const LONGEST_OPENING = 220;

/** The first sentence of the abstract. */
export function openingOf({ readable }: SiteDocument): string {
  const text = flatText(readable.abstract.filter(({ verbatim }) => !verbatim).slice(0, 1));
  const sentence = /^.{40,}?(?<!\be\.g|\bi\.e)\.(?= [A-Z])/.exec(text)?.[0] ?? text;
  if (sentence.length <= LONGEST_OPENING) return sentence.replace(/:$/, "…");
  return `${sentence.slice(0, LONGEST_OPENING).replace(/\W*\s\S*$/, "")}…`;
}
