#include "generate/matcher/byte_sets.h"

#include "generate/matcher/embedded.h"

enum { SETS_IN_A_TABLE = 8 };

void add_bytes(byte_set *set, uint32_t first, uint32_t last)
{
    for (uint32_t byte = first; byte <= last; byte++)
        bits_add(set->words, byte);
}

void add_byte_set(byte_set *set, const byte_set *added)
{
    for (size_t i = 0; i < COUNT_OF(set->words); i++)
        set->words[i] |= added->words[i];
}

byte_set other_bytes(const byte_set *set)
{
    return (byte_set){{~set->words[0], ~set->words[1], ~set->words[2], ~set->words[3]}};
}

size_t count_bytes(const byte_set *set)
{
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(set->words); i++)
        count += count_bits(set->words[i]);
    return count;
}

/* A range may run across the bytes of `settled`. */
static byte_ranges ranges_across(const byte_set *set, const byte_set *settled)
{
    byte_ranges ranges = {0};
    bool is_open = false;
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        if (!has_byte(set, byte)) {
            is_open = is_open && settled && has_byte(settled, byte);
            continue;
        }
        if (!is_open)
            ranges.items[ranges.count++].first = byte;
        ranges.items[ranges.count - 1].last = byte;
        is_open = true;
    }
    return ranges;
}

byte_ranges ranges_of_bytes(const byte_set *set)
{
    return ranges_across(set, NULL);
}

double share_of_bytes(const byte_set *set)
{
    /* A class that has both is likelier to meet a text in ASCII. */
    const double wide_weight = set->words[0] || set->words[1] ? 0.005 : 1;
    double share = 0;
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++)
        if (has_byte(set, byte))
            share += byte_share((uint8_t)byte, UINT8_MAX) * (byte > LAST_ASCII ? wide_weight : 1);
    return share < 1 ? share : 1;
}

static const char *table_test(byte_tester *tester, const char *subject, const byte_set *set)
{
    arena *memory = tester->draft->shop->memory;
    size_t index = 0;
    while (index < tester->tabled.count &&
           memcmp(&tester->tabled.items[index], set, sizeof *set) != 0)
        index++;
    if (index == tester->tabled.count)
        LIST_PUSH(memory, tester->tabled, *set);
    return c_format(memory, "(name_classes_%zu[%s] & %u)", index / SETS_IN_A_TABLE, subject,
                    1U << index % SETS_IN_A_TABLE);
}

const char *byte_test(byte_tester *tester, const char *subject, const byte_set *set,
                      const byte_set *settled)
{
    const c_writer *out = tester->draft->out;
    const byte_ranges ranges = ranges_across(set, settled);
    const byte_set others = other_bytes(set);
    if (count_bytes(&others) == 1)
        return c_format(out->memory, "%s != %s", subject,
                        c_byte(out, (uint8_t)ranges_of_bytes(&others).items[0].first));
    if (ranges.count != 1)
        return table_test(tester, subject, set);
    const char_range only = ranges.items[0];
    const char *first = c_byte(out, (uint8_t)only.first);
    const char *last = c_byte(out, (uint8_t)only.last);
    if (only.first == only.last)
        return c_format(out->memory, "%s == %s", subject, first);
    if (only.first == 0)
        return only.last == LAST_BYTE ? "1" : c_format(out->memory, "%s <= %s", subject, last);
    if (only.last == LAST_BYTE)
        return c_format(out->memory, "%s >= %s", subject, first);
    return c_format(out->memory, "name_between(%s, %s, %s)", subject, first, last);
}

const char *vector_test(byte_tester *tester, const char *subject, const byte_set *set)
{
    const c_writer *out = tester->draft->out;
    const byte_set others = other_bytes(set);
    const bool negated = ranges_of_bytes(&others).count < ranges_of_bytes(set).count;
    const byte_ranges ranges = ranges_of_bytes(negated ? &others : set);
    if (ranges.count == 0 || ranges.count > MOST_VECTOR_RANGES)
        return NULL;
    tester->draft->has[WITH_VECTORS] = true;
    const char *test = "";
    for (size_t i = 0; i < ranges.count; i++)
        test =
            c_format(out->memory, "%s%sname_within(%s, %s, %s)", test, i > 0 ? " |\n        " : "",
                     subject, c_byte(out, (uint8_t)ranges.items[i].first),
                     c_byte(out, (uint8_t)ranges.items[i].last));
    return c_format(out->memory, "%s(%s)", negated ? "~" : "", test);
}

void write_byte_tests(byte_tester *tester)
{
    const matcher_draft *draft = tester->draft;
    for (size_t first = 0; first < tester->tabled.count; first += SETS_IN_A_TABLE) {
        uint32_t bits[BYTE_COUNT] = {0};
        for (size_t i = first; i < min_size(first + SETS_IN_A_TABLE, tester->tabled.count); i++)
            for (size_t byte = 0; byte < BYTE_COUNT; byte++)
                bits[byte] |= (uint32_t)has_byte(&tester->tabled.items[i], byte) << (i - first);
        /* It may serve only code that vectors replace. */
        c_put(draft->out, "\n/* For each byte, a bit for each class that holds it. */\n"
                          "NAME_MAYBE_UNUSED ");
        c_table(draft->out,
                c_format(draft->shop->memory, "name_classes_%zu", first / SETS_IN_A_TABLE), bits,
                BYTE_COUNT);
    }
    if (draft->has[WITH_VECTORS])
        write_fixed_part(draft, vectors_h);
    c_verbatim(draft->out, tester->definitions.text.items, tester->definitions.text.count);
}
