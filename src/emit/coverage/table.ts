import { printableJson } from "../../model/printable.js";
import { html } from "./html.js";
import { markdown } from "./markdown.js";
import type { CoverageWriter } from "./matrix.js";
import { text } from "./text.js";

const json: CoverageWriter = (coverage) => `${printableJson(coverage, 2)}\n`;

export const COVERAGE_WRITERS = { text, json, markdown, html } satisfies Record<
  string,
  CoverageWriter
>;

export type CoverageFormat = keyof typeof COVERAGE_WRITERS;
