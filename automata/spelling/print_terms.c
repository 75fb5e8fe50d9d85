/* A term in the Perl syntax. */
#include "automata/expression/expression.h"
#include "automata/spelling/labels.h"
#include "automata/spelling/terms.h"
#include "support/limits.h"

enum { BYTES_WORTH_A_COUNT = 5 }; /* x{n} must save this much over xxx */

typedef struct printer {
    const term_store *terms;
    text_buffer out;
    const char **sets;
    const char *opening;
    size_t group_count;
} printer;

static void put_term(printer *work, term whole);

static void put_operand(printer *work, calce_node_kind outer, term inner)
{
    const bool enclosed = needs_parentheses(outer, kind_of(work->terms, inner));
    work->group_count += enclosed;
    text_add(&work->out, enclosed ? work->opening : "");
    put_term(work, inner);
    text_add(&work->out, enclosed ? ")" : "");
}

static void put_concatenation(printer *work, tuple parts)
{
    for (size_t i = 0; i < parts.count; i++) {
        const calce_node_kind kind = kind_of(work->terms, parts.items[i]);
        const size_t begin = work->out.bytes.count;
        put_operand(work, CALCE_NODE_CONCAT, parts.items[i]);
        if (kind != CALCE_NODE_SET && kind != CALCE_NODE_UNION)
            continue;
        size_t copies = 1;
        while (i + copies < parts.count && parts.items[i + copies] == parts.items[i] &&
               copies < LIMIT_REPEAT_COUNT)
            copies++;
        if ((copies - 1) * (work->out.bytes.count - begin) >= BYTES_WORTH_A_COUNT) {
            text_format(&work->out, "{%zu}", copies);
            i += copies - 1;
        }
    }
}

static void put_term(printer *work, term whole)
{
    workshop *shop = work->out.shop;
    const calce_node_kind kind = kind_of(work->terms, whole);
    const tuple operands = operands_of(work->terms, whole);
    if (kind == CALCE_NODE_SET) {
        const char **spelt = &work->sets[operands.items[0]];
        if (!*spelt)
            *spelt = set_pattern(shop, set_of(shop, operands.items[0]));
        text_add(&work->out, *spelt);
    } else if (kind == CALCE_NODE_ASSERTION) {
        text_add(&work->out, assertion_label(operands.items[0], shop->bytes));
    } else if (kind == CALCE_NODE_CONCAT) {
        put_concatenation(work, operands);
    } else if (operands.count == 0) {
        text_add(&work->out, kind == CALCE_NODE_EPSILON ? "()" : set_pattern(shop, (charset){0}));
    } else {
        for (size_t i = 0; i < operands.count; i++) {
            put_operand(work, kind, operands.items[i]);
            text_add(&work->out, is_unary(kind) || i + 1 < operands.count ? sign_of(kind) : "");
        }
    }
    if (work->out.bytes.count > work->terms->max_length)
        refuse_length(work->terms);
}

char *spell_term(const term_store *terms, term whole)
{
    workshop *shop = terms->shop;
    const char **sets = ARENA_NEW(shop->memory, const char *, shop->pool->sets.count);
    printer work = {terms, {.shop = shop}, sets, "(", 0};
    put_term(&work, whole);
    /* Plain parentheses read better, but they capture, and a pattern has only so many groups. */
    if (work.group_count > LIMIT_GROUPS) {
        work = (printer){terms, {.shop = shop}, sets, "(?:", 0};
        put_term(&work, whole);
    }
    return give_text(shop, work.out.bytes.items, work.out.bytes.count);
}
