/* Walks with a list of threads in order of preference, as in Pike's machine. */
#include "tests/search/oracle/graph.h"
#include "tests/search/oracle/prices.h"

#include <string.h>

typedef struct thread {
    size_t at;
    captures seen;
} thread;

/* Threads that wait at a CONSUME or an ACCEPT, and the steps that they came through. */
typedef struct thread_list {
    thread *items;
    size_t count;
    bool *visited;
    size_t position;
} thread_list;

static thread_list new_list(const graph *paths, size_t position)
{
    const size_t room = paths->steps.count;
    return (thread_list){POOL_ARRAY(thread, room), 0, POOL_ARRAY(bool, room), position};
}

/* Moves `list` to `previous`, and starts it afresh at `position`. */
static void turn(const graph *paths, thread_list *list, thread_list *previous, size_t position)
{
    const thread_list spare = *previous;
    *previous = *list;
    memset(spare.visited, 0, paths->steps.count * sizeof *spare.visited);
    *list = (thread_list){spare.items, 0, spare.visited, position};
}

static void follow(const graph *paths, const subject *line, thread_list *list, size_t at,
                   captures seen)
{
    if (list->visited[at])
        return;
    list->visited[at] = true;
    const step *here = &paths->steps.items[at];
    if (here->kind == CONSUME || here->kind == ACCEPT) {
        list->items[list->count++] = (thread){at, seen};
        return;
    }
    if (here->kind == OPEN && here->other <= MAX_GROUPS)
        seen.groups[here->other].start = list->position;
    if (here->kind == CLOSE && here->other <= MAX_GROUPS)
        seen.groups[here->other].end = list->position;
    if (here->kind != CHECK || holds(here->leaf->asserted, line, list->position))
        follow(paths, line, list, here->next, seen);
    if (here->kind == FORK)
        follow(paths, line, list, here->other, seen);
}

static captures no_captures(void)
{
    captures none;
    for (size_t group = 0; group <= MAX_GROUPS; group++)
        none.groups[group] = (calce_span){CALCE_NONE, CALCE_NONE};
    return none;
}

captures preferred_match(const graph *paths, const subject *line, size_t start, size_t to)
{
    const size_t mark = pool_mark();
    captures best = no_captures();
    thread_list list = new_list(paths, start), next = new_list(paths, start);
    follow(paths, line, &next, paths->entry, best);
    while (next.count > 0) {
        turn(paths, &next, &list, next.position + 1);
        for (size_t i = 0; i < list.count; i++) {
            const step *here = &paths->steps.items[list.items[i].at];
            if (here->kind == ACCEPT) {
                best = list.items[i].seen;
                best.groups[0] = (calce_span){start, list.position};
                break; /* the threads after this one are liked less */
            }
            if (list.position < to &&
                in_class(here->leaf, line->characters[list.position], &paths->options))
                follow(paths, line, &next, here->next, list.items[i].seen);
        }
    }
    pool_release(mark);
    return best;
}
