/* Generated from derivations/henry/crovetto_1991.py by templates/kernels/module.c.j2. Do not edit; run: python build.py crovetto_1991 */
#include "lanes.h"

enum { MOST = 1 }; /* components */

static const double T_MAX_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 353.15, NAN, NAN, NAN,
    NAN, NAN, NAN};
static const double T_MIN_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 273.15, NAN, NAN, NAN,
    NAN, NAN, NAN};
static const double T_MAX_OF_2[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 642.0, NAN, NAN, NAN,
    NAN, NAN, NAN};
static const double T_MIN_OF_2[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 273.15, NAN, NAN, NAN,
    NAN, NAN, NAN};
static const double T_MAX_OF_3[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 642.0, NAN, NAN, NAN,
    NAN, NAN, NAN};
static const double T_MIN_OF_3[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 273.15, NAN, NAN, NAN,
    NAN, NAN, NAN};
static const double T_MAX_OF_4[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 647.126, NAN, NAN, NAN,
    NAN, NAN, NAN};
static const double T_MIN_OF_4[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 273.15, NAN, NAN, NAN,
    NAN, NAN, NAN};
static const double T_MAX_OF_5[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 647.126, NAN, NAN, NAN,
    NAN, NAN, NAN};
static const double T_MIN_OF_5[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 273.15, NAN, NAN, NAN,
    NAN, NAN, NAN};
static const double T_MAX_OF_6[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 647.126, NAN, NAN, NAN,
    NAN, NAN, NAN};
static const double T_MIN_OF_6[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 273.15, NAN, NAN, NAN,
    NAN, NAN, NAN};
static const double T_MAX_OF_7[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 647.096, NAN, NAN, NAN,
    NAN, NAN, NAN};
static const double T_MIN_OF_7[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 273.15, NAN, NAN, NAN,
    NAN, NAN, NAN};
static const double COVOLUME_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 2.666558478302845e-05,
    NAN, NAN, NAN, NAN, NAN, NAN};
static const double K12_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 0.285, NAN, NAN, NAN, NAN,
    NAN, NAN};
static const double SQRT_A_C_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 0.6295237785276842,
    NAN, NAN, NAN, NAN, NAN, NAN};
static const double INVERSE_SQRT_TC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    0.057341843912491135, NAN, NAN, NAN, NAN, NAN, NAN};
static const double KAPPA_PR_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 0.706477452957888,
    NAN, NAN, NAN, NAN, NAN, NAN};
static const double T_MAX_OF_8[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 647.096, NAN, NAN, NAN,
    NAN, NAN, NAN};
static const double T_MIN_OF_8[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 373.15, NAN, NAN, NAN,
    NAN, NAN, NAN};
static const double T_MAX_OF_9[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 647.096, NAN, NAN, NAN,
    NAN, NAN, NAN};
static const double T_MIN_OF_9[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 273.15, NAN, NAN, NAN,
    NAN, NAN, NAN};
static const double T_MAX_OF_10[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 647.096, NAN, NAN,
    NAN, NAN, NAN, NAN};
static const double T_MIN_OF_10[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 373.15, NAN, NAN, NAN,
    NAN, NAN, NAN};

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

static void saturation_pressure_h2o(mask active, real T, real *restrict P_sat_out, real *restrict
    ln_P_sat_out)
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
    const real ln_P_sat = ln_Pr_sat + log(Pc);
    *P_sat_out = P_sat;
    *ln_P_sat_out = ln_P_sat;
}

static real h2o_critical_terms(mask active, real tau, real delta)
{
    const real tau_offset = tau - 1.0;
    const real tau_offset_pow2 = tau_offset*tau_offset;
    const mask if_critical_terms = less(700.0*tau_offset_pow2, spread(70.0));
    real critical_terms = spread(0.0);
    const mask taken = active & if_critical_terms;
    if (any(taken)) {
        const mask active = taken;
        const real delta_offset = delta - 1.0;
        const real square = 1e-26 + delta_offset*delta_offset;
        const real square_pow0p3333 = lane_exp(0.3333333333333333*lane_log(square));
        const real theta1 = 1.0 - tau + 0.32*square_pow0p3333*square_pow0p3333*square;
        const real Delta1 = 0.2*lane_sqrt(square)*square*square*square + theta1*theta1;
        const real ln_Delta1 = lane_log(Delta1);
        const real decay1 = lane_exp(-28.0*square);
        const real psi_delta1 = decay1*delta;
        const real critical_term1 = lane_exp(0.85*ln_Delta1)*psi_delta1;
        const real psi_tau1 = lane_exp(-700.0*tau_offset_pow2);
        const real decay2 = lane_exp(-32.0*square);
        const real psi_delta2 = decay2*delta;
        const real critical_term2 = lane_exp(0.95*ln_Delta1)*psi_delta2;
        const real psi_tau2 = lane_exp(-800.0*tau_offset_pow2);
        critical_terms = where(active, 0.31806110878444*critical_term2*psi_tau2 -
            0.14874640856724*critical_term1*psi_tau1, critical_terms);
    }
    return critical_terms;
}

static real h2o_gaussian_terms(mask active, real tau, real delta)
{
    const real delta_offset = delta - 1.0;
    const real exponent_gauss1 = -20.0*delta_offset*delta_offset;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real tau_offset_1p21 = tau - 1.21;
    const real bell1 = lane_exp(-150.0*tau_offset_1p21*tau_offset_1p21);
    const real tau_pow2 = tau*tau;
    const real tau_offset_1p25 = tau - 1.25;
    const real bell3 = lane_exp(-250.0*tau_offset_1p25*tau_offset_1p25);
    const real tau_factor_gauss1_d3 = 31.546140237781*bell1*tau - 31.306260323435*bell1 -
        2521.3154341695*tau_pow2*tau_pow2*bell3;
    const real polynomial_gauss1 = delta*delta*delta*tau_factor_gauss1_d3;
    const real gaussian_terms = decay_gauss1*polynomial_gauss1;
    return gaussian_terms;
}

static real h2o_residual(mask active, real tau, real delta)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real delta_pow5 = delta_pow4*delta;
    const real delta_pow10 = delta_pow5*delta_pow5;
    const real tau_pow2 = tau*tau;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_l1_d11 = 3.6582165144204e-07*tau_pow4;
    const real delta_pow3 = delta_pow2*delta;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real delta_pow12 = delta_pow6*delta_pow6;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow12 = tau_pow6*tau_pow6;
    const real tau_pow13 = tau_pow12*tau;
    const real tau_factor_l1_d13 = -1.3251180074668e-12*tau_pow13;
    const real delta_pow7 = delta_pow6*delta;
    const real delta_pow14 = delta_pow7*delta_pow7;
    const real tau_factor_l1_d15 = -6.2639586912454e-10*tau;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real tau_pow11 = tau_pow10*tau;
    const real tau_factor_l1_d10 = 1.1537996422951e-09*tau_pow11;
    const real tau_factor_l1_d2 = -0.25709043003438*tau_pow5 - 0.19232721156002*tau;
    const real tau_factor_l1_d3 = 0.16074868486251*tau_pow4;
    const real tau_factor_l1_d4 = 3.9343422603254e-07*tau_pow13 - 0.040092828925807*tau_pow2;
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real tau_pow9 = tau_pow8*tau;
    const real tau_factor_l1_d5 = -7.5941377088144e-06*tau_pow9;
    const real tau_factor_l1_d7 = 0.00056250979351888*tau_pow3;
    const real delta_pow9 = delta_pow4*delta_pow4*delta;
    const real tau_factor_l1_d9 = -1.5608652257135e-05*tau_pow4;
    const real tau_factor_l1_d1 = 0.20433810950965*tau_pow6 - 6.6212605039687e-05*tau_pow12 -
        0.66856572307965*tau_pow4;
    const real polynomial_l1 = delta_pow10*delta*tau_factor_l1_d11 + delta_pow12*delta*tau_factor_l1_d13 +
        delta_pow14*delta*tau_factor_l1_d15 + delta_pow10*tau_factor_l1_d10 + delta_pow2*tau_factor_l1_d2 +
        delta_pow3*tau_factor_l1_d3 + delta_pow4*tau_factor_l1_d4 + delta_pow5*tau_factor_l1_d5 +
        delta_pow7*tau_factor_l1_d7 + delta_pow9*tau_factor_l1_d9 + tau_factor_l1_d1*delta;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real tau_factor_l2_d10 = 0.00015870308324157*tau_pow9 + 0.0019955571979541*tau_pow6;
    const real tau_factor_l2_d12 = -1.638856834253e-05*tau_pow8;
    const real tau_factor_l2_d2 = 0.017611491008752*tau - 0.40247669763528*tau_pow10 +
        0.22132295167546*tau_pow9;
    const real tau_factor_l2_d3 = 0.58083399985759*tau_pow10;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_factor_l2_d4 = 0.0049969146990806*tau_pow3 - 0.74315929710341*tau_pow10 -
        0.031358700712549*tau_pow7;
    const real tau_factor_l2_d5 = 0.4780732991548*tau_pow10;
    const real tau_factor_l2_d6 = 0.020527940895948*tau_pow6 - 0.13636435110343*tau_pow10;
    const real tau_factor_l2_d7 = 0.014180634400617*tau_pow10;
    const real tau_factor_l2_d9 = 0.038615085574206*tau_pow3 - 0.0016554050063734*tau_pow8 -
        0.029052336009585*tau_pow2 - 0.020393486513704*tau_pow4 + 0.0083326504880713*tau;
    const real tau_factor_l2_d1 = -0.10793600908932*tau_pow7;
    const real polynomial_l2 = delta_pow10*tau_factor_l2_d10 + delta_pow12*tau_factor_l2_d12 +
        delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + delta_pow4*tau_factor_l2_d4 +
        delta_pow5*tau_factor_l2_d5 + delta_pow6*tau_factor_l2_d6 + delta_pow7*tau_factor_l2_d7 +
        delta_pow9*tau_factor_l2_d9 + tau_factor_l2_d1*delta;
    const real exponent_l3 = -delta_pow3;
    const real decay_l3 = lane_exp(exponent_l3);
    const real tau_factor_l3_d3 = 0.043613615723811*tau_pow8*tau_pow8;
    const real tau_pow22 = tau_pow11*tau_pow11;
    const real tau_pow23 = tau_pow22*tau;
    const real tau_factor_l3_d4 = 0.034994005463765*tau_pow22 - 0.076788197844621*tau_pow23;
    const real tau_factor_l3_d5 = 0.022446277332006*tau_pow23;
    const real polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow4*tau_factor_l3_d4 +
        delta_pow5*tau_factor_l3_d5;
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real tau_factor_l4_d14 = -6.2689710414685e-05*tau_pow10;
    const real polynomial_l4 = delta_pow14*tau_factor_l4_d14;
    const real exponent_l6 = -delta_pow6;
    const real decay_l6 = lane_exp(exponent_l6);
    const real tau_pow25 = tau_pow12*tau_pow12*tau;
    const real tau_pow50 = tau_pow25*tau_pow25;
    const real tau_factor_l6_d3 = -5.5711118565645e-10*tau_pow50;
    const real tau_factor_l6_d6 = 0.31777497330738*tau_pow23*tau_pow23 - 0.11841182425981*tau_pow50 -
        0.19905718354408*tau_pow22*tau_pow22;
    const real polynomial_l6 = delta_pow3*tau_factor_l6_d3 + delta_pow6*tau_factor_l6_d6;
    const real critical_terms = h2o_critical_terms(active, tau, delta);
    const real gaussian_terms = h2o_gaussian_terms(active, tau, delta);
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow0p25 = lane_sqrt(sqrt_tau);
    const real tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const real tau_factor_l0_d2 = 0.31802509345418*sqrt_tau - 0.26145533859358*tau_pow0p75;
    const real tau_pow0p125 = lane_sqrt(tau_pow0p25);
    const real tau_factor_l0_d3 = -0.0078199751687981*tau_pow0p125*tau_pow0p25;
    const real tau_factor_l0_d4 = 0.0088089493102134*tau;
    const real tau_factor_l0_d1 = 0.012533547935523*sqrt_tau/tau - 8.7803203303561*tau +
        7.8957634722828*tau_pow0p125*tau_pow0p75;
    const real polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 +
        delta_pow4*tau_factor_l0_d4 + tau_factor_l0_d1*delta;
    const real alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 +
        decay_l4*polynomial_l4 + decay_l6*polynomial_l6 + critical_terms + gaussian_terms + polynomial_l0;
    return alpha_r;
}

static real solvent_ln_fugacity_h2o(mask active, real T, real rho_liquid)
{
    const double R = 8.31446261815324;
    const real rho_RT = R*T*rho_liquid;
    real P_sat, ln_P_sat;
    saturation_pressure_h2o(active, T, &P_sat, &ln_P_sat);
    const double Tc = 647.096;
    const real tau = Tc/T;
    const real delta = 5.594803726708093e-05*rho_liquid;
    const real alpha_r = h2o_residual(active, tau, delta);
    const real ln_f_solvent = P_sat/rho_RT - 1.0 + alpha_r + lane_log(rho_RT);
    return ln_f_solvent;
}

static void saturated_liquid_h2o_dT2(mask active, real T, real *restrict rho_liquid_out, real *restrict
    drho_liquid_dT_out, real *restrict d2rho_liquid_dT2_out)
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
    const real t_pow12 = t_pow6*t_pow6;
    const double dt_dT = -inverse_Tc;
    const real t_pow17 = t_pow8*t_pow8*t;
    const real t_pow34 = t_pow17*t_pow17;
    const real inverse_t = 1.0/t;
    const real t_powm0p3333 = inverse_t*t_pow0p6667;
    const real ddensity_excess_dT = 0.66424688*inverse_t*t_pow0p3333*dt_dT -
        652.4108378666666*t*t_pow12*t_pow0p3333*dt_dT - 0.8513988383333333*dt_dT*t_pow0p6667 -
        9.359652213333334*t_pow0p3333*t_pow4*dt_dT - 24738796.5*t*t_pow34*t_pow0p6667*dt_dT +
        0.73310228*dt_dT*t_powm0p3333;
    const real drho_liquid_dT = ddensity_excess_dT*rho_c;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const real t_powm2 = inverse_t*inverse_t;
    const real d2density_excess_dT2 = -40.558492924444444*t_pow0p3333*t_pow3*dt_dT_pow2 -
        882350408.5*t_pow0p6667*t_pow34*dt_dT_pow2 - 8698.811171555555*t_pow0p3333*t_pow12*dt_dT_pow2 -
        0.5675992255555555*dt_dT_pow2*t_powm0p3333 - 0.24436742666666667*t_pow0p6667*t_powm2*dt_dT_pow2 -
        0.44283125333333334*t_pow0p3333*t_powm2*dt_dT_pow2;
    const real d2rho_liquid_dT2 = d2density_excess_dT2*rho_c;
    *rho_liquid_out = rho_liquid;
    *drho_liquid_dT_out = drho_liquid_dT;
    *d2rho_liquid_dT2_out = d2rho_liquid_dT2;
}

static void saturation_pressure_h2o_dT2(mask active, real T, real *restrict P_sat_out, real *restrict
    dP_sat_dT_out, real *restrict d2P_sat_dT2_out, real *restrict ln_P_sat_out, real *restrict
    dln_Pr_sat_dT_out, real *restrict d2ln_Pr_sat_dT2_out)
{
    const double Pc = 22064000.0;
    const double Tc = 647.096;
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real inverse_Tr = 1.0/Tr;
    const real t = (Tc - T)*dTr_dT;
    const real t_pow2 = t*t;
    const real t_pow4 = t_pow2*t_pow2;
    const real t_pow3 = t*t_pow2;
    const real t_pow6 = t_pow3*t_pow3;
    const real sqrt_t = lane_sqrt(t);
    const real t_pow1p5 = sqrt_t*t;
    const real wagner_sum = 1.80122502*t*t_pow6*sqrt_t - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3
        + 1.84408259*t_pow1p5 + 22.6807411*sqrt_t*t_pow3;
    const real ln_Pr_sat = inverse_Tr*wagner_sum;
    const real exp_ln_Pr_sat = lane_exp(ln_Pr_sat);
    const real P_sat = Pc*exp_ln_Pr_sat;
    const double dt_dT = -dTr_dT;
    const real dwagner_sum_dT = 13.50918765*sqrt_t*t_pow6*dt_dT - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2
        - 63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*sqrt_t*t_pow2*dt_dT;
    const real Tr_powm2 = inverse_Tr*inverse_Tr;
    const real dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum;
    const real dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const real d2wagner_sum_dT2 = 1.3830619425*sqrt_t*dt_dT_pow2/t - 191.5424628*dt_dT_pow2*t_pow2 -
        70.7198982*dt_dT_pow2*t + 198.456484625*dt_dT_pow2*t_pow1p5 + 87.809719725*t*t_pow4*sqrt_t*dt_dT_pow2;
    const real d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum;
    const real d2P_sat_dT2 = dln_Pr_sat_dT*dln_Pr_sat_dT*Pc*exp_ln_Pr_sat + Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat;
    const real ln_P_sat = ln_Pr_sat + log(Pc);
    *P_sat_out = P_sat;
    *dP_sat_dT_out = dP_sat_dT;
    *d2P_sat_dT2_out = d2P_sat_dT2;
    *ln_P_sat_out = ln_P_sat;
    *dln_Pr_sat_dT_out = dln_Pr_sat_dT;
    *d2ln_Pr_sat_dT2_out = d2ln_Pr_sat_dT2;
}

static void h2o_critical_terms_ddelta2_dtau2(mask active, real tau, real delta, real *restrict
    critical_terms_out, real *restrict dcritical_terms_ddelta_out, real *restrict dcritical_terms_dtau_out,
    real *restrict d2critical_terms_ddelta2_out, real *restrict d2critical_terms_dtau2_out, real *restrict
    d2critical_terms_dtau_ddelta_out)
{
    const real tau_offset = tau - 1.0;
    const real tau_offset_pow2 = tau_offset*tau_offset;
    const mask if_critical_terms = less(700.0*tau_offset_pow2, spread(70.0));
    real critical_terms = spread(0.0);
    real dcritical_terms_ddelta = spread(0.0);
    real dcritical_terms_dtau = spread(0.0);
    real d2critical_terms_ddelta2 = spread(0.0);
    real d2critical_terms_dtau2 = spread(0.0);
    real d2critical_terms_dtau_ddelta = spread(0.0);
    const mask taken = active & if_critical_terms;
    if (any(taken)) {
        const mask active = taken;
        const real delta_offset = delta - 1.0;
        const real square = 1e-26 + delta_offset*delta_offset;
        const real square_pow2 = square*square;
        const real sqrt_square = lane_sqrt(square);
        const real square_pow0p3333 = lane_exp(0.3333333333333333*lane_log(square));
        const real square_pow0p6667 = square_pow0p3333*square_pow0p3333;
        const real theta1 = 1.0 - tau + 0.32*square*square_pow0p6667;
        const real Delta1 = 0.2*square*square_pow2*sqrt_square + theta1*theta1;
        const real ln_Delta1 = lane_log(Delta1);
        const real Delta1_pow0p85 = lane_exp(0.85*ln_Delta1);
        const real decay1 = lane_exp(-28.0*square);
        const real psi_delta1 = decay1*delta;
        const real critical_term1 = Delta1_pow0p85*psi_delta1;
        const real psi_tau1 = lane_exp(-700.0*tau_offset_pow2);
        const real Delta1_pow0p95 = lane_exp(0.95*ln_Delta1);
        const real decay2 = lane_exp(-32.0*square);
        const real psi_delta2 = decay2*delta;
        const real critical_term2 = Delta1_pow0p95*psi_delta2;
        const real psi_tau2 = lane_exp(-800.0*tau_offset_pow2);
        const real dsquare_ddelta = 2.0*delta_offset;
        const real ddecay1_ddelta = -28.0*decay1*dsquare_ddelta;
        const real dpsi_delta1_ddelta = ddecay1_ddelta*delta + decay1;
        const real inverse_Delta1 = 1.0/Delta1;
        const real Delta1_powm0p15 = Delta1_pow0p85*inverse_Delta1;
        const real dtheta1_ddelta = 0.5333333333333333*dsquare_ddelta*square_pow0p6667;
        const real square_pow2p5 = sqrt_square*square_pow2;
        const real dDelta1_ddelta = 2.0*dtheta1_ddelta*theta1 + 0.7*dsquare_ddelta*square_pow2p5;
        const real dDelta_b1_ddelta = 0.85*Delta1_powm0p15*dDelta1_ddelta;
        const real dcritical_term1_ddelta = Delta1_pow0p85*dpsi_delta1_ddelta + dDelta_b1_ddelta*psi_delta1;
        const real ddecay2_ddelta = -32.0*decay2*dsquare_ddelta;
        const real dpsi_delta2_ddelta = ddecay2_ddelta*delta + decay2;
        const real Delta1_powm0p05 = Delta1_pow0p95*inverse_Delta1;
        const real dDelta_b2_ddelta = 0.95*Delta1_powm0p05*dDelta1_ddelta;
        const real dcritical_term2_ddelta = Delta1_pow0p95*dpsi_delta2_ddelta + dDelta_b2_ddelta*psi_delta2;
        const real dpsi_tau1_dtau = -1400.0*psi_tau1*tau_offset;
        const real dDelta1_dtau = -2.0*theta1;
        const real dDelta_b1_dtau = 0.85*Delta1_powm0p15*dDelta1_dtau;
        const real dcritical_term1_dtau = dDelta_b1_dtau*psi_delta1;
        const real dpsi_tau2_dtau = -1600.0*psi_tau2*tau_offset;
        const real dDelta_b2_dtau = 0.95*Delta1_powm0p05*dDelta1_dtau;
        const real dcritical_term2_dtau = dDelta_b2_dtau*psi_delta2;
        const real Delta1_powm2 = inverse_Delta1*inverse_Delta1;
        const real Delta1_powm1p15 = Delta1_pow0p85*Delta1_powm2;
        const real dDelta1_ddelta_pow2 = dDelta1_ddelta*dDelta1_ddelta;
        const real dsquare_ddelta_pow2 = dsquare_ddelta*dsquare_ddelta;
        const real d2Delta1_ddelta2 = 2.0*dtheta1_ddelta*dtheta1_ddelta + 1.4*square_pow2p5 +
            2.0*(1.0666666666666667*square_pow0p6667 + 0.35555555555555557*square_pow0p6667*
            dsquare_ddelta_pow2/square)*theta1 + 1.75*sqrt_square*square*dsquare_ddelta_pow2;
        const real d2psi_delta1_ddelta2 = 2.0*ddecay1_ddelta + (784.0*decay1*dsquare_ddelta_pow2 -
            56.0*decay1)*delta;
        const real d2critical_term1_ddelta2 = (0.85*Delta1_powm0p15*d2Delta1_ddelta2 -
            0.1275*Delta1_powm1p15*dDelta1_ddelta_pow2)*psi_delta1 + Delta1_pow0p85*d2psi_delta1_ddelta2 +
            2.0*dDelta_b1_ddelta*dpsi_delta1_ddelta;
        const real Delta1_powm1p05 = Delta1_pow0p95*Delta1_powm2;
        const real d2psi_delta2_ddelta2 = 2.0*ddecay2_ddelta + (1024.0*decay2*dsquare_ddelta_pow2 -
            64.0*decay2)*delta;
        const real d2critical_term2_ddelta2 = (0.95*Delta1_powm0p05*d2Delta1_ddelta2 -
            0.0475*Delta1_powm1p05*dDelta1_ddelta_pow2)*psi_delta2 + Delta1_pow0p95*d2psi_delta2_ddelta2 +
            2.0*dDelta_b2_ddelta*dpsi_delta2_ddelta;
        const real d2psi_tau1_dtau2 = 1960000.0*psi_tau1*tau_offset_pow2 - 1400.0*psi_tau1;
        const real dDelta1_dtau_pow2 = dDelta1_dtau*dDelta1_dtau;
        const real d2critical_term1_dtau2 = (1.7*Delta1_powm0p15 -
            0.1275*Delta1_powm1p15*dDelta1_dtau_pow2)*psi_delta1;
        const real d2psi_tau2_dtau2 = 2560000.0*psi_tau2*tau_offset_pow2 - 1600.0*psi_tau2;
        const real d2critical_term2_dtau2 = (1.9*Delta1_powm0p05 -
            0.0475*Delta1_powm1p05*dDelta1_dtau_pow2)*psi_delta2;
        const real d2Delta1_dtau_ddelta = -2.0*dtheta1_ddelta;
        const real d2critical_term1_dtau_ddelta = (0.85*Delta1_powm0p15*d2Delta1_dtau_ddelta - 0.1275*
            Delta1_powm1p15*dDelta1_ddelta*dDelta1_dtau)*psi_delta1 + dDelta_b1_dtau*dpsi_delta1_ddelta;
        const real d2critical_term2_dtau_ddelta = (0.95*Delta1_powm0p05*d2Delta1_dtau_ddelta - 0.0475*
            Delta1_powm1p05*dDelta1_ddelta*dDelta1_dtau)*psi_delta2 + dDelta_b2_dtau*dpsi_delta2_ddelta;
        critical_terms = where(active, 0.31806110878444*critical_term2*psi_tau2 -
            0.14874640856724*critical_term1*psi_tau1, critical_terms);
        dcritical_terms_ddelta = where(active, 0.31806110878444*dcritical_term2_ddelta*psi_tau2 -
            0.14874640856724*dcritical_term1_ddelta*psi_tau1, dcritical_terms_ddelta);
        dcritical_terms_dtau = where(active, 0.31806110878444*critical_term2*dpsi_tau2_dtau -
            0.14874640856724*critical_term1*dpsi_tau1_dtau - 0.14874640856724*dcritical_term1_dtau*psi_tau1 +
            0.31806110878444*dcritical_term2_dtau*psi_tau2, dcritical_terms_dtau);
        d2critical_terms_ddelta2 = where(active, 0.31806110878444*d2critical_term2_ddelta2*psi_tau2 -
            0.14874640856724*d2critical_term1_ddelta2*psi_tau1, d2critical_terms_ddelta2);
        d2critical_terms_dtau2 = where(active, 0.63612221756888*dcritical_term2_dtau*dpsi_tau2_dtau -
            0.29749281713448*dcritical_term1_dtau*dpsi_tau1_dtau -
            0.14874640856724*critical_term1*d2psi_tau1_dtau2 -
            0.14874640856724*d2critical_term1_dtau2*psi_tau1 +
            0.31806110878444*critical_term2*d2psi_tau2_dtau2 +
            0.31806110878444*d2critical_term2_dtau2*psi_tau2, d2critical_terms_dtau2);
        d2critical_terms_dtau_ddelta = where(active, 0.31806110878444*d2critical_term2_dtau_ddelta*psi_tau2 -
            0.14874640856724*d2critical_term1_dtau_ddelta*psi_tau1 -
            0.14874640856724*dcritical_term1_ddelta*dpsi_tau1_dtau +
            0.31806110878444*dcritical_term2_ddelta*dpsi_tau2_dtau, d2critical_terms_dtau_ddelta);
    }
    *critical_terms_out = critical_terms;
    *dcritical_terms_ddelta_out = dcritical_terms_ddelta;
    *dcritical_terms_dtau_out = dcritical_terms_dtau;
    *d2critical_terms_ddelta2_out = d2critical_terms_ddelta2;
    *d2critical_terms_dtau2_out = d2critical_terms_dtau2;
    *d2critical_terms_dtau_ddelta_out = d2critical_terms_dtau_ddelta;
}

static void h2o_gaussian_terms_ddelta2_dtau2(mask active, real tau, real delta, real *restrict
    gaussian_terms_out, real *restrict dgaussian_terms_ddelta_out, real *restrict dgaussian_terms_dtau_out,
    real *restrict d2gaussian_terms_ddelta2_out, real *restrict d2gaussian_terms_dtau2_out, real *restrict
    d2gaussian_terms_dtau_ddelta_out)
{
    const real delta_offset = delta - 1.0;
    const real exponent_gauss1 = -20.0*delta_offset*delta_offset;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real delta_pow2 = delta*delta;
    const real delta_pow3 = delta_pow2*delta;
    const real tau_offset_1p21 = tau - 1.21;
    const real tau_offset_1p21_pow2 = tau_offset_1p21*tau_offset_1p21;
    const real bell1 = lane_exp(-150.0*tau_offset_1p21_pow2);
    const real tau_offset_1p25 = tau - 1.25;
    const real tau_offset_1p25_pow2 = tau_offset_1p25*tau_offset_1p25;
    const real bell3 = lane_exp(-250.0*tau_offset_1p25_pow2);
    const real tau_pow2 = tau*tau;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_gauss1_d3 = 31.546140237781*bell1*tau - 31.306260323435*bell1 -
        2521.3154341695*bell3*tau_pow4;
    const real polynomial_gauss1 = delta_pow3*tau_factor_gauss1_d3;
    const real gaussian_terms = decay_gauss1*polynomial_gauss1;
    const real dexponent_gauss1_ddelta = -40.0*delta_offset;
    const real ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta;
    const real dpolynomial_gauss1_ddelta = 3.0*delta_pow2*tau_factor_gauss1_d3;
    const real dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 +
        decay_gauss1*dpolynomial_gauss1_ddelta;
    const real dbell1_dtau = -300.0*bell1*tau_offset_1p21;
    const real tau_pow3 = tau_pow2*tau;
    const real dbell3_dtau = -500.0*bell3*tau_offset_1p25;
    const real dtau_factor_gauss1_d3_dtau = 31.546140237781*bell1 - 31.306260323435*dbell1_dtau -
        10085.261736678*bell3*tau_pow3 - 2521.3154341695*dbell3_dtau*tau_pow4 +
        31.546140237781*dbell1_dtau*tau;
    const real dpolynomial_gauss1_dtau = delta_pow3*dtau_factor_gauss1_d3_dtau;
    const real dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau;
    const real d2gaussian_terms_ddelta2 = 6.0*tau_factor_gauss1_d3*delta*decay_gauss1 +
        (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 - 40.0*decay_gauss1)*polynomial_gauss1
        + 2.0*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta;
    const real d2bell1_dtau2 = 90000.0*bell1*tau_offset_1p21_pow2 - 300.0*bell1;
    const real d2tau_factor_gauss1_d3_dtau2 = 63.092280475562*dbell1_dtau - 31.306260323435*d2bell1_dtau2 -
        30255.785210034*bell3*tau_pow2 - 20170.523473356*dbell3_dtau*tau_pow3 -
        2521.3154341695*(250000.0*bell3*tau_offset_1p25_pow2 - 500.0*bell3)*tau_pow4 +
        31.546140237781*d2bell1_dtau2*tau;
    const real d2gaussian_terms_dtau2 = d2tau_factor_gauss1_d3_dtau2*delta_pow3*decay_gauss1;
    const real d2gaussian_terms_dtau_ddelta = 3.0*delta_pow2*dtau_factor_gauss1_d3_dtau*decay_gauss1 +
        ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau;
    *gaussian_terms_out = gaussian_terms;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *dgaussian_terms_dtau_out = dgaussian_terms_dtau;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
    *d2gaussian_terms_dtau2_out = d2gaussian_terms_dtau2;
    *d2gaussian_terms_dtau_ddelta_out = d2gaussian_terms_dtau_ddelta;
}

static void h2o_residual_ddelta2_dtau2(mask active, real tau, real delta, real *restrict alpha_r_out, real
    *restrict dalpha_r_ddelta_out, real *restrict dalpha_r_dtau_out, real *restrict d2alpha_r_ddelta2_out,
    real *restrict d2alpha_r_dtau2_out, real *restrict d2alpha_r_dtau_ddelta_out)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real delta_pow5 = delta_pow4*delta;
    const real delta_pow10 = delta_pow5*delta_pow5;
    const real tau_pow2 = tau*tau;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real tau_pow11 = tau_pow10*tau;
    const real tau_factor_l1_d10 = 1.1537996422951e-09*tau_pow11;
    const real delta_pow11 = delta_pow10*delta;
    const real tau_factor_l1_d11 = 3.6582165144204e-07*tau_pow4;
    const real delta_pow3 = delta_pow2*delta;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real delta_pow12 = delta_pow6*delta_pow6;
    const real delta_pow13 = delta_pow12*delta;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow12 = tau_pow6*tau_pow6;
    const real tau_pow13 = tau_pow12*tau;
    const real tau_factor_l1_d13 = -1.3251180074668e-12*tau_pow13;
    const real delta_pow7 = delta_pow6*delta;
    const real delta_pow14 = delta_pow7*delta_pow7;
    const real delta_pow15 = delta_pow14*delta;
    const real tau_factor_l1_d15 = -6.2639586912454e-10*tau;
    const real tau_factor_l1_d2 = -0.25709043003438*tau_pow5 - 0.19232721156002*tau;
    const real tau_factor_l1_d3 = 0.16074868486251*tau_pow4;
    const real tau_factor_l1_d4 = 3.9343422603254e-07*tau_pow13 - 0.040092828925807*tau_pow2;
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real tau_pow9 = tau_pow8*tau;
    const real tau_factor_l1_d5 = -7.5941377088144e-06*tau_pow9;
    const real tau_factor_l1_d7 = 0.00056250979351888*tau_pow3;
    const real delta_pow8 = delta_pow4*delta_pow4;
    const real delta_pow9 = delta_pow8*delta;
    const real tau_factor_l1_d9 = -1.5608652257135e-05*tau_pow4;
    const real tau_factor_l1_d1 = 0.20433810950965*tau_pow6 - 6.6212605039687e-05*tau_pow12 -
        0.66856572307965*tau_pow4;
    const real polynomial_l1 = delta_pow10*tau_factor_l1_d10 + delta_pow11*tau_factor_l1_d11 +
        delta_pow13*tau_factor_l1_d13 + delta_pow15*tau_factor_l1_d15 + delta_pow2*tau_factor_l1_d2 +
        delta_pow3*tau_factor_l1_d3 + delta_pow4*tau_factor_l1_d4 + delta_pow5*tau_factor_l1_d5 +
        delta_pow7*tau_factor_l1_d7 + delta_pow9*tau_factor_l1_d9 + tau_factor_l1_d1*delta;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real tau_factor_l2_d10 = 0.00015870308324157*tau_pow9 + 0.0019955571979541*tau_pow6;
    const real tau_factor_l2_d12 = -1.638856834253e-05*tau_pow8;
    const real tau_factor_l2_d2 = 0.017611491008752*tau - 0.40247669763528*tau_pow10 +
        0.22132295167546*tau_pow9;
    const real tau_factor_l2_d3 = 0.58083399985759*tau_pow10;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_factor_l2_d4 = 0.0049969146990806*tau_pow3 - 0.74315929710341*tau_pow10 -
        0.031358700712549*tau_pow7;
    const real tau_factor_l2_d5 = 0.4780732991548*tau_pow10;
    const real tau_factor_l2_d6 = 0.020527940895948*tau_pow6 - 0.13636435110343*tau_pow10;
    const real tau_factor_l2_d7 = 0.014180634400617*tau_pow10;
    const real tau_factor_l2_d9 = 0.038615085574206*tau_pow3 - 0.0016554050063734*tau_pow8 -
        0.029052336009585*tau_pow2 - 0.020393486513704*tau_pow4 + 0.0083326504880713*tau;
    const real tau_factor_l2_d1 = -0.10793600908932*tau_pow7;
    const real polynomial_l2 = delta_pow10*tau_factor_l2_d10 + delta_pow12*tau_factor_l2_d12 +
        delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + delta_pow4*tau_factor_l2_d4 +
        delta_pow5*tau_factor_l2_d5 + delta_pow6*tau_factor_l2_d6 + delta_pow7*tau_factor_l2_d7 +
        delta_pow9*tau_factor_l2_d9 + tau_factor_l2_d1*delta;
    const real exponent_l3 = -delta_pow3;
    const real decay_l3 = lane_exp(exponent_l3);
    const real tau_factor_l3_d3 = 0.043613615723811*tau_pow8*tau_pow8;
    const real tau_pow22 = tau_pow11*tau_pow11;
    const real tau_pow23 = tau_pow22*tau;
    const real tau_factor_l3_d4 = 0.034994005463765*tau_pow22 - 0.076788197844621*tau_pow23;
    const real tau_factor_l3_d5 = 0.022446277332006*tau_pow23;
    const real polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow4*tau_factor_l3_d4 +
        delta_pow5*tau_factor_l3_d5;
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real tau_factor_l4_d14 = -6.2689710414685e-05*tau_pow10;
    const real polynomial_l4 = delta_pow14*tau_factor_l4_d14;
    const real exponent_l6 = -delta_pow6;
    const real decay_l6 = lane_exp(exponent_l6);
    const real tau_pow24 = tau_pow12*tau_pow12;
    const real tau_pow25 = tau_pow24*tau;
    const real tau_pow50 = tau_pow25*tau_pow25;
    const real tau_factor_l6_d3 = -5.5711118565645e-10*tau_pow50;
    const real tau_pow44 = tau_pow22*tau_pow22;
    const real tau_factor_l6_d6 = 0.31777497330738*tau_pow23*tau_pow23 - 0.11841182425981*tau_pow50 -
        0.19905718354408*tau_pow44;
    const real polynomial_l6 = delta_pow3*tau_factor_l6_d3 + delta_pow6*tau_factor_l6_d6;
    real critical_terms, dcritical_terms_ddelta, dcritical_terms_dtau, d2critical_terms_ddelta2,
        d2critical_terms_dtau2, d2critical_terms_dtau_ddelta;
    h2o_critical_terms_ddelta2_dtau2(active, tau, delta, &critical_terms, &dcritical_terms_ddelta,
        &dcritical_terms_dtau, &d2critical_terms_ddelta2, &d2critical_terms_dtau2,
        &d2critical_terms_dtau_ddelta);
    real gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta;
    h2o_gaussian_terms_ddelta2_dtau2(active, tau, delta, &gaussian_terms, &dgaussian_terms_ddelta,
        &dgaussian_terms_dtau, &d2gaussian_terms_ddelta2, &d2gaussian_terms_dtau2,
        &d2gaussian_terms_dtau_ddelta);
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow0p25 = lane_sqrt(sqrt_tau);
    const real tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const real tau_factor_l0_d2 = 0.31802509345418*sqrt_tau - 0.26145533859358*tau_pow0p75;
    const real tau_pow0p125 = lane_sqrt(tau_pow0p25);
    const real tau_pow0p375 = tau_pow0p125*tau_pow0p25;
    const real tau_factor_l0_d3 = -0.0078199751687981*tau_pow0p375;
    const real tau_factor_l0_d4 = 0.0088089493102134*tau;
    const real inverse_tau = 1.0/tau;
    const real tau_powm0p5 = inverse_tau*sqrt_tau;
    const real tau_pow0p875 = tau_pow0p125*tau_pow0p75;
    const real tau_factor_l0_d1 = 0.012533547935523*tau_powm0p5 - 8.7803203303561*tau +
        7.8957634722828*tau_pow0p875;
    const real polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 +
        delta_pow4*tau_factor_l0_d4 + tau_factor_l0_d1*delta;
    const real alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 +
        decay_l4*polynomial_l4 + decay_l6*polynomial_l6 + critical_terms + gaussian_terms + polynomial_l0;
    const real ddecay_l1_ddelta = -decay_l1;
    const real dexponent_l2_ddelta = -2.0*delta;
    const real ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta;
    const real dexponent_l3_ddelta = -3.0*delta_pow2;
    const real ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta;
    const real dexponent_l4_ddelta = -4.0*delta_pow3;
    const real ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta;
    const real dexponent_l6_ddelta = -6.0*delta_pow5;
    const real ddecay_l6_ddelta = decay_l6*dexponent_l6_ddelta;
    const real dpolynomial_l1_ddelta = 2.0*tau_factor_l1_d2*delta + 3.0*delta_pow2*tau_factor_l1_d3 +
        4.0*delta_pow3*tau_factor_l1_d4 + 5.0*delta_pow4*tau_factor_l1_d5 + 7.0*delta_pow6*tau_factor_l1_d7 +
        9.0*delta_pow8*tau_factor_l1_d9 + 10.0*delta_pow9*tau_factor_l1_d10 +
        11.0*delta_pow10*tau_factor_l1_d11 + 13.0*delta_pow12*tau_factor_l1_d13 +
        15.0*delta_pow14*tau_factor_l1_d15 + tau_factor_l1_d1;
    const real dpolynomial_l2_ddelta = 2.0*tau_factor_l2_d2*delta + 3.0*delta_pow2*tau_factor_l2_d3 +
        4.0*delta_pow3*tau_factor_l2_d4 + 5.0*delta_pow4*tau_factor_l2_d5 + 6.0*delta_pow5*tau_factor_l2_d6 +
        7.0*delta_pow6*tau_factor_l2_d7 + 9.0*delta_pow8*tau_factor_l2_d9 + 10.0*delta_pow9*tau_factor_l2_d10
        + 12.0*delta_pow11*tau_factor_l2_d12 + tau_factor_l2_d1;
    const real dpolynomial_l3_ddelta = 3.0*delta_pow2*tau_factor_l3_d3 + 4.0*delta_pow3*tau_factor_l3_d4 +
        5.0*delta_pow4*tau_factor_l3_d5;
    const real dpolynomial_l4_ddelta = 14.0*delta_pow13*tau_factor_l4_d14;
    const real dpolynomial_l6_ddelta = 3.0*delta_pow2*tau_factor_l6_d3 + 6.0*delta_pow5*tau_factor_l6_d6;
    const real dpolynomial_l0_ddelta = 2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        4.0*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1;
    const real dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        ddecay_l3_ddelta*polynomial_l3 + ddecay_l4_ddelta*polynomial_l4 + ddecay_l6_ddelta*polynomial_l6 +
        decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta +
        decay_l4*dpolynomial_l4_ddelta + decay_l6*dpolynomial_l6_ddelta + dcritical_terms_ddelta +
        dgaussian_terms_ddelta + dpolynomial_l0_ddelta;
    const real dtau_factor_l1_d10_dtau = 1.26917960652461e-08*tau_pow10;
    const real dtau_factor_l1_d11_dtau = 1.46328660576816e-06*tau_pow3;
    const real dtau_factor_l1_d13_dtau = -1.72265340970684e-11*tau_pow12;
    const real dtau_factor_l1_d2_dtau = -0.19232721156002 - 1.2854521501719*tau_pow4;
    const real dtau_factor_l1_d3_dtau = 0.64299473945004*tau_pow3;
    const real dtau_factor_l1_d4_dtau = 5.11464493842302e-06*tau_pow12 - 0.080185657851614*tau;
    const real dtau_factor_l1_d5_dtau = -6.83472393793296e-05*tau_pow8;
    const real dtau_factor_l1_d7_dtau = 0.00168752938055664*tau_pow2;
    const real dtau_factor_l1_d9_dtau = -6.243460902854e-05*tau_pow3;
    const real dtau_factor_l1_d1_dtau = 1.2260286570579*tau_pow5 - 0.000794551260476244*tau_pow11 -
        2.6742628923186*tau_pow3;
    const real dpolynomial_l1_dtau = delta_pow10*dtau_factor_l1_d10_dtau - 6.2639586912454e-10*delta_pow15 +
        delta_pow11*dtau_factor_l1_d11_dtau + delta_pow13*dtau_factor_l1_d13_dtau +
        delta_pow2*dtau_factor_l1_d2_dtau + delta_pow3*dtau_factor_l1_d3_dtau +
        delta_pow4*dtau_factor_l1_d4_dtau + delta_pow5*dtau_factor_l1_d5_dtau +
        delta_pow7*dtau_factor_l1_d7_dtau + delta_pow9*dtau_factor_l1_d9_dtau + dtau_factor_l1_d1_dtau*delta;
    const real dtau_factor_l2_d10_dtau = 0.0119733431877246*tau_pow5 + 0.00142832774917413*tau_pow8;
    const real dtau_factor_l2_d12_dtau = -0.00013110854674024*tau_pow7;
    const real dtau_factor_l2_d2_dtau = 0.017611491008752 - 4.0247669763528*tau_pow9 +
        1.99190656507914*tau_pow8;
    const real dtau_factor_l2_d3_dtau = 5.8083399985759*tau_pow9;
    const real dtau_factor_l2_d4_dtau = 0.0149907440972418*tau_pow2 - 0.219510904987843*tau_pow6 -
        7.4315929710341*tau_pow9;
    const real dtau_factor_l2_d5_dtau = 4.780732991548*tau_pow9;
    const real dtau_factor_l2_d6_dtau = 0.123167645375688*tau_pow5 - 1.3636435110343*tau_pow9;
    const real dtau_factor_l2_d7_dtau = 0.14180634400617*tau_pow9;
    const real dtau_factor_l2_d9_dtau = 0.0083326504880713 - 0.0132432400509872*tau_pow7 -
        0.05810467201917*tau - 0.081573946054816*tau_pow3 + 0.115845256722618*tau_pow2;
    const real dtau_factor_l2_d1_dtau = -0.75555206362524*tau_pow6;
    const real dpolynomial_l2_dtau = delta_pow10*dtau_factor_l2_d10_dtau +
        delta_pow12*dtau_factor_l2_d12_dtau + delta_pow2*dtau_factor_l2_d2_dtau +
        delta_pow3*dtau_factor_l2_d3_dtau + delta_pow4*dtau_factor_l2_d4_dtau +
        delta_pow5*dtau_factor_l2_d5_dtau + delta_pow6*dtau_factor_l2_d6_dtau +
        delta_pow7*dtau_factor_l2_d7_dtau + delta_pow9*dtau_factor_l2_d9_dtau + dtau_factor_l2_d1_dtau*delta;
    const real tau_pow14 = tau_pow7*tau_pow7;
    const real dtau_factor_l3_d3_dtau = 0.697817851580976*tau_pow14*tau;
    const real tau_pow20 = tau_pow10*tau_pow10;
    const real tau_pow21 = tau_pow20*tau;
    const real dtau_factor_l3_d4_dtau = 0.76986812020283*tau_pow21 - 1.766128550426283*tau_pow22;
    const real dtau_factor_l3_d5_dtau = 0.516264378636138*tau_pow22;
    const real dpolynomial_l3_dtau = delta_pow3*dtau_factor_l3_d3_dtau + delta_pow4*dtau_factor_l3_d4_dtau +
        delta_pow5*dtau_factor_l3_d5_dtau;
    const real dtau_factor_l4_d14_dtau = -0.00062689710414685*tau_pow9;
    const real dpolynomial_l4_dtau = delta_pow14*dtau_factor_l4_d14_dtau;
    const real tau_pow48 = tau_pow24*tau_pow24;
    const real tau_pow49 = tau_pow48*tau;
    const real dtau_factor_l6_d3_dtau = -2.78555592828225e-08*tau_pow49;
    const real tau_pow42 = tau_pow21*tau_pow21;
    const real dtau_factor_l6_d6_dtau = 14.61764877213948*tau_pow44*tau - 8.75851607593952*tau_pow42*tau -
        5.9205912129905*tau_pow49;
    const real dpolynomial_l6_dtau = delta_pow3*dtau_factor_l6_d3_dtau + delta_pow6*dtau_factor_l6_d6_dtau;
    const real dtau_factor_l0_d2_dtau = 0.15901254672709*tau_powm0p5 -
        0.196091503945185*inverse_tau*tau_pow0p75;
    const real dtau_factor_l0_d3_dtau = -0.0029324906882992876*inverse_tau*tau_pow0p375;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real tau_powm1p5 = sqrt_tau*tau_powm2;
    const real dtau_factor_l0_d1_dtau = 6.90879303824745*inverse_tau*tau_pow0p875 - 8.7803203303561 -
        0.0062667739677615*tau_powm1p5;
    const real dpolynomial_l0_dtau = 0.0088089493102134*delta_pow4 + delta_pow2*dtau_factor_l0_d2_dtau +
        delta_pow3*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau*delta;
    const real dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + decay_l6*dpolynomial_l6_dtau +
        dcritical_terms_dtau + dgaussian_terms_dtau + dpolynomial_l0_dtau;
    const real d2polynomial_l1_ddelta2 = 2.0*tau_factor_l1_d2 + 6.0*tau_factor_l1_d3*delta +
        12.0*delta_pow2*tau_factor_l1_d4 + 20.0*delta_pow3*tau_factor_l1_d5 +
        42.0*delta_pow5*tau_factor_l1_d7 + 72.0*delta_pow7*tau_factor_l1_d9 +
        90.0*delta_pow8*tau_factor_l1_d10 + 110.0*delta_pow9*tau_factor_l1_d11 +
        156.0*delta_pow11*tau_factor_l1_d13 + 210.0*delta_pow13*tau_factor_l1_d15;
    const real d2polynomial_l2_ddelta2 = 2.0*tau_factor_l2_d2 + 6.0*tau_factor_l2_d3*delta +
        12.0*delta_pow2*tau_factor_l2_d4 + 20.0*delta_pow3*tau_factor_l2_d5 +
        30.0*delta_pow4*tau_factor_l2_d6 + 42.0*delta_pow5*tau_factor_l2_d7 +
        72.0*delta_pow7*tau_factor_l2_d9 + 90.0*delta_pow8*tau_factor_l2_d10 +
        132.0*delta_pow10*tau_factor_l2_d12;
    const real d2polynomial_l3_ddelta2 = 6.0*tau_factor_l3_d3*delta + 12.0*delta_pow2*tau_factor_l3_d4 +
        20.0*delta_pow3*tau_factor_l3_d5;
    const real d2polynomial_l0_ddelta2 = 2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta +
        12.0*delta_pow2*tau_factor_l0_d4;
    const real d2alpha_r_ddelta2 = 182.0*delta_pow12*tau_factor_l4_d14*decay_l4 +
        (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 - 2.0*decay_l2)*polynomial_l2 +
        (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 - 6.0*delta*decay_l3)*polynomial_l3 +
        (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 - 12.0*delta_pow2*decay_l4)*polynomial_l4 +
        (dexponent_l6_ddelta*dexponent_l6_ddelta*decay_l6 - 30.0*delta_pow4*decay_l6)*polynomial_l6 +
        (6.0*tau_factor_l6_d3*delta + 30.0*delta_pow4*tau_factor_l6_d6)*decay_l6 +
        d2polynomial_l1_ddelta2*decay_l1 + d2polynomial_l2_ddelta2*decay_l2 +
        d2polynomial_l3_ddelta2*decay_l3 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta +
        2.0*ddecay_l3_ddelta*dpolynomial_l3_ddelta + 2.0*ddecay_l4_ddelta*dpolynomial_l4_ddelta +
        2.0*ddecay_l6_ddelta*dpolynomial_l6_ddelta + d2critical_terms_ddelta2 + d2gaussian_terms_ddelta2 +
        d2polynomial_l0_ddelta2;
    const real d2polynomial_l1_dtau2 = 0.00337505876111328*tau*delta_pow7 -
        2.067184091648208e-10*tau_pow11*delta_pow13 - 0.0005467779150346368*tau_pow7*delta_pow5 -
        5.1418086006876*tau_pow3*delta_pow2 - 0.00018730382708562*tau_pow2*delta_pow9 +
        4.38985981730448e-06*tau_pow2*delta_pow11 + 1.92898421835012*tau_pow2*delta_pow3 +
        1.26917960652461e-07*tau_pow9*delta_pow10 + (6.137573926107624e-05*tau_pow11 -
        0.080185657851614)*delta_pow4 + (6.1301432852895*tau_pow4 - 0.008740063865238684*tau_pow10 -
        8.0227886769558*tau_pow2)*delta;
    const real d2polynomial_l2_dtau2 = 43.026596923932*tau_pow8*delta_pow5 - 4.53331238175144*tau_pow5*delta
        - 0.00091775982718168*tau_pow6*delta_pow12 + 1.27625709605553*tau_pow8*delta_pow7 +
        52.2750599871831*tau_pow8*delta_pow3 + (0.61583822687844*tau_pow4 -
        12.2727915993087*tau_pow8)*delta_pow6 + (15.93525252063312*tau_pow7 -
        36.2229027871752*tau_pow8)*delta_pow2 + (0.059866715938623*tau_pow4 +
        0.01142662199339304*tau_pow7)*delta_pow10 + (0.0299814881944836*tau - 66.8843367393069*tau_pow8 -
        1.317065429927058*tau_pow5)*delta_pow4 + (0.231690513445236*tau - 0.05810467201917 -
        0.0927026803569104*tau_pow6 - 0.244721838164448*tau_pow2)*delta_pow9;
    const real d2polynomial_l3_dtau2 = 10.46726777371464*tau_pow14*delta_pow3 +
        11.357816329995035*tau_pow21*delta_pow5 + (16.16723052425943*tau_pow20 -
        38.854828109378225*tau_pow21)*delta_pow4;
    const real d2polynomial_l6_dtau2 = (657.7941947462766*tau_pow44 - 376.6161912653994*tau_pow42 -
        290.1089694365345*tau_pow48)*delta_pow6 - 1.3649224048583025e-06*tau_pow48*delta_pow3;
    const real d2polynomial_l0_dtau2 = 0.0018328066801870547*tau_pow0p375*tau_powm2*delta_pow3 +
        (0.00940016095164225*inverse_tau*tau_powm2*sqrt_tau -
        0.8635991297809312*tau_pow0p875*tau_powm2)*delta + (0.04902287598629625*tau_pow0p75*tau_powm2 -
        0.079506273363545*tau_powm1p5)*delta_pow2;
    const real d2alpha_r_dtau2 = d2polynomial_l1_dtau2*decay_l1 -
        0.00564207393732165*tau_pow8*delta_pow14*decay_l4 + d2polynomial_l2_dtau2*decay_l2 +
        d2polynomial_l3_dtau2*decay_l3 + d2polynomial_l6_dtau2*decay_l6 + d2critical_terms_dtau2 +
        d2gaussian_terms_dtau2 + d2polynomial_l0_dtau2;
    const real d2polynomial_l1_dtau_ddelta = 2.0*dtau_factor_l1_d2_dtau*delta -
        9.3959380368681e-09*delta_pow14 + 3.0*delta_pow2*dtau_factor_l1_d3_dtau +
        4.0*delta_pow3*dtau_factor_l1_d4_dtau + 5.0*delta_pow4*dtau_factor_l1_d5_dtau +
        7.0*delta_pow6*dtau_factor_l1_d7_dtau + 9.0*delta_pow8*dtau_factor_l1_d9_dtau +
        10.0*delta_pow9*dtau_factor_l1_d10_dtau + 11.0*delta_pow10*dtau_factor_l1_d11_dtau +
        13.0*delta_pow12*dtau_factor_l1_d13_dtau + dtau_factor_l1_d1_dtau;
    const real d2polynomial_l2_dtau_ddelta = 2.0*dtau_factor_l2_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l2_d3_dtau + 4.0*delta_pow3*dtau_factor_l2_d4_dtau +
        5.0*delta_pow4*dtau_factor_l2_d5_dtau + 6.0*delta_pow5*dtau_factor_l2_d6_dtau +
        7.0*delta_pow6*dtau_factor_l2_d7_dtau + 9.0*delta_pow8*dtau_factor_l2_d9_dtau +
        10.0*delta_pow9*dtau_factor_l2_d10_dtau + 12.0*delta_pow11*dtau_factor_l2_d12_dtau +
        dtau_factor_l2_d1_dtau;
    const real d2polynomial_l3_dtau_ddelta = 3.0*delta_pow2*dtau_factor_l3_d3_dtau +
        4.0*delta_pow3*dtau_factor_l3_d4_dtau + 5.0*delta_pow4*dtau_factor_l3_d5_dtau;
    const real d2polynomial_l0_dtau_ddelta = 0.0352357972408536*delta_pow3 + 2.0*dtau_factor_l0_d2_dtau*delta
        + 3.0*delta_pow2*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau;
    const real d2alpha_r_dtau_ddelta = 14.0*delta_pow13*dtau_factor_l4_d14_dtau*decay_l4 +
        (3.0*delta_pow2*dtau_factor_l6_d3_dtau + 6.0*delta_pow5*dtau_factor_l6_d6_dtau)*decay_l6 +
        d2polynomial_l1_dtau_ddelta*decay_l1 + d2polynomial_l2_dtau_ddelta*decay_l2 +
        d2polynomial_l3_dtau_ddelta*decay_l3 + ddecay_l1_ddelta*dpolynomial_l1_dtau +
        ddecay_l2_ddelta*dpolynomial_l2_dtau + ddecay_l3_ddelta*dpolynomial_l3_dtau +
        ddecay_l4_ddelta*dpolynomial_l4_dtau + ddecay_l6_ddelta*dpolynomial_l6_dtau +
        d2critical_terms_dtau_ddelta + d2gaussian_terms_dtau_ddelta + d2polynomial_l0_dtau_ddelta;
    *alpha_r_out = alpha_r;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau2_out = d2alpha_r_dtau2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
}

static void solvent_ln_fugacity_h2o_dT2(mask active, real T, real rho_liquid, real drho_liquid_dT, real
    d2rho_liquid_dT2, real *restrict ln_f_solvent_out, real *restrict dln_f_solvent_dT_out, real *restrict
    d2ln_f_solvent_dT2_out)
{
    real P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2;
    saturation_pressure_h2o_dT2(active, T, &P_sat, &dP_sat_dT, &d2P_sat_dT2, &ln_P_sat, &dln_Pr_sat_dT,
        &d2ln_Pr_sat_dT2);
    const double R = 8.31446261815324;
    const real rho_RT = R*T*rho_liquid;
    const real inverse_rho_RT = 1.0/rho_RT;
    const double Tc = 647.096;
    const real inverse_T = 1.0/T;
    const real tau = Tc*inverse_T;
    const real delta = 5.594803726708093e-05*rho_liquid;
    real alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta;
    h2o_residual_ddelta2_dtau2(active, tau, delta, &alpha_r, &dalpha_r_ddelta, &dalpha_r_dtau,
        &d2alpha_r_ddelta2, &d2alpha_r_dtau2, &d2alpha_r_dtau_ddelta);
    const real ln_f_solvent = P_sat*inverse_rho_RT - 1.0 + alpha_r + lane_log(rho_RT);
    const real drho_RT_dT = R*rho_liquid + R*T*drho_liquid_dT;
    const real rho_RT_powm2 = inverse_rho_RT*inverse_rho_RT;
    const real ddelta_dT = 5.594803726708093e-05*drho_liquid_dT;
    const real T_powm2 = inverse_T*inverse_T;
    const real dtau_dT = -T_powm2*Tc;
    const real dln_f_solvent_dT = dP_sat_dT*inverse_rho_RT + drho_RT_dT*inverse_rho_RT -
        P_sat*drho_RT_dT*rho_RT_powm2 + (dalpha_r_ddelta*ddelta_dT + dalpha_r_dtau*dtau_dT);
    const real d2rho_RT_dT2 = 2.0*R*drho_liquid_dT + R*T*d2rho_liquid_dT2;
    const real drho_RT_dT_pow2 = drho_RT_dT*drho_RT_dT;
    const real d2alpha_r_dT2 = 5.594803726708093e-05*d2rho_liquid_dT2*dalpha_r_ddelta +
        2.0*T_powm2*inverse_T*Tc*dalpha_r_dtau + (d2alpha_r_ddelta2*ddelta_dT +
        d2alpha_r_dtau_ddelta*dtau_dT)*ddelta_dT + (d2alpha_r_dtau2*dtau_dT +
        d2alpha_r_dtau_ddelta*ddelta_dT)*dtau_dT;
    const real d2ln_f_solvent_dT2 = d2P_sat_dT2*inverse_rho_RT + d2rho_RT_dT2*inverse_rho_RT -
        drho_RT_dT_pow2*rho_RT_powm2 - P_sat*d2rho_RT_dT2*rho_RT_powm2 -
        2.0*dP_sat_dT*drho_RT_dT*rho_RT_powm2 + 2.0*inverse_rho_RT*rho_RT_powm2*P_sat*drho_RT_dT_pow2 +
        d2alpha_r_dT2;
    *ln_f_solvent_out = ln_f_solvent;
    *dln_f_solvent_dT_out = dln_f_solvent_dT;
    *d2ln_f_solvent_dT2_out = d2ln_f_solvent_dT2;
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

static real ln_phi_infinite_in_steam_h2o(mask active, int gas, real T, real P_sat)
{
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real V_ideal = RT/P_sat;
    const real inverse_V_ideal = 1.0/V_ideal;
    const real B_star = 1.8970393160040243e-05*inverse_V_ideal;
    const real c2 = B_star - 1.0;
    const double sqrt_a_c1 = 0.7745166539819625;
    const double inverse_sqrt_Tc1 = 0.03931114036971462;
    const real sqrt_T = lane_sqrt(T);
    const real sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T;
    const real sqrt_alpha1 = lane_abs(0.873629565141328*sqrt_Tr1 - 1.873629565141328);
    const real sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const real da_over_RT_da_mix = 1.0/RT;
    const real a_over_RT = sqrt_a1*sqrt_a1*da_over_RT_da_mix;
    const real A_star = a_over_RT*inverse_V_ideal;
    const real c1 = (-2.0 - 3.0*B_star)*B_star + A_star;
    const real c0 = ((1.0 + B_star)*B_star - A_star)*B_star;
    const real Z_largest = largest_cubic_root(active, c2, c1, c0);
    const real ln_Z = lane_log(Z_largest);
    const real V = V_ideal*Z_largest;
    const real dpacking_fraction_db_mix = 1.0/V;
    const real packing_fraction = 1.8970393160040243e-05*dpacking_fraction_db_mix;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*inverse_attraction_term_sum);
    const double k12 = K12_OF[gas];
    const real a_mix_row2 = (1.0 - k12)*sqrt_a1;
    const double sqrt_a_c2 = SQRT_A_C_OF[gas];
    const double inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas];
    const real sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T;
    const double kappa_pr2 = KAPPA_PR_OF[gas];
    const real sqrt_alpha2 = lane_abs((sqrt_Tr2 - 1.0)*kappa_pr2 - 1.0);
    const real sqrt_a2 = sqrt_a_c2*sqrt_alpha2;
    const real da_mix_dy2 = 2.0*a_mix_row2*sqrt_a2;
    const double covolume2 = COVOLUME_OF[gas];
    const real dattraction_term_db_mix = 0.3535533905932738*(2.414213562373095*dpacking_fraction_db_mix*
        inverse_attraction_term_sum + 0.41421356237309503*inverse_attraction_term_sum*
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_db_mix)*attraction_term_sum_2/
        attraction_term_sum;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real dF_db_mix = 2778736313.3163204*a_over_RT*attraction_term -
        52713.720351691365*a_over_RT*dattraction_term_db_mix +
        dpacking_fraction_db_mix/one_minus_packing_fraction;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real ln_phi2 = covolume2*dF_db_mix - ln_Z - 52713.720351691365*attraction_term*da_over_RT_da_mix*
        da_mix_dy2 + repulsion_term;
    return ln_phi2;
}

static void ln_phi_infinite_in_steam_h2o_dT2(mask active, int gas, real T, real P_sat, real dP_sat_dT, real
    d2P_sat_dT2, real *restrict ln_phi2_out, real *restrict dln_phi2_dT_out, real *restrict d2ln_phi2_dT2_out)
{
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_P_sat = 1.0/P_sat;
    const real V_ideal = RT*inverse_P_sat;
    const real inverse_V_ideal = 1.0/V_ideal;
    const real B_star = 1.8970393160040243e-05*inverse_V_ideal;
    const real c2 = B_star - 1.0;
    const real da_over_RT_da_mix = 1.0/RT;
    const double sqrt_a_c1 = 0.7745166539819625;
    const double inverse_sqrt_Tc1 = 0.03931114036971462;
    const real sqrt_T = lane_sqrt(T);
    const real sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T;
    const real sqrt_alpha1_sum = 0.873629565141328*sqrt_Tr1 - 1.873629565141328;
    const real sqrt_alpha1 = lane_abs(sqrt_alpha1_sum);
    const real sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const real sqrt_a1_pow2 = sqrt_a1*sqrt_a1;
    const real a_over_RT = da_over_RT_da_mix*sqrt_a1_pow2;
    const real A_star = a_over_RT*inverse_V_ideal;
    const real c1 = (-2.0 - 3.0*B_star)*B_star + A_star;
    const real c0 = ((1.0 + B_star)*B_star - A_star)*B_star;
    const real Z_largest = largest_cubic_root(active, c2, c1, c0);
    const real ln_Z = lane_log(Z_largest);
    const double covolume2 = COVOLUME_OF[gas];
    const real V = V_ideal*Z_largest;
    const real dpacking_fraction_db_mix = 1.0/V;
    const real packing_fraction = 1.8970393160040243e-05*dpacking_fraction_db_mix;
    const real attraction_term_sum = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum;
    const real attraction_term_sum_2 = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum;
    const real attraction_term_sum_3 = 2.414213562373095*dpacking_fraction_db_mix*inverse_attraction_term_sum
        + 0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*dpacking_fraction_db_mix;
    const real inverse_attraction_term_sum_2 = 1.0/attraction_term_sum_2;
    const real dattraction_term_db_mix = 0.3535533905932738*attraction_term_sum*attraction_term_sum_3*
        inverse_attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum_2*
        inverse_attraction_term_sum);
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real inverse_one_minus_packing_fraction = 1.0/one_minus_packing_fraction;
    const real dF_db_mix = 2778736313.3163204*a_over_RT*attraction_term -
        52713.720351691365*a_over_RT*dattraction_term_db_mix +
        dpacking_fraction_db_mix*inverse_one_minus_packing_fraction;
    const real dF_da_mix = -52713.720351691365*attraction_term*da_over_RT_da_mix;
    const double k12 = K12_OF[gas];
    const double one_minus_k12 = 1.0 - k12;
    const real a_mix_row2 = one_minus_k12*sqrt_a1;
    const double sqrt_a_c2 = SQRT_A_C_OF[gas];
    const double inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas];
    const real sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T;
    const double kappa_pr2 = KAPPA_PR_OF[gas];
    const real sqrt_alpha2_sum = (sqrt_Tr2 - 1.0)*kappa_pr2 - 1.0;
    const real sqrt_alpha2 = lane_abs(sqrt_alpha2_sum);
    const real sqrt_a2 = sqrt_a_c2*sqrt_alpha2;
    const real da_mix_dy2 = 2.0*a_mix_row2*sqrt_a2;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real ln_phi2 = covolume2*dF_db_mix - ln_Z + dF_da_mix*da_mix_dy2 + repulsion_term;
    const real inverse_Z_largest = 1.0/Z_largest;
    const real packing_fraction_2 = 1.8970393160040243e-05*inverse_V_ideal*inverse_Z_largest;
    const real attraction_term_sum_4 = 1.0 - 0.41421356237309503*packing_fraction_2;
    const real V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal;
    const real Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest;
    const real dpacking_fraction_dV = -1.8970393160040243e-05*V_ideal_powm2*Z_largest_powm2;
    const real inverse_attraction_term_sum_3 = 1.0/attraction_term_sum_4;
    const real attraction_term_sum_5 = 1.0 + 2.414213562373095*packing_fraction_2;
    const real attraction_term_sum_powm2_2 = inverse_attraction_term_sum_3*inverse_attraction_term_sum_3;
    const real attraction_term_sum_6 = 2.414213562373095*dpacking_fraction_dV*inverse_attraction_term_sum_3 +
        0.41421356237309503*attraction_term_sum_5*attraction_term_sum_powm2_2*dpacking_fraction_dV;
    const real inverse_attraction_term_sum_4 = 1.0/attraction_term_sum_5;
    const real dattraction_term_dV = 0.3535533905932738*attraction_term_sum_4*attraction_term_sum_6*
        inverse_attraction_term_sum_4;
    const real inverse_one_minus_packing_fraction_2 = 1.0/(1.0 - packing_fraction_2);
    const real V_ideal_powm3 = V_ideal_powm2*inverse_V_ideal;
    const real P_sat_powm2 = inverse_P_sat*inverse_P_sat;
    const real dV_ideal_dT = R*inverse_P_sat - P_sat_powm2*RT*dP_sat_dT;
    const real d2packing_fraction_dV_dT = 3.7940786320080486e-05*V_ideal_powm3*Z_largest_powm2*dV_ideal_dT;
    const real dpacking_fraction_dT = -1.8970393160040243e-05*V_ideal_powm2*dV_ideal_dT*inverse_Z_largest;
    const real attraction_term_sum_powm3 = attraction_term_sum_powm2_2*inverse_attraction_term_sum_3;
    const real attraction_term_sum_7 = 2.414213562373095*d2packing_fraction_dV_dT*
        inverse_attraction_term_sum_3 + 0.41421356237309503*attraction_term_sum_5*attraction_term_sum_powm2_2*
        d2packing_fraction_dV_dT + 2.0*attraction_term_sum_powm2_2*dpacking_fraction_dT*dpacking_fraction_dV
        + 0.3431457505076198*attraction_term_sum_5*attraction_term_sum_powm3*dpacking_fraction_dT*
        dpacking_fraction_dV;
    const real attraction_term_sum_powm2_3 = inverse_attraction_term_sum_4*inverse_attraction_term_sum_4;
    const real d2attraction_term_dV_dT = 0.3535533905932738*attraction_term_sum_4*attraction_term_sum_7*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_6*dpacking_fraction_dT*
        inverse_attraction_term_sum_4 - 0.8535533905932737*attraction_term_sum_4*attraction_term_sum_6*
        attraction_term_sum_powm2_3*dpacking_fraction_dT;
    const real one_minus_packing_fraction_powm2 = inverse_one_minus_packing_fraction_2*
        inverse_one_minus_packing_fraction_2;
    const real inverse_T = 1.0/T;
    const real T_powm0p5 = inverse_T*sqrt_T;
    const real sign_sqrt_alpha1_sum = lane_sign(sqrt_alpha1_sum);
    const real dsqrt_a1_dT = 0.436814782570664*T_powm0p5*inverse_sqrt_Tc1*sign_sqrt_alpha1_sum*sqrt_a_c1;
    const real da_mix_dT = 2.0*dsqrt_a1_dT*sqrt_a1;
    const real RT_powm2 = da_over_RT_da_mix*da_over_RT_da_mix;
    const real da_over_RT_dT = da_mix_dT*da_over_RT_da_mix - R*RT_powm2*sqrt_a1_pow2;
    const real F_product = -52713.720351691365*da_over_RT_dT*dattraction_term_dV;
    const real d2F_dV_dT = (d2packing_fraction_dV_dT*inverse_one_minus_packing_fraction_2 +
        dpacking_fraction_dT*dpacking_fraction_dV*one_minus_packing_fraction_powm2) -
        52713.720351691365*a_over_RT*d2attraction_term_dV_dT + F_product;
    const real pressure_product = -V_ideal_powm2*dV_ideal_dT*inverse_Z_largest;
    const real pressure_product_minus_d2F_dV_dT = pressure_product - d2F_dV_dT;
    const real dpressure_dT = (inverse_V_ideal*inverse_Z_largest -
        (dpacking_fraction_dV*inverse_one_minus_packing_fraction_2 -
        52713.720351691365*a_over_RT*dattraction_term_dV))*R + RT*pressure_product_minus_d2F_dV_dT;
    const real dP_sat_dT_minus_dpressure_dT = dP_sat_dT - dpressure_dT;
    const real Z_largest_powm3 = Z_largest_powm2*inverse_Z_largest;
    const real d2packing_fraction_dV_dZ = 3.7940786320080486e-05*V_ideal_powm2*Z_largest_powm3;
    const real dpacking_fraction_dZ = -1.8970393160040243e-05*Z_largest_powm2*inverse_V_ideal;
    const real attraction_term_sum_8 = 2.414213562373095*d2packing_fraction_dV_dZ*
        inverse_attraction_term_sum_3 + 0.41421356237309503*attraction_term_sum_5*attraction_term_sum_powm2_2*
        d2packing_fraction_dV_dZ + 2.0*attraction_term_sum_powm2_2*dpacking_fraction_dV*dpacking_fraction_dZ
        + 0.3431457505076198*attraction_term_sum_5*attraction_term_sum_powm3*dpacking_fraction_dV*
        dpacking_fraction_dZ;
    const real d2attraction_term_dV_dZ = 0.3535533905932738*attraction_term_sum_4*attraction_term_sum_8*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_6*dpacking_fraction_dZ*
        inverse_attraction_term_sum_4 - 0.8535533905932737*attraction_term_sum_4*attraction_term_sum_6*
        attraction_term_sum_powm2_3*dpacking_fraction_dZ;
    const real d2F_dV_dZ = (d2packing_fraction_dV_dZ*inverse_one_minus_packing_fraction_2 +
        dpacking_fraction_dV*dpacking_fraction_dZ*one_minus_packing_fraction_powm2) -
        52713.720351691365*a_over_RT*d2attraction_term_dV_dZ;
    const real pressure_sum = -d2F_dV_dZ - Z_largest_powm2*inverse_V_ideal;
    const real inverse_dpressure_dZ = 1.0/(RT*pressure_sum);
    const real dZ_dT = dP_sat_dT_minus_dpressure_dT*inverse_dpressure_dZ;
    const real V_powm2 = dpacking_fraction_db_mix*dpacking_fraction_db_mix;
    const real dV_dT = V_ideal*dZ_dT + Z_largest*dV_ideal_dT;
    const real d2packing_fraction_db_mix_dT = -V_powm2*dV_dT;
    const real dpacking_fraction_dT_2 = -1.8970393160040243e-05*V_powm2*dV_dT;
    const real attraction_term_sum_powm3_2 = attraction_term_sum_powm2*inverse_attraction_term_sum;
    const real attraction_term_sum_9 = 2.414213562373095*d2packing_fraction_db_mix_dT*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*
        d2packing_fraction_db_mix_dT + 2.0*attraction_term_sum_powm2*dpacking_fraction_dT_2*
        dpacking_fraction_db_mix + 0.3431457505076198*attraction_term_sum_2*attraction_term_sum_powm3_2*
        dpacking_fraction_dT_2*dpacking_fraction_db_mix;
    const real attraction_term_sum_powm2_4 = inverse_attraction_term_sum_2*inverse_attraction_term_sum_2;
    const real d2attraction_term_db_mix_dT = 0.3535533905932738*attraction_term_sum*attraction_term_sum_9*
        inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*dpacking_fraction_dT_2*
        inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum*attraction_term_sum_3*
        attraction_term_sum_powm2_4*dpacking_fraction_dT_2;
    const real attraction_term_sum_10 = 2.414213562373095*dpacking_fraction_dT_2*inverse_attraction_term_sum
        + 0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*dpacking_fraction_dT_2;
    const real dattraction_term_dT = 0.3535533905932738*attraction_term_sum*attraction_term_sum_10*
        inverse_attraction_term_sum_2;
    const real one_minus_packing_fraction_powm2_2 = inverse_one_minus_packing_fraction*
        inverse_one_minus_packing_fraction;
    const real d2F_db_mix_dT = 2778736313.3163204*a_over_RT*dattraction_term_dT -
        52713.720351691365*a_over_RT*d2attraction_term_db_mix_dT -
        52713.720351691365*da_over_RT_dT*dattraction_term_db_mix +
        2778736313.3163204*attraction_term*da_over_RT_dT + (d2packing_fraction_db_mix_dT*
        inverse_one_minus_packing_fraction + dpacking_fraction_dT_2*dpacking_fraction_db_mix*
        one_minus_packing_fraction_powm2_2);
    const real d2a_over_RT_da_mix_dT = -R*RT_powm2;
    const real d2F_da_mix_dT = -52713.720351691365*attraction_term*d2a_over_RT_da_mix_dT -
        52713.720351691365*da_over_RT_da_mix*dattraction_term_dT;
    const real sign_sqrt_alpha2_sum = lane_sign(sqrt_alpha2_sum);
    const real dsqrt_a2_dT = 0.5*T_powm0p5*inverse_sqrt_Tc2*kappa_pr2*sign_sqrt_alpha2_sum*sqrt_a_c2;
    const real da_mix_row2_dT = dsqrt_a1_dT*one_minus_k12;
    const real dda_mix_dy2_dT = 2.0*a_mix_row2*dsqrt_a2_dT + 2.0*da_mix_row2_dT*sqrt_a2;
    const real dln_phi2_dT = covolume2*d2F_db_mix_dT - dZ_dT*inverse_Z_largest + d2F_da_mix_dT*da_mix_dy2 +
        dF_da_mix*dda_mix_dy2_dT + dpacking_fraction_dT_2*inverse_one_minus_packing_fraction;
    const real d2packing_fraction_dV_dT_2 = 3.7940786320080486e-05*V_ideal_powm2*Z_largest_powm3*dZ_dT +
        d2packing_fraction_dV_dT;
    const real dpacking_fraction_dT_3 = dpacking_fraction_dT - 1.8970393160040243e-05*Z_largest_powm2*dZ_dT*
        inverse_V_ideal;
    const real attraction_term_sum_11 = 2.414213562373095*d2packing_fraction_dV_dT_2*
        inverse_attraction_term_sum_3 + 0.41421356237309503*attraction_term_sum_5*attraction_term_sum_powm2_2*
        d2packing_fraction_dV_dT_2 + 2.0*attraction_term_sum_powm2_2*dpacking_fraction_dT_3*
        dpacking_fraction_dV + 0.3431457505076198*attraction_term_sum_5*attraction_term_sum_powm3*
        dpacking_fraction_dT_3*dpacking_fraction_dV;
    const real d2attraction_term_dV_dT_2 = 0.3535533905932738*attraction_term_sum_4*attraction_term_sum_11*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_6*dpacking_fraction_dT_3*
        inverse_attraction_term_sum_4 - 0.8535533905932737*attraction_term_sum_4*attraction_term_sum_6*
        attraction_term_sum_powm2_3*dpacking_fraction_dT_3;
    const real d2F_dV_dT_2 = (d2packing_fraction_dV_dT_2*inverse_one_minus_packing_fraction_2 +
        dpacking_fraction_dT_3*dpacking_fraction_dV*one_minus_packing_fraction_powm2) -
        52713.720351691365*a_over_RT*d2attraction_term_dV_dT_2 + F_product;
    const real dV_ideal_dT_pow2 = dV_ideal_dT*dV_ideal_dT;
    const real d2V_ideal_dT2 = 2.0*dP_sat_dT*dP_sat_dT*P_sat_powm2*inverse_P_sat*RT -
        P_sat_powm2*RT*d2P_sat_dT2 - 2.0*P_sat_powm2*R*dP_sat_dT;
    const real d3packing_fraction_dV_dT2 = 3.7940786320080486e-05*V_ideal_powm3*Z_largest_powm2*d2V_ideal_dT2
        - 0.00011382235896024146*V_ideal_powm2*V_ideal_powm2*Z_largest_powm2*dV_ideal_dT_pow2 -
        7.588157264016097e-05*V_ideal_powm3*Z_largest_powm3*dV_ideal_dT*dZ_dT;
    const real d2packing_fraction_dT2 = 3.7940786320080486e-05*V_ideal_powm3*dV_ideal_dT_pow2*
        inverse_Z_largest - 1.8970393160040243e-05*V_ideal_powm2*d2V_ideal_dT2*inverse_Z_largest +
        1.8970393160040243e-05*V_ideal_powm2*Z_largest_powm2*dV_ideal_dT*dZ_dT;
    const real attraction_term_sum_powm4 = attraction_term_sum_powm2_2*attraction_term_sum_powm2_2;
    const real attraction_term_sum_powm3_3 = attraction_term_sum_powm2_3*inverse_attraction_term_sum_4;
    const real d3attraction_term_dV_dT2 = 0.3535533905932738*(2.414213562373095*d3packing_fraction_dV_dT2*
        inverse_attraction_term_sum_3 + 0.41421356237309503*attraction_term_sum_5*attraction_term_sum_powm2_2*
        d3packing_fraction_dV_dT2 + 2.0*attraction_term_sum_powm2_2*d2packing_fraction_dT2*
        dpacking_fraction_dV + 2.0*attraction_term_sum_powm2_2*d2packing_fraction_dV_dT*
        dpacking_fraction_dT_3 + 2.0*attraction_term_sum_powm2_2*d2packing_fraction_dV_dT_2*
        dpacking_fraction_dT + 0.3431457505076198*attraction_term_sum_5*attraction_term_sum_powm3*
        d2packing_fraction_dT2*dpacking_fraction_dV + 0.3431457505076198*attraction_term_sum_5*
        attraction_term_sum_powm3*d2packing_fraction_dV_dT*dpacking_fraction_dT_3 + 0.3431457505076198*
        attraction_term_sum_5*attraction_term_sum_powm3*d2packing_fraction_dV_dT_2*dpacking_fraction_dT +
        0.4264068711928515*attraction_term_sum_5*attraction_term_sum_powm4*dpacking_fraction_dT*
        dpacking_fraction_dT_3*dpacking_fraction_dV + 2.4852813742385704*attraction_term_sum_powm3*
        dpacking_fraction_dT*dpacking_fraction_dT_3*dpacking_fraction_dV)*attraction_term_sum_4*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_6*d2packing_fraction_dT2*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_7*dpacking_fraction_dT_3*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_11*dpacking_fraction_dT*
        inverse_attraction_term_sum_4 - 0.8535533905932737*attraction_term_sum_4*attraction_term_sum_6*
        attraction_term_sum_powm2_3*d2packing_fraction_dT2 - 0.8535533905932737*attraction_term_sum_4*
        attraction_term_sum_7*attraction_term_sum_powm2_3*dpacking_fraction_dT_3 - 0.8535533905932737*
        attraction_term_sum_4*attraction_term_sum_11*attraction_term_sum_powm2_3*dpacking_fraction_dT +
        4.121320343559643*attraction_term_sum_4*attraction_term_sum_6*attraction_term_sum_powm3_3*
        dpacking_fraction_dT*dpacking_fraction_dT_3 + 0.7071067811865476*attraction_term_sum_6*
        attraction_term_sum_powm2_3*dpacking_fraction_dT*dpacking_fraction_dT_3;
    const real T_powm1p5 = inverse_T*inverse_T*sqrt_T;
    const real d2sqrt_a1_dT2 = -0.218407391285332*T_powm1p5*inverse_sqrt_Tc1*sign_sqrt_alpha1_sum*sqrt_a_c1;
    const real RT_powm3 = RT_powm2*da_over_RT_da_mix;
    const double R_pow2 = R*R;
    const real d2a_over_RT_dT2 = (2.0*dsqrt_a1_dT*dsqrt_a1_dT + 2.0*d2sqrt_a1_dT2*sqrt_a1)*da_over_RT_da_mix
        - 2.0*R*RT_powm2*da_mix_dT + 2.0*RT_powm3*R_pow2*sqrt_a1_pow2;
    const real one_minus_packing_fraction_powm3 = inverse_one_minus_packing_fraction_2*
        one_minus_packing_fraction_powm2;
    const real d3repulsion_term_dV_dT2 = d3packing_fraction_dV_dT2*inverse_one_minus_packing_fraction_2 +
        d2packing_fraction_dT2*dpacking_fraction_dV*one_minus_packing_fraction_powm2 +
        d2packing_fraction_dV_dT*dpacking_fraction_dT_3*one_minus_packing_fraction_powm2 +
        d2packing_fraction_dV_dT_2*dpacking_fraction_dT*one_minus_packing_fraction_powm2 + 2.0*
        dpacking_fraction_dT*dpacking_fraction_dT_3*dpacking_fraction_dV*one_minus_packing_fraction_powm3;
    const real d3F_dV_dT2 = d3repulsion_term_dV_dT2 - 52713.720351691365*a_over_RT*d3attraction_term_dV_dT2 -
        52713.720351691365*d2a_over_RT_dT2*dattraction_term_dV -
        52713.720351691365*d2attraction_term_dV_dT*da_over_RT_dT -
        52713.720351691365*d2attraction_term_dV_dT_2*da_over_RT_dT;
    const real d2pressure_dT2 = (pressure_product - d2F_dV_dT_2 - Z_largest_powm2*dZ_dT*inverse_V_ideal)*R +
        (2.0*V_ideal_powm3*dV_ideal_dT_pow2*inverse_Z_largest - d3F_dV_dT2 -
        V_ideal_powm2*d2V_ideal_dT2*inverse_Z_largest + V_ideal_powm2*Z_largest_powm2*dV_ideal_dT*dZ_dT)*RT +
        R*pressure_product_minus_d2F_dV_dT;
    const real d3packing_fraction_dV_dZ_dT = -0.00011382235896024146*Z_largest_powm2*Z_largest_powm2*
        V_ideal_powm2*dZ_dT - 7.588157264016097e-05*V_ideal_powm3*Z_largest_powm3*dV_ideal_dT;
    const real d2packing_fraction_dZ_dT = 3.7940786320080486e-05*Z_largest_powm3*dZ_dT*inverse_V_ideal +
        1.8970393160040243e-05*V_ideal_powm2*Z_largest_powm2*dV_ideal_dT;
    const real d3attraction_term_dV_dZ_dT = 0.3535533905932738*(2.414213562373095*d3packing_fraction_dV_dZ_dT*
        inverse_attraction_term_sum_3 + 0.41421356237309503*attraction_term_sum_5*attraction_term_sum_powm2_2*
        d3packing_fraction_dV_dZ_dT + 2.0*attraction_term_sum_powm2_2*d2packing_fraction_dV_dT_2*
        dpacking_fraction_dZ + 2.0*attraction_term_sum_powm2_2*d2packing_fraction_dV_dZ*
        dpacking_fraction_dT_3 + 2.0*attraction_term_sum_powm2_2*d2packing_fraction_dZ_dT*
        dpacking_fraction_dV + 0.3431457505076198*attraction_term_sum_5*attraction_term_sum_powm3*
        d2packing_fraction_dV_dT_2*dpacking_fraction_dZ + 0.3431457505076198*attraction_term_sum_5*
        attraction_term_sum_powm3*d2packing_fraction_dV_dZ*dpacking_fraction_dT_3 + 0.3431457505076198*
        attraction_term_sum_5*attraction_term_sum_powm3*d2packing_fraction_dZ_dT*dpacking_fraction_dV +
        0.4264068711928515*attraction_term_sum_5*attraction_term_sum_powm4*dpacking_fraction_dT_3*
        dpacking_fraction_dV*dpacking_fraction_dZ + 2.4852813742385704*attraction_term_sum_powm3*
        dpacking_fraction_dT_3*dpacking_fraction_dV*dpacking_fraction_dZ)*attraction_term_sum_4*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_8*dpacking_fraction_dT_3*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_6*d2packing_fraction_dZ_dT*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_11*dpacking_fraction_dZ*
        inverse_attraction_term_sum_4 - 0.8535533905932737*attraction_term_sum_4*attraction_term_sum_8*
        attraction_term_sum_powm2_3*dpacking_fraction_dT_3 - 0.8535533905932737*attraction_term_sum_4*
        attraction_term_sum_6*attraction_term_sum_powm2_3*d2packing_fraction_dZ_dT - 0.8535533905932737*
        attraction_term_sum_4*attraction_term_sum_11*attraction_term_sum_powm2_3*dpacking_fraction_dZ +
        4.121320343559643*attraction_term_sum_4*attraction_term_sum_6*attraction_term_sum_powm3_3*
        dpacking_fraction_dT_3*dpacking_fraction_dZ + 0.7071067811865476*attraction_term_sum_6*
        attraction_term_sum_powm2_3*dpacking_fraction_dT_3*dpacking_fraction_dZ;
    const real d3repulsion_term_dV_dZ_dT = d3packing_fraction_dV_dZ_dT*inverse_one_minus_packing_fraction_2 +
        d2packing_fraction_dV_dT_2*dpacking_fraction_dZ*one_minus_packing_fraction_powm2 +
        d2packing_fraction_dV_dZ*dpacking_fraction_dT_3*one_minus_packing_fraction_powm2 +
        d2packing_fraction_dZ_dT*dpacking_fraction_dV*one_minus_packing_fraction_powm2 + 2.0*
        dpacking_fraction_dT_3*dpacking_fraction_dV*dpacking_fraction_dZ*one_minus_packing_fraction_powm3;
    const real d2pressure_dZ_dT = (V_ideal_powm2*Z_largest_powm2*dV_ideal_dT - (d3repulsion_term_dV_dZ_dT -
        52713.720351691365*a_over_RT*d3attraction_term_dV_dZ_dT -
        52713.720351691365*d2attraction_term_dV_dZ*da_over_RT_dT) +
        2.0*Z_largest_powm3*dZ_dT*inverse_V_ideal)*RT + R*pressure_sum;
    const real d2Z_dT2 = (d2P_sat_dT2 - d2pressure_dT2)*inverse_dpressure_dZ - inverse_dpressure_dZ*
        inverse_dpressure_dZ*d2pressure_dZ_dT*dP_sat_dT_minus_dpressure_dT;
    const real d2V_dT2 = V_ideal*d2Z_dT2 + Z_largest*d2V_ideal_dT2 + 2.0*dV_ideal_dT*dZ_dT;
    const real V_powm3 = V_powm2*dpacking_fraction_db_mix;
    const real dV_dT_pow2 = dV_dT*dV_dT;
    const real d3packing_fraction_db_mix_dT2 = 2.0*V_powm3*dV_dT_pow2 - V_powm2*d2V_dT2;
    const real dpacking_fraction_dT_pow2 = dpacking_fraction_dT_2*dpacking_fraction_dT_2;
    const real d2packing_fraction_dT2_2 = 3.7940786320080486e-05*V_powm3*dV_dT_pow2 -
        1.8970393160040243e-05*V_powm2*d2V_dT2;
    const real d3attraction_term_db_mix_dT2 = 0.3535533905932738*(2.414213562373095*
        d3packing_fraction_db_mix_dT2*inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum_2*
        attraction_term_sum_powm2*d3packing_fraction_db_mix_dT2 + 0.4264068711928515*
        attraction_term_sum_powm2*attraction_term_sum_powm2*attraction_term_sum_2*dpacking_fraction_dT_pow2*
        dpacking_fraction_db_mix + 4.0*attraction_term_sum_powm2*d2packing_fraction_db_mix_dT*
        dpacking_fraction_dT_2 + 2.0*attraction_term_sum_powm2*d2packing_fraction_dT2_2*
        dpacking_fraction_db_mix + 0.3431457505076198*attraction_term_sum_2*attraction_term_sum_powm3_2*
        d2packing_fraction_dT2_2*dpacking_fraction_db_mix + 0.6862915010152396*attraction_term_sum_2*
        attraction_term_sum_powm3_2*d2packing_fraction_db_mix_dT*dpacking_fraction_dT_2 + 2.4852813742385704*
        attraction_term_sum_powm3_2*dpacking_fraction_dT_pow2*dpacking_fraction_db_mix)*attraction_term_sum*
        inverse_attraction_term_sum_2 - 0.2928932188134525*attraction_term_sum_9*dpacking_fraction_dT_2*
        inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*d2packing_fraction_dT2_2*
        inverse_attraction_term_sum_2 + 4.121320343559643*attraction_term_sum_powm2_4*
        inverse_attraction_term_sum_2*attraction_term_sum*attraction_term_sum_3*dpacking_fraction_dT_pow2 +
        0.7071067811865476*attraction_term_sum_3*attraction_term_sum_powm2_4*dpacking_fraction_dT_pow2 -
        1.7071067811865475*attraction_term_sum*attraction_term_sum_9*attraction_term_sum_powm2_4*
        dpacking_fraction_dT_2 - 0.8535533905932737*attraction_term_sum*attraction_term_sum_3*
        attraction_term_sum_powm2_4*d2packing_fraction_dT2_2;
    const real d2attraction_term_dT2 = 0.3535533905932738*(2.414213562373095*d2packing_fraction_dT2_2*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*
        d2packing_fraction_dT2_2 + 2.0*attraction_term_sum_powm2*dpacking_fraction_dT_pow2 +
        0.3431457505076198*attraction_term_sum_2*attraction_term_sum_powm3_2*dpacking_fraction_dT_pow2)*
        attraction_term_sum*inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_10*
        dpacking_fraction_dT_2*inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum*
        attraction_term_sum_10*attraction_term_sum_powm2_4*dpacking_fraction_dT_2;
    const real d3repulsion_term_db_mix_dT2 = d3packing_fraction_db_mix_dT2*inverse_one_minus_packing_fraction
        + d2packing_fraction_dT2_2*dpacking_fraction_db_mix*one_minus_packing_fraction_powm2_2 + 2.0*
        inverse_one_minus_packing_fraction*one_minus_packing_fraction_powm2_2*dpacking_fraction_dT_pow2*
        dpacking_fraction_db_mix + 2.0*d2packing_fraction_db_mix_dT*dpacking_fraction_dT_2*
        one_minus_packing_fraction_powm2_2;
    const real d3F_db_mix_dT2 = 2778736313.3163204*a_over_RT*d2attraction_term_dT2 - 105427.44070338273*
        d2attraction_term_db_mix_dT*da_over_RT_dT - 52713.720351691365*a_over_RT*d3attraction_term_db_mix_dT2
        - 52713.720351691365*d2a_over_RT_dT2*dattraction_term_db_mix +
        2778736313.3163204*attraction_term*d2a_over_RT_dT2 +
        5557472626.632641*da_over_RT_dT*dattraction_term_dT + d3repulsion_term_db_mix_dT2;
    const real d2da_mix_dy2_dT2 = 2.0*d2sqrt_a1_dT2*one_minus_k12*sqrt_a2 - 0.5*T_powm1p5*inverse_sqrt_Tc2*
        kappa_pr2*sign_sqrt_alpha2_sum*sqrt_a_c2*a_mix_row2 + 4.0*da_mix_row2_dT*dsqrt_a2_dT;
    const real d3F_da_mix_dT2 = -105427.44070338273*d2a_over_RT_da_mix_dT*dattraction_term_dT -
        105427.44070338273*RT_powm3*R_pow2*attraction_term -
        52713.720351691365*d2attraction_term_dT2*da_over_RT_da_mix;
    const real d2ln_phi2_dT2 = covolume2*d3F_db_mix_dT2 - (d2Z_dT2*inverse_Z_largest -
        dZ_dT*dZ_dT*Z_largest_powm2) + d2da_mix_dy2_dT2*dF_da_mix + d3F_da_mix_dT2*da_mix_dy2 +
        2.0*d2F_da_mix_dT*dda_mix_dy2_dT + (d2packing_fraction_dT2_2*inverse_one_minus_packing_fraction +
        dpacking_fraction_dT_pow2*one_minus_packing_fraction_powm2_2);
    *ln_phi2_out = ln_phi2;
    *dln_phi2_dT_out = dln_phi2_dT;
    *d2ln_phi2_dT2_out = d2ln_phi2_dT2;
}

static mask henry_p3_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const real inverse_T = 1.0/T;
    const double A2 = -941290.2;
    const double A1 = 3934.4;
    const double A0 = 4.8;
    const real p3 = 11.512925464970229 + inverse_T*inverse_T*A2 + A1*inverse_T + A0;
    const real k = lane_exp(p3);
    const double T_max = T_MAX_OF[gas];
    const double T_min = T_MIN_OF[gas];
    *out++ = k;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(647.126)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask dissolution_p3_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double A1 = 3934.4;
    const real inverse_T = 1.0/T;
    const double A2 = -941290.2;
    const real T_powm2 = inverse_T*inverse_T;
    const double A0 = 4.8;
    const real p3 = 11.512925464970229 + A1*inverse_T + A2*T_powm2 + A0;
    const real T_powm3 = T_powm2*inverse_T;
    const real dp3_dT = -A1*T_powm2 - 2.0*A2*T_powm3;
    const real d2p3_dT2 = 2.0*A1*T_powm3 + 6.0*T_powm2*T_powm2*A2;
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = p3 - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dp3_dT;
    const real entropy = -R*gibbs_sum - R*dp3_dT*T;
    const real heat_capacity = -R*T_pow2*d2p3_dT2 - 2.0*R*dp3_dT*T;
    const double T_max = T_MAX_OF[gas];
    const double T_min = T_MIN_OF[gas];
    *out++ = p3;
    *out++ = dp3_dT;
    *out++ = d2p3_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((equal(T, spread(647.126))) | (greater(T, spread(647.126))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask henry_p3b_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double b = -3.608;
    const double Tc = 647.126;
    const real t = (Tc - T)/Tc;
    const real inverse_T = 1.0/T;
    const real divergent = where(equal(t, spread(0.0)), spread(0.0), Tc*inverse_T*t*lane_log(t));
    const double A2 = -833050.2;
    const double A1 = 2849.08;
    const double A0 = 4.61;
    const real p3 = 11.512925464970229 + inverse_T*inverse_T*A2 + A1*inverse_T + A0;
    const real ln_k = b*divergent + p3;
    const real k = lane_exp(ln_k);
    const double T_max = T_MAX_OF_2[gas];
    const double T_min = T_MIN_OF_2[gas];
    *out++ = k;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(647.126)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask dissolution_p3b_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double b = -3.608;
    const double Tc = 647.126;
    const double inverse_Tc = 1.0/Tc;
    const real t = (Tc - T)*inverse_Tc;
    const real inverse_T = 1.0/T;
    const real ln_t = lane_log(t);
    const real divergent = where(equal(t, spread(0.0)), spread(0.0), Tc*inverse_T*ln_t*t);
    const double A1 = 2849.08;
    const double A2 = -833050.2;
    const real T_powm2 = inverse_T*inverse_T;
    const double A0 = 4.61;
    const real p3 = 11.512925464970229 + A1*inverse_T + A2*T_powm2 + A0;
    const real ln_k = b*divergent + p3;
    const double dt_dT = -inverse_Tc;
    const real ddivergent_dT = where(equal(t, spread(0.0)), spread(0.0), Tc*dt_dT*inverse_T +
        Tc*dt_dT*inverse_T*ln_t - T_powm2*Tc*ln_t*t);
    const real T_powm3 = T_powm2*inverse_T;
    const real dln_k_dT = b*ddivergent_dT + (-A1*T_powm2 - 2.0*A2*T_powm3);
    const real d2divergent_dT2 = where(equal(t, spread(0.0)), spread(0.0), dt_dT*dt_dT*Tc*inverse_T/t -
        2.0*T_powm2*Tc*dt_dT - 2.0*T_powm2*Tc*dt_dT*ln_t + 2.0*T_powm3*Tc*ln_t*t);
    const real d2ln_k_dT2 = b*d2divergent_dT2 + (2.0*A1*T_powm3 + 6.0*T_powm2*T_powm2*A2);
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    const double T_max = T_MAX_OF_2[gas];
    const double T_min = T_MIN_OF_2[gas];
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((equal(T, spread(647.126))) | (greater(T, spread(647.126))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask henry_p3b_w_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double b = -3.341;
    const double Tc = 647.126;
    const real t = (Tc - T)/Tc;
    const real inverse_T = 1.0/T;
    const real divergent = where(equal(t, spread(0.0)), spread(0.0), Tc*inverse_T*t*lane_log(t));
    const double A2 = -852374.3;
    const double A1 = 2999.98;
    const double A0 = 4.515;
    const real p3 = 11.512925464970229 + inverse_T*inverse_T*A2 + A1*inverse_T + A0;
    const real ln_k = b*divergent + p3;
    const real k = lane_exp(ln_k);
    const double T_max = T_MAX_OF_3[gas];
    const double T_min = T_MIN_OF_3[gas];
    *out++ = k;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(647.126)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask dissolution_p3b_w_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double b = -3.341;
    const double Tc = 647.126;
    const double inverse_Tc = 1.0/Tc;
    const real t = (Tc - T)*inverse_Tc;
    const real inverse_T = 1.0/T;
    const real ln_t = lane_log(t);
    const real divergent = where(equal(t, spread(0.0)), spread(0.0), Tc*inverse_T*ln_t*t);
    const double A1 = 2999.98;
    const double A2 = -852374.3;
    const real T_powm2 = inverse_T*inverse_T;
    const double A0 = 4.515;
    const real p3 = 11.512925464970229 + A1*inverse_T + A2*T_powm2 + A0;
    const real ln_k = b*divergent + p3;
    const double dt_dT = -inverse_Tc;
    const real ddivergent_dT = where(equal(t, spread(0.0)), spread(0.0), Tc*dt_dT*inverse_T +
        Tc*dt_dT*inverse_T*ln_t - T_powm2*Tc*ln_t*t);
    const real T_powm3 = T_powm2*inverse_T;
    const real dln_k_dT = b*ddivergent_dT + (-A1*T_powm2 - 2.0*A2*T_powm3);
    const real d2divergent_dT2 = where(equal(t, spread(0.0)), spread(0.0), dt_dT*dt_dT*Tc*inverse_T/t -
        2.0*T_powm2*Tc*dt_dT - 2.0*T_powm2*Tc*dt_dT*ln_t + 2.0*T_powm3*Tc*ln_t*t);
    const real d2ln_k_dT2 = b*d2divergent_dT2 + (2.0*A1*T_powm3 + 6.0*T_powm2*T_powm2*A2);
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    const double T_max = T_MAX_OF_3[gas];
    const double T_min = T_MIN_OF_3[gas];
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((equal(T, spread(647.126))) | (greater(T, spread(647.126))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask henry_t13_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double Tc = 647.126;
    const real t = (Tc - T)/Tc;
    const double B_T = 1713.53;
    const real inverse_T = 1.0/T;
    const double A2 = -1198506.1;
    const double A1 = 3680.09;
    const double A0 = 3.875;
    const real p3 = 11.512925464970229 + inverse_T*inverse_T*A2 + A1*inverse_T + A0;
    const real ln_k = lane_exp(0.3333333333333333*lane_log(t))*B_T*inverse_T + p3;
    const real k = lane_exp(ln_k);
    const double T_max = T_MAX_OF_4[gas];
    const double T_min = T_MIN_OF_4[gas];
    *out++ = k;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(647.126)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask dissolution_t13_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double B_T = 1713.53;
    const real inverse_T = 1.0/T;
    const double Tc = 647.126;
    const double inverse_Tc = 1.0/Tc;
    const real t = (Tc - T)*inverse_Tc;
    const real t_pow0p3333 = lane_exp(0.3333333333333333*lane_log(t));
    const double A1 = 3680.09;
    const double A2 = -1198506.1;
    const real T_powm2 = inverse_T*inverse_T;
    const double A0 = 3.875;
    const real p3 = 11.512925464970229 + A1*inverse_T + A2*T_powm2 + A0;
    const real ln_k = B_T*inverse_T*t_pow0p3333 + p3;
    const double dt_dT = -inverse_Tc;
    const real inverse_t = 1.0/t;
    const real t_powm0p6667 = inverse_t*t_pow0p3333;
    const real T_powm3 = T_powm2*inverse_T;
    const real dln_k_dT = 0.3333333333333333*B_T*dt_dT*inverse_T*t_powm0p6667 - B_T*T_powm2*t_pow0p3333 +
        (-A1*T_powm2 - 2.0*A2*T_powm3);
    const real d2ln_k_dT2 = 2.0*B_T*T_powm3*t_pow0p3333 - 0.6666666666666666*B_T*T_powm2*dt_dT*t_powm0p6667 -
        0.2222222222222222*dt_dT*dt_dT*inverse_t*inverse_t*t_pow0p3333*B_T*inverse_T + (2.0*A1*T_powm3 +
        6.0*T_powm2*T_powm2*A2);
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    const double T_max = T_MAX_OF_4[gas];
    const double T_min = T_MIN_OF_4[gas];
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((equal(T, spread(647.126))) | (greater(T, spread(647.126))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask henry_t13_w_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double Tc = 647.126;
    const real t = (Tc - T)/Tc;
    const double B_T = 1713.53;
    const real inverse_T = 1.0/T;
    const double A2 = -1234227.6;
    const double A1 = 3886.17;
    const double A0 = 3.584;
    const real p3 = 11.512925464970229 + inverse_T*inverse_T*A2 + A1*inverse_T + A0;
    const real ln_k = lane_exp(0.3333333333333333*lane_log(t))*B_T*inverse_T + p3;
    const real k = lane_exp(ln_k);
    const double T_max = T_MAX_OF_5[gas];
    const double T_min = T_MIN_OF_5[gas];
    *out++ = k;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(647.126)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask dissolution_t13_w_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double B_T = 1713.53;
    const real inverse_T = 1.0/T;
    const double Tc = 647.126;
    const double inverse_Tc = 1.0/Tc;
    const real t = (Tc - T)*inverse_Tc;
    const real t_pow0p3333 = lane_exp(0.3333333333333333*lane_log(t));
    const double A1 = 3886.17;
    const double A2 = -1234227.6;
    const real T_powm2 = inverse_T*inverse_T;
    const double A0 = 3.584;
    const real p3 = 11.512925464970229 + A1*inverse_T + A2*T_powm2 + A0;
    const real ln_k = B_T*inverse_T*t_pow0p3333 + p3;
    const double dt_dT = -inverse_Tc;
    const real inverse_t = 1.0/t;
    const real t_powm0p6667 = inverse_t*t_pow0p3333;
    const real T_powm3 = T_powm2*inverse_T;
    const real dln_k_dT = 0.3333333333333333*B_T*dt_dT*inverse_T*t_powm0p6667 - B_T*T_powm2*t_pow0p3333 +
        (-A1*T_powm2 - 2.0*A2*T_powm3);
    const real d2ln_k_dT2 = 2.0*B_T*T_powm3*t_pow0p3333 - 0.6666666666666666*B_T*T_powm2*dt_dT*t_powm0p6667 -
        0.2222222222222222*dt_dT*dt_dT*inverse_t*inverse_t*t_pow0p3333*B_T*inverse_T + (2.0*A1*T_powm3 +
        6.0*T_powm2*T_powm2*A2);
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    const double T_max = T_MAX_OF_5[gas];
    const double T_min = T_MIN_OF_5[gas];
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((equal(T, spread(647.126))) | (greater(T, spread(647.126))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask henry_t13_all_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double Tc = 647.126;
    const real t = (Tc - T)/Tc;
    const double B_T = 1713.53;
    const real inverse_T = 1.0/T;
    const double A2 = -1169899.3;
    const double A1 = 3555.4;
    const double A0 = 3.982;
    const real p3 = 11.512925464970229 + inverse_T*inverse_T*A2 + A1*inverse_T + A0;
    const real ln_k = lane_exp(0.3333333333333333*lane_log(t))*B_T*inverse_T + p3;
    const real k = lane_exp(ln_k);
    const double T_max = T_MAX_OF_6[gas];
    const double T_min = T_MIN_OF_6[gas];
    *out++ = k;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(647.126)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask dissolution_t13_all_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double B_T = 1713.53;
    const real inverse_T = 1.0/T;
    const double Tc = 647.126;
    const double inverse_Tc = 1.0/Tc;
    const real t = (Tc - T)*inverse_Tc;
    const real t_pow0p3333 = lane_exp(0.3333333333333333*lane_log(t));
    const double A1 = 3555.4;
    const double A2 = -1169899.3;
    const real T_powm2 = inverse_T*inverse_T;
    const double A0 = 3.982;
    const real p3 = 11.512925464970229 + A1*inverse_T + A2*T_powm2 + A0;
    const real ln_k = B_T*inverse_T*t_pow0p3333 + p3;
    const double dt_dT = -inverse_Tc;
    const real inverse_t = 1.0/t;
    const real t_powm0p6667 = inverse_t*t_pow0p3333;
    const real T_powm3 = T_powm2*inverse_T;
    const real dln_k_dT = 0.3333333333333333*B_T*dt_dT*inverse_T*t_powm0p6667 - B_T*T_powm2*t_pow0p3333 +
        (-A1*T_powm2 - 2.0*A2*T_powm3);
    const real d2ln_k_dT2 = 2.0*B_T*T_powm3*t_pow0p3333 - 0.6666666666666666*B_T*T_powm2*dt_dT*t_powm0p6667 -
        0.2222222222222222*dt_dT*dt_dT*inverse_t*inverse_t*t_pow0p3333*B_T*inverse_T + (2.0*A1*T_powm3 +
        6.0*T_powm2*T_powm2*A2);
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    const double T_max = T_MAX_OF_6[gas];
    const double T_min = T_MIN_OF_6[gas];
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((equal(T, spread(647.126))) | (greater(T, spread(647.126))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask henry_den2_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double rho_c_per_litre = 17.87;
    const real rho_liquid = saturated_liquid_h2o(active, T);
    const real rho_per_litre = 0.001*rho_liquid;
    const real rho_excess = rho_per_litre - rho_c_per_litre;
    const double B1 = 0.5129;
    const double B = 45.52;
    const double A_prime = 994.85;
    const real density_quadratic = rho_excess*rho_excess*B1 + B*rho_excess + A_prime;
    const double C = -0.0174;
    const double T_ice = 273.15;
    const real cold_exponent = 0.02*T_ice - 0.02*T;
    const real ln_f_solvent = solvent_ln_fugacity_h2o(active, T, rho_liquid);
    const real ln_k = density_quadratic/T + C*rho_per_litre*lane_exp(cold_exponent) + ln_f_solvent;
    const real k = lane_exp(ln_k);
    const double T_max = T_MAX_OF_7[gas];
    const double T_min = T_MIN_OF_7[gas];
    *out++ = k;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(647.096)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask dissolution_den2_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double rho_c_per_litre = 17.87;
    real rho_liquid, drho_liquid_dT, d2rho_liquid_dT2;
    saturated_liquid_h2o_dT2(active, T, &rho_liquid, &drho_liquid_dT, &d2rho_liquid_dT2);
    const real rho_per_litre = 0.001*rho_liquid;
    const real rho_excess = rho_per_litre - rho_c_per_litre;
    const double B1 = 0.5129;
    const double B = 45.52;
    const double A_prime = 994.85;
    const real density_quadratic = rho_excess*rho_excess*B1 + B*rho_excess + A_prime;
    const real inverse_T = 1.0/T;
    const double C = -0.0174;
    const double T_ice = 273.15;
    const real cold_exponent = 0.02*T_ice - 0.02*T;
    const real exp_cold_exponent = lane_exp(cold_exponent);
    real ln_f_solvent, dln_f_solvent_dT, d2ln_f_solvent_dT2;
    solvent_ln_fugacity_h2o_dT2(active, T, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2, &ln_f_solvent,
        &dln_f_solvent_dT, &d2ln_f_solvent_dT2);
    const real ln_k = density_quadratic*inverse_T + C*exp_cold_exponent*rho_per_litre + ln_f_solvent;
    const real drho_per_litre_dT = 0.001*drho_liquid_dT;
    const real ddensity_quadratic_dT = B*drho_per_litre_dT + 2.0*B1*drho_per_litre_dT*rho_excess;
    const real T_powm2 = inverse_T*inverse_T;
    const real dln_k_dT = ddensity_quadratic_dT*inverse_T - T_powm2*density_quadratic +
        C*drho_per_litre_dT*exp_cold_exponent - 0.02*C*exp_cold_exponent*rho_per_litre + dln_f_solvent_dT;
    const real d2rho_per_litre_dT2 = 0.001*d2rho_liquid_dT2;
    const real d2density_quadratic_dT2 = B*d2rho_per_litre_dT2 + 2.0*drho_per_litre_dT*drho_per_litre_dT*B1 +
        2.0*B1*d2rho_per_litre_dT2*rho_excess;
    const real d2ln_k_dT2 = d2density_quadratic_dT2*inverse_T - 2.0*T_powm2*ddensity_quadratic_dT +
        2.0*T_powm2*inverse_T*density_quadratic + C*d2rho_per_litre_dT2*exp_cold_exponent -
        0.04*C*drho_per_litre_dT*exp_cold_exponent + 0.0004*C*exp_cold_exponent*rho_per_litre +
        d2ln_f_solvent_dT2;
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    const double T_max = T_MAX_OF_7[gas];
    const double T_min = T_MIN_OF_7[gas];
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((equal(T, spread(647.096))) | (greater(T, spread(647.096))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask henry_kd_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double B = 45.61;
    const double rho_c_per_litre = 17.87;
    const real rho_liquid = saturated_liquid_h2o(active, T);
    const real rho_per_litre = 0.001*rho_liquid;
    const real rho_excess = rho_per_litre - rho_c_per_litre;
    const real ln_K_D = 2.0*B*rho_excess/T;
    real P_sat, ln_P_sat;
    saturation_pressure_h2o(active, T, &P_sat, &ln_P_sat);
    const real ln_phi2 = ln_phi_infinite_in_steam_h2o(active, gas, T, P_sat);
    const real ln_phi_P_sat = ln_P_sat + ln_phi2;
    const real ln_k = ln_K_D + ln_phi_P_sat;
    const real k = lane_exp(ln_k);
    const double T_max = T_MAX_OF_8[gas];
    const double T_min = T_MIN_OF_8[gas];
    *out++ = k;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(647.096)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask dissolution_kd_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double B = 45.61;
    const real inverse_T = 1.0/T;
    const double rho_c_per_litre = 17.87;
    real rho_liquid, drho_liquid_dT, d2rho_liquid_dT2;
    saturated_liquid_h2o_dT2(active, T, &rho_liquid, &drho_liquid_dT, &d2rho_liquid_dT2);
    const real rho_per_litre = 0.001*rho_liquid;
    const real rho_excess = rho_per_litre - rho_c_per_litre;
    const real ln_K_D = 2.0*B*inverse_T*rho_excess;
    real P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2;
    saturation_pressure_h2o_dT2(active, T, &P_sat, &dP_sat_dT, &d2P_sat_dT2, &ln_P_sat, &dln_Pr_sat_dT,
        &d2ln_Pr_sat_dT2);
    real ln_phi2, dln_phi2_dT, d2ln_phi2_dT2;
    ln_phi_infinite_in_steam_h2o_dT2(active, gas, T, P_sat, dP_sat_dT, d2P_sat_dT2, &ln_phi2, &dln_phi2_dT,
        &d2ln_phi2_dT2);
    const real ln_phi_P_sat = ln_P_sat + ln_phi2;
    const real ln_k = ln_K_D + ln_phi_P_sat;
    const real T_powm2 = inverse_T*inverse_T;
    const real drho_per_litre_dT = 0.001*drho_liquid_dT;
    const real dln_K_D_dT = 2.0*B*drho_per_litre_dT*inverse_T - 2.0*B*T_powm2*rho_excess;
    const real dln_k_dT = (dln_Pr_sat_dT + dln_phi2_dT) + dln_K_D_dT;
    const real d2ln_K_D_dT2 = 0.002*d2rho_liquid_dT2*B*inverse_T - 4.0*B*T_powm2*drho_per_litre_dT +
        4.0*T_powm2*inverse_T*B*rho_excess;
    const real d2ln_k_dT2 = (d2ln_Pr_sat_dT2 + d2ln_phi2_dT2) + d2ln_K_D_dT2;
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    const double T_max = T_MAX_OF_8[gas];
    const double T_min = T_MIN_OF_8[gas];
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((equal(T, spread(647.096))) | (greater(T, spread(647.096))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask distribution_kd_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double B = 45.61;
    const double rho_c_per_litre = 17.87;
    const real rho_liquid = saturated_liquid_h2o(active, T);
    const real rho_per_litre = 0.001*rho_liquid;
    const real rho_excess = rho_per_litre - rho_c_per_litre;
    const real ln_K_D = 2.0*B*rho_excess/T;
    const real K_D = lane_exp(ln_K_D);
    const double T_max = T_MAX_OF_8[gas];
    const double T_min = T_MIN_OF_8[gas];
    *out++ = K_D;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(647.096)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask henry_den2_w_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double rho_c_per_litre = 17.87;
    const real rho_liquid = saturated_liquid_h2o(active, T);
    const real rho_per_litre = 0.001*rho_liquid;
    const real rho_excess = rho_per_litre - rho_c_per_litre;
    const double B1 = 0.4786;
    const double B = 45.52;
    const double A_prime = 1033.29;
    const real density_quadratic = rho_excess*rho_excess*B1 + B*rho_excess + A_prime;
    const double C = -0.0165;
    const double T_ice = 273.15;
    const real cold_exponent = 0.02*T_ice - 0.02*T;
    const real ln_f_solvent = solvent_ln_fugacity_h2o(active, T, rho_liquid);
    const real ln_k = density_quadratic/T + C*rho_per_litre*lane_exp(cold_exponent) + ln_f_solvent;
    const real k = lane_exp(ln_k);
    const double T_max = T_MAX_OF_9[gas];
    const double T_min = T_MIN_OF_9[gas];
    *out++ = k;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(647.096)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask dissolution_den2_w_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double rho_c_per_litre = 17.87;
    real rho_liquid, drho_liquid_dT, d2rho_liquid_dT2;
    saturated_liquid_h2o_dT2(active, T, &rho_liquid, &drho_liquid_dT, &d2rho_liquid_dT2);
    const real rho_per_litre = 0.001*rho_liquid;
    const real rho_excess = rho_per_litre - rho_c_per_litre;
    const double B1 = 0.4786;
    const double B = 45.52;
    const double A_prime = 1033.29;
    const real density_quadratic = rho_excess*rho_excess*B1 + B*rho_excess + A_prime;
    const real inverse_T = 1.0/T;
    const double C = -0.0165;
    const double T_ice = 273.15;
    const real cold_exponent = 0.02*T_ice - 0.02*T;
    const real exp_cold_exponent = lane_exp(cold_exponent);
    real ln_f_solvent, dln_f_solvent_dT, d2ln_f_solvent_dT2;
    solvent_ln_fugacity_h2o_dT2(active, T, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2, &ln_f_solvent,
        &dln_f_solvent_dT, &d2ln_f_solvent_dT2);
    const real ln_k = density_quadratic*inverse_T + C*exp_cold_exponent*rho_per_litre + ln_f_solvent;
    const real drho_per_litre_dT = 0.001*drho_liquid_dT;
    const real ddensity_quadratic_dT = B*drho_per_litre_dT + 2.0*B1*drho_per_litre_dT*rho_excess;
    const real T_powm2 = inverse_T*inverse_T;
    const real dln_k_dT = ddensity_quadratic_dT*inverse_T - T_powm2*density_quadratic +
        C*drho_per_litre_dT*exp_cold_exponent - 0.02*C*exp_cold_exponent*rho_per_litre + dln_f_solvent_dT;
    const real d2rho_per_litre_dT2 = 0.001*d2rho_liquid_dT2;
    const real d2density_quadratic_dT2 = B*d2rho_per_litre_dT2 + 2.0*drho_per_litre_dT*drho_per_litre_dT*B1 +
        2.0*B1*d2rho_per_litre_dT2*rho_excess;
    const real d2ln_k_dT2 = d2density_quadratic_dT2*inverse_T - 2.0*T_powm2*ddensity_quadratic_dT +
        2.0*T_powm2*inverse_T*density_quadratic + C*d2rho_per_litre_dT2*exp_cold_exponent -
        0.04*C*drho_per_litre_dT*exp_cold_exponent + 0.0004*C*exp_cold_exponent*rho_per_litre +
        d2ln_f_solvent_dT2;
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    const double T_max = T_MAX_OF_9[gas];
    const double T_min = T_MIN_OF_9[gas];
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((equal(T, spread(647.096))) | (greater(T, spread(647.096))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask distribution_kd_w_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double B = 45.275;
    const double rho_c_per_litre = 17.87;
    const real rho_liquid = saturated_liquid_h2o(active, T);
    const real rho_per_litre = 0.001*rho_liquid;
    const real rho_excess = rho_per_litre - rho_c_per_litre;
    const real ln_K_D = 2.0*B*rho_excess/T;
    const real K_D = lane_exp(ln_K_D);
    const double T_max = T_MAX_OF_10[gas];
    const double T_min = T_MIN_OF_10[gas];
    *out++ = K_D;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(647.096)), spread(1.0), spread(0.0)), spread(0.0));
}

static const struct kernel kernels[] = {
    {"henry_p3", (void (*)(void))henry_p3_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){1024}},
    {"dissolution_p3", (void (*)(void))dissolution_p3_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){1024}},
    {"henry_p3b", (void (*)(void))henry_p3b_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){1024}},
    {"dissolution_p3b", (void (*)(void))dissolution_p3b_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){1024}},
    {"henry_p3b_w", (void (*)(void))henry_p3b_w_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){1024}},
    {"dissolution_p3b_w", (void (*)(void))dissolution_p3b_w_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){1024}},
    {"henry_t13", (void (*)(void))henry_t13_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){1024}},
    {"dissolution_t13", (void (*)(void))dissolution_t13_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){1024}},
    {"henry_t13_w", (void (*)(void))henry_t13_w_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){1024}},
    {"dissolution_t13_w", (void (*)(void))dissolution_t13_w_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){1024}},
    {"henry_t13_all", (void (*)(void))henry_t13_all_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){1024}},
    {"dissolution_t13_all", (void (*)(void))dissolution_t13_all_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){1024}},
    {"henry_den2", (void (*)(void))henry_den2_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){1024}},
    {"dissolution_den2", (void (*)(void))dissolution_den2_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){1024}},
    {"henry_kd", (void (*)(void))henry_kd_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){1024}},
    {"dissolution_kd", (void (*)(void))dissolution_kd_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){1024}},
    {"distribution_kd", (void (*)(void))distribution_kd_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){1024}},
    {"henry_den2_w", (void (*)(void))henry_den2_w_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){1024}},
    {"dissolution_den2_w", (void (*)(void))dissolution_den2_w_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){1024}},
    {"distribution_kd_w", (void (*)(void))distribution_kd_w_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){1024}},
};

const struct module FOR_THIS_PROCESSOR(crovetto_1991) = {"crovetto_1991", 890953794UL, 20, kernels};
