/* A match of a concatenation holds the beginning of each of its tails, and a match of a union holds
 * what one of its alternatives does. Among those factors the rarest is chosen, with a leaning to
 * the ones that start a match, since from them a search need not step back. */
#include "compile/literals.h"

#include "compile/spelling.h"

enum {
    MAX_DEPTH = 12,
    MAX_TAILS = 32,
    BUDGET_FOR_EACH_NODE = 16,
    BASE_BUDGET = 4096,
    NEARBY_LEAD = 16,
};

/* Beyond this rate, stopping at each hit is slower than reading every byte. */
static const double useful_rate = 0.08;
/* No better factor is sought below it. */
static const double good_rate = 2e-6;

/* What may stand in a match before its factor. */
typedef struct lead {
    size_t max_length; /* in bytes, or SIZE_MAX */
    uint64_t bytes[256 / WORD_BITS];
} lead;

typedef struct factor {
    spellings found;
    lead before;
    double rate;
} factor;

static const factor no_factor = {.rate = 1};

static factor best_factor(speller *work, const node *tree, size_t depth);

static void add_lead_bytes(lead *before, const node *tree, bool utf8, size_t *width)
{
    for (uint32_t i = 0; i < tree->child_count; i++)
        add_lead_bytes(before, tree->children[i], utf8, width);
    for (size_t r = 0; tree->kind == NODE_SET && r < tree->set.count; r++) {
        const char_range range = tree->set.ranges[r];
        const bool wide = utf8 && range.last > LAST_ASCII;
        const size_t last = wide ? LAST_BYTE : range.last;
        for (size_t byte = min_size(range.first, wide ? LAST_ASCII + 1 : last); byte <= last;
             byte++)
            bits_add(before->bytes, byte);
        if (wide) {
            *width = UTF8_MAX_LENGTH;
            break;
        }
    }
}

static size_t add_lengths(size_t a, size_t b)
{
    return a > SIZE_MAX - b ? SIZE_MAX : a + b;
}

static void lengthen_lead(lead *before, const node *tree, bool utf8)
{
    size_t width = 1;
    add_lead_bytes(before, tree, utf8, &width);
    before->max_length = add_lengths(
        before->max_length, tree->max_length == UNBOUNDED ? SIZE_MAX : tree->max_length * width);
}

static void merge_leads(lead *into, const lead *other, size_t max_length)
{
    into->max_length = max_length;
    for (size_t i = 0; i < COUNT_OF(into->bytes); i++)
        into->bytes[i] |= other->bytes[i];
}

static factor prefix_factor(speller *work, const node *const *parts, size_t count)
{
    factor prefix = {.found = spell_prefixes(work, parts, count)};
    for (size_t i = 0; i < prefix.found.strings.count; i++)
        prefix.rate += prefix.found.strings.items[i].rate;
    return prefix;
}

static double burden(const factor *candidate)
{
    const size_t lead_length = candidate->before.max_length;
    const double rate = candidate->rate + good_rate * (double)candidate->found.strings.count / 8;
    return rate * (lead_length == 0 ? 1 : lead_length <= NEARBY_LEAD ? 2 : 4);
}

static void keep_better(factor *best, factor candidate, const lead *before)
{
    candidate.found.exact = false;
    merge_leads(&candidate.before, before,
                add_lengths(candidate.before.max_length, before->max_length));
    if (candidate.found.strings.count > 0 && burden(&candidate) < burden(best))
        *best = candidate;
}

/* Groups are opened up, so that a literal may run across their borders. */
typedef LIST(const node *) node_list;

static void flatten(arena *scratch, node_list *parts, const node *tree)
{
    if (tree->kind != NODE_CONCAT && tree->kind != NODE_GROUP) {
        LIST_PUSH(scratch, *parts, tree);
        return;
    }
    for (uint32_t i = 0; i < tree->child_count; i++)
        flatten(scratch, parts, tree->children[i]);
}

static bool is_letter(const node *tree)
{
    return tree->kind == NODE_ASSERTION ||
           (tree->kind == NODE_SET && tree->set.count <= 4 && charset_size(tree->set) <= 4);
}

static void search_tails(speller *work, factor *best, const node *tree, size_t depth)
{
    node_list parts = {0};
    flatten(work->scratch, &parts, tree);
    lead before = {0};
    size_t tails = 0;
    for (size_t i = 0; i < parts.count && tails < MAX_TAILS && best->rate > good_rate; i++) {
        if (i > 0 && !is_letter(parts.items[i - 1])) {
            keep_better(best, prefix_factor(work, parts.items + i, parts.count - i), &before);
            tails++;
        }
        if (parts.items[i]->child_count > 0)
            keep_better(best, best_factor(work, parts.items[i], depth + 1), &before);
        lengthen_lead(&before, parts.items[i], work->symbols->utf8);
    }
}

static void add_alternative(arena *scratch, factor *all, const factor *one)
{
    for (size_t i = 0; i < one->found.strings.count; i++)
        LIST_PUSH(scratch, all->found.strings, one->found.strings.items[i]);
    all->found.exact = all->found.exact && one->found.exact;
    all->rate += one->rate;
    merge_leads(&all->before, &one->before,
                max_size(all->before.max_length, one->before.max_length));
}

static factor best_factor(speller *work, const node *tree, size_t depth)
{
    if (tree->min_length == 0 || depth > MAX_DEPTH)
        return no_factor;
    if (tree->kind == NODE_GROUP)
        return best_factor(work, tree->children[0], depth + 1);
    if (tree->kind == NODE_UNION) {
        factor all = {.found.exact = true};
        for (uint32_t i = 0; i < tree->child_count; i++) {
            const factor one = best_factor(work, tree->children[i], depth + 1);
            if (one.found.strings.count == 0)
                return no_factor;
            add_alternative(work->scratch, &all, &one);
        }
        return all;
    }
    factor best = prefix_factor(work, &tree, 1);
    if (best.found.exact || best.rate <= good_rate)
        return best;
    if (tree->kind == NODE_CONCAT)
        search_tails(work, &best, tree, depth);
    else if (tree->kind == NODE_REPEAT)
        keep_better(&best, best_factor(work, tree->children[0], depth + 1), &(lead){0});
    return best;
}

static needle to_needle(arena *memory, spelling string, uint32_t pattern)
{
    const size_t padded = round_up(string.length, sizeof(uint64_t));
    uint8_t *value = ARENA_NEW(memory, uint8_t, 2 * padded);
    uint8_t *mask = value + padded;
    size_t at = string.length;
    for (const spelt_character *spelt = string.last; spelt; spelt = spelt->previous) {
        at -= spelt->length;
        for (size_t i = 0; i < spelt->length; i++) {
            value[at + i] = spelt->bytes[i].value;
            mask[at + i] = spelt->bytes[i].mask;
        }
    }
    return (needle){value, mask, string.length, pattern};
}

/* Adds the needles of one pattern. Returns false if it has none, or an empty one. */
static bool add_needles(speller *work, arena *memory, required_needles *all, size_t *capacity,
                        const node *tree, uint32_t pattern)
{
    work->budget = BASE_BUDGET + BUDGET_FOR_EACH_NODE * (size_t)tree->size;
    const factor best = best_factor(work, tree, 0);
    const size_t count = best.found.strings.count;
    needle *needles =
        arena_grow(memory, (needle *)all->needles, capacity, all->count + count, sizeof *needles);
    all->needles = needles;
    for (size_t i = 0; i < count; i++) {
        if (best.found.strings.items[i].length == 0)
            return false;
        needles[all->count++] = to_needle(memory, best.found.strings.items[i], pattern);
    }
    all->complete = all->complete && best.found.exact;
    all->hit_rate += best.rate;
    all->max_lead = max_size(all->max_lead, best.before.max_length);
    for (size_t byte = 0; best.before.max_length > 0 && byte <= LAST_BYTE; byte++)
        all->lead_bytes[byte] |= bits_contain(best.before.bytes, byte);
    return count > 0;
}

required_needles required_literals(arena *memory, arena *scratch, forest patterns,
                                   const alphabet *symbols)
{
    speller work = {scratch, symbols, 0};
    required_needles all = {.complete = true};
    size_t capacity = 0;
    for (uint32_t i = 0; i < patterns.count; i++)
        if (!add_needles(&work, memory, &all, &capacity, patterns.roots[i], i) ||
            (!all.complete && all.hit_rate > useful_rate))
            return (required_needles){0};
    if (symbols->terminator != NO_TERMINATOR)
        all.lead_bytes[symbols->terminator] = false;
    return all;
}
