/* Generated from derivations/fluids/eos_cg_2021.py by templates/kernels/module.c.j2. Do not edit; run: python build.py eos_cg_2021 */
#include "lanes.h"

enum { MOST = 8 }; /* components */

static const double PAIR_DAMPED_L_OF[] = {1.0, 1.0, 2.0, 1.0};
static const double MOLAR_MASS_OF[] = {NAN, NAN, 0.039948, NAN, NAN, 0.00201588, NAN, 0.02801348, 0.0319988,
    0.0280101, 0.0440098, 0.03408088, 0.0160428, NAN, NAN, NAN, NAN};
static const double PLACE_OF[] = {NAN, NAN, 3.0, NAN, NAN, 4.0, NAN, 1.0, 2.0, 6.0, 0.0, 7.0, 5.0, NAN, NAN,
    NAN, NAN};
static const double V_CROSS_OF[] = {9.41184770730637e-05, 9.611136630477587e-05, 9.034941207476363e-05,
    8.51353548524172e-05, 6.598688454293498e-05, 9.662602881080061e-05, 9.31538651703663e-05,
    9.842793885454067e-05, 9.611136630477587e-05, 8.941424726615939e-05, 8.088987340097443e-05,
    8.190260748460421e-05, 5.8957293493829654e-05, 9.52562852999866e-05, 9.090268418247999e-05,
    0.00011777534348174556, 9.034941207476363e-05, 8.088987340097443e-05, 7.336757153338227e-05,
    7.407407082623037e-05, 6.882966695796934e-05, 8.537588390932348e-05, 8.240974130906202e-05,
    8.515209313549777e-05, 8.51353548524172e-05, 8.190260748460421e-05, 7.407407082623037e-05,
    7.458551157580352e-05, 6.941169323227912e-05, 8.731076391183566e-05, 9.633326495209504e-05,
    8.582270646594993e-05, 6.598688454293498e-05, 5.8957293493829654e-05, 6.882966695796934e-05,
    6.941169323227912e-05, 6.44828475625484e-05, 6.460154914428167e-05, 8.060239487252064e-05,
    8.013526944587362e-05, 9.662602881080061e-05, 9.52562852999866e-05, 8.537588390932348e-05,
    8.731076391183566e-05, 6.460154914428167e-05, 9.862781099124106e-05, 9.594235230810298e-05,
    0.00010233250953210711, 9.31538651703663e-05, 9.090268418247999e-05, 8.240974130906202e-05,
    9.633326495209504e-05, 8.060239487252064e-05, 9.594235230810298e-05, 9.216589861751156e-05,
    0.0001047960415638612, 9.842793885454067e-05, 0.00011777534348174556, 8.515209313549777e-05,
    8.582270646594993e-05, 8.013526944587362e-05, 0.00010233250953210711, 0.0001047960415638612,
    9.813542688910703e-05};
static const double BETA_V_OF[] = {1.0, 1.0227092590982771, 1.0, 1.003766, 1.198, 1.000482232436034,
    1.033802, 0.906631, 0.977795, 1.0, 0.999522, 1.006697, 0.993, 1.00128063793592, 1.0, 0.910394, 1.0,
    1.0004782285932676, 1.0, 1.006502, 1.0, 1.0, 1.0, 1.0, 0.9962481295441368, 0.9933475514479531,
    0.9935400029011368, 1.0, 1.0, 0.966529097358476, 1.0, 1.0, 0.8347245409015025, 1.0070493454179255, 1.0,
    1.0, 1.0, 0.9208103130755064, 0.9643201542912246, 1.0, 0.999518, 0.998721, 1.0, 1.03463, 1.086, 1.0,
    0.997341, 1.012599, 0.9673032166701168, 1.0, 1.0, 1.0, 1.037, 1.0026660891309993, 1.0, 0.79566,
    1.1029845659369688, 1.098425516864127, 1.0, 1.0, 1.0, 0.9875577597844754, 1.2568182389462836, 1.0};
static const double PAIR_DAMPED_TERMS_D_OF[] = {2.0, 4.0, 1.0, 2.0, 1.0, 2.0, 1.0, 2.0};
static const double PAIR_DAMPED_TERMS_N_OF[] = {0.2734, 2.393, -1.659, -0.268, -0.502, 0.323, -0.914, 0.36};
static const double T_CROSS_OF[] = {304.1282, 216.9943258486544, 223.75884296262998, 222.56857241156908,
    196.88605228205594, 234.88187316948932, 233.60395019330068, 311.9326738072847, 216.9943258486544,
    126.192, 138.99064495748277, 136.42270076959687, 80.19487385353256, 151.85885547632247,
    128.71913410324072, 208.34279113738822, 223.75884296262998, 138.99064495748277, 154.581,
    150.91557748609085, 71.57923752737241, 163.05048374601654, 143.30956583564128, 240.15447341242677,
    222.56857241156908, 136.42270076959687, 150.91557748609085, 150.687, 70.67192239496532,
    167.7353655984196, 135.01490394754973, 237.11035342219876, 196.88605228205594, 80.19487385353256,
    71.57923752737241, 70.67192239496532, 33.145, 114.44371150136647, 73.32775920357516, 111.20431421487207,
    234.88187316948932, 151.85885547632247, 163.05048374601654, 167.7353655984196, 114.44371150136647,
    190.564, 157.12409306622968, 256.2872115995804, 233.60395019330068, 128.71913410324072,
    143.30956583564128, 135.01490394754973, 73.32775920357516, 157.12409306622968, 132.86, 227.7084970094092,
    311.9326738072847, 208.34279113738822, 240.15447341242677, 237.11035342219876, 111.20431421487207,
    256.2872115995804, 227.7084970094092, 373.1};
static const double BETA_T_OF[] = {1.0, 0.994139547368264, 1.0, 0.998705, 0.979, 0.9778765215758676,
    0.989782, 1.016035, 1.005895, 1.0, 0.997191, 0.999442, 1.027, 1.0019046206839202, 1.002409, 1.004692,
    1.0, 1.0028169127077962, 1.0, 0.999039, 1.0, 1.0, 1.0, 1.0, 1.0012966791995634, 1.000558311537838,
    1.0009619244093575, 1.0, 1.0, 1.0091285771085237, 1.0, 1.0, 1.0214504596527068, 0.9737098344693281, 1.0,
    1.0, 1.0, 0.9900990099009901, 0.9276437847866419, 1.0, 1.022624, 0.998099, 1.0, 0.990954, 1.01, 1.0,
    0.987412, 1.01109, 1.010323485373547, 0.9975967893344933, 1.0, 1.0, 1.078, 1.0127484778390379, 1.0,
    1.025537, 0.9842180633541168, 0.995329912052649, 1.0, 1.0, 1.0, 0.9890316391221355, 0.9750988994058722,
    1.0};
static const double PAIR_DAMPED_TERMS_T_OF[] = {0.94, 3.944, 0.724, 0.097, 2.953, 3.5, 0.8, 3.29};
static const double PAIR_DAMPED_TERMS_FIRST_OF[] = {0.0, 2.0, 4.0, 6.0};
static const double PAIR_DAMPED_TERMS_END_OF[] = {2.0, 4.0, 6.0, 8.0};
static const double PAIR_DAMPED_FIRST_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 1.0, 1.0,
    1.0, 3.0, 3.0, 3.0, 0.0, 1.0, 0.0, 3.0, 3.0, 3.0, 3.0, 3.0, 0.0, 1.0, 3.0, 0.0, 3.0, 3.0, 3.0, 3.0, 0.0,
    1.0, 3.0, 3.0, 0.0, 3.0, 4.0, 4.0, 0.0, 3.0, 3.0, 3.0, 3.0, 0.0, 4.0, 4.0, 0.0, 3.0, 3.0, 3.0, 4.0, 4.0,
    0.0, 4.0, 1.0, 3.0, 3.0, 3.0, 4.0, 4.0, 4.0, 0.0};
static const double PAIR_DAMPED_END_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 0.0, 0.0, 1.0, 1.0, 3.0,
    3.0, 3.0, 3.0, 0.0, 1.0, 0.0, 3.0, 3.0, 3.0, 3.0, 3.0, 0.0, 1.0, 3.0, 0.0, 3.0, 3.0, 3.0, 3.0, 0.0, 3.0,
    3.0, 3.0, 0.0, 4.0, 4.0, 4.0, 0.0, 3.0, 3.0, 3.0, 4.0, 0.0, 4.0, 4.0, 1.0, 3.0, 3.0, 3.0, 4.0, 4.0, 0.0,
    4.0, 1.0, 3.0, 3.0, 3.0, 4.0, 4.0, 4.0, 0.0};
static const double PAIR_GAUSSIAN_EPSILON_OF[] = {0.52, 0.15, 0.24, 0.15, 0.109, 2.596, 2.51, 0.39, 2.51,
    1.22, 1.36, 1.44, 1.69, 1.53, 1.38, 0.773};
static const double PAIR_GAUSSIAN_ETA_OF[] = {0.58, 0.2, 0.292, 0.12, 0.385, 0.295, 1.86, 0.03, 1.85, 0.13,
    0.83, 0.34, 0.57, 0.44, 0.647, 0.344};
static const double PAIR_GAUSSIAN_D_OF[] = {1.0, 2.0, 3.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 2.0, 3.0,
    1.0, 1.0, 2.0};
static const double PAIR_GAUSSIAN_N_OF[] = {-4.835, 12.38, -2.65, -3.3, 26.46, -1.213, 2.976, 5.084, -3.866,
    -5.474, -2.45, 4.462, -0.972, -2.07, -2.59, 4.35};
static const double PAIR_GAUSSIAN_T_OF[] = {1.95, 0.31, 1.412, 2.28, 2.53, 4.38, 2.939, 0.694, 2.329, 1.066,
    0.05, 0.254, 0.41, 2.63, 0.585, 0.091};
static const double PAIR_GAUSSIAN_GAMMA_OF[] = {0.17, 2.11, 1.49, 1.73, 5.1, 1.661, 1.3, 0.8, 1.5, 0.23,
    0.77, 1.74, 0.79, 0.4, 1.86, 2.23};
static const double PAIR_GAUSSIAN_BETA_OF[] = {0.465, 0.82, 0.52, 1.0, 0.144, 0.31, 0.93, 0.36, 0.99, 0.24,
    0.97, 0.2, 0.26, 0.18, 0.751, 0.66};
static const double PAIR_GAUSSIAN_FIRST_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 4.0, 4.0, 6.0, 0.0, 0.0, 6.0, 6.0,
    6.0, 10.0, 10.0, 10.0, 0.0, 6.0, 0.0, 10.0, 10.0, 10.0, 10.0, 10.0, 0.0, 6.0, 10.0, 0.0, 10.0, 10.0,
    10.0, 10.0, 0.0, 6.0, 10.0, 10.0, 0.0, 10.0, 14.0, 16.0, 4.0, 10.0, 10.0, 10.0, 10.0, 0.0, 16.0, 16.0,
    4.0, 10.0, 10.0, 10.0, 14.0, 16.0, 0.0, 16.0, 6.0, 10.0, 10.0, 10.0, 16.0, 16.0, 16.0, 0.0};
static const double PAIR_GAUSSIAN_END_OF[] = {0.0, 0.0, 0.0, 0.0, 4.0, 4.0, 6.0, 6.0, 0.0, 0.0, 6.0, 6.0,
    10.0, 10.0, 10.0, 10.0, 0.0, 6.0, 0.0, 10.0, 10.0, 10.0, 10.0, 10.0, 0.0, 6.0, 10.0, 0.0, 10.0, 10.0,
    10.0, 10.0, 4.0, 10.0, 10.0, 10.0, 0.0, 14.0, 16.0, 16.0, 4.0, 10.0, 10.0, 10.0, 14.0, 0.0, 16.0, 16.0,
    6.0, 10.0, 10.0, 10.0, 16.0, 16.0, 0.0, 16.0, 6.0, 10.0, 10.0, 10.0, 16.0, 16.0, 16.0, 0.0};
static const double PAIR_GERG_BETA_OF[] = {0.75, 1.0, 2.0, 3.0, 1.208, 0.82, 1.527, 0.86, 1.0, 2.0, 3.0, 1.0,
    1.0, 2.5, 3.0, 3.0, 3.0, 3.0};
static const double PAIR_GERG_EPSILON_OF[] = {0.5, 0.5, 0.5, 0.5, 0.65, 0.727, 0.648, 0.706, 0.5, 0.5, 0.5,
    0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5};
static const double PAIR_GERG_ETA_OF[] = {0.25, 0.25, 0.0, 0.0, 1.243, 1.072, 1.465, 0.946, 1.0, 0.5, 0.0,
    1.0, 1.0, 0.25, 0.0, 0.0, 0.0, 0.0};
static const double PAIR_GERG_D_OF[] = {1.0, 1.0, 1.0, 2.0, 1.0, 1.0, 1.0, 2.0, 1.0, 2.0, 3.0, 1.0, 2.0, 2.0,
    2.0, 2.0, 2.0, 3.0};
static const double PAIR_GERG_N_OF[] = {-1.137403208227, 0.76580544237358, 0.0042638000926819,
    0.17673538204534, 3.5217, -2.831, -1.406, 0.864, 0.040989274005848, -0.24338019772494, 0.23855347281124,
    -0.034800214576142, -0.13333813013896, -0.011993694974627, 0.069243379775168, -0.31022508148249,
    0.24495491753226, 0.22369816716981};
static const double PAIR_GERG_T_OF[] = {3.2, 2.5, 8.0, 3.75, 1.9, 1.57, 2.73, 1.08, 3.95, 7.95, 8.0, 7.85,
    5.4, 0.0, 0.75, 2.8, 4.45, 4.25};
static const double PAIR_GERG_GAMMA_OF[] = {0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5,
    0.5, 0.5, 0.5, 0.5, 0.5};
static const double PAIR_GERG_FIRST_OF[] = {0.0, 0.0, 4.0, 4.0, 8.0, 8.0, 11.0, 11.0, 0.0, 0.0, 11.0, 11.0,
    11.0, 11.0, 18.0, 18.0, 4.0, 11.0, 0.0, 18.0, 18.0, 18.0, 18.0, 18.0, 4.0, 11.0, 18.0, 0.0, 18.0, 18.0,
    18.0, 18.0, 8.0, 11.0, 18.0, 18.0, 0.0, 18.0, 18.0, 18.0, 8.0, 11.0, 18.0, 18.0, 18.0, 0.0, 18.0, 18.0,
    11.0, 18.0, 18.0, 18.0, 18.0, 18.0, 0.0, 18.0, 11.0, 18.0, 18.0, 18.0, 18.0, 18.0, 18.0, 0.0};
static const double PAIR_GERG_END_OF[] = {0.0, 4.0, 4.0, 8.0, 8.0, 11.0, 11.0, 11.0, 4.0, 0.0, 11.0, 11.0,
    11.0, 18.0, 18.0, 18.0, 4.0, 11.0, 0.0, 18.0, 18.0, 18.0, 18.0, 18.0, 8.0, 11.0, 18.0, 0.0, 18.0, 18.0,
    18.0, 18.0, 8.0, 11.0, 18.0, 18.0, 0.0, 18.0, 18.0, 18.0, 11.0, 18.0, 18.0, 18.0, 18.0, 0.0, 18.0, 18.0,
    11.0, 18.0, 18.0, 18.0, 18.0, 18.0, 0.0, 18.0, 11.0, 18.0, 18.0, 18.0, 18.0, 18.0, 18.0, 0.0};
static const double PAIR_POLYNOMIAL_D_OF[] = {2.0, 3.0, 2.0, 3.0, 1.0, 2.0, 1.0, 2.0, 3.0, 1.0, 1.0, 1.0,
    4.0, 1.0, 2.0, 1.0, 2.0};
static const double PAIR_POLYNOMIAL_N_OF[] = {0.28661625028399, -0.10919833861247, -0.0656, 0.0237, 3.56,
    -1.036, -0.10859387354942, 0.080228576727389, -0.0093303985115717, 1.861, -4.017, -0.0098038985517335,
    0.00042487270143005, 1.28, -0.774, -0.521, -0.387};
static const double PAIR_POLYNOMIAL_T_OF[] = {1.85, 1.4, 3.22, 2.9, 1.47, 1.17, 2.6, 1.95, 0.0, 2.82, 3.26,
    0.0, 1.85, 0.34, 0.42, 2.25, 0.473};
static const double PAIR_POLYNOMIAL_FIRST_OF[] = {0.0, 0.0, 2.0, 2.0, 4.0, 6.0, 9.0, 11.0, 0.0, 0.0, 11.0,
    11.0, 11.0, 11.0, 13.0, 13.0, 2.0, 11.0, 0.0, 13.0, 13.0, 13.0, 13.0, 13.0, 2.0, 11.0, 13.0, 0.0, 13.0,
    13.0, 13.0, 13.0, 4.0, 11.0, 13.0, 13.0, 0.0, 13.0, 15.0, 17.0, 6.0, 11.0, 13.0, 13.0, 13.0, 0.0, 17.0,
    17.0, 9.0, 13.0, 13.0, 13.0, 15.0, 17.0, 0.0, 17.0, 11.0, 13.0, 13.0, 13.0, 17.0, 17.0, 17.0, 0.0};
static const double PAIR_POLYNOMIAL_END_OF[] = {0.0, 2.0, 2.0, 4.0, 6.0, 9.0, 11.0, 11.0, 2.0, 0.0, 11.0,
    11.0, 11.0, 13.0, 13.0, 13.0, 2.0, 11.0, 0.0, 13.0, 13.0, 13.0, 13.0, 13.0, 4.0, 11.0, 13.0, 0.0, 13.0,
    13.0, 13.0, 13.0, 6.0, 11.0, 13.0, 13.0, 0.0, 15.0, 17.0, 17.0, 9.0, 13.0, 13.0, 13.0, 15.0, 0.0, 17.0,
    17.0, 11.0, 13.0, 13.0, 13.0, 17.0, 17.0, 0.0, 17.0, 11.0, 13.0, 13.0, 13.0, 17.0, 17.0, 17.0, 0.0};
static const double DAMPED_L_OF[] = {1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 1.0, 2.0, 3.0, 4.0, 2.0, 4.0, 1.0, 2.0,
    3.0, 4.0, 1.0, 1.0, 2.0, 3.0, 4.0, 1.0, 2.0, 3.0, 1.0, 2.0, 3.0};
static const double DAMPED_TERMS_D_OF[] = {1.0, 2.0, 4.0, 5.0, 5.0, 5.0, 6.0, 6.0, 6.0, 1.0, 1.0, 4.0, 4.0,
    4.0, 7.0, 8.0, 2.0, 3.0, 3.0, 5.0, 5.0, 6.0, 7.0, 8.0, 10.0, 4.0, 8.0, 1.0, 1.0, 1.0, 3.0, 3.0, 4.0, 6.0,
    6.0, 7.0, 7.0, 8.0, 8.0, 1.0, 2.0, 3.0, 4.0, 5.0, 8.0, 4.0, 5.0, 5.0, 8.0, 3.0, 5.0, 6.0, 9.0, 1.0, 1.0,
    2.0, 2.0, 3.0, 3.0, 5.0, 6.0, 7.0, 8.0, 10.0, 2.0, 3.0, 3.0, 4.0, 4.0, 5.0, 5.0, 5.0, 1.0, 1.0, 3.0, 4.0,
    4.0, 5.0, 7.0, 10.0, 10.0, 2.0, 2.0, 4.0, 4.0, 8.0, 3.0, 5.0, 5.0, 6.0, 6.0, 7.0, 7.0, 8.0, 9.0, 5.0,
    6.0, 1.0, 3.0, 1.0, 1.0, 1.0, 2.0, 4.0, 5.0, 6.0, 1.0, 2.0, 3.0, 4.0, 4.0, 3.0, 5.0, 5.0, 8.0, 2.0, 3.0,
    4.0, 4.0, 4.0, 5.0, 6.0, 2.0, 5.0, 1.0, 4.0, 3.0, 4.0, 2.0, 5.0, 1.0, 4.0, 3.0, 4.0};
static const double DAMPED_TERMS_N_OF[] = {2.16589615432, 1.58417351097, -0.231327054055, 0.0581169164314,
    -0.553691372054, 0.489466159094, -0.0242757398435, 0.0624947905017, -0.121758602252, -0.370556852701,
    -0.0167758797004, -0.11960736638, -0.0456193625088, 0.0356127892703, -0.00744277271321,
    -0.00173957049024, -0.0218101212895, 0.0243321665592, -0.0374401334235, 0.143387157569, -0.134919690833,
    -0.0231512250535, 0.0123631254929, 0.00210583219729, -0.000339585190264, 0.00559936517716,
    -0.000303351180556, 0.564857472498, -1.61720005987, -0.481395031883, 0.421150636384, -0.0161962230825,
    0.172100994165, 0.00735448924933, 0.0168077305479, -0.00107626664179, -0.0137318088513,
    0.000635466899859, 0.00304432279419, -0.0435762336045, -0.0723174889316, 0.0389644315272,
    -0.021220136391, 0.00408822981509, -5.51990017984e-05, -0.0462016716479, -0.00300311716011,
    0.0368825891208, -0.0025585684622, 0.00896915264558, -0.0044151337035, 0.00133722924858,
    0.000264832491957, -0.2127082589, 0.08735941958, 0.127550919, -0.09067701064, -0.03540084206,
    -0.03623278059, 0.0132769929, -0.0003254111865, -0.008313582932, 0.002124570559, -0.0008325206232,
    -2.626173276e-05, 0.002599581482, 0.009984649663, 0.002199923153, -0.02591350486, -0.1259630848,
    0.1478355637, -0.01011251078, -0.32181391750702, 0.33230017695794, 0.031019986287345, -0.030777086002437,
    0.093891137419581, -0.090643210682031, -0.00045778349276654, -8.2659729025197e-05, 0.00013013415603147,
    -0.011397840001996, -0.024455169960535, -0.064324067175955, 0.058889471093674, -0.00064933552112965,
    -0.013889862158435, 0.4048983929691, -0.38612519594749, -0.18817142332233, 0.15977647596482,
    0.053985518513856, -0.028953417958014, -0.013025413381384, 0.0028948696775778, -0.0022647134304796,
    0.0017616456196368, -0.777414, 0.351944, 0.1830487909, 0.1511883679, -0.4289363877, 0.06894002446,
    -0.01408313996, -0.0306305483, -0.02969906708, -0.01932040831, -0.1105739959, 0.09952548995,
    0.008548437825, -0.06150555662, -0.04291792423, -0.0181320729, 0.0344590476, -0.00238591945,
    -0.01159094939, 0.06641693602, -0.0237154959, -0.03961624905, -0.01387292044, 0.03389489599,
    -0.002927378753, 0.19405, -0.043268, -0.12778, -0.027896, -0.034154, 0.016329, 0.20227, -0.0045348,
    -0.2223, -0.034714, -0.014885, 0.0074154};
static const double DAMPED_TERMS_T_OF[] = {1.5, 1.5, 2.5, 0.0, 1.5, 2.0, 0.0, 1.0, 2.0, 3.0, 6.0, 3.0, 6.0,
    8.0, 6.0, 0.0, 7.0, 12.0, 16.0, 22.0, 24.0, 16.0, 24.0, 8.0, 2.0, 28.0, 14.0, 0.5, 0.75, 2.0, 1.25, 3.5,
    1.0, 0.5, 3.0, 0.0, 2.75, 0.75, 2.5, 4.0, 6.0, 6.0, 3.0, 3.0, 6.0, 16.0, 11.0, 15.0, 12.0, 12.0, 7.0,
    4.0, 16.0, 5.0, 6.0, 3.5, 5.5, 3.0, 7.0, 6.0, 8.5, 4.0, 6.5, 5.5, 22.0, 11.0, 18.0, 11.0, 23.0, 17.0,
    18.0, 23.0, 3.0, 3.5, 1.0, 2.0, 4.0, 3.0, 0.0, 0.5, 1.0, 1.0, 7.0, 5.0, 6.0, 6.0, 10.0, 13.0, 14.0, 11.0,
    14.0, 8.0, 14.0, 6.0, 7.0, 24.0, 22.0, 1.754, 1.311, 0.0, 1.0, 2.0, 0.0, 0.0, 2.0, 2.0, 5.0, 5.0, 5.0,
    2.0, 4.0, 12.0, 8.0, 10.0, 10.0, 10.0, 14.0, 12.0, 18.0, 22.0, 18.0, 14.0, 0.625, 1.75, 3.625, 3.625,
    14.5, 12.0, 0.625, 1.75, 3.625, 3.625, 14.5, 12.0};
static const double DAMPED_TERMS_FIRST_OF[] = {0.0, 9.0, 16.0, 19.0, 25.0, 26.0, 27.0, 39.0, 45.0, 49.0,
    53.0, 64.0, 72.0, 81.0, 86.0, 95.0, 97.0, 99.0, 106.0, 111.0, 115.0, 122.0, 124.0, 126.0, 128.0, 130.0,
    132.0};
static const double DAMPED_TERMS_END_OF[] = {9.0, 16.0, 19.0, 25.0, 26.0, 27.0, 39.0, 45.0, 49.0, 53.0, 64.0,
    72.0, 81.0, 86.0, 95.0, 97.0, 99.0, 106.0, 111.0, 115.0, 122.0, 124.0, 126.0, 128.0, 130.0, 132.0, 134.0};
static const double DAMPED_FIRST_OF[] = {NAN, NAN, 12.0, NAN, NAN, 16.0, NAN, 6.0, 10.0, 21.0, 0.0, 24.0,
    17.0, NAN, NAN, NAN, NAN};
static const double DAMPED_END_OF[] = {NAN, NAN, 16.0, NAN, NAN, 17.0, NAN, 10.0, 12.0, 24.0, 6.0, 27.0,
    21.0, NAN, NAN, NAN, NAN};
static const double GAUSSIAN_EPSILON_OF[] = {1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0,
    1.506, 0.156, 1.736, 0.67, 1.662, 1.0, 1.0, 1.0, 1.0};
static const double GAUSSIAN_ETA_OF[] = {25.0, 25.0, 25.0, 15.0, 20.0, 20.0, 20.0, 15.0, 25.0, 20.0, 20.0,
    20.0, 20.0, 1.685, 0.489, 0.103, 2.506, 1.607, 20.0, 40.0, 40.0, 40.0};
static const double GAUSSIAN_D_OF[] = {2.0, 2.0, 2.0, 3.0, 3.0, 1.0, 1.0, 3.0, 2.0, 2.0, 1.0, 2.0, 3.0, 2.0,
    1.0, 3.0, 1.0, 1.0, 2.0, 0.0, 0.0, 0.0};
static const double GAUSSIAN_N_OF[] = {-213.654886883, 26641.5691493, -24027.2122046, -283.41603424,
    212.472844002, 19.6688194015, -20.911560073, 0.0167788306989, 2627.67566274, 0.0058552454482774,
    -0.69251908270028, 1.5315490030516, -0.0027380447449783, -0.0211716, 0.0226312, 0.032187, -0.0231752,
    0.0557346, 9.324799946e-05, -6.287171518, 12.71069467, -6.423953466};
static const double GAUSSIAN_T_OF[] = {1.0, 0.0, 1.0, 3.0, 3.0, 0.0, 1.0, 2.0, 3.0, 3.0, 1.0, 0.0, 0.0,
    4.187, 5.646, 0.791, 7.249, 2.986, 2.0, 0.0, 1.0, 2.0};
static const double GAUSSIAN_GAMMA_OF[] = {1.16, 1.19, 1.19, 1.25, 1.22, 1.16, 1.16, 1.13, 1.25, 1.11, 1.14,
    1.17, 1.11, 0.7164, 1.3444, 1.4517, 0.7204, 1.5445, 1.07, 1.11, 1.11, 1.11};
static const double GAUSSIAN_BETA_OF[] = {325.0, 300.0, 300.0, 275.0, 275.0, 325.0, 325.0, 300.0, 275.0,
    250.0, 375.0, 300.0, 225.0, 0.171, 0.2245, 0.1304, 0.2785, 0.3967, 200.0, 250.0, 250.0, 250.0};
static const double GAUSSIAN_FIRST_OF[] = {NAN, NAN, 9.0, NAN, NAN, 13.0, NAN, 5.0, 9.0, 22.0, 0.0, 22.0,
    18.0, NAN, NAN, NAN, NAN};
static const double GAUSSIAN_END_OF[] = {NAN, NAN, 13.0, NAN, NAN, 18.0, NAN, 9.0, 9.0, 22.0, 5.0, 22.0,
    22.0, NAN, NAN, NAN, NAN};
static const double NONANALYTIC_B_OF[] = {0.875, 0.925, 0.875};
static const double NONANALYTIC_A_OF[] = {0.7, 0.7, 0.7};
static const double NONANALYTIC_BETA_OF[] = {0.3, 0.3, 0.3};
static const double NONANALYTIC_B_OF_2[] = {0.3, 0.3, 1.0};
static const double NONANALYTIC_A_OF_2[] = {3.5, 3.5, 3.0};
static const double NONANALYTIC_C_OF[] = {10.0, 10.0, 12.5};
static const double NONANALYTIC_N_OF[] = {-0.666422765408, 0.726086323499, 0.0550686686128};
static const double NONANALYTIC_D_OF[] = {275.0, 275.0, 275.0};
static const double NONANALYTIC_FIRST_OF[] = {NAN, NAN, 3.0, NAN, NAN, 3.0, NAN, 3.0, 3.0, 3.0, 0.0, 3.0,
    3.0, NAN, NAN, NAN, NAN};
static const double NONANALYTIC_END_OF[] = {NAN, NAN, 3.0, NAN, NAN, 3.0, NAN, 3.0, 3.0, 3.0, 3.0, 3.0, 3.0,
    NAN, NAN, NAN, NAN};
static const double POLYNOMIAL_D_OF[] = {1.0, 1.0, 1.0, 1.0, 2.0, 2.0, 3.0, 1.0, 1.0, 2.0, 2.0, 3.0, 3.0,
    1.0, 1.0, 1.0, 2.0, 2.0, 2.0, 3.0, 3.0, 3.0, 6.0, 7.0, 7.0, 8.0, 1.0, 1.0, 1.0, 1.0, 1.0, 2.0, 2.0, 2.0,
    2.0, 3.0, 3.0, 4.0, 1.0, 4.0, 1.0, 1.0, 2.0, 2.0, 3.0, 1.0, 1.0, 1.0, 2.0, 2.0, 2.0, 2.0, 3.0, 4.0, 4.0,
    8.0, 9.0, 10.0, 1.0, 1.0, 1.0, 2.0, 3.0, 7.0, 1.0, 1.0, 1.0, 2.0, 3.0, 7.0};
static const double POLYNOMIAL_N_OF[] = {0.388568232032, 2.93854759427, -5.5867188535, -0.767531995925,
    0.317290055804, 0.548033158978, 0.122794112203, 0.924803575275, -0.492448489428, 0.661883336938,
    -1.92902649201, -0.0622469309629, 0.349943957581, 0.3983768749, -1.846157454, 0.4183473197,
    0.02370620711, 0.09771730573, 0.03017891294, 0.02273353212, 0.01357254086, -0.04052698943,
    0.0005454628515, 0.0005113182277, 2.953466883e-07, -8.687645072e-05, 0.088722304990011, 0.70514805167298,
    -1.682011565409, -0.14909014431486, -0.1202480460094, -0.12164978798599, 0.40035933626752,
    -0.27136062699129, 0.24211924579645, 0.005788958318557, -0.041097335615341, 0.024710761541614, -6.93643,
    0.01, 2.1101, 4.52059, 0.732564, -1.34086, 0.130985, 0.04367901028, 0.6709236199, -1.765577859,
    0.8582330241, -1.206513052, 0.512046722, -0.0004000010791, -0.01247842423, 0.03100269701, 0.001754748522,
    -3.171921605e-06, -2.24034684e-06, 2.947056156e-07, 0.90554, -2.4515, 0.53149, 0.024173, 0.072156,
    0.00018818, 0.87641, -2.0367, 0.21634, -0.050199, 0.066994, 0.00019076};
static const double POLYNOMIAL_T_OF[] = {0.0, 0.75, 1.0, 2.0, 0.75, 2.0, 0.75, 0.25, 0.875, 0.5, 0.875,
    0.375, 0.75, 0.0, 1.5, 2.5, -0.5, 1.5, 2.0, 0.0, 1.0, 2.5, 0.0, 2.0, 5.0, 2.0, 0.0, 0.25, 1.0, 2.75, 4.0,
    0.0, 0.25, 0.75, 2.75, 0.0, 2.0, 0.75, 0.6844, 1.0, 0.989, 0.489, 0.803, 1.1444, 1.409, -0.5, 0.5, 1.0,
    0.5, 1.0, 1.5, 4.5, 0.0, 1.0, 3.0, 1.0, 3.0, 3.0, 0.25, 1.125, 1.5, 1.375, 0.25, 0.875, 0.25, 1.125, 1.5,
    1.375, 0.25, 0.875};
static const double POLYNOMIAL_FIRST_OF[] = {NAN, NAN, 26.0, NAN, NAN, 38.0, NAN, 7.0, 13.0, 58.0, 0.0, 64.0,
    45.0, NAN, NAN, NAN, NAN};
static const double POLYNOMIAL_END_OF[] = {NAN, NAN, 38.0, NAN, NAN, 45.0, NAN, 13.0, 26.0, 64.0, 7.0, 70.0,
    58.0, NAN, NAN, NAN, NAN};
static const double A2_ZERO_OF[] = {NAN, NAN, -0.0514631624297455, NAN, NAN, 62.580304939385464, NAN,
    -0.9895509729611612, -1.7133735516383004, 447.51845007815365, 1555.7971001243855, 1404.05504419271,
    550.8720031867168, NAN, NAN, NAN, NAN};
static const double T_IDEAL_OF[] = {NAN, NAN, 150.687, NAN, NAN, 33.145, NAN, 126.192, 154.581, 132.86,
    304.1282, 373.1, 190.564, NAN, NAN, NAN, NAN};
static const double N_LOG_OF[] = {NAN, NAN, 1.5, NAN, NAN, 1.5, NAN, 2.5, 2.51808732, 2.5, 2.5, 3.0, 3.0016,
    NAN, NAN, NAN, NAN};
static const double IDEAL_EINSTEIN_T_OF[] = {3.15163, 6.1119, 6.77708, 11.32384, 27.08792, 26.657878470901,
    14.531697944767, 72.841916535667, 7.7710849975094, 0.44642578648087, 34.467718865837, 16.020515914919,
    22.658017800573, 60.009051138935, 74.943430381656, 206.93920651682, 3.4004324006633, 10.269515753238,
    20.439327470036, 29.937448836087, 79.133519447535, 23.250037633599, 4.8860895202359, 10.627177700348};
static const double IDEAL_EINSTEIN_TC_OF[] = {304.1282, 304.1282, 304.1282, 304.1282, 304.1282, 126.192,
    154.581, 154.581, 154.581, 154.581, 154.581, 33.145, 33.145, 33.145, 33.145, 33.145, 190.564, 190.564,
    190.564, 190.564, 190.564, 132.86, 373.1, 373.1};
static const double IDEAL_EINSTEIN_N_OF[] = {1.99427042, 0.62105248, 0.41195293, 1.04028922, 0.08327678,
    1.012941, 1.02323928, 0.784357918, 0.00337183363, -0.0170864084, 0.0463751562, 1.616, -0.4117, -0.792,
    0.758, 1.217, 0.008449, 4.6942, 3.4865, 1.6572, 1.4115, 1.0128, 1.1364, 1.9721};
static const double IDEAL_EINSTEIN_FIRST_OF[] = {NAN, NAN, 11.0, NAN, NAN, 11.0, NAN, 5.0, 6.0, 21.0, 0.0,
    22.0, 16.0, NAN, NAN, NAN, NAN};
static const double IDEAL_EINSTEIN_END_OF[] = {NAN, NAN, 11.0, NAN, NAN, 16.0, NAN, 6.0, 11.0, 22.0, 5.0,
    24.0, 21.0, NAN, NAN, NAN, NAN};
static const double IDEAL_POWER_TC_OF[] = {126.192, 126.192, 126.192, 132.86, 373.1};
static const double IDEAL_POWER_T_OF[] = {-1.0, -2.0, -3.0, -1.5, -1.5};
static const double IDEAL_POWER_N_OF[] = {-0.0001934819, -1.247742e-05, 6.678326e-08, -9.1112747012352e-05,
    -0.0027533528226758};
static const double IDEAL_POWER_FIRST_OF[] = {NAN, NAN, 3.0, NAN, NAN, 3.0, NAN, 0.0, 3.0, 3.0, 0.0, 4.0,
    3.0, NAN, NAN, NAN, NAN};
static const double IDEAL_POWER_END_OF[] = {NAN, NAN, 3.0, NAN, NAN, 3.0, NAN, 3.0, 3.0, 4.0, 0.0, 5.0, 3.0,
    NAN, NAN, NAN, NAN};
static const double A1_ZERO_OF[] = {NAN, NAN, -19.797379085266666, NAN, NAN, -11.107096946290794, NAN,
    -22.091757603088865, -24.236865191152067, -12.664752215368646, -15.395827237362115, -13.303239221916783,
    -12.194706944186848, NAN, NAN, NAN, NAN};
static const double T_TRIPLE_OF[] = {NAN, NAN, 83.806, NAN, NAN, 13.957, NAN, 63.151, 54.361, 68.16, 216.592,
    187.7, 90.6941, NAN, NAN, NAN, NAN};

static void departure_functions(mask active, int n, const int *restrict gases, real ln_tau, real ln_delta,
    real *restrict departure_out, real *restrict ddeparture_dln_delta_out, real *restrict
    ddeparture_dln_tau_out, real *restrict d2departure_dln_delta2_out, real *restrict
    d2departure_dln_tau2_out, real *restrict d2departure_dln_tau_dln_delta_out)
{
    double place[MOST], pair_damped_first[n*n], pair_damped_end[n*n];
    for (int i = 0; i < n; i++) {
        place[i] = PLACE_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            pair_damped_first[i*n + j] = UNIFORM_ENTRY(PAIR_DAMPED_FIRST_OF, 8.0*place[i] + place[j]);
            pair_damped_end[i*n + j] = UNIFORM_ENTRY(PAIR_DAMPED_END_OF, 8.0*place[i] + place[j]);
        }
    }
    real damped_terms[n*n], ddamped_terms_dln_delta[n*n], ddamped_terms_dln_tau[n*n],
        d2damped_terms_dln_delta2[n*n], d2damped_terms_dln_tau2[n*n], d2damped_terms_dln_tau_dln_delta[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            damped_terms[i*n + j] = spread(0.0);
            ddamped_terms_dln_delta[i*n + j] = spread(0.0);
            ddamped_terms_dln_tau[i*n + j] = spread(0.0);
            d2damped_terms_dln_delta2[i*n + j] = spread(0.0);
            d2damped_terms_dln_tau2[i*n + j] = spread(0.0);
            d2damped_terms_dln_tau_dln_delta[i*n + j] = spread(0.0);
        }
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < i; j++) {
            real damped_terms_sum = spread(0.0);
            real ddamped_terms_dln_delta_sum = spread(0.0);
            real ddamped_terms_dln_tau_sum = spread(0.0);
            real d2damped_terms_dln_delta2_sum = spread(0.0);
            real d2damped_terms_dln_tau2_sum = spread(0.0);
            real d2damped_terms_dln_tau_dln_delta_sum = spread(0.0);
            for (int pair_damped_row = (int)row_at(pair_damped_first[i*n + j]); pair_damped_row <
                (int)row_at(pair_damped_end[i*n + j]); pair_damped_row++) {
                const double l_value = PAIR_DAMPED_L_OF[pair_damped_row];
                const real damping_exponent_exp = lane_exp(l_value*ln_delta);
                const real damping_exponent = -damping_exponent_exp;
                const real damping = lane_exp(damping_exponent);
                const double terms_first = PAIR_DAMPED_TERMS_FIRST_OF[pair_damped_row];
                const double terms_end = PAIR_DAMPED_TERMS_END_OF[pair_damped_row];
                real group = spread(0.0);
                real dgroup_dln_delta = spread(0.0);
                real dgroup_dln_tau = spread(0.0);
                real d2group_dln_delta2 = spread(0.0);
                real d2group_dln_tau2 = spread(0.0);
                real d2group_dln_tau_dln_delta = spread(0.0);
                for (int pair_damped_terms_row = (int)row_at(terms_first); pair_damped_terms_row <
                    (int)row_at(terms_end); pair_damped_terms_row++) {
                    const double d = PAIR_DAMPED_TERMS_D_OF[pair_damped_terms_row];
                    const double t = PAIR_DAMPED_TERMS_T_OF[pair_damped_terms_row];
                    const real exponent = d*ln_delta + t*ln_tau;
                    const real exp_exponent = lane_exp(exponent);
                    const double n_value = PAIR_DAMPED_TERMS_N_OF[pair_damped_terms_row];
                    const real term = n_value*exp_exponent;
                    const real dterm_dln_delta = d*n_value*exp_exponent;
                    const real dterm_dln_tau = n_value*t*exp_exponent;
                    const real d2term_dln_delta2 = d*d*n_value*exp_exponent;
                    const real d2term_dln_tau2 = t*t*n_value*exp_exponent;
                    const real d2term_dln_tau_dln_delta = d*n_value*t*exp_exponent;
                    group += term;
                    dgroup_dln_delta += dterm_dln_delta;
                    dgroup_dln_tau += dterm_dln_tau;
                    d2group_dln_delta2 += d2term_dln_delta2;
                    d2group_dln_tau2 += d2term_dln_tau2;
                    d2group_dln_tau_dln_delta += d2term_dln_tau_dln_delta;
                }
                const real ddamping_exponent_dln_delta = -l_value*damping_exponent_exp;
                const real ddamping_dln_delta = damping*ddamping_exponent_dln_delta;
                const real d2damping_dln_delta2 = ddamping_exponent_dln_delta*ddamping_exponent_dln_delta*
                    damping - l_value*l_value*damping_exponent_exp*damping;
                damped_terms_sum += damping*group;
                ddamped_terms_dln_delta_sum += damping*dgroup_dln_delta + ddamping_dln_delta*group;
                ddamped_terms_dln_tau_sum += damping*dgroup_dln_tau;
                d2damped_terms_dln_delta2_sum += d2damping_dln_delta2*group + d2group_dln_delta2*damping +
                    2.0*ddamping_dln_delta*dgroup_dln_delta;
                d2damped_terms_dln_tau2_sum += d2group_dln_tau2*damping;
                d2damped_terms_dln_tau_dln_delta_sum += d2group_dln_tau_dln_delta*damping +
                    ddamping_dln_delta*dgroup_dln_tau;
            }
            damped_terms[i*n + j] = damped_terms_sum;
            ddamped_terms_dln_delta[i*n + j] = ddamped_terms_dln_delta_sum;
            ddamped_terms_dln_tau[i*n + j] = ddamped_terms_dln_tau_sum;
            d2damped_terms_dln_delta2[i*n + j] = d2damped_terms_dln_delta2_sum;
            d2damped_terms_dln_tau2[i*n + j] = d2damped_terms_dln_tau2_sum;
            d2damped_terms_dln_tau_dln_delta[i*n + j] = d2damped_terms_dln_tau_dln_delta_sum;
            damped_terms[j*n + i] = damped_terms[i*n + j];
            ddamped_terms_dln_delta[j*n + i] = ddamped_terms_dln_delta[i*n + j];
            ddamped_terms_dln_tau[j*n + i] = ddamped_terms_dln_tau[i*n + j];
            d2damped_terms_dln_delta2[j*n + i] = d2damped_terms_dln_delta2[i*n + j];
            d2damped_terms_dln_tau2[j*n + i] = d2damped_terms_dln_tau2[i*n + j];
            d2damped_terms_dln_tau_dln_delta[j*n + i] = d2damped_terms_dln_tau_dln_delta[i*n + j];
        }
    }
    const real delta = lane_exp(ln_delta);
    const real tau = lane_exp(ln_tau);
    const real two_times_delta = 2.0*delta;
    const real ddelta_dln_delta_pow2 = delta*delta;
    const real dtau_dln_tau_pow2 = tau*tau;
    double pair_gaussian_first[n*n], pair_gaussian_end[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            pair_gaussian_first[i*n + j] = UNIFORM_ENTRY(PAIR_GAUSSIAN_FIRST_OF, 8.0*place[i] + place[j]);
            pair_gaussian_end[i*n + j] = UNIFORM_ENTRY(PAIR_GAUSSIAN_END_OF, 8.0*place[i] + place[j]);
        }
    }
    real gaussian_terms[n*n], dgaussian_terms_dln_delta[n*n], dgaussian_terms_dln_tau[n*n],
        d2gaussian_terms_dln_delta2[n*n], d2gaussian_terms_dln_tau2[n*n],
        d2gaussian_terms_dln_tau_dln_delta[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            gaussian_terms[i*n + j] = spread(0.0);
            dgaussian_terms_dln_delta[i*n + j] = spread(0.0);
            dgaussian_terms_dln_tau[i*n + j] = spread(0.0);
            d2gaussian_terms_dln_delta2[i*n + j] = spread(0.0);
            d2gaussian_terms_dln_tau2[i*n + j] = spread(0.0);
            d2gaussian_terms_dln_tau_dln_delta[i*n + j] = spread(0.0);
        }
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < i; j++) {
            real gaussian_terms_sum = spread(0.0);
            real dgaussian_terms_dln_delta_sum = spread(0.0);
            real dgaussian_terms_dln_tau_sum = spread(0.0);
            real d2gaussian_terms_dln_delta2_sum = spread(0.0);
            real d2gaussian_terms_dln_tau2_sum = spread(0.0);
            real d2gaussian_terms_dln_tau_dln_delta_sum = spread(0.0);
            for (int pair_gaussian_row = (int)row_at(pair_gaussian_first[i*n + j]); pair_gaussian_row <
                (int)row_at(pair_gaussian_end[i*n + j]); pair_gaussian_row++) {
                const double d = PAIR_GAUSSIAN_D_OF[pair_gaussian_row];
                const double t = PAIR_GAUSSIAN_T_OF[pair_gaussian_row];
                const double epsilon = PAIR_GAUSSIAN_EPSILON_OF[pair_gaussian_row];
                const real delta_minus_epsilon = delta - epsilon;
                const double eta = PAIR_GAUSSIAN_ETA_OF[pair_gaussian_row];
                const double gamma_value = PAIR_GAUSSIAN_GAMMA_OF[pair_gaussian_row];
                const real tau_minus_gamma = tau - gamma_value;
                const double beta = PAIR_GAUSSIAN_BETA_OF[pair_gaussian_row];
                const real exponent = d*ln_delta + t*ln_tau - eta*delta_minus_epsilon*delta_minus_epsilon -
                    beta*tau_minus_gamma*tau_minus_gamma;
                const real exp_exponent = lane_exp(exponent);
                const double n_value = PAIR_GAUSSIAN_N_OF[pair_gaussian_row];
                const real term = n_value*exp_exponent;
                const real dexponent_dln_delta = d - eta*(two_times_delta - 2.0*epsilon)*delta;
                const real dterm_dln_delta = n_value*dexponent_dln_delta*exp_exponent;
                const real dexponent_dln_tau = t - beta*(2.0*tau - 2.0*gamma_value)*tau;
                const real dterm_dln_tau = n_value*dexponent_dln_tau*exp_exponent;
                const real d2exponent_dln_delta2 = -2.0*eta*ddelta_dln_delta_pow2 - eta*(two_times_delta -
                    2.0*epsilon)*delta;
                const real d2term_dln_delta2 = n_value*dexponent_dln_delta*dexponent_dln_delta*exp_exponent +
                    n_value*d2exponent_dln_delta2*exp_exponent;
                const real d2exponent_dln_tau2 = -2.0*beta*dtau_dln_tau_pow2 - beta*(2.0*tau -
                    2.0*gamma_value)*tau;
                const real d2term_dln_tau2 = n_value*dexponent_dln_tau*dexponent_dln_tau*exp_exponent +
                    n_value*d2exponent_dln_tau2*exp_exponent;
                const real d2term_dln_tau_dln_delta =
                    n_value*dexponent_dln_delta*dexponent_dln_tau*exp_exponent;
                gaussian_terms_sum += term;
                dgaussian_terms_dln_delta_sum += dterm_dln_delta;
                dgaussian_terms_dln_tau_sum += dterm_dln_tau;
                d2gaussian_terms_dln_delta2_sum += d2term_dln_delta2;
                d2gaussian_terms_dln_tau2_sum += d2term_dln_tau2;
                d2gaussian_terms_dln_tau_dln_delta_sum += d2term_dln_tau_dln_delta;
            }
            gaussian_terms[i*n + j] = gaussian_terms_sum;
            dgaussian_terms_dln_delta[i*n + j] = dgaussian_terms_dln_delta_sum;
            dgaussian_terms_dln_tau[i*n + j] = dgaussian_terms_dln_tau_sum;
            d2gaussian_terms_dln_delta2[i*n + j] = d2gaussian_terms_dln_delta2_sum;
            d2gaussian_terms_dln_tau2[i*n + j] = d2gaussian_terms_dln_tau2_sum;
            d2gaussian_terms_dln_tau_dln_delta[i*n + j] = d2gaussian_terms_dln_tau_dln_delta_sum;
            gaussian_terms[j*n + i] = gaussian_terms[i*n + j];
            dgaussian_terms_dln_delta[j*n + i] = dgaussian_terms_dln_delta[i*n + j];
            dgaussian_terms_dln_tau[j*n + i] = dgaussian_terms_dln_tau[i*n + j];
            d2gaussian_terms_dln_delta2[j*n + i] = d2gaussian_terms_dln_delta2[i*n + j];
            d2gaussian_terms_dln_tau2[j*n + i] = d2gaussian_terms_dln_tau2[i*n + j];
            d2gaussian_terms_dln_tau_dln_delta[j*n + i] = d2gaussian_terms_dln_tau_dln_delta[i*n + j];
        }
    }
    double pair_gerg_first[n*n], pair_gerg_end[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            pair_gerg_first[i*n + j] = UNIFORM_ENTRY(PAIR_GERG_FIRST_OF, 8.0*place[i] + place[j]);
            pair_gerg_end[i*n + j] = UNIFORM_ENTRY(PAIR_GERG_END_OF, 8.0*place[i] + place[j]);
        }
    }
    real gerg_terms[n*n], dgerg_terms_dln_delta[n*n], dgerg_terms_dln_tau[n*n], d2gerg_terms_dln_delta2[n*n],
        d2gerg_terms_dln_tau2[n*n], d2gerg_terms_dln_tau_dln_delta[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            gerg_terms[i*n + j] = spread(0.0);
            dgerg_terms_dln_delta[i*n + j] = spread(0.0);
            dgerg_terms_dln_tau[i*n + j] = spread(0.0);
            d2gerg_terms_dln_delta2[i*n + j] = spread(0.0);
            d2gerg_terms_dln_tau2[i*n + j] = spread(0.0);
            d2gerg_terms_dln_tau_dln_delta[i*n + j] = spread(0.0);
        }
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < i; j++) {
            real gerg_terms_sum = spread(0.0);
            real dgerg_terms_dln_delta_sum = spread(0.0);
            real dgerg_terms_dln_tau_sum = spread(0.0);
            real d2gerg_terms_dln_delta2_sum = spread(0.0);
            real d2gerg_terms_dln_tau2_sum = spread(0.0);
            real d2gerg_terms_dln_tau_dln_delta_sum = spread(0.0);
            for (int pair_gerg_row = (int)row_at(pair_gerg_first[i*n + j]); pair_gerg_row <
                (int)row_at(pair_gerg_end[i*n + j]); pair_gerg_row++) {
                const double d = PAIR_GERG_D_OF[pair_gerg_row];
                const double t = PAIR_GERG_T_OF[pair_gerg_row];
                const double gamma_value = PAIR_GERG_GAMMA_OF[pair_gerg_row];
                const double beta = PAIR_GERG_BETA_OF[pair_gerg_row];
                const double epsilon = PAIR_GERG_EPSILON_OF[pair_gerg_row];
                const real delta_minus_epsilon = delta - epsilon;
                const double eta = PAIR_GERG_ETA_OF[pair_gerg_row];
                const real exponent = d*ln_delta + t*ln_tau - beta*(delta - gamma_value) -
                    eta*delta_minus_epsilon*delta_minus_epsilon;
                const real exp_exponent = lane_exp(exponent);
                const double n_value = PAIR_GERG_N_OF[pair_gerg_row];
                const real term = n_value*exp_exponent;
                const real dexponent_dln_delta = d - beta*delta - eta*(two_times_delta - 2.0*epsilon)*delta;
                const real dterm_dln_delta = n_value*dexponent_dln_delta*exp_exponent;
                const real dterm_dln_tau = n_value*t*exp_exponent;
                const real d2exponent_dln_delta2 = -beta*delta - 2.0*eta*ddelta_dln_delta_pow2 -
                    eta*(two_times_delta - 2.0*epsilon)*delta;
                const real d2term_dln_delta2 = n_value*dexponent_dln_delta*dexponent_dln_delta*exp_exponent +
                    n_value*d2exponent_dln_delta2*exp_exponent;
                const real d2term_dln_tau2 = t*t*n_value*exp_exponent;
                const real d2term_dln_tau_dln_delta = n_value*t*dexponent_dln_delta*exp_exponent;
                gerg_terms_sum += term;
                dgerg_terms_dln_delta_sum += dterm_dln_delta;
                dgerg_terms_dln_tau_sum += dterm_dln_tau;
                d2gerg_terms_dln_delta2_sum += d2term_dln_delta2;
                d2gerg_terms_dln_tau2_sum += d2term_dln_tau2;
                d2gerg_terms_dln_tau_dln_delta_sum += d2term_dln_tau_dln_delta;
            }
            gerg_terms[i*n + j] = gerg_terms_sum;
            dgerg_terms_dln_delta[i*n + j] = dgerg_terms_dln_delta_sum;
            dgerg_terms_dln_tau[i*n + j] = dgerg_terms_dln_tau_sum;
            d2gerg_terms_dln_delta2[i*n + j] = d2gerg_terms_dln_delta2_sum;
            d2gerg_terms_dln_tau2[i*n + j] = d2gerg_terms_dln_tau2_sum;
            d2gerg_terms_dln_tau_dln_delta[i*n + j] = d2gerg_terms_dln_tau_dln_delta_sum;
            gerg_terms[j*n + i] = gerg_terms[i*n + j];
            dgerg_terms_dln_delta[j*n + i] = dgerg_terms_dln_delta[i*n + j];
            dgerg_terms_dln_tau[j*n + i] = dgerg_terms_dln_tau[i*n + j];
            d2gerg_terms_dln_delta2[j*n + i] = d2gerg_terms_dln_delta2[i*n + j];
            d2gerg_terms_dln_tau2[j*n + i] = d2gerg_terms_dln_tau2[i*n + j];
            d2gerg_terms_dln_tau_dln_delta[j*n + i] = d2gerg_terms_dln_tau_dln_delta[i*n + j];
        }
    }
    double pair_polynomial_first[n*n], pair_polynomial_end[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            pair_polynomial_first[i*n + j] = UNIFORM_ENTRY(PAIR_POLYNOMIAL_FIRST_OF, 8.0*place[i] + place[j]);
            pair_polynomial_end[i*n + j] = UNIFORM_ENTRY(PAIR_POLYNOMIAL_END_OF, 8.0*place[i] + place[j]);
        }
    }
    real polynomial_terms[n*n], dpolynomial_terms_dln_delta[n*n], dpolynomial_terms_dln_tau[n*n],
        d2polynomial_terms_dln_delta2[n*n], d2polynomial_terms_dln_tau2[n*n],
        d2polynomial_terms_dln_tau_dln_delta[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            polynomial_terms[i*n + j] = spread(0.0);
            dpolynomial_terms_dln_delta[i*n + j] = spread(0.0);
            dpolynomial_terms_dln_tau[i*n + j] = spread(0.0);
            d2polynomial_terms_dln_delta2[i*n + j] = spread(0.0);
            d2polynomial_terms_dln_tau2[i*n + j] = spread(0.0);
            d2polynomial_terms_dln_tau_dln_delta[i*n + j] = spread(0.0);
        }
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < i; j++) {
            real polynomial_terms_sum = spread(0.0);
            real dpolynomial_terms_dln_delta_sum = spread(0.0);
            real dpolynomial_terms_dln_tau_sum = spread(0.0);
            real d2polynomial_terms_dln_delta2_sum = spread(0.0);
            real d2polynomial_terms_dln_tau2_sum = spread(0.0);
            real d2polynomial_terms_dln_tau_dln_delta_sum = spread(0.0);
            for (int pair_polynomial_row = (int)row_at(pair_polynomial_first[i*n + j]); pair_polynomial_row <
                (int)row_at(pair_polynomial_end[i*n + j]); pair_polynomial_row++) {
                const double d = PAIR_POLYNOMIAL_D_OF[pair_polynomial_row];
                const double t = PAIR_POLYNOMIAL_T_OF[pair_polynomial_row];
                const real exponent = d*ln_delta + t*ln_tau;
                const real exp_exponent = lane_exp(exponent);
                const double n_value = PAIR_POLYNOMIAL_N_OF[pair_polynomial_row];
                const real term = n_value*exp_exponent;
                const real dterm_dln_delta = d*n_value*exp_exponent;
                const real dterm_dln_tau = n_value*t*exp_exponent;
                const real d2term_dln_delta2 = d*d*n_value*exp_exponent;
                const real d2term_dln_tau2 = t*t*n_value*exp_exponent;
                const real d2term_dln_tau_dln_delta = d*n_value*t*exp_exponent;
                polynomial_terms_sum += term;
                dpolynomial_terms_dln_delta_sum += dterm_dln_delta;
                dpolynomial_terms_dln_tau_sum += dterm_dln_tau;
                d2polynomial_terms_dln_delta2_sum += d2term_dln_delta2;
                d2polynomial_terms_dln_tau2_sum += d2term_dln_tau2;
                d2polynomial_terms_dln_tau_dln_delta_sum += d2term_dln_tau_dln_delta;
            }
            polynomial_terms[i*n + j] = polynomial_terms_sum;
            dpolynomial_terms_dln_delta[i*n + j] = dpolynomial_terms_dln_delta_sum;
            dpolynomial_terms_dln_tau[i*n + j] = dpolynomial_terms_dln_tau_sum;
            d2polynomial_terms_dln_delta2[i*n + j] = d2polynomial_terms_dln_delta2_sum;
            d2polynomial_terms_dln_tau2[i*n + j] = d2polynomial_terms_dln_tau2_sum;
            d2polynomial_terms_dln_tau_dln_delta[i*n + j] = d2polynomial_terms_dln_tau_dln_delta_sum;
            polynomial_terms[j*n + i] = polynomial_terms[i*n + j];
            dpolynomial_terms_dln_delta[j*n + i] = dpolynomial_terms_dln_delta[i*n + j];
            dpolynomial_terms_dln_tau[j*n + i] = dpolynomial_terms_dln_tau[i*n + j];
            d2polynomial_terms_dln_delta2[j*n + i] = d2polynomial_terms_dln_delta2[i*n + j];
            d2polynomial_terms_dln_tau2[j*n + i] = d2polynomial_terms_dln_tau2[i*n + j];
            d2polynomial_terms_dln_tau_dln_delta[j*n + i] = d2polynomial_terms_dln_tau_dln_delta[i*n + j];
        }
    }
    real departure[n*n], ddeparture_dln_delta[n*n], ddeparture_dln_tau[n*n], d2departure_dln_delta2[n*n],
        d2departure_dln_tau2[n*n], d2departure_dln_tau_dln_delta[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            departure[i*n + j] = (damped_terms[i*n + j] + gaussian_terms[i*n + j] + gerg_terms[i*n + j] +
                polynomial_terms[i*n + j]);
            ddeparture_dln_delta[i*n + j] = (ddamped_terms_dln_delta[i*n + j] + dgaussian_terms_dln_delta[i*n
                + j] + dgerg_terms_dln_delta[i*n + j] + dpolynomial_terms_dln_delta[i*n + j]);
            ddeparture_dln_tau[i*n + j] = (ddamped_terms_dln_tau[i*n + j] + dgaussian_terms_dln_tau[i*n + j]
                + dgerg_terms_dln_tau[i*n + j] + dpolynomial_terms_dln_tau[i*n + j]);
            d2departure_dln_delta2[i*n + j] = (d2damped_terms_dln_delta2[i*n + j] +
                d2gaussian_terms_dln_delta2[i*n + j] + d2gerg_terms_dln_delta2[i*n + j] +
                d2polynomial_terms_dln_delta2[i*n + j]);
            d2departure_dln_tau2[i*n + j] = (d2damped_terms_dln_tau2[i*n + j] + d2gaussian_terms_dln_tau2[i*n
                + j] + d2gerg_terms_dln_tau2[i*n + j] + d2polynomial_terms_dln_tau2[i*n + j]);
            d2departure_dln_tau_dln_delta[i*n + j] = (d2damped_terms_dln_tau_dln_delta[i*n + j] +
                d2gaussian_terms_dln_tau_dln_delta[i*n + j] + d2gerg_terms_dln_tau_dln_delta[i*n + j] +
                d2polynomial_terms_dln_tau_dln_delta[i*n + j]);
        }
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            departure_out[i*n + j] = departure[i*n + j];
            ddeparture_dln_delta_out[i*n + j] = ddeparture_dln_delta[i*n + j];
            ddeparture_dln_tau_out[i*n + j] = ddeparture_dln_tau[i*n + j];
            d2departure_dln_delta2_out[i*n + j] = d2departure_dln_delta2[i*n + j];
            d2departure_dln_tau2_out[i*n + j] = d2departure_dln_tau2[i*n + j];
            d2departure_dln_tau_dln_delta_out[i*n + j] = d2departure_dln_tau_dln_delta[i*n + j];
        }
    }
}

static void pure_residual(mask active, int n, const int *restrict gases, real ln_tau, real ln_delta, real
    *restrict alpha_r_out, real *restrict dalpha_r_dln_delta_out, real *restrict dalpha_r_dln_tau_out, real
    *restrict d2alpha_r_dln_delta2_out, real *restrict d2alpha_r_dln_tau2_out, real *restrict
    d2alpha_r_dln_tau_dln_delta_out)
{
    double damped_first[MOST], damped_end[MOST];
    for (int i = 0; i < n; i++) {
        damped_first[i] = DAMPED_FIRST_OF[gases[i]];
        damped_end[i] = DAMPED_END_OF[gases[i]];
    }
    real damped_terms[MOST], ddamped_terms_dln_delta[MOST], ddamped_terms_dln_tau[MOST],
        d2damped_terms_dln_delta2[MOST], d2damped_terms_dln_tau2[MOST],
        d2damped_terms_dln_tau_dln_delta[MOST];
    for (int i = 0; i < n; i++) {
        real damped_terms_sum = spread(0.0);
        real ddamped_terms_dln_delta_sum = spread(0.0);
        real ddamped_terms_dln_tau_sum = spread(0.0);
        real d2damped_terms_dln_delta2_sum = spread(0.0);
        real d2damped_terms_dln_tau2_sum = spread(0.0);
        real d2damped_terms_dln_tau_dln_delta_sum = spread(0.0);
        for (int damped_row = (int)row_at(damped_first[i]); damped_row < (int)row_at(damped_end[i]);
            damped_row++) {
            const double l_value = DAMPED_L_OF[damped_row];
            const real damping_exponent_exp = lane_exp(l_value*ln_delta);
            const real damping_exponent = -damping_exponent_exp;
            const real damping = lane_exp(damping_exponent);
            const double terms_first = DAMPED_TERMS_FIRST_OF[damped_row];
            const double terms_end = DAMPED_TERMS_END_OF[damped_row];
            real group = spread(0.0);
            real dgroup_dln_delta = spread(0.0);
            real dgroup_dln_tau = spread(0.0);
            real d2group_dln_delta2 = spread(0.0);
            real d2group_dln_tau2 = spread(0.0);
            real d2group_dln_tau_dln_delta = spread(0.0);
            for (int damped_terms_row = (int)row_at(terms_first); damped_terms_row < (int)row_at(terms_end);
                damped_terms_row++) {
                const double d = DAMPED_TERMS_D_OF[damped_terms_row];
                const double t = DAMPED_TERMS_T_OF[damped_terms_row];
                const real exponent = d*ln_delta + t*ln_tau;
                const real exp_exponent = lane_exp(exponent);
                const double n_value = DAMPED_TERMS_N_OF[damped_terms_row];
                const real term = n_value*exp_exponent;
                const real dterm_dln_delta = d*n_value*exp_exponent;
                const real dterm_dln_tau = n_value*t*exp_exponent;
                const real d2term_dln_delta2 = d*d*n_value*exp_exponent;
                const real d2term_dln_tau2 = t*t*n_value*exp_exponent;
                const real d2term_dln_tau_dln_delta = d*n_value*t*exp_exponent;
                group += term;
                dgroup_dln_delta += dterm_dln_delta;
                dgroup_dln_tau += dterm_dln_tau;
                d2group_dln_delta2 += d2term_dln_delta2;
                d2group_dln_tau2 += d2term_dln_tau2;
                d2group_dln_tau_dln_delta += d2term_dln_tau_dln_delta;
            }
            const real ddamping_exponent_dln_delta = -l_value*damping_exponent_exp;
            const real ddamping_dln_delta = damping*ddamping_exponent_dln_delta;
            const real d2damping_dln_delta2 = ddamping_exponent_dln_delta*ddamping_exponent_dln_delta*damping
                - l_value*l_value*damping_exponent_exp*damping;
            damped_terms_sum += damping*group;
            ddamped_terms_dln_delta_sum += damping*dgroup_dln_delta + ddamping_dln_delta*group;
            ddamped_terms_dln_tau_sum += damping*dgroup_dln_tau;
            d2damped_terms_dln_delta2_sum += d2damping_dln_delta2*group + d2group_dln_delta2*damping +
                2.0*ddamping_dln_delta*dgroup_dln_delta;
            d2damped_terms_dln_tau2_sum += d2group_dln_tau2*damping;
            d2damped_terms_dln_tau_dln_delta_sum += d2group_dln_tau_dln_delta*damping +
                ddamping_dln_delta*dgroup_dln_tau;
        }
        damped_terms[i] = damped_terms_sum;
        ddamped_terms_dln_delta[i] = ddamped_terms_dln_delta_sum;
        ddamped_terms_dln_tau[i] = ddamped_terms_dln_tau_sum;
        d2damped_terms_dln_delta2[i] = d2damped_terms_dln_delta2_sum;
        d2damped_terms_dln_tau2[i] = d2damped_terms_dln_tau2_sum;
        d2damped_terms_dln_tau_dln_delta[i] = d2damped_terms_dln_tau_dln_delta_sum;
    }
    const real delta = lane_exp(ln_delta);
    const real tau = lane_exp(ln_tau);
    const real ddelta_dln_delta_pow2 = delta*delta;
    const real dtau_dln_tau_pow2 = tau*tau;
    double gaussian_first[MOST], gaussian_end[MOST];
    for (int i = 0; i < n; i++) {
        gaussian_first[i] = GAUSSIAN_FIRST_OF[gases[i]];
        gaussian_end[i] = GAUSSIAN_END_OF[gases[i]];
    }
    real gaussian_terms[MOST], dgaussian_terms_dln_delta[MOST], dgaussian_terms_dln_tau[MOST],
        d2gaussian_terms_dln_delta2[MOST], d2gaussian_terms_dln_tau2[MOST],
        d2gaussian_terms_dln_tau_dln_delta[MOST];
    for (int i = 0; i < n; i++) {
        real gaussian_terms_sum = spread(0.0);
        real dgaussian_terms_dln_delta_sum = spread(0.0);
        real dgaussian_terms_dln_tau_sum = spread(0.0);
        real d2gaussian_terms_dln_delta2_sum = spread(0.0);
        real d2gaussian_terms_dln_tau2_sum = spread(0.0);
        real d2gaussian_terms_dln_tau_dln_delta_sum = spread(0.0);
        for (int gaussian_row = (int)row_at(gaussian_first[i]); gaussian_row < (int)row_at(gaussian_end[i]);
            gaussian_row++) {
            const double d = GAUSSIAN_D_OF[gaussian_row];
            const double t = GAUSSIAN_T_OF[gaussian_row];
            const double epsilon = GAUSSIAN_EPSILON_OF[gaussian_row];
            const real delta_minus_epsilon = delta - epsilon;
            const double eta = GAUSSIAN_ETA_OF[gaussian_row];
            const double gamma_value = GAUSSIAN_GAMMA_OF[gaussian_row];
            const real tau_minus_gamma = tau - gamma_value;
            const double beta = GAUSSIAN_BETA_OF[gaussian_row];
            const real exponent = d*ln_delta + t*ln_tau - eta*delta_minus_epsilon*delta_minus_epsilon -
                beta*tau_minus_gamma*tau_minus_gamma;
            const real exp_exponent = lane_exp(exponent);
            const double n_value = GAUSSIAN_N_OF[gaussian_row];
            const real term = n_value*exp_exponent;
            const real dexponent_dln_delta = d - eta*(2.0*delta - 2.0*epsilon)*delta;
            const real dterm_dln_delta = n_value*dexponent_dln_delta*exp_exponent;
            const real dexponent_dln_tau = t - beta*(2.0*tau - 2.0*gamma_value)*tau;
            const real dterm_dln_tau = n_value*dexponent_dln_tau*exp_exponent;
            const real d2exponent_dln_delta2 = -2.0*eta*ddelta_dln_delta_pow2 - eta*(2.0*delta -
                2.0*epsilon)*delta;
            const real d2term_dln_delta2 = n_value*dexponent_dln_delta*dexponent_dln_delta*exp_exponent +
                n_value*d2exponent_dln_delta2*exp_exponent;
            const real d2exponent_dln_tau2 = -2.0*beta*dtau_dln_tau_pow2 - beta*(2.0*tau -
                2.0*gamma_value)*tau;
            const real d2term_dln_tau2 = n_value*dexponent_dln_tau*dexponent_dln_tau*exp_exponent +
                n_value*d2exponent_dln_tau2*exp_exponent;
            const real d2term_dln_tau_dln_delta = n_value*dexponent_dln_delta*dexponent_dln_tau*exp_exponent;
            gaussian_terms_sum += term;
            dgaussian_terms_dln_delta_sum += dterm_dln_delta;
            dgaussian_terms_dln_tau_sum += dterm_dln_tau;
            d2gaussian_terms_dln_delta2_sum += d2term_dln_delta2;
            d2gaussian_terms_dln_tau2_sum += d2term_dln_tau2;
            d2gaussian_terms_dln_tau_dln_delta_sum += d2term_dln_tau_dln_delta;
        }
        gaussian_terms[i] = gaussian_terms_sum;
        dgaussian_terms_dln_delta[i] = dgaussian_terms_dln_delta_sum;
        dgaussian_terms_dln_tau[i] = dgaussian_terms_dln_tau_sum;
        d2gaussian_terms_dln_delta2[i] = d2gaussian_terms_dln_delta2_sum;
        d2gaussian_terms_dln_tau2[i] = d2gaussian_terms_dln_tau2_sum;
        d2gaussian_terms_dln_tau_dln_delta[i] = d2gaussian_terms_dln_tau_dln_delta_sum;
    }
    const real delta_offset = delta - 1.0;
    const real square = 1e-26 + delta_offset*delta_offset;
    const real ln_square = lane_log(square);
    const real tau_offset = tau - 1.0;
    const real tau_offset_pow2 = tau_offset*tau_offset;
    const real dsquare_dln_delta = 2.0*delta*delta_offset;
    const real inverse_square = 1.0/square;
    const real dln_square_dln_delta = dsquare_dln_delta*inverse_square;
    const real dtheta_k_dln_tau = -tau;
    const real dsquare_dln_delta_pow2 = dsquare_dln_delta*dsquare_dln_delta;
    const real d2square_dln_delta2 = 2.0*ddelta_dln_delta_pow2 + 2.0*delta*delta_offset;
    const real d2ln_square_dln_delta2 = d2square_dln_delta2*inverse_square -
        inverse_square*inverse_square*dsquare_dln_delta_pow2;
    const real dln_square_dln_delta_pow2 = dln_square_dln_delta*dln_square_dln_delta;
    const real dtheta_k_dln_tau_pow2 = dtheta_k_dln_tau*dtheta_k_dln_tau;
    const real d2theta_k_dln_tau2 = -tau;
    double nonanalytic_first[MOST], nonanalytic_end[MOST];
    for (int i = 0; i < n; i++) {
        nonanalytic_first[i] = NONANALYTIC_FIRST_OF[gases[i]];
        nonanalytic_end[i] = NONANALYTIC_END_OF[gases[i]];
    }
    real nonanalytic_terms[MOST], dnonanalytic_terms_dln_delta[MOST], dnonanalytic_terms_dln_tau[MOST],
        d2nonanalytic_terms_dln_delta2[MOST], d2nonanalytic_terms_dln_tau2[MOST],
        d2nonanalytic_terms_dln_tau_dln_delta[MOST];
    for (int i = 0; i < n; i++) {
        real nonanalytic_terms_sum = spread(0.0);
        real dnonanalytic_terms_dln_delta_sum = spread(0.0);
        real dnonanalytic_terms_dln_tau_sum = spread(0.0);
        real d2nonanalytic_terms_dln_delta2_sum = spread(0.0);
        real d2nonanalytic_terms_dln_tau2_sum = spread(0.0);
        real d2nonanalytic_terms_dln_tau_dln_delta_sum = spread(0.0);
        for (int nonanalytic_row = (int)row_at(nonanalytic_first[i]); nonanalytic_row <
            (int)row_at(nonanalytic_end[i]); nonanalytic_row++) {
            const double b = NONANALYTIC_B_OF[nonanalytic_row];
            const double B = NONANALYTIC_B_OF_2[nonanalytic_row];
            const double a = NONANALYTIC_A_OF_2[nonanalytic_row];
            const real Delta_k_exp = lane_exp(a*ln_square);
            const double A = NONANALYTIC_A_OF[nonanalytic_row];
            const double beta = NONANALYTIC_BETA_OF[nonanalytic_row];
            const double inverse_beta = 1.0/beta;
            const real theta_k_exp = lane_exp(0.5*inverse_beta*ln_square);
            const real theta_k = 1.0 - tau + A*theta_k_exp;
            const real Delta_k = B*Delta_k_exp + theta_k*theta_k;
            const real ln_Delta_k = lane_log(Delta_k);
            const real Delta_b_k = lane_exp(b*ln_Delta_k);
            const double C = NONANALYTIC_C_OF[nonanalytic_row];
            const real decay_k = lane_exp(-C*square);
            const real psi_delta_k = decay_k*delta;
            const real critical_term_k = Delta_b_k*psi_delta_k;
            const double n_value = NONANALYTIC_N_OF[nonanalytic_row];
            const double D = NONANALYTIC_D_OF[nonanalytic_row];
            const real psi_tau_k = lane_exp(-D*tau_offset_pow2);
            const real ddecay_k_dln_delta = -C*decay_k*dsquare_dln_delta;
            const real dpsi_delta_k_dln_delta = ddecay_k_dln_delta*delta + decay_k*delta;
            const real dtheta_k_dln_delta = 0.5*A*inverse_beta*dln_square_dln_delta*theta_k_exp;
            const real dDelta_k_dln_delta = 2.0*dtheta_k_dln_delta*theta_k +
                B*a*Delta_k_exp*dln_square_dln_delta;
            const real inverse_Delta_k = 1.0/Delta_k;
            const real dln_Delta_k_dln_delta = dDelta_k_dln_delta*inverse_Delta_k;
            const real dDelta_b_k_dln_delta = b*Delta_b_k*dln_Delta_k_dln_delta;
            const real dcritical_term_k_dln_delta = Delta_b_k*dpsi_delta_k_dln_delta +
                dDelta_b_k_dln_delta*psi_delta_k;
            const real dpsi_tau_k_dln_tau = -2.0*D*psi_tau_k*tau*tau_offset;
            const real dDelta_k_dln_tau = 2.0*dtheta_k_dln_tau*theta_k;
            const real dln_Delta_k_dln_tau = dDelta_k_dln_tau*inverse_Delta_k;
            const real dDelta_b_k_dln_tau = b*Delta_b_k*dln_Delta_k_dln_tau;
            const real dcritical_term_k_dln_tau = dDelta_b_k_dln_tau*psi_delta_k;
            const real d2decay_k_dln_delta2 = C*C*decay_k*dsquare_dln_delta_pow2 -
                C*d2square_dln_delta2*decay_k;
            const double b_pow2 = b*b;
            const real d2theta_k_dln_delta2 = 0.5*A*inverse_beta*d2ln_square_dln_delta2*theta_k_exp + 0.25*
                inverse_beta*inverse_beta*A*dln_square_dln_delta_pow2*theta_k_exp;
            const real d2Delta_k_dln_delta2 = 2.0*dtheta_k_dln_delta*dtheta_k_dln_delta +
                2.0*d2theta_k_dln_delta2*theta_k + a*a*B*Delta_k_exp*dln_square_dln_delta_pow2 +
                B*a*Delta_k_exp*d2ln_square_dln_delta2;
            const real Delta_k_powm2 = inverse_Delta_k*inverse_Delta_k;
            const real d2Delta_b_k_dln_delta2 = b_pow2*dln_Delta_k_dln_delta*dln_Delta_k_dln_delta*Delta_b_k
                + b*(d2Delta_k_dln_delta2*inverse_Delta_k - dDelta_k_dln_delta*dDelta_k_dln_delta*
                Delta_k_powm2)*Delta_b_k;
            const real d2critical_term_k_dln_delta2 = (d2decay_k_dln_delta2*delta + decay_k*delta +
                2.0*ddecay_k_dln_delta*delta)*Delta_b_k + d2Delta_b_k_dln_delta2*psi_delta_k +
                2.0*dDelta_b_k_dln_delta*dpsi_delta_k_dln_delta;
            const real d2psi_tau_k_dln_tau2 = 4.0*D*D*dtau_dln_tau_pow2*psi_tau_k*tau_offset_pow2 -
                2.0*D*dtau_dln_tau_pow2*psi_tau_k - 2.0*D*psi_tau_k*tau*tau_offset;
            const real d2ln_Delta_k_dln_tau2 = (2.0*dtheta_k_dln_tau_pow2 +
                2.0*d2theta_k_dln_tau2*theta_k)*inverse_Delta_k -
                dDelta_k_dln_tau*dDelta_k_dln_tau*Delta_k_powm2;
            const real d2critical_term_k_dln_tau2 = (b_pow2*dln_Delta_k_dln_tau*dln_Delta_k_dln_tau*Delta_b_k
                + b*Delta_b_k*d2ln_Delta_k_dln_tau2)*psi_delta_k;
            const real d2ln_Delta_k_dln_tau_dln_delta =
                2.0*dtheta_k_dln_delta*dtheta_k_dln_tau*inverse_Delta_k -
                Delta_k_powm2*dDelta_k_dln_delta*dDelta_k_dln_tau;
            const real d2critical_term_k_dln_tau_dln_delta = (b*Delta_b_k*d2ln_Delta_k_dln_tau_dln_delta +
                b_pow2*Delta_b_k*dln_Delta_k_dln_delta*dln_Delta_k_dln_tau)*psi_delta_k +
                dDelta_b_k_dln_tau*dpsi_delta_k_dln_delta;
            nonanalytic_terms_sum += n_value*critical_term_k*psi_tau_k;
            dnonanalytic_terms_dln_delta_sum += n_value*dcritical_term_k_dln_delta*psi_tau_k;
            dnonanalytic_terms_dln_tau_sum += n_value*critical_term_k*dpsi_tau_k_dln_tau +
                n_value*dcritical_term_k_dln_tau*psi_tau_k;
            d2nonanalytic_terms_dln_delta2_sum += n_value*d2critical_term_k_dln_delta2*psi_tau_k;
            d2nonanalytic_terms_dln_tau2_sum += n_value*critical_term_k*d2psi_tau_k_dln_tau2 +
                n_value*d2critical_term_k_dln_tau2*psi_tau_k +
                2.0*n_value*dcritical_term_k_dln_tau*dpsi_tau_k_dln_tau;
            d2nonanalytic_terms_dln_tau_dln_delta_sum +=
                n_value*d2critical_term_k_dln_tau_dln_delta*psi_tau_k +
                n_value*dcritical_term_k_dln_delta*dpsi_tau_k_dln_tau;
        }
        nonanalytic_terms[i] = nonanalytic_terms_sum;
        dnonanalytic_terms_dln_delta[i] = dnonanalytic_terms_dln_delta_sum;
        dnonanalytic_terms_dln_tau[i] = dnonanalytic_terms_dln_tau_sum;
        d2nonanalytic_terms_dln_delta2[i] = d2nonanalytic_terms_dln_delta2_sum;
        d2nonanalytic_terms_dln_tau2[i] = d2nonanalytic_terms_dln_tau2_sum;
        d2nonanalytic_terms_dln_tau_dln_delta[i] = d2nonanalytic_terms_dln_tau_dln_delta_sum;
    }
    double polynomial_first[MOST], polynomial_end[MOST];
    for (int i = 0; i < n; i++) {
        polynomial_first[i] = POLYNOMIAL_FIRST_OF[gases[i]];
        polynomial_end[i] = POLYNOMIAL_END_OF[gases[i]];
    }
    real polynomial_terms[MOST], dpolynomial_terms_dln_delta[MOST], dpolynomial_terms_dln_tau[MOST],
        d2polynomial_terms_dln_delta2[MOST], d2polynomial_terms_dln_tau2[MOST],
        d2polynomial_terms_dln_tau_dln_delta[MOST];
    for (int i = 0; i < n; i++) {
        real polynomial_terms_sum = spread(0.0);
        real dpolynomial_terms_dln_delta_sum = spread(0.0);
        real dpolynomial_terms_dln_tau_sum = spread(0.0);
        real d2polynomial_terms_dln_delta2_sum = spread(0.0);
        real d2polynomial_terms_dln_tau2_sum = spread(0.0);
        real d2polynomial_terms_dln_tau_dln_delta_sum = spread(0.0);
        for (int polynomial_row = (int)row_at(polynomial_first[i]); polynomial_row <
            (int)row_at(polynomial_end[i]); polynomial_row++) {
            const double d = POLYNOMIAL_D_OF[polynomial_row];
            const double t = POLYNOMIAL_T_OF[polynomial_row];
            const real exponent = d*ln_delta + t*ln_tau;
            const real exp_exponent = lane_exp(exponent);
            const double n_value = POLYNOMIAL_N_OF[polynomial_row];
            const real term = n_value*exp_exponent;
            const real dterm_dln_delta = d*n_value*exp_exponent;
            const real dterm_dln_tau = n_value*t*exp_exponent;
            const real d2term_dln_delta2 = d*d*n_value*exp_exponent;
            const real d2term_dln_tau2 = t*t*n_value*exp_exponent;
            const real d2term_dln_tau_dln_delta = d*n_value*t*exp_exponent;
            polynomial_terms_sum += term;
            dpolynomial_terms_dln_delta_sum += dterm_dln_delta;
            dpolynomial_terms_dln_tau_sum += dterm_dln_tau;
            d2polynomial_terms_dln_delta2_sum += d2term_dln_delta2;
            d2polynomial_terms_dln_tau2_sum += d2term_dln_tau2;
            d2polynomial_terms_dln_tau_dln_delta_sum += d2term_dln_tau_dln_delta;
        }
        polynomial_terms[i] = polynomial_terms_sum;
        dpolynomial_terms_dln_delta[i] = dpolynomial_terms_dln_delta_sum;
        dpolynomial_terms_dln_tau[i] = dpolynomial_terms_dln_tau_sum;
        d2polynomial_terms_dln_delta2[i] = d2polynomial_terms_dln_delta2_sum;
        d2polynomial_terms_dln_tau2[i] = d2polynomial_terms_dln_tau2_sum;
        d2polynomial_terms_dln_tau_dln_delta[i] = d2polynomial_terms_dln_tau_dln_delta_sum;
    }
    real alpha_r[MOST], dalpha_r_dln_delta[MOST], dalpha_r_dln_tau[MOST], d2alpha_r_dln_delta2[MOST],
        d2alpha_r_dln_tau2[MOST], d2alpha_r_dln_tau_dln_delta[MOST];
    for (int i = 0; i < n; i++) {
        alpha_r[i] = damped_terms[i] + gaussian_terms[i] + nonanalytic_terms[i] + polynomial_terms[i];
        dalpha_r_dln_delta[i] = ddamped_terms_dln_delta[i] + dgaussian_terms_dln_delta[i] +
            dnonanalytic_terms_dln_delta[i] + dpolynomial_terms_dln_delta[i];
        dalpha_r_dln_tau[i] = ddamped_terms_dln_tau[i] + dgaussian_terms_dln_tau[i] +
            dnonanalytic_terms_dln_tau[i] + dpolynomial_terms_dln_tau[i];
        d2alpha_r_dln_delta2[i] = d2damped_terms_dln_delta2[i] + d2gaussian_terms_dln_delta2[i] +
            d2nonanalytic_terms_dln_delta2[i] + d2polynomial_terms_dln_delta2[i];
        d2alpha_r_dln_tau2[i] = d2damped_terms_dln_tau2[i] + d2gaussian_terms_dln_tau2[i] +
            d2nonanalytic_terms_dln_tau2[i] + d2polynomial_terms_dln_tau2[i];
        d2alpha_r_dln_tau_dln_delta[i] = d2damped_terms_dln_tau_dln_delta[i] +
            d2gaussian_terms_dln_tau_dln_delta[i] + d2nonanalytic_terms_dln_tau_dln_delta[i] +
            d2polynomial_terms_dln_tau_dln_delta[i];
    }
    for (int i = 0; i < n; i++) {
        alpha_r_out[i] = alpha_r[i];
        dalpha_r_dln_delta_out[i] = dalpha_r_dln_delta[i];
        dalpha_r_dln_tau_out[i] = dalpha_r_dln_tau[i];
        d2alpha_r_dln_delta2_out[i] = d2alpha_r_dln_delta2[i];
        d2alpha_r_dln_tau2_out[i] = d2alpha_r_dln_tau2[i];
        d2alpha_r_dln_tau_dln_delta_out[i] = d2alpha_r_dln_tau_dln_delta[i];
    }
}

static void ideal_gas(mask active, int n, const int *restrict gases, real T, real *restrict alpha_ideal_out,
    real *restrict dalpha_ideal_dT_out, real *restrict d2alpha_ideal_dT2_out)
{
    const real inverse_T = 1.0/T;
    const real T_powm2 = inverse_T*inverse_T;
    const real T_powm3 = T_powm2*inverse_T;
    double n_log[MOST], T_ideal[MOST], ideal_einstein_first[MOST], ideal_einstein_end[MOST];
    real tau_ideal[MOST];
    for (int i = 0; i < n; i++) {
        n_log[i] = N_LOG_OF[gases[i]];
        T_ideal[i] = T_IDEAL_OF[gases[i]];
        tau_ideal[i] = T_ideal[i]*inverse_T;
        ideal_einstein_first[i] = IDEAL_EINSTEIN_FIRST_OF[gases[i]];
        ideal_einstein_end[i] = IDEAL_EINSTEIN_END_OF[gases[i]];
    }
    real einstein_terms[MOST], deinstein_terms_dT[MOST], d2einstein_terms_dT2[MOST];
    for (int i = 0; i < n; i++) {
        real einstein_terms_sum = spread(0.0);
        real deinstein_terms_dT_sum = spread(0.0);
        real d2einstein_terms_dT2_sum = spread(0.0);
        for (int ideal_einstein_row = (int)row_at(ideal_einstein_first[i]); ideal_einstein_row <
            (int)row_at(ideal_einstein_end[i]); ideal_einstein_row++) {
            const double n_value = IDEAL_EINSTEIN_N_OF[ideal_einstein_row];
            const double t = IDEAL_EINSTEIN_T_OF[ideal_einstein_row];
            const double Tc = IDEAL_EINSTEIN_TC_OF[ideal_einstein_row];
            const real tau_ideal_2 = Tc*inverse_T;
            const real vibration_exp = lane_exp(-t*tau_ideal_2);
            const real vibration_sum = 1.0 - vibration_exp;
            const real vibration = lane_log(vibration_sum);
            const real dtau_ideal_dT = -Tc*T_powm2;
            const real inverse_vibration_sum = 1.0/vibration_sum;
            const real dvibration_dT = t*dtau_ideal_dT*inverse_vibration_sum*vibration_exp;
            const real dtau_ideal_dT_pow2 = dtau_ideal_dT*dtau_ideal_dT;
            const double t_pow2 = t*t;
            const real d2vibration_dT2 = 2.0*Tc*t*T_powm3*inverse_vibration_sum*vibration_exp - t_pow2*
                inverse_vibration_sum*inverse_vibration_sum*dtau_ideal_dT_pow2*lane_exp(-2.0*t*tau_ideal_2) -
                t_pow2*dtau_ideal_dT_pow2*inverse_vibration_sum*vibration_exp;
            einstein_terms_sum += n_value*vibration;
            deinstein_terms_dT_sum += n_value*dvibration_dT;
            d2einstein_terms_dT2_sum += n_value*d2vibration_dT2;
        }
        einstein_terms[i] = einstein_terms_sum;
        deinstein_terms_dT[i] = deinstein_terms_dT_sum;
        d2einstein_terms_dT2[i] = d2einstein_terms_dT2_sum;
    }
    double ideal_power_first[MOST], ideal_power_end[MOST];
    for (int i = 0; i < n; i++) {
        ideal_power_first[i] = IDEAL_POWER_FIRST_OF[gases[i]];
        ideal_power_end[i] = IDEAL_POWER_END_OF[gases[i]];
    }
    real power_terms[MOST], dpower_terms_dT[MOST], d2power_terms_dT2[MOST];
    for (int i = 0; i < n; i++) {
        real power_terms_sum = spread(0.0);
        real dpower_terms_dT_sum = spread(0.0);
        real d2power_terms_dT2_sum = spread(0.0);
        for (int ideal_power_row = (int)row_at(ideal_power_first[i]); ideal_power_row <
            (int)row_at(ideal_power_end[i]); ideal_power_row++) {
            const double Tc = IDEAL_POWER_TC_OF[ideal_power_row];
            const real tau_ideal_2 = Tc*inverse_T;
            const double t = IDEAL_POWER_T_OF[ideal_power_row];
            const double n_value = IDEAL_POWER_N_OF[ideal_power_row];
            const real dtau_ideal_dT = -Tc*T_powm2;
            const double t_minus_one = t - 1.0;
            const real power_terms_power = lane_pow(tau_ideal_2, spread(t_minus_one));
            const real d2tau_ideal_dT2 = 2.0*Tc*T_powm3;
            const real dtau_ideal_dT_pow2 = dtau_ideal_dT*dtau_ideal_dT;
            power_terms_sum += n_value*lane_pow(tau_ideal_2, spread(t));
            dpower_terms_dT_sum += n_value*t*dtau_ideal_dT*power_terms_power;
            d2power_terms_dT2_sum += n_value*t*d2tau_ideal_dT2*power_terms_power +
                n_value*t*t_minus_one*lane_pow(tau_ideal_2, spread(t - 2.0))*dtau_ideal_dT_pow2;
        }
        power_terms[i] = power_terms_sum;
        dpower_terms_dT[i] = dpower_terms_dT_sum;
        d2power_terms_dT2[i] = d2power_terms_dT2_sum;
    }
    real alpha_ideal[MOST], dtau_ideal_dT_2[MOST], inverse_tau_ideal[MOST], dalpha_ideal_dT[MOST],
        d2alpha_ideal_dT2[MOST];
    for (int i = 0; i < n; i++) {
        alpha_ideal[i] = n_log[i]*lane_log(tau_ideal[i]) + einstein_terms[i] + power_terms[i];
        dtau_ideal_dT_2[i] = -T_ideal[i]*T_powm2;
        inverse_tau_ideal[i] = 1.0/tau_ideal[i];
        dalpha_ideal_dT[i] = dtau_ideal_dT_2[i]*inverse_tau_ideal[i]*n_log[i] + deinstein_terms_dT[i] +
            dpower_terms_dT[i];
        d2alpha_ideal_dT2[i] = 2.0*T_ideal[i]*T_powm3*inverse_tau_ideal[i]*n_log[i] - dtau_ideal_dT_2[i]*
            dtau_ideal_dT_2[i]*inverse_tau_ideal[i]*inverse_tau_ideal[i]*n_log[i] + d2einstein_terms_dT2[i] +
            d2power_terms_dT2[i];
    }
    for (int i = 0; i < n; i++) {
        alpha_ideal_out[i] = alpha_ideal[i];
        dalpha_ideal_dT_out[i] = dalpha_ideal_dT[i];
        d2alpha_ideal_dT2_out[i] = d2alpha_ideal_dT2[i];
    }
}

static mask properties_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int *gases = species;
    species += n;
    const real *y = in;
    in += n;
    const real T = *in++;
    const real density = *in++;
    real z_amount[MOST];
    for (int i = 0; i < n; i++) {
        z_amount[i] = lane_maximum(y[i], spread(1e-30));
    }
    real z_total = spread(0.0);
    for (int i = 0; i < n; i++) {
        z_total += z_amount[i];
    }
    real z[MOST];
    for (int i = 0; i < n; i++) {
        z[i] = z_amount[i]/z_total;
    }
    real N = spread(0.0);
    for (int i = 0; i < n; i++) {
        N += z[i];
    }
    const real inverse_N = 1.0/N;
    const real N_powm2 = inverse_N*inverse_N;
    double place[MOST], T_cross[n*n], beta_T[n*n];
    real T_divisor[n*n], T_skew[n*n];
    for (int i = 0; i < n; i++) {
        place[i] = PLACE_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_cross[i*n + j] = UNIFORM_ENTRY(T_CROSS_OF, 8.0*place[i] + place[j]);
            beta_T[i*n + j] = UNIFORM_ENTRY(BETA_T_OF, 8.0*place[i] + place[j]);
            T_divisor[i*n + j] = (z[j]/beta_T[i*n + j] + beta_T[i*n + j]*z[i]);
            T_skew[i*n + j] = (z[i] + z[j])/T_divisor[i*n + j];
        }
    }
    real T_sum_row[MOST];
    for (int i = 0; i < n; i++) {
        T_sum_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_sum_row[i] += T_cross[i*n + j]*T_skew[i*n + j]*z[j];
        }
    }
    real T_sum = spread(0.0);
    for (int i = 0; i < n; i++) {
        T_sum += T_sum_row[i]*z[i];
    }
    const real inverse_T = 1.0/T;
    const real ln_tau = lane_log(N_powm2*T_sum*inverse_T);
    double molar_mass[MOST];
    for (int i = 0; i < n; i++) {
        molar_mass[i] = MOLAR_MASS_OF[gases[i]];
    }
    real M = spread(0.0);
    for (int i = 0; i < n; i++) {
        M += molar_mass[i]*z[i];
    }
    const real inverse_M = 1.0/M;
    double v_cross[n*n], beta_v[n*n];
    real v_divisor[n*n], v_skew[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_cross[i*n + j] = UNIFORM_ENTRY(V_CROSS_OF, 8.0*place[i] + place[j]);
            beta_v[i*n + j] = UNIFORM_ENTRY(BETA_V_OF, 8.0*place[i] + place[j]);
            v_divisor[i*n + j] = (z[j]/beta_v[i*n + j] + beta_v[i*n + j]*z[i]);
            v_skew[i*n + j] = (z[i] + z[j])/v_divisor[i*n + j];
        }
    }
    real v_sum_row[MOST];
    for (int i = 0; i < n; i++) {
        v_sum_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_sum_row[i] += v_cross[i*n + j]*v_skew[i*n + j]*z[j];
        }
    }
    real v_sum = spread(0.0);
    for (int i = 0; i < n; i++) {
        v_sum += v_sum_row[i]*z[i];
    }
    const real reducing_volume = inverse_N*v_sum;
    const real rho_r = 1.0/reducing_volume;
    const real inverse_rho_r = 1.0/rho_r;
    const real delta = inverse_M*inverse_rho_r*density;
    const real ln_delta = lane_log(delta);
    real departure[n*n], ddeparture_dln_delta[n*n], ddeparture_dln_tau[n*n], d2departure_dln_delta2[n*n],
        d2departure_dln_tau2[n*n], d2departure_dln_tau_dln_delta[n*n];
    departure_functions(active, n, gases, ln_tau, ln_delta, departure, ddeparture_dln_delta,
        ddeparture_dln_tau, d2departure_dln_delta2, d2departure_dln_tau2, d2departure_dln_tau_dln_delta);
    const real dln_delta_ddelta = 1.0/delta;
    real dF_pairs_row_ddelta[MOST];
    for (int i = 0; i < n; i++) {
        dF_pairs_row_ddelta[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dF_pairs_row_ddelta[i] += ddeparture_dln_delta[i*n + j]*dln_delta_ddelta*z[j];
        }
    }
    real dF_pairs_ddelta = spread(0.0);
    for (int i = 0; i < n; i++) {
        dF_pairs_ddelta += dF_pairs_row_ddelta[i]*z[i];
    }
    real alpha_r[MOST], dalpha_r_dln_delta[MOST], dalpha_r_dln_tau[MOST], d2alpha_r_dln_delta2[MOST],
        d2alpha_r_dln_tau2[MOST], d2alpha_r_dln_tau_dln_delta[MOST];
    pure_residual(active, n, gases, ln_tau, ln_delta, alpha_r, dalpha_r_dln_delta, dalpha_r_dln_tau,
        d2alpha_r_dln_delta2, d2alpha_r_dln_tau2, d2alpha_r_dln_tau_dln_delta);
    real dalpha_r_ddelta[MOST];
    for (int i = 0; i < n; i++) {
        dalpha_r_ddelta[i] = dalpha_r_dln_delta[i]*dln_delta_ddelta;
    }
    real dF_pure_ddelta = spread(0.0);
    for (int i = 0; i < n; i++) {
        dF_pure_ddelta += dalpha_r_ddelta[i]*z[i];
    }
    const real dF_ddelta = 0.5*dF_pairs_ddelta*inverse_N + dF_pure_ddelta;
    const real Z = 1.0 + dF_ddelta*delta;
    const double R = 8.31451;
    const real rho_r_RT = R*rho_r*T;
    const real pressure = Z*delta*rho_r_RT;
    const real dln_tau_dT = -inverse_T;
    real d2F_pairs_row_ddelta_dT[MOST];
    for (int i = 0; i < n; i++) {
        d2F_pairs_row_ddelta_dT[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            d2F_pairs_row_ddelta_dT[i] += d2departure_dln_tau_dln_delta[i*n +
                j]*dln_delta_ddelta*dln_tau_dT*z[j];
        }
    }
    real d2F_pairs_ddelta_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2F_pairs_ddelta_dT += d2F_pairs_row_ddelta_dT[i]*z[i];
    }
    real d2alpha_r_ddelta_dT[MOST];
    for (int i = 0; i < n; i++) {
        d2alpha_r_ddelta_dT[i] = d2alpha_r_dln_tau_dln_delta[i]*dln_tau_dT*dln_delta_ddelta;
    }
    real d2F_pure_ddelta_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2F_pure_ddelta_dT += d2alpha_r_ddelta_dT[i]*z[i];
    }
    const real dZ_dT = (0.5*d2F_pairs_ddelta_dT*inverse_N + d2F_pure_ddelta_dT)*delta;
    const real dpressure_dT = R*rho_r*Z*delta + dZ_dT*delta*rho_r_RT;
    const real dln_delta_ddelta_pow2 = dln_delta_ddelta*dln_delta_ddelta;
    const real d2ln_delta_ddelta2 = -dln_delta_ddelta*dln_delta_ddelta;
    real d2F_pairs_row_ddelta2[MOST];
    for (int i = 0; i < n; i++) {
        d2F_pairs_row_ddelta2[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            d2F_pairs_row_ddelta2[i] += d2departure_dln_delta2[i*n + j]*dln_delta_ddelta_pow2*z[j] +
                d2ln_delta_ddelta2*ddeparture_dln_delta[i*n + j]*z[j];
        }
    }
    real d2F_pairs_ddelta2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2F_pairs_ddelta2 += d2F_pairs_row_ddelta2[i]*z[i];
    }
    real d2alpha_r_ddelta2[MOST];
    for (int i = 0; i < n; i++) {
        d2alpha_r_ddelta2[i] = d2alpha_r_dln_delta2[i]*dln_delta_ddelta*dln_delta_ddelta +
            d2ln_delta_ddelta2*dalpha_r_dln_delta[i];
    }
    real d2F_pure_ddelta2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2F_pure_ddelta2 += d2alpha_r_ddelta2[i]*z[i];
    }
    const real dZ_ddelta = (0.5*d2F_pairs_ddelta2*inverse_N + d2F_pure_ddelta2)*delta + dF_ddelta;
    const real dpressure_ddelta = Z*rho_r_RT + dZ_ddelta*delta*rho_r_RT;
    const real inverse_dpressure_ddelta = 1.0/dpressure_ddelta;
    const real ddelta_dT = -dpressure_dT*inverse_dpressure_ddelta;
    const real expansivity = -ddelta_dT*dln_delta_ddelta;
    const real compressibility = dln_delta_ddelta*inverse_dpressure_ddelta;
    const real T_powm2 = inverse_T*inverse_T;
    const real dln_tau_dT_pow2 = dln_tau_dT*dln_tau_dT;
    real d2F_pairs_row_dT2[MOST];
    for (int i = 0; i < n; i++) {
        d2F_pairs_row_dT2[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            d2F_pairs_row_dT2[i] += T_powm2*ddeparture_dln_tau[i*n + j]*z[j] + d2departure_dln_tau2[i*n +
                j]*dln_tau_dT_pow2*z[j];
        }
    }
    real d2F_pairs_dT2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2F_pairs_dT2 += d2F_pairs_row_dT2[i]*z[i];
    }
    real d2alpha_r_dT2[MOST];
    for (int i = 0; i < n; i++) {
        d2alpha_r_dT2[i] = d2alpha_r_dln_tau2[i]*dln_tau_dT*dln_tau_dT + T_powm2*dalpha_r_dln_tau[i];
    }
    real d2F_pure_dT2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2F_pure_dT2 += d2alpha_r_dT2[i]*z[i];
    }
    const real T_pow2 = T*T;
    const real T_powm3 = T_powm2*inverse_T;
    double a2_zero[MOST];
    for (int i = 0; i < n; i++) {
        a2_zero[i] = A2_ZERO_OF[gases[i]];
    }
    real alpha_ideal[MOST], dalpha_ideal_dT[MOST], d2alpha_ideal_dT2[MOST];
    ideal_gas(active, n, gases, T, alpha_ideal, dalpha_ideal_dT, d2alpha_ideal_dT2);
    real d2alpha_ideal_mixture_dT2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2alpha_ideal_mixture_dT2 += (2.0*T_powm3*a2_zero[i] + d2alpha_ideal_dT2[i])*z[i];
    }
    real dF_pairs_row_dT[MOST];
    for (int i = 0; i < n; i++) {
        dF_pairs_row_dT[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dF_pairs_row_dT[i] += ddeparture_dln_tau[i*n + j]*dln_tau_dT*z[j];
        }
    }
    real dF_pairs_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        dF_pairs_dT += dF_pairs_row_dT[i]*z[i];
    }
    real dalpha_r_dT[MOST];
    for (int i = 0; i < n; i++) {
        dalpha_r_dT[i] = dalpha_r_dln_tau[i]*dln_tau_dT;
    }
    real dF_pure_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        dF_pure_dT += dalpha_r_dT[i]*z[i];
    }
    const real dF_dT = 0.5*dF_pairs_dT*inverse_N + dF_pure_dT;
    real dalpha_ideal_mixture_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        dalpha_ideal_mixture_dT += (dalpha_ideal_dT[i] - T_powm2*a2_zero[i])*z[i];
    }
    const real dmolar_energy_dT = (-(0.5*d2F_pairs_dT2*inverse_N + d2F_pure_dT2)*T_pow2 -
        T_pow2*d2alpha_ideal_mixture_dT2 - 2.0*dF_dT*T - 2.0*dalpha_ideal_mixture_dT*T)*R;
    real d2F_pairs_dT_ddelta = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2F_pairs_dT_ddelta += d2F_pairs_row_ddelta_dT[i]*z[i];
    }
    real d2alpha_r_dT_ddelta[MOST];
    for (int i = 0; i < n; i++) {
        d2alpha_r_dT_ddelta[i] = d2alpha_r_dln_tau_dln_delta[i]*dln_delta_ddelta*dln_tau_dT;
    }
    real d2F_pure_dT_ddelta = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2F_pure_dT_ddelta += d2alpha_r_dT_ddelta[i]*z[i];
    }
    const real dmolar_enthalpy_ddelta = R*dZ_ddelta*T + (-(0.5*d2F_pairs_dT_ddelta*inverse_N +
        d2F_pure_dT_ddelta)*R*T_pow2);
    const real dmolar_enthalpy_dT = R*Z + R*dZ_dT*T + dmolar_energy_dT;
    const real cp = ddelta_dT*dmolar_enthalpy_ddelta + dmolar_enthalpy_dT;
    const real molar_volume = dln_delta_ddelta*inverse_rho_r;
    const real speed_of_sound = lane_sqrt(cp*inverse_M*molar_volume/(compressibility*dmolar_energy_dT));
    const real molar_energy = (-T_pow2*dF_dT - T_pow2*dalpha_ideal_mixture_dT)*R;
    const real molar_enthalpy = R*Z*T + molar_energy;
    real F_pairs_row[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_row[i] += departure[i*n + j]*z[j];
        }
    }
    real F_pairs = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs += F_pairs_row[i]*z[i];
    }
    real F_pure = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure += alpha_r[i]*z[i];
    }
    const real F = 0.5*F_pairs*inverse_N + F_pure;
    double a1_zero[MOST];
    for (int i = 0; i < n; i++) {
        a1_zero[i] = A1_ZERO_OF[gases[i]];
    }
    real alpha_ideal_mixture = spread(0.0);
    for (int i = 0; i < n; i++) {
        alpha_ideal_mixture += (a2_zero[i]*inverse_T + a1_zero[i] + alpha_ideal[i] + lane_log(z[i]))*z[i];
    }
    const double rho_zero = 1.0;
    const real molar_helmholtz = (F + alpha_ideal_mixture + lane_log(delta*rho_r/rho_zero))*R*T;
    const real molar_entropy = (molar_energy - molar_helmholtz)*inverse_T;
    const real joule_thomson = dmolar_enthalpy_ddelta/(dmolar_enthalpy_ddelta*dpressure_dT -
        dmolar_enthalpy_dT*dpressure_ddelta);
    const real dF_dF_pairs = 0.5*inverse_N;
    real given_share[MOST];
    for (int i = 0; i < n; i++) {
        given_share[i] = y[i]/z_amount[i];
    }
    real F_pairs_slope_row_at_ddeparture_dln_delta[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_slope_row_at_ddeparture_dln_delta[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_slope_row_at_ddeparture_dln_delta[i] += ddeparture_dln_delta[i*n + j]*z[j];
        }
    }
    real F_pairs_slope_at_ddeparture_dln_delta = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs_slope_at_ddeparture_dln_delta += F_pairs_slope_row_at_ddeparture_dln_delta[i]*z[i];
    }
    real inverse_v_divisor[n*n], dv_skew_dy[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            inverse_v_divisor[i*n + j] = 1.0/v_divisor[i*n + j];
            dv_skew_dy[i*n + j] = (1.0/v_divisor[i*n + j] - (z[i] + z[j])*inverse_v_divisor[i*n +
                j]*inverse_v_divisor[i*n + j]*beta_v[i*n + j]);
        }
    }
    real v_sum_row_2[MOST];
    for (int i = 0; i < n; i++) {
        v_sum_row_2[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_sum_row_2[i] += 2.0*v_cross[i*n + j]*v_skew[i*n + j]*z[j] + 2.0*dv_skew_dy[i*n + j]*v_cross[i*n
                + j]*z[i]*z[j];
        }
    }
    real dln_delta_dy[MOST];
    for (int i = 0; i < n; i++) {
        dln_delta_dy[i] = v_sum_row_2[i]/v_sum - inverse_N;
    }
    real F_pairs_slope_row_at_ddeparture_dln_tau[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_slope_row_at_ddeparture_dln_tau[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_slope_row_at_ddeparture_dln_tau[i] += ddeparture_dln_tau[i*n + j]*z[j];
        }
    }
    real F_pairs_slope_at_ddeparture_dln_tau = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs_slope_at_ddeparture_dln_tau += F_pairs_slope_row_at_ddeparture_dln_tau[i]*z[i];
    }
    real inverse_T_divisor[n*n], dT_skew_dy[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            inverse_T_divisor[i*n + j] = 1.0/T_divisor[i*n + j];
            dT_skew_dy[i*n + j] = (1.0/T_divisor[i*n + j] - (z[i] + z[j])*inverse_T_divisor[i*n +
                j]*inverse_T_divisor[i*n + j]*beta_T[i*n + j]);
        }
    }
    real T_sum_row_2[MOST];
    for (int i = 0; i < n; i++) {
        T_sum_row_2[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_sum_row_2[i] += 2.0*T_cross[i*n + j]*T_skew[i*n + j]*z[j] + 2.0*T_cross[i*n + j]*dT_skew_dy[i*n
                + j]*z[i]*z[j];
        }
    }
    const real dF_dN = -0.5*F_pairs*N_powm2;
    real dln_tau_dy[MOST], dF_pairs_dy[MOST];
    for (int i = 0; i < n; i++) {
        dln_tau_dy[i] = T_sum_row_2[i]/T_sum - 2.0*inverse_N;
        dF_pairs_dy[i] = 2.0*F_pairs_row[i] + F_pairs_slope_at_ddeparture_dln_delta*dln_delta_dy[i] +
            F_pairs_slope_at_ddeparture_dln_tau*dln_tau_dy[i];
    }
    real F_pure_slope_at_dalpha_r_dln_delta = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure_slope_at_dalpha_r_dln_delta += dalpha_r_dln_delta[i]*z[i];
    }
    real F_pure_slope_at_dalpha_r_dln_tau = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure_slope_at_dalpha_r_dln_tau += dalpha_r_dln_tau[i]*z[i];
    }
    const real V = dln_delta_ddelta*reducing_volume;
    real dF_pure_dy[MOST], F_slope[MOST], mu[MOST], fugacity[MOST];
    for (int i = 0; i < n; i++) {
        dF_pure_dy[i] = F_pure_slope_at_dalpha_r_dln_delta*dln_delta_dy[i] +
            F_pure_slope_at_dalpha_r_dln_tau*dln_tau_dy[i] + alpha_r[i];
        F_slope[i] = dF_dF_pairs*dF_pairs_dy[i] + dF_dN + dF_pure_dy[i];
        mu[i] = F_slope[i] + lane_log(z[i]/V);
        fugacity[i] = R*given_share[i]*T*lane_exp(mu[i]);
    }
    real co2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        co2 += (gases[i] == GASSOL_CO2 ? y[i] : spread(0.0));
    }
    double T_triple[MOST];
    for (int i = 0; i < n; i++) {
        T_triple[i] = T_TRIPLE_OF[gases[i]];
    }
    real T_triple_mean = spread(0.0);
    for (int i = 0; i < n; i++) {
        T_triple_mean += T_triple[i]*y[i];
    }
    const real T_low = where(at_least(co2, spread(0.5)), spread(216.592), T_triple_mean);
    real offenders = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders += where(less(y[i], spread(0.0)), spread(1.0), spread(0.0));
    }
    real y_sum = spread(0.0);
    for (int i = 0; i < n; i++) {
        y_sum += y[i];
    }
    *out++ = pressure;
    *out++ = Z;
    *out++ = expansivity;
    *out++ = compressibility;
    *out++ = dmolar_energy_dT;
    *out++ = cp;
    *out++ = speed_of_sound;
    *out++ = molar_enthalpy;
    *out++ = molar_entropy;
    *out++ = joule_thomson;
    for (int i = 0; i < n; i++) {
        *out++ = fugacity[i];
    }
    return greater(where((greater(T, spread(700.0))) | (less(T, T_low)), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((greater(offenders, spread(0.0))) | (greater(lane_abs(y_sum - 1.0),
        spread(0.001))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask guard_T_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int *gases = species;
    species += n;
    const real *y = in;
    in += n;
    const real T = *in++;
    real co2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        co2 += (gases[i] == GASSOL_CO2 ? y[i] : spread(0.0));
    }
    double T_triple[MOST];
    for (int i = 0; i < n; i++) {
        T_triple[i] = T_TRIPLE_OF[gases[i]];
    }
    real T_triple_mean = spread(0.0);
    for (int i = 0; i < n; i++) {
        T_triple_mean += T_triple[i]*y[i];
    }
    const real T_low = where(at_least(co2, spread(0.5)), spread(216.592), T_triple_mean);
    *out++ = where((greater(T, spread(700.0))) | (less(T, T_low)), spread(1.0), spread(0.0));
    *out++ = T_low;
    *out++ = spread(700.0);
    return every(0);
}

static const struct kernel kernels[] = {
    {"properties", (void (*)(void))properties_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 1}, {FINITE, 1}, {POSITIVE, 0}, {POSITIVE, 0}},
        11, (const int[]){0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1},
        1, (const unsigned long[]){8100}},
    {"guard_T", (void (*)(void))guard_T_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 1}, {FINITE, 1}, {POSITIVE, 0}},
        3, (const int[]){0, 0, 0},
        0, (const unsigned long[]){0}},
};

const struct module FOR_THIS_PROCESSOR(eos_cg_2021) = {"eos_cg_2021", 3648342352UL, 2, kernels};
