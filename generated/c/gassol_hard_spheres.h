/* Generated from derivations/reduction/hard_spheres.py by templates/c/module.h.j2. Do not edit; run: python build.py hard_spheres */
/*
 * The partial molar volume of a gas in water, by a hard-sphere perturbation.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_HARD_SPHERES_H
#define GASSOL_HARD_SPHERES_H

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
 * V2 as the pressure derivative of the perturbed hard spheres' chemical potential.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   rho [mol/m3]: molar density of the pure solvent
 *   kappa [1/Pa]: isothermal compressibility of the pure solvent
 *   V2_out [m3/mol]
 * Range: the liquid solvent
 * Source: After Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Appendix I; with
 *   Boublík 1970 and Mansoori, Carnahan, Starling and Leland 1971, in the form that FeOs has it; Poling,
 *   Prausnitz and O'Connell, The Properties of Gases and Liquids (2001), as the chemicals package has it;
 *   Graziano, Cavity contact correlation function of water from scaled particle theory, Chem. Phys. Lett.
 *   (2006)
 */
int gassol_hard_spheres_volume(int gas, double T, double rho, double kappa, double *V2_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("gas")
#pragma pop_macro("T")
#pragma pop_macro("rho")
#pragma pop_macro("kappa")

#endif
