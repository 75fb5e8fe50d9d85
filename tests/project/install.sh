#!/bin/sh
# Installs into a scratch folder, uses what is there, and uninstalls it.
set -eu
root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT
MAKEFLAGS='' make -s -C "$CALCE_BUILD" install DESTDIR="$root" >/dev/null

fail() {
    echo "$*"
    exit 1
}

folder_of() {
    dirname "$(find "$root" -name "$1")"
}

plain_text() {
    sed "s/\\\\-/-/g; s/\\\\(aq/'/g; s/\\\\(dq/\"/g; s/\\\\(ha/^/g; s/\\\\(ti/~/g; s/\\\\e/\\\\/g" "$@"
}

export PKG_CONFIG_SYSROOT_DIR="$root" PKG_CONFIG_ALLOW_SYSTEM_CFLAGS=1 PKG_CONFIG_ALLOW_SYSTEM_LIBS=1
PKG_CONFIG_PATH=$(folder_of calce.pc)
export PKG_CONFIG_PATH
libdir=$(dirname "$PKG_CONFIG_PATH")
mandir=$(dirname "$(folder_of calce.3)")
program=$(find "$root" -type f -perm -u+x -name calce)

if [ -n "$program" ]; then
    PATH=$(dirname "$program"):$PATH
    [ "$(calce search -ck2 neighborhood "$CALCE_SOURCE/doc/examples/letter.txt")" = 2 ]
    for command in $(calce --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p'); do
        page=$(plain_text "$mandir/man1/calce-$command.1")
        for option in $(calce "$command" --help | grep -oE -e '--[a-z-]+'); do
            case $page in *"$option"*) ;; *) fail "calce-$command(1) lacks $option" ;; esac
        done
    done
else
    export CALCE_COMMAND=no
fi

"$CALCE_SOURCE/tests/project/exports.sh" "$libdir" "$(folder_of calce.h)"
"$CALCE_SOURCE/tests/project/examples.sh" c99

cat "$CALCE_SOURCE"/package/exports/*.txt | while read -r function; do
    read -r _ page <"$mandir/man3/$function.3" || fail "add $function's header to doc/man/pages.txt"
    grep -q "$function(" "$mandir/$page" || fail "$page lacks $function"
done

plain_text "$mandir/man7/calce-errors.7" >"$root/page"
if sed -n 's/^    \(\$\{0,1\} *calce .*\)/\1/p' "$CALCE_SOURCE/doc/errors.md" | grep -vxFf "$root/page"; then
    fail "calce-errors(7) has spoilt these commands"
fi
rm "$root/page"

MAKEFLAGS='' make -s -C "$CALCE_BUILD" uninstall DESTDIR="$root" >/dev/null
if find "$root" ! -type d -o -path '*/include/calce' | grep .; then
    fail "make uninstall left these"
fi
