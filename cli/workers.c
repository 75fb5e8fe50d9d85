#include "cli/workers.h"

#include "cli/arguments.h"
#include "cli/message.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

enum {
    MOST_THREADS = 128,
    /* Enough that no thread runs dry while the owner is busy with a job of its own. */
    JOBS_PER_THREAD = 3,
    STACK_SIZE = 512 << 10,
    WAKEFUL_NANOSECONDS = 100000,
    /* A shorter job gains less from another core than it takes to move its data there and back. */
    NANOSECONDS_WORTH_A_MOVE = 250000
};

typedef struct worker {
    workers *pool;
    pthread_t thread;
#ifdef __GLIBC__
    cpu_set_t cores; /* that the process may run on */
#endif
} worker;

struct workers {
    const job_type *type;
    void *context;
    char *jobs; /* a ring */
    size_t capacity;
    worker *threads; /* the first stands for the owner */
    size_t thread_count;
    size_t running;
    size_t finished; /* like `started` and `submitted`, a count of jobs */

    pthread_mutex_t lock; /* guards the rest, which the owner may read freely if only it writes */
    pthread_cond_t job_submitted;
    pthread_cond_t job_done;
    size_t started;
    size_t submitted;
    bool *done;
    bool closing;
    atomic_size_t changes;             /* to all these; any thread may watch it */
    _Atomic int64_t usual_nanoseconds; /* of the last few jobs; an update may get lost */
};

static size_t capped(uint64_t threads)
{
    return threads < MOST_THREADS ? (size_t)threads : MOST_THREADS;
}

size_t available_threads(void)
{
#ifdef CPU_COUNT
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) == 0)
        return capped((uint64_t)CPU_COUNT(&cores));
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? capped((uint64_t)online) : 1;
}

size_t parse_threads(const char *argument)
{
    const uint64_t threads = parse_count("-j", argument);
    if (threads == 0)
        die("-j needs at least 1 thread; leave it out to use every core");
    return capped(threads);
}

workers *workers_new(size_t threads, const job_type *type, void *context)
{
    const size_t capacity = threads > 1 ? threads * JOBS_PER_THREAD : 1;
    workers *pool = resize(NULL, 1, sizeof(workers));
    *pool = (workers){.type = type,
                      .context = context,
                      .jobs = zeros(capacity, type->size),
                      .capacity = capacity,
                      .threads = zeros(threads, sizeof(worker)),
                      .thread_count = threads,
                      .running = 1,
                      .lock = PTHREAD_MUTEX_INITIALIZER,
                      .job_submitted = PTHREAD_COND_INITIALIZER,
                      .job_done = PTHREAD_COND_INITIALIZER,
                      .done = zeros(capacity, sizeof(bool))};
#ifdef M_ARENA_MAX
    /* An arena for each thread would reserve 64 MB for the little that it allocates. */
    mallopt(M_ARENA_MAX, 1);
#endif
    return pool;
}

size_t workers_job_count(const workers *pool)
{
    return pool->capacity;
}

static void *job_at(const workers *pool, size_t number)
{
    return pool->jobs + number % pool->capacity * pool->type->size;
}

static int64_t nanoseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000000000 + now.tv_nsec;
}

/* With the lock held. Most waits are shorter than falling asleep and being woken. */
static void wait_for(workers *pool, pthread_cond_t *event)
{
    const size_t seen = pool->changes;
    pthread_mutex_unlock(&pool->lock);
    const int64_t start = nanoseconds();
    while (pool->changes == seen && nanoseconds() - start < WAKEFUL_NANOSECONDS)
        sched_yield();
    pthread_mutex_lock(&pool->lock);
    if (pool->changes == seen)
        pthread_cond_wait(event, &pool->lock);
}

static void work_on(workers *pool, void *job, size_t thread)
{
    const int64_t start = nanoseconds();
    pool->type->work(pool->context, job, thread);
    pool->usual_nanoseconds = (3 * pool->usual_nanoseconds + nanoseconds() - start) / 4;
}

/* With the lock held: works on the first job that nobody has started, or else waits for `event`. */
static void work_or_wait(workers *pool, size_t thread, pthread_cond_t *event)
{
    if (pool->started == pool->submitted) {
        wait_for(pool, event);
        return;
    }
    const size_t number = pool->started++;
    pthread_mutex_unlock(&pool->lock);
    work_on(pool, job_at(pool, number), thread);
    pthread_mutex_lock(&pool->lock);
    pool->done[number % pool->capacity] = true;
    pool->changes++;
    pthread_cond_signal(&pool->job_done);
}

#ifdef __GLIBC__
/* Linux may leave a new thread waiting on its creator's core for longer than a search takes. */
static void start_elsewhere(worker *added, pthread_attr_t *attributes)
{
    const int here = sched_getcpu();
    if (here < 0 || sched_getaffinity(0, sizeof added->cores, &added->cores) != 0)
        return;
    cpu_set_t others = added->cores;
    CPU_CLR((size_t)here, &others);
    if (CPU_COUNT(&others) > 0)
        pthread_attr_setaffinity_np(attributes, sizeof others, &others);
}

static void let_roam(const worker *self)
{
    (void)sched_setaffinity(0, sizeof self->cores, &self->cores);
}
#else
#define start_elsewhere(added, attributes) (void)0
#define let_roam(self) (void)0
#endif

static void *serve(void *argument)
{
    const worker *self = argument;
    workers *pool = self->pool;
    let_roam(self);
    pthread_mutex_lock(&pool->lock);
    while (!pool->closing)
        work_or_wait(pool, (size_t)(self - pool->threads), &pool->job_submitted);
    pthread_mutex_unlock(&pool->lock);
    return NULL;
}

/* Where the system has no thread to give, those that run do all the work. */
static void start_thread(workers *pool)
{
    worker *added = &pool->threads[pool->running];
    added->pool = pool;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_SIZE);
    start_elsewhere(added, &attributes);
    if (pthread_create(&added->thread, &attributes, serve, added) == 0)
        pool->running++;
    else
        pool->thread_count = pool->running;
    pthread_attr_destroy(&attributes);
}

void *workers_next_job(workers *pool)
{
    if (pool->submitted - pool->finished == pool->capacity)
        workers_finish_one(pool);
    return job_at(pool, pool->submitted);
}

void workers_submit(workers *pool)
{
    pthread_mutex_lock(&pool->lock);
    pool->done[pool->submitted++ % pool->capacity] = false;
    const size_t waiting = pool->submitted - pool->started;
    pool->changes++;
    pthread_mutex_unlock(&pool->lock);
    pthread_cond_signal(&pool->job_submitted);
    if (waiting > 1 && pool->running < pool->thread_count)
        start_thread(pool);
}

void workers_submit_if_slow(workers *pool)
{
    if (pool->thread_count > 1 && pool->usual_nanoseconds > NANOSECONDS_WORTH_A_MOVE) {
        workers_submit(pool);
        return;
    }
    workers_finish_all(pool);
    void *job = job_at(pool, pool->submitted);
    work_on(pool, job, 0);
    pool->type->finish(pool->context, job);
}

bool workers_finish_one(workers *pool)
{
    if (pool->finished == pool->submitted)
        return false;
    pthread_mutex_lock(&pool->lock);
    while (!pool->done[pool->finished % pool->capacity])
        work_or_wait(pool, 0, &pool->job_done);
    pthread_mutex_unlock(&pool->lock);
    pool->type->finish(pool->context, job_at(pool, pool->finished++));
    return true;
}

void workers_finish_all(workers *pool)
{
    while (workers_finish_one(pool))
        continue;
}

void workers_free(workers *pool)
{
    workers_finish_all(pool);
    pthread_mutex_lock(&pool->lock);
    pool->closing = true;
    pool->changes++;
    pthread_mutex_unlock(&pool->lock);
    pthread_cond_broadcast(&pool->job_submitted);
    for (size_t i = 1; i < pool->running; i++)
        pthread_join(pool->threads[i].thread, NULL);
    for (size_t i = 0; i < pool->capacity && pool->type->release; i++)
        pool->type->release(job_at(pool, i));
    pthread_cond_destroy(&pool->job_submitted);
    pthread_cond_destroy(&pool->job_done);
    pthread_mutex_destroy(&pool->lock);
    free(pool->done);
    free(pool->threads);
    free(pool->jobs);
    free(pool);
}
