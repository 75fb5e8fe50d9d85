#!/bin/sh
# calce compare: the five relations, their witnesses and the exit status.
# shellcheck source=tests/cli/common.sh
. "$CALCE_SOURCE/tests/cli/common.sh"

compare() {
    "$calce" compare "$@"
}

check 0 'equal\nin both: ""\n' '' compare '(a|b)*' '(a*b*)*'
check 1 'subset\nonly in B: ""\nin both: "a"\n' '' compare 'a+' 'a*'
check 1 'superset\nonly in A: "aaa"\nin both: "aa"\n' '' compare 'aa+' '(aa)+'
check 1 'disjoint\nonly in A: "é"\nonly in B: "\\t"\n' '' compare é '\t'
check 1 'overlap\nonly in A: "b"\nonly in B: "a"\nin both: "ab"\n' '' compare 'a*b' 'ab*'
check 0 'equal\n' '' compare --syntax textbook '∅' 'a∅'
check 0 'equal\nin both: "ab"\n' '' compare --syntax textbook 'a(b+c)' 'ab+ac'
check 0 'equal\nin both: "a"\n' '' compare -i a A
check 0 'equal\nin both: "a"\n' '' compare '^a\b' a
check 0 'equal\nin both: "a"\n' '' compare --alphabet ab '[^b]' a
check 0 'equal\nin both: "a"\n' '' compare -e a -e b '[ab]'
check 0 'equal\nin both: "-"\n' '' compare -e - -e '[-]'
check 0 'equal\nin both: "-a"\n' '' compare -- -a '[-]a'
check 1 'overlap\nonly in A: "ab"\nonly in B: "ba"\nin both: "aa"\n' '' \
    compare --alphabet ab -k 1 --distance hamming ab ba
check 1 'disjoint\nonly in A: "\\xC3"\nonly in B: "\\xC3\\xA9"\n' '' compare --bytes '\xc3' é

refuses 'two patterns or automata, not 1' compare a
refuses 'two patterns or automata, not 3' compare a b c
refuses '^' compare a 'b('
refuses '--max-states' compare --max-states 50 '[ab]*a[ab]{9}' '[ab]*a[ab]{8}(a|b)'
refuses '--longest has a meaning for a search' compare --longest a b

refuses 'only for errors; add -k' compare --distance hamming a b
finish
