/* A record that arrives in stretches. Its lines of output are held until it is known to be sound,
 * and because those of the minus strand run from its last stretch to its first. */
#ifndef CALCE_CLI_LOCATE_SPLIT_RECORD_H
#define CALCE_CLI_LOCATE_SPLIT_RECORD_H

#include "cli/locate/locator.h"

/* Zero it at first. */
typedef struct split_record {
    buffer id;
    uint64_t line;  /* of its header */
    uint64_t bases; /* before its next stretch */
    bool has_match;
    buffer output[BOTH_STRANDS];
    buffer minus_starts; /* where each stretch's output starts (size_t) */
} split_record;

void split_record_start(split_record *whole, slice id, uint64_t line);

/* Takes the tasks of the next stretch, one for each strand. */
void split_record_add(split_record *whole, task strands[BOTH_STRANDS], hit_printer printer);

bool holds_too_much(const split_record *whole);

void split_record_print(const split_record *whole);

void split_record_release(split_record *whole);

#endif
