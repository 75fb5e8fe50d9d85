#include "automata/api/handle.h"

#include "automata/spelling/labels.h"
#include "automata/steps/steps.h"

static calce_set public_set(arena *memory, charset set)
{
    calce_range *ranges = ARENA_RESERVE(memory, calce_range, set.count);
    for (size_t i = 0; i < set.count; i++)
        ranges[i] = (calce_range){set.ranges[i].first, set.ranges[i].last};
    return (calce_set){ranges, set.count};
}

calce_automaton *publish(workshop *shop, annotated body)
{
    arena *kept = shop->kept;
    set_pool *pool = ARENA_NEW(kept, set_pool, 1);
    pool->memory = kept;
    const automaton *machine = copy_to_pool(pool, shop->memory, body.machine);
    calce_set *sets = ARENA_RESERVE(kept, calce_set, pool->sets.count);
    const char **labels = ARENA_RESERVE(kept, const char *, pool->sets.count);
    for (size_t i = 0; i < pool->sets.count; i++) {
        sets[i] = public_set(kept, pool->sets.items[i]);
        labels[i] = set_label(shop, kept, pool->sets.items[i]);
    }
    bool *is_initial = ARENA_NEW(kept, bool, machine->state_count);
    for (uint32_t i = 0; i < machine->initial_count; i++)
        is_initial[machine->initial[i]] = true;

    const charset sigma = shop->sigma;
    calce_automaton *handle = ARENA_RESERVE(kept, calce_automaton, 1);
    *handle = (calce_automaton){
        .body.machine = machine,
        .sigma = {arena_copy(kept, sigma.ranges, sigma.count, sizeof(char_range)), sigma.count},
        .max_states = shop->max_states,
        .resources = kept->on_failure->resources,
        .shape = {sizeof handle->shape, machine->state_count, edge_count(machine),
                  public_set(kept, sigma), shop->bytes},
        .is_initial = is_initial,
        .sets = sets,
        .labels = labels,
    };
    if (body.notes)
        handle->body.notes = arena_copy(kept, body.notes, machine->state_count, sizeof *body.notes);
    handle->memory = *kept;
    return handle;
}

const calce_resources *resources_of(const calce_automaton *machine)
{
    return machine && machine->resources.size > 0 ? &machine->resources : NULL;
}

void set_up_for(workshop *shop, const calce_automaton *machine)
{
    if (!machine)
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "the automaton is NULL");
    shop->sigma = machine->sigma;
    shop->bytes = machine->shape.bytes;
    shop->max_states = machine->max_states;
}

void set_up_for_both(workshop *shop, const calce_automaton *first, const calce_automaton *second)
{
    set_up_for(shop, second);
    set_up_for(shop, first);
    if (first->shape.bytes != second->shape.bytes)
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "one automaton reads bytes and the other characters");
    shop->sigma = charset_union(shop->memory, first->sigma, second->sigma);
    shop->max_states = max_size(first->max_states, second->max_states);
}

const automaton *bring_in(workshop *shop, const calce_automaton *machine)
{
    return copy_to_pool(shop->pool, shop->memory, machine->body.machine);
}

const automaton *bring_in_plain(workshop *shop, const calce_automaton *machine)
{
    return without_assertions(shop, without_failures(shop, bring_in(shop, machine)));
}

void calce_automaton_free(calce_automaton *machine)
{
    if (machine)
        arena_release(&machine->memory);
}

const calce_automaton_shape *calce_automaton_shape_of(const calce_automaton *machine)
{
    return &machine->shape;
}

static size_t public_number(uint32_t number)
{
    return number == NO_NUMBER ? CALCE_NONE : number;
}

bool calce_automaton_state(const calce_automaton *machine, size_t index, calce_state *state)
{
    if (index >= machine->shape.state_count)
        return false;
    const state_note note = machine->body.notes ? machine->body.notes[index] : BLANK_NOTE;
    *state = (calce_state){
        .initial = machine->is_initial[index],
        .final = is_final(machine->body.machine, (state_id)index),
        .swapping = note.swapping,
        .position = public_number(note.position),
        .depth = public_number(note.depth),
        .errors = public_number(note.errors),
        .pattern = public_number(note.pattern),
    };
    return true;
}

static size_t source_of(const automaton *machine, size_t index)
{
    size_t source = 0;
    for (size_t count = machine->state_count; count > 1; count -= count / 2)
        source += machine->first_edge[source + count / 2] <= index ? count / 2 : 0;
    return source;
}

bool calce_automaton_edge(const calce_automaton *machine, size_t index, calce_edge *found)
{
    if (index >= machine->shape.edge_count)
        return false;
    const edge *own = &machine->body.machine->edges[index];
    *found = (calce_edge){.from = source_of(machine->body.machine, index), .to = own->target};
    if (own->kind == EDGE_SET) {
        found->kind = CALCE_EDGE_SET;
        found->set = machine->sets[own->label];
        found->label = machine->labels[own->label];
    } else if (own->kind == EDGE_ASSERTION) {
        found->kind = CALCE_EDGE_ASSERTION;
        found->label = assertion_label(own->label, machine->shape.bytes);
    } else {
        found->kind = is_failure(own) ? CALCE_EDGE_FAILURE : CALCE_EDGE_EPSILON;
        found->label = is_failure(own) ? "fail" : sign_of(CALCE_NODE_EPSILON);
    }
    return true;
}
