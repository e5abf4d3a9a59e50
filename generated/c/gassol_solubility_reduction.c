/* Generated from derivations/reduction/solubility_reduction.py by templates/c/module.c.j2. Do not edit; run: python build.py solubility_reduction */
#include "gassol_solubility_reduction.h"

#include <math.h>

static double maximum(double a, double b) { return a < b ? b : a; }
static double minimum(double a, double b) { return a > b ? b : a; }
/* The mask has a bit for each species that the function has parameters for. */
static int known(int species, unsigned long mask)
{
    return species >= 0 && species < GASSOL_SPECIES_COUNT && (mask >> species & 1UL);
}

static const double M_OF[] = {0.004002602, 0.020179, 0.039948, 0.083798, 0.131293, 0.00201588, 0.0040282,
    0.02801348, 0.0319988, 0.0280101, 0.0440098, 0.03408088, 0.0160428, 0.03006904, 0.1460554192,
    0.018015268, 0.020027508};
static const double TC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 304.1282, NAN, NAN, NAN,
    NAN, 647.096, 643.847};
static const double RHO_C_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 10624.906270876032, NAN,
    NAN, NAN, NAN, 17873.727995609, 17775.55};
static const double T_LOWEST_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 216.592, NAN, NAN,
    NAN, NAN, 273.15, 276.969};
static const double PC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 7377300.0, NAN, NAN, NAN,
    NAN, 22064000.0, 21671000.0};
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
static const double COVOLUME_OF_2[] = {1.6391373693708095e-05, 1.2016823159014054e-05,
    2.2321629741609162e-05, 2.731052429038833e-05, 3.572702753072774e-05, 1.841779403759225e-05,
    1.6444230443643836e-05, 2.6769736873055006e-05, 2.2068847557960318e-05, 2.7359295502543354e-05,
    2.9697071866069587e-05, 2.9867075627495474e-05, 2.9847842715203877e-05, 4.5142683702940714e-05,
    6.114492714275643e-05, 2.1127049475392295e-05, 2.141127441635657e-05};
static const double SQRT_A_C_OF_2[] = {0.05910551471866609, 0.1479453544584088, 0.371463251548622,
    0.48445216303688554, 0.6516466046771093, 0.15824800520869814, 0.16082288326328306, 0.3722656594691154,
    0.37411811891006364, 0.386157459201252, 0.6086956152946519, 0.6761211348446902, 0.48304981092148347,
    0.7519478966869634, 0.8941328832153078, 0.7488913164711749, 0.7520169157022772};
static const double INVERSE_TC_OF[] = {0.19248166612130194, 0.02252252252252252, 0.006636272538440608,
    0.004773734530713253, 0.003451458344694384, 0.0301711003098572, 0.02608242044861763,
    0.007924432610625079, 0.006468330407491879, 0.007526725520642421, 0.0032880870632844964,
    0.002680240117351633, 0.005247580865221133, 0.0032752307400056332, 0.0031375186996114497,
    0.0015453657571674064, 0.0015531640280998435};
static const double X_GL_OF[] = {-0.81997, -0.38796, -0.10268, -0.14185, -0.10213, -0.79118, -0.78442,
    0.07816, 0.08825, 0.17348, 0.25056, 0.2471, -0.08322, 0.24498, -0.0401, 0.14371, 0.35829};
static const double Y_GL_OF[] = {1.81081, -0.16845, -0.80636, -0.73947, -0.8277, 1.19832, 0.90155, -1.27174,
    -1.23336, -1.49202, -2.21009, -1.7978, -0.88652, -1.78424, -1.65774, -2.42908, -2.88973};
static const double HAS_CROSS_OF[] = {NAN, NAN, 0.0, NAN, NAN, 1.0, NAN, 1.0, 0.0, 0.0, 1.0, NAN, 1.0, NAN,
    NAN, 0.0, 0.0};
static const double IS_WATER_OF[] = {NAN, NAN, 0.0, NAN, NAN, 0.0, NAN, 0.0, 0.0, 0.0, 0.0, NAN, 0.0, NAN,
    NAN, 1.0, 1.0};

/* The saturated liquid's molar density. */
static double saturated_liquid(int solvent, double T)
{
    double density_excess, rho_liquid;

    if (solvent == GASSOL_H2O) {
        const double Tc = TC_OF[solvent];
        const double t = (Tc - T)/Tc;
        const double ln_t = log(t);
        const double t_pow0p3333 = exp(0.3333333333333333*ln_t);
        const double t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        const double t_pow1p667 = t*t_pow0p6667;
        const double t_pow2 = t*t;
        const double t_pow4 = t_pow2*t_pow2;
        const double t_pow5p333 = t*t_pow4*t_pow0p3333;
        const double t_pow3 = t*t_pow2;
        const double t_pow6 = t_pow3*t_pow3;
        const double t_pow7 = t*t_pow6;
        const double t_pow14p33 = t_pow7*t_pow7*t_pow0p3333;
        const double t_pow9 = t_pow4*t_pow4*t;
        const double t_pow18 = t_pow9*t_pow9;
        const double t_pow36p67 = t_pow18*t_pow18*t_pow0p6667;
        density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667;
    } else if (solvent == GASSOL_D2O) {
        const double Tc = TC_OF[solvent];
        const double t = (Tc - T)/Tc;
        const double t_pow2 = t*t;
        const double t_pow3 = t*t_pow2;
        const double t_pow6 = t_pow3*t_pow3;
        const double ln_t = log(t);
        const double t_pow12p3 = t_pow6*t_pow6*exp(0.3*ln_t);
        const double t_pow2p6 = exp(0.6*ln_t)*t_pow2;
        const double t_pow0p374 = exp(0.374*ln_t);
        const double t_pow1p45 = exp(0.45*ln_t)*t;
        density_excess = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
    } else if (solvent == GASSOL_CO2) {
        const double Tc = TC_OF[solvent];
        const double t = (Tc - T)/Tc;
        const double ln_t = log(t);
        const double t_pow0p3333 = exp(0.3333333333333333*ln_t);
        const double t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        const double t_pow1p667 = t*t_pow0p6667;
        const double t_pow0p34 = exp(0.34*ln_t);
        const double t_pow1p833 = sqrt(t_pow0p3333)*t_pow0p6667*t;
        density_excess = exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt(t) +
            0.39245142*t_pow1p833) - 1.0;
    } else {
        density_excess = NAN;
    }
    const double rho_c = RHO_C_OF[solvent];
    rho_liquid = (1.0 + density_excess)*rho_c;
    return rho_liquid;
}

/* The solvent's vapour pressure in Pa. */
static double saturation_pressure(int solvent, double T)
{
    double wagner_sum, P_sat;

    const double Pc = PC_OF[solvent];
    const double Tc = TC_OF[solvent];
    const double inverse_Tc = 1.0/Tc;
    const double Tr = inverse_Tc*T;
    if (solvent == GASSOL_H2O) {
        const double t = (Tc - T)*inverse_Tc;
        const double t_pow2 = t*t;
        const double t_pow4 = t_pow2*t_pow2;
        const double t_pow3 = t*t_pow2;
        const double sqrt_t = sqrt(t);
        const double t_pow7p5 = t_pow3*t_pow3*t*sqrt_t;
        const double t_pow1p5 = sqrt_t*t;
        const double t_pow3p5 = sqrt_t*t_pow3;
        wagner_sum = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
    } else if (solvent == GASSOL_D2O) {
        const double t = (Tc - T)*inverse_Tc;
        const double ln_t = log(t);
        const double t_pow2 = t*t;
        const double t_pow3 = t*t_pow2;
        const double t_pow3p6 = exp(0.6*ln_t)*t_pow3;
        const double t_pow1p89 = exp(0.89*ln_t)*t;
        wagner_sum = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3;
    } else if (solvent == GASSOL_CO2) {
        const double t = (Tc - T)*inverse_Tc;
        const double t_pow2 = t*t;
        const double t_pow4 = t_pow2*t_pow2;
        const double sqrt_t = sqrt(t);
        const double t_pow1p5 = sqrt_t*t;
        wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2;
    } else {
        wagner_sum = NAN;
    }
    const double ln_Pr_sat = wagner_sum/Tr;
    P_sat = Pc*exp(ln_Pr_sat);
    return P_sat;
}

/* The largest real root of Z^3 + c2 Z^2 + c1 Z + c0. */
static double largest_cubic_root(double c2, double c1, double c0)
{
    double depressed_root, Z_largest;

    const double c2_pow2 = c2*c2;
    const double q = 0.16666666666666666*c1*c2 - 0.5*c0 - 0.037037037037037035*c2_pow2*c2;
    const double p = 0.3333333333333333*c1 - 0.1111111111111111*c2_pow2;
    const double discriminant = q*q + p*p*p;
    if (discriminant < 0.0) {
        const double radius = sqrt(-p);
        depressed_root = 2.0*radius*cos(0.3333333333333333*acos(maximum(minimum(-q/(p*radius), 1.0), -1.0)));
    } else {
        const double u = cbrt(sqrt(discriminant)*(q < 0.0 ? -1.0 : 1.0) + q);
        depressed_root = (u == 0.0 ? 0.0 : u - p/u);
    }
    const double Z_rough = depressed_root - 0.3333333333333333*c2;
    const double cubic_product = (Z_rough + c2)*Z_rough;
    const double dcubic_dZ = (2.0*Z_rough + c2)*Z_rough + cubic_product + c1;
    const double cubic = (cubic_product + c1)*Z_rough + c0;
    Z_largest = Z_rough - (dcubic_dZ > 1e-08 ? cubic/dcubic_dZ : 0.0);
    return Z_largest;
}

/* ln phi of the mixture as a whole, at a given Z. */
static double mixture_ln_phi(double Z, double V_ideal, double b_mix, double a_over_RT)
{
    double ln_phi_mixture;

    const double ln_Z = log(Z);
    const double V = V_ideal*Z;
    const double packing_fraction = b_mix/V;
    const double attraction_term = 0.3535533905932738*log((1.0 + 2.414213562373095*packing_fraction)/(1.0 -
        0.41421356237309503*packing_fraction));
    const double repulsion_term = -log(1.0 - packing_fraction);
    const double F = repulsion_term - attraction_term*a_over_RT/b_mix;
    ln_phi_mixture = F - 1.0 - ln_Z + Z;
    return ln_phi_mixture;
}

/* The root Z of the equation of state, for the phase asked for. */
static double compressibility_factor(double phase, double V_ideal, double b_mix, double a_over_RT)
{
    double Z_root;

    const double inverse_V_ideal = 1.0/V_ideal;
    const double A_star = inverse_V_ideal*a_over_RT;
    const double B_star = inverse_V_ideal*b_mix;
    const double c0 = ((1.0 + B_star)*B_star - A_star)*B_star;
    const double c2 = B_star - 1.0;
    const double c1 = (-2.0 - 3.0*B_star)*B_star + A_star;
    const double Z_largest = largest_cubic_root(c2, c1, c0);
    const double inverse_Z_largest = 1.0/Z_largest;
    const double root_product = -c0*inverse_Z_largest;
    const double root_mean = 0.5*(c1 - root_product)*inverse_Z_largest;
    const double root_spread = root_mean*root_mean - root_product;
    if ((phase >= 0.0) && (root_mean > 0.0) && (root_spread > 0.0)) {
        const double Z_smallest = root_product/(sqrt(root_spread) + root_mean);
        const double ln_phi_mixture_at_Z_smallest = mixture_ln_phi(Z_smallest, V_ideal, b_mix, a_over_RT);
        const double ln_phi_mixture_at_Z_largest = mixture_ln_phi(Z_largest, V_ideal, b_mix, a_over_RT);
        Z_root = ((Z_smallest > B_star) && (Z_smallest < Z_largest) && ((phase > 0.0) ||
            (ln_phi_mixture_at_Z_largest - ln_phi_mixture_at_Z_smallest > 0.0)) ? Z_smallest : Z_largest);
    } else {
        Z_root = Z_largest;
    }
    return Z_root;
}

/* ln phi of the components, at a given Z. With derivatives by ln_p1. */
static void component_ln_phi_dln_p1(double Z, int solvent, double T, double V_ideal, double b_mix, double
    a_over_RT, double dV_ideal_dln_p1, double dZ_dln_p1, double a_mix_row1, double da_mix_row1_dln_p1, double
    da_over_RT_dln_p1, double db_mix_dln_p1, double sqrt_a1, double *ln_phi1_out, double *dln_phi1_dln_p1_out)
{
    double ln_phi1, dln_phi1_dln_p1;

    const double ln_Z = log(Z);
    const double covolume1 = COVOLUME_OF[solvent];
    const double V = V_ideal*Z;
    const double dpacking_fraction_db_mix = 1.0/V;
    const double packing_fraction = dpacking_fraction_db_mix*b_mix;
    const double attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const double attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const double inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const double attraction_term = 0.3535533905932738*log(attraction_term_sum*inverse_attraction_term_sum);
    const double inverse_b_mix = 1.0/b_mix;
    const double b_mix_powm2 = inverse_b_mix*inverse_b_mix;
    const double attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum;
    const double attraction_term_sum_3 = 2.414213562373095*dpacking_fraction_db_mix*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_db_mix;
    const double inverse_attraction_term_sum_2 = 1.0/attraction_term_sum;
    const double dattraction_term_db_mix = 0.3535533905932738*attraction_term_sum_2*attraction_term_sum_3*
        inverse_attraction_term_sum_2;
    const double one_minus_packing_fraction = 1.0 - packing_fraction;
    const double inverse_one_minus_packing_fraction = 1.0/one_minus_packing_fraction;
    const double dF_db_mix = attraction_term*b_mix_powm2*a_over_RT -
        dattraction_term_db_mix*inverse_b_mix*a_over_RT +
        dpacking_fraction_db_mix*inverse_one_minus_packing_fraction;
    const double R = 8.31446261815324;
    const double RT = R*T;
    const double da_over_RT_da_mix = 1.0/RT;
    const double dF_da_mix = -attraction_term*da_over_RT_da_mix*inverse_b_mix;
    const double da_mix_dy1 = 2.0*a_mix_row1*sqrt_a1;
    const double repulsion_term = -log(one_minus_packing_fraction);
    ln_phi1 = covolume1*dF_db_mix - ln_Z + dF_da_mix*da_mix_dy1 + repulsion_term;
    const double V_powm2 = dpacking_fraction_db_mix*dpacking_fraction_db_mix;
    const double dV_dln_p1 = V_ideal*dZ_dln_p1 + Z*dV_ideal_dln_p1;
    const double dpacking_fraction_dln_p1 = dpacking_fraction_db_mix*db_mix_dln_p1 - V_powm2*dV_dln_p1*b_mix;
    const double dattraction_term_dln_p1 = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dln_p1*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dln_p1)*attraction_term_sum_2*inverse_attraction_term_sum_2;
    const double d2packing_fraction_db_mix_dln_p1 = -V_powm2*dV_dln_p1;
    const double d2attraction_term_db_mix_dln_p1 = 0.3535533905932738*(2.414213562373095*
        d2packing_fraction_db_mix_dln_p1*inverse_attraction_term_sum + 0.41421356237309503*
        attraction_term_sum*attraction_term_sum_powm2*d2packing_fraction_db_mix_dln_p1 + 2.0*
        attraction_term_sum_powm2*dpacking_fraction_db_mix*dpacking_fraction_dln_p1 + 0.3431457505076198*
        attraction_term_sum_powm2*inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_db_mix*
        dpacking_fraction_dln_p1)*attraction_term_sum_2*inverse_attraction_term_sum_2 - 0.14644660940672624*
        attraction_term_sum_3*dpacking_fraction_dln_p1*inverse_attraction_term_sum_2 - 0.8535533905932737*
        inverse_attraction_term_sum_2*inverse_attraction_term_sum_2*attraction_term_sum_2*
        attraction_term_sum_3*dpacking_fraction_dln_p1;
    const double d2F_db_mix_dln_p1 = attraction_term*b_mix_powm2*da_over_RT_dln_p1 +
        b_mix_powm2*dattraction_term_dln_p1*a_over_RT -
        d2attraction_term_db_mix_dln_p1*inverse_b_mix*a_over_RT -
        dattraction_term_db_mix*inverse_b_mix*da_over_RT_dln_p1 +
        b_mix_powm2*dattraction_term_db_mix*a_over_RT*db_mix_dln_p1 - 2.0*b_mix_powm2*inverse_b_mix*
        attraction_term*a_over_RT*db_mix_dln_p1 + (d2packing_fraction_db_mix_dln_p1*
        inverse_one_minus_packing_fraction + inverse_one_minus_packing_fraction*
        inverse_one_minus_packing_fraction*dpacking_fraction_db_mix*dpacking_fraction_dln_p1);
    const double d2F_da_mix_dln_p1 = attraction_term*b_mix_powm2*da_over_RT_da_mix*db_mix_dln_p1 -
        da_over_RT_da_mix*dattraction_term_dln_p1*inverse_b_mix;
    dln_phi1_dln_p1 = 2.0*da_mix_row1_dln_p1*sqrt_a1*dF_da_mix - dZ_dln_p1/Z + covolume1*d2F_db_mix_dln_p1 +
        d2F_da_mix_dln_p1*da_mix_dy1 + dpacking_fraction_dln_p1*inverse_one_minus_packing_fraction;
    *ln_phi1_out = ln_phi1;
    *dln_phi1_dln_p1_out = dln_phi1_dln_p1;
}

/* ln phi of the components, at a given Z. */
static double component_ln_phi(double Z, double T, double V_ideal, double b_mix, double a_over_RT, double
    sqrt_a1)
{
    double ln_phi1;

    const double ln_Z = log(Z);
    const double R = 8.31446261815324;
    const double RT = R*T;
    const double V = V_ideal*Z;
    const double dpacking_fraction_db_mix = 1.0/V;
    const double packing_fraction = dpacking_fraction_db_mix*b_mix;
    const double attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const double attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const double inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const double attraction_term = 0.3535533905932738*log(attraction_term_sum*inverse_attraction_term_sum);
    const double inverse_b_mix = 1.0/b_mix;
    const double da_mix_dy1 = 2.0*sqrt_a1*sqrt_a1;
    const double dattraction_term_db_mix = 0.3535533905932738*(2.414213562373095*dpacking_fraction_db_mix*
        inverse_attraction_term_sum + 0.41421356237309503*inverse_attraction_term_sum*
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_db_mix)*attraction_term_sum_2/
        attraction_term_sum;
    const double one_minus_packing_fraction = 1.0 - packing_fraction;
    const double dF_db_mix = inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT -
        dattraction_term_db_mix*inverse_b_mix*a_over_RT + dpacking_fraction_db_mix/one_minus_packing_fraction;
    const double repulsion_term = -log(one_minus_packing_fraction);
    ln_phi1 = dF_db_mix*b_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy1/RT + repulsion_term;
    return ln_phi1;
}

/* ln phi of the components, at a given Z. */
static double component_ln_phi_for_equilibrium_peng_robinson(double Z, int gas, double T, double V_ideal,
    double b_mix, double a_over_RT, double a_mix_row2, double sqrt_a2)
{
    double ln_phi2;

    const double ln_Z = log(Z);
    const double R = 8.31446261815324;
    const double RT = R*T;
    const double V = V_ideal*Z;
    const double dpacking_fraction_db_mix = 1.0/V;
    const double packing_fraction = dpacking_fraction_db_mix*b_mix;
    const double attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const double attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const double inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const double attraction_term = 0.3535533905932738*log(attraction_term_sum*inverse_attraction_term_sum);
    const double inverse_b_mix = 1.0/b_mix;
    const double da_mix_dy2 = 2.0*a_mix_row2*sqrt_a2;
    const double covolume2 = COVOLUME_OF[gas];
    const double dattraction_term_db_mix = 0.3535533905932738*(2.414213562373095*dpacking_fraction_db_mix*
        inverse_attraction_term_sum + 0.41421356237309503*inverse_attraction_term_sum*
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_db_mix)*attraction_term_sum_2/
        attraction_term_sum;
    const double one_minus_packing_fraction = 1.0 - packing_fraction;
    const double dF_db_mix = inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT -
        dattraction_term_db_mix*inverse_b_mix*a_over_RT + dpacking_fraction_db_mix/one_minus_packing_fraction;
    const double repulsion_term = -log(one_minus_packing_fraction);
    ln_phi2 = covolume2*dF_db_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy2/RT + repulsion_term;
    return ln_phi2;
}

/* ln phi of the components, at a given Z. */
static double component_ln_phi_for_dilute_peng_robinson(double Z, int gas, double T, double V_ideal, double
    b_mix, double a_over_RT, double k12, double sqrt_a1)
{
    double ln_phi2;

    const double ln_Z = log(Z);
    const double R = 8.31446261815324;
    const double RT = R*T;
    const double V = V_ideal*Z;
    const double dpacking_fraction_db_mix = 1.0/V;
    const double packing_fraction = dpacking_fraction_db_mix*b_mix;
    const double attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const double attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const double inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const double attraction_term = 0.3535533905932738*log(attraction_term_sum*inverse_attraction_term_sum);
    const double inverse_b_mix = 1.0/b_mix;
    const double a_mix_row2 = (1.0 - k12)*sqrt_a1;
    const double sqrt_a_c2 = SQRT_A_C_OF[gas];
    const double inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas];
    const double sqrt_Tr2 = sqrt(T)*inverse_sqrt_Tc2;
    const double kappa_pr2 = KAPPA_PR_OF[gas];
    const double sqrt_alpha2 = fabs((sqrt_Tr2 - 1.0)*kappa_pr2 - 1.0);
    const double sqrt_a2 = sqrt_a_c2*sqrt_alpha2;
    const double da_mix_dy2 = 2.0*a_mix_row2*sqrt_a2;
    const double covolume2 = COVOLUME_OF[gas];
    const double dattraction_term_db_mix = 0.3535533905932738*(2.414213562373095*dpacking_fraction_db_mix*
        inverse_attraction_term_sum + 0.41421356237309503*inverse_attraction_term_sum*
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_db_mix)*attraction_term_sum_2/
        attraction_term_sum;
    const double one_minus_packing_fraction = 1.0 - packing_fraction;
    const double dF_db_mix = inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT -
        dattraction_term_db_mix*inverse_b_mix*a_over_RT + dpacking_fraction_db_mix/one_minus_packing_fraction;
    const double repulsion_term = -log(one_minus_packing_fraction);
    ln_phi2 = covolume2*dF_db_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy2/RT + repulsion_term;
    return ln_phi2;
}

/* The largest real root of Z^3 + c2 Z^2 + c1 Z + c0. */
static double largest_cubic_root_for_equilibrium_gibbons_laughton(double c1, double c0)
{
    double depressed_root, Z_largest;

    const double q = 0.037037037037037035 - 0.5*c0 - 0.16666666666666666*c1;
    const double p = 0.3333333333333333*c1 - 0.1111111111111111;
    const double discriminant = q*q + p*p*p;
    if (discriminant < 0.0) {
        const double radius = sqrt(-p);
        depressed_root = 2.0*radius*cos(0.3333333333333333*acos(maximum(minimum(-q/(p*radius), 1.0), -1.0)));
    } else {
        const double u = cbrt(sqrt(discriminant)*(q < 0.0 ? -1.0 : 1.0) + q);
        depressed_root = (u == 0.0 ? 0.0 : u - p/u);
    }
    const double Z_rough = 0.3333333333333333 + depressed_root;
    const double cubic_product = (Z_rough - 1.0)*Z_rough;
    const double dcubic_dZ = (2.0*Z_rough - 1.0)*Z_rough + cubic_product + c1;
    const double cubic = (cubic_product + c1)*Z_rough + c0;
    Z_largest = Z_rough - (dcubic_dZ > 1e-08 ? cubic/dcubic_dZ : 0.0);
    return Z_largest;
}

/* ln phi of the mixture as a whole, at a given Z. */
static double mixture_ln_phi_for_compressibility_factor(double Z, double V_ideal, double b_mix, double
    a_over_RT)
{
    double ln_phi_mixture;

    const double ln_Z = log(Z);
    const double V = V_ideal*Z;
    const double packing_fraction = b_mix/V;
    const double attraction_term = log(1.0 + packing_fraction);
    const double repulsion_term = -log(1.0 - packing_fraction);
    const double F = repulsion_term - attraction_term*a_over_RT/b_mix;
    ln_phi_mixture = F - 1.0 - ln_Z + Z;
    return ln_phi_mixture;
}

/* The root Z of the equation of state, for the phase asked for. */
static double compressibility_factor_for_equilibrium_gibbons_laughton(double phase, double V_ideal, double
    b_mix, double a_over_RT)
{
    double Z_root;

    const double inverse_V_ideal = 1.0/V_ideal;
    const double A_star = inverse_V_ideal*a_over_RT;
    const double B_star = inverse_V_ideal*b_mix;
    const double c0 = -A_star*B_star;
    const double c1 = (-1.0 - B_star)*B_star + A_star;
    const double Z_largest = largest_cubic_root_for_equilibrium_gibbons_laughton(c1, c0);
    const double inverse_Z_largest = 1.0/Z_largest;
    const double root_product = -c0*inverse_Z_largest;
    const double root_mean = 0.5*(c1 - root_product)*inverse_Z_largest;
    const double root_spread = root_mean*root_mean - root_product;
    if ((phase >= 0.0) && (root_mean > 0.0) && (root_spread > 0.0)) {
        const double Z_smallest = root_product/(sqrt(root_spread) + root_mean);
        const double ln_phi_mixture_at_Z_smallest = mixture_ln_phi_for_compressibility_factor(Z_smallest,
            V_ideal, b_mix, a_over_RT);
        const double ln_phi_mixture_at_Z_largest = mixture_ln_phi_for_compressibility_factor(Z_largest,
            V_ideal, b_mix, a_over_RT);
        Z_root = ((Z_smallest > B_star) && (Z_smallest < Z_largest) && ((phase > 0.0) ||
            (ln_phi_mixture_at_Z_largest - ln_phi_mixture_at_Z_smallest > 0.0)) ? Z_smallest : Z_largest);
    } else {
        Z_root = Z_largest;
    }
    return Z_root;
}

/* ln phi of the components, at a given Z. With derivatives by ln_p1. */
static void component_ln_phi_dln_p1_for_equilibrium_gibbons_laughton(double Z, int solvent, double T, double
    V_ideal, double b_mix, double a_over_RT, double dV_ideal_dln_p1, double dZ_dln_p1, double a_mix_row1,
    double da_mix_row1_dln_p1, double da_over_RT_dln_p1, double db_mix_dln_p1, double sqrt_a1, double
    *ln_phi1_out, double *dln_phi1_dln_p1_out)
{
    double ln_phi1, dln_phi1_dln_p1;

    const double ln_Z = log(Z);
    const double covolume1 = COVOLUME_OF_2[solvent];
    const double V = V_ideal*Z;
    const double dpacking_fraction_db_mix = 1.0/V;
    const double packing_fraction = dpacking_fraction_db_mix*b_mix;
    const double one_plus_packing_fraction = 1.0 + packing_fraction;
    const double attraction_term = log(one_plus_packing_fraction);
    const double inverse_b_mix = 1.0/b_mix;
    const double b_mix_powm2 = inverse_b_mix*inverse_b_mix;
    const double inverse_one_plus_packing_fraction = 1.0/one_plus_packing_fraction;
    const double dattraction_term_db_mix = dpacking_fraction_db_mix*inverse_one_plus_packing_fraction;
    const double one_minus_packing_fraction = 1.0 - packing_fraction;
    const double inverse_one_minus_packing_fraction = 1.0/one_minus_packing_fraction;
    const double dF_db_mix = attraction_term*b_mix_powm2*a_over_RT -
        dattraction_term_db_mix*inverse_b_mix*a_over_RT +
        dpacking_fraction_db_mix*inverse_one_minus_packing_fraction;
    const double R = 8.31446261815324;
    const double RT = R*T;
    const double da_over_RT_da_mix = 1.0/RT;
    const double dF_da_mix = -attraction_term*da_over_RT_da_mix*inverse_b_mix;
    const double da_mix_dy1 = 2.0*a_mix_row1*sqrt_a1;
    const double repulsion_term = -log(one_minus_packing_fraction);
    ln_phi1 = covolume1*dF_db_mix - ln_Z + dF_da_mix*da_mix_dy1 + repulsion_term;
    const double V_powm2 = dpacking_fraction_db_mix*dpacking_fraction_db_mix;
    const double dV_dln_p1 = V_ideal*dZ_dln_p1 + Z*dV_ideal_dln_p1;
    const double dpacking_fraction_dln_p1 = dpacking_fraction_db_mix*db_mix_dln_p1 - V_powm2*dV_dln_p1*b_mix;
    const double dattraction_term_dln_p1 = dpacking_fraction_dln_p1*inverse_one_plus_packing_fraction;
    const double d2packing_fraction_db_mix_dln_p1 = -V_powm2*dV_dln_p1;
    const double d2F_db_mix_dln_p1 = attraction_term*b_mix_powm2*da_over_RT_dln_p1 +
        b_mix_powm2*dattraction_term_dln_p1*a_over_RT - (d2packing_fraction_db_mix_dln_p1*
        inverse_one_plus_packing_fraction - inverse_one_plus_packing_fraction*
        inverse_one_plus_packing_fraction*dpacking_fraction_db_mix*dpacking_fraction_dln_p1)*inverse_b_mix*
        a_over_RT - dattraction_term_db_mix*inverse_b_mix*da_over_RT_dln_p1 +
        b_mix_powm2*dattraction_term_db_mix*a_over_RT*db_mix_dln_p1 - 2.0*b_mix_powm2*inverse_b_mix*
        attraction_term*a_over_RT*db_mix_dln_p1 + (d2packing_fraction_db_mix_dln_p1*
        inverse_one_minus_packing_fraction + inverse_one_minus_packing_fraction*
        inverse_one_minus_packing_fraction*dpacking_fraction_db_mix*dpacking_fraction_dln_p1);
    const double d2F_da_mix_dln_p1 = attraction_term*b_mix_powm2*da_over_RT_da_mix*db_mix_dln_p1 -
        da_over_RT_da_mix*dattraction_term_dln_p1*inverse_b_mix;
    dln_phi1_dln_p1 = 2.0*da_mix_row1_dln_p1*sqrt_a1*dF_da_mix - dZ_dln_p1/Z + covolume1*d2F_db_mix_dln_p1 +
        d2F_da_mix_dln_p1*da_mix_dy1 + dpacking_fraction_dln_p1*inverse_one_minus_packing_fraction;
    *ln_phi1_out = ln_phi1;
    *dln_phi1_dln_p1_out = dln_phi1_dln_p1;
}

/* ln phi of the components, at a given Z. */
static double component_ln_phi_for_equilibrium_gibbons_laughton(double Z, double T, double V_ideal, double
    b_mix, double a_over_RT, double sqrt_a1)
{
    double ln_phi1;

    const double ln_Z = log(Z);
    const double R = 8.31446261815324;
    const double RT = R*T;
    const double V = V_ideal*Z;
    const double dpacking_fraction_db_mix = 1.0/V;
    const double packing_fraction = dpacking_fraction_db_mix*b_mix;
    const double one_plus_packing_fraction = 1.0 + packing_fraction;
    const double attraction_term = log(one_plus_packing_fraction);
    const double inverse_b_mix = 1.0/b_mix;
    const double da_mix_dy1 = 2.0*sqrt_a1*sqrt_a1;
    const double one_minus_packing_fraction = 1.0 - packing_fraction;
    const double dF_db_mix = inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT - dpacking_fraction_db_mix*
        inverse_b_mix*a_over_RT/one_plus_packing_fraction +
        dpacking_fraction_db_mix/one_minus_packing_fraction;
    const double repulsion_term = -log(one_minus_packing_fraction);
    ln_phi1 = dF_db_mix*b_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy1/RT + repulsion_term;
    return ln_phi1;
}

/* ln phi of the components, at a given Z. */
static double component_ln_phi_for_equilibrium_gibbons_laughton_2(double Z, int gas, double T, double
    V_ideal, double b_mix, double a_over_RT, double a_mix_row2, double sqrt_a2)
{
    double ln_phi2;

    const double ln_Z = log(Z);
    const double R = 8.31446261815324;
    const double RT = R*T;
    const double V = V_ideal*Z;
    const double dpacking_fraction_db_mix = 1.0/V;
    const double packing_fraction = dpacking_fraction_db_mix*b_mix;
    const double one_plus_packing_fraction = 1.0 + packing_fraction;
    const double attraction_term = log(one_plus_packing_fraction);
    const double inverse_b_mix = 1.0/b_mix;
    const double da_mix_dy2 = 2.0*a_mix_row2*sqrt_a2;
    const double covolume2 = COVOLUME_OF_2[gas];
    const double one_minus_packing_fraction = 1.0 - packing_fraction;
    const double dF_db_mix = inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT - dpacking_fraction_db_mix*
        inverse_b_mix*a_over_RT/one_plus_packing_fraction +
        dpacking_fraction_db_mix/one_minus_packing_fraction;
    const double repulsion_term = -log(one_minus_packing_fraction);
    ln_phi2 = covolume2*dF_db_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy2/RT + repulsion_term;
    return ln_phi2;
}

/* ln phi of the components, at a given Z. */
static double component_ln_phi_for_dilute_gibbons_laughton(double Z, int gas, double T, double V_ideal,
    double b_mix, double a_over_RT, double k12, double sqrt_a1)
{
    double ln_phi2;

    const double ln_Z = log(Z);
    const double R = 8.31446261815324;
    const double RT = R*T;
    const double V = V_ideal*Z;
    const double dpacking_fraction_db_mix = 1.0/V;
    const double packing_fraction = dpacking_fraction_db_mix*b_mix;
    const double one_plus_packing_fraction = 1.0 + packing_fraction;
    const double attraction_term = log(one_plus_packing_fraction);
    const double inverse_b_mix = 1.0/b_mix;
    const double a_mix_row2 = (1.0 - k12)*sqrt_a1;
    const double sqrt_a_c2 = SQRT_A_C_OF_2[gas];
    const double inverse_Tc2 = INVERSE_TC_OF[gas];
    const double Tr_gas2 = inverse_Tc2*T;
    const double X_gl2 = X_GL_OF[gas];
    const double inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas];
    const double sqrt_Tr2 = sqrt(T)*inverse_sqrt_Tc2;
    const double Y_gl2 = Y_GL_OF[gas];
    const double alpha_gl2 = 1.0 + (Tr_gas2 - 1.0)*X_gl2 + (sqrt_Tr2 - 1.0)*Y_gl2;
    const double sqrt_alpha2 = sqrt(maximum(alpha_gl2, 1e-30));
    const double sqrt_a2 = sqrt_a_c2*sqrt_alpha2;
    const double da_mix_dy2 = 2.0*a_mix_row2*sqrt_a2;
    const double covolume2 = COVOLUME_OF_2[gas];
    const double one_minus_packing_fraction = 1.0 - packing_fraction;
    const double dF_db_mix = inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT - dpacking_fraction_db_mix*
        inverse_b_mix*a_over_RT/one_plus_packing_fraction +
        dpacking_fraction_db_mix/one_minus_packing_fraction;
    const double repulsion_term = -log(one_minus_packing_fraction);
    ln_phi2 = covolume2*dF_db_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy2/RT + repulsion_term;
    return ln_phi2;
}

/* The non-analytic terms of H2O, for the critical region. With derivatives by delta. */
static void h2o_critical_terms_at_zero_delta(double tau, double *dcritical_terms_ddelta_out, double
    *d2critical_terms_ddelta2_out)
{
    double dcritical_terms_ddelta, d2critical_terms_ddelta2;

    const double tau_offset = tau - 1.0;
    const double tau_offset_pow2 = tau_offset*tau_offset;
    if (700.0*tau_offset_pow2 < 70.0) {
        const double theta1 = 1.0 - tau + 0.32;
        const double Delta1 = 0.2 + theta1*theta1;
        const double ln_Delta1 = log(Delta1);
        const double Delta1_pow0p85 = exp(0.85*ln_Delta1);
        const double decay1 = 6.914400106940203e-13;
        const double dcritical_term1_ddelta = Delta1_pow0p85*decay1;
        const double psi_tau1 = exp(-700.0*tau_offset_pow2);
        const double Delta1_pow0p95 = exp(0.95*ln_Delta1);
        const double decay2 = 1.2664165549094176e-14;
        const double dcritical_term2_ddelta = Delta1_pow0p95*decay2;
        const double psi_tau2 = exp(-800.0*tau_offset_pow2);
        const double inverse_Delta1 = 1.0/Delta1;
        const double dDelta1_ddelta = -1.4 - 2.1333333333333333*theta1;
        const double d2critical_term1_ddelta2 = 7.744128119773028e-11*Delta1_pow0p85 +
            1.7*Delta1_pow0p85*inverse_Delta1*dDelta1_ddelta*decay1;
        const double d2critical_term2_ddelta2 = 1.6210131902840545e-12*Delta1_pow0p95 +
            1.9*Delta1_pow0p95*inverse_Delta1*dDelta1_ddelta*decay2;
        dcritical_terms_ddelta = 0.31806110878444*dcritical_term2_ddelta*psi_tau2 -
            0.14874640856724*dcritical_term1_ddelta*psi_tau1;
        d2critical_terms_ddelta2 = 0.31806110878444*d2critical_term2_ddelta2*psi_tau2 -
            0.14874640856724*d2critical_term1_ddelta2*psi_tau1;
    } else {
        dcritical_terms_ddelta = 0.0;
        d2critical_terms_ddelta2 = 0.0;
    }
    *dcritical_terms_ddelta_out = dcritical_terms_ddelta;
    *d2critical_terms_ddelta2_out = d2critical_terms_ddelta2;
}

/* B and C of H2O, from its reference equation. */
static void h2o_virial(double T, double *B_out, double *C_out)
{
    double dcritical_terms_ddelta, d2critical_terms_ddelta2, B, C;

    const double Tc = 647.096;
    const double tau = Tc/T;
    h2o_critical_terms_at_zero_delta(tau, &dcritical_terms_ddelta, &d2critical_terms_ddelta2);
    const double sqrt_tau = sqrt(tau);
    const double tau_pow0p25 = sqrt(sqrt_tau);
    const double tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const double tau_factor_l0_d1 = 0.012533547935523*sqrt_tau/tau - 8.7803203303561*tau +
        7.8957634722828*sqrt(tau_pow0p25)*tau_pow0p75;
    const double tau_pow2 = tau*tau;
    const double tau_pow3 = tau*tau_pow2;
    const double tau_pow6 = tau_pow3*tau_pow3;
    const double tau_pow4 = tau_pow2*tau_pow2;
    const double tau_factor_l1_d1 = 0.20433810950965*tau_pow6 - 6.6212605039687e-05*tau_pow6*tau_pow6 -
        0.66856572307965*tau_pow4;
    const double tau_factor_l2_d1 = -0.10793600908932*tau*tau_pow6;
    const double rho_c = 17873.727995609;
    const double inverse_rho_c = 1.0/rho_c;
    B = (dcritical_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1)*inverse_rho_c;
    const double tau_factor_l0_d2 = 0.31802509345418*sqrt_tau - 0.26145533859358*tau_pow0p75;
    const double tau_pow5 = tau*tau_pow4;
    const double tau_factor_l1_d2 = -0.25709043003438*tau_pow5 - 0.19232721156002*tau;
    const double tau_factor_l2_d2 = 0.017611491008752*tau - 0.40247669763528*tau_pow5*tau_pow5 +
        0.22132295167546*tau_pow4*tau_pow4*tau;
    const double d2alpha_r_ddelta2 = 2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l1_d2 +
        2.0*tau_factor_l2_d2 + d2critical_terms_ddelta2;
    C = inverse_rho_c*inverse_rho_c*d2alpha_r_ddelta2;
    *B_out = B;
    *C_out = C;
}

/* The bell-shaped terms of D2O. With derivatives by delta. */
static void d2o_gaussian_terms_at_zero_delta(double tau, double *dgaussian_terms_ddelta_out, double
    *d2gaussian_terms_ddelta2_out)
{
    double dgaussian_terms_ddelta, d2gaussian_terms_ddelta2;

    const double decay_gauss1 = 0.12310449641126434;
    const double ln_tau = log(tau);
    const double tau_pow2 = tau*tau;
    const double tau_pow3 = tau_pow2*tau;
    const double tau_offset_1p5414 = tau - 1.5414;
    const double bell1 = exp(-0.42*tau_offset_1p5414*tau_offset_1p5414);
    const double tau_factor_gauss1_d1 = -0.04561106*exp(0.4553*ln_tau)*tau_pow3*bell1;
    const double decay_gauss10 = 0.32013822594641167;
    const double tau_offset_2p5617 = tau - 2.5617;
    const double bell10 = exp(-0.9465*tau_offset_2p5617*tau_offset_2p5617);
    const double tau_factor_gauss10_d1 = 5.19652*exp(0.62*ln_tau)*tau_pow2*bell10;
    const double decay_gauss11 = 4.722467324374456e-08;
    const double tau_offset_1p0491 = tau - 1.0491;
    const double bell11 = exp(-1177.0*tau_offset_1p0491*tau_offset_1p0491);
    const double tau_factor_gauss11_d1 = 0.4210974*exp(0.9*ln_tau)*tau*bell11;
    const double decay_gauss12 = 5.0067593517113596e-08;
    const double tau_pow4 = tau_pow2*tau_pow2;
    const double tau_offset_1p0486 = tau - 1.0486;
    const double bell12 = exp(-1167.0*tau_offset_1p0486*tau_offset_1p0486);
    const double tau_factor_gauss12_d1 = -0.3919211*exp(0.32*ln_tau)*tau_pow4*bell12;
    const double decay_gauss3 = 0.5972658518412562;
    const double tau_offset_1p7385 = tau - 1.7385;
    const double bell3 = exp(-1.2888*tau_offset_1p7385*tau_offset_1p7385);
    const double tau_factor_gauss3_d1 = 8.6000607*exp(0.5745*ln_tau)*tau*bell3;
    const double decay_gauss5 = 0.5445643682014434;
    const double tau_offset_2p7242 = tau - 2.7242;
    const double bell5 = exp(-0.3673*tau_offset_2p7242*tau_offset_2p7242);
    const double tau_factor_gauss5_d1 = 16.44769*exp(0.8106*ln_tau)*tau_pow3*bell5;
    const double decay_gauss6 = 0.2953432091040552;
    const double tau_offset_3p5321 = tau - 3.5321;
    const double bell6 = exp(-0.9504*tau_offset_3p5321*tau_offset_3p5321);
    const double tau_factor_gauss6_d1 = 2.7039336*exp(0.895*ln_tau)*tau_pow4*bell6;
    dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1 + decay_gauss10*tau_factor_gauss10_d1 +
        decay_gauss11*tau_factor_gauss11_d1 + decay_gauss12*tau_factor_gauss12_d1 +
        decay_gauss3*tau_factor_gauss3_d1 + decay_gauss5*tau_factor_gauss5_d1 +
        decay_gauss6*tau_factor_gauss6_d1;
    const double tau_offset_2p4552 = tau - 2.4552;
    const double bell7 = exp(-7.8318*tau_offset_2p4552*tau_offset_2p4552);
    const double tau_factor_gauss7_d2 = 37.563747*exp(0.43*ln_tau)*tau*bell7;
    const double decay_gauss7 = 0.01370759506324127;
    const double tau_offset_0p8319 = tau - 0.8319;
    const double bell8 = exp(-3.3281*tau_offset_0p8319*tau_offset_0p8319);
    const double tau_factor_gauss8_d2 = -1.7760776*exp(0.587*ln_tau)*tau*bell8;
    const double decay_gauss8 = 0.9678723525463385;
    const double tau_offset_1p35 = tau - 1.35;
    const double bell9 = exp(-7.1753*tau_offset_1p35*tau_offset_1p35);
    const double tau_factor_gauss9_d2 = 2.2092464*exp(0.79*ln_tau)*tau_pow3*bell9;
    const double decay_gauss9 = 0.644866547566124;
    d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss7_d2*decay_gauss7 + 2.0*tau_factor_gauss8_d2*decay_gauss8
        + 2.0*tau_factor_gauss9_d2*decay_gauss9 + 1.5174540338621185*tau_factor_gauss6_d1 +
        3.358357023066127e-06*tau_factor_gauss11_d1 + 1.9425937572546426*tau_factor_gauss5_d1 +
        2.1218446345473505*tau_factor_gauss3_d1 + 1.5063026508584576*tau_factor_gauss10_d1 +
        0.5526864115268755*tau_factor_gauss1_d1 + 3.548564702943277e-06*tau_factor_gauss12_d1;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
}

/* B and C of D2O, from its reference equation. */
static void d2o_virial(double T, double *B_out, double *C_out)
{
    double dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, B, C;

    const double Tc = 643.847;
    const double tau = Tc/T;
    d2o_gaussian_terms_at_zero_delta(tau, &dgaussian_terms_ddelta, &d2gaussian_terms_ddelta2);
    const double ln_tau = log(tau);
    const double tau_factor_l0_d1 = 2.9695687*exp(0.6555*ln_tau) - 3.7900454*exp(0.9369*ln_tau);
    const double tau_pow2 = tau*tau;
    const double tau_factor_l1_d1 = -0.12520357*tau*tau_pow2*exp(0.9515*ln_tau);
    const double tau_pow4 = tau_pow2*tau_pow2;
    const double tau_factor_l2_d1 = -0.69183515*exp(0.366*ln_tau)*tau_pow2 -
        5.553915*exp(0.6*ln_tau)*tau_pow4;
    const double rho_c = 17775.55;
    const double inverse_rho_c = 1.0/rho_c;
    B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1)*inverse_rho_c;
    const double tau_factor_l0_d2 = 0.9410896*exp(0.561*ln_tau) - 0.92246625*exp(0.7017*ln_tau);
    const double tau_factor_l1_d2 = -0.035947024*exp(0.2*ln_tau);
    const double tau_factor_l2_d2 = -9.3617287*tau*tau_pow4*exp(0.4644*ln_tau);
    const double d2alpha_r_ddelta2 = 2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l1_d2 +
        2.0*tau_factor_l2_d2 + d2gaussian_terms_ddelta2;
    C = inverse_rho_c*inverse_rho_c*d2alpha_r_ddelta2;
    *B_out = B;
    *C_out = C;
}

/* The second virial coefficient of CO2 with water. */
static double co2_water_virial(double T)
{
    double B12_CO2;

    const double T_hundreds = 0.01*T;
    const double inverse_T_hundreds = 1.0/T_hundreds;
    const double T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds;
    const double T_hundreds_powm5 = T_hundreds_powm2*T_hundreds_powm2*inverse_T_hundreds;
    const double sqrt_T_hundreds = sqrt(T_hundreds);
    const double T_hundreds_powm3 = T_hundreds_powm2*inverse_T_hundreds;
    B12_CO2 = 1.521e-05 - 0.00053454*inverse_T_hundreds - 0.039482*T_hundreds_powm5*T_hundreds_powm5*
        inverse_T_hundreds*sqrt_T_hundreds - 0.013017*T_hundreds_powm3*T_hundreds_powm3 -
        0.0022346*T_hundreds_powm3 + 0.00014972*inverse_T_hundreds*sqrt_T_hundreds;
    return B12_CO2;
}

/* The second virial coefficient of N2 with water. */
static double n2_water_virial(double T)
{
    double B12_N2;

    const double T_hundreds = 0.01*T;
    const double ln_T_hundreds = log(T_hundreds);
    const double inverse_T_hundreds = 1.0/T_hundreds;
    const double T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds;
    B12_N2 = 0.000156679*exp(0.67*ln_T_hundreds)*inverse_T_hundreds -
        0.000183541*exp(0.43*ln_T_hundreds)*inverse_T_hundreds - 0.000154815*T_hundreds_powm2*
        T_hundreds_powm2*exp(0.34*ln_T_hundreds) - 0.00019433*exp(0.53*ln_T_hundreds)*T_hundreds_powm2;
    return B12_N2;
}

/* The second virial coefficient of H2 with water. */
static double h2_water_virial(double T)
{
    double B12_H2;

    const double T_hundreds = 0.01*T;
    const double inverse_T_hundreds = 1.0/T_hundreds;
    const double T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds;
    const double ln_T_hundreds = log(T_hundreds);
    const double T_hundreds_pow0p79 = exp(0.79*ln_T_hundreds);
    B12_H2 = 0.00028542*T_hundreds_powm2*inverse_T_hundreds*exp(0.74*ln_T_hundreds) -
        0.00025041*sqrt(T_hundreds)*T_hundreds_powm2 - 0.00018678*T_hundreds_powm2*T_hundreds_powm2*
        T_hundreds_pow0p79 + 3.3047e-05*T_hundreds_pow0p79*inverse_T_hundreds;
    return B12_H2;
}

/* The second virial coefficient of CH4 with water. */
static double ch4_water_virial(double T)
{
    double B12_CH4;

    const double T_hundreds = 0.01*T;
    const double inverse_T_hundreds = 1.0/T_hundreds;
    const double T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds;
    const double ln_T_hundreds = log(T_hundreds);
    B12_CH4 = 0.00010922*exp(0.8*ln_T_hundreds)*inverse_T_hundreds -
        0.00029763*T_hundreds_powm2*inverse_T_hundreds - 0.00023586*T_hundreds_powm2 -
        0.00020252*exp(0.4*ln_T_hundreds)*inverse_T_hundreds;
    return B12_CH4;
}

/* The non-analytic terms of CO2, for the critical region. With derivatives by delta. */
static void co2_critical_terms_at_zero_delta(double tau, double *dcritical_terms_ddelta_out, double
    *d2critical_terms_ddelta2_out)
{
    double dcritical_terms_ddelta, d2critical_terms_ddelta2;

    const double tau_offset = tau - 1.0;
    const double tau_offset_pow2 = tau_offset*tau_offset;
    if (275.0*tau_offset_pow2 < 70.0) {
        const double theta1 = 1.0 - tau + 0.7;
        const double theta1_pow2 = theta1*theta1;
        const double Delta1 = 0.3 + theta1_pow2;
        const double sqrt_Delta1 = sqrt(Delta1);
        const double Delta1_pow0p25 = sqrt(sqrt_Delta1);
        const double Delta1_pow0p875 = sqrt(Delta1_pow0p25)*Delta1_pow0p25*sqrt_Delta1;
        const double decay1 = 4.5399929762484854e-05;
        const double dcritical_term1_ddelta = Delta1_pow0p875*decay1;
        const double psi_tau1 = exp(-275.0*tau_offset_pow2);
        const double Delta3 = 1.0 + theta1_pow2;
        const double sqrt_Delta3 = sqrt(Delta3);
        const double Delta3_pow0p25 = sqrt(sqrt_Delta3);
        const double Delta3_pow0p875 = sqrt(Delta3_pow0p25)*Delta3_pow0p25*sqrt_Delta3;
        const double decay3 = 3.726653172078671e-06;
        const double dcritical_term3_ddelta = Delta3_pow0p875*decay3;
        const double Delta1_pow0p925 = exp(0.925*log(Delta1));
        const double dcritical_term2_ddelta = Delta1_pow0p925*decay1;
        const double d2psi_delta1_ddelta2 = 0.001815997190499394;
        const double inverse_Delta1 = 1.0/Delta1;
        const double Delta1_product = -4.666666666666667*theta1;
        const double dDelta1_ddelta = Delta1_product - 2.1;
        const double d2critical_term1_ddelta2 = Delta1_pow0p875*d2psi_delta1_ddelta2 +
            1.75*Delta1_pow0p875*inverse_Delta1*dDelta1_ddelta*decay1;
        const double d2critical_term3_ddelta2 = 0.00018633265860393356*Delta3_pow0p875 +
            1.75*Delta3_pow0p875*(Delta1_product - 6.0)*decay3/Delta3;
        const double d2critical_term2_ddelta2 = Delta1_pow0p925*d2psi_delta1_ddelta2 +
            1.85*Delta1_pow0p925*inverse_Delta1*dDelta1_ddelta*decay1;
        dcritical_terms_ddelta = 0.0550686686128*dcritical_term3_ddelta*psi_tau1 -
            0.666422765408*dcritical_term1_ddelta*psi_tau1 + 0.726086323499*dcritical_term2_ddelta*psi_tau1;
        d2critical_terms_ddelta2 = 0.0550686686128*d2critical_term3_ddelta2*psi_tau1 -
            0.666422765408*d2critical_term1_ddelta2*psi_tau1 +
            0.726086323499*d2critical_term2_ddelta2*psi_tau1;
    } else {
        dcritical_terms_ddelta = 0.0;
        d2critical_terms_ddelta2 = 0.0;
    }
    *dcritical_terms_ddelta_out = dcritical_terms_ddelta;
    *d2critical_terms_ddelta2_out = d2critical_terms_ddelta2;
}

/* The bell-shaped terms of CO2. With derivatives by delta. */
static double co2_gaussian_terms_at_zero_delta(double tau)
{
    double d2gaussian_terms_ddelta2;

    const double tau_offset_1p19 = tau - 1.19;
    const double bell2 = exp(-300.0*tau_offset_1p19*tau_offset_1p19);
    const double tau_offset_1p16 = tau - 1.16;
    const double bell1 = exp(-325.0*tau_offset_1p16*tau_offset_1p16);
    const double tau_factor_gauss1_d2 = 26641.5691493*bell2 - 213.654886883*bell1*tau -
        24027.2122046*bell2*tau;
    const double decay_gauss1 = 1.3887943864964021e-11;
    d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss1_d2*decay_gauss1;
    return d2gaussian_terms_ddelta2;
}

/* B and C of CO2, from its reference equation. */
static void co2_virial(double T, double *B_out, double *C_out)
{
    double dcritical_terms_ddelta, d2critical_terms_ddelta2, B, C;

    const double Tc = 304.1282;
    const double tau = Tc/T;
    co2_critical_terms_at_zero_delta(tau, &dcritical_terms_ddelta, &d2critical_terms_ddelta2);
    const double tau_pow2 = tau*tau;
    const double sqrt_tau = sqrt(tau);
    const double tau_pow0p75 = sqrt(sqrt_tau)*sqrt_tau;
    const double tau_factor_l0_d1 = 0.388568232032 - 0.767531995925*tau_pow2 - 5.5867188535*tau +
        2.93854759427*tau_pow0p75;
    const double tau_pow1p5 = sqrt_tau*tau;
    const double tau_factor_l1_d1 = 2.16589615432*tau_pow1p5;
    const double tau_pow3 = tau*tau_pow2;
    const double tau_pow6 = tau_pow3*tau_pow3;
    const double tau_factor_l2_d1 = -0.370556852701*tau_pow3 - 0.0167758797004*tau_pow6;
    const double rho_c = 10624.9063;
    const double inverse_rho_c = 1.0/rho_c;
    B = (dcritical_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1)*inverse_rho_c;
    const double tau_factor_l0_d2 = 0.317290055804*tau_pow0p75 + 0.548033158978*tau_pow2;
    const double tau_factor_l1_d2 = 1.58417351097*tau_pow1p5;
    const double tau_factor_l3_d2 = -0.0218101212895*tau*tau_pow6;
    const double d2gaussian_terms_ddelta2 = co2_gaussian_terms_at_zero_delta(tau);
    const double d2alpha_r_ddelta2 = 2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l1_d2 +
        2.0*tau_factor_l3_d2 + d2critical_terms_ddelta2 + d2gaussian_terms_ddelta2;
    C = inverse_rho_c*inverse_rho_c*d2alpha_r_ddelta2;
    *B_out = B;
    *C_out = C;
}

/* The bell-shaped terms of N2. With derivatives by delta. */
static void n2_gaussian_terms_at_zero_delta(double tau, double *dgaussian_terms_ddelta_out, double
    *d2gaussian_terms_ddelta2_out)
{
    double dgaussian_terms_ddelta, d2gaussian_terms_ddelta2;

    const double decay_gauss1 = 2.061153622438558e-09;
    const double tau_offset_1p16 = tau - 1.16;
    const double bell1 = exp(-325.0*tau_offset_1p16*tau_offset_1p16);
    const double tau_factor_gauss1_d1 = 19.6688194015*bell1 - 20.911560073*bell1*tau;
    dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1;
    const double tau_offset_1p25 = tau - 1.25;
    const double bell4 = exp(-275.0*tau_offset_1p25*tau_offset_1p25);
    const double tau_factor_gauss4_d2 = 2627.67566274*tau*tau*tau*bell4;
    const double decay_gauss4 = 1.3887943864964021e-11;
    d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss4_d2*decay_gauss4 +
        1.6489228979508464e-07*tau_factor_gauss1_d1;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
}

/* B and C of N2, from its reference equation. */
static void n2_virial(double T, double *B_out, double *C_out)
{
    double dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, B, C;

    const double Tc = 126.192;
    const double tau = Tc/T;
    n2_gaussian_terms_at_zero_delta(tau, &dgaussian_terms_ddelta, &d2gaussian_terms_ddelta2);
    const double sqrt_tau = sqrt(tau);
    const double tau_pow0p25 = sqrt(sqrt_tau);
    const double tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const double tau_pow0p875 = sqrt(tau_pow0p25)*tau_pow0p75;
    const double tau_factor_l0_d1 = 0.924803575275*tau_pow0p25 - 0.492448489428*tau_pow0p875;
    const double tau_pow2 = tau*tau;
    const double tau_factor_l1_d1 = 0.564857472498*sqrt_tau - 0.481395031883*tau_pow2 -
        1.61720005987*tau_pow0p75;
    const double tau_factor_l2_d1 = -0.0435762336045*tau_pow2*tau_pow2;
    const double rho_c = 11183.9;
    const double inverse_rho_c = 1.0/rho_c;
    B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1)*inverse_rho_c;
    const double tau_factor_l0_d2 = 0.661883336938*sqrt_tau - 1.92902649201*tau_pow0p875;
    const double tau_pow3 = tau*tau_pow2;
    const double tau_factor_l2_d2 = -0.0723174889316*tau_pow3*tau_pow3;
    C = inverse_rho_c*inverse_rho_c*(2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l2_d2 +
        d2gaussian_terms_ddelta2);
    *B_out = B;
    *C_out = C;
}

/* B and C of O2, from its reference equation. */
static void o2_virial(double T, double *B_out, double *C_out)
{
    double B, C;

    const double Tc = 154.581;
    const double tau = Tc/T;
    const double sqrt_tau = sqrt(tau);
    const double tau_pow1p5 = sqrt_tau*tau;
    const double tau_pow2 = tau*tau;
    const double tau_factor_l0_d1 = 0.3983768749 - 1.846157454*tau_pow1p5 + 0.4183473197*sqrt_tau*tau_pow2;
    const double tau_pow5 = tau_pow2*tau_pow2*tau;
    const double tau_pow3 = tau*tau_pow2;
    const double tau_factor_l2_d1 = 0.08735941958*tau_pow3*tau_pow3 - 0.2127082589*tau_pow5;
    const double rho_c = 13630.0;
    const double inverse_rho_c = 1.0/rho_c;
    B = (tau_factor_l0_d1 + tau_factor_l2_d1)*inverse_rho_c;
    const double tau_factor_l0_d2 = 0.03017891294*tau_pow2 + 0.02370620711*sqrt_tau/tau +
        0.09771730573*tau_pow1p5;
    const double tau_factor_l2_d2 = 0.127550919*sqrt_tau*tau_pow3 - 0.09067701064*sqrt_tau*tau_pow5;
    const double tau_pow11 = tau_pow5*tau_pow5*tau;
    const double tau_factor_l4_d2 = -2.626173276e-05*tau_pow11*tau_pow11;
    C = inverse_rho_c*inverse_rho_c*(2.0*tau_factor_l0_d2 + 2.0*tau_factor_l2_d2 + 2.0*tau_factor_l4_d2);
    *B_out = B;
    *C_out = C;
}

/* The bell-shaped terms of H2. With derivatives by delta. */
static void h2_gaussian_terms_at_zero_delta(double tau, double *dgaussian_terms_ddelta_out, double
    *d2gaussian_terms_ddelta2_out)
{
    double dgaussian_terms_ddelta, d2gaussian_terms_ddelta2;

    const double decay_gauss2 = 0.9881702245699461;
    const double tau_pow2 = tau*tau;
    const double tau_pow4 = tau_pow2*tau_pow2;
    const double ln_tau = log(tau);
    const double tau_offset_1p3444 = tau - 1.3444;
    const double bell2 = exp(-0.2245*tau_offset_1p3444*tau_offset_1p3444);
    const double tau_factor_gauss2_d1 = 0.0226312*tau_pow4*tau*exp(0.646*ln_tau)*bell2;
    const double decay_gauss4 = 0.32467084320803385;
    const double tau_pow3 = tau_pow2*tau;
    const double tau_offset_0p7204 = tau - 0.7204;
    const double bell4 = exp(-0.2785*tau_offset_0p7204*tau_offset_0p7204);
    const double tau_factor_gauss4_d1 = -0.0231752*tau_pow3*tau_pow3*tau*exp(0.249*ln_tau)*bell4;
    const double decay_gauss5 = 0.011808612887993696;
    const double tau_offset_1p5445 = tau - 1.5445;
    const double bell5 = exp(-0.3967*tau_offset_1p5445*tau_offset_1p5445);
    const double tau_factor_gauss5_d1 = 0.0557346*exp(0.986*ln_tau)*tau_pow2*bell5;
    dgaussian_terms_ddelta = decay_gauss2*tau_factor_gauss2_d1 + decay_gauss4*tau_factor_gauss4_d1 +
        decay_gauss5*tau_factor_gauss5_d1;
    const double tau_offset_0p7164 = tau - 0.7164;
    const double bell1 = exp(-0.171*tau_offset_0p7164*tau_offset_0p7164);
    const double tau_factor_gauss1_d2 = -0.0211716*exp(0.187*ln_tau)*tau_pow4*bell1;
    const double decay_gauss1 = 0.02189185432455927;
    d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss1_d2*decay_gauss1 +
        0.30152630964437505*tau_factor_gauss2_d1 + 2.180515356652612*tau_factor_gauss4_d1 +
        0.12615537917636702*tau_factor_gauss5_d1;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
}

/* B and C of H2, from its reference equation. */
static void h2_virial(double T, double *B_out, double *C_out)
{
    double dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, B, C;

    const double Tc = 33.145;
    const double tau = Tc/T;
    h2_gaussian_terms_at_zero_delta(tau, &dgaussian_terms_ddelta, &d2gaussian_terms_ddelta2);
    const double ln_tau = log(tau);
    const double tau_factor_l0_d1 = 2.1101*exp(0.989*ln_tau) - 6.93643*exp(0.6844*ln_tau) +
        4.52059*exp(0.489*ln_tau);
    const double tau_factor_l1_d1 = -0.777414*exp(0.754*ln_tau)*tau;
    const double rho_c = 15508.0;
    const double inverse_rho_c = 1.0/rho_c;
    B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1)*inverse_rho_c;
    const double tau_factor_l0_d2 = 0.732564*exp(0.803*ln_tau) - 1.34086*exp(0.1444*ln_tau)*tau;
    C = inverse_rho_c*inverse_rho_c*(2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + d2gaussian_terms_ddelta2);
    *B_out = B;
    *C_out = C;
}

/* The bell-shaped terms of CH4. With derivatives by delta. */
static void ch4_gaussian_terms_at_zero_delta(double tau, double *dgaussian_terms_ddelta_out, double
    *d2gaussian_terms_ddelta2_out)
{
    double dgaussian_terms_ddelta, d2gaussian_terms_ddelta2;

    const double tau_offset_1p11 = tau - 1.11;
    const double bell2 = exp(-250.0*tau_offset_1p11*tau_offset_1p11);
    const double tau_pow2 = tau*tau;
    const double tau_factor_gauss2_d0 = 12.71069467*bell2*tau - 6.287171518*bell2 -
        6.423953466*bell2*tau_pow2;
    dgaussian_terms_ddelta = 3.398683404233271e-16*tau_factor_gauss2_d0;
    const double tau_offset_1p07 = tau - 1.07;
    const double bell1 = exp(-200.0*tau_offset_1p07*tau_offset_1p07);
    const double tau_factor_gauss1_d2 = 9.324799946e-05*bell1*tau_pow2;
    const double decay_gauss1 = 2.061153622438558e-09;
    d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss1_d2*decay_gauss1 +
        2.6849598893442843e-14*tau_factor_gauss2_d0;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
}

/* B and C of CH4, from its reference equation. */
static void ch4_virial(double T, double *B_out, double *C_out)
{
    double dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, B, C;

    const double Tc = 190.564;
    const double tau = Tc/T;
    ch4_gaussian_terms_at_zero_delta(tau, &dgaussian_terms_ddelta, &d2gaussian_terms_ddelta2);
    const double sqrt_tau = sqrt(tau);
    const double tau_factor_l0_d1 = 0.04367901028*sqrt_tau/tau - 1.765577859*tau + 0.6709236199*sqrt_tau;
    const double tau_pow2 = tau*tau;
    const double tau_factor_l1_d1 = 0.1830487909 - 0.4289363877*tau_pow2 + 0.1511883679*tau;
    const double tau_pow4 = tau_pow2*tau_pow2;
    const double tau_pow5 = tau*tau_pow4;
    const double tau_factor_l2_d1 = -0.01932040831*tau_pow5;
    const double rho_c = 10139.128;
    const double inverse_rho_c = 1.0/rho_c;
    B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1)*inverse_rho_c;
    const double tau_factor_l0_d2 = 0.512046722*sqrt_tau*tau - 0.0004000010791*sqrt_tau*tau_pow4 -
        1.206513052*tau + 0.8582330241*sqrt_tau;
    const double tau_factor_l2_d2 = -0.1105739959*tau_pow5;
    const double tau_factor_l4_d2 = -0.01159094939*tau_pow5*tau_pow5;
    const double d2alpha_r_ddelta2 = 0.13788004892 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l0_d2 +
        2.0*tau_factor_l2_d2 + 2.0*tau_factor_l4_d2 + d2gaussian_terms_ddelta2;
    C = inverse_rho_c*inverse_rho_c*d2alpha_r_ddelta2;
    *B_out = B;
    *C_out = C;
}

/* The bell-shaped terms of Ar. With derivatives by delta. */
static void ar_gaussian_terms_at_zero_delta(double tau, double *dgaussian_terms_ddelta_out, double
    *d2gaussian_terms_ddelta2_out)
{
    double dgaussian_terms_ddelta, d2gaussian_terms_ddelta2;

    const double decay_gauss1 = 2.061153622438558e-09;
    const double tau_offset_1p14 = tau - 1.14;
    const double bell2 = exp(-375.0*tau_offset_1p14*tau_offset_1p14);
    const double tau_factor_gauss1_d1 = -0.69251908270028*bell2*tau;
    dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1;
    const double tau_offset_1p17 = tau - 1.17;
    const double bell3 = exp(-300.0*tau_offset_1p17*tau_offset_1p17);
    const double tau_offset_1p11 = tau - 1.11;
    const double bell1 = exp(-250.0*tau_offset_1p11*tau_offset_1p11);
    const double tau_factor_gauss1_d2 = 1.5315490030516*bell3 + 0.0058552454482774*tau*tau*tau*bell1;
    d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss1_d2*decay_gauss1 +
        1.6489228979508464e-07*tau_factor_gauss1_d1;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
}

/* B and C of Ar, from its reference equation. */
static void ar_virial(double T, double *B_out, double *C_out)
{
    double dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, B, C;

    const double Tc = 150.687;
    const double tau = Tc/T;
    ar_gaussian_terms_at_zero_delta(tau, &dgaussian_terms_ddelta, &d2gaussian_terms_ddelta2);
    const double sqrt_tau = sqrt(tau);
    const double tau_pow0p25 = sqrt(sqrt_tau);
    const double tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const double tau_pow2 = tau*tau;
    const double tau_pow2p75 = tau_pow0p75*tau_pow2;
    const double tau_factor_l0_d1 = 0.088722304990011 - 0.14909014431486*tau_pow2p75 - 1.682011565409*tau -
        0.1202480460094*tau_pow2*tau_pow2 + 0.70514805167298*tau_pow0p25;
    const double tau_pow3 = tau*tau_pow2;
    const double tau_factor_l1_d1 = 0.33230017695794*sqrt_tau*tau_pow3 - 0.32181391750702*tau_pow3;
    const double rho_c = 13407.429658556;
    const double inverse_rho_c = 1.0/rho_c;
    B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1)*inverse_rho_c;
    const double tau_factor_l0_d2 = 0.40035933626752*tau_pow0p25 - 0.12164978798599 -
        0.27136062699129*tau_pow0p75 + 0.24211924579645*tau_pow2p75;
    const double tau_factor_l2_d2 = -0.024455169960535*tau_pow3*tau_pow3*tau - 0.011397840001996*tau;
    C = inverse_rho_c*inverse_rho_c*(2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l2_d2 +
        d2gaussian_terms_ddelta2);
    *B_out = B;
    *C_out = C;
}

/* B and C of CO, from its reference equation. */
static void co_virial(double T, double *B_out, double *C_out)
{
    double B, C;

    const double Tc = 132.86;
    const double tau = Tc/T;
    const double sqrt_tau = sqrt(tau);
    const double tau_pow0p25 = sqrt(sqrt_tau);
    const double tau_pow0p125 = sqrt(tau_pow0p25);
    const double tau_factor_l0_d1 = 0.90554*tau_pow0p25 - 2.4515*tau*tau_pow0p125 + 0.53149*sqrt_tau*tau;
    const double tau_pow0p625 = sqrt_tau*tau_pow0p125;
    const double tau_factor_l2_d1 = -0.12778*tau*tau*tau*tau_pow0p625;
    const double rho_c = 10850.0;
    const double inverse_rho_c = 1.0/rho_c;
    B = (tau_factor_l0_d1 + tau_factor_l2_d1)*inverse_rho_c;
    const double tau_factor_l0_d2 = 0.024173*tau_pow0p125*tau_pow0p25*tau;
    const double tau_factor_l1_d2 = 0.19405*tau_pow0p625;
    C = inverse_rho_c*inverse_rho_c*(2.0*tau_factor_l0_d2 + 2.0*tau_factor_l1_d2);
    *B_out = B;
    *C_out = C;
}

/* The root Z of the equation of state, for the phase asked for. */
static double compressibility_factor_for_equilibrium_virial(double V_ideal, double B_hat, double C_hat)
{
    double Z_root;

    const double inverse_V_ideal = 1.0/V_ideal;
    const double c1 = -inverse_V_ideal*B_hat;
    const double V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal;
    const double c0 = -V_ideal_powm2*C_hat;
    const double Z_largest = largest_cubic_root_for_equilibrium_gibbons_laughton(c1, c0);
    const double B_scaled = inverse_V_ideal*B_hat;
    const double C_scaled = V_ideal_powm2*C_hat;
    const double two_times_C_scaled = 2.0*C_scaled;
    Z_root = ((Z_largest >= 0.5) && (!((B_scaled < 0.0) && (B_scaled*B_scaled > two_times_C_scaled) &&
        (-B_scaled*Z_largest < two_times_C_scaled))) ? Z_largest : NAN);
    return Z_root;
}

/* ln phi of the components, at a given Z. With derivatives by ln_p1. */
static void component_ln_phi_dln_p1_for_equilibrium_virial(double Z, double V_ideal, double B_hat_row1,
    double dB_hat_row1_dln_p1, double C_root, double dC_root_dln_p1, double dV_ideal_dln_p1, double
    dZ_dln_p1, double cbrt_C1, double *ln_phi1_out, double *dln_phi1_dln_p1_out)
{
    double ln_phi1, dln_phi1_dln_p1;

    const double ln_Z = log(Z);
    const double V = V_ideal*Z;
    const double dF_dB_hat = 1.0/V;
    const double V_powm2 = dF_dB_hat*dF_dB_hat;
    const double dC_hat_dC_root = 3.0*C_root*C_root;
    const double dB_hat_dy1 = 2.0*B_hat_row1;
    ln_phi1 = 0.5*V_powm2*dC_hat_dC_root*cbrt_C1 - ln_Z + dB_hat_dy1*dF_dB_hat;
    const double dV_dln_p1 = V_ideal*dZ_dln_p1 + Z*dV_ideal_dln_p1;
    const double d2F_dC_root_dln_p1 = 3.0*C_root*dC_root_dln_p1*V_powm2 -
        V_powm2*dF_dB_hat*dC_hat_dC_root*dV_dln_p1;
    dln_phi1_dln_p1 = 2.0*dB_hat_row1_dln_p1*dF_dB_hat - dZ_dln_p1/Z - V_powm2*dV_dln_p1*dB_hat_dy1 +
        d2F_dC_root_dln_p1*cbrt_C1;
    *ln_phi1_out = ln_phi1;
    *dln_phi1_dln_p1_out = dln_phi1_dln_p1;
}

/* ln phi of the components, at a given Z. */
static double component_ln_phi_for_equilibrium_virial(double Z, double V_ideal, double B_hat, double cbrt_C1)
{
    double ln_phi1;

    const double ln_Z = log(Z);
    const double V = V_ideal*Z;
    const double dF_dB_hat = 1.0/V;
    const double dB_hat_dy1 = 2.0*B_hat;
    ln_phi1 = 1.5*dF_dB_hat*dF_dB_hat*cbrt_C1*cbrt_C1*cbrt_C1 - ln_Z + dB_hat_dy1*dF_dB_hat;
    return ln_phi1;
}

/* ln phi of the components, at a given Z. */
static double component_ln_phi_for_equilibrium_virial_2(double Z, double V_ideal, double B_hat_row2, double
    C_root, double cbrt_C2)
{
    double ln_phi2;

    const double ln_Z = log(Z);
    const double V = V_ideal*Z;
    const double dF_dB_hat = 1.0/V;
    const double dB_hat_dy2 = 2.0*B_hat_row2;
    ln_phi2 = 1.5*dF_dB_hat*dF_dB_hat*C_root*C_root*cbrt_C2 - ln_Z + dB_hat_dy2*dF_dB_hat;
    return ln_phi2;
}

/* The root Z of the equation of state, for the phase asked for. */
static double compressibility_factor_for_equilibrium_virial_2(double V_ideal, double b_mix, double a_over_RT)
{
    double Z_root;

    const double inverse_V_ideal = 1.0/V_ideal;
    const double A_star = inverse_V_ideal*a_over_RT;
    const double B_star = inverse_V_ideal*b_mix;
    const double c0 = ((1.0 + B_star)*B_star - A_star)*B_star;
    const double c2 = B_star - 1.0;
    const double c1 = (-2.0 - 3.0*B_star)*B_star + A_star;
    const double Z_largest = largest_cubic_root(c2, c1, c0);
    const double inverse_Z_largest = 1.0/Z_largest;
    const double root_product = -c0*inverse_Z_largest;
    const double root_mean = 0.5*(c1 - root_product)*inverse_Z_largest;
    const double root_spread = root_mean*root_mean - root_product;
    if ((root_mean > 0.0) && (root_spread > 0.0)) {
        const double Z_smallest = root_product/(sqrt(root_spread) + root_mean);
        const double ln_phi_mixture_at_Z_smallest = mixture_ln_phi(Z_smallest, V_ideal, b_mix, a_over_RT);
        const double ln_phi_mixture_at_Z_largest = mixture_ln_phi(Z_largest, V_ideal, b_mix, a_over_RT);
        Z_root = ((Z_smallest > B_star) && (Z_smallest < Z_largest) && (ln_phi_mixture_at_Z_largest -
            ln_phi_mixture_at_Z_smallest > 0.0) ? Z_smallest : Z_largest);
    } else {
        Z_root = Z_largest;
    }
    return Z_root;
}

/* ln phi of the components, at a given Z. */
static double component_ln_phi_for_dilute_virial(double Z, int solvent, int gas, double T, double V_ideal,
    double B_solvent, double cbrt_C1, double k12)
{
    double B_gas, C_gas, B12, ln_phi2;

    const double ln_Z = log(Z);
    const double V = V_ideal*Z;
    const double inverse_V = 1.0/V;
    if (gas == GASSOL_CO2) {
        co2_virial(T, &B_gas, &C_gas);
        B12 = co2_water_virial(T);
    } else if (gas == GASSOL_N2) {
        n2_virial(T, &B_gas, &C_gas);
        B12 = n2_water_virial(T);
    } else if (gas == GASSOL_O2) {
        o2_virial(T, &B_gas, &C_gas);
        B12 = 0.0;
    } else if (gas == GASSOL_H2) {
        h2_virial(T, &B_gas, &C_gas);
        B12 = h2_water_virial(T);
    } else if (gas == GASSOL_CH4) {
        ch4_virial(T, &B_gas, &C_gas);
        B12 = ch4_water_virial(T);
    } else if (gas == GASSOL_AR) {
        ar_virial(T, &B_gas, &C_gas);
        B12 = 0.0;
    } else if (gas == GASSOL_CO) {
        co_virial(T, &B_gas, &C_gas);
        B12 = 0.0;
    } else {
        C_gas = NAN;
        B12 = NAN;
        B_gas = NAN;
    }
    const double cbrt_C2 = cbrt(C_gas);
    const double is_water1 = IS_WATER_OF[solvent];
    const double has_cross1 = HAS_CROSS_OF[solvent];
    const double is_water2 = IS_WATER_OF[gas];
    const double has_cross2 = HAS_CROSS_OF[gas];
    const double B_hat_row2 = (1.0 - k12)*(B12*is_water1 + 0.5*(B_gas + B_solvent)*(1.0 -
        has_cross1*is_water2 - has_cross2*is_water1));
    const double dB_hat_dy2 = 2.0*B_hat_row2;
    ln_phi2 = 1.5*inverse_V*inverse_V*cbrt_C1*cbrt_C1*cbrt_C2 - ln_Z + dB_hat_dy2*inverse_V;
    return ln_phi2;
}

int gassol_solubility_reduction_from_mole_fraction(int solvent, double T, double value, double V_standard,
    double *amount_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x1ffffUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || value <= 0.0 || isinf(value) || V_standard <= 0.0 ||
        isinf(V_standard))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (amount_out) *amount_out = NAN;
        return status;
    }
    double amount, refused;

    amount = value/(1.0 - value);
    refused = (value >= 0.5 ? 1.0 : 0.0);

    if (isnan(amount)) status = GASSOL_NOT_CONVERGED;
    if (refused > 0.0 || isnan(T) || isnan(value) || isnan(V_standard) || isinf(amount)) status =
        GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (amount_out) *amount_out = kept*amount;
    return status;
}

int gassol_solubility_reduction_from_molality(int solvent, double T, double value, double V_standard, double
    *amount_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x1ffffUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || value <= 0.0 || isinf(value) || V_standard <= 0.0 ||
        isinf(V_standard))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (amount_out) *amount_out = NAN;
        return status;
    }
    double amount;

    const double M = M_OF[solvent];
    amount = M*value;

    if (isnan(amount)) status = GASSOL_NOT_CONVERGED;
    if (isnan(T) || isnan(value) || isnan(V_standard) || isinf(amount)) status = GASSOL_OUT_OF_RANGE;
    if (amount_out) *amount_out = amount;
    return status;
}

int gassol_solubility_reduction_from_absorbed_volume(int solvent, double T, double value, double V_standard,
    double *amount_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x1ffffUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || value <= 0.0 || isinf(value) || V_standard <= 0.0 ||
        isinf(V_standard))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (amount_out) *amount_out = NAN;
        return status;
    }
    double amount, refused;

    const double M = M_OF[solvent];
    amount = M*value/V_standard;
    refused = ((V_standard >= 0.044827939090028274) || (2.0*V_standard <= 0.022413969545014137) ? 1.0 : 0.0);

    if (isnan(amount)) status = GASSOL_NOT_CONVERGED;
    if (refused > 0.0 || isnan(T) || isnan(value) || isnan(V_standard) || isinf(amount)) status =
        GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (amount_out) *amount_out = kept*amount;
    return status;
}

int gassol_solubility_reduction_from_bunsen(int solvent, double T, double value, double V_standard, double
    *per_pressure_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x18400UL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || value <= 0.0 || isinf(value) || V_standard <= 0.0 ||
        isinf(V_standard))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (per_pressure_out) *per_pressure_out = NAN;
        return status;
    }
    double per_pressure, outside, refused;

    const double rho_liquid = saturated_liquid(solvent, T);
    per_pressure = 9.869232667160129e-06*value/(rho_liquid*V_standard);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    outside = ((T > Tc) || (T < T_lowest) ? 1.0 : 0.0);
    refused = ((V_standard >= 0.044827939090028274) || (T > Tc) || (2.0*V_standard <= 0.022413969545014137) ?
        1.0 : 0.0);

    if (isnan(per_pressure)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isnan(value) || isnan(V_standard) ||
        isinf(per_pressure)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (per_pressure_out) *per_pressure_out = kept*per_pressure;
    return status;
}

int gassol_solubility_reduction_from_kuenen(int solvent, double T, double value, double V_standard, double
    *per_pressure_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x1ffffUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || value <= 0.0 || isinf(value) || V_standard <= 0.0 ||
        isinf(V_standard))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (per_pressure_out) *per_pressure_out = NAN;
        return status;
    }
    double per_pressure, refused;

    const double M = M_OF[solvent];
    per_pressure = 9.869232667160129e-06*M*value/V_standard;
    refused = ((V_standard >= 0.044827939090028274) || (2.0*V_standard <= 0.022413969545014137) ? 1.0 : 0.0);

    if (isnan(per_pressure)) status = GASSOL_NOT_CONVERGED;
    if (refused > 0.0 || isnan(T) || isnan(value) || isnan(V_standard) || isinf(per_pressure)) status =
        GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (per_pressure_out) *per_pressure_out = kept*per_pressure;
    return status;
}

int gassol_solubility_reduction_from_ostwald(int solvent, double T, double value, double V_standard, double
    *per_density_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x18400UL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || value <= 0.0 || isinf(value) || V_standard <= 0.0 ||
        isinf(V_standard))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (per_density_out) *per_density_out = NAN;
        return status;
    }
    double per_density, outside, refused;

    const double rho_liquid = saturated_liquid(solvent, T);
    per_density = value/rho_liquid;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    outside = ((T > Tc) || (T < T_lowest) ? 1.0 : 0.0);
    refused = (T > Tc ? 1.0 : 0.0);

    if (isnan(per_density)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isnan(value) || isnan(V_standard) ||
        isinf(per_density)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (per_density_out) *per_density_out = kept*per_density;
    return status;
}

int gassol_solubility_reduction_equilibrium_peng_robinson(int solvent, int gas, double k12, double T, double
    pressure, double partial, double amount, double per_pressure, double per_density, double *P_out, double
    *x_out, double *y_out, double *phi_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!(known(solvent, 0x18000UL) && known(gas, 0x7fffUL)))) status =
        GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (isinf(k12) || T <= 0.0 || isinf(T) || pressure <= 0.0 || isinf(pressure) ||
        isinf(partial) || amount < 0.0 || isinf(amount) || per_pressure < 0.0 || isinf(per_pressure) ||
        per_density < 0.0 || isinf(per_density))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (P_out) *P_out = NAN;
        if (x_out) *x_out = NAN;
        if (y_out) *y_out = NAN;
        if (phi_out) *phi_out = NAN;
        return status;
    }
    double ln_p1_last, ln_p1, ln_phi1_at_Z_root, dln_phi1_dln_p1, ln_p1_next, P, x, y, phi, outside, refused;

    const double P_sat = saturation_pressure(solvent, T);
    const double ln_f_saturated_at_P_sat = log(P_sat);
    const double P_at_P_sat = P_sat*partial + pressure;
    const double R = 8.31446261815324;
    const double RT = R*T;
    const double inverse_RT = 1.0/RT;
    const double rho_liquid = saturated_liquid(solvent, T);
    const double inverse_rho_liquid = 1.0/rho_liquid;
    const double ln_poynting1 = (P_at_P_sat - P_sat)*inverse_RT*inverse_rho_liquid;
    const double ceiling = log(1000.0*P_sat*partial + pressure);
    const double start = minimum(ln_f_saturated_at_P_sat - log(1.0 + amount) + ln_poynting1, ceiling);
    const double phase = (pressure > 2.0*P_sat ? 0.0 : -1.0);
    const double covolume1 = COVOLUME_OF[solvent];
    const double covolume2 = COVOLUME_OF[gas];
    const double sqrt_a_c1 = SQRT_A_C_OF[solvent];
    const double inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent];
    const double sqrt_T = sqrt(T);
    const double sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T;
    const double kappa_pr1 = KAPPA_PR_OF[solvent];
    const double sqrt_alpha1 = fabs((sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0);
    const double sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const double one_minus_k12 = 1.0 - k12;
    const double sqrt_a_c2 = SQRT_A_C_OF[gas];
    const double inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas];
    const double sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T;
    const double kappa_pr2 = KAPPA_PR_OF[gas];
    const double sqrt_alpha2 = fabs((sqrt_Tr2 - 1.0)*kappa_pr2 - 1.0);
    const double sqrt_a2 = sqrt_a_c2*sqrt_alpha2;
    const double one_minus_partial = 1.0 - partial;
    const double V_ideal_at_P_sat = RT/P_sat;
    const double inverse_V_ideal = 1.0/V_ideal_at_P_sat;
    const double B_star = covolume1*inverse_V_ideal;
    const double c2 = B_star - 1.0;
    const double a_over_RT = sqrt_a1*sqrt_a1*inverse_RT;
    const double A_star = a_over_RT*inverse_V_ideal;
    const double c1 = (-2.0 - 3.0*B_star)*B_star + A_star;
    const double c0 = ((1.0 + B_star)*B_star - A_star)*B_star;
    const double Z_largest = largest_cubic_root(c2, c1, c0);
    const double ln_phi1 = component_ln_phi(Z_largest, T, V_ideal_at_P_sat, covolume1, a_over_RT, sqrt_a1);
    const double ln_f_saturated_at_P_sat_2 = ln_f_saturated_at_P_sat + ln_phi1;
    ln_p1_last = NAN;
    ln_p1 = start;
    for (int iteration = 0; iteration < 60; iteration++) {
        const double dp1_dln_p1 = exp(ln_p1);
        const double dP_dln_p1 = dp1_dln_p1*partial;
        const double P_2 = dp1_dln_p1*partial + pressure;
        const double inverse_P = 1.0/P_2;
        const double V_ideal = RT*inverse_P;
        const double w = dp1_dln_p1*inverse_P;
        const double one_minus_w = 1.0 - w;
        const double b_mix = covolume1*w + covolume2*one_minus_w;
        const double a_mix_row1 = sqrt_a1*w + one_minus_k12*one_minus_w*sqrt_a2;
        const double a_mix_row2 = one_minus_w*sqrt_a2 + one_minus_k12*sqrt_a1*w;
        const double a_mix = a_mix_row1*sqrt_a1*w + a_mix_row2*one_minus_w*sqrt_a2;
        const double a_over_RT_2 = a_mix*inverse_RT;
        const double Z_root = compressibility_factor(phase, V_ideal, b_mix, a_over_RT_2);
        const double inverse_Z_root = 1.0/Z_root;
        const double moles_sum = inverse_RT*inverse_Z_root*per_density + per_pressure;
        const double p2 = pressure - dp1_dln_p1*one_minus_partial;
        const double moles = moles_sum*p2 + amount;
        const double one_plus_moles = 1.0 + moles;
        const double Z_root_powm2 = inverse_Z_root*inverse_Z_root;
        const double inverse_V_ideal_2 = 1.0/V_ideal;
        const double V_ideal_powm2 = inverse_V_ideal_2*inverse_V_ideal_2;
        const double d2packing_fraction_dV_dZ = 2.0*Z_root_powm2*inverse_Z_root*V_ideal_powm2*b_mix;
        const double packing_fraction = b_mix*inverse_V_ideal_2*inverse_Z_root;
        const double attraction_term_sum = 1.0 - 0.41421356237309503*packing_fraction;
        const double inverse_attraction_term_sum = 1.0/attraction_term_sum;
        const double attraction_term_sum_2 = 1.0 + 2.414213562373095*packing_fraction;
        const double attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum;
        const double dpacking_fraction_dV = -V_ideal_powm2*Z_root_powm2*b_mix;
        const double dpacking_fraction_dZ = -Z_root_powm2*b_mix*inverse_V_ideal_2;
        const double attraction_term_sum_powm3 = attraction_term_sum_powm2*inverse_attraction_term_sum;
        const double inverse_attraction_term_sum_2 = 1.0/attraction_term_sum_2;
        const double attraction_term_sum_3 = 2.414213562373095*dpacking_fraction_dV*
            inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*
            dpacking_fraction_dV;
        const double attraction_term_sum_powm2_2 =
            inverse_attraction_term_sum_2*inverse_attraction_term_sum_2;
        const double d2attraction_term_dV_dZ = 0.3535533905932738*(2.414213562373095*d2packing_fraction_dV_dZ*
            inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*
            d2packing_fraction_dV_dZ + 2.0*attraction_term_sum_powm2*dpacking_fraction_dV*
            dpacking_fraction_dZ + 0.3431457505076198*attraction_term_sum_2*attraction_term_sum_powm3*
            dpacking_fraction_dV*dpacking_fraction_dZ)*attraction_term_sum*inverse_attraction_term_sum_2 -
            0.14644660940672624*attraction_term_sum_3*dpacking_fraction_dZ*inverse_attraction_term_sum_2 -
            0.8535533905932737*attraction_term_sum*attraction_term_sum_3*attraction_term_sum_powm2_2*
            dpacking_fraction_dZ;
        const double inverse_b_mix = 1.0/b_mix;
        const double inverse_one_minus_packing_fraction = 1.0/(1.0 - packing_fraction);
        const double one_minus_packing_fraction_powm2 = inverse_one_minus_packing_fraction*
            inverse_one_minus_packing_fraction;
        const double d2F_dV_dZ = (d2packing_fraction_dV_dZ*inverse_one_minus_packing_fraction +
            dpacking_fraction_dV*dpacking_fraction_dZ*one_minus_packing_fraction_powm2) -
            a_over_RT_2*d2attraction_term_dV_dZ*inverse_b_mix;
        const double P_powm2 = inverse_P*inverse_P;
        const double dw_dln_p1 = dp1_dln_p1*inverse_P - P_powm2*dP_dln_p1*dp1_dln_p1;
        const double db_mix_dln_p1 = covolume1*dw_dln_p1 - covolume2*dw_dln_p1;
        const double dV_ideal_dln_p1 = -P_powm2*RT*dP_dln_p1;
        const double d2packing_fraction_dV_dln_p1 = 2.0*V_ideal_powm2*inverse_V_ideal_2*Z_root_powm2*b_mix*
            dV_ideal_dln_p1 - V_ideal_powm2*Z_root_powm2*db_mix_dln_p1;
        const double dpacking_fraction_dln_p1 = db_mix_dln_p1*inverse_V_ideal_2*inverse_Z_root -
            V_ideal_powm2*b_mix*dV_ideal_dln_p1*inverse_Z_root;
        const double d2attraction_term_dV_dln_p1 = 0.3535533905932738*(2.414213562373095*
            d2packing_fraction_dV_dln_p1*inverse_attraction_term_sum + 0.41421356237309503*
            attraction_term_sum_2*attraction_term_sum_powm2*d2packing_fraction_dV_dln_p1 + 2.0*
            attraction_term_sum_powm2*dpacking_fraction_dV*dpacking_fraction_dln_p1 + 0.3431457505076198*
            attraction_term_sum_2*attraction_term_sum_powm3*dpacking_fraction_dV*dpacking_fraction_dln_p1)*
            attraction_term_sum*inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*
            dpacking_fraction_dln_p1*inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum*
            attraction_term_sum_3*attraction_term_sum_powm2_2*dpacking_fraction_dln_p1;
        const double da_mix_row1_dln_p1 = dw_dln_p1*sqrt_a1 - dw_dln_p1*one_minus_k12*sqrt_a2;
        const double da_mix_dln_p1 = (dw_dln_p1*one_minus_k12*sqrt_a1 -
            dw_dln_p1*sqrt_a2)*one_minus_w*sqrt_a2 + a_mix_row1*dw_dln_p1*sqrt_a1 +
            da_mix_row1_dln_p1*sqrt_a1*w - a_mix_row2*dw_dln_p1*sqrt_a2;
        const double da_over_RT_dln_p1 = da_mix_dln_p1*inverse_RT;
        const double dattraction_term_dV = 0.3535533905932738*attraction_term_sum*attraction_term_sum_3*
            inverse_attraction_term_sum_2;
        const double d2F_dV_dln_p1 = inverse_b_mix*inverse_b_mix*a_over_RT_2*dattraction_term_dV*
            db_mix_dln_p1 - a_over_RT_2*d2attraction_term_dV_dln_p1*inverse_b_mix -
            da_over_RT_dln_p1*dattraction_term_dV*inverse_b_mix + (d2packing_fraction_dV_dln_p1*
            inverse_one_minus_packing_fraction + dpacking_fraction_dV*dpacking_fraction_dln_p1*
            one_minus_packing_fraction_powm2);
        const double dZ_dln_p1 = (dP_dln_p1 - (-d2F_dV_dln_p1 - V_ideal_powm2*dV_ideal_dln_p1*inverse_Z_root)*
            RT)/((-d2F_dV_dZ - Z_root_powm2*inverse_V_ideal_2)*RT);
        const double dmoles_dln_p1 = -dp1_dln_p1*one_minus_partial*moles_sum -
            Z_root_powm2*dZ_dln_p1*inverse_RT*p2*per_density;
        component_ln_phi_dln_p1(Z_root, solvent, T, V_ideal, b_mix, a_over_RT_2, dV_ideal_dln_p1, dZ_dln_p1,
            a_mix_row1, da_mix_row1_dln_p1, da_over_RT_dln_p1, db_mix_dln_p1, sqrt_a1, &ln_phi1_at_Z_root,
            &dln_phi1_dln_p1);
        const double dresidual_dln_p1 = 1.0 - dP_dln_p1*inverse_RT*inverse_rho_liquid +
            dmoles_dln_p1/one_plus_moles + dln_phi1_dln_p1;
        const double ln_poynting1_2 = (P_2 - P_sat)*inverse_RT*inverse_rho_liquid;
        const double residual = ln_phi1_at_Z_root - ln_f_saturated_at_P_sat_2 - ln_poynting1_2 + ln_p1 +
            log(one_plus_moles);
        const double step = residual/(dresidual_dln_p1 > 0.01 ? dresidual_dln_p1 : 0.01);
        const double step_pow2 = step*step;
        const double y_2 = inverse_P*p2;
        ln_p1_next = minimum(ln_p1 - (step < -1.0 ? -1.0 : step), ceiling);
        if (!(step_pow2 > 1e-16 + 1e-09*y_2)) {
            ln_p1_last = ln_p1_next;
            break;
        }
        ln_p1 = ln_p1_next;
    }
    const double p1 = exp(ln_p1_last);
    P = p1*partial + pressure;
    const double inverse_P = 1.0/P;
    const double V_ideal = RT*inverse_P;
    const double w = inverse_P*p1;
    const double one_minus_w = 1.0 - w;
    const double b_mix = covolume1*w + covolume2*one_minus_w;
    const double a_mix_row1 = sqrt_a1*w + one_minus_k12*one_minus_w*sqrt_a2;
    const double a_mix_row2 = one_minus_w*sqrt_a2 + one_minus_k12*sqrt_a1*w;
    const double a_mix = a_mix_row1*sqrt_a1*w + a_mix_row2*one_minus_w*sqrt_a2;
    const double a_over_RT_2 = a_mix*inverse_RT;
    const double Z_root = compressibility_factor(phase, V_ideal, b_mix, a_over_RT_2);
    const double p2 = pressure - one_minus_partial*p1;
    const double moles = (inverse_RT*per_density/Z_root + per_pressure)*p2 + amount;
    x = moles/(1.0 + moles);
    y = inverse_P*p2;
    const double ln_phi2 = component_ln_phi_for_equilibrium_peng_robinson(Z_root, gas, T, V_ideal, b_mix,
        a_over_RT_2, a_mix_row2, sqrt_a2);
    phi = exp(ln_phi2);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    outside = ((T > Tc) || (T < T_lowest) ? 1.0 : 0.0);
    refused = ((x >= 0.5) || (amount >= 1.0) || (y <= x) || (T > Tc) || ((partial != 0.0) && (partial !=
        1.0)) || ((partial < 1.0) && (pressure < 1.00000000000001*P_sat)) ? 1.0 : 0.0);

    if (isnan(P)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(k12) || isnan(T) || isnan(pressure) || isnan(partial) ||
        isnan(amount) || isnan(per_pressure) || isnan(per_density) || isinf(P)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (P_out) *P_out = kept*P;
    if (x_out) *x_out = kept*x;
    if (y_out) *y_out = kept*y;
    if (phi_out) *phi_out = kept*phi;
    return status;
}

int gassol_solubility_reduction_dilute_peng_robinson(int solvent, int gas, double k12, double T, double
    *phi_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!(known(solvent, 0x18000UL) && known(gas, 0x7fffUL)))) status =
        GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (isinf(k12) || T <= 0.0 || isinf(T))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (phi_out) *phi_out = NAN;
        return status;
    }
    double phi, outside, refused;

    const double covolume1 = COVOLUME_OF[solvent];
    const double P_sat = saturation_pressure(solvent, T);
    const double R = 8.31446261815324;
    const double RT = R*T;
    const double V_ideal = RT/P_sat;
    const double inverse_V_ideal = 1.0/V_ideal;
    const double B_star = covolume1*inverse_V_ideal;
    const double c2 = B_star - 1.0;
    const double sqrt_a_c1 = SQRT_A_C_OF[solvent];
    const double inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent];
    const double sqrt_Tr1 = sqrt(T)*inverse_sqrt_Tc1;
    const double kappa_pr1 = KAPPA_PR_OF[solvent];
    const double sqrt_alpha1 = fabs((sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0);
    const double sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const double a_over_RT = sqrt_a1*sqrt_a1/RT;
    const double A_star = a_over_RT*inverse_V_ideal;
    const double c1 = (-2.0 - 3.0*B_star)*B_star + A_star;
    const double c0 = ((1.0 + B_star)*B_star - A_star)*B_star;
    const double Z_largest = largest_cubic_root(c2, c1, c0);
    const double ln_phi2 = component_ln_phi_for_dilute_peng_robinson(Z_largest, gas, T, V_ideal, covolume1,
        a_over_RT, k12, sqrt_a1);
    phi = exp(ln_phi2);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    outside = ((T > Tc) || (T < T_lowest) ? 1.0 : 0.0);
    refused = (T > Tc ? 1.0 : 0.0);

    if (isnan(phi)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(k12) || isnan(T) || isinf(phi)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (phi_out) *phi_out = kept*phi;
    return status;
}

int gassol_solubility_reduction_equilibrium_gibbons_laughton(int solvent, int gas, double k12, double T,
    double pressure, double partial, double amount, double per_pressure, double per_density, double *P_out,
    double *x_out, double *y_out, double *phi_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!(known(solvent, 0x18000UL) && known(gas, 0x7fffUL)))) status =
        GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (isinf(k12) || T <= 0.0 || isinf(T) || pressure <= 0.0 || isinf(pressure) ||
        isinf(partial) || amount < 0.0 || isinf(amount) || per_pressure < 0.0 || isinf(per_pressure) ||
        per_density < 0.0 || isinf(per_density))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (P_out) *P_out = NAN;
        if (x_out) *x_out = NAN;
        if (y_out) *y_out = NAN;
        if (phi_out) *phi_out = NAN;
        return status;
    }
    double ln_p1_last, ln_p1, ln_phi1_at_Z_root, dln_phi1_dln_p1, ln_p1_next, P, x, y, phi, outside, refused;

    const double P_sat = saturation_pressure(solvent, T);
    const double ln_f_saturated_at_P_sat = log(P_sat);
    const double P_at_P_sat = P_sat*partial + pressure;
    const double R = 8.31446261815324;
    const double RT = R*T;
    const double inverse_RT = 1.0/RT;
    const double rho_liquid = saturated_liquid(solvent, T);
    const double inverse_rho_liquid = 1.0/rho_liquid;
    const double ln_poynting1 = (P_at_P_sat - P_sat)*inverse_RT*inverse_rho_liquid;
    const double ceiling = log(1000.0*P_sat*partial + pressure);
    const double start = minimum(ln_f_saturated_at_P_sat - log(1.0 + amount) + ln_poynting1, ceiling);
    const double phase = (pressure > 2.0*P_sat ? 0.0 : -1.0);
    const double covolume1 = COVOLUME_OF_2[solvent];
    const double covolume2 = COVOLUME_OF_2[gas];
    const double sqrt_a_c1 = SQRT_A_C_OF_2[solvent];
    const double inverse_Tc1 = INVERSE_TC_OF[solvent];
    const double Tr_gas1 = inverse_Tc1*T;
    const double X_gl1 = X_GL_OF[solvent];
    const double inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent];
    const double sqrt_T = sqrt(T);
    const double sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T;
    const double Y_gl1 = Y_GL_OF[solvent];
    const double alpha_gl1 = 1.0 + (Tr_gas1 - 1.0)*X_gl1 + (sqrt_Tr1 - 1.0)*Y_gl1;
    const double sqrt_alpha1 = sqrt(maximum(alpha_gl1, 1e-30));
    const double sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const double one_minus_k12 = 1.0 - k12;
    const double sqrt_a_c2 = SQRT_A_C_OF_2[gas];
    const double inverse_Tc2 = INVERSE_TC_OF[gas];
    const double Tr_gas2 = inverse_Tc2*T;
    const double X_gl2 = X_GL_OF[gas];
    const double inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas];
    const double sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T;
    const double Y_gl2 = Y_GL_OF[gas];
    const double alpha_gl2 = 1.0 + (Tr_gas2 - 1.0)*X_gl2 + (sqrt_Tr2 - 1.0)*Y_gl2;
    const double sqrt_alpha2 = sqrt(maximum(alpha_gl2, 1e-30));
    const double sqrt_a2 = sqrt_a_c2*sqrt_alpha2;
    const double one_minus_partial = 1.0 - partial;
    const double V_ideal_at_P_sat = RT/P_sat;
    const double inverse_V_ideal = 1.0/V_ideal_at_P_sat;
    const double B_star = covolume1*inverse_V_ideal;
    const double a_over_RT = sqrt_a1*sqrt_a1*inverse_RT;
    const double A_star = a_over_RT*inverse_V_ideal;
    const double c1 = (-1.0 - B_star)*B_star + A_star;
    const double c0 = -A_star*B_star;
    const double Z_largest = largest_cubic_root_for_equilibrium_gibbons_laughton(c1, c0);
    const double ln_phi1 = component_ln_phi_for_equilibrium_gibbons_laughton(Z_largest, T, V_ideal_at_P_sat,
        covolume1, a_over_RT, sqrt_a1);
    const double ln_f_saturated_at_P_sat_2 = ln_f_saturated_at_P_sat + ln_phi1;
    ln_p1_last = NAN;
    ln_p1 = start;
    for (int iteration = 0; iteration < 60; iteration++) {
        const double dp1_dln_p1 = exp(ln_p1);
        const double dP_dln_p1 = dp1_dln_p1*partial;
        const double P_2 = dp1_dln_p1*partial + pressure;
        const double inverse_P = 1.0/P_2;
        const double V_ideal = RT*inverse_P;
        const double w = dp1_dln_p1*inverse_P;
        const double one_minus_w = 1.0 - w;
        const double b_mix = covolume1*w + covolume2*one_minus_w;
        const double a_mix_row1 = sqrt_a1*w + one_minus_k12*one_minus_w*sqrt_a2;
        const double a_mix_row2 = one_minus_w*sqrt_a2 + one_minus_k12*sqrt_a1*w;
        const double a_mix = a_mix_row1*sqrt_a1*w + a_mix_row2*one_minus_w*sqrt_a2;
        const double a_over_RT_2 = a_mix*inverse_RT;
        const double Z_root = compressibility_factor_for_equilibrium_gibbons_laughton(phase, V_ideal, b_mix,
            a_over_RT_2);
        const double inverse_Z_root = 1.0/Z_root;
        const double moles_sum = inverse_RT*inverse_Z_root*per_density + per_pressure;
        const double p2 = pressure - dp1_dln_p1*one_minus_partial;
        const double moles = moles_sum*p2 + amount;
        const double one_plus_moles = 1.0 + moles;
        const double Z_root_powm2 = inverse_Z_root*inverse_Z_root;
        const double inverse_V_ideal_2 = 1.0/V_ideal;
        const double V_ideal_powm2 = inverse_V_ideal_2*inverse_V_ideal_2;
        const double d2packing_fraction_dV_dZ = 2.0*Z_root_powm2*inverse_Z_root*V_ideal_powm2*b_mix;
        const double packing_fraction = b_mix*inverse_V_ideal_2*inverse_Z_root;
        const double inverse_one_plus_packing_fraction = 1.0/(1.0 + packing_fraction);
        const double dpacking_fraction_dV = -V_ideal_powm2*Z_root_powm2*b_mix;
        const double dpacking_fraction_dZ = -Z_root_powm2*b_mix*inverse_V_ideal_2;
        const double one_plus_packing_fraction_powm2 = inverse_one_plus_packing_fraction*
            inverse_one_plus_packing_fraction;
        const double inverse_b_mix = 1.0/b_mix;
        const double inverse_one_minus_packing_fraction = 1.0/(1.0 - packing_fraction);
        const double one_minus_packing_fraction_powm2 = inverse_one_minus_packing_fraction*
            inverse_one_minus_packing_fraction;
        const double d2F_dV_dZ = (d2packing_fraction_dV_dZ*inverse_one_minus_packing_fraction +
            dpacking_fraction_dV*dpacking_fraction_dZ*one_minus_packing_fraction_powm2) -
            (d2packing_fraction_dV_dZ*inverse_one_plus_packing_fraction - dpacking_fraction_dV*
            dpacking_fraction_dZ*one_plus_packing_fraction_powm2)*a_over_RT_2*inverse_b_mix;
        const double P_powm2 = inverse_P*inverse_P;
        const double dw_dln_p1 = dp1_dln_p1*inverse_P - P_powm2*dP_dln_p1*dp1_dln_p1;
        const double db_mix_dln_p1 = covolume1*dw_dln_p1 - covolume2*dw_dln_p1;
        const double dV_ideal_dln_p1 = -P_powm2*RT*dP_dln_p1;
        const double d2packing_fraction_dV_dln_p1 = 2.0*V_ideal_powm2*inverse_V_ideal_2*Z_root_powm2*b_mix*
            dV_ideal_dln_p1 - V_ideal_powm2*Z_root_powm2*db_mix_dln_p1;
        const double dpacking_fraction_dln_p1 = db_mix_dln_p1*inverse_V_ideal_2*inverse_Z_root -
            V_ideal_powm2*b_mix*dV_ideal_dln_p1*inverse_Z_root;
        const double da_mix_row1_dln_p1 = dw_dln_p1*sqrt_a1 - dw_dln_p1*one_minus_k12*sqrt_a2;
        const double da_mix_dln_p1 = (dw_dln_p1*one_minus_k12*sqrt_a1 -
            dw_dln_p1*sqrt_a2)*one_minus_w*sqrt_a2 + a_mix_row1*dw_dln_p1*sqrt_a1 +
            da_mix_row1_dln_p1*sqrt_a1*w - a_mix_row2*dw_dln_p1*sqrt_a2;
        const double da_over_RT_dln_p1 = da_mix_dln_p1*inverse_RT;
        const double dattraction_term_dV = dpacking_fraction_dV*inverse_one_plus_packing_fraction;
        const double d2F_dV_dln_p1 = inverse_b_mix*inverse_b_mix*a_over_RT_2*dattraction_term_dV*
            db_mix_dln_p1 - (d2packing_fraction_dV_dln_p1*inverse_one_plus_packing_fraction -
            dpacking_fraction_dV*dpacking_fraction_dln_p1*one_plus_packing_fraction_powm2)*a_over_RT_2*
            inverse_b_mix - da_over_RT_dln_p1*dattraction_term_dV*inverse_b_mix +
            (d2packing_fraction_dV_dln_p1*inverse_one_minus_packing_fraction + dpacking_fraction_dV*
            dpacking_fraction_dln_p1*one_minus_packing_fraction_powm2);
        const double dZ_dln_p1 = (dP_dln_p1 - (-d2F_dV_dln_p1 - V_ideal_powm2*dV_ideal_dln_p1*inverse_Z_root)*
            RT)/((-d2F_dV_dZ - Z_root_powm2*inverse_V_ideal_2)*RT);
        const double dmoles_dln_p1 = -dp1_dln_p1*one_minus_partial*moles_sum -
            Z_root_powm2*dZ_dln_p1*inverse_RT*p2*per_density;
        component_ln_phi_dln_p1_for_equilibrium_gibbons_laughton(Z_root, solvent, T, V_ideal, b_mix,
            a_over_RT_2, dV_ideal_dln_p1, dZ_dln_p1, a_mix_row1, da_mix_row1_dln_p1, da_over_RT_dln_p1,
            db_mix_dln_p1, sqrt_a1, &ln_phi1_at_Z_root, &dln_phi1_dln_p1);
        const double dresidual_dln_p1 = 1.0 - dP_dln_p1*inverse_RT*inverse_rho_liquid +
            dmoles_dln_p1/one_plus_moles + dln_phi1_dln_p1;
        const double ln_poynting1_2 = (P_2 - P_sat)*inverse_RT*inverse_rho_liquid;
        const double residual = ln_phi1_at_Z_root - ln_f_saturated_at_P_sat_2 - ln_poynting1_2 + ln_p1 +
            log(one_plus_moles);
        const double step = residual/(dresidual_dln_p1 > 0.01 ? dresidual_dln_p1 : 0.01);
        const double step_pow2 = step*step;
        const double y_2 = inverse_P*p2;
        ln_p1_next = minimum(ln_p1 - (step < -1.0 ? -1.0 : step), ceiling);
        if (!(step_pow2 > 1e-16 + 1e-09*y_2)) {
            ln_p1_last = ln_p1_next;
            break;
        }
        ln_p1 = ln_p1_next;
    }
    const double p1 = exp(ln_p1_last);
    P = p1*partial + pressure;
    const double inverse_P = 1.0/P;
    const double V_ideal = RT*inverse_P;
    const double w = inverse_P*p1;
    const double one_minus_w = 1.0 - w;
    const double b_mix = covolume1*w + covolume2*one_minus_w;
    const double a_mix_row1 = sqrt_a1*w + one_minus_k12*one_minus_w*sqrt_a2;
    const double a_mix_row2 = one_minus_w*sqrt_a2 + one_minus_k12*sqrt_a1*w;
    const double a_mix = a_mix_row1*sqrt_a1*w + a_mix_row2*one_minus_w*sqrt_a2;
    const double a_over_RT_2 = a_mix*inverse_RT;
    const double Z_root = compressibility_factor_for_equilibrium_gibbons_laughton(phase, V_ideal, b_mix,
        a_over_RT_2);
    const double p2 = pressure - one_minus_partial*p1;
    const double moles = (inverse_RT*per_density/Z_root + per_pressure)*p2 + amount;
    x = moles/(1.0 + moles);
    y = inverse_P*p2;
    const double ln_phi2 = component_ln_phi_for_equilibrium_gibbons_laughton_2(Z_root, gas, T, V_ideal,
        b_mix, a_over_RT_2, a_mix_row2, sqrt_a2);
    phi = exp(ln_phi2);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    outside = ((T > Tc) || (T < T_lowest) ? 1.0 : 0.0);
    refused = ((x >= 0.5) || (amount >= 1.0) || (y <= x) || (T > Tc) || ((partial != 0.0) && (partial !=
        1.0)) || ((partial < 1.0) && (pressure < 1.00000000000001*P_sat)) ? 1.0 : 0.0);

    if (isnan(P)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(k12) || isnan(T) || isnan(pressure) || isnan(partial) ||
        isnan(amount) || isnan(per_pressure) || isnan(per_density) || isinf(P)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (P_out) *P_out = kept*P;
    if (x_out) *x_out = kept*x;
    if (y_out) *y_out = kept*y;
    if (phi_out) *phi_out = kept*phi;
    return status;
}

int gassol_solubility_reduction_dilute_gibbons_laughton(int solvent, int gas, double k12, double T, double
    *phi_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!(known(solvent, 0x18000UL) && known(gas, 0x7fffUL)))) status =
        GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (isinf(k12) || T <= 0.0 || isinf(T))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (phi_out) *phi_out = NAN;
        return status;
    }
    double phi, outside, refused;

    const double covolume1 = COVOLUME_OF_2[solvent];
    const double P_sat = saturation_pressure(solvent, T);
    const double R = 8.31446261815324;
    const double RT = R*T;
    const double V_ideal = RT/P_sat;
    const double inverse_V_ideal = 1.0/V_ideal;
    const double B_star = covolume1*inverse_V_ideal;
    const double sqrt_a_c1 = SQRT_A_C_OF_2[solvent];
    const double inverse_Tc1 = INVERSE_TC_OF[solvent];
    const double Tr_gas1 = inverse_Tc1*T;
    const double X_gl1 = X_GL_OF[solvent];
    const double inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent];
    const double sqrt_Tr1 = sqrt(T)*inverse_sqrt_Tc1;
    const double Y_gl1 = Y_GL_OF[solvent];
    const double alpha_gl1 = 1.0 + (Tr_gas1 - 1.0)*X_gl1 + (sqrt_Tr1 - 1.0)*Y_gl1;
    const double sqrt_alpha1 = sqrt(maximum(alpha_gl1, 1e-30));
    const double sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const double a_over_RT = sqrt_a1*sqrt_a1/RT;
    const double A_star = a_over_RT*inverse_V_ideal;
    const double c1 = (-1.0 - B_star)*B_star + A_star;
    const double c0 = -A_star*B_star;
    const double Z_largest = largest_cubic_root_for_equilibrium_gibbons_laughton(c1, c0);
    const double ln_phi2 = component_ln_phi_for_dilute_gibbons_laughton(Z_largest, gas, T, V_ideal,
        covolume1, a_over_RT, k12, sqrt_a1);
    phi = exp(ln_phi2);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    outside = ((T > Tc) || (T < T_lowest) ? 1.0 : 0.0);
    refused = (T > Tc ? 1.0 : 0.0);

    if (isnan(phi)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(k12) || isnan(T) || isinf(phi)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (phi_out) *phi_out = kept*phi;
    return status;
}

int gassol_solubility_reduction_equilibrium_virial(int solvent, int gas, double k12, double T, double
    pressure, double partial, double amount, double per_pressure, double per_density, double *P_out, double
    *x_out, double *y_out, double *phi_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!(known(solvent, 0x18000UL) && known(gas, 0x17a4UL)))) status =
        GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (isinf(k12) || T <= 0.0 || isinf(T) || pressure <= 0.0 || isinf(pressure) ||
        isinf(partial) || amount < 0.0 || isinf(amount) || per_pressure < 0.0 || isinf(per_pressure) ||
        per_density < 0.0 || isinf(per_density))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (P_out) *P_out = NAN;
        if (x_out) *x_out = NAN;
        if (y_out) *y_out = NAN;
        if (phi_out) *phi_out = NAN;
        return status;
    }
    double B_solvent, C_solvent, B12, B_gas, C_gas, ln_p1_last, ln_p1, ln_phi1_at_V_ideal, dln_phi1_dln_p1,
        ln_p1_next, P, x, y, phi, condenses, outside, refused;

    const double P_sat = saturation_pressure(solvent, T);
    const double ln_f_saturated_at_P_sat = log(P_sat);
    const double P_at_P_sat = P_sat*partial + pressure;
    const double R = 8.31446261815324;
    const double RT = R*T;
    const double inverse_RT = 1.0/RT;
    const double rho_liquid = saturated_liquid(solvent, T);
    const double inverse_rho_liquid = 1.0/rho_liquid;
    const double ln_poynting1 = (P_at_P_sat - P_sat)*inverse_RT*inverse_rho_liquid;
    const double ceiling = log(1000.0*P_sat*partial + pressure);
    const double start = minimum(ln_f_saturated_at_P_sat - log(1.0 + amount) + ln_poynting1, ceiling);
    const double has_cross1 = HAS_CROSS_OF[solvent];
    const double is_water1 = IS_WATER_OF[solvent];
    const double B_hat_row1_sum = 1.0 - 2.0*has_cross1*is_water1;
    if (solvent == GASSOL_H2O) {
        h2o_virial(T, &B_solvent, &C_solvent);
    } else if (solvent == GASSOL_D2O) {
        d2o_virial(T, &B_solvent, &C_solvent);
    } else {
        B_solvent = NAN;
        C_solvent = NAN;
    }
    if (gas == GASSOL_CO2) {
        B12 = co2_water_virial(T);
        co2_virial(T, &B_gas, &C_gas);
    } else if (gas == GASSOL_N2) {
        B12 = n2_water_virial(T);
        n2_virial(T, &B_gas, &C_gas);
    } else if (gas == GASSOL_O2) {
        o2_virial(T, &B_gas, &C_gas);
        B12 = 0.0;
    } else if (gas == GASSOL_H2) {
        B12 = h2_water_virial(T);
        h2_virial(T, &B_gas, &C_gas);
    } else if (gas == GASSOL_CH4) {
        B12 = ch4_water_virial(T);
        ch4_virial(T, &B_gas, &C_gas);
    } else if (gas == GASSOL_AR) {
        ar_virial(T, &B_gas, &C_gas);
        B12 = 0.0;
    } else if (gas == GASSOL_CO) {
        co_virial(T, &B_gas, &C_gas);
        B12 = 0.0;
    } else {
        B12 = NAN;
        B_gas = NAN;
        C_gas = NAN;
    }
    const double is_water2 = IS_WATER_OF[gas];
    const double has_cross2 = HAS_CROSS_OF[gas];
    const double B_hat_row2_sum = B12*is_water1 + 0.5*(B_gas + B_solvent)*(1.0 - has_cross1*is_water2 -
        has_cross2*is_water1);
    const double one_minus_k12 = 1.0 - k12;
    const double B_hat_row2_sum_2 = (1.0 - 2.0*has_cross2*is_water2)*B_gas + 2.0*B12*is_water2;
    const double cbrt_C1 = cbrt(C_solvent);
    const double cbrt_C2 = cbrt(C_gas);
    const double one_minus_partial = 1.0 - partial;
    const double V_ideal_at_P_sat = RT/P_sat;
    const double B_hat_row1 = B_hat_row1_sum*B_solvent;
    const double cbrt_C1_pow3 = cbrt_C1*cbrt_C1*cbrt_C1;
    const double Z_root_at_P_sat = compressibility_factor_for_equilibrium_virial(V_ideal_at_P_sat,
        B_hat_row1, cbrt_C1_pow3);
    const double ln_phi1 = component_ln_phi_for_equilibrium_virial(Z_root_at_P_sat, V_ideal_at_P_sat,
        B_hat_row1, cbrt_C1);
    const double ln_f_saturated_at_P_sat_2 = ln_f_saturated_at_P_sat + ln_phi1;
    ln_p1_last = NAN;
    ln_p1 = start;
    for (int iteration = 0; iteration < 60; iteration++) {
        const double dp1_dln_p1 = exp(ln_p1);
        const double dP_dln_p1 = dp1_dln_p1*partial;
        const double P_2 = dp1_dln_p1*partial + pressure;
        const double inverse_P = 1.0/P_2;
        const double V_ideal = RT*inverse_P;
        const double w = dp1_dln_p1*inverse_P;
        const double one_minus_w = 1.0 - w;
        const double B_hat_row1_2 = B_hat_row1_sum*B_solvent*w + B_hat_row2_sum*one_minus_k12*one_minus_w;
        const double B_hat_row2 = B_hat_row2_sum_2*one_minus_w + B_hat_row2_sum*one_minus_k12*w;
        const double B_hat = B_hat_row1_2*w + B_hat_row2*one_minus_w;
        const double C_root = cbrt_C1*w + cbrt_C2*one_minus_w;
        const double C_root_pow2 = C_root*C_root;
        const double C_root_pow3 = C_root*C_root_pow2;
        const double Z_root_at_V_ideal = compressibility_factor_for_equilibrium_virial(V_ideal, B_hat,
            C_root_pow3);
        const double inverse_Z_root = 1.0/Z_root_at_V_ideal;
        const double moles_sum = inverse_RT*inverse_Z_root*per_density + per_pressure;
        const double p2 = pressure - dp1_dln_p1*one_minus_partial;
        const double moles = moles_sum*p2 + amount;
        const double one_plus_moles = 1.0 + moles;
        const double Z_root_powm2 = inverse_Z_root*inverse_Z_root;
        const double inverse_V_ideal = 1.0/V_ideal;
        const double V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal;
        const double Z_root_powm3 = Z_root_powm2*inverse_Z_root;
        const double V_ideal_powm3 = V_ideal_powm2*inverse_V_ideal;
        const double d2F_dV_dZ = 2.0*B_hat*V_ideal_powm2*Z_root_powm3 +
            3.0*Z_root_powm2*Z_root_powm2*C_root_pow3*V_ideal_powm3;
        const double P_powm2 = inverse_P*inverse_P;
        const double dw_dln_p1 = dp1_dln_p1*inverse_P - P_powm2*dP_dln_p1*dp1_dln_p1;
        const double dC_root_dln_p1 = cbrt_C1*dw_dln_p1 - cbrt_C2*dw_dln_p1;
        const double dB_hat_row1_dln_p1 = B_hat_row1_sum*B_solvent*dw_dln_p1 -
            B_hat_row2_sum*dw_dln_p1*one_minus_k12;
        const double dB_hat_dln_p1 = (B_hat_row2_sum*dw_dln_p1*one_minus_k12 -
            B_hat_row2_sum_2*dw_dln_p1)*one_minus_w + B_hat_row1_2*dw_dln_p1 + dB_hat_row1_dln_p1*w -
            B_hat_row2*dw_dln_p1;
        const double dV_ideal_dln_p1 = -P_powm2*RT*dP_dln_p1;
        const double d2F_dV_dln_p1 = 2.0*B_hat*V_ideal_powm3*Z_root_powm2*dV_ideal_dln_p1 -
            3.0*C_root_pow2*dC_root_dln_p1*V_ideal_powm3*Z_root_powm3 -
            V_ideal_powm2*Z_root_powm2*dB_hat_dln_p1 + 3.0*V_ideal_powm2*V_ideal_powm2*C_root_pow3*
            Z_root_powm3*dV_ideal_dln_p1;
        const double dZ_dln_p1 = (dP_dln_p1 - (-d2F_dV_dln_p1 - V_ideal_powm2*dV_ideal_dln_p1*inverse_Z_root)*
            RT)/((-d2F_dV_dZ - Z_root_powm2*inverse_V_ideal)*RT);
        const double dmoles_dln_p1 = -dp1_dln_p1*one_minus_partial*moles_sum -
            Z_root_powm2*dZ_dln_p1*inverse_RT*p2*per_density;
        component_ln_phi_dln_p1_for_equilibrium_virial(Z_root_at_V_ideal, V_ideal, B_hat_row1_2,
            dB_hat_row1_dln_p1, C_root, dC_root_dln_p1, dV_ideal_dln_p1, dZ_dln_p1, cbrt_C1,
            &ln_phi1_at_V_ideal, &dln_phi1_dln_p1);
        const double dresidual_dln_p1 = 1.0 - dP_dln_p1*inverse_RT*inverse_rho_liquid +
            dmoles_dln_p1/one_plus_moles + dln_phi1_dln_p1;
        const double ln_poynting1_2 = (P_2 - P_sat)*inverse_RT*inverse_rho_liquid;
        const double residual = ln_phi1_at_V_ideal - ln_f_saturated_at_P_sat_2 - ln_poynting1_2 + ln_p1 +
            log(one_plus_moles);
        const double step = residual/(dresidual_dln_p1 > 0.01 ? dresidual_dln_p1 : 0.01);
        const double step_pow2 = step*step;
        const double y_2 = inverse_P*p2;
        ln_p1_next = minimum(ln_p1 - (step < -1.0 ? -1.0 : step), ceiling);
        if (!(step_pow2 > 1e-16 + 1e-09*y_2)) {
            ln_p1_last = ln_p1_next;
            break;
        }
        ln_p1 = ln_p1_next;
    }
    const double p1 = exp(ln_p1_last);
    P = p1*partial + pressure;
    const double inverse_P = 1.0/P;
    const double V_ideal = RT*inverse_P;
    const double w = inverse_P*p1;
    const double one_minus_w = 1.0 - w;
    const double B_hat_row1_2 = B_hat_row1_sum*B_solvent*w + B_hat_row2_sum*one_minus_k12*one_minus_w;
    const double B_hat_row2 = B_hat_row2_sum_2*one_minus_w + B_hat_row2_sum*one_minus_k12*w;
    const double B_hat = B_hat_row1_2*w + B_hat_row2*one_minus_w;
    const double C_root = cbrt_C1*w + cbrt_C2*one_minus_w;
    const double C_root_pow3 = C_root*C_root*C_root;
    const double Z_root_at_V_ideal = compressibility_factor_for_equilibrium_virial(V_ideal, B_hat,
        C_root_pow3);
    const double p2 = pressure - one_minus_partial*p1;
    const double moles = (inverse_RT*per_density/Z_root_at_V_ideal + per_pressure)*p2 + amount;
    x = moles/(1.0 + moles);
    y = inverse_P*p2;
    const double ln_phi2 = component_ln_phi_for_equilibrium_virial_2(Z_root_at_V_ideal, V_ideal, B_hat_row2,
        C_root, cbrt_C2);
    phi = exp(ln_phi2);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    const double sqrt_a_c1 = SQRT_A_C_OF[gas];
    const double inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[gas];
    const double sqrt_Tr1 = sqrt(T)*inverse_sqrt_Tc1;
    const double kappa_pr1 = KAPPA_PR_OF[gas];
    const double sqrt_alpha1 = fabs((sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0);
    const double sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const double a_over_RT = sqrt_a1*sqrt_a1*inverse_RT;
    const double V_ideal_2 = RT*inverse_P/y;
    const double inverse_V_ideal = 1.0/V_ideal_2;
    const double A_star = a_over_RT*inverse_V_ideal;
    const double covolume1 = COVOLUME_OF[gas];
    const double B_star = covolume1*inverse_V_ideal;
    const double inverse_B_star = 1.0/B_star;
    if (5.87735994861028 < A_star*inverse_B_star) {
        const double Z_root_at_V_ideal_2 = compressibility_factor_for_equilibrium_virial_2(V_ideal_2,
            covolume1, a_over_RT);
        condenses = (Z_root_at_V_ideal_2*inverse_B_star < 3.9513730355914416 ? 1.0 : 0.0);
    } else {
        condenses = 0.0;
    }
    outside = ((T > Tc) || (T < T_lowest) ? 1.0 : 0.0);
    refused = ((x >= 0.5) || (amount >= 1.0) || (y <= x) || (condenses > 0.0) || (T > Tc) || ((partial !=
        0.0) && (partial != 1.0)) || ((partial < 1.0) && (pressure < 1.00000000000001*P_sat)) ? 1.0 : 0.0);

    if (isnan(P)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(k12) || isnan(T) || isnan(pressure) || isnan(partial) ||
        isnan(amount) || isnan(per_pressure) || isnan(per_density) || isinf(P)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (P_out) *P_out = kept*P;
    if (x_out) *x_out = kept*x;
    if (y_out) *y_out = kept*y;
    if (phi_out) *phi_out = kept*phi;
    return status;
}

int gassol_solubility_reduction_dilute_virial(int solvent, int gas, double k12, double T, double *phi_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!(known(solvent, 0x18000UL) && known(gas, 0x17a4UL)))) status =
        GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (isinf(k12) || T <= 0.0 || isinf(T))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (phi_out) *phi_out = NAN;
        return status;
    }
    double B_solvent, C_solvent, phi, outside, refused;

    const double P_sat = saturation_pressure(solvent, T);
    const double R = 8.31446261815324;
    const double RT = R*T;
    const double V_ideal = RT/P_sat;
    const double has_cross1 = HAS_CROSS_OF[solvent];
    const double is_water1 = IS_WATER_OF[solvent];
    if (solvent == GASSOL_H2O) {
        h2o_virial(T, &B_solvent, &C_solvent);
    } else if (solvent == GASSOL_D2O) {
        d2o_virial(T, &B_solvent, &C_solvent);
    } else {
        B_solvent = NAN;
        C_solvent = NAN;
    }
    const double B_hat_row1 = (1.0 - 2.0*has_cross1*is_water1)*B_solvent;
    const double cbrt_C1 = cbrt(C_solvent);
    const double cbrt_C1_pow3 = cbrt_C1*cbrt_C1*cbrt_C1;
    const double Z_root = compressibility_factor_for_equilibrium_virial(V_ideal, B_hat_row1, cbrt_C1_pow3);
    const double ln_phi2 = component_ln_phi_for_dilute_virial(Z_root, solvent, gas, T, V_ideal, B_solvent,
        cbrt_C1, k12);
    phi = exp(ln_phi2);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    outside = ((T > Tc) || (T < T_lowest) ? 1.0 : 0.0);
    refused = (T > Tc ? 1.0 : 0.0);

    if (isnan(phi)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(k12) || isnan(T) || isinf(phi)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (phi_out) *phi_out = kept*phi;
    return status;
}

int gassol_solubility_reduction_equilibrium_ideal(int solvent, int gas, double k12, double T, double
    pressure, double partial, double amount, double per_pressure, double per_density, double *P_out, double
    *x_out, double *y_out, double *phi_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!(known(solvent, 0x18000UL) && known(gas, 0x7fffUL)))) status =
        GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (isinf(k12) || T <= 0.0 || isinf(T) || pressure <= 0.0 || isinf(pressure) ||
        isinf(partial) || amount < 0.0 || isinf(amount) || per_pressure < 0.0 || isinf(per_pressure) ||
        per_density < 0.0 || isinf(per_density))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (P_out) *P_out = NAN;
        if (x_out) *x_out = NAN;
        if (y_out) *y_out = NAN;
        if (phi_out) *phi_out = NAN;
        return status;
    }
    double ln_p1_last, ln_p1, ln_p1_next, P, x, y, phi, outside, refused;

    const double P_sat = saturation_pressure(solvent, T);
    const double ln_f_saturated = log(P_sat);
    const double P_at_P_sat = P_sat*partial + pressure;
    const double R = 8.31446261815324;
    const double RT = R*T;
    const double inverse_RT = 1.0/RT;
    const double rho_liquid = saturated_liquid(solvent, T);
    const double inverse_rho_liquid = 1.0/rho_liquid;
    const double ln_poynting1 = (P_at_P_sat - P_sat)*inverse_RT*inverse_rho_liquid;
    const double ceiling = log(1000.0*P_sat*partial + pressure);
    const double start = minimum(ln_f_saturated - log(1.0 + amount) + ln_poynting1, ceiling);
    const double moles_sum = inverse_RT*per_density + per_pressure;
    const double one_minus_partial = 1.0 - partial;
    ln_p1_last = NAN;
    ln_p1 = start;
    for (int iteration = 0; iteration < 60; iteration++) {
        const double dp1_dln_p1 = exp(ln_p1);
        const double p2 = pressure - dp1_dln_p1*one_minus_partial;
        const double moles = moles_sum*p2 + amount;
        const double one_plus_moles = 1.0 + moles;
        const double dresidual_dln_p1 = 1.0 - dp1_dln_p1*partial*inverse_RT*inverse_rho_liquid -
            dp1_dln_p1*one_minus_partial*moles_sum/one_plus_moles;
        const double P_2 = dp1_dln_p1*partial + pressure;
        const double ln_poynting1_2 = (P_2 - P_sat)*inverse_RT*inverse_rho_liquid;
        const double residual = ln_p1 - ln_f_saturated - ln_poynting1_2 + log(one_plus_moles);
        const double step = residual/(dresidual_dln_p1 > 0.01 ? dresidual_dln_p1 : 0.01);
        const double step_pow2 = step*step;
        const double y_2 = p2/P_2;
        ln_p1_next = minimum(ln_p1 - (step < -1.0 ? -1.0 : step), ceiling);
        if (!(step_pow2 > 1e-16 + 1e-09*y_2)) {
            ln_p1_last = ln_p1_next;
            break;
        }
        ln_p1 = ln_p1_next;
    }
    const double p1 = exp(ln_p1_last);
    P = p1*partial + pressure;
    const double p2 = pressure - one_minus_partial*p1;
    const double moles = moles_sum*p2 + amount;
    x = moles/(1.0 + moles);
    y = p2/P;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    phi = 1.0;
    outside = ((T > Tc) || (T < T_lowest) ? 1.0 : 0.0);
    refused = ((x >= 0.5) || (amount >= 1.0) || (y <= x) || (T > Tc) || ((partial != 0.0) && (partial !=
        1.0)) || ((partial < 1.0) && (pressure < 1.00000000000001*P_sat)) ? 1.0 : 0.0);

    if (isnan(P)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(k12) || isnan(T) || isnan(pressure) || isnan(partial) ||
        isnan(amount) || isnan(per_pressure) || isnan(per_density) || isinf(P)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (P_out) *P_out = kept*P;
    if (x_out) *x_out = kept*x;
    if (y_out) *y_out = kept*y;
    if (phi_out) *phi_out = kept*phi;
    return status;
}

int gassol_solubility_reduction_dilute_ideal(int solvent, int gas, double k12, double T, double *phi_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!(known(solvent, 0x18000UL) && known(gas, 0x7fffUL)))) status =
        GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (isinf(k12) || T <= 0.0 || isinf(T))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (phi_out) *phi_out = NAN;
        return status;
    }
    double phi, outside, refused;

    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    phi = 1.0;
    outside = ((T > Tc) || (T < T_lowest) ? 1.0 : 0.0);
    refused = (T > Tc ? 1.0 : 0.0);

    if (isnan(phi)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(k12) || isnan(T) || isinf(phi)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (phi_out) *phi_out = kept*phi;
    return status;
}

int gassol_solubility_reduction_henry(int solvent, double T, double P, double x, double y, double phi, double
    V2, double *henry_out, double *poynting_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(solvent, 0x18400UL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || P <= 0.0 || isinf(P) || x <= 0.0 || isinf(x) || y <=
        0.0 || isinf(y) || phi <= 0.0 || isinf(phi) || isinf(V2))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (henry_out) *henry_out = NAN;
        if (poynting_out) *poynting_out = NAN;
        return status;
    }
    double poynting, henry, outside, refused;

    const double R = 8.31446261815324;
    const double RT = R*T;
    const double P_sat = saturation_pressure(solvent, T);
    poynting = exp((P - P_sat)*V2/RT);
    const double apparent = phi*y*P/x;
    henry = apparent/poynting;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    outside = ((T > Tc) || (T < T_lowest) ? 1.0 : 0.0);
    refused = ((T > Tc) || (x > 1.0) || (y > 1.0) || (fabs(V2) > 0.01) ? 1.0 : 0.0);

    if (isnan(henry)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isnan(P) || isnan(x) || isnan(y) || isnan(phi) ||
        isnan(V2) || isinf(henry)) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (henry_out) *henry_out = kept*henry;
    if (poynting_out) *poynting_out = kept*poynting;
    return status;
}

int gassol_solubility_reduction_apparent_volume(double T, double slope, double *V2_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || isinf(slope))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (V2_out) *V2_out = NAN;
        return status;
    }
    double V2;

    const double R = 8.31446261815324;
    const double RT = R*T;
    V2 = RT*slope;

    if (isnan(V2)) status = GASSOL_NOT_CONVERGED;
    if (isnan(T) || isnan(slope) || isinf(V2)) status = GASSOL_OUT_OF_RANGE;
    if (V2_out) *V2_out = V2;
    return status;
}
