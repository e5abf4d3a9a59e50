/* One call's points, in any layout. Nothing here touches Python. */
#ifndef GASSOL_JOB_H
#define GASSOL_JOB_H

#include <stdatomic.h>

#include "kernel.h"

enum { MOST_AXES = 8 };

/* How an argument is broadcast to the job's shape. */
struct layout {
    int is_flat; /* then its source's step leads through all points */
    ptrdiff_t strides[MOST_AXES];
};

enum outcome { CLEAR, DOUBTFUL, NO_MEMORY, INTERRUPTED };

struct job {
    struct call call;
    sweep_function *sweep;
    int axes;
    ptrdiff_t shape[MOST_AXES];
    size_t points;
    struct source *sources;
    struct layout *layouts;
    double **targets;
    atomic_size_t next; /* the first point that no thread has taken */
    size_t end; /* of this round's points */
    atomic_int outcome;
};

/* It works in rounds, and between them asks `is_interrupted`. The threads end with their round, so that none runs
   while Python does, which may fork or end the calling thread. */
void run_job(struct job *job, int threads, int (*is_interrupted)(void *), void *context);

#endif
