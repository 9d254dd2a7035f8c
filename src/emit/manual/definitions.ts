// What every format says of a definition.
import type { Kind, Role } from "../../model/definition.js";
import type { Parameter } from "../../model/signature.js";
import { separated, styled, textOf } from "../../prose/nodes.js";
import { singleLine } from "../../prose/plain-text.js";
import type { Inline } from "../../prose/tree.js";
import type { DefinitionPart, Part, SignatureLine } from "./manual.js";

/** A family with more members than this is headed by its template. */
const MAX_MEMBERS_IN_HEADING = 4;

const MAX_HEADING_LENGTH = 120;

const KIND_WORDS: Record<Kind | Role, string> = {
  procedure: "procedure",
  syntax: "syntax",
  value: "variable",
  parameter: "parameter",
  constant: "constant",
  "condition-type": "condition type",
  "record-type": "record type",
  "auxiliary-syntax": "auxiliary syntax",
};

export const distinct = <T>(values: readonly T[]): T[] => [...new Set(values)];

export const isDefinition = (part: Part): part is DefinitionPart => part.type === "definition";

export function namesOf({ signatures }: DefinitionPart): string[] {
  return gathered(signatures, (signature) => signature.names);
}

export function headingNames({ signatures }: DefinitionPart): string[] {
  const shown = ({ name, names }: SignatureLine): string[] =>
    names.length > MAX_MEMBERS_IN_HEADING ? [name] : names;
  return gathered(signatures, shown);
}

function gathered(
  signatures: readonly SignatureLine[],
  pick: (each: SignatureLine) => string[],
): string[] {
  const names = new Set<string>();
  for (const signature of signatures) for (const name of pick(signature)) names.add(name);
  return [...names];
}

/** The members of families that the heading leaves out. */
export function unlistedNames(definition: DefinitionPart): string[] {
  const listed = new Set(headingNames(definition));
  return namesOf(definition).filter((name) => !listed.has(name));
}

/** True where the description goes on with a sentence that the signature is part of. */
export function continuesSignature({ children: [first] }: DefinitionPart): boolean {
  const opening = first?.type === "paragraph" ? first.children[0] : undefined;
  return opening?.type === "text" && /^(?:\p{Ll}|Then\b)/u.test(opening.value);
}

export function asCode(names: readonly string[]): Inline[] {
  return separated(
    names.map((name) => styled("inlineCode", name)),
    ", ",
  );
}

/** True for what a shell runs, which is no Scheme. */
export const isCommand = ({ notation }: Pick<SignatureLine, "notation">): boolean =>
  notation?.label === "command";

/** Our word for the kind, such as `condition type`. */
export const kindWord = ({ kind, role, notation }: SignatureLine): string =>
  notation?.label ?? KIND_WORDS[role ?? kind];

/** Labels that tell the kind. Others, such as `constructor`, leave it open. */
const TELLS_KIND =
  /proc|function|method|synta|macro|form\b|keyword|variable|value|constant|object|parameter|type/i;

/** The document's word for the kind, and ours where that is needed. */
export function kindLabel(signature: SignatureLine): string {
  // `Procedure` and `PARAMETER` are words, but `R5RS` is a name.
  const label = signature.label?.replace(/\b[A-Z](?:[A-Z]{4,}|[a-z]+)\b/g, (word) =>
    word.toLowerCase(),
  );
  if (label === undefined || signature.notation) return kindWord(signature);
  return TELLS_KIND.test(label) ? label : `${label} (${kindWord(signature)})`;
}

export const capitalized = (words: string): string =>
  words.charAt(0).toUpperCase() + words.slice(1);

/** `(name a b) → result`. */
export function withResult({ text, shown = text, result }: SignatureLine): string {
  return result === null ? shown : `${shown} → ${result}`;
}

/** A line for each name that a signature defines: itself, or one for each member of its family. */
export function memberLines(signature: SignatureLine): SignatureLine[] {
  const { members, ...shared } = signature;
  return signature.names.map((name, index) => ({
    ...shared,
    name,
    names: [name],
    text: textFor(signature, name),
    shown: name === signature.name ? signature.shown : undefined,
    ...members?.[index],
  }));
}

/** The id that leads to one of a definition's names. */
export function anchorFor({ anchors, memberAnchors }: DefinitionPart, name: string): string {
  return memberAnchors?.get(name) ?? anchors[0] ?? "";
}

const textFor = ({ name, text }: SignatureLine, member: string): string =>
  text.replace(name, () => member);

/** What follows the name in `(name a b)`. Undefined for any other shape, such as `((name a) b)`. */
export function argumentsOf({ name, text }: SignatureLine): string | undefined {
  if (text === name) return "";
  const isCall = text === `(${name})` || (text.startsWith(`(${name} `) && text.endsWith(")"));
  return isCall ? text.slice(name.length + 1, -1).trim() : undefined;
}

export function parameterNames(parameters: readonly Parameter[], names: string[] = []): string[] {
  for (const parameter of parameters) {
    if ("items" in parameter) parameterNames(parameter.items, names);
    else if (parameter.kind !== "literal") names.push(parameter.name);
  }
  return names;
}

/** The names in code, each with any link that the document gave it. */
function headingOf(definition: DefinitionPart, names: readonly string[]): Inline[] {
  const linked = (name: string): Inline => {
    const code = styled("inlineCode", name);
    const link = definition.links.find((each) => textOf([each]) === name);
    return link?.type === "link" ? { ...link, children: [code] } : code;
  };
  return separated(names.map(linked), ", ");
}

/** A definition's heading, or several of about one length where its names would not fit a line. */
export function headingsOf(definition: DefinitionPart): Inline[][] {
  const names = headingNames(definition);
  const least = Math.ceil(names.join(", ").length / MAX_HEADING_LENGTH);
  const evenCount = Math.ceil(names.length / least);
  const lines: string[][] = [];
  for (const name of names) {
    const line = lines.at(-1);
    const fits = line && [...line, name].join(", ").length <= MAX_HEADING_LENGTH;
    if (fits && line.length < evenCount) line.push(name);
    else lines.push([name]);
  }
  return lines.map((line) => headingOf(definition, line));
}

/** A spec file may have any characters in a name, and no writer expects a line to end there. */
export function onSingleLines(signature: SignatureLine): SignatureLine {
  const { name, names, text, result, label, note } = signature;
  return {
    ...signature,
    name: singleLine(name),
    names: names.map(singleLine),
    text: singleLine(text),
    result: result && singleLine(result),
    label: label && singleLine(label),
    note: note && singleLine(note),
  };
}
