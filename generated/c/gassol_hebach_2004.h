/* Generated from derivations/waters/hebach_2004.py by templates/c/module.h.j2. Do not edit; run: python build.py hebach_2004 */
/*
 * The density of water saturated with CO2.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_HEBACH_2004_H
#define GASSOL_HEBACH_2004_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("T")
#undef T
#pragma push_macro("P")
#undef P
#pragma push_macro("co2_density")
#undef co2_density

#ifdef __cplusplus
extern "C" {
#endif

/*
 * The density of CO2-saturated water, and its expansivity and compressibility at saturation.
 *   T [K]: temperature
 *   P [Pa]: pressure
 *   co2_density [kg/m3]: the density of pure CO2 at T and P
 *   density_out [kg/m3]
 *   expansivity_out [1/K]
 *   compressibility_out [1/Pa]
 * Range: 283 to 333 K, 1 to 30 MPa
 * Source: Hebach, Oberhof and Dahmen, J. Chem. Eng. Data (2004), doi:10.1021/je034260i, Eqs. 3 and 4
 */
int gassol_hebach_2004_saturated_water(double T, double P, double co2_density, double *density_out, double
    *expansivity_out, double *compressibility_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("T")
#pragma pop_macro("P")
#pragma pop_macro("co2_density")

#endif
