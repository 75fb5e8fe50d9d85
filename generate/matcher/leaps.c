/* Leaping over text in which no match starts. Each of the first few bytes of a match is one of a
 * set, and the two rarest sets are looked for together. */
#include "generate/matcher/skips.h"

enum { MOST_OFFSETS = 16, MOST_LEAP_RANGES = 3 };

/* A leap costs as much as reading some bytes, so it must mostly go further. */
static const double MOST_STOPS = 0.04;

typedef struct opening {
    const program *compiled;
    arena *memory;
    byte_set sets[MOST_OFFSETS + UTF8_MAX_LENGTH];
    size_t length;     /* that every match has */
    uint32_t *offsets; /* for each state, a bit for each offset at which a thread can be in it */
} opening;

static void note_range(opening *start, size_t offset, uint32_t first, uint32_t last)
{
    uint8_t low[UTF8_MAX_LENGTH] = {0};
    uint8_t high[UTF8_MAX_LENGTH] = {0};
    const uint32_t length = utf8_encode(first, low);
    utf8_encode(last, high);
    for (size_t i = 0; i < length; i++) {
        const bool alike_so_far = memcmp(low, high, i) == 0;
        add_bytes(&start->sets[offset + i], alike_so_far ? low[i] : 0x80,
                  alike_so_far ? high[i] : 0xBF);
    }
}

/* Notes the bytes of the set's characters. Returns a bit for each length that they have. */
static uint32_t note_set(opening *start, size_t offset, charset set)
{
    static const uint32_t limits[UTF8_MAX_LENGTH] = {LAST_ASCII, 0x7FF, 0xFFFF, LAST_CODE_POINT};
    uint32_t lengths = 0;
    for (size_t i = 0; i < set.count; i++) {
        char_range rest = set.ranges[i];
        if (!start->compiled->symbols.utf8) {
            if (rest.first <= LAST_BYTE)
                add_bytes(&start->sets[offset], rest.first,
                          (uint32_t)min_size(rest.last, LAST_BYTE));
            lengths = 1 << 1;
            continue;
        }
        if (rest.last == INVALID_CODE_POINT) {
            add_bytes(&start->sets[offset], LAST_ASCII + 1, LAST_BYTE);
            lengths |= 1 << 1;
        }
        while (rest.first <= min_size(rest.last, LAST_CODE_POINT)) {
            const uint32_t length = utf8_length(rest.first);
            note_range(start, offset, rest.first,
                       (uint32_t)min_size(rest.last, limits[length - 1]));
            lengths |= 1U << length;
            rest.first = limits[length - 1] + 1;
        }
    }
    return lengths;
}

/* Returns false if a match can end at the offset. Assertions count as true. */
static bool read_offset(opening *start, size_t offset)
{
    const automaton *machine = start->compiled->thompson;
    const uint32_t here = 1U << offset;
    uint32_t *lengths_of_set = ARENA_NEW(start->memory, uint32_t, machine->pool->sets.count);
    number_list waiting = {0};
    for (state_id state = 0; state < machine->state_count; state++)
        if (start->offsets[state] & here)
            LIST_PUSH(start->memory, waiting, state);
    while (waiting.count > 0) {
        const state_id state = waiting.items[--waiting.count];
        if (machine->accepts[state] != NO_PATTERN)
            return false;
        FOR_EACH_EDGE (out, machine, state) {
            if (out->kind == EDGE_SET) {
                if (lengths_of_set[out->label] == 0)
                    lengths_of_set[out->label] =
                        note_set(start, offset, machine->pool->sets.items[out->label]);
                start->offsets[out->target] |= lengths_of_set[out->label] << offset;
            } else if (!(start->offsets[out->target] & here)) {
                start->offsets[out->target] |= here;
                LIST_PUSH(start->memory, waiting, out->target);
            }
        }
    }
    return true;
}

/* Fills the gaps that are rarest, until a vector can test for the set quickly. */
static void simplify(byte_set *set)
{
    for (byte_ranges ranges; (ranges = ranges_of_bytes(set)).count > MOST_LEAP_RANGES;) {
        byte_set best = {0};
        for (size_t i = 1; i < ranges.count; i++) {
            byte_set filled = *set;
            add_bytes(&filled, ranges.items[i - 1].last, ranges.items[i].first);
            if (i == 1 || share_of_bytes(&filled) < share_of_bytes(&best))
                best = filled;
        }
        *set = best;
    }
}

/* The length itself if there is no other offset than `taken` whose set leaves a byte out. */
static size_t rarest_offset(const opening *start, size_t taken)
{
    size_t best = start->length;
    for (size_t i = 0; i < start->length; i++) {
        const size_t count = count_bytes(&start->sets[i]);
        if (i != taken && count > 0 && count < BYTE_COUNT &&
            (best == start->length ||
             share_of_bytes(&start->sets[i]) < share_of_bytes(&start->sets[best])))
            best = i;
    }
    return best;
}

static void write_leap(byte_tester *tester, const opening *start, const size_t *offsets,
                       size_t count)
{
    c_writer *out = &tester->definitions;
    c_line(out, "\n/* The first place from `at` on where a match may start, or else the end. */");
    c_line(out, "static size_t name_leap(const unsigned char *text, size_t length, size_t at)");
    c_open(out, "{");
    c_line(out, "#if NAME_VECTORS");
    c_open(out, "for (; length - at >= %zu; at += 16) {", start->length + 15);
    for (size_t i = 0; i < count; i++)
        c_line(out, "const name_vector bytes_%zu = name_load(text + at + %zu);", offsets[i],
               offsets[i]);
    for (size_t i = 0; i < count; i++)
        c_print(out, "%s%s", i > 0 ? " &\n        " : "const uint64_t stops = name_mask(",
                vector_test(tester, c_format(out->memory, "bytes_%zu", offsets[i]),
                            &start->sets[offsets[i]]));
    c_line(out, ");");
    c_open(out, "if (stops != 0) {");
    c_line(out, "at += name_first_lane(stops);\nbreak;");
    c_close(out);
    c_close(out);
    c_line(out, "#endif");
    c_line(out, "for (; length - at >= %zu; at++)", start->length);
    for (size_t i = 0; i < count; i++)
        c_print(out, "%s%s", i > 0 ? " && " : "    if (",
                byte_test(tester, byte_ahead(out, offsets[i]), &start->sets[offsets[i]], NULL));
    c_line(out, ")\n        return %s;",
           start->compiled->symbols.utf8 ? "name_start_of(text, length, at)" : "at");
    c_line(out, "return length;");
    c_close(out);
}

bool define_leap(byte_tester *tester)
{
    const program *compiled = tester->draft->compiled;
    arena *memory = tester->draft->shop->memory;
    opening start = {.compiled = compiled,
                     .memory = memory,
                     .offsets = ARENA_NEW(memory, uint32_t, compiled->thompson->state_count)};
    start.offsets[compiled->thompson->initial[0]] = 1;
    while (start.length < MOST_OFFSETS && read_offset(&start, start.length))
        simplify(&start.sets[start.length++]);

    size_t offsets[2] = {rarest_offset(&start, start.length)};
    if (offsets[0] == start.length || compiled->starts_at_edge)
        return false;
    offsets[1] = rarest_offset(&start, offsets[0]);
    const double second = offsets[1] < start.length ? share_of_bytes(&start.sets[offsets[1]]) : 1;
    if (share_of_bytes(&start.sets[offsets[0]]) * second > MOST_STOPS)
        return false;
    write_leap(tester, &start, offsets, second < 1 ? 2 : 1);
    return true;
}
