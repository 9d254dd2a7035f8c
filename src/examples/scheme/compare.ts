/** Whether a value is the one that a document shows. It keeps to what R5RS and R6RS share. */
export const COMPARE = String.raw`
;; Each is a list of a type predicate, or #f, and either a conversion or a car and a cdr.
(define srfidoc-converters '())
;; A generator gives its contents only once.
(define srfidoc-converted '())

(define (srfidoc-plain? object)
  (or (pair? object) (null? object) (number? object) (symbol? object) (string? object)
      (char? object) (boolean? object) (vector? object)))

;; What the SRFI's conversions make of an object of its own.
(define (srfidoc-contents object)
  (define (convert converter)
    (srfidoc-try
     (lambda ()
       (if (if (car converter) ((car converter) object) (not (srfidoc-plain? object)))
           (let* ((parts (map (lambda (procedure) (procedure object)) (cdr converter)))
                  (contents (if (null? (cdr parts)) (car parts) (apply cons parts))))
             (if (and (srfidoc-plain? contents) (not (equal? contents object))) (list contents) '()))
           '()))
     (lambda (raised) '())))
  (cond ((assq object srfidoc-converted) => cdr)
        (else (let loop ((rest srfidoc-converters) (found '()))
                (if (pair? rest)
                    (loop (cdr rest) (append found (convert (car rest))))
                    (begin (set! srfidoc-converted (cons (cons object found) srfidoc-converted))
                           found))))))

;; MARGINS pairs a number with the worth of its last digit.
(define (srfidoc-close? expected got margins)
  (cond ((not (eq? (exact? expected) (exact? got))) (and (zero? expected) (zero? got)))
        ((or (= expected got) (exact? expected)) (= expected got))
        ((not (= expected expected)) (not (= got got)))
        (else (let* ((size (if (real? (- expected got)) abs (eval 'magnitude srfidoc-scope)))
                     (margin (assv expected margins)))
                (< (size (- expected got))
                   (max (if margin (cdr margin) 0) (* 1e-9 (abs (size (if (real? expected) expected 1))))))))))

(define (srfidoc-same? expected got margins any-order?)
  (define (same? expected got) (srfidoc-same? expected got margins any-order?))
  (define (same-elements? expected got)
    (if (null? expected)
        (null? got)
        (let loop ((rest got) (passed '()))
          (and (pair? rest)
               (if (same? (car expected) (car rest))
                   (same-elements? (cdr expected) (append passed (cdr rest)))
                   (loop (cdr rest) (cons (car rest) passed)))))))
  (define (any-contents? wanted? object)
    (srfidoc-find wanted? (srfidoc-contents object)))
  (cond ((eq? expected 'srfidoc-true) got)
        ((and (number? expected) (number? got)) (srfidoc-close? expected got margins))
        ((and (pair? expected) (eq? (car expected) 'srfidoc-object))
         (any-contents? (lambda (contents) (same? (cdr expected) contents)) got))
        ((and any-order? (list? expected) (list? got)) (same-elements? expected got))
        ((and (pair? expected) (pair? got))
         (and (same? (car expected) (car got)) (same? (cdr expected) (cdr got))))
        ((and (vector? expected) (vector? got)) (same? (vector->list expected) (vector->list got)))
        ((equal? expected got) #t)
        (else (any-contents? (lambda (contents) (same? expected contents)) got))))

;; A copy as plain data, of at most ROOM parts. OPAQUE is applied to any object that stays closed.
(define (srfidoc-opened object room opaque)
  (let copy ((object object))
    (set! room (- room 1))
    (cond ((< room 0) '...)
          ((pair? object) (let ((head (copy (car object)))) (cons head (copy (cdr object)))))
          ((vector? object)
           (let ((items (copy (vector->list object))))
             (if (list? items) (list->vector items) object)))
          ((srfidoc-plain? object) object)
          ((null? (srfidoc-contents object)) (opaque object))
          (else (copy (car (srfidoc-contents object)))))))`;
