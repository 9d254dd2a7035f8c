import type { Extraction } from "../../extract/extraction.js";
import type { Finding } from "../../model/finding.js";
import type { Source } from "../../read/source.js";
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
  submission?: boolean;
}

/** The settings that apply to a document. Throws where its configuration file is faulty. */
export function configurationFor(documentPath: string, overrides: Overrides = {}): Configuration {
  const path = overrides.config ?? findConfiguration(documentPath);
  const own = path === undefined ? undefined : readConfiguration(path);
  return {
    rules: { ...own?.rules, ...overrides.rules },
    baseline: (overrides.baseline ?? own?.baseline) || undefined,
    words: own?.words ?? [],
    submission: overrides.submission ?? own?.submission ?? false,
  };
}

/** Lints a document with the configuration, the baseline and the repository that its path has. */
export function lintFile(extraction: Extraction, overrides?: Overrides): Finding[] {
  const { source } = extraction.page;
  const { baseline, ...options } = configurationFor(source.path, overrides);
  const findings = lint(extraction, { ...options, repository: openRepository(source.path) });
  return withoutBaseline(findings, source, baseline);
}

/** Gives another command's findings in one file the severities and the baseline of its path. */
export function withSettings(
  findings: readonly Finding[],
  source: Pick<Source, "path" | "text">,
  overrides?: Overrides,
): Finding[] {
  const { rules, baseline } = configurationFor(source.path, overrides);
  const kept = findings.flatMap((finding) => {
    const severity = rules[finding.rule] ?? finding.severity;
    return severity === "off" ? [] : { ...finding, severity };
  });
  return withoutBaseline(kept, source, baseline);
}

function withoutBaseline(
  findings: Finding[],
  { path, text }: Pick<Source, "path" | "text">,
  baseline: string | undefined,
): Finding[] {
  if (baseline === undefined) return findings;
  return withoutKnown(
    findings,
    text,
    readBaseline(baseline).get(baselineKey(baseline, path)) ?? [],
  );
}
