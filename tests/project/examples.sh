#!/bin/bash
# examples.sh LANGUAGE...: replays the transcript that opens each doc/examples/*.c, as c99 or c++,
# against each kind of library that pkg-config finds. `calce` is the one on the PATH.
# shellcheck disable=SC2317 # the transcripts call cc and pkg-config
set -u
examples=$(cd "$(dirname "$0")/../../doc/examples" && pwd)
libdir=$(pkg-config --libs-only-L calce | sed 's/^-L//; s/ *$//')
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp -R "$examples/." "$scratch" && chmod -R u+w "$scratch" && cd "$scratch" || exit 99

# shellcheck disable=SC2086 # lists of words
cc() {
    local warnings='-Wall -Wextra -Wpedantic -Werror'
    case $language in
    c99) command ${CALCE_CC:-cc} -std=c99 $warnings "$@" ;;
    c++) command ${CALCE_CXX:-c++} -std=c++11 $warnings "$@" ;;
    esac
}

pkg-config() {
    if [ "$kind" = a ]; then
        command pkg-config --static "$@" | sed 's/-lcalce[a-z-]*/-Wl,-Bstatic & -Wl,-Bdynamic/g'
    else
        command pkg-config "$@"
    fi
}

# Prints what the transcript would be now, with the status of each step that fails.
replay() {
    local line
    [ "$kind" = a ] || export LD_LIBRARY_PATH=$libdir
    while IFS= read -r line; do
        [[ $line == '$ '* ]] || continue
        printf '%s\n' "$line"
        eval "${line#\$ }" 2>&1 </dev/null || echo "exit status $?"
    done
}

passed=0 failed=0
for example in *.c; do
    transcript=$(sed -n 's/^ \*     //p; /\*\//q' "$example")
    if [[ $transcript != *'$ cc '* ]]; then
        echo "doc/examples/$example must open with a transcript that builds and runs it"
        exit 1
    elif [[ $'\n'$transcript == *$'\n$ calce '* && ${CALCE_COMMAND-} == no ]]; then
        continue
    fi
    for language; do
        for kind in so a; do
            [ -f "$libdir/libcalce.$kind" ] || continue
            if replay <<<"$transcript" | diff -u - /dev/fd/3 3<<<"$transcript" >differences; then
                passed=$((passed + 1))
            else
                echo "FAIL: doc/examples/$example as $language with .$kind (-: what happened)"
                cat differences
                failed=$((failed + 1))
            fi
        done
    done
done
echo "examples: $passed passed, $failed failed"
((passed > 0 && failed == 0))
