/* Generated from derivations/fluids/envelopes.py by templates/c/module.h.j2. Do not edit; run: python build.py envelopes */
/*
 * The bubble and dew points of a CO2 stream by EOS-CG-2021, and its phase envelope.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_ENVELOPES_H
#define GASSOL_ENVELOPES_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("gases")
#undef gases
#pragma push_macro("y")
#undef y
#pragma push_macro("T")
#undef T
#pragma push_macro("delta")
#undef delta
#pragma push_macro("delta_new")
#undef delta_new
#pragma push_macro("x_new")
#undef x_new
#pragma push_macro("separation")
#undef separation
#pragma push_macro("n")
#undef n

#ifdef __cplusplus
extern "C" {
#endif

/*
 * The bubble pressure and the first bubble. `outcome` is 0, or says why there is none: 1 it is one phase at
 * every pressure, 2 the boundary is of the other kind, 3 T is too near the critical temperature, 4 it is
 * still two phases where the range ends.
 *   gases [a species, such as GASSOL_CO2]: the components; one a component
 *   y [1]: mole fraction; one a component
 *   T [K]: temperature
 *   P_out [Pa]
 *   y_bubble_out [1]
 *   liquid_density_out [kg/m3]
 *   vapor_density_out [kg/m3]
 *   delta_out [1]
 *   delta_new_out [1]
 *   outcome_out [1]
 * Range: up to 700 K and 100 MPa; from 216.592 K if half or more is CO2, and else from the mean of the triple
 *   points
 * Source: Neumann, Herrig, Bell, Beckmüller, Lemmon, Thol and Span, Int. J. Thermophys. 44 (2023),
 *   doi:10.1007/s10765-023-03263-6
 */
int gassol_envelopes_bubble_point(int n, const int gases[], const double y[], double T, double *P_out, double
    y_bubble_out[], double *liquid_density_out, double *vapor_density_out, double *delta_out, double
    *delta_new_out, double *outcome_out);

/*
 * The dew pressure, the lower where there are two, and the first drop. `outcome` is 0, or says why there is
 * none: 1 it is one phase at every pressure, 2 the boundary is of the other kind, 3 T is too near the
 * critical temperature, 4 it is still two phases where the range ends.
 *   gases [a species, such as GASSOL_CO2]: the components; one a component
 *   y [1]: mole fraction; one a component
 *   T [K]: temperature
 *   P_out [Pa]
 *   x_drop_out [1]
 *   vapor_density_out [kg/m3]
 *   liquid_density_out [kg/m3]
 *   delta_out [1]
 *   delta_new_out [1]
 *   outcome_out [1]
 * Range: up to 700 K and 100 MPa; from 216.592 K if half or more is CO2, and else from the mean of the triple
 *   points
 * Source: Neumann, Herrig, Bell, Beckmüller, Lemmon, Thol and Span, Int. J. Thermophys. 44 (2023),
 *   doi:10.1007/s10765-023-03263-6
 */
int gassol_envelopes_dew_point(int n, const int gases[], const double y[], double T, double *P_out, double
    x_drop_out[], double *vapor_density_out, double *liquid_density_out, double *delta_out, double
    *delta_new_out, double *outcome_out);

/*
 * The point of the phase envelope next to a guess, and the slopes there along the envelope, in either sense.
 * The separation is ln(delta tau^2) of the new phase less the stream's: positive at a dew point.
 *   gases [a species, such as GASSOL_CO2]: the components; one a component
 *   y [1]: mole fraction; one a component
 *   T [K]: temperature
 *   delta [1]: a guess at the stream's reduced density
 *   delta_new [1]: a guess at the new phase's
 *   x_new [1]: a guess at the new phase's mole fractions; one a component
 *   separation [1]: the separation to hold; with 0, the stream's density is held
 *   T_found_out [K]
 *   delta_found_out [1]
 *   delta_new_found_out [1]
 *   x_found_out [1]
 *   P_out [Pa]
 *   separation_found_out [1]
 *   ln_T_slope_out [1]
 *   ln_delta_slope_out [1]
 *   ln_delta_new_slope_out [1]
 *   ln_x_slope_out [1]
 *   P_slope_out [Pa]
 *   separation_slope_out [1]
 *   density_out [kg/m3]
 *   density_new_out [kg/m3]
 * Range: near the envelope
 * Source: Neumann, Herrig, Bell, Beckmüller, Lemmon, Thol and Span, Int. J. Thermophys. 44 (2023),
 *   doi:10.1007/s10765-023-03263-6
 */
int gassol_envelopes_envelope_point(int n, const int gases[], const double y[], double T, double delta,
    double delta_new, const double x_new[], double separation, double *T_found_out, double *delta_found_out,
    double *delta_new_found_out, double x_found_out[], double *P_out, double *separation_found_out, double
    *ln_T_slope_out, double *ln_delta_slope_out, double *ln_delta_new_slope_out, double ln_x_slope_out[],
    double *P_slope_out, double *separation_slope_out, double *density_out, double *density_new_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("gases")
#pragma pop_macro("y")
#pragma pop_macro("T")
#pragma pop_macro("delta")
#pragma pop_macro("delta_new")
#pragma pop_macro("x_new")
#pragma pop_macro("separation")
#pragma pop_macro("n")

#endif
