/* Sixteen bytes that a kernel spreads over a vector of any width with a single load. */
#ifndef CALCE_RUNTIME_SIMD_TABLE_H
#define CALCE_RUNTIME_SIMD_TABLE_H

#include <stdint.h>
#include <string.h>

enum { TABLE_SIZE = 16 };

typedef struct vector_table {
    uint8_t entries[TABLE_SIZE];
} vector_table;

static inline vector_table filled_table(uint8_t byte)
{
    vector_table table;
    memset(table.entries, byte, TABLE_SIZE);
    return table;
}

#endif
