import type { Outline } from "../../emit/manual/manual.js";
import { outlineOfPage } from "../../emit/manual/outline-page.js";
import { loadExtraction } from "../../extract/load.js";
import { noteFewDefinitions } from "../input/notes.js";
import type { Job } from "../threads/run-jobs.js";

export const job: Job<{ withSummaries: boolean } | null, Outline> = {
  name: "outline",
  async run(source, options) {
    if (source.format !== "scheme") {
      const extraction = await loadExtraction(source);
      noteFewDefinitions(source, extraction.diagnostics);
      return outlineOfPage(extraction, options?.withSummaries);
    }
    const { specToDocument } = await import("../../spec/to-document.js");
    const { outlineOfDocument } = await import("../../emit/manual/outline-spec.js");
    return outlineOfDocument(specToDocument(source));
  },
};
