/* A bounded backtracker for the groups of an exact match. It follows one path at a time, in order
 * of preference, and marks each fork at each position so that it never tries one twice. The marks
 * cost a bit for each fork and byte, so it is for short matches only. */
#include "runtime/report/trace.h"

enum { MOST_MARKS = 1 << 17 };

/* An edge still to try, or with no edge, a tag to restore. */
typedef struct choice_point {
    const edge *untried;
    uint32_t state_or_tag;
    size_t position;
} choice_point;

typedef struct backtracker {
    uint32_t *fork_numbers;
    size_t fork_count;
    uint64_t *marks;
    size_t *tags;
    LIST(choice_point) stack;
} backtracker;

typedef struct retracing {
    calce_matcher *matcher;
    const calce_match *match;
    size_t tag_count;
    bool found;
} retracing;

bool can_backtrack(const calce_matcher *matcher, const calce_match *match)
{
    const size_t forks = matcher->backtracker ? matcher->backtracker->fork_count
                                              : matcher->compiled->thompson->state_count;
    const size_t length = match->end - match->start;
    return match->cost == 0 && length < MOST_MARKS && (uint64_t)forks * (length + 1) <= MOST_MARKS;
}

static backtracker *backtracker_new(arena *memory, const program *compiled)
{
    const automaton *machine = compiled->thompson;
    backtracker *made = ARENA_NEW(memory, backtracker, 1);
    made->fork_numbers = ARENA_RESERVE(memory, uint32_t, machine->state_count);
    for (state_id state = 0; state < machine->state_count; state++)
        if (out_degree(machine, state) > 1)
            made->fork_numbers[state] = (uint32_t)made->fork_count++;
    made->marks = ARENA_RESERVE(memory, uint64_t, words_for(MOST_MARKS));
    made->tags = ARENA_RESERVE(memory, size_t, 2 * (size_t)compiled->most_groups);
    return made;
}

/* Moves `at` over what the edge reads. Returns false if the edge cannot be taken. */
static ALWAYS_INLINE bool take_edge(const retracing *work, const edge *out, size_t *at)
{
    calce_matcher *matcher = work->matcher;
    const alphabet *symbols = &matcher->compiled->symbols;
    backtracker *search = matcher->backtracker;
    if (out->kind == EDGE_SET) {
        const character next = character_at(symbols, &matcher->input, *at);
        *at += next.length;
        return *at <= work->match->end &&
               symbol_set_contains(&symbols->sets[out->label], next.symbol);
    }
    if (out->kind == EDGE_TAG && out->label < work->tag_count) {
        LIST_PUSH(&matcher->memory, search->stack,
                  (choice_point){NULL, out->label, search->tags[out->label]});
        search->tags[out->label] = *at;
    }
    return out->kind != EDGE_ASSERTION ||
           (symbols->contexts[out->label] & context_at(symbols, &matcher->input, *at));
}

/* Follows the preferred edges from `out`, stacking the others, until the path ends. */
static bool follow_path(const retracing *work, state_id state, const edge *out, size_t at)
{
    const automaton *machine = work->matcher->compiled->thompson;
    backtracker *search = work->matcher->backtracker;
    const calce_match match = *work->match;
    for (; out < edges_end(machine, state); out = edges_begin(machine, state)) {
        if (out + 1 < edges_end(machine, state))
            LIST_PUSH(&work->matcher->memory, search->stack, (choice_point){out + 1, state, at});
        if (!take_edge(work, out, &at))
            return false;
        state = out->target;
        if (out_degree(machine, state) > 1) {
            const size_t mark =
                (at - match.start) * search->fork_count + search->fork_numbers[state];
            if (bits_contain(search->marks, mark))
                return false;
            bits_add(search->marks, mark);
        }
    }
    return at == match.end && machine->accepts[state] == match.pattern;
}

static void retrace(void *argument)
{
    retracing *work = argument;
    calce_matcher *matcher = work->matcher;
    if (!matcher->backtracker)
        matcher->backtracker = backtracker_new(&matcher->memory, matcher->compiled);
    backtracker *search = matcher->backtracker;
    const size_t positions = work->match->end - work->match->start + 1;
    memset(search->marks, 0, words_for(positions * search->fork_count) * sizeof *search->marks);
    for (size_t i = 0; i < work->tag_count; i++)
        search->tags[i] = CALCE_NONE;

    const automaton *machine = matcher->compiled->thompson;
    const state_id start = machine->initial[0];
    search->stack.count = 0;
    LIST_PUSH(&matcher->memory, search->stack,
              (choice_point){edges_begin(machine, start), start, work->match->start});
    while (!work->found && search->stack.count > 0) {
        const choice_point point = search->stack.items[--search->stack.count];
        if (point.untried)
            work->found = follow_path(work, point.state_or_tag, point.untried, point.position);
        else
            search->tags[point.state_or_tag] = point.position;
    }
}

calce_status backtrack_match(calce_matcher *matcher, const calce_match *match, size_t tag_count,
                             path *best)
{
    retracing work = {matcher, match, tag_count, false};
    if (!attempt(&matcher->on_failure, retrace, &work))
        return matcher->on_failure.error.code;
    *best = (path){matcher->backtracker->tags, NULL, 0};
    return work.found ? CALCE_OK : CALCE_ERROR_ARGUMENT;
}
