/* What calce would write between the fixed parts of a matcher, declared so that the compiler and
 * the linters can read those parts in place. */
#ifndef CALCE_TESTS_GENERATE_PARTS_STAND_INS_H
#define CALCE_TESTS_GENERATE_PARTS_STAND_INS_H

#include <stddef.h>
#include <stdint.h>

#define VALUE_OF_GROUPS 2U
#define WITH_ASSERTIONS 1
#define WITH_BITS 1
#define WITH_EMPTY_WORD 1
#define WITH_GROUPS 1
#define WITH_JUMPS 1
#define WITH_UTF8 1

enum { SOME = 64 };

extern const uint8_t name_symbols[2048], name_run_symbols[SOME], name_sides[SOME];
extern const uint32_t name_runs[SOME];

extern const uint16_t name_whole_rows[], name_whole_columns[], name_whole_starts[];
extern const uint16_t name_forward_rows[], name_forward_columns[], name_forward_starts[];
extern const uint16_t name_backward_rows[], name_backward_columns[], name_backward_starts[];
extern const uint8_t name_forward_verdicts[], name_backward_verdicts[];
size_t name_leap(const unsigned char *text, size_t length, size_t at);
#define NAME_LAST_START 8U

enum { NAME_FORK, NAME_READ, NAME_ASSERT, NAME_TAG, NAME_BUDGET, NAME_ACCEPT, NAME_FAIL };
typedef struct name_state {
    uint16_t kind, label, next;
} name_state;
extern const name_state name_states[];
extern const uint8_t name_sets[], name_assertions[], name_strangers[];
#define NAME_SET_BYTES 2U
#define NAME_MOST_THREADS 8U
#define NAME_MOST_MOVES 24U
#define NAME_MOST_PENDING 4U
#define NAME_VISITS 2U
#define NAME_TAGS 2U
#define NAME_STARTS_AT_EDGE 0U

extern const uint16_t name_weights[], name_counters[], name_paired[SOME], name_pair_prices[];
#define NAME_FORBIDDEN 65535U
#define NAME_COUNTER_ROWS 2U
#define NAME_BUDGET_ROWS 2U
#define NAME_COST_TALLIES 2U
#define NAME_MAX_COST_ANYWHERE 1U

extern const uint64_t name_first[], name_last[], name_steps[], name_loops[], name_readers[];
extern const struct name_jump {
    uint64_t from, to;
    uint16_t from_word, to_word;
} name_jumps[2];
#define NAME_WORDS 2U
#define NAME_EDITS 2U
#define NAME_LONGEST_MATCH 9U

#endif
