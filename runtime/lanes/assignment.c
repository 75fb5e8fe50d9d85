#include "runtime/lanes/assignment.h"

assignment assign_filter(filter_policy policy, const member *pattern, arena *scratch)
{
    const screen_kind *kind = pattern->string.length > 0 ? policy.for_strings : policy.for_others;
    const estimate screening =
        kind ? kind->assess(pattern, scratch) : cannot("a pattern is not a string");
    assignment best = screening.able ? (assignment){.screen = kind, .cost = screening.cost}
                                     : (assignment){.cost = verifier_for(pattern).cost,
                                                    .refusal = screening.reason};
    if (policy.letters) {
        const cutting cut = cut_into_pieces(policy.letters, pattern);
        if (cut.count > 0 && cut.cost < best.cost)
            best = (assignment){.pieces = cut, .cost = cut.cost};
    }
    return best;
}
