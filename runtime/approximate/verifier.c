#include "runtime/approximate/verifier.h"

verifier verifier_for(const member *pattern)
{
    const program *compiled = pattern->compiled;
    const estimate as_string = myers_estimate(compiled, pattern->string);
    if (as_string.able)
        return (verifier){&myers_engine, as_string.cost};
    const estimate in_words =
        glushkov_estimate(compiled, pattern->state_count, pattern->lengths.min);
    if (in_words.able)
        return (verifier){&glushkov_engine, in_words.cost};
    return (verifier){&reference_engine,
                      simulation_cost(compiled, 2 * (size_t)pattern->state_count)};
}

void *verifier_open(engine_setting setting, const member *pattern)
{
    const engine *kind = verifier_for(pattern).kind;
    if (kind == &myers_engine)
        return myers_open(setting, pattern->string);
    const automaton *machine = member_automaton(pattern, setting.memory);
    return kind == &glushkov_engine ? glushkov_open(setting, machine)
                                    : reference_open(setting, machine);
}
