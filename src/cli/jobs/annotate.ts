import { annotate } from "../../annotate/annotate.js";
import { SrfidocError } from "../../model/error.js";
import type { Page } from "../../page/page.js";
import { positionAt } from "../../page/source-offsets.js";
import type { Source } from "../../read/source.js";
import { loadExtraction } from "../load.js";
import type { Job } from "../run-jobs.js";

export interface AnnotatedFile {
  source: Source;
  text: string;
  unmarked: { name: string; line: number }[];
}

export const job: Job<null, AnnotatedFile> = {
  name: "annotate",
  async run(source) {
    const before = await loadExtraction(source);
    const { text, unmarked } = annotate(before);
    const after = text === source.text ? before : await loadExtraction({ ...source, text });
    if (visibleText(after.page) !== visibleText(before.page)) {
      throw new SrfidocError(
        "marking it would change its text; mend the tags that `srfidoc lint` reports first",
      );
    }
    return {
      source,
      text,
      unmarked: unmarked.map(({ parsed, span }) => ({
        name: parsed.name,
        line: positionAt(before.page, span.from).line,
      })),
    };
  },
};

function visibleText({ lines }: Page): string {
  return lines.map(({ text }) => text).join("\n");
}
