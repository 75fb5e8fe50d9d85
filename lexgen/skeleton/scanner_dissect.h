/* Finding the parts of a match. The library's tokenizer compiles this file, and a generated scanner
 * holds a copy if a rule needs it. */

/* Automata without empty moves, for the rules that have groups, or a token and a trailing context
 * that both vary in length. A tag notes an offset: tag 0 the end of the token, tag 2g - 1 the start
 * of group g, and tag 2g its end. */
struct yy_nfa {
    const uint32_t *first_move;  /* for each state, and one more */
    const uint32_t *moves;       /* a set, a target and a place in `tags`, in order of preference */
    const uint32_t *first_range; /* for each set, and one more */
    const uint32_t *ranges;      /* the first and the last character of each */
    const uint32_t *tags;        /* lists, each after its length */
    size_t state_count;
    size_t tag_count;
    int utf8;
};

/* After the match comes this character, plus the match's cost. */
enum { YY_END_OF_MATCH = 0x200000 };

static inline int yy_set_holds(const struct yy_nfa *nfa, uint32_t set, uint32_t code)
{
    size_t low = nfa->first_range[set];
    for (size_t high = nfa->first_range[set + 1]; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (code < nfa->ranges[2 * middle])
            high = middle;
        else if (code > nfa->ranges[2 * middle + 1])
            low = middle + 1;
        else
            return 1;
    }
    return 0;
}

/* The text has matched, so it is well formed. */
static inline uint32_t yy_take_character(const struct yy_nfa *nfa, const unsigned char *text,
                                         size_t *at)
{
    uint32_t code = text[(*at)++];
    if (!nfa->utf8 || code < 0x80)
        return code;
    unsigned more = code < 0xE0 ? 1 : code < 0xF0 ? 2 : 3;
    for (code &= 0x3FU >> more; more > 0; more--)
        code = code << 6 | (text[(*at)++] & 0x3FU);
    return code;
}

/* A thread is a state and its tags. A tag is an offset plus 1, or 0 while it has not been met. */
struct yy_threads {
    size_t *items;
    size_t count;
};

/* Of two threads in one state, that with the longer token stays, or else the earlier one. */
static inline void yy_add_thread(const struct yy_nfa *nfa, struct yy_threads *threads,
                                 size_t *places, const size_t *parent, const uint32_t *move,
                                 size_t at)
{
    const size_t width = 1 + nfa->tag_count;
    size_t *const thread = threads->items + threads->count * width;
    size_t *const rival = threads->items + places[move[1]] * width;
    memcpy(thread, parent, width * sizeof *thread);
    thread[0] = move[1];
    for (size_t i = 1; i <= nfa->tags[move[2]]; i++)
        thread[1 + nfa->tags[move[2] + i]] = at + 1;
    if (rival >= thread || rival[0] != thread[0])
        places[move[1]] = threads->count++;
    else if (thread[1] > rival[1])
        memcpy(rival, thread, width * sizeof *thread);
}

/* The number of items that `yy_dissect` works in. They must be zero at first. */
static inline size_t yy_room_to_dissect(const struct yy_nfa *nfa)
{
    return nfa->state_count + 2 * (nfa->state_count + 1) * (1 + nfa->tag_count);
}

/* Pike's simulation, on a match of the rule that starts at that state. Returns its tags. */
static inline const size_t *yy_dissect(const struct yy_nfa *nfa, size_t *room, size_t start,
                                       const unsigned char *text, size_t length, uint32_t cost)
{
    const size_t width = 1 + nfa->tag_count;
    struct yy_threads now = {room + nfa->state_count, 1};
    struct yy_threads next = {now.items + (nfa->state_count + 1) * width, 0};
    memset(now.items, 0, width * sizeof *now.items);
    now.items[0] = start;
    for (size_t after = 0;;) {
        const size_t at = after;
        const uint32_t code =
            at < length ? yy_take_character(nfa, text, &after) : YY_END_OF_MATCH + cost;
        for (const size_t *thread = now.items; thread < now.items + now.count * width;
             thread += width)
            for (size_t i = nfa->first_move[*thread]; i < nfa->first_move[*thread + 1]; i++)
                if (yy_set_holds(nfa, nfa->moves[3 * i], code))
                    yy_add_thread(nfa, &next, room, thread, nfa->moves + 3 * i, at);
        if (at == length)
            return next.items + 1;
        size_t *const spare = now.items;
        now = next;
        next.items = spare;
        next.count = 0;
    }
}
