// The pages of a site link to each other's definitions, so all are planned before any is written.
import { readFileSync } from "node:fs";
import type { OutputFile } from "../../emit/manual/manual.js";
import type { RenderOptions } from "../../emit/manual/options.js";
import { manualOf } from "../../emit/manual/render.js";
import {
  type BrowserCode,
  renderLonePage,
  renderSite,
  SITE_FORMAT,
} from "../../emit/site/render.js";
import { job } from "../jobs/site.js";
import { runJobs } from "../threads/run-jobs.js";
import { type Product, withoutClashes } from "./deliver.js";
import { prepare, type Sources } from "./prepare.js";

/** With `isFolder`, a site. Otherwise the one document, as a page that needs no other file. */
export async function renderHtml(
  sources: Sources,
  options: Omit<RenderOptions, "to">,
  isFolder: boolean,
): Promise<{ products: Product[]; extra: OutputFile[] }> {
  const read = await runJobs(job, sources.inputs, null, sources);
  const outlines = await prepare(
    read.map((outline) => ({
      ...outline,
      srfi: outline.metadata.srfi,
      hasSpec: outline.hasSpec || sources.specs !== undefined,
    })),
    sources,
  );
  const { only, libraries } = sources.request;
  const siblings = outlines.flatMap(({ srfi }) => srfi ?? []);
  const planned = withoutClashes(
    outlines.map((outline) => {
      const { path, metadata, readable } = outline;
      const manual = manualOf(
        outline,
        { ...options, to: "gfm", only, libraries, siblings },
        SITE_FORMAT,
      );
      const page = { path: manual.pages[0].path + SITE_FORMAT.extension, text: "" };
      return { path, metadata, readable, manual, files: [page] satisfies Product["files"] };
    }),
  );
  const code = browserCode();
  const files = new Map(
    isFolder
      ? renderSite(planned, code).map(({ path, text }) => [path, text])
      : planned.map((each) => [each.files[0].path, renderLonePage(each, code)]),
  );
  for (const page of planned.map(({ files }) => files[0])) {
    page.text = files.get(page.path) ?? "";
    files.delete(page.path);
  }
  return { products: planned, extra: [...files].map(([path, text]) => ({ path, text })) };
}

/** `scripts/site-assets.js` puts it beside the bundled command line. */
function browserCode(): BrowserCode {
  const read = (name: string): string =>
    readFileSync(new URL(`site/${name}`, import.meta.url), "utf8");
  return { script: read("site.js"), style: read("site.css") };
}
