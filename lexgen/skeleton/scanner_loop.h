/* The loop of yylex, from the user's prologue up to the direct code. */

/* clang-format off */
#if defined YY_USER_ACTION || defined YY_BREAK
#define YY_PASS_OVER
#else
#define YY_PASS_OVER goto yy_next; /* nothing will look at this token */
#endif
#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#ifndef YY_BREAK
#define YY_BREAK break;
#endif

    for (;;) {
        yy_at = yyg->yy_cursor;
        yy_c = yyg->yy_held;
        *yy_at = (unsigned char)yy_c;
#if WITH_YYMORE
        yyg->yy_kept = yyg->yy_wants_more && yy_at > yyg->yy_text ? (size_t)(yy_at - yyg->yy_text) : 0;
        yyg->yy_wants_more = 0;
#endif
#if WITH_YYMORE && WITH_ARRAY
        if (yyg->yy_kept > 0 && yyg->yy_kept == (size_t)yyleng) /* the action may have changed it */
            memcpy(yyg->yy_text, yytext, yyg->yy_kept);
#endif
        goto yy_next;
    yy_next:
        yy_token = yy_at;
#if WITH_COSTS
        yycost = 0;
#endif
#if WITH_FAR_BACKUP && !WITH_COMPACT
        if (YY_RARELY(yyg->yy_dead_ends.count > 0))
            goto yy_by_tables;
#endif
