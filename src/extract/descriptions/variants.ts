// A name whose text only points to another name, such as `x!` to `x`, borrows what that one does.
import type { Choice } from "../../prose/summary/assess.js";
import { Rank } from "../../prose/summary/rank.js";
import { openingNames } from "../../prose/summary/subject.js";
import { uncapitalized } from "../../prose/summary/voice.js";
import type { Extraction, FoundDefinition } from "../extraction.js";
import { OPERATIONS, PLAIN_OPERATIONS } from "./glossary.js";
import { aOrAn, definitionsIn } from "./naming.js";

export type Summarizer = (other: FoundDefinition) => string;

const ONLY_A_VARIANT =
  /^(?:\S+ ){0,5}?"?(?:linear[- ]update|destructive|in-place(?: side-effecting)?)"? (?:variant|version|analog(?:ue)?)s?\b(?!.*\b(?:that|which|except|but (?!not))\b)|except that it is linear.update\.$/i;
const ONLY_AN_ALIAS =
  /^(?:\S+ ){0,5}?(?:(?:equivalent|identical|analogous|similar) to|same (?:result )?(?:as|returned by)|(?:synonym|alias|another name|variant|version|analog(?:ue)?)s? (?:for|of)) (?:the (?:list )?|SRFI[ -]1(?:'s)? )?(\S+)(?: procedure| operation)?\.$/i;

/** A longer summary is not repeated. */
const MAX_LENGTH = 200;

export function borrowedSummary(
  extraction: Extraction,
  definition: FoundDefinition,
  chosen: Choice,
  summaryOf: Summarizer,
): string | undefined {
  const { name } = definition;
  const { text } = chosen;
  const pure = name.endsWith("!") ? definitionsIn(extraction).get(name.slice(0, -1)) : undefined;
  const relation = pure && relationTo(pure, definition, chosen);
  if (relation === SETS) return setterOf(pure as FoundDefinition, summaryOf);
  if (relation) return relation + withSummary(pure, summaryOf, true);
  const alias = text.length < 100 ? ONLY_AN_ALIAS.exec(text)?.[1] : undefined;
  if (alias === undefined) return undefined;
  const other = alias === name ? undefined : definitionsIn(extraction).get(alias);
  if (!other) return withListOperation(text, alias);
  return (
    text.slice(0, text.lastIndexOf(alias)).replace(/the $/, "") + withSummary(other, summaryOf)
  );
}

const ON_LISTS: Record<string, string> = { "%": "a list", $: "a procedure", "@": "n" };

/** "The jar analogue of `take`." leans on what every reader knows of lists. */
function withListOperation(text: string, operation: string): string | undefined {
  const words = OPERATIONS.get(operation) ?? PLAIN_OPERATIONS.get(operation);
  if (words === undefined || words.includes("^")) return undefined;
  const does = words
    .replace("satisfy $", "satisfy a predicate")
    .replace(/[%$@]/g, (sign) => ON_LISTS[sign] ?? "");
  return `${text.slice(0, -1)}, which ${uncapitalized(does)}.`;
}

const SETS = "Sets";

function setterOf(getter: FoundDefinition, summaryOf: Summarizer): string {
  const field = /^(?:Return|Get)s?(?: or sets?)? (the .*)/.exec(summaryOf(getter))?.[1];
  return `${SETS} ${field ?? `the value that ${getter.name} returns.`}`;
}

/** What `x!` is to `x`, where the text has no more to say of it. */
function relationTo(
  pure: FoundDefinition,
  { arity, group }: FoundDefinition,
  { text, rank }: Choice,
): string | undefined {
  const isBeside = pure.group === group;
  if (isBeside && pure.arity?.max === 1 && arity?.min === 2)
    return rank < Rank.late && !/(?<!\bor )\bsets?\b/i.test(text) ? SETS : undefined;
  const isUntold = rank < Rank.related && isBeside && pure.arity?.min === arity?.min;
  if (!isUntold && !ONLY_A_VARIANT.test(text)) return undefined;
  return /linear/i.test(text) ? "Linear-update variant of " : "Mutating variant of ";
}

/** "`x`, which returns …". What is no such clause follows a colon, where it holds for a twin too. */
function withSummary(other: FoundDefinition, summaryOf: Summarizer, isTwin = false): string {
  const { rest } = openingNames(summaryOf(other), (word) => word === other.name);
  const clause = uncapitalized(rest)
    .replace(/^return /, "returns ")
    .replace(/^this (?:procedure )?/, "")
    .replace(isTwin ? /\ba (?:newly[- ]allocated|fresh) (\w)/ : /$^/, (_, letter: string) =>
      aOrAn(letter),
    );
  if (clause.length > MAX_LENGTH || /^(?:is|are) /.test(clause)) return `${other.name}.`;
  if (/^[a-z]+s /.test(clause)) return `${other.name}, which ${clause}`;
  return isTwin && /^(?!get or |these )[a-z]+ \S+ /.test(clause)
    ? `${other.name}: ${clause}`
    : `${other.name}.`;
}
