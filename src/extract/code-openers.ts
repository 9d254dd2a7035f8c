/** Forms that open sample code far more often than a document redefines them. */
export const CODE_OPENERS: ReadonlySet<string> = new Set(
  (
    "define define* define-syntax define-record-type define-values define-library library import " +
    "export lambda let let* letrec letrec* let-values let*-values let-syntax begin if cond case " +
    "do set! and or not quote values apply call-with-values display syntax-rules syntax-case " +
    "else use use-modules require load"
  ).split(" "),
);
