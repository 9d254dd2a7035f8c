// What stands around the content of every page.
import { FILES, IDS } from "../layout.js";
import { type Content, Markup, markup } from "../markup.js";

export interface Page {
  file: string;
  title: string;
  description: string;
  sidebar?: Content;
  main: Content;
}

export interface Assets {
  script: string;
  style: string;
  searchData: string;
}

const icon = (path: string): Content =>
  markup`<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${path}"/></svg>`;

const ICONS = {
  menu: icon("M4 6h16M4 12h16M4 18h16"),
  search: icon("M4 10.5a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0-13 0M15.5 15.5L20 20"),
  theme: icon("M20 14.5A8.5 8.5 0 1 1 9.5 4A7 7 0 0 0 20 14.5z"),
};

const FAVICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><rect width="24" height="24" rx="5" fill="#2352b8"/><path d="M8 5h2l7 14M12.5 10L7 19" fill="none" stroke="#fff" stroke-width="2.4" stroke-linecap="round"/></svg>',
)}`;

/** A page of a folder, or with `embedded` one that needs no other file. */
export function framed(page: Page, embedded?: Assets): string {
  const { title, description, sidebar, main } = page;
  return markup`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="srfidoc">
<meta name="description" content="${description}">
<title>${title}</title>
<link rel="icon" href="${FAVICON}">
${embedded ? embeddedAssets(embedded) : linkedAssets()}
</head>
<body>
${topBar(page, !embedded)}
<div class="page">
${sidebar && markup`<nav id="${IDS.sidebar}" class="sidebar" popover aria-label="Contents">${sidebar}</nav>`}
<main id="${IDS.main}">
${main}
</main>
</div>
${searchDialog()}
</body>
</html>
`.html;
}

/** The script is not deferred, since it sets the theme before anything is painted. */
function linkedAssets(): Content {
  return markup`<link rel="stylesheet" href="${FILES.style}">
<script src="${FILES.script}"></script>`;
}

function embeddedAssets({ script, style, searchData }: Assets): Content {
  return new Markup(
    `<style>${style}</style>\n<script>${searchData}</script>\n<script>${script}</script>`,
  );
}

function topBar({ file, sidebar }: Page, hasOtherPages: boolean): Content {
  const link = (url: string, label: string): Content =>
    markup`<a href="${url}"${url === file && markup` aria-current="page"`}>${label}</a>`;
  return markup`<header class="bar">
<a class="skip" href="#${IDS.main}">Skip to the text</a>
${sidebar && markup`<button class="icon open-sidebar" popovertarget="${IDS.sidebar}" aria-label="Contents">${ICONS.menu}</button>`}
${hasOtherPages && markup`<nav aria-label="Site">${link(FILES.home, "SRFIs")} ${link(FILES.names, "Names")}</nav>`}
<button class="open-search scripted" aria-keyshortcuts="/">${ICONS.search}<span>Search</span><kbd aria-hidden="true">/</kbd></button>
<button class="icon switch-theme scripted" aria-label="Switch between light and dark">${ICONS.theme}</button>
</header>`;
}

function searchDialog(): Content {
  return markup`<dialog class="search" aria-label="Search">
<form method="dialog">${ICONS.search}<input type="text" role="combobox" aria-label="Search" aria-controls="${IDS.results}" aria-expanded="false" aria-autocomplete="list" placeholder="A name, a number, or what it does" autocomplete="off" autocapitalize="off" spellcheck="false"><button>Close</button></form>
<div id="${IDS.results}" class="results" role="listbox" aria-label="Results" hidden></div>
<p role="status"></p>
</dialog>`;
}
