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

/* The saturated liquid's molar density. */
static double saturated_liquid(int solvent, double T)
{
    double density_excess, rho_liquid;

    if (solvent == GASSOL_H2O) {
        const double Tc = TC_OF[solvent];
        const double t = (Tc - T)/Tc;
        const double ln_t = log(t);
        const double t_pow0p3333 = exp(0.3333333333333333*ln_t);
        const double t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        const double t_pow1p667 = t*t_pow0p6667;
        const double t_pow2 = t*t;
        const double t_pow4 = t_pow2*t_pow2;
        const double t_pow5p333 = t*t_pow4*t_pow0p3333;
        const double t_pow3 = t*t_pow2;
        const double t_pow6 = t_pow3*t_pow3;
        const double t_pow7 = t*t_pow6;
        const double t_pow14p33 = t_pow7*t_pow7*t_pow0p3333;
        const double t_pow9 = t_pow4*t_pow4*t;
        const double t_pow18 = t_pow9*t_pow9;
        const double t_pow36p67 = t_pow18*t_pow18*t_pow0p6667;
        density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667;
    } else if (solvent == GASSOL_D2O) {
        const double Tc = TC_OF[solvent];
        const double t = (Tc - T)/Tc;
        const double t_pow2 = t*t;
        const double t_pow3 = t*t_pow2;
        const double t_pow6 = t_pow3*t_pow3;
        const double ln_t = log(t);
        const double t_pow12p3 = t_pow6*t_pow6*exp(0.3*ln_t);
        const double t_pow2p6 = exp(0.6*ln_t)*t_pow2;
        const double t_pow0p374 = exp(0.374*ln_t);
        const double t_pow1p45 = exp(0.45*ln_t)*t;
        density_excess = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
    } else if (solvent == GASSOL_CO2) {
        const double Tc = TC_OF[solvent];
        const double t = (Tc - T)/Tc;
        const double ln_t = log(t);
        const double t_pow0p3333 = exp(0.3333333333333333*ln_t);
        const double t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        const double t_pow1p667 = t*t_pow0p6667;
        const double t_pow0p34 = exp(0.34*ln_t);
        const double t_pow1p833 = sqrt(t_pow0p3333)*t_pow0p6667*t;
        density_excess = exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt(t) +
            0.39245142*t_pow1p833) - 1.0;
    } else {
        density_excess = NAN;
    }
    const double rho_c = RHO_C_OF[solvent];
    rho_liquid = (1.0 + density_excess)*rho_c;
    return rho_liquid;
}

int gassol_henry_conventions_to_xp(int solvent, double T, double k, double *value_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x1ffffUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || k <= 0.0 || isinf(k))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (value_out) *value_out = NAN;
        return status;
    }
    double value;

    value = 1.0/k;

    if (isnan(value)) status = GASSOL_NOT_CONVERGED;
    if (isnan(T) || isnan(k) || isinf(value)) status = GASSOL_OUT_OF_RANGE;
    if (value_out) *value_out = value;
    return status;
}

int gassol_henry_conventions_from_xp(int solvent, double T, double value, double *henry_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x1ffffUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || value <= 0.0 || isinf(value))) status =
        GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double henry;

    henry = 1.0/value;

    if (isnan(henry)) status = GASSOL_NOT_CONVERGED;
    if (isnan(T) || isnan(value) || isinf(henry)) status = GASSOL_OUT_OF_RANGE;
    if (henry_out) *henry_out = henry;
    return status;
}

int gassol_henry_conventions_to_cp(int solvent, double T, double k, double *value_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x18400UL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || k <= 0.0 || isinf(k))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (value_out) *value_out = NAN;
        return status;
    }
    double value, outside, refused;

    const double rho_liquid = saturated_liquid(solvent, T);
    value = rho_liquid/k;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    outside = ((T > Tc) || (T < T_lowest) ? 1.0 : 0.0);
    refused = (T > Tc ? 1.0 : 0.0);

    if (isnan(value)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isnan(k) || isinf(value)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (value_out) *value_out = kept*value;
    return status;
}

int gassol_henry_conventions_from_cp(int solvent, double T, double value, double *henry_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x18400UL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || value <= 0.0 || isinf(value))) status =
        GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double henry, outside, refused;

    const double rho_liquid = saturated_liquid(solvent, T);
    henry = rho_liquid/value;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    outside = ((T > Tc) || (T < T_lowest) ? 1.0 : 0.0);
    refused = (T > Tc ? 1.0 : 0.0);

    if (isnan(henry)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isnan(value) || isinf(henry)) status =
        GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (henry_out) *henry_out = kept*henry;
    return status;
}

int gassol_henry_conventions_to_bp(int solvent, double T, double k, double *value_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x1ffffUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || k <= 0.0 || isinf(k))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (value_out) *value_out = NAN;
        return status;
    }
    double value;

    const double M = M_OF[solvent];
    value = 1.0/(M*k);

    if (isnan(value)) status = GASSOL_NOT_CONVERGED;
    if (isnan(T) || isnan(k) || isinf(value)) status = GASSOL_OUT_OF_RANGE;
    if (value_out) *value_out = value;
    return status;
}

int gassol_henry_conventions_from_bp(int solvent, double T, double value, double *henry_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x1ffffUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || value <= 0.0 || isinf(value))) status =
        GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double henry;

    const double M = M_OF[solvent];
    henry = 1.0/(M*value);

    if (isnan(henry)) status = GASSOL_NOT_CONVERGED;
    if (isnan(T) || isnan(value) || isinf(henry)) status = GASSOL_OUT_OF_RANGE;
    if (henry_out) *henry_out = henry;
    return status;
}

int gassol_henry_conventions_to_cc(int solvent, double T, double k, double *value_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x18400UL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || k <= 0.0 || isinf(k))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (value_out) *value_out = NAN;
        return status;
    }
    double value, outside, refused;

    const double R = 8.31446261815324;
    const double rho_liquid = saturated_liquid(solvent, T);
    value = R*rho_liquid*T/k;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    outside = ((T > Tc) || (T < T_lowest) ? 1.0 : 0.0);
    refused = (T > Tc ? 1.0 : 0.0);

    if (isnan(value)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isnan(k) || isinf(value)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (value_out) *value_out = kept*value;
    return status;
}

int gassol_henry_conventions_from_cc(int solvent, double T, double value, double *henry_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x18400UL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || value <= 0.0 || isinf(value))) status =
        GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double henry, outside, refused;

    const double R = 8.31446261815324;
    const double rho_liquid = saturated_liquid(solvent, T);
    henry = R*rho_liquid*T/value;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    outside = ((T > Tc) || (T < T_lowest) ? 1.0 : 0.0);
    refused = (T > Tc ? 1.0 : 0.0);

    if (isnan(henry)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isnan(value) || isinf(henry)) status =
        GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (henry_out) *henry_out = kept*henry;
    return status;
}

int gassol_henry_conventions_to_px(int solvent, double T, double k, double *value_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x1ffffUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || k <= 0.0 || isinf(k))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (value_out) *value_out = NAN;
        return status;
    }
    double value;

    value = k;

    if (isnan(value)) status = GASSOL_NOT_CONVERGED;
    if (isnan(T) || isnan(k) || isinf(value)) status = GASSOL_OUT_OF_RANGE;
    if (value_out) *value_out = value;
    return status;
}

int gassol_henry_conventions_from_px(int solvent, double T, double value, double *henry_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x1ffffUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || value <= 0.0 || isinf(value))) status =
        GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double henry;

    henry = value;

    if (isnan(henry)) status = GASSOL_NOT_CONVERGED;
    if (isnan(T) || isnan(value) || isinf(henry)) status = GASSOL_OUT_OF_RANGE;
    if (henry_out) *henry_out = henry;
    return status;
}

int gassol_henry_conventions_to_pc(int solvent, double T, double k, double *value_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x18400UL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || k <= 0.0 || isinf(k))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (value_out) *value_out = NAN;
        return status;
    }
    double value, outside, refused;

    const double rho_liquid = saturated_liquid(solvent, T);
    value = k/rho_liquid;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    outside = ((T > Tc) || (T < T_lowest) ? 1.0 : 0.0);
    refused = (T > Tc ? 1.0 : 0.0);

    if (isnan(value)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isnan(k) || isinf(value)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (value_out) *value_out = kept*value;
    return status;
}

int gassol_henry_conventions_from_pc(int solvent, double T, double value, double *henry_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x18400UL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || value <= 0.0 || isinf(value))) status =
        GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double henry, outside, refused;

    const double rho_liquid = saturated_liquid(solvent, T);
    henry = rho_liquid*value;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    outside = ((T > Tc) || (T < T_lowest) ? 1.0 : 0.0);
    refused = (T > Tc ? 1.0 : 0.0);

    if (isnan(henry)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isnan(value) || isinf(henry)) status =
        GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (henry_out) *henry_out = kept*henry;
    return status;
}

int gassol_henry_conventions_to_pb(int solvent, double T, double k, double *value_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x1ffffUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || k <= 0.0 || isinf(k))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (value_out) *value_out = NAN;
        return status;
    }
    double value;

    const double M = M_OF[solvent];
    value = M*k;

    if (isnan(value)) status = GASSOL_NOT_CONVERGED;
    if (isnan(T) || isnan(k) || isinf(value)) status = GASSOL_OUT_OF_RANGE;
    if (value_out) *value_out = value;
    return status;
}

int gassol_henry_conventions_from_pb(int solvent, double T, double value, double *henry_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x1ffffUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || value <= 0.0 || isinf(value))) status =
        GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double henry;

    const double M = M_OF[solvent];
    henry = value/M;

    if (isnan(henry)) status = GASSOL_NOT_CONVERGED;
    if (isnan(T) || isnan(value) || isinf(henry)) status = GASSOL_OUT_OF_RANGE;
    if (henry_out) *henry_out = henry;
    return status;
}

int gassol_henry_conventions_to_cc_volatility(int solvent, double T, double k, double *value_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x18400UL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || k <= 0.0 || isinf(k))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (value_out) *value_out = NAN;
        return status;
    }
    double value, outside, refused;

    const double R = 8.31446261815324;
    const double rho_liquid = saturated_liquid(solvent, T);
    value = k/(R*rho_liquid*T);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    outside = ((T > Tc) || (T < T_lowest) ? 1.0 : 0.0);
    refused = (T > Tc ? 1.0 : 0.0);

    if (isnan(value)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isnan(k) || isinf(value)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (value_out) *value_out = kept*value;
    return status;
}

int gassol_henry_conventions_from_cc_volatility(int solvent, double T, double value, double *henry_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x18400UL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || value <= 0.0 || isinf(value))) status =
        GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double henry, outside, refused;

    const double R = 8.31446261815324;
    const double rho_liquid = saturated_liquid(solvent, T);
    henry = R*rho_liquid*T*value;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    outside = ((T > Tc) || (T < T_lowest) ? 1.0 : 0.0);
    refused = (T > Tc ? 1.0 : 0.0);

    if (isnan(henry)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isnan(value) || isinf(henry)) status =
        GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (henry_out) *henry_out = kept*henry;
    return status;
}

int gassol_henry_conventions_to_bunsen(int solvent, double T, double k, double *value_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x18400UL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || k <= 0.0 || isinf(k))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (value_out) *value_out = NAN;
        return status;
    }
    double value, outside, refused;

    const double R = 8.31446261815324;
    const double rho_liquid = saturated_liquid(solvent, T);
    value = 273.15*R*rho_liquid/k;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    outside = ((T > Tc) || (T < T_lowest) ? 1.0 : 0.0);
    refused = (T > Tc ? 1.0 : 0.0);

    if (isnan(value)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isnan(k) || isinf(value)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (value_out) *value_out = kept*value;
    return status;
}

int gassol_henry_conventions_from_bunsen(int solvent, double T, double value, double *henry_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x18400UL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || value <= 0.0 || isinf(value))) status =
        GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double henry, outside, refused;

    const double R = 8.31446261815324;
    const double rho_liquid = saturated_liquid(solvent, T);
    henry = 273.15*R*rho_liquid/value;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    outside = ((T > Tc) || (T < T_lowest) ? 1.0 : 0.0);
    refused = (T > Tc ? 1.0 : 0.0);

    if (isnan(henry)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isnan(value) || isinf(henry)) status =
        GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (henry_out) *henry_out = kept*henry;
    return status;
}

int gassol_henry_conventions_to_kuenen(int solvent, double T, double k, double *value_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x1ffffUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || k <= 0.0 || isinf(k))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (value_out) *value_out = NAN;
        return status;
    }
    double value;

    const double M = M_OF[solvent];
    const double R = 8.31446261815324;
    value = 273.15*R/(M*k);

    if (isnan(value)) status = GASSOL_NOT_CONVERGED;
    if (isnan(T) || isnan(k) || isinf(value)) status = GASSOL_OUT_OF_RANGE;
    if (value_out) *value_out = value;
    return status;
}

int gassol_henry_conventions_from_kuenen(int solvent, double T, double value, double *henry_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x1ffffUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || value <= 0.0 || isinf(value))) status =
        GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        return status;
    }
    double henry;

    const double M = M_OF[solvent];
    const double R = 8.31446261815324;
    henry = 273.15*R/(M*value);

    if (isnan(henry)) status = GASSOL_NOT_CONVERGED;
    if (isnan(T) || isnan(value) || isinf(henry)) status = GASSOL_OUT_OF_RANGE;
    if (henry_out) *henry_out = henry;
    return status;
}
