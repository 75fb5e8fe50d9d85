#!/bin/sh
# The comparison of whole commands, on tiny haystacks, with one peer that gives a set answer, one
# that fails and one that is missing.
# shellcheck source=tests/cli/common.sh
. "$CALCE_SOURCE/tests/cli/common.sh"

python=$(python3 -c 'import sys; print(sys.executable)') || skip 'there is no python3'
printf 'daughter\ndoughter\nson\n' >english.txt
printf '>one\nCCAGAGTTTGATCATGGCTCAGATCC\n' >genomes.fasta
mkdir peers
printf '#!/bin/sh\necho 77\n' >peers/agrep
printf '#!/bin/sh\necho broken >&2\nexit 2\n' >peers/ugrep
chmod +x peers/*

# shows STATUS CALCE REGEX...
shows() {
    PATH=$PWD/peers "$python" -B "$CALCE_SOURCE/bench/driver/commands.py" --calce "$2" \
        --haystacks . --time 0 >table
    [ $? = "$1" ] || fail "the status is not $1"
    shift 2
    for regex; do
        grep -qE -e "$regex" table || fail "no '$regex' in: $(cat table)"
    done
}

shows 0 "$calce" 'daughter, k = 1 .* \[2\] .*×\) \[2\] .*×\) \[77\] \| +– \|' \
    'GAT, k = 3 .* \[1\] .* \[1\] ' '- ugrep: broken' '- seqkit: not installed'
shows 1 peers/ugrep FAILED

printf CCAGAGTTTGATCATGGCTCAGATCC >dna.txt
"$python" -B "$CALCE_SOURCE/bench/driver/threads.py" --calce "$calce" --haystacks . --time 0 |
    check 0 '12\n' '' grep -c '×) .*×) '

finish
