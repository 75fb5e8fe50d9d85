#!/bin/sh
# The comparison of lexers on a small text. The driver fails unless they all give the same tokens.
# shellcheck source=tests/lexgen/common.sh
. "$CALCE_SOURCE/tests/lexgen/common.sh"

is_sanitized && skip 'the plain build runs this'
command -v python3 >/dev/null || skip 'there is no python3'
python3 -B "$CALCE_SOURCE/bench/driver/lexers.py" --calce "$calce" --cc "${CALCE_CC%% -*}" \
    --languages json --records 100 --rounds 1 >table || fail 'the driver failed'
grep -qE 'records.json .* kB' table || fail "no figures in: $(cat table)"
finish
