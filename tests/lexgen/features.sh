#!/bin/sh
# Flex's interface, with Flex as the oracle; and what calce's scanners do beyond it.
# shellcheck source=tests/lexgen/common.sh
. "${CALCE_SOURCE:?}/tests/lexgen/common.sh"

# scanner NAME OPTION...: builds standard input.
scanner() {
    name=$1
    shift
    cat >"$name.l"
    check 0 '' '' lexer "$@" "$name.l" -o "$name.c"
    compile "$name.c" -o "$name"
}

# on INPUT PROGRAM: the input takes the escapes of printf's %b.
on() {
    printf '%b' "$1" | timeout 100 "$2"
}

scanner groups <<'END'
%option utf8 main default caseless array
%%
(?<a>x|xy)(?<b>y?z)?-       |
(?<b>\p{Greek})+(?<c>"one"{e<=1})?; {
    const yy_span all[] = {yygroup(a), yygroup(b), yygroup(c)};
    for (int i = 0; i < 3; i++)
        printf(all[i].text ? "[%.*s]" : "-", all[i].length, all[i].text);
    printf("%d", yycost);
}
"+"                         yymore();
(?<a>zx*)/xy*               printf("<%s %d>", yytext, yygroup(a).length);
é/\u{20AC}                  printf("(%d %d)", yyleng, yygroup(a).text == NULL);
<<INVALID>>                 printf("?%d", yyleng);
END
check 0 '[X][yz]-0 [xy]--0 -[Ω][on]1 [x]--0 <zxx 3>xy (2 1)€ ?1?1' '' \
    on 'Xyz- xy- αβΩon; +x- zxxxy É€ \0342\0202' ./groups

# A quadratic scanner would read half a million million bytes.
scanner linear <<'END'
%option main nodefault nowarn
%%
    int count = 0;
a*b     ;
a       count++;
"<"     count += input();
<<EOF>> printf("%d", count); yyterminate();
END
check 0 '1000033' '' on "$(repeat 1000000 a)<!" ./linear
check 2 '' 'the scanner jammed: no rule covers its input\n' on c ./linear

# What Flex files take for granted in their declarations. The spec comes from standard input.
cat >habits.l <<'END'
%option main array nowarn
%x string buffer
%{
int measure(yy_span);
#define byte unsigned char
#define count 1
#define YYLMAX 20
#define YY_FATAL_ERROR(text) (BEGIN(INITIAL), exit(puts("scanner: " text) + size))
#define YY_INPUT(to, got, most) got = YY_CURRENT_BUFFER->yy_is_interactive ? 0 : (int)fread(to, 1, 1, yyin)
static void yyunput(int, char *);
static int size, uses[YY_NUM_RULES];
%}
%%
 /* code */int first = count;
a                   yytext[0] = 'A'; yymore();
(?<of>b)            printf("%s %d", yytext, yygroup(of).length); yyunput('c', yytext_ptr);
c                   BEGIN(string);
<string><<EOF>>     printf(" %d %d %d", first + uses[size], (int)sizeof yytext, yywrap()); return 0;
<*><<EOF>>          return 0;
END
lexer -t -b -p --noyy_top_state --noyyget_in <habits.l >habits.c
compile habits.c -o habits
check 0 'Ab 1 1 20 1' '' on ab ./habits

# The input stays open until its first line has been answered.
scanner lines --always-interactive <<'END'
%option main default
%%
[a-z]+\n    printf("got %s", yytext); fflush(stdout);
END
mkfifo answers
# shellcheck disable=SC2094 # it is a pipe
{ echo one && read -r answer && echo "$answer" >answer; } <answers |
    timeout 100 ./lines >answers
check 0 'got one\n' '' cat answer

# Two scanners in one program, through their headers; and the compiler's messages name the Flex file.
printf '%%option noyywrap default\n%%%%\n[0-9]+ return __LINE__;\n' >numbers.l
check 0 '' '' lexer -P one numbers.l -o one.c --header-file=one.h
check 0 '' '' lexer -P two --option='reentrant extra-type="int" debug read' numbers.l -o two.c --header-file=two.h
cat >both.c <<'END'
#include "one.h"
#include "two.h"
int main(void)
{
    yyscan_t scanner;
    twolex_init_extra(5, &scanner);
    twoset_debug(1, scanner);
    one_scan_string("12");
    const int first = onelex(), second = twolex(scanner);
    printf("%d %s %d %s %d", first, onetext, second, twoget_text(scanner), twoget_extra(scanner));
    return onelex_destroy() + twolex_destroy(scanner);
}
END
compile both.c one.c two.c -o both
check 0 '3 12 3 345 5' '--accepting rule at line 3 ("345")\n' on 345 ./both
# shellcheck disable=SC2016 # it is awk's
check 0 '' '' awk '/^#line .* "one.c"/ && $2 != NR + 1' one.c

# As in Bison's C++ parsers, a token need not be a number.
cat >typed.l <<'END'
%option noyywrap default
%{
typedef struct token { int kind; } token;
static token made;
#define YY_DECL token next_token(void)
%}
%%
<<EOF>> return made;
END
check 0 '' '' lexer typed.l -o typed.c
compile -fsyntax-only typed.c
is_clean both.c two.c groups.c typed.c

command -v flex >/dev/null || { finish && skip 'Flex is missing'; } || exit
# Many keywords, some long, with and without their case, and some that go on with a quote.
tr -cs 'A-Za-z_0-9' '\n' <"$CALCE_SOURCE/doc/lexer.md" | grep '^[a-z]' | sort -u >words
{
    printf '%s\n' '%option main' '%%' 'b?r\" printf("<raw>");'
    sed -n '1~2s/.*/& printf("<%d>", __LINE__);/p' words
    echo '[A-Za-z_][A-Za-z_0-9]* printf("<name %d>", yyleng);'
} >keywords.txt
{ cat "$CALCE_SOURCE"/doc/l*.md && echo 'br" r" b" Br"' && tr '[:lower:]' '[:upper:]' <words; } >input
for mode in caseless $(is_sanitized || echo caseful); do
    { echo "%option $mode nowarn" && cat keywords.txt; } | scanner ours
    grep -q 'switch (yy_find_word' ours.c || fail "the $mode keywords are not hashed"
    by_flex ours.l theirs
    ./theirs <input >expected
    ./ours <input >actual
    same "$mode keywords" expected actual
done
is_clean ours.c

printf '%b' '@ @ a /* x\t /* ~ */\n */ "a\nb" LoUd ABC quiet ABC dot\n abbbc xxy xxx AB.^"\n' \
    '! !\n12% 0xfffff abccd kkllm a\0044b a^b a<b bc_d less\n\nmore push # {c\n@ bol@ include 5\n' \
    'return skip \0\0 "x\ty" ~ return' >input
for flavour in plain reentrant; do
    cp "$CALCE_SOURCE/tests/lexgen/features.l" kit.l
    flags=-DYY_READ_BUF_SIZE=3
    if [ $flavour = reentrant ]; then
        flags=-DREENTRANT
        sed 's/^%e .*/%option reentrant/; s/$/\r/' "$CALCE_SOURCE/tests/lexgen/features.l" >kit.l
    fi
    tr -d '\r' <kit.l >unix.l
    by_flex unix.l theirs $flags
    check 0 '' '' lexer -w kit.l -o ours.c
    compile $flags ours.c -o ours
    ./theirs <input >expected || fail "Flex's scanner has failed"
    ./ours <input >actual || fail "calce's scanner has failed"
    tr ' ' '\n' <expected >expected-words
    tr ' ' '\n' <actual >actual-words
    same "the $flavour scanner" expected-words actual-words
done
finish
