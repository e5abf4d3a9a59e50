/* Generated from derivations/fluids/throttling.py by templates/kernels/module.c.j2. Do not edit; run: python build.py throttling */
#include "lanes.h"

enum { MOST = 1 }; /* components */

static const double T_TRIPLE_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 216.592, NAN, NAN,
    NAN, NAN, 273.16, 276.969};

static mask lever_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real vapor_fraction = *in++;
    const real liquid = *in++;
    const real vapor = *in++;
    const real whole = (1.0 - vapor_fraction)*liquid + vapor*vapor_fraction;
    *out++ = whole;
    return every(0);
}

static mask split_at_density_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real density = *in++;
    const real liquid_density = *in++;
    const real vapor_density = *in++;
    const real vapor_fraction = -(density - liquid_density)*vapor_density/((liquid_density -
        vapor_density)*density);
    *out++ = vapor_fraction;
    return every(0);
}

static mask split_at_enthalpy_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real enthalpy = *in++;
    const real liquid_enthalpy = *in++;
    const real vapor_enthalpy = *in++;
    const real liquid_density = *in++;
    const real vapor_density = *in++;
    const real vapor_fraction = where(equal(liquid_enthalpy, vapor_enthalpy), spread(0.0), -(enthalpy -
        liquid_enthalpy)/(liquid_enthalpy - vapor_enthalpy));
    const real density = 1.0/((1.0 - vapor_fraction)/liquid_density + vapor_fraction/vapor_density);
    *out++ = vapor_fraction;
    *out++ = density;
    return every(0);
}

static mask sublimation_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int fluid = *species++;
    const real T = *in++;
    real P_solid;
    if (fluid == GASSOL_CO2) {
        const double P_triple = 517950.0;
        const double T_triple = 216.592;
        const real theta = T/T_triple;
        const real one_minus_theta = 1.0 - theta;
        const real one_minus_theta_pow0p9 = lane_exp(0.9*lane_log(one_minus_theta));
        const real inverse_theta = 1.0/theta;
        const real P_solid_2 = P_triple*lane_exp(2.4327015*one_minus_theta*one_minus_theta_pow0p9*
            inverse_theta - 5.3061778*one_minus_theta*one_minus_theta*one_minus_theta_pow0p9*inverse_theta -
            14.740846*inverse_theta*one_minus_theta);
        P_solid = P_solid_2;
    } else if (fluid == GASSOL_H2O) {
        const double P_triple = 611.657;
        const double T_triple = 273.16;
        const real theta = T/T_triple;
        const real ln_theta = lane_log(theta);
        const real P_solid_2 = P_triple*lane_exp(27.3203819*lane_exp(0.20666667*ln_theta) -
            21.2144006*lane_exp(0.00333333333*ln_theta)/theta - 6.1059813*lane_exp(0.70333333*ln_theta));
        P_solid = P_solid_2;
    } else if (fluid == GASSOL_D2O) {
        const double P_triple = 661.59;
        const double T_triple = 276.969;
        const real theta = T/T_triple;
        const real ln_theta = lane_log(theta);
        const real inverse_theta = 1.0/theta;
        const real theta_powm2 = inverse_theta*inverse_theta;
        const real P_solid_2 = P_triple*lane_exp(18.98743 - 32.12969*lane_exp(0.58*ln_theta)*theta_powm2 +
            13.14226*lane_exp(0.27*ln_theta)*theta_powm2);
        P_solid = P_solid_2;
    } else {
        P_solid = spread(NAN);
    }
    const double T_triple = T_TRIPLE_OF[fluid];
    *out++ = P_solid;
    *out++ = spread(T_triple);
    return greater(where(greater(T, spread(T_triple)), spread(1.0), spread(0.0)), spread(0.0));
}

static const struct kernel kernels[] = {
    {"lever", (void (*)(void))lever_kernel, MOST, 0,
        3, (const struct slot[]){{FINITE, 0}, {FINITE, 0}, {FINITE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"split_at_density", (void (*)(void))split_at_density_kernel, MOST, 0,
        3, (const struct slot[]){{POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"split_at_enthalpy", (void (*)(void))split_at_enthalpy_kernel, MOST, 0,
        5, (const struct slot[]){{FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        2, (const int[]){0, 0},
        1, (const unsigned long[]){0}},
    {"sublimation", (void (*)(void))sublimation_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        2, (const int[]){0, 0},
        1, (const unsigned long[]){99328}},
};

const struct module FOR_THIS_PROCESSOR(throttling) = {"throttling", 547958976UL, 4, kernels};
