/* The table of steps, and the public function that applies one. */
#include "automata/steps/steps.h"
#include "automata/api/handle.h"

typedef struct step_row {
    calce_method about;
    unary_step *unary;
    binary_step *binary;
} step_row;

#define UNARY(name, function, summary)                                                             \
    {                                                                                              \
        {name, summary, false}, function, NULL                                                     \
    }
#define BINARY(name, function, summary)                                                            \
    {                                                                                              \
        {name, summary, true}, NULL, function                                                      \
    }

static const step_row steps[] = {
    UNARY("eliminate", eliminate_epsilon, "remove ε edges, and the states that only they enter"),
    UNARY("determinize", determinize, "the subset construction"),
    UNARY("minimize", minimize, "the minimal DFA, by Hopcroft's algorithm"),
    UNARY("trim", trim, "remove the states that no accepted word passes"),
    UNARY("reverse", reversal, "the words read backwards"),
    UNARY("complement", complement, "all the other words over Σ"),
    UNARY("search", search_automaton, "Σ*L: the texts that end in a word"),
    UNARY("prefixes", prefixes, "the beginnings of the words"),
    UNARY("suffixes", suffixes, "the ends of the words"),
    UNARY("factors", factors, "the unbroken parts of the words"),
    UNARY("subsequences", subsequences, "the words with any characters left out"),
    BINARY("union", union_of, "the words of either language"),
    BINARY("intersect", intersection_of, "the words of both languages"),
    BINARY("minus", difference_of, "the words that the second language lacks"),
    BINARY("quotient", quotient_of, "the words with a word of the second language cut off the end"),
};

const calce_method *calce_step_at(size_t index)
{
    return index < COUNT_OF(steps) ? &steps[index].about : NULL;
}

typedef struct request {
    const calce_automaton *machine;
    const char *name;
    const calce_automaton *other;
    calce_automaton *result;
} request;

static void apply(workshop *shop, void *argument)
{
    request *job = argument;
    const step_row *step = &steps[method_named(shop, "step", calce_step_at, job->name)];
    if (step->about.binary != (job->other != NULL))
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "%s takes %s second automaton", step->about.name,
               job->other ? "no" : "a");
    set_up_for_both(shop, job->machine, job->other ? job->other : job->machine);
    const automaton *operand = bring_in_plain(shop, job->machine);
    annotated result = {job->other ? step->binary(shop, operand, bring_in_plain(shop, job->other))
                                   : step->unary(shop, operand),
                        NULL};
    if (step->unary == search_automaton &&
        !has_edge_of_kind(job->machine->body.machine, EDGE_ASSERTION))
        result.notes = job->machine->body.notes;
    job->result = publish(shop, result);
}

calce_automaton *calce_automaton_apply(const calce_automaton *machine, const char *step,
                                       const calce_automaton *other, calce_error *error)
{
    request job = {machine, step, other, NULL};
    in_workshop(apply, &job, resources_of(machine), error);
    return job.result;
}
