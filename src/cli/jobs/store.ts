import { splitDocument, toReadable } from "../../lookup/readable.js";
import { type Part, toPart } from "../../store/store.js";
import type { Job } from "../threads/run-jobs.js";
import { job as indexJob } from "./index.js";

export const job: Job<null, Part[]> = {
  name: "store",
  async run(source) {
    return splitDocument(await indexJob.run(source, {}))
      .map(toReadable)
      .map(toPart);
  },
};
