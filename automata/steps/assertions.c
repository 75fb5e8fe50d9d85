/* Resolving assertions into states. A state remembers the kind of character that came before it,
 * and the kinds that the assertions passed since then allow next. */
#include "automata/core/sets.h"
#include "automata/steps/steps.h"
#include "parser/unicode.h"

enum { ANY_SIDE = (1 << SIDE_COUNT) - 1 };
enum { OLD_STATE, BEFORE, ALLOWED }; /* the name of a state */

typedef struct resolver {
    draft result;
    context_set contexts[ASSERTION_COUNT]; /* 0 for those not in use */
    uint32_t characters[SIDE_COUNT];       /* the label of each side */
    side remembered_as[SIDE_COUNT];
} resolver;

static uint32_t allowed_after(context_set contexts, side before)
{
    return (uint32_t)(contexts >> (before * SIDE_COUNT)) & ANY_SIDE;
}

static bool alike_before(const resolver *work, side a, side b)
{
    for (assertion condition = 0; condition < ASSERTION_COUNT; condition++)
        if (allowed_after(work->contexts[condition], a) !=
            allowed_after(work->contexts[condition], b))
            return false;
    return true;
}

static void divide_alphabet(resolver *work)
{
    static const char_range line_feed[] = {{'\n', '\n'}};
    static const char_range carriage_return[] = {{'\r', '\r'}};
    const charset sides[SIDE_COUNT] = {
        [SIDE_LINE_FEED] = {line_feed, 1},
        [SIDE_CARRIAGE_RETURN] = {carriage_return, 1},
        [SIDE_ASCII_WORD] = unicode_posix_class("word", sizeof "word" - 1, true).exact,
        [SIDE_UNICODE_WORD] = unicode_word(),
    };
    workshop *shop = work->result.shop;
    charset rest = shop->sigma;
    for (side kind = 0; kind < SIDE_COUNT; kind++) {
        work->characters[kind] =
            label_of(shop, charset_intersection(shop->memory, rest, sides[kind]));
        rest = charset_difference(shop->memory, rest, sides[kind]);
        while (!alike_before(work, kind, work->remembered_as[kind]))
            work->remembered_as[kind]++;
    }
    work->characters[SIDE_OTHER] = label_of(shop, rest);
}

static void add_reading(resolver *work, state_id source, const edge *out)
{
    workshop *shop = work->result.shop;
    const uint32_t allowed = draft_name(&work->result, source)[ALLOWED];
    for (side memory = 0; memory < SIDE_COUNT; memory++) {
        uint32_t label = NO_SET;
        for (side kind = 0; kind < SIDE_COUNT; kind++)
            if (work->remembered_as[kind] == memory && (allowed >> kind & 1))
                label = label_union(shop, label, work->characters[kind]);
        label = label_intersection(shop, label, out->label);
        if (label != NO_SET)
            draft_reading(&work->result, source, label,
                          draft_named(&work->result, TUPLE(out->target, memory, ANY_SIDE)));
    }
}

static void add_passing(resolver *work, state_id source, const edge *out)
{
    const uint32_t *name = draft_name(&work->result, source);
    uint32_t allowed = name[ALLOWED];
    if (out->kind == EDGE_ASSERTION)
        allowed &= allowed_after(work->contexts[out->label], name[BEFORE]);
    if (allowed != 0)
        draft_epsilon(&work->result, source,
                      draft_named(&work->result, TUPLE(out->target, name[BEFORE], allowed)));
}

const automaton *without_assertions(workshop *shop, const automaton *machine)
{
    if (!has_edge_of_kind(machine, EDGE_ASSERTION))
        return machine;
    resolver work = {.result = draft_new(shop)};
    for (size_t i = 0; i < edge_count(machine); i++)
        if (machine->edges[i].kind == EDGE_ASSERTION)
            work.contexts[machine->edges[i].label] = assertion_contexts(machine->edges[i].label);
    divide_alphabet(&work);

    draft *result = &work.result;
    const side start = work.remembered_as[SIDE_EDGE];
    for (uint32_t i = 0; i < machine->initial_count; i++)
        draft_initial(result, draft_named(result, TUPLE(machine->initial[i], start, ANY_SIDE)));
    for (state_id state = 0; state < draft_size(result); state++) {
        const uint32_t *name = draft_name(result, state);
        draft_final(result, state,
                    is_final(machine, name[OLD_STATE]) && (name[ALLOWED] >> SIDE_EDGE & 1));
        FOR_EACH_EDGE (out, machine, name[OLD_STATE])
            (out->kind == EDGE_SET ? add_reading : add_passing)(&work, state, out);
    }
    return trim(shop, draft_finish(result));
}
