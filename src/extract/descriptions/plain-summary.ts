// A summary for a name that the text has no sentence about, from its signature and Scheme's habits.
import { once } from "../../model/once.js";
import type { Page } from "../../page/page.js";
import { visibleText } from "../../page/search.js";
import { namedParameters } from "../../signature/parameters.js";
import type { FoundDefinition } from "../extraction.js";

const aOrAn = (noun: string): string =>
  `${/^(?:[aeio]|[fhlmnrsx]\d)/i.test(noun) ? "an" : "a"} ${noun}`;

/** What the shape of a procedure's name and its number of arguments say by convention. */
const CONVENTIONS: [name: RegExp, minArguments: number, say: (...parts: string[]) => string][] = [
  [/^reverse-(\w+)->(\w+)$/, 1, (from, to) => `Converts ${aOrAn(from)} to ${aOrAn(to)}, reversed.`],
  [
    /^(\w+|\w+-(?:list|set|map|table))->([\w-]+)$/,
    1,
    (from, to) => `Converts ${aOrAn(from)} to ${aOrAn(to)}.`,
  ],
  [/^make-(.+)$/, 0, (type) => `Returns a new ${type}.`],
  [/^(.+)-(?:length|size)$/, 1, (type) => `Returns the number of elements in ${aOrAn(type)}.`],
  [/^(.+)-empty\?$/, 1, (type) => `Tests whether ${aOrAn(type)} is empty.`],
  [/^(.+)-copy$/, 1, (type) => `Returns a copy of ${aOrAn(type)}.`],
  [/^(.+)-ref$/, 2, (type) => `Returns an element of ${aOrAn(type)}.`],
  [/^(.+)-set!$/, 3, (type) => `Stores an element in ${aOrAn(type)}.`],
  [/^(.+)-hash$/, 1, (type) => `Returns a hash value for ${aOrAn(type)}.`],
  [/^(\w+)-(?:(.+)-)?sort!?$/, 1, (type, way) => `Sorts ${aOrAn(type)}${way ? ` (${way})` : ""}.`],
  [/^(.+)-count$/, 1, (type) => `Counts elements of ${aOrAn(type)}.`],
  [/^read-(.+)$/, 0, (thing) => `Reads ${aOrAn(thing)}.`],
  [/^write-(.+)$/, 1, (thing) => `Writes ${aOrAn(thing)}.`],
  [/^set-(.+)!$/, 1, (thing) => `Sets the ${thing}.`],
];

/** By name. `(define-condition-type &type &parent make-type type? (field accessor) ...)` says all. */
export const conditionSummaries = once((page: Page): Map<string, string> => {
  const summaries = new Map<string, string>();
  for (const form of visibleText(page).matchAll(CONDITION_TYPE)) {
    const [, type = "", parent, procedures = "", fields = ""] = form;
    const condition = `condition of type ${type}`;
    summaries.set(type, `Condition type; a subtype of ${parent}.`);
    for (const name of procedures.match(/\S+/g) ?? []) {
      const does = name.endsWith("?") ? "Tests whether an object is a" : "Returns a new";
      summaries.set(name, `${does} ${condition}.`);
    }
    for (const [, field, accessor = ""] of fields.matchAll(/\((\S+)\s+(\S+?)\)/g))
      summaries.set(accessor, `Returns the ${field} field of a ${condition}.`);
  }
  return summaries;
});

const CONDITION_TYPE = /\(define-condition-type\s+(&\S+)\s+([^\s()]+)([^()]*)((?:\([^()]*\)\s*)*)/g;

export const mutatingSummary = (pure: string): string =>
  `Like ${pure}, but may modify its arguments.`;

/** The summary that the name suggests, among the `names` of its entry. */
export function usualSummary(
  definition: FoundDefinition,
  names: readonly string[],
): string | undefined {
  const { name, kind, arity } = definition;
  if (kind !== "procedure") return undefined;
  if (name.endsWith("!") && names.includes(name.slice(0, -1)))
    return mutatingSummary(name.slice(0, -1));
  const [first = ""] = parametersOf(definition);
  if (/^(?!not-).*\?$/.test(name) && arity?.max === 1 && /^(?:obj(?:ect)?|value|x)$/i.test(first))
    return `Tests whether ${first} is ${aOrAn(name.slice(0, -1))}.`;
  for (const [shape, count, say] of CONVENTIONS) {
    const [, ...parts] = shape.exec(name) ?? [];
    if (parts.length > 0 && (arity?.min ?? 0) >= count) return say(...parts);
  }
  if (names.includes(`${name}?`)) return `Returns a new ${name} of its arguments.`;
  return undefined;
}

/** What is known of any definition: its kind, its signature and its place. */
export function bareSummary(definition: FoundDefinition): string {
  const { kind, role, notation, section, signatures } = definition;
  const word = notation?.label ?? role?.replace("-", " ") ?? kind;
  const parameters = kind === "procedure" ? parametersOf(definition) : [];
  const result = signatures[0]?.resultText;
  const topic = section.at(-1)?.replace(/^[\d.]+ /, "");
  const facts = [
    word.charAt(0).toUpperCase() + word.slice(1) + (notation?.of ? ` of ${notation.of}` : ""),
    kind === "syntax" && signatures[0]?.form === "call" && `written ${signatures[0].text}`,
    parameters.length > 0 && `takes ${parameters.join(", ")}`,
    result && `returns ${result}`,
    topic && !/^specification$/i.test(topic) && `see “${topic}”`,
  ];
  return `${facts.filter(Boolean).join("; ")}.`;
}

function parametersOf({ signatures }: FoundDefinition): string[] {
  return namedParameters(signatures[0]?.parameters ?? []).map(({ name }) => name);
}
