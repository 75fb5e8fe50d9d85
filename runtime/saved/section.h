/* Reading a saved file: its envelope, and the numbers in its sections. Whatever does not fit the
 * format fails the job with CALCE_ERROR_FORMAT. */
#ifndef CALCE_RUNTIME_SAVED_SECTION_H
#define CALCE_RUNTIME_SAVED_SECTION_H

#include "runtime/saved/format.h"
#include "support/failure.h"

typedef struct section {
    const uint8_t *next; /* NULL if the file lacks the section */
    const uint8_t *end;
    const char *name;
    failure *on_failure;
} section;

/* Checks the signature, the version, the size and the checksum, and finds the sections. */
void find_sections(failure *on_failure, const uint8_t *bytes, size_t length,
                   section found[SECTION_KINDS]);

_Noreturn void reject_section(const section *in, const char *fault);

static inline void insist(const section *in, bool condition, const char *fault)
{
    if (UNLIKELY(!condition))
        reject_section(in, fault);
}

uint32_t take_long_number(section *in);

static ALWAYS_INLINE uint32_t take_number(section *in)
{
    return LIKELY(in->next != in->end && *in->next < 0x80) ? *in->next++ : take_long_number(in);
}

static inline uint32_t take_below(section *in, size_t limit, const char *fault)
{
    const uint32_t number = take_number(in);
    insist(in, number < limit, fault);
    return number;
}

static inline bool take_flag(section *in)
{
    return take_below(in, 2, "a flag is neither 0 nor 1");
}

/* A number of things that each take a byte or more of the rest, so it is safe to allocate by. */
uint32_t take_count(section *in);

const uint8_t *take_bytes(section *in, size_t count);

/* Nothing may be left. */
void finish_section(const section *in);

#endif
