/* Generated from derivations/hansen/mole_fractions.py by templates/c/module.c.j2. Do not edit; run: python build.py mole_fractions */
#include "gassol_mole_fractions.h"

#include <math.h>



int gassol_mole_fractions_from_ostwald(double ostwald, double T, double V, double P, double *x_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (ostwald <= 0.0 || isinf(ostwald) || T <= 0.0 || isinf(T) || V <= 0.0 ||
        isinf(V) || P <= 0.0 || isinf(P))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (x_out) *x_out = NAN;
        return status;
    }
    double x, outside;

    const double R = 8.31446261815324;
    const double mole_ratio = P*V*ostwald/(R*T);
    x = mole_ratio/(1.0 + mole_ratio);
    outside = (V > 0.01 ? 1.0 : 0.0);

    if (isnan(x)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || isnan(ostwald) || isnan(T) || isnan(V) || isnan(P) || isinf(x)) status =
        GASSOL_OUT_OF_RANGE;
    if (x_out) *x_out = x;
    return status;
}

int gassol_mole_fractions_from_bunsen(double bunsen, double T, double V, double P, double *x_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (bunsen <= 0.0 || isinf(bunsen) || T <= 0.0 || isinf(T) || V <= 0.0 ||
        isinf(V) || P <= 0.0 || isinf(P))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (x_out) *x_out = NAN;
        return status;
    }
    double x, outside;

    const double R = 8.31446261815324;
    const double T_ice = 273.15;
    const double mole_ratio = P*V*bunsen/(R*T_ice);
    x = mole_ratio/(1.0 + mole_ratio);
    outside = (V > 0.01 ? 1.0 : 0.0);

    if (isnan(x)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || isnan(bunsen) || isnan(T) || isnan(V) || isnan(P) || isinf(x)) status =
        GASSOL_OUT_OF_RANGE;
    if (x_out) *x_out = x;
    return status;
}

int gassol_mole_fractions_from_henry(double henry, double P, double *x_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (henry <= 0.0 || isinf(henry) || P <= 0.0 || isinf(P))) status =
        GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (x_out) *x_out = NAN;
        return status;
    }
    double x, refused;

    x = P/henry;
    refused = (henry <= P ? 1.0 : 0.0);

    if (isnan(x)) status = GASSOL_NOT_CONVERGED;
    if (refused > 0.0 || isnan(henry) || isnan(P) || isinf(x)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (x_out) *x_out = kept*x;
    return status;
}
