#!/bin/sh
# calce compile -o NAME.calce and calce search --load, as their user runs them.
# shellcheck source=tests/cli/common.sh
. "$CALCE_SOURCE/tests/cli/common.sh"

compile() {
    "$calce" compile "$@"
}

kept=$CALCE_SOURCE/tests/saved/version-1
cp "$kept/text.txt" .
for file in "$kept"/*.calce; do
    search --json --load "$file" text.txt >found
    same "$file" "${file%.calce}.json" found
done

printf 'one\r\ntwo colr\000three\nfour kolour\n' >>text.txt

# alike 'SEARCH OPTIONS;...' PATTERN_ARGUMENT...
alike() {
    ways=$1
    shift
    compile "$@" -o p.calce 2>/dev/null || fail "compile $*"
    echo "$ways" | tr ';' '\n' | while read -r way; do
        # shellcheck disable=SC2086
        {
            search -a $way "$@" text.txt >expected 2>&1
            echo "status $?" >>expected
            search -a $way --load p.calce text.txt >found 2>&1
            echo "status $?" >>found
        }
        same "$way --load, of $*" expected found
    done
}

alike '-n;--whole;-zo;-vc;--plan' -e 'e\s+t' -e '^f\w+' -e 'one$'
# shellcheck disable=SC2016
alike '-o --per-pattern;--overlapping;--replace=<$1>' -e 'col(o)' -e 'olou'
alike '--best -o;--best -o --engine=myers' -e kalour
alike '--best -o' -k 0 -e kalour
alike '--best --json;-o --engine=glushkov;--engine=literal' -k 2 -e kalour
alike '--best -o' --max-substitutions=1 -e kalor
alike '--json' --bytes -e '\xc3.'
alike '-c' -k 2 -e ab
alike '-c;-vc' -f /dev/null

compile cart -o p.calce
compile cart -o again.calce
same 'two compilations' p.calce again.calce
finds '1\n' -c --load - text.txt <p.calce
refuses "'--load -' takes it" search --load -
refuses '-k conflicts with --load' search -k 1 --load p.calce text.txt
refuses '--bytes conflicts with --load' search --load p.calce --bytes text.txt
refuses 'takes one --load' search --load p.calce --load p.calce text.txt
refuses 'missing.calce: No such file' search --load missing.calce text.txt
refuses 'text.txt: not a saved pattern' search --load text.txt text.txt
head -c 40 p.calce >cut.calce
refuses 'cut.calce: the saved pattern is truncated' search --load cut.calce text.txt

refuses '--main is for C code' compile --main cart -o p.calce
refuses 'holds a newline' compile "$(printf 'a\nb')" -o p.calce
refuses '' compile 'a(' -o p.calce
same 'a file after a failure' again.calce p.calce
finish
