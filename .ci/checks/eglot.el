;;; Tries the features through Emacs's own interfaces.  See editors.sh for the files.  -*- lexical-binding: t -*-
(require 'eglot)
(require 'imenu)
(setq eglot-sync-connect t)

(defun await (what condition)
  (with-timeout (60 (error "Eglot: no %s" what))
    (while (not (funcall condition)) (accept-process-output nil 0.05)))
  (princ (format "Eglot: %s\n" what)))

(defun visit (file)
  (find-file file)
  (unless (eglot-current-server) (apply #'eglot (eglot--guess-contact))))

(visit "program.scm")
(search-forward "t:tally-a")
(let (hover)
  (eglot-hover-eldoc-function (lambda (text &rest _) (setq hover text)))
  (await "hover" (lambda () (string-match-p "Counts " (or hover "")))))

(let ((place (xref-item-location (car (xref-backend-definitions 'eglot "LSP identifier at point.")))))
  (await "go-to-definition"
         (lambda () (string-suffix-p "srfi-999.html" (xref-location-group place)))))

(end-of-line)
(pcase-let ((`(,start ,end ,table . ,_) (eglot-completion-at-point)))
  (await "completion"
         (lambda () (member "t:tally-min" (all-completions (buffer-substring start end) table)))))

(dolist (file '("spec.scm" "srfi-999.html"))
  (visit file)
  (flymake-start)
  (await (concat "finding in " file) #'flymake-diagnostics)
  (await (concat "outline of " file)
         (lambda () (string-match-p "tally-count" (format "%s" (eglot-imenu))))))
