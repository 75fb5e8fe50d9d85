/* Much of Flex's interface, in a scanner that must print the same with calce as with Flex. It is
 * built both with and without %option reentrant, which the macro REENTRANT tells. */
%top{
#include <stdio.h>
}
%option stack yylineno prefix="kit_" 8bit warn never-interactive
%e 2000
%p 3000
%x comment QUOTED
%s LOUD

%{
#ifdef REENTRANT
#define ONLY yyscanner
#define LAST , yyscanner
#else
#define ONLY
#define LAST
#endif
#define SHOW(what) printf("%s<%s>%d@%d/%d%s ", what, yytext, yyleng, yylineno, YY_START, YY_AT_BOL() ? "^" : "")
#define YY_USER_INIT puts("init")
#define YY_USER_ACTION counts[yy_act]++;

static int counts[100];
static int wraps;
%}

    /* Indented code, in
     * two lines. */
DIGIT       [[:digit:]]
NUMBER      {DIGIT}+|0x[[:xdigit:]]{1,4}
CONSONANT   [a-z]{-}[aeiou]{+}[_]
LINE-START  ^"@"
LINE_END    "!"$

%%
    int nesting = 0;
%{
    printf("enter ");
%}

"/*"                    yy_push_state(comment LAST);
<comment>{
    "/*"                { nesting++; yy_push_state(comment LAST); }
    "*/"                { printf("top%d ", yy_top_state(ONLY)); yy_pop_state(ONLY); }
    /* A comment among the rules. */
    <QUOTED>{
        \t              SHOW("tab");
    }
    .|\n
    <<EOF>>             { printf("open comment %d\n", nesting); BEGIN 0; yyterminate(); }
}
\"                      yymore(); BEGIN(QUOTED);
<QUOTED>[^"\t]          yymore();
<QUOTED>\"              SHOW("string"); BEGIN(INITIAL);
<*>"~"                  SHOW("anywhere");

(?i:loud)               BEGIN(LOUD);
<LOUD>quiet             BEGIN(INITIAL);
<LOUD>[[:^lower:]]{3}   SHOW("loud");
(?x: d o /* spaced */ t
     (?s:.|\n) )        SHOW("dot");
a(?# remark )b{2,}c?    |
x{2}y{0,1}              SHOW("repeat");
\101\x42\.[]^-]"\"\n"   SHOW("escapes");
{LINE-START}            SHOW("first");
{LINE_END}              SHOW("last");
{NUMBER}/"%"            SHOW("percent");
ab/c+d                  SHOW("head");
k+/l+m                  SHOW("both");
{NUMBER}|a$b|a^b|a<b    SHOW("number");
{CONSONANT}{4}          %{ SHOW("consonants"); /* } */ %}

less\n\nmore            yyless(5); SHOW("less");
push                    { for (const char *at = "21\n %"; *at; at++) unput(*at); }
"#"                     {
                            int byte; /* it's a brace: } */
                            while ((byte = input(ONLY)) > 0 && byte != '\n')
                                printf("%c}", byte);
                            SHOW("input");
                        }
bol                     yy_set_bol(1);
include                 { yypush_buffer_state(YY_CURRENT_BUFFER LAST); yy_scan_string("@ 7% inner" LAST); yylineno = 50; }
return                  return 1;
skip                    if (yyleng > 0) break; SHOW("never");
\0+                     printf("zeros%d ", yyleng);
\n                      ECHO;
[ ]+                    { /* nothing */ }
<INITIAL,LOUD><<EOF>>   {
                            printf("end ");
                            yypop_buffer_state(ONLY);
                            if (!YY_CURRENT_BUFFER)
                                yyterminate();
                        }

%%

#ifdef REENTRANT
int yywrap(yyscan_t yyscanner)
#else
int yywrap(void)
#endif
{
    FILE *file = yyget_in(ONLY);
    if (!file || wraps++ > 0)
        return 1;
    rewind(file);
    return 0;
}

int main(void)
{
#ifdef REENTRANT
    yyscan_t yyscanner;
    yylex_init(&yyscanner);
#endif
    static char bytes[] = "@ 1 \0\0 push /* /* */\0";
    yyset_out(stdout LAST);
    yyrestart(stdin LAST);
    while (yylex(ONLY))
        printf("[%s %d %d] ", yyget_text(ONLY), yyget_leng(ONLY), yyget_lineno(ONLY));

    printf("%d ", yy_scan_buffer(bytes, 4 LAST) == NULL);
    YY_BUFFER_STATE first = yy_scan_bytes("1 return 2 return 3", 18 LAST);
    yyset_lineno(7 LAST);
    yylex(ONLY);
    YY_BUFFER_STATE second = yy_scan_buffer(bytes, sizeof bytes LAST);
    yyset_lineno(9 LAST);
    yylex(ONLY);
    yy_switch_to_buffer(first LAST);
    yy_delete_buffer(second LAST);
    yylex(ONLY);
    yy_flush_buffer(first LAST);
    yylex(ONLY);
    for (int rule = 1; rule <= YY_NUM_RULES; rule++)
        printf("%d ", counts[rule]);
    return yylex_destroy(ONLY);
}
