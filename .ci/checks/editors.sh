#!/usr/bin/env bash
# Uses the language server from each editor that is installed, set up as docs/editors.md says.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
checks="$PWD/.ci/checks"

first_fence() {
  awk -v start='```'"$1" '$0 == start { on = 1; next } on && $0 == "```" { exit } on' docs/editors.md
}
first_fence lua >"$work/init.lua"
first_fence elisp >"$work/init.el"

mkdir "$work/bin" "$work/srfi"
ln -s "$PWD/dist/bin/srfidoc.js" "$work/bin/srfidoc"
cp -R fixtures/demo/srfi-999 "$work/srfi"
sed 's/Returns a new, empty/Returns a a new, empty/' fixtures/demo/srfi-999/srfi-999.html >"$work/srfi-999.html"
sed 's/(name \. "tally?")/(name. "tally?")/' fixtures/demo/srfi-999/srfi.999.scm >"$work/spec.scm"
printf '%s\n' '(import (prefix (srfi 999) t:))' '(define (count! votes)' '  (t:tally-add! votes t:tally-m' >"$work/program.scm"

export PATH="$work/bin:$PATH" SRFI_HOME="$work/srfi" XDG_CACHE_HOME="$work/cache"
cd "$work"

if command -v nvim >/dev/null; then
  nvim --headless -n -i NONE -u init.lua -c "luafile $checks/neovim.lua" -c cquit
else
  echo "Neovim is not installed"
fi

if emacs --batch --eval "(require 'eglot)" 2>/dev/null; then
  emacs --batch -l init.el -l "$checks/eglot.el"
else
  echo "Eglot is not installed"
fi
