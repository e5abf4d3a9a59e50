/* Generated from derivations/henry/prini_1989.py by templates/c/module.c.j2. Do not edit; run: python build.py prini_1989 */
#include "gassol_prini_1989.h"

#include <math.h>

/* The mask has a bit for each species that the function has parameters for. */
static int known(int species, unsigned long mask)
{
    return species >= 0 && species < GASSOL_SPECIES_COUNT && (mask >> species & 1UL);
}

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

int gassol_prini_1989_henry_eq6_h2o(int gas, double T, double *henry_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(gas, 0x31bfUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double henry, outside, refused;

    const double inverse_T = 1.0/T;
    const double thousand_over_T = 1000.0*inverse_T;
    const double thousand_over_T_pow2 = thousand_over_T*thousand_over_T;
    const double B5 = B5_OF[gas];
    const double B4 = B4_OF[gas];
    const double B0 = -1.0;
    const double Tc = 647.3;
    const double t = (Tc - T)/Tc;
    const double divergent = (t == 0.0 ? 0.0 : Tc*inverse_T*t*log(t));
    const double B2 = B2_OF[gas];
    const double B3 = B3_OF[gas];
    const double B1 = B1_OF[gas];
    const double ln_k = 20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*B5 +
        thousand_over_T*thousand_over_T_pow2*B4 + B0*divergent + B2*thousand_over_T + B3*thousand_over_T_pow2
        + B1;
    henry = exp(ln_k);
    const double T_max = T_MAX_OF[gas];
    const double T_min = T_MIN_OF[gas];
    outside = ((T > T_max) || (T < T_min) ? 1.0 : 0.0);
    refused = (T > 647.3 ? 1.0 : 0.0);

    if (isnan(henry)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isinf(henry)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (henry_out) *henry_out = kept*henry;
    return status;
}

int gassol_prini_1989_dissolution_eq6_h2o(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(gas, 0x31bfUL))) status = GASSOL_BAD_SPECIES;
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
    double ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, heat_capacity, outside, refused;

    const double inverse_T = 1.0/T;
    const double thousand_over_T = 1000.0*inverse_T;
    const double thousand_over_T_pow2 = thousand_over_T*thousand_over_T;
    const double B5 = B5_OF[gas];
    const double B0 = -1.0;
    const double Tc = 647.3;
    const double inverse_Tc = 1.0/Tc;
    const double t = (Tc - T)*inverse_Tc;
    const double ln_t = log(t);
    const double divergent = (t == 0.0 ? 0.0 : Tc*inverse_T*ln_t*t);
    const double B2 = B2_OF[gas];
    const double B3 = B3_OF[gas];
    const double B4 = B4_OF[gas];
    const double thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2;
    const double B1 = B1_OF[gas];
    ln_k = 20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*B5 + B0*divergent +
        B2*thousand_over_T + B3*thousand_over_T_pow2 + B4*thousand_over_T_pow3 + B1;
    const double dt_dT = -inverse_Tc;
    const double T_powm2 = inverse_T*inverse_T;
    const double ddivergent_dT = (t == 0.0 ? 0.0 : Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*ln_t -
        T_powm2*Tc*ln_t*t);
    const double dthousand_over_T_dT = -1000.0*T_powm2;
    dlnk_dT = B0*ddivergent_dT + B2*dthousand_over_T_dT + 2.0*B3*dthousand_over_T_dT*thousand_over_T +
        3.0*B4*dthousand_over_T_dT*thousand_over_T_pow2 + 4.0*B5*dthousand_over_T_dT*thousand_over_T_pow3;
    const double T_powm3 = T_powm2*inverse_T;
    const double d2divergent_dT2 = (t == 0.0 ? 0.0 : dt_dT*dt_dT*Tc*inverse_T/t - 2.0*T_powm2*Tc*dt_dT -
        2.0*T_powm2*Tc*dt_dT*ln_t + 2.0*T_powm3*Tc*ln_t*t);
    const double d2thousand_over_T_dT2 = 2000.0*T_powm3;
    const double dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT;
    d2lnk_dT2 = B0*d2divergent_dT2 + B2*d2thousand_over_T_dT2 + 2.0*B3*dthousand_over_T_dT_pow2 +
        2.0*B3*d2thousand_over_T_dT2*thousand_over_T + 3.0*B4*d2thousand_over_T_dT2*thousand_over_T_pow2 +
        4.0*B5*d2thousand_over_T_dT2*thousand_over_T_pow3 + 6.0*B4*dthousand_over_T_dT_pow2*thousand_over_T +
        12.0*B5*dthousand_over_T_dT_pow2*thousand_over_T_pow2;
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
    refused = ((T == 647.3) || (T > 647.3) ? 1.0 : 0.0);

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

int gassol_prini_1989_henry_eq5_h2o(int gas, double T, double *henry_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(gas, 0x31bfUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double henry, outside, refused;

    const double thousand_over_T = 1000.0/T;
    const double thousand_over_T_pow2 = thousand_over_T*thousand_over_T;
    const double A5 = A5_OF[gas];
    const double A4 = A4_OF[gas];
    const double A2 = A2_OF[gas];
    const double A3 = A3_OF[gas];
    const double A1 = A1_OF[gas];
    const double ln_k = 20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*A5 +
        thousand_over_T*thousand_over_T_pow2*A4 + A2*thousand_over_T + A3*thousand_over_T_pow2 + A1;
    henry = exp(ln_k);
    const double T_max = T_MAX_OF_2[gas];
    const double T_min = T_MIN_OF_2[gas];
    outside = ((T > T_max) || (T < T_min) ? 1.0 : 0.0);
    refused = (T > 647.3 ? 1.0 : 0.0);

    if (isnan(henry)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isinf(henry)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (henry_out) *henry_out = kept*henry;
    return status;
}

int gassol_prini_1989_dissolution_eq5_h2o(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(gas, 0x31bfUL))) status = GASSOL_BAD_SPECIES;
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
    double ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, heat_capacity, outside, refused;

    const double inverse_T = 1.0/T;
    const double thousand_over_T = 1000.0*inverse_T;
    const double thousand_over_T_pow2 = thousand_over_T*thousand_over_T;
    const double A5 = A5_OF[gas];
    const double A2 = A2_OF[gas];
    const double A3 = A3_OF[gas];
    const double A4 = A4_OF[gas];
    const double thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2;
    const double A1 = A1_OF[gas];
    ln_k = 20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*A5 + A2*thousand_over_T +
        A3*thousand_over_T_pow2 + A4*thousand_over_T_pow3 + A1;
    const double T_powm2 = inverse_T*inverse_T;
    const double dthousand_over_T_dT = -1000.0*T_powm2;
    dlnk_dT = A2*dthousand_over_T_dT + 2.0*A3*dthousand_over_T_dT*thousand_over_T +
        3.0*A4*dthousand_over_T_dT*thousand_over_T_pow2 + 4.0*A5*dthousand_over_T_dT*thousand_over_T_pow3;
    const double d2thousand_over_T_dT2 = 2000.0*T_powm2*inverse_T;
    const double dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT;
    d2lnk_dT2 = A2*d2thousand_over_T_dT2 + 2.0*A3*dthousand_over_T_dT_pow2 +
        2.0*A3*d2thousand_over_T_dT2*thousand_over_T + 3.0*A4*d2thousand_over_T_dT2*thousand_over_T_pow2 +
        4.0*A5*d2thousand_over_T_dT2*thousand_over_T_pow3 + 6.0*A4*dthousand_over_T_dT_pow2*thousand_over_T +
        12.0*A5*dthousand_over_T_dT_pow2*thousand_over_T_pow2;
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
    refused = ((T == 647.3) || (T > 647.3) ? 1.0 : 0.0);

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

int gassol_prini_1989_henry_eq6_d2o(int gas, double T, double *henry_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(gas, 0x105fUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double henry, outside, refused;

    const double inverse_T = 1.0/T;
    const double thousand_over_T = 1000.0*inverse_T;
    const double thousand_over_T_pow2 = thousand_over_T*thousand_over_T;
    const double B5 = B5_OF_2[gas];
    const double B4 = B4_OF_2[gas];
    const double B0 = -1.0;
    const double Tc = 647.3;
    const double t = (Tc - T)/Tc;
    const double divergent = (t == 0.0 ? 0.0 : Tc*inverse_T*t*log(t));
    const double B2 = B2_OF_2[gas];
    const double B3 = B3_OF_2[gas];
    const double B1 = B1_OF_2[gas];
    const double ln_k = 20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*B5 +
        thousand_over_T*thousand_over_T_pow2*B4 + B0*divergent + B2*thousand_over_T + B3*thousand_over_T_pow2
        + B1;
    henry = exp(ln_k);
    const double T_max = T_MAX_OF_3[gas];
    const double T_min = T_MIN_OF_3[gas];
    outside = ((T > T_max) || (T < T_min) ? 1.0 : 0.0);
    refused = (T > 647.3 ? 1.0 : 0.0);

    if (isnan(henry)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isinf(henry)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (henry_out) *henry_out = kept*henry;
    return status;
}

int gassol_prini_1989_dissolution_eq6_d2o(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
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
    double ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, heat_capacity, outside, refused;

    const double inverse_T = 1.0/T;
    const double thousand_over_T = 1000.0*inverse_T;
    const double thousand_over_T_pow2 = thousand_over_T*thousand_over_T;
    const double B5 = B5_OF_2[gas];
    const double B0 = -1.0;
    const double Tc = 647.3;
    const double inverse_Tc = 1.0/Tc;
    const double t = (Tc - T)*inverse_Tc;
    const double ln_t = log(t);
    const double divergent = (t == 0.0 ? 0.0 : Tc*inverse_T*ln_t*t);
    const double B2 = B2_OF_2[gas];
    const double B3 = B3_OF_2[gas];
    const double B4 = B4_OF_2[gas];
    const double thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2;
    const double B1 = B1_OF_2[gas];
    ln_k = 20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*B5 + B0*divergent +
        B2*thousand_over_T + B3*thousand_over_T_pow2 + B4*thousand_over_T_pow3 + B1;
    const double dt_dT = -inverse_Tc;
    const double T_powm2 = inverse_T*inverse_T;
    const double ddivergent_dT = (t == 0.0 ? 0.0 : Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*ln_t -
        T_powm2*Tc*ln_t*t);
    const double dthousand_over_T_dT = -1000.0*T_powm2;
    dlnk_dT = B0*ddivergent_dT + B2*dthousand_over_T_dT + 2.0*B3*dthousand_over_T_dT*thousand_over_T +
        3.0*B4*dthousand_over_T_dT*thousand_over_T_pow2 + 4.0*B5*dthousand_over_T_dT*thousand_over_T_pow3;
    const double T_powm3 = T_powm2*inverse_T;
    const double d2divergent_dT2 = (t == 0.0 ? 0.0 : dt_dT*dt_dT*Tc*inverse_T/t - 2.0*T_powm2*Tc*dt_dT -
        2.0*T_powm2*Tc*dt_dT*ln_t + 2.0*T_powm3*Tc*ln_t*t);
    const double d2thousand_over_T_dT2 = 2000.0*T_powm3;
    const double dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT;
    d2lnk_dT2 = B0*d2divergent_dT2 + B2*d2thousand_over_T_dT2 + 2.0*B3*dthousand_over_T_dT_pow2 +
        2.0*B3*d2thousand_over_T_dT2*thousand_over_T + 3.0*B4*d2thousand_over_T_dT2*thousand_over_T_pow2 +
        4.0*B5*d2thousand_over_T_dT2*thousand_over_T_pow3 + 6.0*B4*dthousand_over_T_dT_pow2*thousand_over_T +
        12.0*B5*dthousand_over_T_dT_pow2*thousand_over_T_pow2;
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const double gibbs_sum = ln_k - log(P_standard);
    gibbs = R*gibbs_sum*T;
    const double T_pow2 = T*T;
    enthalpy = -R*T_pow2*dlnk_dT;
    entropy = -R*gibbs_sum - R*dlnk_dT*T;
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0*R*dlnk_dT*T;
    const double T_max = T_MAX_OF_3[gas];
    const double T_min = T_MIN_OF_3[gas];
    outside = ((T > T_max) || (T < T_min) ? 1.0 : 0.0);
    refused = ((T == 647.3) || (T > 647.3) ? 1.0 : 0.0);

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

int gassol_prini_1989_henry_eq5_d2o(int gas, double T, double *henry_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(gas, 0x105fUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double henry, outside, refused;

    const double thousand_over_T = 1000.0/T;
    const double thousand_over_T_pow2 = thousand_over_T*thousand_over_T;
    const double A5 = A5_OF_2[gas];
    const double A4 = A4_OF_2[gas];
    const double A2 = A2_OF_2[gas];
    const double A3 = A3_OF_2[gas];
    const double A1 = A1_OF_2[gas];
    const double ln_k = 20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*A5 +
        thousand_over_T*thousand_over_T_pow2*A4 + A2*thousand_over_T + A3*thousand_over_T_pow2 + A1;
    henry = exp(ln_k);
    const double T_max = T_MAX_OF_4[gas];
    const double T_min = T_MIN_OF_4[gas];
    outside = ((T > T_max) || (T < T_min) ? 1.0 : 0.0);
    refused = (T > 647.3 ? 1.0 : 0.0);

    if (isnan(henry)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isinf(henry)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (henry_out) *henry_out = kept*henry;
    return status;
}

int gassol_prini_1989_dissolution_eq5_d2o(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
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
    double ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, heat_capacity, outside, refused;

    const double inverse_T = 1.0/T;
    const double thousand_over_T = 1000.0*inverse_T;
    const double thousand_over_T_pow2 = thousand_over_T*thousand_over_T;
    const double A5 = A5_OF_2[gas];
    const double A2 = A2_OF_2[gas];
    const double A3 = A3_OF_2[gas];
    const double A4 = A4_OF_2[gas];
    const double thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2;
    const double A1 = A1_OF_2[gas];
    ln_k = 20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*A5 + A2*thousand_over_T +
        A3*thousand_over_T_pow2 + A4*thousand_over_T_pow3 + A1;
    const double T_powm2 = inverse_T*inverse_T;
    const double dthousand_over_T_dT = -1000.0*T_powm2;
    dlnk_dT = A2*dthousand_over_T_dT + 2.0*A3*dthousand_over_T_dT*thousand_over_T +
        3.0*A4*dthousand_over_T_dT*thousand_over_T_pow2 + 4.0*A5*dthousand_over_T_dT*thousand_over_T_pow3;
    const double d2thousand_over_T_dT2 = 2000.0*T_powm2*inverse_T;
    const double dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT;
    d2lnk_dT2 = A2*d2thousand_over_T_dT2 + 2.0*A3*dthousand_over_T_dT_pow2 +
        2.0*A3*d2thousand_over_T_dT2*thousand_over_T + 3.0*A4*d2thousand_over_T_dT2*thousand_over_T_pow2 +
        4.0*A5*d2thousand_over_T_dT2*thousand_over_T_pow3 + 6.0*A4*dthousand_over_T_dT_pow2*thousand_over_T +
        12.0*A5*dthousand_over_T_dT_pow2*thousand_over_T_pow2;
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const double gibbs_sum = ln_k - log(P_standard);
    gibbs = R*gibbs_sum*T;
    const double T_pow2 = T*T;
    enthalpy = -R*T_pow2*dlnk_dT;
    entropy = -R*gibbs_sum - R*dlnk_dT*T;
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0*R*dlnk_dT*T;
    const double T_max = T_MAX_OF_4[gas];
    const double T_min = T_MIN_OF_4[gas];
    outside = ((T > T_max) || (T < T_min) ? 1.0 : 0.0);
    refused = ((T == 647.3) || (T > 647.3) ? 1.0 : 0.0);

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
