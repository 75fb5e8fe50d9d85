/* The declarations that need the user's types, or that the user's macros can change. */

#if WITH_ARRAY
#ifndef YYLMAX
#define YYLMAX 8192
#endif
#endif

#if WITH_REENTRANT
int yylex_init_extra(YY_EXTRA_TYPE extra, yyscan_t *made);
YY_EXTRA_TYPE yyget_extra(yyscan_t yyscanner);
void yyset_extra(YY_EXTRA_TYPE extra, yyscan_t yyscanner);
#endif
#if WITH_REENTRANT && WITH_BISON_BRIDGE
YYSTYPE *yyget_lval(yyscan_t yyscanner);
void yyset_lval(YYSTYPE *value, yyscan_t yyscanner);
#endif
#if WITH_REENTRANT && WITH_BISON_LOCATIONS
YYLTYPE *yyget_lloc(yyscan_t yyscanner);
void yyset_lloc(YYLTYPE *location, yyscan_t yyscanner);
#endif

#if WITH_YYWRAP
#ifndef YY_SKIP_YYWRAP
#ifdef __cplusplus
extern "C" int(yywrap)(yyscan_t yyscanner);
#else
int(yywrap)(yyscan_t yyscanner);
#endif
#endif
#endif

#ifndef YY_DECL
#if WITH_BISON_LOCATIONS
int yylex(YYSTYPE *yylval_param, YYLTYPE *yylloc_param, yyscan_t yyscanner);
#elif WITH_BISON_BRIDGE
int yylex(YYSTYPE *yylval_param, yyscan_t yyscanner);
#else
int yylex(yyscan_t yyscanner);
#endif
#endif
