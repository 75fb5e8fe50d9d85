/* What actions call. */

#if WITH_YYLINENO
YY_MAYBE_UNUSED static inline int yy_count_lines(const unsigned char *from, const unsigned char *to)
{
    int count = 0;
    for (; from < to; from++)
        count += *from == '\n';
    return count;
}
#endif

/* Ends the token at `end`, where `byte` stands. */
static inline void yy_end_token(unsigned char *text, unsigned char *end, unsigned byte,
                                yyscan_t yyscanner)
{
    *end = 0;
    yyg->yy_text = text;
    yyg->yy_cursor = end;
    yyg->yy_held = byte;
    yy_show_text((size_t)(end - text), yyscanner);
}

YY_MAYBE_UNUSED static inline void yy_shorten(size_t length, yyscan_t yyscanner)
{
    if (length > (size_t)(yyg->yy_limit - yyg->yy_text))
        YY_FATAL_ERROR("yyless was given a length that is not within the token");
    unsigned char *const end = yyg->yy_text + length;
    *yyg->yy_cursor = (unsigned char)yyg->yy_held;
#if WITH_YYLINENO
    yylineno -= yy_count_lines(end, yyg->yy_cursor);
#endif
    yy_end_token(yyg->yy_text, end, *end, yyscanner);
}

#if WITH_UNPUT
#ifndef YY_NO_UNPUT
YY_MAYBE_UNUSED static void yyunput(int byte, char *text, yyscan_t yyscanner)
{
    (void)text;
    const unsigned char *const block = yy_need_buffer(yyscanner)->yy_block;
    *yyg->yy_cursor = (unsigned char)yyg->yy_held;
    if (yyg->yy_cursor == block)
        yy_make_room((size_t)(yyg->yy_limit - block) / 2 + 16, 0, yyscanner);
    yyg->yy_held = *--yyg->yy_cursor = (unsigned char)byte;
#if WITH_YYLINENO
    yylineno -= byte == '\n';
#endif
}
#endif
#endif

#if WITH_INPUT
#ifndef YY_NO_INPUT
YY_MAYBE_UNUSED static int yyinput(yyscan_t yyscanner)
{
    yy_need_buffer(yyscanner);
    *yyg->yy_cursor = (unsigned char)yyg->yy_held;
    if (!yy_has_text(yyscanner))
        return 0;
    yy_carry_dead_ends(&yy_tables, &yyg->yy_dead_ends, yyg->yy_cursor + 1);
    const int byte = *yyg->yy_cursor;
    *yyg->yy_cursor++ = 0; /* so that yytext keeps its end */
    yyg->yy_held = *yyg->yy_cursor;
#if WITH_ANCHORS
    YY_AT_BOL() = byte == '\n';
#endif
#if WITH_YYLINENO
    yylineno += byte == '\n';
#endif
    return byte;
}

#ifndef __cplusplus
YY_MAYBE_UNUSED static int input(yyscan_t yyscanner)
{
    return yyinput(yyscanner);
}
#endif
#endif
#endif

#if WITH_STACK && WITH_YY_PUSH_STATE
YY_MAYBE_UNUSED static void yy_push_state(int condition, yyscan_t yyscanner)
{
    if (yyg->yy_condition_count == yyg->yy_condition_room) {
        const size_t room = 2 * yyg->yy_condition_room + 16;
        yyg->yy_conditions = (int *)yy_resize(yyg->yy_conditions, room * sizeof(int), yyscanner);
        yyg->yy_condition_room = room;
    }
    yyg->yy_conditions[yyg->yy_condition_count++] = YY_START;
    BEGIN(condition);
}
#endif

#if WITH_STACK && WITH_YY_POP_STATE
YY_MAYBE_UNUSED static void yy_pop_state(yyscan_t yyscanner)
{
    if (yyg->yy_condition_count == 0)
        YY_FATAL_ERROR("yy_pop_state found the stack of start conditions empty");
    BEGIN(yyg->yy_conditions[--yyg->yy_condition_count]);
}
#endif

#if WITH_STACK && WITH_YY_TOP_STATE
YY_MAYBE_UNUSED static int yy_top_state(yyscan_t yyscanner)
{
    return yyg->yy_condition_count > 0 ? yyg->yy_conditions[yyg->yy_condition_count - 1] : YY_START;
}
#endif

#if WITH_DISSECTION
/* Returns tag 0. */
static size_t yy_find_tags(int rule, size_t start, const unsigned char *match,
                           const unsigned char *end, int cost, yyscan_t yyscanner)
{
    if (!yyg->yy_room) {
        const size_t size = yy_room_to_dissect(&yy_parts) * sizeof *yyg->yy_room;
        yyg->yy_room = (size_t *)memset(yy_resize(NULL, size, yyscanner), 0, size);
    }
    yyg->yy_tags =
        yy_dissect(&yy_parts, yyg->yy_room, start, match, (size_t)(end - match), (uint32_t)cost);
    yyg->yy_tagged_rule = rule;
    return yyg->yy_tags[0];
}
#endif

#if WITH_GROUPS
YY_MAYBE_UNUSED static yy_span yy_span_of(int rule, size_t group, yyscan_t yyscanner)
{
    const yy_span none = {NULL, 0};
    if (rule != yyg->yy_tagged_rule || yyg->yy_tags[2 * group] == 0)
        return none;
    const size_t *const tags = yyg->yy_tags + 2 * group - 1;
    const char *match = (const char *)yyg->yy_text;
#if WITH_YYMORE
    match += yyg->yy_kept;
#endif
    const yy_span span = {match + (tags[0] - 1), (int)(tags[1] - tags[0])};
    return span;
}

#define yygroup(name) yy_span_of(yy_act, yy_group_##name, yyscanner)
#endif
