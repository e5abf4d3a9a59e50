/* Generated from derivations/hansen/hansen_sphere.py by templates/c/module.h.j2. Do not edit; run: python build.py hansen_sphere */
/*
 * Distances and weighted means of Hansen solubility parameters.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_HANSEN_SPHERE_H
#define GASSOL_HANSEN_SPHERE_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("d")
#undef d
#pragma push_macro("p")
#undef p
#pragma push_macro("h")
#undef h
#pragma push_macro("d0")
#undef d0
#pragma push_macro("p0")
#undef p0
#pragma push_macro("h0")
#undef h0
#pragma push_macro("Ra")
#undef Ra
#pragma push_macro("R0")
#undef R0
#pragma push_macro("x")
#undef x
#pragma push_macro("delta")
#undef delta
#pragma push_macro("actual")
#undef actual
#pragma push_macro("ideal")
#undef ideal
#pragma push_macro("n")
#undef n

#ifdef __cplusplus
extern "C" {
#endif

/*
 * The distance between a solvent and a solute.
 *   d [MPa^0.5]: the solvent's dispersion parameter
 *   p [MPa^0.5]: the solvent's polar parameter
 *   h [MPa^0.5]: the solvent's hydrogen-bonding parameter
 *   d0 [MPa^0.5]: the solute's dispersion parameter
 *   p0 [MPa^0.5]: the solute's polar parameter
 *   h0 [MPa^0.5]: the solute's hydrogen-bonding parameter
 *   Ra_out [MPa^0.5]
 * Range: any
 * Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.11
 */
int gassol_hansen_sphere_distance(double d, double p, double h, double d0, double p0, double h0, double
    *Ra_out);

/*
 * RED, which is below 1 inside the sphere.
 *   Ra [MPa^0.5]: the distance
 *   R0 [MPa^0.5]: the radius of the sphere
 *   RED_out [1]
 * Range: R0 > 0
 * Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.12
 */
int gassol_hansen_sphere_relative_energy_difference(double Ra, double R0, double *RED_out);

/*
 * 1 for a solvent inside the sphere, and 0 for one outside.
 *   d [MPa^0.5]: the solvent's dispersion parameter
 *   p [MPa^0.5]: the solvent's polar parameter
 *   h [MPa^0.5]: the solvent's hydrogen-bonding parameter
 *   d0 [MPa^0.5]: the solute's dispersion parameter
 *   p0 [MPa^0.5]: the solute's polar parameter
 *   h0 [MPa^0.5]: the solute's hydrogen-bonding parameter
 *   R0 [MPa^0.5]: the radius of the sphere
 *   inside_out [1]
 * Range: any
 * Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Figure 10.1
 */
int gassol_hansen_sphere_membership(double d, double p, double h, double d0, double p0, double h0, double R0,
    double *inside_out);

/*
 * One Hansen parameter of a solute, from its solubilities.
 *   x [1]: the solute's mole fraction in each solvent; one a component
 *   delta [MPa^0.5]: one Hansen parameter of each solvent; one a component
 *   mean_out [MPa^0.5]
 * Range: any
 * Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eqs. 10.8 to 10.10
 */
int gassol_hansen_sphere_weighted_mean(int n, const double x[], const double delta[], double *mean_out);

/*
 * A solubility over the ideal one, which is above 1 in a good solvent.
 *   actual [1]: a mole fraction
 *   ideal [1]: the ideal one
 *   ratio_out [1]
 * Range: any
 * Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Table 10.1
 */
int gassol_hansen_sphere_solubility_ratio(double actual, double ideal, double *ratio_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("d")
#pragma pop_macro("p")
#pragma pop_macro("h")
#pragma pop_macro("d0")
#pragma pop_macro("p0")
#pragma pop_macro("h0")
#pragma pop_macro("Ra")
#pragma pop_macro("R0")
#pragma pop_macro("x")
#pragma pop_macro("delta")
#pragma pop_macro("actual")
#pragma pop_macro("ideal")
#pragma pop_macro("n")

#endif
