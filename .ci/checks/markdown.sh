#!/usr/bin/env bash
# Holds the Markdown figures, and gives our Markdown to the site generators that really read it.
set -euo pipefail

out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT

inputs=(fixtures/demo fixtures/manual/*.html)
if [ -d ../shared/corpus ]; then inputs+=(../shared/corpus); fi

for dialect in markdown gfm; do
  node dist/bin/srfidoc.js render "${inputs[@]}" --to "$dialect" --out-dir "$out/$dialect" \
    2>"$out/messages" || { cat "$out/messages" >&2 && exit 1; }
done

node .ci/checks/markdown/mdx.js gfm "$out"/gfm/*.md &
gfm=$!
node .ci/checks/markdown/mdx.js markdown "$out"/markdown/*.md
wait "$gfm"

# The fixtures, and documents with nested lists, tables of code, formulas and clashing ids.
shopt -s nullglob extglob
node .ci/checks/markdown/mkdocs.js markdown "$out"/markdown/srfi-@(1|13|14|41|84|110|122|99?).md
node .ci/checks/markdown/mkdocs.js gfm "$out"/gfm/srfi-@(1|14|64|170|99?).md

if [ -d ../shared/corpus ]; then ../shared/tools/score.py markdown --output "$out/markdown"; fi
