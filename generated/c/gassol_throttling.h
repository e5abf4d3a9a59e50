/* Generated from derivations/fluids/throttling.py by templates/c/module.h.j2. Do not edit; run: python build.py throttling */
/*
 * The lever rule, and the sublimation curves of CO2 and the waters.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_THROTTLING_H
#define GASSOL_THROTTLING_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("vapor_fraction")
#undef vapor_fraction
#pragma push_macro("liquid")
#undef liquid
#pragma push_macro("vapor")
#undef vapor
#pragma push_macro("density")
#undef density
#pragma push_macro("liquid_density")
#undef liquid_density
#pragma push_macro("vapor_density")
#undef vapor_density
#pragma push_macro("enthalpy")
#undef enthalpy
#pragma push_macro("liquid_enthalpy")
#undef liquid_enthalpy
#pragma push_macro("vapor_enthalpy")
#undef vapor_enthalpy
#pragma push_macro("fluid")
#undef fluid
#pragma push_macro("T")
#undef T

#ifdef __cplusplus
extern "C" {
#endif

/*
 * A molar property of two phases together.
 *   vapor_fraction [1]: the vapour's share of the moles
 *   liquid [1]: a molar property of the liquid, in any unit
 *   vapor [1]: the same property of the vapour
 *   whole_out [1]
 * Range: between the two phases
 * Source: the lever rule
 */
int gassol_throttling_lever(double vapor_fraction, double liquid, double vapor, double *whole_out);

/*
 * The vapour's share in a pure fluid of this density.
 *   density [kg/m3]: density
 *   liquid_density [kg/m3]: the density of the liquid
 *   vapor_density [kg/m3]: the density of the vapor
 *   vapor_fraction_out [1]
 * Range: between the two phases
 * Source: the lever rule
 */
int gassol_throttling_split_at_density(double density, double liquid_density, double vapor_density, double
    *vapor_fraction_out);

/*
 * The vapour's share in a pure fluid of this enthalpy, and the density of the whole.
 *   enthalpy [J/mol]: the molar enthalpy of both phases together
 *   liquid_enthalpy [J/mol]: that of the liquid
 *   vapor_enthalpy [J/mol]: that of the vapor
 *   liquid_density [kg/m3]: the density of the liquid
 *   vapor_density [kg/m3]: the density of the vapor
 *   vapor_fraction_out [1]
 *   density_out [kg/m3]
 * Range: between the two phases
 * Source: the lever rule
 */
int gassol_throttling_split_at_enthalpy(double enthalpy, double liquid_enthalpy, double vapor_enthalpy,
    double liquid_density, double vapor_density, double *vapor_fraction_out, double *density_out);

/*
 * The pressure above which a gas colder than its triple point turns to frost.
 *   fluid [a species, such as GASSOL_CO2]: the fluid
 *   T [K]: temperature
 *   P_solid_out [Pa]
 *   T_triple_out [K]
 * Range: CO2, H2O and D2O, up to the triple point
 * Source: Span and Wagner, J. Phys. Chem. Ref. Data 25, 1509 (1996); IAPWS R14-08(2011), the melting and
 *   sublimation curves of ordinary water; IAPWS 2017; Herrig, Thol, Harvey and Lemmon, J. Phys. Chem. Ref.
 *   Data 47, 043102 (2018)
 */
int gassol_throttling_sublimation(int fluid, double T, double *P_solid_out, double *T_triple_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("vapor_fraction")
#pragma pop_macro("liquid")
#pragma pop_macro("vapor")
#pragma pop_macro("density")
#pragma pop_macro("liquid_density")
#pragma pop_macro("vapor_density")
#pragma pop_macro("enthalpy")
#pragma pop_macro("liquid_enthalpy")
#pragma pop_macro("vapor_enthalpy")
#pragma pop_macro("fluid")
#pragma pop_macro("T")

#endif
