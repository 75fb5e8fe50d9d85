/* Matching a whole text without a DFA. */

#if WITH_BITS
/* The fewest edits that the bit vectors need for the text, or more than NAME_EDITS. */
NAME_APART unsigned name_count_edits(const unsigned char *text, size_t length)
{
    name_levels levels = NAME_ZERO;
    name_enter(&levels);
    for (size_t at = 0; at < length;) {
        const name_character next = name_at(text, length, at);
        name_advance(&levels, next.symbol, 0);
        at += next.length;
#if !WITH_TRANSPOSITIONS
        if (name_is_empty(&levels.ready[NAME_EDITS]))
            break;
#endif
    }
    unsigned edits = 0;
    while (edits <= NAME_EDITS && !name_accepts(&levels.ready[edits]))
        edits++;
    return edits;
}

#endif
int name_matches(const char *text, size_t length, name_match *match)
{
#if WITH_DECISIVE_BITS
    const name_match found = {0, length, 0, name_count_edits((const unsigned char *)text, length)};
    return found.cost <= NAME_EDITS && name_report(found, match);
#else
#if WITH_BITS
    if (name_count_edits((const unsigned char *)text, length) > NAME_EDITS)
        return 0;
#endif
    name_simulation run;
    name_match best = {0, 0, 0, NAME_MAX_COST + 1};
    name_match found;
    name_prepare(&run, (const unsigned char *)text, length);
    if (name_read_span(&run, 0, length))
        for (size_t i = 0; i < run.thread_count; i++)
            if (name_holds_match(&run, i, &found) && name_is_better(&found, &best))
                best = found;
    return best.cost <= NAME_MAX_COST && name_report(best, match);
#endif
}
