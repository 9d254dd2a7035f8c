import type { Outline } from "../../emit/manual/manual.js";
import { arrangeOutline, convertPage } from "../../emit/manual/outline-page.js";
import { toDocument } from "../../extract/document.js";
import { loadExtraction } from "../../extract/load.js";
import type { ReadableDocument } from "../../lookup/entry.js";
import { readableOfWords, toReadable } from "../../lookup/readable.js";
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
    const converted = convertPage(extraction);
    const { describer } = converted;
    // Only the search reads these descriptions, so they are never made Markdown.
    const document = toDocument(extraction, { ...describer, description: describer.words });
    return { readable: readableOfWords(document), ...arrangeOutline(converted, withSummaries) };
  },
};
