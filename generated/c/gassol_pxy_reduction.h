/* Generated from derivations/reduction/pxy_reduction.py by templates/c/module.h.j2. Do not edit; run: python build.py pxy_reduction */
/*
 * The ordinate of Martynov's extrapolation, and its uncertainty budget.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_PXY_REDUCTION_H
#define GASSOL_PXY_REDUCTION_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("P")
#undef P
#pragma push_macro("x")
#undef x
#pragma push_macro("y")
#undef y
#pragma push_macro("phi")
#undef phi
#pragma push_macro("solvent")
#undef solvent
#pragma push_macro("gas")
#undef gas
#pragma push_macro("T")
#undef T
#pragma push_macro("u_x")
#undef u_x
#pragma push_macro("u_y")
#undef u_y
#pragma push_macro("u_P")
#undef u_P
#pragma push_macro("slope")
#undef slope
#pragma push_macro("u_fit")
#undef u_fit

#ifdef __cplusplus
extern "C" {
#endif

/*
 * What tends to Henry's constant as x tends to 0.
 *   P [Pa]: pressure
 *   x [1]: mole fraction in the liquid
 *   y [1]: mole fraction in the vapour
 *   phi [1]: the solute's fugacity coefficient at infinite dilution
 *   ordinate_out [Pa]
 * Range: x below 0.1
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 15
 */
int gassol_pxy_reduction_ordinate(double P, double x, double y, double phi, double *ordinate_out);

/*
 * The derivative of ln(phi) at infinite dilution by the vapour pressure: the ratio of their derivatives by T.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   slope_out [1/Pa]
 * Range: the solvent's triple point to its critical point
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 18
 */
int gassol_pxy_reduction_phi_slope(int solvent, int gas, double T, double *slope_out);

/*
 * The relative standard uncertainty of Henry's constant, and its parts.
 *   P [Pa]: pressure
 *   x [1]: mole fraction in the liquid
 *   y [1]: mole fraction in the vapour
 *   phi [1]: the solute's fugacity coefficient at infinite dilution
 *   u_x [1]: standard uncertainty of x
 *   u_y [1]: standard uncertainty of y
 *   u_P [Pa]: standard uncertainty of P
 *   slope [1/Pa]: the derivative of ln(phi) by the vapour pressure
 *   u_fit [1]: relative standard uncertainty of the extrapolation
 *   x_out [1]
 *   y_out [1]
 *   P_out [1]
 *   phi_out [1]
 *   experimental_out [1]
 *   total_out [1]
 * Range: any
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 16 to 18
 */
int gassol_pxy_reduction_budget(double P, double x, double y, double phi, double u_x, double u_y, double u_P,
    double slope, double u_fit, double *x_out, double *y_out, double *P_out, double *phi_out, double
    *experimental_out, double *total_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("P")
#pragma pop_macro("x")
#pragma pop_macro("y")
#pragma pop_macro("phi")
#pragma pop_macro("solvent")
#pragma pop_macro("gas")
#pragma pop_macro("T")
#pragma pop_macro("u_x")
#pragma pop_macro("u_y")
#pragma pop_macro("u_P")
#pragma pop_macro("slope")
#pragma pop_macro("u_fit")

#endif
