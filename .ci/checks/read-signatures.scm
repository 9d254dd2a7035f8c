;; Fails unless each line of standard input is exactly one datum.
(use-modules (ice-9 rdelim))

(define (one-datum? line)
  (false-if-exception
   (call-with-input-string line
     (lambda (port)
       (and (not (eof-object? (read port)))
            (eof-object? (read port)))))))

(let loop ((good 0) (bad 0))
  (let ((line (read-line)))
    (cond ((eof-object? line)
           (format #t "read accepts ~a of ~a signatures~%" good (+ good bad))
           (exit (and (zero? bad) (positive? good))))
          ((one-datum? line) (loop (+ good 1) bad))
          (else
           (format (current-error-port) "cannot read: ~a~%" line)
           (loop good (+ bad 1))))))
