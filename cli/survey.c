#include "cli/survey.h"

#include "cli/message.h"

#include <stdlib.h>

survey survey_for(const pattern_options *patterns, const calce_regex *as_given)
{
    survey costs = {.patterns = *patterns,
                    .highest = cost_is_open(&patterns->costs, as_given)
                                   ? HIGHEST_COST
                                   : patterns->library.max_cost,
                    .lowest = CALCE_UNLIMITED};
    /* An engine that is asked for need not run every bound on the way. */
    costs.patterns.library.engine = NULL;
    return costs;
}

static void free_regexes(survey *costs)
{
    while (costs->regex_count > 0)
        calce_regex_free(costs->regexes[--costs->regex_count]);
}

void survey_release(survey *costs)
{
    free_regexes(costs);
    free(costs->regexes);
}

static void set_bound(survey *costs, unsigned bound)
{
    costs->bound = bound;
    costs->regexes = resize(costs->regexes, costs->regex_count + 1, sizeof(calce_regex *));
    costs->regexes[costs->regex_count++] = compile_with_cost(&costs->patterns, bound);
}

/* Budgets in a pattern come on top of the bound, so a match may cost more than that, and a cheaper
 * one still be hidden. */
bool survey_next_pass(survey *costs)
{
    unsigned bound = 0;
    if (costs->regex_count > 0) {
        costs->floor = costs->bound + 1;
        if (survey_is_settled(costs) || costs->bound == costs->highest)
            return false;
        bound = raised_cost(costs->bound, costs->highest);
    }
    free_regexes(costs);
    set_bound(costs, bound < costs->lowest ? bound : costs->lowest - 1);
    return true;
}

void survey_note(survey *costs, unsigned cost)
{
    if (cost < costs->lowest)
        costs->lowest = cost;
    if (!survey_is_settled(costs) && costs->lowest <= costs->bound)
        set_bound(costs, costs->lowest - 1);
}
