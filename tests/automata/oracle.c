#include "tests/automata/oracle.h"

#include <stdlib.h>
#include <string.h>

bool has_state(const state_set *states, size_t state)
{
    return states->bits[state / 64] >> state % 64 & 1;
}

void put_state(state_set *states, size_t state)
{
    states->bits[state / 64] |= (uint64_t)1 << state % 64;
}

bool has_final(const graph *machine, state_set states)
{
    for (size_t i = 0; i < COUNT_OF(states.bits); i++)
        if (states.bits[i] & machine->final.bits[i])
            return true;
    return false;
}

graph graph_of(const calce_automaton *machine)
{
    const calce_automaton_shape *shape = calce_automaton_shape_of(machine);
    assert_in_range(shape->state_count, 0, MOST_STATES);
    graph read = {.state_count = shape->state_count, .edge_count = shape->edge_count};
    read.edges = keep(calloc(shape->edge_count + 1, sizeof(calce_edge)));
    for (size_t i = 0; i < read.edge_count; i++)
        assert_true(calce_automaton_edge(machine, i, &read.edges[i]));
    calce_state state;
    for (size_t i = 0; calce_automaton_state(machine, i, &state); i++) {
        if (state.initial)
            put_state(&read.initial, i);
        if (state.final)
            put_state(&read.final, i);
    }
    return read;
}

static bool holds(const char *label, char before, char after)
{
    const bool word_before = before >= 'a';
    const bool word_after = after >= 'a';
    if (strcmp(label, "^") == 0 || strcmp(label, "$") == 0)
        return (label[0] == '^' ? before : after) == 0;
    if (strcmp(label, "\\b") == 0 || strcmp(label, "\\B") == 0)
        return (word_before != word_after) == (label[1] == 'b');
    assert_true(strcmp(label, "\\<") == 0 || strcmp(label, "\\>") == 0);
    return word_before != word_after && word_after == (label[1] == '<');
}

static state_set spread(const graph *machine, state_set states, const char *context)
{
    for (bool grew = true; grew;) {
        grew = false;
        for (size_t i = 0; i < machine->edge_count; i++) {
            const calce_edge *edge = &machine->edges[i];
            if (has_state(&states, edge->from) && !has_state(&states, edge->to) &&
                (!context || edge->kind == CALCE_EDGE_EPSILON ||
                 (edge->kind == CALCE_EDGE_ASSERTION &&
                  holds(edge->label, context[0], context[1])))) {
                put_state(&states, edge->to);
                grew = true;
            }
        }
    }
    return states;
}

state_set closed(const graph *machine, state_set states, char before, char after)
{
    return spread(machine, states, (const char[]){before, after});
}

state_set reachable(const graph *machine, state_set states)
{
    return spread(machine, states, NULL);
}

static bool reads(const calce_edge *edge, char letter)
{
    for (size_t i = 0; i < edge->set.count; i++)
        if (edge->set.ranges[i].first <= (uint32_t)letter &&
            (uint32_t)letter <= edge->set.ranges[i].last)
            return true;
    return false;
}

state_set after_reading(const graph *machine, state_set states, char letter)
{
    state_set next = {0};
    state_set have_read = {0};
    for (bool failed = true; failed;) {
        failed = false;
        for (size_t i = 0; i < machine->edge_count; i++) {
            if (has_state(&states, machine->edges[i].from) && reads(&machine->edges[i], letter)) {
                put_state(&next, machine->edges[i].to);
                put_state(&have_read, machine->edges[i].from);
            }
        }
        const state_set tried = states;
        states = (state_set){0};
        for (size_t i = 0; i < machine->edge_count; i++) {
            const calce_edge *edge = &machine->edges[i];
            if (edge->kind == CALCE_EDGE_FAILURE && has_state(&tried, edge->from) &&
                !has_state(&have_read, edge->from)) {
                put_state(&states, edge->to);
                failed = true;
            }
        }
    }
    return next;
}

state_set after_word(const graph *machine, state_set states, const char *word)
{
    states = closed(machine, states, 0, word[0]);
    for (; *word; word++)
        states = closed(machine, after_reading(machine, states, word[0]), word[0], word[1]);
    return states;
}

bool accepts(const graph *machine, const char *word)
{
    return has_final(machine, after_word(machine, machine->initial, word));
}

typedef struct table {
    state_set subsets[MOST_STATES];
    size_t next[MOST_STATES][LETTER_COUNT];
    size_t count;
} table;

static size_t row_of(table *dfa, state_set subset)
{
    for (size_t row = 0; row < dfa->count; row++)
        if (memcmp(&dfa->subsets[row], &subset, sizeof subset) == 0)
            return row;
    assert_true(dfa->count < MOST_STATES);
    dfa->subsets[dfa->count] = subset;
    return dfa->count++;
}

/* Moore's table of the pairs that some word tells apart. Row 0 is the empty subset. */
size_t naive_minimal_size(const graph *machine)
{
    table *dfa = keep(malloc(sizeof *dfa));
    dfa->count = 0;
    row_of(dfa, (state_set){0});
    row_of(dfa, after_word(machine, machine->initial, ""));
    for (size_t row = 0; row < dfa->count; row++)
        for (size_t i = 0; i < LETTER_COUNT; i++)
            dfa->next[row][i] =
                row_of(dfa, after_word(machine, dfa->subsets[row], (char[]){LETTERS[i], 0}));

    const size_t count = dfa->count;
    bool *apart = keep(calloc(count * count + 1, sizeof(bool)));
    for (bool grew = true; grew;) {
        grew = false;
        for (size_t pair = 0; count > 0 && pair < count * count; pair++) {
            const size_t p = pair / count;
            const size_t q = pair % count;
            bool differ =
                has_final(machine, dfa->subsets[p]) != has_final(machine, dfa->subsets[q]);
            for (size_t i = 0; i < LETTER_COUNT; i++)
                differ = differ || apart[dfa->next[p][i] * count + dfa->next[q][i]];
            grew = grew || (differ && !apart[pair]);
            apart[pair] = differ;
        }
    }
    size_t live_classes = 0;
    for (size_t p = 1; p < count; p++)
        live_classes += memchr(apart + p * count, false, p) == NULL;
    return max_size(live_classes, 1);
}

bool word_at(size_t index, short_word word)
{
    size_t length = 0;
    for (size_t count = 1; index >= count; count *= LETTER_COUNT, length++)
        index -= count;
    if (length > LONGEST_WORD)
        return false;
    for (word[length] = '\0'; length-- > 0; index /= LETTER_COUNT)
        word[length] = LETTERS[index % LETTER_COUNT];
    return true;
}
