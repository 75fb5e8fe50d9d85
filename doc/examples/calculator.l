/* The scanner of calculator.y, which tells how to build the two. */
%option reentrant bison-bridge bison-locations noyywrap noinput nounput nodefault
%option header-file="calculator-scanner.h"

%{
#include "calculator-parser.h"

#define YY_USER_ACTION                                                                             \
    yylloc->first_line = yylloc->last_line;                                                        \
    yylloc->first_column = yylloc->last_column;                                                    \
    yylloc->last_column += yyleng;
%}

%%

[ \t\r]+|#.*                                    ;
([0-9]+"."?[0-9]*|"."[0-9]+)([eE][+-]?[0-9]+)?  { *yylval = strtod(yytext, NULL); return NUMBER; }
[-+*/()]                                        return yytext[0];
\n                                              {
                                                    yylloc->last_line++;
                                                    yylloc->last_column = 1;
                                                    return '\n';
                                                }
.                                               return YYUNDEF;
