/* Generated from derivations/waters/hebach_2004.py by templates/kernels/module.c.j2. Do not edit; run: python build.py hebach_2004 */
#include "lanes.h"

enum { MOST = 1 }; /* components */


static mask saturated_water_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real T = *in++;
    const real P = *in++;
    const real co2_density = *in++;
    const real p = 1e-06*P;
    const real p_pow2 = p*p;
    const real T_pow2 = T*T;
    const real eq3 = 949.7109 - 0.00097*p_pow2 - 0.00228*T_pow2 + 0.559684*p + 0.883148*T;
    const real eq4 = 805.1653 - 1.45073*p_pow2 - 0.00313*T_pow2 + 6.27e-05*p*p_pow2 + 1.573145*T + 44.12685*p
        - 0.19658*p*T + 0.000209*T_pow2*p + 0.004204*p_pow2*T;
    const real density = where(greater(co2_density, spread(468.0)), eq3, eq4);
    const real deq4_dT = 1.573145 - 0.19658*p - 0.00626*T + 0.004204*p_pow2 + 0.000418*p*T;
    const real inverse_density = 1.0/density;
    const real expansivity = -where(greater(co2_density, spread(468.0)), (0.883148 - 0.00456*T),
        deq4_dT)*inverse_density;
    const real deq4_dP = 4.412685e-05 - 2.90146e-06*p - 1.9658e-07*T + 2.09e-10*T_pow2 + 1.881e-10*p_pow2 +
        8.408e-09*p*T;
    const real compressibility = where(greater(co2_density, spread(468.0)), (5.59684e-07 - 1.94e-09*p),
        deq4_dP)*inverse_density;
    *out++ = density;
    *out++ = expansivity;
    *out++ = compressibility;
    return greater(where((greater(P, spread(30700000.0))) | (greater(T, spread(333.3))) | (less(P,
        spread(1000000.0))) | (less(T, spread(283.0))), spread(1.0), spread(0.0)), spread(0.0));
}

static const struct kernel kernels[] = {
    {"saturated_water", (void (*)(void))saturated_water_kernel, MOST, 0,
        3, (const struct slot[]){{POSITIVE, 0}, {POSITIVE, 0}, {NOT_NEGATIVE, 0}},
        3, (const int[]){0, 0, 0},
        1, (const unsigned long[]){0}},
};

const struct module FOR_THIS_PROCESSOR(hebach_2004) = {"hebach_2004", 3384487062UL, 1, kernels};
