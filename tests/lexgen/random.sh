#!/bin/sh
# Generated scanners for random rules agree with the oracle. CALCE_TEST_ROUNDS asks for more.
# shellcheck source=tests/lexgen/common.sh
. "${CALCE_SOURCE:?}/tests/lexgen/common.sh"

for seed in $(seq $((2 * ${CALCE_TEST_ROUNDS:-1}))); do
    encoding=$([ $((seed % 2)) = 0 ] && echo utf8 || echo 8bit)
    "$CALCE_BUILD/tests/lexgen/test_lexer" "$seed" "$encoding" || fail 'writing the rules'
    sed -e '/^RANDOM_RULES/{r rules' -e 'd;}' "$CALCE_SOURCE/tests/lexgen/random.l" >random.l
    check 0 '' '' lexer --option="$encoding" random.l -o random.c
    compile random.c -o random
    ./random <texts >actual
    same "seed $seed, in one buffer" expected actual
    ./random pieces <texts >actual
    same "seed $seed, in pieces" expected actual
done
finish
