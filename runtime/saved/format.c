#include "runtime/saved/format.h"

const char section_names[SECTION_KINDS][SECTION_NAME_SIZE + 1] = {
    [SECTION_OPTIONS] = "OPTS", [SECTION_SETS] = "SETS",     [SECTION_WORD_CHARACTERS] = "WORD",
    [SECTION_BUDGETS] = "BUDG", [SECTION_AUTOMATA] = "AUTO", [SECTION_GROUPS] = "GRPS",
    [SECTION_POSIX] = "POSX",   [SECTION_LITERALS] = "lits", [SECTION_TRIE] = "trie",
};

static const unsigned syntaxes[] = {
    [0] = CALCE_SYNTAX_PERL,    [1] = CALCE_SYNTAX_ERE,      [2] = CALCE_SYNTAX_BRE,
    [3] = CALCE_SYNTAX_LITERAL, [4] = CALCE_SYNTAX_TEXTBOOK,
};
const numbering saved_syntaxes = {syntaxes, COUNT_OF(syntaxes)};

static const unsigned distances[] = {
    [0] = CALCE_LEVENSHTEIN, [1] = CALCE_HAMMING, [2] = CALCE_DAMERAU,
    [3] = CALCE_INDEL,       [4] = CALCE_DELTA,   [5] = CALCE_GAMMA,
};
const numbering saved_distances = {distances, COUNT_OF(distances)};

static const unsigned flags[] = {
    [0] = CALCE_CASELESS,   [1] = CALCE_BYTES, [2] = CALCE_LONGEST,   [3] = CALCE_WHOLE_WORD,
    [4] = CALCE_WHOLE_LINE, [5] = CALCE_LINES, [6] = CALCE_NUL_LINES, [7] = CALCE_PER_PATTERN,
};
const numbering saved_flags = {flags, COUNT_OF(flags)};

static const unsigned assertions[] = {
    [0] = ASSERT_TEXT_START,
    [1] = ASSERT_TEXT_END,
    [2] = ASSERT_LINE_START,
    [3] = ASSERT_LINE_END,
    [4] = ASSERT_CRLF_LINE_START,
    [5] = ASSERT_CRLF_LINE_END,
    [6] = ASSERT_WORD_BOUNDARY,
    [7] = ASSERT_NOT_WORD_BOUNDARY,
    [8] = ASSERT_WORD_START,
    [9] = ASSERT_WORD_END,
    [10] = ASSERT_NO_WORD_BEFORE,
    [11] = ASSERT_NO_WORD_AFTER,
    [12] = ASSERT_ASCII_WORD_BOUNDARY,
    [13] = ASSERT_ASCII_NOT_WORD_BOUNDARY,
    [14] = ASSERT_ASCII_WORD_START,
    [15] = ASSERT_ASCII_WORD_END,
    [16] = ASSERT_ASCII_NO_WORD_BEFORE,
    [17] = ASSERT_ASCII_NO_WORD_AFTER,
};
const numbering saved_assertions = {assertions, COUNT_OF(assertions)};

size_t number_in(numbering table, unsigned value)
{
    size_t number = 0;
    while (number < table.count && table.values[number] != value)
        number++;
    return number;
}

const edit_kind budgeted_kinds[BUDGETED_KINDS] = {EDIT_INSERTION, EDIT_DELETION, EDIT_SUBSTITUTION};

bool tells_words(const automaton *machine)
{
    for (size_t i = 0; i < edge_count(machine); i++) {
        const edge *out = &machine->edges[i];
        if (out->kind == EDGE_ASSERTION && assertion_in_ascii(out->label) != out->label)
            return true;
    }
    return false;
}

enum { SLICES = 8 }; /* the bytes of one step */

/* Table i tells what a byte adds to the remainder when i more bytes follow it. The remainder is
 * linear in the byte, so only single bits need dividing. */
static void fill_tables(uint32_t tables[SLICES][256])
{
    const uint32_t polynomial = 0xEDB88320;
    uint32_t remainder = 1;
    for (size_t table = 0; table < SLICES; table++) {
        tables[table][0] = 0;
        for (size_t bit = 128; bit > 0; bit /= 2) {
            remainder = remainder >> 1 ^ (remainder & 1 ? polynomial : 0);
            for (size_t higher = 0; higher < 256; higher += 2 * bit)
                tables[table][higher + bit] = tables[table][higher] ^ remainder;
        }
    }
}

uint32_t checksum_of(const uint8_t *bytes, size_t length)
{
    uint32_t tables[SLICES][256];
    fill_tables(tables);
    uint32_t sum = UINT32_MAX;
    size_t at = 0;
    for (; at + SLICES <= length; at += SLICES) {
        const uint64_t word = load_little_endian(bytes + at) ^ sum;
        sum = 0;
        UNROLLED
        for (size_t i = SLICES; i-- > 0;)
            sum ^= tables[SLICES - 1 - i][word >> 8 * i & 0xFF];
    }
    for (; at < length; at++)
        sum = sum >> 8 ^ tables[0][(sum ^ bytes[at]) & 0xFF];
    return ~sum;
}
