import { toReadable } from "../../lookup/readable.js";
import { type Indexed, toIndexed } from "../../store/store.js";
import type { Job } from "../run-jobs.js";
import { job as indexJob } from "./index.js";

export const job: Job<null, Indexed> = {
  name: "store",
  async run(source) {
    return toIndexed(toReadable(await indexJob.run(source, {})));
  },
};
