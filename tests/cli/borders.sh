#!/bin/sh
# Lines, matches and context across the borders of reads, from files and from pipes.
# shellcheck source=tests/cli/common.sh
. "$CALCE_SOURCE/tests/cli/common.sh"

# Writes in pieces of $1 bytes, which the reader gets in whatever groups timing makes of them.
dribble() {
    dd bs="$1" 2>/dev/null
}

# agrees FILE PIECE ARGUMENT...: the output is `expected`, from the file and from a pipe.
agrees() {
    file=$1 piece=$2
    shift 2
    search "$@" "$file" >actual
    same "$* $file" expected actual
    dribble "$piece" <"$file" | search "$@" >actual
    same "$* from a pipe of $file" expected actual
}

# Every line matches, so every border falls in or beside a match, a character or a \r\n.
awk 'BEGIN { for (i = 1; i <= 70000; i++) printf "ñandú%d\r\n", i }' >dense
awk '{ printf "%d:%d:%s\n", NR, offset, $0; offset += length($0) + 1 }' dense >expected
agrees dense 4093 -nb '^ñandú\d+$'
agrees dense 509 -nbv 'emu'
tr -d '\r' <expected >stripped && mv stripped expected
agrees dense 4093 -nbo 'ñandú\d+'
agrees dense 4093 -nbo -x -k 1 'nandú\d+'
echo 70000 >expected
agrees dense 4093 -c -k 1 'nandú'
agrees dense 4093 -cv 'emu'
agrees dense 4093 -c --whole '\d\r\n'
cp dense expected
agrees dense 4093 -v 'emu'

# context BEFORE AFTER: around every 30000th line, some of it longer than a read.
context() {
    awk -v before="$1" -v after="$2" '
        { near = 0; for (m = 30000; m <= 60000; m += 30000) near += NR >= m - before && NR <= m + after }
        near && last && last < NR - 1 { print "--" }
        near { printf "%d%s%s\n", NR, NR % 30000 ? "-" : ":", $0; last = NR }' dense >expected
    agrees dense 4093 -n -B "$1" -A "$2" 'ú[36]0000$'
}
context 2 3
context 25000 0
context 0 25000
context 14999 15000
context 14999 14999
context 100000 0

# A line longer than several reads, between short ones, and without a last newline.
{
    echo first
    repeat 700000 x
    printf 'needle\nlast needle'
} >long
printf '2:700006:needle\n3:700018:needle\n' >expected
agrees long 4093 -nbo needle
agrees long 4093 -nbo -k 1 neadle
{
    cat long
    echo
} >expected
agrees long 4093 -B 2 last

# Files that are large enough to have their memory reserved at once, the larger one second.
cat long long long long long long >large
cat large large >larger
finds '12\n24\n2\n' -h -c --whole needle large larger long

# Pauses inside the byte-order mark, a character and a \r\n.
for piece in '\0357' '\0273\0277\0303' '\0261u\r' '\nñu'; do
    printf %b "$piece"
    sleep 0.05 2>/dev/null
done | finds '1:0:ñu\r\n2:5:ñu\n' -nbx 'ñu'

# A zero byte that comes late ends the printing there.
{
    echo 'early needle'
    cat dense
    printf '\0\nlate needle\n'
} >late
check 0 'early needle\n' 'calce: late: binary file matches\n' search needle late
finds 'early needle\n' early late
finds '2\n' -c needle late

finish
