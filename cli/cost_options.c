#include "cli/cost_options.h"

#include "cli/cost_table.h"
#include "cli/message.h"
#include "cli/pattern_options.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* Indexed by the values. */
static const choice distances[] = {
    {"levenshtein", CALCE_LEVENSHTEIN},
    {"hamming", CALCE_HAMMING},
    {"damerau", CALCE_DAMERAU},
    {"indel", CALCE_INDEL},
    {"delta", CALCE_DELTA},
    {"gamma", CALCE_GAMMA},
    {NULL, 0},
};

static const char *const limit_names[EDIT_KINDS] = {"--max-insertions", "--max-deletions",
                                                    "--max-substitutions", "--max-transpositions"};

static unsigned *number_for(calce_edits *edits, edit_kind kind)
{
    unsigned *const numbers[EDIT_KINDS] = {&edits->insertion, &edits->deletion,
                                           &edits->substitution, &edits->transposition};
    return numbers[kind];
}

static bool is_ordered(calce_distance distance)
{
    return distance == CALCE_DELTA || distance == CALCE_GAMMA;
}

bool has_edit(calce_distance distance, edit_kind kind)
{
    if (kind == SUBSTITUTION)
        return distance != CALCE_INDEL;
    if (kind == TRANSPOSITION)
        return distance == CALCE_DAMERAU;
    return distance != CALCE_HAMMING && !is_ordered(distance);
}

/* Reading the options */

static unsigned parse_bound(const char *option, const char *argument)
{
    const uint64_t bound = parse_count(option, argument);
    if (bound > HIGHEST_COST)
        die("%s %s is past the limit of %d; give a lower number", option, argument, HIGHEST_COST);
    return (unsigned)bound;
}

static _Noreturn void reject_weights(const char *argument)
{
    die("--weights needs I,D,S or I,D,S,T, the costs of an insertion, a deletion, a substitution "
        "and a transposition as whole numbers from 1 to %d, not '%s'",
        HIGHEST_COST, argument);
}

static void take_weights(cost_options *costs, const char *argument)
{
    costs->weights.transposition = 1;
    costs->weights_given = 0;
    const char *at = argument;
    do {
        at += strspn(at, " ");
        const size_t digits = strspn(at, "0123456789");
        const uintmax_t weight = digits > 0 ? strtoumax(at, NULL, 10) : 0;
        if (weight < 1 || weight > HIGHEST_COST || costs->weights_given == EDIT_KINDS)
            reject_weights(argument);
        *number_for(&costs->weights, (edit_kind)costs->weights_given++) = (unsigned)weight;
        at += digits + strspn(at + digits, " ");
    } while (*at++ == ',');
    if (at[-1] != '\0' || costs->weights_given < TRANSPOSITION)
        reject_weights(argument);
}

static void take_distance(cost_options *costs, calce_options *library, const char *argument)
{
    const int distance = parse_choice("--distance", argument, distances,
                                      "levenshtein, hamming, damerau, indel, delta or gamma");
    if (costs->distance_given && library->distance != (calce_distance)distance)
        die("the distances %s and %s conflict; give --distance once",
            distances[library->distance].name, distances[distance].name);
    library->distance = (calce_distance)distance;
    costs->distance_given = true;
}

void take_cost_option(cost_options *costs, calce_options *library, int option, const char *argument)
{
    switch (option) {
    case 'k':
        library->max_cost = parse_bound("-k", argument);
        costs->max_cost_given = true;
        break;
    case OPTION_DISTANCE:
        take_distance(costs, library, argument);
        break;
    case OPTION_WEIGHTS:
        take_weights(costs, argument);
        break;
    case OPTION_COSTS:
        if (costs->table_path)
            die("--costs is given twice; join the tables in one file");
        costs->table_path = argument;
        break;
    case OPTION_MAX_DIFFERENCE:
        library->max_difference = parse_bound("--max-difference", argument);
        if (library->max_difference == 0)
            die("--max-difference=0 allows no difference; give 1 or more, or search with -k 0");
        break;
    case OPTION_MAX_INSERTIONS:
    case OPTION_MAX_DELETIONS:
    case OPTION_MAX_SUBSTITUTIONS:
    case OPTION_MAX_TRANSPOSITIONS: {
        const edit_kind kind = (edit_kind)(option - OPTION_MAX_INSERTIONS);
        *number_for(&costs->limits, kind) = parse_bound(limit_names[kind], argument);
        costs->limit_given[kind] = true;
        break;
    }
    default:
        break;
    }
}

/* Settling them */

static bool has_limits(const cost_options *costs)
{
    for (edit_kind kind = 0; kind < EDIT_KINDS; kind++)
        if (costs->limit_given[kind])
            return true;
    return false;
}

bool cost_is_bounded(const cost_options *costs)
{
    return costs->max_cost_given || has_limits(costs);
}

bool cost_is_open(const cost_options *costs, const calce_regex *regex)
{
    return costs->seeks_lowest && !cost_is_bounded(costs) && calce_max_cost(regex) == 0;
}

static bool has_free_pair(const calce_options *library)
{
    for (size_t i = 0; i < library->pair_cost_count; i++)
        if (library->pair_costs[i].cost == 0)
            return true;
    return false;
}

void refuse_idle_costs(const cost_options *costs, const calce_options *library,
                       const calce_regex *regex)
{
    if (cost_is_bounded(costs) || cost_is_open(costs, regex))
        return;
    const bool has_budgets = calce_max_cost(regex) > 0;
    if (costs->distance_given)
        die("%s has no effect without -k%s; add -k, or leave it out",
            library->max_difference > 0 ? "--max-difference" : "--distance",
            has_budgets ? ", as it does not apply to budgets" : "");
    if ((costs->weights_given || costs->table_path) && !has_budgets && !has_free_pair(library))
        die("%s has no effect, as no edit is allowed; add -k, or leave it out",
            costs->table_path ? "--costs" : "--weights");
}

static void refuse_conflicts(cost_options *costs, const calce_options *library)
{
    const calce_distance distance = library->distance;
    const char *name = distances[distance].name;
    for (edit_kind kind = 0; kind < EDIT_KINDS; kind++)
        if (*number_for(&costs->limits, kind) > 0 && !has_edit(distance, kind))
            die("%s conflicts with the distance %s, which has no %s; leave one of them out",
                limit_names[kind], name, limit_names[kind] + strlen("--max-"));
    if (is_ordered(distance) && (costs->weights_given || costs->table_path || has_limits(costs)))
        die("the distance %s takes its costs from the characters' numbers; leave out --weights, "
            "--costs and the limits on kinds of edit",
            name);
    if (costs->weights_given > TRANSPOSITION && distance != CALCE_DAMERAU)
        die("the fourth weight is that of a transposition; add --distance=damerau");
    if (costs->table_path && distance == CALCE_INDEL)
        die("--costs conflicts with the distance indel, which has no substitutions; leave one of "
            "them out");
    if (library->max_difference > 0 && distance != CALCE_GAMMA)
        die("--max-difference needs --distance=gamma; under delta, -k bounds each difference");
}

/* What the dearest match within the limits costs. */
static unsigned cost_of_limits(cost_options *costs, const calce_options *library)
{
    calce_edits dearest = costs->weights;
    for (size_t i = 0; i < library->pair_cost_count; i++)
        if (costs->pairs[i].cost > dearest.substitution)
            dearest.substitution = costs->pairs[i].cost;
    unsigned cost = 0;
    for (edit_kind kind = 0; kind < EDIT_KINDS; kind++)
        cost += *number_for(&costs->limits, kind) * *number_for(&dearest, kind);
    if (cost > HIGHEST_COST)
        die("the limits on edits allow a cost of %u, which is past the limit of %d; lower them, "
            "or add -k",
            cost, HIGHEST_COST);
    return cost;
}

void settle_costs(cost_options *costs, calce_options *library)
{
    if (!costs->distance_given && costs->limits.transposition > 0)
        library->distance = CALCE_DAMERAU;
    refuse_conflicts(costs, library);
    if (costs->weights_given)
        library->weights = &costs->weights;
    else
        costs->weights = (calce_edits){1, 1, 1, 1};
    if (costs->table_path)
        library->pair_costs = costs->pairs =
            read_cost_table(costs->table_path, library->flags & CALCE_BYTES, costs->in_capitals,
                            &library->pair_cost_count);
    if (!has_limits(costs))
        return;
    library->limits = &costs->limits;
    if (!costs->max_cost_given)
        library->max_cost = cost_of_limits(costs, library);
    for (edit_kind kind = 0; kind < EDIT_KINDS; kind++)
        if (costs->max_cost_given && !costs->limit_given[kind])
            *number_for(&costs->limits, kind) = CALCE_UNLIMITED;
}

void adopt_costs(cost_options *costs, calce_options *library, const calce_options *saved)
{
    costs->max_cost_given = saved->max_cost > 0 || saved->limits;
    costs->weights = saved->weights ? *saved->weights : (calce_edits){1, 1, 1, 1};
    library->max_cost = saved->max_cost;
    library->distance = saved->distance;
    if (saved->limits) {
        costs->limits = *saved->limits;
        library->limits = &costs->limits;
    }
}

void warn_of_deletion(const cost_options *costs, const calce_options *library, size_t length)
{
    if (library->max_cost == 0 || !has_edit(library->distance, DELETION))
        return;
    const unsigned affordable = library->max_cost / costs->weights.deletion;
    const unsigned allowed = library->limits ? library->limits->deletion : CALCE_UNLIMITED;
    if (affordable == 0 || allowed == 0 || length > affordable || length > allowed)
        return;
    const char *option = costs->max_cost_given ? "-k" : limit_names[DELETION];
    complain("warning: %s %u lets the whole pattern be deleted, so almost any text matches; "
             "lower %s or lengthen the pattern",
             option, costs->max_cost_given ? library->max_cost : allowed, option);
}
