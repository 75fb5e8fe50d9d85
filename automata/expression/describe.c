/* The parse tree with its position sets.
 *
 * A node's first set is one child's, or both children's joined, and so is its last set. Linking
 * positions as sets are joined, and then laying the chains out, makes every set a slice of one
 * array, so a tree of n nodes needs O(n) memory beside its follow sets. */
#include "automata/build/build.h"
#include "automata/spelling/labels.h"
#include "support/sort.h"

typedef enum end_kind { FIRST, LAST } end_kind;

typedef struct chain {
    uint32_t head;
    uint32_t tail;
    uint32_t count;
} chain;

typedef struct link {
    uint32_t next; /* 0 at the end */
    bool has_previous;
    size_t place;
} link;

static chain join(link *links, chain left, chain right)
{
    if (left.count == 0 || right.count == 0)
        return left.count == 0 ? right : left;
    links[left.tail].next = right.head;
    links[right.head].has_previous = true;
    return (chain){left.head, right.tail, left.count + right.count};
}

static chain chain_of(const calce_node *nodes, size_t index, end_kind end, const chain *chains,
                      link *links)
{
    const calce_node *own = &nodes[index];
    if (own->position != CALCE_NONE)
        return (chain){(uint32_t)own->position, (uint32_t)own->position, 1};
    if (own->right == CALCE_NONE)
        return own->left == CALCE_NONE ? (chain){0} : chains[own->left];
    const size_t outer = end == FIRST ? own->left : own->right;
    if (own->kind == CALCE_NODE_CONCAT && !nodes[outer].nullable)
        return chains[outer];
    return join(links, chains[own->left], chains[own->right]);
}

static void find_ends(const workshop *shop, calce_node *nodes, calce_expression whole, end_kind end)
{
    chain *chains = ARENA_RESERVE(shop->memory, chain, whole.node_count);
    link *links = ARENA_NEW(shop->memory, link, whole.position_count + 1);
    for (size_t i = 0; i < whole.node_count; i++)
        chains[i] = chain_of(nodes, i, end, chains, links);

    size_t *laid_out = ARENA_RESERVE(shop->kept, size_t, whole.position_count);
    size_t count = 0;
    for (size_t head = 1; head <= whole.position_count; head++) {
        for (size_t at = links[head].has_previous ? 0 : head; at != 0; at = links[at].next) {
            links[at].place = count;
            laid_out[count++] = at;
        }
    }
    for (size_t i = 0; i < whole.node_count; i++)
        *(end == FIRST ? &nodes[i].first : &nodes[i].last) =
            (calce_positions){laid_out + links[chains[i].head].place, chains[i].count};
}

static calce_positions follow_of(const workshop *shop, const automaton *positions, state_id state)
{
    const size_t count = out_degree(positions, state);
    uint64_t *sorted = ARENA_RESERVE(shop->memory, uint64_t, count);
    for (size_t i = 0; i < count; i++)
        sorted[i] = edges_begin(positions, state)[i].target;
    sort_words(sorted, count);
    size_t *items = ARENA_RESERVE(shop->kept, size_t, count);
    for (size_t i = 0; i < count; i++)
        items[i] = (size_t)sorted[i];
    return (calce_positions){items, count};
}

static calce_node bare_node(const expression *tree, const calce_node *nodes, size_t index)
{
    const calce_node_kind kind = tree->elements.items[index].kind;
    calce_node own = {.kind = kind, .label = sign_of(kind)};
    own.left = own.right = own.position = CALCE_NONE;
    own.nullable = kind == CALCE_NODE_EPSILON || may_skip(kind);
    if (is_unary(kind)) {
        own.left = index - 1;
        own.nullable = own.nullable || nodes[own.left].nullable;
    } else if (is_binary(kind)) {
        own.left = left_operand(tree, index);
        own.right = index - 1;
        own.nullable = kind == CALCE_NODE_UNION
                           ? nodes[own.left].nullable || nodes[own.right].nullable
                           : nodes[own.left].nullable && nodes[own.right].nullable;
    }
    return own;
}

static const char *spelt(workshop *shop, const expression *tree, bool marked)
{
    text_buffer out = {.shop = shop};
    put_expression(&out, tree, marked);
    return text_in(shop->kept, &out);
}

calce_expression describe_expression(workshop *shop, const expression *tree)
{
    const automaton *positions = position_automaton(shop, tree);
    const char **labels = ARENA_NEW(shop->memory, const char *, shop->pool->sets.count);
    calce_node *nodes = ARENA_RESERVE(shop->kept, calce_node, tree->elements.count);
    const calce_node **listed = ARENA_RESERVE(shop->kept, const calce_node *, tree->elements.count);
    calce_expression whole = {.node_count = tree->elements.count, .nodes = listed};
    for (size_t i = 0; i < whole.node_count; i++) {
        const element own = tree->elements.items[i];
        nodes[i] = bare_node(tree, nodes, i);
        listed[i] = &nodes[i];
        if (!own.is_position)
            continue;
        if (own.kind == CALCE_NODE_SET && !labels[own.label])
            labels[own.label] = set_label(shop, shop->kept, set_of(shop, own.label));
        nodes[i].label = own.kind == CALCE_NODE_SET ? labels[own.label]
                                                    : assertion_label(own.label, shop->bytes);
        nodes[i].position = ++whole.position_count;
        nodes[i].follow = follow_of(shop, positions, (state_id)nodes[i].position);
    }
    find_ends(shop, nodes, whole, FIRST);
    find_ends(shop, nodes, whole, LAST);
    const expression expanded = tau_expansion(shop, tree);
    whole.text = spelt(shop, tree, false);
    whole.marked = spelt(shop, tree, true);
    whole.tau = spelt(shop, &expanded, false);
    return whole;
}
