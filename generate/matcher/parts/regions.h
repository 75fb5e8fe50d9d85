/* The stretches of text that the simulator has to read. */

#if WITH_BITS
/* How far a match has been stretched. It can have only so many characters, and each one that no
 * pattern can read takes an edit. */
typedef struct name_reach {
    size_t characters;
    size_t strangers;
} name_reach;

static int name_can_reach(name_reach *reach, name_character further)
{
    reach->strangers += name_strangers[further.symbol];
    return reach->characters++ < NAME_LONGEST_MATCH && reach->strangers <= NAME_EDITS;
}

/* The first end that the bit vectors see from `at` on, or NAME_NONE. */
static size_t name_first_end(name_levels *result, const unsigned char *text, size_t length,
                             size_t at)
{
    name_levels levels = NAME_ZERO;
    name_enter(&levels);
    while (!name_accepts(&levels.ready[NAME_EDITS])) {
        if (at == length)
            return NAME_NONE;
        const name_character next = name_at(text, length, at);
        name_advance(&levels, next.symbol, UINT64_MAX);
        at += next.length;
    }
    *result = levels;
    return at;
}

/* Moves the cursor to the next region, which no match leaves. */
NAME_APART int name_next_region(name_cursor *cursor)
{
    const unsigned char *text = cursor->text;
    const size_t length = cursor->length;
    const size_t passed = cursor->region_end;
    if (passed == length)
        return 0;
    const size_t floor = passed == NAME_NONE ? 0 : passed + name_at(text, length, passed).length;
    name_levels levels;
    const size_t end = name_first_end(&levels, text, length, floor);
    cursor->region_end = length;
    if (end == NAME_NONE)
        return 0;

    const name_reach none = {0, 0};
    name_reach reach = none;
    size_t at = end;
    while (at > floor && name_can_reach(&reach, name_before(text, length, at)))
        at -= name_before(text, length, at).length;
    cursor->position = at;

    reach = none;
    for (at = cursor->region_end = end; at < length;) {
        const name_character next = name_at(text, length, at);
        if (!name_can_reach(&reach, next))
            break;
        name_advance(&levels, next.symbol, UINT64_MAX);
        at += next.length;
        if (name_accepts(&levels.ready[NAME_EDITS])) {
            cursor->region_end = at;
            reach = none;
        }
    }
    return 1;
}
#else
/* The whole text is one region. */
static int name_next_region(name_cursor *cursor)
{
    const int is_first = cursor->region_end == NAME_NONE;
    cursor->region_end = cursor->length;
    return is_first;
}
#endif
