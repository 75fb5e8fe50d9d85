#include "cli/search/stretches.h"

#include "cli/cuts.h"
#include "cli/message.h"
#include "cli/workers.h"

#include <stdatomic.h>
#include <stdlib.h>

enum { LONGEST_CHARACTER = 4, FEW_SPACINGS = 5 };

struct stretches {
    const calce_regex *regex;
    recorder *recorders; /* for each thread */
    size_t thread_count;
    workers *pool;
    calce_matcher *prober;
    cutter cuts;

    slice text;
    unsigned report;
    uint64_t wanted;
    size_t handed_out;     /* the start of the next stretch to submit */
    size_t pending;        /* stretches that are submitted and not yet given */
    atomic_size_t skipped; /* so much of the text no longer matters */
    const stretch *finished;
};

/* A stretch is overlong where matches leave no gap, so they would not fit in its recording. */
static void work(void *context, void *job, size_t thread)
{
    const stretches *split = context;
    stretch *part = job;
    const calce_span range = part->range;
    const query asked = {split->regex, split->report,
                         range.end < split->skipped ? 0 : split->wanted};
    part->found.valid = false;
    if (range.end - range.start <= FEW_SPACINGS * split->cuts.spacing)
        record_matches(&part->found, &split->recorders[thread], asked, split->text, range);
}

static void finish(void *context, void *job)
{
    stretches *split = context;
    split->finished = job;
    split->pending--;
}

static void release(void *job)
{
    recording_release(&((stretch *)job)->found);
}

static bool is_quiet(void *context, calce_span window)
{
    const stretches *split = context;
    calce_begin_range(split->prober, split->text.start, length_of(split->text), window.start,
                      window.end, CALCE_REPORT_LINES);
    calce_match line;
    return calce_next(split->prober, &line) == CALCE_NO_MATCH;
}

/* A range loses a character that it holds in part, so the reach has room for one more. */
stretches *stretches_new(const calce_regex *regex, bool has_bytes, size_t threads)
{
    static const job_type jobs = {sizeof(stretch), work, finish, release};
    const size_t characters = calce_max_match_length(regex);
    const size_t width = has_bytes ? 1 : LONGEST_CHARACTER;
    if (characters > LONGEST_REACH / width)
        return NULL;
    stretches *split = zeros(1, sizeof(stretches));
    split->regex = regex;
    split->recorders = zeros(threads, sizeof(recorder));
    split->thread_count = threads;
    split->pool = workers_new(threads, &jobs, split);
    split->cuts = (cutter){.reach = characters * width + 2 * LONGEST_CHARACTER,
                           .spacing = stretch_size(),
                           .is_quiet = is_quiet,
                           .context = split};
    return split;
}

void stretches_free(stretches *split)
{
    if (!split)
        return;
    workers_free(split->pool);
    free_recorders(split->recorders, split->thread_count);
    calce_matcher_free(split->prober);
    free(split);
}

bool stretches_begin(stretches *split, slice text, unsigned report, uint64_t wanted)
{
    if (length_of(text) <= FEW_SPACINGS * split->cuts.spacing)
        return false;
    if (!split->prober)
        split->prober = new_matcher(split->regex);
    split->text = text;
    split->cuts.length = length_of(text);
    split->report = report;
    split->wanted = wanted;
    split->handed_out = 0;
    split->skipped = 0;
    return true;
}

const stretch *next_stretch(stretches *split)
{
    while (split->handed_out < split->cuts.length &&
           split->pending < workers_job_count(split->pool)) {
        stretch *part = workers_next_job(split->pool);
        part->range = (calce_span){split->handed_out, next_cut(&split->cuts, split->handed_out)};
        split->handed_out = part->range.end;
        split->pending++;
        workers_submit(split->pool);
    }
    return workers_finish_one(split->pool) ? split->finished : NULL;
}

void skip_stretches(stretches *split, size_t offset)
{
    split->skipped = offset;
    if (split->handed_out < offset)
        split->handed_out = offset;
}

void stretches_end(stretches *split)
{
    split->skipped = SIZE_MAX;
    workers_finish_all(split->pool);
}
