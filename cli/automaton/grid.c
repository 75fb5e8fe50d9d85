#include "cli/automaton/grid.h"

#include "cli/automaton/parts.h"
#include "cli/automaton/shown.h"
#include "cli/automaton/writing.h"
#include "cli/message.h"

#include <math.h>
#include <stdlib.h>

/* In points, with y upwards. */
static const double RADIUS = 18, FINAL_RADIUS = 22, SWAP_RADIUS = 11, ARROW = 8, HEADING = 78;

typedef struct point {
    double x, y;
} point;

typedef struct spot {
    point centre;
    double radius;
} spot;

struct grid {
    const calce_automaton *machine;
    bool by_depth;
    size_t columns, rows;
    point cell; /* its size */
    spot *spots;
};

static size_t column_of(const grid *places, calce_state state)
{
    return places->by_depth ? state.depth : state.position;
}

static bool measure(grid *places)
{
    places->cell = (point){125, 105};
    for (size_t i = 0; i < count_states(places->machine); i++) {
        const calce_state state = state_at(places->machine, i);
        const size_t column = column_of(places, state);
        if (column == CALCE_NONE || state.errors == CALCE_NONE)
            return false;
        places->columns = column < places->columns ? places->columns : column + 1;
        places->rows = state.errors < places->rows ? places->rows : state.errors + 1;
        if (state.swapping || !places->by_depth)
            places->cell = (point){state.swapping ? 175 : fmax(places->cell.x, 135), 150};
    }
    return places->rows > 0;
}

/* States halfway through a swap stand between the rows, side by side if they began at one place. */
static void find_spots(grid *places)
{
    const size_t count = count_states(places->machine);
    size_t *swaps = resize(NULL, places->rows * places->columns, sizeof *swaps);
    memset(swaps, 0, places->rows * places->columns * sizeof *swaps);
    places->spots = resize(NULL, count, sizeof(spot));
    for (size_t i = 0; i < count; i++) {
        const calce_state state = state_at(places->machine, i);
        const size_t column = column_of(places, state);
        point at = {(double)column, (double)state.errors};
        if (state.swapping) {
            const double earlier = (double)swaps[state.errors * places->columns + column]++;
            at = (point){at.x + 0.8 - 0.1 * earlier, at.y + 0.3 + 0.17 * earlier};
        }
        places->spots[i] = (spot){{at.x * places->cell.x, 0 - at.y * places->cell.y},
                                  state.swapping ? SWAP_RADIUS
                                  : state.final  ? FINAL_RADIUS
                                                 : RADIUS};
    }
    free(swaps);
}

/* How far the middle of an edge lies to the left of the straight line. */
static double bend_of(const grid *places, calce_edge edge)
{
    const point from = places->spots[edge.from].centre, to = places->spots[edge.to].centre;
    const double span = (to.x - from.x) / places->cell.x;
    if (from.y == to.y)
        return span == 1 ? 0 : fmin(12 + 9 * fabs(span), 62);
    return edge.kind == CALCE_EDGE_EPSILON ? -13 : 0;
}

grid *grid_of(const calce_automaton *machine)
{
    grid measured = {.machine = machine, .by_depth = state_at(machine, 0).depth != CALCE_NONE};
    if (!measure(&measured))
        return NULL;
    grid *places = resize(NULL, 1, sizeof *places);
    *places = measured;
    find_spots(places);
    return places;
}

void grid_free(grid *places)
{
    if (places)
        free(places->spots);
    free(places);
}

static void write_heading(FILE *out, char axis, size_t number, point at)
{
    print(out, "  %c%zu [pos=\"%.0f,%.0f\", label=\"", axis, number, at.x, at.y);
}

/* Whether edits cross each other or pass over states. */
static bool is_crowded(const grid *places)
{
    bool crowded = !places->by_depth;
    calce_edge edge;
    for (size_t i = 0; !crowded && calce_automaton_edge(places->machine, i, &edge); i++) {
        const calce_state from = state_at(places->machine, edge.from);
        crowded = !from.swapping && state_at(places->machine, edge.to).depth > from.depth + 1;
    }
    return crowded;
}

void write_axes(FILE *out, const grid *places)
{
    if (is_crowded(places))
        put_string(out, "  class=crowded;\n");
    put_string(out, "  { node [shape=plain, style=solid, fontcolor=\"#5d6877\", fontsize=14];\n");
    for (size_t i = 0; i < places->columns; i++) {
        write_heading(out, 'c', i, (point){(double)i * places->cell.x, HEADING});
        print(out, "%s %zu\"];\n", places->by_depth ? "depth" : "position", i);
    }
    for (size_t i = 0; i < places->rows; i++) {
        write_heading(out, 'r', i, (point){-HEADING - 10, 0 - (double)i * places->cell.y});
        print(out, "%zu error%s\"];\n", i, plural(i));
    }
    put_string(out, "  }\n");
}

static void write_point(FILE *out, const char *before, point at)
{
    print(out, "%s%.1f,%.1f", before, at.x, at.y);
}

void place_state(FILE *out, const grid *places, size_t state)
{
    write_point(out, ", pos=\"", places->spots[state].centre);
    put_string(out,
               places->spots[state].radius == SWAP_RADIUS ? "\", width=0.3, fontsize=11" : "\"");
}

void place_entry(FILE *out, const grid *places, size_t state)
{
    const point centre = places->spots[state].centre;
    print(out, ", pos=\"%.1f,%.1f\"", centre.x - 2.6 * RADIUS, centre.y);
}

static point between(point from, point to, double share)
{
    return (point){from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

static point towards(point from, point to, double distance)
{
    return between(from, to, distance / fmax(hypot(to.x - from.x, to.y - from.y), 1));
}

/* A cubic curve from the rim of one state to that of another, and its label. */
static void write_curve(FILE *out, spot from, const point controls[2], spot to, point label)
{
    write_point(out, ", pos=\"e,", towards(to.centre, controls[1], to.radius));
    write_point(out, " ", towards(from.centre, controls[0], from.radius));
    write_point(out, " ", controls[0]);
    write_point(out, " ", controls[1]);
    write_point(out, " ", towards(to.centre, controls[1], to.radius + ARROW));
    write_point(out, "\", lp=\"", label);
    put_string(out, "\"");
}

static void place_loop(FILE *out, spot state)
{
    const point at = state.centre;
    const point controls[] = {{at.x - 24, at.y + 52}, {at.x + 24, at.y + 52}};
    write_curve(out, state, controls, state, (point){at.x, at.y + 55});
}

/* How far along its edge a label stands: away from where other edges cross. */
static double label_share(calce_edge edge, spot from, spot to)
{
    if (edge.kind == CALCE_EDGE_EPSILON)
        return 0.3;
    if (from.radius == SWAP_RADIUS)
        return 0.09;
    if (to.radius == SWAP_RADIUS)
        return 0.7;
    return from.centre.x == to.centre.x ? 0.66 : 0.45;
}

/* The colour of the edit that an edge makes, as in the marked text of `calce explain`. */
static const char *colour_of(const grid *places, calce_edge edge)
{
    const calce_state from = state_at(places->machine, edge.from);
    const calce_state to = state_at(places->machine, edge.to);
    if (from.swapping || to.swapping)
        return "#7b3fb5";
    if (from.errors == to.errors)
        return NULL;
    if (edge.kind == CALCE_EDGE_EPSILON || (places->by_depth && to.depth > from.depth + 1))
        return "#c2185b";
    return column_of(places, from) == column_of(places, to) ? "#0072b2" : "#b35c00";
}

void place_edge(FILE *out, const grid *places, size_t index)
{
    const calce_edge edge = edge_at(places->machine, index);
    const char *colour = colour_of(places, edge);
    if (colour)
        print(out, ", color=\"%s\", fontcolor=\"%s\", fontsize=13", colour, colour);
    const spot from = places->spots[edge.from], to = places->spots[edge.to];
    if (edge.from == edge.to) {
        place_loop(out, from);
        return;
    }
    const point along = towards(
        (point){0, 0}, (point){to.centre.x - from.centre.x, to.centre.y - from.centre.y}, 1);
    const point left = {-along.y, along.x};
    const double bend = bend_of(places, edge);
    point controls[] = {between(from.centre, to.centre, 1.0 / 3),
                        between(from.centre, to.centre, 2.0 / 3)};
    for (size_t i = 0; i < 2; i++)
        controls[i] =
            (point){controls[i].x + left.x * bend * 4 / 3, controls[i].y + left.y * bend * 4 / 3};

    /* Beside the line, far enough for the label's corner to clear it. */
    const double half_width = 3.7 * (double)width_of(edge.label) + 3, half_height = 10;
    const double clearance = fabs(left.x) * half_width + fabs(left.y) * half_height;
    const double aside = bend < 0 ? bend - clearance : bend + clearance;
    const point middle = between(from.centre, to.centre, label_share(edge, from, to));
    write_curve(out, from, controls, to,
                (point){middle.x + left.x * aside, middle.y + left.y * aside});
}
