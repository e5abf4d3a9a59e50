/* Generated from derivations/fluids/streams.py by templates/c/module.h.j2. Do not edit; run: python build.py streams */
/*
 * The flash of a CO2 stream by EOS-CG-2021: one phase or two, and what they are.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_STREAMS_H
#define GASSOL_STREAMS_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("gases")
#undef gases
#pragma push_macro("y")
#undef y
#pragma push_macro("T")
#undef T
#pragma push_macro("P")
#undef P
#pragma push_macro("phase")
#undef phase
#pragma push_macro("n")
#undef n

#ifdef __cplusplus
extern "C" {
#endif

/*
 * The stable state at T and P; with `phase` not 0, that one phase, even if it would split. For one phase,
 * both compositions and densities are its own, and the vapour fraction is 0 if it is dense and 1 if not.
 *   gases [a species, such as GASSOL_CO2]: the components; one a component
 *   y [1]: mole fraction; one a component
 *   T [K]: temperature
 *   P [Pa]: pressure
 *   phase [1]: 0 for the stable phase, 1 for the liquid, -1 for the vapour
 *   density_out [kg/m3]
 *   phases_out [1]
 *   vapor_fraction_out [1]
 *   x_liquid_out [1]
 *   y_vapor_out [1]
 *   liquid_density_out [kg/m3]
 *   vapor_density_out [kg/m3]
 *   molar_volume_out [m3/mol]
 *   Z_out [1]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 * Range: up to 700 K and 100 MPa; from 216.592 K if half or more is CO2, and else from the mean of the triple
 *   points
 * Source: Neumann, Herrig, Bell, Beckmüller, Lemmon, Thol and Span, Int. J. Thermophys. 44 (2023),
 *   doi:10.1007/s10765-023-03263-6
 */
int gassol_streams_flash(int n, const int gases[], const double y[], double T, double P, double phase, double
    *density_out, double *phases_out, double *vapor_fraction_out, double x_liquid_out[], double
    y_vapor_out[], double *liquid_density_out, double *vapor_density_out, double *molar_volume_out, double
    *Z_out, double *enthalpy_out, double *entropy_out);

/*
 * The fugacity coefficient of each component of one phase, and its compressibility factor.
 *   gases [a species, such as GASSOL_CO2]: the components; one a component
 *   y [1]: mole fraction; one a component
 *   T [K]: temperature
 *   P [Pa]: pressure
 *   phase [1]: 0 for the stable phase, 1 for the liquid, -1 for the vapour
 *   phi_out [1]
 *   Z_out [1]
 * Range: up to 700 K and 100 MPa; from 216.592 K if half or more is CO2, and else from the mean of the triple
 *   points
 * Source: Neumann, Herrig, Bell, Beckmüller, Lemmon, Thol and Span, Int. J. Thermophys. 44 (2023),
 *   doi:10.1007/s10765-023-03263-6
 */
int gassol_streams_fugacity_coefficients(int n, const int gases[], const double y[], double T, double P,
    double phase, double phi_out[], double *Z_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("gases")
#pragma pop_macro("y")
#pragma pop_macro("T")
#pragma pop_macro("P")
#pragma pop_macro("phase")
#pragma pop_macro("n")

#endif
