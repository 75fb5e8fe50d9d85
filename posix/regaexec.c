/* TRE's approximate calls. A regex is compiled for one highest cost, and is quicker the lower that
 * is. So where the caller allows much, a search starts low and doubles it until there is a match.
 */
#include "posix/search.h"
#include "runtime/simulation/best_match.h"
#include "support/limits.h"

#include <limits.h>

/* In the cheapest edits. */
enum { FIRST_DEPTH = 2, DEPTH_WORTH_ONE_SEARCH = 8 };

/* In bytes. On less, one simulation without a bound is quicker than several searches. */
enum { SHORT_TEXT = 512 };

enum { INSERTIONS, DELETIONS, SUBSTITUTIONS, KINDS };

/* The caller's parameters, with costs counted in their greatest common divisor. */
typedef struct tariff {
    unsigned unit;
    unsigned weights[KINDS]; /* 1 for a kind that is not allowed */
    unsigned limits[KINDS];
    unsigned lowest_weight;
    unsigned highest_weight;
    unsigned max_cost;
    unsigned most_edits;
} tariff;

void regaparams_default(regaparams_t *params)
{
    *params = (regaparams_t){1, 1, 1, INT_MAX, INT_MAX, INT_MAX, INT_MAX, INT_MAX};
}

static unsigned lesser(uint64_t a, uint64_t b)
{
    return (unsigned)(a < b ? a : b);
}

static unsigned common_divisor(unsigned a, unsigned b)
{
    return b == 0 ? a : common_divisor(b, a % b);
}

/* The most that so many edits of each kind, or as many as the limits allow, can cost. */
static unsigned ceiling(const tariff *prices, const size_t counts[KINDS])
{
    uint64_t sum = 0;
    for (size_t kind = 0; kind < KINDS; kind++)
        sum += (uint64_t)prices->weights[kind] * lesser(prices->limits[kind], counts[kind]);
    return lesser(prices->max_cost, lesser(lesser(sum, UINT_MAX),
                                           (uint64_t)prices->most_edits * prices->highest_weight));
}

/* Returns false if the parameters make no sense. */
static bool read_tariff(regaparams_t params, tariff *prices)
{
    const int costs[KINDS] = {params.cost_ins, params.cost_del, params.cost_subst};
    const int limits[KINDS] = {params.max_ins, params.max_del, params.max_subst};
    if (params.max_cost < 0 || params.max_err < 0)
        return false;
    *prices = (tariff){.lowest_weight = UINT_MAX, .most_edits = (unsigned)params.max_err};
    for (size_t kind = 0; kind < KINDS; kind++) {
        const bool allowed =
            limits[kind] > 0 && params.max_err > 0 && costs[kind] <= params.max_cost;
        if (limits[kind] < 0 || (allowed && costs[kind] < 1))
            return false;
        if (allowed) {
            prices->limits[kind] = (unsigned)limits[kind];
            prices->unit = common_divisor(prices->unit, (unsigned)costs[kind]);
        }
    }
    prices->unit += prices->unit == 0;
    for (size_t kind = 0; kind < KINDS; kind++) {
        prices->weights[kind] = 1;
        if (prices->limits[kind] == 0)
            continue;
        prices->weights[kind] = (unsigned)costs[kind] / prices->unit;
        prices->lowest_weight = lesser(prices->lowest_weight, prices->weights[kind]);
        prices->highest_weight = (unsigned)max_size(prices->highest_weight, prices->weights[kind]);
    }
    prices->max_cost = (unsigned)params.max_cost / prices->unit;
    prices->max_cost = ceiling(prices, (size_t[]){SIZE_MAX, SIZE_MAX, SIZE_MAX});
    return true;
}

/* Bounds that the cost enforces anyway are left out, so that more calls share a variant. */
static setting setting_for(const tariff *prices, unsigned max_cost, int eflags)
{
    if (max_cost == 0)
        return (setting){.eflags = eflags};
    unsigned weights[KINDS];
    unsigned limits[KINDS];
    for (size_t kind = 0; kind < KINDS; kind++) {
        const unsigned affordable = max_cost / prices->weights[kind];
        weights[kind] = affordable > 0 ? prices->weights[kind] : 1;
        limits[kind] = affordable == 0                     ? 0
                       : prices->limits[kind] < affordable ? prices->limits[kind]
                                                           : CALCE_UNLIMITED;
    }
    return (setting){
        .eflags = eflags,
        .max_cost = max_cost,
        .most_edits =
            prices->most_edits < max_cost / prices->lowest_weight ? prices->most_edits : 0,
        .weights = {weights[INSERTIONS], weights[DELETIONS], weights[SUBSTITUTIONS], 1},
        .limits = {limits[INSERTIONS], limits[DELETIONS], limits[SUBSTITUTIONS], 0},
    };
}

static void open_simulator(void *scan)
{
    scanner_open_resolver(scan);
}

static calce_status find_best(calce_matcher *matcher, subject string, calce_match *best)
{
    const bool may_vanish = matcher->compiled->whole_line;
    calce_begin_range(matcher, string.text, string.length, string.from, string.length,
                      may_vanish ? CALCE_REPORT_DEFAULT : CALCE_BEST);
    if (!may_vanish || !matcher->reporting)
        return calce_next(matcher, best);
    /* The reports pass over an empty match with errors, but TRE does not. */
    if (!attempt(&matcher->on_failure, open_simulator, &matcher->scan))
        return CALCE_ERROR_MEMORY;
    const haystack *input = &matcher->input;
    simulator_enter_all(matcher->scan.resolver);
    return simulate_cheapest(matcher->scan.resolver, input->from, input->to, false, 0, best)
               ? CALCE_OK
               : CALCE_NO_MATCH;
}

static int report_match(const variant *pattern, const seat *place, const calce_match *best,
                        unsigned unit, regamatch_t *match)
{
    calce_alignment edits = {0};
    const size_t nmatch = spans_wanted(pattern, match->nmatch, match->pmatch);
    int code = best->cost > 0 ? code_for(calce_align(place->matcher, best, &edits)) : 0;
    if (code == 0 && nmatch > 0)
        code = report_spans(place, best, nmatch, match->pmatch);
    if (code == 0)
        *match =
            (regamatch_t){match->nmatch,         match->pmatch,        (int)(best->cost * unit),
                          (int)edits.insertions, (int)edits.deletions, (int)edits.substitutions};
    return code;
}

static int search_within(variant *plain, const setting *wanted, unsigned unit, subject string,
                         regamatch_t *match)
{
    variant *pattern = NULL;
    int code = find_variant(plain, wanted, &pattern);
    if (!pattern)
        return code;
    seat *place = take_seat(&pattern->matchers, pattern->regex);
    if (!place)
        return REG_ESPACE;
    calce_match best;
    code = code_for(find_best(place->matcher, string, &best));
    if (code == 0 && match)
        code = report_match(pattern, place, &best, unit, match);
    leave_seat(place);
    return code;
}

static int search(const regex_t *regex, subject string, regamatch_t *match, regaparams_t params,
                  int eflags)
{
    tariff prices;
    if (!check_subject(regex, &string, match ? match->pmatch : NULL, eflags) ||
        !read_tariff(params, &prices))
        return REG_INVARG;
    if (string.length == CALCE_NONE)
        string.length = strlen(string.text);
    variant *plain = regex->re_private;
    const size_t length = string.length - string.from;
    const size_t longest_word = calce_max_match_length(plain->regex);
    const unsigned enough =
        ceiling(&prices, (size_t[]){length, longest_word, min_size(length, longest_word)});
    uint64_t cost = prices.max_cost / DEPTH_WORTH_ONE_SEARCH <= prices.lowest_weight
                        ? prices.max_cost
                        : (uint64_t)FIRST_DEPTH * prices.lowest_weight;
    const uint64_t leap = length < SHORT_TEXT
                              ? (uint64_t)prices.weights[DELETIONS] *
                                    lesser(calce_min_length(plain->regex), LIMIT_COST)
                              : 0;
    for (;;) {
        const unsigned max_cost = lesser(cost, lesser(prices.max_cost, LIMIT_COST));
        const setting wanted = setting_for(&prices, max_cost, eflags & plain->telling_eflags);
        const int code = search_within(plain, &wanted, prices.unit, string, match);
        if (code != REG_NOMATCH || max_cost >= enough)
            return code;
        if (max_cost == LIMIT_COST)
            return REG_ESIZE;
        cost = 2 * cost < leap ? leap : 2 * cost;
    }
}

int regaexec(const regex_t *regex, const char *string, regamatch_t *match, regaparams_t params,
             int eflags)
{
    return search(regex, (subject){string, 0, CALCE_NONE}, match, params, eflags);
}

int reganexec(const regex_t *regex, const char *string, size_t length, regamatch_t *match,
              regaparams_t params, int eflags)
{
    return search(regex, (subject){string, 0, length}, match, params, eflags);
}
