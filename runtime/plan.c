#include "runtime/plan.h"

#include "runtime/simd/kernels.h"

enum { MAX_ENGINES = 64 };

typedef struct explanation {
    arena *scratch;
    LIST(char) text;
} explanation;

/* Appends strings up to a NULL. Planning is part of every compilation, and printf is slow. */
static void say(explanation *out, const char *const *parts)
{
    for (; *parts; parts++) {
        const size_t length = strlen(*parts);
        LIST_ENSURE(out->scratch, out->text, out->text.count + length + 1);
        memcpy(out->text.items + out->text.count, *parts, length + 1);
        out->text.count += length;
    }
}

#define SAY(out, ...) say(out, (const char *const[]){__VA_ARGS__, NULL})

static void say_number(explanation *out, size_t number)
{
    char digits[24] = "";
    char *first = digits + sizeof digits - 1;
    do
        *--first = (char)('0' + number % 10);
    while ((number /= 10) > 0);
    SAY(out, first);
}

static void describe_program(explanation *out, const program *compiled)
{
    SAY(out, "vector level: ", compiled->kernels->name, "\nautomaton: ");
    say_number(out, compiled->thompson->state_count);
    SAY(out, " states over ");
    say_number(out, compiled->symbols.count - FIRST_ORDINARY_SYMBOL);
    SAY(out, " kinds of character\n");
    if (compiled->literals.count > 0) {
        SAY(out, "literals: ");
        say_number(out, compiled->literals.count);
        SAY(out, compiled->literals.complete        ? ", which are the whole language\n"
                 : compiled->literals.max_lead == 0 ? ", one of which starts every match\n"
                                                    : ", one of which is inside every match\n");
    }
}

static const char *explain(arena *memory, arena *scratch, const program *compiled,
                           const plan *result, const estimate *estimates, bool forced)
{
    explanation out = {scratch, {0}};
    LIST_ENSURE(scratch, out.text, 1024);
    SAY(&out, "engine: ", result->chosen->name,
        forced ? ", as asked\n" : ", expected to be the fastest\n");
    if (result->for_ends != result->chosen)
        SAY(&out, "for overlapping matches: ", result->for_ends->name, "\n");
    if (result->fallback)
        SAY(&out, "if its cache thrashes: ", result->fallback->name, "\n");
    if (result->scanned != compiled) {
        SAY(&out, "costs: the engine allows ");
        say_number(&out, result->scanned->edits.max_cost);
        SAY(&out, " edits of any cost, and the simulator prices what it finds\n");
    }
    describe_program(&out, compiled);
    SAY(&out, "candidates:\n");
    for (size_t i = 0; engine_at(i); i++) {
        SAY(&out, "  ", engine_at(i)->name, estimates[i].able ? ": about " : ": no: ");
        if (estimates[i].able) {
            say_number(&out, max_size(1, (size_t)(1000 / estimates[i].cost)));
            SAY(&out, " MB/s: ");
        }
        SAY(&out, estimates[i].reason, "\n");
    }
    return arena_copy(memory, out.text.items, out.text.count + 1, 1);
}

static const engine *cheapest(const estimate *estimates, bool must_scan_for_ends,
                              const engine *except)
{
    const engine *best = &reference_engine;
    double best_cost = 0;
    for (size_t i = 0; engine_at(i); i++) {
        if (!estimates[i].able || engine_at(i) == except ||
            (must_scan_for_ends && !engine_at(i)->advance))
            continue;
        if (best_cost == 0 || estimates[i].cost < best_cost) {
            best = engine_at(i);
            best_cost = estimates[i].cost;
        }
    }
    return best;
}

static const engine *named(failure *on_failure, const estimate *estimates, const char *name)
{
    for (size_t i = 0; engine_at(i); i++) {
        if (strcmp(engine_at(i)->name, name) != 0)
            continue;
        if (!estimates[i].able)
            fail(on_failure, CALCE_ERROR_ENGINE, CALCE_NONE,
                 "the %s engine cannot run this search: %s", name, estimates[i].reason);
        return engine_at(i);
    }
    fail(on_failure, CALCE_ERROR_ENGINE, CALCE_NONE, "there is no engine named '%.64s'", name);
}

plan make_plan(arena *memory, arena *scratch, const program *compiled, const char *forced)
{
    const program *scanned = compiled->relaxed ? compiled->relaxed : compiled;
    estimate estimates[MAX_ENGINES] = {0};
    for (size_t i = 0; engine_at(i); i++)
        estimates[i] = engine_at(i)->assess(scanned, scratch);

    plan result = {0};
    result.chosen =
        forced ? named(memory->on_failure, estimates, forced) : cheapest(estimates, false, NULL);
    result.for_ends = result.chosen->advance ? result.chosen : cheapest(estimates, true, NULL);
    if (!forced && result.chosen == &lazy_dfa_engine) {
        /* Even a DFA that thrashes is no slower than the simulator. */
        const engine *second = cheapest(estimates, true, result.chosen);
        result.fallback = second != &reference_engine ? second : NULL;
    }
    result.scanned = result.chosen == &reference_engine ? compiled : scanned;
    result.explanation = explain(memory, scratch, compiled, &result, estimates, forced != NULL);
    return result;
}
