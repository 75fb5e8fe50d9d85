#!/bin/bash
# The example scanners do what their opening comments say, and give the same tokens as Flex's.
# shellcheck source=tests/lexgen/common.sh
. "${CALCE_SOURCE:?}/tests/lexgen/common.sh"
command -v flex >/dev/null || skip 'Flex is missing'
command -v bison >/dev/null || skip 'Bison is missing'
cp "$CALCE_SOURCE"/doc/examples/*.[ly] .

# shellcheck disable=SC2317 # the transcripts call it
cc() {
    compile -Wno-conversion "$@" # Bison's code is not clean of those
}

for example in c.l json.l settings.l calculator.y; do
    sed -n 's/^ \*     //p; /^ \*\//q' "$example" >expected
    grep '^\$ ' expected | while IFS= read -r line; do
        printf '%s\n' "$line"
        PATH=$CALCE_BUILD:$PATH eval "${line#\$ }" 2>&1 </dev/null
    done >actual
    same "$example" expected actual
done
is_clean c-tokens.c json-tokens.c settings.c calculator-scanner.c

# agree OURS FLEX'S INPUT...
agree() {
    for input in "${@:3}"; do
        "./$2" <"$input" >expected
        "./$1" <"$input" >actual
        [ -s expected ] || fail "$2 finds nothing in $input"
        same "$1 on $input" expected actual
    done
}

# damage FILE ENDING...: writes copies with zero bytes, and that end in the middle of a token.
damage() {
    rm -f damaged-*
    head -c 40000 "$1" | tr 'e;' '\0\0' >damaged-zeros
    for ending in $(seq 2 $#); do
        { head -n 20 "$1" && printf '%s' "${!ending}"; } >"damaged-$ending"
    done
}

cat "$CALCE_SOURCE"/lexgen/*/*.[ch] "$CALCE_SOURCE"/cli/*.c >source.txt
printf '"%s" /*%s*/ %s\n' "$(repeat 70000 s)" "$(repeat 70000 c)" "$(repeat 70000 i)" >>source.txt
damage source.txt '"open' '/* open *' 'x = 1e+' '..' 'name  ' "'\\" '#  '
by_flex c.l c-flex -DYY_BUF_SIZE=200000 # its buffer cannot grow for these rules
agree c-tokens c-flex source.txt damaged-*
if ! is_sanitized; then # random.sh has tiny buffers too
    compile -DYY_BUF_SIZE=3 -DYY_READ_BUF_SIZE=7 c-tokens.c -o c-tiny
    agree c-tiny c-flex source.txt damaged-*
fi

"$calce" search --json '\pL{9,}|"' "$CALCE_SOURCE/doc/syntax.md" >records.txt
cat "$CALCE_TEST_DATA"/cases/*.jsonl "$CALCE_TEST_DATA"/bench/*.jsonl >>records.txt 2>/dev/null
damage records.txt '"open' '"\u12' '-' '1.5e' 'tru'
by_flex json.l json-flex
agree json-tokens json-flex records.txt damaged-*
if ! is_sanitized; then
    lexer --option=compact json.l -o json-compact.c
    compile -DYY_BUF_SIZE=5 json-compact.c -o json-compact
    agree json-compact json-flex records.txt damaged-*
fi

seq 9000 | sed 's|.*|&.5e-1 * (& - .25) / -& # &|; 77~500s|\*|* ?|' >sums.txt
damage sums.txt '1e+' '(2 + 3.'
by_flex calculator.l calculator-flex calculator-parser.c
agree calculator calculator-flex sums.txt damaged-*
finish
