#include "tests/search/random/generate.h"

#include "tests/search/oracle/prices.h"

const character BINARY[] = U"ab";
const character DNA[] = U"ACGT";
const character ENGLISH[] = U"       eeeeetttaaaooiinnsshhrrddllcumwfgypbvkxzTAS,.";
const character CYRILLIC[] = U"     ооооееааииннттссррвлкмдпуяыьгзбчжшюэОП,";
const character MIXED[] = U"  aabekKs_1-éÉ«ßжЖая語誰\u212A€😀𝛃";

void use_alphabet(trial *t, const character *letters)
{
    t->alphabet = letters;
    for (t->alphabet_size = 0; letters[t->alphabet_size];)
        t->alphabet_size++;
}

void use_any_alphabet(trial *t)
{
    static const character *const alphabets[] = {DNA, ENGLISH, CYRILLIC, MIXED};
    use_alphabet(t, PICK(t->rng, alphabets));
}

void use_small_alphabet(trial *t)
{
    static const character *const alphabets[] = {BINARY,   U"ab ",        U"aAb-",
                                                 U"aж語😀", U"kK\u212As ", MIXED};
    use_alphabet(t, PICK(t->rng, alphabets));
}

void draw_options(trial *t, size_t max_cost, size_t rarity)
{
    static const unsigned lines[] = {0,           0,           0,           0,
                                     CALCE_LINES, CALCE_LINES, CALCE_LINES, CALCE_NUL_LINES};
    static const unsigned rare[] = {CALCE_CASELESS, CALCE_BYTES, CALCE_LONGEST, CALCE_WHOLE_WORD,
                                    CALCE_PER_PATTERN};
    static const calce_distance distances[] = {CALCE_LEVENSHTEIN, CALCE_LEVENSHTEIN, CALCE_HAMMING,
                                               CALCE_DAMERAU, CALCE_INDEL};
    t->options.max_cost = (unsigned)max_cost;
    t->planted_edits = max_cost;
    t->options.distance = PICK(t->rng, distances);
    t->options.flags = PICK(t->rng, lines);
    for (size_t i = 0; i < COUNT_OF(rare); i++)
        t->options.flags |= one_in(t->rng, rarity) ? rare[i] : 0;
    t->options.flags |= one_in(t->rng, 3 * rarity) ? CALCE_WHOLE_LINE : 0;
}

static bool in_bytes(const trial *t)
{
    return t->options.flags & CALCE_BYTES;
}

character random_letter(trial *t)
{
    const character letter = t->alphabet[below(t->rng, t->alphabet_size)];
    return in_bytes(t) && letter > 0x7F ? 0x80 | (letter & 0x7F) : letter;
}

/* Patterns. Each draw is a statement of its own, because C leaves the order of arguments open. */

const expression *random_string(trial *t, size_t length)
{
    const expression *letters = NULL;
    for (size_t i = 0; i < length; i++)
        letters = sequence(letters, literal(random_letter(t)));
    return letters;
}

const expression *random_class(trial *t)
{
    static const expression_kind kinds[] = {RANGE, RANGE, RANGE, RANGE,   RANGE,
                                            DOT,   DOT,   WORD,  ANYTHING};
    expression class = {.kind = PICK(t->rng, kinds)};
    /* The oracle does not know how far the nearest word character is. */
    if (class.kind == WORD && is_ordered(t->options.distance) && !in_bytes(t))
        class.kind = RANGE;
    class.negated = one_in(t->rng, 4);
    class.extra = random_letter(t);
    class.low = class.high = random_letter(t);
    if ((class.low >= 'A' && class.low <= 'w') || (class.low >= U'а' && class.low <= U'ь'))
        class.high += (character)below(t->rng, 4);
    return new_expression(class);
}

const expression *random_assertion(trial *t)
{
    if (t->without_assertions)
        return random_class(t);
    return new_expression(
        (expression){ASSERTION, .asserted = (condition)below(t->rng, CONDITION_COUNT)});
}

static const expression *random_leaf(trial *t)
{
    static const character breaks[] = {'\n', '\n', '\r', '\0'};
    const size_t draw = below(t->rng, 50);
    if (draw < 33)
        return literal(random_letter(t));
    if (draw < 43)
        return random_class(t);
    if (draw < 48)
        return random_assertion(t);
    return draw == 48 ? literal(PICK(t->rng, breaks)) : new_expression((expression){.kind = EMPTY});
}

static const expression *random_repeat(trial *t, const expression *body)
{
    static const size_t bounds[][2] = {
        {0, UNBOUNDED}, {0, UNBOUNDED}, {1, UNBOUNDED}, {1, UNBOUNDED}, {2, UNBOUNDED}, {0, 1},
        {0, 1},         {0, 1},         {0, 2},         {1, 3},         {2, 2},         {0, 0}};
    const size_t *drawn = PICK(t->rng, bounds);
    return new_expression(
        (expression){REPEAT, body, .min = drawn[0], .max = drawn[1], .lazy = one_in(t->rng, 4)});
}

const expression *random_tree(trial *t, size_t leaves)
{
    const expression *tree;
    if (leaves <= 1) {
        tree = random_leaf(t);
    } else {
        const size_t split = between(t->rng, 1, leaves - 1);
        const expression *left = random_tree(t, split);
        const expression *right = random_tree(t, leaves - split);
        tree = one_in(t->rng, 4) ? choice(left, right) : sequence(left, right);
    }
    if (one_in(t->rng, 7))
        tree = new_expression((expression){GROUP, .left = tree});
    while (one_in(t->rng, 6))
        tree = random_repeat(t, tree);
    return tree;
}

static const expression *random_glue(trial *t, size_t longest_run)
{
    if (one_in(t->rng, 6))
        return random_assertion(t);
    if (one_in(t->rng, 3) && longest_run == UNBOUNDED)
        return random_tree(t, between(t->rng, 1, 4));
    expression run = {REPEAT, .left = random_class(t)};
    run.min = below(t->rng, 3);
    run.max = one_in(t->rng, 2) ? longest_run : run.min + between(t->rng, 1, 4);
    run.lazy = one_in(t->rng, 4);
    return new_expression(run);
}

const expression *glued_strings(trial *t, size_t pieces, size_t longest_run)
{
    const expression *tree = one_in(t->rng, 2) ? random_glue(t, longest_run) : NULL;
    for (size_t i = 0; i < pieces; i++) {
        const expression *piece = NULL;
        do
            piece = choice(piece, random_string(t, between(t->rng, 2, 8)));
        while (one_in(t->rng, 4));
        if (one_in(t->rng, 4))
            piece = new_expression((expression){GROUP, .left = piece});
        tree = sequence(tree, piece);
        if (!one_in(t->rng, 3))
            tree = sequence(tree, random_glue(t, longest_run));
    }
    return tree;
}

const expression *random_relative(trial *t)
{
    const expression *other = &t->trees.items[below(t->rng, t->trees.count)];
    const expression *letter = random_string(t, 1);
    const expression *kin[] = {other, sequence(other, letter), sequence(letter, other),
                               other->left ? other->left : other};
    return PICK(t->rng, kin);
}

void add_pattern(trial *t, const expression *tree)
{
    APPEND(&t->trees, *tree);
}

void add_small_trees(trial *t)
{
    for (size_t count = one_in(t->rng, 4) ? between(t->rng, 2, 4) : 1; count > 0; count--)
        add_pattern(t, random_tree(t, between(t->rng, 1, 7)));
}

/* Texts */

typedef struct word {
    character *items;
    size_t count;
} word;

/* A word of the tree's language, but for its assertions. */
static void spell(trial *t, const expression *tree, word *spelled)
{
    if (!tree || tree->kind == EMPTY || tree->kind == ASSERTION)
        return;
    if (tree->kind == SEQUENCE || tree->kind == GROUP || tree->kind == BUDGETED) {
        spell(t, tree->left, spelled);
        spell(t, tree->right, spelled);
    } else if (tree->kind == CHOICE) {
        spell(t, one_in(t->rng, 2) ? tree->left : tree->right, spelled);
    } else if (tree->kind == REPEAT) {
        const size_t most = tree->max == UNBOUNDED ? tree->min + 3 : tree->max;
        for (size_t times = between(t->rng, tree->min, most); times > 0; times--)
            spell(t, tree->left, spelled);
    } else {
        character letter = tree->kind == LITERAL ? tree->low : random_letter(t);
        for (size_t tries = 0; tries < 20 && !admits(tree, letter, t->options.flags); tries++)
            letter = random_letter(t);
        const bool has_capital =
            letter >= 'a' && fold_case(letter - ('a' - 'A'), in_bytes(t)) == letter;
        if (t->options.flags & CALCE_CASELESS && has_capital && one_in(t->rng, 3))
            letter -= 'a' - 'A';
        APPEND(spelled, letter);
    }
}

static void put_noise(trial *t, string *text)
{
    /* Put together, the broken sequences only ever make characters that the oracle knows. */
    static const char *const noises[] = {
        "\n", "\n", "\n",   "\n",   "\r\n", "\r\n",     "\r",           " ",        "",
        "ſ",  "😀",  "\xFF", "\xD0", "\xB0", "\xE8\xAA", "\xF0\x9F\x98", "\xC0\xB0", "\xED\xB0\xB0"};
    const char *noise = PICK(t->rng, noises);
    if (!*noise || (*noise == '\n' && t->options.flags & CALCE_NUL_LINES && !one_in(t->rng, 4)))
        APPEND(text, '\0');
    else
        string_print(text, "%s", noise);
}

static void put_filler(trial *t, string *text, size_t noise)
{
    if (noise && one_in(t->rng, noise))
        put_noise(t, text);
    else
        encode_character(text, random_letter(t), in_bytes(t));
}

/* Something that lets -w and -x hold, most of the time. */
static void put_border(trial *t, string *text)
{
    const unsigned flags = t->options.flags;
    if (flags & (CALCE_WHOLE_WORD | CALCE_WHOLE_LINE) && text->count > 0 && !one_in(t->rng, 4))
        APPEND(text, (char)(!(flags & CALCE_WHOLE_LINE) ? ' '
                            : flags & CALCE_NUL_LINES   ? '\0'
                                                        : '\n'));
}

static void plant(trial *t, string *text, size_t noise)
{
    enum { INSERT, DELETE, SUBSTITUTE, SWAP, KEEP };
    word planted = {0};
    spell(t, &t->trees.items[below(t->rng, t->trees.count)], &planted);
    size_t edits = below(t->rng, t->planted_edits + 2);
    put_border(t, text);
    for (size_t i = 0; i < planted.count; i++) {
        size_t edit = KEEP;
        if (below(t->rng, planted.count - i) < edits) {
            edit = limit_of(DELETION, &t->options) == 0 && !one_in(t->rng, 8) ? SUBSTITUTE
                                                                              : below(t->rng, KEEP);
            edits--;
        }
        if (edit == SWAP && i + 1 < planted.count) {
            const character first = planted.items[i];
            planted.items[i] = planted.items[i + 1];
            planted.items[i + 1] = first;
        }
        if (edit == INSERT || edit == SUBSTITUTE)
            put_filler(t, text, noise ? 8 : 0);
        if (edit != DELETE && edit != SUBSTITUTE)
            encode_character(text, planted.items[i], in_bytes(t));
    }
    put_border(t, text);
}

size_t any_noise(trial *t)
{
    static const size_t odds[] = {0, 2000, 200, 30};
    return PICK(t->rng, odds);
}

string random_text(trial *t, size_t length, size_t gap, size_t noise)
{
    string text = {0};
    while (text.count < length) {
        size_t next = text.count + below(t->rng, 2 * gap + 1);
        /* Just before a round offset, where a kernel is likely to cut the text. */
        if (gap >= 1024 && one_in(t->rng, 2))
            next = (next | 4095) - below(t->rng, 24);
        while (text.count < min_size(next, length))
            put_filler(t, &text, noise);
        if (text.count < length || one_in(t->rng, 2))
            plant(t, &text, noise);
        if (one_in(t->rng, 4))
            put_filler(t, &text, noise);
    }
    return text;
}

/* Queries */

static void add_query(trial *t, string text, size_t from, size_t to, unsigned mode)
{
    APPEND(&t->queries, (query){pool_copy(text.items, text.count), text.count, from, to, mode});
}

void ask(trial *t, string text, unsigned mode)
{
    add_query(t, text, 0, text.count, mode);
}

static unsigned maybe_best(trial *t)
{
    return one_in(t->rng, 5) ? CALCE_BEST : 0;
}

void ask_twice(trial *t, string text)
{
    ask(t, text, CALCE_REPORT_DEFAULT);
    const unsigned best = maybe_best(t);
    ask(t, text,
        best | (unsigned)between(t->rng, best ? 0 : CALCE_REPORT_OVERLAPPING, CALCE_REPORT_LINES));
}

void ask_range(trial *t, string text)
{
    const size_t from = one_in(t->rng, 3) ? 0 : below(t->rng, text.count + 1);
    const size_t to = one_in(t->rng, 3) ? text.count : between(t->rng, from, text.count);
    const unsigned report = one_in(t->rng, 3) ? 0 : (unsigned)below(t->rng, CALCE_REPORT_LINES + 1);
    const unsigned anchored = one_in(t->rng, 3) ? CALCE_ANCHORED : 0;
    add_query(t, text, from, to, report | (anchored ? anchored : maybe_best(t)));
}

void search_text(trial *t, size_t length, size_t gap, size_t noise)
{
    const string text = random_text(t, between(t->rng, length / 2, length), gap, noise);
    ask_twice(t, text);
    ask_range(t, text);
}

void search_small_texts(trial *t)
{
    for (size_t length = 1; length <= 32; length *= 2) {
        const string text = random_text(t, below(t->rng, length + 2), 4, 6);
        ask_twice(t, text);
        ask_range(t, text);
    }
}
