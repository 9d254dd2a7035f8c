#!/usr/bin/env bash
# What is notation and which libraries export a name, in real documents, against the answer key.
set -euo pipefail

shared=../shared
[ -d "$shared/corpus" ] || { echo "bindings: skipped, since $shared is not there"; exit 0; }

"$shared/tools/score.py" bindings
