#!/usr/bin/env bash
# Holds the Markdown figures, and gives each format to the programs that really read it.
set -euo pipefail

out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT

inputs=(fixtures/demo fixtures/manual/*.html)
if [ -d ../shared/corpus ]; then
  inputs+=(../shared/corpus)
  ../shared/tools/score.py markdown
fi

render() {
  local folder=$1
  shift
  node dist/bin/srfidoc.js render "${inputs[@]}" --out-dir "$out/$folder" "$@" 2>"$out/messages" ||
    { cat "$out/messages" >&2 && exit 1; }
}

count() { find "$out/$1" -type f -name "$2" | wc -l; }

# Each manual by itself, and then all of them as fragments of one.
render texinfo --to texinfo
find "$out/texinfo" -name '*.texi' -print0 |
  xargs -0 -n 25 -P 2 makeinfo --no-split --output "$out/texinfo/"
render fragments --to texinfo --reference --split --heading-level 2
makeinfo --no-split -I "$out/fragments" --output "$out/all.info" "$out/fragments/index.texi"
echo "makeinfo accepts $(count texinfo '*.texi') manuals, and $(count fragments '*.texi') files as one"

render man/whole --to man
render man/split --to man --split
find "$out/man" -name '*.3scm' -print0 | xargs -0 mandoc -T lint -W error
echo "mandoc accepts $(count man '*.3scm') pages"

render wiki --to svnwiki
cat "$out"/wiki/*.wiki |
  sed -nE 's:^<(procedure|macro|constant|parameter|record)>(.*)</\1>$:\2:p' |
  LC_ALL=C.UTF-8 guile-3.0 --no-auto-compile .ci/checks/read-signatures.scm
