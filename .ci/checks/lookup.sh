#!/usr/bin/env bash
# Looks names up on a pseudo-terminal, and in the real SRFIs where they are at hand.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export XDG_CACHE_HOME="$work" SRFI_HOME=fixtures/demo TERM=xterm
unset NO_COLOR FORCE_COLOR PAGER
srfidoc="node dist/bin/srfidoc.js"

# expect WHAT PATTERN OUTPUT, where a pattern that starts with ! must not match.
expect() {
  local wanted=yes found=no
  if [[ $2 == !* ]]; then wanted=no; fi
  if [[ $3 == *"${2#!}"* ]]; then found=yes; fi
  if [ $wanted = $found ]; then echo "ok: $1"; else printf 'FAILED: %s\n%s\n' "$1" "$3" && exit 1; fi
}

# on_terminal ROWS COMMAND
on_terminal() {
  script --quiet --return --command "stty rows $1 cols 40; $2" /dev/null </dev/null
}

if script --version 2>/dev/null | grep -q util-linux; then
  show="$srfidoc show tally-min"
  expect "colour on a terminal" $'\e[1m' "$(on_terminal 50 "$show")"
  plain=$(on_terminal 50 "NO_COLOR=1 PAGER='sed s/^/paged/' $show")
  expect "NO_COLOR" $'!\e[' "$plain"
  expect "the terminal's width" $'Returns the object that tally has\r\n' "$plain"
  expect "no pager for what fits" '!paged' "$plain"
  expect "PAGER" paged "$(on_terminal 5 "PAGER='sed s/^/paged/' $show")"
  expect "a missing pager loses nothing" srfi-999.html "$(on_terminal 5 "PAGER=no-such-pager $show")"
fi

[ -d ../shared/corpus ] || exit 0
export SRFI_HOME=../shared/corpus
expect "show fold" "(fold kons knil clist1 clist2 ...)" "$($srfidoc show fold)"
expect "show stirng-index" "did you mean string-index?" "$($srfidoc show stirng-index 2>&1 || true)"
expect "search hash" $'\n  hash  ' "$($srfidoc search hash | sed -n 1,2p)"
changes=$($srfidoc diff "$SRFI_HOME/srfi-64/srfi-64-1.3.html" 64 || true)
expect "diff finds swapped parameters" "test-eqv: test-expr and expected have changed places" "$changes"
expect "diff finds a rename" "test-match-name: likely renamed from test-match-named" "$changes"
