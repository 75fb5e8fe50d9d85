#!/bin/sh
# calce automaton: constructions, steps, formats and views.
# shellcheck source=tests/cli/common.sh
. "$CALCE_SOURCE/tests/cli/common.sh"

automaton() {
    "$calce" automaton "$@"
}

# has LINE ARGUMENT...: a line of --info.
has() {
    line=$1
    shift
    automaton --info "$@" | grep -qxF "$line" || fail "no '$line' for: $*"
}

# gives PATTERN ARGUMENT...: the language, through both formats that can be read back.
gives() {
    language=$1
    shift
    automaton --format json "$@" 2>/dev/null | "$calce" compare --automaton - "$language" >relation ||
        fail "the JSON of $* is not $language: $(cat relation)"
    "$calce" compare -- "$(automaton --format regex "$@")" "$language" >relation ||
        fail "the regex of $* is not $language: $(cat relation)"
}

check 0 'state  a  b\n→   0  1  0\n    1  1  2\n    2  1  3\n *  3  1  0\n' '' \
    automaton '(a|b)*abb' --then minimize
check 0 'state  a  [x-z]  Σ∖{a}\n→   0  1  -      -\n    1  -  2      -\n    2  -  -      3
 *  3  -  -      -\n' '' automaton 'a[x-z][^a]'
automaton abcdefghijklmnopq >table
check 0 'state  edges\n→   0  a → 1\n' '' head -n 2 table
check 0 '{"states":3,"initial":[0],"final":[1,2],"edges":[[0,[[233,233]],1],[1,[[97,99]],2]]}\n' '' \
    automaton --format json 'é[a-c]?'
check 0 'states: 3\ninitial states: 1\nfinal states: 1\nedges: 3\nepsilon edges: 0
failure edges: 0\nalphabet: {a, b}\ndeterministic: yes\nempty: no\nfinite: no
shortest word: "ab"\n' '' automaton --info --alphabet ab 'ab+'
has 'shortest word: none' --syntax textbook '∅'
has 'shortest word: "\x00\"\\\n"' '\x00"\\\n'
has 'shortest word: "\xFF"' --bytes '\xff'

for build in thompson glushkov champarnaud tau; do
    gives '(AT|GA)(AG|AAA)*' --build $build '(AT|GA)(AG|AAA)*'
done
has 'states: 10' '(AT|GA)(AG|AAA)*'
has 'states: 10' --build thompson '(AT|GA)(AG|AAA)*' --then eliminate
gives 'he|she|hers' --build trie -e he -e she -e hers
gives '(?s).*(he|she|hers)' --build aho-corasick -e he -e she -e hers
gives '(?s).*ababaca' --build kmp ababaca
has 'states: 14' -k 3 abcd
has 'states: 14' --build errors -k 3 --distance hamming --sigma abcd
has 'states: 20' -k 3 --distance damerau abcd
has 'epsilon edges: 0' -k 3 --no-epsilon abcd
gives '(?s).b|a.' -x -k 1 --distance hamming ab
gives '[aA]' -i a
gives 'a\.' -F a.
gives 'a|b' "$(printf 'a\nb')"

gives 'b*a' 'ab*' --then reverse
gives '|b[ab]*' --alphabet ab 'a.*' --then complement
gives '[ab]*ab' --alphabet '[ab]' ab --then search --then determinize --then trim
gives '|a|ab|abc' abc --then prefixes
gives '|c|bc|abc' abc --then suffixes
gives '|a|b|c|ab|bc|abc' abc --then factors
gives 'a?b?c?' abc --then subsequences
gives 'a|b' a --then union b
gives 'ab' 'a.' --then intersect '.b'
gives 'a|aaa+' --then minus 'a+' aa
gives 'a' abc --then quotient bc
gives 'b' 'a|b' --then minus a --then union c --then minus c

check 0 '(a₁|b₂)*c₃\n' '' automaton --show marked '(a|b)*c'
check 0 '(τ(τa|τb)τ)*ττc\n' '' automaton --show tau '(a|b)*c'
check 0 '·\n├─ *\n│  └─ |\n│     ├─ a₁\n│     └─ b₂\n└─ c₃\n' '' automaton --show tree '(a|b)*c'
automaton --show positions '(AT|GA)(AG|AAA)*' >sets
check 0 'first = {1,3}\nlast = {2,4,6,9}\nfollow(6) = {5,7}\n' '' grep -E '^(first|last|follow.6)' sets

automaton --format dot -F "\"\\&" >graph
check 0 'label="\\""\nlabel="\\\\"\nlabel="&amp;"\n' '' grep -oE 'label=".*"' graph
refuses 'install Graphviz' env PATH="$PWD" "$calce" automaton --format svg a
refuses 'too many nodes or edges' automaton --format svg 'a{300}'
refuses 'too many nodes or edges' automaton --format svg '[ab]*a[ab]{6}' --then minimize
if command -v dot >/dev/null; then
    automaton --format svg -k 1 -F '<&' >picture
    check 0 '5\n' '' grep -c 'class="node q' picture
    grep -qF '>&lt;</text>' picture || fail 'the label < is not text in SVG'
    automaton --show tree --format svg 'ab*' | grep -qF '>b₂</text>' || fail 'the tree lacks a leaf'
fi

# A file is replaced whole or not at all, and keeps its mode and its links.
mkdir out
echo old >out/file
chmod 640 out/file
ln -s file out/link
refuses --max-states automaton -o out/file --max-states 100 '[ab]*a[ab]{9}' --then determinize
check 0 'old\n' '' cat out/file
check 0 '' '' automaton -o out/link --show marked a
check 0 'a₁\n' '' cat out/file
check 0 'out/file\n' '' find out -type f -perm 640
check 0 'file\nlink\n' '' ls -A out
refuses 'cannot write missing/file' automaton a -o missing/file
[ ! -w /dev/full ] || refuses 'No space left' automaton a -o /dev/full

refuses 'no pattern given' automaton
refuses "'b' is one operand too many" automaton a b
refuses '--then union needs another pattern' automaton a --then union
refuses 'takes a name alone' automaton a --then union=b
refuses 'choose thompson, glushkov' automaton --build thomson a
refuses 'minus or quotient' automaton --then minimise a
refuses '-k has a meaning only for errors' automaton --build thompson -k 1 a
refuses '--distance has a meaning only for errors' automaton --distance hamming a
refuses '--sigma has a meaning only for --build errors' automaton --sigma a
refuses '--longest has a meaning for a search' automaton --longest a
refuses '--weights has a meaning for a search' automaton -k 1 --weights 1,2,3 abc
refuses '--info conflicts with --format json' automaton --info --format json a
refuses '--show prints the pattern' automaton --show tree --then minimize a
refuses 'no --format svg' automaton --show tau --format svg a
refuses 'kmp' automaton --build kmp 'a*'
refuses 'alphabet' automaton --alphabet ab abc
refuses '^' automaton a --then union '('
automaton --help | head -n 1 | grep -qx Examples: || fail 'the help does not lead with examples'

for pair in json:json dot:dot GV:dot txt:table; do
    automaton a -o "named.${pair%:*}"
    automaton a --format "${pair#*:}" >wanted
    same "the format for .${pair%:*}" wanted "named.${pair%:*}"
done
automaton a --format regex -o named.svg
check 0 'a\n' '' cat named.svg
refuses 'install Graphviz' env PATH="$PWD" "$calce" automaton a -o named.svg
refuses '--info prints text' automaton --info a -o named.svg
automaton --help | grep -q 'add -x for just the words' || fail 'the help hides the search loop'
finish
