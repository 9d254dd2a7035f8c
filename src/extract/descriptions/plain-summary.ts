// A summary for a name that the text has no sentence about, from what else is known of it.
import { once } from "../../model/once.js";
import type { Page } from "../../page/page.js";
import { visibleText } from "../../page/search.js";
import { capitalized } from "../../prose/summary/voice.js";
import type { FoundDefinition } from "../extraction.js";
import { parametersOf } from "./naming.js";

/** By name. `(define-condition-type &type &parent make-type type? (field accessor) ...)` says all. */
export const conditionSummaries = once((page: Page): Map<string, string> => {
  const summaries = new Map<string, string>();
  for (const form of visibleText(page).matchAll(CONDITION_TYPE)) {
    const [, type = "", parent, procedures = "", fields = ""] = form;
    const condition = `condition of type ${type}`;
    summaries.set(type, `Condition type; a subtype of ${parent}.`);
    for (const name of procedures.match(/\S+/g) ?? []) {
      const does = name.endsWith("?") ? "Tests whether an object is a" : "Returns a new";
      if (!summaries.has(name)) summaries.set(name, `${does} ${condition}.`);
    }
    for (const [, field, accessor = ""] of fields.matchAll(/\((\S+)\s+(\S+?)\)/g))
      summaries.set(accessor, `Returns the ${field} field of a ${condition}.`);
  }
  return summaries;
});

const CONDITION_TYPE = /\(define-condition-type\s+(&\S+)\s+([^\s()]+)([^()]*)((?:\([^()]*\)\s*)*)/g;

const PAST_A_LINE = /^(.{60}\S*) .{20,}/;

/** What is known of any definition: its kind, its signature and its place. */
export function bareSummary(definition: FoundDefinition): string {
  const { kind, role, notation, section, signatures } = definition;
  const result = signatures[0]?.resultText;
  // A signature's comment may be read as its result.
  if (result && /^[a-z]+ (?:an?|the) \w+ \w/.test(result))
    return `${capitalized(result).replace(/\.$/, "")}.`;
  const word = notation?.label ?? role?.replace("-", " ") ?? kind;
  const parameters = kind === "procedure" ? parametersOf(definition) : [];
  if (result && /^(?:an?|the) /.test(result))
    return `Returns ${result}${parameters.length > 0 ? `, given ${parameters.join(", ")}` : ""}.`;
  const topic = section.at(-1)?.replace(/^[\d.]+ /, "");
  const written = signatures[0]?.form === "call" && signatures[0].text;
  const facts = [
    capitalized(word) + (notation?.of ? ` of ${notation.of}` : ""),
    kind === "syntax" && written && `written ${written.replace(PAST_A_LINE, "$1 …")}`,
    parameters.length > 0 && `takes ${parameters.join(", ")}`,
    result && `returns ${result}`,
    topic && !/^specification$/i.test(topic) && `see “${topic}”`,
  ];
  return `${facts.filter(Boolean).join("; ")}.`;
}
