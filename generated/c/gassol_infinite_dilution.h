/* Generated from derivations/henry/infinite_dilution.py by templates/c/module.h.j2. Do not edit; run: python build.py infinite_dilution */
/*
 * A solute's fugacity coefficient in saturated vapour, and KD from Henry's constant.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_INFINITE_DILUTION_H
#define GASSOL_INFINITE_DILUTION_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("solvent")
#undef solvent
#pragma push_macro("gas")
#undef gas
#pragma push_macro("T")
#undef T
#pragma push_macro("henry")
#undef henry
#pragma push_macro("phi")
#undef phi

#ifdef __cplusplus
extern "C" {
#endif

/*
 * The solute's fugacity coefficient at infinite dilution in the solvent's saturated vapour.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   phi_out [1]
 * Range: the solvent's triple point to its critical point
 * Source: Neumann, Herrig, Bell, Beckmüller, Lemmon, Thol and Span, Int. J. Thermophys. 44 (2023),
 *   doi:10.1007/s10765-023-03263-6, for CO2 (GERG-2008 for H2 in it); Peng-Robinson for H2O and D2O
 */
int gassol_infinite_dilution_fugacity_coefficient(int solvent, int gas, double T, double *phi_out);

/*
 * The distribution coefficient y/x at infinite dilution, from Henry's constant.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   henry [Pa]: Henry's constant
 *   phi [1]: the solute's fugacity coefficient at infinite dilution
 *   distribution_out [1]
 * Range: the solvent's triple point to its critical point
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 5
 */
int gassol_infinite_dilution_distribution(int solvent, double T, double henry, double phi, double
    *distribution_out);

/*
 * Henry's constant at the solvent's critical point, where KD is 1.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   phi [1]: the solute's fugacity coefficient at infinite dilution
 *   henry_out [Pa]
 * Range: the critical point
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 10
 */
int gassol_infinite_dilution_critical_henry(int solvent, double phi, double *henry_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("solvent")
#pragma pop_macro("gas")
#pragma pop_macro("T")
#pragma pop_macro("henry")
#pragma pop_macro("phi")

#endif
