#!/bin/sh
# The front end passes its tests with a pattern scanner that calce has generated in Flex's place.
# shellcheck source=tests/lexgen/common.sh
. "${CALCE_SOURCE:?}/tests/lexgen/common.sh"

is_sanitized && skip 'the plain build runs this'

check 0 '' '' lexer "$CALCE_SOURCE/lexer/scanner.l" -o scanner.c
compile -std=c11 -I"$CALCE_SOURCE" -I"$CALCE_SOURCE/include" -I"$CALCE_BUILD" -c scanner.c
for source in "$CALCE_SOURCE"/tests/parser/test_*.c; do
    name=$(basename "$source" .c)
    # The library's own scanner is not taken from the archive, or its names would clash with these.
    # shellcheck disable=SC2046 # a list of words
    compile "$CALCE_BUILD/tests/parser/$name.o" scanner.o "$CALCE_BUILD/tests/parser/libparsing.a" \
        "$CALCE_BUILD/libinternal.a" $(pkg-config --libs cmocka) -o "$name"
    "./$name" || [ $? = 77 ] || fail "$name"
done
finish
