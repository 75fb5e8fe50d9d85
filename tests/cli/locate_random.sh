#!/bin/sh
# calce locate against a naive search, on seeded records.
exec python3 "$CALCE_SOURCE/tests/cli/locate_naive.py" "${CALCE_BUILD:?}/calce"
