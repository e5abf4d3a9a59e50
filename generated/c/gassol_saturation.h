/* Generated from derivations/foundations/saturation.py by templates/c/module.h.j2. Do not edit; run: python build.py saturation */
/*
 * Vapour pressure and saturated liquid density of H2O, D2O and CO2.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_SATURATION_H
#define GASSOL_SATURATION_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("solvent")
#undef solvent
#pragma push_macro("T")
#undef T

#ifdef __cplusplus
extern "C" {
#endif

/*
 * The solvent's vapour pressure and its slope.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   P_sat_out [Pa]
 *   dP_sat_dT_out [Pa/K]
 * Range: the solvent's triple point to its critical point
 * Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003), and for
 *   CO2 Martynov's Eqs. 20 and 21
 */
int gassol_saturation_vapor_pressure(int solvent, double T, double *P_sat_out, double *dP_sat_dT_out);

/*
 * The density of the saturated liquid.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   density_out [kg/m3]
 * Range: the solvent's triple point to its critical point
 * Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003), and for
 *   CO2 Martynov's Eqs. 20 and 21
 */
int gassol_saturation_liquid_density(int solvent, double T, double *density_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("solvent")
#pragma pop_macro("T")

#endif
