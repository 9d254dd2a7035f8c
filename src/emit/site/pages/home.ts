// The list of documents, with the controls that filter it.
import { groupBy } from "../../../model/group-by.js";
import { FILES } from "../layout.js";
import { type Content, counted, markup } from "../markup.js";
import type { Site, SiteDocument } from "../site.js";
import type { Page } from "./frame.js";
import { keywordLabel, openingOf, statusBadge, statusDate } from "./labels.js";

const TITLE = "Scheme Requests for Implementation";

export function homePage({ documents, places }: Site): Page {
  const size = counted(documents.length, "document");
  const names = counted(places.size, "name");
  return {
    file: FILES.home,
    title: TITLE,
    description: `${size} that extend the Scheme programming language, with ${names}.`,
    main: markup`<header class="title"><h1>${TITLE}</h1>
<p class="authors">${size}, with <a href="${FILES.names}">${names}</a>.<span class="scripted keys"> Press <kbd>/</kbd> to search.</span></p></header>
${documents.length > 1 && filters(documents)}
<ul class="documents">${documents.map(item)}</ul>`,
  };
}

function filters(documents: readonly SiteDocument[]): Content {
  const choice = (name: string, any: string, values: string[]): Content => {
    const options = [...groupBy(values.sort(), (value) => value)].map(
      ([value, all]) =>
        markup`<option value="${value}">${keywordLabel(value)} (${all.length})</option>`,
    );
    return (
      options.length > 0 &&
      markup`<select name="${name}" aria-label="Filter by ${name}"><option value="">${any}</option>${options}</select>`
    );
  };
  const statuses = documents.flatMap(({ metadata }) => metadata.status ?? []);
  const keywords = documents.flatMap(({ metadata }) => metadata.keywords);
  return markup`<form class="filters scripted">
<input type="search" name="text" aria-label="Filter by text" placeholder="Filter by title, number or author">
${choice("status", "Any status", statuses)}
${choice("keyword", "Any keyword", keywords)}
<output></output>
</form>`;
}

function item(document: SiteDocument): Content {
  const { file, manual, metadata, ids } = document;
  const { srfi, title, status, keywords, authors } = metadata;
  const facts = [
    authors.join(", "),
    statusDate(metadata)?.slice(0, 4),
    ids.ofName.size > 0 && counted(ids.ofName.size, "name"),
  ];
  return markup`<li data-status="${status}" data-keywords="${JSON.stringify(keywords)}">
<a href="${file}"><span class="number">${srfi}</span> ${title ?? manual.label}</a> ${statusBadge(status)}
<p>${openingOf(document)}</p>
<p class="facts">${facts.filter(Boolean).join(" · ")}</p>
</li>\n`;
}
