/* The loop of yylex, from the direct code up to the actions. */

/* clang-format off */
#if !WITH_COMPACT
    yy_by_tables:
#endif
        yyg->yy_cursor = yy_token;
        yy_act = yy_match_by_tables(yyscanner);
        yy_token = yyg->yy_cursor;
        yy_at = yy_token + yyg->yy_length;
        yy_c = *yy_at;
#if WITH_COSTS
        yycost = yyg->yy_cost;
        (void)yycost;
#endif

        switch (yy_act) {
