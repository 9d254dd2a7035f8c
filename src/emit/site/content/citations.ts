import { markup } from "../markup.js";
import type { Context } from "./context.js";
import type { TextWriter } from "./inline.js";

const CITATION = /(\bSRFI[\s-]\d+\b)/;

/** For one paragraph: makes its first mention of each other SRFI of the site a link. */
export function citationLinker({ site, document }: Context): TextWriter {
  const linked = new Set([document]);
  return (value, isInLink) =>
    value.split(CITATION).map((piece, index) => {
      const cited = index % 2 === 1 && site.byFile.get(`srfi-${Number(piece.slice(5))}.html`);
      if (!cited || linked.has(cited)) return piece;
      linked.add(cited);
      if (isInLink) return piece;
      return markup`<a href="${cited.file}" title="${cited.manual.title}">${piece}</a>`;
    });
}
