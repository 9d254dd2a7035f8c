#!/usr/bin/env bash
# Holds the figures of wiki input, and gives our svnwiki to Guile's reader, to CHICKEN's parser and to us.
set -euo pipefail

out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
srfidoc() { node dist/bin/srfidoc.js "$@" 2>"$out/messages" || { cat "$out/messages" >&2 && exit 1; }; }

inputs=(fixtures/demo fixtures/manual/*.html)
[ ! -d ../shared/corpus ] || inputs+=(../shared/corpus)

srfidoc render "${inputs[@]}" --to svnwiki --out-dir "$out/wiki"
cat "$out"/wiki/*.wiki |
  sed -nE 's:^<(procedure|macro|constant|parameter|record)>(.*)</\1>$:\2:p' |
  LC_ALL=C.UTF-8 guile-3.0 --no-auto-compile .ci/checks/read-signatures.scm

srfidoc index "${inputs[@]}" -o "$out/originals.json"
srfidoc index "$out/wiki" -o "$out/read-back.json"
node .ci/checks/manuals/same-names.js "$out/originals.json" "$out/read-back.json"

[ -d ../shared/corpus ] || exit 0
../shared/tools/score.py wiki
find "$out/wiki" -name '*.wiki' -print0 |
  (cd ../shared/svnwiki-parser && xargs -0 -n 55 -P 2 csi -s wikiparse.scm)
node .ci/checks/manuals/read-back.js svnwiki ../shared/corpus "$out/wiki"
