#!/bin/sh
# The options that calce search shares with GNU grep give the same bytes and status.
# shellcheck source=tests/cli/common.sh
. "$CALCE_SOURCE/tests/cli/common.sh"

case $(grep --version 2>&1) in
'grep (GNU grep) '[12].* | 'grep (GNU grep) 3.'[0-7][!0-9]*) skip 'GNU grep is older than 3.8' ;;
'grep (GNU grep) '*) ;;
*) skip 'grep is not GNU grep' ;;
esac

printf '%s\n' 'foo bar' '' 'Foo' 'baz' 'food foo' 'one' 'two' 'three' 'four' 'bar_foo' 'foo' 'five' \
    'six' 'a.c abc' >text
printf 'foo\nbar\nlast foo' >unfinished
printf 'bar\nfoo\0foo\nbaz\n' >binary
printf 'foo\nbar\0\0baz\0one\0two\0x foo' >records
: >empty
printf 'foo\nsix\n' >list
printf 'baz\n\n' >blank
mkdir -p tree/sub/deep tree/void
cp text tree/a
cp unfinished tree/sub/b
cp binary tree/sub/deep/.c
ln -s ../text tree/link
ln -s .. tree/sub/loop
ln -s nowhere tree/dangling
ln -s tree shortcut
mkfifo tree/pipe

# Each case adds to a transcript, and the two transcripts are compared at the end.
run() {
    printf '$ %s\n' "$*"
    $tool "$@"
    echo "status $?"
}

combinations() {
    for selection in '' -v -w -ix '-m 2' '-v -m 3' -m0; do
        for output in '' -nb -c -ob -l -L -q '-n --color=always' '-o --color=always'; do
            for context in '' -A1 '-B 2' -C0 '-C 2 -A 1'; do
                case $output$context in -[clLq]-[ABC][!1]*) continue ;; esac
                # shellcheck disable=SC2086 # Each holds several words.
                run -G $selection $output $context foo text empty unfinished binary
            done
        done
    done
}

patterns() {
    for options in -n -ob -vc -c -L -xn -wn -vx '-on -C1' --color=always; do
        for pattern in '' '^' '$' 'o*' '^$' 'fo|foo|food' '\<f.*o\>' 'absent' 'baz
six' 'baz
'; do
            # shellcheck disable=SC2086
            run -E $options -e "$pattern" text unfinished
        done
        for file in empty list blank; do
            # shellcheck disable=SC2086
            run -F $options -f $file text missing
        done
    done
    run -F a.c -o text
    run -G 'o\{2\}\|t\(w\)' -o text
    run -G -e six -f list -e two -f empty text
    run -G -f - text <list
    run -G -- -x text
}

records() {
    for options in -z -zn -zob -zc -zv -zx -zl '-z -C1 -n' '-z --color=always' -a -an -ac -aob -av; do
        # shellcheck disable=SC2086
        run -G $options foo records binary text
    done
    run -G -c '^foo$' binary
    run -G absent binary
}

operands() {
    for options in '' -c -l -L -q -s -h -H -sc '-H --color=always -c' '-l --color=always'; do
        for files in tree 'text missing' 'missing text' 'missing empty' '- text -' '-r tree' \
            '-r text' '-r tree/ shortcut tree/link' '-r tree//' '-r - tree/dangling'; do
            # shellcheck disable=SC2086
            run -G $options foo $files <unfinished
        done
    done
    run -G foo <text
    (cd tree && run -G -r foo && run -G -rc foo .)
}

precedence() {
    for options in '-l -L' '-L -l' '-c -l' '-l -c' '-q -L' '-c -o' '-h -H' '-H -h' '-w -x' \
        '-A 0 -C 2' '-C 1 -C 3' '-m 1 -m 2' '-m -1' '-m 99999999999999999999' '-lm1' '-cm1' \
        '-B 99999999999999999999' --color --colour=never '--silent' \
        '--count --invert-match --ignore-case --word-regexp --with-filename' \
        '--line-number --byte-offset --only-matching --no-filename --max-count=2' \
        '--after-context=1 --before-context=2 --line-regexp --text' \
        '--context=1 --null-data --no-messages --recursive' \
        --files-with-matches --files-without-match --quiet; do
        # shellcheck disable=SC2086
        run --basic-regexp $options --regexp=foo text empty
    done
    run --extended-regexp --file=list text
    run --fixed-strings . text
}

colors() {
    for GREP_COLORS in 'mt=4' 'ms=1:mc=2:sl=3:cx=4:fn=5:ln=6:bn=7:se=8' 'sl=1:cx=2:rv' 'ne' \
        'ms=:sl=1' 'fn=:se=' 'xx=1::ln=1' 'fn=1:ln=red:bn=2' '=1:fn=1' 'fn:ln=1=2'; do
        export GREP_COLORS
        for options in -nb -vn -vo; do
            run -G --color=always -H -C1 $options 'fo*' text
        done
    done
    unset GREP_COLORS
}

# What is left of standard input for the next program, and an input that is the output.
descriptors() {
    for options in -m1 '-m2 -A1' '-vm2' -cm2 -m9 -m0 -c; do
        # shellcheck disable=SC2086
        { run -G $options foo && cat; } <text
    done
    for options in -n -c -l -m1 -s; do
        cp text "$scratch/own"
        # shellcheck disable=SC2094 # That is the point.
        run -G $options '^foo' text "$scratch/own" >>"$scratch/own"
        cat "$scratch/own"
    done
}

transcript() {
    tool=$1
    for part in combinations patterns records operands precedence colors descriptors; do
        $part
    done 2>&1 | sed 's/grep: /calce: /'
}

transcript grep >"$scratch/grep"
transcript search >"$scratch/calce"
same 'calce and grep differ' "$scratch/grep" "$scratch/calce"
[ "$(grep -ac '^status 0' "$scratch/calce")" -gt 400 ] || fail 'too few cases found anything'

finish
