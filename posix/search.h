/* What regexec and regaexec share: reading their arguments, and reporting a match. */
#ifndef CALCE_POSIX_SEARCH_H
#define CALCE_POSIX_SEARCH_H

#include "posix/pattern.h"

typedef struct subject {
    const char *text;
    size_t from;
    size_t length; /* CALCE_NONE while the terminator is still to be found */
} subject;

/* Applies REG_STARTEND. Returns false if the arguments make no sense. */
static inline bool check_subject(const regex_t *regex, subject *string, const regmatch_t *pmatch,
                                 int eflags)
{
    if (eflags & REG_STARTEND) {
        if (!pmatch || pmatch->rm_so < 0 || pmatch->rm_so > pmatch->rm_eo ||
            (size_t)pmatch->rm_eo > string->length)
            return false;
        string->from = (size_t)pmatch->rm_so;
        string->length = (size_t)pmatch->rm_eo;
    }
    return regex->re_private && (string->text || string->length == 0) &&
           !(eflags & ~(REG_NOTBOL | REG_NOTEOL | REG_STARTEND));
}

/* How many entries of `pmatch` are to be filled in. */
static inline size_t spans_wanted(const variant *pattern, size_t nmatch, const regmatch_t *pmatch)
{
    return pattern->source.cflags & REG_NOSUB || !pmatch ? 0 : nmatch;
}

/* Fills in one entry or more. */
static inline int report_spans(const seat *place, const calce_match *match, size_t nmatch,
                               regmatch_t *pmatch)
{
    if (UNLIKELY(match->end >> (8 * sizeof(regoff_t) - 1)))
        return REG_ESIZE;
    const size_t count = min_size(nmatch, place->matcher->compiled->most_groups + 1);
    if (count > 1) {
        const calce_status status = calce_groups(place->matcher, match, place->groups, count);
        if (status != CALCE_OK)
            return code_for(status);
    }
    pmatch[0] = (regmatch_t){.rm_so = (regoff_t)match->start, .rm_eo = (regoff_t)match->end};
    /* CALCE_NONE becomes -1. */
    for (size_t i = 1; i < count; i++)
        pmatch[i] = (regmatch_t){.rm_so = (regoff_t)place->groups[i].start,
                                 .rm_eo = (regoff_t)place->groups[i].end};
    for (size_t i = count; i < nmatch; i++)
        pmatch[i] = (regmatch_t){.rm_so = -1, .rm_eo = -1};
    return 0;
}

#endif
