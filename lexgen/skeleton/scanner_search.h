/* The search for the longest match. The library's tokenizer compiles this file, and generated
 * scanners hold a copy. It needs the unsigned types yy_state and yy_index. */

/* A DFA over bytes. State 0 is dead. The rows of the table overlap, and each holds only the moves
 * in which its state differs from the one that it is like. */
struct yy_dfa {
    const unsigned char *columns; /* for each byte */
    const yy_index *rules;        /* for each state: the rule that it accepts, from 1, or 0 */
    const yy_index *rows;         /* for each state: where its row starts; 0 if that is empty */
    const yy_state *like;
    const yy_state *owners; /* for each cell of the table */
    const yy_state *targets;
};

static inline yy_state yy_move(const struct yy_dfa *dfa, yy_state state, unsigned char byte)
{
    for (; state != 0; state = dfa->like[state]) {
        const size_t cell = (size_t)dfa->rows[state] + dfa->columns[byte];
        if (dfa->owners[cell] == state)
            return dfa->targets[cell];
    }
    return 0;
}

/* A search that reads far past the end of its token leaves a note: from that state, at that place,
 * no further match comes. The noted states are carried along the text, and a later search that
 * falls in with one of them stops. So no state is tried twice at a place, and the time is linear.
 * This is Reps' memoization (1998), with only the current column of its table kept. */
struct yy_dead_ends {
    size_t count;
    const unsigned char *at;
    yy_state *states; /* room for each state twice: the search under way moves a copy */
};

enum { YY_HARMLESS_OVERRUN = 16 };

struct yy_search {
    yy_state state;
    yy_state accepted; /* the state at the end of the longest match so far, or 0 */
    size_t length;     /* of that match */
    size_t read;
};

static inline struct yy_search yy_begin_search(yy_state start, const unsigned char *token,
                                               struct yy_dead_ends *ends)
{
    struct yy_search search = {start, 0, 1, 0};
    if (ends->count > 0 && ends->at < token)
        ends->count = 0;
    if (ends->count > 0)
        memcpy(ends->states + ends->count, ends->states, ends->count * sizeof *ends->states);
    return search;
}

static inline int yy_falls_in(const struct yy_dfa *dfa, const struct yy_dead_ends *ends,
                              yy_state state, unsigned char byte)
{
    yy_state *const copy = ends->states + ends->count;
    for (size_t i = 0; i < ends->count; i++) {
        copy[i] = yy_move(dfa, copy[i], byte);
        if (copy[i] == state)
            return 1;
    }
    return 0;
}

/* Returns whether text beyond the `available` bytes could make the match longer. */
static inline int yy_continue_search(const struct yy_dfa *dfa, struct yy_search *search,
                                     const struct yy_dead_ends *ends, const unsigned char *token,
                                     size_t available)
{
    while (search->read < available) {
        const unsigned char *const at = token + search->read++;
        search->state = yy_move(dfa, search->state, *at);
        if (dfa->rules[search->state] != 0) {
            search->accepted = search->state;
            search->length = search->read;
        }
        if (search->state == 0 ||
            (ends->count > 0 && at >= ends->at && yy_falls_in(dfa, ends, search->state, *at)))
            return 0;
    }
    return dfa->rows[search->state] != 0 || dfa->like[search->state] != 0;
}

static inline void yy_add_dead_end(struct yy_dead_ends *ends, yy_state state)
{
    for (size_t i = 0; i < ends->count; i++)
        if (ends->states[i] == state)
            return;
    if (state != 0)
        ends->states[ends->count++] = state;
}

static inline void yy_carry_dead_ends(const struct yy_dfa *dfa, struct yy_dead_ends *ends,
                                      const unsigned char *to)
{
    for (; ends->count > 0 && ends->at < to; ends->at++) {
        const size_t count = ends->count;
        ends->count = 0;
        for (size_t i = 0; i < count; i++)
            yy_add_dead_end(ends, yy_move(dfa, ends->states[i], *ends->at));
    }
}

static inline int yy_overran(const struct yy_search *search)
{
    return search->read > search->length + YY_HARMLESS_OVERRUN;
}

/* `ends->states` must have its room if the search overran. */
static inline void yy_end_search(const struct yy_dfa *dfa, const struct yy_search *search,
                                 struct yy_dead_ends *ends, const unsigned char *token)
{
    const unsigned char *at = token + search->length;
    yy_carry_dead_ends(dfa, ends, at);
    if (!yy_overran(search))
        return;
    if (ends->count == 0)
        ends->at = at;
    yy_state state = search->accepted;
    for (; at < ends->at; at++)
        state = yy_move(dfa, state, *at);
    yy_add_dead_end(ends, state);
}
