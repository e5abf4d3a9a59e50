/* Generated from derivations/waters/brine.py by templates/kernels/module.c.j2. Do not edit; run: python build.py brine */
#include "lanes.h"

enum { MOST = 1 }; /* components */

static const double TAIT_C3_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.00251879, 0.00354454};
static const double TAIT_C2_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.00374181, 0.00574934};
static const double TAIT_C1_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.0244562, -0.0266255};
static const double TAIT_C0_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.118965, 0.117771};
static const double TAIT_B5_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.00560391, 0.021697};
static const double TAIT_B4_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.219717, -0.218736};
static const double TAIT_B3_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.00130675, -0.0181825};
static const double TAIT_B2_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.466744, -0.491326};
static const double TAIT_B1_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -1.08075, -1.10305};
static const double TAIT_B0_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 5.25768, 5.23555};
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

static real saturation_pressure(mask active, int solvent, real T)
{
    const double Pc = PC_OF[solvent];
    const double Tc = TC_OF[solvent];
    const double inverse_Tc = 1.0/Tc;
    const real Tr = inverse_Tc*T;
    real wagner_sum;
    if (solvent == GASSOL_H2O) {
        const real t = (Tc - T)*inverse_Tc;
        const real t_pow2 = t*t;
        const real t_pow4 = t_pow2*t_pow2;
        const real t_pow3 = t*t_pow2;
        const real sqrt_t = lane_sqrt(t);
        const real t_pow7p5 = t_pow3*t_pow3*t*sqrt_t;
        const real t_pow1p5 = sqrt_t*t;
        const real t_pow3p5 = sqrt_t*t_pow3;
        wagner_sum = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
    } else if (solvent == GASSOL_D2O) {
        const real t = (Tc - T)*inverse_Tc;
        const real ln_t = lane_log(t);
        const real t_pow2 = t*t;
        const real t_pow3 = t*t_pow2;
        const real t_pow3p6 = lane_exp(0.6*ln_t)*t_pow3;
        const real t_pow1p89 = lane_exp(0.89*ln_t)*t;
        wagner_sum = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3;
    } else if (solvent == GASSOL_CO2) {
        const real t = (Tc - T)*inverse_Tc;
        const real t_pow2 = t*t;
        const real t_pow4 = t_pow2*t_pow2;
        const real sqrt_t = lane_sqrt(t);
        const real t_pow1p5 = sqrt_t*t;
        wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2;
    } else {
        wagner_sum = spread(NAN);
    }
    const real ln_Pr_sat = wagner_sum/Tr;
    const real P_sat = Pc*lane_exp(ln_Pr_sat);
    return P_sat;
}

static real saturated_liquid(mask active, int solvent, real T)
{
    real density_excess;
    if (solvent == GASSOL_H2O) {
        const double Tc = TC_OF[solvent];
        const real t = (Tc - T)/Tc;
        const real ln_t = lane_log(t);
        const real t_pow0p3333 = lane_exp(0.3333333333333333*ln_t);
        const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        const real t_pow1p667 = t*t_pow0p6667;
        const real t_pow2 = t*t;
        const real t_pow4 = t_pow2*t_pow2;
        const real t_pow5p333 = t*t_pow4*t_pow0p3333;
        const real t_pow3 = t*t_pow2;
        const real t_pow6 = t_pow3*t_pow3;
        const real t_pow7 = t*t_pow6;
        const real t_pow14p33 = t_pow7*t_pow7*t_pow0p3333;
        const real t_pow9 = t_pow4*t_pow4*t;
        const real t_pow18 = t_pow9*t_pow9;
        const real t_pow36p67 = t_pow18*t_pow18*t_pow0p6667;
        density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667;
    } else if (solvent == GASSOL_D2O) {
        const double Tc = TC_OF[solvent];
        const real t = (Tc - T)/Tc;
        const real t_pow2 = t*t;
        const real t_pow3 = t*t_pow2;
        const real t_pow6 = t_pow3*t_pow3;
        const real ln_t = lane_log(t);
        const real t_pow12p3 = t_pow6*t_pow6*lane_exp(0.3*ln_t);
        const real t_pow2p6 = lane_exp(0.6*ln_t)*t_pow2;
        const real t_pow0p374 = lane_exp(0.374*ln_t);
        const real t_pow1p45 = lane_exp(0.45*ln_t)*t;
        density_excess = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
    } else if (solvent == GASSOL_CO2) {
        const double Tc = TC_OF[solvent];
        const real t = (Tc - T)/Tc;
        const real ln_t = lane_log(t);
        const real t_pow0p3333 = lane_exp(0.3333333333333333*ln_t);
        const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        const real t_pow1p667 = t*t_pow0p6667;
        const real t_pow0p34 = lane_exp(0.34*ln_t);
        const real t_pow1p833 = lane_sqrt(t_pow0p3333)*t_pow0p6667*t;
        density_excess = lane_exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*lane_sqrt(t) +
            0.39245142*t_pow1p833) - 1.0;
    } else {
        density_excess = spread(NAN);
    }
    const double rho_c = RHO_C_OF[solvent];
    const real rho_liquid = (1.0 + density_excess)*rho_c;
    return rho_liquid;
}

static void compressed_liquid(mask active, int solvent, real P, real T, real P_sat, real *restrict
    rho_water_out, real *restrict drho_water_dP_out, real *restrict dpoynting_dP_out)
{
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const double tait_C3 = TAIT_C3_OF[solvent];
    const double tait_C2 = TAIT_C2_OF[solvent];
    const double tait_C1 = TAIT_C1_OF[solvent];
    const double tait_C0 = TAIT_C0_OF[solvent];
    const real tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0;
    const double tait_B5 = TAIT_B5_OF[solvent];
    const double tait_B4 = TAIT_B4_OF[solvent];
    const double tait_B3 = TAIT_B3_OF[solvent];
    const double tait_B2 = TAIT_B2_OF[solvent];
    const double tait_B1 = TAIT_B1_OF[solvent];
    const double tait_B0 = TAIT_B0_OF[solvent];
    const real tait_B = 1000000.0*lane_exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled +
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0);
    const real inverse_tait_B = 1.0/tait_B;
    const real overpressure = P - P_sat;
    const real tait_log_sum = 1.0 + inverse_tait_B*overpressure;
    const real tait_log = lane_log(tait_log_sum);
    const real compression_product = -tait_C*tait_log;
    const real compression = 1.0 + compression_product;
    const real inverse_compression = 1.0/compression;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real rho_water = inverse_compression*rho_liquid;
    const real dtait_log_dP = inverse_tait_B/tait_log_sum;
    const real drho_water_dP = inverse_compression*inverse_compression*dtait_log_dP*tait_C*rho_liquid;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real dpoynting_dP = (1.0 - (overpressure + tait_B)*dtait_log_dP*tait_C + compression_product +
        tait_C)/(RT*rho_liquid);
    *rho_water_out = rho_water;
    *drho_water_dP_out = drho_water_dP;
    *dpoynting_dP_out = dpoynting_dP;
}

static void nacl_parameter_rises_dP(mask active, real P, real T, real P_sat, real *restrict integral_B_out,
    real *restrict dintegral_B_dP_out, real *restrict integral_two_C_out, real *restrict
    dintegral_two_C_dP_out)
{
    const real B_term0_divisor = 1.0/(680.0 - T);
    const real B_term0_divisor_2 = 1.0/(T - 227.0);
    const real B_term0 = 5.3699517e-05 - 0.02682931*B_term0_divisor + 0.0022020163*B_term0_divisor_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T;
    const real gauge_saturated = 1e-05*P_sat - 1.01325;
    const real gauge = 1e-05*P - 1.01325;
    const real gauge_span = gauge - gauge_saturated;
    const real B_term1 = 3.066994e-05*B_term0_divisor - 1.1173488e-07 - 2.6249802e-07*B_term0_divisor_2 +
        (3.49265e-10 - 8.3571924e-13*T)*T;
    const real gauge_pow2 = gauge*gauge;
    const real gauge_saturated_pow2 = gauge_saturated*gauge_saturated;
    const real gauge_span_2 = 0.5*gauge_pow2 - 0.5*gauge_saturated_pow2;
    const real B_term2 = 1.9767979e-11 - 9.6461948e-09*B_term0_divisor - 1.9144105e-10*B_term0_divisor_2 +
        3.1387857e-14*T;
    const real gauge_span_3 = 0.3333333333333333*gauge*gauge_pow2 -
        0.3333333333333333*gauge_saturated*gauge_saturated_pow2;
    const real integral_B = B_term0*gauge_span + B_term1*gauge_span_2 + B_term2*gauge_span_3;
    const real dintegral_B_dP = 1e-05*B_term0 + 1e-05*gauge*B_term1 + 1e-05*gauge_pow2*B_term2;
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*B_term0_divisor_2 + 0.00051904777*B_term0_divisor
        + (8.69266e-11*T - 9.0550901e-08)*T;
    const real integral_two_C = gauge_span*two_C_term0;
    const real dintegral_two_C_dP = 1e-05*two_C_term0;
    *integral_B_out = integral_B;
    *dintegral_B_dP_out = dintegral_B_dP;
    *integral_two_C_out = integral_two_C;
    *dintegral_two_C_dP_out = dintegral_two_C_dP;
}

static void debye_hueckel_slope_dP(mask active, real P, real T, real rho_water, real drho_water_dP, real
    *restrict A_phi_out, real *restrict dA_phi_dP_out)
{
    const double avogadro = 6.02214076e+23;
    const double elementary_charge = 1.602176634e-19;
    const double elementary_charge_pow2 = elementary_charge*elementary_charge;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real permittivity_sum = 3115.9/(T - 182.89) - 2.0525;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real permittivity_sum_2 = 1e-05*P + permittivity_shift;
    const real permittivity = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T) +
        permittivity_sum*lane_log(permittivity_sum_2/(1000.0 + permittivity_shift));
    const real inverse_permittivity = 1.0/permittivity;
    const double vacuum_permittivity = 8.8541878128e-12;
    const double inverse_vacuum_permittivity = 1.0/vacuum_permittivity;
    const real bjerrum_length = 0.07957747154594767*avogadro*elementary_charge_pow2*inverse_RT*
        inverse_permittivity*inverse_vacuum_permittivity;
    const double M_water = 0.018015268;
    const real A_phi_product = M_water*avogadro*bjerrum_length*rho_water;
    const real sqrt_A_phi_product = lane_sqrt(A_phi_product);
    const real A_phi = 0.8355427582103335*bjerrum_length*sqrt_A_phi_product;
    const real dbjerrum_length_dP = -7.957747154594767e-07*inverse_permittivity*inverse_permittivity*
        permittivity_sum*avogadro*elementary_charge_pow2*inverse_RT*inverse_vacuum_permittivity/
        permittivity_sum_2;
    const real dA_phi_dP = 0.8355427582103335*dbjerrum_length_dP*sqrt_A_phi_product + 0.41777137910516676*
        (M_water*avogadro*bjerrum_length*drho_water_dP + M_water*avogadro*dbjerrum_length_dP*rho_water)*
        sqrt_A_phi_product*bjerrum_length/A_phi_product;
    *A_phi_out = A_phi;
    *dA_phi_dP_out = dA_phi_dP;
}

static void nacl_parameters(mask active, real T, real *restrict beta0_saturated_out, real *restrict
    beta1_saturated_out, real *restrict C_phi_saturated_out)
{
    const real ln_T = lane_log(T);
    const real beta0_saturated_divisor = 1.0/(T - 227.0);
    const real inverse_T = 1.0/T;
    const real beta0_saturated_divisor_2 = 1.0/(680.0 - T);
    const real beta0_saturated = 14.3783204 - 2.51226677*ln_T - 1.70502337*beta0_saturated_divisor -
        422.185236*inverse_T + 4.43854508*beta0_saturated_divisor_2 + (0.00560767406 - 2.61718135e-06*T)*T;
    const real beta1_saturated = 119.311989*inverse_T - 0.483060685 - 4.23433299*beta0_saturated_divisor +
        0.00140677479*T;
    const real C_phi_saturated = 0.0124880954*ln_T - 0.100588714 + 0.0683040995*beta0_saturated_divisor_2 +
        0.293922611*beta0_saturated_divisor + 8.61185543*inverse_T + (3.41172108e-08*T - 1.80529413e-05)*T;
    *beta0_saturated_out = beta0_saturated;
    *beta1_saturated_out = beta1_saturated;
    *C_phi_saturated_out = C_phi_saturated;
}

static real saturated_liquid_h2o(mask active, real T)
{
    const double Tc = 647.096;
    const real t = (Tc - T)/Tc;
    const real t_pow0p3333 = lane_exp(0.3333333333333333*lane_log(t));
    const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    const real t_pow2 = t*t;
    const real t_pow4 = t_pow2*t_pow2;
    const real t_pow3 = t*t_pow2;
    const real t_pow7 = t_pow3*t_pow3*t;
    const real t_pow9 = t_pow4*t_pow4*t;
    const real t_pow18 = t_pow9*t_pow9;
    const real density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t*t_pow0p6667 -
        1.75493479*t*t_pow4*t_pow0p3333 - 45.5170352*t_pow7*t_pow7*t_pow0p3333 -
        674694.45*t_pow18*t_pow18*t_pow0p6667 + 1.09965342*t_pow0p6667;
    const double rho_c = 17873.727995609;
    const real rho_liquid = (1.0 + density_excess)*rho_c;
    return rho_liquid;
}

static real saturation_pressure_h2o(mask active, real T)
{
    const double Pc = 22064000.0;
    const double Tc = 647.096;
    const double inverse_Tc = 1.0/Tc;
    const real Tr = inverse_Tc*T;
    const real t = (Tc - T)*inverse_Tc;
    const real t_pow2 = t*t;
    const real t_pow3 = t*t_pow2;
    const real sqrt_t = lane_sqrt(t);
    const real wagner_sum = 1.80122502*t_pow3*t_pow3*t*sqrt_t - 7.85951783*t - 15.9618719*t_pow2*t_pow2 -
        11.7866497*t_pow3 + 1.84408259*sqrt_t*t + 22.6807411*sqrt_t*t_pow3;
    const real ln_Pr_sat = wagner_sum/Tr;
    const real P_sat = Pc*lane_exp(ln_Pr_sat);
    return P_sat;
}

static void compressed_liquid_h2o_dP(mask active, real P, real T, real rho_liquid, real P_sat, real *restrict
    rho_water_out, real *restrict drho_water_dP_out, real *restrict dpoynting_dP_out)
{
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const real tait_C = 0.118965 + ((0.00374181 + 0.00251879*T_scaled)*T_scaled - 0.0244562)*T_scaled;
    const real tait_B = 1000000.0*lane_exp(5.25768 + (((0.00130675 + (-0.219717 -
        0.00560391*T_scaled)*T_scaled)*T_scaled - 0.466744)*T_scaled - 1.08075)*T_scaled);
    const real inverse_tait_B = 1.0/tait_B;
    const real overpressure = P - P_sat;
    const real tait_log_sum = 1.0 + inverse_tait_B*overpressure;
    const real tait_log = lane_log(tait_log_sum);
    const real compression_product = -tait_C*tait_log;
    const real compression = 1.0 + compression_product;
    const real inverse_compression = 1.0/compression;
    const real rho_water = inverse_compression*rho_liquid;
    const real dtait_log_dP = inverse_tait_B/tait_log_sum;
    const real drho_water_dP = inverse_compression*inverse_compression*dtait_log_dP*tait_C*rho_liquid;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real dpoynting_dP = (1.0 - (overpressure + tait_B)*dtait_log_dP*tait_C + compression_product +
        tait_C)/(RT*rho_liquid);
    *rho_water_out = rho_water;
    *drho_water_dP_out = drho_water_dP;
    *dpoynting_dP_out = dpoynting_dP;
}

static void nacl_parameter_rises_dP_for_gas_free_brine(mask active, real P, real B_term0, real B_term1, real
    B_term2, real two_C_term0, real *restrict dintegral_B_dP_out, real *restrict dintegral_two_C_dP_out)
{
    const real gauge = 1e-05*P - 1.01325;
    const real dintegral_B_dP = 1e-05*B_term0 + 1e-05*gauge*gauge*B_term2 + 1e-05*gauge*B_term1;
    const real dintegral_two_C_dP = 1e-05*two_C_term0;
    *dintegral_B_dP_out = dintegral_B_dP;
    *dintegral_two_C_dP_out = dintegral_two_C_dP;
}

static void debye_hueckel_slope_h2o_dP(mask active, real T, real permittivity, real dpermittivity_dP, real
    rho_water, real drho_water_dP, real *restrict A_phi_out, real *restrict dA_phi_dP_out)
{
    const double avogadro = 6.02214076e+23;
    const double elementary_charge = 1.602176634e-19;
    const double elementary_charge_pow2 = elementary_charge*elementary_charge;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real inverse_permittivity = 1.0/permittivity;
    const double vacuum_permittivity = 8.8541878128e-12;
    const double inverse_vacuum_permittivity = 1.0/vacuum_permittivity;
    const real bjerrum_length = 0.07957747154594767*avogadro*elementary_charge_pow2*inverse_RT*
        inverse_permittivity*inverse_vacuum_permittivity;
    const double M_water = 0.018015268;
    const real A_phi_product = M_water*avogadro*bjerrum_length*rho_water;
    const real sqrt_A_phi_product = lane_sqrt(A_phi_product);
    const real A_phi = 0.8355427582103335*bjerrum_length*sqrt_A_phi_product;
    const real dbjerrum_length_dP = -0.07957747154594767*inverse_permittivity*inverse_permittivity*avogadro*
        elementary_charge_pow2*inverse_RT*inverse_vacuum_permittivity*dpermittivity_dP;
    const real dA_phi_dP = 0.8355427582103335*dbjerrum_length_dP*sqrt_A_phi_product + 0.41777137910516676*
        (M_water*avogadro*bjerrum_length*drho_water_dP + M_water*avogadro*dbjerrum_length_dP*rho_water)*
        sqrt_A_phi_product*bjerrum_length/A_phi_product;
    *A_phi_out = A_phi;
    *dA_phi_dP_out = dA_phi_dP;
}

static void screening_dwater(mask active, real sqrt_I, real dsqrt_I_dwater, real *restrict shielding_out,
    real *restrict dshielding_dwater_out, real *restrict fade_beta1_out, real *restrict
    dfade_beta1_dwater_out, real *restrict fade_divalent_out, real *restrict dfade_divalent_dwater_out, real
    *restrict fade_beta2_out, real *restrict dfade_beta2_dwater_out)
{
    const double pitzer_b = 1.2;
    const real shielding_sum = 1.0 + pitzer_b*sqrt_I;
    const real shielding = lane_log(shielding_sum)/pitzer_b;
    const real dshielding_dwater = dsqrt_I_dwater/shielding_sum;
    const double pitzer_alpha = 2.0;
    const real screening_beta1 = pitzer_alpha*sqrt_I;
    const real fade_beta1_exp = lane_exp(-screening_beta1);
    const real one_plus_screening_beta1 = 1.0 + screening_beta1;
    const double inverse_pitzer_alpha = 1.0/pitzer_alpha;
    const double pitzer_alpha_powm2 = inverse_pitzer_alpha*inverse_pitzer_alpha;
    const real fade_beta1 = 4.0*(1.0 - fade_beta1_exp*one_plus_screening_beta1)*pitzer_alpha_powm2;
    const real dscreening_beta1_dwater = pitzer_alpha*dsqrt_I_dwater;
    const real dfade_beta1_dwater = 4.0*(dscreening_beta1_dwater*fade_beta1_exp*one_plus_screening_beta1 -
        dscreening_beta1_dwater*fade_beta1_exp)*pitzer_alpha_powm2;
    const double alpha_divalent = 1.4;
    const real screening_divalent = alpha_divalent*sqrt_I;
    const real fade_divalent_exp = lane_exp(-screening_divalent);
    const real one_plus_screening_divalent = 1.0 + screening_divalent;
    const double inverse_alpha_divalent = 1.0/alpha_divalent;
    const double alpha_divalent_powm2 = inverse_alpha_divalent*inverse_alpha_divalent;
    const real fade_divalent = 4.0*(1.0 - fade_divalent_exp*one_plus_screening_divalent)*alpha_divalent_powm2;
    const real dscreening_divalent_dwater = alpha_divalent*dsqrt_I_dwater;
    const real dfade_divalent_dwater = 4.0*(dscreening_divalent_dwater*fade_divalent_exp*
        one_plus_screening_divalent - dscreening_divalent_dwater*fade_divalent_exp)*alpha_divalent_powm2;
    const double alpha_pairing = 12.0;
    const real screening_beta2 = alpha_pairing*sqrt_I;
    const real fade_beta2_exp = lane_exp(-screening_beta2);
    const real one_plus_screening_beta2 = 1.0 + screening_beta2;
    const double inverse_alpha_pairing = 1.0/alpha_pairing;
    const double alpha_pairing_powm2 = inverse_alpha_pairing*inverse_alpha_pairing;
    const real fade_beta2 = 4.0*(1.0 - fade_beta2_exp*one_plus_screening_beta2)*alpha_pairing_powm2;
    const real dscreening_beta2_dwater = alpha_pairing*dsqrt_I_dwater;
    const real dfade_beta2_dwater = 4.0*(dscreening_beta2_dwater*fade_beta2_exp*one_plus_screening_beta2 -
        dscreening_beta2_dwater*fade_beta2_exp)*alpha_pairing_powm2;
    *shielding_out = shielding;
    *dshielding_dwater_out = dshielding_dwater;
    *fade_beta1_out = fade_beta1;
    *dfade_beta1_dwater_out = dfade_beta1_dwater;
    *fade_divalent_out = fade_divalent;
    *dfade_divalent_dwater_out = dfade_divalent_dwater;
    *fade_beta2_out = fade_beta2;
    *dfade_beta2_dwater_out = dfade_beta2_dwater;
}

static real ion_standard_states_h2o(mask active, real P, real T, real n_Ca, real n_K, real n_Mg, real n_SO4,
    real permittivity, real dpermittivity_dP, real P_sat)
{
    const real inverse_permittivity = 1.0/permittivity;
    const real dborn_dP = -inverse_permittivity*inverse_permittivity*dpermittivity_dP;
    const real T_above_singular = T - 228.0;
    const real inverse_T_above_singular = 1.0/T_above_singular;
    const real ln_pressure_rise_divisor = 1.0/(2600.0 + 1e-05*P_sat);
    const real overpressure = P - P_sat;
    const real pressure_rise = 1e-05*overpressure;
    const real dln_pressure_rise_dP = 1e-05*ln_pressure_rise_divisor/(1.0 +
        ln_pressure_rise_divisor*pressure_rise);
    const real dwork_Cl_dP = 4.465e-06 + 174800.0*dborn_dP + 4.325e-05*inverse_T_above_singular + (480.1 -
        28470.0*inverse_T_above_singular)*dln_pressure_rise_dP;
    const real dwork_SO4_dP = 379400.0*dborn_dP - 7.77e-06 + 0.001411*inverse_T_above_singular + (4317.0 -
        424500.0*inverse_T_above_singular)*dln_pressure_rise_dP;
    const real dwork_Ca_dP = 123900.0*dborn_dP - 3.456e-07 + 6.149e-05*inverse_T_above_singular + (-725.2 -
        24790.0*inverse_T_above_singular)*dln_pressure_rise_dP;
    const real two_times_dwork_Cl_dP = 2.0*dwork_Cl_dP;
    const real dwork_K_dP = 3.322e-06 + 9060.0*dborn_dP + 6.534e-05*inverse_T_above_singular + (-147.3 -
        27120.0*inverse_T_above_singular)*dln_pressure_rise_dP;
    const real dwork_Mg_dP = 133200.0*dborn_dP - 1.41e-06 + 0.0001113*inverse_T_above_singular + (-860.0 -
        23900.0*inverse_T_above_singular)*dln_pressure_rise_dP;
    const real dwork_of_others_dP = (dwork_SO4_dP - 2.0*dwork_Cl_dP)*n_SO4 + (dwork_Ca_dP +
        two_times_dwork_Cl_dP)*n_Ca + (dwork_Cl_dP + dwork_K_dP)*n_K + (dwork_Mg_dP +
        two_times_dwork_Cl_dP)*n_Mg;
    return dwork_of_others_dP;
}

static void ion_excess_volumes_h2o_dwater(mask active, real n_Ca, real n_K, real n_Mg, real n_SO4, real
    A_phi_saturated, real Cl_apart, real Na_apart, real bjerrum_saturated, real sqrt_I, real dsqrt_I_dwater,
    real shielding, real dshielding_dwater, real *restrict electric_volume_out, real *restrict
    delectric_volume_dwater_out)
{
    const real debye_B = 6e-10*A_phi_saturated/bjerrum_saturated;
    const real debye_reach = debye_B*sqrt_I;
    const real sized_ions_product = 4.0*n_SO4;
    const real sized_ions = Na_apart/(1.0 + 4.0*debye_reach) + n_K/(1.0 + 3.5*debye_reach) + 4.0*n_Ca/(1.0 +
        5.0*debye_reach) + 4.0*n_Mg/(1.0 + 5.5*debye_reach) + sized_ions_product + Cl_apart;
    const real unsized_ions = 4.0*n_Ca + 4.0*n_Mg + sized_ions_product + Cl_apart + Na_apart + n_K;
    const real electric_volume = sized_ions*sqrt_I - unsized_ions*shielding;
    const real inverse_sized_ions_sum = 1.0/(1.0 + 5.5*debye_reach);
    const real ddebye_reach_dwater = debye_B*dsqrt_I_dwater;
    const real inverse_sized_ions_sum_2 = 1.0/(1.0 + 5.0*debye_reach);
    const real inverse_sized_ions_sum_3 = 1.0/(1.0 + 4.0*debye_reach);
    const real inverse_sized_ions_sum_4 = 1.0/(1.0 + 3.5*debye_reach);
    const real dsized_ions_dwater = -22.0*inverse_sized_ions_sum*inverse_sized_ions_sum*ddebye_reach_dwater*
        n_Mg - 20.0*inverse_sized_ions_sum_2*inverse_sized_ions_sum_2*ddebye_reach_dwater*n_Ca - 4.0*
        inverse_sized_ions_sum_3*inverse_sized_ions_sum_3*ddebye_reach_dwater*Na_apart - 3.5*
        inverse_sized_ions_sum_4*inverse_sized_ions_sum_4*ddebye_reach_dwater*n_K;
    const real delectric_volume_dwater = dsized_ions_dwater*sqrt_I + sized_ions*dsqrt_I_dwater -
        unsized_ions*dshielding_dwater;
    *electric_volume_out = electric_volume;
    *delectric_volume_dwater_out = delectric_volume_dwater;
}

static void ion_excess_volumes_dwater(mask active, real T, real n_Ca, real n_K, real n_Mg, real n_SO4, real
    Cl_apart, real Na_apart, real ionic_strength, real dionic_strength_dwater, real *restrict
    crowded_ions_out, real *restrict dcrowded_ions_dwater_out)
{
    const real T_above_singular = T - 228.0;
    const real inverse_T_above_singular = 1.0/T_above_singular;
    const real volume_slope_Na = 0.3 + 52.0*inverse_T_above_singular - 0.00333*T_above_singular;
    const real crowding_slope = volume_slope_Na*Na_apart;
    const real ln_ionic_strength = lane_log(ionic_strength);
    const real power_of_I = lane_exp(0.566*ln_ionic_strength);
    const real volume_slope_Ca = 1.6 - 57.1*inverse_T_above_singular - 0.00612*T_above_singular;
    const real volume_slope_Cl = 20.16*inverse_T_above_singular - 0.331;
    const real volume_slope_K = 29.7*inverse_T_above_singular;
    const real volume_slope_Mg = 1.29 - 32.9*inverse_T_above_singular - 0.00586*T_above_singular;
    const real crowding_slope_2 = volume_slope_Ca*n_Ca + volume_slope_Cl*Cl_apart + volume_slope_K*n_K +
        volume_slope_Mg*n_Mg;
    const real volume_slope_SO4 = 4.97 - 0.0577*T_above_singular + 26.5*inverse_T_above_singular;
    const real crowding_slope_3 = volume_slope_SO4*n_SO4;
    const real power_of_I_2 = lane_exp(0.45*ln_ionic_strength);
    const real crowded_ions = crowding_slope*power_of_I + crowding_slope_2*ionic_strength +
        crowding_slope_3*power_of_I_2;
    const real dln_ionic_strength_dwater = dionic_strength_dwater/ionic_strength;
    const real dcrowded_ions_dwater = 0.45*dln_ionic_strength_dwater*power_of_I_2*crowding_slope_3 +
        0.566*dln_ionic_strength_dwater*power_of_I*crowding_slope + crowding_slope_2*dionic_strength_dwater;
    *crowded_ions_out = crowded_ions;
    *dcrowded_ions_dwater_out = dcrowded_ions_dwater;
}

static void nacl_parameter_rises_h2o(mask active, real P, real B_term0, real B_term1, real B_term2, real
    two_C_term0, real P_sat, real *restrict integral_B_out, real *restrict integral_two_C_out)
{
    const real gauge_saturated = 1e-05*P_sat - 1.01325;
    const real gauge = 1e-05*P - 1.01325;
    const real gauge_span = gauge - gauge_saturated;
    const real gauge_pow2 = gauge*gauge;
    const real gauge_saturated_pow2 = gauge_saturated*gauge_saturated;
    const real gauge_span_2 = 0.5*gauge_pow2 - 0.5*gauge_saturated_pow2;
    const real gauge_span_3 = 0.3333333333333333*gauge*gauge_pow2 -
        0.3333333333333333*gauge_saturated*gauge_saturated_pow2;
    const real integral_B = gauge_span*B_term0 + gauge_span_2*B_term1 + gauge_span_3*B_term2;
    const real integral_two_C = gauge_span*two_C_term0;
    *integral_B_out = integral_B;
    *integral_two_C_out = integral_two_C;
}

static void unequal_mixing_dwater(mask active, real mixing_x, real dmixing_x_dwater, real *restrict
    J_excess_out, real *restrict dJ_excess_dwater_out)
{
    const real ln_mixing_x = lane_log(mixing_x);
    const real stretched_x = lane_exp(0.528*ln_mixing_x);
    const real damping_exponent_1_product = -0.7237*ln_mixing_x;
    const real damping_exponent_1 = damping_exponent_1_product - 0.012*stretched_x;
    const real exp_damping_exponent_1 = lane_exp(damping_exponent_1);
    const real damping_1 = 4.581*exp_damping_exponent_1;
    const real inverse_J_1_sum = 1.0/(4.0 + damping_1);
    const real J_1 = inverse_J_1_sum*mixing_x;
    const real damping_exponent_4 = damping_exponent_1_product - 0.02494990644420669*stretched_x;
    const real exp_damping_exponent_4 = lane_exp(damping_exponent_4);
    const real damping_4 = 1.679768667071437*exp_damping_exponent_4;
    const real inverse_J_4_sum = 1.0/(4.0 + damping_4);
    const real J_4 = 4.0*inverse_J_4_sum*mixing_x;
    const real damping_exponent_2 = damping_exponent_1_product - 0.0173031464575227*stretched_x;
    const real exp_damping_exponent_2 = lane_exp(damping_exponent_2);
    const real damping_2 = 2.773989953812784*exp_damping_exponent_2;
    const real inverse_J_2_sum = 1.0/(4.0 + damping_2);
    const real J_2 = 2.0*inverse_J_2_sum*mixing_x;
    const real J_excess = J_2 - 0.5*J_1 - 0.5*J_4;
    const real dln_mixing_x_dwater = dmixing_x_dwater/mixing_x;
    const real dstretched_x_dwater = 0.528*dln_mixing_x_dwater*stretched_x;
    const real damping_exponent_1_product_2 = -0.7237*dln_mixing_x_dwater;
    const real dJ_1_dwater = inverse_J_1_sum*dmixing_x_dwater - 4.581*inverse_J_1_sum*inverse_J_1_sum*
        (damping_exponent_1_product_2 - 0.012*dstretched_x_dwater)*exp_damping_exponent_1*mixing_x;
    const real ddamping_4_dwater = 1.679768667071437*(damping_exponent_1_product_2 - 0.02494990644420669*
        dstretched_x_dwater)*exp_damping_exponent_4;
    const real dJ_4_dwater = 4.0*inverse_J_4_sum*dmixing_x_dwater - 4.0*inverse_J_4_sum*inverse_J_4_sum*
        ddamping_4_dwater*mixing_x;
    const real ddamping_2_dwater = 2.773989953812784*(damping_exponent_1_product_2 - 0.0173031464575227*
        dstretched_x_dwater)*exp_damping_exponent_2;
    const real dJ_2_dwater = 2.0*inverse_J_2_sum*dmixing_x_dwater - 2.0*inverse_J_2_sum*inverse_J_2_sum*
        ddamping_2_dwater*mixing_x;
    const real dJ_excess_dwater = dJ_2_dwater - 0.5*dJ_1_dwater - 0.5*dJ_4_dwater;
    *J_excess_out = J_excess;
    *dJ_excess_dwater_out = dJ_excess_dwater;
}

static void ion_interactions(mask active, real T, real n_Ca, real n_Cl, real n_K, real n_Mg, real n_Na, real
    n_SO4, real *restrict lasting_pairs_out, real *restrict like_pairs_out, real *restrict sum_beta1_out,
    real *restrict sum_divalent_out, real *restrict sum_beta2_out, real *restrict triples_out)
{
    const real T_rise = T - 298.15;
    const real beta0_K_SO4 = 0.0317 + 0.000928*T_rise;
    const real inverse_T = 1.0/T;
    const real inverse_T_rise = inverse_T - 0.00335401643468053;
    const real T_squared_rise = T*T - 88893.4225;
    const real beta0_Mg_SO4 = 0.2135 - 951.0*inverse_T_rise - 0.0234*T_rise + 2.28e-05*T_squared_rise;
    const real inverse_T_squared_rise = inverse_T*inverse_T - 1.1249426244107093e-05;
    const real ln_T_rise = lane_log(0.00335401643468053*T);
    const real beta0_Na_SO4 = 0.0273 - 156300.0*inverse_T_squared_rise - 5.8*ln_T_rise + 0.00989*T_rise;
    const real beta0_Ca_Cl = 0.3159 - 0.000327*T_rise + 1.4e-07*T_squared_rise;
    const real beta0_K_Cl = 0.04808 - 3.7599e-06*T_squared_rise - 4.7062*ln_T_rise - 758.48*inverse_T_rise +
        0.010072*T_rise;
    const real beta0_Mg_Cl = 0.351 - 0.000932*T_rise + 5.94e-07*T_squared_rise;
    real beta0_saturated, beta1_saturated, C_phi_saturated;
    nacl_parameters(active, T, &beta0_saturated, &beta1_saturated, &C_phi_saturated);
    const real lasting_pairs = (beta0_K_SO4*n_K + beta0_Mg_SO4*n_Mg + beta0_Na_SO4*n_Na)*n_SO4 +
        (beta0_Ca_Cl*n_Ca + beta0_K_Cl*n_K + beta0_Mg_Cl*n_Mg + beta0_saturated*n_Na)*n_Cl;
    const real theta_K_Ca = 0.000308*T_rise - 0.00535;
    const real theta_Na_Ca = 0.0922 - 0.000429*T_rise + 1.21e-06*T_squared_rise;
    const real like_pairs = (0.07*n_Na + 0.007*n_Ca)*n_Mg + (theta_K_Ca*n_K + theta_Na_Ca*n_Na)*n_Ca -
        0.012*n_K*n_Na + 0.03*n_Cl*n_SO4;
    const real beta1_K_SO4 = 0.756 - 15140.0*inverse_T_rise - 80.3*ln_T_rise + 0.1091*T_rise;
    const real beta1_Na_SO4 = 0.956 - 319400.0*inverse_T_squared_rise + 2663.0*inverse_T_rise +
        0.01158*T_rise;
    const real beta1_Ca_Cl = 1.614 - 8.19e-07*T_squared_rise + 0.00763*T_rise;
    const real beta1_K_Cl = 0.2168 - 100000.0*inverse_T_squared_rise - 9.293e-06*T_squared_rise -
        6.895*ln_T_rise + 0.02262*T_rise;
    const real beta1_Mg_Cl = 1.65 - 0.0109*T_rise + 2.6e-05*T_squared_rise;
    const real sum_beta1 = (beta1_K_SO4*n_K + beta1_Na_SO4*n_Na)*n_SO4 + (beta1_Ca_Cl*n_Ca + beta1_K_Cl*n_K +
        beta1_Mg_Cl*n_Mg + beta1_saturated*n_Na)*n_Cl;
    const real beta1_Ca_SO4 = 3.546 + 0.00577*T_rise;
    const real beta1_Mg_SO4 = 3.367 - 5780.0*inverse_T_rise - 0.148*T_rise + 0.0001576*T_squared_rise;
    const real sum_divalent = (beta1_Ca_SO4*n_Ca + beta1_Mg_SO4*n_Mg)*n_SO4;
    const real beta2_Ca_SO4 = -59.3 - 0.443*T_rise - 3.96e-06*T_squared_rise;
    const real beta2_Mg_SO4 = 21.812*T_rise - 32.45 - 3236.0*ln_T_rise - 0.018859*T_squared_rise;
    const real beta2_Ca_Cl = -1.13 - 0.0476*T_rise;
    const real sum_beta2 = (beta2_Ca_SO4*n_Ca + beta2_Mg_SO4*n_Mg)*n_SO4 + beta2_Ca_Cl*n_Ca*n_Cl;
    const real other_cations = 2.0*n_Ca + 2.0*n_Mg + n_K;
    const real charges = other_cations + n_Na;
    const real C_phi_Mg_SO4 = 0.02875 - 8.228e-06*T_squared_rise - 2.084*ln_T_rise + 0.011428*T_rise;
    const real C_phi_K_SO4 = 0.00818 - 625.0*inverse_T_rise - 3.3*ln_T_rise + 0.00406*T_rise;
    const real C_phi_Na_SO4 = 0.003418 - 384.0*inverse_T_rise + 51770.0*inverse_T_squared_rise -
        0.0008451*T_rise;
    const real C_phi_K_Cl = 91.27*inverse_T_rise - 0.000788 - 0.001298*T_rise + 4.9567e-07*T_squared_rise +
        0.58643*ln_T_rise;
    const real C_phi_Ca_Cl = 0.00014 - 57.0*inverse_T_rise - 0.000783*T_rise - 0.098*ln_T_rise +
        7.18e-07*T_squared_rise;
    const real C_phi_Mg_Cl = 0.00651 - 0.00025*T_rise + 2.418e-07*T_squared_rise;
    const real salt_triples = (0.057*n_Ca + 0.5*C_phi_Mg_SO4*n_Mg + 0.7071067811865476*C_phi_K_SO4*n_K +
        0.7071067811865476*C_phi_Na_SO4*n_Na)*n_SO4 + (C_phi_K_Cl*n_K + C_phi_saturated*n_Na +
        0.7071067811865476*C_phi_Ca_Cl*n_Ca + 0.7071067811865476*C_phi_Mg_Cl*n_Mg)*n_Cl;
    const real psi_Na_Ca_Cl = -0.0148 - 5.2e-06*T_rise;
    const real psi_K_Mg_Cl = -0.022 - 14.27*inverse_T_rise;
    const real psi_Na_Mg_Cl = -0.012 - 9.51*inverse_T_rise;
    const real psi_Na_K_Cl = 1.8e-05*T_rise - 0.0015;
    const real psi_Na_Ca_SO4 = 17.2*inverse_T_rise - 0.055;
    const real psi_Mg_Cl_SO4 = 32.63*inverse_T_rise - 0.008;
    const real mixed_triples = ((psi_Na_Ca_Cl*n_Na - 0.025*n_K)*n_Ca + (psi_K_Mg_Cl*n_K - 0.012*n_Ca +
        psi_Na_Mg_Cl*n_Na)*n_Mg + psi_Na_K_Cl*n_K*n_Na)*n_Cl + ((psi_Na_Ca_SO4*n_Na - 0.0365*n_K)*n_Ca +
        (psi_Mg_Cl_SO4*n_Mg - 0.122*n_Ca - 0.001*n_K)*n_Cl + (0.024*n_Ca - 0.048*n_K - 0.015*n_Na)*n_Mg -
        0.01*n_K*n_Na)*n_SO4;
    const real triples = charges*salt_triples + mixed_triples;
    *lasting_pairs_out = lasting_pairs;
    *like_pairs_out = like_pairs;
    *sum_beta1_out = sum_beta1;
    *sum_divalent_out = sum_divalent;
    *sum_beta2_out = sum_beta2;
    *triples_out = triples;
}

static void compressed_liquid_h2o(mask active, real P, real T, real rho_liquid, real P_sat, real *restrict
    rho_water_out, real *restrict poynting_out)
{
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const real tait_C = 0.118965 + ((0.00374181 + 0.00251879*T_scaled)*T_scaled - 0.0244562)*T_scaled;
    const real tait_B = 1000000.0*lane_exp(5.25768 + (((0.00130675 + (-0.219717 -
        0.00560391*T_scaled)*T_scaled)*T_scaled - 0.466744)*T_scaled - 1.08075)*T_scaled);
    const real overpressure = P - P_sat;
    const real tait_log = lane_log(1.0 + overpressure/tait_B);
    const real compression = 1.0 - tait_C*tait_log;
    const real rho_water = rho_liquid/compression;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real poynting = ((1.0 + tait_C)*overpressure - (overpressure +
        tait_B)*tait_C*tait_log)/(RT*rho_liquid);
    *rho_water_out = rho_water;
    *poynting_out = poynting;
}

static real debye_hueckel_slope_h2o(mask active, real P, real T, real rho_water)
{
    const double M_water = 0.018015268;
    const double avogadro = 6.02214076e+23;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real permittivity = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T) + (3115.9/(T - 182.89) -
        2.0525)*lane_log((1e-05*P + permittivity_shift)/(1000.0 + permittivity_shift));
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const real bjerrum_length = 0.07957747154594767*elementary_charge*elementary_charge*avogadro/(RT*
        permittivity*vacuum_permittivity);
    const real A_phi = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_length*rho_water)*bjerrum_length;
    return A_phi;
}

static void screening_dsalt(mask active, real sqrt_I, real dsqrt_I_dsalt, real *restrict shielding_out, real
    *restrict dshielding_dsalt_out, real *restrict fade_beta1_out, real *restrict dfade_beta1_dsalt_out, real
    *restrict fade_divalent_out, real *restrict dfade_divalent_dsalt_out, real *restrict fade_beta2_out, real
    *restrict dfade_beta2_dsalt_out)
{
    const double pitzer_b = 1.2;
    const real shielding_sum = 1.0 + pitzer_b*sqrt_I;
    const real shielding = lane_log(shielding_sum)/pitzer_b;
    const real dshielding_dsalt = dsqrt_I_dsalt/shielding_sum;
    const double pitzer_alpha = 2.0;
    const real screening_beta1 = pitzer_alpha*sqrt_I;
    const real fade_beta1_exp = lane_exp(-screening_beta1);
    const real one_plus_screening_beta1 = 1.0 + screening_beta1;
    const double inverse_pitzer_alpha = 1.0/pitzer_alpha;
    const double pitzer_alpha_powm2 = inverse_pitzer_alpha*inverse_pitzer_alpha;
    const real fade_beta1 = 4.0*(1.0 - fade_beta1_exp*one_plus_screening_beta1)*pitzer_alpha_powm2;
    const real dscreening_beta1_dsalt = pitzer_alpha*dsqrt_I_dsalt;
    const real dfade_beta1_dsalt = 4.0*(dscreening_beta1_dsalt*fade_beta1_exp*one_plus_screening_beta1 -
        dscreening_beta1_dsalt*fade_beta1_exp)*pitzer_alpha_powm2;
    const double alpha_divalent = 1.4;
    const real screening_divalent = alpha_divalent*sqrt_I;
    const real fade_divalent_exp = lane_exp(-screening_divalent);
    const real one_plus_screening_divalent = 1.0 + screening_divalent;
    const double inverse_alpha_divalent = 1.0/alpha_divalent;
    const double alpha_divalent_powm2 = inverse_alpha_divalent*inverse_alpha_divalent;
    const real fade_divalent = 4.0*(1.0 - fade_divalent_exp*one_plus_screening_divalent)*alpha_divalent_powm2;
    const real dscreening_divalent_dsalt = alpha_divalent*dsqrt_I_dsalt;
    const real dfade_divalent_dsalt = 4.0*(dscreening_divalent_dsalt*fade_divalent_exp*
        one_plus_screening_divalent - dscreening_divalent_dsalt*fade_divalent_exp)*alpha_divalent_powm2;
    const double alpha_pairing = 12.0;
    const real screening_beta2 = alpha_pairing*sqrt_I;
    const real fade_beta2_exp = lane_exp(-screening_beta2);
    const real one_plus_screening_beta2 = 1.0 + screening_beta2;
    const double inverse_alpha_pairing = 1.0/alpha_pairing;
    const double alpha_pairing_powm2 = inverse_alpha_pairing*inverse_alpha_pairing;
    const real fade_beta2 = 4.0*(1.0 - fade_beta2_exp*one_plus_screening_beta2)*alpha_pairing_powm2;
    const real dscreening_beta2_dsalt = alpha_pairing*dsqrt_I_dsalt;
    const real dfade_beta2_dsalt = 4.0*(dscreening_beta2_dsalt*fade_beta2_exp*one_plus_screening_beta2 -
        dscreening_beta2_dsalt*fade_beta2_exp)*alpha_pairing_powm2;
    *shielding_out = shielding;
    *dshielding_dsalt_out = dshielding_dsalt;
    *fade_beta1_out = fade_beta1;
    *dfade_beta1_dsalt_out = dfade_beta1_dsalt;
    *fade_divalent_out = fade_divalent;
    *dfade_divalent_dsalt_out = dfade_divalent_dsalt;
    *fade_beta2_out = fade_beta2;
    *dfade_beta2_dsalt_out = dfade_beta2_dsalt;
}

static void ion_excess_volumes_h2o_dsalt(mask active, real T, real n_Ca, real n_Cl, real n_K, real n_Mg, real
    n_Na, real n_SO4, real A_phi_saturated, real bjerrum_saturated, real chloride_share, real
    dchloride_share_dsalt, real ionic_strength, real sqrt_I, real dsqrt_I_dsalt, real shielding, real
    dshielding_dsalt, real *restrict delectric_volume_dsalt_out, real *restrict dcrowded_ions_dsalt_out)
{
    const real other_cations = 2.0*n_Ca + 2.0*n_Mg + n_K;
    const real charges = other_cations + n_Na;
    const real inverse_per_charge_sum = 1.0/(1e-30 + charges);
    const real dsodium_share_dsalt = inverse_per_charge_sum*inverse_per_charge_sum*other_cations;
    const real per_charge = 1.0/(1e-30 + charges);
    const real sodium_share = 1.0 - other_cations*per_charge;
    const real dnacl_share_dsalt = dsodium_share_dsalt*chloride_share + sodium_share*dchloride_share_dsalt;
    const real nacl_share = sodium_share*chloride_share;
    const real Na_apart_product = -nacl_share*chloride_share;
    const real dNa_apart_dsalt = 1.0 + (-dnacl_share_dsalt*chloride_share -
        nacl_share*dchloride_share_dsalt)*n_Na + Na_apart_product;
    const real debye_B = 6e-10*A_phi_saturated/bjerrum_saturated;
    const real debye_reach = debye_B*sqrt_I;
    const real inverse_sized_ions_sum = 1.0/(1.0 + 4.0*debye_reach);
    const real inverse_sized_ions_sum_2 = 1.0/(1.0 + 5.5*debye_reach);
    const real ddebye_reach_dsalt = debye_B*dsqrt_I_dsalt;
    const real inverse_sized_ions_sum_3 = 1.0/(1.0 + 5.0*debye_reach);
    const real Na_apart = (1.0 + Na_apart_product)*n_Na;
    const real inverse_sized_ions_sum_4 = 1.0/(1.0 + 3.5*debye_reach);
    const real Cl_apart_product = -nacl_share*sodium_share;
    const real dCl_apart_dsalt = 1.0 + (-dnacl_share_dsalt*sodium_share -
        dsodium_share_dsalt*nacl_share)*n_Cl + Cl_apart_product;
    const real dsized_ions_dsalt = dNa_apart_dsalt*inverse_sized_ions_sum - 22.0*inverse_sized_ions_sum_2*
        inverse_sized_ions_sum_2*ddebye_reach_dsalt*n_Mg - 20.0*inverse_sized_ions_sum_3*
        inverse_sized_ions_sum_3*ddebye_reach_dsalt*n_Ca - 4.0*inverse_sized_ions_sum*inverse_sized_ions_sum*
        Na_apart*ddebye_reach_dsalt - 3.5*inverse_sized_ions_sum_4*inverse_sized_ions_sum_4*
        ddebye_reach_dsalt*n_K + dCl_apart_dsalt;
    const real Cl_apart = (1.0 + Cl_apart_product)*n_Cl;
    const real sized_ions_product = 4.0*n_SO4;
    const real sized_ions = n_K/(1.0 + 3.5*debye_reach) + Na_apart*inverse_sized_ions_sum + 4.0*n_Ca/(1.0 +
        5.0*debye_reach) + 4.0*n_Mg/(1.0 + 5.5*debye_reach) + Cl_apart + sized_ions_product;
    const real unsized_ions = 4.0*n_Ca + 4.0*n_Mg + Cl_apart + Na_apart + sized_ions_product + n_K;
    const real delectric_volume_dsalt = dsized_ions_dsalt*sqrt_I + sized_ions*dsqrt_I_dsalt -
        (dCl_apart_dsalt + dNa_apart_dsalt)*shielding - unsized_ions*dshielding_dsalt;
    const real T_above_singular = T - 228.0;
    const real inverse_T_above_singular = 1.0/T_above_singular;
    const real volume_slope_Cl = 20.16*inverse_T_above_singular - 0.331;
    const real volume_slope_Na = 0.3 + 52.0*inverse_T_above_singular - 0.00333*T_above_singular;
    const real ln_ionic_strength = lane_log(ionic_strength);
    const real power_of_I = lane_exp(0.566*ln_ionic_strength);
    const double M_water = 0.018015268;
    const double dionic_strength_dsalt = 1.0/M_water;
    const real dln_ionic_strength_dsalt = dionic_strength_dsalt/ionic_strength;
    const real volume_slope_SO4 = 4.97 - 0.0577*T_above_singular + 26.5*inverse_T_above_singular;
    const real crowding_slope = volume_slope_SO4*n_SO4;
    const real crowding_slope_2 = Na_apart*volume_slope_Na;
    const real volume_slope_Ca = 1.6 - 57.1*inverse_T_above_singular - 0.00612*T_above_singular;
    const real volume_slope_K = 29.7*inverse_T_above_singular;
    const real volume_slope_Mg = 1.29 - 32.9*inverse_T_above_singular - 0.00586*T_above_singular;
    const real crowding_slope_3 = Cl_apart*volume_slope_Cl + volume_slope_Ca*n_Ca + volume_slope_K*n_K +
        volume_slope_Mg*n_Mg;
    const real dcrowded_ions_dsalt = dCl_apart_dsalt*volume_slope_Cl*ionic_strength +
        dNa_apart_dsalt*volume_slope_Na*power_of_I + 0.45*dln_ionic_strength_dsalt*lane_exp(0.45*
        ln_ionic_strength)*crowding_slope + 0.566*dln_ionic_strength_dsalt*power_of_I*crowding_slope_2 +
        crowding_slope_3*dionic_strength_dsalt;
    *delectric_volume_dsalt_out = delectric_volume_dsalt;
    *dcrowded_ions_dsalt_out = dcrowded_ions_dsalt;
}

static void nacl_parameter_rises_h2o_for_halite_saturation(mask active, real P, real T, real gauge_span, real
    gauge_span_2, real P_sat, real *restrict integral_B_out, real *restrict integral_two_C_out)
{
    const real B_term0_divisor = 1.0/(680.0 - T);
    const real B_term0_divisor_2 = 1.0/(T - 227.0);
    const real B_term0 = 5.3699517e-05 - 0.02682931*B_term0_divisor + 0.0022020163*B_term0_divisor_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T;
    const real gauge_saturated = 1e-05*P_sat - 1.01325;
    const real gauge = 1e-05*P - 1.01325;
    const real gauge_span_3 = gauge - gauge_saturated;
    const real B_term1 = 3.066994e-05*B_term0_divisor - 1.1173488e-07 - 2.6249802e-07*B_term0_divisor_2 +
        (3.49265e-10 - 8.3571924e-13*T)*T;
    const real B_term2 = 1.9767979e-11 - 9.6461948e-09*B_term0_divisor - 1.9144105e-10*B_term0_divisor_2 +
        3.1387857e-14*T;
    const real integral_B = B_term0*gauge_span_3 + B_term1*gauge_span + B_term2*gauge_span_2;
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*B_term0_divisor_2 + 0.00051904777*B_term0_divisor
        + (8.69266e-11*T - 9.0550901e-08)*T;
    const real integral_two_C = gauge_span_3*two_C_term0;
    *integral_B_out = integral_B;
    *integral_two_C_out = integral_two_C;
}

static void ion_interactions_dsalt(mask active, real T, real n_Ca, real n_Cl, real n_K, real n_Mg, real n_Na,
    real n_SO4, real beta0_saturated, real beta1_saturated, real C_phi_saturated, real *restrict
    dlasting_pairs_dsalt_out, real *restrict dlike_pairs_dsalt_out, real *restrict sum_beta1_out, real
    *restrict dsum_beta1_dsalt_out, real *restrict sum_divalent_out, real *restrict sum_beta2_out, real
    *restrict dsum_beta2_dsalt_out, real *restrict dtriples_dsalt_out)
{
    const real T_rise = T - 298.15;
    const real T_squared_rise = T*T - 88893.4225;
    const real beta0_Ca_Cl = 0.3159 - 0.000327*T_rise + 1.4e-07*T_squared_rise;
    const real ln_T_rise = lane_log(0.00335401643468053*T);
    const real inverse_T = 1.0/T;
    const real inverse_T_rise = inverse_T - 0.00335401643468053;
    const real beta0_K_Cl = 0.04808 - 3.7599e-06*T_squared_rise - 4.7062*ln_T_rise - 758.48*inverse_T_rise +
        0.010072*T_rise;
    const real beta0_Mg_Cl = 0.351 - 0.000932*T_rise + 5.94e-07*T_squared_rise;
    const real inverse_T_squared_rise = inverse_T*inverse_T - 1.1249426244107093e-05;
    const real beta0_Na_SO4 = 0.0273 - 156300.0*inverse_T_squared_rise - 5.8*ln_T_rise + 0.00989*T_rise;
    const real dlasting_pairs_dsalt = beta0_Ca_Cl*n_Ca + beta0_K_Cl*n_K + beta0_Mg_Cl*n_Mg +
        beta0_Na_SO4*n_SO4 + beta0_saturated*n_Cl + beta0_saturated*n_Na;
    const real theta_Na_Ca = 0.0922 - 0.000429*T_rise + 1.21e-06*T_squared_rise;
    const real dlike_pairs_dsalt = 0.03*n_SO4 - 0.012*n_K + 0.07*n_Mg + theta_Na_Ca*n_Ca;
    const real beta1_K_SO4 = 0.756 - 15140.0*inverse_T_rise - 80.3*ln_T_rise + 0.1091*T_rise;
    const real beta1_Na_SO4 = 0.956 - 319400.0*inverse_T_squared_rise + 2663.0*inverse_T_rise +
        0.01158*T_rise;
    const real beta1_Ca_Cl = 1.614 - 8.19e-07*T_squared_rise + 0.00763*T_rise;
    const real beta1_Ca_Cl_times_n_Ca = beta1_Ca_Cl*n_Ca;
    const real beta1_K_Cl = 0.2168 - 100000.0*inverse_T_squared_rise - 9.293e-06*T_squared_rise -
        6.895*ln_T_rise + 0.02262*T_rise;
    const real beta1_K_Cl_times_n_K = beta1_K_Cl*n_K;
    const real beta1_Mg_Cl = 1.65 - 0.0109*T_rise + 2.6e-05*T_squared_rise;
    const real beta1_Mg_Cl_times_n_Mg = beta1_Mg_Cl*n_Mg;
    const real beta1_saturated_times_n_Na = beta1_saturated*n_Na;
    const real sum_beta1 = (beta1_K_SO4*n_K + beta1_Na_SO4*n_Na)*n_SO4 + (beta1_Ca_Cl_times_n_Ca +
        beta1_K_Cl_times_n_K + beta1_Mg_Cl_times_n_Mg + beta1_saturated_times_n_Na)*n_Cl;
    const real dsum_beta1_dsalt = beta1_Na_SO4*n_SO4 + beta1_saturated*n_Cl + beta1_Ca_Cl_times_n_Ca +
        beta1_K_Cl_times_n_K + beta1_Mg_Cl_times_n_Mg + beta1_saturated_times_n_Na;
    const real beta1_Ca_SO4 = 3.546 + 0.00577*T_rise;
    const real beta1_Mg_SO4 = 3.367 - 5780.0*inverse_T_rise - 0.148*T_rise + 0.0001576*T_squared_rise;
    const real sum_divalent = (beta1_Ca_SO4*n_Ca + beta1_Mg_SO4*n_Mg)*n_SO4;
    const real beta2_Ca_SO4 = -59.3 - 0.443*T_rise - 3.96e-06*T_squared_rise;
    const real beta2_Mg_SO4 = 21.812*T_rise - 32.45 - 3236.0*ln_T_rise - 0.018859*T_squared_rise;
    const real beta2_Ca_Cl = -1.13 - 0.0476*T_rise;
    const real sum_beta2 = (beta2_Ca_SO4*n_Ca + beta2_Mg_SO4*n_Mg)*n_SO4 + beta2_Ca_Cl*n_Ca*n_Cl;
    const real dsum_beta2_dsalt = beta2_Ca_Cl*n_Ca;
    const real other_cations = 2.0*n_Ca + 2.0*n_Mg + n_K;
    const real charges = other_cations + n_Na;
    const real C_phi_Na_SO4 = 0.003418 - 384.0*inverse_T_rise + 51770.0*inverse_T_squared_rise -
        0.0008451*T_rise;
    const real C_phi_K_Cl = 91.27*inverse_T_rise - 0.000788 - 0.001298*T_rise + 4.9567e-07*T_squared_rise +
        0.58643*ln_T_rise;
    const real C_phi_K_Cl_times_n_K = C_phi_K_Cl*n_K;
    const real C_phi_saturated_times_n_Na = C_phi_saturated*n_Na;
    const real C_phi_Ca_Cl = 0.00014 - 57.0*inverse_T_rise - 0.000783*T_rise - 0.098*ln_T_rise +
        7.18e-07*T_squared_rise;
    const real salt_triples_product = 0.7071067811865476*C_phi_Ca_Cl*n_Ca;
    const real C_phi_Mg_Cl = 0.00651 - 0.00025*T_rise + 2.418e-07*T_squared_rise;
    const real salt_triples_product_2 = 0.7071067811865476*C_phi_Mg_Cl*n_Mg;
    const real dsalt_triples_dsalt = C_phi_saturated*n_Cl + 0.7071067811865476*C_phi_Na_SO4*n_SO4 +
        C_phi_K_Cl_times_n_K + C_phi_saturated_times_n_Na + salt_triples_product + salt_triples_product_2;
    const real psi_Na_Ca_Cl = -0.0148 - 5.2e-06*T_rise;
    const real psi_K_Mg_Cl = -0.022 - 14.27*inverse_T_rise;
    const real psi_Na_Mg_Cl = -0.012 - 9.51*inverse_T_rise;
    const real psi_Na_K_Cl = 1.8e-05*T_rise - 0.0015;
    const real psi_Mg_Cl_SO4 = 32.63*inverse_T_rise - 0.008;
    const real psi_Na_Ca_SO4 = 17.2*inverse_T_rise - 0.055;
    const real dmixed_triples_dsalt = (psi_Na_Ca_Cl*n_Na - 0.025*n_K)*n_Ca + (psi_K_Mg_Cl*n_K - 0.012*n_Ca +
        psi_Na_Mg_Cl*n_Na)*n_Mg + (psi_Na_Ca_Cl*n_Ca + psi_Na_K_Cl*n_K + psi_Na_Mg_Cl*n_Mg)*n_Cl +
        (psi_Mg_Cl_SO4*n_Mg - 0.122*n_Ca - 0.011*n_K - 0.015*n_Mg + psi_Na_Ca_SO4*n_Ca)*n_SO4 +
        psi_Na_K_Cl*n_K*n_Na;
    const real C_phi_Mg_SO4 = 0.02875 - 8.228e-06*T_squared_rise - 2.084*ln_T_rise + 0.011428*T_rise;
    const real C_phi_K_SO4 = 0.00818 - 625.0*inverse_T_rise - 3.3*ln_T_rise + 0.00406*T_rise;
    const real salt_triples = (0.057*n_Ca + 0.5*C_phi_Mg_SO4*n_Mg + 0.7071067811865476*C_phi_K_SO4*n_K +
        0.7071067811865476*C_phi_Na_SO4*n_Na)*n_SO4 + (C_phi_K_Cl_times_n_K + C_phi_saturated_times_n_Na +
        salt_triples_product + salt_triples_product_2)*n_Cl;
    const real dtriples_dsalt = charges*dsalt_triples_dsalt + dmixed_triples_dsalt + salt_triples;
    *dlasting_pairs_dsalt_out = dlasting_pairs_dsalt;
    *dlike_pairs_dsalt_out = dlike_pairs_dsalt;
    *sum_beta1_out = sum_beta1;
    *dsum_beta1_dsalt_out = dsum_beta1_dsalt;
    *sum_divalent_out = sum_divalent;
    *sum_beta2_out = sum_beta2;
    *dsum_beta2_dsalt_out = dsum_beta2_dsalt;
    *dtriples_dsalt_out = dtriples_dsalt;
}

static void unequal_mixing_dsalt(mask active, real mixing_x, real dmixing_x_dsalt, real *restrict
    J_excess_out, real *restrict dJ_excess_dsalt_out)
{
    const real ln_mixing_x = lane_log(mixing_x);
    const real stretched_x = lane_exp(0.528*ln_mixing_x);
    const real damping_exponent_1_product = -0.7237*ln_mixing_x;
    const real damping_exponent_1 = damping_exponent_1_product - 0.012*stretched_x;
    const real exp_damping_exponent_1 = lane_exp(damping_exponent_1);
    const real damping_1 = 4.581*exp_damping_exponent_1;
    const real inverse_J_1_sum = 1.0/(4.0 + damping_1);
    const real J_1 = inverse_J_1_sum*mixing_x;
    const real damping_exponent_4 = damping_exponent_1_product - 0.02494990644420669*stretched_x;
    const real exp_damping_exponent_4 = lane_exp(damping_exponent_4);
    const real damping_4 = 1.679768667071437*exp_damping_exponent_4;
    const real inverse_J_4_sum = 1.0/(4.0 + damping_4);
    const real J_4 = 4.0*inverse_J_4_sum*mixing_x;
    const real damping_exponent_2 = damping_exponent_1_product - 0.0173031464575227*stretched_x;
    const real exp_damping_exponent_2 = lane_exp(damping_exponent_2);
    const real damping_2 = 2.773989953812784*exp_damping_exponent_2;
    const real inverse_J_2_sum = 1.0/(4.0 + damping_2);
    const real J_2 = 2.0*inverse_J_2_sum*mixing_x;
    const real J_excess = J_2 - 0.5*J_1 - 0.5*J_4;
    const real dln_mixing_x_dsalt = dmixing_x_dsalt/mixing_x;
    const real dstretched_x_dsalt = 0.528*dln_mixing_x_dsalt*stretched_x;
    const real damping_exponent_1_product_2 = -0.7237*dln_mixing_x_dsalt;
    const real dJ_1_dsalt = inverse_J_1_sum*dmixing_x_dsalt - 4.581*inverse_J_1_sum*inverse_J_1_sum*
        (damping_exponent_1_product_2 - 0.012*dstretched_x_dsalt)*exp_damping_exponent_1*mixing_x;
    const real ddamping_4_dsalt = 1.679768667071437*(damping_exponent_1_product_2 - 0.02494990644420669*
        dstretched_x_dsalt)*exp_damping_exponent_4;
    const real dJ_4_dsalt = 4.0*inverse_J_4_sum*dmixing_x_dsalt - 4.0*inverse_J_4_sum*inverse_J_4_sum*
        ddamping_4_dsalt*mixing_x;
    const real ddamping_2_dsalt = 2.773989953812784*(damping_exponent_1_product_2 - 0.0173031464575227*
        dstretched_x_dsalt)*exp_damping_exponent_2;
    const real dJ_2_dsalt = 2.0*inverse_J_2_sum*dmixing_x_dsalt - 2.0*inverse_J_2_sum*inverse_J_2_sum*
        ddamping_2_dsalt*mixing_x;
    const real dJ_excess_dsalt = dJ_2_dsalt - 0.5*dJ_1_dsalt - 0.5*dJ_4_dsalt;
    *J_excess_out = J_excess;
    *dJ_excess_dsalt_out = dJ_excess_dsalt;
}

static real compressed_liquid_h2o_for_debye_hueckel_slope(mask active, real T, real rho_liquid, real P_sat)
{
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const real tait_C = 0.118965 + ((0.00374181 + 0.00251879*T_scaled)*T_scaled - 0.0244562)*T_scaled;
    const real tait_B = 1000000.0*lane_exp(5.25768 + (((0.00130675 + (-0.219717 -
        0.00560391*T_scaled)*T_scaled)*T_scaled - 0.466744)*T_scaled - 1.08075)*T_scaled);
    const real overpressure = 101325.0 - P_sat;
    const real tait_log = lane_log(1.0 + overpressure/tait_B);
    const real compression = 1.0 - tait_C*tait_log;
    const real rho_water = rho_liquid/compression;
    return rho_water;
}

static real debye_hueckel_slope_h2o_for_freezing_point(mask active, real T, real rho_liquid, real P_sat)
{
    const double M_water = 0.018015268;
    const double avogadro = 6.02214076e+23;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real permittivity = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T) + (3115.9/(T - 182.89) -
        2.0525)*lane_log((1.01325 + permittivity_shift)/(1000.0 + permittivity_shift));
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const real bjerrum_length = 0.07957747154594767*elementary_charge*elementary_charge*avogadro/(RT*
        permittivity*vacuum_permittivity);
    const real rho_water = compressed_liquid_h2o_for_debye_hueckel_slope(active, T, rho_liquid, P_sat);
    const real A_phi = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_length*rho_water)*bjerrum_length;
    return A_phi;
}

static real ion_excess_volumes_h2o_dwater_for_freezing_point(mask active, real n_Ca, real n_K, real n_Mg,
    real n_SO4, real A_phi_saturated, real Cl_apart, real Na_apart, real bjerrum_saturated, real sqrt_I, real
    dsqrt_I_dwater, real unsized_ions, real dshielding_dwater)
{
    const real debye_B = 6e-10*A_phi_saturated/bjerrum_saturated;
    const real debye_reach = debye_B*sqrt_I;
    const real inverse_sized_ions_sum = 1.0/(1.0 + 5.5*debye_reach);
    const real ddebye_reach_dwater = debye_B*dsqrt_I_dwater;
    const real inverse_sized_ions_sum_2 = 1.0/(1.0 + 5.0*debye_reach);
    const real inverse_sized_ions_sum_3 = 1.0/(1.0 + 4.0*debye_reach);
    const real inverse_sized_ions_sum_4 = 1.0/(1.0 + 3.5*debye_reach);
    const real dsized_ions_dwater = -22.0*inverse_sized_ions_sum*inverse_sized_ions_sum*ddebye_reach_dwater*
        n_Mg - 20.0*inverse_sized_ions_sum_2*inverse_sized_ions_sum_2*ddebye_reach_dwater*n_Ca - 4.0*
        inverse_sized_ions_sum_3*inverse_sized_ions_sum_3*ddebye_reach_dwater*Na_apart - 3.5*
        inverse_sized_ions_sum_4*inverse_sized_ions_sum_4*ddebye_reach_dwater*n_K;
    const real sized_ions = 4.0*n_SO4 + Na_apart/(1.0 + 4.0*debye_reach) + n_K/(1.0 + 3.5*debye_reach) +
        4.0*n_Ca/(1.0 + 5.0*debye_reach) + 4.0*n_Mg/(1.0 + 5.5*debye_reach) + Cl_apart;
    const real delectric_volume_dwater = dsized_ions_dwater*sqrt_I + sized_ions*dsqrt_I_dwater -
        dshielding_dwater*unsized_ions;
    return delectric_volume_dwater;
}

static real ion_excess_volumes_dwater_for_freezing_point(mask active, real T, real n_Ca, real n_K, real n_Mg,
    real n_SO4, real Cl_apart, real Na_apart, real dionic_strength_dwater, real dpower_of_I_dwater, real
    dpower_of_I_dwater_2)
{
    const real T_above_singular = T - 228.0;
    const real inverse_T_above_singular = 1.0/T_above_singular;
    const real volume_slope_Na = 0.3 + 52.0*inverse_T_above_singular - 0.00333*T_above_singular;
    const real crowding_slope = volume_slope_Na*Na_apart;
    const real volume_slope_Ca = 1.6 - 57.1*inverse_T_above_singular - 0.00612*T_above_singular;
    const real volume_slope_Cl = 20.16*inverse_T_above_singular - 0.331;
    const real volume_slope_K = 29.7*inverse_T_above_singular;
    const real volume_slope_Mg = 1.29 - 32.9*inverse_T_above_singular - 0.00586*T_above_singular;
    const real crowding_slope_2 = volume_slope_Ca*n_Ca + volume_slope_Cl*Cl_apart + volume_slope_K*n_K +
        volume_slope_Mg*n_Mg;
    const real volume_slope_SO4 = 4.97 - 0.0577*T_above_singular + 26.5*inverse_T_above_singular;
    const real crowding_slope_3 = volume_slope_SO4*n_SO4;
    const real dcrowded_ions_dwater = crowding_slope*dpower_of_I_dwater +
        crowding_slope_2*dionic_strength_dwater + crowding_slope_3*dpower_of_I_dwater_2;
    return dcrowded_ions_dwater;
}

static void nacl_parameter_rises_h2o_for_freezing_point(mask active, real T, real P_sat, real *restrict
    integral_B_out, real *restrict integral_two_C_out)
{
    const real B_term0_divisor = 1.0/(680.0 - T);
    const real B_term0_divisor_2 = 1.0/(T - 227.0);
    const real B_term0 = 5.3699517e-05 - 0.02682931*B_term0_divisor + 0.0022020163*B_term0_divisor_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T;
    const real gauge_saturated = 1e-05*P_sat - 1.01325;
    const real gauge_span = -gauge_saturated;
    const real B_term1 = 3.066994e-05*B_term0_divisor - 1.1173488e-07 - 2.6249802e-07*B_term0_divisor_2 +
        (3.49265e-10 - 8.3571924e-13*T)*T;
    const real gauge_saturated_pow2 = gauge_saturated*gauge_saturated;
    const real gauge_span_2 = -0.5*gauge_saturated_pow2;
    const real B_term2 = 1.9767979e-11 - 9.6461948e-09*B_term0_divisor - 1.9144105e-10*B_term0_divisor_2 +
        3.1387857e-14*T;
    const real gauge_span_3 = -0.3333333333333333*gauge_saturated*gauge_saturated_pow2;
    const real integral_B = B_term0*gauge_span + B_term1*gauge_span_2 + B_term2*gauge_span_3;
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*B_term0_divisor_2 + 0.00051904777*B_term0_divisor
        + (8.69266e-11*T - 9.0550901e-08)*T;
    const real integral_two_C = gauge_span*two_C_term0;
    *integral_B_out = integral_B;
    *integral_two_C_out = integral_two_C;
}

static void ion_interactions_for_freezing_point(mask active, real T, real n_Ca, real n_Cl, real n_K, real
    n_Mg, real n_Na, real n_SO4, real charges, real *restrict lasting_pairs_out, real *restrict
    like_pairs_out, real *restrict sum_beta1_out, real *restrict sum_divalent_out, real *restrict
    sum_beta2_out, real *restrict triples_out)
{
    const real T_rise = T - 298.15;
    const real beta0_K_SO4 = 0.0317 + 0.000928*T_rise;
    const real inverse_T = 1.0/T;
    const real inverse_T_rise = inverse_T - 0.00335401643468053;
    const real T_squared_rise = T*T - 88893.4225;
    const real beta0_Mg_SO4 = 0.2135 - 951.0*inverse_T_rise - 0.0234*T_rise + 2.28e-05*T_squared_rise;
    const real inverse_T_squared_rise = inverse_T*inverse_T - 1.1249426244107093e-05;
    const real ln_T_rise = lane_log(0.00335401643468053*T);
    const real beta0_Na_SO4 = 0.0273 - 156300.0*inverse_T_squared_rise - 5.8*ln_T_rise + 0.00989*T_rise;
    const real beta0_Ca_Cl = 0.3159 - 0.000327*T_rise + 1.4e-07*T_squared_rise;
    const real beta0_K_Cl = 0.04808 - 3.7599e-06*T_squared_rise - 4.7062*ln_T_rise - 758.48*inverse_T_rise +
        0.010072*T_rise;
    const real beta0_Mg_Cl = 0.351 - 0.000932*T_rise + 5.94e-07*T_squared_rise;
    real beta0_saturated, beta1_saturated, C_phi_saturated;
    nacl_parameters(active, T, &beta0_saturated, &beta1_saturated, &C_phi_saturated);
    const real lasting_pairs = (beta0_K_SO4*n_K + beta0_Mg_SO4*n_Mg + beta0_Na_SO4*n_Na)*n_SO4 +
        (beta0_Ca_Cl*n_Ca + beta0_K_Cl*n_K + beta0_Mg_Cl*n_Mg + beta0_saturated*n_Na)*n_Cl;
    const real theta_K_Ca = 0.000308*T_rise - 0.00535;
    const real theta_Na_Ca = 0.0922 - 0.000429*T_rise + 1.21e-06*T_squared_rise;
    const real like_pairs = (0.07*n_Na + 0.007*n_Ca)*n_Mg + (theta_K_Ca*n_K + theta_Na_Ca*n_Na)*n_Ca -
        0.012*n_K*n_Na + 0.03*n_Cl*n_SO4;
    const real beta1_K_SO4 = 0.756 - 15140.0*inverse_T_rise - 80.3*ln_T_rise + 0.1091*T_rise;
    const real beta1_Na_SO4 = 0.956 - 319400.0*inverse_T_squared_rise + 2663.0*inverse_T_rise +
        0.01158*T_rise;
    const real beta1_Ca_Cl = 1.614 - 8.19e-07*T_squared_rise + 0.00763*T_rise;
    const real beta1_K_Cl = 0.2168 - 100000.0*inverse_T_squared_rise - 9.293e-06*T_squared_rise -
        6.895*ln_T_rise + 0.02262*T_rise;
    const real beta1_Mg_Cl = 1.65 - 0.0109*T_rise + 2.6e-05*T_squared_rise;
    const real sum_beta1 = (beta1_K_SO4*n_K + beta1_Na_SO4*n_Na)*n_SO4 + (beta1_Ca_Cl*n_Ca + beta1_K_Cl*n_K +
        beta1_Mg_Cl*n_Mg + beta1_saturated*n_Na)*n_Cl;
    const real beta1_Ca_SO4 = 3.546 + 0.00577*T_rise;
    const real beta1_Mg_SO4 = 3.367 - 5780.0*inverse_T_rise - 0.148*T_rise + 0.0001576*T_squared_rise;
    const real sum_divalent = (beta1_Ca_SO4*n_Ca + beta1_Mg_SO4*n_Mg)*n_SO4;
    const real beta2_Ca_SO4 = -59.3 - 0.443*T_rise - 3.96e-06*T_squared_rise;
    const real beta2_Mg_SO4 = 21.812*T_rise - 32.45 - 3236.0*ln_T_rise - 0.018859*T_squared_rise;
    const real beta2_Ca_Cl = -1.13 - 0.0476*T_rise;
    const real sum_beta2 = (beta2_Ca_SO4*n_Ca + beta2_Mg_SO4*n_Mg)*n_SO4 + beta2_Ca_Cl*n_Ca*n_Cl;
    const real C_phi_Mg_SO4 = 0.02875 - 8.228e-06*T_squared_rise - 2.084*ln_T_rise + 0.011428*T_rise;
    const real C_phi_K_SO4 = 0.00818 - 625.0*inverse_T_rise - 3.3*ln_T_rise + 0.00406*T_rise;
    const real C_phi_Na_SO4 = 0.003418 - 384.0*inverse_T_rise + 51770.0*inverse_T_squared_rise -
        0.0008451*T_rise;
    const real C_phi_K_Cl = 91.27*inverse_T_rise - 0.000788 - 0.001298*T_rise + 4.9567e-07*T_squared_rise +
        0.58643*ln_T_rise;
    const real C_phi_Ca_Cl = 0.00014 - 57.0*inverse_T_rise - 0.000783*T_rise - 0.098*ln_T_rise +
        7.18e-07*T_squared_rise;
    const real C_phi_Mg_Cl = 0.00651 - 0.00025*T_rise + 2.418e-07*T_squared_rise;
    const real salt_triples = (0.057*n_Ca + 0.5*C_phi_Mg_SO4*n_Mg + 0.7071067811865476*C_phi_K_SO4*n_K +
        0.7071067811865476*C_phi_Na_SO4*n_Na)*n_SO4 + (C_phi_K_Cl*n_K + C_phi_saturated*n_Na +
        0.7071067811865476*C_phi_Ca_Cl*n_Ca + 0.7071067811865476*C_phi_Mg_Cl*n_Mg)*n_Cl;
    const real psi_Na_Ca_Cl = -0.0148 - 5.2e-06*T_rise;
    const real psi_K_Mg_Cl = -0.022 - 14.27*inverse_T_rise;
    const real psi_Na_Mg_Cl = -0.012 - 9.51*inverse_T_rise;
    const real psi_Na_K_Cl = 1.8e-05*T_rise - 0.0015;
    const real psi_Na_Ca_SO4 = 17.2*inverse_T_rise - 0.055;
    const real psi_Mg_Cl_SO4 = 32.63*inverse_T_rise - 0.008;
    const real mixed_triples = ((psi_Na_Ca_Cl*n_Na - 0.025*n_K)*n_Ca + (psi_K_Mg_Cl*n_K - 0.012*n_Ca +
        psi_Na_Mg_Cl*n_Na)*n_Mg + psi_Na_K_Cl*n_K*n_Na)*n_Cl + ((psi_Na_Ca_SO4*n_Na - 0.0365*n_K)*n_Ca +
        (psi_Mg_Cl_SO4*n_Mg - 0.122*n_Ca - 0.001*n_K)*n_Cl + (0.024*n_Ca - 0.048*n_K - 0.015*n_Na)*n_Mg -
        0.01*n_K*n_Na)*n_SO4;
    const real triples = salt_triples*charges + mixed_triples;
    *lasting_pairs_out = lasting_pairs;
    *like_pairs_out = like_pairs;
    *sum_beta1_out = sum_beta1;
    *sum_divalent_out = sum_divalent;
    *sum_beta2_out = sum_beta2;
    *triples_out = triples;
}

static real debye_hueckel_slope(mask active, int solvent, real P, real T, real P_sat)
{
    const double M_water = 0.018015268;
    const double avogadro = 6.02214076e+23;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real permittivity = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T) + (3115.9/(T - 182.89) -
        2.0525)*lane_log((1e-05*P + permittivity_shift)/(1000.0 + permittivity_shift));
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const real bjerrum_length = 0.07957747154594767*elementary_charge*elementary_charge*avogadro/(RT*
        permittivity*vacuum_permittivity);
    real rho_water, drho_water_dP, dpoynting_dP;
    compressed_liquid(active, solvent, P, T, P_sat, &rho_water, &drho_water_dP, &dpoynting_dP);
    const real A_phi = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_length*rho_water)*bjerrum_length;
    return A_phi;
}

static mask gas_free_liquid_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real P = *in++;
    const real nacl = *in++;
    const real P_sat = saturation_pressure(active, solvent, T);
    real rho_water, drho_water_dP, dpoynting_dP;
    compressed_liquid(active, solvent, P, T, P_sat, &rho_water, &drho_water_dP, &dpoynting_dP);
    const double M_water = 0.018015268;
    real integral_B, dintegral_B_dP, integral_two_C, dintegral_two_C_dP;
    nacl_parameter_rises_dP(active, P, T, P_sat, &integral_B, &dintegral_B_dP, &integral_two_C,
        &dintegral_two_C_dP);
    const real two_times_dintegral_B_dP = 2.0*dintegral_B_dP;
    real A_phi, dA_phi_dP;
    debye_hueckel_slope_dP(active, P, T, rho_water, drho_water_dP, &A_phi, &dA_phi_dP);
    const double pitzer_b = 1.2;
    const double inverse_pitzer_b = 1.0/pitzer_b;
    const real sqrt_m_sum = 1e-30 + nacl;
    const real sqrt_m = lane_sqrt(sqrt_m_sum);
    const real excess_sum = 1.0 + pitzer_b*sqrt_m;
    const real dexcess_dP = (dintegral_two_C_dP*nacl + two_times_dintegral_B_dP)*nacl -
        4.0*dA_phi_dP*inverse_pitzer_b*lane_log(excess_sum);
    const double reference_ratio = 10.0;
    const double inverse_M_water = 1.0/M_water;
    const double m_reference = inverse_M_water/reference_ratio;
    const double sqrt_m_reference = sqrt(1e-30 + m_reference);
    const real dreference_excess_dP = (dintegral_two_C_dP*m_reference + two_times_dintegral_B_dP)*m_reference
        - 4.0*dA_phi_dP*inverse_pitzer_b*log(1.0 + pitzer_b*sqrt_m_reference);
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real V_term0 = 1024.9125 + (0.27796679 + (1.4977178e-06*T - 0.00030203919)*T)*T;
    const real gauge = 1e-05*P - 1.01325;
    const real V_term2 = 3.0407621e-08*T - 6.659601e-06;
    const real V_term1 = (0.0003145313 - 5.9795994e-07*T)*T - 0.072002329;
    const real dintegral_V_dP = 1e-05*V_term0 + 1e-05*gauge*gauge*V_term2 + 1e-05*gauge*V_term1;
    const real dstandard_salt_dP = 0.1*dintegral_V_dP/(RT*m_reference) - dreference_excess_dP -
        dpoynting_dP*reference_ratio;
    const real apparent_volume = (dexcess_dP + dstandard_salt_dP)*RT;
    const double M_salt = 0.0584428;
    const double M = M_OF[solvent];
    const real density = (1.0 + M_salt*nacl)*M/(1.0/rho_water + M_water*apparent_volume*nacl);
    real beta0_saturated, beta1_saturated, C_phi_saturated;
    nacl_parameters(active, T, &beta0_saturated, &beta1_saturated, &C_phi_saturated);
    const real beta0 = beta0_saturated + integral_B;
    const real C_phi = C_phi_saturated + integral_two_C;
    const real salt_amount = M_water*nacl;
    const real dsalt_molality_dwater = -inverse_M_water*salt_amount;
    const real dsqrt_m_dwater = 0.5*lane_sqrt(sqrt_m_sum)*dsalt_molality_dwater/sqrt_m_sum;
    const double pitzer_alpha = 2.0;
    const real excess_exp = lane_exp(-pitzer_alpha*sqrt_m);
    const double inverse_pitzer_alpha = 1.0/pitzer_alpha;
    const real dexcess_dwater = (2.0*beta0 + C_phi*nacl)*dsalt_molality_dwater +
        C_phi*dsalt_molality_dwater*nacl - 4.0*A_phi*dsqrt_m_dwater/excess_sum + 4.0*((1.0 +
        pitzer_alpha*sqrt_m)*dsqrt_m_dwater*excess_exp*pitzer_alpha - dsqrt_m_dwater*excess_exp*pitzer_alpha)*
        inverse_pitzer_alpha*inverse_pitzer_alpha*beta1_saturated;
    const real water_activity = lane_exp((dexcess_dwater - 2.0)*salt_amount);
    const real A_V = -4.0*RT*dA_phi_dP;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    const real water_activity_pow2 = water_activity*water_activity;
    *out++ = density;
    *out++ = water_activity;
    *out++ = apparent_volume;
    *out++ = A_V;
    return greater(where((greater(P, spread(150000000.0))) | (greater(T, spread(573.15))) | (greater(T,
        spread(Tc))) | (greater(nacl, spread(6.0))) | (less(T, spread(273.15))) | (less(T, spread(T_lowest)))
        | (less(nacl, spread(0.0))) | (less(1.000000001*P, P_sat*water_activity_pow2)), spread(1.0),
        spread(0.0)), spread(0.0)) | greater(where((greater(T, spread(Tc))) | ((every(solvent == GASSOL_D2O))
        & (greater(nacl, spread(0.0)))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask molality_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real mass_fraction = *in++;
    const double M_salt = 0.0584428;
    *out++ = mass_fraction/((1.0 - mass_fraction)*M_salt);
    return greater(where(at_least(mass_fraction, spread(1.0)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask gas_free_brine_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real T = *in++;
    const real P = *in++;
    const real m_Na = *in++;
    const real m_K = *in++;
    const real m_Ca = *in++;
    const real m_Mg = *in++;
    const real m_Cl = *in++;
    const real m_SO4 = *in++;
    const real rho_liquid = saturated_liquid_h2o(active, T);
    const real P_sat = saturation_pressure_h2o(active, T);
    real rho_water, drho_water_dP, dpoynting_dP;
    compressed_liquid_h2o_dP(active, P, T, rho_liquid, P_sat, &rho_water, &drho_water_dP, &dpoynting_dP);
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real B_term0_divisor = 1.0/(680.0 - T);
    const real B_term0_divisor_2 = 1.0/(T - 227.0);
    const real B_term0 = 5.3699517e-05 - 0.02682931*B_term0_divisor + 0.0022020163*B_term0_divisor_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T;
    const real B_term1 = 3.066994e-05*B_term0_divisor - 1.1173488e-07 - 2.6249802e-07*B_term0_divisor_2 +
        (3.49265e-10 - 8.3571924e-13*T)*T;
    const real B_term2 = 1.9767979e-11 - 9.6461948e-09*B_term0_divisor - 1.9144105e-10*B_term0_divisor_2 +
        3.1387857e-14*T;
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*B_term0_divisor_2 + 0.00051904777*B_term0_divisor
        + (8.69266e-11*T - 9.0550901e-08)*T;
    real dintegral_B_dP, dintegral_two_C_dP;
    nacl_parameter_rises_dP_for_gas_free_brine(active, P, B_term0, B_term1, B_term2, two_C_term0,
        &dintegral_B_dP, &dintegral_two_C_dP);
    const double M_water = 0.018015268;
    const double inverse_M_water = 1.0/M_water;
    const real amount_Na = M_water*m_Na;
    const real amount_SO4 = M_water*m_SO4;
    const real amount_K = M_water*m_K;
    const real amount_Ca = M_water*m_Ca;
    const real two_times_amount_Ca = 2.0*amount_Ca;
    const real amount_Mg = M_water*m_Mg;
    const real two_times_amount_Mg = 2.0*amount_Mg;
    const real other_cations = amount_K + two_times_amount_Ca + two_times_amount_Mg;
    const real charges = amount_Na + other_cations;
    const real per_charge = 1.0/(1e-30 + charges);
    const real chloride_share = 1.0 - 2.0*amount_SO4*per_charge;
    const real paired_nacl = amount_Na*chloride_share;
    const real paired_molality = inverse_M_water*paired_nacl;
    const real two_times_dintegral_B_dP = 2.0*dintegral_B_dP;
    const real permittivity_sum = 3115.9/(T - 182.89) - 2.0525;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real permittivity_divisor = 1.0/(1000.0 + permittivity_shift);
    const real permittivity_product = 1e-05*P;
    const real permittivity_sum_2 = permittivity_product + permittivity_shift;
    const real permittivity_product_2 = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T);
    const real permittivity = permittivity_sum*lane_log(permittivity_divisor*permittivity_sum_2) +
        permittivity_product_2;
    const real dpermittivity_dP = 1e-05*permittivity_sum/permittivity_sum_2;
    real A_phi, dA_phi_dP;
    debye_hueckel_slope_h2o_dP(active, T, permittivity, dpermittivity_dP, rho_water, drho_water_dP, &A_phi,
        &dA_phi_dP);
    const real amount_Cl = M_water*m_Cl;
    const real ionic_amount = 0.5*amount_Cl + 0.5*amount_K + 0.5*amount_Na + 2.0*amount_SO4 +
        two_times_amount_Ca + two_times_amount_Mg;
    const real ionic_strength = 1e-30 + inverse_M_water*ionic_amount;
    const real sqrt_I = lane_sqrt(ionic_strength);
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real dionic_strength_dwater = -inverse_M_water*ionic_amount;
    const real dsqrt_I_dwater = 0.5*inverse_ionic_strength*sqrt_I*dionic_strength_dwater;
    real shielding, dshielding_dwater, fade_beta1, dfade_beta1_dwater, fade_divalent, dfade_divalent_dwater,
        fade_beta2, dfade_beta2_dwater;
    screening_dwater(active, sqrt_I, dsqrt_I_dwater, &shielding, &dshielding_dwater, &fade_beta1,
        &dfade_beta1_dwater, &fade_divalent, &dfade_divalent_dwater, &fade_beta2, &dfade_beta2_dwater);
    const double reference_ratio = 10.0;
    const double m_reference = inverse_M_water/reference_ratio;
    const double pitzer_b = 1.2;
    const double sqrt_m_reference = sqrt(1e-30 + m_reference);
    const real dreference_excess_dP = (dintegral_two_C_dP*m_reference + two_times_dintegral_B_dP)*m_reference
        - 4.0*dA_phi_dP*log(1.0 + pitzer_b*sqrt_m_reference)/pitzer_b;
    const real V_term0 = 1024.9125 + (0.27796679 + (1.4977178e-06*T - 0.00030203919)*T)*T;
    const real gauge = permittivity_product - 1.01325;
    const real V_term2 = 3.0407621e-08*T - 6.659601e-06;
    const real V_term1 = (0.0003145313 - 5.9795994e-07*T)*T - 0.072002329;
    const real dintegral_V_dP = 1e-05*V_term0 + 1e-05*gauge*gauge*V_term2 + 1e-05*gauge*V_term1;
    const real inverse_RT = 1.0/RT;
    const real dstandard_salt_dP = 0.1*dintegral_V_dP*inverse_RT/m_reference - dreference_excess_dP -
        dpoynting_dP*reference_ratio;
    const real dwork_of_others_dP = ion_standard_states_h2o(active, P, T, amount_Ca, amount_K, amount_Mg,
        amount_SO4, permittivity, dpermittivity_dP, P_sat);
    const double avogadro = 6.02214076e+23;
    const real permittivity_saturated = permittivity_sum*lane_log((1e-05*P_sat +
        permittivity_shift)*permittivity_divisor) + permittivity_product_2;
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const real bjerrum_saturated = 0.07957747154594767*elementary_charge*elementary_charge*avogadro*
        inverse_RT/(permittivity_saturated*vacuum_permittivity);
    const real A_phi_saturated = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_saturated*rho_liquid)*
        bjerrum_saturated;
    const real sodium_share = 1.0 - other_cations*per_charge;
    const real nacl_share = chloride_share*sodium_share;
    const real Cl_apart = (1.0 - nacl_share*sodium_share)*amount_Cl;
    const real Na_apart = (1.0 - chloride_share*nacl_share)*amount_Na;
    real electric_volume, delectric_volume_dwater;
    ion_excess_volumes_h2o_dwater(active, amount_Ca, amount_K, amount_Mg, amount_SO4, A_phi_saturated,
        Cl_apart, Na_apart, bjerrum_saturated, sqrt_I, dsqrt_I_dwater, shielding, dshielding_dwater,
        &electric_volume, &delectric_volume_dwater);
    real crowded_ions, dcrowded_ions_dwater;
    ion_excess_volumes_dwater(active, T, amount_Ca, amount_K, amount_Mg, amount_SO4, Cl_apart, Na_apart,
        ionic_strength, dionic_strength_dwater, &crowded_ions, &dcrowded_ions_dwater);
    const real dG_ions_dP = (dintegral_two_C_dP*paired_molality +
        two_times_dintegral_B_dP)*paired_molality*paired_nacl + (-4.0*dA_phi_dP*ionic_amount*shielding) +
        (amount_Na*dstandard_salt_dP + 4.184*dwork_of_others_dP*inverse_RT) + (1e-06*crowded_ions*inverse_RT
        - 2.0*dA_phi_dP*electric_volume);
    const real brine_volume = 1.0/rho_water + RT*dG_ions_dP;
    const double M_salt = 0.0584428;
    const real other_salts_mass = 0.110984*m_Ca + 0.095211*m_Mg + 0.0251566*m_SO4 + 0.0745513*m_K;
    const real density = (1.0 + M_salt*m_Na + other_salts_mass)*M_water/brine_volume;
    const real all_ions = amount_Ca + amount_Cl + amount_K + amount_Mg + amount_Na + amount_SO4;
    const real overpressure = P - P_sat;
    const real pressure_rise = 1e-05*overpressure;
    const real dcompressed_ions_dwater = (2.0*A_phi_saturated - 2.0*A_phi)*delectric_volume_dwater +
        0.1*dcrowded_ions_dwater*inverse_RT*pressure_rise;
    real integral_B, integral_two_C;
    nacl_parameter_rises_h2o(active, P, B_term0, B_term1, B_term2, two_C_term0, P_sat, &integral_B,
        &integral_two_C);
    const real dpaired_molality_dwater = -inverse_M_water*paired_nacl;
    const real dcompressed_nacl_dwater = (2.0*integral_B + integral_two_C*paired_molality)*
        dpaired_molality_dwater*paired_nacl + dpaired_molality_dwater*integral_two_C*paired_molality*
        paired_nacl;
    const real mixing_x = 6.0*A_phi_saturated*sqrt_I;
    const real dmixing_x_dwater = 6.0*A_phi_saturated*dsqrt_I_dwater;
    real J_excess, dJ_excess_dwater;
    unequal_mixing_dwater(active, mixing_x, dmixing_x_dwater, &J_excess, &dJ_excess_dwater);
    const real unequal_pairs = (amount_Ca + amount_Mg)*(amount_K + amount_Na) + amount_Cl*amount_SO4;
    real lasting_pairs, like_pairs, sum_beta1, sum_divalent, sum_beta2, triples;
    ion_interactions(active, T, amount_Ca, amount_Cl, amount_K, amount_Mg, amount_Na, amount_SO4,
        &lasting_pairs, &like_pairs, &sum_beta1, &sum_divalent, &sum_beta2, &triples);
    const real dfading_pairs_dwater = dJ_excess_dwater*unequal_pairs + (dfade_beta1_dwater*sum_beta1 +
        dfade_beta2_dwater*sum_beta2 + dfade_divalent_dwater*sum_divalent);
    const real screened_pairs = fade_beta1*sum_beta1 + fade_beta2*sum_beta2 + fade_divalent*sum_divalent;
    const real unequal_mixing = J_excess*unequal_pairs;
    const real fading_pairs = screened_pairs + unequal_mixing;
    const real dshort_range_dwater = (dfading_pairs_dwater*inverse_ionic_strength - inverse_M_water*triples -
        inverse_ionic_strength*inverse_ionic_strength*dionic_strength_dwater*fading_pairs)*inverse_M_water -
        (2.0*lasting_pairs + 2.0*like_pairs + fading_pairs*inverse_ionic_strength +
        inverse_M_water*triples)*inverse_M_water;
    const real dG_ions_dwater = (-4.0*A_phi*dshielding_dwater*ionic_amount) - all_ions +
        dcompressed_ions_dwater + dcompressed_nacl_dwater + dshort_range_dwater;
    const real water_activity = lane_exp(dG_ions_dwater);
    const double osmotic_coefficient_product = 1e-30*M_water;
    const real osmotic_coefficient = (osmotic_coefficient_product - dG_ions_dwater)/((m_Ca + m_Cl + m_K +
        m_Mg + m_Na + m_SO4)*M_water + osmotic_coefficient_product);
    const real water_activity_pow2 = water_activity*water_activity;
    const real two_times_m_Ca = 2.0*m_Ca;
    const real two_times_m_Mg = 2.0*m_Mg;
    *out++ = density;
    *out++ = water_activity;
    *out++ = osmotic_coefficient;
    return greater(where((greater(P, spread(150000000.0))) | (greater(T, spread(573.15))) | (greater(m_Ca,
        spread(6.0))) | (greater(m_K, spread(6.0))) | (greater(m_Mg, spread(6.0))) | (greater(m_Na,
        spread(6.0))) | (greater(m_SO4, spread(3.0))) | (less(T, spread(250.0))) | (less(m_Ca, spread(0.0)))
        | (less(m_K, spread(0.0))) | (less(m_Mg, spread(0.0))) | (less(m_Na, spread(0.0))) | (less(m_SO4,
        spread(0.0))) | (greater(P_sat*water_activity_pow2, 1.0000001*P)) | (greater(two_times_m_Ca +
        two_times_m_Mg + m_K + m_Na, spread(12.0000012))) | (((greater(T, spread(473.15))) | (less(T,
        spread(250.0)))) & (greater(m_Ca + m_K + m_Mg + m_SO4, spread(0.0)))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((greater(T, spread(647.096))) | (greater(lane_abs(two_times_m_Ca - m_Cl
        - 2.0*m_SO4 + two_times_m_Mg + m_K + m_Na), 0.001*lane_abs(2.0*m_SO4 + two_times_m_Ca +
        two_times_m_Mg + m_Cl + m_K + m_Na))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask halite_saturation_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real T = *in++;
    const real P = *in++;
    const real m_Na = *in++;
    const real m_K = *in++;
    const real m_Ca = *in++;
    const real m_Mg = *in++;
    const real m_Cl = *in++;
    const real m_SO4 = *in++;
    const real inverse_T = 1.0/T;
    const real ln_K_halite = 2.302585092994046*(159.605 - 3975.6*inverse_T + (0.084294 - 4.9364e-05*T)*T) -
        66.857*lane_log(T);
    real beta0_saturated, beta1_saturated, C_phi_saturated;
    nacl_parameters(active, T, &beta0_saturated, &beta1_saturated, &C_phi_saturated);
    const double reference_ratio = 10.0;
    const double M_water = 0.018015268;
    const double dionic_strength_dsalt = 1.0/M_water;
    const double m_reference = dionic_strength_dsalt/reference_ratio;
    const double pitzer_alpha = 2.0;
    const double inverse_pitzer_alpha = 1.0/pitzer_alpha;
    const double pitzer_alpha_powm2 = inverse_pitzer_alpha*inverse_pitzer_alpha;
    const double sqrt_m_reference = sqrt(1e-30 + m_reference);
    const double standard_origin_sum = 1.0 - (1.0 + pitzer_alpha*sqrt_m_reference)*exp(-pitzer_alpha*
        sqrt_m_reference);
    const double avogadro = 6.02214076e+23;
    const real permittivity_shift = 4214200.0*inverse_T - 8032.5 + 2.1417*T;
    const real P_sat = saturation_pressure_h2o(active, T);
    const real permittivity_saturated_product = 1e-05*P_sat;
    const real permittivity_saturated = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T) + (3115.9/(T - 182.89) -
        2.0525)*lane_log((permittivity_saturated_product + permittivity_shift)/(1000.0 + permittivity_shift));
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real bjerrum_saturated = 0.07957747154594767*elementary_charge*elementary_charge*avogadro*
        inverse_RT/(permittivity_saturated*vacuum_permittivity);
    const real rho_liquid = saturated_liquid_h2o(active, T);
    const real A_phi_saturated = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_saturated*rho_liquid)*
        bjerrum_saturated;
    const double pitzer_b = 1.2;
    const double inverse_pitzer_b = 1.0/pitzer_b;
    const double standard_origin_ln = log(1.0 + pitzer_b*sqrt_m_reference);
    const real standard_origin = 4.0*A_phi_saturated*inverse_pitzer_b*standard_origin_ln -
        (2.0*beta0_saturated + C_phi_saturated*m_reference)*m_reference -
        4.0*beta1_saturated*pitzer_alpha_powm2*standard_origin_sum;
    const double halite_volume = 2.71e-05;
    const real overpressure = P - P_sat;
    real rho_water, poynting;
    compressed_liquid_h2o(active, P, T, rho_liquid, P_sat, &rho_water, &poynting);
    const real A_phi = debye_hueckel_slope_h2o(active, P, T, rho_water);
    const real amount_Cl = M_water*m_Cl;
    const real amount_K = M_water*m_K;
    const real amount_Na = M_water*m_Na;
    const real amount_SO4 = M_water*m_SO4;
    const real amount_Ca = M_water*m_Ca;
    const real two_times_amount_Ca = 2.0*amount_Ca;
    const real amount_Mg = M_water*m_Mg;
    const real two_times_amount_Mg = 2.0*amount_Mg;
    const real ionic_amount = 0.5*amount_Cl + 0.5*amount_K + 0.5*amount_Na + 2.0*amount_SO4 +
        two_times_amount_Ca + two_times_amount_Mg;
    const real ionic_strength = 1e-30 + dionic_strength_dsalt*ionic_amount;
    const real sqrt_I = lane_sqrt(ionic_strength);
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real dsqrt_I_dsalt = 0.5*inverse_ionic_strength*sqrt_I*dionic_strength_dsalt;
    real shielding, dshielding_dsalt, fade_beta1, dfade_beta1_dsalt, fade_divalent, dfade_divalent_dsalt,
        fade_beta2, dfade_beta2_dsalt;
    screening_dsalt(active, sqrt_I, dsqrt_I_dsalt, &shielding, &dshielding_dsalt, &fade_beta1,
        &dfade_beta1_dsalt, &fade_divalent, &dfade_divalent_dsalt, &fade_beta2, &dfade_beta2_dsalt);
    const real other_cations = amount_K + two_times_amount_Ca + two_times_amount_Mg;
    const real charges = amount_Na + other_cations;
    const real per_charge = 1.0/(1e-30 + charges);
    const real chloride_share = 1.0 - 2.0*amount_SO4*per_charge;
    const real inverse_per_charge_sum = 1.0/(1e-30 + charges);
    const real dchloride_share_dsalt = 2.0*inverse_per_charge_sum*inverse_per_charge_sum*amount_SO4;
    real delectric_volume_dsalt, dcrowded_ions_dsalt;
    ion_excess_volumes_h2o_dsalt(active, T, amount_Ca, amount_Cl, amount_K, amount_Mg, amount_Na, amount_SO4,
        A_phi_saturated, bjerrum_saturated, chloride_share, dchloride_share_dsalt, ionic_strength, sqrt_I,
        dsqrt_I_dsalt, shielding, dshielding_dsalt, &delectric_volume_dsalt, &dcrowded_ions_dsalt);
    const real pressure_rise = 1e-05*overpressure;
    const real dcompressed_ions_dsalt = (2.0*A_phi_saturated - 2.0*A_phi)*delectric_volume_dsalt +
        0.1*dcrowded_ions_dsalt*inverse_RT*pressure_rise;
    const real gauge = 1e-05*P - 1.01325;
    const real gauge_pow2 = gauge*gauge;
    const real gauge_saturated = permittivity_saturated_product - 1.01325;
    const real gauge_saturated_pow2 = gauge_saturated*gauge_saturated;
    const real gauge_span = 0.5*gauge_pow2 - 0.5*gauge_saturated_pow2;
    const real gauge_span_2 = 0.3333333333333333*gauge*gauge_pow2 -
        0.3333333333333333*gauge_saturated*gauge_saturated_pow2;
    real integral_B, integral_two_C;
    nacl_parameter_rises_h2o_for_halite_saturation(active, P, T, gauge_span, gauge_span_2, P_sat,
        &integral_B, &integral_two_C);
    const real paired_nacl = amount_Na*chloride_share;
    const real paired_molality = dionic_strength_dsalt*paired_nacl;
    const real compressed_nacl_sum = 2.0*integral_B + integral_two_C*paired_molality;
    const real dpaired_nacl_dsalt = amount_Na*dchloride_share_dsalt + chloride_share;
    const real dpaired_molality_dsalt = dionic_strength_dsalt*dpaired_nacl_dsalt;
    const real dcompressed_nacl_dsalt = compressed_nacl_sum*dpaired_molality_dsalt*paired_nacl +
        compressed_nacl_sum*dpaired_nacl_dsalt*paired_molality + dpaired_molality_dsalt*integral_two_C*
        paired_molality*paired_nacl;
    real dlasting_pairs_dsalt, dlike_pairs_dsalt, sum_beta1, dsum_beta1_dsalt, sum_divalent, sum_beta2,
        dsum_beta2_dsalt, dtriples_dsalt;
    ion_interactions_dsalt(active, T, amount_Ca, amount_Cl, amount_K, amount_Mg, amount_Na, amount_SO4,
        beta0_saturated, beta1_saturated, C_phi_saturated, &dlasting_pairs_dsalt, &dlike_pairs_dsalt,
        &sum_beta1, &dsum_beta1_dsalt, &sum_divalent, &sum_beta2, &dsum_beta2_dsalt, &dtriples_dsalt);
    const real mixing_x = 6.0*A_phi_saturated*sqrt_I;
    const real dmixing_x_dsalt = 6.0*A_phi_saturated*dsqrt_I_dsalt;
    real J_excess, dJ_excess_dsalt;
    unequal_mixing_dsalt(active, mixing_x, dmixing_x_dsalt, &J_excess, &dJ_excess_dsalt);
    const real unequal_pairs = (amount_Ca + amount_Mg)*(amount_K + amount_Na) + amount_Cl*amount_SO4;
    const real dscreened_pairs_dsalt = dfade_beta1_dsalt*sum_beta1 + dfade_beta2_dsalt*sum_beta2 +
        dfade_divalent_dsalt*sum_divalent + dsum_beta1_dsalt*fade_beta1 + dsum_beta2_dsalt*fade_beta2;
    const real screened_pairs = fade_beta1*sum_beta1 + fade_beta2*sum_beta2 + fade_divalent*sum_divalent;
    const real unequal_mixing = J_excess*unequal_pairs;
    const real fading_pairs = screened_pairs + unequal_mixing;
    const real dshort_range_dsalt = (2.0*dlasting_pairs_dsalt + 2.0*dlike_pairs_dsalt + (((amount_Ca +
        amount_Mg + amount_SO4)*J_excess + dJ_excess_dsalt*unequal_pairs) +
        dscreened_pairs_dsalt)*inverse_ionic_strength + dionic_strength_dsalt*dtriples_dsalt -
        inverse_ionic_strength*inverse_ionic_strength*dionic_strength_dsalt*fading_pairs)*
        dionic_strength_dsalt;
    const real beta0 = beta0_saturated + integral_B;
    const real C_phi = C_phi_saturated + integral_two_C;
    const real reference_excess = (2.0*beta0 + C_phi*m_reference)*m_reference -
        4.0*A_phi*inverse_pitzer_b*standard_origin_ln +
        4.0*beta1_saturated*pitzer_alpha_powm2*standard_origin_sum;
    const real V_term0 = 1024.9125 + (0.27796679 + (1.4977178e-06*T - 0.00030203919)*T)*T;
    const real gauge_span_3 = gauge - gauge_saturated;
    const real V_term1 = (0.0003145313 - 5.9795994e-07*T)*T - 0.072002329;
    const real V_term2 = 3.0407621e-08*T - 6.659601e-06;
    const real integral_V = V_term0*gauge_span_3 + V_term1*gauge_span + V_term2*gauge_span_2;
    const real standard_salt = 0.1*integral_V*inverse_RT/m_reference - reference_excess -
        poynting*reference_ratio;
    const real dG_ions_dsalt = (-4.0*A_phi*shielding - 4.0*A_phi*dshielding_dsalt*ionic_amount) +
        dcompressed_ions_dsalt + dcompressed_nacl_dsalt + dshort_range_dsalt + standard_salt;
    const real saturation_index = 0.4342944819032518*(dG_ions_dsalt - ln_K_halite - standard_origin -
        halite_volume*inverse_RT*overpressure + lane_log(1e-30 + m_Cl*m_Na));
    const real two_times_m_Ca = 2.0*m_Ca;
    const real two_times_m_Mg = 2.0*m_Mg;
    *out++ = saturation_index;
    return greater(where((greater(P, spread(150000000.0))) | (greater(T, spread(573.15))) | (greater(m_Ca,
        spread(6.0))) | (greater(m_K, spread(6.0))) | (greater(m_Mg, spread(6.0))) | (greater(m_Na,
        spread(6.0))) | (greater(m_SO4, spread(3.0))) | (less(T, spread(250.0))) | (less(m_Ca, spread(0.0)))
        | (less(m_K, spread(0.0))) | (less(m_Mg, spread(0.0))) | (less(m_Na, spread(0.0))) | (less(m_SO4,
        spread(0.0))) | (greater(two_times_m_Ca + two_times_m_Mg + m_K + m_Na, spread(12.0000012))) |
        (((greater(T, spread(473.15))) | (less(T, spread(250.0)))) & (greater(m_Ca + m_K + m_Mg + m_SO4,
        spread(0.0)))), spread(1.0), spread(0.0)), spread(0.0)) | greater(where((greater(T, spread(647.096)))
        | (greater(lane_abs(two_times_m_Ca - m_Cl - 2.0*m_SO4 + two_times_m_Mg + m_K + m_Na),
        0.001*lane_abs(2.0*m_SO4 + two_times_m_Ca + two_times_m_Mg + m_Cl + m_K + m_Na))), spread(1.0),
        spread(0.0)), spread(0.0));
}

static mask freezing_point_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real m_Na = *in++;
    const real m_K = *in++;
    const real m_Ca = *in++;
    const real m_Mg = *in++;
    const real m_Cl = *in++;
    const real m_SO4 = *in++;
    const double ice_point = 273.15;
    const double fusion_heat_capacity = 38.24;
    const double fusion_heat = 6006.7;
    const double R = 8.31446261815324;
    const double inverse_R = 1.0/R;
    const double M_water = 0.018015268;
    const real amount_Ca = M_water*m_Ca;
    const real amount_Cl = M_water*m_Cl;
    const real amount_K = M_water*m_K;
    const real amount_Mg = M_water*m_Mg;
    const real amount_Na = M_water*m_Na;
    const real amount_SO4 = M_water*m_SO4;
    const real all_ions = amount_Ca + amount_Cl + amount_K + amount_Mg + amount_Na + amount_SO4;
    const double inverse_M_water = 1.0/M_water;
    const real two_times_amount_Ca = 2.0*amount_Ca;
    const real two_times_amount_Mg = 2.0*amount_Mg;
    const real ionic_amount = 0.5*amount_Cl + 0.5*amount_K + 0.5*amount_Na + 2.0*amount_SO4 +
        two_times_amount_Ca + two_times_amount_Mg;
    const real ionic_strength = 1e-30 + inverse_M_water*ionic_amount;
    const real sqrt_I = lane_sqrt(ionic_strength);
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real dionic_strength_dwater = -inverse_M_water*ionic_amount;
    const real dsqrt_I_dwater = 0.5*inverse_ionic_strength*sqrt_I*dionic_strength_dwater;
    real shielding, dshielding_dwater, fade_beta1, dfade_beta1_dwater, fade_divalent, dfade_divalent_dwater,
        fade_beta2, dfade_beta2_dwater;
    screening_dwater(active, sqrt_I, dsqrt_I_dwater, &shielding, &dshielding_dwater, &fade_beta1,
        &dfade_beta1_dwater, &fade_divalent, &dfade_divalent_dwater, &fade_beta2, &dfade_beta2_dwater);
    const double avogadro = 6.02214076e+23;
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const double elementary_charge_pow2 = elementary_charge*elementary_charge;
    const real other_cations = amount_K + two_times_amount_Ca + two_times_amount_Mg;
    const real charges = amount_Na + other_cations;
    const real per_charge = 1.0/(1e-30 + charges);
    const real chloride_share = 1.0 - 2.0*amount_SO4*per_charge;
    const real sodium_share = 1.0 - other_cations*per_charge;
    const real nacl_share = chloride_share*sodium_share;
    const real Cl_apart = (1.0 - nacl_share*sodium_share)*amount_Cl;
    const real Na_apart = (1.0 - chloride_share*nacl_share)*amount_Na;
    const real unsized_ions = 4.0*amount_Ca + 4.0*amount_Mg + 4.0*amount_SO4 + Cl_apart + Na_apart + amount_K;
    const real dln_ionic_strength_dwater = dionic_strength_dwater*inverse_ionic_strength;
    const real ln_ionic_strength = lane_log(ionic_strength);
    const real dpower_of_I_dwater = 0.566*dln_ionic_strength_dwater*lane_exp(0.566*ln_ionic_strength);
    const real dpower_of_I_dwater_2 = 0.45*dln_ionic_strength_dwater*lane_exp(0.45*ln_ionic_strength);
    const real paired_nacl = amount_Na*chloride_share;
    const real paired_molality = inverse_M_water*paired_nacl;
    const real dpaired_molality_dwater = -inverse_M_water*paired_nacl;
    const real unequal_pairs = (amount_Ca + amount_Mg)*(amount_K + amount_Na) + amount_Cl*amount_SO4;
    const real ionic_strength_powm2 = inverse_ionic_strength*inverse_ionic_strength;
    real freezing_point = spread(NAN);
    {
        real T_trial = spread(273.15);
        mask running = active;
        for (int iteration = 0; iteration < 60 && any(running); iteration++) {
            const mask active = running;
            const real inverse_T_trial = 1.0/T_trial;
            const real T_trial_powm2 = inverse_T_trial*inverse_T_trial;
            const real dln_ice_activity_dT = ((inverse_T_trial -
                T_trial_powm2*ice_point)*fusion_heat_capacity + T_trial_powm2*fusion_heat)*inverse_R;
            const real ln_ice_activity = ((1.0/ice_point - inverse_T_trial)*fusion_heat +
                (ice_point*inverse_T_trial - 1.0 - log(ice_point) +
                lane_log(T_trial))*fusion_heat_capacity)*inverse_R;
            const real rho_liquid = saturated_liquid_h2o(active, T_trial);
            const real P_sat = saturation_pressure_h2o(active, T_trial);
            const real A_phi = debye_hueckel_slope_h2o_for_freezing_point(active, T_trial, rho_liquid, P_sat);
            const real permittivity_shift = 4214200.0*inverse_T_trial - 8032.5 + 2.1417*T_trial;
            const real permittivity_saturated = 342.79*lane_exp((9.469e-07*T_trial - 0.0050866)*T_trial) +
                (3115.9/(T_trial - 182.89) - 2.0525)*lane_log((1e-05*P_sat + permittivity_shift)/(1000.0 +
                permittivity_shift));
            const real RT = R*T_trial;
            const real inverse_RT = 1.0/RT;
            const real bjerrum_saturated = 0.07957747154594767*avogadro*elementary_charge_pow2*inverse_RT/
                (permittivity_saturated*vacuum_permittivity);
            const real A_phi_saturated = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_saturated*
                rho_liquid)*bjerrum_saturated;
            const real delectric_volume_dwater = ion_excess_volumes_h2o_dwater_for_freezing_point(active,
                amount_Ca, amount_K, amount_Mg, amount_SO4, A_phi_saturated, Cl_apart, Na_apart,
                bjerrum_saturated, sqrt_I, dsqrt_I_dwater, unsized_ions, dshielding_dwater);
            const real dcrowded_ions_dwater = ion_excess_volumes_dwater_for_freezing_point(active, T_trial,
                amount_Ca, amount_K, amount_Mg, amount_SO4, Cl_apart, Na_apart, dionic_strength_dwater,
                dpower_of_I_dwater, dpower_of_I_dwater_2);
            const real overpressure = 101325.0 - P_sat;
            const real pressure_rise = 1e-05*overpressure;
            const real dcompressed_ions_dwater = (2.0*A_phi_saturated - 2.0*A_phi)*delectric_volume_dwater +
                0.1*dcrowded_ions_dwater*inverse_RT*pressure_rise;
            real integral_B, integral_two_C;
            nacl_parameter_rises_h2o_for_freezing_point(active, T_trial, P_sat, &integral_B, &integral_two_C);
            const real dcompressed_nacl_dwater = (2.0*integral_B + integral_two_C*paired_molality)*
                dpaired_molality_dwater*paired_nacl + dpaired_molality_dwater*integral_two_C*paired_molality*
                paired_nacl;
            const real mixing_x = 6.0*A_phi_saturated*sqrt_I;
            const real dmixing_x_dwater = 6.0*A_phi_saturated*dsqrt_I_dwater;
            real J_excess, dJ_excess_dwater;
            unequal_mixing_dwater(active, mixing_x, dmixing_x_dwater, &J_excess, &dJ_excess_dwater);
            real lasting_pairs, like_pairs, sum_beta1, sum_divalent, sum_beta2, triples;
            ion_interactions_for_freezing_point(active, T_trial, amount_Ca, amount_Cl, amount_K, amount_Mg,
                amount_Na, amount_SO4, charges, &lasting_pairs, &like_pairs, &sum_beta1, &sum_divalent,
                &sum_beta2, &triples);
            const real dfading_pairs_dwater = dJ_excess_dwater*unequal_pairs + (dfade_beta1_dwater*sum_beta1
                + dfade_beta2_dwater*sum_beta2 + dfade_divalent_dwater*sum_divalent);
            const real screened_pairs = fade_beta1*sum_beta1 + fade_beta2*sum_beta2 +
                fade_divalent*sum_divalent;
            const real unequal_mixing = J_excess*unequal_pairs;
            const real fading_pairs = screened_pairs + unequal_mixing;
            const real dshort_range_dwater = (dfading_pairs_dwater*inverse_ionic_strength -
                inverse_M_water*triples - dionic_strength_dwater*fading_pairs*ionic_strength_powm2)*
                inverse_M_water - (2.0*lasting_pairs + 2.0*like_pairs + fading_pairs*inverse_ionic_strength +
                inverse_M_water*triples)*inverse_M_water;
            const real dG_ions_dwater = (-4.0*A_phi*dshielding_dwater*ionic_amount) - all_ions +
                dcompressed_ions_dwater + dcompressed_nacl_dwater + dshort_range_dwater;
            const real T_next = lane_maximum((dG_ions_dwater - ln_ice_activity)/dln_ice_activity_dT +
                T_trial, spread(250.0));
            const real T_trial_next = T_next;
            const mask again = greater(lane_abs(T_next - T_trial), spread(1e-10));
            freezing_point = where(active & ~again, T_trial_next, freezing_point);
            T_trial = T_trial_next;
            running = active & again;
        }
    }
    const real two_times_m_Ca = 2.0*m_Ca;
    const real two_times_m_Mg = 2.0*m_Mg;
    *out++ = freezing_point;
    return greater(where((greater(m_Ca, spread(6.0))) | (greater(m_K, spread(6.0))) | (greater(m_Mg,
        spread(6.0))) | (greater(m_Na, spread(6.0))) | (greater(m_SO4, spread(3.0))) | (less(m_Ca,
        spread(0.0))) | (less(m_K, spread(0.0))) | (less(m_Mg, spread(0.0))) | (less(m_Na, spread(0.0))) |
        (less(m_SO4, spread(0.0))) | (greater(two_times_m_Ca + two_times_m_Mg + m_K + m_Na,
        spread(12.0000012))), spread(1.0), spread(0.0)), spread(0.0)) |
        greater(where((at_most(freezing_point, spread(250.0))) | (greater(lane_abs(two_times_m_Ca - m_Cl -
        2.0*m_SO4 + two_times_m_Mg + m_K + m_Na), 0.001*lane_abs(2.0*m_SO4 + two_times_m_Ca + two_times_m_Mg
        + m_Cl + m_K + m_Na))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask guard_T_P_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real P = *in++;
    const real nacl = *in++;
    const real P_sat = saturation_pressure(active, solvent, T);
    real beta0_saturated, beta1_saturated, C_phi_saturated;
    nacl_parameters(active, T, &beta0_saturated, &beta1_saturated, &C_phi_saturated);
    real integral_B, dintegral_B_dP, integral_two_C, dintegral_two_C_dP;
    nacl_parameter_rises_dP(active, P, T, P_sat, &integral_B, &dintegral_B_dP, &integral_two_C,
        &dintegral_two_C_dP);
    const real beta0 = beta0_saturated + integral_B;
    const real C_phi = C_phi_saturated + integral_two_C;
    const double M_water = 0.018015268;
    const real salt_amount = M_water*nacl;
    const real dsalt_molality_dwater = -salt_amount/M_water;
    const double pitzer_b = 1.2;
    const real sqrt_m_sum = 1e-30 + nacl;
    const real sqrt_m = lane_sqrt(sqrt_m_sum);
    const real A_phi = debye_hueckel_slope(active, solvent, P, T, P_sat);
    const real dsqrt_m_dwater = 0.5*lane_sqrt(sqrt_m_sum)*dsalt_molality_dwater/sqrt_m_sum;
    const double pitzer_alpha = 2.0;
    const real excess_exp = lane_exp(-pitzer_alpha*sqrt_m);
    const double inverse_pitzer_alpha = 1.0/pitzer_alpha;
    const real dexcess_dwater = (2.0*beta0 + C_phi*nacl)*dsalt_molality_dwater +
        C_phi*dsalt_molality_dwater*nacl - 4.0*A_phi*dsqrt_m_dwater/(1.0 + pitzer_b*sqrt_m) + 4.0*((1.0 +
        pitzer_alpha*sqrt_m)*dsqrt_m_dwater*excess_exp*pitzer_alpha - dsqrt_m_dwater*excess_exp*pitzer_alpha)*
        inverse_pitzer_alpha*inverse_pitzer_alpha*beta1_saturated;
    const real water_activity = lane_exp((dexcess_dwater - 2.0)*salt_amount);
    const real water_activity_pow2 = water_activity*water_activity;
    *out++ = where(less(1.000000001*P, P_sat*water_activity_pow2), spread(1.0), spread(0.0));
    return every(0);
}

static mask guard_T_P_2_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real T = *in++;
    const real P = *in++;
    const real water_activity = *in++;
    const real P_sat = saturation_pressure_h2o(active, T);
    const real water_activity_pow2 = water_activity*water_activity;
    *out++ = where(greater(P_sat*water_activity_pow2, 1.0000001*P), spread(1.0), spread(0.0));
    return every(0);
}

static const struct kernel kernels[] = {
    {"gas_free_liquid", (void (*)(void))gas_free_liquid_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {NOT_NEGATIVE, 0}},
        4, (const int[]){0, 0, 0, 0},
        1, (const unsigned long[]){98304}},
    {"molality", (void (*)(void))molality_kernel, MOST, 0,
        1, (const struct slot[]){{NOT_NEGATIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"gas_free_brine", (void (*)(void))gas_free_brine_kernel, MOST, 0,
        8, (const struct slot[]){{POSITIVE, 0}, {POSITIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0},
            {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}},
        3, (const int[]){0, 0, 0},
        1, (const unsigned long[]){0}},
    {"halite_saturation", (void (*)(void))halite_saturation_kernel, MOST, 0,
        8, (const struct slot[]){{POSITIVE, 0}, {POSITIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0},
            {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"freezing_point", (void (*)(void))freezing_point_kernel, MOST, 0,
        6, (const struct slot[]){{NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0},
            {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"guard_T_P", (void (*)(void))guard_T_P_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {NOT_NEGATIVE, 0}},
        1, (const int[]){0},
        0, (const unsigned long[]){0}},
    {"guard_T_P_2", (void (*)(void))guard_T_P_2_kernel, MOST, 0,
        3, (const struct slot[]){{POSITIVE, 0}, {POSITIVE, 0}, {FINITE, 0}},
        1, (const int[]){0},
        0, (const unsigned long[]){0}},
};

const struct module FOR_THIS_PROCESSOR(brine) = {"brine", 3116838918UL, 7, kernels};
