/* The questions that the table answers. */
#include "tests/search/oracle/table.h"

enum { ANY_MOVE = KEEP | INSERT | SUBSTITUTE | START_SWAP | FINISH_SWAP };

static void exchange(column **a, column **b)
{
    column *spare = *a;
    *a = *b;
    *b = spare;
}

/* An empty span counts only when exact or under CALCE_WHOLE_LINE. */
static const cell *better_span(const table *t, const cell *filled, const cell *empty)
{
    const bool counts = empty && (empty->cost == 0 || t->paths->options.flags & CALCE_WHOLE_LINE);
    return counts && (!filled || empty->cost < filled->cost) ? empty : filled;
}

void add_cheapest_spans(const graph *paths, const subject *line, size_t first_start,
                        size_t last_start, size_t to, match_list *spans)
{
    const table t = new_table(paths, line, to);
    /* Paths that have read something, paths that start here, and the next column. */
    column *older = shared_column(&t, 0), *fresh = shared_column(&t, 1);
    column *next = shared_column(&t, 2);
    for (size_t at = first_start; at <= last_start || older->count > 0; at++) {
        clear_column(fresh, at);
        if (at <= last_start)
            enter(&t, fresh);
        const cell *best = better_span(&t, best_accepting(&t, older), best_accepting(&t, fresh));
        if (best)
            APPEND(spans, (calce_match){best->start, at, paths->pattern, best->cost});
        if (at == to)
            break;
        clear_column(next, at + 1);
        advance(&t, fresh, ANY_MOVE, next);
        advance(&t, older, ANY_MOVE, next);
        exchange(&older, &next);
    }
}

/* The best alignment of the whole match if it has the match's cost, or else NULL. */
static const cell *align(const table *t, calce_match match)
{
    column *current = shared_column(t, 0), *next = shared_column(t, 1);
    clear_column(current, match.start);
    enter(t, current);
    for (size_t at = match.start; at < match.end; at++) {
        clear_column(next, at + 1);
        advance(t, current, ANY_MOVE, next);
        exchange(&current, &next);
    }
    const cell *best = best_accepting(t, current);
    return best && best->cost == match.cost ? best : NULL;
}

unsigned fewest_indels(const graph *paths, const subject *line, calce_match match)
{
    table t = new_table(paths, line, match.end);
    t.limits[TRANSPOSITION] = 0;
    const cell *best = align(&t, match);
    return best ? best->indels : 0;
}

bool can_place_groups(const graph *paths, const subject *line, calce_match match,
                      const calce_span *groups)
{
    table t = new_table(paths, line, match.end);
    t.groups = groups;
    return align(&t, match) != NULL;
}

static unsigned moves_for(char letter)
{
    if (letter == 'X')
        return SUBSTITUTE | START_SWAP | FINISH_SWAP;
    return letter == '=' ? KEEP : letter == 'D' ? INSERT : DELETE;
}

bool can_replay(const graph *paths, const subject *line, calce_match match, string edits,
                unsigned transpositions)
{
    table t = new_table(paths, line, match.end);
    t.scripted = true;
    if (transpositions > t.limits[TRANSPOSITION])
        return false;
    t.limits[TRANSPOSITION] = transpositions; /* so that they are counted */
    column *current = shared_column(&t, 0), *next = shared_column(&t, 1);
    clear_column(current, match.start);
    enter(&t, current);
    for (size_t i = 0; i < edits.count; i++) {
        clear_column(next, current->position + (edits.items[i] != 'I'));
        if (next->position > match.end)
            return false;
        advance(&t, current, moves_for(edits.items[i]), next);
        exchange(&current, &next);
    }
    for (size_t i = 0; i < current->count; i++) {
        const cell *path = &current->cells[i];
        if (accepts(&t, path) && path->cost == match.cost &&
            path->past.counts[TRANSPOSITION] == transpositions)
            return current->position == match.end;
    }
    return false;
}
