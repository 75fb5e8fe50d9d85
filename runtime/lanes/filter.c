#include "runtime/lanes/filter.h"

#include "runtime/lanes/lanes.h"
#include "runtime/lanes/pieces.h"
#include "support/heap.h"

enum {
    USUAL_STRETCH = 16 << 10,
    SPARE_WINDOWS = 16 << 10 /* when they run out, a pattern's last window grows instead */
};

#define NO_WINDOW UINT32_MAX

typedef struct listed_window {
    window ends;
    uint32_t next;
} listed_window;

/* The search for one pattern. */
typedef struct pursuit {
    const engine *verifier;
    void *state;
    uint32_t max_length;
    unsigned cost;  /* of the end that it stands at */
    size_t reached; /* where the verifier stands, if `search` is the current one */
    uint64_t search;
    uint32_t first_window; /* of those left in this stretch */
    uint32_t last_window;
} pursuit;

typedef struct filter {
    const program *compiled;
    const haystack *input;
    failure *watch;
    lanes *screens;
    piece_table *pieces;
    LIST(uint32_t) unfiltered;
    size_t history; /* in bytes */
    size_t stretch_length;

    pursuit *pursuits;
    listed_window *windows; /* one for each pattern, and then the spare ones */
    uint32_t window_count;
    uint32_t *due; /* the patterns whose next end is to be found; after `advance`, those that end */
    size_t due_count;
    heap ends;
    hit *scratch_hits;

    uint64_t search;
    uint64_t serial;
    size_t floor;       /* no match starts before it */
    size_t last_end;    /* or NOT_FOUND */
    size_t kept_from;   /* no window with an end from here on has been dropped; or NOT_FOUND */
    size_t filtered_to; /* or NOT_FOUND */
} filter;

static void add_pattern(filter *run, engine_setting setting, filter_policy policy, uint32_t index)
{
    const member pattern = member_of(setting.compiled, index, setting.memory);
    const assignment chosen = assign_filter(policy, &pattern, setting.memory);
    run->pursuits[index] = (pursuit){.verifier = verifier_for(&pattern).kind,
                                     .state = verifier_open(setting, &pattern),
                                     .max_length = pattern.lengths.max,
                                     .first_window = NO_WINDOW};
    if (chosen.pieces.count > 0) {
        run->pieces = run->pieces ? run->pieces : piece_table_new(setting, policy.letters);
        piece_table_add(run->pieces, index, &pattern, &chosen.pieces);
    } else if (chosen.screen) {
        run->screens = run->screens ? run->screens : lanes_new(setting);
        lanes_add(run->screens, index, &pattern, chosen.screen);
    } else {
        LIST_PUSH(setting.memory, run->unfiltered, index);
    }
}

void *filter_open(engine_setting setting, filter_policy policy)
{
    arena *memory = setting.memory;
    const uint32_t count = setting.compiled->pattern_count;
    filter *run = ARENA_NEW(memory, filter, 1);
    run->compiled = setting.compiled;
    run->input = setting.input;
    run->watch = watch_of(memory->on_failure);
    run->pursuits = ARENA_RESERVE(memory, pursuit, count);
    run->windows = ARENA_RESERVE(memory, listed_window, count + SPARE_WINDOWS);
    run->due = ARENA_RESERVE(memory, uint32_t, count);
    run->ends.entries = ARENA_RESERVE(memory, heap_entry, count);
    run->scratch_hits = ARENA_RESERVE(memory, hit, 2 * most_hits(setting.compiled));
    for (uint32_t i = 0; i < count; i++)
        add_pattern(run, setting, policy, i);

    run->stretch_length = run->screens ? lanes_finish(run->screens) : USUAL_STRETCH;
    if (run->pieces)
        piece_table_finish(run->pieces, run->stretch_length);
    run->history = max_size(run->screens ? lanes_history(run->screens) : 0,
                            run->pieces ? piece_table_history(run->pieces) : 0) *
                   (setting.compiled->symbols.utf8 ? UTF8_MAX_LENGTH : 1);
    return run;
}

static void add_window(void *receiver, uint32_t pattern, window ends)
{
    filter *run = receiver;
    pursuit *sought = &run->pursuits[pattern];
    if (sought->first_window == NO_WINDOW) {
        sought->first_window = sought->last_window = pattern;
        run->windows[pattern] = (listed_window){ends, NO_WINDOW};
        run->due[run->due_count++] = pattern;
        return;
    }
    listed_window *last = &run->windows[sought->last_window];
    if (ends.first <= last->ends.last ||
        run->window_count == run->compiled->pattern_count + SPARE_WINDOWS) {
        last->ends.last = max_size(last->ends.last, ends.last);
        return;
    }
    sought->last_window = last->next = run->window_count++;
    run->windows[sought->last_window] = (listed_window){ends, NO_WINDOW};
}

static void filter_stretch(filter *run)
{
    const alphabet *symbols = &run->compiled->symbols;
    const haystack *input = run->input;
    stretch part = {.from = run->filtered_to == NOT_FOUND ? run->floor : run->filtered_to};
    part.begin = character_start(symbols, input, part.from - min_size(part.from, run->history));
    part.to =
        character_start(symbols, input, min_size(input->to, part.begin + run->stretch_length));
    toil(run->watch, 3 * (part.to - part.begin));
    run->filtered_to = part.to;
    run->window_count = run->compiled->pattern_count;
    for (size_t i = 0; i < run->unfiltered.count; i++)
        add_window(run, run->unfiltered.items[i], (window){part.from, part.to});
    if (run->screens)
        lanes_scan(run->screens, part, (window_sink){add_window, run});
    if (run->pieces)
        piece_table_scan(run->pieces, part, (window_sink){add_window, run});
}

static size_t verify_window(const filter *run, pursuit *sought, window ends)
{
    const bool in_place = sought->search == run->search && sought->reached >= run->floor;
    const size_t from = in_place ? sought->reached : run->floor;
    const size_t start =
        earliest_start_within(run->compiled, sought->max_length, run->input, from, ends.first);
    if (start > from || !in_place)
        sought->verifier->restart(sought->state, start);
    const size_t end = sought->verifier->advance(sought->state, ends.last);
    sought->search = run->search;
    sought->reached = min_size(end, ends.last);
    return end;
}

/* Puts the pattern's next end in this stretch, if it has one, on the heap. */
static void pursue(filter *run, uint32_t pattern)
{
    pursuit *sought = &run->pursuits[pattern];
    for (; sought->first_window != NO_WINDOW;
         sought->first_window = run->windows[sought->first_window].next) {
        const window ends = run->windows[sought->first_window].ends;
        const size_t end = ends.last >= run->floor ? verify_window(run, sought, ends) : NOT_FOUND;
        if (end == NOT_FOUND)
            continue;
        sought->cost = CALCE_UNLIMITED;
        for (size_t i = sought->verifier->hits(sought->state, run->scratch_hits); i-- > 0;)
            sought->cost = (unsigned)min_size(sought->cost, run->scratch_hits[i].cost);
        heap_push(&run->ends, (heap_entry){end, 0, pattern});
        return;
    }
}

static void drop_ends_before(filter *run, size_t position)
{
    while (run->ends.count > 0 && run->ends.entries[0].major < position)
        run->due[run->due_count++] = (uint32_t)heap_pop(&run->ends).stream;
}

/* A later start only removes ends, so a restart further on keeps the windows of the stretch. After
 * a line's start nothing depends on what came before, and the ends already found are kept too. */
void filter_restart(void *state, size_t from)
{
    filter *run = state;
    const bool keeps_windows =
        run->serial == run->input->serial && run->kept_from <= from && from <= run->filtered_to;
    const bool keeps_ends =
        keeps_windows && run->last_end < from &&
        character_before(&run->compiled->symbols, run->input, from).symbol == EDGE_SYMBOL;
    run->floor = from;
    run->kept_from = run->last_end = NOT_FOUND;
    run->search += !keeps_ends;
    drop_ends_before(run, keeps_ends ? from : NOT_FOUND);
    if (keeps_windows)
        return;
    while (run->due_count > 0)
        run->pursuits[run->due[--run->due_count]].first_window = NO_WINDOW;
    run->serial = run->input->serial;
    run->filtered_to = NOT_FOUND;
}

size_t filter_advance(void *state, size_t limit)
{
    filter *run = state;
    if (run->last_end != NOT_FOUND)
        run->kept_from = run->last_end + 1;
    for (;;) {
        while (run->due_count > 0)
            pursue(run, run->due[--run->due_count]);
        if (run->ends.count > 0)
            break;
        if (run->filtered_to != NOT_FOUND && run->filtered_to >= limit)
            return NOT_FOUND;
        filter_stretch(run);
    }
    const size_t end = run->ends.entries[0].major;
    if (end > limit)
        return NOT_FOUND;
    drop_ends_before(run, end + 1);
    return run->kept_from = run->last_end = end;
}

size_t filter_hits(void *state, hit *found)
{
    const filter *run = state;
    for (size_t i = 0; i < run->due_count; i++)
        found[i] = (hit){run->due[i], run->pursuits[run->due[i]].cost};
    return run->due_count;
}
