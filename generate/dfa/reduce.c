/* Minimizing a table with `minimize`, which knows one start and one kind of final state. The table
 * becomes an automaton with a letter for each column, and three more letters: two lead from a chain
 * of new states to the starts, and the third spells in unary what a state accepts. */
#include "generate/dfa/table.h"

#include "automata/steps/steps.h"

enum { TO_START, TO_NEXT_START, TO_OUTCOME, FIRST_COLUMN, FIRST_LETTER = FIRST_ASTRAL };

static void add_letter(automaton_builder *builder, state_id source, uint32_t letter,
                       state_id target)
{
    if (target != DEAD_STATE)
        add_edge(builder, source, (edge){EDGE_SET, letter, target});
}

static const automaton *as_automaton(workshop *shop, const dfa_table *dfa)
{
    for (uint32_t letter = FIRST_LETTER; letter < FIRST_LETTER + FIRST_COLUMN + dfa->column_count;
         letter++)
        label_of(shop, (charset){&(char_range){letter, letter}, 1});
    automaton_builder builder = {.scratch = shop->memory, .pool = shop->pool};
    for (uint32_t i = 0; i < dfa->state_count + dfa->start_count + 1; i++)
        add_state(&builder, NO_PATTERN);
    add_initial(&builder, dfa->state_count);
    for (uint32_t i = 0; i < dfa->start_count; i++) {
        add_letter(&builder, dfa->state_count + i, TO_START, dfa->starts[i]);
        add_letter(&builder, dfa->state_count + i, TO_NEXT_START, dfa->state_count + i + 1);
    }

    const state_id final = add_state(&builder, 0);
    tuple_table outcomes = {.shop = shop};
    for (state_id state = 0; state < dfa->state_count; state++) {
        for (uint32_t column = 0; column < dfa->column_count; column++)
            add_letter(&builder, state, FIRST_COLUMN + column,
                       dfa->next[(size_t)state * dfa->column_count + column]);
        if (!dfa_may_accept(dfa, state))
            continue;
        const state_id outcome =
            final + tuple_add(&outcomes, (tuple){dfa_accepts(dfa, state), dfa->side_count});
        if (outcome == builder.accepts.count)
            add_letter(&builder, add_state(&builder, NO_PATTERN), TO_OUTCOME, outcome - 1);
        add_letter(&builder, state, TO_OUTCOME, outcome);
    }
    return automaton_finish(&builder, shop->memory);
}

/* Fills in where each letter leads from the state, or NO_STATE. */
static void list_targets(const automaton *machine, state_id state, state_id *targets, size_t count)
{
    memset(targets, 0xFF, count * sizeof *targets);
    if (state == NO_STATE)
        return;
    FOR_EACH_EDGE (out, machine, state) {
        const charset letters = machine->pool->sets.items[out->label];
        for (size_t i = 0; i < letters.count; i++)
            for (uint32_t letter = letters.ranges[i].first; letter <= letters.ranges[i].last;
                 letter++)
                targets[letter - FIRST_LETTER] = out->target;
    }
}

/* For each state of the table, the state of `minimal` that stands for it, or NO_STATE. */
static const state_id *find_images(arena *memory, const dfa_table *dfa, const automaton *minimal)
{
    const size_t letter_count = FIRST_COLUMN + dfa->column_count;
    state_id *targets = ARENA_RESERVE(memory, state_id, letter_count);
    state_id *images = ARENA_RESERVE(memory, state_id, dfa->state_count);
    memset(images, 0xFF, dfa->state_count * sizeof *images);
    targets[TO_NEXT_START] = minimal->initial[0];
    for (uint32_t i = 0; i < dfa->start_count; i++) {
        list_targets(minimal, targets[TO_NEXT_START], targets, letter_count);
        images[dfa->starts[i]] = targets[TO_START];
    }
    for (state_id state = 0; state < dfa->state_count; state++) {
        list_targets(minimal, images[state], targets, letter_count);
        for (uint32_t column = 0; column < dfa->column_count; column++)
            images[dfa->next[(size_t)state * dfa->column_count + column]] =
                targets[FIRST_COLUMN + column];
    }
    return images;
}

/* Returns the new number of each state, and lists one old state for each number. */
static const state_id *merge_states(workshop *shop, const dfa_table *dfa, number_list *kept)
{
    const automaton *minimal = minimize(shop, as_automaton(shop, dfa));
    const state_id *images = find_images(shop->memory, dfa, minimal);
    state_id *of_image = ARENA_NEW(shop->memory, state_id, minimal->state_count);
    state_id *numbers = ARENA_NEW(shop->memory, state_id, dfa->state_count);
    LIST_PUSH(shop->memory, *kept, DEAD_STATE);
    for (state_id state = 0; state < dfa->state_count; state++) {
        if (images[state] == NO_STATE)
            continue;
        if (of_image[images[state]] == DEAD_STATE) {
            of_image[images[state]] = (state_id)kept->count;
            LIST_PUSH(shop->memory, *kept, state);
        }
        numbers[state] = of_image[images[state]];
    }
    return numbers;
}

static void merge_columns(workshop *shop, const dfa_table *dfa, const state_id *numbers, tuple kept,
                          dfa_table *result)
{
    tuple_table columns = {.shop = shop};
    state_id *cells = ARENA_RESERVE(shop->memory, state_id, kept.count);
    uint32_t *column_of = ARENA_RESERVE(shop->memory, uint32_t, dfa->symbol_count);
    for (uint32_t symbol = 0; symbol < dfa->symbol_count; symbol++) {
        for (size_t row = 0; row < kept.count; row++)
            cells[row] = numbers[dfa_next(dfa, kept.items[row], symbol)];
        column_of[symbol] = tuple_add(&columns, (tuple){cells, kept.count});
    }
    const uint32_t width = (uint32_t)columns.stored.count;
    state_id *next = ARENA_RESERVE(shop->memory, state_id, kept.count * width);
    for (uint32_t column = 0; column < width; column++)
        for (size_t row = 0; row < kept.count; row++)
            next[row * width + column] = tuple_at(&columns, column).items[row];
    result->column_count = width;
    result->column_of = column_of;
    result->next = next;
}

const dfa_table *reduced_dfa(const workshop *shop, const dfa_table *dfa)
{
    /* The table has passed the state limit, and nothing here is much larger than it. */
    workshop own = workshop_in(shop->memory);
    own.sigma = all_characters(false);
    own.max_states = INT32_MAX;

    number_list kept = {0};
    const state_id *numbers = merge_states(&own, dfa, &kept);
    dfa_table *result = arena_copy(shop->memory, dfa, 1, sizeof *dfa);
    result->state_count = (uint32_t)kept.count;
    merge_columns(&own, dfa, numbers, tuple_of(kept), result);

    uint32_t *accepts = ARENA_RESERVE(shop->memory, uint32_t, kept.count * dfa->side_count);
    for (size_t row = 0; row < kept.count; row++)
        memcpy(accepts + row * dfa->side_count, dfa_accepts(dfa, kept.items[row]),
               dfa->side_count * sizeof *accepts);
    state_id *starts = ARENA_RESERVE(shop->memory, state_id, dfa->start_count);
    for (uint32_t i = 0; i < dfa->start_count; i++)
        starts[i] = numbers[dfa->starts[i]];
    result->accepts = accepts;
    result->starts = starts;
    return result;
}
