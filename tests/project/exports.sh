#!/bin/bash
# exports.sh LIBDIR INCLUDEDIR: the installed headers declare the functions of package/exports/,
# each shared library exports its own list of them, and no archive has a name without our prefix.
set -euo pipefail
export LC_ALL=C
libdir=$1 includedir=$2
status=0

# agree WHAT LISTED FOUND
agree() {
    diff -U0 --label "listed" --label "$1" <(sort -u <<<"$2") <(sort -u <<<"$3") || status=1
}

declared_functions() {
    # shellcheck disable=SC2086 # a list of words
    find "$includedir" -name '*.h' | sed 's/.*/#include "&"/' |
        ${CALCE_CC:-cc} -E -P -I"$includedir" - | tr '\n;' ' \n' | grep -vw typedef |
        grep -oE '\bcalce_\w+\(' | tr -d '('
}

# names NM_ARGUMENT...
names() {
    nm --defined-only --extern-only "$@" | awk 'NF == 3 && $2 != "A" { sub(/@.*/, "", $3); print $3 }'
}

agree "declared by the headers" "$(cat "$CALCE_SOURCE"/package/exports/*.txt)" "$(declared_functions)"

for description in "$libdir"/pkgconfig/*.pc; do
    library=lib$(basename "$description" .pc)
    listed=$(grep -o 'calce_\w*' "$CALCE_BUILD/$library.map")
    if [ -f "$libdir/$library.so" ]; then
        agree "exported by $library.so" "$listed" "$(names --dynamic "$libdir/$library.so")"
        agree "soname" "$library.so.0" "$(objdump -p "$libdir/$library.so" | awk '/SONAME/ { print $2 }')"
    fi
    if [ -f "$libdir/$library.a" ]; then
        defined=$(names "$libdir/$library.a")
        agree "defined by $library.a" "$listed" \
            "$(grep -xFf <(echo "$listed") <<<"$defined"; grep -vE '^(calce_|__)' <<<"$defined" || :)"
    fi
done

# One program may use all the archives at once, in any order.
if [ -f "$libdir/libcalce.a" ]; then
    program=$(mktemp)
    trap 'rm -f "$program"' EXIT
    for order in '' -r; do
        # shellcheck disable=SC2046,SC2086 # lists of words
        ${CALCE_CC:-cc} -x c - -x none $(sed 's/^/-u /' "$CALCE_SOURCE"/package/exports/*.txt) \
            $(printf '%s\n' "$libdir"/*.a | sort $order) -o "$program" <<<'int main(void) { return 0; }'
    done
fi
exit $status
