/* Generated from derivations/waters/density_regression.py by templates/kernels/module.c.j2. Do not edit; run: python build.py density_regression */
#include "lanes.h"

enum { MOST = 1 }; /* components */


static mask two_branches_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real T = *in++;
    const real P = *in++;
    const real co2_density = *in++;
    const real l0 = *in++;
    const real l1 = *in++;
    const real l2 = *in++;
    const real l3 = *in++;
    const real l4 = *in++;
    const real g0 = *in++;
    const real g1 = *in++;
    const real g2 = *in++;
    const real g3 = *in++;
    const real g4 = *in++;
    const real g5 = *in++;
    const real g6 = *in++;
    const real g7 = *in++;
    const real g8 = *in++;
    const real T_pow2 = T*T;
    const real p = 1e-06*P;
    const real p_pow2 = p*p;
    const real eq3 = T_pow2*l4 + p*l1 + p_pow2*l3 + l2*T + l0;
    const real p_pow3 = p*p_pow2;
    const real eq4 = T_pow2*g4 + p*g1 + p_pow2*g3 + p_pow3*g6 + g2*T + T_pow2*p*g7 + p*g5*T + p_pow2*g8*T +
        g0;
    const real density = where(greater(co2_density, spread(468.0)), eq3, eq4);
    const real ddensity_dl0 = where(greater(co2_density, spread(468.0)), spread(1.0), spread(0.0));
    const real ddensity_dl1 = where(greater(co2_density, spread(468.0)), p, spread(0.0));
    const real ddensity_dl2 = where(greater(co2_density, spread(468.0)), T, spread(0.0));
    const real ddensity_dl3 = where(greater(co2_density, spread(468.0)), p_pow2, spread(0.0));
    const real ddensity_dl4 = where(greater(co2_density, spread(468.0)), T_pow2, spread(0.0));
    const real ddensity_dg0 = where(greater(co2_density, spread(468.0)), spread(0.0), spread(1.0));
    const real ddensity_dg1 = where(greater(co2_density, spread(468.0)), spread(0.0), p);
    const real ddensity_dg2 = where(greater(co2_density, spread(468.0)), spread(0.0), T);
    const real ddensity_dg3 = where(greater(co2_density, spread(468.0)), spread(0.0), p_pow2);
    const real ddensity_dg4 = where(greater(co2_density, spread(468.0)), spread(0.0), T_pow2);
    const real ddensity_dg5 = where(greater(co2_density, spread(468.0)), spread(0.0), p*T);
    const real ddensity_dg6 = where(greater(co2_density, spread(468.0)), spread(0.0), p_pow3);
    const real ddensity_dg7 = where(greater(co2_density, spread(468.0)), spread(0.0), T_pow2*p);
    const real ddensity_dg8 = where(greater(co2_density, spread(468.0)), spread(0.0), p_pow2*T);
    *out++ = density;
    *out++ = ddensity_dl0;
    *out++ = ddensity_dl1;
    *out++ = ddensity_dl2;
    *out++ = ddensity_dl3;
    *out++ = ddensity_dl4;
    *out++ = ddensity_dg0;
    *out++ = ddensity_dg1;
    *out++ = ddensity_dg2;
    *out++ = ddensity_dg3;
    *out++ = ddensity_dg4;
    *out++ = ddensity_dg5;
    *out++ = ddensity_dg6;
    *out++ = ddensity_dg7;
    *out++ = ddensity_dg8;
    return every(0);
}

static const struct kernel kernels[] = {
    {"two_branches", (void (*)(void))two_branches_kernel, MOST, 0,
        17, (const struct slot[]){{POSITIVE, 0}, {POSITIVE, 0}, {NOT_NEGATIVE, 0}, {FINITE, 0}, {FINITE, 0},
            {FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {FINITE, 0},
            {FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {FINITE, 0}},
        15, (const int[]){0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){0}},
};

const struct module FOR_THIS_PROCESSOR(density_regression) = {"density_regression", 3369053636UL, 1, kernels};
