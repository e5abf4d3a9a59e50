/* Generated from derivations/henry/henry_conventions.py by templates/kernels/module.c.j2. Do not edit; run: python build.py henry_conventions */
#include "lanes.h"

enum { MOST = 1 }; /* components */

static const double TC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 304.1282, NAN, NAN, NAN,
    NAN, 647.096, 643.847};
static const double RHO_C_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 10624.906270876032, NAN,
    NAN, NAN, NAN, 17873.727995609, 17775.55};
static const double T_LOWEST_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 216.592, NAN, NAN,
    NAN, NAN, 273.15, 276.969};
static const double M_OF[] = {0.004002602, 0.020179, 0.039948, 0.083798, 0.131293, 0.00201588, 0.0040282,
    0.02801348, 0.0319988, 0.0280101, 0.0440098, 0.03408088, 0.0160428, 0.03006904, 0.1460554192,
    0.018015268, 0.020027508};

static real saturated_liquid(mask active, int solvent, real T)
{
    real density_excess;
    if (solvent == GASSOL_H2O) {
        const double Tc = TC_OF[solvent];
        const real t = (Tc - T)/Tc;
        const real ln_t = lane_log(t);
        const real t_pow0p3333 = lane_exp(0.3333333333333333*ln_t);
        const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        const real t_pow1p667 = t*t_pow0p6667;
        const real t_pow2 = t*t;
        const real t_pow4 = t_pow2*t_pow2;
        const real t_pow5p333 = t*t_pow4*t_pow0p3333;
        const real t_pow3 = t*t_pow2;
        const real t_pow6 = t_pow3*t_pow3;
        const real t_pow7 = t*t_pow6;
        const real t_pow14p33 = t_pow7*t_pow7*t_pow0p3333;
        const real t_pow9 = t_pow4*t_pow4*t;
        const real t_pow18 = t_pow9*t_pow9;
        const real t_pow36p67 = t_pow18*t_pow18*t_pow0p6667;
        density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667;
    } else if (solvent == GASSOL_D2O) {
        const double Tc = TC_OF[solvent];
        const real t = (Tc - T)/Tc;
        const real t_pow2 = t*t;
        const real t_pow3 = t*t_pow2;
        const real t_pow6 = t_pow3*t_pow3;
        const real ln_t = lane_log(t);
        const real t_pow12p3 = t_pow6*t_pow6*lane_exp(0.3*ln_t);
        const real t_pow2p6 = lane_exp(0.6*ln_t)*t_pow2;
        const real t_pow0p374 = lane_exp(0.374*ln_t);
        const real t_pow1p45 = lane_exp(0.45*ln_t)*t;
        density_excess = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
    } else if (solvent == GASSOL_CO2) {
        const double Tc = TC_OF[solvent];
        const real t = (Tc - T)/Tc;
        const real ln_t = lane_log(t);
        const real t_pow0p3333 = lane_exp(0.3333333333333333*ln_t);
        const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        const real t_pow1p667 = t*t_pow0p6667;
        const real t_pow0p34 = lane_exp(0.34*ln_t);
        const real t_pow1p833 = lane_sqrt(t_pow0p3333)*t_pow0p6667*t;
        density_excess = lane_exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*lane_sqrt(t) +
            0.39245142*t_pow1p833) - 1.0;
    } else {
        density_excess = spread(NAN);
    }
    const double rho_c = RHO_C_OF[solvent];
    const real rho_liquid = (1.0 + density_excess)*rho_c;
    return rho_liquid;
}

static mask to_xp_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real k = *in++;
    const real value = 1.0/k;
    *out++ = value;
    return every(0);
}

static mask from_xp_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real value = *in++;
    const real k = 1.0/value;
    *out++ = k;
    return every(0);
}

static mask to_cp_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real k = *in++;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real value = rho_liquid/k;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = value;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask from_cp_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real value = *in++;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real k = rho_liquid/value;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = k;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask to_bp_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real k = *in++;
    const double M = M_OF[solvent];
    const real value = 1.0/(M*k);
    *out++ = value;
    return every(0);
}

static mask from_bp_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real value = *in++;
    const double M = M_OF[solvent];
    const real k = 1.0/(M*value);
    *out++ = k;
    return every(0);
}

static mask to_cc_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real k = *in++;
    const double R = 8.31446261815324;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real value = R*rho_liquid*T/k;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = value;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask from_cc_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real value = *in++;
    const double R = 8.31446261815324;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real k = R*rho_liquid*T/value;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = k;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask to_px_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real k = *in++;
    *out++ = k;
    return every(0);
}

static mask from_px_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real value = *in++;
    *out++ = value;
    return every(0);
}

static mask to_pc_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real k = *in++;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real value = k/rho_liquid;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = value;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask from_pc_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real value = *in++;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real k = rho_liquid*value;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = k;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask to_pb_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real k = *in++;
    const double M = M_OF[solvent];
    const real value = M*k;
    *out++ = value;
    return every(0);
}

static mask from_pb_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real value = *in++;
    const double M = M_OF[solvent];
    const real k = value/M;
    *out++ = k;
    return every(0);
}

static mask to_cc_volatility_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real k = *in++;
    const double R = 8.31446261815324;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real value = k/(R*rho_liquid*T);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = value;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask from_cc_volatility_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real value = *in++;
    const double R = 8.31446261815324;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real k = R*rho_liquid*T*value;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = k;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask to_bunsen_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real k = *in++;
    const double R = 8.31446261815324;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real value = 273.15*R*rho_liquid/k;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = value;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask from_bunsen_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real value = *in++;
    const double R = 8.31446261815324;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real k = 273.15*R*rho_liquid/value;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = k;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask to_kuenen_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real k = *in++;
    const double M = M_OF[solvent];
    const double R = 8.31446261815324;
    const real value = 273.15*R/(M*k);
    *out++ = value;
    return every(0);
}

static mask from_kuenen_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real value = *in++;
    const double M = M_OF[solvent];
    const double R = 8.31446261815324;
    const real k = 273.15*R/(M*value);
    *out++ = k;
    return every(0);
}

static const struct kernel kernels[] = {
    {"to_xp", (void (*)(void))to_xp_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){131071}},
    {"from_xp", (void (*)(void))from_xp_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){131071}},
    {"to_cp", (void (*)(void))to_cp_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){99328}},
    {"from_cp", (void (*)(void))from_cp_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){99328}},
    {"to_bp", (void (*)(void))to_bp_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){131071}},
    {"from_bp", (void (*)(void))from_bp_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){131071}},
    {"to_cc", (void (*)(void))to_cc_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){99328}},
    {"from_cc", (void (*)(void))from_cc_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){99328}},
    {"to_px", (void (*)(void))to_px_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){131071}},
    {"from_px", (void (*)(void))from_px_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){131071}},
    {"to_pc", (void (*)(void))to_pc_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){99328}},
    {"from_pc", (void (*)(void))from_pc_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){99328}},
    {"to_pb", (void (*)(void))to_pb_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){131071}},
    {"from_pb", (void (*)(void))from_pb_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){131071}},
    {"to_cc_volatility", (void (*)(void))to_cc_volatility_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){99328}},
    {"from_cc_volatility", (void (*)(void))from_cc_volatility_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){99328}},
    {"to_bunsen", (void (*)(void))to_bunsen_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){99328}},
    {"from_bunsen", (void (*)(void))from_bunsen_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){99328}},
    {"to_kuenen", (void (*)(void))to_kuenen_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){131071}},
    {"from_kuenen", (void (*)(void))from_kuenen_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){131071}},
};

const struct module FOR_THIS_PROCESSOR(henry_conventions) = {"henry_conventions", 669265541UL, 20, kernels};
