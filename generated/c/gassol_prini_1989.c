/* Generated from derivations/henry/prini_1989.py by templates/c/module.c.j2. Do not edit; run: python build.py prini_1989 */
#include "gassol_prini_1989.h"

#include <math.h>

/* The mask has a bit for each species that the function has parameters for. */
static int known(int species, unsigned long mask)
{
    return species >= 0 && species < GASSOL_SPECIES_COUNT && (mask >> species & 1UL);
}

static const double B2_OF[] = {5.2327, 4.7936, 6.2632, 6.2204, 7.258, 53.4846, NAN, 66.7623, 12.8557, NAN,
    NAN, NAN, 14.5624, 19.3949, NAN, NAN, NAN};
static const double B3_OF[] = {-0.8086, -0.7959, -1.1676, -1.222, -1.4265, -27.4317, NAN, -34.282, -3.4516,
    NAN, NAN, NAN, -3.8519, -5.2453, NAN, NAN, NAN};
static const double B4_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 6.3522, NAN, 7.9705, 0.2592, NAN, NAN, NAN, 0.2838,
    0.3956, NAN, NAN, NAN};
static const double B5_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, -0.559, NAN, -0.7094, 0.0, NAN, NAN, NAN, 0.0, 0.0,
    NAN, NAN, NAN};
static const double B1_OF[] = {-6.4859, -5.3238, -7.1874, -7.0173, -8.7307, -38.4512, NAN, -47.7453, -13.319,
    NAN, NAN, NAN, -15.5767, -20.618, NAN, NAN, NAN};
static const double T_MAX_OF[] = {635.0, 635.0, 635.0, 635.0, 635.0, 635.0, NAN, 635.0, 635.0, NAN, NAN, NAN,
    635.0, 635.0, NAN, NAN, NAN};
static const double T_MIN_OF[] = {273.15, 273.15, 273.15, 273.15, 273.15, 273.15, NAN, 273.15, 273.15, NAN,
    NAN, NAN, 273.15, 273.15, NAN, NAN, NAN};
static const double A2_OF[] = {5.9734, 5.5176, 7.0178, 6.8773, 7.9654, 64.2789, NAN, 77.934, 15.7951, NAN,
    NAN, NAN, 17.7956, 21.0292, NAN, NAN, NAN};
static const double A3_OF[] = {-0.9038, -0.8886, -1.2649, -1.3047, -1.5167, -32.9118, NAN, -39.9781, -4.3331,
    NAN, NAN, NAN, -4.8318, -5.68, NAN, NAN, NAN};
static const double A4_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 7.6094, NAN, 9.2813, 0.3502, NAN, NAN, NAN, 0.3856,
    0.43658, NAN, NAN, NAN};
static const double A5_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, -0.6673, NAN, -0.82261, 0.0, NAN, NAN, NAN, 0.0, 0.0,
    NAN, NAN, NAN};
static const double A1_OF[] = {-7.1725, -5.9825, -7.8972, -7.5642, -9.3604, -46.005, NAN, -55.5386, -15.9766,
    NAN, NAN, NAN, -18.5223, -22.032, NAN, NAN, NAN};
static const double T_MAX_OF_2[] = {573.15, 543.4, 568.4, 525.6, 573.15, 573.15, NAN, 573.15, 573.15, NAN,
    NAN, NAN, 573.15, 473.0, NAN, NAN, NAN};
static const double T_MIN_OF_2[] = {273.15, 273.15, 273.15, 273.15, 273.15, 273.15, NAN, 273.15, 273.15, NAN,
    NAN, NAN, 273.15, 273.15, NAN, NAN, NAN};
static const double B2_OF_2[] = {5.6197, 4.5256, 7.2331, 6.0574, 17.9143, NAN, 1.6148, NAN, NAN, NAN, NAN,
    NAN, 6.9889, NAN, NAN, NAN, NAN};
static const double B3_OF_2[] = {-0.9357, -0.76, -1.3623, -1.1901, -5.3081, NAN, 0.0, NAN, NAN, NAN, NAN,
    NAN, -1.3062, NAN, NAN, NAN, NAN};
static const double B4_OF_2[] = {0.0, 0.0, 0.0, 0.0, 0.4622, NAN, 0.0, NAN, NAN, NAN, NAN, NAN, 0.0, NAN,
    NAN, NAN, NAN};
static const double B5_OF_2[] = {0.0, 0.0, 0.0, 0.0, 0.0, NAN, 0.0, NAN, NAN, NAN, NAN, NAN, 0.0, NAN, NAN,
    NAN, NAN};
static const double B1_OF_2[] = {-6.6883, -4.9291, -8.3908, -6.8494, -18.2951, NAN, -2.818, NAN, NAN, NAN,
    NAN, NAN, -8.1286, NAN, NAN, NAN, NAN};
static const double T_MAX_OF_3[] = {635.0, 635.0, 635.0, 635.0, 635.0, NAN, 635.0, NAN, NAN, NAN, NAN, NAN,
    635.0, NAN, NAN, NAN, NAN};
static const double T_MIN_OF_3[] = {276.969, 276.969, 276.969, 276.969, 276.969, NAN, 276.969, NAN, NAN, NAN,
    NAN, NAN, 276.969, NAN, NAN, NAN, NAN};
static const double A2_OF_2[] = {6.777, 5.4582, 11.1069, 6.927, 20.9957, NAN, 2.0788, NAN, NAN, NAN, NAN,
    NAN, 7.6882, NAN, NAN, NAN, NAN};
static const double A3_OF_2[] = {-1.1146, -0.8936, -2.6747, -1.3124, -6.2742, NAN, 0.0, NAN, NAN, NAN, NAN,
    NAN, -1.3988, NAN, NAN, NAN, NAN};
static const double A4_OF_2[] = {0.0, 0.0, 0.155, 0.0, 0.5673, NAN, 0.0, NAN, NAN, NAN, NAN, NAN, 0.0, NAN,
    NAN, NAN, NAN};
static const double A5_OF_2[] = {0.0, 0.0, 0.0, 0.0, 0.0, NAN, 0.0, NAN, NAN, NAN, NAN, NAN, 0.0, NAN, NAN,
    NAN, NAN};
static const double A1_OF_2[] = {-7.8471, -5.8356, -11.6961, -7.6687, -21.0042, NAN, -3.3351, NAN, NAN, NAN,
    NAN, NAN, -8.7142, NAN, NAN, NAN, NAN};
static const double T_MAX_OF_4[] = {553.0, 550.0, 573.15, 523.0, 573.15, NAN, 573.15, NAN, NAN, NAN, NAN,
    NAN, 517.0, NAN, NAN, NAN, NAN};
static const double T_MIN_OF_4[] = {276.969, 276.969, 276.969, 276.969, 276.969, NAN, 276.969, NAN, NAN, NAN,
    NAN, NAN, 276.969, NAN, NAN, NAN, NAN};

int gassol_prini_1989_henry_eq6_h2o(int gas, double T, double *henry_out)
{
    int status = GASSOL_OK;
    if (!known(gas, 0x31bfUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double B0, Tc, t, inverse_T, divergent, B2, theta, B3, theta_pow2, B4, theta_pow3, B5, theta_pow4, B1,
        ln_k, k, T_max, T_min, henry, in_range;

    B0 = -1.0;
    Tc = 647.3;
    t = (Tc - T)/Tc;
    inverse_T = 1.0/T;
    divergent = (t == 0.0 ? 0.0 : Tc*inverse_T*t*log(t));
    B2 = B2_OF[gas];
    theta = 1000.0*inverse_T;
    B3 = B3_OF[gas];
    theta_pow2 = theta*theta;
    B4 = B4_OF[gas];
    theta_pow3 = theta*theta_pow2;
    B5 = B5_OF[gas];
    theta_pow4 = theta_pow2*theta_pow2;
    B1 = B1_OF[gas];
    ln_k = 20.72326583694641 + B0*divergent + B2*theta + B3*theta_pow2 + B4*theta_pow3 + B5*theta_pow4 + B1;
    k = exp(ln_k);
    T_max = T_MAX_OF[gas];
    T_min = T_MIN_OF[gas];
    henry = k;
    in_range = ((T_max >= T) && (T_min <= T) ? 1.0 : 0.0);

    if (henry_out) *henry_out = henry;
    if (in_range < 1.0 || !(T > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(henry) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_prini_1989_dissolution_eq6_h2o(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out)
{
    int status = GASSOL_OK;
    if (!known(gas, 0x31bfUL)) status = GASSOL_BAD_SPECIES;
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
    double B0, Tc, inverse_Tc, t, inverse_T, log_t, divergent, B2, theta, B3, theta_pow2, B4, theta_pow3, B5,
        theta_pow4, B1, ln_k_2, dt_dT, T_powm2, ddivergent_dT, dtheta_dT, dln_k_dT, dt_dT_pow2, T_powm3,
        d2divergent_dT2, d2theta_dT2, dtheta_dT_pow2, d2ln_k_dT2, R, P_standard, terms, gibbs_2, T_pow2,
        enthalpy_2, entropy_2, heat_capacity_2, T_max, T_min, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy,
        entropy, heat_capacity, in_range;

    B0 = -1.0;
    Tc = 647.3;
    inverse_Tc = 1.0/Tc;
    t = (Tc - T)*inverse_Tc;
    inverse_T = 1.0/T;
    log_t = log(t);
    divergent = (t == 0.0 ? 0.0 : Tc*inverse_T*log_t*t);
    B2 = B2_OF[gas];
    theta = 1000.0*inverse_T;
    B3 = B3_OF[gas];
    theta_pow2 = theta*theta;
    B4 = B4_OF[gas];
    theta_pow3 = theta*theta_pow2;
    B5 = B5_OF[gas];
    theta_pow4 = theta_pow2*theta_pow2;
    B1 = B1_OF[gas];
    ln_k_2 = 20.72326583694641 + B0*divergent + B2*theta + B3*theta_pow2 + B4*theta_pow3 + B5*theta_pow4 + B1;
    dt_dT = -inverse_Tc;
    T_powm2 = inverse_T*inverse_T;
    ddivergent_dT = (t == 0.0 ? 0.0 : Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*log_t - T_powm2*Tc*log_t*t);
    dtheta_dT = -1000.0*T_powm2;
    dln_k_dT = B0*ddivergent_dT + B2*dtheta_dT + 2.0*B3*dtheta_dT*theta + 3.0*B4*dtheta_dT*theta_pow2 +
        4.0*B5*dtheta_dT*theta_pow3;
    dt_dT_pow2 = dt_dT*dt_dT;
    T_powm3 = T_powm2*inverse_T;
    d2divergent_dT2 = (t == 0.0 ? 0.0 : Tc*dt_dT_pow2*inverse_T/t - 2.0*T_powm2*Tc*dt_dT -
        2.0*T_powm2*Tc*dt_dT*log_t + 2.0*T_powm3*Tc*log_t*t);
    d2theta_dT2 = 2000.0*T_powm3;
    dtheta_dT_pow2 = dtheta_dT*dtheta_dT;
    d2ln_k_dT2 = B0*d2divergent_dT2 + B2*d2theta_dT2 + 2.0*B3*dtheta_dT_pow2 + 2.0*B3*d2theta_dT2*theta +
        3.0*B4*d2theta_dT2*theta_pow2 + 4.0*B5*d2theta_dT2*theta_pow3 + 6.0*B4*dtheta_dT_pow2*theta +
        12.0*B5*dtheta_dT_pow2*theta_pow2;
    R = 8.31446261815324;
    P_standard = 100000.0;
    terms = ln_k_2 - log(P_standard);
    gibbs_2 = R*terms*T;
    T_pow2 = T*T;
    enthalpy_2 = -R*T_pow2*dln_k_dT;
    entropy_2 = -R*terms - R*dln_k_dT*T;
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

int gassol_prini_1989_henry_eq5_h2o(int gas, double T, double *henry_out)
{
    int status = GASSOL_OK;
    if (!known(gas, 0x31bfUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double A2, theta, A3, theta_pow2, A4, theta_pow3, A5, theta_pow4, A1, ln_k, k, T_max, T_min, henry,
        in_range;

    A2 = A2_OF[gas];
    theta = 1000.0/T;
    A3 = A3_OF[gas];
    theta_pow2 = theta*theta;
    A4 = A4_OF[gas];
    theta_pow3 = theta*theta_pow2;
    A5 = A5_OF[gas];
    theta_pow4 = theta_pow2*theta_pow2;
    A1 = A1_OF[gas];
    ln_k = 20.72326583694641 + A2*theta + A3*theta_pow2 + A4*theta_pow3 + A5*theta_pow4 + A1;
    k = exp(ln_k);
    T_max = T_MAX_OF_2[gas];
    T_min = T_MIN_OF_2[gas];
    henry = k;
    in_range = ((T_max >= T) && (T_min <= T) ? 1.0 : 0.0);

    if (henry_out) *henry_out = henry;
    if (in_range < 1.0 || !(T > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(henry) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_prini_1989_dissolution_eq5_h2o(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out)
{
    int status = GASSOL_OK;
    if (!known(gas, 0x31bfUL)) status = GASSOL_BAD_SPECIES;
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
    double A2, inverse_T, theta, A3, theta_pow2, A4, theta_pow3, A5, theta_pow4, A1, ln_k_2, T_powm2,
        dtheta_dT, dln_k_dT, T_powm3, d2theta_dT2, dtheta_dT_pow2, d2ln_k_dT2, R, P_standard, terms, gibbs_2,
        T_pow2, enthalpy_2, entropy_2, heat_capacity_2, T_max, T_min, ln_k, dlnk_dT, d2lnk_dT2, gibbs,
        enthalpy, entropy, heat_capacity, in_range;

    A2 = A2_OF[gas];
    inverse_T = 1.0/T;
    theta = 1000.0*inverse_T;
    A3 = A3_OF[gas];
    theta_pow2 = theta*theta;
    A4 = A4_OF[gas];
    theta_pow3 = theta*theta_pow2;
    A5 = A5_OF[gas];
    theta_pow4 = theta_pow2*theta_pow2;
    A1 = A1_OF[gas];
    ln_k_2 = 20.72326583694641 + A2*theta + A3*theta_pow2 + A4*theta_pow3 + A5*theta_pow4 + A1;
    T_powm2 = inverse_T*inverse_T;
    dtheta_dT = -1000.0*T_powm2;
    dln_k_dT = A2*dtheta_dT + 2.0*A3*dtheta_dT*theta + 3.0*A4*dtheta_dT*theta_pow2 +
        4.0*A5*dtheta_dT*theta_pow3;
    T_powm3 = T_powm2*inverse_T;
    d2theta_dT2 = 2000.0*T_powm3;
    dtheta_dT_pow2 = dtheta_dT*dtheta_dT;
    d2ln_k_dT2 = A2*d2theta_dT2 + 2.0*A3*dtheta_dT_pow2 + 2.0*A3*d2theta_dT2*theta +
        3.0*A4*d2theta_dT2*theta_pow2 + 4.0*A5*d2theta_dT2*theta_pow3 + 6.0*A4*dtheta_dT_pow2*theta +
        12.0*A5*dtheta_dT_pow2*theta_pow2;
    R = 8.31446261815324;
    P_standard = 100000.0;
    terms = ln_k_2 - log(P_standard);
    gibbs_2 = R*terms*T;
    T_pow2 = T*T;
    enthalpy_2 = -R*T_pow2*dln_k_dT;
    entropy_2 = -R*terms - R*dln_k_dT*T;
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

int gassol_prini_1989_henry_eq6_d2o(int gas, double T, double *henry_out)
{
    int status = GASSOL_OK;
    if (!known(gas, 0x105fUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double B0, Tc, t, inverse_T, divergent, B2, theta, B3, theta_pow2, B4, theta_pow3, B5, theta_pow4, B1,
        ln_k, k, T_max, T_min, henry, in_range;

    B0 = -1.0;
    Tc = 647.3;
    t = (Tc - T)/Tc;
    inverse_T = 1.0/T;
    divergent = (t == 0.0 ? 0.0 : Tc*inverse_T*t*log(t));
    B2 = B2_OF_2[gas];
    theta = 1000.0*inverse_T;
    B3 = B3_OF_2[gas];
    theta_pow2 = theta*theta;
    B4 = B4_OF_2[gas];
    theta_pow3 = theta*theta_pow2;
    B5 = B5_OF_2[gas];
    theta_pow4 = theta_pow2*theta_pow2;
    B1 = B1_OF_2[gas];
    ln_k = 20.72326583694641 + B0*divergent + B2*theta + B3*theta_pow2 + B4*theta_pow3 + B5*theta_pow4 + B1;
    k = exp(ln_k);
    T_max = T_MAX_OF_3[gas];
    T_min = T_MIN_OF_3[gas];
    henry = k;
    in_range = ((T_max >= T) && (T_min <= T) ? 1.0 : 0.0);

    if (henry_out) *henry_out = henry;
    if (in_range < 1.0 || !(T > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(henry) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_prini_1989_dissolution_eq6_d2o(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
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
    double B0, Tc, inverse_Tc, t, inverse_T, log_t, divergent, B2, theta, B3, theta_pow2, B4, theta_pow3, B5,
        theta_pow4, B1, ln_k_2, dt_dT, T_powm2, ddivergent_dT, dtheta_dT, dln_k_dT, dt_dT_pow2, T_powm3,
        d2divergent_dT2, d2theta_dT2, dtheta_dT_pow2, d2ln_k_dT2, R, P_standard, terms, gibbs_2, T_pow2,
        enthalpy_2, entropy_2, heat_capacity_2, T_max, T_min, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy,
        entropy, heat_capacity, in_range;

    B0 = -1.0;
    Tc = 647.3;
    inverse_Tc = 1.0/Tc;
    t = (Tc - T)*inverse_Tc;
    inverse_T = 1.0/T;
    log_t = log(t);
    divergent = (t == 0.0 ? 0.0 : Tc*inverse_T*log_t*t);
    B2 = B2_OF_2[gas];
    theta = 1000.0*inverse_T;
    B3 = B3_OF_2[gas];
    theta_pow2 = theta*theta;
    B4 = B4_OF_2[gas];
    theta_pow3 = theta*theta_pow2;
    B5 = B5_OF_2[gas];
    theta_pow4 = theta_pow2*theta_pow2;
    B1 = B1_OF_2[gas];
    ln_k_2 = 20.72326583694641 + B0*divergent + B2*theta + B3*theta_pow2 + B4*theta_pow3 + B5*theta_pow4 + B1;
    dt_dT = -inverse_Tc;
    T_powm2 = inverse_T*inverse_T;
    ddivergent_dT = (t == 0.0 ? 0.0 : Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*log_t - T_powm2*Tc*log_t*t);
    dtheta_dT = -1000.0*T_powm2;
    dln_k_dT = B0*ddivergent_dT + B2*dtheta_dT + 2.0*B3*dtheta_dT*theta + 3.0*B4*dtheta_dT*theta_pow2 +
        4.0*B5*dtheta_dT*theta_pow3;
    dt_dT_pow2 = dt_dT*dt_dT;
    T_powm3 = T_powm2*inverse_T;
    d2divergent_dT2 = (t == 0.0 ? 0.0 : Tc*dt_dT_pow2*inverse_T/t - 2.0*T_powm2*Tc*dt_dT -
        2.0*T_powm2*Tc*dt_dT*log_t + 2.0*T_powm3*Tc*log_t*t);
    d2theta_dT2 = 2000.0*T_powm3;
    dtheta_dT_pow2 = dtheta_dT*dtheta_dT;
    d2ln_k_dT2 = B0*d2divergent_dT2 + B2*d2theta_dT2 + 2.0*B3*dtheta_dT_pow2 + 2.0*B3*d2theta_dT2*theta +
        3.0*B4*d2theta_dT2*theta_pow2 + 4.0*B5*d2theta_dT2*theta_pow3 + 6.0*B4*dtheta_dT_pow2*theta +
        12.0*B5*dtheta_dT_pow2*theta_pow2;
    R = 8.31446261815324;
    P_standard = 100000.0;
    terms = ln_k_2 - log(P_standard);
    gibbs_2 = R*terms*T;
    T_pow2 = T*T;
    enthalpy_2 = -R*T_pow2*dln_k_dT;
    entropy_2 = -R*terms - R*dln_k_dT*T;
    heat_capacity_2 = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    T_max = T_MAX_OF_3[gas];
    T_min = T_MIN_OF_3[gas];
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

int gassol_prini_1989_henry_eq5_d2o(int gas, double T, double *henry_out)
{
    int status = GASSOL_OK;
    if (!known(gas, 0x105fUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double A2, theta, A3, theta_pow2, A4, theta_pow3, A5, theta_pow4, A1, ln_k, k, T_max, T_min, henry,
        in_range;

    A2 = A2_OF_2[gas];
    theta = 1000.0/T;
    A3 = A3_OF_2[gas];
    theta_pow2 = theta*theta;
    A4 = A4_OF_2[gas];
    theta_pow3 = theta*theta_pow2;
    A5 = A5_OF_2[gas];
    theta_pow4 = theta_pow2*theta_pow2;
    A1 = A1_OF_2[gas];
    ln_k = 20.72326583694641 + A2*theta + A3*theta_pow2 + A4*theta_pow3 + A5*theta_pow4 + A1;
    k = exp(ln_k);
    T_max = T_MAX_OF_4[gas];
    T_min = T_MIN_OF_4[gas];
    henry = k;
    in_range = ((T_max >= T) && (T_min <= T) ? 1.0 : 0.0);

    if (henry_out) *henry_out = henry;
    if (in_range < 1.0 || !(T > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(henry) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_prini_1989_dissolution_eq5_d2o(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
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
    double A2, inverse_T, theta, A3, theta_pow2, A4, theta_pow3, A5, theta_pow4, A1, ln_k_2, T_powm2,
        dtheta_dT, dln_k_dT, T_powm3, d2theta_dT2, dtheta_dT_pow2, d2ln_k_dT2, R, P_standard, terms, gibbs_2,
        T_pow2, enthalpy_2, entropy_2, heat_capacity_2, T_max, T_min, ln_k, dlnk_dT, d2lnk_dT2, gibbs,
        enthalpy, entropy, heat_capacity, in_range;

    A2 = A2_OF_2[gas];
    inverse_T = 1.0/T;
    theta = 1000.0*inverse_T;
    A3 = A3_OF_2[gas];
    theta_pow2 = theta*theta;
    A4 = A4_OF_2[gas];
    theta_pow3 = theta*theta_pow2;
    A5 = A5_OF_2[gas];
    theta_pow4 = theta_pow2*theta_pow2;
    A1 = A1_OF_2[gas];
    ln_k_2 = 20.72326583694641 + A2*theta + A3*theta_pow2 + A4*theta_pow3 + A5*theta_pow4 + A1;
    T_powm2 = inverse_T*inverse_T;
    dtheta_dT = -1000.0*T_powm2;
    dln_k_dT = A2*dtheta_dT + 2.0*A3*dtheta_dT*theta + 3.0*A4*dtheta_dT*theta_pow2 +
        4.0*A5*dtheta_dT*theta_pow3;
    T_powm3 = T_powm2*inverse_T;
    d2theta_dT2 = 2000.0*T_powm3;
    dtheta_dT_pow2 = dtheta_dT*dtheta_dT;
    d2ln_k_dT2 = A2*d2theta_dT2 + 2.0*A3*dtheta_dT_pow2 + 2.0*A3*d2theta_dT2*theta +
        3.0*A4*d2theta_dT2*theta_pow2 + 4.0*A5*d2theta_dT2*theta_pow3 + 6.0*A4*dtheta_dT_pow2*theta +
        12.0*A5*dtheta_dT_pow2*theta_pow2;
    R = 8.31446261815324;
    P_standard = 100000.0;
    terms = ln_k_2 - log(P_standard);
    gibbs_2 = R*terms*T;
    T_pow2 = T*T;
    enthalpy_2 = -R*T_pow2*dln_k_dT;
    entropy_2 = -R*terms - R*dln_k_dT*T;
    heat_capacity_2 = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    T_max = T_MAX_OF_4[gas];
    T_min = T_MIN_OF_4[gas];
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
