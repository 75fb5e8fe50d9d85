#!/bin/sh
# Inputs far larger than the memory that the command is given.
# shellcheck source=tests/cli/common.sh
. "$CALCE_SOURCE/tests/cli/common.sh"

grep -q -a -e __asan_init -e __tsan_init -e __msan_init "$calce" &&
    skip 'a sanitizer reserves more address space than the limit'
# shellcheck disable=SC3045 # Not in POSIX, hence the trial.
(ulimit -v 65536) 2>/dev/null || skip 'this shell cannot limit memory'

MIB=1048576

# within MEBIBYTES ARGUMENT...
within() (
    # shellcheck disable=SC3045
    ulimit -v $(($1 * 1024))
    shift
    "$calce" "${command:-search}" -j 2 "$@"
)

# haystack MEBIBYTES: lines of 64 bytes, then a needle.
haystack() {
    yes mebibyte | head -n "$1" | xargs cat
    echo needle
}

hay=$(repeat 63 x)
yes "$hay" | head -c $MIB >mebibyte
haystack 128 | check 0 "2097152-$hay\n2097153:needle\n" '' within 64 -n -B 1 needle
haystack 128 | check 0 '2097152\n' '' within 64 -cv -k 1 neadle
haystack 128 | within 64 -B 100000 needle | check 0 '100001\n' '' awk 'END { print NR }'
haystack 128 | within 64 x | check 0 "$hay\n" '' uniq
head -c $((128 * MIB)) /dev/zero | check 1 '' '' within 64 needle

long_line() {
    repeat $((130 * MIB)) x
    echo needle
}
long_line | check 0 "$((130 * MIB)):needle\n" '' within $((64 + 130)) -ob needle
long_line | refuses '(standard input): Cannot allocate memory' within 64 needle

haystack 4097 | check 0 "$((4097 * MIB / 64 + 1)):$((4097 * MIB)):needle\n" '' within 64 -nb needle

# A record is held once at most, and from a plain file not at all.
command=locate
{ echo '>a' && yes "$(repeat 63 A)" | head -c $((80 * MIB)) && printf 'GATTACA\n>b\nCC\n'; } >genome
bases=$((80 * MIB * 63 / 64))
check 0 "a\t$bases\t$((bases + 7))\tGATTACA\t0\t+\n" '' within 64 --bed GATTACA genome
sum=$(cksum <genome)
within 64 -v CCC genome | check 0 "$sum\n" '' cksum
# shellcheck disable=SC2002 # The pipe is the point.
cat genome | within $((64 + 80)) -v CCC | check 0 "$sum\n" '' cksum

finish
