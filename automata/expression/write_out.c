/* From the parser's tree to the textbook's. Repeats are written out as compile/glushkov.c reads
 * them, x{1,3} as x(xx?)? and x{2,} as xx+, so that all constructions have the same positions. */
#include "automata/core/sets.h"
#include "automata/expression/expression.h"
#include "automata/spelling/labels.h"

edge edge_of_leaf(element leaf, state_id target)
{
    switch (leaf.kind) {
    case CALCE_NODE_EPSILON:
        return (edge){EDGE_EPSILON, 0, target};
    case CALCE_NODE_ASSERTION:
        return (edge){EDGE_ASSERTION, leaf.label, target};
    default:
        return (edge){EDGE_SET, leaf.kind == CALCE_NODE_SET ? leaf.label : NO_SET, target};
    }
}

void push_element(workshop *shop, expression *tree, element added)
{
    spend(shop, sizeof added / sizeof(uint32_t));
    const size_t index = tree->elements.count;
    added.start = (uint32_t)index;
    LIST_PUSH(shop->memory, tree->elements, added);
    element *elements = tree->elements.items;
    if (index > 0 && (is_binary(added.kind) || is_unary(added.kind)))
        elements[index].start =
            elements[is_binary(added.kind) ? left_operand(tree, index) : index - 1].start;
}

typedef struct writer {
    workshop *shop;
    expression tree;
    set_pool given; /* the sets before Σ cuts them, so that each is cut once */
    LIST(uint32_t) labels;
} writer;

static void write_node(writer *work, const node *tree);

static void write_bare(writer *work, calce_node_kind kind)
{
    push_element(work->shop, &work->tree, (element){.kind = kind});
}

static NEVER_INLINE void write_set(writer *work, charset set)
{
    workshop *shop = work->shop;
    const uint32_t index = set_pool_add(&work->given, set);
    if (index == work->labels.count) {
        const charset within = charset_intersection(shop->memory, set, shop->sigma);
        if (within.count == 0 && is_letter(shop, set))
            REFUSE(shop, CALCE_ERROR_ARGUMENT, "the pattern has %s, which is not in the alphabet",
                   set_label(shop, shop->memory, set));
        LIST_PUSH(shop->memory, work->labels, label_of(shop, within));
    }
    const uint32_t label = work->labels.items[index];
    if (label == NO_SET)
        write_bare(work, CALCE_NODE_NOTHING);
    else
        push_element(shop, &work->tree, (element){CALCE_NODE_SET, label, true, 0});
}

static void write_repeat(writer *work, const node *tree)
{
    const uint32_t copies = repeat_copies(tree->repeat);
    const bool loops = tree->repeat.max == UNBOUNDED;
    const uint32_t plain = loops ? copies - 1 : tree->repeat.min;
    for (uint32_t i = 0; i < copies; i++) {
        write_node(work, tree->children[0]);
        if (i > 0 && i < plain)
            write_bare(work, CALCE_NODE_CONCAT);
    }
    for (uint32_t i = copies; i-- > plain;) {
        write_bare(work, !loops                 ? CALCE_NODE_OPTIONAL
                         : tree->repeat.min > 0 ? CALCE_NODE_PLUS
                                                : CALCE_NODE_STAR);
        if (i > 0)
            write_bare(work, CALCE_NODE_CONCAT);
    }
    if (copies == 0)
        write_bare(work, CALCE_NODE_EPSILON);
}

static void write_node(writer *work, const node *tree)
{
    switch (tree->kind) {
    case NODE_EMPTY:
        write_bare(work, CALCE_NODE_EPSILON);
        break;
    case NODE_SET:
        write_set(work, tree->set);
        break;
    case NODE_ASSERTION:
        push_element(work->shop, &work->tree,
                     (element){CALCE_NODE_ASSERTION, tree->condition, true, 0});
        break;
    case NODE_REPEAT:
        write_repeat(work, tree);
        break;
    case NODE_CONCAT:
    case NODE_UNION:
    case NODE_GROUP:
        for (uint32_t i = 0; i < tree->child_count; i++) {
            write_node(work, tree->children[i]);
            if (i > 0)
                write_bare(work, tree->kind == NODE_UNION ? CALCE_NODE_UNION : CALCE_NODE_CONCAT);
        }
        break;
    case NODE_BUDGET:
        REFUSE(work->shop, CALCE_ERROR_UNSUPPORTED,
               "a pattern with an error budget inside it has no automaton of this kind");
    }
}

expression write_out(workshop *shop, forest patterns)
{
    writer work = {.shop = shop, .given.memory = shop->memory};
    uint32_t *ends = ARENA_RESERVE(shop->memory, uint32_t, patterns.count);
    for (uint32_t i = 0; i < patterns.count; i++) {
        shop->memory->on_failure->error.pattern = i;
        write_node(&work, patterns.roots[i]);
        if (i > 0)
            write_bare(&work, CALCE_NODE_UNION);
        ends[i] = (uint32_t)work.tree.elements.count;
    }
    shop->memory->on_failure->error.pattern = CALCE_NONE;
    if (patterns.count == 0)
        write_bare(&work, CALCE_NODE_NOTHING);
    work.tree.source = tree_union(shop->memory, patterns.roots, patterns.count);
    work.tree.pattern_ends = ends;
    return work.tree;
}
