#include "runtime/lanes/pieces.h"

enum {
    BITS_FOR_EACH_PIECE = 64,
    MOST_BITS = 1 << 24,
    BITS_FOR_EACH_BUCKET = 32,
    BATCH = 1024 /* places that are sieved before any is looked at */
};

typedef uint8_t frame __attribute__((vector_size(FRAME_LENGTH)));

typedef struct piece {
    frame around; /* the string's codes about the piece; 0 where any code will do */
    uint64_t key;
    uint32_t pattern;
    uint16_t reach; /* characters from its start to the end of a match, at the most */
    uint8_t offset; /* in the frame */
    uint8_t length;
} piece;

struct piece_table {
    engine_setting setting;
    const piece_alphabet *letters;
    LIST(piece) pieces; /* by bucket, once finished */
    size_t history;

    uint64_t masks[LONGEST_PIECE]; /* of the lengths in use */
    uint8_t lengths[LONGEST_PIECE];
    size_t length_count;
    unsigned shift; /* from a hash to a bit of the sieve */
    uint64_t *sieve;
    uint32_t *bucket_starts;
    coded_text coded;
};

piece_table *piece_table_new(engine_setting setting, const piece_alphabet *letters)
{
    piece_table *table = ARENA_NEW(setting.memory, piece_table, 1);
    table->setting = setting;
    table->letters = letters;
    return table;
}

static uint64_t mask_for(piece_table *table, size_t length)
{
    uint8_t bytes[LONGEST_PIECE] = {0};
    memset(bytes, 0xFF, length);
    if (!memchr(table->lengths, (int)length, table->length_count)) {
        table->lengths[table->length_count] = (uint8_t)length;
        table->masks[table->length_count++] = load_word(bytes);
    }
    return load_word(bytes);
}

void piece_table_add(piece_table *table, uint32_t index, const member *pattern, const cutting *cut)
{
    const plain_string string = pattern->string;
    const size_t errors = pattern->compiled->edits.max_cost;
    const size_t last_frame = string.length - min_size(string.length, FRAME_LENGTH);
    for (const size_t *start = cut->starts; start < cut->starts + cut->count; start++) {
        const size_t first =
            min_size(last_frame, *start - min_size(*start, (FRAME_LENGTH - cut->length) / 2));
        uint8_t codes[FRAME_LENGTH + LONGEST_PIECE] = {0};
        for (size_t i = 0; i < FRAME_LENGTH && first + i < string.length; i++)
            codes[i] = table->letters->code_of_set[string.sets[first + i]];
        piece added = {
            .key = load_word(codes + *start - first) & mask_for(table, cut->length),
            .pattern = index,
            .reach = (uint16_t)(string.length - *start + errors),
            .offset = (uint8_t)(*start - first),
            .length = (uint8_t)cut->length,
        };
        memcpy(&added.around, codes, FRAME_LENGTH);
        LIST_PUSH(table->setting.memory, table->pieces, added);
        table->history = max_size(table->history, added.reach + errors + FRAME_LENGTH);
    }
}

static ALWAYS_INLINE size_t sieve_bit(const piece_table *table, uint64_t key)
{
    return (size_t)(mix_bits(key) >> table->shift);
}

void piece_table_finish(piece_table *table, size_t stretch_length)
{
    arena *memory = table->setting.memory;
    const size_t count = table->pieces.count;
    size_t bit_count = WORD_BITS * WORD_BITS;
    while (bit_count < MOST_BITS && bit_count / BITS_FOR_EACH_PIECE < count)
        bit_count *= 2;
    table->shift = (unsigned)(WORD_BITS - lowest_bit(bit_count));
    table->sieve = ARENA_NEW(memory, uint64_t, words_for(bit_count));

    const size_t bucket_count = bit_count / BITS_FOR_EACH_BUCKET;
    uint32_t *starts = table->bucket_starts = ARENA_NEW(memory, uint32_t, bucket_count + 1);
    const piece *unsorted = table->pieces.items;
    for (size_t i = 0; i < count; i++) {
        bits_add(table->sieve, sieve_bit(table, unsorted[i].key));
        starts[sieve_bit(table, unsorted[i].key) / BITS_FOR_EACH_BUCKET]++;
    }
    for (size_t bucket = 1; bucket <= bucket_count; bucket++)
        starts[bucket] += starts[bucket - 1];
    table->pieces.items = ARENA_RESERVE(memory, piece, count);
    for (size_t i = 0; i < count; i++)
        table->pieces.items[--starts[sieve_bit(table, unsorted[i].key) / BITS_FOR_EACH_BUCKET]] =
            unsorted[i];
    table->coded = coded_text_new(table->setting, table->letters->book, stretch_length);
}

size_t piece_table_history(const piece_table *table)
{
    return table->history;
}

/* A character that is not edited lies within k places of where the piece puts it. */
static ALWAYS_INLINE bool frame_fits(const piece *found, const uint8_t *codes, size_t errors)
{
    frame missing = (frame)(found->around != 0);
    const uint8_t *centre = codes - found->offset;
    for (const uint8_t *shifted = centre - errors; shifted <= centre + errors; shifted++) {
        frame text;
        memcpy(&text, shifted, FRAME_LENGTH);
        missing &= (frame)(text != found->around);
    }
    missing &= 1;
    const uint64_t halves =
        load_word(&missing) + load_word((const uint8_t *)&missing + sizeof(uint64_t));
    return (halves * (UINT64_MAX / UINT8_MAX)) >> (WORD_BITS - 8) <= errors;
}

static void look_up_pieces(const piece_table *table, size_t at, window_sink sink)
{
    const size_t errors = table->setting.compiled->edits.max_cost;
    const uint8_t *codes = table->coded.codes + at;
    for (size_t i = 0; i < table->length_count; i++) {
        const uint64_t key = load_word(codes) & table->masks[i];
        const size_t bit = sieve_bit(table, key);
        if (!bits_contain(table->sieve, bit))
            continue;
        const uint32_t *bucket = table->bucket_starts + bit / BITS_FOR_EACH_BUCKET;
        for (const piece *found = table->pieces.items + bucket[0];
             found < table->pieces.items + bucket[1]; found++)
            if (found->key == key && found->length == table->lengths[i] &&
                (errors > MOST_ERRORS_FOR_FRAME || frame_fits(found, codes, errors)))
                report_codes(&table->coded, sink, found->pattern, at, at + found->reach);
    }
}

/* Without a branch, since which places pass is past predicting. */
static ALWAYS_INLINE size_t sieve_batch(const piece_table *restrict table, size_t length_count,
                                        const uint8_t *codes, size_t count,
                                        uint16_t *restrict passed)
{
    size_t kept = 0;
    for (size_t at = 0; at < count; at++) {
        const uint64_t word = load_word(codes + at);
        uint64_t any = 0;
        UNROLLED_IF_SHORT
        for (size_t i = 0; i < length_count; i++) {
            const size_t bit = sieve_bit(table, word & table->masks[i]);
            any |= table->sieve[bit / WORD_BITS] >> bit % WORD_BITS;
        }
        passed[kept] = (uint16_t)at;
        kept += any & 1;
    }
    return kept;
}

void piece_table_scan(piece_table *table, stretch part, window_sink sink)
{
    encode_stretch(&table->coded, part);
    uint16_t passed[BATCH];
    for (size_t first = 0; first < table->coded.count; first += BATCH) {
        const uint8_t *codes = table->coded.codes + first;
        const size_t count = min_size(BATCH, table->coded.count - first);
        const size_t kept = table->length_count == 1   ? sieve_batch(table, 1, codes, count, passed)
                            : table->length_count == 2 ? sieve_batch(table, 2, codes, count, passed)
                            : table->length_count == 3
                                ? sieve_batch(table, 3, codes, count, passed)
                                : sieve_batch(table, table->length_count, codes, count, passed);
        for (size_t i = 0; i < kept; i++)
            look_up_pieces(table, first + passed[i], sink);
    }
}
