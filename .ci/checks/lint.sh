#!/usr/bin/env bash
# The linter and the annotator on real documents.
set -euo pipefail

shared=../shared
srfidoc() { node dist/bin/srfidoc.js "$@"; }
[ -d "$shared/corpus" ] || { echo "lint: skipped, since $shared is not there"; exit 0; }

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

"$shared/tools/score.py" errata --at-least caught=90
"$shared/tools/score.py" fixes --at-least caught=35

# Made-up documents that are right. One has a wrong tag, which `--fix` must leave alone.
cp -r "$shared/cases/lint" "$work/cases"
chmod -R u+w "$work/cases"
mv "$work/cases/fix-drops-code-font" "$work/unfixed"
srfidoc lint --fix "$work/unfixed/srfi-999" >/dev/null 2>&1
diff -r "$shared/cases/lint/fix-drops-code-font" "$work/unfixed"
srfidoc annotate --write "$work/cases/annotate-makes-errors/srfi-999" 2>/dev/null
srfidoc lint --quiet --max-warnings 0 "$work"/cases/*/srfi-999
echo "the cases are clean"

srfidoc lint "$shared/corpus" --format json >"$work/findings.json" || [ $? -eq 1 ]
node .ci/checks/lint/check-corpus-findings.js "$work/findings.json"

# The template, filled in as an author and then the editor would.
mkdir "$work/srfi-999"
touch "$work/srfi-999/srfi-minus-999-sample.scm"
node .ci/checks/lint/fill-template.js "$shared/corpus/srfi-common/srfi-template.html" \
  >"$work/srfi-999/srfi-999.html"
findings=$(srfidoc lint "$work/srfi-999" || echo "exit code $?")
[ -z "$findings" ] || { echo "$findings"; exit 1; }
echo "the filled-in template is clean"

cp -r "$shared/corpus" "$work/annotated"
chmod -R u+w "$work/annotated"
srfidoc annotate --write "$work/annotated" 2>"$work/said.txt"
srfidoc annotate "$work/annotated" >"$work/second.diff"
srfidoc lint "$work/annotated" --format json >"$work/annotated.json" || [ $? -eq 1 ]
node .ci/checks/lint/check-no-new-findings.js "$work/findings.json" "$work/annotated.json"
srfidoc index "$shared/corpus" -o "$work/before.json"
srfidoc index "$work/annotated" --marked-only -o "$work/after.json"
node .ci/checks/lint/check-round-trip.js "$work/before.json" "$work/after.json"

# A second run may mark only where the first left a line to the author.
for name in $(sed -n 's|^+++ .*/\(srfi-[0-9]*\.html\).*|\1|p' "$work/second.diff"); do
  grep -q "/$name: a line with" "$work/said.txt" || { echo "a second run changes $name"; exit 1; }
  echo "annotate leaves a line of $name to its author"
done
echo "a second run of annotate changes nothing else"
