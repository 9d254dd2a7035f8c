import { FORMAT_VERSION } from "../model/format-version.js";
import { github } from "./github.js";
import { printableJson } from "../model/printable.js";
import type { Reporter } from "./reporter.js";
import { sarif } from "./sarif.js";
import { text } from "./text.js";

const json: Reporter = (findings, { fields }) =>
  `${printableJson({ formatVersion: FORMAT_VERSION, findings, ...fields }, 2)}\n`;

export const REPORTERS = { text, json, github, sarif } satisfies Record<string, Reporter>;

export type ReportFormat = keyof typeof REPORTERS;
