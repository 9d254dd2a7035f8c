import type { Metadata } from "../model/metadata.js";
import type { Page } from "../page/page.js";
import type { Section } from "../page/sections.js";
import { positionAt } from "../page/source-offsets.js";
import { setAside } from "./bindings/asides.js";
import { scanCandidates } from "./candidates/scan.js";
import { buildEntries } from "./entries/build.js";
import type { Extraction } from "./extraction.js";
import { expandFamilies } from "./families/expand.js";
import { noteFewDefinitions } from "./few-definitions.js";
import { judge } from "./judge/judge.js";
import { mergeDefinitions } from "./merge.js";
import { outlineOf } from "./outline.js";
import { applyMarks } from "./recognizers/marked.js";
import { recognizeEmbedded } from "./recognizers/table.js";

type Found = Pick<Extraction, "entries" | "definitions" | "diagnostics" | "verdicts" | "asides">;

export function findDefinitions(
  page: Page,
  sections: Section[],
  metadata: Metadata,
  markedOnly: boolean,
): Found {
  const outline = outlineOf(page, sections, metadata.srfi);
  const judged = judge(outline, applyMarks(page, scanCandidates(outline)), markedOnly);
  const { accepted, verdicts, asides } = markedOnly
    ? { ...judged, asides: [] }
    : setAside(outline, recognizeEmbedded(outline, judged));
  const entries = buildEntries(outline, accepted);
  const definitions = mergeDefinitions(
    outline,
    entries,
    expandFamilies(outline, entries),
    markedOnly,
  );
  const diagnostics = entries
    .flatMap(({ signatures }) => signatures)
    .flatMap(({ parsed, span }) =>
      parsed.faults.map(({ code, message }) => ({
        code,
        message: `In the signature of ${parsed.name}, ${message}`,
        position: positionAt(page, span.from),
      })),
    );
  return {
    entries,
    definitions,
    diagnostics: markedOnly
      ? diagnostics
      : [...noteFewDefinitions(page, definitions, judged.doubtful), ...diagnostics],
    verdicts,
    asides,
  };
}
