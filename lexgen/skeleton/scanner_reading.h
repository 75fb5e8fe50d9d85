/* Reading input, and matching by the tables. The direct code in yylex comes here for all that is
 * rare: the end of the buffer, a zero byte, backing up, and states that have no code. */

#if WITH_UNISTD
#ifdef _WIN32
#include <io.h>
#elif !defined YY_NO_UNISTD_H
#include <unistd.h>
#endif
#endif
#if WITH_ASKS_TERMINAL || WITH_READ
#if !defined __cplusplus && !defined _WIN32 && defined __STRICT_ANSI__ && !defined _POSIX_C_SOURCE
int(fileno)(FILE *file);
#endif
#endif
#if WITH_ASKS_TERMINAL
#if !defined __cplusplus && !defined _WIN32 && !defined STDIN_FILENO && !defined isatty
int isatty(int descriptor);
#endif
#endif

#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 16384
#endif

#ifndef YY_INPUT
#define YY_INPUT(into, count, most) ((count) = yy_read_file(into, most, yyscanner))

#if !WITH_READ
static size_t yy_read_line(char *into, size_t most, FILE *file)
{
    size_t count = 0;
    for (int byte = 0; count < most && byte != '\n' && (byte = getc(file)) != EOF;)
        into[count++] = (char)byte;
    return count;
}
#endif

static int yy_read_file(char *into, int most, yyscan_t yyscanner)
{
#if WITH_READ
    for (;;) {
        const int count = (int)read(fileno(yyin), into, (size_t)most);
        if (count >= 0)
            return count;
        if (errno != EINTR)
            YY_FATAL_ERROR("the scanner cannot read its input");
    }
#else
    for (;; clearerr(yyin)) {
        const size_t count = yyg->yy_buffer->yy_is_interactive
                                 ? yy_read_line(into, (size_t)most, yyin)
                                 : fread(into, 1, (size_t)most, yyin);
        if (count > 0 || !ferror(yyin))
            return (int)count;
        if (errno != EINTR)
            YY_FATAL_ERROR("the scanner cannot read its input");
    }
#endif
}
#endif

static int yy_read_input(char *yy_into, int yy_most, yyscan_t yyscanner);

static unsigned char *yy_first_needed(yyscan_t yyscanner)
{
    return yyg->yy_text < yyg->yy_cursor ? yyg->yy_text : yyg->yy_cursor;
}

/* Moves yytext and the unread text, so as to leave free bytes before and after them. */
static void yy_make_room(size_t before, size_t after, yyscan_t yyscanner)
{
    YY_BUFFER_STATE buffer = yyg->yy_buffer;
    unsigned char *const from = yy_first_needed(yyscanner);
    const size_t kept = (size_t)(yyg->yy_limit - from);
    const size_t needed = before + kept + after;
    if (kept > INT_MAX / 2)
        YY_FATAL_ERROR("a token is too long for the scanner");
    const size_t size = needed > buffer->yy_size ? 2 * needed : buffer->yy_size;
    unsigned char *const block = size > buffer->yy_size || !buffer->yy_is_our_buffer
                                     ? (unsigned char *)yy_resize(NULL, size + 1, yyscanner)
                                     : buffer->yy_block;
    unsigned char *const to = block + before;
    if (to != from)
        memmove(to, from, kept + 1);
    if (yyg->yy_dead_ends.count > 0 && yyg->yy_dead_ends.at >= from)
        yyg->yy_dead_ends.at = to + (yyg->yy_dead_ends.at - from);
    else
        yyg->yy_dead_ends.count = 0;
    yyg->yy_text = to + (yyg->yy_text - from);
    yyg->yy_cursor = to + (yyg->yy_cursor - from);
    yyg->yy_limit = to + kept;
#if !WITH_ARRAY
    yytext = (char *)yyg->yy_text;
#endif
    if (block != buffer->yy_block && buffer->yy_is_our_buffer)
        yyfree(buffer->yy_block, yyscanner);
    buffer->yy_block = block;
    buffer->yy_size = size;
    buffer->yy_is_our_buffer = 1;
}

static int yy_wants_lines(FILE *file)
{
#if WITH_ASKS_TERMINAL
    const int cause = errno;
    const int is_terminal = isatty(fileno(file)) > 0;
    errno = cause;
    return is_terminal;
#elif WITH_NEVER_INTERACTIVE
    (void)file;
    return 0;
#else
    (void)file;
    return 1;
#endif
}

/* Returns whether more text came. */
static int yy_refill(yyscan_t yyscanner)
{
    YY_BUFFER_STATE buffer = yy_need_buffer(yyscanner);
    if (!buffer->yy_fill_buffer || buffer->yy_has_ended)
        return 0;
    yy_make_room(0, (size_t)(yyg->yy_limit - yy_first_needed(yyscanner)) / 2 + 1, yyscanner);
    if (!yyin)
        yyin = stdin;
    buffer->yy_input_file = yyin;
    if (buffer->yy_is_interactive < 0)
        buffer->yy_is_interactive = yy_wants_lines(yyin);
    const size_t room = buffer->yy_size - (size_t)(yyg->yy_limit - buffer->yy_block);
    const int most = room < YY_READ_BUF_SIZE ? (int)room : YY_READ_BUF_SIZE;
    const int count = yy_read_input((char *)yyg->yy_limit, most, yyscanner);
    if (count > most)
        YY_FATAL_ERROR("YY_INPUT gave more than it was asked for");
    buffer->yy_has_ended = count <= 0;
    yyg->yy_limit += count > 0 ? count : 0;
    *yyg->yy_limit = 0;
    return count > 0;
}

/* At the end of the input, returns whether yywrap has found another. */
static int yy_find_sequel(yyscan_t yyscanner)
{
    yyg->yy_held = 0;
    yyg->yy_dead_ends.count = 0;
    if (yyg->yy_buffer->yy_fill_buffer) { /* the next read may be from another yyin */
        yyg->yy_buffer->yy_has_ended = 0;
        yyg->yy_buffer->yy_is_interactive = -1;
        yyg->yy_buffer->yy_at_bol = 1;
    }
#if WITH_YYWRAP
    yyg->yy_has_switched = 0;
    if (yywrap(yyscanner))
        return 0;
    if (!yyg->yy_has_switched)
        yyrestart(yyin, yyscanner);
    return 1;
#else
    return 0;
#endif
}

/* Returns whether there is a byte at the cursor, where it is then in its place. */
static int yy_has_text(yyscan_t yyscanner)
{
    while (yyg->yy_cursor == yyg->yy_limit && !yy_refill(yyscanner))
        if (!yy_find_sequel(yyscanner))
            return 0;
    return 1;
}

/* Returns the rule that matches at the cursor, and sets `yy_length`; or YY_STATE_EOF. */
YY_OUT_OF_LINE static int yy_match_by_tables(yyscan_t yyscanner)
{
    struct yy_dead_ends *const ends = &yyg->yy_dead_ends;
#if WITH_YYMORE
    yyg->yy_text = yyg->yy_cursor - yyg->yy_kept;
#else
    yyg->yy_text = yyg->yy_cursor;
#endif
    const int has_text = yy_has_text(yyscanner);
    if ((size_t)YY_START >= sizeof yy_starts / sizeof *yy_starts / 2)
        YY_FATAL_ERROR("the start condition is none of the scanner's");
    if (!has_text) {
        yyg->yy_text = yyg->yy_cursor;
        yyg->yy_length = 0;
        yy_show_text(0, yyscanner);
        return YY_STATE_EOF(YY_START);
    }
#if WITH_YYMORE
    yyg->yy_kept = (size_t)(yyg->yy_cursor - yyg->yy_text);
#endif

    struct yy_search search =
        yy_begin_search(yy_starts[2 * YY_START + (YY_AT_BOL() != 0)], yyg->yy_cursor, ends);
    while (yy_continue_search(&yy_tables, &search, ends, yyg->yy_cursor,
                              (size_t)(yyg->yy_limit - yyg->yy_cursor)) &&
           yy_refill(yyscanner))
        continue;
#if WITH_FAR_BACKUP
    if (yy_overran(&search) && !ends->states)
        ends->states = (yy_state *)yy_resize(NULL, 2 * sizeof yy_like, yyscanner);
    yy_end_search(&yy_tables, &search, ends, yyg->yy_cursor);
#else
    (void)yy_end_search; /* these rules never back up far */
#endif
    yyg->yy_length = search.length;
#if WITH_COSTS
    yyg->yy_cost = yy_costs[search.accepted];
#endif
    return search.accepted != 0 ? (int)yy_rules[search.accepted] : YY_STRAY_RULE;
}
