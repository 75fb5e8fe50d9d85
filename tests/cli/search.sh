#!/bin/sh
# What calce search offers beyond grep.
# shellcheck source=tests/cli/common.sh
. "$CALCE_SOURCE/tests/cli/common.sh"

printf 'the color red\na kolor\ncolr and clor\nocolr\nnothing\n' >words

# Errors
finds 'the color red\n' color words
finds '1:the color red\n2:a kolor\n3:colr and clor\n4:ocolr\n' -n -k 1 color words
finds '4:color\n16:kolor\n22:colr\n31:clor\n37:colr\n' -ob --max-cost=1 color words
finds 'nothing\n' -v -k1 color words
finds 'color\nkolor\n' -o -k 1 --distance=hamming color words
finds 'color\ncolr\nclor\n' -ow -k 1 --distance=indel color words
echo cloor | finds 'cloor\n' -x -k 1 --distance=damerau color
echo cloor | check 1 '' '' search -x -k 1 color
printf 'col\nor\n' | check 1 '0\n' '' search -c -k 1 color
echo 'cancion' | finds 'cancion\n' -x -k 1 'canción'
echo 'cancion' | check 1 '' '' search -x -k 1 --bytes 'canción'
echo 'a color' | finds 'a \033[01;31m\033[Kcolor\033[m\033[K\n' --color=always -k 1 color

# Syntaxes
echo 'ab12' | finds '12\n' -o '\d+'
echo 'abc' | finds 'a\n' -o 'a|ab'
echo 'abc' | finds 'ab\n' -o --longest 'a|ab'
echo 'abc' | finds 'ab\n' -o --syntax=ere 'a|ab'
echo 'a+b' | finds 'a\nb\n' -o --syntax=textbook 'a+b'
echo 'a+b' | finds 'a+b\n' -o --syntax=literal -F 'a+b'
echo 'ÑU' | finds 'Ñ\n' -oi 'ñ'
echo 'ñ' | finds '0:\0303\n1:\0261\n' -ob --bytes .

# Overlapping matches
echo aaaa | finds '0:aa\n1:aa\n2:aa\n' -b --overlapping aa
echo abc | finds '1:b\n0:abc\n' -b --overlapping -e abc -e b
echo xabcx | finds 'ab\nabc\nabcx\n' --overlapping -k 1 abc
echo aaaa | finds '1\n' -c --overlapping aa

# One text
printf 'one\ntwo\none two\n' >text
finds '1:0:one\ntwo\n3:8:one two\n' --whole -nb 'one\stwo' text
finds 'e\nt\n' --whole "$(printf 'e\nt')" text
finds '4\n' --whole -c o text
finds '3\n' --whole -c -m 3 o text
finds 'one\n' --whole '^one' text
finds 'one\ntwo\n' --whole -m 1 -k 1 'one two' text
finds 'text\n' --whole -l 'two.one|o\no' text words
finds '2:w\n1:e\ntwo\n3:w\n' --whole -n --overlapping -e 'e\ntwo' -e w text
printf aaaa | finds '3\n' --whole --overlapping -c aa
printf 'a\nb' | finds 'a\nb\n' --whole -x 'a\nb'
printf '' | finds '1\n' --whole -c 'x*'
printf 'one\ntwo\n' | finds '4\n' --whole -c -f - text
printf 'a\0b' | finds 'a\0b\n' --whole -a 'a.b'
printf 'a\0b' | check 0 '' 'calce: (standard input): binary file matches\n' search --whole 'a.b'

# JSON: record PATH LINE START END TEXT PATTERN COST I D S T CIGAR GROUPS
record() {
    printf '{"path":"%s","line":%s,"start":%s,"end":%s,"text":"%s","pattern":%s,"cost":%s,' \
        "$1" "$2" "$3" "$4" "$5" "$6" "$7"
    shift 7
    printf '"insertions":%s,"deletions":%s,"substitutions":%s,"transpositions":%s,' \
        "$1" "$2" "$3" "$4"
    printf '"cigar":"%s","groups":[%s]}\\n' "$5" "$6"
}
input='(standard input)'
finds "$(record words 1 4 9 color 0 0 0 0 0 0 5= '[4,6],null')$(
    record words 2 16 21 kolor 0 1 0 0 1 0 1X4= '[16,18],null'
)" --json -m 2 -k 1 '(co)lo(uu)?r' words
echo abcxdef | finds "$(record "$input" 1 0 7 abcxdef 0 1 1 0 0 0 3=1D3= '')" --json -k 1 abcdef
echo abdef | finds "$(record "$input" 1 0 5 abdef 0 1 0 1 0 0 2=1I3= '')" --json -k 1 abcdef
echo abdcef | finds "$(record "$input" 1 0 6 abdcef 0 1 0 0 0 1 2=2X2= '')" \
    --json -k 1 --distance=damerau abcdef
printf 'x\0b\0' | finds "$(record "$input" 2 2 3 b 1 0 0 0 0 0 1= '[2,3]')" --json -z -e a -e '(b)'
printf 'a\n\n' | finds "$(record "$input" 2 2 2 '' 0 0 0 0 0 0 '' '')" --json '^$'
finds "$(record text 1 2 5 'e\\nt' 0 0 0 0 0 0 3= '')" --json --whole 'e\nt' text
# Quotes, controls, a whole character, then a surrogate, an overlong form and a cut character.
printf '"\\\t\0\033é\355\240\200\300\200\342\202' >'a"b'
finds "$(record 'a\\"b' 1 0 14 '\\"\\\\\\t\\u0000\\u001bé�������' 0 0 0 0 0 0 14= '')" \
    --json --bytes '.+' 'a"b'

# Engines
search --list-engines >engines || fail '--list-engines'
grep -q '^reference ' engines || fail 'the reference engine is not listed'
while read -r engine _; do
    for cost in 0 1; do
        if search --plan --engine="$engine" -k $cost color missing >plan 2>&1; then
            grep -q "^engine: $engine" plan || fail "the plan does not name $engine"
            finds "$((1 + 3 * cost))\n" -c --engine="$engine" -k $cost color words
        else
            refuses "the $engine engine cannot" search --engine="$engine" -k $cost color words
        fi
    done
done <engines

# shellcheck disable=SC2016 # The dollars are calce's.
{
    printf 'a kolor, a color\r\nnone\ncolour' >paint
    finds '1:a <kolor>, a <color>\r\n3:<colour>\n' -n -k 1 --replace '<$0>' -w color paint
    finds '11:lor$co\n' -ob --replace '${end}$$$1' '(co)(?<end>lor)' paint
    finds 'a kolor, a color!\r\nnone!\ncolour!\n' --replace '!' '$' paint
    finds 'a , a \r\nnone\n' -m 1 -A 1 --replace '' '.olor' paint
    finds '1-a kolor, a X\r\n2:none\n' -nv -m 1 -B 1 --replace X color paint
    finds '[]\n[u]\n' -o --replace '[$1]' 'colo(u)?r' paint
    finds '1:color+none\n' --whole -n -k 1 --replace '$1+$2' '(color)\n(none)' paint
    finds 'Xne\n' --per-pattern --replace X -e '^no' -e 'one' paint
    finds 'n\033[01;31m\033[K<ne>\033[m\033[K\n' --color=always -k 1 --best --replace '<$1>' 'o(ne)Z?$' paint
    finds '2\n' -c --replace X color? paint
    search --json -k 1 --replace '"$1"' '(no)me' paint |
        check 0 '[[18,20]],"replacement":"\\"no\\""}\n' '' sed 's/.*"groups"://'
    refuses '--replace: ' search --replace 'ab$2' '(a)' missing
    search --replace 'ab${x}' '(a)' missing 2>&1 | check 0 '  ab${x}\n    ^\n' '' sed 1d
}

finish
