/* The start of yylex, up to the user's prologue. Actions see its names, so each starts with yy. */

/* clang-format off */
#ifndef ECHO
#define ECHO do { if (fwrite(yytext, 1, (size_t)yyleng, yyout)) {} } while (0)
#endif
#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif
#if !WITH_YYWRAP
#undef yywrap
#define yywrap(yyscanner) 1
#endif
#ifndef YY_DECL
#if WITH_BISON_LOCATIONS
#define YY_DECL int yylex(YYSTYPE *yylval_param, YYLTYPE *yylloc_param, yyscan_t yyscanner)
#elif WITH_BISON_BRIDGE
#define YY_DECL int yylex(YYSTYPE *yylval_param, yyscan_t yyscanner)
#else
#define YY_DECL int yylex(yyscan_t yyscanner)
#endif
#endif

#if !WITH_COMPACT
#define YY_ACCEPT(rule) if (YY_RARELY(yy_c == 0)) goto yy_by_tables; else goto yy_rule_##rule
#endif
#if WITH_YYMORE
#define YY_TAKE(rule) (yy_act = (rule), yy_end_token(yy_token - yyg->yy_kept, yy_at, yy_c, yyscanner))
#else
#define YY_TAKE(rule) (yy_act = (rule), yy_end_token(yy_token, yy_at, yy_c, yyscanner))
#endif

YY_DECL
{
#if WITH_REENTRANT
    struct yyguts_t *const yyg = (struct yyguts_t *)yyscanner;
#endif
    unsigned char *yy_token; /* where the match starts */
    unsigned char *yy_at;
    unsigned yy_c; /* the byte there */
    int yy_act;
#if WITH_COSTS
    int yycost;
#endif
#if WITH_BISON_BRIDGE && WITH_REENTRANT
    yylval = yylval_param;
#elif WITH_BISON_BRIDGE
    YY_MAYBE_UNUSED YYSTYPE *yylval = yylval_param;
#endif
#if WITH_BISON_LOCATIONS && WITH_REENTRANT
    yylloc = yylloc_param;
#elif WITH_BISON_LOCATIONS
    YY_MAYBE_UNUSED YYLTYPE *yylloc = yylloc_param;
#endif

    if (YY_RARELY(!yyg->yy_has_begun)) {
        yyg->yy_has_begun = 1;
#ifdef YY_USER_INIT
        YY_USER_INIT;
#endif
        yy_need_buffer(yyscanner);
        if (!yyin)
            yyin = stdin;
        if (!yyout)
            yyout = stdout;
    }

