#!/usr/bin/env bash
# Runs the demo's examples, and those of the real SRFIs where they are at hand, on real Schemes.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
srfidoc="node dist/bin/srfidoc.js"

$srfidoc test fixtures/demo --sample --scheme guile

[ -d ../shared/corpus ] || exit 0
. .ci/chibi.sh
corpus=../shared/corpus

$srfidoc examples $corpus -o "$work/examples.json"
../shared/tools/score.py examples --output "$work/examples.json"

# run NAME ARGUMENT..., where examples that fail are no failure of ours.
run() { $srfidoc test "${@:2}" --timeout 5 --format json >"$work/$1.json" 2>/dev/null || [ $? = 1 ]; }
for scheme in guile chez chibi; do run $scheme $corpus --scheme $scheme; done
run chibi-sample ../shared/repositories --scheme chibi --sample
run chez-sample ../shared/repositories/srfi-{41,212,241} --scheme chez --sample
for preset in mit:mit-scheme chicken:csi gambit:gsi; do
  if command -v "${preset#*:}" >/dev/null; then run "${preset%:*}" $corpus/srfi-{1,16,88} --scheme "${preset%:*}"; fi
done

# The suites that implementers commit, portable and for R6RS.
$srfidoc examples $corpus/srfi-1 --format srfi-64 -o "$work/r7rs.scm"
$srfidoc examples $corpus/srfi-133 --format srfi-64 --scheme chez -o "$work/chez.scm"
(cd "$work" && guile --no-auto-compile --r7rs r7rs.scm >r7rs.txt 2>&1 && chezscheme --script chez.scm >chez.txt)

node .ci/checks/examples/check-runs.js "$work"
