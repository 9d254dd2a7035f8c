/** Catching, reading and making an environment, in portable R7RS. */
export const R7RS_ENVIRONMENT = `
(define (srfidoc-try thunk handler)
  ((call-with-current-continuation
    (lambda (leave)
      (with-exception-handler
       (lambda (raised) (leave (lambda () (handler raised))))
       (lambda () (let ((value (thunk))) (lambda () value))))))))

(define (srfidoc-read text)
  (read (open-input-string (string-append "#!no-fold-case " text))))

(define (srfidoc-environment sets)
  (define (keep wanted? items)
    (cond ((null? items) '())
          ((wanted? (car items)) (cons (car items) (keep wanted? (cdr items))))
          (else (keep wanted? (cdr items)))))
  (define (imports? set)
    (srfidoc-try (lambda () (environment set) #t) (lambda (raised) #f)))
  (define (exports? set name)
    (imports? (list 'only set name)))
  (define (redefined? name)
    (pair? (keep (lambda (set) (exports? set name)) sets)))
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
