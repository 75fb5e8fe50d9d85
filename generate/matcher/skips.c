#include "generate/matcher/skips.h"

enum { SHORTEST_VECTOR_SHAPE = 8, MOST_SHAPE_RANGES = 3, FEWEST_SPANNED_BYTES = 16 };

static void write_portable_span(byte_tester *tester, c_writer *out, const byte_set *set)
{
    c_line(out, "while (at < length && %s)\n    at++;", byte_test(tester, "text[at]", set, NULL));
}

/* The lanes of `bytes` that are not in the set; or NULL if vectors would not pay. */
static const char *stopping_lanes(byte_tester *tester, const byte_set *set, size_t fewest_bytes)
{
    const byte_set stops = other_bytes(set);
    return count_bytes(set) >= fewest_bytes ? vector_test(tester, "bytes", &stops) : NULL;
}

static void define_span(byte_tester *tester, size_t number, const byte_set *set, const char *lanes)
{
    c_writer *out = &tester->definitions;
    c_line(
        out,
        "\nNAME_HELPER size_t name_span_%zu(const unsigned char *text, size_t length, size_t at)",
        number);
    c_open(out, "{");
    c_line(out, "#if NAME_VECTORS");
    c_open(out, "for (; length - at >= 16; at += 16) {");
    c_line(out, "const name_vector bytes = name_load(text + at);");
    c_line(out, "const uint64_t stops = name_mask(%s);", lanes);
    c_line(out, "if (stops != 0)\n    return at + name_first_lane(stops);");
    c_close(out);
    c_line(out, "#endif");
    write_portable_span(tester, out, set);
    c_line(out, "return at;");
    c_close(out);
}

void write_span(byte_tester *tester, c_writer *out, const byte_set *set)
{
    const char *lanes = stopping_lanes(tester, set, FEWEST_SPANNED_BYTES);
    if (!lanes) {
        write_portable_span(tester, out, set);
        return;
    }
    size_t number = 0;
    while (number < tester->spanned.count &&
           memcmp(&tester->spanned.items[number], set, sizeof *set) != 0)
        number++;
    if (number == tester->spanned.count) {
        LIST_PUSH(out->memory, tester->spanned, *set);
        define_span(tester, number, set, lanes);
    }
    c_line(out, "at = name_span_%zu(text, length, at);", number);
}

const char *rest_test(byte_tester *tester, const byte_set *set)
{
    if (count_bytes(set) % BYTE_COUNT == 0)
        return count_bytes(set) == 0 ? "at == length" : "at <= length";
    c_writer *out = &tester->definitions;
    const char *name = c_format(out->memory, "name_rest_%zu", tester->rest_count++);
    const char *lanes = stopping_lanes(tester, set, 1);
    c_line(out, "\nNAME_HELPER int %s(const unsigned char *text, size_t length, size_t at)", name);
    c_open(out, "{");
    if (lanes) {
        c_line(out, "#if NAME_VECTORS");
        c_open(out, "if (length - at >= 4) {");
        c_line(out, "name_vector strays = NAME_ZERO;");
        c_open(out, "for (; length - at > 32 && name_mask(strays) == 0; at += 16) {");
        c_line(out, "const name_vector bytes = name_load(text + at);\nstrays |= %s;", lanes);
        c_close(out);
        c_line(out, "NAME_UNROLLED");
        c_open(out, "for (size_t half = 0; half < 2; half++) {");
        c_line(out, "const name_vector bytes = name_load_within(text, length, at + 16 * half);");
        c_line(out, "strays |= %s;", lanes);
        c_close(out);
        c_line(out, "return name_mask(strays) == 0;");
        c_close(out);
        c_line(out, "#endif");
    }
    write_portable_span(tester, out, set);
    c_line(out, "return at == length;");
    c_close(out);
    return c_format(out->memory, "%s(text, length, at)", name);
}

/* For each of the layers, the first bytes of a range for each place, and then their widths. */
static void define_shape(byte_tester *tester, const byte_set *sets, size_t count, size_t layers)
{
    c_writer *out = &tester->definitions;
    uint32_t *values = ARENA_RESERVE(out->memory, uint32_t, 2 * layers * count);
    for (size_t i = 0; i < count; i++) {
        const byte_ranges ranges = ranges_of_bytes(&sets[i]);
        for (size_t layer = 0; layer < layers; layer++) {
            const char_range range = ranges.items[layer % ranges.count];
            values[2 * layer * count + i] = range.first;
            values[(2 * layer + 1) * count + i] = range.last - range.first;
        }
    }
    c_line(out, "\n#if NAME_VECTORS");
    c_table(out, c_format(out->memory, "name_shape_%zu", tester->shape_count), values,
            2 * layers * count);
    c_line(out, "#endif");
    tester->draft->has[WITH_VECTORS] = true;
}

void write_shape_test(byte_tester *tester, c_writer *out, const byte_set *sets, size_t count,
                      const char *otherwise)
{
    size_t layers = 0;
    size_t tested = 0;
    for (size_t i = 0; i < count; i++) {
        layers = max_size(layers, ranges_of_bytes(&sets[i]).count);
        tested += count_bytes(&sets[i]) < BYTE_COUNT;
    }
    if (tested == 0)
        return;
    const bool vectored =
        count >= SHORTEST_VECTOR_SHAPE && tested > 2 * layers && layers <= MOST_SHAPE_RANGES;
    if (vectored) {
        define_shape(tester, sets, count, layers);
        c_line(out, "#if NAME_VECTORS");
        c_line(out, "if (!name_fits(text + at, %zu, name_shape_%zu, %zu))", count,
               tester->shape_count++, layers);
        c_line(out, "#else");
    }
    const char *before = "if (!(";
    for (size_t i = 0; i < count; i++)
        if (count_bytes(&sets[i]) < BYTE_COUNT) {
            c_print(out, "%s%s", before, byte_test(tester, byte_ahead(out, i), &sets[i], NULL));
            before = " &&\n      ";
        }
    c_line(out, "))%s\n    %s", vectored ? "\n#endif" : "", otherwise);
}
