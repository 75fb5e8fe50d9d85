/* The filter of Wu and Manber, and of Baeza-Yates and Navarro: of k + 1 pieces of a string, k edits
 * leave one whole. The pieces of all the strings share a hash table, so the scan takes about as
 * long for ten thousand as for ten. It reads codes of a whole byte, in which case is already
 * folded. */
#ifndef CALCE_RUNTIME_LANES_PIECES_H
#define CALCE_RUNTIME_LANES_PIECES_H

#include "runtime/lanes/cutting.h"
#include "runtime/lanes/stretch.h"

typedef struct piece_table piece_table;

piece_table *piece_table_new(engine_setting setting, const piece_alphabet *letters);

void piece_table_add(piece_table *table, uint32_t index, const member *pattern, const cutting *cut);

/* After the last pattern is added. */
void piece_table_finish(piece_table *table, size_t stretch_length);

/* How many characters a stretch must begin before its first end. */
size_t piece_table_history(const piece_table *table);

void piece_table_scan(piece_table *table, stretch part, window_sink sink);

#endif
