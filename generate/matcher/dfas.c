/* The jobs that DFAs do, and the table style. */
#include "generate/matcher/direct.h"
#include "generate/matcher/embedded.h"
#include "generate/matcher/skips.h"

#include <inttypes.h>

static void write_named(const matcher_draft *draft, const char *comment, const char *dfa_name,
                        const char *part, number_list values)
{
    write_table(draft, comment, c_format(draft->shop->memory, "name_%s_%s", dfa_name, part),
                values);
}

static void write_columns(const matcher_draft *draft, const dfa_table *dfa, const char *name,
                          uint32_t first_column)
{
    const alphabet *symbols = &draft->compiled->symbols;
    const bool by_byte = dfa == draft->whole && draft->has[WITH_BYTE_COLUMNS];
    number_list columns = {0};
    /* DECODE_SYMBOL leads to the dead state, as every character beyond ASCII then does. */
    for (uint32_t i = 0; i < (by_byte ? BYTE_COUNT : dfa->symbol_count); i++)
        LIST_PUSH(draft->shop->memory, columns,
                  first_column + dfa->column_of[by_byte ? symbols->of_byte[i] : i]);
    write_named(draft, by_byte ? "For each byte." : "For each symbol.", name, "columns", columns);
}

/* A state goes by the index of its row, so that a step is one addition and one load. A row starts
 * with its verdict: a pattern plus one, which for NO_PATTERN is 0, or with `by_side` the place of
 * one such for each side. */
static void write_rows(const matcher_draft *draft, const dfa_table *dfa, const char *name,
                       bool by_side)
{
    arena *memory = draft->shop->memory;
    const uint32_t width = dfa->column_count + 1;
    tuple_table outcomes = {.shop = draft->shop};
    number_list verdicts = {0};
    number_list rows = {0};
    for (state_id state = 0; state < dfa->state_count; state++) {
        const tuple accepts = {dfa_accepts(dfa, state), dfa->side_count};
        const uint32_t place = tuple_add(&outcomes, accepts) * dfa->side_count;
        for (size_t i = verdicts.count - place; i < accepts.count; i++)
            LIST_PUSH(memory, verdicts, accepts.items[i] + 1);
        LIST_PUSH(memory, rows, by_side ? place : accepts.items[0] + 1);
        for (uint32_t column = 0; column < dfa->column_count; column++)
            LIST_PUSH(memory, rows, dfa->next[(size_t)state * dfa->column_count + column] * width);
    }
    number_list starts = {0};
    for (uint32_t i = 0; i < dfa->start_count; i++)
        LIST_PUSH(memory, starts, dfa->starts[i] * width);

    write_named(draft,
                c_format(memory,
                         "A state is the index of its row of %u: a verdict, then where each column "
                         "leads. 0 is dead.",
                         width),
                name, "rows", rows);
    write_columns(draft, dfa, name, 1);
    write_named(draft, "For each kind of character that the scan has behind it.", name, "starts",
                starts);
    if (by_side)
        write_named(draft,
                    "From a row's verdict on, for each kind of character ahead: the pattern plus "
                    "one, or 0.",
                    name, "verdicts", verdicts);
}

/* A column is one word, with a nibble for each state. A state goes by four times its number, so a
 * step is a rotation and a mask, with no load that waits for the step before. */
static void write_packed(const matcher_draft *draft, const dfa_table *dfa)
{
    arena *memory = draft->shop->memory;
    c_line(draft->out,
           "\n/* A state is a multiple of 4, and 0 is dead. Rotated by it, a column has "
           "the next one in bits 2 to 5. */");
    c_open(draft->out, "static const uint64_t name_whole_packed[%u] = {", dfa->column_count);
    for (uint32_t column = 0; column < dfa->column_count; column++) {
        uint64_t nibbles = 0;
        for (state_id state = 0; state < dfa->state_count; state++)
            nibbles |= (uint64_t)dfa->next[state * dfa->column_count + column] << 4 * state;
        c_item(draft->out, "0x%016" PRIX64, nibbles << 2 | nibbles >> (WORD_BITS - 2));
    }
    c_close_items(draft->out);
    number_list verdicts = {0};
    for (state_id state = 0; state < dfa->state_count; state++)
        LIST_PUSH(memory, verdicts, *dfa_accepts(dfa, state) + 1);
    write_columns(draft, dfa, "whole", 0);
    write_named(draft, "The start.", "whole", "starts",
                (number_list){&(uint32_t){4 * dfa->starts[0]}, 1, 1});
    write_named(draft, "For each state, the pattern plus one, or 0.", "whole", "verdicts",
                verdicts);
}

static state_id last_start(const dfa_table *dfa)
{
    state_id last = DEAD_STATE;
    for (uint32_t i = 0; i < dfa->start_count; i++)
        last = dfa->starts[i] > last ? dfa->starts[i] : last;
    return last;
}

static void write_search(const matcher_draft *draft, const c_writer *direct)
{
    const dfa_table *forward = draft->forward;
    if (draft->has[WITH_DIRECT_SEARCH])
        c_verbatim(draft->out, direct->text.items, direct->text.count);
    else
        write_rows(draft, forward, "forward", true);
    if (draft->has[WITH_LEAPS] && !draft->has[WITH_DIRECT_SEARCH]) {
        c_put(draft->out, "\n/* The starts are the first rows. */\n");
        write_constant(draft, "LAST_START",
                       (size_t)last_start(forward) * (forward->column_count + 1));
    }
    if (draft->backward) {
        write_rows(draft, draft->backward, "backward", true);
    } else if (draft->has[WITH_FIXED_LENGTH]) {
        c_put(draft->out, "\n");
        write_constant(draft, "MATCH_LENGTH", draft->compiled->min_length);
    }
    write_fixed_part(draft, search_dfa_h);
}

/* A leap forgets the state and takes the start for the character behind it. That must be the same
 * state, though one with threads under way may have been merged with the start for another side. */
static bool can_leap(const dfa_table *dfa, const alphabet *symbols)
{
    for (uint32_t i = 0; i < dfa->start_count; i++)
        if (dfa->starts[i] == DEAD_STATE)
            return false;
    const state_id last = last_start(dfa);
    for (state_id state = 0; state < dfa->state_count; state++)
        for (uint32_t symbol = 0; symbol < symbols->count; symbol++) {
            const state_id target = dfa_next(dfa, state, symbol);
            if (target != DEAD_STATE && target <= last &&
                target != dfa->starts[symbols->sides[symbol]])
                return false;
        }
    return true;
}

void write_dfas(matcher_draft *draft)
{
    arena *memory = draft->shop->memory;
    byte_tester tester = {.draft = draft, .definitions = {.memory = memory}};
    c_writer whole = {.memory = memory};
    c_writer search = {.memory = memory};
    draft->has[WITH_LEAPS] = draft->forward &&
                             can_leap(draft->forward, &draft->compiled->symbols) &&
                             define_leap(&tester);
    if (draft->has[WITH_DIRECT_WHOLE])
        write_direct_whole(&tester, &whole);
    if (draft->has[WITH_DIRECT_SEARCH])
        write_direct_search(&tester, &search);
    write_byte_tests(&tester);

    if (draft->has[WITH_DIRECT_WHOLE])
        c_verbatim(draft->out, whole.text.items, whole.text.count);
    else if (draft->has[WITH_PACKED_COLUMNS])
        write_packed(draft, draft->whole);
    else if (draft->whole)
        write_rows(draft, draft->whole, "whole", false);
    if (draft->whole)
        write_fixed_part(draft, whole_dfa_h);
    if (draft->forward)
        write_search(draft, &search);
}
