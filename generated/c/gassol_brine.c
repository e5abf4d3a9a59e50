/* Generated from derivations/waters/brine.py by templates/c/module.c.j2. Do not edit; run: python build.py brine */
#include "gassol_brine.h"

#include <math.h>

/* The mask has a bit for each species that the function has parameters for. */
static int known(int species, unsigned long mask)
{
    return species >= 0 && species < GASSOL_SPECIES_COUNT && (mask >> species & 1UL);
}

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
static const double PC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 7377300.0, NAN, NAN, NAN,
    NAN, 22064000.0, 21671000.0};
static const double TC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 304.1282, NAN, NAN, NAN,
    NAN, 647.096, 643.847};
static const double TAIT_C3_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.0025288, 0.00354632};
static const double TAIT_C2_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.0037398, 0.00574442};
static const double TAIT_C1_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.0244637, -0.0266231};
static const double TAIT_C0_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.118965, 0.117772};
static const double RHO_C_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 10624.906270876032, NAN,
    NAN, NAN, NAN, 17873.727995609, 17775.55};
static const double M_OF[] = {0.004002602, 0.020179, 0.039948, 0.083798, 0.131293, 0.00201588, 0.0040282,
    0.02801348, 0.0319988, 0.0280101, 0.0440098, 0.03408088, 0.0160428, 0.03006904, 0.1460554192,
    0.018015268, 0.020027508};

int gassol_brine_gas_free_liquid(int solvent, double T, double P, double nacl, double *density_out, double
    *water_activity_out, double *apparent_volume_out, double *A_V_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x18000UL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (density_out) *density_out = NAN;
        if (water_activity_out) *water_activity_out = NAN;
        if (apparent_volume_out) *apparent_volume_out = NAN;
        if (A_V_out) *A_V_out = NAN;
        return status;
    }
    double T_scaled, tait_B5, tait_B4, tait_B3, tait_B2, tait_B1, tait_B0, tait_B, inverse_tait_B, Pc, Tc,
        inverse_Tc, Tr, t, t_pow2, t_pow4, t_pow3, sqrt_t, t_pow6, t_pow7, t_pow7p5, t_pow1p5, t_pow3p5,
        ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow5, t_pow5p333, t_pow14, t_pow14p33, t_pow8, t_pow9,
        t_pow18, t_pow36, t_pow36p67, wagner_sum, density_excess, t_pow0p6, t_pow3p6, t_pow0p89, t_pow1p89,
        t_pow0p3, t_pow12, t_pow12p3, t_pow2p6, t_pow0p374, t_pow0p45, t_pow1p45, wagner_sum_2,
        density_excess_2, t_pow0p34, t_pow0p1667, t_pow0p8333, t_pow1p833, wagner_sum_3, density_excess_3,
        ln_Pr_sat, P_sat, overpressure, terms, squeeze, tait_C3, tait_C2, tait_C1, tait_C0, tait_C, factors,
        compression, inverse_compression, rho_c, rho_liquid, rho_water, R, RT, inverse, inverse_2, factors_2,
        gauge, dgauge_span_dP, terms_2, gauge_pow2, dgauge_span_dP_2, terms_3, terms_4, dintegral_B_dP,
        terms_5, dintegral_two_C_dP, inverse_T, permittivity_shift, terms_6, terms_7, dpermittivity_dP,
        inverse_RT, permittivity, inverse_permittivity, permittivity_powm2, dbjerrum_length_dP,
        bjerrum_length, base, sqrt_2, compression_powm2, dsqueeze_dP, dcompression_dP, drho_water_dP,
        inverse_base, sqrt_base, base_powm0p5, dA_phi_dP, base_2, sqrt_m, terms_8, dpitzer_dP, sqrt_m_2,
        dpitzer_dP_2, dpoynting_dP, dintegral_V_dP, dstandard_salt_dP, dper_salt_dP, salt, dG_salt_dP, M,
        density_2, log_T, gauge_2, gauge_span, gauge_pow2_2, gauge_span_2, gauge_pow3, gauge_pow3_2,
        gauge_span_3, integral_B, beta0, integral_two_C, C_phi, dmolality_dwater, inverse_base_2,
        sqrt_base_2, base_powm0p5_2, dsqrt_m_dwater, exp_2, beta1, A_phi, dpitzer_dwater, dper_salt_dwater,
        dG_salt_dwater, water_activity_2, apparent_volume_2, A_V_2, density, water_activity, apparent_volume,
        A_V, in_range;

    T_scaled = 0.006666666666666667*T - 2.821;
    tait_B5 = TAIT_B5_OF[solvent];
    tait_B4 = TAIT_B4_OF[solvent];
    tait_B3 = TAIT_B3_OF[solvent];
    tait_B2 = TAIT_B2_OF[solvent];
    tait_B1 = TAIT_B1_OF[solvent];
    tait_B0 = TAIT_B0_OF[solvent];
    tait_B = 1000000.0*exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled + tait_B2)*T_scaled +
        tait_B1)*T_scaled + tait_B0);
    inverse_tait_B = 1.0/tait_B;
    Pc = PC_OF[solvent];
    Tc = TC_OF[solvent];
    inverse_Tc = 1.0/Tc;
    Tr = inverse_Tc*T;
    if (solvent == GASSOL_H2O) {
        t = (Tc - T)*inverse_Tc;
        t_pow2 = t*t;
        t_pow4 = t_pow2*t_pow2;
        t_pow3 = t*t_pow2;
        sqrt_t = sqrt(t);
        t_pow6 = t_pow3*t_pow3;
        t_pow7 = t*t_pow6;
        t_pow7p5 = sqrt_t*t_pow7;
        t_pow1p5 = sqrt_t*t;
        t_pow3p5 = sqrt_t*t_pow3;
        ln_t = log(t);
        t_pow0p3333 = exp(0.3333333333333333*ln_t);
        t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        t_pow1p667 = t*t_pow0p6667;
        t_pow5 = t*t_pow4;
        t_pow5p333 = t_pow0p3333*t_pow5;
        t_pow14 = t_pow7*t_pow7;
        t_pow14p33 = t_pow0p3333*t_pow14;
        t_pow8 = t_pow4*t_pow4;
        t_pow9 = t*t_pow8;
        t_pow18 = t_pow9*t_pow9;
        t_pow36 = t_pow18*t_pow18;
        t_pow36p67 = t_pow0p6667*t_pow36;
        wagner_sum = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
        density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667;
    } else {
        if (solvent == GASSOL_D2O) {
            t = (Tc - T)*inverse_Tc;
            ln_t = log(t);
            t_pow0p6 = exp(0.6*ln_t);
            t_pow2 = t*t;
            t_pow3 = t*t_pow2;
            t_pow3p6 = t_pow0p6*t_pow3;
            t_pow0p89 = exp(0.89*ln_t);
            t_pow1p89 = t*t_pow0p89;
            t_pow0p3 = exp(0.3*ln_t);
            t_pow6 = t_pow3*t_pow3;
            t_pow12 = t_pow6*t_pow6;
            t_pow12p3 = t_pow0p3*t_pow12;
            t_pow2p6 = t_pow0p6*t_pow2;
            t_pow0p374 = exp(0.374*ln_t);
            t_pow0p45 = exp(0.45*ln_t);
            t_pow1p45 = t*t_pow0p45;
            wagner_sum_2 = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 +
                9.355913*t_pow3;
            density_excess_2 = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
        } else {
            if (solvent == GASSOL_CO2) {
                t = (Tc - T)*inverse_Tc;
                t_pow2 = t*t;
                t_pow4 = t_pow2*t_pow2;
                sqrt_t = sqrt(t);
                t_pow1p5 = sqrt_t*t;
                ln_t = log(t);
                t_pow0p3333 = exp(0.3333333333333333*ln_t);
                t_pow0p6667 = t_pow0p3333*t_pow0p3333;
                t_pow1p667 = t*t_pow0p6667;
                t_pow0p34 = exp(0.34*ln_t);
                t_pow0p1667 = sqrt(t_pow0p3333);
                t_pow0p8333 = t_pow0p1667*t_pow0p6667;
                t_pow1p833 = t*t_pow0p8333;
                wagner_sum_3 = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2;
                density_excess_3 = exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t +
                    0.39245142*t_pow1p833) - 1.0;
            } else {
                wagner_sum_3 = NAN;
                density_excess_3 = NAN;
            }
            wagner_sum_2 = wagner_sum_3;
            density_excess_2 = density_excess_3;
        }
        wagner_sum = wagner_sum_2;
        density_excess = density_excess_2;
    }
    ln_Pr_sat = wagner_sum/Tr;
    P_sat = Pc*exp(ln_Pr_sat);
    overpressure = P - P_sat;
    terms = 1.0 + inverse_tait_B*overpressure;
    squeeze = log(terms);
    tait_C3 = TAIT_C3_OF[solvent];
    tait_C2 = TAIT_C2_OF[solvent];
    tait_C1 = TAIT_C1_OF[solvent];
    tait_C0 = TAIT_C0_OF[solvent];
    tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0;
    factors = -squeeze*tait_C;
    compression = 1.0 + factors;
    inverse_compression = 1.0/compression;
    rho_c = RHO_C_OF[solvent];
    rho_liquid = (1.0 + density_excess)*rho_c;
    rho_water = inverse_compression*rho_liquid;
    R = 8.31446261815324;
    RT = R*T;
    inverse = 1.0/(680.0 - T);
    inverse_2 = 1.0/(T - 227.0);
    factors_2 = 1e-05*P;
    gauge = factors_2 - 1.01325;
    dgauge_span_dP = 1e-05*gauge;
    terms_2 = 3.066994e-05*inverse - 1.1173488e-07 - 2.6249802e-07*inverse_2 + (3.49265e-10 -
        8.3571924e-13*T)*T;
    gauge_pow2 = gauge*gauge;
    dgauge_span_dP_2 = 1e-05*gauge_pow2;
    terms_3 = 1.9767979e-11 - 9.6461948e-09*inverse - 1.9144105e-10*inverse_2 + 3.1387857e-14*T;
    terms_4 = 8.6255554e-10*T - 2.6538013e-07;
    dintegral_B_dP = 5.3699517e-10 - 2.682931e-07*inverse + 2.2020163e-08*inverse_2 + dgauge_span_dP*terms_2
        + dgauge_span_dP_2*terms_3 + 1e-05*terms_4*T;
    terms_5 = 8.69266e-11*T - 9.0550901e-08;
    dintegral_two_C_dP = 2.2902837e-10 - 4.3314252e-09*inverse_2 + 5.1904777e-09*inverse + 1e-05*terms_5*T;
    inverse_T = 1.0/T;
    permittivity_shift = 4214200.0*inverse_T - 8032.5 + 2.1417*T;
    terms_6 = factors_2 + permittivity_shift;
    terms_7 = 3115.9/(T - 182.89) - 2.0525;
    dpermittivity_dP = 1e-05*terms_7/terms_6;
    inverse_RT = 1.0/RT;
    permittivity = 342.79*exp((9.469e-07*T - 0.0050866)*T) + terms_7*log(terms_6/(1000.0 +
        permittivity_shift));
    inverse_permittivity = 1.0/permittivity;
    permittivity_powm2 = inverse_permittivity*inverse_permittivity;
    dbjerrum_length_dP = -0.00013893545764438202*dpermittivity_dP*inverse_RT*permittivity_powm2;
    bjerrum_length = 0.00013893545764438202*inverse_RT*inverse_permittivity;
    base = bjerrum_length*rho_water;
    sqrt_2 = sqrt(base);
    compression_powm2 = inverse_compression*inverse_compression;
    dsqueeze_dP = inverse_tait_B/terms;
    dcompression_dP = -dsqueeze_dP*tait_C;
    drho_water_dP = -compression_powm2*dcompression_dP*rho_liquid;
    inverse_base = 1.0/base;
    sqrt_base = sqrt(base);
    base_powm0p5 = inverse_base*sqrt_base;
    dA_phi_dP = 87029100380.77058*dbjerrum_length_dP*sqrt_2 + 43514550190.38529*(bjerrum_length*drho_water_dP
        + dbjerrum_length_dP*rho_water)*base_powm0p5*bjerrum_length;
    base_2 = 1e-60 + nacl;
    sqrt_m = sqrt(base_2);
    terms_8 = 1.0 + 1.2*sqrt_m;
    dpitzer_dP = (2.0*dintegral_B_dP + dintegral_two_C_dP*nacl)*nacl -
        3.3333333333333335*dA_phi_dP*log(terms_8);
    sqrt_m_2 = 2.356023599967814;
    dpitzer_dP_2 = 11.101694407210594*dintegral_B_dP + 30.811904677772752*dintegral_two_C_dP -
        3.3333333333333335*dA_phi_dP*log(1.0 + 1.2*sqrt_m_2);
    dpoynting_dP = (1.0 - (overpressure + tait_B)*dsqueeze_dP*tait_C + factors +
        tait_C)*inverse_RT/rho_liquid;
    dintegral_V_dP = 0.010249125 + ((0.0003145313 - 5.9795994e-07*T)*T - 0.072002329)*dgauge_span_dP +
        (3.0407621e-08*T - 6.659601e-06)*dgauge_span_dP_2 + 1e-05*(0.27796679 + (1.4977178e-06*T -
        0.00030203919)*T)*T;
    dstandard_salt_dP = 0.018015268*dintegral_V_dP*inverse_RT - dpitzer_dP_2 - 10.0*dpoynting_dP;
    dper_salt_dP = dpitzer_dP + dstandard_salt_dP;
    salt = 0.018015268*nacl;
    dG_salt_dP = dper_salt_dP*salt;
    M = M_OF[solvent];
    density_2 = (1.0 + 0.0584428*nacl)*M/(1.0/rho_water + RT*dG_salt_dP);
    log_T = log(T);
    gauge_2 = 1e-05*P_sat - 1.01325;
    gauge_span = gauge - gauge_2;
    gauge_pow2_2 = gauge_2*gauge_2;
    gauge_span_2 = 0.5*gauge_pow2 - 0.5*gauge_pow2_2;
    gauge_pow3 = gauge_2*gauge_pow2_2;
    gauge_pow3_2 = gauge*gauge_pow2;
    gauge_span_3 = 0.3333333333333333*gauge_pow3_2 - 0.3333333333333333*gauge_pow3;
    integral_B = (5.3699517e-05 - 0.02682931*inverse + 0.0022020163*inverse_2 + terms_4*T)*gauge_span +
        gauge_span_2*terms_2 + gauge_span_3*terms_3;
    beta0 = 14.3783204 - 2.51226677*log_T - 1.70502337*inverse_2 - 422.185236*inverse_T + 4.43854508*inverse
        + (0.00560767406 - 2.61718135e-06*T)*T + integral_B;
    integral_two_C = (2.2902837e-05 - 0.00043314252*inverse_2 + 0.00051904777*inverse + terms_5*T)*gauge_span;
    C_phi = 0.0124880954*log_T - 0.100588714 + 0.0683040995*inverse + 0.293922611*inverse_2 +
        8.61185543*inverse_T + (3.41172108e-08*T - 1.80529413e-05)*T + integral_two_C;
    dmolality_dwater = -55.50847203605297*salt;
    inverse_base_2 = 1.0/base_2;
    sqrt_base_2 = sqrt(base_2);
    base_powm0p5_2 = inverse_base_2*sqrt_base_2;
    dsqrt_m_dwater = 0.5*base_powm0p5_2*dmolality_dwater;
    exp_2 = exp(-2.0*sqrt_m);
    beta1 = 119.311989*inverse_T - 0.483060685 - 4.23433299*inverse_2 + 0.00140677479*T;
    A_phi = 87029100380.77058*bjerrum_length*sqrt_2;
    dpitzer_dwater = (2.0*beta0 + C_phi*nacl)*dmolality_dwater + (2.0*(1.0 + 2.0*sqrt_m)*dsqrt_m_dwater*exp_2
        - 2.0*dsqrt_m_dwater*exp_2)*beta1 + C_phi*dmolality_dwater*nacl - 4.0*A_phi*dsqrt_m_dwater/terms_8;
    dper_salt_dwater = dpitzer_dwater - 2.0;
    dG_salt_dwater = dper_salt_dwater*salt;
    water_activity_2 = exp(dG_salt_dwater);
    apparent_volume_2 = RT*dper_salt_dP;
    A_V_2 = -4.0*RT*dA_phi_dP;
    density = density_2;
    water_activity = water_activity_2;
    apparent_volume = apparent_volume_2;
    A_V = A_V_2;
    in_range = 1.0;

    if (density_out) *density_out = density;
    if (water_activity_out) *water_activity_out = water_activity;
    if (apparent_volume_out) *apparent_volume_out = apparent_volume;
    if (A_V_out) *A_V_out = A_V;
    if (in_range < 1.0 || !(T > 0.0) || !(P > 0.0) || isnan(nacl)) return GASSOL_OUT_OF_RANGE;
    return isnan(density) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_brine_molality(double mass_fraction, double *nacl_out)
{
    double nacl, in_range;

    nacl = 17.11074760278426*mass_fraction/(1.0 - mass_fraction);
    in_range = 1.0;

    if (nacl_out) *nacl_out = nacl;
    if (in_range < 1.0 || isnan(mass_fraction)) return GASSOL_OUT_OF_RANGE;
    return isnan(nacl) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}
