/* Generated from derivations/fluids/envelopes.py by templates/kernels/module.c.j2. Do not edit; run: python build.py envelopes */
#include "lanes.h"

enum { MOST = 8 }; /* components */

static const double PLACE_OF[] = {NAN, NAN, 3.0, NAN, NAN, 4.0, NAN, 1.0, 2.0, 6.0, 0.0, 7.0, 5.0, NAN, NAN,
    NAN, NAN};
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
static const double A_KR_OF[] = {NAN, NAN, 27.6, NAN, NAN, 40.86, NAN, 29.69, 27.75, 26.9, 0.0, 0.0, 22.82,
    NAN, NAN, NAN, NAN};
static const double PAIR_DAMPED_L_OF[] = {1.0, 1.0, 2.0, 1.0};
static const double PAIR_DAMPED_TERMS_N_OF[] = {0.2734, 2.393, -1.659, -0.268, -0.502, 0.323, -0.914, 0.36};
static const double PAIR_DAMPED_TERMS_D_OF[] = {2.0, 4.0, 1.0, 2.0, 1.0, 2.0, 1.0, 2.0};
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
static const double PAIR_GAUSSIAN_N_OF[] = {-4.835, 12.38, -2.65, -3.3, 26.46, -1.213, 2.976, 5.084, -3.866,
    -5.474, -2.45, 4.462, -0.972, -2.07, -2.59, 4.35};
static const double PAIR_GAUSSIAN_D_OF[] = {1.0, 2.0, 3.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 2.0, 3.0,
    1.0, 1.0, 2.0};
static const double PAIR_GAUSSIAN_T_OF[] = {1.95, 0.31, 1.412, 2.28, 2.53, 4.38, 2.939, 0.694, 2.329, 1.066,
    0.05, 0.254, 0.41, 2.63, 0.585, 0.091};
static const double PAIR_GAUSSIAN_EPSILON_OF[] = {0.52, 0.15, 0.24, 0.15, 0.109, 2.596, 2.51, 0.39, 2.51,
    1.22, 1.36, 1.44, 1.69, 1.53, 1.38, 0.773};
static const double PAIR_GAUSSIAN_ETA_OF[] = {0.58, 0.2, 0.292, 0.12, 0.385, 0.295, 1.86, 0.03, 1.85, 0.13,
    0.83, 0.34, 0.57, 0.44, 0.647, 0.344};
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
static const double PAIR_GERG_N_OF[] = {-1.137403208227, 0.76580544237358, 0.0042638000926819,
    0.17673538204534, 3.5217, -2.831, -1.406, 0.864, 0.040989274005848, -0.24338019772494, 0.23855347281124,
    -0.034800214576142, -0.13333813013896, -0.011993694974627, 0.069243379775168, -0.31022508148249,
    0.24495491753226, 0.22369816716981};
static const double PAIR_GERG_D_OF[] = {1.0, 1.0, 1.0, 2.0, 1.0, 1.0, 1.0, 2.0, 1.0, 2.0, 3.0, 1.0, 2.0, 2.0,
    2.0, 2.0, 2.0, 3.0};
static const double PAIR_GERG_T_OF[] = {3.2, 2.5, 8.0, 3.75, 1.9, 1.57, 2.73, 1.08, 3.95, 7.95, 8.0, 7.85,
    5.4, 0.0, 0.75, 2.8, 4.45, 4.25};
static const double PAIR_GERG_EPSILON_OF[] = {0.5, 0.5, 0.5, 0.5, 0.65, 0.727, 0.648, 0.706, 0.5, 0.5, 0.5,
    0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5};
static const double PAIR_GERG_ETA_OF[] = {0.25, 0.25, 0.0, 0.0, 1.243, 1.072, 1.465, 0.946, 1.0, 0.5, 0.0,
    1.0, 1.0, 0.25, 0.0, 0.0, 0.0, 0.0};
static const double PAIR_GERG_GAMMA_OF[] = {0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5,
    0.5, 0.5, 0.5, 0.5, 0.5};
static const double PAIR_GERG_BETA_OF[] = {0.75, 1.0, 2.0, 3.0, 1.208, 0.82, 1.527, 0.86, 1.0, 2.0, 3.0, 1.0,
    1.0, 2.5, 3.0, 3.0, 3.0, 3.0};
static const double PAIR_GERG_FIRST_OF[] = {0.0, 0.0, 4.0, 4.0, 8.0, 8.0, 11.0, 11.0, 0.0, 0.0, 11.0, 11.0,
    11.0, 11.0, 18.0, 18.0, 4.0, 11.0, 0.0, 18.0, 18.0, 18.0, 18.0, 18.0, 4.0, 11.0, 18.0, 0.0, 18.0, 18.0,
    18.0, 18.0, 8.0, 11.0, 18.0, 18.0, 0.0, 18.0, 18.0, 18.0, 8.0, 11.0, 18.0, 18.0, 18.0, 0.0, 18.0, 18.0,
    11.0, 18.0, 18.0, 18.0, 18.0, 18.0, 0.0, 18.0, 11.0, 18.0, 18.0, 18.0, 18.0, 18.0, 18.0, 0.0};
static const double PAIR_GERG_END_OF[] = {0.0, 4.0, 4.0, 8.0, 8.0, 11.0, 11.0, 11.0, 4.0, 0.0, 11.0, 11.0,
    11.0, 18.0, 18.0, 18.0, 4.0, 11.0, 0.0, 18.0, 18.0, 18.0, 18.0, 18.0, 8.0, 11.0, 18.0, 0.0, 18.0, 18.0,
    18.0, 18.0, 8.0, 11.0, 18.0, 18.0, 0.0, 18.0, 18.0, 18.0, 11.0, 18.0, 18.0, 18.0, 18.0, 0.0, 18.0, 18.0,
    11.0, 18.0, 18.0, 18.0, 18.0, 18.0, 0.0, 18.0, 11.0, 18.0, 18.0, 18.0, 18.0, 18.0, 18.0, 0.0};
static const double PAIR_POLYNOMIAL_N_OF[] = {0.28661625028399, -0.10919833861247, -0.0656, 0.0237, 3.56,
    -1.036, -0.10859387354942, 0.080228576727389, -0.0093303985115717, 1.861, -4.017, -0.0098038985517335,
    0.00042487270143005, 1.28, -0.774, -0.521, -0.387};
static const double PAIR_POLYNOMIAL_D_OF[] = {2.0, 3.0, 2.0, 3.0, 1.0, 2.0, 1.0, 2.0, 3.0, 1.0, 1.0, 1.0,
    4.0, 1.0, 2.0, 1.0, 2.0};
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
static const double DAMPED_L_OF[] = {1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 1.0, 2.0, 3.0, 4.0, 2.0, 4.0, 1.0, 2.0,
    3.0, 4.0, 1.0, 1.0, 2.0, 3.0, 4.0, 1.0, 2.0, 3.0, 1.0, 2.0, 3.0};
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
static const double DAMPED_TERMS_D_OF[] = {1.0, 2.0, 4.0, 5.0, 5.0, 5.0, 6.0, 6.0, 6.0, 1.0, 1.0, 4.0, 4.0,
    4.0, 7.0, 8.0, 2.0, 3.0, 3.0, 5.0, 5.0, 6.0, 7.0, 8.0, 10.0, 4.0, 8.0, 1.0, 1.0, 1.0, 3.0, 3.0, 4.0, 6.0,
    6.0, 7.0, 7.0, 8.0, 8.0, 1.0, 2.0, 3.0, 4.0, 5.0, 8.0, 4.0, 5.0, 5.0, 8.0, 3.0, 5.0, 6.0, 9.0, 1.0, 1.0,
    2.0, 2.0, 3.0, 3.0, 5.0, 6.0, 7.0, 8.0, 10.0, 2.0, 3.0, 3.0, 4.0, 4.0, 5.0, 5.0, 5.0, 1.0, 1.0, 3.0, 4.0,
    4.0, 5.0, 7.0, 10.0, 10.0, 2.0, 2.0, 4.0, 4.0, 8.0, 3.0, 5.0, 5.0, 6.0, 6.0, 7.0, 7.0, 8.0, 9.0, 5.0,
    6.0, 1.0, 3.0, 1.0, 1.0, 1.0, 2.0, 4.0, 5.0, 6.0, 1.0, 2.0, 3.0, 4.0, 4.0, 3.0, 5.0, 5.0, 8.0, 2.0, 3.0,
    4.0, 4.0, 4.0, 5.0, 6.0, 2.0, 5.0, 1.0, 4.0, 3.0, 4.0, 2.0, 5.0, 1.0, 4.0, 3.0, 4.0};
static const double DAMPED_TERMS_FIRST_OF[] = {0.0, 9.0, 16.0, 19.0, 25.0, 26.0, 27.0, 39.0, 45.0, 49.0,
    53.0, 64.0, 72.0, 81.0, 86.0, 95.0, 97.0, 99.0, 106.0, 111.0, 115.0, 122.0, 124.0, 126.0, 128.0, 130.0,
    132.0};
static const double DAMPED_TERMS_END_OF[] = {9.0, 16.0, 19.0, 25.0, 26.0, 27.0, 39.0, 45.0, 49.0, 53.0, 64.0,
    72.0, 81.0, 86.0, 95.0, 97.0, 99.0, 106.0, 111.0, 115.0, 122.0, 124.0, 126.0, 128.0, 130.0, 132.0, 134.0};
static const double DAMPED_FIRST_OF[] = {NAN, NAN, 12.0, NAN, NAN, 16.0, NAN, 6.0, 10.0, 21.0, 0.0, 24.0,
    17.0, NAN, NAN, NAN, NAN};
static const double DAMPED_END_OF[] = {NAN, NAN, 16.0, NAN, NAN, 17.0, NAN, 10.0, 12.0, 24.0, 6.0, 27.0,
    21.0, NAN, NAN, NAN, NAN};
static const double GAUSSIAN_GAMMA_OF[] = {1.16, 1.19, 1.19, 1.25, 1.22, 1.16, 1.16, 1.13, 1.25, 1.11, 1.14,
    1.17, 1.11, 0.7164, 1.3444, 1.4517, 0.7204, 1.5445, 1.07, 1.11, 1.11, 1.11};
static const double GAUSSIAN_BETA_OF[] = {325.0, 300.0, 300.0, 275.0, 275.0, 325.0, 325.0, 300.0, 275.0,
    250.0, 375.0, 300.0, 225.0, 0.171, 0.2245, 0.1304, 0.2785, 0.3967, 200.0, 250.0, 250.0, 250.0};
static const double GAUSSIAN_T_OF[] = {1.0, 0.0, 1.0, 3.0, 3.0, 0.0, 1.0, 2.0, 3.0, 3.0, 1.0, 0.0, 0.0,
    4.187, 5.646, 0.791, 7.249, 2.986, 2.0, 0.0, 1.0, 2.0};
static const double GAUSSIAN_N_OF[] = {-213.654886883, 26641.5691493, -24027.2122046, -283.41603424,
    212.472844002, 19.6688194015, -20.911560073, 0.0167788306989, 2627.67566274, 0.0058552454482774,
    -0.69251908270028, 1.5315490030516, -0.0027380447449783, -0.0211716, 0.0226312, 0.032187, -0.0231752,
    0.0557346, 9.324799946e-05, -6.287171518, 12.71069467, -6.423953466};
static const double GAUSSIAN_D_OF[] = {2.0, 2.0, 2.0, 3.0, 3.0, 1.0, 1.0, 3.0, 2.0, 2.0, 1.0, 2.0, 3.0, 2.0,
    1.0, 3.0, 1.0, 1.0, 2.0, 0.0, 0.0, 0.0};
static const double GAUSSIAN_EPSILON_OF[] = {1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0,
    1.506, 0.156, 1.736, 0.67, 1.662, 1.0, 1.0, 1.0, 1.0};
static const double GAUSSIAN_ETA_OF[] = {25.0, 25.0, 25.0, 15.0, 20.0, 20.0, 20.0, 15.0, 25.0, 20.0, 20.0,
    20.0, 20.0, 1.685, 0.489, 0.103, 2.506, 1.607, 20.0, 40.0, 40.0, 40.0};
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
static const double NONANALYTIC_D_OF[] = {275.0, 275.0, 275.0};
static const double NONANALYTIC_N_OF[] = {-0.666422765408, 0.726086323499, 0.0550686686128};
static const double NONANALYTIC_FIRST_OF[] = {NAN, NAN, 3.0, NAN, NAN, 3.0, NAN, 3.0, 3.0, 3.0, 0.0, 3.0,
    3.0, NAN, NAN, NAN, NAN};
static const double NONANALYTIC_END_OF[] = {NAN, NAN, 3.0, NAN, NAN, 3.0, NAN, 3.0, 3.0, 3.0, 3.0, 3.0, 3.0,
    NAN, NAN, NAN, NAN};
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
static const double POLYNOMIAL_D_OF[] = {1.0, 1.0, 1.0, 1.0, 2.0, 2.0, 3.0, 1.0, 1.0, 2.0, 2.0, 3.0, 3.0,
    1.0, 1.0, 1.0, 2.0, 2.0, 2.0, 3.0, 3.0, 3.0, 6.0, 7.0, 7.0, 8.0, 1.0, 1.0, 1.0, 1.0, 1.0, 2.0, 2.0, 2.0,
    2.0, 3.0, 3.0, 4.0, 1.0, 4.0, 1.0, 1.0, 2.0, 2.0, 3.0, 1.0, 1.0, 1.0, 2.0, 2.0, 2.0, 2.0, 3.0, 4.0, 4.0,
    8.0, 9.0, 10.0, 1.0, 1.0, 1.0, 2.0, 3.0, 7.0, 1.0, 1.0, 1.0, 2.0, 3.0, 7.0};
static const double POLYNOMIAL_FIRST_OF[] = {NAN, NAN, 26.0, NAN, NAN, 38.0, NAN, 7.0, 13.0, 58.0, 0.0, 64.0,
    45.0, NAN, NAN, NAN, NAN};
static const double POLYNOMIAL_END_OF[] = {NAN, NAN, 38.0, NAN, NAN, 45.0, NAN, 13.0, 26.0, 64.0, 7.0, 70.0,
    58.0, NAN, NAN, NAN, NAN};
static const double MOLAR_MASS_OF[] = {NAN, NAN, 0.039948, NAN, NAN, 0.00201588, NAN, 0.02801348, 0.0319988,
    0.0280101, 0.0440098, 0.03408088, 0.0160428, NAN, NAN, NAN, NAN};
static const double T_TRIPLE_OF[] = {NAN, NAN, 83.806, NAN, NAN, 13.957, NAN, 63.151, 54.361, 68.16, 216.592,
    187.7, 90.6941, NAN, NAN, NAN, NAN};

static real reducing_state(mask active, int n, const int *restrict gases, const real *restrict y, real T)
{
    real N = spread(0.0);
    for (int i = 0; i < n; i++) {
        N += y[i];
    }
    const real inverse_N = 1.0/N;
    double place[MOST], T_cross[n*n], beta_T[n*n];
    real T_divisor[n*n], T_skew[n*n];
    for (int i = 0; i < n; i++) {
        place[i] = PLACE_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_cross[i*n + j] = UNIFORM_ENTRY(T_CROSS_OF, 8.0*place[i] + place[j]);
            beta_T[i*n + j] = UNIFORM_ENTRY(BETA_T_OF, 8.0*place[i] + place[j]);
            T_divisor[i*n + j] = (y[j]/beta_T[i*n + j] + beta_T[i*n + j]*y[i]);
            T_skew[i*n + j] = (y[j] + y[i])/T_divisor[i*n + j];
        }
    }
    real T_sum_row[MOST];
    for (int i = 0; i < n; i++) {
        T_sum_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_sum_row[i] += T_cross[i*n + j]*T_skew[i*n + j]*y[j];
        }
    }
    real T_sum = spread(0.0);
    for (int i = 0; i < n; i++) {
        T_sum += T_sum_row[i]*y[i];
    }
    const real ln_tau_scale = lane_log(inverse_N*inverse_N*T_sum/T);
    return ln_tau_scale;
}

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

static void phase(mask active, int n, const int *restrict gases, const real *restrict y, real T, real delta,
    real *restrict V_out, real *restrict ln_tau_phase_out, real *restrict likeness_out, real *restrict Z_out,
    real *restrict mu_out, real *restrict push_out, real *restrict stiffness_out)
{
    real N = spread(0.0);
    for (int i = 0; i < n; i++) {
        N += y[i];
    }
    const real inverse_N = 1.0/N;
    double place[MOST], v_cross[n*n], beta_v[n*n];
    real v_divisor[n*n], v_skew[n*n];
    for (int i = 0; i < n; i++) {
        place[i] = PLACE_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_cross[i*n + j] = UNIFORM_ENTRY(V_CROSS_OF, 8.0*place[i] + place[j]);
            beta_v[i*n + j] = UNIFORM_ENTRY(BETA_V_OF, 8.0*place[i] + place[j]);
            v_divisor[i*n + j] = (y[j]/beta_v[i*n + j] + beta_v[i*n + j]*y[i]);
            v_skew[i*n + j] = (y[j] + y[i])/v_divisor[i*n + j];
        }
    }
    real v_sum_row[MOST];
    for (int i = 0; i < n; i++) {
        v_sum_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_sum_row[i] += v_cross[i*n + j]*v_skew[i*n + j]*y[j];
        }
    }
    real v_sum = spread(0.0);
    for (int i = 0; i < n; i++) {
        v_sum += v_sum_row[i]*y[i];
    }
    const real reducing_volume = inverse_N*v_sum;
    const real V = reducing_volume/delta;
    const real N_powm2 = inverse_N*inverse_N;
    double T_cross[n*n], beta_T[n*n];
    real T_divisor[n*n], T_skew[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_cross[i*n + j] = UNIFORM_ENTRY(T_CROSS_OF, 8.0*place[i] + place[j]);
            beta_T[i*n + j] = UNIFORM_ENTRY(BETA_T_OF, 8.0*place[i] + place[j]);
            T_divisor[i*n + j] = (y[j]/beta_T[i*n + j] + beta_T[i*n + j]*y[i]);
            T_skew[i*n + j] = (y[j] + y[i])/T_divisor[i*n + j];
        }
    }
    real T_sum_row[MOST];
    for (int i = 0; i < n; i++) {
        T_sum_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_sum_row[i] += T_cross[i*n + j]*T_skew[i*n + j]*y[j];
        }
    }
    real T_sum = spread(0.0);
    for (int i = 0; i < n; i++) {
        T_sum += T_sum_row[i]*y[i];
    }
    const real ln_tau_phase = lane_log(N_powm2*T_sum/T);
    const real ln_delta = lane_log(delta);
    const real likeness = 2.0*ln_tau_phase + ln_delta;
    real departure[n*n], ddeparture_dln_delta[n*n], ddeparture_dln_tau[n*n], d2departure_dln_delta2[n*n],
        d2departure_dln_tau2[n*n], d2departure_dln_tau_dln_delta[n*n];
    departure_functions(active, n, gases, ln_tau_phase, ln_delta, departure, ddeparture_dln_delta,
        ddeparture_dln_tau, d2departure_dln_delta2, d2departure_dln_tau2, d2departure_dln_tau_dln_delta);
    const real inverse_V = 1.0/V;
    const real dln_delta_dV = -inverse_V;
    real dF_pairs_row_dV[MOST];
    for (int i = 0; i < n; i++) {
        dF_pairs_row_dV[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dF_pairs_row_dV[i] += ddeparture_dln_delta[i*n + j]*dln_delta_dV*y[j];
        }
    }
    real dF_pairs_dV = spread(0.0);
    for (int i = 0; i < n; i++) {
        dF_pairs_dV += dF_pairs_row_dV[i]*y[i];
    }
    real alpha_r[MOST], dalpha_r_dln_delta[MOST], dalpha_r_dln_tau[MOST], d2alpha_r_dln_delta2[MOST],
        d2alpha_r_dln_tau2[MOST], d2alpha_r_dln_tau_dln_delta[MOST];
    pure_residual(active, n, gases, ln_tau_phase, ln_delta, alpha_r, dalpha_r_dln_delta, dalpha_r_dln_tau,
        d2alpha_r_dln_delta2, d2alpha_r_dln_tau2, d2alpha_r_dln_tau_dln_delta);
    real dalpha_r_dV[MOST];
    for (int i = 0; i < n; i++) {
        dalpha_r_dV[i] = dalpha_r_dln_delta[i]*dln_delta_dV;
    }
    real dF_pure_dV = spread(0.0);
    for (int i = 0; i < n; i++) {
        dF_pure_dV += dalpha_r_dV[i]*y[i];
    }
    const real Z = 1.0 - (0.5*dF_pairs_dV*inverse_N + dF_pure_dV)*V*inverse_N;
    const real dF_dF_pairs = 0.5*inverse_N;
    real F_pairs_row[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_row[i] += departure[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_row_at_ddeparture_dln_delta[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_slope_row_at_ddeparture_dln_delta[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_slope_row_at_ddeparture_dln_delta[i] += ddeparture_dln_delta[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_at_ddeparture_dln_delta = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs_slope_at_ddeparture_dln_delta += F_pairs_slope_row_at_ddeparture_dln_delta[i]*y[i];
    }
    const real inverse_v_sum = 1.0/v_sum;
    real inverse_v_divisor[n*n], v_divisor_powm2[n*n], dv_skew_dy[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            inverse_v_divisor[i*n + j] = 1.0/v_divisor[i*n + j];
            v_divisor_powm2[i*n + j] = inverse_v_divisor[i*n + j]*inverse_v_divisor[i*n + j];
            dv_skew_dy[i*n + j] = (1.0/v_divisor[i*n + j] - (y[j] + y[i])*beta_v[i*n + j]*v_divisor_powm2[i*n
                + j]);
        }
    }
    real v_sum_row_2[MOST];
    for (int i = 0; i < n; i++) {
        v_sum_row_2[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_sum_row_2[i] += 2.0*v_cross[i*n + j]*v_skew[i*n + j]*y[j] + 2.0*dv_skew_dy[i*n + j]*v_cross[i*n
                + j]*y[j]*y[i];
        }
    }
    real dln_delta_dy[MOST];
    for (int i = 0; i < n; i++) {
        dln_delta_dy[i] = inverse_v_sum*v_sum_row_2[i] - inverse_N;
    }
    real F_pairs_slope_row_at_ddeparture_dln_tau[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_slope_row_at_ddeparture_dln_tau[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_slope_row_at_ddeparture_dln_tau[i] += ddeparture_dln_tau[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_at_ddeparture_dln_tau = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs_slope_at_ddeparture_dln_tau += F_pairs_slope_row_at_ddeparture_dln_tau[i]*y[i];
    }
    real inverse_T_divisor[n*n], T_divisor_powm2[n*n], dT_skew_dy[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            inverse_T_divisor[i*n + j] = 1.0/T_divisor[i*n + j];
            T_divisor_powm2[i*n + j] = inverse_T_divisor[i*n + j]*inverse_T_divisor[i*n + j];
            dT_skew_dy[i*n + j] = (1.0/T_divisor[i*n + j] - (y[j] + y[i])*T_divisor_powm2[i*n + j]*beta_T[i*n
                + j]);
        }
    }
    real T_sum_row_2[MOST];
    for (int i = 0; i < n; i++) {
        T_sum_row_2[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_sum_row_2[i] += 2.0*T_cross[i*n + j]*T_skew[i*n + j]*y[j] + 2.0*T_cross[i*n + j]*dT_skew_dy[i*n
                + j]*y[j]*y[i];
        }
    }
    const real inverse_T_sum = 1.0/T_sum;
    real dln_tau_dy[MOST], dF_pairs_dy[MOST];
    for (int i = 0; i < n; i++) {
        dln_tau_dy[i] = T_sum_row_2[i]*inverse_T_sum - 2.0*inverse_N;
        dF_pairs_dy[i] = 2.0*F_pairs_row[i] + F_pairs_slope_at_ddeparture_dln_delta*dln_delta_dy[i] +
            F_pairs_slope_at_ddeparture_dln_tau*dln_tau_dy[i];
    }
    real F_pairs = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs += F_pairs_row[i]*y[i];
    }
    const real dF_dN = -0.5*F_pairs*N_powm2;
    real F_pure_slope_at_dalpha_r_dln_delta = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure_slope_at_dalpha_r_dln_delta += dalpha_r_dln_delta[i]*y[i];
    }
    real F_pure_slope_at_dalpha_r_dln_tau = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure_slope_at_dalpha_r_dln_tau += dalpha_r_dln_tau[i]*y[i];
    }
    const real d2F_dN_dF_pairs = -0.5*N_powm2;
    double dT_divisor_dy_j[n*n], dv_divisor_dy_j[n*n];
    real dF_pure_dy[MOST], F_slope[MOST], mu[MOST], dT_skew_dy_j[n*n], T_divisor_powm3[n*n],
        d2T_skew_dy_dy_j[n*n], dv_skew_dy_j[n*n], v_divisor_powm3[n*n], d2v_skew_dy_dy_j[n*n],
        dF_slope_dF_pairs_slope[MOST];
    for (int i = 0; i < n; i++) {
        dF_pure_dy[i] = F_pure_slope_at_dalpha_r_dln_delta*dln_delta_dy[i] +
            F_pure_slope_at_dalpha_r_dln_tau*dln_tau_dy[i] + alpha_r[i];
        F_slope[i] = dF_dF_pairs*dF_pairs_dy[i] + dF_dN + dF_pure_dy[i];
        mu[i] = F_slope[i] + lane_log(inverse_V*y[i]);
        dF_slope_dF_pairs_slope[i] = dF_dF_pairs*dln_delta_dy[i];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dT_divisor_dy_j[i*n + j] = 1.0/beta_T[i*n + j];
            dT_skew_dy_j[i*n + j] = (1.0/T_divisor[i*n + j] - (y[j] + y[i])*T_divisor_powm2[i*n +
                j]*dT_divisor_dy_j[i*n + j]);
            T_divisor_powm3[i*n + j] = T_divisor_powm2[i*n + j]*inverse_T_divisor[i*n + j];
            d2T_skew_dy_dy_j[i*n + j] = (2.0*(y[j] + y[i])*T_divisor_powm3[i*n + j]*beta_T[i*n +
                j]*dT_divisor_dy_j[i*n + j] - T_divisor_powm2[i*n + j]*beta_T[i*n + j] - T_divisor_powm2[i*n
                + j]*dT_divisor_dy_j[i*n + j]);
            dv_divisor_dy_j[i*n + j] = 1.0/beta_v[i*n + j];
            dv_skew_dy_j[i*n + j] = (1.0/v_divisor[i*n + j] - (y[j] + y[i])*dv_divisor_dy_j[i*n +
                j]*v_divisor_powm2[i*n + j]);
            v_divisor_powm3[i*n + j] = inverse_v_divisor[i*n + j]*v_divisor_powm2[i*n + j];
            d2v_skew_dy_dy_j[i*n + j] = (2.0*(y[j] + y[i])*beta_v[i*n + j]*dv_divisor_dy_j[i*n +
                j]*v_divisor_powm3[i*n + j] - beta_v[i*n + j]*v_divisor_powm2[i*n + j] - dv_divisor_dy_j[i*n
                + j]*v_divisor_powm2[i*n + j]);
        }
    }
    real F_pairs_slope_slope_row[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row[i] += d2departure_dln_delta2[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_slope = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope += F_pairs_slope_slope_row[i]*y[i];
    }
    real F_pairs_slope_slope_row_2[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row_2[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row_2[i] += d2departure_dln_tau_dln_delta[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_slope_2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_2 += F_pairs_slope_slope_row_2[i]*y[i];
    }
    real dF_pairs_slope_dy_at_ddeparture_dln_delta[MOST], dF_slope_dF_pairs_slope_2[MOST];
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_dy_at_ddeparture_dln_delta[i] = 2.0*F_pairs_slope_row_at_ddeparture_dln_delta[i] +
            F_pairs_slope_slope*dln_delta_dy[i] + F_pairs_slope_slope_2*dln_tau_dy[i];
        dF_slope_dF_pairs_slope_2[i] = dF_dF_pairs*dln_tau_dy[i];
    }
    real F_pairs_slope_slope_row_at_d2departure_dln_tau2[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row_at_d2departure_dln_tau2[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row_at_d2departure_dln_tau2[i] += d2departure_dln_tau2[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_slope_at_d2departure_dln_tau2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_at_d2departure_dln_tau2 +=
            F_pairs_slope_slope_row_at_d2departure_dln_tau2[i]*y[i];
    }
    const real T_sum_powm2 = inverse_T_sum*inverse_T_sum;
    const real v_sum_powm2 = inverse_v_sum*inverse_v_sum;
    real dF_pairs_slope_dy_at_ddeparture_dln_tau[MOST], ddln_tau_dy_dT_sum[MOST], dF_slope_dT_sum[MOST],
        dF_slope_dln_delta[MOST], dF_slope_dln_tau[MOST], ddln_delta_dy_dv_sum[MOST], dF_slope_dv_sum[MOST];
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_dy_at_ddeparture_dln_tau[i] = 2.0*F_pairs_slope_row_at_ddeparture_dln_tau[i] +
            F_pairs_slope_slope_2*dln_delta_dy[i] + F_pairs_slope_slope_at_d2departure_dln_tau2*dln_tau_dy[i];
        ddln_tau_dy_dT_sum[i] = -T_sum_powm2*T_sum_row_2[i];
        dF_slope_dT_sum[i] = F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dT_sum[i]*dF_dF_pairs +
            F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dT_sum[i];
        dF_slope_dln_delta[i] = 2.0*F_pairs_slope_row_at_ddeparture_dln_delta[i]*dF_dF_pairs +
            dalpha_r_dln_delta[i];
        dF_slope_dln_tau[i] = 2.0*F_pairs_slope_row_at_ddeparture_dln_tau[i]*dF_dF_pairs +
            dalpha_r_dln_tau[i];
        ddln_delta_dy_dv_sum[i] = -v_sum_powm2*v_sum_row_2[i];
        dF_slope_dv_sum[i] = F_pairs_slope_at_ddeparture_dln_delta*ddln_delta_dy_dv_sum[i]*dF_dF_pairs +
            F_pure_slope_at_dalpha_r_dln_delta*ddln_delta_dy_dv_sum[i];
    }
    real F_pure_slope_slope_at_d2alpha_r_dln_delta2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope_at_d2alpha_r_dln_delta2 += d2alpha_r_dln_delta2[i]*y[i];
    }
    real F_pure_slope_slope = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope += d2alpha_r_dln_tau_dln_delta[i]*y[i];
    }
    real dF_pure_slope_dy_at_d2alpha_r_dln_delta2[MOST];
    for (int i = 0; i < n; i++) {
        dF_pure_slope_dy_at_d2alpha_r_dln_delta2[i] =
            F_pure_slope_slope_at_d2alpha_r_dln_delta2*dln_delta_dy[i] + F_pure_slope_slope*dln_tau_dy[i] +
            dalpha_r_dln_delta[i];
    }
    real F_pure_slope_slope_at_d2alpha_r_dln_tau2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope_at_d2alpha_r_dln_tau2 += d2alpha_r_dln_tau2[i]*y[i];
    }
    real dF_pure_slope_dy_at_d2alpha_r_dln_tau2[MOST], d2v_skew_dy2[n*n];
    for (int i = 0; i < n; i++) {
        dF_pure_slope_dy_at_d2alpha_r_dln_tau2[i] = F_pure_slope_slope*dln_delta_dy[i] +
            F_pure_slope_slope_at_d2alpha_r_dln_tau2*dln_tau_dy[i] + dalpha_r_dln_tau[i];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            d2v_skew_dy2[i*n + j] = (2.0*(y[j] + y[i])*beta_v[i*n + j]*beta_v[i*n + j]*v_divisor_powm3[i*n +
                j] - 2.0*beta_v[i*n + j]*v_divisor_powm2[i*n + j]);
        }
    }
    real dv_sum_row_dy[MOST];
    for (int i = 0; i < n; i++) {
        dv_sum_row_dy[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dv_sum_row_dy[i] += 4.0*dv_skew_dy[i*n + j]*v_cross[i*n + j]*y[j] + 2.0*d2v_skew_dy2[i*n +
                j]*v_cross[i*n + j]*y[j]*y[i];
        }
    }
    real ddln_delta_dy_dy[MOST], d2T_skew_dy2[n*n];
    for (int i = 0; i < n; i++) {
        ddln_delta_dy_dy[i] = dv_sum_row_dy[i]*inverse_v_sum;
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            d2T_skew_dy2[i*n + j] = (2.0*(y[j] + y[i])*beta_T[i*n + j]*beta_T[i*n + j]*T_divisor_powm3[i*n +
                j] - 2.0*T_divisor_powm2[i*n + j]*beta_T[i*n + j]);
        }
    }
    real dT_sum_row_dy[MOST];
    for (int i = 0; i < n; i++) {
        dT_sum_row_dy[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dT_sum_row_dy[i] += 4.0*T_cross[i*n + j]*dT_skew_dy[i*n + j]*y[j] + 2.0*T_cross[i*n +
                j]*d2T_skew_dy2[i*n + j]*y[j]*y[i];
        }
    }
    const real ddln_tau_dy_dN = 2.0*N_powm2;
    const real ddF_pairs_dy_dN = F_pairs_slope_at_ddeparture_dln_delta*N_powm2 +
        F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dN;
    const real d2F_dN2 = N_powm2*inverse_N*F_pairs;
    const real ddF_pure_dy_dN = F_pure_slope_at_dalpha_r_dln_delta*N_powm2 +
        F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dN;
    real ddln_tau_dy_dy[MOST], dF_slope_dy[MOST], dmu_dy[MOST], dF_slope_dN[MOST], hessian[n*n];
    for (int i = 0; i < n; i++) {
        ddln_tau_dy_dy[i] = dT_sum_row_dy[i]*inverse_T_sum;
        dF_slope_dy[i] = (F_pairs_slope_at_ddeparture_dln_delta*ddln_delta_dy_dy[i] +
            F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dy[i])*dF_dF_pairs +
            (F_pure_slope_at_dalpha_r_dln_delta*ddln_delta_dy_dy[i] +
            F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dy[i]);
        dmu_dy[i] = 1.0/y[i] + dF_slope_dy[i];
        dF_slope_dN[i] = d2F_dN_dF_pairs*dF_pairs_dy[i] + dF_dF_pairs*ddF_pairs_dy_dN + d2F_dN2 +
            ddF_pure_dy_dN;
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            hessian[i*n + j] = ((2.0*departure[i*n + j] + (2.0*T_cross[i*n + j]*T_skew[i*n + j] +
                2.0*T_cross[i*n + j]*dT_skew_dy[i*n + j]*y[i] + 2.0*T_cross[i*n + j]*dT_skew_dy_j[i*n +
                j]*y[j] + 2.0*T_cross[i*n + j]*d2T_skew_dy_dy_j[i*n + j]*y[j]*y[i])*
                F_pairs_slope_at_ddeparture_dln_tau*inverse_T_sum + (2.0*v_cross[i*n + j]*v_skew[i*n + j] +
                2.0*dv_skew_dy[i*n + j]*v_cross[i*n + j]*y[i] + 2.0*dv_skew_dy_j[i*n + j]*v_cross[i*n +
                j]*y[j] + 2.0*d2v_skew_dy_dy_j[i*n + j]*v_cross[i*n + j]*y[j]*y[i])*
                F_pairs_slope_at_ddeparture_dln_delta*inverse_v_sum)*dF_dF_pairs +
                d2F_dN_dF_pairs*dF_pairs_dy[j] + dF_slope_dF_pairs_slope[i]*
                dF_pairs_slope_dy_at_ddeparture_dln_delta[j] + dF_slope_dF_pairs_slope_2[i]*
                dF_pairs_slope_dy_at_ddeparture_dln_tau[j] + dF_slope_dT_sum[i]*T_sum_row_2[j] +
                dF_slope_dln_delta[i]*dln_delta_dy[j] + dF_slope_dln_tau[i]*dln_tau_dy[j] +
                dF_slope_dv_sum[i]*v_sum_row_2[j] +
                dln_delta_dy[i]*dF_pure_slope_dy_at_d2alpha_r_dln_delta2[j] +
                dln_tau_dy[i]*dF_pure_slope_dy_at_d2alpha_r_dln_tau2[j] + (2.0*T_cross[i*n + j]*T_skew[i*n +
                j] + 2.0*T_cross[i*n + j]*dT_skew_dy[i*n + j]*y[i] + 2.0*T_cross[i*n + j]*dT_skew_dy_j[i*n +
                j]*y[j] + 2.0*T_cross[i*n + j]*d2T_skew_dy_dy_j[i*n + j]*y[j]*y[i])*
                F_pure_slope_at_dalpha_r_dln_tau*inverse_T_sum + (2.0*v_cross[i*n + j]*v_skew[i*n + j] +
                2.0*dv_skew_dy[i*n + j]*v_cross[i*n + j]*y[i] + 2.0*dv_skew_dy_j[i*n + j]*v_cross[i*n +
                j]*y[j] + 2.0*d2v_skew_dy_dy_j[i*n + j]*v_cross[i*n + j]*y[j]*y[i])*
                F_pure_slope_at_dalpha_r_dln_delta*inverse_v_sum + (i == j ? dmu_dy[i] : spread(0.0)) +
                dF_slope_dN[i]);
        }
    }
    real push[MOST];
    for (int i = 0; i < n; i++) {
        push[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            push[i] += hessian[i*n + j]*y[j];
        }
    }
    real stiffness = spread(0.0);
    for (int i = 0; i < n; i++) {
        stiffness += push[i]*y[i];
    }
    *V_out = V;
    *ln_tau_phase_out = ln_tau_phase;
    *likeness_out = likeness;
    *Z_out = Z;
    *stiffness_out = stiffness;
    for (int i = 0; i < n; i++) {
        mu_out[i] = mu[i];
        push_out[i] = push[i];
    }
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

static void phase_for_trial_phase(mask active, int n, const int *restrict gases, const real *restrict y, real
    T, real delta, real *restrict V_out, real *restrict ln_tau_phase_out, real *restrict likeness_out, real
    *restrict Z_out, real *restrict mu_out, real *restrict hessian_out, real *restrict stiffness_out, real
    *restrict dln_delta_dy_out, real *restrict likeness_slope_out)
{
    real N = spread(0.0);
    for (int i = 0; i < n; i++) {
        N += y[i];
    }
    const real inverse_N = 1.0/N;
    double place[MOST], v_cross[n*n], beta_v[n*n];
    real v_divisor[n*n], v_skew[n*n];
    for (int i = 0; i < n; i++) {
        place[i] = PLACE_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_cross[i*n + j] = UNIFORM_ENTRY(V_CROSS_OF, 8.0*place[i] + place[j]);
            beta_v[i*n + j] = UNIFORM_ENTRY(BETA_V_OF, 8.0*place[i] + place[j]);
            v_divisor[i*n + j] = (y[j]/beta_v[i*n + j] + beta_v[i*n + j]*y[i]);
            v_skew[i*n + j] = (y[j] + y[i])/v_divisor[i*n + j];
        }
    }
    real v_sum_row[MOST];
    for (int i = 0; i < n; i++) {
        v_sum_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_sum_row[i] += v_cross[i*n + j]*v_skew[i*n + j]*y[j];
        }
    }
    real v_sum = spread(0.0);
    for (int i = 0; i < n; i++) {
        v_sum += v_sum_row[i]*y[i];
    }
    const real reducing_volume = inverse_N*v_sum;
    const real V = reducing_volume/delta;
    const real N_powm2 = inverse_N*inverse_N;
    double T_cross[n*n], beta_T[n*n];
    real T_divisor[n*n], T_skew[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_cross[i*n + j] = UNIFORM_ENTRY(T_CROSS_OF, 8.0*place[i] + place[j]);
            beta_T[i*n + j] = UNIFORM_ENTRY(BETA_T_OF, 8.0*place[i] + place[j]);
            T_divisor[i*n + j] = (y[j]/beta_T[i*n + j] + beta_T[i*n + j]*y[i]);
            T_skew[i*n + j] = (y[j] + y[i])/T_divisor[i*n + j];
        }
    }
    real T_sum_row[MOST];
    for (int i = 0; i < n; i++) {
        T_sum_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_sum_row[i] += T_cross[i*n + j]*T_skew[i*n + j]*y[j];
        }
    }
    real T_sum = spread(0.0);
    for (int i = 0; i < n; i++) {
        T_sum += T_sum_row[i]*y[i];
    }
    const real ln_tau_phase = lane_log(N_powm2*T_sum/T);
    const real ln_delta = lane_log(delta);
    const real likeness = 2.0*ln_tau_phase + ln_delta;
    real departure[n*n], ddeparture_dln_delta[n*n], ddeparture_dln_tau[n*n], d2departure_dln_delta2[n*n],
        d2departure_dln_tau2[n*n], d2departure_dln_tau_dln_delta[n*n];
    departure_functions(active, n, gases, ln_tau_phase, ln_delta, departure, ddeparture_dln_delta,
        ddeparture_dln_tau, d2departure_dln_delta2, d2departure_dln_tau2, d2departure_dln_tau_dln_delta);
    const real inverse_V = 1.0/V;
    const real dln_delta_dV = -inverse_V;
    real dF_pairs_row_dV[MOST];
    for (int i = 0; i < n; i++) {
        dF_pairs_row_dV[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dF_pairs_row_dV[i] += ddeparture_dln_delta[i*n + j]*dln_delta_dV*y[j];
        }
    }
    real dF_pairs_dV = spread(0.0);
    for (int i = 0; i < n; i++) {
        dF_pairs_dV += dF_pairs_row_dV[i]*y[i];
    }
    real alpha_r[MOST], dalpha_r_dln_delta[MOST], dalpha_r_dln_tau[MOST], d2alpha_r_dln_delta2[MOST],
        d2alpha_r_dln_tau2[MOST], d2alpha_r_dln_tau_dln_delta[MOST];
    pure_residual(active, n, gases, ln_tau_phase, ln_delta, alpha_r, dalpha_r_dln_delta, dalpha_r_dln_tau,
        d2alpha_r_dln_delta2, d2alpha_r_dln_tau2, d2alpha_r_dln_tau_dln_delta);
    real dalpha_r_dV[MOST];
    for (int i = 0; i < n; i++) {
        dalpha_r_dV[i] = dalpha_r_dln_delta[i]*dln_delta_dV;
    }
    real dF_pure_dV = spread(0.0);
    for (int i = 0; i < n; i++) {
        dF_pure_dV += dalpha_r_dV[i]*y[i];
    }
    const real Z = 1.0 - (0.5*dF_pairs_dV*inverse_N + dF_pure_dV)*V*inverse_N;
    const real dF_dF_pairs = 0.5*inverse_N;
    real F_pairs_row[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_row[i] += departure[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_row_at_ddeparture_dln_delta[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_slope_row_at_ddeparture_dln_delta[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_slope_row_at_ddeparture_dln_delta[i] += ddeparture_dln_delta[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_at_ddeparture_dln_delta = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs_slope_at_ddeparture_dln_delta += F_pairs_slope_row_at_ddeparture_dln_delta[i]*y[i];
    }
    const real inverse_v_sum = 1.0/v_sum;
    real inverse_v_divisor[n*n], v_divisor_powm2[n*n], dv_skew_dy[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            inverse_v_divisor[i*n + j] = 1.0/v_divisor[i*n + j];
            v_divisor_powm2[i*n + j] = inverse_v_divisor[i*n + j]*inverse_v_divisor[i*n + j];
            dv_skew_dy[i*n + j] = (1.0/v_divisor[i*n + j] - (y[j] + y[i])*beta_v[i*n + j]*v_divisor_powm2[i*n
                + j]);
        }
    }
    real v_sum_row_2[MOST];
    for (int i = 0; i < n; i++) {
        v_sum_row_2[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_sum_row_2[i] += 2.0*v_cross[i*n + j]*v_skew[i*n + j]*y[j] + 2.0*dv_skew_dy[i*n + j]*v_cross[i*n
                + j]*y[j]*y[i];
        }
    }
    real dln_delta_dy[MOST];
    for (int i = 0; i < n; i++) {
        dln_delta_dy[i] = inverse_v_sum*v_sum_row_2[i] - inverse_N;
    }
    real F_pairs_slope_row_at_ddeparture_dln_tau[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_slope_row_at_ddeparture_dln_tau[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_slope_row_at_ddeparture_dln_tau[i] += ddeparture_dln_tau[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_at_ddeparture_dln_tau = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs_slope_at_ddeparture_dln_tau += F_pairs_slope_row_at_ddeparture_dln_tau[i]*y[i];
    }
    real inverse_T_divisor[n*n], T_divisor_powm2[n*n], dT_skew_dy[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            inverse_T_divisor[i*n + j] = 1.0/T_divisor[i*n + j];
            T_divisor_powm2[i*n + j] = inverse_T_divisor[i*n + j]*inverse_T_divisor[i*n + j];
            dT_skew_dy[i*n + j] = (1.0/T_divisor[i*n + j] - (y[j] + y[i])*T_divisor_powm2[i*n + j]*beta_T[i*n
                + j]);
        }
    }
    real T_sum_row_2[MOST];
    for (int i = 0; i < n; i++) {
        T_sum_row_2[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_sum_row_2[i] += 2.0*T_cross[i*n + j]*T_skew[i*n + j]*y[j] + 2.0*T_cross[i*n + j]*dT_skew_dy[i*n
                + j]*y[j]*y[i];
        }
    }
    const real inverse_T_sum = 1.0/T_sum;
    real dln_tau_dy[MOST], dF_pairs_dy[MOST];
    for (int i = 0; i < n; i++) {
        dln_tau_dy[i] = T_sum_row_2[i]*inverse_T_sum - 2.0*inverse_N;
        dF_pairs_dy[i] = 2.0*F_pairs_row[i] + F_pairs_slope_at_ddeparture_dln_delta*dln_delta_dy[i] +
            F_pairs_slope_at_ddeparture_dln_tau*dln_tau_dy[i];
    }
    real F_pairs = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs += F_pairs_row[i]*y[i];
    }
    const real dF_dN = -0.5*F_pairs*N_powm2;
    real F_pure_slope_at_dalpha_r_dln_delta = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure_slope_at_dalpha_r_dln_delta += dalpha_r_dln_delta[i]*y[i];
    }
    real F_pure_slope_at_dalpha_r_dln_tau = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure_slope_at_dalpha_r_dln_tau += dalpha_r_dln_tau[i]*y[i];
    }
    const real d2F_dN_dF_pairs = -0.5*N_powm2;
    double dT_divisor_dy_j[n*n], dv_divisor_dy_j[n*n];
    real dF_pure_dy[MOST], F_slope[MOST], mu[MOST], dT_skew_dy_j[n*n], T_divisor_powm3[n*n],
        d2T_skew_dy_dy_j[n*n], dv_skew_dy_j[n*n], v_divisor_powm3[n*n], d2v_skew_dy_dy_j[n*n],
        dF_slope_dF_pairs_slope[MOST];
    for (int i = 0; i < n; i++) {
        dF_pure_dy[i] = F_pure_slope_at_dalpha_r_dln_delta*dln_delta_dy[i] +
            F_pure_slope_at_dalpha_r_dln_tau*dln_tau_dy[i] + alpha_r[i];
        F_slope[i] = dF_dF_pairs*dF_pairs_dy[i] + dF_dN + dF_pure_dy[i];
        mu[i] = F_slope[i] + lane_log(inverse_V*y[i]);
        dF_slope_dF_pairs_slope[i] = dF_dF_pairs*dln_delta_dy[i];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dT_divisor_dy_j[i*n + j] = 1.0/beta_T[i*n + j];
            dT_skew_dy_j[i*n + j] = (1.0/T_divisor[i*n + j] - (y[j] + y[i])*T_divisor_powm2[i*n +
                j]*dT_divisor_dy_j[i*n + j]);
            T_divisor_powm3[i*n + j] = T_divisor_powm2[i*n + j]*inverse_T_divisor[i*n + j];
            d2T_skew_dy_dy_j[i*n + j] = (2.0*(y[j] + y[i])*T_divisor_powm3[i*n + j]*beta_T[i*n +
                j]*dT_divisor_dy_j[i*n + j] - T_divisor_powm2[i*n + j]*beta_T[i*n + j] - T_divisor_powm2[i*n
                + j]*dT_divisor_dy_j[i*n + j]);
            dv_divisor_dy_j[i*n + j] = 1.0/beta_v[i*n + j];
            dv_skew_dy_j[i*n + j] = (1.0/v_divisor[i*n + j] - (y[j] + y[i])*dv_divisor_dy_j[i*n +
                j]*v_divisor_powm2[i*n + j]);
            v_divisor_powm3[i*n + j] = inverse_v_divisor[i*n + j]*v_divisor_powm2[i*n + j];
            d2v_skew_dy_dy_j[i*n + j] = (2.0*(y[j] + y[i])*beta_v[i*n + j]*dv_divisor_dy_j[i*n +
                j]*v_divisor_powm3[i*n + j] - beta_v[i*n + j]*v_divisor_powm2[i*n + j] - dv_divisor_dy_j[i*n
                + j]*v_divisor_powm2[i*n + j]);
        }
    }
    real F_pairs_slope_slope_row[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row[i] += d2departure_dln_delta2[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_slope = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope += F_pairs_slope_slope_row[i]*y[i];
    }
    real F_pairs_slope_slope_row_2[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row_2[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row_2[i] += d2departure_dln_tau_dln_delta[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_slope_2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_2 += F_pairs_slope_slope_row_2[i]*y[i];
    }
    real dF_pairs_slope_dy_at_ddeparture_dln_delta[MOST], dF_slope_dF_pairs_slope_2[MOST];
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_dy_at_ddeparture_dln_delta[i] = 2.0*F_pairs_slope_row_at_ddeparture_dln_delta[i] +
            F_pairs_slope_slope*dln_delta_dy[i] + F_pairs_slope_slope_2*dln_tau_dy[i];
        dF_slope_dF_pairs_slope_2[i] = dF_dF_pairs*dln_tau_dy[i];
    }
    real F_pairs_slope_slope_row_at_d2departure_dln_tau2[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row_at_d2departure_dln_tau2[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row_at_d2departure_dln_tau2[i] += d2departure_dln_tau2[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_slope_at_d2departure_dln_tau2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_at_d2departure_dln_tau2 +=
            F_pairs_slope_slope_row_at_d2departure_dln_tau2[i]*y[i];
    }
    const real T_sum_powm2 = inverse_T_sum*inverse_T_sum;
    const real v_sum_powm2 = inverse_v_sum*inverse_v_sum;
    real dF_pairs_slope_dy_at_ddeparture_dln_tau[MOST], ddln_tau_dy_dT_sum[MOST], dF_slope_dT_sum[MOST],
        dF_slope_dln_delta[MOST], dF_slope_dln_tau[MOST], ddln_delta_dy_dv_sum[MOST], dF_slope_dv_sum[MOST];
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_dy_at_ddeparture_dln_tau[i] = 2.0*F_pairs_slope_row_at_ddeparture_dln_tau[i] +
            F_pairs_slope_slope_2*dln_delta_dy[i] + F_pairs_slope_slope_at_d2departure_dln_tau2*dln_tau_dy[i];
        ddln_tau_dy_dT_sum[i] = -T_sum_powm2*T_sum_row_2[i];
        dF_slope_dT_sum[i] = F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dT_sum[i]*dF_dF_pairs +
            F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dT_sum[i];
        dF_slope_dln_delta[i] = 2.0*F_pairs_slope_row_at_ddeparture_dln_delta[i]*dF_dF_pairs +
            dalpha_r_dln_delta[i];
        dF_slope_dln_tau[i] = 2.0*F_pairs_slope_row_at_ddeparture_dln_tau[i]*dF_dF_pairs +
            dalpha_r_dln_tau[i];
        ddln_delta_dy_dv_sum[i] = -v_sum_powm2*v_sum_row_2[i];
        dF_slope_dv_sum[i] = F_pairs_slope_at_ddeparture_dln_delta*ddln_delta_dy_dv_sum[i]*dF_dF_pairs +
            F_pure_slope_at_dalpha_r_dln_delta*ddln_delta_dy_dv_sum[i];
    }
    real F_pure_slope_slope_at_d2alpha_r_dln_delta2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope_at_d2alpha_r_dln_delta2 += d2alpha_r_dln_delta2[i]*y[i];
    }
    real F_pure_slope_slope = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope += d2alpha_r_dln_tau_dln_delta[i]*y[i];
    }
    real dF_pure_slope_dy_at_d2alpha_r_dln_delta2[MOST];
    for (int i = 0; i < n; i++) {
        dF_pure_slope_dy_at_d2alpha_r_dln_delta2[i] =
            F_pure_slope_slope_at_d2alpha_r_dln_delta2*dln_delta_dy[i] + F_pure_slope_slope*dln_tau_dy[i] +
            dalpha_r_dln_delta[i];
    }
    real F_pure_slope_slope_at_d2alpha_r_dln_tau2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope_at_d2alpha_r_dln_tau2 += d2alpha_r_dln_tau2[i]*y[i];
    }
    real dF_pure_slope_dy_at_d2alpha_r_dln_tau2[MOST], d2v_skew_dy2[n*n];
    for (int i = 0; i < n; i++) {
        dF_pure_slope_dy_at_d2alpha_r_dln_tau2[i] = F_pure_slope_slope*dln_delta_dy[i] +
            F_pure_slope_slope_at_d2alpha_r_dln_tau2*dln_tau_dy[i] + dalpha_r_dln_tau[i];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            d2v_skew_dy2[i*n + j] = (2.0*(y[j] + y[i])*beta_v[i*n + j]*beta_v[i*n + j]*v_divisor_powm3[i*n +
                j] - 2.0*beta_v[i*n + j]*v_divisor_powm2[i*n + j]);
        }
    }
    real dv_sum_row_dy[MOST];
    for (int i = 0; i < n; i++) {
        dv_sum_row_dy[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dv_sum_row_dy[i] += 4.0*dv_skew_dy[i*n + j]*v_cross[i*n + j]*y[j] + 2.0*d2v_skew_dy2[i*n +
                j]*v_cross[i*n + j]*y[j]*y[i];
        }
    }
    real ddln_delta_dy_dy[MOST], d2T_skew_dy2[n*n];
    for (int i = 0; i < n; i++) {
        ddln_delta_dy_dy[i] = dv_sum_row_dy[i]*inverse_v_sum;
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            d2T_skew_dy2[i*n + j] = (2.0*(y[j] + y[i])*beta_T[i*n + j]*beta_T[i*n + j]*T_divisor_powm3[i*n +
                j] - 2.0*T_divisor_powm2[i*n + j]*beta_T[i*n + j]);
        }
    }
    real dT_sum_row_dy[MOST];
    for (int i = 0; i < n; i++) {
        dT_sum_row_dy[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dT_sum_row_dy[i] += 4.0*T_cross[i*n + j]*dT_skew_dy[i*n + j]*y[j] + 2.0*T_cross[i*n +
                j]*d2T_skew_dy2[i*n + j]*y[j]*y[i];
        }
    }
    const real ddln_tau_dy_dN = 2.0*N_powm2;
    const real ddF_pairs_dy_dN = F_pairs_slope_at_ddeparture_dln_delta*N_powm2 +
        F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dN;
    const real d2F_dN2 = N_powm2*inverse_N*F_pairs;
    const real ddF_pure_dy_dN = F_pure_slope_at_dalpha_r_dln_delta*N_powm2 +
        F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dN;
    real ddln_tau_dy_dy[MOST], dF_slope_dy[MOST], dmu_dy[MOST], dF_slope_dN[MOST], hessian[n*n];
    for (int i = 0; i < n; i++) {
        ddln_tau_dy_dy[i] = dT_sum_row_dy[i]*inverse_T_sum;
        dF_slope_dy[i] = (F_pairs_slope_at_ddeparture_dln_delta*ddln_delta_dy_dy[i] +
            F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dy[i])*dF_dF_pairs +
            (F_pure_slope_at_dalpha_r_dln_delta*ddln_delta_dy_dy[i] +
            F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dy[i]);
        dmu_dy[i] = 1.0/y[i] + dF_slope_dy[i];
        dF_slope_dN[i] = d2F_dN_dF_pairs*dF_pairs_dy[i] + dF_dF_pairs*ddF_pairs_dy_dN + d2F_dN2 +
            ddF_pure_dy_dN;
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            hessian[i*n + j] = ((2.0*departure[i*n + j] + (2.0*T_cross[i*n + j]*T_skew[i*n + j] +
                2.0*T_cross[i*n + j]*dT_skew_dy[i*n + j]*y[i] + 2.0*T_cross[i*n + j]*dT_skew_dy_j[i*n +
                j]*y[j] + 2.0*T_cross[i*n + j]*d2T_skew_dy_dy_j[i*n + j]*y[j]*y[i])*
                F_pairs_slope_at_ddeparture_dln_tau*inverse_T_sum + (2.0*v_cross[i*n + j]*v_skew[i*n + j] +
                2.0*dv_skew_dy[i*n + j]*v_cross[i*n + j]*y[i] + 2.0*dv_skew_dy_j[i*n + j]*v_cross[i*n +
                j]*y[j] + 2.0*d2v_skew_dy_dy_j[i*n + j]*v_cross[i*n + j]*y[j]*y[i])*
                F_pairs_slope_at_ddeparture_dln_delta*inverse_v_sum)*dF_dF_pairs +
                d2F_dN_dF_pairs*dF_pairs_dy[j] + dF_slope_dF_pairs_slope[i]*
                dF_pairs_slope_dy_at_ddeparture_dln_delta[j] + dF_slope_dF_pairs_slope_2[i]*
                dF_pairs_slope_dy_at_ddeparture_dln_tau[j] + dF_slope_dT_sum[i]*T_sum_row_2[j] +
                dF_slope_dln_delta[i]*dln_delta_dy[j] + dF_slope_dln_tau[i]*dln_tau_dy[j] +
                dF_slope_dv_sum[i]*v_sum_row_2[j] +
                dln_delta_dy[i]*dF_pure_slope_dy_at_d2alpha_r_dln_delta2[j] +
                dln_tau_dy[i]*dF_pure_slope_dy_at_d2alpha_r_dln_tau2[j] + (2.0*T_cross[i*n + j]*T_skew[i*n +
                j] + 2.0*T_cross[i*n + j]*dT_skew_dy[i*n + j]*y[i] + 2.0*T_cross[i*n + j]*dT_skew_dy_j[i*n +
                j]*y[j] + 2.0*T_cross[i*n + j]*d2T_skew_dy_dy_j[i*n + j]*y[j]*y[i])*
                F_pure_slope_at_dalpha_r_dln_tau*inverse_T_sum + (2.0*v_cross[i*n + j]*v_skew[i*n + j] +
                2.0*dv_skew_dy[i*n + j]*v_cross[i*n + j]*y[i] + 2.0*dv_skew_dy_j[i*n + j]*v_cross[i*n +
                j]*y[j] + 2.0*d2v_skew_dy_dy_j[i*n + j]*v_cross[i*n + j]*y[j]*y[i])*
                F_pure_slope_at_dalpha_r_dln_delta*inverse_v_sum + (i == j ? dmu_dy[i] : spread(0.0)) +
                dF_slope_dN[i]);
        }
    }
    real push[MOST];
    for (int i = 0; i < n; i++) {
        push[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            push[i] += hessian[i*n + j]*y[j];
        }
    }
    real stiffness = spread(0.0);
    for (int i = 0; i < n; i++) {
        stiffness += push[i]*y[i];
    }
    real likeness_slope[MOST];
    for (int i = 0; i < n; i++) {
        likeness_slope[i] = 2.0*dln_tau_dy[i] + dln_delta_dy[i];
    }
    *V_out = V;
    *ln_tau_phase_out = ln_tau_phase;
    *likeness_out = likeness;
    *Z_out = Z;
    *stiffness_out = stiffness;
    for (int i = 0; i < n; i++) {
        mu_out[i] = mu[i];
        dln_delta_dy_out[i] = dln_delta_dy[i];
        likeness_slope_out[i] = likeness_slope[i];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            hessian_out[i*n + j] = hessian[i*n + j];
        }
    }
}

static void trial_phase(mask active, int n, const int *restrict gases, real T, const real *restrict z, const
    real *restrict mu_feed, real P_feed, real likeness_feed, const real *restrict x_start, real delta_start,
    real *restrict x_trial_out, real *restrict delta_trial_out, real *restrict distance_last_out, real
    *restrict stiffness_last_out, real *restrict V_last_out, real *restrict separation_last_out)
{
    real stiffness_last = spread(NAN);
    real delta_last = spread(NAN);
    real delta_step_last = spread(NAN);
    real distance_last = spread(NAN);
    real V_last = spread(NAN);
    real separation_last = spread(NAN);
    real x_last[MOST], x_step_last[MOST];
    for (int i = 0; i < n; i++) {
        x_last[i] = spread(NAN);
        x_step_last[i] = spread(NAN);
    }
    {
        real delta = delta_start;
        real delta_step = spread(0.0);
        real distance = spread(1000000000.0);
        real stiffness = spread(0.0);
        real V = spread(1e-06);
        real separation = spread(0.0);
        real promise = spread(0.0);
        real share = spread(0.0);
        real strikes = spread(0.0);
        real x[MOST], x_step[MOST];
        for (int i = 0; i < n; i++) {
            x[i] = x_start[i];
            x_step[i] = spread(0.0);
        }
        mask running = active;
        for (int iteration = 0; iteration < 100 && any(running); iteration++) {
            const mask active = running;
            real x_trial_amount[MOST];
            for (int i = 0; i < n; i++) {
                x_trial_amount[i] = lane_minimum(x[i]*lane_exp(lane_maximum(lane_minimum(share*x_step[i],
                    spread(30.0)), spread(-30.0))), 1.0 + x[i]);
            }
            real x_trial_total = spread(0.0);
            for (int i = 0; i < n; i++) {
                x_trial_total += x_trial_amount[i];
            }
            const real delta_trial = lane_minimum(delta*lane_exp(delta_step*share), spread(6.0));
            real x_trial[MOST];
            for (int i = 0; i < n; i++) {
                x_trial[i] = x_trial_amount[i]/x_trial_total;
            }
            real V_2, ln_tau_phase, likeness, Z, mu[MOST], hessian[n*n], stiffness_2, dln_delta_dy[MOST],
                likeness_slope[MOST];
            phase_for_trial_phase(active, n, gases, x_trial, T, delta_trial, &V_2, &ln_tau_phase, &likeness,
                &Z, mu, hessian, &stiffness_2, dln_delta_dy, likeness_slope);
            const real coldness = lane_maximum(0.998 - lane_exp(-ln_tau_phase), spread(0.0));
            const real core_width = 1.1*lane_cbrt(coldness);
            const real core_high = 1.0 + core_width;
            const real core_low = lane_exp(-core_width/(1.0 - coldness));
            real excess[MOST];
            for (int i = 0; i < n; i++) {
                excess[i] = mu[i] - mu_feed[i];
            }
            real mean_excess = spread(0.0);
            for (int i = 0; i < n; i++) {
                mean_excess += excess[i]*x_trial[i];
            }
            const real height = V_2*P_feed - Z + mean_excess;
            real inverse_x_trial[MOST], step_vector[MOST];
            for (int i = 0; i < n; i++) {
                inverse_x_trial[i] = 1.0/x_trial[i];
                step_vector[i] = -excess[i];
            }
            real step[MOST];
            solve(n, hessian, step_vector, step);
            real density_step = spread(0.0);
            for (int i = 0; i < n; i++) {
                density_step += dln_delta_dy[i]*step[i];
            }
            const real apart = likeness - likeness_feed;
            real x_apart[MOST], x_apart_pow2[MOST];
            for (int i = 0; i < n; i++) {
                x_apart[i] = x_trial[i] - z[i];
                x_apart_pow2[i] = x_apart[i]*x_apart[i];
            }
            real x_far = spread(0.0);
            for (int i = 0; i < n; i++) {
                x_far += x_apart_pow2[i];
            }
            const real far = apart*apart + x_far;
            real likeness_step = spread(0.0);
            for (int i = 0; i < n; i++) {
                likeness_step += likeness_slope[i]*step[i];
            }
            const real apart_plus_likeness_step = apart + likeness_step;
            real growth = spread(0.0);
            for (int i = 0; i < n; i++) {
                growth += step[i];
            }
            real x_move[MOST], x_apart_plus_x_move[MOST], x_apart_plus_x_move_pow2[MOST];
            for (int i = 0; i < n; i++) {
                x_move[i] = step[i] - growth*x_trial[i];
                x_apart_plus_x_move[i] = x_apart[i] + x_move[i];
                x_apart_plus_x_move_pow2[i] = x_apart_plus_x_move[i]*x_apart_plus_x_move[i];
            }
            real x_far_next = spread(0.0);
            for (int i = 0; i < n; i++) {
                x_far_next += x_apart_plus_x_move_pow2[i];
            }
            const real far_next = apart_plus_likeness_step*apart_plus_likeness_step + x_far_next;
            real descent = spread(0.0);
            for (int i = 0; i < n; i++) {
                descent += excess[i]*step[i];
            }
            const real gain = -descent;
            real step_pow2[MOST];
            for (int i = 0; i < n; i++) {
                step_pow2[i] = step[i]*step[i];
            }
            real length = spread(0.0);
            for (int i = 0; i < n; i++) {
                length += inverse_x_trial[i]*step_pow2[i];
            }
            const real size_value = lane_maximum(lane_sqrt(length),
                lane_abs(density_step)*lane_maximum(3.0*delta_trial, spread(0.5)));
            const real abs_height = lane_abs(height);
            real x_closing = spread(0.0);
            for (int i = 0; i < n; i++) {
                x_closing += x_apart[i]*x_move[i];
            }
            const real closing = (-x_closing - apart*likeness_step)/lane_maximum(far, spread(1e-12));
            const real delta_next = where((greater(stiffness_2, spread(0.0))) & ((at_least(delta_trial,
                core_high)) | (at_most(delta_trial, core_low))) & ((less(share, spread(0.0001))) |
                (less(height, 1e-13 + V_2*distance/V))), delta_trial, delta);
            const real delta_step_next = where((greater(stiffness_2, spread(0.0))) & ((at_least(delta_trial,
                core_high)) | (at_most(delta_trial, core_low))) & ((less(share, spread(0.0001))) |
                (less(height, 1e-13 + V_2*distance/V))), density_step, delta_step);
            const real distance_next = where((greater(stiffness_2, spread(0.0))) & ((at_least(delta_trial,
                core_high)) | (at_most(delta_trial, core_low))) & ((less(share, spread(0.0001))) |
                (less(height, 1e-13 + V_2*distance/V))), where((less(far, spread(1e-12))) | ((less(far_next,
                0.01*far)) & (less(lane_abs(0.5*gain - height), 0.1*gain))), spread(0.0),
                where((less(size_value, spread(0.1))) & (less(gain, lane_maximum(0.0001*abs_height,
                spread(1e-17)))), height - 0.5*gain, height)), distance);
            const real stiffness_next = where((greater(stiffness_2, spread(0.0))) & ((at_least(delta_trial,
                core_high)) | (at_most(delta_trial, core_low))) & ((less(share, spread(0.0001))) |
                (less(height, 1e-13 + V_2*distance/V))), where((less(size_value, spread(0.1))) & (less(gain,
                lane_maximum(0.0001*abs_height, spread(1e-17)))) & (~((less(far, spread(1e-12))) |
                ((less(far_next, 0.01*far)) & (less(lane_abs(0.5*gain - height), 0.1*gain))))), stiffness_2,
                spread(0.0)), stiffness);
            const real V_next = where((greater(stiffness_2, spread(0.0))) & ((at_least(delta_trial,
                core_high)) | (at_most(delta_trial, core_low))) & ((less(share, spread(0.0001))) |
                (less(height, 1e-13 + V_2*distance/V))), V_2, V);
            const real separation_next = where((greater(stiffness_2, spread(0.0))) & ((at_least(delta_trial,
                core_high)) | (at_most(delta_trial, core_low))) & ((less(share, spread(0.0001))) |
                (less(height, 1e-13 + V_2*distance/V))), where((less(far, spread(1e-12))) | ((less(far_next,
                0.01*far)) & (less(lane_abs(0.5*gain - height), 0.1*gain))), spread(0.0), apart), separation);
            const real promise_next = where((greater(stiffness_2, spread(0.0))) & ((at_least(delta_trial,
                core_high)) | (at_most(delta_trial, core_low))) & ((less(share, spread(0.0001))) |
                (less(height, 1e-13 + V_2*distance/V))), gain, promise);
            const real share_next = where((greater(stiffness_2, spread(0.0))) & ((at_least(delta_trial,
                core_high)) | (at_most(delta_trial, core_low))) & ((less(share, spread(0.0001))) |
                (less(height, 1e-13 + V_2*distance/V))), 1.0/lane_maximum(lane_maximum(size_value,
                where(less(abs_height, 0.05*far), 2.5*closing, spread(0.0))), spread(1.0)),
                0.3333333333333333*share);
            const real strikes_next = where((greater(stiffness_2, spread(0.0))) & ((at_least(delta_trial,
                core_high)) | (at_most(delta_trial, core_low))), strikes, 1.0 + strikes);
            real x_next[MOST], x_step_next[MOST];
            for (int i = 0; i < n; i++) {
                x_next[i] = where((greater(stiffness_2, spread(0.0))) & ((at_least(delta_trial, core_high)) |
                    (at_most(delta_trial, core_low))) & ((less(share, spread(0.0001))) | (less(height, 1e-13
                    + V_2*distance/V))), x_trial[i], x[i]);
                x_step_next[i] = where((greater(stiffness_2, spread(0.0))) & ((at_least(delta_trial,
                    core_high)) | (at_most(delta_trial, core_low))) & ((less(share, spread(0.0001))) |
                    (less(height, 1e-13 + V_2*distance/V))), inverse_x_trial[i]*step[i], x_step[i]);
            }
            const mask again = (less(abs_height, spread(1000000000.0))) & (~(((~((greater(stiffness_2,
                spread(0.0))) & ((at_least(delta_trial, core_high)) | (at_most(delta_trial, core_low))))) &
                ((greater(strikes, spread(5.0))) | (less(distance, spread(-0.01))) | (greater(distance,
                2.0*promise*share)))) | ((greater(stiffness_2, spread(0.0))) & ((at_least(delta_trial,
                core_high)) | (at_most(delta_trial, core_low))) & ((less(share, spread(0.0001))) |
                (less(height, 1e-13 + V_2*distance/V))) & ((less(far, spread(1e-12))) | ((less(size_value,
                spread(0.1))) & (less(gain, lane_maximum(0.0001*abs_height, spread(1e-17))))) |
                ((less(far_next, 0.01*far)) & (less(lane_abs(0.5*gain - height), 0.1*gain)))))));
            stiffness_last = where(active & ~again, stiffness_next, stiffness_last);
            delta_last = where(active & ~again, delta_next, delta_last);
            delta_step_last = where(active & ~again, delta_step_next, delta_step_last);
            distance_last = where(active & ~again, distance_next, distance_last);
            V_last = where(active & ~again, V_next, V_last);
            separation_last = where(active & ~again, separation_next, separation_last);
            for (int i = 0; i < n; i++) {
                x_last[i] = where(active & ~again, x_next[i], x_last[i]);
                x_step_last[i] = where(active & ~again, x_step_next[i], x_step_last[i]);
            }
            delta = delta_next;
            delta_step = delta_step_next;
            distance = distance_next;
            stiffness = stiffness_next;
            V = V_next;
            separation = separation_next;
            promise = promise_next;
            share = share_next;
            strikes = strikes_next;
            for (int i = 0; i < n; i++) {
                x[i] = x_next[i];
                x_step[i] = x_step_next[i];
            }
            running = active & again;
        }
    }
    const real x_trial_amount_choice = where(greater(stiffness_last, spread(0.0)), spread(1.0), spread(0.0));
    real x_trial_amount[MOST];
    for (int i = 0; i < n; i++) {
        x_trial_amount[i] = lane_minimum(x_last[i]*lane_exp(lane_maximum(lane_minimum(x_step_last[i]*
            x_trial_amount_choice, spread(30.0)), spread(-30.0))), 1.0 + x_last[i]);
    }
    real x_trial_total = spread(0.0);
    for (int i = 0; i < n; i++) {
        x_trial_total += x_trial_amount[i];
    }
    const real delta_trial = lane_minimum(delta_last*lane_exp(delta_step_last*x_trial_amount_choice),
        spread(6.0));
    real x_trial[MOST];
    for (int i = 0; i < n; i++) {
        x_trial[i] = x_trial_amount[i]/x_trial_total;
    }
    *delta_trial_out = delta_trial;
    *distance_last_out = distance_last;
    *stiffness_last_out = stiffness_last;
    *V_last_out = V_last;
    *separation_last_out = separation_last;
    for (int i = 0; i < n; i++) {
        x_trial_out[i] = x_trial[i];
    }
}

static void reducing_state_for_boundary(mask active, int n, const int *restrict gases, const real *restrict
    y, real T, real *restrict volume_scale_out, real *restrict ln_tau_scale_out)
{
    real N = spread(0.0);
    for (int i = 0; i < n; i++) {
        N += y[i];
    }
    const real inverse_N = 1.0/N;
    const real N_powm2 = inverse_N*inverse_N;
    double place[MOST], v_cross[n*n], beta_v[n*n];
    real v_divisor[n*n], v_skew[n*n];
    for (int i = 0; i < n; i++) {
        place[i] = PLACE_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_cross[i*n + j] = UNIFORM_ENTRY(V_CROSS_OF, 8.0*place[i] + place[j]);
            beta_v[i*n + j] = UNIFORM_ENTRY(BETA_V_OF, 8.0*place[i] + place[j]);
            v_divisor[i*n + j] = (y[j]/beta_v[i*n + j] + beta_v[i*n + j]*y[i]);
            v_skew[i*n + j] = (y[j] + y[i])/v_divisor[i*n + j];
        }
    }
    real v_sum_row[MOST];
    for (int i = 0; i < n; i++) {
        v_sum_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_sum_row[i] += v_cross[i*n + j]*v_skew[i*n + j]*y[j];
        }
    }
    real v_sum = spread(0.0);
    for (int i = 0; i < n; i++) {
        v_sum += v_sum_row[i]*y[i];
    }
    const real volume_scale = N_powm2*v_sum;
    double T_cross[n*n], beta_T[n*n];
    real T_divisor[n*n], T_skew[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_cross[i*n + j] = UNIFORM_ENTRY(T_CROSS_OF, 8.0*place[i] + place[j]);
            beta_T[i*n + j] = UNIFORM_ENTRY(BETA_T_OF, 8.0*place[i] + place[j]);
            T_divisor[i*n + j] = (y[j]/beta_T[i*n + j] + beta_T[i*n + j]*y[i]);
            T_skew[i*n + j] = (y[j] + y[i])/T_divisor[i*n + j];
        }
    }
    real T_sum_row[MOST];
    for (int i = 0; i < n; i++) {
        T_sum_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_sum_row[i] += T_cross[i*n + j]*T_skew[i*n + j]*y[j];
        }
    }
    real T_sum = spread(0.0);
    for (int i = 0; i < n; i++) {
        T_sum += T_sum_row[i]*y[i];
    }
    const real ln_tau_scale = lane_log(N_powm2*T_sum/T);
    *volume_scale_out = volume_scale;
    *ln_tau_scale_out = ln_tau_scale;
}

static void boundary(mask active, int n, const int *restrict gases, const real *restrict z, real T, real
    *restrict outcome_last_out, real *restrict pressure_last_out, real *restrict own_last_out, real *restrict
    x_last_out, real *restrict other_last_out)
{
    const real ln_tau_scale = reducing_state(active, n, gases, z, T);
    const real coldness_at_ln_tau_scale = lane_maximum(0.998 - lane_exp(-ln_tau_scale), spread(0.0));
    const real liquid_start_at_ln_tau_scale = 1.8 + 2.5*coldness_at_ln_tau_scale;
    const double R = 8.31446261815324;
    const real T_start = lane_minimum(lane_maximum(T, spread(216.592)), spread(290.0));
    const double rho_c = 10624.906270876032;
    double A_Kr[MOST];
    for (int i = 0; i < n; i++) {
        A_Kr[i] = A_KR_OF[gases[i]];
    }
    const real density_excess = saturated_liquid_co2(active, T_start);
    real ln_K_D[MOST], x_drop_amount[MOST];
    for (int i = 0; i < n; i++) {
        ln_K_D[i] = 2000000.0*A_Kr[i]*density_excess/(R*T_start*rho_c);
        x_drop_amount[i] = z[i]*lane_exp(-2.0*ln_K_D[i]);
    }
    real x_drop_total = spread(0.0);
    for (int i = 0; i < n; i++) {
        x_drop_total += x_drop_amount[i];
    }
    real x_drop[MOST];
    for (int i = 0; i < n; i++) {
        x_drop[i] = x_drop_amount[i]/x_drop_total;
    }
    const real ln_tau_scale_at_x_drop = reducing_state(active, n, gases, x_drop, T);
    const real coldness_at_x_drop = lane_maximum(0.998 - lane_exp(-ln_tau_scale_at_x_drop), spread(0.0));
    const real liquid_start_at_x_drop = 1.8 + 2.5*coldness_at_x_drop;
    const double R_2 = 8.31451;
    real outcome_last = spread(NAN);
    real pressure_last = spread(NAN);
    real own_last = spread(NAN);
    real other_last = spread(NAN);
    real x_last[MOST];
    for (int i = 0; i < n; i++) {
        x_last[i] = spread(NAN);
    }
    {
        real delta = liquid_start_at_ln_tau_scale;
        real outside = spread(0.0);
        real inside = spread(0.0);
        real splits = spread(0.0);
        real noise = spread(1e-15);
        mask running = active;
        for (int iteration = 0; iteration < 150 && any(running); iteration++) {
            const mask active = running;
            real V_phase, ln_tau_phase, likeness, Z, mu[MOST], push[MOST], stiffness_phase;
            phase(active, n, gases, z, T, delta, &V_phase, &ln_tau_phase, &likeness, &Z, mu, push,
                &stiffness_phase);
            const real inverse_V = 1.0/V_phase;
            const real pressure_feed = Z*inverse_V;
            const real delta_drop = lane_maximum(liquid_start_at_x_drop, delta);
            real x_trial_at_x_drop[MOST], delta_trial_at_x_drop, distance_last_at_x_drop,
                stiffness_last_at_x_drop, V_last_at_x_drop, separation_last_at_x_drop;
            trial_phase(active, n, gases, T, z, mu, pressure_feed, likeness, x_drop, delta_drop,
                x_trial_at_x_drop, &delta_trial_at_x_drop, &distance_last_at_x_drop,
                &stiffness_last_at_x_drop, &V_last_at_x_drop, &separation_last_at_x_drop);
            const mask if_distance_at_x_drop = (greater(distance_last_at_x_drop, spread(0.0))) &
                (greater(stiffness_last_at_x_drop, spread(0.0))) & (less(distance_last_at_x_drop,
                spread(0.0001))) & (less(lane_abs(separation_last_at_x_drop), spread(1.0)));
            real distance_at_x_drop = distance_last_at_x_drop;
            real stiffness_at_x_drop = stiffness_last_at_x_drop;
            real V_at_x_drop = V_last_at_x_drop;
            real separation_at_x_drop = separation_last_at_x_drop;
            real delta_at_x_drop = delta_trial_at_x_drop;
            real x_at_x_drop[MOST];
            for (int i = 0; i < n; i++) {
                x_at_x_drop[i] = x_trial_at_x_drop[i];
            }
            const mask taken = active & if_distance_at_x_drop;
            if (any(taken)) {
                const mask active = taken;
                const real delta_middle_product = 0.5*delta;
                const real delta_middle = 0.5*delta_trial_at_x_drop + delta_middle_product;
                real x_middle_product[MOST], x_middle[MOST];
                for (int i = 0; i < n; i++) {
                    x_middle_product[i] = 0.5*z[i];
                    x_middle[i] = 0.5*x_trial_at_x_drop[i] + x_middle_product[i];
                }
                real x_trial_at_x_middle[MOST], delta_trial_at_x_middle, distance_last_at_x_middle,
                    stiffness_last_at_x_middle, V_last_at_x_middle, separation_last_at_x_middle;
                trial_phase(active, n, gases, T, z, mu, pressure_feed, likeness, x_middle, delta_middle,
                    x_trial_at_x_middle, &delta_trial_at_x_middle, &distance_last_at_x_middle,
                    &stiffness_last_at_x_middle, &V_last_at_x_middle, &separation_last_at_x_middle);
                distance_at_x_drop = where(active, where((greater(stiffness_last_at_x_middle, spread(0.0))) &
                    (less(distance_last_at_x_middle, distance_last_at_x_drop - 1e-13)),
                    distance_last_at_x_middle, distance_last_at_x_drop), distance_at_x_drop);
                stiffness_at_x_drop = where(active, where((greater(stiffness_last_at_x_middle, spread(0.0)))
                    & (less(distance_last_at_x_middle, distance_last_at_x_drop - 1e-13)),
                    stiffness_last_at_x_middle, stiffness_last_at_x_drop), stiffness_at_x_drop);
                V_at_x_drop = where(active, where((greater(stiffness_last_at_x_middle, spread(0.0))) &
                    (less(distance_last_at_x_middle, distance_last_at_x_drop - 1e-13)), V_last_at_x_middle,
                    V_last_at_x_drop), V_at_x_drop);
                separation_at_x_drop = where(active, where((greater(stiffness_last_at_x_middle, spread(0.0)))
                    & (less(distance_last_at_x_middle, distance_last_at_x_drop - 1e-13)),
                    separation_last_at_x_middle, separation_last_at_x_drop), separation_at_x_drop);
                delta_at_x_drop = where(active, where((greater(stiffness_last_at_x_middle, spread(0.0))) &
                    (less(distance_last_at_x_middle, distance_last_at_x_drop - 1e-13)),
                    delta_trial_at_x_middle, delta_trial_at_x_drop), delta_at_x_drop);
                for (int i = 0; i < n; i++) {
                    x_at_x_drop[i] = where(active, where((greater(stiffness_last_at_x_middle, spread(0.0))) &
                        (less(distance_last_at_x_middle, distance_last_at_x_drop - 1e-13)),
                        x_trial_at_x_middle[i], x_trial_at_x_drop[i]), x_at_x_drop[i]);
                }
            }
            real concentration[MOST];
            for (int i = 0; i < n; i++) {
                concentration[i] = lane_exp(mu[i]);
            }
            real x_bubble_total = spread(0.0);
            for (int i = 0; i < n; i++) {
                x_bubble_total += concentration[i];
            }
            real x_bubble[MOST];
            for (int i = 0; i < n; i++) {
                x_bubble[i] = concentration[i]/x_bubble_total;
            }
            real volume_scale, ln_tau_scale_at_x_bubble;
            reducing_state_for_boundary(active, n, gases, x_bubble, T, &volume_scale,
                &ln_tau_scale_at_x_bubble);
            const real delta_bubble = lane_minimum(volume_scale*x_bubble_total,
                where(greater(ln_tau_scale_at_x_bubble, spread(0.0)),
                0.5*lane_exp(-6.0*ln_tau_scale_at_x_bubble), 0.5 - ln_tau_scale_at_x_bubble));
            real x_trial_at_x_bubble[MOST], delta_trial_at_x_bubble, distance_last_at_x_bubble,
                stiffness_last_at_x_bubble, V_last_at_x_bubble, separation_last_at_x_bubble;
            trial_phase(active, n, gases, T, z, mu, pressure_feed, likeness, x_bubble, delta_bubble,
                x_trial_at_x_bubble, &delta_trial_at_x_bubble, &distance_last_at_x_bubble,
                &stiffness_last_at_x_bubble, &V_last_at_x_bubble, &separation_last_at_x_bubble);
            const mask if_distance_at_x_bubble = (greater(distance_last_at_x_bubble, spread(0.0))) &
                (greater(stiffness_last_at_x_bubble, spread(0.0))) & (less(distance_last_at_x_bubble,
                spread(0.0001))) & (less(lane_abs(separation_last_at_x_bubble), spread(1.0)));
            real distance_at_x_bubble = distance_last_at_x_bubble;
            real stiffness_at_x_bubble = stiffness_last_at_x_bubble;
            real V_at_x_bubble = V_last_at_x_bubble;
            real separation_at_x_bubble = separation_last_at_x_bubble;
            real delta_at_x_bubble = delta_trial_at_x_bubble;
            real x_at_x_bubble[MOST];
            for (int i = 0; i < n; i++) {
                x_at_x_bubble[i] = x_trial_at_x_bubble[i];
            }
            const mask taken_2 = active & if_distance_at_x_bubble;
            if (any(taken_2)) {
                const mask active = taken_2;
                const real delta_middle_product = 0.5*delta;
                const real delta_middle = 0.5*delta_trial_at_x_bubble + delta_middle_product;
                real x_middle_product[MOST], x_middle[MOST];
                for (int i = 0; i < n; i++) {
                    x_middle_product[i] = 0.5*z[i];
                    x_middle[i] = 0.5*x_trial_at_x_bubble[i] + x_middle_product[i];
                }
                real x_trial_at_x_middle[MOST], delta_trial_at_x_middle, distance_last_at_x_middle,
                    stiffness_last_at_x_middle, V_last_at_x_middle, separation_last_at_x_middle;
                trial_phase(active, n, gases, T, z, mu, pressure_feed, likeness, x_middle, delta_middle,
                    x_trial_at_x_middle, &delta_trial_at_x_middle, &distance_last_at_x_middle,
                    &stiffness_last_at_x_middle, &V_last_at_x_middle, &separation_last_at_x_middle);
                distance_at_x_bubble = where(active, where((greater(stiffness_last_at_x_middle, spread(0.0)))
                    & (less(distance_last_at_x_middle, distance_last_at_x_bubble - 1e-13)),
                    distance_last_at_x_middle, distance_last_at_x_bubble), distance_at_x_bubble);
                stiffness_at_x_bubble = where(active, where((greater(stiffness_last_at_x_middle,
                    spread(0.0))) & (less(distance_last_at_x_middle, distance_last_at_x_bubble - 1e-13)),
                    stiffness_last_at_x_middle, stiffness_last_at_x_bubble), stiffness_at_x_bubble);
                V_at_x_bubble = where(active, where((greater(stiffness_last_at_x_middle, spread(0.0))) &
                    (less(distance_last_at_x_middle, distance_last_at_x_bubble - 1e-13)), V_last_at_x_middle,
                    V_last_at_x_bubble), V_at_x_bubble);
                separation_at_x_bubble = where(active, where((greater(stiffness_last_at_x_middle,
                    spread(0.0))) & (less(distance_last_at_x_middle, distance_last_at_x_bubble - 1e-13)),
                    separation_last_at_x_middle, separation_last_at_x_bubble), separation_at_x_bubble);
                delta_at_x_bubble = where(active, where((greater(stiffness_last_at_x_middle, spread(0.0))) &
                    (less(distance_last_at_x_middle, distance_last_at_x_bubble - 1e-13)),
                    delta_trial_at_x_middle, delta_trial_at_x_bubble), delta_at_x_bubble);
                for (int i = 0; i < n; i++) {
                    x_at_x_bubble[i] = where(active, where((greater(stiffness_last_at_x_middle, spread(0.0)))
                        & (less(distance_last_at_x_middle, distance_last_at_x_bubble - 1e-13)),
                        x_trial_at_x_middle[i], x_trial_at_x_bubble[i]), x_at_x_bubble[i]);
                }
            }
            const real stiffness_new = where(less(where((greater(stiffness_at_x_drop, spread(0.0))) |
                (less(distance_at_x_drop, spread(0.0))), distance_at_x_drop, spread(1000000000.0)),
                where((greater(stiffness_at_x_bubble, spread(0.0))) | (less(distance_at_x_bubble,
                spread(0.0))), distance_at_x_bubble, spread(1000000000.0))), stiffness_at_x_drop,
                stiffness_at_x_bubble);
            real x_new[MOST];
            for (int i = 0; i < n; i++) {
                x_new[i] = where(less(where((greater(stiffness_at_x_drop, spread(0.0))) |
                    (less(distance_at_x_drop, spread(0.0))), distance_at_x_drop, spread(1000000000.0)),
                    where((greater(stiffness_at_x_bubble, spread(0.0))) | (less(distance_at_x_bubble,
                    spread(0.0))), distance_at_x_bubble, spread(1000000000.0))), x_at_x_drop[i],
                    x_at_x_bubble[i]);
            }
            real pushed = spread(0.0);
            for (int i = 0; i < n; i++) {
                pushed += push[i]*x_new[i];
            }
            const real V_new = where(less(where((greater(stiffness_at_x_drop, spread(0.0))) |
                (less(distance_at_x_drop, spread(0.0))), distance_at_x_drop, spread(1000000000.0)),
                where((greater(stiffness_at_x_bubble, spread(0.0))) | (less(distance_at_x_bubble,
                spread(0.0))), distance_at_x_bubble, spread(1000000000.0))), V_at_x_drop, V_at_x_bubble);
            const real slope = V_new*inverse_V*stiffness_phase - pushed;
            const real coldness_at_ln_tau_phase = lane_maximum(0.998 - lane_exp(-ln_tau_phase), spread(0.0));
            const real core_width = 1.1*lane_cbrt(coldness_at_ln_tau_phase);
            const real core_high = 1.0 + core_width;
            const real core_low = lane_exp(-core_width/(1.0 - coldness_at_ln_tau_phase));
            const real distance_new = where(less(where((greater(stiffness_at_x_drop, spread(0.0))) |
                (less(distance_at_x_drop, spread(0.0))), distance_at_x_drop, spread(1000000000.0)),
                where((greater(stiffness_at_x_bubble, spread(0.0))) | (less(distance_at_x_bubble,
                spread(0.0))), distance_at_x_bubble, spread(1000000000.0))), distance_at_x_drop,
                distance_at_x_bubble);
            const real abs_distance_new = lane_abs(distance_new);
            const real abs_slope = lane_abs(slope);
            const real separation_new = where(less(where((greater(stiffness_at_x_drop, spread(0.0))) |
                (less(distance_at_x_drop, spread(0.0))), distance_at_x_drop, spread(1000000000.0)),
                where((greater(stiffness_at_x_bubble, spread(0.0))) | (less(distance_at_x_bubble,
                spread(0.0))), distance_at_x_bubble, spread(1000000000.0))), separation_at_x_drop,
                separation_at_x_bubble);
            const real separation_new_pow2 = separation_new*separation_new;
            const real newton = where((greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new,
                spread(0.0))) & (less(-slope, spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta,
                core_low))), -distance_new/where((greater(stiffness_phase, spread(0.0))) &
                (greater(stiffness_new, spread(0.0))) & (less(-slope, spread(0.0))) & ((at_least(delta,
                core_high)) | (at_most(delta, core_low))), slope, spread(1.0)), spread(0.0));
            const real new_inside = where((less(distance_new, spread(0.0))) | (~((greater(stiffness_phase,
                spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta, core_low))))) |
                ((greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new, spread(0.0))) &
                ((at_least(delta, core_high)) | (at_most(delta, core_low))) & (~((greater(stiffness_phase,
                spread(0.0))) & (greater(stiffness_new, spread(0.0))) & (less(-slope, spread(0.0))) &
                ((at_least(delta, core_high)) | (at_most(delta, core_low)))))), delta, inside);
            const real new_outside = where((less(distance_new, spread(0.0))) | (~((greater(stiffness_phase,
                spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta, core_low))))) |
                ((greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new, spread(0.0))) &
                ((at_least(delta, core_high)) | (at_most(delta, core_low))) & (~((greater(stiffness_phase,
                spread(0.0))) & (greater(stiffness_new, spread(0.0))) & (less(-slope, spread(0.0))) &
                ((at_least(delta, core_high)) | (at_most(delta, core_low)))))), outside, delta);
            const real inverse_delta = 1.0/delta;
            const real width = lane_abs(new_inside - new_outside)*inverse_delta;
            const real stride = 0.02 + 0.25*lane_abs(delta - 0.97);
            const real blind = where(greater(where((less(distance_new, spread(0.0))) |
                (~((greater(stiffness_phase, spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta,
                core_low))))) | ((greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new,
                spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta, core_low))) &
                (~((greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new, spread(0.0))) &
                (less(-slope, spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta, core_low)))))),
                spread(1.0), spread(-1.0)), spread(0.0)), lane_minimum(stride + delta, 3.0*delta),
                lane_maximum(delta - stride, 0.3333333333333333*delta));
            const real proposal_minimum = lane_minimum(0.3*inverse_delta, spread(2.0));
            const real proposal = delta*lane_exp(lane_maximum(lane_minimum(newton, proposal_minimum),
                -proposal_minimum));
            const real pressure = R_2*Z*inverse_V*T;
            const real delta_new = where(less(where((greater(stiffness_at_x_drop, spread(0.0))) |
                (less(distance_at_x_drop, spread(0.0))), distance_at_x_drop, spread(1000000000.0)),
                where((greater(stiffness_at_x_bubble, spread(0.0))) | (less(distance_at_x_bubble,
                spread(0.0))), distance_at_x_bubble, spread(1000000000.0))), delta_at_x_drop,
                delta_at_x_bubble);
            const real outcome_next = where((at_most(distance_at_x_drop, spread(1000000000.0))) &
                (at_most(distance_at_x_bubble, spread(1000000000.0))), where((greater(stiffness_phase,
                spread(0.0))) & (greater(stiffness_new, spread(0.0))) & (less(-slope, spread(0.0))) &
                ((at_least(delta, core_high)) | (at_most(delta, core_low))) & (less(1e-15 + abs_distance_new,
                0.02*abs_slope*separation_new_pow2)) & ((less(lane_abs(newton), spread(1e-12))) |
                (less(abs_distance_new, where(less(1e-15 + abs_distance_new,
                0.02*abs_slope*separation_new_pow2), noise, spread(1e-15))))), where(greater(-separation_new,
                spread(0.0)), spread(0.0), where(greater(lane_abs(separation_new), spread(0.06)),
                spread(2.0), spread(3.0))), where((at_most(splits, spread(0.0))) & (((greater(new_inside,
                spread(0.0))) & (greater(new_outside, spread(0.0))) & (greater(stiffness_phase, spread(0.0)))
                & (greater(stiffness_new, spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta,
                core_low))) & (greater(distance_new, 1e-13 + 100.0*abs_slope*width))) | ((at_most(new_inside,
                spread(0.0))) & (greater(0.25 - blind, spread(0.0))) & (~((greater(stiffness_phase,
                spread(0.0))) & (greater(stiffness_new, spread(0.0))) & (less(-slope, spread(0.0))) &
                ((at_least(delta, core_high)) | (at_most(delta, core_low))) & ((at_most(new_inside,
                spread(0.0))) | (at_most(new_inside - proposal, spread(0.0)))) & ((at_most(new_outside,
                spread(0.0))) | (at_least(new_outside - proposal, spread(0.0)))))))), spread(1.0),
                where((greater(pressure, spread(200000000.0))) & ((less(distance_new, spread(0.0))) |
                (~((greater(stiffness_phase, spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta,
                core_low))))) | ((greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new,
                spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta, core_low))) &
                (~((greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new, spread(0.0))) &
                (less(-slope, spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta,
                core_low))))))), spread(4.0), spread(3.0)))), spread(NAN));
            const real pressure_next = pressure;
            const real own_next = delta;
            const real other_next = delta_new;
            const real delta_next = where((greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new,
                spread(0.0))) & (less(-slope, spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta,
                core_low))) & ((at_most(new_inside, spread(0.0))) | (at_most(new_inside - proposal,
                spread(0.0)))) & ((at_most(new_outside, spread(0.0))) | (at_least(new_outside - proposal,
                spread(0.0)))), proposal, where((greater(new_inside, spread(0.0))) & (greater(new_outside,
                spread(0.0))), 0.5*new_inside + 0.5*new_outside, blind));
            const real outside_next = new_outside;
            const real inside_next = new_inside;
            const real splits_next = where(less(distance_new, spread(0.0)), spread(1.0), splits);
            const real noise_next = lane_minimum(1.3*noise, spread(1e-12));
            real x_next[MOST];
            for (int i = 0; i < n; i++) {
                x_next[i] = x_new[i];
            }
            const mask again = (at_most(distance_at_x_drop, spread(1000000000.0))) &
                (at_most(distance_at_x_bubble, spread(1000000000.0))) & (~(((greater(new_inside,
                spread(0.0))) & (greater(new_outside, spread(0.0))) & (less(width, spread(1e-13)))) |
                ((greater(new_inside, spread(0.0))) & (greater(new_outside, spread(0.0))) &
                (greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new, spread(0.0))) &
                ((at_least(delta, core_high)) | (at_most(delta, core_low))) & (greater(distance_new, 1e-13 +
                100.0*abs_slope*width))) | ((greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new,
                spread(0.0))) & (less(-slope, spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta,
                core_low))) & ((less(lane_abs(newton), spread(1e-12))) | (less(abs_distance_new,
                where(less(1e-15 + abs_distance_new, 0.02*abs_slope*separation_new_pow2), noise,
                spread(1e-15)))))) | ((at_most(new_inside, spread(0.0))) & (greater(0.25 - blind,
                spread(0.0))) & (~((greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new,
                spread(0.0))) & (less(-slope, spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta,
                core_low))) & ((at_most(new_inside, spread(0.0))) | (at_most(new_inside - proposal,
                spread(0.0)))) & ((at_most(new_outside, spread(0.0))) | (at_least(new_outside - proposal,
                spread(0.0))))))) | ((greater(pressure, spread(200000000.0))) & ((less(distance_new,
                spread(0.0))) | (~((greater(stiffness_phase, spread(0.0))) & ((at_least(delta, core_high)) |
                (at_most(delta, core_low))))) | ((greater(stiffness_phase, spread(0.0))) &
                (greater(stiffness_new, spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta,
                core_low))) & (~((greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new,
                spread(0.0))) & (less(-slope, spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta,
                core_low))))))))));
            outcome_last = where(active & ~again, outcome_next, outcome_last);
            pressure_last = where(active & ~again, pressure_next, pressure_last);
            own_last = where(active & ~again, own_next, own_last);
            other_last = where(active & ~again, other_next, other_last);
            for (int i = 0; i < n; i++) {
                x_last[i] = where(active & ~again, x_next[i], x_last[i]);
            }
            delta = delta_next;
            outside = outside_next;
            inside = inside_next;
            splits = splits_next;
            noise = noise_next;
            running = active & again;
        }
    }
    *outcome_last_out = outcome_last;
    *pressure_last_out = pressure_last;
    *own_last_out = own_last;
    *other_last_out = other_last;
    for (int i = 0; i < n; i++) {
        x_last_out[i] = x_last[i];
    }
}

static void boundary_for_dew_point(mask active, int n, const int *restrict gases, const real *restrict z,
    real T, real *restrict outcome_last_out, real *restrict pressure_last_out, real *restrict own_last_out,
    real *restrict x_last_out, real *restrict other_last_out)
{
    const real ln_tau_scale = reducing_state(active, n, gases, z, T);
    const double R = 8.31446261815324;
    const real T_start = lane_minimum(lane_maximum(T, spread(216.592)), spread(290.0));
    const double rho_c = 10624.906270876032;
    double A_Kr[MOST];
    for (int i = 0; i < n; i++) {
        A_Kr[i] = A_KR_OF[gases[i]];
    }
    const real density_excess = saturated_liquid_co2(active, T_start);
    real ln_K_D[MOST], x_drop_amount[MOST];
    for (int i = 0; i < n; i++) {
        ln_K_D[i] = 2000000.0*A_Kr[i]*density_excess/(R*T_start*rho_c);
        x_drop_amount[i] = z[i]*lane_exp(-2.0*ln_K_D[i]);
    }
    real x_drop_total = spread(0.0);
    for (int i = 0; i < n; i++) {
        x_drop_total += x_drop_amount[i];
    }
    real x_drop[MOST];
    for (int i = 0; i < n; i++) {
        x_drop[i] = x_drop_amount[i]/x_drop_total;
    }
    const real ln_tau_scale_at_x_drop = reducing_state(active, n, gases, x_drop, T);
    const real coldness = lane_maximum(0.998 - lane_exp(-ln_tau_scale_at_x_drop), spread(0.0));
    const real liquid_start = 1.8 + 2.5*coldness;
    const double R_2 = 8.31451;
    real outcome_last = spread(NAN);
    real pressure_last = spread(NAN);
    real own_last = spread(NAN);
    real other_last = spread(NAN);
    real x_last[MOST];
    for (int i = 0; i < n; i++) {
        x_last[i] = spread(NAN);
    }
    {
        real delta = 0.25*lane_minimum(lane_exp(-9.0*ln_tau_scale), spread(1.0));
        real outside = spread(0.0);
        real inside = spread(0.0);
        real splits = spread(0.0);
        real noise = spread(1e-15);
        mask running = active;
        for (int iteration = 0; iteration < 150 && any(running); iteration++) {
            const mask active = running;
            real V_phase, ln_tau_phase, likeness, Z, mu[MOST], push[MOST], stiffness_phase;
            phase(active, n, gases, z, T, delta, &V_phase, &ln_tau_phase, &likeness, &Z, mu, push,
                &stiffness_phase);
            const real inverse_V = 1.0/V_phase;
            const real pressure_feed = Z*inverse_V;
            const real delta_drop = lane_maximum(liquid_start, delta);
            real x_trial_at_x_drop[MOST], delta_trial_at_x_drop, distance_last_at_x_drop,
                stiffness_last_at_x_drop, V_last_at_x_drop, separation_last_at_x_drop;
            trial_phase(active, n, gases, T, z, mu, pressure_feed, likeness, x_drop, delta_drop,
                x_trial_at_x_drop, &delta_trial_at_x_drop, &distance_last_at_x_drop,
                &stiffness_last_at_x_drop, &V_last_at_x_drop, &separation_last_at_x_drop);
            const mask if_distance_at_x_drop = (greater(distance_last_at_x_drop, spread(0.0))) &
                (greater(stiffness_last_at_x_drop, spread(0.0))) & (less(distance_last_at_x_drop,
                spread(0.0001))) & (less(lane_abs(separation_last_at_x_drop), spread(1.0)));
            real distance_at_x_drop = distance_last_at_x_drop;
            real stiffness_at_x_drop = stiffness_last_at_x_drop;
            real V_at_x_drop = V_last_at_x_drop;
            real separation_at_x_drop = separation_last_at_x_drop;
            real delta_at_x_drop = delta_trial_at_x_drop;
            real x_at_x_drop[MOST];
            for (int i = 0; i < n; i++) {
                x_at_x_drop[i] = x_trial_at_x_drop[i];
            }
            const mask taken = active & if_distance_at_x_drop;
            if (any(taken)) {
                const mask active = taken;
                const real delta_middle_product = 0.5*delta;
                const real delta_middle = 0.5*delta_trial_at_x_drop + delta_middle_product;
                real x_middle_product[MOST], x_middle[MOST];
                for (int i = 0; i < n; i++) {
                    x_middle_product[i] = 0.5*z[i];
                    x_middle[i] = 0.5*x_trial_at_x_drop[i] + x_middle_product[i];
                }
                real x_trial_at_x_middle[MOST], delta_trial_at_x_middle, distance_last_at_x_middle,
                    stiffness_last_at_x_middle, V_last_at_x_middle, separation_last_at_x_middle;
                trial_phase(active, n, gases, T, z, mu, pressure_feed, likeness, x_middle, delta_middle,
                    x_trial_at_x_middle, &delta_trial_at_x_middle, &distance_last_at_x_middle,
                    &stiffness_last_at_x_middle, &V_last_at_x_middle, &separation_last_at_x_middle);
                distance_at_x_drop = where(active, where((greater(stiffness_last_at_x_middle, spread(0.0))) &
                    (less(distance_last_at_x_middle, distance_last_at_x_drop - 1e-13)),
                    distance_last_at_x_middle, distance_last_at_x_drop), distance_at_x_drop);
                stiffness_at_x_drop = where(active, where((greater(stiffness_last_at_x_middle, spread(0.0)))
                    & (less(distance_last_at_x_middle, distance_last_at_x_drop - 1e-13)),
                    stiffness_last_at_x_middle, stiffness_last_at_x_drop), stiffness_at_x_drop);
                V_at_x_drop = where(active, where((greater(stiffness_last_at_x_middle, spread(0.0))) &
                    (less(distance_last_at_x_middle, distance_last_at_x_drop - 1e-13)), V_last_at_x_middle,
                    V_last_at_x_drop), V_at_x_drop);
                separation_at_x_drop = where(active, where((greater(stiffness_last_at_x_middle, spread(0.0)))
                    & (less(distance_last_at_x_middle, distance_last_at_x_drop - 1e-13)),
                    separation_last_at_x_middle, separation_last_at_x_drop), separation_at_x_drop);
                delta_at_x_drop = where(active, where((greater(stiffness_last_at_x_middle, spread(0.0))) &
                    (less(distance_last_at_x_middle, distance_last_at_x_drop - 1e-13)),
                    delta_trial_at_x_middle, delta_trial_at_x_drop), delta_at_x_drop);
                for (int i = 0; i < n; i++) {
                    x_at_x_drop[i] = where(active, where((greater(stiffness_last_at_x_middle, spread(0.0))) &
                        (less(distance_last_at_x_middle, distance_last_at_x_drop - 1e-13)),
                        x_trial_at_x_middle[i], x_trial_at_x_drop[i]), x_at_x_drop[i]);
                }
            }
            real concentration[MOST];
            for (int i = 0; i < n; i++) {
                concentration[i] = lane_exp(mu[i]);
            }
            real x_bubble_total = spread(0.0);
            for (int i = 0; i < n; i++) {
                x_bubble_total += concentration[i];
            }
            real x_bubble[MOST];
            for (int i = 0; i < n; i++) {
                x_bubble[i] = concentration[i]/x_bubble_total;
            }
            real volume_scale, ln_tau_scale_at_x_bubble;
            reducing_state_for_boundary(active, n, gases, x_bubble, T, &volume_scale,
                &ln_tau_scale_at_x_bubble);
            const real delta_bubble = lane_minimum(volume_scale*x_bubble_total,
                where(greater(ln_tau_scale_at_x_bubble, spread(0.0)),
                0.5*lane_exp(-6.0*ln_tau_scale_at_x_bubble), 0.5 - ln_tau_scale_at_x_bubble));
            real x_trial_at_x_bubble[MOST], delta_trial_at_x_bubble, distance_last_at_x_bubble,
                stiffness_last_at_x_bubble, V_last_at_x_bubble, separation_last_at_x_bubble;
            trial_phase(active, n, gases, T, z, mu, pressure_feed, likeness, x_bubble, delta_bubble,
                x_trial_at_x_bubble, &delta_trial_at_x_bubble, &distance_last_at_x_bubble,
                &stiffness_last_at_x_bubble, &V_last_at_x_bubble, &separation_last_at_x_bubble);
            const mask if_distance_at_x_bubble = (greater(distance_last_at_x_bubble, spread(0.0))) &
                (greater(stiffness_last_at_x_bubble, spread(0.0))) & (less(distance_last_at_x_bubble,
                spread(0.0001))) & (less(lane_abs(separation_last_at_x_bubble), spread(1.0)));
            real distance_at_x_bubble = distance_last_at_x_bubble;
            real stiffness_at_x_bubble = stiffness_last_at_x_bubble;
            real V_at_x_bubble = V_last_at_x_bubble;
            real separation_at_x_bubble = separation_last_at_x_bubble;
            real delta_at_x_bubble = delta_trial_at_x_bubble;
            real x_at_x_bubble[MOST];
            for (int i = 0; i < n; i++) {
                x_at_x_bubble[i] = x_trial_at_x_bubble[i];
            }
            const mask taken_2 = active & if_distance_at_x_bubble;
            if (any(taken_2)) {
                const mask active = taken_2;
                const real delta_middle_product = 0.5*delta;
                const real delta_middle = 0.5*delta_trial_at_x_bubble + delta_middle_product;
                real x_middle_product[MOST], x_middle[MOST];
                for (int i = 0; i < n; i++) {
                    x_middle_product[i] = 0.5*z[i];
                    x_middle[i] = 0.5*x_trial_at_x_bubble[i] + x_middle_product[i];
                }
                real x_trial_at_x_middle[MOST], delta_trial_at_x_middle, distance_last_at_x_middle,
                    stiffness_last_at_x_middle, V_last_at_x_middle, separation_last_at_x_middle;
                trial_phase(active, n, gases, T, z, mu, pressure_feed, likeness, x_middle, delta_middle,
                    x_trial_at_x_middle, &delta_trial_at_x_middle, &distance_last_at_x_middle,
                    &stiffness_last_at_x_middle, &V_last_at_x_middle, &separation_last_at_x_middle);
                distance_at_x_bubble = where(active, where((greater(stiffness_last_at_x_middle, spread(0.0)))
                    & (less(distance_last_at_x_middle, distance_last_at_x_bubble - 1e-13)),
                    distance_last_at_x_middle, distance_last_at_x_bubble), distance_at_x_bubble);
                stiffness_at_x_bubble = where(active, where((greater(stiffness_last_at_x_middle,
                    spread(0.0))) & (less(distance_last_at_x_middle, distance_last_at_x_bubble - 1e-13)),
                    stiffness_last_at_x_middle, stiffness_last_at_x_bubble), stiffness_at_x_bubble);
                V_at_x_bubble = where(active, where((greater(stiffness_last_at_x_middle, spread(0.0))) &
                    (less(distance_last_at_x_middle, distance_last_at_x_bubble - 1e-13)), V_last_at_x_middle,
                    V_last_at_x_bubble), V_at_x_bubble);
                separation_at_x_bubble = where(active, where((greater(stiffness_last_at_x_middle,
                    spread(0.0))) & (less(distance_last_at_x_middle, distance_last_at_x_bubble - 1e-13)),
                    separation_last_at_x_middle, separation_last_at_x_bubble), separation_at_x_bubble);
                delta_at_x_bubble = where(active, where((greater(stiffness_last_at_x_middle, spread(0.0))) &
                    (less(distance_last_at_x_middle, distance_last_at_x_bubble - 1e-13)),
                    delta_trial_at_x_middle, delta_trial_at_x_bubble), delta_at_x_bubble);
                for (int i = 0; i < n; i++) {
                    x_at_x_bubble[i] = where(active, where((greater(stiffness_last_at_x_middle, spread(0.0)))
                        & (less(distance_last_at_x_middle, distance_last_at_x_bubble - 1e-13)),
                        x_trial_at_x_middle[i], x_trial_at_x_bubble[i]), x_at_x_bubble[i]);
                }
            }
            const real stiffness_new = where(less(where((greater(stiffness_at_x_drop, spread(0.0))) |
                (less(distance_at_x_drop, spread(0.0))), distance_at_x_drop, spread(1000000000.0)),
                where((greater(stiffness_at_x_bubble, spread(0.0))) | (less(distance_at_x_bubble,
                spread(0.0))), distance_at_x_bubble, spread(1000000000.0))), stiffness_at_x_drop,
                stiffness_at_x_bubble);
            real x_new[MOST];
            for (int i = 0; i < n; i++) {
                x_new[i] = where(less(where((greater(stiffness_at_x_drop, spread(0.0))) |
                    (less(distance_at_x_drop, spread(0.0))), distance_at_x_drop, spread(1000000000.0)),
                    where((greater(stiffness_at_x_bubble, spread(0.0))) | (less(distance_at_x_bubble,
                    spread(0.0))), distance_at_x_bubble, spread(1000000000.0))), x_at_x_drop[i],
                    x_at_x_bubble[i]);
            }
            real pushed = spread(0.0);
            for (int i = 0; i < n; i++) {
                pushed += push[i]*x_new[i];
            }
            const real V_new = where(less(where((greater(stiffness_at_x_drop, spread(0.0))) |
                (less(distance_at_x_drop, spread(0.0))), distance_at_x_drop, spread(1000000000.0)),
                where((greater(stiffness_at_x_bubble, spread(0.0))) | (less(distance_at_x_bubble,
                spread(0.0))), distance_at_x_bubble, spread(1000000000.0))), V_at_x_drop, V_at_x_bubble);
            const real slope = V_new*inverse_V*stiffness_phase - pushed;
            const real coldness_at_ln_tau_phase = lane_maximum(0.998 - lane_exp(-ln_tau_phase), spread(0.0));
            const real core_width = 1.1*lane_cbrt(coldness_at_ln_tau_phase);
            const real core_high = 1.0 + core_width;
            const real core_low = lane_exp(-core_width/(1.0 - coldness_at_ln_tau_phase));
            const real distance_new = where(less(where((greater(stiffness_at_x_drop, spread(0.0))) |
                (less(distance_at_x_drop, spread(0.0))), distance_at_x_drop, spread(1000000000.0)),
                where((greater(stiffness_at_x_bubble, spread(0.0))) | (less(distance_at_x_bubble,
                spread(0.0))), distance_at_x_bubble, spread(1000000000.0))), distance_at_x_drop,
                distance_at_x_bubble);
            const real abs_distance_new = lane_abs(distance_new);
            const real abs_slope = lane_abs(slope);
            const real separation_new = where(less(where((greater(stiffness_at_x_drop, spread(0.0))) |
                (less(distance_at_x_drop, spread(0.0))), distance_at_x_drop, spread(1000000000.0)),
                where((greater(stiffness_at_x_bubble, spread(0.0))) | (less(distance_at_x_bubble,
                spread(0.0))), distance_at_x_bubble, spread(1000000000.0))), separation_at_x_drop,
                separation_at_x_bubble);
            const real separation_new_pow2 = separation_new*separation_new;
            const real newton = where((greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new,
                spread(0.0))) & (less(slope, spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta,
                core_low))), -distance_new/where((greater(stiffness_phase, spread(0.0))) &
                (greater(stiffness_new, spread(0.0))) & (less(slope, spread(0.0))) & ((at_least(delta,
                core_high)) | (at_most(delta, core_low))), slope, spread(1.0)), spread(0.0));
            const real new_inside = where((less(distance_new, spread(0.0))) | (~((greater(stiffness_phase,
                spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta, core_low))))) |
                ((greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new, spread(0.0))) &
                ((at_least(delta, core_high)) | (at_most(delta, core_low))) & (~((greater(stiffness_phase,
                spread(0.0))) & (greater(stiffness_new, spread(0.0))) & (less(slope, spread(0.0))) &
                ((at_least(delta, core_high)) | (at_most(delta, core_low)))))), delta, inside);
            const real new_outside = where((less(distance_new, spread(0.0))) | (~((greater(stiffness_phase,
                spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta, core_low))))) |
                ((greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new, spread(0.0))) &
                ((at_least(delta, core_high)) | (at_most(delta, core_low))) & (~((greater(stiffness_phase,
                spread(0.0))) & (greater(stiffness_new, spread(0.0))) & (less(slope, spread(0.0))) &
                ((at_least(delta, core_high)) | (at_most(delta, core_low)))))), outside, delta);
            const real inverse_delta = 1.0/delta;
            const real width = lane_abs(new_inside - new_outside)*inverse_delta;
            const real stride = 0.02 + 0.25*lane_abs(delta - 0.97);
            const real blind = where(greater(where((less(distance_new, spread(0.0))) |
                (~((greater(stiffness_phase, spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta,
                core_low))))) | ((greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new,
                spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta, core_low))) &
                (~((greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new, spread(0.0))) &
                (less(slope, spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta, core_low)))))),
                spread(-1.0), spread(1.0)), spread(0.0)), lane_minimum(stride + delta, 3.0*delta),
                lane_maximum(delta - stride, 0.3333333333333333*delta));
            const real proposal_minimum = lane_minimum(0.3*inverse_delta, spread(2.0));
            const real proposal = delta*lane_exp(lane_maximum(lane_minimum(newton, proposal_minimum),
                -proposal_minimum));
            const real pressure = R_2*Z*inverse_V*T;
            const real delta_new = where(less(where((greater(stiffness_at_x_drop, spread(0.0))) |
                (less(distance_at_x_drop, spread(0.0))), distance_at_x_drop, spread(1000000000.0)),
                where((greater(stiffness_at_x_bubble, spread(0.0))) | (less(distance_at_x_bubble,
                spread(0.0))), distance_at_x_bubble, spread(1000000000.0))), delta_at_x_drop,
                delta_at_x_bubble);
            const real outcome_next = where((at_most(distance_at_x_drop, spread(1000000000.0))) &
                (at_most(distance_at_x_bubble, spread(1000000000.0))), where((greater(stiffness_phase,
                spread(0.0))) & (greater(stiffness_new, spread(0.0))) & (less(slope, spread(0.0))) &
                ((at_least(delta, core_high)) | (at_most(delta, core_low))) & (less(1e-15 + abs_distance_new,
                0.02*abs_slope*separation_new_pow2)) & ((less(lane_abs(newton), spread(1e-12))) |
                (less(abs_distance_new, where(less(1e-15 + abs_distance_new,
                0.02*abs_slope*separation_new_pow2), noise, spread(1e-15))))), where(greater(separation_new,
                spread(0.0)), spread(0.0), where(greater(lane_abs(separation_new), spread(0.06)),
                spread(2.0), spread(3.0))), where((at_most(splits, spread(0.0))) & (((greater(new_inside,
                spread(0.0))) & (greater(new_outside, spread(0.0))) & (greater(stiffness_phase, spread(0.0)))
                & (greater(stiffness_new, spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta,
                core_low))) & (greater(distance_new, 1e-13 + 100.0*abs_slope*width))) | ((at_most(new_inside,
                spread(0.0))) & (greater(blind - 2.5, spread(0.0))) & (~((greater(stiffness_phase,
                spread(0.0))) & (greater(stiffness_new, spread(0.0))) & (less(slope, spread(0.0))) &
                ((at_least(delta, core_high)) | (at_most(delta, core_low))) & ((at_most(new_inside,
                spread(0.0))) | (at_most(proposal - new_inside, spread(0.0)))) & ((at_most(new_outside,
                spread(0.0))) | (at_least(proposal - new_outside, spread(0.0)))))))), spread(1.0),
                where((greater(pressure, spread(200000000.0))) & ((less(distance_new, spread(0.0))) |
                (~((greater(stiffness_phase, spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta,
                core_low))))) | ((greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new,
                spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta, core_low))) &
                (~((greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new, spread(0.0))) &
                (less(slope, spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta, core_low))))))),
                spread(4.0), spread(3.0)))), spread(NAN));
            const real pressure_next = pressure;
            const real own_next = delta;
            const real other_next = delta_new;
            const real delta_next = where((greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new,
                spread(0.0))) & (less(slope, spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta,
                core_low))) & ((at_most(new_inside, spread(0.0))) | (at_most(proposal - new_inside,
                spread(0.0)))) & ((at_most(new_outside, spread(0.0))) | (at_least(proposal - new_outside,
                spread(0.0)))), proposal, where((greater(new_inside, spread(0.0))) & (greater(new_outside,
                spread(0.0))), 0.5*new_inside + 0.5*new_outside, blind));
            const real outside_next = new_outside;
            const real inside_next = new_inside;
            const real splits_next = where(less(distance_new, spread(0.0)), spread(1.0), splits);
            const real noise_next = lane_minimum(1.3*noise, spread(1e-12));
            real x_next[MOST];
            for (int i = 0; i < n; i++) {
                x_next[i] = x_new[i];
            }
            const mask again = (at_most(distance_at_x_drop, spread(1000000000.0))) &
                (at_most(distance_at_x_bubble, spread(1000000000.0))) & (~(((greater(new_inside,
                spread(0.0))) & (greater(new_outside, spread(0.0))) & (less(width, spread(1e-13)))) |
                ((greater(new_inside, spread(0.0))) & (greater(new_outside, spread(0.0))) &
                (greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new, spread(0.0))) &
                ((at_least(delta, core_high)) | (at_most(delta, core_low))) & (greater(distance_new, 1e-13 +
                100.0*abs_slope*width))) | ((greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new,
                spread(0.0))) & (less(slope, spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta,
                core_low))) & ((less(lane_abs(newton), spread(1e-12))) | (less(abs_distance_new,
                where(less(1e-15 + abs_distance_new, 0.02*abs_slope*separation_new_pow2), noise,
                spread(1e-15)))))) | ((at_most(new_inside, spread(0.0))) & (greater(blind - 2.5,
                spread(0.0))) & (~((greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new,
                spread(0.0))) & (less(slope, spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta,
                core_low))) & ((at_most(new_inside, spread(0.0))) | (at_most(proposal - new_inside,
                spread(0.0)))) & ((at_most(new_outside, spread(0.0))) | (at_least(proposal - new_outside,
                spread(0.0))))))) | ((greater(pressure, spread(200000000.0))) & ((less(distance_new,
                spread(0.0))) | (~((greater(stiffness_phase, spread(0.0))) & ((at_least(delta, core_high)) |
                (at_most(delta, core_low))))) | ((greater(stiffness_phase, spread(0.0))) &
                (greater(stiffness_new, spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta,
                core_low))) & (~((greater(stiffness_phase, spread(0.0))) & (greater(stiffness_new,
                spread(0.0))) & (less(slope, spread(0.0))) & ((at_least(delta, core_high)) | (at_most(delta,
                core_low))))))))));
            outcome_last = where(active & ~again, outcome_next, outcome_last);
            pressure_last = where(active & ~again, pressure_next, pressure_last);
            own_last = where(active & ~again, own_next, own_last);
            other_last = where(active & ~again, other_next, other_last);
            for (int i = 0; i < n; i++) {
                x_last[i] = where(active & ~again, x_next[i], x_last[i]);
            }
            delta = delta_next;
            outside = outside_next;
            inside = inside_next;
            splits = splits_next;
            noise = noise_next;
            running = active & again;
        }
    }
    *outcome_last_out = outcome_last;
    *pressure_last_out = pressure_last;
    *own_last_out = own_last;
    *other_last_out = other_last;
    for (int i = 0; i < n; i++) {
        x_last_out[i] = x_last[i];
    }
}

static void phase_for_envelope_point(mask active, int n, const int *restrict gases, const real *restrict y,
    real T, real delta, real *restrict V_out, real *restrict ln_tau_phase_out, real *restrict likeness_out,
    real *restrict Z_out, real *restrict mu_out, real *restrict push_out, real *restrict stiffness_out, real
    *restrict mu_warming_out, real *restrict Z_warming_out)
{
    real N = spread(0.0);
    for (int i = 0; i < n; i++) {
        N += y[i];
    }
    const real inverse_N = 1.0/N;
    double place[MOST], v_cross[n*n], beta_v[n*n];
    real v_divisor[n*n], v_skew[n*n];
    for (int i = 0; i < n; i++) {
        place[i] = PLACE_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_cross[i*n + j] = UNIFORM_ENTRY(V_CROSS_OF, 8.0*place[i] + place[j]);
            beta_v[i*n + j] = UNIFORM_ENTRY(BETA_V_OF, 8.0*place[i] + place[j]);
            v_divisor[i*n + j] = (y[j]/beta_v[i*n + j] + beta_v[i*n + j]*y[i]);
            v_skew[i*n + j] = (y[j] + y[i])/v_divisor[i*n + j];
        }
    }
    real v_sum_row[MOST];
    for (int i = 0; i < n; i++) {
        v_sum_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_sum_row[i] += v_cross[i*n + j]*v_skew[i*n + j]*y[j];
        }
    }
    real v_sum = spread(0.0);
    for (int i = 0; i < n; i++) {
        v_sum += v_sum_row[i]*y[i];
    }
    const real reducing_volume = inverse_N*v_sum;
    const real V = reducing_volume/delta;
    const real N_powm2 = inverse_N*inverse_N;
    double T_cross[n*n], beta_T[n*n];
    real T_divisor[n*n], T_skew[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_cross[i*n + j] = UNIFORM_ENTRY(T_CROSS_OF, 8.0*place[i] + place[j]);
            beta_T[i*n + j] = UNIFORM_ENTRY(BETA_T_OF, 8.0*place[i] + place[j]);
            T_divisor[i*n + j] = (y[j]/beta_T[i*n + j] + beta_T[i*n + j]*y[i]);
            T_skew[i*n + j] = (y[j] + y[i])/T_divisor[i*n + j];
        }
    }
    real T_sum_row[MOST];
    for (int i = 0; i < n; i++) {
        T_sum_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_sum_row[i] += T_cross[i*n + j]*T_skew[i*n + j]*y[j];
        }
    }
    real T_sum = spread(0.0);
    for (int i = 0; i < n; i++) {
        T_sum += T_sum_row[i]*y[i];
    }
    const real inverse_T = 1.0/T;
    const real ln_tau_phase = lane_log(N_powm2*T_sum*inverse_T);
    const real ln_delta = lane_log(delta);
    const real likeness = 2.0*ln_tau_phase + ln_delta;
    real departure[n*n], ddeparture_dln_delta[n*n], ddeparture_dln_tau[n*n], d2departure_dln_delta2[n*n],
        d2departure_dln_tau2[n*n], d2departure_dln_tau_dln_delta[n*n];
    departure_functions(active, n, gases, ln_tau_phase, ln_delta, departure, ddeparture_dln_delta,
        ddeparture_dln_tau, d2departure_dln_delta2, d2departure_dln_tau2, d2departure_dln_tau_dln_delta);
    const real inverse_V = 1.0/V;
    const real dln_delta_dV = -inverse_V;
    real dF_pairs_row_dV[MOST];
    for (int i = 0; i < n; i++) {
        dF_pairs_row_dV[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dF_pairs_row_dV[i] += ddeparture_dln_delta[i*n + j]*dln_delta_dV*y[j];
        }
    }
    real dF_pairs_dV = spread(0.0);
    for (int i = 0; i < n; i++) {
        dF_pairs_dV += dF_pairs_row_dV[i]*y[i];
    }
    real alpha_r[MOST], dalpha_r_dln_delta[MOST], dalpha_r_dln_tau[MOST], d2alpha_r_dln_delta2[MOST],
        d2alpha_r_dln_tau2[MOST], d2alpha_r_dln_tau_dln_delta[MOST];
    pure_residual(active, n, gases, ln_tau_phase, ln_delta, alpha_r, dalpha_r_dln_delta, dalpha_r_dln_tau,
        d2alpha_r_dln_delta2, d2alpha_r_dln_tau2, d2alpha_r_dln_tau_dln_delta);
    real dalpha_r_dV[MOST];
    for (int i = 0; i < n; i++) {
        dalpha_r_dV[i] = dalpha_r_dln_delta[i]*dln_delta_dV;
    }
    real dF_pure_dV = spread(0.0);
    for (int i = 0; i < n; i++) {
        dF_pure_dV += dalpha_r_dV[i]*y[i];
    }
    const real Z = 1.0 - (0.5*dF_pairs_dV*inverse_N + dF_pure_dV)*V*inverse_N;
    const real dF_dF_pairs = 0.5*inverse_N;
    real F_pairs_row[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_row[i] += departure[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_row_at_ddeparture_dln_delta[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_slope_row_at_ddeparture_dln_delta[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_slope_row_at_ddeparture_dln_delta[i] += ddeparture_dln_delta[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_at_ddeparture_dln_delta = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs_slope_at_ddeparture_dln_delta += F_pairs_slope_row_at_ddeparture_dln_delta[i]*y[i];
    }
    const real inverse_v_sum = 1.0/v_sum;
    real inverse_v_divisor[n*n], v_divisor_powm2[n*n], dv_skew_dy[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            inverse_v_divisor[i*n + j] = 1.0/v_divisor[i*n + j];
            v_divisor_powm2[i*n + j] = inverse_v_divisor[i*n + j]*inverse_v_divisor[i*n + j];
            dv_skew_dy[i*n + j] = (1.0/v_divisor[i*n + j] - (y[j] + y[i])*beta_v[i*n + j]*v_divisor_powm2[i*n
                + j]);
        }
    }
    real v_sum_row_2[MOST];
    for (int i = 0; i < n; i++) {
        v_sum_row_2[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_sum_row_2[i] += 2.0*v_cross[i*n + j]*v_skew[i*n + j]*y[j] + 2.0*dv_skew_dy[i*n + j]*v_cross[i*n
                + j]*y[j]*y[i];
        }
    }
    real dln_delta_dy[MOST];
    for (int i = 0; i < n; i++) {
        dln_delta_dy[i] = inverse_v_sum*v_sum_row_2[i] - inverse_N;
    }
    real F_pairs_slope_row_at_ddeparture_dln_tau[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_slope_row_at_ddeparture_dln_tau[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_slope_row_at_ddeparture_dln_tau[i] += ddeparture_dln_tau[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_at_ddeparture_dln_tau = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs_slope_at_ddeparture_dln_tau += F_pairs_slope_row_at_ddeparture_dln_tau[i]*y[i];
    }
    real inverse_T_divisor[n*n], T_divisor_powm2[n*n], dT_skew_dy[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            inverse_T_divisor[i*n + j] = 1.0/T_divisor[i*n + j];
            T_divisor_powm2[i*n + j] = inverse_T_divisor[i*n + j]*inverse_T_divisor[i*n + j];
            dT_skew_dy[i*n + j] = (1.0/T_divisor[i*n + j] - (y[j] + y[i])*T_divisor_powm2[i*n + j]*beta_T[i*n
                + j]);
        }
    }
    real T_sum_row_2[MOST];
    for (int i = 0; i < n; i++) {
        T_sum_row_2[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_sum_row_2[i] += 2.0*T_cross[i*n + j]*T_skew[i*n + j]*y[j] + 2.0*T_cross[i*n + j]*dT_skew_dy[i*n
                + j]*y[j]*y[i];
        }
    }
    const real inverse_T_sum = 1.0/T_sum;
    real dln_tau_dy[MOST], dF_pairs_dy[MOST];
    for (int i = 0; i < n; i++) {
        dln_tau_dy[i] = T_sum_row_2[i]*inverse_T_sum - 2.0*inverse_N;
        dF_pairs_dy[i] = 2.0*F_pairs_row[i] + F_pairs_slope_at_ddeparture_dln_delta*dln_delta_dy[i] +
            F_pairs_slope_at_ddeparture_dln_tau*dln_tau_dy[i];
    }
    real F_pairs = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs += F_pairs_row[i]*y[i];
    }
    const real dF_dN = -0.5*F_pairs*N_powm2;
    real F_pure_slope_at_dalpha_r_dln_delta = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure_slope_at_dalpha_r_dln_delta += dalpha_r_dln_delta[i]*y[i];
    }
    real F_pure_slope_at_dalpha_r_dln_tau = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure_slope_at_dalpha_r_dln_tau += dalpha_r_dln_tau[i]*y[i];
    }
    const real d2F_dN_dF_pairs = -0.5*N_powm2;
    double dT_divisor_dy_j[n*n], dv_divisor_dy_j[n*n];
    real dF_pure_dy[MOST], F_slope[MOST], mu[MOST], dT_skew_dy_j[n*n], T_divisor_powm3[n*n],
        d2T_skew_dy_dy_j[n*n], dv_skew_dy_j[n*n], v_divisor_powm3[n*n], d2v_skew_dy_dy_j[n*n],
        dF_slope_dF_pairs_slope[MOST];
    for (int i = 0; i < n; i++) {
        dF_pure_dy[i] = F_pure_slope_at_dalpha_r_dln_delta*dln_delta_dy[i] +
            F_pure_slope_at_dalpha_r_dln_tau*dln_tau_dy[i] + alpha_r[i];
        F_slope[i] = dF_dF_pairs*dF_pairs_dy[i] + dF_dN + dF_pure_dy[i];
        mu[i] = F_slope[i] + lane_log(inverse_V*y[i]);
        dF_slope_dF_pairs_slope[i] = dF_dF_pairs*dln_delta_dy[i];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dT_divisor_dy_j[i*n + j] = 1.0/beta_T[i*n + j];
            dT_skew_dy_j[i*n + j] = (1.0/T_divisor[i*n + j] - (y[j] + y[i])*T_divisor_powm2[i*n +
                j]*dT_divisor_dy_j[i*n + j]);
            T_divisor_powm3[i*n + j] = T_divisor_powm2[i*n + j]*inverse_T_divisor[i*n + j];
            d2T_skew_dy_dy_j[i*n + j] = (2.0*(y[j] + y[i])*T_divisor_powm3[i*n + j]*beta_T[i*n +
                j]*dT_divisor_dy_j[i*n + j] - T_divisor_powm2[i*n + j]*beta_T[i*n + j] - T_divisor_powm2[i*n
                + j]*dT_divisor_dy_j[i*n + j]);
            dv_divisor_dy_j[i*n + j] = 1.0/beta_v[i*n + j];
            dv_skew_dy_j[i*n + j] = (1.0/v_divisor[i*n + j] - (y[j] + y[i])*dv_divisor_dy_j[i*n +
                j]*v_divisor_powm2[i*n + j]);
            v_divisor_powm3[i*n + j] = inverse_v_divisor[i*n + j]*v_divisor_powm2[i*n + j];
            d2v_skew_dy_dy_j[i*n + j] = (2.0*(y[j] + y[i])*beta_v[i*n + j]*dv_divisor_dy_j[i*n +
                j]*v_divisor_powm3[i*n + j] - beta_v[i*n + j]*v_divisor_powm2[i*n + j] - dv_divisor_dy_j[i*n
                + j]*v_divisor_powm2[i*n + j]);
        }
    }
    real F_pairs_slope_slope_row[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row[i] += d2departure_dln_delta2[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_slope = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope += F_pairs_slope_slope_row[i]*y[i];
    }
    real F_pairs_slope_slope_row_2[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row_2[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row_2[i] += d2departure_dln_tau_dln_delta[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_slope_2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_2 += F_pairs_slope_slope_row_2[i]*y[i];
    }
    real dF_pairs_slope_dy_at_ddeparture_dln_delta[MOST], dF_slope_dF_pairs_slope_2[MOST];
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_dy_at_ddeparture_dln_delta[i] = 2.0*F_pairs_slope_row_at_ddeparture_dln_delta[i] +
            F_pairs_slope_slope*dln_delta_dy[i] + F_pairs_slope_slope_2*dln_tau_dy[i];
        dF_slope_dF_pairs_slope_2[i] = dF_dF_pairs*dln_tau_dy[i];
    }
    real F_pairs_slope_slope_row_at_d2departure_dln_tau2[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row_at_d2departure_dln_tau2[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row_at_d2departure_dln_tau2[i] += d2departure_dln_tau2[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_slope_at_d2departure_dln_tau2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_at_d2departure_dln_tau2 +=
            F_pairs_slope_slope_row_at_d2departure_dln_tau2[i]*y[i];
    }
    const real T_sum_powm2 = inverse_T_sum*inverse_T_sum;
    const real v_sum_powm2 = inverse_v_sum*inverse_v_sum;
    real dF_pairs_slope_dy_at_ddeparture_dln_tau[MOST], ddln_tau_dy_dT_sum[MOST], dF_slope_dT_sum[MOST],
        dF_slope_dln_delta[MOST], dF_slope_dln_tau[MOST], ddln_delta_dy_dv_sum[MOST], dF_slope_dv_sum[MOST];
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_dy_at_ddeparture_dln_tau[i] = 2.0*F_pairs_slope_row_at_ddeparture_dln_tau[i] +
            F_pairs_slope_slope_2*dln_delta_dy[i] + F_pairs_slope_slope_at_d2departure_dln_tau2*dln_tau_dy[i];
        ddln_tau_dy_dT_sum[i] = -T_sum_powm2*T_sum_row_2[i];
        dF_slope_dT_sum[i] = F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dT_sum[i]*dF_dF_pairs +
            F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dT_sum[i];
        dF_slope_dln_delta[i] = 2.0*F_pairs_slope_row_at_ddeparture_dln_delta[i]*dF_dF_pairs +
            dalpha_r_dln_delta[i];
        dF_slope_dln_tau[i] = 2.0*F_pairs_slope_row_at_ddeparture_dln_tau[i]*dF_dF_pairs +
            dalpha_r_dln_tau[i];
        ddln_delta_dy_dv_sum[i] = -v_sum_powm2*v_sum_row_2[i];
        dF_slope_dv_sum[i] = F_pairs_slope_at_ddeparture_dln_delta*ddln_delta_dy_dv_sum[i]*dF_dF_pairs +
            F_pure_slope_at_dalpha_r_dln_delta*ddln_delta_dy_dv_sum[i];
    }
    real F_pure_slope_slope_at_d2alpha_r_dln_delta2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope_at_d2alpha_r_dln_delta2 += d2alpha_r_dln_delta2[i]*y[i];
    }
    real F_pure_slope_slope = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope += d2alpha_r_dln_tau_dln_delta[i]*y[i];
    }
    real dF_pure_slope_dy_at_d2alpha_r_dln_delta2[MOST];
    for (int i = 0; i < n; i++) {
        dF_pure_slope_dy_at_d2alpha_r_dln_delta2[i] =
            F_pure_slope_slope_at_d2alpha_r_dln_delta2*dln_delta_dy[i] + F_pure_slope_slope*dln_tau_dy[i] +
            dalpha_r_dln_delta[i];
    }
    real F_pure_slope_slope_at_d2alpha_r_dln_tau2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope_at_d2alpha_r_dln_tau2 += d2alpha_r_dln_tau2[i]*y[i];
    }
    real dF_pure_slope_dy_at_d2alpha_r_dln_tau2[MOST], d2v_skew_dy2[n*n];
    for (int i = 0; i < n; i++) {
        dF_pure_slope_dy_at_d2alpha_r_dln_tau2[i] = F_pure_slope_slope*dln_delta_dy[i] +
            F_pure_slope_slope_at_d2alpha_r_dln_tau2*dln_tau_dy[i] + dalpha_r_dln_tau[i];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            d2v_skew_dy2[i*n + j] = (2.0*(y[j] + y[i])*beta_v[i*n + j]*beta_v[i*n + j]*v_divisor_powm3[i*n +
                j] - 2.0*beta_v[i*n + j]*v_divisor_powm2[i*n + j]);
        }
    }
    real dv_sum_row_dy[MOST];
    for (int i = 0; i < n; i++) {
        dv_sum_row_dy[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dv_sum_row_dy[i] += 4.0*dv_skew_dy[i*n + j]*v_cross[i*n + j]*y[j] + 2.0*d2v_skew_dy2[i*n +
                j]*v_cross[i*n + j]*y[j]*y[i];
        }
    }
    real ddln_delta_dy_dy[MOST], d2T_skew_dy2[n*n];
    for (int i = 0; i < n; i++) {
        ddln_delta_dy_dy[i] = dv_sum_row_dy[i]*inverse_v_sum;
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            d2T_skew_dy2[i*n + j] = (2.0*(y[j] + y[i])*beta_T[i*n + j]*beta_T[i*n + j]*T_divisor_powm3[i*n +
                j] - 2.0*T_divisor_powm2[i*n + j]*beta_T[i*n + j]);
        }
    }
    real dT_sum_row_dy[MOST];
    for (int i = 0; i < n; i++) {
        dT_sum_row_dy[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dT_sum_row_dy[i] += 4.0*T_cross[i*n + j]*dT_skew_dy[i*n + j]*y[j] + 2.0*T_cross[i*n +
                j]*d2T_skew_dy2[i*n + j]*y[j]*y[i];
        }
    }
    const real ddln_tau_dy_dN = 2.0*N_powm2;
    const real ddF_pairs_dy_dN = F_pairs_slope_at_ddeparture_dln_delta*N_powm2 +
        F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dN;
    const real d2F_dN2 = N_powm2*inverse_N*F_pairs;
    const real ddF_pure_dy_dN = F_pure_slope_at_dalpha_r_dln_delta*N_powm2 +
        F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dN;
    real ddln_tau_dy_dy[MOST], dF_slope_dy[MOST], dmu_dy[MOST], dF_slope_dN[MOST], hessian[n*n];
    for (int i = 0; i < n; i++) {
        ddln_tau_dy_dy[i] = dT_sum_row_dy[i]*inverse_T_sum;
        dF_slope_dy[i] = (F_pairs_slope_at_ddeparture_dln_delta*ddln_delta_dy_dy[i] +
            F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dy[i])*dF_dF_pairs +
            (F_pure_slope_at_dalpha_r_dln_delta*ddln_delta_dy_dy[i] +
            F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dy[i]);
        dmu_dy[i] = 1.0/y[i] + dF_slope_dy[i];
        dF_slope_dN[i] = d2F_dN_dF_pairs*dF_pairs_dy[i] + dF_dF_pairs*ddF_pairs_dy_dN + d2F_dN2 +
            ddF_pure_dy_dN;
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            hessian[i*n + j] = ((2.0*departure[i*n + j] + (2.0*T_cross[i*n + j]*T_skew[i*n + j] +
                2.0*T_cross[i*n + j]*dT_skew_dy[i*n + j]*y[i] + 2.0*T_cross[i*n + j]*dT_skew_dy_j[i*n +
                j]*y[j] + 2.0*T_cross[i*n + j]*d2T_skew_dy_dy_j[i*n + j]*y[j]*y[i])*
                F_pairs_slope_at_ddeparture_dln_tau*inverse_T_sum + (2.0*v_cross[i*n + j]*v_skew[i*n + j] +
                2.0*dv_skew_dy[i*n + j]*v_cross[i*n + j]*y[i] + 2.0*dv_skew_dy_j[i*n + j]*v_cross[i*n +
                j]*y[j] + 2.0*d2v_skew_dy_dy_j[i*n + j]*v_cross[i*n + j]*y[j]*y[i])*
                F_pairs_slope_at_ddeparture_dln_delta*inverse_v_sum)*dF_dF_pairs +
                d2F_dN_dF_pairs*dF_pairs_dy[j] + dF_slope_dF_pairs_slope[i]*
                dF_pairs_slope_dy_at_ddeparture_dln_delta[j] + dF_slope_dF_pairs_slope_2[i]*
                dF_pairs_slope_dy_at_ddeparture_dln_tau[j] + dF_slope_dT_sum[i]*T_sum_row_2[j] +
                dF_slope_dln_delta[i]*dln_delta_dy[j] + dF_slope_dln_tau[i]*dln_tau_dy[j] +
                dF_slope_dv_sum[i]*v_sum_row_2[j] +
                dln_delta_dy[i]*dF_pure_slope_dy_at_d2alpha_r_dln_delta2[j] +
                dln_tau_dy[i]*dF_pure_slope_dy_at_d2alpha_r_dln_tau2[j] + (2.0*T_cross[i*n + j]*T_skew[i*n +
                j] + 2.0*T_cross[i*n + j]*dT_skew_dy[i*n + j]*y[i] + 2.0*T_cross[i*n + j]*dT_skew_dy_j[i*n +
                j]*y[j] + 2.0*T_cross[i*n + j]*d2T_skew_dy_dy_j[i*n + j]*y[j]*y[i])*
                F_pure_slope_at_dalpha_r_dln_tau*inverse_T_sum + (2.0*v_cross[i*n + j]*v_skew[i*n + j] +
                2.0*dv_skew_dy[i*n + j]*v_cross[i*n + j]*y[i] + 2.0*dv_skew_dy_j[i*n + j]*v_cross[i*n +
                j]*y[j] + 2.0*d2v_skew_dy_dy_j[i*n + j]*v_cross[i*n + j]*y[j]*y[i])*
                F_pure_slope_at_dalpha_r_dln_delta*inverse_v_sum + (i == j ? dmu_dy[i] : spread(0.0)) +
                dF_slope_dN[i]);
        }
    }
    real push[MOST];
    for (int i = 0; i < n; i++) {
        push[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            push[i] += hessian[i*n + j]*y[j];
        }
    }
    real stiffness = spread(0.0);
    for (int i = 0; i < n; i++) {
        stiffness += push[i]*y[i];
    }
    const real dln_tau_dT = -inverse_T;
    real dF_pairs_row_dT[MOST];
    for (int i = 0; i < n; i++) {
        dF_pairs_row_dT[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dF_pairs_row_dT[i] += ddeparture_dln_tau[i*n + j]*dln_tau_dT*y[j];
        }
    }
    real dF_pairs_slope_row_dT[MOST];
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_row_dT[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dF_pairs_slope_row_dT[i] += d2departure_dln_tau_dln_delta[i*n + j]*dln_tau_dT*y[j];
        }
    }
    real dF_pairs_slope_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_dT += dF_pairs_slope_row_dT[i]*y[i];
    }
    real dF_pairs_slope_row_dT_at_d2departure_dln_tau2[MOST];
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_row_dT_at_d2departure_dln_tau2[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dF_pairs_slope_row_dT_at_d2departure_dln_tau2[i] += d2departure_dln_tau2[i*n + j]*dln_tau_dT*y[j];
        }
    }
    real dF_pairs_slope_dT_at_d2departure_dln_tau2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_dT_at_d2departure_dln_tau2 += dF_pairs_slope_row_dT_at_d2departure_dln_tau2[i]*y[i];
    }
    real d2alpha_r_dln_delta_dT[MOST];
    for (int i = 0; i < n; i++) {
        d2alpha_r_dln_delta_dT[i] = d2alpha_r_dln_tau_dln_delta[i]*dln_tau_dT;
    }
    real dF_pure_slope_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        dF_pure_slope_dT += d2alpha_r_dln_delta_dT[i]*y[i];
    }
    real d2alpha_r_dln_tau_dT[MOST];
    for (int i = 0; i < n; i++) {
        d2alpha_r_dln_tau_dT[i] = d2alpha_r_dln_tau2[i]*dln_tau_dT;
    }
    real dF_pure_slope_dT_2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        dF_pure_slope_dT_2 += d2alpha_r_dln_tau_dT[i]*y[i];
    }
    real dF_pairs_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        dF_pairs_dT += dF_pairs_row_dT[i]*y[i];
    }
    const real d2F_dN_dT = -0.5*N_powm2*dF_pairs_dT;
    real dF_slope_dT[MOST], mu_warming[MOST];
    for (int i = 0; i < n; i++) {
        dF_slope_dT[i] = (2.0*dF_pairs_row_dT[i] + dF_pairs_slope_dT*dln_delta_dy[i] +
            dF_pairs_slope_dT_at_d2departure_dln_tau2*dln_tau_dy[i])*dF_dF_pairs +
            (dF_pure_slope_dT*dln_delta_dy[i] + dF_pure_slope_dT_2*dln_tau_dy[i] +
            dalpha_r_dln_tau[i]*dln_tau_dT) + d2F_dN_dT;
        mu_warming[i] = dF_slope_dT[i]*T;
    }
    real d2F_pairs_row_dV_dT[MOST];
    for (int i = 0; i < n; i++) {
        d2F_pairs_row_dV_dT[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            d2F_pairs_row_dV_dT[i] += d2departure_dln_tau_dln_delta[i*n + j]*dln_delta_dV*dln_tau_dT*y[j];
        }
    }
    real d2F_pairs_dV_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2F_pairs_dV_dT += d2F_pairs_row_dV_dT[i]*y[i];
    }
    real d2alpha_r_dV_dT[MOST];
    for (int i = 0; i < n; i++) {
        d2alpha_r_dV_dT[i] = d2alpha_r_dln_delta_dT[i]*dln_delta_dV;
    }
    real d2F_pure_dV_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2F_pure_dV_dT += d2alpha_r_dV_dT[i]*y[i];
    }
    const real Z_warming = -(0.5*d2F_pairs_dV_dT*inverse_N + d2F_pure_dV_dT)*V*inverse_N*T;
    *V_out = V;
    *ln_tau_phase_out = ln_tau_phase;
    *likeness_out = likeness;
    *Z_out = Z;
    *stiffness_out = stiffness;
    *Z_warming_out = Z_warming;
    for (int i = 0; i < n; i++) {
        mu_out[i] = mu[i];
        push_out[i] = push[i];
        mu_warming_out[i] = mu_warming[i];
    }
}

static void phase_for_envelope_point_2(mask active, int n, const int *restrict gases, const real *restrict y,
    real T, real delta, real *restrict V_out, real *restrict ln_tau_phase_out, real *restrict likeness_out,
    real *restrict Z_out, real *restrict mu_out, real *restrict hessian_out, real *restrict push_out, real
    *restrict stiffness_out, real *restrict dln_delta_dy_out, real *restrict likeness_slope_out, real
    *restrict mu_warming_out, real *restrict Z_warming_out)
{
    real N = spread(0.0);
    for (int i = 0; i < n; i++) {
        N += y[i];
    }
    const real inverse_N = 1.0/N;
    double place[MOST], v_cross[n*n], beta_v[n*n];
    real v_divisor[n*n], v_skew[n*n];
    for (int i = 0; i < n; i++) {
        place[i] = PLACE_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_cross[i*n + j] = UNIFORM_ENTRY(V_CROSS_OF, 8.0*place[i] + place[j]);
            beta_v[i*n + j] = UNIFORM_ENTRY(BETA_V_OF, 8.0*place[i] + place[j]);
            v_divisor[i*n + j] = (y[j]/beta_v[i*n + j] + beta_v[i*n + j]*y[i]);
            v_skew[i*n + j] = (y[j] + y[i])/v_divisor[i*n + j];
        }
    }
    real v_sum_row[MOST];
    for (int i = 0; i < n; i++) {
        v_sum_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_sum_row[i] += v_cross[i*n + j]*v_skew[i*n + j]*y[j];
        }
    }
    real v_sum = spread(0.0);
    for (int i = 0; i < n; i++) {
        v_sum += v_sum_row[i]*y[i];
    }
    const real reducing_volume = inverse_N*v_sum;
    const real V = reducing_volume/delta;
    const real N_powm2 = inverse_N*inverse_N;
    double T_cross[n*n], beta_T[n*n];
    real T_divisor[n*n], T_skew[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_cross[i*n + j] = UNIFORM_ENTRY(T_CROSS_OF, 8.0*place[i] + place[j]);
            beta_T[i*n + j] = UNIFORM_ENTRY(BETA_T_OF, 8.0*place[i] + place[j]);
            T_divisor[i*n + j] = (y[j]/beta_T[i*n + j] + beta_T[i*n + j]*y[i]);
            T_skew[i*n + j] = (y[j] + y[i])/T_divisor[i*n + j];
        }
    }
    real T_sum_row[MOST];
    for (int i = 0; i < n; i++) {
        T_sum_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_sum_row[i] += T_cross[i*n + j]*T_skew[i*n + j]*y[j];
        }
    }
    real T_sum = spread(0.0);
    for (int i = 0; i < n; i++) {
        T_sum += T_sum_row[i]*y[i];
    }
    const real inverse_T = 1.0/T;
    const real ln_tau_phase = lane_log(N_powm2*T_sum*inverse_T);
    const real ln_delta = lane_log(delta);
    const real likeness = 2.0*ln_tau_phase + ln_delta;
    real departure[n*n], ddeparture_dln_delta[n*n], ddeparture_dln_tau[n*n], d2departure_dln_delta2[n*n],
        d2departure_dln_tau2[n*n], d2departure_dln_tau_dln_delta[n*n];
    departure_functions(active, n, gases, ln_tau_phase, ln_delta, departure, ddeparture_dln_delta,
        ddeparture_dln_tau, d2departure_dln_delta2, d2departure_dln_tau2, d2departure_dln_tau_dln_delta);
    const real inverse_V = 1.0/V;
    const real dln_delta_dV = -inverse_V;
    real dF_pairs_row_dV[MOST];
    for (int i = 0; i < n; i++) {
        dF_pairs_row_dV[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dF_pairs_row_dV[i] += ddeparture_dln_delta[i*n + j]*dln_delta_dV*y[j];
        }
    }
    real dF_pairs_dV = spread(0.0);
    for (int i = 0; i < n; i++) {
        dF_pairs_dV += dF_pairs_row_dV[i]*y[i];
    }
    real alpha_r[MOST], dalpha_r_dln_delta[MOST], dalpha_r_dln_tau[MOST], d2alpha_r_dln_delta2[MOST],
        d2alpha_r_dln_tau2[MOST], d2alpha_r_dln_tau_dln_delta[MOST];
    pure_residual(active, n, gases, ln_tau_phase, ln_delta, alpha_r, dalpha_r_dln_delta, dalpha_r_dln_tau,
        d2alpha_r_dln_delta2, d2alpha_r_dln_tau2, d2alpha_r_dln_tau_dln_delta);
    real dalpha_r_dV[MOST];
    for (int i = 0; i < n; i++) {
        dalpha_r_dV[i] = dalpha_r_dln_delta[i]*dln_delta_dV;
    }
    real dF_pure_dV = spread(0.0);
    for (int i = 0; i < n; i++) {
        dF_pure_dV += dalpha_r_dV[i]*y[i];
    }
    const real Z = 1.0 - (0.5*dF_pairs_dV*inverse_N + dF_pure_dV)*V*inverse_N;
    const real dF_dF_pairs = 0.5*inverse_N;
    real F_pairs_row[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_row[i] += departure[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_row_at_ddeparture_dln_delta[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_slope_row_at_ddeparture_dln_delta[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_slope_row_at_ddeparture_dln_delta[i] += ddeparture_dln_delta[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_at_ddeparture_dln_delta = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs_slope_at_ddeparture_dln_delta += F_pairs_slope_row_at_ddeparture_dln_delta[i]*y[i];
    }
    const real inverse_v_sum = 1.0/v_sum;
    real inverse_v_divisor[n*n], v_divisor_powm2[n*n], dv_skew_dy[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            inverse_v_divisor[i*n + j] = 1.0/v_divisor[i*n + j];
            v_divisor_powm2[i*n + j] = inverse_v_divisor[i*n + j]*inverse_v_divisor[i*n + j];
            dv_skew_dy[i*n + j] = (1.0/v_divisor[i*n + j] - (y[j] + y[i])*beta_v[i*n + j]*v_divisor_powm2[i*n
                + j]);
        }
    }
    real v_sum_row_2[MOST];
    for (int i = 0; i < n; i++) {
        v_sum_row_2[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_sum_row_2[i] += 2.0*v_cross[i*n + j]*v_skew[i*n + j]*y[j] + 2.0*dv_skew_dy[i*n + j]*v_cross[i*n
                + j]*y[j]*y[i];
        }
    }
    real dln_delta_dy[MOST];
    for (int i = 0; i < n; i++) {
        dln_delta_dy[i] = inverse_v_sum*v_sum_row_2[i] - inverse_N;
    }
    real F_pairs_slope_row_at_ddeparture_dln_tau[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_slope_row_at_ddeparture_dln_tau[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_slope_row_at_ddeparture_dln_tau[i] += ddeparture_dln_tau[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_at_ddeparture_dln_tau = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs_slope_at_ddeparture_dln_tau += F_pairs_slope_row_at_ddeparture_dln_tau[i]*y[i];
    }
    real inverse_T_divisor[n*n], T_divisor_powm2[n*n], dT_skew_dy[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            inverse_T_divisor[i*n + j] = 1.0/T_divisor[i*n + j];
            T_divisor_powm2[i*n + j] = inverse_T_divisor[i*n + j]*inverse_T_divisor[i*n + j];
            dT_skew_dy[i*n + j] = (1.0/T_divisor[i*n + j] - (y[j] + y[i])*T_divisor_powm2[i*n + j]*beta_T[i*n
                + j]);
        }
    }
    real T_sum_row_2[MOST];
    for (int i = 0; i < n; i++) {
        T_sum_row_2[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_sum_row_2[i] += 2.0*T_cross[i*n + j]*T_skew[i*n + j]*y[j] + 2.0*T_cross[i*n + j]*dT_skew_dy[i*n
                + j]*y[j]*y[i];
        }
    }
    const real inverse_T_sum = 1.0/T_sum;
    real dln_tau_dy[MOST], dF_pairs_dy[MOST];
    for (int i = 0; i < n; i++) {
        dln_tau_dy[i] = T_sum_row_2[i]*inverse_T_sum - 2.0*inverse_N;
        dF_pairs_dy[i] = 2.0*F_pairs_row[i] + F_pairs_slope_at_ddeparture_dln_delta*dln_delta_dy[i] +
            F_pairs_slope_at_ddeparture_dln_tau*dln_tau_dy[i];
    }
    real F_pairs = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs += F_pairs_row[i]*y[i];
    }
    const real dF_dN = -0.5*F_pairs*N_powm2;
    real F_pure_slope_at_dalpha_r_dln_delta = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure_slope_at_dalpha_r_dln_delta += dalpha_r_dln_delta[i]*y[i];
    }
    real F_pure_slope_at_dalpha_r_dln_tau = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure_slope_at_dalpha_r_dln_tau += dalpha_r_dln_tau[i]*y[i];
    }
    const real d2F_dN_dF_pairs = -0.5*N_powm2;
    double dT_divisor_dy_j[n*n], dv_divisor_dy_j[n*n];
    real dF_pure_dy[MOST], F_slope[MOST], mu[MOST], dT_skew_dy_j[n*n], T_divisor_powm3[n*n],
        d2T_skew_dy_dy_j[n*n], dv_skew_dy_j[n*n], v_divisor_powm3[n*n], d2v_skew_dy_dy_j[n*n],
        dF_slope_dF_pairs_slope[MOST];
    for (int i = 0; i < n; i++) {
        dF_pure_dy[i] = F_pure_slope_at_dalpha_r_dln_delta*dln_delta_dy[i] +
            F_pure_slope_at_dalpha_r_dln_tau*dln_tau_dy[i] + alpha_r[i];
        F_slope[i] = dF_dF_pairs*dF_pairs_dy[i] + dF_dN + dF_pure_dy[i];
        mu[i] = F_slope[i] + lane_log(inverse_V*y[i]);
        dF_slope_dF_pairs_slope[i] = dF_dF_pairs*dln_delta_dy[i];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dT_divisor_dy_j[i*n + j] = 1.0/beta_T[i*n + j];
            dT_skew_dy_j[i*n + j] = (1.0/T_divisor[i*n + j] - (y[j] + y[i])*T_divisor_powm2[i*n +
                j]*dT_divisor_dy_j[i*n + j]);
            T_divisor_powm3[i*n + j] = T_divisor_powm2[i*n + j]*inverse_T_divisor[i*n + j];
            d2T_skew_dy_dy_j[i*n + j] = (2.0*(y[j] + y[i])*T_divisor_powm3[i*n + j]*beta_T[i*n +
                j]*dT_divisor_dy_j[i*n + j] - T_divisor_powm2[i*n + j]*beta_T[i*n + j] - T_divisor_powm2[i*n
                + j]*dT_divisor_dy_j[i*n + j]);
            dv_divisor_dy_j[i*n + j] = 1.0/beta_v[i*n + j];
            dv_skew_dy_j[i*n + j] = (1.0/v_divisor[i*n + j] - (y[j] + y[i])*dv_divisor_dy_j[i*n +
                j]*v_divisor_powm2[i*n + j]);
            v_divisor_powm3[i*n + j] = inverse_v_divisor[i*n + j]*v_divisor_powm2[i*n + j];
            d2v_skew_dy_dy_j[i*n + j] = (2.0*(y[j] + y[i])*beta_v[i*n + j]*dv_divisor_dy_j[i*n +
                j]*v_divisor_powm3[i*n + j] - beta_v[i*n + j]*v_divisor_powm2[i*n + j] - dv_divisor_dy_j[i*n
                + j]*v_divisor_powm2[i*n + j]);
        }
    }
    real F_pairs_slope_slope_row[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row[i] += d2departure_dln_delta2[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_slope = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope += F_pairs_slope_slope_row[i]*y[i];
    }
    real F_pairs_slope_slope_row_2[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row_2[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row_2[i] += d2departure_dln_tau_dln_delta[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_slope_2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_2 += F_pairs_slope_slope_row_2[i]*y[i];
    }
    real dF_pairs_slope_dy_at_ddeparture_dln_delta[MOST], dF_slope_dF_pairs_slope_2[MOST];
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_dy_at_ddeparture_dln_delta[i] = 2.0*F_pairs_slope_row_at_ddeparture_dln_delta[i] +
            F_pairs_slope_slope*dln_delta_dy[i] + F_pairs_slope_slope_2*dln_tau_dy[i];
        dF_slope_dF_pairs_slope_2[i] = dF_dF_pairs*dln_tau_dy[i];
    }
    real F_pairs_slope_slope_row_at_d2departure_dln_tau2[MOST];
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row_at_d2departure_dln_tau2[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row_at_d2departure_dln_tau2[i] += d2departure_dln_tau2[i*n + j]*y[j];
        }
    }
    real F_pairs_slope_slope_at_d2departure_dln_tau2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_at_d2departure_dln_tau2 +=
            F_pairs_slope_slope_row_at_d2departure_dln_tau2[i]*y[i];
    }
    const real T_sum_powm2 = inverse_T_sum*inverse_T_sum;
    const real v_sum_powm2 = inverse_v_sum*inverse_v_sum;
    real dF_pairs_slope_dy_at_ddeparture_dln_tau[MOST], ddln_tau_dy_dT_sum[MOST], dF_slope_dT_sum[MOST],
        dF_slope_dln_delta[MOST], dF_slope_dln_tau[MOST], ddln_delta_dy_dv_sum[MOST], dF_slope_dv_sum[MOST];
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_dy_at_ddeparture_dln_tau[i] = 2.0*F_pairs_slope_row_at_ddeparture_dln_tau[i] +
            F_pairs_slope_slope_2*dln_delta_dy[i] + F_pairs_slope_slope_at_d2departure_dln_tau2*dln_tau_dy[i];
        ddln_tau_dy_dT_sum[i] = -T_sum_powm2*T_sum_row_2[i];
        dF_slope_dT_sum[i] = F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dT_sum[i]*dF_dF_pairs +
            F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dT_sum[i];
        dF_slope_dln_delta[i] = 2.0*F_pairs_slope_row_at_ddeparture_dln_delta[i]*dF_dF_pairs +
            dalpha_r_dln_delta[i];
        dF_slope_dln_tau[i] = 2.0*F_pairs_slope_row_at_ddeparture_dln_tau[i]*dF_dF_pairs +
            dalpha_r_dln_tau[i];
        ddln_delta_dy_dv_sum[i] = -v_sum_powm2*v_sum_row_2[i];
        dF_slope_dv_sum[i] = F_pairs_slope_at_ddeparture_dln_delta*ddln_delta_dy_dv_sum[i]*dF_dF_pairs +
            F_pure_slope_at_dalpha_r_dln_delta*ddln_delta_dy_dv_sum[i];
    }
    real F_pure_slope_slope_at_d2alpha_r_dln_delta2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope_at_d2alpha_r_dln_delta2 += d2alpha_r_dln_delta2[i]*y[i];
    }
    real F_pure_slope_slope = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope += d2alpha_r_dln_tau_dln_delta[i]*y[i];
    }
    real dF_pure_slope_dy_at_d2alpha_r_dln_delta2[MOST];
    for (int i = 0; i < n; i++) {
        dF_pure_slope_dy_at_d2alpha_r_dln_delta2[i] =
            F_pure_slope_slope_at_d2alpha_r_dln_delta2*dln_delta_dy[i] + F_pure_slope_slope*dln_tau_dy[i] +
            dalpha_r_dln_delta[i];
    }
    real F_pure_slope_slope_at_d2alpha_r_dln_tau2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope_at_d2alpha_r_dln_tau2 += d2alpha_r_dln_tau2[i]*y[i];
    }
    real dF_pure_slope_dy_at_d2alpha_r_dln_tau2[MOST], d2v_skew_dy2[n*n];
    for (int i = 0; i < n; i++) {
        dF_pure_slope_dy_at_d2alpha_r_dln_tau2[i] = F_pure_slope_slope*dln_delta_dy[i] +
            F_pure_slope_slope_at_d2alpha_r_dln_tau2*dln_tau_dy[i] + dalpha_r_dln_tau[i];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            d2v_skew_dy2[i*n + j] = (2.0*(y[j] + y[i])*beta_v[i*n + j]*beta_v[i*n + j]*v_divisor_powm3[i*n +
                j] - 2.0*beta_v[i*n + j]*v_divisor_powm2[i*n + j]);
        }
    }
    real dv_sum_row_dy[MOST];
    for (int i = 0; i < n; i++) {
        dv_sum_row_dy[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dv_sum_row_dy[i] += 4.0*dv_skew_dy[i*n + j]*v_cross[i*n + j]*y[j] + 2.0*d2v_skew_dy2[i*n +
                j]*v_cross[i*n + j]*y[j]*y[i];
        }
    }
    real ddln_delta_dy_dy[MOST], d2T_skew_dy2[n*n];
    for (int i = 0; i < n; i++) {
        ddln_delta_dy_dy[i] = dv_sum_row_dy[i]*inverse_v_sum;
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            d2T_skew_dy2[i*n + j] = (2.0*(y[j] + y[i])*beta_T[i*n + j]*beta_T[i*n + j]*T_divisor_powm3[i*n +
                j] - 2.0*T_divisor_powm2[i*n + j]*beta_T[i*n + j]);
        }
    }
    real dT_sum_row_dy[MOST];
    for (int i = 0; i < n; i++) {
        dT_sum_row_dy[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dT_sum_row_dy[i] += 4.0*T_cross[i*n + j]*dT_skew_dy[i*n + j]*y[j] + 2.0*T_cross[i*n +
                j]*d2T_skew_dy2[i*n + j]*y[j]*y[i];
        }
    }
    const real ddln_tau_dy_dN = 2.0*N_powm2;
    const real ddF_pairs_dy_dN = F_pairs_slope_at_ddeparture_dln_delta*N_powm2 +
        F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dN;
    const real d2F_dN2 = N_powm2*inverse_N*F_pairs;
    const real ddF_pure_dy_dN = F_pure_slope_at_dalpha_r_dln_delta*N_powm2 +
        F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dN;
    real ddln_tau_dy_dy[MOST], dF_slope_dy[MOST], dmu_dy[MOST], dF_slope_dN[MOST], hessian[n*n];
    for (int i = 0; i < n; i++) {
        ddln_tau_dy_dy[i] = dT_sum_row_dy[i]*inverse_T_sum;
        dF_slope_dy[i] = (F_pairs_slope_at_ddeparture_dln_delta*ddln_delta_dy_dy[i] +
            F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dy[i])*dF_dF_pairs +
            (F_pure_slope_at_dalpha_r_dln_delta*ddln_delta_dy_dy[i] +
            F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dy[i]);
        dmu_dy[i] = 1.0/y[i] + dF_slope_dy[i];
        dF_slope_dN[i] = d2F_dN_dF_pairs*dF_pairs_dy[i] + dF_dF_pairs*ddF_pairs_dy_dN + d2F_dN2 +
            ddF_pure_dy_dN;
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            hessian[i*n + j] = ((2.0*departure[i*n + j] + (2.0*T_cross[i*n + j]*T_skew[i*n + j] +
                2.0*T_cross[i*n + j]*dT_skew_dy[i*n + j]*y[i] + 2.0*T_cross[i*n + j]*dT_skew_dy_j[i*n +
                j]*y[j] + 2.0*T_cross[i*n + j]*d2T_skew_dy_dy_j[i*n + j]*y[j]*y[i])*
                F_pairs_slope_at_ddeparture_dln_tau*inverse_T_sum + (2.0*v_cross[i*n + j]*v_skew[i*n + j] +
                2.0*dv_skew_dy[i*n + j]*v_cross[i*n + j]*y[i] + 2.0*dv_skew_dy_j[i*n + j]*v_cross[i*n +
                j]*y[j] + 2.0*d2v_skew_dy_dy_j[i*n + j]*v_cross[i*n + j]*y[j]*y[i])*
                F_pairs_slope_at_ddeparture_dln_delta*inverse_v_sum)*dF_dF_pairs +
                d2F_dN_dF_pairs*dF_pairs_dy[j] + dF_slope_dF_pairs_slope[i]*
                dF_pairs_slope_dy_at_ddeparture_dln_delta[j] + dF_slope_dF_pairs_slope_2[i]*
                dF_pairs_slope_dy_at_ddeparture_dln_tau[j] + dF_slope_dT_sum[i]*T_sum_row_2[j] +
                dF_slope_dln_delta[i]*dln_delta_dy[j] + dF_slope_dln_tau[i]*dln_tau_dy[j] +
                dF_slope_dv_sum[i]*v_sum_row_2[j] +
                dln_delta_dy[i]*dF_pure_slope_dy_at_d2alpha_r_dln_delta2[j] +
                dln_tau_dy[i]*dF_pure_slope_dy_at_d2alpha_r_dln_tau2[j] + (2.0*T_cross[i*n + j]*T_skew[i*n +
                j] + 2.0*T_cross[i*n + j]*dT_skew_dy[i*n + j]*y[i] + 2.0*T_cross[i*n + j]*dT_skew_dy_j[i*n +
                j]*y[j] + 2.0*T_cross[i*n + j]*d2T_skew_dy_dy_j[i*n + j]*y[j]*y[i])*
                F_pure_slope_at_dalpha_r_dln_tau*inverse_T_sum + (2.0*v_cross[i*n + j]*v_skew[i*n + j] +
                2.0*dv_skew_dy[i*n + j]*v_cross[i*n + j]*y[i] + 2.0*dv_skew_dy_j[i*n + j]*v_cross[i*n +
                j]*y[j] + 2.0*d2v_skew_dy_dy_j[i*n + j]*v_cross[i*n + j]*y[j]*y[i])*
                F_pure_slope_at_dalpha_r_dln_delta*inverse_v_sum + (i == j ? dmu_dy[i] : spread(0.0)) +
                dF_slope_dN[i]);
        }
    }
    real push[MOST];
    for (int i = 0; i < n; i++) {
        push[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            push[i] += hessian[i*n + j]*y[j];
        }
    }
    real stiffness = spread(0.0);
    for (int i = 0; i < n; i++) {
        stiffness += push[i]*y[i];
    }
    const real dln_tau_dT = -inverse_T;
    real likeness_slope[MOST];
    for (int i = 0; i < n; i++) {
        likeness_slope[i] = 2.0*dln_tau_dy[i] + dln_delta_dy[i];
    }
    real dF_pairs_row_dT[MOST];
    for (int i = 0; i < n; i++) {
        dF_pairs_row_dT[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dF_pairs_row_dT[i] += ddeparture_dln_tau[i*n + j]*dln_tau_dT*y[j];
        }
    }
    real dF_pairs_slope_row_dT[MOST];
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_row_dT[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dF_pairs_slope_row_dT[i] += d2departure_dln_tau_dln_delta[i*n + j]*dln_tau_dT*y[j];
        }
    }
    real dF_pairs_slope_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_dT += dF_pairs_slope_row_dT[i]*y[i];
    }
    real dF_pairs_slope_row_dT_at_d2departure_dln_tau2[MOST];
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_row_dT_at_d2departure_dln_tau2[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            dF_pairs_slope_row_dT_at_d2departure_dln_tau2[i] += d2departure_dln_tau2[i*n + j]*dln_tau_dT*y[j];
        }
    }
    real dF_pairs_slope_dT_at_d2departure_dln_tau2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_dT_at_d2departure_dln_tau2 += dF_pairs_slope_row_dT_at_d2departure_dln_tau2[i]*y[i];
    }
    real d2alpha_r_dln_delta_dT[MOST];
    for (int i = 0; i < n; i++) {
        d2alpha_r_dln_delta_dT[i] = d2alpha_r_dln_tau_dln_delta[i]*dln_tau_dT;
    }
    real dF_pure_slope_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        dF_pure_slope_dT += d2alpha_r_dln_delta_dT[i]*y[i];
    }
    real d2alpha_r_dln_tau_dT[MOST];
    for (int i = 0; i < n; i++) {
        d2alpha_r_dln_tau_dT[i] = d2alpha_r_dln_tau2[i]*dln_tau_dT;
    }
    real dF_pure_slope_dT_2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        dF_pure_slope_dT_2 += d2alpha_r_dln_tau_dT[i]*y[i];
    }
    real dF_pairs_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        dF_pairs_dT += dF_pairs_row_dT[i]*y[i];
    }
    const real d2F_dN_dT = -0.5*N_powm2*dF_pairs_dT;
    real dF_slope_dT[MOST], mu_warming[MOST];
    for (int i = 0; i < n; i++) {
        dF_slope_dT[i] = (2.0*dF_pairs_row_dT[i] + dF_pairs_slope_dT*dln_delta_dy[i] +
            dF_pairs_slope_dT_at_d2departure_dln_tau2*dln_tau_dy[i])*dF_dF_pairs +
            (dF_pure_slope_dT*dln_delta_dy[i] + dF_pure_slope_dT_2*dln_tau_dy[i] +
            dalpha_r_dln_tau[i]*dln_tau_dT) + d2F_dN_dT;
        mu_warming[i] = dF_slope_dT[i]*T;
    }
    real d2F_pairs_row_dV_dT[MOST];
    for (int i = 0; i < n; i++) {
        d2F_pairs_row_dV_dT[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            d2F_pairs_row_dV_dT[i] += d2departure_dln_tau_dln_delta[i*n + j]*dln_delta_dV*dln_tau_dT*y[j];
        }
    }
    real d2F_pairs_dV_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2F_pairs_dV_dT += d2F_pairs_row_dV_dT[i]*y[i];
    }
    real d2alpha_r_dV_dT[MOST];
    for (int i = 0; i < n; i++) {
        d2alpha_r_dV_dT[i] = d2alpha_r_dln_delta_dT[i]*dln_delta_dV;
    }
    real d2F_pure_dV_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2F_pure_dV_dT += d2alpha_r_dV_dT[i]*y[i];
    }
    const real Z_warming = -(0.5*d2F_pairs_dV_dT*inverse_N + d2F_pure_dV_dT)*V*inverse_N*T;
    *V_out = V;
    *ln_tau_phase_out = ln_tau_phase;
    *likeness_out = likeness;
    *Z_out = Z;
    *stiffness_out = stiffness;
    *Z_warming_out = Z_warming;
    for (int i = 0; i < n; i++) {
        mu_out[i] = mu[i];
        push_out[i] = push[i];
        dln_delta_dy_out[i] = dln_delta_dy[i];
        likeness_slope_out[i] = likeness_slope[i];
        mu_warming_out[i] = mu_warming[i];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            hessian_out[i*n + j] = hessian[i*n + j];
        }
    }
}

static mask bubble_point_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int *gases = species;
    species += n;
    const real *y = in;
    in += n;
    const real T = *in++;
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
    real outcome_last, pressure_last, own_last, x_last[MOST], other_last;
    boundary(active, n, gases, z, T, &outcome_last, &pressure_last, &own_last, x_last, &other_last);
    const real kept_if_found = where(equal(outcome_last, spread(0.0)), spread(1.0), spread(NAN));
    const real P = kept_if_found*pressure_last;
    double molar_mass[MOST];
    real given_share[MOST], y_bubble[MOST];
    for (int i = 0; i < n; i++) {
        given_share[i] = y[i]/z_amount[i];
        y_bubble[i] = given_share[i]*kept_if_found*x_last[i];
        molar_mass[i] = MOLAR_MASS_OF[gases[i]];
    }
    real M = spread(0.0);
    for (int i = 0; i < n; i++) {
        M += molar_mass[i]*z[i];
    }
    real N = spread(0.0);
    for (int i = 0; i < n; i++) {
        N += z[i];
    }
    double place[MOST], v_cross[n*n], beta_v[n*n];
    real v_divisor[n*n], v_skew[n*n];
    for (int i = 0; i < n; i++) {
        place[i] = PLACE_OF[gases[i]];
    }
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
    const real reducing_volume = v_sum/N;
    const real rho_r = 1.0/reducing_volume;
    const real liquid_density_at_own = M*own_last*rho_r;
    const real liquid_density_at_own_2 = kept_if_found*liquid_density_at_own;
    real M_at_x = spread(0.0);
    for (int i = 0; i < n; i++) {
        M_at_x += molar_mass[i]*x_last[i];
    }
    real N_at_x = spread(0.0);
    for (int i = 0; i < n; i++) {
        N_at_x += x_last[i];
    }
    real v_divisor_at_x[n*n], v_skew_at_x[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_divisor_at_x[i*n + j] = (x_last[j]/beta_v[i*n + j] + beta_v[i*n + j]*x_last[i]);
            v_skew_at_x[i*n + j] = (x_last[i] + x_last[j])/v_divisor_at_x[i*n + j];
        }
    }
    real v_sum_row_at_x[MOST];
    for (int i = 0; i < n; i++) {
        v_sum_row_at_x[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_sum_row_at_x[i] += v_cross[i*n + j]*v_skew_at_x[i*n + j]*x_last[j];
        }
    }
    real v_sum_at_x = spread(0.0);
    for (int i = 0; i < n; i++) {
        v_sum_at_x += v_sum_row_at_x[i]*x_last[i];
    }
    const real reducing_volume_at_x = v_sum_at_x/N_at_x;
    const real rho_r_at_x = 1.0/reducing_volume_at_x;
    const real vapor_density_at_x = M_at_x*other_last*rho_r_at_x;
    const real vapor_density_at_x_2 = kept_if_found*vapor_density_at_x;
    const real delta = kept_if_found*own_last;
    const real delta_new = kept_if_found*other_last;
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
    *out++ = P;
    for (int i = 0; i < n; i++) {
        *out++ = y_bubble[i];
    }
    *out++ = liquid_density_at_own_2;
    *out++ = vapor_density_at_x_2;
    *out++ = delta;
    *out++ = delta_new;
    *out++ = outcome_last;
    return greater(where((greater(P, spread(100000000.0))) | (greater(T, spread(700.0))) | (less(T, T_low)),
        spread(1.0), spread(0.0)), spread(0.0)) | greater(where((greater(offenders, spread(0.0))) |
        (greater(lane_abs(y_sum - 1.0), spread(0.001))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask dew_point_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int *gases = species;
    species += n;
    const real *y = in;
    in += n;
    const real T = *in++;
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
    real outcome_last, pressure_last, own_last, x_last[MOST], other_last;
    boundary_for_dew_point(active, n, gases, z, T, &outcome_last, &pressure_last, &own_last, x_last,
        &other_last);
    const real kept_if_found = where(equal(outcome_last, spread(0.0)), spread(1.0), spread(NAN));
    const real P = kept_if_found*pressure_last;
    double molar_mass[MOST];
    real given_share[MOST], x_drop[MOST];
    for (int i = 0; i < n; i++) {
        given_share[i] = y[i]/z_amount[i];
        x_drop[i] = given_share[i]*kept_if_found*x_last[i];
        molar_mass[i] = MOLAR_MASS_OF[gases[i]];
    }
    real M = spread(0.0);
    for (int i = 0; i < n; i++) {
        M += molar_mass[i]*z[i];
    }
    real N = spread(0.0);
    for (int i = 0; i < n; i++) {
        N += z[i];
    }
    double place[MOST], v_cross[n*n], beta_v[n*n];
    real v_divisor[n*n], v_skew[n*n];
    for (int i = 0; i < n; i++) {
        place[i] = PLACE_OF[gases[i]];
    }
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
    const real reducing_volume = v_sum/N;
    const real rho_r = 1.0/reducing_volume;
    const real vapor_density_at_own = M*own_last*rho_r;
    const real vapor_density_at_own_2 = kept_if_found*vapor_density_at_own;
    real M_at_x = spread(0.0);
    for (int i = 0; i < n; i++) {
        M_at_x += molar_mass[i]*x_last[i];
    }
    real N_at_x = spread(0.0);
    for (int i = 0; i < n; i++) {
        N_at_x += x_last[i];
    }
    real v_divisor_at_x[n*n], v_skew_at_x[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_divisor_at_x[i*n + j] = (x_last[j]/beta_v[i*n + j] + beta_v[i*n + j]*x_last[i]);
            v_skew_at_x[i*n + j] = (x_last[i] + x_last[j])/v_divisor_at_x[i*n + j];
        }
    }
    real v_sum_row_at_x[MOST];
    for (int i = 0; i < n; i++) {
        v_sum_row_at_x[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_sum_row_at_x[i] += v_cross[i*n + j]*v_skew_at_x[i*n + j]*x_last[j];
        }
    }
    real v_sum_at_x = spread(0.0);
    for (int i = 0; i < n; i++) {
        v_sum_at_x += v_sum_row_at_x[i]*x_last[i];
    }
    const real reducing_volume_at_x = v_sum_at_x/N_at_x;
    const real rho_r_at_x = 1.0/reducing_volume_at_x;
    const real liquid_density_at_x = M_at_x*other_last*rho_r_at_x;
    const real liquid_density_at_x_2 = kept_if_found*liquid_density_at_x;
    const real delta = kept_if_found*own_last;
    const real delta_new = kept_if_found*other_last;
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
    *out++ = P;
    for (int i = 0; i < n; i++) {
        *out++ = x_drop[i];
    }
    *out++ = vapor_density_at_own_2;
    *out++ = liquid_density_at_x_2;
    *out++ = delta;
    *out++ = delta_new;
    *out++ = outcome_last;
    return greater(where((greater(P, spread(100000000.0))) | (greater(T, spread(700.0))) | (less(T, T_low)),
        spread(1.0), spread(0.0)), spread(0.0)) | greater(where((greater(offenders, spread(0.0))) |
        (greater(lane_abs(y_sum - 1.0), spread(0.001))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask envelope_point_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int *gases = species;
    species += n;
    const real *y = in;
    in += n;
    const real T = *in++;
    const real delta = *in++;
    const real delta_new = *in++;
    const real *x_new = in;
    in += n;
    const real separation = *in++;
    real x_first_amount[MOST];
    for (int i = 0; i < n; i++) {
        x_first_amount[i] = lane_maximum(x_new[i], spread(1e-60));
    }
    real x_first_total = spread(0.0);
    for (int i = 0; i < n; i++) {
        x_first_total += x_first_amount[i];
    }
    real x_first[MOST], z_amount[MOST];
    for (int i = 0; i < n; i++) {
        x_first[i] = x_first_amount[i]/x_first_total;
        z_amount[i] = lane_maximum(y[i], spread(1e-30));
    }
    real z_total = spread(0.0);
    for (int i = 0; i < n; i++) {
        z_total += z_amount[i];
    }
    const double R = 8.31451;
    real z[MOST];
    for (int i = 0; i < n; i++) {
        z[i] = z_amount[i]/z_total;
    }
    real T_last = spread(NAN);
    real delta_last = spread(NAN);
    real delta_new_last = spread(NAN);
    real P_last = spread(NAN);
    real separation_found_last = spread(NAN);
    real ln_T_slope_last = spread(NAN);
    real ln_delta_slope_last = spread(NAN);
    real ln_delta_new_slope_last = spread(NAN);
    real P_slope_last = spread(NAN);
    real separation_slope_last = spread(NAN);
    real x_last[MOST], ln_x_slope_last[MOST];
    for (int i = 0; i < n; i++) {
        x_last[i] = spread(NAN);
        ln_x_slope_last[i] = spread(NAN);
    }
    {
        real T_2 = T;
        real delta_2 = delta;
        real delta_new_2 = delta_new;
        real x[MOST];
        for (int i = 0; i < n; i++) {
            x[i] = x_first[i];
        }
        mask running = active;
        for (int iteration = 0; iteration < 10 && any(running); iteration++) {
            const mask active = running;
            real V_at_z, ln_tau_phase_at_z, likeness_at_z, Z_at_z, mu_at_z[MOST], push_at_z[MOST],
                stiffness_at_z, mu_warming_at_z[MOST], Z_warming_at_z;
            phase_for_envelope_point(active, n, gases, z, T_2, delta_2, &V_at_z, &ln_tau_phase_at_z,
                &likeness_at_z, &Z_at_z, mu_at_z, push_at_z, &stiffness_at_z, mu_warming_at_z,
                &Z_warming_at_z);
            real V_at_x, ln_tau_phase_at_x, likeness_at_x, Z_at_x, mu_at_x[MOST], hessian[n*n],
                push_at_x[MOST], stiffness_at_x, dln_delta_dy[MOST], likeness_slope[MOST],
                mu_warming_at_x[MOST], Z_warming_at_x;
            phase_for_envelope_point_2(active, n, gases, x, T_2, delta_new_2, &V_at_x, &ln_tau_phase_at_x,
                &likeness_at_x, &Z_at_x, mu_at_x, hessian, push_at_x, &stiffness_at_x, dln_delta_dy,
                likeness_slope, mu_warming_at_x, &Z_warming_at_x);
            const real coldness_at_z = lane_maximum(0.998 - lane_exp(-ln_tau_phase_at_z), spread(0.0));
            const real core_width_at_z = 1.1*lane_cbrt(coldness_at_z);
            const real core_high_at_z = 1.0 + core_width_at_z;
            const real core_low_at_z = lane_exp(-core_width_at_z/(1.0 - coldness_at_z));
            const real coldness_at_x = lane_maximum(0.998 - lane_exp(-ln_tau_phase_at_x), spread(0.0));
            const real core_width_at_x = 1.1*lane_cbrt(coldness_at_x);
            const real core_high_at_x = 1.0 + core_width_at_x;
            const real core_low_at_x = lane_exp(-core_width_at_x/(1.0 - coldness_at_x));
            const real inverse_V = 1.0/V_at_z;
            const real volume_ratio = V_at_x*inverse_V;
            real step_now_vector[MOST];
            for (int i = 0; i < n; i++) {
                step_now_vector[i] = mu_at_z[i] - mu_at_x[i];
            }
            real step_now[MOST];
            solve(n, hessian, step_now_vector, step_now);
            real pushed_now = spread(0.0);
            for (int i = 0; i < n; i++) {
                pushed_now += push_at_x[i]*step_now[i];
            }
            const real excess = Z_at_x - Z_at_z*volume_ratio + pushed_now;
            real step_by_density[MOST];
            solve(n, hessian, push_at_z, step_by_density);
            real likeness_by_density = spread(0.0);
            for (int i = 0; i < n; i++) {
                likeness_by_density += likeness_slope[i]*step_by_density[i];
            }
            const real likeness_by_density_minus_one = likeness_by_density - 1.0;
            const real held = where(unequal(separation, spread(0.0)), likeness_by_density_minus_one,
                spread(1.0));
            real pushed_by_density = spread(0.0);
            for (int i = 0; i < n; i++) {
                pushed_by_density += push_at_x[i]*step_by_density[i];
            }
            const real excess_by_density = pushed_by_density - stiffness_at_z*volume_ratio;
            const real apart = likeness_at_x - likeness_at_z;
            real likeness_now = spread(0.0);
            for (int i = 0; i < n; i++) {
                likeness_now += likeness_slope[i]*step_now[i];
            }
            const real held_2 = where(unequal(separation, spread(0.0)), apart - separation + likeness_now,
                spread(0.0));
            real step_by_T_vector[MOST];
            for (int i = 0; i < n; i++) {
                step_by_T_vector[i] = mu_warming_at_z[i] - mu_warming_at_x[i];
            }
            real step_by_T[MOST];
            solve(n, hessian, step_by_T_vector, step_by_T);
            real likeness_by_T = spread(0.0);
            for (int i = 0; i < n; i++) {
                likeness_by_T += likeness_slope[i]*step_by_T[i];
            }
            const real held_3 = where(unequal(separation, spread(0.0)), likeness_by_T, spread(0.0));
            real pushed_by_T = spread(0.0);
            for (int i = 0; i < n; i++) {
                pushed_by_T += push_at_x[i]*step_by_T[i];
            }
            const real excess_by_T = Z_warming_at_x - Z_warming_at_z*volume_ratio + pushed_by_T;
            const real determinant = excess_by_density*held_3 - excess_by_T*held;
            const real inverse_determinant = 1.0/determinant;
            const real T_step = (excess*held - excess_by_density*held_2)*inverse_determinant;
            const real density_step = (excess_by_T*held_2 - excess*held_3)*inverse_determinant;
            real inverse_x[MOST], step[MOST], step_pow2[MOST];
            for (int i = 0; i < n; i++) {
                inverse_x[i] = 1.0/x[i];
                step[i] = T_step*step_by_T[i] + density_step*step_by_density[i] + step_now[i];
                step_pow2[i] = step[i]*step[i];
            }
            real length = spread(0.0);
            for (int i = 0; i < n; i++) {
                length += inverse_x[i]*step_pow2[i];
            }
            const real size_value = lane_sqrt(25.0*T_step*T_step + density_step*density_step + length);
            const real share = 1.0/lane_maximum(3.0*size_value, spread(1.0));
            real new_step = spread(0.0);
            for (int i = 0; i < n; i++) {
                new_step += dln_delta_dy[i]*step[i];
            }
            real x_next_amount[MOST];
            for (int i = 0; i < n; i++) {
                x_next_amount[i] = x[i]*lane_exp(lane_maximum(lane_minimum(inverse_x[i]*share*step[i],
                    spread(5.0)), spread(-5.0)));
            }
            real x_next_total = spread(0.0);
            for (int i = 0; i < n; i++) {
                x_next_total += x_next_amount[i];
            }
            const real ideal_pressure = R*inverse_V*T_2;
            const real Z_plus_Z_warming = Z_at_z + Z_warming_at_z;
            const real norm_sum = excess_by_density*likeness_by_T - excess_by_T*likeness_by_density_minus_one;
            const real norm = lane_sqrt(excess_by_T*excess_by_T + norm_sum*norm_sum);
            const real inverse_norm = 1.0/norm;
            const real T_way = excess_by_density*inverse_norm;
            const real density_way = -excess_by_T*inverse_norm;
            real x_next[MOST], amounts_way[MOST];
            for (int i = 0; i < n; i++) {
                x_next[i] = x_next_amount[i]/x_next_total;
                amounts_way[i] = T_way*step_by_T[i] + density_way*step_by_density[i];
            }
            real new_way = spread(0.0);
            for (int i = 0; i < n; i++) {
                new_way += amounts_way[i]*dln_delta_dy[i];
            }
            real growth = spread(0.0);
            for (int i = 0; i < n; i++) {
                growth += amounts_way[i];
            }
            const real excess_pow2 = excess*excess;
            real step_now_vector_pow2[MOST];
            for (int i = 0; i < n; i++) {
                step_now_vector_pow2[i] = step_now_vector[i]*step_now_vector[i];
            }
            real imbalance = spread(0.0);
            for (int i = 0; i < n; i++) {
                imbalance += step_now_vector_pow2[i];
            }
            const real abs_apart = lane_abs(apart);
            const real T_next = where((greater(stiffness_at_z, spread(0.0))) & (greater(stiffness_at_x,
                spread(0.0))) & ((at_least(delta_2, core_high_at_z)) | (at_most(delta_2, core_low_at_z))) &
                ((at_least(delta_new_2, core_high_at_x)) | (at_most(delta_new_2, core_low_at_x))),
                T_2*lane_exp(T_step*share), spread(NAN));
            const real delta_next = delta_2*lane_exp(density_step*share);
            const real delta_new_next = delta_new_2*lane_exp(new_step*share);
            const real P_next = Z_at_z*ideal_pressure + T_step*Z_plus_Z_warming*ideal_pressure +
                density_step*ideal_pressure*stiffness_at_z;
            const real separation_found_next = T_step*likeness_by_T +
                density_step*likeness_by_density_minus_one + apart + likeness_now;
            const real ln_T_slope_next = T_way;
            const real ln_delta_slope_next = density_way;
            const real ln_delta_new_slope_next = new_way;
            const real P_slope_next = T_way*Z_plus_Z_warming*ideal_pressure +
                density_way*ideal_pressure*stiffness_at_z;
            const real separation_slope_next = T_way*likeness_by_T +
                density_way*likeness_by_density_minus_one;
            real x_next_2[MOST], ln_x_slope_next[MOST];
            for (int i = 0; i < n; i++) {
                x_next_2[i] = x_next[i];
                ln_x_slope_next[i] = amounts_way[i]*inverse_x[i] - growth;
            }
            const mask again = (at_least(size_value, spread(0.0))) & (greater(stiffness_at_z, spread(0.0))) &
                (greater(stiffness_at_x, spread(0.0))) & ((at_least(delta_2, core_high_at_z)) |
                (at_most(delta_2, core_low_at_z))) & ((at_least(delta_new_2, core_high_at_x)) |
                (at_most(delta_new_2, core_low_at_x))) & (~(((less(lane_abs(held_2), spread(1e-05))) &
                (less(excess_pow2 + imbalance, spread(1e-28)))) | (less(size_value, 1e-05*abs_apart/(1.0 +
                abs_apart)))));
            T_last = where(active & ~again, T_next, T_last);
            delta_last = where(active & ~again, delta_next, delta_last);
            delta_new_last = where(active & ~again, delta_new_next, delta_new_last);
            P_last = where(active & ~again, P_next, P_last);
            separation_found_last = where(active & ~again, separation_found_next, separation_found_last);
            ln_T_slope_last = where(active & ~again, ln_T_slope_next, ln_T_slope_last);
            ln_delta_slope_last = where(active & ~again, ln_delta_slope_next, ln_delta_slope_last);
            ln_delta_new_slope_last = where(active & ~again, ln_delta_new_slope_next,
                ln_delta_new_slope_last);
            P_slope_last = where(active & ~again, P_slope_next, P_slope_last);
            separation_slope_last = where(active & ~again, separation_slope_next, separation_slope_last);
            for (int i = 0; i < n; i++) {
                x_last[i] = where(active & ~again, x_next_2[i], x_last[i]);
                ln_x_slope_last[i] = where(active & ~again, ln_x_slope_next[i], ln_x_slope_last[i]);
            }
            T_2 = T_next;
            delta_2 = delta_next;
            delta_new_2 = delta_new_next;
            for (int i = 0; i < n; i++) {
                x[i] = x_next_2[i];
            }
            running = active & again;
        }
    }
    double molar_mass[MOST];
    for (int i = 0; i < n; i++) {
        molar_mass[i] = MOLAR_MASS_OF[gases[i]];
    }
    real M = spread(0.0);
    for (int i = 0; i < n; i++) {
        M += molar_mass[i]*z[i];
    }
    real N = spread(0.0);
    for (int i = 0; i < n; i++) {
        N += z[i];
    }
    double place[MOST], v_cross[n*n], beta_v[n*n];
    real v_divisor[n*n], v_skew[n*n];
    for (int i = 0; i < n; i++) {
        place[i] = PLACE_OF[gases[i]];
    }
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
    const real reducing_volume = v_sum/N;
    const real rho_r = 1.0/reducing_volume;
    const real density = M*delta_last*rho_r;
    real M_at_x = spread(0.0);
    for (int i = 0; i < n; i++) {
        M_at_x += molar_mass[i]*x_last[i];
    }
    real N_at_x = spread(0.0);
    for (int i = 0; i < n; i++) {
        N_at_x += x_last[i];
    }
    real v_divisor_at_x[n*n], v_skew_at_x[n*n];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_divisor_at_x[i*n + j] = (x_last[j]/beta_v[i*n + j] + beta_v[i*n + j]*x_last[i]);
            v_skew_at_x[i*n + j] = (x_last[i] + x_last[j])/v_divisor_at_x[i*n + j];
        }
    }
    real v_sum_row_at_x[MOST];
    for (int i = 0; i < n; i++) {
        v_sum_row_at_x[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_sum_row_at_x[i] += v_cross[i*n + j]*v_skew_at_x[i*n + j]*x_last[j];
        }
    }
    real v_sum_at_x = spread(0.0);
    for (int i = 0; i < n; i++) {
        v_sum_at_x += v_sum_row_at_x[i]*x_last[i];
    }
    const real reducing_volume_at_x = v_sum_at_x/N_at_x;
    const real rho_r_at_x = 1.0/reducing_volume_at_x;
    const real density_new = M_at_x*delta_new_last*rho_r_at_x;
    real offenders = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders += where(less(y[i], spread(0.0)), spread(1.0), spread(0.0));
    }
    real y_sum = spread(0.0);
    for (int i = 0; i < n; i++) {
        y_sum += y[i];
    }
    *out++ = T_last;
    *out++ = delta_last;
    *out++ = delta_new_last;
    for (int i = 0; i < n; i++) {
        *out++ = x_last[i];
    }
    *out++ = P_last;
    *out++ = separation_found_last;
    *out++ = ln_T_slope_last;
    *out++ = ln_delta_slope_last;
    *out++ = ln_delta_new_slope_last;
    for (int i = 0; i < n; i++) {
        *out++ = ln_x_slope_last[i];
    }
    *out++ = P_slope_last;
    *out++ = separation_slope_last;
    *out++ = density;
    *out++ = density_new;
    return greater(where((greater(offenders, spread(0.0))) | (greater(lane_abs(y_sum - 1.0), spread(0.001))),
        spread(1.0), spread(0.0)), spread(0.0));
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
    {"bubble_point", (void (*)(void))bubble_point_kernel, MOST, 1,
        3, (const struct slot[]){{SPECIES, 1}, {FINITE, 1}, {POSITIVE, 0}},
        7, (const int[]){0, 1, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){8100}},
    {"dew_point", (void (*)(void))dew_point_kernel, MOST, 1,
        3, (const struct slot[]){{SPECIES, 1}, {FINITE, 1}, {POSITIVE, 0}},
        7, (const int[]){0, 1, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){8100}},
    {"envelope_point", (void (*)(void))envelope_point_kernel, MOST, 1,
        7, (const struct slot[]){{SPECIES, 1}, {FINITE, 1}, {POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0},
            {FINITE, 1}, {FINITE, 0}},
        14, (const int[]){0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0},
        1, (const unsigned long[]){8100}},
    {"guard_T", (void (*)(void))guard_T_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 1}, {FINITE, 1}, {POSITIVE, 0}},
        3, (const int[]){0, 0, 0},
        0, (const unsigned long[]){0}},
};

const struct module FOR_THIS_PROCESSOR(envelopes) = {"envelopes", 4151880357UL, 4, kernels};
