#include "tests/search/oracle/expression.h"

#include "calce.h"

#include <string.h>

const expression *new_expression(expression fields)
{
    return pool_copy(&fields, sizeof fields);
}

const expression *literal(character value)
{
    return new_expression((expression){LITERAL, .low = value});
}

const expression *repeat(const expression *body, size_t min, size_t max)
{
    return new_expression((expression){REPEAT, body, .min = min, .max = max});
}

const expression *sequence(const expression *left, const expression *right)
{
    return left ? new_expression((expression){SEQUENCE, left, .right = right}) : right;
}

const expression *choice(const expression *left, const expression *right)
{
    return left ? new_expression((expression){CHOICE, left, .right = right}) : right;
}

bool same_character(character a, character b, unsigned flags)
{
    const bool ascii = flags & CALCE_BYTES;
    return a == b || (flags & CALCE_CASELESS && fold_case(a, ascii) == fold_case(b, ascii));
}

static bool in_range(const expression *range, character value, unsigned flags)
{
    for (character member = range->low; member <= range->high; member++)
        if (same_character(member, value, flags))
            return true;
    return same_character(range->extra, value, flags);
}

bool admits(const expression *leaf, character value, unsigned flags)
{
    if (value >= INVALID)
        return false;
    switch (leaf->kind) {
    case LITERAL:
        return same_character(leaf->low, value, flags);
    case RANGE:
        return in_range(leaf, value, flags) != leaf->negated;
    case WORD:
        return is_word(value, flags & CALCE_BYTES) != leaf->negated;
    case DOT:
        return value != '\n';
    default:
        return true;
    }
}

extent measure(const expression *tree)
{
    if (!tree || tree->kind == EMPTY || tree->kind == ASSERTION)
        return (extent){0, 0};
    const extent a = measure(tree->left), b = measure(tree->right);
    switch (tree->kind) {
    case SEQUENCE:
    case GROUP:
    case BUDGETED:
        return (extent){a.shortest + b.shortest, min_size(a.longest + b.longest, UNBOUNDED)};
    case CHOICE:
        return (extent){min_size(a.shortest, b.shortest), max_size(a.longest, b.longest)};
    case REPEAT:
        return (extent){a.shortest * tree->min, a.longest > UNBOUNDED / max_size(tree->max, 1)
                                                    ? UNBOUNDED
                                                    : a.longest * tree->max};
    default:
        return (extent){1, 1};
    }
}

size_t count_groups(const expression *tree)
{
    return tree ? (tree->kind == GROUP) + count_groups(tree->left) + count_groups(tree->right) : 0;
}

bool repeats_nullable_body(const expression *tree)
{
    return tree && ((tree->kind == REPEAT && tree->max > 1 && measure(tree->left).shortest == 0) ||
                    repeats_nullable_body(tree->left) || repeats_nullable_body(tree->right));
}

static void print_character(string *target, character value, bool bytes)
{
    if (value < ' ' || (bytes && value > '~'))
        string_print(target, "\\x%02X", (unsigned)value);
    else if (value <= '~' && strchr("\\.+*?()|[]{}^$-&~", (int)value))
        string_print(target, "\\%c", (int)value);
    else
        encode_character(target, value, bytes);
}

static void print_range(string *target, const expression *range, bool bytes)
{
    string_print(target, range->negated ? "[^" : "[");
    print_character(target, range->low, bytes);
    if (range->high > range->low) {
        string_print(target, "-");
        print_character(target, range->high, bytes);
    }
    if (range->extra != range->low)
        print_character(target, range->extra, bytes);
    string_print(target, "]");
}

static void print_inside(string *target, const char *opening, const expression *tree, bool bytes)
{
    string_print(target, "%s", opening);
    print_expression(target, tree, bytes);
    string_print(target, "%s", *opening ? ")" : "");
}

static bool is_atom(const expression *tree)
{
    return tree->kind == GROUP || (tree->kind >= LITERAL && tree->kind <= ANYTHING);
}

static void print_bound(string *target, const budget *allowed, unsigned bound)
{
    string_print(target, allowed->strict ? "<%u," : "<=%u,", bound + allowed->strict);
}

static void print_budget(string *target, const budget *allowed)
{
    static const char letters[] = "ids";
    bool implied = true; /* by an `e` alone */
    for (size_t kind = 0; kind < BUDGET_KINDS; kind++)
        implied &= allowed->most[kind] == CALCE_UNLIMITED && !allowed->factors[kind];
    string_print(target, "{");
    for (size_t kind = 0; kind < BUDGET_KINDS && !implied; kind++) {
        const unsigned most = allowed->most[kind];
        if (most == CALCE_UNLIMITED && !allowed->factors[kind]) {
            string_print(target, "%c,", letters[kind]);
        } else if (most != CALCE_UNLIMITED && most > 0) {
            string_print(target, "%c", letters[kind]);
            print_bound(target, allowed, most);
        }
    }
    if (allowed->total != CALCE_UNLIMITED) {
        string_print(target, "e");
        print_bound(target, allowed, allowed->total);
    }
    for (size_t kind = 0; kind < BUDGET_KINDS; kind++) {
        if (allowed->factors[kind] > 1)
            string_print(target, "%u", allowed->factors[kind]);
        if (allowed->factors[kind] > 0)
            string_print(target, "%c+", letters[kind]);
    }
    if (target->items[target->count - 1] == '+') {
        target->count--;
        print_bound(target, allowed, allowed->bound);
    }
    target->items[target->count - 1] = '}';
}

static void print_repeat(string *target, const expression *tree, bool bytes)
{
    print_inside(target, is_atom(tree->left) ? "" : "(?:", tree->left, bytes);
    if (tree->max == UNBOUNDED && tree->min <= 1)
        string_print(target, tree->min ? "+" : "*");
    else if (tree->max == UNBOUNDED)
        string_print(target, "{%zu,}", tree->min);
    else if (tree->min == tree->max)
        string_print(target, "{%zu}", tree->min);
    else if (tree->max == 1)
        string_print(target, "?");
    else
        string_print(target, "{%zu,%zu}", tree->min, tree->max);
    if (tree->lazy)
        string_print(target, "?");
}

void print_expression(string *target, const expression *tree, bool bytes)
{
    static const char *const assertions[CONDITION_COUNT] = {
        "^",   "$",   "(?m:^)", "(?m:$)",          "(?mR:^)",       "(?mR:$)",  "\\b",
        "\\B", "\\<", "\\>",    "\\b{start-half}", "\\b{end-half}", "(?-u:\\b)"};
    switch (tree->kind) {
    case EMPTY:
        break;
    case LITERAL:
        print_character(target, tree->low, bytes);
        break;
    case RANGE:
        print_range(target, tree, bytes);
        break;
    case WORD:
        string_print(target, tree->negated ? "\\W" : "\\w");
        break;
    case DOT:
    case ANYTHING:
        string_print(target, tree->kind == DOT ? "." : "(?s:.)");
        break;
    case ASSERTION:
        string_print(target, "%s", assertions[tree->asserted]);
        break;
    case SEQUENCE:
        print_inside(target, tree->left->kind == CHOICE ? "(?:" : "", tree->left, bytes);
        print_inside(target, tree->right->kind == CHOICE ? "(?:" : "", tree->right, bytes);
        break;
    case CHOICE:
        print_expression(target, tree->left, bytes);
        string_print(target, "|");
        print_expression(target, tree->right, bytes);
        break;
    case REPEAT:
        print_repeat(target, tree, bytes);
        break;
    case GROUP:
        print_inside(target, "(", tree->left, bytes);
        break;
    case BUDGETED:
        print_inside(target,
                     is_atom(tree->left) || tree->left->kind == REPEAT ? "" : "(?:", tree->left,
                     bytes);
        print_budget(target, tree->allowed);
        break;
    }
}
