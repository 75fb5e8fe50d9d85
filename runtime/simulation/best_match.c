#include "runtime/simulation/best_match.h"

#include "runtime/simulation/string_table.h"

/* Strings are tabulated one after another, so each reads on past the others' matches. */
enum { LONGEST_STRETCH_FOR_SEVERAL = 256 };

bool better_match(const calce_match *a, const calce_match *b)
{
    if (a->cost != b->cost)
        return a->cost < b->cost;
    if (a->start != b->start)
        return a->start < b->start;
    return a->end != b->end ? a->end > b->end : a->pattern < b->pattern;
}

static bool find_preferred(simulator *run, size_t to, calce_match *match)
{
    bool found = false;
    for (;; simulator_step(run)) {
        if (run->final_count > 0) {
            *match = simulator_match(run, 0);
            found = true;
            run->thread_count = run->finals[0];
            run->starts_anywhere = false;
        }
        if (run->position >= to || simulator_is_dead(run))
            return found;
    }
}

/* The best of the matches that end here. A span has one cost, its lowest over the patterns. */
static bool best_final(const simulator *run, unsigned min_cost, calce_match *best)
{
    bool found = false;
    for (size_t i = 0; i < run->final_count; i++) {
        const calce_match candidate = simulator_match(run, i);
        if (candidate.cost < min_cost) {
            if (candidate.start < candidate.end || run->compiled->whole_line)
                return false;
        } else if (!found || better_match(&candidate, best)) {
            *best = candidate;
            found = true;
        }
    }
    return found;
}

static void drop_hopeless_threads(simulator *run, const calce_match *best, unsigned min_cost)
{
    size_t kept = 0;
    for (size_t i = 0; i < run->thread_count; i++) {
        const thread *rival = &run->threads[i];
        const size_t lowest_cost = max_size(rival->cost, min_cost);
        if (lowest_cost < best->cost || (lowest_cost == best->cost && rival->start <= best->start))
            run->threads[kept++] = *rival;
    }
    run->thread_count = kept;
    run->max_cost = best->cost;
    run->starts_anywhere = run->starts_anywhere && best->cost > min_cost;
}

static bool find_cheapest(simulator *run, size_t to, unsigned min_cost, calce_match *match)
{
    bool found = false;
    for (;; simulator_step(run)) {
        calce_match candidate;
        if (best_final(run, min_cost, &candidate) && (!found || better_match(&candidate, match))) {
            *match = candidate;
            found = true;
        }
        if (found)
            drop_hopeless_threads(run, match, min_cost);
        if (run->position >= to || simulator_is_dead(run))
            return found;
    }
}

static bool can_tabulate(const simulator *run, size_t from, size_t to, bool anchored)
{
    /* An empty line has one cost for all the patterns. */
    const bool may_be_several =
        to - from <= LONGEST_STRETCH_FOR_SEVERAL && !run->compiled->whole_line;
    if (!run->strings || anchored || (run->entry_count > 1 && !may_be_several))
        return false;
    for (size_t i = 0; i < run->entry_count; i++)
        if (!string_table_load(run->strings, run->entries[i].state))
            return false;
    return true;
}

static bool tabulate_each(const simulator *run, size_t from, size_t to, unsigned min_cost,
                          unsigned max_cost, calce_match *match)
{
    bool found = false;
    for (const entry_point *entry = run->entries; entry < run->entries + run->entry_count;
         entry++) {
        const calce_span within = {max_size(from, entry->first), min_size(to, entry->last)};
        calce_match candidate;
        if (within.start <= within.end && string_table_load(run->strings, entry->state) &&
            tabulate_cheapest(run->strings, within, min_cost, found ? match->cost : max_cost,
                              &candidate) &&
            (!found || better_match(&candidate, match))) {
            *match = candidate;
            found = true;
        }
    }
    return found;
}

bool simulate_exact(simulator *run, size_t from, size_t to, bool anchored, calce_match *match)
{
    if ((run->entry_count == 1 || run->compiled->longest) && can_tabulate(run, from, to, anchored))
        return tabulate_each(run, from, to, 0, 0, match);
    simulator_start(run, from, 0, anchored, NULL);
    return run->compiled->longest ? find_cheapest(run, to, 0, match)
                                  : find_preferred(run, to, match);
}

bool simulate_cheapest(simulator *run, size_t from, size_t to, bool anchored, unsigned min_cost,
                       calce_match *match)
{
    if (can_tabulate(run, from, to, anchored))
        return tabulate_each(run, from, to, min_cost, run->compiled->edits.max_cost, match);
    simulator_start(run, from, run->compiled->edits.max_cost, anchored, NULL);
    return find_cheapest(run, to, min_cost, match);
}
