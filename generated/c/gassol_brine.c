/* Generated from derivations/waters/brine.py by templates/c/module.c.j2. Do not edit; run: python build.py brine */
#include "gassol_brine.h"

#include <math.h>

/* The mask has a bit for each species that the function has parameters for. */
static int known(int species, unsigned long mask)
{
    return species >= 0 && species < GASSOL_SPECIES_COUNT && (mask >> species & 1UL);
}

static const double TAIT_C3_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.0025288, 0.00354632};
static const double TAIT_C2_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.0037398, 0.00574442};
static const double TAIT_C1_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.0244637, -0.0266231};
static const double TAIT_C0_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.118965, 0.117772};
static const double TAIT_B5_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.0055858, 0.0217101};
static const double TAIT_B4_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.219681, -0.218741};
static const double TAIT_B3_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.0013848, -0.0181925};
static const double TAIT_B2_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.466791, -0.491361};
static const double TAIT_B1_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -1.08082, -1.10302};
static const double TAIT_B0_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 5.25769, 5.23555};
static const double PC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    22064000.0, 21671000.0};
static const double TC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    647.096, 643.847};
static const double RHO_C_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    17873.727995609, 17775.55};
static const double M_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    0.018015268, 0.020027508};
static const double T_LOWEST_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 273.15, 276.969};

/* The solvent's vapour pressure in Pa. */
static double saturation_pressure(int solvent, double T)
{
    double wagner_sum, P_sat;

    const double Pc = PC_OF[solvent];
    const double Tc = TC_OF[solvent];
    const double inverse_Tc = 1.0/Tc;
    const double Tr = inverse_Tc*T;
    if (solvent == GASSOL_H2O) {
        const double t = (Tc - T)*inverse_Tc;
        const double t_pow2 = t*t;
        const double t_pow4 = t_pow2*t_pow2;
        const double t_pow3 = t*t_pow2;
        const double sqrt_t = sqrt(t);
        const double t_pow7p5 = t_pow3*t_pow3*t*sqrt_t;
        const double t_pow1p5 = sqrt_t*t;
        const double t_pow3p5 = sqrt_t*t_pow3;
        wagner_sum = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
    } else if (solvent == GASSOL_D2O) {
        const double t = (Tc - T)*inverse_Tc;
        const double ln_t = log(t);
        const double t_pow2 = t*t;
        const double t_pow3 = t*t_pow2;
        const double t_pow3p6 = exp(0.6*ln_t)*t_pow3;
        const double t_pow1p89 = exp(0.89*ln_t)*t;
        wagner_sum = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3;
    } else if (solvent == GASSOL_CO2) {
        const double t = (Tc - T)*inverse_Tc;
        const double t_pow2 = t*t;
        const double t_pow4 = t_pow2*t_pow2;
        const double sqrt_t = sqrt(t);
        const double t_pow1p5 = sqrt_t*t;
        wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2;
    } else {
        wagner_sum = NAN;
    }
    const double ln_Pr_sat = wagner_sum/Tr;
    P_sat = Pc*exp(ln_Pr_sat);
    return P_sat;
}

/* The saturated liquid's molar density. */
static double saturated_liquid(int solvent, double T)
{
    double density_excess, rho_liquid;

    if (solvent == GASSOL_H2O) {
        const double Tc = TC_OF[solvent];
        const double t = (Tc - T)/Tc;
        const double ln_t = log(t);
        const double t_pow0p3333 = exp(0.3333333333333333*ln_t);
        const double t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        const double t_pow1p667 = t*t_pow0p6667;
        const double t_pow2 = t*t;
        const double t_pow4 = t_pow2*t_pow2;
        const double t_pow5p333 = t*t_pow4*t_pow0p3333;
        const double t_pow3 = t*t_pow2;
        const double t_pow6 = t_pow3*t_pow3;
        const double t_pow7 = t*t_pow6;
        const double t_pow14p33 = t_pow7*t_pow7*t_pow0p3333;
        const double t_pow9 = t_pow4*t_pow4*t;
        const double t_pow18 = t_pow9*t_pow9;
        const double t_pow36p67 = t_pow18*t_pow18*t_pow0p6667;
        density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667;
    } else if (solvent == GASSOL_D2O) {
        const double Tc = TC_OF[solvent];
        const double t = (Tc - T)/Tc;
        const double t_pow2 = t*t;
        const double t_pow3 = t*t_pow2;
        const double t_pow6 = t_pow3*t_pow3;
        const double ln_t = log(t);
        const double t_pow12p3 = t_pow6*t_pow6*exp(0.3*ln_t);
        const double t_pow2p6 = exp(0.6*ln_t)*t_pow2;
        const double t_pow0p374 = exp(0.374*ln_t);
        const double t_pow1p45 = exp(0.45*ln_t)*t;
        density_excess = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
    } else if (solvent == GASSOL_CO2) {
        const double Tc = TC_OF[solvent];
        const double t = (Tc - T)/Tc;
        const double ln_t = log(t);
        const double t_pow0p3333 = exp(0.3333333333333333*ln_t);
        const double t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        const double t_pow1p667 = t*t_pow0p6667;
        const double t_pow0p34 = exp(0.34*ln_t);
        const double t_pow1p833 = sqrt(t_pow0p3333)*t_pow0p6667*t;
        density_excess = exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt(t) +
            0.39245142*t_pow1p833) - 1.0;
    } else {
        density_excess = NAN;
    }
    const double rho_c = RHO_C_OF[solvent];
    rho_liquid = (1.0 + density_excess)*rho_c;
    return rho_liquid;
}

/* The water's molar density and Poynting term, by Tait. With derivatives by P. */
static void compressed_liquid(int solvent, double P, double T, double P_sat, double *rho_water_out, double
    *drho_water_dP_out, double *dpoynting_dP_out)
{
    double rho_water, drho_water_dP, dpoynting_dP;

    const double T_scaled = 0.006666666666666667*T - 2.821;
    const double tait_C3 = TAIT_C3_OF[solvent];
    const double tait_C2 = TAIT_C2_OF[solvent];
    const double tait_C1 = TAIT_C1_OF[solvent];
    const double tait_C0 = TAIT_C0_OF[solvent];
    const double tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0;
    const double tait_B5 = TAIT_B5_OF[solvent];
    const double tait_B4 = TAIT_B4_OF[solvent];
    const double tait_B3 = TAIT_B3_OF[solvent];
    const double tait_B2 = TAIT_B2_OF[solvent];
    const double tait_B1 = TAIT_B1_OF[solvent];
    const double tait_B0 = TAIT_B0_OF[solvent];
    const double tait_B = 1000000.0*exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled +
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0);
    const double inverse_tait_B = 1.0/tait_B;
    const double overpressure = P - P_sat;
    const double tait_log_sum = 1.0 + inverse_tait_B*overpressure;
    const double tait_log = log(tait_log_sum);
    const double compression_product = -tait_C*tait_log;
    const double compression = 1.0 + compression_product;
    const double inverse_compression = 1.0/compression;
    const double rho_liquid = saturated_liquid(solvent, T);
    rho_water = inverse_compression*rho_liquid;
    const double dtait_log_dP = inverse_tait_B/tait_log_sum;
    drho_water_dP = inverse_compression*inverse_compression*dtait_log_dP*tait_C*rho_liquid;
    const double R = 8.31446261815324;
    const double RT = R*T;
    dpoynting_dP = (1.0 - (overpressure + tait_B)*dtait_log_dP*tait_C + compression_product +
        tait_C)/(RT*rho_liquid);
    *rho_water_out = rho_water;
    *drho_water_dP_out = drho_water_dP;
    *dpoynting_dP_out = dpoynting_dP;
}

/* Pitzer's parameters of NaCl at T and P. With derivatives by P. */
static void pitzer_parameters_dP(double P, double T, double rho_water, double drho_water_dP, double P_sat,
    double *A_phi_out, double *dA_phi_dP_out, double *beta0_out, double *dintegral_B_dP_out, double
    *beta1_saturated_out, double *C_phi_out, double *dintegral_two_C_dP_out)
{
    double A_phi, dA_phi_dP, beta0, dintegral_B_dP, beta1_saturated, C_phi, dintegral_two_C_dP;

    const double avogadro = 6.02214076e+23;
    const double elementary_charge = 1.602176634e-19;
    const double elementary_charge_pow2 = elementary_charge*elementary_charge;
    const double R = 8.31446261815324;
    const double RT = R*T;
    const double inverse_RT = 1.0/RT;
    const double permittivity_sum = 3115.9/(T - 182.89) - 2.0525;
    const double inverse_T = 1.0/T;
    const double permittivity_shift = 4214200.0*inverse_T - 8032.5 + 2.1417*T;
    const double permittivity_product = 1e-05*P;
    const double permittivity_sum_2 = permittivity_product + permittivity_shift;
    const double permittivity = 342.79*exp((9.469e-07*T - 0.0050866)*T) +
        permittivity_sum*log(permittivity_sum_2/(1000.0 + permittivity_shift));
    const double inverse_permittivity = 1.0/permittivity;
    const double vacuum_permittivity = 8.8541878128e-12;
    const double inverse_vacuum_permittivity = 1.0/vacuum_permittivity;
    const double bjerrum_length = 0.07957747154594767*avogadro*elementary_charge_pow2*inverse_RT*
        inverse_permittivity*inverse_vacuum_permittivity;
    const double M_water = 0.018015268;
    const double A_phi_product = M_water*avogadro*bjerrum_length*rho_water;
    const double sqrt_A_phi_product = sqrt(A_phi_product);
    A_phi = 0.8355427582103335*bjerrum_length*sqrt_A_phi_product;
    const double dbjerrum_length_dP = -7.957747154594767e-07*inverse_permittivity*inverse_permittivity*
        permittivity_sum*avogadro*elementary_charge_pow2*inverse_RT*inverse_vacuum_permittivity/
        permittivity_sum_2;
    dA_phi_dP = 0.8355427582103335*dbjerrum_length_dP*sqrt_A_phi_product + 0.41777137910516676*(M_water*
        avogadro*bjerrum_length*drho_water_dP + M_water*avogadro*dbjerrum_length_dP*rho_water)*
        sqrt_A_phi_product*bjerrum_length/A_phi_product;
    const double ln_T = log(T);
    const double beta0_saturated_divisor = 1.0/(T - 227.0);
    const double beta0_saturated_divisor_2 = 1.0/(680.0 - T);
    const double beta0_saturated = 14.3783204 - 2.51226677*ln_T - 1.70502337*beta0_saturated_divisor -
        422.185236*inverse_T + 4.43854508*beta0_saturated_divisor_2 + (0.00560767406 - 2.61718135e-06*T)*T;
    const double B_term0 = 5.3699517e-05 - 0.02682931*beta0_saturated_divisor_2 +
        0.0022020163*beta0_saturated_divisor + (8.6255554e-10*T - 2.6538013e-07)*T;
    const double gauge_saturated = 1e-05*P_sat - 1.01325;
    const double gauge = permittivity_product - 1.01325;
    const double gauge_span = gauge - gauge_saturated;
    const double B_term1 = 3.066994e-05*beta0_saturated_divisor_2 - 1.1173488e-07 -
        2.6249802e-07*beta0_saturated_divisor + (3.49265e-10 - 8.3571924e-13*T)*T;
    const double gauge_pow2 = gauge*gauge;
    const double gauge_saturated_pow2 = gauge_saturated*gauge_saturated;
    const double gauge_span_2 = 0.5*gauge_pow2 - 0.5*gauge_saturated_pow2;
    const double B_term2 = 1.9767979e-11 - 9.6461948e-09*beta0_saturated_divisor_2 -
        1.9144105e-10*beta0_saturated_divisor + 3.1387857e-14*T;
    const double gauge_span_3 = 0.3333333333333333*gauge*gauge_pow2 -
        0.3333333333333333*gauge_saturated*gauge_saturated_pow2;
    const double integral_B = B_term0*gauge_span + B_term1*gauge_span_2 + B_term2*gauge_span_3;
    beta0 = beta0_saturated + integral_B;
    dintegral_B_dP = 1e-05*B_term0 + 1e-05*gauge*B_term1 + 1e-05*gauge_pow2*B_term2;
    beta1_saturated = 119.311989*inverse_T - 0.483060685 - 4.23433299*beta0_saturated_divisor +
        0.00140677479*T;
    const double C_phi_saturated = 0.0124880954*ln_T - 0.100588714 + 0.0683040995*beta0_saturated_divisor_2 +
        0.293922611*beta0_saturated_divisor + 8.61185543*inverse_T + (3.41172108e-08*T - 1.80529413e-05)*T;
    const double two_C_term0 = 2.2902837e-05 - 0.00043314252*beta0_saturated_divisor +
        0.00051904777*beta0_saturated_divisor_2 + (8.69266e-11*T - 9.0550901e-08)*T;
    const double integral_two_C = gauge_span*two_C_term0;
    C_phi = C_phi_saturated + integral_two_C;
    dintegral_two_C_dP = 1e-05*two_C_term0;
    *A_phi_out = A_phi;
    *dA_phi_dP_out = dA_phi_dP;
    *beta0_out = beta0;
    *dintegral_B_dP_out = dintegral_B_dP;
    *beta1_saturated_out = beta1_saturated;
    *C_phi_out = C_phi;
    *dintegral_two_C_dP_out = dintegral_two_C_dP;
}

int gassol_brine_gas_free_liquid(int solvent, double T, double P, double nacl, double *density_out, double
    *water_activity_out, double *apparent_volume_out, double *A_V_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x18000UL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || P <= 0.0 || isinf(P) || nacl < 0.0 || isinf(nacl)))
        status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (density_out) *density_out = NAN;
        if (water_activity_out) *water_activity_out = NAN;
        if (apparent_volume_out) *apparent_volume_out = NAN;
        if (A_V_out) *A_V_out = NAN;
        return status;
    }
    double rho_water, drho_water_dP, dpoynting_dP, A_phi, dA_phi_dP, beta0, dintegral_B_dP, beta1_saturated,
        C_phi, dintegral_two_C_dP, apparent_volume, density, water_activity, A_V, outside, refused;

    const double P_sat = saturation_pressure(solvent, T);
    compressed_liquid(solvent, P, T, P_sat, &rho_water, &drho_water_dP, &dpoynting_dP);
    const double M_water = 0.018015268;
    pitzer_parameters_dP(P, T, rho_water, drho_water_dP, P_sat, &A_phi, &dA_phi_dP, &beta0, &dintegral_B_dP,
        &beta1_saturated, &C_phi, &dintegral_two_C_dP);
    const double two_times_dintegral_B_dP = 2.0*dintegral_B_dP;
    const double pitzer_b = 1.2;
    const double inverse_pitzer_b = 1.0/pitzer_b;
    const double sqrt_m_sum = 1e-60 + nacl;
    const double sqrt_m = sqrt(sqrt_m_sum);
    const double excess_sum = 1.0 + pitzer_b*sqrt_m;
    const double dexcess_dP = (dintegral_two_C_dP*nacl + two_times_dintegral_B_dP)*nacl -
        4.0*dA_phi_dP*inverse_pitzer_b*log(excess_sum);
    const double reference_ratio = 10.0;
    const double inverse_M_water = 1.0/M_water;
    const double m_reference = inverse_M_water/reference_ratio;
    const double sqrt_m_reference = sqrt(1e-60 + m_reference);
    const double dreference_excess_dP = (dintegral_two_C_dP*m_reference +
        two_times_dintegral_B_dP)*m_reference - 4.0*dA_phi_dP*inverse_pitzer_b*log(1.0 +
        pitzer_b*sqrt_m_reference);
    const double R = 8.31446261815324;
    const double RT = R*T;
    const double V_term0 = 1024.9125 + (0.27796679 + (1.4977178e-06*T - 0.00030203919)*T)*T;
    const double gauge = 1e-05*P - 1.01325;
    const double V_term2 = 3.0407621e-08*T - 6.659601e-06;
    const double V_term1 = (0.0003145313 - 5.9795994e-07*T)*T - 0.072002329;
    const double dintegral_V_dP = 1e-05*V_term0 + 1e-05*gauge*gauge*V_term2 + 1e-05*gauge*V_term1;
    const double dstandard_salt_dP = 0.1*dintegral_V_dP/(RT*m_reference) - dreference_excess_dP -
        dpoynting_dP*reference_ratio;
    apparent_volume = (dexcess_dP + dstandard_salt_dP)*RT;
    const double M_salt = 0.0584428;
    const double M = M_OF[solvent];
    density = (1.0 + M_salt*nacl)*M/(1.0/rho_water + M_water*apparent_volume*nacl);
    const double salt_amount = M_water*nacl;
    const double dsalt_molality_dwater = -inverse_M_water*salt_amount;
    const double dsqrt_m_dwater = 0.5*sqrt(sqrt_m_sum)*dsalt_molality_dwater/sqrt_m_sum;
    const double pitzer_alpha = 2.0;
    const double excess_exp = exp(-pitzer_alpha*sqrt_m);
    const double inverse_pitzer_alpha = 1.0/pitzer_alpha;
    const double dexcess_dwater = (2.0*beta0 + C_phi*nacl)*dsalt_molality_dwater +
        C_phi*dsalt_molality_dwater*nacl - 4.0*A_phi*dsqrt_m_dwater/excess_sum + 4.0*((1.0 +
        pitzer_alpha*sqrt_m)*dsqrt_m_dwater*excess_exp*pitzer_alpha - dsqrt_m_dwater*excess_exp*pitzer_alpha)*
        inverse_pitzer_alpha*inverse_pitzer_alpha*beta1_saturated;
    water_activity = exp((dexcess_dwater - 2.0)*salt_amount);
    A_V = -4.0*RT*dA_phi_dP;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    const double water_activity_pow2 = water_activity*water_activity;
    outside = ((P > 100000000.0) || (T > 573.15) || (T > Tc) || (nacl > 6.0) || (T < 273.15) || (T <
        T_lowest) || (nacl < 0.0) || (1.000000001*P < P_sat*water_activity_pow2) ? 1.0 : 0.0);
    refused = ((T > Tc) || ((solvent == GASSOL_D2O) && (nacl > 0.0)) ? 1.0 : 0.0);

    if (isnan(density)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isnan(P) || isnan(nacl) || isinf(density)) status =
        GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (density_out) *density_out = kept*density;
    if (water_activity_out) *water_activity_out = kept*water_activity;
    if (apparent_volume_out) *apparent_volume_out = kept*apparent_volume;
    if (A_V_out) *A_V_out = kept*A_V;
    return status;
}

int gassol_brine_molality(double mass_fraction, double *nacl_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (mass_fraction < 0.0 || isinf(mass_fraction))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (nacl_out) *nacl_out = NAN;
        return status;
    }
    double nacl, refused;

    const double M_salt = 0.0584428;
    nacl = mass_fraction/((1.0 - mass_fraction)*M_salt);
    refused = (mass_fraction >= 1.0 ? 1.0 : 0.0);

    if (isnan(nacl)) status = GASSOL_NOT_CONVERGED;
    if (refused > 0.0 || isnan(mass_fraction) || isinf(nacl)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (nacl_out) *nacl_out = kept*nacl;
    return status;
}
