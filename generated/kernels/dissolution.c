/* Generated from derivations/henry/dissolution.py by templates/kernels/module.c.j2. Do not edit; run: python build.py dissolution */
#include "lanes.h"

enum { MOST = 1 }; /* components */

static const double PC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 7377300.0, NAN, NAN, NAN,
    NAN, 22064000.0, 21671000.0};
static const double TC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 304.1282, NAN, NAN, NAN,
    NAN, 647.096, 643.847};
static const double T_LOWEST_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 216.592, NAN, NAN,
    NAN, NAN, 273.15, 276.969};

static real saturation_pressure(mask active, int solvent, real T)
{
    const double Tc = TC_OF[solvent];
    const double dTr_dT = 1.0/Tc;
    real dwagner_sum_dT, wagner_sum;
    if (solvent == GASSOL_H2O) {
        const double dt_dT = -dTr_dT;
        const real t = (Tc - T)*dTr_dT;
        const real t_pow2 = t*t;
        const real t_pow3 = t*t_pow2;
        const real sqrt_t = lane_sqrt(t);
        const real t_pow6 = t_pow3*t_pow3;
        const real t_pow6p5 = sqrt_t*t_pow6;
        const real t_pow2p5 = sqrt_t*t_pow2;
        const real t_pow4 = t_pow2*t_pow2;
        const real t_pow7p5 = t*t_pow6*sqrt_t;
        const real t_pow1p5 = sqrt_t*t;
        const real t_pow3p5 = sqrt_t*t_pow3;
        dwagner_sum_dT = 13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
            63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5;
        wagner_sum = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
    } else if (solvent == GASSOL_D2O) {
        const double dt_dT = -dTr_dT;
        const real t = (Tc - T)*dTr_dT;
        const real ln_t = lane_log(t);
        const real t_pow0p6 = lane_exp(0.6*ln_t);
        const real t_pow2 = t*t;
        const real t_pow2p6 = t_pow0p6*t_pow2;
        const real t_pow0p89 = lane_exp(0.89*ln_t);
        const real t_pow3 = t*t_pow2;
        const real t_pow3p6 = t_pow0p6*t_pow3;
        const real t_pow1p89 = t*t_pow0p89;
        dwagner_sum_dT = 28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6 -
            55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89;
        wagner_sum = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3;
    } else if (solvent == GASSOL_CO2) {
        const double dt_dT = -dTr_dT;
        const real t = (Tc - T)*dTr_dT;
        const real t_pow2 = t*t;
        const real t_pow3 = t*t_pow2;
        const real sqrt_t = lane_sqrt(t);
        const real t_pow4 = t_pow2*t_pow2;
        const real t_pow1p5 = sqrt_t*t;
        dwagner_sum_dT = 2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 -
            3.2927194*dt_dT*t;
        wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2;
    } else {
        dwagner_sum_dT = spread(0.0);
        wagner_sum = spread(NAN);
    }
    const real Tr = dTr_dT*T;
    const real inverse_Tr = 1.0/Tr;
    const double Pc = PC_OF[solvent];
    const real ln_Pr_sat = inverse_Tr*wagner_sum;
    const real dP_sat_dT = (dwagner_sum_dT*inverse_Tr - inverse_Tr*inverse_Tr*dTr_dT*wagner_sum)*Pc*
        lane_exp(ln_Pr_sat);
    return dP_sat_dT;
}

static mask isobaric_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real dlnk_dT = *in++;
    const real V2 = *in++;
    const double R = 8.31446261815324;
    const real dP_sat_dT = saturation_pressure(active, solvent, T);
    const real path_term = dP_sat_dT*V2/(R*T);
    const real dlnk_dT_isobaric = dlnk_dT - path_term;
    const real enthalpy = -T*T*R*dlnk_dT_isobaric;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = path_term;
    *out++ = dlnk_dT_isobaric;
    *out++ = enthalpy;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static const struct kernel kernels[] = {
    {"isobaric", (void (*)(void))isobaric_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0}},
        3, (const int[]){0, 0, 0},
        1, (const unsigned long[]){99328}},
};

const struct module FOR_THIS_PROCESSOR(dissolution) = {"dissolution", 2544723689UL, 1, kernels};
