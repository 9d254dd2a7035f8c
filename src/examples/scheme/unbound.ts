/** How Schemes say that a name has no binding. */
const PHRASES = ["nbound", "ndefined variable", "ndefined identifier", "not bound", "not defined"];

/** The text of whatever was raised, and what it tells of a name. */
export const MESSAGES = String.raw`
(define (srfidoc-written object)
  (let ((port (open-output-string)))
    (write object port)
    (get-output-string port)))

(define (srfidoc-message raised)
  (let ((said (srfidoc-explain raised)))
    (if (and (string? said) (not (eq? said raised))) said (srfidoc-written said))))

(define (srfidoc-find wanted? items)
  (and (pair? items) (if (wanted? (car items)) (car items) (srfidoc-find wanted? (cdr items)))))

(define (srfidoc-contains? text part)
  (let loop ((start 0) (end (string-length part)))
    (and (<= end (string-length text))
         (or (string=? part (substring text start end)) (loop (+ start 1) (+ end 1))))))

(define (srfidoc-unbound? message)
  (srfidoc-find (lambda (phrase) (srfidoc-contains? message phrase))
                '(${PHRASES.map((phrase) => `"${phrase}"`).join(" ")})))

(define (srfidoc-bound? name environment)
  (define (known? code)
    (srfidoc-try (lambda () (eval code environment) #t)
                 (lambda (raised) (not (srfidoc-unbound? (srfidoc-message raised))))))
  ;; Some Schemes call a keyword unbound unless it heads a form.
  (or (known? name) (known? (list name))))`;
