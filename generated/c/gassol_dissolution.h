/* Generated from derivations/henry/dissolution.py by templates/c/module.h.j2. Do not edit; run: python build.py dissolution */
/*
 * Energies of dissolution, and the step from the saturation curve to the isobar.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_DISSOLUTION_H
#define GASSOL_DISSOLUTION_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("solvent")
#undef solvent
#pragma push_macro("T")
#undef T
#pragma push_macro("dlnk_dT")
#undef dlnk_dT
#pragma push_macro("V2")
#undef V2

#ifdef __cplusplus
extern "C" {
#endif

/*
 * The path term, and the slope of ln k and the enthalpy of dissolution at constant pressure.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   dlnk_dT [1/K]: the slope of ln k along the saturation curve
 *   V2 [m3/mol]: the solute's partial molar volume at infinite dilution
 *   path_term_out [1/K]
 *   dlnk_dT_isobaric_out [1/K]
 *   enthalpy_out [J/mol]
 * Range: the solvent's triple point to its critical point
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 2 and 3
 */
int gassol_dissolution_isobaric(int solvent, double T, double dlnk_dT, double V2, double *path_term_out,
    double *dlnk_dT_isobaric_out, double *enthalpy_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("solvent")
#pragma pop_macro("T")
#pragma pop_macro("dlnk_dT")
#pragma pop_macro("V2")

#endif
