import type { Metadata } from "../model/metadata.js";
import type { Page } from "../page/page.js";
import type { Section } from "../page/sections.js";
import type { Extraction } from "./extraction.js";

type Found = Pick<Extraction, "entries" | "definitions" | "diagnostics" | "verdicts">;

export const findDefinitions: (
  page: Page,
  sections: Section[],
  metadata: Metadata,
  markedOnly: boolean,
) => Found = () => ({ entries: [], definitions: [], diagnostics: [], verdicts: [] });
