/* Generated from derivations/waters/partial_volumes.py by templates/kernels/module.c.j2. Do not edit; run: python build.py partial_volumes */
#include "lanes.h"

enum { MOST = 1 }; /* components */

static const double SIZE_OF[] = {-0.97866, -0.69012, -0.24951, -0.17932, 0.1963579733664459, -0.683381,
    -0.683381, -0.127699, -0.342827, -0.0831145988155498, 0.0, 0.0, 0.0, 0.51083, 1.045286423765058, NAN,
    NAN};
static const double VOLUME_XI_OF[] = {0.00197636, 0.00197636, 0.00197636, 0.00197636, 0.00197636, 0.00197636,
    0.00197636, 0.00197636, 0.00197636, 0.00197636, -0.795755, -0.750119, 0.00197636, 0.00197636, 0.00197636,
    NAN, NAN};
static const double VOLUME_B_OF[] = {109.42, 109.42, 109.42, 109.42, 109.42, 109.42, 109.42, 109.42, 109.42,
    109.42, 27.602, 54.9539, 109.42, 109.42, 109.42, NAN, NAN};
static const double VOLUME_C_OF[] = {-29.474, -29.474, -29.474, -29.474, -29.474, -29.474, -29.474, -29.474,
    -29.474, -29.474, -11.0766, -18.1325, -29.474, -29.474, -29.474, NAN, NAN};
static const double VOLUME_A_OF[] = {-83.5941, -83.5941, -83.5941, -83.5941, -83.5941, -83.5941, -83.5941,
    -83.5941, -83.5941, -83.5941, -11.1065, -35.8745, -83.5941, -83.5941, -83.5941, NAN, NAN};
static const double PUBLISHED_XI_OF[] = {NAN, 0.5084, 0.0733, NAN, NAN, 0.309, NAN, -0.032, 0.026, NAN,
    -0.085, -0.2029, -0.1131, -0.6091, NAN, NAN, NAN};
static const double PUBLISHED_B_OF[] = {NAN, 4.7976, 11.921, NAN, NAN, 10.8301, NAN, 14.6278, 12.9411, NAN,
    11.2684, 13.8582, 14.8615, 20.0628, NAN, NAN, NAN};
static const double PUBLISHED_A_OF[] = {NAN, 1.0014, -8.5139, NAN, NAN, -8.4596, NAN, -11.538, -9.754, NAN,
    -8.8321, -13.4046, -11.8462, -16.3482, NAN, NAN, NAN};

static mask volume_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const real rho = *in++;
    const real kappa = *in++;
    const double R = 8.31446261815324;
    const double size_value = SIZE_OF[gas];
    const double volume_xi = VOLUME_XI_OF[gas];
    const double solute_xi = volume_xi - 0.9181*size_value;
    const real inverse_T = 1.0/T;
    const real inverse_T_2 = 1000.0*inverse_T;
    const double volume_b = VOLUME_B_OF[gas];
    const double solute_b = 9.2327*size_value + volume_b;
    const double volume_c = VOLUME_C_OF[gas];
    const double volume_a = VOLUME_A_OF[gas];
    const double solute_a = volume_a - 7.8886*size_value;
    const real density_slope = lane_sqrt(inverse_T_2)*solute_b + inverse_T_2*volume_c + solute_a;
    const double to_grams = 1.8015268e-05;
    const real dln_k_density_dP = solute_xi*kappa + (1.0 - solute_xi)*inverse_T/(R*rho) +
        density_slope*to_grams*kappa*rho;
    const real V2 = R*dln_k_density_dP*T;
    *out++ = V2;
    return greater(where((greater(T, spread(647.096))) | (less(T, spread(273.15))), spread(1.0),
        spread(0.0)), spread(0.0)) | greater(where(greater(T, spread(647.096)), spread(1.0), spread(0.0)),
        spread(0.0));
}

static mask published_volume_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const real rho = *in++;
    const real kappa = *in++;
    const double R = 8.31446261815324;
    const double published_xi = PUBLISHED_XI_OF[gas];
    const real inverse_T = 1.0/T;
    const real inverse_T_2 = 1000.0*inverse_T;
    const double published_b = PUBLISHED_B_OF[gas];
    const double published_a = PUBLISHED_A_OF[gas];
    const real density_slope = lane_sqrt(inverse_T_2)*published_b + published_a;
    const double to_grams = 1.8015268e-05;
    const real dln_k_density_dP = published_xi*kappa + (1.0 - published_xi)*inverse_T/(R*rho) +
        density_slope*to_grams*kappa*rho;
    const real V2 = R*dln_k_density_dP*T;
    *out++ = V2;
    return greater(where((greater(T, spread(647.096))) | (less(T, spread(273.15))), spread(1.0),
        spread(0.0)), spread(0.0)) | greater(where(greater(T, spread(647.096)), spread(1.0), spread(0.0)),
        spread(0.0));
}

static const struct kernel kernels[] = {
    {"volume", (void (*)(void))volume_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){32767}},
    {"published_volume", (void (*)(void))published_volume_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){15782}},
};

const struct module FOR_THIS_PROCESSOR(partial_volumes) = {"partial_volumes", 3628689354UL, 2, kernels};
