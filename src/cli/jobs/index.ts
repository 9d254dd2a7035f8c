import type { ExtractOptions } from "../../extract/extract.js";
import type { Document } from "../../model/document.js";
import { indexSource } from "../../plugins/index-source.js";
import { noteFewDefinitions } from "../input/notes.js";
import type { Job } from "../threads/run-jobs.js";

export const job: Job<ExtractOptions, Document> = {
  name: "index",
  async run(source, options) {
    const document = await indexSource(source, options);
    noteFewDefinitions(source, document.diagnostics);
    return document;
  },
};
