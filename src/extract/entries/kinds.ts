// Whether a signature is of a procedure, syntax or a value, from the strongest ground that there is.
import type { Kind, Role } from "../../model/definition.js";
import type { Form } from "../../signature/parse.js";
import { type Slot, slotsOf } from "../../signature/slots.js";
import type { Candidate } from "../candidates/candidate.js";
import { kindByClass } from "../recognizers/classes.js";
import type { KindWitness } from "./called.js";

export interface Surroundings {
  /** The start of the description. */
  opening: string;
  /** The title of the section, in lower case. */
  title: string;
  /** The end of the line before the entry. */
  lead: string;
  /** Whether the document writes `name a b`, so that a procedure's bare name is a whole call. */
  omitsParentheses: boolean;
  /** What the rest of the document tells. */
  called: KindWitness;
  /** The name as the index spells it. */
  spell(name: string): string;
}

const SYNTAX_NAME =
  /^(?:define|let(?:rec)?)(?:$|[-*/])|^(?:case-)?lambda-|(?:^|-)(?:lambda|let|let\*)(?:$|[*/])/;
/** A defining form takes an identifier first, and a procedure a value. */
const NAMED_BY_VALUE = /^\(define-\S+ string /;
const SYNTAX_PARAMETER =
  /^(?:(?:\S*-)?(?:clause|expression|expr)|formal|identifier|template)s?[-_]?\d*$|^bindings$/i;
/** A request has a body too, and a number an exponent. These tell only in a series. */
const SERIES_PARAMETER = /^(?:\S*-)?(?:body|exp|binding)s?[-_]?\d*$/i;
const SAYS_SYNTAX =
  /^Syntax:|^(?:(?:This|These|The|An?) (?:\S+ ){0,3}|\S+ is an? (?:\S+ )?)?(?:[Mm]acros?|[Ss]pecial forms?|[Ss]yntactic forms?)\b|^(?:This|The \S+|A) (?:syntax|form)\b(?! is op)|\b[Ee]xpands (?:in)?to\b/;
const SAYS_PROCEDURE =
  /^(?:This|These|The \S+) (?:procedures?|functions?|predicates?)\b(?! of)|^(?:If [^.]{1,80}, (?:then )?r|R)eturn(?! value\b)s? /;
/** Of a bare name: it does something, or is what only a procedure can be. */
const SAYS_CALLABLE =
  /^(?:Generates|Creates|Constructs|Computes|Converts|Tests|Calls|Adds|Removes|Sets) |^(?:[\w-]+ ){0,3}(?:generators?|thunks?|predicates?) (?:that|which)\b/;
const LEADS_PROCEDURE = /\b(?:the|this|following) (?:procedure|function):$/;
const PROCEDURE_NAME = /^(?:make|create|call)-|.->.|[a-z]\?$|-\w+!$/;
const SAYS_PARAMETER = /^(?:\S+ ){0,6}?parameter(?: object|,|\.| that| whose| which| for)/i;

const AUXILIARY_TITLE = /^auxiliary (?:syntax|keywords)$/;

/** A title, or the sentence before an entry, that gives the kind of what follows. */
const ANNOUNCEMENTS: [RegExp, Kind][] = [
  [/^(?:\w+ )?(?:syntax|macros?|forms)$|following (?:\w+ )?(?:macros?|forms|syntax)\b/, "syntax"],
  [
    /^(?:\w+ )?(?:procedures?|functions)$|following (?:\w+ )?(?:procedures?|functions?)\b/,
    "procedure",
  ],
];

export function kindOf(candidate: Candidate, form: Form, around: Surroundings): Kind {
  const { label, marks, passage } = candidate;
  const { parsed } = form;
  const stated =
    marks.get(form)?.kind ?? candidate.kind ?? label?.kind ?? kindByClass(passage.first.block);
  if (stated) return stated;

  const announced = (text: string): Kind | undefined =>
    text === "" ? undefined : ANNOUNCEMENTS.find(([pattern]) => pattern.test(text))?.[1];
  if (parsed.form === "name") return kindOfName(form, around, announced(around.title));
  const byLead = / and /.test(around.lead) ? undefined : announced(around.lead);
  if (byLead) return byLead;
  const called = (): Kind | undefined => around.called.kindOf(parsed.name);
  // A shared description may open with another of its names.
  if (SAYS_SYNTAX.test(around.opening))
    return around.opening.includes(parsed.name) ? "syntax" : (called() ?? "syntax");
  const isNamedLikeProcedure = PROCEDURE_NAME.test(parsed.name);
  if (parsed.parameters.some(({ kind }) => kind === "list") && !isNamedLikeProcedure)
    return called() ?? "syntax";
  const saysProcedure = SAYS_PROCEDURE.test(around.opening);
  if (SYNTAX_NAME.test(parsed.name) && !saysProcedure && !NAMED_BY_VALUE.test(parsed.text))
    return looksLikeSyntax(form, around) ? (called() ?? "syntax") : "syntax";
  const isProcedure = (): boolean =>
    isNamedLikeProcedure ||
    saysProcedure ||
    /^The procedur/.test(around.opening) ||
    around.called.isAmongProcedures(passage.first);
  if (looksLikeSyntax(form, around) && !isProcedure()) return called() ?? "syntax";
  return (
    announced(around.title) ?? (parsed.name.endsWith("?") ? undefined : called()) ?? "procedure"
  );
}

/** By its parameters alone, which is the weakest ground. */
function looksLikeSyntax({ parsed, tokens, nameToken }: Form, { called }: Surroundings): boolean {
  const takesBody = parsed.name.startsWith("with-") || parsed.parameters.at(-1)?.repeated;
  const isPart = ({ name }: Slot): boolean =>
    SYNTAX_PARAMETER.test(name) || (takesBody === true && SERIES_PARAMETER.test(name));
  if (slotsOf(parsed).some((slot) => !slot.optional && isPart(slot))) return true;
  const hasBrackets = tokens.some(
    ({ kind, start }) => kind === "variable" && start > nameToken.start,
  );
  return hasBrackets && parsed.resultText === null && !called.bracketsArguments();
}

function kindOfName({ parsed }: Form, around: Surroundings, byTitle: Kind | undefined): Kind {
  if (parsed.resultText !== null || LEADS_PROCEDURE.test(around.lead)) return "procedure";
  // By custom, these are parameter objects or thunks.
  if (parsed.name.startsWith("current-")) return "procedure";
  if (byTitle === "syntax" || SAYS_SYNTAX.test(around.opening)) return "syntax";
  return SAYS_PROCEDURE.test(around.opening) || SAYS_CALLABLE.test(around.opening)
    ? "procedure"
    : "value";
}

export function roleOf(
  candidate: Candidate,
  { parsed }: Form,
  kind: Kind,
  around: Surroundings,
): Role | null {
  if (candidate.label?.role) return candidate.label.role;
  if (kind === "syntax" && parsed.form === "name" && AUXILIARY_TITLE.test(around.title))
    return "auxiliary-syntax";
  if (kind === "value" && parsed.name.startsWith("&")) return "condition-type";
  const mayBeParameter = kind !== "syntax" && (parsed.arity?.min ?? 0) === 0;
  const isListed =
    parsed.form === "name" && /^(?:\w+ )?parameter(?:s| objects)$/.test(around.title);
  const isHeaded = around.title.includes(`${parsed.name} parameter`);
  if (mayBeParameter && (isListed || isHeaded || SAYS_PARAMETER.test(around.opening)))
    return "parameter";
  return kind === "value" &&
    /\bconstants?\b/i.test(`${around.title} ${around.opening.slice(0, 40)}`)
    ? "constant"
    : null;
}
