/* Generated from derivations/waters/hebach_2004.py by templates/c/module.c.j2. Do not edit; run: python build.py hebach_2004 */
#include "gassol_hebach_2004.h"

#include <math.h>



int gassol_hebach_2004_saturated_water(double T, double P, double co2_density, double *density_out, double
    *expansivity_out, double *compressibility_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || P <= 0.0 || isinf(P) || co2_density < 0.0 ||
        isinf(co2_density))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (density_out) *density_out = NAN;
        if (expansivity_out) *expansivity_out = NAN;
        if (compressibility_out) *compressibility_out = NAN;
        return status;
    }
    double density, expansivity, compressibility, outside;

    const double p = 1e-06*P;
    const double p_pow2 = p*p;
    const double T_pow2 = T*T;
    const double eq3 = 949.7109 - 0.00097*p_pow2 - 0.00228*T_pow2 + 0.559684*p + 0.883148*T;
    const double eq4 = 805.1653 - 1.45073*p_pow2 - 0.00313*T_pow2 + 6.27e-05*p*p_pow2 + 1.573145*T +
        44.12685*p - 0.19658*p*T + 0.000209*T_pow2*p + 0.004204*p_pow2*T;
    density = (co2_density > 468.0 ? eq3 : eq4);
    const double deq4_dT = 1.573145 - 0.19658*p - 0.00626*T + 0.004204*p_pow2 + 0.000418*p*T;
    const double inverse_density = 1.0/density;
    expansivity = -(co2_density > 468.0 ? (0.883148 - 0.00456*T) : deq4_dT)*inverse_density;
    const double deq4_dP = 4.412685e-05 - 2.90146e-06*p - 1.9658e-07*T + 2.09e-10*T_pow2 + 1.881e-10*p_pow2 +
        8.408e-09*p*T;
    compressibility = (co2_density > 468.0 ? (5.59684e-07 - 1.94e-09*p) : deq4_dP)*inverse_density;
    outside = ((P > 30700000.0) || (T > 333.3) || (P < 1000000.0) || (T < 283.0) ? 1.0 : 0.0);

    if (isnan(density)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || isnan(T) || isnan(P) || isnan(co2_density) || isinf(density)) status =
        GASSOL_OUT_OF_RANGE;
    if (density_out) *density_out = density;
    if (expansivity_out) *expansivity_out = expansivity;
    if (compressibility_out) *compressibility_out = compressibility;
    return status;
}
