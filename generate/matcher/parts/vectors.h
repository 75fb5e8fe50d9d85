/* What the skip loops are made of. */

#if NAME_VECTORS
typedef unsigned char name_vector __attribute__((vector_size(16)));

NAME_HELPER name_vector name_load(const unsigned char *bytes)
{
    name_vector loaded;
    __builtin_memcpy(&loaded, bytes, sizeof loaded);
    return loaded;
}

/* All ones in each lane that lies in the range. */
NAME_HELPER name_vector name_within(name_vector bytes, unsigned char first, unsigned char last)
{
    typedef signed char name_signed __attribute__((vector_size(16)));
    if (first == last)
        return (name_vector)(bytes == first);
    /* The range is moved to the top of the signed bytes, where one comparison tells it. */
    bytes += (unsigned char)(127 - last);
    return (name_vector)((name_signed)bytes > (signed char)(126 - (last - first)));
}

/* A mask has NAME_LANE_BITS for each lane, the first lane lowest. */
#ifdef __SSE2__
enum { NAME_LANE_BITS = 1 };

NAME_HELPER uint64_t name_mask(name_vector lanes)
{
    typedef char name_chars __attribute__((vector_size(16)));
    return (unsigned)__builtin_ia32_pmovmskb128((name_chars)lanes);
}
#else
enum { NAME_LANE_BITS = 4 };

NAME_HELPER uint64_t name_mask(name_vector lanes)
{
    __asm__("shrn %0.8b, %0.8h, #4" : "+w"(lanes));
    uint64_t mask;
    __builtin_memcpy(&mask, &lanes, sizeof mask);
    return mask;
}
#endif

/* The mask must not be empty. */
NAME_HELPER size_t name_first_lane(uint64_t mask)
{
    return (unsigned)__builtin_ctzll(mask) / NAME_LANE_BITS;
}

/* The sixteen bytes from `at` on, with the text's last four in place of any beyond it. So there is
 * no branch on a short text's length, which is hard to predict. */
NAME_HELPER name_vector name_load_within(const unsigned char *text, size_t length, size_t at)
{
    typedef uint32_t name_quarters __attribute__((vector_size(16)));
    uint32_t parts[4];
    NAME_UNROLLED
    for (size_t i = 0; i < 4; i++)
        __builtin_memcpy(&parts[i], text + (at + 4 * i < length - 4 ? at + 4 * i : length - 4), 4);
    const name_quarters all = {parts[0], parts[1], parts[2], parts[3]};
    return (name_vector)all;
}

/* Sixteen of `count` bytes, from `at` on if there are so many. With fewer, 8 at least, some twice.
 */
NAME_HELPER name_vector name_load_among(const unsigned char *bytes, size_t count, size_t at)
{
    typedef uint64_t name_halves __attribute__((vector_size(16)));
    if (count >= 16)
        return name_load(bytes + (at + 16 <= count ? at : count - 16));
    uint64_t low;
    uint64_t high;
    __builtin_memcpy(&low, bytes, 8);
    __builtin_memcpy(&high, bytes + count - 8, 8);
    const name_halves both = {low, high};
    return (name_vector)both;
}

/* Whether each of the bytes is in one of its ranges. For each layer of ranges, the shape has their
 * first bytes and then their widths. */
#ifdef __OPTIMIZE__
__attribute__((always_inline))
#endif
NAME_HELPER int
name_fits(const unsigned char *text, size_t count, const uint8_t *shape, size_t layers)
{
    name_vector misfits = NAME_ZERO;
    NAME_UNROLLED
    for (size_t at = 0; at < count; at += 16) {
        const name_vector bytes = name_load_among(text, count, at);
        name_vector fits = NAME_ZERO;
        NAME_UNROLLED
        for (const uint8_t *layer = shape; layer < shape + 2 * layers * count; layer += 2 * count)
            fits |= (name_vector)(bytes - name_load_among(layer, count, at) <=
                                  name_load_among(layer + count, count, at));
        misfits |= ~fits;
    }
    return name_mask(misfits) == 0;
}
#endif
