/* Generated from derivations/fluids/iapws_95.py by templates/c/module.h.j2. Do not edit; run: python build.py iapws_95 */
/*
 * The IAPWS-95 equation of state for water.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_IAPWS_95_H
#define GASSOL_IAPWS_95_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("T")
#undef T
#pragma push_macro("P")
#undef P
#pragma push_macro("phase")
#undef phase
#pragma push_macro("density")
#undef density

#ifdef __cplusplus
extern "C" {
#endif

/*
 * The density at a temperature and pressure; NaN if the phase asked for does not exist there.
 *   T [K]: temperature
 *   P [Pa]: pressure
 *   phase [1]: 0 for the stable phase, 1 for the liquid, -1 for the vapour
 *   density_out [kg/m3]
 * Range: 251.165 to 1273 K, up to 1000 MPa, where it is fluid
 * Source: IAPWS-95; Wagner and Pruss, J. Phys. Chem. Ref. Data 31, 387 (2002)
 */
int gassol_iapws_95_density(double T, double P, double phase, double *density_out);

/*
 * The properties at a temperature and density. Heat capacities are molar.
 *   T [K]: temperature
 *   density [kg/m3]: density
 *   pressure_out [Pa]
 *   Z_out [1]
 *   molar_volume_out [m3/mol]
 *   fugacity_out [Pa]
 *   expansivity_out [1/K]
 *   compressibility_out [1/Pa]
 *   cv_out [J/(mol K)]
 *   cp_out [J/(mol K)]
 *   speed_of_sound_out [m/s]
 *   internal_pressure_out [Pa]
 *   hildebrand_out [MPa^0.5]
 * Range: 251.165 to 1273 K, up to 1000 MPa, where it is fluid
 * Source: IAPWS-95; Wagner and Pruss, J. Phys. Chem. Ref. Data 31, 387 (2002)
 */
int gassol_iapws_95_properties(double T, double density, double *pressure_out, double *Z_out, double
    *molar_volume_out, double *fugacity_out, double *expansivity_out, double *compressibility_out, double
    *cv_out, double *cp_out, double *speed_of_sound_out, double *internal_pressure_out, double
    *hildebrand_out);

/*
 * The molar enthalpy and entropy and the Joule-Thomson coefficient, at a temperature and density.
 *   T [K]: temperature
 *   density [kg/m3]: density
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   joule_thomson_out [K/Pa]
 *   pressure_out [Pa]
 *   Z_out [1]
 *   compressibility_out [1/Pa]
 * Range: 251.165 to 1273 K, up to 1000 MPa, where it is fluid
 * Source: IAPWS-95; Wagner and Pruss, J. Phys. Chem. Ref. Data 31, 387 (2002)
 */
int gassol_iapws_95_caloric(double T, double density, double *enthalpy_out, double *entropy_out, double
    *joule_thomson_out, double *pressure_out, double *Z_out, double *compressibility_out);

/*
 * The second and third virial coefficients.
 *   T [K]: temperature
 *   B_out [m3/mol]
 *   C_out [m6/mol2]
 * Range: 251.165 to 1273 K, up to 1000 MPa, where it is fluid
 * Source: IAPWS-95; Wagner and Pruss, J. Phys. Chem. Ref. Data 31, 387 (2002)
 */
int gassol_iapws_95_virial_coefficients(double T, double *B_out, double *C_out);

/*
 * The pressures between which the equation holds and no solid forms.
 *   T [K]: temperature
 *   P_low_out [Pa]
 *   P_high_out [Pa]
 * Range: 251.165 to 1273 K, up to 1000 MPa, where it is fluid
 * Source: IAPWS-95; Wagner and Pruss, J. Phys. Chem. Ref. Data 31, 387 (2002)
 */
int gassol_iapws_95_pressure_limits(double T, double *P_low_out, double *P_high_out);

/*
 * The vapour pressure, and the density and fugacity of each saturated phase.
 *   T [K]: temperature
 *   pressure_out [Pa]
 *   liquid_density_out [kg/m3]
 *   vapor_density_out [kg/m3]
 *   liquid_fugacity_out [Pa]
 *   vapor_fugacity_out [Pa]
 * Range: 251.165 to 647.096 K
 * Source: IAPWS-95; Wagner and Pruss, J. Phys. Chem. Ref. Data 31, 387 (2002)
 */
int gassol_iapws_95_saturation(double T, double *pressure_out, double *liquid_density_out, double
    *vapor_density_out, double *liquid_fugacity_out, double *vapor_fugacity_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("T")
#pragma pop_macro("P")
#pragma pop_macro("phase")
#pragma pop_macro("density")

#endif
