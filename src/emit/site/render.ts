// A static site, from the same page plans as the manuals.
import type { OutputFile } from "../manual/manual.js";
import { FILES } from "./layout.js";
import { documentPage } from "./pages/document.js";
import { type Assets, framed } from "./pages/frame.js";
import { homePage } from "./pages/home.js";
import { namesPage } from "./pages/names.js";
import { searchScript } from "./search-data.js";
import { type PlannedDocument, siteOf } from "./site.js";

/** What the page plan must know of this format. */
export const SITE_FORMAT = { extension: ".html", showsItself: ["status", "imports"] } as const;

/** The code of `browser/`, built. */
export type BrowserCode = Pick<Assets, "script" | "style">;

/** The files of a folder. The plans are used up. */
export function renderSite(planned: readonly PlannedDocument[], code: BrowserCode): OutputFile[] {
  const site = siteOf(planned);
  const pages = site.documents.map((document) => documentPage(document, site, true));
  return [
    ...[...pages, homePage(site), namesPage(site)].map((page) => ({
      path: page.file,
      text: framed(page),
    })),
    { path: FILES.script, text: code.script },
    { path: FILES.style, text: code.style },
    { path: FILES.searchData, text: searchScript(site) },
  ];
}

/** One document as a page that holds its own script, style and search. */
export function renderLonePage(planned: PlannedDocument, code: BrowserCode): string {
  const site = siteOf([planned]);
  const assets = { ...code, searchData: searchScript(site) };
  return site.documents.map((each) => framed(documentPage(each, site, false), assets)).join("");
}
