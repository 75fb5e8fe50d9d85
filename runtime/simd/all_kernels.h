/* Every kernel, for a level's file to compile. */
#ifndef CALCE_RUNTIME_SIMD_ALL_KERNELS_H
#define CALCE_RUNTIME_SIMD_ALL_KERNELS_H

#include "runtime/exact/finder_kernel.h"
#include "runtime/lanes/codes_kernel.h"
#include "runtime/lanes/glushkov_kernel.h"
#include "runtime/lanes/myers_kernel.h"

#define ALL_KERNELS(level)                                                                         \
    {                                                                                              \
        .name = (level), .width = WIDTH, .find_one_needle = find_one_needle,                       \
        .find_few_needles = find_few_needles, .encode = encode, .make_columns = make_columns,      \
        .myers = myers_in_lanes, .glushkov = glushkov_in_lanes,                                    \
    }

#endif
