/* Generated from derivations/henry/martynov_2022.py by templates/kernels/module.c.j2. Do not edit; run: python build.py martynov_2022 */
#include "lanes.h"

enum { MOST = 1 }; /* components */

static const double C_TRINH_OF[] = {NAN, NAN, 4.12, NAN, NAN, 4.01, NAN, 4.41, 3.64, 4.03, NAN, NAN, 4.99,
    NAN, NAN, NAN, NAN};
static const double B_TRINH_OF[] = {NAN, NAN, 2.88, NAN, NAN, 4.54, NAN, 3.07, 2.87, 2.91, NAN, NAN, 2.32,
    NAN, NAN, NAN, NAN};
static const double A_TRINH_OF[] = {NAN, NAN, 0.69, NAN, NAN, 1.11, NAN, 0.68, 0.75, 0.63, NAN, NAN, 0.39,
    NAN, NAN, NAN, NAN};
static const double T_MAX_OF[] = {NAN, NAN, 304.1282, NAN, NAN, 304.1282, NAN, 304.1282, 304.1282, 304.1282,
    NAN, NAN, 304.1282, NAN, NAN, NAN, NAN};
static const double T_MIN_OF[] = {NAN, NAN, 216.592, NAN, NAN, 216.592, NAN, 216.592, 216.592, 216.592, NAN,
    NAN, 216.592, NAN, NAN, NAN, NAN};
static const double A_KR_OF[] = {NAN, NAN, 27.6, NAN, NAN, 40.86, NAN, 29.69, 27.75, 26.9, NAN, NAN, 22.82,
    NAN, NAN, NAN, NAN};
static const double BETA_V_OF[] = {NAN, NAN, 1.003766, NAN, NAN, 0.904142159, NAN, 1.0227092590982771, 1.0,
    1.033802, NAN, NAN, 1.000482232436034, NAN, NAN, NAN, NAN};
static const double V_CROSS_OF[] = {NAN, NAN, 8.51353548524172e-05, NAN, NAN, 9.03434547491753e-05, NAN,
    9.611136630477587e-05, 9.034941207476363e-05, 9.31538651703663e-05, NAN, NAN, 9.662602881080061e-05, NAN,
    NAN, NAN, NAN};
static const double BETA_T_OF[] = {NAN, NAN, 0.998705, NAN, NAN, 0.942320195, NAN, 0.994139547368264, 1.0,
    0.989782, NAN, NAN, 0.9778765215758676, NAN, NAN, NAN, NAN};
static const double T_CROSS_OF[] = {NAN, NAN, 222.56857241156908, NAN, NAN, 179.00715135782036, NAN,
    216.9943258486544, 223.75884296262998, 233.60395019330068, NAN, NAN, 234.88187316948932, NAN, NAN, NAN,
    NAN};
static const double T_MAX_OF_2[] = {NAN, NAN, 304.1282, NAN, NAN, 304.1282, NAN, 304.1282, 304.1282,
    304.1282, NAN, NAN, 304.1282, NAN, NAN, NAN, NAN};
static const double T_MIN_OF_2[] = {NAN, NAN, 216.592, NAN, NAN, 216.592, NAN, 216.592, 216.592, 216.592,
    NAN, NAN, 216.592, NAN, NAN, NAN, NAN};
static const double A_KR_OF_2[] = {NAN, NAN, 27.6, NAN, NAN, 40.86, NAN, 29.69, 27.75, 26.9, NAN, NAN, 22.82,
    NAN, NAN, NAN, NAN};
static const double C_HARVEY_OF[] = {NAN, NAN, 13.8, NAN, NAN, 20.6, NAN, 19.2, 13.0, 15.4, NAN, NAN, 17.0,
    NAN, NAN, NAN, NAN};
static const double B_HARVEY_OF[] = {NAN, NAN, 1.78, NAN, NAN, 2.14, NAN, 1.12, 1.9, 1.5, NAN, NAN, 0.98,
    NAN, NAN, NAN, NAN};
static const double A_HARVEY_OF[] = {NAN, NAN, -13.0, NAN, NAN, -19.2, NAN, -18.2, -12.2, -14.6, NAN, NAN,
    -16.5, NAN, NAN, NAN, NAN};
static const double T_MAX_OF_3[] = {NAN, NAN, 304.1282, NAN, NAN, 304.1282, NAN, 304.1282, 304.1282,
    304.1282, NAN, NAN, 304.1282, NAN, NAN, NAN, NAN};
static const double T_MIN_OF_3[] = {NAN, NAN, 216.592, NAN, NAN, 216.592, NAN, 216.592, 216.592, 216.592,
    NAN, NAN, 216.592, NAN, NAN, NAN, NAN};
static const double C_HARVEY_OF_2[] = {NAN, NAN, 13.7874, NAN, NAN, 20.6112, NAN, 19.1682, 12.9464, 15.359,
    NAN, NAN, 16.9586, NAN, NAN, NAN, NAN};
static const double B_HARVEY_OF_2[] = {NAN, NAN, 1.7815, NAN, NAN, 2.1411, NAN, 1.1216, 1.9041, 1.4979, NAN,
    NAN, 0.9809, NAN, NAN, NAN, NAN};
static const double A_HARVEY_OF_2[] = {NAN, NAN, -12.9963, NAN, NAN, -19.1568, NAN, -18.2416, -12.1453,
    -14.5626, NAN, NAN, -16.4515, NAN, NAN, NAN, NAN};
static const double B_OF[] = {NAN, NAN, 114.0, NAN, NAN, 84.0, NAN, 120.0, 123.0, 109.0, NAN, NAN, 71.0, NAN,
    NAN, NAN, NAN};
static const double C_OF[] = {NAN, NAN, -117.0, NAN, NAN, 316.0, NAN, -111.0, -132.0, -113.0, NAN, NAN,
    -83.0, NAN, NAN, NAN, NAN};
static const double A_OF[] = {NAN, NAN, 2.69, NAN, NAN, 3.1, NAN, 2.68, 2.75, 2.63, NAN, NAN, 2.39, NAN, NAN,
    NAN, NAN};
static const double B_OF_2[] = {NAN, NAN, 2.9375, NAN, NAN, 5.0232, NAN, 3.2487, 2.9861, 3.0109, NAN, NAN,
    2.1633, NAN, NAN, NAN, NAN};
static const double C_OF_2[] = {NAN, NAN, -2.9642, NAN, NAN, -4.2016, NAN, -3.1789, -3.1581, -3.097, NAN,
    NAN, -2.3032, NAN, NAN, NAN, NAN};
static const double A_OF_2[] = {NAN, NAN, 2.69, NAN, NAN, 3.1, NAN, 2.68, 2.75, 2.63, NAN, NAN, 2.39, NAN,
    NAN, NAN, NAN};
static const double T_MAX_OF_4[] = {NAN, NAN, 304.1282, NAN, NAN, 304.1282, NAN, 304.1282, 304.1282,
    304.1282, NAN, NAN, 304.1282, NAN, NAN, NAN, NAN};
static const double T_MIN_OF_4[] = {NAN, NAN, 216.592, NAN, NAN, 216.592, NAN, 216.592, 216.592, 216.592,
    NAN, NAN, 216.592, NAN, NAN, NAN, NAN};

static void saturation_pressure_co2(mask active, real T, real *restrict P_sat_out, real *restrict
    ln_P_sat_out)
{
    const double Pc = 7377300.0;
    const double Tc = 304.1282;
    const double inverse_Tc = 1.0/Tc;
    const real Tr = inverse_Tc*T;
    const real t = (Tc - T)*inverse_Tc;
    const real t_pow2 = t*t;
    const real wagner_sum = 1.9391218*lane_sqrt(t)*t - 7.0602087*t - 3.2995634*t_pow2*t_pow2 -
        1.6463597*t_pow2;
    const real ln_Pr_sat = wagner_sum/Tr;
    const real P_sat = Pc*lane_exp(ln_Pr_sat);
    const real ln_P_sat = ln_Pr_sat + log(Pc);
    *P_sat_out = P_sat;
    *ln_P_sat_out = ln_P_sat;
}

static void saturation_pressure_co2_dT2(mask active, real T, real *restrict P_sat_out, real *restrict
    dP_sat_dT_out, real *restrict d2P_sat_dT2_out, real *restrict ln_P_sat_out, real *restrict
    dln_Pr_sat_dT_out, real *restrict d2ln_Pr_sat_dT2_out)
{
    const double Pc = 7377300.0;
    const double Tc = 304.1282;
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real inverse_Tr = 1.0/Tr;
    const real t = (Tc - T)*dTr_dT;
    const real t_pow2 = t*t;
    const real sqrt_t = lane_sqrt(t);
    const real wagner_sum = 1.9391218*sqrt_t*t - 7.0602087*t - 3.2995634*t_pow2*t_pow2 - 1.6463597*t_pow2;
    const real ln_Pr_sat = inverse_Tr*wagner_sum;
    const real exp_ln_Pr_sat = lane_exp(ln_Pr_sat);
    const real P_sat = Pc*exp_ln_Pr_sat;
    const double dt_dT = -dTr_dT;
    const real dwagner_sum_dT = 2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*t*t_pow2*dt_dT -
        3.2927194*dt_dT*t;
    const real Tr_powm2 = inverse_Tr*inverse_Tr;
    const real dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum;
    const real dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const real d2wagner_sum_dT2 = 1.45434135*sqrt_t*dt_dT_pow2/t - 3.2927194*dt_dT_pow2 -
        39.5947608*dt_dT_pow2*t_pow2;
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

static real saturated_liquid_co2(mask active, real T)
{
    const double Tc = 304.1282;
    const real t = (Tc - T)/Tc;
    const real ln_t = lane_log(t);
    const real t_pow0p3333 = lane_exp(0.3333333333333333*ln_t);
    const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    const real density_excess = lane_exp(1.9245108*lane_exp(0.34*ln_t) - 0.32731127*t*t_pow0p6667 -
        0.62385555*lane_sqrt(t) + 0.39245142*lane_sqrt(t_pow0p3333)*t_pow0p6667*t) - 1.0;
    return density_excess;
}

static real saturated_co2_vapor(mask active, real T)
{
    const double rho_c = 10624.906270876032;
    const double Tc = 304.1282;
    const real t = (Tc - T)/Tc;
    const real ln_t = lane_log(t);
    const real t_pow0p3333 = lane_exp(0.3333333333333333*ln_t);
    const real t_pow2 = t*t;
    const real rho_vapor = rho_c*lane_exp(-4.6008549*t - 1.7074879*lane_exp(0.34*ln_t) -
        0.8227467*lane_sqrt(t) - 29.742252*t_pow0p3333*t_pow0p3333*t_pow2*t_pow2 -
        10.111178*t_pow0p3333*t_pow2);
    return rho_vapor;
}

static void co2_critical_terms_ddelta_dtau(mask active, real tau, real delta, real *restrict
    dcritical_terms_ddelta_out, real *restrict dcritical_terms_dtau_out)
{
    const real tau_offset = tau - 1.0;
    const real tau_offset_pow2 = tau_offset*tau_offset;
    const mask if_dcritical_terms_ddelta = less(275.0*tau_offset_pow2, spread(70.0));
    real dcritical_terms_ddelta = spread(0.0);
    real dcritical_terms_dtau = spread(0.0);
    const mask taken = active & if_dcritical_terms_ddelta;
    if (any(taken)) {
        const mask active = taken;
        const real delta_offset = delta - 1.0;
        const real square = 1e-26 + delta_offset*delta_offset;
        const real sqrt_square = lane_sqrt(square);
        const real square_pow2 = square*square;
        const real square_pow3 = square*square_pow2;
        const real square_pow0p3333 = lane_exp(0.3333333333333333*lane_log(square));
        const real square_pow0p6667 = square_pow0p3333*square_pow0p3333;
        const real theta1 = 1.0 - tau + 0.7*square*square_pow0p6667;
        const real theta1_pow2 = theta1*theta1;
        const real Delta1 = 0.3*sqrt_square*square_pow3 + theta1_pow2;
        const real sqrt_Delta1 = lane_sqrt(Delta1);
        const real Delta1_pow0p25 = lane_sqrt(sqrt_Delta1);
        const real Delta1_pow0p875 = lane_sqrt(Delta1_pow0p25)*Delta1_pow0p25*sqrt_Delta1;
        const real inverse_Delta1 = 1.0/Delta1;
        const real Delta1_powm0p125 = Delta1_pow0p875*inverse_Delta1;
        const real dsquare_ddelta = 2.0*delta_offset;
        const real Delta1_product = 2.3333333333333335*dsquare_ddelta*square_pow0p6667*theta1;
        const real dDelta1_ddelta = 1.05*sqrt_square*square_pow2*dsquare_ddelta + Delta1_product;
        const real decay1 = lane_exp(-10.0*square);
        const real psi_delta1 = decay1*delta;
        const real dpsi_delta1_ddelta = decay1 - 10.0*decay1*dsquare_ddelta*delta;
        const real dcritical_term1_ddelta = 0.875*Delta1_powm0p125*dDelta1_ddelta*psi_delta1 +
            Delta1_pow0p875*dpsi_delta1_ddelta;
        const real psi_tau1 = lane_exp(-275.0*tau_offset_pow2);
        const real Delta3 = square_pow3 + theta1_pow2;
        const real sqrt_Delta3 = lane_sqrt(Delta3);
        const real Delta3_pow0p25 = lane_sqrt(sqrt_Delta3);
        const real Delta3_pow0p875 = lane_sqrt(Delta3_pow0p25)*Delta3_pow0p25*sqrt_Delta3;
        const real Delta3_powm0p125 = Delta3_pow0p875/Delta3;
        const real decay3 = lane_exp(-12.5*square);
        const real psi_delta3 = decay3*delta;
        const real dcritical_term3_ddelta = 0.875*(3.0*dsquare_ddelta*square_pow2 +
            Delta1_product)*Delta3_powm0p125*psi_delta3 + (decay3 -
            12.5*decay3*dsquare_ddelta*delta)*Delta3_pow0p875;
        const real Delta1_pow0p925 = lane_exp(0.925*lane_log(Delta1));
        const real Delta1_powm0p075 = Delta1_pow0p925*inverse_Delta1;
        const real dcritical_term2_ddelta = 0.925*Delta1_powm0p075*dDelta1_ddelta*psi_delta1 +
            Delta1_pow0p925*dpsi_delta1_ddelta;
        const real critical_term1 = Delta1_pow0p875*psi_delta1;
        const real dpsi_tau1_dtau = -550.0*psi_tau1*tau_offset;
        const real dDelta1_dtau = -2.0*theta1;
        const real dcritical_term1_dtau = 0.875*Delta1_powm0p125*dDelta1_dtau*psi_delta1;
        const real critical_term3 = Delta3_pow0p875*psi_delta3;
        const real dcritical_term3_dtau = 0.875*Delta3_powm0p125*dDelta1_dtau*psi_delta3;
        const real critical_term2 = Delta1_pow0p925*psi_delta1;
        const real dcritical_term2_dtau = 0.925*Delta1_powm0p075*dDelta1_dtau*psi_delta1;
        dcritical_terms_ddelta = where(active, 0.0550686686128*dcritical_term3_ddelta*psi_tau1 -
            0.666422765408*dcritical_term1_ddelta*psi_tau1 + 0.726086323499*dcritical_term2_ddelta*psi_tau1,
            dcritical_terms_ddelta);
        dcritical_terms_dtau = where(active, 0.0550686686128*critical_term3*dpsi_tau1_dtau -
            0.666422765408*critical_term1*dpsi_tau1_dtau - 0.666422765408*dcritical_term1_dtau*psi_tau1 +
            0.0550686686128*dcritical_term3_dtau*psi_tau1 + 0.726086323499*critical_term2*dpsi_tau1_dtau +
            0.726086323499*dcritical_term2_dtau*psi_tau1, dcritical_terms_dtau);
    }
    *dcritical_terms_ddelta_out = dcritical_terms_ddelta;
    *dcritical_terms_dtau_out = dcritical_terms_dtau;
}

static void co2_gaussian_terms_ddelta_dtau(mask active, real tau, real delta, real *restrict
    dgaussian_terms_ddelta_out, real *restrict dgaussian_terms_dtau_out)
{
    const real delta_offset = delta - 1.0;
    const real delta_offset_pow2 = delta_offset*delta_offset;
    const real exponent_gauss1 = -25.0*delta_offset_pow2;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real delta_pow2 = delta*delta;
    const real tau_offset_1p19 = tau - 1.19;
    const real bell2 = lane_exp(-300.0*tau_offset_1p19*tau_offset_1p19);
    const real tau_offset_1p16 = tau - 1.16;
    const real bell1 = lane_exp(-325.0*tau_offset_1p16*tau_offset_1p16);
    const real tau_factor_gauss1_d2 = 26641.5691493*bell2 - 213.654886883*bell1*tau - 24027.2122046*bell2*tau;
    const real polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2;
    const real exponent_gauss5 = -20.0*delta_offset_pow2;
    const real decay_gauss5 = lane_exp(exponent_gauss5);
    const real delta_pow3 = delta_pow2*delta;
    const real tau_offset_1p22 = tau - 1.22;
    const real bell5 = lane_exp(-275.0*tau_offset_1p22*tau_offset_1p22);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_gauss5_d3 = 212.472844002*bell5*tau_pow3;
    const real polynomial_gauss5 = delta_pow3*tau_factor_gauss5_d3;
    const real exponent_gauss4 = -15.0*delta_offset_pow2;
    const real decay_gauss4 = lane_exp(exponent_gauss4);
    const real tau_offset_1p25 = tau - 1.25;
    const real bell4 = lane_exp(-275.0*tau_offset_1p25*tau_offset_1p25);
    const real tau_factor_gauss4_d3 = -283.41603424*bell4*tau_pow3;
    const real polynomial_gauss4 = delta_pow3*tau_factor_gauss4_d3;
    const real dgaussian_terms_ddelta = 2.0*tau_factor_gauss1_d2*delta*decay_gauss1 -
        50.0*delta_offset*decay_gauss1*polynomial_gauss1 - 40.0*delta_offset*decay_gauss5*polynomial_gauss5 -
        30.0*delta_offset*decay_gauss4*polynomial_gauss4 + 3.0*delta_pow2*tau_factor_gauss4_d3*decay_gauss4 +
        3.0*delta_pow2*tau_factor_gauss5_d3*decay_gauss5;
    const real dbell2_dtau = -600.0*bell2*tau_offset_1p19;
    const real dtau_factor_gauss1_d2_dtau = 26641.5691493*dbell2_dtau - 213.654886883*bell1 -
        24027.2122046*bell2 + 138875.67647395*bell1*tau_offset_1p16*tau - 24027.2122046*dbell2_dtau*tau;
    const real dtau_factor_gauss4_d3_dtau = 155878.818832*bell4*tau_offset_1p25*tau_pow3 -
        850.24810272*bell4*tau_pow2;
    const real dtau_factor_gauss5_d3_dtau = 637.418532006*bell5*tau_pow2 -
        116860.0642011*bell5*tau_offset_1p22*tau_pow3;
    const real dgaussian_terms_dtau = delta_pow2*dtau_factor_gauss1_d2_dtau*decay_gauss1 +
        delta_pow3*dtau_factor_gauss4_d3_dtau*decay_gauss4 +
        delta_pow3*dtau_factor_gauss5_d3_dtau*decay_gauss5;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *dgaussian_terms_dtau_out = dgaussian_terms_dtau;
}

static void co2_residual_ddelta_dtau(mask active, real tau, real delta, real *restrict dalpha_r_ddelta_out,
    real *restrict dalpha_r_dtau_out)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow1p5 = sqrt_tau*tau;
    const real tau_factor_l1_d2 = 1.58417351097*tau_pow1p5;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real tau_pow2 = tau*tau;
    const real tau_factor_l1_d4 = -0.231327054055*sqrt_tau*tau_pow2;
    const real delta_pow5 = delta_pow4*delta;
    const real tau_factor_l1_d5 = 0.0581169164314 - 0.553691372054*tau_pow1p5 + 0.489466159094*tau_pow2;
    const real delta_pow3 = delta_pow2*delta;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real tau_factor_l1_d6 = 0.0624947905017*tau - 0.0242757398435 - 0.121758602252*tau_pow2;
    const real tau_factor_l1_d1 = 2.16589615432*tau_pow1p5;
    const real polynomial_l1 = delta_pow2*tau_factor_l1_d2 + delta_pow4*tau_factor_l1_d4 +
        delta_pow5*tau_factor_l1_d5 + delta_pow6*tau_factor_l1_d6 + tau_factor_l1_d1*delta;
    const real exponent_l6 = -delta_pow6;
    const real decay_l6 = lane_exp(exponent_l6);
    const real delta_pow8 = delta_pow4*delta_pow4;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_pow14 = tau_pow7*tau_pow7;
    const real tau_factor_l6_d8 = -0.000303351180556*tau_pow14;
    const real polynomial_l6 = delta_pow8*tau_factor_l6_d8;
    const real exponent_l5 = -delta_pow5;
    const real decay_l5 = lane_exp(exponent_l5);
    const real tau_factor_l5_d4 = 0.00559936517716*tau_pow14*tau_pow14;
    const real polynomial_l5 = delta_pow4*tau_factor_l5_d4;
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real delta_pow10 = delta_pow5*delta_pow5;
    const real tau_factor_l4_d10 = -0.000339585190264*tau_pow2;
    const real tau_pow12 = tau_pow6*tau_pow6;
    const real tau_pow24 = tau_pow12*tau_pow12;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real tau_pow11 = tau_pow10*tau;
    const real tau_pow22 = tau_pow11*tau_pow11;
    const real tau_factor_l4_d5 = 0.143387157569*tau_pow22 - 0.134919690833*tau_pow24;
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real tau_pow16 = tau_pow8*tau_pow8;
    const real tau_factor_l4_d6 = -0.0231512250535*tau_pow16;
    const real delta_pow7 = delta_pow6*delta;
    const real tau_factor_l4_d7 = 0.0123631254929*tau_pow24;
    const real tau_factor_l4_d8 = 0.00210583219729*tau_pow8;
    const real polynomial_l4 = delta_pow10*tau_factor_l4_d10 + delta_pow5*tau_factor_l4_d5 +
        delta_pow6*tau_factor_l4_d6 + delta_pow7*tau_factor_l4_d7 + delta_pow8*tau_factor_l4_d8;
    const real exponent_l3 = -delta_pow3;
    const real decay_l3 = lane_exp(exponent_l3);
    const real tau_factor_l3_d2 = -0.0218101212895*tau_pow7;
    const real tau_factor_l3_d3 = 0.0243321665592*tau_pow12 - 0.0374401334235*tau_pow16;
    const real polynomial_l3 = delta_pow2*tau_factor_l3_d2 + delta_pow3*tau_factor_l3_d3;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real tau_factor_l2_d4 = 0.0356127892703*tau_pow8 - 0.11960736638*tau_pow3 -
        0.0456193625088*tau_pow6;
    const real tau_factor_l2_d7 = -0.00744277271321*tau_pow6;
    const real tau_factor_l2_d1 = -0.370556852701*tau_pow3 - 0.0167758797004*tau_pow6;
    const real polynomial_l2 = delta_pow4*tau_factor_l2_d4 - 0.00173957049024*delta_pow8 +
        delta_pow7*tau_factor_l2_d7 + tau_factor_l2_d1*delta;
    const real dpolynomial_l1_ddelta = 2.0*tau_factor_l1_d2*delta + 4.0*delta_pow3*tau_factor_l1_d4 +
        5.0*delta_pow4*tau_factor_l1_d5 + 6.0*delta_pow5*tau_factor_l1_d6 + tau_factor_l1_d1;
    const real dpolynomial_l2_ddelta = 4.0*delta_pow3*tau_factor_l2_d4 - 0.01391656392192*delta_pow7 +
        7.0*delta_pow6*tau_factor_l2_d7 + tau_factor_l2_d1;
    const real dpolynomial_l4_ddelta = 5.0*delta_pow4*tau_factor_l4_d5 + 6.0*delta_pow5*tau_factor_l4_d6 +
        7.0*delta_pow6*tau_factor_l4_d7 + 8.0*delta_pow7*tau_factor_l4_d8 +
        10.0*delta_pow8*delta*tau_factor_l4_d10;
    const real tau_pow0p75 = lane_sqrt(sqrt_tau)*sqrt_tau;
    const real tau_factor_l0_d2 = 0.317290055804*tau_pow0p75 + 0.548033158978*tau_pow2;
    const real tau_factor_l0_d3 = 0.122794112203*tau_pow0p75;
    const real tau_factor_l0_d1 = 0.388568232032 - 0.767531995925*tau_pow2 - 5.5867188535*tau +
        2.93854759427*tau_pow0p75;
    real dcritical_terms_ddelta, dcritical_terms_dtau;
    co2_critical_terms_ddelta_dtau(active, tau, delta, &dcritical_terms_ddelta, &dcritical_terms_dtau);
    real dgaussian_terms_ddelta, dgaussian_terms_dtau;
    co2_gaussian_terms_ddelta_dtau(active, tau, delta, &dgaussian_terms_ddelta, &dgaussian_terms_dtau);
    const real dalpha_r_ddelta = 4.0*delta_pow3*tau_factor_l5_d4*decay_l5 - decay_l1*polynomial_l1 -
        6.0*delta_pow5*decay_l6*polynomial_l6 - 5.0*delta_pow4*decay_l5*polynomial_l5 -
        4.0*delta_pow3*decay_l4*polynomial_l4 - 3.0*delta_pow2*decay_l3*polynomial_l3 -
        2.0*delta*decay_l2*polynomial_l2 + 8.0*delta_pow7*tau_factor_l6_d8*decay_l6 +
        (2.0*tau_factor_l3_d2*delta + 3.0*delta_pow2*tau_factor_l3_d3)*decay_l3 +
        decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta + decay_l4*dpolynomial_l4_ddelta +
        (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 + tau_factor_l0_d1) +
        dcritical_terms_ddelta + dgaussian_terms_ddelta;
    const real tau_pow13 = tau_pow12*tau;
    const real dpolynomial_l1_dtau = 3.24884423148*sqrt_tau*delta - 0.5783176351375*tau_pow1p5*delta_pow4 +
        2.376260266455*sqrt_tau*delta_pow2 + (0.0624947905017 - 0.243517204504*tau)*delta_pow6 +
        (0.978932318188*tau - 0.830537058081*sqrt_tau)*delta_pow5;
    const real dpolynomial_l2_dtau = (-1.111670558103*tau_pow2 - 0.1006552782024*tau_pow5)*delta -
        0.04465663627926*tau_pow5*delta_pow7 + (0.2849023141624*tau_pow7 - 0.35882209914*tau_pow2 -
        0.2737161750528*tau_pow5)*delta_pow4;
    const real tau_pow15 = tau_pow14*tau;
    const real dpolynomial_l3_dtau = (0.2919859987104*tau_pow11 - 0.599042134776*tau_pow15)*delta_pow3 -
        0.1526708490265*tau_pow6*delta_pow2;
    const real tau_pow23 = tau_pow22*tau;
    const real dpolynomial_l4_dtau = 0.01684665757832*tau_pow7*delta_pow8 -
        0.370419600856*tau_pow15*delta_pow6 - 0.000679170380528*tau*delta_pow10 +
        0.2967150118296*tau_pow23*delta_pow7 + (3.154517466518*tau_pow10*tau_pow10*tau -
        3.238072579992*tau_pow23)*delta_pow5;
    const real tau_powm0p25 = tau_pow0p75/tau;
    const real dpolynomial_l0_dtau = 0.09209558415225*tau_powm0p25*delta_pow3 + (0.237967541853*tau_powm0p25
        + 1.096066317956*tau)*delta_pow2 + (2.2039106957025*tau_powm0p25 - 5.5867188535 -
        1.53506399185*tau)*delta;
    const real dalpha_r_dtau = 0.15678222496048*tau_pow13*tau_pow13*tau*delta_pow4*decay_l5 -
        0.004246916527784*tau_pow13*delta_pow8*decay_l6 + decay_l1*dpolynomial_l1_dtau +
        decay_l2*dpolynomial_l2_dtau + decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau +
        dcritical_terms_dtau + dgaussian_terms_dtau + dpolynomial_l0_dtau;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
}

static real n2_gaussian_terms(mask active, real tau, real delta)
{
    const real delta_offset = delta - 1.0;
    const real delta_offset_pow2 = delta_offset*delta_offset;
    const real exponent_gauss1 = -20.0*delta_offset_pow2;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real tau_offset_1p16 = tau - 1.16;
    const real bell1 = lane_exp(-325.0*tau_offset_1p16*tau_offset_1p16);
    const real tau_factor_gauss1_d1 = 19.6688194015*bell1 - 20.911560073*bell1*tau;
    const real polynomial_gauss1 = tau_factor_gauss1_d1*delta;
    const real exponent_gauss3 = -15.0*delta_offset_pow2;
    const real decay_gauss3 = lane_exp(exponent_gauss3);
    const real delta_pow2 = delta*delta;
    const real tau_offset_1p13 = tau - 1.13;
    const real bell3 = lane_exp(-300.0*tau_offset_1p13*tau_offset_1p13);
    const real tau_pow2 = tau*tau;
    const real tau_factor_gauss3_d3 = 0.0167788306989*bell3*tau_pow2;
    const real polynomial_gauss3 = delta_pow2*delta*tau_factor_gauss3_d3;
    const real exponent_gauss4 = -25.0*delta_offset_pow2;
    const real decay_gauss4 = lane_exp(exponent_gauss4);
    const real tau_offset_1p25 = tau - 1.25;
    const real bell4 = lane_exp(-275.0*tau_offset_1p25*tau_offset_1p25);
    const real tau_factor_gauss4_d2 = 2627.67566274*tau_pow2*tau*bell4;
    const real polynomial_gauss4 = delta_pow2*tau_factor_gauss4_d2;
    const real gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss3*polynomial_gauss3 +
        decay_gauss4*polynomial_gauss4;
    return gaussian_terms;
}

static real n2_residual(mask active, real tau, real delta)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real delta_pow3 = delta_pow2*delta;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow0p25 = lane_sqrt(sqrt_tau);
    const real tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const real tau_pow2 = tau*tau;
    const real tau_factor_l1_d7 = -0.00107626664179 - 0.0137318088513*tau_pow0p75*tau_pow2;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_l1_d3 = 0.421150636384*tau_pow0p25*tau - 0.0161962230825*sqrt_tau*tau_pow3;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real tau_factor_l1_d4 = 0.172100994165*tau;
    const real tau_factor_l1_d6 = 0.0168077305479*tau_pow3 + 0.00735448924933*sqrt_tau;
    const real delta_pow8 = delta_pow4*delta_pow4;
    const real tau_factor_l1_d8 = 0.00304432279419*sqrt_tau*tau_pow2 + 0.000635466899859*tau_pow0p75;
    const real tau_factor_l1_d1 = 0.564857472498*sqrt_tau - 0.481395031883*tau_pow2 -
        1.61720005987*tau_pow0p75;
    const real polynomial_l1 = delta_pow6*delta*tau_factor_l1_d7 + delta_pow3*tau_factor_l1_d3 +
        delta_pow4*tau_factor_l1_d4 + delta_pow6*tau_factor_l1_d6 + delta_pow8*tau_factor_l1_d8 +
        tau_factor_l1_d1*delta;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_factor_l2_d2 = -0.0723174889316*tau_pow6;
    const real tau_factor_l2_d3 = 0.0389644315272*tau_pow6;
    const real tau_factor_l2_d4 = -0.021220136391*tau_pow3;
    const real delta_pow5 = delta_pow4*delta;
    const real tau_factor_l2_d5 = 0.00408822981509*tau_pow3;
    const real tau_factor_l2_d8 = -5.51990017984e-05*tau_pow6;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_l2_d1 = -0.0435762336045*tau_pow4;
    const real polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 +
        delta_pow4*tau_factor_l2_d4 + delta_pow5*tau_factor_l2_d5 + delta_pow8*tau_factor_l2_d8 +
        tau_factor_l2_d1*delta;
    const real exponent_l3 = -delta_pow3;
    const real decay_l3 = lane_exp(exponent_l3);
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real tau_pow16 = tau_pow8*tau_pow8;
    const real tau_factor_l3_d4 = -0.0462016716479*tau_pow16;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_factor_l3_d5 = 0.0368825891208*tau_pow7*tau_pow7*tau -
        0.00300311716011*tau_pow5*tau_pow5*tau;
    const real tau_pow12 = tau_pow6*tau_pow6;
    const real tau_factor_l3_d8 = -0.0025585684622*tau_pow12;
    const real polynomial_l3 = delta_pow4*tau_factor_l3_d4 + delta_pow5*tau_factor_l3_d5 +
        delta_pow8*tau_factor_l3_d8;
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real tau_factor_l4_d9 = 0.000264832491957*tau_pow16;
    const real tau_factor_l4_d3 = 0.00896915264558*tau_pow12;
    const real tau_factor_l4_d5 = -0.0044151337035*tau_pow7;
    const real tau_factor_l4_d6 = 0.00133722924858*tau_pow4;
    const real polynomial_l4 = delta_pow8*delta*tau_factor_l4_d9 + delta_pow3*tau_factor_l4_d3 +
        delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6;
    const real gaussian_terms = n2_gaussian_terms(active, tau, delta);
    const real tau_pow0p125 = lane_sqrt(tau_pow0p25);
    const real tau_pow0p875 = tau_pow0p125*tau_pow0p75;
    const real tau_factor_l0_d2 = 0.661883336938*sqrt_tau - 1.92902649201*tau_pow0p875;
    const real tau_factor_l0_d3 = 0.349943957581*tau_pow0p75 - 0.0622469309629*tau_pow0p125*tau_pow0p25;
    const real tau_factor_l0_d1 = 0.924803575275*tau_pow0p25 - 0.492448489428*tau_pow0p875;
    const real polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 +
        tau_factor_l0_d1*delta;
    const real alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 +
        decay_l4*polynomial_l4 + gaussian_terms + polynomial_l0;
    return alpha_r;
}

static real co2_n2_departure(mask active, real tau, real delta)
{
    const real exponent_gerg1_sum = delta - 0.5;
    const real exponent_gerg1_product = -0.25*exponent_gerg1_sum*exponent_gerg1_sum;
    const real exponent_gerg1 = 0.375 - 0.75*delta + exponent_gerg1_product;
    const real decay_gerg1 = lane_exp(exponent_gerg1);
    const real ln_tau = lane_log(tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_gerg1_d1 = -1.137403208227*lane_exp(0.2*ln_tau)*tau_pow3;
    const real polynomial_gerg1 = tau_factor_gerg1_d1*delta;
    const real exponent_gerg2 = 0.5 - delta + exponent_gerg1_product;
    const real decay_gerg2 = lane_exp(exponent_gerg2);
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_factor_gerg2_d1 = 0.76580544237358*sqrt_tau*tau_pow2;
    const real polynomial_gerg2 = tau_factor_gerg2_d1*delta;
    const real exponent_gerg3 = 1.0 - 2.0*delta;
    const real decay_gerg3 = lane_exp(exponent_gerg3);
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_gerg3_d1 = 0.0042638000926819*tau_pow4*tau_pow4;
    const real polynomial_gerg3 = tau_factor_gerg3_d1*delta;
    const real exponent_gerg4 = 1.5 - 3.0*delta;
    const real decay_gerg4 = lane_exp(exponent_gerg4);
    const real delta_pow2 = delta*delta;
    const real tau_factor_gerg4_d2 = 0.17673538204534*lane_sqrt(sqrt_tau)*sqrt_tau*tau_pow3;
    const real polynomial_gerg4 = delta_pow2*tau_factor_gerg4_d2;
    const real tau_factor_l0_d3 = -0.10919833861247*lane_exp(0.4*ln_tau)*tau;
    const real tau_factor_l0_d2 = 0.28661625028399*lane_exp(0.85*ln_tau)*tau;
    const real polynomial_l0 = delta_pow2*delta*tau_factor_l0_d3 + delta_pow2*tau_factor_l0_d2;
    const real departure = decay_gerg1*polynomial_gerg1 + decay_gerg2*polynomial_gerg2 +
        decay_gerg3*polynomial_gerg3 + decay_gerg4*polynomial_gerg4 + polynomial_l0;
    return departure;
}

static real o2_residual(mask active, real tau, real delta)
{
    const real delta_pow2 = delta*delta;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real delta_pow5 = delta_pow4*delta;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_pow5p5 = sqrt_tau*tau_pow5;
    const real tau_factor_l2_d10 = -0.0008325206232*tau_pow5p5;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_l2_d2 = 0.127550919*sqrt_tau*tau_pow3 - 0.09067701064*tau_pow5p5;
    const real delta_pow3 = delta_pow2*delta;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_factor_l2_d3 = -0.03623278059*tau_pow6*tau - 0.03540084206*tau_pow3;
    const real tau_factor_l2_d5 = 0.0132769929*tau_pow6;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real tau_factor_l2_d6 = -0.0003254111865*sqrt_tau*tau_pow8;
    const real delta_pow7 = delta_pow6*delta;
    const real tau_factor_l2_d7 = -0.008313582932*tau_pow4;
    const real delta_pow8 = delta_pow4*delta_pow4;
    const real tau_factor_l2_d8 = 0.002124570559*sqrt_tau*tau_pow6;
    const real tau_factor_l2_d1 = 0.08735941958*tau_pow6 - 0.2127082589*tau_pow5;
    const real polynomial_l2 = delta_pow5*delta_pow5*tau_factor_l2_d10 + delta_pow2*tau_factor_l2_d2 +
        delta_pow3*tau_factor_l2_d3 + delta_pow5*tau_factor_l2_d5 + delta_pow6*tau_factor_l2_d6 +
        delta_pow7*tau_factor_l2_d7 + delta_pow8*tau_factor_l2_d8 + tau_factor_l2_d1*delta;
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real tau_pow11 = tau_pow5*tau_pow5*tau;
    const real tau_pow22 = tau_pow11*tau_pow11;
    const real tau_factor_l4_d2 = -2.626173276e-05*tau_pow22;
    const real tau_pow9 = tau_pow8*tau;
    const real tau_pow18 = tau_pow9*tau_pow9;
    const real tau_factor_l4_d3 = 0.002599581482*tau_pow11 + 0.009984649663*tau_pow18;
    const real tau_pow23 = tau_pow22*tau;
    const real tau_factor_l4_d4 = 0.002199923153*tau_pow11 - 0.02591350486*tau_pow23;
    const real tau_factor_l4_d5 = 0.1478355637*tau_pow18 - 0.01011251078*tau_pow23 -
        0.1259630848*tau_pow8*tau_pow8*tau;
    const real polynomial_l4 = delta_pow2*tau_factor_l4_d2 + delta_pow3*tau_factor_l4_d3 +
        delta_pow4*tau_factor_l4_d4 + delta_pow5*tau_factor_l4_d5;
    const real tau_pow1p5 = sqrt_tau*tau;
    const real tau_factor_l0_d2 = 0.03017891294*tau_pow2 + 0.02370620711*sqrt_tau/tau +
        0.09771730573*tau_pow1p5;
    const real tau_pow2p5 = sqrt_tau*tau_pow2;
    const real tau_factor_l0_d3 = 0.02273353212 - 0.04052698943*tau_pow2p5 + 0.01357254086*tau;
    const real tau_factor_l0_d7 = 2.953466883e-07*tau_pow5 + 0.0005113182277*tau_pow2;
    const real tau_factor_l0_d8 = -8.687645072e-05*tau_pow2;
    const real tau_factor_l0_d1 = 0.3983768749 - 1.846157454*tau_pow1p5 + 0.4183473197*tau_pow2p5;
    const real polynomial_l0 = 0.0005454628515*delta_pow6 + delta_pow2*tau_factor_l0_d2 +
        delta_pow3*tau_factor_l0_d3 + delta_pow7*tau_factor_l0_d7 + delta_pow8*tau_factor_l0_d8 +
        tau_factor_l0_d1*delta;
    const real alpha_r = decay_l2*polynomial_l2 + decay_l4*polynomial_l4 + polynomial_l0;
    return alpha_r;
}

static real ar_gaussian_terms(mask active, real tau, real delta)
{
    const real delta_offset = delta - 1.0;
    const real exponent_gauss1 = -20.0*delta_offset*delta_offset;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real delta_pow2 = delta*delta;
    const real tau_offset_1p11 = tau - 1.11;
    const real tau_offset_1p11_pow2 = tau_offset_1p11*tau_offset_1p11;
    const real bell4 = lane_exp(-225.0*tau_offset_1p11_pow2);
    const real tau_factor_gauss1_d3 = -0.0027380447449783*bell4;
    const real tau_offset_1p17 = tau - 1.17;
    const real bell3 = lane_exp(-300.0*tau_offset_1p17*tau_offset_1p17);
    const real bell1 = lane_exp(-250.0*tau_offset_1p11_pow2);
    const real tau_factor_gauss1_d2 = 1.5315490030516*bell3 + 0.0058552454482774*tau*tau*tau*bell1;
    const real tau_offset_1p14 = tau - 1.14;
    const real bell2 = lane_exp(-375.0*tau_offset_1p14*tau_offset_1p14);
    const real tau_factor_gauss1_d1 = -0.69251908270028*bell2*tau;
    const real polynomial_gauss1 = delta_pow2*delta*tau_factor_gauss1_d3 + delta_pow2*tau_factor_gauss1_d2 +
        tau_factor_gauss1_d1*delta;
    const real gaussian_terms = decay_gauss1*polynomial_gauss1;
    return gaussian_terms;
}

static real ar_residual(mask active, real tau, real delta)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real delta_pow3 = delta_pow2*delta;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real delta_pow7 = delta_pow6*delta;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real delta_pow5 = delta_pow4*delta;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_factor_l1_d10 = 0.00013013415603147*tau - 8.2659729025197e-05*sqrt_tau;
    const real tau_factor_l1_d3 = 0.031019986287345*tau;
    const real tau_pow2 = tau*tau;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_l1_d4 = 0.093891137419581*tau_pow4 - 0.030777086002437*tau_pow2;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_l1_d5 = -0.090643210682031*tau_pow3;
    const real tau_factor_l1_d1 = 0.33230017695794*sqrt_tau*tau_pow3 - 0.32181391750702*tau_pow3;
    const real polynomial_l1 = delta_pow5*delta_pow5*tau_factor_l1_d10 - 0.00045778349276654*delta_pow7 +
        delta_pow3*tau_factor_l1_d3 + delta_pow4*tau_factor_l1_d4 + delta_pow5*tau_factor_l1_d5 +
        tau_factor_l1_d1*delta;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_factor_l2_d2 = -0.024455169960535*tau_pow7 - 0.011397840001996*tau;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_factor_l2_d4 = 0.058889471093674*tau_pow6 - 0.064324067175955*tau_pow5;
    const real delta_pow8 = delta_pow4*delta_pow4;
    const real tau_factor_l2_d8 = -0.00064933552112965*tau_pow6;
    const real polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow4*tau_factor_l2_d4 +
        delta_pow8*tau_factor_l2_d8;
    const real exponent_l3 = -delta_pow3;
    const real decay_l3 = lane_exp(exponent_l3);
    const real tau_factor_l3_d9 = 0.0028948696775778*tau_pow7;
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real tau_factor_l3_d3 = -0.013889862158435*tau_pow10;
    const real tau_pow14 = tau_pow7*tau_pow7;
    const real tau_pow12 = tau_pow6*tau_pow6;
    const real tau_factor_l3_d5 = 0.4048983929691*tau_pow12*tau - 0.38612519594749*tau_pow14;
    const real tau_pow11 = tau_pow10*tau;
    const real tau_factor_l3_d6 = 0.15977647596482*tau_pow14 - 0.18817142332233*tau_pow11;
    const real tau_factor_l3_d7 = 0.053985518513856*tau_pow4*tau_pow4 - 0.028953417958014*tau_pow14;
    const real tau_factor_l3_d8 = -0.013025413381384*tau_pow6;
    const real polynomial_l3 = delta_pow8*delta*tau_factor_l3_d9 + delta_pow3*tau_factor_l3_d3 +
        delta_pow5*tau_factor_l3_d5 + delta_pow6*tau_factor_l3_d6 + delta_pow7*tau_factor_l3_d7 +
        delta_pow8*tau_factor_l3_d8;
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real tau_factor_l4_d5 = -0.0022647134304796*tau_pow12*tau_pow12;
    const real tau_factor_l4_d6 = 0.0017616456196368*tau_pow11*tau_pow11;
    const real polynomial_l4 = delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6;
    const real gaussian_terms = ar_gaussian_terms(active, tau, delta);
    const real tau_pow0p25 = lane_sqrt(sqrt_tau);
    const real tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const real tau_pow2p75 = tau_pow0p75*tau_pow2;
    const real tau_factor_l0_d2 = 0.40035933626752*tau_pow0p25 - 0.12164978798599 -
        0.27136062699129*tau_pow0p75 + 0.24211924579645*tau_pow2p75;
    const real tau_factor_l0_d3 = 0.005788958318557 - 0.041097335615341*tau_pow2;
    const real tau_factor_l0_d4 = 0.024710761541614*tau_pow0p75;
    const real tau_factor_l0_d1 = 0.088722304990011 - 0.14909014431486*tau_pow2p75 - 1.682011565409*tau -
        0.1202480460094*tau_pow4 + 0.70514805167298*tau_pow0p25;
    const real polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 +
        delta_pow4*tau_factor_l0_d4 + tau_factor_l0_d1*delta;
    const real alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 +
        decay_l4*polynomial_l4 + gaussian_terms + polynomial_l0;
    return alpha_r;
}

static real co2_ar_departure(mask active, real tau, real delta)
{
    const real exponent_gerg1_sum = delta - 0.65;
    const real exponent_gerg1 = 0.604 - 1.243*exponent_gerg1_sum*exponent_gerg1_sum - 1.208*delta;
    const real decay_gerg1 = lane_exp(exponent_gerg1);
    const real ln_tau = lane_log(tau);
    const real tau_pow0p9 = lane_exp(0.9*ln_tau);
    const real tau_factor_gerg1_d1 = 3.5217*tau_pow0p9*tau;
    const real polynomial_gerg1 = tau_factor_gerg1_d1*delta;
    const real exponent_gerg2_sum = delta - 0.727;
    const real exponent_gerg2 = 0.41 - 1.072*exponent_gerg2_sum*exponent_gerg2_sum - 0.82*delta;
    const real decay_gerg2 = lane_exp(exponent_gerg2);
    const real tau_factor_gerg2_d1 = -2.831*lane_exp(0.57*ln_tau)*tau;
    const real polynomial_gerg2 = tau_factor_gerg2_d1*delta;
    const real exponent_gerg3_sum = delta - 0.648;
    const real exponent_gerg3 = 0.7635 - 1.527*delta - 1.465*exponent_gerg3_sum*exponent_gerg3_sum;
    const real decay_gerg3 = lane_exp(exponent_gerg3);
    const real tau_pow2 = tau*tau;
    const real tau_factor_gerg3_d1 = -1.406*lane_exp(0.73*ln_tau)*tau_pow2;
    const real polynomial_gerg3 = tau_factor_gerg3_d1*delta;
    const real exponent_gerg4_sum = delta - 0.706;
    const real exponent_gerg4 = 0.43 - 0.946*exponent_gerg4_sum*exponent_gerg4_sum - 0.86*delta;
    const real decay_gerg4 = lane_exp(exponent_gerg4);
    const real delta_pow2 = delta*delta;
    const real tau_factor_gerg4_d2 = 0.864*lane_exp(0.08*ln_tau)*tau;
    const real polynomial_gerg4 = delta_pow2*tau_factor_gerg4_d2;
    const real tau_factor_l0_d3 = 0.0237*tau_pow0p9*tau_pow2;
    const real tau_factor_l0_d2 = -0.0656*tau_pow2*tau*lane_exp(0.22*ln_tau);
    const real polynomial_l0 = delta_pow2*delta*tau_factor_l0_d3 + delta_pow2*tau_factor_l0_d2;
    const real departure = decay_gerg1*polynomial_gerg1 + decay_gerg2*polynomial_gerg2 +
        decay_gerg3*polynomial_gerg3 + decay_gerg4*polynomial_gerg4 + polynomial_l0;
    return departure;
}

static real co_residual(mask active, real tau, real delta)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow0p25 = lane_sqrt(sqrt_tau);
    const real tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const real tau_factor_l1_d5 = -0.043268*tau_pow0p75*tau;
    const real tau_pow0p125 = lane_sqrt(tau_pow0p25);
    const real tau_pow0p625 = sqrt_tau*tau_pow0p125;
    const real tau_factor_l1_d2 = 0.19405*tau_pow0p625;
    const real polynomial_l1 = delta_pow4*delta*tau_factor_l1_d5 + delta_pow2*tau_factor_l1_d2;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real tau_pow3 = tau*tau*tau;
    const real tau_pow3p625 = tau_pow0p625*tau_pow3;
    const real tau_factor_l2_d4 = -0.027896*tau_pow3p625;
    const real tau_factor_l2_d1 = -0.12778*tau_pow3p625;
    const real polynomial_l2 = delta_pow4*tau_factor_l2_d4 + tau_factor_l2_d1*delta;
    const real delta_pow3 = delta_pow2*delta;
    const real exponent_l3 = -delta_pow3;
    const real decay_l3 = lane_exp(exponent_l3);
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_factor_l3_d3 = -0.034154*tau_pow7*tau_pow7*sqrt_tau;
    const real tau_factor_l3_d4 = 0.016329*tau_pow6*tau_pow6;
    const real polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow4*tau_factor_l3_d4;
    const real tau_factor_l0_d7 = 0.00018818*tau_pow0p125*tau_pow0p75;
    const real tau_factor_l0_d2 = 0.024173*tau_pow0p125*tau_pow0p25*tau;
    const real tau_factor_l0_d3 = 0.072156*tau_pow0p25;
    const real tau_factor_l0_d1 = 0.90554*tau_pow0p25 - 2.4515*tau_pow0p125*tau + 0.53149*sqrt_tau*tau;
    const real polynomial_l0 = delta_pow3*delta_pow3*delta*tau_factor_l0_d7 + delta_pow2*tau_factor_l0_d2 +
        delta_pow3*tau_factor_l0_d3 + tau_factor_l0_d1*delta;
    const real alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 +
        polynomial_l0;
    return alpha_r;
}

static real co2_co_gaussian_terms(mask active, real tau, real delta)
{
    const real delta_offset_0p109 = delta - 0.109;
    const real exponent_gauss1 = -0.385*delta_offset_0p109*delta_offset_0p109;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real ln_tau = lane_log(tau);
    const real tau_pow2 = tau*tau;
    const real tau_offset_5p1 = tau - 5.1;
    const real bell1 = lane_exp(-0.144*tau_offset_5p1*tau_offset_5p1);
    const real tau_factor_gauss1_d1 = 26.46*lane_exp(0.53*ln_tau)*tau_pow2*bell1;
    const real polynomial_gauss1 = tau_factor_gauss1_d1*delta;
    const real delta_offset_2p596 = delta - 2.596;
    const real exponent_gauss2 = -0.295*delta_offset_2p596*delta_offset_2p596;
    const real decay_gauss2 = lane_exp(exponent_gauss2);
    const real tau_offset_1p661 = tau - 1.661;
    const real bell2 = lane_exp(-0.31*tau_offset_1p661*tau_offset_1p661);
    const real tau_factor_gauss2_d1 = -1.213*tau_pow2*tau_pow2*lane_exp(0.38*ln_tau)*bell2;
    const real polynomial_gauss2 = tau_factor_gauss2_d1*delta;
    const real gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss2*polynomial_gauss2;
    return gaussian_terms;
}

static real co2_co_departure(mask active, real tau, real delta)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real ln_tau = lane_log(tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_l1_d4 = 2.393*lane_exp(0.944*ln_tau)*tau_pow3;
    const real tau_factor_l1_d2 = 0.2734*lane_exp(0.94*ln_tau);
    const real polynomial_l1 = delta_pow2*delta_pow2*tau_factor_l1_d4 + delta_pow2*tau_factor_l1_d2;
    const real gaussian_terms = co2_co_gaussian_terms(active, tau, delta);
    const real tau_factor_l0_d1 = 1.861*lane_exp(0.82*ln_tau)*tau_pow2 - 4.017*lane_exp(0.26*ln_tau)*tau_pow3;
    const real polynomial_l0 = tau_factor_l0_d1*delta;
    const real departure = decay_l1*polynomial_l1 + gaussian_terms + polynomial_l0;
    return departure;
}

static real ch4_gaussian_terms(mask active, real tau, real delta)
{
    const real delta_offset = delta - 1.0;
    const real delta_offset_pow2 = delta_offset*delta_offset;
    const real exponent_gauss1 = -20.0*delta_offset_pow2;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real tau_offset_1p07 = tau - 1.07;
    const real bell1 = lane_exp(-200.0*tau_offset_1p07*tau_offset_1p07);
    const real tau_pow2 = tau*tau;
    const real tau_factor_gauss1_d2 = 9.324799946e-05*bell1*tau_pow2;
    const real polynomial_gauss1 = delta*delta*tau_factor_gauss1_d2;
    const real exponent_gauss2 = -40.0*delta_offset_pow2;
    const real decay_gauss2 = lane_exp(exponent_gauss2);
    const real tau_offset_1p11 = tau - 1.11;
    const real bell2 = lane_exp(-250.0*tau_offset_1p11*tau_offset_1p11);
    const real tau_factor_gauss2_d0 = 12.71069467*bell2*tau - 6.287171518*bell2 - 6.423953466*bell2*tau_pow2;
    const real gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss2*tau_factor_gauss2_d0;
    return gaussian_terms;
}

static real ch4_residual(mask active, real tau, real delta)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real delta_pow5 = delta_pow4*delta;
    const real tau_pow2 = tau*tau;
    const real tau_factor_l1_d5 = -0.0306305483*tau_pow2;
    const real delta_pow3 = delta_pow2*delta;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real tau_factor_l1_d6 = -0.02969906708*tau_pow2;
    const real tau_factor_l1_d1 = 0.1830487909 - 0.4289363877*tau_pow2 + 0.1511883679*tau;
    const real polynomial_l1 = 0.06894002446*delta_pow2 - 0.01408313996*delta_pow4 +
        delta_pow5*tau_factor_l1_d5 + delta_pow6*tau_factor_l1_d6 + tau_factor_l1_d1*delta;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_factor_l2_d2 = -0.1105739959*tau_pow5;
    const real tau_factor_l2_d3 = 0.09952548995*tau_pow5;
    const real tau_factor_l2_d4 = 0.008548437825*tau_pow2 - 0.06150555662*tau_pow4;
    const real tau_factor_l2_d1 = -0.01932040831*tau_pow5;
    const real polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 +
        delta_pow4*tau_factor_l2_d4 + tau_factor_l2_d1*delta;
    const real exponent_l3 = -delta_pow3;
    const real decay_l3 = lane_exp(exponent_l3);
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow12 = tau_pow6*tau_pow6;
    const real tau_factor_l3_d3 = -0.04291792423*tau_pow12;
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real tau_factor_l3_d5 = 0.0344590476*tau_pow10 - 0.0181320729*tau_pow8;
    const real delta_pow8 = delta_pow4*delta_pow4;
    const real tau_factor_l3_d8 = -0.00238591945*tau_pow10;
    const real polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow5*tau_factor_l3_d5 +
        delta_pow8*tau_factor_l3_d8;
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real tau_factor_l4_d2 = -0.01159094939*tau_pow10;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_pow14 = tau_pow7*tau_pow7;
    const real tau_factor_l4_d3 = 0.06641693602*tau_pow14;
    const real tau_pow9 = tau_pow8*tau;
    const real tau_pow18 = tau_pow9*tau_pow9;
    const real tau_pow11 = tau_pow10*tau;
    const real tau_factor_l4_d4 = -0.03961624905*tau_pow18 - 0.01387292044*tau_pow11*tau_pow11 -
        0.0237154959*tau_pow12;
    const real tau_factor_l4_d5 = 0.03389489599*tau_pow18;
    const real tau_factor_l4_d6 = -0.002927378753*tau_pow14;
    const real polynomial_l4 = delta_pow2*tau_factor_l4_d2 + delta_pow3*tau_factor_l4_d3 +
        delta_pow4*tau_factor_l4_d4 + delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6;
    const real gaussian_terms = ch4_gaussian_terms(active, tau, delta);
    const real tau_factor_l0_d10 = 2.947056156e-07*tau_pow3;
    const real tau_factor_l0_d9 = -2.24034684e-06*tau_pow3;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_factor_l0_d2 = 0.512046722*sqrt_tau*tau - 0.0004000010791*sqrt_tau*tau_pow4 -
        1.206513052*tau + 0.8582330241*sqrt_tau;
    const real tau_factor_l0_d4 = 0.001754748522*tau_pow3 + 0.03100269701*tau;
    const real tau_factor_l0_d8 = -3.171921605e-06*tau;
    const real tau_factor_l0_d1 = 0.04367901028*sqrt_tau/tau - 1.765577859*tau + 0.6709236199*sqrt_tau;
    const real polynomial_l0 = delta_pow5*delta_pow5*tau_factor_l0_d10 - 0.01247842423*delta_pow3 +
        delta_pow8*delta*tau_factor_l0_d9 + delta_pow2*tau_factor_l0_d2 + delta_pow4*tau_factor_l0_d4 +
        delta_pow8*tau_factor_l0_d8 + tau_factor_l0_d1*delta;
    const real alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 +
        decay_l4*polynomial_l4 + gaussian_terms + polynomial_l0;
    return alpha_r;
}

static real co2_ch4_departure(mask active, real tau, real delta)
{
    const real exponent_gerg1_sum = delta - 0.5;
    const real exponent_gerg1_sum_pow2 = exponent_gerg1_sum*exponent_gerg1_sum;
    const real exponent_gerg1 = 0.5 - exponent_gerg1_sum_pow2 - delta;
    const real decay_gerg1 = lane_exp(exponent_gerg1);
    const real ln_tau = lane_log(tau);
    const real tau_pow0p95 = lane_exp(0.95*ln_tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_gerg1_d1 = 0.040989274005848*tau_pow0p95*tau_pow3;
    const real polynomial_gerg1 = tau_factor_gerg1_d1*delta;
    const real exponent_gerg2 = 1.0 - 2.0*delta - 0.5*exponent_gerg1_sum_pow2;
    const real decay_gerg2 = lane_exp(exponent_gerg2);
    const real delta_pow2 = delta*delta;
    const real tau_factor_gerg2_d2 = -0.24338019772494*tau_pow3*tau_pow3*tau*tau_pow0p95;
    const real polynomial_gerg2 = delta_pow2*tau_factor_gerg2_d2;
    const real exponent_gerg3 = 1.5 - 3.0*delta;
    const real decay_gerg3 = lane_exp(exponent_gerg3);
    const real delta_pow3 = delta_pow2*delta;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_gerg3_d3 = 0.23855347281124*tau_pow4*tau_pow4;
    const real polynomial_gerg3 = delta_pow3*tau_factor_gerg3_d3;
    const real tau_factor_l0_d2 = 0.080228576727389*tau_pow0p95*tau;
    const real tau_factor_l0_d1 = -0.10859387354942*lane_exp(0.6*ln_tau)*tau_pow2;
    const real polynomial_l0 = delta_pow2*tau_factor_l0_d2 - 0.0093303985115717*delta_pow3 +
        tau_factor_l0_d1*delta;
    const real departure = decay_gerg1*polynomial_gerg1 + decay_gerg2*polynomial_gerg2 +
        decay_gerg3*polynomial_gerg3 + polynomial_l0;
    return departure;
}

static real h2_gaussian_terms(mask active, real tau, real delta)
{
    const real delta_offset_1p506 = delta - 1.506;
    const real exponent_gauss1 = -1.685*delta_offset_1p506*delta_offset_1p506;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real delta_pow2 = delta*delta;
    const real ln_tau = lane_log(tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_offset_0p7164 = tau - 0.7164;
    const real bell1 = lane_exp(-0.171*tau_offset_0p7164*tau_offset_0p7164);
    const real tau_factor_gauss1_d2 = -0.0211716*lane_exp(0.187*ln_tau)*tau_pow4*bell1;
    const real polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2;
    const real delta_offset_0p156 = delta - 0.156;
    const real exponent_gauss2 = -0.489*delta_offset_0p156*delta_offset_0p156;
    const real decay_gauss2 = lane_exp(exponent_gauss2);
    const real tau_offset_1p3444 = tau - 1.3444;
    const real bell2 = lane_exp(-0.2245*tau_offset_1p3444*tau_offset_1p3444);
    const real tau_factor_gauss2_d1 = 0.0226312*tau_pow4*tau*lane_exp(0.646*ln_tau)*bell2;
    const real polynomial_gauss2 = tau_factor_gauss2_d1*delta;
    const real delta_offset_1p736 = delta - 1.736;
    const real exponent_gauss3 = -0.103*delta_offset_1p736*delta_offset_1p736;
    const real decay_gauss3 = lane_exp(exponent_gauss3);
    const real tau_offset_1p4517 = tau - 1.4517;
    const real bell3 = lane_exp(-0.1304*tau_offset_1p4517*tau_offset_1p4517);
    const real tau_factor_gauss3_d3 = 0.032187*lane_exp(0.791*ln_tau)*bell3;
    const real polynomial_gauss3 = delta_pow2*delta*tau_factor_gauss3_d3;
    const real delta_offset_0p67 = delta - 0.67;
    const real exponent_gauss4 = -2.506*delta_offset_0p67*delta_offset_0p67;
    const real decay_gauss4 = lane_exp(exponent_gauss4);
    const real tau_pow3 = tau_pow2*tau;
    const real tau_offset_0p7204 = tau - 0.7204;
    const real bell4 = lane_exp(-0.2785*tau_offset_0p7204*tau_offset_0p7204);
    const real tau_factor_gauss4_d1 = -0.0231752*tau_pow3*tau_pow3*tau*lane_exp(0.249*ln_tau)*bell4;
    const real polynomial_gauss4 = tau_factor_gauss4_d1*delta;
    const real delta_offset_1p662 = delta - 1.662;
    const real exponent_gauss5 = -1.607*delta_offset_1p662*delta_offset_1p662;
    const real decay_gauss5 = lane_exp(exponent_gauss5);
    const real tau_offset_1p5445 = tau - 1.5445;
    const real bell5 = lane_exp(-0.3967*tau_offset_1p5445*tau_offset_1p5445);
    const real tau_factor_gauss5_d1 = 0.0557346*lane_exp(0.986*ln_tau)*tau_pow2*bell5;
    const real polynomial_gauss5 = tau_factor_gauss5_d1*delta;
    const real gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss2*polynomial_gauss2 +
        decay_gauss3*polynomial_gauss3 + decay_gauss4*polynomial_gauss4 + decay_gauss5*polynomial_gauss5;
    return gaussian_terms;
}

static real h2_residual(mask active, real tau, real delta)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real delta_pow3 = delta_pow2*delta;
    const real ln_tau = lane_log(tau);
    const real tau_factor_l1_d3 = 0.351944*lane_exp(0.311*ln_tau)*tau;
    const real tau_factor_l1_d1 = -0.777414*lane_exp(0.754*ln_tau)*tau;
    const real polynomial_l1 = delta_pow3*tau_factor_l1_d3 + tau_factor_l1_d1*delta;
    const real gaussian_terms = h2_gaussian_terms(active, tau, delta);
    const real tau_factor_l0_d4 = 0.01*tau;
    const real tau_factor_l0_d2 = 0.732564*lane_exp(0.803*ln_tau) - 1.34086*lane_exp(0.1444*ln_tau)*tau;
    const real tau_factor_l0_d3 = 0.130985*lane_exp(0.409*ln_tau)*tau;
    const real tau_factor_l0_d1 = 2.1101*lane_exp(0.989*ln_tau) - 6.93643*lane_exp(0.6844*ln_tau) +
        4.52059*lane_exp(0.489*ln_tau);
    const real polynomial_l0 = delta_pow2*delta_pow2*tau_factor_l0_d4 + delta_pow2*tau_factor_l0_d2 +
        delta_pow3*tau_factor_l0_d3 + tau_factor_l0_d1*delta;
    const real alpha_r = decay_l1*polynomial_l1 + gaussian_terms + polynomial_l0;
    return alpha_r;
}

static real ln_phi_infinite_in_co2(mask active, int gas, real T, real P_sat)
{
    const double R = 8.31446261815324;
    const real rho_vapor = saturated_co2_vapor(active, T);
    const real inverse_T = 1.0/T;
    const real Z_vapor = inverse_T*P_sat/(R*rho_vapor);
    const double beta_T = BETA_T_OF[gas];
    const double T_cross = T_CROSS_OF[gas];
    const real tau = 304.1282*inverse_T;
    const real delta = 9.41184770730637e-05*rho_vapor;
    real dalpha_r_ddelta, dalpha_r_dtau;
    co2_residual_ddelta_dtau(active, tau, delta, &dalpha_r_ddelta, &dalpha_r_dtau);
    const double beta_v = BETA_V_OF[gas];
    const double v_cross = V_CROSS_OF[gas];
    const real dalpha_r_dn2 = (2.0*T_cross/beta_T - 608.2564)*inverse_T*dalpha_r_dtau + ((2.0*v_cross/beta_v
        - 0.0001882369541461274)*rho_vapor + delta)*dalpha_r_ddelta;
    real solute_part;
    if (gas == GASSOL_N2) {
        const real alpha_r = n2_residual(active, tau, delta);
        const real departure = co2_n2_departure(active, tau, delta);
        solute_part = alpha_r + departure;
    } else if (gas == GASSOL_O2) {
        const real alpha_r = o2_residual(active, tau, delta);
        solute_part = alpha_r;
    } else if (gas == GASSOL_AR) {
        const real alpha_r = ar_residual(active, tau, delta);
        const real departure = co2_ar_departure(active, tau, delta);
        solute_part = alpha_r + departure;
    } else if (gas == GASSOL_CO) {
        const real alpha_r = co_residual(active, tau, delta);
        const real departure = co2_co_departure(active, tau, delta);
        solute_part = alpha_r + departure;
    } else if (gas == GASSOL_CH4) {
        const real alpha_r = ch4_residual(active, tau, delta);
        const real departure = co2_ch4_departure(active, tau, delta);
        solute_part = alpha_r + departure;
    } else if (gas == GASSOL_H2) {
        const real alpha_r = h2_residual(active, tau, delta);
        solute_part = alpha_r;
    } else {
        solute_part = spread(NAN);
    }
    const real ln_phi_in_co2 = dalpha_r_dn2 - lane_log(Z_vapor) + solute_part;
    return ln_phi_in_co2;
}

static void saturated_liquid_co2_dT2(mask active, real T, real *restrict density_excess_out, real *restrict
    ddensity_excess_dT_out, real *restrict d2density_excess_dT2_out)
{
    const double Tc = 304.1282;
    const double inverse_Tc = 1.0/Tc;
    const real t = (Tc - T)*inverse_Tc;
    const real ln_t = lane_log(t);
    const real t_pow0p3333 = lane_exp(0.3333333333333333*ln_t);
    const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    const real sqrt_t = lane_sqrt(t);
    const real t_pow0p34 = lane_exp(0.34*ln_t);
    const real t_pow0p8333 = lane_sqrt(t_pow0p3333)*t_pow0p6667;
    const real density_excess_exp = lane_exp(1.9245108*t_pow0p34 - 0.32731127*t*t_pow0p6667 -
        0.62385555*sqrt_t + 0.39245142*t*t_pow0p8333);
    const real density_excess = density_excess_exp - 1.0;
    const double dt_dT = -inverse_Tc;
    const real inverse_t = 1.0/t;
    const real density_excess_sum = 0.71949427*dt_dT*t_pow0p8333 - 0.5455187833333334*dt_dT*t_pow0p6667 -
        0.311927775*inverse_t*sqrt_t*dt_dT + 0.654333672*inverse_t*t_pow0p34*dt_dT;
    const real ddensity_excess_dT = density_excess_exp*density_excess_sum;
    const real t_powm2 = inverse_t*inverse_t;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const real d2density_excess_dT2 = (0.1559638875*sqrt_t*t_powm2*dt_dT_pow2 -
        0.43186022352*t_pow0p34*t_powm2*dt_dT_pow2 - 0.3636791888888889*inverse_t*t_pow0p6667*dt_dT_pow2 +
        0.5995785583333333*inverse_t*t_pow0p8333*dt_dT_pow2)*density_excess_exp +
        density_excess_sum*density_excess_sum*density_excess_exp;
    *density_excess_out = density_excess;
    *ddensity_excess_dT_out = ddensity_excess_dT;
    *d2density_excess_dT2_out = d2density_excess_dT2;
}

static void saturated_co2_vapor_dT2(mask active, real T, real *restrict rho_vapor_out, real *restrict
    drho_vapor_dT_out, real *restrict d2rho_vapor_dT2_out)
{
    const double rho_c = 10624.906270876032;
    const double Tc = 304.1282;
    const double inverse_Tc = 1.0/Tc;
    const real t = (Tc - T)*inverse_Tc;
    const real ln_t = lane_log(t);
    const real t_pow0p34 = lane_exp(0.34*ln_t);
    const real sqrt_t = lane_sqrt(t);
    const real t_pow2 = t*t;
    const real t_pow0p3333 = lane_exp(0.3333333333333333*ln_t);
    const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    const real rho_vapor_exp = lane_exp(-4.6008549*t - 1.7074879*t_pow0p34 - 0.8227467*sqrt_t -
        29.742252*t_pow2*t_pow2*t_pow0p6667 - 10.111178*t_pow0p3333*t_pow2);
    const real rho_vapor = rho_c*rho_vapor_exp;
    const double dt_dT = -inverse_Tc;
    const real inverse_t = 1.0/t;
    const real rho_vapor_sum = -4.6008549*dt_dT - 0.580545886*inverse_t*t_pow0p34*dt_dT -
        23.592748666666665*t*t_pow0p3333*dt_dT - 138.797176*t*t_pow2*t_pow0p6667*dt_dT -
        0.41137335*inverse_t*sqrt_t*dt_dT;
    const real drho_vapor_dT = rho_c*rho_vapor_exp*rho_vapor_sum;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const real t_powm2 = inverse_t*inverse_t;
    const real d2rho_vapor_dT2 = (0.205686675*sqrt_t*t_powm2*dt_dT_pow2 -
        508.92297866666667*t_pow0p6667*t_pow2*dt_dT_pow2 - 31.45699822222222*dt_dT_pow2*t_pow0p3333 +
        0.38316028476*t_pow0p34*t_powm2*dt_dT_pow2)*rho_c*rho_vapor_exp +
        rho_vapor_sum*rho_vapor_sum*rho_c*rho_vapor_exp;
    *rho_vapor_out = rho_vapor;
    *drho_vapor_dT_out = drho_vapor_dT;
    *d2rho_vapor_dT2_out = d2rho_vapor_dT2;
}

static void co2_critical_terms_ddelta3_dtau3(mask active, real tau, real delta, real *restrict
    dcritical_terms_ddelta_out, real *restrict dcritical_terms_dtau_out, real *restrict
    d2critical_terms_ddelta2_out, real *restrict d2critical_terms_dtau2_out, real *restrict
    d2critical_terms_dtau_ddelta_out, real *restrict d3critical_terms_ddelta3_out, real *restrict
    d3critical_terms_dtau2_ddelta_out, real *restrict d3critical_terms_dtau3_out, real *restrict
    d3critical_terms_dtau_ddelta2_out)
{
    const real tau_offset = tau - 1.0;
    const real tau_offset_pow2 = tau_offset*tau_offset;
    const mask if_dcritical_terms_ddelta = less(275.0*tau_offset_pow2, spread(70.0));
    real dcritical_terms_ddelta = spread(0.0);
    real dcritical_terms_dtau = spread(0.0);
    real d2critical_terms_ddelta2 = spread(0.0);
    real d2critical_terms_dtau2 = spread(0.0);
    real d2critical_terms_dtau_ddelta = spread(0.0);
    real d3critical_terms_ddelta3 = spread(0.0);
    real d3critical_terms_dtau2_ddelta = spread(0.0);
    real d3critical_terms_dtau3 = spread(0.0);
    real d3critical_terms_dtau_ddelta2 = spread(0.0);
    const mask taken = active & if_dcritical_terms_ddelta;
    if (any(taken)) {
        const mask active = taken;
        const real delta_offset = delta - 1.0;
        const real square = 1e-26 + delta_offset*delta_offset;
        const real sqrt_square = lane_sqrt(square);
        const real square_pow2 = square*square;
        const real square_pow3 = square*square_pow2;
        const real square_pow0p3333 = lane_exp(0.3333333333333333*lane_log(square));
        const real square_pow0p6667 = square_pow0p3333*square_pow0p3333;
        const real theta1 = 1.0 - tau + 0.7*square*square_pow0p6667;
        const real theta1_pow2 = theta1*theta1;
        const real Delta1 = 0.3*sqrt_square*square_pow3 + theta1_pow2;
        const real sqrt_Delta1 = lane_sqrt(Delta1);
        const real Delta1_pow0p25 = lane_sqrt(sqrt_Delta1);
        const real Delta1_pow0p875 = lane_sqrt(Delta1_pow0p25)*Delta1_pow0p25*sqrt_Delta1;
        const real decay1 = lane_exp(-10.0*square);
        const real dsquare_ddelta = 2.0*delta_offset;
        const real ddecay1_ddelta = -10.0*decay1*dsquare_ddelta;
        const real dpsi_delta1_ddelta = ddecay1_ddelta*delta + decay1;
        const real inverse_Delta1 = 1.0/Delta1;
        const real Delta1_powm0p125 = Delta1_pow0p875*inverse_Delta1;
        const real square_pow2p5 = sqrt_square*square_pow2;
        const real dtheta1_ddelta = 1.1666666666666667*dsquare_ddelta*square_pow0p6667;
        const real Delta1_product = 2.0*dtheta1_ddelta*theta1;
        const real dDelta1_ddelta = 1.05*dsquare_ddelta*square_pow2p5 + Delta1_product;
        const real dDelta_b1_ddelta = 0.875*Delta1_powm0p125*dDelta1_ddelta;
        const real psi_delta1 = decay1*delta;
        const real dcritical_term1_ddelta = Delta1_pow0p875*dpsi_delta1_ddelta + dDelta_b1_ddelta*psi_delta1;
        const real psi_tau1 = lane_exp(-275.0*tau_offset_pow2);
        const real Delta3 = square_pow3 + theta1_pow2;
        const real sqrt_Delta3 = lane_sqrt(Delta3);
        const real Delta3_pow0p25 = lane_sqrt(sqrt_Delta3);
        const real Delta3_pow0p875 = lane_sqrt(Delta3_pow0p25)*Delta3_pow0p25*sqrt_Delta3;
        const real decay3 = lane_exp(-12.5*square);
        const real ddecay3_ddelta = -12.5*decay3*dsquare_ddelta;
        const real dpsi_delta3_ddelta = ddecay3_ddelta*delta + decay3;
        const real inverse_Delta3 = 1.0/Delta3;
        const real Delta3_powm0p125 = Delta3_pow0p875*inverse_Delta3;
        const real dDelta3_ddelta = 3.0*dsquare_ddelta*square_pow2 + Delta1_product;
        const real dDelta_b3_ddelta = 0.875*Delta3_powm0p125*dDelta3_ddelta;
        const real psi_delta3 = decay3*delta;
        const real dcritical_term3_ddelta = Delta3_pow0p875*dpsi_delta3_ddelta + dDelta_b3_ddelta*psi_delta3;
        const real Delta1_pow0p925 = lane_exp(0.925*lane_log(Delta1));
        const real Delta1_powm0p075 = Delta1_pow0p925*inverse_Delta1;
        const real dDelta_b2_ddelta = 0.925*Delta1_powm0p075*dDelta1_ddelta;
        const real dcritical_term2_ddelta = Delta1_pow0p925*dpsi_delta1_ddelta + dDelta_b2_ddelta*psi_delta1;
        const real critical_term1 = Delta1_pow0p875*psi_delta1;
        const real dpsi_tau1_dtau = -550.0*psi_tau1*tau_offset;
        const real dDelta1_dtau = -2.0*theta1;
        const real dDelta_b1_dtau = 0.875*Delta1_powm0p125*dDelta1_dtau;
        const real dcritical_term1_dtau = dDelta_b1_dtau*psi_delta1;
        const real critical_term3 = Delta3_pow0p875*psi_delta3;
        const real dDelta_b3_dtau = 0.875*Delta3_powm0p125*dDelta1_dtau;
        const real dcritical_term3_dtau = dDelta_b3_dtau*psi_delta3;
        const real critical_term2 = Delta1_pow0p925*psi_delta1;
        const real dDelta_b2_dtau = 0.925*Delta1_powm0p075*dDelta1_dtau;
        const real dcritical_term2_dtau = dDelta_b2_dtau*psi_delta1;
        const real dsquare_ddelta_pow2 = dsquare_ddelta*dsquare_ddelta;
        const real d2decay1_ddelta2 = 100.0*decay1*dsquare_ddelta_pow2 - 20.0*decay1;
        const real d2psi_delta1_ddelta2 = 2.0*ddecay1_ddelta + d2decay1_ddelta2*delta;
        const real Delta1_powm2 = inverse_Delta1*inverse_Delta1;
        const real Delta1_powm1p125 = Delta1_pow0p875*Delta1_powm2;
        const real dDelta1_ddelta_pow2 = dDelta1_ddelta*dDelta1_ddelta;
        const real square_pow1p5 = sqrt_square*square;
        const real inverse_square = 1.0/square;
        const real square_powm0p3333 = inverse_square*square_pow0p6667;
        const real d2theta1_ddelta2 = 2.3333333333333335*square_pow0p6667 +
            0.7777777777777778*dsquare_ddelta_pow2*square_powm0p3333;
        const real Delta1_product_2 = 2.0*d2theta1_ddelta2*theta1;
        const real two_times_dtheta1_ddelta_pow2 = 2.0*dtheta1_ddelta*dtheta1_ddelta;
        const real d2Delta1_ddelta2 = 2.1*square_pow2p5 + 2.625*dsquare_ddelta_pow2*square_pow1p5 +
            Delta1_product_2 + two_times_dtheta1_ddelta_pow2;
        const real d2Delta_b1_ddelta2 = 0.875*Delta1_powm0p125*d2Delta1_ddelta2 -
            0.109375*Delta1_powm1p125*dDelta1_ddelta_pow2;
        const real d2critical_term1_ddelta2 = Delta1_pow0p875*d2psi_delta1_ddelta2 +
            d2Delta_b1_ddelta2*psi_delta1 + 2.0*dDelta_b1_ddelta*dpsi_delta1_ddelta;
        const real d2decay3_ddelta2 = 156.25*decay3*dsquare_ddelta_pow2 - 25.0*decay3;
        const real d2psi_delta3_ddelta2 = 2.0*ddecay3_ddelta + d2decay3_ddelta2*delta;
        const real Delta3_powm2 = inverse_Delta3*inverse_Delta3;
        const real Delta3_powm1p125 = Delta3_pow0p875*Delta3_powm2;
        const real dDelta3_ddelta_pow2 = dDelta3_ddelta*dDelta3_ddelta;
        const real d2Delta3_ddelta2 = 6.0*square_pow2 + 6.0*dsquare_ddelta_pow2*square + Delta1_product_2 +
            two_times_dtheta1_ddelta_pow2;
        const real d2Delta_b3_ddelta2 = 0.875*Delta3_powm0p125*d2Delta3_ddelta2 -
            0.109375*Delta3_powm1p125*dDelta3_ddelta_pow2;
        const real d2critical_term3_ddelta2 = Delta3_pow0p875*d2psi_delta3_ddelta2 +
            d2Delta_b3_ddelta2*psi_delta3 + 2.0*dDelta_b3_ddelta*dpsi_delta3_ddelta;
        const real Delta1_powm1p075 = Delta1_pow0p925*Delta1_powm2;
        const real d2Delta_b2_ddelta2 = 0.925*Delta1_powm0p075*d2Delta1_ddelta2 -
            0.069375*Delta1_powm1p075*dDelta1_ddelta_pow2;
        const real d2critical_term2_ddelta2 = Delta1_pow0p925*d2psi_delta1_ddelta2 +
            d2Delta_b2_ddelta2*psi_delta1 + 2.0*dDelta_b2_ddelta*dpsi_delta1_ddelta;
        const real d2psi_tau1_dtau2 = 302500.0*psi_tau1*tau_offset_pow2 - 550.0*psi_tau1;
        const real dDelta1_dtau_pow2 = dDelta1_dtau*dDelta1_dtau;
        const real d2Delta_b1_dtau2 = 1.75*Delta1_powm0p125 - 0.109375*Delta1_powm1p125*dDelta1_dtau_pow2;
        const real d2critical_term1_dtau2 = d2Delta_b1_dtau2*psi_delta1;
        const real dDelta3_dtau_pow2 = dDelta1_dtau*dDelta1_dtau;
        const real d2Delta_b3_dtau2 = 1.75*Delta3_powm0p125 - 0.109375*Delta3_powm1p125*dDelta3_dtau_pow2;
        const real d2critical_term3_dtau2 = d2Delta_b3_dtau2*psi_delta3;
        const real d2Delta_b2_dtau2 = 1.85*Delta1_powm0p075 - 0.069375*Delta1_powm1p075*dDelta1_dtau_pow2;
        const real d2critical_term2_dtau2 = d2Delta_b2_dtau2*psi_delta1;
        const real d2Delta1_dtau_ddelta = -2.0*dtheta1_ddelta;
        const real d2Delta_b1_dtau_ddelta = 0.875*Delta1_powm0p125*d2Delta1_dtau_ddelta -
            0.109375*Delta1_powm1p125*dDelta1_ddelta*dDelta1_dtau;
        const real d2critical_term1_dtau_ddelta = d2Delta_b1_dtau_ddelta*psi_delta1 +
            dDelta_b1_dtau*dpsi_delta1_ddelta;
        const real d2Delta_b3_dtau_ddelta = 0.875*Delta3_powm0p125*d2Delta1_dtau_ddelta -
            0.109375*Delta3_powm1p125*dDelta1_dtau*dDelta3_ddelta;
        const real d2critical_term3_dtau_ddelta = d2Delta_b3_dtau_ddelta*psi_delta3 +
            dDelta_b3_dtau*dpsi_delta3_ddelta;
        const real d2Delta_b2_dtau_ddelta = 0.925*Delta1_powm0p075*d2Delta1_dtau_ddelta -
            0.069375*Delta1_powm1p075*dDelta1_ddelta*dDelta1_dtau;
        const real d2critical_term2_dtau_ddelta = d2Delta_b2_dtau_ddelta*psi_delta1 +
            dDelta_b2_dtau*dpsi_delta1_ddelta;
        const real dsquare_ddelta_pow3 = dsquare_ddelta*dsquare_ddelta_pow2;
        const real d3psi_delta1_ddelta3 = 3.0*d2decay1_ddelta2 + (600.0*decay1*dsquare_ddelta -
            1000.0*decay1*dsquare_ddelta_pow3)*delta;
        const real d3theta1_ddelta3 = 4.666666666666667*dsquare_ddelta*square_powm0p3333 -
            0.25925925925925924*inverse_square*inverse_square*square_pow0p6667*dsquare_ddelta_pow3;
        const real Delta1_product_3 = 2.0*d3theta1_ddelta3*theta1;
        const real Delta1_product_4 = 6.0*d2theta1_ddelta2*dtheta1_ddelta;
        const real d3Delta1_ddelta3 = 15.75*dsquare_ddelta*square_pow1p5 +
            3.9375*dsquare_ddelta_pow3*sqrt_square + Delta1_product_3 + Delta1_product_4;
        const real Delta1_powm3 = Delta1_powm2*inverse_Delta1;
        const real Delta1_powm2p125 = Delta1_pow0p875*Delta1_powm3;
        const real dDelta1_ddelta_pow3 = dDelta1_ddelta*dDelta1_ddelta_pow2;
        const real d3Delta_b1_ddelta3 = 0.875*Delta1_powm0p125*d3Delta1_ddelta3 +
            0.123046875*Delta1_powm2p125*dDelta1_ddelta_pow3 -
            0.328125*Delta1_powm1p125*d2Delta1_ddelta2*dDelta1_ddelta;
        const real d3critical_term1_ddelta3 = Delta1_pow0p875*d3psi_delta1_ddelta3 +
            d3Delta_b1_ddelta3*psi_delta1 + 3.0*d2Delta_b1_ddelta2*dpsi_delta1_ddelta +
            3.0*d2psi_delta1_ddelta2*dDelta_b1_ddelta;
        const real d3psi_delta3_ddelta3 = 3.0*d2decay3_ddelta2 + (937.5*decay3*dsquare_ddelta -
            1953.125*decay3*dsquare_ddelta_pow3)*delta;
        const real Delta3_powm2p125 = Delta3_powm2*inverse_Delta3*Delta3_pow0p875;
        const real d3Delta_b3_ddelta3 = 0.875*(6.0*dsquare_ddelta_pow3 + 36.0*dsquare_ddelta*square +
            Delta1_product_3 + Delta1_product_4)*Delta3_powm0p125 + 0.123046875*dDelta3_ddelta*
            dDelta3_ddelta_pow2*Delta3_powm2p125 - 0.328125*Delta3_powm1p125*d2Delta3_ddelta2*dDelta3_ddelta;
        const real d3critical_term3_ddelta3 = Delta3_pow0p875*d3psi_delta3_ddelta3 +
            d3Delta_b3_ddelta3*psi_delta3 + 3.0*d2Delta_b3_ddelta2*dpsi_delta3_ddelta +
            3.0*d2psi_delta3_ddelta2*dDelta_b3_ddelta;
        const real Delta1_powm2p075 = Delta1_pow0p925*Delta1_powm3;
        const real d3Delta_b2_ddelta3 = 0.925*Delta1_powm0p075*d3Delta1_ddelta3 +
            0.074578125*Delta1_powm2p075*dDelta1_ddelta_pow3 -
            0.208125*Delta1_powm1p075*d2Delta1_ddelta2*dDelta1_ddelta;
        const real d3critical_term2_ddelta3 = Delta1_pow0p925*d3psi_delta1_ddelta3 +
            d3Delta_b2_ddelta3*psi_delta1 + 3.0*d2Delta_b2_ddelta2*dpsi_delta1_ddelta +
            3.0*d2psi_delta1_ddelta2*dDelta_b2_ddelta;
        const real d3Delta_b1_dtau2_ddelta = 0.123046875*Delta1_powm2p125*dDelta1_ddelta*dDelta1_dtau_pow2 -
            0.21875*Delta1_powm1p125*dDelta1_ddelta -
            0.21875*Delta1_powm1p125*d2Delta1_dtau_ddelta*dDelta1_dtau;
        const real d3critical_term1_dtau2_ddelta = d2Delta_b1_dtau2*dpsi_delta1_ddelta +
            d3Delta_b1_dtau2_ddelta*psi_delta1;
        const real d3Delta_b3_dtau2_ddelta = 0.123046875*Delta3_powm2p125*dDelta3_ddelta*dDelta3_dtau_pow2 -
            0.21875*Delta3_powm1p125*dDelta3_ddelta -
            0.21875*Delta3_powm1p125*d2Delta1_dtau_ddelta*dDelta1_dtau;
        const real d3critical_term3_dtau2_ddelta = d2Delta_b3_dtau2*dpsi_delta3_ddelta +
            d3Delta_b3_dtau2_ddelta*psi_delta3;
        const real d3Delta_b2_dtau2_ddelta = 0.074578125*Delta1_powm2p075*dDelta1_ddelta*dDelta1_dtau_pow2 -
            0.13875*Delta1_powm1p075*dDelta1_ddelta -
            0.13875*Delta1_powm1p075*d2Delta1_dtau_ddelta*dDelta1_dtau;
        const real d3critical_term2_dtau2_ddelta = d2Delta_b2_dtau2*dpsi_delta1_ddelta +
            d3Delta_b2_dtau2_ddelta*psi_delta1;
        const real d3psi_tau1_dtau3 = 907500.0*psi_tau1*tau_offset -
            166375000.0*tau_offset*tau_offset_pow2*psi_tau1;
        const real dDelta1_dtau_pow3 = dDelta1_dtau*dDelta1_dtau_pow2;
        const real d3critical_term1_dtau3 = (0.123046875*Delta1_powm2p125*dDelta1_dtau_pow3 -
            0.65625*Delta1_powm1p125*dDelta1_dtau)*psi_delta1;
        const real d3critical_term3_dtau3 = (0.123046875*dDelta1_dtau*dDelta3_dtau_pow2*Delta3_powm2p125 -
            0.65625*Delta3_powm1p125*dDelta1_dtau)*psi_delta3;
        const real d3critical_term2_dtau3 = (0.074578125*Delta1_powm2p075*dDelta1_dtau_pow3 -
            0.41625*Delta1_powm1p075*dDelta1_dtau)*psi_delta1;
        const real d3Delta1_dtau_ddelta2 = -2.0*d2theta1_ddelta2;
        const real d3Delta_b1_dtau_ddelta2 = 0.875*Delta1_powm0p125*d3Delta1_dtau_ddelta2 - 0.21875*
            Delta1_powm1p125*d2Delta1_dtau_ddelta*dDelta1_ddelta -
            0.109375*Delta1_powm1p125*d2Delta1_ddelta2*dDelta1_dtau + 0.123046875*Delta1_powm2p125*
            dDelta1_ddelta_pow2*dDelta1_dtau;
        const real d3critical_term1_dtau_ddelta2 = d2psi_delta1_ddelta2*dDelta_b1_dtau +
            d3Delta_b1_dtau_ddelta2*psi_delta1 + 2.0*d2Delta_b1_dtau_ddelta*dpsi_delta1_ddelta;
        const real d3Delta_b3_dtau_ddelta2 = 0.875*Delta3_powm0p125*d3Delta1_dtau_ddelta2 - 0.21875*
            Delta3_powm1p125*d2Delta1_dtau_ddelta*dDelta3_ddelta -
            0.109375*Delta3_powm1p125*d2Delta3_ddelta2*dDelta1_dtau + 0.123046875*Delta3_powm2p125*
            dDelta1_dtau*dDelta3_ddelta_pow2;
        const real d3critical_term3_dtau_ddelta2 = d2psi_delta3_ddelta2*dDelta_b3_dtau +
            d3Delta_b3_dtau_ddelta2*psi_delta3 + 2.0*d2Delta_b3_dtau_ddelta*dpsi_delta3_ddelta;
        const real d3Delta_b2_dtau_ddelta2 = 0.925*Delta1_powm0p075*d3Delta1_dtau_ddelta2 - 0.13875*
            Delta1_powm1p075*d2Delta1_dtau_ddelta*dDelta1_ddelta -
            0.069375*Delta1_powm1p075*d2Delta1_ddelta2*dDelta1_dtau + 0.074578125*Delta1_powm2p075*
            dDelta1_ddelta_pow2*dDelta1_dtau;
        const real d3critical_term2_dtau_ddelta2 = d2psi_delta1_ddelta2*dDelta_b2_dtau +
            d3Delta_b2_dtau_ddelta2*psi_delta1 + 2.0*d2Delta_b2_dtau_ddelta*dpsi_delta1_ddelta;
        dcritical_terms_ddelta = where(active, 0.0550686686128*dcritical_term3_ddelta*psi_tau1 -
            0.666422765408*dcritical_term1_ddelta*psi_tau1 + 0.726086323499*dcritical_term2_ddelta*psi_tau1,
            dcritical_terms_ddelta);
        dcritical_terms_dtau = where(active, 0.0550686686128*critical_term3*dpsi_tau1_dtau -
            0.666422765408*critical_term1*dpsi_tau1_dtau - 0.666422765408*dcritical_term1_dtau*psi_tau1 +
            0.0550686686128*dcritical_term3_dtau*psi_tau1 + 0.726086323499*critical_term2*dpsi_tau1_dtau +
            0.726086323499*dcritical_term2_dtau*psi_tau1, dcritical_terms_dtau);
        d2critical_terms_ddelta2 = where(active, 0.0550686686128*d2critical_term3_ddelta2*psi_tau1 -
            0.666422765408*d2critical_term1_ddelta2*psi_tau1 +
            0.726086323499*d2critical_term2_ddelta2*psi_tau1, d2critical_terms_ddelta2);
        d2critical_terms_dtau2 = where(active, 0.1101373372256*dcritical_term3_dtau*dpsi_tau1_dtau -
            1.332845530816*dcritical_term1_dtau*dpsi_tau1_dtau -
            0.666422765408*critical_term1*d2psi_tau1_dtau2 - 0.666422765408*d2critical_term1_dtau2*psi_tau1 +
            0.0550686686128*critical_term3*d2psi_tau1_dtau2 + 0.0550686686128*d2critical_term3_dtau2*psi_tau1
            + 1.452172646998*dcritical_term2_dtau*dpsi_tau1_dtau +
            0.726086323499*critical_term2*d2psi_tau1_dtau2 + 0.726086323499*d2critical_term2_dtau2*psi_tau1,
            d2critical_terms_dtau2);
        d2critical_terms_dtau_ddelta = where(active, 0.0550686686128*d2critical_term3_dtau_ddelta*psi_tau1 -
            0.666422765408*d2critical_term1_dtau_ddelta*psi_tau1 -
            0.666422765408*dcritical_term1_ddelta*dpsi_tau1_dtau +
            0.0550686686128*dcritical_term3_ddelta*dpsi_tau1_dtau +
            0.726086323499*d2critical_term2_dtau_ddelta*psi_tau1 +
            0.726086323499*dcritical_term2_ddelta*dpsi_tau1_dtau, d2critical_terms_dtau_ddelta);
        d3critical_terms_ddelta3 = where(active, 0.0550686686128*d3critical_term3_ddelta3*psi_tau1 -
            0.666422765408*d3critical_term1_ddelta3*psi_tau1 +
            0.726086323499*d3critical_term2_ddelta3*psi_tau1, d3critical_terms_ddelta3);
        d3critical_terms_dtau2_ddelta = where(active,
            0.1101373372256*d2critical_term3_dtau_ddelta*dpsi_tau1_dtau -
            1.332845530816*d2critical_term1_dtau_ddelta*dpsi_tau1_dtau -
            0.666422765408*d2psi_tau1_dtau2*dcritical_term1_ddelta -
            0.666422765408*d3critical_term1_dtau2_ddelta*psi_tau1 +
            0.0550686686128*d2psi_tau1_dtau2*dcritical_term3_ddelta +
            0.0550686686128*d3critical_term3_dtau2_ddelta*psi_tau1 +
            1.452172646998*d2critical_term2_dtau_ddelta*dpsi_tau1_dtau +
            0.726086323499*d2psi_tau1_dtau2*dcritical_term2_ddelta +
            0.726086323499*d3critical_term2_dtau2_ddelta*psi_tau1, d3critical_terms_dtau2_ddelta);
        d3critical_terms_dtau3 = where(active, 0.0550686686128*critical_term3*d3psi_tau1_dtau3 -
            1.999268296224*d2critical_term1_dtau2*dpsi_tau1_dtau -
            1.999268296224*d2psi_tau1_dtau2*dcritical_term1_dtau -
            0.666422765408*critical_term1*d3psi_tau1_dtau3 - 0.666422765408*d3critical_term1_dtau3*psi_tau1 +
            0.0550686686128*d3critical_term3_dtau3*psi_tau1 +
            0.1652060058384*d2critical_term3_dtau2*dpsi_tau1_dtau +
            0.1652060058384*d2psi_tau1_dtau2*dcritical_term3_dtau +
            0.726086323499*critical_term2*d3psi_tau1_dtau3 + 0.726086323499*d3critical_term2_dtau3*psi_tau1 +
            2.178258970497*d2critical_term2_dtau2*dpsi_tau1_dtau +
            2.178258970497*d2psi_tau1_dtau2*dcritical_term2_dtau, d3critical_terms_dtau3);
        d3critical_terms_dtau_ddelta2 = where(active, 0.0550686686128*d2critical_term3_ddelta2*dpsi_tau1_dtau
            - 0.666422765408*d2critical_term1_ddelta2*dpsi_tau1_dtau -
            0.666422765408*d3critical_term1_dtau_ddelta2*psi_tau1 +
            0.0550686686128*d3critical_term3_dtau_ddelta2*psi_tau1 +
            0.726086323499*d2critical_term2_ddelta2*dpsi_tau1_dtau +
            0.726086323499*d3critical_term2_dtau_ddelta2*psi_tau1, d3critical_terms_dtau_ddelta2);
    }
    *dcritical_terms_ddelta_out = dcritical_terms_ddelta;
    *dcritical_terms_dtau_out = dcritical_terms_dtau;
    *d2critical_terms_ddelta2_out = d2critical_terms_ddelta2;
    *d2critical_terms_dtau2_out = d2critical_terms_dtau2;
    *d2critical_terms_dtau_ddelta_out = d2critical_terms_dtau_ddelta;
    *d3critical_terms_ddelta3_out = d3critical_terms_ddelta3;
    *d3critical_terms_dtau2_ddelta_out = d3critical_terms_dtau2_ddelta;
    *d3critical_terms_dtau3_out = d3critical_terms_dtau3;
    *d3critical_terms_dtau_ddelta2_out = d3critical_terms_dtau_ddelta2;
}

static void co2_gaussian_terms_ddelta3_dtau3(mask active, real tau, real delta, real dbell1_dtau, real
    d2bell1_dtau2, real dbell4_dtau, real d2bell4_dtau2, real *restrict dgaussian_terms_ddelta_out, real
    *restrict dgaussian_terms_dtau_out, real *restrict d2gaussian_terms_ddelta2_out, real *restrict
    d2gaussian_terms_dtau2_out, real *restrict d2gaussian_terms_dtau_ddelta_out, real *restrict
    d3gaussian_terms_ddelta3_out, real *restrict d3gaussian_terms_dtau2_ddelta_out, real *restrict
    d3gaussian_terms_dtau3_out, real *restrict d3gaussian_terms_dtau_ddelta2_out)
{
    const real delta_offset = delta - 1.0;
    const real delta_offset_pow2 = delta_offset*delta_offset;
    const real exponent_gauss1 = -25.0*delta_offset_pow2;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real dexponent_gauss1_ddelta = -50.0*delta_offset;
    const real ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta;
    const real delta_pow2 = delta*delta;
    const real tau_offset_1p19 = tau - 1.19;
    const real tau_offset_1p19_pow2 = tau_offset_1p19*tau_offset_1p19;
    const real bell2 = lane_exp(-300.0*tau_offset_1p19_pow2);
    const real tau_offset_1p16 = tau - 1.16;
    const real tau_offset_1p16_pow2 = tau_offset_1p16*tau_offset_1p16;
    const real bell1 = lane_exp(-325.0*tau_offset_1p16_pow2);
    const real tau_factor_gauss1_d2 = 26641.5691493*bell2 - 213.654886883*bell1*tau - 24027.2122046*bell2*tau;
    const real polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2;
    const real exponent_gauss4 = -15.0*delta_offset_pow2;
    const real decay_gauss4 = lane_exp(exponent_gauss4);
    const real dexponent_gauss4_ddelta = -30.0*delta_offset;
    const real ddecay_gauss4_ddelta = decay_gauss4*dexponent_gauss4_ddelta;
    const real delta_pow3 = delta_pow2*delta;
    const real tau_offset_1p25 = tau - 1.25;
    const real tau_offset_1p25_pow2 = tau_offset_1p25*tau_offset_1p25;
    const real bell4 = lane_exp(-275.0*tau_offset_1p25_pow2);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_gauss4_d3 = -283.41603424*bell4*tau_pow3;
    const real polynomial_gauss4 = delta_pow3*tau_factor_gauss4_d3;
    const real exponent_gauss5 = -20.0*delta_offset_pow2;
    const real decay_gauss5 = lane_exp(exponent_gauss5);
    const real dexponent_gauss5_ddelta = -40.0*delta_offset;
    const real ddecay_gauss5_ddelta = decay_gauss5*dexponent_gauss5_ddelta;
    const real tau_offset_1p22 = tau - 1.22;
    const real tau_offset_1p22_pow2 = tau_offset_1p22*tau_offset_1p22;
    const real bell5 = lane_exp(-275.0*tau_offset_1p22_pow2);
    const real tau_factor_gauss5_d3 = 212.472844002*bell5*tau_pow3;
    const real polynomial_gauss5 = delta_pow3*tau_factor_gauss5_d3;
    const real dpolynomial_gauss1_ddelta = 2.0*tau_factor_gauss1_d2*delta;
    const real dpolynomial_gauss4_ddelta = 3.0*delta_pow2*tau_factor_gauss4_d3;
    const real dpolynomial_gauss5_ddelta = 3.0*delta_pow2*tau_factor_gauss5_d3;
    const real dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 +
        ddecay_gauss4_ddelta*polynomial_gauss4 + ddecay_gauss5_ddelta*polynomial_gauss5 +
        decay_gauss1*dpolynomial_gauss1_ddelta + decay_gauss4*dpolynomial_gauss4_ddelta +
        decay_gauss5*dpolynomial_gauss5_ddelta;
    const real dbell2_dtau = -600.0*bell2*tau_offset_1p19;
    const real dtau_factor_gauss1_d2_dtau = 26641.5691493*dbell2_dtau - 213.654886883*bell1 -
        24027.2122046*bell2 - 213.654886883*dbell1_dtau*tau - 24027.2122046*dbell2_dtau*tau;
    const real dpolynomial_gauss1_dtau = delta_pow2*dtau_factor_gauss1_d2_dtau;
    const real dtau_factor_gauss4_d3_dtau = -850.24810272*bell4*tau_pow2 - 283.41603424*tau_pow3*dbell4_dtau;
    const real dpolynomial_gauss4_dtau = delta_pow3*dtau_factor_gauss4_d3_dtau;
    const real dbell5_dtau = -550.0*bell5*tau_offset_1p22;
    const real dtau_factor_gauss5_d3_dtau = 212.472844002*dbell5_dtau*tau_pow3 + 637.418532006*bell5*tau_pow2;
    const real dpolynomial_gauss5_dtau = delta_pow3*dtau_factor_gauss5_d3_dtau;
    const real dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau +
        decay_gauss4*dpolynomial_gauss4_dtau + decay_gauss5*dpolynomial_gauss5_dtau;
    const real dexponent_gauss1_ddelta_pow2 = dexponent_gauss1_ddelta*dexponent_gauss1_ddelta;
    const real d2decay_gauss1_ddelta2 = decay_gauss1*dexponent_gauss1_ddelta_pow2 - 50.0*decay_gauss1;
    const real dexponent_gauss4_ddelta_pow2 = dexponent_gauss4_ddelta*dexponent_gauss4_ddelta;
    const real d2decay_gauss4_ddelta2 = decay_gauss4*dexponent_gauss4_ddelta_pow2 - 30.0*decay_gauss4;
    const real dexponent_gauss5_ddelta_pow2 = dexponent_gauss5_ddelta*dexponent_gauss5_ddelta;
    const real d2decay_gauss5_ddelta2 = decay_gauss5*dexponent_gauss5_ddelta_pow2 - 40.0*decay_gauss5;
    const real d2polynomial_gauss1_ddelta2 = 2.0*tau_factor_gauss1_d2;
    const real d2polynomial_gauss4_ddelta2 = 6.0*tau_factor_gauss4_d3*delta;
    const real d2polynomial_gauss5_ddelta2 = 6.0*tau_factor_gauss5_d3*delta;
    const real d2gaussian_terms_ddelta2 = d2decay_gauss1_ddelta2*polynomial_gauss1 +
        d2decay_gauss4_ddelta2*polynomial_gauss4 + d2decay_gauss5_ddelta2*polynomial_gauss5 +
        d2polynomial_gauss1_ddelta2*decay_gauss1 + d2polynomial_gauss4_ddelta2*decay_gauss4 +
        d2polynomial_gauss5_ddelta2*decay_gauss5 + 2.0*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta +
        2.0*ddecay_gauss4_ddelta*dpolynomial_gauss4_ddelta +
        2.0*ddecay_gauss5_ddelta*dpolynomial_gauss5_ddelta;
    const real d2bell2_dtau2 = 360000.0*bell2*tau_offset_1p19_pow2 - 600.0*bell2;
    const real d2tau_factor_gauss1_d2_dtau2 = 26641.5691493*d2bell2_dtau2 - 427.309773766*dbell1_dtau -
        48054.4244092*dbell2_dtau - 213.654886883*d2bell1_dtau2*tau - 24027.2122046*d2bell2_dtau2*tau;
    const real d2polynomial_gauss1_dtau2 = d2tau_factor_gauss1_d2_dtau2*delta_pow2;
    const real d2tau_factor_gauss4_d3_dtau2 = -1700.49620544*bell4*tau - 1700.49620544*tau_pow2*dbell4_dtau -
        283.41603424*tau_pow3*d2bell4_dtau2;
    const real d2polynomial_gauss4_dtau2 = d2tau_factor_gauss4_d3_dtau2*delta_pow3;
    const real d2bell5_dtau2 = 302500.0*bell5*tau_offset_1p22_pow2 - 550.0*bell5;
    const real d2tau_factor_gauss5_d3_dtau2 = 212.472844002*d2bell5_dtau2*tau_pow3 + 1274.837064012*bell5*tau
        + 1274.837064012*dbell5_dtau*tau_pow2;
    const real d2polynomial_gauss5_dtau2 = d2tau_factor_gauss5_d3_dtau2*delta_pow3;
    const real d2gaussian_terms_dtau2 = d2polynomial_gauss1_dtau2*decay_gauss1 +
        d2polynomial_gauss4_dtau2*decay_gauss4 + d2polynomial_gauss5_dtau2*decay_gauss5;
    const real d2polynomial_gauss1_dtau_ddelta = 2.0*dtau_factor_gauss1_d2_dtau*delta;
    const real d2polynomial_gauss4_dtau_ddelta = 3.0*delta_pow2*dtau_factor_gauss4_d3_dtau;
    const real d2polynomial_gauss5_dtau_ddelta = 3.0*delta_pow2*dtau_factor_gauss5_d3_dtau;
    const real d2gaussian_terms_dtau_ddelta = d2polynomial_gauss1_dtau_ddelta*decay_gauss1 +
        d2polynomial_gauss4_dtau_ddelta*decay_gauss4 + d2polynomial_gauss5_dtau_ddelta*decay_gauss5 +
        ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau + ddecay_gauss4_ddelta*dpolynomial_gauss4_dtau +
        ddecay_gauss5_ddelta*dpolynomial_gauss5_dtau;
    const real d3gaussian_terms_ddelta3 = 6.0*tau_factor_gauss4_d3*decay_gauss4 +
        6.0*tau_factor_gauss5_d3*decay_gauss5 + (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta_pow2*
        decay_gauss1 - 150.0*decay_gauss1*dexponent_gauss1_ddelta)*polynomial_gauss1 +
        (dexponent_gauss4_ddelta*dexponent_gauss4_ddelta_pow2*decay_gauss4 - 90.0*decay_gauss4*
        dexponent_gauss4_ddelta)*polynomial_gauss4 + (dexponent_gauss5_ddelta*dexponent_gauss5_ddelta_pow2*
        decay_gauss5 - 120.0*decay_gauss5*dexponent_gauss5_ddelta)*polynomial_gauss5 +
        3.0*d2decay_gauss1_ddelta2*dpolynomial_gauss1_ddelta +
        3.0*d2decay_gauss4_ddelta2*dpolynomial_gauss4_ddelta +
        3.0*d2decay_gauss5_ddelta2*dpolynomial_gauss5_ddelta +
        3.0*d2polynomial_gauss1_ddelta2*ddecay_gauss1_ddelta +
        3.0*d2polynomial_gauss4_ddelta2*ddecay_gauss4_ddelta +
        3.0*d2polynomial_gauss5_ddelta2*ddecay_gauss5_ddelta;
    const real d3gaussian_terms_dtau2_ddelta = 2.0*d2tau_factor_gauss1_d2_dtau2*delta*decay_gauss1 +
        3.0*d2tau_factor_gauss4_d3_dtau2*delta_pow2*decay_gauss4 +
        3.0*d2tau_factor_gauss5_d3_dtau2*delta_pow2*decay_gauss5 +
        d2polynomial_gauss1_dtau2*ddecay_gauss1_ddelta + d2polynomial_gauss4_dtau2*ddecay_gauss4_ddelta +
        d2polynomial_gauss5_dtau2*ddecay_gauss5_ddelta;
    const real d3bell2_dtau3 = 1080000.0*bell2*tau_offset_1p19 -
        216000000.0*tau_offset_1p19*tau_offset_1p19_pow2*bell2;
    const real d3tau_factor_gauss1_d2_dtau3 = 26641.5691493*d3bell2_dtau3 - 640.964660649*d2bell1_dtau2 -
        72081.6366138*d2bell2_dtau2 - 213.654886883*(1267500.0*bell1*tau_offset_1p16 -
        274625000.0*tau_offset_1p16*tau_offset_1p16_pow2*bell1)*tau - 24027.2122046*d3bell2_dtau3*tau;
    const real d3tau_factor_gauss4_d3_dtau3 = -1700.49620544*bell4 - 5101.48861632*dbell4_dtau*tau -
        2550.74430816*tau_pow2*d2bell4_dtau2 - 283.41603424*(907500.0*bell4*tau_offset_1p25 - 166375000.0*
        tau_offset_1p25*tau_offset_1p25_pow2*bell4)*tau_pow3;
    const real d3tau_factor_gauss5_d3_dtau3 = 1274.837064012*bell5 +
        212.472844002*(907500.0*bell5*tau_offset_1p22 - 166375000.0*tau_offset_1p22*tau_offset_1p22_pow2*
        bell5)*tau_pow3 + 3824.511192036*dbell5_dtau*tau + 1912.255596018*d2bell5_dtau2*tau_pow2;
    const real d3gaussian_terms_dtau3 = d3tau_factor_gauss1_d2_dtau3*delta_pow2*decay_gauss1 +
        d3tau_factor_gauss4_d3_dtau3*delta_pow3*decay_gauss4 +
        d3tau_factor_gauss5_d3_dtau3*delta_pow3*decay_gauss5;
    const real d3gaussian_terms_dtau_ddelta2 = 2.0*dtau_factor_gauss1_d2_dtau*decay_gauss1 +
        6.0*dtau_factor_gauss4_d3_dtau*delta*decay_gauss4 + 6.0*dtau_factor_gauss5_d3_dtau*delta*decay_gauss5
        + d2decay_gauss1_ddelta2*dpolynomial_gauss1_dtau + d2decay_gauss4_ddelta2*dpolynomial_gauss4_dtau +
        d2decay_gauss5_ddelta2*dpolynomial_gauss5_dtau +
        2.0*d2polynomial_gauss1_dtau_ddelta*ddecay_gauss1_ddelta +
        2.0*d2polynomial_gauss4_dtau_ddelta*ddecay_gauss4_ddelta +
        2.0*d2polynomial_gauss5_dtau_ddelta*ddecay_gauss5_ddelta;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *dgaussian_terms_dtau_out = dgaussian_terms_dtau;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
    *d2gaussian_terms_dtau2_out = d2gaussian_terms_dtau2;
    *d2gaussian_terms_dtau_ddelta_out = d2gaussian_terms_dtau_ddelta;
    *d3gaussian_terms_ddelta3_out = d3gaussian_terms_ddelta3;
    *d3gaussian_terms_dtau2_ddelta_out = d3gaussian_terms_dtau2_ddelta;
    *d3gaussian_terms_dtau3_out = d3gaussian_terms_dtau3;
    *d3gaussian_terms_dtau_ddelta2_out = d3gaussian_terms_dtau_ddelta2;
}

static void co2_residual_ddelta3_dtau3(mask active, real tau, real delta, real dbell1_dtau, real
    d2bell1_dtau2, real dbell4_dtau, real d2bell4_dtau2, real d2decay_l2_ddelta2, real ddecay_l3_ddelta, real
    d2decay_l3_ddelta2, real ddecay_l4_ddelta, real d2decay_l4_ddelta2, real *restrict dalpha_r_ddelta_out,
    real *restrict dalpha_r_dtau_out, real *restrict d2alpha_r_ddelta2_out, real *restrict
    d2alpha_r_dtau2_out, real *restrict d2alpha_r_dtau_ddelta_out, real *restrict d3alpha_r_ddelta3_out, real
    *restrict d3alpha_r_dtau2_ddelta_out, real *restrict d3alpha_r_dtau3_out, real *restrict
    d3alpha_r_dtau_ddelta2_out)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real ddecay_l1_ddelta = -decay_l1;
    const real delta_pow2 = delta*delta;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow1p5 = sqrt_tau*tau;
    const real tau_factor_l1_d2 = 1.58417351097*tau_pow1p5;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real tau_pow2 = tau*tau;
    const real tau_factor_l1_d4 = -0.231327054055*sqrt_tau*tau_pow2;
    const real delta_pow5 = delta_pow4*delta;
    const real tau_factor_l1_d5 = 0.0581169164314 - 0.553691372054*tau_pow1p5 + 0.489466159094*tau_pow2;
    const real delta_pow3 = delta_pow2*delta;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real tau_factor_l1_d6 = 0.0624947905017*tau - 0.0242757398435 - 0.121758602252*tau_pow2;
    const real tau_factor_l1_d1 = 2.16589615432*tau_pow1p5;
    const real polynomial_l1 = delta_pow2*tau_factor_l1_d2 + delta_pow4*tau_factor_l1_d4 +
        delta_pow5*tau_factor_l1_d5 + delta_pow6*tau_factor_l1_d6 + tau_factor_l1_d1*delta;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real dexponent_l2_ddelta = -2.0*delta;
    const real ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta;
    const real delta_pow8 = delta_pow4*delta_pow4;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real tau_factor_l2_d4 = 0.0356127892703*tau_pow8 - 0.11960736638*tau_pow3 -
        0.0456193625088*tau_pow6;
    const real delta_pow7 = delta_pow6*delta;
    const real tau_factor_l2_d7 = -0.00744277271321*tau_pow6;
    const real tau_factor_l2_d1 = -0.370556852701*tau_pow3 - 0.0167758797004*tau_pow6;
    const real polynomial_l2 = delta_pow4*tau_factor_l2_d4 - 0.00173957049024*delta_pow8 +
        delta_pow7*tau_factor_l2_d7 + tau_factor_l2_d1*delta;
    const real exponent_l5 = -delta_pow5;
    const real decay_l5 = lane_exp(exponent_l5);
    const real dexponent_l5_ddelta = -5.0*delta_pow4;
    const real ddecay_l5_ddelta = decay_l5*dexponent_l5_ddelta;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_pow14 = tau_pow7*tau_pow7;
    const real tau_factor_l5_d4 = 0.00559936517716*tau_pow14*tau_pow14;
    const real polynomial_l5 = delta_pow4*tau_factor_l5_d4;
    const real exponent_l6 = -delta_pow6;
    const real decay_l6 = lane_exp(exponent_l6);
    const real dexponent_l6_ddelta = -6.0*delta_pow5;
    const real ddecay_l6_ddelta = decay_l6*dexponent_l6_ddelta;
    const real tau_factor_l6_d8 = -0.000303351180556*tau_pow14;
    const real polynomial_l6 = delta_pow8*tau_factor_l6_d8;
    const real dpolynomial_l1_ddelta = 2.0*tau_factor_l1_d2*delta + 4.0*delta_pow3*tau_factor_l1_d4 +
        5.0*delta_pow4*tau_factor_l1_d5 + 6.0*delta_pow5*tau_factor_l1_d6 + tau_factor_l1_d1;
    const real dpolynomial_l2_ddelta = 4.0*delta_pow3*tau_factor_l2_d4 - 0.01391656392192*delta_pow7 +
        7.0*delta_pow6*tau_factor_l2_d7 + tau_factor_l2_d1;
    const real exponent_l3 = -delta_pow3;
    const real decay_l3 = lane_exp(exponent_l3);
    const real tau_factor_l3_d2 = -0.0218101212895*tau_pow7;
    const real tau_pow16 = tau_pow8*tau_pow8;
    const real tau_pow12 = tau_pow6*tau_pow6;
    const real tau_factor_l3_d3 = 0.0243321665592*tau_pow12 - 0.0374401334235*tau_pow16;
    const real dpolynomial_l3_ddelta = 2.0*tau_factor_l3_d2*delta + 3.0*delta_pow2*tau_factor_l3_d3;
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real tau_pow24 = tau_pow12*tau_pow12;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real tau_pow11 = tau_pow10*tau;
    const real tau_pow22 = tau_pow11*tau_pow11;
    const real tau_factor_l4_d5 = 0.143387157569*tau_pow22 - 0.134919690833*tau_pow24;
    const real tau_factor_l4_d6 = -0.0231512250535*tau_pow16;
    const real tau_factor_l4_d7 = 0.0123631254929*tau_pow24;
    const real tau_factor_l4_d8 = 0.00210583219729*tau_pow8;
    const real delta_pow9 = delta_pow8*delta;
    const real tau_factor_l4_d10 = -0.000339585190264*tau_pow2;
    const real dpolynomial_l4_ddelta = 5.0*delta_pow4*tau_factor_l4_d5 + 6.0*delta_pow5*tau_factor_l4_d6 +
        7.0*delta_pow6*tau_factor_l4_d7 + 8.0*delta_pow7*tau_factor_l4_d8 + 10.0*delta_pow9*tau_factor_l4_d10;
    const real dpolynomial_l5_ddelta = 4.0*delta_pow3*tau_factor_l5_d4;
    const real dpolynomial_l6_ddelta = 8.0*delta_pow7*tau_factor_l6_d8;
    const real polynomial_l3 = delta_pow2*tau_factor_l3_d2 + delta_pow3*tau_factor_l3_d3;
    const real delta_pow10 = delta_pow5*delta_pow5;
    const real polynomial_l4 = delta_pow10*tau_factor_l4_d10 + delta_pow5*tau_factor_l4_d5 +
        delta_pow6*tau_factor_l4_d6 + delta_pow7*tau_factor_l4_d7 + delta_pow8*tau_factor_l4_d8;
    const real tau_pow0p75 = lane_sqrt(sqrt_tau)*sqrt_tau;
    const real tau_factor_l0_d2 = 0.317290055804*tau_pow0p75 + 0.548033158978*tau_pow2;
    const real tau_factor_l0_d3 = 0.122794112203*tau_pow0p75;
    const real tau_factor_l0_d1 = 0.388568232032 - 0.767531995925*tau_pow2 - 5.5867188535*tau +
        2.93854759427*tau_pow0p75;
    real dcritical_terms_ddelta, dcritical_terms_dtau, d2critical_terms_ddelta2, d2critical_terms_dtau2,
        d2critical_terms_dtau_ddelta, d3critical_terms_ddelta3, d3critical_terms_dtau2_ddelta,
        d3critical_terms_dtau3, d3critical_terms_dtau_ddelta2;
    co2_critical_terms_ddelta3_dtau3(active, tau, delta, &dcritical_terms_ddelta, &dcritical_terms_dtau,
        &d2critical_terms_ddelta2, &d2critical_terms_dtau2, &d2critical_terms_dtau_ddelta,
        &d3critical_terms_ddelta3, &d3critical_terms_dtau2_ddelta, &d3critical_terms_dtau3,
        &d3critical_terms_dtau_ddelta2);
    real dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2,
        d2gaussian_terms_dtau_ddelta, d3gaussian_terms_ddelta3, d3gaussian_terms_dtau2_ddelta,
        d3gaussian_terms_dtau3, d3gaussian_terms_dtau_ddelta2;
    co2_gaussian_terms_ddelta3_dtau3(active, tau, delta, dbell1_dtau, d2bell1_dtau2, dbell4_dtau,
        d2bell4_dtau2, &dgaussian_terms_ddelta, &dgaussian_terms_dtau, &d2gaussian_terms_ddelta2,
        &d2gaussian_terms_dtau2, &d2gaussian_terms_dtau_ddelta, &d3gaussian_terms_ddelta3,
        &d3gaussian_terms_dtau2_ddelta, &d3gaussian_terms_dtau3, &d3gaussian_terms_dtau_ddelta2);
    const real dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        ddecay_l5_ddelta*polynomial_l5 + ddecay_l6_ddelta*polynomial_l6 + decay_l1*dpolynomial_l1_ddelta +
        decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta + decay_l4*dpolynomial_l4_ddelta +
        decay_l5*dpolynomial_l5_ddelta + decay_l6*dpolynomial_l6_ddelta + polynomial_l3*ddecay_l3_ddelta +
        polynomial_l4*ddecay_l4_ddelta + (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        tau_factor_l0_d1) + dcritical_terms_ddelta + dgaussian_terms_ddelta;
    const real dtau_factor_l1_d2_dtau = 2.376260266455*sqrt_tau;
    const real dtau_factor_l1_d4_dtau = -0.5783176351375*tau_pow1p5;
    const real dtau_factor_l1_d5_dtau = 0.978932318188*tau - 0.830537058081*sqrt_tau;
    const real dtau_factor_l1_d6_dtau = 0.0624947905017 - 0.243517204504*tau;
    const real dtau_factor_l1_d1_dtau = 3.24884423148*sqrt_tau;
    const real dpolynomial_l1_dtau = delta_pow2*dtau_factor_l1_d2_dtau + delta_pow4*dtau_factor_l1_d4_dtau +
        delta_pow5*dtau_factor_l1_d5_dtau + delta_pow6*dtau_factor_l1_d6_dtau + dtau_factor_l1_d1_dtau*delta;
    const real dtau_factor_l2_d4_dtau = 0.2849023141624*tau_pow7 - 0.35882209914*tau_pow2 -
        0.2737161750528*tau_pow5;
    const real dtau_factor_l2_d7_dtau = -0.04465663627926*tau_pow5;
    const real dtau_factor_l2_d1_dtau = -1.111670558103*tau_pow2 - 0.1006552782024*tau_pow5;
    const real dpolynomial_l2_dtau = delta_pow4*dtau_factor_l2_d4_dtau + delta_pow7*dtau_factor_l2_d7_dtau +
        dtau_factor_l2_d1_dtau*delta;
    const real dtau_factor_l3_d2_dtau = -0.1526708490265*tau_pow6;
    const real tau_pow15 = tau_pow14*tau;
    const real dtau_factor_l3_d3_dtau = 0.2919859987104*tau_pow11 - 0.599042134776*tau_pow15;
    const real dpolynomial_l3_dtau = delta_pow2*dtau_factor_l3_d2_dtau + delta_pow3*dtau_factor_l3_d3_dtau;
    const real dtau_factor_l4_d10_dtau = -0.000679170380528*tau;
    const real tau_pow23 = tau_pow22*tau;
    const real tau_pow20 = tau_pow10*tau_pow10;
    const real tau_pow21 = tau_pow20*tau;
    const real dtau_factor_l4_d5_dtau = 3.154517466518*tau_pow21 - 3.238072579992*tau_pow23;
    const real dtau_factor_l4_d6_dtau = -0.370419600856*tau_pow15;
    const real dtau_factor_l4_d7_dtau = 0.2967150118296*tau_pow23;
    const real dtau_factor_l4_d8_dtau = 0.01684665757832*tau_pow7;
    const real dpolynomial_l4_dtau = delta_pow10*dtau_factor_l4_d10_dtau + delta_pow5*dtau_factor_l4_d5_dtau
        + delta_pow6*dtau_factor_l4_d6_dtau + delta_pow7*dtau_factor_l4_d7_dtau +
        delta_pow8*dtau_factor_l4_d8_dtau;
    const real tau_pow13 = tau_pow12*tau;
    const real tau_pow26 = tau_pow13*tau_pow13;
    const real dtau_factor_l5_d4_dtau = 0.15678222496048*tau_pow26*tau;
    const real dpolynomial_l5_dtau = delta_pow4*dtau_factor_l5_d4_dtau;
    const real dtau_factor_l6_d8_dtau = -0.004246916527784*tau_pow13;
    const real dpolynomial_l6_dtau = delta_pow8*dtau_factor_l6_d8_dtau;
    const real inverse_tau = 1.0/tau;
    const real tau_powm0p25 = inverse_tau*tau_pow0p75;
    const real dtau_factor_l0_d2_dtau = 0.237967541853*tau_powm0p25 + 1.096066317956*tau;
    const real dtau_factor_l0_d3_dtau = 0.09209558415225*tau_powm0p25;
    const real dtau_factor_l0_d1_dtau = 2.2039106957025*tau_powm0p25 - 5.5867188535 - 1.53506399185*tau;
    const real dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + decay_l5*dpolynomial_l5_dtau +
        decay_l6*dpolynomial_l6_dtau + (delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau
        + dtau_factor_l0_d1_dtau*delta) + dcritical_terms_dtau + dgaussian_terms_dtau;
    const real d2exponent_l5_ddelta2 = -20.0*delta_pow3;
    const real dexponent_l5_ddelta_pow2 = dexponent_l5_ddelta*dexponent_l5_ddelta;
    const real d2decay_l5_ddelta2 = d2exponent_l5_ddelta2*decay_l5 + decay_l5*dexponent_l5_ddelta_pow2;
    const real d2exponent_l6_ddelta2 = -30.0*delta_pow4;
    const real dexponent_l6_ddelta_pow2 = dexponent_l6_ddelta*dexponent_l6_ddelta;
    const real d2decay_l6_ddelta2 = d2exponent_l6_ddelta2*decay_l6 + decay_l6*dexponent_l6_ddelta_pow2;
    const real d2polynomial_l1_ddelta2 = 2.0*tau_factor_l1_d2 + 12.0*delta_pow2*tau_factor_l1_d4 +
        20.0*delta_pow3*tau_factor_l1_d5 + 30.0*delta_pow4*tau_factor_l1_d6;
    const real d2polynomial_l2_ddelta2 = 12.0*delta_pow2*tau_factor_l2_d4 - 0.09741594745344*delta_pow6 +
        42.0*delta_pow5*tau_factor_l2_d7;
    const real d2polynomial_l3_ddelta2 = 2.0*tau_factor_l3_d2 + 6.0*tau_factor_l3_d3*delta;
    const real d2polynomial_l4_ddelta2 = 20.0*delta_pow3*tau_factor_l4_d5 + 30.0*delta_pow4*tau_factor_l4_d6
        + 42.0*delta_pow5*tau_factor_l4_d7 + 56.0*delta_pow6*tau_factor_l4_d8 +
        90.0*delta_pow8*tau_factor_l4_d10;
    const real d2polynomial_l5_ddelta2 = 12.0*delta_pow2*tau_factor_l5_d4;
    const real d2polynomial_l6_ddelta2 = 56.0*delta_pow6*tau_factor_l6_d8;
    const real d2alpha_r_ddelta2 = d2decay_l5_ddelta2*polynomial_l5 + d2decay_l6_ddelta2*polynomial_l6 +
        d2polynomial_l1_ddelta2*decay_l1 + d2polynomial_l2_ddelta2*decay_l2 +
        d2polynomial_l3_ddelta2*decay_l3 + d2polynomial_l4_ddelta2*decay_l4 +
        d2polynomial_l5_ddelta2*decay_l5 + d2polynomial_l6_ddelta2*decay_l6 + decay_l1*polynomial_l1 +
        polynomial_l2*d2decay_l2_ddelta2 + polynomial_l3*d2decay_l3_ddelta2 +
        polynomial_l4*d2decay_l4_ddelta2 + 2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta +
        2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta + 2.0*ddecay_l5_ddelta*dpolynomial_l5_ddelta +
        2.0*ddecay_l6_ddelta*dpolynomial_l6_ddelta + 2.0*dpolynomial_l3_ddelta*ddecay_l3_ddelta +
        2.0*dpolynomial_l4_ddelta*ddecay_l4_ddelta + (2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta) +
        d2critical_terms_ddelta2 + d2gaussian_terms_ddelta2;
    const real tau_powm0p5 = inverse_tau*sqrt_tau;
    const real d2tau_factor_l1_d1_dtau2 = 1.62442211574*tau_powm0p5;
    const real d2tau_factor_l1_d2_dtau2 = 1.1881301332275*tau_powm0p5;
    const real d2tau_factor_l1_d4_dtau2 = -0.86747645270625*sqrt_tau;
    const real d2tau_factor_l1_d5_dtau2 = 0.978932318188 - 0.4152685290405*tau_powm0p5;
    const real d2polynomial_l1_dtau2 = d2tau_factor_l1_d1_dtau2*delta - 0.243517204504*delta_pow6 +
        d2tau_factor_l1_d2_dtau2*delta_pow2 + d2tau_factor_l1_d4_dtau2*delta_pow4 +
        d2tau_factor_l1_d5_dtau2*delta_pow5;
    const real d2tau_factor_l2_d1_dtau2 = -2.223341116206*tau - 0.503276391012*tau_pow4;
    const real d2tau_factor_l2_d4_dtau2 = 1.9943161991368*tau_pow6 - 0.71764419828*tau -
        1.368580875264*tau_pow4;
    const real d2tau_factor_l2_d7_dtau2 = -0.2232831813963*tau_pow4;
    const real d2polynomial_l2_dtau2 = d2tau_factor_l2_d1_dtau2*delta + d2tau_factor_l2_d4_dtau2*delta_pow4 +
        d2tau_factor_l2_d7_dtau2*delta_pow7;
    const real d2tau_factor_l3_d2_dtau2 = -0.916025094159*tau_pow5;
    const real d2tau_factor_l3_d3_dtau2 = 3.2118459858144*tau_pow10 - 8.98563202164*tau_pow14;
    const real d2polynomial_l3_dtau2 = d2tau_factor_l3_d2_dtau2*delta_pow2 +
        d2tau_factor_l3_d3_dtau2*delta_pow3;
    const real d2tau_factor_l4_d5_dtau2 = 66.244866796878*tau_pow20 - 74.475669339816*tau_pow22;
    const real d2tau_factor_l4_d6_dtau2 = -5.55629401284*tau_pow14;
    const real d2tau_factor_l4_d7_dtau2 = 6.8244452720808*tau_pow22;
    const real d2tau_factor_l4_d8_dtau2 = 0.11792660304824*tau_pow6;
    const real d2polynomial_l4_dtau2 = d2tau_factor_l4_d5_dtau2*delta_pow5 - 0.000679170380528*delta_pow10 +
        d2tau_factor_l4_d6_dtau2*delta_pow6 + d2tau_factor_l4_d7_dtau2*delta_pow7 +
        d2tau_factor_l4_d8_dtau2*delta_pow8;
    const real d2tau_factor_l5_d4_dtau2 = 4.23312007393296*tau_pow26;
    const real d2polynomial_l5_dtau2 = d2tau_factor_l5_d4_dtau2*delta_pow4;
    const real d2tau_factor_l6_d8_dtau2 = -0.055209914861192*tau_pow12;
    const real d2polynomial_l6_dtau2 = d2tau_factor_l6_d8_dtau2*delta_pow8;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real tau_powm1p25 = tau_pow0p75*tau_powm2;
    const real d2tau_factor_l0_d1_dtau2 = -1.53506399185 - 0.550977673925625*tau_powm1p25;
    const real d2tau_factor_l0_d2_dtau2 = 1.096066317956 - 0.05949188546325*tau_powm1p25;
    const real d2tau_factor_l0_d3_dtau2 = -0.0230238960380625*tau_powm1p25;
    const real d2alpha_r_dtau2 = d2polynomial_l1_dtau2*decay_l1 + d2polynomial_l2_dtau2*decay_l2 +
        d2polynomial_l3_dtau2*decay_l3 + d2polynomial_l4_dtau2*decay_l4 + d2polynomial_l5_dtau2*decay_l5 +
        d2polynomial_l6_dtau2*decay_l6 + (d2tau_factor_l0_d1_dtau2*delta +
        d2tau_factor_l0_d2_dtau2*delta_pow2 + d2tau_factor_l0_d3_dtau2*delta_pow3) + d2critical_terms_dtau2 +
        d2gaussian_terms_dtau2;
    const real d2polynomial_l1_dtau_ddelta = 2.0*dtau_factor_l1_d2_dtau*delta +
        4.0*delta_pow3*dtau_factor_l1_d4_dtau + 5.0*delta_pow4*dtau_factor_l1_d5_dtau +
        6.0*delta_pow5*dtau_factor_l1_d6_dtau + dtau_factor_l1_d1_dtau;
    const real d2polynomial_l2_dtau_ddelta = 4.0*delta_pow3*dtau_factor_l2_d4_dtau +
        7.0*delta_pow6*dtau_factor_l2_d7_dtau + dtau_factor_l2_d1_dtau;
    const real d2polynomial_l3_dtau_ddelta = 2.0*dtau_factor_l3_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l3_d3_dtau;
    const real d2polynomial_l4_dtau_ddelta = 5.0*delta_pow4*dtau_factor_l4_d5_dtau +
        6.0*delta_pow5*dtau_factor_l4_d6_dtau + 7.0*delta_pow6*dtau_factor_l4_d7_dtau +
        8.0*delta_pow7*dtau_factor_l4_d8_dtau + 10.0*delta_pow9*dtau_factor_l4_d10_dtau;
    const real d2polynomial_l5_dtau_ddelta = 4.0*delta_pow3*dtau_factor_l5_d4_dtau;
    const real d2polynomial_l6_dtau_ddelta = 8.0*delta_pow7*dtau_factor_l6_d8_dtau;
    const real d2alpha_r_dtau_ddelta = d2polynomial_l1_dtau_ddelta*decay_l1 +
        d2polynomial_l2_dtau_ddelta*decay_l2 + d2polynomial_l3_dtau_ddelta*decay_l3 +
        d2polynomial_l4_dtau_ddelta*decay_l4 + d2polynomial_l5_dtau_ddelta*decay_l5 +
        d2polynomial_l6_dtau_ddelta*decay_l6 + ddecay_l1_ddelta*dpolynomial_l1_dtau +
        ddecay_l2_ddelta*dpolynomial_l2_dtau + ddecay_l5_ddelta*dpolynomial_l5_dtau +
        ddecay_l6_ddelta*dpolynomial_l6_dtau + dpolynomial_l3_dtau*ddecay_l3_ddelta +
        dpolynomial_l4_dtau*ddecay_l4_ddelta + (2.0*dtau_factor_l0_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau) + d2critical_terms_dtau_ddelta +
        d2gaussian_terms_dtau_ddelta;
    const real dexponent_l3_ddelta = -3.0*delta_pow2;
    const real d3decay_l3_ddelta3 = dexponent_l3_ddelta*dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 -
        6.0*decay_l3 - 18.0*delta*decay_l3*dexponent_l3_ddelta;
    const real dexponent_l4_ddelta = -4.0*delta_pow3;
    const real d3decay_l4_ddelta3 = dexponent_l4_ddelta*dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 -
        24.0*delta*decay_l4 - 36.0*delta_pow2*decay_l4*dexponent_l4_ddelta;
    const real d3decay_l5_ddelta3 = dexponent_l5_ddelta*dexponent_l5_ddelta_pow2*decay_l5 -
        60.0*delta_pow2*decay_l5 + 3.0*d2exponent_l5_ddelta2*decay_l5*dexponent_l5_ddelta;
    const real d3decay_l6_ddelta3 = dexponent_l6_ddelta*dexponent_l6_ddelta_pow2*decay_l6 -
        120.0*delta_pow3*decay_l6 + 3.0*d2exponent_l6_ddelta2*decay_l6*dexponent_l6_ddelta;
    const real d3polynomial_l1_ddelta3 = 24.0*tau_factor_l1_d4*delta + 60.0*delta_pow2*tau_factor_l1_d5 +
        120.0*delta_pow3*tau_factor_l1_d6;
    const real d3polynomial_l2_ddelta3 = 24.0*tau_factor_l2_d4*delta - 0.58449568472064*delta_pow5 +
        210.0*delta_pow4*tau_factor_l2_d7;
    const real d3polynomial_l4_ddelta3 = 60.0*delta_pow2*tau_factor_l4_d5 + 120.0*delta_pow3*tau_factor_l4_d6
        + 210.0*delta_pow4*tau_factor_l4_d7 + 336.0*delta_pow5*tau_factor_l4_d8 +
        720.0*delta_pow7*tau_factor_l4_d10;
    const real d3alpha_r_ddelta3 = 6.0*tau_factor_l3_d3*decay_l3 - decay_l1*polynomial_l1 +
        24.0*tau_factor_l5_d4*delta*decay_l5 + 336.0*delta_pow5*tau_factor_l6_d8*decay_l6 +
        (dexponent_l2_ddelta*dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 -
        6.0*decay_l2*dexponent_l2_ddelta)*polynomial_l2 + d3decay_l3_ddelta3*polynomial_l3 +
        d3decay_l4_ddelta3*polynomial_l4 + d3decay_l5_ddelta3*polynomial_l5 +
        d3decay_l6_ddelta3*polynomial_l6 + d3polynomial_l1_ddelta3*decay_l1 +
        d3polynomial_l2_ddelta3*decay_l2 + d3polynomial_l4_ddelta3*decay_l4 +
        3.0*d2decay_l5_ddelta2*dpolynomial_l5_ddelta + 3.0*d2decay_l6_ddelta2*dpolynomial_l6_ddelta +
        3.0*d2polynomial_l1_ddelta2*ddecay_l1_ddelta + 3.0*d2polynomial_l2_ddelta2*ddecay_l2_ddelta +
        3.0*d2polynomial_l3_ddelta2*ddecay_l3_ddelta + 3.0*d2polynomial_l4_ddelta2*ddecay_l4_ddelta +
        3.0*d2polynomial_l5_ddelta2*ddecay_l5_ddelta + 3.0*d2polynomial_l6_ddelta2*ddecay_l6_ddelta +
        3.0*decay_l1*dpolynomial_l1_ddelta + 3.0*dpolynomial_l2_ddelta*d2decay_l2_ddelta2 +
        3.0*dpolynomial_l3_ddelta*d2decay_l3_ddelta2 + 3.0*dpolynomial_l4_ddelta*d2decay_l4_ddelta2 +
        6.0*tau_factor_l0_d3 + d3critical_terms_ddelta3 + d3gaussian_terms_ddelta3;
    const real d3polynomial_l1_dtau2_ddelta = 2.0*d2tau_factor_l1_d2_dtau2*delta - 1.461103227024*delta_pow5
        + 4.0*d2tau_factor_l1_d4_dtau2*delta_pow3 + 5.0*d2tau_factor_l1_d5_dtau2*delta_pow4 +
        d2tau_factor_l1_d1_dtau2;
    const real d3polynomial_l4_dtau2_ddelta = 5.0*d2tau_factor_l4_d5_dtau2*delta_pow4 -
        0.00679170380528*delta_pow9 + 6.0*d2tau_factor_l4_d6_dtau2*delta_pow5 +
        7.0*d2tau_factor_l4_d7_dtau2*delta_pow6 + 8.0*d2tau_factor_l4_d8_dtau2*delta_pow7;
    const real d3alpha_r_dtau2_ddelta = 4.0*d2tau_factor_l5_d4_dtau2*delta_pow3*decay_l5 +
        8.0*d2tau_factor_l6_d8_dtau2*delta_pow7*decay_l6 + (2.0*d2tau_factor_l3_d2_dtau2*delta +
        3.0*d2tau_factor_l3_d3_dtau2*delta_pow2)*decay_l3 + (4.0*d2tau_factor_l2_d4_dtau2*delta_pow3 +
        7.0*d2tau_factor_l2_d7_dtau2*delta_pow6 + d2tau_factor_l2_d1_dtau2)*decay_l2 +
        d2polynomial_l1_dtau2*ddecay_l1_ddelta + d2polynomial_l2_dtau2*ddecay_l2_ddelta +
        d2polynomial_l3_dtau2*ddecay_l3_ddelta + d2polynomial_l4_dtau2*ddecay_l4_ddelta +
        d2polynomial_l5_dtau2*ddecay_l5_ddelta + d2polynomial_l6_dtau2*ddecay_l6_ddelta +
        d3polynomial_l1_dtau2_ddelta*decay_l1 + d3polynomial_l4_dtau2_ddelta*decay_l4 +
        (2.0*d2tau_factor_l0_d2_dtau2*delta + 3.0*d2tau_factor_l0_d3_dtau2*delta_pow2 +
        d2tau_factor_l0_d1_dtau2) + d3critical_terms_dtau2_ddelta + d3gaussian_terms_dtau2_ddelta;
    const real tau_powm1p5 = sqrt_tau*tau_powm2;
    const real d3polynomial_l1_dtau3 = 0.20763426452025*tau_powm1p5*delta_pow5 -
        0.59406506661375*tau_powm1p5*delta_pow2 - 0.433738226353125*tau_powm0p5*delta_pow4 -
        0.81221105787*tau_powm1p5*delta;
    const real d3polynomial_l2_dtau3 = (-2.223341116206 - 2.013105564048*tau_pow3)*delta -
        0.8931327255852*tau_pow3*delta_pow7 + (11.9658971948208*tau_pow5 - 0.71764419828 -
        5.474323501056*tau_pow3)*delta_pow4;
    const real tau_pow9 = tau_pow8*tau;
    const real d3polynomial_l3_dtau3 = (32.118459858144*tau_pow9 - 125.79884830296*tau_pow13)*delta_pow3 -
        4.580125470795*tau_pow4*delta_pow2;
    const real d3polynomial_l4_dtau3 = 0.70755961828944*tau_pow5*delta_pow8 -
        77.78811617976*tau_pow13*delta_pow6 + 150.1377959857776*tau_pow21*delta_pow7 +
        (1324.89733593756*tau_pow9*tau_pow9*tau - 1638.464725475952*tau_pow21)*delta_pow5;
    const real tau_powm2p25 = inverse_tau*tau_powm2*tau_pow0p75;
    const real d3polynomial_l0_dtau3 = 0.0743648568290625*tau_powm2p25*delta_pow2 +
        0.028779870047578125*tau_powm2p25*delta_pow3 + 0.6887220924070313*tau_powm2p25*delta;
    const real d3alpha_r_dtau3 = 110.06112192225696*tau_pow24*tau*delta_pow4*decay_l5 -
        0.662518978334304*tau_pow11*delta_pow8*decay_l6 + d3polynomial_l1_dtau3*decay_l1 +
        d3polynomial_l2_dtau3*decay_l2 + d3polynomial_l3_dtau3*decay_l3 + d3polynomial_l4_dtau3*decay_l4 +
        d3critical_terms_dtau3 + d3gaussian_terms_dtau3 + d3polynomial_l0_dtau3;
    const real d3polynomial_l1_dtau_ddelta2 = 2.0*dtau_factor_l1_d2_dtau +
        12.0*delta_pow2*dtau_factor_l1_d4_dtau + 20.0*delta_pow3*dtau_factor_l1_d5_dtau +
        30.0*delta_pow4*dtau_factor_l1_d6_dtau;
    const real d3polynomial_l4_dtau_ddelta2 = 20.0*delta_pow3*dtau_factor_l4_d5_dtau +
        30.0*delta_pow4*dtau_factor_l4_d6_dtau + 42.0*delta_pow5*dtau_factor_l4_d7_dtau +
        56.0*delta_pow6*dtau_factor_l4_d8_dtau + 90.0*delta_pow8*dtau_factor_l4_d10_dtau;
    const real d3alpha_r_dtau_ddelta2 = 12.0*delta_pow2*dtau_factor_l5_d4_dtau*decay_l5 +
        56.0*delta_pow6*dtau_factor_l6_d8_dtau*decay_l6 + (2.0*dtau_factor_l3_d2_dtau +
        6.0*dtau_factor_l3_d3_dtau*delta)*decay_l3 + (12.0*delta_pow2*dtau_factor_l2_d4_dtau +
        42.0*delta_pow5*dtau_factor_l2_d7_dtau)*decay_l2 + d2decay_l5_ddelta2*dpolynomial_l5_dtau +
        d2decay_l6_ddelta2*dpolynomial_l6_dtau + d3polynomial_l1_dtau_ddelta2*decay_l1 +
        d3polynomial_l4_dtau_ddelta2*decay_l4 + decay_l1*dpolynomial_l1_dtau +
        dpolynomial_l2_dtau*d2decay_l2_ddelta2 + dpolynomial_l3_dtau*d2decay_l3_ddelta2 +
        dpolynomial_l4_dtau*d2decay_l4_ddelta2 + 2.0*d2polynomial_l1_dtau_ddelta*ddecay_l1_ddelta +
        2.0*d2polynomial_l2_dtau_ddelta*ddecay_l2_ddelta + 2.0*d2polynomial_l3_dtau_ddelta*ddecay_l3_ddelta +
        2.0*d2polynomial_l4_dtau_ddelta*ddecay_l4_ddelta + 2.0*d2polynomial_l5_dtau_ddelta*ddecay_l5_ddelta +
        2.0*d2polynomial_l6_dtau_ddelta*ddecay_l6_ddelta + (2.0*dtau_factor_l0_d2_dtau +
        6.0*dtau_factor_l0_d3_dtau*delta) + d3critical_terms_dtau_ddelta2 + d3gaussian_terms_dtau_ddelta2;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau2_out = d2alpha_r_dtau2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
    *d3alpha_r_ddelta3_out = d3alpha_r_ddelta3;
    *d3alpha_r_dtau2_ddelta_out = d3alpha_r_dtau2_ddelta;
    *d3alpha_r_dtau3_out = d3alpha_r_dtau3;
    *d3alpha_r_dtau_ddelta2_out = d3alpha_r_dtau_ddelta2;
}

static void n2_gaussian_terms_ddelta2_dtau2(mask active, real tau, real delta, real *restrict
    gaussian_terms_out, real *restrict dgaussian_terms_ddelta_out, real *restrict dgaussian_terms_dtau_out,
    real *restrict d2gaussian_terms_ddelta2_out, real *restrict d2gaussian_terms_dtau2_out, real *restrict
    d2gaussian_terms_dtau_ddelta_out)
{
    const real delta_offset = delta - 1.0;
    const real delta_offset_pow2 = delta_offset*delta_offset;
    const real exponent_gauss1 = -20.0*delta_offset_pow2;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real tau_offset_1p16 = tau - 1.16;
    const real tau_offset_1p16_pow2 = tau_offset_1p16*tau_offset_1p16;
    const real bell1 = lane_exp(-325.0*tau_offset_1p16_pow2);
    const real tau_factor_gauss1_d1 = 19.6688194015*bell1 - 20.911560073*bell1*tau;
    const real polynomial_gauss1 = tau_factor_gauss1_d1*delta;
    const real exponent_gauss3 = -15.0*delta_offset_pow2;
    const real decay_gauss3 = lane_exp(exponent_gauss3);
    const real delta_pow2 = delta*delta;
    const real delta_pow3 = delta_pow2*delta;
    const real tau_offset_1p13 = tau - 1.13;
    const real tau_offset_1p13_pow2 = tau_offset_1p13*tau_offset_1p13;
    const real bell3 = lane_exp(-300.0*tau_offset_1p13_pow2);
    const real tau_pow2 = tau*tau;
    const real tau_factor_gauss3_d3 = 0.0167788306989*bell3*tau_pow2;
    const real polynomial_gauss3 = delta_pow3*tau_factor_gauss3_d3;
    const real exponent_gauss4 = -25.0*delta_offset_pow2;
    const real decay_gauss4 = lane_exp(exponent_gauss4);
    const real tau_offset_1p25 = tau - 1.25;
    const real tau_offset_1p25_pow2 = tau_offset_1p25*tau_offset_1p25;
    const real bell4 = lane_exp(-275.0*tau_offset_1p25_pow2);
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_gauss4_d2 = 2627.67566274*bell4*tau_pow3;
    const real polynomial_gauss4 = delta_pow2*tau_factor_gauss4_d2;
    const real gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss3*polynomial_gauss3 +
        decay_gauss4*polynomial_gauss4;
    const real dexponent_gauss1_ddelta = -40.0*delta_offset;
    const real ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta;
    const real dexponent_gauss3_ddelta = -30.0*delta_offset;
    const real ddecay_gauss3_ddelta = decay_gauss3*dexponent_gauss3_ddelta;
    const real dexponent_gauss4_ddelta = -50.0*delta_offset;
    const real ddecay_gauss4_ddelta = decay_gauss4*dexponent_gauss4_ddelta;
    const real dpolynomial_gauss3_ddelta = 3.0*delta_pow2*tau_factor_gauss3_d3;
    const real dpolynomial_gauss4_ddelta = 2.0*tau_factor_gauss4_d2*delta;
    const real dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 +
        ddecay_gauss3_ddelta*polynomial_gauss3 + ddecay_gauss4_ddelta*polynomial_gauss4 +
        decay_gauss1*tau_factor_gauss1_d1 + decay_gauss3*dpolynomial_gauss3_ddelta +
        decay_gauss4*dpolynomial_gauss4_ddelta;
    const real dbell1_dtau = -650.0*bell1*tau_offset_1p16;
    const real dtau_factor_gauss1_d1_dtau = 19.6688194015*dbell1_dtau - 20.911560073*bell1 -
        20.911560073*dbell1_dtau*tau;
    const real dpolynomial_gauss1_dtau = dtau_factor_gauss1_d1_dtau*delta;
    const real dbell3_dtau = -600.0*bell3*tau_offset_1p13;
    const real dtau_factor_gauss3_d3_dtau = 0.0335576613978*bell3*tau + 0.0167788306989*dbell3_dtau*tau_pow2;
    const real dpolynomial_gauss3_dtau = delta_pow3*dtau_factor_gauss3_d3_dtau;
    const real dbell4_dtau = -550.0*bell4*tau_offset_1p25;
    const real dtau_factor_gauss4_d2_dtau = 2627.67566274*dbell4_dtau*tau_pow3 + 7883.02698822*bell4*tau_pow2;
    const real dpolynomial_gauss4_dtau = delta_pow2*dtau_factor_gauss4_d2_dtau;
    const real dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau +
        decay_gauss3*dpolynomial_gauss3_dtau + decay_gauss4*dpolynomial_gauss4_dtau;
    const real d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss4_d2*decay_gauss4 +
        6.0*tau_factor_gauss3_d3*delta*decay_gauss3 + (dexponent_gauss4_ddelta*dexponent_gauss4_ddelta*
        decay_gauss4 - 50.0*decay_gauss4)*polynomial_gauss4 + (dexponent_gauss1_ddelta*
        dexponent_gauss1_ddelta*decay_gauss1 - 40.0*decay_gauss1)*polynomial_gauss1 +
        (dexponent_gauss3_ddelta*dexponent_gauss3_ddelta*decay_gauss3 - 30.0*decay_gauss3)*polynomial_gauss3
        + 2.0*ddecay_gauss1_ddelta*tau_factor_gauss1_d1 + 2.0*ddecay_gauss3_ddelta*dpolynomial_gauss3_ddelta
        + 2.0*ddecay_gauss4_ddelta*dpolynomial_gauss4_ddelta;
    const real d2tau_factor_gauss3_d3_dtau2 = 0.0335576613978*bell3 + 0.0671153227956*dbell3_dtau*tau +
        0.0167788306989*(360000.0*bell3*tau_offset_1p13_pow2 - 600.0*bell3)*tau_pow2;
    const real d2tau_factor_gauss4_d2_dtau2 = 2627.67566274*(302500.0*bell4*tau_offset_1p25_pow2 -
        550.0*bell4)*tau_pow3 + 15766.05397644*bell4*tau + 15766.05397644*dbell4_dtau*tau_pow2;
    const real d2bell1_dtau2 = 422500.0*bell1*tau_offset_1p16_pow2 - 650.0*bell1;
    const real d2polynomial_gauss1_dtau2 = (19.6688194015*d2bell1_dtau2 - 41.823120146*dbell1_dtau -
        20.911560073*d2bell1_dtau2*tau)*delta;
    const real d2gaussian_terms_dtau2 = d2tau_factor_gauss3_d3_dtau2*delta_pow3*decay_gauss3 +
        d2tau_factor_gauss4_d2_dtau2*delta_pow2*decay_gauss4 + d2polynomial_gauss1_dtau2*decay_gauss1;
    const real d2gaussian_terms_dtau_ddelta = 2.0*dtau_factor_gauss4_d2_dtau*delta*decay_gauss4 +
        3.0*delta_pow2*dtau_factor_gauss3_d3_dtau*decay_gauss3 + ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau
        + ddecay_gauss3_ddelta*dpolynomial_gauss3_dtau + ddecay_gauss4_ddelta*dpolynomial_gauss4_dtau +
        decay_gauss1*dtau_factor_gauss1_d1_dtau;
    *gaussian_terms_out = gaussian_terms;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *dgaussian_terms_dtau_out = dgaussian_terms_dtau;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
    *d2gaussian_terms_dtau2_out = d2gaussian_terms_dtau2;
    *d2gaussian_terms_dtau_ddelta_out = d2gaussian_terms_dtau_ddelta;
}

static void n2_residual_ddelta2_dtau2(mask active, real tau, real delta, real *restrict alpha_r_out, real
    *restrict dalpha_r_ddelta_out, real *restrict dalpha_r_dtau_out, real *restrict d2alpha_r_ddelta2_out,
    real *restrict d2alpha_r_dtau2_out, real *restrict d2alpha_r_dtau_ddelta_out)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real delta_pow3 = delta_pow2*delta;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow0p25 = lane_sqrt(sqrt_tau);
    const real tau_factor_l1_d3 = 0.421150636384*tau_pow0p25*tau - 0.0161962230825*sqrt_tau*tau_pow3;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real tau_factor_l1_d4 = 0.172100994165*tau;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real tau_factor_l1_d6 = 0.0168077305479*tau_pow3 + 0.00735448924933*sqrt_tau;
    const real delta_pow7 = delta_pow6*delta;
    const real tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const real tau_factor_l1_d7 = -0.00107626664179 - 0.0137318088513*tau_pow0p75*tau_pow2;
    const real delta_pow8 = delta_pow4*delta_pow4;
    const real tau_pow2p5 = sqrt_tau*tau_pow2;
    const real tau_factor_l1_d8 = 0.00304432279419*tau_pow2p5 + 0.000635466899859*tau_pow0p75;
    const real tau_factor_l1_d1 = 0.564857472498*sqrt_tau - 0.481395031883*tau_pow2 -
        1.61720005987*tau_pow0p75;
    const real polynomial_l1 = delta_pow3*tau_factor_l1_d3 + delta_pow4*tau_factor_l1_d4 +
        delta_pow6*tau_factor_l1_d6 + delta_pow7*tau_factor_l1_d7 + delta_pow8*tau_factor_l1_d8 +
        tau_factor_l1_d1*delta;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_factor_l2_d2 = -0.0723174889316*tau_pow6;
    const real tau_factor_l2_d3 = 0.0389644315272*tau_pow6;
    const real tau_factor_l2_d4 = -0.021220136391*tau_pow3;
    const real delta_pow5 = delta_pow4*delta;
    const real tau_factor_l2_d5 = 0.00408822981509*tau_pow3;
    const real tau_factor_l2_d8 = -5.51990017984e-05*tau_pow6;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_l2_d1 = -0.0435762336045*tau_pow4;
    const real polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 +
        delta_pow4*tau_factor_l2_d4 + delta_pow5*tau_factor_l2_d5 + delta_pow8*tau_factor_l2_d8 +
        tau_factor_l2_d1*delta;
    const real exponent_l3 = -delta_pow3;
    const real decay_l3 = lane_exp(exponent_l3);
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real tau_pow16 = tau_pow8*tau_pow8;
    const real tau_factor_l3_d4 = -0.0462016716479*tau_pow16;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real tau_pow11 = tau_pow10*tau;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_pow14 = tau_pow7*tau_pow7;
    const real tau_pow15 = tau_pow14*tau;
    const real tau_factor_l3_d5 = 0.0368825891208*tau_pow15 - 0.00300311716011*tau_pow11;
    const real tau_pow12 = tau_pow6*tau_pow6;
    const real tau_factor_l3_d8 = -0.0025585684622*tau_pow12;
    const real polynomial_l3 = delta_pow4*tau_factor_l3_d4 + delta_pow5*tau_factor_l3_d5 +
        delta_pow8*tau_factor_l3_d8;
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real tau_factor_l4_d3 = 0.00896915264558*tau_pow12;
    const real tau_factor_l4_d5 = -0.0044151337035*tau_pow7;
    const real tau_factor_l4_d6 = 0.00133722924858*tau_pow4;
    const real delta_pow9 = delta_pow8*delta;
    const real tau_factor_l4_d9 = 0.000264832491957*tau_pow16;
    const real polynomial_l4 = delta_pow3*tau_factor_l4_d3 + delta_pow5*tau_factor_l4_d5 +
        delta_pow6*tau_factor_l4_d6 + delta_pow9*tau_factor_l4_d9;
    real gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta;
    n2_gaussian_terms_ddelta2_dtau2(active, tau, delta, &gaussian_terms, &dgaussian_terms_ddelta,
        &dgaussian_terms_dtau, &d2gaussian_terms_ddelta2, &d2gaussian_terms_dtau2,
        &d2gaussian_terms_dtau_ddelta);
    const real tau_pow0p125 = lane_sqrt(tau_pow0p25);
    const real tau_pow0p875 = tau_pow0p125*tau_pow0p75;
    const real tau_factor_l0_d2 = 0.661883336938*sqrt_tau - 1.92902649201*tau_pow0p875;
    const real tau_pow0p375 = tau_pow0p125*tau_pow0p25;
    const real tau_factor_l0_d3 = 0.349943957581*tau_pow0p75 - 0.0622469309629*tau_pow0p375;
    const real tau_factor_l0_d1 = 0.924803575275*tau_pow0p25 - 0.492448489428*tau_pow0p875;
    const real polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 +
        tau_factor_l0_d1*delta;
    const real alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 +
        decay_l4*polynomial_l4 + gaussian_terms + polynomial_l0;
    const real ddecay_l1_ddelta = -decay_l1;
    const real dexponent_l2_ddelta = -2.0*delta;
    const real ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta;
    const real dexponent_l3_ddelta = -3.0*delta_pow2;
    const real ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta;
    const real dexponent_l4_ddelta = -4.0*delta_pow3;
    const real ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta;
    const real dpolynomial_l1_ddelta = 3.0*delta_pow2*tau_factor_l1_d3 + 4.0*delta_pow3*tau_factor_l1_d4 +
        6.0*delta_pow5*tau_factor_l1_d6 + 7.0*delta_pow6*tau_factor_l1_d7 + 8.0*delta_pow7*tau_factor_l1_d8 +
        tau_factor_l1_d1;
    const real dpolynomial_l2_ddelta = 2.0*tau_factor_l2_d2*delta + 3.0*delta_pow2*tau_factor_l2_d3 +
        4.0*delta_pow3*tau_factor_l2_d4 + 5.0*delta_pow4*tau_factor_l2_d5 + 8.0*delta_pow7*tau_factor_l2_d8 +
        tau_factor_l2_d1;
    const real dpolynomial_l3_ddelta = 4.0*delta_pow3*tau_factor_l3_d4 + 5.0*delta_pow4*tau_factor_l3_d5 +
        8.0*delta_pow7*tau_factor_l3_d8;
    const real dpolynomial_l4_ddelta = 3.0*delta_pow2*tau_factor_l4_d3 + 5.0*delta_pow4*tau_factor_l4_d5 +
        6.0*delta_pow5*tau_factor_l4_d6 + 9.0*delta_pow8*tau_factor_l4_d9;
    const real dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        ddecay_l3_ddelta*polynomial_l3 + ddecay_l4_ddelta*polynomial_l4 + decay_l1*dpolynomial_l1_ddelta +
        decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta + decay_l4*dpolynomial_l4_ddelta +
        (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 + tau_factor_l0_d1) +
        dgaussian_terms_ddelta;
    const real dtau_factor_l1_d3_dtau = 0.52643829548*tau_pow0p25 - 0.05668678078875*tau_pow2p5;
    const real inverse_tau = 1.0/tau;
    const real tau_powm0p5 = inverse_tau*sqrt_tau;
    const real dtau_factor_l1_d6_dtau = 0.0504231916437*tau_pow2 + 0.003677244624665*tau_powm0p5;
    const real dtau_factor_l1_d7_dtau = -0.037762474341075*tau_pow0p75*tau;
    const real tau_pow1p5 = sqrt_tau*tau;
    const real tau_powm0p25 = inverse_tau*tau_pow0p75;
    const real dtau_factor_l1_d8_dtau = 0.007610806985475*tau_pow1p5 + 0.00047660017489425*tau_powm0p25;
    const real dtau_factor_l1_d1_dtau = 0.282428736249*tau_powm0p5 - 1.2129000449025*tau_powm0p25 -
        0.962790063766*tau;
    const real dpolynomial_l1_dtau = 0.172100994165*delta_pow4 + delta_pow3*dtau_factor_l1_d3_dtau +
        delta_pow6*dtau_factor_l1_d6_dtau + delta_pow7*dtau_factor_l1_d7_dtau +
        delta_pow8*dtau_factor_l1_d8_dtau + dtau_factor_l1_d1_dtau*delta;
    const real dtau_factor_l2_d2_dtau = -0.4339049335896*tau_pow5;
    const real dtau_factor_l2_d3_dtau = 0.2337865891632*tau_pow5;
    const real dtau_factor_l2_d4_dtau = -0.063660409173*tau_pow2;
    const real dtau_factor_l2_d5_dtau = 0.01226468944527*tau_pow2;
    const real dtau_factor_l2_d8_dtau = -0.0003311940107904*tau_pow5;
    const real dtau_factor_l2_d1_dtau = -0.174304934418*tau_pow3;
    const real dpolynomial_l2_dtau = delta_pow2*dtau_factor_l2_d2_dtau + delta_pow3*dtau_factor_l2_d3_dtau +
        delta_pow4*dtau_factor_l2_d4_dtau + delta_pow5*dtau_factor_l2_d5_dtau +
        delta_pow8*dtau_factor_l2_d8_dtau + dtau_factor_l2_d1_dtau*delta;
    const real dtau_factor_l3_d4_dtau = -0.7392267463664*tau_pow15;
    const real dtau_factor_l3_d5_dtau = 0.553238836812*tau_pow14 - 0.03303428876121*tau_pow10;
    const real dtau_factor_l3_d8_dtau = -0.0307028215464*tau_pow11;
    const real dpolynomial_l3_dtau = delta_pow4*dtau_factor_l3_d4_dtau + delta_pow5*dtau_factor_l3_d5_dtau +
        delta_pow8*dtau_factor_l3_d8_dtau;
    const real dtau_factor_l4_d3_dtau = 0.10762983174696*tau_pow11;
    const real dtau_factor_l4_d5_dtau = -0.0309059359245*tau_pow6;
    const real dtau_factor_l4_d6_dtau = 0.00534891699432*tau_pow3;
    const real dtau_factor_l4_d9_dtau = 0.004237319871312*tau_pow15;
    const real dpolynomial_l4_dtau = delta_pow3*dtau_factor_l4_d3_dtau + delta_pow5*dtau_factor_l4_d5_dtau +
        delta_pow6*dtau_factor_l4_d6_dtau + delta_pow9*dtau_factor_l4_d9_dtau;
    const real tau_powm0p125 = inverse_tau*tau_pow0p875;
    const real dtau_factor_l0_d2_dtau = 0.330941668469*tau_powm0p5 - 1.68789818050875*tau_powm0p125;
    const real dtau_factor_l0_d3_dtau = 0.26245796818575*tau_powm0p25 -
        0.0233425991110875*inverse_tau*tau_pow0p375;
    const real tau_powm0p75 = inverse_tau*tau_pow0p25;
    const real dtau_factor_l0_d1_dtau = 0.23120089381875*tau_powm0p75 - 0.4308924282495*tau_powm0p125;
    const real dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + (delta_pow2*dtau_factor_l0_d2_dtau +
        delta_pow3*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau*delta) + dgaussian_terms_dtau;
    const real d2polynomial_l1_ddelta2 = 6.0*tau_factor_l1_d3*delta + 12.0*delta_pow2*tau_factor_l1_d4 +
        30.0*delta_pow4*tau_factor_l1_d6 + 42.0*delta_pow5*tau_factor_l1_d7 +
        56.0*delta_pow6*tau_factor_l1_d8;
    const real d2polynomial_l2_ddelta2 = 2.0*tau_factor_l2_d2 + 6.0*tau_factor_l2_d3*delta +
        12.0*delta_pow2*tau_factor_l2_d4 + 20.0*delta_pow3*tau_factor_l2_d5 +
        56.0*delta_pow6*tau_factor_l2_d8;
    const real d2polynomial_l3_ddelta2 = 12.0*delta_pow2*tau_factor_l3_d4 + 20.0*delta_pow3*tau_factor_l3_d5
        + 56.0*delta_pow6*tau_factor_l3_d8;
    const real d2polynomial_l4_ddelta2 = 6.0*tau_factor_l4_d3*delta + 20.0*delta_pow3*tau_factor_l4_d5 +
        30.0*delta_pow4*tau_factor_l4_d6 + 72.0*delta_pow7*tau_factor_l4_d9;
    const real d2alpha_r_ddelta2 = (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 -
        2.0*decay_l2)*polynomial_l2 + (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 -
        6.0*delta*decay_l3)*polynomial_l3 + (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 -
        12.0*delta_pow2*decay_l4)*polynomial_l4 + d2polynomial_l1_ddelta2*decay_l1 +
        d2polynomial_l2_ddelta2*decay_l2 + d2polynomial_l3_ddelta2*decay_l3 +
        d2polynomial_l4_ddelta2*decay_l4 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta +
        2.0*ddecay_l3_ddelta*dpolynomial_l3_ddelta + 2.0*ddecay_l4_ddelta*dpolynomial_l4_ddelta +
        (2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta) + d2gaussian_terms_ddelta2;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real tau_powm1p25 = tau_pow0p75*tau_powm2;
    const real tau_powm1p5 = sqrt_tau*tau_powm2;
    const real d2polynomial_l1_dtau2 = (0.0114162104782125*sqrt_tau -
        0.0001191500437235625*tau_powm1p25)*delta_pow8 - 0.06608433009688125*tau_pow0p75*delta_pow7 +
        (0.1008463832874*tau - 0.0018386223123325*tau_powm1p5)*delta_pow6 + (0.13160957387*tau_powm0p75 -
        0.141716951971875*tau_pow1p5)*delta_pow3 + (0.303225011225625*tau_powm1p25 - 0.962790063766 -
        0.1412143681245*tau_powm1p5)*delta;
    const real d2polynomial_l2_dtau2 = 1.168932945816*tau_pow4*delta_pow3 -
        2.169524667948*tau_pow4*delta_pow2 - 0.522914803254*tau_pow2*delta - 0.127320818346*tau*delta_pow4 -
        0.001655970053952*tau_pow4*delta_pow8 + 0.02452937889054*tau*delta_pow5;
    const real d2polynomial_l3_dtau2 = (7.745343715368*tau_pow12*tau -
        0.3303428876121*tau_pow8*tau)*delta_pow5 - 11.088401195496*tau_pow14*delta_pow4 -
        0.3377310370104*tau_pow10*delta_pow8;
    const real d2polynomial_l4_dtau2 = 0.01604675098296*tau_pow2*delta_pow6 -
        0.185435615547*tau_pow5*delta_pow5 + 0.06355979806968*tau_pow14*delta_pow9 +
        1.18392814921656*tau_pow10*delta_pow3;
    const real tau_powm1p125 = tau_pow0p875*tau_powm2;
    const real d2polynomial_l0_dtau2 = (0.014589124444429688*tau_pow0p375*tau_powm2 -
        0.0656144920464375*tau_powm1p25)*delta_pow3 + (0.21098727256359376*tau_powm1p125 -
        0.1654708342345*tau_powm1p5)*delta_pow2 + (0.0538615535311875*tau_powm1p125 -
        0.1734006703640625*tau_pow0p25*tau_powm2)*delta;
    const real d2alpha_r_dtau2 = d2polynomial_l1_dtau2*decay_l1 + d2polynomial_l2_dtau2*decay_l2 +
        d2polynomial_l3_dtau2*decay_l3 + d2polynomial_l4_dtau2*decay_l4 + d2gaussian_terms_dtau2 +
        d2polynomial_l0_dtau2;
    const real d2polynomial_l1_dtau_ddelta = 0.68840397666*delta_pow3 + 3.0*delta_pow2*dtau_factor_l1_d3_dtau
        + 6.0*delta_pow5*dtau_factor_l1_d6_dtau + 7.0*delta_pow6*dtau_factor_l1_d7_dtau +
        8.0*delta_pow7*dtau_factor_l1_d8_dtau + dtau_factor_l1_d1_dtau;
    const real d2polynomial_l2_dtau_ddelta = 2.0*dtau_factor_l2_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l2_d3_dtau + 4.0*delta_pow3*dtau_factor_l2_d4_dtau +
        5.0*delta_pow4*dtau_factor_l2_d5_dtau + 8.0*delta_pow7*dtau_factor_l2_d8_dtau +
        dtau_factor_l2_d1_dtau;
    const real d2polynomial_l3_dtau_ddelta = 4.0*delta_pow3*dtau_factor_l3_d4_dtau +
        5.0*delta_pow4*dtau_factor_l3_d5_dtau + 8.0*delta_pow7*dtau_factor_l3_d8_dtau;
    const real d2polynomial_l4_dtau_ddelta = 3.0*delta_pow2*dtau_factor_l4_d3_dtau +
        5.0*delta_pow4*dtau_factor_l4_d5_dtau + 6.0*delta_pow5*dtau_factor_l4_d6_dtau +
        9.0*delta_pow8*dtau_factor_l4_d9_dtau;
    const real d2alpha_r_dtau_ddelta = d2polynomial_l1_dtau_ddelta*decay_l1 +
        d2polynomial_l2_dtau_ddelta*decay_l2 + d2polynomial_l3_dtau_ddelta*decay_l3 +
        d2polynomial_l4_dtau_ddelta*decay_l4 + ddecay_l1_ddelta*dpolynomial_l1_dtau +
        ddecay_l2_ddelta*dpolynomial_l2_dtau + ddecay_l3_ddelta*dpolynomial_l3_dtau +
        ddecay_l4_ddelta*dpolynomial_l4_dtau + (2.0*dtau_factor_l0_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau) + d2gaussian_terms_dtau_ddelta;
    *alpha_r_out = alpha_r;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau2_out = d2alpha_r_dtau2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
}

static void co2_n2_departure_ddelta2_dtau2(mask active, real tau, real delta, real *restrict departure_out,
    real *restrict ddeparture_ddelta_out, real *restrict ddeparture_dtau_out, real *restrict
    d2departure_ddelta2_out, real *restrict d2departure_dtau2_out, real *restrict d2departure_dtau_ddelta_out)
{
    const real exponent_gerg1_sum = delta - 0.5;
    const real exponent_gerg1_product = -0.25*exponent_gerg1_sum*exponent_gerg1_sum;
    const real exponent_gerg1 = 0.375 - 0.75*delta + exponent_gerg1_product;
    const real decay_gerg1 = lane_exp(exponent_gerg1);
    const real ln_tau = lane_log(tau);
    const real tau_pow0p2 = lane_exp(0.2*ln_tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_gerg1_d1 = -1.137403208227*tau_pow0p2*tau_pow3;
    const real polynomial_gerg1 = tau_factor_gerg1_d1*delta;
    const real exponent_gerg2 = 0.5 - delta + exponent_gerg1_product;
    const real decay_gerg2 = lane_exp(exponent_gerg2);
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_factor_gerg2_d1 = 0.76580544237358*sqrt_tau*tau_pow2;
    const real polynomial_gerg2 = tau_factor_gerg2_d1*delta;
    const real exponent_gerg3 = 1.0 - 2.0*delta;
    const real decay_gerg3 = lane_exp(exponent_gerg3);
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_gerg3_d1 = 0.0042638000926819*tau_pow4*tau_pow4;
    const real polynomial_gerg3 = tau_factor_gerg3_d1*delta;
    const real exponent_gerg4 = 1.5 - 3.0*delta;
    const real decay_gerg4 = lane_exp(exponent_gerg4);
    const real delta_pow2 = delta*delta;
    const real tau_pow0p75 = lane_sqrt(sqrt_tau)*sqrt_tau;
    const real tau_factor_gerg4_d2 = 0.17673538204534*tau_pow0p75*tau_pow3;
    const real polynomial_gerg4 = delta_pow2*tau_factor_gerg4_d2;
    const real tau_pow0p85 = lane_exp(0.85*ln_tau);
    const real tau_factor_l0_d2 = 0.28661625028399*tau_pow0p85*tau;
    const real delta_pow3 = delta_pow2*delta;
    const real tau_pow0p4 = lane_exp(0.4*ln_tau);
    const real tau_factor_l0_d3 = -0.10919833861247*tau_pow0p4*tau;
    const real polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3;
    const real departure = decay_gerg1*polynomial_gerg1 + decay_gerg2*polynomial_gerg2 +
        decay_gerg3*polynomial_gerg3 + decay_gerg4*polynomial_gerg4 + polynomial_l0;
    const real exponent_gerg1_product_2 = -0.5*delta;
    const real dexponent_gerg1_ddelta = exponent_gerg1_product_2 - 0.5;
    const real ddecay_gerg1_ddelta = decay_gerg1*dexponent_gerg1_ddelta;
    const real dexponent_gerg2_ddelta = exponent_gerg1_product_2 - 0.75;
    const real ddecay_gerg2_ddelta = decay_gerg2*dexponent_gerg2_ddelta;
    const real ddecay_gerg3_ddelta = -2.0*decay_gerg3;
    const real ddecay_gerg4_ddelta = -3.0*decay_gerg4;
    const real dpolynomial_gerg4_ddelta = 2.0*tau_factor_gerg4_d2*delta;
    const real ddeparture_ddelta = ddecay_gerg1_ddelta*polynomial_gerg1 +
        ddecay_gerg2_ddelta*polynomial_gerg2 + ddecay_gerg3_ddelta*polynomial_gerg3 +
        ddecay_gerg4_ddelta*polynomial_gerg4 + decay_gerg1*tau_factor_gerg1_d1 +
        decay_gerg2*tau_factor_gerg2_d1 + decay_gerg3*tau_factor_gerg3_d1 +
        decay_gerg4*dpolynomial_gerg4_ddelta + (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3);
    const real dtau_factor_gerg1_d1_dtau = -3.6396902663264*tau_pow0p2*tau_pow2;
    const real dpolynomial_gerg1_dtau = dtau_factor_gerg1_d1_dtau*delta;
    const real dtau_factor_gerg2_d1_dtau = 1.91451360593395*sqrt_tau*tau;
    const real dpolynomial_gerg2_dtau = dtau_factor_gerg2_d1_dtau*delta;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real dtau_factor_gerg3_d1_dtau = 0.0341104007414552*tau_pow6*tau;
    const real dpolynomial_gerg3_dtau = dtau_factor_gerg3_d1_dtau*delta;
    const real dtau_factor_gerg4_d2_dtau = 0.662757682670025*tau_pow0p75*tau_pow2;
    const real dpolynomial_gerg4_dtau = delta_pow2*dtau_factor_gerg4_d2_dtau;
    const real dtau_factor_l0_d2_dtau = 0.5302400630253815*tau_pow0p85;
    const real dtau_factor_l0_d3_dtau = -0.152877674057458*tau_pow0p4;
    const real ddeparture_dtau = decay_gerg1*dpolynomial_gerg1_dtau + decay_gerg2*dpolynomial_gerg2_dtau +
        decay_gerg3*dpolynomial_gerg3_dtau + decay_gerg4*dpolynomial_gerg4_dtau +
        (delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau);
    const real d2departure_ddelta2 = 2.0*tau_factor_gerg4_d2*decay_gerg4 + 4.0*decay_gerg3*polynomial_gerg3 +
        9.0*decay_gerg4*polynomial_gerg4 + (dexponent_gerg1_ddelta*dexponent_gerg1_ddelta*decay_gerg1 -
        0.5*decay_gerg1)*polynomial_gerg1 + (dexponent_gerg2_ddelta*dexponent_gerg2_ddelta*decay_gerg2 -
        0.5*decay_gerg2)*polynomial_gerg2 + 2.0*ddecay_gerg1_ddelta*tau_factor_gerg1_d1 +
        2.0*ddecay_gerg2_ddelta*tau_factor_gerg2_d1 + 2.0*ddecay_gerg3_ddelta*tau_factor_gerg3_d1 +
        2.0*ddecay_gerg4_ddelta*dpolynomial_gerg4_ddelta + (2.0*tau_factor_l0_d2 +
        6.0*tau_factor_l0_d3*delta);
    const real inverse_tau = 1.0/tau;
    const real d2polynomial_l0_dtau2 = 0.4507040535715743*inverse_tau*tau_pow0p85*delta_pow2 -
        0.0611510696229832*inverse_tau*tau_pow0p4*delta_pow3;
    const real d2departure_dtau2 = 2.871770408900925*sqrt_tau*delta*decay_gerg2 -
        8.00731858591808*tau_pow0p2*tau*delta*decay_gerg1 +
        1.8225836273425688*tau_pow0p75*tau*delta_pow2*decay_gerg4 +
        0.2387728051901864*tau_pow6*delta*decay_gerg3 + d2polynomial_l0_dtau2;
    const real d2departure_dtau_ddelta = 2.0*dtau_factor_gerg4_d2_dtau*delta*decay_gerg4 +
        ddecay_gerg1_ddelta*dpolynomial_gerg1_dtau + ddecay_gerg2_ddelta*dpolynomial_gerg2_dtau +
        ddecay_gerg3_ddelta*dpolynomial_gerg3_dtau + ddecay_gerg4_ddelta*dpolynomial_gerg4_dtau +
        decay_gerg1*dtau_factor_gerg1_d1_dtau + decay_gerg2*dtau_factor_gerg2_d1_dtau +
        decay_gerg3*dtau_factor_gerg3_d1_dtau + (2.0*dtau_factor_l0_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l0_d3_dtau);
    *departure_out = departure;
    *ddeparture_ddelta_out = ddeparture_ddelta;
    *ddeparture_dtau_out = ddeparture_dtau;
    *d2departure_ddelta2_out = d2departure_ddelta2;
    *d2departure_dtau2_out = d2departure_dtau2;
    *d2departure_dtau_ddelta_out = d2departure_dtau_ddelta;
}

static void o2_residual_ddelta2_dtau2(mask active, real tau, real delta, real *restrict alpha_r_out, real
    *restrict dalpha_r_ddelta_out, real *restrict dalpha_r_dtau_out, real *restrict d2alpha_r_ddelta2_out,
    real *restrict d2alpha_r_dtau2_out, real *restrict d2alpha_r_dtau_ddelta_out)
{
    const real delta_pow2 = delta*delta;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real delta_pow5 = delta_pow4*delta;
    const real delta_pow10 = delta_pow5*delta_pow5;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_pow5p5 = sqrt_tau*tau_pow5;
    const real tau_factor_l2_d10 = -0.0008325206232*tau_pow5p5;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow3p5 = sqrt_tau*tau_pow3;
    const real tau_factor_l2_d2 = 0.127550919*tau_pow3p5 - 0.09067701064*tau_pow5p5;
    const real delta_pow3 = delta_pow2*delta;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_factor_l2_d3 = -0.03623278059*tau_pow7 - 0.03540084206*tau_pow3;
    const real tau_factor_l2_d5 = 0.0132769929*tau_pow6;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real tau_factor_l2_d6 = -0.0003254111865*sqrt_tau*tau_pow8;
    const real delta_pow7 = delta_pow6*delta;
    const real tau_factor_l2_d7 = -0.008313582932*tau_pow4;
    const real delta_pow8 = delta_pow4*delta_pow4;
    const real tau_pow6p5 = sqrt_tau*tau_pow6;
    const real tau_factor_l2_d8 = 0.002124570559*tau_pow6p5;
    const real tau_factor_l2_d1 = 0.08735941958*tau_pow6 - 0.2127082589*tau_pow5;
    const real polynomial_l2 = delta_pow10*tau_factor_l2_d10 + delta_pow2*tau_factor_l2_d2 +
        delta_pow3*tau_factor_l2_d3 + delta_pow5*tau_factor_l2_d5 + delta_pow6*tau_factor_l2_d6 +
        delta_pow7*tau_factor_l2_d7 + delta_pow8*tau_factor_l2_d8 + tau_factor_l2_d1*delta;
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real tau_pow11 = tau_pow10*tau;
    const real tau_pow22 = tau_pow11*tau_pow11;
    const real tau_factor_l4_d2 = -2.626173276e-05*tau_pow22;
    const real tau_pow9 = tau_pow8*tau;
    const real tau_pow18 = tau_pow9*tau_pow9;
    const real tau_factor_l4_d3 = 0.002599581482*tau_pow11 + 0.009984649663*tau_pow18;
    const real tau_pow23 = tau_pow22*tau;
    const real tau_factor_l4_d4 = 0.002199923153*tau_pow11 - 0.02591350486*tau_pow23;
    const real tau_pow16 = tau_pow8*tau_pow8;
    const real tau_pow17 = tau_pow16*tau;
    const real tau_factor_l4_d5 = 0.1478355637*tau_pow18 - 0.01011251078*tau_pow23 - 0.1259630848*tau_pow17;
    const real polynomial_l4 = delta_pow2*tau_factor_l4_d2 + delta_pow3*tau_factor_l4_d3 +
        delta_pow4*tau_factor_l4_d4 + delta_pow5*tau_factor_l4_d5;
    const real inverse_tau = 1.0/tau;
    const real tau_powm0p5 = inverse_tau*sqrt_tau;
    const real tau_pow1p5 = sqrt_tau*tau;
    const real tau_factor_l0_d2 = 0.03017891294*tau_pow2 + 0.02370620711*tau_powm0p5 +
        0.09771730573*tau_pow1p5;
    const real tau_pow2p5 = sqrt_tau*tau_pow2;
    const real tau_factor_l0_d3 = 0.02273353212 - 0.04052698943*tau_pow2p5 + 0.01357254086*tau;
    const real tau_factor_l0_d7 = 2.953466883e-07*tau_pow5 + 0.0005113182277*tau_pow2;
    const real tau_factor_l0_d8 = -8.687645072e-05*tau_pow2;
    const real tau_factor_l0_d1 = 0.3983768749 - 1.846157454*tau_pow1p5 + 0.4183473197*tau_pow2p5;
    const real polynomial_l0 = 0.0005454628515*delta_pow6 + delta_pow2*tau_factor_l0_d2 +
        delta_pow3*tau_factor_l0_d3 + delta_pow7*tau_factor_l0_d7 + delta_pow8*tau_factor_l0_d8 +
        tau_factor_l0_d1*delta;
    const real alpha_r = decay_l2*polynomial_l2 + decay_l4*polynomial_l4 + polynomial_l0;
    const real dexponent_l2_ddelta = -2.0*delta;
    const real ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta;
    const real dexponent_l4_ddelta = -4.0*delta_pow3;
    const real ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta;
    const real delta_pow9 = delta_pow8*delta;
    const real dpolynomial_l2_ddelta = 2.0*tau_factor_l2_d2*delta + 3.0*delta_pow2*tau_factor_l2_d3 +
        5.0*delta_pow4*tau_factor_l2_d5 + 6.0*delta_pow5*tau_factor_l2_d6 + 7.0*delta_pow6*tau_factor_l2_d7 +
        8.0*delta_pow7*tau_factor_l2_d8 + 10.0*delta_pow9*tau_factor_l2_d10 + tau_factor_l2_d1;
    const real dpolynomial_l4_ddelta = 2.0*tau_factor_l4_d2*delta + 3.0*delta_pow2*tau_factor_l4_d3 +
        4.0*delta_pow3*tau_factor_l4_d4 + 5.0*delta_pow4*tau_factor_l4_d5;
    const real dpolynomial_l0_ddelta = 0.003272777109*delta_pow5 + 2.0*tau_factor_l0_d2*delta +
        3.0*delta_pow2*tau_factor_l0_d3 + 7.0*delta_pow6*tau_factor_l0_d7 + 8.0*delta_pow7*tau_factor_l0_d8 +
        tau_factor_l0_d1;
    const real dalpha_r_ddelta = ddecay_l2_ddelta*polynomial_l2 + ddecay_l4_ddelta*polynomial_l4 +
        decay_l2*dpolynomial_l2_ddelta + decay_l4*dpolynomial_l4_ddelta + dpolynomial_l0_ddelta;
    const real tau_pow4p5 = sqrt_tau*tau_pow4;
    const real dtau_factor_l2_d10_dtau = -0.0045788634276*tau_pow4p5;
    const real dtau_factor_l2_d2_dtau = 0.4464282165*tau_pow2p5 - 0.49872355852*tau_pow4p5;
    const real dtau_factor_l2_d3_dtau = -0.25362946413*tau_pow6 - 0.10620252618*tau_pow2;
    const real dtau_factor_l2_d5_dtau = 0.0796619574*tau_pow5;
    const real dtau_factor_l2_d6_dtau = -0.00276599508525*sqrt_tau*tau_pow7;
    const real dtau_factor_l2_d7_dtau = -0.033254331728*tau_pow3;
    const real dtau_factor_l2_d8_dtau = 0.0138097086335*tau_pow5p5;
    const real dtau_factor_l2_d1_dtau = 0.52415651748*tau_pow5 - 1.0635412945*tau_pow4;
    const real dpolynomial_l2_dtau = delta_pow10*dtau_factor_l2_d10_dtau + delta_pow2*dtau_factor_l2_d2_dtau
        + delta_pow3*dtau_factor_l2_d3_dtau + delta_pow5*dtau_factor_l2_d5_dtau +
        delta_pow6*dtau_factor_l2_d6_dtau + delta_pow7*dtau_factor_l2_d7_dtau +
        delta_pow8*dtau_factor_l2_d8_dtau + dtau_factor_l2_d1_dtau*delta;
    const real tau_pow20 = tau_pow10*tau_pow10;
    const real tau_pow21 = tau_pow20*tau;
    const real dtau_factor_l4_d2_dtau = -0.00057775812072*tau_pow21;
    const real dtau_factor_l4_d3_dtau = 0.028595396302*tau_pow10 + 0.179723693934*tau_pow17;
    const real dtau_factor_l4_d4_dtau = 0.024199154683*tau_pow10 - 0.59601061178*tau_pow22;
    const real dtau_factor_l4_d5_dtau = 2.6610401466*tau_pow17 - 0.23258774794*tau_pow22 -
        2.1413724416*tau_pow16;
    const real dpolynomial_l4_dtau = delta_pow2*dtau_factor_l4_d2_dtau + delta_pow3*dtau_factor_l4_d3_dtau +
        delta_pow4*dtau_factor_l4_d4_dtau + delta_pow5*dtau_factor_l4_d5_dtau;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real dtau_factor_l0_d2_dtau = 0.06035782588*tau - 0.011853103555*sqrt_tau*tau_powm2 +
        0.146575958595*sqrt_tau;
    const real dtau_factor_l0_d3_dtau = 0.01357254086 - 0.101317473575*tau_pow1p5;
    const real dtau_factor_l0_d7_dtau = 1.4767334415e-06*tau_pow4 + 0.0010226364554*tau;
    const real dtau_factor_l0_d8_dtau = -0.00017375290144*tau;
    const real dtau_factor_l0_d1_dtau = 1.04586829925*tau_pow1p5 - 2.769236181*sqrt_tau;
    const real dpolynomial_l0_dtau = delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau +
        delta_pow7*dtau_factor_l0_d7_dtau + delta_pow8*dtau_factor_l0_d8_dtau + dtau_factor_l0_d1_dtau*delta;
    const real dalpha_r_dtau = decay_l2*dpolynomial_l2_dtau + decay_l4*dpolynomial_l4_dtau +
        dpolynomial_l0_dtau;
    const real d2polynomial_l2_ddelta2 = 2.0*tau_factor_l2_d2 + 6.0*tau_factor_l2_d3*delta +
        20.0*delta_pow3*tau_factor_l2_d5 + 30.0*delta_pow4*tau_factor_l2_d6 +
        42.0*delta_pow5*tau_factor_l2_d7 + 56.0*delta_pow6*tau_factor_l2_d8 +
        90.0*delta_pow8*tau_factor_l2_d10;
    const real d2polynomial_l4_ddelta2 = 2.0*tau_factor_l4_d2 + 6.0*tau_factor_l4_d3*delta +
        12.0*delta_pow2*tau_factor_l4_d4 + 20.0*delta_pow3*tau_factor_l4_d5;
    const real d2polynomial_l0_ddelta2 = 2.0*tau_factor_l0_d2 + 0.016363885545*delta_pow4 +
        6.0*tau_factor_l0_d3*delta + 42.0*delta_pow5*tau_factor_l0_d7 + 56.0*delta_pow6*tau_factor_l0_d8;
    const real d2alpha_r_ddelta2 = (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 -
        2.0*decay_l2)*polynomial_l2 + (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 -
        12.0*delta_pow2*decay_l4)*polynomial_l4 + d2polynomial_l2_ddelta2*decay_l2 +
        d2polynomial_l4_ddelta2*decay_l4 + 2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta +
        2.0*ddecay_l4_ddelta*dpolynomial_l4_ddelta + d2polynomial_l0_ddelta2;
    const real d2polynomial_l2_dtau2 = 0.398309787*tau_pow4*delta_pow5 -
        0.0206048854242*tau_pow3p5*delta_pow10 - 0.020744963139375*tau_pow6p5*delta_pow6 -
        0.099762995184*tau_pow2*delta_pow7 + 0.07595339748425*tau_pow4p5*delta_pow8 +
        (1.11607054125*tau_pow1p5 - 2.24425601334*tau_pow3p5)*delta_pow2 + (-1.52177678478*tau_pow5 -
        0.21240505236*tau)*delta_pow3 + (2.6207825874*tau_pow4 - 4.254165178*tau_pow3)*delta;
    const real d2tau_factor_l4_d5_dtau2 = 45.2376824922*tau_pow16 - 5.11693045468*tau_pow21 -
        34.2619590656*tau_pow7*tau_pow7*tau;
    const real d2polynomial_l4_dtau2 = (0.24199154683*tau_pow9 - 13.11223345916*tau_pow21)*delta_pow4 -
        0.01213292053512*tau_pow20*delta_pow2 + (0.28595396302*tau_pow9 +
        3.055302796878*tau_pow16)*delta_pow3 + d2tau_factor_l4_d5_dtau2*delta_pow5;
    const real d2polynomial_l0_dtau2 = (0.0010226364554 + 5.906933766e-06*tau_pow3)*delta_pow7 -
        0.00017375290144*delta_pow8 - 0.1519762103625*sqrt_tau*delta_pow3 + (1.568802448875*sqrt_tau -
        1.3846180905*tau_powm0p5)*delta + (0.06035782588 + 0.0177796553325*inverse_tau*tau_powm2*sqrt_tau +
        0.0732879792975*tau_powm0p5)*delta_pow2;
    const real d2alpha_r_dtau2 = d2polynomial_l2_dtau2*decay_l2 + d2polynomial_l4_dtau2*decay_l4 +
        d2polynomial_l0_dtau2;
    const real d2polynomial_l2_dtau_ddelta = 2.0*dtau_factor_l2_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l2_d3_dtau + 5.0*delta_pow4*dtau_factor_l2_d5_dtau +
        6.0*delta_pow5*dtau_factor_l2_d6_dtau + 7.0*delta_pow6*dtau_factor_l2_d7_dtau +
        8.0*delta_pow7*dtau_factor_l2_d8_dtau + 10.0*delta_pow9*dtau_factor_l2_d10_dtau +
        dtau_factor_l2_d1_dtau;
    const real d2polynomial_l4_dtau_ddelta = 2.0*dtau_factor_l4_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l4_d3_dtau + 4.0*delta_pow3*dtau_factor_l4_d4_dtau +
        5.0*delta_pow4*dtau_factor_l4_d5_dtau;
    const real d2polynomial_l0_dtau_ddelta = 2.0*dtau_factor_l0_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l0_d3_dtau + 7.0*delta_pow6*dtau_factor_l0_d7_dtau +
        8.0*delta_pow7*dtau_factor_l0_d8_dtau + dtau_factor_l0_d1_dtau;
    const real d2alpha_r_dtau_ddelta = d2polynomial_l2_dtau_ddelta*decay_l2 +
        d2polynomial_l4_dtau_ddelta*decay_l4 + ddecay_l2_ddelta*dpolynomial_l2_dtau +
        ddecay_l4_ddelta*dpolynomial_l4_dtau + d2polynomial_l0_dtau_ddelta;
    *alpha_r_out = alpha_r;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau2_out = d2alpha_r_dtau2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
}

static void ar_gaussian_terms_ddelta2_dtau2(mask active, real tau, real delta, real *restrict
    gaussian_terms_out, real *restrict dgaussian_terms_ddelta_out, real *restrict dgaussian_terms_dtau_out,
    real *restrict d2gaussian_terms_ddelta2_out, real *restrict d2gaussian_terms_dtau2_out, real *restrict
    d2gaussian_terms_dtau_ddelta_out)
{
    const real delta_offset = delta - 1.0;
    const real exponent_gauss1 = -20.0*delta_offset*delta_offset;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real delta_pow2 = delta*delta;
    const real tau_offset_1p17 = tau - 1.17;
    const real tau_offset_1p17_pow2 = tau_offset_1p17*tau_offset_1p17;
    const real bell3 = lane_exp(-300.0*tau_offset_1p17_pow2);
    const real tau_offset_1p11 = tau - 1.11;
    const real tau_offset_1p11_pow2 = tau_offset_1p11*tau_offset_1p11;
    const real bell1 = lane_exp(-250.0*tau_offset_1p11_pow2);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_gauss1_d2 = 1.5315490030516*bell3 + 0.0058552454482774*bell1*tau_pow3;
    const real delta_pow3 = delta_pow2*delta;
    const real bell4 = lane_exp(-225.0*tau_offset_1p11_pow2);
    const real tau_factor_gauss1_d3 = -0.0027380447449783*bell4;
    const real tau_offset_1p14 = tau - 1.14;
    const real tau_offset_1p14_pow2 = tau_offset_1p14*tau_offset_1p14;
    const real bell2 = lane_exp(-375.0*tau_offset_1p14_pow2);
    const real tau_factor_gauss1_d1 = -0.69251908270028*bell2*tau;
    const real polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2 + delta_pow3*tau_factor_gauss1_d3 +
        tau_factor_gauss1_d1*delta;
    const real gaussian_terms = decay_gauss1*polynomial_gauss1;
    const real dexponent_gauss1_ddelta = -40.0*delta_offset;
    const real ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta;
    const real dpolynomial_gauss1_ddelta = 2.0*tau_factor_gauss1_d2*delta +
        3.0*delta_pow2*tau_factor_gauss1_d3 + tau_factor_gauss1_d1;
    const real dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 +
        decay_gauss1*dpolynomial_gauss1_ddelta;
    const real dbell1_dtau = -500.0*bell1*tau_offset_1p11;
    const real dtau_factor_gauss1_d2_dtau = 0.0058552454482774*dbell1_dtau*tau_pow3 -
        918.92940183096*bell3*tau_offset_1p17 + 0.0175657363448322*bell1*tau_pow2;
    const real dtau_factor_gauss1_d3_dtau = 1.232120135240235*bell4*tau_offset_1p11;
    const real dbell2_dtau = -750.0*bell2*tau_offset_1p14;
    const real dtau_factor_gauss1_d1_dtau = -0.69251908270028*bell2 - 0.69251908270028*dbell2_dtau*tau;
    const real dpolynomial_gauss1_dtau = delta_pow2*dtau_factor_gauss1_d2_dtau +
        delta_pow3*dtau_factor_gauss1_d3_dtau + dtau_factor_gauss1_d1_dtau*delta;
    const real dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau;
    const real d2gaussian_terms_ddelta2 = (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 -
        40.0*decay_gauss1)*polynomial_gauss1 + (2.0*tau_factor_gauss1_d2 +
        6.0*tau_factor_gauss1_d3*delta)*decay_gauss1 + 2.0*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta;
    const real d2tau_factor_gauss1_d1_dtau2 = -1.38503816540056*dbell2_dtau -
        0.69251908270028*(562500.0*bell2*tau_offset_1p14_pow2 - 750.0*bell2)*tau;
    const real d2tau_factor_gauss1_d2_dtau2 = 1.5315490030516*(360000.0*bell3*tau_offset_1p17_pow2 -
        600.0*bell3) + 0.0058552454482774*(250000.0*bell1*tau_offset_1p11_pow2 - 500.0*bell1)*tau_pow3 +
        0.0351314726896644*bell1*tau + 0.0351314726896644*dbell1_dtau*tau_pow2;
    const real d2polynomial_gauss1_dtau2 = d2tau_factor_gauss1_d1_dtau2*delta -
        0.0027380447449783*(202500.0*bell4*tau_offset_1p11_pow2 - 450.0*bell4)*delta_pow3 +
        d2tau_factor_gauss1_d2_dtau2*delta_pow2;
    const real d2gaussian_terms_dtau2 = d2polynomial_gauss1_dtau2*decay_gauss1;
    const real d2gaussian_terms_dtau_ddelta = (2.0*dtau_factor_gauss1_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_gauss1_d3_dtau + dtau_factor_gauss1_d1_dtau)*decay_gauss1 +
        ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau;
    *gaussian_terms_out = gaussian_terms;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *dgaussian_terms_dtau_out = dgaussian_terms_dtau;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
    *d2gaussian_terms_dtau2_out = d2gaussian_terms_dtau2;
    *d2gaussian_terms_dtau_ddelta_out = d2gaussian_terms_dtau_ddelta;
}

static void ar_residual_ddelta2_dtau2(mask active, real tau, real delta, real *restrict alpha_r_out, real
    *restrict dalpha_r_ddelta_out, real *restrict dalpha_r_dtau_out, real *restrict d2alpha_r_ddelta2_out,
    real *restrict d2alpha_r_dtau2_out, real *restrict d2alpha_r_dtau_ddelta_out)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real delta_pow3 = delta_pow2*delta;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real delta_pow7 = delta_pow6*delta;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real delta_pow5 = delta_pow4*delta;
    const real delta_pow10 = delta_pow5*delta_pow5;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_factor_l1_d10 = 0.00013013415603147*tau - 8.2659729025197e-05*sqrt_tau;
    const real tau_factor_l1_d3 = 0.031019986287345*tau;
    const real tau_pow2 = tau*tau;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_l1_d4 = 0.093891137419581*tau_pow4 - 0.030777086002437*tau_pow2;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_l1_d5 = -0.090643210682031*tau_pow3;
    const real tau_factor_l1_d1 = 0.33230017695794*sqrt_tau*tau_pow3 - 0.32181391750702*tau_pow3;
    const real polynomial_l1 = delta_pow10*tau_factor_l1_d10 - 0.00045778349276654*delta_pow7 +
        delta_pow3*tau_factor_l1_d3 + delta_pow4*tau_factor_l1_d4 + delta_pow5*tau_factor_l1_d5 +
        tau_factor_l1_d1*delta;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_factor_l2_d2 = -0.024455169960535*tau_pow7 - 0.011397840001996*tau;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_factor_l2_d4 = 0.058889471093674*tau_pow6 - 0.064324067175955*tau_pow5;
    const real delta_pow8 = delta_pow4*delta_pow4;
    const real tau_factor_l2_d8 = -0.00064933552112965*tau_pow6;
    const real polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow4*tau_factor_l2_d4 +
        delta_pow8*tau_factor_l2_d8;
    const real exponent_l3 = -delta_pow3;
    const real decay_l3 = lane_exp(exponent_l3);
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real tau_factor_l3_d3 = -0.013889862158435*tau_pow10;
    const real tau_pow14 = tau_pow7*tau_pow7;
    const real tau_pow12 = tau_pow6*tau_pow6;
    const real tau_pow13 = tau_pow12*tau;
    const real tau_factor_l3_d5 = 0.4048983929691*tau_pow13 - 0.38612519594749*tau_pow14;
    const real tau_pow11 = tau_pow10*tau;
    const real tau_factor_l3_d6 = 0.15977647596482*tau_pow14 - 0.18817142332233*tau_pow11;
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real tau_factor_l3_d7 = 0.053985518513856*tau_pow8 - 0.028953417958014*tau_pow14;
    const real tau_factor_l3_d8 = -0.013025413381384*tau_pow6;
    const real delta_pow9 = delta_pow8*delta;
    const real tau_factor_l3_d9 = 0.0028948696775778*tau_pow7;
    const real polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow5*tau_factor_l3_d5 +
        delta_pow6*tau_factor_l3_d6 + delta_pow7*tau_factor_l3_d7 + delta_pow8*tau_factor_l3_d8 +
        delta_pow9*tau_factor_l3_d9;
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real tau_factor_l4_d5 = -0.0022647134304796*tau_pow12*tau_pow12;
    const real tau_pow22 = tau_pow11*tau_pow11;
    const real tau_factor_l4_d6 = 0.0017616456196368*tau_pow22;
    const real polynomial_l4 = delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6;
    real gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta;
    ar_gaussian_terms_ddelta2_dtau2(active, tau, delta, &gaussian_terms, &dgaussian_terms_ddelta,
        &dgaussian_terms_dtau, &d2gaussian_terms_ddelta2, &d2gaussian_terms_dtau2,
        &d2gaussian_terms_dtau_ddelta);
    const real tau_pow0p25 = lane_sqrt(sqrt_tau);
    const real tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const real tau_pow2p75 = tau_pow0p75*tau_pow2;
    const real tau_factor_l0_d2 = 0.40035933626752*tau_pow0p25 - 0.12164978798599 -
        0.27136062699129*tau_pow0p75 + 0.24211924579645*tau_pow2p75;
    const real tau_factor_l0_d3 = 0.005788958318557 - 0.041097335615341*tau_pow2;
    const real tau_factor_l0_d4 = 0.024710761541614*tau_pow0p75;
    const real tau_factor_l0_d1 = 0.088722304990011 - 0.14909014431486*tau_pow2p75 - 1.682011565409*tau -
        0.1202480460094*tau_pow4 + 0.70514805167298*tau_pow0p25;
    const real polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 +
        delta_pow4*tau_factor_l0_d4 + tau_factor_l0_d1*delta;
    const real alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 +
        decay_l4*polynomial_l4 + gaussian_terms + polynomial_l0;
    const real ddecay_l1_ddelta = -decay_l1;
    const real dexponent_l2_ddelta = -2.0*delta;
    const real ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta;
    const real dexponent_l3_ddelta = -3.0*delta_pow2;
    const real ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta;
    const real dexponent_l4_ddelta = -4.0*delta_pow3;
    const real ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta;
    const real dpolynomial_l1_ddelta = 3.0*delta_pow2*tau_factor_l1_d3 - 0.00320448444936578*delta_pow6 +
        4.0*delta_pow3*tau_factor_l1_d4 + 5.0*delta_pow4*tau_factor_l1_d5 + 10.0*delta_pow9*tau_factor_l1_d10
        + tau_factor_l1_d1;
    const real dpolynomial_l2_ddelta = 2.0*tau_factor_l2_d2*delta + 4.0*delta_pow3*tau_factor_l2_d4 +
        8.0*delta_pow7*tau_factor_l2_d8;
    const real dpolynomial_l3_ddelta = 3.0*delta_pow2*tau_factor_l3_d3 + 5.0*delta_pow4*tau_factor_l3_d5 +
        6.0*delta_pow5*tau_factor_l3_d6 + 7.0*delta_pow6*tau_factor_l3_d7 + 8.0*delta_pow7*tau_factor_l3_d8 +
        9.0*delta_pow8*tau_factor_l3_d9;
    const real dpolynomial_l4_ddelta = 5.0*delta_pow4*tau_factor_l4_d5 + 6.0*delta_pow5*tau_factor_l4_d6;
    const real dpolynomial_l0_ddelta = 2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        4.0*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1;
    const real dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        ddecay_l3_ddelta*polynomial_l3 + ddecay_l4_ddelta*polynomial_l4 + decay_l1*dpolynomial_l1_ddelta +
        decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta + decay_l4*dpolynomial_l4_ddelta +
        dgaussian_terms_ddelta + dpolynomial_l0_ddelta;
    const real inverse_tau = 1.0/tau;
    const real dtau_factor_l1_d10_dtau = 0.00013013415603147 - 4.13298645125985e-05*inverse_tau*sqrt_tau;
    const real dtau_factor_l1_d4_dtau = 0.375564549678324*tau_pow3 - 0.061554172004874*tau;
    const real dtau_factor_l1_d5_dtau = -0.271929632046093*tau_pow2;
    const real dtau_factor_l1_d1_dtau = 1.16305061935279*sqrt_tau*tau_pow2 - 0.96544175252106*tau_pow2;
    const real dpolynomial_l1_dtau = 0.031019986287345*delta_pow3 + delta_pow10*dtau_factor_l1_d10_dtau +
        delta_pow4*dtau_factor_l1_d4_dtau + delta_pow5*dtau_factor_l1_d5_dtau + dtau_factor_l1_d1_dtau*delta;
    const real dtau_factor_l2_d2_dtau = -0.011397840001996 - 0.171186189723745*tau_pow6;
    const real dtau_factor_l2_d4_dtau = 0.353336826562044*tau_pow5 - 0.321620335879775*tau_pow4;
    const real dtau_factor_l2_d8_dtau = -0.0038960131267779*tau_pow5;
    const real dpolynomial_l2_dtau = delta_pow2*dtau_factor_l2_d2_dtau + delta_pow4*dtau_factor_l2_d4_dtau +
        delta_pow8*dtau_factor_l2_d8_dtau;
    const real tau_pow9 = tau_pow8*tau;
    const real dtau_factor_l3_d3_dtau = -0.13889862158435*tau_pow9;
    const real dtau_factor_l3_d5_dtau = 5.2636791085983*tau_pow12 - 5.40575274326486*tau_pow13;
    const real dtau_factor_l3_d6_dtau = 2.23687066350748*tau_pow13 - 2.06988565654563*tau_pow10;
    const real dtau_factor_l3_d7_dtau = 0.431884148110848*tau_pow7 - 0.405347851412196*tau_pow13;
    const real dtau_factor_l3_d8_dtau = -0.078152480288304*tau_pow5;
    const real dtau_factor_l3_d9_dtau = 0.0202640877430446*tau_pow6;
    const real dpolynomial_l3_dtau = delta_pow3*dtau_factor_l3_d3_dtau + delta_pow5*dtau_factor_l3_d5_dtau +
        delta_pow6*dtau_factor_l3_d6_dtau + delta_pow7*dtau_factor_l3_d7_dtau +
        delta_pow8*dtau_factor_l3_d8_dtau + delta_pow9*dtau_factor_l3_d9_dtau;
    const real dtau_factor_l4_d5_dtau = -0.0543531223315104*tau_pow22*tau;
    const real tau_pow20 = tau_pow10*tau_pow10;
    const real dtau_factor_l4_d6_dtau = 0.0387562036320096*tau_pow20*tau;
    const real dpolynomial_l4_dtau = delta_pow5*dtau_factor_l4_d5_dtau + delta_pow6*dtau_factor_l4_d6_dtau;
    const real tau_powm0p25 = inverse_tau*tau_pow0p75;
    const real tau_powm0p75 = inverse_tau*tau_pow0p25;
    const real tau_pow1p75 = tau_pow0p75*tau;
    const real dtau_factor_l0_d2_dtau = 0.10008983406688*tau_powm0p75 - 0.2035204702434675*tau_powm0p25 +
        0.6658279259402375*tau_pow1p75;
    const real dtau_factor_l0_d3_dtau = -0.082194671230682*tau;
    const real dtau_factor_l0_d4_dtau = 0.0185330711562105*tau_powm0p25;
    const real dtau_factor_l0_d1_dtau = 0.176287012918245*tau_powm0p75 - 1.682011565409 -
        0.409997896865865*tau_pow1p75 - 0.4809921840376*tau_pow3;
    const real dpolynomial_l0_dtau = delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau +
        delta_pow4*dtau_factor_l0_d4_dtau + dtau_factor_l0_d1_dtau*delta;
    const real dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + dgaussian_terms_dtau +
        dpolynomial_l0_dtau;
    const real d2polynomial_l1_ddelta2 = 6.0*tau_factor_l1_d3*delta - 0.01922690669619468*delta_pow5 +
        12.0*delta_pow2*tau_factor_l1_d4 + 20.0*delta_pow3*tau_factor_l1_d5 +
        90.0*delta_pow8*tau_factor_l1_d10;
    const real d2polynomial_l2_ddelta2 = 2.0*tau_factor_l2_d2 + 12.0*delta_pow2*tau_factor_l2_d4 +
        56.0*delta_pow6*tau_factor_l2_d8;
    const real d2polynomial_l3_ddelta2 = 6.0*tau_factor_l3_d3*delta + 20.0*delta_pow3*tau_factor_l3_d5 +
        30.0*delta_pow4*tau_factor_l3_d6 + 42.0*delta_pow5*tau_factor_l3_d7 +
        56.0*delta_pow6*tau_factor_l3_d8 + 72.0*delta_pow7*tau_factor_l3_d9;
    const real d2polynomial_l0_ddelta2 = 2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta +
        12.0*delta_pow2*tau_factor_l0_d4;
    const real d2alpha_r_ddelta2 = (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 -
        2.0*decay_l2)*polynomial_l2 + (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 -
        6.0*delta*decay_l3)*polynomial_l3 + (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 -
        12.0*delta_pow2*decay_l4)*polynomial_l4 + (20.0*delta_pow3*tau_factor_l4_d5 +
        30.0*delta_pow4*tau_factor_l4_d6)*decay_l4 + d2polynomial_l1_ddelta2*decay_l1 +
        d2polynomial_l2_ddelta2*decay_l2 + d2polynomial_l3_ddelta2*decay_l3 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta +
        2.0*ddecay_l3_ddelta*dpolynomial_l3_ddelta + 2.0*ddecay_l4_ddelta*dpolynomial_l4_ddelta +
        d2gaussian_terms_ddelta2 + d2polynomial_l0_ddelta2;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real d2polynomial_l1_dtau2 = 2.066493225629925e-05*sqrt_tau*tau_powm2*delta_pow10 -
        0.543859264092186*tau*delta_pow5 + (1.126693649034972*tau_pow2 - 0.061554172004874)*delta_pow4 +
        (2.907626548381975*sqrt_tau*tau - 1.93088350504212*tau)*delta;
    const real d2polynomial_l2_dtau2 = (1.76668413281022*tau_pow4 - 1.2864813435191*tau_pow3)*delta_pow4 -
        1.02711713834247*tau_pow5*delta_pow2 - 0.0194800656338895*tau_pow4*delta_pow8;
    const real d2polynomial_l3_dtau2 = 0.1215845264582676*tau_pow5*delta_pow9 -
        1.25008759425915*tau_pow8*delta_pow3 - 0.39076240144152*tau_pow4*delta_pow8 +
        (63.1641493031796*tau_pow11 - 70.27478566244318*tau_pow12)*delta_pow5 + (3.023189036775936*tau_pow6 -
        5.269522068358548*tau_pow12)*delta_pow7 + (29.07931862559724*tau_pow12 -
        20.6988565654563*tau_pow9)*delta_pow6;
    const real tau_powm1p25 = tau_pow0p75*tau_powm2;
    const real tau_powm1p75 = tau_pow0p25*tau_powm2;
    const real d2polynomial_l0_dtau2 = (-0.7174963195152637*tau_pow0p75 - 0.13221525968868375*tau_powm1p75 -
        1.4429765521128*tau_pow2)*delta - 0.082194671230682*delta_pow3 -
        0.004633267789052625*tau_powm1p25*delta_pow4 + (0.050880117560866876*tau_powm1p25 -
        0.07506737555016*tau_powm1p75 + 1.1651988703954157*tau_pow0p75)*delta_pow2;
    const real d2alpha_r_dtau2 = (0.8138802762722016*tau_pow20*delta_pow6 -
        1.2501218136247392*tau_pow22*delta_pow5)*decay_l4 + d2polynomial_l1_dtau2*decay_l1 +
        d2polynomial_l2_dtau2*decay_l2 + d2polynomial_l3_dtau2*decay_l3 + d2gaussian_terms_dtau2 +
        d2polynomial_l0_dtau2;
    const real d2polynomial_l1_dtau_ddelta = 0.093059958862035*delta_pow2 +
        4.0*delta_pow3*dtau_factor_l1_d4_dtau + 5.0*delta_pow4*dtau_factor_l1_d5_dtau +
        10.0*delta_pow9*dtau_factor_l1_d10_dtau + dtau_factor_l1_d1_dtau;
    const real d2polynomial_l2_dtau_ddelta = 2.0*dtau_factor_l2_d2_dtau*delta +
        4.0*delta_pow3*dtau_factor_l2_d4_dtau + 8.0*delta_pow7*dtau_factor_l2_d8_dtau;
    const real d2polynomial_l3_dtau_ddelta = 3.0*delta_pow2*dtau_factor_l3_d3_dtau +
        5.0*delta_pow4*dtau_factor_l3_d5_dtau + 6.0*delta_pow5*dtau_factor_l3_d6_dtau +
        7.0*delta_pow6*dtau_factor_l3_d7_dtau + 8.0*delta_pow7*dtau_factor_l3_d8_dtau +
        9.0*delta_pow8*dtau_factor_l3_d9_dtau;
    const real d2polynomial_l0_dtau_ddelta = 2.0*dtau_factor_l0_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l0_d3_dtau + 4.0*delta_pow3*dtau_factor_l0_d4_dtau +
        dtau_factor_l0_d1_dtau;
    const real d2alpha_r_dtau_ddelta = (5.0*delta_pow4*dtau_factor_l4_d5_dtau +
        6.0*delta_pow5*dtau_factor_l4_d6_dtau)*decay_l4 + d2polynomial_l1_dtau_ddelta*decay_l1 +
        d2polynomial_l2_dtau_ddelta*decay_l2 + d2polynomial_l3_dtau_ddelta*decay_l3 +
        ddecay_l1_ddelta*dpolynomial_l1_dtau + ddecay_l2_ddelta*dpolynomial_l2_dtau +
        ddecay_l3_ddelta*dpolynomial_l3_dtau + ddecay_l4_ddelta*dpolynomial_l4_dtau +
        d2gaussian_terms_dtau_ddelta + d2polynomial_l0_dtau_ddelta;
    *alpha_r_out = alpha_r;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau2_out = d2alpha_r_dtau2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
}

static void co2_ar_departure_ddelta2_dtau2(mask active, real tau, real delta, real *restrict departure_out,
    real *restrict ddeparture_ddelta_out, real *restrict ddeparture_dtau_out, real *restrict
    d2departure_ddelta2_out, real *restrict d2departure_dtau2_out, real *restrict d2departure_dtau_ddelta_out)
{
    const real exponent_gerg1_sum = delta - 0.65;
    const real exponent_gerg1 = 0.604 - 1.243*exponent_gerg1_sum*exponent_gerg1_sum - 1.208*delta;
    const real decay_gerg1 = lane_exp(exponent_gerg1);
    const real ln_tau = lane_log(tau);
    const real tau_pow0p9 = lane_exp(0.9*ln_tau);
    const real tau_pow1p9 = tau_pow0p9*tau;
    const real tau_factor_gerg1_d1 = 3.5217*tau_pow1p9;
    const real polynomial_gerg1 = tau_factor_gerg1_d1*delta;
    const real exponent_gerg2_sum = delta - 0.727;
    const real exponent_gerg2 = 0.41 - 1.072*exponent_gerg2_sum*exponent_gerg2_sum - 0.82*delta;
    const real decay_gerg2 = lane_exp(exponent_gerg2);
    const real tau_pow0p57 = lane_exp(0.57*ln_tau);
    const real tau_factor_gerg2_d1 = -2.831*tau_pow0p57*tau;
    const real polynomial_gerg2 = tau_factor_gerg2_d1*delta;
    const real exponent_gerg3_sum = delta - 0.648;
    const real exponent_gerg3 = 0.7635 - 1.527*delta - 1.465*exponent_gerg3_sum*exponent_gerg3_sum;
    const real decay_gerg3 = lane_exp(exponent_gerg3);
    const real tau_pow0p73 = lane_exp(0.73*ln_tau);
    const real tau_pow2 = tau*tau;
    const real tau_factor_gerg3_d1 = -1.406*tau_pow0p73*tau_pow2;
    const real polynomial_gerg3 = tau_factor_gerg3_d1*delta;
    const real exponent_gerg4_sum = delta - 0.706;
    const real exponent_gerg4 = 0.43 - 0.946*exponent_gerg4_sum*exponent_gerg4_sum - 0.86*delta;
    const real decay_gerg4 = lane_exp(exponent_gerg4);
    const real delta_pow2 = delta*delta;
    const real tau_pow0p08 = lane_exp(0.08*ln_tau);
    const real tau_factor_gerg4_d2 = 0.864*tau_pow0p08*tau;
    const real polynomial_gerg4 = delta_pow2*tau_factor_gerg4_d2;
    const real tau_pow0p22 = lane_exp(0.22*ln_tau);
    const real tau_factor_l0_d2 = -0.0656*tau_pow2*tau*tau_pow0p22;
    const real delta_pow3 = delta_pow2*delta;
    const real tau_factor_l0_d3 = 0.0237*tau_pow0p9*tau_pow2;
    const real polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3;
    const real departure = decay_gerg1*polynomial_gerg1 + decay_gerg2*polynomial_gerg2 +
        decay_gerg3*polynomial_gerg3 + decay_gerg4*polynomial_gerg4 + polynomial_l0;
    const real dexponent_gerg1_ddelta = 0.4079 - 2.486*delta;
    const real ddecay_gerg1_ddelta = decay_gerg1*dexponent_gerg1_ddelta;
    const real dexponent_gerg2_ddelta = 0.738688 - 2.144*delta;
    const real ddecay_gerg2_ddelta = decay_gerg2*dexponent_gerg2_ddelta;
    const real dexponent_gerg3_ddelta = 0.37164 - 2.93*delta;
    const real ddecay_gerg3_ddelta = decay_gerg3*dexponent_gerg3_ddelta;
    const real dexponent_gerg4_ddelta = 0.475752 - 1.892*delta;
    const real ddecay_gerg4_ddelta = decay_gerg4*dexponent_gerg4_ddelta;
    const real dpolynomial_gerg4_ddelta = 2.0*tau_factor_gerg4_d2*delta;
    const real ddeparture_ddelta = ddecay_gerg1_ddelta*polynomial_gerg1 +
        ddecay_gerg2_ddelta*polynomial_gerg2 + ddecay_gerg3_ddelta*polynomial_gerg3 +
        ddecay_gerg4_ddelta*polynomial_gerg4 + decay_gerg1*tau_factor_gerg1_d1 +
        decay_gerg2*tau_factor_gerg2_d1 + decay_gerg3*tau_factor_gerg3_d1 +
        decay_gerg4*dpolynomial_gerg4_ddelta + (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3);
    const real dtau_factor_gerg1_d1_dtau = 6.69123*tau_pow0p9;
    const real dpolynomial_gerg1_dtau = dtau_factor_gerg1_d1_dtau*delta;
    const real dtau_factor_gerg2_d1_dtau = -4.44467*tau_pow0p57;
    const real dpolynomial_gerg2_dtau = dtau_factor_gerg2_d1_dtau*delta;
    const real dtau_factor_gerg3_d1_dtau = -3.83838*tau_pow0p73*tau;
    const real dpolynomial_gerg3_dtau = dtau_factor_gerg3_d1_dtau*delta;
    const real dtau_factor_gerg4_d2_dtau = 0.93312*tau_pow0p08;
    const real dpolynomial_gerg4_dtau = delta_pow2*dtau_factor_gerg4_d2_dtau;
    const real dtau_factor_l0_d2_dtau = -0.211232*tau_pow0p22*tau_pow2;
    const real dtau_factor_l0_d3_dtau = 0.06873*tau_pow1p9;
    const real ddeparture_dtau = decay_gerg1*dpolynomial_gerg1_dtau + decay_gerg2*dpolynomial_gerg2_dtau +
        decay_gerg3*dpolynomial_gerg3_dtau + decay_gerg4*dpolynomial_gerg4_dtau +
        (delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau);
    const real d2departure_ddelta2 = 2.0*tau_factor_gerg4_d2*decay_gerg4 +
        (dexponent_gerg1_ddelta*dexponent_gerg1_ddelta*decay_gerg1 - 2.486*decay_gerg1)*polynomial_gerg1 +
        (dexponent_gerg4_ddelta*dexponent_gerg4_ddelta*decay_gerg4 - 1.892*decay_gerg4)*polynomial_gerg4 +
        (dexponent_gerg3_ddelta*dexponent_gerg3_ddelta*decay_gerg3 - 2.93*decay_gerg3)*polynomial_gerg3 +
        (dexponent_gerg2_ddelta*dexponent_gerg2_ddelta*decay_gerg2 - 2.144*decay_gerg2)*polynomial_gerg2 +
        2.0*ddecay_gerg1_ddelta*tau_factor_gerg1_d1 + 2.0*ddecay_gerg2_ddelta*tau_factor_gerg2_d1 +
        2.0*ddecay_gerg3_ddelta*tau_factor_gerg3_d1 + 2.0*ddecay_gerg4_ddelta*dpolynomial_gerg4_ddelta +
        (2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta);
    const real inverse_tau = 1.0/tau;
    const real d2departure_dtau2 = 0.0746496*inverse_tau*tau_pow0p08*delta_pow2*decay_gerg4 -
        6.6403974*tau_pow0p73*delta*decay_gerg3 - 2.5334619*inverse_tau*tau_pow0p57*delta*decay_gerg2 +
        6.022107*inverse_tau*tau_pow0p9*delta*decay_gerg1 + (0.130587*tau_pow0p9*delta_pow3 -
        0.46893504*tau_pow0p22*tau*delta_pow2);
    const real d2departure_dtau_ddelta = 2.0*dtau_factor_gerg4_d2_dtau*delta*decay_gerg4 +
        ddecay_gerg1_ddelta*dpolynomial_gerg1_dtau + ddecay_gerg2_ddelta*dpolynomial_gerg2_dtau +
        ddecay_gerg3_ddelta*dpolynomial_gerg3_dtau + ddecay_gerg4_ddelta*dpolynomial_gerg4_dtau +
        decay_gerg1*dtau_factor_gerg1_d1_dtau + decay_gerg2*dtau_factor_gerg2_d1_dtau +
        decay_gerg3*dtau_factor_gerg3_d1_dtau + (2.0*dtau_factor_l0_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l0_d3_dtau);
    *departure_out = departure;
    *ddeparture_ddelta_out = ddeparture_ddelta;
    *ddeparture_dtau_out = ddeparture_dtau;
    *d2departure_ddelta2_out = d2departure_ddelta2;
    *d2departure_dtau2_out = d2departure_dtau2;
    *d2departure_dtau_ddelta_out = d2departure_dtau_ddelta;
}

static void co_residual_ddelta2_dtau2(mask active, real tau, real delta, real *restrict alpha_r_out, real
    *restrict dalpha_r_ddelta_out, real *restrict dalpha_r_dtau_out, real *restrict d2alpha_r_ddelta2_out,
    real *restrict d2alpha_r_dtau2_out, real *restrict d2alpha_r_dtau_ddelta_out)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow0p25 = lane_sqrt(sqrt_tau);
    const real tau_pow0p125 = lane_sqrt(tau_pow0p25);
    const real tau_pow0p625 = sqrt_tau*tau_pow0p125;
    const real tau_factor_l1_d2 = 0.19405*tau_pow0p625;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real delta_pow5 = delta_pow4*delta;
    const real tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const real tau_factor_l1_d5 = -0.043268*tau_pow0p75*tau;
    const real polynomial_l1 = delta_pow2*tau_factor_l1_d2 + delta_pow5*tau_factor_l1_d5;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow3p625 = tau_pow0p625*tau_pow3;
    const real tau_factor_l2_d4 = -0.027896*tau_pow3p625;
    const real tau_factor_l2_d1 = -0.12778*tau_pow3p625;
    const real polynomial_l2 = delta_pow4*tau_factor_l2_d4 + tau_factor_l2_d1*delta;
    const real delta_pow3 = delta_pow2*delta;
    const real exponent_l3 = -delta_pow3;
    const real decay_l3 = lane_exp(exponent_l3);
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_factor_l3_d3 = -0.034154*tau_pow7*tau_pow7*sqrt_tau;
    const real tau_pow12 = tau_pow6*tau_pow6;
    const real tau_factor_l3_d4 = 0.016329*tau_pow12;
    const real polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow4*tau_factor_l3_d4;
    const real tau_pow0p375 = tau_pow0p125*tau_pow0p25;
    const real tau_factor_l0_d2 = 0.024173*tau_pow0p375*tau;
    const real tau_factor_l0_d3 = 0.072156*tau_pow0p25;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real delta_pow7 = delta_pow6*delta;
    const real tau_pow0p875 = tau_pow0p125*tau_pow0p75;
    const real tau_factor_l0_d7 = 0.00018818*tau_pow0p875;
    const real tau_factor_l0_d1 = 0.90554*tau_pow0p25 - 2.4515*tau_pow0p125*tau + 0.53149*sqrt_tau*tau;
    const real polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 +
        delta_pow7*tau_factor_l0_d7 + tau_factor_l0_d1*delta;
    const real alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 +
        polynomial_l0;
    const real ddecay_l1_ddelta = -decay_l1;
    const real dexponent_l2_ddelta = -2.0*delta;
    const real ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta;
    const real dexponent_l3_ddelta = -3.0*delta_pow2;
    const real ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta;
    const real dpolynomial_l1_ddelta = 2.0*tau_factor_l1_d2*delta + 5.0*delta_pow4*tau_factor_l1_d5;
    const real dpolynomial_l2_ddelta = 4.0*delta_pow3*tau_factor_l2_d4 + tau_factor_l2_d1;
    const real dpolynomial_l3_ddelta = 3.0*delta_pow2*tau_factor_l3_d3 + 4.0*delta_pow3*tau_factor_l3_d4;
    const real dpolynomial_l0_ddelta = 2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        7.0*delta_pow6*tau_factor_l0_d7 + tau_factor_l0_d1;
    const real dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        ddecay_l3_ddelta*polynomial_l3 + decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta +
        decay_l3*dpolynomial_l3_ddelta + dpolynomial_l0_ddelta;
    const real inverse_tau = 1.0/tau;
    const real dtau_factor_l1_d2_dtau = 0.12128125*inverse_tau*tau_pow0p625;
    const real dtau_factor_l1_d5_dtau = -0.075719*tau_pow0p75;
    const real dpolynomial_l1_dtau = delta_pow2*dtau_factor_l1_d2_dtau + delta_pow5*dtau_factor_l1_d5_dtau;
    const real tau_pow2p625 = tau_pow0p625*tau_pow2;
    const real dtau_factor_l2_d4_dtau = -0.101123*tau_pow2p625;
    const real dtau_factor_l2_d1_dtau = -0.4632025*tau_pow2p625;
    const real dpolynomial_l2_dtau = delta_pow4*dtau_factor_l2_d4_dtau + dtau_factor_l2_d1_dtau*delta;
    const real dtau_factor_l3_d3_dtau = -0.495233*tau_pow12*tau*sqrt_tau;
    const real tau_pow5 = tau_pow2*tau_pow2*tau;
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real dtau_factor_l3_d4_dtau = 0.195948*tau_pow10*tau;
    const real dpolynomial_l3_dtau = delta_pow3*dtau_factor_l3_d3_dtau + delta_pow4*dtau_factor_l3_d4_dtau;
    const real dtau_factor_l0_d2_dtau = 0.033237875*tau_pow0p375;
    const real tau_powm0p75 = inverse_tau*tau_pow0p25;
    const real dtau_factor_l0_d3_dtau = 0.018039*tau_powm0p75;
    const real dtau_factor_l0_d7_dtau = 0.0001646575*inverse_tau*tau_pow0p875;
    const real dtau_factor_l0_d1_dtau = 0.226385*tau_powm0p75 - 2.7579375*tau_pow0p125 + 0.797235*sqrt_tau;
    const real dpolynomial_l0_dtau = delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau +
        delta_pow7*dtau_factor_l0_d7_dtau + dtau_factor_l0_d1_dtau*delta;
    const real dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + dpolynomial_l0_dtau;
    const real d2polynomial_l0_ddelta2 = 2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta +
        42.0*delta_pow5*tau_factor_l0_d7;
    const real d2alpha_r_ddelta2 = 12.0*delta_pow2*tau_factor_l2_d4*decay_l2 +
        (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 - 2.0*decay_l2)*polynomial_l2 +
        (2.0*tau_factor_l1_d2 + 20.0*delta_pow3*tau_factor_l1_d5)*decay_l1 +
        (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 - 6.0*delta*decay_l3)*polynomial_l3 +
        (6.0*tau_factor_l3_d3*delta + 12.0*delta_pow2*tau_factor_l3_d4)*decay_l3 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta +
        2.0*ddecay_l3_ddelta*dpolynomial_l3_ddelta + d2polynomial_l0_ddelta2;
    const real tau_pow1p625 = tau_pow0p625*tau;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real d2polynomial_l1_dtau2 = -0.05678925*inverse_tau*tau_pow0p75*delta_pow5 -
        0.04548046875*tau_pow0p625*tau_powm2*delta_pow2;
    const real tau_powm1p75 = tau_pow0p25*tau_powm2;
    const real d2tau_factor_l0_d1_dtau2 = 0.3986175*inverse_tau*sqrt_tau - 0.16978875*tau_powm1p75 -
        0.3447421875*inverse_tau*tau_pow0p125;
    const real d2polynomial_l0_dtau2 = 0.012464203125*inverse_tau*tau_pow0p375*delta_pow2 -
        2.05821875e-05*tau_pow0p875*tau_powm2*delta_pow7 - 0.01352925*tau_powm1p75*delta_pow3 +
        d2tau_factor_l0_d1_dtau2*delta;
    const real d2alpha_r_dtau2 = (2.155428*tau_pow10*delta_pow4 -
        6.6856455*sqrt_tau*tau_pow12*delta_pow3)*decay_l3 + (-1.2159065625*tau_pow1p625*delta -
        0.265447875*tau_pow1p625*delta_pow4)*decay_l2 + d2polynomial_l1_dtau2*decay_l1 +
        d2polynomial_l0_dtau2;
    const real d2polynomial_l0_dtau_ddelta = 2.0*dtau_factor_l0_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l0_d3_dtau + 7.0*delta_pow6*dtau_factor_l0_d7_dtau +
        dtau_factor_l0_d1_dtau;
    const real d2alpha_r_dtau_ddelta = (2.0*dtau_factor_l1_d2_dtau*delta +
        5.0*delta_pow4*dtau_factor_l1_d5_dtau)*decay_l1 + (3.0*delta_pow2*dtau_factor_l3_d3_dtau +
        4.0*delta_pow3*dtau_factor_l3_d4_dtau)*decay_l3 + (4.0*delta_pow3*dtau_factor_l2_d4_dtau +
        dtau_factor_l2_d1_dtau)*decay_l2 + ddecay_l1_ddelta*dpolynomial_l1_dtau +
        ddecay_l2_ddelta*dpolynomial_l2_dtau + ddecay_l3_ddelta*dpolynomial_l3_dtau +
        d2polynomial_l0_dtau_ddelta;
    *alpha_r_out = alpha_r;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau2_out = d2alpha_r_dtau2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
}

static void co2_co_gaussian_terms_ddelta2_dtau2(mask active, real tau, real delta, real *restrict
    gaussian_terms_out, real *restrict dgaussian_terms_ddelta_out, real *restrict dgaussian_terms_dtau_out,
    real *restrict d2gaussian_terms_ddelta2_out, real *restrict d2gaussian_terms_dtau2_out, real *restrict
    d2gaussian_terms_dtau_ddelta_out)
{
    const real delta_offset_0p109 = delta - 0.109;
    const real exponent_gauss1 = -0.385*delta_offset_0p109*delta_offset_0p109;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real tau_offset_5p1 = tau - 5.1;
    const real tau_offset_5p1_pow2 = tau_offset_5p1*tau_offset_5p1;
    const real bell1 = lane_exp(-0.144*tau_offset_5p1_pow2);
    const real ln_tau = lane_log(tau);
    const real tau_pow0p53 = lane_exp(0.53*ln_tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow2p53 = tau_pow0p53*tau_pow2;
    const real tau_factor_gauss1_d1 = 26.46*bell1*tau_pow2p53;
    const real polynomial_gauss1 = tau_factor_gauss1_d1*delta;
    const real delta_offset_2p596 = delta - 2.596;
    const real exponent_gauss2 = -0.295*delta_offset_2p596*delta_offset_2p596;
    const real decay_gauss2 = lane_exp(exponent_gauss2);
    const real tau_offset_1p661 = tau - 1.661;
    const real tau_offset_1p661_pow2 = tau_offset_1p661*tau_offset_1p661;
    const real bell2 = lane_exp(-0.31*tau_offset_1p661_pow2);
    const real tau_pow0p38 = lane_exp(0.38*ln_tau);
    const real tau_pow4p38 = tau_pow2*tau_pow2*tau_pow0p38;
    const real tau_factor_gauss2_d1 = -1.213*bell2*tau_pow4p38;
    const real polynomial_gauss2 = tau_factor_gauss2_d1*delta;
    const real gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss2*polynomial_gauss2;
    const real dexponent_gauss1_ddelta = -0.77*delta_offset_0p109;
    const real ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta;
    const real dexponent_gauss2_ddelta = -0.59*delta_offset_2p596;
    const real ddecay_gauss2_ddelta = decay_gauss2*dexponent_gauss2_ddelta;
    const real dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 +
        ddecay_gauss2_ddelta*polynomial_gauss2 + decay_gauss1*tau_factor_gauss1_d1 +
        decay_gauss2*tau_factor_gauss2_d1;
    const real dbell1_dtau = -0.288*bell1*tau_offset_5p1;
    const real tau_pow1p53 = tau_pow0p53*tau;
    const real dtau_factor_gauss1_d1_dtau = 26.46*dbell1_dtau*tau_pow2p53 + 66.9438*bell1*tau_pow1p53;
    const real dpolynomial_gauss1_dtau = dtau_factor_gauss1_d1_dtau*delta;
    const real tau_pow3p38 = tau_pow2*tau*tau_pow0p38;
    const real dbell2_dtau = -0.62*bell2*tau_offset_1p661;
    const real dtau_factor_gauss2_d1_dtau = -5.31294*bell2*tau_pow3p38 - 1.213*dbell2_dtau*tau_pow4p38;
    const real dpolynomial_gauss2_dtau = dtau_factor_gauss2_d1_dtau*delta;
    const real dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau +
        decay_gauss2*dpolynomial_gauss2_dtau;
    const real d2gaussian_terms_ddelta2 = (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 -
        0.77*decay_gauss1)*polynomial_gauss1 + (dexponent_gauss2_ddelta*dexponent_gauss2_ddelta*decay_gauss2
        - 0.59*decay_gauss2)*polynomial_gauss2 + 2.0*ddecay_gauss1_ddelta*tau_factor_gauss1_d1 +
        2.0*ddecay_gauss2_ddelta*tau_factor_gauss2_d1;
    const real d2tau_factor_gauss1_d1_dtau2 = 26.46*(0.082944*bell1*tau_offset_5p1_pow2 -
        0.288*bell1)*tau_pow2p53 + 133.8876*dbell1_dtau*tau_pow1p53 + 102.424014*bell1*tau_pow0p53;
    const real d2tau_factor_gauss2_d1_dtau2 = -17.9577372*tau_pow0p38*tau_pow2*bell2 -
        10.62588*dbell2_dtau*tau_pow3p38 - 1.213*(0.3844*bell2*tau_offset_1p661_pow2 -
        0.62*bell2)*tau_pow4p38;
    const real d2gaussian_terms_dtau2 = d2tau_factor_gauss1_d1_dtau2*delta*decay_gauss1 +
        d2tau_factor_gauss2_d1_dtau2*delta*decay_gauss2;
    const real d2gaussian_terms_dtau_ddelta = ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau +
        ddecay_gauss2_ddelta*dpolynomial_gauss2_dtau + decay_gauss1*dtau_factor_gauss1_d1_dtau +
        decay_gauss2*dtau_factor_gauss2_d1_dtau;
    *gaussian_terms_out = gaussian_terms;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *dgaussian_terms_dtau_out = dgaussian_terms_dtau;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
    *d2gaussian_terms_dtau2_out = d2gaussian_terms_dtau2;
    *d2gaussian_terms_dtau_ddelta_out = d2gaussian_terms_dtau_ddelta;
}

static void co2_co_departure_ddelta2_dtau2(mask active, real tau, real delta, real *restrict departure_out,
    real *restrict ddeparture_ddelta_out, real *restrict ddeparture_dtau_out, real *restrict
    d2departure_ddelta2_out, real *restrict d2departure_dtau2_out, real *restrict d2departure_dtau_ddelta_out)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real ln_tau = lane_log(tau);
    const real tau_pow0p94 = lane_exp(0.94*ln_tau);
    const real tau_factor_l1_d2 = 0.2734*tau_pow0p94;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real tau_pow0p944 = lane_exp(0.944*ln_tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_l1_d4 = 2.393*tau_pow0p944*tau_pow3;
    const real polynomial_l1 = delta_pow2*tau_factor_l1_d2 + delta_pow4*tau_factor_l1_d4;
    real gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta;
    co2_co_gaussian_terms_ddelta2_dtau2(active, tau, delta, &gaussian_terms, &dgaussian_terms_ddelta,
        &dgaussian_terms_dtau, &d2gaussian_terms_ddelta2, &d2gaussian_terms_dtau2,
        &d2gaussian_terms_dtau_ddelta);
    const real tau_pow0p26 = lane_exp(0.26*ln_tau);
    const real tau_pow0p82 = lane_exp(0.82*ln_tau);
    const real tau_factor_l0_d1 = 1.861*tau_pow0p82*tau_pow2 - 4.017*tau_pow0p26*tau_pow3;
    const real polynomial_l0 = tau_factor_l0_d1*delta;
    const real departure = decay_l1*polynomial_l1 + gaussian_terms + polynomial_l0;
    const real ddecay_l1_ddelta = -decay_l1;
    const real delta_pow3 = delta_pow2*delta;
    const real dpolynomial_l1_ddelta = 2.0*tau_factor_l1_d2*delta + 4.0*delta_pow3*tau_factor_l1_d4;
    const real ddeparture_ddelta = ddecay_l1_ddelta*polynomial_l1 + decay_l1*dpolynomial_l1_ddelta +
        dgaussian_terms_ddelta + tau_factor_l0_d1;
    const real inverse_tau = 1.0/tau;
    const real dtau_factor_l1_d2_dtau = 0.256996*inverse_tau*tau_pow0p94;
    const real dtau_factor_l1_d4_dtau = 9.437992*tau_pow0p944*tau_pow2;
    const real dpolynomial_l1_dtau = delta_pow2*dtau_factor_l1_d2_dtau + delta_pow4*dtau_factor_l1_d4_dtau;
    const real dtau_factor_l0_d1_dtau = 5.24802*tau_pow0p82*tau - 13.09542*tau_pow0p26*tau_pow2;
    const real ddeparture_dtau = decay_l1*dpolynomial_l1_dtau + dtau_factor_l0_d1_dtau*delta +
        dgaussian_terms_dtau;
    const real d2departure_ddelta2 = (2.0*tau_factor_l1_d2 + 12.0*delta_pow2*tau_factor_l1_d4)*decay_l1 +
        decay_l1*polynomial_l1 + 2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + d2gaussian_terms_ddelta2;
    const real d2polynomial_l1_dtau2 = 27.785448448*tau_pow0p944*tau*delta_pow4 -
        0.01541976*inverse_tau*inverse_tau*tau_pow0p94*delta_pow2;
    const real d2departure_dtau2 = d2polynomial_l1_dtau2*decay_l1 + (9.5513964*tau_pow0p82 -
        29.5956492*tau_pow0p26*tau)*delta + d2gaussian_terms_dtau2;
    const real d2departure_dtau_ddelta = (2.0*dtau_factor_l1_d2_dtau*delta +
        4.0*delta_pow3*dtau_factor_l1_d4_dtau)*decay_l1 + ddecay_l1_ddelta*dpolynomial_l1_dtau +
        d2gaussian_terms_dtau_ddelta + dtau_factor_l0_d1_dtau;
    *departure_out = departure;
    *ddeparture_ddelta_out = ddeparture_ddelta;
    *ddeparture_dtau_out = ddeparture_dtau;
    *d2departure_ddelta2_out = d2departure_ddelta2;
    *d2departure_dtau2_out = d2departure_dtau2;
    *d2departure_dtau_ddelta_out = d2departure_dtau_ddelta;
}

static void ch4_gaussian_terms_ddelta2_dtau2(mask active, real tau, real delta, real *restrict
    gaussian_terms_out, real *restrict dgaussian_terms_ddelta_out, real *restrict dgaussian_terms_dtau_out,
    real *restrict d2gaussian_terms_ddelta2_out, real *restrict d2gaussian_terms_dtau2_out, real *restrict
    d2gaussian_terms_dtau_ddelta_out)
{
    const real delta_offset = delta - 1.0;
    const real delta_offset_pow2 = delta_offset*delta_offset;
    const real exponent_gauss1 = -20.0*delta_offset_pow2;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real delta_pow2 = delta*delta;
    const real tau_offset_1p07 = tau - 1.07;
    const real tau_offset_1p07_pow2 = tau_offset_1p07*tau_offset_1p07;
    const real bell1 = lane_exp(-200.0*tau_offset_1p07_pow2);
    const real tau_pow2 = tau*tau;
    const real tau_factor_gauss1_d2 = 9.324799946e-05*bell1*tau_pow2;
    const real polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2;
    const real exponent_gauss2 = -40.0*delta_offset_pow2;
    const real decay_gauss2 = lane_exp(exponent_gauss2);
    const real tau_offset_1p11 = tau - 1.11;
    const real tau_offset_1p11_pow2 = tau_offset_1p11*tau_offset_1p11;
    const real bell2 = lane_exp(-250.0*tau_offset_1p11_pow2);
    const real tau_factor_gauss2_d0 = 12.71069467*bell2*tau - 6.287171518*bell2 - 6.423953466*bell2*tau_pow2;
    const real gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss2*tau_factor_gauss2_d0;
    const real dexponent_gauss1_ddelta = -40.0*delta_offset;
    const real ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta;
    const real dexponent_gauss2_ddelta = -80.0*delta_offset;
    const real ddecay_gauss2_ddelta = decay_gauss2*dexponent_gauss2_ddelta;
    const real dpolynomial_gauss1_ddelta = 2.0*tau_factor_gauss1_d2*delta;
    const real dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 +
        ddecay_gauss2_ddelta*tau_factor_gauss2_d0 + decay_gauss1*dpolynomial_gauss1_ddelta;
    const real dbell1_dtau = -400.0*bell1*tau_offset_1p07;
    const real dtau_factor_gauss1_d2_dtau = 0.00018649599892*bell1*tau + 9.324799946e-05*dbell1_dtau*tau_pow2;
    const real dpolynomial_gauss1_dtau = delta_pow2*dtau_factor_gauss1_d2_dtau;
    const real dbell2_dtau = -500.0*bell2*tau_offset_1p11;
    const real dtau_factor_gauss2_d0_dtau = 12.71069467*bell2 - 6.287171518*dbell2_dtau -
        12.847906932*bell2*tau - 6.423953466*dbell2_dtau*tau_pow2 + 12.71069467*dbell2_dtau*tau;
    const real dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau +
        decay_gauss2*dtau_factor_gauss2_d0_dtau;
    const real d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss1_d2*decay_gauss1 + (dexponent_gauss2_ddelta*
        dexponent_gauss2_ddelta*decay_gauss2 - 80.0*decay_gauss2)*tau_factor_gauss2_d0 +
        (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 - 40.0*decay_gauss1)*polynomial_gauss1
        + 2.0*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta;
    const real d2tau_factor_gauss1_d2_dtau2 = 0.00018649599892*bell1 + 0.00037299199784*dbell1_dtau*tau +
        9.324799946e-05*(160000.0*bell1*tau_offset_1p07_pow2 - 400.0*bell1)*tau_pow2;
    const real d2bell2_dtau2 = 250000.0*bell2*tau_offset_1p11_pow2 - 500.0*bell2;
    const real d2tau_factor_gauss2_d0_dtau2 = 25.42138934*dbell2_dtau - 12.847906932*bell2 -
        6.287171518*d2bell2_dtau2 - 25.695813864*dbell2_dtau*tau - 6.423953466*d2bell2_dtau2*tau_pow2 +
        12.71069467*d2bell2_dtau2*tau;
    const real d2gaussian_terms_dtau2 = d2tau_factor_gauss1_d2_dtau2*delta_pow2*decay_gauss1 +
        d2tau_factor_gauss2_d0_dtau2*decay_gauss2;
    const real d2gaussian_terms_dtau_ddelta = 2.0*dtau_factor_gauss1_d2_dtau*delta*decay_gauss1 +
        ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau + ddecay_gauss2_ddelta*dtau_factor_gauss2_d0_dtau;
    *gaussian_terms_out = gaussian_terms;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *dgaussian_terms_dtau_out = dgaussian_terms_dtau;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
    *d2gaussian_terms_dtau2_out = d2gaussian_terms_dtau2;
    *d2gaussian_terms_dtau_ddelta_out = d2gaussian_terms_dtau_ddelta;
}

static void ch4_residual_ddelta2_dtau2(mask active, real tau, real delta, real *restrict alpha_r_out, real
    *restrict dalpha_r_ddelta_out, real *restrict dalpha_r_dtau_out, real *restrict d2alpha_r_ddelta2_out,
    real *restrict d2alpha_r_dtau2_out, real *restrict d2alpha_r_dtau_ddelta_out)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real delta_pow5 = delta_pow4*delta;
    const real tau_pow2 = tau*tau;
    const real tau_factor_l1_d5 = -0.0306305483*tau_pow2;
    const real delta_pow3 = delta_pow2*delta;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real tau_factor_l1_d6 = -0.02969906708*tau_pow2;
    const real tau_factor_l1_d1 = 0.1830487909 - 0.4289363877*tau_pow2 + 0.1511883679*tau;
    const real polynomial_l1 = 0.06894002446*delta_pow2 - 0.01408313996*delta_pow4 +
        delta_pow5*tau_factor_l1_d5 + delta_pow6*tau_factor_l1_d6 + tau_factor_l1_d1*delta;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_factor_l2_d2 = -0.1105739959*tau_pow5;
    const real tau_factor_l2_d3 = 0.09952548995*tau_pow5;
    const real tau_factor_l2_d4 = 0.008548437825*tau_pow2 - 0.06150555662*tau_pow4;
    const real tau_factor_l2_d1 = -0.01932040831*tau_pow5;
    const real polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 +
        delta_pow4*tau_factor_l2_d4 + tau_factor_l2_d1*delta;
    const real exponent_l3 = -delta_pow3;
    const real decay_l3 = lane_exp(exponent_l3);
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow12 = tau_pow6*tau_pow6;
    const real tau_factor_l3_d3 = -0.04291792423*tau_pow12;
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real tau_factor_l3_d5 = 0.0344590476*tau_pow10 - 0.0181320729*tau_pow8;
    const real delta_pow8 = delta_pow4*delta_pow4;
    const real tau_factor_l3_d8 = -0.00238591945*tau_pow10;
    const real polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow5*tau_factor_l3_d5 +
        delta_pow8*tau_factor_l3_d8;
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real tau_factor_l4_d2 = -0.01159094939*tau_pow10;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_pow14 = tau_pow7*tau_pow7;
    const real tau_factor_l4_d3 = 0.06641693602*tau_pow14;
    const real tau_pow9 = tau_pow8*tau;
    const real tau_pow18 = tau_pow9*tau_pow9;
    const real tau_pow11 = tau_pow10*tau;
    const real tau_factor_l4_d4 = -0.03961624905*tau_pow18 - 0.01387292044*tau_pow11*tau_pow11 -
        0.0237154959*tau_pow12;
    const real tau_factor_l4_d5 = 0.03389489599*tau_pow18;
    const real tau_factor_l4_d6 = -0.002927378753*tau_pow14;
    const real polynomial_l4 = delta_pow2*tau_factor_l4_d2 + delta_pow3*tau_factor_l4_d3 +
        delta_pow4*tau_factor_l4_d4 + delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6;
    real gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta;
    ch4_gaussian_terms_ddelta2_dtau2(active, tau, delta, &gaussian_terms, &dgaussian_terms_ddelta,
        &dgaussian_terms_dtau, &d2gaussian_terms_ddelta2, &d2gaussian_terms_dtau2,
        &d2gaussian_terms_dtau_ddelta);
    const real delta_pow10 = delta_pow5*delta_pow5;
    const real tau_factor_l0_d10 = 2.947056156e-07*tau_pow3;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_factor_l0_d2 = 0.512046722*sqrt_tau*tau - 0.0004000010791*sqrt_tau*tau_pow4 -
        1.206513052*tau + 0.8582330241*sqrt_tau;
    const real tau_factor_l0_d4 = 0.001754748522*tau_pow3 + 0.03100269701*tau;
    const real tau_factor_l0_d8 = -3.171921605e-06*tau;
    const real delta_pow9 = delta_pow8*delta;
    const real tau_factor_l0_d9 = -2.24034684e-06*tau_pow3;
    const real inverse_tau = 1.0/tau;
    const real tau_powm0p5 = inverse_tau*sqrt_tau;
    const real tau_factor_l0_d1 = 0.04367901028*tau_powm0p5 - 1.765577859*tau + 0.6709236199*sqrt_tau;
    const real polynomial_l0 = delta_pow10*tau_factor_l0_d10 - 0.01247842423*delta_pow3 +
        delta_pow2*tau_factor_l0_d2 + delta_pow4*tau_factor_l0_d4 + delta_pow8*tau_factor_l0_d8 +
        delta_pow9*tau_factor_l0_d9 + tau_factor_l0_d1*delta;
    const real alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 +
        decay_l4*polynomial_l4 + gaussian_terms + polynomial_l0;
    const real ddecay_l1_ddelta = -decay_l1;
    const real dexponent_l2_ddelta = -2.0*delta;
    const real ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta;
    const real dexponent_l3_ddelta = -3.0*delta_pow2;
    const real ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta;
    const real dexponent_l4_ddelta = -4.0*delta_pow3;
    const real ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta;
    const real dpolynomial_l1_ddelta = 0.13788004892*delta - 0.05633255984*delta_pow3 +
        5.0*delta_pow4*tau_factor_l1_d5 + 6.0*delta_pow5*tau_factor_l1_d6 + tau_factor_l1_d1;
    const real dpolynomial_l2_ddelta = 2.0*tau_factor_l2_d2*delta + 3.0*delta_pow2*tau_factor_l2_d3 +
        4.0*delta_pow3*tau_factor_l2_d4 + tau_factor_l2_d1;
    const real delta_pow7 = delta_pow6*delta;
    const real dpolynomial_l3_ddelta = 3.0*delta_pow2*tau_factor_l3_d3 + 5.0*delta_pow4*tau_factor_l3_d5 +
        8.0*delta_pow7*tau_factor_l3_d8;
    const real dpolynomial_l4_ddelta = 2.0*tau_factor_l4_d2*delta + 3.0*delta_pow2*tau_factor_l4_d3 +
        4.0*delta_pow3*tau_factor_l4_d4 + 5.0*delta_pow4*tau_factor_l4_d5 + 6.0*delta_pow5*tau_factor_l4_d6;
    const real dpolynomial_l0_ddelta = 2.0*tau_factor_l0_d2*delta - 0.03743527269*delta_pow2 +
        4.0*delta_pow3*tau_factor_l0_d4 + 8.0*delta_pow7*tau_factor_l0_d8 + 9.0*delta_pow8*tau_factor_l0_d9 +
        10.0*delta_pow9*tau_factor_l0_d10 + tau_factor_l0_d1;
    const real dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        ddecay_l3_ddelta*polynomial_l3 + ddecay_l4_ddelta*polynomial_l4 + decay_l1*dpolynomial_l1_ddelta +
        decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta + decay_l4*dpolynomial_l4_ddelta +
        dgaussian_terms_ddelta + dpolynomial_l0_ddelta;
    const real dtau_factor_l1_d5_dtau = -0.0612610966*tau;
    const real dtau_factor_l1_d6_dtau = -0.05939813416*tau;
    const real dtau_factor_l1_d1_dtau = 0.1511883679 - 0.8578727754*tau;
    const real dpolynomial_l1_dtau = delta_pow5*dtau_factor_l1_d5_dtau + delta_pow6*dtau_factor_l1_d6_dtau +
        dtau_factor_l1_d1_dtau*delta;
    const real dtau_factor_l2_d2_dtau = -0.5528699795*tau_pow4;
    const real dtau_factor_l2_d3_dtau = 0.49762744975*tau_pow4;
    const real dtau_factor_l2_d4_dtau = 0.01709687565*tau - 0.24602222648*tau_pow3;
    const real dtau_factor_l2_d1_dtau = -0.09660204155*tau_pow4;
    const real dpolynomial_l2_dtau = delta_pow2*dtau_factor_l2_d2_dtau + delta_pow3*dtau_factor_l2_d3_dtau +
        delta_pow4*dtau_factor_l2_d4_dtau + dtau_factor_l2_d1_dtau*delta;
    const real dtau_factor_l3_d3_dtau = -0.51501509076*tau_pow11;
    const real dtau_factor_l3_d5_dtau = 0.344590476*tau_pow9 - 0.1450565832*tau_pow7;
    const real dtau_factor_l3_d8_dtau = -0.0238591945*tau_pow9;
    const real dpolynomial_l3_dtau = delta_pow3*dtau_factor_l3_d3_dtau + delta_pow5*dtau_factor_l3_d5_dtau +
        delta_pow8*dtau_factor_l3_d8_dtau;
    const real dtau_factor_l4_d2_dtau = -0.1159094939*tau_pow9;
    const real tau_pow13 = tau_pow12*tau;
    const real dtau_factor_l4_d3_dtau = 0.92983710428*tau_pow13;
    const real tau_pow16 = tau_pow8*tau_pow8;
    const real tau_pow17 = tau_pow16*tau;
    const real tau_pow20 = tau_pow10*tau_pow10;
    const real dtau_factor_l4_d4_dtau = -0.7130924829*tau_pow17 - 0.30520424968*tau_pow20*tau -
        0.2845859508*tau_pow11;
    const real dtau_factor_l4_d5_dtau = 0.61010812782*tau_pow17;
    const real dtau_factor_l4_d6_dtau = -0.040983302542*tau_pow13;
    const real dpolynomial_l4_dtau = delta_pow2*dtau_factor_l4_d2_dtau + delta_pow3*dtau_factor_l4_d3_dtau +
        delta_pow4*dtau_factor_l4_d4_dtau + delta_pow5*dtau_factor_l4_d5_dtau +
        delta_pow6*dtau_factor_l4_d6_dtau;
    const real dtau_factor_l0_d10_dtau = 8.841168468e-07*tau_pow2;
    const real dtau_factor_l0_d2_dtau = 0.768070083*sqrt_tau - 1.206513052 -
        0.00180000485595*sqrt_tau*tau_pow3 + 0.42911651205*tau_powm0p5;
    const real dtau_factor_l0_d4_dtau = 0.03100269701 + 0.005264245566*tau_pow2;
    const real dtau_factor_l0_d9_dtau = -6.72104052e-06*tau_pow2;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real tau_powm1p5 = sqrt_tau*tau_powm2;
    const real dtau_factor_l0_d1_dtau = 0.33546180995*tau_powm0p5 - 1.765577859 - 0.02183950514*tau_powm1p5;
    const real dpolynomial_l0_dtau = delta_pow10*dtau_factor_l0_d10_dtau - 3.171921605e-06*delta_pow8 +
        delta_pow2*dtau_factor_l0_d2_dtau + delta_pow4*dtau_factor_l0_d4_dtau +
        delta_pow9*dtau_factor_l0_d9_dtau + dtau_factor_l0_d1_dtau*delta;
    const real dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + dgaussian_terms_dtau +
        dpolynomial_l0_dtau;
    const real d2polynomial_l1_ddelta2 = 0.13788004892 - 0.16899767952*delta_pow2 +
        20.0*delta_pow3*tau_factor_l1_d5 + 30.0*delta_pow4*tau_factor_l1_d6;
    const real d2polynomial_l2_ddelta2 = 2.0*tau_factor_l2_d2 + 6.0*tau_factor_l2_d3*delta +
        12.0*delta_pow2*tau_factor_l2_d4;
    const real d2polynomial_l3_ddelta2 = 6.0*tau_factor_l3_d3*delta + 20.0*delta_pow3*tau_factor_l3_d5 +
        56.0*delta_pow6*tau_factor_l3_d8;
    const real d2polynomial_l4_ddelta2 = 2.0*tau_factor_l4_d2 + 6.0*tau_factor_l4_d3*delta +
        12.0*delta_pow2*tau_factor_l4_d4 + 20.0*delta_pow3*tau_factor_l4_d5 +
        30.0*delta_pow4*tau_factor_l4_d6;
    const real d2polynomial_l0_ddelta2 = 2.0*tau_factor_l0_d2 - 0.07487054538*delta +
        12.0*delta_pow2*tau_factor_l0_d4 + 56.0*delta_pow6*tau_factor_l0_d8 +
        72.0*delta_pow7*tau_factor_l0_d9 + 90.0*delta_pow8*tau_factor_l0_d10;
    const real d2alpha_r_ddelta2 = (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 -
        2.0*decay_l2)*polynomial_l2 + (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 -
        6.0*delta*decay_l3)*polynomial_l3 + (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 -
        12.0*delta_pow2*decay_l4)*polynomial_l4 + d2polynomial_l1_ddelta2*decay_l1 +
        d2polynomial_l2_ddelta2*decay_l2 + d2polynomial_l3_ddelta2*decay_l3 +
        d2polynomial_l4_ddelta2*decay_l4 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta +
        2.0*ddecay_l3_ddelta*dpolynomial_l3_ddelta + 2.0*ddecay_l4_ddelta*dpolynomial_l4_ddelta +
        d2gaussian_terms_ddelta2 + d2polynomial_l0_ddelta2;
    const real d2polynomial_l2_dtau2 = 1.990509799*tau_pow3*delta_pow3 - 0.3864081662*tau_pow3*delta -
        2.211479918*tau_pow3*delta_pow2 + (0.01709687565 - 0.73806667944*tau_pow2)*delta_pow4;
    const real d2polynomial_l3_dtau2 = (3.101314284*tau_pow8 - 1.0153960824*tau_pow6)*delta_pow5 -
        5.66516599836*tau_pow10*delta_pow3 - 0.2147327505*tau_pow8*delta_pow8;
    const real d2polynomial_l4_dtau2 = 12.08788235564*tau_pow12*delta_pow3 -
        0.532782933046*tau_pow12*delta_pow6 - 1.0431854451*tau_pow8*delta_pow2 +
        10.37183817294*tau_pow16*delta_pow5 + (-12.1225722093*tau_pow16 - 6.40928924328*tau_pow20 -
        3.1304454588*tau_pow10)*delta_pow4;
    const real d2polynomial_l0_dtau2 = 1.7682336936e-06*tau*delta_pow10 - 1.344208104e-05*tau*delta_pow9 +
        0.010528491132*tau*delta_pow4 + (0.03275925771*inverse_tau*tau_powm2*sqrt_tau -
        0.167730904975*tau_powm1p5)*delta + (0.3840350415*tau_powm0p5 - 0.006300016995825*sqrt_tau*tau_pow2 -
        0.214558256025*tau_powm1p5)*delta_pow2;
    const real d2alpha_r_dtau2 = (-0.8578727754*delta - 0.05939813416*delta_pow6 -
        0.0612610966*delta_pow5)*decay_l1 + d2polynomial_l2_dtau2*decay_l2 + d2polynomial_l3_dtau2*decay_l3 +
        d2polynomial_l4_dtau2*decay_l4 + d2gaussian_terms_dtau2 + d2polynomial_l0_dtau2;
    const real d2polynomial_l2_dtau_ddelta = 2.0*dtau_factor_l2_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l2_d3_dtau + 4.0*delta_pow3*dtau_factor_l2_d4_dtau +
        dtau_factor_l2_d1_dtau;
    const real d2polynomial_l3_dtau_ddelta = 3.0*delta_pow2*dtau_factor_l3_d3_dtau +
        5.0*delta_pow4*dtau_factor_l3_d5_dtau + 8.0*delta_pow7*dtau_factor_l3_d8_dtau;
    const real d2polynomial_l4_dtau_ddelta = 2.0*dtau_factor_l4_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l4_d3_dtau + 4.0*delta_pow3*dtau_factor_l4_d4_dtau +
        5.0*delta_pow4*dtau_factor_l4_d5_dtau + 6.0*delta_pow5*dtau_factor_l4_d6_dtau;
    const real d2polynomial_l0_dtau_ddelta = 2.0*dtau_factor_l0_d2_dtau*delta - 2.537537284e-05*delta_pow7 +
        4.0*delta_pow3*dtau_factor_l0_d4_dtau + 9.0*delta_pow8*dtau_factor_l0_d9_dtau +
        10.0*delta_pow9*dtau_factor_l0_d10_dtau + dtau_factor_l0_d1_dtau;
    const real d2alpha_r_dtau_ddelta = (5.0*delta_pow4*dtau_factor_l1_d5_dtau +
        6.0*delta_pow5*dtau_factor_l1_d6_dtau + dtau_factor_l1_d1_dtau)*decay_l1 +
        d2polynomial_l2_dtau_ddelta*decay_l2 + d2polynomial_l3_dtau_ddelta*decay_l3 +
        d2polynomial_l4_dtau_ddelta*decay_l4 + ddecay_l1_ddelta*dpolynomial_l1_dtau +
        ddecay_l2_ddelta*dpolynomial_l2_dtau + ddecay_l3_ddelta*dpolynomial_l3_dtau +
        ddecay_l4_ddelta*dpolynomial_l4_dtau + d2gaussian_terms_dtau_ddelta + d2polynomial_l0_dtau_ddelta;
    *alpha_r_out = alpha_r;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau2_out = d2alpha_r_dtau2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
}

static void co2_ch4_departure_ddelta2_dtau2(mask active, real tau, real delta, real *restrict departure_out,
    real *restrict ddeparture_ddelta_out, real *restrict ddeparture_dtau_out, real *restrict
    d2departure_ddelta2_out, real *restrict d2departure_dtau2_out, real *restrict d2departure_dtau_ddelta_out)
{
    const real exponent_gerg1_sum = delta - 0.5;
    const real exponent_gerg1_sum_pow2 = exponent_gerg1_sum*exponent_gerg1_sum;
    const real exponent_gerg1 = 0.5 - exponent_gerg1_sum_pow2 - delta;
    const real decay_gerg1 = lane_exp(exponent_gerg1);
    const real ln_tau = lane_log(tau);
    const real tau_pow0p95 = lane_exp(0.95*ln_tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_gerg1_d1 = 0.040989274005848*tau_pow0p95*tau_pow3;
    const real polynomial_gerg1 = tau_factor_gerg1_d1*delta;
    const real dexponent_gerg1_ddelta = -2.0*delta;
    const real exponent_gerg2 = 1.0 - 0.5*exponent_gerg1_sum_pow2 + dexponent_gerg1_ddelta;
    const real decay_gerg2 = lane_exp(exponent_gerg2);
    const real delta_pow2 = delta*delta;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_factor_gerg2_d2 = -0.24338019772494*tau_pow0p95*tau_pow7;
    const real polynomial_gerg2 = delta_pow2*tau_factor_gerg2_d2;
    const real exponent_gerg3 = 1.5 - 3.0*delta;
    const real decay_gerg3 = lane_exp(exponent_gerg3);
    const real delta_pow3 = delta_pow2*delta;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_gerg3_d3 = 0.23855347281124*tau_pow4*tau_pow4;
    const real polynomial_gerg3 = delta_pow3*tau_factor_gerg3_d3;
    const real tau_pow1p95 = tau_pow0p95*tau;
    const real tau_factor_l0_d2 = 0.080228576727389*tau_pow1p95;
    const real tau_pow0p6 = lane_exp(0.6*ln_tau);
    const real tau_factor_l0_d1 = -0.10859387354942*tau_pow0p6*tau_pow2;
    const real polynomial_l0 = delta_pow2*tau_factor_l0_d2 - 0.0093303985115717*delta_pow3 +
        tau_factor_l0_d1*delta;
    const real departure = decay_gerg1*polynomial_gerg1 + decay_gerg2*polynomial_gerg2 +
        decay_gerg3*polynomial_gerg3 + polynomial_l0;
    const real ddecay_gerg1_ddelta = decay_gerg1*dexponent_gerg1_ddelta;
    const real dexponent_gerg2_ddelta = -1.5 - delta;
    const real ddecay_gerg2_ddelta = decay_gerg2*dexponent_gerg2_ddelta;
    const real ddecay_gerg3_ddelta = -3.0*decay_gerg3;
    const real dpolynomial_gerg2_ddelta = 2.0*tau_factor_gerg2_d2*delta;
    const real dpolynomial_gerg3_ddelta = 3.0*delta_pow2*tau_factor_gerg3_d3;
    const real ddeparture_ddelta = ddecay_gerg1_ddelta*polynomial_gerg1 +
        ddecay_gerg2_ddelta*polynomial_gerg2 + ddecay_gerg3_ddelta*polynomial_gerg3 +
        decay_gerg1*tau_factor_gerg1_d1 + decay_gerg2*dpolynomial_gerg2_ddelta +
        decay_gerg3*dpolynomial_gerg3_ddelta + (2.0*tau_factor_l0_d2*delta - 0.0279911955347151*delta_pow2 +
        tau_factor_l0_d1);
    const real dtau_factor_gerg1_d1_dtau = 0.1619076323230996*tau_pow0p95*tau_pow2;
    const real dpolynomial_gerg1_dtau = dtau_factor_gerg1_d1_dtau*delta;
    const real dtau_factor_gerg2_d2_dtau = -1.934872571913273*tau_pow0p95*tau_pow6;
    const real dpolynomial_gerg2_dtau = delta_pow2*dtau_factor_gerg2_d2_dtau;
    const real dtau_factor_gerg3_d3_dtau = 1.90842778248992*tau_pow7;
    const real dpolynomial_gerg3_dtau = delta_pow3*dtau_factor_gerg3_d3_dtau;
    const real dtau_factor_l0_d2_dtau = 0.15644572461840855*tau_pow0p95;
    const real dtau_factor_l0_d1_dtau = -0.282344071228492*tau_pow0p6*tau;
    const real ddeparture_dtau = decay_gerg1*dpolynomial_gerg1_dtau + decay_gerg2*dpolynomial_gerg2_dtau +
        decay_gerg3*dpolynomial_gerg3_dtau + (delta_pow2*dtau_factor_l0_d2_dtau +
        dtau_factor_l0_d1_dtau*delta);
    const real d2departure_ddelta2 = 2.0*tau_factor_gerg2_d2*decay_gerg2 + 9.0*decay_gerg3*polynomial_gerg3 +
        6.0*tau_factor_gerg3_d3*delta*decay_gerg3 +
        (dexponent_gerg2_ddelta*dexponent_gerg2_ddelta*decay_gerg2 - decay_gerg2)*polynomial_gerg2 +
        (dexponent_gerg1_ddelta*dexponent_gerg1_ddelta*decay_gerg1 - 2.0*decay_gerg1)*polynomial_gerg1 +
        2.0*ddecay_gerg1_ddelta*tau_factor_gerg1_d1 + 2.0*ddecay_gerg2_ddelta*dpolynomial_gerg2_ddelta +
        2.0*ddecay_gerg3_ddelta*dpolynomial_gerg3_ddelta + (2.0*tau_factor_l0_d2 - 0.0559823910694302*delta);
    const real d2departure_dtau2 = 13.35899447742944*tau_pow6*delta_pow3*decay_gerg3 - 13.447364374797248*
        tau_pow4*tau*tau_pow0p95*delta_pow2*decay_gerg2 + 0.4776275153531438*tau_pow1p95*delta*decay_gerg1 +
        (0.14862343838748812*tau_pow0p95*delta_pow2/tau - 0.4517505139655872*tau_pow0p6*delta);
    const real d2departure_dtau_ddelta = 2.0*dtau_factor_gerg2_d2_dtau*delta*decay_gerg2 +
        3.0*delta_pow2*dtau_factor_gerg3_d3_dtau*decay_gerg3 + ddecay_gerg1_ddelta*dpolynomial_gerg1_dtau +
        ddecay_gerg2_ddelta*dpolynomial_gerg2_dtau + ddecay_gerg3_ddelta*dpolynomial_gerg3_dtau +
        decay_gerg1*dtau_factor_gerg1_d1_dtau + (2.0*dtau_factor_l0_d2_dtau*delta + dtau_factor_l0_d1_dtau);
    *departure_out = departure;
    *ddeparture_ddelta_out = ddeparture_ddelta;
    *ddeparture_dtau_out = ddeparture_dtau;
    *d2departure_ddelta2_out = d2departure_ddelta2;
    *d2departure_dtau2_out = d2departure_dtau2;
    *d2departure_dtau_ddelta_out = d2departure_dtau_ddelta;
}

static void h2_gaussian_terms_ddelta2_dtau2(mask active, real tau, real delta, real *restrict
    gaussian_terms_out, real *restrict dgaussian_terms_ddelta_out, real *restrict dgaussian_terms_dtau_out,
    real *restrict d2gaussian_terms_ddelta2_out, real *restrict d2gaussian_terms_dtau2_out, real *restrict
    d2gaussian_terms_dtau_ddelta_out)
{
    const real delta_offset_1p506 = delta - 1.506;
    const real exponent_gauss1 = -1.685*delta_offset_1p506*delta_offset_1p506;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real delta_pow2 = delta*delta;
    const real tau_offset_0p7164 = tau - 0.7164;
    const real tau_offset_0p7164_pow2 = tau_offset_0p7164*tau_offset_0p7164;
    const real bell1 = lane_exp(-0.171*tau_offset_0p7164_pow2);
    const real ln_tau = lane_log(tau);
    const real tau_pow0p187 = lane_exp(0.187*ln_tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow4p187 = tau_pow0p187*tau_pow4;
    const real tau_factor_gauss1_d2 = -0.0211716*bell1*tau_pow4p187;
    const real polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2;
    const real delta_offset_0p156 = delta - 0.156;
    const real exponent_gauss2 = -0.489*delta_offset_0p156*delta_offset_0p156;
    const real decay_gauss2 = lane_exp(exponent_gauss2);
    const real tau_offset_1p3444 = tau - 1.3444;
    const real tau_offset_1p3444_pow2 = tau_offset_1p3444*tau_offset_1p3444;
    const real bell2 = lane_exp(-0.2245*tau_offset_1p3444_pow2);
    const real tau_pow0p646 = lane_exp(0.646*ln_tau);
    const real tau_pow5 = tau_pow4*tau;
    const real tau_pow5p646 = tau_pow0p646*tau_pow5;
    const real tau_factor_gauss2_d1 = 0.0226312*bell2*tau_pow5p646;
    const real polynomial_gauss2 = tau_factor_gauss2_d1*delta;
    const real delta_offset_1p736 = delta - 1.736;
    const real exponent_gauss3 = -0.103*delta_offset_1p736*delta_offset_1p736;
    const real decay_gauss3 = lane_exp(exponent_gauss3);
    const real delta_pow3 = delta_pow2*delta;
    const real tau_offset_1p4517 = tau - 1.4517;
    const real tau_offset_1p4517_pow2 = tau_offset_1p4517*tau_offset_1p4517;
    const real bell3 = lane_exp(-0.1304*tau_offset_1p4517_pow2);
    const real tau_pow0p791 = lane_exp(0.791*ln_tau);
    const real tau_factor_gauss3_d3 = 0.032187*bell3*tau_pow0p791;
    const real polynomial_gauss3 = delta_pow3*tau_factor_gauss3_d3;
    const real delta_offset_0p67 = delta - 0.67;
    const real exponent_gauss4 = -2.506*delta_offset_0p67*delta_offset_0p67;
    const real decay_gauss4 = lane_exp(exponent_gauss4);
    const real tau_offset_0p7204 = tau - 0.7204;
    const real tau_offset_0p7204_pow2 = tau_offset_0p7204*tau_offset_0p7204;
    const real bell4 = lane_exp(-0.2785*tau_offset_0p7204_pow2);
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow0p249 = lane_exp(0.249*ln_tau);
    const real tau_pow7p249 = tau_pow6*tau*tau_pow0p249;
    const real tau_factor_gauss4_d1 = -0.0231752*bell4*tau_pow7p249;
    const real polynomial_gauss4 = tau_factor_gauss4_d1*delta;
    const real delta_offset_1p662 = delta - 1.662;
    const real exponent_gauss5 = -1.607*delta_offset_1p662*delta_offset_1p662;
    const real decay_gauss5 = lane_exp(exponent_gauss5);
    const real tau_offset_1p5445 = tau - 1.5445;
    const real tau_offset_1p5445_pow2 = tau_offset_1p5445*tau_offset_1p5445;
    const real bell5 = lane_exp(-0.3967*tau_offset_1p5445_pow2);
    const real tau_pow0p986 = lane_exp(0.986*ln_tau);
    const real tau_pow2p986 = tau_pow0p986*tau_pow2;
    const real tau_factor_gauss5_d1 = 0.0557346*bell5*tau_pow2p986;
    const real polynomial_gauss5 = tau_factor_gauss5_d1*delta;
    const real gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss2*polynomial_gauss2 +
        decay_gauss3*polynomial_gauss3 + decay_gauss4*polynomial_gauss4 + decay_gauss5*polynomial_gauss5;
    const real dexponent_gauss1_ddelta = -3.37*delta_offset_1p506;
    const real ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta;
    const real dexponent_gauss2_ddelta = -0.978*delta_offset_0p156;
    const real ddecay_gauss2_ddelta = decay_gauss2*dexponent_gauss2_ddelta;
    const real dexponent_gauss3_ddelta = -0.206*delta_offset_1p736;
    const real ddecay_gauss3_ddelta = decay_gauss3*dexponent_gauss3_ddelta;
    const real dexponent_gauss4_ddelta = -5.012*delta_offset_0p67;
    const real ddecay_gauss4_ddelta = decay_gauss4*dexponent_gauss4_ddelta;
    const real dexponent_gauss5_ddelta = -3.214*delta_offset_1p662;
    const real ddecay_gauss5_ddelta = decay_gauss5*dexponent_gauss5_ddelta;
    const real dpolynomial_gauss1_ddelta = 2.0*tau_factor_gauss1_d2*delta;
    const real dpolynomial_gauss3_ddelta = 3.0*delta_pow2*tau_factor_gauss3_d3;
    const real dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 +
        ddecay_gauss2_ddelta*polynomial_gauss2 + ddecay_gauss3_ddelta*polynomial_gauss3 +
        ddecay_gauss4_ddelta*polynomial_gauss4 + ddecay_gauss5_ddelta*polynomial_gauss5 +
        decay_gauss1*dpolynomial_gauss1_ddelta + decay_gauss2*tau_factor_gauss2_d1 +
        decay_gauss3*dpolynomial_gauss3_ddelta + decay_gauss4*tau_factor_gauss4_d1 +
        decay_gauss5*tau_factor_gauss5_d1;
    const real tau_pow3p187 = tau_pow0p187*tau_pow3;
    const real dbell1_dtau = -0.342*bell1*tau_offset_0p7164;
    const real dtau_factor_gauss1_d2_dtau = -0.0886454892*bell1*tau_pow3p187 -
        0.0211716*dbell1_dtau*tau_pow4p187;
    const real dpolynomial_gauss1_dtau = delta_pow2*dtau_factor_gauss1_d2_dtau;
    const real dbell2_dtau = -0.449*bell2*tau_offset_1p3444;
    const real tau_pow4p646 = tau_pow0p646*tau_pow4;
    const real dtau_factor_gauss2_d1_dtau = 0.0226312*dbell2_dtau*tau_pow5p646 +
        0.1277757552*bell2*tau_pow4p646;
    const real dpolynomial_gauss2_dtau = dtau_factor_gauss2_d1_dtau*delta;
    const real dbell3_dtau = -0.2608*bell3*tau_offset_1p4517;
    const real inverse_tau = 1.0/tau;
    const real tau_powm0p209 = inverse_tau*tau_pow0p791;
    const real dtau_factor_gauss3_d3_dtau = 0.032187*dbell3_dtau*tau_pow0p791 +
        0.025459917*bell3*tau_powm0p209;
    const real dpolynomial_gauss3_dtau = delta_pow3*dtau_factor_gauss3_d3_dtau;
    const real tau_pow6p249 = tau_pow0p249*tau_pow6;
    const real dbell4_dtau = -0.557*bell4*tau_offset_0p7204;
    const real dtau_factor_gauss4_d1_dtau = -0.1679970248*bell4*tau_pow6p249 -
        0.0231752*dbell4_dtau*tau_pow7p249;
    const real dpolynomial_gauss4_dtau = dtau_factor_gauss4_d1_dtau*delta;
    const real dbell5_dtau = -0.7934*bell5*tau_offset_1p5445;
    const real tau_pow1p986 = tau_pow0p986*tau;
    const real dtau_factor_gauss5_d1_dtau = 0.0557346*dbell5_dtau*tau_pow2p986 +
        0.1664235156*bell5*tau_pow1p986;
    const real dpolynomial_gauss5_dtau = dtau_factor_gauss5_d1_dtau*delta;
    const real dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau +
        decay_gauss2*dpolynomial_gauss2_dtau + decay_gauss3*dpolynomial_gauss3_dtau +
        decay_gauss4*dpolynomial_gauss4_dtau + decay_gauss5*dpolynomial_gauss5_dtau;
    const real d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss1_d2*decay_gauss1 +
        6.0*tau_factor_gauss3_d3*delta*decay_gauss3 + (dexponent_gauss5_ddelta*dexponent_gauss5_ddelta*
        decay_gauss5 - 3.214*decay_gauss5)*polynomial_gauss5 + (dexponent_gauss4_ddelta*
        dexponent_gauss4_ddelta*decay_gauss4 - 5.012*decay_gauss4)*polynomial_gauss4 +
        (dexponent_gauss2_ddelta*dexponent_gauss2_ddelta*decay_gauss2 - 0.978*decay_gauss2)*polynomial_gauss2
        + (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 -
        3.37*decay_gauss1)*polynomial_gauss1 + (dexponent_gauss3_ddelta*dexponent_gauss3_ddelta*decay_gauss3
        - 0.206*decay_gauss3)*polynomial_gauss3 + 2.0*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta +
        2.0*ddecay_gauss2_ddelta*tau_factor_gauss2_d1 + 2.0*ddecay_gauss3_ddelta*dpolynomial_gauss3_ddelta +
        2.0*ddecay_gauss4_ddelta*tau_factor_gauss4_d1 + 2.0*ddecay_gauss5_ddelta*tau_factor_gauss5_d1;
    const real d2tau_factor_gauss1_d2_dtau2 = -0.2825131740804*tau_pow0p187*tau_pow2*bell1 -
        0.1772909784*dbell1_dtau*tau_pow3p187 - 0.0211716*(0.116964*bell1*tau_offset_0p7164_pow2 -
        0.342*bell1)*tau_pow4p187;
    const real d2tau_factor_gauss2_d1_dtau2 = 0.0226312*(0.201601*bell2*tau_offset_1p3444_pow2 -
        0.449*bell2)*tau_pow5p646 + 0.2555515104*dbell2_dtau*tau_pow4p646 +
        0.5936461586592*tau_pow0p646*tau_pow3*bell2;
    const real d2tau_factor_gauss3_d3_dtau2 = 0.032187*(0.06801664*bell3*tau_offset_1p4517_pow2 -
        0.2608*bell3)*tau_pow0p791 - 0.005321122653*inverse_tau*inverse_tau*tau_pow0p791*bell3 +
        0.050919834*dbell3_dtau*tau_powm0p209;
    const real d2tau_factor_gauss4_d1_dtau2 = -1.0498134079752*tau_pow0p249*tau_pow5*bell4 -
        0.3359940496*dbell4_dtau*tau_pow6p249 - 0.0231752*(0.310249*bell4*tau_offset_0p7204_pow2 -
        0.557*bell4)*tau_pow7p249;
    const real d2tau_factor_gauss5_d1_dtau2 = 0.0557346*(0.62948356*bell5*tau_offset_1p5445_pow2 -
        0.7934*bell5)*tau_pow2p986 + 0.3328470312*dbell5_dtau*tau_pow1p986 +
        0.3305171019816*bell5*tau_pow0p986;
    const real d2gaussian_terms_dtau2 = d2tau_factor_gauss1_d2_dtau2*delta_pow2*decay_gauss1 +
        d2tau_factor_gauss2_d1_dtau2*delta*decay_gauss2 +
        d2tau_factor_gauss3_d3_dtau2*delta_pow3*decay_gauss3 +
        d2tau_factor_gauss4_d1_dtau2*delta*decay_gauss4 + d2tau_factor_gauss5_d1_dtau2*delta*decay_gauss5;
    const real d2gaussian_terms_dtau_ddelta = 2.0*dtau_factor_gauss1_d2_dtau*delta*decay_gauss1 +
        3.0*delta_pow2*dtau_factor_gauss3_d3_dtau*decay_gauss3 + ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau
        + ddecay_gauss2_ddelta*dpolynomial_gauss2_dtau + ddecay_gauss3_ddelta*dpolynomial_gauss3_dtau +
        ddecay_gauss4_ddelta*dpolynomial_gauss4_dtau + ddecay_gauss5_ddelta*dpolynomial_gauss5_dtau +
        decay_gauss2*dtau_factor_gauss2_d1_dtau + decay_gauss4*dtau_factor_gauss4_d1_dtau +
        decay_gauss5*dtau_factor_gauss5_d1_dtau;
    *gaussian_terms_out = gaussian_terms;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *dgaussian_terms_dtau_out = dgaussian_terms_dtau;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
    *d2gaussian_terms_dtau2_out = d2gaussian_terms_dtau2;
    *d2gaussian_terms_dtau_ddelta_out = d2gaussian_terms_dtau_ddelta;
}

static void h2_residual_ddelta2_dtau2(mask active, real tau, real delta, real *restrict alpha_r_out, real
    *restrict dalpha_r_ddelta_out, real *restrict dalpha_r_dtau_out, real *restrict d2alpha_r_ddelta2_out,
    real *restrict d2alpha_r_dtau2_out, real *restrict d2alpha_r_dtau_ddelta_out)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real delta_pow3 = delta_pow2*delta;
    const real ln_tau = lane_log(tau);
    const real tau_pow0p311 = lane_exp(0.311*ln_tau);
    const real tau_factor_l1_d3 = 0.351944*tau_pow0p311*tau;
    const real tau_pow0p754 = lane_exp(0.754*ln_tau);
    const real tau_factor_l1_d1 = -0.777414*tau_pow0p754*tau;
    const real polynomial_l1 = delta_pow3*tau_factor_l1_d3 + tau_factor_l1_d1*delta;
    real gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta;
    h2_gaussian_terms_ddelta2_dtau2(active, tau, delta, &gaussian_terms, &dgaussian_terms_ddelta,
        &dgaussian_terms_dtau, &d2gaussian_terms_ddelta2, &d2gaussian_terms_dtau2,
        &d2gaussian_terms_dtau_ddelta);
    const real tau_pow0p1444 = lane_exp(0.1444*ln_tau);
    const real tau_pow0p803 = lane_exp(0.803*ln_tau);
    const real tau_factor_l0_d2 = 0.732564*tau_pow0p803 - 1.34086*tau_pow0p1444*tau;
    const real tau_pow0p409 = lane_exp(0.409*ln_tau);
    const real tau_factor_l0_d3 = 0.130985*tau_pow0p409*tau;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real tau_factor_l0_d4 = 0.01*tau;
    const real tau_pow0p6844 = lane_exp(0.6844*ln_tau);
    const real tau_pow0p989 = lane_exp(0.989*ln_tau);
    const real tau_pow0p489 = lane_exp(0.489*ln_tau);
    const real tau_factor_l0_d1 = 2.1101*tau_pow0p989 - 6.93643*tau_pow0p6844 + 4.52059*tau_pow0p489;
    const real polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 +
        delta_pow4*tau_factor_l0_d4 + tau_factor_l0_d1*delta;
    const real alpha_r = decay_l1*polynomial_l1 + gaussian_terms + polynomial_l0;
    const real ddecay_l1_ddelta = -decay_l1;
    const real dpolynomial_l1_ddelta = 3.0*delta_pow2*tau_factor_l1_d3 + tau_factor_l1_d1;
    const real dpolynomial_l0_ddelta = 2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        4.0*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1;
    const real dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + decay_l1*dpolynomial_l1_ddelta +
        dgaussian_terms_ddelta + dpolynomial_l0_ddelta;
    const real dtau_factor_l1_d3_dtau = 0.461398584*tau_pow0p311;
    const real dtau_factor_l1_d1_dtau = -1.363584156*tau_pow0p754;
    const real dpolynomial_l1_dtau = delta_pow3*dtau_factor_l1_d3_dtau + dtau_factor_l1_d1_dtau*delta;
    const real inverse_tau = 1.0/tau;
    const real dtau_factor_l0_d2_dtau = 0.588248892*inverse_tau*tau_pow0p803 - 1.534480184*tau_pow0p1444;
    const real dtau_factor_l0_d3_dtau = 0.184557865*tau_pow0p409;
    const real dtau_factor_l0_d1_dtau = 2.0868889*inverse_tau*tau_pow0p989 -
        4.747292692*inverse_tau*tau_pow0p6844 + 2.21056851*inverse_tau*tau_pow0p489;
    const real dpolynomial_l0_dtau = 0.01*delta_pow4 + delta_pow2*dtau_factor_l0_d2_dtau +
        delta_pow3*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau*delta;
    const real dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + dgaussian_terms_dtau + dpolynomial_l0_dtau;
    const real d2polynomial_l0_ddelta2 = 2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta +
        12.0*delta_pow2*tau_factor_l0_d4;
    const real d2alpha_r_ddelta2 = 6.0*tau_factor_l1_d3*delta*decay_l1 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + d2gaussian_terms_ddelta2 + d2polynomial_l0_ddelta2;
    const real d2polynomial_l1_dtau2 = 0.143494959624*inverse_tau*tau_pow0p311*delta_pow3 -
        1.028142453624*inverse_tau*tau_pow0p754*delta;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real d2tau_factor_l0_d1_dtau2 = 1.4982455735952*tau_pow0p6844*tau_powm2 -
        1.12960050861*tau_pow0p489*tau_powm2 - 0.0229557779*tau_pow0p989*tau_powm2;
    const real d2polynomial_l0_dtau2 = 0.075484166785*inverse_tau*tau_pow0p409*delta_pow3 +
        (-0.2215789385696*inverse_tau*tau_pow0p1444 - 0.115885031724*tau_pow0p803*tau_powm2)*delta_pow2 +
        d2tau_factor_l0_d1_dtau2*delta;
    const real d2alpha_r_dtau2 = d2polynomial_l1_dtau2*decay_l1 + d2gaussian_terms_dtau2 +
        d2polynomial_l0_dtau2;
    const real d2polynomial_l0_dtau_ddelta = 0.04*delta_pow3 + 2.0*dtau_factor_l0_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau;
    const real d2alpha_r_dtau_ddelta = (3.0*delta_pow2*dtau_factor_l1_d3_dtau +
        dtau_factor_l1_d1_dtau)*decay_l1 + ddecay_l1_ddelta*dpolynomial_l1_dtau +
        d2gaussian_terms_dtau_ddelta + d2polynomial_l0_dtau_ddelta;
    *alpha_r_out = alpha_r;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau2_out = d2alpha_r_dtau2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
}

static void ln_phi_infinite_in_co2_dT2(mask active, int gas, real T, real P_sat, real dP_sat_dT, real
    d2P_sat_dT2, real *restrict ln_phi_in_co2_out, real *restrict dln_phi_in_co2_dT_out, real *restrict
    d2ln_phi_in_co2_dT2_out)
{
    const double R = 8.31446261815324;
    const double inverse_R = 1.0/R;
    const real inverse_T = 1.0/T;
    real rho_vapor, drho_vapor_dT, d2rho_vapor_dT2;
    saturated_co2_vapor_dT2(active, T, &rho_vapor, &drho_vapor_dT, &d2rho_vapor_dT2);
    const real inverse_rho_vapor = 1.0/rho_vapor;
    const real Z_vapor = inverse_R*inverse_T*inverse_rho_vapor*P_sat;
    const real tau = 304.1282*inverse_T;
    const real delta = 9.41184770730637e-05*rho_vapor;
    const real tau_offset_1p16 = tau - 1.16;
    const real tau_offset_1p16_pow2 = tau_offset_1p16*tau_offset_1p16;
    const real bell1_exp = lane_exp(-325.0*tau_offset_1p16_pow2);
    const real dbell1_dtau = -650.0*bell1_exp*tau_offset_1p16;
    const real d2bell1_dtau2 = 422500.0*bell1_exp*tau_offset_1p16_pow2 - 650.0*bell1_exp;
    const real tau_offset_1p25 = tau - 1.25;
    const real tau_offset_1p25_pow2 = tau_offset_1p25*tau_offset_1p25;
    const real bell4_exp = lane_exp(-275.0*tau_offset_1p25_pow2);
    const real dbell4_dtau = -550.0*bell4_exp*tau_offset_1p25;
    const real d2bell4_dtau2 = 302500.0*bell4_exp*tau_offset_1p25_pow2 - 550.0*bell4_exp;
    const real delta_pow2 = delta*delta;
    const real exponent_l2 = -delta_pow2;
    const real exp_exponent_l2 = lane_exp(exponent_l2);
    const real dexponent_l2_ddelta = -2.0*delta;
    const real d2decay_l2_ddelta2 = dexponent_l2_ddelta*dexponent_l2_ddelta*exp_exponent_l2 -
        2.0*exp_exponent_l2;
    const real dexponent_l3_ddelta = -3.0*delta_pow2;
    const real delta_pow3 = delta*delta_pow2;
    const real exponent_l3 = -delta_pow3;
    const real exp_exponent_l3 = lane_exp(exponent_l3);
    const real ddecay_l3_ddelta = dexponent_l3_ddelta*exp_exponent_l3;
    const real d2decay_l3_ddelta2 = dexponent_l3_ddelta*dexponent_l3_ddelta*exp_exponent_l3 -
        6.0*delta*exp_exponent_l3;
    const real dexponent_l4_ddelta = -4.0*delta_pow3;
    const real exponent_l4 = -delta_pow2*delta_pow2;
    const real exp_exponent_l4 = lane_exp(exponent_l4);
    const real ddecay_l4_ddelta = dexponent_l4_ddelta*exp_exponent_l4;
    const real d2decay_l4_ddelta2 = dexponent_l4_ddelta*dexponent_l4_ddelta*exp_exponent_l4 -
        12.0*delta_pow2*exp_exponent_l4;
    real dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta,
        d3alpha_r_ddelta3, d3alpha_r_dtau2_ddelta, d3alpha_r_dtau3, d3alpha_r_dtau_ddelta2;
    co2_residual_ddelta3_dtau3(active, tau, delta, dbell1_dtau, d2bell1_dtau2, dbell4_dtau, d2bell4_dtau2,
        d2decay_l2_ddelta2, ddecay_l3_ddelta, d2decay_l3_ddelta2, ddecay_l4_ddelta, d2decay_l4_ddelta2,
        &dalpha_r_ddelta, &dalpha_r_dtau, &d2alpha_r_ddelta2, &d2alpha_r_dtau2, &d2alpha_r_dtau_ddelta,
        &d3alpha_r_ddelta3, &d3alpha_r_dtau2_ddelta, &d3alpha_r_dtau3, &d3alpha_r_dtau_ddelta2);
    const double beta_v = BETA_V_OF[gas];
    const double v_cross = V_CROSS_OF[gas];
    const double dv_reducing_dn2 = 2.0*v_cross/beta_v - 0.0001882369541461274;
    const real ddelta_dn2 = dv_reducing_dn2*rho_vapor + delta;
    const double beta_T = BETA_T_OF[gas];
    const double T_cross = T_CROSS_OF[gas];
    const double dT_reducing_dn2 = 2.0*T_cross/beta_T - 608.2564;
    const real dtau_dn2 = dT_reducing_dn2*inverse_T;
    const real T_powm2 = inverse_T*inverse_T;
    const real ddelta_dT = 9.41184770730637e-05*drho_vapor_dT;
    const real dtau_dT = -304.1282*T_powm2;
    const real T_powm3 = T_powm2*inverse_T;
    const real d2delta_dT2 = 9.41184770730637e-05*d2rho_vapor_dT2;
    const real d2tau_dT2 = 608.2564*T_powm3;
    real solute_part, dsolute_part_dT, d2solute_part_dT2;
    if (gas == GASSOL_N2) {
        real alpha_r, dalpha_r_ddelta_n2, dalpha_r_dtau_n2, d2alpha_r_ddelta2_n2, d2alpha_r_dtau2_n2,
            d2alpha_r_dtau_ddelta_n2;
        n2_residual_ddelta2_dtau2(active, tau, delta, &alpha_r, &dalpha_r_ddelta_n2, &dalpha_r_dtau_n2,
            &d2alpha_r_ddelta2_n2, &d2alpha_r_dtau2_n2, &d2alpha_r_dtau_ddelta_n2);
        real departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, d2departure_dtau2,
            d2departure_dtau_ddelta;
        co2_n2_departure_ddelta2_dtau2(active, tau, delta, &departure, &ddeparture_ddelta, &ddeparture_dtau,
            &d2departure_ddelta2, &d2departure_dtau2, &d2departure_dtau_ddelta);
        const real dalpha_r_dT = dalpha_r_ddelta_n2*ddelta_dT + dalpha_r_dtau_n2*dtau_dT;
        const real ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT;
        const real d2alpha_r_dT2 = (d2alpha_r_ddelta2_n2*ddelta_dT +
            d2alpha_r_dtau_ddelta_n2*dtau_dT)*ddelta_dT + (d2alpha_r_dtau2_n2*dtau_dT +
            d2alpha_r_dtau_ddelta_n2*ddelta_dT)*dtau_dT + d2delta_dT2*dalpha_r_ddelta_n2 +
            d2tau_dT2*dalpha_r_dtau_n2;
        const real d2departure_dT2 = (d2departure_ddelta2*ddelta_dT +
            d2departure_dtau_ddelta*dtau_dT)*ddelta_dT + (d2departure_dtau2*dtau_dT +
            d2departure_dtau_ddelta*ddelta_dT)*dtau_dT + d2delta_dT2*ddeparture_ddelta +
            d2tau_dT2*ddeparture_dtau;
        solute_part = alpha_r + departure;
        dsolute_part_dT = dalpha_r_dT + ddeparture_dT;
        d2solute_part_dT2 = d2alpha_r_dT2 + d2departure_dT2;
    } else if (gas == GASSOL_O2) {
        real alpha_r, dalpha_r_ddelta_o2, dalpha_r_dtau_o2, d2alpha_r_ddelta2_o2, d2alpha_r_dtau2_o2,
            d2alpha_r_dtau_ddelta_o2;
        o2_residual_ddelta2_dtau2(active, tau, delta, &alpha_r, &dalpha_r_ddelta_o2, &dalpha_r_dtau_o2,
            &d2alpha_r_ddelta2_o2, &d2alpha_r_dtau2_o2, &d2alpha_r_dtau_ddelta_o2);
        const real dalpha_r_dT = dalpha_r_ddelta_o2*ddelta_dT + dalpha_r_dtau_o2*dtau_dT;
        const real d2alpha_r_dT2 = (d2alpha_r_ddelta2_o2*ddelta_dT +
            d2alpha_r_dtau_ddelta_o2*dtau_dT)*ddelta_dT + (d2alpha_r_dtau2_o2*dtau_dT +
            d2alpha_r_dtau_ddelta_o2*ddelta_dT)*dtau_dT + d2delta_dT2*dalpha_r_ddelta_o2 +
            d2tau_dT2*dalpha_r_dtau_o2;
        solute_part = alpha_r;
        dsolute_part_dT = dalpha_r_dT;
        d2solute_part_dT2 = d2alpha_r_dT2;
    } else if (gas == GASSOL_AR) {
        real alpha_r, dalpha_r_ddelta_ar, dalpha_r_dtau_ar, d2alpha_r_ddelta2_ar, d2alpha_r_dtau2_ar,
            d2alpha_r_dtau_ddelta_ar;
        ar_residual_ddelta2_dtau2(active, tau, delta, &alpha_r, &dalpha_r_ddelta_ar, &dalpha_r_dtau_ar,
            &d2alpha_r_ddelta2_ar, &d2alpha_r_dtau2_ar, &d2alpha_r_dtau_ddelta_ar);
        real departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, d2departure_dtau2,
            d2departure_dtau_ddelta;
        co2_ar_departure_ddelta2_dtau2(active, tau, delta, &departure, &ddeparture_ddelta, &ddeparture_dtau,
            &d2departure_ddelta2, &d2departure_dtau2, &d2departure_dtau_ddelta);
        const real dalpha_r_dT = dalpha_r_ddelta_ar*ddelta_dT + dalpha_r_dtau_ar*dtau_dT;
        const real ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT;
        const real d2alpha_r_dT2 = (d2alpha_r_ddelta2_ar*ddelta_dT +
            d2alpha_r_dtau_ddelta_ar*dtau_dT)*ddelta_dT + (d2alpha_r_dtau2_ar*dtau_dT +
            d2alpha_r_dtau_ddelta_ar*ddelta_dT)*dtau_dT + d2delta_dT2*dalpha_r_ddelta_ar +
            d2tau_dT2*dalpha_r_dtau_ar;
        const real d2departure_dT2 = (d2departure_ddelta2*ddelta_dT +
            d2departure_dtau_ddelta*dtau_dT)*ddelta_dT + (d2departure_dtau2*dtau_dT +
            d2departure_dtau_ddelta*ddelta_dT)*dtau_dT + d2delta_dT2*ddeparture_ddelta +
            d2tau_dT2*ddeparture_dtau;
        solute_part = alpha_r + departure;
        dsolute_part_dT = dalpha_r_dT + ddeparture_dT;
        d2solute_part_dT2 = d2alpha_r_dT2 + d2departure_dT2;
    } else if (gas == GASSOL_CO) {
        real alpha_r, dalpha_r_ddelta_co, dalpha_r_dtau_co, d2alpha_r_ddelta2_co, d2alpha_r_dtau2_co,
            d2alpha_r_dtau_ddelta_co;
        co_residual_ddelta2_dtau2(active, tau, delta, &alpha_r, &dalpha_r_ddelta_co, &dalpha_r_dtau_co,
            &d2alpha_r_ddelta2_co, &d2alpha_r_dtau2_co, &d2alpha_r_dtau_ddelta_co);
        real departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, d2departure_dtau2,
            d2departure_dtau_ddelta;
        co2_co_departure_ddelta2_dtau2(active, tau, delta, &departure, &ddeparture_ddelta, &ddeparture_dtau,
            &d2departure_ddelta2, &d2departure_dtau2, &d2departure_dtau_ddelta);
        const real dalpha_r_dT = dalpha_r_ddelta_co*ddelta_dT + dalpha_r_dtau_co*dtau_dT;
        const real ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT;
        const real d2alpha_r_dT2 = (d2alpha_r_ddelta2_co*ddelta_dT +
            d2alpha_r_dtau_ddelta_co*dtau_dT)*ddelta_dT + (d2alpha_r_dtau2_co*dtau_dT +
            d2alpha_r_dtau_ddelta_co*ddelta_dT)*dtau_dT + d2delta_dT2*dalpha_r_ddelta_co +
            d2tau_dT2*dalpha_r_dtau_co;
        const real d2departure_dT2 = (d2departure_ddelta2*ddelta_dT +
            d2departure_dtau_ddelta*dtau_dT)*ddelta_dT + (d2departure_dtau2*dtau_dT +
            d2departure_dtau_ddelta*ddelta_dT)*dtau_dT + d2delta_dT2*ddeparture_ddelta +
            d2tau_dT2*ddeparture_dtau;
        solute_part = alpha_r + departure;
        dsolute_part_dT = dalpha_r_dT + ddeparture_dT;
        d2solute_part_dT2 = d2alpha_r_dT2 + d2departure_dT2;
    } else if (gas == GASSOL_CH4) {
        real alpha_r, dalpha_r_ddelta_ch4, dalpha_r_dtau_ch4, d2alpha_r_ddelta2_ch4, d2alpha_r_dtau2_ch4,
            d2alpha_r_dtau_ddelta_ch4;
        ch4_residual_ddelta2_dtau2(active, tau, delta, &alpha_r, &dalpha_r_ddelta_ch4, &dalpha_r_dtau_ch4,
            &d2alpha_r_ddelta2_ch4, &d2alpha_r_dtau2_ch4, &d2alpha_r_dtau_ddelta_ch4);
        real departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, d2departure_dtau2,
            d2departure_dtau_ddelta;
        co2_ch4_departure_ddelta2_dtau2(active, tau, delta, &departure, &ddeparture_ddelta, &ddeparture_dtau,
            &d2departure_ddelta2, &d2departure_dtau2, &d2departure_dtau_ddelta);
        const real dalpha_r_dT = dalpha_r_ddelta_ch4*ddelta_dT + dalpha_r_dtau_ch4*dtau_dT;
        const real ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT;
        const real d2alpha_r_dT2 = (d2alpha_r_ddelta2_ch4*ddelta_dT +
            d2alpha_r_dtau_ddelta_ch4*dtau_dT)*ddelta_dT + (d2alpha_r_dtau2_ch4*dtau_dT +
            d2alpha_r_dtau_ddelta_ch4*ddelta_dT)*dtau_dT + d2delta_dT2*dalpha_r_ddelta_ch4 +
            d2tau_dT2*dalpha_r_dtau_ch4;
        const real d2departure_dT2 = (d2departure_ddelta2*ddelta_dT +
            d2departure_dtau_ddelta*dtau_dT)*ddelta_dT + (d2departure_dtau2*dtau_dT +
            d2departure_dtau_ddelta*ddelta_dT)*dtau_dT + d2delta_dT2*ddeparture_ddelta +
            d2tau_dT2*ddeparture_dtau;
        solute_part = alpha_r + departure;
        dsolute_part_dT = dalpha_r_dT + ddeparture_dT;
        d2solute_part_dT2 = d2alpha_r_dT2 + d2departure_dT2;
    } else if (gas == GASSOL_H2) {
        real alpha_r, dalpha_r_ddelta_h2, dalpha_r_dtau_h2, d2alpha_r_ddelta2_h2, d2alpha_r_dtau2_h2,
            d2alpha_r_dtau_ddelta_h2;
        h2_residual_ddelta2_dtau2(active, tau, delta, &alpha_r, &dalpha_r_ddelta_h2, &dalpha_r_dtau_h2,
            &d2alpha_r_ddelta2_h2, &d2alpha_r_dtau2_h2, &d2alpha_r_dtau_ddelta_h2);
        const real dalpha_r_dT = dalpha_r_ddelta_h2*ddelta_dT + dalpha_r_dtau_h2*dtau_dT;
        const real d2alpha_r_dT2 = (d2alpha_r_ddelta2_h2*ddelta_dT +
            d2alpha_r_dtau_ddelta_h2*dtau_dT)*ddelta_dT + (d2alpha_r_dtau2_h2*dtau_dT +
            d2alpha_r_dtau_ddelta_h2*ddelta_dT)*dtau_dT + d2delta_dT2*dalpha_r_ddelta_h2 +
            d2tau_dT2*dalpha_r_dtau_h2;
        solute_part = alpha_r;
        dsolute_part_dT = dalpha_r_dT;
        d2solute_part_dT2 = d2alpha_r_dT2;
    } else {
        solute_part = spread(NAN);
        dsolute_part_dT = spread(0.0);
        d2solute_part_dT2 = spread(0.0);
    }
    const real ln_phi_in_co2 = (dalpha_r_ddelta*ddelta_dn2 + dalpha_r_dtau*dtau_dn2) - lane_log(Z_vapor) +
        solute_part;
    const real rho_vapor_powm2 = inverse_rho_vapor*inverse_rho_vapor;
    const real dZ_vapor_dT = inverse_R*inverse_T*inverse_rho_vapor*dP_sat_dT -
        T_powm2*inverse_R*inverse_rho_vapor*P_sat - drho_vapor_dT*inverse_R*inverse_T*rho_vapor_powm2*P_sat;
    const real inverse_Z_vapor = 1.0/Z_vapor;
    const real d2alpha_r_ddelta_dT = d2alpha_r_ddelta2*ddelta_dT + d2alpha_r_dtau_ddelta*dtau_dT;
    const real d2alpha_r_dtau_dT = d2alpha_r_dtau2*dtau_dT + d2alpha_r_dtau_ddelta*ddelta_dT;
    const real d2delta_dn2_dT = drho_vapor_dT*dv_reducing_dn2 + ddelta_dT;
    const real d2tau_dn2_dT = -T_powm2*dT_reducing_dn2;
    const real d2alpha_r_dn2_dT = d2alpha_r_ddelta_dT*ddelta_dn2 + d2alpha_r_dtau_dT*dtau_dn2 +
        d2delta_dn2_dT*dalpha_r_ddelta + d2tau_dn2_dT*dalpha_r_dtau;
    const real dln_phi_in_co2_dT = d2alpha_r_dn2_dT - dZ_vapor_dT*inverse_Z_vapor + dsolute_part_dT;
    const real d2Z_vapor_dT2 = inverse_R*inverse_T*inverse_rho_vapor*d2P_sat_dT2 -
        2.0*T_powm2*inverse_R*inverse_rho_vapor*dP_sat_dT + 2.0*T_powm3*inverse_R*inverse_rho_vapor*P_sat -
        d2rho_vapor_dT2*inverse_R*inverse_T*rho_vapor_powm2*P_sat - 2.0*drho_vapor_dT*inverse_R*inverse_T*
        rho_vapor_powm2*dP_sat_dT + 2.0*drho_vapor_dT*drho_vapor_dT*inverse_rho_vapor*rho_vapor_powm2*
        inverse_R*inverse_T*P_sat + 2.0*T_powm2*drho_vapor_dT*inverse_R*rho_vapor_powm2*P_sat;
    const real d3alpha_r_dtau_ddelta_dT = d3alpha_r_dtau2_ddelta*dtau_dT + d3alpha_r_dtau_ddelta2*ddelta_dT;
    const real d3alpha_r_ddelta_dT2 = (d3alpha_r_ddelta3*ddelta_dT +
        d3alpha_r_dtau_ddelta2*dtau_dT)*ddelta_dT + d2alpha_r_ddelta2*d2delta_dT2 +
        d2alpha_r_dtau_ddelta*d2tau_dT2 + d3alpha_r_dtau_ddelta_dT*dtau_dT;
    const real d3alpha_r_dtau_dT2 = (d3alpha_r_dtau2_ddelta*ddelta_dT + d3alpha_r_dtau3*dtau_dT)*dtau_dT +
        d2alpha_r_dtau2*d2tau_dT2 + d2alpha_r_dtau_ddelta*d2delta_dT2 + d3alpha_r_dtau_ddelta_dT*ddelta_dT;
    const real d3alpha_r_dn2_dT2 = 2.0*T_powm3*dT_reducing_dn2*dalpha_r_dtau +
        (d2rho_vapor_dT2*dv_reducing_dn2 + d2delta_dT2)*dalpha_r_ddelta + d3alpha_r_ddelta_dT2*ddelta_dn2 +
        d3alpha_r_dtau_dT2*dtau_dn2 + 2.0*d2alpha_r_ddelta_dT*d2delta_dn2_dT +
        2.0*d2alpha_r_dtau_dT*d2tau_dn2_dT;
    const real d2ln_phi_in_co2_dT2 = dZ_vapor_dT*dZ_vapor_dT*inverse_Z_vapor*inverse_Z_vapor -
        d2Z_vapor_dT2*inverse_Z_vapor + d2solute_part_dT2 + d3alpha_r_dn2_dT2;
    *ln_phi_in_co2_out = ln_phi_in_co2;
    *dln_phi_in_co2_dT_out = dln_phi_in_co2_dT;
    *d2ln_phi_in_co2_dT2_out = d2ln_phi_in_co2_dT2;
}

static mask henry_trinh_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double Tc = 304.1282;
    const double inverse_Tc = 1.0/Tc;
    const real Tr = inverse_Tc*T;
    const real inverse_Tr = 1.0/Tr;
    const real t = (Tc - T)*inverse_Tc;
    const real t_over_Tr = inverse_Tr*t;
    const double C_trinh = C_TRINH_OF[gas];
    const double B_trinh = B_TRINH_OF[gas];
    const double A_trinh = A_TRINH_OF[gas];
    real P_sat, ln_P_sat;
    saturation_pressure_co2(active, T, &P_sat, &ln_P_sat);
    const real near_critical = (lane_exp(0.355*lane_log(t))*B_trinh + A_trinh)*inverse_Tr + ln_P_sat;
    const real ln_k = lane_sqrt(t_over_Tr)*t_over_Tr*C_trinh + near_critical;
    const real k = lane_exp(ln_k);
    const double T_max = T_MAX_OF[gas];
    const double T_min = T_MIN_OF[gas];
    *out++ = k;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(304.1282)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask dissolution_trinh_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double Tc = 304.1282;
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real inverse_Tr = 1.0/Tr;
    const real t = (Tc - T)*dTr_dT;
    const real t_over_Tr = inverse_Tr*t;
    const real sqrt_t_over_Tr = lane_sqrt(t_over_Tr);
    const double C_trinh = C_TRINH_OF[gas];
    const double B_trinh = B_TRINH_OF[gas];
    const real t_pow0p355 = lane_exp(0.355*lane_log(t));
    const double A_trinh = A_TRINH_OF[gas];
    const real near_critical_sum = B_trinh*t_pow0p355 + A_trinh;
    real P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2;
    saturation_pressure_co2_dT2(active, T, &P_sat, &dP_sat_dT, &d2P_sat_dT2, &ln_P_sat, &dln_Pr_sat_dT,
        &d2ln_Pr_sat_dT2);
    const real near_critical = inverse_Tr*near_critical_sum + ln_P_sat;
    const real ln_k = sqrt_t_over_Tr*t_over_Tr*C_trinh + near_critical;
    const double dt_dT = -dTr_dT;
    const real Tr_powm2 = inverse_Tr*inverse_Tr;
    const real ln_k_sum = dt_dT*inverse_Tr - Tr_powm2*dTr_dT*t;
    const real inverse_t = 1.0/t;
    const real t_powm0p645 = inverse_t*t_pow0p355;
    const real dnear_critical_dT = 0.355*B_trinh*dt_dT*inverse_Tr*t_powm0p645 -
        Tr_powm2*dTr_dT*near_critical_sum + dln_Pr_sat_dT;
    const real dln_k_dT = 1.5*C_trinh*ln_k_sum*sqrt_t_over_Tr + dnear_critical_dT;
    const real Tr_powm3 = Tr_powm2*inverse_Tr;
    const double dTr_dT_pow2 = dTr_dT*dTr_dT;
    const real d2near_critical_dT2 = 2.0*Tr_powm3*dTr_dT_pow2*near_critical_sum - 0.228975*dt_dT*dt_dT*
        inverse_t*inverse_t*t_pow0p355*B_trinh*inverse_Tr - 0.71*B_trinh*Tr_powm2*dTr_dT*dt_dT*t_powm0p645 +
        d2ln_Pr_sat_dT2;
    const real d2ln_k_dT2 = 1.5*(2.0*Tr_powm3*dTr_dT_pow2*t -
        2.0*Tr_powm2*dTr_dT*dt_dT)*C_trinh*sqrt_t_over_Tr +
        0.75*ln_k_sum*ln_k_sum*sqrt_t_over_Tr*C_trinh/t_over_Tr + d2near_critical_dT2;
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    const double T_max = T_MAX_OF[gas];
    const double T_min = T_MIN_OF[gas];
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((equal(T, spread(304.1282))) | (greater(T, spread(304.1282))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask henry_krichevskii_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double R = 8.31446261815324;
    const double rho_c = 10624.906270876032;
    const double A_Kr = A_KR_OF[gas];
    const real density_excess = saturated_liquid_co2(active, T);
    const real ln_K_D = 2000000.0*A_Kr*density_excess/(R*rho_c*T);
    real P_sat, ln_P_sat;
    saturation_pressure_co2(active, T, &P_sat, &ln_P_sat);
    const real ln_phi_in_co2 = ln_phi_infinite_in_co2(active, gas, T, P_sat);
    const real ln_phi_P_sat = ln_P_sat + ln_phi_in_co2;
    const real ln_k = ln_K_D + ln_phi_P_sat;
    const real k = lane_exp(ln_k);
    const double T_max = T_MAX_OF_2[gas];
    const double T_min = T_MIN_OF_2[gas];
    *out++ = k;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(304.1282)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask dissolution_krichevskii_kernel(int n, const int *species, const real *restrict in, real *restrict
    out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double A_Kr = A_KR_OF[gas];
    real density_excess, ddensity_excess_dT, d2density_excess_dT2;
    saturated_liquid_co2_dT2(active, T, &density_excess, &ddensity_excess_dT, &d2density_excess_dT2);
    const double R = 8.31446261815324;
    const double inverse_R = 1.0/R;
    const real inverse_T = 1.0/T;
    const double rho_c = 10624.906270876032;
    const double inverse_rho_c = 1.0/rho_c;
    const real ln_K_D = 2000000.0*A_Kr*density_excess*inverse_R*inverse_T*inverse_rho_c;
    real P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2;
    saturation_pressure_co2_dT2(active, T, &P_sat, &dP_sat_dT, &d2P_sat_dT2, &ln_P_sat, &dln_Pr_sat_dT,
        &d2ln_Pr_sat_dT2);
    real ln_phi_in_co2, dln_phi_in_co2_dT, d2ln_phi_in_co2_dT2;
    ln_phi_infinite_in_co2_dT2(active, gas, T, P_sat, dP_sat_dT, d2P_sat_dT2, &ln_phi_in_co2,
        &dln_phi_in_co2_dT, &d2ln_phi_in_co2_dT2);
    const real ln_phi_P_sat = ln_P_sat + ln_phi_in_co2;
    const real ln_k = ln_K_D + ln_phi_P_sat;
    const real T_powm2 = inverse_T*inverse_T;
    const real dln_K_D_dT = 2000000.0*A_Kr*ddensity_excess_dT*inverse_R*inverse_T*inverse_rho_c - 2000000.0*
        A_Kr*T_powm2*density_excess*inverse_R*inverse_rho_c;
    const real dln_k_dT = (dln_Pr_sat_dT + dln_phi_in_co2_dT) + dln_K_D_dT;
    const real d2ln_K_D_dT2 = 2000000.0*A_Kr*d2density_excess_dT2*inverse_R*inverse_T*inverse_rho_c -
        4000000.0*A_Kr*T_powm2*ddensity_excess_dT*inverse_R*inverse_rho_c + 4000000.0*T_powm2*inverse_T*A_Kr*
        density_excess*inverse_R*inverse_rho_c;
    const real d2ln_k_dT2 = (d2ln_Pr_sat_dT2 + d2ln_phi_in_co2_dT2) + d2ln_K_D_dT2;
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
        spread(0.0)) | greater(where((equal(T, spread(304.1282))) | (greater(T, spread(304.1282))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask distribution_krichevskii_kernel(int n, const int *species, const real *restrict in, real
    *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double R = 8.31446261815324;
    const double rho_c = 10624.906270876032;
    const double A_Kr = A_KR_OF_2[gas];
    const real density_excess = saturated_liquid_co2(active, T);
    const real ln_K_D = 2000000.0*A_Kr*density_excess/(R*rho_c*T);
    const real K_D = lane_exp(ln_K_D);
    const double T_max = T_MAX_OF_2[gas];
    const double T_min = T_MIN_OF_2[gas];
    *out++ = K_D;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(304.1282)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask henry_harvey_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double Tc = 304.1282;
    const double inverse_Tc = 1.0/Tc;
    const real Tr = inverse_Tc*T;
    const real inverse_Tr = 1.0/Tr;
    const double C_harvey = C_HARVEY_OF[gas];
    const real t = (Tc - T)*inverse_Tc;
    const double B_harvey = B_HARVEY_OF[gas];
    const double A_harvey = A_HARVEY_OF[gas];
    real P_sat, ln_P_sat;
    saturation_pressure_co2(active, T, &P_sat, &ln_P_sat);
    const real near_critical = (lane_exp(0.355*lane_log(t))*B_harvey + A_harvey)*inverse_Tr + ln_P_sat;
    const real ln_k = lane_exp(0.59*lane_log(Tr))*inverse_Tr*C_harvey*lane_exp(t) + near_critical;
    const real k = lane_exp(ln_k);
    const double T_max = T_MAX_OF_3[gas];
    const double T_min = T_MIN_OF_3[gas];
    *out++ = k;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(304.1282)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask dissolution_harvey_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double C_harvey = C_HARVEY_OF[gas];
    const double Tc = 304.1282;
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real Tr_pow0p59 = lane_exp(0.59*lane_log(Tr));
    const real inverse_Tr = 1.0/Tr;
    const real Tr_powm0p41 = Tr_pow0p59*inverse_Tr;
    const real t = (Tc - T)*dTr_dT;
    const real exp_t = lane_exp(t);
    const double B_harvey = B_HARVEY_OF[gas];
    const real t_pow0p355 = lane_exp(0.355*lane_log(t));
    const double A_harvey = A_HARVEY_OF[gas];
    const real near_critical_sum = B_harvey*t_pow0p355 + A_harvey;
    real P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2;
    saturation_pressure_co2_dT2(active, T, &P_sat, &dP_sat_dT, &d2P_sat_dT2, &ln_P_sat, &dln_Pr_sat_dT,
        &d2ln_Pr_sat_dT2);
    const real near_critical = inverse_Tr*near_critical_sum + ln_P_sat;
    const real ln_k = C_harvey*Tr_powm0p41*exp_t + near_critical;
    const double dt_dT = -dTr_dT;
    const real Tr_powm2 = inverse_Tr*inverse_Tr;
    const real Tr_powm1p41 = Tr_pow0p59*Tr_powm2;
    const real inverse_t = 1.0/t;
    const real t_powm0p645 = inverse_t*t_pow0p355;
    const real dnear_critical_dT = 0.355*B_harvey*dt_dT*inverse_Tr*t_powm0p645 -
        Tr_powm2*dTr_dT*near_critical_sum + dln_Pr_sat_dT;
    const real dln_k_dT = C_harvey*Tr_powm0p41*dt_dT*exp_t - 0.41*C_harvey*Tr_powm1p41*dTr_dT*exp_t +
        dnear_critical_dT;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const real Tr_powm3 = Tr_powm2*inverse_Tr;
    const double dTr_dT_pow2 = dTr_dT*dTr_dT;
    const real d2near_critical_dT2 = 2.0*Tr_powm3*dTr_dT_pow2*near_critical_sum - 0.228975*inverse_t*
        inverse_t*t_pow0p355*B_harvey*dt_dT_pow2*inverse_Tr - 0.71*B_harvey*Tr_powm2*dTr_dT*dt_dT*t_powm0p645
        + d2ln_Pr_sat_dT2;
    const real d2ln_k_dT2 = C_harvey*Tr_powm0p41*dt_dT_pow2*exp_t +
        0.5781*Tr_pow0p59*Tr_powm3*C_harvey*dTr_dT_pow2*exp_t - 0.82*C_harvey*Tr_powm1p41*dTr_dT*dt_dT*exp_t
        + d2near_critical_dT2;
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
        spread(0.0)) | greater(where((equal(T, spread(304.1282))) | (greater(T, spread(304.1282))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask harvey_unrounded_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double Tc = 304.1282;
    const double inverse_Tc = 1.0/Tc;
    const real Tr = inverse_Tc*T;
    const real inverse_Tr = 1.0/Tr;
    const double C_harvey = C_HARVEY_OF_2[gas];
    const real t = (Tc - T)*inverse_Tc;
    const double B_harvey = B_HARVEY_OF_2[gas];
    const double A_harvey = A_HARVEY_OF_2[gas];
    real P_sat, ln_P_sat;
    saturation_pressure_co2(active, T, &P_sat, &ln_P_sat);
    const real near_critical = (lane_exp(0.355*lane_log(t))*B_harvey + A_harvey)*inverse_Tr + ln_P_sat;
    const real ln_k = lane_exp(0.59*lane_log(Tr))*inverse_Tr*C_harvey*lane_exp(t) + near_critical;
    const real k = lane_exp(ln_k);
    *out++ = k;
    return every(0);
}

static mask eq9_read_as_henry_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double Tc = 304.1282;
    const double inverse_Tc = 1.0/Tc;
    const real t = (Tc - T)*inverse_Tc;
    const real t_pow0p3333 = lane_exp(0.3333333333333333*lane_log(t));
    const double C = C_OF[gas];
    const double B = B_OF[gas];
    const real Tr = inverse_Tc*T;
    const real inverse_Tr = 1.0/Tr;
    const double A = A_OF[gas];
    const real ln_k = 13.815510557964274 + (t_pow0p3333*t_pow0p3333*C + B*t_pow0p3333)*inverse_Tr*inverse_Tr
        + A;
    const real k = 1000000.0*ln_k - 13815510.557964275;
    *out++ = k;
    return every(0);
}

static mask henry_krause_benson_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double Tc = 304.1282;
    const double inverse_Tc = 1.0/Tc;
    const real t = (Tc - T)*inverse_Tc;
    const real t_pow0p3333 = lane_exp(0.3333333333333333*lane_log(t));
    const double C = C_OF_2[gas];
    const double B = B_OF_2[gas];
    const real Tr = inverse_Tc*T;
    const real inverse_Tr = 1.0/Tr;
    const double A = A_OF_2[gas];
    const real ln_k = 13.815510557964274 + (t_pow0p3333*t_pow0p3333*C + B*t_pow0p3333)*inverse_Tr*inverse_Tr
        + A;
    const real k = lane_exp(ln_k);
    const double T_max = T_MAX_OF_4[gas];
    const double T_min = T_MIN_OF_4[gas];
    *out++ = k;
    return greater(where((greater(T, spread(T_max))) | (less(T, spread(T_min))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(304.1282)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask dissolution_krause_benson_kernel(int n, const int *species, const real *restrict in, real
    *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const double Tc = 304.1282;
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real inverse_Tr = 1.0/Tr;
    const real Tr_powm2 = inverse_Tr*inverse_Tr;
    const double B = B_OF_2[gas];
    const real t = (Tc - T)*dTr_dT;
    const real t_pow0p3333 = lane_exp(0.3333333333333333*lane_log(t));
    const double C = C_OF_2[gas];
    const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    const real ln_k_sum = B*t_pow0p3333 + C*t_pow0p6667;
    const double A = A_OF_2[gas];
    const real ln_k = 13.815510557964274 + Tr_powm2*ln_k_sum + A;
    const real inverse_t = 1.0/t;
    const double dt_dT = -dTr_dT;
    const real ln_k_sum_2 = 0.3333333333333333*inverse_t*t_pow0p3333*B*dt_dT +
        0.6666666666666666*inverse_t*t_pow0p6667*C*dt_dT;
    const real Tr_powm3 = Tr_powm2*inverse_Tr;
    const real dln_k_dT = Tr_powm2*ln_k_sum_2 - 2.0*Tr_powm3*dTr_dT*ln_k_sum;
    const real t_powm2 = inverse_t*inverse_t;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const real d2ln_k_dT2 = (-0.2222222222222222*t_pow0p3333*t_powm2*B*dt_dT_pow2 - 0.2222222222222222*
        t_pow0p6667*t_powm2*C*dt_dT_pow2)*Tr_powm2 - 4.0*Tr_powm3*dTr_dT*ln_k_sum_2 +
        6.0*Tr_powm2*Tr_powm2*dTr_dT*dTr_dT*ln_k_sum;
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
        spread(0.0)) | greater(where((equal(T, spread(304.1282))) | (greater(T, spread(304.1282))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static const struct kernel kernels[] = {
    {"henry_trinh", (void (*)(void))henry_trinh_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){5028}},
    {"dissolution_trinh", (void (*)(void))dissolution_trinh_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){5028}},
    {"henry_krichevskii", (void (*)(void))henry_krichevskii_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){5028}},
    {"dissolution_krichevskii", (void (*)(void))dissolution_krichevskii_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){5028}},
    {"distribution_krichevskii", (void (*)(void))distribution_krichevskii_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){5028}},
    {"henry_harvey", (void (*)(void))henry_harvey_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){5028}},
    {"dissolution_harvey", (void (*)(void))dissolution_harvey_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){5028}},
    {"harvey_unrounded", (void (*)(void))harvey_unrounded_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){5028}},
    {"eq9_read_as_henry", (void (*)(void))eq9_read_as_henry_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){5028}},
    {"henry_krause_benson", (void (*)(void))henry_krause_benson_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){5028}},
    {"dissolution_krause_benson", (void (*)(void))dissolution_krause_benson_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){5028}},
};

const struct module FOR_THIS_PROCESSOR(martynov_2022) = {"martynov_2022", 3803741818UL, 11, kernels};
