/* The engine table, which the planner, the tests and --list-engines all walk. */
#include "runtime/engine.h"

static const engine *const engines[] = {
    &literal_engine,        &lazy_dfa_engine, &pieces_engine,   &myers_lanes_engine,
    &glushkov_lanes_engine, &myers_engine,    &glushkov_engine, &reference_engine,
};

const engine *engine_at(size_t index)
{
    return index < COUNT_OF(engines) ? engines[index] : NULL;
}

const char *calce_engine_name(size_t index)
{
    return engine_at(index) ? engine_at(index)->name : NULL;
}

const char *calce_engine_summary(size_t index)
{
    return engine_at(index) ? engine_at(index)->summary : NULL;
}
