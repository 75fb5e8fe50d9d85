/* A row for each state and a column for each label, as in textbooks. With too many labels for
 * that, a row lists its own. */
#include "cli/automaton/table.h"

#include "cli/automaton/parts.h"
#include "cli/automaton/shown.h"
#include "cli/automaton/writing.h"

#include <stdlib.h>

enum { MOST_COLUMNS = 16, WIDEST_HEADING = 24, GAP = 2, WIDEST_PADDING = 40 };

typedef struct column {
    calce_edge sample;
    size_t width;
} column;

typedef struct table {
    const calce_automaton *machine;
    int number_width;
    bool has_levels;
    column columns[MOST_COLUMNS];
    size_t column_count; /* 0 when rows list their labels */
} table;

typedef struct row {
    size_t first_edge;
    size_t past_edge;
} row;

static row row_after(const calce_automaton *machine, row previous, size_t state)
{
    row edges = {previous.past_edge, previous.past_edge};
    while (edge_at(machine, edges.past_edge).from == state)
        edges.past_edge++;
    return edges;
}

static bool same_label(calce_edge one, calce_edge other)
{
    return one.kind == other.kind && (one.label == other.label || !strcmp(one.label, other.label));
}

/* Characters, then sets of them, then what reads nothing. */
static int compare_columns(const void *left, const void *right)
{
    const calce_edge *one = &((const column *)left)->sample;
    const calce_edge *other = &((const column *)right)->sample;
    if (one->kind != other->kind)
        return one->kind < other->kind ? -1 : 1;
    const size_t widths[] = {width_of(one->label), width_of(other->label)};
    if (widths[0] != widths[1])
        return widths[0] < widths[1] ? -1 : 1;
    return strcmp(one->label, other->label);
}

static size_t find_columns(const calce_automaton *machine, column *columns)
{
    size_t count = 0;
    calce_edge edge;
    for (size_t i = 0; calce_automaton_edge(machine, i, &edge); i++) {
        size_t known = 0;
        while (known < count && !same_label(columns[known].sample, edge))
            known++;
        if (known < count)
            continue;
        if (count == MOST_COLUMNS || width_of(edge.label) > WIDEST_HEADING)
            return 0;
        columns[count++] = (column){edge, width_of(edge.label)};
    }
    qsort(columns, count, sizeof *columns, compare_columns);
    return count;
}

static size_t digits_of(size_t number)
{
    size_t digits = 1;
    for (; number >= 10; number /= 10)
        digits++;
    return digits;
}

/* Returns the width of the cell, and writes it unless `out` is NULL. */
static size_t write_cell(FILE *out, const calce_automaton *machine, row edges, calce_edge sample)
{
    size_t width = 0;
    for (size_t i = edges.first_edge; i < edges.past_edge; i++) {
        const calce_edge edge = edge_at(machine, i);
        if (!same_label(edge, sample))
            continue;
        if (out)
            print(out, width > 0 ? ",%zu" : "%zu", edge.to);
        width += (width > 0) + digits_of(edge.to);
    }
    if (out && width == 0)
        put_string(out, "-");
    return width > 0 ? width : 1;
}

static void measure_columns(table *layout)
{
    row edges = {0};
    for (size_t state = 0; state < count_states(layout->machine); state++) {
        edges = row_after(layout->machine, edges, state);
        for (size_t i = 0; i < layout->column_count; i++) {
            column *each = &layout->columns[i];
            const size_t width = write_cell(NULL, layout->machine, edges, each->sample);
            if (width > each->width && width <= WIDEST_PADDING)
                each->width = width;
        }
    }
}

/* The spaces after an entry of the given width, unless the column is the last. */
static void pad(FILE *out, const table *layout, size_t index, size_t width)
{
    const size_t full = layout->columns[index].width;
    if (index + 1 < layout->column_count)
        print(out, "%*s", (int)(GAP + (full > width ? full - width : 0)), "");
}

static void write_heading(FILE *out, const table *layout)
{
    print(out, "%*s%s", layout->number_width + 3, "state", layout->has_levels ? "  errors" : "");
    if (count_edges(layout->machine) > 0)
        put_string(out, layout->column_count > 0 ? "  " : "  edges");
    for (size_t i = 0; i < layout->column_count; i++) {
        put_string(out, layout->columns[i].sample.label);
        pad(out, layout, i, width_of(layout->columns[i].sample.label));
    }
    put_string(out, "\n");
}

static void write_row(FILE *out, const table *layout, size_t index, row edges)
{
    const calce_state state = state_at(layout->machine, index);
    print(out, "%s%s %*zu", state.initial ? "→" : " ", state.final ? "*" : " ",
          layout->number_width, index);
    if (layout->has_levels)
        print(out, "  %6zu", state.errors);
    if (layout->column_count > 0)
        put_string(out, "  ");
    for (size_t i = 0; i < layout->column_count; i++)
        pad(out, layout, i, write_cell(out, layout->machine, edges, layout->columns[i].sample));
    for (size_t i = edges.first_edge; layout->column_count == 0 && i < edges.past_edge; i++) {
        const calce_edge edge = edge_at(layout->machine, i);
        print(out, "  %s → %zu", edge.label, edge.to);
    }
    put_string(out, "\n");
}

void write_table(FILE *out, const calce_automaton *machine)
{
    const size_t count = count_states(machine);
    table layout = {.machine = machine,
                    .number_width = count > 100 ? (int)digits_of(count - 1) : 2,
                    .has_levels = count > 0};
    for (size_t i = 0; i < count && layout.has_levels; i++)
        layout.has_levels = state_at(machine, i).errors != CALCE_NONE;
    layout.column_count = find_columns(machine, layout.columns);
    measure_columns(&layout);
    write_heading(out, &layout);
    row edges = {0};
    for (size_t i = 0; i < count; i++) {
        edges = row_after(machine, edges, i);
        write_row(out, &layout, i, edges);
    }
}
