/* Generated from derivations/hansen/mole_fractions.py by templates/kernels/module.c.j2. Do not edit; run: python build.py mole_fractions */
#include "lanes.h"

enum { MOST = 1 }; /* components */


static mask from_ostwald_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real ostwald = *in++;
    const real T = *in++;
    const real V = *in++;
    const real P = *in++;
    const double R = 8.31446261815324;
    const real mole_ratio = P*V*ostwald/(R*T);
    const real x = mole_ratio/(1.0 + mole_ratio);
    *out++ = x;
    return greater(where(greater(V, spread(0.01)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask from_bunsen_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real bunsen = *in++;
    const real T = *in++;
    const real V = *in++;
    const real P = *in++;
    const double R = 8.31446261815324;
    const double T_ice = 273.15;
    const real mole_ratio = P*V*bunsen/(R*T_ice);
    const real x = mole_ratio/(1.0 + mole_ratio);
    *out++ = x;
    return greater(where(greater(V, spread(0.01)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask from_henry_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real henry = *in++;
    const real P = *in++;
    const real x = P/henry;
    *out++ = x;
    return greater(where(at_most(henry, P), spread(1.0), spread(0.0)), spread(0.0));
}

static const struct kernel kernels[] = {
    {"from_ostwald", (void (*)(void))from_ostwald_kernel, MOST, 0,
        4, (const struct slot[]){{POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"from_bunsen", (void (*)(void))from_bunsen_kernel, MOST, 0,
        4, (const struct slot[]){{POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"from_henry", (void (*)(void))from_henry_kernel, MOST, 0,
        2, (const struct slot[]){{POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
};

const struct module FOR_THIS_PROCESSOR(mole_fractions) = {"mole_fractions", 3680694UL, 3, kernels};
