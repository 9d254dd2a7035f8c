import { words } from "./words.js";

const REPORTS = `
  abs and angle append apply assert assoc assp assq assv begin binary-port? boolean=? boolean? bytevector
  bytevector-append bytevector-copy bytevector-copy! bytevector-fill! bytevector-length
  bytevector-u8-ref bytevector-u8-set! bytevector-s8-ref bytevector-s8-set! bytevector=? bytevector?
  call-with-current-continuation call-with-input-file call-with-output-file call-with-port
  call-with-values call/cc case case-lambda ceiling char->integer char-alphabetic? char-downcase
  char-foldcase char-lower-case? char-numeric? char-ready? char-titlecase char-upcase char-upper-case?
  char-whitespace? char? close-input-port close-output-port close-port command-line complex? cond
  cond-expand condition condition? cons cons* current-error-port current-input-port current-jiffy
  current-output-port current-second datum->syntax define define-condition-type define-enumeration
  define-library define-record-type define-syntax define-values delay delay-force delete-file
  denominator digit-value display do dynamic-wind else emergency-exit environment eof-object
  eof-object? eq? equal? equal-hash eqv? error error? error-object-irritants error-object-message
  error-object? eval even? exact exact->inexact exact-integer-sqrt exact-integer? exact? exists exit
  exp expt features file-error? file-exists? filter find finite? fixnum? flonum? floor floor-quotient
  floor-remainder floor/ flush-output-port fold-left fold-right for-all for-each force
  free-identifier=? bound-identifier=? gcd generate-temporaries get-environment-variable
  get-environment-variables get-output-bytevector get-output-string guard identifier-syntax
  identifier? if imag-part import include include-ci inexact inexact->exact inexact? infinite?
  input-port-open? input-port? integer->char integer? interaction-environment jiffies-per-second
  lambda lcm length let let* let*-values let-syntax let-values letrec letrec* letrec-syntax list
  list->string list->vector list-copy list-ref list-set! list-sort list-tail list? load log magnitude
  make-bytevector make-list make-parameter make-polar make-promise make-rectangular make-string
  make-variable-transformer make-vector map max member memp memq memv min modulo nan? negative?
  newline not null-environment null? number->string number? numerator odd? open-binary-input-file
  open-binary-output-file open-input-bytevector open-input-file open-input-string
  open-output-bytevector open-output-file open-output-string or output-port-open? output-port? pair?
  parameterize partition peek-char peek-u8 port? positive? procedure? promise? quasiquote quasisyntax
  quote quotient raise raise-continuable rational? rationalize read read-bytevector read-bytevector!
  read-char read-error? read-line read-string read-u8 real-part real? record? remainder remove remp
  remq remv reverse round scheme-report-environment set! set-car! set-cdr! sqrt square string
  string->list string->number string->symbol string->utf8 string->vector string-append string-ci-hash
  string-copy string-copy! string-downcase string-fill! string-foldcase string-for-each string-hash
  string-length string-map string-ref string-set! string-titlecase string-upcase string? substring
  symbol->string symbol-hash symbol=? symbol? syntax syntax->datum syntax-case syntax-error
  syntax-rules syntax-violation textual-port? truncate truncate-quotient truncate-remainder truncate/
  u8-ready? unless unquote unquote-splicing unsyntax unsyntax-splicing utf8->string values vector
  vector->list vector->string vector-append vector-copy vector-copy! vector-fill! vector-for-each
  vector-length vector-map vector-ref vector-set! vector-sort vector-sort! vector? when
  with-exception-handler with-input-from-file with-output-to-file with-syntax write write-bytevector
  write-char write-shared write-simple write-string write-u8 zero?
  bitwise-and bitwise-if bitwise-ior bitwise-not bitwise-xor get-char get-datum get-line get-u8
  put-char put-datum put-string put-u8 hashtable-ref hashtable-set! hashtable-delete! hashtable?
  port-position set-port-position!`;

const COMPARISONS = ["char", "char-ci", "string", "string-ci", "fx", "fl"].flatMap((type) =>
  ["=?", "<?", ">?", "<=?", ">=?"].map((relation) => type + relation),
);

const NAMES = new Set([...words(REPORTS), ...COMPARISONS]);

/** Whether R7RS, or the commonly used part of R6RS, defines a name. */
export function isStandardName(name: string): boolean {
  return NAMES.has(name) || /^(?:c[ad]{1,4}r|[-+*/=<>]|[<>]=|=>|\.\.\.|_)$/.test(name);
}
