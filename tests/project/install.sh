#!/bin/sh
# Installs into a scratch folder, and builds the manual's examples against what is there.
set -eu
root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT
MAKEFLAGS='' make -s -C "$CALCE_BUILD" install DESTDIR="$root" >/dev/null

pc=$(find "$root" -name calce.pc)
libdir=$(dirname "$(dirname "$pc")")
flags() {
    PKG_CONFIG_PATH=$(dirname "$pc") PKG_CONFIG_SYSROOT_DIR=$root \
        PKG_CONFIG_ALLOW_SYSTEM_CFLAGS=1 PKG_CONFIG_ALLOW_SYSTEM_LIBS=1 pkg-config "$1" calce
}

# check_example LINK_FLAGS...
check_example() {
    for example in search minimize; do
        # shellcheck disable=SC2046,SC2086 # lists of words
        $CALCE_CC -std=c99 -Wall -Wextra -Wpedantic -Werror $(flags --cflags) \
            "$CALCE_SOURCE/doc/examples/$example.c" "$@" -o "$root/$example"
    done
    found=$(LD_LIBRARY_PATH=$libdir "$root/minimize" 'a*b*' ab)
    [ "$found" = "$(printf '0 -a-> 0\n0 -b-> 1\n1 -b-> 1\nit lacks "ba"')" ]
    found=$(LD_LIBRARY_PATH=$libdir "$root/search" 'colou?r' 'a kolor, a colour')
    [ "$found" = "$(printf '2..7 costs 1\n11..17 costs 0')" ]
}

# check_names NM_ARGUMENTS...
check_names() {
    nm --defined-only --extern-only "$@" >"$root/names"
    grep -q ' calce_compile' "$root/names"
    if awk 'NF == 3 && $3 !~ /^(calce_|CALCE_|__)/' "$root/names" | grep .; then
        echo "these names could clash with a program's own"
        exit 1
    fi
}

if [ -f "$libdir/libcalce.so" ]; then
    # shellcheck disable=SC2046 # a list of words
    check_example $(flags --libs)
    check_names --dynamic "$libdir/libcalce.so"
fi
if [ -f "$libdir/libcalce.a" ]; then
    check_example "$libdir/libcalce.a"
    check_names "$libdir/libcalce.a"
fi
[ "$("$(find "$root" -type f -name calce)" search -ck2 neighborhood \
    "$CALCE_SOURCE/doc/examples/letter.txt")" = 2 ]
