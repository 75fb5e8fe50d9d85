/* Prints the tokens of JSON, with a scanner that has no global variables.
 *
 *     $ calce lexer json.l -o json-tokens.c
 *     $ cc json-tokens.c -o json-tokens
 *     $ echo '{"pi": [3.14, null]}' | ./json-tokens
 *     0 mark {
 *     1 string "pi"
 *     5 mark :
 *     7 mark [
 *     8 number 3.14
 *     12 mark ,
 *     14 null null
 *     18 mark ]
 *     19 mark }
 */
%option reentrant extra-type="size_t *" noyywrap noinput nounput nodefault

%{
enum token { END, MARK, STRING, NUMBER, BOOLEAN, NOTHING, STRAY };

#define YY_USER_ACTION *yyextra += (size_t)yyleng;
%}

CHARACTER   [^"\\\0-\x1F]|\\["\\/bfnrt]|\\u[0-9A-Fa-f]{4}

%%

[ \t\r\n]+                                          ;
[][{}:,]                                            return MARK;
\"{CHARACTER}*\"                                    return STRING;
-?(0|[1-9][0-9]*)("."[0-9]+)?([eE][+-]?[0-9]+)?     return NUMBER;
true|false                                          return BOOLEAN;
null                                                return NOTHING;
.                                                   return STRAY;

%%

int main(void)
{
    static const char *const names[] = {"", "mark", "string", "number", "boolean", "null", "stray"};
    size_t offset = 0;
    yyscan_t scanner;
    if (yylex_init_extra(&offset, &scanner) != 0)
        return 2;
    for (int kind; (kind = yylex(scanner)) != END;) {
        const size_t length = (size_t)yyget_leng(scanner);
        printf("%zu %s ", offset - length, names[kind]);
        fwrite(yyget_text(scanner), 1, length, stdout);
        putchar('\n');
    }
    return yylex_destroy(scanner);
}
