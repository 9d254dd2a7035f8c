import { annotate } from "../../annotate/annotate.js";
import { positionAt } from "../../page/source-offsets.js";
import type { Source } from "../../read/source.js";
import { loadExtraction } from "../../extract/load.js";
import type { Job } from "../threads/run-jobs.js";

export interface AnnotatedFile {
  source: Source;
  text: string;
  unmarked: { name: string; line: number }[];
  gained: string[];
}

export const job: Job<null, AnnotatedFile> = {
  name: "annotate",
  async run(source) {
    const before = await loadExtraction(source);
    const { text, unmarked, gained } = await annotate(before, loadExtraction);
    return {
      source,
      text,
      gained,
      unmarked: unmarked.map(({ parsed, span }) => ({
        name: parsed.name,
        line: positionAt(before.page, span.from).line,
      })),
    };
  },
};
