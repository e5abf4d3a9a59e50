/* Generated from derivations/waters/solubility.py by templates/c/module.c.j2. Do not edit; run: python build.py solubility */
#include "gassol_solubility.h"

#include <math.h>

static double maximum(double a, double b) { return a < b ? b : a; }
static double minimum(double a, double b) { return a > b ? b : a; }
static double signum(double a) { return (a > 0.0) - (a < 0.0); }
/* The mask has a bit for each species that the function has parameters for. */
static int known(int species, unsigned long mask)
{
    return species >= 0 && species < GASSOL_SPECIES_COUNT && (mask >> species & 1UL);
}

static const double PC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 7377300.0, NAN, NAN, NAN,
    NAN, 22064000.0, 21671000.0};
static const double TC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 304.1282, NAN, NAN, NAN,
    NAN, 647.096, 643.847};
static const double TAIT_B5_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.0055858, 0.0217101};
static const double TAIT_B4_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.219681, -0.218741};
static const double TAIT_B3_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.0013848, -0.0181925};
static const double TAIT_B2_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.466791, -0.491361};
static const double TAIT_B1_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -1.08082, -1.10302};
static const double TAIT_B0_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 5.25769, 5.23555};
static const double TAIT_C3_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.0025288, 0.00354632};
static const double TAIT_C2_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.0037398, 0.00574442};
static const double TAIT_C1_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.0244637, -0.0266231};
static const double TAIT_C0_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.118965, 0.117772};
static const double RHO_C_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 10624.906270876032, NAN,
    NAN, NAN, NAN, 17873.727995609, 17775.55};
static const double B_OF[] = {1.4718136754730619e-05, 1.079014180975408e-05, 2.0043030270951288e-05,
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
static const double KAPPA_OF[] = {-0.256584423697472, 0.319565217536208, 0.371261156036688,
    0.373267174796368, 0.380234847091152, 0.02393942688, 0.159431630290128, 0.4316385459072, 0.4087451446272,
    0.4506235953072, 0.706477452957888, 0.52691087052, 0.392217407205312, 0.52467825408, 0.686611128,
    0.873629565141328, 0.900555373428672};
static const double PC_GAS_OF[] = {228323.0, 2661630.0, 4863000.0, 5525430.0, 5841910.0, 1296360.0,
    1679550.0, 3395800.0, 5046410.0, 3498190.0, 7377300.0, 8998870.0, 4599200.0, 4872200.0, 3754980.0,
    22064000.0, 21661800.0};
static const double TC_GAS_OF[] = {5.1953, 44.4, 150.687, 209.4796, 289.7326, 33.1443, 38.34, 126.192,
    154.5994, 132.8599, 304.1282, 373.1009, 190.564, 305.322, 318.7232, 647.096, 643.847};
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
static const double WATER_C2_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 30.0713, 30.0713, -10.9382, 0.0, -10.9382,
    -176.293, -1.81865, -25.2253, 0.0, 0.0, NAN, NAN};
static const double WATER_C1_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 18.512, 18.512, -4.76711, 0.0, -4.76711,
    -77.5775, 15.5105, -51.5355, 0.0, 0.0, NAN, NAN};
static const double WATER_C0_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, -19.2017, -19.2017, -1.31192, 0.0, -1.31192,
    -5.99848, -7.44839, -9.38764, 0.0, 0.0, NAN, NAN};
static const double SALTING_S2_OF[] = {6.12899, 6.12899, 6.12899, 6.12899, 6.12899, 5.53762, 6.12899,
    6.35856, 6.12899, 6.12899, 5.16948, 4.70836, 6.49079, 6.12899, 6.12899, NAN, NAN};
static const double SALTING_S1_OF[] = {-2.093366666666667, -2.093366666666667, -2.093366666666667,
    -2.093366666666667, -2.093366666666667, -2.68724, -2.093366666666667, -1.8236, -2.093366666666667,
    -2.093366666666667, -2.23684, -1.53694, -1.76926, -2.093366666666667, -2.093366666666667, NAN, NAN};
static const double SALTING_S0_OF[] = {0.18438622360968993, 0.2595500345079075, 0.31122515450043203,
    0.3675980126740952, 0.37699348903637236, 0.224133, 0.0, 0.334003, 0.3535047981306794, 0.0, 0.255937,
    0.209734, 0.346845, 0.405179918123204, 0.0, NAN, NAN};
static const double SALTING_SIGMA_OF[] = {-0.040291, -0.040291, -0.040291, -0.040291, -0.040291, -0.0489993,
    -0.040291, -0.0312215, -0.040291, -0.040291, -0.0533072, -0.0532739, -0.0406522, -0.040291, -0.040291,
    NAN, NAN};
static const double ATTRACTION_A1_OF[] = {10.9903, 10.9903, 10.9903, 10.9903, 10.9903, 10.9903, 10.9903,
    10.9903, 10.9903, 10.9903, 10.9903, 12.025, 10.9903, 10.9903, 10.9903, NAN, NAN};
static const double ATTRACTION_A_RHO_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 19.5151, 0.0,
    0.0, 0.0, 0.0, NAN, NAN};
static const double ATTRACTION_A0_OF[] = {-0.141042, -0.141042, -0.141042, -0.141042, -0.141042, -0.141042,
    -0.141042, -0.141042, -0.141042, -0.141042, -0.141042, 0.962598, -0.141042, -0.141042, -0.141042, NAN,
    NAN};
static const double SIZE_OF[] = {-0.97606, -0.68752, -0.24691, -0.17672, 0.19735738751744084, -0.705792,
    -0.705792, -0.126588, -0.29838, -0.08353763183420657, 0.0, 0.0, 0.0, 0.51343, 1.0506066764945163, NAN,
    NAN};
static const double VOLUME_XI_OF[] = {-0.0898621, -0.0898621, -0.0898621, -0.0898621, -0.0898621, -0.0898621,
    -0.0898621, -0.0898621, -0.0898621, -0.0898621, -0.924657, -1.12167, -0.0898621, -0.0898621, -0.0898621,
    NAN, NAN};
static const double VOLUME_B_OF[] = {99.1059, 99.1059, 99.1059, 99.1059, 99.1059, 99.1059, 99.1059, 99.1059,
    99.1059, 99.1059, 12.6303, 6.20035, 99.1059, 99.1059, 99.1059, NAN, NAN};
static const double VOLUME_C_OF[] = {-26.9812, -26.9812, -26.9812, -26.9812, -26.9812, -26.9812, -26.9812,
    -26.9812, -26.9812, -26.9812, -7.37456, -5.8832, -26.9812, -26.9812, -26.9812, NAN, NAN};
static const double VOLUME_A_OF[] = {-74.5171, -74.5171, -74.5171, -74.5171, -74.5171, -74.5171, -74.5171,
    -74.5171, -74.5171, -74.5171, 1.92897, 6.48143, -74.5171, -74.5171, -74.5171, NAN, NAN};
static const double C_OF[] = {4.4777, 5.43774, 10.52779, 11.29963, 15.60999, 6.06066, NAN, 11.70585,
    11.42005, 12.01421, 9.52345, 4.42126, 12.12986, 20.62567, 20.3544, NAN, NAN};
static const double B_OF_2[] = {7.12983, 5.31448, 4.29587, 3.61508, 4.00041, 6.08954, NAN, 4.72162, 4.43822,
    5.13259, 4.01195, 5.23538, 4.66491, 4.51222, 2.15289, NAN, NAN};
static const double A_OF[] = {-3.52839, -3.18301, -8.40954, -8.97358, -14.21635, -4.73284, NAN, -9.67578,
    -9.44833, -10.52862, -8.55445, -4.51499, -10.44708, -19.67563, -16.56118, NAN, NAN};
static const double C_OF_2[] = {2.04433, 3.17247, 9.31509, 10.69433, 15.60919, NAN, 6.53046, NAN, NAN, NAN,
    NAN, NAN, 11.75711, NAN, NAN, NAN, NAN};
static const double B_OF_3[] = {7.02134, 5.65327, 4.48177, 3.9158, 4.4233, NAN, 6.15723, NAN, NAN, NAN, NAN,
    NAN, 4.73368, NAN, NAN, NAN, NAN};
static const double A_OF_2[] = {-0.72643, -0.91999, -7.17725, -8.47059, -14.46485, NAN, -5.33843, NAN, NAN,
    NAN, NAN, NAN, -10.01915, NAN, NAN, NAN, NAN};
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
static const double P_CAP_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 100.0, 35.0, 0.0, 0.0,
    0.0, NAN, NAN};
static const double T_WARM_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 543.15, 473.15, 0.0,
    0.0, 0.0, NAN, NAN};
static const double P_HOT_OF[] = {1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 42.0, 7.0, 1.0, 1.0, 1.0,
    NAN, NAN};
static const double P_WARM_OF[] = {1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 95.0, 35.0, 1.0, 1.0,
    1.0, NAN, NAN};
static const double T_MAX_H2O_OF[] = {553.18, 543.36, 568.36, 525.56, 573.15, 573.15, 0.0, 573.15, 573.15,
    573.15, 573.15, 573.15, 573.15, 473.46, 505.55, NAN, NAN};
static const double T_MAX_D2O_OF[] = {553.18, 549.96, 573.15, 523.06, 573.15, 0.0, 573.15, 0.0, 0.0, 0.0,
    0.0, 0.0, 517.46, 0.0, 0.0, NAN, NAN};
static const double T_MIN_H2O_OF[] = {273.15, 273.15, 273.15, 273.15, 273.15, 273.15, 0.0, 273.15, 273.15,
    273.15, 273.15, 273.15, 273.15, 273.15, 273.15, NAN, NAN};
static const double T_MIN_D2O_OF[] = {288.15, 288.18, 288.3, 288.19, 295.39, 0.0, 288.17, 0.0, 0.0, 0.0, 0.0,
    0.0, 288.16, 0.0, 0.0, NAN, NAN};
static const double T_BRINE_H2O_OF[] = {423.15, 423.15, 423.15, 423.15, 423.15, 573.15, 0.0, 573.15, 423.15,
    0.0, 573.15, 573.15, 573.15, 423.15, 0.0, NAN, NAN};
static const double T_BRINE_D2O_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
    0.0, NAN, NAN};
static const double NACL_MAX_H2O_OF[] = {6.0, 6.0, 6.0, 6.0, 6.0, 6.0, 0.0, 6.0, 6.0, 0.0, 6.0, 6.0, 6.0,
    6.0, 0.0, NAN, NAN};
static const double NACL_MAX_D2O_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
    0.0, 0.0, NAN, NAN};

int gassol_solubility_equilibrium(int n, int solvent, const int gases[], const double z[], double T, double
    P, double nacl, double x_out[], double *y_water_out)
{
    int status = n < 1 ? GASSOL_BAD_SPECIES : GASSOL_OK;
    if (!known(solvent, 0x18000UL)) status = GASSOL_BAD_SPECIES;
    for (int i = 0; i < n; i++) if (!known(gases[i], 0x7fffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (x_out) for (int i = 0; i < n; i++) x_out[i] = NAN;
        if (y_water_out) *y_water_out = NAN;
        return status;
    }
    double Pc, Tc, inverse_Tc, Tr, t, t_pow2, t_pow4, t_pow3, sqrt_t, t_pow6, t_pow7, t_pow7p5, t_pow1p5,
        t_pow3p5, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow5, t_pow5p333, t_pow14, t_pow14p33,
        t_pow8, t_pow9, t_pow18, t_pow36, t_pow36p67, Tc_2, inverse_Tc_2, Tr_2, ln_Tr, Tr_pow0p59,
        inverse_Tr, Tr_powm0p41, t_2, ln_t_2, t_pow0p355, t_pow2_2, t_pow4_2, t_pow3_2, sqrt_t_2, t_pow6_2,
        t_pow7_2, t_pow7p5_2, t_pow1p5_2, t_pow3p5_2, wagner_sum, ln_Pr_sat, Pc_2, ln_P_sat, wagner_sum_2,
        density_excess, t_pow0p6, t_pow3p6, t_pow0p89, t_pow1p89, t_pow0p3, t_pow12, t_pow12p3, t_pow2p6,
        t_pow0p374, t_pow0p45, t_pow1p45, Tc_3, inverse_Tc_3, Tr_3, ln_Tr_2, Tr_pow0p59_2, inverse_Tr_2,
        Tr_powm0p41_2, t_3, ln_t_3, t_pow0p355_2, t_pow0p6_2, t_pow2_3, t_pow3_3, t_pow3p6_2, t_pow0p89_2,
        t_pow1p89_2, wagner_sum_3, ln_Pr_sat_2, Pc_3, ln_P_sat_2, wagner_sum_4, density_excess_2, t_pow0p34,
        t_pow0p1667, t_pow0p8333, t_pow1p833, wagner_sum_5, density_excess_3, ln_Pr_sat_3, P_sat, inverse_T,
        b, R, RT, inverse_RT, ideal_density, B_each, root_scale, sqrt_a_c, inverse_sqrt_Tc, sqrt_T, sqrt_Tr,
        kappa, sqrt_alpha, sqrt_a, sqrt_A, sqrt_A_pow2, log_T, inverse, inverse_2, factors, gauge,
        gauge_pow2, gauge_2, gauge_pow2_2, gauge_span, gauge_pow3, gauge_pow3_2, gauge_span_2, gauge_span_3,
        integral_B, beta0, integral_two_C, C_phi, salt, dmolality_dwater, base, inverse_base, sqrt_base,
        base_powm0p5, dsqrt_m_dwater, sqrt_m, exp_2, beta1, permittivity_shift, permittivity, bjerrum_length,
        T_scaled, tait_B5, tait_B4, tait_B3, tait_B2, tait_B1, tait_B0, tait_B, overpressure, squeeze,
        tait_C3, tait_C2, tait_C1, tait_C0, tait_C, compression, rho_c, rho_liquid, rho_water, A_phi,
        dpitzer_dwater, dper_salt_dwater, dG_salt_dwater, poynting, ideal_density_2, B_each_2, c2, c2_pow2,
        root_scale_2, sqrt_A_2, sqrt_A_pow2_2, c1, p, p_pow2, p_pow3, c0, c2_pow3, q, q_pow2, discriminant,
        radius, depressed_root, u, Z_rough, factors_2, dcubic_dZ, cubic, Z_largest, packing, base_2,
        inverse_3, terms, attraction, inverse_B_each, dA_dy_water, inverse_base_2, base_powm2,
        dattraction_dy_water, terms_2, drepulsion_dy_water, repulsion, dF_dy_water, ln_phi_water, ln_f_steam,
        ln_f_pure, inverse_P, dA_dy_water_2, dG_liquid_dwater, y_ideal, minimum_y_ideal, y_first, c2_2,
        c2_pow2_2, c1_2, p_2, p_pow2_2, p_pow3_2, c0_2, c2_pow3_2, q_2, q_pow2_2, discriminant_2, radius_2,
        depressed_root_2, u_2, Z_rough_2, factors_3, dcubic_dZ_2, cubic_2, Z_largest_2, packing_2, base_3,
        inverse_4, terms_3, attraction_2, inverse_B_each_2, inverse_base_3, base_powm2_2,
        dattraction_dy_water_2, terms_4, drepulsion_dy_water_2, repulsion_2, dF_dy_water_2, ln_phi_water_2,
        ln_f_steam_2, Pc_mean, Tc_mean, warm, theta, densified, theta_2, cold, inverse_cold, cold_powm2,
        P_pow2, high, dwith_gases_dy_water, dB_gases_dy_water, dB_dy_water, d2A_dy_water2, dmixing_dy_water,
        best_y_water, best_dissolved, best_attracted, best_dense, best_fugacity, second_run,
        best_y_water_last, best_dissolved_last, best_attracted_last, best_dense_last, trial_y_water,
        trial_dissolved, trial_attracted, trial_y_water_last, trial_dissolved_last, trial_attracted_last,
        dry, B_gases, B_3, factors_sqrt_A_pow2, with_gases, among_gases, A_3, terms_6, terms_7, c0_3, c2_3,
        c2_pow2_3, terms_8, factors_4, c1_3, p_3, p_pow2_3, p_pow3_3, c2_pow3_3, q_3, q_pow2_3,
        discriminant_3, radius_3, depressed_root_3, u_3, Z_rough_3, factors_5, dcubic_dZ_3, cubic_3,
        Z_largest_3, inverse_Z_largest, root_product, root_mean, root_mean_pow2, root_spread, Z_smallest,
        Z_root, dpacking_dB_gases, packing_3, base_5, base_6, inverse_5, dpacking_dy_water, inverse_6,
        inverse_base_5, base_powm2_3, terms_9, dattraction_dy_water_3, inverse_B, attraction_3,
        dA_dy_water_3, B_powm2, base_7, inverse_7, drepulsion_dy_water_3, repulsion_3, dF_dy_water_3, mixing,
        factors_6, dF_wet_dy_water, ln_phi_water_3, N_liquid, room, inverse_room, room_powm2,
        dG_liquid_dattracted, dG_liquid_ddissolved, dF_dwith_gases, terms_10, dattraction_dB_gases,
        drepulsion_dB_gases, dF_dB_gases, dF_damong_gases, dF_wet_ddry_amount, dstandard_dwater,
        dG_liquid_dwater_2, exp_4, y_mapped, longest_step, d2G_liquid_dattracted_ddissolved, room_powm3,
        d2G_liquid_ddissolved2, ddissolved_mapped_ddissolved, dissolved_mapped, ratio, J22,
        dattracted_mapped_dattracted, J33, ddissolved_mapped_dattracted, J23, dattracted_mapped_ddissolved,
        J32, cofactor11, gap, d2standard_dwater_dattracted, d2G_liquid_dwater_dattracted,
        dy_mapped_dattracted, ratio_2, J13, d2standard_dwater_ddissolved, d2G_liquid_dwater_ddissolved,
        dy_mapped_ddissolved, J12, cofactor21, gap_2, cofactor31, attracted_mapped, gap_3, Z_root_powm2,
        damong_gases_dy_water, dA_dy_water_4, dZ_dy_water, d2packing_dy_water2, dpacking_dy_water_2,
        base_powm3, inverse_base_6, base_powm2_4, d2attraction_dy_water2, dattraction_dy_water_4, B_powm3,
        inverse_base_7, base_powm2_5, d2repulsion_dy_water2, drepulsion_dy_water_4, d2F_dy_water2, factors_7,
        d2F_wet_dy_water2, factors_8, dln_phi_water_dy_water, d2F_dwith_gases_dy_water,
        d2packing_dB_gases_dy_water, d2attraction_dB_gases_dy_water, d2repulsion_dB_gases_dy_water,
        d2F_dB_gases_dy_water, d2F_damong_gases_dy_water, d2F_wet_ddry_amount_dy_water,
        d2standard_dwater_dy_water, dy_mapped_dy_water, J11, dattracted_mapped_dy_water, J31,
        ddissolved_mapped_dy_water, J21, cofactor12, cofactor13, determinant, floored, inverse_floored,
        y_water_change, abs_y_water_change, cofactor22, cofactor32, dissolved_change, abs_dissolved_change,
        damping, cofactor23, cofactor33, attracted_change, trial_y_water_next, trial_dissolved_next,
        trial_attracted_next, dry_2, with_gases_2, among_gases_2, A_4, B_gases_2, B_4, c0_4, c2_4, c2_pow2_4,
        c1_4, p_4, p_pow2_4, p_pow3_4, c2_pow3_4, q_4, q_pow2_4, discriminant_4, radius_4, depressed_root_4,
        u_4, Z_rough_4, factors_9, dcubic_dZ_4, cubic_4, Z_largest_4, inverse_Z_largest_2, root_product_2,
        root_mean_2, root_mean_pow2_2, root_spread_2, Z_smallest_2, Z_root_2, dpacking_dB_gases_2, packing_4,
        base_8, inverse_8, terms_11, attraction_4, inverse_B_2, dF_dwith_gases_2, B_powm2_2, inverse_base_8,
        base_powm2_6, dattraction_dB_gases_2, terms_12, drepulsion_dB_gases_2, dF_dB_gases_2,
        dF_damong_gases_2, mixing_2, repulsion_4, dF_wet_ddry_amount_2, ln_phi_mean, mean_fugacity,
        best_y_water_next, best_dissolved_next, best_attracted_next, best_dense_next, best_fugacity_next,
        second_run_next, dry_3, room_2, inverse_room_2, dG_liquid_dattracted_2, N_liquid_2, room_powm2_2,
        dG_liquid_ddissolved_2, with_gases_3, among_gases_3, A_5, B_gases_3, B_5, c0_5, c2_5, c2_pow2_5,
        c1_5, p_5, p_pow2_5, p_pow3_5, c2_pow3_5, q_5, q_pow2_5, discriminant_5, radius_5, depressed_root_5,
        u_5, Z_rough_5, factors_10, dcubic_dZ_5, cubic_5, Z_largest_5, inverse_Z_largest_3, root_product_3,
        root_mean_3, root_mean_pow2_3, root_spread_3, Z_smallest_3, Z_root_3, dpacking_dB_gases_3, packing_5,
        base_9, inverse_9, terms_13, attraction_5, inverse_B_3, dF_dwith_gases_3, B_powm2_3, inverse_base_9,
        base_powm2_7, dattraction_dB_gases_3, terms_14, drepulsion_dB_gases_3, dF_dB_gases_3,
        dF_damong_gases_3, mixing_3, repulsion_5, dF_wet_ddry_amount_3, dissolved_mapped_2, crowding,
        P_highest, z_outside, y_water, in_range, C[n], B[n], A[n], near_critical[n], ln_k[n], ln_henry[n],
        C_2[n], B_2[n], A_2[n], near_critical_2[n], ln_k_2[n], ln_henry_2[n], Pc_gas[n], Tc_gas[n], b_2[n],
        B_each_3[n], water_k2[n], water_k1[n], water_k0[n], k_water[n], sqrt_a_c_2[n], inverse_sqrt_Tc_2[n],
        sqrt_Tr_2[n], kappa_2[n], sqrt_alpha_2[n], sqrt_a_2[n], sqrt_A_3[n], A_cross[n], row[n], water_c2[n],
        water_c1[n], water_c0[n], mixing_volume[n], salting_s2[n], salting_s1[n], salting_s0[n], s[n],
        salting_sigma[n], terms_5[n], dsalting_dwater[n], attraction_A1[n], attraction_A_rho[n],
        attraction_A0[n], A_liquid[n], size_2[n], volume_xi[n], xi[n], volume_b[n], b_3[n], volume_c[n],
        volume_a[n], a[n], density_slope[n], ln_k_density[n], ln_k_density_2[n], ln_k_3[n], salting[n],
        ln_k_brine[n], knee_at_300[n], knee[n], shift_u1[n], shift_u0[n], shift_s2[n], shift_s1[n],
        shift_s0[n], knee_pow2[n], base_4[n], inverse_base_4[n], sqrt_base_2[n], base_powm0p5_2[n],
        shift_p2[n], shift_p1[n], shift_q0[n], shift_p0[n], delta[n], dy_dy_water[n],
        damong_gases_row_dy_water[n], damong_gases_row_dy_water_2[n], y[n], among_gases_row[n],
        ln_f_over_n[n], among_gases_row_2[n], ln_phi[n], exp_3[n], n_2[n], dln_f_over_n_ddissolved[n],
        dn_ddissolved[n], dn_dattracted[n], dln_phi_dy_water[n], dn_dy_water[n], y_2[n],
        among_gases_row_3[n], among_gases_row_4[n], ln_phi_2[n], ln_f_over_n_2[n], y_3[n],
        among_gases_row_5[n], among_gases_row_6[n], ln_phi_3[n], n_3[n], x_2[n], P_cap[n], T_warm[n],
        P_hot[n], P_warm[n], inverse_P_warm[n], T_max_H2O[n], T_max_D2O[n], T_min_H2O[n], T_min_D2O[n],
        T_brine_H2O[n], T_brine_D2O[n], nacl_max_H2O[n], nacl_max_D2O[n], x[n];

    Pc = PC_OF[solvent];
    Tc = TC_OF[solvent];
    inverse_Tc = 1.0/Tc;
    Tr = inverse_Tc*T;
    if (solvent == GASSOL_H2O) {
        t = (Tc - T)*inverse_Tc;
        t_pow2 = t*t;
        t_pow4 = t_pow2*t_pow2;
        t_pow3 = t*t_pow2;
        sqrt_t = sqrt(t);
        t_pow6 = t_pow3*t_pow3;
        t_pow7 = t*t_pow6;
        t_pow7p5 = sqrt_t*t_pow7;
        t_pow1p5 = sqrt_t*t;
        t_pow3p5 = sqrt_t*t_pow3;
        ln_t = log(t);
        t_pow0p3333 = exp(0.3333333333333333*ln_t);
        t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        t_pow1p667 = t*t_pow0p6667;
        t_pow5 = t*t_pow4;
        t_pow5p333 = t_pow0p3333*t_pow5;
        t_pow14 = t_pow7*t_pow7;
        t_pow14p33 = t_pow0p3333*t_pow14;
        t_pow8 = t_pow4*t_pow4;
        t_pow9 = t*t_pow8;
        t_pow18 = t_pow9*t_pow9;
        t_pow36 = t_pow18*t_pow18;
        t_pow36p67 = t_pow0p6667*t_pow36;
        Tc_2 = 647.096;
        inverse_Tc_2 = 1.0/Tc_2;
        Tr_2 = inverse_Tc_2*T;
        ln_Tr = log(Tr_2);
        Tr_pow0p59 = exp(0.59*ln_Tr);
        inverse_Tr = 1.0/Tr_2;
        Tr_powm0p41 = Tr_pow0p59*inverse_Tr;
        t_2 = (Tc_2 - T)*inverse_Tc_2;
        ln_t_2 = log(t_2);
        t_pow0p355 = exp(0.355*ln_t_2);
        t_pow2_2 = t_2*t_2;
        t_pow4_2 = t_pow2_2*t_pow2_2;
        t_pow3_2 = t_2*t_pow2_2;
        sqrt_t_2 = sqrt(t_2);
        t_pow6_2 = t_pow3_2*t_pow3_2;
        t_pow7_2 = t_2*t_pow6_2;
        t_pow7p5_2 = sqrt_t_2*t_pow7_2;
        t_pow1p5_2 = sqrt_t_2*t_2;
        t_pow3p5_2 = sqrt_t_2*t_pow3_2;
        wagner_sum = 1.80122502*t_pow7p5_2 - 7.85951783*t_2 - 15.9618719*t_pow4_2 - 11.7866497*t_pow3_2 +
            1.84408259*t_pow1p5_2 + 22.6807411*t_pow3p5_2;
        ln_Pr_sat = inverse_Tr*wagner_sum;
        Pc_2 = 22064000.0;
        ln_P_sat = ln_Pr_sat + log(Pc_2);
        for (int i = 0; i < n; i++) {
            C[i] = C_OF[gases[i]];
            B[i] = B_OF_2[gases[i]];
            A[i] = A_OF[gases[i]];
            near_critical[i] = (B[i]*t_pow0p355 + A[i])*inverse_Tr + ln_P_sat;
            ln_k[i] = C[i]*Tr_powm0p41*exp(t_2) + near_critical[i];
        }
        wagner_sum_2 = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
        density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667;
        for (int i = 0; i < n; i++) {
            ln_henry[i] = ln_k[i];
        }
    } else {
        if (solvent == GASSOL_D2O) {
            t = (Tc - T)*inverse_Tc;
            ln_t = log(t);
            t_pow0p6 = exp(0.6*ln_t);
            t_pow2 = t*t;
            t_pow3 = t*t_pow2;
            t_pow3p6 = t_pow0p6*t_pow3;
            t_pow0p89 = exp(0.89*ln_t);
            t_pow1p89 = t*t_pow0p89;
            t_pow0p3 = exp(0.3*ln_t);
            t_pow6 = t_pow3*t_pow3;
            t_pow12 = t_pow6*t_pow6;
            t_pow12p3 = t_pow0p3*t_pow12;
            t_pow2p6 = t_pow0p6*t_pow2;
            t_pow0p374 = exp(0.374*ln_t);
            t_pow0p45 = exp(0.45*ln_t);
            t_pow1p45 = t*t_pow0p45;
            Tc_3 = 643.847;
            inverse_Tc_3 = 1.0/Tc_3;
            Tr_3 = inverse_Tc_3*T;
            ln_Tr_2 = log(Tr_3);
            Tr_pow0p59_2 = exp(0.59*ln_Tr_2);
            inverse_Tr_2 = 1.0/Tr_3;
            Tr_powm0p41_2 = Tr_pow0p59_2*inverse_Tr_2;
            t_3 = (Tc_3 - T)*inverse_Tc_3;
            ln_t_3 = log(t_3);
            t_pow0p355_2 = exp(0.355*ln_t_3);
            t_pow0p6_2 = exp(0.6*ln_t_3);
            t_pow2_3 = t_3*t_3;
            t_pow3_3 = t_3*t_pow2_3;
            t_pow3p6_2 = t_pow0p6_2*t_pow3_3;
            t_pow0p89_2 = exp(0.89*ln_t_3);
            t_pow1p89_2 = t_3*t_pow0p89_2;
            wagner_sum_3 = 24.73308*t_pow1p89_2 - 9.220083*t_pow3p6_2 - 7.896657*t_3 - 27.81128*t_pow2_3 +
                9.355913*t_pow3_3;
            ln_Pr_sat_2 = inverse_Tr_2*wagner_sum_3;
            Pc_3 = 21671000.0;
            ln_P_sat_2 = ln_Pr_sat_2 + log(Pc_3);
            for (int i = 0; i < n; i++) {
                C_2[i] = C_OF_2[gases[i]];
                B_2[i] = B_OF_3[gases[i]];
                A_2[i] = A_OF_2[gases[i]];
                near_critical_2[i] = (B_2[i]*t_pow0p355_2 + A_2[i])*inverse_Tr_2 + ln_P_sat_2;
                ln_k_2[i] = C_2[i]*Tr_powm0p41_2*exp(t_3) + near_critical_2[i];
            }
            wagner_sum_4 = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 +
                9.355913*t_pow3;
            density_excess_2 = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
            for (int i = 0; i < n; i++) {
                ln_henry_2[i] = ln_k_2[i];
            }
        } else {
            if (solvent == GASSOL_CO2) {
                t = (Tc - T)*inverse_Tc;
                t_pow2 = t*t;
                t_pow4 = t_pow2*t_pow2;
                sqrt_t = sqrt(t);
                t_pow1p5 = sqrt_t*t;
                ln_t = log(t);
                t_pow0p3333 = exp(0.3333333333333333*ln_t);
                t_pow0p6667 = t_pow0p3333*t_pow0p3333;
                t_pow1p667 = t*t_pow0p6667;
                t_pow0p34 = exp(0.34*ln_t);
                t_pow0p1667 = sqrt(t_pow0p3333);
                t_pow0p8333 = t_pow0p1667*t_pow0p6667;
                t_pow1p833 = t*t_pow0p8333;
                wagner_sum_5 = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2;
                density_excess_3 = exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t +
                    0.39245142*t_pow1p833) - 1.0;
            } else {
                wagner_sum_5 = NAN;
                density_excess_3 = NAN;
            }
            wagner_sum_4 = wagner_sum_5;
            density_excess_2 = density_excess_3;
            for (int i = 0; i < n; i++) {
                ln_henry_2[i] = NAN;
            }
        }
        wagner_sum_2 = wagner_sum_4;
        density_excess = density_excess_2;
        for (int i = 0; i < n; i++) {
            ln_henry[i] = ln_henry_2[i];
        }
    }
    ln_Pr_sat_3 = wagner_sum_2/Tr;
    P_sat = Pc*exp(ln_Pr_sat_3);
    inverse_T = 1.0/T;
    b = B_OF[solvent];
    R = 8.31446261815324;
    RT = R*T;
    inverse_RT = 1.0/RT;
    ideal_density = inverse_RT*P;
    B_each = b*ideal_density;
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
    log_T = log(T);
    inverse = 1.0/(T - 227.0);
    inverse_2 = 1.0/(680.0 - T);
    factors = 1e-05*P;
    gauge = factors - 1.01325;
    gauge_pow2 = gauge*gauge;
    gauge_2 = 1e-05*P_sat - 1.01325;
    gauge_pow2_2 = gauge_2*gauge_2;
    gauge_span = 0.5*gauge_pow2 - 0.5*gauge_pow2_2;
    gauge_pow3 = gauge_2*gauge_pow2_2;
    gauge_pow3_2 = gauge*gauge_pow2;
    gauge_span_2 = 0.3333333333333333*gauge_pow3_2 - 0.3333333333333333*gauge_pow3;
    gauge_span_3 = gauge - gauge_2;
    integral_B = (3.066994e-05*inverse_2 - 1.1173488e-07 - 2.6249802e-07*inverse + (3.49265e-10 -
        8.3571924e-13*T)*T)*gauge_span + (1.9767979e-11 - 9.6461948e-09*inverse_2 - 1.9144105e-10*inverse +
        3.1387857e-14*T)*gauge_span_2 + (5.3699517e-05 - 0.02682931*inverse_2 + 0.0022020163*inverse +
        (8.6255554e-10*T - 2.6538013e-07)*T)*gauge_span_3;
    beta0 = 14.3783204 - 2.51226677*log_T - 1.70502337*inverse - 422.185236*inverse_T + 4.43854508*inverse_2
        + (0.00560767406 - 2.61718135e-06*T)*T + integral_B;
    integral_two_C = (2.2902837e-05 - 0.00043314252*inverse + 0.00051904777*inverse_2 + (8.69266e-11*T -
        9.0550901e-08)*T)*gauge_span_3;
    C_phi = 0.0124880954*log_T - 0.100588714 + 0.0683040995*inverse_2 + 0.293922611*inverse +
        8.61185543*inverse_T + (3.41172108e-08*T - 1.80529413e-05)*T + integral_two_C;
    salt = 0.018015268*nacl;
    dmolality_dwater = -55.50847203605297*salt;
    base = 1e-60 + nacl;
    inverse_base = 1.0/base;
    sqrt_base = sqrt(base);
    base_powm0p5 = inverse_base*sqrt_base;
    dsqrt_m_dwater = 0.5*base_powm0p5*dmolality_dwater;
    sqrt_m = sqrt(base);
    exp_2 = exp(-2.0*sqrt_m);
    beta1 = 119.311989*inverse_T - 0.483060685 - 4.23433299*inverse + 0.00140677479*T;
    permittivity_shift = 4214200.0*inverse_T - 8032.5 + 2.1417*T;
    permittivity = 342.79*exp((9.469e-07*T - 0.0050866)*T) + (3115.9/(T - 182.89) - 2.0525)*log((factors +
        permittivity_shift)/(1000.0 + permittivity_shift));
    bjerrum_length = 0.00013893545764438202*inverse_RT/permittivity;
    T_scaled = 0.006666666666666667*T - 2.821;
    tait_B5 = TAIT_B5_OF[solvent];
    tait_B4 = TAIT_B4_OF[solvent];
    tait_B3 = TAIT_B3_OF[solvent];
    tait_B2 = TAIT_B2_OF[solvent];
    tait_B1 = TAIT_B1_OF[solvent];
    tait_B0 = TAIT_B0_OF[solvent];
    tait_B = 1000000.0*exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled + tait_B2)*T_scaled +
        tait_B1)*T_scaled + tait_B0);
    overpressure = P - P_sat;
    squeeze = log(1.0 + overpressure/tait_B);
    tait_C3 = TAIT_C3_OF[solvent];
    tait_C2 = TAIT_C2_OF[solvent];
    tait_C1 = TAIT_C1_OF[solvent];
    tait_C0 = TAIT_C0_OF[solvent];
    tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0;
    compression = 1.0 - squeeze*tait_C;
    rho_c = RHO_C_OF[solvent];
    rho_liquid = (1.0 + density_excess)*rho_c;
    rho_water = rho_liquid/compression;
    A_phi = 87029100380.77058*sqrt(bjerrum_length*rho_water)*bjerrum_length;
    dpitzer_dwater = (2.0*beta0 + C_phi*nacl)*dmolality_dwater + (2.0*(1.0 + 2.0*sqrt_m)*dsqrt_m_dwater*exp_2
        - 2.0*dsqrt_m_dwater*exp_2)*beta1 + C_phi*dmolality_dwater*nacl - 4.0*A_phi*dsqrt_m_dwater/(1.0 +
        1.2*sqrt_m);
    dper_salt_dwater = dpitzer_dwater - 2.0;
    dG_salt_dwater = dper_salt_dwater*salt;
    poynting = ((1.0 + tait_C)*overpressure - (overpressure + tait_B)*squeeze*tait_C)*inverse_RT/rho_liquid;
    ideal_density_2 = P_sat*inverse_RT;
    B_each_2 = b*ideal_density_2;
    c2 = B_each_2 - 1.0;
    c2_pow2 = c2*c2;
    root_scale_2 = sqrt(P_sat)*inverse_RT;
    sqrt_A_2 = root_scale_2*sqrt_a;
    sqrt_A_pow2_2 = sqrt_A_2*sqrt_A_2;
    c1 = (-2.0 - 3.0*B_each_2)*B_each_2 + sqrt_A_pow2_2;
    p = 0.3333333333333333*c1 - 0.1111111111111111*c2_pow2;
    p_pow2 = p*p;
    p_pow3 = p*p_pow2;
    c0 = ((1.0 + B_each_2)*B_each_2 - sqrt_A_pow2_2)*B_each_2;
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
    factors_2 = (Z_rough + c2)*Z_rough;
    dcubic_dZ = (2.0*Z_rough + c2)*Z_rough + c1 + factors_2;
    cubic = (c1 + factors_2)*Z_rough + c0;
    Z_largest = Z_rough - (dcubic_dZ > 1e-08 ? cubic/dcubic_dZ : 0.0);
    packing = B_each_2/Z_largest;
    base_2 = 1.0 - 0.41421356237309503*packing;
    inverse_3 = 1.0/base_2;
    terms = 1.0 + 2.414213562373095*packing;
    attraction = 0.3535533905932738*log(inverse_3*terms);
    inverse_B_each = 1.0/B_each_2;
    dA_dy_water = 2.0*sqrt_A_pow2_2;
    inverse_base_2 = 1.0/base_2;
    base_powm2 = inverse_base_2*inverse_base_2;
    dattraction_dy_water = 0.3535533905932738*(2.414213562373095*inverse_3*packing +
        0.41421356237309503*base_powm2*packing*terms)*base_2/terms;
    terms_2 = 1.0 - packing;
    drepulsion_dy_water = packing/terms_2;
    repulsion = -log(terms_2);
    dF_dy_water = attraction*inverse_B_each*sqrt_A_pow2_2 - attraction*dA_dy_water*inverse_B_each -
        dattraction_dy_water*inverse_B_each*sqrt_A_pow2_2 + drepulsion_dy_water + repulsion;
    ln_phi_water = dF_dy_water - log(Z_largest);
    ln_f_steam = ln_phi_water + log(P_sat);
    ln_f_pure = ln_f_steam + poynting;
    inverse_P = 1.0/P;
    dA_dy_water_2 = 2.0*sqrt_A_pow2;
    if (P_sat < P) {
        dG_liquid_dwater = dG_salt_dwater + ln_f_pure;
        y_ideal = inverse_P*exp(dG_liquid_dwater);
        minimum_y_ideal = minimum(y_ideal, 1.0);
        y_first = minimum_y_ideal;
    } else {
        dG_liquid_dwater = dG_salt_dwater + ln_f_pure;
        c2_2 = B_each - 1.0;
        c2_pow2_2 = c2_2*c2_2;
        c1_2 = (-2.0 - 3.0*B_each)*B_each + sqrt_A_pow2;
        p_2 = 0.3333333333333333*c1_2 - 0.1111111111111111*c2_pow2_2;
        p_pow2_2 = p_2*p_2;
        p_pow3_2 = p_2*p_pow2_2;
        c0_2 = ((1.0 + B_each)*B_each - sqrt_A_pow2)*B_each;
        c2_pow3_2 = c2_2*c2_pow2_2;
        q_2 = 0.16666666666666666*c1_2*c2_2 - 0.5*c0_2 - 0.037037037037037035*c2_pow3_2;
        q_pow2_2 = q_2*q_2;
        discriminant_2 = p_pow3_2 + q_pow2_2;
        if (discriminant_2 < 0.0) {
            radius_2 = sqrt(-p_2);
            depressed_root_2 = 2.0*radius_2*cos(0.3333333333333333*acos(maximum(minimum(-q_2/(p_2*radius_2),
                1.0), -1.0)));
        } else {
            u_2 = cbrt(sqrt(discriminant_2)*(q_2 < 0.0 ? -1.0 : 1.0) + q_2);
            depressed_root_2 = (u_2 == 0.0 ? 0.0 : u_2 - p_2/u_2);
        }
        Z_rough_2 = depressed_root_2 - 0.3333333333333333*c2_2;
        factors_3 = (Z_rough_2 + c2_2)*Z_rough_2;
        dcubic_dZ_2 = (2.0*Z_rough_2 + c2_2)*Z_rough_2 + c1_2 + factors_3;
        cubic_2 = (c1_2 + factors_3)*Z_rough_2 + c0_2;
        Z_largest_2 = Z_rough_2 - (dcubic_dZ_2 > 1e-08 ? cubic_2/dcubic_dZ_2 : 0.0);
        packing_2 = B_each/Z_largest_2;
        base_3 = 1.0 - 0.41421356237309503*packing_2;
        inverse_4 = 1.0/base_3;
        terms_3 = 1.0 + 2.414213562373095*packing_2;
        attraction_2 = 0.3535533905932738*log(inverse_4*terms_3);
        inverse_B_each_2 = 1.0/B_each;
        inverse_base_3 = 1.0/base_3;
        base_powm2_2 = inverse_base_3*inverse_base_3;
        dattraction_dy_water_2 = 0.3535533905932738*(2.414213562373095*inverse_4*packing_2 +
            0.41421356237309503*base_powm2_2*packing_2*terms_3)*base_3/terms_3;
        terms_4 = 1.0 - packing_2;
        drepulsion_dy_water_2 = packing_2/terms_4;
        repulsion_2 = -log(terms_4);
        dF_dy_water_2 = attraction_2*inverse_B_each_2*sqrt_A_pow2 -
            attraction_2*dA_dy_water_2*inverse_B_each_2 - dattraction_dy_water_2*inverse_B_each_2*sqrt_A_pow2
            + drepulsion_dy_water_2 + repulsion_2;
        ln_phi_water_2 = dF_dy_water_2 - log(Z_largest_2);
        ln_f_steam_2 = ln_phi_water_2 + log(P);
        y_ideal = inverse_P*exp(dG_liquid_dwater);
        minimum_y_ideal = minimum(y_ideal, 1.0);
        y_first = ((nacl > 0.0) && (dG_liquid_dwater < ln_f_steam_2) ? minimum_y_ideal : NAN);
    }
    for (int i = 0; i < n; i++) {
        Pc_gas[i] = PC_GAS_OF[gases[i]];
    }
    Pc_mean = 0.0;
    for (int i = 0; i < n; i++) {
        Pc_mean = Pc_mean + (Pc_gas[i]*z[i]);
    }
    for (int i = 0; i < n; i++) {
        Tc_gas[i] = TC_GAS_OF[gases[i]];
    }
    Tc_mean = 0.0;
    for (int i = 0; i < n; i++) {
        Tc_mean = Tc_mean + (Tc_gas[i]*z[i]);
    }
    warm = 1.0 - 350.0*inverse_T;
    theta = 1.0 - 298.15*inverse_T;
    densified = 1.8015268e-05*rho_water - 1.8015268e-05*rho_liquid;
    theta_2 = 1000.0*inverse_T;
    cold = 300.0*inverse_T;
    inverse_cold = 1.0/cold;
    cold_powm2 = inverse_cold*inverse_cold;
    P_pow2 = P*P;
    high = 1e-08*P;
    for (int i = 0; i < n; i++) {
        b_2[i] = B_OF[gases[i]];
        B_each_3[i] = b_2[i]*ideal_density;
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
        sqrt_A_3[i] = root_scale*sqrt_a_2[i];
        A_cross[i] = (2.0 - 2.0*k_water[i])*sqrt_A*sqrt_A_3[i];
        row[i] = ROW_OF[gases[i]];
        water_c2[i] = WATER_C2_OF[gases[i]];
        water_c1[i] = WATER_C1_OF[gases[i]];
        water_c0[i] = WATER_C0_OF[gases[i]];
        mixing_volume[i] = 1e-06*((warm*water_c2[i] + water_c1[i])*warm + water_c0[i])*inverse_RT*P;
        salting_s2[i] = SALTING_S2_OF[gases[i]];
        salting_s1[i] = SALTING_S1_OF[gases[i]];
        salting_s0[i] = SALTING_S0_OF[gases[i]];
        s[i] = (1.0 + (salting_s2[i]*theta + salting_s1[i])*theta)*salting_s0[i];
        salting_sigma[i] = SALTING_SIGMA_OF[gases[i]];
        terms_5[i] = 1.0 + salting_sigma[i]*nacl;
        dsalting_dwater[i] = dmolality_dwater*s[i]*terms_5[i] + dmolality_dwater*s[i]*salting_sigma[i]*nacl;
        attraction_A1[i] = ATTRACTION_A1_OF[gases[i]];
        attraction_A_rho[i] = ATTRACTION_A_RHO_OF[gases[i]];
        attraction_A0[i] = ATTRACTION_A0_OF[gases[i]];
        A_liquid[i] = attraction_A1[i]*theta + attraction_A_rho[i]*densified + attraction_A0[i];
        size_2[i] = SIZE_OF[gases[i]];
        volume_xi[i] = VOLUME_XI_OF[gases[i]];
        xi[i] = volume_xi[i] - 0.9181*size_2[i];
        volume_b[i] = VOLUME_B_OF[gases[i]];
        b_3[i] = 9.2327*size_2[i] + volume_b[i];
        volume_c[i] = VOLUME_C_OF[gases[i]];
        volume_a[i] = VOLUME_A_OF[gases[i]];
        a[i] = volume_a[i] - 7.8886*size_2[i];
        density_slope[i] = sqrt(theta_2)*b_3[i] + theta_2*volume_c[i] + a[i];
        ln_k_density[i] = xi[i]*log(rho_liquid) + 1.8015268e-05*density_slope[i]*rho_liquid;
        ln_k_density_2[i] = (1.0 - xi[i])*poynting + xi[i]*log(rho_water) +
            1.8015268e-05*density_slope[i]*rho_water;
        ln_k_3[i] = ln_henry[i] - ln_k_density[i] + ln_k_density_2[i];
        salting[i] = s[i]*terms_5[i]*nacl;
        ln_k_brine[i] = ln_k_3[i] + salting[i];
        knee_at_300[i] = KNEE_AT_300_OF[gases[i]];
        knee[i] = cold_powm2*knee_at_300[i];
        shift_u1[i] = SHIFT_U1_OF[gases[i]];
        shift_u0[i] = SHIFT_U0_OF[gases[i]];
        shift_s2[i] = SHIFT_S2_OF[gases[i]];
        shift_s1[i] = SHIFT_S1_OF[gases[i]];
        shift_s0[i] = SHIFT_S0_OF[gases[i]];
        knee_pow2[i] = knee[i]*knee[i];
        base_4[i] = P_pow2 + knee_pow2[i];
        inverse_base_4[i] = 1.0/base_4[i];
        sqrt_base_2[i] = sqrt(base_4[i]);
        base_powm0p5_2[i] = inverse_base_4[i]*sqrt_base_2[i];
        shift_p2[i] = SHIFT_P2_OF[gases[i]];
        shift_p1[i] = SHIFT_P1_OF[gases[i]];
        shift_q0[i] = SHIFT_Q0_OF[gases[i]];
        shift_p0[i] = SHIFT_P0_OF[gases[i]];
        delta[i] = (((cold*shift_u1[i] + shift_u0[i])/(4.0*knee[i] + P) + ((cold*shift_s2[i] +
            shift_s1[i])*cold + shift_s0[i])*base_powm0p5_2[i])*P + ((cold*shift_p2[i] + shift_p1[i])*cold +
            high*shift_q0[i] + shift_p0[i])*high)*cold;
        dy_dy_water[i] = -z[i];
    }
    dwith_gases_dy_water = 0.0;
    for (int i = 0; i < n; i++) {
        dwith_gases_dy_water = dwith_gases_dy_water + (A_cross[i]*dy_dy_water[i]);
    }
    for (int i = 0; i < n; i++) {
        damong_gases_row_dy_water[i] = 0.0;
        for (int j = 0; j < n; j++) {
            damong_gases_row_dy_water[i] = damong_gases_row_dy_water[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i]
                + row[j])])*dy_dy_water[j]*sqrt_A_3[j]);
        }
    }
    dB_gases_dy_water = 0.0;
    for (int i = 0; i < n; i++) {
        dB_gases_dy_water = dB_gases_dy_water + (B_each_3[i]*dy_dy_water[i]);
    }
    dB_dy_water = B_each + dB_gases_dy_water;
    d2A_dy_water2 = dA_dy_water_2 + dwith_gases_dy_water;
    dmixing_dy_water = 0.0;
    for (int i = 0; i < n; i++) {
        dmixing_dy_water = dmixing_dy_water + (dy_dy_water[i]*mixing_volume[i]);
    }
    for (int i = 0; i < n; i++) {
        damong_gases_row_dy_water_2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            damong_gases_row_dy_water_2[i] = damong_gases_row_dy_water_2[i] + ((1.0 -
                K_PAIR_OF[(int)(15.0*row[i] + row[j])])*sqrt_A_3[i]*dy_dy_water[j]*sqrt_A_3[j] + (1.0 -
                K_PAIR_OF[(int)(15.0*row[j] + row[i])])*sqrt_A_3[i]*dy_dy_water[j]*sqrt_A_3[j]);
        }
    }
    best_y_water = y_first;
    best_dissolved = 0.0;
    best_attracted = 0.0;
    best_dense = 0.0;
    best_fugacity = 0.0;
    second_run = 0.0;
    best_y_water_last = NAN;
    best_dissolved_last = NAN;
    best_attracted_last = NAN;
    best_dense_last = NAN;
    for (int step = 0; step < 2; step++) {
        trial_y_water = (second_run > 0.0 ? minimum(4.0*best_y_water, 0.1) : best_y_water);
        trial_dissolved = best_dissolved;
        trial_attracted = best_attracted;
        trial_y_water_last = NAN;
        trial_dissolved_last = NAN;
        trial_attracted_last = NAN;
        for (int step_2 = 0; step_2 < 60; step_2++) {
            dry = 1.0 - trial_y_water;
            for (int i = 0; i < n; i++) {
                y[i] = dry*z[i];
            }
            B_gases = 0.0;
            for (int i = 0; i < n; i++) {
                B_gases = B_gases + (B_each_3[i]*y[i]);
            }
            B_3 = B_each*trial_y_water + B_gases;
            factors_sqrt_A_pow2 = sqrt_A_pow2*trial_y_water;
            with_gases = 0.0;
            for (int i = 0; i < n; i++) {
                with_gases = with_gases + (A_cross[i]*y[i]);
            }
            for (int i = 0; i < n; i++) {
                among_gases_row[i] = 0.0;
                for (int j = 0; j < n; j++) {
                    among_gases_row[i] = among_gases_row[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                        row[j])])*sqrt_A_3[j]*y[j]);
                }
            }
            among_gases = 0.0;
            for (int i = 0; i < n; i++) {
                among_gases = among_gases + (among_gases_row[i]*sqrt_A_3[i]*y[i]);
            }
            A_3 = (factors_sqrt_A_pow2 + with_gases)*trial_y_water + among_gases;
            terms_6 = 1.0 + B_3;
            terms_7 = B_3*terms_6 - A_3;
            c0_3 = B_3*terms_7;
            c2_3 = B_3 - 1.0;
            c2_pow2_3 = c2_3*c2_3;
            terms_8 = -2.0 - 3.0*B_3;
            factors_4 = B_3*terms_8;
            c1_3 = A_3 + factors_4;
            p_3 = 0.3333333333333333*c1_3 - 0.1111111111111111*c2_pow2_3;
            p_pow2_3 = p_3*p_3;
            p_pow3_3 = p_3*p_pow2_3;
            c2_pow3_3 = c2_3*c2_pow2_3;
            q_3 = 0.16666666666666666*c1_3*c2_3 - 0.5*c0_3 - 0.037037037037037035*c2_pow3_3;
            q_pow2_3 = q_3*q_3;
            discriminant_3 = p_pow3_3 + q_pow2_3;
            if (discriminant_3 < 0.0) {
                radius_3 = sqrt(-p_3);
                depressed_root_3 = 2.0*radius_3*cos(0.3333333333333333*acos(maximum(minimum(-q_3/(p_3*
                    radius_3), 1.0), -1.0)));
            } else {
                u_3 = cbrt(sqrt(discriminant_3)*(q_3 < 0.0 ? -1.0 : 1.0) + q_3);
                depressed_root_3 = (u_3 == 0.0 ? 0.0 : u_3 - p_3/u_3);
            }
            Z_rough_3 = depressed_root_3 - 0.3333333333333333*c2_3;
            factors_5 = (Z_rough_3 + c2_3)*Z_rough_3;
            dcubic_dZ_3 = (2.0*Z_rough_3 + c2_3)*Z_rough_3 + c1_3 + factors_5;
            cubic_3 = (c1_3 + factors_5)*Z_rough_3 + c0_3;
            Z_largest_3 = Z_rough_3 - (dcubic_dZ_3 > 1e-08 ? cubic_3/dcubic_dZ_3 : 0.0);
            inverse_Z_largest = 1.0/Z_largest_3;
            root_product = -c0_3*inverse_Z_largest;
            root_mean = 0.5*(c1_3 - root_product)*inverse_Z_largest;
            root_mean_pow2 = root_mean*root_mean;
            root_spread = root_mean_pow2 - root_product;
            if ((root_mean > 0.0) && (root_spread > 0.0) && (second_run > 0.0)) {
                Z_smallest = root_product/(sqrt(root_spread) + root_mean);
                Z_root = (Z_smallest > B_3 ? Z_smallest : Z_largest_3);
            } else {
                Z_root = Z_largest_3;
            }
            dpacking_dB_gases = 1.0/Z_root;
            packing_3 = B_3*dpacking_dB_gases;
            base_5 = 1.0 - 0.41421356237309503*packing_3;
            base_6 = 1.0 + 2.414213562373095*packing_3;
            inverse_5 = 1.0/base_6;
            dpacking_dy_water = B_each*dpacking_dB_gases;
            inverse_6 = 1.0/base_5;
            inverse_base_5 = 1.0/base_5;
            base_powm2_3 = inverse_base_5*inverse_base_5;
            terms_9 = 2.414213562373095*dpacking_dy_water*inverse_6 +
                0.41421356237309503*base_6*base_powm2_3*dpacking_dy_water;
            dattraction_dy_water_3 = 0.3535533905932738*base_5*inverse_5*terms_9;
            inverse_B = 1.0/B_3;
            attraction_3 = 0.3535533905932738*log(base_6*inverse_6);
            dA_dy_water_3 = 2.0*sqrt_A_pow2*trial_y_water + with_gases;
            B_powm2 = inverse_B*inverse_B;
            base_7 = 1.0 - packing_3;
            inverse_7 = 1.0/base_7;
            drepulsion_dy_water_3 = dpacking_dy_water*inverse_7;
            repulsion_3 = -log(base_7);
            dF_dy_water_3 = A_3*B_each*B_powm2*attraction_3 - A_3*dattraction_dy_water_3*inverse_B -
                attraction_3*dA_dy_water_3*inverse_B + drepulsion_dy_water_3 + repulsion_3;
            mixing = 0.0;
            for (int i = 0; i < n; i++) {
                mixing = mixing + (mixing_volume[i]*y[i]);
            }
            factors_6 = -mixing*trial_y_water;
            dF_wet_dy_water = dF_dy_water_3 + factors_6 + mixing;
            ln_phi_water_3 = dF_wet_dy_water - log(Z_root);
            N_liquid = 1.0 + trial_dissolved;
            room = 1.0 + 3.0*trial_dissolved;
            inverse_room = 1.0/room;
            room_powm2 = inverse_room*inverse_room;
            dG_liquid_dattracted = -inverse_room*trial_dissolved;
            dG_liquid_ddissolved = 3.0*room_powm2*trial_attracted*trial_dissolved - log(N_liquid) -
                inverse_room*trial_attracted;
            dF_dwith_gases = -attraction_3*inverse_B*trial_y_water;
            terms_10 = 2.414213562373095*dpacking_dB_gases*inverse_6 +
                0.41421356237309503*base_6*base_powm2_3*dpacking_dB_gases;
            dattraction_dB_gases = 0.3535533905932738*base_5*inverse_5*terms_10;
            drepulsion_dB_gases = dpacking_dB_gases*inverse_7;
            dF_dB_gases = A_3*B_powm2*attraction_3 - A_3*dattraction_dB_gases*inverse_B + drepulsion_dB_gases;
            for (int i = 0; i < n; i++) {
                ln_f_over_n[i] = A_liquid[i]*dG_liquid_dattracted + dG_liquid_ddissolved + ln_k_brine[i];
            }
            for (int i = 0; i < n; i++) {
                among_gases_row_2[i] = 0.0;
                for (int j = 0; j < n; j++) {
                    among_gases_row_2[i] = among_gases_row_2[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                        row[j])])*sqrt_A_3[i]*sqrt_A_3[j]*y[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[j] +
                        row[i])])*sqrt_A_3[i]*sqrt_A_3[j]*y[j]);
                }
            }
            dF_damong_gases = -attraction_3*inverse_B;
            dF_wet_ddry_amount = factors_6 + repulsion_3;
            for (int i = 0; i < n; i++) {
                ln_phi[i] = A_cross[i]*dF_dwith_gases - log(Z_root) + B_each_3[i]*dF_dB_gases +
                    among_gases_row_2[i]*dF_damong_gases + mixing_volume[i]*trial_y_water +
                    dF_wet_ddry_amount + delta[i];
                exp_3[i] = exp(ln_phi[i] - ln_f_over_n[i]);
                n_2[i] = dry*exp_3[i]*z[i]*P;
            }
            dstandard_dwater = 0.0;
            for (int i = 0; i < n; i++) {
                dstandard_dwater = dstandard_dwater + (dsalting_dwater[i]*n_2[i]);
            }
            dG_liquid_dwater_2 = room_powm2*trial_attracted*trial_dissolved - log(N_liquid) + dG_salt_dwater
                + dstandard_dwater + ln_f_pure;
            exp_4 = exp(dG_liquid_dwater_2 - ln_phi_water_3);
            y_mapped = exp_4*inverse_P;
            longest_step = minimum(maximum(y_mapped, trial_y_water), 0.1);
            d2G_liquid_dattracted_ddissolved = 3.0*room_powm2*trial_dissolved - inverse_room;
            room_powm3 = inverse_room*room_powm2;
            d2G_liquid_ddissolved2 = 6.0*room_powm2*trial_attracted - 1.0/N_liquid -
                18.0*room_powm3*trial_attracted*trial_dissolved;
            for (int i = 0; i < n; i++) {
                dln_f_over_n_ddissolved[i] = A_liquid[i]*d2G_liquid_dattracted_ddissolved +
                    d2G_liquid_ddissolved2;
                dn_ddissolved[i] = -dln_f_over_n_ddissolved[i]*dry*exp_3[i]*z[i]*P;
            }
            ddissolved_mapped_ddissolved = 0.0;
            for (int i = 0; i < n; i++) {
                ddissolved_mapped_ddissolved = ddissolved_mapped_ddissolved + (dn_ddissolved[i]);
            }
            dissolved_mapped = 0.0;
            for (int i = 0; i < n; i++) {
                dissolved_mapped = dissolved_mapped + (n_2[i]);
            }
            ratio = minimum(trial_dissolved/maximum(dissolved_mapped, 1e-200), 1.0);
            J22 = 1.0 - ddissolved_mapped_ddissolved*ratio;
            for (int i = 0; i < n; i++) {
                dn_dattracted[i] = -d2G_liquid_dattracted_ddissolved*dry*exp_3[i]*z[i]*P;
            }
            dattracted_mapped_dattracted = 0.0;
            for (int i = 0; i < n; i++) {
                dattracted_mapped_dattracted = dattracted_mapped_dattracted + (A_liquid[i]*dn_dattracted[i]);
            }
            J33 = 1.0 - dattracted_mapped_dattracted*ratio;
            ddissolved_mapped_dattracted = 0.0;
            for (int i = 0; i < n; i++) {
                ddissolved_mapped_dattracted = ddissolved_mapped_dattracted + (dn_dattracted[i]);
            }
            J23 = -ddissolved_mapped_dattracted*ratio;
            dattracted_mapped_ddissolved = 0.0;
            for (int i = 0; i < n; i++) {
                dattracted_mapped_ddissolved = dattracted_mapped_ddissolved + (A_liquid[i]*dn_ddissolved[i]);
            }
            J32 = -dattracted_mapped_ddissolved*ratio;
            cofactor11 = J22*J33 - J23*J32;
            gap = y_mapped - trial_y_water;
            d2standard_dwater_dattracted = 0.0;
            for (int i = 0; i < n; i++) {
                d2standard_dwater_dattracted = d2standard_dwater_dattracted +
                    (dn_dattracted[i]*dsalting_dwater[i]);
            }
            d2G_liquid_dwater_dattracted = room_powm2*trial_dissolved + d2standard_dwater_dattracted;
            dy_mapped_dattracted = d2G_liquid_dwater_dattracted*exp_4*inverse_P;
            ratio_2 = minimum(trial_y_water/maximum(y_mapped, 1e-200), 1.0);
            J13 = -dy_mapped_dattracted*ratio_2;
            d2standard_dwater_ddissolved = 0.0;
            for (int i = 0; i < n; i++) {
                d2standard_dwater_ddissolved = d2standard_dwater_ddissolved +
                    (dn_ddissolved[i]*dsalting_dwater[i]);
            }
            d2G_liquid_dwater_ddissolved = room_powm2*trial_attracted - 1.0/N_liquid -
                6.0*room_powm3*trial_attracted*trial_dissolved + d2standard_dwater_ddissolved;
            dy_mapped_ddissolved = d2G_liquid_dwater_ddissolved*exp_4*inverse_P;
            J12 = -dy_mapped_ddissolved*ratio_2;
            cofactor21 = J13*J32 - J12*J33;
            gap_2 = dissolved_mapped - trial_dissolved;
            cofactor31 = J12*J23 - J13*J22;
            attracted_mapped = 0.0;
            for (int i = 0; i < n; i++) {
                attracted_mapped = attracted_mapped + (A_liquid[i]*n_2[i]);
            }
            gap_3 = attracted_mapped - trial_attracted;
            Z_root_powm2 = dpacking_dB_gases*dpacking_dB_gases;
            damong_gases_dy_water = 0.0;
            for (int i = 0; i < n; i++) {
                damong_gases_dy_water = damong_gases_dy_water +
                    (among_gases_row[i]*dy_dy_water[i]*sqrt_A_3[i] +
                    damong_gases_row_dy_water[i]*sqrt_A_3[i]*y[i]);
            }
            dA_dy_water_4 = (dwith_gases_dy_water + sqrt_A_pow2)*trial_y_water + damong_gases_dy_water +
                factors_sqrt_A_pow2 + with_gases;
            dZ_dy_water = (-(B_3*dB_dy_water - dA_dy_water_4 + dB_dy_water*terms_6)*B_3 - (Z_root*dB_dy_water
                + dB_dy_water*terms_8 - 3.0*B_3*dB_dy_water + dA_dy_water_4)*Z_root -
                dB_dy_water*terms_7)/((2.0*Z_root - 1.0 + B_3)*Z_root + (B_3 - 1.0 + Z_root)*Z_root + A_3 +
                factors_4);
            d2packing_dy_water2 = -B_each*Z_root_powm2*dZ_dy_water;
            dpacking_dy_water_2 = dB_dy_water*dpacking_dB_gases - B_3*Z_root_powm2*dZ_dy_water;
            base_powm3 = base_powm2_3*inverse_base_5;
            inverse_base_6 = 1.0/base_6;
            base_powm2_4 = inverse_base_6*inverse_base_6;
            d2attraction_dy_water2 = 0.3535533905932738*(2.414213562373095*d2packing_dy_water2*inverse_6 +
                0.41421356237309503*base_6*base_powm2_3*d2packing_dy_water2 +
                2.0*base_powm2_3*dpacking_dy_water*dpacking_dy_water_2 + 0.3431457505076198*base_6*base_powm3*
                dpacking_dy_water*dpacking_dy_water_2)*base_5*inverse_5 -
                0.14644660940672624*dpacking_dy_water_2*inverse_5*terms_9 - 0.8535533905932737*base_5*
                base_powm2_4*dpacking_dy_water_2*terms_9;
            dattraction_dy_water_4 = 0.3535533905932738*(2.414213562373095*dpacking_dy_water_2*inverse_6 +
                0.41421356237309503*base_6*base_powm2_3*dpacking_dy_water_2)*base_5*inverse_5;
            B_powm3 = B_powm2*inverse_B;
            inverse_base_7 = 1.0/base_7;
            base_powm2_5 = inverse_base_7*inverse_base_7;
            d2repulsion_dy_water2 = d2packing_dy_water2*inverse_7 +
                base_powm2_5*dpacking_dy_water*dpacking_dy_water_2;
            drepulsion_dy_water_4 = dpacking_dy_water_2*inverse_7;
            d2F_dy_water2 = A_3*B_each*B_powm2*dattraction_dy_water_4 - A_3*d2attraction_dy_water2*inverse_B
                - attraction_3*d2A_dy_water2*inverse_B - dA_dy_water_3*dattraction_dy_water_4*inverse_B -
                dA_dy_water_4*dattraction_dy_water_3*inverse_B +
                A_3*B_powm2*dB_dy_water*dattraction_dy_water_3 + B_each*B_powm2*attraction_3*dA_dy_water_4 +
                B_powm2*attraction_3*dA_dy_water_3*dB_dy_water -
                2.0*A_3*B_each*B_powm3*attraction_3*dB_dy_water + d2repulsion_dy_water2 +
                drepulsion_dy_water_4;
            factors_7 = -dmixing_dy_water*trial_y_water;
            d2F_wet_dy_water2 = d2F_dy_water2 - mixing + dmixing_dy_water + factors_7;
            factors_8 = -dZ_dy_water*dpacking_dB_gases;
            dln_phi_water_dy_water = d2F_wet_dy_water2 + factors_8;
            d2F_dwith_gases_dy_water = B_powm2*attraction_3*dB_dy_water*trial_y_water -
                dattraction_dy_water_4*inverse_B*trial_y_water + dF_damong_gases;
            d2packing_dB_gases_dy_water = -Z_root_powm2*dZ_dy_water;
            d2attraction_dB_gases_dy_water = 0.3535533905932738*(2.414213562373095*
                d2packing_dB_gases_dy_water*inverse_6 + 0.41421356237309503*base_6*base_powm2_3*
                d2packing_dB_gases_dy_water + 2.0*base_powm2_3*dpacking_dB_gases*dpacking_dy_water_2 +
                0.3431457505076198*base_6*base_powm3*dpacking_dB_gases*dpacking_dy_water_2)*base_5*inverse_5
                - 0.14644660940672624*dpacking_dy_water_2*inverse_5*terms_10 - 0.8535533905932737*base_5*
                base_powm2_4*dpacking_dy_water_2*terms_10;
            d2repulsion_dB_gases_dy_water = d2packing_dB_gases_dy_water*inverse_7 +
                base_powm2_5*dpacking_dB_gases*dpacking_dy_water_2;
            d2F_dB_gases_dy_water = A_3*B_powm2*dattraction_dy_water_4 + B_powm2*attraction_3*dA_dy_water_4 -
                A_3*d2attraction_dB_gases_dy_water*inverse_B - dA_dy_water_4*dattraction_dB_gases*inverse_B +
                A_3*B_powm2*dB_dy_water*dattraction_dB_gases - 2.0*A_3*B_powm3*attraction_3*dB_dy_water +
                d2repulsion_dB_gases_dy_water;
            d2F_damong_gases_dy_water = B_powm2*attraction_3*dB_dy_water - dattraction_dy_water_4*inverse_B;
            d2F_wet_ddry_amount_dy_water = drepulsion_dy_water_4 - mixing + factors_7;
            for (int i = 0; i < n; i++) {
                dln_phi_dy_water[i] = A_cross[i]*d2F_dwith_gases_dy_water + B_each_3[i]*d2F_dB_gases_dy_water
                    + among_gases_row_2[i]*d2F_damong_gases_dy_water +
                    dF_damong_gases*damong_gases_row_dy_water_2[i] + d2F_wet_ddry_amount_dy_water + factors_8
                    + mixing_volume[i];
                dn_dy_water[i] = dln_phi_dy_water[i]*dry*exp_3[i]*z[i]*P - exp_3[i]*z[i]*P;
            }
            d2standard_dwater_dy_water = 0.0;
            for (int i = 0; i < n; i++) {
                d2standard_dwater_dy_water = d2standard_dwater_dy_water + (dn_dy_water[i]*dsalting_dwater[i]);
            }
            dy_mapped_dy_water = (d2standard_dwater_dy_water - dln_phi_water_dy_water)*exp_4*inverse_P;
            J11 = 1.0 - dy_mapped_dy_water*ratio_2;
            dattracted_mapped_dy_water = 0.0;
            for (int i = 0; i < n; i++) {
                dattracted_mapped_dy_water = dattracted_mapped_dy_water + (A_liquid[i]*dn_dy_water[i]);
            }
            J31 = -dattracted_mapped_dy_water*ratio;
            ddissolved_mapped_dy_water = 0.0;
            for (int i = 0; i < n; i++) {
                ddissolved_mapped_dy_water = ddissolved_mapped_dy_water + (dn_dy_water[i]);
            }
            J21 = -ddissolved_mapped_dy_water*ratio;
            cofactor12 = J23*J31 - J21*J33;
            cofactor13 = J21*J32 - J22*J31;
            determinant = J11*cofactor11 + J12*cofactor12 + J13*cofactor13;
            floored = maximum(determinant, 0.01);
            inverse_floored = 1.0/floored;
            y_water_change = (cofactor11*gap + cofactor21*gap_2 + cofactor31*gap_3)*inverse_floored;
            abs_y_water_change = fabs(y_water_change);
            cofactor22 = J11*J33 - J13*J31;
            cofactor32 = J13*J21 - J11*J23;
            dissolved_change = (cofactor12*gap + cofactor22*gap_2 + cofactor32*gap_3)*inverse_floored;
            abs_dissolved_change = fabs(dissolved_change);
            damping = 1.0/maximum(1.0, maximum(abs_y_water_change/longest_step, 20.0*abs_dissolved_change));
            cofactor23 = J12*J31 - J11*J32;
            cofactor33 = J11*J22 - J12*J21;
            attracted_change = (cofactor13*gap + cofactor23*gap_2 + cofactor33*gap_3)*inverse_floored;
            trial_y_water_next = minimum(maximum(damping*y_water_change + trial_y_water, 0.25*trial_y_water),
                1.0);
            trial_dissolved_next = maximum(damping*dissolved_change + trial_dissolved, 0.0);
            trial_attracted_next = attracted_change*damping + trial_attracted;
            if (!((10.0*abs_dissolved_change > 1e-05) || (abs_y_water_change > 1e-05*trial_y_water))) {
                trial_y_water_last = trial_y_water_next;
                trial_dissolved_last = trial_dissolved_next;
                trial_attracted_last = trial_attracted_next;
                break;
            }
            trial_y_water = trial_y_water_next;
            trial_dissolved = trial_dissolved_next;
            trial_attracted = trial_attracted_next;
        }
        if ((1.25*Pc_mean > P) && (1.05*Tc_mean > T) && (0.75*Pc_mean*exp(8.0 - 8.0*Tc_mean*inverse_T) < P)) {
            dry_2 = 1.0 - trial_y_water_last;
            for (int i = 0; i < n; i++) {
                y_2[i] = dry_2*z[i];
            }
            with_gases_2 = 0.0;
            for (int i = 0; i < n; i++) {
                with_gases_2 = with_gases_2 + (A_cross[i]*y_2[i]);
            }
            for (int i = 0; i < n; i++) {
                among_gases_row_3[i] = 0.0;
                for (int j = 0; j < n; j++) {
                    among_gases_row_3[i] = among_gases_row_3[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                        row[j])])*sqrt_A_3[j]*y_2[j]);
                }
            }
            among_gases_2 = 0.0;
            for (int i = 0; i < n; i++) {
                among_gases_2 = among_gases_2 + (among_gases_row_3[i]*sqrt_A_3[i]*y_2[i]);
            }
            A_4 = (sqrt_A_pow2*trial_y_water_last + with_gases_2)*trial_y_water_last + among_gases_2;
            B_gases_2 = 0.0;
            for (int i = 0; i < n; i++) {
                B_gases_2 = B_gases_2 + (B_each_3[i]*y_2[i]);
            }
            B_4 = B_each*trial_y_water_last + B_gases_2;
            c0_4 = ((1.0 + B_4)*B_4 - A_4)*B_4;
            c2_4 = B_4 - 1.0;
            c2_pow2_4 = c2_4*c2_4;
            c1_4 = (-2.0 - 3.0*B_4)*B_4 + A_4;
            p_4 = 0.3333333333333333*c1_4 - 0.1111111111111111*c2_pow2_4;
            p_pow2_4 = p_4*p_4;
            p_pow3_4 = p_4*p_pow2_4;
            c2_pow3_4 = c2_4*c2_pow2_4;
            q_4 = 0.16666666666666666*c1_4*c2_4 - 0.5*c0_4 - 0.037037037037037035*c2_pow3_4;
            q_pow2_4 = q_4*q_4;
            discriminant_4 = p_pow3_4 + q_pow2_4;
            if (discriminant_4 < 0.0) {
                radius_4 = sqrt(-p_4);
                depressed_root_4 = 2.0*radius_4*cos(0.3333333333333333*acos(maximum(minimum(-q_4/(p_4*
                    radius_4), 1.0), -1.0)));
            } else {
                u_4 = cbrt(sqrt(discriminant_4)*(q_4 < 0.0 ? -1.0 : 1.0) + q_4);
                depressed_root_4 = (u_4 == 0.0 ? 0.0 : u_4 - p_4/u_4);
            }
            Z_rough_4 = depressed_root_4 - 0.3333333333333333*c2_4;
            factors_9 = (Z_rough_4 + c2_4)*Z_rough_4;
            dcubic_dZ_4 = (2.0*Z_rough_4 + c2_4)*Z_rough_4 + c1_4 + factors_9;
            cubic_4 = (c1_4 + factors_9)*Z_rough_4 + c0_4;
            Z_largest_4 = Z_rough_4 - (dcubic_dZ_4 > 1e-08 ? cubic_4/dcubic_dZ_4 : 0.0);
            inverse_Z_largest_2 = 1.0/Z_largest_4;
            root_product_2 = -c0_4*inverse_Z_largest_2;
            root_mean_2 = 0.5*(c1_4 - root_product_2)*inverse_Z_largest_2;
            root_mean_pow2_2 = root_mean_2*root_mean_2;
            root_spread_2 = root_mean_pow2_2 - root_product_2;
            if ((root_mean_2 > 0.0) && (root_spread_2 > 0.0) && (second_run > 0.0)) {
                Z_smallest_2 = root_product_2/(sqrt(root_spread_2) + root_mean_2);
                Z_root_2 = (Z_smallest_2 > B_4 ? Z_smallest_2 : Z_largest_4);
            } else {
                Z_root_2 = Z_largest_4;
            }
            dpacking_dB_gases_2 = 1.0/Z_root_2;
            packing_4 = B_4*dpacking_dB_gases_2;
            base_8 = 1.0 - 0.41421356237309503*packing_4;
            inverse_8 = 1.0/base_8;
            terms_11 = 1.0 + 2.414213562373095*packing_4;
            attraction_4 = 0.3535533905932738*log(inverse_8*terms_11);
            inverse_B_2 = 1.0/B_4;
            dF_dwith_gases_2 = -attraction_4*inverse_B_2*trial_y_water_last;
            B_powm2_2 = inverse_B_2*inverse_B_2;
            inverse_base_8 = 1.0/base_8;
            base_powm2_6 = inverse_base_8*inverse_base_8;
            dattraction_dB_gases_2 = 0.3535533905932738*(2.414213562373095*dpacking_dB_gases_2*inverse_8 +
                0.41421356237309503*base_powm2_6*dpacking_dB_gases_2*terms_11)*base_8/terms_11;
            terms_12 = 1.0 - packing_4;
            drepulsion_dB_gases_2 = dpacking_dB_gases_2/terms_12;
            dF_dB_gases_2 = A_4*B_powm2_2*attraction_4 - A_4*dattraction_dB_gases_2*inverse_B_2 +
                drepulsion_dB_gases_2;
            for (int i = 0; i < n; i++) {
                among_gases_row_4[i] = 0.0;
                for (int j = 0; j < n; j++) {
                    among_gases_row_4[i] = among_gases_row_4[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                        row[j])])*sqrt_A_3[i]*sqrt_A_3[j]*y_2[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[j] +
                        row[i])])*sqrt_A_3[i]*sqrt_A_3[j]*y_2[j]);
                }
            }
            dF_damong_gases_2 = -attraction_4*inverse_B_2;
            mixing_2 = 0.0;
            for (int i = 0; i < n; i++) {
                mixing_2 = mixing_2 + (mixing_volume[i]*y_2[i]);
            }
            repulsion_4 = -log(terms_12);
            dF_wet_ddry_amount_2 = repulsion_4 - mixing_2*trial_y_water_last;
            for (int i = 0; i < n; i++) {
                ln_phi_2[i] = A_cross[i]*dF_dwith_gases_2 - log(Z_root_2) + B_each_3[i]*dF_dB_gases_2 +
                    among_gases_row_4[i]*dF_damong_gases_2 + mixing_volume[i]*trial_y_water_last +
                    dF_wet_ddry_amount_2 + delta[i];
            }
            ln_phi_mean = 0.0;
            for (int i = 0; i < n; i++) {
                ln_phi_mean = ln_phi_mean + (ln_phi_2[i]*z[i]);
            }
            mean_fugacity = dry_2*exp(ln_phi_mean);
        } else {
            mean_fugacity = 0.0;
        }
        best_y_water_next = ((mean_fugacity < best_fugacity) || (second_run < 1.0) ? trial_y_water_last :
            best_y_water);
        best_dissolved_next = ((mean_fugacity < best_fugacity) || (second_run < 1.0) ? trial_dissolved_last :
            best_dissolved);
        best_attracted_next = ((mean_fugacity < best_fugacity) || (second_run < 1.0) ? trial_attracted_last :
            best_attracted);
        best_dense_next = ((mean_fugacity < best_fugacity) || (second_run < 1.0) ? second_run : best_dense);
        best_fugacity_next = mean_fugacity;
        second_run_next = 1.0 + second_run;
        if (!((second_run < 1.0) && (1.25*Pc_mean > P) && (1.05*Tc_mean > T) && (0.75*Pc_mean*exp(8.0 -
            8.0*Tc_mean*inverse_T) < P))) {
            best_y_water_last = best_y_water_next;
            best_dissolved_last = best_dissolved_next;
            best_attracted_last = best_attracted_next;
            best_dense_last = best_dense_next;
            break;
        }
        best_y_water = best_y_water_next;
        best_dissolved = best_dissolved_next;
        best_attracted = best_attracted_next;
        best_dense = best_dense_next;
        best_fugacity = best_fugacity_next;
        second_run = second_run_next;
    }
    dry_3 = 1.0 - best_y_water_last;
    room_2 = 1.0 + 3.0*best_dissolved_last;
    inverse_room_2 = 1.0/room_2;
    dG_liquid_dattracted_2 = -best_dissolved_last*inverse_room_2;
    N_liquid_2 = 1.0 + best_dissolved_last;
    room_powm2_2 = inverse_room_2*inverse_room_2;
    dG_liquid_ddissolved_2 = 3.0*best_attracted_last*best_dissolved_last*room_powm2_2 - log(N_liquid_2) -
        best_attracted_last*inverse_room_2;
    for (int i = 0; i < n; i++) {
        ln_f_over_n_2[i] = A_liquid[i]*dG_liquid_dattracted_2 + dG_liquid_ddissolved_2 + ln_k_brine[i];
        y_3[i] = dry_3*z[i];
    }
    with_gases_3 = 0.0;
    for (int i = 0; i < n; i++) {
        with_gases_3 = with_gases_3 + (A_cross[i]*y_3[i]);
    }
    for (int i = 0; i < n; i++) {
        among_gases_row_5[i] = 0.0;
        for (int j = 0; j < n; j++) {
            among_gases_row_5[i] = among_gases_row_5[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*sqrt_A_3[j]*y_3[j]);
        }
    }
    among_gases_3 = 0.0;
    for (int i = 0; i < n; i++) {
        among_gases_3 = among_gases_3 + (among_gases_row_5[i]*sqrt_A_3[i]*y_3[i]);
    }
    A_5 = (best_y_water_last*sqrt_A_pow2 + with_gases_3)*best_y_water_last + among_gases_3;
    B_gases_3 = 0.0;
    for (int i = 0; i < n; i++) {
        B_gases_3 = B_gases_3 + (B_each_3[i]*y_3[i]);
    }
    B_5 = B_each*best_y_water_last + B_gases_3;
    c0_5 = ((1.0 + B_5)*B_5 - A_5)*B_5;
    c2_5 = B_5 - 1.0;
    c2_pow2_5 = c2_5*c2_5;
    c1_5 = (-2.0 - 3.0*B_5)*B_5 + A_5;
    p_5 = 0.3333333333333333*c1_5 - 0.1111111111111111*c2_pow2_5;
    p_pow2_5 = p_5*p_5;
    p_pow3_5 = p_5*p_pow2_5;
    c2_pow3_5 = c2_5*c2_pow2_5;
    q_5 = 0.16666666666666666*c1_5*c2_5 - 0.5*c0_5 - 0.037037037037037035*c2_pow3_5;
    q_pow2_5 = q_5*q_5;
    discriminant_5 = p_pow3_5 + q_pow2_5;
    if (discriminant_5 < 0.0) {
        radius_5 = sqrt(-p_5);
        depressed_root_5 = 2.0*radius_5*cos(0.3333333333333333*acos(maximum(minimum(-q_5/(p_5*radius_5),
            1.0), -1.0)));
    } else {
        u_5 = cbrt(sqrt(discriminant_5)*(q_5 < 0.0 ? -1.0 : 1.0) + q_5);
        depressed_root_5 = (u_5 == 0.0 ? 0.0 : u_5 - p_5/u_5);
    }
    Z_rough_5 = depressed_root_5 - 0.3333333333333333*c2_5;
    factors_10 = (Z_rough_5 + c2_5)*Z_rough_5;
    dcubic_dZ_5 = (2.0*Z_rough_5 + c2_5)*Z_rough_5 + c1_5 + factors_10;
    cubic_5 = (c1_5 + factors_10)*Z_rough_5 + c0_5;
    Z_largest_5 = Z_rough_5 - (dcubic_dZ_5 > 1e-08 ? cubic_5/dcubic_dZ_5 : 0.0);
    inverse_Z_largest_3 = 1.0/Z_largest_5;
    root_product_3 = -c0_5*inverse_Z_largest_3;
    root_mean_3 = 0.5*(c1_5 - root_product_3)*inverse_Z_largest_3;
    root_mean_pow2_3 = root_mean_3*root_mean_3;
    root_spread_3 = root_mean_pow2_3 - root_product_3;
    if ((best_dense_last > 0.0) && (root_mean_3 > 0.0) && (root_spread_3 > 0.0)) {
        Z_smallest_3 = root_product_3/(sqrt(root_spread_3) + root_mean_3);
        Z_root_3 = (Z_smallest_3 > B_5 ? Z_smallest_3 : Z_largest_5);
    } else {
        Z_root_3 = Z_largest_5;
    }
    dpacking_dB_gases_3 = 1.0/Z_root_3;
    packing_5 = B_5*dpacking_dB_gases_3;
    base_9 = 1.0 - 0.41421356237309503*packing_5;
    inverse_9 = 1.0/base_9;
    terms_13 = 1.0 + 2.414213562373095*packing_5;
    attraction_5 = 0.3535533905932738*log(inverse_9*terms_13);
    inverse_B_3 = 1.0/B_5;
    dF_dwith_gases_3 = -attraction_5*best_y_water_last*inverse_B_3;
    B_powm2_3 = inverse_B_3*inverse_B_3;
    inverse_base_9 = 1.0/base_9;
    base_powm2_7 = inverse_base_9*inverse_base_9;
    dattraction_dB_gases_3 = 0.3535533905932738*(2.414213562373095*dpacking_dB_gases_3*inverse_9 +
        0.41421356237309503*base_powm2_7*dpacking_dB_gases_3*terms_13)*base_9/terms_13;
    terms_14 = 1.0 - packing_5;
    drepulsion_dB_gases_3 = dpacking_dB_gases_3/terms_14;
    dF_dB_gases_3 = A_5*B_powm2_3*attraction_5 - A_5*dattraction_dB_gases_3*inverse_B_3 +
        drepulsion_dB_gases_3;
    for (int i = 0; i < n; i++) {
        among_gases_row_6[i] = 0.0;
        for (int j = 0; j < n; j++) {
            among_gases_row_6[i] = among_gases_row_6[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*sqrt_A_3[i]*sqrt_A_3[j]*y_3[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[j] +
                row[i])])*sqrt_A_3[i]*sqrt_A_3[j]*y_3[j]);
        }
    }
    dF_damong_gases_3 = -attraction_5*inverse_B_3;
    mixing_3 = 0.0;
    for (int i = 0; i < n; i++) {
        mixing_3 = mixing_3 + (mixing_volume[i]*y_3[i]);
    }
    repulsion_5 = -log(terms_14);
    dF_wet_ddry_amount_3 = repulsion_5 - best_y_water_last*mixing_3;
    for (int i = 0; i < n; i++) {
        ln_phi_3[i] = A_cross[i]*dF_dwith_gases_3 - log(Z_root_3) + B_each_3[i]*dF_dB_gases_3 +
            among_gases_row_6[i]*dF_damong_gases_3 + best_y_water_last*mixing_volume[i] +
            dF_wet_ddry_amount_3 + delta[i];
        n_3[i] = dry_3*z[i]*P*exp(ln_phi_3[i] - ln_f_over_n_2[i]);
    }
    dissolved_mapped_2 = 0.0;
    for (int i = 0; i < n; i++) {
        dissolved_mapped_2 = dissolved_mapped_2 + (n_3[i]);
    }
    for (int i = 0; i < n; i++) {
        x_2[i] = n_3[i]/(1.0 + dissolved_mapped_2);
        P_cap[i] = P_CAP_OF[gases[i]];
        T_warm[i] = T_WARM_OF[gases[i]];
        P_hot[i] = P_HOT_OF[gases[i]];
        P_warm[i] = P_WARM_OF[gases[i]];
        inverse_P_warm[i] = 1.0/P_warm[i];
    }
    crowding = 0.0;
    for (int i = 0; i < n; i++) {
        crowding = crowding + ((P_cap[i] > 0.0 ? 1e-06*maximum(1.0/maximum(P_cap[i], 1.0), (1.0/P_hot[i] -
            inverse_P_warm[i])*(T - T_warm[i])/(573.15 - T_warm[i]) + inverse_P_warm[i])*z[i] : 0.0));
    }
    P_highest = minimum(100000000.0, 1.0/maximum(crowding, 1e-08) + P_sat);
    for (int i = 0; i < n; i++) {
        T_max_H2O[i] = T_MAX_H2O_OF[gases[i]];
        T_max_D2O[i] = T_MAX_D2O_OF[gases[i]];
        T_min_H2O[i] = T_MIN_H2O_OF[gases[i]];
        T_min_D2O[i] = T_MIN_D2O_OF[gases[i]];
        T_brine_H2O[i] = T_BRINE_H2O_OF[gases[i]];
        T_brine_D2O[i] = T_BRINE_D2O_OF[gases[i]];
        nacl_max_H2O[i] = NACL_MAX_H2O_OF[gases[i]];
        nacl_max_D2O[i] = NACL_MAX_D2O_OF[gases[i]];
    }
    z_outside = 0.0;
    for (int i = 0; i < n; i++) {
        z_outside = z_outside + ((((solvent == GASSOL_H2O ? T_max_H2O[i] : T_max_D2O[i]) >= T) && ((solvent
            == GASSOL_H2O ? T_min_H2O[i] : T_min_D2O[i]) <= T) && ((nacl <= 0.0) || (((solvent == GASSOL_H2O
            ? T_brine_H2O[i] : T_brine_D2O[i]) >= T) && (nacl <= (solvent == GASSOL_H2O ? nacl_max_H2O[i] :
            nacl_max_D2O[i])))) ? 0.0 : fabs(z[i])));
    }
    y_water = best_y_water_last;
    in_range = ((P_highest >= P) && (nacl >= 0.0) && (z_outside <= 0.0) ? 1.0 : 0.0);
    for (int i = 0; i < n; i++) {
        x[i] = x_2[i];
    }

    if (x_out) for (int i = 0; i < n; i++) x_out[i] = x[i];
    if (y_water_out) *y_water_out = y_water;
    if (in_range < 1.0 || isnan(z[0]) || !(T > 0.0) || !(P > 0.0) || isnan(nacl)) return GASSOL_OUT_OF_RANGE;
    return isnan(x[0]) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_solubility_highest_pressure(int n, int solvent, const int gases[], const double z[], double T,
    double *P_highest_out)
{
    int status = n < 1 ? GASSOL_BAD_SPECIES : GASSOL_OK;
    if (!known(solvent, 0x18400UL)) status = GASSOL_BAD_SPECIES;
    for (int i = 0; i < n; i++) if (!known(gases[i], 0x7fffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (P_highest_out) *P_highest_out = NAN;
        return status;
    }
    double crowding, Pc, Tc, inverse_Tc, Tr, t, t_pow2, t_pow4, t_pow3, sqrt_t, t_pow6, t_pow7, t_pow7p5,
        t_pow1p5, t_pow3p5, wagner_sum, ln_t, t_pow0p6, t_pow3p6, t_pow0p89, t_pow1p89, wagner_sum_2,
        wagner_sum_3, ln_Pr_sat, P_sat, P_highest_2, P_highest, in_range, P_cap[n], T_warm[n], P_hot[n],
        P_warm[n], inverse_P_warm[n];

    for (int i = 0; i < n; i++) {
        P_cap[i] = P_CAP_OF[gases[i]];
        T_warm[i] = T_WARM_OF[gases[i]];
        P_hot[i] = P_HOT_OF[gases[i]];
        P_warm[i] = P_WARM_OF[gases[i]];
        inverse_P_warm[i] = 1.0/P_warm[i];
    }
    crowding = 0.0;
    for (int i = 0; i < n; i++) {
        crowding = crowding + ((P_cap[i] > 0.0 ? 1e-06*maximum(1.0/maximum(P_cap[i], 1.0), (1.0/P_hot[i] -
            inverse_P_warm[i])*(T - T_warm[i])/(573.15 - T_warm[i]) + inverse_P_warm[i])*z[i] : 0.0));
    }
    Pc = PC_OF[solvent];
    Tc = TC_OF[solvent];
    inverse_Tc = 1.0/Tc;
    Tr = inverse_Tc*T;
    if (solvent == GASSOL_H2O) {
        t = (Tc - T)*inverse_Tc;
        t_pow2 = t*t;
        t_pow4 = t_pow2*t_pow2;
        t_pow3 = t*t_pow2;
        sqrt_t = sqrt(t);
        t_pow6 = t_pow3*t_pow3;
        t_pow7 = t*t_pow6;
        t_pow7p5 = sqrt_t*t_pow7;
        t_pow1p5 = sqrt_t*t;
        t_pow3p5 = sqrt_t*t_pow3;
        wagner_sum = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
    } else {
        if (solvent == GASSOL_D2O) {
            t = (Tc - T)*inverse_Tc;
            ln_t = log(t);
            t_pow0p6 = exp(0.6*ln_t);
            t_pow2 = t*t;
            t_pow3 = t*t_pow2;
            t_pow3p6 = t_pow0p6*t_pow3;
            t_pow0p89 = exp(0.89*ln_t);
            t_pow1p89 = t*t_pow0p89;
            wagner_sum_2 = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 +
                9.355913*t_pow3;
        } else {
            if (solvent == GASSOL_CO2) {
                t = (Tc - T)*inverse_Tc;
                t_pow2 = t*t;
                t_pow4 = t_pow2*t_pow2;
                sqrt_t = sqrt(t);
                t_pow1p5 = sqrt_t*t;
                wagner_sum_3 = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2;
            } else {
                wagner_sum_3 = NAN;
            }
            wagner_sum_2 = wagner_sum_3;
        }
        wagner_sum = wagner_sum_2;
    }
    ln_Pr_sat = wagner_sum/Tr;
    P_sat = Pc*exp(ln_Pr_sat);
    P_highest_2 = minimum(100000000.0, 1.0/maximum(crowding, 1e-08) + P_sat);
    P_highest = P_highest_2;
    in_range = 1.0;

    if (P_highest_out) *P_highest_out = P_highest;
    if (in_range < 1.0 || isnan(z[0]) || !(T > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(P_highest) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_solubility_slopes(int n, int solvent, const int gases[], const double z[], double T, double P,
    double nacl, double dx_dT_out[], double *dy_water_dT_out, double dx_dP_out[], double *dy_water_dP_out,
    double dx_dnacl_out[], double *dy_water_dnacl_out)
{
    int status = n < 1 ? GASSOL_BAD_SPECIES : GASSOL_OK;
    if (!known(solvent, 0x18000UL)) status = GASSOL_BAD_SPECIES;
    for (int i = 0; i < n; i++) if (!known(gases[i], 0x7fffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (dx_dT_out) for (int i = 0; i < n; i++) dx_dT_out[i] = NAN;
        if (dy_water_dT_out) *dy_water_dT_out = NAN;
        if (dx_dP_out) for (int i = 0; i < n; i++) dx_dP_out[i] = NAN;
        if (dy_water_dP_out) *dy_water_dP_out = NAN;
        if (dx_dnacl_out) for (int i = 0; i < n; i++) dx_dnacl_out[i] = NAN;
        if (dy_water_dnacl_out) *dy_water_dnacl_out = NAN;
        return status;
    }
    double inverse_T, theta, Tc, dTr_dT, t, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4,
        t_pow5, t_pow5p333, t_pow3, t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36,
        t_pow36p67, sqrt_t, t_pow7p5, t_pow1p5, t_pow3p5, Tc_2, dTr_dT_2, Tr, ln_Tr, Tr_pow0p59, inverse_Tr,
        Tr_powm0p41, t_2, exp_t, ln_t_2, t_pow0p355, t_pow2_2, t_pow4_2, t_pow3_2, sqrt_t_2, t_pow6_2,
        t_pow7_2, t_pow7p5_2, t_pow1p5_2, t_pow3p5_2, wagner_sum, ln_Pr_sat, Pc, ln_P_sat, dt_dT, t_pow6p5,
        t_pow2p5, t_pow12, t_pow13, t_pow13p33, t_pow4p333, t_pow16, t_pow17, t_pow34, t_pow35, t_pow35p67,
        inverse_t, t_powm0p6667, t_powm0p3333, dt_dT_2, Tr_powm2, Tr_powm1p41, inverse_t_2, t_powm0p645,
        t_pow6p5_2, t_pow2p5_2, dwagner_sum_dT, dln_Pr_sat_dT, density_excess, wagner_sum_2,
        dwagner_sum_dT_2, ddensity_excess_dT, t_pow0p3, t_pow12p3, t_pow0p6, t_pow2p6, t_pow0p374, t_pow0p45,
        t_pow1p45, t_pow3p6, t_pow0p89, t_pow1p89, Tc_3, dTr_dT_3, Tr_2, ln_Tr_2, Tr_pow0p59_2, inverse_Tr_2,
        Tr_powm0p41_2, t_3, exp_t_2, ln_t_3, t_pow0p355_2, t_pow0p6_2, t_pow2_3, t_pow3_3, t_pow3p6_2,
        t_pow0p89_2, t_pow1p89_2, wagner_sum_3, ln_Pr_sat_2, Pc_2, ln_P_sat_2, t_pow10, t_pow11, t_pow11p3,
        t_pow1p6, t_powm0p626, dt_dT_3, Tr_powm2_2, Tr_powm1p41_2, inverse_t_3, t_powm0p645_2, t_pow2p6_2,
        dwagner_sum_dT_3, dln_Pr_sat_dT_2, density_excess_2, wagner_sum_4, dwagner_sum_dT_4,
        ddensity_excess_dT_2, t_pow0p34, t_pow0p1667, t_pow0p8333, t_pow1p833, exp_2, t_powm0p5, t_powm0p66,
        density_excess_3, wagner_sum_5, dwagner_sum_dT_5, ddensity_excess_dT_3, rho_c, rho_liquid, T_scaled,
        tait_B5, tait_B4, terms_3, tait_B3, terms_4, tait_B2, terms_5, tait_B1, tait_B0, exp_3, tait_B,
        inverse_tait_B, Pc_3, Tr_3, inverse_Tr_3, ln_Pr_sat_3, exp_ln_Pr_sat, P_sat, overpressure, terms_6,
        squeeze, tait_C3, tait_C2, terms_7, tait_C1, tait_C0, tait_C, factors, compression,
        inverse_compression, rho_water, densified, b, R, RT, inverse_RT, ideal_density, B_each, sqrt_P,
        root_scale, sqrt_a_c, inverse_sqrt_Tc, sqrt_T, sqrt_Tr, kappa, terms_8, sqrt_alpha, sqrt_a, sqrt_A,
        sqrt_A_pow2, log_T, base, inverse, base_2, inverse_2, factors_2, gauge, gauge_pow2, gauge_2,
        gauge_pow2_2, gauge_span, terms_9, gauge_pow3, gauge_pow3_2, gauge_span_2, terms_10, gauge_span_3,
        terms_11, terms_12, integral_B, beta0, terms_13, terms_14, integral_two_C, C_phi, salt,
        dmolality_dwater, beta1, base_3, inverse_base, sqrt_base, base_powm0p5, dsqrt_m_dwater, sqrt_m,
        exp_4, terms_15, terms_16, exp_5, permittivity_shift, base_4, inverse_3, terms_17, log_2, base_5,
        terms_18, permittivity, inverse_permittivity, bjerrum_length, base_6, sqrt_2, A_phi, base_7,
        inverse_4, dpitzer_dwater, dper_salt_dwater, dG_salt_dwater, inverse_rho_liquid, terms_19, terms_20,
        terms_21, poynting, ideal_density_2, B_each_2, c2, c2_pow2, terms_22, factors_3, sqrt_P_sat,
        root_scale_2, sqrt_A_2, sqrt_A_pow2_2, c1, p, p_pow2, p_pow3, terms_23, terms_24, c0, c2_pow3, q,
        q_pow2, discriminant, radius, depressed_root, u, Z_rough, factors_4, dcubic_dZ, cubic, Z_largest,
        inverse_Z_largest, packing, base_8, base_9, inverse_5, attraction, inverse_B_each, dA_dy_water,
        inverse_6, inverse_base_2, base_powm2, terms_25, dattraction_dy_water, base_10, inverse_7,
        drepulsion_dy_water, repulsion, dF_dy_water, ln_phi_water, ln_f_steam, ln_f_pure, inverse_P,
        dA_dy_water_2, dG_liquid_dwater, y_ideal, minimum_y_ideal, y_first, c2_2, c2_pow2_2, c1_2, p_2,
        p_pow2_2, p_pow3_2, c0_2, c2_pow3_2, q_2, q_pow2_2, discriminant_2, radius_2, depressed_root_2, u_2,
        Z_rough_2, factors_5, dcubic_dZ_2, cubic_2, Z_largest_2, packing_2, base_11, inverse_8, terms_26,
        attraction_2, inverse_B_each_2, inverse_base_3, base_powm2_2, dattraction_dy_water_2, terms_27,
        drepulsion_dy_water_2, repulsion_2, dF_dy_water_2, ln_phi_water_2, ln_f_steam_2, Pc_mean, Tc_mean,
        warm, theta_2, sqrt_theta, cold, inverse_cold, cold_powm2, P_pow2, high, dwith_gases_dy_water,
        terms_41, dB_gases_dy_water, dB_dy_water, d2A_dy_water2, dmixing_dy_water, best_y_water,
        best_dissolved, best_attracted, best_dense, best_fugacity, second_run, best_dissolved_last,
        best_attracted_last, best_y_water_last, best_dense_last, trial_y_water, trial_dissolved,
        trial_attracted, trial_y_water_last, trial_dissolved_last, trial_attracted_last, dry, B_gases, B_3,
        factors_sqrt_A_pow2, with_gases, among_gases, A_3, terms_42, terms_43, c0_3, c2_3, c2_pow2_3,
        terms_44, factors_8, c1_3, p_3, p_pow2_3, p_pow3_3, c2_pow3_3, q_3, q_pow2_3, discriminant_3,
        radius_3, depressed_root_3, u_3, Z_rough_3, factors_9, dcubic_dZ_3, cubic_3, Z_largest_3,
        inverse_Z_largest_2, root_product, root_mean, root_mean_pow2, root_spread, Z_smallest, Z_root,
        dpacking_dB_gases, packing_3, base_14, base_15, inverse_10, dpacking_dy_water, inverse_11,
        inverse_base_5, base_powm2_3, terms_45, dattraction_dy_water_3, inverse_B, attraction_3,
        dA_dy_water_3, B_powm2, base_16, inverse_12, drepulsion_dy_water_3, repulsion_3, dF_dy_water_3,
        mixing, factors_10, dF_wet_dy_water, ln_phi_water_3, N_liquid, room, inverse_room, room_powm2,
        dG_liquid_dattracted, dG_liquid_ddissolved, dF_dwith_gases, terms_46, dattraction_dB_gases,
        drepulsion_dB_gases, dF_dB_gases, dF_damong_gases, dF_wet_ddry_amount, dstandard_dwater,
        dG_liquid_dwater_2, exp_7, y_mapped, longest_step, d2G_liquid_dattracted_ddissolved, room_powm3,
        d2G_liquid_ddissolved2, ddissolved_mapped_ddissolved, dissolved_mapped, ratio, J22,
        dattracted_mapped_dattracted, J33, ddissolved_mapped_dattracted, J23, dattracted_mapped_ddissolved,
        J32, cofactor11, gap, d2standard_dwater_dattracted, d2G_liquid_dwater_dattracted,
        dy_mapped_dattracted, ratio_2, J13, d2standard_dwater_ddissolved, d2G_liquid_dwater_ddissolved,
        dy_mapped_ddissolved, J12, cofactor21, gap_2, cofactor31, attracted_mapped, gap_3, Z_root_powm2,
        damong_gases_dy_water, dA_dy_water_4, dZ_dy_water, d2packing_dy_water2, dpacking_dy_water_2,
        base_powm3, inverse_base_6, base_powm2_4, d2attraction_dy_water2, dattraction_dy_water_4, B_powm3,
        inverse_base_7, base_powm2_5, d2repulsion_dy_water2, drepulsion_dy_water_4, d2F_dy_water2,
        factors_11, d2F_wet_dy_water2, factors_12, dln_phi_water_dy_water, d2F_dwith_gases_dy_water,
        d2packing_dB_gases_dy_water, d2attraction_dB_gases_dy_water, d2repulsion_dB_gases_dy_water,
        d2F_dB_gases_dy_water, d2F_damong_gases_dy_water, d2F_wet_ddry_amount_dy_water,
        d2standard_dwater_dy_water, dy_mapped_dy_water, J11, dattracted_mapped_dy_water, J31,
        ddissolved_mapped_dy_water, J21, cofactor12, cofactor13, determinant, floored, inverse_floored,
        y_water_change, abs_y_water_change, cofactor22, cofactor32, dissolved_change, abs_dissolved_change,
        damping, cofactor23, cofactor33, attracted_change, trial_y_water_next, trial_dissolved_next,
        trial_attracted_next, dry_2, with_gases_2, among_gases_2, A_4, B_gases_2, B_4, c0_4, c2_4, c2_pow2_4,
        c1_4, p_4, p_pow2_4, p_pow3_4, c2_pow3_4, q_4, q_pow2_4, discriminant_4, radius_4, depressed_root_4,
        u_4, Z_rough_4, factors_13, dcubic_dZ_4, cubic_4, Z_largest_4, inverse_Z_largest_3, root_product_2,
        root_mean_2, root_mean_pow2_2, root_spread_2, Z_smallest_2, Z_root_2, dpacking_dB_gases_2, packing_4,
        base_17, inverse_13, terms_47, attraction_4, inverse_B_2, dF_dwith_gases_2, B_powm2_2,
        inverse_base_8, base_powm2_6, dattraction_dB_gases_2, terms_48, drepulsion_dB_gases_2, dF_dB_gases_2,
        dF_damong_gases_2, mixing_2, repulsion_4, dF_wet_ddry_amount_2, ln_phi_mean, mean_fugacity,
        best_y_water_next, best_dissolved_next, best_attracted_next, best_dense_next, best_fugacity_next,
        second_run_next, room_2, inverse_room_2, room_powm2_2, d2G_liquid_dattracted_ddissolved_2,
        N_liquid_2, inverse_N_liquid, room_powm3_2, d2G_liquid_ddissolved2_2, dry_3, dG_liquid_dattracted_2,
        dG_liquid_ddissolved_2, B_gases_3, B_5, factors_best_y_water_last, with_gases_3, terms_49,
        among_gases_3, A_5, terms_50, terms_51, c0_5, c2_5, c2_pow2_5, terms_52, factors_14, c1_5, p_5,
        p_pow2_5, p_pow3_5, c2_pow3_5, q_5, q_pow2_5, discriminant_5, radius_5, depressed_root_5, u_5,
        Z_rough_5, factors_15, dcubic_dZ_5, cubic_5, Z_largest_5, inverse_Z_largest_4, root_product_3,
        root_mean_3, root_mean_pow2_3, root_spread_3, Z_smallest_3, Z_root_3, dpacking_dB_gases_3, packing_5,
        base_18, base_19, inverse_14, attraction_5, inverse_B_3, dF_dwith_gases_3, B_powm2_3, inverse_15,
        inverse_base_9, base_powm2_7, terms_53, dattraction_dB_gases_3, base_20, inverse_16,
        drepulsion_dB_gases_3, dF_dB_gases_3, dF_damong_gases_3, mixing_3, factors_16, repulsion_5,
        dF_wet_ddry_amount_3, ddissolved_mapped_ddissolved_2, J22_2, dattracted_mapped_dattracted_2, J33_2,
        ddissolved_mapped_dattracted_2, J23_2, dattracted_mapped_ddissolved_2, J32_2, cofactor11_2, RT_powm2,
        dideal_density_dT, dB_each_dT, Z_root_powm2_2, droot_scale_dT, T_powm0p5, dsqrt_Tr_dT,
        dsqrt_alpha_dT, dsqrt_a_dT, dsqrt_A_dT, T_powm2, dwarm_dT, dwith_gases_dT, factors_17,
        damong_gases_dT, dA_dT, dB_gases_dT, factors_best_y_water_last_2, dB_dT, inverse_17, dZ_dT,
        d2packing_dy_water_dT, dpacking_dT, dpacking_dy_water_3, base_powm3_2, terms_54, inverse_base_10,
        base_powm2_8, d2attraction_dy_water_dT, d2A_dy_water_dT, dattraction_dy_water_5, dA_dy_water_5,
        dattraction_dT, B_powm3_2, inverse_base_11, base_powm2_9, d2repulsion_dy_water_dT, drepulsion_dT,
        d2F_dy_water_dT, dmixing_dT, factors_18, d2F_wet_dy_water_dT, factors_19, dln_phi_water_dT,
        inverse_base_12, base_powm2_10, inverse_base_13, base_powm2_11, Tr_powm2_3, dln_Pr_sat_dT_3,
        dP_sat_dT, dgauge_dT, dgauge_span_dT, dgauge_span_dT_2, dgauge_span_dT_3, dintegral_B_dT, dbeta0_dT,
        dintegral_two_C_dT, dC_phi_dT, dbeta1_dT, inverse_base_14, base_powm2_12, dpermittivity_shift_dT,
        inverse_base_15, base_powm2_13, inverse_18, dpermittivity_dT, permittivity_powm2, dbjerrum_length_dT,
        drho_liquid_dT, compression_powm2, doverpressure_dT, dtait_B_dT, tait_B_powm2, inverse_19,
        dsqueeze_dT, dtait_C_dT, dcompression_dT, drho_water_dT, inverse_base_16, sqrt_base_3,
        base_powm0p5_3, dA_phi_dT, d2pitzer_dwater_dT, d2G_salt_dwater_dT, dtheta_dT, dtheta_dT_2,
        inverse_theta, theta_powm0p5, rho_liquid_powm2, dpoynting_dT, inverse_rho_water, ddensified_dT,
        d2F_dwith_gases_dT, d2packing_dB_gases_dT, d2attraction_dB_gases_dT, d2repulsion_dB_gases_dT,
        d2F_dB_gases_dT, d2F_damong_gases_dT, d2F_wet_ddry_amount_dT, dcold_dT, cold_powm3,
        d2standard_dwater_dT, inverse_P_sat, P_sat_powm0p5, droot_scale_dT_2, dsqrt_A_dT_3, dA_dT_2,
        dideal_density_dT_2, dB_each_dT_3, dZ_dT_2, Z_largest_powm2, dpacking_dT_2, dattraction_dT_2,
        d2A_dy_water_dT_2, base_powm3_3, inverse_base_18, base_powm2_16, d2attraction_dy_water_dT_2,
        B_each_powm2, inverse_base_19, base_powm2_17, d2repulsion_dy_water_dT_2, drepulsion_dT_2,
        d2F_dy_water_dT_2, dln_phi_water_dT_2, dln_f_steam_dT, dln_f_pure_dT, d2G_liquid_dwater_dT,
        drepulsion_dy_water_5, dF_dy_water_4, dF_wet_dy_water_2, ln_phi_water_4, dstandard_dwater_2,
        dG_liquid_dwater_3, exp_9, dy_mapped_dT, d2standard_dwater_dattracted_2,
        d2G_liquid_dwater_dattracted_2, dy_mapped_dattracted_2, J13_2, d2standard_dwater_ddissolved_2,
        d2G_liquid_dwater_ddissolved_2, dy_mapped_ddissolved_2, J12_2, cofactor21_2, ddissolved_mapped_dT,
        cofactor31_2, dattracted_mapped_dT, damong_gases_dy_water_2, dA_dy_water_6, dZ_dy_water_2,
        d2packing_dy_water2_2, dpacking_dy_water_4, d2attraction_dy_water2_2, dattraction_dy_water_6,
        d2repulsion_dy_water2_2, drepulsion_dy_water_6, d2F_dy_water2_2, factors_20, d2F_wet_dy_water2_2,
        factors_21, dln_phi_water_dy_water_2, d2F_dwith_gases_dy_water_2, d2packing_dB_gases_dy_water_2,
        d2attraction_dB_gases_dy_water_2, d2repulsion_dB_gases_dy_water_2, d2F_dB_gases_dy_water_2,
        d2F_damong_gases_dy_water_2, d2F_wet_ddry_amount_dy_water_2, d2standard_dwater_dy_water_2,
        dy_mapped_dy_water_2, J11_2, dattracted_mapped_dy_water_2, J31_2, ddissolved_mapped_dy_water_2,
        J21_2, cofactor12_2, cofactor13_2, determinant_2, inverse_determinant, y_water_change_2, ddry_dT,
        cofactor22_2, cofactor32_2, dissolved_change_2, droom_dT, d2G_liquid_dattracted_dT, cofactor23_2,
        cofactor33_2, attracted_change_2, d2G_liquid_ddissolved_dT, dB_gases_dT_2, dB_dT_2, dwith_gases_dT_2,
        damong_gases_dT_2, dA_dT_3, dZ_dT_3, dpacking_dT_3, dattraction_dT_3, d2F_dwith_gases_dT_2,
        d2packing_dB_gases_dT_2, d2attraction_dB_gases_dT_2, d2repulsion_dB_gases_dT_2, d2F_dB_gases_dT_2,
        d2F_damong_gases_dT_2, dmixing_dT_2, drepulsion_dT_3, d2F_wet_ddry_amount_dT_2, dissolved_mapped_2,
        base_21, inverse_20, inverse_base_20, base_powm2_18, ddissolved_mapped_dT_2, P_powm2, dB_each_dP,
        P_powm0p5, droot_scale_dP, dsqrt_A_dP, dwith_gases_dP, factors_22, damong_gases_dP, dA_dP,
        dB_gases_dP, factors_best_y_water_last_4, dB_dP, dZ_dP, d2packing_dy_water_dP, dpacking_dP,
        d2attraction_dy_water_dP, d2A_dy_water_dP, dattraction_dP, d2repulsion_dy_water_dP, drepulsion_dP,
        d2F_dy_water_dP, dmixing_dP, factors_23, d2F_wet_dy_water_dP, factors_24, dln_phi_water_dP,
        dgauge_span_dP, dgauge_span_dP_2, dintegral_B_dP, dintegral_two_C_dP, dpermittivity_dP,
        dbjerrum_length_dP, dsqueeze_dP, dcompression_dP, drho_water_dP, dA_phi_dP, d2pitzer_dwater_dP,
        d2G_salt_dwater_dP, dpoynting_dP, ddensified_dP, d2F_dwith_gases_dP, d2packing_dB_gases_dP,
        d2attraction_dB_gases_dP, d2repulsion_dB_gases_dP, d2F_dB_gases_dP, d2F_damong_gases_dP,
        d2F_wet_ddry_amount_dP, d2standard_dwater_dP, d2G_liquid_dwater_dP, dy_mapped_dP,
        ddissolved_mapped_dP, dattracted_mapped_dP, y_water_change_3, ddry_dP, dissolved_change_3, droom_dP,
        d2G_liquid_dattracted_dP, attracted_change_3, d2G_liquid_ddissolved_dP, dB_gases_dP_2, dB_dP_2,
        dwith_gases_dP_2, damong_gases_dP_2, dA_dP_2, dZ_dP_2, dpacking_dP_2, dattraction_dP_2,
        d2F_dwith_gases_dP_2, d2packing_dB_gases_dP_2, d2attraction_dB_gases_dP_2, d2repulsion_dB_gases_dP_2,
        d2F_dB_gases_dP_2, d2F_damong_gases_dP_2, dmixing_dP_2, drepulsion_dP_2, d2F_wet_ddry_amount_dP_2,
        ddissolved_mapped_dP_2, base_powm2_19, base_powm1p5_2, d2sqrt_m_dwater_dnacl, dsqrt_m_dnacl,
        inverse_base_21, base_powm2_20, d2pitzer_dwater_dnacl, d2G_salt_dwater_dnacl,
        d2standard_dwater_dnacl, d2G_liquid_dwater_dnacl, dy_mapped_dnacl, ddissolved_mapped_dnacl,
        dattracted_mapped_dnacl, y_water_change_4, ddry_dnacl, dissolved_change_4, droom_dnacl,
        d2G_liquid_dattracted_dnacl, attracted_change_4, d2G_liquid_ddissolved_dnacl, dB_gases_dnacl,
        dB_dnacl, dwith_gases_dnacl, damong_gases_dnacl, dA_dnacl, dZ_dnacl, dpacking_dnacl,
        dattraction_dnacl, d2F_dwith_gases_dnacl, d2packing_dB_gases_dnacl, d2attraction_dB_gases_dnacl,
        d2repulsion_dB_gases_dnacl, d2F_dB_gases_dnacl, d2F_damong_gases_dnacl, dmixing_dnacl,
        drepulsion_dnacl, d2F_wet_ddry_amount_dnacl, ddissolved_mapped_dnacl_2, crowding, P_highest,
        z_outside, dy_water_dT, dy_water_dP, dy_water_dnacl, in_range, attraction_A1[n], attraction_A_rho[n],
        C[n], B[n], A[n], terms[n], near_critical[n], ln_k[n], dnear_critical_dT[n], dln_k_dT[n],
        ln_henry[n], dln_henry_dT[n], C_2[n], B_2[n], A_2[n], terms_2[n], near_critical_2[n], ln_k_2[n],
        dnear_critical_dT_2[n], dln_k_dT_2[n], ln_henry_2[n], dln_henry_dT_2[n], attraction_A0[n],
        A_liquid[n], Pc_gas[n], Tc_gas[n], b_2[n], B_each_3[n], sqrt_a_c_2[n], inverse_sqrt_Tc_2[n],
        sqrt_Tr_2[n], kappa_2[n], terms_28[n], sqrt_alpha_2[n], sqrt_a_2[n], sqrt_A_3[n], water_k2[n],
        water_k1[n], terms_29[n], water_k0[n], k_water[n], terms_30[n], A_cross[n], row[n], water_c2[n],
        water_c1[n], terms_31[n], water_c0[n], terms_32[n], mixing_volume[n], salting_s2[n], salting_s1[n],
        terms_33[n], salting_s0[n], s[n], salting_sigma[n], terms_34[n], dsalting_dwater[n], size_2[n],
        volume_xi[n], xi[n], volume_b[n], b_3[n], volume_c[n], volume_a[n], a[n], density_slope[n],
        ln_k_density[n], terms_35[n], ln_k_density_2[n], ln_k_3[n], salting[n], ln_k_brine[n],
        knee_at_300[n], knee[n], base_12[n], inverse_9[n], shift_u1[n], shift_u0[n], terms_36[n],
        factors_6[n], knee_pow2[n], base_13[n], inverse_base_4[n], sqrt_base_2[n], base_powm0p5_2[n],
        shift_s2[n], shift_s1[n], terms_37[n], shift_s0[n], terms_38[n], factors_7[n], shift_p2[n],
        shift_p1[n], terms_39[n], shift_q0[n], shift_p0[n], terms_40[n], delta[n], dy_dy_water[n],
        damong_gases_row_dy_water[n], damong_gases_row_dy_water_2[n], y[n], among_gases_row[n],
        ln_f_over_n[n], among_gases_row_2[n], ln_phi[n], exp_6[n], n_2[n], dln_f_over_n_ddissolved[n],
        dn_ddissolved[n], dn_dattracted[n], dln_phi_dy_water[n], dn_dy_water[n], y_2[n],
        among_gases_row_3[n], among_gases_row_4[n], ln_phi_2[n], dln_f_over_n_ddissolved_2[n],
        ln_f_over_n_2[n], y_3[n], among_gases_row_5[n], among_gases_row_6[n], ln_phi_3[n], exp_8[n],
        dn_ddissolved_2[n], dn_dattracted_2[n], dsqrt_Tr_dT_2[n], dsqrt_alpha_dT_2[n], dsqrt_a_dT_2[n],
        dsqrt_A_dT_2[n], dk_water_dT[n], dA_cross_dT[n], factors_dA_cross_dT[n], damong_gases_row_dT[n],
        factors_among_gases_row[n], dB_each_dT_2[n], factors_dB_each_dT[n], dmixing_volume_dT[n],
        factors_dmixing_volume_dT[n], ds_dT[n], d2salting_dwater_dT[n], n_3[n], ddensity_slope_dT[n],
        dln_k_density_dT[n], dln_k_density_dT_2[n], dln_k_dT_3[n], dsalting_dT[n], dln_k_brine_dT[n],
        dA_liquid_dT[n], factors_dA_liquid_dT[n], dln_f_over_n_dT[n], damong_gases_row_dT_2[n],
        inverse_base_17[n], base_powm2_14[n], dknee_dT[n], base_powm2_15[n], base_powm1p5[n], ddelta_dT[n],
        factors_best_y_water_last_3[n], factors_dA_cross_dT_2[n], factors_dB_each_dT_2[n], dln_phi_dT[n],
        dn_dT[n], dln_phi_dy_water_2[n], dn_dy_water_2[n], dln_f_over_n_dT_2[n], dy_dT[n],
        damong_gases_row_dT_3[n], damong_gases_row_dT_4[n], dln_phi_dT_2[n], dn_dT_2[n], dx_dT_2[n],
        dsqrt_A_dP_2[n], dA_cross_dP[n], factors_dA_cross_dP[n], damong_gases_row_dP[n],
        factors_among_gases_row_2[n], dB_each_dP_2[n], factors_dB_each_dP[n], dmixing_volume_dP[n],
        factors_dmixing_volume_dP[n], dln_k_density_dP[n], dA_liquid_dP[n], factors_dA_liquid_dP[n],
        dln_f_over_n_dP[n], damong_gases_row_dP_2[n], ddelta_dP[n], factors_best_y_water_last_5[n],
        factors_dA_cross_dP_2[n], factors_dB_each_dP_2[n], dln_phi_dP[n], factors_dry[n], dn_dP[n],
        dln_f_over_n_dP_2[n], dy_dP[n], damong_gases_row_dP_3[n], damong_gases_row_dP_4[n], dln_phi_dP_2[n],
        dn_dP_2[n], dx_dP_2[n], d2salting_dwater_dnacl[n], dsalting_dnacl[n], dn_dnacl[n],
        dln_f_over_n_dnacl[n], dy_dnacl[n], damong_gases_row_dnacl[n], damong_gases_row_dnacl_2[n],
        dln_phi_dnacl[n], dn_dnacl_2[n], dx_dnacl_2[n], P_cap[n], T_warm[n], P_hot[n], P_warm[n],
        inverse_P_warm[n], T_max_H2O[n], T_max_D2O[n], T_min_H2O[n], T_min_D2O[n], T_brine_H2O[n],
        T_brine_D2O[n], nacl_max_H2O[n], nacl_max_D2O[n], dx_dT[n], dx_dP[n], dx_dnacl[n];

    inverse_T = 1.0/T;
    theta = 1.0 - 298.15*inverse_T;
    Tc = TC_OF[solvent];
    dTr_dT = 1.0/Tc;
    for (int i = 0; i < n; i++) {
        attraction_A1[i] = ATTRACTION_A1_OF[gases[i]];
        attraction_A_rho[i] = ATTRACTION_A_RHO_OF[gases[i]];
    }
    if (solvent == GASSOL_H2O) {
        t = (Tc - T)*dTr_dT;
        ln_t = log(t);
        t_pow0p3333 = exp(0.3333333333333333*ln_t);
        t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        t_pow1p667 = t*t_pow0p6667;
        t_pow2 = t*t;
        t_pow4 = t_pow2*t_pow2;
        t_pow5 = t*t_pow4;
        t_pow5p333 = t_pow0p3333*t_pow5;
        t_pow3 = t*t_pow2;
        t_pow6 = t_pow3*t_pow3;
        t_pow7 = t*t_pow6;
        t_pow14 = t_pow7*t_pow7;
        t_pow14p33 = t_pow0p3333*t_pow14;
        t_pow8 = t_pow4*t_pow4;
        t_pow9 = t*t_pow8;
        t_pow18 = t_pow9*t_pow9;
        t_pow36 = t_pow18*t_pow18;
        t_pow36p67 = t_pow0p6667*t_pow36;
        sqrt_t = sqrt(t);
        t_pow7p5 = sqrt_t*t_pow7;
        t_pow1p5 = sqrt_t*t;
        t_pow3p5 = sqrt_t*t_pow3;
        Tc_2 = 647.096;
        dTr_dT_2 = 1.0/Tc_2;
        Tr = dTr_dT_2*T;
        ln_Tr = log(Tr);
        Tr_pow0p59 = exp(0.59*ln_Tr);
        inverse_Tr = 1.0/Tr;
        Tr_powm0p41 = Tr_pow0p59*inverse_Tr;
        t_2 = (Tc_2 - T)*dTr_dT_2;
        exp_t = exp(t_2);
        ln_t_2 = log(t_2);
        t_pow0p355 = exp(0.355*ln_t_2);
        t_pow2_2 = t_2*t_2;
        t_pow4_2 = t_pow2_2*t_pow2_2;
        t_pow3_2 = t_2*t_pow2_2;
        sqrt_t_2 = sqrt(t_2);
        t_pow6_2 = t_pow3_2*t_pow3_2;
        t_pow7_2 = t_2*t_pow6_2;
        t_pow7p5_2 = sqrt_t_2*t_pow7_2;
        t_pow1p5_2 = sqrt_t_2*t_2;
        t_pow3p5_2 = sqrt_t_2*t_pow3_2;
        wagner_sum = 1.80122502*t_pow7p5_2 - 7.85951783*t_2 - 15.9618719*t_pow4_2 - 11.7866497*t_pow3_2 +
            1.84408259*t_pow1p5_2 + 22.6807411*t_pow3p5_2;
        ln_Pr_sat = inverse_Tr*wagner_sum;
        Pc = 22064000.0;
        ln_P_sat = ln_Pr_sat + log(Pc);
        dt_dT = -dTr_dT;
        t_pow6p5 = sqrt_t*t_pow6;
        t_pow2p5 = sqrt_t*t_pow2;
        t_pow12 = t_pow6*t_pow6;
        t_pow13 = t*t_pow12;
        t_pow13p33 = t_pow0p3333*t_pow13;
        t_pow4p333 = t_pow0p3333*t_pow4;
        t_pow16 = t_pow8*t_pow8;
        t_pow17 = t*t_pow16;
        t_pow34 = t_pow17*t_pow17;
        t_pow35 = t*t_pow34;
        t_pow35p67 = t_pow0p6667*t_pow35;
        inverse_t = 1.0/t;
        t_powm0p6667 = inverse_t*t_pow0p3333;
        t_powm0p3333 = inverse_t*t_pow0p6667;
        dt_dT_2 = -dTr_dT_2;
        Tr_powm2 = inverse_Tr*inverse_Tr;
        Tr_powm1p41 = Tr_pow0p59*Tr_powm2;
        inverse_t_2 = 1.0/t_2;
        t_powm0p645 = inverse_t_2*t_pow0p355;
        t_pow6p5_2 = sqrt_t_2*t_pow6_2;
        t_pow2p5_2 = sqrt_t_2*t_pow2_2;
        dwagner_sum_dT = 13.50918765*dt_dT_2*t_pow6p5_2 - 7.85951783*dt_dT_2 - 35.3599491*dt_dT_2*t_pow2_2 -
            63.8474876*dt_dT_2*t_pow3_2 + 2.766123885*dt_dT_2*sqrt_t_2 + 79.38259385*dt_dT_2*t_pow2p5_2;
        dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT_2*wagner_sum;
        for (int i = 0; i < n; i++) {
            C[i] = C_OF[gases[i]];
            B[i] = B_OF_2[gases[i]];
            A[i] = A_OF[gases[i]];
            terms[i] = B[i]*t_pow0p355 + A[i];
            near_critical[i] = inverse_Tr*terms[i] + ln_P_sat;
            ln_k[i] = C[i]*Tr_powm0p41*exp_t + near_critical[i];
            dnear_critical_dT[i] = 0.355*B[i]*dt_dT_2*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT_2*terms[i] +
                dln_Pr_sat_dT;
            dln_k_dT[i] = C[i]*Tr_powm0p41*dt_dT_2*exp_t - 0.41*C[i]*Tr_powm1p41*dTr_dT_2*exp_t +
                dnear_critical_dT[i];
        }
        density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667;
        wagner_sum_2 = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
        dwagner_sum_dT_2 = 13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
            63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5;
        ddensity_excess_dT = 0.66424688*dt_dT*t_powm0p6667 - 652.4108378666666*dt_dT*t_pow13p33 -
            0.8513988383333333*dt_dT*t_pow0p6667 - 9.359652213333334*dt_dT*t_pow4p333 -
            24738796.5*dt_dT*t_pow35p67 + 0.73310228*dt_dT*t_powm0p3333;
        for (int i = 0; i < n; i++) {
            ln_henry[i] = ln_k[i];
            dln_henry_dT[i] = dln_k_dT[i];
        }
    } else {
        if (solvent == GASSOL_D2O) {
            t = (Tc - T)*dTr_dT;
            ln_t = log(t);
            t_pow0p3 = exp(0.3*ln_t);
            t_pow2 = t*t;
            t_pow3 = t*t_pow2;
            t_pow6 = t_pow3*t_pow3;
            t_pow12 = t_pow6*t_pow6;
            t_pow12p3 = t_pow0p3*t_pow12;
            t_pow0p6 = exp(0.6*ln_t);
            t_pow2p6 = t_pow0p6*t_pow2;
            t_pow0p374 = exp(0.374*ln_t);
            t_pow0p45 = exp(0.45*ln_t);
            t_pow1p45 = t*t_pow0p45;
            t_pow3p6 = t_pow0p6*t_pow3;
            t_pow0p89 = exp(0.89*ln_t);
            t_pow1p89 = t*t_pow0p89;
            Tc_3 = 643.847;
            dTr_dT_3 = 1.0/Tc_3;
            Tr_2 = dTr_dT_3*T;
            ln_Tr_2 = log(Tr_2);
            Tr_pow0p59_2 = exp(0.59*ln_Tr_2);
            inverse_Tr_2 = 1.0/Tr_2;
            Tr_powm0p41_2 = Tr_pow0p59_2*inverse_Tr_2;
            t_3 = (Tc_3 - T)*dTr_dT_3;
            exp_t_2 = exp(t_3);
            ln_t_3 = log(t_3);
            t_pow0p355_2 = exp(0.355*ln_t_3);
            t_pow0p6_2 = exp(0.6*ln_t_3);
            t_pow2_3 = t_3*t_3;
            t_pow3_3 = t_3*t_pow2_3;
            t_pow3p6_2 = t_pow0p6_2*t_pow3_3;
            t_pow0p89_2 = exp(0.89*ln_t_3);
            t_pow1p89_2 = t_3*t_pow0p89_2;
            wagner_sum_3 = 24.73308*t_pow1p89_2 - 9.220083*t_pow3p6_2 - 7.896657*t_3 - 27.81128*t_pow2_3 +
                9.355913*t_pow3_3;
            ln_Pr_sat_2 = inverse_Tr_2*wagner_sum_3;
            Pc_2 = 21671000.0;
            ln_P_sat_2 = ln_Pr_sat_2 + log(Pc_2);
            dt_dT = -dTr_dT;
            t_pow4 = t_pow2*t_pow2;
            t_pow5 = t*t_pow4;
            t_pow10 = t_pow5*t_pow5;
            t_pow11 = t*t_pow10;
            t_pow11p3 = t_pow0p3*t_pow11;
            t_pow1p6 = t*t_pow0p6;
            inverse_t = 1.0/t;
            t_powm0p626 = inverse_t*t_pow0p374;
            dt_dT_3 = -dTr_dT_3;
            Tr_powm2_2 = inverse_Tr_2*inverse_Tr_2;
            Tr_powm1p41_2 = Tr_pow0p59_2*Tr_powm2_2;
            inverse_t_3 = 1.0/t_3;
            t_powm0p645_2 = inverse_t_3*t_pow0p355_2;
            t_pow2p6_2 = t_pow0p6_2*t_pow2_3;
            dwagner_sum_dT_3 = 28.067739*dt_dT_3*t_pow2_3 - 7.896657*dt_dT_3 - 33.1922988*dt_dT_3*t_pow2p6_2
                - 55.62256*dt_dT_3*t_3 + 46.7455212*dt_dT_3*t_pow0p89_2;
            dln_Pr_sat_dT_2 = dwagner_sum_dT_3*inverse_Tr_2 - Tr_powm2_2*dTr_dT_3*wagner_sum_3;
            for (int i = 0; i < n; i++) {
                C_2[i] = C_OF_2[gases[i]];
                B_2[i] = B_OF_3[gases[i]];
                A_2[i] = A_OF_2[gases[i]];
                terms_2[i] = B_2[i]*t_pow0p355_2 + A_2[i];
                near_critical_2[i] = inverse_Tr_2*terms_2[i] + ln_P_sat_2;
                ln_k_2[i] = C_2[i]*Tr_powm0p41_2*exp_t_2 + near_critical_2[i];
                dnear_critical_dT_2[i] = 0.355*B_2[i]*dt_dT_3*inverse_Tr_2*t_powm0p645_2 -
                    Tr_powm2_2*dTr_dT_3*terms_2[i] + dln_Pr_sat_dT_2;
                dln_k_dT_2[i] = C_2[i]*Tr_powm0p41_2*dt_dT_3*exp_t_2 -
                    0.41*C_2[i]*Tr_powm1p41_2*dTr_dT_3*exp_t_2 + dnear_critical_dT_2[i];
            }
            density_excess_2 = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
            wagner_sum_4 = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 +
                9.355913*t_pow3;
            dwagner_sum_dT_4 = 28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6 -
                55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89;
            ddensity_excess_dT_2 = 1.0124928*dt_dT*t_powm0p626 - 561.6549*dt_dT*t_pow11p3 -
                3.39794*dt_dT*t_pow1p6 + 0.850599*dt_dT*t_pow0p45;
            for (int i = 0; i < n; i++) {
                ln_henry_2[i] = ln_k_2[i];
                dln_henry_dT_2[i] = dln_k_dT_2[i];
            }
        } else {
            if (solvent == GASSOL_CO2) {
                t = (Tc - T)*dTr_dT;
                ln_t = log(t);
                t_pow0p3333 = exp(0.3333333333333333*ln_t);
                t_pow0p6667 = t_pow0p3333*t_pow0p3333;
                t_pow1p667 = t*t_pow0p6667;
                sqrt_t = sqrt(t);
                t_pow0p34 = exp(0.34*ln_t);
                t_pow0p1667 = sqrt(t_pow0p3333);
                t_pow0p8333 = t_pow0p1667*t_pow0p6667;
                t_pow1p833 = t*t_pow0p8333;
                exp_2 = exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t +
                    0.39245142*t_pow1p833);
                t_pow2 = t*t;
                t_pow4 = t_pow2*t_pow2;
                t_pow1p5 = sqrt_t*t;
                dt_dT = -dTr_dT;
                t_pow3 = t*t_pow2;
                inverse_t = 1.0/t;
                t_powm0p5 = inverse_t*sqrt_t;
                t_powm0p66 = inverse_t*t_pow0p34;
                density_excess_3 = exp_2 - 1.0;
                wagner_sum_5 = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2;
                dwagner_sum_dT_5 = 2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 -
                    3.2927194*dt_dT*t;
                ddensity_excess_dT_3 = (0.71949427*dt_dT*t_pow0p8333 - 0.5455187833333334*dt_dT*t_pow0p6667 -
                    0.311927775*dt_dT*t_powm0p5 + 0.654333672*dt_dT*t_powm0p66)*exp_2;
            } else {
                density_excess_3 = NAN;
                wagner_sum_5 = NAN;
                dwagner_sum_dT_5 = 0.0;
                ddensity_excess_dT_3 = 0.0;
            }
            density_excess_2 = density_excess_3;
            wagner_sum_4 = wagner_sum_5;
            dwagner_sum_dT_4 = dwagner_sum_dT_5;
            ddensity_excess_dT_2 = ddensity_excess_dT_3;
            for (int i = 0; i < n; i++) {
                ln_henry_2[i] = NAN;
                dln_henry_dT_2[i] = 0.0;
            }
        }
        density_excess = density_excess_2;
        wagner_sum_2 = wagner_sum_4;
        dwagner_sum_dT_2 = dwagner_sum_dT_4;
        ddensity_excess_dT = ddensity_excess_dT_2;
        for (int i = 0; i < n; i++) {
            ln_henry[i] = ln_henry_2[i];
            dln_henry_dT[i] = dln_henry_dT_2[i];
        }
    }
    rho_c = RHO_C_OF[solvent];
    rho_liquid = (1.0 + density_excess)*rho_c;
    T_scaled = 0.006666666666666667*T - 2.821;
    tait_B5 = TAIT_B5_OF[solvent];
    tait_B4 = TAIT_B4_OF[solvent];
    terms_3 = T_scaled*tait_B5 + tait_B4;
    tait_B3 = TAIT_B3_OF[solvent];
    terms_4 = T_scaled*terms_3 + tait_B3;
    tait_B2 = TAIT_B2_OF[solvent];
    terms_5 = T_scaled*terms_4 + tait_B2;
    tait_B1 = TAIT_B1_OF[solvent];
    tait_B0 = TAIT_B0_OF[solvent];
    exp_3 = exp((T_scaled*terms_5 + tait_B1)*T_scaled + tait_B0);
    tait_B = 1000000.0*exp_3;
    inverse_tait_B = 1.0/tait_B;
    Pc_3 = PC_OF[solvent];
    Tr_3 = dTr_dT*T;
    inverse_Tr_3 = 1.0/Tr_3;
    ln_Pr_sat_3 = inverse_Tr_3*wagner_sum_2;
    exp_ln_Pr_sat = exp(ln_Pr_sat_3);
    P_sat = Pc_3*exp_ln_Pr_sat;
    overpressure = P - P_sat;
    terms_6 = 1.0 + inverse_tait_B*overpressure;
    squeeze = log(terms_6);
    tait_C3 = TAIT_C3_OF[solvent];
    tait_C2 = TAIT_C2_OF[solvent];
    terms_7 = T_scaled*tait_C3 + tait_C2;
    tait_C1 = TAIT_C1_OF[solvent];
    tait_C0 = TAIT_C0_OF[solvent];
    tait_C = (T_scaled*terms_7 + tait_C1)*T_scaled + tait_C0;
    factors = -squeeze*tait_C;
    compression = 1.0 + factors;
    inverse_compression = 1.0/compression;
    rho_water = inverse_compression*rho_liquid;
    densified = 1.8015268e-05*rho_water - 1.8015268e-05*rho_liquid;
    b = B_OF[solvent];
    R = 8.31446261815324;
    RT = R*T;
    inverse_RT = 1.0/RT;
    ideal_density = inverse_RT*P;
    B_each = b*ideal_density;
    sqrt_P = sqrt(P);
    root_scale = inverse_RT*sqrt_P;
    sqrt_a_c = SQRT_A_C_OF[solvent];
    inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent];
    sqrt_T = sqrt(T);
    sqrt_Tr = inverse_sqrt_Tc*sqrt_T;
    kappa = KAPPA_OF[solvent];
    terms_8 = (sqrt_Tr - 1.0)*kappa - 1.0;
    sqrt_alpha = fabs(terms_8);
    sqrt_a = sqrt_a_c*sqrt_alpha;
    sqrt_A = root_scale*sqrt_a;
    sqrt_A_pow2 = sqrt_A*sqrt_A;
    log_T = log(T);
    base = T - 227.0;
    inverse = 1.0/base;
    base_2 = 680.0 - T;
    inverse_2 = 1.0/base_2;
    factors_2 = 1e-05*P;
    gauge = factors_2 - 1.01325;
    gauge_pow2 = gauge*gauge;
    gauge_2 = 1e-05*P_sat - 1.01325;
    gauge_pow2_2 = gauge_2*gauge_2;
    gauge_span = 0.5*gauge_pow2 - 0.5*gauge_pow2_2;
    terms_9 = 3.066994e-05*inverse_2 - 1.1173488e-07 - 2.6249802e-07*inverse + (3.49265e-10 -
        8.3571924e-13*T)*T;
    gauge_pow3 = gauge_2*gauge_pow2_2;
    gauge_pow3_2 = gauge*gauge_pow2;
    gauge_span_2 = 0.3333333333333333*gauge_pow3_2 - 0.3333333333333333*gauge_pow3;
    terms_10 = 1.9767979e-11 - 9.6461948e-09*inverse_2 - 1.9144105e-10*inverse + 3.1387857e-14*T;
    gauge_span_3 = gauge - gauge_2;
    terms_11 = 8.6255554e-10*T - 2.6538013e-07;
    terms_12 = 5.3699517e-05 - 0.02682931*inverse_2 + 0.0022020163*inverse + terms_11*T;
    integral_B = gauge_span*terms_9 + gauge_span_2*terms_10 + gauge_span_3*terms_12;
    beta0 = 14.3783204 - 2.51226677*log_T - 1.70502337*inverse - 422.185236*inverse_T + 4.43854508*inverse_2
        + (0.00560767406 - 2.61718135e-06*T)*T + integral_B;
    terms_13 = 8.69266e-11*T - 9.0550901e-08;
    terms_14 = 2.2902837e-05 - 0.00043314252*inverse + 0.00051904777*inverse_2 + terms_13*T;
    integral_two_C = gauge_span_3*terms_14;
    C_phi = 0.0124880954*log_T - 0.100588714 + 0.0683040995*inverse_2 + 0.293922611*inverse +
        8.61185543*inverse_T + (3.41172108e-08*T - 1.80529413e-05)*T + integral_two_C;
    salt = 0.018015268*nacl;
    dmolality_dwater = -55.50847203605297*salt;
    beta1 = 119.311989*inverse_T - 0.483060685 - 4.23433299*inverse + 0.00140677479*T;
    base_3 = 1e-60 + nacl;
    inverse_base = 1.0/base_3;
    sqrt_base = sqrt(base_3);
    base_powm0p5 = inverse_base*sqrt_base;
    dsqrt_m_dwater = 0.5*base_powm0p5*dmolality_dwater;
    sqrt_m = sqrt(base_3);
    exp_4 = exp(-2.0*sqrt_m);
    terms_15 = 1.0 + 2.0*sqrt_m;
    terms_16 = 2.0*dsqrt_m_dwater*exp_4*terms_15 - 2.0*dsqrt_m_dwater*exp_4;
    exp_5 = exp((9.469e-07*T - 0.0050866)*T);
    permittivity_shift = 4214200.0*inverse_T - 8032.5 + 2.1417*T;
    base_4 = 1000.0 + permittivity_shift;
    inverse_3 = 1.0/base_4;
    terms_17 = factors_2 + permittivity_shift;
    log_2 = log(inverse_3*terms_17);
    base_5 = T - 182.89;
    terms_18 = 3115.9/base_5 - 2.0525;
    permittivity = 342.79*exp_5 + log_2*terms_18;
    inverse_permittivity = 1.0/permittivity;
    bjerrum_length = 0.00013893545764438202*inverse_RT*inverse_permittivity;
    base_6 = bjerrum_length*rho_water;
    sqrt_2 = sqrt(base_6);
    A_phi = 87029100380.77058*bjerrum_length*sqrt_2;
    base_7 = 1.0 + 1.2*sqrt_m;
    inverse_4 = 1.0/base_7;
    dpitzer_dwater = (2.0*beta0 + C_phi*nacl)*dmolality_dwater + beta1*terms_16 + C_phi*dmolality_dwater*nacl
        - 4.0*A_phi*dsqrt_m_dwater*inverse_4;
    dper_salt_dwater = dpitzer_dwater - 2.0;
    dG_salt_dwater = dper_salt_dwater*salt;
    inverse_rho_liquid = 1.0/rho_liquid;
    terms_19 = 1.0 + tait_C;
    terms_20 = overpressure + tait_B;
    terms_21 = overpressure*terms_19 - squeeze*tait_C*terms_20;
    poynting = inverse_RT*inverse_rho_liquid*terms_21;
    ideal_density_2 = P_sat*inverse_RT;
    B_each_2 = b*ideal_density_2;
    c2 = B_each_2 - 1.0;
    c2_pow2 = c2*c2;
    terms_22 = -2.0 - 3.0*B_each_2;
    factors_3 = B_each_2*terms_22;
    sqrt_P_sat = sqrt(P_sat);
    root_scale_2 = inverse_RT*sqrt_P_sat;
    sqrt_A_2 = root_scale_2*sqrt_a;
    sqrt_A_pow2_2 = sqrt_A_2*sqrt_A_2;
    c1 = factors_3 + sqrt_A_pow2_2;
    p = 0.3333333333333333*c1 - 0.1111111111111111*c2_pow2;
    p_pow2 = p*p;
    p_pow3 = p*p_pow2;
    terms_23 = 1.0 + B_each_2;
    terms_24 = B_each_2*terms_23 - sqrt_A_pow2_2;
    c0 = B_each_2*terms_24;
    c2_pow3 = c2*c2_pow2;
    q = 0.16666666666666666*c1*c2 - 0.5*c0 - 0.037037037037037035*c2_pow3;
    q_pow2 = q*q;
    discriminant = p_pow3 + q_pow2;
    for (int i = 0; i < n; i++) {
        attraction_A0[i] = ATTRACTION_A0_OF[gases[i]];
        A_liquid[i] = attraction_A1[i]*theta + attraction_A_rho[i]*densified + attraction_A0[i];
    }
    if (discriminant < 0.0) {
        radius = sqrt(-p);
        depressed_root = 2.0*radius*cos(0.3333333333333333*acos(maximum(minimum(-q/(p*radius), 1.0), -1.0)));
    } else {
        u = cbrt(sqrt(discriminant)*(q < 0.0 ? -1.0 : 1.0) + q);
        depressed_root = (u == 0.0 ? 0.0 : u - p/u);
    }
    Z_rough = depressed_root - 0.3333333333333333*c2;
    factors_4 = (Z_rough + c2)*Z_rough;
    dcubic_dZ = (2.0*Z_rough + c2)*Z_rough + c1 + factors_4;
    cubic = (c1 + factors_4)*Z_rough + c0;
    Z_largest = Z_rough - (dcubic_dZ > 1e-08 ? cubic/dcubic_dZ : 0.0);
    inverse_Z_largest = 1.0/Z_largest;
    packing = B_each_2*inverse_Z_largest;
    base_8 = 1.0 + 2.414213562373095*packing;
    base_9 = 1.0 - 0.41421356237309503*packing;
    inverse_5 = 1.0/base_9;
    attraction = 0.3535533905932738*log(base_8*inverse_5);
    inverse_B_each = 1.0/B_each_2;
    dA_dy_water = 2.0*sqrt_A_pow2_2;
    inverse_6 = 1.0/base_8;
    inverse_base_2 = 1.0/base_9;
    base_powm2 = inverse_base_2*inverse_base_2;
    terms_25 = 2.414213562373095*inverse_5*packing + 0.41421356237309503*base_8*base_powm2*packing;
    dattraction_dy_water = 0.3535533905932738*base_9*inverse_6*terms_25;
    base_10 = 1.0 - packing;
    inverse_7 = 1.0/base_10;
    drepulsion_dy_water = inverse_7*packing;
    repulsion = -log(base_10);
    dF_dy_water = attraction*inverse_B_each*sqrt_A_pow2_2 - attraction*dA_dy_water*inverse_B_each -
        dattraction_dy_water*inverse_B_each*sqrt_A_pow2_2 + drepulsion_dy_water + repulsion;
    ln_phi_water = dF_dy_water - log(Z_largest);
    ln_f_steam = ln_phi_water + log(P_sat);
    ln_f_pure = ln_f_steam + poynting;
    inverse_P = 1.0/P;
    dA_dy_water_2 = 2.0*sqrt_A_pow2;
    if (P_sat < P) {
        dG_liquid_dwater = dG_salt_dwater + ln_f_pure;
        y_ideal = inverse_P*exp(dG_liquid_dwater);
        minimum_y_ideal = minimum(y_ideal, 1.0);
        y_first = minimum_y_ideal;
    } else {
        dG_liquid_dwater = dG_salt_dwater + ln_f_pure;
        c2_2 = B_each - 1.0;
        c2_pow2_2 = c2_2*c2_2;
        c1_2 = (-2.0 - 3.0*B_each)*B_each + sqrt_A_pow2;
        p_2 = 0.3333333333333333*c1_2 - 0.1111111111111111*c2_pow2_2;
        p_pow2_2 = p_2*p_2;
        p_pow3_2 = p_2*p_pow2_2;
        c0_2 = ((1.0 + B_each)*B_each - sqrt_A_pow2)*B_each;
        c2_pow3_2 = c2_2*c2_pow2_2;
        q_2 = 0.16666666666666666*c1_2*c2_2 - 0.5*c0_2 - 0.037037037037037035*c2_pow3_2;
        q_pow2_2 = q_2*q_2;
        discriminant_2 = p_pow3_2 + q_pow2_2;
        if (discriminant_2 < 0.0) {
            radius_2 = sqrt(-p_2);
            depressed_root_2 = 2.0*radius_2*cos(0.3333333333333333*acos(maximum(minimum(-q_2/(p_2*radius_2),
                1.0), -1.0)));
        } else {
            u_2 = cbrt(sqrt(discriminant_2)*(q_2 < 0.0 ? -1.0 : 1.0) + q_2);
            depressed_root_2 = (u_2 == 0.0 ? 0.0 : u_2 - p_2/u_2);
        }
        Z_rough_2 = depressed_root_2 - 0.3333333333333333*c2_2;
        factors_5 = (Z_rough_2 + c2_2)*Z_rough_2;
        dcubic_dZ_2 = (2.0*Z_rough_2 + c2_2)*Z_rough_2 + c1_2 + factors_5;
        cubic_2 = (c1_2 + factors_5)*Z_rough_2 + c0_2;
        Z_largest_2 = Z_rough_2 - (dcubic_dZ_2 > 1e-08 ? cubic_2/dcubic_dZ_2 : 0.0);
        packing_2 = B_each/Z_largest_2;
        base_11 = 1.0 - 0.41421356237309503*packing_2;
        inverse_8 = 1.0/base_11;
        terms_26 = 1.0 + 2.414213562373095*packing_2;
        attraction_2 = 0.3535533905932738*log(inverse_8*terms_26);
        inverse_B_each_2 = 1.0/B_each;
        inverse_base_3 = 1.0/base_11;
        base_powm2_2 = inverse_base_3*inverse_base_3;
        dattraction_dy_water_2 = 0.3535533905932738*(2.414213562373095*inverse_8*packing_2 +
            0.41421356237309503*base_powm2_2*packing_2*terms_26)*base_11/terms_26;
        terms_27 = 1.0 - packing_2;
        drepulsion_dy_water_2 = packing_2/terms_27;
        repulsion_2 = -log(terms_27);
        dF_dy_water_2 = attraction_2*inverse_B_each_2*sqrt_A_pow2 -
            attraction_2*dA_dy_water_2*inverse_B_each_2 - dattraction_dy_water_2*inverse_B_each_2*sqrt_A_pow2
            + drepulsion_dy_water_2 + repulsion_2;
        ln_phi_water_2 = dF_dy_water_2 - log(Z_largest_2);
        ln_f_steam_2 = ln_phi_water_2 + log(P);
        y_ideal = inverse_P*exp(dG_liquid_dwater);
        minimum_y_ideal = minimum(y_ideal, 1.0);
        y_first = ((nacl > 0.0) && (dG_liquid_dwater < ln_f_steam_2) ? minimum_y_ideal : NAN);
    }
    for (int i = 0; i < n; i++) {
        Pc_gas[i] = PC_GAS_OF[gases[i]];
    }
    Pc_mean = 0.0;
    for (int i = 0; i < n; i++) {
        Pc_mean = Pc_mean + (Pc_gas[i]*z[i]);
    }
    for (int i = 0; i < n; i++) {
        Tc_gas[i] = TC_GAS_OF[gases[i]];
    }
    Tc_mean = 0.0;
    for (int i = 0; i < n; i++) {
        Tc_mean = Tc_mean + (Tc_gas[i]*z[i]);
    }
    warm = 1.0 - 350.0*inverse_T;
    theta_2 = 1000.0*inverse_T;
    sqrt_theta = sqrt(theta_2);
    cold = 300.0*inverse_T;
    inverse_cold = 1.0/cold;
    cold_powm2 = inverse_cold*inverse_cold;
    P_pow2 = P*P;
    high = 1e-08*P;
    for (int i = 0; i < n; i++) {
        b_2[i] = B_OF[gases[i]];
        B_each_3[i] = b_2[i]*ideal_density;
        sqrt_a_c_2[i] = SQRT_A_C_OF[gases[i]];
        inverse_sqrt_Tc_2[i] = INVERSE_SQRT_TC_OF[gases[i]];
        sqrt_Tr_2[i] = inverse_sqrt_Tc_2[i]*sqrt_T;
        kappa_2[i] = KAPPA_OF[gases[i]];
        terms_28[i] = (sqrt_Tr_2[i] - 1.0)*kappa_2[i] - 1.0;
        sqrt_alpha_2[i] = fabs(terms_28[i]);
        sqrt_a_2[i] = sqrt_a_c_2[i]*sqrt_alpha_2[i];
        sqrt_A_3[i] = root_scale*sqrt_a_2[i];
        water_k2[i] = WATER_K2_OF[gases[i]];
        water_k1[i] = WATER_K1_OF[gases[i]];
        terms_29[i] = warm*water_k2[i] + water_k1[i];
        water_k0[i] = WATER_K0_OF[gases[i]];
        k_water[i] = terms_29[i]*warm + water_k0[i];
        terms_30[i] = 2.0 - 2.0*k_water[i];
        A_cross[i] = sqrt_A*sqrt_A_3[i]*terms_30[i];
        row[i] = ROW_OF[gases[i]];
        water_c2[i] = WATER_C2_OF[gases[i]];
        water_c1[i] = WATER_C1_OF[gases[i]];
        terms_31[i] = warm*water_c2[i] + water_c1[i];
        water_c0[i] = WATER_C0_OF[gases[i]];
        terms_32[i] = terms_31[i]*warm + water_c0[i];
        mixing_volume[i] = 1e-06*inverse_RT*terms_32[i]*P;
        salting_s2[i] = SALTING_S2_OF[gases[i]];
        salting_s1[i] = SALTING_S1_OF[gases[i]];
        terms_33[i] = salting_s2[i]*theta + salting_s1[i];
        salting_s0[i] = SALTING_S0_OF[gases[i]];
        s[i] = (1.0 + terms_33[i]*theta)*salting_s0[i];
        salting_sigma[i] = SALTING_SIGMA_OF[gases[i]];
        terms_34[i] = 1.0 + salting_sigma[i]*nacl;
        dsalting_dwater[i] = dmolality_dwater*s[i]*terms_34[i] + dmolality_dwater*s[i]*salting_sigma[i]*nacl;
        size_2[i] = SIZE_OF[gases[i]];
        volume_xi[i] = VOLUME_XI_OF[gases[i]];
        xi[i] = volume_xi[i] - 0.9181*size_2[i];
        volume_b[i] = VOLUME_B_OF[gases[i]];
        b_3[i] = 9.2327*size_2[i] + volume_b[i];
        volume_c[i] = VOLUME_C_OF[gases[i]];
        volume_a[i] = VOLUME_A_OF[gases[i]];
        a[i] = volume_a[i] - 7.8886*size_2[i];
        density_slope[i] = b_3[i]*sqrt_theta + theta_2*volume_c[i] + a[i];
        ln_k_density[i] = xi[i]*log(rho_liquid) + 1.8015268e-05*density_slope[i]*rho_liquid;
        terms_35[i] = 1.0 - xi[i];
        ln_k_density_2[i] = poynting*terms_35[i] + xi[i]*log(rho_water) +
            1.8015268e-05*density_slope[i]*rho_water;
        ln_k_3[i] = ln_henry[i] - ln_k_density[i] + ln_k_density_2[i];
        salting[i] = s[i]*terms_34[i]*nacl;
        ln_k_brine[i] = ln_k_3[i] + salting[i];
        knee_at_300[i] = KNEE_AT_300_OF[gases[i]];
        knee[i] = cold_powm2*knee_at_300[i];
        base_12[i] = 4.0*knee[i] + P;
        inverse_9[i] = 1.0/base_12[i];
        shift_u1[i] = SHIFT_U1_OF[gases[i]];
        shift_u0[i] = SHIFT_U0_OF[gases[i]];
        terms_36[i] = cold*shift_u1[i] + shift_u0[i];
        factors_6[i] = inverse_9[i]*terms_36[i];
        knee_pow2[i] = knee[i]*knee[i];
        base_13[i] = P_pow2 + knee_pow2[i];
        inverse_base_4[i] = 1.0/base_13[i];
        sqrt_base_2[i] = sqrt(base_13[i]);
        base_powm0p5_2[i] = inverse_base_4[i]*sqrt_base_2[i];
        shift_s2[i] = SHIFT_S2_OF[gases[i]];
        shift_s1[i] = SHIFT_S1_OF[gases[i]];
        terms_37[i] = cold*shift_s2[i] + shift_s1[i];
        shift_s0[i] = SHIFT_S0_OF[gases[i]];
        terms_38[i] = cold*terms_37[i] + shift_s0[i];
        factors_7[i] = base_powm0p5_2[i]*terms_38[i];
        shift_p2[i] = SHIFT_P2_OF[gases[i]];
        shift_p1[i] = SHIFT_P1_OF[gases[i]];
        terms_39[i] = cold*shift_p2[i] + shift_p1[i];
        shift_q0[i] = SHIFT_Q0_OF[gases[i]];
        shift_p0[i] = SHIFT_P0_OF[gases[i]];
        terms_40[i] = (factors_6[i] + factors_7[i])*P + (cold*terms_39[i] + high*shift_q0[i] +
            shift_p0[i])*high;
        delta[i] = cold*terms_40[i];
        dy_dy_water[i] = -z[i];
    }
    dwith_gases_dy_water = 0.0;
    for (int i = 0; i < n; i++) {
        dwith_gases_dy_water = dwith_gases_dy_water + (A_cross[i]*dy_dy_water[i]);
    }
    terms_41 = dwith_gases_dy_water + sqrt_A_pow2;
    for (int i = 0; i < n; i++) {
        damong_gases_row_dy_water[i] = 0.0;
        for (int j = 0; j < n; j++) {
            damong_gases_row_dy_water[i] = damong_gases_row_dy_water[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i]
                + row[j])])*dy_dy_water[j]*sqrt_A_3[j]);
        }
    }
    dB_gases_dy_water = 0.0;
    for (int i = 0; i < n; i++) {
        dB_gases_dy_water = dB_gases_dy_water + (B_each_3[i]*dy_dy_water[i]);
    }
    dB_dy_water = B_each + dB_gases_dy_water;
    d2A_dy_water2 = dA_dy_water_2 + dwith_gases_dy_water;
    dmixing_dy_water = 0.0;
    for (int i = 0; i < n; i++) {
        dmixing_dy_water = dmixing_dy_water + (dy_dy_water[i]*mixing_volume[i]);
    }
    for (int i = 0; i < n; i++) {
        damong_gases_row_dy_water_2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            damong_gases_row_dy_water_2[i] = damong_gases_row_dy_water_2[i] + ((1.0 -
                K_PAIR_OF[(int)(15.0*row[i] + row[j])])*sqrt_A_3[i]*dy_dy_water[j]*sqrt_A_3[j] + (1.0 -
                K_PAIR_OF[(int)(15.0*row[j] + row[i])])*sqrt_A_3[i]*dy_dy_water[j]*sqrt_A_3[j]);
        }
    }
    best_y_water = y_first;
    best_dissolved = 0.0;
    best_attracted = 0.0;
    best_dense = 0.0;
    best_fugacity = 0.0;
    second_run = 0.0;
    best_dissolved_last = NAN;
    best_attracted_last = NAN;
    best_y_water_last = NAN;
    best_dense_last = NAN;
    for (int step = 0; step < 2; step++) {
        trial_y_water = (second_run > 0.0 ? minimum(4.0*best_y_water, 0.1) : best_y_water);
        trial_dissolved = best_dissolved;
        trial_attracted = best_attracted;
        trial_y_water_last = NAN;
        trial_dissolved_last = NAN;
        trial_attracted_last = NAN;
        for (int step_2 = 0; step_2 < 60; step_2++) {
            dry = 1.0 - trial_y_water;
            for (int i = 0; i < n; i++) {
                y[i] = dry*z[i];
            }
            B_gases = 0.0;
            for (int i = 0; i < n; i++) {
                B_gases = B_gases + (B_each_3[i]*y[i]);
            }
            B_3 = B_each*trial_y_water + B_gases;
            factors_sqrt_A_pow2 = sqrt_A_pow2*trial_y_water;
            with_gases = 0.0;
            for (int i = 0; i < n; i++) {
                with_gases = with_gases + (A_cross[i]*y[i]);
            }
            for (int i = 0; i < n; i++) {
                among_gases_row[i] = 0.0;
                for (int j = 0; j < n; j++) {
                    among_gases_row[i] = among_gases_row[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                        row[j])])*sqrt_A_3[j]*y[j]);
                }
            }
            among_gases = 0.0;
            for (int i = 0; i < n; i++) {
                among_gases = among_gases + (among_gases_row[i]*sqrt_A_3[i]*y[i]);
            }
            A_3 = (factors_sqrt_A_pow2 + with_gases)*trial_y_water + among_gases;
            terms_42 = 1.0 + B_3;
            terms_43 = B_3*terms_42 - A_3;
            c0_3 = B_3*terms_43;
            c2_3 = B_3 - 1.0;
            c2_pow2_3 = c2_3*c2_3;
            terms_44 = -2.0 - 3.0*B_3;
            factors_8 = B_3*terms_44;
            c1_3 = A_3 + factors_8;
            p_3 = 0.3333333333333333*c1_3 - 0.1111111111111111*c2_pow2_3;
            p_pow2_3 = p_3*p_3;
            p_pow3_3 = p_3*p_pow2_3;
            c2_pow3_3 = c2_3*c2_pow2_3;
            q_3 = 0.16666666666666666*c1_3*c2_3 - 0.5*c0_3 - 0.037037037037037035*c2_pow3_3;
            q_pow2_3 = q_3*q_3;
            discriminant_3 = p_pow3_3 + q_pow2_3;
            if (discriminant_3 < 0.0) {
                radius_3 = sqrt(-p_3);
                depressed_root_3 = 2.0*radius_3*cos(0.3333333333333333*acos(maximum(minimum(-q_3/(p_3*
                    radius_3), 1.0), -1.0)));
            } else {
                u_3 = cbrt(sqrt(discriminant_3)*(q_3 < 0.0 ? -1.0 : 1.0) + q_3);
                depressed_root_3 = (u_3 == 0.0 ? 0.0 : u_3 - p_3/u_3);
            }
            Z_rough_3 = depressed_root_3 - 0.3333333333333333*c2_3;
            factors_9 = (Z_rough_3 + c2_3)*Z_rough_3;
            dcubic_dZ_3 = (2.0*Z_rough_3 + c2_3)*Z_rough_3 + c1_3 + factors_9;
            cubic_3 = (c1_3 + factors_9)*Z_rough_3 + c0_3;
            Z_largest_3 = Z_rough_3 - (dcubic_dZ_3 > 1e-08 ? cubic_3/dcubic_dZ_3 : 0.0);
            inverse_Z_largest_2 = 1.0/Z_largest_3;
            root_product = -c0_3*inverse_Z_largest_2;
            root_mean = 0.5*(c1_3 - root_product)*inverse_Z_largest_2;
            root_mean_pow2 = root_mean*root_mean;
            root_spread = root_mean_pow2 - root_product;
            if ((root_mean > 0.0) && (root_spread > 0.0) && (second_run > 0.0)) {
                Z_smallest = root_product/(sqrt(root_spread) + root_mean);
                Z_root = (Z_smallest > B_3 ? Z_smallest : Z_largest_3);
            } else {
                Z_root = Z_largest_3;
            }
            dpacking_dB_gases = 1.0/Z_root;
            packing_3 = B_3*dpacking_dB_gases;
            base_14 = 1.0 - 0.41421356237309503*packing_3;
            base_15 = 1.0 + 2.414213562373095*packing_3;
            inverse_10 = 1.0/base_15;
            dpacking_dy_water = B_each*dpacking_dB_gases;
            inverse_11 = 1.0/base_14;
            inverse_base_5 = 1.0/base_14;
            base_powm2_3 = inverse_base_5*inverse_base_5;
            terms_45 = 2.414213562373095*dpacking_dy_water*inverse_11 +
                0.41421356237309503*base_15*base_powm2_3*dpacking_dy_water;
            dattraction_dy_water_3 = 0.3535533905932738*base_14*inverse_10*terms_45;
            inverse_B = 1.0/B_3;
            attraction_3 = 0.3535533905932738*log(base_15*inverse_11);
            dA_dy_water_3 = 2.0*sqrt_A_pow2*trial_y_water + with_gases;
            B_powm2 = inverse_B*inverse_B;
            base_16 = 1.0 - packing_3;
            inverse_12 = 1.0/base_16;
            drepulsion_dy_water_3 = dpacking_dy_water*inverse_12;
            repulsion_3 = -log(base_16);
            dF_dy_water_3 = A_3*B_each*B_powm2*attraction_3 - A_3*dattraction_dy_water_3*inverse_B -
                attraction_3*dA_dy_water_3*inverse_B + drepulsion_dy_water_3 + repulsion_3;
            mixing = 0.0;
            for (int i = 0; i < n; i++) {
                mixing = mixing + (mixing_volume[i]*y[i]);
            }
            factors_10 = -mixing*trial_y_water;
            dF_wet_dy_water = dF_dy_water_3 + factors_10 + mixing;
            ln_phi_water_3 = dF_wet_dy_water - log(Z_root);
            N_liquid = 1.0 + trial_dissolved;
            room = 1.0 + 3.0*trial_dissolved;
            inverse_room = 1.0/room;
            room_powm2 = inverse_room*inverse_room;
            dG_liquid_dattracted = -inverse_room*trial_dissolved;
            dG_liquid_ddissolved = 3.0*room_powm2*trial_attracted*trial_dissolved - log(N_liquid) -
                inverse_room*trial_attracted;
            dF_dwith_gases = -attraction_3*inverse_B*trial_y_water;
            terms_46 = 2.414213562373095*dpacking_dB_gases*inverse_11 +
                0.41421356237309503*base_15*base_powm2_3*dpacking_dB_gases;
            dattraction_dB_gases = 0.3535533905932738*base_14*inverse_10*terms_46;
            drepulsion_dB_gases = dpacking_dB_gases*inverse_12;
            dF_dB_gases = A_3*B_powm2*attraction_3 - A_3*dattraction_dB_gases*inverse_B + drepulsion_dB_gases;
            for (int i = 0; i < n; i++) {
                ln_f_over_n[i] = A_liquid[i]*dG_liquid_dattracted + dG_liquid_ddissolved + ln_k_brine[i];
            }
            for (int i = 0; i < n; i++) {
                among_gases_row_2[i] = 0.0;
                for (int j = 0; j < n; j++) {
                    among_gases_row_2[i] = among_gases_row_2[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                        row[j])])*sqrt_A_3[i]*sqrt_A_3[j]*y[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[j] +
                        row[i])])*sqrt_A_3[i]*sqrt_A_3[j]*y[j]);
                }
            }
            dF_damong_gases = -attraction_3*inverse_B;
            dF_wet_ddry_amount = factors_10 + repulsion_3;
            for (int i = 0; i < n; i++) {
                ln_phi[i] = A_cross[i]*dF_dwith_gases - log(Z_root) + B_each_3[i]*dF_dB_gases +
                    among_gases_row_2[i]*dF_damong_gases + mixing_volume[i]*trial_y_water +
                    dF_wet_ddry_amount + delta[i];
                exp_6[i] = exp(ln_phi[i] - ln_f_over_n[i]);
                n_2[i] = dry*exp_6[i]*z[i]*P;
            }
            dstandard_dwater = 0.0;
            for (int i = 0; i < n; i++) {
                dstandard_dwater = dstandard_dwater + (dsalting_dwater[i]*n_2[i]);
            }
            dG_liquid_dwater_2 = room_powm2*trial_attracted*trial_dissolved - log(N_liquid) + dG_salt_dwater
                + dstandard_dwater + ln_f_pure;
            exp_7 = exp(dG_liquid_dwater_2 - ln_phi_water_3);
            y_mapped = exp_7*inverse_P;
            longest_step = minimum(maximum(y_mapped, trial_y_water), 0.1);
            d2G_liquid_dattracted_ddissolved = 3.0*room_powm2*trial_dissolved - inverse_room;
            room_powm3 = inverse_room*room_powm2;
            d2G_liquid_ddissolved2 = 6.0*room_powm2*trial_attracted - 1.0/N_liquid -
                18.0*room_powm3*trial_attracted*trial_dissolved;
            for (int i = 0; i < n; i++) {
                dln_f_over_n_ddissolved[i] = A_liquid[i]*d2G_liquid_dattracted_ddissolved +
                    d2G_liquid_ddissolved2;
                dn_ddissolved[i] = -dln_f_over_n_ddissolved[i]*dry*exp_6[i]*z[i]*P;
            }
            ddissolved_mapped_ddissolved = 0.0;
            for (int i = 0; i < n; i++) {
                ddissolved_mapped_ddissolved = ddissolved_mapped_ddissolved + (dn_ddissolved[i]);
            }
            dissolved_mapped = 0.0;
            for (int i = 0; i < n; i++) {
                dissolved_mapped = dissolved_mapped + (n_2[i]);
            }
            ratio = minimum(trial_dissolved/maximum(dissolved_mapped, 1e-200), 1.0);
            J22 = 1.0 - ddissolved_mapped_ddissolved*ratio;
            for (int i = 0; i < n; i++) {
                dn_dattracted[i] = -d2G_liquid_dattracted_ddissolved*dry*exp_6[i]*z[i]*P;
            }
            dattracted_mapped_dattracted = 0.0;
            for (int i = 0; i < n; i++) {
                dattracted_mapped_dattracted = dattracted_mapped_dattracted + (A_liquid[i]*dn_dattracted[i]);
            }
            J33 = 1.0 - dattracted_mapped_dattracted*ratio;
            ddissolved_mapped_dattracted = 0.0;
            for (int i = 0; i < n; i++) {
                ddissolved_mapped_dattracted = ddissolved_mapped_dattracted + (dn_dattracted[i]);
            }
            J23 = -ddissolved_mapped_dattracted*ratio;
            dattracted_mapped_ddissolved = 0.0;
            for (int i = 0; i < n; i++) {
                dattracted_mapped_ddissolved = dattracted_mapped_ddissolved + (A_liquid[i]*dn_ddissolved[i]);
            }
            J32 = -dattracted_mapped_ddissolved*ratio;
            cofactor11 = J22*J33 - J23*J32;
            gap = y_mapped - trial_y_water;
            d2standard_dwater_dattracted = 0.0;
            for (int i = 0; i < n; i++) {
                d2standard_dwater_dattracted = d2standard_dwater_dattracted +
                    (dn_dattracted[i]*dsalting_dwater[i]);
            }
            d2G_liquid_dwater_dattracted = room_powm2*trial_dissolved + d2standard_dwater_dattracted;
            dy_mapped_dattracted = d2G_liquid_dwater_dattracted*exp_7*inverse_P;
            ratio_2 = minimum(trial_y_water/maximum(y_mapped, 1e-200), 1.0);
            J13 = -dy_mapped_dattracted*ratio_2;
            d2standard_dwater_ddissolved = 0.0;
            for (int i = 0; i < n; i++) {
                d2standard_dwater_ddissolved = d2standard_dwater_ddissolved +
                    (dn_ddissolved[i]*dsalting_dwater[i]);
            }
            d2G_liquid_dwater_ddissolved = room_powm2*trial_attracted - 1.0/N_liquid -
                6.0*room_powm3*trial_attracted*trial_dissolved + d2standard_dwater_ddissolved;
            dy_mapped_ddissolved = d2G_liquid_dwater_ddissolved*exp_7*inverse_P;
            J12 = -dy_mapped_ddissolved*ratio_2;
            cofactor21 = J13*J32 - J12*J33;
            gap_2 = dissolved_mapped - trial_dissolved;
            cofactor31 = J12*J23 - J13*J22;
            attracted_mapped = 0.0;
            for (int i = 0; i < n; i++) {
                attracted_mapped = attracted_mapped + (A_liquid[i]*n_2[i]);
            }
            gap_3 = attracted_mapped - trial_attracted;
            Z_root_powm2 = dpacking_dB_gases*dpacking_dB_gases;
            damong_gases_dy_water = 0.0;
            for (int i = 0; i < n; i++) {
                damong_gases_dy_water = damong_gases_dy_water +
                    (among_gases_row[i]*dy_dy_water[i]*sqrt_A_3[i] +
                    damong_gases_row_dy_water[i]*sqrt_A_3[i]*y[i]);
            }
            dA_dy_water_4 = terms_41*trial_y_water + damong_gases_dy_water + factors_sqrt_A_pow2 + with_gases;
            dZ_dy_water = (-(B_3*dB_dy_water - dA_dy_water_4 + dB_dy_water*terms_42)*B_3 -
                (Z_root*dB_dy_water + dB_dy_water*terms_44 - 3.0*B_3*dB_dy_water + dA_dy_water_4)*Z_root -
                dB_dy_water*terms_43)/((2.0*Z_root - 1.0 + B_3)*Z_root + (B_3 - 1.0 + Z_root)*Z_root + A_3 +
                factors_8);
            d2packing_dy_water2 = -B_each*Z_root_powm2*dZ_dy_water;
            dpacking_dy_water_2 = dB_dy_water*dpacking_dB_gases - B_3*Z_root_powm2*dZ_dy_water;
            base_powm3 = base_powm2_3*inverse_base_5;
            inverse_base_6 = 1.0/base_15;
            base_powm2_4 = inverse_base_6*inverse_base_6;
            d2attraction_dy_water2 = 0.3535533905932738*(2.414213562373095*d2packing_dy_water2*inverse_11 +
                0.41421356237309503*base_15*base_powm2_3*d2packing_dy_water2 +
                2.0*base_powm2_3*dpacking_dy_water*dpacking_dy_water_2 + 0.3431457505076198*base_15*
                base_powm3*dpacking_dy_water*dpacking_dy_water_2)*base_14*inverse_10 -
                0.14644660940672624*dpacking_dy_water_2*inverse_10*terms_45 - 0.8535533905932737*base_14*
                base_powm2_4*dpacking_dy_water_2*terms_45;
            dattraction_dy_water_4 = 0.3535533905932738*(2.414213562373095*dpacking_dy_water_2*inverse_11 +
                0.41421356237309503*base_15*base_powm2_3*dpacking_dy_water_2)*base_14*inverse_10;
            B_powm3 = B_powm2*inverse_B;
            inverse_base_7 = 1.0/base_16;
            base_powm2_5 = inverse_base_7*inverse_base_7;
            d2repulsion_dy_water2 = d2packing_dy_water2*inverse_12 +
                base_powm2_5*dpacking_dy_water*dpacking_dy_water_2;
            drepulsion_dy_water_4 = dpacking_dy_water_2*inverse_12;
            d2F_dy_water2 = A_3*B_each*B_powm2*dattraction_dy_water_4 - A_3*d2attraction_dy_water2*inverse_B
                - attraction_3*d2A_dy_water2*inverse_B - dA_dy_water_3*dattraction_dy_water_4*inverse_B -
                dA_dy_water_4*dattraction_dy_water_3*inverse_B +
                A_3*B_powm2*dB_dy_water*dattraction_dy_water_3 + B_each*B_powm2*attraction_3*dA_dy_water_4 +
                B_powm2*attraction_3*dA_dy_water_3*dB_dy_water -
                2.0*A_3*B_each*B_powm3*attraction_3*dB_dy_water + d2repulsion_dy_water2 +
                drepulsion_dy_water_4;
            factors_11 = -dmixing_dy_water*trial_y_water;
            d2F_wet_dy_water2 = d2F_dy_water2 - mixing + dmixing_dy_water + factors_11;
            factors_12 = -dZ_dy_water*dpacking_dB_gases;
            dln_phi_water_dy_water = d2F_wet_dy_water2 + factors_12;
            d2F_dwith_gases_dy_water = B_powm2*attraction_3*dB_dy_water*trial_y_water -
                dattraction_dy_water_4*inverse_B*trial_y_water + dF_damong_gases;
            d2packing_dB_gases_dy_water = -Z_root_powm2*dZ_dy_water;
            d2attraction_dB_gases_dy_water = 0.3535533905932738*(2.414213562373095*
                d2packing_dB_gases_dy_water*inverse_11 + 0.41421356237309503*base_15*base_powm2_3*
                d2packing_dB_gases_dy_water + 2.0*base_powm2_3*dpacking_dB_gases*dpacking_dy_water_2 +
                0.3431457505076198*base_15*base_powm3*dpacking_dB_gases*dpacking_dy_water_2)*base_14*
                inverse_10 - 0.14644660940672624*dpacking_dy_water_2*inverse_10*terms_46 - 0.8535533905932737*
                base_14*base_powm2_4*dpacking_dy_water_2*terms_46;
            d2repulsion_dB_gases_dy_water = d2packing_dB_gases_dy_water*inverse_12 +
                base_powm2_5*dpacking_dB_gases*dpacking_dy_water_2;
            d2F_dB_gases_dy_water = A_3*B_powm2*dattraction_dy_water_4 + B_powm2*attraction_3*dA_dy_water_4 -
                A_3*d2attraction_dB_gases_dy_water*inverse_B - dA_dy_water_4*dattraction_dB_gases*inverse_B +
                A_3*B_powm2*dB_dy_water*dattraction_dB_gases - 2.0*A_3*B_powm3*attraction_3*dB_dy_water +
                d2repulsion_dB_gases_dy_water;
            d2F_damong_gases_dy_water = B_powm2*attraction_3*dB_dy_water - dattraction_dy_water_4*inverse_B;
            d2F_wet_ddry_amount_dy_water = drepulsion_dy_water_4 - mixing + factors_11;
            for (int i = 0; i < n; i++) {
                dln_phi_dy_water[i] = A_cross[i]*d2F_dwith_gases_dy_water + B_each_3[i]*d2F_dB_gases_dy_water
                    + among_gases_row_2[i]*d2F_damong_gases_dy_water +
                    dF_damong_gases*damong_gases_row_dy_water_2[i] + d2F_wet_ddry_amount_dy_water +
                    factors_12 + mixing_volume[i];
                dn_dy_water[i] = dln_phi_dy_water[i]*dry*exp_6[i]*z[i]*P - exp_6[i]*z[i]*P;
            }
            d2standard_dwater_dy_water = 0.0;
            for (int i = 0; i < n; i++) {
                d2standard_dwater_dy_water = d2standard_dwater_dy_water + (dn_dy_water[i]*dsalting_dwater[i]);
            }
            dy_mapped_dy_water = (d2standard_dwater_dy_water - dln_phi_water_dy_water)*exp_7*inverse_P;
            J11 = 1.0 - dy_mapped_dy_water*ratio_2;
            dattracted_mapped_dy_water = 0.0;
            for (int i = 0; i < n; i++) {
                dattracted_mapped_dy_water = dattracted_mapped_dy_water + (A_liquid[i]*dn_dy_water[i]);
            }
            J31 = -dattracted_mapped_dy_water*ratio;
            ddissolved_mapped_dy_water = 0.0;
            for (int i = 0; i < n; i++) {
                ddissolved_mapped_dy_water = ddissolved_mapped_dy_water + (dn_dy_water[i]);
            }
            J21 = -ddissolved_mapped_dy_water*ratio;
            cofactor12 = J23*J31 - J21*J33;
            cofactor13 = J21*J32 - J22*J31;
            determinant = J11*cofactor11 + J12*cofactor12 + J13*cofactor13;
            floored = maximum(determinant, 0.01);
            inverse_floored = 1.0/floored;
            y_water_change = (cofactor11*gap + cofactor21*gap_2 + cofactor31*gap_3)*inverse_floored;
            abs_y_water_change = fabs(y_water_change);
            cofactor22 = J11*J33 - J13*J31;
            cofactor32 = J13*J21 - J11*J23;
            dissolved_change = (cofactor12*gap + cofactor22*gap_2 + cofactor32*gap_3)*inverse_floored;
            abs_dissolved_change = fabs(dissolved_change);
            damping = 1.0/maximum(1.0, maximum(abs_y_water_change/longest_step, 20.0*abs_dissolved_change));
            cofactor23 = J12*J31 - J11*J32;
            cofactor33 = J11*J22 - J12*J21;
            attracted_change = (cofactor13*gap + cofactor23*gap_2 + cofactor33*gap_3)*inverse_floored;
            trial_y_water_next = minimum(maximum(damping*y_water_change + trial_y_water, 0.25*trial_y_water),
                1.0);
            trial_dissolved_next = maximum(damping*dissolved_change + trial_dissolved, 0.0);
            trial_attracted_next = attracted_change*damping + trial_attracted;
            if (!((10.0*abs_dissolved_change > 1e-05) || (abs_y_water_change > 1e-05*trial_y_water))) {
                trial_y_water_last = trial_y_water_next;
                trial_dissolved_last = trial_dissolved_next;
                trial_attracted_last = trial_attracted_next;
                break;
            }
            trial_y_water = trial_y_water_next;
            trial_dissolved = trial_dissolved_next;
            trial_attracted = trial_attracted_next;
        }
        if ((1.25*Pc_mean > P) && (1.05*Tc_mean > T) && (0.75*Pc_mean*exp(8.0 - 8.0*Tc_mean*inverse_T) < P)) {
            dry_2 = 1.0 - trial_y_water_last;
            for (int i = 0; i < n; i++) {
                y_2[i] = dry_2*z[i];
            }
            with_gases_2 = 0.0;
            for (int i = 0; i < n; i++) {
                with_gases_2 = with_gases_2 + (A_cross[i]*y_2[i]);
            }
            for (int i = 0; i < n; i++) {
                among_gases_row_3[i] = 0.0;
                for (int j = 0; j < n; j++) {
                    among_gases_row_3[i] = among_gases_row_3[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                        row[j])])*sqrt_A_3[j]*y_2[j]);
                }
            }
            among_gases_2 = 0.0;
            for (int i = 0; i < n; i++) {
                among_gases_2 = among_gases_2 + (among_gases_row_3[i]*sqrt_A_3[i]*y_2[i]);
            }
            A_4 = (sqrt_A_pow2*trial_y_water_last + with_gases_2)*trial_y_water_last + among_gases_2;
            B_gases_2 = 0.0;
            for (int i = 0; i < n; i++) {
                B_gases_2 = B_gases_2 + (B_each_3[i]*y_2[i]);
            }
            B_4 = B_each*trial_y_water_last + B_gases_2;
            c0_4 = ((1.0 + B_4)*B_4 - A_4)*B_4;
            c2_4 = B_4 - 1.0;
            c2_pow2_4 = c2_4*c2_4;
            c1_4 = (-2.0 - 3.0*B_4)*B_4 + A_4;
            p_4 = 0.3333333333333333*c1_4 - 0.1111111111111111*c2_pow2_4;
            p_pow2_4 = p_4*p_4;
            p_pow3_4 = p_4*p_pow2_4;
            c2_pow3_4 = c2_4*c2_pow2_4;
            q_4 = 0.16666666666666666*c1_4*c2_4 - 0.5*c0_4 - 0.037037037037037035*c2_pow3_4;
            q_pow2_4 = q_4*q_4;
            discriminant_4 = p_pow3_4 + q_pow2_4;
            if (discriminant_4 < 0.0) {
                radius_4 = sqrt(-p_4);
                depressed_root_4 = 2.0*radius_4*cos(0.3333333333333333*acos(maximum(minimum(-q_4/(p_4*
                    radius_4), 1.0), -1.0)));
            } else {
                u_4 = cbrt(sqrt(discriminant_4)*(q_4 < 0.0 ? -1.0 : 1.0) + q_4);
                depressed_root_4 = (u_4 == 0.0 ? 0.0 : u_4 - p_4/u_4);
            }
            Z_rough_4 = depressed_root_4 - 0.3333333333333333*c2_4;
            factors_13 = (Z_rough_4 + c2_4)*Z_rough_4;
            dcubic_dZ_4 = (2.0*Z_rough_4 + c2_4)*Z_rough_4 + c1_4 + factors_13;
            cubic_4 = (c1_4 + factors_13)*Z_rough_4 + c0_4;
            Z_largest_4 = Z_rough_4 - (dcubic_dZ_4 > 1e-08 ? cubic_4/dcubic_dZ_4 : 0.0);
            inverse_Z_largest_3 = 1.0/Z_largest_4;
            root_product_2 = -c0_4*inverse_Z_largest_3;
            root_mean_2 = 0.5*(c1_4 - root_product_2)*inverse_Z_largest_3;
            root_mean_pow2_2 = root_mean_2*root_mean_2;
            root_spread_2 = root_mean_pow2_2 - root_product_2;
            if ((root_mean_2 > 0.0) && (root_spread_2 > 0.0) && (second_run > 0.0)) {
                Z_smallest_2 = root_product_2/(sqrt(root_spread_2) + root_mean_2);
                Z_root_2 = (Z_smallest_2 > B_4 ? Z_smallest_2 : Z_largest_4);
            } else {
                Z_root_2 = Z_largest_4;
            }
            dpacking_dB_gases_2 = 1.0/Z_root_2;
            packing_4 = B_4*dpacking_dB_gases_2;
            base_17 = 1.0 - 0.41421356237309503*packing_4;
            inverse_13 = 1.0/base_17;
            terms_47 = 1.0 + 2.414213562373095*packing_4;
            attraction_4 = 0.3535533905932738*log(inverse_13*terms_47);
            inverse_B_2 = 1.0/B_4;
            dF_dwith_gases_2 = -attraction_4*inverse_B_2*trial_y_water_last;
            B_powm2_2 = inverse_B_2*inverse_B_2;
            inverse_base_8 = 1.0/base_17;
            base_powm2_6 = inverse_base_8*inverse_base_8;
            dattraction_dB_gases_2 = 0.3535533905932738*(2.414213562373095*dpacking_dB_gases_2*inverse_13 +
                0.41421356237309503*base_powm2_6*dpacking_dB_gases_2*terms_47)*base_17/terms_47;
            terms_48 = 1.0 - packing_4;
            drepulsion_dB_gases_2 = dpacking_dB_gases_2/terms_48;
            dF_dB_gases_2 = A_4*B_powm2_2*attraction_4 - A_4*dattraction_dB_gases_2*inverse_B_2 +
                drepulsion_dB_gases_2;
            for (int i = 0; i < n; i++) {
                among_gases_row_4[i] = 0.0;
                for (int j = 0; j < n; j++) {
                    among_gases_row_4[i] = among_gases_row_4[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                        row[j])])*sqrt_A_3[i]*sqrt_A_3[j]*y_2[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[j] +
                        row[i])])*sqrt_A_3[i]*sqrt_A_3[j]*y_2[j]);
                }
            }
            dF_damong_gases_2 = -attraction_4*inverse_B_2;
            mixing_2 = 0.0;
            for (int i = 0; i < n; i++) {
                mixing_2 = mixing_2 + (mixing_volume[i]*y_2[i]);
            }
            repulsion_4 = -log(terms_48);
            dF_wet_ddry_amount_2 = repulsion_4 - mixing_2*trial_y_water_last;
            for (int i = 0; i < n; i++) {
                ln_phi_2[i] = A_cross[i]*dF_dwith_gases_2 - log(Z_root_2) + B_each_3[i]*dF_dB_gases_2 +
                    among_gases_row_4[i]*dF_damong_gases_2 + mixing_volume[i]*trial_y_water_last +
                    dF_wet_ddry_amount_2 + delta[i];
            }
            ln_phi_mean = 0.0;
            for (int i = 0; i < n; i++) {
                ln_phi_mean = ln_phi_mean + (ln_phi_2[i]*z[i]);
            }
            mean_fugacity = dry_2*exp(ln_phi_mean);
        } else {
            mean_fugacity = 0.0;
        }
        best_y_water_next = ((mean_fugacity < best_fugacity) || (second_run < 1.0) ? trial_y_water_last :
            best_y_water);
        best_dissolved_next = ((mean_fugacity < best_fugacity) || (second_run < 1.0) ? trial_dissolved_last :
            best_dissolved);
        best_attracted_next = ((mean_fugacity < best_fugacity) || (second_run < 1.0) ? trial_attracted_last :
            best_attracted);
        best_dense_next = ((mean_fugacity < best_fugacity) || (second_run < 1.0) ? second_run : best_dense);
        best_fugacity_next = mean_fugacity;
        second_run_next = 1.0 + second_run;
        if (!((second_run < 1.0) && (1.25*Pc_mean > P) && (1.05*Tc_mean > T) && (0.75*Pc_mean*exp(8.0 -
            8.0*Tc_mean*inverse_T) < P))) {
            best_dissolved_last = best_dissolved_next;
            best_attracted_last = best_attracted_next;
            best_y_water_last = best_y_water_next;
            best_dense_last = best_dense_next;
            break;
        }
        best_y_water = best_y_water_next;
        best_dissolved = best_dissolved_next;
        best_attracted = best_attracted_next;
        best_dense = best_dense_next;
        best_fugacity = best_fugacity_next;
        second_run = second_run_next;
    }
    room_2 = 1.0 + 3.0*best_dissolved_last;
    inverse_room_2 = 1.0/room_2;
    room_powm2_2 = inverse_room_2*inverse_room_2;
    d2G_liquid_dattracted_ddissolved_2 = 3.0*best_dissolved_last*room_powm2_2 - inverse_room_2;
    N_liquid_2 = 1.0 + best_dissolved_last;
    inverse_N_liquid = 1.0/N_liquid_2;
    room_powm3_2 = inverse_room_2*room_powm2_2;
    d2G_liquid_ddissolved2_2 = 6.0*best_attracted_last*room_powm2_2 - inverse_N_liquid -
        18.0*best_attracted_last*best_dissolved_last*room_powm3_2;
    dry_3 = 1.0 - best_y_water_last;
    dG_liquid_dattracted_2 = -best_dissolved_last*inverse_room_2;
    dG_liquid_ddissolved_2 = 3.0*best_attracted_last*best_dissolved_last*room_powm2_2 - log(N_liquid_2) -
        best_attracted_last*inverse_room_2;
    for (int i = 0; i < n; i++) {
        dln_f_over_n_ddissolved_2[i] = A_liquid[i]*d2G_liquid_dattracted_ddissolved_2 +
            d2G_liquid_ddissolved2_2;
        ln_f_over_n_2[i] = A_liquid[i]*dG_liquid_dattracted_2 + dG_liquid_ddissolved_2 + ln_k_brine[i];
        y_3[i] = dry_3*z[i];
    }
    B_gases_3 = 0.0;
    for (int i = 0; i < n; i++) {
        B_gases_3 = B_gases_3 + (B_each_3[i]*y_3[i]);
    }
    B_5 = B_each*best_y_water_last + B_gases_3;
    factors_best_y_water_last = best_y_water_last*sqrt_A_pow2;
    with_gases_3 = 0.0;
    for (int i = 0; i < n; i++) {
        with_gases_3 = with_gases_3 + (A_cross[i]*y_3[i]);
    }
    terms_49 = factors_best_y_water_last + with_gases_3;
    for (int i = 0; i < n; i++) {
        among_gases_row_5[i] = 0.0;
        for (int j = 0; j < n; j++) {
            among_gases_row_5[i] = among_gases_row_5[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*sqrt_A_3[j]*y_3[j]);
        }
    }
    among_gases_3 = 0.0;
    for (int i = 0; i < n; i++) {
        among_gases_3 = among_gases_3 + (among_gases_row_5[i]*sqrt_A_3[i]*y_3[i]);
    }
    A_5 = best_y_water_last*terms_49 + among_gases_3;
    terms_50 = 1.0 + B_5;
    terms_51 = B_5*terms_50 - A_5;
    c0_5 = B_5*terms_51;
    c2_5 = B_5 - 1.0;
    c2_pow2_5 = c2_5*c2_5;
    terms_52 = -2.0 - 3.0*B_5;
    factors_14 = B_5*terms_52;
    c1_5 = A_5 + factors_14;
    p_5 = 0.3333333333333333*c1_5 - 0.1111111111111111*c2_pow2_5;
    p_pow2_5 = p_5*p_5;
    p_pow3_5 = p_5*p_pow2_5;
    c2_pow3_5 = c2_5*c2_pow2_5;
    q_5 = 0.16666666666666666*c1_5*c2_5 - 0.5*c0_5 - 0.037037037037037035*c2_pow3_5;
    q_pow2_5 = q_5*q_5;
    discriminant_5 = p_pow3_5 + q_pow2_5;
    if (discriminant_5 < 0.0) {
        radius_5 = sqrt(-p_5);
        depressed_root_5 = 2.0*radius_5*cos(0.3333333333333333*acos(maximum(minimum(-q_5/(p_5*radius_5),
            1.0), -1.0)));
    } else {
        u_5 = cbrt(sqrt(discriminant_5)*(q_5 < 0.0 ? -1.0 : 1.0) + q_5);
        depressed_root_5 = (u_5 == 0.0 ? 0.0 : u_5 - p_5/u_5);
    }
    Z_rough_5 = depressed_root_5 - 0.3333333333333333*c2_5;
    factors_15 = (Z_rough_5 + c2_5)*Z_rough_5;
    dcubic_dZ_5 = (2.0*Z_rough_5 + c2_5)*Z_rough_5 + c1_5 + factors_15;
    cubic_5 = (c1_5 + factors_15)*Z_rough_5 + c0_5;
    Z_largest_5 = Z_rough_5 - (dcubic_dZ_5 > 1e-08 ? cubic_5/dcubic_dZ_5 : 0.0);
    inverse_Z_largest_4 = 1.0/Z_largest_5;
    root_product_3 = -c0_5*inverse_Z_largest_4;
    root_mean_3 = 0.5*(c1_5 - root_product_3)*inverse_Z_largest_4;
    root_mean_pow2_3 = root_mean_3*root_mean_3;
    root_spread_3 = root_mean_pow2_3 - root_product_3;
    if ((best_dense_last > 0.0) && (root_mean_3 > 0.0) && (root_spread_3 > 0.0)) {
        Z_smallest_3 = root_product_3/(sqrt(root_spread_3) + root_mean_3);
        Z_root_3 = (Z_smallest_3 > B_5 ? Z_smallest_3 : Z_largest_5);
    } else {
        Z_root_3 = Z_largest_5;
    }
    dpacking_dB_gases_3 = 1.0/Z_root_3;
    packing_5 = B_5*dpacking_dB_gases_3;
    base_18 = 1.0 + 2.414213562373095*packing_5;
    base_19 = 1.0 - 0.41421356237309503*packing_5;
    inverse_14 = 1.0/base_19;
    attraction_5 = 0.3535533905932738*log(base_18*inverse_14);
    inverse_B_3 = 1.0/B_5;
    dF_dwith_gases_3 = -attraction_5*best_y_water_last*inverse_B_3;
    B_powm2_3 = inverse_B_3*inverse_B_3;
    inverse_15 = 1.0/base_18;
    inverse_base_9 = 1.0/base_19;
    base_powm2_7 = inverse_base_9*inverse_base_9;
    terms_53 = 2.414213562373095*dpacking_dB_gases_3*inverse_14 + 0.41421356237309503*base_18*base_powm2_7*
        dpacking_dB_gases_3;
    dattraction_dB_gases_3 = 0.3535533905932738*base_19*inverse_15*terms_53;
    base_20 = 1.0 - packing_5;
    inverse_16 = 1.0/base_20;
    drepulsion_dB_gases_3 = dpacking_dB_gases_3*inverse_16;
    dF_dB_gases_3 = A_5*B_powm2_3*attraction_5 - A_5*dattraction_dB_gases_3*inverse_B_3 +
        drepulsion_dB_gases_3;
    for (int i = 0; i < n; i++) {
        among_gases_row_6[i] = 0.0;
        for (int j = 0; j < n; j++) {
            among_gases_row_6[i] = among_gases_row_6[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*sqrt_A_3[i]*sqrt_A_3[j]*y_3[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[j] +
                row[i])])*sqrt_A_3[i]*sqrt_A_3[j]*y_3[j]);
        }
    }
    dF_damong_gases_3 = -attraction_5*inverse_B_3;
    mixing_3 = 0.0;
    for (int i = 0; i < n; i++) {
        mixing_3 = mixing_3 + (mixing_volume[i]*y_3[i]);
    }
    factors_16 = -best_y_water_last*mixing_3;
    repulsion_5 = -log(base_20);
    dF_wet_ddry_amount_3 = factors_16 + repulsion_5;
    for (int i = 0; i < n; i++) {
        ln_phi_3[i] = A_cross[i]*dF_dwith_gases_3 - log(Z_root_3) + B_each_3[i]*dF_dB_gases_3 +
            among_gases_row_6[i]*dF_damong_gases_3 + best_y_water_last*mixing_volume[i] +
            dF_wet_ddry_amount_3 + delta[i];
        exp_8[i] = exp(ln_phi_3[i] - ln_f_over_n_2[i]);
        dn_ddissolved_2[i] = -dln_f_over_n_ddissolved_2[i]*dry_3*exp_8[i]*z[i]*P;
    }
    ddissolved_mapped_ddissolved_2 = 0.0;
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_ddissolved_2 = ddissolved_mapped_ddissolved_2 + (dn_ddissolved_2[i]);
    }
    J22_2 = 1.0 - ddissolved_mapped_ddissolved_2;
    for (int i = 0; i < n; i++) {
        dn_dattracted_2[i] = -d2G_liquid_dattracted_ddissolved_2*dry_3*exp_8[i]*z[i]*P;
    }
    dattracted_mapped_dattracted_2 = 0.0;
    for (int i = 0; i < n; i++) {
        dattracted_mapped_dattracted_2 = dattracted_mapped_dattracted_2 + (A_liquid[i]*dn_dattracted_2[i]);
    }
    J33_2 = 1.0 - dattracted_mapped_dattracted_2;
    ddissolved_mapped_dattracted_2 = 0.0;
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dattracted_2 = ddissolved_mapped_dattracted_2 + (dn_dattracted_2[i]);
    }
    J23_2 = -ddissolved_mapped_dattracted_2;
    dattracted_mapped_ddissolved_2 = 0.0;
    for (int i = 0; i < n; i++) {
        dattracted_mapped_ddissolved_2 = dattracted_mapped_ddissolved_2 + (A_liquid[i]*dn_ddissolved_2[i]);
    }
    J32_2 = -dattracted_mapped_ddissolved_2;
    cofactor11_2 = J22_2*J33_2 - J23_2*J32_2;
    RT_powm2 = inverse_RT*inverse_RT;
    dideal_density_dT = -R*RT_powm2*P;
    dB_each_dT = b*dideal_density_dT;
    Z_root_powm2_2 = dpacking_dB_gases_3*dpacking_dB_gases_3;
    droot_scale_dT = -R*RT_powm2*sqrt_P;
    T_powm0p5 = inverse_T*sqrt_T;
    dsqrt_Tr_dT = 0.5*T_powm0p5*inverse_sqrt_Tc;
    dsqrt_alpha_dT = dsqrt_Tr_dT*kappa*signum(terms_8);
    dsqrt_a_dT = dsqrt_alpha_dT*sqrt_a_c;
    dsqrt_A_dT = droot_scale_dT*sqrt_a + dsqrt_a_dT*root_scale;
    T_powm2 = inverse_T*inverse_T;
    dwarm_dT = 350.0*T_powm2;
    for (int i = 0; i < n; i++) {
        dsqrt_Tr_dT_2[i] = 0.5*T_powm0p5*inverse_sqrt_Tc_2[i];
        dsqrt_alpha_dT_2[i] = dsqrt_Tr_dT_2[i]*kappa_2[i]*signum(terms_28[i]);
        dsqrt_a_dT_2[i] = dsqrt_alpha_dT_2[i]*sqrt_a_c_2[i];
        dsqrt_A_dT_2[i] = droot_scale_dT*sqrt_a_2[i] + dsqrt_a_dT_2[i]*root_scale;
        dk_water_dT[i] = dwarm_dT*terms_29[i] + dwarm_dT*warm*water_k2[i];
        dA_cross_dT[i] = dsqrt_A_dT*sqrt_A_3[i]*terms_30[i] + dsqrt_A_dT_2[i]*sqrt_A*terms_30[i] -
            2.0*dk_water_dT[i]*sqrt_A*sqrt_A_3[i];
        factors_dA_cross_dT[i] = dA_cross_dT[i]*y_3[i];
    }
    dwith_gases_dT = 0.0;
    for (int i = 0; i < n; i++) {
        dwith_gases_dT = dwith_gases_dT + (factors_dA_cross_dT[i]);
    }
    factors_17 = 2.0*best_y_water_last*dsqrt_A_dT*sqrt_A;
    for (int i = 0; i < n; i++) {
        damong_gases_row_dT[i] = 0.0;
        for (int j = 0; j < n; j++) {
            damong_gases_row_dT[i] = damong_gases_row_dT[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*dsqrt_A_dT_2[j]*y_3[j]);
        }
    }
    for (int i = 0; i < n; i++) {
        factors_among_gases_row[i] = among_gases_row_5[i]*dsqrt_A_dT_2[i]*y_3[i];
    }
    damong_gases_dT = 0.0;
    for (int i = 0; i < n; i++) {
        damong_gases_dT = damong_gases_dT + (damong_gases_row_dT[i]*sqrt_A_3[i]*y_3[i] +
            factors_among_gases_row[i]);
    }
    dA_dT = (dwith_gases_dT + factors_17)*best_y_water_last + damong_gases_dT;
    for (int i = 0; i < n; i++) {
        dB_each_dT_2[i] = b_2[i]*dideal_density_dT;
        factors_dB_each_dT[i] = dB_each_dT_2[i]*y_3[i];
    }
    dB_gases_dT = 0.0;
    for (int i = 0; i < n; i++) {
        dB_gases_dT = dB_gases_dT + (factors_dB_each_dT[i]);
    }
    factors_best_y_water_last_2 = best_y_water_last*dB_each_dT;
    dB_dT = dB_gases_dT + factors_best_y_water_last_2;
    inverse_17 = 1.0/((2.0*Z_root_3 - 1.0 + B_5)*Z_root_3 + (B_5 - 1.0 + Z_root_3)*Z_root_3 + A_5 +
        factors_14);
    dZ_dT = (-(B_5*dB_dT - dA_dT + dB_dT*terms_50)*B_5 - (Z_root_3*dB_dT + dB_dT*terms_52 - 3.0*B_5*dB_dT +
        dA_dT)*Z_root_3 - dB_dT*terms_51)*inverse_17;
    d2packing_dy_water_dT = dB_each_dT*dpacking_dB_gases_3 - B_each*Z_root_powm2_2*dZ_dT;
    dpacking_dT = dB_dT*dpacking_dB_gases_3 - B_5*Z_root_powm2_2*dZ_dT;
    dpacking_dy_water_3 = B_each*dpacking_dB_gases_3;
    base_powm3_2 = base_powm2_7*inverse_base_9;
    terms_54 = 2.414213562373095*dpacking_dy_water_3*inverse_14 + 0.41421356237309503*base_18*base_powm2_7*
        dpacking_dy_water_3;
    inverse_base_10 = 1.0/base_18;
    base_powm2_8 = inverse_base_10*inverse_base_10;
    d2attraction_dy_water_dT = 0.3535533905932738*(2.414213562373095*d2packing_dy_water_dT*inverse_14 +
        0.41421356237309503*base_18*base_powm2_7*d2packing_dy_water_dT +
        2.0*base_powm2_7*dpacking_dT*dpacking_dy_water_3 + 0.3431457505076198*base_18*base_powm3_2*
        dpacking_dT*dpacking_dy_water_3)*base_19*inverse_15 -
        0.14644660940672624*dpacking_dT*inverse_15*terms_54 - 0.8535533905932737*base_19*base_powm2_8*
        dpacking_dT*terms_54;
    d2A_dy_water_dT = 4.0*best_y_water_last*dsqrt_A_dT*sqrt_A + dwith_gases_dT;
    dattraction_dy_water_5 = 0.3535533905932738*base_19*inverse_15*terms_54;
    dA_dy_water_5 = 2.0*best_y_water_last*sqrt_A_pow2 + with_gases_3;
    dattraction_dT = 0.3535533905932738*(2.414213562373095*dpacking_dT*inverse_14 + 0.41421356237309503*
        base_18*base_powm2_7*dpacking_dT)*base_19*inverse_15;
    B_powm3_2 = B_powm2_3*inverse_B_3;
    inverse_base_11 = 1.0/base_20;
    base_powm2_9 = inverse_base_11*inverse_base_11;
    d2repulsion_dy_water_dT = d2packing_dy_water_dT*inverse_16 + base_powm2_9*dpacking_dT*dpacking_dy_water_3;
    drepulsion_dT = dpacking_dT*inverse_16;
    d2F_dy_water_dT = A_5*B_each*B_powm2_3*dattraction_dT - A_5*d2attraction_dy_water_dT*inverse_B_3 -
        attraction_5*d2A_dy_water_dT*inverse_B_3 - dA_dT*dattraction_dy_water_5*inverse_B_3 -
        dA_dy_water_5*dattraction_dT*inverse_B_3 + A_5*B_powm2_3*attraction_5*dB_each_dT +
        A_5*B_powm2_3*dB_dT*dattraction_dy_water_5 + B_each*B_powm2_3*attraction_5*dA_dT +
        B_powm2_3*attraction_5*dA_dy_water_5*dB_dT - 2.0*A_5*B_each*B_powm3_2*attraction_5*dB_dT +
        d2repulsion_dy_water_dT + drepulsion_dT;
    for (int i = 0; i < n; i++) {
        dmixing_volume_dT[i] = 1e-06*(dwarm_dT*terms_31[i] + dwarm_dT*warm*water_c2[i])*inverse_RT*P -
            1e-06*R*RT_powm2*terms_32[i]*P;
        factors_dmixing_volume_dT[i] = dmixing_volume_dT[i]*y_3[i];
    }
    dmixing_dT = 0.0;
    for (int i = 0; i < n; i++) {
        dmixing_dT = dmixing_dT + (factors_dmixing_volume_dT[i]);
    }
    factors_18 = -best_y_water_last*dmixing_dT;
    d2F_wet_dy_water_dT = d2F_dy_water_dT + dmixing_dT + factors_18;
    factors_19 = -dZ_dT*dpacking_dB_gases_3;
    dln_phi_water_dT = d2F_wet_dy_water_dT + factors_19;
    inverse_base_12 = 1.0/base_2;
    base_powm2_10 = inverse_base_12*inverse_base_12;
    inverse_base_13 = 1.0/base;
    base_powm2_11 = inverse_base_13*inverse_base_13;
    Tr_powm2_3 = inverse_Tr_3*inverse_Tr_3;
    dln_Pr_sat_dT_3 = dwagner_sum_dT_2*inverse_Tr_3 - Tr_powm2_3*dTr_dT*wagner_sum_2;
    dP_sat_dT = Pc_3*dln_Pr_sat_dT_3*exp_ln_Pr_sat;
    dgauge_dT = 1e-05*dP_sat_dT;
    dgauge_span_dT = -dgauge_dT*gauge_2;
    dgauge_span_dT_2 = -dgauge_dT*gauge_pow2_2;
    dgauge_span_dT_3 = -dgauge_dT;
    dintegral_B_dT = (3.1387857e-14 - 9.6461948e-09*base_powm2_10 + 1.9144105e-10*base_powm2_11)*gauge_span_2
        + (1.72511108e-09*T - 2.6538013e-07 - 0.0022020163*base_powm2_11 -
        0.02682931*base_powm2_10)*gauge_span_3 + (3.49265e-10 - 1.67143848e-12*T + 3.066994e-05*base_powm2_10
        + 2.6249802e-07*base_powm2_11)*gauge_span + dgauge_span_dT*terms_9 + dgauge_span_dT_2*terms_10 +
        dgauge_span_dT_3*terms_12;
    dbeta0_dT = 0.00560767406 - 2.51226677*inverse_T - 5.2343627e-06*T + 422.185236*T_powm2 +
        4.43854508*base_powm2_10 + 1.70502337*base_powm2_11 + dintegral_B_dT;
    dintegral_two_C_dT = (1.738532e-10*T - 9.0550901e-08 + 0.00043314252*base_powm2_11 +
        0.00051904777*base_powm2_10)*gauge_span_3 + dgauge_span_dT_3*terms_14;
    dC_phi_dT = 0.0124880954*inverse_T - 1.80529413e-05 - 8.61185543*T_powm2 - 0.293922611*base_powm2_11 +
        6.82344216e-08*T + 0.0683040995*base_powm2_10 + dintegral_two_C_dT;
    dbeta1_dT = 0.00140677479 - 119.311989*T_powm2 + 4.23433299*base_powm2_11;
    inverse_base_14 = 1.0/base_5;
    base_powm2_12 = inverse_base_14*inverse_base_14;
    dpermittivity_shift_dT = 2.1417 - 4214200.0*T_powm2;
    inverse_base_15 = 1.0/base_4;
    base_powm2_13 = inverse_base_15*inverse_base_15;
    inverse_18 = 1.0/terms_17;
    dpermittivity_dT = 342.79*(1.8938e-06*T - 0.0050866)*exp_5 - 3115.9*base_powm2_12*log_2 +
        (dpermittivity_shift_dT*inverse_3 - base_powm2_13*dpermittivity_shift_dT*terms_17)*base_4*inverse_18*
        terms_18;
    permittivity_powm2 = inverse_permittivity*inverse_permittivity;
    dbjerrum_length_dT = -0.00013893545764438202*R*RT_powm2*inverse_permittivity - 0.00013893545764438202*
        dpermittivity_dT*inverse_RT*permittivity_powm2;
    drho_liquid_dT = ddensity_excess_dT*rho_c;
    compression_powm2 = inverse_compression*inverse_compression;
    doverpressure_dT = -dP_sat_dT;
    dtait_B_dT = 1000000.0*(0.006666666666666667*tait_B1 + (0.006666666666666667*tait_B2 +
        (0.006666666666666667*tait_B3 + (0.006666666666666667*tait_B4 +
        0.013333333333333334*T_scaled*tait_B5)*T_scaled + 0.006666666666666667*T_scaled*terms_3)*T_scaled +
        0.006666666666666667*T_scaled*terms_4)*T_scaled + 0.006666666666666667*T_scaled*terms_5)*exp_3;
    tait_B_powm2 = inverse_tait_B*inverse_tait_B;
    inverse_19 = 1.0/terms_6;
    dsqueeze_dT = (doverpressure_dT*inverse_tait_B - dtait_B_dT*overpressure*tait_B_powm2)*inverse_19;
    dtait_C_dT = 0.006666666666666667*tait_C1 + (0.006666666666666667*tait_C2 +
        0.013333333333333334*T_scaled*tait_C3)*T_scaled + 0.006666666666666667*T_scaled*terms_7;
    dcompression_dT = -dsqueeze_dT*tait_C - dtait_C_dT*squeeze;
    drho_water_dT = drho_liquid_dT*inverse_compression - compression_powm2*dcompression_dT*rho_liquid;
    inverse_base_16 = 1.0/base_6;
    sqrt_base_3 = sqrt(base_6);
    base_powm0p5_3 = inverse_base_16*sqrt_base_3;
    dA_phi_dT = 87029100380.77058*dbjerrum_length_dT*sqrt_2 + 43514550190.38529*(bjerrum_length*drho_water_dT
        + dbjerrum_length_dT*rho_water)*base_powm0p5_3*bjerrum_length;
    d2pitzer_dwater_dT = (2.0*dbeta0_dT + dC_phi_dT*nacl)*dmolality_dwater + dbeta1_dT*terms_16 +
        dC_phi_dT*dmolality_dwater*nacl - 4.0*dA_phi_dT*dsqrt_m_dwater*inverse_4;
    d2G_salt_dwater_dT = d2pitzer_dwater_dT*salt;
    dtheta_dT = 298.15*T_powm2;
    dtheta_dT_2 = -1000.0*T_powm2;
    inverse_theta = 1.0/theta_2;
    theta_powm0p5 = inverse_theta*sqrt_theta;
    rho_liquid_powm2 = inverse_rho_liquid*inverse_rho_liquid;
    dpoynting_dT = (doverpressure_dT*terms_19 + dtait_C_dT*overpressure - (doverpressure_dT +
        dtait_B_dT)*squeeze*tait_C - dsqueeze_dT*tait_C*terms_20 -
        dtait_C_dT*squeeze*terms_20)*inverse_RT*inverse_rho_liquid - R*RT_powm2*inverse_rho_liquid*terms_21 -
        drho_liquid_dT*inverse_RT*rho_liquid_powm2*terms_21;
    inverse_rho_water = 1.0/rho_water;
    ddensified_dT = 1.8015268e-05*drho_water_dT - 1.8015268e-05*drho_liquid_dT;
    d2F_dwith_gases_dT = B_powm2_3*attraction_5*best_y_water_last*dB_dT -
        best_y_water_last*dattraction_dT*inverse_B_3;
    d2packing_dB_gases_dT = -Z_root_powm2_2*dZ_dT;
    d2attraction_dB_gases_dT = 0.3535533905932738*(2.414213562373095*d2packing_dB_gases_dT*inverse_14 +
        0.41421356237309503*base_18*base_powm2_7*d2packing_dB_gases_dT +
        2.0*base_powm2_7*dpacking_dB_gases_3*dpacking_dT + 0.3431457505076198*base_18*base_powm3_2*
        dpacking_dB_gases_3*dpacking_dT)*base_19*inverse_15 -
        0.14644660940672624*dpacking_dT*inverse_15*terms_53 - 0.8535533905932737*base_19*base_powm2_8*
        dpacking_dT*terms_53;
    d2repulsion_dB_gases_dT = d2packing_dB_gases_dT*inverse_16 + base_powm2_9*dpacking_dB_gases_3*dpacking_dT;
    d2F_dB_gases_dT = A_5*B_powm2_3*dattraction_dT + B_powm2_3*attraction_5*dA_dT -
        A_5*d2attraction_dB_gases_dT*inverse_B_3 - dA_dT*dattraction_dB_gases_3*inverse_B_3 +
        A_5*B_powm2_3*dB_dT*dattraction_dB_gases_3 - 2.0*A_5*B_powm3_2*attraction_5*dB_dT +
        d2repulsion_dB_gases_dT;
    d2F_damong_gases_dT = B_powm2_3*attraction_5*dB_dT - dattraction_dT*inverse_B_3;
    for (int i = 0; i < n; i++) {
        ds_dT[i] = (dtheta_dT*terms_33[i] + dtheta_dT*salting_s2[i]*theta)*salting_s0[i];
        d2salting_dwater_dT[i] = dmolality_dwater*ds_dT[i]*terms_34[i] +
            dmolality_dwater*ds_dT[i]*salting_sigma[i]*nacl;
        n_3[i] = dry_3*exp_8[i]*z[i]*P;
        ddensity_slope_dT[i] = dtheta_dT_2*volume_c[i] + 0.5*b_3[i]*dtheta_dT_2*theta_powm0p5;
        dln_k_density_dT[i] = 1.8015268e-05*ddensity_slope_dT[i]*rho_liquid +
            1.8015268e-05*density_slope[i]*drho_liquid_dT + drho_liquid_dT*inverse_rho_liquid*xi[i];
        dln_k_density_dT_2[i] = dpoynting_dT*terms_35[i] + 1.8015268e-05*ddensity_slope_dT[i]*rho_water +
            1.8015268e-05*density_slope[i]*drho_water_dT + drho_water_dT*inverse_rho_water*xi[i];
        dln_k_dT_3[i] = dln_henry_dT[i] - dln_k_density_dT[i] + dln_k_density_dT_2[i];
        dsalting_dT[i] = ds_dT[i]*terms_34[i]*nacl;
        dln_k_brine_dT[i] = dln_k_dT_3[i] + dsalting_dT[i];
        dA_liquid_dT[i] = attraction_A1[i]*dtheta_dT + attraction_A_rho[i]*ddensified_dT;
        factors_dA_liquid_dT[i] = dA_liquid_dT[i]*dG_liquid_dattracted_2;
        dln_f_over_n_dT[i] = dln_k_brine_dT[i] + factors_dA_liquid_dT[i];
    }
    for (int i = 0; i < n; i++) {
        damong_gases_row_dT_2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            damong_gases_row_dT_2[i] = damong_gases_row_dT_2[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*dsqrt_A_dT_2[i]*sqrt_A_3[j]*y_3[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*sqrt_A_3[i]*dsqrt_A_dT_2[j]*y_3[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[j] +
                row[i])])*dsqrt_A_dT_2[i]*sqrt_A_3[j]*y_3[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[j] +
                row[i])])*sqrt_A_3[i]*dsqrt_A_dT_2[j]*y_3[j]);
        }
    }
    d2F_wet_ddry_amount_dT = drepulsion_dT + factors_18;
    dcold_dT = -300.0*T_powm2;
    cold_powm3 = cold_powm2*inverse_cold;
    for (int i = 0; i < n; i++) {
        inverse_base_17[i] = 1.0/base_12[i];
        base_powm2_14[i] = inverse_base_17[i]*inverse_base_17[i];
        dknee_dT[i] = -2.0*cold_powm3*dcold_dT*knee_at_300[i];
        base_powm2_15[i] = inverse_base_4[i]*inverse_base_4[i];
        base_powm1p5[i] = base_powm2_15[i]*sqrt_base_2[i];
        ddelta_dT[i] = ((dcold_dT*terms_39[i] + cold*dcold_dT*shift_p2[i])*high + ((dcold_dT*terms_37[i] +
            cold*dcold_dT*shift_s2[i])*base_powm0p5_2[i] + dcold_dT*inverse_9[i]*shift_u1[i] -
            4.0*base_powm2_14[i]*dknee_dT[i]*terms_36[i] -
            base_powm1p5[i]*dknee_dT[i]*knee[i]*terms_38[i])*P)*cold + dcold_dT*terms_40[i];
        factors_best_y_water_last_3[i] = best_y_water_last*dmixing_volume_dT[i];
        factors_dA_cross_dT_2[i] = dA_cross_dT[i]*dF_dwith_gases_3;
        factors_dB_each_dT_2[i] = dB_each_dT_2[i]*dF_dB_gases_3;
        dln_phi_dT[i] = A_cross[i]*d2F_dwith_gases_dT + B_each_3[i]*d2F_dB_gases_dT +
            among_gases_row_6[i]*d2F_damong_gases_dT + dF_damong_gases_3*damong_gases_row_dT_2[i] +
            d2F_wet_ddry_amount_dT + ddelta_dT[i] + factors_19 + factors_best_y_water_last_3[i] +
            factors_dA_cross_dT_2[i] + factors_dB_each_dT_2[i];
        dn_dT[i] = (dln_phi_dT[i] - dln_f_over_n_dT[i])*dry_3*exp_8[i]*z[i]*P;
    }
    d2standard_dwater_dT = 0.0;
    for (int i = 0; i < n; i++) {
        d2standard_dwater_dT = d2standard_dwater_dT + (d2salting_dwater_dT[i]*n_3[i] +
            dn_dT[i]*dsalting_dwater[i]);
    }
    inverse_P_sat = 1.0/P_sat;
    P_sat_powm0p5 = inverse_P_sat*sqrt_P_sat;
    droot_scale_dT_2 = 0.5*P_sat_powm0p5*dP_sat_dT*inverse_RT - R*RT_powm2*sqrt_P_sat;
    dsqrt_A_dT_3 = droot_scale_dT_2*sqrt_a + dsqrt_a_dT*root_scale_2;
    dA_dT_2 = 2.0*dsqrt_A_dT_3*sqrt_A_2;
    dideal_density_dT_2 = dP_sat_dT*inverse_RT - P_sat*R*RT_powm2;
    dB_each_dT_3 = b*dideal_density_dT_2;
    dZ_dT_2 = (-(B_each_2*dB_each_dT_3 - dA_dT_2 + dB_each_dT_3*terms_23)*B_each_2 - (Z_largest*dB_each_dT_3
        + dB_each_dT_3*terms_22 - 3.0*B_each_2*dB_each_dT_3 + dA_dT_2)*Z_largest -
        dB_each_dT_3*terms_24)/((2.0*Z_largest - 1.0 + B_each_2)*Z_largest + (B_each_2 - 1.0 +
        Z_largest)*Z_largest + factors_3 + sqrt_A_pow2_2);
    Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest;
    dpacking_dT_2 = dB_each_dT_3*inverse_Z_largest - B_each_2*Z_largest_powm2*dZ_dT_2;
    dattraction_dT_2 = 0.3535533905932738*(2.414213562373095*dpacking_dT_2*inverse_5 + 0.41421356237309503*
        base_8*base_powm2*dpacking_dT_2)*base_9*inverse_6;
    d2A_dy_water_dT_2 = 4.0*dsqrt_A_dT_3*sqrt_A_2;
    base_powm3_3 = base_powm2*inverse_base_2;
    inverse_base_18 = 1.0/base_8;
    base_powm2_16 = inverse_base_18*inverse_base_18;
    d2attraction_dy_water_dT_2 = 0.3535533905932738*(2.414213562373095*dpacking_dT_2*inverse_5 +
        0.41421356237309503*base_8*base_powm2*dpacking_dT_2 + 2.0*base_powm2*dpacking_dT_2*packing +
        0.3431457505076198*base_8*base_powm3_3*dpacking_dT_2*packing)*base_9*inverse_6 -
        0.14644660940672624*dpacking_dT_2*inverse_6*terms_25 - 0.8535533905932737*base_9*base_powm2_16*
        dpacking_dT_2*terms_25;
    B_each_powm2 = inverse_B_each*inverse_B_each;
    inverse_base_19 = 1.0/base_10;
    base_powm2_17 = inverse_base_19*inverse_base_19;
    d2repulsion_dy_water_dT_2 = dpacking_dT_2*inverse_7 + base_powm2_17*dpacking_dT_2*packing;
    drepulsion_dT_2 = dpacking_dT_2*inverse_7;
    d2F_dy_water_dT_2 = attraction*dA_dT_2*inverse_B_each + dattraction_dT_2*inverse_B_each*sqrt_A_pow2_2 -
        attraction*d2A_dy_water_dT_2*inverse_B_each - d2attraction_dy_water_dT_2*inverse_B_each*sqrt_A_pow2_2
        - dA_dT_2*dattraction_dy_water*inverse_B_each - dA_dy_water*dattraction_dT_2*inverse_B_each +
        B_each_powm2*attraction*dA_dy_water*dB_each_dT_3 + B_each_powm2*dB_each_dT_3*dattraction_dy_water*
        sqrt_A_pow2_2 - B_each_powm2*attraction*dB_each_dT_3*sqrt_A_pow2_2 + d2repulsion_dy_water_dT_2 +
        drepulsion_dT_2;
    dln_phi_water_dT_2 = d2F_dy_water_dT_2 - dZ_dT_2*inverse_Z_largest;
    dln_f_steam_dT = dP_sat_dT*inverse_P_sat + dln_phi_water_dT_2;
    dln_f_pure_dT = dln_f_steam_dT + dpoynting_dT;
    d2G_liquid_dwater_dT = d2G_salt_dwater_dT + d2standard_dwater_dT + dln_f_pure_dT;
    drepulsion_dy_water_5 = dpacking_dy_water_3*inverse_16;
    dF_dy_water_4 = A_5*B_each*B_powm2_3*attraction_5 - A_5*dattraction_dy_water_5*inverse_B_3 -
        attraction_5*dA_dy_water_5*inverse_B_3 + drepulsion_dy_water_5 + repulsion_5;
    dF_wet_dy_water_2 = dF_dy_water_4 + factors_16 + mixing_3;
    ln_phi_water_4 = dF_wet_dy_water_2 - log(Z_root_3);
    dstandard_dwater_2 = 0.0;
    for (int i = 0; i < n; i++) {
        dstandard_dwater_2 = dstandard_dwater_2 + (dsalting_dwater[i]*n_3[i]);
    }
    dG_liquid_dwater_3 = best_attracted_last*best_dissolved_last*room_powm2_2 - log(N_liquid_2) +
        dG_salt_dwater + dstandard_dwater_2 + ln_f_pure;
    exp_9 = exp(dG_liquid_dwater_3 - ln_phi_water_4);
    dy_mapped_dT = (d2G_liquid_dwater_dT - dln_phi_water_dT)*exp_9*inverse_P;
    d2standard_dwater_dattracted_2 = 0.0;
    for (int i = 0; i < n; i++) {
        d2standard_dwater_dattracted_2 = d2standard_dwater_dattracted_2 +
            (dn_dattracted_2[i]*dsalting_dwater[i]);
    }
    d2G_liquid_dwater_dattracted_2 = best_dissolved_last*room_powm2_2 + d2standard_dwater_dattracted_2;
    dy_mapped_dattracted_2 = d2G_liquid_dwater_dattracted_2*exp_9*inverse_P;
    J13_2 = -dy_mapped_dattracted_2;
    d2standard_dwater_ddissolved_2 = 0.0;
    for (int i = 0; i < n; i++) {
        d2standard_dwater_ddissolved_2 = d2standard_dwater_ddissolved_2 +
            (dn_ddissolved_2[i]*dsalting_dwater[i]);
    }
    d2G_liquid_dwater_ddissolved_2 = best_attracted_last*room_powm2_2 - inverse_N_liquid -
        6.0*best_attracted_last*best_dissolved_last*room_powm3_2 + d2standard_dwater_ddissolved_2;
    dy_mapped_ddissolved_2 = d2G_liquid_dwater_ddissolved_2*exp_9*inverse_P;
    J12_2 = -dy_mapped_ddissolved_2;
    cofactor21_2 = J13_2*J32_2 - J12_2*J33_2;
    ddissolved_mapped_dT = 0.0;
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dT = ddissolved_mapped_dT + (dn_dT[i]);
    }
    cofactor31_2 = J12_2*J23_2 - J13_2*J22_2;
    dattracted_mapped_dT = 0.0;
    for (int i = 0; i < n; i++) {
        dattracted_mapped_dT = dattracted_mapped_dT + (A_liquid[i]*dn_dT[i] + dA_liquid_dT[i]*n_3[i]);
    }
    damong_gases_dy_water_2 = 0.0;
    for (int i = 0; i < n; i++) {
        damong_gases_dy_water_2 = damong_gases_dy_water_2 + (among_gases_row_5[i]*dy_dy_water[i]*sqrt_A_3[i]
            + damong_gases_row_dy_water[i]*sqrt_A_3[i]*y_3[i]);
    }
    dA_dy_water_6 = best_y_water_last*terms_41 + damong_gases_dy_water_2 + factors_best_y_water_last +
        with_gases_3;
    dZ_dy_water_2 = (-(B_5*dB_dy_water - dA_dy_water_6 + dB_dy_water*terms_50)*B_5 - (Z_root_3*dB_dy_water +
        dB_dy_water*terms_52 - 3.0*B_5*dB_dy_water + dA_dy_water_6)*Z_root_3 -
        dB_dy_water*terms_51)*inverse_17;
    d2packing_dy_water2_2 = -B_each*Z_root_powm2_2*dZ_dy_water_2;
    dpacking_dy_water_4 = dB_dy_water*dpacking_dB_gases_3 - B_5*Z_root_powm2_2*dZ_dy_water_2;
    d2attraction_dy_water2_2 = 0.3535533905932738*(2.414213562373095*d2packing_dy_water2_2*inverse_14 +
        0.41421356237309503*base_18*base_powm2_7*d2packing_dy_water2_2 +
        2.0*base_powm2_7*dpacking_dy_water_3*dpacking_dy_water_4 + 0.3431457505076198*base_18*base_powm3_2*
        dpacking_dy_water_3*dpacking_dy_water_4)*base_19*inverse_15 -
        0.14644660940672624*dpacking_dy_water_4*inverse_15*terms_54 - 0.8535533905932737*base_19*base_powm2_8*
        dpacking_dy_water_4*terms_54;
    dattraction_dy_water_6 = 0.3535533905932738*(2.414213562373095*dpacking_dy_water_4*inverse_14 +
        0.41421356237309503*base_18*base_powm2_7*dpacking_dy_water_4)*base_19*inverse_15;
    d2repulsion_dy_water2_2 = d2packing_dy_water2_2*inverse_16 +
        base_powm2_9*dpacking_dy_water_3*dpacking_dy_water_4;
    drepulsion_dy_water_6 = dpacking_dy_water_4*inverse_16;
    d2F_dy_water2_2 = A_5*B_each*B_powm2_3*dattraction_dy_water_6 - A_5*d2attraction_dy_water2_2*inverse_B_3
        - attraction_5*d2A_dy_water2*inverse_B_3 - dA_dy_water_6*dattraction_dy_water_5*inverse_B_3 -
        dA_dy_water_5*dattraction_dy_water_6*inverse_B_3 + A_5*B_powm2_3*dB_dy_water*dattraction_dy_water_5 +
        B_each*B_powm2_3*attraction_5*dA_dy_water_6 + B_powm2_3*attraction_5*dA_dy_water_5*dB_dy_water -
        2.0*A_5*B_each*B_powm3_2*attraction_5*dB_dy_water + d2repulsion_dy_water2_2 + drepulsion_dy_water_6;
    factors_20 = -best_y_water_last*dmixing_dy_water;
    d2F_wet_dy_water2_2 = d2F_dy_water2_2 - mixing_3 + dmixing_dy_water + factors_20;
    factors_21 = -dZ_dy_water_2*dpacking_dB_gases_3;
    dln_phi_water_dy_water_2 = d2F_wet_dy_water2_2 + factors_21;
    d2F_dwith_gases_dy_water_2 = B_powm2_3*attraction_5*best_y_water_last*dB_dy_water -
        best_y_water_last*dattraction_dy_water_6*inverse_B_3 + dF_damong_gases_3;
    d2packing_dB_gases_dy_water_2 = -Z_root_powm2_2*dZ_dy_water_2;
    d2attraction_dB_gases_dy_water_2 = 0.3535533905932738*(2.414213562373095*d2packing_dB_gases_dy_water_2*
        inverse_14 + 0.41421356237309503*base_18*base_powm2_7*d2packing_dB_gases_dy_water_2 +
        2.0*base_powm2_7*dpacking_dB_gases_3*dpacking_dy_water_4 + 0.3431457505076198*base_18*base_powm3_2*
        dpacking_dB_gases_3*dpacking_dy_water_4)*base_19*inverse_15 -
        0.14644660940672624*dpacking_dy_water_4*inverse_15*terms_53 - 0.8535533905932737*base_19*base_powm2_8*
        dpacking_dy_water_4*terms_53;
    d2repulsion_dB_gases_dy_water_2 = d2packing_dB_gases_dy_water_2*inverse_16 +
        base_powm2_9*dpacking_dB_gases_3*dpacking_dy_water_4;
    d2F_dB_gases_dy_water_2 = A_5*B_powm2_3*dattraction_dy_water_6 + B_powm2_3*attraction_5*dA_dy_water_6 -
        A_5*d2attraction_dB_gases_dy_water_2*inverse_B_3 - dA_dy_water_6*dattraction_dB_gases_3*inverse_B_3 +
        A_5*B_powm2_3*dB_dy_water*dattraction_dB_gases_3 - 2.0*A_5*B_powm3_2*attraction_5*dB_dy_water +
        d2repulsion_dB_gases_dy_water_2;
    d2F_damong_gases_dy_water_2 = B_powm2_3*attraction_5*dB_dy_water - dattraction_dy_water_6*inverse_B_3;
    d2F_wet_ddry_amount_dy_water_2 = drepulsion_dy_water_6 - mixing_3 + factors_20;
    for (int i = 0; i < n; i++) {
        dln_phi_dy_water_2[i] = A_cross[i]*d2F_dwith_gases_dy_water_2 + B_each_3[i]*d2F_dB_gases_dy_water_2 +
            among_gases_row_6[i]*d2F_damong_gases_dy_water_2 +
            dF_damong_gases_3*damong_gases_row_dy_water_2[i] + d2F_wet_ddry_amount_dy_water_2 + factors_21 +
            mixing_volume[i];
        dn_dy_water_2[i] = dln_phi_dy_water_2[i]*dry_3*exp_8[i]*z[i]*P - exp_8[i]*z[i]*P;
    }
    d2standard_dwater_dy_water_2 = 0.0;
    for (int i = 0; i < n; i++) {
        d2standard_dwater_dy_water_2 = d2standard_dwater_dy_water_2 + (dn_dy_water_2[i]*dsalting_dwater[i]);
    }
    dy_mapped_dy_water_2 = (d2standard_dwater_dy_water_2 - dln_phi_water_dy_water_2)*exp_9*inverse_P;
    J11_2 = 1.0 - dy_mapped_dy_water_2;
    dattracted_mapped_dy_water_2 = 0.0;
    for (int i = 0; i < n; i++) {
        dattracted_mapped_dy_water_2 = dattracted_mapped_dy_water_2 + (A_liquid[i]*dn_dy_water_2[i]);
    }
    J31_2 = -dattracted_mapped_dy_water_2;
    ddissolved_mapped_dy_water_2 = 0.0;
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dy_water_2 = ddissolved_mapped_dy_water_2 + (dn_dy_water_2[i]);
    }
    J21_2 = -ddissolved_mapped_dy_water_2;
    cofactor12_2 = J23_2*J31_2 - J21_2*J33_2;
    cofactor13_2 = J21_2*J32_2 - J22_2*J31_2;
    determinant_2 = J11_2*cofactor11_2 + J12_2*cofactor12_2 + J13_2*cofactor13_2;
    inverse_determinant = 1.0/determinant_2;
    y_water_change_2 = (cofactor11_2*dy_mapped_dT + cofactor21_2*ddissolved_mapped_dT +
        cofactor31_2*dattracted_mapped_dT)*inverse_determinant;
    ddry_dT = -y_water_change_2;
    cofactor22_2 = J11_2*J33_2 - J13_2*J31_2;
    cofactor32_2 = J13_2*J21_2 - J11_2*J23_2;
    dissolved_change_2 = (cofactor12_2*dy_mapped_dT + cofactor22_2*ddissolved_mapped_dT +
        cofactor32_2*dattracted_mapped_dT)*inverse_determinant;
    droom_dT = 3.0*dissolved_change_2;
    d2G_liquid_dattracted_dT = best_dissolved_last*droom_dT*room_powm2_2 - dissolved_change_2*inverse_room_2;
    cofactor23_2 = J12_2*J31_2 - J11_2*J32_2;
    cofactor33_2 = J11_2*J22_2 - J12_2*J21_2;
    attracted_change_2 = (cofactor13_2*dy_mapped_dT + cofactor23_2*ddissolved_mapped_dT +
        cofactor33_2*dattracted_mapped_dT)*inverse_determinant;
    d2G_liquid_ddissolved_dT = best_attracted_last*droom_dT*room_powm2_2 - attracted_change_2*inverse_room_2
        - dissolved_change_2*inverse_N_liquid + 3.0*attracted_change_2*best_dissolved_last*room_powm2_2 +
        3.0*best_attracted_last*dissolved_change_2*room_powm2_2 - 6.0*best_attracted_last*best_dissolved_last*
        droom_dT*room_powm3_2;
    for (int i = 0; i < n; i++) {
        dln_f_over_n_dT_2[i] = A_liquid[i]*d2G_liquid_dattracted_dT + d2G_liquid_ddissolved_dT +
            dln_k_brine_dT[i] + factors_dA_liquid_dT[i];
        dy_dT[i] = ddry_dT*z[i];
    }
    dB_gases_dT_2 = 0.0;
    for (int i = 0; i < n; i++) {
        dB_gases_dT_2 = dB_gases_dT_2 + (B_each_3[i]*dy_dT[i] + factors_dB_each_dT[i]);
    }
    dB_dT_2 = B_each*y_water_change_2 + dB_gases_dT_2 + factors_best_y_water_last_2;
    dwith_gases_dT_2 = 0.0;
    for (int i = 0; i < n; i++) {
        dwith_gases_dT_2 = dwith_gases_dT_2 + (A_cross[i]*dy_dT[i] + factors_dA_cross_dT[i]);
    }
    for (int i = 0; i < n; i++) {
        damong_gases_row_dT_3[i] = 0.0;
        for (int j = 0; j < n; j++) {
            damong_gases_row_dT_3[i] = damong_gases_row_dT_3[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*dsqrt_A_dT_2[j]*y_3[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*dy_dT[j]*sqrt_A_3[j]);
        }
    }
    damong_gases_dT_2 = 0.0;
    for (int i = 0; i < n; i++) {
        damong_gases_dT_2 = damong_gases_dT_2 + (among_gases_row_5[i]*dy_dT[i]*sqrt_A_3[i] +
            damong_gases_row_dT_3[i]*sqrt_A_3[i]*y_3[i] + factors_among_gases_row[i]);
    }
    dA_dT_3 = (sqrt_A_pow2*y_water_change_2 + dwith_gases_dT_2 + factors_17)*best_y_water_last +
        terms_49*y_water_change_2 + damong_gases_dT_2;
    dZ_dT_3 = (-(B_5*dB_dT_2 - dA_dT_3 + dB_dT_2*terms_50)*B_5 - (Z_root_3*dB_dT_2 + dB_dT_2*terms_52 -
        3.0*B_5*dB_dT_2 + dA_dT_3)*Z_root_3 - dB_dT_2*terms_51)*inverse_17;
    dpacking_dT_3 = dB_dT_2*dpacking_dB_gases_3 - B_5*Z_root_powm2_2*dZ_dT_3;
    dattraction_dT_3 = 0.3535533905932738*(2.414213562373095*dpacking_dT_3*inverse_14 + 0.41421356237309503*
        base_18*base_powm2_7*dpacking_dT_3)*base_19*inverse_15;
    d2F_dwith_gases_dT_2 = B_powm2_3*attraction_5*best_y_water_last*dB_dT_2 -
        attraction_5*inverse_B_3*y_water_change_2 - best_y_water_last*dattraction_dT_3*inverse_B_3;
    d2packing_dB_gases_dT_2 = -Z_root_powm2_2*dZ_dT_3;
    d2attraction_dB_gases_dT_2 = 0.3535533905932738*(2.414213562373095*d2packing_dB_gases_dT_2*inverse_14 +
        0.41421356237309503*base_18*base_powm2_7*d2packing_dB_gases_dT_2 +
        2.0*base_powm2_7*dpacking_dB_gases_3*dpacking_dT_3 + 0.3431457505076198*base_18*base_powm3_2*
        dpacking_dB_gases_3*dpacking_dT_3)*base_19*inverse_15 -
        0.14644660940672624*dpacking_dT_3*inverse_15*terms_53 - 0.8535533905932737*base_19*base_powm2_8*
        dpacking_dT_3*terms_53;
    d2repulsion_dB_gases_dT_2 = d2packing_dB_gases_dT_2*inverse_16 +
        base_powm2_9*dpacking_dB_gases_3*dpacking_dT_3;
    d2F_dB_gases_dT_2 = A_5*B_powm2_3*dattraction_dT_3 + B_powm2_3*attraction_5*dA_dT_3 -
        A_5*d2attraction_dB_gases_dT_2*inverse_B_3 - dA_dT_3*dattraction_dB_gases_3*inverse_B_3 +
        A_5*B_powm2_3*dB_dT_2*dattraction_dB_gases_3 - 2.0*A_5*B_powm3_2*attraction_5*dB_dT_2 +
        d2repulsion_dB_gases_dT_2;
    d2F_damong_gases_dT_2 = B_powm2_3*attraction_5*dB_dT_2 - dattraction_dT_3*inverse_B_3;
    for (int i = 0; i < n; i++) {
        damong_gases_row_dT_4[i] = 0.0;
        for (int j = 0; j < n; j++) {
            damong_gases_row_dT_4[i] = damong_gases_row_dT_4[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*dsqrt_A_dT_2[i]*sqrt_A_3[j]*y_3[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*sqrt_A_3[i]*dsqrt_A_dT_2[j]*y_3[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*sqrt_A_3[i]*dy_dT[j]*sqrt_A_3[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[j] +
                row[i])])*dsqrt_A_dT_2[i]*sqrt_A_3[j]*y_3[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[j] +
                row[i])])*sqrt_A_3[i]*dsqrt_A_dT_2[j]*y_3[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[j] +
                row[i])])*sqrt_A_3[i]*dy_dT[j]*sqrt_A_3[j]);
        }
    }
    dmixing_dT_2 = 0.0;
    for (int i = 0; i < n; i++) {
        dmixing_dT_2 = dmixing_dT_2 + (dy_dT[i]*mixing_volume[i] + factors_dmixing_volume_dT[i]);
    }
    drepulsion_dT_3 = dpacking_dT_3*inverse_16;
    d2F_wet_ddry_amount_dT_2 = drepulsion_dT_3 - best_y_water_last*dmixing_dT_2 - mixing_3*y_water_change_2;
    for (int i = 0; i < n; i++) {
        dln_phi_dT_2[i] = A_cross[i]*d2F_dwith_gases_dT_2 + B_each_3[i]*d2F_dB_gases_dT_2 +
            among_gases_row_6[i]*d2F_damong_gases_dT_2 + dF_damong_gases_3*damong_gases_row_dT_4[i] +
            mixing_volume[i]*y_water_change_2 - dZ_dT_3*dpacking_dB_gases_3 + d2F_wet_ddry_amount_dT_2 +
            ddelta_dT[i] + factors_best_y_water_last_3[i] + factors_dA_cross_dT_2[i] +
            factors_dB_each_dT_2[i];
        dn_dT_2[i] = ddry_dT*exp_8[i]*z[i]*P + (dln_phi_dT_2[i] - dln_f_over_n_dT_2[i])*dry_3*exp_8[i]*z[i]*P;
    }
    dissolved_mapped_2 = 0.0;
    for (int i = 0; i < n; i++) {
        dissolved_mapped_2 = dissolved_mapped_2 + (n_3[i]);
    }
    base_21 = 1.0 + dissolved_mapped_2;
    inverse_20 = 1.0/base_21;
    inverse_base_20 = 1.0/base_21;
    base_powm2_18 = inverse_base_20*inverse_base_20;
    ddissolved_mapped_dT_2 = 0.0;
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dT_2 = ddissolved_mapped_dT_2 + (dn_dT_2[i]);
    }
    P_powm2 = inverse_P*inverse_P;
    dB_each_dP = b*inverse_RT;
    P_powm0p5 = inverse_P*sqrt_P;
    droot_scale_dP = 0.5*P_powm0p5*inverse_RT;
    dsqrt_A_dP = droot_scale_dP*sqrt_a;
    for (int i = 0; i < n; i++) {
        dx_dT_2[i] = dn_dT_2[i]*inverse_20 - base_powm2_18*ddissolved_mapped_dT_2*n_3[i];
        dsqrt_A_dP_2[i] = droot_scale_dP*sqrt_a_2[i];
        dA_cross_dP[i] = dsqrt_A_dP*sqrt_A_3[i]*terms_30[i] + dsqrt_A_dP_2[i]*sqrt_A*terms_30[i];
        factors_dA_cross_dP[i] = dA_cross_dP[i]*y_3[i];
    }
    dwith_gases_dP = 0.0;
    for (int i = 0; i < n; i++) {
        dwith_gases_dP = dwith_gases_dP + (factors_dA_cross_dP[i]);
    }
    factors_22 = 2.0*best_y_water_last*dsqrt_A_dP*sqrt_A;
    for (int i = 0; i < n; i++) {
        damong_gases_row_dP[i] = 0.0;
        for (int j = 0; j < n; j++) {
            damong_gases_row_dP[i] = damong_gases_row_dP[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*dsqrt_A_dP_2[j]*y_3[j]);
        }
    }
    for (int i = 0; i < n; i++) {
        factors_among_gases_row_2[i] = among_gases_row_5[i]*dsqrt_A_dP_2[i]*y_3[i];
    }
    damong_gases_dP = 0.0;
    for (int i = 0; i < n; i++) {
        damong_gases_dP = damong_gases_dP + (damong_gases_row_dP[i]*sqrt_A_3[i]*y_3[i] +
            factors_among_gases_row_2[i]);
    }
    dA_dP = (dwith_gases_dP + factors_22)*best_y_water_last + damong_gases_dP;
    for (int i = 0; i < n; i++) {
        dB_each_dP_2[i] = b_2[i]*inverse_RT;
        factors_dB_each_dP[i] = dB_each_dP_2[i]*y_3[i];
    }
    dB_gases_dP = 0.0;
    for (int i = 0; i < n; i++) {
        dB_gases_dP = dB_gases_dP + (factors_dB_each_dP[i]);
    }
    factors_best_y_water_last_4 = best_y_water_last*dB_each_dP;
    dB_dP = dB_gases_dP + factors_best_y_water_last_4;
    dZ_dP = (-(B_5*dB_dP - dA_dP + dB_dP*terms_50)*B_5 - (Z_root_3*dB_dP + dB_dP*terms_52 - 3.0*B_5*dB_dP +
        dA_dP)*Z_root_3 - dB_dP*terms_51)*inverse_17;
    d2packing_dy_water_dP = dB_each_dP*dpacking_dB_gases_3 - B_each*Z_root_powm2_2*dZ_dP;
    dpacking_dP = dB_dP*dpacking_dB_gases_3 - B_5*Z_root_powm2_2*dZ_dP;
    d2attraction_dy_water_dP = 0.3535533905932738*(2.414213562373095*d2packing_dy_water_dP*inverse_14 +
        0.41421356237309503*base_18*base_powm2_7*d2packing_dy_water_dP +
        2.0*base_powm2_7*dpacking_dP*dpacking_dy_water_3 + 0.3431457505076198*base_18*base_powm3_2*
        dpacking_dP*dpacking_dy_water_3)*base_19*inverse_15 -
        0.14644660940672624*dpacking_dP*inverse_15*terms_54 - 0.8535533905932737*base_19*base_powm2_8*
        dpacking_dP*terms_54;
    d2A_dy_water_dP = 4.0*best_y_water_last*dsqrt_A_dP*sqrt_A + dwith_gases_dP;
    dattraction_dP = 0.3535533905932738*(2.414213562373095*dpacking_dP*inverse_14 + 0.41421356237309503*
        base_18*base_powm2_7*dpacking_dP)*base_19*inverse_15;
    d2repulsion_dy_water_dP = d2packing_dy_water_dP*inverse_16 + base_powm2_9*dpacking_dP*dpacking_dy_water_3;
    drepulsion_dP = dpacking_dP*inverse_16;
    d2F_dy_water_dP = A_5*B_each*B_powm2_3*dattraction_dP - A_5*d2attraction_dy_water_dP*inverse_B_3 -
        attraction_5*d2A_dy_water_dP*inverse_B_3 - dA_dP*dattraction_dy_water_5*inverse_B_3 -
        dA_dy_water_5*dattraction_dP*inverse_B_3 + A_5*B_powm2_3*attraction_5*dB_each_dP +
        A_5*B_powm2_3*dB_dP*dattraction_dy_water_5 + B_each*B_powm2_3*attraction_5*dA_dP +
        B_powm2_3*attraction_5*dA_dy_water_5*dB_dP - 2.0*A_5*B_each*B_powm3_2*attraction_5*dB_dP +
        d2repulsion_dy_water_dP + drepulsion_dP;
    for (int i = 0; i < n; i++) {
        dmixing_volume_dP[i] = 1e-06*inverse_RT*terms_32[i];
        factors_dmixing_volume_dP[i] = dmixing_volume_dP[i]*y_3[i];
    }
    dmixing_dP = 0.0;
    for (int i = 0; i < n; i++) {
        dmixing_dP = dmixing_dP + (factors_dmixing_volume_dP[i]);
    }
    factors_23 = -best_y_water_last*dmixing_dP;
    d2F_wet_dy_water_dP = d2F_dy_water_dP + dmixing_dP + factors_23;
    factors_24 = -dZ_dP*dpacking_dB_gases_3;
    dln_phi_water_dP = d2F_wet_dy_water_dP + factors_24;
    dgauge_span_dP = 1e-05*gauge;
    dgauge_span_dP_2 = 1e-05*gauge_pow2;
    dintegral_B_dP = 5.3699517e-10 - 2.682931e-07*inverse_2 + 2.2020163e-08*inverse + dgauge_span_dP*terms_9
        + dgauge_span_dP_2*terms_10 + 1e-05*terms_11*T;
    dintegral_two_C_dP = 2.2902837e-10 - 4.3314252e-09*inverse + 5.1904777e-09*inverse_2 + 1e-05*terms_13*T;
    dpermittivity_dP = 1e-05*inverse_18*terms_18;
    dbjerrum_length_dP = -0.00013893545764438202*dpermittivity_dP*inverse_RT*permittivity_powm2;
    dsqueeze_dP = inverse_19*inverse_tait_B;
    dcompression_dP = -dsqueeze_dP*tait_C;
    drho_water_dP = -compression_powm2*dcompression_dP*rho_liquid;
    dA_phi_dP = 87029100380.77058*dbjerrum_length_dP*sqrt_2 + 43514550190.38529*(bjerrum_length*drho_water_dP
        + dbjerrum_length_dP*rho_water)*base_powm0p5_3*bjerrum_length;
    d2pitzer_dwater_dP = (2.0*dintegral_B_dP + dintegral_two_C_dP*nacl)*dmolality_dwater +
        dintegral_two_C_dP*dmolality_dwater*nacl - 4.0*dA_phi_dP*dsqrt_m_dwater*inverse_4;
    d2G_salt_dwater_dP = d2pitzer_dwater_dP*salt;
    dpoynting_dP = (1.0 - dsqueeze_dP*tait_C*terms_20 + factors + tait_C)*inverse_RT*inverse_rho_liquid;
    ddensified_dP = 1.8015268e-05*drho_water_dP;
    d2F_dwith_gases_dP = B_powm2_3*attraction_5*best_y_water_last*dB_dP -
        best_y_water_last*dattraction_dP*inverse_B_3;
    d2packing_dB_gases_dP = -Z_root_powm2_2*dZ_dP;
    d2attraction_dB_gases_dP = 0.3535533905932738*(2.414213562373095*d2packing_dB_gases_dP*inverse_14 +
        0.41421356237309503*base_18*base_powm2_7*d2packing_dB_gases_dP +
        2.0*base_powm2_7*dpacking_dB_gases_3*dpacking_dP + 0.3431457505076198*base_18*base_powm3_2*
        dpacking_dB_gases_3*dpacking_dP)*base_19*inverse_15 -
        0.14644660940672624*dpacking_dP*inverse_15*terms_53 - 0.8535533905932737*base_19*base_powm2_8*
        dpacking_dP*terms_53;
    d2repulsion_dB_gases_dP = d2packing_dB_gases_dP*inverse_16 + base_powm2_9*dpacking_dB_gases_3*dpacking_dP;
    d2F_dB_gases_dP = A_5*B_powm2_3*dattraction_dP + B_powm2_3*attraction_5*dA_dP -
        A_5*d2attraction_dB_gases_dP*inverse_B_3 - dA_dP*dattraction_dB_gases_3*inverse_B_3 +
        A_5*B_powm2_3*dB_dP*dattraction_dB_gases_3 - 2.0*A_5*B_powm3_2*attraction_5*dB_dP +
        d2repulsion_dB_gases_dP;
    d2F_damong_gases_dP = B_powm2_3*attraction_5*dB_dP - dattraction_dP*inverse_B_3;
    for (int i = 0; i < n; i++) {
        dln_k_density_dP[i] = dpoynting_dP*terms_35[i] + 1.8015268e-05*density_slope[i]*drho_water_dP +
            drho_water_dP*inverse_rho_water*xi[i];
        dA_liquid_dP[i] = attraction_A_rho[i]*ddensified_dP;
        factors_dA_liquid_dP[i] = dA_liquid_dP[i]*dG_liquid_dattracted_2;
        dln_f_over_n_dP[i] = dln_k_density_dP[i] + factors_dA_liquid_dP[i];
    }
    for (int i = 0; i < n; i++) {
        damong_gases_row_dP_2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            damong_gases_row_dP_2[i] = damong_gases_row_dP_2[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*dsqrt_A_dP_2[i]*sqrt_A_3[j]*y_3[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*sqrt_A_3[i]*dsqrt_A_dP_2[j]*y_3[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[j] +
                row[i])])*dsqrt_A_dP_2[i]*sqrt_A_3[j]*y_3[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[j] +
                row[i])])*sqrt_A_3[i]*dsqrt_A_dP_2[j]*y_3[j]);
        }
    }
    d2F_wet_ddry_amount_dP = drepulsion_dP + factors_23;
    for (int i = 0; i < n; i++) {
        ddelta_dP[i] = (1e-08*shift_p0[i] + (-base_powm2_14[i]*terms_36[i] - base_powm1p5[i]*terms_38[i]*P)*P
            + 2e-08*high*shift_q0[i] + 1e-08*cold*terms_39[i] + factors_6[i] + factors_7[i])*cold;
        factors_best_y_water_last_5[i] = best_y_water_last*dmixing_volume_dP[i];
        factors_dA_cross_dP_2[i] = dA_cross_dP[i]*dF_dwith_gases_3;
        factors_dB_each_dP_2[i] = dB_each_dP_2[i]*dF_dB_gases_3;
        dln_phi_dP[i] = A_cross[i]*d2F_dwith_gases_dP + B_each_3[i]*d2F_dB_gases_dP +
            among_gases_row_6[i]*d2F_damong_gases_dP + dF_damong_gases_3*damong_gases_row_dP_2[i] +
            d2F_wet_ddry_amount_dP + ddelta_dP[i] + factors_24 + factors_best_y_water_last_5[i] +
            factors_dA_cross_dP_2[i] + factors_dB_each_dP_2[i];
        factors_dry[i] = dry_3*exp_8[i]*z[i];
        dn_dP[i] = (dln_phi_dP[i] - dln_f_over_n_dP[i])*dry_3*exp_8[i]*z[i]*P + factors_dry[i];
    }
    d2standard_dwater_dP = 0.0;
    for (int i = 0; i < n; i++) {
        d2standard_dwater_dP = d2standard_dwater_dP + (dn_dP[i]*dsalting_dwater[i]);
    }
    d2G_liquid_dwater_dP = d2G_salt_dwater_dP + d2standard_dwater_dP + dpoynting_dP;
    dy_mapped_dP = (d2G_liquid_dwater_dP - dln_phi_water_dP)*exp_9*inverse_P - P_powm2*exp_9;
    ddissolved_mapped_dP = 0.0;
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dP = ddissolved_mapped_dP + (dn_dP[i]);
    }
    dattracted_mapped_dP = 0.0;
    for (int i = 0; i < n; i++) {
        dattracted_mapped_dP = dattracted_mapped_dP + (A_liquid[i]*dn_dP[i] + dA_liquid_dP[i]*n_3[i]);
    }
    y_water_change_3 = (cofactor11_2*dy_mapped_dP + cofactor21_2*ddissolved_mapped_dP +
        cofactor31_2*dattracted_mapped_dP)*inverse_determinant;
    ddry_dP = -y_water_change_3;
    dissolved_change_3 = (cofactor12_2*dy_mapped_dP + cofactor22_2*ddissolved_mapped_dP +
        cofactor32_2*dattracted_mapped_dP)*inverse_determinant;
    droom_dP = 3.0*dissolved_change_3;
    d2G_liquid_dattracted_dP = best_dissolved_last*droom_dP*room_powm2_2 - dissolved_change_3*inverse_room_2;
    attracted_change_3 = (cofactor13_2*dy_mapped_dP + cofactor23_2*ddissolved_mapped_dP +
        cofactor33_2*dattracted_mapped_dP)*inverse_determinant;
    d2G_liquid_ddissolved_dP = best_attracted_last*droom_dP*room_powm2_2 - attracted_change_3*inverse_room_2
        - dissolved_change_3*inverse_N_liquid + 3.0*attracted_change_3*best_dissolved_last*room_powm2_2 +
        3.0*best_attracted_last*dissolved_change_3*room_powm2_2 - 6.0*best_attracted_last*best_dissolved_last*
        droom_dP*room_powm3_2;
    for (int i = 0; i < n; i++) {
        dln_f_over_n_dP_2[i] = A_liquid[i]*d2G_liquid_dattracted_dP + d2G_liquid_ddissolved_dP +
            dln_k_density_dP[i] + factors_dA_liquid_dP[i];
        dy_dP[i] = ddry_dP*z[i];
    }
    dB_gases_dP_2 = 0.0;
    for (int i = 0; i < n; i++) {
        dB_gases_dP_2 = dB_gases_dP_2 + (B_each_3[i]*dy_dP[i] + factors_dB_each_dP[i]);
    }
    dB_dP_2 = B_each*y_water_change_3 + dB_gases_dP_2 + factors_best_y_water_last_4;
    dwith_gases_dP_2 = 0.0;
    for (int i = 0; i < n; i++) {
        dwith_gases_dP_2 = dwith_gases_dP_2 + (A_cross[i]*dy_dP[i] + factors_dA_cross_dP[i]);
    }
    for (int i = 0; i < n; i++) {
        damong_gases_row_dP_3[i] = 0.0;
        for (int j = 0; j < n; j++) {
            damong_gases_row_dP_3[i] = damong_gases_row_dP_3[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*dsqrt_A_dP_2[j]*y_3[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*dy_dP[j]*sqrt_A_3[j]);
        }
    }
    damong_gases_dP_2 = 0.0;
    for (int i = 0; i < n; i++) {
        damong_gases_dP_2 = damong_gases_dP_2 + (among_gases_row_5[i]*dy_dP[i]*sqrt_A_3[i] +
            damong_gases_row_dP_3[i]*sqrt_A_3[i]*y_3[i] + factors_among_gases_row_2[i]);
    }
    dA_dP_2 = (sqrt_A_pow2*y_water_change_3 + dwith_gases_dP_2 + factors_22)*best_y_water_last +
        terms_49*y_water_change_3 + damong_gases_dP_2;
    dZ_dP_2 = (-(B_5*dB_dP_2 - dA_dP_2 + dB_dP_2*terms_50)*B_5 - (Z_root_3*dB_dP_2 + dB_dP_2*terms_52 -
        3.0*B_5*dB_dP_2 + dA_dP_2)*Z_root_3 - dB_dP_2*terms_51)*inverse_17;
    dpacking_dP_2 = dB_dP_2*dpacking_dB_gases_3 - B_5*Z_root_powm2_2*dZ_dP_2;
    dattraction_dP_2 = 0.3535533905932738*(2.414213562373095*dpacking_dP_2*inverse_14 + 0.41421356237309503*
        base_18*base_powm2_7*dpacking_dP_2)*base_19*inverse_15;
    d2F_dwith_gases_dP_2 = B_powm2_3*attraction_5*best_y_water_last*dB_dP_2 -
        attraction_5*inverse_B_3*y_water_change_3 - best_y_water_last*dattraction_dP_2*inverse_B_3;
    d2packing_dB_gases_dP_2 = -Z_root_powm2_2*dZ_dP_2;
    d2attraction_dB_gases_dP_2 = 0.3535533905932738*(2.414213562373095*d2packing_dB_gases_dP_2*inverse_14 +
        0.41421356237309503*base_18*base_powm2_7*d2packing_dB_gases_dP_2 +
        2.0*base_powm2_7*dpacking_dB_gases_3*dpacking_dP_2 + 0.3431457505076198*base_18*base_powm3_2*
        dpacking_dB_gases_3*dpacking_dP_2)*base_19*inverse_15 -
        0.14644660940672624*dpacking_dP_2*inverse_15*terms_53 - 0.8535533905932737*base_19*base_powm2_8*
        dpacking_dP_2*terms_53;
    d2repulsion_dB_gases_dP_2 = d2packing_dB_gases_dP_2*inverse_16 +
        base_powm2_9*dpacking_dB_gases_3*dpacking_dP_2;
    d2F_dB_gases_dP_2 = A_5*B_powm2_3*dattraction_dP_2 + B_powm2_3*attraction_5*dA_dP_2 -
        A_5*d2attraction_dB_gases_dP_2*inverse_B_3 - dA_dP_2*dattraction_dB_gases_3*inverse_B_3 +
        A_5*B_powm2_3*dB_dP_2*dattraction_dB_gases_3 - 2.0*A_5*B_powm3_2*attraction_5*dB_dP_2 +
        d2repulsion_dB_gases_dP_2;
    d2F_damong_gases_dP_2 = B_powm2_3*attraction_5*dB_dP_2 - dattraction_dP_2*inverse_B_3;
    for (int i = 0; i < n; i++) {
        damong_gases_row_dP_4[i] = 0.0;
        for (int j = 0; j < n; j++) {
            damong_gases_row_dP_4[i] = damong_gases_row_dP_4[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*dsqrt_A_dP_2[i]*sqrt_A_3[j]*y_3[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*sqrt_A_3[i]*dsqrt_A_dP_2[j]*y_3[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*sqrt_A_3[i]*dy_dP[j]*sqrt_A_3[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[j] +
                row[i])])*dsqrt_A_dP_2[i]*sqrt_A_3[j]*y_3[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[j] +
                row[i])])*sqrt_A_3[i]*dsqrt_A_dP_2[j]*y_3[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[j] +
                row[i])])*sqrt_A_3[i]*dy_dP[j]*sqrt_A_3[j]);
        }
    }
    dmixing_dP_2 = 0.0;
    for (int i = 0; i < n; i++) {
        dmixing_dP_2 = dmixing_dP_2 + (dy_dP[i]*mixing_volume[i] + factors_dmixing_volume_dP[i]);
    }
    drepulsion_dP_2 = dpacking_dP_2*inverse_16;
    d2F_wet_ddry_amount_dP_2 = drepulsion_dP_2 - best_y_water_last*dmixing_dP_2 - mixing_3*y_water_change_3;
    for (int i = 0; i < n; i++) {
        dln_phi_dP_2[i] = A_cross[i]*d2F_dwith_gases_dP_2 + B_each_3[i]*d2F_dB_gases_dP_2 +
            among_gases_row_6[i]*d2F_damong_gases_dP_2 + dF_damong_gases_3*damong_gases_row_dP_4[i] +
            mixing_volume[i]*y_water_change_3 - dZ_dP_2*dpacking_dB_gases_3 + d2F_wet_ddry_amount_dP_2 +
            ddelta_dP[i] + factors_best_y_water_last_5[i] + factors_dA_cross_dP_2[i] +
            factors_dB_each_dP_2[i];
        dn_dP_2[i] = ddry_dP*exp_8[i]*z[i]*P + (dln_phi_dP_2[i] - dln_f_over_n_dP_2[i])*dry_3*exp_8[i]*z[i]*P
            + factors_dry[i];
    }
    ddissolved_mapped_dP_2 = 0.0;
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dP_2 = ddissolved_mapped_dP_2 + (dn_dP_2[i]);
    }
    base_powm2_19 = inverse_base*inverse_base;
    base_powm1p5_2 = base_powm2_19*sqrt_base;
    d2sqrt_m_dwater_dnacl = -0.5*base_powm0p5 - 0.25*base_powm1p5_2*dmolality_dwater;
    dsqrt_m_dnacl = 0.5*base_powm0p5;
    inverse_base_21 = 1.0/base_7;
    base_powm2_20 = inverse_base_21*inverse_base_21;
    d2pitzer_dwater_dnacl = (2.0*d2sqrt_m_dwater_dnacl*exp_4*terms_15 - 2.0*d2sqrt_m_dwater_dnacl*exp_4 +
        8.0*dsqrt_m_dnacl*dsqrt_m_dwater*exp_4 - 4.0*dsqrt_m_dnacl*dsqrt_m_dwater*exp_4*terms_15)*beta1 -
        2.0*beta0 - 2.0*C_phi*nacl + 2.0*C_phi*dmolality_dwater - 4.0*A_phi*d2sqrt_m_dwater_dnacl*inverse_4 +
        4.8*A_phi*base_powm2_20*dsqrt_m_dnacl*dsqrt_m_dwater;
    d2G_salt_dwater_dnacl = 0.018015268*dper_salt_dwater + d2pitzer_dwater_dnacl*salt;
    for (int i = 0; i < n; i++) {
        dx_dP_2[i] = dn_dP_2[i]*inverse_20 - base_powm2_18*ddissolved_mapped_dP_2*n_3[i];
        d2salting_dwater_dnacl[i] = 2.0*dmolality_dwater*s[i]*salting_sigma[i] - s[i]*terms_34[i] -
            s[i]*salting_sigma[i]*nacl;
        dsalting_dnacl[i] = s[i]*terms_34[i] + s[i]*salting_sigma[i]*nacl;
        dn_dnacl[i] = -dry_3*dsalting_dnacl[i]*exp_8[i]*z[i]*P;
    }
    d2standard_dwater_dnacl = 0.0;
    for (int i = 0; i < n; i++) {
        d2standard_dwater_dnacl = d2standard_dwater_dnacl + (d2salting_dwater_dnacl[i]*n_3[i] +
            dn_dnacl[i]*dsalting_dwater[i]);
    }
    d2G_liquid_dwater_dnacl = d2G_salt_dwater_dnacl + d2standard_dwater_dnacl;
    dy_mapped_dnacl = d2G_liquid_dwater_dnacl*exp_9*inverse_P;
    ddissolved_mapped_dnacl = 0.0;
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dnacl = ddissolved_mapped_dnacl + (dn_dnacl[i]);
    }
    dattracted_mapped_dnacl = 0.0;
    for (int i = 0; i < n; i++) {
        dattracted_mapped_dnacl = dattracted_mapped_dnacl + (A_liquid[i]*dn_dnacl[i]);
    }
    y_water_change_4 = (cofactor11_2*dy_mapped_dnacl + cofactor21_2*ddissolved_mapped_dnacl +
        cofactor31_2*dattracted_mapped_dnacl)*inverse_determinant;
    ddry_dnacl = -y_water_change_4;
    dissolved_change_4 = (cofactor12_2*dy_mapped_dnacl + cofactor22_2*ddissolved_mapped_dnacl +
        cofactor32_2*dattracted_mapped_dnacl)*inverse_determinant;
    droom_dnacl = 3.0*dissolved_change_4;
    d2G_liquid_dattracted_dnacl = best_dissolved_last*droom_dnacl*room_powm2_2 -
        dissolved_change_4*inverse_room_2;
    attracted_change_4 = (cofactor13_2*dy_mapped_dnacl + cofactor23_2*ddissolved_mapped_dnacl +
        cofactor33_2*dattracted_mapped_dnacl)*inverse_determinant;
    d2G_liquid_ddissolved_dnacl = best_attracted_last*droom_dnacl*room_powm2_2 -
        attracted_change_4*inverse_room_2 - dissolved_change_4*inverse_N_liquid +
        3.0*attracted_change_4*best_dissolved_last*room_powm2_2 +
        3.0*best_attracted_last*dissolved_change_4*room_powm2_2 - 6.0*best_attracted_last*best_dissolved_last*
        droom_dnacl*room_powm3_2;
    for (int i = 0; i < n; i++) {
        dln_f_over_n_dnacl[i] = A_liquid[i]*d2G_liquid_dattracted_dnacl + d2G_liquid_ddissolved_dnacl +
            dsalting_dnacl[i];
        dy_dnacl[i] = ddry_dnacl*z[i];
    }
    dB_gases_dnacl = 0.0;
    for (int i = 0; i < n; i++) {
        dB_gases_dnacl = dB_gases_dnacl + (B_each_3[i]*dy_dnacl[i]);
    }
    dB_dnacl = B_each*y_water_change_4 + dB_gases_dnacl;
    dwith_gases_dnacl = 0.0;
    for (int i = 0; i < n; i++) {
        dwith_gases_dnacl = dwith_gases_dnacl + (A_cross[i]*dy_dnacl[i]);
    }
    for (int i = 0; i < n; i++) {
        damong_gases_row_dnacl[i] = 0.0;
        for (int j = 0; j < n; j++) {
            damong_gases_row_dnacl[i] = damong_gases_row_dnacl[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*dy_dnacl[j]*sqrt_A_3[j]);
        }
    }
    damong_gases_dnacl = 0.0;
    for (int i = 0; i < n; i++) {
        damong_gases_dnacl = damong_gases_dnacl + (among_gases_row_5[i]*dy_dnacl[i]*sqrt_A_3[i] +
            damong_gases_row_dnacl[i]*sqrt_A_3[i]*y_3[i]);
    }
    dA_dnacl = (sqrt_A_pow2*y_water_change_4 + dwith_gases_dnacl)*best_y_water_last +
        terms_49*y_water_change_4 + damong_gases_dnacl;
    dZ_dnacl = (-(B_5*dB_dnacl - dA_dnacl + dB_dnacl*terms_50)*B_5 - (Z_root_3*dB_dnacl + dB_dnacl*terms_52 -
        3.0*B_5*dB_dnacl + dA_dnacl)*Z_root_3 - dB_dnacl*terms_51)*inverse_17;
    dpacking_dnacl = dB_dnacl*dpacking_dB_gases_3 - B_5*Z_root_powm2_2*dZ_dnacl;
    dattraction_dnacl = 0.3535533905932738*(2.414213562373095*dpacking_dnacl*inverse_14 + 0.41421356237309503*
        base_18*base_powm2_7*dpacking_dnacl)*base_19*inverse_15;
    d2F_dwith_gases_dnacl = B_powm2_3*attraction_5*best_y_water_last*dB_dnacl -
        attraction_5*inverse_B_3*y_water_change_4 - best_y_water_last*dattraction_dnacl*inverse_B_3;
    d2packing_dB_gases_dnacl = -Z_root_powm2_2*dZ_dnacl;
    d2attraction_dB_gases_dnacl = 0.3535533905932738*(2.414213562373095*d2packing_dB_gases_dnacl*inverse_14 +
        0.41421356237309503*base_18*base_powm2_7*d2packing_dB_gases_dnacl +
        2.0*base_powm2_7*dpacking_dB_gases_3*dpacking_dnacl + 0.3431457505076198*base_18*base_powm3_2*
        dpacking_dB_gases_3*dpacking_dnacl)*base_19*inverse_15 -
        0.14644660940672624*dpacking_dnacl*inverse_15*terms_53 - 0.8535533905932737*base_19*base_powm2_8*
        dpacking_dnacl*terms_53;
    d2repulsion_dB_gases_dnacl = d2packing_dB_gases_dnacl*inverse_16 +
        base_powm2_9*dpacking_dB_gases_3*dpacking_dnacl;
    d2F_dB_gases_dnacl = A_5*B_powm2_3*dattraction_dnacl + B_powm2_3*attraction_5*dA_dnacl -
        A_5*d2attraction_dB_gases_dnacl*inverse_B_3 - dA_dnacl*dattraction_dB_gases_3*inverse_B_3 +
        A_5*B_powm2_3*dB_dnacl*dattraction_dB_gases_3 - 2.0*A_5*B_powm3_2*attraction_5*dB_dnacl +
        d2repulsion_dB_gases_dnacl;
    d2F_damong_gases_dnacl = B_powm2_3*attraction_5*dB_dnacl - dattraction_dnacl*inverse_B_3;
    for (int i = 0; i < n; i++) {
        damong_gases_row_dnacl_2[i] = 0.0;
        for (int j = 0; j < n; j++) {
            damong_gases_row_dnacl_2[i] = damong_gases_row_dnacl_2[i] + ((1.0 - K_PAIR_OF[(int)(15.0*row[i] +
                row[j])])*sqrt_A_3[i]*dy_dnacl[j]*sqrt_A_3[j] + (1.0 - K_PAIR_OF[(int)(15.0*row[j] +
                row[i])])*sqrt_A_3[i]*dy_dnacl[j]*sqrt_A_3[j]);
        }
    }
    dmixing_dnacl = 0.0;
    for (int i = 0; i < n; i++) {
        dmixing_dnacl = dmixing_dnacl + (dy_dnacl[i]*mixing_volume[i]);
    }
    drepulsion_dnacl = dpacking_dnacl*inverse_16;
    d2F_wet_ddry_amount_dnacl = drepulsion_dnacl - best_y_water_last*dmixing_dnacl -
        mixing_3*y_water_change_4;
    for (int i = 0; i < n; i++) {
        dln_phi_dnacl[i] = A_cross[i]*d2F_dwith_gases_dnacl + B_each_3[i]*d2F_dB_gases_dnacl +
            among_gases_row_6[i]*d2F_damong_gases_dnacl + dF_damong_gases_3*damong_gases_row_dnacl_2[i] +
            mixing_volume[i]*y_water_change_4 - dZ_dnacl*dpacking_dB_gases_3 + d2F_wet_ddry_amount_dnacl;
        dn_dnacl_2[i] = ddry_dnacl*exp_8[i]*z[i]*P + (dln_phi_dnacl[i] -
            dln_f_over_n_dnacl[i])*dry_3*exp_8[i]*z[i]*P;
    }
    ddissolved_mapped_dnacl_2 = 0.0;
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dnacl_2 = ddissolved_mapped_dnacl_2 + (dn_dnacl_2[i]);
    }
    for (int i = 0; i < n; i++) {
        dx_dnacl_2[i] = dn_dnacl_2[i]*inverse_20 - base_powm2_18*ddissolved_mapped_dnacl_2*n_3[i];
        P_cap[i] = P_CAP_OF[gases[i]];
        T_warm[i] = T_WARM_OF[gases[i]];
        P_hot[i] = P_HOT_OF[gases[i]];
        P_warm[i] = P_WARM_OF[gases[i]];
        inverse_P_warm[i] = 1.0/P_warm[i];
    }
    crowding = 0.0;
    for (int i = 0; i < n; i++) {
        crowding = crowding + ((P_cap[i] > 0.0 ? 1e-06*maximum(1.0/maximum(P_cap[i], 1.0), (1.0/P_hot[i] -
            inverse_P_warm[i])*(T - T_warm[i])/(573.15 - T_warm[i]) + inverse_P_warm[i])*z[i] : 0.0));
    }
    P_highest = minimum(100000000.0, 1.0/maximum(crowding, 1e-08) + P_sat);
    for (int i = 0; i < n; i++) {
        T_max_H2O[i] = T_MAX_H2O_OF[gases[i]];
        T_max_D2O[i] = T_MAX_D2O_OF[gases[i]];
        T_min_H2O[i] = T_MIN_H2O_OF[gases[i]];
        T_min_D2O[i] = T_MIN_D2O_OF[gases[i]];
        T_brine_H2O[i] = T_BRINE_H2O_OF[gases[i]];
        T_brine_D2O[i] = T_BRINE_D2O_OF[gases[i]];
        nacl_max_H2O[i] = NACL_MAX_H2O_OF[gases[i]];
        nacl_max_D2O[i] = NACL_MAX_D2O_OF[gases[i]];
    }
    z_outside = 0.0;
    for (int i = 0; i < n; i++) {
        z_outside = z_outside + ((((solvent == GASSOL_H2O ? T_max_H2O[i] : T_max_D2O[i]) >= T) && ((solvent
            == GASSOL_H2O ? T_min_H2O[i] : T_min_D2O[i]) <= T) && ((nacl <= 0.0) || (((solvent == GASSOL_H2O
            ? T_brine_H2O[i] : T_brine_D2O[i]) >= T) && (nacl <= (solvent == GASSOL_H2O ? nacl_max_H2O[i] :
            nacl_max_D2O[i])))) ? 0.0 : fabs(z[i])));
    }
    dy_water_dT = y_water_change_2;
    dy_water_dP = y_water_change_3;
    dy_water_dnacl = y_water_change_4;
    in_range = ((P_highest >= P) && (nacl >= 0.0) && (z_outside <= 0.0) ? 1.0 : 0.0);
    for (int i = 0; i < n; i++) {
        dx_dT[i] = dx_dT_2[i];
        dx_dP[i] = dx_dP_2[i];
        dx_dnacl[i] = dx_dnacl_2[i];
    }

    if (dx_dT_out) for (int i = 0; i < n; i++) dx_dT_out[i] = dx_dT[i];
    if (dy_water_dT_out) *dy_water_dT_out = dy_water_dT;
    if (dx_dP_out) for (int i = 0; i < n; i++) dx_dP_out[i] = dx_dP[i];
    if (dy_water_dP_out) *dy_water_dP_out = dy_water_dP;
    if (dx_dnacl_out) for (int i = 0; i < n; i++) dx_dnacl_out[i] = dx_dnacl[i];
    if (dy_water_dnacl_out) *dy_water_dnacl_out = dy_water_dnacl;
    if (in_range < 1.0 || isnan(z[0]) || !(T > 0.0) || !(P > 0.0) || isnan(nacl)) return GASSOL_OUT_OF_RANGE;
    return isnan(dx_dT[0]) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_solubility_boiling_pressure(int solvent, double T, double nacl, double *P_boiling_out)
{
    int status = GASSOL_OK;
    if (!known(solvent, 0x18000UL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (P_boiling_out) *P_boiling_out = NAN;
        return status;
    }
    double Pc, Tc, inverse_Tc, Tr, t, t_pow2, t_pow4, t_pow3, sqrt_t, t_pow6, t_pow7, t_pow7p5, t_pow1p5,
        t_pow3p5, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow5, t_pow5p333, t_pow14, t_pow14p33,
        t_pow8, t_pow9, t_pow18, t_pow36, t_pow36p67, wagner_sum, density_excess, t_pow0p6, t_pow3p6,
        t_pow0p89, t_pow1p89, t_pow0p3, t_pow12, t_pow12p3, t_pow2p6, t_pow0p374, t_pow0p45, t_pow1p45,
        wagner_sum_2, density_excess_2, t_pow0p34, t_pow0p1667, t_pow0p8333, t_pow1p833, wagner_sum_3,
        density_excess_3, ln_Pr_sat, P_sat, log_T, inverse, inverse_T, inverse_2, terms, gauge, gauge_pow2,
        terms_2, gauge_pow3, terms_3, terms_4, salt, dmolality_dwater, base, inverse_base, sqrt_base,
        base_powm0p5, dsqrt_m_dwater, sqrt_m, exp_2, beta1, R, RT, dideal_density_dP, terms_5,
        permittivity_shift, T_scaled, tait_B5, tait_B4, tait_B3, tait_B2, tait_B1, tait_B0, tait_B,
        inverse_tait_B, tait_C3, tait_C2, tait_C1, tait_C0, tait_C, rho_c, rho_liquid, inverse_3, b,
        ideal_density, B_each, c2, c2_pow2, root_scale, sqrt_a_c, inverse_sqrt_Tc, sqrt_Tr, kappa,
        sqrt_alpha, sqrt_a, sqrt_A, sqrt_A_pow2, c1, p, p_pow2, p_pow3, c0, c2_pow3, q, q_pow2, discriminant,
        radius, depressed_root, u, Z_rough, factors, dcubic_dZ, cubic, Z_largest, packing, base_2, inverse_4,
        terms_6, attraction, inverse_B_each, dA_dy_water, inverse_base_2, base_powm2, dattraction_dy_water,
        terms_7, drepulsion_dy_water, repulsion, dF_dy_water, ln_phi_water, ln_f_steam, inverse_rho_liquid,
        dintegral_two_C_dP, dB_each_dP, P_trial, P_trial_last, factors_2, gauge_2, gauge_span, gauge_pow2_2,
        gauge_span_2, gauge_pow3_2, gauge_span_3, integral_B, beta0, integral_two_C, C_phi, terms_8,
        permittivity, inverse_permittivity, bjerrum_length, overpressure, terms_9, squeeze, factors_3,
        compression, inverse_compression, rho_water, base_3, sqrt_2, A_phi, dpitzer_dwater, dper_salt_dwater,
        dG_salt_dwater, terms_10, poynting, ln_f_pure, dG_liquid_dwater, ideal_density_2, B_each_2, c2_2,
        c2_pow2_2, terms_11, factors_4, sqrt_P_trial, root_scale_2, sqrt_A_2, sqrt_A_pow2_2, c1_2, p_2,
        p_pow2_2, p_pow3_2, terms_12, terms_13, c0_2, c2_pow3_2, q_2, q_pow2_2, discriminant_2, radius_2,
        depressed_root_2, u_2, Z_rough_2, factors_5, dcubic_dZ_2, cubic_2, Z_largest_2, inverse_Z_largest,
        packing_2, base_4, base_5, inverse_5, attraction_2, inverse_B_each_2, dA_dy_water_2, inverse_6,
        inverse_base_3, base_powm2_2, terms_14, dattraction_dy_water_2, base_6, inverse_7,
        drepulsion_dy_water_2, repulsion_2, dF_dy_water_2, ln_phi_water_2, ln_f_steam_2, imbalance,
        inverse_P_trial, dgauge_span_dP, dgauge_span_dP_2, dintegral_B_dP, dpermittivity_dP,
        permittivity_powm2, dbjerrum_length_dP, compression_powm2, dsqueeze_dP, dcompression_dP,
        drho_water_dP, inverse_base_4, sqrt_base_2, base_powm0p5_2, dA_phi_dP, d2pitzer_dwater_dP,
        d2G_salt_dwater_dP, dpoynting_dP, d2G_liquid_dwater_dP, P_trial_powm0p5, droot_scale_dP, dsqrt_A_dP,
        dA_dP, dZ_dP, Z_largest_powm2, dpacking_dP, dattraction_dP, d2A_dy_water_dP, base_powm3,
        inverse_base_5, base_powm2_3, d2attraction_dy_water_dP, B_each_powm2, inverse_base_6, base_powm2_4,
        d2repulsion_dy_water_dP, drepulsion_dP, d2F_dy_water_dP, dln_phi_water_dP, dln_f_steam_dP,
        dimbalance_dP, inverse_dimbalance_dP, P_trial_next, P_boiling, in_range;

    Pc = PC_OF[solvent];
    Tc = TC_OF[solvent];
    inverse_Tc = 1.0/Tc;
    Tr = inverse_Tc*T;
    if (solvent == GASSOL_H2O) {
        t = (Tc - T)*inverse_Tc;
        t_pow2 = t*t;
        t_pow4 = t_pow2*t_pow2;
        t_pow3 = t*t_pow2;
        sqrt_t = sqrt(t);
        t_pow6 = t_pow3*t_pow3;
        t_pow7 = t*t_pow6;
        t_pow7p5 = sqrt_t*t_pow7;
        t_pow1p5 = sqrt_t*t;
        t_pow3p5 = sqrt_t*t_pow3;
        ln_t = log(t);
        t_pow0p3333 = exp(0.3333333333333333*ln_t);
        t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        t_pow1p667 = t*t_pow0p6667;
        t_pow5 = t*t_pow4;
        t_pow5p333 = t_pow0p3333*t_pow5;
        t_pow14 = t_pow7*t_pow7;
        t_pow14p33 = t_pow0p3333*t_pow14;
        t_pow8 = t_pow4*t_pow4;
        t_pow9 = t*t_pow8;
        t_pow18 = t_pow9*t_pow9;
        t_pow36 = t_pow18*t_pow18;
        t_pow36p67 = t_pow0p6667*t_pow36;
        wagner_sum = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
        density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667;
    } else {
        if (solvent == GASSOL_D2O) {
            t = (Tc - T)*inverse_Tc;
            ln_t = log(t);
            t_pow0p6 = exp(0.6*ln_t);
            t_pow2 = t*t;
            t_pow3 = t*t_pow2;
            t_pow3p6 = t_pow0p6*t_pow3;
            t_pow0p89 = exp(0.89*ln_t);
            t_pow1p89 = t*t_pow0p89;
            t_pow0p3 = exp(0.3*ln_t);
            t_pow6 = t_pow3*t_pow3;
            t_pow12 = t_pow6*t_pow6;
            t_pow12p3 = t_pow0p3*t_pow12;
            t_pow2p6 = t_pow0p6*t_pow2;
            t_pow0p374 = exp(0.374*ln_t);
            t_pow0p45 = exp(0.45*ln_t);
            t_pow1p45 = t*t_pow0p45;
            wagner_sum_2 = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 +
                9.355913*t_pow3;
            density_excess_2 = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
        } else {
            if (solvent == GASSOL_CO2) {
                t = (Tc - T)*inverse_Tc;
                t_pow2 = t*t;
                t_pow4 = t_pow2*t_pow2;
                sqrt_t = sqrt(t);
                t_pow1p5 = sqrt_t*t;
                ln_t = log(t);
                t_pow0p3333 = exp(0.3333333333333333*ln_t);
                t_pow0p6667 = t_pow0p3333*t_pow0p3333;
                t_pow1p667 = t*t_pow0p6667;
                t_pow0p34 = exp(0.34*ln_t);
                t_pow0p1667 = sqrt(t_pow0p3333);
                t_pow0p8333 = t_pow0p1667*t_pow0p6667;
                t_pow1p833 = t*t_pow0p8333;
                wagner_sum_3 = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2;
                density_excess_3 = exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t +
                    0.39245142*t_pow1p833) - 1.0;
            } else {
                wagner_sum_3 = NAN;
                density_excess_3 = NAN;
            }
            wagner_sum_2 = wagner_sum_3;
            density_excess_2 = density_excess_3;
        }
        wagner_sum = wagner_sum_2;
        density_excess = density_excess_2;
    }
    ln_Pr_sat = wagner_sum/Tr;
    P_sat = Pc*exp(ln_Pr_sat);
    log_T = log(T);
    inverse = 1.0/(T - 227.0);
    inverse_T = 1.0/T;
    inverse_2 = 1.0/(680.0 - T);
    terms = 8.6255554e-10*T - 2.6538013e-07;
    gauge = 1e-05*P_sat - 1.01325;
    gauge_pow2 = gauge*gauge;
    terms_2 = 3.066994e-05*inverse_2 - 1.1173488e-07 - 2.6249802e-07*inverse + (3.49265e-10 -
        8.3571924e-13*T)*T;
    gauge_pow3 = gauge*gauge_pow2;
    terms_3 = 1.9767979e-11 - 9.6461948e-09*inverse_2 - 1.9144105e-10*inverse + 3.1387857e-14*T;
    terms_4 = 8.69266e-11*T - 9.0550901e-08;
    salt = 0.018015268*nacl;
    dmolality_dwater = -55.50847203605297*salt;
    base = 1e-60 + nacl;
    inverse_base = 1.0/base;
    sqrt_base = sqrt(base);
    base_powm0p5 = inverse_base*sqrt_base;
    dsqrt_m_dwater = 0.5*base_powm0p5*dmolality_dwater;
    sqrt_m = sqrt(base);
    exp_2 = exp(-2.0*sqrt_m);
    beta1 = 119.311989*inverse_T - 0.483060685 - 4.23433299*inverse + 0.00140677479*T;
    R = 8.31446261815324;
    RT = R*T;
    dideal_density_dP = 1.0/RT;
    terms_5 = 3115.9/(T - 182.89) - 2.0525;
    permittivity_shift = 4214200.0*inverse_T - 8032.5 + 2.1417*T;
    T_scaled = 0.006666666666666667*T - 2.821;
    tait_B5 = TAIT_B5_OF[solvent];
    tait_B4 = TAIT_B4_OF[solvent];
    tait_B3 = TAIT_B3_OF[solvent];
    tait_B2 = TAIT_B2_OF[solvent];
    tait_B1 = TAIT_B1_OF[solvent];
    tait_B0 = TAIT_B0_OF[solvent];
    tait_B = 1000000.0*exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled + tait_B2)*T_scaled +
        tait_B1)*T_scaled + tait_B0);
    inverse_tait_B = 1.0/tait_B;
    tait_C3 = TAIT_C3_OF[solvent];
    tait_C2 = TAIT_C2_OF[solvent];
    tait_C1 = TAIT_C1_OF[solvent];
    tait_C0 = TAIT_C0_OF[solvent];
    tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0;
    rho_c = RHO_C_OF[solvent];
    rho_liquid = (1.0 + density_excess)*rho_c;
    inverse_3 = 1.0/(1.0 + 1.2*sqrt_m);
    b = B_OF[solvent];
    ideal_density = P_sat*dideal_density_dP;
    B_each = b*ideal_density;
    c2 = B_each - 1.0;
    c2_pow2 = c2*c2;
    root_scale = sqrt(P_sat)*dideal_density_dP;
    sqrt_a_c = SQRT_A_C_OF[solvent];
    inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent];
    sqrt_Tr = sqrt(T)*inverse_sqrt_Tc;
    kappa = KAPPA_OF[solvent];
    sqrt_alpha = fabs((sqrt_Tr - 1.0)*kappa - 1.0);
    sqrt_a = sqrt_a_c*sqrt_alpha;
    sqrt_A = root_scale*sqrt_a;
    sqrt_A_pow2 = sqrt_A*sqrt_A;
    c1 = (-2.0 - 3.0*B_each)*B_each + sqrt_A_pow2;
    p = 0.3333333333333333*c1 - 0.1111111111111111*c2_pow2;
    p_pow2 = p*p;
    p_pow3 = p*p_pow2;
    c0 = ((1.0 + B_each)*B_each - sqrt_A_pow2)*B_each;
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
    packing = B_each/Z_largest;
    base_2 = 1.0 - 0.41421356237309503*packing;
    inverse_4 = 1.0/base_2;
    terms_6 = 1.0 + 2.414213562373095*packing;
    attraction = 0.3535533905932738*log(inverse_4*terms_6);
    inverse_B_each = 1.0/B_each;
    dA_dy_water = 2.0*sqrt_A_pow2;
    inverse_base_2 = 1.0/base_2;
    base_powm2 = inverse_base_2*inverse_base_2;
    dattraction_dy_water = 0.3535533905932738*(2.414213562373095*inverse_4*packing + 0.41421356237309503*
        base_powm2*packing*terms_6)*base_2/terms_6;
    terms_7 = 1.0 - packing;
    drepulsion_dy_water = packing/terms_7;
    repulsion = -log(terms_7);
    dF_dy_water = attraction*inverse_B_each*sqrt_A_pow2 - attraction*dA_dy_water*inverse_B_each -
        dattraction_dy_water*inverse_B_each*sqrt_A_pow2 + drepulsion_dy_water + repulsion;
    ln_phi_water = dF_dy_water - log(Z_largest);
    ln_f_steam = ln_phi_water + log(P_sat);
    inverse_rho_liquid = 1.0/rho_liquid;
    dintegral_two_C_dP = 2.2902837e-10 - 4.3314252e-09*inverse + 5.1904777e-09*inverse_2 + 1e-05*terms_4*T;
    dB_each_dP = b*dideal_density_dP;
    P_trial = P_sat;
    P_trial_last = NAN;
    for (int step = 0; step < 20; step++) {
        factors_2 = 1e-05*P_trial;
        gauge_2 = factors_2 - 1.01325;
        gauge_span = gauge_2 - gauge;
        gauge_pow2_2 = gauge_2*gauge_2;
        gauge_span_2 = 0.5*gauge_pow2_2 - 0.5*gauge_pow2;
        gauge_pow3_2 = gauge_2*gauge_pow2_2;
        gauge_span_3 = 0.3333333333333333*gauge_pow3_2 - 0.3333333333333333*gauge_pow3;
        integral_B = (5.3699517e-05 - 0.02682931*inverse_2 + 0.0022020163*inverse + terms*T)*gauge_span +
            gauge_span_2*terms_2 + gauge_span_3*terms_3;
        beta0 = 14.3783204 - 2.51226677*log_T - 1.70502337*inverse - 422.185236*inverse_T +
            4.43854508*inverse_2 + (0.00560767406 - 2.61718135e-06*T)*T + integral_B;
        integral_two_C = (2.2902837e-05 - 0.00043314252*inverse + 0.00051904777*inverse_2 +
            terms_4*T)*gauge_span;
        C_phi = 0.0124880954*log_T - 0.100588714 + 0.0683040995*inverse_2 + 0.293922611*inverse +
            8.61185543*inverse_T + (3.41172108e-08*T - 1.80529413e-05)*T + integral_two_C;
        terms_8 = factors_2 + permittivity_shift;
        permittivity = 342.79*exp((9.469e-07*T - 0.0050866)*T) + terms_5*log(terms_8/(1000.0 +
            permittivity_shift));
        inverse_permittivity = 1.0/permittivity;
        bjerrum_length = 0.00013893545764438202*dideal_density_dP*inverse_permittivity;
        overpressure = P_trial - P_sat;
        terms_9 = 1.0 + inverse_tait_B*overpressure;
        squeeze = log(terms_9);
        factors_3 = -squeeze*tait_C;
        compression = 1.0 + factors_3;
        inverse_compression = 1.0/compression;
        rho_water = inverse_compression*rho_liquid;
        base_3 = bjerrum_length*rho_water;
        sqrt_2 = sqrt(base_3);
        A_phi = 87029100380.77058*bjerrum_length*sqrt_2;
        dpitzer_dwater = (2.0*beta0 + C_phi*nacl)*dmolality_dwater + (2.0*(1.0 +
            2.0*sqrt_m)*dsqrt_m_dwater*exp_2 - 2.0*dsqrt_m_dwater*exp_2)*beta1 + C_phi*dmolality_dwater*nacl
            - 4.0*A_phi*dsqrt_m_dwater*inverse_3;
        dper_salt_dwater = dpitzer_dwater - 2.0;
        dG_salt_dwater = dper_salt_dwater*salt;
        terms_10 = overpressure + tait_B;
        poynting = ((1.0 + tait_C)*overpressure - squeeze*tait_C*terms_10)*dideal_density_dP*
            inverse_rho_liquid;
        ln_f_pure = ln_f_steam + poynting;
        dG_liquid_dwater = dG_salt_dwater + ln_f_pure;
        ideal_density_2 = dideal_density_dP*P_trial;
        B_each_2 = b*ideal_density_2;
        c2_2 = B_each_2 - 1.0;
        c2_pow2_2 = c2_2*c2_2;
        terms_11 = -2.0 - 3.0*B_each_2;
        factors_4 = B_each_2*terms_11;
        sqrt_P_trial = sqrt(P_trial);
        root_scale_2 = dideal_density_dP*sqrt_P_trial;
        sqrt_A_2 = root_scale_2*sqrt_a;
        sqrt_A_pow2_2 = sqrt_A_2*sqrt_A_2;
        c1_2 = factors_4 + sqrt_A_pow2_2;
        p_2 = 0.3333333333333333*c1_2 - 0.1111111111111111*c2_pow2_2;
        p_pow2_2 = p_2*p_2;
        p_pow3_2 = p_2*p_pow2_2;
        terms_12 = 1.0 + B_each_2;
        terms_13 = B_each_2*terms_12 - sqrt_A_pow2_2;
        c0_2 = B_each_2*terms_13;
        c2_pow3_2 = c2_2*c2_pow2_2;
        q_2 = 0.16666666666666666*c1_2*c2_2 - 0.5*c0_2 - 0.037037037037037035*c2_pow3_2;
        q_pow2_2 = q_2*q_2;
        discriminant_2 = p_pow3_2 + q_pow2_2;
        if (discriminant_2 < 0.0) {
            radius_2 = sqrt(-p_2);
            depressed_root_2 = 2.0*radius_2*cos(0.3333333333333333*acos(maximum(minimum(-q_2/(p_2*radius_2),
                1.0), -1.0)));
        } else {
            u_2 = cbrt(sqrt(discriminant_2)*(q_2 < 0.0 ? -1.0 : 1.0) + q_2);
            depressed_root_2 = (u_2 == 0.0 ? 0.0 : u_2 - p_2/u_2);
        }
        Z_rough_2 = depressed_root_2 - 0.3333333333333333*c2_2;
        factors_5 = (Z_rough_2 + c2_2)*Z_rough_2;
        dcubic_dZ_2 = (2.0*Z_rough_2 + c2_2)*Z_rough_2 + c1_2 + factors_5;
        cubic_2 = (c1_2 + factors_5)*Z_rough_2 + c0_2;
        Z_largest_2 = Z_rough_2 - (dcubic_dZ_2 > 1e-08 ? cubic_2/dcubic_dZ_2 : 0.0);
        inverse_Z_largest = 1.0/Z_largest_2;
        packing_2 = B_each_2*inverse_Z_largest;
        base_4 = 1.0 + 2.414213562373095*packing_2;
        base_5 = 1.0 - 0.41421356237309503*packing_2;
        inverse_5 = 1.0/base_5;
        attraction_2 = 0.3535533905932738*log(base_4*inverse_5);
        inverse_B_each_2 = 1.0/B_each_2;
        dA_dy_water_2 = 2.0*sqrt_A_pow2_2;
        inverse_6 = 1.0/base_4;
        inverse_base_3 = 1.0/base_5;
        base_powm2_2 = inverse_base_3*inverse_base_3;
        terms_14 = 2.414213562373095*inverse_5*packing_2 + 0.41421356237309503*base_4*base_powm2_2*packing_2;
        dattraction_dy_water_2 = 0.3535533905932738*base_5*inverse_6*terms_14;
        base_6 = 1.0 - packing_2;
        inverse_7 = 1.0/base_6;
        drepulsion_dy_water_2 = inverse_7*packing_2;
        repulsion_2 = -log(base_6);
        dF_dy_water_2 = attraction_2*inverse_B_each_2*sqrt_A_pow2_2 -
            attraction_2*dA_dy_water_2*inverse_B_each_2 -
            dattraction_dy_water_2*inverse_B_each_2*sqrt_A_pow2_2 + drepulsion_dy_water_2 + repulsion_2;
        ln_phi_water_2 = dF_dy_water_2 - log(Z_largest_2);
        ln_f_steam_2 = ln_phi_water_2 + log(P_trial);
        imbalance = ln_f_steam_2 - dG_liquid_dwater;
        inverse_P_trial = 1.0/P_trial;
        dgauge_span_dP = 1e-05*gauge_2;
        dgauge_span_dP_2 = 1e-05*gauge_pow2_2;
        dintegral_B_dP = 5.3699517e-10 - 2.682931e-07*inverse_2 + 2.2020163e-08*inverse +
            dgauge_span_dP*terms_2 + dgauge_span_dP_2*terms_3 + 1e-05*terms*T;
        dpermittivity_dP = 1e-05*terms_5/terms_8;
        permittivity_powm2 = inverse_permittivity*inverse_permittivity;
        dbjerrum_length_dP = -0.00013893545764438202*dideal_density_dP*dpermittivity_dP*permittivity_powm2;
        compression_powm2 = inverse_compression*inverse_compression;
        dsqueeze_dP = inverse_tait_B/terms_9;
        dcompression_dP = -dsqueeze_dP*tait_C;
        drho_water_dP = -compression_powm2*dcompression_dP*rho_liquid;
        inverse_base_4 = 1.0/base_3;
        sqrt_base_2 = sqrt(base_3);
        base_powm0p5_2 = inverse_base_4*sqrt_base_2;
        dA_phi_dP = 87029100380.77058*dbjerrum_length_dP*sqrt_2 +
            43514550190.38529*(bjerrum_length*drho_water_dP +
            dbjerrum_length_dP*rho_water)*base_powm0p5_2*bjerrum_length;
        d2pitzer_dwater_dP = (2.0*dintegral_B_dP + dintegral_two_C_dP*nacl)*dmolality_dwater +
            dintegral_two_C_dP*dmolality_dwater*nacl - 4.0*dA_phi_dP*dsqrt_m_dwater*inverse_3;
        d2G_salt_dwater_dP = d2pitzer_dwater_dP*salt;
        dpoynting_dP = (1.0 - dsqueeze_dP*tait_C*terms_10 + factors_3 +
            tait_C)*dideal_density_dP*inverse_rho_liquid;
        d2G_liquid_dwater_dP = d2G_salt_dwater_dP + dpoynting_dP;
        P_trial_powm0p5 = inverse_P_trial*sqrt_P_trial;
        droot_scale_dP = 0.5*P_trial_powm0p5*dideal_density_dP;
        dsqrt_A_dP = droot_scale_dP*sqrt_a;
        dA_dP = 2.0*dsqrt_A_dP*sqrt_A_2;
        dZ_dP = (-(B_each_2*dB_each_dP - dA_dP + dB_each_dP*terms_12)*B_each_2 - (Z_largest_2*dB_each_dP +
            dB_each_dP*terms_11 - 3.0*B_each_2*dB_each_dP + dA_dP)*Z_largest_2 -
            dB_each_dP*terms_13)/((2.0*Z_largest_2 - 1.0 + B_each_2)*Z_largest_2 + (B_each_2 - 1.0 +
            Z_largest_2)*Z_largest_2 + factors_4 + sqrt_A_pow2_2);
        Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest;
        dpacking_dP = dB_each_dP*inverse_Z_largest - B_each_2*Z_largest_powm2*dZ_dP;
        dattraction_dP = 0.3535533905932738*(2.414213562373095*dpacking_dP*inverse_5 + 0.41421356237309503*
            base_4*base_powm2_2*dpacking_dP)*base_5*inverse_6;
        d2A_dy_water_dP = 4.0*dsqrt_A_dP*sqrt_A_2;
        base_powm3 = base_powm2_2*inverse_base_3;
        inverse_base_5 = 1.0/base_4;
        base_powm2_3 = inverse_base_5*inverse_base_5;
        d2attraction_dy_water_dP = 0.3535533905932738*(2.414213562373095*dpacking_dP*inverse_5 +
            0.41421356237309503*base_4*base_powm2_2*dpacking_dP + 2.0*base_powm2_2*dpacking_dP*packing_2 +
            0.3431457505076198*base_4*base_powm3*dpacking_dP*packing_2)*base_5*inverse_6 -
            0.14644660940672624*dpacking_dP*inverse_6*terms_14 -
            0.8535533905932737*base_5*base_powm2_3*dpacking_dP*terms_14;
        B_each_powm2 = inverse_B_each_2*inverse_B_each_2;
        inverse_base_6 = 1.0/base_6;
        base_powm2_4 = inverse_base_6*inverse_base_6;
        d2repulsion_dy_water_dP = dpacking_dP*inverse_7 + base_powm2_4*dpacking_dP*packing_2;
        drepulsion_dP = dpacking_dP*inverse_7;
        d2F_dy_water_dP = attraction_2*dA_dP*inverse_B_each_2 + dattraction_dP*inverse_B_each_2*sqrt_A_pow2_2
            - attraction_2*d2A_dy_water_dP*inverse_B_each_2 -
            d2attraction_dy_water_dP*inverse_B_each_2*sqrt_A_pow2_2 -
            dA_dP*dattraction_dy_water_2*inverse_B_each_2 - dA_dy_water_2*dattraction_dP*inverse_B_each_2 +
            B_each_powm2*attraction_2*dA_dy_water_2*dB_each_dP + B_each_powm2*dB_each_dP*
            dattraction_dy_water_2*sqrt_A_pow2_2 - B_each_powm2*attraction_2*dB_each_dP*sqrt_A_pow2_2 +
            d2repulsion_dy_water_dP + drepulsion_dP;
        dln_phi_water_dP = d2F_dy_water_dP - dZ_dP*inverse_Z_largest;
        dln_f_steam_dP = dln_phi_water_dP + inverse_P_trial;
        dimbalance_dP = dln_f_steam_dP - d2G_liquid_dwater_dP;
        inverse_dimbalance_dP = 1.0/dimbalance_dP;
        P_trial_next = P_trial*exp(-imbalance*inverse_P_trial*inverse_dimbalance_dP);
        if (!(100.0*fabs(imbalance*inverse_P_trial*inverse_dimbalance_dP) > 1e-05)) {
            P_trial_last = P_trial_next;
            break;
        }
        P_trial = P_trial_next;
    }
    P_boiling = P_trial_last;
    in_range = 1.0;

    if (P_boiling_out) *P_boiling_out = P_boiling;
    if (in_range < 1.0 || !(T > 0.0) || isnan(nacl)) return GASSOL_OUT_OF_RANGE;
    return isnan(P_boiling) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_solubility_hydrate_temperature(double P_co2, double P, double *T_hydrate_out)
{
    double T_hydrate, in_range;

    T_hydrate = 2.0 + minimum(273.1 + 7.759088413019814*log(7.961783439490446e-07*P_co2), maximum(282.617585
        + 8.5e-08*P, 283.0));
    in_range = 1.0;

    if (T_hydrate_out) *T_hydrate_out = T_hydrate;
    if (in_range < 1.0 || isnan(P_co2) || !(P > 0.0)) return GASSOL_OUT_OF_RANGE;
    return isnan(T_hydrate) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}
