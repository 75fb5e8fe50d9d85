/* What the x86 levels share. */
#ifndef CALCE_RUNTIME_SIMD_X86_H
#define CALCE_RUNTIME_SIMD_X86_H

#include "runtime/simd/vector.h"

#include <immintrin.h>

static ALWAYS_INLINE __m128i load_piece(const void *bytes)
{
    return _mm_loadu_si128(bytes);
}

#ifndef HAS_BYTE_PERMUTES
static ALWAYS_INLINE void permute_eight(uint8_t *out, const uint8_t *bytes, const uint8_t *order)
{
    _mm_storel_epi64((void *)out, _mm_shuffle_epi8(_mm_loadl_epi64((const void *)bytes),
                                                   _mm_loadl_epi64((const void *)order)));
}
#endif

#endif
