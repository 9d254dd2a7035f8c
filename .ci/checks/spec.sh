#!/usr/bin/env bash
# Spec files: the reader against Guile, upstream's files, generated specs and inferred types.
set -euo pipefail

srfidoc() { node dist/bin/srfidoc.js "$@"; }
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

node scripts/compare-reader.js fixtures/spec/*.scm

[ -d ../shared ] || exit 0
upstream=../shared/scheme-index
corpus=../shared/corpus

node scripts/compare-reader.js "$upstream"/{types,filters}/*.scm ../shared/examples/*.scm

# Runs `check`, and lists its errors as "file rule message".
errors() {
  { srfidoc check "$@" --format json || [ $? = 1 ]; } | node -e '
    for (const { path, rule, severity, message } of JSON.parse(fs.readFileSync(0)).findings) {
      if (severity === "error") console.log(path.split("/").pop(), rule, message);
    }'
}

# Taken by themselves, upstream's files have one error.
errors "$upstream" "$upstream"/types/*.scm | cut -d' ' -f1,2 | diff - <(echo srfi.180.scm spec-name)

errors "$upstream/types/index.scm" --against "$corpus" >"$work/drift"
while read -r fault; do
  grep -qF "$fault" "$work/drift" || { echo "not found: $fault" && exit 1; }
done <<'FAULTS'
srfi.126.scm spec-near-miss `hashtable-entry-list`
srfi.98.scm spec-extra SRFI 98 does not define `getenv`
srfi.69.scm spec-arity `hash-table-set!`
srfi.113.scm spec-arity `set->bag!`
srfi.190.scm spec-kind `yield`
FAULTS

srfidoc render "$corpus" --to scheme-index --out-dir "$work/specs" 2>"$work/log" || { cat "$work/log" && exit 1; }
errors "$work/specs" --strict --against "$corpus" | diff - /dev/null
node scripts/compare-reader.js "$work"/specs/*.scm

node scripts/measure-types.js "$corpus" "$upstream/types/index.scm" --agreement 96 --coverage 82
