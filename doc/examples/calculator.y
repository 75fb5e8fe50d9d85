/* Prints the value of each line, as soon as the line has been typed.
 *
 *     $ bison -d calculator.y -o calculator-parser.c
 *     $ calce lexer calculator.l -o calculator-scanner.c
 *     $ cc calculator-parser.c calculator-scanner.c -o calculator
 *     $ printf '2 * (3 + 4.5)\n1 + / 2\n' | ./calculator
 *     15
 *     2:5: syntax error
 */
%define api.pure full
%define api.value.type {double}
%locations
%param {void *scanner}

%code {
#include "calculator-scanner.h"

static void yyerror(const YYLTYPE *place, void *scanner, const char *message)
{
    (void)scanner;
    printf("%d:%d: %s\n", place->first_line, place->first_column, message);
}
}

%token NUMBER
%left '+' '-'
%left '*' '/'
%precedence NEGATION

%%

lines: %empty | lines line;

line:
    '\n'
  | value '\n'                  { printf("%g\n", $1); }
  | error '\n'                  { yyerrok; }
  ;

value:
    NUMBER
  | value '+' value             { $$ = $1 + $3; }
  | value '-' value             { $$ = $1 - $3; }
  | value '*' value             { $$ = $1 * $3; }
  | value '/' value             { $$ = $1 / $3; }
  | '-' value %prec NEGATION    { $$ = -$2; }
  | '(' value ')'               { $$ = $2; }
  ;

%%

int main(void)
{
    yyscan_t scanner;
    if (yylex_init(&scanner) != 0)
        return 2;
    const int status = yyparse(scanner);
    yylex_destroy(scanner);
    return status;
}
