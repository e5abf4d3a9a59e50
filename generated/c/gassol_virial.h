/* Generated from derivations/fluids/virial.py by templates/c/module.h.j2. Do not edit; run: python build.py virial */
/*
 * The virial equation of state for gases and their mixtures.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_VIRIAL_H
#define GASSOL_VIRIAL_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("gases")
#undef gases
#pragma push_macro("y")
#undef y
#pragma push_macro("kij")
#undef kij
#pragma push_macro("T")
#undef T
#pragma push_macro("P")
#undef P
#pragma push_macro("phase")
#undef phase
#pragma push_macro("fluid")
#undef fluid
#pragma push_macro("density")
#undef density
#pragma push_macro("n")
#undef n

#ifdef __cplusplus
extern "C" {
#endif

/*
 * The fugacity coefficient of each component, and the compressibility factor.
 *   gases [a species, such as GASSOL_CO2]: the components; one a component
 *   y [1]: mole fraction; one a component
 *   kij [1]: interaction parameter, symmetric and 0 on the diagonal; one a pair of components
 *   T [K]: temperature
 *   P [Pa]: pressure
 *   phase [1]: 0 for the stable phase, 1 for the liquid, -1 for the vapour
 *   phi_out [1]
 *   Z_out [1]
 * Range: gases, while Z has stayed above 0.5, up to 1.5 times the critical density
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
 */
int gassol_virial_fugacity_coefficients(int n, const int gases[], const double y[], const double kij[],
    double T, double P, double phase, double phi_out[], double *Z_out);

/*
 * The density at a temperature and pressure; NaN if the phase asked for does not exist there.
 *   fluid [a species, such as GASSOL_CO2]: the fluid
 *   T [K]: temperature
 *   P [Pa]: pressure
 *   phase [1]: 0 for the stable phase, 1 for the liquid, -1 for the vapour
 *   density_out [kg/m3]
 * Range: gases, while Z has stayed above 0.5, up to 1.5 times the critical density
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
 */
int gassol_virial_density(int fluid, double T, double P, double phase, double *density_out);

/*
 * The properties at a temperature and density. Heat capacities are molar.
 *   fluid [a species, such as GASSOL_CO2]: the fluid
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
 * Range: gases, while Z has stayed above 0.5, up to 1.5 times the critical density
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
 */
int gassol_virial_properties(int fluid, double T, double density, double *pressure_out, double *Z_out, double
    *molar_volume_out, double *fugacity_out, double *expansivity_out, double *compressibility_out, double
    *cv_out, double *cp_out, double *speed_of_sound_out, double *internal_pressure_out, double
    *hildebrand_out);

/*
 * The molar enthalpy and entropy and the Joule-Thomson coefficient, at a temperature and density.
 *   fluid [a species, such as GASSOL_CO2]: the fluid
 *   T [K]: temperature
 *   density [kg/m3]: density
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   joule_thomson_out [K/Pa]
 *   pressure_out [Pa]
 *   Z_out [1]
 *   compressibility_out [1/Pa]
 * Range: gases, while Z has stayed above 0.5, up to 1.5 times the critical density
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
 */
int gassol_virial_caloric(int fluid, double T, double density, double *enthalpy_out, double *entropy_out,
    double *joule_thomson_out, double *pressure_out, double *Z_out, double *compressibility_out);

/*
 * B and C from the fluid's reference equation.
 *   fluid [a species, such as GASSOL_CO2]: the fluid
 *   T [K]: temperature
 *   B_out [m3/mol]
 *   C_out [m6/mol2]
 * Range: gases, while Z has stayed above 0.5, up to 1.5 times the critical density
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
 */
int gassol_virial_virial_coefficients(int fluid, double T, double *B_out, double *C_out);

/*
 * The second virial coefficient of a gas with water.
 *   fluid [a species, such as GASSOL_CO2]: the fluid
 *   T [K]: temperature
 *   B12_out [m3/mol]
 * Range: not stated by the source at hand
 * Source: Hellmann 2019 (CO2) and Plyasunov 2021, as pyResToolbox attributes them; not checked against the
 *   originals
 */
int gassol_virial_cross_coefficient(int fluid, double T, double *B12_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("gases")
#pragma pop_macro("y")
#pragma pop_macro("kij")
#pragma pop_macro("T")
#pragma pop_macro("P")
#pragma pop_macro("phase")
#pragma pop_macro("fluid")
#pragma pop_macro("density")
#pragma pop_macro("n")

#endif
