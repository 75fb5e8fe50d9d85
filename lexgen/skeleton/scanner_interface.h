/* What a generated scanner and its header both declare.
 * The parts in this folder are written for a reentrant scanner; for any other, the generator takes
 * the parameter `yyscanner` out. */

#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef YY_TYPEDEF_YY_SIZE_T
#define YY_TYPEDEF_YY_SIZE_T
typedef size_t yy_size_t;
#endif
#ifndef YY_TYPEDEF_YY_BUFFER_STATE
#define YY_TYPEDEF_YY_BUFFER_STATE
typedef struct yy_buffer_state *YY_BUFFER_STATE;
#endif
#if WITH_REENTRANT
#ifndef YY_TYPEDEF_YY_SCANNER_T
#define YY_TYPEDEF_YY_SCANNER_T
typedef void *yyscan_t;
#endif
#endif

#ifndef YY_BUF_SIZE
#define YY_BUF_SIZE 32768
#endif

#if WITH_REENTRANT
int yylex_init(yyscan_t *made);
#else
#if WITH_ARRAY
extern char yytext[];
#else
extern char *yytext;
#endif
extern int yyleng, yylineno, yy_flex_debug;
extern FILE *yyin, *yyout;

#endif
int yylex_destroy(yyscan_t yyscanner);
void yyrestart(FILE *file, yyscan_t yyscanner);

YY_BUFFER_STATE yy_create_buffer(FILE *file, int size, yyscan_t yyscanner);
YY_BUFFER_STATE yy_scan_buffer(char *base, yy_size_t size, yyscan_t yyscanner);
YY_BUFFER_STATE yy_scan_bytes(const char *bytes, int length, yyscan_t yyscanner);
YY_BUFFER_STATE yy_scan_string(const char *string, yyscan_t yyscanner);
void yy_switch_to_buffer(YY_BUFFER_STATE buffer, yyscan_t yyscanner);
void yy_flush_buffer(YY_BUFFER_STATE buffer, yyscan_t yyscanner);
void yy_delete_buffer(YY_BUFFER_STATE buffer, yyscan_t yyscanner);
void yypush_buffer_state(YY_BUFFER_STATE buffer, yyscan_t yyscanner);
void yypop_buffer_state(yyscan_t yyscanner);

void *yyalloc(yy_size_t size, yyscan_t yyscanner);
void *yyrealloc(void *block, yy_size_t size, yyscan_t yyscanner);
void yyfree(void *block, yyscan_t yyscanner);

char *yyget_text(yyscan_t yyscanner);
int yyget_leng(yyscan_t yyscanner);
int yyget_lineno(yyscan_t yyscanner);
void yyset_lineno(int line, yyscan_t yyscanner);
FILE *yyget_in(yyscan_t yyscanner);
void yyset_in(FILE *file, yyscan_t yyscanner);
FILE *yyget_out(yyscan_t yyscanner);
void yyset_out(FILE *file, yyscan_t yyscanner);
int yyget_debug(yyscan_t yyscanner);
void yyset_debug(int on, yyscan_t yyscanner);
#if WITH_REENTRANT
int yyget_column(yyscan_t yyscanner);
void yyset_column(int column, yyscan_t yyscanner);
#endif
