#include "tests/posix/oracle.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_PARTS = 3, MOST_COUNT = 3, NO_BOUND = 99 };

typedef enum term_kind { ATOM, SEQUENCE, CHOICE, REPEAT, GROUP } term_kind;

typedef enum verdict { UNKNOWN, YES, NO } verdict;

typedef struct term {
    term_kind kind;
    const char *spelling;
    struct term *parts[MOST_PARTS];
    size_t part_count;
    size_t min, max;
    size_t group, last_inner_group;
    uint8_t known[MOST_COUNT + 1][LONGEST_TEXT + 1][LONGEST_TEXT + 1];
} term;

typedef struct generator {
    dice *rng;
    bool with_assertions;
    sample_pattern made;
} generator;

static term *random_choice(generator *work, size_t depth);

static term *new_term(term_kind kind)
{
    term *made = POOL_ARRAY(term, 1);
    made->kind = kind;
    return made;
}

static term *random_operand(generator *work, size_t depth)
{
    static const char *const atoms[] = {"a", "a", "a", "b", "b", ".", "[ab]", "[^a]", "-", "\n"};
    if (depth == 0 || work->made.group_count == MOST_GROUPS || one_in(work->rng, 2)) {
        term *atom = new_term(ATOM);
        atom->spelling = PICK(work->rng, atoms);
        string_print(&work->made.text, "%s", atom->spelling);
        return atom;
    }
    term *group = new_term(GROUP);
    group->group = ++work->made.group_count;
    string_print(&work->made.text, "(");
    group->parts[group->part_count++] = random_choice(work, depth - 1);
    string_print(&work->made.text, ")");
    group->last_inner_group = work->made.group_count;
    return group;
}

static term *random_piece(generator *work, size_t depth)
{
    static const char *const assertions[] = {"^", "$", "\\b", "\\B", "\\<", "\\>"};
    static const struct {
        const char *spelling;
        size_t min, max;
    } repeats[] = {
        {"*", 0, NO_BOUND}, {"*", 0, NO_BOUND}, {"+", 1, NO_BOUND}, {"?", 0, 1},
        {"?", 0, 1},        {"{2}", 2, 2},      {"{0,2}", 0, 2},    {"{2,}", 2, NO_BOUND},
        {"{1,3}", 1, 3},    {"{0}", 0, 0},
    };
    if (work->with_assertions && one_in(work->rng, 10)) {
        term *assertion = new_term(ATOM);
        assertion->spelling = PICK(work->rng, assertions);
        string_print(&work->made.text, "%s", assertion->spelling);
        return assertion;
    }
    term *piece = random_operand(work, depth);
    for (size_t odds = 2; odds < 200 && one_in(work->rng, odds); odds *= 8) {
        const size_t kind = below(work->rng, COUNT_OF(repeats));
        term *repeat = new_term(REPEAT);
        repeat->parts[repeat->part_count++] = piece;
        repeat->min = repeats[kind].min;
        repeat->max = repeats[kind].max;
        string_print(&work->made.text, "%s", repeats[kind].spelling);
        piece = repeat;
    }
    return piece;
}

static term *random_choice(generator *work, size_t depth)
{
    term *choice = new_term(CHOICE);
    do {
        string_print(&work->made.text, "%s", choice->part_count > 0 ? "|" : "");
        term *sequence = choice->parts[choice->part_count++] = new_term(SEQUENCE);
        const size_t length = one_in(work->rng, 12) ? 0 : between(work->rng, 1, MOST_PARTS);
        while (sequence->part_count < length)
            sequence->parts[sequence->part_count++] = random_piece(work, depth);
    } while (choice->part_count < MOST_PARTS && one_in(work->rng, 3));
    return choice;
}

sample_pattern random_pattern(dice *rng, bool with_assertions)
{
    generator work = {rng, with_assertions, {0}};
    work.made.root = random_choice(&work, between(rng, 1, 4));
    APPEND(&work.made.text, '\0');
    work.made.text.count--;
    return work.made;
}

sample_text random_text(dice *rng)
{
    sample_text text = {.length = below(rng, LONGEST_TEXT + 1)};
    const char *letters = one_in(rng, 2) ? "aaab" : "aaaabbb-\n";
    for (size_t i = 0; i < text.length; i++)
        text.bytes[i] = letters[below(rng, strlen(letters))];
    return text;
}

static bool atom_matches(const char *atom, const sample_text *text, size_t from, size_t to)
{
    const char before = (char)(from > 0 ? text->bytes[from - 1] : '\0');
    const char after = text->bytes[from];
    const bool word_before = before >= 'a';
    const bool word_after = after >= 'a';
    const bool ordinary = !text->newline || after != '\n';
    if (atom[0] == '^')
        return from == to && (before ? text->newline && before == '\n' : !text->not_bol);
    if (atom[0] == '$')
        return from == to && (after ? !ordinary : !text->not_eol);
    if (atom[0] == '\\')
        return from == to && (atom[1] == 'B') == (word_before == word_after) &&
               (atom[1] != '<' || word_after) && (atom[1] != '>' || word_before);
    if (atom[0] == '[')
        return to == from + 1 && (atom[1] == '^' ? ordinary && after != 'a' : word_after);
    return to == from + 1 && (atom[0] == '.' ? ordinary : after == atom[0]);
}

static bool matches(term *whole, size_t done, const sample_text *text, size_t from, size_t to);

static term *next_part(const term *whole, size_t done)
{
    return whole->parts[whole->kind == SEQUENCE ? done : 0];
}

/* Where the next part of a sequence or round of a repeat ends at the latest, or CALCE_NONE. Only a
 * round that the count demands may be empty. */
static size_t longest_part(term *whole, size_t done, const sample_text *text, size_t from,
                           size_t to)
{
    const size_t least = from + (whole->kind == REPEAT && done >= whole->min);
    for (size_t end = to + 1; end-- > least;)
        if (matches(next_part(whole, done), 0, text, from, end) &&
            matches(whole, done + 1, text, end, to))
            return end;
    return CALCE_NONE;
}

static bool decide(term *whole, size_t done, const sample_text *text, size_t from, size_t to)
{
    switch (whole->kind) {
    case ATOM:
        return atom_matches(whole->spelling, text, from, to);
    case SEQUENCE:
        return done == whole->part_count ? from == to
                                         : longest_part(whole, done, text, from, to) != CALCE_NONE;
    case REPEAT:
        return (from == to && done >= whole->min) ||
               (done < whole->max && longest_part(whole, done, text, from, to) != CALCE_NONE);
    default:
        for (size_t i = 0; i < whole->part_count; i++)
            if (matches(whole->parts[i], 0, text, from, to))
                return true;
        return false;
    }
}

/* Whether what is left after `done` parts or rounds matches the span. */
static bool matches(term *whole, size_t done, const sample_text *text, size_t from, size_t to)
{
    uint8_t *known = &whole->known[min_size(done, MOST_COUNT)][from][to];
    if (*known == UNKNOWN)
        *known = decide(whole, done, text, from, to) ? YES : NO;
    return *known == YES;
}

static void forget(term *whole)
{
    memset(whole->known, UNKNOWN, sizeof whole->known);
    for (size_t i = 0; i < whole->part_count; i++)
        forget(whole->parts[i]);
}

static void assign(term *whole, const sample_text *text, size_t from, size_t to, calce_span *groups)
{
    if (whole->kind == GROUP) {
        for (size_t inner = whole->group; inner <= whole->last_inner_group; inner++)
            groups[inner] = (calce_span){CALCE_NONE, CALCE_NONE};
        groups[whole->group] = (calce_span){from, to};
    }
    if (whole->kind == GROUP || whole->kind == CHOICE) {
        size_t first = 0;
        while (!matches(whole->parts[first], 0, text, from, to))
            first++;
        assign(whole->parts[first], text, from, to, groups);
    } else if (whole->kind == REPEAT && whole->min == 0 && from == to) {
        /* The empty string is longer than no match at all. */
        if (whole->max > 0 && matches(whole->parts[0], 0, text, from, to))
            assign(whole->parts[0], text, from, to, groups);
    } else if (whole->kind != ATOM) {
        const size_t required = whole->kind == SEQUENCE ? whole->part_count : whole->min;
        for (size_t done = 0; done < required || from < to; done++) {
            const size_t end = longest_part(whole, done, text, from, to);
            assign(next_part(whole, done), text, from, end, groups);
            from = end;
        }
    }
}

bool naive_match(const sample_pattern *pattern, const sample_text *text, size_t from,
                 calce_span groups[MOST_GROUPS + 1])
{
    forget(pattern->root);
    for (size_t i = 0; i <= MOST_GROUPS; i++)
        groups[i] = (calce_span){CALCE_NONE, CALCE_NONE};
    for (size_t start = from; start <= text->length; start++) {
        for (size_t end = text->length + 1; end-- > start;) {
            if (matches(pattern->root, 0, text, start, end)) {
                groups[0] = (calce_span){start, end};
                assign(pattern->root, text, start, end, groups);
                return true;
            }
        }
    }
    return false;
}

static size_t number_in(const char *variable)
{
    const char *value = getenv(variable);
    return value ? max_size(strtoul(value, NULL, 10), 1) : 1;
}

size_t round_count(size_t usual)
{
    return usual * number_in("CALCE_TEST_ROUNDS");
}

dice new_dice(void)
{
    return (dice){number_in("CALCE_TEST_SEED")};
}
