import { type RenderOptions, showsSummaries } from "../../emit/manual/options.js";
import { renderOutline } from "../../emit/manual/render.js";
import { type PagedManual, withPagesEncoded } from "../render/pages.js";
import type { Job } from "../threads/run-jobs.js";
import { job as outlineJob } from "./outline.js";

export const job: Job<RenderOptions, PagedManual> = {
  name: "render",
  async run(source, options) {
    const outline = await outlineJob.run(source, { withSummaries: showsSummaries(options) });
    return withPagesEncoded(renderOutline(outline, options));
  },
};
