// For a name with no sentence of its own: a shared one, one from elsewhere, or one that we build.
import type { Choice } from "../../prose/summary/assess.js";
import { differenceOf, operationOf, operationsOf } from "../../prose/summary/qualify.js";
import { Rank } from "../../prose/summary/rank.js";
import { mentions } from "../../prose/summary/subject.js";
import { uncapitalized } from "../../prose/summary/voice.js";
import type { Extraction, FoundDefinition } from "../extraction.js";
import { fromAbstract, fromTitle, isTopic } from "./abstract.js";
import { selector, TELLING } from "./conventions.js";
import { CONVENTIONS, withMutation } from "./known.js";
import { definitionsIn, type Naming, namingOf, readBy } from "./naming.js";
import { bareSummary } from "./plain-summary.js";
import { action, definer, readFlavour, READINGS, variantOfForm } from "./readings.js";
import { equationOf, statementOf } from "./statements.js";

/** A sentence on more operations than this says little of any one. */
const MANY_OPERATIONS = 5;

const ONE_CASE = /^If (?!.*\b(?:error|returns)\b)/;
const BINDS = /^(?!If )[^,]*\b(?:binds?|bound|associat\w+)\b(?! to a procedure)/;
const MAKES = /\b(?:new|allocated|constructed|is (?:created|returned))\b/;

export function withoutOwnSentence(
  extraction: Extraction,
  definition: FoundDefinition,
  chosen: Choice,
  names: readonly string[],
): string {
  const { name, kind } = definition;
  const { text, rank } = chosen;
  const [first = name] = names;
  if (isKeyword(definition) && (names.length > 1 || rank < Rank.around))
    return "A keyword that has a meaning only inside other forms.";
  const host = kind === "value" && !mentions(text, name) && hostOf(extraction, definition, first);
  const option = /[/:]([a-z-]+)$/.exec(name)?.[1];
  if (host)
    return option
      ? `The value that asks ${host} for its “${option}” option.`
      : `A value for use with ${host}.`;
  const { size: operations } = operationsOf(names);
  if (rank === Rank.shared && isAlike(name, first) && operations <= 2) return text;
  if (rank === Rank.group && operations === 1) return text;

  const naming = namingOf(extraction, definition, names);
  const isOneOfForms = kind === "syntax" && names.length > 2 && rank < Rank.late;
  const variant = isOneOfForms && readBy([variantOfForm], naming);
  if (variant) return statementOf(extraction, name) ?? variant;
  const ofProcedure = operations > MANY_OPERATIONS && rank < Rank.late ? CONVENTIONS : TELLING;
  const telling = readBy(
    kind === "procedure" ? ofProcedure : isOneOfForms ? [selector] : [],
    naming,
  );
  if (telling) return withMutation(telling, naming);

  if (rank === Rank.late && extraction.definitions.length === 1)
    return statementOf(extraction, name) ?? fromAbstract(extraction, name) ?? text;
  if (rank > Rank.related) return text;
  // One case of what happens is clear once the action has been named.
  const led =
    kind === "procedure" && names.length === 1 && ONE_CASE.test(text) && afterAction(text, naming);
  if (led) return led;
  return kind === "procedure" && isTelling(name, chosen)
    ? text
    : withLittleText(extraction, definition, chosen, naming);
}

function withLittleText(
  extraction: Extraction,
  definition: FoundDefinition,
  chosen: Choice,
  naming: Naming,
): string {
  const { name, kind } = definition;
  const { text, rank } = chosen;
  const { siblings } = naming;
  const tells = isTelling(name, chosen);
  const isAnnounced =
    isTopic(extraction, definition) &&
    (extraction.definitions.length === 1 || !tells || name.startsWith("define"));
  const abstract = isAnnounced && fromAbstract(extraction, name);
  const read = readBy(READINGS[kind], naming) ?? (kind === "procedure" && readFlavour(naming));
  const isStray = rank <= Rank.around && siblings.length > 2 && !mentions(text, name);
  const plainer = siblings.find(
    (other) => isAlike(name, other) && differenceOf(name, other) !== "",
  );
  return (
    statementOf(extraction, name) ||
    (abstract && (mentions(abstract, name) || !variantOfForm(naming)) && abstract) ||
    (kind === "syntax" && !BINDS.test(text) && readBy([definer], naming)) ||
    (tells && siblings.length <= 2 && text) ||
    (read && withMutation(read, naming)) ||
    (rank < Rank.around && equationOf(extraction, name)) ||
    (isAnnounced && fromTitle(extraction, definition)) ||
    (kind === "procedure" && rank < Rank.vague && text && afterAction(text, naming)) ||
    (!isStray && text) ||
    (plainer && `Like ${plainer} (${differenceOf(name, plainer)}).`) ||
    bareSummary(definition)
  );
}

const isAlike = (name: string, other: string): boolean => operationOf(other) === operationOf(name);

/** What happens near a constructor is most often done with what it makes. */
const isTelling = (name: string, { text, rank }: Choice): boolean =>
  rank === Rank.related && (!name.startsWith("make-") || MAKES.test(text));

function afterAction(text: string, naming: Naming): string | undefined {
  const does = action(naming);
  return does ? `${does}: ${uncapitalized(text)}` : undefined;
}

/** The procedure or macro whose description a value is only listed in. */
function hostOf(
  extraction: Extraction,
  { group }: FoundDefinition,
  first: string,
): string | undefined {
  const { entries } = extraction;
  const [above] = entries[group - 1]?.signatures ?? [];
  const isBorrowed = above?.description !== undefined && above.description === entries[group]?.body;
  const host = isBorrowed ? above.parsed.name : first;
  return (definitionsIn(extraction).get(host)?.kind ?? "value") === "value" ? undefined : host;
}

/** Auxiliary syntax, which a document may not call so. */
function isKeyword({ kind, name, role }: FoundDefinition): boolean {
  return kind === "syntax" && (role === "auxiliary-syntax" || /^(?:_|<?\.{3}>?|<>|=>)$/.test(name));
}
