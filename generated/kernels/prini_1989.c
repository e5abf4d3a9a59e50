/* Generated from derivations/henry/prini_1989.py by templates/kernels/module.c.j2. Do not edit; run: python build.py prini_1989 */
#include "lanes.h"

enum { MOST = 1 }; /* components */

static const double B3_OF[] = {-0.8086, -0.7959, -1.1676, -1.222, -1.4265, -27.4317, NAN, -34.282, -3.4516,
    NAN, NAN, NAN, -3.8519, -5.2453, NAN, NAN, NAN};
static const double B4_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 6.3522, NAN, 7.9705, 0.2592, NAN, NAN, NAN, 0.2838,
    0.3956, NAN, NAN, NAN};
static const double B5_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, -0.559, NAN, -0.7094, 0.0, NAN, NAN, NAN, 0.0, 0.0,
    NAN, NAN, NAN};
static const double B2_OF[] = {5.2327, 4.7936, 6.2632, 6.2204, 7.2588, 53.4846, NAN, 66.7623, 12.8557, NAN,
    NAN, NAN, 14.5624, 19.3949, NAN, NAN, NAN};
static const double B1_OF[] = {-6.4859, -5.3238, -7.1874, -7.0173, -8.7307, -38.4512, NAN, -47.7453, -13.319,
    NAN, NAN, NAN, -15.5767, -20.618, NAN, NAN, NAN};
static const double T_MAX_OF[] = {635.0, 635.0, 635.0, 635.0, 635.0, 635.0, NAN, 635.0, 635.0, NAN, NAN, NAN,
    635.0, 635.0, NAN, NAN, NAN};
static const double T_MIN_OF[] = {273.15, 273.15, 273.15, 273.15, 273.15, 273.15, NAN, 273.15, 273.15, NAN,
    NAN, NAN, 273.15, 273.15, NAN, NAN, NAN};
static const double A3_OF[] = {-0.9038, -0.8886, -1.2649, -1.3047, -1.5167, -32.9118, NAN, -39.9781, -4.3331,
    NAN, NAN, NAN, -4.8318, -5.68, NAN, NAN, NAN};
static const double A4_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 7.6094, NAN, 9.2813, 0.3502, NAN, NAN, NAN, 0.3856,
    0.43658, NAN, NAN, NAN};
static const double A5_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, -0.6673, NAN, -0.82261, 0.0, NAN, NAN, NAN, 0.0, 0.0,
    NAN, NAN, NAN};
static const double A2_OF[] = {5.9734, 5.5176, 7.0178, 6.8773, 7.9654, 64.2789, NAN, 77.934, 15.7951, NAN,
    NAN, NAN, 17.7956, 21.0292, NAN, NAN, NAN};
static const double A1_OF[] = {-7.1725, -5.9825, -7.8972, -7.5642, -9.3604, -46.005, NAN, -55.5386, -15.9766,
    NAN, NAN, NAN, -18.5223, -22.032, NAN, NAN, NAN};
static const double T_MAX_OF_2[] = {573.15, 543.4, 568.4, 525.6, 573.15, 573.15, NAN, 573.15, 573.15, NAN,
    NAN, NAN, 573.15, 473.0, NAN, NAN, NAN};
static const double T_MIN_OF_2[] = {273.15, 273.15, 273.15, 273.15, 273.15, 273.15, NAN, 273.15, 273.15, NAN,
    NAN, NAN, 273.15, 273.15, NAN, NAN, NAN};
static const double B3_OF_2[] = {-0.9357, -0.76, -1.3623, -1.1901, -5.3081, NAN, 0.0, NAN, NAN, NAN, NAN,
    NAN, -1.3062, NAN, NAN, NAN, NAN};
static const double B4_OF_2[] = {0.0, 0.0, 0.0, 0.0, 0.4622, NAN, 0.0, NAN, NAN, NAN, NAN, NAN, 0.0, NAN,
    NAN, NAN, NAN};
static const double B5_OF_2[] = {0.0, 0.0, 0.0, 0.0, 0.0, NAN, 0.0, NAN, NAN, NAN, NAN, NAN, 0.0, NAN, NAN,
    NAN, NAN};
static const double B2_OF_2[] = {5.6197, 4.5256, 7.2331, 6.0574, 17.9143, NAN, 1.6148, NAN, NAN, NAN, NAN,
    NAN, 6.9889, NAN, NAN, NAN, NAN};
static const double B1_OF_2[] = {-6.6883, -4.9291, -8.3908, -6.8494, -18.2951, NAN, -2.818, NAN, NAN, NAN,
    NAN, NAN, -8.1286, NAN, NAN, NAN, NAN};
static const double T_MAX_OF_3[] = {635.0, 635.0, 635.0, 635.0, 635.0, NAN, 635.0, NAN, NAN, NAN, NAN, NAN,
    635.0, NAN, NAN, NAN, NAN};
static const double T_MIN_OF_3[] = {276.969, 276.969, 276.969, 276.969, 276.969, NAN, 276.969, NAN, NAN, NAN,
    NAN, NAN, 276.969, NAN, NAN, NAN, NAN};
static const double A3_OF_2[] = {-1.1146, -0.8936, -2.6747, -1.3124, -6.2742, NAN, 0.0, NAN, NAN, NAN, NAN,
    NAN, -1.3988, NAN, NAN, NAN, NAN};
static const double A4_OF_2[] = {0.0, 0.0, 0.155, 0.0, 0.5673, NAN, 0.0, NAN, NAN, NAN, NAN, NAN, 0.0, NAN,
    NAN, NAN, NAN};
static const double A5_OF_2[] = {0.0, 0.0, 0.0, 0.0, 0.0, NAN, 0.0, NAN, NAN, NAN, NAN, NAN, 0.0, NAN, NAN,
    NAN, NAN};
static const double A2_OF_2[] = {6.777, 5.4582, 11.1069, 6.927, 20.9957, NAN, 2.0788, NAN, NAN, NAN, NAN,
    NAN, 7.6882, NAN, NAN, NAN, NAN};
static const double A1_OF_2[] = {-7.8471, -5.8356, -11.6961, -7.6687, -21.0042, NAN, -3.3351, NAN, NAN, NAN,
    NAN, NAN, -8.7142, NAN, NAN, NAN, NAN};
static const double T_MAX_OF_4[] = {553.0, 550.0, 573.15, 523.0, 573.15, NAN, 573.15, NAN, NAN, NAN, NAN,
    NAN, 517.0, NAN, NAN, NAN, NAN};
static const double T_MIN_OF_4[] = {276.969, 276.969, 276.969, 276.969, 276.969, NAN, 276.969, NAN, NAN, NAN,
    NAN, NAN, 276.969, NAN, NAN, NAN, NAN};

static mask henry_eq6_h2o_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const real inverse_T = 1.0/T;
    const real thousand_over_T = 1000.0*inverse_T;
    const real thousand_over_T_pow2 = thousand_over_T*thousand_over_T;
    const double B5 = B5_OF[gas];
    const double B4 = B4_OF[gas];
    const double B0 = -1.0;
    const double Tc = 647.3;
    const real t = (Tc - T)/Tc;
    const real divergent = where(equal(t, spread(0.0)), spread(0.0), Tc*inverse_T*t*lane_log(t));
    const double B2 = B2_OF[gas];
    const double B3 = B3_OF[gas];
    const double B1 = B1_OF[gas];
    const real ln_k = 20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*B5 +
        thousand_over_T*thousand_over_T_pow2*B4 + B0*divergent + B2*thousand_over_T + B3*thousand_over_T_pow2
        + B1;
    const real k = lane_exp(ln_k);
    const double T_max = T_MAX_OF[gas];
    const double T_min = T_MIN_OF[gas];
    *out++ = k;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(647.3)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask dissolution_eq6_h2o_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const real inverse_T = 1.0/T;
    const real thousand_over_T = 1000.0*inverse_T;
    const real thousand_over_T_pow2 = thousand_over_T*thousand_over_T;
    const double B5 = B5_OF[gas];
    const double B0 = -1.0;
    const double Tc = 647.3;
    const double inverse_Tc = 1.0/Tc;
    const real t = (Tc - T)*inverse_Tc;
    const real ln_t = lane_log(t);
    const real divergent = where(equal(t, spread(0.0)), spread(0.0), Tc*inverse_T*ln_t*t);
    const double B2 = B2_OF[gas];
    const double B3 = B3_OF[gas];
    const double B4 = B4_OF[gas];
    const real thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2;
    const double B1 = B1_OF[gas];
    const real ln_k = 20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*B5 + B0*divergent +
        B2*thousand_over_T + B3*thousand_over_T_pow2 + B4*thousand_over_T_pow3 + B1;
    const double dt_dT = -inverse_Tc;
    const real T_powm2 = inverse_T*inverse_T;
    const real ddivergent_dT = where(equal(t, spread(0.0)), spread(0.0), Tc*dt_dT*inverse_T +
        Tc*dt_dT*inverse_T*ln_t - T_powm2*Tc*ln_t*t);
    const real dthousand_over_T_dT = -1000.0*T_powm2;
    const real dln_k_dT = B0*ddivergent_dT + B2*dthousand_over_T_dT +
        2.0*B3*dthousand_over_T_dT*thousand_over_T + 3.0*B4*dthousand_over_T_dT*thousand_over_T_pow2 +
        4.0*B5*dthousand_over_T_dT*thousand_over_T_pow3;
    const real T_powm3 = T_powm2*inverse_T;
    const real d2divergent_dT2 = where(equal(t, spread(0.0)), spread(0.0), dt_dT*dt_dT*Tc*inverse_T/t -
        2.0*T_powm2*Tc*dt_dT - 2.0*T_powm2*Tc*dt_dT*ln_t + 2.0*T_powm3*Tc*ln_t*t);
    const real d2thousand_over_T_dT2 = 2000.0*T_powm3;
    const real dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT;
    const real d2ln_k_dT2 = B0*d2divergent_dT2 + B2*d2thousand_over_T_dT2 + 2.0*B3*dthousand_over_T_dT_pow2 +
        2.0*B3*d2thousand_over_T_dT2*thousand_over_T + 3.0*B4*d2thousand_over_T_dT2*thousand_over_T_pow2 +
        4.0*B5*d2thousand_over_T_dT2*thousand_over_T_pow3 + 6.0*B4*dthousand_over_T_dT_pow2*thousand_over_T +
        12.0*B5*dthousand_over_T_dT_pow2*thousand_over_T_pow2;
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
        spread(0.0)) | greater(where((equal(T, spread(647.3))) | (greater(T, spread(647.3))), spread(1.0),
        spread(0.0)), spread(0.0));
}

static mask henry_eq5_h2o_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const real thousand_over_T = 1000.0/T;
    const real thousand_over_T_pow2 = thousand_over_T*thousand_over_T;
    const double A5 = A5_OF[gas];
    const double A4 = A4_OF[gas];
    const double A2 = A2_OF[gas];
    const double A3 = A3_OF[gas];
    const double A1 = A1_OF[gas];
    const real ln_k = 20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*A5 +
        thousand_over_T*thousand_over_T_pow2*A4 + A2*thousand_over_T + A3*thousand_over_T_pow2 + A1;
    const real k = lane_exp(ln_k);
    const double T_max = T_MAX_OF_2[gas];
    const double T_min = T_MIN_OF_2[gas];
    *out++ = k;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(647.3)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask dissolution_eq5_h2o_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const real inverse_T = 1.0/T;
    const real thousand_over_T = 1000.0*inverse_T;
    const real thousand_over_T_pow2 = thousand_over_T*thousand_over_T;
    const double A5 = A5_OF[gas];
    const double A2 = A2_OF[gas];
    const double A3 = A3_OF[gas];
    const double A4 = A4_OF[gas];
    const real thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2;
    const double A1 = A1_OF[gas];
    const real ln_k = 20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*A5 + A2*thousand_over_T +
        A3*thousand_over_T_pow2 + A4*thousand_over_T_pow3 + A1;
    const real T_powm2 = inverse_T*inverse_T;
    const real dthousand_over_T_dT = -1000.0*T_powm2;
    const real dln_k_dT = A2*dthousand_over_T_dT + 2.0*A3*dthousand_over_T_dT*thousand_over_T +
        3.0*A4*dthousand_over_T_dT*thousand_over_T_pow2 + 4.0*A5*dthousand_over_T_dT*thousand_over_T_pow3;
    const real d2thousand_over_T_dT2 = 2000.0*T_powm2*inverse_T;
    const real dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT;
    const real d2ln_k_dT2 = A2*d2thousand_over_T_dT2 + 2.0*A3*dthousand_over_T_dT_pow2 +
        2.0*A3*d2thousand_over_T_dT2*thousand_over_T + 3.0*A4*d2thousand_over_T_dT2*thousand_over_T_pow2 +
        4.0*A5*d2thousand_over_T_dT2*thousand_over_T_pow3 + 6.0*A4*dthousand_over_T_dT_pow2*thousand_over_T +
        12.0*A5*dthousand_over_T_dT_pow2*thousand_over_T_pow2;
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
        spread(0.0)) | greater(where((equal(T, spread(647.3))) | (greater(T, spread(647.3))), spread(1.0),
        spread(0.0)), spread(0.0));
}

static mask henry_eq6_d2o_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const real inverse_T = 1.0/T;
    const real thousand_over_T = 1000.0*inverse_T;
    const real thousand_over_T_pow2 = thousand_over_T*thousand_over_T;
    const double B5 = B5_OF_2[gas];
    const double B4 = B4_OF_2[gas];
    const double B0 = -1.0;
    const double Tc = 647.3;
    const real t = (Tc - T)/Tc;
    const real divergent = where(equal(t, spread(0.0)), spread(0.0), Tc*inverse_T*t*lane_log(t));
    const double B2 = B2_OF_2[gas];
    const double B3 = B3_OF_2[gas];
    const double B1 = B1_OF_2[gas];
    const real ln_k = 20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*B5 +
        thousand_over_T*thousand_over_T_pow2*B4 + B0*divergent + B2*thousand_over_T + B3*thousand_over_T_pow2
        + B1;
    const real k = lane_exp(ln_k);
    const double T_max = T_MAX_OF_3[gas];
    const double T_min = T_MIN_OF_3[gas];
    *out++ = k;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(647.3)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask dissolution_eq6_d2o_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const real inverse_T = 1.0/T;
    const real thousand_over_T = 1000.0*inverse_T;
    const real thousand_over_T_pow2 = thousand_over_T*thousand_over_T;
    const double B5 = B5_OF_2[gas];
    const double B0 = -1.0;
    const double Tc = 647.3;
    const double inverse_Tc = 1.0/Tc;
    const real t = (Tc - T)*inverse_Tc;
    const real ln_t = lane_log(t);
    const real divergent = where(equal(t, spread(0.0)), spread(0.0), Tc*inverse_T*ln_t*t);
    const double B2 = B2_OF_2[gas];
    const double B3 = B3_OF_2[gas];
    const double B4 = B4_OF_2[gas];
    const real thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2;
    const double B1 = B1_OF_2[gas];
    const real ln_k = 20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*B5 + B0*divergent +
        B2*thousand_over_T + B3*thousand_over_T_pow2 + B4*thousand_over_T_pow3 + B1;
    const double dt_dT = -inverse_Tc;
    const real T_powm2 = inverse_T*inverse_T;
    const real ddivergent_dT = where(equal(t, spread(0.0)), spread(0.0), Tc*dt_dT*inverse_T +
        Tc*dt_dT*inverse_T*ln_t - T_powm2*Tc*ln_t*t);
    const real dthousand_over_T_dT = -1000.0*T_powm2;
    const real dln_k_dT = B0*ddivergent_dT + B2*dthousand_over_T_dT +
        2.0*B3*dthousand_over_T_dT*thousand_over_T + 3.0*B4*dthousand_over_T_dT*thousand_over_T_pow2 +
        4.0*B5*dthousand_over_T_dT*thousand_over_T_pow3;
    const real T_powm3 = T_powm2*inverse_T;
    const real d2divergent_dT2 = where(equal(t, spread(0.0)), spread(0.0), dt_dT*dt_dT*Tc*inverse_T/t -
        2.0*T_powm2*Tc*dt_dT - 2.0*T_powm2*Tc*dt_dT*ln_t + 2.0*T_powm3*Tc*ln_t*t);
    const real d2thousand_over_T_dT2 = 2000.0*T_powm3;
    const real dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT;
    const real d2ln_k_dT2 = B0*d2divergent_dT2 + B2*d2thousand_over_T_dT2 + 2.0*B3*dthousand_over_T_dT_pow2 +
        2.0*B3*d2thousand_over_T_dT2*thousand_over_T + 3.0*B4*d2thousand_over_T_dT2*thousand_over_T_pow2 +
        4.0*B5*d2thousand_over_T_dT2*thousand_over_T_pow3 + 6.0*B4*dthousand_over_T_dT_pow2*thousand_over_T +
        12.0*B5*dthousand_over_T_dT_pow2*thousand_over_T_pow2;
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    const double T_max = T_MAX_OF_3[gas];
    const double T_min = T_MIN_OF_3[gas];
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((equal(T, spread(647.3))) | (greater(T, spread(647.3))), spread(1.0),
        spread(0.0)), spread(0.0));
}

static mask henry_eq5_d2o_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const real thousand_over_T = 1000.0/T;
    const real thousand_over_T_pow2 = thousand_over_T*thousand_over_T;
    const double A5 = A5_OF_2[gas];
    const double A4 = A4_OF_2[gas];
    const double A2 = A2_OF_2[gas];
    const double A3 = A3_OF_2[gas];
    const double A1 = A1_OF_2[gas];
    const real ln_k = 20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*A5 +
        thousand_over_T*thousand_over_T_pow2*A4 + A2*thousand_over_T + A3*thousand_over_T_pow2 + A1;
    const real k = lane_exp(ln_k);
    const double T_max = T_MAX_OF_4[gas];
    const double T_min = T_MIN_OF_4[gas];
    *out++ = k;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(647.3)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask dissolution_eq5_d2o_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const real inverse_T = 1.0/T;
    const real thousand_over_T = 1000.0*inverse_T;
    const real thousand_over_T_pow2 = thousand_over_T*thousand_over_T;
    const double A5 = A5_OF_2[gas];
    const double A2 = A2_OF_2[gas];
    const double A3 = A3_OF_2[gas];
    const double A4 = A4_OF_2[gas];
    const real thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2;
    const double A1 = A1_OF_2[gas];
    const real ln_k = 20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*A5 + A2*thousand_over_T +
        A3*thousand_over_T_pow2 + A4*thousand_over_T_pow3 + A1;
    const real T_powm2 = inverse_T*inverse_T;
    const real dthousand_over_T_dT = -1000.0*T_powm2;
    const real dln_k_dT = A2*dthousand_over_T_dT + 2.0*A3*dthousand_over_T_dT*thousand_over_T +
        3.0*A4*dthousand_over_T_dT*thousand_over_T_pow2 + 4.0*A5*dthousand_over_T_dT*thousand_over_T_pow3;
    const real d2thousand_over_T_dT2 = 2000.0*T_powm2*inverse_T;
    const real dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT;
    const real d2ln_k_dT2 = A2*d2thousand_over_T_dT2 + 2.0*A3*dthousand_over_T_dT_pow2 +
        2.0*A3*d2thousand_over_T_dT2*thousand_over_T + 3.0*A4*d2thousand_over_T_dT2*thousand_over_T_pow2 +
        4.0*A5*d2thousand_over_T_dT2*thousand_over_T_pow3 + 6.0*A4*dthousand_over_T_dT_pow2*thousand_over_T +
        12.0*A5*dthousand_over_T_dT_pow2*thousand_over_T_pow2;
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    const double T_max = T_MAX_OF_4[gas];
    const double T_min = T_MIN_OF_4[gas];
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((equal(T, spread(647.3))) | (greater(T, spread(647.3))), spread(1.0),
        spread(0.0)), spread(0.0));
}

static const struct kernel kernels[] = {
    {"henry_eq6_h2o", (void (*)(void))henry_eq6_h2o_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){12735}},
    {"dissolution_eq6_h2o", (void (*)(void))dissolution_eq6_h2o_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){12735}},
    {"henry_eq5_h2o", (void (*)(void))henry_eq5_h2o_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){12735}},
    {"dissolution_eq5_h2o", (void (*)(void))dissolution_eq5_h2o_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){12735}},
    {"henry_eq6_d2o", (void (*)(void))henry_eq6_d2o_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){4191}},
    {"dissolution_eq6_d2o", (void (*)(void))dissolution_eq6_d2o_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){4191}},
    {"henry_eq5_d2o", (void (*)(void))henry_eq5_d2o_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){4191}},
    {"dissolution_eq5_d2o", (void (*)(void))dissolution_eq5_d2o_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){4191}},
};

const struct module FOR_THIS_PROCESSOR(prini_1989) = {"prini_1989", 4211638604UL, 8, kernels};
