/* Generated from derivations/henry/iapws_2004.py by templates/kernels/module.c.j2. Do not edit; run: python build.py iapws_2004 */
#include "lanes.h"

enum { MOST = 1 }; /* components */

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

static real saturation_pressure_h2o(mask active, real T)
{
    const double Tc = 647.096;
    const double inverse_Tc = 1.0/Tc;
    const real Tr = inverse_Tc*T;
    const real t = (Tc - T)*inverse_Tc;
    const real t_pow2 = t*t;
    const real t_pow3 = t*t_pow2;
    const real sqrt_t = lane_sqrt(t);
    const real wagner_sum = 1.80122502*t_pow3*t_pow3*t*sqrt_t - 7.85951783*t - 15.9618719*t_pow2*t_pow2 -
        11.7866497*t_pow3 + 1.84408259*sqrt_t*t + 22.6807411*sqrt_t*t_pow3;
    const real ln_Pr_sat = wagner_sum/Tr;
    const double Pc = 22064000.0;
    const real ln_P_sat = ln_Pr_sat + log(Pc);
    return ln_P_sat;
}

static void saturation_pressure_h2o_dT2(mask active, real T, real *restrict ln_P_sat_out, real *restrict
    dln_Pr_sat_dT_out, real *restrict d2ln_Pr_sat_dT2_out)
{
    const double Tc = 647.096;
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real inverse_Tr = 1.0/Tr;
    const real t = (Tc - T)*dTr_dT;
    const real t_pow2 = t*t;
    const real t_pow4 = t_pow2*t_pow2;
    const real t_pow3 = t*t_pow2;
    const real t_pow6 = t_pow3*t_pow3;
    const real sqrt_t = lane_sqrt(t);
    const real t_pow1p5 = sqrt_t*t;
    const real wagner_sum = 1.80122502*t*t_pow6*sqrt_t - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3
        + 1.84408259*t_pow1p5 + 22.6807411*sqrt_t*t_pow3;
    const real ln_Pr_sat = inverse_Tr*wagner_sum;
    const double Pc = 22064000.0;
    const real ln_P_sat = ln_Pr_sat + log(Pc);
    const double dt_dT = -dTr_dT;
    const real dwagner_sum_dT = 13.50918765*sqrt_t*t_pow6*dt_dT - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2
        - 63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*sqrt_t*t_pow2*dt_dT;
    const real Tr_powm2 = inverse_Tr*inverse_Tr;
    const real dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const real d2wagner_sum_dT2 = 1.3830619425*sqrt_t*dt_dT_pow2/t - 191.5424628*dt_dT_pow2*t_pow2 -
        70.7198982*dt_dT_pow2*t + 198.456484625*dt_dT_pow2*t_pow1p5 + 87.809719725*t*t_pow4*sqrt_t*dt_dT_pow2;
    const real d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum;
    *ln_P_sat_out = ln_P_sat;
    *dln_Pr_sat_dT_out = dln_Pr_sat_dT;
    *d2ln_Pr_sat_dT2_out = d2ln_Pr_sat_dT2;
}

static real saturated_liquid_h2o(mask active, real T)
{
    const double Tc = 647.096;
    const real t = (Tc - T)/Tc;
    const real t_pow0p3333 = lane_exp(0.3333333333333333*lane_log(t));
    const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    const real t_pow2 = t*t;
    const real t_pow4 = t_pow2*t_pow2;
    const real t_pow3 = t*t_pow2;
    const real t_pow7 = t_pow3*t_pow3*t;
    const real t_pow9 = t_pow4*t_pow4*t;
    const real t_pow18 = t_pow9*t_pow9;
    const real density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t*t_pow0p6667 -
        1.75493479*t*t_pow4*t_pow0p3333 - 45.5170352*t_pow7*t_pow7*t_pow0p3333 -
        674694.45*t_pow18*t_pow18*t_pow0p6667 + 1.09965342*t_pow0p6667;
    return density_excess;
}

static real saturation_pressure_d2o(mask active, real T)
{
    const double Tc = 643.847;
    const double inverse_Tc = 1.0/Tc;
    const real Tr = inverse_Tc*T;
    const real t = (Tc - T)*inverse_Tc;
    const real ln_t = lane_log(t);
    const real t_pow2 = t*t;
    const real t_pow3 = t*t_pow2;
    const real wagner_sum = 24.73308*lane_exp(0.89*ln_t)*t - 9.220083*lane_exp(0.6*ln_t)*t_pow3 - 7.896657*t
        - 27.81128*t_pow2 + 9.355913*t_pow3;
    const real ln_Pr_sat = wagner_sum/Tr;
    const double Pc = 21671000.0;
    const real ln_P_sat = ln_Pr_sat + log(Pc);
    return ln_P_sat;
}

static void saturation_pressure_d2o_dT2(mask active, real T, real *restrict ln_P_sat_out, real *restrict
    dln_Pr_sat_dT_out, real *restrict d2ln_Pr_sat_dT2_out)
{
    const double Tc = 643.847;
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real inverse_Tr = 1.0/Tr;
    const real t = (Tc - T)*dTr_dT;
    const real ln_t = lane_log(t);
    const real t_pow0p6 = lane_exp(0.6*ln_t);
    const real t_pow2 = t*t;
    const real t_pow3 = t*t_pow2;
    const real t_pow0p89 = lane_exp(0.89*ln_t);
    const real wagner_sum = 24.73308*t*t_pow0p89 - 9.220083*t_pow0p6*t_pow3 - 7.896657*t - 27.81128*t_pow2 +
        9.355913*t_pow3;
    const real ln_Pr_sat = inverse_Tr*wagner_sum;
    const double Pc = 21671000.0;
    const real ln_P_sat = ln_Pr_sat + log(Pc);
    const double dt_dT = -dTr_dT;
    const real dwagner_sum_dT = 28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*t_pow0p6*t_pow2*dt_dT -
        55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89;
    const real Tr_powm2 = inverse_Tr*inverse_Tr;
    const real dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const real d2wagner_sum_dT2 = 56.135478*dt_dT_pow2*t - 55.62256*dt_dT_pow2 -
        86.29997688*t*t_pow0p6*dt_dT_pow2 + 41.603513868*t_pow0p89*dt_dT_pow2/t;
    const real d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum;
    *ln_P_sat_out = ln_P_sat;
    *dln_Pr_sat_dT_out = dln_Pr_sat_dT;
    *d2ln_Pr_sat_dT2_out = d2ln_Pr_sat_dT2;
}

static real saturated_liquid_d2o(mask active, real T)
{
    const double Tc = 643.847;
    const real t = (Tc - T)/Tc;
    const real t_pow2 = t*t;
    const real t_pow3 = t*t_pow2;
    const real t_pow6 = t_pow3*t_pow3;
    const real ln_t = lane_log(t);
    const real density_excess = 2.7072*lane_exp(0.374*ln_t) - 45.663*t_pow6*t_pow6*lane_exp(0.3*ln_t) -
        1.3069*lane_exp(0.6*ln_t)*t_pow2 + 0.58662*lane_exp(0.45*ln_t)*t;
    return density_excess;
}

static mask henry_h2o_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double Tc = 647.096;
    const double inverse_Tc = 1.0/Tc;
    const real Tr = inverse_Tc*T;
    const real inverse_Tr = 1.0/Tr;
    const double C = C_OF[gas];
    const real t = (Tc - T)*inverse_Tc;
    const double B = B_OF[gas];
    const double A = A_OF[gas];
    const real ln_P_sat = saturation_pressure_h2o(active, T);
    const real near_critical = (lane_exp(0.355*lane_log(t))*B + A)*inverse_Tr + ln_P_sat;
    const real ln_k = lane_exp(0.59*lane_log(Tr))*inverse_Tr*C*lane_exp(t) + near_critical;
    const real k = lane_exp(ln_k);
    const double T_max = T_MAX_OF[gas];
    const double T_min = T_MIN_OF[gas];
    *out++ = k;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(647.096)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask dissolution_h2o_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double C = C_OF[gas];
    const double Tc = 647.096;
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real Tr_pow0p59 = lane_exp(0.59*lane_log(Tr));
    const real inverse_Tr = 1.0/Tr;
    const real Tr_powm0p41 = Tr_pow0p59*inverse_Tr;
    const real t = (Tc - T)*dTr_dT;
    const real exp_t = lane_exp(t);
    const double B = B_OF[gas];
    const real t_pow0p355 = lane_exp(0.355*lane_log(t));
    const double A = A_OF[gas];
    const real near_critical_sum = B*t_pow0p355 + A;
    real ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2;
    saturation_pressure_h2o_dT2(active, T, &ln_P_sat, &dln_Pr_sat_dT, &d2ln_Pr_sat_dT2);
    const real near_critical = inverse_Tr*near_critical_sum + ln_P_sat;
    const real ln_k = C*Tr_powm0p41*exp_t + near_critical;
    const double dt_dT = -dTr_dT;
    const real Tr_powm2 = inverse_Tr*inverse_Tr;
    const real Tr_powm1p41 = Tr_pow0p59*Tr_powm2;
    const real inverse_t = 1.0/t;
    const real t_powm0p645 = inverse_t*t_pow0p355;
    const real dnear_critical_dT = 0.355*B*dt_dT*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT*near_critical_sum +
        dln_Pr_sat_dT;
    const real dln_k_dT = C*Tr_powm0p41*dt_dT*exp_t - 0.41*C*Tr_powm1p41*dTr_dT*exp_t + dnear_critical_dT;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const real Tr_powm3 = Tr_powm2*inverse_Tr;
    const double dTr_dT_pow2 = dTr_dT*dTr_dT;
    const real d2near_critical_dT2 = 2.0*Tr_powm3*dTr_dT_pow2*near_critical_sum - 0.228975*inverse_t*
        inverse_t*t_pow0p355*B*dt_dT_pow2*inverse_Tr - 0.71*B*Tr_powm2*dTr_dT*dt_dT*t_powm0p645 +
        d2ln_Pr_sat_dT2;
    const real d2ln_k_dT2 = C*Tr_powm0p41*dt_dT_pow2*exp_t + 0.5781*Tr_pow0p59*Tr_powm3*C*dTr_dT_pow2*exp_t -
        0.82*C*Tr_powm1p41*dTr_dT*dt_dT*exp_t + d2near_critical_dT2;
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    const double T_max = T_MAX_OF[gas];
    const double T_min = T_MIN_OF[gas];
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((equal(T, spread(647.096))) | (greater(T, spread(647.096))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask distribution_h2o_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double Tc = 647.096;
    const real t = (Tc - T)/Tc;
    const real t_pow0p3333 = lane_exp(0.3333333333333333*lane_log(t));
    const double G = G_OF[gas];
    const double H = H_OF[gas];
    const double F = F_OF[gas];
    const double T_ice = 273.15;
    const real cold_exponent = 0.01*T_ice - 0.01*T;
    const double q = -0.023767;
    const double E = E_OF[gas];
    const real density_excess = saturated_liquid_h2o(active, T);
    const real ln_K_D = (t_pow0p3333*t_pow0p3333*G + H*t + F)*lane_exp(cold_exponent) + F*q +
        E*density_excess/T;
    const real K_D = lane_exp(ln_K_D);
    const double T_max = T_MAX_OF[gas];
    const double T_min = T_MIN_OF[gas];
    *out++ = K_D;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(647.096)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask henry_d2o_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double Tc = 643.847;
    const double inverse_Tc = 1.0/Tc;
    const real Tr = inverse_Tc*T;
    const real inverse_Tr = 1.0/Tr;
    const double C = C_OF_2[gas];
    const real t = (Tc - T)*inverse_Tc;
    const double B = B_OF_2[gas];
    const double A = A_OF_2[gas];
    const real ln_P_sat = saturation_pressure_d2o(active, T);
    const real near_critical = (lane_exp(0.355*lane_log(t))*B + A)*inverse_Tr + ln_P_sat;
    const real ln_k = lane_exp(0.59*lane_log(Tr))*inverse_Tr*C*lane_exp(t) + near_critical;
    const real k = lane_exp(ln_k);
    const double T_max = T_MAX_OF_2[gas];
    const double T_min = T_MIN_OF_2[gas];
    *out++ = k;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(643.847)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask dissolution_d2o_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double C = C_OF_2[gas];
    const double Tc = 643.847;
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real Tr_pow0p59 = lane_exp(0.59*lane_log(Tr));
    const real inverse_Tr = 1.0/Tr;
    const real Tr_powm0p41 = Tr_pow0p59*inverse_Tr;
    const real t = (Tc - T)*dTr_dT;
    const real exp_t = lane_exp(t);
    const double B = B_OF_2[gas];
    const real t_pow0p355 = lane_exp(0.355*lane_log(t));
    const double A = A_OF_2[gas];
    const real near_critical_sum = B*t_pow0p355 + A;
    real ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2;
    saturation_pressure_d2o_dT2(active, T, &ln_P_sat, &dln_Pr_sat_dT, &d2ln_Pr_sat_dT2);
    const real near_critical = inverse_Tr*near_critical_sum + ln_P_sat;
    const real ln_k = C*Tr_powm0p41*exp_t + near_critical;
    const double dt_dT = -dTr_dT;
    const real Tr_powm2 = inverse_Tr*inverse_Tr;
    const real Tr_powm1p41 = Tr_pow0p59*Tr_powm2;
    const real inverse_t = 1.0/t;
    const real t_powm0p645 = inverse_t*t_pow0p355;
    const real dnear_critical_dT = 0.355*B*dt_dT*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT*near_critical_sum +
        dln_Pr_sat_dT;
    const real dln_k_dT = C*Tr_powm0p41*dt_dT*exp_t - 0.41*C*Tr_powm1p41*dTr_dT*exp_t + dnear_critical_dT;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const real Tr_powm3 = Tr_powm2*inverse_Tr;
    const double dTr_dT_pow2 = dTr_dT*dTr_dT;
    const real d2near_critical_dT2 = 2.0*Tr_powm3*dTr_dT_pow2*near_critical_sum - 0.228975*inverse_t*
        inverse_t*t_pow0p355*B*dt_dT_pow2*inverse_Tr - 0.71*B*Tr_powm2*dTr_dT*dt_dT*t_powm0p645 +
        d2ln_Pr_sat_dT2;
    const real d2ln_k_dT2 = C*Tr_powm0p41*dt_dT_pow2*exp_t + 0.5781*Tr_pow0p59*Tr_powm3*C*dTr_dT_pow2*exp_t -
        0.82*C*Tr_powm1p41*dTr_dT*dt_dT*exp_t + d2near_critical_dT2;
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    const double T_max = T_MAX_OF_2[gas];
    const double T_min = T_MIN_OF_2[gas];
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((equal(T, spread(643.847))) | (greater(T, spread(643.847))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask distribution_d2o_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double Tc = 643.847;
    const real t = (Tc - T)/Tc;
    const real t_pow0p3333 = lane_exp(0.3333333333333333*lane_log(t));
    const double G = G_OF_2[gas];
    const double H = H_OF_2[gas];
    const double F = F_OF_2[gas];
    const double T_ice = 273.15;
    const real cold_exponent = 0.01*T_ice - 0.01*T;
    const double q = -0.024552;
    const double E = E_OF_2[gas];
    const real density_excess = saturated_liquid_d2o(active, T);
    const real ln_K_D = (t_pow0p3333*t_pow0p3333*G + H*t + F)*lane_exp(cold_exponent) + F*q +
        E*density_excess/T;
    const real K_D = lane_exp(ln_K_D);
    const double T_max = T_MAX_OF_2[gas];
    const double T_min = T_MIN_OF_2[gas];
    *out++ = K_D;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(643.847)), spread(1.0), spread(0.0)), spread(0.0));
}

static const struct kernel kernels[] = {
    {"henry_h2o", (void (*)(void))henry_h2o_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){32703}},
    {"dissolution_h2o", (void (*)(void))dissolution_h2o_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){32703}},
    {"distribution_h2o", (void (*)(void))distribution_h2o_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){32703}},
    {"henry_d2o", (void (*)(void))henry_d2o_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){4191}},
    {"dissolution_d2o", (void (*)(void))dissolution_d2o_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){4191}},
    {"distribution_d2o", (void (*)(void))distribution_d2o_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){4191}},
};

const struct module FOR_THIS_PROCESSOR(iapws_2004) = {"iapws_2004", 700875875UL, 6, kernels};
