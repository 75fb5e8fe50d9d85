/* The simulator's answers for a pattern that is one string, from Sellers' table (1980) with
 * Ukkonen's cut-off. Threads are then just the cells of a column and need no queues, which is ten
 * times as quick. The string may have an assertion at each end. */
#ifndef CALCE_RUNTIME_SIMULATION_STRING_TABLE_H
#define CALCE_RUNTIME_SIMULATION_STRING_TABLE_H

#include "runtime/simulation/simulator.h"

typedef struct string_table string_table;

/* NULL unless the simulator's edits each have one price, and swap nothing. */
string_table *string_table_new(arena *memory, const simulator *run);

/* Takes the pattern that is entered at the state. Returns false if that is no such string. */
bool string_table_load(string_table *table, state_id entry);

/* The cheapest match of the string within [from, to], then the leftmost, then the longest. None may
 * cost less than `min_cost` but an empty one, and it stops early on finding one that costs that. */
bool tabulate_cheapest(string_table *table, calce_span within, unsigned min_cost, unsigned max_cost,
                       calce_match *match);

typedef LIST(noted_edit) edit_list;

/* The edits that the simulator would find for the match. Returns false if it must be asked after
 * all. It may fail for memory. */
bool tabulate_edits(string_table *table, const calce_match *match, edit_list *edits);

#endif
