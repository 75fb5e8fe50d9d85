/* The life of a generated scanner, and the functions that reach into it. */

#if WITH_REENTRANT
int yylex_init_extra(YY_EXTRA_TYPE extra, yyscan_t *made)
{
    if (!made) {
        errno = EINVAL;
        return 1;
    }
    struct yyguts_t blank; /* through which yyalloc can get at `extra` */
    memset(&blank, 0, sizeof blank);
    blank.yyextra_r = extra;
    blank.yy_no_buffer.yy_bs_lineno = 1;
    *made = yyalloc(sizeof blank, &blank);
    if (!*made) {
        errno = ENOMEM;
        return 1;
    }
    memcpy(*made, &blank, sizeof blank);
    return 0;
}

int yylex_init(yyscan_t *made)
{
    YY_EXTRA_TYPE extra;
    memset(&extra, 0, sizeof extra);
    return yylex_init_extra(extra, made);
}
#endif

int yylex_destroy(yyscan_t yyscanner)
{
    while (yyg->yy_buffer)
        yypop_buffer_state(yyscanner);
    yy_release(yyg->yy_suspended, yyscanner);
    yy_release(yyg->yy_dead_ends.states, yyscanner);
#if WITH_STACK
    yy_release(yyg->yy_conditions, yyscanner);
#endif
#if WITH_DISSECTION
    yy_release(yyg->yy_room, yyscanner);
#endif
#if WITH_REENTRANT
    yyfree(yyg, yyscanner);
#else
    memset(yyg, 0, sizeof *yyg);
    yyin = yyout = NULL;
#if WITH_YYLINENO
    yylineno = 1;
#endif
#endif
    return 0;
}

#if WITH_YYGET_TEXT
char *yyget_text(yyscan_t yyscanner)
{
    return yytext;
}
#endif

#if WITH_YYGET_LENG
int yyget_leng(yyscan_t yyscanner)
{
    return yyleng;
}
#endif

#if WITH_YYGET_LINENO
int yyget_lineno(yyscan_t yyscanner)
{
    return yylineno;
}
#endif

#if WITH_YYSET_LINENO
void yyset_lineno(int line, yyscan_t yyscanner)
{
    yylineno = line;
}
#endif

#if WITH_YYGET_IN
FILE *yyget_in(yyscan_t yyscanner)
{
    return yyin;
}
#endif

#if WITH_YYSET_IN
void yyset_in(FILE *file, yyscan_t yyscanner)
{
    yyin = file;
}
#endif

#if WITH_YYGET_OUT
FILE *yyget_out(yyscan_t yyscanner)
{
    return yyout;
}
#endif

#if WITH_YYSET_OUT
void yyset_out(FILE *file, yyscan_t yyscanner)
{
    yyout = file;
}
#endif

#if WITH_YYGET_DEBUG
int yyget_debug(yyscan_t yyscanner)
{
    return yy_flex_debug;
}
#endif

#if WITH_YYSET_DEBUG
void yyset_debug(int on, yyscan_t yyscanner)
{
    yy_flex_debug = on;
}
#endif

#if WITH_REENTRANT && WITH_YYGET_COLUMN
int yyget_column(yyscan_t yyscanner)
{
    return yycolumn;
}
#endif

#if WITH_REENTRANT && WITH_YYSET_COLUMN
void yyset_column(int column, yyscan_t yyscanner)
{
    yycolumn = column;
}
#endif

#if WITH_REENTRANT && WITH_YYGET_EXTRA
YY_EXTRA_TYPE yyget_extra(yyscan_t yyscanner)
{
    return yyextra;
}
#endif

#if WITH_REENTRANT && WITH_YYSET_EXTRA
void yyset_extra(YY_EXTRA_TYPE extra, yyscan_t yyscanner)
{
    yyextra = extra;
}
#endif

#if WITH_REENTRANT && WITH_BISON_BRIDGE && WITH_YYGET_LVAL
YYSTYPE *yyget_lval(yyscan_t yyscanner)
{
    return yylval;
}
#endif

#if WITH_REENTRANT && WITH_BISON_BRIDGE && WITH_YYSET_LVAL
void yyset_lval(YYSTYPE *value, yyscan_t yyscanner)
{
    yylval = value;
}
#endif

#if WITH_REENTRANT && WITH_BISON_LOCATIONS && WITH_YYGET_LLOC
YYLTYPE *yyget_lloc(yyscan_t yyscanner)
{
    return yylloc;
}
#endif

#if WITH_REENTRANT && WITH_BISON_LOCATIONS && WITH_YYSET_LLOC
void yyset_lloc(YYLTYPE *location, yyscan_t yyscanner)
{
    yylloc = location;
}
#endif

#if WITH_REENTRANT
#undef yyg
#endif
