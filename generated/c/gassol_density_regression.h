/* Generated from derivations/waters/density_regression.py by templates/c/module.h.j2. Do not edit; run: python build.py density_regression */
/*
 * The form of Hebach's density correlation, and its Jacobian.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_DENSITY_REGRESSION_H
#define GASSOL_DENSITY_REGRESSION_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("T")
#undef T
#pragma push_macro("P")
#undef P
#pragma push_macro("co2_density")
#undef co2_density
#pragma push_macro("l0")
#undef l0
#pragma push_macro("l1")
#undef l1
#pragma push_macro("l2")
#undef l2
#pragma push_macro("l3")
#undef l3
#pragma push_macro("l4")
#undef l4
#pragma push_macro("g0")
#undef g0
#pragma push_macro("g1")
#undef g1
#pragma push_macro("g2")
#undef g2
#pragma push_macro("g3")
#undef g3
#pragma push_macro("g4")
#undef g4
#pragma push_macro("g5")
#undef g5
#pragma push_macro("g6")
#undef g6
#pragma push_macro("g7")
#undef g7
#pragma push_macro("g8")
#undef g8

#ifdef __cplusplus
extern "C" {
#endif

/*
 * The density of CO2-saturated water, and its derivative by each coefficient.
 *   T [K]: temperature
 *   P [Pa]: pressure
 *   co2_density [kg/m3]: the density of pure CO2 at T and P
 *   l0 [kg/m3]: a coefficient
 *   l1 [kg/(m3 MPa)]: a coefficient
 *   l2 [kg/(m3 K)]: a coefficient
 *   l3 [kg/(m3 MPa2)]: a coefficient
 *   l4 [kg/(m3 K2)]: a coefficient
 *   g0 [kg/m3]: a coefficient
 *   g1 [kg/(m3 MPa)]: a coefficient
 *   g2 [kg/(m3 K)]: a coefficient
 *   g3 [kg/(m3 MPa2)]: a coefficient
 *   g4 [kg/(m3 K2)]: a coefficient
 *   g5 [kg/(m3 MPa K)]: a coefficient
 *   g6 [kg/(m3 MPa3)]: a coefficient
 *   g7 [kg/(m3 MPa K2)]: a coefficient
 *   g8 [kg/(m3 MPa2 K)]: a coefficient
 *   density_out [kg/m3]
 *   d_density_d_l0_out [kg/m3 per kg/m3]
 *   d_density_d_l1_out [kg/m3 per kg/(m3 MPa)]
 *   d_density_d_l2_out [kg/m3 per kg/(m3 K)]
 *   d_density_d_l3_out [kg/m3 per kg/(m3 MPa2)]
 *   d_density_d_l4_out [kg/m3 per kg/(m3 K2)]
 *   d_density_d_g0_out [kg/m3 per kg/m3]
 *   d_density_d_g1_out [kg/m3 per kg/(m3 MPa)]
 *   d_density_d_g2_out [kg/m3 per kg/(m3 K)]
 *   d_density_d_g3_out [kg/m3 per kg/(m3 MPa2)]
 *   d_density_d_g4_out [kg/m3 per kg/(m3 K2)]
 *   d_density_d_g5_out [kg/m3 per kg/(m3 MPa K)]
 *   d_density_d_g6_out [kg/m3 per kg/(m3 MPa3)]
 *   d_density_d_g7_out [kg/m3 per kg/(m3 MPa K2)]
 *   d_density_d_g8_out [kg/m3 per kg/(m3 MPa2 K)]
 * Range: that of the data it is fitted to
 * Source: Hebach, Oberhof and Dahmen, J. Chem. Eng. Data (2004), doi:10.1021/je034260i, Eqs. 3 and 4
 */
int gassol_density_regression_two_branches(double T, double P, double co2_density, double l0, double l1,
    double l2, double l3, double l4, double g0, double g1, double g2, double g3, double g4, double g5, double
    g6, double g7, double g8, double *density_out, double *d_density_d_l0_out, double *d_density_d_l1_out,
    double *d_density_d_l2_out, double *d_density_d_l3_out, double *d_density_d_l4_out, double
    *d_density_d_g0_out, double *d_density_d_g1_out, double *d_density_d_g2_out, double *d_density_d_g3_out,
    double *d_density_d_g4_out, double *d_density_d_g5_out, double *d_density_d_g6_out, double
    *d_density_d_g7_out, double *d_density_d_g8_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("T")
#pragma pop_macro("P")
#pragma pop_macro("co2_density")
#pragma pop_macro("l0")
#pragma pop_macro("l1")
#pragma pop_macro("l2")
#pragma pop_macro("l3")
#pragma pop_macro("l4")
#pragma pop_macro("g0")
#pragma pop_macro("g1")
#pragma pop_macro("g2")
#pragma pop_macro("g3")
#pragma pop_macro("g4")
#pragma pop_macro("g5")
#pragma pop_macro("g6")
#pragma pop_macro("g7")
#pragma pop_macro("g8")

#endif
