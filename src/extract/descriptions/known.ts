// Where a name's meaning is common knowledge, it says more than code, one step or a pointer does.
import type { Choice } from "../../prose/summary/assess.js";
import { Rank } from "../../prose/summary/rank.js";
import { uncapitalized } from "../../prose/summary/voice.js";
import type { Extraction, FoundDefinition } from "../extraction.js";
import { fromAbstract, isTopic, titleOf } from "./abstract.js";
import { operationIn, TELLING } from "./conventions.js";
import { PLAIN_OPERATIONS } from "./glossary.js";
import { type Naming, namingOf, readBy } from "./naming.js";
import { typeFirst } from "./readings.js";
import { standardMeaning } from "./standard-meanings.js";

export const CONVENTIONS = [...TELLING, operationIn(PLAIN_OPERATIONS)];

export function knownMeaning(
  extraction: Extraction,
  definition: FoundDefinition,
  { text, rank }: Choice,
  names: readonly string[],
): string | undefined {
  const standard = standardMeaning(definition);
  const enough = definition.kind === "procedure" ? Rank.group : Rank.own;
  if (standard && (rank < enough || RESTATES.test(text) || isMostlyCode(text)))
    return withExtension(standard, extraction, definition);
  const { name } = definition;
  const conventions =
    isMostlyCode(text) || isOneStep(name, text) || (names.length > 2 && PACKED.test(name))
      ? CONVENTIONS
      : returnsVariable(name, text) && [typeFirst];
  if (!conventions) return undefined;
  const naming = namingOf(extraction, definition, names);
  const read = readBy(conventions, naming);
  return read && withMutation(read, naming);
}

/** It points to the standard, or goes straight to a property or a change. */
const RESTATES =
  /\b(?:same as|equivalent to|is like)\b.*(?:R.RS|exported)|^Is similar|\b(?:is generative|by default|is also extended)\b/;

const CHANGES = /^(?:Provides .*exten[ds]|Extends |Adds |Allows |Generalizes )/;
const MAX_LENGTH = 320;

/** A document that is about a standard form says in its abstract what it changes. */
function withExtension(
  meaning: string,
  extraction: Extraction,
  definition: FoundDefinition,
): string {
  const change = isTopic(extraction, definition) && fromAbstract(extraction, definition.name);
  if (change && CHANGES.test(change) && meaning.length + change.length < MAX_LENGTH)
    return `${meaning}; this SRFI ${uncapitalized(change)}`;
  const title = extraction.definitions.length === 1 ? titleOf(extraction) : undefined;
  return title?.includes(" ") ? `${title}: ${uncapitalized(meaning)}.` : `${meaning}.`;
}

const LEADS_INTO_CODE =
  /(?:^(?:\S+ )?[Rr]eturns?|\b(?:equivalent to|evaluates to|value as|i\.e\.|result as|same as)|[:,]) \([^\s()]+ /i;

function isMostlyCode(text: string): boolean {
  if (text.includes("))")) return LEADS_INTO_CODE.test(text);
  return text.endsWith("following code.") || text.endsWith("following computation.");
}

/** Texts give these operations step by step, or case by case. */
const STEPWISE = /(?:unfold(?:-right)?|-merge)!?$|^(?:f[lx])?[-/]$/;
const WHOLE =
  /\b(?:merg|unfold\b(?<!-unfold)|each iteration|bit by bit|like|same as|variant|two or more arguments, returns|on seeds)/i;

const isOneStep = (name: string, text: string): boolean =>
  STEPWISE.test(name) && !WHOLE.test(text.replace(name, ""));

/** One text serves all the signs and byte orders of these. */
const PACKED = /\d(?:-native)?-(?:ref|set!)$/;

/** "`jar-lid` returns lid", of a jar that was made with one. */
function returnsVariable(name: string, text: string): boolean {
  const at = text.lastIndexOf(" ") - " returns".length;
  return text.startsWith(" returns ", at) && text.endsWith(name, at) && !text.includes("#", at);
}

const MUTATES =
  /^(?:Sets|Stores|Removes|Adds|Replaces|Updates|Subtracts)|stores|modify|into another/;

/** What a name's words say holds for `x` and `x!` alike. */
export const withMutation = (read: string, { mutates, stem, isDefined }: Naming): string =>
  mutates && isDefined(stem) && !MUTATES.test(read)
    ? `${read.slice(0, -1)} (may modify its arguments).`
    : read;
