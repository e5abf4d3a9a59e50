/* Generated from derivations/waters/hydrate.py by templates/kernels/module.c.j2. Do not edit; run: python build.py hydrate */
#include "lanes.h"

enum { MOST = 1 }; /* components */

static const double K_PAIR_OF[] = {0.0, -1.0953, 0.4141, 0.4141, 0.4141, 0.136, 0.4141, 0.733, 1.0818,
    0.9673, 0.4141, 0.4141, 0.2266, 0.4141, 0.4141, -1.0953, 0.0, -0.6145, -0.6145, -0.6145, 0.157, 0.3098,
    -0.6145, -0.6145, -0.6145, -0.6145, -0.6145, -0.6145, -0.6145, -0.6145, 0.4141, -0.6145, 0.0, 0.0164,
    0.08075, 0.4839, 0.2157, -0.0186, 0.0183, 0.1121, 0.124, 0.2176, 0.0375, 0.2123, 0.08075, 0.4141,
    -0.6145, 0.0164, 0.0, 0.0023, 0.2512, 0.2157, 0.0118, 0.0349, 0.04375, 0.0023, 0.0023, 0.0038, 0.0023,
    0.0023, 0.4141, -0.6145, 0.08075, 0.0023, 0.0, 0.2512, 0.2157, 0.0118, 0.1133, 0.04375, 0.0528, 0.0528,
    0.05795, -0.0116, 0.1172, 0.136, 0.157, 0.4839, 0.2512, 0.2512, 0.0, -0.0239, 0.2491, 0.5454, 0.2551,
    0.2847, 0.2512, 0.2068, 0.2512, 0.2512, 0.4141, 0.3098, 0.2157, 0.2157, 0.2157, -0.0239, 0.0, 0.1216,
    0.2157, 0.2157, 0.2157, 0.2157, 0.2157, 0.2157, 0.2157, 0.733, -0.6145, -0.0186, 0.0118, 0.0118, 0.2491,
    0.1216, 0.0, -0.0269, 0.0118, -0.0017, 0.2072, 0.0329, 0.0455, 0.0118, 1.0818, -0.6145, 0.0183, 0.0349,
    0.1133, 0.5454, 0.2157, -0.0269, 0.0, -0.0335, 0.1133, 0.1974, 0.0948, 0.1957, 0.1133, 0.9673, -0.6145,
    0.1121, 0.04375, 0.04375, 0.2551, 0.2157, 0.0118, -0.0335, 0.0, -0.0058, 0.0687, 0.0188, 0.0956, 0.04375,
    0.4141, -0.6145, 0.124, 0.0023, 0.0528, 0.2847, 0.2157, -0.0017, 0.1133, -0.0058, 0.0, 0.1148, 0.1053,
    0.1412, 0.128, 0.4141, -0.6145, 0.2176, 0.0023, 0.0528, 0.2512, 0.2157, 0.2072, 0.1974, 0.0687, 0.1148,
    0.0, 0.1194, 0.104, 0.1133, 0.2266, -0.6145, 0.0375, 0.0038, 0.05795, 0.2068, 0.2157, 0.0329, 0.0948,
    0.0188, 0.1053, 0.1194, 0.0, 0.0106, 0.05795, 0.4141, -0.6145, 0.2123, 0.0023, -0.0116, 0.2512, 0.2157,
    0.0455, 0.1957, 0.0956, 0.1412, 0.104, 0.0106, 0.0, 0.104, 0.4141, -0.6145, 0.08075, 0.0023, 0.1172,
    0.2512, 0.2157, 0.0118, 0.1133, 0.04375, 0.128, 0.1133, 0.05795, 0.104, 0.0};

static void saturated_liquid_h2o_dT(mask active, real T, real *restrict rho_liquid_out, real *restrict
    drho_liquid_dT_out)
{
    const double Tc = 647.096;
    const double inverse_Tc = 1.0/Tc;
    const real t = (Tc - T)*inverse_Tc;
    const real t_pow0p3333 = lane_exp(0.3333333333333333*lane_log(t));
    const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    const real t_pow2 = t*t;
    const real t_pow4 = t_pow2*t_pow2;
    const real t_pow3 = t*t_pow2;
    const real t_pow6 = t_pow3*t_pow3;
    const real t_pow7 = t*t_pow6;
    const real t_pow8 = t_pow4*t_pow4;
    const real t_pow9 = t*t_pow8;
    const real t_pow18 = t_pow9*t_pow9;
    const real density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t*t_pow0p6667 -
        1.75493479*t*t_pow4*t_pow0p3333 - 45.5170352*t_pow7*t_pow7*t_pow0p3333 -
        674694.45*t_pow18*t_pow18*t_pow0p6667 + 1.09965342*t_pow0p6667;
    const double rho_c = 17873.727995609;
    const real rho_liquid = (1.0 + density_excess)*rho_c;
    const double dt_dT = -inverse_Tc;
    const real t_pow17 = t_pow8*t_pow8*t;
    const real inverse_t = 1.0/t;
    const real ddensity_excess_dT = 0.66424688*inverse_t*t_pow0p3333*dt_dT -
        652.4108378666666*t_pow6*t_pow6*t*t_pow0p3333*dt_dT - 0.8513988383333333*dt_dT*t_pow0p6667 -
        9.359652213333334*t_pow0p3333*t_pow4*dt_dT - 24738796.5*t_pow17*t_pow17*t*t_pow0p6667*dt_dT +
        0.73310228*inverse_t*t_pow0p6667*dt_dT;
    const real drho_liquid_dT = ddensity_excess_dT*rho_c;
    *rho_liquid_out = rho_liquid;
    *drho_liquid_dT_out = drho_liquid_dT;
}

static void saturation_pressure_h2o_dT(mask active, real T, real *restrict P_sat_out, real *restrict
    dP_sat_dT_out, real *restrict ln_P_sat_out, real *restrict dln_Pr_sat_dT_out)
{
    const double Pc = 22064000.0;
    const double Tc = 647.096;
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real inverse_Tr = 1.0/Tr;
    const real t = (Tc - T)*dTr_dT;
    const real t_pow2 = t*t;
    const real t_pow3 = t*t_pow2;
    const real t_pow6 = t_pow3*t_pow3;
    const real sqrt_t = lane_sqrt(t);
    const real wagner_sum = 1.80122502*t*t_pow6*sqrt_t - 7.85951783*t - 15.9618719*t_pow2*t_pow2 -
        11.7866497*t_pow3 + 1.84408259*sqrt_t*t + 22.6807411*sqrt_t*t_pow3;
    const real ln_Pr_sat = inverse_Tr*wagner_sum;
    const real exp_ln_Pr_sat = lane_exp(ln_Pr_sat);
    const real P_sat = Pc*exp_ln_Pr_sat;
    const double dt_dT = -dTr_dT;
    const real dwagner_sum_dT = 13.50918765*sqrt_t*t_pow6*dt_dT - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2
        - 63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*sqrt_t*t_pow2*dt_dT;
    const real dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - inverse_Tr*inverse_Tr*dTr_dT*wagner_sum;
    const real dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat;
    const real ln_P_sat = ln_Pr_sat + log(Pc);
    *P_sat_out = P_sat;
    *dP_sat_dT_out = dP_sat_dT;
    *ln_P_sat_out = ln_P_sat;
    *dln_Pr_sat_dT_out = dln_Pr_sat_dT;
}

static void compressed_liquid_h2o_dT(mask active, real P, real T, real rho_liquid, real drho_liquid_dT, real
    P_sat, real dP_sat_dT, real *restrict rho_water_out, real *restrict poynting_out, real *restrict
    dpoynting_dT_out)
{
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const real tait_C_sum = 0.00374181 + 0.00251879*T_scaled;
    const real tait_C = 0.118965 + (T_scaled*tait_C_sum - 0.0244562)*T_scaled;
    const real tait_B_sum = -0.219717 - 0.00560391*T_scaled;
    const real tait_B_sum_2 = 0.00130675 + T_scaled*tait_B_sum;
    const real tait_B_sum_3 = T_scaled*tait_B_sum_2 - 0.466744;
    const real tait_B_exp = lane_exp(5.25768 + (T_scaled*tait_B_sum_3 - 1.08075)*T_scaled);
    const real tait_B = 1000000.0*tait_B_exp;
    const real inverse_tait_B = 1.0/tait_B;
    const real overpressure = P - P_sat;
    const real tait_log_sum = 1.0 + inverse_tait_B*overpressure;
    const real tait_log = lane_log(tait_log_sum);
    const real compression = 1.0 - tait_C*tait_log;
    const real rho_water = rho_liquid/compression;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real inverse_rho_liquid = 1.0/rho_liquid;
    const real one_plus_tait_C = 1.0 + tait_C;
    const real overpressure_plus_tait_B = overpressure + tait_B;
    const real poynting_sum = one_plus_tait_C*overpressure - overpressure_plus_tait_B*tait_C*tait_log;
    const real poynting = inverse_RT*inverse_rho_liquid*poynting_sum;
    const real doverpressure_dT = -dP_sat_dT;
    const real dtait_C_dT = (2.49454e-05 + 3.358386666666667e-05*T_scaled)*T_scaled - 0.00016304133333333332
        + 0.006666666666666667*T_scaled*tait_C_sum;
    const real dtait_B_dT = 1000000.0*(((8.711666666666667e-06 + (-0.00146478 -
        7.47188e-05*T_scaled)*T_scaled + 0.006666666666666667*T_scaled*tait_B_sum)*T_scaled -
        0.0031116266666666665 + 0.006666666666666667*T_scaled*tait_B_sum_2)*T_scaled - 0.007205 +
        0.006666666666666667*T_scaled*tait_B_sum_3)*tait_B_exp;
    const real dtait_log_dT = (doverpressure_dT*inverse_tait_B - inverse_tait_B*inverse_tait_B*dtait_B_dT*
        overpressure)/tait_log_sum;
    const real dpoynting_dT = (doverpressure_dT*one_plus_tait_C + dtait_C_dT*overpressure - (doverpressure_dT
        + dtait_B_dT)*tait_C*tait_log - dtait_C_dT*overpressure_plus_tait_B*tait_log - dtait_log_dT*
        overpressure_plus_tait_B*tait_C)*inverse_RT*inverse_rho_liquid -
        inverse_RT*inverse_RT*R*inverse_rho_liquid*poynting_sum - inverse_rho_liquid*inverse_rho_liquid*
        inverse_RT*poynting_sum*drho_liquid_dT;
    *rho_water_out = rho_water;
    *poynting_out = poynting;
    *dpoynting_dT_out = dpoynting_dT;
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

static void screening_dwater(mask active, real sqrt_I, real dsqrt_I_dwater, real *restrict
    dshielding_dwater_out, real *restrict fade_beta1_out, real *restrict dfade_beta1_dwater_out, real
    *restrict fade_divalent_out, real *restrict dfade_divalent_dwater_out, real *restrict fade_beta2_out,
    real *restrict dfade_beta2_dwater_out)
{
    const double pitzer_b = 1.2;
    const real dshielding_dwater = dsqrt_I_dwater/(1.0 + pitzer_b*sqrt_I);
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
    *dshielding_dwater_out = dshielding_dwater;
    *fade_beta1_out = fade_beta1;
    *dfade_beta1_dwater_out = dfade_beta1_dwater;
    *fade_divalent_out = fade_divalent;
    *dfade_divalent_dwater_out = dfade_divalent_dwater;
    *fade_beta2_out = fade_beta2;
    *dfade_beta2_dwater_out = dfade_beta2_dwater;
}

static real ion_excess_volumes_h2o(mask active, real n_Ca, real n_K, real n_Mg, real n_SO4, real
    A_phi_saturated, real Cl_apart, real Na_apart, real bjerrum_saturated, real sqrt_I, real dsqrt_I_dwater,
    real unsized_ions, real dshielding_dwater)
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

static real ion_excess_volumes(mask active, real T, real n_Ca, real n_K, real n_Mg, real n_SO4, real
    Cl_apart, real Na_apart, real dionic_strength_dwater, real dpower_of_I_dwater, real dpower_of_I_dwater_2)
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

static void nacl_parameter_rises_h2o(mask active, real P, real T, real P_sat, real *restrict integral_B_out,
    real *restrict integral_two_C_out)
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
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*B_term0_divisor_2 + 0.00051904777*B_term0_divisor
        + (8.69266e-11*T - 9.0550901e-08)*T;
    const real integral_two_C = gauge_span*two_C_term0;
    *integral_B_out = integral_B;
    *integral_two_C_out = integral_two_C;
}

static void unequal_mixing(mask active, real mixing_x, real dmixing_x_dwater, real *restrict J_excess_out,
    real *restrict dJ_excess_dwater_out)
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

static void ion_interactions(mask active, real T, real n_Ca, real n_Cl, real n_K, real n_Mg, real n_Na, real
    n_SO4, real charges, real *restrict lasting_pairs_out, real *restrict like_pairs_out, real *restrict
    sum_beta1_out, real *restrict sum_divalent_out, real *restrict sum_beta2_out, real *restrict triples_out)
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

static void gas_parameters_co2_dT(mask active, real P, real T, real *restrict sqrt_A1_out, real *restrict
    dsqrt_A1_dT_out, real *restrict B_each1_out, real *restrict dB_each1_dT_out, real *restrict
    gas_shift1_out, real *restrict dgas_shift1_dT_out)
{
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real sqrt_P = lane_sqrt(P);
    const real root_scale = inverse_RT*sqrt_P;
    const double sqrt_a_c1 = 0.6295237785276842;
    const double inverse_sqrt_Tc1 = 0.057341843912491135;
    const real sqrt_T = lane_sqrt(T);
    const real sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T;
    const real sqrt_alpha1_sum = 0.706477452957888*sqrt_Tr1 - 1.706477452957888;
    const real sqrt_alpha1 = lane_abs(sqrt_alpha1_sum);
    const real sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const real sqrt_A1 = root_scale*sqrt_a1;
    const real inverse_T = 1.0/T;
    const real RT_powm2 = inverse_RT*inverse_RT;
    const real dsqrt_A1_dT = 0.353238726478944*inverse_T*sqrt_T*inverse_sqrt_Tc1*lane_sign(sqrt_alpha1_sum)*
        sqrt_a_c1*root_scale - R*RT_powm2*sqrt_P*sqrt_a1;
    const real ideal_density = inverse_RT*P;
    const real B_each1 = 2.666558478302845e-05*ideal_density;
    const real dB_each1_dT = -2.666558478302845e-05*R*RT_powm2*P;
    const real cold = 300.0*inverse_T;
    const real high = 1e-08*P;
    const real shift_p1_sum = 0.066311 - 0.181257*cold;
    const real shift_p1 = 0.290774 + cold*shift_p1_sum;
    const real inverse_cold = 1.0/cold;
    const real cold_powm2 = inverse_cold*inverse_cold;
    const real knee1 = 6031834.946019916*cold_powm2;
    const real P_pow2_plus_knee1_pow2 = knee1*knee1 + P*P;
    const real inverse_P_pow2_plus_knee1_pow2 = 1.0/P_pow2_plus_knee1_pow2;
    const real sqrt_P_pow2_plus_knee1_pow2 = lane_sqrt(P_pow2_plus_knee1_pow2);
    const real P_pow2_plus_knee1_pow2_powm0p5 = inverse_P_pow2_plus_knee1_pow2*sqrt_P_pow2_plus_knee1_pow2;
    const real shift_s1_sum = 0.930528 - 0.648827*cold;
    const real shift_s1 = cold*shift_s1_sum - 0.217991;
    const real inverse_gas_shift1_sum = 1.0/(4.0*knee1 + P);
    const real shift_u1 = 0.980093*cold - 1.14868;
    const real gas_shift1_sum = (shift_p1 - 0.0207828*high)*high + (P_pow2_plus_knee1_pow2_powm0p5*shift_s1 +
        inverse_gas_shift1_sum*shift_u1)*P;
    const real gas_shift1 = cold*gas_shift1_sum;
    const real dcold_dT = -300.0*inverse_T*inverse_T;
    const real dknee1_dT = -12063669.892039832*cold_powm2*inverse_cold*dcold_dT;
    const real dgas_shift1_dT = ((0.980093*dcold_dT*inverse_gas_shift1_sum + (dcold_dT*shift_s1_sum -
        0.648827*cold*dcold_dT)*P_pow2_plus_knee1_pow2_powm0p5 - 4.0*inverse_gas_shift1_sum*
        inverse_gas_shift1_sum*dknee1_dT*shift_u1 - inverse_P_pow2_plus_knee1_pow2*
        inverse_P_pow2_plus_knee1_pow2*sqrt_P_pow2_plus_knee1_pow2*dknee1_dT*knee1*shift_s1)*P +
        (dcold_dT*shift_p1_sum - 0.181257*cold*dcold_dT)*high)*cold + dcold_dT*gas_shift1_sum;
    *sqrt_A1_out = sqrt_A1;
    *dsqrt_A1_dT_out = dsqrt_A1_dT;
    *B_each1_out = B_each1;
    *dB_each1_dT_out = dB_each1_dT;
    *gas_shift1_out = gas_shift1;
    *dgas_shift1_dT_out = dgas_shift1_dT;
}

static real largest_cubic_root(mask active, real c2, real c1, real c0)
{
    const real c2_pow2 = c2*c2;
    const real q = 0.16666666666666666*c1*c2 - 0.5*c0 - 0.037037037037037035*c2_pow2*c2;
    const real p = 0.3333333333333333*c1 - 0.1111111111111111*c2_pow2;
    const real discriminant = q*q + p*p*p;
    const mask if_depressed_root = less(discriminant, spread(0.0));
    real depressed_root = spread(0.0);
    const mask taken = active & if_depressed_root;
    if (any(taken)) {
        const mask active = taken;
        const real radius = lane_sqrt(-p);
        depressed_root = where(active, 2.0*radius*lane_cos(0.3333333333333333*
            lane_acos(lane_maximum(lane_minimum(-q/(p*radius), spread(1.0)), spread(-1.0)))), depressed_root);
    }
    const mask taken_2 = active & ~if_depressed_root;
    if (any(taken_2)) {
        const mask active = taken_2;
        const real u = lane_cbrt(lane_sqrt(discriminant)*where(less(q, spread(0.0)), spread(-1.0),
            spread(1.0)) + q);
        depressed_root = where(active, where(equal(u, spread(0.0)), spread(0.0), u - p/u), depressed_root);
    }
    const real Z_rough = depressed_root - 0.3333333333333333*c2;
    const real cubic_product = (Z_rough + c2)*Z_rough;
    const real dcubic_dZ = (2.0*Z_rough + c2)*Z_rough + cubic_product + c1;
    const real cubic = (cubic_product + c1)*Z_rough + c0;
    const real Z_largest = Z_rough - where(greater(dcubic_dZ, spread(1e-08)), cubic/dcubic_dZ, spread(0.0));
    return Z_largest;
}

static void wet_gas_ln_phi_co2_h2o_dT(mask active, real damong_gases_dT, real among_gases_slope1, real
    damong_gases_slope1_dT, real sqrt_A1, real B_each1, real dB_each1_dT, real gas_shift1, real
    dgas_shift1_dT, real Z_largest, real *restrict ln_phi1_out, real *restrict dln_phi1_dT_out)
{
    const real inverse_B_each1 = 1.0/B_each1;
    const real B_each1_powm2 = inverse_B_each1*inverse_B_each1;
    const real among_gases_row1 = (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 160.0))*sqrt_A1;
    const real among_gases = among_gases_row1*sqrt_A1;
    const real dpacking_fraction_dB_gases = 1.0/Z_largest;
    const real packing_fraction = dpacking_fraction_dB_gases*B_each1;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*inverse_attraction_term_sum);
    const real attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum;
    const real attraction_term_sum_3 = 2.414213562373095*dpacking_fraction_dB_gases*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dB_gases;
    const real inverse_attraction_term_sum_2 = 1.0/attraction_term_sum;
    const real dattraction_term_dB_gases = 0.3535533905932738*attraction_term_sum_2*attraction_term_sum_3*
        inverse_attraction_term_sum_2;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real inverse_one_minus_packing_fraction = 1.0/one_minus_packing_fraction;
    const real dF_cubic_dB_gases = B_each1_powm2*among_gases*attraction_term -
        among_gases*dattraction_term_dB_gases*inverse_B_each1 + dpacking_fraction_dB_gases*
        inverse_one_minus_packing_fraction;
    const real dF_cubic_damong_gases = -attraction_term*inverse_B_each1;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real ln_phi1 = dF_cubic_dB_gases*B_each1 - lane_log(Z_largest) +
        dF_cubic_damong_gases*among_gases_slope1 + repulsion_term + gas_shift1;
    const real Z_largest_powm2 = dpacking_fraction_dB_gases*dpacking_fraction_dB_gases;
    const real Z_sum = -2.0 - 3.0*B_each1;
    const real one_plus_B_each1 = 1.0 + B_each1;
    const real dZ_dT = (-(one_plus_B_each1*B_each1 - among_gases)*dB_each1_dT - (one_plus_B_each1*dB_each1_dT
        - damong_gases_dT + B_each1*dB_each1_dT)*B_each1 - (Z_sum*dB_each1_dT + Z_largest*dB_each1_dT -
        3.0*B_each1*dB_each1_dT + damong_gases_dT)*Z_largest)/((2.0*Z_largest - 1.0 + B_each1)*Z_largest +
        (B_each1 - 1.0 + Z_largest)*Z_largest + Z_sum*B_each1 + among_gases);
    const real dpacking_fraction_dT = dpacking_fraction_dB_gases*dB_each1_dT - Z_largest_powm2*dZ_dT*B_each1;
    const real dattraction_term_dT = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dT*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dT)*attraction_term_sum_2*inverse_attraction_term_sum_2;
    const real d2packing_fraction_dB_gases_dT = -Z_largest_powm2*dZ_dT;
    const real d2attraction_term_dB_gases_dT = 0.3535533905932738*(2.414213562373095*
        d2packing_fraction_dB_gases_dT*inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*
        attraction_term_sum_powm2*d2packing_fraction_dB_gases_dT + 2.0*attraction_term_sum_powm2*
        dpacking_fraction_dB_gases*dpacking_fraction_dT + 0.3431457505076198*attraction_term_sum_powm2*
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_dB_gases*dpacking_fraction_dT)*
        attraction_term_sum_2*inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*
        dpacking_fraction_dT*inverse_attraction_term_sum_2 - 0.8535533905932737*inverse_attraction_term_sum_2*
        inverse_attraction_term_sum_2*attraction_term_sum_2*attraction_term_sum_3*dpacking_fraction_dT;
    const real d2F_cubic_dB_gases_dT = B_each1_powm2*among_gases*dattraction_term_dT +
        B_each1_powm2*attraction_term*damong_gases_dT -
        among_gases*d2attraction_term_dB_gases_dT*inverse_B_each1 -
        dattraction_term_dB_gases*inverse_B_each1*damong_gases_dT + B_each1_powm2*among_gases*
        dattraction_term_dB_gases*dB_each1_dT - 2.0*B_each1_powm2*inverse_B_each1*among_gases*attraction_term*
        dB_each1_dT + (d2packing_fraction_dB_gases_dT*inverse_one_minus_packing_fraction +
        inverse_one_minus_packing_fraction*inverse_one_minus_packing_fraction*dpacking_fraction_dB_gases*
        dpacking_fraction_dT);
    const real dln_phi1_dT = (B_each1_powm2*attraction_term*dB_each1_dT -
        dattraction_term_dT*inverse_B_each1)*among_gases_slope1 + d2F_cubic_dB_gases_dT*B_each1 +
        dF_cubic_dB_gases*dB_each1_dT + dF_cubic_damong_gases*damong_gases_slope1_dT -
        dZ_dT*dpacking_fraction_dB_gases + dpacking_fraction_dT*inverse_one_minus_packing_fraction +
        dgas_shift1_dT;
    *ln_phi1_out = ln_phi1;
    *dln_phi1_dT_out = dln_phi1_dT;
}

static void wet_gas_ln_phi_co2_h2o_dT_for_co2_fugacity(mask active, real damong_gases_dT, real
    among_gases_slope1, real damong_gases_slope1_dT, real c0, real c1, real sqrt_A1, real B_each1, real
    dB_each1_dT, real gas_shift1, real dgas_shift1_dT, real Z_largest, real *restrict ln_phi1_out, real
    *restrict dln_phi1_dT_out)
{
    const real inverse_Z_largest = 1.0/Z_largest;
    const real root_product = -inverse_Z_largest*c0;
    const real root_mean = 0.5*(c1 - root_product)*inverse_Z_largest;
    const real root_spread = root_mean*root_mean - root_product;
    const mask if_Z_root = (greater(root_mean, spread(0.0))) & (greater(root_spread, spread(0.0)));
    real Z_root = Z_largest;
    const mask taken = active & if_Z_root;
    if (any(taken)) {
        const mask active = taken;
        const real Z_smallest = root_product/(lane_sqrt(root_spread) + root_mean);
        Z_root = where(active, where(greater(Z_smallest, B_each1), Z_smallest, Z_largest), Z_root);
    }
    const real inverse_B_each1 = 1.0/B_each1;
    const real B_each1_powm2 = inverse_B_each1*inverse_B_each1;
    const real among_gases_row1 = (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 160.0))*sqrt_A1;
    const real among_gases = among_gases_row1*sqrt_A1;
    const real dpacking_fraction_dB_gases = 1.0/Z_root;
    const real packing_fraction = dpacking_fraction_dB_gases*B_each1;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*inverse_attraction_term_sum);
    const real attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum;
    const real attraction_term_sum_3 = 2.414213562373095*dpacking_fraction_dB_gases*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dB_gases;
    const real inverse_attraction_term_sum_2 = 1.0/attraction_term_sum;
    const real dattraction_term_dB_gases = 0.3535533905932738*attraction_term_sum_2*attraction_term_sum_3*
        inverse_attraction_term_sum_2;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real inverse_one_minus_packing_fraction = 1.0/one_minus_packing_fraction;
    const real dF_cubic_dB_gases = B_each1_powm2*among_gases*attraction_term -
        among_gases*dattraction_term_dB_gases*inverse_B_each1 + dpacking_fraction_dB_gases*
        inverse_one_minus_packing_fraction;
    const real dF_cubic_damong_gases = -attraction_term*inverse_B_each1;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real ln_phi1 = dF_cubic_dB_gases*B_each1 - lane_log(Z_root) +
        dF_cubic_damong_gases*among_gases_slope1 + repulsion_term + gas_shift1;
    const real Z_root_powm2 = dpacking_fraction_dB_gases*dpacking_fraction_dB_gases;
    const real Z_sum = -2.0 - 3.0*B_each1;
    const real one_plus_B_each1 = 1.0 + B_each1;
    const real dZ_dT = (-(one_plus_B_each1*B_each1 - among_gases)*dB_each1_dT - (one_plus_B_each1*dB_each1_dT
        - damong_gases_dT + B_each1*dB_each1_dT)*B_each1 - (Z_root*dB_each1_dT + Z_sum*dB_each1_dT -
        3.0*B_each1*dB_each1_dT + damong_gases_dT)*Z_root)/((2.0*Z_root - 1.0 + B_each1)*Z_root + (Z_root -
        1.0 + B_each1)*Z_root + Z_sum*B_each1 + among_gases);
    const real dpacking_fraction_dT = dpacking_fraction_dB_gases*dB_each1_dT - Z_root_powm2*dZ_dT*B_each1;
    const real dattraction_term_dT = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dT*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dT)*attraction_term_sum_2*inverse_attraction_term_sum_2;
    const real d2packing_fraction_dB_gases_dT = -Z_root_powm2*dZ_dT;
    const real d2attraction_term_dB_gases_dT = 0.3535533905932738*(2.414213562373095*
        d2packing_fraction_dB_gases_dT*inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*
        attraction_term_sum_powm2*d2packing_fraction_dB_gases_dT + 2.0*attraction_term_sum_powm2*
        dpacking_fraction_dB_gases*dpacking_fraction_dT + 0.3431457505076198*attraction_term_sum_powm2*
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_dB_gases*dpacking_fraction_dT)*
        attraction_term_sum_2*inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*
        dpacking_fraction_dT*inverse_attraction_term_sum_2 - 0.8535533905932737*inverse_attraction_term_sum_2*
        inverse_attraction_term_sum_2*attraction_term_sum_2*attraction_term_sum_3*dpacking_fraction_dT;
    const real d2F_cubic_dB_gases_dT = B_each1_powm2*among_gases*dattraction_term_dT +
        B_each1_powm2*attraction_term*damong_gases_dT -
        among_gases*d2attraction_term_dB_gases_dT*inverse_B_each1 -
        dattraction_term_dB_gases*inverse_B_each1*damong_gases_dT + B_each1_powm2*among_gases*
        dattraction_term_dB_gases*dB_each1_dT - 2.0*B_each1_powm2*inverse_B_each1*among_gases*attraction_term*
        dB_each1_dT + (d2packing_fraction_dB_gases_dT*inverse_one_minus_packing_fraction +
        inverse_one_minus_packing_fraction*inverse_one_minus_packing_fraction*dpacking_fraction_dB_gases*
        dpacking_fraction_dT);
    const real dln_phi1_dT = (B_each1_powm2*attraction_term*dB_each1_dT -
        dattraction_term_dT*inverse_B_each1)*among_gases_slope1 + d2F_cubic_dB_gases_dT*B_each1 +
        dF_cubic_dB_gases*dB_each1_dT + dF_cubic_damong_gases*damong_gases_slope1_dT -
        dZ_dT*dpacking_fraction_dB_gases + dpacking_fraction_dT*inverse_one_minus_packing_fraction +
        dgas_shift1_dT;
    *ln_phi1_out = ln_phi1;
    *dln_phi1_dT_out = dln_phi1_dT;
}

static void co2_fugacity_dT(mask active, real P, real T, real *restrict co2_fugacity_out, real *restrict
    dco2_fugacity_dT_out)
{
    const double among_gases_row1_sum = 1.0 - UNIFORM_ENTRY(K_PAIR_OF, 160.0);
    real sqrt_A1, dsqrt_A1_dT, B_each1, dB_each1_dT, gas_shift1, dgas_shift1_dT;
    gas_parameters_co2_dT(active, P, T, &sqrt_A1, &dsqrt_A1_dT, &B_each1, &dB_each1_dT, &gas_shift1,
        &dgas_shift1_dT);
    const real among_gases_row1 = among_gases_row1_sum*sqrt_A1;
    const real damong_gases_dT = among_gases_row1_sum*dsqrt_A1_dT*sqrt_A1 + among_gases_row1*dsqrt_A1_dT;
    const real among_gases_slope1 = 2.0*sqrt_A1*sqrt_A1*among_gases_row1_sum;
    const real damong_gases_slope1_dT = 4.0*among_gases_row1_sum*dsqrt_A1_dT*sqrt_A1;
    const real c2 = B_each1 - 1.0;
    const real among_gases = among_gases_row1*sqrt_A1;
    const real c1 = (-2.0 - 3.0*B_each1)*B_each1 + among_gases;
    const real c0 = ((1.0 + B_each1)*B_each1 - among_gases)*B_each1;
    const real Z_largest = largest_cubic_root(active, c2, c1, c0);
    real ln_phi1, dln_phi1_dT;
    wet_gas_ln_phi_co2_h2o_dT(active, damong_gases_dT, among_gases_slope1, damong_gases_slope1_dT, sqrt_A1,
        B_each1, dB_each1_dT, gas_shift1, dgas_shift1_dT, Z_largest, &ln_phi1, &dln_phi1_dT);
    real ln_phi1_at_c0, dln_phi1_dT_at_c0;
    wet_gas_ln_phi_co2_h2o_dT_for_co2_fugacity(active, damong_gases_dT, among_gases_slope1,
        damong_gases_slope1_dT, c0, c1, sqrt_A1, B_each1, dB_each1_dT, gas_shift1, dgas_shift1_dT, Z_largest,
        &ln_phi1_at_c0, &dln_phi1_dT_at_c0);
    const real co2_fugacity_exp = lane_exp(lane_minimum(ln_phi1, ln_phi1_at_c0));
    const real co2_fugacity_2 = co2_fugacity_exp*P;
    const real dco2_fugacity_dT = co2_fugacity_exp*P*where(at_most(ln_phi1, ln_phi1_at_c0), dln_phi1_dT,
        dln_phi1_dT_at_c0);
    *co2_fugacity_out = co2_fugacity_2;
    *dco2_fugacity_dT_out = dco2_fugacity_dT;
}

static void hydrate_potential_dT(mask active, real P, real T, real fugacity, real dco2_fugacity_dT, real
    poynting, real dpoynting_dT, real rho_liquid, real drho_liquid_dT, real P_sat, real dP_sat_dT, real
    *restrict hydrate_potential_out, real *restrict dhydrate_potential_dT_out)
{
    const double nu_large_cage = 0.13043478260869565;
    const double A_large_cage = 4.1904761904761906e-07;
    const real inverse_T = 1.0/T;
    const double B_large_cage = 2813.0;
    const real large_langmuir_exp = lane_exp(B_large_cage*inverse_T);
    const real large_langmuir = A_large_cage*inverse_T*large_langmuir_exp;
    const real guests_sum = 1.0 + large_langmuir*fugacity;
    const double nu_small_cage = 0.043478260869565216;
    const double A_small_cage = 2.4416481618554156e-09;
    const double B_small_cage = 3410.0;
    const real small_langmuir_exp = lane_exp(B_small_cage*inverse_T);
    const real small_langmuir = A_small_cage*inverse_T*small_langmuir_exp;
    const real guests_sum_2 = 1.0 + small_langmuir*fugacity;
    const real guests = -nu_large_cage*lane_log(guests_sum) - nu_small_cage*lane_log(guests_sum_2);
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const double ice_compressibility = 1.178e-10;
    const real lattice_pressing_sum = 0.5*P_sat*P_sat*ice_compressibility - P_sat -
        0.5*P*P*ice_compressibility + P;
    const real inverse_rho_liquid = 1.0/rho_liquid;
    const double lattice_expansion = 4.6e-06;
    const real lattice_volume = inverse_rho_liquid + lattice_expansion;
    const real lattice_pressing = inverse_RT*lattice_pressing_sum*lattice_volume - poynting;
    const double T_ice_point = 273.15;
    const double inverse_T_ice_point = 1.0/T_ice_point;
    const double lattice_enthalpy = -5219.09;
    const double lattice_heat_capacity = -39.16;
    const double lattice_gibbs = 1267.42;
    const double inverse_R = 1.0/R;
    const real lattice_warming = ((inverse_T - inverse_T_ice_point)*lattice_enthalpy + (1.0 - lane_log(T) -
        T_ice_point*inverse_T + log(T_ice_point))*lattice_heat_capacity +
        inverse_T_ice_point*lattice_gibbs)*inverse_R;
    const real hydrate_potential_2 = guests + lattice_pressing + lattice_warming;
    const real T_powm2 = inverse_T*inverse_T;
    const real T_powm3 = T_powm2*inverse_T;
    const real dlarge_langmuir_dT = -A_large_cage*T_powm2*large_langmuir_exp -
        A_large_cage*B_large_cage*T_powm3*large_langmuir_exp;
    const real dsmall_langmuir_dT = -A_small_cage*T_powm2*small_langmuir_exp -
        A_small_cage*B_small_cage*T_powm3*small_langmuir_exp;
    const real dguests_dT = -(dlarge_langmuir_dT*fugacity +
        large_langmuir*dco2_fugacity_dT)*nu_large_cage/guests_sum - (dsmall_langmuir_dT*fugacity +
        small_langmuir*dco2_fugacity_dT)*nu_small_cage/guests_sum_2;
    const real dlattice_pressing_dT = (ice_compressibility*P_sat*dP_sat_dT -
        dP_sat_dT)*inverse_RT*lattice_volume - dpoynting_dT - inverse_rho_liquid*inverse_rho_liquid*
        drho_liquid_dT*inverse_RT*lattice_pressing_sum -
        inverse_RT*inverse_RT*R*lattice_pressing_sum*lattice_volume;
    const real dlattice_warming_dT = ((T_ice_point*T_powm2 - inverse_T)*lattice_heat_capacity -
        T_powm2*lattice_enthalpy)*inverse_R;
    const real dhydrate_potential_dT = dguests_dT + dlattice_pressing_dT + dlattice_warming_dT;
    *hydrate_potential_out = hydrate_potential_2;
    *dhydrate_potential_dT_out = dhydrate_potential_dT;
}

static void gas_parameters_co2(mask active, real P, real T, real *restrict sqrt_A1_out, real *restrict
    B_each1_out, real *restrict gas_shift1_out)
{
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real root_scale = lane_sqrt(P)*inverse_RT;
    const double sqrt_a_c1 = 0.6295237785276842;
    const double inverse_sqrt_Tc1 = 0.057341843912491135;
    const real sqrt_Tr1 = lane_sqrt(T)*inverse_sqrt_Tc1;
    const real sqrt_alpha1 = lane_abs(0.706477452957888*sqrt_Tr1 - 1.706477452957888);
    const real sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const real sqrt_A1 = root_scale*sqrt_a1;
    const real ideal_density = inverse_RT*P;
    const real B_each1 = 2.666558478302845e-05*ideal_density;
    const real high = 1e-08*P;
    const real cold = 300.0/T;
    const real shift_p1 = 0.290774 + (0.066311 - 0.181257*cold)*cold;
    const real inverse_cold = 1.0/cold;
    const real knee1 = 6031834.946019916*inverse_cold*inverse_cold;
    const real shift_u1 = 0.980093*cold - 1.14868;
    const real P_pow2_plus_knee1_pow2 = knee1*knee1 + P*P;
    const real shift_s1 = (0.930528 - 0.648827*cold)*cold - 0.217991;
    const real gas_shift1 = ((shift_p1 - 0.0207828*high)*high + (shift_u1/(4.0*knee1 + P) +
        lane_sqrt(P_pow2_plus_knee1_pow2)*shift_s1/P_pow2_plus_knee1_pow2)*P)*cold;
    *sqrt_A1_out = sqrt_A1;
    *B_each1_out = B_each1;
    *gas_shift1_out = gas_shift1;
}

static real wet_gas_ln_phi_co2_h2o(mask active, real among_gases_slope1, real sqrt_A1, real B_each1, real
    gas_shift1, real Z_largest)
{
    const real dpacking_fraction_dB_gases = 1.0/Z_largest;
    const real packing_fraction = dpacking_fraction_dB_gases*B_each1;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*inverse_attraction_term_sum);
    const real inverse_B_each1 = 1.0/B_each1;
    const real among_gases_row1 = (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 160.0))*sqrt_A1;
    const real among_gases = among_gases_row1*sqrt_A1;
    const real dattraction_term_dB_gases = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dB_gases*
        inverse_attraction_term_sum + 0.41421356237309503*inverse_attraction_term_sum*
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_dB_gases)*attraction_term_sum_2/
        attraction_term_sum;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real dF_cubic_dB_gases = inverse_B_each1*inverse_B_each1*among_gases*attraction_term -
        among_gases*dattraction_term_dB_gases*inverse_B_each1 +
        dpacking_fraction_dB_gases/one_minus_packing_fraction;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real ln_phi1 = dF_cubic_dB_gases*B_each1 - lane_log(Z_largest) -
        attraction_term*inverse_B_each1*among_gases_slope1 + repulsion_term + gas_shift1;
    return ln_phi1;
}

static real wet_gas_ln_phi_co2_h2o_for_co2_fugacity(mask active, real among_gases_slope1, real c0, real c1,
    real sqrt_A1, real B_each1, real gas_shift1, real Z_largest)
{
    const real inverse_Z_largest = 1.0/Z_largest;
    const real root_product = -inverse_Z_largest*c0;
    const real root_mean = 0.5*(c1 - root_product)*inverse_Z_largest;
    const real root_spread = root_mean*root_mean - root_product;
    const mask if_Z_root = (greater(root_mean, spread(0.0))) & (greater(root_spread, spread(0.0)));
    real Z_root = Z_largest;
    const mask taken = active & if_Z_root;
    if (any(taken)) {
        const mask active = taken;
        const real Z_smallest = root_product/(lane_sqrt(root_spread) + root_mean);
        Z_root = where(active, where(greater(Z_smallest, B_each1), Z_smallest, Z_largest), Z_root);
    }
    const real dpacking_fraction_dB_gases = 1.0/Z_root;
    const real packing_fraction = dpacking_fraction_dB_gases*B_each1;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*inverse_attraction_term_sum);
    const real inverse_B_each1 = 1.0/B_each1;
    const real among_gases_row1 = (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 160.0))*sqrt_A1;
    const real among_gases = among_gases_row1*sqrt_A1;
    const real dattraction_term_dB_gases = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dB_gases*
        inverse_attraction_term_sum + 0.41421356237309503*inverse_attraction_term_sum*
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_dB_gases)*attraction_term_sum_2/
        attraction_term_sum;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real dF_cubic_dB_gases = inverse_B_each1*inverse_B_each1*among_gases*attraction_term -
        among_gases*dattraction_term_dB_gases*inverse_B_each1 +
        dpacking_fraction_dB_gases/one_minus_packing_fraction;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real ln_phi1 = dF_cubic_dB_gases*B_each1 - lane_log(Z_root) -
        attraction_term*inverse_B_each1*among_gases_slope1 + repulsion_term + gas_shift1;
    return ln_phi1;
}

static real co2_fugacity(mask active, real P, real T)
{
    real sqrt_A1, B_each1, gas_shift1;
    gas_parameters_co2(active, P, T, &sqrt_A1, &B_each1, &gas_shift1);
    const double among_gases_slope1_sum = 1.0 - UNIFORM_ENTRY(K_PAIR_OF, 160.0);
    const real among_gases_slope1 = 2.0*sqrt_A1*sqrt_A1*among_gases_slope1_sum;
    const real c2 = B_each1 - 1.0;
    const real among_gases_row1 = among_gases_slope1_sum*sqrt_A1;
    const real among_gases = among_gases_row1*sqrt_A1;
    const real c1 = (-2.0 - 3.0*B_each1)*B_each1 + among_gases;
    const real c0 = ((1.0 + B_each1)*B_each1 - among_gases)*B_each1;
    const real Z_largest = largest_cubic_root(active, c2, c1, c0);
    const real ln_phi1 = wet_gas_ln_phi_co2_h2o(active, among_gases_slope1, sqrt_A1, B_each1, gas_shift1,
        Z_largest);
    const real ln_phi1_at_c0 = wet_gas_ln_phi_co2_h2o_for_co2_fugacity(active, among_gases_slope1, c0, c1,
        sqrt_A1, B_each1, gas_shift1, Z_largest);
    const real co2_fugacity_2 = P*lane_exp(lane_minimum(ln_phi1, ln_phi1_at_c0));
    return co2_fugacity_2;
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

static real compressed_liquid_h2o(mask active, real P, real T, real rho_liquid, real P_sat)
{
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const real tait_C = 0.118965 + ((0.00374181 + 0.00251879*T_scaled)*T_scaled - 0.0244562)*T_scaled;
    const real overpressure = P - P_sat;
    const real tait_B = 1000000.0*lane_exp(5.25768 + (((0.00130675 + (-0.219717 -
        0.00560391*T_scaled)*T_scaled)*T_scaled - 0.466744)*T_scaled - 1.08075)*T_scaled);
    const real tait_log = lane_log(1.0 + overpressure/tait_B);
    const real poynting = ((1.0 + tait_C)*overpressure - (overpressure +
        tait_B)*tait_C*tait_log)/(RT*rho_liquid);
    return poynting;
}

static real hydrate_potential(mask active, real P, real T, real fugacity)
{
    const double nu_large_cage = 0.13043478260869565;
    const double A_large_cage = 4.1904761904761906e-07;
    const real inverse_T = 1.0/T;
    const double B_large_cage = 2813.0;
    const real large_langmuir = A_large_cage*inverse_T*lane_exp(B_large_cage*inverse_T);
    const double nu_small_cage = 0.043478260869565216;
    const double A_small_cage = 2.4416481618554156e-09;
    const double B_small_cage = 3410.0;
    const real small_langmuir = A_small_cage*inverse_T*lane_exp(B_small_cage*inverse_T);
    const real guests = -nu_large_cage*lane_log(1.0 + large_langmuir*fugacity) - nu_small_cage*lane_log(1.0 +
        small_langmuir*fugacity);
    const real rho_liquid = saturated_liquid_h2o(active, T);
    const real P_sat = saturation_pressure_h2o(active, T);
    const real poynting = compressed_liquid_h2o(active, P, T, rho_liquid, P_sat);
    const double R = 8.31446261815324;
    const real RT = R*T;
    const double ice_compressibility = 1.178e-10;
    const double lattice_expansion = 4.6e-06;
    const real lattice_volume = 1.0/rho_liquid + lattice_expansion;
    const real lattice_pressing = (0.5*P_sat*P_sat*ice_compressibility - P_sat - 0.5*P*P*ice_compressibility
        + P)*lattice_volume/RT - poynting;
    const double T_ice_point = 273.15;
    const double inverse_T_ice_point = 1.0/T_ice_point;
    const double lattice_enthalpy = -5219.09;
    const double lattice_heat_capacity = -39.16;
    const double lattice_gibbs = 1267.42;
    const real lattice_warming = ((inverse_T - inverse_T_ice_point)*lattice_enthalpy + (1.0 - lane_log(T) -
        T_ice_point*inverse_T + log(T_ice_point))*lattice_heat_capacity +
        inverse_T_ice_point*lattice_gibbs)/R;
    const real hydrate_potential_2 = guests + lattice_pressing + lattice_warming;
    return hydrate_potential_2;
}

static void screening_dwater_for_temperature(mask active, real sqrt_I, real dsqrt_I_dwater, real *restrict
    dshielding_dwater_out, real *restrict fade_beta1_out, real *restrict dfade_beta1_dwater_out)
{
    const double pitzer_b = 1.2;
    const real dshielding_dwater = dsqrt_I_dwater/(1.0 + pitzer_b*sqrt_I);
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
    *dshielding_dwater_out = dshielding_dwater;
    *fade_beta1_out = fade_beta1;
    *dfade_beta1_dwater_out = dfade_beta1_dwater;
}

static void ion_interactions_for_temperature(mask active, real T, real n_Cl, real n_Na, real *restrict
    lasting_pairs_out, real *restrict sum_beta1_out, real *restrict triples_out)
{
    const real ln_T = lane_log(T);
    const real beta0_saturated_divisor = 1.0/(T - 227.0);
    const real inverse_T = 1.0/T;
    const real beta0_saturated_divisor_2 = 1.0/(680.0 - T);
    const real beta0_saturated = 14.3783204 - 2.51226677*ln_T - 1.70502337*beta0_saturated_divisor -
        422.185236*inverse_T + 4.43854508*beta0_saturated_divisor_2 + (0.00560767406 - 2.61718135e-06*T)*T;
    const real lasting_pairs = beta0_saturated*n_Cl*n_Na;
    const real beta1_saturated = 119.311989*inverse_T - 0.483060685 - 4.23433299*beta0_saturated_divisor +
        0.00140677479*T;
    const real sum_beta1 = beta1_saturated*n_Cl*n_Na;
    const real C_phi_saturated = 0.0124880954*ln_T - 0.100588714 + 0.0683040995*beta0_saturated_divisor_2 +
        0.293922611*beta0_saturated_divisor + 8.61185543*inverse_T + (3.41172108e-08*T - 1.80529413e-05)*T;
    const real salt_triples = C_phi_saturated*n_Cl*n_Na;
    const real triples = salt_triples*n_Na;
    *lasting_pairs_out = lasting_pairs;
    *sum_beta1_out = sum_beta1;
    *triples_out = triples;
}

static void hydrate_potential_dT_for_undercooling(mask active, real P, real T, real fugacity, real *restrict
    hydrate_potential_out, real *restrict dhydrate_potential_dT_out)
{
    const double nu_large_cage = 0.13043478260869565;
    const double A_large_cage = 4.1904761904761906e-07;
    const real inverse_T = 1.0/T;
    const double B_large_cage = 2813.0;
    const real large_langmuir_exp = lane_exp(B_large_cage*inverse_T);
    const real large_langmuir = A_large_cage*inverse_T*large_langmuir_exp;
    const real guests_sum = 1.0 + large_langmuir*fugacity;
    const double nu_small_cage = 0.043478260869565216;
    const double A_small_cage = 2.4416481618554156e-09;
    const double B_small_cage = 3410.0;
    const real small_langmuir_exp = lane_exp(B_small_cage*inverse_T);
    const real small_langmuir = A_small_cage*inverse_T*small_langmuir_exp;
    const real guests_sum_2 = 1.0 + small_langmuir*fugacity;
    const real guests = -nu_large_cage*lane_log(guests_sum) - nu_small_cage*lane_log(guests_sum_2);
    real rho_liquid, drho_liquid_dT;
    saturated_liquid_h2o_dT(active, T, &rho_liquid, &drho_liquid_dT);
    real P_sat, dP_sat_dT, ln_P_sat, dln_Pr_sat_dT;
    saturation_pressure_h2o_dT(active, T, &P_sat, &dP_sat_dT, &ln_P_sat, &dln_Pr_sat_dT);
    real rho_water, poynting, dpoynting_dT;
    compressed_liquid_h2o_dT(active, P, T, rho_liquid, drho_liquid_dT, P_sat, dP_sat_dT, &rho_water,
        &poynting, &dpoynting_dT);
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const double ice_compressibility = 1.178e-10;
    const real lattice_pressing_sum = 0.5*P_sat*P_sat*ice_compressibility - P_sat -
        0.5*P*P*ice_compressibility + P;
    const real inverse_rho_liquid = 1.0/rho_liquid;
    const double lattice_expansion = 4.6e-06;
    const real lattice_volume = inverse_rho_liquid + lattice_expansion;
    const real lattice_pressing = inverse_RT*lattice_pressing_sum*lattice_volume - poynting;
    const double T_ice_point = 273.15;
    const double inverse_T_ice_point = 1.0/T_ice_point;
    const double lattice_enthalpy = -5219.09;
    const double lattice_heat_capacity = -39.16;
    const double lattice_gibbs = 1267.42;
    const double inverse_R = 1.0/R;
    const real lattice_warming = ((inverse_T - inverse_T_ice_point)*lattice_enthalpy + (1.0 - lane_log(T) -
        T_ice_point*inverse_T + log(T_ice_point))*lattice_heat_capacity +
        inverse_T_ice_point*lattice_gibbs)*inverse_R;
    const real hydrate_potential_2 = guests + lattice_pressing + lattice_warming;
    const real T_powm2 = inverse_T*inverse_T;
    const real T_powm3 = T_powm2*inverse_T;
    const real dlarge_langmuir_dT = -A_large_cage*T_powm2*large_langmuir_exp -
        A_large_cage*B_large_cage*T_powm3*large_langmuir_exp;
    const real dsmall_langmuir_dT = -A_small_cage*T_powm2*small_langmuir_exp -
        A_small_cage*B_small_cage*T_powm3*small_langmuir_exp;
    const real dguests_dT = -dlarge_langmuir_dT*nu_large_cage*fugacity/guests_sum -
        dsmall_langmuir_dT*nu_small_cage*fugacity/guests_sum_2;
    const real dlattice_pressing_dT = (P_sat*dP_sat_dT*ice_compressibility -
        dP_sat_dT)*inverse_RT*lattice_volume - dpoynting_dT - inverse_rho_liquid*inverse_rho_liquid*
        drho_liquid_dT*inverse_RT*lattice_pressing_sum -
        inverse_RT*inverse_RT*R*lattice_pressing_sum*lattice_volume;
    const real dlattice_warming_dT = ((T_ice_point*T_powm2 - inverse_T)*lattice_heat_capacity -
        T_powm2*lattice_enthalpy)*inverse_R;
    const real dhydrate_potential_dT = dguests_dT + dlattice_pressing_dT + dlattice_warming_dT;
    *hydrate_potential_out = hydrate_potential_2;
    *dhydrate_potential_dT_out = dhydrate_potential_dT;
}

static mask temperature_in_brine_kernel(int n, const int *species, const real *restrict in, real *restrict
    out)
{
    const mask active = every(1);
    const real P = *in++;
    const real m_Na = *in++;
    const real m_K = *in++;
    const real m_Ca = *in++;
    const real m_Mg = *in++;
    const real m_Cl = *in++;
    const real m_SO4 = *in++;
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
    real dshielding_dwater, fade_beta1, dfade_beta1_dwater, fade_divalent, dfade_divalent_dwater, fade_beta2,
        dfade_beta2_dwater;
    screening_dwater(active, sqrt_I, dsqrt_I_dwater, &dshielding_dwater, &fade_beta1, &dfade_beta1_dwater,
        &fade_divalent, &dfade_divalent_dwater, &fade_beta2, &dfade_beta2_dwater);
    const double avogadro = 6.02214076e+23;
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const double elementary_charge_pow2 = elementary_charge*elementary_charge;
    const double R = 8.31446261815324;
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
    const double salting_ratio = 7.46359;
    const double T_join = 423.15;
    const double C = 9.52345;
    const double Tc = 647.096;
    const double dTr_dT = 1.0/Tc;
    const double B = 4.01195;
    const double A = -8.55445;
    const double co2_volume = 3.30487e-05;
    const double dt_dT = -dTr_dT;
    real T_hydrate = spread(NAN);
    {
        real T_trial = spread(280.0);
        mask running = active;
        for (int iteration = 0; iteration < 60 && any(running); iteration++) {
            const mask active = running;
            real rho_liquid, drho_liquid_dT;
            saturated_liquid_h2o_dT(active, T_trial, &rho_liquid, &drho_liquid_dT);
            real P_sat, dP_sat_dT, ln_P_sat, dln_Pr_sat_dT;
            saturation_pressure_h2o_dT(active, T_trial, &P_sat, &dP_sat_dT, &ln_P_sat, &dln_Pr_sat_dT);
            real rho_water, poynting, dpoynting_dT;
            compressed_liquid_h2o_dT(active, P, T_trial, rho_liquid, drho_liquid_dT, P_sat, dP_sat_dT,
                &rho_water, &poynting, &dpoynting_dT);
            const real A_phi = debye_hueckel_slope_h2o(active, P, T_trial, rho_water);
            const real permittivity_shift = 4214200.0/T_trial - 8032.5 + 2.1417*T_trial;
            const real permittivity_saturated = 342.79*lane_exp((9.469e-07*T_trial - 0.0050866)*T_trial) +
                (3115.9/(T_trial - 182.89) - 2.0525)*lane_log((1e-05*P_sat + permittivity_shift)/(1000.0 +
                permittivity_shift));
            const real RT = R*T_trial;
            const real inverse_RT = 1.0/RT;
            const real bjerrum_saturated = 0.07957747154594767*avogadro*elementary_charge_pow2*inverse_RT/
                (permittivity_saturated*vacuum_permittivity);
            const real A_phi_saturated = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_saturated*
                rho_liquid)*bjerrum_saturated;
            const real delectric_volume_dwater = ion_excess_volumes_h2o(active, amount_Ca, amount_K,
                amount_Mg, amount_SO4, A_phi_saturated, Cl_apart, Na_apart, bjerrum_saturated, sqrt_I,
                dsqrt_I_dwater, unsized_ions, dshielding_dwater);
            const real dcrowded_ions_dwater = ion_excess_volumes(active, T_trial, amount_Ca, amount_K,
                amount_Mg, amount_SO4, Cl_apart, Na_apart, dionic_strength_dwater, dpower_of_I_dwater,
                dpower_of_I_dwater_2);
            const real overpressure = P - P_sat;
            const real pressure_rise = 1e-05*overpressure;
            const real dcompressed_ions_dwater = (2.0*A_phi_saturated - 2.0*A_phi)*delectric_volume_dwater +
                0.1*dcrowded_ions_dwater*inverse_RT*pressure_rise;
            real integral_B, integral_two_C;
            nacl_parameter_rises_h2o(active, P, T_trial, P_sat, &integral_B, &integral_two_C);
            const real dcompressed_nacl_dwater = (2.0*integral_B + integral_two_C*paired_molality)*
                dpaired_molality_dwater*paired_nacl + dpaired_molality_dwater*integral_two_C*paired_molality*
                paired_nacl;
            const real mixing_x = 6.0*A_phi_saturated*sqrt_I;
            const real dmixing_x_dwater = 6.0*A_phi_saturated*dsqrt_I_dwater;
            real J_excess, dJ_excess_dwater;
            unequal_mixing(active, mixing_x, dmixing_x_dwater, &J_excess, &dJ_excess_dwater);
            real lasting_pairs, like_pairs, sum_beta1, sum_divalent, sum_beta2, triples;
            ion_interactions(active, T_trial, amount_Ca, amount_Cl, amount_K, amount_Mg, amount_Na,
                amount_SO4, charges, &lasting_pairs, &like_pairs, &sum_beta1, &sum_divalent, &sum_beta2,
                &triples);
            const real dfading_pairs_dwater = dJ_excess_dwater*unequal_pairs + (dfade_beta1_dwater*sum_beta1
                + dfade_beta2_dwater*sum_beta2 + dfade_divalent_dwater*sum_divalent);
            const real screened_pairs = fade_beta1*sum_beta1 + fade_beta2*sum_beta2 +
                fade_divalent*sum_divalent;
            const real unequal_mixing_2 = J_excess*unequal_pairs;
            const real fading_pairs = screened_pairs + unequal_mixing_2;
            const real dshort_range_dwater = (dfading_pairs_dwater*inverse_ionic_strength -
                inverse_M_water*triples - dionic_strength_dwater*fading_pairs*ionic_strength_powm2)*
                inverse_M_water - (2.0*lasting_pairs + 2.0*like_pairs + fading_pairs*inverse_ionic_strength +
                inverse_M_water*triples)*inverse_M_water;
            const real dG_ions_dwater = (-4.0*A_phi*dshielding_dwater*ionic_amount) - all_ions +
                dcompressed_ions_dwater + dcompressed_nacl_dwater + dshort_range_dwater;
            const real co2_salting = -dG_ions_dwater*salting_ratio;
            const real T_join_minus_T_trial = T_join - T_trial;
            const real below_join = 0.01*lane_maximum(T_join_minus_T_trial, spread(0.0));
            const real below_join_pow2 = below_join*below_join;
            const real below_join_pow4 = below_join_pow2*below_join_pow2;
            const real cold_correction_sum = 0.012317965*below_join - 0.041102534;
            const real cold_correction_sum_2 = 0.011956698 + below_join*cold_correction_sum;
            const real cold_correction_sum_3 = 0.023297864 + below_join*cold_correction_sum_2;
            const real cold_correction = below_join_pow4*cold_correction_sum_3;
            const real Tr = dTr_dT*T_trial;
            const real Tr_pow0p59 = lane_exp(0.59*lane_log(Tr));
            const real inverse_Tr = 1.0/Tr;
            const real Tr_powm0p41 = Tr_pow0p59*inverse_Tr;
            const real t = (Tc - T_trial)*dTr_dT;
            const real exp_t = lane_exp(t);
            const real t_pow0p355 = lane_exp(0.355*lane_log(t));
            const real near_critical_sum = B*t_pow0p355 + A;
            const real near_critical = inverse_Tr*near_critical_sum + ln_P_sat;
            const real ln_k_iapws = C*Tr_powm0p41*exp_t + near_critical;
            const real ln_k_co2 = cold_correction + ln_k_iapws;
            const real co2_dissolved_exp = lane_exp(-co2_salting - ln_k_co2 - co2_volume*inverse_RT*P);
            real co2_fugacity_2, dco2_fugacity_dT;
            co2_fugacity_dT(active, P, T_trial, &co2_fugacity_2, &dco2_fugacity_dT);
            const real co2_dissolved = co2_dissolved_exp*co2_fugacity_2;
            const real one_minus_co2_dissolved = 1.0 - co2_dissolved;
            const real dbelow_join_dT = 0.01*where(at_least(T_join_minus_T_trial, spread(0.0)), spread(-1.0),
                spread(0.0));
            const real dcold_correction_dT = ((cold_correction_sum*dbelow_join_dT +
                0.012317965*below_join*dbelow_join_dT)*below_join +
                cold_correction_sum_2*dbelow_join_dT)*below_join_pow4 + 4.0*below_join*below_join_pow2*
                cold_correction_sum_3*dbelow_join_dT;
            const real Tr_powm2 = inverse_Tr*inverse_Tr;
            const real dnear_critical_dT = 0.355*t_pow0p355*B*dt_dT*inverse_Tr/t -
                Tr_powm2*dTr_dT*near_critical_sum + dln_Pr_sat_dT;
            const real dln_k_iapws_dT = C*Tr_powm0p41*dt_dT*exp_t - 0.41*Tr_pow0p59*Tr_powm2*C*dTr_dT*exp_t +
                dnear_critical_dT;
            const real dco2_dissolved_dT = co2_dissolved_exp*dco2_fugacity_dT +
                (inverse_RT*inverse_RT*R*co2_volume*P - (dcold_correction_dT +
                dln_k_iapws_dT))*co2_dissolved_exp*co2_fugacity_2;
            const real inverse_co2_dissolved_minus_one = 1.0/(co2_dissolved - 1.0);
            const real dliquid_potential_dT = co2_salting*dco2_dissolved_dT*inverse_co2_dissolved_minus_one -
                dco2_dissolved_dT/one_minus_co2_dissolved - inverse_co2_dissolved_minus_one*
                inverse_co2_dissolved_minus_one*co2_dissolved*co2_salting*dco2_dissolved_dT;
            real hydrate_potential_2, dhydrate_potential_dT;
            hydrate_potential_dT(active, P, T_trial, co2_fugacity_2, dco2_fugacity_dT, poynting,
                dpoynting_dT, rho_liquid, drho_liquid_dT, P_sat, dP_sat_dT, &hydrate_potential_2,
                &dhydrate_potential_dT);
            const real liquid_potential = co2_dissolved*co2_salting*inverse_co2_dissolved_minus_one +
                dG_ions_dwater + lane_log(one_minus_co2_dissolved);
            const real imbalance = hydrate_potential_2 - liquid_potential;
            const real T_next = lane_minimum(lane_maximum(T_trial - imbalance/(dhydrate_potential_dT -
                dliquid_potential_dT), spread(250.0)), spread(300.0));
            const real T_trial_next = T_next;
            const mask again = greater(lane_abs(T_next - T_trial), spread(1e-05));
            T_hydrate = where(active & ~again, T_trial_next, T_hydrate);
            T_trial = T_trial_next;
            running = active & again;
        }
    }
    const real co2_fugacity_2 = co2_fugacity(active, P, T_hydrate);
    const real hydrate_potential_2 = hydrate_potential(active, P, T_hydrate, co2_fugacity_2);
    const real water_activity = lane_exp(hydrate_potential_2);
    const real two_times_m_Ca = 2.0*m_Ca;
    const real two_times_m_Mg = 2.0*m_Mg;
    const real result_sum = two_times_m_Ca + two_times_m_Mg + m_K + m_Na;
    const real RT_sum = 0.3 + T_hydrate;
    const real RT = R*RT_sum;
    const double ice_expansion = 1.6e-06;
    const double ice_point = 273.15;
    const real inverse_RT_sum = 1.0/RT_sum;
    const double fusion_heat = 6006.7;
    const double fusion_heat_capacity = 38.24;
    const real ln_ice_activity = ((1.0/ice_point - inverse_RT_sum)*fusion_heat + (ice_point*inverse_RT_sum -
        1.0 - log(ice_point) + lane_log(RT_sum))*fusion_heat_capacity)/R;
    *out++ = T_hydrate;
    *out++ = water_activity;
    return greater(where((greater(result_sum, spread(12.0000012))) | (greater(P, spread(200000000.0))) |
        (greater(m_Ca, spread(6.0))) | (greater(m_K, spread(6.0))) | (greater(m_Mg, spread(6.0))) |
        (greater(m_Na, spread(6.0))) | (greater(m_SO4, spread(3.0))) | (less(P, spread(100000.0))) |
        (less(m_Ca, spread(0.0))) | (less(m_K, spread(0.0))) | (less(m_Mg, spread(0.0))) | (less(m_Na,
        spread(0.0))) | (less(m_SO4, spread(0.0))) | ((greater(result_sum, spread(0.0))) & (greater(P,
        spread(150000000.0)))) | (greater(lane_log(water_activity), ice_expansion*P/RT + ln_ice_activity)),
        spread(1.0), spread(0.0)), spread(0.0)) | greater(where((at_most(T_hydrate, spread(250.0))) |
        (greater(lane_abs(two_times_m_Ca - m_Cl - 2.0*m_SO4 + two_times_m_Mg + m_K + m_Na),
        0.001*lane_abs(2.0*m_SO4 + two_times_m_Ca + two_times_m_Mg + m_Cl + m_K + m_Na))), spread(1.0),
        spread(0.0)), spread(0.0));
}

static mask temperature_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real P = *in++;
    const real nacl = *in++;
    const double M_water = 0.018015268;
    const real amount_Cl = M_water*nacl;
    const real all_ions = 2.0*amount_Cl;
    const double inverse_M_water = 1.0/M_water;
    const real ionic_strength = 1e-30 + amount_Cl*inverse_M_water;
    const real sqrt_I = lane_sqrt(ionic_strength);
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real dionic_strength_dwater = -amount_Cl*inverse_M_water;
    const real dsqrt_I_dwater = 0.5*inverse_ionic_strength*sqrt_I*dionic_strength_dwater;
    real dshielding_dwater, fade_beta1, dfade_beta1_dwater;
    screening_dwater_for_temperature(active, sqrt_I, dsqrt_I_dwater, &dshielding_dwater, &fade_beta1,
        &dfade_beta1_dwater);
    const real paired_molality = amount_Cl*inverse_M_water;
    const real dpaired_molality_dwater = -amount_Cl*inverse_M_water;
    const real ionic_strength_powm2 = inverse_ionic_strength*inverse_ionic_strength;
    const double salting_ratio = 7.46359;
    const double T_join = 423.15;
    const double C = 9.52345;
    const double Tc = 647.096;
    const double dTr_dT = 1.0/Tc;
    const double B = 4.01195;
    const double A = -8.55445;
    const double co2_volume = 3.30487e-05;
    const double R = 8.31446261815324;
    const double dt_dT = -dTr_dT;
    real T_hydrate = spread(NAN);
    {
        real T_trial = spread(280.0);
        mask running = active;
        for (int iteration = 0; iteration < 60 && any(running); iteration++) {
            const mask active = running;
            real rho_liquid, drho_liquid_dT;
            saturated_liquid_h2o_dT(active, T_trial, &rho_liquid, &drho_liquid_dT);
            real P_sat, dP_sat_dT, ln_P_sat, dln_Pr_sat_dT;
            saturation_pressure_h2o_dT(active, T_trial, &P_sat, &dP_sat_dT, &ln_P_sat, &dln_Pr_sat_dT);
            real rho_water, poynting, dpoynting_dT;
            compressed_liquid_h2o_dT(active, P, T_trial, rho_liquid, drho_liquid_dT, P_sat, dP_sat_dT,
                &rho_water, &poynting, &dpoynting_dT);
            const real A_phi = debye_hueckel_slope_h2o(active, P, T_trial, rho_water);
            real integral_B, integral_two_C;
            nacl_parameter_rises_h2o(active, P, T_trial, P_sat, &integral_B, &integral_two_C);
            const real dcompressed_nacl_dwater = (2.0*integral_B + integral_two_C*paired_molality)*amount_Cl*
                dpaired_molality_dwater + amount_Cl*dpaired_molality_dwater*integral_two_C*paired_molality;
            real lasting_pairs, sum_beta1, triples;
            ion_interactions_for_temperature(active, T_trial, amount_Cl, amount_Cl, &lasting_pairs,
                &sum_beta1, &triples);
            const real screened_pairs = fade_beta1*sum_beta1;
            const real dshort_range_dwater = (dfade_beta1_dwater*sum_beta1*inverse_ionic_strength -
                inverse_M_water*triples - dionic_strength_dwater*ionic_strength_powm2*screened_pairs)*
                inverse_M_water - (2.0*lasting_pairs + inverse_M_water*triples +
                inverse_ionic_strength*screened_pairs)*inverse_M_water;
            const real dG_ions_dwater = (-4.0*A_phi*amount_Cl*dshielding_dwater) - all_ions +
                dcompressed_nacl_dwater + dshort_range_dwater;
            const real co2_salting = -dG_ions_dwater*salting_ratio;
            const real T_join_minus_T_trial = T_join - T_trial;
            const real below_join = 0.01*lane_maximum(T_join_minus_T_trial, spread(0.0));
            const real below_join_pow2 = below_join*below_join;
            const real below_join_pow4 = below_join_pow2*below_join_pow2;
            const real cold_correction_sum = 0.012317965*below_join - 0.041102534;
            const real cold_correction_sum_2 = 0.011956698 + below_join*cold_correction_sum;
            const real cold_correction_sum_3 = 0.023297864 + below_join*cold_correction_sum_2;
            const real cold_correction = below_join_pow4*cold_correction_sum_3;
            const real Tr = dTr_dT*T_trial;
            const real Tr_pow0p59 = lane_exp(0.59*lane_log(Tr));
            const real inverse_Tr = 1.0/Tr;
            const real Tr_powm0p41 = Tr_pow0p59*inverse_Tr;
            const real t = (Tc - T_trial)*dTr_dT;
            const real exp_t = lane_exp(t);
            const real t_pow0p355 = lane_exp(0.355*lane_log(t));
            const real near_critical_sum = B*t_pow0p355 + A;
            const real near_critical = inverse_Tr*near_critical_sum + ln_P_sat;
            const real ln_k_iapws = C*Tr_powm0p41*exp_t + near_critical;
            const real ln_k_co2 = cold_correction + ln_k_iapws;
            const real RT = R*T_trial;
            const real inverse_RT = 1.0/RT;
            const real co2_dissolved_exp = lane_exp(-co2_salting - ln_k_co2 - co2_volume*inverse_RT*P);
            real co2_fugacity_2, dco2_fugacity_dT;
            co2_fugacity_dT(active, P, T_trial, &co2_fugacity_2, &dco2_fugacity_dT);
            const real co2_dissolved = co2_dissolved_exp*co2_fugacity_2;
            const real one_minus_co2_dissolved = 1.0 - co2_dissolved;
            const real dbelow_join_dT = 0.01*where(at_least(T_join_minus_T_trial, spread(0.0)), spread(-1.0),
                spread(0.0));
            const real dcold_correction_dT = ((cold_correction_sum*dbelow_join_dT +
                0.012317965*below_join*dbelow_join_dT)*below_join +
                cold_correction_sum_2*dbelow_join_dT)*below_join_pow4 + 4.0*below_join*below_join_pow2*
                cold_correction_sum_3*dbelow_join_dT;
            const real Tr_powm2 = inverse_Tr*inverse_Tr;
            const real dnear_critical_dT = 0.355*t_pow0p355*B*dt_dT*inverse_Tr/t -
                Tr_powm2*dTr_dT*near_critical_sum + dln_Pr_sat_dT;
            const real dln_k_iapws_dT = C*Tr_powm0p41*dt_dT*exp_t - 0.41*Tr_pow0p59*Tr_powm2*C*dTr_dT*exp_t +
                dnear_critical_dT;
            const real dco2_dissolved_dT = co2_dissolved_exp*dco2_fugacity_dT +
                (inverse_RT*inverse_RT*R*co2_volume*P - (dcold_correction_dT +
                dln_k_iapws_dT))*co2_dissolved_exp*co2_fugacity_2;
            const real inverse_co2_dissolved_minus_one = 1.0/(co2_dissolved - 1.0);
            const real dliquid_potential_dT = co2_salting*dco2_dissolved_dT*inverse_co2_dissolved_minus_one -
                dco2_dissolved_dT/one_minus_co2_dissolved - inverse_co2_dissolved_minus_one*
                inverse_co2_dissolved_minus_one*co2_dissolved*co2_salting*dco2_dissolved_dT;
            real hydrate_potential_2, dhydrate_potential_dT;
            hydrate_potential_dT(active, P, T_trial, co2_fugacity_2, dco2_fugacity_dT, poynting,
                dpoynting_dT, rho_liquid, drho_liquid_dT, P_sat, dP_sat_dT, &hydrate_potential_2,
                &dhydrate_potential_dT);
            const real liquid_potential = co2_dissolved*co2_salting*inverse_co2_dissolved_minus_one +
                dG_ions_dwater + lane_log(one_minus_co2_dissolved);
            const real imbalance = hydrate_potential_2 - liquid_potential;
            const real T_next = lane_minimum(lane_maximum(T_trial - imbalance/(dhydrate_potential_dT -
                dliquid_potential_dT), spread(250.0)), spread(300.0));
            const real T_trial_next = T_next;
            const mask again = greater(lane_abs(T_next - T_trial), spread(1e-05));
            T_hydrate = where(active & ~again, T_trial_next, T_hydrate);
            T_trial = T_trial_next;
            running = active & again;
        }
    }
    const real co2_fugacity_2 = co2_fugacity(active, P, T_hydrate);
    const real hydrate_potential_2 = hydrate_potential(active, P, T_hydrate, co2_fugacity_2);
    const real water_activity = lane_exp(hydrate_potential_2);
    const real RT_sum = 0.3 + T_hydrate;
    const real RT = R*RT_sum;
    const double ice_expansion = 1.6e-06;
    const double ice_point = 273.15;
    const real inverse_RT_sum = 1.0/RT_sum;
    const double fusion_heat = 6006.7;
    const double fusion_heat_capacity = 38.24;
    const real ln_ice_activity = ((1.0/ice_point - inverse_RT_sum)*fusion_heat + (ice_point*inverse_RT_sum -
        1.0 - log(ice_point) + lane_log(RT_sum))*fusion_heat_capacity)/R;
    *out++ = T_hydrate;
    *out++ = water_activity;
    return greater(where((greater(P, spread(200000000.0))) | (greater(nacl, spread(6.0))) | (less(P,
        spread(100000.0))) | (less(nacl, spread(0.0))) | ((greater(P, spread(150000000.0))) & (greater(nacl,
        spread(0.0)))) | (greater(lane_log(water_activity), ice_expansion*P/RT + ln_ice_activity)),
        spread(1.0), spread(0.0)), spread(0.0)) | greater(where(at_most(T_hydrate, spread(250.0)),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask undercooling_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real T = *in++;
    const real P = *in++;
    const real fugacity = *in++;
    const real water_activity = *in++;
    const mask if_undercooling = less(T, spread(300.0));
    real undercooling = 273.15 - T;
    const mask taken = active & if_undercooling;
    if (any(taken)) {
        const mask active = taken;
        real hydrate_potential_2, dhydrate_potential_dT;
        hydrate_potential_dT_for_undercooling(active, P, T, fugacity, &hydrate_potential_2,
            &dhydrate_potential_dT);
        undercooling = where(active, (lane_log(water_activity) - hydrate_potential_2)/dhydrate_potential_dT,
            undercooling);
    }
    *out++ = undercooling;
    return greater(where((greater(P, spread(200000000.0))) | (less(T, spread(250.0))), spread(1.0),
        spread(0.0)), spread(0.0));
}

static mask guard_P_T_hydrate_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real P = *in++;
    const real T_hydrate = *in++;
    const real water_activity = *in++;
    const double R = 8.31446261815324;
    const real RT_sum = 0.3 + T_hydrate;
    const real RT = R*RT_sum;
    const double ice_expansion = 1.6e-06;
    const double ice_point = 273.15;
    const real inverse_RT_sum = 1.0/RT_sum;
    const double fusion_heat = 6006.7;
    const double fusion_heat_capacity = 38.24;
    const real ln_ice_activity = ((1.0/ice_point - inverse_RT_sum)*fusion_heat + (ice_point*inverse_RT_sum -
        1.0 - log(ice_point) + lane_log(RT_sum))*fusion_heat_capacity)/R;
    *out++ = where(greater(lane_log(water_activity), ice_expansion*P/RT + ln_ice_activity), spread(1.0),
        spread(0.0));
    return every(0);
}

static const struct kernel kernels[] = {
    {"temperature_in_brine", (void (*)(void))temperature_in_brine_kernel, MOST, 0,
        7, (const struct slot[]){{POSITIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0},
            {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}},
        2, (const int[]){0, 0},
        1, (const unsigned long[]){0}},
    {"temperature", (void (*)(void))temperature_kernel, MOST, 0,
        2, (const struct slot[]){{POSITIVE, 0}, {NOT_NEGATIVE, 0}},
        2, (const int[]){0, 0},
        1, (const unsigned long[]){0}},
    {"undercooling", (void (*)(void))undercooling_kernel, MOST, 0,
        4, (const struct slot[]){{POSITIVE, 0}, {POSITIVE, 0}, {NOT_NEGATIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"guard_P_T_hydrate", (void (*)(void))guard_P_T_hydrate_kernel, MOST, 0,
        3, (const struct slot[]){{POSITIVE, 0}, {FINITE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        0, (const unsigned long[]){0}},
};

const struct module FOR_THIS_PROCESSOR(hydrate) = {"hydrate", 3165683352UL, 4, kernels};
