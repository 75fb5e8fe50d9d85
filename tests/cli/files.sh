#!/bin/sh
# Files as people save them, and files that cannot be read.
# shellcheck source=tests/cli/common.sh
. "$CALCE_SOURCE/tests/cli/common.sh"

mark=$(printf '\357\273\277')

printf 'one\r\ntwo\r\n\r\nthree' >crlf
finds '2:5:two\r\n' -nbx two crlf
finds 'one\r\n\r\nthree\n' -v 'o$' crlf
finds 'one\ntwo\nthree\n' -o '.+' crlf
finds '1\n' -c '^$' crlf
finds 'two\r\n' -x -k 1 tw crlf
finds 'one\r\ntw\033[01;31m\033[Ko\033[m\033[K\r\n\r\n' -C 1 --color=always 'o$' crlf
printf 'a\r\0b\0' | finds 'a\r\0' -z 'a\r$'
printf 'a\rb\na\r' | finds 'a\rb\na\r\n' 'a\r'

printf '%sone\ntwo\n%sone\n' "$mark" "$mark" >marked
finds '0:one\n' -b '^one' marked
finds '0:one\n11:one\n' -ob one marked
finds '0:one\n' -b --whole '^one' marked
finds 'one\none\n' -h -x one marked marked
printf '%s' "$mark" | check 1 '0\n' '' search -c ''
printf '\357\273' | finds '\0357\0273\n' ''

printf '%sone\r\nthree' "$mark" >list
finds 'one\r\nthree\n' -f list crlf
finds 'one\r\nthree\n' -Fx -f - crlf <list

printf 'caf\351 ole\n' | finds 'caf\0351 ole\n' ole
printf 'ole\n\0\n' >binary
check 0 '' 'calce: binary: binary file matches\n' search ole binary

echo one >'año 1'
check 2 'año 1:one\n' 'calce: missing: No such file or directory\n' search one missing 'año 1'
check 2 'año 1:one\n' '' search -s one missing 'año 1'
check 2 '' 'calce: .: Is a directory\n' search --whole one .

mkdir -p tree/locked
echo one | tee tree/open >tree/secret
chmod 0 tree/locked tree/secret
if [ ! -r tree/secret ]; then
    check 2 'tree/open:one\n' 'calce: tree/secret: Permission denied\n' \
        search one tree/secret tree/open
    check 2 'tree/open:one\n' '' search -rs one tree
fi

# A result comes out while the input is still open. The writer gives up only on a failure.
ask_and_wait() {
    echo question
    patience=30
    until [ -s answer ] || [ $((patience -= 1)) -lt 0 ]; do
        sleep 1
    done
    [ -s answer ] && echo answered
}
ask_and_wait | search 'question|answered' >answer
check 0 'question\nanswered\n' '' cat answer

finish
