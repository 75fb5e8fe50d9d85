/* Error budgets, as Python's regex writes them: {e<=2}, {s<=1,i<2} or {2i+2d+s<=4}. */
#include "lexer/actions.h"

#include "support/limits.h"

#include <string.h>

typedef struct budget_reader {
    const lexer *in;
    const char *cursor;
    edit_budget budget;
    bool named[EDIT_KINDS];
} budget_reader;

static _Noreturn void misread(const budget_reader *reader, const char *advice)
{
    MALFORMED(reader->in, "%.*s is not a budget: %s", quoted_length(reader->in),
              lexeme_text(reader->in), advice);
}

static char peek(budget_reader *reader)
{
    while (*reader->cursor == ' ')
        reader->cursor++;
    return *reader->cursor;
}

static bool take(budget_reader *reader, char expected)
{
    const bool found = peek(reader) == expected;
    reader->cursor += found;
    return found;
}

/* CALCE_UNLIMITED if there is none. */
static unsigned take_number(budget_reader *reader)
{
    if (peek(reader) < '0' || peek(reader) > '9')
        return CALCE_UNLIMITED;
    unsigned number = 0;
    for (; *reader->cursor >= '0' && *reader->cursor <= '9'; reader->cursor++) {
        number = 10 * number + (unsigned)(*reader->cursor - '0');
        if (number > LIMIT_COST)
            fail(reader->in->memory->on_failure, CALCE_ERROR_LIMIT, reader->in->lexeme.start,
                 "a number in this budget is past the limit of %d", LIMIT_COST);
    }
    return number;
}

static edit_kind take_kind(budget_reader *reader)
{
    if (peek(reader) == '<')
        refuse(reader->in, "lower bounds in budgets", "keep the upper bound alone");
    const edit_kind kind = take(reader, 'i')   ? EDIT_INSERTION
                           : take(reader, 'd') ? EDIT_DELETION
                           : take(reader, 's') ? EDIT_SUBSTITUTION
                                               : EDIT_KINDS;
    if (kind == EDIT_KINDS)
        misread(reader, "the kinds of edit are i, d and s, and e stands for any of them");
    return kind;
}

static void take_bound(budget_reader *reader, unsigned *bound)
{
    if (!take(reader, '<'))
        misread(reader, "a bound is missing, as in {e<=2}");
    const bool inclusive = take(reader, '=');
    const unsigned number = take_number(reader);
    if (number == CALCE_UNLIMITED || (number == 0 && !inclusive))
        misread(reader, "a bound is written as <=2 or <3, and must allow 0");
    if (*bound != CALCE_UNLIMITED)
        misread(reader, "it bounds the same thing twice");
    *bound = inclusive ? number : number - 1;
}

static void take_equation(budget_reader *reader, unsigned price, edit_kind kind)
{
    for (;;) {
        reader->budget.prices[kind] += price == CALCE_UNLIMITED ? 1 : price;
        reader->named[kind] = true;
        if (reader->budget.prices[kind] > LIMIT_COST)
            misread(reader, "its sum names a kind of edit too often");
        if (!take(reader, '+'))
            break;
        price = take_number(reader);
        kind = take_kind(reader);
    }
    take_bound(reader, &reader->budget.most_in_prices);
}

static void take_constraint(budget_reader *reader)
{
    if (take(reader, 'e')) {
        take_bound(reader, &reader->budget.most_in_all);
        return;
    }
    const unsigned price = take_number(reader);
    const edit_kind kind = take_kind(reader);
    reader->named[kind] = true;
    if (price != CALCE_UNLIMITED || peek(reader) == '+')
        take_equation(reader, price, kind);
    else if (peek(reader) == '<' || peek(reader) == '=')
        take_bound(reader, &reader->budget.most[kind]);
}

token budget_token(lexer *in)
{
    char *text = ARENA_NEW(in->memory, char, lexeme_length(in) + 1);
    memcpy(text, lexeme_text(in), lexeme_length(in));
    budget_reader reader = {.in = in, .cursor = text + 1};
    if (at_branch_start(in))
        misread(&reader, "it must follow the group that it applies to");
    memset(reader.budget.most, 0xFF, sizeof reader.budget.most);
    reader.budget.most_in_all = reader.budget.most_in_prices = CALCE_UNLIMITED;
    do
        take_constraint(&reader);
    while (take(&reader, ','));
    if (peek(&reader) == ':')
        refuse(in, "classes in budgets", "drop the colon and what follows it");
    if (!take(&reader, '}'))
        misread(&reader, "separate its bounds with commas, and close it with }");

    const bool any_named = memchr(reader.named, true, sizeof reader.named) != NULL;
    for (edit_kind kind = 0; kind < EDIT_KINDS; kind++) {
        if (kind == EDIT_TRANSPOSITION || (any_named && !reader.named[kind]))
            reader.budget.most[kind] = 0;
        if (budget_allows(&reader.budget, kind) == CALCE_UNLIMITED)
            misread(&reader, "each kind of edit in it needs a bound");
    }
    in->value->budget = arena_copy(in->memory, &reader.budget, 1, sizeof reader.budget);
    return TOKEN_BUDGET;
}
