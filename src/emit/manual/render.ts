import type { Extraction } from "../../extract/extraction.js";
import type { Metadata } from "../../model/metadata.js";
import { resolveLinks } from "./links.js";
import type { Format, Manual, Outline, OutputFile } from "./manual.js";
import { markMentions } from "./mentions.js";
import { checkOptions, type PlanOptions, type RenderOptions, showsSummaries } from "./options.js";
import { outlineOfPage } from "./outline-page.js";
import { planManual } from "./plan.js";
import { selectFrom } from "./select.js";
import { addSpecFacts } from "./spec-facts.js";
import { writeManual } from "./write.js";
import { WRITERS } from "./writers.js";

export interface RenderedManual {
  /** The main page first. There are others only with `split`. */
  files: [OutputFile, ...OutputFile[]];
  /** The main page's path without its extension, such as `srfi-1`. */
  name: string;
  label: string;
  /** The path of the input. */
  path: string;
  metadata: Metadata;
  isOwnText?: Outline["isOwnText"];
}

/** The manual of an HTML or Markdown document. */
export function renderManual(extraction: Extraction, options: RenderOptions): RenderedManual {
  return renderOutline(outlineOfPage(extraction, showsSummaries(options)), options);
}

/** The outline is used up: its nodes become those of the manual. */
export function renderOutline(whole: Outline, options: RenderOptions): RenderedManual {
  checkOptions(options);
  const manual = manualOf(whole, options, WRITERS[options.to]);
  const { path, metadata, isOwnText } = whole;
  const { label, pages } = manual;
  return {
    files: writeManual(manual, options),
    name: pages[0].path,
    label,
    path,
    metadata,
    isOwnText,
  };
}

/** The pages that a writer gets, with every link resolved. The outline is used up. */
export function manualOf(whole: Outline, options: PlanOptions, format: Format): Manual {
  const outline = selectFrom(whole, options);
  const manual = planManual(outline, options, format);
  if (outline.hasSpec) addSpecFacts(outline);
  markMentions(manual.pages.flatMap((page) => page.parts));
  resolveLinks(manual, format.extension, options);
  return manual;
}
