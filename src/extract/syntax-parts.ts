import type { Signature } from "../model/signature.js";
import type { Subsignature } from "../model/subsignature.js";
import { namedParameters, ParameterReader } from "../signature/parameters.js";
import type { Production } from "./productions.js";

interface Rule {
  patterns: Set<string>;
  variables: Set<string>;
}

function rulesOf(productions: readonly Production[]): Map<string, Rule> {
  const rules = new Map<string, Rule>();
  for (const { name, alternatives } of productions) {
    const rule = rules.get(name) ?? { patterns: new Set(), variables: new Set() };
    rules.set(name, rule);
    for (const tokens of alternatives) {
      const reader = new ParameterReader(tokens, () => false);
      for (const parameter of namedParameters(reader.read(0, tokens.length)))
        rule.variables.add(parameter.name.toLowerCase());
      rule.patterns.add(reader.text);
    }
  }
  return rules;
}

/** Gives the grammar of the syntactic variables that signatures use, and of theirs in turn. */
export function createGrammar(
  productions: readonly Production[],
): (signatures: readonly Signature[]) => Subsignature[] {
  let rules: Map<string, Rule> | undefined;
  return (signatures) => {
    if (productions.length === 0) return [];
    rules ??= rulesOf(productions);
    const parameters = signatures.flatMap((signature) => namedParameters(signature.parameters));
    const wanted = new Set(parameters.map(({ name }) => name.toLowerCase().replace(/\d+$/, "")));
    const parts: Subsignature[] = [];
    for (const name of wanted) {
      const rule = rules.get(name);
      // A production for these only says where the new form may stand.
      if (!rule || rule.patterns.size === 0 || /\b(?:expression|definition)$/.test(name)) continue;
      parts.push({ name, signature: { type: "pattern", patterns: [...rule.patterns] } });
      for (const variable of rule.variables) wanted.add(variable);
    }
    return parts;
  };
}
