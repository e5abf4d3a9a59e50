/* Generated from derivations/henry/iapws_2004.py by templates/c/module.c.j2. Do not edit; run: python build.py iapws_2004 */
#include "gassol_iapws_2004.h"

#include <math.h>

/* The mask has a bit for each species that the function has parameters for. */
static int known(int species, unsigned long mask)
{
    return species >= 0 && species < GASSOL_SPECIES_COUNT && (mask >> species & 1UL);
}

static const double C_OF[] = {4.4777, 5.43774, 10.52779, 11.29963, 15.60999, 6.06066, NAN, 11.70585,
    11.42005, 12.01421, 9.52345, 4.42126, 12.12986, 20.62567, 20.3544, NAN, NAN};
static const double B_OF[] = {7.12983, 5.31448, 4.29587, 3.61508, 4.00041, 6.08954, NAN, 4.72162, 4.43822,
    5.13259, 4.01195, 5.23538, 4.66491, 4.51222, 2.15289, NAN, NAN};
static const double A_OF[] = {-3.52839, -3.18301, -8.40954, -8.97358, -14.21635, -4.73284, NAN, -9.67578,
    -9.44833, -10.52862, -8.55445, -4.51499, -10.44708, -19.67563, -16.56118, NAN, NAN};
static const double T_MAX_OF[] = {553.18, 543.36, 568.36, 525.56, 574.85, 636.09, NAN, 636.46, 616.52,
    588.67, 642.66, 533.09, 633.11, 473.46, 505.55, NAN, NAN};
static const double T_MIN_OF[] = {273.21, 273.2, 273.19, 273.19, 273.22, 273.15, NAN, 278.12, 274.15, 278.15,
    274.19, 273.15, 275.46, 275.44, 283.14, NAN, NAN};
static const double G_OF[] = {-3.2604, 110.3992, 160.4066, 214.0117, -61.2401, -70.7279, NAN, 42.0179,
    25.3224, 204.5324, -112.4619, -46.8361, -6.624, -12.6084, 229.7191, NAN, NAN};
static const double H_OF[] = {7.8819, -71.9096, -118.3043, -159.0407, 41.9236, 63.0631, NAN, -29.4396,
    -15.6449, -152.6377, 85.3807, 33.2266, 4.6789, 0.0, -172.74, NAN, NAN};
static const double F_OF[] = {-2.9616, -38.6955, -46.7034, -61.1494, 16.7913, 11.3397, NAN, -14.9593,
    -11.324, -57.6317, 28.1751, 14.1571, -0.1089, 6.8859, -66.7556, NAN, NAN};
static const double E_OF[] = {2267.4082, 2507.3022, 2310.5463, 2276.9722, 2022.8375, 2286.4159, NAN,
    2388.8777, 2305.0674, 2346.2291, 1672.9376, 1319.1205, 2215.6977, 2143.8121, 2871.7265, NAN, NAN};
static const double C_OF_2[] = {2.04433, 3.17247, 9.31509, 10.69433, 15.60919, NAN, 6.53046, NAN, NAN, NAN,
    NAN, NAN, 11.75711, NAN, NAN, NAN, NAN};
static const double B_OF_2[] = {7.02134, 5.65327, 4.48177, 3.9158, 4.4233, NAN, 6.15723, NAN, NAN, NAN, NAN,
    NAN, 4.73368, NAN, NAN, NAN, NAN};
static const double A_OF_2[] = {-0.72643, -0.91999, -7.17725, -8.47059, -14.46485, NAN, -5.33843, NAN, NAN,
    NAN, NAN, NAN, -10.01915, NAN, NAN, NAN, NAN};
static const double T_MAX_OF_2[] = {553.18, 549.96, 583.76, 523.06, 574.85, NAN, 581.0, NAN, NAN, NAN, NAN,
    NAN, 517.46, NAN, NAN, NAN, NAN};
static const double T_MIN_OF_2[] = {288.15, 288.18, 288.3, 288.19, 295.39, NAN, 288.17, NAN, NAN, NAN, NAN,
    NAN, 288.16, NAN, NAN, NAN, NAN};
static const double G_OF_2[] = {194.2924, 330.7783, 191.8421, 140.7656, -271.339, NAN, 1.6136, NAN, NAN, NAN,
    NAN, NAN, 152.5778, NAN, NAN, NAN, NAN};
static const double H_OF_2[] = {-142.1257, -243.01, -143.7659, -102.7592, 207.7984, NAN, 0.0, NAN, NAN, NAN,
    NAN, NAN, -117.743, NAN, NAN, NAN, NAN};
static const double F_OF_2[] = {-54.7707, -93.4934, -53.6321, -42.0835, 68.1228, NAN, -1.9696, NAN, NAN, NAN,
    NAN, NAN, -40.7666, NAN, NAN, NAN, NAN};
static const double E_OF_2[] = {2293.2474, 2439.6677, 2269.2352, 2250.3857, 2038.3656, NAN, 2141.3214, NAN,
    NAN, NAN, NAN, NAN, 2216.0181, NAN, NAN, NAN, NAN};

int gassol_iapws_2004_henry_h2o(int gas, double T, double *henry_out)
{
    int status = GASSOL_OK;
    if (!known(gas, 0x7fbfUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double C, Tc, inverse_Tc, Tr, ln_Tr, Tr_pow0p59, inverse_Tr, Tr_powm0p41, t, B, ln_t, t_pow0p355, A,
        t_pow2, t_pow4, t_pow3, sqrt_t, t_pow6, t_pow7, t_pow7p5, t_pow1p5, t_pow3p5, wagner_sum, ln_Pr_sat,
        Pc, ln_P_sat, near_critical, ln_k, k, T_max, T_min, henry, in_range;

    C = C_OF[gas];
    Tc = 647.096;
    inverse_Tc = 1.0/Tc;
    Tr = inverse_Tc*T;
    ln_Tr = log(Tr);
    Tr_pow0p59 = exp(0.59*ln_Tr);
    inverse_Tr = 1.0/Tr;
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr;
    t = (Tc - T)*inverse_Tc;
    B = B_OF[gas];
    ln_t = log(t);
    t_pow0p355 = exp(0.355*ln_t);
    A = A_OF[gas];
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
    Pc = 22064000.0;
    ln_P_sat = ln_Pr_sat + log(Pc);
    near_critical = (B*t_pow0p355 + A)*inverse_Tr + ln_P_sat;
    ln_k = C*Tr_powm0p41*exp(t) + near_critical;
    k = exp(ln_k);
    T_max = T_MAX_OF[gas];
    T_min = T_MIN_OF[gas];
    henry = k;
    in_range = ((T_max >= T) && (T_min <= T) ? 1.0 : 0.0);

    if (henry_out) *henry_out = henry;
    if (in_range < 1.0 || !(T > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(henry) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_iapws_2004_dissolution_h2o(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out)
{
    int status = GASSOL_OK;
    if (!known(gas, 0x7fbfUL)) status = GASSOL_BAD_SPECIES;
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
    double C, Tc, dTr_dT, Tr, ln_Tr, Tr_pow0p59, inverse_Tr, Tr_powm0p41, t, exp_t, B, ln_t, t_pow0p355, A,
        terms, t_pow2, t_pow4, t_pow3, sqrt_t, t_pow6, t_pow7, t_pow7p5, t_pow1p5, t_pow3p5, wagner_sum,
        ln_Pr_sat, Pc, ln_P_sat, near_critical, ln_k_2, dt_dT, Tr_powm2, Tr_powm1p41, inverse_t, t_powm0p645,
        t_pow6p5, t_pow2p5, dwagner_sum_dT, dln_Pr_sat_dT, dnear_critical_dT, dln_k_dT, dt_dT_pow2, Tr_powm3,
        Tr_powm2p41, dTr_dT_pow2, t_powm2, t_powm1p645, t_powm0p5, t_pow5, t_pow5p5, d2wagner_sum_dT2,
        d2ln_Pr_sat_dT2, d2near_critical_dT2, d2ln_k_dT2, R, P_standard, terms_2, gibbs_2, T_pow2,
        enthalpy_2, entropy_2, heat_capacity_2, T_max, T_min, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy,
        entropy, heat_capacity, in_range;

    C = C_OF[gas];
    Tc = 647.096;
    dTr_dT = 1.0/Tc;
    Tr = dTr_dT*T;
    ln_Tr = log(Tr);
    Tr_pow0p59 = exp(0.59*ln_Tr);
    inverse_Tr = 1.0/Tr;
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr;
    t = (Tc - T)*dTr_dT;
    exp_t = exp(t);
    B = B_OF[gas];
    ln_t = log(t);
    t_pow0p355 = exp(0.355*ln_t);
    A = A_OF[gas];
    terms = B*t_pow0p355 + A;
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
    Pc = 22064000.0;
    ln_P_sat = ln_Pr_sat + log(Pc);
    near_critical = inverse_Tr*terms + ln_P_sat;
    ln_k_2 = C*Tr_powm0p41*exp_t + near_critical;
    dt_dT = -dTr_dT;
    Tr_powm2 = inverse_Tr*inverse_Tr;
    Tr_powm1p41 = Tr_pow0p59*Tr_powm2;
    inverse_t = 1.0/t;
    t_powm0p645 = inverse_t*t_pow0p355;
    t_pow6p5 = sqrt_t*t_pow6;
    t_pow2p5 = sqrt_t*t_pow2;
    dwagner_sum_dT = 13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
        63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5;
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum;
    dnear_critical_dT = 0.355*B*dt_dT*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT*terms + dln_Pr_sat_dT;
    dln_k_dT = C*Tr_powm0p41*dt_dT*exp_t - 0.41*C*Tr_powm1p41*dTr_dT*exp_t + dnear_critical_dT;
    dt_dT_pow2 = dt_dT*dt_dT;
    Tr_powm3 = Tr_powm2*inverse_Tr;
    Tr_powm2p41 = Tr_pow0p59*Tr_powm3;
    dTr_dT_pow2 = dTr_dT*dTr_dT;
    t_powm2 = inverse_t*inverse_t;
    t_powm1p645 = t_pow0p355*t_powm2;
    t_powm0p5 = inverse_t*sqrt_t;
    t_pow5 = t*t_pow4;
    t_pow5p5 = sqrt_t*t_pow5;
    d2wagner_sum_dT2 = 1.3830619425*dt_dT_pow2*t_powm0p5 - 191.5424628*dt_dT_pow2*t_pow2 -
        70.7198982*dt_dT_pow2*t + 198.456484625*dt_dT_pow2*t_pow1p5 + 87.809719725*dt_dT_pow2*t_pow5p5;
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*Tr_powm3*dTr_dT_pow2*wagner_sum;
    d2near_critical_dT2 = 2.0*Tr_powm3*dTr_dT_pow2*terms - 0.228975*B*dt_dT_pow2*inverse_Tr*t_powm1p645 -
        0.71*B*Tr_powm2*dTr_dT*dt_dT*t_powm0p645 + d2ln_Pr_sat_dT2;
    d2ln_k_dT2 = C*Tr_powm0p41*dt_dT_pow2*exp_t + 0.5781*C*Tr_powm2p41*dTr_dT_pow2*exp_t -
        0.82*C*Tr_powm1p41*dTr_dT*dt_dT*exp_t + d2near_critical_dT2;
    R = 8.31446261815324;
    P_standard = 100000.0;
    terms_2 = ln_k_2 - log(P_standard);
    gibbs_2 = R*terms_2*T;
    T_pow2 = T*T;
    enthalpy_2 = -R*T_pow2*dln_k_dT;
    entropy_2 = -R*terms_2 - R*dln_k_dT*T;
    heat_capacity_2 = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    T_max = T_MAX_OF[gas];
    T_min = T_MIN_OF[gas];
    ln_k = ln_k_2;
    dlnk_dT = dln_k_dT;
    d2lnk_dT2 = d2ln_k_dT2;
    gibbs = gibbs_2;
    enthalpy = enthalpy_2;
    entropy = entropy_2;
    heat_capacity = heat_capacity_2;
    in_range = ((T_max >= T) && (T_min <= T) ? 1.0 : 0.0);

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

int gassol_iapws_2004_distribution_h2o(int gas, double T, double *distribution_out)
{
    int status = GASSOL_OK;
    if (!known(gas, 0x7fbfUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (distribution_out) *distribution_out = NAN;
        return status;
    }
    double G, Tc, t, ln_t, t_pow0p3333, t_pow0p6667, H, F, q, E, t_pow1p667, t_pow2, t_pow4, t_pow5,
        t_pow5p333, t_pow3, t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36,
        t_pow36p67, density_excess, ln_K_D, K_D, T_max, T_min, distribution, in_range;

    G = G_OF[gas];
    Tc = 647.096;
    t = (Tc - T)/Tc;
    ln_t = log(t);
    t_pow0p3333 = exp(0.3333333333333333*ln_t);
    t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    H = H_OF[gas];
    F = F_OF[gas];
    q = -0.023767;
    E = E_OF[gas];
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
    ln_K_D = (G*t_pow0p6667 + H*t + F)*exp(2.7315 - 0.01*T) + F*q + E*density_excess/T;
    K_D = exp(ln_K_D);
    T_max = T_MAX_OF[gas];
    T_min = T_MIN_OF[gas];
    distribution = K_D;
    in_range = ((T_max >= T) && (T_min <= T) ? 1.0 : 0.0);

    if (distribution_out) *distribution_out = distribution;
    if (in_range < 1.0 || !(T > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(distribution) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_iapws_2004_henry_d2o(int gas, double T, double *henry_out)
{
    int status = GASSOL_OK;
    if (!known(gas, 0x105fUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double C, Tc, inverse_Tc, Tr, ln_Tr, Tr_pow0p59, inverse_Tr, Tr_powm0p41, t, B, ln_t, t_pow0p355, A,
        t_pow0p6, t_pow2, t_pow3, t_pow3p6, t_pow0p89, t_pow1p89, wagner_sum, ln_Pr_sat, Pc, ln_P_sat,
        near_critical, ln_k, k, T_max, T_min, henry, in_range;

    C = C_OF_2[gas];
    Tc = 643.847;
    inverse_Tc = 1.0/Tc;
    Tr = inverse_Tc*T;
    ln_Tr = log(Tr);
    Tr_pow0p59 = exp(0.59*ln_Tr);
    inverse_Tr = 1.0/Tr;
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr;
    t = (Tc - T)*inverse_Tc;
    B = B_OF_2[gas];
    ln_t = log(t);
    t_pow0p355 = exp(0.355*ln_t);
    A = A_OF_2[gas];
    t_pow0p6 = exp(0.6*ln_t);
    t_pow2 = t*t;
    t_pow3 = t*t_pow2;
    t_pow3p6 = t_pow0p6*t_pow3;
    t_pow0p89 = exp(0.89*ln_t);
    t_pow1p89 = t*t_pow0p89;
    wagner_sum = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3;
    ln_Pr_sat = inverse_Tr*wagner_sum;
    Pc = 21671000.0;
    ln_P_sat = ln_Pr_sat + log(Pc);
    near_critical = (B*t_pow0p355 + A)*inverse_Tr + ln_P_sat;
    ln_k = C*Tr_powm0p41*exp(t) + near_critical;
    k = exp(ln_k);
    T_max = T_MAX_OF_2[gas];
    T_min = T_MIN_OF_2[gas];
    henry = k;
    in_range = ((T_max >= T) && (T_min <= T) ? 1.0 : 0.0);

    if (henry_out) *henry_out = henry;
    if (in_range < 1.0 || !(T > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(henry) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_iapws_2004_dissolution_d2o(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out)
{
    int status = GASSOL_OK;
    if (!known(gas, 0x105fUL)) status = GASSOL_BAD_SPECIES;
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
    double C, Tc, dTr_dT, Tr, ln_Tr, Tr_pow0p59, inverse_Tr, Tr_powm0p41, t, exp_t, B, ln_t, t_pow0p355, A,
        terms, t_pow0p6, t_pow2, t_pow3, t_pow3p6, t_pow0p89, t_pow1p89, wagner_sum, ln_Pr_sat, Pc, ln_P_sat,
        near_critical, ln_k_2, dt_dT, Tr_powm2, Tr_powm1p41, inverse_t, t_powm0p645, t_pow2p6,
        dwagner_sum_dT, dln_Pr_sat_dT, dnear_critical_dT, dln_k_dT, dt_dT_pow2, Tr_powm3, Tr_powm2p41,
        dTr_dT_pow2, t_powm2, t_powm1p645, t_pow1p6, t_powm0p11, d2wagner_sum_dT2, d2ln_Pr_sat_dT2,
        d2near_critical_dT2, d2ln_k_dT2, R, P_standard, terms_2, gibbs_2, T_pow2, enthalpy_2, entropy_2,
        heat_capacity_2, T_max, T_min, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, heat_capacity,
        in_range;

    C = C_OF_2[gas];
    Tc = 643.847;
    dTr_dT = 1.0/Tc;
    Tr = dTr_dT*T;
    ln_Tr = log(Tr);
    Tr_pow0p59 = exp(0.59*ln_Tr);
    inverse_Tr = 1.0/Tr;
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr;
    t = (Tc - T)*dTr_dT;
    exp_t = exp(t);
    B = B_OF_2[gas];
    ln_t = log(t);
    t_pow0p355 = exp(0.355*ln_t);
    A = A_OF_2[gas];
    terms = B*t_pow0p355 + A;
    t_pow0p6 = exp(0.6*ln_t);
    t_pow2 = t*t;
    t_pow3 = t*t_pow2;
    t_pow3p6 = t_pow0p6*t_pow3;
    t_pow0p89 = exp(0.89*ln_t);
    t_pow1p89 = t*t_pow0p89;
    wagner_sum = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3;
    ln_Pr_sat = inverse_Tr*wagner_sum;
    Pc = 21671000.0;
    ln_P_sat = ln_Pr_sat + log(Pc);
    near_critical = inverse_Tr*terms + ln_P_sat;
    ln_k_2 = C*Tr_powm0p41*exp_t + near_critical;
    dt_dT = -dTr_dT;
    Tr_powm2 = inverse_Tr*inverse_Tr;
    Tr_powm1p41 = Tr_pow0p59*Tr_powm2;
    inverse_t = 1.0/t;
    t_powm0p645 = inverse_t*t_pow0p355;
    t_pow2p6 = t_pow0p6*t_pow2;
    dwagner_sum_dT = 28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6 - 55.62256*dt_dT*t +
        46.7455212*dt_dT*t_pow0p89;
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum;
    dnear_critical_dT = 0.355*B*dt_dT*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT*terms + dln_Pr_sat_dT;
    dln_k_dT = C*Tr_powm0p41*dt_dT*exp_t - 0.41*C*Tr_powm1p41*dTr_dT*exp_t + dnear_critical_dT;
    dt_dT_pow2 = dt_dT*dt_dT;
    Tr_powm3 = Tr_powm2*inverse_Tr;
    Tr_powm2p41 = Tr_pow0p59*Tr_powm3;
    dTr_dT_pow2 = dTr_dT*dTr_dT;
    t_powm2 = inverse_t*inverse_t;
    t_powm1p645 = t_pow0p355*t_powm2;
    t_pow1p6 = t*t_pow0p6;
    t_powm0p11 = inverse_t*t_pow0p89;
    d2wagner_sum_dT2 = 56.135478*dt_dT_pow2*t - 55.62256*dt_dT_pow2 - 86.29997688*dt_dT_pow2*t_pow1p6 +
        41.603513868*dt_dT_pow2*t_powm0p11;
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*Tr_powm3*dTr_dT_pow2*wagner_sum;
    d2near_critical_dT2 = 2.0*Tr_powm3*dTr_dT_pow2*terms - 0.228975*B*dt_dT_pow2*inverse_Tr*t_powm1p645 -
        0.71*B*Tr_powm2*dTr_dT*dt_dT*t_powm0p645 + d2ln_Pr_sat_dT2;
    d2ln_k_dT2 = C*Tr_powm0p41*dt_dT_pow2*exp_t + 0.5781*C*Tr_powm2p41*dTr_dT_pow2*exp_t -
        0.82*C*Tr_powm1p41*dTr_dT*dt_dT*exp_t + d2near_critical_dT2;
    R = 8.31446261815324;
    P_standard = 100000.0;
    terms_2 = ln_k_2 - log(P_standard);
    gibbs_2 = R*terms_2*T;
    T_pow2 = T*T;
    enthalpy_2 = -R*T_pow2*dln_k_dT;
    entropy_2 = -R*terms_2 - R*dln_k_dT*T;
    heat_capacity_2 = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    T_max = T_MAX_OF_2[gas];
    T_min = T_MIN_OF_2[gas];
    ln_k = ln_k_2;
    dlnk_dT = dln_k_dT;
    d2lnk_dT2 = d2ln_k_dT2;
    gibbs = gibbs_2;
    enthalpy = enthalpy_2;
    entropy = entropy_2;
    heat_capacity = heat_capacity_2;
    in_range = ((T_max >= T) && (T_min <= T) ? 1.0 : 0.0);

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

int gassol_iapws_2004_distribution_d2o(int gas, double T, double *distribution_out)
{
    int status = GASSOL_OK;
    if (!known(gas, 0x105fUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (distribution_out) *distribution_out = NAN;
        return status;
    }
    double G, Tc, t, ln_t, t_pow0p3333, t_pow0p6667, H, F, q, E, t_pow0p3, t_pow2, t_pow3, t_pow6, t_pow12,
        t_pow12p3, t_pow0p6, t_pow2p6, t_pow0p374, t_pow0p45, t_pow1p45, density_excess, ln_K_D, K_D, T_max,
        T_min, distribution, in_range;

    G = G_OF_2[gas];
    Tc = 643.847;
    t = (Tc - T)/Tc;
    ln_t = log(t);
    t_pow0p3333 = exp(0.3333333333333333*ln_t);
    t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    H = H_OF_2[gas];
    F = F_OF_2[gas];
    q = -0.024552;
    E = E_OF_2[gas];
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
    density_excess = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
    ln_K_D = (G*t_pow0p6667 + H*t + F)*exp(2.7315 - 0.01*T) + F*q + E*density_excess/T;
    K_D = exp(ln_K_D);
    T_max = T_MAX_OF_2[gas];
    T_min = T_MIN_OF_2[gas];
    distribution = K_D;
    in_range = ((T_max >= T) && (T_min <= T) ? 1.0 : 0.0);

    if (distribution_out) *distribution_out = distribution;
    if (in_range < 1.0 || !(T > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(distribution) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}
