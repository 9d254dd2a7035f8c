#!/usr/bin/env bash
# Gives Texinfo, man pages and AsciiDoc to the programs that really read them.
set -euo pipefail

out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT

inputs=(fixtures/demo fixtures/manual/*.html)
[ ! -d ../shared/corpus ] || inputs+=(../shared/corpus)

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
render man/split --to man --split --man-path
find "$out/man" -type f -size +1 -print0 | xargs -0 mandoc -T lint -W error
echo "mandoc accepts $(find "$out/man" -type f -size +1 | wc -l) pages"

export LC_ALL=C.UTF-8
page=$(man -M "$out/man/split" 'tally-add!')
[[ $page == *'(tally-add! '* ]] || { echo "man -M does not find tally-add!" >&2 && exit 1; }
# lexgrog is slow, so it gets a sample: the pages that are not ASCII, and those of one manual.
{ grep -rlP '[^\x00-\x7f]' "$out/man" || true; grep -l '^.SH NAME' "$out"/man/split/man3/*.3srfi999; } |
  tail -n 100 | xargs -d '\n' lexgrog >"$out/whatis"
! grep -F '[u' "$out/whatis" || exit 1
! grep -rh -A1 '^.SH NAME' "$out/man" | grep -F '\[' || exit 1
echo "whatis reads $(wc -l <"$out/whatis") names"

[ -d ../shared/corpus ] || exit 0
render asciidoc --to asciidoc
node .ci/checks/manuals/read-back.js asciidoc ../shared/corpus "$out/asciidoc"
