/* The parse tree and the position sets as text. */
#include "cli/automaton/table.h"

#include "cli/automaton/shown.h"
#include "cli/automaton/writing.h"
#include "cli/message.h"

#include <stdlib.h>

/* The indentation makes the output quadratic in the depth. */
enum { DEEPEST_TREE = 1000 };

/* The lines that lead from the root to a node. */
typedef struct branch {
    const struct branch *parent; /* NULL for a child of the root */
    bool is_last;
} branch;

static size_t depth_of_tree(const calce_expression *expression)
{
    size_t *heights = resize(NULL, expression->node_count, sizeof *heights);
    size_t height = 0;
    for (size_t i = 0; i < expression->node_count; i++) {
        const calce_node *node = expression->nodes[i];
        const size_t left = node->left == CALCE_NONE ? 0 : heights[node->left];
        const size_t right = node->right == CALCE_NONE ? 0 : heights[node->right];
        height = heights[i] = 1 + (left > right ? left : right);
    }
    free(heights);
    return height;
}

static void write_indentation(FILE *out, const branch *above)
{
    if (!above)
        return;
    write_indentation(out, above->parent);
    put_string(out, above->is_last ? "   " : "│  ");
}

static void write_node(FILE *out, const calce_expression *expression, size_t index,
                       const branch *path)
{
    const calce_node *node = expression->nodes[index];
    if (path) {
        write_indentation(out, path->parent);
        put_string(out, path->is_last ? "└─ " : "├─ ");
    }
    put_string(out, node->label);
    if (node->position != CALCE_NONE)
        put_subscript(out, node->position);
    put_string(out, "\n");
    if (node->left != CALCE_NONE)
        write_node(out, expression, node->left, &(branch){path, node->right == CALCE_NONE});
    if (node->right != CALCE_NONE)
        write_node(out, expression, node->right, &(branch){path, true});
}

void write_tree(FILE *out, const calce_expression *expression)
{
    if (depth_of_tree(expression) > DEEPEST_TREE)
        die("the tree is over %d levels deep, too deep to indent; use --format dot", DEEPEST_TREE);
    write_node(out, expression, expression->node_count - 1, NULL);
}

void write_position_sets(FILE *out, const calce_expression *expression)
{
    const calce_node *root = expression->nodes[expression->node_count - 1];
    print(out, "marked = %s\nnullable = %s\nfirst = ", expression->marked,
          root->nullable ? "yes" : "no");
    put_positions(out, root->first);
    put_string(out, "\nlast = ");
    put_positions(out, root->last);
    put_string(out, "\n");
    for (size_t i = 0; i < expression->node_count; i++) {
        const calce_node *node = expression->nodes[i];
        if (node->position == CALCE_NONE)
            continue;
        print(out, "follow(%zu) = ", node->position);
        put_positions(out, node->follow);
        put_string(out, "\n");
    }
}
