#!/usr/bin/env bash
# Gives each export to a program that reads its format: the schemas, Guile, Emacs and Neovim.
set -euo pipefail

collection=fixtures/demo
if [ -d ../shared/corpus ]; then collection=../shared/corpus; fi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

for format in json jsonl editor scheme-index sexp ctags; do
  node dist/bin/srfidoc.js index "$collection" --format "$format" -o "$work/$format"
done
all=$(grep -c . "$work/jsonl")
# The exports for completion and jumping leave notation out.
bindings=$(grep -vc '"importable":false' "$work/jsonl")

agree() {
  local expected=${3:-$all}
  echo "$1: $2 of $expected definitions"
  [ "$2" = "$expected" ]
}

valid() { node scripts/validate-export.js "$1" "$work/$1"; }
for format in json jsonl; do agree "$format fits its schema" "$(valid $format)"; done
for format in editor scheme-index; do agree "$format fits its schema" "$(valid $format)" "$bindings"; done

agree "Guile reads sexp" "$(guile-3.0 --no-auto-compile -c '
  (define (field key alist) (cdr (assq key alist)))
  (define index (call-with-input-file (cadr (command-line)) read #:encoding "UTF-8"))
  (define (names document)
    (map (lambda (each) (field (quote name) each)) (field (quote definitions) document)))
  (display (length (filter string? (apply append (map names (field (quote documents) index))))))
' "$work/sexp")"

if command -v emacs >/dev/null; then
  agree "Emacs reads sexp" "$(INDEX="$work/sexp" emacs -Q --batch --eval '
    (with-temp-buffer
      (insert-file-contents (getenv "INDEX"))
      (let ((count 0))
        (dolist (document (alist-get (quote documents) (read (current-buffer))))
          (dolist (each (alist-get (quote definitions) document))
            (when (stringp (alist-get (quote name) each)) (setq count (1+ count)))))
        (princ count)))')"
fi

if command -v nvim >/dev/null; then
  agree "Neovim jumps by ctags" "$(WORK="$work" nvim --clean --headless -n \
    -c 'luafile .ci/checks/tag-jumps.lua' -c 'qall!')" "$bindings"
fi
