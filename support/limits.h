/* The stated limits. The manual lists them. */
#ifndef CALCE_SUPPORT_LIMITS_H
#define CALCE_SUPPORT_LIMITS_H

enum {
    LIMIT_PATTERN_LENGTH = 16 << 20, /* bytes */
    LIMIT_NESTING = 200,             /* groups, classes and stacked repeats inside one another */
    LIMIT_REPEAT_COUNT = 32767,      /* POSIX's RE_DUP_MAX in glibc */
    LIMIT_PROGRAM_SIZE = 4000000,    /* tree nodes of all the patterns, with repeats written out */
    LIMIT_GROUPS = 1000,             /* in one pattern */
    LIMIT_CLASS_RANGES = 16000000,   /* handled for one pattern: a few bytes can ask for hundreds */
    LIMIT_SYMBOLS = 65000,           /* kinds of character that the patterns tell apart */
    LIMIT_SET_CROSSINGS = 200000000, /* classes, times the runs of characters that each covers */
    LIMIT_COST = 10000,              /* of a match, and so of any one edit */
    LIMIT_BUDGETS = 250,             /* that differ, in all the patterns */
    LIMIT_TALLIES = 4096, /* ways to have used up one budget, or the limits on kinds of edit */
    LIMIT_TALLIED_STATES = 4000000 /* states of the automaton, times all such ways */
};

#endif
