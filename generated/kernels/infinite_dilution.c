/* Generated from derivations/henry/infinite_dilution.py by templates/kernels/module.c.j2. Do not edit; run: python build.py infinite_dilution */
#include "lanes.h"

enum { MOST = 1 }; /* components */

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
static const double PC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 7377300.0, NAN, NAN, NAN,
    NAN, 22064000.0, 21671000.0};
static const double TC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 304.1282, NAN, NAN, NAN,
    NAN, 647.096, 643.847};
static const double COVOLUME_OF[] = {1.4718136754730619e-05, 1.079014180975408e-05, 2.0043030270951288e-05,
    2.4522656786454822e-05, 3.2080000545599235e-05, 1.653769942843769e-05, 1.4765597869857503e-05,
    2.403707313054655e-05, 1.98160521776185e-05, NAN, 2.666558478302845e-05, NAN, 2.680096489317975e-05,
    4.053450336932224e-05, NAN, 1.8970393160040243e-05, 1.9225604323447688e-05};
static const double SQRT_A_C_OF[] = {0.0611279694195051, 0.1530077040380701, 0.3841738692102629,
    0.5010290012410566, 0.6739444519285569, 0.16366288778870983, 0.16632587224504708, 0.38500373368330504,
    0.3869195800234672, NAN, 0.6295237785276842, NAN, 0.4995786638633397, 0.7776778233389731, NAN,
    0.7745166539819625, 0.7777492040261654};
static const double INVERSE_SQRT_TC_OF[] = {0.43872732547825416, 0.15007505629691606, 0.08146332020265691,
    0.06909221758427829, 0.05874911356517972, 0.17369830255318328, 0.1615005277038364, 0.08901928224056337,
    0.08042593118821739, NAN, 0.057341843912491135, NAN, 0.07244018819150826, 0.05722963166057976, NAN,
    0.03931114036971462, 0.039410202081438805};
static const double KAPPA_PR_OF[] = {-0.256584423697472, 0.319565217536208, 0.371261156036688,
    0.373267174796368, 0.380234847091152, 0.02393942688, 0.159431630290128, 0.4316385459072, 0.4087451446272,
    NAN, 0.706477452957888, NAN, 0.392217407205312, 0.52467825408, NAN, 0.873629565141328, 0.900555373428672};
static const double K12_OF[] = {0.8, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.45, 0.5, NAN, 0.285, NAN, 0.5, 0.5, NAN,
    NAN, NAN};
static const double T_LOWEST_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 216.592, NAN, NAN,
    NAN, NAN, 273.15, 276.969};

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

static real saturation_pressure_co2(mask active, real T)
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
    return P_sat;
}

static void co2_critical_terms(mask active, real tau, real delta, real *restrict dcritical_terms_ddelta_out,
    real *restrict dcritical_terms_dtau_out)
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

static void co2_gaussian_terms(mask active, real tau, real delta, real *restrict dgaussian_terms_ddelta_out,
    real *restrict dgaussian_terms_dtau_out)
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

static void co2_residual(mask active, real tau, real delta, real *restrict dalpha_r_ddelta_out, real
    *restrict dalpha_r_dtau_out)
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
    co2_critical_terms(active, tau, delta, &dcritical_terms_ddelta, &dcritical_terms_dtau);
    real dgaussian_terms_ddelta, dgaussian_terms_dtau;
    co2_gaussian_terms(active, tau, delta, &dgaussian_terms_ddelta, &dgaussian_terms_dtau);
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

static real ln_phi_infinite_in_co2(mask active, int gas, real T)
{
    const double R = 8.31446261815324;
    const real rho_vapor = saturated_co2_vapor(active, T);
    const real P_sat = saturation_pressure_co2(active, T);
    const real inverse_T = 1.0/T;
    const real Z_vapor = P_sat*inverse_T/(R*rho_vapor);
    const double beta_T = BETA_T_OF[gas];
    const double T_cross = T_CROSS_OF[gas];
    const real tau = 304.1282*inverse_T;
    const real delta = 9.41184770730637e-05*rho_vapor;
    real dalpha_r_ddelta, dalpha_r_dtau;
    co2_residual(active, tau, delta, &dalpha_r_ddelta, &dalpha_r_dtau);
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

static real ln_phi_infinite_in_steam(mask active, int gas, int solvent, real T)
{
    const double covolume1 = COVOLUME_OF[solvent];
    const real P_sat = saturation_pressure(active, solvent, T);
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real V_ideal = RT/P_sat;
    const real inverse_V_ideal = 1.0/V_ideal;
    const real B_star = covolume1*inverse_V_ideal;
    const real c2 = B_star - 1.0;
    const double sqrt_a_c1 = SQRT_A_C_OF[solvent];
    const double inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent];
    const real sqrt_T = lane_sqrt(T);
    const real sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T;
    const double kappa_pr1 = KAPPA_PR_OF[solvent];
    const real sqrt_alpha1 = lane_abs((sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0);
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
    const real packing_fraction = covolume1*dpacking_fraction_db_mix;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*inverse_attraction_term_sum);
    const double inverse_covolume1 = 1.0/covolume1;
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
    const real dF_db_mix = inverse_covolume1*inverse_covolume1*a_over_RT*attraction_term -
        a_over_RT*dattraction_term_db_mix*inverse_covolume1 +
        dpacking_fraction_db_mix/one_minus_packing_fraction;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real ln_phi2 = covolume2*dF_db_mix - ln_Z - attraction_term*da_over_RT_da_mix*inverse_covolume1*
        da_mix_dy2 + repulsion_term;
    return ln_phi2;
}

static mask fugacity_coefficient_kernel(int n, const int *species, const real *restrict in, real *restrict
    out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    real ln_phi_infinite;
    if (solvent == GASSOL_CO2) {
        const real ln_phi_in_co2 = ln_phi_infinite_in_co2(active, gas, T);
        ln_phi_infinite = ln_phi_in_co2;
    } else {
        const real ln_phi2 = ln_phi_infinite_in_steam(active, gas, solvent, T);
        ln_phi_infinite = ln_phi2;
    }
    const real phi = lane_exp(ln_phi_infinite);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = phi;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask distribution_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real henry = *in++;
    const real phi = *in++;
    const real P_sat = saturation_pressure(active, solvent, T);
    const real K_D = henry/(P_sat*phi);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = K_D;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask critical_henry_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real phi = *in++;
    const double Pc = PC_OF[solvent];
    const real k_critical = Pc*phi;
    *out++ = k_critical;
    return every(0);
}

static const struct kernel kernels[] = {
    {"fugacity_coefficient", (void (*)(void))fugacity_coefficient_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        3, (const unsigned long[]){1024, 5028, 32768, 13759, 65536, 4191}},
    {"distribution", (void (*)(void))distribution_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){99328}},
    {"critical_henry", (void (*)(void))critical_henry_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){99328}},
};

const struct module FOR_THIS_PROCESSOR(infinite_dilution) = {"infinite_dilution", 2725202610UL, 3, kernels};
