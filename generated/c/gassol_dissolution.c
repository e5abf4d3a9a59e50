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

/* The solvent's vapour pressure in Pa. With derivatives by T. */
static double saturation_pressure(int solvent, double T)
{
    double dwagner_sum_dT, wagner_sum, dP_sat_dT;

    const double Tc = TC_OF[solvent];
    const double dTr_dT = 1.0/Tc;
    if (solvent == GASSOL_H2O) {
        const double dt_dT = -dTr_dT;
        const double t = (Tc - T)*dTr_dT;
        const double t_pow2 = t*t;
        const double t_pow3 = t*t_pow2;
        const double sqrt_t = sqrt(t);
        const double t_pow6 = t_pow3*t_pow3;
        const double t_pow6p5 = sqrt_t*t_pow6;
        const double t_pow2p5 = sqrt_t*t_pow2;
        const double t_pow4 = t_pow2*t_pow2;
        const double t_pow7p5 = t*t_pow6*sqrt_t;
        const double t_pow1p5 = sqrt_t*t;
        const double t_pow3p5 = sqrt_t*t_pow3;
        dwagner_sum_dT = 13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
            63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5;
        wagner_sum = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
    } else if (solvent == GASSOL_D2O) {
        const double dt_dT = -dTr_dT;
        const double t = (Tc - T)*dTr_dT;
        const double ln_t = log(t);
        const double t_pow0p6 = exp(0.6*ln_t);
        const double t_pow2 = t*t;
        const double t_pow2p6 = t_pow0p6*t_pow2;
        const double t_pow0p89 = exp(0.89*ln_t);
        const double t_pow3 = t*t_pow2;
        const double t_pow3p6 = t_pow0p6*t_pow3;
        const double t_pow1p89 = t*t_pow0p89;
        dwagner_sum_dT = 28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6 -
            55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89;
        wagner_sum = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3;
    } else if (solvent == GASSOL_CO2) {
        const double dt_dT = -dTr_dT;
        const double t = (Tc - T)*dTr_dT;
        const double t_pow2 = t*t;
        const double t_pow3 = t*t_pow2;
        const double sqrt_t = sqrt(t);
        const double t_pow4 = t_pow2*t_pow2;
        const double t_pow1p5 = sqrt_t*t;
        dwagner_sum_dT = 2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 -
            3.2927194*dt_dT*t;
        wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2;
    } else {
        dwagner_sum_dT = 0.0;
        wagner_sum = NAN;
    }
    const double Tr = dTr_dT*T;
    const double inverse_Tr = 1.0/Tr;
    const double Pc = PC_OF[solvent];
    const double ln_Pr_sat = inverse_Tr*wagner_sum;
    dP_sat_dT = (dwagner_sum_dT*inverse_Tr - inverse_Tr*inverse_Tr*dTr_dT*wagner_sum)*Pc*exp(ln_Pr_sat);
    return dP_sat_dT;
}

int gassol_dissolution_isobaric(int solvent, double T, double dlnk_dT, double V2, double *path_term_out,
    double *dlnk_dT_isobaric_out, double *enthalpy_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x18400UL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || isinf(dlnk_dT) || isinf(V2))) status =
        GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (path_term_out) *path_term_out = NAN;
        if (dlnk_dT_isobaric_out) *dlnk_dT_isobaric_out = NAN;
        if (enthalpy_out) *enthalpy_out = NAN;
        return status;
    }
    double path_term, dlnk_dT_isobaric, enthalpy, outside, refused;

    const double R = 8.31446261815324;
    const double dP_sat_dT = saturation_pressure(solvent, T);
    path_term = dP_sat_dT*V2/(R*T);
    dlnk_dT_isobaric = dlnk_dT - path_term;
    enthalpy = -T*T*R*dlnk_dT_isobaric;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    outside = ((T > Tc) || (T < T_lowest) ? 1.0 : 0.0);
    refused = (T > Tc ? 1.0 : 0.0);

    if (isnan(path_term)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isnan(dlnk_dT) || isnan(V2) || isinf(path_term)) status
        = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (path_term_out) *path_term_out = kept*path_term;
    if (dlnk_dT_isobaric_out) *dlnk_dT_isobaric_out = kept*dlnk_dT_isobaric;
    if (enthalpy_out) *enthalpy_out = kept*enthalpy;
    return status;
}
