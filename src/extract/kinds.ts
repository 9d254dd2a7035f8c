// Whether a signature is of a procedure, syntax or a value, from the strongest ground that there is.
import type { Kind, Role } from "../model/definition.js";
import type { Form } from "../signature/parse.js";
import type { Candidate } from "./candidates/candidate.js";

export interface Surroundings {
  /** The start of the description. */
  opening: string;
  /** The title of the section, in lower case. */
  title: string;
}

const SYNTAX_NAME = /^(?:define|let(?:rec)?)(?:$|[-*/])|(?:^|-)(?:lambda|let|let\*)(?:$|[*/])/;
const SYNTAX_PARAMETER =
  /^(?:body|clauses?|expr|exp|expression|formals|bindings?|identifier|pattern)s?[-_]?\d*$/i;
const SAYS_SYNTAX =
  /^Syntax:|^(?:\S+ ){0,5}?(?:macros?|special forms?|syntactic forms?)\b|^(?:This|The \S+|A) (?:syntax|form)\b|\bexpands (?:in)?to\b/;
const SAYS_PROCEDURE = /^(?:\S+ ){0,3}?(?:procedures?|functions?|predicates?)\b|^Returns? /;
const SAYS_PARAMETER = /^(?:\S+ ){0,6}?parameter(?: object|,|\.| that| whose| which)/i;

export function kindOf(candidate: Candidate, form: Form, around: Surroundings): Kind {
  const { label, marks } = candidate;
  const { parsed } = form;
  const stated = marks.get(form)?.kind ?? label?.kind;
  if (stated) return stated;
  if (parsed.form === "name") return kindOfName(form, around);
  if (parsed.resultText === null && form.tokens.some(({ kind }) => kind === "variable"))
    return "syntax";
  const isPattern = parsed.parameters.some(
    (item) => item.kind === "list" || (item.kind === "name" && SYNTAX_PARAMETER.test(item.name)),
  );
  if (SYNTAX_NAME.test(parsed.name) && !SAYS_PROCEDURE.test(around.opening)) return "syntax";
  if (isPattern || SAYS_SYNTAX.test(around.opening)) return "syntax";
  return /^(?:\w+ )?(?:syntax|macros?|(?:special|syntactic) forms)$/.test(around.title)
    ? "syntax"
    : "procedure";
}

function kindOfName({ parsed }: Form, around: Surroundings): Kind {
  if (parsed.resultText !== null || parsed.name.endsWith("?")) return "procedure";
  if (SAYS_SYNTAX.test(around.opening)) return "syntax";
  return SAYS_PROCEDURE.test(around.opening) ? "procedure" : "value";
}

export function roleOf(
  candidate: Candidate,
  { parsed }: Form,
  kind: Kind,
  around: Surroundings,
): Role | null {
  if (candidate.label?.role) return candidate.label.role;
  if (kind === "value" && parsed.name.startsWith("&")) return "condition-type";
  const mayBeParameter = kind !== "syntax" && (parsed.arity?.min ?? 0) === 0;
  if (mayBeParameter && SAYS_PARAMETER.test(around.opening)) return "parameter";
  return kind === "value" &&
    /\bconstants?\b/i.test(`${around.title} ${around.opening.slice(0, 40)}`)
    ? "constant"
    : null;
}
