#!/bin/sh
# Help, warnings and errors.
# shellcheck source=tests/cli/common.sh
. "$CALCE_SOURCE/tests/cli/common.sh"

echo abc >text

"$calce" --version | grep -q '^calce [0-9][0-9.]*$' || fail '--version'
"$calce" --help | grep -q '^  search ' || fail '--help lists no search'
search --help >help || fail 'search --help'
check 0 'Examples:\n' '' head -n 1 help
check 1 '' '' search '.{81}' help
for option in $(search -o -e '--[a-z][-a-z]+' help); do
    grep -q -e "\`$option" "$CALCE_SOURCE/doc/search.md" || fail "the manual lacks $option"
done

refuses 'no command' "$calce"
refuses "'serch' is not a command" "$calce" serch
refuses "'calce search -k'" "$calce" -k 1 abc
refuses 'no pattern' search -c
refuses "'calce search --help' lists the options" search --nonsense abc
refuses 'requires an argument' search abc -k
for number in x -1 1.5 ''; do
    refuses "-k needs a whole number from 0 up, not '$number'" search -k "$number" abc text
    refuses '-A needs a whole number' search -A "$number" abc text
done
refuses 'past the limit' search -k 4294967297 abc text
refuses 'past the limit' search -k 100000 abc text
refuses 'levenshtein, hamming, damerau, indel, delta or gamma' search --distance=euclid abc text
refuses 'perl, ere, bre, literal or textbook' search --syntax=awk abc text
refuses 'auto, always or never' search --color=red abc text
refuses '--list-engines' search --engine=steam abc text
refuses 'ere and literal conflict' search -E -F abc text
refuses 'perl and bre conflict' search --syntax=perl -G abc text
refuses 'hamming and indel conflict' search --distance=hamming --distance=indel abc text
refuses 'conflicts with --json' search --json --color=always abc text
for option in -c -l -L -h -v -A1 -B1 -C1; do
    refuses "${option%1} conflicts with --json" search --json $option abc text
done
for option in -v -z -A1 -B1 -C1; do
    refuses "${option%1} conflicts with --whole" search $option --whole abc text
done
refuses '-v conflicts with --overlapping' search -v --overlapping abc text
refuses 'missing: No such file' search -f missing text
refuses '.: Is a directory' search -f . text

# points_at SHOWN BLANKS ARGUMENT...: the two lines after the message.
points_at() {
    shown=$1 blanks=$2
    shift 2
    refuses '' search "$@" text
    search "$@" text 2>&1 | check 0 "  $shown\n  $blanks^\n" '' tail -n +2
}
points_at 'ab)c' '  ' 'ab)c'
points_at 'ñü)' '  ' 'ñü)'
points_at 'a\tb)' ' \t ' "$(printf 'a\tb)')"
points_at 'a␊�b)' '    ' --whole "$(printf 'a\n\033b)')"
points_at "...$(repeat 45 a))$(repeat 24 b)..." "$(repeat 48 ' ')" "$(repeat 999 a))$(repeat 999 b)"
points_at "a)$(repeat 68 b)..." ' ' "a)$(repeat 999 b)"
if [ "$(printf '日本\n' | LC_ALL=C.UTF-8 wc -L 2>&1)" = 4 ]; then
    points_at '日本)' '    ' '日本)'
fi
printf 'good\r\nb)ad\r\n' >list
points_at 'b)ad' ' ' -e one -f /dev/null -f list -e two
refuses 'list:2: ' search -e one -f /dev/null -f list -e two text

warning='calce: warning: -k 2 lets the whole pattern be deleted, so almost any text matches;'
check 0 'abc\nabc\n' "$warning lower -k or lengthen the pattern\n" search -h -k 2 -e ab -e x text text
finds 'abc\n' -k 2 abc text
finds 'abc\n' -k 2 --distance=hamming ab text
finds 'abc\n' 'x*' text

to_full_disk() {
    "$@" >/dev/full
}
if [ -c /dev/full ]; then
    refuses 'write error: No space left' to_full_disk search abc text
    refuses 'write error: No space left' to_full_disk search --help
    yes | refuses 'write error: No space left' to_full_disk search y
fi

finish
