import { link, paragraph, text } from "../../prose/nodes.js";
import { singleLine } from "../../prose/plain-text.js";
import type { Block, Inline } from "../../prose/tree.js";
import { INDEX_NAME } from "./file-names.js";
import type { ManualPage, OutputFile } from "./manual.js";
import type { RenderOptions } from "./options.js";
import { setDepths, titleHeading } from "./plan.js";
import type { RenderedManual } from "./render.js";
import { tableOf } from "./summaries.js";
import { writeManual } from "./write.js";
import { WRITERS } from "./writers.js";

type Member = Pick<RenderedManual, "name" | "label" | "metadata">;

const TITLE = "Scheme Requests for Implementation";

/** The page that leads to several manuals in one folder. */
export function renderIndex(manuals: readonly Member[], options: RenderOptions): OutputFile {
  const rank = ({ metadata }: Member): number => metadata.srfi ?? Number.MAX_SAFE_INTEGER;
  const sorted = manuals.toSorted((one, other) => rank(one) - rank(other));
  const row = ({ name, label, metadata }: Member): Inline[][] => [
    [
      {
        ...link(name + WRITERS[options.to].extension, text(label)),
        target: { page: name, manual: label },
      },
    ],
    ...[metadata.title, metadata.authors.join(", "), metadata.status].map((words) =>
      words ? [text(singleLine(words))] : [],
    ),
  ];
  const page: ManualPage = {
    path: INDEX_NAME,
    title: titleHeading(TITLE),
    parts: [
      WRITERS[options.to].lacksTables
        ? { type: "list", start: null, items: sorted.map(row).map(asItem) }
        : tableOf(["SRFI", "Title", "Authors", "Status"], sorted.map(row)),
      paragraph(text("Each document ends with its copyright notice and a link to its source.")),
    ],
    notice: [],
    navigation: [],
  };
  setDepths(page, (options.headingLevel ?? 1) - 1);
  const members = sorted.map(({ name, label }) => ({ path: name, label }));
  return writeManual(
    {
      label: "SRFIs",
      title: TITLE,
      metadata: undefined,
      libraries: [],
      imports: [],
      pages: [page],
      members,
    },
    options,
  )[0];
}

function asItem([name = [], title = [], authors = [], status = []]: Inline[][]): Block[] {
  const around = (before: string, words: Inline[], after = ""): Inline[] =>
    words.length > 0 ? [text(before), ...words, text(after)] : [];
  return [
    paragraph(
      ...name,
      ...around(": ", title),
      ...around(", by ", authors),
      ...around(" (", status, ")"),
    ),
  ];
}
