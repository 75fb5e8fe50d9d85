/* An expression in infix order, with the parentheses that precedence asks for. */
#include "automata/expression/expression.h"
#include "automata/spelling/labels.h"

typedef struct punctuation {
    uint32_t opening; /* parentheses before the element */
    bool closing;
    bool bar;
} punctuation;

static void enclose(const expression *tree, punctuation *marks, size_t operand, bool is_repeated)
{
    const element inner = tree->elements.items[operand];
    if (is_repeated ? inner.start != operand : inner.kind == CALCE_NODE_UNION) {
        marks[inner.start].opening++;
        marks[operand].closing = true;
    }
}

static const punctuation *punctuate(const workshop *shop, const expression *tree)
{
    punctuation *marks = ARENA_NEW(shop->memory, punctuation, tree->elements.count);
    for (size_t i = 0; i < tree->elements.count; i++) {
        const calce_node_kind kind = tree->elements.items[i].kind;
        if (kind == CALCE_NODE_UNION)
            marks[left_operand(tree, i)].bar = true;
        if (kind == CALCE_NODE_CONCAT)
            enclose(tree, marks, left_operand(tree, i), false);
        if (kind == CALCE_NODE_CONCAT || is_unary(kind))
            enclose(tree, marks, i - 1, is_unary(kind));
    }
    return marks;
}

static void put_subscript(text_buffer *out, size_t number)
{
    static const char *const digits[] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
    if (number >= COUNT_OF(digits))
        put_subscript(out, number / COUNT_OF(digits));
    text_add(out, digits[number % COUNT_OF(digits)]);
}

void put_expression(text_buffer *out, const expression *tree, bool marked)
{
    workshop *shop = out->shop;
    const punctuation *marks = punctuate(shop, tree);
    const char **spelt = ARENA_NEW(shop->memory, const char *, shop->pool->sets.count);
    size_t position = 0;
    for (size_t i = 0; i < tree->elements.count; i++) {
        const element own = tree->elements.items[i];
        for (uint32_t j = 0; j < marks[i].opening; j++)
            text_add(out, "(");
        if (own.kind == CALCE_NODE_SET) {
            if (!spelt[own.label])
                spelt[own.label] = set_pattern(shop, set_of(shop, own.label));
            text_add(out, spelt[own.label]);
        } else if (own.kind == CALCE_NODE_ASSERTION) {
            text_add(out, assertion_label(own.label, shop->bytes));
        } else if (!is_binary(own.kind)) {
            text_add(out,
                     own.kind == CALCE_NODE_EPSILON && own.is_position ? "τ" : sign_of(own.kind));
        }
        if (marked && own.is_position)
            put_subscript(out, ++position);
        text_add(out, marks[i].closing ? ")" : "");
        text_add(out, marks[i].bar ? "|" : "");
    }
}
