#!/bin/sh
# The comparison with OpenFst on a small automaton, with the peer if it is installed and without.
# shellcheck source=tests/cli/common.sh
. "$CALCE_SOURCE/tests/cli/common.sh"

python=$(python3 -c 'import sys; print(sys.executable)') || skip 'there is no python3'

# shows PATH REGEX
shows() {
    PATH=$1 "$python" -B "$CALCE_SOURCE/bench/driver/automata.py" --calce "$calce" --length 4 \
        --runs 1 >table || fail 'the driver failed'
    grep -qE -e "$2" table || fail "no '$2' in: $(cat table)"
}

shows "$PWD" 'calce .* 32 \|'
shows "$PWD" 'OpenFst \(not installed\)'
if command -v fstdeterminize >/dev/null; then
    shows "$PATH" 'OpenFst .* 32 \|'
fi

finish
