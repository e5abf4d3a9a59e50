/* Share a job's points out among threads, a part at a time. */
#include "job.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum {
    PART = 2048, /* points; a multiple of any processor's lanes */
    COSTLY_PART = 32,
    MOST_THREADS = 256,
    STACK = 8 << 20 /* bytes. Some systems would give a thread too little for the work arrays */
};

static const double WORTH_A_THREAD = 2e-4, ROUND = 0.1; /* seconds of work */

static size_t part_of(const struct job *job) { return job->call.kernel->is_costly ? COSTLY_PART : PART; }

static void gather(const struct job *job, int source, size_t first, size_t count, double *values)
{
    const ptrdiff_t *strides = job->layouts[source].strides;
    const char *data = job->sources[source].data;
    ptrdiff_t index[MOST_AXES], offset = 0;

    for (int axis = job->axes - 1; axis >= 0; axis--) {
        index[axis] = (ptrdiff_t)(first%(size_t)job->shape[axis]);
        first /= (size_t)job->shape[axis];
        offset += index[axis]*strides[axis];
    }
    for (size_t k = 0; k < count; k++) {
        memcpy(values + k, data + offset, sizeof *values);
        for (int axis = job->axes - 1; axis >= 0; axis--) {
            offset += strides[axis];
            if (++index[axis] < job->shape[axis]) break;
            offset -= index[axis]*strides[axis];
            index[axis] = 0;
        }
    }
}

/* Take parts until the round has none left. */
static void *work(void *shared)
{
    struct job *job = shared;
    const size_t part = part_of(job);
    struct source sources[job->call.source_count + 1];
    double *targets[job->call.target_count], *gathered = NULL;
    size_t scattered = 0, first;

    for (int k = 0; k < job->call.source_count; k++) scattered += !job->layouts[k].is_flat;
    if (scattered && !(gathered = malloc(scattered*part*sizeof *gathered))) job->outcome = NO_MEMORY;
    while (job->outcome == CLEAR && (first = atomic_fetch_add(&job->next, part)) < job->end) {
        const size_t count = job->end - first < part ? job->end - first : part;
        double *room = gathered;
        for (int k = 0; k < job->call.source_count; k++) {
            sources[k] = job->sources[k];
            if (job->layouts[k].is_flat) {
                sources[k].data += (ptrdiff_t)first*sources[k].step;
                continue;
            }
            gather(job, k, first, count, room);
            sources[k].data = (const char *)room;
            sources[k].step = sizeof *room;
            room += part;
        }
        for (int k = 0; k < job->call.target_count; k++) targets[k] = job->targets[k] + first;
        int clear = CLEAR;
        if (!job->sweep(&job->call, sources, targets, count)) atomic_compare_exchange_strong(&job->outcome, &clear, DOUBTFUL);
    }
    free(gathered);
    return NULL;
}

static void run_round(struct job *job, size_t parts, int threads)
{
    pthread_t helpers[MOST_THREADS];
    pthread_attr_t attributes;
    int started = 0;

    job->next = job->end;
    job->end = job->points - job->end > parts*part_of(job) ? job->end + parts*part_of(job) : job->points;
    if (threads > 1 && !pthread_attr_init(&attributes)) {
        pthread_attr_setstacksize(&attributes, STACK);
        /* If the system refuses a thread, the others do its share. */
        while (started < threads - 1 && started < MOST_THREADS && !pthread_create(helpers + started, &attributes, work, job))
            started++;
        pthread_attr_destroy(&attributes);
    }
    work(job);
    while (started) pthread_join(helpers[--started], NULL);
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9*(double)time.tv_nsec;
}

/* The first part shows how long the others will take. */
void run_job(struct job *job, int threads, int (*is_interrupted)(void *), void *context)
{
    const double start = now();
    run_round(job, 1, 1);
    const double each = now() - start + 1e-6, left = (double)((job->points - job->end)/part_of(job));

    if (threads > left) threads = (int)left;
    if (threads > left*each/WORTH_A_THREAD) threads = (int)(left*each/WORTH_A_THREAD);
    if (threads < 1) threads = 1;
    for (int round = 0; job->outcome == CLEAR && job->end < job->points; round++) {
        if (round && is_interrupted(context)) job->outcome = INTERRUPTED;
        else run_round(job, (size_t)threads*(size_t)(1.0 + ROUND/each), threads);
    }
}
