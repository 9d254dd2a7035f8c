// The pages of a site link to each other's definitions, so all are planned before any is written.
import { readFileSync } from "node:fs";
import type { OutputFile } from "../../emit/manual/manual.js";
import { type PlanOptions, showsSummaries } from "../../emit/manual/options.js";
import { manualOf } from "../../emit/manual/render.js";
import { type BrowserCode, renderSite, SITE_FORMAT } from "../../emit/site/render.js";
import { fileOf, type PlannedDocument } from "../../emit/site/site.js";
import { job } from "../jobs/site.js";
import { runJobs } from "../threads/run-jobs.js";
import { type Product, withoutClashes } from "./deliver.js";
import { prepareOutlines, type Sources } from "./prepare.js";

/** With `isFolder`, a site. Otherwise the one document, as a page that needs no other file. */
export async function renderHtml(
  sources: Sources,
  options: Omit<PlanOptions, "to">,
  isFolder: boolean,
): Promise<{ products: Product[]; extra: OutputFile[] }> {
  const read = await runJobs(
    job,
    sources.inputs,
    { withSummaries: showsSummaries(options) },
    sources,
  );
  const outlines = await prepareOutlines(read, sources);
  const { only, libraries } = sources.request;
  const siblings = outlines.flatMap(({ srfi }) => srfi ?? []);
  const planned = withoutClashes(
    outlines.map((outline): Product & PlannedDocument => {
      const manual = manualOf(outline, { ...options, only, libraries, siblings }, SITE_FORMAT);
      return { ...outline, manual, files: [{ path: fileOf(manual), text: "" }] };
    }),
  );
  const { pageOf, shared } = renderSite(planned, browserCode(), isFolder);
  const products = planned.map((each): Product => ({ ...each, files: [pageOf(each.manual)] }));
  return { products, extra: shared };
}

/** `scripts/site-assets.js` puts it beside the bundled command line. */
function browserCode(): BrowserCode {
  const read = (name: string): string =>
    readFileSync(new URL(`site/${name}`, import.meta.url), "utf8");
  return { script: read("site.js"), style: read("site.css") };
}
