#include "posix/pool.h"

typedef struct seating {
    calce_matcher *matcher;
    seat *made;
} seating;

static void make_seat(void *argument)
{
    seating *job = argument;
    arena *memory = &job->matcher->home;
    job->made = ARENA_NEW(memory, seat, 1);
    atomic_init(&job->made->taken, true);
    job->made->matcher = job->matcher;
    job->made->groups = ARENA_RESERVE(memory, calce_span, job->matcher->compiled->most_groups + 1);
}

seat *add_seat(_Atomic(seat *) *chain, const calce_regex *regex)
{
    seating job = {calce_matcher_new(regex), NULL};
    if (!job.matcher || !attempt(&job.matcher->on_failure, make_seat, &job)) {
        calce_matcher_free(job.matcher);
        return NULL;
    }
    while (!atomic_compare_exchange_weak(chain, &job.made->next, job.made))
        continue;
    return job.made;
}

void empty_pool(matcher_pool *pool)
{
    for (size_t i = 0; i < COUNT_OF(pool->chains); i++) {
        for (seat *place = atomic_load(&pool->chains[i]); place;) {
            calce_matcher *matcher = place->matcher;
            place = place->next;
            calce_matcher_free(matcher);
        }
    }
}
