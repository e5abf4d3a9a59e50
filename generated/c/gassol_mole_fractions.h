/* Generated from derivations/hansen/mole_fractions.py by templates/c/module.h.j2. Do not edit; run: python build.py mole_fractions */
/*
 * A gas's mole fraction in any solvent, from a coefficient of solubility.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_MOLE_FRACTIONS_H
#define GASSOL_MOLE_FRACTIONS_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("ostwald")
#undef ostwald
#pragma push_macro("T")
#undef T
#pragma push_macro("V")
#undef V
#pragma push_macro("P")
#undef P
#pragma push_macro("bunsen")
#undef bunsen
#pragma push_macro("henry")
#undef henry

#ifdef __cplusplus
extern "C" {
#endif

/*
 * The mole fraction under a partial pressure P, from the Ostwald coefficient.
 *   ostwald [1]: the Ostwald coefficient
 *   T [K]: temperature
 *   V [m3/mol]: the solvent's molar volume
 *   P [Pa]: pressure
 *   x_out [1]
 * Range: an ideal gas and a dilute solution
 * Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.7
 */
int gassol_mole_fractions_from_ostwald(double ostwald, double T, double V, double P, double *x_out);

/*
 * The mole fraction under a partial pressure P, from the Bunsen coefficient.
 *   bunsen [1]: the Bunsen coefficient
 *   T [K]: temperature
 *   V [m3/mol]: the solvent's molar volume
 *   P [Pa]: pressure
 *   x_out [1]
 * Range: an ideal gas and a dilute solution
 * Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eqs. 10.6 and 10.7
 */
int gassol_mole_fractions_from_bunsen(double bunsen, double T, double V, double P, double *x_out);

/*
 * The mole fraction under a partial pressure P, by Henry's law.
 *   henry [Pa]: Henry's constant, partial pressure over mole fraction
 *   P [Pa]: pressure
 *   x_out [1]
 * Range: an ideal gas and a dilute solution
 * Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.5
 */
int gassol_mole_fractions_from_henry(double henry, double P, double *x_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("ostwald")
#pragma pop_macro("T")
#pragma pop_macro("V")
#pragma pop_macro("P")
#pragma pop_macro("bunsen")
#pragma pop_macro("henry")

#endif
