/* Searching without a DFA: the report of runtime/report/gap_search.c. */

/* The leftmost exact match within [from, to]. */
static int name_find_exact(name_simulation *run, size_t from, size_t to, name_match *match)
{
    int found = 0;
#if WITH_ERRORS
    run->max_cost = 0;
#endif
    name_start(run, from, NAME_STARTS_AT_EDGE);
    do {
        name_match candidate;
        for (size_t i = 0; i < run->thread_count; i++) {
#if WITH_LONGEST
            if (found && run->threads[i].start > match->start) {
                run->thread_count = i;
            } else if (name_holds_match(run, i, &candidate) &&
                       (!found || name_is_better(&candidate, match))) {
#else
            if (name_holds_match(run, i, &candidate)) {
                run->thread_count = i;
#endif
                *match = candidate;
                found = 1;
                run->starts_anywhere = 0;
            }
        }
    } while (name_step(run, to));
    return found;
}

#if WITH_ERRORS
/* The best of the matches that end here. A span has one cost, its lowest over the patterns. */
static int name_best_here(const name_simulation *run, unsigned min_cost, name_match *best)
{
    int found = 0;
    for (size_t i = 0; i < run->thread_count; i++) {
        name_match candidate;
        if (!name_holds_match(run, i, &candidate))
            continue;
#if !WITH_WHOLE_LINE
        if (candidate.start == candidate.end)
            continue;
#endif
        if (candidate.cost < min_cost)
            return 0;
        if (!found || name_is_better(&candidate, best))
            *best = candidate;
        found = 1;
    }
    return found;
}

static void name_drop_hopeless(name_simulation *run, const name_match *best, unsigned min_cost)
{
    size_t kept = 0;
    for (size_t i = 0; i < run->thread_count; i++) {
        const name_thread *rival = &run->threads[i];
        const unsigned cost = rival->cost > min_cost ? rival->cost : min_cost;
        if (cost < best->cost || (cost == best->cost && rival->start <= best->start))
            run->threads[kept++] = *rival;
    }
    run->thread_count = kept;
    run->max_cost = best->cost;
    run->starts_anywhere = run->starts_anywhere && best->cost > min_cost;
}

/* The best match within [from, to] that costs `min_cost` or more; none there is cheaper. */
static int name_find_cheapest(name_simulation *run, size_t from, size_t to, int anchored,
                              unsigned min_cost, name_match *match)
{
    int found = 0;
    run->max_cost = NAME_MAX_COST;
    name_start(run, from, anchored || NAME_STARTS_AT_EDGE);
    do {
        name_match candidate = {0, 0, 0, 0};
        if (name_best_here(run, min_cost, &candidate) &&
            (!found || name_is_better(&candidate, match))) {
            *match = candidate;
            found = 1;
        }
        if (found)
            name_drop_hopeless(run, match, min_cost);
    } while (name_step(run, to));
    return found;
}

#endif
/* The best match between the cursor and `to` that costs `min_cost` or more. */
static int name_search_gap(name_simulation *run, const name_cursor *cursor, size_t to,
                           unsigned min_cost, name_match *match)
{
    const size_t from = cursor->position;
    const size_t second = from + name_at(cursor->text, cursor->length, from).length;
    /* An empty match is not reported where the previous match ended. */
    if (min_cost == 0 && name_find_exact(run, from, to, match) &&
        (match->end != cursor->previous_end ||
         (from < to && name_find_exact(run, second, to, match))))
        return 1;
#if WITH_ERRORS
    min_cost += min_cost == 0;
    if (min_cost > NAME_MAX_COST || (from == to && cursor->previous_end == to))
        return 0;
#if WITH_EMPTY_WORD
    /* The exact search may have preferred an empty match at the gap's start to a longer one, whose
     * threads would hide the others. So that start is tried by itself. */
    const int found = name_find_cheapest(run, from, to, 1, min_cost, match);
    name_match later = {0, 0, 0, 0};
    if (second >= to || !name_find_cheapest(run, second, to, 0, min_cost, &later))
        return found;
    if (!found || name_is_better(&later, match))
        *match = later;
    return 1;
#else
    return name_find_cheapest(run, from, to, 0, min_cost, match);
#endif
#else
    return 0;
#endif
}

void name_begin(name_cursor *cursor, const char *text, size_t length)
{
    cursor->text = (const unsigned char *)text;
    cursor->length = length;
    cursor->position = 0;
    cursor->previous_end = NAME_NONE;
    cursor->region_end = NAME_NONE;
    cursor->depth = 0;
}

/* The cheapest match waits on a stack while the gap before it is searched for costlier ones. At the
 * bottom is the region itself. */
int name_next(name_cursor *cursor, name_match *match)
{
    name_simulation run;
    name_match found = {0, 0, 0, 0};
    name_prepare(&run, cursor->text, cursor->length);
    do {
        if (cursor->depth == 0) {
            if (!name_next_region(cursor))
                return 0;
            found.start = cursor->region_end;
            cursor->gaps[0].closed_by = found;
            cursor->gaps[cursor->depth++].min_cost = 0;
        }
        size_t top = cursor->depth - 1;
        while (name_search_gap(&run, cursor, cursor->gaps[top].closed_by.start,
                               cursor->gaps[top].min_cost, &found)) {
            cursor->gaps[top++].min_cost = found.cost;
            cursor->gaps[top].closed_by = found;
            cursor->gaps[top].min_cost = found.cost + 1;
        }
        found = cursor->gaps[top].closed_by;
        cursor->depth = top;
    } while (cursor->depth == 0);
    cursor->position = cursor->previous_end = found.end;
    return name_report(found, match);
}
