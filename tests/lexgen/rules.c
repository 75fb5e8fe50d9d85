#include "tests/lexgen/rules.h"

#include <string.h>

enum { WORD_LETTERS = 3, ACCENT = 3, NEWLINE = 4, LETTER_COUNT = 7, NEVER = 99 };

static const char *const spellings[] = {"a", "b", "c", "\\xE9", "\\n", "\\0", "\\x20"};
static const char bytes_of_letters[] = "abc\xE9\n\0 ";

static int below(uint64_t *seed, int bound)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (int)((*seed >> 33) % (uint64_t)bound);
}

static term *new_term(random_rules *set, term made)
{
    set->terms[set->term_count] = made;
    return &set->terms[set->term_count++];
}

static const term *make_word(random_rules *set, uint64_t *seed, int budget)
{
    term *word = new_term(set, (term){WORD, .word_length = budget + 1 + below(seed, 4 - budget)});
    word->budget = budget;
    for (int i = 0; i < word->word_length; i++)
        word->word[i] = below(seed, WORD_LETTERS);
    return word;
}

static const term *make_term(random_rules *set, uint64_t *seed, int depth)
{
    static const term_kind kinds[] = {SET, WORD, SET, CONCAT, CONCAT, UNION, STAR, PLUS, OPTION};
    static const unsigned sets[] = {1, 1, 2, 3, 7, 7, 7, 8, 16, 0x6F, 0x7E, 0x7D};
    const term_kind kind = kinds[below(seed, depth == 0 ? 3 : 9)];
    if (kind == WORD)
        return make_word(set, seed, 0);
    if (kind == SET) {
        const unsigned members =
            below(seed, 4) ? sets[below(seed, 12)] : 1U + (unsigned)below(seed, 127);
        return new_term(set, (term){SET, .members = members});
    }
    const term *left = make_term(set, seed, depth - 1);
    const term *right = kind <= UNION ? make_term(set, seed, depth - 1) : NULL;
    return new_term(set, (term){kind, .left = left, .right = right});
}

static const term *joined(random_rules *set, term_kind kind, const term *left, const term *right)
{
    return new_term(set, (term){kind, .left = left, .right = right});
}

static random_rule make_rule(random_rules *set, uint64_t *seed)
{
    random_rule made = {.at_line_start = below(seed, 8) == 0, .has_budget = below(seed, 6) == 0};
    made.head =
        made.has_budget ? make_word(set, seed, 1 + below(seed, 2)) : make_term(set, seed, 2);
    if (below(seed, 3) == 0) /* one that may read far and fail */
        made.head =
            joined(set, CONCAT, made.head, joined(set, STAR, make_term(set, seed, 1), NULL));
    if (below(seed, 2) == 0)
        made.head = joined(set, CONCAT, made.head, make_term(set, seed, 1));
    if (below(seed, 5) == 0) { /* the word keeps the token from being empty */
        made.head = joined(set, CONCAT, make_word(set, seed, 0), made.head);
        made.tail = make_term(set, seed, 2);
    }
    return made;
}

void make_rules(random_rules *set, bool utf8, uint64_t *seed)
{
    set->utf8 = utf8;
    set->term_count = set->count = 0;
    if (below(seed, 3) == 0) { /* keywords and identifiers */
        for (int keywords = 2 + below(seed, 3); set->count < keywords;)
            set->rules[set->count++] = (random_rule){.head = make_word(set, seed, 0)};
        const term *letter = new_term(set, (term){SET, .members = 7});
        set->rules[set->count++] = (random_rule){.head = joined(set, PLUS, letter, NULL)};
    }
    for (int count = set->count + 1 + below(seed, MOST_RULES - set->count); set->count < count;)
        set->rules[set->count++] = make_rule(set, seed);
}

void make_text(random_text *text, bool utf8, uint64_t *seed)
{
    const int period = 1 + below(seed, 3);
    const int rarity = 1 + below(seed, 3) * 12; /* of a break in the repetition */
    size_t length = 0;
    text->count = below(seed, MOST_LETTERS + 1);
    for (int i = 0; i < text->count; i++) {
        const bool repeats = i >= period && below(seed, rarity) > 0;
        const int letter = repeats ? text->letters[i - period]
                                   : below(seed, below(seed, 2) ? WORD_LETTERS : LETTER_COUNT);
        text->letters[i] = letter;
        text->offsets[i] = length;
        const bool is_wide = utf8 && letter == ACCENT;
        memcpy(text->bytes + length, is_wide ? "\xC3\xA9" : bytes_of_letters + letter,
               1U + is_wide);
        length += 1U + is_wide;
    }
    text->offsets[text->count] = length;
}

static void put(FILE *out, const char *string)
{
    (void)fputs(string, out);
}

static void print_term(FILE *out, const term *shown)
{
    put(out, shown->kind == SET ? "[" : shown->kind == WORD ? "\"" : "(");
    for (int letter = 0; letter < LETTER_COUNT; letter++)
        put(out, shown->members >> letter & 1 ? spellings[letter] : "");
    for (int i = 0; i < shown->word_length; i++)
        put(out, spellings[shown->word[i]]);
    if (shown->left)
        print_term(out, shown->left);
    put(out, shown->kind == UNION ? "|" : "");
    if (shown->right)
        print_term(out, shown->right);
    put(out, (const char *[]){"]", "\"", ")", ")", ")*", ")+", ")?"}[shown->kind]);
    if (shown->budget > 0)
        (void)fprintf(out, "{e<=%d}", shown->budget);
}

void print_rule(FILE *out, const random_rules *set, int index)
{
    const random_rule *shown = &set->rules[index];
    put(out, shown->at_line_start ? "^" : "");
    print_term(out, shown->head);
    if (shown->tail) {
        put(out, "/");
        print_term(out, shown->tail);
    }
}

/* The cost of each span of letters, or NEVER. */
typedef struct costs {
    unsigned char of[MOST_LETTERS + 1][MOST_LETTERS + 1];
} costs;

static int least(int a, int b)
{
    return a < b ? a : b;
}

static int word_cost(const term *word, int at, const int *text, int length, int budget)
{
    if (budget < 0)
        return NEVER;
    if (at == word->word_length && length == 0)
        return 0;
    const bool more = at < word->word_length;
    int best = more ? 1 + word_cost(word, at + 1, text, length, budget - 1) : NEVER;
    if (length == 0 || *text >= WORD_LETTERS)
        return least(best, NEVER);
    best = least(best, 1 + word_cost(word, at, text + 1, length - 1, budget - 1));
    const int differs = more && *text != word->word[at];
    if (more)
        best =
            least(best, differs + word_cost(word, at + 1, text + 1, length - 1, budget - differs));
    return least(best, NEVER);
}

static int split_cost(const costs *left, const costs *right, int start, int end)
{
    int best = NEVER;
    for (int middle = start; middle <= end; middle++)
        best = least(best, left->of[start][middle] + right->of[middle][end]);
    return best;
}

static void find_costs(const term *whole, const random_text *text, costs *result)
{
    costs left = {0}, right = {0};
    memset(result, NEVER, sizeof *result);
    if (whole->left)
        find_costs(whole->left, text, &left);
    if (whole->right)
        find_costs(whole->right, text, &right);
    for (int start = text->count; start >= 0; start--)
        for (int end = start; end <= text->count; end++) {
            const int length = end - start;
            int cost = length == 0 && (whole->kind == STAR || whole->kind == OPTION) ? 0 : NEVER;
            if (whole->kind == SET && length == 1 && whole->members >> text->letters[start] & 1)
                cost = 0;
            if (whole->kind == WORD && length <= whole->word_length + whole->budget)
                cost = word_cost(whole, 0, text->letters + start, length, whole->budget);
            if (whole->left && whole->kind != CONCAT)
                cost = least(cost, left.of[start][end]);
            if (whole->right)
                cost = whole->kind == UNION ? least(cost, right.of[start][end])
                                            : split_cost(&left, &right, start, end);
            if (whole->left && (whole->kind == STAR || whole->kind == PLUS))
                cost = least(cost, split_cost(&left, result, start, end));
            result->of[start][end] = (unsigned char)cost;
        }
}

static bool are_budgeted_neighbours(const random_rules *set, int first, int last)
{
    while (first <= last && set->rules[first].has_budget)
        first++;
    return first > last;
}

size_t expected_tokens(const random_rules *set, const random_text *text,
                       calce_match tokens[MOST_LETTERS])
{
    static costs heads[MOST_RULES], tails[MOST_RULES];
    for (int i = 0; i < set->count; i++) {
        find_costs(set->rules[i].head, text, &heads[i]);
        find_costs(set->rules[i].tail ? set->rules[i].tail : &(term){.kind = WORD}, text,
                   &tails[i]);
    }
    size_t count = 0;
    for (int start = 0, next = 0; start < text->count; start = next) {
        const bool at_line_start = start == 0 || text->letters[start - 1] == NEWLINE;
        int winner = -1, cost = 0, end = text->count + 1;
        while (winner < 0 && --end > start)
            for (int i = 0; i < set->count; i++) {
                const int own = split_cost(&heads[i], &tails[i], start, end);
                if (own < NEVER && (at_line_start || !set->rules[i].at_line_start) &&
                    (winner < 0 || (own < cost && are_budgeted_neighbours(set, winner, i)))) {
                    winner = i;
                    cost = own;
                }
            }
        next = winner < 0 ? start + 1 : end;
        while (winner >= 0 && heads[winner].of[start][next] + tails[winner].of[next][end] != cost)
            next--;
        tokens[count++] = (calce_match){text->offsets[start], text->offsets[next],
                                        winner < 0 ? CALCE_NONE : (size_t)winner, (unsigned)cost};
    }
    return count;
}
