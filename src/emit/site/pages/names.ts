// The index of every name, with the documents that define it.
import { groupBy } from "../../../model/group-by.js";
import { FILES } from "../layout.js";
import { type Content, counted, joined, markup } from "../markup.js";
import { byName, initialOf, type Site } from "../site.js";
import type { Page } from "./frame.js";
import { placeLink } from "./labels.js";

const TITLE = "Index of names";

export function namesPage({ places }: Site): Page {
  const letters = [
    ...groupBy([...places.keys()].sort(byName), (name) => initialOf(name) || "Signs"),
  ];
  const item = (name: string): Content => {
    const all = places.get(name) ?? [];
    return markup`<li><a class="name" href="${all[0]?.url}">${name}</a> ${joined(all.map(placeLink), ", ")}</li>\n`;
  };
  const size = counted(places.size, "name");
  return {
    file: FILES.names,
    title: TITLE,
    description: `The ${size} that these SRFIs define.`,
    main: markup`<header class="title"><h1>${TITLE}</h1>
<p class="authors">${size}, each with the SRFIs that define it. Withdrawn ones are struck out.</p></header>
<nav class="letters" aria-label="Letters">${letters.map(([letter]) => markup`<a href="#${letter}">${letter}</a> `)}</nav>
${letters.map(([letter, names]) => markup`<h2 id="${letter}">${letter}</h2>\n<ul class="index">${names.map(item)}</ul>\n`)}`,
  };
}
