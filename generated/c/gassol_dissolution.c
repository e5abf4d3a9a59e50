/* Generated from derivations/henry/dissolution.py by templates/c/module.c.j2. Do not edit; run: python build.py dissolution */
#include "gassol_dissolution.h"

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

int gassol_dissolution_isobaric(int solvent, double T, double dlnk_dT, double V2, double *path_term_out,
    double *dlnk_dT_isobaric_out, double *enthalpy_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x18400UL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (path_term_out) *path_term_out = NAN;
        if (dlnk_dT_isobaric_out) *dlnk_dT_isobaric_out = NAN;
        if (enthalpy_out) *enthalpy_out = NAN;
        return status;
    }
    double R, Pc, Tc, dTr_dT, dt_dT, t, t_pow2, t_pow3, sqrt_t, t_pow6, t_pow6p5, t_pow2p5, t_pow4, t_pow7,
        t_pow7p5, t_pow1p5, t_pow3p5, dwagner_sum_dT, wagner_sum, ln_t, t_pow0p6, t_pow2p6, t_pow0p89,
        t_pow3p6, t_pow1p89, dwagner_sum_dT_2, wagner_sum_2, dwagner_sum_dT_3, wagner_sum_3, Tr, inverse_Tr,
        Tr_powm2, dln_Pr_sat_dT, ln_Pr_sat, dP_sat_dT, path_term_2, dlnk_dT_isobaric_2, T_pow2, enthalpy_2,
        T_lowest, path_term, dlnk_dT_isobaric, enthalpy, in_range;

    R = 8.31446261815324;
    Pc = PC_OF[solvent];
    Tc = TC_OF[solvent];
    dTr_dT = 1.0/Tc;
    if (solvent == GASSOL_H2O) {
        dt_dT = -dTr_dT;
        t = (Tc - T)*dTr_dT;
        t_pow2 = t*t;
        t_pow3 = t*t_pow2;
        sqrt_t = sqrt(t);
        t_pow6 = t_pow3*t_pow3;
        t_pow6p5 = sqrt_t*t_pow6;
        t_pow2p5 = sqrt_t*t_pow2;
        t_pow4 = t_pow2*t_pow2;
        t_pow7 = t*t_pow6;
        t_pow7p5 = sqrt_t*t_pow7;
        t_pow1p5 = sqrt_t*t;
        t_pow3p5 = sqrt_t*t_pow3;
        dwagner_sum_dT = 13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
            63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5;
        wagner_sum = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
    } else {
        if (solvent == GASSOL_D2O) {
            dt_dT = -dTr_dT;
            t = (Tc - T)*dTr_dT;
            ln_t = log(t);
            t_pow0p6 = exp(0.6*ln_t);
            t_pow2 = t*t;
            t_pow2p6 = t_pow0p6*t_pow2;
            t_pow0p89 = exp(0.89*ln_t);
            t_pow3 = t*t_pow2;
            t_pow3p6 = t_pow0p6*t_pow3;
            t_pow1p89 = t*t_pow0p89;
            dwagner_sum_dT_2 = 28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6 -
                55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89;
            wagner_sum_2 = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 +
                9.355913*t_pow3;
        } else {
            if (solvent == GASSOL_CO2) {
                dt_dT = -dTr_dT;
                t = (Tc - T)*dTr_dT;
                t_pow2 = t*t;
                t_pow3 = t*t_pow2;
                sqrt_t = sqrt(t);
                t_pow4 = t_pow2*t_pow2;
                t_pow1p5 = sqrt_t*t;
                dwagner_sum_dT_3 = 2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 -
                    3.2927194*dt_dT*t;
                wagner_sum_3 = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2;
            } else {
                dwagner_sum_dT_3 = 0.0;
                wagner_sum_3 = NAN;
            }
            dwagner_sum_dT_2 = dwagner_sum_dT_3;
            wagner_sum_2 = wagner_sum_3;
        }
        dwagner_sum_dT = dwagner_sum_dT_2;
        wagner_sum = wagner_sum_2;
    }
    Tr = dTr_dT*T;
    inverse_Tr = 1.0/Tr;
    Tr_powm2 = inverse_Tr*inverse_Tr;
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum;
    ln_Pr_sat = inverse_Tr*wagner_sum;
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp(ln_Pr_sat);
    path_term_2 = dP_sat_dT*V2/(R*T);
    dlnk_dT_isobaric_2 = dlnk_dT - path_term_2;
    T_pow2 = T*T;
    enthalpy_2 = -R*T_pow2*dlnk_dT_isobaric_2;
    T_lowest = T_LOWEST_OF[solvent];
    path_term = path_term_2;
    dlnk_dT_isobaric = dlnk_dT_isobaric_2;
    enthalpy = enthalpy_2;
    in_range = ((Tc >= T) && (T_lowest <= T) ? 1.0 : 0.0);

    if (path_term_out) *path_term_out = path_term;
    if (dlnk_dT_isobaric_out) *dlnk_dT_isobaric_out = dlnk_dT_isobaric;
    if (enthalpy_out) *enthalpy_out = enthalpy;
    if (in_range < 1.0 || !(T > 0.0) || isnan(dlnk_dT) || isnan(V2)) return GASSOL_OUT_OF_RANGE;
    return isnan(path_term) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}
