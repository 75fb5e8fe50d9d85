#!/bin/sh
# Tables of costs.
# shellcheck source=tests/cli/common.sh
. "$CALCE_SOURCE/tests/cli/common.sh"

# costs TABLE A B COST [OPTION]: the table takes the escapes of printf's %b.
costs() {
    printf '%b' "$1" >table
    "$calce" distance --weights=9,9,9 --costs table ${5:+"$5"} -- "$2" "$3" 2>&1 | head -n 1 >cost
    [ "$(cat cost)" = "$4" ] || fail "with '$1', '$2' to '$3' costs $(cat cost), not $4"
}

# rejects TABLE MESSAGE [OPTION]
rejects() {
    printf '%b' "$1" >table
    refuses "table:$2" search --costs table ${3:+"$3"} x
}

for table in '0 O 1\n' 'O\t0\t1' '  0  <->  O  1  # zero\r\n' '# OCR\r\r0,O,1\r' '0; O; 1;;\n;;\n' \
    '\0357\0273\0277"0","O","1"\n' "'0' U+004f 1" '\\x30 u+4F 01' '0 O 1\nO 0 1\n0->O 1'; do
    costs "$table" 0O O0 2
done
costs '\0377\0376\0060\0000\t\0000\0351\0000\t\0000\0061\0000' 0 é 1
costs '' 0 O 'calce: warning: table holds no pairs of characters'
costs 'e -> c 2' e c 2
costs 'e -> c 2' c e 9
costs 'e,->,c,2\nc -> e 3' ec ce 5
costs "' ' '#' 1" 'a b' 'a#b' 1
costs '. , 1\n; : 2' ',:' '.;' 3
costs '.,,,1\n",",";",2' ',,' '.;' 3
costs "' \" 1" "'" '"' 1
costs '"""",x,1' '"' x 1
costs '- > 1\n\\ / 2' '-\x' '>/x' 3
costs 'é e 0\n😀 U+263A 4' 'é☺' 'e😀' 4
costs 'a b 12' a b 12
costs '\\xE9 e 1' "$(printf '\351')" e 1 --bytes
costs 'O 0 1' o 0 1 -i

echo '0 O 1' >ocr
echo 'INV0ICE INVXICE' >scan
finds 'INV0ICE\n' -o -k 2 --weights=3,3,3 --costs ocr INVOICE scan
echo '0 O 5' | finds 'INV0ICE\nINVXICE\n' -o --max-substitutions=1 --costs - INVOICE scan

rejects 'a b 1\r\n\r\nrn m 1' '3:1: one character is expected'
rejects 'é cl 1' '1:3: one character is expected'
rejects 'from,to,cost' '1:1: one character is expected'
rejects 'a' '1:2: the line ends early'
rejects 'a b\n' '1:4: the line ends early'
rejects 'a b # cheap' '1:5: the line ends early'
rejects 'a -> ' '1:6: the line ends early'
rejects 'a # 1' "1:3: # starts a comment"
rejects 'a b 0.5' '1:5: a cost is a whole number'
rejects 'a;b;0,5' '1:5: a cost is a whole number'
rejects 'a b -1' '1:5: a cost is expected'
rejects 'a b 99999999999999999999999' '1:5: this cost is past the limit'
rejects 'a b 1 2' '1:7: only a comment'
rejects 'a a 1' '1:3: both characters are the same'
rejects 'U+D800 a 1' '1:1: no character has this number'
rejects 'a U+110000 1' '1:3: no character has this number'
rejects 'a \0351 1' '1:3: this is not UTF-8'
rejects 'a \0000 1' '1:3: write a control character by its number'
rejects '\0377\0376\n\0000a' '2: this is not valid UTF-16'
rejects 'e\0314\0201 e 1' '1:1: a letter and a combining accent'
rejects 'é e 1' '1:1: with --bytes' --bytes
rejects 'a b 1\nc d 1\nb -> a 2' '3:8: line 1 gives this pair the cost 1'
refuses 'missing: No such file' search --costs missing x
refuses 'given twice' search --costs ocr --costs ocr x
refuses 'no substitutions' search --costs ocr --distance=indel x

finish
