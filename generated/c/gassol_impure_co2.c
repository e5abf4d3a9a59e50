/* Generated from derivations/henry/impure_co2.py by templates/c/module.c.j2. Do not edit; run: python build.py impure_co2 */
#include "gassol_impure_co2.h"

#include <math.h>



int gassol_impure_co2_bubble_point(int n, const double x[], const double K[], double T, double *P_bubble_out,
    double y_out[])
{
    int status = n < 1 ? GASSOL_BAD_SPECIES : GASSOL_OK;
    if (status != GASSOL_OK) {
        if (P_bubble_out) *P_bubble_out = NAN;
        if (y_out) for (int i = 0; i < n; i++) y_out[i] = NAN;
        return status;
    }
    double rho_c, Tc, inverse_Tc, t, ln_t, t_pow0p34, sqrt_t, t_pow0p3333, t_pow0p6667, t_pow2, t_pow4,
        t_pow4p667, t_pow2p333, rho_vapor, t_pow1p667, t_pow0p1667, t_pow0p8333, t_pow1p833, density_excess,
        rho_liquid, expansion, R, volatility, Pc, Tr, t_pow1p5, wagner_sum, ln_Pr_sat, P_sat, P_bubble_2,
        P_bubble, in_range, y_2[n], y[n];

    rho_c = 10624.906270876032;
    Tc = 304.1282;
    inverse_Tc = 1.0/Tc;
    t = (Tc - T)*inverse_Tc;
    ln_t = log(t);
    t_pow0p34 = exp(0.34*ln_t);
    sqrt_t = sqrt(t);
    t_pow0p3333 = exp(0.3333333333333333*ln_t);
    t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    t_pow2 = t*t;
    t_pow4 = t_pow2*t_pow2;
    t_pow4p667 = t_pow0p6667*t_pow4;
    t_pow2p333 = t_pow0p3333*t_pow2;
    rho_vapor = rho_c*exp(-4.6008549*t - 1.7074879*t_pow0p34 - 0.8227467*sqrt_t - 29.742252*t_pow4p667 -
        10.111178*t_pow2p333);
    t_pow1p667 = t*t_pow0p6667;
    t_pow0p1667 = sqrt(t_pow0p3333);
    t_pow0p8333 = t_pow0p1667*t_pow0p6667;
    t_pow1p833 = t*t_pow0p8333;
    density_excess = exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t +
        0.39245142*t_pow1p833) - 1.0;
    rho_liquid = (1.0 + density_excess)*rho_c;
    expansion = 1.0/rho_vapor - 1.0/rho_liquid;
    R = 8.31446261815324;
    volatility = 0.0;
    for (int i = 0; i < n; i++) {
        volatility = volatility + ((K[i] - 1.0)*x[i]);
    }
    Pc = 7377300.0;
    Tr = inverse_Tc*T;
    t_pow1p5 = sqrt_t*t;
    wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2;
    ln_Pr_sat = wagner_sum/Tr;
    P_sat = Pc*exp(ln_Pr_sat);
    P_bubble_2 = R*volatility*T/expansion + P_sat;
    for (int i = 0; i < n; i++) {
        y_2[i] = P_sat*K[i]*x[i]/P_bubble_2;
    }
    P_bubble = P_bubble_2;
    in_range = 1.0;
    for (int i = 0; i < n; i++) {
        y[i] = y_2[i];
    }

    if (P_bubble_out) *P_bubble_out = P_bubble;
    if (y_out) for (int i = 0; i < n; i++) y_out[i] = y[i];
    if (in_range < 1.0 || isnan(x[0]) || isnan(K[0]) || !(T > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(P_bubble) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}
