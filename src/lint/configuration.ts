// The configuration file, which `lint`, `check` and `test` share.
import { SrfidocError } from "../model/error.js";
import { didYouMean } from "./did-you-mean.js";
import type { RuleSetting } from "./lint.js";
import { quote, type Rule } from "./rule.js";
import { RULE_NAMES, RULES } from "./rule-table.js";
import { isObject, parseVersioned } from "./versioned-json.js";

export interface Configuration {
  rules: Record<string, RuleSetting>;
  /** The path of a baseline file. */
  baseline?: string;
  words: string[];
  submission: boolean;
}

const FIELDS = ["rules", "baseline", "words", "submission"];

const SETTINGS: readonly RuleSetting[] = ["error", "warning", "info", "off"];

export function parseConfiguration(text: string): Configuration {
  const { rules = {}, baseline, words = [], submission = false } = parseVersioned(text, FIELDS);
  if (!isObject(rules)) throw new SrfidocError("`rules` must be an object");
  if (baseline !== undefined && typeof baseline !== "string") {
    throw new SrfidocError("`baseline` must be the path of a file");
  }
  if (!Array.isArray(words) || !words.every((word) => typeof word === "string")) {
    throw new SrfidocError("`words` must be a list of strings");
  }
  if (typeof submission !== "boolean") throw new SrfidocError("`submission` must be true or false");
  const settings = Object.entries(rules).map(([name, value]) => [name, ruleSetting(name, value)]);
  return {
    rules: Object.fromEntries(settings) as Configuration["rules"],
    baseline,
    words,
    submission,
  };
}

/** Checks that there is such a rule, and that `value` is a setting. */
export function ruleSetting(name: string, value: unknown): RuleSetting {
  if (!RULE_NAMES.includes(name)) throw noSuchRule(name, RULE_NAMES);
  const setting = SETTINGS.find((each) => each === value);
  if (setting) return setting;
  throw new SrfidocError(`${quote(name)} must be set to one of ${SETTINGS.join(", ")}`);
}

export function ruleNamed(name: string): Rule {
  const rule = RULES.get(name);
  if (rule) return rule;
  throw noSuchRule(name, RULES.keys());
}

function noSuchRule(name: string, names: Iterable<string>): SrfidocError {
  return new SrfidocError(`there is no rule ${quote(name)}${didYouMean(name, names)}`);
}
