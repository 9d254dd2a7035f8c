// The page of one SRFI.
import type { Metadata } from "../../../model/metadata.js";
import { textOf } from "../../../prose/nodes.js";
import type { Block } from "../../../prose/tree.js";
import { isDefinition } from "../../manual/definitions.js";
import type { Part } from "../../manual/manual.js";
import { bylineOf } from "../../manual/opening.js";
import { titleOf } from "../../manual/sections.js";
import { blocks } from "../content/blocks.js";
import type { Context } from "../content/context.js";
import { definition } from "../content/definition.js";
import { FILES } from "../layout.js";
import { anchorSpans, type Content, joined, markup } from "../markup.js";
import type { Site, SiteDocument } from "../site.js";
import type { Page } from "./frame.js";
import { keywordLabel, openingOf, statusBadge, statusDate } from "./labels.js";
import { sidebar } from "./sidebar.js";

/** More import lines than this are folded away. */
const MOST_IMPORTS = 4;

const CONTENTS = /^(?:table of )?contents$/;

export function documentPage(document: SiteDocument, site: Site, hasHome: boolean): Page {
  const context: Context = { site, document, local: new Set(), outline: { depth: 1 } };
  const [{ parts, notice }] = document.manual.pages;
  const byline = bylineIn(parts, document.metadata);
  const body = parts.map((part, index) => {
    if (index < byline.length) return undefined;
    if (isDefinition(part)) return definition(part, context);
    const content = blocks([part], context);
    // The sidebar says the same.
    const isContents = part.type === "list" && CONTENTS.test(titleOf(parts[index - 1]));
    return isContents ? markup`<details><summary>Show</summary>${content}</details>\n` : content;
  });
  const authors = blocks(byline.length > 0 ? byline : bylineOf(document.metadata), context);
  return {
    file: document.file,
    title: document.manual.title,
    description: openingOf(document),
    sidebar: sidebar(context),
    main: markup`<article>
<header class="title">${title(document)}<div class="authors">${authors}</div>${facts(context, hasHome)}${imports(document)}</header>
${body}<footer class="notice">${blocks(notice, context)}</footer>
</article>`,
  };
}

function title({ manual, metadata }: SiteDocument): Content {
  const words =
    metadata.srfi === null || metadata.title === null
      ? manual.title
      : markup`<span class="number">${manual.label}<span class="unseen">:</span></span> ${metadata.title}`;
  return markup`<h1>${anchorSpans(manual.pages[0].title?.anchors ?? [])}${words}</h1>\n`;
}

/** The document's own lines of authors, which may have their addresses too. */
function bylineIn(parts: readonly Part[], { authors }: Metadata): Block[] {
  const unnamed = new Set(authors);
  const namesAnother = (part: Part): boolean => {
    const text = part.type === "paragraph" ? textOf(part.children) : "";
    return authors.filter((name) => text.includes(name) && unnamed.delete(name)).length > 0;
  };
  const end = parts.findIndex((part) => !namesAnother(part));
  return parts.slice(0, Math.max(end, 0)) as Block[];
}

function facts({ site, document: { metadata } }: Context, hasHome: boolean): Content {
  const { status, url, keywords, seeAlso } = metadata;
  const linkTo = (srfi: number): Content => {
    const other = site.byFile.get(`srfi-${srfi}.html`);
    const address = other?.file ?? `https://srfi.schemers.org/srfi-${srfi}/`;
    return markup`<a href="${address}"${other && markup` title="${other.manual.title}"`}>${srfi}</a>`;
  };
  const successor = successorOf(metadata);
  const related = seeAlso.filter((srfi) => srfi !== successor).map(linkTo);
  const topics = keywords.map((keyword) =>
    hasHome
      ? markup`<a href="${FILES.home}?keyword=${encodeURIComponent(keyword)}">${keywordLabel(keyword)}</a>`
      : keywordLabel(keyword),
  );
  const items = [
    status && [statusBadge(status), " ", statusDate(metadata)],
    successor !== undefined && markup`<b>Superseded by SRFI ${linkTo(successor)}</b>`,
    topics.length > 0 && joined(topics, ", "),
    related.length > 0 && ["See also SRFI ", joined(related, ", ")],
    url && markup`<a href="${url}">Original</a>`,
  ].filter(Boolean);
  return (
    items.length > 0 &&
    markup`<ul class="about">${items.map((it) => markup`<li>${it}</li>`)}</ul>\n`
  );
}

function successorOf({ revisions }: Metadata): number | undefined {
  const words = revisions.map(({ label }) => label).join("\n");
  const digits = /(?:superseded by|in favou?r of) SRFI[ -](\d+)/i.exec(words)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

function imports({ manual }: SiteDocument): Content {
  const lines = manual.imports.map(
    (line) =>
      markup`<div class="import"><code>${line}</code><button class="copy scripted" aria-label="Copy ${line}">Copy</button></div>`,
  );
  if (lines.length === 0) return undefined;
  if (lines.length <= MOST_IMPORTS) return markup`<div class="imports">${lines}</div>\n`;
  const [first, ...others] = lines;
  return markup`<div class="imports">${first}</div>
<details><summary>${others.length} more libraries</summary><div class="imports">${others}</div></details>\n`;
}
