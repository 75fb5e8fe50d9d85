/* The numbers of the saved format, which doc/saved-format.md describes. None may ever change. */
#ifndef CALCE_RUNTIME_SAVED_FORMAT_H
#define CALCE_RUNTIME_SAVED_FORMAT_H

#include "runtime/program.h"

#define SIGNATURE "\211calce\r\n"

enum {
    FORMAT_VERSION = 1,
    SIGNATURE_SIZE = 8,
    FIXED_SIZE = 4, /* of a version, a size or a checksum */
    VERSION_OFFSET = SIGNATURE_SIZE,
    SIZE_OFFSET = VERSION_OFFSET + FIXED_SIZE,
    HEADER_SIZE = SIZE_OFFSET + FIXED_SIZE,
    SECTION_NAME_SIZE = 4,
    BYTE_SET_SIZE = 32
};

typedef enum section_kind {
    SECTION_OPTIONS,
    SECTION_SETS,
    SECTION_WORD_CHARACTERS,
    SECTION_BUDGETS,
    SECTION_AUTOMATA,
    SECTION_GROUPS,
    SECTION_POSIX,
    SECTION_LITERALS,
    SECTION_TRIE,
    SECTION_KINDS
} section_kind;

/* A loader may pass over a section whose name starts with a small letter. */
extern const char section_names[SECTION_KINDS][SECTION_NAME_SIZE + 1];

/* An even number is a state that reads the set of half that index, and goes on to the next state.
 * An odd one is 1 + 2 * (kind + STATE_KINDS * operand), and its targets follow. */
typedef enum state_kind {
    STATE_CHOICE = 0,
    STATE_SET = 1,
    STATE_ASSERTION = 2,
    STATE_OPEN_GROUP = 3,
    STATE_CLOSE_GROUP = 4,
    STATE_ENTER_BUDGET = 5,
    STATE_LEAVE_BUDGET = 6,
    STATE_ACCEPT = 7, /* in the trie alone */
    STATE_KINDS = 8
} state_kind;

/* The values of a C enumeration, in the order of their numbers in a file. */
typedef struct numbering {
    const unsigned *values;
    size_t count;
} numbering;

extern const numbering saved_syntaxes;
extern const numbering saved_distances;
extern const numbering saved_flags; /* by bit */
extern const numbering saved_assertions;

size_t number_in(numbering table, unsigned value);

enum { BUDGETED_KINDS = 3 };

/* In the order of a saved budget. */
extern const edit_kind budgeted_kinds[BUDGETED_KINDS];

/* Whether an assertion asks which characters beyond ASCII make words. */
bool tells_words(const automaton *machine);

/* Only such a program saves its trie, or uses a saved one. */
static inline bool is_plain_and_exact(const program *compiled, const calce_options *options)
{
    return compiled->most_groups == 0 && compiled->budget_edits == 0 && options->max_cost == 0;
}

static inline uint32_t fixed_at(const uint8_t *bytes)
{
    return bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16 | (uint32_t)bytes[3] << 24;
}

static inline void set_fixed(uint8_t *bytes, uint32_t value)
{
    for (size_t i = 0; i < FIXED_SIZE; i++)
        bytes[i] = (uint8_t)(value >> 8 * i);
}

/* The CRC-32 of zlib and PNG. */
uint32_t checksum_of(const uint8_t *bytes, size_t length);

#endif
