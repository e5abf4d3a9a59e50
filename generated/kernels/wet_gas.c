/* Generated from derivations/waters/wet_gas.py by templates/kernels/module.c.j2. Do not edit; run: python build.py wet_gas */
#include "lanes.h"

enum { MOST = 15 }; /* components */

static const double COVOLUME_OF[] = {1.4718136754730619e-05, 1.079014180975408e-05, 2.0043030270951288e-05,
    2.4522656786454822e-05, 3.2080000545599235e-05, 1.653769942843769e-05, 1.4765597869857503e-05,
    2.403707313054655e-05, 1.98160521776185e-05, 2.4566449416871585e-05, 2.666558478302845e-05,
    2.6818234503316704e-05, 2.680096489317975e-05, 4.053450336932224e-05, 5.490323241734005e-05,
    1.8970393160040243e-05, 1.9225604323447688e-05};
static const double SQRT_A_C_OF[] = {0.0611279694195051, 0.1530077040380701, 0.3841738692102629,
    0.5010290012410566, 0.6739444519285569, 0.16366288778870983, 0.16632587224504708, 0.38500373368330504,
    0.3869195800234672, 0.3993708788346484, 0.6295237785276842, 0.6992564441980051, 0.4995786638633397,
    0.7776778233389731, 0.924728052912095, 0.7745166539819625, 0.7777492040261654};
static const double INVERSE_SQRT_TC_OF[] = {0.43872732547825416, 0.15007505629691606, 0.08146332020265691,
    0.06909221758427829, 0.05874911356517972, 0.17369830255318328, 0.1615005277038364, 0.08901928224056337,
    0.08042593118821739, 0.08675670303003925, 0.057341843912491135, 0.05177103550588527, 0.07244018819150826,
    0.05722963166057976, 0.05601355817667228, 0.03931114036971462, 0.039410202081438805};
static const double KAPPA_PR_OF[] = {-0.256584423697472, 0.319565217536208, 0.371261156036688,
    0.373267174796368, 0.380234847091152, 0.02393942688, 0.159431630290128, 0.4316385459072, 0.4087451446272,
    0.4506235953072, 0.706477452957888, 0.52691087052, 0.392217407205312, 0.52467825408, 0.686611128,
    0.873629565141328, 0.900555373428672};
static const double WATER_K2_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0380829, 0.0380829, 0.0206133, 0.0,
    0.0206133, 0.818854, -0.245365, 0.146426, 0.0, 0.0, NAN, NAN};
static const double WATER_K1_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0572613, 0.0572613, 0.258181, 0.0, 0.258181,
    0.290289, -0.0269391, 0.199829, 0.0, 0.0, NAN, NAN};
static const double WATER_K0_OF[] = {0.8, 0.5, 0.5, 0.5, 0.5, 0.613847, 0.613847, 0.567094, 0.5, 0.567094,
    0.215556, 0.169613, 0.538238, 0.5, 0.5, NAN, NAN};
static const double ROW_OF[] = {0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 10.0, 11.0, 12.0, 13.0,
    14.0, NAN, NAN};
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
static const double WATER_C2_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 1.11576, 1.11576, 1.50474, 0.0, 1.50474,
    -75.3366, 7.70987, -11.2518, 0.0, 0.0, NAN, NAN};
static const double WATER_C1_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 8.2646, 8.2646, -19.1137, 0.0, -19.1137,
    -56.5574, 2.58935, -43.189, 0.0, 0.0, NAN, NAN};
static const double WATER_C0_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, -5.96637, -5.96637, -11.6262, 0.0, -11.6262,
    -5.10444, -14.9618, -8.31751, 0.0, 0.0, NAN, NAN};
static const double KNEE_AT_300_OF[] = {20000000.0, 20000000.0, 16196384.707567832, 9522434.566876413,
    5262904.897552264, 20000000.0, 20000000.0, 16126638.27420933, 15967330.393310882, 14987215.056216123,
    6031834.946019916, 4888783.13239911, 9577804.385122351, 3952522.0189384264, 2795410.9474277114, NAN, NAN};
static const double SHIFT_S2_OF[] = {0.107189, 0.00169404, -0.0367985, -0.0579818, -0.379884, 0.106747,
    0.0625322, -0.148018, -0.0126769, -0.0994774, -0.648827, 0.0506336, -0.139687, -0.50338, -0.61309, NAN,
    NAN};
static const double SHIFT_S1_OF[] = {-0.280283, 0.00614801, 0.0473337, 0.0664938, 0.502387, -0.238894,
    -0.119746, 0.300206, -0.00784303, 0.164734, 0.930528, -0.383662, 0.246889, 0.675534, 0.845548, NAN, NAN};
static const double SHIFT_S0_OF[] = {0.180425, -0.00817906, 0.0362376, 0.0540874, -0.0465489, 0.133443,
    0.0532091, -0.115343, 0.0668856, -0.027619, -0.217991, 0.343324, -0.0434338, -0.109757, -0.178972, NAN,
    NAN};
static const double SHIFT_U1_OF[] = {-0.0221724, -0.0315047, 0.276244, 0.26647, 0.619081, -0.163996,
    -0.190051, 0.358625, 0.274121, 0.521429, 0.980093, 0.656079, 0.312819, 0.753804, 0.799595, NAN, NAN};
static const double SHIFT_U0_OF[] = {0.242001, 0.0258754, -0.398461, -0.398315, -0.808716, 0.357502,
    0.312798, -0.571719, -0.383333, -0.742477, -1.14868, -0.689457, -0.4815, -0.917574, -0.941632, NAN, NAN};
static const double SHIFT_Q0_OF[] = {-0.0590108, -0.00671979, 0.0244502, 0.0280722, -0.0503587, -0.0204138,
    -0.00420451, -0.015507, 0.0461557, -0.00536363, -0.0207828, -0.00989067, -0.00727424, -0.0559381,
    -0.0598293, NAN, NAN};
static const double SHIFT_P2_OF[] = {-0.0378398, 0.0183082, -0.1695, -0.224628, -0.213734, -0.0270299,
    0.011055, -0.118271, -0.141965, -0.293426, -0.181257, -0.67221, -0.144579, -0.0883347, 0.140929, NAN,
    NAN};
static const double SHIFT_P1_OF[] = {0.0387868, -0.0304872, 0.263954, 0.374971, 0.200455, 0.103505,
    0.0522923, 0.105568, 0.211651, 0.414531, 0.066311, 1.01039, 0.159656, -0.167669, -0.824701, NAN, NAN};
static const double SHIFT_P0_OF[] = {0.00646475, 0.139485, 0.052316, 0.0242244, 0.342605, -0.0183798,
    0.00879991, 0.307038, 0.0444554, 0.168319, 0.290774, -0.176008, 0.22679, 0.603558, 1.15427, NAN, NAN};

static void water_parameters(mask active, int solvent, real P, real T, real *restrict sqrt_A_water_out, real
    *restrict B_water_out)
{
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real root_scale = lane_sqrt(P)*inverse_RT;
    const double sqrt_a_c = SQRT_A_C_OF[solvent];
    const double inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent];
    const real sqrt_Tr = lane_sqrt(T)*inverse_sqrt_Tc;
    const double kappa_pr = KAPPA_PR_OF[solvent];
    const real sqrt_alpha = lane_abs((sqrt_Tr - 1.0)*kappa_pr - 1.0);
    const real sqrt_a = sqrt_a_c*sqrt_alpha;
    const real sqrt_A_water = root_scale*sqrt_a;
    const double covolume = COVOLUME_OF[solvent];
    const real ideal_density = inverse_RT*P;
    const real B_water = covolume*ideal_density;
    *sqrt_A_water_out = sqrt_A_water;
    *B_water_out = B_water;
}

static void gas_parameters(mask active, int n, const int *restrict gases, real P, real T, real sqrt_A_water,
    real *restrict sqrt_A_out, real *restrict B_each_out, real *restrict A_cross_out, real *restrict
    mixing_volume_out, real *restrict gas_shift_out)
{
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real root_scale = lane_sqrt(P)*inverse_RT;
    const real ideal_density = inverse_RT*P;
    const real inverse_T = 1.0/T;
    const real warm = 1.0 - 350.0*inverse_T;
    const real cold = 300.0*inverse_T;
    const real inverse_cold = 1.0/cold;
    const real cold_powm2 = inverse_cold*inverse_cold;
    const real P_pow2 = P*P;
    const real high = 1e-08*P;
    double sqrt_a_c[MOST], inverse_sqrt_Tc[MOST], kappa_pr[MOST], covolume[MOST], water_k2[MOST],
        water_k1[MOST], water_k0[MOST], water_c2[MOST], water_c1[MOST], water_c0[MOST], knee_at_300[MOST],
        shift_u1[MOST], shift_u0[MOST], shift_s2[MOST], shift_s1[MOST], shift_s0[MOST], shift_q0[MOST],
        shift_p2[MOST], shift_p1[MOST], shift_p0[MOST];
    real sqrt_Tr[MOST], sqrt_alpha[MOST], sqrt_a[MOST], sqrt_A[MOST], B_each[MOST], k_water[MOST],
        A_cross[MOST], c_water[MOST], mixing_volume[MOST], knee[MOST], shift_u[MOST],
        P_pow2_plus_knee_pow2[MOST], shift_s[MOST], shift_p[MOST], gas_shift[MOST];
    for (int i = 0; i < n; i++) {
        sqrt_a_c[i] = SQRT_A_C_OF[gases[i]];
        inverse_sqrt_Tc[i] = INVERSE_SQRT_TC_OF[gases[i]];
        sqrt_Tr[i] = lane_sqrt(T)*inverse_sqrt_Tc[i];
        kappa_pr[i] = KAPPA_PR_OF[gases[i]];
        sqrt_alpha[i] = lane_abs((sqrt_Tr[i] - 1.0)*kappa_pr[i] - 1.0);
        sqrt_a[i] = sqrt_a_c[i]*sqrt_alpha[i];
        sqrt_A[i] = root_scale*sqrt_a[i];
        covolume[i] = COVOLUME_OF[gases[i]];
        B_each[i] = covolume[i]*ideal_density;
        water_k2[i] = WATER_K2_OF[gases[i]];
        water_k1[i] = WATER_K1_OF[gases[i]];
        water_k0[i] = WATER_K0_OF[gases[i]];
        k_water[i] = (warm*water_k2[i] + water_k1[i])*warm + water_k0[i];
        A_cross[i] = (2.0 - 2.0*k_water[i])*sqrt_A[i]*sqrt_A_water;
        water_c2[i] = WATER_C2_OF[gases[i]];
        water_c1[i] = WATER_C1_OF[gases[i]];
        water_c0[i] = WATER_C0_OF[gases[i]];
        c_water[i] = (warm*water_c2[i] + water_c1[i])*warm + water_c0[i];
        mixing_volume[i] = 1e-06*c_water[i]*inverse_RT*P;
        knee_at_300[i] = KNEE_AT_300_OF[gases[i]];
        knee[i] = cold_powm2*knee_at_300[i];
        shift_u1[i] = SHIFT_U1_OF[gases[i]];
        shift_u0[i] = SHIFT_U0_OF[gases[i]];
        shift_u[i] = cold*shift_u1[i] + shift_u0[i];
        P_pow2_plus_knee_pow2[i] = knee[i]*knee[i] + P_pow2;
        shift_s2[i] = SHIFT_S2_OF[gases[i]];
        shift_s1[i] = SHIFT_S1_OF[gases[i]];
        shift_s0[i] = SHIFT_S0_OF[gases[i]];
        shift_s[i] = (cold*shift_s2[i] + shift_s1[i])*cold + shift_s0[i];
        shift_q0[i] = SHIFT_Q0_OF[gases[i]];
        shift_p2[i] = SHIFT_P2_OF[gases[i]];
        shift_p1[i] = SHIFT_P1_OF[gases[i]];
        shift_p0[i] = SHIFT_P0_OF[gases[i]];
        shift_p[i] = (cold*shift_p2[i] + shift_p1[i])*cold + shift_p0[i];
        gas_shift[i] = ((shift_u[i]/(4.0*knee[i] + P) + lane_sqrt(P_pow2_plus_knee_pow2[i])*shift_s[i]/
            P_pow2_plus_knee_pow2[i])*P + (high*shift_q0[i] + shift_p[i])*high)*cold;
    }
    for (int i = 0; i < n; i++) {
        sqrt_A_out[i] = sqrt_A[i];
        B_each_out[i] = B_each[i];
        A_cross_out[i] = A_cross[i];
        mixing_volume_out[i] = mixing_volume[i];
        gas_shift_out[i] = gas_shift[i];
    }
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

static void wet_gas_ln_phi(mask active, int n, const int *restrict gases, int solvent, real P, real T, real
    dense, const real *restrict y, real y_water, real *restrict ln_phi_out, real *restrict ln_phi_water_out)
{
    real sqrt_A_water, B_water;
    water_parameters(active, solvent, P, T, &sqrt_A_water, &B_water);
    const real sqrt_A_water_pow2 = sqrt_A_water*sqrt_A_water;
    real sqrt_A[MOST], B_each[MOST], A_cross[MOST], mixing_volume[MOST], gas_shift[MOST];
    gas_parameters(active, n, gases, P, T, sqrt_A_water, sqrt_A, B_each, A_cross, mixing_volume, gas_shift);
    real with_gases = spread(0.0);
    for (int i = 0; i < n; i++) {
        with_gases += A_cross[i]*y[i];
    }
    double row[MOST];
    for (int i = 0; i < n; i++) {
        row[i] = ROW_OF[gases[i]];
    }
    real among_gases_row[MOST];
    for (int i = 0; i < n; i++) {
        among_gases_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            among_gases_row[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] + row[j]))*sqrt_A[j]*y[j];
        }
    }
    real among_gases = spread(0.0);
    for (int i = 0; i < n; i++) {
        among_gases += among_gases_row[i]*sqrt_A[i]*y[i];
    }
    const real A_wet = (sqrt_A_water_pow2*y_water + with_gases)*y_water + among_gases;
    real B_gases = spread(0.0);
    for (int i = 0; i < n; i++) {
        B_gases += B_each[i]*y[i];
    }
    const real B_wet = B_water*y_water + B_gases;
    const real c0 = ((1.0 + B_wet)*B_wet - A_wet)*B_wet;
    const real c2 = B_wet - 1.0;
    const real c1 = (-2.0 - 3.0*B_wet)*B_wet + A_wet;
    const real Z_largest = largest_cubic_root(active, c2, c1, c0);
    const real inverse_Z_largest = 1.0/Z_largest;
    const real root_product = -c0*inverse_Z_largest;
    const real root_mean = 0.5*(c1 - root_product)*inverse_Z_largest;
    const real root_spread = root_mean*root_mean - root_product;
    const mask if_Z_root = (greater(root_mean, spread(0.0))) & (greater(root_spread, spread(0.0))) &
        (greater(dense, spread(0.0)));
    real Z_root = Z_largest;
    const mask taken = active & if_Z_root;
    if (any(taken)) {
        const mask active = taken;
        const real Z_smallest = root_product/(lane_sqrt(root_spread) + root_mean);
        Z_root = where(active, where(greater(Z_smallest, B_wet), Z_smallest, Z_largest), Z_root);
    }
    const real dpacking_fraction_dB_gases = 1.0/Z_root;
    const real packing_fraction = B_wet*dpacking_fraction_dB_gases;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*inverse_attraction_term_sum);
    const real inverse_B_wet = 1.0/B_wet;
    const real dF_cubic_dwith_gases = -attraction_term*inverse_B_wet*y_water;
    const real B_wet_powm2 = inverse_B_wet*inverse_B_wet;
    const real attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum;
    const real inverse_attraction_term_sum_2 = 1.0/attraction_term_sum;
    const real dattraction_term_dB_gases = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dB_gases*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dB_gases)*attraction_term_sum_2*inverse_attraction_term_sum_2;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real inverse_one_minus_packing_fraction = 1.0/one_minus_packing_fraction;
    const real dF_cubic_dB_gases = A_wet*B_wet_powm2*attraction_term -
        A_wet*dattraction_term_dB_gases*inverse_B_wet + dpacking_fraction_dB_gases*
        inverse_one_minus_packing_fraction;
    real among_gases_slope[MOST];
    for (int i = 0; i < n; i++) {
        among_gases_slope[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            among_gases_slope[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*sqrt_A[i]*sqrt_A[j]*y[j] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[j] +
                row[i]))*sqrt_A[i]*sqrt_A[j]*y[j];
        }
    }
    const real dF_cubic_damong_gases = -attraction_term*inverse_B_wet;
    real mixing = spread(0.0);
    for (int i = 0; i < n; i++) {
        mixing += mixing_volume[i]*y[i];
    }
    const real F_wet_product = -mixing*y_water;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real dF_wet_ddry_amount = F_wet_product + repulsion_term;
    const real dpacking_fraction_dy_water = B_water*dpacking_fraction_dB_gases;
    const real dattraction_term_dy_water = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dy_water*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dy_water)*attraction_term_sum_2*inverse_attraction_term_sum_2;
    const real dF_cubic_dy_water = A_wet*B_water*B_wet_powm2*attraction_term - (2.0*sqrt_A_water_pow2*y_water
        + with_gases)*attraction_term*inverse_B_wet - A_wet*dattraction_term_dy_water*inverse_B_wet +
        dpacking_fraction_dy_water*inverse_one_minus_packing_fraction + repulsion_term;
    const real ln_phi_water = (F_wet_product + dF_cubic_dy_water + mixing) - lane_log(Z_root);
    real ln_phi[MOST];
    for (int i = 0; i < n; i++) {
        ln_phi[i] = A_cross[i]*dF_cubic_dwith_gases - lane_log(Z_root) + B_each[i]*dF_cubic_dB_gases +
            among_gases_slope[i]*dF_cubic_damong_gases + mixing_volume[i]*y_water + dF_wet_ddry_amount +
            gas_shift[i];
    }
    *ln_phi_water_out = ln_phi_water;
    for (int i = 0; i < n; i++) {
        ln_phi_out[i] = ln_phi[i];
    }
}

static mask fugacity_coefficients_kernel(int n, const int *species, const real *restrict in, real *restrict
    out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int *gases = species;
    species += n;
    const real *y = in;
    in += n;
    const real y_water = *in++;
    const real T = *in++;
    const real P = *in++;
    const real dense = *in++;
    real ln_phi[MOST], ln_phi_water;
    wet_gas_ln_phi(active, n, gases, solvent, P, T, dense, y, y_water, ln_phi, &ln_phi_water);
    real offenders = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders += where(less(y[i], spread(0.0)), spread(1.0), spread(0.0));
    }
    real y_sum = spread(0.0);
    for (int i = 0; i < n; i++) {
        y_sum += y[i];
    }
    for (int i = 0; i < n; i++) {
        *out++ = ln_phi[i];
    }
    *out++ = ln_phi_water;
    return greater(where((greater(P, spread(150000000.0))) | (greater(T, spread(594.15))) | (less(T,
        spread(270.15))), spread(1.0), spread(0.0)), spread(0.0)) | greater(where((greater(offenders,
        spread(0.0))) | ((unequal(dense, spread(0.0))) & (unequal(dense, spread(1.0)))) |
        (greater(lane_abs(y_sum - 1.0 + y_water), spread(0.001))), spread(1.0), spread(0.0)), spread(0.0));
}

static const struct kernel kernels[] = {
    {"fugacity_coefficients", (void (*)(void))fugacity_coefficients_kernel, MOST, 0,
        7, (const struct slot[]){{SPECIES, 0}, {SPECIES, 1}, {FINITE, 1}, {NOT_NEGATIVE, 0}, {POSITIVE, 0},
            {POSITIVE, 0}, {FINITE, 0}},
        2, (const int[]){1, 0},
        1, (const unsigned long[]){131071, 32767}},
};

const struct module FOR_THIS_PROCESSOR(wet_gas) = {"wet_gas", 434206445UL, 1, kernels};
