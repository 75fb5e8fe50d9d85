/* The bit-parallel simulation, with Wu and Manber's levels for errors. */

/* A bit for each state that reads a character or accepts. Assertions count as true here, and all
 * edits as equal, so that no match is missed. */
typedef struct name_bits {
    uint64_t words[NAME_WORDS];
} name_bits;

/* Level i has the states that i edits or fewer can reach. */
typedef struct name_levels {
    name_bits ready[NAME_EDITS + 1];
#if WITH_TRANSPOSITIONS
    name_bits earlier[NAME_EDITS + 1]; /* before the previous character */
    unsigned previous;
#endif
} name_levels;

/* Where the states lead once they have read. Most lead to the next bit, or to themselves. */
NAME_HELPER name_bits name_follow(const name_bits *from)
{
    name_bits to;
    uint64_t carry = 0;
    for (size_t i = 0; i < NAME_WORDS; i++) {
        const uint64_t stepping = from->words[i] & name_steps[i];
        to.words[i] = stepping << 1 | carry | (from->words[i] & name_loops[i]);
        carry = stepping >> 63;
    }
#if WITH_JUMPS
    for (size_t i = 0; i < sizeof name_jumps / sizeof *name_jumps; i++)
        to.words[name_jumps[i].to_word] |=
            name_jumps[i].to &
            -(uint64_t)((from->words[name_jumps[i].from_word] & name_jumps[i].from) != 0);
#endif
    return to;
}

NAME_HELPER void name_enter(name_levels *levels)
{
    name_bits reached = NAME_ZERO;
    for (size_t level = 0; level <= NAME_EDITS; level++) {
        for (size_t i = 0; i < NAME_WORDS; i++)
            levels->ready[level].words[i] =
                name_first[i] | reached.words[i] | levels->ready[level - (level > 0)].words[i];
#if WITH_INDELS
        reached = name_follow(&levels->ready[level]);
#endif
    }
}

/* With all ones for `searching`, a match may also start after the character. */
NAME_HELPER void name_advance(name_levels *levels, unsigned symbol, uint64_t searching)
{
    const uint64_t *readers = &name_readers[(size_t)symbol * NAME_WORDS];
#if WITH_ERRORS
    name_bits edited = NAME_ZERO; /* the states that read at the price of an edit */
    name_bits kept = NAME_ZERO;
#endif
    NAME_UNROLLED
    for (size_t level = 0; level <= NAME_EDITS; level++) {
        const name_bits old = levels->ready[level];
        name_bits taken;
        for (size_t i = 0; i < NAME_WORDS; i++)
#if WITH_ERRORS
            taken.words[i] = (old.words[i] & readers[i]) | edited.words[i];
#else
            taken.words[i] = old.words[i] & readers[i];
#endif
        name_bits next = name_follow(&taken);
        for (size_t i = 0; i < NAME_WORDS; i++) {
            next.words[i] |= name_first[i] & searching;
#if WITH_ERRORS
            next.words[i] |= kept.words[i];
#endif
#if WITH_INDELS && WITH_SUBSTITUTIONS
            edited.words[i] = old.words[i] | next.words[i];
#elif WITH_INDELS
            edited.words[i] = next.words[i];
#elif WITH_SUBSTITUTIONS
            edited.words[i] = old.words[i];
#elif WITH_ERRORS
            edited.words[i] = 0;
#endif
#if WITH_INDELS
            kept.words[i] = old.words[i];
#endif
#if WITH_TRANSPOSITIONS
            taken.words[i] = levels->earlier[level].words[i] & readers[i];
#endif
        }
        levels->ready[level] = next;
#if WITH_TRANSPOSITIONS
        levels->earlier[level] = old;
        next = name_follow(&taken);
        for (size_t i = 0; i < NAME_WORDS; i++)
            edited.words[i] |=
                next.words[i] & name_readers[(size_t)levels->previous * NAME_WORDS + i];
#endif
    }
#if WITH_TRANSPOSITIONS
    levels->previous = symbol;
#endif
}

NAME_HELPER int name_accepts(const name_bits *states)
{
    uint64_t accepting = 0;
    for (size_t i = 0; i < NAME_WORDS; i++)
        accepting |= states->words[i] & name_last[i];
    return accepting != 0;
}

NAME_HELPER int name_is_empty(const name_bits *states)
{
    uint64_t any = 0;
    for (size_t i = 0; i < NAME_WORDS; i++)
        any |= states->words[i];
    return any == 0;
}
