/* Generated from derivations/foundations/saturation.py by templates/kernels/module.c.j2. Do not edit; run: python build.py saturation */
#include "lanes.h"

enum { MOST = 1 }; /* components */

static const double PC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 7377300.0, NAN, NAN, NAN,
    NAN, 22064000.0, 21671000.0};
static const double TC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 304.1282, NAN, NAN, NAN,
    NAN, 647.096, 643.847};
static const double T_LOWEST_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 216.592, NAN, NAN,
    NAN, NAN, 273.15, 276.969};
static const double M_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 0.0440098, NAN, NAN, NAN,
    NAN, 0.018015268, 0.020027508};
static const double RHO_C_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 10624.906270876032, NAN,
    NAN, NAN, NAN, 17873.727995609, 17775.55};

static void saturation_pressure(mask active, int solvent, real T, real *restrict P_sat_out, real *restrict
    dP_sat_dT_out)
{
    const double Pc = PC_OF[solvent];
    const double Tc = TC_OF[solvent];
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real inverse_Tr = 1.0/Tr;
    real wagner_sum, dwagner_sum_dT;
    if (solvent == GASSOL_H2O) {
        const real t = (Tc - T)*dTr_dT;
        const real t_pow2 = t*t;
        const real t_pow4 = t_pow2*t_pow2;
        const real t_pow3 = t*t_pow2;
        const real t_pow6 = t_pow3*t_pow3;
        const real sqrt_t = lane_sqrt(t);
        const real t_pow7p5 = t*t_pow6*sqrt_t;
        const real t_pow1p5 = sqrt_t*t;
        const real t_pow3p5 = sqrt_t*t_pow3;
        const double dt_dT = -dTr_dT;
        const real t_pow6p5 = sqrt_t*t_pow6;
        const real t_pow2p5 = sqrt_t*t_pow2;
        wagner_sum = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
        dwagner_sum_dT = 13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
            63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5;
    } else if (solvent == GASSOL_D2O) {
        const real t = (Tc - T)*dTr_dT;
        const real ln_t = lane_log(t);
        const real t_pow0p6 = lane_exp(0.6*ln_t);
        const real t_pow2 = t*t;
        const real t_pow3 = t*t_pow2;
        const real t_pow3p6 = t_pow0p6*t_pow3;
        const real t_pow0p89 = lane_exp(0.89*ln_t);
        const real t_pow1p89 = t*t_pow0p89;
        const double dt_dT = -dTr_dT;
        const real t_pow2p6 = t_pow0p6*t_pow2;
        wagner_sum = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3;
        dwagner_sum_dT = 28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6 -
            55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89;
    } else if (solvent == GASSOL_CO2) {
        const real t = (Tc - T)*dTr_dT;
        const real t_pow2 = t*t;
        const real t_pow4 = t_pow2*t_pow2;
        const real sqrt_t = lane_sqrt(t);
        const real t_pow1p5 = sqrt_t*t;
        const double dt_dT = -dTr_dT;
        const real t_pow3 = t*t_pow2;
        wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2;
        dwagner_sum_dT = 2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 -
            3.2927194*dt_dT*t;
    } else {
        wagner_sum = spread(NAN);
        dwagner_sum_dT = spread(0.0);
    }
    const real ln_Pr_sat = inverse_Tr*wagner_sum;
    const real exp_ln_Pr_sat = lane_exp(ln_Pr_sat);
    const real P_sat = Pc*exp_ln_Pr_sat;
    const real dP_sat_dT = (dwagner_sum_dT*inverse_Tr -
        inverse_Tr*inverse_Tr*dTr_dT*wagner_sum)*Pc*exp_ln_Pr_sat;
    *P_sat_out = P_sat;
    *dP_sat_dT_out = dP_sat_dT;
}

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

static mask vapor_pressure_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    real P_sat, dP_sat_dT;
    saturation_pressure(active, solvent, T, &P_sat, &dP_sat_dT);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = P_sat;
    *out++ = dP_sat_dT;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask liquid_density_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const double M = M_OF[solvent];
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real liquid_mass_density = M*rho_liquid;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = liquid_mass_density;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static const struct kernel kernels[] = {
    {"vapor_pressure", (void (*)(void))vapor_pressure_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        2, (const int[]){0, 0},
        1, (const unsigned long[]){99328}},
    {"liquid_density", (void (*)(void))liquid_density_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){99328}},
};

const struct module FOR_THIS_PROCESSOR(saturation) = {"saturation", 2311680391UL, 2, kernels};
