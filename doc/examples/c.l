/* Prints the tokens of C source, each with its line.
 *
 *     $ calce lexer c.l -o c-tokens.c
 *     $ cc c-tokens.c -o c-tokens
 *     $ printf '#include <math.h>\nint x = 0x1F; // hexadecimal\n' | ./c-tokens
 *     1 directive #include
 *     1 header <math.h>
 *     2 keyword int
 *     2 identifier x
 *     2 punctuator =
 *     2 integer 0x1F
 *     2 punctuator ;
 */
%option noyywrap noinput nounput nodefault yylineno

%{
static void print(const char *kind)
{
    printf("%d %s ", yylineno, kind);
    fwrite(yytext, 1, (size_t)yyleng, stdout);
    putchar('\n');
}
%}

%x COMMENT
%s INCLUDE

BLANK       [ \t\v\f\r]
SPLICE      \\\r?\n
IDENTIFIER  [A-Za-z_][A-Za-z_0-9]*
HEX         [0-9A-Fa-f]
INTEGER     ([1-9][0-9]*|0[0-7]*|0[xX]{HEX}+)([uU](l|L|ll|LL)?|(l|L|ll|LL)[uU]?)?
EXPONENT    [eE][+-]?[0-9]+
DECIMAL     ([0-9]*"."[0-9]+|[0-9]+"."){EXPONENT}?|[0-9]+{EXPONENT}
HEXADECIMAL 0[xX]({HEX}*"."{HEX}+|{HEX}+"."?)[pP][+-]?[0-9]+
ESCAPE      \\.|{SPLICE}
ENCODING    [LuU]|u8

%%

{BLANK}+|{SPLICE}                       ;
\n                                      BEGIN(INITIAL);
"//"([^\n]|{SPLICE})*                   ;
"/*"                                    BEGIN(COMMENT);
<COMMENT>{
    [^*]+|"*"                           ;
    "*/"                                BEGIN(INITIAL);
    <<EOF>>                             { puts("the last comment is not closed"); return 1; }
}

^{BLANK}*#{BLANK}*include               { print("directive"); BEGIN(INCLUDE); }
^{BLANK}*#{BLANK}*{IDENTIFIER}          print("directive");
<INCLUDE>"<"[^>\n]*">"                  print("header");

auto|break|case|char|const|continue     |
default|do|double|else|enum|extern      |
float|for|goto|if|inline|int|long       |
register|restrict|return|short|signed   |
sizeof|static|struct|switch|typedef     |
union|unsigned|void|volatile|while      print("keyword");
{IDENTIFIER}/{BLANK}*"("                print("function");
{IDENTIFIER}                            print("identifier");

{INTEGER}                               print("integer");
({DECIMAL}|{HEXADECIMAL})[fFlL]?        print("floating");
{ENCODING}?'([^'\\\n]|{ESCAPE})+'       print("character");
{ENCODING}?\"([^"\\\n]|{ESCAPE})*\"     print("string");

"..."|"->"|"++"|"--"|"&&"|"||"|"##"     |
("<<"|">>"|[-+*/%&|^<>=!])"="?          |
[][(){}.~?:;,#]                         print("punctuator");
.                                       print("stray");

%%

int main(void)
{
    const int status = yylex();
    yylex_destroy();
    return status;
}
