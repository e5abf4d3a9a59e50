/* Run a kernel over points, a vector at a time. This is compiled for each kind of processor. */
#include <string.h>

#include "lanes.h"

/* Returns the lanes at which a guard is broken. */
typedef mask kernel_function(int components, const int *species, const real *in, real *out);

/* Lanes past the last point repeat it, so that they take no other branch and no more steps. */
INLINE real load(const struct source *source, size_t first, size_t count)
{
    const char *data = source->data + (ptrdiff_t)first*source->step;
    real values;
    double value;

    if (source->step == sizeof value && count == LANES) {
        memcpy(&values, data, sizeof values);
        return values;
    }
    memcpy(&value, data + (ptrdiff_t)(count - 1)*source->step, sizeof value);
    values = spread(value);
    for (size_t lane = 0; source->step && lane < count - 1; lane++) {
        memcpy(&value, data + (ptrdiff_t)lane*source->step, sizeof value);
        values[lane] = value;
    }
    return values;
}

static int sweep(const struct call *call, const struct source *sources, double *const *targets, size_t points)
{
    kernel_function *function = (kernel_function *)call->kernel->function;
    real in[call->source_count + 1], out[call->target_count];

    for (size_t first = 0; first < points; first += LANES) {
        const size_t count = points - first < LANES ? points - first : LANES;
        mask missing = every(0), outside = every(0);
        for (int k = 0; k < call->source_count; k++) {
            const real values = in[k] = load(sources + k, first, count);
            missing |= is_nan(values);
            outside |= less(values, spread(sources[k].lowest)) | greater(values, spread(DBL_MAX));
        }
        outside |= function(call->components, call->species, in, out);
        if (call->is_checked && any(outside | (is_nan(out[0]) & ~missing))) return 0;
        for (int k = 0; k < call->target_count; k++) {
            if (count == LANES) memcpy(targets[k] + first, out + k, sizeof *out);
            else for (size_t lane = 0; lane < count; lane++) targets[k][first + lane] = out[k][lane];
        }
    }
    return 1;
}

/* The compiler is given MODULES as X(span_wagner) X(streams) ... */
#define X(name) extern const struct module FOR_THIS_PROCESSOR(name);
MODULES
#undef X
#define X(name) &FOR_THIS_PROCESSOR(name),
const struct build FOR_THIS_PROCESSOR(build) = {sweep, (const struct module *const[]){MODULES NULL}};
