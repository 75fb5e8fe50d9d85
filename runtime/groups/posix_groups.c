/* Reads the match backwards and logs the moves that have links. Those then lead forwards along the
 * best path, past its tags. So a character costs one or two look-ups once the moves are known.
 *
 * When the log or the cache is full, the log is folded into a row of tags for each thread, and
 * both start afresh. So memory does not grow with the match. */
#include "runtime/groups/posix_groups.h"

#include "runtime/groups/moves.h"

enum { LOG_CAPACITY = 4096, CACHE_WORDS = 1 << 19, LARGE_STATES_IN_CACHE = 8 };

/* The last thing done to a tag. A later position has a higher stamp; 0 is nothing at all. */
typedef uint64_t stamp;

static stamp unset_at(size_t position)
{
    return 2 * (stamp)position + 2;
}

static stamp set_at(size_t position)
{
    return unset_at(position) + 1;
}

static size_t position_of(stamp last)
{
    return last % 2 ? (size_t)(last / 2 - 1) : CALCE_NONE;
}

typedef struct logged_move {
    size_t position;
    uint32_t links;
} logged_move;

/* The last walk of a fold to pass a move, and the thread that it was on. */
typedef struct footprint {
    uint32_t walker;
    uint32_t thread;
} footprint;

typedef struct dissector {
    move_cache moves;
    logged_move *log;
    size_t log_length;
    size_t log_capacity;
    size_t cache_words;
    footprint *footprints;
    size_t tag_count;
    /* The tags that each thread meets after the log, if `folded`, and room for the next such. */
    LIST(stamp) rows[2];
    size_t current;
    bool folded;
} dissector;

typedef struct dissection {
    calce_matcher *matcher;
    const calce_match *match;
    const stamp *tags; /* NULL if there is no path */
} dissection;

static void overlay(stamp *row, const stamp *later, size_t tag_count, stamp since)
{
    for (size_t tag = 0; tag < tag_count; tag++)
        row[tag] = later[tag] >= since ? later[tag] : row[tag];
}

/* Returns the thread that the move came from. */
static ALWAYS_INLINE uint32_t undo_move(const move_cache *moves, logged_move move, uint32_t on,
                                        stamp *row)
{
    const thread_link link = RECORD_AT(const thread_link, moves, move.links)[on];
    for (uint32_t index = link.first_note; index != NO_RECORD;) {
        const tag_note note = *RECORD_AT(const tag_note, moves, index);
        row[note.tag] = set_at(move.position);
        for (size_t inner = 0; inner < note.inner_tags; inner++)
            row[note.tag + 2 + inner] = unset_at(move.position);
        index = note.next;
    }
    return link.thread;
}

/* Fills the walker's row. With footprints, it copies the rest from a walk that it runs into. */
static ALWAYS_INLINE void walk(const dissector *work, stamp *rows, uint32_t walker,
                               footprint *footprints)
{
    const size_t width = work->tag_count;
    stamp *row = rows + walker * width;
    uint32_t on = walker;
    for (size_t i = work->log_length; i-- > 0;) {
        if (footprints && footprints[i].thread == on) {
            overlay(row, rows + footprints[i].walker * width, width,
                    unset_at(work->log[i].position));
            return;
        }
        if (footprints)
            footprints[i] = (footprint){walker, on};
        on = undo_move(&work->moves, work->log[i], on, row);
    }
    if (work->folded)
        overlay(row, work->rows[work->current].items + on * width, width, unset_at(0));
}

static stamp *blank_rows(dissector *work, size_t count)
{
    const size_t spare = !work->current;
    LIST_ENSURE(work->moves.ranking.memory, work->rows[spare], count * work->tag_count + 1);
    return memset(work->rows[spare].items, 0, count * work->tag_count * sizeof(stamp));
}

static void fold_log(dissector *work, uint32_t state)
{
    const size_t thread_count = thread_count_of(&work->moves, state);
    stamp *rows = blank_rows(work, thread_count);
    if (!work->footprints)
        work->footprints = ARENA_RESERVE(work->moves.ranking.memory, footprint, work->log_capacity);
    memset(work->footprints, 0xFF, work->log_length * sizeof *work->footprints);
    for (uint32_t walker = 0; walker < thread_count; walker++) {
        toil(watch_of(work->moves.ranking.memory->on_failure), work->log_length + work->tag_count);
        walk(work, rows, walker, work->footprints);
    }
    work->current = !work->current;
    work->folded = true;
    work->log_length = 0;
}

/* Takes any one move, making it and making room as need be. Returns its target. */
static uint32_t take_move(dissector *work, uint32_t state, uint32_t column, size_t position)
{
    backward_move move = known_move(&work->moves, state, column);
    const bool forgets = move.target == NO_RECORD && work->moves.words.count > work->cache_words;
    if (forgets || work->log_length == work->log_capacity)
        fold_log(work, state);
    if (forgets)
        state = forget_other_states(&work->moves, state);
    if (move.target == NO_RECORD)
        move = build_move(&work->moves, state, column);
    if (move.links != NO_RECORD)
        work->log[work->log_length++] = (logged_move){position, move.links};
    return move.target;
}

/* The inner loop: takes known moves from `*end` down to `start`, while the log has room. */
static uint32_t take_known_moves(dissector *work, const haystack *input, uint32_t state,
                                 size_t start, size_t *end)
{
    const alphabet *symbols = work->moves.ranking.symbols;
    logged_move *entry = work->log + work->log_length;
    size_t at = *end;
    for (const size_t floor = at - min_size(at - start, work->log_capacity - work->log_length);
         at > floor;) {
        const character previous = character_before(symbols, input, at);
        const backward_move move = known_move(&work->moves, state, previous.symbol);
        if (UNLIKELY(move.target == NO_RECORD))
            break;
        *entry = (logged_move){at, move.links};
        entry += move.links != NO_RECORD;
        state = move.target;
        at -= previous.length;
    }
    toil(watch_of(work->moves.ranking.memory->on_failure), 3 * (*end - at));
    work->log_length = (size_t)(entry - work->log);
    *end = at;
    return state;
}

dissector *dissector_new(arena *memory, const program *compiled, size_t log_capacity,
                         size_t cache_words)
{
    dissector *made = ARENA_NEW(memory, dissector, 1);
    made->moves = move_cache_new(memory, compiled);
    made->log = ARENA_RESERVE(memory, logged_move, log_capacity);
    made->log_capacity = log_capacity;
    made->cache_words = cache_words;
    return made;
}

static dissector *usual_dissector(arena *memory, const program *compiled)
{
    const size_t large_state =
        2 * (size_t)compiled->symbols.count + compiled->nested.machine->state_count;
    return dissector_new(memory, compiled, LOG_CAPACITY,
                         min_size(CACHE_WORDS, arena_spare(memory) / 2 / sizeof(uint32_t)) +
                             LARGE_STATES_IN_CACHE * large_state);
}

static void dissect(void *argument)
{
    dissection *job = argument;
    calce_matcher *matcher = job->matcher;
    const calce_match match = *job->match;
    const alphabet *symbols = &matcher->compiled->symbols;
    const haystack *input = &matcher->input;
    if (!matcher->dissector)
        matcher->dissector = usual_dissector(&matcher->memory, matcher->compiled);
    dissector *work = matcher->dissector;
    work->tag_count = 2 * (size_t)matcher->compiled->group_counts[match.pattern];
    work->log_length = 0;
    work->folded = false;

    uint32_t state = state_at_end(&work->moves, (uint32_t)match.pattern,
                                  symbols->sides[character_at(symbols, input, match.end).symbol]);
    for (size_t at = match.end;;) {
        state = take_known_moves(work, input, state, match.start, &at);
        if (at == match.start)
            break;
        const character previous = character_before(symbols, input, at);
        state = take_move(work, state, previous.symbol, at);
        at -= previous.length;
    }
    const uint32_t column = start_column(symbols, side_before(symbols, input, match.start));
    if (thread_count_of(&work->moves, take_move(work, state, column, match.start)) == 0)
        return;
    stamp *row = blank_rows(work, 1);
    walk(work, row, 0, NULL);
    job->tags = row;
}

calce_status posix_groups(calce_matcher *matcher, const calce_match *match, calce_span *groups,
                          size_t count)
{
    const alphabet *symbols = &matcher->compiled->symbols;
    if (character_start(symbols, &matcher->input, match->start) != match->start ||
        character_start(symbols, &matcher->input, match->end) != match->end)
        return CALCE_ERROR_ARGUMENT;
    dissection job = {matcher, match, NULL};
    if (!attempt(&matcher->on_failure, dissect, &job))
        return matcher->on_failure.error.code;
    if (!job.tags)
        return CALCE_ERROR_ARGUMENT;
    for (size_t i = 0; i < count; i++)
        groups[i] = (calce_span){position_of(job.tags[2 * i]), position_of(job.tags[2 * i + 1])};
    return CALCE_OK;
}
