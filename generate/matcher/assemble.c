/* The order of a generated source. */
#include "generate/matcher/embedded.h"
#include "generate/matcher/matcher.h"

#define AS_NAME(name) #name,

void write_fixed_part(const matcher_draft *draft, const unsigned char *part)
{
    static const char *const names[FEATURE_COUNT] = {FOR_EACH_FEATURE(AS_NAME)};
    feature features[FEATURE_COUNT];
    for (size_t i = 0; i < FEATURE_COUNT; i++)
        features[i] = (feature){names[i], draft->has[i]};
    c_part(draft->out, part, &(part_setting){NULL, 0, features, FEATURE_COUNT});
}

static void write_simulations(matcher_draft *draft)
{
    const bool simulates = !draft->whole || !draft->forward;
    if (simulates)
        write_bit_vectors(draft);
    if (draft->has[WITH_GROUPS] || !draft->forward ||
        (!draft->whole && !draft->has[WITH_DECISIVE_BITS]))
        write_simulator(draft);
    if (!draft->whole)
        write_fixed_part(draft, whole_simulated_h);
    if (!draft->forward) {
        write_fixed_part(draft, regions_h);
        c_put(draft->out, "\n");
        write_constant(draft, "STARTS_AT_EDGE", draft->compiled->starts_at_edge);
        write_fixed_part(draft, search_simulated_h);
        /* name_find has a cursor, with a match and a cost for each gap. */
        draft->stack_bytes += (draft->compiled->edits.max_cost + 2) * (5 * sizeof(uint64_t));
    }
    if (draft->has[WITH_GROUPS])
        write_fixed_part(draft, groups_h);
}

void write_source(matcher_draft *draft)
{
    c_put(draft->out, "\n");
    write_fixed_part(draft, prologue_h);
    write_symbols(draft);
    write_dfas(draft);
    write_simulations(draft);
    write_fixed_part(draft, epilogue_h);
    while (draft->out->text.items[draft->out->text.count - 2] == '\n')
        draft->out->text.count--;
}
