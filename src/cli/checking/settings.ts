// Lint's configuration and baseline, for findings in many files.
import { configurationFor, type Overrides, withSettings } from "../../lint/files/lint-file.js";
import type { Finding } from "../../model/finding.js";
import { groupBy } from "../../model/group-by.js";
import { CHECK_RULES } from "../../ports/rules.js";
import { loadIfReadable } from "../../read/load-if-readable.js";
import type { Source } from "../../read/source.js";
import { overridesOf, recordBaseline, type SettingsOptions } from "../rewriting/settings.js";

export class Settings {
  /** Of the files that are being checked, by path. */
  readonly texts: Map<string, string>;
  private readonly overrides: Overrides;

  constructor(options: SettingsOptions, sources: readonly Source[]) {
    this.overrides = overridesOf(options);
    this.texts = new Map(sources.map(({ path, text }) => [path, text]));
  }

  /** Gives findings their configured severities, and drops those that are off or known. */
  apply(findings: readonly Finding[]): Finding[] {
    return [...groupBy(findings, ({ path }) => path)].flatMap(([path, own]) =>
      withSettings(own, this.sourceAt(path), this.overrides),
    );
  }

  /** The words that the configuration adds to the dictionary. */
  wordsFor(path: string): string[] {
    return configurationFor(path, this.overrides).words;
  }

  /** A file that was checked and has no finding loses its entries. */
  record(file: string, findings: readonly Finding[]): void {
    const byPath = groupBy(findings, ({ path }) => path);
    const results = [...new Set([...this.texts.keys(), ...byPath.keys()])].map((path) => ({
      source: this.sourceAt(path),
      findings: byPath.get(path) ?? [],
    }));
    recordBaseline(
      file,
      results,
      (rule) => Object.hasOwn(CHECK_RULES, rule) || rule === "spelling",
    );
  }

  private sourceAt(path: string): Pick<Source, "path" | "text"> {
    return { path, text: this.texts.get(path) ?? loadIfReadable(path)?.text ?? "" };
  }
}
