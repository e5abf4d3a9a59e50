/* Generated from derivations/henry/impure_co2.py by templates/kernels/module.c.j2. Do not edit; run: python build.py impure_co2 */
#include "lanes.h"

enum { MOST = 17 }; /* components */


static real saturated_co2_vapor(mask active, real T)
{
    const double rho_c = 10624.906270876032;
    const double Tc = 304.1282;
    const real t = (Tc - T)/Tc;
    const real ln_t = lane_log(t);
    const real t_pow0p3333 = lane_exp(0.3333333333333333*ln_t);
    const real t_pow2 = t*t;
    const real rho_vapor = rho_c*lane_exp(-4.6008549*t - 1.7074879*lane_exp(0.34*ln_t) -
        0.8227467*lane_sqrt(t) - 29.742252*t_pow0p3333*t_pow0p3333*t_pow2*t_pow2 -
        10.111178*t_pow0p3333*t_pow2);
    return rho_vapor;
}

static real saturated_liquid_co2(mask active, real T)
{
    const double Tc = 304.1282;
    const real t = (Tc - T)/Tc;
    const real ln_t = lane_log(t);
    const real t_pow0p3333 = lane_exp(0.3333333333333333*ln_t);
    const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    const real density_excess = lane_exp(1.9245108*lane_exp(0.34*ln_t) - 0.32731127*t*t_pow0p6667 -
        0.62385555*lane_sqrt(t) + 0.39245142*lane_sqrt(t_pow0p3333)*t_pow0p6667*t) - 1.0;
    const double rho_c = 10624.906270876032;
    const real rho_liquid = (1.0 + density_excess)*rho_c;
    return rho_liquid;
}

static real saturation_pressure_co2(mask active, real T)
{
    const double Pc = 7377300.0;
    const double Tc = 304.1282;
    const double inverse_Tc = 1.0/Tc;
    const real Tr = inverse_Tc*T;
    const real t = (Tc - T)*inverse_Tc;
    const real t_pow2 = t*t;
    const real wagner_sum = 1.9391218*lane_sqrt(t)*t - 7.0602087*t - 3.2995634*t_pow2*t_pow2 -
        1.6463597*t_pow2;
    const real ln_Pr_sat = wagner_sum/Tr;
    const real P_sat = Pc*lane_exp(ln_Pr_sat);
    return P_sat;
}

static mask bubble_point_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real *x = in;
    in += n;
    const real *K = in;
    in += n;
    const real T = *in++;
    const real rho_vapor = saturated_co2_vapor(active, T);
    const real rho_liquid = saturated_liquid_co2(active, T);
    const real expansion = 1.0/rho_vapor - 1.0/rho_liquid;
    const double R = 8.31446261815324;
    real volatility = spread(0.0);
    for (int i = 0; i < n; i++) {
        volatility += (K[i] - 1.0)*x[i];
    }
    const real P_sat = saturation_pressure_co2(active, T);
    const real P_bubble = R*volatility*T/expansion + P_sat;
    real y[MOST];
    for (int i = 0; i < n; i++) {
        y[i] = P_sat*K[i]*x[i]/P_bubble;
    }
    real impurities = spread(0.0);
    for (int i = 0; i < n; i++) {
        impurities += x[i];
    }
    *out++ = P_bubble;
    for (int i = 0; i < n; i++) {
        *out++ = y[i];
    }
    return greater(where((greater(T, spread(298.15))) | (less(T, spread(216.592))) | ((greater(impurities,
        spread(0.020000002))) & ((greater(spread(216.592), T)) | (greater(impurities, spread(0.050000005))) |
        (less(spread(285.0), T))) & ((greater(spread(240.0), T)) | (greater(impurities, spread(0.10000001)))
        | (less(spread(270.0), T)))), spread(1.0), spread(0.0)), spread(0.0)) |
        greater(where((at_least(impurities, spread(1.0))) | (greater(T, spread(304.1282))), spread(1.0),
        spread(0.0)), spread(0.0));
}

static const struct kernel kernels[] = {
    {"bubble_point", (void (*)(void))bubble_point_kernel, MOST, 0,
        3, (const struct slot[]){{NOT_NEGATIVE, 1}, {POSITIVE, 1}, {POSITIVE, 0}},
        2, (const int[]){0, 1},
        1, (const unsigned long[]){0}},
};

const struct module FOR_THIS_PROCESSOR(impure_co2) = {"impure_co2", 3301349961UL, 1, kernels};
