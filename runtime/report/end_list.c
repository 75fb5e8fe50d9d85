#include "runtime/report/end_list.h"

#include "support/sort.h"

void prepare_end_list(calce_matcher *matcher)
{
    if (matcher->ends)
        return;
    end_list *ends = ARENA_NEW(&matcher->memory, end_list, 1);
    ends->hits = ARENA_RESERVE(&matcher->memory, hit, most_hits(matcher->compiled));
    ends->order = ARENA_RESERVE(&matcher->memory, uint64_t, most_hits(matcher->compiled));
    matcher->ends = ends;
}

static void put_in_order(end_list *ends, const simulator *run, size_t count)
{
    if (count > 1)
        sort_words(ends->order, count);
    ends->run = run;
    ends->next = 0;
    ends->count = count;
}

void list_hits(end_list *ends, size_t end, size_t count)
{
    for (size_t i = 0; i < count; i++)
        ends->order[i] = (uint64_t)ends->hits[i].pattern << 32 | ends->hits[i].cost;
    ends->end = end;
    put_in_order(ends, NULL, count);
}

void list_finals(end_list *ends, const simulator *run)
{
    for (size_t i = 0; i < run->final_count; i++)
        ends->order[i] = (uint64_t)simulator_match(run, i).pattern << 32 | i;
    put_in_order(ends, run, run->final_count);
}
