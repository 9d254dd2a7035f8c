import { type RenderOptions, showsSummaries } from "../../emit/manual/options.js";
import { type RenderedManual, renderOutline } from "../../emit/manual/render.js";
import type { Job } from "../threads/run-jobs.js";
import { job as outlineJob } from "./outline.js";

export const job: Job<RenderOptions, RenderedManual> = {
  name: "render",
  async run(source, options) {
    const outline = await outlineJob.run(source, { withSummaries: showsSummaries(options) });
    return renderOutline(outline, options);
  },
};
