/* Buffers, and the memory of a generated scanner. */

#if WITH_REENTRANT
#define yyg ((struct yyguts_t *)yyscanner)
#else
#if WITH_ARRAY
char yytext[YYLMAX];
#else
char *yytext;
#endif
int yyleng, yylineno = 1, yy_flex_debug = YY_DEBUGS;
FILE *yyin, *yyout;
#endif

#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif
#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(message) yy_fatal_error(message, yyscanner)
#endif

YY_MAYBE_UNUSED yynoreturn static inline void yy_fatal_error(const char *message,
                                                             yyscan_t yyscanner)
{
    (void)yyg;
    fprintf(stderr, "%s\n", message);
    exit(YY_EXIT_FAILURE);
}

#if WITH_YYALLOC
void *yyalloc(yy_size_t size, yyscan_t yyscanner)
{
    (void)yyg;
    return malloc(size);
}
#endif

#if WITH_YYREALLOC
void *yyrealloc(void *block, yy_size_t size, yyscan_t yyscanner)
{
    (void)yyg;
    return realloc(block, size);
}
#endif

#if WITH_YYFREE
void yyfree(void *block, yyscan_t yyscanner)
{
    (void)yyg;
    free(block);
}
#endif

/* `block` may be NULL. */
static void *yy_resize(void *block, size_t size, yyscan_t yyscanner)
{
    block = block ? yyrealloc(block, size, yyscanner) : yyalloc(size, yyscanner);
    if (!block)
        YY_FATAL_ERROR("the scanner is out of memory");
    return block;
}

static void yy_release(void *block, yyscan_t yyscanner)
{
    if (block)
        yyfree(block, yyscanner);
}

/* Makes yytext the bytes from `yy_text` to the cursor, where a zero stands. */
static inline void yy_show_text(size_t length, yyscan_t yyscanner)
{
#if WITH_ARRAY
    if (length >= sizeof yytext)
        YY_FATAL_ERROR("a token is too long for yytext; raise YYLMAX, or drop %array");
    memcpy(yytext, yyg->yy_text, length + 1);
#else
    yytext = (char *)yyg->yy_text;
#endif
    yyleng = (int)length;
}

/* NULL leaves the scanner without a buffer. */
static void yy_enter_buffer(YY_BUFFER_STATE buffer, yyscan_t yyscanner)
{
    yyg->yy_buffer = buffer;
    yyg->yy_text = yyg->yy_cursor = buffer ? buffer->yy_cursor : yyg->yy_no_text;
    yyg->yy_limit = buffer ? buffer->yy_limit : yyg->yy_no_text;
    yyg->yy_held = *yyg->yy_cursor;
    yyg->yy_dead_ends.count = 0;
    yyg->yy_has_switched = 1;
#if !WITH_ARRAY
    yytext = (char *)yyg->yy_text;
#endif
    if (buffer)
        yyin = buffer->yy_input_file;
}

void yy_switch_to_buffer(YY_BUFFER_STATE buffer, yyscan_t yyscanner)
{
    if (buffer == yyg->yy_buffer)
        return;
    if (yyg->yy_buffer) {
        *yyg->yy_cursor = (unsigned char)yyg->yy_held;
        yyg->yy_buffer->yy_cursor = yyg->yy_cursor;
        yyg->yy_buffer->yy_limit = yyg->yy_limit;
    }
    yy_enter_buffer(buffer, yyscanner);
}

static YY_BUFFER_STATE yy_wrap_block(void *block, size_t size, yyscan_t yyscanner)
{
    YY_BUFFER_STATE buffer = (YY_BUFFER_STATE)yy_resize(NULL, sizeof *buffer, yyscanner);
    memset(buffer, 0, sizeof *buffer);
    buffer->yy_cursor = buffer->yy_block = (unsigned char *)block;
    buffer->yy_limit = buffer->yy_block + size;
    buffer->yy_size = size;
    buffer->yy_is_interactive = -1;
    buffer->yy_at_bol = buffer->yy_bs_lineno = 1;
    return buffer;
}

void yy_flush_buffer(YY_BUFFER_STATE buffer, yyscan_t yyscanner)
{
    if (!buffer)
        return;
    buffer->yy_cursor = buffer->yy_limit = buffer->yy_block;
    *buffer->yy_limit = 0;
    buffer->yy_has_ended = 0;
    buffer->yy_at_bol = 1;
    if (buffer == yyg->yy_buffer)
        yy_enter_buffer(buffer, yyscanner);
}

YY_BUFFER_STATE yy_create_buffer(FILE *file, int size, yyscan_t yyscanner)
{
    const size_t room = size > 0 ? (size_t)size : 1;
    YY_BUFFER_STATE buffer = yy_wrap_block(yy_resize(NULL, room + 1, yyscanner), room, yyscanner);
    buffer->yy_input_file = file;
    buffer->yy_is_our_buffer = buffer->yy_fill_buffer = 1;
    yy_flush_buffer(buffer, yyscanner);
    return buffer;
}

void yy_delete_buffer(YY_BUFFER_STATE buffer, yyscan_t yyscanner)
{
    if (!buffer)
        return;
    if (buffer == yyg->yy_buffer)
        yy_enter_buffer(NULL, yyscanner);
    if (buffer->yy_is_our_buffer)
        yyfree(buffer->yy_block, yyscanner);
    yyfree(buffer, yyscanner);
}

static YY_BUFFER_STATE yy_need_buffer(yyscan_t yyscanner)
{
    if (!yyg->yy_buffer) {
        yy_enter_buffer(yy_create_buffer(yyin, YY_BUF_SIZE, yyscanner), yyscanner);
#if WITH_REENTRANT
        yylineno = yyg->yy_no_buffer.yy_bs_lineno;
        yycolumn = yyg->yy_no_buffer.yy_bs_column;
#endif
    }
    return yyg->yy_buffer;
}

void yyrestart(FILE *file, yyscan_t yyscanner)
{
    YY_BUFFER_STATE buffer = yy_need_buffer(yyscanner);
    buffer->yy_input_file = file;
    buffer->yy_fill_buffer = 1;
    buffer->yy_is_interactive = -1;
    yy_flush_buffer(buffer, yyscanner);
}

void yypush_buffer_state(YY_BUFFER_STATE buffer, yyscan_t yyscanner)
{
    if (!buffer)
        return;
    if (yyg->yy_buffer) {
        if (yyg->yy_suspended_count == yyg->yy_suspended_room) {
            const size_t room = 2 * yyg->yy_suspended_room + 8;
            yyg->yy_suspended =
                (YY_BUFFER_STATE *)yy_resize(yyg->yy_suspended, room * sizeof buffer, yyscanner);
            yyg->yy_suspended_room = room;
        }
        yyg->yy_suspended[yyg->yy_suspended_count++] = yyg->yy_buffer;
    }
    yy_switch_to_buffer(buffer, yyscanner);
}

void yypop_buffer_state(yyscan_t yyscanner)
{
    YY_BUFFER_STATE popped = yyg->yy_buffer;
    if (!popped)
        return;
    YY_BUFFER_STATE below =
        yyg->yy_suspended_count > 0 ? yyg->yy_suspended[--yyg->yy_suspended_count] : NULL;
    if (below == popped) /* it was pushed while current, to be replaced by a switch */
        return;
    yy_delete_buffer(popped, yyscanner);
    yy_enter_buffer(below, yyscanner);
}

#if WITH_YY_SCAN_BUFFER
YY_BUFFER_STATE yy_scan_buffer(char *base, yy_size_t size, yyscan_t yyscanner)
{
    if (size < 2 || base[size - 2] != 0 || base[size - 1] != 0)
        return NULL;
    yy_switch_to_buffer(yy_wrap_block(base, size - 2, yyscanner), yyscanner);
    return yyg->yy_buffer;
}
#endif

#if WITH_YY_SCAN_BYTES
YY_BUFFER_STATE yy_scan_bytes(const char *bytes, int length, yyscan_t yyscanner)
{
    if (length < 0)
        YY_FATAL_ERROR("yy_scan_bytes was given a negative length");
    char *const block = (char *)yy_resize(NULL, (size_t)length + 1, yyscanner);
    if (length > 0)
        memcpy(block, bytes, (size_t)length);
    block[length] = 0;
    yy_switch_to_buffer(yy_wrap_block(block, (size_t)length, yyscanner), yyscanner);
    yyg->yy_buffer->yy_is_our_buffer = 1;
    return yyg->yy_buffer;
}
#endif

#if WITH_YY_SCAN_STRING
YY_BUFFER_STATE yy_scan_string(const char *string, yyscan_t yyscanner)
{
    const size_t length = strlen(string);
    if (length > INT_MAX)
        YY_FATAL_ERROR("the string is too long for yy_scan_string; use yy_scan_buffer");
    return yy_scan_bytes(string, (int)length, yyscanner);
}
#endif
