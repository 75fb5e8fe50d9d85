#!/bin/sh
# Several threads give what one gives.
# shellcheck source=tests/cli/common.sh
. "$CALCE_SOURCE/tests/cli/common.sh"

# Inputs as small as these would otherwise be left to one thread.
CALCE_STRETCH=10000
export CALCE_STRETCH

# prose SEED LINES: short lines, some with a needle, a Windows line end, or thousands of words.
prose() {
    awk -v seed="$1" -v lines="$2" 'BEGIN {
        split("hay straw needle neadle nedle grass señal", words)
        for (; lines > 0; lines--) {
            seed = seed * 16807 % 2147483647
            for (count = seed % 9973 ? seed % 12 : 9000; count > 0; count--) {
                seed = seed * 16807 % 2147483647
                printf "%s ", words[seed % 97 ? 1 + seed % 2 : 3 + seed % 5]
            }
            print seed % 7 ? "" : "\r"
        }
    }'
}

outcome() {
    "$@" 2>&1
    echo "status $?"
}

# agree COMMAND ARGUMENT...
agree() {
    command=$1
    shift
    outcome "$command" -j 1 "$@" >"$scratch/one"
    outcome "$command" -j 3 "$@" >"$scratch/three"
    same "$command $*" "$scratch/one" "$scratch/three"
}

piped() {
    # shellcheck disable=SC2002 # The pipe is the point.
    cat "$text" | search "$@"
}

# Shows also where the input was left.
redirected() {
    {
        read -r _
        search "$@"
        echo "status $?"
        cksum
    } <"$text"
}

prose 1 40000 >plain
{ printf '\357\273\277\357\273\277' && cat plain && printf 'last needle'; } >marked
{ head -n 9000 plain && repeat 700000 y && cat plain; } >long
{ head -n 25000 plain && printf 'needle\0\n' && head -n 9000 plain; } >binary
# The first part ends inside a \r\n, and the file exactly with a part.
{ repeat 98297 x && printf 'needle\r\n' && cat plain; } | head -c $((98304 + 2 * 262144)) >exact

finds "$(grep -c needle plain)\n" -j 3 -c needle plain
finds "$(grep -nb 'needle needle' long)\n" -j 3 -nb 'needle needle' long

while read -r options; do
    for text in marked long binary exact; do
        # shellcheck disable=SC2086 # a list of words
        agree search $options "$text"
    done
    text=marked
    # shellcheck disable=SC2086
    agree redirected $options
    # shellcheck disable=SC2086
    agree piped $options
    tail -n 1 "$scratch/one" | grep -aq 'status 0$' || fail "$options selects nothing"
done <<'END'
-nb -k1 needle
-c -k1 needle$
-vc needle
-v straw
-nv -m 20000 needle
-n -m 1500 -C 2 -k1 needle
-n -B 300 -A 1 señal.señal|last
-ob -w -k1 --per-pattern -e needle -e nedle
-n --color=always -v -A 1 -m 30000 -k1 needle
--json -k1 (ne)edle
-c --overlapping -k1 needle
-n -A 1 -k1 --replace=$2$1 (ne)(edle)
-ob ^[^x]
-l last
-q needle
-az -c needle
--whole -nb -m 900 needle\s+hay
--whole -c .
--best -n lost.noodle
END

# Long lines and whole texts are cut where no match crosses: here every few dozen bytes.
{ head -n 300 plain && head -n 600 plain | tr -d '\r\n' && echo && repeat 9000 y && echo ' nedle'; } >short
tiny() {
    CALCE_STRETCH=40 "$calce" search "$@" short
}
while read -r options; do
    # shellcheck disable=SC2086
    agree tiny $options
    tail -n 1 "$scratch/one" | grep -aq 'status 0$' || fail "$options selects nothing"
done <<'END'
-nb -k1 needle
-nv -m 200 -k1 needle
-c ^$|hay.$
-n -C 1 --color=always -k1 senal
-ob --bytes -k2 señal
-ob -w -k1 --per-pattern -e needle -e nedle
-ob y{7}|w.s
--json -k1 (ne)edle
--overlapping -b -k1 needle
-k1 --replace=$2$1 (ne)(edle)
--best -nb -k2 noodle
--whole -nb -k1 \r\nstraw
--whole -c --overlapping -k1 needle
--whole -b -m 5 \bneedle
END

# A stretch with more matches than are worth recording, in a text that threads read together.
{ cat plain plain && repeat 300000 y && cat plain; } >large
agree search --whole -b '(?s)y|needle..' large
agree search -c -k1 needle -z large

# More matches in a part than are worth recording.
repeat 600000 '\n' >empty_lines
finds '600000\n' -j 3 -c '' empty_lines

mkdir -p tree/inner
split -l 700 plain tree/inner/
cp binary marked tree
: >tree/nothing
for options in -n -c -l -L -q -s '-m 2 -C 1' '--whole -c' '--best -c'; do
    # shellcheck disable=SC2086
    agree search $options 'needle hay hay hay hay' missing tree/inner/a? tree absent binary plain
    # shellcheck disable=SC2086
    agree search $options -r 'señal señal' exact tree missing
done
text=plain
agree redirected -c needle plain - - plain
agree piped -c needle plain - plain

# Files that do not know their size.
[ ! -r /proc/version ] || agree search -c . plain /proc/version

# Results do not wait for the rest of a pipe: here the writer waits for them.
mkfifo answer
{ cat plain && echo end && read -r line <answer && echo "$line again"; } |
    timeout 60 "$calce" search -j 3 end | { read -r line && echo "$line" >answer && cat; } |
    check 0 'end again\n' '' cat

# A search that is slow enough for threads to share a pipe.
text=large
agree piped -n --engine=reference -k1 'señal señal'

refuses 'at least 1 thread' search -j 0 needle plain
refuses 'whole number' search --threads=many needle plain

finish
