/* Generated from derivations/henry/impure_co2.py by templates/c/module.h.j2. Do not edit; run: python build.py impure_co2 */
/*
 * Bubble pressure and vapour composition of liquid CO2 with dilute impurities.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_IMPURE_CO2_H
#define GASSOL_IMPURE_CO2_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("x")
#undef x
#pragma push_macro("K")
#undef K
#pragma push_macro("T")
#undef T
#pragma push_macro("n")
#undef n

#ifdef __cplusplus
extern "C" {
#endif

/*
 * The pressure at which the liquid starts to boil, and each impurity's share of the first bubble.
 *   x [1]: mole fraction of the impurity in the liquid; one a component
 *   K [1]: its distribution coefficient y/x at infinite dilution; one a component
 *   T [K]: temperature
 *   P_bubble_out [Pa]
 *   y_out [1]
 * Range: impurities that add up to 0.02 up to 298.15 K, 0.05 up to 285 K and 0.1 from 240 to 270 K
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 15
 */
int gassol_impure_co2_bubble_point(int n, const double x[], const double K[], double T, double *P_bubble_out,
    double y_out[]);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("x")
#pragma pop_macro("K")
#pragma pop_macro("T")
#pragma pop_macro("n")

#endif
