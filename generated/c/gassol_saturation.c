/* Generated from derivations/foundations/saturation.py by templates/c/module.c.j2. Do not edit; run: python build.py saturation */
#include "gassol_saturation.h"

#include <math.h>

/* The mask has a bit for each species that the function has parameters for. */
static int known(int species, unsigned long mask)
{
    return species >= 0 && species < GASSOL_SPECIES_COUNT && (mask >> species & 1UL);
}

static const double PC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 7377300.0, NAN, NAN, NAN,
    NAN, 22064000.0, 21671000.0};
static const double TC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 304.1282, NAN, NAN, NAN,
    NAN, 647.096, 643.847};
static const double T_LOWEST_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 216.592, NAN, NAN,
    NAN, NAN, 273.15, 276.969};
static const double M_OF[] = {0.004002602, 0.020179, 0.039948, 0.083798, 0.131293, 0.00201588, 0.0040282,
    0.02801348, 0.0319988, 0.0280101, 0.0440098, 0.03408088, 0.0160428, 0.03006904, 0.1460554192,
    0.018015268, 0.020027508};
static const double RHO_C_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 10624.906270876032, NAN,
    NAN, NAN, NAN, 17873.727995609, 17775.55};

int gassol_saturation_vapor_pressure(int solvent, double T, double *P_sat_out, double *dP_sat_dT_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x18400UL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (P_sat_out) *P_sat_out = NAN;
        if (dP_sat_dT_out) *dP_sat_dT_out = NAN;
        return status;
    }
    double Pc, Tc, dTr_dT, Tr, inverse_Tr, t, t_pow2, t_pow4, t_pow3, sqrt_t, t_pow6, t_pow7, t_pow7p5,
        t_pow1p5, t_pow3p5, dt_dT, t_pow6p5, t_pow2p5, wagner_sum, dwagner_sum_dT, ln_t, t_pow0p6, t_pow3p6,
        t_pow0p89, t_pow1p89, t_pow2p6, wagner_sum_2, dwagner_sum_dT_2, wagner_sum_3, dwagner_sum_dT_3,
        ln_Pr_sat, exp_ln_Pr_sat, P_sat_2, Tr_powm2, dln_Pr_sat_dT, dP_sat_dT_2, T_lowest, P_sat, dP_sat_dT,
        in_range;

    Pc = PC_OF[solvent];
    Tc = TC_OF[solvent];
    dTr_dT = 1.0/Tc;
    Tr = dTr_dT*T;
    inverse_Tr = 1.0/Tr;
    if (solvent == GASSOL_H2O) {
        t = (Tc - T)*dTr_dT;
        t_pow2 = t*t;
        t_pow4 = t_pow2*t_pow2;
        t_pow3 = t*t_pow2;
        sqrt_t = sqrt(t);
        t_pow6 = t_pow3*t_pow3;
        t_pow7 = t*t_pow6;
        t_pow7p5 = sqrt_t*t_pow7;
        t_pow1p5 = sqrt_t*t;
        t_pow3p5 = sqrt_t*t_pow3;
        dt_dT = -dTr_dT;
        t_pow6p5 = sqrt_t*t_pow6;
        t_pow2p5 = sqrt_t*t_pow2;
        wagner_sum = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
        dwagner_sum_dT = 13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
            63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5;
    } else {
        if (solvent == GASSOL_D2O) {
            t = (Tc - T)*dTr_dT;
            ln_t = log(t);
            t_pow0p6 = exp(0.6*ln_t);
            t_pow2 = t*t;
            t_pow3 = t*t_pow2;
            t_pow3p6 = t_pow0p6*t_pow3;
            t_pow0p89 = exp(0.89*ln_t);
            t_pow1p89 = t*t_pow0p89;
            dt_dT = -dTr_dT;
            t_pow2p6 = t_pow0p6*t_pow2;
            wagner_sum_2 = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 +
                9.355913*t_pow3;
            dwagner_sum_dT_2 = 28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6 -
                55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89;
        } else {
            if (solvent == GASSOL_CO2) {
                t = (Tc - T)*dTr_dT;
                t_pow2 = t*t;
                t_pow4 = t_pow2*t_pow2;
                sqrt_t = sqrt(t);
                t_pow1p5 = sqrt_t*t;
                dt_dT = -dTr_dT;
                t_pow3 = t*t_pow2;
                wagner_sum_3 = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2;
                dwagner_sum_dT_3 = 2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 -
                    3.2927194*dt_dT*t;
            } else {
                wagner_sum_3 = NAN;
                dwagner_sum_dT_3 = 0.0;
            }
            wagner_sum_2 = wagner_sum_3;
            dwagner_sum_dT_2 = dwagner_sum_dT_3;
        }
        wagner_sum = wagner_sum_2;
        dwagner_sum_dT = dwagner_sum_dT_2;
    }
    ln_Pr_sat = inverse_Tr*wagner_sum;
    exp_ln_Pr_sat = exp(ln_Pr_sat);
    P_sat_2 = Pc*exp_ln_Pr_sat;
    Tr_powm2 = inverse_Tr*inverse_Tr;
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum;
    dP_sat_dT_2 = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat;
    T_lowest = T_LOWEST_OF[solvent];
    P_sat = P_sat_2;
    dP_sat_dT = dP_sat_dT_2;
    in_range = ((Tc >= T) && (T_lowest <= T) ? 1.0 : 0.0);

    if (P_sat_out) *P_sat_out = P_sat;
    if (dP_sat_dT_out) *dP_sat_dT_out = dP_sat_dT;
    if (in_range < 1.0 || !(T > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(P_sat) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_saturation_liquid_density(int solvent, double T, double *density_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x18400UL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (density_out) *density_out = NAN;
        return status;
    }
    double M, Tc, t, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, t_pow5, t_pow5p333, t_pow3,
        t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, t_pow36p67, density_excess,
        t_pow0p3, t_pow12, t_pow12p3, t_pow0p6, t_pow2p6, t_pow0p374, t_pow0p45, t_pow1p45, density_excess_2,
        t_pow0p34, t_pow0p1667, t_pow0p8333, t_pow1p833, density_excess_3, rho_c, rho_liquid, density_2,
        T_lowest, density, in_range;

    M = M_OF[solvent];
    Tc = TC_OF[solvent];
    if (solvent == GASSOL_H2O) {
        t = (Tc - T)/Tc;
        ln_t = log(t);
        t_pow0p3333 = exp(0.3333333333333333*ln_t);
        t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        t_pow1p667 = t*t_pow0p6667;
        t_pow2 = t*t;
        t_pow4 = t_pow2*t_pow2;
        t_pow5 = t*t_pow4;
        t_pow5p333 = t_pow0p3333*t_pow5;
        t_pow3 = t*t_pow2;
        t_pow6 = t_pow3*t_pow3;
        t_pow7 = t*t_pow6;
        t_pow14 = t_pow7*t_pow7;
        t_pow14p33 = t_pow0p3333*t_pow14;
        t_pow8 = t_pow4*t_pow4;
        t_pow9 = t*t_pow8;
        t_pow18 = t_pow9*t_pow9;
        t_pow36 = t_pow18*t_pow18;
        t_pow36p67 = t_pow0p6667*t_pow36;
        density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667;
    } else {
        if (solvent == GASSOL_D2O) {
            t = (Tc - T)/Tc;
            ln_t = log(t);
            t_pow0p3 = exp(0.3*ln_t);
            t_pow2 = t*t;
            t_pow3 = t*t_pow2;
            t_pow6 = t_pow3*t_pow3;
            t_pow12 = t_pow6*t_pow6;
            t_pow12p3 = t_pow0p3*t_pow12;
            t_pow0p6 = exp(0.6*ln_t);
            t_pow2p6 = t_pow0p6*t_pow2;
            t_pow0p374 = exp(0.374*ln_t);
            t_pow0p45 = exp(0.45*ln_t);
            t_pow1p45 = t*t_pow0p45;
            density_excess_2 = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
        } else {
            if (solvent == GASSOL_CO2) {
                t = (Tc - T)/Tc;
                ln_t = log(t);
                t_pow0p3333 = exp(0.3333333333333333*ln_t);
                t_pow0p6667 = t_pow0p3333*t_pow0p3333;
                t_pow1p667 = t*t_pow0p6667;
                t_pow0p34 = exp(0.34*ln_t);
                t_pow0p1667 = sqrt(t_pow0p3333);
                t_pow0p8333 = t_pow0p1667*t_pow0p6667;
                t_pow1p833 = t*t_pow0p8333;
                density_excess_3 = exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt(t) +
                    0.39245142*t_pow1p833) - 1.0;
            } else {
                density_excess_3 = NAN;
            }
            density_excess_2 = density_excess_3;
        }
        density_excess = density_excess_2;
    }
    rho_c = RHO_C_OF[solvent];
    rho_liquid = (1.0 + density_excess)*rho_c;
    density_2 = M*rho_liquid;
    T_lowest = T_LOWEST_OF[solvent];
    density = density_2;
    in_range = ((Tc >= T) && (T_lowest <= T) ? 1.0 : 0.0);

    if (density_out) *density_out = density;
    if (in_range < 1.0 || !(T > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(density) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}
