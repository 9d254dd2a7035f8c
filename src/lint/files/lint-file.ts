import type { Extraction } from "../../extract/extraction.js";
import type { Finding } from "../../model/finding.js";
import { withoutKnown } from "../baseline.js";
import type { Configuration } from "../configuration.js";
import { lint } from "../lint.js";
import { openRepository } from "./open-repository.js";
import {
  baselineKey,
  findConfiguration,
  readBaseline,
  readConfiguration,
} from "./settings-files.js";

/** What the command line sets, over the configuration file. */
export interface Overrides {
  /** The configuration file to use, in place of the nearest. */
  config?: string;
  rules?: Configuration["rules"];
  /** False for none. */
  baseline?: string | false;
}

/** The settings that apply to a document. Throws where its configuration file is faulty. */
export function configurationFor(documentPath: string, overrides: Overrides = {}): Configuration {
  const path = overrides.config ?? findConfiguration(documentPath);
  const own = path === undefined ? undefined : readConfiguration(path);
  return {
    rules: { ...own?.rules, ...overrides.rules },
    baseline: (overrides.baseline ?? own?.baseline) || undefined,
  };
}

/** Lints a document with the configuration, the baseline and the repository that its path has. */
export function lintFile(extraction: Extraction, overrides?: Overrides): Finding[] {
  const { path, text } = extraction.page.source;
  const { rules, baseline } = configurationFor(path, overrides);
  const findings = lint(extraction, { rules, repository: openRepository(path) });
  if (baseline === undefined) return findings;
  return withoutKnown(
    findings,
    text,
    readBaseline(baseline).get(baselineKey(baseline, path)) ?? [],
  );
}
