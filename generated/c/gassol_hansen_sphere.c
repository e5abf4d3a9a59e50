/* Generated from derivations/hansen/hansen_sphere.py by templates/c/module.c.j2. Do not edit; run: python build.py hansen_sphere */
#include "gassol_hansen_sphere.h"

#include <math.h>



int gassol_hansen_sphere_distance(double d, double p, double h, double d0, double p0, double h0, double
    *Ra_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (isinf(d) || isinf(p) || isinf(h) || isinf(d0) || isinf(p0) || isinf(h0)))
        status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (Ra_out) *Ra_out = NAN;
        return status;
    }
    double Ra, refused;

    const double d_minus_d0 = d - d0;
    const double h_minus_h0 = h - h0;
    const double p_minus_p0 = p - p0;
    Ra = sqrt(4.0*d_minus_d0*d_minus_d0 + h_minus_h0*h_minus_h0 + p_minus_p0*p_minus_p0);
    refused = ((fabs(d) > 100.0) || (fabs(d0) > 100.0) || (fabs(h) > 100.0) || (fabs(h0) > 100.0) || (fabs(p)
        > 100.0) || (fabs(p0) > 100.0) ? 1.0 : 0.0);

    if (isnan(Ra)) status = GASSOL_NOT_CONVERGED;
    if (refused > 0.0 || isnan(d) || isnan(p) || isnan(h) || isnan(d0) || isnan(p0) || isnan(h0) ||
        isinf(Ra)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (Ra_out) *Ra_out = kept*Ra;
    return status;
}

int gassol_hansen_sphere_relative_energy_difference(double Ra, double R0, double *RED_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (Ra < 0.0 || isinf(Ra) || R0 <= 0.0 || isinf(R0))) status =
        GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (RED_out) *RED_out = NAN;
        return status;
    }
    double RED;

    RED = Ra/R0;

    if (isnan(RED)) status = GASSOL_NOT_CONVERGED;
    if (isnan(Ra) || isnan(R0) || isinf(RED)) status = GASSOL_OUT_OF_RANGE;
    if (RED_out) *RED_out = RED;
    return status;
}

int gassol_hansen_sphere_membership(double d, double p, double h, double d0, double p0, double h0, double R0,
    double *inside_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (isinf(d) || isinf(p) || isinf(h) || isinf(d0) || isinf(p0) || isinf(h0) || R0
        <= 0.0 || isinf(R0))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (inside_out) *inside_out = NAN;
        return status;
    }
    double inside, refused;

    const double d_minus_d0 = d - d0;
    const double h_minus_h0 = h - h0;
    const double p_minus_p0 = p - p0;
    inside = (4.0*d_minus_d0*d_minus_d0 + h_minus_h0*h_minus_h0 + p_minus_p0*p_minus_p0 <= R0*R0 ? 1.0 : 0.0);
    refused = ((fabs(d) > 100.0) || (fabs(d0) > 100.0) || (fabs(h) > 100.0) || (fabs(h0) > 100.0) || (fabs(p)
        > 100.0) || (fabs(p0) > 100.0) ? 1.0 : 0.0);

    if (isnan(inside)) status = GASSOL_NOT_CONVERGED;
    if (refused > 0.0 || isnan(d) || isnan(p) || isnan(h) || isnan(d0) || isnan(p0) || isnan(h0) || isnan(R0)
        || isinf(inside)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (inside_out) *inside_out = kept*inside;
    return status;
}

int gassol_hansen_sphere_weighted_mean(int n, const double x[], const double delta[], double *mean_out)
{
    int status = GASSOL_OK;
    if (n < 1 || !x || !delta) status = GASSOL_BAD_SPECIES;
    for (int i = 0; status == GASSOL_OK && i < n; i++)
        if (x[i] < 0.0 || isinf(x[i]) || isinf(delta[i])) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (mean_out) *mean_out = NAN;
        return status;
    }
    double weight, moment, mean, offenders, refused;

    weight = 0.0;
    for (int i = 0; i < n; i++) {
        weight = weight + (x[i]);
    }
    moment = 0.0;
    for (int i = 0; i < n; i++) {
        moment = moment + (delta[i]*x[i]);
    }
    mean = moment/weight;
    offenders = 0.0;
    for (int i = 0; i < n; i++) {
        offenders = offenders + ((fabs(delta[i]) > 100.0 ? 1.0 : 0.0));
    }
    refused = ((weight <= 0.0) || (offenders > 0.0) ? 1.0 : 0.0);

    if (isnan(mean)) status = GASSOL_NOT_CONVERGED;
    if (refused > 0.0 || isinf(mean)) status = GASSOL_OUT_OF_RANGE;
    for (int i = 0; i < n; i++) if (isnan(x[i]) || isnan(delta[i])) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (mean_out) *mean_out = kept*mean;
    return status;
}

int gassol_hansen_sphere_solubility_ratio(double actual, double ideal, double *ratio_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (actual < 0.0 || isinf(actual) || ideal <= 0.0 || isinf(ideal))) status =
        GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (ratio_out) *ratio_out = NAN;
        return status;
    }
    double ratio;

    ratio = actual/ideal;

    if (isnan(ratio)) status = GASSOL_NOT_CONVERGED;
    if (isnan(actual) || isnan(ideal) || isinf(ratio)) status = GASSOL_OUT_OF_RANGE;
    if (ratio_out) *ratio_out = ratio;
    return status;
}
