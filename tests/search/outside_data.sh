#!/bin/sh
# The approximate cases and the perl suite of $CALCE_TEST_DATA, on every engine and vector level.
set -eu

skip() {
    echo "skipped: $1"
    exit 77
}

runner=$CALCE_BUILD/tests/search/run_cases
[ -x "$runner" ] || skip "configure found no jansson (Debian: libjansson-dev)"
python3 -c 'import tomllib' 2>/dev/null || skip "Python 3.11 or later is needed"

converted=$(mktemp)
trap 'rm -f "$converted"' EXIT
for data in cases/approximate.jsonl suites/perl; do
    [ -e "$CALCE_TEST_DATA/$data" ] || skip "$CALCE_TEST_DATA/$data is missing"
    python3 "$CALCE_SOURCE/tests/search/convert_cases.py" "$CALCE_TEST_DATA/$data" >>"$converted"
done
"$runner" <"$converted"
