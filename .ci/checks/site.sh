#!/usr/bin/env bash
# Builds the site, follows its links, drives it in Chromium, and holds the figure of search.
set -euo pipefail

out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
srfidoc() { node dist/bin/srfidoc.js "$@" 2>"$out/messages" || { cat "$out/messages" >&2 && exit 1; }; }

srfidoc render fixtures/demo fixtures/manual/awkward.html fixtures/site --to html --out-dir "$out/a path/demo"
srfidoc render fixtures/demo --to html -o "$out/alone.html"
node .ci/checks/site/check-files.js "$out/a path/demo"
node .ci/checks/site/drive-demo.js "$out/a path/demo" "$out/alone.html"

[ -d ../shared/corpus ] || exit 0
srfidoc render ../shared/corpus --to html --out-dir "$out/corpus"
node .ci/checks/site/check-files.js "$out/corpus"
node .ci/checks/site/drive-corpus.js "$out/corpus"
srfidoc index ../shared/corpus -o "$out/index.json"
node scripts/score-search.js "$out/index.json"
