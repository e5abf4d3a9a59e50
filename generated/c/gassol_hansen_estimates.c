/* Generated from derivations/hansen/hansen_estimates.py by templates/c/module.c.j2. Do not edit; run: python build.py hansen_estimates */
#include "gassol_hansen_estimates.h"

#include <math.h>



int gassol_hansen_estimates_polar_beerbower(double dipole, double V, double *p_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (isinf(dipole) || V <= 0.0 || isinf(V))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (p_out) *p_out = NAN;
        return status;
    }
    double p, outside, refused;

    const double volume = 1000000.0*V;
    const double beerbower = 37.4;
    const double debyes = 2.99792458e+29*dipole;
    p = sqrt(volume)*beerbower*debyes/volume;
    outside = (V > 0.01 ? 1.0 : 0.0);
    refused = ((dipole > 3.3356409519815205e-28) || (dipole < 0.0) ? 1.0 : 0.0);

    if (isnan(p)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(dipole) || isnan(V) || isinf(p)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (p_out) *p_out = kept*p;
    return status;
}

int gassol_hansen_estimates_polar_boettcher(double dipole, double V, double permittivity, double
    refractive_index, double *p_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (isinf(dipole) || V <= 0.0 || isinf(V) || permittivity <= 0.0 ||
        isinf(permittivity) || refractive_index <= 0.0 || isinf(refractive_index))) status =
        GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (p_out) *p_out = NAN;
        return status;
    }
    double p, outside, refused;

    const double calorie_density = 4.184;
    const double refractive_index_pow2 = refractive_index*refractive_index;
    const double debyes = 2.99792458e+29*dipole;
    const double volume = 1000000.0*V;
    const double inverse_volume = 1.0/volume;
    const double boettcher = 12108.0;
    const double polar_energy_density = (permittivity - 1.0)*(2.0 + refractive_index_pow2)*debyes*debyes*
        inverse_volume*inverse_volume*boettcher/(2.0*permittivity + refractive_index_pow2);
    p = sqrt(calorie_density*polar_energy_density);
    outside = (V > 0.01 ? 1.0 : 0.0);
    refused = ((dipole > 3.3356409519815205e-28) || (dipole < 0.0) || (permittivity < 1.0) ||
        (refractive_index < 1.0) ? 1.0 : 0.0);

    if (isnan(p)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(dipole) || isnan(V) || isnan(permittivity) ||
        isnan(refractive_index) || isinf(p)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (p_out) *p_out = kept*p;
    return status;
}

int gassol_hansen_estimates_bonding(double T, double V, double expansivity, double n_OH, double n_NH2, double
    n_CN, double n_COOH, double *h_out, double *dh_dT_out, double *energy_out, double *weakening_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || V <= 0.0 || isinf(V) || isinf(expansivity) || n_OH <
        0.0 || isinf(n_OH) || n_NH2 < 0.0 || isinf(n_NH2) || n_CN < 0.0 || isinf(n_CN) || n_COOH < 0.0 ||
        isinf(n_COOH))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (h_out) *h_out = NAN;
        if (dh_dT_out) *dh_dT_out = NAN;
        if (energy_out) *energy_out = NAN;
        if (weakening_out) *weakening_out = NAN;
        return status;
    }
    double energy, h, dh_dT, weakening, outside, refused;

    const double E_slope_cal = -10.0*n_OH - 7.0*n_CN - 2.9*n_COOH - 4.5*n_NH2;
    const double E_slope = 4.184*E_slope_cal;
    const double E_room_cal = 500.0*n_CN + 1350.0*n_NH2 + 2750.0*n_COOH + 4650.0*n_OH;
    const double E_room = 4.184*E_room_cal;
    energy = (T - 298.15)*E_slope + E_room;
    h = 0.001*sqrt(energy)*sqrt(V)/V;
    const double inverse_E_h = 1.0/energy;
    dh_dT = (0.5*E_slope*inverse_E_h - 0.5*expansivity)*h;
    weakening = -E_slope*inverse_E_h;
    outside = (V > 0.01 ? 1.0 : 0.0);
    refused = (energy <= 0.0 ? 1.0 : 0.0);

    if (isnan(h)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isnan(V) || isnan(expansivity) || isnan(n_OH) ||
        isnan(n_NH2) || isnan(n_CN) || isnan(n_COOH) || isinf(h)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (h_out) *h_out = kept*h;
    if (dh_dT_out) *dh_dT_out = kept*dh_dT;
    if (energy_out) *energy_out = kept*energy;
    if (weakening_out) *weakening_out = kept*weakening;
    return status;
}

int gassol_hansen_estimates_scale(double T, double V, double expansivity, double compressibility, double
    d_ref, double p_ref, double h_ref, double T_ref, double V_ref, double n_OH, double n_NH2, double n_CN,
    double n_COOH, double *d_out, double *p_out, double *h_out, double *total_out, double *dd_dT_out, double
    *dp_dT_out, double *dh_dT_out, double *dtotal_dT_out, double *dd_dP_out, double *dp_dP_out, double
    *dh_dP_out, double *dtotal_dP_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || V <= 0.0 || isinf(V) || isinf(expansivity) ||
        compressibility < 0.0 || isinf(compressibility) || d_ref < 0.0 || isinf(d_ref) || p_ref < 0.0 ||
        isinf(p_ref) || h_ref < 0.0 || isinf(h_ref) || T_ref <= 0.0 || isinf(T_ref) || V_ref <= 0.0 ||
        isinf(V_ref) || n_OH < 0.0 || isinf(n_OH) || n_NH2 < 0.0 || isinf(n_NH2) || n_CN < 0.0 || isinf(n_CN)
        || n_COOH < 0.0 || isinf(n_COOH))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (d_out) *d_out = NAN;
        if (p_out) *p_out = NAN;
        if (h_out) *h_out = NAN;
        if (total_out) *total_out = NAN;
        if (dd_dT_out) *dd_dT_out = NAN;
        if (dp_dT_out) *dp_dT_out = NAN;
        if (dh_dT_out) *dh_dT_out = NAN;
        if (dtotal_dT_out) *dtotal_dT_out = NAN;
        if (dd_dP_out) *dd_dP_out = NAN;
        if (dp_dP_out) *dp_dP_out = NAN;
        if (dh_dP_out) *dh_dP_out = NAN;
        if (dtotal_dP_out) *dtotal_dP_out = NAN;
        return status;
    }
    double d, p, h, total, dd_dT, dp_dT, dh_dT, dtotal_dT, dd_dP, dp_dP, dh_dP, dtotal_dP, refused;

    const double inverse_V = 1.0/V;
    const double sqrt_V = sqrt(V);
    const double sqrt_V_ref = sqrt(V_ref);
    d = inverse_V*inverse_V*sqrt(sqrt_V)*sqrt_V*sqrt(sqrt_V_ref)*V_ref*d_ref;
    const double V_powm0p5 = inverse_V*sqrt_V;
    p = V_powm0p5*sqrt_V_ref*p_ref;
    const double E_slope_cal = -10.0*n_OH - 7.0*n_CN - 2.9*n_COOH - 4.5*n_NH2;
    const double E_slope = 4.184*E_slope_cal;
    const double E_room_cal = 500.0*n_CN + 1350.0*n_NH2 + 2750.0*n_COOH + 4650.0*n_OH;
    const double E_room = 4.184*E_room_cal;
    const double E_h = (T - 298.15)*E_slope + E_room;
    const double E_ref = (T_ref - 298.15)*E_slope + E_room;
    const double inverse_E_ref = 1.0/E_ref;
    const double E_h_over_E_ref = E_h*inverse_E_ref;
    const double sqrt_E_h_over_E_ref = sqrt(E_h_over_E_ref);
    h = V_powm0p5*sqrt_E_h_over_E_ref*sqrt_V_ref*h_ref;
    total = sqrt(d*d + h*h + p*p);
    dd_dT = -1.25*d*expansivity;
    dp_dT = -0.5*p*expansivity;
    dh_dT = 0.5*sqrt_E_h_over_E_ref*E_slope*V_powm0p5*inverse_E_ref*sqrt_V_ref*h_ref/E_h_over_E_ref - 0.5*
        V_powm0p5*sqrt_E_h_over_E_ref*sqrt_V_ref*expansivity*h_ref;
    const double inverse_delta_total = 1.0/total;
    dtotal_dT = 0.5*(2.0*dd_dT*d + 2.0*dh_dT*h + 2.0*p*dp_dT)*inverse_delta_total;
    dd_dP = 1.25*d*compressibility;
    dp_dP = 0.5*p*compressibility;
    dh_dP = 0.5*V_powm0p5*sqrt_E_h_over_E_ref*sqrt_V_ref*compressibility*h_ref;
    dtotal_dP = 0.5*(2.0*dd_dP*d + 2.0*dh_dP*h + 2.0*p*dp_dP)*inverse_delta_total;
    refused = ((E_h <= 0.0) || (E_ref <= 0.0) ? 1.0 : 0.0);

    if (isnan(d)) status = GASSOL_NOT_CONVERGED;
    if (refused > 0.0 || isnan(T) || isnan(V) || isnan(expansivity) || isnan(compressibility) || isnan(d_ref)
        || isnan(p_ref) || isnan(h_ref) || isnan(T_ref) || isnan(V_ref) || isnan(n_OH) || isnan(n_NH2) ||
        isnan(n_CN) || isnan(n_COOH) || isinf(d)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (d_out) *d_out = kept*d;
    if (p_out) *p_out = kept*p;
    if (h_out) *h_out = kept*h;
    if (total_out) *total_out = kept*total;
    if (dd_dT_out) *dd_dT_out = kept*dd_dT;
    if (dp_dT_out) *dp_dT_out = kept*dp_dT;
    if (dh_dT_out) *dh_dT_out = kept*dh_dT;
    if (dtotal_dT_out) *dtotal_dT_out = kept*dtotal_dT;
    if (dd_dP_out) *dd_dP_out = kept*dd_dP;
    if (dp_dP_out) *dp_dP_out = kept*dp_dP;
    if (dh_dP_out) *dh_dP_out = kept*dh_dP;
    if (dtotal_dP_out) *dtotal_dP_out = kept*dtotal_dP;
    return status;
}
