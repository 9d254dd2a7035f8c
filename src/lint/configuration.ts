// The configuration file: { "formatVersion": 1, "rules": { "rule": "off" }, "baseline": "file" }
import { SrfidocError } from "../model/error.js";
import { didYouMean } from "./did-you-mean.js";
import type { RuleSetting } from "./lint.js";
import { quote, type Rule } from "./rule.js";
import { RULES } from "./rule-table.js";
import { isObject, parseVersioned } from "./versioned-json.js";

export interface Configuration {
  rules: Record<string, RuleSetting>;
  /** The path of a baseline file. */
  baseline?: string;
}

const SETTINGS: readonly RuleSetting[] = ["error", "warning", "info", "off"];

export function parseConfiguration(text: string): Configuration {
  const { rules = {}, baseline } = parseVersioned(text, ["rules", "baseline"]);
  if (!isObject(rules)) throw new SrfidocError("`rules` must be an object");
  if (baseline !== undefined && typeof baseline !== "string") {
    throw new SrfidocError("`baseline` must be the path of a file");
  }
  const settings = Object.entries(rules).map(([name, value]) => [name, ruleSetting(name, value)]);
  return { rules: Object.fromEntries(settings) as Configuration["rules"], baseline };
}

/** Checks that there is such a rule, and that `value` is a setting. */
export function ruleSetting(name: string, value: unknown): RuleSetting {
  ruleNamed(name);
  const setting = SETTINGS.find((each) => each === value);
  if (setting) return setting;
  throw new SrfidocError(`${quote(name)} must be set to one of ${SETTINGS.join(", ")}`);
}

export function ruleNamed(name: string): Rule {
  const rule = RULES.get(name);
  if (rule) return rule;
  throw new SrfidocError(`there is no rule ${quote(name)}${didYouMean(name, RULES.keys())}`);
}
