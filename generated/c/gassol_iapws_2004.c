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

/* The solvent's vapour pressure in Pa. */
static double saturation_pressure_h2o(double T)
{
    double ln_P_sat;

    const double Tc = 647.096;
    const double inverse_Tc = 1.0/Tc;
    const double Tr = inverse_Tc*T;
    const double t = (Tc - T)*inverse_Tc;
    const double t_pow2 = t*t;
    const double t_pow3 = t*t_pow2;
    const double sqrt_t = sqrt(t);
    const double wagner_sum = 1.80122502*t_pow3*t_pow3*t*sqrt_t - 7.85951783*t - 15.9618719*t_pow2*t_pow2 -
        11.7866497*t_pow3 + 1.84408259*sqrt_t*t + 22.6807411*sqrt_t*t_pow3;
    const double ln_Pr_sat = wagner_sum/Tr;
    const double Pc = 22064000.0;
    ln_P_sat = ln_Pr_sat + log(Pc);
    return ln_P_sat;
}

/* The solvent's vapour pressure in Pa. With derivatives by T. */
static void saturation_pressure_h2o_dT2(double T, double *ln_P_sat_out, double *dln_Pr_sat_dT_out, double
    *d2ln_Pr_sat_dT2_out)
{
    double ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2;

    const double Tc = 647.096;
    const double dTr_dT = 1.0/Tc;
    const double Tr = dTr_dT*T;
    const double inverse_Tr = 1.0/Tr;
    const double t = (Tc - T)*dTr_dT;
    const double t_pow2 = t*t;
    const double t_pow4 = t_pow2*t_pow2;
    const double t_pow3 = t*t_pow2;
    const double t_pow6 = t_pow3*t_pow3;
    const double sqrt_t = sqrt(t);
    const double t_pow1p5 = sqrt_t*t;
    const double wagner_sum = 1.80122502*t*t_pow6*sqrt_t - 7.85951783*t - 15.9618719*t_pow4 -
        11.7866497*t_pow3 + 1.84408259*t_pow1p5 + 22.6807411*sqrt_t*t_pow3;
    const double ln_Pr_sat = inverse_Tr*wagner_sum;
    const double Pc = 22064000.0;
    ln_P_sat = ln_Pr_sat + log(Pc);
    const double dt_dT = -dTr_dT;
    const double dwagner_sum_dT = 13.50918765*sqrt_t*t_pow6*dt_dT - 7.85951783*dt_dT -
        35.3599491*dt_dT*t_pow2 - 63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t +
        79.38259385*sqrt_t*t_pow2*dt_dT;
    const double Tr_powm2 = inverse_Tr*inverse_Tr;
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const double d2wagner_sum_dT2 = 1.3830619425*sqrt_t*dt_dT_pow2/t - 191.5424628*dt_dT_pow2*t_pow2 -
        70.7198982*dt_dT_pow2*t + 198.456484625*dt_dT_pow2*t_pow1p5 + 87.809719725*t*t_pow4*sqrt_t*dt_dT_pow2;
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum;
    *ln_P_sat_out = ln_P_sat;
    *dln_Pr_sat_dT_out = dln_Pr_sat_dT;
    *d2ln_Pr_sat_dT2_out = d2ln_Pr_sat_dT2;
}

/* The saturated liquid's molar density. */
static double saturated_liquid_h2o(double T)
{
    double density_excess;

    const double Tc = 647.096;
    const double t = (Tc - T)/Tc;
    const double t_pow0p3333 = exp(0.3333333333333333*log(t));
    const double t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    const double t_pow2 = t*t;
    const double t_pow4 = t_pow2*t_pow2;
    const double t_pow3 = t*t_pow2;
    const double t_pow7 = t_pow3*t_pow3*t;
    const double t_pow9 = t_pow4*t_pow4*t;
    const double t_pow18 = t_pow9*t_pow9;
    density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t*t_pow0p6667 - 1.75493479*t*t_pow4*t_pow0p3333 -
        45.5170352*t_pow7*t_pow7*t_pow0p3333 - 674694.45*t_pow18*t_pow18*t_pow0p6667 + 1.09965342*t_pow0p6667;
    return density_excess;
}

/* The solvent's vapour pressure in Pa. */
static double saturation_pressure_d2o(double T)
{
    double ln_P_sat;

    const double Tc = 643.847;
    const double inverse_Tc = 1.0/Tc;
    const double Tr = inverse_Tc*T;
    const double t = (Tc - T)*inverse_Tc;
    const double ln_t = log(t);
    const double t_pow2 = t*t;
    const double t_pow3 = t*t_pow2;
    const double wagner_sum = 24.73308*exp(0.89*ln_t)*t - 9.220083*exp(0.6*ln_t)*t_pow3 - 7.896657*t -
        27.81128*t_pow2 + 9.355913*t_pow3;
    const double ln_Pr_sat = wagner_sum/Tr;
    const double Pc = 21671000.0;
    ln_P_sat = ln_Pr_sat + log(Pc);
    return ln_P_sat;
}

/* The solvent's vapour pressure in Pa. With derivatives by T. */
static void saturation_pressure_d2o_dT2(double T, double *ln_P_sat_out, double *dln_Pr_sat_dT_out, double
    *d2ln_Pr_sat_dT2_out)
{
    double ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2;

    const double Tc = 643.847;
    const double dTr_dT = 1.0/Tc;
    const double Tr = dTr_dT*T;
    const double inverse_Tr = 1.0/Tr;
    const double t = (Tc - T)*dTr_dT;
    const double ln_t = log(t);
    const double t_pow0p6 = exp(0.6*ln_t);
    const double t_pow2 = t*t;
    const double t_pow3 = t*t_pow2;
    const double t_pow0p89 = exp(0.89*ln_t);
    const double wagner_sum = 24.73308*t*t_pow0p89 - 9.220083*t_pow0p6*t_pow3 - 7.896657*t - 27.81128*t_pow2
        + 9.355913*t_pow3;
    const double ln_Pr_sat = inverse_Tr*wagner_sum;
    const double Pc = 21671000.0;
    ln_P_sat = ln_Pr_sat + log(Pc);
    const double dt_dT = -dTr_dT;
    const double dwagner_sum_dT = 28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*t_pow0p6*t_pow2*dt_dT
        - 55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89;
    const double Tr_powm2 = inverse_Tr*inverse_Tr;
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const double d2wagner_sum_dT2 = 56.135478*dt_dT_pow2*t - 55.62256*dt_dT_pow2 -
        86.29997688*t*t_pow0p6*dt_dT_pow2 + 41.603513868*t_pow0p89*dt_dT_pow2/t;
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum;
    *ln_P_sat_out = ln_P_sat;
    *dln_Pr_sat_dT_out = dln_Pr_sat_dT;
    *d2ln_Pr_sat_dT2_out = d2ln_Pr_sat_dT2;
}

/* The saturated liquid's molar density. */
static double saturated_liquid_d2o(double T)
{
    double density_excess;

    const double Tc = 643.847;
    const double t = (Tc - T)/Tc;
    const double t_pow2 = t*t;
    const double t_pow3 = t*t_pow2;
    const double t_pow6 = t_pow3*t_pow3;
    const double ln_t = log(t);
    density_excess = 2.7072*exp(0.374*ln_t) - 45.663*t_pow6*t_pow6*exp(0.3*ln_t) -
        1.3069*exp(0.6*ln_t)*t_pow2 + 0.58662*exp(0.45*ln_t)*t;
    return density_excess;
}

int gassol_iapws_2004_henry_h2o(int gas, double T, double *henry_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(gas, 0x7fbfUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double henry, outside, refused;

    const double Tc = 647.096;
    const double inverse_Tc = 1.0/Tc;
    const double Tr = inverse_Tc*T;
    const double inverse_Tr = 1.0/Tr;
    const double C = C_OF[gas];
    const double t = (Tc - T)*inverse_Tc;
    const double B = B_OF[gas];
    const double A = A_OF[gas];
    const double ln_P_sat = saturation_pressure_h2o(T);
    const double near_critical = (exp(0.355*log(t))*B + A)*inverse_Tr + ln_P_sat;
    const double ln_k = exp(0.59*log(Tr))*inverse_Tr*C*exp(t) + near_critical;
    henry = exp(ln_k);
    const double T_max = T_MAX_OF[gas];
    const double T_min = T_MIN_OF[gas];
    outside = ((T > T_max) || (T < T_min) ? 1.0 : 0.0);
    refused = (T > 647.096 ? 1.0 : 0.0);

    if (isnan(henry)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isinf(henry)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (henry_out) *henry_out = kept*henry;
    return status;
}

int gassol_iapws_2004_dissolution_h2o(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(gas, 0x7fbfUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T))) status = GASSOL_OUT_OF_RANGE;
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
    double ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy,
        heat_capacity, outside, refused;

    const double C = C_OF[gas];
    const double Tc = 647.096;
    const double dTr_dT = 1.0/Tc;
    const double Tr = dTr_dT*T;
    const double Tr_pow0p59 = exp(0.59*log(Tr));
    const double inverse_Tr = 1.0/Tr;
    const double Tr_powm0p41 = Tr_pow0p59*inverse_Tr;
    const double t = (Tc - T)*dTr_dT;
    const double exp_t = exp(t);
    const double B = B_OF[gas];
    const double t_pow0p355 = exp(0.355*log(t));
    const double A = A_OF[gas];
    const double near_critical_sum = B*t_pow0p355 + A;
    saturation_pressure_h2o_dT2(T, &ln_P_sat, &dln_Pr_sat_dT, &d2ln_Pr_sat_dT2);
    const double near_critical = inverse_Tr*near_critical_sum + ln_P_sat;
    ln_k = C*Tr_powm0p41*exp_t + near_critical;
    const double dt_dT = -dTr_dT;
    const double Tr_powm2 = inverse_Tr*inverse_Tr;
    const double Tr_powm1p41 = Tr_pow0p59*Tr_powm2;
    const double inverse_t = 1.0/t;
    const double t_powm0p645 = inverse_t*t_pow0p355;
    const double dnear_critical_dT = 0.355*B*dt_dT*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT*near_critical_sum
        + dln_Pr_sat_dT;
    dlnk_dT = C*Tr_powm0p41*dt_dT*exp_t - 0.41*C*Tr_powm1p41*dTr_dT*exp_t + dnear_critical_dT;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const double Tr_powm3 = Tr_powm2*inverse_Tr;
    const double dTr_dT_pow2 = dTr_dT*dTr_dT;
    const double d2near_critical_dT2 = 2.0*Tr_powm3*dTr_dT_pow2*near_critical_sum - 0.228975*inverse_t*
        inverse_t*t_pow0p355*B*dt_dT_pow2*inverse_Tr - 0.71*B*Tr_powm2*dTr_dT*dt_dT*t_powm0p645 +
        d2ln_Pr_sat_dT2;
    d2lnk_dT2 = C*Tr_powm0p41*dt_dT_pow2*exp_t + 0.5781*Tr_pow0p59*Tr_powm3*C*dTr_dT_pow2*exp_t -
        0.82*C*Tr_powm1p41*dTr_dT*dt_dT*exp_t + d2near_critical_dT2;
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const double gibbs_sum = ln_k - log(P_standard);
    gibbs = R*gibbs_sum*T;
    const double T_pow2 = T*T;
    enthalpy = -R*T_pow2*dlnk_dT;
    entropy = -R*gibbs_sum - R*dlnk_dT*T;
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0*R*dlnk_dT*T;
    const double T_max = T_MAX_OF[gas];
    const double T_min = T_MIN_OF[gas];
    outside = ((T > T_max) || (T < T_min) ? 1.0 : 0.0);
    refused = ((T == 647.096) || (T > 647.096) ? 1.0 : 0.0);

    if (isnan(ln_k)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isinf(ln_k)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (ln_k_out) *ln_k_out = kept*ln_k;
    if (dlnk_dT_out) *dlnk_dT_out = kept*dlnk_dT;
    if (d2lnk_dT2_out) *d2lnk_dT2_out = kept*d2lnk_dT2;
    if (gibbs_out) *gibbs_out = kept*gibbs;
    if (enthalpy_out) *enthalpy_out = kept*enthalpy;
    if (entropy_out) *entropy_out = kept*entropy;
    if (heat_capacity_out) *heat_capacity_out = kept*heat_capacity;
    return status;
}

int gassol_iapws_2004_distribution_h2o(int gas, double T, double *distribution_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(gas, 0x7fbfUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (distribution_out) *distribution_out = NAN;
        return status;
    }
    double distribution, outside, refused;

    const double Tc = 647.096;
    const double t = (Tc - T)/Tc;
    const double t_pow0p3333 = exp(0.3333333333333333*log(t));
    const double G = G_OF[gas];
    const double H = H_OF[gas];
    const double F = F_OF[gas];
    const double T_ice = 273.15;
    const double cold_exponent = 0.01*T_ice - 0.01*T;
    const double q = -0.023767;
    const double E = E_OF[gas];
    const double density_excess = saturated_liquid_h2o(T);
    const double ln_K_D = (t_pow0p3333*t_pow0p3333*G + H*t + F)*exp(cold_exponent) + F*q + E*density_excess/T;
    distribution = exp(ln_K_D);
    const double T_max = T_MAX_OF[gas];
    const double T_min = T_MIN_OF[gas];
    outside = ((T > T_max) || (T < T_min) ? 1.0 : 0.0);
    refused = (T > 647.096 ? 1.0 : 0.0);

    if (isnan(distribution)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isinf(distribution)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (distribution_out) *distribution_out = kept*distribution;
    return status;
}

int gassol_iapws_2004_henry_d2o(int gas, double T, double *henry_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(gas, 0x105fUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double henry, outside, refused;

    const double Tc = 643.847;
    const double inverse_Tc = 1.0/Tc;
    const double Tr = inverse_Tc*T;
    const double inverse_Tr = 1.0/Tr;
    const double C = C_OF_2[gas];
    const double t = (Tc - T)*inverse_Tc;
    const double B = B_OF_2[gas];
    const double A = A_OF_2[gas];
    const double ln_P_sat = saturation_pressure_d2o(T);
    const double near_critical = (exp(0.355*log(t))*B + A)*inverse_Tr + ln_P_sat;
    const double ln_k = exp(0.59*log(Tr))*inverse_Tr*C*exp(t) + near_critical;
    henry = exp(ln_k);
    const double T_max = T_MAX_OF_2[gas];
    const double T_min = T_MIN_OF_2[gas];
    outside = ((T > T_max) || (T < T_min) ? 1.0 : 0.0);
    refused = (T > 643.847 ? 1.0 : 0.0);

    if (isnan(henry)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isinf(henry)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (henry_out) *henry_out = kept*henry;
    return status;
}

int gassol_iapws_2004_dissolution_d2o(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(gas, 0x105fUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T))) status = GASSOL_OUT_OF_RANGE;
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
    double ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy,
        heat_capacity, outside, refused;

    const double C = C_OF_2[gas];
    const double Tc = 643.847;
    const double dTr_dT = 1.0/Tc;
    const double Tr = dTr_dT*T;
    const double Tr_pow0p59 = exp(0.59*log(Tr));
    const double inverse_Tr = 1.0/Tr;
    const double Tr_powm0p41 = Tr_pow0p59*inverse_Tr;
    const double t = (Tc - T)*dTr_dT;
    const double exp_t = exp(t);
    const double B = B_OF_2[gas];
    const double t_pow0p355 = exp(0.355*log(t));
    const double A = A_OF_2[gas];
    const double near_critical_sum = B*t_pow0p355 + A;
    saturation_pressure_d2o_dT2(T, &ln_P_sat, &dln_Pr_sat_dT, &d2ln_Pr_sat_dT2);
    const double near_critical = inverse_Tr*near_critical_sum + ln_P_sat;
    ln_k = C*Tr_powm0p41*exp_t + near_critical;
    const double dt_dT = -dTr_dT;
    const double Tr_powm2 = inverse_Tr*inverse_Tr;
    const double Tr_powm1p41 = Tr_pow0p59*Tr_powm2;
    const double inverse_t = 1.0/t;
    const double t_powm0p645 = inverse_t*t_pow0p355;
    const double dnear_critical_dT = 0.355*B*dt_dT*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT*near_critical_sum
        + dln_Pr_sat_dT;
    dlnk_dT = C*Tr_powm0p41*dt_dT*exp_t - 0.41*C*Tr_powm1p41*dTr_dT*exp_t + dnear_critical_dT;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const double Tr_powm3 = Tr_powm2*inverse_Tr;
    const double dTr_dT_pow2 = dTr_dT*dTr_dT;
    const double d2near_critical_dT2 = 2.0*Tr_powm3*dTr_dT_pow2*near_critical_sum - 0.228975*inverse_t*
        inverse_t*t_pow0p355*B*dt_dT_pow2*inverse_Tr - 0.71*B*Tr_powm2*dTr_dT*dt_dT*t_powm0p645 +
        d2ln_Pr_sat_dT2;
    d2lnk_dT2 = C*Tr_powm0p41*dt_dT_pow2*exp_t + 0.5781*Tr_pow0p59*Tr_powm3*C*dTr_dT_pow2*exp_t -
        0.82*C*Tr_powm1p41*dTr_dT*dt_dT*exp_t + d2near_critical_dT2;
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const double gibbs_sum = ln_k - log(P_standard);
    gibbs = R*gibbs_sum*T;
    const double T_pow2 = T*T;
    enthalpy = -R*T_pow2*dlnk_dT;
    entropy = -R*gibbs_sum - R*dlnk_dT*T;
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0*R*dlnk_dT*T;
    const double T_max = T_MAX_OF_2[gas];
    const double T_min = T_MIN_OF_2[gas];
    outside = ((T > T_max) || (T < T_min) ? 1.0 : 0.0);
    refused = ((T == 643.847) || (T > 643.847) ? 1.0 : 0.0);

    if (isnan(ln_k)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isinf(ln_k)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (ln_k_out) *ln_k_out = kept*ln_k;
    if (dlnk_dT_out) *dlnk_dT_out = kept*dlnk_dT;
    if (d2lnk_dT2_out) *d2lnk_dT2_out = kept*d2lnk_dT2;
    if (gibbs_out) *gibbs_out = kept*gibbs;
    if (enthalpy_out) *enthalpy_out = kept*enthalpy;
    if (entropy_out) *entropy_out = kept*entropy;
    if (heat_capacity_out) *heat_capacity_out = kept*heat_capacity;
    return status;
}

int gassol_iapws_2004_distribution_d2o(int gas, double T, double *distribution_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(gas, 0x105fUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (distribution_out) *distribution_out = NAN;
        return status;
    }
    double distribution, outside, refused;

    const double Tc = 643.847;
    const double t = (Tc - T)/Tc;
    const double t_pow0p3333 = exp(0.3333333333333333*log(t));
    const double G = G_OF_2[gas];
    const double H = H_OF_2[gas];
    const double F = F_OF_2[gas];
    const double T_ice = 273.15;
    const double cold_exponent = 0.01*T_ice - 0.01*T;
    const double q = -0.024552;
    const double E = E_OF_2[gas];
    const double density_excess = saturated_liquid_d2o(T);
    const double ln_K_D = (t_pow0p3333*t_pow0p3333*G + H*t + F)*exp(cold_exponent) + F*q + E*density_excess/T;
    distribution = exp(ln_K_D);
    const double T_max = T_MAX_OF_2[gas];
    const double T_min = T_MIN_OF_2[gas];
    outside = ((T > T_max) || (T < T_min) ? 1.0 : 0.0);
    refused = (T > 643.847 ? 1.0 : 0.0);

    if (isnan(distribution)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isinf(distribution)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (distribution_out) *distribution_out = kept*distribution;
    return status;
}
