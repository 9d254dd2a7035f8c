import type { Outline } from "../../emit/manual/manual.js";
import { outlineOfPage } from "../../emit/manual/outline-page.js";
import { toDocument } from "../../extract/document.js";
import { loadExtraction } from "../../extract/load.js";
import type { ReadableDocument } from "../../lookup/entry.js";
import { toReadable } from "../../lookup/readable.js";
import type { Job } from "../threads/run-jobs.js";
import { job as indexJob } from "./index.js";
import { job as outlineJob } from "./outline.js";

/** A site shows a document's outline, and searches its index. */
export const job: Job<{ withSummaries: boolean }, Outline & { readable: ReadableDocument }> = {
  name: "site",
  async run(source, { withSummaries }) {
    if (source.format === "scheme") {
      const readable = toReadable(await indexJob.run(source, {}));
      return { ...(await outlineJob.run(source, null)), readable };
    }
    const extraction = await loadExtraction(source);
    return {
      readable: toReadable(toDocument(extraction)),
      ...outlineOfPage(extraction, withSummaries),
    };
  },
};
