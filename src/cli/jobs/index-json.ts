import { encodeDocument } from "../../emit/exports/json.js";
import type { ExtractOptions } from "../../extract/extract.js";
import type { Job } from "../threads/run-jobs.js";
import { job as indexJob } from "./index.js";

export const job: Job<ExtractOptions, Uint8Array> = {
  name: "index-json",
  run: async (source, options) => encodeDocument(await indexJob.run(source, options)),
};
