/* The data of the simulator, and its queue of moves. The order is that of runtime/simulation/, on
 * which the groups of a match with errors depend. */

#if WITH_ERRORS
/* Among moves that are as good, the earlier kind wins. */
enum { NAME_HIT, NAME_ENTRY, NAME_SUBSTITUTION, NAME_TRANSPOSITION, NAME_INSERTION, NAME_DELETION };

/* A fresh thread has read nothing; a swapping one is halfway through a transposition. */
enum { NAME_FRESH, NAME_READING, NAME_SWAPPING };

#endif
/* One way through the automaton. */
typedef struct name_thread {
    size_t start;
#if WITH_GROUPS
    size_t tags[NAME_TAGS];
#endif
    uint32_t state;
#if WITH_ERRORS
    uint32_t serial; /* of its last move, within the step */
    uint16_t cost;
    uint16_t indels;
    uint8_t move;
    uint8_t phase;
#endif
#if WITH_COUNTERS
    uint16_t cost_anywhere; /* the part of `cost` that no budget paid for */
    uint16_t counted;       /* the row of name_counters for those edits */
    uint16_t budget_used;
    uint32_t budget; /* the first row of the budget that it is in, or 0 */
#endif
} name_thread;

/* Each state keeps its best thread, and the threads are kept best first. */
typedef struct name_simulation {
    const unsigned char *text;
    size_t length;
    size_t position;
    name_character previous;
    name_character next;
    int starts_anywhere;
#if WITH_ERRORS
    unsigned max_cost;
    uint32_t serial;
#endif
#if WITH_GROUPS
    size_t first_tag; /* threads note NAME_TAGS tags, from this one on */
#endif
    unsigned clock;
    size_t thread_count;
    size_t move_count;
    name_thread threads[NAME_MOST_THREADS];
    name_thread moves[NAME_MOST_MOVES];
    name_thread pending[NAME_MOST_PENDING];
    uint16_t visits[NAME_VISITS];
} name_simulation;

NAME_HELPER int name_set_holds(size_t set, unsigned symbol)
{
    return name_sets[set * NAME_SET_BYTES + symbol / 8] >> symbol % 8 & 1;
}

#if WITH_ERRORS
static int name_precedes(const name_thread *a, const name_thread *b)
{
    if (a->cost != b->cost)
        return a->cost < b->cost;
    if (a->start != b->start)
        return a->start < b->start;
    if (a->indels != b->indels)
        return a->indels < b->indels;
    return a->move != b->move ? a->move < b->move : a->serial < b->serial;
}

/* The moves are a binary heap. */
static void name_queue(name_simulation *run, name_thread moved)
{
    size_t hole = run->move_count++;
    moved.serial = run->serial++;
    for (; hole > 0 && name_precedes(&moved, &run->moves[(hole - 1) / 2]); hole = (hole - 1) / 2)
        run->moves[hole] = run->moves[(hole - 1) / 2];
    run->moves[hole] = moved;
}

static name_thread name_best_move(name_simulation *run)
{
    const name_thread best = run->moves[0];
    const name_thread last = run->moves[--run->move_count];
    size_t hole = 0;
    for (size_t child = 1; child < run->move_count; hole = child, child = 2 * child + 1) {
        if (child + 1 < run->move_count &&
            name_precedes(&run->moves[child + 1], &run->moves[child]))
            child++;
        if (!name_precedes(&run->moves[child], &last))
            break;
        run->moves[hole] = run->moves[child];
    }
    run->moves[hole] = last;
    return best;
}
#else
static void name_queue(name_simulation *run, name_thread moved)
{
    run->moves[run->move_count++] = moved;
}
#endif
