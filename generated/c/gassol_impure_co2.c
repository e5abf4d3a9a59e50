/* Generated from derivations/henry/impure_co2.py by templates/c/module.c.j2. Do not edit; run: python build.py impure_co2 */
#include "gassol_impure_co2.h"

#include <math.h>

enum { MOST = GASSOL_MAX_COMPONENTS };



/* The molar density of saturated CO2 vapour. */
static double saturated_co2_vapor(double T)
{
    double rho_vapor;

    const double rho_c = 10624.906270876032;
    const double Tc = 304.1282;
    const double t = (Tc - T)/Tc;
    const double ln_t = log(t);
    const double t_pow0p3333 = exp(0.3333333333333333*ln_t);
    const double t_pow2 = t*t;
    rho_vapor = rho_c*exp(-4.6008549*t - 1.7074879*exp(0.34*ln_t) - 0.8227467*sqrt(t) -
        29.742252*t_pow0p3333*t_pow0p3333*t_pow2*t_pow2 - 10.111178*t_pow0p3333*t_pow2);
    return rho_vapor;
}

/* The saturated liquid's molar density. */
static double saturated_liquid_co2(double T)
{
    double rho_liquid;

    const double Tc = 304.1282;
    const double t = (Tc - T)/Tc;
    const double ln_t = log(t);
    const double t_pow0p3333 = exp(0.3333333333333333*ln_t);
    const double t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    const double density_excess = exp(1.9245108*exp(0.34*ln_t) - 0.32731127*t*t_pow0p6667 -
        0.62385555*sqrt(t) + 0.39245142*sqrt(t_pow0p3333)*t_pow0p6667*t) - 1.0;
    const double rho_c = 10624.906270876032;
    rho_liquid = (1.0 + density_excess)*rho_c;
    return rho_liquid;
}

/* The solvent's vapour pressure in Pa. */
static double saturation_pressure_co2(double T)
{
    double P_sat;

    const double Pc = 7377300.0;
    const double Tc = 304.1282;
    const double inverse_Tc = 1.0/Tc;
    const double Tr = inverse_Tc*T;
    const double t = (Tc - T)*inverse_Tc;
    const double t_pow2 = t*t;
    const double wagner_sum = 1.9391218*sqrt(t)*t - 7.0602087*t - 3.2995634*t_pow2*t_pow2 - 1.6463597*t_pow2;
    const double ln_Pr_sat = wagner_sum/Tr;
    P_sat = Pc*exp(ln_Pr_sat);
    return P_sat;
}

int gassol_impure_co2_bubble_point(int n, const double x[], const double K[], double T, double *P_bubble_out,
    double y_out[])
{
    int status = GASSOL_OK;
    if (n < 1 || n > MOST || !x || !K) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T))) status = GASSOL_OUT_OF_RANGE;
    for (int i = 0; status == GASSOL_OK && i < n; i++)
        if (x[i] < 0.0 || isinf(x[i]) || K[i] <= 0.0 || isinf(K[i])) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK || n < 1) {
        if (P_bubble_out) *P_bubble_out = NAN;
        if (y_out) for (int i = 0; i < n; i++) y_out[i] = NAN;
        return status;
    }
    double volatility, P_bubble, y[MOST], impurities, outside, refused;

    const double rho_vapor = saturated_co2_vapor(T);
    const double rho_liquid = saturated_liquid_co2(T);
    const double expansion = 1.0/rho_vapor - 1.0/rho_liquid;
    const double R = 8.31446261815324;
    volatility = 0.0;
    for (int i = 0; i < n; i++) {
        volatility = volatility + ((K[i] - 1.0)*x[i]);
    }
    const double P_sat = saturation_pressure_co2(T);
    P_bubble = R*volatility*T/expansion + P_sat;
    for (int i = 0; i < n; i++) {
        y[i] = P_sat*K[i]*x[i]/P_bubble;
    }
    impurities = 0.0;
    for (int i = 0; i < n; i++) {
        impurities = impurities + (x[i]);
    }
    outside = ((T > 298.15) || (T < 216.592) || ((impurities > 0.020000002) && ((216.592 > T) || (impurities
        > 0.050000005) || (285.0 < T)) && ((240.0 > T) || (impurities > 0.10000001) || (270.0 < T))) ? 1.0 :
        0.0);
    refused = ((impurities >= 1.0) || (T > 304.1282) ? 1.0 : 0.0);

    if (isnan(P_bubble)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isinf(P_bubble)) status = GASSOL_OUT_OF_RANGE;
    for (int i = 0; i < n; i++) if (isnan(x[i]) || isnan(K[i])) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (P_bubble_out) *P_bubble_out = kept*P_bubble;
    if (y_out) for (int i = 0; i < n; i++) y_out[i] = kept*y[i];
    return status;
}
