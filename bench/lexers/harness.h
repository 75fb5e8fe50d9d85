/* What each lexer of the benchmark gives the harness. */
#ifndef CALCE_BENCH_LEXERS_HARNESS_H
#define CALCE_BENCH_LEXERS_HARNESS_H

#include <stddef.h>

/* Two zero bytes follow the text. */
void begin_text(char *text, size_t length);

/* The kind of the next token, or 0 after the last. */
int yylex(void);

extern char *yytext;
extern int yyleng;

#endif
