/* Generated from derivations/hansen/hansen_estimates.py by templates/kernels/module.c.j2. Do not edit; run: python build.py hansen_estimates */
#include "lanes.h"

enum { MOST = 1 }; /* components */


static mask polar_beerbower_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real dipole = *in++;
    const real V = *in++;
    const real volume = 1000000.0*V;
    const double beerbower = 37.4;
    const real debyes = 2.99792458e+29*dipole;
    const real delta_p = lane_sqrt(volume)*beerbower*debyes/volume;
    *out++ = delta_p;
    return greater(where(greater(V, spread(0.01)), spread(1.0), spread(0.0)), spread(0.0)) |
        greater(where((greater(dipole, spread(3.3356409519815205e-28))) | (less(dipole, spread(0.0))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask polar_boettcher_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real dipole = *in++;
    const real V = *in++;
    const real permittivity = *in++;
    const real refractive_index = *in++;
    const double calorie_density = 4.184;
    const real refractive_index_pow2 = refractive_index*refractive_index;
    const real debyes = 2.99792458e+29*dipole;
    const real volume = 1000000.0*V;
    const real inverse_volume = 1.0/volume;
    const double boettcher = 12108.0;
    const real polar_energy_density = (permittivity - 1.0)*(2.0 + refractive_index_pow2)*debyes*debyes*
        inverse_volume*inverse_volume*boettcher/(2.0*permittivity + refractive_index_pow2);
    const real delta_p = lane_sqrt(calorie_density*polar_energy_density);
    *out++ = delta_p;
    return greater(where(greater(V, spread(0.01)), spread(1.0), spread(0.0)), spread(0.0)) |
        greater(where((greater(dipole, spread(3.3356409519815205e-28))) | (less(dipole, spread(0.0))) |
        (less(permittivity, spread(1.0))) | (less(refractive_index, spread(1.0))), spread(1.0), spread(0.0)),
        spread(0.0));
}

static mask bonding_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real T = *in++;
    const real V = *in++;
    const real expansivity = *in++;
    const real n_OH = *in++;
    const real n_NH2 = *in++;
    const real n_CN = *in++;
    const real n_COOH = *in++;
    const real E_slope_cal = -10.0*n_OH - 7.0*n_CN - 2.9*n_COOH - 4.5*n_NH2;
    const real E_slope = 4.184*E_slope_cal;
    const real E_room_cal = 500.0*n_CN + 1350.0*n_NH2 + 2750.0*n_COOH + 4650.0*n_OH;
    const real E_room = 4.184*E_room_cal;
    const real E_h = (T - 298.15)*E_slope + E_room;
    const real delta_h = 0.001*lane_sqrt(E_h)*lane_sqrt(V)/V;
    const real inverse_E_h = 1.0/E_h;
    const real dh_dT = (0.5*E_slope*inverse_E_h - 0.5*expansivity)*delta_h;
    const real weakening = -E_slope*inverse_E_h;
    *out++ = delta_h;
    *out++ = dh_dT;
    *out++ = E_h;
    *out++ = weakening;
    return greater(where(greater(V, spread(0.01)), spread(1.0), spread(0.0)), spread(0.0)) |
        greater(where(at_most(E_h, spread(0.0)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask scale_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real T = *in++;
    const real V = *in++;
    const real expansivity = *in++;
    const real compressibility = *in++;
    const real d_ref = *in++;
    const real p_ref = *in++;
    const real h_ref = *in++;
    const real T_ref = *in++;
    const real V_ref = *in++;
    const real n_OH = *in++;
    const real n_NH2 = *in++;
    const real n_CN = *in++;
    const real n_COOH = *in++;
    const real inverse_V = 1.0/V;
    const real sqrt_V = lane_sqrt(V);
    const real sqrt_V_ref = lane_sqrt(V_ref);
    const real delta_d = inverse_V*inverse_V*lane_sqrt(sqrt_V)*sqrt_V*lane_sqrt(sqrt_V_ref)*V_ref*d_ref;
    const real V_powm0p5 = inverse_V*sqrt_V;
    const real delta_p = V_powm0p5*sqrt_V_ref*p_ref;
    const real E_slope_cal = -10.0*n_OH - 7.0*n_CN - 2.9*n_COOH - 4.5*n_NH2;
    const real E_slope = 4.184*E_slope_cal;
    const real E_room_cal = 500.0*n_CN + 1350.0*n_NH2 + 2750.0*n_COOH + 4650.0*n_OH;
    const real E_room = 4.184*E_room_cal;
    const real E_h = (T - 298.15)*E_slope + E_room;
    const real E_ref = (T_ref - 298.15)*E_slope + E_room;
    const real inverse_E_ref = 1.0/E_ref;
    const real E_h_over_E_ref = E_h*inverse_E_ref;
    const real sqrt_E_h_over_E_ref = lane_sqrt(E_h_over_E_ref);
    const real delta_h = V_powm0p5*sqrt_E_h_over_E_ref*sqrt_V_ref*h_ref;
    const real delta_total = lane_sqrt(delta_d*delta_d + delta_h*delta_h + delta_p*delta_p);
    const real dd_dT = -1.25*delta_d*expansivity;
    const real dp_dT = -0.5*delta_p*expansivity;
    const real ddelta_h_dT = 0.5*sqrt_E_h_over_E_ref*E_slope*V_powm0p5*inverse_E_ref*sqrt_V_ref*h_ref/
        E_h_over_E_ref - 0.5*V_powm0p5*sqrt_E_h_over_E_ref*sqrt_V_ref*expansivity*h_ref;
    const real inverse_delta_total = 1.0/delta_total;
    const real dtotal_dT = 0.5*(2.0*dd_dT*delta_d + 2.0*ddelta_h_dT*delta_h +
        2.0*delta_p*dp_dT)*inverse_delta_total;
    const real dd_dP = 1.25*delta_d*compressibility;
    const real dp_dP = 0.5*delta_p*compressibility;
    const real ddelta_h_dP = 0.5*V_powm0p5*sqrt_E_h_over_E_ref*sqrt_V_ref*compressibility*h_ref;
    const real dtotal_dP = 0.5*(2.0*dd_dP*delta_d + 2.0*ddelta_h_dP*delta_h +
        2.0*delta_p*dp_dP)*inverse_delta_total;
    *out++ = delta_d;
    *out++ = delta_p;
    *out++ = delta_h;
    *out++ = delta_total;
    *out++ = dd_dT;
    *out++ = dp_dT;
    *out++ = ddelta_h_dT;
    *out++ = dtotal_dT;
    *out++ = dd_dP;
    *out++ = dp_dP;
    *out++ = ddelta_h_dP;
    *out++ = dtotal_dP;
    return greater(where((at_most(E_h, spread(0.0))) | (at_most(E_ref, spread(0.0))), spread(1.0),
        spread(0.0)), spread(0.0));
}

static mask guard_T_n_OH_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real T = *in++;
    const real n_OH = *in++;
    const real n_NH2 = *in++;
    const real n_CN = *in++;
    const real n_COOH = *in++;
    const real E_slope_cal = -10.0*n_OH - 7.0*n_CN - 2.9*n_COOH - 4.5*n_NH2;
    const real E_slope = 4.184*E_slope_cal;
    const real E_room_cal = 500.0*n_CN + 1350.0*n_NH2 + 2750.0*n_COOH + 4650.0*n_OH;
    const real E_room = 4.184*E_room_cal;
    const real E_h = (T - 298.15)*E_slope + E_room;
    *out++ = where(at_most(E_h, spread(0.0)), spread(1.0), spread(0.0));
    return every(0);
}

static mask guard_T_ref_n_OH_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real T_ref = *in++;
    const real n_OH = *in++;
    const real n_NH2 = *in++;
    const real n_CN = *in++;
    const real n_COOH = *in++;
    const real E_slope_cal = -10.0*n_OH - 7.0*n_CN - 2.9*n_COOH - 4.5*n_NH2;
    const real E_slope = 4.184*E_slope_cal;
    const real E_room_cal = 500.0*n_CN + 1350.0*n_NH2 + 2750.0*n_COOH + 4650.0*n_OH;
    const real E_room = 4.184*E_room_cal;
    const real E_h = (T_ref - 298.15)*E_slope + E_room;
    *out++ = where(at_most(E_h, spread(0.0)), spread(1.0), spread(0.0));
    return every(0);
}

static const struct kernel kernels[] = {
    {"polar_beerbower", (void (*)(void))polar_beerbower_kernel, MOST, 0,
        2, (const struct slot[]){{FINITE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"polar_boettcher", (void (*)(void))polar_boettcher_kernel, MOST, 0,
        4, (const struct slot[]){{FINITE, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"bonding", (void (*)(void))bonding_kernel, MOST, 0,
        7, (const struct slot[]){{POSITIVE, 0}, {POSITIVE, 0}, {FINITE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE,
            0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}},
        4, (const int[]){0, 0, 0, 0},
        1, (const unsigned long[]){0}},
    {"scale", (void (*)(void))scale_kernel, MOST, 0,
        13, (const struct slot[]){{POSITIVE, 0}, {POSITIVE, 0}, {FINITE, 0}, {NOT_NEGATIVE, 0},
            {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0},
            {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}},
        12, (const int[]){0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){0}},
    {"guard_T_n_OH", (void (*)(void))guard_T_n_OH_kernel, MOST, 0,
        5, (const struct slot[]){{POSITIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0},
            {NOT_NEGATIVE, 0}},
        1, (const int[]){0},
        0, (const unsigned long[]){0}},
    {"guard_T_ref_n_OH", (void (*)(void))guard_T_ref_n_OH_kernel, MOST, 0,
        5, (const struct slot[]){{POSITIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0},
            {NOT_NEGATIVE, 0}},
        1, (const int[]){0},
        0, (const unsigned long[]){0}},
};

const struct module FOR_THIS_PROCESSOR(hansen_estimates) = {"hansen_estimates", 3862653529UL, 6, kernels};
