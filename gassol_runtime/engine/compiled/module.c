/* The Python module `_kernels`: it makes a function of each kernel, which takes what the NumPy function takes.

   Such a function returns a tuple of results, or None for whatever it leaves to Python: a number that is not a
   float, an int or an array of doubles, shapes that do not broadcast, a species without parameters, or any
   call while GASSOL_BACKEND is set to something else. */
#define Py_LIMITED_API 0x030b0000
#include <Python.h>
#include <float.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "job.h"
#include "species.h"

enum {
    MOST_SPECIES = 64,
    MOST_NUMBERS = 180, /* among the arguments, or the results: enough for the pairs of twelve components */
    FEWEST_WITHOUT_GIL = 64, /* points. For fewer, taking the GIL back could cost more than the work */
    FEWEST_FOR_THREADS = 8192,
    COSTLY_POINT = 64 /* as many ordinary points */
};

static PyObject *array_type, *double_type, *empty, *species_numbers, *thread_limit;

/* The compiler is given PROCESSORS as X(avx512) X(baseline), the widest first. */
#define X(name) extern const struct build gassol_##name##_build;
PROCESSORS
#undef X

#define RUNS_baseline 1
#define RUNS_avx2 (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
#define RUNS_avx512 (RUNS_avx2 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") \
    && __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512bw"))

/* What a function needs to know of itself. */
struct binding {
    const struct kernel *kernel;
    sweep_function *sweep;
};

/* The arguments as they are read. */
struct reading {
    struct job job;
    int species_count, view_count;
    int species[MOST_SPECIES];
    double numbers[MOST_NUMBERS];
    Py_buffer views[MOST_NUMBERS];
    Py_buffer *view_of[MOST_NUMBERS]; /* for each source; NULL for one number */
    struct source sources[MOST_NUMBERS];
    struct layout layouts[MOST_NUMBERS];
    double *targets[MOST_NUMBERS];
};

static int read_species(struct reading *reading, PyObject *name)
{
    PyObject *number = PyUnicode_CheckExact(name) ? PyDict_GetItem(species_numbers, name) : NULL;
    if (!number || reading->species_count == MOST_SPECIES) return 0;
    reading->species[reading->species_count++] = (int)PyLong_AsLong(number);
    return 1;
}

static int read_number(struct reading *reading, PyObject *value, enum kind kind)
{
    const int k = reading->job.call.source_count;
    if (k == MOST_NUMBERS) return 0;
    const double lowest = kind == POSITIVE ? DBL_TRUE_MIN : kind == NOT_NEGATIVE ? 0.0 : -DBL_MAX;
    reading->sources[k] = (struct source){(const char *)(reading->numbers + k), 0, lowest};
    reading->view_of[k] = NULL;
    if (PyFloat_CheckExact(value) || (PyObject *)Py_TYPE(value) == double_type) {
        reading->numbers[k] = PyFloat_AsDouble(value);
    } else if (PyLong_CheckExact(value)) {
        if ((reading->numbers[k] = PyLong_AsDouble(value)) == -1.0 && PyErr_Occurred()) return 0;
    } else {
        Py_buffer *view = reading->views + reading->view_count;
        if ((PyObject *)Py_TYPE(value) != array_type || PyObject_GetBuffer(value, view, PyBUF_RECORDS_RO)) return 0;
        reading->view_count++;
        if (strcmp(view->format, "d") || view->ndim > MOST_AXES) return 0;
        reading->sources[k].data = view->buf;
        reading->view_of[k] = view;
    }
    reading->job.call.source_count++;
    return 1;
}

static int read_argument(struct reading *reading, PyObject *value, enum kind kind, int rank)
{
    struct call *call = &reading->job.call;
    if (!rank) return kind == SPECIES ? read_species(reading, value) : read_number(reading, value, kind);
    const int is_list = PyList_CheckExact(value);
    const Py_ssize_t size = is_list ? PyList_Size(value) : PyTuple_CheckExact(value) ? PyTuple_Size(value) : 0;
    if (size < 1 || size > call->kernel->most_components || (call->components && size != call->components)) return 0;
    call->components = (int)size;
    for (Py_ssize_t i = 0; i < size; i++) {
        PyObject *item = is_list ? PyList_GetItem(value, i) : PyTuple_GetItem(value, i);
        if (!item || !read_argument(reading, item, kind, rank - 1)) return 0;
    }
    return 1;
}

static int has_parameters(const struct call *call)
{
    const struct kernel *kernel = call->kernel;
    const unsigned long *allowed = kernel->choices;

    for (int choice = 0; choice < kernel->choice_count; choice++) {
        const int *species = call->species;
        unsigned long has_all = 1;
        for (const struct slot *slot = kernel->arguments; slot < kernel->arguments + kernel->argument_count; slot++) {
            if (slot->kind != SPECIES) continue;
            for (int i = 0; i < (slot->rank ? call->components : 1); i++) has_all &= *allowed >> *species++;
            allowed++;
        }
        if (has_all) return 1;
    }
    return !kernel->choice_count; /* a guard states none */
}

/* By NumPy's rules. */
static int broadcast(struct reading *reading)
{
    struct job *job = &reading->job;
    const Py_buffer *view, *end = reading->views + reading->view_count;

    for (view = reading->views; view < end; view++)
        if (view->ndim > job->axes) job->axes = view->ndim;
    for (int axis = 0; axis < job->axes; axis++) job->shape[axis] = 1;
    for (view = reading->views; view < end; view++) {
        ptrdiff_t *shape = job->shape + job->axes - view->ndim;
        for (int axis = 0; axis < view->ndim; axis++) {
            if (shape[axis] == 1) shape[axis] = view->shape[axis];
            if (view->shape[axis] != 1 && view->shape[axis] != shape[axis]) return 0;
        }
    }
    for (int axis = 0; axis < job->axes; axis++) job->points *= (size_t)job->shape[axis];
    for (int k = 0; k < job->call.source_count; k++) {
        struct layout *layout = job->layouts + k;
        size_t inner = 1; /* points along the axes after this one */
        layout->is_flat = 1;
        for (int axis = job->axes - 1; (view = reading->view_of[k]) && axis >= 0; axis--) {
            const int own = axis - (job->axes - view->ndim);
            const ptrdiff_t stride = layout->strides[axis] = own < 0 || view->shape[own] == 1 ? 0 : view->strides[own];
            if (job->shape[axis] == 1) continue;
            if (inner == 1) job->sources[k].step = stride;
            if ((size_t)stride != inner*(size_t)job->sources[k].step) layout->is_flat = 0;
            inner *= (size_t)job->shape[axis];
        }
    }
    return 1;
}

static int is_interrupted(void *thread)
{
    PyEval_RestoreThread(*(PyThreadState **)thread);
    const int raised = PyErr_CheckSignals();
    *(PyThreadState **)thread = PyEval_SaveThread();
    return raised;
}

static enum outcome run(struct job *job)
{
    const size_t effort = job->points*(job->call.kernel->is_costly ? COSTLY_POINT : 1);
    long threads = 1;

    if (effort < FEWEST_WITHOUT_GIL && job->axes < 2)
        return job->sweep(&job->call, job->sources, job->targets, job->points) ? CLEAR : DOUBTFUL;
    if (effort >= FEWEST_FOR_THREADS) {
        PyObject *limit = PyObject_CallNoArgs(thread_limit);
        threads = limit ? PyLong_AsLong(limit) : -1;
        Py_XDECREF(limit);
        if (PyErr_Occurred()) return INTERRUPTED;
    }
    PyThreadState *thread = PyEval_SaveThread();
    run_job(job, (int)threads, is_interrupted, &thread);
    PyEval_RestoreThread(thread);
    if (job->outcome == NO_MEMORY) PyErr_NoMemory();
    return job->outcome;
}

/* The next result: an array yet to be filled if there is a shape, and else a number that has been worked out. */
static PyObject *result(const struct job *job, PyObject *shape, int as_floats, double ***target, int rank)
{
    if (rank) {
        PyObject *list = PyList_New(job->call.components), *item;
        for (int i = 0; list && i < job->call.components; i++)
            if (!(item = result(job, shape, as_floats, target, rank - 1)) || PyList_SetItem(list, i, item)) Py_CLEAR(list);
        return list;
    }
    if (!shape) {
        const double value = **(*target)++;
        return as_floats ? PyFloat_FromDouble(value) : PyObject_CallFunction(double_type, "d", value);
    }
    Py_buffer view;
    PyObject *array = PyObject_CallFunctionObjArgs(empty, shape, NULL);
    if (!array || PyObject_GetBuffer(array, &view, PyBUF_WRITABLE)) {
        Py_XDECREF(array);
        return NULL;
    }
    *(*target)++ = view.buf; /* it stays where it is, since nobody else has the array */
    PyBuffer_Release(&view);
    return array;
}

static PyObject *results(const struct job *job, int as_floats)
{
    const struct kernel *kernel = job->call.kernel;
    double **target = job->targets;
    PyObject *shape = NULL, *item;

    if (job->axes && !(shape = PyTuple_New(job->axes))) return NULL;
    for (int axis = 0; axis < job->axes; axis++)
        if (!(item = PyLong_FromSsize_t(job->shape[axis])) || PyTuple_SetItem(shape, axis, item)) {
            Py_DECREF(shape);
            return NULL;
        }
    PyObject *all = PyTuple_New(kernel->output_count);
    for (int k = 0; all && k < kernel->output_count; k++)
        if (!(item = result(job, shape, as_floats, &target, kernel->output_ranks[k])) || PyTuple_SetItem(all, k, item)) Py_CLEAR(all);
    Py_XDECREF(shape);
    return all;
}

/* NULL without an exception stands for None. */
static PyObject *read_and_run(struct reading *reading, PyObject *const *arguments, Py_ssize_t count)
{
    struct job *job = &reading->job;
    const struct kernel *kernel = job->call.kernel;
    double values[MOST_NUMBERS];

    if (count != kernel->argument_count) return NULL;
    for (int k = 0; k < count; k++)
        if (!read_argument(reading, arguments[k], kernel->arguments[k].kind, kernel->arguments[k].rank)) {
            PyErr_Clear();
            return NULL;
        }
    for (int k = 0, n = job->call.components; k < kernel->output_count; k++)
        job->call.target_count += kernel->output_ranks[k] == 2 ? n*n : kernel->output_ranks[k] ? n : 1;
    if (job->call.target_count > MOST_NUMBERS || !has_parameters(&job->call) || !broadcast(reading)) return NULL;
    if (!job->axes) {
        for (int k = 0; k < job->call.target_count; k++) job->targets[k] = values + k;
        return run(job) == CLEAR ? results(job, job->call.is_checked && !reading->view_count) : NULL;
    }
    PyObject *arrays = results(job, 0);
    if (arrays && run(job) != CLEAR) Py_CLEAR(arrays);
    return arrays;
}

/* Whether GASSOL_BACKEND is unset or names this back end, as backend.py reads it. os.environ is slower than a kernel. */
static int is_wanted(void)
{
    const char *setting = getenv("GASSOL_BACKEND");
    char word[8], more;

    if (!setting || !*setting || !strcmp(setting, "c")) return 1;
    const int words = sscanf(setting, "%7s %c", word, &more);
    return words < 1 || (words == 1 && !(strcasecmp(word, "c") && strcasecmp(word, "auto") && strcasecmp(word, "numba")));
}

static PyObject *call(PyObject *capsule, PyObject *const *arguments, Py_ssize_t count, int is_checked)
{
    const struct binding *binding = PyCapsule_GetPointer(capsule, NULL);
    struct reading reading;

    if (!is_wanted()) return Py_NewRef(Py_None);
    reading.species_count = reading.view_count = 0;
    reading.job = (struct job){
        .call = {.kernel = binding->kernel, .species = reading.species, .is_checked = is_checked},
        .sweep = binding->sweep, .points = 1,
        .sources = reading.sources, .layouts = reading.layouts, .targets = reading.targets};
    PyObject *found = read_and_run(&reading, arguments, count);
    while (reading.view_count) PyBuffer_Release(reading.views + --reading.view_count);
    return found || PyErr_Occurred() ? found : Py_NewRef(Py_None);
}

static PyObject *call_bare(PyObject *capsule, PyObject *const *arguments, Py_ssize_t count)
{
    return call(capsule, arguments, count, 0);
}

static PyObject *call_checked(PyObject *capsule, PyObject *const *arguments, Py_ssize_t count)
{
    return call(capsule, arguments, count, 1);
}

static PyMethodDef callers[] = {
    {"bare", (PyCFunction)(void (*)(void))call_bare, METH_FASTCALL, NULL},
    {"checked", (PyCFunction)(void (*)(void))call_checked, METH_FASTCALL, NULL},
};

static void unbind(PyObject *capsule) { free(PyCapsule_GetPointer(capsule, NULL)); }

static PyObject *bound(const struct kernel *kernel, sweep_function *sweep)
{
    struct binding *binding = malloc(sizeof *binding);
    PyObject *capsule = binding ? PyCapsule_New(binding, NULL, unbind) : PyErr_NoMemory();
    if (!capsule) {
        free(binding);
        return NULL;
    }
    *binding = (struct binding){kernel, sweep};
    PyObject *pair = Py_BuildValue("NN", PyCFunction_New(callers, capsule), PyCFunction_New(callers + 1, capsule));
    Py_DECREF(capsule);
    return pair;
}

static PyObject *find(PyObject *self, PyObject *arguments)
{
    const char *processor, *module_name, *name;
    const struct build *build = NULL;
    unsigned long checksum;

    if (!PyArg_ParseTuple(arguments, "sskz", &processor, &module_name, &checksum, &name)) return NULL;
#define X(own) if (RUNS_##own && !strcmp(processor, #own)) build = &gassol_##own##_build;
    PROCESSORS
#undef X
    for (const struct module *const *module = build ? build->modules : NULL; module && *module; module++) {
        if (strcmp((*module)->name, module_name) || (*module)->checksum != checksum) continue;
        for (const struct kernel *kernel = (*module)->kernels; kernel < (*module)->kernels + (*module)->kernel_count; kernel++)
            if (!name || !strcmp(kernel->name, name)) return bound(kernel, build->sweep);
    }
    return Py_NewRef(Py_None);
}

static PyObject *start(PyObject *self, PyObject *arguments)
{
    PyObject **kept[] = {&array_type, &double_type, &empty, &thread_limit}, *given[4];
    char usable[64] = "";

    if (!PyArg_ParseTuple(arguments, "OOOO", given, given + 1, given + 2, given + 3)) return NULL;
    for (int k = 0; k < 4; k++) *kept[k] = Py_NewRef(given[k]);
#define X(own) if (RUNS_##own) strcat(usable, #own " ");
    PROCESSORS
#undef X
    return PyUnicode_FromString(usable);
}

static PyMethodDef functions[] = {
    {"start", start, METH_VARARGS,
        "start(ndarray, float64, empty, thread_limit): the builds that run here, the widest first."},
    {"find", find, METH_VARARGS,
        "find(processor, module, checksum, name): the kernel as (bare, checked), or None. Call start first."},
    {NULL},
};

static struct PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "_kernels", .m_size = -1, .m_methods = functions};

__attribute__((visibility("default"))) PyObject *PyInit__kernels(void)
{
    static const char *const names[] = {SPECIES_NAMES};

    if (!(species_numbers = PyDict_New())) return NULL;
    for (long k = 0; k < (long)(sizeof names/sizeof *names); k++) {
        PyObject *number = PyLong_FromLong(k);
        const int failed = !number || PyDict_SetItemString(species_numbers, names[k], number);
        Py_XDECREF(number);
        if (failed) return NULL;
    }
    return PyModule_Create(&definition);
}
