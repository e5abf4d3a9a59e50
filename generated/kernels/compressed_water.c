/* Generated from derivations/waters/compressed_water.py by templates/kernels/module.c.j2. Do not edit; run: python build.py compressed_water */
#include "lanes.h"

enum { MOST = 1 }; /* components */

static const double M_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    0.018015268, 0.020027508};
static const double RHO_C_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    17873.727995609, 17775.55};
static const double R_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    8.314371357587, 8.3144598};
static const double TC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    647.096, 643.847};
static const double T_LOWEST_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 273.15, 276.969};
static const double RHO_C_OF_2[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 17873.727995609, 17775.55};

static void h2o_critical_terms(mask active, real tau, real delta, real *restrict dcritical_terms_ddelta_out,
    real *restrict d2critical_terms_ddelta2_out)
{
    const real tau_offset = tau - 1.0;
    const real tau_offset_pow2 = tau_offset*tau_offset;
    const mask if_dcritical_terms_ddelta = less(700.0*tau_offset_pow2, spread(70.0));
    real dcritical_terms_ddelta = spread(0.0);
    real d2critical_terms_ddelta2 = spread(0.0);
    const mask taken = active & if_dcritical_terms_ddelta;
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
        const real dsquare_ddelta = 2.0*delta_offset;
        const real ddecay1_ddelta = -28.0*decay1*dsquare_ddelta;
        const real dpsi_delta1_ddelta = ddecay1_ddelta*delta + decay1;
        const real inverse_Delta1 = 1.0/Delta1;
        const real Delta1_powm0p15 = Delta1_pow0p85*inverse_Delta1;
        const real dtheta1_ddelta = 0.5333333333333333*dsquare_ddelta*square_pow0p6667;
        const real square_pow2p5 = sqrt_square*square_pow2;
        const real dDelta1_ddelta = 2.0*dtheta1_ddelta*theta1 + 0.7*dsquare_ddelta*square_pow2p5;
        const real dDelta_b1_ddelta = 0.85*Delta1_powm0p15*dDelta1_ddelta;
        const real psi_delta1 = decay1*delta;
        const real dcritical_term1_ddelta = Delta1_pow0p85*dpsi_delta1_ddelta + dDelta_b1_ddelta*psi_delta1;
        const real psi_tau1 = lane_exp(-700.0*tau_offset_pow2);
        const real Delta1_pow0p95 = lane_exp(0.95*ln_Delta1);
        const real decay2 = lane_exp(-32.0*square);
        const real ddecay2_ddelta = -32.0*decay2*dsquare_ddelta;
        const real dpsi_delta2_ddelta = ddecay2_ddelta*delta + decay2;
        const real Delta1_powm0p05 = Delta1_pow0p95*inverse_Delta1;
        const real dDelta_b2_ddelta = 0.95*Delta1_powm0p05*dDelta1_ddelta;
        const real psi_delta2 = decay2*delta;
        const real dcritical_term2_ddelta = Delta1_pow0p95*dpsi_delta2_ddelta + dDelta_b2_ddelta*psi_delta2;
        const real psi_tau2 = lane_exp(-800.0*tau_offset_pow2);
        const real Delta1_powm2 = inverse_Delta1*inverse_Delta1;
        const real dDelta1_ddelta_pow2 = dDelta1_ddelta*dDelta1_ddelta;
        const real dsquare_ddelta_pow2 = dsquare_ddelta*dsquare_ddelta;
        const real d2Delta1_ddelta2 = 2.0*dtheta1_ddelta*dtheta1_ddelta + 1.4*square_pow2p5 +
            2.0*(1.0666666666666667*square_pow0p6667 + 0.35555555555555557*square_pow0p6667*
            dsquare_ddelta_pow2/square)*theta1 + 1.75*sqrt_square*square*dsquare_ddelta_pow2;
        const real d2psi_delta1_ddelta2 = 2.0*ddecay1_ddelta + (784.0*decay1*dsquare_ddelta_pow2 -
            56.0*decay1)*delta;
        const real d2critical_term1_ddelta2 = (0.85*Delta1_powm0p15*d2Delta1_ddelta2 - 0.1275*Delta1_pow0p85*
            Delta1_powm2*dDelta1_ddelta_pow2)*psi_delta1 + Delta1_pow0p85*d2psi_delta1_ddelta2 +
            2.0*dDelta_b1_ddelta*dpsi_delta1_ddelta;
        const real d2psi_delta2_ddelta2 = 2.0*ddecay2_ddelta + (1024.0*decay2*dsquare_ddelta_pow2 -
            64.0*decay2)*delta;
        const real d2critical_term2_ddelta2 = (0.95*Delta1_powm0p05*d2Delta1_ddelta2 - 0.0475*Delta1_pow0p95*
            Delta1_powm2*dDelta1_ddelta_pow2)*psi_delta2 + Delta1_pow0p95*d2psi_delta2_ddelta2 +
            2.0*dDelta_b2_ddelta*dpsi_delta2_ddelta;
        dcritical_terms_ddelta = where(active, 0.31806110878444*dcritical_term2_ddelta*psi_tau2 -
            0.14874640856724*dcritical_term1_ddelta*psi_tau1, dcritical_terms_ddelta);
        d2critical_terms_ddelta2 = where(active, 0.31806110878444*d2critical_term2_ddelta2*psi_tau2 -
            0.14874640856724*d2critical_term1_ddelta2*psi_tau1, d2critical_terms_ddelta2);
    }
    *dcritical_terms_ddelta_out = dcritical_terms_ddelta;
    *d2critical_terms_ddelta2_out = d2critical_terms_ddelta2;
}

static void h2o_gaussian_terms(mask active, real tau, real delta, real *restrict dgaussian_terms_ddelta_out,
    real *restrict d2gaussian_terms_ddelta2_out)
{
    const real delta_offset = delta - 1.0;
    const real exponent_gauss1 = -20.0*delta_offset*delta_offset;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real dexponent_gauss1_ddelta = -40.0*delta_offset;
    const real ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta;
    const real delta_pow2 = delta*delta;
    const real tau_offset_1p21 = tau - 1.21;
    const real bell1 = lane_exp(-150.0*tau_offset_1p21*tau_offset_1p21);
    const real tau_pow2 = tau*tau;
    const real tau_offset_1p25 = tau - 1.25;
    const real bell3 = lane_exp(-250.0*tau_offset_1p25*tau_offset_1p25);
    const real tau_factor_gauss1_d3 = 31.546140237781*bell1*tau - 31.306260323435*bell1 -
        2521.3154341695*tau_pow2*tau_pow2*bell3;
    const real polynomial_gauss1 = delta_pow2*delta*tau_factor_gauss1_d3;
    const real dpolynomial_gauss1_ddelta = 3.0*delta_pow2*tau_factor_gauss1_d3;
    const real dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 +
        decay_gauss1*dpolynomial_gauss1_ddelta;
    const real d2gaussian_terms_ddelta2 = 6.0*tau_factor_gauss1_d3*delta*decay_gauss1 +
        (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 - 40.0*decay_gauss1)*polynomial_gauss1
        + 2.0*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
}

static void h2o_residual(mask active, real tau, real delta, real *restrict dalpha_r_ddelta_out, real
    *restrict d2alpha_r_ddelta2_out)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real ddecay_l1_ddelta = -decay_l1;
    const real delta_pow2 = delta*delta;
    const real delta_pow3 = delta_pow2*delta;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real delta_pow7 = delta_pow6*delta;
    const real delta_pow14 = delta_pow7*delta_pow7;
    const real tau_factor_l1_d15 = -6.2639586912454e-10*tau;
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
    const real delta_pow12 = delta_pow6*delta_pow6;
    const real delta_pow13 = delta_pow12*delta;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow12 = tau_pow6*tau_pow6;
    const real tau_pow13 = tau_pow12*tau;
    const real tau_factor_l1_d13 = -1.3251180074668e-12*tau_pow13;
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
    const real polynomial_l1 = delta_pow14*delta*tau_factor_l1_d15 + delta_pow10*tau_factor_l1_d10 +
        delta_pow11*tau_factor_l1_d11 + delta_pow13*tau_factor_l1_d13 + delta_pow2*tau_factor_l1_d2 +
        delta_pow3*tau_factor_l1_d3 + delta_pow4*tau_factor_l1_d4 + delta_pow5*tau_factor_l1_d5 +
        delta_pow7*tau_factor_l1_d7 + delta_pow9*tau_factor_l1_d9 + tau_factor_l1_d1*delta;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real dexponent_l2_ddelta = -2.0*delta;
    const real ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta;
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
    const real dexponent_l3_ddelta = -3.0*delta_pow2;
    const real ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta;
    const real tau_factor_l3_d3 = 0.043613615723811*tau_pow8*tau_pow8;
    const real tau_pow22 = tau_pow11*tau_pow11;
    const real tau_pow23 = tau_pow22*tau;
    const real tau_factor_l3_d4 = 0.034994005463765*tau_pow22 - 0.076788197844621*tau_pow23;
    const real tau_factor_l3_d5 = 0.022446277332006*tau_pow23;
    const real polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow4*tau_factor_l3_d4 +
        delta_pow5*tau_factor_l3_d5;
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real dexponent_l4_ddelta = -4.0*delta_pow3;
    const real ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta;
    const real tau_factor_l4_d14 = -6.2689710414685e-05*tau_pow10;
    const real polynomial_l4 = delta_pow14*tau_factor_l4_d14;
    const real exponent_l6 = -delta_pow6;
    const real decay_l6 = lane_exp(exponent_l6);
    const real dexponent_l6_ddelta = -6.0*delta_pow5;
    const real ddecay_l6_ddelta = decay_l6*dexponent_l6_ddelta;
    const real tau_pow25 = tau_pow12*tau_pow12*tau;
    const real tau_pow50 = tau_pow25*tau_pow25;
    const real tau_factor_l6_d3 = -5.5711118565645e-10*tau_pow50;
    const real tau_factor_l6_d6 = 0.31777497330738*tau_pow23*tau_pow23 - 0.11841182425981*tau_pow50 -
        0.19905718354408*tau_pow22*tau_pow22;
    const real polynomial_l6 = delta_pow3*tau_factor_l6_d3 + delta_pow6*tau_factor_l6_d6;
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
    real dcritical_terms_ddelta, d2critical_terms_ddelta2;
    h2o_critical_terms(active, tau, delta, &dcritical_terms_ddelta, &d2critical_terms_ddelta2);
    real dgaussian_terms_ddelta, d2gaussian_terms_ddelta2;
    h2o_gaussian_terms(active, tau, delta, &dgaussian_terms_ddelta, &d2gaussian_terms_ddelta2);
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow0p25 = lane_sqrt(sqrt_tau);
    const real tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const real tau_factor_l0_d2 = 0.31802509345418*sqrt_tau - 0.26145533859358*tau_pow0p75;
    const real tau_pow0p125 = lane_sqrt(tau_pow0p25);
    const real tau_factor_l0_d3 = -0.0078199751687981*tau_pow0p125*tau_pow0p25;
    const real tau_factor_l0_d4 = 0.0088089493102134*tau;
    const real tau_factor_l0_d1 = 0.012533547935523*sqrt_tau/tau - 8.7803203303561*tau +
        7.8957634722828*tau_pow0p125*tau_pow0p75;
    const real dpolynomial_l0_ddelta = 2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        4.0*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1;
    const real dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        ddecay_l3_ddelta*polynomial_l3 + ddecay_l4_ddelta*polynomial_l4 + ddecay_l6_ddelta*polynomial_l6 +
        decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta +
        decay_l4*dpolynomial_l4_ddelta + decay_l6*dpolynomial_l6_ddelta + dcritical_terms_ddelta +
        dgaussian_terms_ddelta + dpolynomial_l0_ddelta;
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
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
}

static void d2o_gaussian_terms(mask active, real tau, real delta, real *restrict dgaussian_terms_ddelta_out,
    real *restrict d2gaussian_terms_ddelta2_out)
{
    const real delta_offset_0p9683 = delta - 0.9683;
    const real exponent_gauss10 = -1.2148*delta_offset_0p9683*delta_offset_0p9683;
    const real decay_gauss10 = lane_exp(exponent_gauss10);
    const real dexponent_gauss10_ddelta = -2.4296*delta_offset_0p9683;
    const real ddecay_gauss10_ddelta = decay_gauss10*dexponent_gauss10_ddelta;
    const real ln_tau = lane_log(tau);
    const real tau_pow2 = tau*tau;
    const real tau_offset_2p5617 = tau - 2.5617;
    const real bell10 = lane_exp(-0.9465*tau_offset_2p5617*tau_offset_2p5617);
    const real tau_factor_gauss10_d1 = 5.19652*lane_exp(0.62*ln_tau)*tau_pow2*bell10;
    const real polynomial_gauss10 = tau_factor_gauss10_d1*delta;
    const real delta_offset_0p9488 = delta - 0.9488;
    const real exponent_gauss11 = -18.738*delta_offset_0p9488*delta_offset_0p9488;
    const real decay_gauss11 = lane_exp(exponent_gauss11);
    const real dexponent_gauss11_ddelta = -37.476*delta_offset_0p9488;
    const real ddecay_gauss11_ddelta = decay_gauss11*dexponent_gauss11_ddelta;
    const real tau_offset_1p0491 = tau - 1.0491;
    const real bell11 = lane_exp(-1177.0*tau_offset_1p0491*tau_offset_1p0491);
    const real tau_factor_gauss11_d1 = 0.4210974*lane_exp(0.9*ln_tau)*tau*bell11;
    const real polynomial_gauss11 = tau_factor_gauss11_d1*delta;
    const real delta_offset_0p9487 = delta - 0.9487;
    const real exponent_gauss12 = -18.677*delta_offset_0p9487*delta_offset_0p9487;
    const real decay_gauss12 = lane_exp(exponent_gauss12);
    const real dexponent_gauss12_ddelta = -37.354*delta_offset_0p9487;
    const real ddecay_gauss12_ddelta = decay_gauss12*dexponent_gauss12_ddelta;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_offset_1p0486 = tau - 1.0486;
    const real bell12 = lane_exp(-1167.0*tau_offset_1p0486*tau_offset_1p0486);
    const real tau_factor_gauss12_d1 = -0.3919211*lane_exp(0.32*ln_tau)*tau_pow4*bell12;
    const real polynomial_gauss12 = tau_factor_gauss12_d1*delta;
    const real delta_offset_1p8663 = delta - 1.8663;
    const real exponent_gauss1 = -0.6014*delta_offset_1p8663*delta_offset_1p8663;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real dexponent_gauss1_ddelta = -1.2028*delta_offset_1p8663;
    const real ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_offset_1p5414 = tau - 1.5414;
    const real bell1 = lane_exp(-0.42*tau_offset_1p5414*tau_offset_1p5414);
    const real tau_factor_gauss1_d1 = -0.04561106*lane_exp(0.4553*ln_tau)*tau_pow3*bell1;
    const real polynomial_gauss1 = tau_factor_gauss1_d1*delta;
    const real delta_offset_0p2895 = delta - 0.2895;
    const real exponent_gauss2 = -1.4723*delta_offset_0p2895*delta_offset_0p2895;
    const real decay_gauss2 = lane_exp(exponent_gauss2);
    const real dexponent_gauss2_ddelta = -2.9446*delta_offset_0p2895;
    const real ddecay_gauss2_ddelta = decay_gauss2*dexponent_gauss2_ddelta;
    const real delta_pow2 = delta*delta;
    const real delta_pow3 = delta_pow2*delta;
    const real tau_offset_1p3794 = tau - 1.3794;
    const real bell2 = lane_exp(-2.4318*tau_offset_1p3794*tau_offset_1p3794);
    const real tau_factor_gauss2_d3 = -2.245133*lane_exp(0.415*ln_tau)*tau*bell2;
    const real polynomial_gauss2 = delta_pow3*tau_factor_gauss2_d3;
    const real delta_offset_0p5803 = delta - 0.5803;
    const real exponent_gauss3 = -1.5305*delta_offset_0p5803*delta_offset_0p5803;
    const real decay_gauss3 = lane_exp(exponent_gauss3);
    const real dexponent_gauss3_ddelta = -3.061*delta_offset_0p5803;
    const real ddecay_gauss3_ddelta = decay_gauss3*dexponent_gauss3_ddelta;
    const real tau_offset_1p7385 = tau - 1.7385;
    const real bell3 = lane_exp(-1.2888*tau_offset_1p7385*tau_offset_1p7385);
    const real tau_factor_gauss3_d1 = 8.6000607*lane_exp(0.5745*ln_tau)*tau*bell3;
    const real polynomial_gauss3 = tau_factor_gauss3_d1*delta;
    const real delta_offset_0p2236 = delta - 0.2236;
    const real exponent_gauss4 = -2.4297*delta_offset_0p2236*delta_offset_0p2236;
    const real decay_gauss4 = lane_exp(exponent_gauss4);
    const real dexponent_gauss4_ddelta = -4.8594*delta_offset_0p2236;
    const real ddecay_gauss4_ddelta = decay_gauss4*dexponent_gauss4_ddelta;
    const real tau_offset_1p3045 = tau - 1.3045;
    const real bell4 = lane_exp(-8.271*tau_offset_1p3045*tau_offset_1p3045);
    const real tau_factor_gauss4_d3 = -2.4841042*lane_exp(0.454*ln_tau)*tau_pow3*bell4;
    const real polynomial_gauss4 = delta_pow3*tau_factor_gauss4_d3;
    const real delta_offset_0p6815 = delta - 0.6815;
    const real exponent_gauss5 = -1.3086*delta_offset_0p6815*delta_offset_0p6815;
    const real decay_gauss5 = lane_exp(exponent_gauss5);
    const real dexponent_gauss5_ddelta = -2.6172*delta_offset_0p6815;
    const real ddecay_gauss5_ddelta = decay_gauss5*dexponent_gauss5_ddelta;
    const real tau_offset_2p7242 = tau - 2.7242;
    const real bell5 = lane_exp(-0.3673*tau_offset_2p7242*tau_offset_2p7242);
    const real tau_factor_gauss5_d1 = 16.44769*lane_exp(0.8106*ln_tau)*tau_pow3*bell5;
    const real polynomial_gauss5 = tau_factor_gauss5_d1*delta;
    const real delta_offset_0p9495 = delta - 0.9495;
    const real exponent_gauss6 = -1.3528*delta_offset_0p9495*delta_offset_0p9495;
    const real decay_gauss6 = lane_exp(exponent_gauss6);
    const real dexponent_gauss6_ddelta = -2.7056*delta_offset_0p9495;
    const real ddecay_gauss6_ddelta = decay_gauss6*dexponent_gauss6_ddelta;
    const real tau_offset_3p5321 = tau - 3.5321;
    const real bell6 = lane_exp(-0.9504*tau_offset_3p5321*tau_offset_3p5321);
    const real tau_factor_gauss6_d1 = 2.7039336*lane_exp(0.895*ln_tau)*tau_pow4*bell6;
    const real polynomial_gauss6 = tau_factor_gauss6_d1*delta;
    const real delta_offset_1p1158 = delta - 1.1158;
    const real exponent_gauss7 = -3.4456*delta_offset_1p1158*delta_offset_1p1158;
    const real decay_gauss7 = lane_exp(exponent_gauss7);
    const real dexponent_gauss7_ddelta = -6.8912*delta_offset_1p1158;
    const real ddecay_gauss7_ddelta = decay_gauss7*dexponent_gauss7_ddelta;
    const real tau_offset_2p4552 = tau - 2.4552;
    const real bell7 = lane_exp(-7.8318*tau_offset_2p4552*tau_offset_2p4552);
    const real tau_factor_gauss7_d2 = 37.563747*lane_exp(0.43*ln_tau)*tau*bell7;
    const real polynomial_gauss7 = delta_pow2*tau_factor_gauss7_d2;
    const real delta_offset_0p1607 = delta - 0.1607;
    const real exponent_gauss8 = -1.2645*delta_offset_0p1607*delta_offset_0p1607;
    const real decay_gauss8 = lane_exp(exponent_gauss8);
    const real dexponent_gauss8_ddelta = -2.529*delta_offset_0p1607;
    const real ddecay_gauss8_ddelta = decay_gauss8*dexponent_gauss8_ddelta;
    const real tau_offset_0p8319 = tau - 0.8319;
    const real bell8 = lane_exp(-3.3281*tau_offset_0p8319*tau_offset_0p8319);
    const real tau_factor_gauss8_d2 = -1.7760776*lane_exp(0.587*ln_tau)*tau*bell8;
    const real polynomial_gauss8 = delta_pow2*tau_factor_gauss8_d2;
    const real delta_offset_0p4144 = delta - 0.4144;
    const real exponent_gauss9 = -2.5547*delta_offset_0p4144*delta_offset_0p4144;
    const real decay_gauss9 = lane_exp(exponent_gauss9);
    const real dexponent_gauss9_ddelta = -5.1094*delta_offset_0p4144;
    const real ddecay_gauss9_ddelta = decay_gauss9*dexponent_gauss9_ddelta;
    const real tau_offset_1p35 = tau - 1.35;
    const real bell9 = lane_exp(-7.1753*tau_offset_1p35*tau_offset_1p35);
    const real tau_factor_gauss9_d2 = 2.2092464*lane_exp(0.79*ln_tau)*tau_pow3*bell9;
    const real polynomial_gauss9 = delta_pow2*tau_factor_gauss9_d2;
    const real dpolynomial_gauss2_ddelta = 3.0*delta_pow2*tau_factor_gauss2_d3;
    const real dpolynomial_gauss4_ddelta = 3.0*delta_pow2*tau_factor_gauss4_d3;
    const real dpolynomial_gauss7_ddelta = 2.0*tau_factor_gauss7_d2*delta;
    const real dpolynomial_gauss8_ddelta = 2.0*tau_factor_gauss8_d2*delta;
    const real dpolynomial_gauss9_ddelta = 2.0*tau_factor_gauss9_d2*delta;
    const real dgaussian_terms_ddelta = ddecay_gauss10_ddelta*polynomial_gauss10 +
        ddecay_gauss11_ddelta*polynomial_gauss11 + ddecay_gauss12_ddelta*polynomial_gauss12 +
        ddecay_gauss1_ddelta*polynomial_gauss1 + ddecay_gauss2_ddelta*polynomial_gauss2 +
        ddecay_gauss3_ddelta*polynomial_gauss3 + ddecay_gauss4_ddelta*polynomial_gauss4 +
        ddecay_gauss5_ddelta*polynomial_gauss5 + ddecay_gauss6_ddelta*polynomial_gauss6 +
        ddecay_gauss7_ddelta*polynomial_gauss7 + ddecay_gauss8_ddelta*polynomial_gauss8 +
        ddecay_gauss9_ddelta*polynomial_gauss9 + decay_gauss1*tau_factor_gauss1_d1 +
        decay_gauss10*tau_factor_gauss10_d1 + decay_gauss11*tau_factor_gauss11_d1 +
        decay_gauss12*tau_factor_gauss12_d1 + decay_gauss2*dpolynomial_gauss2_ddelta +
        decay_gauss3*tau_factor_gauss3_d1 + decay_gauss4*dpolynomial_gauss4_ddelta +
        decay_gauss5*tau_factor_gauss5_d1 + decay_gauss6*tau_factor_gauss6_d1 +
        decay_gauss7*dpolynomial_gauss7_ddelta + decay_gauss8*dpolynomial_gauss8_ddelta +
        decay_gauss9*dpolynomial_gauss9_ddelta;
    const real d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss7_d2*decay_gauss7 +
        2.0*tau_factor_gauss8_d2*decay_gauss8 + 2.0*tau_factor_gauss9_d2*decay_gauss9 +
        6.0*tau_factor_gauss2_d3*delta*decay_gauss2 + 6.0*tau_factor_gauss4_d3*delta*decay_gauss4 +
        (dexponent_gauss9_ddelta*dexponent_gauss9_ddelta*decay_gauss9 -
        5.1094*decay_gauss9)*polynomial_gauss9 + (dexponent_gauss4_ddelta*dexponent_gauss4_ddelta*
        decay_gauss4 - 4.8594*decay_gauss4)*polynomial_gauss4 + (dexponent_gauss12_ddelta*
        dexponent_gauss12_ddelta*decay_gauss12 - 37.354*decay_gauss12)*polynomial_gauss12 +
        (dexponent_gauss2_ddelta*dexponent_gauss2_ddelta*decay_gauss2 -
        2.9446*decay_gauss2)*polynomial_gauss2 + (dexponent_gauss11_ddelta*dexponent_gauss11_ddelta*
        decay_gauss11 - 37.476*decay_gauss11)*polynomial_gauss11 + (dexponent_gauss5_ddelta*
        dexponent_gauss5_ddelta*decay_gauss5 - 2.6172*decay_gauss5)*polynomial_gauss5 +
        (dexponent_gauss7_ddelta*dexponent_gauss7_ddelta*decay_gauss7 -
        6.8912*decay_gauss7)*polynomial_gauss7 + (dexponent_gauss3_ddelta*dexponent_gauss3_ddelta*
        decay_gauss3 - 3.061*decay_gauss3)*polynomial_gauss3 + (dexponent_gauss10_ddelta*
        dexponent_gauss10_ddelta*decay_gauss10 - 2.4296*decay_gauss10)*polynomial_gauss10 +
        (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 -
        1.2028*decay_gauss1)*polynomial_gauss1 + (dexponent_gauss8_ddelta*dexponent_gauss8_ddelta*
        decay_gauss8 - 2.529*decay_gauss8)*polynomial_gauss8 + (dexponent_gauss6_ddelta*
        dexponent_gauss6_ddelta*decay_gauss6 - 2.7056*decay_gauss6)*polynomial_gauss6 +
        2.0*ddecay_gauss10_ddelta*tau_factor_gauss10_d1 + 2.0*ddecay_gauss11_ddelta*tau_factor_gauss11_d1 +
        2.0*ddecay_gauss12_ddelta*tau_factor_gauss12_d1 + 2.0*ddecay_gauss1_ddelta*tau_factor_gauss1_d1 +
        2.0*ddecay_gauss2_ddelta*dpolynomial_gauss2_ddelta + 2.0*ddecay_gauss3_ddelta*tau_factor_gauss3_d1 +
        2.0*ddecay_gauss4_ddelta*dpolynomial_gauss4_ddelta + 2.0*ddecay_gauss5_ddelta*tau_factor_gauss5_d1 +
        2.0*ddecay_gauss6_ddelta*tau_factor_gauss6_d1 + 2.0*ddecay_gauss7_ddelta*dpolynomial_gauss7_ddelta +
        2.0*ddecay_gauss8_ddelta*dpolynomial_gauss8_ddelta +
        2.0*ddecay_gauss9_ddelta*dpolynomial_gauss9_ddelta;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
}

static void d2o_residual(mask active, real tau, real delta, real *restrict dalpha_r_ddelta_out, real
    *restrict d2alpha_r_ddelta2_out)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real ddecay_l1_ddelta = -decay_l1;
    const real delta_pow2 = delta*delta;
    const real ln_tau = lane_log(tau);
    const real tau_factor_l1_d2 = -0.035947024*lane_exp(0.2*ln_tau);
    const real tau_pow2 = tau*tau;
    const real tau_factor_l1_d1 = -0.12520357*tau_pow2*tau*lane_exp(0.9515*ln_tau);
    const real polynomial_l1 = delta_pow2*tau_factor_l1_d2 + tau_factor_l1_d1*delta;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real dexponent_l2_ddelta = -2.0*delta;
    const real ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_factor_l2_d2 = -9.3617287*lane_exp(0.4644*ln_tau)*tau_pow5;
    const real delta_pow3 = delta_pow2*delta;
    const real tau_factor_l2_d3 = -4.9300974*lane_exp(0.159*ln_tau)*tau_pow5;
    const real tau_factor_l2_d1 = -0.69183515*lane_exp(0.366*ln_tau)*tau_pow2 -
        5.553915*lane_exp(0.6*ln_tau)*tau_pow4;
    const real polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 +
        tau_factor_l2_d1*delta;
    const real dpolynomial_l1_ddelta = 2.0*tau_factor_l1_d2*delta + tau_factor_l1_d1;
    const real dpolynomial_l2_ddelta = 2.0*tau_factor_l2_d2*delta + 3.0*delta_pow2*tau_factor_l2_d3 +
        tau_factor_l2_d1;
    real dgaussian_terms_ddelta, d2gaussian_terms_ddelta2;
    d2o_gaussian_terms(active, tau, delta, &dgaussian_terms_ddelta, &d2gaussian_terms_ddelta2);
    const real tau_factor_l0_d2 = 0.9410896*lane_exp(0.561*ln_tau) - 0.92246625*lane_exp(0.7017*ln_tau);
    const real tau_factor_l0_d3 = -0.013960419*lane_exp(0.0672*ln_tau)*tau;
    const real tau_factor_l0_d4 = 0.012208206*tau;
    const real tau_factor_l0_d1 = 2.9695687*lane_exp(0.6555*ln_tau) - 3.7900454*lane_exp(0.9369*ln_tau);
    const real dpolynomial_l0_ddelta = 2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        4.0*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1;
    const real dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta + dgaussian_terms_ddelta +
        dpolynomial_l0_ddelta;
    const real d2polynomial_l0_ddelta2 = 2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta +
        12.0*delta_pow2*tau_factor_l0_d4;
    const real d2alpha_r_ddelta2 = 2.0*tau_factor_l1_d2*decay_l1 +
        (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 - 2.0*decay_l2)*polynomial_l2 +
        (2.0*tau_factor_l2_d2 + 6.0*tau_factor_l2_d3*delta)*decay_l2 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta +
        d2gaussian_terms_ddelta2 + d2polynomial_l0_ddelta2;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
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
    const double rho_c = RHO_C_OF_2[solvent];
    const real rho_liquid = (1.0 + density_excess)*rho_c;
    return rho_liquid;
}

static mask compressibility_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real density = *in++;
    const double M = M_OF[solvent];
    const real rho = density/M;
    const double rho_c = RHO_C_OF[solvent];
    const real delta = rho/rho_c;
    real dalpha_r_ddelta, d2alpha_r_ddelta2;
    if (solvent == GASSOL_H2O) {
        const double Tc = 647.096;
        const real inverse_T = 1.0/T;
        const real tau = Tc*inverse_T;
        real dalpha_r_ddelta_h2o, d2alpha_r_ddelta2_h2o;
        h2o_residual(active, tau, delta, &dalpha_r_ddelta_h2o, &d2alpha_r_ddelta2_h2o);
        dalpha_r_ddelta = dalpha_r_ddelta_h2o;
        d2alpha_r_ddelta2 = d2alpha_r_ddelta2_h2o;
    } else if (solvent == GASSOL_D2O) {
        const double Tc = 643.847;
        const real inverse_T = 1.0/T;
        const real tau = Tc*inverse_T;
        real dalpha_r_ddelta_d2o, d2alpha_r_ddelta2_d2o;
        d2o_residual(active, tau, delta, &dalpha_r_ddelta_d2o, &d2alpha_r_ddelta2_d2o);
        dalpha_r_ddelta = dalpha_r_ddelta_d2o;
        d2alpha_r_ddelta2 = d2alpha_r_ddelta2_d2o;
    } else {
        dalpha_r_ddelta = spread(0.0);
        d2alpha_r_ddelta2 = spread(0.0);
    }
    const real Z = 1.0 + dalpha_r_ddelta*delta;
    const double R = R_OF[solvent];
    const real rho_r_RT = R*rho_c*T;
    const real compressibility = 1.0/((Z*rho_r_RT + (d2alpha_r_ddelta2*delta +
        dalpha_r_ddelta)*delta*rho_r_RT)*delta);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    const real rho_liquid = saturated_liquid(active, solvent, T);
    *out++ = rho;
    *out++ = compressibility;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))) | (less(10.0*rho,
        9.0*rho_liquid)), spread(1.0), spread(0.0)), spread(0.0)) | greater(where((at_most(compressibility,
        spread(0.0))) | (greater(T, spread(Tc))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask guard_T_density_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real density = *in++;
    const double rho_c = RHO_C_OF[solvent];
    const double M = M_OF[solvent];
    const real rho = density/M;
    const real delta = rho/rho_c;
    real dalpha_r_ddelta, d2alpha_r_ddelta2;
    if (solvent == GASSOL_H2O) {
        const double Tc = 647.096;
        const real inverse_T = 1.0/T;
        const real tau = Tc*inverse_T;
        real dalpha_r_ddelta_h2o, d2alpha_r_ddelta2_h2o;
        h2o_residual(active, tau, delta, &dalpha_r_ddelta_h2o, &d2alpha_r_ddelta2_h2o);
        dalpha_r_ddelta = dalpha_r_ddelta_h2o;
        d2alpha_r_ddelta2 = d2alpha_r_ddelta2_h2o;
    } else if (solvent == GASSOL_D2O) {
        const double Tc = 643.847;
        const real inverse_T = 1.0/T;
        const real tau = Tc*inverse_T;
        real dalpha_r_ddelta_d2o, d2alpha_r_ddelta2_d2o;
        d2o_residual(active, tau, delta, &dalpha_r_ddelta_d2o, &d2alpha_r_ddelta2_d2o);
        dalpha_r_ddelta = dalpha_r_ddelta_d2o;
        d2alpha_r_ddelta2 = d2alpha_r_ddelta2_d2o;
    } else {
        dalpha_r_ddelta = spread(0.0);
        d2alpha_r_ddelta2 = spread(0.0);
    }
    const real Z = 1.0 + dalpha_r_ddelta*delta;
    const double R = R_OF[solvent];
    const real rho_r_RT = R*rho_c*T;
    const real compressibility = 1.0/((Z*rho_r_RT + (d2alpha_r_ddelta2*delta +
        dalpha_r_ddelta)*delta*rho_r_RT)*delta);
    *out++ = where(at_most(compressibility, spread(0.0)), spread(1.0), spread(0.0));
    return every(0);
}

static mask guard_T_density_2_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real density = *in++;
    const double M = M_OF[solvent];
    const real rho = density/M;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    *out++ = where(less(10.0*rho, 9.0*rho_liquid), spread(1.0), spread(0.0));
    return every(0);
}

static const struct kernel kernels[] = {
    {"compressibility", (void (*)(void))compressibility_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        2, (const int[]){0, 0},
        1, (const unsigned long[]){98304}},
    {"guard_T_density", (void (*)(void))guard_T_density_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        0, (const unsigned long[]){0}},
    {"guard_T_density_2", (void (*)(void))guard_T_density_2_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        0, (const unsigned long[]){0}},
};

const struct module FOR_THIS_PROCESSOR(compressed_water) = {"compressed_water", 500560653UL, 3, kernels};
