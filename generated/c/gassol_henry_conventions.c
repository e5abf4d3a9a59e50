/* Generated from derivations/henry/henry_conventions.py by templates/c/module.c.j2. Do not edit; run: python build.py henry_conventions */
#include "gassol_henry_conventions.h"

#include <math.h>

/* The mask has a bit for each species that the function has parameters for. */
static int known(int species, unsigned long mask)
{
    return species >= 0 && species < GASSOL_SPECIES_COUNT && (mask >> species & 1UL);
}

static const double TC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 304.1282, NAN, NAN, NAN,
    NAN, 647.096, 643.847};
static const double RHO_C_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 10624.906270876032, NAN,
    NAN, NAN, NAN, 17873.727995609, 17775.55};
static const double T_LOWEST_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 216.592, NAN, NAN,
    NAN, NAN, 273.15, 276.969};
static const double M_OF[] = {0.004002602, 0.020179, 0.039948, 0.083798, 0.131293, 0.00201588, 0.0040282,
    0.02801348, 0.0319988, 0.0280101, 0.0440098, 0.03408088, 0.0160428, 0.03006904, 0.1460554192,
    0.018015268, 0.020027508};

int gassol_henry_conventions_to_xp(int solvent, double T, double k, double *value_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x1ffffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (value_out) *value_out = NAN;
        return status;
    }
    double value_2, value, in_range;

    value_2 = 1.0/k;
    value = value_2;
    in_range = 1.0;

    if (value_out) *value_out = value;
    if (in_range < 1.0 || !(T > 0.0) || !(k > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(value) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_henry_conventions_from_xp(int solvent, double T, double value, double *henry_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x1ffffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double k, henry, in_range;

    k = 1.0/value;
    henry = k;
    in_range = 1.0;

    if (henry_out) *henry_out = henry;
    if (in_range < 1.0 || !(T > 0.0) || !(value > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(henry) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_henry_conventions_to_cp(int solvent, double T, double k, double *value_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x18400UL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (value_out) *value_out = NAN;
        return status;
    }
    double Tc, t, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, t_pow5, t_pow5p333, t_pow3,
        t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, t_pow36p67, density_excess,
        t_pow0p3, t_pow12, t_pow12p3, t_pow0p6, t_pow2p6, t_pow0p374, t_pow0p45, t_pow1p45, density_excess_2,
        t_pow0p34, t_pow0p1667, t_pow0p8333, t_pow1p833, density_excess_3, rho_c, rho_liquid, value_2,
        T_lowest, value, in_range;

    Tc = TC_OF[solvent];
    if (solvent == GASSOL_H2O) {
        t = (Tc - T)/Tc;
        ln_t = log(t);
        t_pow0p3333 = exp(0.3333333333333333*ln_t);
        t_pow0p6667 = t_pow0p3333*t_pow0p3333;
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
    } else {
        if (solvent == GASSOL_D2O) {
            t = (Tc - T)/Tc;
            ln_t = log(t);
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
            density_excess_2 = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
        } else {
            if (solvent == GASSOL_CO2) {
                t = (Tc - T)/Tc;
                ln_t = log(t);
                t_pow0p3333 = exp(0.3333333333333333*ln_t);
                t_pow0p6667 = t_pow0p3333*t_pow0p3333;
                t_pow1p667 = t*t_pow0p6667;
                t_pow0p34 = exp(0.34*ln_t);
                t_pow0p1667 = sqrt(t_pow0p3333);
                t_pow0p8333 = t_pow0p1667*t_pow0p6667;
                t_pow1p833 = t*t_pow0p8333;
                density_excess_3 = exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt(t) +
                    0.39245142*t_pow1p833) - 1.0;
            } else {
                density_excess_3 = NAN;
            }
            density_excess_2 = density_excess_3;
        }
        density_excess = density_excess_2;
    }
    rho_c = RHO_C_OF[solvent];
    rho_liquid = (1.0 + density_excess)*rho_c;
    value_2 = rho_liquid/k;
    T_lowest = T_LOWEST_OF[solvent];
    value = value_2;
    in_range = ((Tc >= T) && (T_lowest <= T) ? 1.0 : 0.0);

    if (value_out) *value_out = value;
    if (in_range < 1.0 || !(T > 0.0) || !(k > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(value) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_henry_conventions_from_cp(int solvent, double T, double value, double *henry_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x18400UL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double Tc, t, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, t_pow5, t_pow5p333, t_pow3,
        t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, t_pow36p67, density_excess,
        t_pow0p3, t_pow12, t_pow12p3, t_pow0p6, t_pow2p6, t_pow0p374, t_pow0p45, t_pow1p45, density_excess_2,
        t_pow0p34, t_pow0p1667, t_pow0p8333, t_pow1p833, density_excess_3, rho_c, rho_liquid, k, T_lowest,
        henry, in_range;

    Tc = TC_OF[solvent];
    if (solvent == GASSOL_H2O) {
        t = (Tc - T)/Tc;
        ln_t = log(t);
        t_pow0p3333 = exp(0.3333333333333333*ln_t);
        t_pow0p6667 = t_pow0p3333*t_pow0p3333;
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
    } else {
        if (solvent == GASSOL_D2O) {
            t = (Tc - T)/Tc;
            ln_t = log(t);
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
            density_excess_2 = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
        } else {
            if (solvent == GASSOL_CO2) {
                t = (Tc - T)/Tc;
                ln_t = log(t);
                t_pow0p3333 = exp(0.3333333333333333*ln_t);
                t_pow0p6667 = t_pow0p3333*t_pow0p3333;
                t_pow1p667 = t*t_pow0p6667;
                t_pow0p34 = exp(0.34*ln_t);
                t_pow0p1667 = sqrt(t_pow0p3333);
                t_pow0p8333 = t_pow0p1667*t_pow0p6667;
                t_pow1p833 = t*t_pow0p8333;
                density_excess_3 = exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt(t) +
                    0.39245142*t_pow1p833) - 1.0;
            } else {
                density_excess_3 = NAN;
            }
            density_excess_2 = density_excess_3;
        }
        density_excess = density_excess_2;
    }
    rho_c = RHO_C_OF[solvent];
    rho_liquid = (1.0 + density_excess)*rho_c;
    k = rho_liquid/value;
    T_lowest = T_LOWEST_OF[solvent];
    henry = k;
    in_range = ((Tc >= T) && (T_lowest <= T) ? 1.0 : 0.0);

    if (henry_out) *henry_out = henry;
    if (in_range < 1.0 || !(T > 0.0) || !(value > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(henry) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_henry_conventions_to_bp(int solvent, double T, double k, double *value_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x1ffffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (value_out) *value_out = NAN;
        return status;
    }
    double M, value_2, value, in_range;

    M = M_OF[solvent];
    value_2 = 1.0/(M*k);
    value = value_2;
    in_range = 1.0;

    if (value_out) *value_out = value;
    if (in_range < 1.0 || !(T > 0.0) || !(k > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(value) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_henry_conventions_from_bp(int solvent, double T, double value, double *henry_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x1ffffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double M, k, henry, in_range;

    M = M_OF[solvent];
    k = 1.0/(M*value);
    henry = k;
    in_range = 1.0;

    if (henry_out) *henry_out = henry;
    if (in_range < 1.0 || !(T > 0.0) || !(value > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(henry) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_henry_conventions_to_cc(int solvent, double T, double k, double *value_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x18400UL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (value_out) *value_out = NAN;
        return status;
    }
    double R, Tc, t, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, t_pow5, t_pow5p333, t_pow3,
        t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, t_pow36p67, density_excess,
        t_pow0p3, t_pow12, t_pow12p3, t_pow0p6, t_pow2p6, t_pow0p374, t_pow0p45, t_pow1p45, density_excess_2,
        t_pow0p34, t_pow0p1667, t_pow0p8333, t_pow1p833, density_excess_3, rho_c, rho_liquid, value_2,
        T_lowest, value, in_range;

    R = 8.31446261815324;
    Tc = TC_OF[solvent];
    if (solvent == GASSOL_H2O) {
        t = (Tc - T)/Tc;
        ln_t = log(t);
        t_pow0p3333 = exp(0.3333333333333333*ln_t);
        t_pow0p6667 = t_pow0p3333*t_pow0p3333;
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
    } else {
        if (solvent == GASSOL_D2O) {
            t = (Tc - T)/Tc;
            ln_t = log(t);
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
            density_excess_2 = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
        } else {
            if (solvent == GASSOL_CO2) {
                t = (Tc - T)/Tc;
                ln_t = log(t);
                t_pow0p3333 = exp(0.3333333333333333*ln_t);
                t_pow0p6667 = t_pow0p3333*t_pow0p3333;
                t_pow1p667 = t*t_pow0p6667;
                t_pow0p34 = exp(0.34*ln_t);
                t_pow0p1667 = sqrt(t_pow0p3333);
                t_pow0p8333 = t_pow0p1667*t_pow0p6667;
                t_pow1p833 = t*t_pow0p8333;
                density_excess_3 = exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt(t) +
                    0.39245142*t_pow1p833) - 1.0;
            } else {
                density_excess_3 = NAN;
            }
            density_excess_2 = density_excess_3;
        }
        density_excess = density_excess_2;
    }
    rho_c = RHO_C_OF[solvent];
    rho_liquid = (1.0 + density_excess)*rho_c;
    value_2 = R*rho_liquid*T/k;
    T_lowest = T_LOWEST_OF[solvent];
    value = value_2;
    in_range = ((Tc >= T) && (T_lowest <= T) ? 1.0 : 0.0);

    if (value_out) *value_out = value;
    if (in_range < 1.0 || !(T > 0.0) || !(k > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(value) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_henry_conventions_from_cc(int solvent, double T, double value, double *henry_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x18400UL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double R, Tc, t, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, t_pow5, t_pow5p333, t_pow3,
        t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, t_pow36p67, density_excess,
        t_pow0p3, t_pow12, t_pow12p3, t_pow0p6, t_pow2p6, t_pow0p374, t_pow0p45, t_pow1p45, density_excess_2,
        t_pow0p34, t_pow0p1667, t_pow0p8333, t_pow1p833, density_excess_3, rho_c, rho_liquid, k, T_lowest,
        henry, in_range;

    R = 8.31446261815324;
    Tc = TC_OF[solvent];
    if (solvent == GASSOL_H2O) {
        t = (Tc - T)/Tc;
        ln_t = log(t);
        t_pow0p3333 = exp(0.3333333333333333*ln_t);
        t_pow0p6667 = t_pow0p3333*t_pow0p3333;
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
    } else {
        if (solvent == GASSOL_D2O) {
            t = (Tc - T)/Tc;
            ln_t = log(t);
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
            density_excess_2 = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
        } else {
            if (solvent == GASSOL_CO2) {
                t = (Tc - T)/Tc;
                ln_t = log(t);
                t_pow0p3333 = exp(0.3333333333333333*ln_t);
                t_pow0p6667 = t_pow0p3333*t_pow0p3333;
                t_pow1p667 = t*t_pow0p6667;
                t_pow0p34 = exp(0.34*ln_t);
                t_pow0p1667 = sqrt(t_pow0p3333);
                t_pow0p8333 = t_pow0p1667*t_pow0p6667;
                t_pow1p833 = t*t_pow0p8333;
                density_excess_3 = exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt(t) +
                    0.39245142*t_pow1p833) - 1.0;
            } else {
                density_excess_3 = NAN;
            }
            density_excess_2 = density_excess_3;
        }
        density_excess = density_excess_2;
    }
    rho_c = RHO_C_OF[solvent];
    rho_liquid = (1.0 + density_excess)*rho_c;
    k = R*rho_liquid*T/value;
    T_lowest = T_LOWEST_OF[solvent];
    henry = k;
    in_range = ((Tc >= T) && (T_lowest <= T) ? 1.0 : 0.0);

    if (henry_out) *henry_out = henry;
    if (in_range < 1.0 || !(T > 0.0) || !(value > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(henry) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_henry_conventions_to_px(int solvent, double T, double k, double *value_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x1ffffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (value_out) *value_out = NAN;
        return status;
    }
    double value, in_range;

    value = k;
    in_range = 1.0;

    if (value_out) *value_out = value;
    if (in_range < 1.0 || !(T > 0.0) || !(k > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(value) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_henry_conventions_from_px(int solvent, double T, double value, double *henry_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x1ffffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double henry, in_range;

    henry = value;
    in_range = 1.0;

    if (henry_out) *henry_out = henry;
    if (in_range < 1.0 || !(T > 0.0) || !(value > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(henry) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_henry_conventions_to_pc(int solvent, double T, double k, double *value_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x18400UL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (value_out) *value_out = NAN;
        return status;
    }
    double Tc, t, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, t_pow5, t_pow5p333, t_pow3,
        t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, t_pow36p67, density_excess,
        t_pow0p3, t_pow12, t_pow12p3, t_pow0p6, t_pow2p6, t_pow0p374, t_pow0p45, t_pow1p45, density_excess_2,
        t_pow0p34, t_pow0p1667, t_pow0p8333, t_pow1p833, density_excess_3, rho_c, rho_liquid, value_2,
        T_lowest, value, in_range;

    Tc = TC_OF[solvent];
    if (solvent == GASSOL_H2O) {
        t = (Tc - T)/Tc;
        ln_t = log(t);
        t_pow0p3333 = exp(0.3333333333333333*ln_t);
        t_pow0p6667 = t_pow0p3333*t_pow0p3333;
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
    } else {
        if (solvent == GASSOL_D2O) {
            t = (Tc - T)/Tc;
            ln_t = log(t);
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
            density_excess_2 = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
        } else {
            if (solvent == GASSOL_CO2) {
                t = (Tc - T)/Tc;
                ln_t = log(t);
                t_pow0p3333 = exp(0.3333333333333333*ln_t);
                t_pow0p6667 = t_pow0p3333*t_pow0p3333;
                t_pow1p667 = t*t_pow0p6667;
                t_pow0p34 = exp(0.34*ln_t);
                t_pow0p1667 = sqrt(t_pow0p3333);
                t_pow0p8333 = t_pow0p1667*t_pow0p6667;
                t_pow1p833 = t*t_pow0p8333;
                density_excess_3 = exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt(t) +
                    0.39245142*t_pow1p833) - 1.0;
            } else {
                density_excess_3 = NAN;
            }
            density_excess_2 = density_excess_3;
        }
        density_excess = density_excess_2;
    }
    rho_c = RHO_C_OF[solvent];
    rho_liquid = (1.0 + density_excess)*rho_c;
    value_2 = k/rho_liquid;
    T_lowest = T_LOWEST_OF[solvent];
    value = value_2;
    in_range = ((Tc >= T) && (T_lowest <= T) ? 1.0 : 0.0);

    if (value_out) *value_out = value;
    if (in_range < 1.0 || !(T > 0.0) || !(k > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(value) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_henry_conventions_from_pc(int solvent, double T, double value, double *henry_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x18400UL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double Tc, t, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, t_pow5, t_pow5p333, t_pow3,
        t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, t_pow36p67, density_excess,
        t_pow0p3, t_pow12, t_pow12p3, t_pow0p6, t_pow2p6, t_pow0p374, t_pow0p45, t_pow1p45, density_excess_2,
        t_pow0p34, t_pow0p1667, t_pow0p8333, t_pow1p833, density_excess_3, rho_c, rho_liquid, k, T_lowest,
        henry, in_range;

    Tc = TC_OF[solvent];
    if (solvent == GASSOL_H2O) {
        t = (Tc - T)/Tc;
        ln_t = log(t);
        t_pow0p3333 = exp(0.3333333333333333*ln_t);
        t_pow0p6667 = t_pow0p3333*t_pow0p3333;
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
    } else {
        if (solvent == GASSOL_D2O) {
            t = (Tc - T)/Tc;
            ln_t = log(t);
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
            density_excess_2 = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
        } else {
            if (solvent == GASSOL_CO2) {
                t = (Tc - T)/Tc;
                ln_t = log(t);
                t_pow0p3333 = exp(0.3333333333333333*ln_t);
                t_pow0p6667 = t_pow0p3333*t_pow0p3333;
                t_pow1p667 = t*t_pow0p6667;
                t_pow0p34 = exp(0.34*ln_t);
                t_pow0p1667 = sqrt(t_pow0p3333);
                t_pow0p8333 = t_pow0p1667*t_pow0p6667;
                t_pow1p833 = t*t_pow0p8333;
                density_excess_3 = exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt(t) +
                    0.39245142*t_pow1p833) - 1.0;
            } else {
                density_excess_3 = NAN;
            }
            density_excess_2 = density_excess_3;
        }
        density_excess = density_excess_2;
    }
    rho_c = RHO_C_OF[solvent];
    rho_liquid = (1.0 + density_excess)*rho_c;
    k = rho_liquid*value;
    T_lowest = T_LOWEST_OF[solvent];
    henry = k;
    in_range = ((Tc >= T) && (T_lowest <= T) ? 1.0 : 0.0);

    if (henry_out) *henry_out = henry;
    if (in_range < 1.0 || !(T > 0.0) || !(value > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(henry) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_henry_conventions_to_pb(int solvent, double T, double k, double *value_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x1ffffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (value_out) *value_out = NAN;
        return status;
    }
    double M, value_2, value, in_range;

    M = M_OF[solvent];
    value_2 = M*k;
    value = value_2;
    in_range = 1.0;

    if (value_out) *value_out = value;
    if (in_range < 1.0 || !(T > 0.0) || !(k > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(value) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_henry_conventions_from_pb(int solvent, double T, double value, double *henry_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x1ffffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double M, k, henry, in_range;

    M = M_OF[solvent];
    k = value/M;
    henry = k;
    in_range = 1.0;

    if (henry_out) *henry_out = henry;
    if (in_range < 1.0 || !(T > 0.0) || !(value > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(henry) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_henry_conventions_to_cc_volatility(int solvent, double T, double k, double *value_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x18400UL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (value_out) *value_out = NAN;
        return status;
    }
    double R, Tc, t, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, t_pow5, t_pow5p333, t_pow3,
        t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, t_pow36p67, density_excess,
        t_pow0p3, t_pow12, t_pow12p3, t_pow0p6, t_pow2p6, t_pow0p374, t_pow0p45, t_pow1p45, density_excess_2,
        t_pow0p34, t_pow0p1667, t_pow0p8333, t_pow1p833, density_excess_3, rho_c, rho_liquid, value_2,
        T_lowest, value, in_range;

    R = 8.31446261815324;
    Tc = TC_OF[solvent];
    if (solvent == GASSOL_H2O) {
        t = (Tc - T)/Tc;
        ln_t = log(t);
        t_pow0p3333 = exp(0.3333333333333333*ln_t);
        t_pow0p6667 = t_pow0p3333*t_pow0p3333;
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
    } else {
        if (solvent == GASSOL_D2O) {
            t = (Tc - T)/Tc;
            ln_t = log(t);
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
            density_excess_2 = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
        } else {
            if (solvent == GASSOL_CO2) {
                t = (Tc - T)/Tc;
                ln_t = log(t);
                t_pow0p3333 = exp(0.3333333333333333*ln_t);
                t_pow0p6667 = t_pow0p3333*t_pow0p3333;
                t_pow1p667 = t*t_pow0p6667;
                t_pow0p34 = exp(0.34*ln_t);
                t_pow0p1667 = sqrt(t_pow0p3333);
                t_pow0p8333 = t_pow0p1667*t_pow0p6667;
                t_pow1p833 = t*t_pow0p8333;
                density_excess_3 = exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt(t) +
                    0.39245142*t_pow1p833) - 1.0;
            } else {
                density_excess_3 = NAN;
            }
            density_excess_2 = density_excess_3;
        }
        density_excess = density_excess_2;
    }
    rho_c = RHO_C_OF[solvent];
    rho_liquid = (1.0 + density_excess)*rho_c;
    value_2 = k/(R*rho_liquid*T);
    T_lowest = T_LOWEST_OF[solvent];
    value = value_2;
    in_range = ((Tc >= T) && (T_lowest <= T) ? 1.0 : 0.0);

    if (value_out) *value_out = value;
    if (in_range < 1.0 || !(T > 0.0) || !(k > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(value) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_henry_conventions_from_cc_volatility(int solvent, double T, double value, double *henry_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x18400UL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double R, Tc, t, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, t_pow5, t_pow5p333, t_pow3,
        t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, t_pow36p67, density_excess,
        t_pow0p3, t_pow12, t_pow12p3, t_pow0p6, t_pow2p6, t_pow0p374, t_pow0p45, t_pow1p45, density_excess_2,
        t_pow0p34, t_pow0p1667, t_pow0p8333, t_pow1p833, density_excess_3, rho_c, rho_liquid, k, T_lowest,
        henry, in_range;

    R = 8.31446261815324;
    Tc = TC_OF[solvent];
    if (solvent == GASSOL_H2O) {
        t = (Tc - T)/Tc;
        ln_t = log(t);
        t_pow0p3333 = exp(0.3333333333333333*ln_t);
        t_pow0p6667 = t_pow0p3333*t_pow0p3333;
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
    } else {
        if (solvent == GASSOL_D2O) {
            t = (Tc - T)/Tc;
            ln_t = log(t);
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
            density_excess_2 = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
        } else {
            if (solvent == GASSOL_CO2) {
                t = (Tc - T)/Tc;
                ln_t = log(t);
                t_pow0p3333 = exp(0.3333333333333333*ln_t);
                t_pow0p6667 = t_pow0p3333*t_pow0p3333;
                t_pow1p667 = t*t_pow0p6667;
                t_pow0p34 = exp(0.34*ln_t);
                t_pow0p1667 = sqrt(t_pow0p3333);
                t_pow0p8333 = t_pow0p1667*t_pow0p6667;
                t_pow1p833 = t*t_pow0p8333;
                density_excess_3 = exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt(t) +
                    0.39245142*t_pow1p833) - 1.0;
            } else {
                density_excess_3 = NAN;
            }
            density_excess_2 = density_excess_3;
        }
        density_excess = density_excess_2;
    }
    rho_c = RHO_C_OF[solvent];
    rho_liquid = (1.0 + density_excess)*rho_c;
    k = R*rho_liquid*T*value;
    T_lowest = T_LOWEST_OF[solvent];
    henry = k;
    in_range = ((Tc >= T) && (T_lowest <= T) ? 1.0 : 0.0);

    if (henry_out) *henry_out = henry;
    if (in_range < 1.0 || !(T > 0.0) || !(value > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(henry) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_henry_conventions_to_bunsen(int solvent, double T, double k, double *value_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x18400UL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (value_out) *value_out = NAN;
        return status;
    }
    double R, Tc, t, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, t_pow5, t_pow5p333, t_pow3,
        t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, t_pow36p67, density_excess,
        t_pow0p3, t_pow12, t_pow12p3, t_pow0p6, t_pow2p6, t_pow0p374, t_pow0p45, t_pow1p45, density_excess_2,
        t_pow0p34, t_pow0p1667, t_pow0p8333, t_pow1p833, density_excess_3, rho_c, rho_liquid, value_2,
        T_lowest, value, in_range;

    R = 8.31446261815324;
    Tc = TC_OF[solvent];
    if (solvent == GASSOL_H2O) {
        t = (Tc - T)/Tc;
        ln_t = log(t);
        t_pow0p3333 = exp(0.3333333333333333*ln_t);
        t_pow0p6667 = t_pow0p3333*t_pow0p3333;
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
    } else {
        if (solvent == GASSOL_D2O) {
            t = (Tc - T)/Tc;
            ln_t = log(t);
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
            density_excess_2 = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
        } else {
            if (solvent == GASSOL_CO2) {
                t = (Tc - T)/Tc;
                ln_t = log(t);
                t_pow0p3333 = exp(0.3333333333333333*ln_t);
                t_pow0p6667 = t_pow0p3333*t_pow0p3333;
                t_pow1p667 = t*t_pow0p6667;
                t_pow0p34 = exp(0.34*ln_t);
                t_pow0p1667 = sqrt(t_pow0p3333);
                t_pow0p8333 = t_pow0p1667*t_pow0p6667;
                t_pow1p833 = t*t_pow0p8333;
                density_excess_3 = exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt(t) +
                    0.39245142*t_pow1p833) - 1.0;
            } else {
                density_excess_3 = NAN;
            }
            density_excess_2 = density_excess_3;
        }
        density_excess = density_excess_2;
    }
    rho_c = RHO_C_OF[solvent];
    rho_liquid = (1.0 + density_excess)*rho_c;
    value_2 = 273.15*R*rho_liquid/k;
    T_lowest = T_LOWEST_OF[solvent];
    value = value_2;
    in_range = ((Tc >= T) && (T_lowest <= T) ? 1.0 : 0.0);

    if (value_out) *value_out = value;
    if (in_range < 1.0 || !(T > 0.0) || !(k > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(value) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_henry_conventions_from_bunsen(int solvent, double T, double value, double *henry_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x18400UL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double R, Tc, t, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, t_pow5, t_pow5p333, t_pow3,
        t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, t_pow36p67, density_excess,
        t_pow0p3, t_pow12, t_pow12p3, t_pow0p6, t_pow2p6, t_pow0p374, t_pow0p45, t_pow1p45, density_excess_2,
        t_pow0p34, t_pow0p1667, t_pow0p8333, t_pow1p833, density_excess_3, rho_c, rho_liquid, k, T_lowest,
        henry, in_range;

    R = 8.31446261815324;
    Tc = TC_OF[solvent];
    if (solvent == GASSOL_H2O) {
        t = (Tc - T)/Tc;
        ln_t = log(t);
        t_pow0p3333 = exp(0.3333333333333333*ln_t);
        t_pow0p6667 = t_pow0p3333*t_pow0p3333;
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
    } else {
        if (solvent == GASSOL_D2O) {
            t = (Tc - T)/Tc;
            ln_t = log(t);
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
            density_excess_2 = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
        } else {
            if (solvent == GASSOL_CO2) {
                t = (Tc - T)/Tc;
                ln_t = log(t);
                t_pow0p3333 = exp(0.3333333333333333*ln_t);
                t_pow0p6667 = t_pow0p3333*t_pow0p3333;
                t_pow1p667 = t*t_pow0p6667;
                t_pow0p34 = exp(0.34*ln_t);
                t_pow0p1667 = sqrt(t_pow0p3333);
                t_pow0p8333 = t_pow0p1667*t_pow0p6667;
                t_pow1p833 = t*t_pow0p8333;
                density_excess_3 = exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt(t) +
                    0.39245142*t_pow1p833) - 1.0;
            } else {
                density_excess_3 = NAN;
            }
            density_excess_2 = density_excess_3;
        }
        density_excess = density_excess_2;
    }
    rho_c = RHO_C_OF[solvent];
    rho_liquid = (1.0 + density_excess)*rho_c;
    k = 273.15*R*rho_liquid/value;
    T_lowest = T_LOWEST_OF[solvent];
    henry = k;
    in_range = ((Tc >= T) && (T_lowest <= T) ? 1.0 : 0.0);

    if (henry_out) *henry_out = henry;
    if (in_range < 1.0 || !(T > 0.0) || !(value > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(henry) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_henry_conventions_to_kuenen(int solvent, double T, double k, double *value_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x1ffffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (value_out) *value_out = NAN;
        return status;
    }
    double M, R, value_2, value, in_range;

    M = M_OF[solvent];
    R = 8.31446261815324;
    value_2 = 273.15*R/(M*k);
    value = value_2;
    in_range = 1.0;

    if (value_out) *value_out = value;
    if (in_range < 1.0 || !(T > 0.0) || !(k > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(value) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_henry_conventions_from_kuenen(int solvent, double T, double value, double *henry_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x1ffffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double M, R, k, henry, in_range;

    M = M_OF[solvent];
    R = 8.31446261815324;
    k = 273.15*R/(M*value);
    henry = k;
    in_range = 1.0;

    if (henry_out) *henry_out = henry;
    if (in_range < 1.0 || !(T > 0.0) || !(value > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(henry) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}
