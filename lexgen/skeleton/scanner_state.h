/* The state of a generated scanner. It comes before the user's declarations unless it needs their
 * types. */

/* The text is followed by a zero, at `yy_limit`. */
struct yy_buffer_state {
    FILE *yy_input_file;
    unsigned char *yy_block;
    size_t yy_size;           /* without the room for the zero */
    unsigned char *yy_cursor; /* these two are out of date while the buffer is the current one */
    unsigned char *yy_limit;
    int yy_is_our_buffer;
    int yy_fill_buffer;    /* more text may come from YY_INPUT */
    int yy_has_ended;      /* YY_INPUT has said so, and the scanner has not yet */
    int yy_is_interactive; /* -1 until that is known */
    int yy_at_bol;
    int yy_bs_lineno;
    int yy_bs_column;
};

struct yyguts_t {
    unsigned char *yy_cursor; /* the next byte; the zero that ends yytext may stand in its place */
    unsigned char *yy_limit;
    unsigned char *yy_text;
    unsigned yy_held; /* the byte that belongs at the cursor */
    int yy_condition;
    int yy_has_begun;
    int yy_has_switched; /* to another buffer */
#if WITH_YYMORE
    int yy_wants_more;
    size_t yy_kept; /* bytes of yytext before the match */
#endif
    size_t yy_length; /* of the match that the tables found */
#if WITH_COSTS
    int yy_cost;
#endif
    struct yy_dead_ends yy_dead_ends;
#if WITH_DISSECTION
    size_t *yy_room;
    const size_t *yy_tags;
    int yy_tagged_rule;
#endif

    YY_BUFFER_STATE yy_buffer;
    struct yy_buffer_state yy_no_buffer;
    unsigned char yy_no_text[1];
    YY_BUFFER_STATE *yy_suspended;
    size_t yy_suspended_count, yy_suspended_room;
#if WITH_STACK
    int *yy_conditions;
    size_t yy_condition_count, yy_condition_room;
#endif
#if WITH_REENTRANT

#if WITH_ARRAY
    char yytext_r[YYLMAX];
#else
    char *yytext_r;
#endif
    int yyleng_r, yy_flex_debug_r;
    FILE *yyin_r, *yyout_r;
    YY_EXTRA_TYPE yyextra_r;
#if WITH_BISON_BRIDGE
    YYSTYPE *yylval_r;
#endif
#if WITH_BISON_LOCATIONS
    YYLTYPE *yylloc_r;
#endif
#endif
};

#if WITH_REENTRANT
#define yytext yyg->yytext_r
#define yyleng yyg->yyleng_r
#define yyin yyg->yyin_r
#define yyout yyg->yyout_r
#define yyextra yyg->yyextra_r
#define yy_flex_debug yyg->yy_flex_debug_r
#define yylineno (YY_BUFFER->yy_bs_lineno)
#define yycolumn (YY_BUFFER->yy_bs_column)
#if WITH_BISON_BRIDGE
#define yylval yyg->yylval_r
#endif
#if WITH_BISON_LOCATIONS
#define yylloc yyg->yylloc_r
#endif
#else
static struct yyguts_t yy_guts;
#define yyg (&yy_guts)
#endif
