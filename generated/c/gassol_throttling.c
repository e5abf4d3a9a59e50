/* Generated from derivations/fluids/throttling.py by templates/c/module.c.j2. Do not edit; run: python build.py throttling */
#include "gassol_throttling.h"

#include <math.h>

/* The mask has a bit for each species that the function has parameters for. */
static int known(int species, unsigned long mask)
{
    return species >= 0 && species < GASSOL_SPECIES_COUNT && (mask >> species & 1UL);
}

static const double T_TRIPLE_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 216.592, NAN, NAN,
    NAN, NAN, 273.16, 276.969};

int gassol_throttling_lever(double vapor_fraction, double liquid, double vapor, double *whole_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (isinf(vapor_fraction) || isinf(liquid) || isinf(vapor))) status =
        GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (whole_out) *whole_out = NAN;
        return status;
    }
    double whole;

    whole = (1.0 - vapor_fraction)*liquid + vapor*vapor_fraction;

    if (isnan(whole)) status = GASSOL_NOT_CONVERGED;
    if (isnan(vapor_fraction) || isnan(liquid) || isnan(vapor) || isinf(whole)) status = GASSOL_OUT_OF_RANGE;
    if (whole_out) *whole_out = whole;
    return status;
}

int gassol_throttling_split_at_density(double density, double liquid_density, double vapor_density, double
    *vapor_fraction_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (density <= 0.0 || isinf(density) || liquid_density <= 0.0 ||
        isinf(liquid_density) || vapor_density <= 0.0 || isinf(vapor_density))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (vapor_fraction_out) *vapor_fraction_out = NAN;
        return status;
    }
    double vapor_fraction;

    vapor_fraction = -(density - liquid_density)*vapor_density/((liquid_density - vapor_density)*density);

    if (isnan(vapor_fraction)) status = GASSOL_NOT_CONVERGED;
    if (isnan(density) || isnan(liquid_density) || isnan(vapor_density) || isinf(vapor_fraction)) status =
        GASSOL_OUT_OF_RANGE;
    if (vapor_fraction_out) *vapor_fraction_out = vapor_fraction;
    return status;
}

int gassol_throttling_split_at_enthalpy(double enthalpy, double liquid_enthalpy, double vapor_enthalpy,
    double liquid_density, double vapor_density, double *vapor_fraction_out, double *density_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (isinf(enthalpy) || isinf(liquid_enthalpy) || isinf(vapor_enthalpy) ||
        liquid_density <= 0.0 || isinf(liquid_density) || vapor_density <= 0.0 || isinf(vapor_density)))
        status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (vapor_fraction_out) *vapor_fraction_out = NAN;
        if (density_out) *density_out = NAN;
        return status;
    }
    double vapor_fraction, density;

    vapor_fraction = (liquid_enthalpy == vapor_enthalpy ? 0.0 : -(enthalpy -
        liquid_enthalpy)/(liquid_enthalpy - vapor_enthalpy));
    density = 1.0/((1.0 - vapor_fraction)/liquid_density + vapor_fraction/vapor_density);

    if (isnan(vapor_fraction)) status = GASSOL_NOT_CONVERGED;
    if (isnan(enthalpy) || isnan(liquid_enthalpy) || isnan(vapor_enthalpy) || isnan(liquid_density) ||
        isnan(vapor_density) || isinf(vapor_fraction)) status = GASSOL_OUT_OF_RANGE;
    if (vapor_fraction_out) *vapor_fraction_out = vapor_fraction;
    if (density_out) *density_out = density;
    return status;
}

int gassol_throttling_sublimation(int fluid, double T, double *P_solid_out, double *T_triple_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(fluid, 0x18400UL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (P_solid_out) *P_solid_out = NAN;
        if (T_triple_out) *T_triple_out = NAN;
        return status;
    }
    double P_solid, T_triple, refused;

    if (fluid == GASSOL_CO2) {
        const double P_triple = 517950.0;
        const double T_triple_2 = 216.592;
        const double theta = T/T_triple_2;
        const double one_minus_theta = 1.0 - theta;
        const double one_minus_theta_pow0p9 = exp(0.9*log(one_minus_theta));
        const double inverse_theta = 1.0/theta;
        P_solid = P_triple*exp(2.4327015*one_minus_theta*one_minus_theta_pow0p9*inverse_theta - 5.3061778*
            one_minus_theta*one_minus_theta*one_minus_theta_pow0p9*inverse_theta -
            14.740846*inverse_theta*one_minus_theta);
    } else if (fluid == GASSOL_H2O) {
        const double P_triple = 611.657;
        const double T_triple_2 = 273.16;
        const double theta = T/T_triple_2;
        const double ln_theta = log(theta);
        P_solid = P_triple*exp(27.3203819*exp(0.20666667*ln_theta) -
            21.2144006*exp(0.00333333333*ln_theta)/theta - 6.1059813*exp(0.70333333*ln_theta));
    } else if (fluid == GASSOL_D2O) {
        const double P_triple = 661.59;
        const double T_triple_2 = 276.969;
        const double theta = T/T_triple_2;
        const double ln_theta = log(theta);
        const double inverse_theta = 1.0/theta;
        const double theta_powm2 = inverse_theta*inverse_theta;
        P_solid = P_triple*exp(18.98743 - 32.12969*exp(0.58*ln_theta)*theta_powm2 +
            13.14226*exp(0.27*ln_theta)*theta_powm2);
    } else {
        P_solid = NAN;
    }
    T_triple = T_TRIPLE_OF[fluid];
    refused = (T > T_triple ? 1.0 : 0.0);

    if (isnan(P_solid)) status = GASSOL_NOT_CONVERGED;
    if (refused > 0.0 || isnan(T) || isinf(P_solid)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (P_solid_out) *P_solid_out = kept*P_solid;
    if (T_triple_out) *T_triple_out = kept*T_triple;
    return status;
}
