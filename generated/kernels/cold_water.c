/* Generated from derivations/henry/cold_water.py by templates/kernels/module.c.j2. Do not edit; run: python build.py cold_water */
#include "lanes.h"

enum { MOST = 1 }; /* components */

static const double T_FIT_MAX_OF[] = {308.15, 308.15, 308.15, 308.15, 308.15, NAN, NAN, 308.15, 313.15, NAN,
    NAN, NAN, NAN, NAN, NAN, NAN, NAN};
static const double T_JOIN_OF[] = {473.15, 473.15, 398.15, 423.15, 423.15, 548.15, NAN, 398.15, 398.15,
    270.15, 423.15, 270.15, 448.15, 270.15, 270.15, NAN, NAN};
static const double JOIN_C3_OF[] = {-0.0062452082, -0.0072668771, 0.037770288, 0.024338333, 0.014874672,
    0.0030394374, NAN, 0.087004736, -0.023391125, 0.0, 0.012317965, 0.0, 0.010692751, 0.0, 0.0, NAN, NAN};
static const double JOIN_C2_OF[] = {0.040916471, 0.019360418, -0.1304404, -0.091295888, -0.12085718,
    -0.028932158, NAN, -0.30117239, 0.10314628, 0.0, -0.041102534, 0.0, -0.059769849, 0.0, 0.0, NAN, NAN};
static const double JOIN_C1_OF[] = {-0.094987179, -0.00047115359, 0.091282528, 0.062607702, 0.22604378,
    0.088475801, NAN, 0.27750948, -0.1930775, 0.0, 0.011956698, 0.0, 0.082922554, 0.0, 0.0, NAN, NAN};
static const double JOIN_C0_OF[] = {0.074913942, -0.019429603, 0.004524315, 0.02106185, -0.1246745,
    -0.087506848, NAN, -0.059761608, 0.12076869, 0.0, 0.023297864, 0.0, -0.025520028, 0.0, 0.0, NAN, NAN};
static const double C_OF[] = {4.4777, 5.43774, 10.52779, 11.29963, 15.60999, 6.06066, NAN, 11.70585,
    11.42005, 12.01421, 9.52345, 4.42126, 12.12986, 20.62567, 20.3544, NAN, NAN};
static const double B_OF[] = {7.12983, 5.31448, 4.29587, 3.61508, 4.00041, 6.08954, NAN, 4.72162, 4.43822,
    5.13259, 4.01195, 5.23538, 4.66491, 4.51222, 2.15289, NAN, NAN};
static const double A_OF[] = {-3.52839, -3.18301, -8.40954, -8.97358, -14.21635, -4.73284, NAN, -9.67578,
    -9.44833, -10.52862, -8.55445, -4.51499, -10.44708, -19.67563, -16.56118, NAN, NAN};
static const double T_MAX_OF[] = {553.18, 543.36, 568.36, 525.56, 574.85, 636.09, NAN, 636.46, 616.52,
    588.67, 642.66, 533.09, 633.11, 473.46, 505.55, NAN, NAN};
static const double T_MIN_OF[] = {270.15, 270.15, 270.15, 270.15, 270.15, 270.15, NAN, 270.15, 270.15,
    270.15, 270.15, 270.15, 270.15, 270.15, 270.15, NAN, NAN};
static const double G_OF[] = {-3.2604, 110.3992, 160.4066, 214.0117, -61.2401, -70.7279, NAN, 42.0179,
    25.3224, 204.5324, -112.4619, -46.8361, -6.624, -12.6084, 229.7191, NAN, NAN};
static const double H_OF[] = {7.8819, -71.9096, -118.3043, -159.0407, 41.9236, 63.0631, NAN, -29.4396,
    -15.6449, -152.6377, 85.3807, 33.2266, 4.6789, 0.0, -172.74, NAN, NAN};
static const double F_OF[] = {-2.9616, -38.6955, -46.7034, -61.1494, 16.7913, 11.3397, NAN, -14.9593,
    -11.324, -57.6317, 28.1751, 14.1571, -0.1089, 6.8859, -66.7556, NAN, NAN};
static const double E_OF[] = {2267.4082, 2507.3022, 2310.5463, 2276.9722, 2022.8375, 2286.4159, NAN,
    2388.8777, 2305.0674, 2346.2291, 1672.9376, 1319.1205, 2215.6977, 2143.8121, 2871.7265, NAN, NAN};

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

static mask air_saturation_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const real salinity = *in++;
    real from_air;
    if (gas == GASSOL_HE) {
        const real T_hundreds = 0.01*T;
        const real ln_T_hundreds = lane_log(T_hundreds);
        const real inverse_T_hundreds = 1.0/T_hundreds;
        const real T_hundreds_pow2 = T_hundreds*T_hundreds;
        const real ln_fit = 140.7506*ln_T_hundreds - 178.1424 - 23.01954*T_hundreds +
            217.5991*inverse_T_hundreds + (0.01919*T_hundreds - 0.038129 - 0.0026898*T_hundreds_pow2 -
            2.55e-06*salinity)*salinity;
        from_air = lane_exp(ln_fit);
    } else if (gas == GASSOL_NE) {
        const real T_hundreds = 0.01*T;
        const real ln_T_hundreds = lane_log(T_hundreds);
        const real inverse_T_hundreds = 1.0/T_hundreds;
        const real T_hundreds_pow2 = T_hundreds*T_hundreds;
        const real ln_fit = 226.9676*ln_T_hundreds - 274.1329 - 37.13393*T_hundreds +
            352.6201*inverse_T_hundreds + (1.28e-05*salinity - 0.06386 - 0.0053258*T_hundreds_pow2 +
            0.035326*T_hundreds)*salinity;
        from_air = lane_exp(ln_fit);
    } else if (gas == GASSOL_AR) {
        const real T_hundreds = 0.01*T;
        const real ln_T_hundreds = lane_log(T_hundreds);
        const real inverse_T_hundreds = 1.0/T_hundreds;
        const real T_hundreds_pow2 = T_hundreds*T_hundreds;
        const real ln_fit = 180.5278*ln_T_hundreds - 227.4607 - 27.9945*T_hundreds +
            305.4347*inverse_T_hundreds + (0.037201*T_hundreds - 0.066942 - 0.0056364*T_hundreds_pow2 -
            5.3e-06*salinity)*salinity;
        from_air = lane_exp(ln_fit);
    } else if (gas == GASSOL_KR) {
        const real T_hundreds = 0.01*T;
        const real ln_T_hundreds = lane_log(T_hundreds);
        const real inverse_T_hundreds = 1.0/T_hundreds;
        const real T_hundreds_pow2 = T_hundreds*T_hundreds;
        const real ln_fit = 70.1969*ln_T_hundreds - 122.4694 - 8.52524*T_hundreds +
            153.5654*inverse_T_hundreds + (4.19e-06*salinity - 0.049522 - 0.0033968*T_hundreds_pow2 +
            0.024434*T_hundreds)*salinity;
        from_air = lane_exp(ln_fit);
    } else if (gas == GASSOL_XE) {
        const real T_hundreds = 0.01*T;
        const real inverse_T_hundreds = 1.0/T_hundreds;
        const real ln_T_hundreds = lane_log(T_hundreds);
        const real T_hundreds_pow2 = T_hundreds*T_hundreds;
        const real ln_fit = 292.8234*inverse_T_hundreds - 224.51 - 22.66895*T_hundreds +
            157.6127*ln_T_hundreds + (6.69e-06*salinity - 0.084915 - 0.0073595*T_hundreds_pow2 +
            0.047996*T_hundreds)*salinity;
        from_air = lane_exp(ln_fit);
    } else if (gas == GASSOL_N2) {
        const real T_scaled = lane_log((571.3 - T)/T);
        const real T_scaled_pow2 = T_scaled*T_scaled;
        const real T_scaled_pow3 = T_scaled*T_scaled_pow2;
        const real ln_fit = 6.42931 + 2.92704*T_scaled + 4.32531*T_scaled_pow2 + 4.69149*T_scaled_pow3 +
            (-0.00744129 - 0.00802566*T_scaled - 0.0146775*T_scaled_pow2)*salinity;
        from_air = 1e-06*lane_exp(ln_fit);
    } else if (gas == GASSOL_O2) {
        const real T_scaled = lane_log((571.3 - T)/T);
        const real T_scaled_pow2 = T_scaled*T_scaled;
        const real T_scaled_pow4 = T_scaled_pow2*T_scaled_pow2;
        const real T_scaled_pow3 = T_scaled*T_scaled_pow2;
        const real ln_fit = 5.80871 - 0.0986643*T_scaled_pow4 + 5.10006*T_scaled_pow3 + 3.20291*T_scaled +
            3.80369*T_scaled*T_scaled_pow4 + 4.17887*T_scaled_pow2 + (-0.00701577 - 0.00951519*T_scaled_pow3
            - 0.00770028*T_scaled - 2.75915e-07*salinity - 0.0113864*T_scaled_pow2)*salinity;
        from_air = 1e-06*lane_exp(ln_fit);
    } else {
        from_air = spread(NAN);
    }
    const double T_fit_max = T_FIT_MAX_OF[gas];
    *out++ = from_air;
    return greater(where((greater(T, spread(T_fit_max))) | (greater(salinity, spread(40.0))) | (less(T,
        spread(270.15))) | (less(salinity, spread(0.0))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask trace_saturation_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const real salinity = *in++;
    const real y_dry = *in++;
    real from_traces;
    if (gas == GASSOL_H2) {
        const real T_hundreds = 0.01*T;
        const real ln_T_hundreds = lane_log(T_hundreds);
        const real inverse_T_hundreds = 1.0/T_hundreds;
        const real T_hundreds_pow2 = T_hundreds*T_hundreds;
        const real ln_fit = 299.26*ln_T_hundreds - 320.3079 - 49.3946*T_hundreds +
            459.7398*inverse_T_hundreds + (0.043363*T_hundreds - 0.074474 -
            0.006742*T_hundreds_pow2)*salinity;
        from_traces = 1e-09*lane_exp(ln_fit);
    } else if (gas == GASSOL_CH4) {
        const real T_hundreds = 0.01*T;
        const real ln_T_hundreds = lane_log(T_hundreds);
        const real inverse_T_hundreds = 1.0/T_hundreds;
        const real T_hundreds_pow2 = T_hundreds*T_hundreds;
        const real ln_fit = 380.3636*ln_T_hundreds - 417.5053 - 62.0764*T_hundreds +
            599.8626*inverse_T_hundreds + (0.03498*T_hundreds - 0.064236 -
            0.0052732*T_hundreds_pow2)*salinity;
        from_traces = 1e-09*lane_exp(ln_fit);
    } else {
        from_traces = spread(NAN);
    }
    const real content = from_traces*y_dry;
    *out++ = content;
    return greater(where((greater(T, spread(303.15))) | (greater(salinity, spread(40.0))) | (less(T,
        spread(270.15))) | (less(salinity, spread(0.0))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask co2_solubility_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real T = *in++;
    const real salinity = *in++;
    const real T_hundreds = 0.01*T;
    const real ln_fit = 23.3585*lane_log(T_hundreds) - 60.2409 + 93.4517/T_hundreds + (0.023517 -
        0.023656*T_hundreds + 0.0047036*T_hundreds*T_hundreds)*salinity;
    const real K0 = 9.869232667160129e-06*lane_exp(ln_fit);
    *out++ = K0;
    return greater(where((greater(T, spread(313.15))) | (greater(salinity, spread(40.0))) | (less(T,
        spread(270.15))) | (less(salinity, spread(0.0))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask henry_h2o_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double T_join = T_JOIN_OF[gas];
    const real below_join = 0.01*lane_maximum(T_join - T, spread(0.0));
    const double join_c3 = JOIN_C3_OF[gas];
    const double join_c2 = JOIN_C2_OF[gas];
    const double join_c1 = JOIN_C1_OF[gas];
    const double join_c0 = JOIN_C0_OF[gas];
    const real below_join_pow2 = below_join*below_join;
    const real cold_correction = (((below_join*join_c3 + join_c2)*below_join + join_c1)*below_join +
        join_c0)*below_join_pow2*below_join_pow2;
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
    const real ln_k_iapws = lane_exp(0.59*lane_log(Tr))*inverse_Tr*C*lane_exp(t) + near_critical;
    const real ln_k = cold_correction + ln_k_iapws;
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
    const double T_join = T_JOIN_OF[gas];
    const real T_join_minus_T = T_join - T;
    const real below_join = 0.01*lane_maximum(T_join_minus_T, spread(0.0));
    const real below_join_pow2 = below_join*below_join;
    const real below_join_pow4 = below_join_pow2*below_join_pow2;
    const double join_c3 = JOIN_C3_OF[gas];
    const double join_c2 = JOIN_C2_OF[gas];
    const real cold_correction_sum = below_join*join_c3 + join_c2;
    const double join_c1 = JOIN_C1_OF[gas];
    const real cold_correction_sum_2 = below_join*cold_correction_sum + join_c1;
    const double join_c0 = JOIN_C0_OF[gas];
    const real cold_correction_sum_3 = below_join*cold_correction_sum_2 + join_c0;
    const real cold_correction = below_join_pow4*cold_correction_sum_3;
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
    const real ln_k_iapws = C*Tr_powm0p41*exp_t + near_critical;
    const real ln_k = cold_correction + ln_k_iapws;
    const real dbelow_join_dT = 0.01*where(at_least(T_join_minus_T, spread(0.0)), spread(-1.0), spread(0.0));
    const real cold_correction_sum_4 = cold_correction_sum*dbelow_join_dT + below_join*dbelow_join_dT*join_c3;
    const real cold_correction_sum_5 = below_join*cold_correction_sum_4 +
        cold_correction_sum_2*dbelow_join_dT;
    const real below_join_pow3 = below_join*below_join_pow2;
    const double dt_dT = -dTr_dT;
    const real Tr_powm2 = inverse_Tr*inverse_Tr;
    const real Tr_powm1p41 = Tr_pow0p59*Tr_powm2;
    const real inverse_t = 1.0/t;
    const real t_powm0p645 = inverse_t*t_pow0p355;
    const real dnear_critical_dT = 0.355*B*dt_dT*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT*near_critical_sum +
        dln_Pr_sat_dT;
    const real dln_k_iapws_dT = C*Tr_powm0p41*dt_dT*exp_t - 0.41*C*Tr_powm1p41*dTr_dT*exp_t +
        dnear_critical_dT;
    const real dln_k_dT = (below_join_pow4*cold_correction_sum_5 +
        4.0*below_join_pow3*cold_correction_sum_3*dbelow_join_dT) + dln_k_iapws_dT;
    const real dbelow_join_dT_pow2 = dbelow_join_dT*dbelow_join_dT;
    const real d2cold_correction_dT2 = (2.0*cold_correction_sum_4*dbelow_join_dT +
        2.0*below_join*dbelow_join_dT_pow2*join_c3)*below_join_pow4 +
        8.0*below_join_pow3*cold_correction_sum_5*dbelow_join_dT + 12.0*below_join_pow2*cold_correction_sum_3*
        dbelow_join_dT_pow2;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const real Tr_powm3 = Tr_powm2*inverse_Tr;
    const double dTr_dT_pow2 = dTr_dT*dTr_dT;
    const real d2near_critical_dT2 = 2.0*Tr_powm3*dTr_dT_pow2*near_critical_sum - 0.228975*inverse_t*
        inverse_t*t_pow0p355*B*dt_dT_pow2*inverse_Tr - 0.71*B*Tr_powm2*dTr_dT*dt_dT*t_powm0p645 +
        d2ln_Pr_sat_dT2;
    const real d2ln_k_iapws_dT2 = C*Tr_powm0p41*dt_dT_pow2*exp_t +
        0.5781*Tr_pow0p59*Tr_powm3*C*dTr_dT_pow2*exp_t - 0.82*C*Tr_powm1p41*dTr_dT*dt_dT*exp_t +
        d2near_critical_dT2;
    const real d2ln_k_dT2 = d2cold_correction_dT2 + d2ln_k_iapws_dT2;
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

static const struct kernel kernels[] = {
    {"air_saturation", (void (*)(void))air_saturation_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {NOT_NEGATIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){415}},
    {"trace_saturation", (void (*)(void))trace_saturation_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){4128}},
    {"co2_solubility", (void (*)(void))co2_solubility_kernel, MOST, 0,
        2, (const struct slot[]){{POSITIVE, 0}, {NOT_NEGATIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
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
};

const struct module FOR_THIS_PROCESSOR(cold_water) = {"cold_water", 3426854776UL, 6, kernels};
