// Asks a running Scheme which names a library binds.
import { printString } from "../../sexp/print.js";
import { runScript, type Scheme } from "./session.js";

export type Binding =
  /** `isBuiltIn`: there is no such library, but `cond-expand` knows the SRFI as a feature. */
  { bound: Set<string>; isBuiltIn: boolean } | { failure: string };

/** Keeps a library's names apart from those that are bound anyway. */
const PREFIX = "srfidoc-of-";

/** An expression that is true where the Scheme claims an SRFI as a feature. */
export function featureTest(srfi: number): string {
  return `(srfidoc-try
  (lambda () (eval '(cond-expand (srfi-${srfi} #t) (else #f)) (srfidoc-environment '())))
  (lambda (raised) #f))`;
}

/** Which of `names` the library exports. With `srfi`, a built-in SRFI stands in for the library. */
export async function boundNames(
  scheme: Scheme,
  library: string,
  names: readonly string[],
  srfi?: number,
): Promise<Binding> {
  const setup = `
(define srfidoc-failure #f)
(define srfidoc-scope
  (srfidoc-try (lambda () (srfidoc-environment '((prefix ${library} ${PREFIX}))))
               (lambda (raised) (set! srfidoc-failure (list (srfidoc-explain raised))) #f)))
(define srfidoc-built-in (and srfidoc-failure ${srfi === undefined ? "#f" : featureTest(srfi)}))
(if srfidoc-built-in (set! srfidoc-scope (srfidoc-environment '())))
(define (srfidoc-look-up name)
  (let ((symbol (string->symbol (string-append (if srfidoc-built-in "" "${PREFIX}") name))))
    (list (if (and srfidoc-scope (srfidoc-bound? symbol srfidoc-scope)) 'yes 'no))))`;
  const steps = names.map((name) => `(srfidoc-look-up ${printString(name)})`);
  const result = await runScript(scheme, {
    setup,
    steps: ["(cons (if srfidoc-built-in 'yes 'no) (or srfidoc-failure '()))", ...steps],
  });
  if ("failure" in result) return { failure: `importing it ${result.failure}` };
  const [[builtIn, failure] = [], ...answers] = result.answers.map((answer) =>
    "fields" in answer ? answer.fields : [],
  );
  const isBuiltIn = builtIn === "yes";
  if (failure !== undefined && !isBuiltIn) return { failure: failure.replace(/\s+/g, " ").trim() };
  const bound = names.filter((_, index) => answers[index]?.[0] !== "no");
  return { bound: new Set(bound), isBuiltIn };
}
