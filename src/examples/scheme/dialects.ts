// What each family of Schemes spells differently. A dialect opens every script, and defines:
//   (srfidoc-try thunk handler)  calls the handler, outside the thunk, with whatever was raised
//   (srfidoc-explain raised)     a string, or an object to write
//   (srfidoc-environment sets)   an environment for `eval`, with the base and these import sets
//   (srfidoc-read text)
//   (srfidoc-flush)

const PLAIN_READ = "(define (srfidoc-read text) (read (open-input-string text)))";

/** For Schemes with one top level, where imports add up. */
const SHARED_ENVIRONMENT = `
(define (srfidoc-environment sets)
  (for-each (lambda (set) (eval (list 'import set))) sets)
  (interaction-environment))`;

export const R7RS = `
(import (scheme base) (scheme eval) (scheme read) (scheme write))

(define (srfidoc-try thunk handler)
  ((call-with-current-continuation
    (lambda (leave)
      (with-exception-handler
       (lambda (raised) (leave (lambda () (handler raised))))
       (lambda () (let ((value (thunk))) (lambda () value))))))))

(define (srfidoc-explain raised)
  (if (error-object? raised)
      (let ((port (open-output-string)) (irritants (error-object-irritants raised)))
        (display (error-object-message raised) port)
        (for-each (lambda (each) (display " " port) (write each port))
                  (if (list? irritants) irritants '()))
        (get-output-string port))
      raised))

(define (srfidoc-flush) (flush-output-port (current-output-port)))

(define (srfidoc-read text)
  ;; MIT Scheme folds case unless told, and then reads the directive as an object.
  (let ((port (open-input-string (string-append "#!no-fold-case 0 " text))))
    (let skip () (if (eqv? (read port) 0) (read port) (skip)))))

(define (srfidoc-environment sets)
  (define (keep wanted? items)
    (cond ((null? items) '())
          ((wanted? (car items)) (cons (car items) (keep wanted? (cdr items))))
          (else (keep wanted? (cdr items)))))
  (define (imports? set)
    (srfidoc-try (lambda () (environment set) #t) (lambda (raised) #f)))
  (define (exports? set name)
    (and (imports? (list 'only set name))
         (srfidoc-bound? name (environment (list 'only set name)))))
  (define (redefined? name)
    (pair? (keep (lambda (set) (exports? set name)) sets)))
  ;; A library that is missing or faulty tells so at the first attempt only.
  (for-each environment sets)
  (let ((base (keep imports? '((scheme base) (scheme case-lambda) (scheme char) (scheme complex)
                               (scheme cxr) (scheme inexact) (scheme lazy) (scheme read)
                               (scheme write)))))
    (srfidoc-try
     (lambda () (apply environment (append base sets)))
     ;; Some Schemes refuse to import a name twice.
     (lambda (raised)
       (let ((hidden (keep redefined? srfidoc-standard-names)))
         (define (without-hidden library)
           (cons 'except (cons library (keep (lambda (name) (exports? library name)) hidden))))
         (apply environment (append (map without-hidden base) sets)))))))`;

export const GUILE = `
(set-port-encoding! (current-output-port) "UTF-8")
(define (srfidoc-try thunk handler) (with-exception-handler handler thunk #:unwind? #t))
(define (srfidoc-explain raised)
  (if (exception? raised)
      (call-with-output-string
       (lambda (port) (print-exception port #f (exception-kind raised) (exception-args raised))))
      raised))
(define (srfidoc-environment sets)
  (let ((module (make-fresh-user-module)))
    (set-module-duplicates-handlers! module (lookup-duplicates-handlers '(last)))
    (for-each (lambda (set) (eval (list 'import set) module))
              (append '((scheme base) (scheme char)) sets))
    module))
${PLAIN_READ}
(define (srfidoc-flush) (force-output))`;

export const CHEZ = `
;; Compiling a library takes far longer than running its examples.
(current-eval interpret)
(define (srfidoc-try thunk handler)
  ((call/cc
    (lambda (leave)
      (with-exception-handler
       (lambda (raised)
         ;; The compiler warns of a wrong call even where it is never made.
         (unless (warning? raised) (leave (lambda () (handler raised)))))
       (lambda () (let ((value (thunk))) (lambda () value))))))))
(define (srfidoc-explain raised)
  (if (condition? raised)
      (call-with-string-output-port (lambda (port) (display-condition raised port)))
      raised))
(define (srfidoc-environment sets)
  (let ((environment (copy-environment (scheme-environment) #t)))
    (for-each (lambda (set) (eval (list 'import set) environment)) sets)
    environment))
${PLAIN_READ}
(define (srfidoc-flush) (flush-output-port))`;

export const CHICKEN = `
(import (chicken condition) (chicken port))
(define (srfidoc-try thunk handler) (handle-exceptions raised (handler raised) (thunk)))
(define (srfidoc-explain raised)
  (if (condition? raised)
      (call-with-output-string (lambda (port) (print-error-message raised port)))
      raised))
${SHARED_ENVIRONMENT}
${PLAIN_READ}
(define (srfidoc-flush) (flush-output))`;

export const GAMBIT = `
(define (srfidoc-try thunk handler) (with-exception-catcher handler thunk))
(define (srfidoc-explain raised)
  (call-with-output-string '() (lambda (port) (display-exception raised port))))
${SHARED_ENVIRONMENT}
${PLAIN_READ}
(define (srfidoc-flush) (force-output))`;

export const R6RS = `
(import (rnrs) (rnrs eval))
(define srfidoc-strings '())
(define (open-output-string)
  (let-values (((port contents) (open-string-output-port)))
    (set! srfidoc-strings (cons (cons port contents) srfidoc-strings))
    port))
(define (get-output-string port) ((cdr (assq port srfidoc-strings))))
(define (srfidoc-try thunk handler) (guard (raised (#t (handler raised))) (thunk)))
(define (srfidoc-explain raised)
  (if (message-condition? raised)
      (call-with-string-output-port
       (lambda (port)
         (display (condition-message raised) port)
         (if (irritants-condition? raised) (write (condition-irritants raised) port))))
      raised))
(define (srfidoc-environment sets)
  (srfidoc-try (lambda () (apply environment '(rnrs) '(rnrs mutable-pairs) '(rnrs r5rs) sets))
               (lambda (conflict)
                 (apply environment '(only (rnrs) quote lambda define let if begin) sets))))
(define (srfidoc-read text) (read (open-string-input-port text)))
(define (srfidoc-flush) (flush-output-port (current-output-port)))`;
