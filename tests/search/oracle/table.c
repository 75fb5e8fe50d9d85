#include "tests/search/oracle/table.h"

#include "tests/search/oracle/prices.h"

#include <stdlib.h>
#include <string.h>

table new_table(const graph *paths, const subject *line, size_t to)
{
    table t = {paths, line, .to = to};
    for (edit_kind kind = 0; kind < EDIT_KINDS; kind++) {
        t.weights[kind] = weight_of(kind, &paths->options);
        t.limits[kind] = limit_of(kind, &paths->options);
    }
    return t;
}

static void *resized(void *items, size_t count, size_t item_size)
{
    void *larger = realloc(items, count * item_size);
    if (!larger)
        abort();
    return larger;
}

void clear_column(column *used, size_t position)
{
    while (used->count > 0)
        used->latest[used->cells[--used->count].at] = 0;
    used->position = position;
}

column *shared_column(const table *t, size_t index)
{
    static column columns[SHARED_COLUMNS];
    column *shared = &columns[index];
    clear_column(shared, 0);
    if (shared->step_capacity < t->paths->steps.count) {
        shared->step_capacity = t->paths->steps.count;
        shared->latest = resized(shared->latest, shared->step_capacity, sizeof *shared->latest);
        memset(shared->latest, 0, shared->step_capacity * sizeof *shared->latest);
    }
    return shared;
}

static bool is_better(const cell *a, const cell *b)
{
    if (a->cost != b->cost)
        return a->cost < b->cost;
    return a->start != b->start ? a->start < b->start : a->indels < b->indels;
}

/* False when the column has the same or better. */
static bool record(column *into, const cell *path)
{
    for (uint32_t i = into->latest[path->at]; i > 0; i = into->earlier[i - 1]) {
        cell *rival = &into->cells[i - 1];
        if (memcmp(&rival->past, &path->past, sizeof path->past) != 0)
            continue;
        if (!is_better(path, rival))
            return false;
        *rival = *path;
        return true;
    }
    if (into->count == into->capacity) {
        into->capacity = 2 * into->capacity + 64;
        into->cells = resized(into->cells, into->capacity, sizeof *into->cells);
        into->earlier = resized(into->earlier, into->capacity, sizeof *into->earlier);
    }
    into->earlier[into->count] = into->latest[path->at];
    into->cells[into->count++] = *path;
    into->latest[path->at] = (uint32_t)into->count;
    return true;
}

static void set_mark(const table *t, history *past, size_t group, bool closing, size_t position)
{
    if (!t->groups || group > MAX_GROUPS)
        return;
    const unsigned bit = 1U << (2 * group + closing);
    const size_t said = closing ? t->groups[group].end : t->groups[group].start;
    past->wrong_marks =
        (uint16_t)(said == position ? past->wrong_marks & ~bit : past->wrong_marks | bit);
}

static void edit(const table *t, const cell *path, edit_kind kind, unsigned price, column *into);

/* Takes a path to a step, and on along all that reads no character. */
static void reach(const table *t, const cell *from, size_t at, column *into)
{
    cell path = *from;
    path.at = (uint32_t)at;
    if (!record(into, &path))
        return;
    const step *here = &t->paths->steps.items[at];
    switch (here->kind) {
    case CONSUME:
        if (!path.past.swapping && !t->scripted)
            edit(t, &path, DELETION, t->weights[DELETION], into);
        return;
    case ACCEPT:
        return;
    case CHECK:
        if (!holds(here->leaf->asserted, t->line, into->position))
            return;
        break;
    case FORK:
        reach(t, &path, here->other, into);
        break;
    case OPEN:
    case CLOSE:
        set_mark(t, &path.past, here->other, here->kind == CLOSE, into->position);
        break;
    case LEAVE_BUDGET:
        memset(path.past.budgeted, 0, sizeof path.past.budgeted);
        break;
    }
    reach(t, &path, here->next, into);
}

/* Pays for an edit out of max_cost. The cheapest path is not always the one to keep: beside a
 * budget it may have spent more, and under CALCE_DELTA an earlier start may draw level with it. */
static bool pay(const table *t, cell *path, edit_kind kind, unsigned price)
{
    const calce_options *options = &t->paths->options;
    const bool greatest = options->distance == CALCE_DELTA;
    const bool remembered = greatest || t->paths->budgeted_edits > 0;
    const unsigned before = remembered ? path->past.spent : path->cost;
    const unsigned after = greatest ? (unsigned)max_size(before, price) : before + price;
    if (after > options->max_cost || path->past.counts[kind] == t->limits[kind])
        return false;
    path->cost += after - before;
    if (remembered)
        path->past.spent = (uint16_t)after;
    if (t->limits[kind] != CALCE_UNLIMITED)
        path->past.counts[kind]++;
    return true;
}

/* Inside a budget, either it or max_cost may pay. */
static void edit(const table *t, const cell *path, edit_kind kind, unsigned price, column *into)
{
    const step *here = &t->paths->steps.items[path->at];
    const size_t next = kind == INSERTION ? path->at : here->next;
    cell edited = *path;
    edited.indels += kind == INSERTION || kind == DELETION;
    edited.past.swapping = kind == TRANSPOSITION;
    if (here->within && kind != TRANSPOSITION) {
        cell budgeted = edited;
        budgeted.cost += price;
        budgeted.past.budgeted[kind]++;
        if (fits_budget(here->within, budgeted.past.budgeted))
            reach(t, &budgeted, next, into);
    }
    if (pay(t, &edited, kind, price))
        reach(t, &edited, next, into);
}

void enter(const table *t, column *into)
{
    cell path = {.start = (uint32_t)into->position};
    for (size_t end = 2; t->groups && end < 2 * (MAX_GROUPS + 1); end++)
        set_mark(t, &path.past, end / 2, end % 2, CALCE_NONE);
    reach(t, &path, t->paths->entry, into);
}

static bool fits_at(const table *t, const step *here, size_t position)
{
    return position < t->to &&
           in_class(here->leaf, t->line->characters[position], &t->paths->options);
}

static void move(const table *t, const cell *path, size_t position, unsigned moves, column *into)
{
    const step *here = &t->paths->steps.items[path->at];
    if (path->past.swapping) {
        cell swapped = *path;
        swapped.past.swapping = false;
        if (moves & FINISH_SWAP && here->kind == CONSUME && fits_at(t, here, position - 1))
            reach(t, &swapped, here->next, into);
        return;
    }
    const bool can_edit = here->within || t->paths->options.max_cost > 0;
    if (moves & INSERT && can_edit)
        edit(t, path, INSERTION, t->weights[INSERTION], into);
    if (here->kind != CONSUME)
        return;
    if (moves & DELETE)
        edit(t, path, DELETION, t->weights[DELETION], into);
    if (fits_at(t, here, position)) {
        if (moves & KEEP)
            reach(t, path, here->next, into);
    } else if (moves & SUBSTITUTE && can_edit) {
        const character found = t->line->characters[position];
        edit(t, path, SUBSTITUTION, substitution_price(here->leaf, found, &t->paths->options),
             into);
    }
    if (moves & START_SWAP && t->limits[TRANSPOSITION] > 0 && fits_at(t, here, position + 1))
        edit(t, path, TRANSPOSITION, t->weights[TRANSPOSITION], into);
}

void advance(const table *t, const column *from, unsigned moves, column *into)
{
    for (size_t i = 0; i < from->count; i++)
        move(t, &from->cells[i], from->position, moves, into);
}

bool accepts(const table *t, const cell *path)
{
    return t->paths->steps.items[path->at].kind == ACCEPT && !path->past.swapping &&
           !path->past.wrong_marks;
}

const cell *best_accepting(const table *t, const column *within)
{
    const cell *best = NULL;
    for (uint32_t i = within->latest[ACCEPTING_STEP]; i > 0; i = within->earlier[i - 1]) {
        const cell *path = &within->cells[i - 1];
        if (accepts(t, path) && (!best || is_better(path, best)))
            best = path;
    }
    return best;
}
