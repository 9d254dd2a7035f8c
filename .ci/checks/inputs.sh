#!/bin/bash
# On the real SRFIs: trees and metadata agree with their references, and threads change nothing.
set -euo pipefail
corpus=../shared/corpus
[ -d "$corpus" ] || exit 0

node scripts/check-inputs.js "$corpus" --at-least title=99 --at-least status=98 --at-least authors=95
alone=$(node dist/bin/srfidoc.js index "$corpus" --jobs 1 | cksum)
shared=$(node dist/bin/srfidoc.js index "$corpus" --jobs 3 | cksum)
[ "$alone" = "$shared" ] || { echo "the index depends on --jobs" >&2; exit 1; }
