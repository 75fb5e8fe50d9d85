#include "runtime/saved/section.h"

#include <inttypes.h>
#include <string.h>

#define REJECT(on_failure, ...) fail(on_failure, CALCE_ERROR_FORMAT, CALCE_NONE, __VA_ARGS__)

static void check_envelope(failure *on_failure, const uint8_t *bytes, size_t length)
{
    if (length == 0)
        REJECT(on_failure, "not a saved pattern: it is empty");
    if (memcmp(bytes, SIGNATURE, min_size(length, SIGNATURE_SIZE)) != 0)
        REJECT(on_failure, "not a saved pattern: it lacks calce's signature");
    if (length < HEADER_SIZE + FIXED_SIZE)
        REJECT(on_failure, "the saved pattern is truncated: it ends in its header");
    const uint32_t version = fixed_at(bytes + VERSION_OFFSET);
    if (version > FORMAT_VERSION)
        REJECT(on_failure,
               "the pattern is saved in format %" PRIu32 ", and this release reads none past %d; "
               "use a newer calce, or save it again with this one",
               version, FORMAT_VERSION);
    const size_t size = fixed_at(bytes + SIZE_OFFSET);
    if (length < size)
        REJECT(on_failure, "the saved pattern is truncated: it has %zu of its %zu bytes", length,
               size);
    if (length > size)
        REJECT(on_failure, "the saved pattern is damaged: it has %zu bytes, and should have %zu",
               length, size);
    if (fixed_at(bytes + size - FIXED_SIZE) != checksum_of(bytes, size - FIXED_SIZE))
        REJECT(on_failure, "the saved pattern is damaged: its checksum is wrong");
    if (version == 0)
        REJECT(on_failure, "the saved pattern is damaged: there is no format 0");
}

static bool is_small_letter(uint8_t byte)
{
    return byte >= 'a' && byte <= 'z';
}

static void pass_over(failure *on_failure, const uint8_t *name)
{
    for (size_t i = 0; i < SECTION_NAME_SIZE; i++)
        if (!is_small_letter(name[i] | ('a' - 'A')))
            REJECT(on_failure, "the saved pattern is damaged: a section's name is not letters");
    if (!is_small_letter(name[0]))
        REJECT(on_failure,
               "the saved pattern needs its section %.4s, which this release does not know; use a "
               "newer calce",
               (const char *)name);
}

void find_sections(failure *on_failure, const uint8_t *bytes, size_t length,
                   section found[SECTION_KINDS])
{
    enum { HEADING_SIZE = SECTION_NAME_SIZE + FIXED_SIZE };
    check_envelope(on_failure, bytes, length);
    for (section_kind kind = 0; kind < SECTION_KINDS; kind++)
        found[kind] = (section){NULL, NULL, section_names[kind], on_failure};
    const uint8_t *const end = bytes + length - FIXED_SIZE;
    for (const uint8_t *at = bytes + HEADER_SIZE; at < end;) {
        const uint8_t *name = at;
        if (end - at < HEADING_SIZE ||
            fixed_at(name + SECTION_NAME_SIZE) > (size_t)(end - at) - HEADING_SIZE)
            REJECT(on_failure, "the saved pattern is damaged: a section runs past its end");
        at = name + HEADING_SIZE + fixed_at(name + SECTION_NAME_SIZE);
        section *known = found;
        while (known < found + SECTION_KINDS && memcmp(name, known->name, SECTION_NAME_SIZE) != 0)
            known++;
        if (known == found + SECTION_KINDS) {
            pass_over(on_failure, name);
            continue;
        }
        insist(known, !known->next, "it comes twice");
        known->next = name + HEADING_SIZE;
        known->end = at;
    }
}

void reject_section(const section *in, const char *fault)
{
    REJECT(in->on_failure, "the saved pattern is damaged in section %s: %s", in->name, fault);
}

const uint8_t *take_bytes(section *in, size_t count)
{
    insist(in, in->next != NULL, "it is missing");
    insist(in, count <= (size_t)(in->end - in->next), "it ends too soon");
    in->next += count;
    return in->next - count;
}

uint32_t take_long_number(section *in)
{
    uint32_t number = 0;
    for (unsigned shift = 0;; shift += 7) {
        const uint32_t byte = *take_bytes(in, 1);
        insist(in, shift < 28 || byte < 16, "a number has more than 32 bits");
        number |= (byte & 0x7F) << shift;
        if (byte < 0x80)
            return number;
    }
}

uint32_t take_count(section *in)
{
    const uint32_t count = take_number(in);
    insist(in, count <= (size_t)(in->end - in->next), "it is too short for what it counts");
    return count;
}

void finish_section(const section *in)
{
    insist(in, in->next == in->end, "it has bytes to spare");
}
