/* Generated from derivations/fluids/envelopes.py by templates/c/module.c.j2. Do not edit; run: python build.py envelopes */
#include "gassol_envelopes.h"

#include <math.h>

enum { MOST = GASSOL_SPECIES_COUNT }; /* there are work arrays by pair, and they are on the stack */

static double maximum(double a, double b) { return a < b ? b : a; }
static double minimum(double a, double b) { return a > b ? b : a; }
/* The mask has a bit for each species that the function has parameters for. */
static int known(int species, unsigned long mask)
{
    return species >= 0 && species < GASSOL_SPECIES_COUNT && (mask >> species & 1UL);
}

/* Of L |D| L' s = vector, where the matrix is L D L'. From a saddle too, such a Newton step leads downhill. */
static void solve(int n, const double matrix[], const double vector[], double s[])
{
    double rest[MOST*MOST];

    for (int i = 0; i < n; i++) {
        s[i] = vector[i];
        for (int j = 0; j <= i; j++) rest[i*n + j] = matrix[i*n + j];
    }
    for (int k = 0; k < n; k++) {
        for (int i = n - 1; i > k; i--) {
            const double multiple = rest[i*n + k]/rest[k*n + k];
            for (int j = k + 1; j <= i; j++) rest[i*n + j] -= multiple*rest[j*n + k];
            rest[i*n + k] = multiple;
            s[i] -= multiple*s[k];
        }
    }
    for (int k = n - 1; k >= 0; k--) {
        s[k] /= fabs(rest[k*n + k]);
        for (int i = k + 1; i < n; i++) s[k] -= rest[i*n + k]*s[i];
    }
}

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

/* The reducing molar volume, and ln tau. */
static double reducing_state(int n, const int gases[], const double y[], double T)
{
    double N, place[MOST], T_cross[MOST*MOST], beta_T[MOST*MOST], T_divisor[MOST*MOST], T_skew[MOST*MOST],
        T_sum_row[MOST], T_sum, ln_tau_scale;

    N = 0.0;
    for (int i = 0; i < n; i++) {
        N = N + (y[i]);
    }
    const double inverse_N = 1.0/N;
    for (int i = 0; i < n; i++) {
        place[i] = PLACE_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_cross[i*n + j] = T_CROSS_OF[(int)(8.0*place[i] + place[j])];
            beta_T[i*n + j] = BETA_T_OF[(int)(8.0*place[i] + place[j])];
            T_divisor[i*n + j] = (y[j]/beta_T[i*n + j] + beta_T[i*n + j]*y[i]);
            T_skew[i*n + j] = (y[j] + y[i])/T_divisor[i*n + j];
        }
    }
    for (int i = 0; i < n; i++) {
        T_sum_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            T_sum_row[i] = T_sum_row[i] + (T_cross[i*n + j]*T_skew[i*n + j]*y[j]);
        }
    }
    T_sum = 0.0;
    for (int i = 0; i < n; i++) {
        T_sum = T_sum + (T_sum_row[i]*y[i]);
    }
    ln_tau_scale = log(inverse_N*inverse_N*T_sum/T);
    return ln_tau_scale;
}

/* The departure function of each pair. With derivatives by ln_delta and ln_tau. */
static void departure_functions(int n, const int gases[], double ln_tau, double ln_delta, double departure[],
    double ddeparture_dln_delta[], double ddeparture_dln_tau[], double d2departure_dln_delta2[], double
    d2departure_dln_tau2[], double d2departure_dln_tau_dln_delta[])
{
    double place[MOST], pair_damped_first[MOST*MOST], pair_damped_end[MOST*MOST], damped_terms[MOST*MOST],
        ddamped_terms_dln_delta[MOST*MOST], ddamped_terms_dln_tau[MOST*MOST],
        d2damped_terms_dln_delta2[MOST*MOST], d2damped_terms_dln_tau2[MOST*MOST],
        d2damped_terms_dln_tau_dln_delta[MOST*MOST], group, dgroup_dln_delta, dgroup_dln_tau,
        d2group_dln_delta2, d2group_dln_tau2, d2group_dln_tau_dln_delta, pair_gaussian_first[MOST*MOST],
        pair_gaussian_end[MOST*MOST], gaussian_terms[MOST*MOST], dgaussian_terms_dln_delta[MOST*MOST],
        dgaussian_terms_dln_tau[MOST*MOST], d2gaussian_terms_dln_delta2[MOST*MOST],
        d2gaussian_terms_dln_tau2[MOST*MOST], d2gaussian_terms_dln_tau_dln_delta[MOST*MOST],
        pair_gerg_first[MOST*MOST], pair_gerg_end[MOST*MOST], gerg_terms[MOST*MOST],
        dgerg_terms_dln_delta[MOST*MOST], dgerg_terms_dln_tau[MOST*MOST], d2gerg_terms_dln_delta2[MOST*MOST],
        d2gerg_terms_dln_tau2[MOST*MOST], d2gerg_terms_dln_tau_dln_delta[MOST*MOST],
        pair_polynomial_first[MOST*MOST], pair_polynomial_end[MOST*MOST], polynomial_terms[MOST*MOST],
        dpolynomial_terms_dln_delta[MOST*MOST], dpolynomial_terms_dln_tau[MOST*MOST],
        d2polynomial_terms_dln_delta2[MOST*MOST], d2polynomial_terms_dln_tau2[MOST*MOST],
        d2polynomial_terms_dln_tau_dln_delta[MOST*MOST];

    for (int i = 0; i < n; i++) {
        place[i] = PLACE_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            pair_damped_first[i*n + j] = PAIR_DAMPED_FIRST_OF[(int)(8.0*place[i] + place[j])];
            pair_damped_end[i*n + j] = PAIR_DAMPED_END_OF[(int)(8.0*place[i] + place[j])];
        }
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            damped_terms[i*n + j] = 0.0;
            ddamped_terms_dln_delta[i*n + j] = 0.0;
            ddamped_terms_dln_tau[i*n + j] = 0.0;
            d2damped_terms_dln_delta2[i*n + j] = 0.0;
            d2damped_terms_dln_tau2[i*n + j] = 0.0;
            d2damped_terms_dln_tau_dln_delta[i*n + j] = 0.0;
        }
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < i; j++) {
            for (int pair_damped_row = (int)pair_damped_first[i*n + j]; pair_damped_row <
                (int)pair_damped_end[i*n + j]; pair_damped_row++) {
                const double l_value = PAIR_DAMPED_L_OF[pair_damped_row];
                const double damping_exponent_exp = exp(l_value*ln_delta);
                const double damping_exponent = -damping_exponent_exp;
                const double damping = exp(damping_exponent);
                const double terms_first = PAIR_DAMPED_TERMS_FIRST_OF[pair_damped_row];
                const double terms_end = PAIR_DAMPED_TERMS_END_OF[pair_damped_row];
                group = 0.0;
                dgroup_dln_delta = 0.0;
                dgroup_dln_tau = 0.0;
                d2group_dln_delta2 = 0.0;
                d2group_dln_tau2 = 0.0;
                d2group_dln_tau_dln_delta = 0.0;
                for (int pair_damped_terms_row = (int)terms_first; pair_damped_terms_row < (int)terms_end;
                    pair_damped_terms_row++) {
                    const double d = PAIR_DAMPED_TERMS_D_OF[pair_damped_terms_row];
                    const double t = PAIR_DAMPED_TERMS_T_OF[pair_damped_terms_row];
                    const double exponent = d*ln_delta + t*ln_tau;
                    const double exp_exponent = exp(exponent);
                    const double n_value = PAIR_DAMPED_TERMS_N_OF[pair_damped_terms_row];
                    const double term = n_value*exp_exponent;
                    const double dterm_dln_delta = d*n_value*exp_exponent;
                    const double dterm_dln_tau = n_value*t*exp_exponent;
                    const double d2term_dln_delta2 = d*d*n_value*exp_exponent;
                    const double d2term_dln_tau2 = t*t*n_value*exp_exponent;
                    const double d2term_dln_tau_dln_delta = d*n_value*t*exp_exponent;
                    group += term;
                    dgroup_dln_delta += dterm_dln_delta;
                    dgroup_dln_tau += dterm_dln_tau;
                    d2group_dln_delta2 += d2term_dln_delta2;
                    d2group_dln_tau2 += d2term_dln_tau2;
                    d2group_dln_tau_dln_delta += d2term_dln_tau_dln_delta;
                }
                const double ddamping_exponent_dln_delta = -l_value*damping_exponent_exp;
                const double ddamping_dln_delta = damping*ddamping_exponent_dln_delta;
                const double d2damping_dln_delta2 = ddamping_exponent_dln_delta*ddamping_exponent_dln_delta*
                    damping - l_value*l_value*damping_exponent_exp*damping;
                damped_terms[i*n + j] += damping*group;
                ddamped_terms_dln_delta[i*n + j] += damping*dgroup_dln_delta + ddamping_dln_delta*group;
                ddamped_terms_dln_tau[i*n + j] += damping*dgroup_dln_tau;
                d2damped_terms_dln_delta2[i*n + j] += d2damping_dln_delta2*group + d2group_dln_delta2*damping
                    + 2.0*ddamping_dln_delta*dgroup_dln_delta;
                d2damped_terms_dln_tau2[i*n + j] += d2group_dln_tau2*damping;
                d2damped_terms_dln_tau_dln_delta[i*n + j] += d2group_dln_tau_dln_delta*damping +
                    ddamping_dln_delta*dgroup_dln_tau;
            }
            damped_terms[j*n + i] = damped_terms[i*n + j];
            ddamped_terms_dln_delta[j*n + i] = ddamped_terms_dln_delta[i*n + j];
            ddamped_terms_dln_tau[j*n + i] = ddamped_terms_dln_tau[i*n + j];
            d2damped_terms_dln_delta2[j*n + i] = d2damped_terms_dln_delta2[i*n + j];
            d2damped_terms_dln_tau2[j*n + i] = d2damped_terms_dln_tau2[i*n + j];
            d2damped_terms_dln_tau_dln_delta[j*n + i] = d2damped_terms_dln_tau_dln_delta[i*n + j];
        }
    }
    const double delta = exp(ln_delta);
    const double tau = exp(ln_tau);
    const double two_times_delta = 2.0*delta;
    const double ddelta_dln_delta_pow2 = delta*delta;
    const double dtau_dln_tau_pow2 = tau*tau;
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            pair_gaussian_first[i*n + j] = PAIR_GAUSSIAN_FIRST_OF[(int)(8.0*place[i] + place[j])];
            pair_gaussian_end[i*n + j] = PAIR_GAUSSIAN_END_OF[(int)(8.0*place[i] + place[j])];
        }
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            gaussian_terms[i*n + j] = 0.0;
            dgaussian_terms_dln_delta[i*n + j] = 0.0;
            dgaussian_terms_dln_tau[i*n + j] = 0.0;
            d2gaussian_terms_dln_delta2[i*n + j] = 0.0;
            d2gaussian_terms_dln_tau2[i*n + j] = 0.0;
            d2gaussian_terms_dln_tau_dln_delta[i*n + j] = 0.0;
        }
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < i; j++) {
            for (int pair_gaussian_row = (int)pair_gaussian_first[i*n + j]; pair_gaussian_row <
                (int)pair_gaussian_end[i*n + j]; pair_gaussian_row++) {
                const double d = PAIR_GAUSSIAN_D_OF[pair_gaussian_row];
                const double t = PAIR_GAUSSIAN_T_OF[pair_gaussian_row];
                const double epsilon = PAIR_GAUSSIAN_EPSILON_OF[pair_gaussian_row];
                const double delta_minus_epsilon = delta - epsilon;
                const double eta = PAIR_GAUSSIAN_ETA_OF[pair_gaussian_row];
                const double gamma_value = PAIR_GAUSSIAN_GAMMA_OF[pair_gaussian_row];
                const double tau_minus_gamma = tau - gamma_value;
                const double beta = PAIR_GAUSSIAN_BETA_OF[pair_gaussian_row];
                const double exponent = d*ln_delta + t*ln_tau - eta*delta_minus_epsilon*delta_minus_epsilon -
                    beta*tau_minus_gamma*tau_minus_gamma;
                const double exp_exponent = exp(exponent);
                const double n_value = PAIR_GAUSSIAN_N_OF[pair_gaussian_row];
                const double term = n_value*exp_exponent;
                const double dexponent_dln_delta = d - eta*(two_times_delta - 2.0*epsilon)*delta;
                const double dterm_dln_delta = n_value*dexponent_dln_delta*exp_exponent;
                const double dexponent_dln_tau = t - beta*(2.0*tau - 2.0*gamma_value)*tau;
                const double dterm_dln_tau = n_value*dexponent_dln_tau*exp_exponent;
                const double d2exponent_dln_delta2 = -2.0*eta*ddelta_dln_delta_pow2 - eta*(two_times_delta -
                    2.0*epsilon)*delta;
                const double d2term_dln_delta2 = n_value*dexponent_dln_delta*dexponent_dln_delta*exp_exponent
                    + n_value*d2exponent_dln_delta2*exp_exponent;
                const double d2exponent_dln_tau2 = -2.0*beta*dtau_dln_tau_pow2 - beta*(2.0*tau -
                    2.0*gamma_value)*tau;
                const double d2term_dln_tau2 = n_value*dexponent_dln_tau*dexponent_dln_tau*exp_exponent +
                    n_value*d2exponent_dln_tau2*exp_exponent;
                const double d2term_dln_tau_dln_delta =
                    n_value*dexponent_dln_delta*dexponent_dln_tau*exp_exponent;
                gaussian_terms[i*n + j] += term;
                dgaussian_terms_dln_delta[i*n + j] += dterm_dln_delta;
                dgaussian_terms_dln_tau[i*n + j] += dterm_dln_tau;
                d2gaussian_terms_dln_delta2[i*n + j] += d2term_dln_delta2;
                d2gaussian_terms_dln_tau2[i*n + j] += d2term_dln_tau2;
                d2gaussian_terms_dln_tau_dln_delta[i*n + j] += d2term_dln_tau_dln_delta;
            }
            gaussian_terms[j*n + i] = gaussian_terms[i*n + j];
            dgaussian_terms_dln_delta[j*n + i] = dgaussian_terms_dln_delta[i*n + j];
            dgaussian_terms_dln_tau[j*n + i] = dgaussian_terms_dln_tau[i*n + j];
            d2gaussian_terms_dln_delta2[j*n + i] = d2gaussian_terms_dln_delta2[i*n + j];
            d2gaussian_terms_dln_tau2[j*n + i] = d2gaussian_terms_dln_tau2[i*n + j];
            d2gaussian_terms_dln_tau_dln_delta[j*n + i] = d2gaussian_terms_dln_tau_dln_delta[i*n + j];
        }
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            pair_gerg_first[i*n + j] = PAIR_GERG_FIRST_OF[(int)(8.0*place[i] + place[j])];
            pair_gerg_end[i*n + j] = PAIR_GERG_END_OF[(int)(8.0*place[i] + place[j])];
        }
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            gerg_terms[i*n + j] = 0.0;
            dgerg_terms_dln_delta[i*n + j] = 0.0;
            dgerg_terms_dln_tau[i*n + j] = 0.0;
            d2gerg_terms_dln_delta2[i*n + j] = 0.0;
            d2gerg_terms_dln_tau2[i*n + j] = 0.0;
            d2gerg_terms_dln_tau_dln_delta[i*n + j] = 0.0;
        }
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < i; j++) {
            for (int pair_gerg_row = (int)pair_gerg_first[i*n + j]; pair_gerg_row < (int)pair_gerg_end[i*n +
                j]; pair_gerg_row++) {
                const double d = PAIR_GERG_D_OF[pair_gerg_row];
                const double t = PAIR_GERG_T_OF[pair_gerg_row];
                const double gamma_value = PAIR_GERG_GAMMA_OF[pair_gerg_row];
                const double beta = PAIR_GERG_BETA_OF[pair_gerg_row];
                const double epsilon = PAIR_GERG_EPSILON_OF[pair_gerg_row];
                const double delta_minus_epsilon = delta - epsilon;
                const double eta = PAIR_GERG_ETA_OF[pair_gerg_row];
                const double exponent = d*ln_delta + t*ln_tau - beta*(delta - gamma_value) -
                    eta*delta_minus_epsilon*delta_minus_epsilon;
                const double exp_exponent = exp(exponent);
                const double n_value = PAIR_GERG_N_OF[pair_gerg_row];
                const double term = n_value*exp_exponent;
                const double dexponent_dln_delta = d - beta*delta - eta*(two_times_delta - 2.0*epsilon)*delta;
                const double dterm_dln_delta = n_value*dexponent_dln_delta*exp_exponent;
                const double dterm_dln_tau = n_value*t*exp_exponent;
                const double d2exponent_dln_delta2 = -beta*delta - 2.0*eta*ddelta_dln_delta_pow2 -
                    eta*(two_times_delta - 2.0*epsilon)*delta;
                const double d2term_dln_delta2 = n_value*dexponent_dln_delta*dexponent_dln_delta*exp_exponent
                    + n_value*d2exponent_dln_delta2*exp_exponent;
                const double d2term_dln_tau2 = t*t*n_value*exp_exponent;
                const double d2term_dln_tau_dln_delta = n_value*t*dexponent_dln_delta*exp_exponent;
                gerg_terms[i*n + j] += term;
                dgerg_terms_dln_delta[i*n + j] += dterm_dln_delta;
                dgerg_terms_dln_tau[i*n + j] += dterm_dln_tau;
                d2gerg_terms_dln_delta2[i*n + j] += d2term_dln_delta2;
                d2gerg_terms_dln_tau2[i*n + j] += d2term_dln_tau2;
                d2gerg_terms_dln_tau_dln_delta[i*n + j] += d2term_dln_tau_dln_delta;
            }
            gerg_terms[j*n + i] = gerg_terms[i*n + j];
            dgerg_terms_dln_delta[j*n + i] = dgerg_terms_dln_delta[i*n + j];
            dgerg_terms_dln_tau[j*n + i] = dgerg_terms_dln_tau[i*n + j];
            d2gerg_terms_dln_delta2[j*n + i] = d2gerg_terms_dln_delta2[i*n + j];
            d2gerg_terms_dln_tau2[j*n + i] = d2gerg_terms_dln_tau2[i*n + j];
            d2gerg_terms_dln_tau_dln_delta[j*n + i] = d2gerg_terms_dln_tau_dln_delta[i*n + j];
        }
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            pair_polynomial_first[i*n + j] = PAIR_POLYNOMIAL_FIRST_OF[(int)(8.0*place[i] + place[j])];
            pair_polynomial_end[i*n + j] = PAIR_POLYNOMIAL_END_OF[(int)(8.0*place[i] + place[j])];
        }
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            polynomial_terms[i*n + j] = 0.0;
            dpolynomial_terms_dln_delta[i*n + j] = 0.0;
            dpolynomial_terms_dln_tau[i*n + j] = 0.0;
            d2polynomial_terms_dln_delta2[i*n + j] = 0.0;
            d2polynomial_terms_dln_tau2[i*n + j] = 0.0;
            d2polynomial_terms_dln_tau_dln_delta[i*n + j] = 0.0;
        }
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < i; j++) {
            for (int pair_polynomial_row = (int)pair_polynomial_first[i*n + j]; pair_polynomial_row <
                (int)pair_polynomial_end[i*n + j]; pair_polynomial_row++) {
                const double d = PAIR_POLYNOMIAL_D_OF[pair_polynomial_row];
                const double t = PAIR_POLYNOMIAL_T_OF[pair_polynomial_row];
                const double exponent = d*ln_delta + t*ln_tau;
                const double exp_exponent = exp(exponent);
                const double n_value = PAIR_POLYNOMIAL_N_OF[pair_polynomial_row];
                const double term = n_value*exp_exponent;
                const double dterm_dln_delta = d*n_value*exp_exponent;
                const double dterm_dln_tau = n_value*t*exp_exponent;
                const double d2term_dln_delta2 = d*d*n_value*exp_exponent;
                const double d2term_dln_tau2 = t*t*n_value*exp_exponent;
                const double d2term_dln_tau_dln_delta = d*n_value*t*exp_exponent;
                polynomial_terms[i*n + j] += term;
                dpolynomial_terms_dln_delta[i*n + j] += dterm_dln_delta;
                dpolynomial_terms_dln_tau[i*n + j] += dterm_dln_tau;
                d2polynomial_terms_dln_delta2[i*n + j] += d2term_dln_delta2;
                d2polynomial_terms_dln_tau2[i*n + j] += d2term_dln_tau2;
                d2polynomial_terms_dln_tau_dln_delta[i*n + j] += d2term_dln_tau_dln_delta;
            }
            polynomial_terms[j*n + i] = polynomial_terms[i*n + j];
            dpolynomial_terms_dln_delta[j*n + i] = dpolynomial_terms_dln_delta[i*n + j];
            dpolynomial_terms_dln_tau[j*n + i] = dpolynomial_terms_dln_tau[i*n + j];
            d2polynomial_terms_dln_delta2[j*n + i] = d2polynomial_terms_dln_delta2[i*n + j];
            d2polynomial_terms_dln_tau2[j*n + i] = d2polynomial_terms_dln_tau2[i*n + j];
            d2polynomial_terms_dln_tau_dln_delta[j*n + i] = d2polynomial_terms_dln_tau_dln_delta[i*n + j];
        }
    }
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
}

/* The residual Helmholtz energy over RT of a pure fluid, from the tables of its terms. With derivatives by
   ln_delta and ln_tau. */
static void pure_residual(int n, const int gases[], double ln_tau, double ln_delta, double alpha_r[], double
    dalpha_r_dln_delta[], double dalpha_r_dln_tau[], double d2alpha_r_dln_delta2[], double
    d2alpha_r_dln_tau2[], double d2alpha_r_dln_tau_dln_delta[])
{
    double damped_first[MOST], damped_end[MOST], damped_terms[MOST], ddamped_terms_dln_delta[MOST],
        ddamped_terms_dln_tau[MOST], d2damped_terms_dln_delta2[MOST], d2damped_terms_dln_tau2[MOST],
        d2damped_terms_dln_tau_dln_delta[MOST], group, dgroup_dln_delta, dgroup_dln_tau, d2group_dln_delta2,
        d2group_dln_tau2, d2group_dln_tau_dln_delta, gaussian_first[MOST], gaussian_end[MOST],
        gaussian_terms[MOST], dgaussian_terms_dln_delta[MOST], dgaussian_terms_dln_tau[MOST],
        d2gaussian_terms_dln_delta2[MOST], d2gaussian_terms_dln_tau2[MOST],
        d2gaussian_terms_dln_tau_dln_delta[MOST], nonanalytic_first[MOST], nonanalytic_end[MOST],
        nonanalytic_terms[MOST], dnonanalytic_terms_dln_delta[MOST], dnonanalytic_terms_dln_tau[MOST],
        d2nonanalytic_terms_dln_delta2[MOST], d2nonanalytic_terms_dln_tau2[MOST],
        d2nonanalytic_terms_dln_tau_dln_delta[MOST], polynomial_first[MOST], polynomial_end[MOST],
        polynomial_terms[MOST], dpolynomial_terms_dln_delta[MOST], dpolynomial_terms_dln_tau[MOST],
        d2polynomial_terms_dln_delta2[MOST], d2polynomial_terms_dln_tau2[MOST],
        d2polynomial_terms_dln_tau_dln_delta[MOST];

    for (int i = 0; i < n; i++) {
        damped_first[i] = DAMPED_FIRST_OF[gases[i]];
        damped_end[i] = DAMPED_END_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        damped_terms[i] = 0.0;
        ddamped_terms_dln_delta[i] = 0.0;
        ddamped_terms_dln_tau[i] = 0.0;
        d2damped_terms_dln_delta2[i] = 0.0;
        d2damped_terms_dln_tau2[i] = 0.0;
        d2damped_terms_dln_tau_dln_delta[i] = 0.0;
    }
    for (int i = 0; i < n; i++) {
        for (int damped_row = (int)damped_first[i]; damped_row < (int)damped_end[i]; damped_row++) {
            const double l_value = DAMPED_L_OF[damped_row];
            const double damping_exponent_exp = exp(l_value*ln_delta);
            const double damping_exponent = -damping_exponent_exp;
            const double damping = exp(damping_exponent);
            const double terms_first = DAMPED_TERMS_FIRST_OF[damped_row];
            const double terms_end = DAMPED_TERMS_END_OF[damped_row];
            group = 0.0;
            dgroup_dln_delta = 0.0;
            dgroup_dln_tau = 0.0;
            d2group_dln_delta2 = 0.0;
            d2group_dln_tau2 = 0.0;
            d2group_dln_tau_dln_delta = 0.0;
            for (int damped_terms_row = (int)terms_first; damped_terms_row < (int)terms_end;
                damped_terms_row++) {
                const double d = DAMPED_TERMS_D_OF[damped_terms_row];
                const double t = DAMPED_TERMS_T_OF[damped_terms_row];
                const double exponent = d*ln_delta + t*ln_tau;
                const double exp_exponent = exp(exponent);
                const double n_value = DAMPED_TERMS_N_OF[damped_terms_row];
                const double term = n_value*exp_exponent;
                const double dterm_dln_delta = d*n_value*exp_exponent;
                const double dterm_dln_tau = n_value*t*exp_exponent;
                const double d2term_dln_delta2 = d*d*n_value*exp_exponent;
                const double d2term_dln_tau2 = t*t*n_value*exp_exponent;
                const double d2term_dln_tau_dln_delta = d*n_value*t*exp_exponent;
                group += term;
                dgroup_dln_delta += dterm_dln_delta;
                dgroup_dln_tau += dterm_dln_tau;
                d2group_dln_delta2 += d2term_dln_delta2;
                d2group_dln_tau2 += d2term_dln_tau2;
                d2group_dln_tau_dln_delta += d2term_dln_tau_dln_delta;
            }
            const double ddamping_exponent_dln_delta = -l_value*damping_exponent_exp;
            const double ddamping_dln_delta = damping*ddamping_exponent_dln_delta;
            const double d2damping_dln_delta2 = ddamping_exponent_dln_delta*ddamping_exponent_dln_delta*
                damping - l_value*l_value*damping_exponent_exp*damping;
            damped_terms[i] += damping*group;
            ddamped_terms_dln_delta[i] += damping*dgroup_dln_delta + ddamping_dln_delta*group;
            ddamped_terms_dln_tau[i] += damping*dgroup_dln_tau;
            d2damped_terms_dln_delta2[i] += d2damping_dln_delta2*group + d2group_dln_delta2*damping +
                2.0*ddamping_dln_delta*dgroup_dln_delta;
            d2damped_terms_dln_tau2[i] += d2group_dln_tau2*damping;
            d2damped_terms_dln_tau_dln_delta[i] += d2group_dln_tau_dln_delta*damping +
                ddamping_dln_delta*dgroup_dln_tau;
        }
    }
    const double delta = exp(ln_delta);
    const double tau = exp(ln_tau);
    const double ddelta_dln_delta_pow2 = delta*delta;
    const double dtau_dln_tau_pow2 = tau*tau;
    for (int i = 0; i < n; i++) {
        gaussian_first[i] = GAUSSIAN_FIRST_OF[gases[i]];
        gaussian_end[i] = GAUSSIAN_END_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        gaussian_terms[i] = 0.0;
        dgaussian_terms_dln_delta[i] = 0.0;
        dgaussian_terms_dln_tau[i] = 0.0;
        d2gaussian_terms_dln_delta2[i] = 0.0;
        d2gaussian_terms_dln_tau2[i] = 0.0;
        d2gaussian_terms_dln_tau_dln_delta[i] = 0.0;
    }
    for (int i = 0; i < n; i++) {
        for (int gaussian_row = (int)gaussian_first[i]; gaussian_row < (int)gaussian_end[i]; gaussian_row++) {
            const double d = GAUSSIAN_D_OF[gaussian_row];
            const double t = GAUSSIAN_T_OF[gaussian_row];
            const double epsilon = GAUSSIAN_EPSILON_OF[gaussian_row];
            const double delta_minus_epsilon = delta - epsilon;
            const double eta = GAUSSIAN_ETA_OF[gaussian_row];
            const double gamma_value = GAUSSIAN_GAMMA_OF[gaussian_row];
            const double tau_minus_gamma = tau - gamma_value;
            const double beta = GAUSSIAN_BETA_OF[gaussian_row];
            const double exponent = d*ln_delta + t*ln_tau - eta*delta_minus_epsilon*delta_minus_epsilon -
                beta*tau_minus_gamma*tau_minus_gamma;
            const double exp_exponent = exp(exponent);
            const double n_value = GAUSSIAN_N_OF[gaussian_row];
            const double term = n_value*exp_exponent;
            const double dexponent_dln_delta = d - eta*(2.0*delta - 2.0*epsilon)*delta;
            const double dterm_dln_delta = n_value*dexponent_dln_delta*exp_exponent;
            const double dexponent_dln_tau = t - beta*(2.0*tau - 2.0*gamma_value)*tau;
            const double dterm_dln_tau = n_value*dexponent_dln_tau*exp_exponent;
            const double d2exponent_dln_delta2 = -2.0*eta*ddelta_dln_delta_pow2 - eta*(2.0*delta -
                2.0*epsilon)*delta;
            const double d2term_dln_delta2 = n_value*dexponent_dln_delta*dexponent_dln_delta*exp_exponent +
                n_value*d2exponent_dln_delta2*exp_exponent;
            const double d2exponent_dln_tau2 = -2.0*beta*dtau_dln_tau_pow2 - beta*(2.0*tau -
                2.0*gamma_value)*tau;
            const double d2term_dln_tau2 = n_value*dexponent_dln_tau*dexponent_dln_tau*exp_exponent +
                n_value*d2exponent_dln_tau2*exp_exponent;
            const double d2term_dln_tau_dln_delta =
                n_value*dexponent_dln_delta*dexponent_dln_tau*exp_exponent;
            gaussian_terms[i] += term;
            dgaussian_terms_dln_delta[i] += dterm_dln_delta;
            dgaussian_terms_dln_tau[i] += dterm_dln_tau;
            d2gaussian_terms_dln_delta2[i] += d2term_dln_delta2;
            d2gaussian_terms_dln_tau2[i] += d2term_dln_tau2;
            d2gaussian_terms_dln_tau_dln_delta[i] += d2term_dln_tau_dln_delta;
        }
    }
    const double delta_offset = delta - 1.0;
    const double square = 1e-26 + delta_offset*delta_offset;
    const double ln_square = log(square);
    const double tau_offset = tau - 1.0;
    const double tau_offset_pow2 = tau_offset*tau_offset;
    const double dsquare_dln_delta = 2.0*delta*delta_offset;
    const double inverse_square = 1.0/square;
    const double dln_square_dln_delta = dsquare_dln_delta*inverse_square;
    const double dtheta_k_dln_tau = -tau;
    const double dsquare_dln_delta_pow2 = dsquare_dln_delta*dsquare_dln_delta;
    const double d2square_dln_delta2 = 2.0*ddelta_dln_delta_pow2 + 2.0*delta*delta_offset;
    const double d2ln_square_dln_delta2 = d2square_dln_delta2*inverse_square -
        inverse_square*inverse_square*dsquare_dln_delta_pow2;
    const double dln_square_dln_delta_pow2 = dln_square_dln_delta*dln_square_dln_delta;
    const double dtheta_k_dln_tau_pow2 = dtheta_k_dln_tau*dtheta_k_dln_tau;
    const double d2theta_k_dln_tau2 = -tau;
    for (int i = 0; i < n; i++) {
        nonanalytic_first[i] = NONANALYTIC_FIRST_OF[gases[i]];
        nonanalytic_end[i] = NONANALYTIC_END_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        nonanalytic_terms[i] = 0.0;
        dnonanalytic_terms_dln_delta[i] = 0.0;
        dnonanalytic_terms_dln_tau[i] = 0.0;
        d2nonanalytic_terms_dln_delta2[i] = 0.0;
        d2nonanalytic_terms_dln_tau2[i] = 0.0;
        d2nonanalytic_terms_dln_tau_dln_delta[i] = 0.0;
    }
    for (int i = 0; i < n; i++) {
        for (int nonanalytic_row = (int)nonanalytic_first[i]; nonanalytic_row < (int)nonanalytic_end[i];
            nonanalytic_row++) {
            const double b = NONANALYTIC_B_OF[nonanalytic_row];
            const double B = NONANALYTIC_B_OF_2[nonanalytic_row];
            const double a = NONANALYTIC_A_OF_2[nonanalytic_row];
            const double Delta_k_exp = exp(a*ln_square);
            const double A = NONANALYTIC_A_OF[nonanalytic_row];
            const double beta = NONANALYTIC_BETA_OF[nonanalytic_row];
            const double inverse_beta = 1.0/beta;
            const double theta_k_exp = exp(0.5*inverse_beta*ln_square);
            const double theta_k = 1.0 - tau + A*theta_k_exp;
            const double Delta_k = B*Delta_k_exp + theta_k*theta_k;
            const double ln_Delta_k = log(Delta_k);
            const double Delta_b_k = exp(b*ln_Delta_k);
            const double C = NONANALYTIC_C_OF[nonanalytic_row];
            const double decay_k = exp(-C*square);
            const double psi_delta_k = decay_k*delta;
            const double critical_term_k = Delta_b_k*psi_delta_k;
            const double n_value = NONANALYTIC_N_OF[nonanalytic_row];
            const double D = NONANALYTIC_D_OF[nonanalytic_row];
            const double psi_tau_k = exp(-D*tau_offset_pow2);
            const double ddecay_k_dln_delta = -C*decay_k*dsquare_dln_delta;
            const double dpsi_delta_k_dln_delta = ddecay_k_dln_delta*delta + decay_k*delta;
            const double dtheta_k_dln_delta = 0.5*A*inverse_beta*dln_square_dln_delta*theta_k_exp;
            const double dDelta_k_dln_delta = 2.0*dtheta_k_dln_delta*theta_k +
                B*a*Delta_k_exp*dln_square_dln_delta;
            const double inverse_Delta_k = 1.0/Delta_k;
            const double dln_Delta_k_dln_delta = dDelta_k_dln_delta*inverse_Delta_k;
            const double dDelta_b_k_dln_delta = b*Delta_b_k*dln_Delta_k_dln_delta;
            const double dcritical_term_k_dln_delta = Delta_b_k*dpsi_delta_k_dln_delta +
                dDelta_b_k_dln_delta*psi_delta_k;
            const double dpsi_tau_k_dln_tau = -2.0*D*psi_tau_k*tau*tau_offset;
            const double dDelta_k_dln_tau = 2.0*dtheta_k_dln_tau*theta_k;
            const double dln_Delta_k_dln_tau = dDelta_k_dln_tau*inverse_Delta_k;
            const double dDelta_b_k_dln_tau = b*Delta_b_k*dln_Delta_k_dln_tau;
            const double dcritical_term_k_dln_tau = dDelta_b_k_dln_tau*psi_delta_k;
            const double d2decay_k_dln_delta2 = C*C*decay_k*dsquare_dln_delta_pow2 -
                C*d2square_dln_delta2*decay_k;
            const double b_pow2 = b*b;
            const double d2theta_k_dln_delta2 = 0.5*A*inverse_beta*d2ln_square_dln_delta2*theta_k_exp + 0.25*
                inverse_beta*inverse_beta*A*dln_square_dln_delta_pow2*theta_k_exp;
            const double d2Delta_k_dln_delta2 = 2.0*dtheta_k_dln_delta*dtheta_k_dln_delta +
                2.0*d2theta_k_dln_delta2*theta_k + a*a*B*Delta_k_exp*dln_square_dln_delta_pow2 +
                B*a*Delta_k_exp*d2ln_square_dln_delta2;
            const double Delta_k_powm2 = inverse_Delta_k*inverse_Delta_k;
            const double d2Delta_b_k_dln_delta2 = b_pow2*dln_Delta_k_dln_delta*dln_Delta_k_dln_delta*
                Delta_b_k + b*(d2Delta_k_dln_delta2*inverse_Delta_k - dDelta_k_dln_delta*dDelta_k_dln_delta*
                Delta_k_powm2)*Delta_b_k;
            const double d2critical_term_k_dln_delta2 = (d2decay_k_dln_delta2*delta + decay_k*delta +
                2.0*ddecay_k_dln_delta*delta)*Delta_b_k + d2Delta_b_k_dln_delta2*psi_delta_k +
                2.0*dDelta_b_k_dln_delta*dpsi_delta_k_dln_delta;
            const double d2psi_tau_k_dln_tau2 = 4.0*D*D*dtau_dln_tau_pow2*psi_tau_k*tau_offset_pow2 -
                2.0*D*dtau_dln_tau_pow2*psi_tau_k - 2.0*D*psi_tau_k*tau*tau_offset;
            const double d2ln_Delta_k_dln_tau2 = (2.0*dtheta_k_dln_tau_pow2 +
                2.0*d2theta_k_dln_tau2*theta_k)*inverse_Delta_k -
                dDelta_k_dln_tau*dDelta_k_dln_tau*Delta_k_powm2;
            const double d2critical_term_k_dln_tau2 =
                (b_pow2*dln_Delta_k_dln_tau*dln_Delta_k_dln_tau*Delta_b_k +
                b*Delta_b_k*d2ln_Delta_k_dln_tau2)*psi_delta_k;
            const double d2ln_Delta_k_dln_tau_dln_delta =
                2.0*dtheta_k_dln_delta*dtheta_k_dln_tau*inverse_Delta_k -
                Delta_k_powm2*dDelta_k_dln_delta*dDelta_k_dln_tau;
            const double d2critical_term_k_dln_tau_dln_delta = (b*Delta_b_k*d2ln_Delta_k_dln_tau_dln_delta +
                b_pow2*Delta_b_k*dln_Delta_k_dln_delta*dln_Delta_k_dln_tau)*psi_delta_k +
                dDelta_b_k_dln_tau*dpsi_delta_k_dln_delta;
            nonanalytic_terms[i] += n_value*critical_term_k*psi_tau_k;
            dnonanalytic_terms_dln_delta[i] += n_value*dcritical_term_k_dln_delta*psi_tau_k;
            dnonanalytic_terms_dln_tau[i] += n_value*critical_term_k*dpsi_tau_k_dln_tau +
                n_value*dcritical_term_k_dln_tau*psi_tau_k;
            d2nonanalytic_terms_dln_delta2[i] += n_value*d2critical_term_k_dln_delta2*psi_tau_k;
            d2nonanalytic_terms_dln_tau2[i] += n_value*critical_term_k*d2psi_tau_k_dln_tau2 +
                n_value*d2critical_term_k_dln_tau2*psi_tau_k +
                2.0*n_value*dcritical_term_k_dln_tau*dpsi_tau_k_dln_tau;
            d2nonanalytic_terms_dln_tau_dln_delta[i] += n_value*d2critical_term_k_dln_tau_dln_delta*psi_tau_k
                + n_value*dcritical_term_k_dln_delta*dpsi_tau_k_dln_tau;
        }
    }
    for (int i = 0; i < n; i++) {
        polynomial_first[i] = POLYNOMIAL_FIRST_OF[gases[i]];
        polynomial_end[i] = POLYNOMIAL_END_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        polynomial_terms[i] = 0.0;
        dpolynomial_terms_dln_delta[i] = 0.0;
        dpolynomial_terms_dln_tau[i] = 0.0;
        d2polynomial_terms_dln_delta2[i] = 0.0;
        d2polynomial_terms_dln_tau2[i] = 0.0;
        d2polynomial_terms_dln_tau_dln_delta[i] = 0.0;
    }
    for (int i = 0; i < n; i++) {
        for (int polynomial_row = (int)polynomial_first[i]; polynomial_row < (int)polynomial_end[i];
            polynomial_row++) {
            const double d = POLYNOMIAL_D_OF[polynomial_row];
            const double t = POLYNOMIAL_T_OF[polynomial_row];
            const double exponent = d*ln_delta + t*ln_tau;
            const double exp_exponent = exp(exponent);
            const double n_value = POLYNOMIAL_N_OF[polynomial_row];
            const double term = n_value*exp_exponent;
            const double dterm_dln_delta = d*n_value*exp_exponent;
            const double dterm_dln_tau = n_value*t*exp_exponent;
            const double d2term_dln_delta2 = d*d*n_value*exp_exponent;
            const double d2term_dln_tau2 = t*t*n_value*exp_exponent;
            const double d2term_dln_tau_dln_delta = d*n_value*t*exp_exponent;
            polynomial_terms[i] += term;
            dpolynomial_terms_dln_delta[i] += dterm_dln_delta;
            dpolynomial_terms_dln_tau[i] += dterm_dln_tau;
            d2polynomial_terms_dln_delta2[i] += d2term_dln_delta2;
            d2polynomial_terms_dln_tau2[i] += d2term_dln_tau2;
            d2polynomial_terms_dln_tau_dln_delta[i] += d2term_dln_tau_dln_delta;
        }
    }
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
}

/* One mole of a phase: its pressure, its fugacities, and their slopes. */
static void phase(int n, const int gases[], const double y[], double T, double delta, double *V_out, double
    *ln_tau_phase_out, double *likeness_out, double *Z_out, double mu[], double push[], double *stiffness_out)
{
    double N, place[MOST], v_cross[MOST*MOST], beta_v[MOST*MOST], v_divisor[MOST*MOST], v_skew[MOST*MOST],
        v_sum_row[MOST], v_sum, T_cross[MOST*MOST], beta_T[MOST*MOST], T_divisor[MOST*MOST],
        T_skew[MOST*MOST], T_sum_row[MOST], T_sum, departure[MOST*MOST], ddeparture_dln_delta[MOST*MOST],
        ddeparture_dln_tau[MOST*MOST], d2departure_dln_delta2[MOST*MOST], d2departure_dln_tau2[MOST*MOST],
        d2departure_dln_tau_dln_delta[MOST*MOST], dF_pairs_row_dV[MOST], dF_pairs_dV, alpha_r[MOST],
        dalpha_r_dln_delta[MOST], dalpha_r_dln_tau[MOST], d2alpha_r_dln_delta2[MOST],
        d2alpha_r_dln_tau2[MOST], d2alpha_r_dln_tau_dln_delta[MOST], dalpha_r_dV[MOST], dF_pure_dV,
        F_pairs_row[MOST], F_pairs_slope_row_at_ddeparture_dln_delta[MOST],
        F_pairs_slope_at_ddeparture_dln_delta, inverse_v_divisor[MOST*MOST], v_divisor_powm2[MOST*MOST],
        dv_skew_dy[MOST*MOST], v_sum_row_2[MOST], dln_delta_dy[MOST],
        F_pairs_slope_row_at_ddeparture_dln_tau[MOST], F_pairs_slope_at_ddeparture_dln_tau,
        inverse_T_divisor[MOST*MOST], T_divisor_powm2[MOST*MOST], dT_skew_dy[MOST*MOST], T_sum_row_2[MOST],
        dln_tau_dy[MOST], dF_pairs_dy[MOST], F_pairs, F_pure_slope_at_dalpha_r_dln_delta,
        F_pure_slope_at_dalpha_r_dln_tau, dF_pure_dy[MOST], F_slope[MOST], dT_divisor_dy_j[MOST*MOST],
        dT_skew_dy_j[MOST*MOST], T_divisor_powm3[MOST*MOST], d2T_skew_dy_dy_j[MOST*MOST],
        dv_divisor_dy_j[MOST*MOST], dv_skew_dy_j[MOST*MOST], v_divisor_powm3[MOST*MOST],
        d2v_skew_dy_dy_j[MOST*MOST], dF_slope_dF_pairs_slope[MOST], F_pairs_slope_slope_row[MOST],
        F_pairs_slope_slope, F_pairs_slope_slope_row_2[MOST], F_pairs_slope_slope_2,
        dF_pairs_slope_dy_at_ddeparture_dln_delta[MOST], dF_slope_dF_pairs_slope_2[MOST],
        F_pairs_slope_slope_row_at_d2departure_dln_tau2[MOST], F_pairs_slope_slope_at_d2departure_dln_tau2,
        dF_pairs_slope_dy_at_ddeparture_dln_tau[MOST], ddln_tau_dy_dT_sum[MOST], dF_slope_dT_sum[MOST],
        dF_slope_dln_delta[MOST], dF_slope_dln_tau[MOST], ddln_delta_dy_dv_sum[MOST], dF_slope_dv_sum[MOST],
        F_pure_slope_slope_at_d2alpha_r_dln_delta2, F_pure_slope_slope,
        dF_pure_slope_dy_at_d2alpha_r_dln_delta2[MOST], F_pure_slope_slope_at_d2alpha_r_dln_tau2,
        dF_pure_slope_dy_at_d2alpha_r_dln_tau2[MOST], d2v_skew_dy2[MOST*MOST], dv_sum_row_dy[MOST],
        ddln_delta_dy_dy[MOST], d2T_skew_dy2[MOST*MOST], dT_sum_row_dy[MOST], ddln_tau_dy_dy[MOST],
        dF_slope_dy[MOST], dmu_dy[MOST], dF_slope_dN[MOST], hessian[MOST*MOST], V, ln_tau_phase, likeness, Z,
        stiffness;

    N = 0.0;
    for (int i = 0; i < n; i++) {
        N = N + (y[i]);
    }
    const double inverse_N = 1.0/N;
    for (int i = 0; i < n; i++) {
        place[i] = PLACE_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_cross[i*n + j] = V_CROSS_OF[(int)(8.0*place[i] + place[j])];
            beta_v[i*n + j] = BETA_V_OF[(int)(8.0*place[i] + place[j])];
            v_divisor[i*n + j] = (y[j]/beta_v[i*n + j] + beta_v[i*n + j]*y[i]);
            v_skew[i*n + j] = (y[j] + y[i])/v_divisor[i*n + j];
        }
    }
    for (int i = 0; i < n; i++) {
        v_sum_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            v_sum_row[i] = v_sum_row[i] + (v_cross[i*n + j]*v_skew[i*n + j]*y[j]);
        }
    }
    v_sum = 0.0;
    for (int i = 0; i < n; i++) {
        v_sum = v_sum + (v_sum_row[i]*y[i]);
    }
    const double reducing_volume = inverse_N*v_sum;
    V = reducing_volume/delta;
    const double N_powm2 = inverse_N*inverse_N;
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_cross[i*n + j] = T_CROSS_OF[(int)(8.0*place[i] + place[j])];
            beta_T[i*n + j] = BETA_T_OF[(int)(8.0*place[i] + place[j])];
            T_divisor[i*n + j] = (y[j]/beta_T[i*n + j] + beta_T[i*n + j]*y[i]);
            T_skew[i*n + j] = (y[j] + y[i])/T_divisor[i*n + j];
        }
    }
    for (int i = 0; i < n; i++) {
        T_sum_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            T_sum_row[i] = T_sum_row[i] + (T_cross[i*n + j]*T_skew[i*n + j]*y[j]);
        }
    }
    T_sum = 0.0;
    for (int i = 0; i < n; i++) {
        T_sum = T_sum + (T_sum_row[i]*y[i]);
    }
    ln_tau_phase = log(N_powm2*T_sum/T);
    const double ln_delta = log(delta);
    likeness = 2.0*ln_tau_phase + ln_delta;
    departure_functions(n, gases, ln_tau_phase, ln_delta, departure, ddeparture_dln_delta,
        ddeparture_dln_tau, d2departure_dln_delta2, d2departure_dln_tau2, d2departure_dln_tau_dln_delta);
    const double inverse_V = 1.0/V;
    const double dln_delta_dV = -inverse_V;
    for (int i = 0; i < n; i++) {
        dF_pairs_row_dV[i] = 0.0;
        for (int j = 0; j < n; j++) {
            dF_pairs_row_dV[i] = dF_pairs_row_dV[i] + (ddeparture_dln_delta[i*n + j]*dln_delta_dV*y[j]);
        }
    }
    dF_pairs_dV = 0.0;
    for (int i = 0; i < n; i++) {
        dF_pairs_dV = dF_pairs_dV + (dF_pairs_row_dV[i]*y[i]);
    }
    pure_residual(n, gases, ln_tau_phase, ln_delta, alpha_r, dalpha_r_dln_delta, dalpha_r_dln_tau,
        d2alpha_r_dln_delta2, d2alpha_r_dln_tau2, d2alpha_r_dln_tau_dln_delta);
    for (int i = 0; i < n; i++) {
        dalpha_r_dV[i] = dalpha_r_dln_delta[i]*dln_delta_dV;
    }
    dF_pure_dV = 0.0;
    for (int i = 0; i < n; i++) {
        dF_pure_dV = dF_pure_dV + (dalpha_r_dV[i]*y[i]);
    }
    Z = 1.0 - (0.5*dF_pairs_dV*inverse_N + dF_pure_dV)*V*inverse_N;
    const double dF_dF_pairs = 0.5*inverse_N;
    for (int i = 0; i < n; i++) {
        F_pairs_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_row[i] = F_pairs_row[i] + (departure[i*n + j]*y[j]);
        }
    }
    for (int i = 0; i < n; i++) {
        F_pairs_slope_row_at_ddeparture_dln_delta[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_slope_row_at_ddeparture_dln_delta[i] = F_pairs_slope_row_at_ddeparture_dln_delta[i] +
                (ddeparture_dln_delta[i*n + j]*y[j]);
        }
    }
    F_pairs_slope_at_ddeparture_dln_delta = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs_slope_at_ddeparture_dln_delta = F_pairs_slope_at_ddeparture_dln_delta +
            (F_pairs_slope_row_at_ddeparture_dln_delta[i]*y[i]);
    }
    const double inverse_v_sum = 1.0/v_sum;
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            inverse_v_divisor[i*n + j] = 1.0/v_divisor[i*n + j];
            v_divisor_powm2[i*n + j] = inverse_v_divisor[i*n + j]*inverse_v_divisor[i*n + j];
            dv_skew_dy[i*n + j] = (1.0/v_divisor[i*n + j] - (y[j] + y[i])*beta_v[i*n + j]*v_divisor_powm2[i*n
                + j]);
        }
    }
    for (int i = 0; i < n; i++) {
        v_sum_row_2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            v_sum_row_2[i] = v_sum_row_2[i] + (2.0*v_cross[i*n + j]*v_skew[i*n + j]*y[j] + 2.0*dv_skew_dy[i*n
                + j]*v_cross[i*n + j]*y[j]*y[i]);
        }
    }
    for (int i = 0; i < n; i++) {
        dln_delta_dy[i] = inverse_v_sum*v_sum_row_2[i] - inverse_N;
    }
    for (int i = 0; i < n; i++) {
        F_pairs_slope_row_at_ddeparture_dln_tau[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_slope_row_at_ddeparture_dln_tau[i] = F_pairs_slope_row_at_ddeparture_dln_tau[i] +
                (ddeparture_dln_tau[i*n + j]*y[j]);
        }
    }
    F_pairs_slope_at_ddeparture_dln_tau = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs_slope_at_ddeparture_dln_tau = F_pairs_slope_at_ddeparture_dln_tau +
            (F_pairs_slope_row_at_ddeparture_dln_tau[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            inverse_T_divisor[i*n + j] = 1.0/T_divisor[i*n + j];
            T_divisor_powm2[i*n + j] = inverse_T_divisor[i*n + j]*inverse_T_divisor[i*n + j];
            dT_skew_dy[i*n + j] = (1.0/T_divisor[i*n + j] - (y[j] + y[i])*T_divisor_powm2[i*n + j]*beta_T[i*n
                + j]);
        }
    }
    for (int i = 0; i < n; i++) {
        T_sum_row_2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            T_sum_row_2[i] = T_sum_row_2[i] + (2.0*T_cross[i*n + j]*T_skew[i*n + j]*y[j] + 2.0*T_cross[i*n +
                j]*dT_skew_dy[i*n + j]*y[j]*y[i]);
        }
    }
    const double inverse_T_sum = 1.0/T_sum;
    for (int i = 0; i < n; i++) {
        dln_tau_dy[i] = T_sum_row_2[i]*inverse_T_sum - 2.0*inverse_N;
        dF_pairs_dy[i] = 2.0*F_pairs_row[i] + F_pairs_slope_at_ddeparture_dln_delta*dln_delta_dy[i] +
            F_pairs_slope_at_ddeparture_dln_tau*dln_tau_dy[i];
    }
    F_pairs = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs = F_pairs + (F_pairs_row[i]*y[i]);
    }
    const double dF_dN = -0.5*F_pairs*N_powm2;
    F_pure_slope_at_dalpha_r_dln_delta = 0.0;
    for (int i = 0; i < n; i++) {
        F_pure_slope_at_dalpha_r_dln_delta = F_pure_slope_at_dalpha_r_dln_delta +
            (dalpha_r_dln_delta[i]*y[i]);
    }
    F_pure_slope_at_dalpha_r_dln_tau = 0.0;
    for (int i = 0; i < n; i++) {
        F_pure_slope_at_dalpha_r_dln_tau = F_pure_slope_at_dalpha_r_dln_tau + (dalpha_r_dln_tau[i]*y[i]);
    }
    const double d2F_dN_dF_pairs = -0.5*N_powm2;
    for (int i = 0; i < n; i++) {
        dF_pure_dy[i] = F_pure_slope_at_dalpha_r_dln_delta*dln_delta_dy[i] +
            F_pure_slope_at_dalpha_r_dln_tau*dln_tau_dy[i] + alpha_r[i];
        F_slope[i] = dF_dF_pairs*dF_pairs_dy[i] + dF_dN + dF_pure_dy[i];
        mu[i] = F_slope[i] + log(inverse_V*y[i]);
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
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row[i] = F_pairs_slope_slope_row[i] + (d2departure_dln_delta2[i*n + j]*y[j]);
        }
    }
    F_pairs_slope_slope = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope = F_pairs_slope_slope + (F_pairs_slope_slope_row[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row_2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row_2[i] = F_pairs_slope_slope_row_2[i] + (d2departure_dln_tau_dln_delta[i*n
                + j]*y[j]);
        }
    }
    F_pairs_slope_slope_2 = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_2 = F_pairs_slope_slope_2 + (F_pairs_slope_slope_row_2[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_dy_at_ddeparture_dln_delta[i] = 2.0*F_pairs_slope_row_at_ddeparture_dln_delta[i] +
            F_pairs_slope_slope*dln_delta_dy[i] + F_pairs_slope_slope_2*dln_tau_dy[i];
        dF_slope_dF_pairs_slope_2[i] = dF_dF_pairs*dln_tau_dy[i];
    }
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row_at_d2departure_dln_tau2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row_at_d2departure_dln_tau2[i] =
                F_pairs_slope_slope_row_at_d2departure_dln_tau2[i] + (d2departure_dln_tau2[i*n + j]*y[j]);
        }
    }
    F_pairs_slope_slope_at_d2departure_dln_tau2 = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_at_d2departure_dln_tau2 = F_pairs_slope_slope_at_d2departure_dln_tau2 +
            (F_pairs_slope_slope_row_at_d2departure_dln_tau2[i]*y[i]);
    }
    const double T_sum_powm2 = inverse_T_sum*inverse_T_sum;
    const double v_sum_powm2 = inverse_v_sum*inverse_v_sum;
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
    F_pure_slope_slope_at_d2alpha_r_dln_delta2 = 0.0;
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope_at_d2alpha_r_dln_delta2 = F_pure_slope_slope_at_d2alpha_r_dln_delta2 +
            (d2alpha_r_dln_delta2[i]*y[i]);
    }
    F_pure_slope_slope = 0.0;
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope = F_pure_slope_slope + (d2alpha_r_dln_tau_dln_delta[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        dF_pure_slope_dy_at_d2alpha_r_dln_delta2[i] =
            F_pure_slope_slope_at_d2alpha_r_dln_delta2*dln_delta_dy[i] + F_pure_slope_slope*dln_tau_dy[i] +
            dalpha_r_dln_delta[i];
    }
    F_pure_slope_slope_at_d2alpha_r_dln_tau2 = 0.0;
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope_at_d2alpha_r_dln_tau2 = F_pure_slope_slope_at_d2alpha_r_dln_tau2 +
            (d2alpha_r_dln_tau2[i]*y[i]);
    }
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
    for (int i = 0; i < n; i++) {
        dv_sum_row_dy[i] = 0.0;
        for (int j = 0; j < n; j++) {
            dv_sum_row_dy[i] = dv_sum_row_dy[i] + (4.0*dv_skew_dy[i*n + j]*v_cross[i*n + j]*y[j] +
                2.0*d2v_skew_dy2[i*n + j]*v_cross[i*n + j]*y[j]*y[i]);
        }
    }
    for (int i = 0; i < n; i++) {
        ddln_delta_dy_dy[i] = dv_sum_row_dy[i]*inverse_v_sum;
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            d2T_skew_dy2[i*n + j] = (2.0*(y[j] + y[i])*beta_T[i*n + j]*beta_T[i*n + j]*T_divisor_powm3[i*n +
                j] - 2.0*T_divisor_powm2[i*n + j]*beta_T[i*n + j]);
        }
    }
    for (int i = 0; i < n; i++) {
        dT_sum_row_dy[i] = 0.0;
        for (int j = 0; j < n; j++) {
            dT_sum_row_dy[i] = dT_sum_row_dy[i] + (4.0*T_cross[i*n + j]*dT_skew_dy[i*n + j]*y[j] +
                2.0*T_cross[i*n + j]*d2T_skew_dy2[i*n + j]*y[j]*y[i]);
        }
    }
    const double ddln_tau_dy_dN = 2.0*N_powm2;
    const double ddF_pairs_dy_dN = F_pairs_slope_at_ddeparture_dln_delta*N_powm2 +
        F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dN;
    const double d2F_dN2 = N_powm2*inverse_N*F_pairs;
    const double ddF_pure_dy_dN = F_pure_slope_at_dalpha_r_dln_delta*N_powm2 +
        F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dN;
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
                F_pure_slope_at_dalpha_r_dln_delta*inverse_v_sum + (i == j ? dmu_dy[i] : 0.0) +
                dF_slope_dN[i]);
        }
    }
    for (int i = 0; i < n; i++) {
        push[i] = 0.0;
        for (int j = 0; j < n; j++) {
            push[i] = push[i] + (hessian[i*n + j]*y[j]);
        }
    }
    stiffness = 0.0;
    for (int i = 0; i < n; i++) {
        stiffness = stiffness + (push[i]*y[i]);
    }
    *V_out = V;
    *ln_tau_phase_out = ln_tau_phase;
    *likeness_out = likeness;
    *Z_out = Z;
    *stiffness_out = stiffness;
}

/* The saturated liquid's molar density. */
static double saturated_liquid_co2(double T)
{
    double density_excess;

    const double Tc = 304.1282;
    const double t = (Tc - T)/Tc;
    const double ln_t = log(t);
    const double t_pow0p3333 = exp(0.3333333333333333*ln_t);
    const double t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    density_excess = exp(1.9245108*exp(0.34*ln_t) - 0.32731127*t*t_pow0p6667 - 0.62385555*sqrt(t) +
        0.39245142*sqrt(t_pow0p3333)*t_pow0p6667*t) - 1.0;
    return density_excess;
}

/* One mole of a phase: its pressure, its fugacities, and their slopes. */
static void phase_for_trial_phase(int n, const int gases[], const double y[], double T, double delta, double
    *V_out, double *ln_tau_phase_out, double *likeness_out, double *Z_out, double mu[], double hessian[],
    double *stiffness_out, double dln_delta_dy[], double likeness_slope[])
{
    double N, place[MOST], v_cross[MOST*MOST], beta_v[MOST*MOST], v_divisor[MOST*MOST], v_skew[MOST*MOST],
        v_sum_row[MOST], v_sum, T_cross[MOST*MOST], beta_T[MOST*MOST], T_divisor[MOST*MOST],
        T_skew[MOST*MOST], T_sum_row[MOST], T_sum, departure[MOST*MOST], ddeparture_dln_delta[MOST*MOST],
        ddeparture_dln_tau[MOST*MOST], d2departure_dln_delta2[MOST*MOST], d2departure_dln_tau2[MOST*MOST],
        d2departure_dln_tau_dln_delta[MOST*MOST], dF_pairs_row_dV[MOST], dF_pairs_dV, alpha_r[MOST],
        dalpha_r_dln_delta[MOST], dalpha_r_dln_tau[MOST], d2alpha_r_dln_delta2[MOST],
        d2alpha_r_dln_tau2[MOST], d2alpha_r_dln_tau_dln_delta[MOST], dalpha_r_dV[MOST], dF_pure_dV,
        F_pairs_row[MOST], F_pairs_slope_row_at_ddeparture_dln_delta[MOST],
        F_pairs_slope_at_ddeparture_dln_delta, inverse_v_divisor[MOST*MOST], v_divisor_powm2[MOST*MOST],
        dv_skew_dy[MOST*MOST], v_sum_row_2[MOST], F_pairs_slope_row_at_ddeparture_dln_tau[MOST],
        F_pairs_slope_at_ddeparture_dln_tau, inverse_T_divisor[MOST*MOST], T_divisor_powm2[MOST*MOST],
        dT_skew_dy[MOST*MOST], T_sum_row_2[MOST], dln_tau_dy[MOST], dF_pairs_dy[MOST], F_pairs,
        F_pure_slope_at_dalpha_r_dln_delta, F_pure_slope_at_dalpha_r_dln_tau, dF_pure_dy[MOST],
        F_slope[MOST], dT_divisor_dy_j[MOST*MOST], dT_skew_dy_j[MOST*MOST], T_divisor_powm3[MOST*MOST],
        d2T_skew_dy_dy_j[MOST*MOST], dv_divisor_dy_j[MOST*MOST], dv_skew_dy_j[MOST*MOST],
        v_divisor_powm3[MOST*MOST], d2v_skew_dy_dy_j[MOST*MOST], dF_slope_dF_pairs_slope[MOST],
        F_pairs_slope_slope_row[MOST], F_pairs_slope_slope, F_pairs_slope_slope_row_2[MOST],
        F_pairs_slope_slope_2, dF_pairs_slope_dy_at_ddeparture_dln_delta[MOST],
        dF_slope_dF_pairs_slope_2[MOST], F_pairs_slope_slope_row_at_d2departure_dln_tau2[MOST],
        F_pairs_slope_slope_at_d2departure_dln_tau2, dF_pairs_slope_dy_at_ddeparture_dln_tau[MOST],
        ddln_tau_dy_dT_sum[MOST], dF_slope_dT_sum[MOST], dF_slope_dln_delta[MOST], dF_slope_dln_tau[MOST],
        ddln_delta_dy_dv_sum[MOST], dF_slope_dv_sum[MOST], F_pure_slope_slope_at_d2alpha_r_dln_delta2,
        F_pure_slope_slope, dF_pure_slope_dy_at_d2alpha_r_dln_delta2[MOST],
        F_pure_slope_slope_at_d2alpha_r_dln_tau2, dF_pure_slope_dy_at_d2alpha_r_dln_tau2[MOST],
        d2v_skew_dy2[MOST*MOST], dv_sum_row_dy[MOST], ddln_delta_dy_dy[MOST], d2T_skew_dy2[MOST*MOST],
        dT_sum_row_dy[MOST], ddln_tau_dy_dy[MOST], dF_slope_dy[MOST], dmu_dy[MOST], dF_slope_dN[MOST],
        push[MOST], V, ln_tau_phase, likeness, Z, stiffness;

    N = 0.0;
    for (int i = 0; i < n; i++) {
        N = N + (y[i]);
    }
    const double inverse_N = 1.0/N;
    for (int i = 0; i < n; i++) {
        place[i] = PLACE_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_cross[i*n + j] = V_CROSS_OF[(int)(8.0*place[i] + place[j])];
            beta_v[i*n + j] = BETA_V_OF[(int)(8.0*place[i] + place[j])];
            v_divisor[i*n + j] = (y[j]/beta_v[i*n + j] + beta_v[i*n + j]*y[i]);
            v_skew[i*n + j] = (y[j] + y[i])/v_divisor[i*n + j];
        }
    }
    for (int i = 0; i < n; i++) {
        v_sum_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            v_sum_row[i] = v_sum_row[i] + (v_cross[i*n + j]*v_skew[i*n + j]*y[j]);
        }
    }
    v_sum = 0.0;
    for (int i = 0; i < n; i++) {
        v_sum = v_sum + (v_sum_row[i]*y[i]);
    }
    const double reducing_volume = inverse_N*v_sum;
    V = reducing_volume/delta;
    const double N_powm2 = inverse_N*inverse_N;
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_cross[i*n + j] = T_CROSS_OF[(int)(8.0*place[i] + place[j])];
            beta_T[i*n + j] = BETA_T_OF[(int)(8.0*place[i] + place[j])];
            T_divisor[i*n + j] = (y[j]/beta_T[i*n + j] + beta_T[i*n + j]*y[i]);
            T_skew[i*n + j] = (y[j] + y[i])/T_divisor[i*n + j];
        }
    }
    for (int i = 0; i < n; i++) {
        T_sum_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            T_sum_row[i] = T_sum_row[i] + (T_cross[i*n + j]*T_skew[i*n + j]*y[j]);
        }
    }
    T_sum = 0.0;
    for (int i = 0; i < n; i++) {
        T_sum = T_sum + (T_sum_row[i]*y[i]);
    }
    ln_tau_phase = log(N_powm2*T_sum/T);
    const double ln_delta = log(delta);
    likeness = 2.0*ln_tau_phase + ln_delta;
    departure_functions(n, gases, ln_tau_phase, ln_delta, departure, ddeparture_dln_delta,
        ddeparture_dln_tau, d2departure_dln_delta2, d2departure_dln_tau2, d2departure_dln_tau_dln_delta);
    const double inverse_V = 1.0/V;
    const double dln_delta_dV = -inverse_V;
    for (int i = 0; i < n; i++) {
        dF_pairs_row_dV[i] = 0.0;
        for (int j = 0; j < n; j++) {
            dF_pairs_row_dV[i] = dF_pairs_row_dV[i] + (ddeparture_dln_delta[i*n + j]*dln_delta_dV*y[j]);
        }
    }
    dF_pairs_dV = 0.0;
    for (int i = 0; i < n; i++) {
        dF_pairs_dV = dF_pairs_dV + (dF_pairs_row_dV[i]*y[i]);
    }
    pure_residual(n, gases, ln_tau_phase, ln_delta, alpha_r, dalpha_r_dln_delta, dalpha_r_dln_tau,
        d2alpha_r_dln_delta2, d2alpha_r_dln_tau2, d2alpha_r_dln_tau_dln_delta);
    for (int i = 0; i < n; i++) {
        dalpha_r_dV[i] = dalpha_r_dln_delta[i]*dln_delta_dV;
    }
    dF_pure_dV = 0.0;
    for (int i = 0; i < n; i++) {
        dF_pure_dV = dF_pure_dV + (dalpha_r_dV[i]*y[i]);
    }
    Z = 1.0 - (0.5*dF_pairs_dV*inverse_N + dF_pure_dV)*V*inverse_N;
    const double dF_dF_pairs = 0.5*inverse_N;
    for (int i = 0; i < n; i++) {
        F_pairs_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_row[i] = F_pairs_row[i] + (departure[i*n + j]*y[j]);
        }
    }
    for (int i = 0; i < n; i++) {
        F_pairs_slope_row_at_ddeparture_dln_delta[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_slope_row_at_ddeparture_dln_delta[i] = F_pairs_slope_row_at_ddeparture_dln_delta[i] +
                (ddeparture_dln_delta[i*n + j]*y[j]);
        }
    }
    F_pairs_slope_at_ddeparture_dln_delta = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs_slope_at_ddeparture_dln_delta = F_pairs_slope_at_ddeparture_dln_delta +
            (F_pairs_slope_row_at_ddeparture_dln_delta[i]*y[i]);
    }
    const double inverse_v_sum = 1.0/v_sum;
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            inverse_v_divisor[i*n + j] = 1.0/v_divisor[i*n + j];
            v_divisor_powm2[i*n + j] = inverse_v_divisor[i*n + j]*inverse_v_divisor[i*n + j];
            dv_skew_dy[i*n + j] = (1.0/v_divisor[i*n + j] - (y[j] + y[i])*beta_v[i*n + j]*v_divisor_powm2[i*n
                + j]);
        }
    }
    for (int i = 0; i < n; i++) {
        v_sum_row_2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            v_sum_row_2[i] = v_sum_row_2[i] + (2.0*v_cross[i*n + j]*v_skew[i*n + j]*y[j] + 2.0*dv_skew_dy[i*n
                + j]*v_cross[i*n + j]*y[j]*y[i]);
        }
    }
    for (int i = 0; i < n; i++) {
        dln_delta_dy[i] = inverse_v_sum*v_sum_row_2[i] - inverse_N;
    }
    for (int i = 0; i < n; i++) {
        F_pairs_slope_row_at_ddeparture_dln_tau[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_slope_row_at_ddeparture_dln_tau[i] = F_pairs_slope_row_at_ddeparture_dln_tau[i] +
                (ddeparture_dln_tau[i*n + j]*y[j]);
        }
    }
    F_pairs_slope_at_ddeparture_dln_tau = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs_slope_at_ddeparture_dln_tau = F_pairs_slope_at_ddeparture_dln_tau +
            (F_pairs_slope_row_at_ddeparture_dln_tau[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            inverse_T_divisor[i*n + j] = 1.0/T_divisor[i*n + j];
            T_divisor_powm2[i*n + j] = inverse_T_divisor[i*n + j]*inverse_T_divisor[i*n + j];
            dT_skew_dy[i*n + j] = (1.0/T_divisor[i*n + j] - (y[j] + y[i])*T_divisor_powm2[i*n + j]*beta_T[i*n
                + j]);
        }
    }
    for (int i = 0; i < n; i++) {
        T_sum_row_2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            T_sum_row_2[i] = T_sum_row_2[i] + (2.0*T_cross[i*n + j]*T_skew[i*n + j]*y[j] + 2.0*T_cross[i*n +
                j]*dT_skew_dy[i*n + j]*y[j]*y[i]);
        }
    }
    const double inverse_T_sum = 1.0/T_sum;
    for (int i = 0; i < n; i++) {
        dln_tau_dy[i] = T_sum_row_2[i]*inverse_T_sum - 2.0*inverse_N;
        dF_pairs_dy[i] = 2.0*F_pairs_row[i] + F_pairs_slope_at_ddeparture_dln_delta*dln_delta_dy[i] +
            F_pairs_slope_at_ddeparture_dln_tau*dln_tau_dy[i];
    }
    F_pairs = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs = F_pairs + (F_pairs_row[i]*y[i]);
    }
    const double dF_dN = -0.5*F_pairs*N_powm2;
    F_pure_slope_at_dalpha_r_dln_delta = 0.0;
    for (int i = 0; i < n; i++) {
        F_pure_slope_at_dalpha_r_dln_delta = F_pure_slope_at_dalpha_r_dln_delta +
            (dalpha_r_dln_delta[i]*y[i]);
    }
    F_pure_slope_at_dalpha_r_dln_tau = 0.0;
    for (int i = 0; i < n; i++) {
        F_pure_slope_at_dalpha_r_dln_tau = F_pure_slope_at_dalpha_r_dln_tau + (dalpha_r_dln_tau[i]*y[i]);
    }
    const double d2F_dN_dF_pairs = -0.5*N_powm2;
    for (int i = 0; i < n; i++) {
        dF_pure_dy[i] = F_pure_slope_at_dalpha_r_dln_delta*dln_delta_dy[i] +
            F_pure_slope_at_dalpha_r_dln_tau*dln_tau_dy[i] + alpha_r[i];
        F_slope[i] = dF_dF_pairs*dF_pairs_dy[i] + dF_dN + dF_pure_dy[i];
        mu[i] = F_slope[i] + log(inverse_V*y[i]);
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
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row[i] = F_pairs_slope_slope_row[i] + (d2departure_dln_delta2[i*n + j]*y[j]);
        }
    }
    F_pairs_slope_slope = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope = F_pairs_slope_slope + (F_pairs_slope_slope_row[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row_2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row_2[i] = F_pairs_slope_slope_row_2[i] + (d2departure_dln_tau_dln_delta[i*n
                + j]*y[j]);
        }
    }
    F_pairs_slope_slope_2 = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_2 = F_pairs_slope_slope_2 + (F_pairs_slope_slope_row_2[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_dy_at_ddeparture_dln_delta[i] = 2.0*F_pairs_slope_row_at_ddeparture_dln_delta[i] +
            F_pairs_slope_slope*dln_delta_dy[i] + F_pairs_slope_slope_2*dln_tau_dy[i];
        dF_slope_dF_pairs_slope_2[i] = dF_dF_pairs*dln_tau_dy[i];
    }
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row_at_d2departure_dln_tau2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row_at_d2departure_dln_tau2[i] =
                F_pairs_slope_slope_row_at_d2departure_dln_tau2[i] + (d2departure_dln_tau2[i*n + j]*y[j]);
        }
    }
    F_pairs_slope_slope_at_d2departure_dln_tau2 = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_at_d2departure_dln_tau2 = F_pairs_slope_slope_at_d2departure_dln_tau2 +
            (F_pairs_slope_slope_row_at_d2departure_dln_tau2[i]*y[i]);
    }
    const double T_sum_powm2 = inverse_T_sum*inverse_T_sum;
    const double v_sum_powm2 = inverse_v_sum*inverse_v_sum;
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
    F_pure_slope_slope_at_d2alpha_r_dln_delta2 = 0.0;
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope_at_d2alpha_r_dln_delta2 = F_pure_slope_slope_at_d2alpha_r_dln_delta2 +
            (d2alpha_r_dln_delta2[i]*y[i]);
    }
    F_pure_slope_slope = 0.0;
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope = F_pure_slope_slope + (d2alpha_r_dln_tau_dln_delta[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        dF_pure_slope_dy_at_d2alpha_r_dln_delta2[i] =
            F_pure_slope_slope_at_d2alpha_r_dln_delta2*dln_delta_dy[i] + F_pure_slope_slope*dln_tau_dy[i] +
            dalpha_r_dln_delta[i];
    }
    F_pure_slope_slope_at_d2alpha_r_dln_tau2 = 0.0;
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope_at_d2alpha_r_dln_tau2 = F_pure_slope_slope_at_d2alpha_r_dln_tau2 +
            (d2alpha_r_dln_tau2[i]*y[i]);
    }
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
    for (int i = 0; i < n; i++) {
        dv_sum_row_dy[i] = 0.0;
        for (int j = 0; j < n; j++) {
            dv_sum_row_dy[i] = dv_sum_row_dy[i] + (4.0*dv_skew_dy[i*n + j]*v_cross[i*n + j]*y[j] +
                2.0*d2v_skew_dy2[i*n + j]*v_cross[i*n + j]*y[j]*y[i]);
        }
    }
    for (int i = 0; i < n; i++) {
        ddln_delta_dy_dy[i] = dv_sum_row_dy[i]*inverse_v_sum;
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            d2T_skew_dy2[i*n + j] = (2.0*(y[j] + y[i])*beta_T[i*n + j]*beta_T[i*n + j]*T_divisor_powm3[i*n +
                j] - 2.0*T_divisor_powm2[i*n + j]*beta_T[i*n + j]);
        }
    }
    for (int i = 0; i < n; i++) {
        dT_sum_row_dy[i] = 0.0;
        for (int j = 0; j < n; j++) {
            dT_sum_row_dy[i] = dT_sum_row_dy[i] + (4.0*T_cross[i*n + j]*dT_skew_dy[i*n + j]*y[j] +
                2.0*T_cross[i*n + j]*d2T_skew_dy2[i*n + j]*y[j]*y[i]);
        }
    }
    const double ddln_tau_dy_dN = 2.0*N_powm2;
    const double ddF_pairs_dy_dN = F_pairs_slope_at_ddeparture_dln_delta*N_powm2 +
        F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dN;
    const double d2F_dN2 = N_powm2*inverse_N*F_pairs;
    const double ddF_pure_dy_dN = F_pure_slope_at_dalpha_r_dln_delta*N_powm2 +
        F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dN;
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
                F_pure_slope_at_dalpha_r_dln_delta*inverse_v_sum + (i == j ? dmu_dy[i] : 0.0) +
                dF_slope_dN[i]);
        }
    }
    for (int i = 0; i < n; i++) {
        push[i] = 0.0;
        for (int j = 0; j < n; j++) {
            push[i] = push[i] + (hessian[i*n + j]*y[j]);
        }
    }
    stiffness = 0.0;
    for (int i = 0; i < n; i++) {
        stiffness = stiffness + (push[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        likeness_slope[i] = 2.0*dln_tau_dy[i] + dln_delta_dy[i];
    }
    *V_out = V;
    *ln_tau_phase_out = ln_tau_phase;
    *likeness_out = likeness;
    *Z_out = Z;
    *stiffness_out = stiffness;
}

/* The minimum of the distance from the feed's tangent plane to which a first guess leads. */
static void trial_phase(int n, const int gases[], double T, const double z[], const double mu_feed[], double
    P_feed, double likeness_feed, const double x_start[], double delta_start, double x_trial[], double
    *delta_trial_out, double *distance_last_out, double *stiffness_last_out, double *V_last_out, double
    *separation_last_out)
{
    double x_last[MOST], x_step_last[MOST], delta_last, delta_step_last, x[MOST], x_step[MOST], delta,
        delta_step, distance, stiffness, V, separation, promise, share, strikes, x_trial_amount[MOST],
        x_trial_total, x_trial_2[MOST], V_2, ln_tau_phase, likeness, Z, mu[MOST], hessian[MOST*MOST],
        stiffness_2, dln_delta_dy[MOST], likeness_slope[MOST], excess[MOST], mean_excess,
        inverse_x_trial[MOST], step_vector[MOST], step[MOST], density_step, x_apart[MOST],
        x_apart_pow2[MOST], x_far, likeness_step, growth, x_move[MOST], x_apart_plus_x_move[MOST],
        x_apart_plus_x_move_pow2[MOST], x_far_next, descent, step_pow2[MOST], length, x_closing,
        x_next[MOST], x_step_next[MOST], delta_next, delta_step_next, distance_next, stiffness_next, V_next,
        separation_next, promise_next, share_next, strikes_next, delta_trial, distance_last, stiffness_last,
        V_last, separation_last;

    stiffness_last = NAN;
    delta_last = NAN;
    delta_step_last = NAN;
    distance_last = NAN;
    V_last = NAN;
    separation_last = NAN;
    for (int i = 0; i < n; i++) {
        x_last[i] = NAN;
        x_step_last[i] = NAN;
    }
    delta = delta_start;
    delta_step = 0.0;
    distance = 1000000000.0;
    stiffness = 0.0;
    V = 1e-06;
    separation = 0.0;
    promise = 0.0;
    share = 0.0;
    strikes = 0.0;
    for (int i = 0; i < n; i++) {
        x[i] = x_start[i];
        x_step[i] = 0.0;
    }
    for (int iteration = 0; iteration < 100; iteration++) {
        for (int i = 0; i < n; i++) {
            x_trial_amount[i] = minimum(x[i]*exp(maximum(minimum(share*x_step[i], 30.0), -30.0)), 1.0 + x[i]);
        }
        x_trial_total = 0.0;
        for (int i = 0; i < n; i++) {
            x_trial_total = x_trial_total + (x_trial_amount[i]);
        }
        const double delta_trial_at_delta_step = minimum(delta*exp(delta_step*share), 6.0);
        for (int i = 0; i < n; i++) {
            x_trial_2[i] = x_trial_amount[i]/x_trial_total;
        }
        phase_for_trial_phase(n, gases, x_trial_2, T, delta_trial_at_delta_step, &V_2, &ln_tau_phase,
            &likeness, &Z, mu, hessian, &stiffness_2, dln_delta_dy, likeness_slope);
        const double coldness = maximum(0.998 - exp(-ln_tau_phase), 0.0);
        const double core_width = 1.1*cbrt(coldness);
        const double core_high = 1.0 + core_width;
        const double core_low = exp(-core_width/(1.0 - coldness));
        for (int i = 0; i < n; i++) {
            excess[i] = mu[i] - mu_feed[i];
        }
        mean_excess = 0.0;
        for (int i = 0; i < n; i++) {
            mean_excess = mean_excess + (excess[i]*x_trial_2[i]);
        }
        const double height = V_2*P_feed - Z + mean_excess;
        for (int i = 0; i < n; i++) {
            inverse_x_trial[i] = 1.0/x_trial_2[i];
            step_vector[i] = -excess[i];
        }
        solve(n, hessian, step_vector, step);
        density_step = 0.0;
        for (int i = 0; i < n; i++) {
            density_step = density_step + (dln_delta_dy[i]*step[i]);
        }
        const double apart = likeness - likeness_feed;
        for (int i = 0; i < n; i++) {
            x_apart[i] = x_trial_2[i] - z[i];
            x_apart_pow2[i] = x_apart[i]*x_apart[i];
        }
        x_far = 0.0;
        for (int i = 0; i < n; i++) {
            x_far = x_far + (x_apart_pow2[i]);
        }
        const double far = apart*apart + x_far;
        likeness_step = 0.0;
        for (int i = 0; i < n; i++) {
            likeness_step = likeness_step + (likeness_slope[i]*step[i]);
        }
        const double apart_plus_likeness_step = apart + likeness_step;
        growth = 0.0;
        for (int i = 0; i < n; i++) {
            growth = growth + (step[i]);
        }
        for (int i = 0; i < n; i++) {
            x_move[i] = step[i] - growth*x_trial_2[i];
            x_apart_plus_x_move[i] = x_apart[i] + x_move[i];
            x_apart_plus_x_move_pow2[i] = x_apart_plus_x_move[i]*x_apart_plus_x_move[i];
        }
        x_far_next = 0.0;
        for (int i = 0; i < n; i++) {
            x_far_next = x_far_next + (x_apart_plus_x_move_pow2[i]);
        }
        const double far_next = apart_plus_likeness_step*apart_plus_likeness_step + x_far_next;
        descent = 0.0;
        for (int i = 0; i < n; i++) {
            descent = descent + (excess[i]*step[i]);
        }
        const double gain = -descent;
        for (int i = 0; i < n; i++) {
            step_pow2[i] = step[i]*step[i];
        }
        length = 0.0;
        for (int i = 0; i < n; i++) {
            length = length + (inverse_x_trial[i]*step_pow2[i]);
        }
        const double size_value = maximum(sqrt(length),
            fabs(density_step)*maximum(3.0*delta_trial_at_delta_step, 0.5));
        const double abs_height = fabs(height);
        x_closing = 0.0;
        for (int i = 0; i < n; i++) {
            x_closing = x_closing + (x_apart[i]*x_move[i]);
        }
        const double closing = (-x_closing - apart*likeness_step)/maximum(far, 1e-12);
        delta_next = ((stiffness_2 > 0.0) && ((delta_trial_at_delta_step >= core_high) ||
            (delta_trial_at_delta_step <= core_low)) && ((share < 0.0001) || (height < 1e-13 +
            V_2*distance/V)) ? delta_trial_at_delta_step : delta);
        delta_step_next = ((stiffness_2 > 0.0) && ((delta_trial_at_delta_step >= core_high) ||
            (delta_trial_at_delta_step <= core_low)) && ((share < 0.0001) || (height < 1e-13 +
            V_2*distance/V)) ? density_step : delta_step);
        distance_next = ((stiffness_2 > 0.0) && ((delta_trial_at_delta_step >= core_high) ||
            (delta_trial_at_delta_step <= core_low)) && ((share < 0.0001) || (height < 1e-13 +
            V_2*distance/V)) ? ((far < 1e-12) || ((far_next < 0.01*far) && (fabs(0.5*gain - height) <
            0.1*gain)) ? 0.0 : ((size_value < 0.1) && (gain < maximum(0.0001*abs_height, 1e-17)) ? height -
            0.5*gain : height)) : distance);
        stiffness_next = ((stiffness_2 > 0.0) && ((delta_trial_at_delta_step >= core_high) ||
            (delta_trial_at_delta_step <= core_low)) && ((share < 0.0001) || (height < 1e-13 +
            V_2*distance/V)) ? ((size_value < 0.1) && (gain < maximum(0.0001*abs_height, 1e-17)) && (!((far <
            1e-12) || ((far_next < 0.01*far) && (fabs(0.5*gain - height) < 0.1*gain)))) ? stiffness_2 : 0.0)
            : stiffness);
        V_next = ((stiffness_2 > 0.0) && ((delta_trial_at_delta_step >= core_high) ||
            (delta_trial_at_delta_step <= core_low)) && ((share < 0.0001) || (height < 1e-13 +
            V_2*distance/V)) ? V_2 : V);
        separation_next = ((stiffness_2 > 0.0) && ((delta_trial_at_delta_step >= core_high) ||
            (delta_trial_at_delta_step <= core_low)) && ((share < 0.0001) || (height < 1e-13 +
            V_2*distance/V)) ? ((far < 1e-12) || ((far_next < 0.01*far) && (fabs(0.5*gain - height) <
            0.1*gain)) ? 0.0 : apart) : separation);
        promise_next = ((stiffness_2 > 0.0) && ((delta_trial_at_delta_step >= core_high) ||
            (delta_trial_at_delta_step <= core_low)) && ((share < 0.0001) || (height < 1e-13 +
            V_2*distance/V)) ? gain : promise);
        share_next = ((stiffness_2 > 0.0) && ((delta_trial_at_delta_step >= core_high) ||
            (delta_trial_at_delta_step <= core_low)) && ((share < 0.0001) || (height < 1e-13 +
            V_2*distance/V)) ? 1.0/maximum(maximum(size_value, (abs_height < 0.05*far ? 2.5*closing : 0.0)),
            1.0) : 0.3333333333333333*share);
        strikes_next = ((stiffness_2 > 0.0) && ((delta_trial_at_delta_step >= core_high) ||
            (delta_trial_at_delta_step <= core_low)) ? strikes : 1.0 + strikes);
        for (int i = 0; i < n; i++) {
            x_next[i] = ((stiffness_2 > 0.0) && ((delta_trial_at_delta_step >= core_high) ||
                (delta_trial_at_delta_step <= core_low)) && ((share < 0.0001) || (height < 1e-13 +
                V_2*distance/V)) ? x_trial_2[i] : x[i]);
            x_step_next[i] = ((stiffness_2 > 0.0) && ((delta_trial_at_delta_step >= core_high) ||
                (delta_trial_at_delta_step <= core_low)) && ((share < 0.0001) || (height < 1e-13 +
                V_2*distance/V)) ? inverse_x_trial[i]*step[i] : x_step[i]);
        }
        if (!((abs_height < 1000000000.0) && (!(((!((stiffness_2 > 0.0) && ((delta_trial_at_delta_step >=
            core_high) || (delta_trial_at_delta_step <= core_low)))) && ((strikes > 5.0) || (distance <
            -0.01) || (distance > 2.0*promise*share))) || ((stiffness_2 > 0.0) && ((delta_trial_at_delta_step
            >= core_high) || (delta_trial_at_delta_step <= core_low)) && ((share < 0.0001) || (height < 1e-13
            + V_2*distance/V)) && ((far < 1e-12) || ((size_value < 0.1) && (gain < maximum(0.0001*abs_height,
            1e-17))) || ((far_next < 0.01*far) && (fabs(0.5*gain - height) < 0.1*gain)))))))) {
            stiffness_last = stiffness_next;
            delta_last = delta_next;
            delta_step_last = delta_step_next;
            distance_last = distance_next;
            V_last = V_next;
            separation_last = separation_next;
            for (int i = 0; i < n; i++) {
                x_last[i] = x_next[i];
                x_step_last[i] = x_step_next[i];
            }
            break;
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
    }
    const double x_trial_amount_choice = (stiffness_last > 0.0 ? 1.0 : 0.0);
    for (int i = 0; i < n; i++) {
        x_trial_amount[i] = minimum(x_last[i]*exp(maximum(minimum(x_step_last[i]*x_trial_amount_choice,
            30.0), -30.0)), 1.0 + x_last[i]);
    }
    x_trial_total = 0.0;
    for (int i = 0; i < n; i++) {
        x_trial_total = x_trial_total + (x_trial_amount[i]);
    }
    delta_trial = minimum(delta_last*exp(delta_step_last*x_trial_amount_choice), 6.0);
    for (int i = 0; i < n; i++) {
        x_trial[i] = x_trial_amount[i]/x_trial_total;
    }
    *delta_trial_out = delta_trial;
    *distance_last_out = distance_last;
    *stiffness_last_out = stiffness_last;
    *V_last_out = V_last;
    *separation_last_out = separation_last;
}

/* The reducing molar volume, and ln tau. */
static void reducing_state_for_boundary(int n, const int gases[], const double y[], double T, double
    *volume_scale_out, double *ln_tau_scale_out)
{
    double N, place[MOST], v_cross[MOST*MOST], beta_v[MOST*MOST], v_divisor[MOST*MOST], v_skew[MOST*MOST],
        v_sum_row[MOST], v_sum, T_cross[MOST*MOST], beta_T[MOST*MOST], T_divisor[MOST*MOST],
        T_skew[MOST*MOST], T_sum_row[MOST], T_sum, volume_scale, ln_tau_scale;

    N = 0.0;
    for (int i = 0; i < n; i++) {
        N = N + (y[i]);
    }
    const double inverse_N = 1.0/N;
    const double N_powm2 = inverse_N*inverse_N;
    for (int i = 0; i < n; i++) {
        place[i] = PLACE_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_cross[i*n + j] = V_CROSS_OF[(int)(8.0*place[i] + place[j])];
            beta_v[i*n + j] = BETA_V_OF[(int)(8.0*place[i] + place[j])];
            v_divisor[i*n + j] = (y[j]/beta_v[i*n + j] + beta_v[i*n + j]*y[i]);
            v_skew[i*n + j] = (y[j] + y[i])/v_divisor[i*n + j];
        }
    }
    for (int i = 0; i < n; i++) {
        v_sum_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            v_sum_row[i] = v_sum_row[i] + (v_cross[i*n + j]*v_skew[i*n + j]*y[j]);
        }
    }
    v_sum = 0.0;
    for (int i = 0; i < n; i++) {
        v_sum = v_sum + (v_sum_row[i]*y[i]);
    }
    volume_scale = N_powm2*v_sum;
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_cross[i*n + j] = T_CROSS_OF[(int)(8.0*place[i] + place[j])];
            beta_T[i*n + j] = BETA_T_OF[(int)(8.0*place[i] + place[j])];
            T_divisor[i*n + j] = (y[j]/beta_T[i*n + j] + beta_T[i*n + j]*y[i]);
            T_skew[i*n + j] = (y[j] + y[i])/T_divisor[i*n + j];
        }
    }
    for (int i = 0; i < n; i++) {
        T_sum_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            T_sum_row[i] = T_sum_row[i] + (T_cross[i*n + j]*T_skew[i*n + j]*y[j]);
        }
    }
    T_sum = 0.0;
    for (int i = 0; i < n; i++) {
        T_sum = T_sum + (T_sum_row[i]*y[i]);
    }
    ln_tau_scale = log(N_powm2*T_sum/T);
    *volume_scale_out = volume_scale;
    *ln_tau_scale_out = ln_tau_scale;
}

/* The search along an isotherm for where a second phase starts to form. */
static void boundary(int n, const int gases[], const double z[], double T, double *outcome_last_out, double
    *pressure_last_out, double *own_last_out, double x_last[], double *other_last_out)
{
    double A_Kr[MOST], ln_K_D[MOST], x_drop_amount[MOST], x_drop_total, x_drop[MOST], delta, outside, inside,
        splits, noise, V_phase, ln_tau_phase, likeness, Z, mu[MOST], push[MOST], stiffness_phase,
        x_trial_at_x_drop[MOST], delta_trial_at_x_drop, distance_last_at_x_drop, stiffness_last_at_x_drop,
        V_last_at_x_drop, separation_last_at_x_drop, x_middle_product[MOST], x_middle[MOST],
        x_trial_at_x_middle[MOST], delta_trial_at_x_middle, distance_last_at_x_middle,
        stiffness_last_at_x_middle, V_last_at_x_middle, separation_last_at_x_middle, distance_at_x_drop,
        stiffness_at_x_drop, x_at_x_drop[MOST], V_at_x_drop, separation_at_x_drop, delta_at_x_drop,
        concentration[MOST], x_bubble_total, x_bubble[MOST], volume_scale, ln_tau_scale_at_x_bubble,
        x_trial_at_x_bubble[MOST], delta_trial_at_x_bubble, distance_last_at_x_bubble,
        stiffness_last_at_x_bubble, V_last_at_x_bubble, separation_last_at_x_bubble, distance_at_x_bubble,
        stiffness_at_x_bubble, x_at_x_bubble[MOST], V_at_x_bubble, separation_at_x_bubble, delta_at_x_bubble,
        x_next[MOST], pushed, inside_next, outside_next, pressure_next, other_next, outcome_next, own_next,
        delta_next, splits_next, noise_next, outcome_last, pressure_last, own_last, other_last;

    const double ln_tau_scale = reducing_state(n, gases, z, T);
    const double coldness_at_ln_tau_scale = maximum(0.998 - exp(-ln_tau_scale), 0.0);
    const double liquid_start_at_ln_tau_scale = 1.8 + 2.5*coldness_at_ln_tau_scale;
    const double R = 8.31446261815324;
    const double T_start = minimum(maximum(T, 216.592), 290.0);
    const double rho_c = 10624.906270876032;
    for (int i = 0; i < n; i++) {
        A_Kr[i] = A_KR_OF[gases[i]];
    }
    const double density_excess = saturated_liquid_co2(T_start);
    for (int i = 0; i < n; i++) {
        ln_K_D[i] = 2000000.0*A_Kr[i]*density_excess/(R*T_start*rho_c);
        x_drop_amount[i] = z[i]*exp(-2.0*ln_K_D[i]);
    }
    x_drop_total = 0.0;
    for (int i = 0; i < n; i++) {
        x_drop_total = x_drop_total + (x_drop_amount[i]);
    }
    for (int i = 0; i < n; i++) {
        x_drop[i] = x_drop_amount[i]/x_drop_total;
    }
    const double ln_tau_scale_at_x_drop = reducing_state(n, gases, x_drop, T);
    const double coldness_at_x_drop = maximum(0.998 - exp(-ln_tau_scale_at_x_drop), 0.0);
    const double liquid_start_at_x_drop = 1.8 + 2.5*coldness_at_x_drop;
    const double R_2 = 8.31451;
    outcome_last = NAN;
    pressure_last = NAN;
    own_last = NAN;
    other_last = NAN;
    for (int i = 0; i < n; i++) {
        x_last[i] = NAN;
    }
    delta = liquid_start_at_ln_tau_scale;
    outside = 0.0;
    inside = 0.0;
    splits = 0.0;
    noise = 1e-15;
    for (int iteration = 0; iteration < 150; iteration++) {
        phase(n, gases, z, T, delta, &V_phase, &ln_tau_phase, &likeness, &Z, mu, push, &stiffness_phase);
        const double inverse_V = 1.0/V_phase;
        const double pressure_feed = Z*inverse_V;
        const double delta_drop = maximum(liquid_start_at_x_drop, delta);
        trial_phase(n, gases, T, z, mu, pressure_feed, likeness, x_drop, delta_drop, x_trial_at_x_drop,
            &delta_trial_at_x_drop, &distance_last_at_x_drop, &stiffness_last_at_x_drop, &V_last_at_x_drop,
            &separation_last_at_x_drop);
        if ((distance_last_at_x_drop > 0.0) && (stiffness_last_at_x_drop > 0.0) && (distance_last_at_x_drop <
            0.0001) && (fabs(separation_last_at_x_drop) < 1.0)) {
            const double delta_middle_product = 0.5*delta;
            const double delta_middle = 0.5*delta_trial_at_x_drop + delta_middle_product;
            for (int i = 0; i < n; i++) {
                x_middle_product[i] = 0.5*z[i];
                x_middle[i] = 0.5*x_trial_at_x_drop[i] + x_middle_product[i];
            }
            trial_phase(n, gases, T, z, mu, pressure_feed, likeness, x_middle, delta_middle,
                x_trial_at_x_middle, &delta_trial_at_x_middle, &distance_last_at_x_middle,
                &stiffness_last_at_x_middle, &V_last_at_x_middle, &separation_last_at_x_middle);
            distance_at_x_drop = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                distance_last_at_x_drop - 1e-13) ? distance_last_at_x_middle : distance_last_at_x_drop);
            stiffness_at_x_drop = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                distance_last_at_x_drop - 1e-13) ? stiffness_last_at_x_middle : stiffness_last_at_x_drop);
            V_at_x_drop = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                distance_last_at_x_drop - 1e-13) ? V_last_at_x_middle : V_last_at_x_drop);
            separation_at_x_drop = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                distance_last_at_x_drop - 1e-13) ? separation_last_at_x_middle : separation_last_at_x_drop);
            delta_at_x_drop = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                distance_last_at_x_drop - 1e-13) ? delta_trial_at_x_middle : delta_trial_at_x_drop);
            for (int i = 0; i < n; i++) {
                x_at_x_drop[i] = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                    distance_last_at_x_drop - 1e-13) ? x_trial_at_x_middle[i] : x_trial_at_x_drop[i]);
            }
        } else {
            distance_at_x_drop = distance_last_at_x_drop;
            stiffness_at_x_drop = stiffness_last_at_x_drop;
            V_at_x_drop = V_last_at_x_drop;
            separation_at_x_drop = separation_last_at_x_drop;
            delta_at_x_drop = delta_trial_at_x_drop;
            for (int i = 0; i < n; i++) {
                x_at_x_drop[i] = x_trial_at_x_drop[i];
            }
        }
        for (int i = 0; i < n; i++) {
            concentration[i] = exp(mu[i]);
        }
        x_bubble_total = 0.0;
        for (int i = 0; i < n; i++) {
            x_bubble_total = x_bubble_total + (concentration[i]);
        }
        for (int i = 0; i < n; i++) {
            x_bubble[i] = concentration[i]/x_bubble_total;
        }
        reducing_state_for_boundary(n, gases, x_bubble, T, &volume_scale, &ln_tau_scale_at_x_bubble);
        const double delta_bubble = minimum(volume_scale*x_bubble_total, (ln_tau_scale_at_x_bubble > 0.0 ?
            0.5*exp(-6.0*ln_tau_scale_at_x_bubble) : 0.5 - ln_tau_scale_at_x_bubble));
        trial_phase(n, gases, T, z, mu, pressure_feed, likeness, x_bubble, delta_bubble, x_trial_at_x_bubble,
            &delta_trial_at_x_bubble, &distance_last_at_x_bubble, &stiffness_last_at_x_bubble,
            &V_last_at_x_bubble, &separation_last_at_x_bubble);
        if ((distance_last_at_x_bubble > 0.0) && (stiffness_last_at_x_bubble > 0.0) &&
            (distance_last_at_x_bubble < 0.0001) && (fabs(separation_last_at_x_bubble) < 1.0)) {
            const double delta_middle_product = 0.5*delta;
            const double delta_middle = 0.5*delta_trial_at_x_bubble + delta_middle_product;
            for (int i = 0; i < n; i++) {
                x_middle_product[i] = 0.5*z[i];
                x_middle[i] = 0.5*x_trial_at_x_bubble[i] + x_middle_product[i];
            }
            trial_phase(n, gases, T, z, mu, pressure_feed, likeness, x_middle, delta_middle,
                x_trial_at_x_middle, &delta_trial_at_x_middle, &distance_last_at_x_middle,
                &stiffness_last_at_x_middle, &V_last_at_x_middle, &separation_last_at_x_middle);
            distance_at_x_bubble = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                distance_last_at_x_bubble - 1e-13) ? distance_last_at_x_middle : distance_last_at_x_bubble);
            stiffness_at_x_bubble = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                distance_last_at_x_bubble - 1e-13) ? stiffness_last_at_x_middle : stiffness_last_at_x_bubble);
            V_at_x_bubble = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                distance_last_at_x_bubble - 1e-13) ? V_last_at_x_middle : V_last_at_x_bubble);
            separation_at_x_bubble = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                distance_last_at_x_bubble - 1e-13) ? separation_last_at_x_middle :
                separation_last_at_x_bubble);
            delta_at_x_bubble = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                distance_last_at_x_bubble - 1e-13) ? delta_trial_at_x_middle : delta_trial_at_x_bubble);
            for (int i = 0; i < n; i++) {
                x_at_x_bubble[i] = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                    distance_last_at_x_bubble - 1e-13) ? x_trial_at_x_middle[i] : x_trial_at_x_bubble[i]);
            }
        } else {
            distance_at_x_bubble = distance_last_at_x_bubble;
            stiffness_at_x_bubble = stiffness_last_at_x_bubble;
            V_at_x_bubble = V_last_at_x_bubble;
            separation_at_x_bubble = separation_last_at_x_bubble;
            delta_at_x_bubble = delta_trial_at_x_bubble;
            for (int i = 0; i < n; i++) {
                x_at_x_bubble[i] = x_trial_at_x_bubble[i];
            }
        }
        const double stiffness_new = (((stiffness_at_x_drop > 0.0) || (distance_at_x_drop < 0.0) ?
            distance_at_x_drop : 1000000000.0) < ((stiffness_at_x_bubble > 0.0) || (distance_at_x_bubble <
            0.0) ? distance_at_x_bubble : 1000000000.0) ? stiffness_at_x_drop : stiffness_at_x_bubble);
        for (int i = 0; i < n; i++) {
            x_next[i] = (((stiffness_at_x_drop > 0.0) || (distance_at_x_drop < 0.0) ? distance_at_x_drop :
                1000000000.0) < ((stiffness_at_x_bubble > 0.0) || (distance_at_x_bubble < 0.0) ?
                distance_at_x_bubble : 1000000000.0) ? x_at_x_drop[i] : x_at_x_bubble[i]);
        }
        pushed = 0.0;
        for (int i = 0; i < n; i++) {
            pushed = pushed + (push[i]*x_next[i]);
        }
        const double V_new = (((stiffness_at_x_drop > 0.0) || (distance_at_x_drop < 0.0) ? distance_at_x_drop
            : 1000000000.0) < ((stiffness_at_x_bubble > 0.0) || (distance_at_x_bubble < 0.0) ?
            distance_at_x_bubble : 1000000000.0) ? V_at_x_drop : V_at_x_bubble);
        const double slope = V_new*inverse_V*stiffness_phase - pushed;
        const double coldness_at_ln_tau_phase = maximum(0.998 - exp(-ln_tau_phase), 0.0);
        const double core_width = 1.1*cbrt(coldness_at_ln_tau_phase);
        const double core_high = 1.0 + core_width;
        const double core_low = exp(-core_width/(1.0 - coldness_at_ln_tau_phase));
        const double distance_new = (((stiffness_at_x_drop > 0.0) || (distance_at_x_drop < 0.0) ?
            distance_at_x_drop : 1000000000.0) < ((stiffness_at_x_bubble > 0.0) || (distance_at_x_bubble <
            0.0) ? distance_at_x_bubble : 1000000000.0) ? distance_at_x_drop : distance_at_x_bubble);
        const double abs_distance_new = fabs(distance_new);
        const double abs_slope = fabs(slope);
        const double separation_new = (((stiffness_at_x_drop > 0.0) || (distance_at_x_drop < 0.0) ?
            distance_at_x_drop : 1000000000.0) < ((stiffness_at_x_bubble > 0.0) || (distance_at_x_bubble <
            0.0) ? distance_at_x_bubble : 1000000000.0) ? separation_at_x_drop : separation_at_x_bubble);
        const double separation_new_pow2 = separation_new*separation_new;
        const double newton = ((stiffness_phase > 0.0) && (stiffness_new > 0.0) && (-slope < 0.0) && ((delta
            >= core_high) || (delta <= core_low)) ? -distance_new/((stiffness_phase > 0.0) && (stiffness_new
            > 0.0) && (-slope < 0.0) && ((delta >= core_high) || (delta <= core_low)) ? slope : 1.0) : 0.0);
        inside_next = ((distance_new < 0.0) || (!((stiffness_phase > 0.0) && ((delta >= core_high) || (delta
            <= core_low)))) || ((stiffness_phase > 0.0) && (stiffness_new > 0.0) && ((delta >= core_high) ||
            (delta <= core_low)) && (!((stiffness_phase > 0.0) && (stiffness_new > 0.0) && (-slope < 0.0) &&
            ((delta >= core_high) || (delta <= core_low))))) ? delta : inside);
        outside_next = ((distance_new < 0.0) || (!((stiffness_phase > 0.0) && ((delta >= core_high) || (delta
            <= core_low)))) || ((stiffness_phase > 0.0) && (stiffness_new > 0.0) && ((delta >= core_high) ||
            (delta <= core_low)) && (!((stiffness_phase > 0.0) && (stiffness_new > 0.0) && (-slope < 0.0) &&
            ((delta >= core_high) || (delta <= core_low))))) ? outside : delta);
        const double inverse_delta = 1.0/delta;
        const double width = fabs(inside_next - outside_next)*inverse_delta;
        const double stride = 0.02 + 0.25*fabs(delta - 0.97);
        const double blind = (((distance_new < 0.0) || (!((stiffness_phase > 0.0) && ((delta >= core_high) ||
            (delta <= core_low)))) || ((stiffness_phase > 0.0) && (stiffness_new > 0.0) && ((delta >=
            core_high) || (delta <= core_low)) && (!((stiffness_phase > 0.0) && (stiffness_new > 0.0) &&
            (-slope < 0.0) && ((delta >= core_high) || (delta <= core_low))))) ? 1.0 : -1.0) > 0.0 ?
            minimum(stride + delta, 3.0*delta) : maximum(delta - stride, 0.3333333333333333*delta));
        const double proposal_minimum = minimum(0.3*inverse_delta, 2.0);
        const double proposal = delta*exp(maximum(minimum(newton, proposal_minimum), -proposal_minimum));
        pressure_next = R_2*Z*inverse_V*T;
        other_next = (((stiffness_at_x_drop > 0.0) || (distance_at_x_drop < 0.0) ? distance_at_x_drop :
            1000000000.0) < ((stiffness_at_x_bubble > 0.0) || (distance_at_x_bubble < 0.0) ?
            distance_at_x_bubble : 1000000000.0) ? delta_at_x_drop : delta_at_x_bubble);
        outcome_next = ((distance_at_x_drop <= 1000000000.0) && (distance_at_x_bubble <= 1000000000.0) ?
            ((stiffness_phase > 0.0) && (stiffness_new > 0.0) && (-slope < 0.0) && ((delta >= core_high) ||
            (delta <= core_low)) && (1e-15 + abs_distance_new < 0.02*abs_slope*separation_new_pow2) &&
            ((fabs(newton) < 1e-12) || (abs_distance_new < (1e-15 + abs_distance_new <
            0.02*abs_slope*separation_new_pow2 ? noise : 1e-15))) ? (-separation_new > 0.0 ? 0.0 :
            (fabs(separation_new) > 0.06 ? 2.0 : 3.0)) : ((splits <= 0.0) && (((inside_next > 0.0) &&
            (outside_next > 0.0) && (stiffness_phase > 0.0) && (stiffness_new > 0.0) && ((delta >= core_high)
            || (delta <= core_low)) && (distance_new > 1e-13 + 100.0*abs_slope*width)) || ((inside_next <=
            0.0) && (0.25 - blind > 0.0) && (!((stiffness_phase > 0.0) && (stiffness_new > 0.0) && (-slope <
            0.0) && ((delta >= core_high) || (delta <= core_low)) && ((inside_next <= 0.0) || (inside_next -
            proposal <= 0.0)) && ((outside_next <= 0.0) || (outside_next - proposal >= 0.0)))))) ? 1.0 :
            ((pressure_next > 200000000.0) && ((distance_new < 0.0) || (!((stiffness_phase > 0.0) && ((delta
            >= core_high) || (delta <= core_low)))) || ((stiffness_phase > 0.0) && (stiffness_new > 0.0) &&
            ((delta >= core_high) || (delta <= core_low)) && (!((stiffness_phase > 0.0) && (stiffness_new >
            0.0) && (-slope < 0.0) && ((delta >= core_high) || (delta <= core_low)))))) ? 4.0 : 3.0))) : NAN);
        own_next = delta;
        delta_next = ((stiffness_phase > 0.0) && (stiffness_new > 0.0) && (-slope < 0.0) && ((delta >=
            core_high) || (delta <= core_low)) && ((inside_next <= 0.0) || (inside_next - proposal <= 0.0))
            && ((outside_next <= 0.0) || (outside_next - proposal >= 0.0)) ? proposal : ((inside_next > 0.0)
            && (outside_next > 0.0) ? 0.5*inside_next + 0.5*outside_next : blind));
        splits_next = (distance_new < 0.0 ? 1.0 : splits);
        noise_next = minimum(1.3*noise, 1e-12);
        if (!((distance_at_x_drop <= 1000000000.0) && (distance_at_x_bubble <= 1000000000.0) &&
            (!(((inside_next > 0.0) && (outside_next > 0.0) && (width < 1e-13)) || ((inside_next > 0.0) &&
            (outside_next > 0.0) && (stiffness_phase > 0.0) && (stiffness_new > 0.0) && ((delta >= core_high)
            || (delta <= core_low)) && (distance_new > 1e-13 + 100.0*abs_slope*width)) || ((stiffness_phase >
            0.0) && (stiffness_new > 0.0) && (-slope < 0.0) && ((delta >= core_high) || (delta <= core_low))
            && ((fabs(newton) < 1e-12) || (abs_distance_new < (1e-15 + abs_distance_new <
            0.02*abs_slope*separation_new_pow2 ? noise : 1e-15)))) || ((inside_next <= 0.0) && (0.25 - blind
            > 0.0) && (!((stiffness_phase > 0.0) && (stiffness_new > 0.0) && (-slope < 0.0) && ((delta >=
            core_high) || (delta <= core_low)) && ((inside_next <= 0.0) || (inside_next - proposal <= 0.0))
            && ((outside_next <= 0.0) || (outside_next - proposal >= 0.0))))) || ((pressure_next >
            200000000.0) && ((distance_new < 0.0) || (!((stiffness_phase > 0.0) && ((delta >= core_high) ||
            (delta <= core_low)))) || ((stiffness_phase > 0.0) && (stiffness_new > 0.0) && ((delta >=
            core_high) || (delta <= core_low)) && (!((stiffness_phase > 0.0) && (stiffness_new > 0.0) &&
            (-slope < 0.0) && ((delta >= core_high) || (delta <= core_low))))))))))) {
            outcome_last = outcome_next;
            pressure_last = pressure_next;
            own_last = own_next;
            other_last = other_next;
            for (int i = 0; i < n; i++) {
                x_last[i] = x_next[i];
            }
            break;
        }
        delta = delta_next;
        outside = outside_next;
        inside = inside_next;
        splits = splits_next;
        noise = noise_next;
    }
    *outcome_last_out = outcome_last;
    *pressure_last_out = pressure_last;
    *own_last_out = own_last;
    *other_last_out = other_last;
}

/* The search along an isotherm for where a second phase starts to form. */
static void boundary_for_dew_point(int n, const int gases[], const double z[], double T, double
    *outcome_last_out, double *pressure_last_out, double *own_last_out, double x_last[], double
    *other_last_out)
{
    double A_Kr[MOST], ln_K_D[MOST], x_drop_amount[MOST], x_drop_total, x_drop[MOST], delta, outside, inside,
        splits, noise, V_phase, ln_tau_phase, likeness, Z, mu[MOST], push[MOST], stiffness_phase,
        x_trial_at_x_drop[MOST], delta_trial_at_x_drop, distance_last_at_x_drop, stiffness_last_at_x_drop,
        V_last_at_x_drop, separation_last_at_x_drop, x_middle_product[MOST], x_middle[MOST],
        x_trial_at_x_middle[MOST], delta_trial_at_x_middle, distance_last_at_x_middle,
        stiffness_last_at_x_middle, V_last_at_x_middle, separation_last_at_x_middle, distance_at_x_drop,
        stiffness_at_x_drop, x_at_x_drop[MOST], V_at_x_drop, separation_at_x_drop, delta_at_x_drop,
        concentration[MOST], x_bubble_total, x_bubble[MOST], volume_scale, ln_tau_scale_at_x_bubble,
        x_trial_at_x_bubble[MOST], delta_trial_at_x_bubble, distance_last_at_x_bubble,
        stiffness_last_at_x_bubble, V_last_at_x_bubble, separation_last_at_x_bubble, distance_at_x_bubble,
        stiffness_at_x_bubble, x_at_x_bubble[MOST], V_at_x_bubble, separation_at_x_bubble, delta_at_x_bubble,
        x_next[MOST], pushed, inside_next, outside_next, pressure_next, other_next, outcome_next, own_next,
        delta_next, splits_next, noise_next, outcome_last, pressure_last, own_last, other_last;

    const double ln_tau_scale = reducing_state(n, gases, z, T);
    const double R = 8.31446261815324;
    const double T_start = minimum(maximum(T, 216.592), 290.0);
    const double rho_c = 10624.906270876032;
    for (int i = 0; i < n; i++) {
        A_Kr[i] = A_KR_OF[gases[i]];
    }
    const double density_excess = saturated_liquid_co2(T_start);
    for (int i = 0; i < n; i++) {
        ln_K_D[i] = 2000000.0*A_Kr[i]*density_excess/(R*T_start*rho_c);
        x_drop_amount[i] = z[i]*exp(-2.0*ln_K_D[i]);
    }
    x_drop_total = 0.0;
    for (int i = 0; i < n; i++) {
        x_drop_total = x_drop_total + (x_drop_amount[i]);
    }
    for (int i = 0; i < n; i++) {
        x_drop[i] = x_drop_amount[i]/x_drop_total;
    }
    const double ln_tau_scale_at_x_drop = reducing_state(n, gases, x_drop, T);
    const double coldness = maximum(0.998 - exp(-ln_tau_scale_at_x_drop), 0.0);
    const double liquid_start = 1.8 + 2.5*coldness;
    const double R_2 = 8.31451;
    outcome_last = NAN;
    pressure_last = NAN;
    own_last = NAN;
    other_last = NAN;
    for (int i = 0; i < n; i++) {
        x_last[i] = NAN;
    }
    delta = 0.25*minimum(exp(-9.0*ln_tau_scale), 1.0);
    outside = 0.0;
    inside = 0.0;
    splits = 0.0;
    noise = 1e-15;
    for (int iteration = 0; iteration < 150; iteration++) {
        phase(n, gases, z, T, delta, &V_phase, &ln_tau_phase, &likeness, &Z, mu, push, &stiffness_phase);
        const double inverse_V = 1.0/V_phase;
        const double pressure_feed = Z*inverse_V;
        const double delta_drop = maximum(liquid_start, delta);
        trial_phase(n, gases, T, z, mu, pressure_feed, likeness, x_drop, delta_drop, x_trial_at_x_drop,
            &delta_trial_at_x_drop, &distance_last_at_x_drop, &stiffness_last_at_x_drop, &V_last_at_x_drop,
            &separation_last_at_x_drop);
        if ((distance_last_at_x_drop > 0.0) && (stiffness_last_at_x_drop > 0.0) && (distance_last_at_x_drop <
            0.0001) && (fabs(separation_last_at_x_drop) < 1.0)) {
            const double delta_middle_product = 0.5*delta;
            const double delta_middle = 0.5*delta_trial_at_x_drop + delta_middle_product;
            for (int i = 0; i < n; i++) {
                x_middle_product[i] = 0.5*z[i];
                x_middle[i] = 0.5*x_trial_at_x_drop[i] + x_middle_product[i];
            }
            trial_phase(n, gases, T, z, mu, pressure_feed, likeness, x_middle, delta_middle,
                x_trial_at_x_middle, &delta_trial_at_x_middle, &distance_last_at_x_middle,
                &stiffness_last_at_x_middle, &V_last_at_x_middle, &separation_last_at_x_middle);
            distance_at_x_drop = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                distance_last_at_x_drop - 1e-13) ? distance_last_at_x_middle : distance_last_at_x_drop);
            stiffness_at_x_drop = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                distance_last_at_x_drop - 1e-13) ? stiffness_last_at_x_middle : stiffness_last_at_x_drop);
            V_at_x_drop = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                distance_last_at_x_drop - 1e-13) ? V_last_at_x_middle : V_last_at_x_drop);
            separation_at_x_drop = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                distance_last_at_x_drop - 1e-13) ? separation_last_at_x_middle : separation_last_at_x_drop);
            delta_at_x_drop = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                distance_last_at_x_drop - 1e-13) ? delta_trial_at_x_middle : delta_trial_at_x_drop);
            for (int i = 0; i < n; i++) {
                x_at_x_drop[i] = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                    distance_last_at_x_drop - 1e-13) ? x_trial_at_x_middle[i] : x_trial_at_x_drop[i]);
            }
        } else {
            distance_at_x_drop = distance_last_at_x_drop;
            stiffness_at_x_drop = stiffness_last_at_x_drop;
            V_at_x_drop = V_last_at_x_drop;
            separation_at_x_drop = separation_last_at_x_drop;
            delta_at_x_drop = delta_trial_at_x_drop;
            for (int i = 0; i < n; i++) {
                x_at_x_drop[i] = x_trial_at_x_drop[i];
            }
        }
        for (int i = 0; i < n; i++) {
            concentration[i] = exp(mu[i]);
        }
        x_bubble_total = 0.0;
        for (int i = 0; i < n; i++) {
            x_bubble_total = x_bubble_total + (concentration[i]);
        }
        for (int i = 0; i < n; i++) {
            x_bubble[i] = concentration[i]/x_bubble_total;
        }
        reducing_state_for_boundary(n, gases, x_bubble, T, &volume_scale, &ln_tau_scale_at_x_bubble);
        const double delta_bubble = minimum(volume_scale*x_bubble_total, (ln_tau_scale_at_x_bubble > 0.0 ?
            0.5*exp(-6.0*ln_tau_scale_at_x_bubble) : 0.5 - ln_tau_scale_at_x_bubble));
        trial_phase(n, gases, T, z, mu, pressure_feed, likeness, x_bubble, delta_bubble, x_trial_at_x_bubble,
            &delta_trial_at_x_bubble, &distance_last_at_x_bubble, &stiffness_last_at_x_bubble,
            &V_last_at_x_bubble, &separation_last_at_x_bubble);
        if ((distance_last_at_x_bubble > 0.0) && (stiffness_last_at_x_bubble > 0.0) &&
            (distance_last_at_x_bubble < 0.0001) && (fabs(separation_last_at_x_bubble) < 1.0)) {
            const double delta_middle_product = 0.5*delta;
            const double delta_middle = 0.5*delta_trial_at_x_bubble + delta_middle_product;
            for (int i = 0; i < n; i++) {
                x_middle_product[i] = 0.5*z[i];
                x_middle[i] = 0.5*x_trial_at_x_bubble[i] + x_middle_product[i];
            }
            trial_phase(n, gases, T, z, mu, pressure_feed, likeness, x_middle, delta_middle,
                x_trial_at_x_middle, &delta_trial_at_x_middle, &distance_last_at_x_middle,
                &stiffness_last_at_x_middle, &V_last_at_x_middle, &separation_last_at_x_middle);
            distance_at_x_bubble = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                distance_last_at_x_bubble - 1e-13) ? distance_last_at_x_middle : distance_last_at_x_bubble);
            stiffness_at_x_bubble = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                distance_last_at_x_bubble - 1e-13) ? stiffness_last_at_x_middle : stiffness_last_at_x_bubble);
            V_at_x_bubble = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                distance_last_at_x_bubble - 1e-13) ? V_last_at_x_middle : V_last_at_x_bubble);
            separation_at_x_bubble = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                distance_last_at_x_bubble - 1e-13) ? separation_last_at_x_middle :
                separation_last_at_x_bubble);
            delta_at_x_bubble = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                distance_last_at_x_bubble - 1e-13) ? delta_trial_at_x_middle : delta_trial_at_x_bubble);
            for (int i = 0; i < n; i++) {
                x_at_x_bubble[i] = ((stiffness_last_at_x_middle > 0.0) && (distance_last_at_x_middle <
                    distance_last_at_x_bubble - 1e-13) ? x_trial_at_x_middle[i] : x_trial_at_x_bubble[i]);
            }
        } else {
            distance_at_x_bubble = distance_last_at_x_bubble;
            stiffness_at_x_bubble = stiffness_last_at_x_bubble;
            V_at_x_bubble = V_last_at_x_bubble;
            separation_at_x_bubble = separation_last_at_x_bubble;
            delta_at_x_bubble = delta_trial_at_x_bubble;
            for (int i = 0; i < n; i++) {
                x_at_x_bubble[i] = x_trial_at_x_bubble[i];
            }
        }
        const double stiffness_new = (((stiffness_at_x_drop > 0.0) || (distance_at_x_drop < 0.0) ?
            distance_at_x_drop : 1000000000.0) < ((stiffness_at_x_bubble > 0.0) || (distance_at_x_bubble <
            0.0) ? distance_at_x_bubble : 1000000000.0) ? stiffness_at_x_drop : stiffness_at_x_bubble);
        for (int i = 0; i < n; i++) {
            x_next[i] = (((stiffness_at_x_drop > 0.0) || (distance_at_x_drop < 0.0) ? distance_at_x_drop :
                1000000000.0) < ((stiffness_at_x_bubble > 0.0) || (distance_at_x_bubble < 0.0) ?
                distance_at_x_bubble : 1000000000.0) ? x_at_x_drop[i] : x_at_x_bubble[i]);
        }
        pushed = 0.0;
        for (int i = 0; i < n; i++) {
            pushed = pushed + (push[i]*x_next[i]);
        }
        const double V_new = (((stiffness_at_x_drop > 0.0) || (distance_at_x_drop < 0.0) ? distance_at_x_drop
            : 1000000000.0) < ((stiffness_at_x_bubble > 0.0) || (distance_at_x_bubble < 0.0) ?
            distance_at_x_bubble : 1000000000.0) ? V_at_x_drop : V_at_x_bubble);
        const double slope = V_new*inverse_V*stiffness_phase - pushed;
        const double coldness_at_ln_tau_phase = maximum(0.998 - exp(-ln_tau_phase), 0.0);
        const double core_width = 1.1*cbrt(coldness_at_ln_tau_phase);
        const double core_high = 1.0 + core_width;
        const double core_low = exp(-core_width/(1.0 - coldness_at_ln_tau_phase));
        const double distance_new = (((stiffness_at_x_drop > 0.0) || (distance_at_x_drop < 0.0) ?
            distance_at_x_drop : 1000000000.0) < ((stiffness_at_x_bubble > 0.0) || (distance_at_x_bubble <
            0.0) ? distance_at_x_bubble : 1000000000.0) ? distance_at_x_drop : distance_at_x_bubble);
        const double abs_distance_new = fabs(distance_new);
        const double abs_slope = fabs(slope);
        const double separation_new = (((stiffness_at_x_drop > 0.0) || (distance_at_x_drop < 0.0) ?
            distance_at_x_drop : 1000000000.0) < ((stiffness_at_x_bubble > 0.0) || (distance_at_x_bubble <
            0.0) ? distance_at_x_bubble : 1000000000.0) ? separation_at_x_drop : separation_at_x_bubble);
        const double separation_new_pow2 = separation_new*separation_new;
        const double newton = ((stiffness_phase > 0.0) && (stiffness_new > 0.0) && (slope < 0.0) && ((delta
            >= core_high) || (delta <= core_low)) ? -distance_new/((stiffness_phase > 0.0) && (stiffness_new
            > 0.0) && (slope < 0.0) && ((delta >= core_high) || (delta <= core_low)) ? slope : 1.0) : 0.0);
        inside_next = ((distance_new < 0.0) || (!((stiffness_phase > 0.0) && ((delta >= core_high) || (delta
            <= core_low)))) || ((stiffness_phase > 0.0) && (stiffness_new > 0.0) && ((delta >= core_high) ||
            (delta <= core_low)) && (!((stiffness_phase > 0.0) && (stiffness_new > 0.0) && (slope < 0.0) &&
            ((delta >= core_high) || (delta <= core_low))))) ? delta : inside);
        outside_next = ((distance_new < 0.0) || (!((stiffness_phase > 0.0) && ((delta >= core_high) || (delta
            <= core_low)))) || ((stiffness_phase > 0.0) && (stiffness_new > 0.0) && ((delta >= core_high) ||
            (delta <= core_low)) && (!((stiffness_phase > 0.0) && (stiffness_new > 0.0) && (slope < 0.0) &&
            ((delta >= core_high) || (delta <= core_low))))) ? outside : delta);
        const double inverse_delta = 1.0/delta;
        const double width = fabs(inside_next - outside_next)*inverse_delta;
        const double stride = 0.02 + 0.25*fabs(delta - 0.97);
        const double blind = (((distance_new < 0.0) || (!((stiffness_phase > 0.0) && ((delta >= core_high) ||
            (delta <= core_low)))) || ((stiffness_phase > 0.0) && (stiffness_new > 0.0) && ((delta >=
            core_high) || (delta <= core_low)) && (!((stiffness_phase > 0.0) && (stiffness_new > 0.0) &&
            (slope < 0.0) && ((delta >= core_high) || (delta <= core_low))))) ? -1.0 : 1.0) > 0.0 ?
            minimum(stride + delta, 3.0*delta) : maximum(delta - stride, 0.3333333333333333*delta));
        const double proposal_minimum = minimum(0.3*inverse_delta, 2.0);
        const double proposal = delta*exp(maximum(minimum(newton, proposal_minimum), -proposal_minimum));
        pressure_next = R_2*Z*inverse_V*T;
        other_next = (((stiffness_at_x_drop > 0.0) || (distance_at_x_drop < 0.0) ? distance_at_x_drop :
            1000000000.0) < ((stiffness_at_x_bubble > 0.0) || (distance_at_x_bubble < 0.0) ?
            distance_at_x_bubble : 1000000000.0) ? delta_at_x_drop : delta_at_x_bubble);
        outcome_next = ((distance_at_x_drop <= 1000000000.0) && (distance_at_x_bubble <= 1000000000.0) ?
            ((stiffness_phase > 0.0) && (stiffness_new > 0.0) && (slope < 0.0) && ((delta >= core_high) ||
            (delta <= core_low)) && (1e-15 + abs_distance_new < 0.02*abs_slope*separation_new_pow2) &&
            ((fabs(newton) < 1e-12) || (abs_distance_new < (1e-15 + abs_distance_new <
            0.02*abs_slope*separation_new_pow2 ? noise : 1e-15))) ? (separation_new > 0.0 ? 0.0 :
            (fabs(separation_new) > 0.06 ? 2.0 : 3.0)) : ((splits <= 0.0) && (((inside_next > 0.0) &&
            (outside_next > 0.0) && (stiffness_phase > 0.0) && (stiffness_new > 0.0) && ((delta >= core_high)
            || (delta <= core_low)) && (distance_new > 1e-13 + 100.0*abs_slope*width)) || ((inside_next <=
            0.0) && (blind - 2.5 > 0.0) && (!((stiffness_phase > 0.0) && (stiffness_new > 0.0) && (slope <
            0.0) && ((delta >= core_high) || (delta <= core_low)) && ((inside_next <= 0.0) || (proposal -
            inside_next <= 0.0)) && ((outside_next <= 0.0) || (proposal - outside_next >= 0.0)))))) ? 1.0 :
            ((pressure_next > 200000000.0) && ((distance_new < 0.0) || (!((stiffness_phase > 0.0) && ((delta
            >= core_high) || (delta <= core_low)))) || ((stiffness_phase > 0.0) && (stiffness_new > 0.0) &&
            ((delta >= core_high) || (delta <= core_low)) && (!((stiffness_phase > 0.0) && (stiffness_new >
            0.0) && (slope < 0.0) && ((delta >= core_high) || (delta <= core_low)))))) ? 4.0 : 3.0))) : NAN);
        own_next = delta;
        delta_next = ((stiffness_phase > 0.0) && (stiffness_new > 0.0) && (slope < 0.0) && ((delta >=
            core_high) || (delta <= core_low)) && ((inside_next <= 0.0) || (proposal - inside_next <= 0.0))
            && ((outside_next <= 0.0) || (proposal - outside_next >= 0.0)) ? proposal : ((inside_next > 0.0)
            && (outside_next > 0.0) ? 0.5*inside_next + 0.5*outside_next : blind));
        splits_next = (distance_new < 0.0 ? 1.0 : splits);
        noise_next = minimum(1.3*noise, 1e-12);
        if (!((distance_at_x_drop <= 1000000000.0) && (distance_at_x_bubble <= 1000000000.0) &&
            (!(((inside_next > 0.0) && (outside_next > 0.0) && (width < 1e-13)) || ((inside_next > 0.0) &&
            (outside_next > 0.0) && (stiffness_phase > 0.0) && (stiffness_new > 0.0) && ((delta >= core_high)
            || (delta <= core_low)) && (distance_new > 1e-13 + 100.0*abs_slope*width)) || ((stiffness_phase >
            0.0) && (stiffness_new > 0.0) && (slope < 0.0) && ((delta >= core_high) || (delta <= core_low))
            && ((fabs(newton) < 1e-12) || (abs_distance_new < (1e-15 + abs_distance_new <
            0.02*abs_slope*separation_new_pow2 ? noise : 1e-15)))) || ((inside_next <= 0.0) && (blind - 2.5 >
            0.0) && (!((stiffness_phase > 0.0) && (stiffness_new > 0.0) && (slope < 0.0) && ((delta >=
            core_high) || (delta <= core_low)) && ((inside_next <= 0.0) || (proposal - inside_next <= 0.0))
            && ((outside_next <= 0.0) || (proposal - outside_next >= 0.0))))) || ((pressure_next >
            200000000.0) && ((distance_new < 0.0) || (!((stiffness_phase > 0.0) && ((delta >= core_high) ||
            (delta <= core_low)))) || ((stiffness_phase > 0.0) && (stiffness_new > 0.0) && ((delta >=
            core_high) || (delta <= core_low)) && (!((stiffness_phase > 0.0) && (stiffness_new > 0.0) &&
            (slope < 0.0) && ((delta >= core_high) || (delta <= core_low))))))))))) {
            outcome_last = outcome_next;
            pressure_last = pressure_next;
            own_last = own_next;
            other_last = other_next;
            for (int i = 0; i < n; i++) {
                x_last[i] = x_next[i];
            }
            break;
        }
        delta = delta_next;
        outside = outside_next;
        inside = inside_next;
        splits = splits_next;
        noise = noise_next;
    }
    *outcome_last_out = outcome_last;
    *pressure_last_out = pressure_last;
    *own_last_out = own_last;
    *other_last_out = other_last;
}

/* One mole of a phase: its pressure, its fugacities, and their slopes. */
static void phase_for_envelope_point(int n, const int gases[], const double y[], double T, double delta,
    double *V_out, double *ln_tau_phase_out, double *likeness_out, double *Z_out, double mu[], double push[],
    double *stiffness_out, double mu_warming[], double *Z_warming_out)
{
    double N, place[MOST], v_cross[MOST*MOST], beta_v[MOST*MOST], v_divisor[MOST*MOST], v_skew[MOST*MOST],
        v_sum_row[MOST], v_sum, T_cross[MOST*MOST], beta_T[MOST*MOST], T_divisor[MOST*MOST],
        T_skew[MOST*MOST], T_sum_row[MOST], T_sum, departure[MOST*MOST], ddeparture_dln_delta[MOST*MOST],
        ddeparture_dln_tau[MOST*MOST], d2departure_dln_delta2[MOST*MOST], d2departure_dln_tau2[MOST*MOST],
        d2departure_dln_tau_dln_delta[MOST*MOST], dF_pairs_row_dV[MOST], dF_pairs_dV, alpha_r[MOST],
        dalpha_r_dln_delta[MOST], dalpha_r_dln_tau[MOST], d2alpha_r_dln_delta2[MOST],
        d2alpha_r_dln_tau2[MOST], d2alpha_r_dln_tau_dln_delta[MOST], dalpha_r_dV[MOST], dF_pure_dV,
        F_pairs_row[MOST], F_pairs_slope_row_at_ddeparture_dln_delta[MOST],
        F_pairs_slope_at_ddeparture_dln_delta, inverse_v_divisor[MOST*MOST], v_divisor_powm2[MOST*MOST],
        dv_skew_dy[MOST*MOST], v_sum_row_2[MOST], dln_delta_dy[MOST],
        F_pairs_slope_row_at_ddeparture_dln_tau[MOST], F_pairs_slope_at_ddeparture_dln_tau,
        inverse_T_divisor[MOST*MOST], T_divisor_powm2[MOST*MOST], dT_skew_dy[MOST*MOST], T_sum_row_2[MOST],
        dln_tau_dy[MOST], dF_pairs_dy[MOST], F_pairs, F_pure_slope_at_dalpha_r_dln_delta,
        F_pure_slope_at_dalpha_r_dln_tau, dF_pure_dy[MOST], F_slope[MOST], dT_divisor_dy_j[MOST*MOST],
        dT_skew_dy_j[MOST*MOST], T_divisor_powm3[MOST*MOST], d2T_skew_dy_dy_j[MOST*MOST],
        dv_divisor_dy_j[MOST*MOST], dv_skew_dy_j[MOST*MOST], v_divisor_powm3[MOST*MOST],
        d2v_skew_dy_dy_j[MOST*MOST], dF_slope_dF_pairs_slope[MOST], F_pairs_slope_slope_row[MOST],
        F_pairs_slope_slope, F_pairs_slope_slope_row_2[MOST], F_pairs_slope_slope_2,
        dF_pairs_slope_dy_at_ddeparture_dln_delta[MOST], dF_slope_dF_pairs_slope_2[MOST],
        F_pairs_slope_slope_row_at_d2departure_dln_tau2[MOST], F_pairs_slope_slope_at_d2departure_dln_tau2,
        dF_pairs_slope_dy_at_ddeparture_dln_tau[MOST], ddln_tau_dy_dT_sum[MOST], dF_slope_dT_sum[MOST],
        dF_slope_dln_delta[MOST], dF_slope_dln_tau[MOST], ddln_delta_dy_dv_sum[MOST], dF_slope_dv_sum[MOST],
        F_pure_slope_slope_at_d2alpha_r_dln_delta2, F_pure_slope_slope,
        dF_pure_slope_dy_at_d2alpha_r_dln_delta2[MOST], F_pure_slope_slope_at_d2alpha_r_dln_tau2,
        dF_pure_slope_dy_at_d2alpha_r_dln_tau2[MOST], d2v_skew_dy2[MOST*MOST], dv_sum_row_dy[MOST],
        ddln_delta_dy_dy[MOST], d2T_skew_dy2[MOST*MOST], dT_sum_row_dy[MOST], ddln_tau_dy_dy[MOST],
        dF_slope_dy[MOST], dmu_dy[MOST], dF_slope_dN[MOST], hessian[MOST*MOST], dF_pairs_row_dT[MOST],
        dF_pairs_slope_row_dT[MOST], dF_pairs_slope_dT, dF_pairs_slope_row_dT_at_d2departure_dln_tau2[MOST],
        dF_pairs_slope_dT_at_d2departure_dln_tau2, d2alpha_r_dln_delta_dT[MOST], dF_pure_slope_dT,
        d2alpha_r_dln_tau_dT[MOST], dF_pure_slope_dT_2, dF_pairs_dT, dF_slope_dT[MOST],
        d2F_pairs_row_dV_dT[MOST], d2F_pairs_dV_dT, d2alpha_r_dV_dT[MOST], d2F_pure_dV_dT, V, ln_tau_phase,
        likeness, Z, stiffness, Z_warming;

    N = 0.0;
    for (int i = 0; i < n; i++) {
        N = N + (y[i]);
    }
    const double inverse_N = 1.0/N;
    for (int i = 0; i < n; i++) {
        place[i] = PLACE_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_cross[i*n + j] = V_CROSS_OF[(int)(8.0*place[i] + place[j])];
            beta_v[i*n + j] = BETA_V_OF[(int)(8.0*place[i] + place[j])];
            v_divisor[i*n + j] = (y[j]/beta_v[i*n + j] + beta_v[i*n + j]*y[i]);
            v_skew[i*n + j] = (y[j] + y[i])/v_divisor[i*n + j];
        }
    }
    for (int i = 0; i < n; i++) {
        v_sum_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            v_sum_row[i] = v_sum_row[i] + (v_cross[i*n + j]*v_skew[i*n + j]*y[j]);
        }
    }
    v_sum = 0.0;
    for (int i = 0; i < n; i++) {
        v_sum = v_sum + (v_sum_row[i]*y[i]);
    }
    const double reducing_volume = inverse_N*v_sum;
    V = reducing_volume/delta;
    const double N_powm2 = inverse_N*inverse_N;
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_cross[i*n + j] = T_CROSS_OF[(int)(8.0*place[i] + place[j])];
            beta_T[i*n + j] = BETA_T_OF[(int)(8.0*place[i] + place[j])];
            T_divisor[i*n + j] = (y[j]/beta_T[i*n + j] + beta_T[i*n + j]*y[i]);
            T_skew[i*n + j] = (y[j] + y[i])/T_divisor[i*n + j];
        }
    }
    for (int i = 0; i < n; i++) {
        T_sum_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            T_sum_row[i] = T_sum_row[i] + (T_cross[i*n + j]*T_skew[i*n + j]*y[j]);
        }
    }
    T_sum = 0.0;
    for (int i = 0; i < n; i++) {
        T_sum = T_sum + (T_sum_row[i]*y[i]);
    }
    const double inverse_T = 1.0/T;
    ln_tau_phase = log(N_powm2*T_sum*inverse_T);
    const double ln_delta = log(delta);
    likeness = 2.0*ln_tau_phase + ln_delta;
    departure_functions(n, gases, ln_tau_phase, ln_delta, departure, ddeparture_dln_delta,
        ddeparture_dln_tau, d2departure_dln_delta2, d2departure_dln_tau2, d2departure_dln_tau_dln_delta);
    const double inverse_V = 1.0/V;
    const double dln_delta_dV = -inverse_V;
    for (int i = 0; i < n; i++) {
        dF_pairs_row_dV[i] = 0.0;
        for (int j = 0; j < n; j++) {
            dF_pairs_row_dV[i] = dF_pairs_row_dV[i] + (ddeparture_dln_delta[i*n + j]*dln_delta_dV*y[j]);
        }
    }
    dF_pairs_dV = 0.0;
    for (int i = 0; i < n; i++) {
        dF_pairs_dV = dF_pairs_dV + (dF_pairs_row_dV[i]*y[i]);
    }
    pure_residual(n, gases, ln_tau_phase, ln_delta, alpha_r, dalpha_r_dln_delta, dalpha_r_dln_tau,
        d2alpha_r_dln_delta2, d2alpha_r_dln_tau2, d2alpha_r_dln_tau_dln_delta);
    for (int i = 0; i < n; i++) {
        dalpha_r_dV[i] = dalpha_r_dln_delta[i]*dln_delta_dV;
    }
    dF_pure_dV = 0.0;
    for (int i = 0; i < n; i++) {
        dF_pure_dV = dF_pure_dV + (dalpha_r_dV[i]*y[i]);
    }
    Z = 1.0 - (0.5*dF_pairs_dV*inverse_N + dF_pure_dV)*V*inverse_N;
    const double dF_dF_pairs = 0.5*inverse_N;
    for (int i = 0; i < n; i++) {
        F_pairs_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_row[i] = F_pairs_row[i] + (departure[i*n + j]*y[j]);
        }
    }
    for (int i = 0; i < n; i++) {
        F_pairs_slope_row_at_ddeparture_dln_delta[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_slope_row_at_ddeparture_dln_delta[i] = F_pairs_slope_row_at_ddeparture_dln_delta[i] +
                (ddeparture_dln_delta[i*n + j]*y[j]);
        }
    }
    F_pairs_slope_at_ddeparture_dln_delta = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs_slope_at_ddeparture_dln_delta = F_pairs_slope_at_ddeparture_dln_delta +
            (F_pairs_slope_row_at_ddeparture_dln_delta[i]*y[i]);
    }
    const double inverse_v_sum = 1.0/v_sum;
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            inverse_v_divisor[i*n + j] = 1.0/v_divisor[i*n + j];
            v_divisor_powm2[i*n + j] = inverse_v_divisor[i*n + j]*inverse_v_divisor[i*n + j];
            dv_skew_dy[i*n + j] = (1.0/v_divisor[i*n + j] - (y[j] + y[i])*beta_v[i*n + j]*v_divisor_powm2[i*n
                + j]);
        }
    }
    for (int i = 0; i < n; i++) {
        v_sum_row_2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            v_sum_row_2[i] = v_sum_row_2[i] + (2.0*v_cross[i*n + j]*v_skew[i*n + j]*y[j] + 2.0*dv_skew_dy[i*n
                + j]*v_cross[i*n + j]*y[j]*y[i]);
        }
    }
    for (int i = 0; i < n; i++) {
        dln_delta_dy[i] = inverse_v_sum*v_sum_row_2[i] - inverse_N;
    }
    for (int i = 0; i < n; i++) {
        F_pairs_slope_row_at_ddeparture_dln_tau[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_slope_row_at_ddeparture_dln_tau[i] = F_pairs_slope_row_at_ddeparture_dln_tau[i] +
                (ddeparture_dln_tau[i*n + j]*y[j]);
        }
    }
    F_pairs_slope_at_ddeparture_dln_tau = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs_slope_at_ddeparture_dln_tau = F_pairs_slope_at_ddeparture_dln_tau +
            (F_pairs_slope_row_at_ddeparture_dln_tau[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            inverse_T_divisor[i*n + j] = 1.0/T_divisor[i*n + j];
            T_divisor_powm2[i*n + j] = inverse_T_divisor[i*n + j]*inverse_T_divisor[i*n + j];
            dT_skew_dy[i*n + j] = (1.0/T_divisor[i*n + j] - (y[j] + y[i])*T_divisor_powm2[i*n + j]*beta_T[i*n
                + j]);
        }
    }
    for (int i = 0; i < n; i++) {
        T_sum_row_2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            T_sum_row_2[i] = T_sum_row_2[i] + (2.0*T_cross[i*n + j]*T_skew[i*n + j]*y[j] + 2.0*T_cross[i*n +
                j]*dT_skew_dy[i*n + j]*y[j]*y[i]);
        }
    }
    const double inverse_T_sum = 1.0/T_sum;
    for (int i = 0; i < n; i++) {
        dln_tau_dy[i] = T_sum_row_2[i]*inverse_T_sum - 2.0*inverse_N;
        dF_pairs_dy[i] = 2.0*F_pairs_row[i] + F_pairs_slope_at_ddeparture_dln_delta*dln_delta_dy[i] +
            F_pairs_slope_at_ddeparture_dln_tau*dln_tau_dy[i];
    }
    F_pairs = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs = F_pairs + (F_pairs_row[i]*y[i]);
    }
    const double dF_dN = -0.5*F_pairs*N_powm2;
    F_pure_slope_at_dalpha_r_dln_delta = 0.0;
    for (int i = 0; i < n; i++) {
        F_pure_slope_at_dalpha_r_dln_delta = F_pure_slope_at_dalpha_r_dln_delta +
            (dalpha_r_dln_delta[i]*y[i]);
    }
    F_pure_slope_at_dalpha_r_dln_tau = 0.0;
    for (int i = 0; i < n; i++) {
        F_pure_slope_at_dalpha_r_dln_tau = F_pure_slope_at_dalpha_r_dln_tau + (dalpha_r_dln_tau[i]*y[i]);
    }
    const double d2F_dN_dF_pairs = -0.5*N_powm2;
    for (int i = 0; i < n; i++) {
        dF_pure_dy[i] = F_pure_slope_at_dalpha_r_dln_delta*dln_delta_dy[i] +
            F_pure_slope_at_dalpha_r_dln_tau*dln_tau_dy[i] + alpha_r[i];
        F_slope[i] = dF_dF_pairs*dF_pairs_dy[i] + dF_dN + dF_pure_dy[i];
        mu[i] = F_slope[i] + log(inverse_V*y[i]);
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
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row[i] = F_pairs_slope_slope_row[i] + (d2departure_dln_delta2[i*n + j]*y[j]);
        }
    }
    F_pairs_slope_slope = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope = F_pairs_slope_slope + (F_pairs_slope_slope_row[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row_2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row_2[i] = F_pairs_slope_slope_row_2[i] + (d2departure_dln_tau_dln_delta[i*n
                + j]*y[j]);
        }
    }
    F_pairs_slope_slope_2 = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_2 = F_pairs_slope_slope_2 + (F_pairs_slope_slope_row_2[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_dy_at_ddeparture_dln_delta[i] = 2.0*F_pairs_slope_row_at_ddeparture_dln_delta[i] +
            F_pairs_slope_slope*dln_delta_dy[i] + F_pairs_slope_slope_2*dln_tau_dy[i];
        dF_slope_dF_pairs_slope_2[i] = dF_dF_pairs*dln_tau_dy[i];
    }
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row_at_d2departure_dln_tau2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row_at_d2departure_dln_tau2[i] =
                F_pairs_slope_slope_row_at_d2departure_dln_tau2[i] + (d2departure_dln_tau2[i*n + j]*y[j]);
        }
    }
    F_pairs_slope_slope_at_d2departure_dln_tau2 = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_at_d2departure_dln_tau2 = F_pairs_slope_slope_at_d2departure_dln_tau2 +
            (F_pairs_slope_slope_row_at_d2departure_dln_tau2[i]*y[i]);
    }
    const double T_sum_powm2 = inverse_T_sum*inverse_T_sum;
    const double v_sum_powm2 = inverse_v_sum*inverse_v_sum;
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
    F_pure_slope_slope_at_d2alpha_r_dln_delta2 = 0.0;
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope_at_d2alpha_r_dln_delta2 = F_pure_slope_slope_at_d2alpha_r_dln_delta2 +
            (d2alpha_r_dln_delta2[i]*y[i]);
    }
    F_pure_slope_slope = 0.0;
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope = F_pure_slope_slope + (d2alpha_r_dln_tau_dln_delta[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        dF_pure_slope_dy_at_d2alpha_r_dln_delta2[i] =
            F_pure_slope_slope_at_d2alpha_r_dln_delta2*dln_delta_dy[i] + F_pure_slope_slope*dln_tau_dy[i] +
            dalpha_r_dln_delta[i];
    }
    F_pure_slope_slope_at_d2alpha_r_dln_tau2 = 0.0;
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope_at_d2alpha_r_dln_tau2 = F_pure_slope_slope_at_d2alpha_r_dln_tau2 +
            (d2alpha_r_dln_tau2[i]*y[i]);
    }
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
    for (int i = 0; i < n; i++) {
        dv_sum_row_dy[i] = 0.0;
        for (int j = 0; j < n; j++) {
            dv_sum_row_dy[i] = dv_sum_row_dy[i] + (4.0*dv_skew_dy[i*n + j]*v_cross[i*n + j]*y[j] +
                2.0*d2v_skew_dy2[i*n + j]*v_cross[i*n + j]*y[j]*y[i]);
        }
    }
    for (int i = 0; i < n; i++) {
        ddln_delta_dy_dy[i] = dv_sum_row_dy[i]*inverse_v_sum;
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            d2T_skew_dy2[i*n + j] = (2.0*(y[j] + y[i])*beta_T[i*n + j]*beta_T[i*n + j]*T_divisor_powm3[i*n +
                j] - 2.0*T_divisor_powm2[i*n + j]*beta_T[i*n + j]);
        }
    }
    for (int i = 0; i < n; i++) {
        dT_sum_row_dy[i] = 0.0;
        for (int j = 0; j < n; j++) {
            dT_sum_row_dy[i] = dT_sum_row_dy[i] + (4.0*T_cross[i*n + j]*dT_skew_dy[i*n + j]*y[j] +
                2.0*T_cross[i*n + j]*d2T_skew_dy2[i*n + j]*y[j]*y[i]);
        }
    }
    const double ddln_tau_dy_dN = 2.0*N_powm2;
    const double ddF_pairs_dy_dN = F_pairs_slope_at_ddeparture_dln_delta*N_powm2 +
        F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dN;
    const double d2F_dN2 = N_powm2*inverse_N*F_pairs;
    const double ddF_pure_dy_dN = F_pure_slope_at_dalpha_r_dln_delta*N_powm2 +
        F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dN;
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
                F_pure_slope_at_dalpha_r_dln_delta*inverse_v_sum + (i == j ? dmu_dy[i] : 0.0) +
                dF_slope_dN[i]);
        }
    }
    for (int i = 0; i < n; i++) {
        push[i] = 0.0;
        for (int j = 0; j < n; j++) {
            push[i] = push[i] + (hessian[i*n + j]*y[j]);
        }
    }
    stiffness = 0.0;
    for (int i = 0; i < n; i++) {
        stiffness = stiffness + (push[i]*y[i]);
    }
    const double dln_tau_dT = -inverse_T;
    for (int i = 0; i < n; i++) {
        dF_pairs_row_dT[i] = 0.0;
        for (int j = 0; j < n; j++) {
            dF_pairs_row_dT[i] = dF_pairs_row_dT[i] + (ddeparture_dln_tau[i*n + j]*dln_tau_dT*y[j]);
        }
    }
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_row_dT[i] = 0.0;
        for (int j = 0; j < n; j++) {
            dF_pairs_slope_row_dT[i] = dF_pairs_slope_row_dT[i] + (d2departure_dln_tau_dln_delta[i*n +
                j]*dln_tau_dT*y[j]);
        }
    }
    dF_pairs_slope_dT = 0.0;
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_dT = dF_pairs_slope_dT + (dF_pairs_slope_row_dT[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_row_dT_at_d2departure_dln_tau2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            dF_pairs_slope_row_dT_at_d2departure_dln_tau2[i] =
                dF_pairs_slope_row_dT_at_d2departure_dln_tau2[i] + (d2departure_dln_tau2[i*n +
                j]*dln_tau_dT*y[j]);
        }
    }
    dF_pairs_slope_dT_at_d2departure_dln_tau2 = 0.0;
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_dT_at_d2departure_dln_tau2 = dF_pairs_slope_dT_at_d2departure_dln_tau2 +
            (dF_pairs_slope_row_dT_at_d2departure_dln_tau2[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        d2alpha_r_dln_delta_dT[i] = d2alpha_r_dln_tau_dln_delta[i]*dln_tau_dT;
    }
    dF_pure_slope_dT = 0.0;
    for (int i = 0; i < n; i++) {
        dF_pure_slope_dT = dF_pure_slope_dT + (d2alpha_r_dln_delta_dT[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        d2alpha_r_dln_tau_dT[i] = d2alpha_r_dln_tau2[i]*dln_tau_dT;
    }
    dF_pure_slope_dT_2 = 0.0;
    for (int i = 0; i < n; i++) {
        dF_pure_slope_dT_2 = dF_pure_slope_dT_2 + (d2alpha_r_dln_tau_dT[i]*y[i]);
    }
    dF_pairs_dT = 0.0;
    for (int i = 0; i < n; i++) {
        dF_pairs_dT = dF_pairs_dT + (dF_pairs_row_dT[i]*y[i]);
    }
    const double d2F_dN_dT = -0.5*N_powm2*dF_pairs_dT;
    for (int i = 0; i < n; i++) {
        dF_slope_dT[i] = (2.0*dF_pairs_row_dT[i] + dF_pairs_slope_dT*dln_delta_dy[i] +
            dF_pairs_slope_dT_at_d2departure_dln_tau2*dln_tau_dy[i])*dF_dF_pairs +
            (dF_pure_slope_dT*dln_delta_dy[i] + dF_pure_slope_dT_2*dln_tau_dy[i] +
            dalpha_r_dln_tau[i]*dln_tau_dT) + d2F_dN_dT;
        mu_warming[i] = dF_slope_dT[i]*T;
    }
    for (int i = 0; i < n; i++) {
        d2F_pairs_row_dV_dT[i] = 0.0;
        for (int j = 0; j < n; j++) {
            d2F_pairs_row_dV_dT[i] = d2F_pairs_row_dV_dT[i] + (d2departure_dln_tau_dln_delta[i*n +
                j]*dln_delta_dV*dln_tau_dT*y[j]);
        }
    }
    d2F_pairs_dV_dT = 0.0;
    for (int i = 0; i < n; i++) {
        d2F_pairs_dV_dT = d2F_pairs_dV_dT + (d2F_pairs_row_dV_dT[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        d2alpha_r_dV_dT[i] = d2alpha_r_dln_delta_dT[i]*dln_delta_dV;
    }
    d2F_pure_dV_dT = 0.0;
    for (int i = 0; i < n; i++) {
        d2F_pure_dV_dT = d2F_pure_dV_dT + (d2alpha_r_dV_dT[i]*y[i]);
    }
    Z_warming = -(0.5*d2F_pairs_dV_dT*inverse_N + d2F_pure_dV_dT)*V*inverse_N*T;
    *V_out = V;
    *ln_tau_phase_out = ln_tau_phase;
    *likeness_out = likeness;
    *Z_out = Z;
    *stiffness_out = stiffness;
    *Z_warming_out = Z_warming;
}

/* One mole of a phase: its pressure, its fugacities, and their slopes. */
static void phase_for_envelope_point_2(int n, const int gases[], const double y[], double T, double delta,
    double *V_out, double *ln_tau_phase_out, double *likeness_out, double *Z_out, double mu[], double
    hessian[], double push[], double *stiffness_out, double dln_delta_dy[], double likeness_slope[], double
    mu_warming[], double *Z_warming_out)
{
    double N, place[MOST], v_cross[MOST*MOST], beta_v[MOST*MOST], v_divisor[MOST*MOST], v_skew[MOST*MOST],
        v_sum_row[MOST], v_sum, T_cross[MOST*MOST], beta_T[MOST*MOST], T_divisor[MOST*MOST],
        T_skew[MOST*MOST], T_sum_row[MOST], T_sum, departure[MOST*MOST], ddeparture_dln_delta[MOST*MOST],
        ddeparture_dln_tau[MOST*MOST], d2departure_dln_delta2[MOST*MOST], d2departure_dln_tau2[MOST*MOST],
        d2departure_dln_tau_dln_delta[MOST*MOST], dF_pairs_row_dV[MOST], dF_pairs_dV, alpha_r[MOST],
        dalpha_r_dln_delta[MOST], dalpha_r_dln_tau[MOST], d2alpha_r_dln_delta2[MOST],
        d2alpha_r_dln_tau2[MOST], d2alpha_r_dln_tau_dln_delta[MOST], dalpha_r_dV[MOST], dF_pure_dV,
        F_pairs_row[MOST], F_pairs_slope_row_at_ddeparture_dln_delta[MOST],
        F_pairs_slope_at_ddeparture_dln_delta, inverse_v_divisor[MOST*MOST], v_divisor_powm2[MOST*MOST],
        dv_skew_dy[MOST*MOST], v_sum_row_2[MOST], F_pairs_slope_row_at_ddeparture_dln_tau[MOST],
        F_pairs_slope_at_ddeparture_dln_tau, inverse_T_divisor[MOST*MOST], T_divisor_powm2[MOST*MOST],
        dT_skew_dy[MOST*MOST], T_sum_row_2[MOST], dln_tau_dy[MOST], dF_pairs_dy[MOST], F_pairs,
        F_pure_slope_at_dalpha_r_dln_delta, F_pure_slope_at_dalpha_r_dln_tau, dF_pure_dy[MOST],
        F_slope[MOST], dT_divisor_dy_j[MOST*MOST], dT_skew_dy_j[MOST*MOST], T_divisor_powm3[MOST*MOST],
        d2T_skew_dy_dy_j[MOST*MOST], dv_divisor_dy_j[MOST*MOST], dv_skew_dy_j[MOST*MOST],
        v_divisor_powm3[MOST*MOST], d2v_skew_dy_dy_j[MOST*MOST], dF_slope_dF_pairs_slope[MOST],
        F_pairs_slope_slope_row[MOST], F_pairs_slope_slope, F_pairs_slope_slope_row_2[MOST],
        F_pairs_slope_slope_2, dF_pairs_slope_dy_at_ddeparture_dln_delta[MOST],
        dF_slope_dF_pairs_slope_2[MOST], F_pairs_slope_slope_row_at_d2departure_dln_tau2[MOST],
        F_pairs_slope_slope_at_d2departure_dln_tau2, dF_pairs_slope_dy_at_ddeparture_dln_tau[MOST],
        ddln_tau_dy_dT_sum[MOST], dF_slope_dT_sum[MOST], dF_slope_dln_delta[MOST], dF_slope_dln_tau[MOST],
        ddln_delta_dy_dv_sum[MOST], dF_slope_dv_sum[MOST], F_pure_slope_slope_at_d2alpha_r_dln_delta2,
        F_pure_slope_slope, dF_pure_slope_dy_at_d2alpha_r_dln_delta2[MOST],
        F_pure_slope_slope_at_d2alpha_r_dln_tau2, dF_pure_slope_dy_at_d2alpha_r_dln_tau2[MOST],
        d2v_skew_dy2[MOST*MOST], dv_sum_row_dy[MOST], ddln_delta_dy_dy[MOST], d2T_skew_dy2[MOST*MOST],
        dT_sum_row_dy[MOST], ddln_tau_dy_dy[MOST], dF_slope_dy[MOST], dmu_dy[MOST], dF_slope_dN[MOST],
        dF_pairs_row_dT[MOST], dF_pairs_slope_row_dT[MOST], dF_pairs_slope_dT,
        dF_pairs_slope_row_dT_at_d2departure_dln_tau2[MOST], dF_pairs_slope_dT_at_d2departure_dln_tau2,
        d2alpha_r_dln_delta_dT[MOST], dF_pure_slope_dT, d2alpha_r_dln_tau_dT[MOST], dF_pure_slope_dT_2,
        dF_pairs_dT, dF_slope_dT[MOST], d2F_pairs_row_dV_dT[MOST], d2F_pairs_dV_dT, d2alpha_r_dV_dT[MOST],
        d2F_pure_dV_dT, V, ln_tau_phase, likeness, Z, stiffness, Z_warming;

    N = 0.0;
    for (int i = 0; i < n; i++) {
        N = N + (y[i]);
    }
    const double inverse_N = 1.0/N;
    for (int i = 0; i < n; i++) {
        place[i] = PLACE_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_cross[i*n + j] = V_CROSS_OF[(int)(8.0*place[i] + place[j])];
            beta_v[i*n + j] = BETA_V_OF[(int)(8.0*place[i] + place[j])];
            v_divisor[i*n + j] = (y[j]/beta_v[i*n + j] + beta_v[i*n + j]*y[i]);
            v_skew[i*n + j] = (y[j] + y[i])/v_divisor[i*n + j];
        }
    }
    for (int i = 0; i < n; i++) {
        v_sum_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            v_sum_row[i] = v_sum_row[i] + (v_cross[i*n + j]*v_skew[i*n + j]*y[j]);
        }
    }
    v_sum = 0.0;
    for (int i = 0; i < n; i++) {
        v_sum = v_sum + (v_sum_row[i]*y[i]);
    }
    const double reducing_volume = inverse_N*v_sum;
    V = reducing_volume/delta;
    const double N_powm2 = inverse_N*inverse_N;
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            T_cross[i*n + j] = T_CROSS_OF[(int)(8.0*place[i] + place[j])];
            beta_T[i*n + j] = BETA_T_OF[(int)(8.0*place[i] + place[j])];
            T_divisor[i*n + j] = (y[j]/beta_T[i*n + j] + beta_T[i*n + j]*y[i]);
            T_skew[i*n + j] = (y[j] + y[i])/T_divisor[i*n + j];
        }
    }
    for (int i = 0; i < n; i++) {
        T_sum_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            T_sum_row[i] = T_sum_row[i] + (T_cross[i*n + j]*T_skew[i*n + j]*y[j]);
        }
    }
    T_sum = 0.0;
    for (int i = 0; i < n; i++) {
        T_sum = T_sum + (T_sum_row[i]*y[i]);
    }
    const double inverse_T = 1.0/T;
    ln_tau_phase = log(N_powm2*T_sum*inverse_T);
    const double ln_delta = log(delta);
    likeness = 2.0*ln_tau_phase + ln_delta;
    departure_functions(n, gases, ln_tau_phase, ln_delta, departure, ddeparture_dln_delta,
        ddeparture_dln_tau, d2departure_dln_delta2, d2departure_dln_tau2, d2departure_dln_tau_dln_delta);
    const double inverse_V = 1.0/V;
    const double dln_delta_dV = -inverse_V;
    for (int i = 0; i < n; i++) {
        dF_pairs_row_dV[i] = 0.0;
        for (int j = 0; j < n; j++) {
            dF_pairs_row_dV[i] = dF_pairs_row_dV[i] + (ddeparture_dln_delta[i*n + j]*dln_delta_dV*y[j]);
        }
    }
    dF_pairs_dV = 0.0;
    for (int i = 0; i < n; i++) {
        dF_pairs_dV = dF_pairs_dV + (dF_pairs_row_dV[i]*y[i]);
    }
    pure_residual(n, gases, ln_tau_phase, ln_delta, alpha_r, dalpha_r_dln_delta, dalpha_r_dln_tau,
        d2alpha_r_dln_delta2, d2alpha_r_dln_tau2, d2alpha_r_dln_tau_dln_delta);
    for (int i = 0; i < n; i++) {
        dalpha_r_dV[i] = dalpha_r_dln_delta[i]*dln_delta_dV;
    }
    dF_pure_dV = 0.0;
    for (int i = 0; i < n; i++) {
        dF_pure_dV = dF_pure_dV + (dalpha_r_dV[i]*y[i]);
    }
    Z = 1.0 - (0.5*dF_pairs_dV*inverse_N + dF_pure_dV)*V*inverse_N;
    const double dF_dF_pairs = 0.5*inverse_N;
    for (int i = 0; i < n; i++) {
        F_pairs_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_row[i] = F_pairs_row[i] + (departure[i*n + j]*y[j]);
        }
    }
    for (int i = 0; i < n; i++) {
        F_pairs_slope_row_at_ddeparture_dln_delta[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_slope_row_at_ddeparture_dln_delta[i] = F_pairs_slope_row_at_ddeparture_dln_delta[i] +
                (ddeparture_dln_delta[i*n + j]*y[j]);
        }
    }
    F_pairs_slope_at_ddeparture_dln_delta = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs_slope_at_ddeparture_dln_delta = F_pairs_slope_at_ddeparture_dln_delta +
            (F_pairs_slope_row_at_ddeparture_dln_delta[i]*y[i]);
    }
    const double inverse_v_sum = 1.0/v_sum;
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            inverse_v_divisor[i*n + j] = 1.0/v_divisor[i*n + j];
            v_divisor_powm2[i*n + j] = inverse_v_divisor[i*n + j]*inverse_v_divisor[i*n + j];
            dv_skew_dy[i*n + j] = (1.0/v_divisor[i*n + j] - (y[j] + y[i])*beta_v[i*n + j]*v_divisor_powm2[i*n
                + j]);
        }
    }
    for (int i = 0; i < n; i++) {
        v_sum_row_2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            v_sum_row_2[i] = v_sum_row_2[i] + (2.0*v_cross[i*n + j]*v_skew[i*n + j]*y[j] + 2.0*dv_skew_dy[i*n
                + j]*v_cross[i*n + j]*y[j]*y[i]);
        }
    }
    for (int i = 0; i < n; i++) {
        dln_delta_dy[i] = inverse_v_sum*v_sum_row_2[i] - inverse_N;
    }
    for (int i = 0; i < n; i++) {
        F_pairs_slope_row_at_ddeparture_dln_tau[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_slope_row_at_ddeparture_dln_tau[i] = F_pairs_slope_row_at_ddeparture_dln_tau[i] +
                (ddeparture_dln_tau[i*n + j]*y[j]);
        }
    }
    F_pairs_slope_at_ddeparture_dln_tau = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs_slope_at_ddeparture_dln_tau = F_pairs_slope_at_ddeparture_dln_tau +
            (F_pairs_slope_row_at_ddeparture_dln_tau[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            inverse_T_divisor[i*n + j] = 1.0/T_divisor[i*n + j];
            T_divisor_powm2[i*n + j] = inverse_T_divisor[i*n + j]*inverse_T_divisor[i*n + j];
            dT_skew_dy[i*n + j] = (1.0/T_divisor[i*n + j] - (y[j] + y[i])*T_divisor_powm2[i*n + j]*beta_T[i*n
                + j]);
        }
    }
    for (int i = 0; i < n; i++) {
        T_sum_row_2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            T_sum_row_2[i] = T_sum_row_2[i] + (2.0*T_cross[i*n + j]*T_skew[i*n + j]*y[j] + 2.0*T_cross[i*n +
                j]*dT_skew_dy[i*n + j]*y[j]*y[i]);
        }
    }
    const double inverse_T_sum = 1.0/T_sum;
    for (int i = 0; i < n; i++) {
        dln_tau_dy[i] = T_sum_row_2[i]*inverse_T_sum - 2.0*inverse_N;
        dF_pairs_dy[i] = 2.0*F_pairs_row[i] + F_pairs_slope_at_ddeparture_dln_delta*dln_delta_dy[i] +
            F_pairs_slope_at_ddeparture_dln_tau*dln_tau_dy[i];
    }
    F_pairs = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs = F_pairs + (F_pairs_row[i]*y[i]);
    }
    const double dF_dN = -0.5*F_pairs*N_powm2;
    F_pure_slope_at_dalpha_r_dln_delta = 0.0;
    for (int i = 0; i < n; i++) {
        F_pure_slope_at_dalpha_r_dln_delta = F_pure_slope_at_dalpha_r_dln_delta +
            (dalpha_r_dln_delta[i]*y[i]);
    }
    F_pure_slope_at_dalpha_r_dln_tau = 0.0;
    for (int i = 0; i < n; i++) {
        F_pure_slope_at_dalpha_r_dln_tau = F_pure_slope_at_dalpha_r_dln_tau + (dalpha_r_dln_tau[i]*y[i]);
    }
    const double d2F_dN_dF_pairs = -0.5*N_powm2;
    for (int i = 0; i < n; i++) {
        dF_pure_dy[i] = F_pure_slope_at_dalpha_r_dln_delta*dln_delta_dy[i] +
            F_pure_slope_at_dalpha_r_dln_tau*dln_tau_dy[i] + alpha_r[i];
        F_slope[i] = dF_dF_pairs*dF_pairs_dy[i] + dF_dN + dF_pure_dy[i];
        mu[i] = F_slope[i] + log(inverse_V*y[i]);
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
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row[i] = F_pairs_slope_slope_row[i] + (d2departure_dln_delta2[i*n + j]*y[j]);
        }
    }
    F_pairs_slope_slope = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope = F_pairs_slope_slope + (F_pairs_slope_slope_row[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row_2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row_2[i] = F_pairs_slope_slope_row_2[i] + (d2departure_dln_tau_dln_delta[i*n
                + j]*y[j]);
        }
    }
    F_pairs_slope_slope_2 = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_2 = F_pairs_slope_slope_2 + (F_pairs_slope_slope_row_2[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_dy_at_ddeparture_dln_delta[i] = 2.0*F_pairs_slope_row_at_ddeparture_dln_delta[i] +
            F_pairs_slope_slope*dln_delta_dy[i] + F_pairs_slope_slope_2*dln_tau_dy[i];
        dF_slope_dF_pairs_slope_2[i] = dF_dF_pairs*dln_tau_dy[i];
    }
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_row_at_d2departure_dln_tau2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            F_pairs_slope_slope_row_at_d2departure_dln_tau2[i] =
                F_pairs_slope_slope_row_at_d2departure_dln_tau2[i] + (d2departure_dln_tau2[i*n + j]*y[j]);
        }
    }
    F_pairs_slope_slope_at_d2departure_dln_tau2 = 0.0;
    for (int i = 0; i < n; i++) {
        F_pairs_slope_slope_at_d2departure_dln_tau2 = F_pairs_slope_slope_at_d2departure_dln_tau2 +
            (F_pairs_slope_slope_row_at_d2departure_dln_tau2[i]*y[i]);
    }
    const double T_sum_powm2 = inverse_T_sum*inverse_T_sum;
    const double v_sum_powm2 = inverse_v_sum*inverse_v_sum;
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
    F_pure_slope_slope_at_d2alpha_r_dln_delta2 = 0.0;
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope_at_d2alpha_r_dln_delta2 = F_pure_slope_slope_at_d2alpha_r_dln_delta2 +
            (d2alpha_r_dln_delta2[i]*y[i]);
    }
    F_pure_slope_slope = 0.0;
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope = F_pure_slope_slope + (d2alpha_r_dln_tau_dln_delta[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        dF_pure_slope_dy_at_d2alpha_r_dln_delta2[i] =
            F_pure_slope_slope_at_d2alpha_r_dln_delta2*dln_delta_dy[i] + F_pure_slope_slope*dln_tau_dy[i] +
            dalpha_r_dln_delta[i];
    }
    F_pure_slope_slope_at_d2alpha_r_dln_tau2 = 0.0;
    for (int i = 0; i < n; i++) {
        F_pure_slope_slope_at_d2alpha_r_dln_tau2 = F_pure_slope_slope_at_d2alpha_r_dln_tau2 +
            (d2alpha_r_dln_tau2[i]*y[i]);
    }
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
    for (int i = 0; i < n; i++) {
        dv_sum_row_dy[i] = 0.0;
        for (int j = 0; j < n; j++) {
            dv_sum_row_dy[i] = dv_sum_row_dy[i] + (4.0*dv_skew_dy[i*n + j]*v_cross[i*n + j]*y[j] +
                2.0*d2v_skew_dy2[i*n + j]*v_cross[i*n + j]*y[j]*y[i]);
        }
    }
    for (int i = 0; i < n; i++) {
        ddln_delta_dy_dy[i] = dv_sum_row_dy[i]*inverse_v_sum;
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            d2T_skew_dy2[i*n + j] = (2.0*(y[j] + y[i])*beta_T[i*n + j]*beta_T[i*n + j]*T_divisor_powm3[i*n +
                j] - 2.0*T_divisor_powm2[i*n + j]*beta_T[i*n + j]);
        }
    }
    for (int i = 0; i < n; i++) {
        dT_sum_row_dy[i] = 0.0;
        for (int j = 0; j < n; j++) {
            dT_sum_row_dy[i] = dT_sum_row_dy[i] + (4.0*T_cross[i*n + j]*dT_skew_dy[i*n + j]*y[j] +
                2.0*T_cross[i*n + j]*d2T_skew_dy2[i*n + j]*y[j]*y[i]);
        }
    }
    const double ddln_tau_dy_dN = 2.0*N_powm2;
    const double ddF_pairs_dy_dN = F_pairs_slope_at_ddeparture_dln_delta*N_powm2 +
        F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dN;
    const double d2F_dN2 = N_powm2*inverse_N*F_pairs;
    const double ddF_pure_dy_dN = F_pure_slope_at_dalpha_r_dln_delta*N_powm2 +
        F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dN;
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
                F_pure_slope_at_dalpha_r_dln_delta*inverse_v_sum + (i == j ? dmu_dy[i] : 0.0) +
                dF_slope_dN[i]);
        }
    }
    for (int i = 0; i < n; i++) {
        push[i] = 0.0;
        for (int j = 0; j < n; j++) {
            push[i] = push[i] + (hessian[i*n + j]*y[j]);
        }
    }
    stiffness = 0.0;
    for (int i = 0; i < n; i++) {
        stiffness = stiffness + (push[i]*y[i]);
    }
    const double dln_tau_dT = -inverse_T;
    for (int i = 0; i < n; i++) {
        likeness_slope[i] = 2.0*dln_tau_dy[i] + dln_delta_dy[i];
    }
    for (int i = 0; i < n; i++) {
        dF_pairs_row_dT[i] = 0.0;
        for (int j = 0; j < n; j++) {
            dF_pairs_row_dT[i] = dF_pairs_row_dT[i] + (ddeparture_dln_tau[i*n + j]*dln_tau_dT*y[j]);
        }
    }
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_row_dT[i] = 0.0;
        for (int j = 0; j < n; j++) {
            dF_pairs_slope_row_dT[i] = dF_pairs_slope_row_dT[i] + (d2departure_dln_tau_dln_delta[i*n +
                j]*dln_tau_dT*y[j]);
        }
    }
    dF_pairs_slope_dT = 0.0;
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_dT = dF_pairs_slope_dT + (dF_pairs_slope_row_dT[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_row_dT_at_d2departure_dln_tau2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            dF_pairs_slope_row_dT_at_d2departure_dln_tau2[i] =
                dF_pairs_slope_row_dT_at_d2departure_dln_tau2[i] + (d2departure_dln_tau2[i*n +
                j]*dln_tau_dT*y[j]);
        }
    }
    dF_pairs_slope_dT_at_d2departure_dln_tau2 = 0.0;
    for (int i = 0; i < n; i++) {
        dF_pairs_slope_dT_at_d2departure_dln_tau2 = dF_pairs_slope_dT_at_d2departure_dln_tau2 +
            (dF_pairs_slope_row_dT_at_d2departure_dln_tau2[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        d2alpha_r_dln_delta_dT[i] = d2alpha_r_dln_tau_dln_delta[i]*dln_tau_dT;
    }
    dF_pure_slope_dT = 0.0;
    for (int i = 0; i < n; i++) {
        dF_pure_slope_dT = dF_pure_slope_dT + (d2alpha_r_dln_delta_dT[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        d2alpha_r_dln_tau_dT[i] = d2alpha_r_dln_tau2[i]*dln_tau_dT;
    }
    dF_pure_slope_dT_2 = 0.0;
    for (int i = 0; i < n; i++) {
        dF_pure_slope_dT_2 = dF_pure_slope_dT_2 + (d2alpha_r_dln_tau_dT[i]*y[i]);
    }
    dF_pairs_dT = 0.0;
    for (int i = 0; i < n; i++) {
        dF_pairs_dT = dF_pairs_dT + (dF_pairs_row_dT[i]*y[i]);
    }
    const double d2F_dN_dT = -0.5*N_powm2*dF_pairs_dT;
    for (int i = 0; i < n; i++) {
        dF_slope_dT[i] = (2.0*dF_pairs_row_dT[i] + dF_pairs_slope_dT*dln_delta_dy[i] +
            dF_pairs_slope_dT_at_d2departure_dln_tau2*dln_tau_dy[i])*dF_dF_pairs +
            (dF_pure_slope_dT*dln_delta_dy[i] + dF_pure_slope_dT_2*dln_tau_dy[i] +
            dalpha_r_dln_tau[i]*dln_tau_dT) + d2F_dN_dT;
        mu_warming[i] = dF_slope_dT[i]*T;
    }
    for (int i = 0; i < n; i++) {
        d2F_pairs_row_dV_dT[i] = 0.0;
        for (int j = 0; j < n; j++) {
            d2F_pairs_row_dV_dT[i] = d2F_pairs_row_dV_dT[i] + (d2departure_dln_tau_dln_delta[i*n +
                j]*dln_delta_dV*dln_tau_dT*y[j]);
        }
    }
    d2F_pairs_dV_dT = 0.0;
    for (int i = 0; i < n; i++) {
        d2F_pairs_dV_dT = d2F_pairs_dV_dT + (d2F_pairs_row_dV_dT[i]*y[i]);
    }
    for (int i = 0; i < n; i++) {
        d2alpha_r_dV_dT[i] = d2alpha_r_dln_delta_dT[i]*dln_delta_dV;
    }
    d2F_pure_dV_dT = 0.0;
    for (int i = 0; i < n; i++) {
        d2F_pure_dV_dT = d2F_pure_dV_dT + (d2alpha_r_dV_dT[i]*y[i]);
    }
    Z_warming = -(0.5*d2F_pairs_dV_dT*inverse_N + d2F_pure_dV_dT)*V*inverse_N*T;
    *V_out = V;
    *ln_tau_phase_out = ln_tau_phase;
    *likeness_out = likeness;
    *Z_out = Z;
    *stiffness_out = stiffness;
    *Z_warming_out = Z_warming;
}

int gassol_envelopes_bubble_point(int n, const int gases[], const double y[], double T, double *P_out, double
    y_bubble_out[], double *liquid_density_out, double *vapor_density_out, double *delta_out, double
    *delta_new_out, double *outcome_out)
{
    int status = GASSOL_OK;
    if (n < 1 || n > MOST || !gases || !y) status = GASSOL_BAD_SPECIES;
    for (int i = 0; status == GASSOL_OK && i < n; i++)
        if (!known(gases[i], 0x1fa4UL)) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T))) status = GASSOL_OUT_OF_RANGE;
    for (int i = 0; status == GASSOL_OK && i < n; i++)
        if (isinf(y[i])) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK || n < 1) {
        if (P_out) *P_out = NAN;
        if (y_bubble_out) for (int i = 0; i < n; i++) y_bubble_out[i] = NAN;
        if (liquid_density_out) *liquid_density_out = NAN;
        if (vapor_density_out) *vapor_density_out = NAN;
        if (delta_out) *delta_out = NAN;
        if (delta_new_out) *delta_new_out = NAN;
        if (outcome_out) *outcome_out = NAN;
        return status;
    }
    double z_amount[MOST], z_total, z[MOST], outcome, pressure_last, own_last, x_last[MOST], other_last, P,
        given_share[MOST], y_bubble[MOST], molar_mass[MOST], M, N, place[MOST], v_cross[MOST*MOST],
        beta_v[MOST*MOST], v_divisor[MOST*MOST], v_skew[MOST*MOST], v_sum_row[MOST], v_sum, liquid_density,
        M_at_x, N_at_x, v_divisor_at_x[MOST*MOST], v_skew_at_x[MOST*MOST], v_sum_row_at_x[MOST], v_sum_at_x,
        vapor_density, delta, delta_new, co2, T_triple[MOST], T_triple_mean, offenders, y_sum, outside,
        refused;

    for (int i = 0; i < n; i++) {
        z_amount[i] = maximum(y[i], 1e-30);
    }
    z_total = 0.0;
    for (int i = 0; i < n; i++) {
        z_total = z_total + (z_amount[i]);
    }
    for (int i = 0; i < n; i++) {
        z[i] = z_amount[i]/z_total;
    }
    boundary(n, gases, z, T, &outcome, &pressure_last, &own_last, x_last, &other_last);
    const double kept_if_found = (outcome == 0.0 ? 1.0 : NAN);
    P = kept_if_found*pressure_last;
    for (int i = 0; i < n; i++) {
        given_share[i] = y[i]/z_amount[i];
        y_bubble[i] = given_share[i]*kept_if_found*x_last[i];
        molar_mass[i] = MOLAR_MASS_OF[gases[i]];
    }
    M = 0.0;
    for (int i = 0; i < n; i++) {
        M = M + (molar_mass[i]*z[i]);
    }
    N = 0.0;
    for (int i = 0; i < n; i++) {
        N = N + (z[i]);
    }
    for (int i = 0; i < n; i++) {
        place[i] = PLACE_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_cross[i*n + j] = V_CROSS_OF[(int)(8.0*place[i] + place[j])];
            beta_v[i*n + j] = BETA_V_OF[(int)(8.0*place[i] + place[j])];
            v_divisor[i*n + j] = (z[j]/beta_v[i*n + j] + beta_v[i*n + j]*z[i]);
            v_skew[i*n + j] = (z[i] + z[j])/v_divisor[i*n + j];
        }
    }
    for (int i = 0; i < n; i++) {
        v_sum_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            v_sum_row[i] = v_sum_row[i] + (v_cross[i*n + j]*v_skew[i*n + j]*z[j]);
        }
    }
    v_sum = 0.0;
    for (int i = 0; i < n; i++) {
        v_sum = v_sum + (v_sum_row[i]*z[i]);
    }
    const double reducing_volume = v_sum/N;
    const double rho_r = 1.0/reducing_volume;
    const double liquid_density_at_own = M*own_last*rho_r;
    liquid_density = kept_if_found*liquid_density_at_own;
    M_at_x = 0.0;
    for (int i = 0; i < n; i++) {
        M_at_x = M_at_x + (molar_mass[i]*x_last[i]);
    }
    N_at_x = 0.0;
    for (int i = 0; i < n; i++) {
        N_at_x = N_at_x + (x_last[i]);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_divisor_at_x[i*n + j] = (x_last[j]/beta_v[i*n + j] + beta_v[i*n + j]*x_last[i]);
            v_skew_at_x[i*n + j] = (x_last[i] + x_last[j])/v_divisor_at_x[i*n + j];
        }
    }
    for (int i = 0; i < n; i++) {
        v_sum_row_at_x[i] = 0.0;
        for (int j = 0; j < n; j++) {
            v_sum_row_at_x[i] = v_sum_row_at_x[i] + (v_cross[i*n + j]*v_skew_at_x[i*n + j]*x_last[j]);
        }
    }
    v_sum_at_x = 0.0;
    for (int i = 0; i < n; i++) {
        v_sum_at_x = v_sum_at_x + (v_sum_row_at_x[i]*x_last[i]);
    }
    const double reducing_volume_at_x = v_sum_at_x/N_at_x;
    const double rho_r_at_x = 1.0/reducing_volume_at_x;
    const double vapor_density_at_x = M_at_x*other_last*rho_r_at_x;
    vapor_density = kept_if_found*vapor_density_at_x;
    delta = kept_if_found*own_last;
    delta_new = kept_if_found*other_last;
    co2 = 0.0;
    for (int i = 0; i < n; i++) {
        co2 = co2 + ((gases[i] == GASSOL_CO2 ? y[i] : 0.0));
    }
    for (int i = 0; i < n; i++) {
        T_triple[i] = T_TRIPLE_OF[gases[i]];
    }
    T_triple_mean = 0.0;
    for (int i = 0; i < n; i++) {
        T_triple_mean = T_triple_mean + (T_triple[i]*y[i]);
    }
    const double T_low = (co2 >= 0.5 ? 216.592 : T_triple_mean);
    offenders = 0.0;
    for (int i = 0; i < n; i++) {
        offenders = offenders + ((y[i] < 0.0 ? 1.0 : 0.0));
    }
    y_sum = 0.0;
    for (int i = 0; i < n; i++) {
        y_sum = y_sum + (y[i]);
    }
    outside = ((P > 100000000.0) || (T > 700.0) || (T < T_low) ? 1.0 : 0.0);
    refused = ((offenders > 0.0) || (fabs(y_sum - 1.0) > 0.001) ? 1.0 : 0.0);

    if (isnan(P)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isinf(P)) status = GASSOL_OUT_OF_RANGE;
    for (int i = 0; i < n; i++) if (isnan(y[i])) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (P_out) *P_out = kept*P;
    if (y_bubble_out) for (int i = 0; i < n; i++) y_bubble_out[i] = kept*y_bubble[i];
    if (liquid_density_out) *liquid_density_out = kept*liquid_density;
    if (vapor_density_out) *vapor_density_out = kept*vapor_density;
    if (delta_out) *delta_out = kept*delta;
    if (delta_new_out) *delta_new_out = kept*delta_new;
    if (outcome_out) *outcome_out = kept*outcome;
    return status;
}

int gassol_envelopes_dew_point(int n, const int gases[], const double y[], double T, double *P_out, double
    x_drop_out[], double *vapor_density_out, double *liquid_density_out, double *delta_out, double
    *delta_new_out, double *outcome_out)
{
    int status = GASSOL_OK;
    if (n < 1 || n > MOST || !gases || !y) status = GASSOL_BAD_SPECIES;
    for (int i = 0; status == GASSOL_OK && i < n; i++)
        if (!known(gases[i], 0x1fa4UL)) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T))) status = GASSOL_OUT_OF_RANGE;
    for (int i = 0; status == GASSOL_OK && i < n; i++)
        if (isinf(y[i])) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK || n < 1) {
        if (P_out) *P_out = NAN;
        if (x_drop_out) for (int i = 0; i < n; i++) x_drop_out[i] = NAN;
        if (vapor_density_out) *vapor_density_out = NAN;
        if (liquid_density_out) *liquid_density_out = NAN;
        if (delta_out) *delta_out = NAN;
        if (delta_new_out) *delta_new_out = NAN;
        if (outcome_out) *outcome_out = NAN;
        return status;
    }
    double z_amount[MOST], z_total, z[MOST], outcome, pressure_last, own_last, x_last[MOST], other_last, P,
        given_share[MOST], x_drop[MOST], molar_mass[MOST], M, N, place[MOST], v_cross[MOST*MOST],
        beta_v[MOST*MOST], v_divisor[MOST*MOST], v_skew[MOST*MOST], v_sum_row[MOST], v_sum, vapor_density,
        M_at_x, N_at_x, v_divisor_at_x[MOST*MOST], v_skew_at_x[MOST*MOST], v_sum_row_at_x[MOST], v_sum_at_x,
        liquid_density, delta, delta_new, co2, T_triple[MOST], T_triple_mean, offenders, y_sum, outside,
        refused;

    for (int i = 0; i < n; i++) {
        z_amount[i] = maximum(y[i], 1e-30);
    }
    z_total = 0.0;
    for (int i = 0; i < n; i++) {
        z_total = z_total + (z_amount[i]);
    }
    for (int i = 0; i < n; i++) {
        z[i] = z_amount[i]/z_total;
    }
    boundary_for_dew_point(n, gases, z, T, &outcome, &pressure_last, &own_last, x_last, &other_last);
    const double kept_if_found = (outcome == 0.0 ? 1.0 : NAN);
    P = kept_if_found*pressure_last;
    for (int i = 0; i < n; i++) {
        given_share[i] = y[i]/z_amount[i];
        x_drop[i] = given_share[i]*kept_if_found*x_last[i];
        molar_mass[i] = MOLAR_MASS_OF[gases[i]];
    }
    M = 0.0;
    for (int i = 0; i < n; i++) {
        M = M + (molar_mass[i]*z[i]);
    }
    N = 0.0;
    for (int i = 0; i < n; i++) {
        N = N + (z[i]);
    }
    for (int i = 0; i < n; i++) {
        place[i] = PLACE_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_cross[i*n + j] = V_CROSS_OF[(int)(8.0*place[i] + place[j])];
            beta_v[i*n + j] = BETA_V_OF[(int)(8.0*place[i] + place[j])];
            v_divisor[i*n + j] = (z[j]/beta_v[i*n + j] + beta_v[i*n + j]*z[i]);
            v_skew[i*n + j] = (z[i] + z[j])/v_divisor[i*n + j];
        }
    }
    for (int i = 0; i < n; i++) {
        v_sum_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            v_sum_row[i] = v_sum_row[i] + (v_cross[i*n + j]*v_skew[i*n + j]*z[j]);
        }
    }
    v_sum = 0.0;
    for (int i = 0; i < n; i++) {
        v_sum = v_sum + (v_sum_row[i]*z[i]);
    }
    const double reducing_volume = v_sum/N;
    const double rho_r = 1.0/reducing_volume;
    const double vapor_density_at_own = M*own_last*rho_r;
    vapor_density = kept_if_found*vapor_density_at_own;
    M_at_x = 0.0;
    for (int i = 0; i < n; i++) {
        M_at_x = M_at_x + (molar_mass[i]*x_last[i]);
    }
    N_at_x = 0.0;
    for (int i = 0; i < n; i++) {
        N_at_x = N_at_x + (x_last[i]);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_divisor_at_x[i*n + j] = (x_last[j]/beta_v[i*n + j] + beta_v[i*n + j]*x_last[i]);
            v_skew_at_x[i*n + j] = (x_last[i] + x_last[j])/v_divisor_at_x[i*n + j];
        }
    }
    for (int i = 0; i < n; i++) {
        v_sum_row_at_x[i] = 0.0;
        for (int j = 0; j < n; j++) {
            v_sum_row_at_x[i] = v_sum_row_at_x[i] + (v_cross[i*n + j]*v_skew_at_x[i*n + j]*x_last[j]);
        }
    }
    v_sum_at_x = 0.0;
    for (int i = 0; i < n; i++) {
        v_sum_at_x = v_sum_at_x + (v_sum_row_at_x[i]*x_last[i]);
    }
    const double reducing_volume_at_x = v_sum_at_x/N_at_x;
    const double rho_r_at_x = 1.0/reducing_volume_at_x;
    const double liquid_density_at_x = M_at_x*other_last*rho_r_at_x;
    liquid_density = kept_if_found*liquid_density_at_x;
    delta = kept_if_found*own_last;
    delta_new = kept_if_found*other_last;
    co2 = 0.0;
    for (int i = 0; i < n; i++) {
        co2 = co2 + ((gases[i] == GASSOL_CO2 ? y[i] : 0.0));
    }
    for (int i = 0; i < n; i++) {
        T_triple[i] = T_TRIPLE_OF[gases[i]];
    }
    T_triple_mean = 0.0;
    for (int i = 0; i < n; i++) {
        T_triple_mean = T_triple_mean + (T_triple[i]*y[i]);
    }
    const double T_low = (co2 >= 0.5 ? 216.592 : T_triple_mean);
    offenders = 0.0;
    for (int i = 0; i < n; i++) {
        offenders = offenders + ((y[i] < 0.0 ? 1.0 : 0.0));
    }
    y_sum = 0.0;
    for (int i = 0; i < n; i++) {
        y_sum = y_sum + (y[i]);
    }
    outside = ((P > 100000000.0) || (T > 700.0) || (T < T_low) ? 1.0 : 0.0);
    refused = ((offenders > 0.0) || (fabs(y_sum - 1.0) > 0.001) ? 1.0 : 0.0);

    if (isnan(P)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isinf(P)) status = GASSOL_OUT_OF_RANGE;
    for (int i = 0; i < n; i++) if (isnan(y[i])) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (P_out) *P_out = kept*P;
    if (x_drop_out) for (int i = 0; i < n; i++) x_drop_out[i] = kept*x_drop[i];
    if (vapor_density_out) *vapor_density_out = kept*vapor_density;
    if (liquid_density_out) *liquid_density_out = kept*liquid_density;
    if (delta_out) *delta_out = kept*delta;
    if (delta_new_out) *delta_new_out = kept*delta_new;
    if (outcome_out) *outcome_out = kept*outcome;
    return status;
}

int gassol_envelopes_envelope_point(int n, const int gases[], const double y[], double T, double delta,
    double delta_new, const double x_new[], double separation, double *T_found_out, double *delta_found_out,
    double *delta_new_found_out, double x_found_out[], double *P_out, double *separation_found_out, double
    *ln_T_slope_out, double *ln_delta_slope_out, double *ln_delta_new_slope_out, double ln_x_slope_out[],
    double *P_slope_out, double *separation_slope_out, double *density_out, double *density_new_out)
{
    int status = GASSOL_OK;
    if (n < 1 || n > MOST || !gases || !y || !x_new) status = GASSOL_BAD_SPECIES;
    for (int i = 0; status == GASSOL_OK && i < n; i++)
        if (!known(gases[i], 0x1fa4UL)) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || delta <= 0.0 || isinf(delta) || delta_new <= 0.0 ||
        isinf(delta_new) || isinf(separation))) status = GASSOL_OUT_OF_RANGE;
    for (int i = 0; status == GASSOL_OK && i < n; i++)
        if (isinf(y[i]) || isinf(x_new[i])) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK || n < 1) {
        if (T_found_out) *T_found_out = NAN;
        if (delta_found_out) *delta_found_out = NAN;
        if (delta_new_found_out) *delta_new_found_out = NAN;
        if (x_found_out) for (int i = 0; i < n; i++) x_found_out[i] = NAN;
        if (P_out) *P_out = NAN;
        if (separation_found_out) *separation_found_out = NAN;
        if (ln_T_slope_out) *ln_T_slope_out = NAN;
        if (ln_delta_slope_out) *ln_delta_slope_out = NAN;
        if (ln_delta_new_slope_out) *ln_delta_new_slope_out = NAN;
        if (ln_x_slope_out) for (int i = 0; i < n; i++) ln_x_slope_out[i] = NAN;
        if (P_slope_out) *P_slope_out = NAN;
        if (separation_slope_out) *separation_slope_out = NAN;
        if (density_out) *density_out = NAN;
        if (density_new_out) *density_new_out = NAN;
        return status;
    }
    double x_first_amount[MOST], x_first_total, x_first[MOST], z_amount[MOST], z_total, z[MOST], T_found,
        delta_found, delta_new_found, x_found[MOST], P, separation_found, ln_T_slope, ln_delta_slope,
        ln_delta_new_slope, ln_x_slope[MOST], P_slope, separation_slope, T_2, delta_2, delta_new_2, x[MOST],
        V_at_z, ln_tau_phase_at_z, likeness_at_z, Z_at_z, mu_at_z[MOST], push_at_z[MOST], stiffness_at_z,
        mu_warming_at_z[MOST], Z_warming_at_z, V_at_x, ln_tau_phase_at_x, likeness_at_x, Z_at_x,
        mu_at_x[MOST], hessian[MOST*MOST], push_at_x[MOST], stiffness_at_x, dln_delta_dy[MOST],
        likeness_slope[MOST], mu_warming_at_x[MOST], Z_warming_at_x, step_now_vector[MOST], step_now[MOST],
        pushed_now, step_by_density[MOST], likeness_by_density, pushed_by_density, likeness_now,
        step_by_T_vector[MOST], step_by_T[MOST], likeness_by_T, pushed_by_T, inverse_x[MOST], step[MOST],
        step_pow2[MOST], length, new_step, x_next_amount[MOST], x_next_total, x_next[MOST], ln_T_slope_next,
        ln_delta_slope_next, amounts_way[MOST], ln_delta_new_slope_next, growth, step_now_vector_pow2[MOST],
        imbalance, T_next, delta_next, delta_new_next, P_next, separation_found_next, ln_x_slope_next[MOST],
        P_slope_next, separation_slope_next, molar_mass[MOST], M, N, place[MOST], v_cross[MOST*MOST],
        beta_v[MOST*MOST], v_divisor[MOST*MOST], v_skew[MOST*MOST], v_sum_row[MOST], v_sum, density, M_at_x,
        N_at_x, v_divisor_at_x[MOST*MOST], v_skew_at_x[MOST*MOST], v_sum_row_at_x[MOST], v_sum_at_x,
        density_new, offenders, y_sum, refused;

    for (int i = 0; i < n; i++) {
        x_first_amount[i] = maximum(x_new[i], 1e-60);
    }
    x_first_total = 0.0;
    for (int i = 0; i < n; i++) {
        x_first_total = x_first_total + (x_first_amount[i]);
    }
    for (int i = 0; i < n; i++) {
        x_first[i] = x_first_amount[i]/x_first_total;
        z_amount[i] = maximum(y[i], 1e-30);
    }
    z_total = 0.0;
    for (int i = 0; i < n; i++) {
        z_total = z_total + (z_amount[i]);
    }
    const double R = 8.31451;
    for (int i = 0; i < n; i++) {
        z[i] = z_amount[i]/z_total;
    }
    T_found = NAN;
    delta_found = NAN;
    delta_new_found = NAN;
    P = NAN;
    separation_found = NAN;
    ln_T_slope = NAN;
    ln_delta_slope = NAN;
    ln_delta_new_slope = NAN;
    P_slope = NAN;
    separation_slope = NAN;
    for (int i = 0; i < n; i++) {
        x_found[i] = NAN;
        ln_x_slope[i] = NAN;
    }
    T_2 = T;
    delta_2 = delta;
    delta_new_2 = delta_new;
    for (int i = 0; i < n; i++) {
        x[i] = x_first[i];
    }
    for (int iteration = 0; iteration < 10; iteration++) {
        phase_for_envelope_point(n, gases, z, T_2, delta_2, &V_at_z, &ln_tau_phase_at_z, &likeness_at_z,
            &Z_at_z, mu_at_z, push_at_z, &stiffness_at_z, mu_warming_at_z, &Z_warming_at_z);
        phase_for_envelope_point_2(n, gases, x, T_2, delta_new_2, &V_at_x, &ln_tau_phase_at_x,
            &likeness_at_x, &Z_at_x, mu_at_x, hessian, push_at_x, &stiffness_at_x, dln_delta_dy,
            likeness_slope, mu_warming_at_x, &Z_warming_at_x);
        const double coldness_at_z = maximum(0.998 - exp(-ln_tau_phase_at_z), 0.0);
        const double core_width_at_z = 1.1*cbrt(coldness_at_z);
        const double core_high_at_z = 1.0 + core_width_at_z;
        const double core_low_at_z = exp(-core_width_at_z/(1.0 - coldness_at_z));
        const double coldness_at_x = maximum(0.998 - exp(-ln_tau_phase_at_x), 0.0);
        const double core_width_at_x = 1.1*cbrt(coldness_at_x);
        const double core_high_at_x = 1.0 + core_width_at_x;
        const double core_low_at_x = exp(-core_width_at_x/(1.0 - coldness_at_x));
        const double inverse_V = 1.0/V_at_z;
        const double volume_ratio = V_at_x*inverse_V;
        for (int i = 0; i < n; i++) {
            step_now_vector[i] = mu_at_z[i] - mu_at_x[i];
        }
        solve(n, hessian, step_now_vector, step_now);
        pushed_now = 0.0;
        for (int i = 0; i < n; i++) {
            pushed_now = pushed_now + (push_at_x[i]*step_now[i]);
        }
        const double excess = Z_at_x - Z_at_z*volume_ratio + pushed_now;
        solve(n, hessian, push_at_z, step_by_density);
        likeness_by_density = 0.0;
        for (int i = 0; i < n; i++) {
            likeness_by_density = likeness_by_density + (likeness_slope[i]*step_by_density[i]);
        }
        const double likeness_by_density_minus_one = likeness_by_density - 1.0;
        const double held = (separation != 0.0 ? likeness_by_density_minus_one : 1.0);
        pushed_by_density = 0.0;
        for (int i = 0; i < n; i++) {
            pushed_by_density = pushed_by_density + (push_at_x[i]*step_by_density[i]);
        }
        const double excess_by_density = pushed_by_density - stiffness_at_z*volume_ratio;
        const double apart = likeness_at_x - likeness_at_z;
        likeness_now = 0.0;
        for (int i = 0; i < n; i++) {
            likeness_now = likeness_now + (likeness_slope[i]*step_now[i]);
        }
        const double held_2 = (separation != 0.0 ? apart - separation + likeness_now : 0.0);
        for (int i = 0; i < n; i++) {
            step_by_T_vector[i] = mu_warming_at_z[i] - mu_warming_at_x[i];
        }
        solve(n, hessian, step_by_T_vector, step_by_T);
        likeness_by_T = 0.0;
        for (int i = 0; i < n; i++) {
            likeness_by_T = likeness_by_T + (likeness_slope[i]*step_by_T[i]);
        }
        const double held_3 = (separation != 0.0 ? likeness_by_T : 0.0);
        pushed_by_T = 0.0;
        for (int i = 0; i < n; i++) {
            pushed_by_T = pushed_by_T + (push_at_x[i]*step_by_T[i]);
        }
        const double excess_by_T = Z_warming_at_x - Z_warming_at_z*volume_ratio + pushed_by_T;
        const double determinant = excess_by_density*held_3 - excess_by_T*held;
        const double inverse_determinant = 1.0/determinant;
        const double T_step = (excess*held - excess_by_density*held_2)*inverse_determinant;
        const double density_step = (excess_by_T*held_2 - excess*held_3)*inverse_determinant;
        for (int i = 0; i < n; i++) {
            inverse_x[i] = 1.0/x[i];
            step[i] = T_step*step_by_T[i] + density_step*step_by_density[i] + step_now[i];
            step_pow2[i] = step[i]*step[i];
        }
        length = 0.0;
        for (int i = 0; i < n; i++) {
            length = length + (inverse_x[i]*step_pow2[i]);
        }
        const double size_value = sqrt(25.0*T_step*T_step + density_step*density_step + length);
        const double share = 1.0/maximum(3.0*size_value, 1.0);
        new_step = 0.0;
        for (int i = 0; i < n; i++) {
            new_step = new_step + (dln_delta_dy[i]*step[i]);
        }
        for (int i = 0; i < n; i++) {
            x_next_amount[i] = x[i]*exp(maximum(minimum(inverse_x[i]*share*step[i], 5.0), -5.0));
        }
        x_next_total = 0.0;
        for (int i = 0; i < n; i++) {
            x_next_total = x_next_total + (x_next_amount[i]);
        }
        const double ideal_pressure = R*inverse_V*T_2;
        const double Z_plus_Z_warming = Z_at_z + Z_warming_at_z;
        const double norm_sum = excess_by_density*likeness_by_T - excess_by_T*likeness_by_density_minus_one;
        const double norm = sqrt(excess_by_T*excess_by_T + norm_sum*norm_sum);
        const double inverse_norm = 1.0/norm;
        ln_T_slope_next = excess_by_density*inverse_norm;
        ln_delta_slope_next = -excess_by_T*inverse_norm;
        for (int i = 0; i < n; i++) {
            x_next[i] = x_next_amount[i]/x_next_total;
            amounts_way[i] = ln_T_slope_next*step_by_T[i] + ln_delta_slope_next*step_by_density[i];
        }
        ln_delta_new_slope_next = 0.0;
        for (int i = 0; i < n; i++) {
            ln_delta_new_slope_next = ln_delta_new_slope_next + (amounts_way[i]*dln_delta_dy[i]);
        }
        growth = 0.0;
        for (int i = 0; i < n; i++) {
            growth = growth + (amounts_way[i]);
        }
        const double excess_pow2 = excess*excess;
        for (int i = 0; i < n; i++) {
            step_now_vector_pow2[i] = step_now_vector[i]*step_now_vector[i];
        }
        imbalance = 0.0;
        for (int i = 0; i < n; i++) {
            imbalance = imbalance + (step_now_vector_pow2[i]);
        }
        const double abs_apart = fabs(apart);
        T_next = ((stiffness_at_z > 0.0) && (stiffness_at_x > 0.0) && ((delta_2 >= core_high_at_z) ||
            (delta_2 <= core_low_at_z)) && ((delta_new_2 >= core_high_at_x) || (delta_new_2 <=
            core_low_at_x)) ? T_2*exp(T_step*share) : NAN);
        delta_next = delta_2*exp(density_step*share);
        delta_new_next = delta_new_2*exp(new_step*share);
        P_next = Z_at_z*ideal_pressure + T_step*Z_plus_Z_warming*ideal_pressure +
            density_step*ideal_pressure*stiffness_at_z;
        separation_found_next = T_step*likeness_by_T + density_step*likeness_by_density_minus_one + apart +
            likeness_now;
        P_slope_next = ln_T_slope_next*Z_plus_Z_warming*ideal_pressure +
            ln_delta_slope_next*ideal_pressure*stiffness_at_z;
        separation_slope_next = ln_T_slope_next*likeness_by_T +
            ln_delta_slope_next*likeness_by_density_minus_one;
        for (int i = 0; i < n; i++) {
            ln_x_slope_next[i] = amounts_way[i]*inverse_x[i] - growth;
        }
        if (!((size_value >= 0.0) && (stiffness_at_z > 0.0) && (stiffness_at_x > 0.0) && ((delta_2 >=
            core_high_at_z) || (delta_2 <= core_low_at_z)) && ((delta_new_2 >= core_high_at_x) ||
            (delta_new_2 <= core_low_at_x)) && (!(((fabs(held_2) < 1e-05) && (excess_pow2 + imbalance <
            1e-28)) || (size_value < 1e-05*abs_apart/(1.0 + abs_apart)))))) {
            T_found = T_next;
            delta_found = delta_next;
            delta_new_found = delta_new_next;
            P = P_next;
            separation_found = separation_found_next;
            ln_T_slope = ln_T_slope_next;
            ln_delta_slope = ln_delta_slope_next;
            ln_delta_new_slope = ln_delta_new_slope_next;
            P_slope = P_slope_next;
            separation_slope = separation_slope_next;
            for (int i = 0; i < n; i++) {
                x_found[i] = x_next[i];
                ln_x_slope[i] = ln_x_slope_next[i];
            }
            break;
        }
        T_2 = T_next;
        delta_2 = delta_next;
        delta_new_2 = delta_new_next;
        for (int i = 0; i < n; i++) {
            x[i] = x_next[i];
        }
    }
    for (int i = 0; i < n; i++) {
        molar_mass[i] = MOLAR_MASS_OF[gases[i]];
    }
    M = 0.0;
    for (int i = 0; i < n; i++) {
        M = M + (molar_mass[i]*z[i]);
    }
    N = 0.0;
    for (int i = 0; i < n; i++) {
        N = N + (z[i]);
    }
    for (int i = 0; i < n; i++) {
        place[i] = PLACE_OF[gases[i]];
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_cross[i*n + j] = V_CROSS_OF[(int)(8.0*place[i] + place[j])];
            beta_v[i*n + j] = BETA_V_OF[(int)(8.0*place[i] + place[j])];
            v_divisor[i*n + j] = (z[j]/beta_v[i*n + j] + beta_v[i*n + j]*z[i]);
            v_skew[i*n + j] = (z[i] + z[j])/v_divisor[i*n + j];
        }
    }
    for (int i = 0; i < n; i++) {
        v_sum_row[i] = 0.0;
        for (int j = 0; j < n; j++) {
            v_sum_row[i] = v_sum_row[i] + (v_cross[i*n + j]*v_skew[i*n + j]*z[j]);
        }
    }
    v_sum = 0.0;
    for (int i = 0; i < n; i++) {
        v_sum = v_sum + (v_sum_row[i]*z[i]);
    }
    const double reducing_volume = v_sum/N;
    const double rho_r = 1.0/reducing_volume;
    density = M*delta_found*rho_r;
    M_at_x = 0.0;
    for (int i = 0; i < n; i++) {
        M_at_x = M_at_x + (molar_mass[i]*x_found[i]);
    }
    N_at_x = 0.0;
    for (int i = 0; i < n; i++) {
        N_at_x = N_at_x + (x_found[i]);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            v_divisor_at_x[i*n + j] = (x_found[j]/beta_v[i*n + j] + beta_v[i*n + j]*x_found[i]);
            v_skew_at_x[i*n + j] = (x_found[i] + x_found[j])/v_divisor_at_x[i*n + j];
        }
    }
    for (int i = 0; i < n; i++) {
        v_sum_row_at_x[i] = 0.0;
        for (int j = 0; j < n; j++) {
            v_sum_row_at_x[i] = v_sum_row_at_x[i] + (v_cross[i*n + j]*v_skew_at_x[i*n + j]*x_found[j]);
        }
    }
    v_sum_at_x = 0.0;
    for (int i = 0; i < n; i++) {
        v_sum_at_x = v_sum_at_x + (v_sum_row_at_x[i]*x_found[i]);
    }
    const double reducing_volume_at_x = v_sum_at_x/N_at_x;
    const double rho_r_at_x = 1.0/reducing_volume_at_x;
    density_new = M_at_x*delta_new_found*rho_r_at_x;
    offenders = 0.0;
    for (int i = 0; i < n; i++) {
        offenders = offenders + ((y[i] < 0.0 ? 1.0 : 0.0));
    }
    y_sum = 0.0;
    for (int i = 0; i < n; i++) {
        y_sum = y_sum + (y[i]);
    }
    refused = ((offenders > 0.0) || (fabs(y_sum - 1.0) > 0.001) ? 1.0 : 0.0);

    if (isnan(T_found)) status = GASSOL_NOT_CONVERGED;
    if (refused > 0.0 || isnan(T) || isnan(delta) || isnan(delta_new) || isnan(separation) || isinf(T_found))
        status = GASSOL_OUT_OF_RANGE;
    for (int i = 0; i < n; i++) if (isnan(y[i]) || isnan(x_new[i])) status = GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (T_found_out) *T_found_out = kept*T_found;
    if (delta_found_out) *delta_found_out = kept*delta_found;
    if (delta_new_found_out) *delta_new_found_out = kept*delta_new_found;
    if (x_found_out) for (int i = 0; i < n; i++) x_found_out[i] = kept*x_found[i];
    if (P_out) *P_out = kept*P;
    if (separation_found_out) *separation_found_out = kept*separation_found;
    if (ln_T_slope_out) *ln_T_slope_out = kept*ln_T_slope;
    if (ln_delta_slope_out) *ln_delta_slope_out = kept*ln_delta_slope;
    if (ln_delta_new_slope_out) *ln_delta_new_slope_out = kept*ln_delta_new_slope;
    if (ln_x_slope_out) for (int i = 0; i < n; i++) ln_x_slope_out[i] = kept*ln_x_slope[i];
    if (P_slope_out) *P_slope_out = kept*P_slope;
    if (separation_slope_out) *separation_slope_out = kept*separation_slope;
    if (density_out) *density_out = kept*density;
    if (density_new_out) *density_new_out = kept*density_new;
    return status;
}
