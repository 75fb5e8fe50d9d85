/* Cuts the characters into runs at the borders of every set, then refines a partition of the runs
 * set by set. Each character that one byte spells is a run of its own, so needs no search. */
#include "runtime/build/partition.h"

#include "support/limits.h"
#include "support/sort.h"

typedef struct side_set {
    side kind;
    charset characters;
} side_set;

typedef struct partition {
    alphabet *symbols;
    arena *memory;
    arena *scratch;
    charset word_characters;
    LIST(charset) sets;
    side merged[SIDE_COUNT];
    uint32_t *class_of_run;
} partition;

#define FOR_EACH_RUN(run, symbols, set)                                                            \
    for (size_t range_ = 0; range_ < (set).count; range_++)                                        \
        /* NOLINTNEXTLINE(bugprone-macro-parentheses): the name is being declared */               \
        for (size_t run = alphabet_run_of(symbols, (set).ranges[range_].first);                    \
             (run) < (symbols)->run_count &&                                                       \
             (symbols)->run_starts[run] <= (set).ranges[range_].last;                              \
             (run)++)

static bool sides_alike(context_set contexts, side a, side b)
{
    for (side other = 0; other < SIDE_COUNT; other++)
        if (!(contexts & context_between(a, other)) != !(contexts & context_between(b, other)) ||
            !(contexts & context_between(other, a)) != !(contexts & context_between(other, b)))
            return false;
    return true;
}

static bool same_side(const alphabet *symbols, side a, side b)
{
    for (assertion condition = 0; condition < ASSERTION_COUNT; condition++)
        if (symbols->contexts[condition] && !sides_alike(symbols->contexts[condition], a, b))
            return false;
    return true;
}

static void merge_sides(partition *work, const automaton *machine)
{
    alphabet *symbols = work->symbols;
    for (size_t i = 0; i < edge_count(machine); i++) {
        const edge *out = &machine->edges[i];
        if (out->kind == EDGE_ASSERTION && !symbols->contexts[out->label]) {
            symbols->contexts[out->label] = assertion_contexts(out->label);
            symbols->has_assertions = true;
        }
    }
    for (side kind = 0; symbols->has_assertions && kind < SIDE_COUNT; kind++)
        while (!same_side(symbols, kind, work->merged[kind]))
            work->merged[kind]++;
}

/* The characters of each side that matters. ASCII words come last, to override Unicode's. */
static size_t list_side_sets(const partition *work, side_set sets[SIDE_COUNT])
{
    static const char_range line_feed[] = {{'\n', '\n'}};
    static const char_range carriage_return[] = {{'\r', '\r'}};
    static const char_range invalid[] = {{INVALID_CODE_POINT, INVALID_CODE_POINT}};
    static const char_range ascii_word[] = {{'0', '9'}, {'A', 'Z'}, {'_', '_'}, {'a', 'z'}};
    const side_set all[] = {
        {SIDE_LINE_FEED, {line_feed, 1}},
        {SIDE_CARRIAGE_RETURN, {carriage_return, 1}},
        {SIDE_INVALID, {invalid, 1}},
        {SIDE_UNICODE_WORD, work->word_characters},
        {SIDE_ASCII_WORD, {ascii_word, COUNT_OF(ascii_word)}},
    };
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(all); i++)
        if (work->merged[all[i].kind] != SIDE_OTHER)
            sets[count++] = all[i];
    return count;
}

static void cut_into_runs(partition *work)
{
    const uint32_t narrow = work->symbols->utf8 ? LAST_ASCII + 1 : LAST_BYTE + 1;
    LIST(uint64_t) borders = {0};
    for (size_t i = 0; i < work->sets.count; i++) {
        const charset set = work->sets.items[i];
        for (const char_range *range = set.ranges; range < set.ranges + set.count; range++) {
            if (range->last >= narrow) {
                LIST_PUSH(work->scratch, borders, range->first);
                LIST_PUSH(work->scratch, borders, range->last + 1);
            }
        }
    }
    sort_words(borders.items, borders.count);

    uint32_t *starts = ARENA_RESERVE(work->memory, uint32_t, narrow + borders.count + 2);
    uint32_t count = 0;
    for (; count <= narrow; count++)
        starts[count] = count;
    for (size_t i = 0; i < borders.count && borders.items[i] < INVALID_CODE_POINT; i++) {
        /* Surrogates never occur, so they join the run before them and make no symbol. */
        const uint64_t border =
            borders.items[i] == FIRST_SURROGATE ? LAST_SURROGATE + 1 : borders.items[i];
        if (border > starts[count - 1])
            starts[count++] = (uint32_t)border;
    }
    starts[count++] = INVALID_CODE_POINT;
    work->symbols->run_starts = starts;
    work->symbols->run_count = count;
}

static void check_work(const partition *work)
{
    if (work->sets.count <= LIMIT_SET_CROSSINGS / work->symbols->run_count)
        return;
    uint64_t crossings = 0;
    for (const charset *set = work->sets.items; set < work->sets.items + work->sets.count; set++)
        for (size_t i = 0; i < set->count; i++)
            crossings += alphabet_run_of(work->symbols, set->ranges[i].last) -
                         alphabet_run_of(work->symbols, set->ranges[i].first);
    if (crossings > LIMIT_SET_CROSSINGS)
        fail(work->memory->on_failure, CALCE_ERROR_LIMIT, CALCE_NONE,
             "the patterns have too many different classes that overlap; use fewer of them");
}

/* Moves the runs of each set out of their classes, reusing the numbers of emptied classes. */
static void refine(partition *work)
{
    const alphabet *symbols = work->symbols;
    const size_t capacity = 2 * (size_t)symbols->run_count + 1;
    typedef struct class_info {
        uint32_t size;
        uint32_t twin;
        size_t split_by; /* the set that made the twin, from 1 */
    } class_info;
    class_info *classes = ARENA_NEW(work->scratch, class_info, capacity);
    uint32_t *unused = ARENA_RESERVE(work->scratch, uint32_t, capacity);
    size_t unused_count = 0;
    uint32_t class_count = 1;
    classes[0].size = symbols->run_count;
    work->class_of_run = ARENA_NEW(work->scratch, uint32_t, symbols->run_count);

    for (size_t i = 0; i < work->sets.count; i++) {
        toil(watch_of(work->scratch->on_failure), symbols->run_count);
        FOR_EACH_RUN (run, symbols, work->sets.items[i]) {
            const uint32_t old = work->class_of_run[run];
            if (classes[old].split_by != i + 1) {
                const uint32_t twin = unused_count > 0 ? unused[--unused_count] : class_count++;
                classes[old].split_by = i + 1;
                classes[old].twin = twin;
                classes[twin] = (class_info){0, twin, i + 1};
            }
            work->class_of_run[run] = classes[old].twin;
            classes[classes[old].twin].size++;
            if (--classes[old].size == 0)
                unused[unused_count++] = old;
        }
    }
}

static void number_symbols(partition *work)
{
    alphabet *symbols = work->symbols;
    symbol_id *of_class = ARENA_NEW(work->scratch, symbol_id, 2 * (size_t)symbols->run_count + 1);
    symbol_id *of_run = ARENA_NEW(work->memory, symbol_id, symbols->run_count);
    symbols->count = FIRST_ORDINARY_SYMBOL;
    for (uint32_t run = 0; run < symbols->run_count; run++) {
        if ((int)run == symbols->terminator)
            continue;
        symbol_id *symbol = &of_class[work->class_of_run[run]];
        if (*symbol == EDGE_SYMBOL) {
            if (symbols->count == FIRST_ORDINARY_SYMBOL + LIMIT_SYMBOLS)
                fail(work->memory->on_failure, CALCE_ERROR_LIMIT, CALCE_NONE,
                     "the patterns tell apart more than %d kinds of character", LIMIT_SYMBOLS);
            *symbol = (symbol_id)symbols->count++;
        }
        of_run[run] = *symbol;
    }
    symbols->run_symbols = of_run;
    for (size_t byte = 0; byte <= LAST_BYTE; byte++)
        symbols->of_byte[byte] = symbols->utf8 && byte > LAST_ASCII ? DECODE_SYMBOL : of_run[byte];
    if (symbols->terminator == '\n')
        symbols->of_byte['\r'] = DECODE_SYMBOL;
}

/* Blocks that lie within one run share their storage. */
static void build_blocks(partition *work)
{
    alphabet *symbols = work->symbols;
    enum { BLOCK_COUNT = FIRST_ASTRAL / SYMBOL_BLOCK_SIZE };
    bool uniform = true;
    for (uint32_t run = LAST_ASCII + 1; run + 2 < symbols->run_count; run++)
        uniform = uniform && symbols->run_symbols[run] == symbols->run_symbols[run + 1];
    if (!symbols->utf8 || uniform)
        return;

    const size_t most_blocks = min_size(BLOCK_COUNT, 2 * (size_t)symbols->run_count);
    uint32_t *offsets = ARENA_RESERVE(work->memory, uint32_t, BLOCK_COUNT);
    symbol_id *blocks = ARENA_RESERVE(work->memory, symbol_id, most_blocks * SYMBOL_BLOCK_SIZE);
    uint32_t used = 0;
    size_t run = 0;
    for (uint32_t block = 0; block < BLOCK_COUNT; block++) {
        const uint32_t first = block * SYMBOL_BLOCK_SIZE;
        if (block > 0 && symbols->run_starts[run] <= first - SYMBOL_BLOCK_SIZE &&
            symbols->run_starts[run + 1] >= first + SYMBOL_BLOCK_SIZE) {
            offsets[block] = offsets[block - 1];
            continue;
        }
        offsets[block] = used;
        for (uint32_t code_point = first; code_point < first + SYMBOL_BLOCK_SIZE; code_point++) {
            run += symbols->run_starts[run + 1] <= code_point;
            blocks[used++] = symbols->run_symbols[run];
        }
    }
    symbols->block_offsets = offsets;
    symbols->blocks = blocks;
}

static symbol_set to_symbols(const partition *work, charset set)
{
    const alphabet *symbols = work->symbols;
    size_t first = SIZE_MAX;
    size_t last = 0;
    FOR_EACH_RUN (run, symbols, set) {
        if (symbols->run_symbols[run] != EDGE_SYMBOL) {
            first = min_size(first, symbols->run_symbols[run]);
            last = max_size(last, symbols->run_symbols[run]);
        }
    }
    if (first >= last)
        return (symbol_set){(uint32_t)last, first == last, NULL};
    uint64_t *members = ARENA_NEW(work->memory, uint64_t, words_for(last - first + 1));
    FOR_EACH_RUN (run, symbols, set)
        if (symbols->run_symbols[run] != EDGE_SYMBOL)
            bits_add(members, symbols->run_symbols[run] - first);
    return (symbol_set){(uint32_t)first, (uint32_t)(last - first + 1), members};
}

void make_alphabet(alphabet *symbols, arena *memory, arena *scratch, const automaton *machine,
                   charset word_characters)
{
    partition work = {.symbols = symbols,
                      .memory = memory,
                      .scratch = scratch,
                      .word_characters = word_characters};
    merge_sides(&work, machine);
    side_set side_sets[SIDE_COUNT];
    const size_t side_count = list_side_sets(&work, side_sets);
    const size_t set_count = machine->pool->sets.count;
    LIST_ENSURE(scratch, work.sets, set_count + side_count);
    for (size_t i = 0; i < set_count; i++)
        LIST_PUSH(scratch, work.sets, machine->pool->sets.items[i]);
    for (size_t i = 0; i < side_count; i++)
        LIST_PUSH(scratch, work.sets, side_sets[i].characters);

    cut_into_runs(&work);
    check_work(&work);
    refine(&work);
    number_symbols(&work);
    build_blocks(&work);

    symbol_set *sets = ARENA_RESERVE(memory, symbol_set, set_count);
    for (size_t i = 0; i < set_count; i++)
        sets[i] = to_symbols(&work, work.sets.items[i]);
    symbols->sets = sets;

    uint8_t *sides = ARENA_NEW(memory, uint8_t, symbols->count);
    for (size_t i = 0; i < side_count; i++)
        FOR_EACH_RUN (run, symbols, side_sets[i].characters)
            sides[symbols->run_symbols[run]] = (uint8_t)work.merged[side_sets[i].kind];
    sides[EDGE_SYMBOL] = (uint8_t)work.merged[SIDE_EDGE];
    symbols->sides = sides;
}
