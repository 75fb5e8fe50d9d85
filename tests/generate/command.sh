#!/bin/sh
# calce compile, as its user runs it.
# shellcheck source=tests/cli/common.sh
. "$CALCE_SOURCE/tests/cli/common.sh"

compile() {
    "$calce" compile "$@"
}

build() {
    $CALCE_CC -O0 -std=c99 -Wall -Wextra -Wpedantic -Wconversion -Werror "$@" || fail "building $*"
}

# A pattern with all that could end a comment, in a file whose name gives the prefix.
printf '*/ ??/\\\n\342\200\256 /*\134' >hostile
check 0 '' '' compile -F -k 1 --main -e necessary -e "$(cat hostile)" -o my-typo.c
grep -q 'int my_typo_matches(' my-typo.h || fail "the prefix from the file's name"
grep -q '[^ -~]' my-typo.c my-typo.h && fail "the output is not printable ASCII"
build my-typo.c -o typo
if command -v c++ >/dev/null; then
    check 0 '' '' c++ -std=c++11 -Wall -Wextra -Wpedantic -Werror -fsyntax-only -x c++ my-typo.c
fi
printf 'neccessary,\nnecessary' | check 0 '0 10 1\n12 21 0\n' '' ./typo
check 0 '0 15 0\n' '' ./typo <hostile
check 1 '' '' ./typo

# The same request gives the same files, and patterns are numbered as given.
mkdir again
for folder in . again; do
    compile --prefix=word_ -w '(\pL+)-(\d*)' '[^x]\b' -o $folder/out.c
done
same 'a second run' out.c again/out.c
cat >user.c <<'EOF'
#include "out.h"
int main(void)
{
    word_match match;
    word_span groups[WORD_GROUPS + 1];
    return !(word_matches("y", 1, &match) && match.pattern == 1 &&
             word_find("  ab-12", 7, &match) && match.pattern == 0 &&
             word_groups("  ab-12", 7, &match, groups, 3) && groups[2].start == 5);
}
EOF
build user.c out.c -o user
check 0 '' '' ./user

# The heading tells the method, and a DFA past the limit is simulated.
method() {
    expected=$1
    shift
    compile "$@" -o method.c
    grep -q "Search: $expected" method.h || fail "$*: no '$expected'"
}
method 'a minimal DFA of 4 states, as direct code' --style=direct abc
method 'a minimal DFA of 4 states, as a table' --style=table abc
method 'a minimal DFA of 601 states, as a table' --style=direct 'a{600}'
method 'a simulation' --max-states=3 abc
method 'a simulation' '[ab]*a[ab]{30}'
method 'a minimal DFA' -E '(a|ab)(c|bc)'
grep -q 'no method_groups' method.h || fail 'the note on POSIX groups'
grep -q 'int method_groups' method.h && fail 'groups under the ere syntax'

# It also tells every option that changes the answers.
compile -iwx --bytes --longest -k 3 --weights=1,2,3 --max-deletions=1 abcd --prefix=a -o 'a—b.c'
check 0 ' * Syntax: perl, caseless, bytes, longest, whole words, whole text.
 * Errors: levenshtein, at a cost of up to 3.
 * Weights: insertion 1, deletion 2, substitution 3, transposition 1.
 * Limits: insertion none, deletion 1, substitution none, transposition none.
' '' sed -n 5,8p 'a—b.h'

# A failure leaves both files as they were, and nothing else.
mkdir kept && cd kept && echo old >a.c && echo old >a.h && mkdir b.h
refuses 'no pattern given' compile -o a.c
refuses 'no output named' compile x
refuses "'a.txt' does not tell what to write" compile x -o a.txt
refuses "'y' stands beside -e" compile -e x y -o a.c
refuses 'back-references' compile '(x)\1' -o a.c
refuses 'auto, direct, table or simulation' compile --style=fast x -o a.c
refuses 'the prefix must be' compile --prefix='a b' x -o a.c
refuses "'1.c' makes no name in C" compile x -o 1.c
refuses 'cannot stand in an #include' compile --prefix=a x -o 'a".c'
refuses 'cannot stand in an #include' compile --prefix=a x -o "$(printf 'a\342\200\256.c')"
refuses 'KiB of stack' compile -k 3 'a{30000}' -o a.c
refuses 'cannot write b.h' compile x -o b.c
refuses 'cannot write none/a.c' compile x -o none/a.c
check 0 'old\nold\n' '' cat a.c a.h
check 0 'a.c\na.h\nb.h\n' '' ls -A
finish
