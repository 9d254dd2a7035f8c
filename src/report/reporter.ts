import type { Finding } from "../model/finding.js";

export interface ReportContext {
  /** The decoded text of a file, for excerpts. */
  textOf(path: string): string | undefined;
  color: boolean;
  toolVersion: string;
  /** What the JSON holds beside the findings. */
  fields?: object;
  /** One sentence on what a rule checks. */
  summaryOf(rule: string): string | undefined;
}

export type Reporter = (findings: readonly Finding[], context: ReportContext) => string;
