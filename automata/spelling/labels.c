#include "automata/spelling/labels.h"

#include "automata/spelling/text.h"
#include "parser/unicode.h"
#include "support/utf8.h"

#include <string.h>

enum {
    MOST_LISTED = 4,            /* characters between braces */
    FEWEST_RANGES_FOR_NAMES = 8 /* a shorter class is spelt out */
};

static const char special_in_class[] = "\\[]^-&~";
static const char special_in_pattern[] = "\\.+*?()|[]{}^$";

static charset property(const char *name)
{
    return unicode_property(name, strlen(name)).exact;
}

static bool is_printable(const workshop *shop, uint32_t character)
{
    if (character <= LAST_ASCII || shop->bytes)
        return character >= ' ' && character < LAST_ASCII;
    static const char *const visible[] = {"L", "N", "P", "S"};
    for (size_t i = 0; i < COUNT_OF(visible); i++)
        if (charset_contains(property(visible[i]), character))
            return true;
    return false;
}

static void put_escaped(text_buffer *out, uint32_t character, const char *special)
{
    if (is_printable(out->shop, character)) {
        text_add(out, character <= LAST_ASCII && strchr(special, (int)character) ? "\\" : "");
        text_add_character(out, character);
    } else if (character == '\n' || character == '\r' || character == '\t') {
        text_add(out, character == '\n' ? "\\n" : character == '\r' ? "\\r" : "\\t");
    } else {
        text_format(out, character <= LAST_BYTE ? "\\x%02X" : "\\x{%X}", (unsigned)character);
    }
}

/* A character that would be missed, or taken for a sign, goes in brackets. */
static void put_alone(text_buffer *out, uint32_t character, const char *special)
{
    static const uint32_t signs[] = {' ', U'Σ', U'ε', U'τ', U'∅', U'·'};
    bool is_sign = false;
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        is_sign = is_sign || character == signs[i];
    text_add(out, is_sign ? "[" : "");
    put_escaped(out, character, special);
    text_add(out, is_sign ? "]" : "");
}

/* Writes the named classes that shorten the set, and takes them out. Returns how many. */
static size_t put_names(text_buffer *out, charset *set)
{
    arena *memory = out->shop->memory;
    const struct {
        const char *names[2]; /* of the class, and of its complement */
        charset members;
    } classes[] = {
        {{"\\w", "\\W"}, unicode_word()},         {{"\\pL", "\\PL"}, property("L")},
        {{"\\p{Lu}", "\\P{Lu}"}, property("Lu")}, {{"\\p{Ll}", "\\P{Ll}"}, property("Ll")},
        {{"\\d", "\\D"}, property("Nd")},         {{"\\s", "\\S"}, property("White_Space")},
    };
    size_t count = 0;
    for (size_t i = 0; i < 2 * COUNT_OF(classes); i++) {
        charset named = classes[i / 2].members;
        if (set->count < named.count / 2)
            continue;
        spend(out->shop, 8 * (set->count + named.count));
        if (i % 2 == 1)
            named = charset_difference(memory, all_characters(false), named);
        const charset rest = charset_difference(memory, *set, named);
        if (rest.count < set->count && charset_difference(memory, named, *set).count == 0) {
            text_add(out, classes[i / 2].names[i % 2]);
            *set = rest;
            count++;
        }
    }
    return count;
}

/* `opening` is "[" or "[^". A lone name needs no brackets. */
static const char *class_of(workshop *shop, const char *opening, charset set)
{
    text_buffer out = {.shop = shop};
    text_add(&out, opening);
    const bool may_name = !shop->bytes && set.count >= FEWEST_RANGES_FOR_NAMES;
    if (may_name && put_names(&out, &set) == 1 && set.count == 0 && strcmp(opening, "[") == 0)
        return text_in(shop->memory, &out) + 1;
    for (size_t i = 0; i < set.count; i++) {
        const char_range range = set.ranges[i];
        put_escaped(&out, range.first, special_in_class);
        text_add(&out, range.last > range.first + 1 ? "-" : "");
        if (range.last > range.first)
            put_escaped(&out, range.last, special_in_class);
    }
    text_add(&out, "]");
    return text_in(shop->memory, &out);
}

static void put_listed(text_buffer *out, charset set)
{
    const char *separator = "{";
    for (size_t i = 0; i < set.count; i++) {
        for (uint32_t member = set.ranges[i].first; member <= set.ranges[i].last; member++) {
            text_add(out, separator);
            put_alone(out, member, "\\{},");
            separator = ",";
        }
    }
    text_add(out, "}");
}

const char *set_label(workshop *shop, arena *memory, charset set)
{
    text_buffer out = {.shop = shop};
    const size_t size = charset_size(set);
    const charset rest = charset_difference(shop->memory, shop->sigma, set);
    const size_t missing = charset_size(rest);
    const bool is_most = missing < size && size + missing == charset_size(shop->sigma);
    if (size == 0) {
        text_add(&out, sign_of(CALCE_NODE_NOTHING));
    } else if (size == 1) {
        put_alone(&out, set.ranges[0].first, "");
    } else if (is_most && missing == 0) {
        text_add(&out, "Σ");
    } else if (is_most && missing <= MOST_LISTED && (missing == 1 || rest.count < set.count)) {
        text_add(&out, "Σ∖");
        put_listed(&out, rest);
    } else {
        const char *direct = class_of(shop, "[", set);
        const char *excluded = missing > 0 ? class_of(shop, "[", rest) : direct;
        const bool by_exclusion = size + missing == charset_size(shop->sigma) &&
                                  strlen(excluded) + strlen("Σ∖") < strlen(direct);
        text_add(&out, by_exclusion ? "Σ∖" : "");
        text_add(&out, by_exclusion ? excluded : direct);
    }
    return text_in(memory, &out);
}

const char *set_pattern(workshop *shop, charset set)
{
    const charset rest = charset_difference(shop->memory, all_characters(shop->bytes), set);
    if (set.count == 0 || rest.count == 0)
        return set.count == 0 ? "[^\\s\\S]" : "[\\s\\S]";
    if (charset_size(rest) == 1 && rest.ranges[0].first == '\n')
        return ".";
    if (charset_size(set) == 1) {
        text_buffer out = {.shop = shop};
        put_alone(&out, set.ranges[0].first, special_in_pattern);
        return text_in(shop->memory, &out);
    }
    const char *direct = class_of(shop, "[", set);
    const char *negated = class_of(shop, "[^", rest);
    return strlen(negated) < strlen(direct) ? negated : direct;
}

const char *assertion_label(assertion condition, bool bytes)
{
    static const char *const labels[ASSERTION_COUNT] = {
        [ASSERT_TEXT_START] = "^",
        [ASSERT_TEXT_END] = "$",
        [ASSERT_LINE_START] = "(?m:^)",
        [ASSERT_LINE_END] = "(?m:$)",
        [ASSERT_CRLF_LINE_START] = "(?mR:^)",
        [ASSERT_CRLF_LINE_END] = "(?mR:$)",
        [ASSERT_WORD_BOUNDARY] = "\\b",
        [ASSERT_NOT_WORD_BOUNDARY] = "\\B",
        [ASSERT_WORD_START] = "\\<",
        [ASSERT_WORD_END] = "\\>",
        [ASSERT_NO_WORD_BEFORE] = "\\b{start-half}",
        [ASSERT_NO_WORD_AFTER] = "\\b{end-half}",
        [ASSERT_ASCII_WORD_BOUNDARY] = "(?-u:\\b)",
        [ASSERT_ASCII_NOT_WORD_BOUNDARY] = "(?-u:\\B)",
        [ASSERT_ASCII_WORD_START] = "(?-u:\\<)",
        [ASSERT_ASCII_WORD_END] = "(?-u:\\>)",
        [ASSERT_ASCII_NO_WORD_BEFORE] = "(?-u:\\b{start-half})",
        [ASSERT_ASCII_NO_WORD_AFTER] = "(?-u:\\b{end-half})",
    };
    /* Among bytes only ASCII makes words, so the flag goes without saying. */
    for (assertion plain = 0; bytes && plain < condition; plain++)
        if (assertion_in_ascii(plain) == condition)
            return labels[plain];
    return labels[condition];
}

const char *sign_of(calce_node_kind kind)
{
    static const char *const signs[] = {
        [CALCE_NODE_NOTHING] = "∅",  [CALCE_NODE_EPSILON] = "ε", [CALCE_NODE_CONCAT] = "·",
        [CALCE_NODE_UNION] = "|",    [CALCE_NODE_STAR] = "*",    [CALCE_NODE_PLUS] = "+",
        [CALCE_NODE_OPTIONAL] = "?",
    };
    return signs[kind];
}
