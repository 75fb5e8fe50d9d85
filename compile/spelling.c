#include "compile/spelling.h"

#include "runtime/exact/needle.h"

enum {
    MAX_DEPTH = 24,
    MAX_PRODUCT = 32,     /* strings that may come of multiplying two choices */
    MAX_SET_TO_SPLIT = 8, /* characters in a set whose encodings differ in length */
};

/* Once strings are this rare, more of them would cost more than their length can save. */
static const double rare_enough = 1e-7;

static void extend(speller *work, spellings *prefixes, const node *tree, size_t depth);

static size_t count_open(const spellings *prefixes)
{
    size_t open = 0;
    for (size_t i = 0; i < prefixes->strings.count; i++)
        open += !prefixes->strings.items[i].closed;
    return open;
}

static void close_all(spellings *prefixes)
{
    for (size_t i = 0; i < prefixes->strings.count; i++)
        prefixes->strings.items[i].closed = true;
    prefixes->exact = false;
}

/* Whether each open string may become `ways` strings. If not, they are closed. */
static bool may_branch(spellings *prefixes, size_t ways)
{
    double rate = 0;
    for (size_t i = 0; i < prefixes->strings.count; i++)
        rate += prefixes->strings.items[i].closed ? 0 : prefixes->strings.items[i].rate;
    const size_t open = count_open(prefixes);
    const bool at_start = open == 1 && rate >= 1;
    if (!at_start && (open * ways > MAX_PRODUCT || (rate < rare_enough && !prefixes->exact))) {
        close_all(prefixes);
        return false;
    }
    prefixes->exact = prefixes->exact && open == 1; /* a product comes out in another order */
    return true;
}

/* The bits on which all the encodings from `first` to `last`, which are of one length, agree. */
static spelt_character spell_range(bool utf8, uint32_t first, uint32_t last)
{
    uint8_t low[UTF8_MAX_LENGTH] = {(uint8_t)first};
    uint8_t high[UTF8_MAX_LENGTH] = {(uint8_t)last};
    spelt_character spelt = {.length = utf8 ? (uint8_t)utf8_encode(first, low) : 1};
    if (utf8)
        utf8_encode(last, high);
    bool diverged = false;
    for (size_t i = 0; i < spelt.length; i++) {
        unsigned free_bits = diverged ? 0x3F : 0;
        while ((low[i] ^ high[i]) & ~free_bits)
            free_bits = free_bits << 1 | 1;
        diverged = free_bits != 0;
        spelt.bytes[i] = (loose_byte){(uint8_t)(low[i] & ~free_bits), (uint8_t)~free_bits};
    }
    return spelt;
}

static void widen(spelt_character *spelt, spelt_character other)
{
    if (spelt->length == 0)
        *spelt = other;
    for (size_t i = 0; i < spelt->length; i++) {
        loose_byte *byte = &spelt->bytes[i];
        byte->mask &= other.bytes[i].mask & (uint8_t) ~(byte->value ^ other.bytes[i].value);
        byte->value &= byte->mask;
    }
}

/* One way to spell the set for each length of encoding. Returns how many, or 0 if it is too wide.
 */
static size_t spell_set(const speller *work, charset set, spelt_character ways[UTF8_MAX_LENGTH])
{
    const bool utf8 = work->symbols->utf8;
    const uint32_t last = set.ranges[set.count - 1].last;
    const bool one_length = !utf8 || utf8_length(set.ranges[0].first) == utf8_length(last);
    if (last == INVALID_CODE_POINT ||
        (!one_length && (set.count > MAX_SET_TO_SPLIT || charset_size(set) > MAX_SET_TO_SPLIT)))
        return 0;
    size_t count = 0;
    for (size_t r = 0; r < set.count; r++) {
        const char_range range = set.ranges[r];
        for (uint32_t first = range.first; first <= range.last; first++) {
            const spelt_character spelt = spell_range(utf8, first, one_length ? range.last : first);
            if (count == 0 || ways[count - 1].length != spelt.length)
                ways[count++] = spelt;
            widen(&ways[count - 1], spelt);
            if (one_length)
                break;
        }
    }
    return count;
}

/* Whether the ways spell the set and nothing else, with no part in a line's terminator. */
static bool spelt_exactly(const speller *work, charset set, const spelt_character *ways,
                          size_t count)
{
    size_t spelt = 0;
    for (size_t way = 0; way < count; way++) {
        size_t free_bits = 0;
        for (size_t i = 0; i < ways[way].length; i++)
            free_bits += count_bits((uint8_t)~ways[way].bytes[i].mask);
        spelt += (size_t)1 << free_bits;
    }
    const int terminator = work->symbols->terminator;
    return spelt == charset_size(set) &&
           (terminator == NO_TERMINATOR || !charset_contains(set, (uint32_t)terminator)) &&
           (terminator != '\n' || !charset_contains(set, '\r'));
}

static spelling append(speller *work, spelling string, spelt_character added)
{
    added.previous = string.last;
    string.last = arena_copy(work->scratch, &added, 1, sizeof added);
    string.length += added.length;
    for (size_t i = 0; i < added.length; i++)
        string.rate *= byte_share(added.bytes[i].value, added.bytes[i].mask);
    work->budget -= work->budget > 0;
    return string;
}

static void extend_by_set(speller *work, spellings *prefixes, charset set)
{
    spelt_character ways[UTF8_MAX_LENGTH];
    const size_t way_count = set.count > 0 ? spell_set(work, set, ways) : 0;
    if (way_count == 0) {
        close_all(prefixes);
        return;
    }
    /* The ways exclude each other, so their order does not matter. */
    const bool exact = prefixes->exact && spelt_exactly(work, set, ways, way_count) &&
                       (way_count == 1 || prefixes->strings.count == 1);
    prefixes->exact = exact;
    if (way_count > 1 && !may_branch(prefixes, way_count))
        return;
    for (size_t i = prefixes->strings.count; i-- > 0;) {
        const spelling string = prefixes->strings.items[i];
        if (string.closed || string.length + ways[way_count - 1].length > NEEDLE_MAX_LENGTH) {
            prefixes->strings.items[i].closed = true;
            prefixes->exact = false;
            continue;
        }
        prefixes->strings.items[i] = append(work, string, ways[0]);
        for (size_t way = 1; way < way_count; way++)
            LIST_PUSH(work->scratch, prefixes->strings, append(work, string, ways[way]));
    }
}

/* Removes the open strings and returns them. */
static spellings take_open(speller *work, spellings *prefixes)
{
    spellings open = {.exact = prefixes->exact};
    size_t kept = 0;
    for (size_t i = 0; i < prefixes->strings.count; i++) {
        const spelling string = prefixes->strings.items[i];
        if (string.closed)
            prefixes->strings.items[kept++] = string;
        else
            LIST_PUSH(work->scratch, open.strings, string);
    }
    prefixes->strings.count = kept;
    return open;
}

/* Adds the open strings, each extended by the tree. */
static void add_branch(speller *work, spellings *prefixes, const spellings *open, const node *tree,
                       bool then_close, size_t depth)
{
    spellings branch = {.exact = open->exact};
    for (size_t i = 0; i < open->strings.count; i++)
        LIST_PUSH(work->scratch, branch.strings, open->strings.items[i]);
    if (tree)
        extend(work, &branch, tree, depth);
    if (then_close)
        close_all(&branch);
    for (size_t i = 0; i < branch.strings.count; i++)
        LIST_PUSH(work->scratch, prefixes->strings, branch.strings.items[i]);
    prefixes->exact = prefixes->exact && branch.exact;
}

static void extend_by_repeat(speller *work, spellings *prefixes, const node *tree, size_t depth)
{
    const repeat counts = tree->repeat;
    for (uint32_t i = 0; i < counts.min && i < NEEDLE_MAX_LENGTH; i++)
        extend(work, prefixes, tree->children[0], depth);
    if (counts.min == counts.max && counts.min <= NEEDLE_MAX_LENGTH)
        return;
    if (counts.min > 0) {
        close_all(prefixes);
        return;
    }
    prefixes->exact = false;
    if (!may_branch(prefixes, 2))
        return;
    const spellings open = take_open(work, prefixes);
    add_branch(work, prefixes, &open, tree->children[0], counts.max > 1, depth);
    add_branch(work, prefixes, &open, NULL, false, depth);
}

static void extend(speller *work, spellings *prefixes, const node *tree, size_t depth)
{
    if (depth > MAX_DEPTH || work->budget == 0 || count_open(prefixes) == 0) {
        close_all(prefixes);
        return;
    }
    work->budget -= min_size(work->budget, prefixes->strings.count);
    switch (tree->kind) {
    case NODE_EMPTY:
        break;
    case NODE_ASSERTION:
        prefixes->exact = false;
        break;
    case NODE_SET:
        extend_by_set(work, prefixes, tree->set);
        break;
    case NODE_CONCAT:
    case NODE_GROUP:
    case NODE_BUDGET:
        for (uint32_t i = 0; i < tree->child_count && count_open(prefixes) > 0; i++)
            extend(work, prefixes, tree->children[i], depth + 1);
        break;
    case NODE_UNION:
        if (may_branch(prefixes, tree->child_count)) {
            const spellings open = take_open(work, prefixes);
            for (uint32_t i = 0; i < tree->child_count; i++)
                add_branch(work, prefixes, &open, tree->children[i], false, depth + 1);
        }
        break;
    case NODE_REPEAT:
        extend_by_repeat(work, prefixes, tree, depth + 1);
        break;
    }
}

spellings spell_prefixes(speller *work, const node *const *parts, size_t count)
{
    spellings prefixes = {.exact = true};
    LIST_PUSH(work->scratch, prefixes.strings, (spelling){.rate = 1});
    for (size_t i = 0; i < count && count_open(&prefixes) > 0; i++)
        extend(work, &prefixes, parts[i], 0);
    return prefixes;
}
