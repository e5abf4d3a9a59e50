/* Generated from derivations/waters/brine.py by templates/c/module.h.j2. Do not edit; run: python build.py brine */
/*
 * Gibbs energies of compressed water and of aqueous NaCl.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_BRINE_H
#define GASSOL_BRINE_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("solvent")
#undef solvent
#pragma push_macro("T")
#undef T
#pragma push_macro("P")
#undef P
#pragma push_macro("nacl")
#undef nacl
#pragma push_macro("mass_fraction")
#undef mass_fraction

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Density and water activity of water or brine with no gas in it.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   P [Pa]: pressure
 *   nacl [mol/kg]: molality of NaCl
 *   density_out [kg/m3]
 *   water_activity_out [1]
 *   apparent_volume_out [m3/mol]
 *   A_V_out [m3 kg^0.5/mol^1.5]
 * Range: 273.15 to 573.15 K, the vapour pressure to 100 MPa, and in H2O 0 to 6 mol/kg
 * Source: Rogers and Pitzer, J. Phys. Chem. Ref. Data 11, 15 (1982), with Møller's osmotic coefficients
 */
int gassol_brine_gas_free_liquid(int solvent, double T, double P, double nacl, double *density_out, double
    *water_activity_out, double *apparent_volume_out, double *A_V_out);

/*
 * The molality of NaCl from its mass fraction in gas-free brine.
 *   mass_fraction [1]: mass of NaCl over mass of brine
 *   nacl_out [mol/kg]
 * Range: 0 to 1
 * Source: Rogers and Pitzer, J. Phys. Chem. Ref. Data 11, 15 (1982), for the molar mass
 */
int gassol_brine_molality(double mass_fraction, double *nacl_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("solvent")
#pragma pop_macro("T")
#pragma pop_macro("P")
#pragma pop_macro("nacl")
#pragma pop_macro("mass_fraction")

#endif
