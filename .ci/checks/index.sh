#!/usr/bin/env bash
# The index of real documents, against the answer key.
set -euo pipefail

shared=../shared
[ -d "$shared/corpus" ] || { echo "index: skipped, since $shared is not there"; exit 0; }

"$shared/tools/score.py" index \
  --at-least precision=99.9 recall=99 kind=99.8 arity=99.9 description=99 exact=95
node .ci/checks/index/real-documents.js "$shared"
