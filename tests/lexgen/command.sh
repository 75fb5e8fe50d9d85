#!/bin/sh
# calce lexer: its messages, its files, --run and --show.
# shellcheck source=tests/lexgen/common.sh
. "${CALCE_SOURCE:?}/tests/lexgen/common.sh"

# bad LINE PART_OF_THE_MESSAGE SPEC
bad() {
    printf '%b' "$3" >bad.l
    refuses "bad.l:$1: $2" lexer bad.l -o bad.c
}

printf '%%%%\nx   { REJECT; }\n' >bad.l
check 2 '' 'calce: bad.l:2: REJECT is not supported; use yyless or a start condition instead
  x   { REJECT; }
        ^\n' lexer bad.l -o bad.c
bad 2 'the option c++ is not supported' '\n%option noyywrap c++\n%%\n'
bad 1 'the option yyclass is not supported' '%option yyclass="A"\n%%\n'
bad 1 "'nosuch' is not an option" '%option nosuch\n%%\n'
bad 1 "the prefix 'a b' is not" '%option prefix="a b"\n%%\n'
bad 1 '%token is not a directive' '%token A\n%%\n'
bad 1 'the file ends before the %%' 'A a\n'
bad 1 'the file holds a zero byte' '%\0%\0'
bad 1 'this %{ lacks' '%{\nint a;\n%%\n'
bad 2 'there is already a definition called A' 'A a\nA b\n%%\n'
bad 2 '{A} is defined in terms of itself' 'A a{B}\nB {A}\n%%\n{A} ;\n'
bad 1 'a definition runs to the end of its line' 'A a /* a */\n%%\n{A} ;\n'
bad 2 '{L} is not defined; Unicode properties need' '%%\n\\p{L} ;\n'
bad 2 'the start condition X is not declared' '%%\n<X>a ;\n'
bad 3 'this scope lacks its }' '%x X\n%%\n<X>{\na ;\n'
bad 2 'this { lacks its }' '%%\na { "}" \nb ;\n%%\n}'
bad 3 'an action must start on the line' '%%\na\n{\n}\n'
bad 2 'the action | needs a rule' '%%\na |\n'
bad 3 'there is already an <<EOF>>' '%%\n<<EOF>> ;\n<<EOF>> ;\n'
bad 2 'this class lacks its ]' '%%\n[a ;\n'
bad 2 'this range runs backwards' '%%\n[z-a] ;\n'
bad 2 'this group lacks its )' '%%\n(a b) ;\n'
bad 2 'trailing context stands once' '%%\na/b/c ;\n'
bad 2 '\777 is not a byte' '%%\n\\777 ;\n'
bad 2 'a budget cannot stand under' '%%\n"ab"{e<=1}+ ;\n'
bad 2 'with definitions and repeats written out' '%%\na{30000}{30000} ;\n'
bad 2 'groups, definitions and repeats are nested' "%%\\n$(repeat 5000 '(')"
bad 3 'the pattern is not valid UTF-8' '%option utf8\n%%\n\0351 ;\n'
printf '%%%%\n[ab]*a[ab]{12} ;\n' >big.l
refuses 'raise it with --max-states' lexer --max-states=500 big.l -o bad.c
[ ! -e bad.c ] || fail 'a refused file has left a scanner'

cat >warn.l <<'END'
%x X
%%
[a-z]+      ;
if          ;
[0-9]*      ;
<X>x*/y     BEGIN(INITIAL);
<X>[^\n]    ;
END
check 0 '' 'calce: warn.l:4: warning: this rule can never match: "if", for one, goes to the rule on line 3
calce: warn.l:5: warning: this rule matches the empty string "", which is never a token
calce: warn.l:6: warning: this rule matches the empty string before "y"; unless its action changes the start condition, the scanner stays there for ever
calce: warn.l: warning: no rule covers "A" in the start condition INITIAL, so the scanner stops there with an error
calce: warn.l: warning: no rule covers "\\n" in the start condition X, so the scanner stops there with an error\n' \
    lexer -s warn.l

# Files.
check 0 '' '' lexer -w -Cf -8 --yylineno -Pmy warn.l
check 0 'lex.my.c\nlex.yy.c\n' '' ls lex.*
lexer -wLt warn.l >default.c
for construction in thompson glushkov champarnaud tau; do
    lexer -wLt --build=$construction warn.l >built.c
    same "--build=$construction" default.c built.c
done
refuses 'not a construction for rules' lexer --build=trie warn.l
refuses 'would overwrite the Flex file' lexer -w warn.l -o ./warn.l
refuses 'three different names' lexer -w warn.l -o a.c --header-file=a.c
refuses 'missing/a.h' lexer -w warn.l -o a.c --header-file=missing/a.h
[ ! -e a.c ] || fail 'a scanner has been left without its header'
printf '%%%%\n"*/\\\\"??/x ;\n' >'a*"b.l'
lexer -w 'a*"b.l' -o odd.c
compile -fsyntax-only odd.c

cat >run.l <<'END'
%option stack default
%x TEXT
%%
"while"{e<=1}   ;
\"              { yy_push_state(TEXT); return 1; }
<TEXT>[^"]+     ;
<*>'            yy_pop_state();
<TEXT>\"        if (1) BEGIN(INITIAL);
END
printf 'whle "a\n"' >text
check 0 '4\t0..4\t"whle"\tcost 1\n-\t4..5\t" "\n5\t5..6\t"\\""\n6\t6..8\t"a\\n"\n8\t8..9\t"\\""\n' \
    'calce: run.l:8: warning: --run cannot follow what this action does to the input or the start condition; after offset 9 the scanner may give other tokens\n' \
    lexer run.l --run text
printf 'while\0' >text
check 0 '{"rule":1,"rule_line":4,"start":0,"end":5,"text":"while","cost":0}
{"rule":null,"rule_line":null,"start":5,"end":6,"text":"\\u0000","cost":0}\n' '' lexer run.l --json --run text
printf '\357\273\277' >text # a scanner sees a byte-order mark as any other bytes
check 0 '-\t0..3\t"\\x{FEFF}"\n' '' lexer --utf8 run.l --run text
printf "'" >text
refuses 'run.l:7: at offset 0 of text this rule pops the empty stack' lexer run.l --run text

printf '%%%%\nab ;\na+ ;\n' >small.l
check 0 '{"states":4,"initial":[0],"final":[1,2,3],"edges":[[0,[[97,97]],1],[1,[[97,97]],2],[1,[[98,98]],3],[2,[[97,97]],2]],"bytes":true,"rules":[2,2,1]}\n' \
    '' lexer -w small.l --show dfa --format json
lexer -w small.l --show nfa >table
check 0 '2 accepts the rule on line 2: ab\n4 accepts the rule on line 3: a+\n' '' grep accept table
lexer -w small.l --show nfa --build thompson -o picture.dot
check 0 '2\n' '' grep -c 'xlabel="line [23]"' picture.dot
refuses "no start condition called 'Y'" lexer -w small.l --show dfa --condition Y
finish
