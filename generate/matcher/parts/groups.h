/* The groups of a match: those of its best path. */

static const name_thread *name_trace(name_simulation *run, const name_match *match)
{
    name_match found;
    if (name_read_span(run, match->start, match->end))
        for (size_t i = 0; i < run->thread_count; i++)
            if (name_holds_match(run, i, &found) && found.pattern == match->pattern &&
                found.cost == match->cost)
                return &run->threads[i];
    return NULL;
}

int name_groups(const char *text, size_t length, const name_match *match, name_span *groups,
                size_t count)
{
    if (match->start > match->end || match->end > length || match->cost > NAME_MAX_COST)
        return 0;
    name_simulation run;
    name_prepare(&run, (const unsigned char *)text, length);
#if WITH_ERRORS
    run.max_cost = match->cost;
#endif
    /* A pass notes only so many groups, which keeps the threads small. */
    size_t group = 1;
    do {
        run.first_tag = 2 * (group - 1);
        const name_thread *best = name_trace(&run, match);
        if (!best)
            return 0;
        for (size_t tag = 0; tag < NAME_TAGS && group < count; tag += 2, group++) {
            groups[group].start = best->tags[tag];
            groups[group].end = best->tags[tag + 1];
        }
    } while (group < count && group <= NAME_GROUPS);
    for (; group < count; group++)
        groups[group].start = groups[group].end = NAME_NONE;
    if (count > 0) {
        groups[0].start = match->start;
        groups[0].end = match->end;
    }
    return 1;
}
