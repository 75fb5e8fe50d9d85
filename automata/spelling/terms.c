/* The rules, beside those of ∅ and ε:
 *
 *     a|b → [ab]     x|ε → x?     pxs|pys → p(x|y)s     xx* → x+     x*x? → x*     (x*|y)* → (x|y)*
 *
 * Recursion goes no deeper than the parentheses, which are held to what the parser reads. */
#include "automata/spelling/terms.h"

#include "automata/core/sets.h"
#include "automata/expression/expression.h"
#include "support/limits.h"

enum {
    DEEPEST = LIMIT_NESTING - 2, /* a class or a flag may stand within the last parenthesis */
    LARGEST = LIMIT_PROGRAM_SIZE / 4,
    SHRINKAGE = 8,                /* terms are not expected to simplify by a greater factor, */
    ALWAYS_WORTH_TRYING = 1 << 17 /* unless they are fewer than this */
};

#define NO_TERM UINT32_MAX

void refuse_length(const term_store *terms)
{
    REFUSE(terms->shop, CALCE_ERROR_LIMIT, "the pattern would pass the length limit of %zu bytes",
           terms->max_length);
}

void check_total_size(const term_store *terms, size_t size)
{
    if (size > ALWAYS_WORTH_TRYING && size / SHRINKAGE > terms->max_length)
        refuse_length(terms);
    if (size > LARGEST)
        REFUSE(terms->shop, CALCE_ERROR_LIMIT, "the pattern would be too large to be read again");
}

bool needs_parentheses(calce_node_kind outer, calce_node_kind inner)
{
    return is_unary(outer) ? inner != CALCE_NODE_SET
                           : outer == CALCE_NODE_CONCAT && inner == CALCE_NODE_UNION;
}

static term_facts facts_of_form(const term_store *terms, calce_node_kind kind, tuple operands)
{
    if (!is_unary(kind) && !is_binary(kind))
        return (term_facts){operands.count, 0, kind == CALCE_NODE_EPSILON};
    term_facts facts = {0};
    size_t nullable_count = 0;
    for (size_t i = 0; i < operands.count; i++) {
        const term_facts part = terms->facts.items[operands.items[i]];
        const bool enclosed = needs_parentheses(kind, kind_of(terms, operands.items[i]));
        facts.size += part.size;
        facts.depth = (uint32_t)max_size(facts.depth, part.depth + enclosed);
        nullable_count += part.nullable;
    }
    facts.nullable =
        may_skip(kind) || nullable_count >= (kind == CALCE_NODE_CONCAT ? operands.count : 1);
    check_total_size(terms, facts.size);
    if (facts.depth > DEEPEST)
        REFUSE(terms->shop, CALCE_ERROR_LIMIT,
               "the pattern would be nested too deeply to be read again");
    return facts;
}

static void append(const term_store *terms, number_list *list, tuple more)
{
    spend(terms->shop, more.count);
    LIST_ENSURE(terms->shop->memory, *list, list->count + more.count);
    for (size_t i = 0; i < more.count; i++)
        list->items[list->count++] = more.items[i];
}

static NEVER_INLINE term make(term_store *terms, calce_node_kind kind, tuple operands)
{
    if (is_binary(kind) && operands.count <= 1)
        return operands.count == 1        ? operands.items[0]
               : kind == CALCE_NODE_UNION ? TERM_NOTHING
                                          : TERM_EPSILON;
    number_list form = {0};
    append(terms, &form, TUPLE(kind));
    append(terms, &form, operands);
    const term made = tuple_add(&terms->forms, tuple_of(form));
    if (made == terms->facts.count)
        LIST_PUSH(terms->shop->memory, terms->facts, facts_of_form(terms, kind, operands));
    return made;
}

term_store *term_store_new(workshop *shop, size_t max_length)
{
    term_store *terms = ARENA_NEW(shop->memory, term_store, 1);
    terms->shop = terms->forms.shop = shop;
    terms->max_length = max_length;
    make(terms, CALCE_NODE_NOTHING, (tuple){0});
    make(terms, CALCE_NODE_EPSILON, (tuple){0});
    return terms;
}

term term_of_edge(term_store *terms, const edge *read)
{
    if (read->kind == EDGE_EPSILON)
        return TERM_EPSILON;
    return make(terms, read->kind == EDGE_SET ? CALCE_NODE_SET : CALCE_NODE_ASSERTION,
                TUPLE(read->label));
}

/* The operands of a term of this kind; any other term is its own only one. */
static tuple parts_of(const term_store *terms, calce_node_kind kind, const term *whole)
{
    return kind_of(terms, *whole) == kind ? operands_of(terms, *whole)
                                          : (tuple){whole, *whole != TERM_EPSILON};
}

static tuple slice(tuple whole, size_t begin, size_t end)
{
    return (tuple){whole.items + begin, end - begin};
}

static term without_repeat(const term_store *terms, term whole)
{
    return is_unary(kind_of(terms, whole)) ? operands_of(terms, whole).items[0] : whole;
}

/* If `star` is x*, and `beside` has x or a repeat of x at the end that touches it, merges that into
 * the star. Returns how many parts it took. */
static size_t absorb(term_store *terms, term *star, tuple beside, bool at_end)
{
    if (kind_of(terms, *star) != CALCE_NODE_STAR)
        return 0;
    const term body = without_repeat(terms, *star);
    const term neighbour = beside.items[at_end ? beside.count - 1 : 0];
    if (without_repeat(terms, neighbour) == body) {
        if (!may_skip(kind_of(terms, neighbour)))
            *star = make(terms, CALCE_NODE_PLUS, TUPLE(body));
        return 1;
    }
    const tuple parts = parts_of(terms, CALCE_NODE_CONCAT, &body);
    const size_t begin = at_end ? beside.count - parts.count : 0;
    if (parts.count > beside.count ||
        !tuple_equal(parts, slice(beside, begin, begin + parts.count)))
        return 0;
    *star = make(terms, CALCE_NODE_PLUS, TUPLE(body));
    return parts.count;
}

NEVER_INLINE term term_concat(term_store *terms, term left, term right)
{
    if (left == TERM_NOTHING || right == TERM_NOTHING)
        return TERM_NOTHING;
    if (left == TERM_EPSILON || right == TERM_EPSILON)
        return left == TERM_EPSILON ? right : left;
    const tuple before = parts_of(terms, CALCE_NODE_CONCAT, &left);
    const tuple after = parts_of(terms, CALCE_NODE_CONCAT, &right);
    term last = before.items[before.count - 1];
    term first = after.items[0];
    number_list parts = {0};
    const size_t taken_before = absorb(terms, &first, before, true);
    if (taken_before > 0) {
        append(terms, &parts, slice(before, 0, before.count - taken_before));
        append(terms, &parts, TUPLE(first));
        append(terms, &parts, slice(after, 1, after.count));
    } else {
        const size_t taken_after = absorb(terms, &last, after, false);
        append(terms, &parts, slice(before, 0, before.count - 1));
        append(terms, &parts, TUPLE(last));
        append(terms, &parts, slice(after, taken_after, after.count));
    }
    return make(terms, CALCE_NODE_CONCAT, tuple_of(parts));
}

/* One term for two alternatives, or NO_TERM when they have nothing in common. */
static term merge(term_store *terms, term a, term b)
{
    if (kind_of(terms, a) == CALCE_NODE_SET && kind_of(terms, b) == CALCE_NODE_SET) {
        const uint32_t label = label_union(terms->shop, operands_of(terms, a).items[0],
                                           operands_of(terms, b).items[0]);
        return make(terms, CALCE_NODE_SET, (tuple){&label, 1});
    }
    if (a == b || without_repeat(terms, a) == b || without_repeat(terms, b) == a)
        return without_repeat(terms, a) == b ? a : b;
    const tuple x = parts_of(terms, CALCE_NODE_CONCAT, &a);
    const tuple y = parts_of(terms, CALCE_NODE_CONCAT, &b);
    const size_t shorter = min_size(x.count, y.count);
    size_t head = 0;
    size_t tail = 0;
    while (head < shorter && x.items[head] == y.items[head])
        head++;
    while (head + tail < shorter && x.items[x.count - 1 - tail] == y.items[y.count - 1 - tail])
        tail++;
    if (head + tail == 0)
        return NO_TERM;
    const term own = make(terms, CALCE_NODE_CONCAT, slice(x, head, x.count - tail));
    const term other = make(terms, CALCE_NODE_CONCAT, slice(y, head, y.count - tail));
    term merged = term_union(terms, own, other);
    merged = term_concat(terms, make(terms, CALCE_NODE_CONCAT, slice(x, 0, head)), merged);
    return term_concat(terms, merged,
                       make(terms, CALCE_NODE_CONCAT, slice(x, x.count - tail, x.count)));
}

static NEVER_INLINE term optional(term_store *terms, term inner)
{
    if (terms->facts.items[inner].nullable || inner == TERM_NOTHING)
        return inner == TERM_NOTHING ? TERM_EPSILON : inner;
    const bool loops = kind_of(terms, inner) == CALCE_NODE_PLUS;
    return make(terms, loops ? CALCE_NODE_STAR : CALCE_NODE_OPTIONAL,
                TUPLE(without_repeat(terms, inner)));
}

/* Takes ε out of the term, where it stands as an alternative, and tells whether it did. */
static bool take_epsilon(const term_store *terms, term *whole)
{
    if (kind_of(terms, *whole) != CALCE_NODE_OPTIONAL)
        return *whole == TERM_EPSILON;
    *whole = without_repeat(terms, *whole);
    return true;
}

term term_union(term_store *terms, term left, term right)
{
    if (left == TERM_NOTHING || right == TERM_NOTHING || left == right)
        return left == TERM_NOTHING ? right : left;
    const bool left_skips = take_epsilon(terms, &left);
    const bool right_skips = take_epsilon(terms, &right);
    number_list choices = {0};
    append(terms, &choices, parts_of(terms, CALCE_NODE_UNION, &left));
    const tuple added = parts_of(terms, CALCE_NODE_UNION, &right);
    for (size_t i = 0; i < added.count; i++) {
        term merged = NO_TERM;
        for (size_t j = 0; j < choices.count && merged == NO_TERM; j++) {
            merged = merge(terms, choices.items[j], added.items[i]);
            if (merged != NO_TERM)
                choices.items[j] = merged;
        }
        if (merged == NO_TERM)
            append(terms, &choices, slice(added, i, i + 1));
    }
    const term whole = make(terms, CALCE_NODE_UNION, tuple_of(choices));
    return left_skips || right_skips ? optional(terms, whole) : whole;
}

term term_star(term_store *terms, term repeated)
{
    if (repeated == TERM_NOTHING || repeated == TERM_EPSILON)
        return TERM_EPSILON;
    repeated = without_repeat(terms, repeated);
    const tuple choices = parts_of(terms, CALCE_NODE_UNION, &repeated);
    term body = TERM_NOTHING;
    for (size_t i = 0; i < choices.count; i++)
        body = term_union(terms, body, without_repeat(terms, choices.items[i]));
    return make(terms, CALCE_NODE_STAR, TUPLE(without_repeat(terms, body)));
}
