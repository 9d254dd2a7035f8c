// Clues in how a line is written.
import { CODE_OPENERS } from "../../code-openers.js";
import { COMPOUND_NAME } from "../plausible.js";
import type { Setting } from "../setting.js";
import type { Clue } from "./clue.js";
import { isIntroducedAsForm } from "./wording.js";

/** The usual names of callbacks and syntactic variables. */
const VARIABLE_NAME =
  /^(?:[fg]|fn|proc|pred\??|kons|pattern|variable|expression|identifier|keyword|clause|name|foo|bar)$/;

/** A value, where a choice of values or a pattern would be a type. */
export const DATA_RESULT =
  /^(?!#[tf] ?(?:or|[|/]) |#t\/#f|\([a-z][^()]* \.\.\.\)$)(?:#|'|"|[-+]?\.?\d|\((?!values))/;

const SWITCH = /^\(\S+ #[tf]\)$/;
const LAMBDA_MARKER = /^#[!:](?:optional|key|rest)$/;

export const NOTATION_CLUES: Clue[] = [
  {
    reason: "has a kind label",
    weight: 6,
    example: "«Procedure: `(jar-size jar)`\n\n»`(jar-lid jar)`",
    holds: ({ candidate }) => candidate.label !== null,
  },
  {
    reason: "sets its variables apart",
    weight: 2,
    example: "«`(jar-size` *jar*`)`\n\n»`(jar-lid jar)`",
    holds: ({ hasVariables }) => hasVariables,
  },
  {
    reason: "names its result",
    weight: 2,
    example: "«`(jar-size jar)` → integer\n\n»`(jar-size jar)` → 3",
    holds({ candidate: { form, note } }) {
      const result = form.parsed.resultText ?? note?.match(/ -> (.*)/)?.[1];
      return result !== undefined && /^(?!the )(?:[[*@\p{L}]|[<⟨]\p{L})/u.test(result);
    },
  },
  {
    reason: "has optional or repeated parts",
    weight: 1,
    example: "«`(jar item ...)`\n\n»`(jar item)`",
    holds: ({ hasRepetition, candidate }) =>
      hasRepetition ||
      candidate.form.tokens.some(({ text }) => text[0] === "#" && LAMBDA_MARKER.test(text)),
  },
  {
    reason: "is a bare name",
    weight: -2,
    example: "«`empty-jar`\n\n»`(empty-jar)`",
    holds: ({ isBare }) => isBare,
  },
  {
    reason: "may be only a few words",
    weight: -3,
    example: "### «shuffle\n\n### »`shuffle`",
    holds: mayBeWords,
  },
  {
    reason: "nests calls, as code does",
    weight: -3,
    example: "«`(jar-size (fill jar))`\n\n»`(with-jar (jar init) body ...)`",
    holds: isNestedCode,
  },
  {
    reason: "opens as sample code does",
    weight: -3,
    example: "«`(display jar)`\n\n»`(jar-show jar)`",
    holds: opensAsCode,
  },
  {
    reason: "has its name set as a variable",
    weight: -3,
    example: "«`(`*visit item*`)`\n\n»(*jar-open* *port*)",
    holds: (setting) => hasItalicName(setting) && !setting.candidate.label && !isMadeUp(setting),
  },
  {
    reason: "starts with a variable",
    weight: -10,
    example: "«`(proc item)`\n\n»`(jar-map proc)`",
    holds: startsWithVariable,
  },
  {
    reason: "has data where a signature has parameters or a type",
    weight: -7,
    example: "«`(jar-ref` *jar* `0)`\n\n»`(jar-ref` *jar k*`)`",
    holds: hasData,
  },
];

export function hasData({ candidate, hasVariables, hasRepetition, container }: Setting): boolean {
  const { form, label, passage } = candidate;
  if (label) return false;
  if (!hasVariables && !hasRepetition && DATA_RESULT.test(form.parsed.resultText ?? ""))
    return true;
  if (hasVariables && hasRepetition) return false;
  const isDefault = (index: number): boolean =>
    form.tokens[index - 2]?.text === "[" ||
    (form.tokens[index - 1]?.text === "=" && form.tokens[index - 2]?.text !== "(") ||
    (!passage.first.pre && /^#:.|.:$/.test(form.tokens[index - 1]?.text ?? ""));
  // A clause that takes a boolean may have a term for each.
  if (container === "term" && form.parsed.resultText === null && SWITCH.test(form.parsed.text))
    return false;
  // A quoted variable stands for any symbol.
  return form.tokens.some(
    ({ kind, text, end }, index) =>
      kind === "datum" &&
      !isDefault(index) &&
      !(text === "'" && passage.styleAt(end) === "variable"),
  );
}

export function startsWithVariable({ name, candidate }: Setting): boolean {
  const isCurried = candidate.form.parsed.curried.length > 0;
  return VARIABLE_NAME.test(name) || (isCurried && CODE_OPENERS.has(name));
}

/** With no parenthesis, style or notation, which is how the rows of a plain-text table look. */
export function mayBeWords({
  candidate,
  hasVariables,
  hasRepetition,
  name,
  container,
}: Setting): boolean {
  const { form, label, passage } = candidate;
  const { parenthesized, resultText } = form.parsed;
  if (parenthesized || label || hasVariables || hasRepetition || container === "term") return false;
  if (container === "preformatted")
    return !COMPOUND_NAME.test(name) && !/^\S+ ?:/.test(passage.text);
  if (resultText !== null || passage.styleAt(form.nameToken.start) !== "plain") return false;
  return form.parsed.form === "call" || !COMPOUND_NAME.test(name);
}

export function isNestedCode({ candidate, hasVariables, hasRepetition }: Setting): boolean {
  const nests = candidate.form.parsed.parameters.some(({ kind }) => kind === "list");
  const hasRest = candidate.form.tokens.at(-3)?.kind === "dot";
  return nests && !hasVariables && !hasRepetition && !hasRest;
}

export function opensAsCode(setting: Setting): boolean {
  const { name, candidate, hasVariables, outline } = setting;
  if (!CODE_OPENERS.has(name) || candidate.label) return false;
  return !(
    hasVariables &&
    (outline.witnesses.announcedCode.has(name) || isIntroducedAsForm(setting))
  );
}

export function hasItalicName({ candidate: { passage, form } }: Setting): boolean {
  return passage.styleAt(form.nameToken.start) === "variable";
}

/** With no code around it, an italic name of several words is only emphasised. */
function isMadeUp({ name, candidate: { passage } }: Setting): boolean {
  return passage.styleAt(0) !== "code" && /.[-:]./.test(name);
}
