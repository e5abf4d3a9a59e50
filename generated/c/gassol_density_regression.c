/* Generated from derivations/waters/density_regression.py by templates/c/module.c.j2. Do not edit; run: python build.py density_regression */
#include "gassol_density_regression.h"

#include <math.h>



int gassol_density_regression_two_branches(double T, double P, double co2_density, double l0, double l1,
    double l2, double l3, double l4, double g0, double g1, double g2, double g3, double g4, double g5, double
    g6, double g7, double g8, double *density_out, double *d_density_d_l0_out, double *d_density_d_l1_out,
    double *d_density_d_l2_out, double *d_density_d_l3_out, double *d_density_d_l4_out, double
    *d_density_d_g0_out, double *d_density_d_g1_out, double *d_density_d_g2_out, double *d_density_d_g3_out,
    double *d_density_d_g4_out, double *d_density_d_g5_out, double *d_density_d_g6_out, double
    *d_density_d_g7_out, double *d_density_d_g8_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || P <= 0.0 || isinf(P) || co2_density < 0.0 ||
        isinf(co2_density) || isinf(l0) || isinf(l1) || isinf(l2) || isinf(l3) || isinf(l4) || isinf(g0) ||
        isinf(g1) || isinf(g2) || isinf(g3) || isinf(g4) || isinf(g5) || isinf(g6) || isinf(g7) ||
        isinf(g8))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (density_out) *density_out = NAN;
        if (d_density_d_l0_out) *d_density_d_l0_out = NAN;
        if (d_density_d_l1_out) *d_density_d_l1_out = NAN;
        if (d_density_d_l2_out) *d_density_d_l2_out = NAN;
        if (d_density_d_l3_out) *d_density_d_l3_out = NAN;
        if (d_density_d_l4_out) *d_density_d_l4_out = NAN;
        if (d_density_d_g0_out) *d_density_d_g0_out = NAN;
        if (d_density_d_g1_out) *d_density_d_g1_out = NAN;
        if (d_density_d_g2_out) *d_density_d_g2_out = NAN;
        if (d_density_d_g3_out) *d_density_d_g3_out = NAN;
        if (d_density_d_g4_out) *d_density_d_g4_out = NAN;
        if (d_density_d_g5_out) *d_density_d_g5_out = NAN;
        if (d_density_d_g6_out) *d_density_d_g6_out = NAN;
        if (d_density_d_g7_out) *d_density_d_g7_out = NAN;
        if (d_density_d_g8_out) *d_density_d_g8_out = NAN;
        return status;
    }
    double density, d_density_d_l0, d_density_d_l1, d_density_d_l2, d_density_d_l3, d_density_d_l4,
        d_density_d_g0, d_density_d_g1, d_density_d_g2, d_density_d_g3, d_density_d_g4, d_density_d_g5,
        d_density_d_g6, d_density_d_g7, d_density_d_g8;

    const double T_pow2 = T*T;
    const double p = 1e-06*P;
    const double p_pow2 = p*p;
    const double eq3 = T_pow2*l4 + p*l1 + p_pow2*l3 + l2*T + l0;
    const double p_pow3 = p*p_pow2;
    const double eq4 = T_pow2*g4 + p*g1 + p_pow2*g3 + p_pow3*g6 + g2*T + T_pow2*p*g7 + p*g5*T + p_pow2*g8*T +
        g0;
    density = (co2_density > 468.0 ? eq3 : eq4);
    d_density_d_l0 = (co2_density > 468.0 ? 1.0 : 0.0);
    d_density_d_l1 = (co2_density > 468.0 ? p : 0.0);
    d_density_d_l2 = (co2_density > 468.0 ? T : 0.0);
    d_density_d_l3 = (co2_density > 468.0 ? p_pow2 : 0.0);
    d_density_d_l4 = (co2_density > 468.0 ? T_pow2 : 0.0);
    d_density_d_g0 = (co2_density > 468.0 ? 0.0 : 1.0);
    d_density_d_g1 = (co2_density > 468.0 ? 0.0 : p);
    d_density_d_g2 = (co2_density > 468.0 ? 0.0 : T);
    d_density_d_g3 = (co2_density > 468.0 ? 0.0 : p_pow2);
    d_density_d_g4 = (co2_density > 468.0 ? 0.0 : T_pow2);
    d_density_d_g5 = (co2_density > 468.0 ? 0.0 : p*T);
    d_density_d_g6 = (co2_density > 468.0 ? 0.0 : p_pow3);
    d_density_d_g7 = (co2_density > 468.0 ? 0.0 : T_pow2*p);
    d_density_d_g8 = (co2_density > 468.0 ? 0.0 : p_pow2*T);

    if (isnan(density)) status = GASSOL_NOT_CONVERGED;
    if (isnan(T) || isnan(P) || isnan(co2_density) || isnan(l0) || isnan(l1) || isnan(l2) || isnan(l3) ||
        isnan(l4) || isnan(g0) || isnan(g1) || isnan(g2) || isnan(g3) || isnan(g4) || isnan(g5) || isnan(g6)
        || isnan(g7) || isnan(g8) || isinf(density)) status = GASSOL_OUT_OF_RANGE;
    if (density_out) *density_out = density;
    if (d_density_d_l0_out) *d_density_d_l0_out = d_density_d_l0;
    if (d_density_d_l1_out) *d_density_d_l1_out = d_density_d_l1;
    if (d_density_d_l2_out) *d_density_d_l2_out = d_density_d_l2;
    if (d_density_d_l3_out) *d_density_d_l3_out = d_density_d_l3;
    if (d_density_d_l4_out) *d_density_d_l4_out = d_density_d_l4;
    if (d_density_d_g0_out) *d_density_d_g0_out = d_density_d_g0;
    if (d_density_d_g1_out) *d_density_d_g1_out = d_density_d_g1;
    if (d_density_d_g2_out) *d_density_d_g2_out = d_density_d_g2;
    if (d_density_d_g3_out) *d_density_d_g3_out = d_density_d_g3;
    if (d_density_d_g4_out) *d_density_d_g4_out = d_density_d_g4;
    if (d_density_d_g5_out) *d_density_d_g5_out = d_density_d_g5;
    if (d_density_d_g6_out) *d_density_d_g6_out = d_density_d_g6;
    if (d_density_d_g7_out) *d_density_d_g7_out = d_density_d_g7;
    if (d_density_d_g8_out) *d_density_d_g8_out = d_density_d_g8;
    return status;
}
