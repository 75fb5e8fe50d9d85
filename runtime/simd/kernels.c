#include "runtime/simd/kernels.h"

#include <stdlib.h>

/* A cap is a width, so a name from another family of processors means something too. */
static size_t widest_allowed(failure *on_failure)
{
    static const struct {
        char name[8];
        size_t width;
    } caps[] = {{"scalar", 8}, {"sse4", 16}, {"neon", 16}, {"avx2", 32}, {"avx512", 64}};

    const char *cap = getenv("CALCE_SIMD");
    if (!cap || !*cap)
        return SIZE_MAX;
    for (size_t i = 0; i < COUNT_OF(caps); i++)
        if (strcmp(cap, caps[i].name) == 0)
            return caps[i].width;
    fail(on_failure, CALCE_ERROR_ARGUMENT, CALCE_NONE,
         "CALCE_SIMD is '%.32s'; set it to scalar, sse4, avx2, avx512 or neon", cap);
}

const kernels *choose_kernels(failure *on_failure)
{
    const size_t widest = widest_allowed(on_failure);
#if defined(HAVE_X86_KERNELS)
    __builtin_cpu_init();
    const bool has_sse4 = __builtin_cpu_supports("sse4.2") && __builtin_cpu_supports("popcnt");
    const bool has_avx2 = has_sse4 && __builtin_cpu_supports("avx2") &&
                          __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
    const bool has_avx512 = has_avx2 && __builtin_cpu_supports("avx512bw") &&
                            __builtin_cpu_supports("avx512vbmi") &&
                            __builtin_cpu_supports("avx512vbmi2");
    if (has_avx512 && avx512_kernels.width <= widest)
        return &avx512_kernels;
    if (has_avx2 && avx2_kernels.width <= widest)
        return &avx2_kernels;
    if (has_sse4 && sse4_kernels.width <= widest)
        return &sse4_kernels;
#elif defined(HAVE_NEON_KERNELS)
    if (neon_kernels.width <= widest)
        return &neon_kernels;
#else
    (void)widest;
#endif
    return &scalar_kernels;
}
