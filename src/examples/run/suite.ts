// The examples of documents as an SRFI 64 test suite that needs nothing of srfidoc.
import { printString } from "../../sexp/print.js";
import type { Runnable } from "../find/find-examples.js";
import { preamble } from "../scheme/preamble.js";
import { RUNTIME } from "../scheme/runtime.js";
import { beginCall, checkArguments, standardNamesOf, type Target } from "./calls.js";
import { isCheckable, type Plan } from "./plan.js";
import { reasonToSkip, SKIP_REASONS } from "./verdict.js";

export interface SuiteOptions {
  dialect: string;
  targetOf(plan: Plan): Target;
  /** The library of SRFI 64 itself. */
  testLibrary: string;
  allowSystem?: boolean;
}

const TEST_FORMS = String.raw`
(define (srfidoc-skip name)
  (test-skip 1)
  (test-assert name #f))

;; EXPECTS is value, raise, or conditional where another value is no fault.
(define (example name expects . arguments)
  (let* ((outcome (apply srfidoc-check arguments))
         (status (car outcome)))
    (cond ((or (memq status '(unreadable incomparable))
               (and (eq? status 'unbound) (not (memq (cadr outcome) srfidoc-own-names)))
               (and (not (eq? status 'passed)) (eq? expects 'conditional)))
           (srfidoc-skip name))
          ((memq expects '(value conditional)) (test-equal name '(passed) outcome))
          (else (test-equal name 'raised status)))))

(define (examples-of name failure run)
  (test-begin name)
  (if failure (test-equal "import" #f failure) (run))
  (test-end name))`;

/** Several documents make one suite, with a group for each. */
export function writeSuite(plans: readonly Plan[], options: SuiteOptions): string {
  const standardNames = [...new Set(plans.flatMap(standardNamesOf))];
  const groups = plans.map((plan) => group(plan, options));
  const whole = plans.length > 1 ? ['(test-begin "srfi")', ...groups, '(test-end "srfi")'] : groups;
  return `${[
    ...plans.map(notice),
    comment("Written by `srfidoc examples --format srfi-64`. The examples are at the end."),
    `(import ${options.testLibrary})\n${preamble(options.dialect, standardNames)}`,
    RUNTIME.trim(),
    TEST_FORMS.trim(),
    ...whole,
  ].join("\n\n")}\n`;
}

function notice({ metadata: { srfi, title, url, copyright, license } }: Plan): string {
  const source = [srfi === null ? null : `SRFI ${srfi}`, title].filter(Boolean).join(": ");
  const paragraphs = [`The examples of ${source || "a draft"}`, url, copyright, license?.text];
  const wrapped = paragraphs.filter(Boolean).join("\n\n");
  return comment(
    wrapped.replace(/(.{1,90})(?: +|$)(?=(.?))/gm, (_, line, next) => line + (next && "\n")),
  );
}

function comment(text: string): string {
  return text.replace(/^/gm, ";; ").replace(/ +$/gm, "");
}

function group(plan: Plan, { targetOf, allowSystem }: SuiteOptions): string {
  const target = targetOf(plan);
  const name = `srfi-${plan.metadata.srfi ?? "draft"}`;
  const seen = new Map<number, number>();
  const test = (runnable: Runnable): string => {
    const { line, expects } = runnable.example;
    const count = (seen.get(line) ?? 0) + 1;
    seen.set(line, count);
    const title = printString(`${name} line ${line}${count > 1 ? ` (${count})` : ""}`);
    // What is merely an error cannot fail, and may never end.
    const isMereError = expects === "error" && !runnable.mustRaise;
    const reason = reasonToSkip(runnable, allowSystem) ?? (isMereError && "need-not-raise");
    if (reason) return `${comment(SKIP_REASONS[reason])}\n(srfidoc-skip ${title})`;
    if (!runnable.isWhole) return `(test-assert ${title} #f) ; Its parentheses never close.`;
    const kind = expects === "error" ? "raise" : runnable.isConditional ? "conditional" : "value";
    return `(example ${title} '${kind}\n ${checkArguments(runnable, target).join("\n ")})`;
  };
  const tests = plan.examples.filter(isCheckable).map(test);
  return `(examples-of "${name}"\n${beginCall(plan, target)}\n(lambda ()\n\n${[...tests, "#t"].join("\n\n")}))`;
}
