import { toDocument } from "../../extract/document.js";
import type { ExtractOptions } from "../../extract/extract.js";
import type { Document } from "../../model/document.js";
import { loadExtraction } from "../../extract/load.js";
import type { Job } from "../threads/run-jobs.js";

export const job: Job<ExtractOptions, Document> = {
  name: "index",
  async run(source, options) {
    if (source.format === "scheme")
      return (await import("../../spec/to-document.js")).specToDocument(source);
    return toDocument(await loadExtraction(source, options));
  },
};
