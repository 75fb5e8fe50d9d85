/* What follows yylex. */

static int yy_read_input(char *yy_into, int yy_most, yyscan_t yyscanner)
{
#if WITH_REENTRANT
    struct yyguts_t *const yyg = (struct yyguts_t *)yyscanner;
#endif
    int yy_count = 0;
    YY_INPUT(yy_into, yy_count, yy_most);
    (void)yyg, (void)yy_into, (void)yy_most;
    return yy_count;
}

#if WITH_MAIN
int main(void)
{
#if WITH_REENTRANT
    yyscan_t yyscanner;
    if (yylex_init(&yyscanner) != 0)
        return YY_EXIT_FAILURE;
#endif
    yylex(yyscanner);
    return yylex_destroy(yyscanner);
}
#endif
