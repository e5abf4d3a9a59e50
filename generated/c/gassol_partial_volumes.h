/* Generated from derivations/waters/partial_volumes.py by templates/c/module.h.j2. Do not edit; run: python build.py partial_volumes */
/*
 * The partial molar volume of a gas at infinite dilution in H2O or D2O.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_PARTIAL_VOLUMES_H
#define GASSOL_PARTIAL_VOLUMES_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("gas")
#undef gas
#pragma push_macro("T")
#undef T
#pragma push_macro("rho")
#undef rho
#pragma push_macro("kappa")
#undef kappa

#ifdef __cplusplus
extern "C" {
#endif

/*
 * V2 by Akinfiev and Diamond's equation, with the refitted parameters.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   rho [mol/m3]: molar density of the pure solvent
 *   kappa [1/Pa]: isothermal compressibility of the pure solvent
 *   V2_out [m3/mol]
 * Range: the liquid solvent
 * Source: Akinfiev and Diamond, Geochim. Cosmochim. Acta 67, 613 (2003)
 */
int gassol_partial_volumes_volume(int gas, double T, double rho, double kappa, double *V2_out);

/*
 * V2 by Akinfiev and Diamond's equation, with the published parameters.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   rho [mol/m3]: molar density of the pure solvent
 *   kappa [1/Pa]: isothermal compressibility of the pure solvent
 *   V2_out [m3/mol]
 * Range: the liquid solvent
 * Source: Akinfiev and Diamond, Geochim. Cosmochim. Acta 67, 613 (2003)
 */
int gassol_partial_volumes_published_volume(int gas, double T, double rho, double kappa, double *V2_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("gas")
#pragma pop_macro("T")
#pragma pop_macro("rho")
#pragma pop_macro("kappa")

#endif
