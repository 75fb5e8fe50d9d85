/* The longest word. Kosaraju's algorithm gives the strongly connected components in topological
 * order; the language is infinite when an edge within one of them reads a character. */
#include "automata/core/walk.h"
#include "automata/language/language.h"
#include "runtime/build/derived.h"

typedef struct visit {
    state_id state;
    const edge *next;
} visit;

/* The states in the order in which a depth-first search leaves them. */
static number_list postorder(const workshop *shop, const automaton *machine)
{
    number_list order = {0};
    walk seen = walk_new(shop, machine);
    visit *stack = ARENA_RESERVE(shop->memory, visit, machine->state_count);
    for (state_id root = 0; root < machine->state_count; root++) {
        size_t depth = 0;
        for (state_id entered = root; entered != NO_STATE || depth > 0;) {
            if (entered != NO_STATE && !walk_has(&seen, entered)) {
                walk_add(&seen, entered);
                stack[depth++] = (visit){entered, edges_begin(machine, entered)};
            }
            entered = NO_STATE;
            if (depth == 0)
                break;
            visit *top = &stack[depth - 1];
            if (top->next < edges_end(machine, top->state)) {
                entered = top->next++->target;
            } else {
                LIST_PUSH(shop->memory, order, top->state);
                depth--;
            }
        }
    }
    return order;
}

uint32_t longest_length(workshop *shop, const automaton *machine)
{
    const automaton *backwards = reverse(shop->memory, machine);
    const number_list order = postorder(shop, machine);
    uint32_t *lengths = ARENA_NEW(shop->memory, uint32_t, machine->state_count);
    walk seen = walk_new(shop, machine);
    size_t longest = 0;
    for (size_t root = order.count; root-- > 0;) {
        const uint32_t begin = seen.count;
        size_t length = 0;
        walk_add(&seen, order.items[root]);
        for (uint32_t i = begin; i < seen.count; i++) {
            FOR_EACH_EDGE (in, backwards, seen.states[i]) {
                const bool reads = in->kind == EDGE_SET;
                walk_add(&seen, in->target);
                if (reads && seen.place[in->target] >= begin)
                    return NO_LENGTH;
                length = max_size(length, lengths[in->target] + reads);
            }
        }
        for (uint32_t i = begin; i < seen.count; i++)
            lengths[seen.states[i]] = (uint32_t)length;
        longest = max_size(longest, length);
    }
    return (uint32_t)longest;
}
