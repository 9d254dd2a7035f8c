import { COMPARE } from "./compare.js";

/** Reads and evaluates examples one at a time, so that a bad one cannot spoil the script. */
export const RUNTIME = String.raw`
(define srfidoc-sets '())
(define srfidoc-scope #f)
(define srfidoc-own-names '())
;; Libraries that may lend an example a name, each with a cell for its environment.
(define srfidoc-lenders '())
${COMPARE}

(define (srfidoc-failure thunk)
  (srfidoc-try (lambda () (thunk) #f) srfidoc-message))

;; Imports the first of LIBRARIES, unless FEATURE is built in, and those of the rest that exist.
;; Returns #f, or why it could not.
(define (srfidoc-begin libraries feature own-names lenders converters)
  (define (failure-of library)
    (srfidoc-failure (lambda () (srfidoc-environment (list library)))))
  (define (value-of name)
    (srfidoc-try (lambda () (eval name srfidoc-scope)) (lambda (raised) #f)))
  (define (built-in?)
    (srfidoc-try (lambda () (eval (list 'cond-expand (list feature #t) '(else #f))
                                  (srfidoc-environment '())))
                 (lambda (raised) #f)))
  (let* ((failures (map failure-of libraries))
         (sets (apply append (map (lambda (library failure) (if failure '() (list library)))
                                  libraries failures))))
    (if (and (car failures) (not (and feature (built-in?))))
        (car failures)
        (srfidoc-failure
         (lambda ()
           (set! srfidoc-sets (reverse sets))
           (set! srfidoc-scope (srfidoc-environment srfidoc-sets))
           (set! srfidoc-own-names own-names)
           (set! srfidoc-lenders (map (lambda (library) (vector library #f)) lenders))
           (set! srfidoc-converters
                 (map (lambda (names) (map value-of names)) converters)))))))

(define (srfidoc-borrow name)
  (define (lends? lender)
    (if (not (vector-ref lender 1))
        (vector-set! lender 1 (srfidoc-try (lambda () (srfidoc-environment (list (vector-ref lender 0))))
                                           (lambda (raised) 'absent))))
    (and (not (eq? (vector-ref lender 1) 'absent)) (srfidoc-bound? name (vector-ref lender 1))))
  (let ((lender (and (not (memq name srfidoc-own-names)) (srfidoc-find lends? srfidoc-lenders))))
    (and lender
         (not (srfidoc-failure
               (lambda ()
                 (let ((sets (cons (list 'only (vector-ref lender 0) name) srfidoc-sets)))
                   (set! srfidoc-scope (srfidoc-environment sets))
                   (set! srfidoc-sets sets)))))
         (srfidoc-bound? name srfidoc-scope))))

;; PROGRAM is the text of a procedure, which calls its argument once its prerequisites have run.
;; Returns (values . objects), (unbound name), or unreadable, unprepared or raised with a message.
(define (srfidoc-run program names)
  (define stage 'unreadable)
  (define (unbound-among names)
    (srfidoc-find (lambda (name) (not (srfidoc-bound? name srfidoc-scope))) names))
  (define (named-in message)
    (apply append (map (lambda (name)
                         (if (srfidoc-contains? message (symbol->string name)) (list name) '()))
                       names)))
  (srfidoc-try
   (lambda ()
     (let ((code (srfidoc-read program)))
       (set! stage 'raised)
       (let ((procedure (eval code srfidoc-scope)))
         (set! stage 'unprepared)
         (call-with-values (lambda () (procedure (lambda () (set! stage 'raised))))
           (lambda objects (cons 'values objects))))))
   (lambda (raised)
     (let* ((message (srfidoc-message raised))
            (name (and (srfidoc-unbound? message) (unbound-among (named-in message)))))
       (cond ((not name) (list stage message))
             ((srfidoc-borrow name) (srfidoc-run program names))
             (else (list 'unbound name)))))))

;; A value is the text of a datum, or a list of the text of a program that makes it.
;; Returns a list of the objects, or #f where this Scheme cannot make them.
(define (srfidoc-expected texts names)
  (define (give-up object) (error 'expected "nothing to compare"))
  (define (object-of text)
    (if (string? text)
        (srfidoc-read text)
        (let ((outcome (srfidoc-run (car text) names)))
          (if (eq? (car outcome) 'values) (srfidoc-opened (cadr outcome) 100000 give-up) (give-up #f)))))
  (srfidoc-try (lambda () (map object-of texts)) (lambda (raised) #f)))

;; Returns a status and its details. Any of PROGRAMS may give any of ALTERNATIVES.
;; NAMES are those that the programs import, as strings. The first OPERATORS of them must be bound.
(define (srfidoc-check programs names operators alternatives margins any-order?)
  (define symbols (map string->symbol names))
  (define (matches? expected got)
    (or (and (= (length expected) (length got))
             (not (memq #f (map (lambda (one other) (srfidoc-same? one other margins any-order?))
                                expected got))))
        ;; Several values, written as a list.
        (and (= (length expected) 1) (> (length got) 1) (srfidoc-same? (car expected) got margins #f))
        ;; The elements of a stream or the like, written in a row.
        (and (= (length got) 1) (srfidoc-same? (cons 'srfidoc-object expected) (car got) margins #f))))
  (define (judge got)
    (let ((expected (map (lambda (texts) (srfidoc-expected texts symbols)) alternatives)))
      (cond ((srfidoc-find (lambda (each) (and each (matches? each got))) expected) '(passed))
            ((and (pair? expected) (not (car expected))) '(incomparable))
            (else (cons 'differs (map (lambda (each) (srfidoc-written (srfidoc-opened each 200 values))) got))))))
  ;; Where a macro is missing, its operands raise errors that mislead.
  (define (missing-operator)
    (let loop ((rest symbols) (count operators))
      (cond ((= count 0) #f)
            ((srfidoc-bound? (car rest) srfidoc-scope) (loop (cdr rest) (- count 1)))
            (else (car rest)))))
  (define (attempt program)
    (set! srfidoc-converted '())
    (let* ((outcome (srfidoc-run program symbols))
           (missing (and (memq (car outcome) '(raised unprepared unbound)) (missing-operator))))
      (cond ((eq? (car outcome) 'values) (judge (cdr outcome)))
            ((not missing) outcome)
            ((srfidoc-borrow missing) (attempt program))
            (else (list 'unbound missing)))))
  (let loop ((rest programs) (first #f))
    (if (null? rest)
        first
        (let ((outcome (attempt (car rest))))
          (if (eq? (car outcome) 'passed)
              outcome
              (loop (cdr rest) (if (and first (not (eq? (car first) 'unprepared))) first outcome)))))))`;
