/* Generated from derivations/fluids/peng_robinson.py by templates/c/module.c.j2. Do not edit; run: python build.py peng_robinson */
#include "gassol_peng_robinson.h"

#include <math.h>

static double maximum(double a, double b) { return a < b ? b : a; }
static double minimum(double a, double b) { return a > b ? b : a; }
static double signum(double a) { return (a > 0.0) - (a < 0.0); }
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
static const double B_OF[] = {1.4718136754730619e-05, 1.079014180975408e-05, 2.0043030270951288e-05,
    2.4522656786454822e-05, 3.2080000545599235e-05, 1.653769942843769e-05, 1.4765597869857503e-05,
    2.403707313054655e-05, 1.98160521776185e-05, 2.4566449416871585e-05, 2.666558478302845e-05,
    2.6818234503316704e-05, 2.680096489317975e-05, 4.053450336932224e-05, 5.490323241734005e-05,
    1.8970393160040243e-05, 1.9225604323447688e-05};
static const double RHO_C_OF[] = {17194.879403485433, 23454.42636470478, 12626.662890809866,
    10320.11289581752, 7888.920892687352, 15303.010411860381, 17139.609839858236, 10528.59410823971,
    12771.291893722411, 10301.716061898354, 9490.757041363378, 9436.73553567818, 9442.816240022828,
    6243.485561812399, 4609.5024900878225, 13340.608410514493, 13163.517894360564};
static const double M_OF[] = {0.004002602, 0.020179, 0.039948, 0.083798, 0.131293, 0.00201588, 0.0040282,
    0.02801348, 0.0319988, 0.0280101, 0.0440098, 0.03408088, 0.0160428, 0.03006904, 0.1460554192,
    0.018015268, 0.020027508};
static const double INVERSE_TC_OF[] = {0.19248166612130194, 0.02252252252252252, 0.006636272538440608,
    0.004773734530713253, 0.003451458344694384, 0.0301711003098572, 0.02608242044861763,
    0.007924432610625079, 0.006468330407491879, 0.007526725520642421, 0.0032880870632844964,
    0.002680240117351633, 0.005247580865221133, 0.0032752307400056332, 0.0031375186996114497,
    0.0015453657571674064, 0.0015531640280998435};
static const double LIQUID_OF[] = {2.501, 2.501, 2.501, 2.5, 2.495, 2.488, 2.48, 2.471, 2.46, 2.449, 2.435,
    2.421, 2.405, 2.389, 2.371, 2.352, 2.332, 2.311, 2.289, 2.266, 2.242, 2.218, 2.193, 2.167, 2.14, 2.113,
    2.086, 2.057, 2.028, 1.999, 1.97, 1.94, 1.909, 1.879, 1.848, 1.817, 1.786, 1.755, 1.724, 1.692, 1.661,
    1.63, 1.599, 1.568, 1.537, 1.507, 1.477, 1.447, 1.418};
static const double VAPOR_OF[] = {-2.512, -2.512, -2.512, -2.513, -2.518, -2.524, -2.533, -2.542, -2.554,
    -2.566, -2.581, -2.597, -2.615, -2.635, -2.657, -2.681, -2.707, -2.735, -2.766, -2.799, -2.835, -2.874,
    -2.917, -2.963, -3.013, -3.067, -3.126, -3.19, -3.261, -3.338, -3.424, -3.518, -3.624, -3.742, -3.876,
    -4.028, -4.204, -4.408, -4.648, -4.936, -5.287, -5.726, -6.291, -7.045, -8.098, -9.661, -12.19, -16.82,
    -27.71};

int gassol_peng_robinson_fugacity_coefficients(int n, const int gases[], const double y[], const double
    kij[], double T, double P, double phase, double phi_out[], double *Z_out)
{
    int status = n < 1 ? GASSOL_BAD_SPECIES : GASSOL_OK;
    for (int i = 0; i < n; i++) if (!known(gases[i], 0x1ffffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (phi_out) for (int i = 0; i < n; i++) phi_out[i] = NAN;
        if (Z_out) *Z_out = NAN;
        return status;
    }
    double A, R, RT, dA_over_RT_dA, A_over_RT, N, inverse_N, V_ideal, inverse_V_ideal, A_star, B, B_star, c0,
        c2, c2_pow2, c1, p, p_pow2, p_pow3, c2_pow3, q, q_pow2, discriminant, radius, depressed_root, u,
        Z_rough, factors, dcubic_dZ, cubic, Z_largest, inverse_Z_largest, root_product, root_mean,
        root_mean_pow2, root_spread, inverse_B, Z_smallest, ln_Z, V, packing, repulsion, attraction, F,
        ln_phi_mixture, ln_Z_2, V_2, packing_2, repulsion_2, attraction_2, F_2, ln_phi_mixture_2, Z_root,
        ln_Z_3, V_3, dpacking_dB, packing_3, terms, drepulsion_dB, B_powm2, base, inverse, terms_2,
        attraction_3, inverse_base, base_powm2, dattraction_dB, dF_dB, dF_dA, repulsion_3, Z, in_range,
        sqrt_a_c[n], inverse_sqrt_Tc[n], sqrt_Tr[n], kappa[n], sqrt_alpha[n], sqrt_a[n], A_row[n], b[n],
        dA_dy[n], ln_phi[n], phi_2[n], phi[n];

    for (int i = 0; i < n; i++) {
        sqrt_a_c[i] = SQRT_A_C_OF[gases[i]];
        inverse_sqrt_Tc[i] = INVERSE_SQRT_TC_OF[gases[i]];
        sqrt_Tr[i] = sqrt(T)*inverse_sqrt_Tc[i];
        kappa[i] = KAPPA_OF[gases[i]];
        sqrt_alpha[i] = fabs((sqrt_Tr[i] - 1.0)*kappa[i] - 1.0);
        sqrt_a[i] = sqrt_a_c[i]*sqrt_alpha[i];
    }
    for (int i = 0; i < n; i++) {
        A_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            A_row[i] = A_row[i] + ((1.0 - kij[i*n + j])*sqrt_a[j]*y[j]);
        }
    }
    A = 0.0;
    for (int i = 0; i < n; i++) {
        A = A + (A_row[i]*sqrt_a[i]*y[i]);
    }
    R = 8.31446261815324;
    RT = R*T;
    dA_over_RT_dA = 1.0/RT;
    A_over_RT = A*dA_over_RT_dA;
    N = 0.0;
    for (int i = 0; i < n; i++) {
        N = N + (y[i]);
    }
    inverse_N = 1.0/N;
    V_ideal = N*RT/P;
    inverse_V_ideal = 1.0/V_ideal;
    A_star = A_over_RT*inverse_N*inverse_V_ideal;
    for (int i = 0; i < n; i++) {
        b[i] = B_OF[gases[i]];
    }
    B = 0.0;
    for (int i = 0; i < n; i++) {
        B = B + (b[i]*y[i]);
    }
    B_star = B*inverse_V_ideal;
    c0 = ((1.0 + B_star)*B_star - A_star)*B_star;
    c2 = B_star - 1.0;
    c2_pow2 = c2*c2;
    c1 = (-2.0 - 3.0*B_star)*B_star + A_star;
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
    inverse_B = 1.0/B;
    if ((phase >= 0.0) && (root_mean > 0.0) && (root_spread > 0.0)) {
        Z_smallest = root_product/(sqrt(root_spread) + root_mean);
        ln_Z = log(Z_smallest);
        V = V_ideal*Z_smallest;
        packing = B/V;
        repulsion = -log(1.0 - packing);
        attraction = 0.3535533905932738*log((1.0 + 2.414213562373095*packing)/(1.0 -
            0.41421356237309503*packing));
        F = N*repulsion - A_over_RT*attraction*inverse_B;
        ln_phi_mixture = F*inverse_N - 1.0 - ln_Z + Z_smallest;
        ln_Z_2 = log(Z_largest);
        V_2 = V_ideal*Z_largest;
        packing_2 = B/V_2;
        repulsion_2 = -log(1.0 - packing_2);
        attraction_2 = 0.3535533905932738*log((1.0 + 2.414213562373095*packing_2)/(1.0 -
            0.41421356237309503*packing_2));
        F_2 = N*repulsion_2 - A_over_RT*attraction_2*inverse_B;
        ln_phi_mixture_2 = F_2*inverse_N - 1.0 - ln_Z_2 + Z_largest;
        Z_root = ((Z_smallest > B_star) && (Z_smallest < Z_largest) && ((phase > 0.0) || (ln_phi_mixture_2 -
            ln_phi_mixture > 0.0)) ? Z_smallest : Z_largest);
    } else {
        Z_root = Z_largest;
    }
    ln_Z_3 = log(Z_root);
    V_3 = V_ideal*Z_root;
    dpacking_dB = 1.0/V_3;
    packing_3 = B*dpacking_dB;
    terms = 1.0 - packing_3;
    drepulsion_dB = dpacking_dB/terms;
    B_powm2 = inverse_B*inverse_B;
    base = 1.0 - 0.41421356237309503*packing_3;
    inverse = 1.0/base;
    terms_2 = 1.0 + 2.414213562373095*packing_3;
    attraction_3 = 0.3535533905932738*log(inverse*terms_2);
    inverse_base = 1.0/base;
    base_powm2 = inverse_base*inverse_base;
    dattraction_dB = 0.3535533905932738*(2.414213562373095*dpacking_dB*inverse + 0.41421356237309503*
        base_powm2*dpacking_dB*terms_2)*base/terms_2;
    dF_dB = N*drepulsion_dB + A_over_RT*B_powm2*attraction_3 - A_over_RT*dattraction_dB*inverse_B;
    dF_dA = -attraction_3*dA_over_RT_dA*inverse_B;
    repulsion_3 = -log(terms);
    for (int i = 0; i < n; i++) {
        dA_dy[i] = 2.0*A_row[i]*sqrt_a[i];
        ln_phi[i] = b[i]*dF_dB - ln_Z_3 + dA_dy[i]*dF_dA + repulsion_3;
        phi_2[i] = exp(ln_phi[i]);
    }
    Z = Z_root;
    in_range = 1.0;
    for (int i = 0; i < n; i++) {
        phi[i] = phi_2[i];
    }

    if (phi_out) for (int i = 0; i < n; i++) phi_out[i] = phi[i];
    if (Z_out) *Z_out = Z;
    if (in_range < 1.0 || isnan(y[0]) || isnan(kij[0]) || !(T > 0.0) || !(P > 0.0) || isnan(phase)) return
        GASSOL_OUT_OF_RANGE;
    return isnan(phi[0]) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_peng_robinson_density(int fluid, double T, double P, double phase, double *density_out)
{
    int status = GASSOL_OK;
    if (!known(fluid, 0x1ffffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (density_out) *density_out = NAN;
        return status;
    }
    double R, RT, sqrt_a_c1, inverse_sqrt_Tc1, sqrt_Tr1, kappa1, sqrt_alpha1, sqrt_a1, sqrt_a1_pow2,
        A_over_RT, V_ideal, inverse_V_ideal, A_star, b1, B_star, c0, c2, c2_pow2, c1, p, p_pow2, p_pow3,
        c2_pow3, q, q_pow2, discriminant, radius, depressed_root, u, Z_rough, factors, dcubic_dZ, cubic,
        Z_largest, inverse_Z_largest, root_product, root_mean, root_mean_pow2, root_spread, Z_smallest, ln_Z,
        V, packing, attraction, inverse_b1, repulsion, F, ln_phi_mixture, ln_Z_2, V_2, packing_2,
        attraction_2, repulsion_2, F_2, ln_phi_mixture_2, Z_root, rho_c, rho_r_RT, M, density_2, density,
        in_range;

    R = 8.31446261815324;
    RT = R*T;
    sqrt_a_c1 = SQRT_A_C_OF[fluid];
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[fluid];
    sqrt_Tr1 = sqrt(T)*inverse_sqrt_Tc1;
    kappa1 = KAPPA_OF[fluid];
    sqrt_alpha1 = fabs((sqrt_Tr1 - 1.0)*kappa1 - 1.0);
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1;
    A_over_RT = sqrt_a1_pow2/RT;
    V_ideal = RT/P;
    inverse_V_ideal = 1.0/V_ideal;
    A_star = A_over_RT*inverse_V_ideal;
    b1 = B_OF[fluid];
    B_star = b1*inverse_V_ideal;
    c0 = ((1.0 + B_star)*B_star - A_star)*B_star;
    c2 = B_star - 1.0;
    c2_pow2 = c2*c2;
    c1 = (-2.0 - 3.0*B_star)*B_star + A_star;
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
    if ((phase >= 0.0) && (root_mean > 0.0) && (root_spread > 0.0)) {
        Z_smallest = root_product/(sqrt(root_spread) + root_mean);
        ln_Z = log(Z_smallest);
        V = V_ideal*Z_smallest;
        packing = b1/V;
        attraction = 0.3535533905932738*log((1.0 + 2.414213562373095*packing)/(1.0 -
            0.41421356237309503*packing));
        inverse_b1 = 1.0/b1;
        repulsion = -log(1.0 - packing);
        F = repulsion - A_over_RT*attraction*inverse_b1;
        ln_phi_mixture = F - 1.0 - ln_Z + Z_smallest;
        ln_Z_2 = log(Z_largest);
        V_2 = V_ideal*Z_largest;
        packing_2 = b1/V_2;
        attraction_2 = 0.3535533905932738*log((1.0 + 2.414213562373095*packing_2)/(1.0 -
            0.41421356237309503*packing_2));
        repulsion_2 = -log(1.0 - packing_2);
        F_2 = repulsion_2 - A_over_RT*attraction_2*inverse_b1;
        ln_phi_mixture_2 = F_2 - 1.0 - ln_Z_2 + Z_largest;
        Z_root = ((Z_smallest > B_star) && (Z_smallest < Z_largest) && ((phase > 0.0) || (ln_phi_mixture_2 -
            ln_phi_mixture > 0.0)) ? Z_smallest : Z_largest);
    } else {
        Z_root = Z_largest;
    }
    rho_c = RHO_C_OF[fluid];
    rho_r_RT = R*rho_c*T;
    M = M_OF[fluid];
    density_2 = M*rho_c*P/(Z_root*rho_r_RT);
    density = density_2;
    in_range = 1.0;

    if (density_out) *density_out = density;
    if (in_range < 1.0 || !(T > 0.0) || !(P > 0.0) || isnan(phase)) return GASSOL_OUT_OF_RANGE;
    return isnan(density) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_peng_robinson_properties(int fluid, double T, double density, double *pressure_out, double *Z_out,
    double *molar_volume_out, double *fugacity_out, double *expansivity_out, double *compressibility_out,
    double *cv_out, double *cp_out, double *speed_of_sound_out, double *internal_pressure_out, double
    *hildebrand_out)
{
    int status = GASSOL_OK;
    if (!known(fluid, 0x1ffffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (pressure_out) *pressure_out = NAN;
        if (Z_out) *Z_out = NAN;
        if (molar_volume_out) *molar_volume_out = NAN;
        if (fugacity_out) *fugacity_out = NAN;
        if (expansivity_out) *expansivity_out = NAN;
        if (compressibility_out) *compressibility_out = NAN;
        if (cv_out) *cv_out = NAN;
        if (cp_out) *cp_out = NAN;
        if (speed_of_sound_out) *speed_of_sound_out = NAN;
        if (internal_pressure_out) *internal_pressure_out = NAN;
        if (hildebrand_out) *hildebrand_out = NAN;
        return status;
    }
    double R, RT, inverse_RT, sqrt_a_c1, inverse_sqrt_Tc1, sqrt_T, sqrt_Tr1, kappa1, terms, sqrt_alpha1,
        sqrt_a1, sqrt_a1_pow2, A_over_RT, b1, M, inverse_M, rho_c, inverse_rho_c, delta, packing, base,
        base_2, inverse, dpacking_ddelta, inverse_2, inverse_base, base_powm2, terms_2, dattraction_ddelta,
        inverse_b1, base_3, drepulsion_ddelta, dF_ddelta, Z_2, rho_r_RT, pressure_2, inverse_delta,
        molar_volume_2, attraction, repulsion, F, ln_fugacity, fugacity_2, drho_r_RT_dT, inverse_T,
        T_powm0p5, dsqrt_Tr1_dT, sign_2, dsqrt_alpha1_dT, dsqrt_a1_dT, dA_dT, RT_powm2, dA_over_RT_dT,
        d2F_ddelta_dT, dZ_dT, dpressure_dT, dpacking_ddelta_pow2, base_powm3, inverse_base_2, base_powm2_2,
        d2attraction_ddelta2, inverse_base_3, base_powm2_3, d2repulsion_ddelta2, d2F_ddelta2, dZ_ddelta,
        dpressure_ddelta, inverse_dpressure_ddelta, ddelta_dT, expansivity_2, compressibility_2,
        dsqrt_a1_dT_pow2, T_powm2, T_powm1p5, d2sqrt_Tr1_dT2, d2sqrt_alpha1_dT2, d2sqrt_a1_dT2, d2A_dT2,
        RT_powm3, R_pow2, d2A_over_RT_dT2, d2F_dT2, factors, factors_2, d2alpha_o_dT2, dalpha_o_dT,
        d2alpha_o_dT2_2, dalpha_o_dT_2, Tc, dtau_dT, dtau_dT_pow2, tau, inverse_tau, tau_powm2, T_powm3,
        d2tau_dT2, d2alpha_o_dT2_3, dalpha_o_dT_3, d2alpha_o_dT2_4, dalpha_o_dT_4, d2alpha_o_dT2_5,
        dalpha_o_dT_5, d2alpha_o_dT2_6, dalpha_o_dT_6, Tc_2, tau_2, exp_2, base_4, inverse_base_4,
        base_powm2_4, dtau_dT_2, dtau_dT_pow2_2, inverse_3, d2tau_dT2_2, d2vibration_dT2, exp_3, base_5,
        inverse_base_5, base_powm2_5, inverse_4, d2vibration_dT2_2, exp_4, base_6, inverse_base_6,
        base_powm2_6, inverse_5, d2vibration_dT2_3, exp_5, base_7, inverse_base_7, base_powm2_7, inverse_6,
        d2vibration_dT2_4, exp_6, base_8, inverse_base_8, base_powm2_8, inverse_7, d2vibration_dT2_5,
        inverse_tau_2, tau_powm2_2, d2alpha_o_dT2_7, dvibration_dT, dvibration_dT_2, dvibration_dT_3,
        dvibration_dT_4, dvibration_dT_5, dalpha_o_dT_7, d2alpha_o_dT2_8, dalpha_o_dT_8, Tc_3, tau_3, exp_7,
        base_9, inverse_base_9, base_powm2_9, dtau_dT_3, dtau_dT_pow2_3, inverse_8, d2tau_dT2_3,
        d2vibration_dT2_6, exp_8, base_10, inverse_base_10, base_powm2_10, inverse_9, d2vibration_dT2_7,
        exp_9, base_11, inverse_base_11, base_powm2_11, inverse_10, d2vibration_dT2_8, exp_10, base_12,
        inverse_base_12, base_powm2_12, inverse_11, d2vibration_dT2_9, exp_11, base_13, inverse_base_13,
        base_powm2_13, inverse_12, d2vibration_dT2_10, exp_12, base_14, inverse_base_14, base_powm2_14,
        inverse_13, d2vibration_dT2_11, exp_13, base_15, inverse_base_15, base_powm2_15, inverse_14,
        d2vibration_dT2_12, exp_14, base_16, inverse_base_16, base_powm2_16, inverse_15, d2vibration_dT2_13,
        exp_15, base_17, inverse_base_17, base_powm2_17, inverse_16, d2vibration_dT2_14, exp_16, base_18,
        inverse_base_18, base_powm2_18, inverse_17, d2vibration_dT2_15, exp_17, base_19, inverse_base_19,
        base_powm2_19, inverse_18, d2vibration_dT2_16, exp_18, base_20, inverse_base_20, base_powm2_20,
        inverse_19, d2vibration_dT2_17, inverse_tau_3, tau_powm2_3, d2alpha_o_dT2_9, dvibration_dT_6,
        dvibration_dT_7, dvibration_dT_8, dvibration_dT_9, dvibration_dT_10, dvibration_dT_11,
        dvibration_dT_12, dvibration_dT_13, dvibration_dT_14, dvibration_dT_15, dvibration_dT_16,
        dvibration_dT_17, dalpha_o_dT_9, d2alpha_o_dT2_10, dalpha_o_dT_10, Tc_4, tau_4, exp_19, base_21,
        inverse_base_21, base_powm2_21, dtau_dT_4, dtau_dT_pow2_4, inverse_20, d2tau_dT2_4,
        d2vibration_dT2_18, inverse_tau_4, tau_powm2_4, tau_powm4, tau_powm3, tau_powm5, d2alpha_o_dT2_11,
        dvibration_dT_18, dalpha_o_dT_11, d2alpha_o_dT2_12, dalpha_o_dT_12, Tc_5, tau_5, exp_20, base_22,
        inverse_base_22, base_powm2_22, dtau_dT_5, dtau_dT_pow2_5, inverse_21, d2tau_dT2_5,
        d2vibration_dT2_19, exp_21, base_23, inverse_base_23, base_powm2_23, inverse_22, d2vibration_dT2_20,
        exp_22, base_24, inverse_base_24, base_powm2_24, inverse_23, d2vibration_dT2_21, exp_23, base_25,
        inverse_base_25, base_powm2_25, inverse_24, d2vibration_dT2_22, exp_24, base_26, inverse_base_26,
        base_powm2_26, inverse_25, d2vibration_dT2_23, inverse_tau_5, tau_powm2_5, d2alpha_o_dT2_13,
        dvibration_dT_19, dvibration_dT_20, dvibration_dT_21, dvibration_dT_22, dvibration_dT_23,
        dalpha_o_dT_13, d2alpha_o_dT2_14, dalpha_o_dT_14, Tc_6, tau_6, exp_25, base_27, inverse_base_27,
        base_powm2_27, dtau_dT_6, dtau_dT_pow2_6, inverse_26, d2tau_dT2_6, d2vibration_dT2_24, sqrt_tau,
        inverse_tau_6, tau_powm2_6, tau_powm4_2, tau_powm3p5, tau_powm3_2, tau_powm2p5, d2alpha_o_dT2_15,
        dvibration_dT_24, dalpha_o_dT_15, d2alpha_o_dT2_16, dalpha_o_dT_16, Tc_7, tau_7, exp_26, base_28,
        inverse_base_28, base_powm2_28, dtau_dT_7, dtau_dT_pow2_7, inverse_27, d2tau_dT2_7,
        d2vibration_dT2_25, exp_27, base_29, inverse_base_29, base_powm2_29, inverse_28, d2vibration_dT2_26,
        exp_28, base_30, inverse_base_30, base_powm2_30, inverse_29, d2vibration_dT2_27, exp_29, base_31,
        inverse_base_31, base_powm2_31, inverse_30, d2vibration_dT2_28, exp_30, base_32, inverse_base_32,
        base_powm2_32, inverse_31, d2vibration_dT2_29, inverse_tau_7, tau_powm2_7, d2alpha_o_dT2_17,
        dvibration_dT_25, dvibration_dT_26, dvibration_dT_27, dvibration_dT_28, dvibration_dT_29,
        dalpha_o_dT_17, d2alpha_o_dT2_18, dalpha_o_dT_18, Tc_8, tau_8, exp_31, base_33, inverse_base_33,
        base_powm2_33, dtau_dT_8, dtau_dT_pow2_8, inverse_32, d2tau_dT2_8, d2vibration_dT2_30, exp_32,
        base_34, inverse_base_34, base_powm2_34, inverse_33, d2vibration_dT2_31, inverse_tau_8, tau_powm2_8,
        sqrt_tau_2, tau_powm4_3, tau_powm3p5_2, tau_powm3_3, tau_powm2p5_2, d2alpha_o_dT2_19,
        dvibration_dT_30, dvibration_dT_31, dalpha_o_dT_19, d2alpha_o_dT2_20, dalpha_o_dT_20, Tc_9, tau_9,
        exp_33, base_35, inverse_base_35, base_powm2_35, dtau_dT_9, dtau_dT_pow2_9, inverse_34, d2tau_dT2_9,
        d2vibration_dT2_32, exp_34, base_36, inverse_base_36, base_powm2_36, inverse_35, d2vibration_dT2_33,
        exp_35, base_37, inverse_base_37, base_powm2_37, inverse_36, d2vibration_dT2_34, exp_36, base_38,
        inverse_base_38, base_powm2_38, inverse_37, d2vibration_dT2_35, exp_37, base_39, inverse_base_39,
        base_powm2_39, inverse_38, d2vibration_dT2_36, inverse_tau_9, tau_powm2_9, d2alpha_o_dT2_21,
        dvibration_dT_32, dvibration_dT_33, dvibration_dT_34, dvibration_dT_35, dvibration_dT_36,
        dalpha_o_dT_21, d2alpha_o_dT2_22, dalpha_o_dT_22, Tc_10, tau_10, exp_38, base_40, inverse_base_40,
        base_powm2_40, dtau_dT_10, dtau_dT_pow2_10, inverse_39, d2tau_dT2_10, d2vibration_dT2_37, exp_39,
        base_41, inverse_base_41, base_powm2_41, inverse_40, d2vibration_dT2_38, exp_40, base_42,
        inverse_base_42, base_powm2_42, inverse_41, d2vibration_dT2_39, exp_41, base_43, inverse_base_43,
        base_powm2_43, inverse_42, d2vibration_dT2_40, inverse_tau_10, tau_powm2_10, d2alpha_o_dT2_23,
        dvibration_dT_37, dvibration_dT_38, dvibration_dT_39, dvibration_dT_40, dalpha_o_dT_23,
        d2alpha_o_dT2_24, dalpha_o_dT_24, Tc_11, tau_11, exp_42, base_44, inverse_base_44, base_powm2_44,
        dtau_dT_11, dtau_dT_pow2_11, inverse_43, d2tau_dT2_11, d2vibration_dT2_41, exp_43, base_45,
        inverse_base_45, base_powm2_45, inverse_44, d2vibration_dT2_42, exp_44, base_46, inverse_base_46,
        base_powm2_46, inverse_45, d2vibration_dT2_43, inverse_tau_11, tau_powm2_11, d2alpha_o_dT2_25,
        dvibration_dT_41, dvibration_dT_42, dvibration_dT_43, dalpha_o_dT_25, d2alpha_o_dT2_26,
        dalpha_o_dT_26, Tc_12, tau_12, exp_45, base_47, inverse_base_47, base_powm2_47, dtau_dT_12,
        dtau_dT_pow2_12, inverse_46, d2tau_dT2_12, d2vibration_dT2_44, exp_46, base_48, inverse_base_48,
        base_powm2_48, inverse_47, d2vibration_dT2_45, exp_47, base_49, inverse_base_49, base_powm2_49,
        inverse_48, d2vibration_dT2_46, exp_48, base_50, inverse_base_50, base_powm2_50, inverse_49,
        d2vibration_dT2_47, exp_49, base_51, inverse_base_51, base_powm2_51, inverse_50, d2vibration_dT2_48,
        inverse_tau_12, tau_powm2_12, d2alpha_o_dT2_27, dvibration_dT_44, dvibration_dT_45, dvibration_dT_46,
        dvibration_dT_47, dvibration_dT_48, dalpha_o_dT_27, d2alpha_o_dT2_28, dalpha_o_dT_28, Tc_13, tau_13,
        exp_50, base_52, inverse_base_52, base_powm2_52, dtau_dT_13, dtau_dT_pow2_13, inverse_51,
        d2tau_dT2_13, d2vibration_dT2_49, exp_51, base_53, inverse_base_53, base_powm2_53, inverse_52,
        d2vibration_dT2_50, exp_52, base_54, inverse_base_54, base_powm2_54, inverse_53, d2vibration_dT2_51,
        exp_53, base_55, inverse_base_55, base_powm2_55, inverse_54, d2vibration_dT2_52, inverse_tau_13,
        tau_powm2_13, d2alpha_o_dT2_29, dvibration_dT_49, dvibration_dT_50, dvibration_dT_51,
        dvibration_dT_52, dalpha_o_dT_29, d2alpha_o_dT2_30, dalpha_o_dT_30, T_pow2, dF_dT, dU_dT, dU_ddelta,
        dH_ddelta, dH_dT, cp_2, sqrt_delta, delta_powm0p5, speed_of_sound_2, internal_pressure_2,
        hildebrand_2, pressure, Z, molar_volume, fugacity, expansivity, compressibility, cv, cp,
        speed_of_sound, internal_pressure, hildebrand, in_range;

    R = 8.31446261815324;
    RT = R*T;
    inverse_RT = 1.0/RT;
    sqrt_a_c1 = SQRT_A_C_OF[fluid];
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[fluid];
    sqrt_T = sqrt(T);
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T;
    kappa1 = KAPPA_OF[fluid];
    terms = (sqrt_Tr1 - 1.0)*kappa1 - 1.0;
    sqrt_alpha1 = fabs(terms);
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1;
    A_over_RT = inverse_RT*sqrt_a1_pow2;
    b1 = B_OF[fluid];
    M = M_OF[fluid];
    inverse_M = 1.0/M;
    rho_c = RHO_C_OF[fluid];
    inverse_rho_c = 1.0/rho_c;
    delta = inverse_M*inverse_rho_c*density;
    packing = b1*delta*rho_c;
    base = 1.0 - 0.41421356237309503*packing;
    base_2 = 1.0 + 2.414213562373095*packing;
    inverse = 1.0/base_2;
    dpacking_ddelta = b1*rho_c;
    inverse_2 = 1.0/base;
    inverse_base = 1.0/base;
    base_powm2 = inverse_base*inverse_base;
    terms_2 = 2.414213562373095*dpacking_ddelta*inverse_2 +
        0.41421356237309503*base_2*base_powm2*dpacking_ddelta;
    dattraction_ddelta = 0.3535533905932738*base*inverse*terms_2;
    inverse_b1 = 1.0/b1;
    base_3 = 1.0 - packing;
    drepulsion_ddelta = dpacking_ddelta/base_3;
    dF_ddelta = drepulsion_ddelta - A_over_RT*dattraction_ddelta*inverse_b1;
    Z_2 = 1.0 + dF_ddelta*delta;
    rho_r_RT = R*rho_c*T;
    pressure_2 = Z_2*delta*rho_r_RT;
    inverse_delta = 1.0/delta;
    molar_volume_2 = inverse_delta*inverse_rho_c;
    attraction = 0.3535533905932738*log(base_2*inverse_2);
    repulsion = -log(base_3);
    F = repulsion - A_over_RT*attraction*inverse_b1;
    ln_fugacity = F - 1.0 + Z_2 + log(delta*rho_r_RT);
    fugacity_2 = exp(ln_fugacity);
    drho_r_RT_dT = R*rho_c;
    inverse_T = 1.0/T;
    T_powm0p5 = inverse_T*sqrt_T;
    dsqrt_Tr1_dT = 0.5*T_powm0p5*inverse_sqrt_Tc1;
    sign_2 = signum(terms);
    dsqrt_alpha1_dT = dsqrt_Tr1_dT*kappa1*sign_2;
    dsqrt_a1_dT = dsqrt_alpha1_dT*sqrt_a_c1;
    dA_dT = 2.0*dsqrt_a1_dT*sqrt_a1;
    RT_powm2 = inverse_RT*inverse_RT;
    dA_over_RT_dT = dA_dT*inverse_RT - R*RT_powm2*sqrt_a1_pow2;
    d2F_ddelta_dT = -dA_over_RT_dT*dattraction_ddelta*inverse_b1;
    dZ_dT = d2F_ddelta_dT*delta;
    dpressure_dT = Z_2*delta*drho_r_RT_dT + dZ_dT*delta*rho_r_RT;
    dpacking_ddelta_pow2 = dpacking_ddelta*dpacking_ddelta;
    base_powm3 = base_powm2*inverse_base;
    inverse_base_2 = 1.0/base_2;
    base_powm2_2 = inverse_base_2*inverse_base_2;
    d2attraction_ddelta2 = 0.3535533905932738*(2.0*base_powm2*dpacking_ddelta_pow2 + 0.3431457505076198*
        base_2*base_powm3*dpacking_ddelta_pow2)*base*inverse -
        0.14644660940672624*dpacking_ddelta*inverse*terms_2 - 0.8535533905932737*base*base_powm2_2*
        dpacking_ddelta*terms_2;
    inverse_base_3 = 1.0/base_3;
    base_powm2_3 = inverse_base_3*inverse_base_3;
    d2repulsion_ddelta2 = base_powm2_3*dpacking_ddelta_pow2;
    d2F_ddelta2 = d2repulsion_ddelta2 - A_over_RT*d2attraction_ddelta2*inverse_b1;
    dZ_ddelta = d2F_ddelta2*delta + dF_ddelta;
    dpressure_ddelta = Z_2*rho_r_RT + dZ_ddelta*delta*rho_r_RT;
    inverse_dpressure_ddelta = 1.0/dpressure_ddelta;
    ddelta_dT = -dpressure_dT*inverse_dpressure_ddelta;
    expansivity_2 = -ddelta_dT*inverse_delta;
    compressibility_2 = inverse_delta*inverse_dpressure_ddelta;
    dsqrt_a1_dT_pow2 = dsqrt_a1_dT*dsqrt_a1_dT;
    T_powm2 = inverse_T*inverse_T;
    T_powm1p5 = T_powm2*sqrt_T;
    d2sqrt_Tr1_dT2 = -0.25*T_powm1p5*inverse_sqrt_Tc1;
    d2sqrt_alpha1_dT2 = d2sqrt_Tr1_dT2*kappa1*sign_2;
    d2sqrt_a1_dT2 = d2sqrt_alpha1_dT2*sqrt_a_c1;
    d2A_dT2 = 2.0*dsqrt_a1_dT_pow2 + 2.0*d2sqrt_a1_dT2*sqrt_a1;
    RT_powm3 = RT_powm2*inverse_RT;
    R_pow2 = R*R;
    d2A_over_RT_dT2 = d2A_dT2*inverse_RT - 2.0*R*RT_powm2*dA_dT + 2.0*RT_powm3*R_pow2*sqrt_a1_pow2;
    d2F_dT2 = -attraction*d2A_over_RT_dT2*inverse_b1;
    if (fluid == GASSOL_HE) {
        factors = 1.5*T_powm2;
        factors_2 = -1.5*inverse_T;
        d2alpha_o_dT2 = factors;
        dalpha_o_dT = factors_2;
    } else {
        if (fluid == GASSOL_NE) {
            factors = 1.5*T_powm2;
            factors_2 = -1.5*inverse_T;
            d2alpha_o_dT2_2 = factors;
            dalpha_o_dT_2 = factors_2;
        } else {
            if (fluid == GASSOL_AR) {
                Tc = 150.687;
                dtau_dT = -T_powm2*Tc;
                dtau_dT_pow2 = dtau_dT*dtau_dT;
                tau = Tc*inverse_T;
                inverse_tau = 1.0/tau;
                tau_powm2 = inverse_tau*inverse_tau;
                T_powm3 = T_powm2*inverse_T;
                d2tau_dT2 = 2.0*T_powm3*Tc;
                d2alpha_o_dT2_3 = 1.5*d2tau_dT2*inverse_tau - 1.5*dtau_dT_pow2*tau_powm2;
                dalpha_o_dT_3 = 1.5*dtau_dT*inverse_tau;
                d2alpha_o_dT2_4 = d2alpha_o_dT2_3;
                dalpha_o_dT_4 = dalpha_o_dT_3;
            } else {
                if (fluid == GASSOL_KR) {
                    factors = 1.5*T_powm2;
                    factors_2 = -1.5*inverse_T;
                    d2alpha_o_dT2_5 = factors;
                    dalpha_o_dT_5 = factors_2;
                } else {
                    if (fluid == GASSOL_XE) {
                        factors = 1.5*T_powm2;
                        factors_2 = -1.5*inverse_T;
                        d2alpha_o_dT2_6 = factors;
                        dalpha_o_dT_6 = factors_2;
                    } else {
                        if (fluid == GASSOL_H2) {
                            Tc_2 = 33.145;
                            tau_2 = Tc_2*inverse_T;
                            exp_2 = exp(-22.658017800573*tau_2);
                            base_4 = 1.0 - exp_2;
                            inverse_base_4 = 1.0/base_4;
                            base_powm2_4 = inverse_base_4*inverse_base_4;
                            dtau_dT_2 = -T_powm2*Tc_2;
                            dtau_dT_pow2_2 = dtau_dT_2*dtau_dT_2;
                            inverse_3 = 1.0/base_4;
                            T_powm3 = T_powm2*inverse_T;
                            d2tau_dT2_2 = 2.0*T_powm3*Tc_2;
                            d2vibration_dT2 = 22.658017800573*d2tau_dT2_2*exp_2*inverse_3 - 513.3857706510829*
                                base_powm2_4*dtau_dT_pow2_2*exp(-45.316035601146*tau_2) -
                                513.3857706510829*dtau_dT_pow2_2*exp_2*inverse_3;
                            exp_3 = exp(-60.009051138935*tau_2);
                            base_5 = 1.0 - exp_3;
                            inverse_base_5 = 1.0/base_5;
                            base_powm2_5 = inverse_base_5*inverse_base_5;
                            inverse_4 = 1.0/base_5;
                            d2vibration_dT2_2 = 60.009051138935*d2tau_dT2_2*exp_3*inverse_4 -
                                3601.086218595316*base_powm2_5*dtau_dT_pow2_2*exp(-120.01810227787*tau_2) -
                                3601.086218595316*dtau_dT_pow2_2*exp_3*inverse_4;
                            exp_4 = exp(-16.020515914919*tau_2);
                            base_6 = 1.0 - exp_4;
                            inverse_base_6 = 1.0/base_6;
                            base_powm2_6 = inverse_base_6*inverse_base_6;
                            inverse_5 = 1.0/base_6;
                            d2vibration_dT2_3 = 16.020515914919*d2tau_dT2_2*exp_4*inverse_5 -
                                256.65693018017294*base_powm2_6*dtau_dT_pow2_2*exp(-32.041031829838*tau_2) -
                                256.65693018017294*dtau_dT_pow2_2*exp_4*inverse_5;
                            exp_5 = exp(-74.943430381656*tau_2);
                            base_7 = 1.0 - exp_5;
                            inverse_base_7 = 1.0/base_7;
                            base_powm2_7 = inverse_base_7*inverse_base_7;
                            inverse_6 = 1.0/base_7;
                            d2vibration_dT2_4 = 74.943430381656*d2tau_dT2_2*exp_5*inverse_6 -
                                5616.517757370119*base_powm2_7*dtau_dT_pow2_2*exp(-149.886860763312*tau_2) -
                                5616.517757370119*dtau_dT_pow2_2*exp_5*inverse_6;
                            exp_6 = exp(-206.93920651682*tau_2);
                            base_8 = 1.0 - exp_6;
                            inverse_base_8 = 1.0/base_8;
                            base_powm2_8 = inverse_base_8*inverse_base_8;
                            inverse_7 = 1.0/base_8;
                            d2vibration_dT2_5 = 206.93920651682*d2tau_dT2_2*exp_6*inverse_7 -
                                42823.83519381108*base_powm2_8*dtau_dT_pow2_2*exp(-413.87841303364*tau_2) -
                                42823.83519381108*dtau_dT_pow2_2*exp_6*inverse_7;
                            inverse_tau_2 = 1.0/tau_2;
                            tau_powm2_2 = inverse_tau_2*inverse_tau_2;
                            d2alpha_o_dT2_7 = 1.616*d2vibration_dT2_3 - 0.4117*d2vibration_dT2 -
                                0.792*d2vibration_dT2_2 + 0.758*d2vibration_dT2_4 + 1.217*d2vibration_dT2_5 -
                                1.5*dtau_dT_pow2_2*tau_powm2_2 + 1.5*d2tau_dT2_2*inverse_tau_2;
                            dvibration_dT = 22.658017800573*dtau_dT_2*exp_2*inverse_3;
                            dvibration_dT_2 = 60.009051138935*dtau_dT_2*exp_3*inverse_4;
                            dvibration_dT_3 = 16.020515914919*dtau_dT_2*exp_4*inverse_5;
                            dvibration_dT_4 = 74.943430381656*dtau_dT_2*exp_5*inverse_6;
                            dvibration_dT_5 = 206.93920651682*dtau_dT_2*exp_6*inverse_7;
                            dalpha_o_dT_7 = 1.616*dvibration_dT_3 - 0.4117*dvibration_dT -
                                0.792*dvibration_dT_2 + 0.758*dvibration_dT_4 + 1.217*dvibration_dT_5 +
                                1.5*dtau_dT_2*inverse_tau_2;
                            d2alpha_o_dT2_8 = d2alpha_o_dT2_7;
                            dalpha_o_dT_8 = dalpha_o_dT_7;
                        } else {
                            if (fluid == GASSOL_D2) {
                                Tc_3 = 38.34;
                                tau_3 = Tc_3*inverse_T;
                                exp_7 = exp(-11.810119979134*tau_3);
                                base_9 = 1.0 - exp_7;
                                inverse_base_9 = 1.0/base_9;
                                base_powm2_9 = inverse_base_9*inverse_base_9;
                                dtau_dT_3 = -T_powm2*Tc_3;
                                dtau_dT_pow2_3 = dtau_dT_3*dtau_dT_3;
                                inverse_8 = 1.0/base_9;
                                T_powm3 = T_powm2*inverse_T;
                                d2tau_dT2_3 = 2.0*T_powm3*Tc_3;
                                d2vibration_dT2_6 = 11.810119979134*d2tau_dT2_3*exp_7*inverse_8 -
                                    139.47893392154006*base_powm2_9*dtau_dT_pow2_3*exp(-23.620239958268*
                                    tau_3) - 139.47893392154006*dtau_dT_pow2_3*exp_7*inverse_8;
                                exp_8 = exp(-23.544600938967*tau_3);
                                base_10 = 1.0 - exp_8;
                                inverse_base_10 = 1.0/base_10;
                                base_powm2_10 = inverse_base_10*inverse_base_10;
                                inverse_9 = 1.0/base_10;
                                d2vibration_dT2_7 = 23.544600938967*d2tau_dT2_3*exp_8*inverse_9 -
                                    554.3482333752057*base_powm2_10*dtau_dT_pow2_3*exp(-47.089201877934*
                                    tau_3) - 554.3482333752057*dtau_dT_pow2_3*exp_8*inverse_9;
                                exp_9 = exp(-4.7235263432447*tau_3);
                                base_11 = 1.0 - exp_9;
                                inverse_base_11 = 1.0/base_11;
                                base_powm2_11 = inverse_base_11*inverse_base_11;
                                inverse_10 = 1.0/base_11;
                                d2vibration_dT2_8 = 4.7235263432447*d2tau_dT2_3*exp_9*inverse_10 -
                                    22.31170111532665*base_powm2_11*dtau_dT_pow2_3*exp(-9.4470526864894*
                                    tau_3) - 22.31170111532665*dtau_dT_pow2_3*exp_9*inverse_10;
                                exp_10 = exp(-11.437141366719*tau_3);
                                base_12 = 1.0 - exp_10;
                                inverse_base_12 = 1.0/base_12;
                                base_powm2_12 = inverse_base_12*inverse_base_12;
                                inverse_11 = 1.0/base_12;
                                d2vibration_dT2_9 = 11.437141366719*d2tau_dT2_3*exp_10*inverse_11 -
                                    130.80820264231497*base_powm2_12*dtau_dT_pow2_3*exp(-22.874282733438*
                                    tau_3) - 130.80820264231497*dtau_dT_pow2_3*exp_10*inverse_11;
                                exp_11 = exp(-187.11789254043*tau_3);
                                base_13 = 1.0 - exp_11;
                                inverse_base_13 = 1.0/base_13;
                                base_powm2_13 = inverse_base_13*inverse_base_13;
                                inverse_12 = 1.0/base_13;
                                d2vibration_dT2_10 = 187.11789254043*d2tau_dT2_3*exp_11*inverse_12 -
                                    35013.10570877191*base_powm2_13*dtau_dT_pow2_3*exp(-374.23578508086*
                                    tau_3) - 35013.10570877191*dtau_dT_pow2_3*exp_11*inverse_12;
                                exp_12 = exp(-5.9963484611372*tau_3);
                                base_14 = 1.0 - exp_12;
                                inverse_base_14 = 1.0/base_14;
                                base_powm2_14 = inverse_base_14*inverse_base_14;
                                inverse_13 = 1.0/base_14;
                                d2vibration_dT2_11 = 5.9963484611372*d2tau_dT2_3*exp_12*inverse_13 -
                                    35.956194867382465*base_powm2_14*dtau_dT_pow2_3*exp(-11.9926969222744*
                                    tau_3) - 35.956194867382465*dtau_dT_pow2_3*exp_12*inverse_13;
                                exp_13 = exp(-225.22170057381*tau_3);
                                base_15 = 1.0 - exp_13;
                                inverse_base_15 = 1.0/base_15;
                                base_powm2_15 = inverse_base_15*inverse_base_15;
                                inverse_14 = 1.0/base_15;
                                d2vibration_dT2_12 = 225.22170057381*d2tau_dT2_3*exp_13*inverse_14 -
                                    50724.81440935893*base_powm2_15*dtau_dT_pow2_3*exp(-450.44340114762*
                                    tau_3) - 50724.81440935893*dtau_dT_pow2_3*exp_13*inverse_14;
                                exp_14 = exp(-30.975482524778*tau_3);
                                base_16 = 1.0 - exp_14;
                                inverse_base_16 = 1.0/base_16;
                                base_powm2_16 = inverse_base_16*inverse_base_16;
                                inverse_15 = 1.0/base_16;
                                d2vibration_dT2_13 = 30.975482524778*d2tau_dT2_3*exp_14*inverse_15 -
                                    959.4805176428273*base_powm2_16*dtau_dT_pow2_3*exp(-61.950965049556*
                                    tau_3) - 959.4805176428273*dtau_dT_pow2_3*exp_14*inverse_15;
                                exp_15 = exp(-131.30412102243*tau_3);
                                base_17 = 1.0 - exp_15;
                                inverse_base_17 = 1.0/base_17;
                                base_powm2_17 = inverse_base_17*inverse_base_17;
                                inverse_16 = 1.0/base_17;
                                d2vibration_dT2_14 = 131.30412102243*d2tau_dT2_3*exp_15*inverse_16 -
                                    17240.772197472943*base_powm2_17*dtau_dT_pow2_3*exp(-262.60824204486*
                                    tau_3) - 17240.772197472943*dtau_dT_pow2_3*exp_15*inverse_16;
                                exp_16 = exp(-17.381324986959*tau_3);
                                base_18 = 1.0 - exp_16;
                                inverse_base_18 = 1.0/base_18;
                                base_powm2_18 = inverse_base_18*inverse_base_18;
                                inverse_17 = 1.0/base_18;
                                d2vibration_dT2_15 = 17.381324986959*d2tau_dT2_3*exp_16*inverse_17 -
                                    302.1104583022853*base_powm2_18*dtau_dT_pow2_3*exp(-34.762649973918*
                                    tau_3) - 302.1104583022853*dtau_dT_pow2_3*exp_16*inverse_17;
                                exp_17 = exp(-5.0078247261346*tau_3);
                                base_19 = 1.0 - exp_17;
                                inverse_base_19 = 1.0/base_19;
                                base_powm2_19 = inverse_base_19*inverse_base_19;
                                inverse_18 = 1.0/base_19;
                                d2vibration_dT2_16 = 5.0078247261346*d2tau_dT2_3*exp_17*inverse_18 -
                                    25.07830848768508*base_powm2_19*dtau_dT_pow2_3*exp(-10.0156494522692*
                                    tau_3) - 25.07830848768508*dtau_dT_pow2_3*exp_17*inverse_18;
                                exp_18 = exp(-7.0396452790819*tau_3);
                                base_20 = 1.0 - exp_18;
                                inverse_base_20 = 1.0/base_20;
                                base_powm2_20 = inverse_base_20*inverse_base_20;
                                inverse_19 = 1.0/base_20;
                                d2vibration_dT2_17 = 7.0396452790819*d2tau_dT2_3*exp_18*inverse_19 -
                                    49.55660565530008*base_powm2_20*dtau_dT_pow2_3*exp(-14.0792905581638*
                                    tau_3) - 49.55660565530008*dtau_dT_pow2_3*exp_18*inverse_19;
                                inverse_tau_3 = 1.0/tau_3;
                                tau_powm2_3 = inverse_tau_3*inverse_tau_3;
                                d2alpha_o_dT2_9 = 3.0326*d2vibration_dT2_12 - 3.57137*d2vibration_dT2_6 -
                                    3.52422*d2vibration_dT2_7 - 1.73421*d2vibration_dT2_8 -
                                    3.57135*d2vibration_dT2_9 - 3.54145*d2vibration_dT2_10 -
                                    3.30425*d2vibration_dT2_11 + 0.97782*d2vibration_dT2_13 +
                                    2.14858*d2vibration_dT2_14 + 6.23098*d2vibration_dT2_15 +
                                    3.32901*d2vibration_dT2_16 + 6.23107*d2vibration_dT2_17 -
                                    1.5*dtau_dT_pow2_3*tau_powm2_3 + 1.5*d2tau_dT2_3*inverse_tau_3;
                                dvibration_dT_6 = 11.810119979134*dtau_dT_3*exp_7*inverse_8;
                                dvibration_dT_7 = 23.544600938967*dtau_dT_3*exp_8*inverse_9;
                                dvibration_dT_8 = 4.7235263432447*dtau_dT_3*exp_9*inverse_10;
                                dvibration_dT_9 = 11.437141366719*dtau_dT_3*exp_10*inverse_11;
                                dvibration_dT_10 = 187.11789254043*dtau_dT_3*exp_11*inverse_12;
                                dvibration_dT_11 = 5.9963484611372*dtau_dT_3*exp_12*inverse_13;
                                dvibration_dT_12 = 225.22170057381*dtau_dT_3*exp_13*inverse_14;
                                dvibration_dT_13 = 30.975482524778*dtau_dT_3*exp_14*inverse_15;
                                dvibration_dT_14 = 131.30412102243*dtau_dT_3*exp_15*inverse_16;
                                dvibration_dT_15 = 17.381324986959*dtau_dT_3*exp_16*inverse_17;
                                dvibration_dT_16 = 5.0078247261346*dtau_dT_3*exp_17*inverse_18;
                                dvibration_dT_17 = 7.0396452790819*dtau_dT_3*exp_18*inverse_19;
                                dalpha_o_dT_9 = 3.0326*dvibration_dT_12 - 3.57137*dvibration_dT_6 -
                                    3.52422*dvibration_dT_7 - 1.73421*dvibration_dT_8 -
                                    3.57135*dvibration_dT_9 - 3.54145*dvibration_dT_10 -
                                    3.30425*dvibration_dT_11 + 0.97782*dvibration_dT_13 +
                                    2.14858*dvibration_dT_14 + 6.23098*dvibration_dT_15 +
                                    3.32901*dvibration_dT_16 + 6.23107*dvibration_dT_17 +
                                    1.5*dtau_dT_3*inverse_tau_3;
                                d2alpha_o_dT2_10 = d2alpha_o_dT2_9;
                                dalpha_o_dT_10 = dalpha_o_dT_9;
                            } else {
                                if (fluid == GASSOL_N2) {
                                    Tc_4 = 126.192;
                                    tau_4 = Tc_4*inverse_T;
                                    exp_19 = exp(-26.657878470901*tau_4);
                                    base_21 = 1.0 - exp_19;
                                    inverse_base_21 = 1.0/base_21;
                                    base_powm2_21 = inverse_base_21*inverse_base_21;
                                    dtau_dT_4 = -T_powm2*Tc_4;
                                    dtau_dT_pow2_4 = dtau_dT_4*dtau_dT_4;
                                    inverse_20 = 1.0/base_21;
                                    T_powm3 = T_powm2*inverse_T;
                                    d2tau_dT2_4 = 2.0*T_powm3*Tc_4;
                                    d2vibration_dT2_18 = 26.657878470901*d2tau_dT2_4*exp_19*inverse_20 -
                                        710.642484569327*base_powm2_21*dtau_dT_pow2_4*exp(-53.315756941802*
                                        tau_4) - 710.642484569327*dtau_dT_pow2_4*exp_19*inverse_20;
                                    inverse_tau_4 = 1.0/tau_4;
                                    tau_powm2_4 = inverse_tau_4*inverse_tau_4;
                                    tau_powm4 = tau_powm2_4*tau_powm2_4;
                                    tau_powm3 = inverse_tau_4*tau_powm2_4;
                                    tau_powm5 = inverse_tau_4*tau_powm4;
                                    d2alpha_o_dT2_11 = 1.012941*d2vibration_dT2_18 -
                                        2.0034978e-07*d2tau_dT2_4*tau_powm4 -
                                        0.0003869638*dtau_dT_pow2_4*tau_powm3 -
                                        7.486452e-05*dtau_dT_pow2_4*tau_powm4 -
                                        2.5*dtau_dT_pow2_4*tau_powm2_4 + 2.5*d2tau_dT2_4*inverse_tau_4 +
                                        2.495484e-05*d2tau_dT2_4*tau_powm3 +
                                        0.0001934819*d2tau_dT2_4*tau_powm2_4 +
                                        8.0139912e-07*dtau_dT_pow2_4*tau_powm5;
                                    dvibration_dT_18 = 26.657878470901*dtau_dT_4*exp_19*inverse_20;
                                    dalpha_o_dT_11 = 1.012941*dvibration_dT_18 -
                                        2.0034978e-07*dtau_dT_4*tau_powm4 + 2.5*dtau_dT_4*inverse_tau_4 +
                                        2.495484e-05*dtau_dT_4*tau_powm3 + 0.0001934819*dtau_dT_4*tau_powm2_4;
                                    d2alpha_o_dT2_12 = d2alpha_o_dT2_11;
                                    dalpha_o_dT_12 = dalpha_o_dT_11;
                                } else {
                                    if (fluid == GASSOL_O2) {
                                        Tc_5 = 154.581;
                                        tau_5 = Tc_5*inverse_T;
                                        exp_20 = exp(-0.44642578648087*tau_5);
                                        base_22 = 1.0 - exp_20;
                                        inverse_base_22 = 1.0/base_22;
                                        base_powm2_22 = inverse_base_22*inverse_base_22;
                                        dtau_dT_5 = -T_powm2*Tc_5;
                                        dtau_dT_pow2_5 = dtau_dT_5*dtau_dT_5;
                                        inverse_21 = 1.0/base_22;
                                        T_powm3 = T_powm2*inverse_T;
                                        d2tau_dT2_5 = 2.0*T_powm3*Tc_5;
                                        d2vibration_dT2_19 = 0.44642578648087*d2tau_dT2_5*exp_20*inverse_21 -
                                            0.19929598283506333*base_powm2_22*dtau_dT_pow2_5*
                                            exp(-0.89285157296174*tau_5) -
                                            0.19929598283506333*dtau_dT_pow2_5*exp_20*inverse_21;
                                        exp_21 = exp(-14.531697944767*tau_5);
                                        base_23 = 1.0 - exp_21;
                                        inverse_base_23 = 1.0/base_23;
                                        base_powm2_23 = inverse_base_23*inverse_base_23;
                                        inverse_22 = 1.0/base_23;
                                        d2vibration_dT2_20 = 14.531697944767*d2tau_dT2_5*exp_21*inverse_22 -
                                            211.17024515794546*base_powm2_23*dtau_dT_pow2_5*
                                            exp(-29.063395889534*tau_5) -
                                            211.17024515794546*dtau_dT_pow2_5*exp_21*inverse_22;
                                        exp_22 = exp(-34.467718865837*tau_5);
                                        base_24 = 1.0 - exp_22;
                                        inverse_base_24 = 1.0/base_24;
                                        base_powm2_24 = inverse_base_24*inverse_base_24;
                                        inverse_23 = 1.0/base_24;
                                        d2vibration_dT2_21 = 34.467718865837*d2tau_dT2_5*exp_22*inverse_23 -
                                            1188.0236438143759*base_powm2_24*dtau_dT_pow2_5*
                                            exp(-68.935437731674*tau_5) -
                                            1188.0236438143759*dtau_dT_pow2_5*exp_22*inverse_23;
                                        exp_23 = exp(-7.7710849975094*tau_5);
                                        base_25 = 1.0 - exp_23;
                                        inverse_base_25 = 1.0/base_25;
                                        base_powm2_25 = inverse_base_25*inverse_base_25;
                                        inverse_24 = 1.0/base_25;
                                        d2vibration_dT2_22 = 7.7710849975094*d2tau_dT2_5*exp_23*inverse_24 -
                                            60.38976203851567*base_powm2_25*dtau_dT_pow2_5*
                                            exp(-15.5421699950188*tau_5) -
                                            60.38976203851567*dtau_dT_pow2_5*exp_23*inverse_24;
                                        exp_24 = exp(-72.841916535667*tau_5);
                                        base_26 = 1.0 - exp_24;
                                        inverse_base_26 = 1.0/base_26;
                                        base_powm2_26 = inverse_base_26*inverse_base_26;
                                        inverse_25 = 1.0/base_26;
                                        d2vibration_dT2_23 = 72.841916535667*d2tau_dT2_5*exp_24*inverse_25 -
                                            5305.944804589078*base_powm2_26*dtau_dT_pow2_5*
                                            exp(-145.683833071334*tau_5) -
                                            5305.944804589078*dtau_dT_pow2_5*exp_24*inverse_25;
                                        inverse_tau_5 = 1.0/tau_5;
                                        tau_powm2_5 = inverse_tau_5*inverse_tau_5;
                                        d2alpha_o_dT2_13 = 1.02323928*d2vibration_dT2_20 -
                                            0.0170864084*d2vibration_dT2_19 + 0.0463751562*d2vibration_dT2_21
                                            + 0.00337183363*d2vibration_dT2_22 +
                                            0.784357918*d2vibration_dT2_23 -
                                            2.51808732*dtau_dT_pow2_5*tau_powm2_5 +
                                            2.51808732*d2tau_dT2_5*inverse_tau_5;
                                        dvibration_dT_19 = 0.44642578648087*dtau_dT_5*exp_20*inverse_21;
                                        dvibration_dT_20 = 14.531697944767*dtau_dT_5*exp_21*inverse_22;
                                        dvibration_dT_21 = 34.467718865837*dtau_dT_5*exp_22*inverse_23;
                                        dvibration_dT_22 = 7.7710849975094*dtau_dT_5*exp_23*inverse_24;
                                        dvibration_dT_23 = 72.841916535667*dtau_dT_5*exp_24*inverse_25;
                                        dalpha_o_dT_13 = 1.02323928*dvibration_dT_20 -
                                            0.0170864084*dvibration_dT_19 + 0.0463751562*dvibration_dT_21 +
                                            0.00337183363*dvibration_dT_22 + 0.784357918*dvibration_dT_23 +
                                            2.51808732*dtau_dT_5*inverse_tau_5;
                                        d2alpha_o_dT2_14 = d2alpha_o_dT2_13;
                                        dalpha_o_dT_14 = dalpha_o_dT_13;
                                    } else {
                                        if (fluid == GASSOL_CO) {
                                            Tc_6 = 132.86;
                                            tau_6 = Tc_6*inverse_T;
                                            exp_25 = exp(-23.250037633599*tau_6);
                                            base_27 = 1.0 - exp_25;
                                            inverse_base_27 = 1.0/base_27;
                                            base_powm2_27 = inverse_base_27*inverse_base_27;
                                            dtau_dT_6 = -T_powm2*Tc_6;
                                            dtau_dT_pow2_6 = dtau_dT_6*dtau_dT_6;
                                            inverse_26 = 1.0/base_27;
                                            T_powm3 = T_powm2*inverse_T;
                                            d2tau_dT2_6 = 2.0*T_powm3*Tc_6;
                                            d2vibration_dT2_24 =
                                                23.250037633599*d2tau_dT2_6*exp_25*inverse_26 -
                                                540.5642499637698*base_powm2_27*dtau_dT_pow2_6*
                                                exp(-46.500075267198*tau_6) -
                                                540.5642499637698*dtau_dT_pow2_6*exp_25*inverse_26;
                                            sqrt_tau = sqrt(tau_6);
                                            inverse_tau_6 = 1.0/tau_6;
                                            tau_powm2_6 = inverse_tau_6*inverse_tau_6;
                                            tau_powm4_2 = tau_powm2_6*tau_powm2_6;
                                            tau_powm3p5 = sqrt_tau*tau_powm4_2;
                                            tau_powm3_2 = inverse_tau_6*tau_powm2_6;
                                            tau_powm2p5 = sqrt_tau*tau_powm3_2;
                                            d2alpha_o_dT2_15 = 1.0128*d2vibration_dT2_24 -
                                                0.00034167280129632*dtau_dT_pow2_6*tau_powm3p5 -
                                                2.5*dtau_dT_pow2_6*tau_powm2_6 +
                                                2.5*d2tau_dT2_6*inverse_tau_6 +
                                                0.000136669120518528*d2tau_dT2_6*tau_powm2p5;
                                            dvibration_dT_24 = 23.250037633599*dtau_dT_6*exp_25*inverse_26;
                                            dalpha_o_dT_15 = 1.0128*dvibration_dT_24 +
                                                2.5*dtau_dT_6*inverse_tau_6 +
                                                0.000136669120518528*dtau_dT_6*tau_powm2p5;
                                            d2alpha_o_dT2_16 = d2alpha_o_dT2_15;
                                            dalpha_o_dT_16 = dalpha_o_dT_15;
                                        } else {
                                            if (fluid == GASSOL_CO2) {
                                                Tc_7 = 304.1282;
                                                tau_7 = Tc_7*inverse_T;
                                                exp_26 = exp(-6.1119*tau_7);
                                                base_28 = 1.0 - exp_26;
                                                inverse_base_28 = 1.0/base_28;
                                                base_powm2_28 = inverse_base_28*inverse_base_28;
                                                dtau_dT_7 = -T_powm2*Tc_7;
                                                dtau_dT_pow2_7 = dtau_dT_7*dtau_dT_7;
                                                inverse_27 = 1.0/base_28;
                                                T_powm3 = T_powm2*inverse_T;
                                                d2tau_dT2_7 = 2.0*T_powm3*Tc_7;
                                                d2vibration_dT2_25 = 6.1119*d2tau_dT2_7*exp_26*inverse_27 -
                                                    37.35532161*base_powm2_28*dtau_dT_pow2_7*exp(-12.2238*
                                                    tau_7) - 37.35532161*dtau_dT_pow2_7*exp_26*inverse_27;
                                                exp_27 = exp(-27.08792*tau_7);
                                                base_29 = 1.0 - exp_27;
                                                inverse_base_29 = 1.0/base_29;
                                                base_powm2_29 = inverse_base_29*inverse_base_29;
                                                inverse_28 = 1.0/base_29;
                                                d2vibration_dT2_26 = 27.08792*d2tau_dT2_7*exp_27*inverse_28 -
                                                    733.7554099264*base_powm2_29*dtau_dT_pow2_7*exp(-54.17584*
                                                    tau_7) - 733.7554099264*dtau_dT_pow2_7*exp_27*inverse_28;
                                                exp_28 = exp(-6.77708*tau_7);
                                                base_30 = 1.0 - exp_28;
                                                inverse_base_30 = 1.0/base_30;
                                                base_powm2_30 = inverse_base_30*inverse_base_30;
                                                inverse_29 = 1.0/base_30;
                                                d2vibration_dT2_27 = 6.77708*d2tau_dT2_7*exp_28*inverse_29 -
                                                    45.9288133264*base_powm2_30*dtau_dT_pow2_7*exp(-13.55416*
                                                    tau_7) - 45.9288133264*dtau_dT_pow2_7*exp_28*inverse_29;
                                                exp_29 = exp(-11.32384*tau_7);
                                                base_31 = 1.0 - exp_29;
                                                inverse_base_31 = 1.0/base_31;
                                                base_powm2_31 = inverse_base_31*inverse_base_31;
                                                inverse_30 = 1.0/base_31;
                                                d2vibration_dT2_28 = 11.32384*d2tau_dT2_7*exp_29*inverse_30 -
                                                    128.2293523456*base_powm2_31*dtau_dT_pow2_7*exp(-22.64768*
                                                    tau_7) - 128.2293523456*dtau_dT_pow2_7*exp_29*inverse_30;
                                                exp_30 = exp(-3.15163*tau_7);
                                                base_32 = 1.0 - exp_30;
                                                inverse_base_32 = 1.0/base_32;
                                                base_powm2_32 = inverse_base_32*inverse_base_32;
                                                inverse_31 = 1.0/base_32;
                                                d2vibration_dT2_29 = 3.15163*d2tau_dT2_7*exp_30*inverse_31 -
                                                    9.9327716569*base_powm2_32*dtau_dT_pow2_7*exp(-6.30326*
                                                    tau_7) - 9.9327716569*dtau_dT_pow2_7*exp_30*inverse_31;
                                                inverse_tau_7 = 1.0/tau_7;
                                                tau_powm2_7 = inverse_tau_7*inverse_tau_7;
                                                d2alpha_o_dT2_17 = 0.62105248*d2vibration_dT2_25 +
                                                    0.08327678*d2vibration_dT2_26 +
                                                    0.41195293*d2vibration_dT2_27 +
                                                    1.04028922*d2vibration_dT2_28 +
                                                    1.99427042*d2vibration_dT2_29 -
                                                    2.5*dtau_dT_pow2_7*tau_powm2_7 +
                                                    2.5*d2tau_dT2_7*inverse_tau_7;
                                                dvibration_dT_25 = 6.1119*dtau_dT_7*exp_26*inverse_27;
                                                dvibration_dT_26 = 27.08792*dtau_dT_7*exp_27*inverse_28;
                                                dvibration_dT_27 = 6.77708*dtau_dT_7*exp_28*inverse_29;
                                                dvibration_dT_28 = 11.32384*dtau_dT_7*exp_29*inverse_30;
                                                dvibration_dT_29 = 3.15163*dtau_dT_7*exp_30*inverse_31;
                                                dalpha_o_dT_17 = 0.62105248*dvibration_dT_25 +
                                                    0.08327678*dvibration_dT_26 + 0.41195293*dvibration_dT_27
                                                    + 1.04028922*dvibration_dT_28 +
                                                    1.99427042*dvibration_dT_29 + 2.5*dtau_dT_7*inverse_tau_7;
                                                d2alpha_o_dT2_18 = d2alpha_o_dT2_17;
                                                dalpha_o_dT_18 = dalpha_o_dT_17;
                                            } else {
                                                if (fluid == GASSOL_H2S) {
                                                    Tc_8 = 373.1;
                                                    tau_8 = Tc_8*inverse_T;
                                                    exp_31 = exp(-4.8860895202359*tau_8);
                                                    base_33 = 1.0 - exp_31;
                                                    inverse_base_33 = 1.0/base_33;
                                                    base_powm2_33 = inverse_base_33*inverse_base_33;
                                                    dtau_dT_8 = -T_powm2*Tc_8;
                                                    dtau_dT_pow2_8 = dtau_dT_8*dtau_dT_8;
                                                    inverse_32 = 1.0/base_33;
                                                    T_powm3 = T_powm2*inverse_T;
                                                    d2tau_dT2_8 = 2.0*T_powm3*Tc_8;
                                                    d2vibration_dT2_30 =
                                                        4.8860895202359*d2tau_dT2_8*exp_31*inverse_32 -
                                                        23.873870799759086*base_powm2_33*dtau_dT_pow2_8*
                                                        exp(-9.7721790404718*tau_8) -
                                                        23.873870799759086*dtau_dT_pow2_8*exp_31*inverse_32;
                                                    exp_32 = exp(-10.627177700348*tau_8);
                                                    base_34 = 1.0 - exp_32;
                                                    inverse_base_34 = 1.0/base_34;
                                                    base_powm2_34 = inverse_base_34*inverse_base_34;
                                                    inverse_33 = 1.0/base_34;
                                                    d2vibration_dT2_31 =
                                                        10.627177700348*d2tau_dT2_8*exp_32*inverse_33 -
                                                        112.9369058747738*base_powm2_34*dtau_dT_pow2_8*
                                                        exp(-21.254355400696*tau_8) -
                                                        112.9369058747738*dtau_dT_pow2_8*exp_32*inverse_33;
                                                    inverse_tau_8 = 1.0/tau_8;
                                                    tau_powm2_8 = inverse_tau_8*inverse_tau_8;
                                                    sqrt_tau_2 = sqrt(tau_8);
                                                    tau_powm4_3 = tau_powm2_8*tau_powm2_8;
                                                    tau_powm3p5_2 = sqrt_tau_2*tau_powm4_3;
                                                    tau_powm3_3 = inverse_tau_8*tau_powm2_8;
                                                    tau_powm2p5_2 = sqrt_tau_2*tau_powm3_3;
                                                    d2alpha_o_dT2_19 = 1.1364*d2vibration_dT2_30 +
                                                        1.9721*d2vibration_dT2_31 -
                                                        3.0*dtau_dT_pow2_8*tau_powm2_8 +
                                                        3.0*d2tau_dT2_8*inverse_tau_8 -
                                                        0.01032507308503425*dtau_dT_pow2_8*tau_powm3p5_2 +
                                                        0.0041300292340137*d2tau_dT2_8*tau_powm2p5_2;
                                                    dvibration_dT_30 =
                                                        4.8860895202359*dtau_dT_8*exp_31*inverse_32;
                                                    dvibration_dT_31 =
                                                        10.627177700348*dtau_dT_8*exp_32*inverse_33;
                                                    dalpha_o_dT_19 = 1.1364*dvibration_dT_30 +
                                                        1.9721*dvibration_dT_31 + 3.0*dtau_dT_8*inverse_tau_8
                                                        + 0.0041300292340137*dtau_dT_8*tau_powm2p5_2;
                                                    d2alpha_o_dT2_20 = d2alpha_o_dT2_19;
                                                    dalpha_o_dT_20 = dalpha_o_dT_19;
                                                } else {
                                                    if (fluid == GASSOL_CH4) {
                                                        Tc_9 = 190.564;
                                                        tau_9 = Tc_9*inverse_T;
                                                        exp_33 = exp(-79.133519447535*tau_9);
                                                        base_35 = 1.0 - exp_33;
                                                        inverse_base_35 = 1.0/base_35;
                                                        base_powm2_35 = inverse_base_35*inverse_base_35;
                                                        dtau_dT_9 = -T_powm2*Tc_9;
                                                        dtau_dT_pow2_9 = dtau_dT_9*dtau_dT_9;
                                                        inverse_34 = 1.0/base_35;
                                                        T_powm3 = T_powm2*inverse_T;
                                                        d2tau_dT2_9 = 2.0*T_powm3*Tc_9;
                                                        d2vibration_dT2_32 =
                                                            79.133519447535*d2tau_dT2_9*exp_33*inverse_34 -
                                                            6262.1139001534*base_powm2_35*dtau_dT_pow2_9*
                                                            exp(-158.26703889507*tau_9) -
                                                            6262.1139001534*dtau_dT_pow2_9*exp_33*inverse_34;
                                                        exp_34 = exp(-29.937448836087*tau_9);
                                                        base_36 = 1.0 - exp_34;
                                                        inverse_base_36 = 1.0/base_36;
                                                        base_powm2_36 = inverse_base_36*inverse_base_36;
                                                        inverse_35 = 1.0/base_36;
                                                        d2vibration_dT2_33 =
                                                            29.937448836087*d2tau_dT2_9*exp_34*inverse_35 -
                                                            896.2508428133269*base_powm2_36*dtau_dT_pow2_9*
                                                            exp(-59.874897672174*tau_9) -
                                                            896.2508428133269*dtau_dT_pow2_9*exp_34*inverse_35;
                                                        exp_35 = exp(-20.439327470036*tau_9);
                                                        base_37 = 1.0 - exp_35;
                                                        inverse_base_37 = 1.0/base_37;
                                                        base_powm2_37 = inverse_base_37*inverse_base_37;
                                                        inverse_36 = 1.0/base_37;
                                                        d2vibration_dT2_34 =
                                                            20.439327470036*d2tau_dT2_9*exp_35*inverse_36 -
                                                            417.76610742736824*base_powm2_37*dtau_dT_pow2_9*
                                                            exp(-40.878654940072*tau_9) -
                                                            417.76610742736824*dtau_dT_pow2_9*exp_35*inverse_36;
                                                        exp_36 = exp(-3.4004324006633*tau_9);
                                                        base_38 = 1.0 - exp_36;
                                                        inverse_base_38 = 1.0/base_38;
                                                        base_powm2_38 = inverse_base_38*inverse_base_38;
                                                        inverse_37 = 1.0/base_38;
                                                        d2vibration_dT2_35 =
                                                            3.4004324006633*d2tau_dT2_9*exp_36*inverse_37 -
                                                            11.562940511480774*base_powm2_38*dtau_dT_pow2_9*
                                                            exp(-6.8008648013266*tau_9) -
                                                            11.562940511480774*dtau_dT_pow2_9*exp_36*inverse_37;
                                                        exp_37 = exp(-10.269515753238*tau_9);
                                                        base_39 = 1.0 - exp_37;
                                                        inverse_base_39 = 1.0/base_39;
                                                        base_powm2_39 = inverse_base_39*inverse_base_39;
                                                        inverse_38 = 1.0/base_39;
                                                        d2vibration_dT2_36 =
                                                            10.269515753238*d2tau_dT2_9*exp_37*inverse_38 -
                                                            105.46295380600344*base_powm2_39*dtau_dT_pow2_9*
                                                            exp(-20.539031506476*tau_9) -
                                                            105.46295380600344*dtau_dT_pow2_9*exp_37*inverse_38;
                                                        inverse_tau_9 = 1.0/tau_9;
                                                        tau_powm2_9 = inverse_tau_9*inverse_tau_9;
                                                        d2alpha_o_dT2_21 = 1.4115*d2vibration_dT2_32 +
                                                            1.6572*d2vibration_dT2_33 +
                                                            3.4865*d2vibration_dT2_34 +
                                                            0.008449*d2vibration_dT2_35 +
                                                            4.6942*d2vibration_dT2_36 -
                                                            3.0016*dtau_dT_pow2_9*tau_powm2_9 +
                                                            3.0016*d2tau_dT2_9*inverse_tau_9;
                                                        dvibration_dT_32 =
                                                            79.133519447535*dtau_dT_9*exp_33*inverse_34;
                                                        dvibration_dT_33 =
                                                            29.937448836087*dtau_dT_9*exp_34*inverse_35;
                                                        dvibration_dT_34 =
                                                            20.439327470036*dtau_dT_9*exp_35*inverse_36;
                                                        dvibration_dT_35 =
                                                            3.4004324006633*dtau_dT_9*exp_36*inverse_37;
                                                        dvibration_dT_36 =
                                                            10.269515753238*dtau_dT_9*exp_37*inverse_38;
                                                        dalpha_o_dT_21 = 1.4115*dvibration_dT_32 +
                                                            1.6572*dvibration_dT_33 + 3.4865*dvibration_dT_34
                                                            + 0.008449*dvibration_dT_35 +
                                                            4.6942*dvibration_dT_36 +
                                                            3.0016*dtau_dT_9*inverse_tau_9;
                                                        d2alpha_o_dT2_22 = d2alpha_o_dT2_21;
                                                        dalpha_o_dT_22 = dalpha_o_dT_21;
                                                    } else {
                                                        if (fluid == GASSOL_C2H6) {
                                                            Tc_10 = 305.322;
                                                            tau_10 = Tc_10*inverse_T;
                                                            exp_38 = exp(-6.596709834*tau_10);
                                                            base_40 = 1.0 - exp_38;
                                                            inverse_base_40 = 1.0/base_40;
                                                            base_powm2_40 = inverse_base_40*inverse_base_40;
                                                            dtau_dT_10 = -T_powm2*Tc_10;
                                                            dtau_dT_pow2_10 = dtau_dT_10*dtau_dT_10;
                                                            inverse_39 = 1.0/base_40;
                                                            T_powm3 = T_powm2*inverse_T;
                                                            d2tau_dT2_10 = 2.0*T_powm3*Tc_10;
                                                            d2vibration_dT2_37 =
                                                                6.596709834*d2tau_dT2_10*exp_38*inverse_39 -
                                                                43.516580633992305*base_powm2_40*
                                                                dtau_dT_pow2_10*exp(-13.193419668*tau_10) -
                                                                43.516580633992305*dtau_dT_pow2_10*exp_38*inverse_39;
                                                            exp_39 = exp(-4.009917071*tau_10);
                                                            base_41 = 1.0 - exp_39;
                                                            inverse_base_41 = 1.0/base_41;
                                                            base_powm2_41 = inverse_base_41*inverse_base_41;
                                                            inverse_40 = 1.0/base_41;
                                                            d2vibration_dT2_38 =
                                                                4.009917071*d2tau_dT2_10*exp_39*inverse_40 -
                                                                16.07943491629722*base_powm2_41*
                                                                dtau_dT_pow2_10*exp(-8.019834142*tau_10) -
                                                                16.07943491629722*dtau_dT_pow2_10*exp_39*inverse_40;
                                                            exp_40 = exp(-1.409105233*tau_10);
                                                            base_42 = 1.0 - exp_40;
                                                            inverse_base_42 = 1.0/base_42;
                                                            base_powm2_42 = inverse_base_42*inverse_base_42;
                                                            inverse_41 = 1.0/base_42;
                                                            d2vibration_dT2_39 =
                                                                1.409105233*d2tau_dT2_10*exp_40*inverse_41 -
                                                                1.9855775576679844*base_powm2_42*
                                                                dtau_dT_pow2_10*exp(-2.818210466*tau_10) -
                                                                1.9855775576679844*dtau_dT_pow2_10*exp_40*inverse_41;
                                                            exp_41 = exp(-13.97981027*tau_10);
                                                            base_43 = 1.0 - exp_41;
                                                            inverse_base_43 = 1.0/base_43;
                                                            base_powm2_43 = inverse_base_43*inverse_base_43;
                                                            inverse_42 = 1.0/base_43;
                                                            d2vibration_dT2_40 =
                                                                13.97981027*d2tau_dT2_10*exp_41*inverse_42 -
                                                                195.43509518519747*base_powm2_43*
                                                                dtau_dT_pow2_10*exp(-27.95962054*tau_10) -
                                                                195.43509518519747*dtau_dT_pow2_10*exp_41*inverse_42;
                                                            inverse_tau_10 = 1.0/tau_10;
                                                            tau_powm2_10 = inverse_tau_10*inverse_tau_10;
                                                            d2alpha_o_dT2_23 = 6.94194464*d2vibration_dT2_37
                                                                + 3.467773215*d2vibration_dT2_38 +
                                                                1.117433359*d2vibration_dT2_39 +
                                                                5.970850948*d2vibration_dT2_40 -
                                                                3.003039265*dtau_dT_pow2_10*tau_powm2_10 +
                                                                3.003039265*d2tau_dT2_10*inverse_tau_10;
                                                            dvibration_dT_37 =
                                                                6.596709834*dtau_dT_10*exp_38*inverse_39;
                                                            dvibration_dT_38 =
                                                                4.009917071*dtau_dT_10*exp_39*inverse_40;
                                                            dvibration_dT_39 =
                                                                1.409105233*dtau_dT_10*exp_40*inverse_41;
                                                            dvibration_dT_40 =
                                                                13.97981027*dtau_dT_10*exp_41*inverse_42;
                                                            dalpha_o_dT_23 = 6.94194464*dvibration_dT_37 +
                                                                3.467773215*dvibration_dT_38 +
                                                                1.117433359*dvibration_dT_39 +
                                                                5.970850948*dvibration_dT_40 +
                                                                3.003039265*dtau_dT_10*inverse_tau_10;
                                                            d2alpha_o_dT2_24 = d2alpha_o_dT2_23;
                                                            dalpha_o_dT_24 = dalpha_o_dT_23;
                                                        } else {
                                                            if (fluid == GASSOL_SF6) {
                                                                Tc_11 = 318.7232;
                                                                tau_11 = Tc_11*inverse_T;
                                                                exp_42 = exp(-1.617282065*tau_11);
                                                                base_44 = 1.0 - exp_42;
                                                                inverse_base_44 = 1.0/base_44;
                                                                base_powm2_44 =
                                                                    inverse_base_44*inverse_base_44;
                                                                dtau_dT_11 = -T_powm2*Tc_11;
                                                                dtau_dT_pow2_11 = dtau_dT_11*dtau_dT_11;
                                                                inverse_43 = 1.0/base_44;
                                                                T_powm3 = T_powm2*inverse_T;
                                                                d2tau_dT2_11 = 2.0*T_powm3*Tc_11;
                                                                d2vibration_dT2_41 =
                                                                    1.617282065*d2tau_dT2_11*exp_42*inverse_43
                                                                    - 2.615601277770664*base_powm2_44*
                                                                    dtau_dT_pow2_11*exp(-3.23456413*tau_11) -
                                                                    2.615601277770664*dtau_dT_pow2_11*exp_42*inverse_43;
                                                                exp_43 = exp(-4.232907175*tau_11);
                                                                base_45 = 1.0 - exp_43;
                                                                inverse_base_45 = 1.0/base_45;
                                                                base_powm2_45 =
                                                                    inverse_base_45*inverse_base_45;
                                                                inverse_44 = 1.0/base_45;
                                                                d2vibration_dT2_42 =
                                                                    4.232907175*d2tau_dT2_11*exp_43*inverse_44
                                                                    - 17.917503152166482*base_powm2_45*
                                                                    dtau_dT_pow2_11*exp(-8.46581435*tau_11) -
                                                                    17.917503152166482*dtau_dT_pow2_11*exp_43*inverse_44;
                                                                exp_44 = exp(-2.747115139*tau_11);
                                                                base_46 = 1.0 - exp_44;
                                                                inverse_base_46 = 1.0/base_46;
                                                                base_powm2_46 =
                                                                    inverse_base_46*inverse_base_46;
                                                                inverse_45 = 1.0/base_46;
                                                                d2vibration_dT2_43 =
                                                                    2.747115139*d2tau_dT2_11*exp_44*inverse_45
                                                                    - 7.5466415869229895*base_powm2_46*
                                                                    dtau_dT_pow2_11*exp(-5.494230278*tau_11)
                                                                    -
                                                                    7.5466415869229895*dtau_dT_pow2_11*exp_44*inverse_45;
                                                                inverse_tau_11 = 1.0/tau_11;
                                                                tau_powm2_11 = inverse_tau_11*inverse_tau_11;
                                                                d2alpha_o_dT2_25 =
                                                                    3.66118232*d2vibration_dT2_41 +
                                                                    3.45981679*d2vibration_dT2_42 +
                                                                    7.87885103*d2vibration_dT2_43 -
                                                                    3.0*dtau_dT_pow2_11*tau_powm2_11 +
                                                                    3.0*d2tau_dT2_11*inverse_tau_11;
                                                                dvibration_dT_41 =
                                                                    1.617282065*dtau_dT_11*exp_42*inverse_43;
                                                                dvibration_dT_42 =
                                                                    4.232907175*dtau_dT_11*exp_43*inverse_44;
                                                                dvibration_dT_43 =
                                                                    2.747115139*dtau_dT_11*exp_44*inverse_45;
                                                                dalpha_o_dT_25 = 3.66118232*dvibration_dT_41
                                                                    + 3.45981679*dvibration_dT_42 +
                                                                    7.87885103*dvibration_dT_43 +
                                                                    3.0*dtau_dT_11*inverse_tau_11;
                                                                d2alpha_o_dT2_26 = d2alpha_o_dT2_25;
                                                                dalpha_o_dT_26 = dalpha_o_dT_25;
                                                            } else {
                                                                if (fluid == GASSOL_H2O) {
                                                                    Tc_12 = 647.096;
                                                                    tau_12 = Tc_12*inverse_T;
                                                                    exp_45 = exp(-7.74073708*tau_12);
                                                                    base_47 = 1.0 - exp_45;
                                                                    inverse_base_47 = 1.0/base_47;
                                                                    base_powm2_47 =
                                                                        inverse_base_47*inverse_base_47;
                                                                    dtau_dT_12 = -T_powm2*Tc_12;
                                                                    dtau_dT_pow2_12 = dtau_dT_12*dtau_dT_12;
                                                                    inverse_46 = 1.0/base_47;
                                                                    T_powm3 = T_powm2*inverse_T;
                                                                    d2tau_dT2_12 = 2.0*T_powm3*Tc_12;
                                                                    d2vibration_dT2_44 =
                                                                        7.74073708*d2tau_dT2_12*exp_45*inverse_46
                                                                        - 59.91901054168692*base_powm2_47*
                                                                        dtau_dT_pow2_12*exp(-15.48147416*
                                                                        tau_12) -
                                                                        59.91901054168692*dtau_dT_pow2_12*exp_45*inverse_46;
                                                                    exp_46 = exp(-1.28728967*tau_12);
                                                                    base_48 = 1.0 - exp_46;
                                                                    inverse_base_48 = 1.0/base_48;
                                                                    base_powm2_48 =
                                                                        inverse_base_48*inverse_base_48;
                                                                    inverse_47 = 1.0/base_48;
                                                                    d2vibration_dT2_45 =
                                                                        1.28728967*d2tau_dT2_12*exp_46*inverse_47
                                                                        - 1.657114694488709*base_powm2_48*
                                                                        dtau_dT_pow2_12*exp(-2.57457934*
                                                                        tau_12) -
                                                                        1.657114694488709*dtau_dT_pow2_12*exp_46*inverse_47;
                                                                    exp_47 = exp(-3.53734222*tau_12);
                                                                    base_49 = 1.0 - exp_47;
                                                                    inverse_base_49 = 1.0/base_49;
                                                                    base_powm2_49 =
                                                                        inverse_base_49*inverse_base_49;
                                                                    inverse_48 = 1.0/base_49;
                                                                    d2vibration_dT2_46 =
                                                                        3.53734222*d2tau_dT2_12*exp_47*inverse_48
                                                                        - 12.512789981394528*base_powm2_49*
                                                                        dtau_dT_pow2_12*exp(-7.07468444*
                                                                        tau_12) -
                                                                        12.512789981394528*dtau_dT_pow2_12*exp_47*inverse_48;
                                                                    exp_48 = exp(-9.24437796*tau_12);
                                                                    base_50 = 1.0 - exp_48;
                                                                    inverse_base_50 = 1.0/base_50;
                                                                    base_powm2_50 =
                                                                        inverse_base_50*inverse_base_50;
                                                                    inverse_49 = 1.0/base_50;
                                                                    d2vibration_dT2_47 =
                                                                        9.24437796*d2tau_dT2_12*exp_48*inverse_49
                                                                        - 85.45852386733377*base_powm2_50*
                                                                        dtau_dT_pow2_12*exp(-18.48875592*
                                                                        tau_12) -
                                                                        85.45852386733377*dtau_dT_pow2_12*exp_48*inverse_49;
                                                                    exp_49 = exp(-27.5075105*tau_12);
                                                                    base_51 = 1.0 - exp_49;
                                                                    inverse_base_51 = 1.0/base_51;
                                                                    base_powm2_51 =
                                                                        inverse_base_51*inverse_base_51;
                                                                    inverse_50 = 1.0/base_51;
                                                                    d2vibration_dT2_48 =
                                                                        27.5075105*d2tau_dT2_12*exp_49*inverse_50
                                                                        - 756.6631339076102*base_powm2_51*
                                                                        dtau_dT_pow2_12*exp(-55.015021*
                                                                        tau_12) -
                                                                        756.6631339076102*dtau_dT_pow2_12*exp_49*inverse_50;
                                                                    inverse_tau_12 = 1.0/tau_12;
                                                                    tau_powm2_12 =
                                                                        inverse_tau_12*inverse_tau_12;
                                                                    d2alpha_o_dT2_27 =
                                                                        1.2795*d2vibration_dT2_44 +
                                                                        0.012436*d2vibration_dT2_45 +
                                                                        0.97315*d2vibration_dT2_46 +
                                                                        0.96956*d2vibration_dT2_47 +
                                                                        0.24873*d2vibration_dT2_48 -
                                                                        3.00632*dtau_dT_pow2_12*tau_powm2_12
                                                                        + 3.00632*d2tau_dT2_12*inverse_tau_12;
                                                                    dvibration_dT_44 =
                                                                        7.74073708*dtau_dT_12*exp_45*inverse_46;
                                                                    dvibration_dT_45 =
                                                                        1.28728967*dtau_dT_12*exp_46*inverse_47;
                                                                    dvibration_dT_46 =
                                                                        3.53734222*dtau_dT_12*exp_47*inverse_48;
                                                                    dvibration_dT_47 =
                                                                        9.24437796*dtau_dT_12*exp_48*inverse_49;
                                                                    dvibration_dT_48 =
                                                                        27.5075105*dtau_dT_12*exp_49*inverse_50;
                                                                    dalpha_o_dT_27 = 1.2795*dvibration_dT_44
                                                                        + 0.012436*dvibration_dT_45 +
                                                                        0.97315*dvibration_dT_46 +
                                                                        0.96956*dvibration_dT_47 +
                                                                        0.24873*dvibration_dT_48 +
                                                                        3.00632*dtau_dT_12*inverse_tau_12;
                                                                    d2alpha_o_dT2_28 = d2alpha_o_dT2_27;
                                                                    dalpha_o_dT_28 = dalpha_o_dT_27;
                                                                } else {
                                                                    if (fluid == GASSOL_D2O) {
                                                                        Tc_13 = 643.847;
                                                                        tau_13 = Tc_13*inverse_T;
                                                                        exp_50 = exp(-16.023993277906*tau_13);
                                                                        base_52 = 1.0 - exp_50;
                                                                        inverse_base_52 = 1.0/base_52;
                                                                        base_powm2_52 =
                                                                            inverse_base_52*inverse_base_52;
                                                                        dtau_dT_13 = -T_powm2*Tc_13;
                                                                        dtau_dT_pow2_13 =
                                                                            dtau_dT_13*dtau_dT_13;
                                                                        inverse_51 = 1.0/base_52;
                                                                        T_powm3 = T_powm2*inverse_T;
                                                                        d2tau_dT2_13 = 2.0*T_powm3*Tc_13;
                                                                        d2vibration_dT2_49 =
                                                                            16.023993277906*d2tau_dT2_13*exp_50*inverse_51
                                                                            - 256.7683605703767*base_powm2_52*
                                                                            dtau_dT_pow2_13*
                                                                            exp(-32.047986555812*tau_13) -
                                                                            256.7683605703767*dtau_dT_pow2_13*exp_50*inverse_51;
                                                                        exp_51 =
                                                                            exp(-0.47837452065475*tau_13);
                                                                        base_53 = 1.0 - exp_51;
                                                                        inverse_base_53 = 1.0/base_53;
                                                                        base_powm2_53 =
                                                                            inverse_base_53*inverse_base_53;
                                                                        inverse_52 = 1.0/base_53;
                                                                        d2vibration_dT2_50 =
                                                                            0.47837452065475*d2tau_dT2_13*exp_51*inverse_52
                                                                            - 0.22884218201166184*
                                                                            base_powm2_53*dtau_dT_pow2_13*
                                                                            exp(-0.9567490413095*tau_13) -
                                                                            0.22884218201166184*dtau_dT_pow2_13*exp_51*inverse_52;
                                                                        exp_52 = exp(-6.1334447469663*tau_13);
                                                                        base_54 = 1.0 - exp_52;
                                                                        inverse_base_54 = 1.0/base_54;
                                                                        base_powm2_54 =
                                                                            inverse_base_54*inverse_base_54;
                                                                        inverse_53 = 1.0/base_54;
                                                                        d2vibration_dT2_51 =
                                                                            6.1334447469663*d2tau_dT2_13*exp_52*inverse_53
                                                                            - 37.6191444640885*base_powm2_54*
                                                                            dtau_dT_pow2_13*
                                                                            exp(-12.2668894939326*tau_13) -
                                                                            37.6191444640885*dtau_dT_pow2_13*exp_52*inverse_53;
                                                                        exp_53 = exp(-2.6326130276292*tau_13);
                                                                        base_55 = 1.0 - exp_53;
                                                                        inverse_base_55 = 1.0/base_55;
                                                                        base_powm2_55 =
                                                                            inverse_base_55*inverse_base_55;
                                                                        inverse_54 = 1.0/base_55;
                                                                        d2vibration_dT2_52 =
                                                                            2.6326130276292*d2tau_dT2_13*exp_53*inverse_54
                                                                            - 6.9306513532429825*
                                                                            base_powm2_55*dtau_dT_pow2_13*
                                                                            exp(-5.2652260552584*tau_13) -
                                                                            6.9306513532429825*dtau_dT_pow2_13*exp_53*inverse_54;
                                                                        inverse_tau_13 = 1.0/tau_13;
                                                                        tau_powm2_13 =
                                                                            inverse_tau_13*inverse_tau_13;
                                                                        d2alpha_o_dT2_29 =
                                                                            0.3549*d2vibration_dT2_49 +
                                                                            0.010633*d2vibration_dT2_50 +
                                                                            2.1483*d2vibration_dT2_51 +
                                                                            0.99787*d2vibration_dT2_52 -
                                                                            3.0*dtau_dT_pow2_13*tau_powm2_13
                                                                            + 3.0*d2tau_dT2_13*inverse_tau_13;
                                                                        dvibration_dT_49 =
                                                                            16.023993277906*dtau_dT_13*exp_50*inverse_51;
                                                                        dvibration_dT_50 =
                                                                            0.47837452065475*dtau_dT_13*exp_51*inverse_52;
                                                                        dvibration_dT_51 =
                                                                            6.1334447469663*dtau_dT_13*exp_52*inverse_53;
                                                                        dvibration_dT_52 =
                                                                            2.6326130276292*dtau_dT_13*exp_53*inverse_54;
                                                                        dalpha_o_dT_29 =
                                                                            0.3549*dvibration_dT_49 +
                                                                            0.010633*dvibration_dT_50 +
                                                                            2.1483*dvibration_dT_51 +
                                                                            0.99787*dvibration_dT_52 +
                                                                            3.0*dtau_dT_13*inverse_tau_13;
                                                                        d2alpha_o_dT2_30 = d2alpha_o_dT2_29;
                                                                        dalpha_o_dT_30 = dalpha_o_dT_29;
                                                                    } else {
                                                                        d2alpha_o_dT2_30 = 0.0;
                                                                        dalpha_o_dT_30 = 0.0;
                                                                    }
                                                                    d2alpha_o_dT2_28 = d2alpha_o_dT2_30;
                                                                    dalpha_o_dT_28 = dalpha_o_dT_30;
                                                                }
                                                                d2alpha_o_dT2_26 = d2alpha_o_dT2_28;
                                                                dalpha_o_dT_26 = dalpha_o_dT_28;
                                                            }
                                                            d2alpha_o_dT2_24 = d2alpha_o_dT2_26;
                                                            dalpha_o_dT_24 = dalpha_o_dT_26;
                                                        }
                                                        d2alpha_o_dT2_22 = d2alpha_o_dT2_24;
                                                        dalpha_o_dT_22 = dalpha_o_dT_24;
                                                    }
                                                    d2alpha_o_dT2_20 = d2alpha_o_dT2_22;
                                                    dalpha_o_dT_20 = dalpha_o_dT_22;
                                                }
                                                d2alpha_o_dT2_18 = d2alpha_o_dT2_20;
                                                dalpha_o_dT_18 = dalpha_o_dT_20;
                                            }
                                            d2alpha_o_dT2_16 = d2alpha_o_dT2_18;
                                            dalpha_o_dT_16 = dalpha_o_dT_18;
                                        }
                                        d2alpha_o_dT2_14 = d2alpha_o_dT2_16;
                                        dalpha_o_dT_14 = dalpha_o_dT_16;
                                    }
                                    d2alpha_o_dT2_12 = d2alpha_o_dT2_14;
                                    dalpha_o_dT_12 = dalpha_o_dT_14;
                                }
                                d2alpha_o_dT2_10 = d2alpha_o_dT2_12;
                                dalpha_o_dT_10 = dalpha_o_dT_12;
                            }
                            d2alpha_o_dT2_8 = d2alpha_o_dT2_10;
                            dalpha_o_dT_8 = dalpha_o_dT_10;
                        }
                        d2alpha_o_dT2_6 = d2alpha_o_dT2_8;
                        dalpha_o_dT_6 = dalpha_o_dT_8;
                    }
                    d2alpha_o_dT2_5 = d2alpha_o_dT2_6;
                    dalpha_o_dT_5 = dalpha_o_dT_6;
                }
                d2alpha_o_dT2_4 = d2alpha_o_dT2_5;
                dalpha_o_dT_4 = dalpha_o_dT_5;
            }
            d2alpha_o_dT2_2 = d2alpha_o_dT2_4;
            dalpha_o_dT_2 = dalpha_o_dT_4;
        }
        d2alpha_o_dT2 = d2alpha_o_dT2_2;
        dalpha_o_dT = dalpha_o_dT_2;
    }
    T_pow2 = T*T;
    dF_dT = -attraction*dA_over_RT_dT*inverse_b1;
    dU_dT = -(d2F_dT2 + d2alpha_o_dT2)*R*T_pow2 - 2.0*(dF_dT + dalpha_o_dT)*R*T;
    dU_ddelta = -R*T_pow2*d2F_ddelta_dT;
    dH_ddelta = R*dZ_ddelta*T + dU_ddelta;
    dH_dT = R*Z_2 + R*dZ_dT*T + dU_dT;
    cp_2 = dH_ddelta*ddelta_dT + dH_dT;
    sqrt_delta = sqrt(delta);
    delta_powm0p5 = inverse_delta*sqrt_delta;
    speed_of_sound_2 = sqrt(cp_2*inverse_M*inverse_rho_c/(compressibility_2*dU_dT))*delta_powm0p5;
    internal_pressure_2 = dZ_dT*delta*rho_r_RT*T;
    hildebrand_2 = 0.001*sqrt(internal_pressure_2);
    pressure = pressure_2;
    Z = Z_2;
    molar_volume = molar_volume_2;
    fugacity = fugacity_2;
    expansivity = expansivity_2;
    compressibility = compressibility_2;
    cv = dU_dT;
    cp = cp_2;
    speed_of_sound = speed_of_sound_2;
    internal_pressure = internal_pressure_2;
    hildebrand = hildebrand_2;
    in_range = 1.0;

    if (pressure_out) *pressure_out = pressure;
    if (Z_out) *Z_out = Z;
    if (molar_volume_out) *molar_volume_out = molar_volume;
    if (fugacity_out) *fugacity_out = fugacity;
    if (expansivity_out) *expansivity_out = expansivity;
    if (compressibility_out) *compressibility_out = compressibility;
    if (cv_out) *cv_out = cv;
    if (cp_out) *cp_out = cp;
    if (speed_of_sound_out) *speed_of_sound_out = speed_of_sound;
    if (internal_pressure_out) *internal_pressure_out = internal_pressure;
    if (hildebrand_out) *hildebrand_out = hildebrand;
    if (in_range < 1.0 || !(T > 0.0) || !(density > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(pressure) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_peng_robinson_virial_coefficients(int fluid, double T, double *B_out, double *C_out)
{
    int status = GASSOL_OK;
    if (!known(fluid, 0x1ffffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (B_out) *B_out = NAN;
        if (C_out) *C_out = NAN;
        return status;
    }
    double R, RT, sqrt_a_c1, inverse_sqrt_Tc1, sqrt_Tr1, kappa1, sqrt_alpha1, sqrt_a1, sqrt_a1_pow2,
        A_over_RT, b1, rho_c, dpacking_ddelta, terms, dattraction_ddelta, inverse_b1, dF_ddelta,
        inverse_rho_c, B_2, dpacking_ddelta_pow2, d2attraction_ddelta2, d2F_ddelta2, d2Z_ddelta2,
        rho_c_powm2, C_2, B, C, in_range;

    R = 8.31446261815324;
    RT = R*T;
    sqrt_a_c1 = SQRT_A_C_OF[fluid];
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[fluid];
    sqrt_Tr1 = sqrt(T)*inverse_sqrt_Tc1;
    kappa1 = KAPPA_OF[fluid];
    sqrt_alpha1 = fabs((sqrt_Tr1 - 1.0)*kappa1 - 1.0);
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1;
    A_over_RT = sqrt_a1_pow2/RT;
    b1 = B_OF[fluid];
    rho_c = RHO_C_OF[fluid];
    dpacking_ddelta = b1*rho_c;
    terms = 2.414213562373095*dpacking_ddelta + 0.41421356237309503*dpacking_ddelta;
    dattraction_ddelta = 0.3535533905932738*terms;
    inverse_b1 = 1.0/b1;
    dF_ddelta = dpacking_ddelta - A_over_RT*dattraction_ddelta*inverse_b1;
    inverse_rho_c = 1.0/rho_c;
    B_2 = dF_ddelta*inverse_rho_c;
    dpacking_ddelta_pow2 = dpacking_ddelta*dpacking_ddelta;
    d2attraction_ddelta2 = 0.3535533905932738*(0.3431457505076198*dpacking_ddelta_pow2 +
        2.0*dpacking_ddelta_pow2) - 0.8535533905932737*dpacking_ddelta*terms -
        0.14644660940672624*dpacking_ddelta*terms;
    d2F_ddelta2 = dpacking_ddelta_pow2 - A_over_RT*d2attraction_ddelta2*inverse_b1;
    d2Z_ddelta2 = 2.0*d2F_ddelta2;
    rho_c_powm2 = inverse_rho_c*inverse_rho_c;
    C_2 = 0.5*d2Z_ddelta2*rho_c_powm2;
    B = B_2;
    C = C_2;
    in_range = 1.0;

    if (B_out) *B_out = B;
    if (C_out) *C_out = C;
    if (in_range < 1.0 || !(T > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(B) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_peng_robinson_saturation(int fluid, double T, double *pressure_out, double *liquid_density_out,
    double *vapor_density_out, double *liquid_fugacity_out, double *vapor_fugacity_out)
{
    int status = GASSOL_OK;
    if (!known(fluid, 0x1ffffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (pressure_out) *pressure_out = NAN;
        if (liquid_density_out) *liquid_density_out = NAN;
        if (vapor_density_out) *vapor_density_out = NAN;
        if (liquid_fugacity_out) *liquid_fugacity_out = NAN;
        if (vapor_fugacity_out) *vapor_fugacity_out = NAN;
        return status;
    }
    double R, RT, sqrt_a_c1, inverse_sqrt_Tc1, sqrt_Tr1, kappa1, sqrt_alpha1, sqrt_a1, sqrt_a1_pow2,
        A_over_RT, b1, rho_c, inverse_Tc1, Tr1, inverse_sqrt_alpha1, sqrt_alpha1_powm2, Tr_effective, gap,
        root_share, curve_position, curve_node, curve_offset, factors, curve_weight, terms,
        curve_offset_pow2, curve_weight_2, terms_2, curve_weight_3, base, sqrt_base, base_pow0p25, minimum_2,
        sqrt_gap, liquid_estimate, vapor_estimate, dpacking_ddelta, inverse_b1, dpacking_ddelta_pow2, liquid,
        vapor, noise, vapor_last, liquid_last, packing, base_2, base_3, inverse, inverse_2, inverse_base,
        base_powm2, terms_3, dattraction_ddelta, base_4, drepulsion_ddelta, dF_ddelta, Z, reduced_pressure,
        packing_2, base_5, base_6, inverse_3, inverse_4, inverse_base_2, base_powm2_2, terms_4,
        dattraction_ddelta_2, base_7, drepulsion_ddelta_2, dF_ddelta_2, Z_2, reduced_pressure_2, imbalance,
        attraction, repulsion, F, potential, attraction_2, repulsion_2, F_2, potential_2, imbalance_2,
        base_powm3, inverse_base_3, base_powm2_3, d2attraction_ddelta2, inverse_base_4, base_powm2_4,
        d2repulsion_ddelta2, d2F_ddelta2, dZ_ddelta, dpotential_ddelta, dreduced_pressure_ddelta,
        base_powm3_2, inverse_base_5, base_powm2_5, d2attraction_ddelta2_2, inverse_base_6, base_powm2_6,
        d2repulsion_ddelta2_2, d2F_ddelta2_2, dZ_ddelta_2, dpotential_ddelta_2, dreduced_pressure_ddelta_2,
        determinant, inverse_determinant, step_2, step_3, vapor_pow2, liquid_next, vapor_next, noise_next,
        packing_3, terms_5, base_8, inverse_5, inverse_base_7, base_powm2_7, dattraction_ddelta_3, terms_6,
        drepulsion_ddelta_3, dF_ddelta_3, Z_3, rho_r_RT, pressure_2, where, P_sat, M, liquid_density_2,
        vapor_density_2, packing_4, base_9, inverse_6, terms_7, attraction_3, terms_8, repulsion_3, F_3,
        inverse_base_8, base_powm2_8, dattraction_ddelta_4, drepulsion_ddelta_4, dF_ddelta_4, Z_4,
        ln_fugacity, liquid_fugacity_2, attraction_4, repulsion_4, F_4, ln_fugacity_2, vapor_fugacity_2,
        pressure, liquid_density, vapor_density, liquid_fugacity, vapor_fugacity, in_range;

    R = 8.31446261815324;
    RT = R*T;
    sqrt_a_c1 = SQRT_A_C_OF[fluid];
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[fluid];
    sqrt_Tr1 = sqrt(T)*inverse_sqrt_Tc1;
    kappa1 = KAPPA_OF[fluid];
    sqrt_alpha1 = fabs((sqrt_Tr1 - 1.0)*kappa1 - 1.0);
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1;
    A_over_RT = sqrt_a1_pow2/RT;
    b1 = B_OF[fluid];
    rho_c = RHO_C_OF[fluid];
    inverse_Tc1 = INVERSE_TC_OF[fluid];
    Tr1 = inverse_Tc1*T;
    inverse_sqrt_alpha1 = 1.0/sqrt_alpha1;
    sqrt_alpha1_powm2 = inverse_sqrt_alpha1*inverse_sqrt_alpha1;
    Tr_effective = Tr1*sqrt_alpha1_powm2;
    gap = fabs(Tr_effective - 1.0)/maximum(Tr_effective, 1.0);
    root_share = sqrt(gap*(Tr_effective < 1.0 ? 1.1363636363636365 : 2.0));
    curve_position = 48.0*sqrt(root_share);
    curve_node = (curve_position > 1.0 ? minimum(floor(curve_position - 0.5), 46.0) : 0.0);
    curve_offset = curve_position - 1.0 - curve_node;
    factors = 0.5*curve_offset;
    curve_weight = (factors - 0.5)*curve_offset;
    terms = 1.0 + curve_node;
    curve_offset_pow2 = curve_offset*curve_offset;
    curve_weight_2 = 1.0 - curve_offset_pow2;
    terms_2 = 2.0 + curve_node;
    curve_weight_3 = (0.5 + factors)*curve_offset;
    base = 1.0/maximum(gap, 1e-20);
    sqrt_base = sqrt(base);
    base_pow0p25 = sqrt(sqrt_base);
    minimum_2 = minimum(maximum(0.05623413251903491*base_pow0p25, 1.0), 3.0);
    sqrt_gap = sqrt(gap);
    liquid_estimate = exp((LIQUID_OF[(int)(curve_node)]*curve_weight + LIQUID_OF[(int)(terms)]*curve_weight_2
        + LIQUID_OF[(int)(terms_2)]*curve_weight_3)*minimum_2*sqrt_gap);
    vapor_estimate = exp((VAPOR_OF[(int)(curve_node)]*curve_weight + VAPOR_OF[(int)(terms)]*curve_weight_2 +
        VAPOR_OF[(int)(terms_2)]*curve_weight_3)*minimum_2*sqrt_gap);
    dpacking_ddelta = b1*rho_c;
    inverse_b1 = 1.0/b1;
    dpacking_ddelta_pow2 = dpacking_ddelta*dpacking_ddelta;
    liquid = liquid_estimate;
    vapor = vapor_estimate;
    noise = 1e-13;
    vapor_last = NAN;
    liquid_last = NAN;
    for (int step = 0; step < 45; step++) {
        packing = b1*rho_c*vapor;
        base_2 = 1.0 - 0.41421356237309503*packing;
        base_3 = 1.0 + 2.414213562373095*packing;
        inverse = 1.0/base_3;
        inverse_2 = 1.0/base_2;
        inverse_base = 1.0/base_2;
        base_powm2 = inverse_base*inverse_base;
        terms_3 = 2.414213562373095*dpacking_ddelta*inverse_2 +
            0.41421356237309503*base_3*base_powm2*dpacking_ddelta;
        dattraction_ddelta = 0.3535533905932738*base_2*inverse*terms_3;
        base_4 = 1.0 - packing;
        drepulsion_ddelta = dpacking_ddelta/base_4;
        dF_ddelta = drepulsion_ddelta - A_over_RT*dattraction_ddelta*inverse_b1;
        Z = 1.0 + dF_ddelta*vapor;
        reduced_pressure = Z*vapor;
        packing_2 = b1*rho_c*liquid;
        base_5 = 1.0 - 0.41421356237309503*packing_2;
        base_6 = 1.0 + 2.414213562373095*packing_2;
        inverse_3 = 1.0/base_6;
        inverse_4 = 1.0/base_5;
        inverse_base_2 = 1.0/base_5;
        base_powm2_2 = inverse_base_2*inverse_base_2;
        terms_4 = 2.414213562373095*dpacking_ddelta*inverse_4 +
            0.41421356237309503*base_6*base_powm2_2*dpacking_ddelta;
        dattraction_ddelta_2 = 0.3535533905932738*base_5*inverse_3*terms_4;
        base_7 = 1.0 - packing_2;
        drepulsion_ddelta_2 = dpacking_ddelta/base_7;
        dF_ddelta_2 = drepulsion_ddelta_2 - A_over_RT*dattraction_ddelta_2*inverse_b1;
        Z_2 = 1.0 + dF_ddelta_2*liquid;
        reduced_pressure_2 = Z_2*liquid;
        imbalance = reduced_pressure_2 - reduced_pressure;
        attraction = 0.3535533905932738*log(base_3*inverse_2);
        repulsion = -log(base_4);
        F = repulsion - A_over_RT*attraction*inverse_b1;
        potential = F + Z + log(vapor);
        attraction_2 = 0.3535533905932738*log(base_6*inverse_4);
        repulsion_2 = -log(base_7);
        F_2 = repulsion_2 - A_over_RT*attraction_2*inverse_b1;
        potential_2 = F_2 + Z_2 + log(liquid);
        imbalance_2 = potential_2 - potential;
        base_powm3 = base_powm2*inverse_base;
        inverse_base_3 = 1.0/base_3;
        base_powm2_3 = inverse_base_3*inverse_base_3;
        d2attraction_ddelta2 = 0.3535533905932738*(2.0*base_powm2*dpacking_ddelta_pow2 + 0.3431457505076198*
            base_3*base_powm3*dpacking_ddelta_pow2)*base_2*inverse -
            0.14644660940672624*dpacking_ddelta*inverse*terms_3 - 0.8535533905932737*base_2*base_powm2_3*
            dpacking_ddelta*terms_3;
        inverse_base_4 = 1.0/base_4;
        base_powm2_4 = inverse_base_4*inverse_base_4;
        d2repulsion_ddelta2 = base_powm2_4*dpacking_ddelta_pow2;
        d2F_ddelta2 = d2repulsion_ddelta2 - A_over_RT*d2attraction_ddelta2*inverse_b1;
        dZ_ddelta = d2F_ddelta2*vapor + dF_ddelta;
        dpotential_ddelta = 1.0/vapor + dF_ddelta + dZ_ddelta;
        dreduced_pressure_ddelta = dZ_ddelta*vapor + Z;
        base_powm3_2 = base_powm2_2*inverse_base_2;
        inverse_base_5 = 1.0/base_6;
        base_powm2_5 = inverse_base_5*inverse_base_5;
        d2attraction_ddelta2_2 = 0.3535533905932738*(2.0*base_powm2_2*dpacking_ddelta_pow2 +
            0.3431457505076198*base_6*base_powm3_2*dpacking_ddelta_pow2)*base_5*inverse_3 -
            0.14644660940672624*dpacking_ddelta*inverse_3*terms_4 - 0.8535533905932737*base_5*base_powm2_5*
            dpacking_ddelta*terms_4;
        inverse_base_6 = 1.0/base_7;
        base_powm2_6 = inverse_base_6*inverse_base_6;
        d2repulsion_ddelta2_2 = base_powm2_6*dpacking_ddelta_pow2;
        d2F_ddelta2_2 = d2repulsion_ddelta2_2 - A_over_RT*d2attraction_ddelta2_2*inverse_b1;
        dZ_ddelta_2 = d2F_ddelta2_2*liquid + dF_ddelta_2;
        dpotential_ddelta_2 = 1.0/liquid + dF_ddelta_2 + dZ_ddelta_2;
        dreduced_pressure_ddelta_2 = dZ_ddelta_2*liquid + Z_2;
        determinant = dpotential_ddelta_2*dreduced_pressure_ddelta -
            dpotential_ddelta*dreduced_pressure_ddelta_2;
        inverse_determinant = 1.0/determinant;
        step_2 = (dpotential_ddelta*imbalance - dreduced_pressure_ddelta*imbalance_2)*inverse_determinant;
        step_3 = (dpotential_ddelta_2*imbalance - dreduced_pressure_ddelta_2*imbalance_2)*inverse_determinant;
        vapor_pow2 = vapor*vapor;
        liquid_next = ((fabs(imbalance) > noise) || (fabs(imbalance_2) > noise) ? minimum(maximum(step_2 +
            liquid, 0.5 + 0.5*liquid), 2.0*liquid - 1.0) : liquid);
        vapor_next = ((fabs(imbalance) > noise) || (fabs(imbalance_2) > noise) ? maximum(minimum(step_3 +
            vapor, 0.5 + 0.5*vapor), vapor_pow2) : vapor);
        noise_next = 1.2*noise;
        if (!(((fabs(imbalance) > noise) || (fabs(imbalance_2) > noise)) && ((fabs(step_2) > 1e-09*liquid) ||
            (fabs(step_3) > 1e-09*vapor)))) {
            vapor_last = vapor_next;
            liquid_last = liquid_next;
            break;
        }
        liquid = liquid_next;
        vapor = vapor_next;
        noise = noise_next;
    }
    packing_3 = b1*rho_c*vapor_last;
    terms_5 = 1.0 + 2.414213562373095*packing_3;
    base_8 = 1.0 - 0.41421356237309503*packing_3;
    inverse_5 = 1.0/base_8;
    inverse_base_7 = 1.0/base_8;
    base_powm2_7 = inverse_base_7*inverse_base_7;
    dattraction_ddelta_3 = 0.3535533905932738*(2.414213562373095*dpacking_ddelta*inverse_5 +
        0.41421356237309503*base_powm2_7*dpacking_ddelta*terms_5)*base_8/terms_5;
    terms_6 = 1.0 - packing_3;
    drepulsion_ddelta_3 = dpacking_ddelta/terms_6;
    dF_ddelta_3 = drepulsion_ddelta_3 - A_over_RT*dattraction_ddelta_3*inverse_b1;
    Z_3 = 1.0 + dF_ddelta_3*vapor_last;
    rho_r_RT = R*rho_c*T;
    pressure_2 = Z_3*rho_r_RT*vapor_last;
    where = (Tr_effective <= 1.0 ? 1.0 : NAN);
    P_sat = pressure_2*where;
    M = M_OF[fluid];
    liquid_density_2 = M*liquid_last*rho_c*where;
    vapor_density_2 = M*rho_c*vapor_last*where;
    packing_4 = b1*liquid_last*rho_c;
    base_9 = 1.0 - 0.41421356237309503*packing_4;
    inverse_6 = 1.0/base_9;
    terms_7 = 1.0 + 2.414213562373095*packing_4;
    attraction_3 = 0.3535533905932738*log(inverse_6*terms_7);
    terms_8 = 1.0 - packing_4;
    repulsion_3 = -log(terms_8);
    F_3 = repulsion_3 - A_over_RT*attraction_3*inverse_b1;
    inverse_base_8 = 1.0/base_9;
    base_powm2_8 = inverse_base_8*inverse_base_8;
    dattraction_ddelta_4 = 0.3535533905932738*(2.414213562373095*dpacking_ddelta*inverse_6 +
        0.41421356237309503*base_powm2_8*dpacking_ddelta*terms_7)*base_9/terms_7;
    drepulsion_ddelta_4 = dpacking_ddelta/terms_8;
    dF_ddelta_4 = drepulsion_ddelta_4 - A_over_RT*dattraction_ddelta_4*inverse_b1;
    Z_4 = 1.0 + dF_ddelta_4*liquid_last;
    ln_fugacity = F_3 - 1.0 + Z_4 + log(liquid_last*rho_r_RT);
    liquid_fugacity_2 = where*exp(ln_fugacity);
    attraction_4 = 0.3535533905932738*log(inverse_5*terms_5);
    repulsion_4 = -log(terms_6);
    F_4 = repulsion_4 - A_over_RT*attraction_4*inverse_b1;
    ln_fugacity_2 = F_4 - 1.0 + Z_3 + log(rho_r_RT*vapor_last);
    vapor_fugacity_2 = where*exp(ln_fugacity_2);
    pressure = P_sat;
    liquid_density = liquid_density_2;
    vapor_density = vapor_density_2;
    liquid_fugacity = liquid_fugacity_2;
    vapor_fugacity = vapor_fugacity_2;
    in_range = ((Tr1 >= 0.3) && (Tr1 <= 1.0) ? 1.0 : 0.0);

    if (pressure_out) *pressure_out = pressure;
    if (liquid_density_out) *liquid_density_out = liquid_density;
    if (vapor_density_out) *vapor_density_out = vapor_density;
    if (liquid_fugacity_out) *liquid_fugacity_out = liquid_fugacity;
    if (vapor_fugacity_out) *vapor_fugacity_out = vapor_fugacity;
    if (in_range < 1.0 || !(T > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(pressure) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}
