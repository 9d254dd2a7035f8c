#!/usr/bin/env bash
# The index of real documents, drafts and wiki pages, against their answer keys.
set -euo pipefail

shared=../shared
[ -d "$shared/corpus" ] || { echo "index: skipped, since $shared is not there"; exit 0; }

"$shared/tools/score.py" index \
  --at-least precision=99.9 recall=99.2 kind=99.8 arity=99.9 description=99 exact=96
"$shared/tools/score.py" drafts
"$shared/tools/score.py" wiki
node .ci/checks/index/real-documents.js "$shared"
