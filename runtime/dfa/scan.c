#include "runtime/dfa/scan.h"

dfa_search *dfa_search_new(engine_setting setting)
{
    dfa_search *search = ARENA_NEW(setting.memory, dfa_search, 1);
    search->symbols = &setting.compiled->symbols;
    search->input = setting.input;
    search->may_give_up = setting.may_give_up;
    search->filter = prefilter_new(setting);
    search->leftmost =
        lazy_dfa_new(setting, setting.compiled->longest ? GOAL_LONGEST : GOAL_PREFERRED);
    search->starts = lazy_dfa_new(setting, GOAL_STARTS);
    search->ends = lazy_dfa_new(setting, GOAL_ALL_ENDS);
    return search;
}

way_back scan_backwards(const dfa_search *search, uint32_t state, size_t floor, size_t at)
{
    const alphabet *symbols = search->symbols;
    lazy_dfa *dfa = search->starts;
    for (size_t start = at;;) {
        const character previous = character_before(symbols, search->input, at);
        const transition step = lazy_dfa_step(dfa, state, previous.symbol);
        toil(dfa->watch, 3);
        start = step & TAG_MATCH ? at : start;
        if (at <= floor || (step & TAG_DEAD))
            return (way_back){start, step & TAG_DEAD};
        state = untagged(step);
        at -= previous.length;
    }
}

size_t hits_of_state(const dfa_search *search, transition state, hit *found)
{
    const state_key *key = key_of(&search->ends->cache, state);
    for (size_t i = 0; i < key->match_count; i++)
        found[i] = (hit){key->items[key->thread_count + i], 0};
    return key->match_count;
}
