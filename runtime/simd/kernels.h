/* The vector kernels of one instruction set. Each kernel is written once, in a *_kernel.h beside
 * the code that uses it, and each file of this folder compiles them all over its own primitives. */
#ifndef CALCE_RUNTIME_SIMD_KERNELS_H
#define CALCE_RUNTIME_SIMD_KERNELS_H

#include "runtime/exact/finder.h"
#include "runtime/lanes/codes.h"
#include "runtime/lanes/glushkov_lanes.h"
#include "runtime/lanes/myers_lanes.h"

typedef struct kernels {
    const char *name;
    size_t width; /* bytes in a vector */

    needle_search *find_one_needle;
    needle_search *find_few_needles;

    size_t (*encode)(const code_book *book, const uint8_t *text, size_t length, uint8_t *codes,
                     coded_block *blocks);
    void (*make_columns)(const uint8_t *codes, lane_columns *columns);
    void (*myers)(const myers_rows *rows, lane_columns *columns);
    void (*glushkov)(const glushkov_rows *rows, lane_columns *columns);
} kernels;

extern const kernels scalar_kernels;
extern const kernels sse4_kernels;
extern const kernels avx2_kernels;
extern const kernels avx512_kernels;
extern const kernels neon_kernels;

/* The best that the processor runs and CALCE_SIMD allows. */
const kernels *choose_kernels(failure *on_failure);

#endif
