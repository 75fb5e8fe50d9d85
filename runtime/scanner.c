#include "runtime/scanner.h"

#include "runtime/simulation/best_match.h"
#include "runtime/simulation/string_table.h"

enum { BYTES_BEFORE_RETRY = 16 << 20 };

scanner scanner_for(engine_setting setting, const plan *strategy)
{
    return (scanner){
        .compiled = setting.compiled,
        .setting = {strategy->scanned, setting.input, setting.memory, strategy->fallback != NULL},
        .chosen = {strategy->chosen, NULL},
        .for_ends = {strategy->for_ends, NULL},
        .fallback = {strategy->fallback, NULL},
    };
}

static void open_engine(const scanner *scan, running_engine *slot)
{
    if (!slot->state)
        slot->state = slot->kind->open(scan->setting);
}

simulator *scanner_new_simulator(const scanner *scan)
{
    const program *compiled = scan->compiled;
    simulator *run =
        simulator_new((engine_setting){compiled, scan->setting.input, scan->setting.memory, false},
                      compiled->separate ? compiled->separate : compiled->thompson);
    run->strings = string_table_new(scan->setting.memory, run);
    return run;
}

void scanner_open_resolver(scanner *scan)
{
    if (!scan->resolver)
        scan->resolver = scanner_new_simulator(scan);
}

void scanner_open(scanner *scan)
{
    open_engine(scan, &scan->chosen);
    if (scan->for_ends.kind == scan->chosen.kind)
        scan->for_ends = scan->chosen;
    if (!scan->chosen.kind->find)
        scanner_open_resolver(scan);
}

void scanner_open_for_ends(scanner *scan)
{
    scanner_open(scan);
    open_engine(scan, &scan->for_ends);
}

static void open_fallback(void *argument)
{
    scanner *scan = argument;
    open_engine(scan, &scan->fallback);
    scanner_open_resolver(scan);
}

static bool fall_back(scanner *scan)
{
    if (scan->failed == CALCE_OK)
        scan->failed = status_of_attempt(scan->setting.memory->on_failure, open_fallback, scan);
    if (scan->failed == CALCE_OK)
        scan->bytes_for_fallback = BYTES_BEFORE_RETRY;
    return scan->failed == CALCE_OK;
}

void scanner_restart(scanner *scan, size_t from)
{
    scan->scanning = scan->bytes_for_fallback > 0 ? &scan->fallback : &scan->for_ends;
    scan->from = from;
    scan->last_end = NOT_FOUND;
    scan->scanning->kind->restart(scan->scanning->state, from);
}

static size_t advance_engine(const scanner *scan, size_t limit)
{
    return scan->scanning->kind->advance(scan->scanning->state, limit);
}

/* The fallback must rebuild the state at the last end without reporting anything twice. */
static size_t advance_with_fallback(scanner *scan, size_t limit)
{
    if (!fall_back(scan))
        return NOT_FOUND;
    const size_t reported = scan->last_end;
    if (reported == NOT_FOUND) {
        scanner_restart(scan, scan->from);
        return advance_engine(scan, limit);
    }
    scanner_restart(
        scan, earliest_start(scan->setting.compiled, scan->setting.input, scan->from, reported));
    size_t end = advance_engine(scan, limit);
    while (end <= reported)
        end = advance_engine(scan, limit);
    return end;
}

size_t scanner_advance(scanner *scan, size_t limit)
{
    if (UNLIKELY(scan->failed != CALCE_OK))
        return NOT_FOUND;
    size_t end = advance_engine(scan, limit);
    if (UNLIKELY(end == GAVE_UP))
        end = advance_with_fallback(scan, limit);
    if (end != NOT_FOUND)
        scan->last_end = end;
    return end;
}

size_t scanner_hits(const scanner *scan, hit *found)
{
    return scan->scanning->kind->hits(scan->scanning->state, found);
}

size_t scanner_any_end(scanner *scan, size_t from)
{
    if (!scan->chosen.kind->advance) {
        calce_match match;
        return scan->chosen.kind->find(scan->chosen.state, from, false, &match);
    }
    scanner_restart(scan, from);
    return scanner_advance(scan, scan->setting.input->to);
}

bool scanner_find_exact(scanner *scan, size_t from, bool anchored, calce_match *match)
{
    if (LIKELY(scan->chosen.kind->find && scan->bytes_for_fallback == 0)) {
        const size_t end = scan->chosen.kind->find(scan->chosen.state, from, anchored, match);
        if (LIKELY(end != GAVE_UP))
            return end != NOT_FOUND;
        if (!fall_back(scan))
            return false;
    }
    const haystack *input = scan->setting.input;
    if (!anchored) {
        const size_t first_end = scanner_any_end(scan, from);
        if (first_end == NOT_FOUND)
            return false;
        from = earliest_start(scan->setting.compiled, input, from, first_end);
    }
    simulator_enter_all(scan->resolver);
    return simulate_exact(scan->resolver, from, input->to, anchored, match);
}
