/* Generated from derivations/hansen/hansen_sphere.py by templates/kernels/module.c.j2. Do not edit; run: python build.py hansen_sphere */
#include "lanes.h"

enum { MOST = 17 }; /* components */


static mask distance_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real d = *in++;
    const real p = *in++;
    const real h = *in++;
    const real d0 = *in++;
    const real p0 = *in++;
    const real h0 = *in++;
    const real d_minus_d0 = d - d0;
    const real h_minus_h0 = h - h0;
    const real p_minus_p0 = p - p0;
    const real Ra = lane_sqrt(4.0*d_minus_d0*d_minus_d0 + h_minus_h0*h_minus_h0 + p_minus_p0*p_minus_p0);
    *out++ = Ra;
    return greater(where((greater(lane_abs(d), spread(100.0))) | (greater(lane_abs(d0), spread(100.0))) |
        (greater(lane_abs(h), spread(100.0))) | (greater(lane_abs(h0), spread(100.0))) |
        (greater(lane_abs(p), spread(100.0))) | (greater(lane_abs(p0), spread(100.0))), spread(1.0),
        spread(0.0)), spread(0.0));
}

static mask relative_energy_difference_kernel(int n, const int *species, const real *restrict in, real
    *restrict out)
{
    const mask active = every(1);
    const real Ra = *in++;
    const real R0 = *in++;
    const real RED = Ra/R0;
    *out++ = RED;
    return every(0);
}

static mask membership_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real d = *in++;
    const real p = *in++;
    const real h = *in++;
    const real d0 = *in++;
    const real p0 = *in++;
    const real h0 = *in++;
    const real R0 = *in++;
    const real d_minus_d0 = d - d0;
    const real h_minus_h0 = h - h0;
    const real p_minus_p0 = p - p0;
    const real inside = where(at_most(4.0*d_minus_d0*d_minus_d0 + h_minus_h0*h_minus_h0 +
        p_minus_p0*p_minus_p0, R0*R0), spread(1.0), spread(0.0));
    *out++ = inside;
    return greater(where((greater(lane_abs(d), spread(100.0))) | (greater(lane_abs(d0), spread(100.0))) |
        (greater(lane_abs(h), spread(100.0))) | (greater(lane_abs(h0), spread(100.0))) |
        (greater(lane_abs(p), spread(100.0))) | (greater(lane_abs(p0), spread(100.0))), spread(1.0),
        spread(0.0)), spread(0.0));
}

static mask weighted_mean_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real *x = in;
    in += n;
    const real *delta = in;
    in += n;
    real weight = spread(0.0);
    for (int i = 0; i < n; i++) {
        weight += x[i];
    }
    real moment = spread(0.0);
    for (int i = 0; i < n; i++) {
        moment += delta[i]*x[i];
    }
    const real mean = moment/weight;
    real offenders = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders += where(greater(lane_abs(delta[i]), spread(100.0)), spread(1.0), spread(0.0));
    }
    *out++ = mean;
    return greater(where((at_most(weight, spread(0.0))) | (greater(offenders, spread(0.0))), spread(1.0),
        spread(0.0)), spread(0.0));
}

static mask solubility_ratio_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real actual = *in++;
    const real ideal = *in++;
    const real ratio = actual/ideal;
    *out++ = ratio;
    return every(0);
}

static const struct kernel kernels[] = {
    {"distance", (void (*)(void))distance_kernel, MOST, 0,
        6, (const struct slot[]){{FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {FINITE,
            0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"relative_energy_difference", (void (*)(void))relative_energy_difference_kernel, MOST, 0,
        2, (const struct slot[]){{NOT_NEGATIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"membership", (void (*)(void))membership_kernel, MOST, 0,
        7, (const struct slot[]){{FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {FINITE,
            0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"weighted_mean", (void (*)(void))weighted_mean_kernel, MOST, 0,
        2, (const struct slot[]){{NOT_NEGATIVE, 1}, {FINITE, 1}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"solubility_ratio", (void (*)(void))solubility_ratio_kernel, MOST, 0,
        2, (const struct slot[]){{NOT_NEGATIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
};

const struct module FOR_THIS_PROCESSOR(hansen_sphere) = {"hansen_sphere", 2610825117UL, 5, kernels};
