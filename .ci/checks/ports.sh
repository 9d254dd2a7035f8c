#!/usr/bin/env bash
# Real implementations: every tree is read, known gaps are found, and the running Schemes agree.
set -euo pipefail
[ -d ../shared ] || exit 0
. .ci/chibi.sh

srfidoc() { node dist/bin/srfidoc.js "$@"; }
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
corpus=../shared/corpus
ports=../shared/ports
guile=$(guile -c '(display (%library-dir))')
chez=/usr/share/r6rs/srfi

# Lists the findings on a tree as "rule subject". Exit code 2 would mean that it was refused.
findings() {
  { srfidoc check "$1" --against "$corpus" --all-names --format json || [ $? = 1 ]; } | node -e '
    for (const { rule, subject } of JSON.parse(fs.readFileSync(0)).findings) console.log(rule, subject);'
}
expect() { grep -qxF "$2" "$work/$1" || { echo "not found in $1: $2" && exit 1; }; }

for tree in "$ports"/* "$guile" "$chez"; do findings "$tree" >"$work/$(basename "$tree")"; done
if grep '^spec-' "$work"/*; then exit 1; fi
expect chibi "export-missing flquotient"
expect chibi "export-missing u8vector-unfold!"
expect srfi "export-missing hash-table-walk"

srfidoc coverage "$ports/chibi" "$guile" "Chez=$chez" --scheme chibi --scheme guile --scheme chez \
  --against "$corpus" --format json -o "$work/coverage.json"
node scripts/compare-coverage.js "$work/coverage.json" 99
