#!/bin/sh
# calce distance.
# shellcheck source=tests/cli/common.sh
. "$CALCE_SOURCE/tests/cli/common.sh"

distance() {
    "$calce" distance "$@"
}

# is COST ARGUMENT...
is() {
    expected=$1
    shift
    distance "$@" >result 2>&1 || fail "status $? for $*"
    check 0 "$expected\n" '' head -n 1 result
}

# lacks PART_OF_THE_MESSAGE ARGUMENT...
lacks() {
    cause=$1
    shift
    distance "$@" >result 2>message
    { [ $? = 1 ] && [ ! -s result ] && grep -q "^calce: no alignment.*$cause" message; } ||
        fail "$*: $(cat result message)"
}

is 5 --distance=hamming TRABAJO PRIMATE
is 5 TRABAJO PASAJERO
is 4 computacion computable
is 3 informacion informatica
is 5 --distance=damerau TRABAJO CARACOL
is 1 --distance=damerau form from
is 5 --distance=indel kitten sitting
is 3 --distance=delta ace bfe
is 4 --distance=gamma ace bfe
is 12 --weights=2,9,5 kitten sitting
is 0 -i SEÑOR señor
is 1 señor senor
is 2 --bytes señor senor
is 1 a.c abc
is 0 -E a.c abc
is 1 -k 2 --syntax=perl '(?:abc){s<=3}def' abcdex
is 3 --syntax=perl '(?:abc){s<=3}def' xxxdef
is 1 -e kitten -e sitting sittin
is 1 -- -a -b
is 3 '' abc
is 3 -k 3 abc ''
is 1 ab 'ab
'
is 300 "$(repeat 300 a)" "$(repeat 200 b)"

check 0 '3\nkitten-\nx|||x|\nsitting\n1X3=1X1=1D\n' '' distance kitten sitting
check 0 '0\n\n' '' distance '' ''
check 0 '1\n?olor\nx||||\nkolor\n1X4=\n' '' distance -E 'colou?r' kolor
check 0 '1\na\\x09b\n|x   |\na\\xFFb\n1=1X1=\n' '' distance 'a	b' "$(printf 'a\377b')"
if locale -a 2>/dev/null | grep -qix 'C.utf-*8'; then
    check 0 '1\n日本é\n| x |\n日x é\n1=1X1=\n' '' distance 日本é 日xé
fi
row=$(repeat 72 a)
check 0 "1\n$row\n$(repeat 72 '|')\n$row\n\nb\nx\nc\n72=1X\n" '' distance "${row}b" "${row}c"
check 0 '{"pattern":0,"cost":1,"insertions":0,"deletions":0,"substitutions":0,'\
'"transpositions":1,"cigar":"1=2X1="}\n' '' distance --json --distance=damerau form from

lacks 'have 3 and 4 characters' --distance=hamming año años
lacks 'have 4 and 3 bytes' --distance=gamma --bytes año ano
lacks 'costs 2 or less' -k 2 kitten sitting
lacks 'within the limits' --max-substitutions=5 kitten sitting
lacks 'within the limits' --distance=gamma --max-difference=2 ace bfe
lacks 'no word of the pattern' --distance=hamming -E '(ab)+' abc
refuses 'past the limit of 10000' distance --distance=gamma a 語
refuses 'needs two strings, not 1' distance a
refuses 'needs one string, not 2' distance -e a b c
refuses '' distance -E '(' a
distance --help | check 1 '' '' search '.{81}'

lacks "within the pattern's budgets" --syntax=perl '(?:abc){s<=3}def' abcdex
distance --help | grep -q 'literal (default)' || fail 'the help names another default syntax'
finish
