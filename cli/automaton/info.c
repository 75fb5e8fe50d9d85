#include "cli/automaton/table.h"

#include "cli/automaton/limit.h"
#include "cli/automaton/parts.h"
#include "cli/automaton/shown.h"
#include "cli/automaton/writing.h"

#include <stdlib.h>

static const char *yes_or_no(unsigned property)
{
    return property ? "yes" : "no";
}

void write_info(FILE *out, const calce_automaton *machine)
{
    unsigned properties = 0;
    calce_word shortest;
    calce_error error;
    if (calce_automaton_inspect(machine, &properties, &shortest, &error) != CALCE_OK)
        die_of(&error);
    size_t initial = 0, final = 0;
    for (size_t i = 0; i < count_states(machine); i++) {
        const calce_state state = state_at(machine, i);
        initial += state.initial;
        final += state.final;
    }
    print(out, "states: %zu\ninitial states: %zu\nfinal states: %zu\n", count_states(machine),
          initial, final);
    print(out,
          "edges: %zu\nepsilon edges: %zu\nfailure edges: %zu\nalphabet: ", count_edges(machine),
          count_edges_of_kind(machine, CALCE_EDGE_EPSILON),
          count_edges_of_kind(machine, CALCE_EDGE_FAILURE));
    put_alphabet(out, machine);
    print(out, "\ndeterministic: %s\nempty: %s\nfinite: %s\nshortest word: ",
          yes_or_no(properties & CALCE_IS_DETERMINISTIC), yes_or_no(properties & CALCE_IS_EMPTY),
          yes_or_no(properties & CALCE_IS_FINITE));
    if (shortest.text)
        put_word(out, shortest, calce_automaton_shape_of(machine)->bytes);
    put_string(out, shortest.text ? "\n" : "none\n");
    free(shortest.text);
}
