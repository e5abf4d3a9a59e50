/* Generated from derivations/waters/wet_gas.py by templates/c/module.c.j2. Do not edit; run: python build.py wet_gas */
#include "gassol_wet_gas.h"

#include <math.h>

static double maximum(double a, double b) { return a < b ? b : a; }
static double minimum(double a, double b) { return a > b ? b : a; }
/* The mask has a bit for each species that the function has parameters for. */
static int known(int species, unsigned long mask)
{
    return species >= 0 && species < GASSOL_SPECIES_COUNT && (mask >> species & 1UL);
}

static const double SQRT_A_C_OF[] = {0.0611279694195051, 0.1530077040380701, 0.3841738692102629,
    0.5010290012410566, 0.6739444519285569, 0.16366288778870983, 0.16632587224504708, 0.38500373368330504,
    0.3869195800234672, 0.3993708788346484, 0.6295237785276842, 0.6992564441980051, 0.4995786638633397,
    0.7776778233389731, 0.924728052912095, 0.7745166539819625, 0.7777492040261654};
static const double INVERSE_SQRT_TC_OF[] = {0.43872732547825416, 0.15007505629691606, 0.08146332020265691,
    0.06909221758427829, 0.05874911356517972, 0.17369830255318328, 0.1615005277038364, 0.08901928224056337,
    0.08042593118821739, 0.08675670303003925, 0.057341843912491135, 0.05177103550588527, 0.07244018819150826,
    0.05722963166057976, 0.05601355817667228, 0.03931114036971462, 0.039410202081438805};
static const double KAPPA_OF[] = {-0.256584423697472, 0.319565217536208, 0.371261156036688,
    0.373267174796368, 0.380234847091152, 0.02393942688, 0.159431630290128, 0.4316385459072, 0.4087451446272,
    0.4506235953072, 0.706477452957888, 0.52691087052, 0.392217407205312, 0.52467825408, 0.686611128,
    0.873629565141328, 0.900555373428672};
static const double WATER_K2_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.289227, 0.289227, 0.0146901, 0.0, 0.0146901,
    0.676004, -0.112989, 0.453156, 0.0, 0.0, NAN, NAN};
static const double WATER_K1_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0133548, 0.0133548, 0.0124312, 0.0,
    0.0124312, 0.251843, -0.153575, 0.267734, 0.0, 0.0, NAN, NAN};
static const double WATER_K0_OF[] = {0.8, 0.5, 0.5, 0.5, 0.5, 0.71951, 0.71951, 0.522839, 0.5, 0.522839,
    0.213504, 0.151074, 0.541067, 0.5, 0.5, NAN, NAN};
static const double ROW_OF[] = {0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 10.0, 11.0, 12.0, 13.0,
    14.0, NAN, NAN};
static const double K_PAIR_OF[] = {0.0, -1.0953, 0.4141, 0.4141, 0.4141, 0.136, 0.4141, 0.7333, 1.0818,
    0.9673, 0.4141, 0.4141, 0.2268, 0.4141, 0.4141, -1.0953, 0.0, -0.6145, -0.6145, -0.6145, 0.157, 0.3098,
    -0.6145, -0.6145, -0.6145, -0.6145, -0.6145, -0.6145, -0.6145, -0.6145, 0.4141, -0.6145, 0.0, 0.0164,
    0.0808, 0.4839, 0.21595, -0.0184, 0.0183, 0.1121, 0.1241, 0.2176, 0.0375, 0.2123, 0.0808, 0.4141,
    -0.6145, 0.0164, 0.0, 0.0023, 0.2512, 0.21595, 0.012, 0.0349, 0.0438, 0.0023, 0.0023, 0.0039, 0.0023,
    0.0023, 0.4141, -0.6145, 0.0808, 0.0023, 0.0, 0.2512, 0.21595, 0.012, 0.1134, 0.0438, 0.0528, 0.0528,
    0.058, -0.0116, 0.1172, 0.136, 0.157, 0.4839, 0.2512, 0.2512, 0.0, -0.0239, 0.2495, 0.5454, 0.2551,
    0.285, 0.2512, 0.2071, 0.2512, 0.2512, 0.4141, 0.3098, 0.21595, 0.21595, 0.21595, -0.0239, 0.0, 0.1221,
    0.21595, 0.21595, 0.21595, 0.21595, 0.21595, 0.21595, 0.21595, 0.7333, -0.6145, -0.0184, 0.012, 0.012,
    0.2495, 0.1221, 0.0, -0.0267, 0.012, -0.0015, 0.2071, 0.0331, 0.0455, 0.012, 1.0818, -0.6145, 0.0183,
    0.0349, 0.1134, 0.5454, 0.21595, -0.0267, 0.0, -0.0335, 0.1134, 0.1974, 0.0949, 0.1957, 0.1134, 0.9673,
    -0.6145, 0.1121, 0.0438, 0.0438, 0.2551, 0.21595, 0.012, -0.0335, 0.0, -0.0057, 0.0687, 0.0189, 0.0956,
    0.0438, 0.4141, -0.6145, 0.1241, 0.0023, 0.0528, 0.285, 0.21595, -0.0015, 0.1134, -0.0057, 0.0, 0.1147,
    0.1054, 0.1412, 0.12795, 0.4141, -0.6145, 0.2176, 0.0023, 0.0528, 0.2512, 0.21595, 0.2071, 0.1974,
    0.0687, 0.1147, 0.0, 0.1194, 0.104, 0.1134, 0.2268, -0.6145, 0.0375, 0.0039, 0.058, 0.2071, 0.21595,
    0.0331, 0.0949, 0.0189, 0.1054, 0.1194, 0.0, 0.0106, 0.058, 0.4141, -0.6145, 0.2123, 0.0023, -0.0116,
    0.2512, 0.21595, 0.0455, 0.1957, 0.0956, 0.1412, 0.104, 0.0106, 0.0, 0.104, 0.4141, -0.6145, 0.0808,
    0.0023, 0.1172, 0.2512, 0.21595, 0.012, 0.1134, 0.0438, 0.12795, 0.1134, 0.058, 0.104, 0.0};
static const double B_OF[] = {1.4718136754730619e-05, 1.079014180975408e-05, 2.0043030270951288e-05,
    2.4522656786454822e-05, 3.2080000545599235e-05, 1.653769942843769e-05, 1.4765597869857503e-05,
    2.403707313054655e-05, 1.98160521776185e-05, 2.4566449416871585e-05, 2.666558478302845e-05,
    2.6818234503316704e-05, 2.680096489317975e-05, 4.053450336932224e-05, 5.490323241734005e-05,
    1.8970393160040243e-05, 1.9225604323447688e-05};
static const double WATER_C2_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 30.0713, 30.0713, -10.9382, 0.0, -10.9382,
    -176.293, -1.81865, -25.2253, 0.0, 0.0, NAN, NAN};
static const double WATER_C1_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 18.512, 18.512, -4.76711, 0.0, -4.76711,
    -77.5775, 15.5105, -51.5355, 0.0, 0.0, NAN, NAN};
static const double WATER_C0_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, -19.2017, -19.2017, -1.31192, 0.0, -1.31192,
    -5.99848, -7.44839, -9.38764, 0.0, 0.0, NAN, NAN};
static const double KNEE_AT_300_OF[] = {20000000.0, 20000000.0, 16196384.707567832, 9522434.566876413,
    5262904.897552264, 20000000.0, 20000000.0, 16126638.27420933, 15967330.393310882, 14987215.056216123,
    6031834.946019916, 4888783.13239911, 9577804.385122351, 3952522.0189384264, 2795410.9474277114, NAN, NAN};
static const double SHIFT_U1_OF[] = {-0.0221721, -0.0315047, 0.276244, 0.26647, 0.619081, -0.163996,
    -0.190051, 0.327621, 0.274122, 0.521429, 0.968796, 0.656079, 0.247644, 0.753804, 0.799595, NAN, NAN};
static const double SHIFT_U0_OF[] = {0.242001, 0.0258754, -0.398461, -0.398315, -0.808716, 0.357502,
    0.312798, -0.522699, -0.383334, -0.742477, -1.14539, -0.689457, -0.386642, -0.917574, -0.941632, NAN,
    NAN};
static const double SHIFT_S2_OF[] = {0.107189, 0.00169405, -0.0367985, -0.0579818, -0.379884, 0.106747,
    0.0625322, -0.120233, -0.0126769, -0.0994774, -0.601993, 0.0506337, -0.0903704, -0.50338, -0.61309, NAN,
    NAN};
static const double SHIFT_S1_OF[] = {-0.280283, 0.00614801, 0.0473338, 0.0664938, 0.502387, -0.238894,
    -0.119746, 0.244006, -0.00784301, 0.164734, 0.850406, -0.383662, 0.155387, 0.675534, 0.845548, NAN, NAN};
static const double SHIFT_S0_OF[] = {0.180425, -0.00817905, 0.0362376, 0.0540873, -0.0465489, 0.133443,
    0.0532091, -0.0881006, 0.0668856, -0.027619, -0.183025, 0.343324, -0.00499873, -0.109757, -0.178972, NAN,
    NAN};
static const double SHIFT_P2_OF[] = {-0.03784, 0.0183082, -0.1695, -0.224628, -0.213734, -0.0270299,
    0.0110549, -0.117059, -0.141965, -0.293426, -0.286425, -0.67221, -0.145316, -0.0883347, 0.14093, NAN,
    NAN};
static const double SHIFT_P1_OF[] = {0.038787, -0.0304872, 0.263954, 0.374971, 0.200455, 0.103505, 0.0522923,
    0.115794, 0.211651, 0.414531, 0.264835, 1.01039, 0.190933, -0.167669, -0.824701, NAN, NAN};
static const double SHIFT_Q0_OF[] = {-0.0590108, -0.00671979, 0.0244502, 0.0280722, -0.0503587, -0.0204138,
    -0.0042045, -0.00513921, 0.0461557, -0.00536362, -0.0221584, -0.00989066, 0.0149223, -0.0559382,
    -0.0598293, NAN, NAN};
static const double SHIFT_P0_OF[] = {0.00646473, 0.139485, 0.052316, 0.0242244, 0.342605, -0.0183799,
    0.00879989, 0.27639, 0.0444554, 0.168319, 0.20507, -0.176009, 0.158013, 0.603558, 1.15427, NAN, NAN};

int gassol_wet_gas_fugacity_coefficients(int n, int solvent, const int gases[], const double y[], double
    y_water, double T, double P, double dense, double ln_phi_out[], double *ln_phi_water_out)
{
    int status = n < 1 ? GASSOL_BAD_SPECIES : GASSOL_OK;
    if (!known(solvent, 0x1ffffUL)) status = GASSOL_BAD_SPECIES;
    for (int i = 0; i < n; i++) if (!known(gases[i], 0x7fffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (ln_phi_out) for (int i = 0; i < n; i++) ln_phi_out[i] = NAN;
        if (ln_phi_water_out) *ln_phi_water_out = NAN;
        return status;
    }
    double R, RT, inverse_RT, root_scale, sqrt_a_c, inverse_sqrt_Tc, sqrt_T, sqrt_Tr, kappa, sqrt_alpha,
        sqrt_a, sqrt_A, sqrt_A_pow2, inverse_T, warm, with_gases, among_gases, A, b, ideal_density, B_each,
        B_gases, B, c0, c2, c2_pow2, c1, p, p_pow2, p_pow3, c2_pow3, q, q_pow2, discriminant, radius,
        depressed_root, u, Z_rough, factors, dcubic_dZ, cubic, Z_largest, inverse_Z_largest, root_product,
        root_mean, root_mean_pow2, root_spread, Z_smallest, Z_root, dpacking_dB_gases, packing, base,
        inverse, terms, attraction, inverse_B, dF_dwith_gases, B_powm2, inverse_base, base_powm2, inverse_2,
        dattraction_dB_gases, terms_2, inverse_3, drepulsion_dB_gases, dF_dB_gases, dF_damong_gases, mixing,
        factors_2, repulsion, dF_wet_ddry_amount, cold, inverse_cold, cold_powm2, P_pow2, high,
        dpacking_dy_water, dattraction_dy_water, dA_dy_water, drepulsion_dy_water, dF_dy_water,
        dF_wet_dy_water, ln_phi_water_2, ln_phi_water, in_range, water_k2[n], water_k1[n], water_k0[n],
        k_water[n], sqrt_a_c_2[n], inverse_sqrt_Tc_2[n], sqrt_Tr_2[n], kappa_2[n], sqrt_alpha_2[n],
        sqrt_a_2[n], sqrt_A_2[n], A_cross[n], row[n], among_gases_row[n], b_2[n], B_each_2[n],
        among_gases_row_2[n], water_c2[n], water_c1[n], water_c0[n], mixing_volume[n], knee_at_300[n],
        knee[n], shift_u1[n], shift_u0[n], shift_s2[n], shift_s1[n], shift_s0[n], knee_pow2[n], base_2[n],
        inverse_base_2[n], sqrt_base[n], base_powm0p5[n], shift_p2[n], shift_p1[n], shift_q0[n], shift_p0[n],
        delta[n], ln_phi_2[n], ln_phi[n];

    R = 8.31446261815324;
    RT = R*T;
    inverse_RT = 1.0/RT;
    root_scale = sqrt(P)*inverse_RT;
    sqrt_a_c = SQRT_A_C_OF[solvent];
    inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent];
    sqrt_T = sqrt(T);
    sqrt_Tr = inverse_sqrt_Tc*sqrt_T;
    kappa = KAPPA_OF[solvent];
    sqrt_alpha = fabs((sqrt_Tr - 1.0)*kappa - 1.0);
    sqrt_a = sqrt_a_c*sqrt_alpha;
    sqrt_A = root_scale*sqrt_a;
    sqrt_A_pow2 = sqrt_A*sqrt_A;
    inverse_T = 1.0/T;
    warm = 1.0 - 350.0*inverse_T;
    for (int i = 0; i < n; i++) {
        water_k2[i] = WATER_K2_OF[gases[i]];
        water_k1[i] = WATER_K1_OF[gases[i]];
        water_k0[i] = WATER_K0_OF[gases[i]];
        k_water[i] = (warm*water_k2[i] + water_k1[i])*warm + water_k0[i];
        sqrt_a_c_2[i] = SQRT_A_C_OF[gases[i]];
        inverse_sqrt_Tc_2[i] = INVERSE_SQRT_TC_OF[gases[i]];
        sqrt_Tr_2[i] = inverse_sqrt_Tc_2[i]*sqrt_T;
        kappa_2[i] = KAPPA_OF[gases[i]];
        sqrt_alpha_2[i] = fabs((sqrt_Tr_2[i] - 1.0)*kappa_2[i] - 1.0);
        sqrt_a_2[i] = sqrt_a_c_2[i]*sqrt_alpha_2[i];
        sqrt_A_2[i] = root_scale*sqrt_a_2[i];
        A_cross[i] = (2.0 - 2.0*k_water[i])*sqrt_A*sqrt_A_2[i];
    }
    with_gases = 0.0;
    for (int i = 0; i < n; i++) {
        with_gases = with_gases + (A_cross[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        row[i] = ROW_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        among_gases_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            among_gases_row[i] = among_gases_row[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*sqrt_A_2[j]*y[j]);
        }
    }
    among_gases = 0.0;
    for (int i = 0; i < n; i++) {
        among_gases = among_gases + (among_gases_row[i]*sqrt_A_2[i]*y[i]);
    }
    A = (sqrt_A_pow2*y_water + with_gases)*y_water + among_gases;
    b = B_OF[solvent];
    ideal_density = inverse_RT*P;
    B_each = b*ideal_density;
    for (int i = 0; i < n; i++) {
        b_2[i] = B_OF[gases[i]];
        B_each_2[i] = b_2[i]*ideal_density;
    }
    B_gases = 0.0;
    for (int i = 0; i < n; i++) {
        B_gases = B_gases + (B_each_2[i]*y[i]);
    }
    B = B_each*y_water + B_gases;
    c0 = ((1.0 + B)*B - A)*B;
    c2 = B - 1.0;
    c2_pow2 = c2*c2;
    c1 = (-2.0 - 3.0*B)*B + A;
    p = 0.3333333333333333*c1 - 0.1111111111111111*c2_pow2;
    p_pow2 = p*p;
    p_pow3 = p*p_pow2;
    c2_pow3 = c2*c2_pow2;
    q = 0.16666666666666666*c1*c2 - 0.5*c0 - 0.037037037037037035*c2_pow3;
    q_pow2 = q*q;
    discriminant = p_pow3 + q_pow2;
    if (discriminant < 0.0) {
        radius = sqrt(-p);
        depressed_root = 2.0*radius*cos(0.3333333333333333*acos(maximum(minimum(-q/(p*radius), 1.0), -1.0)));
    } else {
        u = cbrt(sqrt(discriminant)*(q < 0.0 ? -1.0 : 1.0) + q);
        depressed_root = (u == 0.0 ? 0.0 : u - p/u);
    }
    Z_rough = depressed_root - 0.3333333333333333*c2;
    factors = (Z_rough + c2)*Z_rough;
    dcubic_dZ = (2.0*Z_rough + c2)*Z_rough + c1 + factors;
    cubic = (c1 + factors)*Z_rough + c0;
    Z_largest = Z_rough - (dcubic_dZ > 1e-08 ? cubic/dcubic_dZ : 0.0);
    inverse_Z_largest = 1.0/Z_largest;
    root_product = -c0*inverse_Z_largest;
    root_mean = 0.5*(c1 - root_product)*inverse_Z_largest;
    root_mean_pow2 = root_mean*root_mean;
    root_spread = root_mean_pow2 - root_product;
    if ((root_mean > 0.0) && (root_spread > 0.0) && (dense > 0.0)) {
        Z_smallest = root_product/(sqrt(root_spread) + root_mean);
        Z_root = (Z_smallest > B ? Z_smallest : Z_largest);
    } else {
        Z_root = Z_largest;
    }
    dpacking_dB_gases = 1.0/Z_root;
    packing = B*dpacking_dB_gases;
    base = 1.0 - 0.41421356237309503*packing;
    inverse = 1.0/base;
    terms = 1.0 + 2.414213562373095*packing;
    attraction = 0.3535533905932738*log(inverse*terms);
    inverse_B = 1.0/B;
    dF_dwith_gases = -attraction*inverse_B*y_water;
    B_powm2 = inverse_B*inverse_B;
    inverse_base = 1.0/base;
    base_powm2 = inverse_base*inverse_base;
    inverse_2 = 1.0/terms;
    dattraction_dB_gases = 0.3535533905932738*(2.414213562373095*dpacking_dB_gases*inverse +
        0.41421356237309503*base_powm2*dpacking_dB_gases*terms)*base*inverse_2;
    terms_2 = 1.0 - packing;
    inverse_3 = 1.0/terms_2;
    drepulsion_dB_gases = dpacking_dB_gases*inverse_3;
    dF_dB_gases = A*B_powm2*attraction - A*dattraction_dB_gases*inverse_B + drepulsion_dB_gases;
    for (int i = 0; i < n; i++) {
        among_gases_row_2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            among_gases_row_2[i] = among_gases_row_2[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*sqrt_A_2[i]*sqrt_A_2[j]*y[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[j] +
                row[i])])*sqrt_A_2[i]*sqrt_A_2[j]*y[j]);
        }
    }
    dF_damong_gases = -attraction*inverse_B;
    for (int i = 0; i < n; i++) {
        water_c2[i] = WATER_C2_OF[gases[i]];
        water_c1[i] = WATER_C1_OF[gases[i]];
        water_c0[i] = WATER_C0_OF[gases[i]];
        mixing_volume[i] = 1e-06*((warm*water_c2[i] + water_c1[i])*warm + water_c0[i])*inverse_RT*P;
    }
    mixing = 0.0;
    for (int i = 0; i < n; i++) {
        mixing = mixing + (mixing_volume[i]*y[i]);
    }
    factors_2 = -mixing*y_water;
    repulsion = -log(terms_2);
    dF_wet_ddry_amount = factors_2 + repulsion;
    cold = 300.0*inverse_T;
    inverse_cold = 1.0/cold;
    cold_powm2 = inverse_cold*inverse_cold;
    P_pow2 = P*P;
    high = 1e-08*P;
    dpacking_dy_water = B_each*dpacking_dB_gases;
    dattraction_dy_water = 0.3535533905932738*(2.414213562373095*dpacking_dy_water*inverse +
        0.41421356237309503*base_powm2*dpacking_dy_water*terms)*base*inverse_2;
    dA_dy_water = 2.0*sqrt_A_pow2*y_water + with_gases;
    drepulsion_dy_water = dpacking_dy_water*inverse_3;
    dF_dy_water = A*B_each*B_powm2*attraction - A*dattraction_dy_water*inverse_B -
        attraction*dA_dy_water*inverse_B + drepulsion_dy_water + repulsion;
    dF_wet_dy_water = dF_dy_water + factors_2 + mixing;
    ln_phi_water_2 = dF_wet_dy_water - log(Z_root);
    for (int i = 0; i < n; i++) {
        knee_at_300[i] = KNEE_AT_300_OF[gases[i]];
        knee[i] = cold_powm2*knee_at_300[i];
        shift_u1[i] = SHIFT_U1_OF[gases[i]];
        shift_u0[i] = SHIFT_U0_OF[gases[i]];
        shift_s2[i] = SHIFT_S2_OF[gases[i]];
        shift_s1[i] = SHIFT_S1_OF[gases[i]];
        shift_s0[i] = SHIFT_S0_OF[gases[i]];
        knee_pow2[i] = knee[i]*knee[i];
        base_2[i] = P_pow2 + knee_pow2[i];
        inverse_base_2[i] = 1.0/base_2[i];
        sqrt_base[i] = sqrt(base_2[i]);
        base_powm0p5[i] = inverse_base_2[i]*sqrt_base[i];
        shift_p2[i] = SHIFT_P2_OF[gases[i]];
        shift_p1[i] = SHIFT_P1_OF[gases[i]];
        shift_q0[i] = SHIFT_Q0_OF[gases[i]];
        shift_p0[i] = SHIFT_P0_OF[gases[i]];
        delta[i] = (((cold*shift_u1[i] + shift_u0[i])/(4.0*knee[i] + P) + ((cold*shift_s2[i] +
            shift_s1[i])*cold + shift_s0[i])*base_powm0p5[i])*P + ((cold*shift_p2[i] + shift_p1[i])*cold +
            high*shift_q0[i] + shift_p0[i])*high)*cold;
        ln_phi_2[i] = A_cross[i]*dF_dwith_gases - log(Z_root) + B_each_2[i]*dF_dB_gases +
            among_gases_row_2[i]*dF_damong_gases + mixing_volume[i]*y_water + dF_wet_ddry_amount + delta[i];
    }
    ln_phi_water = ln_phi_water_2;
    in_range = 1.0;
    for (int i = 0; i < n; i++) {
        ln_phi[i] = ln_phi_2[i];
    }

    if (ln_phi_out) for (int i = 0; i < n; i++) ln_phi_out[i] = ln_phi[i];
    if (ln_phi_water_out) *ln_phi_water_out = ln_phi_water;
    if (in_range < 1.0 || isnan(y[0]) || isnan(y_water) || !(T > 0.0) || !(P > 0.0) || isnan(dense)) return
        GASSOL_OUT_OF_RANGE;
    return isnan(ln_phi[0]) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}
