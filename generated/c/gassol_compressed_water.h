/* Generated from derivations/waters/compressed_water.py by templates/c/module.h.j2. Do not edit; run: python build.py compressed_water */
/*
 * The molar density and compressibility of H2O and D2O.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_COMPRESSED_WATER_H
#define GASSOL_COMPRESSED_WATER_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("solvent")
#undef solvent
#pragma push_macro("T")
#undef T
#pragma push_macro("density")
#undef density

#ifdef __cplusplus
extern "C" {
#endif

/*
 * The molar density and the isothermal compressibility, by the solvent's reference equation.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   density [kg/m3]: density
 *   rho_out [mol/m3]
 *   kappa_out [1/Pa]
 * Range: the liquid, down to 0.9 of its saturated density
 * Source: IAPWS-95; Wagner and Pruss, J. Phys. Chem. Ref. Data 31, 387 (2002), and IAPWS 2017 for D2O
 */
int gassol_compressed_water_compressibility(int solvent, double T, double density, double *rho_out, double
    *kappa_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("solvent")
#pragma pop_macro("T")
#pragma pop_macro("density")

#endif
