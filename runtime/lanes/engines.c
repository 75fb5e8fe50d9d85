/* The engines that filter, and then verify. */
#include "runtime/lanes/filter.h"

enum {
    OPERATIONS_TO_PREPARE_LANES = 200,
    SAMPLE_SIZE = 256,        /* of the patterns of a large set */
    MOST_MASK_WORDS = 1 << 25 /* in the verifiers of all the patterns */
};

/* In nanoseconds a byte. */
static const double piece_scan_cost = 1.2;

/* Exact matches may be many, and the simulator would have to find the start of each. So these
 * engines are to come second to the DFA there, and take over when its cache thrashes. */
static const double exact_search_penalty = 4;

static const filter_policy by_myers = {&myers_screen, NULL, NULL};
static const filter_policy by_glushkov = {&glushkov_screen, &glushkov_screen, NULL};

static filter_policy by_pieces(const program *compiled, arena *memory)
{
    return (filter_policy){&myers_screen, &glushkov_screen, piece_alphabet_new(memory, compiled)};
}

static bool is_exact(const program *compiled)
{
    return compiled->edits.max_cost == 0 && !compiled->is_relaxed;
}

/* NULL if the program can be filtered at all. */
static const char *obstacle(const program *compiled)
{
    if (is_exact(compiled) && compiled->pattern_count < MANY_PATTERNS)
        return "it is for searches with errors, or for many patterns";
    if (compiled->pattern_count == 0)
        return "there is no pattern";
    if (!compiled->glushkov)
        return "the pattern has too many positions";
    if (compiled->pattern_count > MOST_MASK_WORDS / compiled->symbols.count)
        return "its tables would be too large";
    return can_encode(compiled) ? NULL : "the pattern matches invalid bytes";
}

/* Looks at one pattern in each `stride`, and takes the others to be alike. */
static estimate assess_sample(const program *compiled, filter_policy policy, arena *scratch,
                              const char *merit, uint32_t stride)
{
    estimate total = {true, is_exact(compiled) ? exact_search_penalty : 0, merit};
    size_t screened = 0;
    size_t cut = 0;
    const char *refusal = NULL;
    for (uint32_t i = 0; i < compiled->pattern_count; i += stride) {
        const size_t alike = min_size(stride, compiled->pattern_count - i);
        /* Not always the first, as a list may repeat itself at any period. */
        const uint32_t index = i + (uint32_t)((mix_bits(i) >> 32) % alike);
        const member pattern = member_of(compiled, index, scratch);
        const assignment chosen = assign_filter(policy, &pattern, scratch);
        total.cost += chosen.cost * (double)alike;
        screened += chosen.screen != NULL;
        cut += chosen.pieces.count > 0;
        refusal = chosen.refusal;
    }
    if (policy.letters && cut == 0)
        return cannot("no pattern has pieces that are rare enough");
    if (screened + cut == 0)
        return cannot(refusal);
    total.cost += screened > 0 ? lane_cost(compiled, OPERATIONS_TO_PREPARE_LANES) : 0;
    total.cost += cut > 0 ? piece_scan_cost : 0;
    return total;
}

static estimate assess_policy(const program *compiled, filter_policy policy, arena *scratch,
                              const char *merit)
{
    const uint32_t stride = (uint32_t)max_size(compiled->pattern_count / SAMPLE_SIZE, 1);
    const estimate sampled = assess_sample(compiled, policy, scratch, merit, stride);
    return sampled.able || stride == 1 ? sampled
                                       : assess_sample(compiled, policy, scratch, merit, 1);
}

static estimate assess_myers(const program *compiled, arena *scratch)
{
    const char *reason = obstacle(compiled);
    return reason ? cannot(reason)
                  : assess_policy(compiled, by_myers, scratch,
                                  "on a string, its time hardly grows with the errors allowed");
}

static estimate assess_glushkov(const program *compiled, arena *scratch)
{
    const char *reason = obstacle(compiled);
    return reason ? cannot(reason)
                  : assess_policy(compiled, by_glushkov, scratch,
                                  "it runs the automaton on many chunks of the text at once");
}

static estimate assess_pieces(const program *compiled, arena *scratch)
{
    const char *reason = obstacle(compiled);
    return reason ? cannot(reason)
                  : assess_policy(compiled, by_pieces(compiled, scratch), scratch,
                                  "one scan finds the pieces of all the strings");
}

static void *open_myers(engine_setting setting)
{
    return filter_open(setting, by_myers);
}

static void *open_glushkov(engine_setting setting)
{
    return filter_open(setting, by_glushkov);
}

static void *open_pieces(engine_setting setting)
{
    return filter_open(setting, by_pieces(setting.compiled, setting.memory));
}

const engine myers_lanes_engine = {
    .name = "myers-lanes",
    .summary = "Myers' bit vectors across vector lanes; strings, any distance",
    .assess = assess_myers,
    .open = open_myers,
    .restart = filter_restart,
    .advance = filter_advance,
    .hits = filter_hits,
};

const engine glushkov_lanes_engine = {
    .name = "glushkov-lanes",
    .summary = "simulates Glushkov's automaton across vector lanes; any pattern, up to 15 errors",
    .assess = assess_glushkov,
    .open = open_glushkov,
    .restart = filter_restart,
    .advance = filter_advance,
    .hits = filter_hits,
};

const engine pieces_engine = {
    .name = "pieces",
    .summary = "seeks k + 1 exact pieces of each string, or else uses lanes; many patterns",
    .assess = assess_pieces,
    .open = open_pieces,
    .restart = filter_restart,
    .advance = filter_advance,
    .hits = filter_hits,
};
