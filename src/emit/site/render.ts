// A static site, from the same page plans as the manuals.
import type { Manual, OutputFile } from "../manual/manual.js";
import { FILES } from "./layout.js";
import { documentPage } from "./pages/document.js";
import { type Assets, framed, type Page } from "./pages/frame.js";
import { homePage } from "./pages/home.js";
import { namesPage } from "./pages/names.js";
import { searchScript } from "./search-data.js";
import { fileOf, type PlannedDocument, type SiteDocument, siteOf } from "./site.js";

/** What the page plan must know of this format. */
export const SITE_FORMAT = { extension: ".html", showsItself: ["status", "imports"] } as const;

/** The code of `browser/`, built. */
export type BrowserCode = Pick<Assets, "script" | "style">;

export interface RenderedSite {
  pageOf(manual: Manual): OutputFile;
  /** The home page, the index of names and the assets. */
  shared: OutputFile[];
}

/** Unless it `isFolder`, there is one document, whose page holds its own script, style and search. */
export function renderSite(
  planned: readonly PlannedDocument[],
  code: BrowserCode,
  isFolder: boolean,
): RenderedSite {
  const site = siteOf(planned);
  const assets = { ...code, searchData: searchScript(site) };
  const write = (page: Page): OutputFile => ({
    path: page.file,
    text: framed(page, isFolder ? undefined : assets),
  });
  const pageOf = (manual: Manual): OutputFile =>
    write(documentPage(site.byFile.get(fileOf(manual)) as SiteDocument, site, isFolder));
  if (!isFolder) return { pageOf, shared: [] };
  const assetFiles = (["script", "style", "searchData"] as const).map((name) => ({
    path: FILES[name],
    text: assets[name],
  }));
  return { pageOf, shared: [write(homePage(site)), write(namesPage(site)), ...assetFiles] };
}
