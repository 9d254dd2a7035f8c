import type { ExtractOptions } from "../../extract/extract.js";
import { explain } from "../../report/explain.js";
import { loadExtraction } from "../../extract/load.js";
import type { Job } from "../threads/run-jobs.js";

export const job: Job<ExtractOptions, string> = {
  name: "explain",
  async run(source, options) {
    return explain(await loadExtraction(source, options));
  },
};
