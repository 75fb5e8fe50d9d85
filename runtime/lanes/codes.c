#include "runtime/lanes/codes.h"

enum { BYTE_COUNT = 256, CONTINUATION = 0x80, CONTINUATION_COUNT = 64 };

typedef struct byte_set {
    uint64_t bits[BYTE_COUNT / WORD_BITS];
} byte_set;

/* A partition of the bytes. */
typedef struct byte_classes {
    uint8_t class_of[BYTE_COUNT];
    size_t count;
} byte_classes;

bool can_encode(const program *compiled)
{
    const set_pool *pool = compiled->thompson->pool;
    for (size_t i = 0; i < pool->sets.count; i++)
        if (charset_contains(pool->sets.items[i], INVALID_CODE_POINT))
            return false;
    return true;
}

static byte_set last_bytes(const program *compiled, uint32_t set_index)
{
    const charset set = compiled->thompson->pool->sets.items[set_index];
    const uint32_t last_narrow = compiled->symbols.utf8 ? LAST_ASCII : LAST_BYTE;
    byte_set bytes = {0};
    for (size_t r = 0; r < set.count; r++) {
        uint32_t member = set.ranges[r].first;
        for (; member <= set.ranges[r].last && member <= last_narrow; member++)
            bits_add(bytes.bits, member);
        for (size_t i = 0; member <= set.ranges[r].last && i < CONTINUATION_COUNT; i++, member++)
            bits_add(bytes.bits, CONTINUATION | member % CONTINUATION_COUNT);
    }
    return bytes;
}

/* Bytes stay together if they were so and `keys` agrees on them. It also closes gaps in the
 * numbers. */
static void refine(byte_classes *classes, const byte_set *keys)
{
    uint16_t renumbered[BYTE_COUNT][2] = {0};
    classes->count = 0;
    for (size_t byte = 0; byte < BYTE_COUNT; byte++) {
        uint16_t *number = &renumbered[classes->class_of[byte]][bits_contain(keys->bits, byte)];
        if (*number == 0)
            *number = (uint16_t)++classes->count;
        classes->class_of[byte] = (uint8_t)(*number - 1);
    }
}

static void merge_two_rarest(byte_classes *classes)
{
    double shares[BYTE_COUNT] = {0};
    for (size_t byte = 0; byte < BYTE_COUNT; byte++)
        shares[classes->class_of[byte]] += byte_share((uint8_t)byte, UINT8_MAX);
    uint8_t rarest[2] = {0};
    for (size_t rank = 0; rank < 2; rank++) {
        for (size_t i = 0; i < classes->count; i++)
            rarest[rank] = shares[i] < shares[rarest[rank]] ? (uint8_t)i : rarest[rank];
        shares[rarest[rank]] = BYTE_COUNT;
    }
    for (size_t byte = 0; byte < BYTE_COUNT; byte++)
        if (classes->class_of[byte] == rarest[1])
            classes->class_of[byte] = rarest[0];
    refine(classes, &(byte_set){0});
}

static void add_pages(code_book *book)
{
    for (size_t nibble = 0; nibble < TABLE_SIZE; nibble++) {
        code_page page = {filled_table((uint8_t)(nibble * TABLE_SIZE)), filled_table(0)};
        const uint8_t *codes = book->code_of + nibble * TABLE_SIZE;
        if (memcmp(page.codes.entries, codes, TABLE_SIZE) == 0)
            continue;
        memcpy(page.codes.entries, codes, TABLE_SIZE);
        book->pages[book->page_count++] = page;
    }
    for (size_t choice = 0; choice < BYTE_COUNT; choice++) {
        size_t count = 0;
        FOR_EACH_BIT (lane, choice)
            book->chosen_lanes[choice][count++] = (uint8_t)lane;
    }
}

static code_book *book_of(arena *memory, const program *compiled, const byte_classes *classes)
{
    code_book *book = ARENA_NEW(memory, code_book, 1);
    memcpy(book->code_of, classes->class_of, BYTE_COUNT);
    book->code_count = classes->count;
    book->utf8 = compiled->symbols.utf8;
    add_pages(book);
    return book;
}

/* Returns how many there are. */
static size_t list_last_bytes(const program *compiled, uint32_t set, uint8_t list[BYTE_COUNT])
{
    const byte_set bytes = last_bytes(compiled, set);
    size_t count = 0;
    for (size_t word = 0; word < COUNT_OF(bytes.bits); word++)
        FOR_EACH_BIT (bit, bytes.bits[word])
            list[count++] = (uint8_t)(word * WORD_BITS + bit);
    return count;
}

/* Code 0 goes to the class of the zero byte, which is mostly that of all the foreign bytes. */
const code_book *lane_code_book(arena *memory, const program *compiled, uint16_t *codes_in)
{
    const size_t set_count = compiled->thompson->pool->sets.count;
    byte_classes classes = {.count = 1};
    for (uint32_t set = 0; set < set_count; set++) {
        const byte_set bytes = last_bytes(compiled, set);
        refine(&classes, &bytes);
    }
    while (classes.count > TABLE_SIZE)
        merge_two_rarest(&classes);
    for (uint32_t set = 0; set < set_count; set++) {
        uint8_t bytes[BYTE_COUNT];
        codes_in[set] = 0;
        for (size_t i = list_last_bytes(compiled, set, bytes); i-- > 0;)
            codes_in[set] |= (uint16_t)(1U << classes.class_of[bytes[i]]);
    }
    return book_of(memory, compiled, &classes);
}

/* A set joins the code that some of its bytes have, or takes a new one. Returns 0 if they have two.
 */
static uint8_t give_code(byte_classes *classes, const uint8_t *bytes, size_t count)
{
    uint8_t code = 0;
    for (size_t i = 0; i < count; i++) {
        const uint8_t own = classes->class_of[bytes[i]];
        if (own > 0 && code > 0 && own != code)
            return 0;
        code = own > 0 ? own : code;
    }
    if (code == 0 && classes->count < BYTE_COUNT)
        code = (uint8_t)classes->count++;
    for (size_t i = 0; i < count; i++)
        classes->class_of[bytes[i]] = code;
    return code;
}

/* Small sets choose first, so that a class such as [AG] does not join two letters. */
const code_book *piece_code_book(arena *memory, const program *compiled, uint8_t *code_of_set)
{
    enum { MOST_CASES = 4 };
    const size_t set_count = compiled->thompson->pool->sets.count;
    byte_classes classes = {.count = 1};
    memset(code_of_set, 0, set_count);
    for (size_t size = 1; size <= MOST_CASES; size++) {
        for (uint32_t set = 0; set < set_count; set++) {
            uint8_t bytes[BYTE_COUNT];
            if (list_last_bytes(compiled, set, bytes) == size)
                code_of_set[set] = give_code(&classes, bytes, size);
        }
    }
    return book_of(memory, compiled, &classes);
}
