/* What the generated kernels, the loop over their points and the Python module know of one another. */
#ifndef GASSOL_KERNEL_H
#define GASSOL_KERNEL_H

#include <stddef.h>

enum kind { SPECIES, FINITE, NOT_NEGATIVE, POSITIVE };

/* An argument. Rank 1 has a value for each component, and rank 2 for each pair. */
struct slot {
    enum kind kind;
    int rank;
};

struct kernel {
    const char *name;
    void (*function)(void); /* its true type depends on the processor: see sweep.c */
    int most_components, is_costly;
    int argument_count;
    const struct slot *arguments;
    int output_count;
    const int *output_ranks;
    /* The choices of species that have parameters. Each has a set of bits for each argument that names one. */
    int choice_count;
    const unsigned long *choices;
};

struct module {
    const char *name;
    unsigned long checksum; /* CRC-32 of the Python module that was generated with it */
    int kernel_count;
    const struct kernel *kernels;
};

/* The values of one number among the arguments. */
struct source {
    const char *data;
    ptrdiff_t step; /* bytes from one point to the next */
    double lowest;  /* of its domain */
};

struct call {
    const struct kernel *kernel;
    int components, *species, source_count, target_count, is_checked;
};

/* Returns 0 if the call is checked and it met a point that the guards must look at. */
typedef int sweep_function(const struct call *, const struct source *, double *const *targets, size_t points);

/* All that is compiled for one kind of processor. */
struct build {
    sweep_function *sweep;
    const struct module *const *modules; /* ends with NULL */
};

#define JOINED_(a, b) gassol_##a##_##b
#define JOINED(a, b) JOINED_(a, b)
#define FOR_THIS_PROCESSOR(name) JOINED(PROCESSOR, name)

#endif
