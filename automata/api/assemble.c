/* An automaton from the caller's states and edges, with every one of them checked. */
#include "automata/api/handle.h"
#include "automata/core/walk.h"
#include "automata/spelling/labels.h"

#include <stdio.h>
#include <string.h>

typedef struct request {
    const calce_automaton_shape *shape;
    const calce_state *states;
    const calce_edge *edges;
    const calce_automaton_options *options;
    calce_automaton *result;
} request;

static uint32_t assertion_named(const workshop *shop, const char *label, const char *owner)
{
    for (assertion condition = 0; label && condition <= ASSERT_ASCII_NO_WORD_AFTER; condition++)
        if (strcmp(label, assertion_label(condition, false)) == 0)
            return shop->bytes ? assertion_in_ascii(condition) : condition;
    REFUSE(shop, CALCE_ERROR_ARGUMENT, "the label of %s is not an assertion such as ^, $ or \\b",
           owner);
}

static uint32_t set_within_alphabet(workshop *shop, calce_set given, const char *owner)
{
    const charset set = checked_set(shop, given, owner);
    const charset within = charset_intersection(shop->memory, set, shop->sigma);
    if (within.count == 0 && given.count > 0)
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "%s reads no character of the alphabet", owner);
    return label_of(shop, within);
}

static edge checked_edge(workshop *shop, const request *job, size_t index)
{
    char owner[32];
    (void)snprintf(owner, sizeof owner, "edge %zu", index);
    const calce_edge *given = &job->edges[index];
    if (max_size(given->from, given->to) >= job->shape->state_count)
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "%s names state %zu, but there are %zu, numbered from 0",
               owner, max_size(given->from, given->to), job->shape->state_count);
    const state_id target = (state_id)given->to;
    switch (given->kind) {
    case CALCE_EDGE_SET:
        return (edge){EDGE_SET, set_within_alphabet(shop, given->set, owner), target};
    case CALCE_EDGE_EPSILON:
        return (edge){EDGE_EPSILON, 0, target};
    case CALCE_EDGE_ASSERTION:
        return (edge){EDGE_ASSERTION, assertion_named(shop, given->label, owner), target};
    case CALCE_EDGE_FAILURE:
        return (edge){EDGE_EPSILON, FAILURE_LABEL, target};
    }
    REFUSE(shop, CALCE_ERROR_ARGUMENT, "the kind of %s is not a calce_edge_kind", owner);
}

static void check_failures(const workshop *shop, const automaton *machine)
{
    size_t failure_count = 0;
    size_t reading_count = 0;
    for (state_id state = 0; state < machine->state_count; state++) {
        const size_t earlier = failure_count;
        FOR_EACH_EDGE (out, machine, state) {
            failure_count += is_failure(out);
            reading_count += out->kind == EDGE_SET;
        }
        if (failure_count > earlier + 1)
            REFUSE(shop, CALCE_ERROR_ARGUMENT, "state %zu has two failure edges", (size_t)state);
    }
    if (failure_count > 0 && failure_count + reading_count < edge_count(machine))
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "failure edges do not mix with ε edges or assertions");

    walk seen = walk_new(shop, machine);
    for (state_id state = 0; state < machine->state_count && failure_count > 0; state++) {
        const uint32_t begin = seen.count;
        walk_add(&seen, state);
        for (state_id at = begin; at < seen.count; at++) {
            const state_id target = failure_of(machine, seen.states[at]);
            if (target == NO_STATE)
                continue;
            if (walk_has(&seen, target) && seen.place[target] >= begin)
                REFUSE(shop, CALCE_ERROR_ARGUMENT, "the failure edges of state %zu form a cycle",
                       (size_t)target);
            walk_add(&seen, target);
        }
    }
}

static void assemble(workshop *shop, void *argument)
{
    request *job = argument;
    const calce_automaton_shape *shape = job->shape;
    if (!shape || shape->size != sizeof *shape)
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "the shape must start from CALCE_AUTOMATON_SHAPE_INIT");
    if (!set_up_from(shop, job->options, shape->bytes).alphabet.text && shape->alphabet.count > 0)
        shop->sigma = checked_set(shop, shape->alphabet, "the alphabet");
    if (shop->sigma.count == 0)
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "the alphabet is empty");
    check_states(shop, shape->state_count);
    check_edges(shop, shape->edge_count);
    if ((!job->states && shape->state_count > 0) || (!job->edges && shape->edge_count > 0))
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "the states or the edges are NULL");

    draft result = draft_new(shop);
    for (size_t i = 0; i < shape->state_count; i++) {
        const state_id state = draft_state(&result, job->states[i].final);
        if (job->states[i].initial)
            draft_initial(&result, state);
    }
    for (size_t i = 0; i < shape->edge_count; i++)
        draft_edge(&result, (state_id)job->edges[i].from, checked_edge(shop, job, i));
    const automaton *machine = draft_finish(&result);
    check_failures(shop, machine);
    job->result = publish(shop, (annotated){machine, NULL});
}

calce_automaton *calce_automaton_new(const calce_automaton_shape *shape, const calce_state *states,
                                     const calce_edge *edges,
                                     const calce_automaton_options *options, calce_error *error)
{
    request job = {shape, states, edges, options, NULL};
    in_workshop(assemble, &job, resources_in(options, NULL), error);
    return job.result;
}
