// What a line may be, if it is set like a signature and defines nothing.
import { once } from "../../model/once.js";
import { words } from "../../model/words.js";
import type { Page } from "../../page/page.js";
import { visibleText } from "../../page/search.js";
import { namedParameters } from "../../signature/parameters.js";
import { createKindWitness } from "../entries/called.js";
import type { Candidate } from "../candidates/candidate.js";
import type { Aside } from "../extraction.js";
import { depthOf } from "./series.js";

export interface Suspect {
  page: Page;
  candidate: Candidate;
  name: string;
  /** The definition above it. */
  host: Candidate | undefined;
  /** The line before, if that was set aside. */
  previous: { reason: Aside["reason"]; name: string } | undefined;
  /** Its name is set as a variable, as the document's other names are not. */
  isVariable: boolean;
  /** Its name is that of a parameter of the host. */
  isParameter: boolean;
  /** Its name has had a signature already. */
  isRepeat: boolean;
  above: string;
  below: string;
  /** The text between the host and the line. */
  hostText(): string;
}

interface AsideRule {
  reason: Aside["reason"];
  /** For `--explain`. Where it has a host, the host's name follows. */
  text: string;
  hasHost: boolean;
  holds(suspect: Suspect): boolean;
}

const HEADINGS = words(
  "Note Notes Example Examples Rationale Remark Remarks Warning Caveat Caveats Discussion " +
    "Description Semantics Syntax Usage Returns Arguments Parameters Errors Summary Overview",
);

const RETURNS_PROCEDURE =
  /\b(?:[Rr]eturns?|[Ee]valuates to|[Yy]ields?) (?:an?|the) (?:[\w-]+ ){0,3}?(?:procedure|function|closure|thunk)\b|\b(?:returned|resulting) (?:procedure|function)\b|\bwhen called\b/;
const LEADS_CALL = /\b(?:called|invoked|applied|signature|form|follows)\b[^.]*:$/;
export const LEADS_EXPANSION =
  /^as:?$|\b(?:(?:expands?|desugars?|rewritten|transformed|translated) (?:in)?to|equivalent to):?$/;
const LIBRARY_PREFIX = /^\((?:srfi :?\d+|(?:scheme|rnrs)(?: [a-z][a-z\d-]*)+\))/;

export const ASIDE_RULES: AsideRule[] = [
  {
    reason: "heading",
    text: "is the heading of a part of a description",
    hasHost: false,
    holds: ({ candidate, name }) =>
      candidate.form.parsed.form === "name" && HEADINGS.has(name.replace(/:$/, "")),
  },
  { reason: "library", text: "is the name of a library", hasHost: false, holds: namesLibrary },
  { reason: "rewriting", text: "is a rule of a rewriting", hasHost: false, holds: isRewriting },
  { reason: "use", text: "shows a defining form in use", hasHost: false, holds: showsUse },
  {
    reason: "parameter",
    text: "describes a parameter of",
    hasHost: true,
    holds: (suspect) =>
      suspect.candidate.form.parsed.form === "name" && standsForArgument(suspect, "parameter"),
  },
  {
    reason: "callback",
    text: "is the signature of a procedure passed to",
    hasHost: true,
    holds: (suspect) => standsForArgument(suspect, "callback"),
  },
  {
    reason: "returned",
    text: "is the signature of a procedure returned by",
    hasHost: true,
    holds: isReturned,
  },
];

function namesLibrary({ candidate, name, previous, above, below }: Suspect): boolean {
  const { text, resultText, parenthesized } = candidate.form.parsed;
  if (candidate.label || resultText !== null || !parenthesized) return false;
  if (!/^\([a-z][a-z\d-]*(?: :?[a-z\d][a-z\d-]*)+\)$/.test(text)) return false;
  return (
    LIBRARY_PREFIX.test(text) ||
    /^(?:Exports|Re-?exports|This (?:library|module))\b/.test(below) ||
    (previous?.reason === "library" && previous.name === name) ||
    (/\b(?:libraries|modules)\b[^.]*:$/.test(above) &&
      !/\b(?:export|provide|procedure)/.test(above))
  );
}

/** `W[x] ⟹ y`, what a form expands into, or a name that the text brings in with "Let `x` be". */
function isRewriting({ page, candidate, name, above }: Suspect): boolean {
  const { passage, form, label } = candidate;
  if (label) return false;
  if (/^[[⟦]/.test(passage.text.slice(form.nameToken.end)) && /^\p{Lu}\S?$/u.test(name))
    return true;
  if (!passage.first.pre) return false;
  return (
    metaNames(page).has(name) || (LEADS_EXPANSION.test(above) && form.parsed.curried.length === 0)
  );
}

/** A defining form with a real procedure for its subject, or a name that the form above makes. */
function showsUse({ page, candidate, name, host, previous, isRepeat }: Suspect): boolean {
  if (candidate.label) return false;
  if (host?.form.parsed.name.startsWith("define-") && name.includes(":"))
    return namedParameters(host.form.parsed.parameters).some((each) =>
      name.endsWith(`:${each.name}`),
    );
  if (!isRepeat || !name.startsWith("define-")) return false;
  const [head] = candidate.form.parsed.parameters;
  const subject = head?.kind === "list" ? namedParameters(head.items)[0]?.name : undefined;
  if (subject === undefined) return false;
  return previous?.reason === "use" || createKindWitness(page).kindOf(subject) === "procedure";
}

const metaNames = once((page: Page): Set<string> => {
  const lets = [...visibleText(page).matchAll(/\bLet (\S+)(?: and (\S+))? be\b/g)];
  return new Set(lets.flatMap((match) => match.slice(1)));
});

/** Many a procedure is named like a parameter of the one before, so the layout must agree. */
function standsForArgument(suspect: Suspect, reason: Aside["reason"]): boolean {
  const { candidate, host, isParameter, isVariable, previous, above } = suspect;
  if (!host || !isParameter || candidate.label) return false;
  if (isVariable || isInside(candidate, host)) return true;
  const isSetApart =
    candidate.passage.first.block?.element.tagName !== host.passage.first.block?.element.tagName;
  return previous?.reason === reason
    ? isSetApart
    : above.endsWith(":") && (isSetApart || LEADS_CALL.test(above));
}

function isReturned(suspect: Suspect): boolean {
  const { candidate, host, name, isVariable, previous, above } = suspect;
  if (!host || candidate.label || candidate.form.parsed.form === "name") return false;
  if (previous?.reason === "returned" && (previous.name === name || isVariable)) return true;
  const { resultText, name: hostName } = host.form.parsed;
  const isInHead = candidate.passage.first.block === host.passage.last.block;
  if (isVariable && isInHead && /[→⇒⟹⟶>]/.test(host.passage.text.slice(hostName.length + 1)))
    return true;
  if (name === hostName) return false;
  const isResult = resultText === name && !hostName.startsWith("make-") && !name.includes("-");
  if (!isVariable && !isResult && !hostName.endsWith(`-${name}`)) return false;
  const text = suspect.hostText();
  if (!RETURNS_PROCEDURE.test(text)) return false;
  return (
    isVariable ||
    isInside(candidate, host) ||
    LEADS_CALL.test(above) ||
    /\b(?:invocation|calling)\b/i.test(above)
  );
}

/** Whether a line stands in the indented description of the host. */
function isInside({ passage }: Candidate, host: Candidate): boolean {
  return depthOf(passage.first) > depthOf(host.passage.first);
}
