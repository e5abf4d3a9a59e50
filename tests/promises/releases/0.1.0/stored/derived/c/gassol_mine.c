/* Generated from model.py by templates/c/module.c.j2. Do not edit; run: gassol derive model.py --out DIR */
#include "gassol_mine.h"

#include <math.h>

/* The mask has a bit for each species that the function has parameters for. */
static int known(int species, unsigned long mask)
{
    return species >= 0 && species < GASSOL_SPECIES_COUNT && (mask >> species & 1UL);
}

static const double TC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 304.1282, NAN, NAN, NAN,
    NAN, 647.096, 643.847};
static const double PC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 7377300.0, NAN, NAN, NAN,
    NAN, 22064000.0, 21671000.0};

int gassol_mine_form(int solvent, int gas, double T, double A, double B, double *ln_k_out, double
    *dlnk_dT_out, double *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double
    *heat_capacity_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x18400UL)) status = GASSOL_BAD_SPECIES;
    if (!known(gas, 0x1ffffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (ln_k_out) *ln_k_out = NAN;
        if (dlnk_dT_out) *dlnk_dT_out = NAN;
        if (d2lnk_dT2_out) *d2lnk_dT2_out = NAN;
        if (gibbs_out) *gibbs_out = NAN;
        if (enthalpy_out) *enthalpy_out = NAN;
        if (entropy_out) *entropy_out = NAN;
        if (heat_capacity_out) *heat_capacity_out = NAN;
        return status;
    }
    double Tc, dTr_dT, Tr, base, ln_base, base_pow0p355, inverse_Tr, Pc, t, t_pow2, t_pow4, t_pow3, sqrt_t,
        t_pow6, t_pow7, t_pow7p5, t_pow1p5, t_pow3p5, dt_dT, t_pow6p5, t_pow2p5, dt_dT_pow2, inverse_t,
        t_powm0p5, t_pow5, t_pow5p5, wagner_sum, dwagner_sum_dT, d2wagner_sum_dT2, ln_t, t_pow0p6, t_pow3p6,
        t_pow0p89, t_pow1p89, t_pow2p6, t_pow1p6, t_powm0p11, wagner_sum_2, dwagner_sum_dT_2,
        d2wagner_sum_dT2_2, wagner_sum_3, dwagner_sum_dT_3, d2wagner_sum_dT2_3, ln_Pr_sat, exp_ln_Pr_sat,
        P_sat, ln_k_2, Tr_powm2, dln_Pr_sat_dT, dP_sat_dT, inverse_P_sat, inverse_base, base_powm0p645,
        dln_k_dT, Tr_powm3, dTr_dT_pow2, d2ln_Pr_sat_dT2, dln_Pr_sat_dT_pow2, d2P_sat_dT2, P_sat_powm2,
        dP_sat_dT_pow2, base_powm2, base_powm1p645, d2ln_k_dT2, R, P_standard, terms, gibbs_2, T_pow2,
        enthalpy_2, entropy_2, heat_capacity_2, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy,
        heat_capacity, in_range;

    Tc = TC_OF[solvent];
    dTr_dT = 1.0/Tc;
    Tr = dTr_dT*T;
    base = 1.0 - Tr;
    ln_base = log(base);
    base_pow0p355 = exp(0.355*ln_base);
    inverse_Tr = 1.0/Tr;
    Pc = PC_OF[solvent];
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
        dt_dT_pow2 = dt_dT*dt_dT;
        inverse_t = 1.0/t;
        t_powm0p5 = inverse_t*sqrt_t;
        t_pow5 = t*t_pow4;
        t_pow5p5 = sqrt_t*t_pow5;
        wagner_sum = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
        dwagner_sum_dT = 13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
            63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5;
        d2wagner_sum_dT2 = 1.3830619425*dt_dT_pow2*t_powm0p5 - 191.5424628*dt_dT_pow2*t_pow2 -
            70.7198982*dt_dT_pow2*t + 198.456484625*dt_dT_pow2*t_pow1p5 + 87.809719725*dt_dT_pow2*t_pow5p5;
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
            dt_dT_pow2 = dt_dT*dt_dT;
            t_pow1p6 = t*t_pow0p6;
            inverse_t = 1.0/t;
            t_powm0p11 = inverse_t*t_pow0p89;
            wagner_sum_2 = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 +
                9.355913*t_pow3;
            dwagner_sum_dT_2 = 28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6 -
                55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89;
            d2wagner_sum_dT2_2 = 56.135478*dt_dT_pow2*t - 55.62256*dt_dT_pow2 -
                86.29997688*dt_dT_pow2*t_pow1p6 + 41.603513868*dt_dT_pow2*t_powm0p11;
        } else {
            if (solvent == GASSOL_CO2) {
                t = (Tc - T)*dTr_dT;
                t_pow2 = t*t;
                t_pow4 = t_pow2*t_pow2;
                sqrt_t = sqrt(t);
                t_pow1p5 = sqrt_t*t;
                dt_dT = -dTr_dT;
                t_pow3 = t*t_pow2;
                dt_dT_pow2 = dt_dT*dt_dT;
                inverse_t = 1.0/t;
                t_powm0p5 = inverse_t*sqrt_t;
                wagner_sum_3 = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2;
                dwagner_sum_dT_3 = 2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 -
                    3.2927194*dt_dT*t;
                d2wagner_sum_dT2_3 = 1.45434135*dt_dT_pow2*t_powm0p5 - 3.2927194*dt_dT_pow2 -
                    39.5947608*dt_dT_pow2*t_pow2;
            } else {
                wagner_sum_3 = NAN;
                dwagner_sum_dT_3 = 0.0;
                d2wagner_sum_dT2_3 = 0.0;
            }
            wagner_sum_2 = wagner_sum_3;
            dwagner_sum_dT_2 = dwagner_sum_dT_3;
            d2wagner_sum_dT2_2 = d2wagner_sum_dT2_3;
        }
        wagner_sum = wagner_sum_2;
        dwagner_sum_dT = dwagner_sum_dT_2;
        d2wagner_sum_dT2 = d2wagner_sum_dT2_2;
    }
    ln_Pr_sat = inverse_Tr*wagner_sum;
    exp_ln_Pr_sat = exp(ln_Pr_sat);
    P_sat = Pc*exp_ln_Pr_sat;
    ln_k_2 = 13.815510557964274 + base_pow0p355*inverse_Tr*B + A + log(P_sat/Pc);
    Tr_powm2 = inverse_Tr*inverse_Tr;
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum;
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat;
    inverse_P_sat = 1.0/P_sat;
    inverse_base = 1.0/base;
    base_powm0p645 = base_pow0p355*inverse_base;
    dln_k_dT = dP_sat_dT*inverse_P_sat - Tr_powm2*base_pow0p355*dTr_dT*B -
        0.355*base_powm0p645*dTr_dT*inverse_Tr*B;
    Tr_powm3 = Tr_powm2*inverse_Tr;
    dTr_dT_pow2 = dTr_dT*dTr_dT;
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*Tr_powm3*dTr_dT_pow2*wagner_sum;
    dln_Pr_sat_dT_pow2 = dln_Pr_sat_dT*dln_Pr_sat_dT;
    d2P_sat_dT2 = Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat + Pc*dln_Pr_sat_dT_pow2*exp_ln_Pr_sat;
    P_sat_powm2 = inverse_P_sat*inverse_P_sat;
    dP_sat_dT_pow2 = dP_sat_dT*dP_sat_dT;
    base_powm2 = inverse_base*inverse_base;
    base_powm1p645 = base_pow0p355*base_powm2;
    d2ln_k_dT2 = d2P_sat_dT2*inverse_P_sat - P_sat_powm2*dP_sat_dT_pow2 +
        2.0*Tr_powm3*base_pow0p355*dTr_dT_pow2*B - 0.228975*base_powm1p645*dTr_dT_pow2*inverse_Tr*B +
        0.71*Tr_powm2*base_powm0p645*dTr_dT_pow2*B;
    R = 8.31446261815324;
    P_standard = 100000.0;
    terms = ln_k_2 - log(P_standard);
    gibbs_2 = R*terms*T;
    T_pow2 = T*T;
    enthalpy_2 = -R*T_pow2*dln_k_dT;
    entropy_2 = -R*terms - R*dln_k_dT*T;
    heat_capacity_2 = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    ln_k = ln_k_2;
    dlnk_dT = dln_k_dT;
    d2lnk_dT2 = d2ln_k_dT2;
    gibbs = gibbs_2;
    enthalpy = enthalpy_2;
    entropy = entropy_2;
    heat_capacity = heat_capacity_2;
    in_range = 1.0;

    if (ln_k_out) *ln_k_out = ln_k;
    if (dlnk_dT_out) *dlnk_dT_out = dlnk_dT;
    if (d2lnk_dT2_out) *d2lnk_dT2_out = d2lnk_dT2;
    if (gibbs_out) *gibbs_out = gibbs;
    if (enthalpy_out) *enthalpy_out = enthalpy;
    if (entropy_out) *entropy_out = entropy;
    if (heat_capacity_out) *heat_capacity_out = heat_capacity;
    if (in_range < 1.0 || !(T > 0.0) || isnan(A) || isnan(B)) return GASSOL_OUT_OF_RANGE;
    return isnan(ln_k) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_mine_form_jacobian(int solvent, int gas, double T, double A, double B, double *d_ln_k_d_A_out,
    double *d_ln_k_d_B_out, double *d_dlnk_dT_d_A_out, double *d_dlnk_dT_d_B_out, double
    *d_d2lnk_dT2_d_A_out, double *d_d2lnk_dT2_d_B_out, double *d_gibbs_d_A_out, double *d_gibbs_d_B_out,
    double *d_enthalpy_d_A_out, double *d_enthalpy_d_B_out, double *d_entropy_d_A_out, double
    *d_entropy_d_B_out, double *d_heat_capacity_d_A_out, double *d_heat_capacity_d_B_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x18400UL)) status = GASSOL_BAD_SPECIES;
    if (!known(gas, 0x1ffffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (d_ln_k_d_A_out) *d_ln_k_d_A_out = NAN;
        if (d_ln_k_d_B_out) *d_ln_k_d_B_out = NAN;
        if (d_dlnk_dT_d_A_out) *d_dlnk_dT_d_A_out = NAN;
        if (d_dlnk_dT_d_B_out) *d_dlnk_dT_d_B_out = NAN;
        if (d_d2lnk_dT2_d_A_out) *d_d2lnk_dT2_d_A_out = NAN;
        if (d_d2lnk_dT2_d_B_out) *d_d2lnk_dT2_d_B_out = NAN;
        if (d_gibbs_d_A_out) *d_gibbs_d_A_out = NAN;
        if (d_gibbs_d_B_out) *d_gibbs_d_B_out = NAN;
        if (d_enthalpy_d_A_out) *d_enthalpy_d_A_out = NAN;
        if (d_enthalpy_d_B_out) *d_enthalpy_d_B_out = NAN;
        if (d_entropy_d_A_out) *d_entropy_d_A_out = NAN;
        if (d_entropy_d_B_out) *d_entropy_d_B_out = NAN;
        if (d_heat_capacity_d_A_out) *d_heat_capacity_d_A_out = NAN;
        if (d_heat_capacity_d_B_out) *d_heat_capacity_d_B_out = NAN;
        return status;
    }
    double Tc, dTr_dT, Tr, base, ln_base, base_pow0p355, inverse_Tr, dln_k_dB, Tr_powm2, inverse_base,
        base_powm0p645, d2ln_k_dT_dB, Tr_powm3, dTr_dT_pow2, base_powm2, base_powm1p645, d3ln_k_dT2_dB, R,
        dgibbs_dA, dgibbs_dB, T_pow2, denthalpy_dB, dentropy_dA, dentropy_dB, dheat_capacity_dB, d_ln_k_d_A,
        d_ln_k_d_B, d_dlnk_dT_d_A, d_dlnk_dT_d_B, d_d2lnk_dT2_d_A, d_d2lnk_dT2_d_B, d_gibbs_d_A, d_gibbs_d_B,
        d_enthalpy_d_A, d_enthalpy_d_B, d_entropy_d_A, d_entropy_d_B, d_heat_capacity_d_A,
        d_heat_capacity_d_B, in_range;

    Tc = TC_OF[solvent];
    dTr_dT = 1.0/Tc;
    Tr = dTr_dT*T;
    base = 1.0 - Tr;
    ln_base = log(base);
    base_pow0p355 = exp(0.355*ln_base);
    inverse_Tr = 1.0/Tr;
    dln_k_dB = base_pow0p355*inverse_Tr;
    Tr_powm2 = inverse_Tr*inverse_Tr;
    inverse_base = 1.0/base;
    base_powm0p645 = base_pow0p355*inverse_base;
    d2ln_k_dT_dB = -Tr_powm2*base_pow0p355*dTr_dT - 0.355*base_powm0p645*dTr_dT*inverse_Tr;
    Tr_powm3 = Tr_powm2*inverse_Tr;
    dTr_dT_pow2 = dTr_dT*dTr_dT;
    base_powm2 = inverse_base*inverse_base;
    base_powm1p645 = base_pow0p355*base_powm2;
    d3ln_k_dT2_dB = 2.0*Tr_powm3*base_pow0p355*dTr_dT_pow2 - 0.228975*base_powm1p645*dTr_dT_pow2*inverse_Tr +
        0.71*Tr_powm2*base_powm0p645*dTr_dT_pow2;
    R = 8.31446261815324;
    dgibbs_dA = R*T;
    dgibbs_dB = R*dln_k_dB*T;
    T_pow2 = T*T;
    denthalpy_dB = -R*T_pow2*d2ln_k_dT_dB;
    dentropy_dA = -R;
    dentropy_dB = -R*dln_k_dB - R*d2ln_k_dT_dB*T;
    dheat_capacity_dB = -R*T_pow2*d3ln_k_dT2_dB - 2.0*R*d2ln_k_dT_dB*T;
    d_ln_k_d_A = 1.0;
    d_ln_k_d_B = dln_k_dB;
    d_dlnk_dT_d_A = 0.0;
    d_dlnk_dT_d_B = d2ln_k_dT_dB;
    d_d2lnk_dT2_d_A = 0.0;
    d_d2lnk_dT2_d_B = d3ln_k_dT2_dB;
    d_gibbs_d_A = dgibbs_dA;
    d_gibbs_d_B = dgibbs_dB;
    d_enthalpy_d_A = 0.0;
    d_enthalpy_d_B = denthalpy_dB;
    d_entropy_d_A = dentropy_dA;
    d_entropy_d_B = dentropy_dB;
    d_heat_capacity_d_A = 0.0;
    d_heat_capacity_d_B = dheat_capacity_dB;
    in_range = 1.0;

    if (d_ln_k_d_A_out) *d_ln_k_d_A_out = d_ln_k_d_A;
    if (d_ln_k_d_B_out) *d_ln_k_d_B_out = d_ln_k_d_B;
    if (d_dlnk_dT_d_A_out) *d_dlnk_dT_d_A_out = d_dlnk_dT_d_A;
    if (d_dlnk_dT_d_B_out) *d_dlnk_dT_d_B_out = d_dlnk_dT_d_B;
    if (d_d2lnk_dT2_d_A_out) *d_d2lnk_dT2_d_A_out = d_d2lnk_dT2_d_A;
    if (d_d2lnk_dT2_d_B_out) *d_d2lnk_dT2_d_B_out = d_d2lnk_dT2_d_B;
    if (d_gibbs_d_A_out) *d_gibbs_d_A_out = d_gibbs_d_A;
    if (d_gibbs_d_B_out) *d_gibbs_d_B_out = d_gibbs_d_B;
    if (d_enthalpy_d_A_out) *d_enthalpy_d_A_out = d_enthalpy_d_A;
    if (d_enthalpy_d_B_out) *d_enthalpy_d_B_out = d_enthalpy_d_B;
    if (d_entropy_d_A_out) *d_entropy_d_A_out = d_entropy_d_A;
    if (d_entropy_d_B_out) *d_entropy_d_B_out = d_entropy_d_B;
    if (d_heat_capacity_d_A_out) *d_heat_capacity_d_A_out = d_heat_capacity_d_A;
    if (d_heat_capacity_d_B_out) *d_heat_capacity_d_B_out = d_heat_capacity_d_B;
    if (in_range < 1.0 || !(T > 0.0) || isnan(A) || isnan(B)) return GASSOL_OUT_OF_RANGE;
    return isnan(d_ln_k_d_A) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_mine_henry(double T, double *henry_out)
{
    double B, Tc, inverse_Tc, Tr, base, ln_base, base_pow0p355, inverse_Tr, A, Pc, t, t_pow2, t_pow4, t_pow3,
        sqrt_t, t_pow6, t_pow7, t_pow7p5, t_pow1p5, t_pow3p5, wagner_sum, ln_Pr_sat, P_sat, ln_k, k, henry,
        in_range;

    B = 7.0;
    Tc = 647.096;
    inverse_Tc = 1.0/Tc;
    Tr = inverse_Tc*T;
    base = 1.0 - Tr;
    ln_base = log(base);
    base_pow0p355 = exp(0.355*ln_base);
    inverse_Tr = 1.0/Tr;
    A = 2.0;
    Pc = 22064000.0;
    t = (Tc - T)*inverse_Tc;
    t_pow2 = t*t;
    t_pow4 = t_pow2*t_pow2;
    t_pow3 = t*t_pow2;
    sqrt_t = sqrt(t);
    t_pow6 = t_pow3*t_pow3;
    t_pow7 = t*t_pow6;
    t_pow7p5 = sqrt_t*t_pow7;
    t_pow1p5 = sqrt_t*t;
    t_pow3p5 = sqrt_t*t_pow3;
    wagner_sum = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
        1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
    ln_Pr_sat = inverse_Tr*wagner_sum;
    P_sat = Pc*exp(ln_Pr_sat);
    ln_k = 13.815510557964274 + B*base_pow0p355*inverse_Tr + A + log(P_sat/Pc);
    k = exp(ln_k);
    henry = k;
    in_range = ((370.0 >= T) && (275.0 <= T) ? 1.0 : 0.0);

    if (henry_out) *henry_out = henry;
    if (in_range < 1.0 || !(T > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(henry) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_mine_dissolution(double T, double *ln_k_out, double *dlnk_dT_out, double *d2lnk_dT2_out, double
    *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out)
{
    double B, Tc, dTr_dT, Tr, base, ln_base, base_pow0p355, inverse_Tr, A, Pc, t, t_pow2, t_pow4, t_pow3,
        sqrt_t, t_pow6, t_pow7, t_pow7p5, t_pow1p5, t_pow3p5, wagner_sum, ln_Pr_sat, exp_ln_Pr_sat, P_sat,
        ln_k_2, dt_dT, t_pow6p5, t_pow2p5, dwagner_sum_dT, Tr_powm2, dln_Pr_sat_dT, dP_sat_dT, inverse_P_sat,
        inverse_base, base_powm0p645, dln_k_dT, dt_dT_pow2, inverse_t, t_powm0p5, t_pow5, t_pow5p5,
        d2wagner_sum_dT2, Tr_powm3, dTr_dT_pow2, d2ln_Pr_sat_dT2, dln_Pr_sat_dT_pow2, d2P_sat_dT2,
        P_sat_powm2, dP_sat_dT_pow2, base_powm2, base_powm1p645, d2ln_k_dT2, R, P_standard, terms, gibbs_2,
        T_pow2, enthalpy_2, entropy_2, heat_capacity_2, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy,
        heat_capacity, in_range;

    B = 7.0;
    Tc = 647.096;
    dTr_dT = 1.0/Tc;
    Tr = dTr_dT*T;
    base = 1.0 - Tr;
    ln_base = log(base);
    base_pow0p355 = exp(0.355*ln_base);
    inverse_Tr = 1.0/Tr;
    A = 2.0;
    Pc = 22064000.0;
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
    wagner_sum = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
        1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
    ln_Pr_sat = inverse_Tr*wagner_sum;
    exp_ln_Pr_sat = exp(ln_Pr_sat);
    P_sat = Pc*exp_ln_Pr_sat;
    ln_k_2 = 13.815510557964274 + B*base_pow0p355*inverse_Tr + A + log(P_sat/Pc);
    dt_dT = -dTr_dT;
    t_pow6p5 = sqrt_t*t_pow6;
    t_pow2p5 = sqrt_t*t_pow2;
    dwagner_sum_dT = 13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
        63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5;
    Tr_powm2 = inverse_Tr*inverse_Tr;
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum;
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat;
    inverse_P_sat = 1.0/P_sat;
    inverse_base = 1.0/base;
    base_powm0p645 = base_pow0p355*inverse_base;
    dln_k_dT = dP_sat_dT*inverse_P_sat - B*Tr_powm2*base_pow0p355*dTr_dT -
        0.355*B*base_powm0p645*dTr_dT*inverse_Tr;
    dt_dT_pow2 = dt_dT*dt_dT;
    inverse_t = 1.0/t;
    t_powm0p5 = inverse_t*sqrt_t;
    t_pow5 = t*t_pow4;
    t_pow5p5 = sqrt_t*t_pow5;
    d2wagner_sum_dT2 = 1.3830619425*dt_dT_pow2*t_powm0p5 - 191.5424628*dt_dT_pow2*t_pow2 -
        70.7198982*dt_dT_pow2*t + 198.456484625*dt_dT_pow2*t_pow1p5 + 87.809719725*dt_dT_pow2*t_pow5p5;
    Tr_powm3 = Tr_powm2*inverse_Tr;
    dTr_dT_pow2 = dTr_dT*dTr_dT;
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*Tr_powm3*dTr_dT_pow2*wagner_sum;
    dln_Pr_sat_dT_pow2 = dln_Pr_sat_dT*dln_Pr_sat_dT;
    d2P_sat_dT2 = Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat + Pc*dln_Pr_sat_dT_pow2*exp_ln_Pr_sat;
    P_sat_powm2 = inverse_P_sat*inverse_P_sat;
    dP_sat_dT_pow2 = dP_sat_dT*dP_sat_dT;
    base_powm2 = inverse_base*inverse_base;
    base_powm1p645 = base_pow0p355*base_powm2;
    d2ln_k_dT2 = d2P_sat_dT2*inverse_P_sat - P_sat_powm2*dP_sat_dT_pow2 +
        2.0*B*Tr_powm3*base_pow0p355*dTr_dT_pow2 - 0.228975*B*base_powm1p645*dTr_dT_pow2*inverse_Tr +
        0.71*B*Tr_powm2*base_powm0p645*dTr_dT_pow2;
    R = 8.31446261815324;
    P_standard = 100000.0;
    terms = ln_k_2 - log(P_standard);
    gibbs_2 = R*terms*T;
    T_pow2 = T*T;
    enthalpy_2 = -R*T_pow2*dln_k_dT;
    entropy_2 = -R*terms - R*dln_k_dT*T;
    heat_capacity_2 = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    ln_k = ln_k_2;
    dlnk_dT = dln_k_dT;
    d2lnk_dT2 = d2ln_k_dT2;
    gibbs = gibbs_2;
    enthalpy = enthalpy_2;
    entropy = entropy_2;
    heat_capacity = heat_capacity_2;
    in_range = ((370.0 >= T) && (275.0 <= T) ? 1.0 : 0.0);

    if (ln_k_out) *ln_k_out = ln_k;
    if (dlnk_dT_out) *dlnk_dT_out = dlnk_dT;
    if (d2lnk_dT2_out) *d2lnk_dT2_out = d2lnk_dT2;
    if (gibbs_out) *gibbs_out = gibbs;
    if (enthalpy_out) *enthalpy_out = enthalpy;
    if (entropy_out) *entropy_out = entropy;
    if (heat_capacity_out) *heat_capacity_out = heat_capacity;
    if (in_range < 1.0 || !(T > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(ln_k) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}
