/* Generated from derivations/waters/solubility.py by templates/kernels/module.c.j2. Do not edit; run: python build.py solubility */
#include "lanes.h"

enum { MOST = 15 }; /* components */

static const double PC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 7377300.0, NAN, NAN, NAN,
    NAN, 22064000.0, 21671000.0};
static const double TC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 304.1282, NAN, NAN, NAN,
    NAN, 647.096, 643.847};
static const double TAIT_C3_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.00251879, 0.00354454};
static const double TAIT_C2_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.00374181, 0.00574934};
static const double TAIT_C1_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.0244562, -0.0266255};
static const double TAIT_C0_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.118965, 0.117771};
static const double TAIT_B5_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.00560391, 0.021697};
static const double TAIT_B4_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.219717, -0.218736};
static const double TAIT_B3_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.00130675, -0.0181825};
static const double TAIT_B2_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.466744, -0.491326};
static const double TAIT_B1_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -1.08075, -1.10305};
static const double TAIT_B0_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 5.25768, 5.23555};
static const double RHO_C_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    17873.727995609, 17775.55};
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
static const double IONS_SIGMA1_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.149284, 0.0};
static const double SALTING_SIGMA_OF[] = {0.0228522, 0.0228559, 0.0228516, 0.0228543, 0.0228556, 0.0222284,
    0.0, 0.0197549, 0.0221052, 0.0, 0.0274941, 0.0314734, 0.0140557, 0.0228529, 0.0, NAN, NAN};
static const double SALTING_S2_OF[] = {0.798036, 0.867766, 0.879726, 0.809815, 0.928246, 0.818753, 0.0,
    1.17917, 0.964803, 0.0, 0.565544, 0.649135, 0.913642, 0.852239, 0.0, NAN, NAN};
static const double SALTING_S1_OF[] = {-0.254333, -0.319077, -0.32454, -0.348284, -0.388308, -0.316178, 0.0,
    -0.352993, -0.350222, 0.0, -0.224336, -0.204252, -0.206443, -0.298997, 0.0, NAN, NAN};
static const double SALTING_NA_OF[] = {0.234987, 0.258703, 0.313328, 0.330361, 0.351644, 0.230689, 0.0,
    0.348146, 0.313344, 0.0, 0.229324, 0.206679, 0.305857, 0.387576, 0.0, NAN, NAN};
static const double ATTRACTION_A1_OF[] = {10.0584, 10.0584, 10.0584, 10.0584, 10.0584, 10.0584, 10.0584,
    10.0584, 10.0584, 10.0584, 10.0584, 12.6381, 10.0584, 10.0584, 10.0584, NAN, NAN};
static const double ATTRACTION_A_RHO_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 10.0312, 0.0,
    0.0, 0.0, 0.0, NAN, NAN};
static const double ATTRACTION_A0_OF[] = {0.123588, 0.123588, 0.123588, 0.123588, 0.123588, 0.123588,
    0.123588, 0.123588, 0.123588, 0.123588, 0.123588, 0.945141, 0.123588, 0.123588, 0.123588, NAN, NAN};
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
static const double T_JOIN_OF[] = {473.15, 473.15, 398.15, 423.15, 423.15, 548.15, NAN, 398.15, 398.15,
    270.15, 423.15, 270.15, 448.15, 270.15, 270.15, NAN, NAN};
static const double JOIN_C3_OF[] = {-0.0062452082, -0.0072668771, 0.037770288, 0.024338333, 0.014874672,
    0.0030394374, NAN, 0.087004736, -0.023391125, 0.0, 0.012317965, 0.0, 0.010692751, 0.0, 0.0, NAN, NAN};
static const double JOIN_C2_OF[] = {0.040916471, 0.019360418, -0.1304404, -0.091295888, -0.12085718,
    -0.028932158, NAN, -0.30117239, 0.10314628, 0.0, -0.041102534, 0.0, -0.059769849, 0.0, 0.0, NAN, NAN};
static const double JOIN_C1_OF[] = {-0.094987179, -0.00047115359, 0.091282528, 0.062607702, 0.22604378,
    0.088475801, NAN, 0.27750948, -0.1930775, 0.0, 0.011956698, 0.0, 0.082922554, 0.0, 0.0, NAN, NAN};
static const double JOIN_C0_OF[] = {0.074913942, -0.019429603, 0.004524315, 0.02106185, -0.1246745,
    -0.087506848, NAN, -0.059761608, 0.12076869, 0.0, 0.023297864, 0.0, -0.025520028, 0.0, 0.0, NAN, NAN};
static const double C_OF[] = {4.4777, 5.43774, 10.52779, 11.29963, 15.60999, 6.06066, NAN, 11.70585,
    11.42005, 12.01421, 9.52345, 4.42126, 12.12986, 20.62567, 20.3544, NAN, NAN};
static const double B_OF[] = {7.12983, 5.31448, 4.29587, 3.61508, 4.00041, 6.08954, NAN, 4.72162, 4.43822,
    5.13259, 4.01195, 5.23538, 4.66491, 4.51222, 2.15289, NAN, NAN};
static const double A_OF[] = {-3.52839, -3.18301, -8.40954, -8.97358, -14.21635, -4.73284, NAN, -9.67578,
    -9.44833, -10.52862, -8.55445, -4.51499, -10.44708, -19.67563, -16.56118, NAN, NAN};
static const double C_OF_2[] = {2.04433, 3.17247, 9.31509, 10.69433, 15.60919, NAN, 6.53046, NAN, NAN, NAN,
    NAN, NAN, 11.75711, NAN, NAN, NAN, NAN};
static const double B_OF_2[] = {7.02134, 5.65327, 4.48177, 3.9158, 4.4233, NAN, 6.15723, NAN, NAN, NAN, NAN,
    NAN, 4.73368, NAN, NAN, NAN, NAN};
static const double A_OF_2[] = {-0.72643, -0.91999, -7.17725, -8.47059, -14.46485, NAN, -5.33843, NAN, NAN,
    NAN, NAN, NAN, -10.01915, NAN, NAN, NAN, NAN};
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
static const double P_GAS_MAX_OF[] = {100000000.0, 100000000.0, 100000000.0, 100000000.0, 100000000.0,
    105000000.0, 100000000.0, 110000000.0, 100000000.0, 100000000.0, 150000000.0, 100000000.0, 125000000.0,
    100000000.0, 100000000.0, NAN, NAN};
static const double T_MAX_H2O_OF[] = {553.18, 543.36, 568.36, 525.56, 573.15, 573.15, 0.0, 589.15, 573.15,
    573.15, 573.15, 594.15, 573.15, 473.46, 505.55, NAN, NAN};
static const double T_MAX_D2O_OF[] = {553.18, 549.96, 573.15, 523.06, 573.15, 0.0, 573.15, 0.0, 0.0, 0.0,
    0.0, 0.0, 517.46, 0.0, 0.0, NAN, NAN};
static const double T_BRINE_H2O_OF[] = {423.15, 423.15, 423.15, 423.15, 423.15, 573.15, 0.0, 573.15, 423.15,
    0.0, 573.15, 594.15, 573.15, 423.15, 0.0, NAN, NAN};
static const double T_BRINE_D2O_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
    0.0, NAN, NAN};
static const double T_MIN_H2O_OF[] = {273.15, 273.15, 273.15, 273.15, 273.15, 273.15, 0.0, 273.15, 273.15,
    273.15, 273.15, 273.15, 273.15, 273.15, 273.15, NAN, NAN};
static const double T_MIN_D2O_OF[] = {288.15, 288.18, 288.3, 288.19, 295.39, 0.0, 288.17, 0.0, 0.0, 0.0, 0.0,
    0.0, 288.16, 0.0, 0.0, NAN, NAN};
static const double Q_CAP_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.006666666666666667,
    0.02857142857142857, 0.0, 0.0, 0.0, NAN, NAN};
static const double T_WARM_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 543.15, 473.15, 0.0,
    0.0, 0.0, NAN, NAN};
static const double Q_WARM_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.008695652173913044,
    0.02857142857142857, 0.0, 0.0, 0.0, NAN, NAN};
static const double Q_HOT_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.023809523809523808,
    0.14285714285714285, 0.0, 0.0, 0.0, NAN, NAN};
static const double IONS_CA_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.182893, 0.0};
static const double IONS_K_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    0.202008, 0.0};
static const double IONS_MG_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.085305, 0.0};
static const double IONS_SO4_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.538556, 0.0};
static const double SALTING_CA_OF[] = {0.303373, 0.411016, 0.488791, 0.56945, 0.584711, 0.380782, 0.0,
    0.501286, 0.558657, 0.0, 0.439937, 0.319547, 0.517014, 0.627737, 0.0, NAN, NAN};
static const double SALTING_K_OF[] = {0.105858, 0.179258, 0.230668, 0.2857, 0.295329, 0.159968, 0.0,
    0.235866, 0.274058, 0.0, 0.120133, 0.118677, 0.256548, 0.323522, 0.0, NAN, NAN};
static const double SALTING_MG_OF[] = {0.334133, 0.421133, 0.500165, 0.565037, 0.585102, 0.383879, 0.0,
    0.544027, 0.524024, 0.0, 0.453691, 0.322564, 0.460777, 0.631288, 0.0, NAN, NAN};
static const double SALTING_SO4_OF[] = {0.102873, 0.154282, 0.123343, 0.163203, 0.137947, 0.17685, 0.0,
    0.0784261, 0.167844, 0.0, 0.241622, 0.256134, 0.162181, 0.110457, 0.0, NAN, NAN};
static const double T_MAX_H2O_OF_2[] = {553.18, 543.36, 568.36, 525.56, 573.15, 573.15, 0.0, 589.15, 573.15,
    573.15, 573.15, 594.15, 573.15, 473.46, 505.55, NAN, NAN};
static const double T_MAX_D2O_OF_2[] = {553.18, 549.96, 573.15, 523.06, 573.15, 0.0, 573.15, 0.0, 0.0, 0.0,
    0.0, 0.0, 517.46, 0.0, 0.0, NAN, NAN};
static const double T_BRINE_H2O_OF_2[] = {423.15, 423.15, 423.15, 423.15, 423.15, 573.15, 0.0, 573.15,
    423.15, 0.0, 573.15, 594.15, 573.15, 423.15, 0.0, NAN, NAN};
static const double T_BRINE_D2O_OF_2[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
    0.0, 0.0, NAN, NAN};
static const double T_MIN_H2O_OF_2[] = {273.15, 273.15, 273.15, 273.15, 273.15, 273.15, 0.0, 273.15, 273.15,
    273.15, 273.15, 273.15, 273.15, 273.15, 273.15, NAN, NAN};
static const double T_MIN_D2O_OF_2[] = {288.15, 288.18, 288.3, 288.19, 295.39, 0.0, 288.17, 0.0, 0.0, 0.0,
    0.0, 0.0, 288.16, 0.0, 0.0, NAN, NAN};
static const double T_LOWEST_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 216.592, NAN, NAN,
    NAN, NAN, 273.15, 276.969};

static real saturated_liquid(mask active, int solvent, real T)
{
    real density_excess;
    if (solvent == GASSOL_H2O) {
        const double Tc = TC_OF[solvent];
        const real t = (Tc - T)/Tc;
        const real ln_t = lane_log(t);
        const real t_pow0p3333 = lane_exp(0.3333333333333333*ln_t);
        const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        const real t_pow1p667 = t*t_pow0p6667;
        const real t_pow2 = t*t;
        const real t_pow4 = t_pow2*t_pow2;
        const real t_pow5p333 = t*t_pow4*t_pow0p3333;
        const real t_pow3 = t*t_pow2;
        const real t_pow6 = t_pow3*t_pow3;
        const real t_pow7 = t*t_pow6;
        const real t_pow14p33 = t_pow7*t_pow7*t_pow0p3333;
        const real t_pow9 = t_pow4*t_pow4*t;
        const real t_pow18 = t_pow9*t_pow9;
        const real t_pow36p67 = t_pow18*t_pow18*t_pow0p6667;
        density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667;
    } else if (solvent == GASSOL_D2O) {
        const double Tc = TC_OF[solvent];
        const real t = (Tc - T)/Tc;
        const real t_pow2 = t*t;
        const real t_pow3 = t*t_pow2;
        const real t_pow6 = t_pow3*t_pow3;
        const real ln_t = lane_log(t);
        const real t_pow12p3 = t_pow6*t_pow6*lane_exp(0.3*ln_t);
        const real t_pow2p6 = lane_exp(0.6*ln_t)*t_pow2;
        const real t_pow0p374 = lane_exp(0.374*ln_t);
        const real t_pow1p45 = lane_exp(0.45*ln_t)*t;
        density_excess = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
    } else if (solvent == GASSOL_CO2) {
        const double Tc = TC_OF[solvent];
        const real t = (Tc - T)/Tc;
        const real ln_t = lane_log(t);
        const real t_pow0p3333 = lane_exp(0.3333333333333333*ln_t);
        const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        const real t_pow1p667 = t*t_pow0p6667;
        const real t_pow0p34 = lane_exp(0.34*ln_t);
        const real t_pow1p833 = lane_sqrt(t_pow0p3333)*t_pow0p6667*t;
        density_excess = lane_exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*lane_sqrt(t) +
            0.39245142*t_pow1p833) - 1.0;
    } else {
        density_excess = spread(NAN);
    }
    const double rho_c = RHO_C_OF[solvent];
    const real rho_liquid = (1.0 + density_excess)*rho_c;
    return rho_liquid;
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

static void compressed_liquid(mask active, int solvent, real P, real T, real rho_liquid, real P_sat, real
    *restrict rho_water_out, real *restrict poynting_out)
{
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const double tait_C3 = TAIT_C3_OF[solvent];
    const double tait_C2 = TAIT_C2_OF[solvent];
    const double tait_C1 = TAIT_C1_OF[solvent];
    const double tait_C0 = TAIT_C0_OF[solvent];
    const real tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0;
    const double tait_B5 = TAIT_B5_OF[solvent];
    const double tait_B4 = TAIT_B4_OF[solvent];
    const double tait_B3 = TAIT_B3_OF[solvent];
    const double tait_B2 = TAIT_B2_OF[solvent];
    const double tait_B1 = TAIT_B1_OF[solvent];
    const double tait_B0 = TAIT_B0_OF[solvent];
    const real tait_B = 1000000.0*lane_exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled +
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0);
    const real overpressure = P - P_sat;
    const real tait_log = lane_log(1.0 + overpressure/tait_B);
    const real compression = 1.0 - tait_C*tait_log;
    const real rho_water = rho_liquid/compression;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real poynting = ((1.0 + tait_C)*overpressure - (overpressure +
        tait_B)*tait_C*tait_log)/(RT*rho_liquid);
    *rho_water_out = rho_water;
    *poynting_out = poynting;
}

static void water_parameters(mask active, int solvent, real P, real T, real sqrt_a, real *restrict
    sqrt_A_water_out, real *restrict B_water_out)
{
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real root_scale = lane_sqrt(P)*inverse_RT;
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

static void salting_out_dwater(mask active, int n, const int *restrict gases, int solvent, real T, real n_Cl,
    real n_Na, real nacl, real *restrict salting_out, real *restrict dsalting_dwater_out)
{
    const double ions_sigma1 = IONS_SIGMA1_OF[solvent];
    const real warmth = 1.0 - 298.15/T;
    const real ion_molality = 2.0*nacl;
    const double M_water = 0.018015268;
    const double inverse_M_water = 1.0/M_water;
    const real dmolality_Na_dwater = -inverse_M_water*n_Na;
    const real dion_molality_dwater = (-inverse_M_water*n_Cl) + dmolality_Na_dwater;
    double salting_sigma[MOST], salting_s2[MOST], salting_s1[MOST], salting_Na[MOST];
    real curvature[MOST], inverse_salting_sum[MOST], warming[MOST], sechenov[MOST], salting[MOST],
        dsalting_dwater[MOST];
    for (int i = 0; i < n; i++) {
        salting_sigma[i] = SALTING_SIGMA_OF[gases[i]];
        curvature[i] = (1.0 + ions_sigma1*warmth)*salting_sigma[i];
        inverse_salting_sum[i] = 1.0/(1.0 + curvature[i]*ion_molality);
        salting_s2[i] = SALTING_S2_OF[gases[i]];
        salting_s1[i] = SALTING_S1_OF[gases[i]];
        warming[i] = (salting_s2[i]*warmth + salting_s1[i])*warmth;
        salting_Na[i] = SALTING_NA_OF[gases[i]];
        sechenov[i] = ion_molality*warming[i] + salting_Na[i]*nacl;
        salting[i] = inverse_salting_sum[i]*sechenov[i];
        dsalting_dwater[i] = (dion_molality_dwater*warming[i] +
            dmolality_Na_dwater*salting_Na[i])*inverse_salting_sum[i] - inverse_salting_sum[i]*
            inverse_salting_sum[i]*curvature[i]*dion_molality_dwater*sechenov[i];
    }
    for (int i = 0; i < n; i++) {
        salting_out[i] = salting[i];
        dsalting_dwater_out[i] = dsalting_dwater[i];
    }
}

static real saturation_pressure_h2o_for_ln_henry_saturated(mask active, real T)
{
    const double Tc = 647.096;
    const double inverse_Tc = 1.0/Tc;
    const real Tr = inverse_Tc*T;
    const real t = (Tc - T)*inverse_Tc;
    const real t_pow2 = t*t;
    const real t_pow3 = t*t_pow2;
    const real sqrt_t = lane_sqrt(t);
    const real wagner_sum = 1.80122502*t_pow3*t_pow3*t*sqrt_t - 7.85951783*t - 15.9618719*t_pow2*t_pow2 -
        11.7866497*t_pow3 + 1.84408259*sqrt_t*t + 22.6807411*sqrt_t*t_pow3;
    const real ln_Pr_sat = wagner_sum/Tr;
    const double Pc = 22064000.0;
    const real ln_P_sat = ln_Pr_sat + log(Pc);
    return ln_P_sat;
}

static real saturation_pressure_d2o(mask active, real T)
{
    const double Tc = 643.847;
    const double inverse_Tc = 1.0/Tc;
    const real Tr = inverse_Tc*T;
    const real t = (Tc - T)*inverse_Tc;
    const real ln_t = lane_log(t);
    const real t_pow2 = t*t;
    const real t_pow3 = t*t_pow2;
    const real wagner_sum = 24.73308*lane_exp(0.89*ln_t)*t - 9.220083*lane_exp(0.6*ln_t)*t_pow3 - 7.896657*t
        - 27.81128*t_pow2 + 9.355913*t_pow3;
    const real ln_Pr_sat = wagner_sum/Tr;
    const double Pc = 21671000.0;
    const real ln_P_sat = ln_Pr_sat + log(Pc);
    return ln_P_sat;
}

static void ln_henry_saturated(mask active, int n, const int *restrict gases, int solvent, real T, real
    *restrict ln_henry_out)
{
    real ln_henry[MOST];
    if (solvent == GASSOL_H2O) {
        const double Tc = 647.096;
        const double inverse_Tc = 1.0/Tc;
        const real Tr = inverse_Tc*T;
        const real inverse_Tr = 1.0/Tr;
        const real Tr_powm0p41 = lane_exp(0.59*lane_log(Tr))*inverse_Tr;
        const real t = (Tc - T)*inverse_Tc;
        const real t_pow0p355 = lane_exp(0.355*lane_log(t));
        double T_join[MOST], join_c3[MOST], join_c2[MOST], join_c1[MOST], join_c0[MOST], C[MOST], B[MOST],
            A[MOST];
        real below_join[MOST], below_join_pow2[MOST], cold_correction[MOST];
        for (int i = 0; i < n; i++) {
            T_join[i] = T_JOIN_OF[gases[i]];
            below_join[i] = 0.01*lane_maximum(T_join[i] - T, spread(0.0));
            join_c3[i] = JOIN_C3_OF[gases[i]];
            join_c2[i] = JOIN_C2_OF[gases[i]];
            join_c1[i] = JOIN_C1_OF[gases[i]];
            join_c0[i] = JOIN_C0_OF[gases[i]];
            below_join_pow2[i] = below_join[i]*below_join[i];
            cold_correction[i] = (((below_join[i]*join_c3[i] + join_c2[i])*below_join[i] +
                join_c1[i])*below_join[i] + join_c0[i])*below_join_pow2[i]*below_join_pow2[i];
            C[i] = C_OF[gases[i]];
            B[i] = B_OF[gases[i]];
            A[i] = A_OF[gases[i]];
        }
        const real ln_P_sat = saturation_pressure_h2o_for_ln_henry_saturated(active, T);
        real near_critical[MOST], ln_k_iapws[MOST], ln_k[MOST];
        for (int i = 0; i < n; i++) {
            near_critical[i] = (B[i]*t_pow0p355 + A[i])*inverse_Tr + ln_P_sat;
            ln_k_iapws[i] = C[i]*Tr_powm0p41*lane_exp(t) + near_critical[i];
            ln_k[i] = cold_correction[i] + ln_k_iapws[i];
        }
        for (int i = 0; i < n; i++) {
            ln_henry[i] = ln_k[i];
        }
    } else if (solvent == GASSOL_D2O) {
        const double Tc = 643.847;
        const double inverse_Tc = 1.0/Tc;
        const real Tr = inverse_Tc*T;
        const real inverse_Tr = 1.0/Tr;
        const real Tr_powm0p41 = lane_exp(0.59*lane_log(Tr))*inverse_Tr;
        const real t = (Tc - T)*inverse_Tc;
        const real t_pow0p355 = lane_exp(0.355*lane_log(t));
        double C[MOST], B[MOST], A[MOST];
        for (int i = 0; i < n; i++) {
            C[i] = C_OF_2[gases[i]];
            B[i] = B_OF_2[gases[i]];
            A[i] = A_OF_2[gases[i]];
        }
        const real ln_P_sat = saturation_pressure_d2o(active, T);
        real near_critical[MOST], ln_k[MOST];
        for (int i = 0; i < n; i++) {
            near_critical[i] = (B[i]*t_pow0p355 + A[i])*inverse_Tr + ln_P_sat;
            ln_k[i] = C[i]*Tr_powm0p41*lane_exp(t) + near_critical[i];
        }
        for (int i = 0; i < n; i++) {
            ln_henry[i] = ln_k[i];
        }
    } else {
        for (int i = 0; i < n; i++) {
            ln_henry[i] = spread(NAN);
        }
    }
    for (int i = 0; i < n; i++) {
        ln_henry_out[i] = ln_henry[i];
    }
}

static void solute_parameters(mask active, int n, const int *restrict gases, int solvent, real T, real
    rho_water, real poynting, real rho_liquid, real *restrict ln_k_out, real *restrict A_liquid_out)
{
    const real inverse_T = 1.0/T;
    const real inverse_T_2 = 1000.0*inverse_T;
    const double to_grams = 1.8015268e-05;
    double size_each[MOST], volume_xi[MOST], solute_xi[MOST], volume_b[MOST], solute_b[MOST], volume_c[MOST],
        volume_a[MOST], solute_a[MOST];
    real density_slope[MOST], ln_k_density_saturated[MOST];
    for (int i = 0; i < n; i++) {
        size_each[i] = SIZE_OF[gases[i]];
        volume_xi[i] = VOLUME_XI_OF[gases[i]];
        solute_xi[i] = volume_xi[i] - 0.9181*size_each[i];
        volume_b[i] = VOLUME_B_OF[gases[i]];
        solute_b[i] = 9.2327*size_each[i] + volume_b[i];
        volume_c[i] = VOLUME_C_OF[gases[i]];
        volume_a[i] = VOLUME_A_OF[gases[i]];
        solute_a[i] = volume_a[i] - 7.8886*size_each[i];
        density_slope[i] = lane_sqrt(inverse_T_2)*solute_b[i] + inverse_T_2*volume_c[i] + solute_a[i];
        ln_k_density_saturated[i] = solute_xi[i]*lane_log(rho_liquid) + density_slope[i]*to_grams*rho_liquid;
    }
    real ln_henry[MOST];
    ln_henry_saturated(active, n, gases, solvent, T, ln_henry);
    const real warmth = 1.0 - 298.15*inverse_T;
    const real densified = (rho_water - rho_liquid)*to_grams;
    double attraction_A1[MOST], attraction_A_rho[MOST], attraction_A0[MOST];
    real ln_k_density[MOST], ln_k[MOST], A_liquid[MOST];
    for (int i = 0; i < n; i++) {
        ln_k_density[i] = (1.0 - solute_xi[i])*poynting + solute_xi[i]*lane_log(rho_water) +
            density_slope[i]*to_grams*rho_water;
        ln_k[i] = ln_henry[i] - ln_k_density_saturated[i] + ln_k_density[i];
        attraction_A1[i] = ATTRACTION_A1_OF[gases[i]];
        attraction_A_rho[i] = ATTRACTION_A_RHO_OF[gases[i]];
        attraction_A0[i] = ATTRACTION_A0_OF[gases[i]];
        A_liquid[i] = attraction_A1[i]*warmth + attraction_A_rho[i]*densified + attraction_A0[i];
    }
    for (int i = 0; i < n; i++) {
        ln_k_out[i] = ln_k[i];
        A_liquid_out[i] = A_liquid[i];
    }
}

static void nacl_parameters(mask active, real T, real *restrict beta0_saturated_out, real *restrict
    beta1_saturated_out, real *restrict C_phi_saturated_out)
{
    const real ln_T = lane_log(T);
    const real beta0_saturated_divisor = 1.0/(T - 227.0);
    const real inverse_T = 1.0/T;
    const real beta0_saturated_divisor_2 = 1.0/(680.0 - T);
    const real beta0_saturated = 14.3783204 - 2.51226677*ln_T - 1.70502337*beta0_saturated_divisor -
        422.185236*inverse_T + 4.43854508*beta0_saturated_divisor_2 + (0.00560767406 - 2.61718135e-06*T)*T;
    const real beta1_saturated = 119.311989*inverse_T - 0.483060685 - 4.23433299*beta0_saturated_divisor +
        0.00140677479*T;
    const real C_phi_saturated = 0.0124880954*ln_T - 0.100588714 + 0.0683040995*beta0_saturated_divisor_2 +
        0.293922611*beta0_saturated_divisor + 8.61185543*inverse_T + (3.41172108e-08*T - 1.80529413e-05)*T;
    *beta0_saturated_out = beta0_saturated;
    *beta1_saturated_out = beta1_saturated;
    *C_phi_saturated_out = C_phi_saturated;
}

static void nacl_parameter_rises(mask active, real P, real T, real P_sat, real *restrict integral_B_out, real
    *restrict integral_two_C_out)
{
    const real B_term0_divisor = 1.0/(680.0 - T);
    const real B_term0_divisor_2 = 1.0/(T - 227.0);
    const real B_term0 = 5.3699517e-05 - 0.02682931*B_term0_divisor + 0.0022020163*B_term0_divisor_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T;
    const real gauge_saturated = 1e-05*P_sat - 1.01325;
    const real gauge = 1e-05*P - 1.01325;
    const real gauge_span = gauge - gauge_saturated;
    const real B_term1 = 3.066994e-05*B_term0_divisor - 1.1173488e-07 - 2.6249802e-07*B_term0_divisor_2 +
        (3.49265e-10 - 8.3571924e-13*T)*T;
    const real gauge_pow2 = gauge*gauge;
    const real gauge_saturated_pow2 = gauge_saturated*gauge_saturated;
    const real gauge_span_2 = 0.5*gauge_pow2 - 0.5*gauge_saturated_pow2;
    const real B_term2 = 1.9767979e-11 - 9.6461948e-09*B_term0_divisor - 1.9144105e-10*B_term0_divisor_2 +
        3.1387857e-14*T;
    const real gauge_span_3 = 0.3333333333333333*gauge*gauge_pow2 -
        0.3333333333333333*gauge_saturated*gauge_saturated_pow2;
    const real integral_B = B_term0*gauge_span + B_term1*gauge_span_2 + B_term2*gauge_span_3;
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*B_term0_divisor_2 + 0.00051904777*B_term0_divisor
        + (8.69266e-11*T - 9.0550901e-08)*T;
    const real integral_two_C = gauge_span*two_C_term0;
    *integral_B_out = integral_B;
    *integral_two_C_out = integral_two_C;
}

static real debye_hueckel_slope(mask active, real P, real T, real rho_water)
{
    const double M_water = 0.018015268;
    const double avogadro = 6.02214076e+23;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real permittivity = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T) + (3115.9/(T - 182.89) -
        2.0525)*lane_log((1e-05*P + permittivity_shift)/(1000.0 + permittivity_shift));
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const real bjerrum_length = 0.07957747154594767*elementary_charge*elementary_charge*avogadro/(RT*
        permittivity*vacuum_permittivity);
    const real A_phi = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_length*rho_water)*bjerrum_length;
    return A_phi;
}

static real nacl_ln_activity_dwater(mask active, real P, real T, real nacl, real rho_water, real P_sat)
{
    real beta0_saturated, beta1_saturated, C_phi_saturated;
    nacl_parameters(active, T, &beta0_saturated, &beta1_saturated, &C_phi_saturated);
    real integral_B, integral_two_C;
    nacl_parameter_rises(active, P, T, P_sat, &integral_B, &integral_two_C);
    const real beta0 = beta0_saturated + integral_B;
    const real C_phi = C_phi_saturated + integral_two_C;
    const double M_water = 0.018015268;
    const real salt_amount = M_water*nacl;
    const real dsalt_molality_dwater = -salt_amount/M_water;
    const double pitzer_b = 1.2;
    const real sqrt_m_sum = 1e-30 + nacl;
    const real sqrt_m = lane_sqrt(sqrt_m_sum);
    const real A_phi = debye_hueckel_slope(active, P, T, rho_water);
    const real dsqrt_m_dwater = 0.5*lane_sqrt(sqrt_m_sum)*dsalt_molality_dwater/sqrt_m_sum;
    const double pitzer_alpha = 2.0;
    const real excess_exp = lane_exp(-pitzer_alpha*sqrt_m);
    const double inverse_pitzer_alpha = 1.0/pitzer_alpha;
    const real dexcess_dwater = (2.0*beta0 + C_phi*nacl)*dsalt_molality_dwater +
        C_phi*dsalt_molality_dwater*nacl - 4.0*A_phi*dsqrt_m_dwater/(1.0 + pitzer_b*sqrt_m) + 4.0*((1.0 +
        pitzer_alpha*sqrt_m)*dsqrt_m_dwater*excess_exp*pitzer_alpha - dsqrt_m_dwater*excess_exp*pitzer_alpha)*
        inverse_pitzer_alpha*inverse_pitzer_alpha*beta1_saturated;
    const real dG_salt_dwater = (dexcess_dwater - 2.0)*salt_amount;
    return dG_salt_dwater;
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

static real wet_gas_ln_phi_for_solve_equilibrium(mask active, int solvent, real P, real T, real sqrt_a)
{
    real sqrt_A_water, B_water;
    water_parameters(active, solvent, P, T, sqrt_a, &sqrt_A_water, &B_water);
    const real c2 = B_water - 1.0;
    const real sqrt_A_water_pow2 = sqrt_A_water*sqrt_A_water;
    const real c1 = (-2.0 - 3.0*B_water)*B_water + sqrt_A_water_pow2;
    const real c0 = ((1.0 + B_water)*B_water - sqrt_A_water_pow2)*B_water;
    const real Z_largest = largest_cubic_root(active, c2, c1, c0);
    const real packing_fraction = B_water/Z_largest;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*inverse_attraction_term_sum);
    const real inverse_B_water = 1.0/B_water;
    const real dattraction_term_dy_water = 0.3535533905932738*(2.414213562373095*inverse_attraction_term_sum*
        packing_fraction + 0.41421356237309503*inverse_attraction_term_sum*inverse_attraction_term_sum*
        attraction_term_sum*packing_fraction)*attraction_term_sum_2/attraction_term_sum;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real dF_cubic_dy_water = attraction_term*inverse_B_water*sqrt_A_water_pow2 -
        2.0*sqrt_A_water_pow2*attraction_term*inverse_B_water -
        dattraction_term_dy_water*inverse_B_water*sqrt_A_water_pow2 +
        packing_fraction/one_minus_packing_fraction + repulsion_term;
    const real ln_phi_water = dF_cubic_dy_water - lane_log(Z_largest);
    return ln_phi_water;
}

static real steam_ln_fugacity(mask active, real P, real sqrt_A_water, real B_water)
{
    const real c2 = B_water - 1.0;
    const real sqrt_A_water_pow2 = sqrt_A_water*sqrt_A_water;
    const real c1 = (-2.0 - 3.0*B_water)*B_water + sqrt_A_water_pow2;
    const real c0 = ((1.0 + B_water)*B_water - sqrt_A_water_pow2)*B_water;
    const real Z_largest = largest_cubic_root(active, c2, c1, c0);
    const real packing_fraction = B_water/Z_largest;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*inverse_attraction_term_sum);
    const real inverse_B_water = 1.0/B_water;
    const real dattraction_term_dy_water = 0.3535533905932738*(2.414213562373095*inverse_attraction_term_sum*
        packing_fraction + 0.41421356237309503*inverse_attraction_term_sum*inverse_attraction_term_sum*
        attraction_term_sum*packing_fraction)*attraction_term_sum_2/attraction_term_sum;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real dF_cubic_dy_water = attraction_term*inverse_B_water*sqrt_A_water_pow2 -
        2.0*sqrt_A_water_pow2*attraction_term*inverse_B_water -
        dattraction_term_dy_water*inverse_B_water*sqrt_A_water_pow2 +
        packing_fraction/one_minus_packing_fraction + repulsion_term;
    const real ln_phi_water = dF_cubic_dy_water - lane_log(Z_largest);
    const real ln_f_steam = ln_phi_water + lane_log(P);
    return ln_f_steam;
}

static void wet_gas_ln_phi_dy_water(mask active, int n, const int *restrict gases, real dense, const real
    *restrict y, real y_water, real d2A_wet_dy_water2, real dB_wet_dy_water, const real *restrict
    damong_gases_row_dy_water, const real *restrict damong_gases_slope_dy_water, real dmixing_dy_water, real
    dwith_gases_dy_water, const real *restrict dy_dy_water, const real *restrict sqrt_A, const real *restrict
    B_each, const real *restrict A_cross, const real *restrict mixing_volume, const real *restrict gas_shift,
    real sqrt_A_water, real B_water, real *restrict ln_phi_out, real *restrict dln_phi_dy_water_out, real
    *restrict ln_phi_water_out, real *restrict dln_phi_water_dy_water_out)
{
    real B_gases = spread(0.0);
    for (int i = 0; i < n; i++) {
        B_gases += B_each[i]*y[i];
    }
    const real B_wet = B_water*y_water + B_gases;
    const real sqrt_A_water_pow2 = sqrt_A_water*sqrt_A_water;
    const real sqrt_A_water_pow2_times_y_water = sqrt_A_water_pow2*y_water;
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
    const real A_wet = (sqrt_A_water_pow2_times_y_water + with_gases)*y_water + among_gases;
    const real one_plus_B_wet = 1.0 + B_wet;
    const real c0_sum = B_wet*one_plus_B_wet - A_wet;
    const real c0 = B_wet*c0_sum;
    const real c2 = B_wet - 1.0;
    const real c1_sum = -2.0 - 3.0*B_wet;
    const real B_wet_times_c1_sum = B_wet*c1_sum;
    const real c1 = A_wet + B_wet_times_c1_sum;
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
    real among_gases_slope[MOST];
    for (int i = 0; i < n; i++) {
        among_gases_slope[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            among_gases_slope[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*sqrt_A[j]*y[j]*sqrt_A[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[j] +
                row[i]))*sqrt_A[j]*y[j]*sqrt_A[i];
        }
    }
    const real dpacking_fraction_dB_gases = 1.0/Z_root;
    const real packing_fraction = B_wet*dpacking_fraction_dB_gases;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*inverse_attraction_term_sum);
    const real inverse_B_wet = 1.0/B_wet;
    const real dF_cubic_damong_gases = -attraction_term*inverse_B_wet;
    const real B_wet_powm2 = inverse_B_wet*inverse_B_wet;
    const real attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum;
    const real attraction_term_sum_3 = 2.414213562373095*dpacking_fraction_dB_gases*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dB_gases;
    const real inverse_attraction_term_sum_2 = 1.0/attraction_term_sum;
    const real dattraction_term_dB_gases = 0.3535533905932738*attraction_term_sum_2*attraction_term_sum_3*
        inverse_attraction_term_sum_2;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real inverse_one_minus_packing_fraction = 1.0/one_minus_packing_fraction;
    const real dF_cubic_dB_gases = A_wet*B_wet_powm2*attraction_term -
        A_wet*dattraction_term_dB_gases*inverse_B_wet + dpacking_fraction_dB_gases*
        inverse_one_minus_packing_fraction;
    const real dF_cubic_dwith_gases = -attraction_term*inverse_B_wet*y_water;
    real mixing = spread(0.0);
    for (int i = 0; i < n; i++) {
        mixing += mixing_volume[i]*y[i];
    }
    const real F_wet_product = -mixing*y_water;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real dF_wet_ddry_amount = F_wet_product + repulsion_term;
    const real Z_root_powm2 = dpacking_fraction_dB_gases*dpacking_fraction_dB_gases;
    real ln_phi[MOST];
    for (int i = 0; i < n; i++) {
        ln_phi[i] = among_gases_slope[i]*dF_cubic_damong_gases - lane_log(Z_root) +
            dF_cubic_dB_gases*B_each[i] + dF_cubic_dwith_gases*A_cross[i] + mixing_volume[i]*y_water +
            dF_wet_ddry_amount + gas_shift[i];
    }
    real damong_gases_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        damong_gases_dy_water += among_gases_row[i]*dy_dy_water[i]*sqrt_A[i] +
            damong_gases_row_dy_water[i]*sqrt_A[i]*y[i];
    }
    const real dA_wet_dy_water = (sqrt_A_water_pow2 + dwith_gases_dy_water)*y_water + damong_gases_dy_water +
        sqrt_A_water_pow2_times_y_water + with_gases;
    const real dZ_dy_water = (-(B_wet*dB_wet_dy_water - dA_wet_dy_water +
        one_plus_B_wet*dB_wet_dy_water)*B_wet - (Z_root*dB_wet_dy_water + c1_sum*dB_wet_dy_water -
        3.0*B_wet*dB_wet_dy_water + dA_wet_dy_water)*Z_root - c0_sum*dB_wet_dy_water)/((2.0*Z_root - 1.0 +
        B_wet)*Z_root + (B_wet - 1.0 + Z_root)*Z_root + A_wet + B_wet_times_c1_sum);
    const real dpacking_fraction_dy_water = dpacking_fraction_dB_gases*dB_wet_dy_water -
        B_wet*Z_root_powm2*dZ_dy_water;
    const real dattraction_term_dy_water = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dy_water*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dy_water)*attraction_term_sum_2*inverse_attraction_term_sum_2;
    const real d2F_cubic_damong_gases_dy_water = B_wet_powm2*attraction_term*dB_wet_dy_water -
        dattraction_term_dy_water*inverse_B_wet;
    const real d2packing_fraction_dB_gases_dy_water = -Z_root_powm2*dZ_dy_water;
    const real attraction_term_sum_powm3 = attraction_term_sum_powm2*inverse_attraction_term_sum;
    const real attraction_term_sum_powm2_2 = inverse_attraction_term_sum_2*inverse_attraction_term_sum_2;
    const real d2attraction_term_dB_gases_dy_water = 0.3535533905932738*(2.414213562373095*
        d2packing_fraction_dB_gases_dy_water*inverse_attraction_term_sum + 0.41421356237309503*
        attraction_term_sum*attraction_term_sum_powm2*d2packing_fraction_dB_gases_dy_water + 2.0*
        attraction_term_sum_powm2*dpacking_fraction_dB_gases*dpacking_fraction_dy_water + 0.3431457505076198*
        attraction_term_sum*attraction_term_sum_powm3*dpacking_fraction_dB_gases*dpacking_fraction_dy_water)*
        attraction_term_sum_2*inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*
        dpacking_fraction_dy_water*inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum_2*
        attraction_term_sum_3*attraction_term_sum_powm2_2*dpacking_fraction_dy_water;
    const real B_wet_powm3 = B_wet_powm2*inverse_B_wet;
    const real one_minus_packing_fraction_powm2 = inverse_one_minus_packing_fraction*
        inverse_one_minus_packing_fraction;
    const real d2F_cubic_dB_gases_dy_water = A_wet*B_wet_powm2*dattraction_term_dy_water +
        B_wet_powm2*attraction_term*dA_wet_dy_water - A_wet*d2attraction_term_dB_gases_dy_water*inverse_B_wet
        - dA_wet_dy_water*dattraction_term_dB_gases*inverse_B_wet +
        A_wet*B_wet_powm2*dattraction_term_dB_gases*dB_wet_dy_water -
        2.0*A_wet*B_wet_powm3*attraction_term*dB_wet_dy_water + (d2packing_fraction_dB_gases_dy_water*
        inverse_one_minus_packing_fraction + dpacking_fraction_dB_gases*dpacking_fraction_dy_water*
        one_minus_packing_fraction_powm2);
    const real d2F_cubic_dwith_gases_dy_water = B_wet_powm2*attraction_term*dB_wet_dy_water*y_water -
        dattraction_term_dy_water*inverse_B_wet*y_water + dF_cubic_damong_gases;
    const real F_wet_product_2 = -dmixing_dy_water*y_water;
    const real drepulsion_term_dy_water = dpacking_fraction_dy_water*inverse_one_minus_packing_fraction;
    const real d2F_wet_ddry_amount_dy_water = F_wet_product_2 - mixing + drepulsion_term_dy_water;
    const real ln_phi_product = -dZ_dy_water*dpacking_fraction_dB_gases;
    const real dpacking_fraction_dy_water_2 = dpacking_fraction_dB_gases*B_water;
    const real attraction_term_sum_4 = 2.414213562373095*dpacking_fraction_dy_water_2*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dy_water_2;
    const real dattraction_term_dy_water_2 = 0.3535533905932738*attraction_term_sum_2*attraction_term_sum_4*
        inverse_attraction_term_sum_2;
    const real dA_wet_dy_water_2 = 2.0*sqrt_A_water_pow2*y_water + with_gases;
    const real dF_cubic_dy_water = A_wet*B_wet_powm2*attraction_term*B_water -
        A_wet*dattraction_term_dy_water_2*inverse_B_wet - attraction_term*dA_wet_dy_water_2*inverse_B_wet +
        dpacking_fraction_dy_water_2*inverse_one_minus_packing_fraction + repulsion_term;
    const real ln_phi_water = (F_wet_product + dF_cubic_dy_water + mixing) - lane_log(Z_root);
    const real d2packing_fraction_dy_water2 = -Z_root_powm2*dZ_dy_water*B_water;
    const real d2attraction_term_dy_water2 = 0.3535533905932738*(2.414213562373095*
        d2packing_fraction_dy_water2*inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*
        attraction_term_sum_powm2*d2packing_fraction_dy_water2 + 2.0*attraction_term_sum_powm2*
        dpacking_fraction_dy_water*dpacking_fraction_dy_water_2 + 0.3431457505076198*attraction_term_sum*
        attraction_term_sum_powm3*dpacking_fraction_dy_water*dpacking_fraction_dy_water_2)*
        attraction_term_sum_2*inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_4*
        dpacking_fraction_dy_water*inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum_2*
        attraction_term_sum_4*attraction_term_sum_powm2_2*dpacking_fraction_dy_water;
    const real d2F_cubic_dy_water2 = A_wet*B_wet_powm2*dattraction_term_dy_water*B_water -
        A_wet*d2attraction_term_dy_water2*inverse_B_wet - attraction_term*inverse_B_wet*d2A_wet_dy_water2 -
        dA_wet_dy_water_2*dattraction_term_dy_water*inverse_B_wet -
        dA_wet_dy_water*dattraction_term_dy_water_2*inverse_B_wet + A_wet*B_wet_powm2*
        dattraction_term_dy_water_2*dB_wet_dy_water + B_wet_powm2*attraction_term*dA_wet_dy_water_2*
        dB_wet_dy_water + B_wet_powm2*attraction_term*dA_wet_dy_water*B_water - 2.0*A_wet*B_wet_powm3*
        attraction_term*B_water*dB_wet_dy_water + (d2packing_fraction_dy_water2*
        inverse_one_minus_packing_fraction + dpacking_fraction_dy_water*dpacking_fraction_dy_water_2*
        one_minus_packing_fraction_powm2) + drepulsion_term_dy_water;
    const real dln_phi_water_dy_water = (F_wet_product_2 - mixing + d2F_cubic_dy_water2 + dmixing_dy_water) +
        ln_phi_product;
    real dln_phi_dy_water[MOST];
    for (int i = 0; i < n; i++) {
        dln_phi_dy_water[i] = among_gases_slope[i]*d2F_cubic_damong_gases_dy_water +
            d2F_cubic_dB_gases_dy_water*B_each[i] + d2F_cubic_dwith_gases_dy_water*A_cross[i] +
            dF_cubic_damong_gases*damong_gases_slope_dy_water[i] + d2F_wet_ddry_amount_dy_water +
            ln_phi_product + mixing_volume[i];
    }
    *ln_phi_water_out = ln_phi_water;
    *dln_phi_water_dy_water_out = dln_phi_water_dy_water;
    for (int i = 0; i < n; i++) {
        ln_phi_out[i] = ln_phi[i];
        dln_phi_dy_water_out[i] = dln_phi_dy_water[i];
    }
}

static void wet_gas_ln_phi(mask active, int n, const int *restrict gases, real dense, const real *restrict y,
    real y_water, const real *restrict sqrt_A, const real *restrict B_each, const real *restrict A_cross,
    const real *restrict mixing_volume, const real *restrict gas_shift, real sqrt_A_water, real B_water, real
    *restrict ln_phi_out)
{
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
    const real A_wet = (sqrt_A_water*sqrt_A_water*y_water + with_gases)*y_water + among_gases;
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
    real among_gases_slope[MOST];
    for (int i = 0; i < n; i++) {
        among_gases_slope[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            among_gases_slope[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*sqrt_A[j]*y[j]*sqrt_A[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[j] +
                row[i]))*sqrt_A[j]*y[j]*sqrt_A[i];
        }
    }
    const real dpacking_fraction_dB_gases = 1.0/Z_root;
    const real packing_fraction = B_wet*dpacking_fraction_dB_gases;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*inverse_attraction_term_sum);
    const real inverse_B_wet = 1.0/B_wet;
    const real dF_cubic_damong_gases = -attraction_term*inverse_B_wet;
    const real dattraction_term_dB_gases = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dB_gases*
        inverse_attraction_term_sum + 0.41421356237309503*inverse_attraction_term_sum*
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_dB_gases)*attraction_term_sum_2/
        attraction_term_sum;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real dF_cubic_dB_gases = inverse_B_wet*inverse_B_wet*A_wet*attraction_term -
        A_wet*dattraction_term_dB_gases*inverse_B_wet + dpacking_fraction_dB_gases/one_minus_packing_fraction;
    const real dF_cubic_dwith_gases = -attraction_term*inverse_B_wet*y_water;
    real mixing = spread(0.0);
    for (int i = 0; i < n; i++) {
        mixing += mixing_volume[i]*y[i];
    }
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real dF_wet_ddry_amount = repulsion_term - mixing*y_water;
    real ln_phi[MOST];
    for (int i = 0; i < n; i++) {
        ln_phi[i] = among_gases_slope[i]*dF_cubic_damong_gases - lane_log(Z_root) +
            dF_cubic_dB_gases*B_each[i] + dF_cubic_dwith_gases*A_cross[i] + mixing_volume[i]*y_water +
            dF_wet_ddry_amount + gas_shift[i];
    }
    for (int i = 0; i < n; i++) {
        ln_phi_out[i] = ln_phi[i];
    }
}

static void solve_equilibrium(mask active, int n, const int *restrict gases, int solvent, real P, real T,
    real sqrt_a, real rho_water, real poynting, const real *restrict sqrt_A, const real *restrict B_each,
    const real *restrict A_cross, const real *restrict mixing_volume, const real *restrict gas_shift, const
    real *restrict salting, const real *restrict dsalting_dwater, real P_sat, const real *restrict ln_k,
    const real *restrict A_liquid, real sqrt_A_water, real B_water, real m_Na, const real *restrict z, real
    *restrict best_y_water_last_out, real *restrict best_dissolved_last_out, real *restrict
    best_attracted_last_out, real *restrict best_dense_last_out)
{
    const real inverse_P = 1.0/P;
    const real dG_salt_dwater = nacl_ln_activity_dwater(active, P, T, m_Na, rho_water, P_sat);
    const real ln_phi_water = wet_gas_ln_phi_for_solve_equilibrium(active, solvent, P_sat, T, sqrt_a);
    const real ln_f_saturated = ln_phi_water + lane_log(P_sat);
    const real ln_f_pure = ln_f_saturated + poynting;
    const mask if_y_first = less(P_sat, P);
    real y_first = spread(0.0);
    const mask taken = active & if_y_first;
    if (any(taken)) {
        const mask active = taken;
        const real ln_f_gas_free = dG_salt_dwater + ln_f_pure;
        const real y_ideal = inverse_P*lane_exp(ln_f_gas_free);
        const real y_first_minimum = lane_minimum(y_ideal, spread(1.0));
        y_first = where(active, y_first_minimum, y_first);
    }
    const mask taken_2 = active & ~if_y_first;
    if (any(taken_2)) {
        const mask active = taken_2;
        const real ln_f_gas_free = dG_salt_dwater + ln_f_pure;
        const real ln_f_steam = steam_ln_fugacity(active, P, sqrt_A_water, B_water);
        const real y_ideal = inverse_P*lane_exp(ln_f_gas_free);
        const real y_first_minimum = lane_minimum(y_ideal, spread(1.0));
        y_first = where(active, where((greater(m_Na, spread(0.0))) & (less(ln_f_gas_free, ln_f_steam)),
            y_first_minimum, spread(NAN)), y_first);
    }
    const double R = 8.31446261815324;
    double covolume[MOST], inverse_sqrt_Tc[MOST], inverse_inverse_sqrt_Tc[MOST], inverse_sqrt_Tc_powm2[MOST],
        Pc_gas[MOST];
    for (int i = 0; i < n; i++) {
        covolume[i] = COVOLUME_OF[gases[i]];
        inverse_sqrt_Tc[i] = INVERSE_SQRT_TC_OF[gases[i]];
        inverse_inverse_sqrt_Tc[i] = 1.0/inverse_sqrt_Tc[i];
        inverse_sqrt_Tc_powm2[i] = inverse_inverse_sqrt_Tc[i]*inverse_inverse_sqrt_Tc[i];
        Pc_gas[i] = 0.07779607390388846*R*inverse_sqrt_Tc_powm2[i]/covolume[i];
    }
    real Pc_mean = spread(0.0);
    for (int i = 0; i < n; i++) {
        Pc_mean += Pc_gas[i]*z[i];
    }
    real Tc_mean = spread(0.0);
    for (int i = 0; i < n; i++) {
        Tc_mean += inverse_sqrt_Tc_powm2[i]*z[i];
    }
    real dy_dy_water[MOST];
    for (int i = 0; i < n; i++) {
        dy_dy_water[i] = -z[i];
    }
    real dwith_gases_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        dwith_gases_dy_water += dy_dy_water[i]*A_cross[i];
    }
    const real d2A_wet_dy_water2 = 2.0*sqrt_A_water*sqrt_A_water + dwith_gases_dy_water;
    real dB_gases_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        dB_gases_dy_water += dy_dy_water[i]*B_each[i];
    }
    const real dB_wet_dy_water = dB_gases_dy_water + B_water;
    double row[MOST];
    for (int i = 0; i < n; i++) {
        row[i] = ROW_OF[gases[i]];
    }
    real damong_gases_row_dy_water[MOST];
    for (int i = 0; i < n; i++) {
        damong_gases_row_dy_water[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            damong_gases_row_dy_water[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*dy_dy_water[j]*sqrt_A[j];
        }
    }
    real damong_gases_slope_dy_water[MOST];
    for (int i = 0; i < n; i++) {
        damong_gases_slope_dy_water[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            damong_gases_slope_dy_water[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*dy_dy_water[j]*sqrt_A[j]*sqrt_A[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[j] +
                row[i]))*dy_dy_water[j]*sqrt_A[j]*sqrt_A[i];
        }
    }
    real dmixing_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        dmixing_dy_water += dy_dy_water[i]*mixing_volume[i];
    }
    real ln_k_brine[MOST];
    for (int i = 0; i < n; i++) {
        ln_k_brine[i] = ln_k[i] + salting[i];
    }
    real best_y_water_last = spread(NAN);
    real best_dissolved_last = spread(NAN);
    real best_attracted_last = spread(NAN);
    real best_dense_last = spread(NAN);
    {
        real best_y_water = y_first;
        real best_dissolved = spread(0.0);
        real best_attracted = spread(0.0);
        real best_dense = spread(0.0);
        real best_fugacity = spread(0.0);
        real second_run = spread(0.0);
        mask running = active;
        for (int iteration = 0; iteration < 2 && any(running); iteration++) {
            const mask active = running;
            real trial_y_water_last = spread(NAN);
            real trial_dissolved_last = spread(NAN);
            real trial_attracted_last = spread(NAN);
            {
                real trial_y_water = where(greater(second_run, spread(0.0)), lane_minimum(4.0*best_y_water,
                    spread(0.1)), best_y_water);
                real trial_dissolved = best_dissolved;
                real trial_attracted = best_attracted;
                mask running_2 = active;
                for (int iteration_2 = 0; iteration_2 < 60 && any(running_2); iteration_2++) {
                    const mask active = running_2;
                    const real dry = 1.0 - trial_y_water;
                    real y[MOST];
                    for (int i = 0; i < n; i++) {
                        y[i] = dry*z[i];
                    }
                    real ln_phi[MOST], dln_phi_dy_water[MOST], ln_phi_water_at_second_run,
                        dln_phi_water_dy_water;
                    wet_gas_ln_phi_dy_water(active, n, gases, second_run, y, trial_y_water,
                        d2A_wet_dy_water2, dB_wet_dy_water, damong_gases_row_dy_water,
                        damong_gases_slope_dy_water, dmixing_dy_water, dwith_gases_dy_water, dy_dy_water,
                        sqrt_A, B_each, A_cross, mixing_volume, gas_shift, sqrt_A_water, B_water, ln_phi,
                        dln_phi_dy_water, &ln_phi_water_at_second_run, &dln_phi_water_dy_water);
                    const real N_liquid = 1.0 + trial_dissolved;
                    const real room = 1.0 + 3.0*trial_dissolved;
                    const real inverse_room = 1.0/room;
                    const real room_powm2 = inverse_room*inverse_room;
                    const real dG_liquid_dattracted = -inverse_room*trial_dissolved;
                    const real dG_liquid_ddissolved = 3.0*room_powm2*trial_attracted*trial_dissolved -
                        lane_log(N_liquid) - inverse_room*trial_attracted;
                    real ln_f_over_n[MOST], n_exp[MOST], n_each[MOST];
                    for (int i = 0; i < n; i++) {
                        ln_f_over_n[i] = dG_liquid_dattracted*A_liquid[i] + dG_liquid_ddissolved +
                            ln_k_brine[i];
                        n_exp[i] = lane_exp(ln_phi[i] - ln_f_over_n[i]);
                        n_each[i] = n_exp[i]*y[i]*P;
                    }
                    real dstandard_dwater = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        dstandard_dwater += n_each[i]*dsalting_dwater[i];
                    }
                    const real ln_f_water = room_powm2*trial_attracted*trial_dissolved - lane_log(N_liquid) +
                        dG_salt_dwater + dstandard_dwater + ln_f_pure;
                    const real y_mapped_exp = lane_exp(ln_f_water - ln_phi_water_at_second_run);
                    const real y_mapped = inverse_P*y_mapped_exp;
                    const real longest_step = lane_minimum(lane_maximum(y_mapped, trial_y_water),
                        spread(0.1));
                    real attracted_mapped = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        attracted_mapped += n_each[i]*A_liquid[i];
                    }
                    const real attracted_gap = attracted_mapped - trial_attracted;
                    const real room_powm3 = inverse_room*room_powm2;
                    const real d2G_liquid_dattracted_ddissolved = 3.0*room_powm2*trial_dissolved -
                        inverse_room;
                    const real d2G_liquid_ddissolved2 = 6.0*room_powm2*trial_attracted - 1.0/N_liquid -
                        18.0*room_powm3*trial_attracted*trial_dissolved;
                    real dln_f_over_n_ddissolved[MOST], dn_ddissolved[MOST];
                    for (int i = 0; i < n; i++) {
                        dln_f_over_n_ddissolved[i] = d2G_liquid_dattracted_ddissolved*A_liquid[i] +
                            d2G_liquid_ddissolved2;
                        dn_ddissolved[i] = -dln_f_over_n_ddissolved[i]*n_exp[i]*y[i]*P;
                    }
                    real d2standard_dwater_ddissolved = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        d2standard_dwater_ddissolved += dn_ddissolved[i]*dsalting_dwater[i];
                    }
                    const real dln_f_water_ddissolved = room_powm2*trial_attracted - 1.0/N_liquid -
                        6.0*room_powm3*trial_attracted*trial_dissolved + d2standard_dwater_ddissolved;
                    const real y_water_ratio = lane_minimum(trial_y_water/lane_maximum(y_mapped,
                        spread(1e-200)), spread(1.0));
                    const real J12 = -dln_f_water_ddissolved*inverse_P*y_mapped_exp*y_water_ratio;
                    real dn_dattracted[MOST];
                    for (int i = 0; i < n; i++) {
                        dn_dattracted[i] = -d2G_liquid_dattracted_ddissolved*n_exp[i]*y[i]*P;
                    }
                    real ddissolved_mapped_dattracted = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        ddissolved_mapped_dattracted += dn_dattracted[i];
                    }
                    real dissolved_mapped = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        dissolved_mapped += n_each[i];
                    }
                    const real dissolved_ratio = lane_minimum(trial_dissolved/lane_maximum(dissolved_mapped,
                        spread(1e-200)), spread(1.0));
                    const real J23 = -ddissolved_mapped_dattracted*dissolved_ratio;
                    real d2standard_dwater_dattracted = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        d2standard_dwater_dattracted += dn_dattracted[i]*dsalting_dwater[i];
                    }
                    const real J13 = -(room_powm2*trial_dissolved + d2standard_dwater_dattracted)*inverse_P*
                        y_mapped_exp*y_water_ratio;
                    real ddissolved_mapped_ddissolved = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        ddissolved_mapped_ddissolved += dn_ddissolved[i];
                    }
                    const real J22 = 1.0 - ddissolved_mapped_ddissolved*dissolved_ratio;
                    const real cofactor31 = J12*J23 - J13*J22;
                    real dattracted_mapped_dattracted = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        dattracted_mapped_dattracted += dn_dattracted[i]*A_liquid[i];
                    }
                    const real J33 = 1.0 - dattracted_mapped_dattracted*dissolved_ratio;
                    real dattracted_mapped_ddissolved = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        dattracted_mapped_ddissolved += dn_ddissolved[i]*A_liquid[i];
                    }
                    const real J32 = -dattracted_mapped_ddissolved*dissolved_ratio;
                    const real cofactor11 = J22*J33 - J23*J32;
                    const real y_water_gap = y_mapped - trial_y_water;
                    const real cofactor21 = J13*J32 - J12*J33;
                    const real dissolved_gap = dissolved_mapped - trial_dissolved;
                    real dn_dy_water[MOST];
                    for (int i = 0; i < n; i++) {
                        dn_dy_water[i] = dy_dy_water[i]*n_exp[i]*P + dln_phi_dy_water[i]*n_exp[i]*y[i]*P;
                    }
                    real d2standard_dwater_dy_water = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        d2standard_dwater_dy_water += dn_dy_water[i]*dsalting_dwater[i];
                    }
                    const real J11 = 1.0 - (d2standard_dwater_dy_water - dln_phi_water_dy_water)*inverse_P*
                        y_mapped_exp*y_water_ratio;
                    real dattracted_mapped_dy_water = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        dattracted_mapped_dy_water += dn_dy_water[i]*A_liquid[i];
                    }
                    const real J31 = -dattracted_mapped_dy_water*dissolved_ratio;
                    real ddissolved_mapped_dy_water = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        ddissolved_mapped_dy_water += dn_dy_water[i];
                    }
                    const real J21 = -ddissolved_mapped_dy_water*dissolved_ratio;
                    const real cofactor12 = J23*J31 - J21*J33;
                    const real cofactor13 = J21*J32 - J22*J31;
                    const real determinant = J11*cofactor11 + J12*cofactor12 + J13*cofactor13;
                    const real floored = lane_maximum(determinant, spread(0.01));
                    const real inverse_floored = 1.0/floored;
                    const real y_water_change = (attracted_gap*cofactor31 + cofactor11*y_water_gap +
                        cofactor21*dissolved_gap)*inverse_floored;
                    const real abs_y_water_change = lane_abs(y_water_change);
                    const real cofactor32 = J13*J21 - J11*J23;
                    const real cofactor22 = J11*J33 - J13*J31;
                    const real dissolved_change = (attracted_gap*cofactor32 + cofactor12*y_water_gap +
                        cofactor22*dissolved_gap)*inverse_floored;
                    const real abs_dissolved_change = lane_abs(dissolved_change);
                    const real damping = 1.0/lane_maximum(spread(1.0),
                        lane_maximum(abs_y_water_change/longest_step, 20.0*abs_dissolved_change));
                    const real cofactor33 = J11*J22 - J12*J21;
                    const real cofactor23 = J12*J31 - J11*J32;
                    const real attracted_change = (attracted_gap*cofactor33 + cofactor13*y_water_gap +
                        cofactor23*dissolved_gap)*inverse_floored;
                    const real trial_y_water_next = lane_minimum(lane_maximum(damping*y_water_change +
                        trial_y_water, 0.25*trial_y_water), spread(1.0));
                    const real trial_dissolved_next = lane_maximum(damping*dissolved_change +
                        trial_dissolved, spread(0.0));
                    const real trial_attracted_next = attracted_change*damping + trial_attracted;
                    const mask again_2 = (greater(10.0*abs_dissolved_change, spread(1e-05))) |
                        (greater(abs_y_water_change, 1e-05*trial_y_water));
                    trial_y_water_last = where(active & ~again_2, trial_y_water_next, trial_y_water_last);
                    trial_dissolved_last = where(active & ~again_2, trial_dissolved_next,
                        trial_dissolved_last);
                    trial_attracted_last = where(active & ~again_2, trial_attracted_next,
                        trial_attracted_last);
                    trial_y_water = trial_y_water_next;
                    trial_dissolved = trial_dissolved_next;
                    trial_attracted = trial_attracted_next;
                    running_2 = active & again_2;
                }
            }
            const mask if_mean_fugacity = (greater(1.25*Pc_mean, P)) & (greater(1.05*Tc_mean, T)) &
                (less(0.75*Pc_mean*lane_exp(8.0 - 8.0*Tc_mean/T), P));
            real mean_fugacity = spread(0.0);
            const mask taken_3 = active & if_mean_fugacity;
            if (any(taken_3)) {
                const mask active = taken_3;
                const real dry = 1.0 - trial_y_water_last;
                real y[MOST];
                for (int i = 0; i < n; i++) {
                    y[i] = dry*z[i];
                }
                real ln_phi[MOST];
                wet_gas_ln_phi(active, n, gases, second_run, y, trial_y_water_last, sqrt_A, B_each, A_cross,
                    mixing_volume, gas_shift, sqrt_A_water, B_water, ln_phi);
                real ln_phi_mean = spread(0.0);
                for (int i = 0; i < n; i++) {
                    ln_phi_mean += ln_phi[i]*z[i];
                }
                mean_fugacity = where(active, dry*lane_exp(ln_phi_mean), mean_fugacity);
            }
            const real best_y_water_next = where((less(mean_fugacity, best_fugacity)) | (less(second_run,
                spread(1.0))), trial_y_water_last, best_y_water);
            const real best_dissolved_next = where((less(mean_fugacity, best_fugacity)) | (less(second_run,
                spread(1.0))), trial_dissolved_last, best_dissolved);
            const real best_attracted_next = where((less(mean_fugacity, best_fugacity)) | (less(second_run,
                spread(1.0))), trial_attracted_last, best_attracted);
            const real best_dense_next = where((less(mean_fugacity, best_fugacity)) | (less(second_run,
                spread(1.0))), second_run, best_dense);
            const real best_fugacity_next = mean_fugacity;
            const real second_run_next = 1.0 + second_run;
            const mask again = (less(second_run, spread(1.0))) & (greater(1.25*Pc_mean, P)) &
                (greater(1.05*Tc_mean, T)) & (less(0.75*Pc_mean*lane_exp(8.0 - 8.0*Tc_mean/T), P));
            best_y_water_last = where(active & ~again, best_y_water_next, best_y_water_last);
            best_dissolved_last = where(active & ~again, best_dissolved_next, best_dissolved_last);
            best_attracted_last = where(active & ~again, best_attracted_next, best_attracted_last);
            best_dense_last = where(active & ~again, best_dense_next, best_dense_last);
            best_y_water = best_y_water_next;
            best_dissolved = best_dissolved_next;
            best_attracted = best_attracted_next;
            best_dense = best_dense_next;
            best_fugacity = best_fugacity_next;
            second_run = second_run_next;
            running = active & again;
        }
    }
    *best_y_water_last_out = best_y_water_last;
    *best_dissolved_last_out = best_dissolved_last;
    *best_attracted_last_out = best_attracted_last;
    *best_dense_last_out = best_dense_last;
}

static real saturation_pressure_h2o(mask active, real T)
{
    const double Pc = 22064000.0;
    const double Tc = 647.096;
    const double inverse_Tc = 1.0/Tc;
    const real Tr = inverse_Tc*T;
    const real t = (Tc - T)*inverse_Tc;
    const real t_pow2 = t*t;
    const real t_pow3 = t*t_pow2;
    const real sqrt_t = lane_sqrt(t);
    const real wagner_sum = 1.80122502*t_pow3*t_pow3*t*sqrt_t - 7.85951783*t - 15.9618719*t_pow2*t_pow2 -
        11.7866497*t_pow3 + 1.84408259*sqrt_t*t + 22.6807411*sqrt_t*t_pow3;
    const real ln_Pr_sat = wagner_sum/Tr;
    const real P_sat = Pc*lane_exp(ln_Pr_sat);
    return P_sat;
}

static void nacl_parameter_rises_h2o(mask active, real T, real P_sat, real *restrict integral_B_out, real
    *restrict integral_two_C_out)
{
    const real B_term0_divisor = 1.0/(680.0 - T);
    const real B_term0_divisor_2 = 1.0/(T - 227.0);
    const real B_term0 = 5.3699517e-05 - 0.02682931*B_term0_divisor + 0.0022020163*B_term0_divisor_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T;
    const real gauge_saturated = 1e-05*P_sat - 1.01325;
    const real gauge_span = -gauge_saturated;
    const real B_term1 = 3.066994e-05*B_term0_divisor - 1.1173488e-07 - 2.6249802e-07*B_term0_divisor_2 +
        (3.49265e-10 - 8.3571924e-13*T)*T;
    const real gauge_saturated_pow2 = gauge_saturated*gauge_saturated;
    const real gauge_span_2 = -0.5*gauge_saturated_pow2;
    const real B_term2 = 1.9767979e-11 - 9.6461948e-09*B_term0_divisor - 1.9144105e-10*B_term0_divisor_2 +
        3.1387857e-14*T;
    const real gauge_span_3 = -0.3333333333333333*gauge_saturated*gauge_saturated_pow2;
    const real integral_B = B_term0*gauge_span + B_term1*gauge_span_2 + B_term2*gauge_span_3;
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*B_term0_divisor_2 + 0.00051904777*B_term0_divisor
        + (8.69266e-11*T - 9.0550901e-08)*T;
    const real integral_two_C = gauge_span*two_C_term0;
    *integral_B_out = integral_B;
    *integral_two_C_out = integral_two_C;
}

static real saturated_liquid_h2o(mask active, real T)
{
    const double Tc = 647.096;
    const real t = (Tc - T)/Tc;
    const real t_pow0p3333 = lane_exp(0.3333333333333333*lane_log(t));
    const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    const real t_pow2 = t*t;
    const real t_pow4 = t_pow2*t_pow2;
    const real t_pow3 = t*t_pow2;
    const real t_pow7 = t_pow3*t_pow3*t;
    const real t_pow9 = t_pow4*t_pow4*t;
    const real t_pow18 = t_pow9*t_pow9;
    const real density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t*t_pow0p6667 -
        1.75493479*t*t_pow4*t_pow0p3333 - 45.5170352*t_pow7*t_pow7*t_pow0p3333 -
        674694.45*t_pow18*t_pow18*t_pow0p6667 + 1.09965342*t_pow0p6667;
    const double rho_c = 17873.727995609;
    const real rho_liquid = (1.0 + density_excess)*rho_c;
    return rho_liquid;
}

static real compressed_liquid_h2o(mask active, real T, real P_sat)
{
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const real tait_C = 0.118965 + ((0.00374181 + 0.00251879*T_scaled)*T_scaled - 0.0244562)*T_scaled;
    const real tait_B = 1000000.0*lane_exp(5.25768 + (((0.00130675 + (-0.219717 -
        0.00560391*T_scaled)*T_scaled)*T_scaled - 0.466744)*T_scaled - 1.08075)*T_scaled);
    const real overpressure = 101325.0 - P_sat;
    const real tait_log = lane_log(1.0 + overpressure/tait_B);
    const real compression = 1.0 - tait_C*tait_log;
    const real rho_liquid = saturated_liquid_h2o(active, T);
    const real rho_water = rho_liquid/compression;
    return rho_water;
}

static real debye_hueckel_slope_h2o(mask active, real T, real P_sat)
{
    const double M_water = 0.018015268;
    const double avogadro = 6.02214076e+23;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real permittivity = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T) + (3115.9/(T - 182.89) -
        2.0525)*lane_log((1.01325 + permittivity_shift)/(1000.0 + permittivity_shift));
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const real bjerrum_length = 0.07957747154594767*elementary_charge*elementary_charge*avogadro/(RT*
        permittivity*vacuum_permittivity);
    const real rho_water = compressed_liquid_h2o(active, T, P_sat);
    const real A_phi = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_length*rho_water)*bjerrum_length;
    return A_phi;
}

static void screening_dwater(mask active, real sqrt_I, real dsqrt_I_dwater, real *restrict
    dshielding_dwater_out, real *restrict fade_beta1_out, real *restrict dfade_beta1_dwater_out)
{
    const double pitzer_b = 1.2;
    const real dshielding_dwater = dsqrt_I_dwater/(1.0 + pitzer_b*sqrt_I);
    const double pitzer_alpha = 2.0;
    const real screening_beta1 = pitzer_alpha*sqrt_I;
    const real fade_beta1_exp = lane_exp(-screening_beta1);
    const real one_plus_screening_beta1 = 1.0 + screening_beta1;
    const double inverse_pitzer_alpha = 1.0/pitzer_alpha;
    const double pitzer_alpha_powm2 = inverse_pitzer_alpha*inverse_pitzer_alpha;
    const real fade_beta1 = 4.0*(1.0 - fade_beta1_exp*one_plus_screening_beta1)*pitzer_alpha_powm2;
    const real dscreening_beta1_dwater = pitzer_alpha*dsqrt_I_dwater;
    const real dfade_beta1_dwater = 4.0*(dscreening_beta1_dwater*fade_beta1_exp*one_plus_screening_beta1 -
        dscreening_beta1_dwater*fade_beta1_exp)*pitzer_alpha_powm2;
    *dshielding_dwater_out = dshielding_dwater;
    *fade_beta1_out = fade_beta1;
    *dfade_beta1_dwater_out = dfade_beta1_dwater;
}

static void ion_interactions(mask active, real T, real n_Cl, real n_Na, real *restrict lasting_pairs_out,
    real *restrict sum_beta1_out, real *restrict triples_out)
{
    const real ln_T = lane_log(T);
    const real beta0_saturated_divisor = 1.0/(T - 227.0);
    const real inverse_T = 1.0/T;
    const real beta0_saturated_divisor_2 = 1.0/(680.0 - T);
    const real beta0_saturated = 14.3783204 - 2.51226677*ln_T - 1.70502337*beta0_saturated_divisor -
        422.185236*inverse_T + 4.43854508*beta0_saturated_divisor_2 + (0.00560767406 - 2.61718135e-06*T)*T;
    const real lasting_pairs = beta0_saturated*n_Cl*n_Na;
    const real beta1_saturated = 119.311989*inverse_T - 0.483060685 - 4.23433299*beta0_saturated_divisor +
        0.00140677479*T;
    const real sum_beta1 = beta1_saturated*n_Cl*n_Na;
    const real C_phi_saturated = 0.0124880954*ln_T - 0.100588714 + 0.0683040995*beta0_saturated_divisor_2 +
        0.293922611*beta0_saturated_divisor + 8.61185543*inverse_T + (3.41172108e-08*T - 1.80529413e-05)*T;
    const real salt_triples = C_phi_saturated*n_Cl*n_Na;
    const real triples = salt_triples*n_Na;
    *lasting_pairs_out = lasting_pairs;
    *sum_beta1_out = sum_beta1;
    *triples_out = triples;
}

static real range_bottom(mask active, real m_Na)
{
    const double ice_point = 273.15;
    const double fusion_heat_capacity = 38.24;
    const double fusion_heat = 6006.7;
    const double R = 8.31446261815324;
    const double inverse_R = 1.0/R;
    const double M_water = 0.018015268;
    const real amount_Cl = M_water*m_Na;
    const real all_ions = 2.0*amount_Cl;
    const double inverse_M_water = 1.0/M_water;
    const real ionic_strength = 1e-30 + amount_Cl*inverse_M_water;
    const real sqrt_I = lane_sqrt(ionic_strength);
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real dionic_strength_dwater = -amount_Cl*inverse_M_water;
    const real dsqrt_I_dwater = 0.5*inverse_ionic_strength*sqrt_I*dionic_strength_dwater;
    real dshielding_dwater, fade_beta1, dfade_beta1_dwater;
    screening_dwater(active, sqrt_I, dsqrt_I_dwater, &dshielding_dwater, &fade_beta1, &dfade_beta1_dwater);
    const real paired_molality = amount_Cl*inverse_M_water;
    const real dpaired_molality_dwater = -amount_Cl*inverse_M_water;
    const real ionic_strength_powm2 = inverse_ionic_strength*inverse_ionic_strength;
    real freezing_point = spread(NAN);
    {
        real T_trial = spread(273.15);
        mask running = active;
        for (int iteration = 0; iteration < 60 && any(running); iteration++) {
            const mask active = running;
            const real inverse_T_trial = 1.0/T_trial;
            const real T_trial_powm2 = inverse_T_trial*inverse_T_trial;
            const real dln_ice_activity_dT = ((inverse_T_trial -
                T_trial_powm2*ice_point)*fusion_heat_capacity + T_trial_powm2*fusion_heat)*inverse_R;
            const real ln_ice_activity = ((1.0/ice_point - inverse_T_trial)*fusion_heat +
                (ice_point*inverse_T_trial - 1.0 - log(ice_point) +
                lane_log(T_trial))*fusion_heat_capacity)*inverse_R;
            const real P_sat = saturation_pressure_h2o(active, T_trial);
            const real A_phi = debye_hueckel_slope_h2o(active, T_trial, P_sat);
            real integral_B, integral_two_C;
            nacl_parameter_rises_h2o(active, T_trial, P_sat, &integral_B, &integral_two_C);
            const real dcompressed_nacl_dwater = (2.0*integral_B + integral_two_C*paired_molality)*amount_Cl*
                dpaired_molality_dwater + amount_Cl*dpaired_molality_dwater*integral_two_C*paired_molality;
            real lasting_pairs, sum_beta1, triples;
            ion_interactions(active, T_trial, amount_Cl, amount_Cl, &lasting_pairs, &sum_beta1, &triples);
            const real screened_pairs = fade_beta1*sum_beta1;
            const real dshort_range_dwater = (dfade_beta1_dwater*sum_beta1*inverse_ionic_strength -
                inverse_M_water*triples - dionic_strength_dwater*ionic_strength_powm2*screened_pairs)*
                inverse_M_water - (2.0*lasting_pairs + inverse_M_water*triples +
                inverse_ionic_strength*screened_pairs)*inverse_M_water;
            const real dG_ions_dwater = (-4.0*A_phi*amount_Cl*dshielding_dwater) - all_ions +
                dcompressed_nacl_dwater + dshort_range_dwater;
            const real T_next = lane_maximum((dG_ions_dwater - ln_ice_activity)/dln_ice_activity_dT +
                T_trial, spread(250.0));
            const real T_trial_next = T_next;
            const mask again = greater(lane_abs(T_next - T_trial), spread(1e-10));
            freezing_point = where(active & ~again, T_trial_next, freezing_point);
            T_trial = T_trial_next;
            running = active & again;
        }
    }
    const real T_lowest = lane_maximum(1.03*freezing_point - 8.1945, spread(270.15));
    return T_lowest;
}

static void salting_out_dwater_for_equilibrium_in_brine(mask active, int n, const int *restrict gases, int
    solvent, real T, real n_Ca, real n_Cl, real n_K, real n_Mg, real n_Na, real n_SO4, real m_Ca, real m_Cl,
    real m_K, real m_Mg, real m_Na, real m_SO4, real *restrict salting_out, real *restrict
    dsalting_dwater_out)
{
    const double ions_sigma1 = IONS_SIGMA1_OF[solvent];
    const real warmth = 1.0 - 298.15/T;
    const real ion_molality = m_Ca + m_Cl + m_K + m_Mg + m_Na + m_SO4;
    const double ions_Ca = IONS_CA_OF[solvent];
    const double ions_K = IONS_K_OF[solvent];
    const double ions_Mg = IONS_MG_OF[solvent];
    const double ions_SO4 = IONS_SO4_OF[solvent];
    const real ion_warming = ions_Ca*m_Ca + ions_K*m_K + ions_Mg*m_Mg + ions_SO4*m_SO4;
    const double M_water = 0.018015268;
    const double inverse_M_water = 1.0/M_water;
    const real dmolality_Ca_dwater = -inverse_M_water*n_Ca;
    const real dmolality_K_dwater = -inverse_M_water*n_K;
    const real dmolality_Mg_dwater = -inverse_M_water*n_Mg;
    const real dmolality_Na_dwater = -inverse_M_water*n_Na;
    const real dmolality_SO4_dwater = -inverse_M_water*n_SO4;
    const real dion_molality_dwater = (-inverse_M_water*n_Cl) + dmolality_Ca_dwater + dmolality_K_dwater +
        dmolality_Mg_dwater + dmolality_Na_dwater + dmolality_SO4_dwater;
    const real dion_warming_dwater = dmolality_Ca_dwater*ions_Ca + dmolality_K_dwater*ions_K +
        dmolality_Mg_dwater*ions_Mg + dmolality_SO4_dwater*ions_SO4;
    double salting_sigma[MOST], salting_s2[MOST], salting_s1[MOST], salting_Ca[MOST], salting_K[MOST],
        salting_Mg[MOST], salting_Na[MOST], salting_SO4[MOST];
    real curvature[MOST], inverse_salting_sum[MOST], warming[MOST], sechenov[MOST], salting[MOST],
        dsechenov_dwater[MOST], dsalting_dwater[MOST];
    for (int i = 0; i < n; i++) {
        salting_sigma[i] = SALTING_SIGMA_OF[gases[i]];
        curvature[i] = (1.0 + ions_sigma1*warmth)*salting_sigma[i];
        inverse_salting_sum[i] = 1.0/(1.0 + curvature[i]*ion_molality);
        salting_s2[i] = SALTING_S2_OF[gases[i]];
        salting_s1[i] = SALTING_S1_OF[gases[i]];
        warming[i] = (salting_s2[i]*warmth + salting_s1[i])*warmth;
        salting_Ca[i] = SALTING_CA_OF[gases[i]];
        salting_K[i] = SALTING_K_OF[gases[i]];
        salting_Mg[i] = SALTING_MG_OF[gases[i]];
        salting_Na[i] = SALTING_NA_OF[gases[i]];
        salting_SO4[i] = SALTING_SO4_OF[gases[i]];
        sechenov[i] = ion_molality*warming[i] + ion_warming*warmth + salting_Ca[i]*m_Ca + salting_K[i]*m_K +
            salting_Mg[i]*m_Mg + salting_Na[i]*m_Na + salting_SO4[i]*m_SO4;
        salting[i] = inverse_salting_sum[i]*sechenov[i];
        dsechenov_dwater[i] = dion_molality_dwater*warming[i] + dion_warming_dwater*warmth +
            dmolality_Ca_dwater*salting_Ca[i] + dmolality_K_dwater*salting_K[i] +
            dmolality_Mg_dwater*salting_Mg[i] + dmolality_Na_dwater*salting_Na[i] +
            dmolality_SO4_dwater*salting_SO4[i];
        dsalting_dwater[i] = dsechenov_dwater[i]*inverse_salting_sum[i] - inverse_salting_sum[i]*
            inverse_salting_sum[i]*curvature[i]*dion_molality_dwater*sechenov[i];
    }
    for (int i = 0; i < n; i++) {
        salting_out[i] = salting[i];
        dsalting_dwater_out[i] = dsalting_dwater[i];
    }
}

static void screening_dwater_for_equilibrium_in_brine(mask active, real sqrt_I, real dsqrt_I_dwater, real
    *restrict dshielding_dwater_out, real *restrict fade_beta1_out, real *restrict dfade_beta1_dwater_out,
    real *restrict fade_divalent_out, real *restrict dfade_divalent_dwater_out, real *restrict
    fade_beta2_out, real *restrict dfade_beta2_dwater_out)
{
    const double pitzer_b = 1.2;
    const real dshielding_dwater = dsqrt_I_dwater/(1.0 + pitzer_b*sqrt_I);
    const double pitzer_alpha = 2.0;
    const real screening_beta1 = pitzer_alpha*sqrt_I;
    const real fade_beta1_exp = lane_exp(-screening_beta1);
    const real one_plus_screening_beta1 = 1.0 + screening_beta1;
    const double inverse_pitzer_alpha = 1.0/pitzer_alpha;
    const double pitzer_alpha_powm2 = inverse_pitzer_alpha*inverse_pitzer_alpha;
    const real fade_beta1 = 4.0*(1.0 - fade_beta1_exp*one_plus_screening_beta1)*pitzer_alpha_powm2;
    const real dscreening_beta1_dwater = pitzer_alpha*dsqrt_I_dwater;
    const real dfade_beta1_dwater = 4.0*(dscreening_beta1_dwater*fade_beta1_exp*one_plus_screening_beta1 -
        dscreening_beta1_dwater*fade_beta1_exp)*pitzer_alpha_powm2;
    const double alpha_divalent = 1.4;
    const real screening_divalent = alpha_divalent*sqrt_I;
    const real fade_divalent_exp = lane_exp(-screening_divalent);
    const real one_plus_screening_divalent = 1.0 + screening_divalent;
    const double inverse_alpha_divalent = 1.0/alpha_divalent;
    const double alpha_divalent_powm2 = inverse_alpha_divalent*inverse_alpha_divalent;
    const real fade_divalent = 4.0*(1.0 - fade_divalent_exp*one_plus_screening_divalent)*alpha_divalent_powm2;
    const real dscreening_divalent_dwater = alpha_divalent*dsqrt_I_dwater;
    const real dfade_divalent_dwater = 4.0*(dscreening_divalent_dwater*fade_divalent_exp*
        one_plus_screening_divalent - dscreening_divalent_dwater*fade_divalent_exp)*alpha_divalent_powm2;
    const double alpha_pairing = 12.0;
    const real screening_beta2 = alpha_pairing*sqrt_I;
    const real fade_beta2_exp = lane_exp(-screening_beta2);
    const real one_plus_screening_beta2 = 1.0 + screening_beta2;
    const double inverse_alpha_pairing = 1.0/alpha_pairing;
    const double alpha_pairing_powm2 = inverse_alpha_pairing*inverse_alpha_pairing;
    const real fade_beta2 = 4.0*(1.0 - fade_beta2_exp*one_plus_screening_beta2)*alpha_pairing_powm2;
    const real dscreening_beta2_dwater = alpha_pairing*dsqrt_I_dwater;
    const real dfade_beta2_dwater = 4.0*(dscreening_beta2_dwater*fade_beta2_exp*one_plus_screening_beta2 -
        dscreening_beta2_dwater*fade_beta2_exp)*alpha_pairing_powm2;
    *dshielding_dwater_out = dshielding_dwater;
    *fade_beta1_out = fade_beta1;
    *dfade_beta1_dwater_out = dfade_beta1_dwater;
    *fade_divalent_out = fade_divalent;
    *dfade_divalent_dwater_out = dfade_divalent_dwater;
    *fade_beta2_out = fade_beta2;
    *dfade_beta2_dwater_out = dfade_beta2_dwater;
}

static void ion_excess_volumes_dwater_for_ions_ln_activity(mask active, real T, real n_Ca, real n_K, real
    n_Mg, real n_SO4, real A_phi_saturated, real Cl_apart, real Na_apart, real bjerrum_saturated, real
    dionic_strength_dwater, real dpower_of_I_dwater, real dpower_of_I_dwater_2, real sqrt_I, real
    dsqrt_I_dwater, real unsized_ions, real dshielding_dwater, real *restrict delectric_volume_dwater_out,
    real *restrict dcrowded_ions_dwater_out)
{
    const real debye_B = 6e-10*A_phi_saturated/bjerrum_saturated;
    const real debye_reach = debye_B*sqrt_I;
    const real inverse_sized_ions_sum = 1.0/(1.0 + 5.5*debye_reach);
    const real ddebye_reach_dwater = debye_B*dsqrt_I_dwater;
    const real inverse_sized_ions_sum_2 = 1.0/(1.0 + 5.0*debye_reach);
    const real inverse_sized_ions_sum_3 = 1.0/(1.0 + 4.0*debye_reach);
    const real inverse_sized_ions_sum_4 = 1.0/(1.0 + 3.5*debye_reach);
    const real dsized_ions_dwater = -22.0*inverse_sized_ions_sum*inverse_sized_ions_sum*ddebye_reach_dwater*
        n_Mg - 20.0*inverse_sized_ions_sum_2*inverse_sized_ions_sum_2*ddebye_reach_dwater*n_Ca - 4.0*
        inverse_sized_ions_sum_3*inverse_sized_ions_sum_3*ddebye_reach_dwater*Na_apart - 3.5*
        inverse_sized_ions_sum_4*inverse_sized_ions_sum_4*ddebye_reach_dwater*n_K;
    const real sized_ions = 4.0*n_SO4 + Na_apart/(1.0 + 4.0*debye_reach) + n_K/(1.0 + 3.5*debye_reach) +
        4.0*n_Ca/(1.0 + 5.0*debye_reach) + 4.0*n_Mg/(1.0 + 5.5*debye_reach) + Cl_apart;
    const real delectric_volume_dwater = dsized_ions_dwater*sqrt_I + sized_ions*dsqrt_I_dwater -
        dshielding_dwater*unsized_ions;
    const real T_above_singular = T - 228.0;
    const real inverse_T_above_singular = 1.0/T_above_singular;
    const real volume_slope_Na = 0.3 + 52.0*inverse_T_above_singular - 0.00333*T_above_singular;
    const real crowding_slope = volume_slope_Na*Na_apart;
    const real volume_slope_Ca = 1.6 - 57.1*inverse_T_above_singular - 0.00612*T_above_singular;
    const real volume_slope_Cl = 20.16*inverse_T_above_singular - 0.331;
    const real volume_slope_K = 29.7*inverse_T_above_singular;
    const real volume_slope_Mg = 1.29 - 32.9*inverse_T_above_singular - 0.00586*T_above_singular;
    const real crowding_slope_2 = volume_slope_Ca*n_Ca + volume_slope_Cl*Cl_apart + volume_slope_K*n_K +
        volume_slope_Mg*n_Mg;
    const real volume_slope_SO4 = 4.97 - 0.0577*T_above_singular + 26.5*inverse_T_above_singular;
    const real crowding_slope_3 = volume_slope_SO4*n_SO4;
    const real dcrowded_ions_dwater = crowding_slope*dpower_of_I_dwater +
        crowding_slope_2*dionic_strength_dwater + crowding_slope_3*dpower_of_I_dwater_2;
    *delectric_volume_dwater_out = delectric_volume_dwater;
    *dcrowded_ions_dwater_out = dcrowded_ions_dwater;
}

static void ion_interactions_for_range_bottom(mask active, real T, real n_Ca, real n_Cl, real n_K, real n_Mg,
    real n_Na, real n_SO4, real charges, real *restrict lasting_pairs_out, real *restrict like_pairs_out,
    real *restrict sum_beta1_out, real *restrict sum_divalent_out, real *restrict sum_beta2_out, real
    *restrict triples_out)
{
    const real T_rise = T - 298.15;
    const real beta0_K_SO4 = 0.0317 + 0.000928*T_rise;
    const real inverse_T = 1.0/T;
    const real inverse_T_rise = inverse_T - 0.00335401643468053;
    const real T_squared_rise = T*T - 88893.4225;
    const real beta0_Mg_SO4 = 0.2135 - 951.0*inverse_T_rise - 0.0234*T_rise + 2.28e-05*T_squared_rise;
    const real inverse_T_squared_rise = inverse_T*inverse_T - 1.1249426244107093e-05;
    const real ln_T_rise = lane_log(0.00335401643468053*T);
    const real beta0_Na_SO4 = 0.0273 - 156300.0*inverse_T_squared_rise - 5.8*ln_T_rise + 0.00989*T_rise;
    const real beta0_Ca_Cl = 0.3159 - 0.000327*T_rise + 1.4e-07*T_squared_rise;
    const real beta0_K_Cl = 0.04808 - 3.7599e-06*T_squared_rise - 4.7062*ln_T_rise - 758.48*inverse_T_rise +
        0.010072*T_rise;
    const real beta0_Mg_Cl = 0.351 - 0.000932*T_rise + 5.94e-07*T_squared_rise;
    real beta0_saturated, beta1_saturated, C_phi_saturated;
    nacl_parameters(active, T, &beta0_saturated, &beta1_saturated, &C_phi_saturated);
    const real lasting_pairs = (beta0_K_SO4*n_K + beta0_Mg_SO4*n_Mg + beta0_Na_SO4*n_Na)*n_SO4 +
        (beta0_Ca_Cl*n_Ca + beta0_K_Cl*n_K + beta0_Mg_Cl*n_Mg + beta0_saturated*n_Na)*n_Cl;
    const real theta_K_Ca = 0.000308*T_rise - 0.00535;
    const real theta_Na_Ca = 0.0922 - 0.000429*T_rise + 1.21e-06*T_squared_rise;
    const real like_pairs = (0.07*n_Na + 0.007*n_Ca)*n_Mg + (theta_K_Ca*n_K + theta_Na_Ca*n_Na)*n_Ca -
        0.012*n_K*n_Na + 0.03*n_Cl*n_SO4;
    const real beta1_K_SO4 = 0.756 - 15140.0*inverse_T_rise - 80.3*ln_T_rise + 0.1091*T_rise;
    const real beta1_Na_SO4 = 0.956 - 319400.0*inverse_T_squared_rise + 2663.0*inverse_T_rise +
        0.01158*T_rise;
    const real beta1_Ca_Cl = 1.614 - 8.19e-07*T_squared_rise + 0.00763*T_rise;
    const real beta1_K_Cl = 0.2168 - 100000.0*inverse_T_squared_rise - 9.293e-06*T_squared_rise -
        6.895*ln_T_rise + 0.02262*T_rise;
    const real beta1_Mg_Cl = 1.65 - 0.0109*T_rise + 2.6e-05*T_squared_rise;
    const real sum_beta1 = (beta1_K_SO4*n_K + beta1_Na_SO4*n_Na)*n_SO4 + (beta1_Ca_Cl*n_Ca + beta1_K_Cl*n_K +
        beta1_Mg_Cl*n_Mg + beta1_saturated*n_Na)*n_Cl;
    const real beta1_Ca_SO4 = 3.546 + 0.00577*T_rise;
    const real beta1_Mg_SO4 = 3.367 - 5780.0*inverse_T_rise - 0.148*T_rise + 0.0001576*T_squared_rise;
    const real sum_divalent = (beta1_Ca_SO4*n_Ca + beta1_Mg_SO4*n_Mg)*n_SO4;
    const real beta2_Ca_SO4 = -59.3 - 0.443*T_rise - 3.96e-06*T_squared_rise;
    const real beta2_Mg_SO4 = 21.812*T_rise - 32.45 - 3236.0*ln_T_rise - 0.018859*T_squared_rise;
    const real beta2_Ca_Cl = -1.13 - 0.0476*T_rise;
    const real sum_beta2 = (beta2_Ca_SO4*n_Ca + beta2_Mg_SO4*n_Mg)*n_SO4 + beta2_Ca_Cl*n_Ca*n_Cl;
    const real C_phi_Mg_SO4 = 0.02875 - 8.228e-06*T_squared_rise - 2.084*ln_T_rise + 0.011428*T_rise;
    const real C_phi_K_SO4 = 0.00818 - 625.0*inverse_T_rise - 3.3*ln_T_rise + 0.00406*T_rise;
    const real C_phi_Na_SO4 = 0.003418 - 384.0*inverse_T_rise + 51770.0*inverse_T_squared_rise -
        0.0008451*T_rise;
    const real C_phi_K_Cl = 91.27*inverse_T_rise - 0.000788 - 0.001298*T_rise + 4.9567e-07*T_squared_rise +
        0.58643*ln_T_rise;
    const real C_phi_Ca_Cl = 0.00014 - 57.0*inverse_T_rise - 0.000783*T_rise - 0.098*ln_T_rise +
        7.18e-07*T_squared_rise;
    const real C_phi_Mg_Cl = 0.00651 - 0.00025*T_rise + 2.418e-07*T_squared_rise;
    const real salt_triples = (0.057*n_Ca + 0.5*C_phi_Mg_SO4*n_Mg + 0.7071067811865476*C_phi_K_SO4*n_K +
        0.7071067811865476*C_phi_Na_SO4*n_Na)*n_SO4 + (C_phi_K_Cl*n_K + C_phi_saturated*n_Na +
        0.7071067811865476*C_phi_Ca_Cl*n_Ca + 0.7071067811865476*C_phi_Mg_Cl*n_Mg)*n_Cl;
    const real psi_Na_Ca_Cl = -0.0148 - 5.2e-06*T_rise;
    const real psi_K_Mg_Cl = -0.022 - 14.27*inverse_T_rise;
    const real psi_Na_Mg_Cl = -0.012 - 9.51*inverse_T_rise;
    const real psi_Na_K_Cl = 1.8e-05*T_rise - 0.0015;
    const real psi_Na_Ca_SO4 = 17.2*inverse_T_rise - 0.055;
    const real psi_Mg_Cl_SO4 = 32.63*inverse_T_rise - 0.008;
    const real mixed_triples = ((psi_Na_Ca_Cl*n_Na - 0.025*n_K)*n_Ca + (psi_K_Mg_Cl*n_K - 0.012*n_Ca +
        psi_Na_Mg_Cl*n_Na)*n_Mg + psi_Na_K_Cl*n_K*n_Na)*n_Cl + ((psi_Na_Ca_SO4*n_Na - 0.0365*n_K)*n_Ca +
        (psi_Mg_Cl_SO4*n_Mg - 0.122*n_Ca - 0.001*n_K)*n_Cl + (0.024*n_Ca - 0.048*n_K - 0.015*n_Na)*n_Mg -
        0.01*n_K*n_Na)*n_SO4;
    const real triples = salt_triples*charges + mixed_triples;
    *lasting_pairs_out = lasting_pairs;
    *like_pairs_out = like_pairs;
    *sum_beta1_out = sum_beta1;
    *sum_divalent_out = sum_divalent;
    *sum_beta2_out = sum_beta2;
    *triples_out = triples;
}

static void unequal_mixing_dwater(mask active, real mixing_x, real dmixing_x_dwater, real *restrict
    J_excess_out, real *restrict dJ_excess_dwater_out)
{
    const real ln_mixing_x = lane_log(mixing_x);
    const real stretched_x = lane_exp(0.528*ln_mixing_x);
    const real damping_exponent_1_product = -0.7237*ln_mixing_x;
    const real damping_exponent_1 = damping_exponent_1_product - 0.012*stretched_x;
    const real exp_damping_exponent_1 = lane_exp(damping_exponent_1);
    const real damping_1 = 4.581*exp_damping_exponent_1;
    const real inverse_J_1_sum = 1.0/(4.0 + damping_1);
    const real J_1 = inverse_J_1_sum*mixing_x;
    const real damping_exponent_4 = damping_exponent_1_product - 0.02494990644420669*stretched_x;
    const real exp_damping_exponent_4 = lane_exp(damping_exponent_4);
    const real damping_4 = 1.679768667071437*exp_damping_exponent_4;
    const real inverse_J_4_sum = 1.0/(4.0 + damping_4);
    const real J_4 = 4.0*inverse_J_4_sum*mixing_x;
    const real damping_exponent_2 = damping_exponent_1_product - 0.0173031464575227*stretched_x;
    const real exp_damping_exponent_2 = lane_exp(damping_exponent_2);
    const real damping_2 = 2.773989953812784*exp_damping_exponent_2;
    const real inverse_J_2_sum = 1.0/(4.0 + damping_2);
    const real J_2 = 2.0*inverse_J_2_sum*mixing_x;
    const real J_excess = J_2 - 0.5*J_1 - 0.5*J_4;
    const real dln_mixing_x_dwater = dmixing_x_dwater/mixing_x;
    const real dstretched_x_dwater = 0.528*dln_mixing_x_dwater*stretched_x;
    const real damping_exponent_1_product_2 = -0.7237*dln_mixing_x_dwater;
    const real dJ_1_dwater = inverse_J_1_sum*dmixing_x_dwater - 4.581*inverse_J_1_sum*inverse_J_1_sum*
        (damping_exponent_1_product_2 - 0.012*dstretched_x_dwater)*exp_damping_exponent_1*mixing_x;
    const real ddamping_4_dwater = 1.679768667071437*(damping_exponent_1_product_2 - 0.02494990644420669*
        dstretched_x_dwater)*exp_damping_exponent_4;
    const real dJ_4_dwater = 4.0*inverse_J_4_sum*dmixing_x_dwater - 4.0*inverse_J_4_sum*inverse_J_4_sum*
        ddamping_4_dwater*mixing_x;
    const real ddamping_2_dwater = 2.773989953812784*(damping_exponent_1_product_2 - 0.0173031464575227*
        dstretched_x_dwater)*exp_damping_exponent_2;
    const real dJ_2_dwater = 2.0*inverse_J_2_sum*dmixing_x_dwater - 2.0*inverse_J_2_sum*inverse_J_2_sum*
        ddamping_2_dwater*mixing_x;
    const real dJ_excess_dwater = dJ_2_dwater - 0.5*dJ_1_dwater - 0.5*dJ_4_dwater;
    *J_excess_out = J_excess;
    *dJ_excess_dwater_out = dJ_excess_dwater;
}

static real ions_ln_activity_dwater(mask active, real P, real T, real m_Ca, real m_Cl, real m_K, real m_Mg,
    real m_Na, real m_SO4, real Cl_apart, real Na_apart, real all_ions, real charges, real ionic_amount, real
    ionic_strength, real dionic_strength_dwater, real paired_molality, real dpaired_molality_dwater, real
    paired_nacl, real dpower_of_I_dwater, real dpower_of_I_dwater_2, real sqrt_I, real dsqrt_I_dwater, real
    unequal_pairs, real unsized_ions, real rho_water, real rho_liquid, real P_sat, real dshielding_dwater,
    real fade_beta1, real dfade_beta1_dwater, real fade_divalent, real dfade_divalent_dwater, real
    fade_beta2, real dfade_beta2_dwater)
{
    const real A_phi = debye_hueckel_slope(active, P, T, rho_water);
    const double M_water = 0.018015268;
    const double avogadro = 6.02214076e+23;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real permittivity_saturated = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T) + (3115.9/(T - 182.89) -
        2.0525)*lane_log((1e-05*P_sat + permittivity_shift)/(1000.0 + permittivity_shift));
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real bjerrum_saturated = 0.07957747154594767*elementary_charge*elementary_charge*avogadro*
        inverse_RT/(permittivity_saturated*vacuum_permittivity);
    const real A_phi_saturated = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_saturated*rho_liquid)*
        bjerrum_saturated;
    const real amount_Ca = M_water*m_Ca;
    const real amount_K = M_water*m_K;
    const real amount_Mg = M_water*m_Mg;
    const real amount_SO4 = M_water*m_SO4;
    real delectric_volume_dwater, dcrowded_ions_dwater;
    ion_excess_volumes_dwater_for_ions_ln_activity(active, T, amount_Ca, amount_K, amount_Mg, amount_SO4,
        A_phi_saturated, Cl_apart, Na_apart, bjerrum_saturated, dionic_strength_dwater, dpower_of_I_dwater,
        dpower_of_I_dwater_2, sqrt_I, dsqrt_I_dwater, unsized_ions, dshielding_dwater,
        &delectric_volume_dwater, &dcrowded_ions_dwater);
    const real overpressure = P - P_sat;
    const real pressure_rise = 1e-05*overpressure;
    const real dcompressed_ions_dwater = (2.0*A_phi_saturated - 2.0*A_phi)*delectric_volume_dwater +
        0.1*dcrowded_ions_dwater*inverse_RT*pressure_rise;
    real integral_B, integral_two_C;
    nacl_parameter_rises(active, P, T, P_sat, &integral_B, &integral_two_C);
    const real dcompressed_nacl_dwater = (2.0*integral_B + integral_two_C*paired_molality)*
        dpaired_molality_dwater*paired_nacl + integral_two_C*dpaired_molality_dwater*paired_molality*
        paired_nacl;
    const real mixing_x = 6.0*A_phi_saturated*sqrt_I;
    const real dmixing_x_dwater = 6.0*A_phi_saturated*dsqrt_I_dwater;
    real J_excess, dJ_excess_dwater;
    unequal_mixing_dwater(active, mixing_x, dmixing_x_dwater, &J_excess, &dJ_excess_dwater);
    const real amount_Cl = M_water*m_Cl;
    const real amount_Na = M_water*m_Na;
    real lasting_pairs, like_pairs, sum_beta1, sum_divalent, sum_beta2, triples;
    ion_interactions_for_range_bottom(active, T, amount_Ca, amount_Cl, amount_K, amount_Mg, amount_Na,
        amount_SO4, charges, &lasting_pairs, &like_pairs, &sum_beta1, &sum_divalent, &sum_beta2, &triples);
    const real dfading_pairs_dwater = dJ_excess_dwater*unequal_pairs + (sum_beta1*dfade_beta1_dwater +
        sum_beta2*dfade_beta2_dwater + sum_divalent*dfade_divalent_dwater);
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const double inverse_M_water = 1.0/M_water;
    const real screened_pairs = sum_beta1*fade_beta1 + sum_beta2*fade_beta2 + sum_divalent*fade_divalent;
    const real unequal_mixing = J_excess*unequal_pairs;
    const real fading_pairs = screened_pairs + unequal_mixing;
    const real dshort_range_dwater = (dfading_pairs_dwater*inverse_ionic_strength - inverse_M_water*triples -
        inverse_ionic_strength*inverse_ionic_strength*fading_pairs*dionic_strength_dwater)*inverse_M_water -
        (2.0*lasting_pairs + 2.0*like_pairs + fading_pairs*inverse_ionic_strength +
        inverse_M_water*triples)*inverse_M_water;
    const real dG_ions_dwater = (-4.0*A_phi*dshielding_dwater*ionic_amount) - all_ions +
        dcompressed_ions_dwater + dcompressed_nacl_dwater + dshort_range_dwater;
    return dG_ions_dwater;
}

static void solve_equilibrium_for_equilibrium_in_brine(mask active, int n, const int *restrict gases, int
    solvent, real P, real T, real m_Ca, real m_Cl, real m_K, real m_Mg, real m_Na, real m_SO4, const real
    *restrict z, real Cl_apart, real Na_apart, real all_ions, real charges, real ionic_amount, real
    ionic_strength, real dionic_strength_dwater, real paired_molality, real dpaired_molality_dwater, real
    paired_nacl, real dpower_of_I_dwater, real dpower_of_I_dwater_2, real sqrt_I, real dsqrt_I_dwater, real
    sqrt_a, real unequal_pairs, real unsized_ions, real rho_water, real poynting, const real *restrict
    sqrt_A, const real *restrict B_each, const real *restrict A_cross, const real *restrict mixing_volume,
    const real *restrict gas_shift, const real *restrict salting, const real *restrict dsalting_dwater, real
    rho_liquid, real P_sat, real dshielding_dwater, real fade_beta1, real dfade_beta1_dwater, real
    fade_divalent, real dfade_divalent_dwater, real fade_beta2, real dfade_beta2_dwater, const real *restrict
    ln_k, const real *restrict A_liquid, real sqrt_A_water, real B_water, real *restrict
    best_y_water_last_out, real *restrict best_dissolved_last_out, real *restrict best_attracted_last_out,
    real *restrict best_dense_last_out)
{
    const real inverse_P = 1.0/P;
    const real dG_ions_dwater = ions_ln_activity_dwater(active, P, T, m_Ca, m_Cl, m_K, m_Mg, m_Na, m_SO4,
        Cl_apart, Na_apart, all_ions, charges, ionic_amount, ionic_strength, dionic_strength_dwater,
        paired_molality, dpaired_molality_dwater, paired_nacl, dpower_of_I_dwater, dpower_of_I_dwater_2,
        sqrt_I, dsqrt_I_dwater, unequal_pairs, unsized_ions, rho_water, rho_liquid, P_sat, dshielding_dwater,
        fade_beta1, dfade_beta1_dwater, fade_divalent, dfade_divalent_dwater, fade_beta2, dfade_beta2_dwater);
    const real ln_phi_water = wet_gas_ln_phi_for_solve_equilibrium(active, solvent, P_sat, T, sqrt_a);
    const real ln_f_saturated = ln_phi_water + lane_log(P_sat);
    const real ln_f_pure = ln_f_saturated + poynting;
    const mask if_y_first = less(P_sat, P);
    real y_first = spread(0.0);
    const mask taken = active & if_y_first;
    if (any(taken)) {
        const mask active = taken;
        const real ln_f_gas_free = dG_ions_dwater + ln_f_pure;
        const real y_ideal = inverse_P*lane_exp(ln_f_gas_free);
        const real y_first_minimum = lane_minimum(y_ideal, spread(1.0));
        y_first = where(active, y_first_minimum, y_first);
    }
    const mask taken_2 = active & ~if_y_first;
    if (any(taken_2)) {
        const mask active = taken_2;
        const real ln_f_gas_free = dG_ions_dwater + ln_f_pure;
        const real ln_f_steam = steam_ln_fugacity(active, P, sqrt_A_water, B_water);
        const real y_ideal = inverse_P*lane_exp(ln_f_gas_free);
        const real y_first_minimum = lane_minimum(y_ideal, spread(1.0));
        y_first = where(active, where((less(ln_f_gas_free, ln_f_steam)) & (greater(m_Cl + m_SO4,
            spread(0.0))), y_first_minimum, spread(NAN)), y_first);
    }
    const double R = 8.31446261815324;
    double covolume[MOST], inverse_sqrt_Tc[MOST], inverse_inverse_sqrt_Tc[MOST], inverse_sqrt_Tc_powm2[MOST],
        Pc_gas[MOST];
    for (int i = 0; i < n; i++) {
        covolume[i] = COVOLUME_OF[gases[i]];
        inverse_sqrt_Tc[i] = INVERSE_SQRT_TC_OF[gases[i]];
        inverse_inverse_sqrt_Tc[i] = 1.0/inverse_sqrt_Tc[i];
        inverse_sqrt_Tc_powm2[i] = inverse_inverse_sqrt_Tc[i]*inverse_inverse_sqrt_Tc[i];
        Pc_gas[i] = 0.07779607390388846*R*inverse_sqrt_Tc_powm2[i]/covolume[i];
    }
    real Pc_mean = spread(0.0);
    for (int i = 0; i < n; i++) {
        Pc_mean += Pc_gas[i]*z[i];
    }
    real Tc_mean = spread(0.0);
    for (int i = 0; i < n; i++) {
        Tc_mean += inverse_sqrt_Tc_powm2[i]*z[i];
    }
    real dy_dy_water[MOST];
    for (int i = 0; i < n; i++) {
        dy_dy_water[i] = -z[i];
    }
    real dwith_gases_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        dwith_gases_dy_water += dy_dy_water[i]*A_cross[i];
    }
    const real d2A_wet_dy_water2 = 2.0*sqrt_A_water*sqrt_A_water + dwith_gases_dy_water;
    real dB_gases_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        dB_gases_dy_water += dy_dy_water[i]*B_each[i];
    }
    const real dB_wet_dy_water = dB_gases_dy_water + B_water;
    double row[MOST];
    for (int i = 0; i < n; i++) {
        row[i] = ROW_OF[gases[i]];
    }
    real damong_gases_row_dy_water[MOST];
    for (int i = 0; i < n; i++) {
        damong_gases_row_dy_water[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            damong_gases_row_dy_water[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*dy_dy_water[j]*sqrt_A[j];
        }
    }
    real damong_gases_slope_dy_water[MOST];
    for (int i = 0; i < n; i++) {
        damong_gases_slope_dy_water[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            damong_gases_slope_dy_water[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*dy_dy_water[j]*sqrt_A[j]*sqrt_A[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[j] +
                row[i]))*dy_dy_water[j]*sqrt_A[j]*sqrt_A[i];
        }
    }
    real dmixing_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        dmixing_dy_water += dy_dy_water[i]*mixing_volume[i];
    }
    real ln_k_brine[MOST];
    for (int i = 0; i < n; i++) {
        ln_k_brine[i] = ln_k[i] + salting[i];
    }
    real best_y_water_last = spread(NAN);
    real best_dissolved_last = spread(NAN);
    real best_attracted_last = spread(NAN);
    real best_dense_last = spread(NAN);
    {
        real best_y_water = y_first;
        real best_dissolved = spread(0.0);
        real best_attracted = spread(0.0);
        real best_dense = spread(0.0);
        real best_fugacity = spread(0.0);
        real second_run = spread(0.0);
        mask running = active;
        for (int iteration = 0; iteration < 2 && any(running); iteration++) {
            const mask active = running;
            real trial_y_water_last = spread(NAN);
            real trial_dissolved_last = spread(NAN);
            real trial_attracted_last = spread(NAN);
            {
                real trial_y_water = where(greater(second_run, spread(0.0)), lane_minimum(4.0*best_y_water,
                    spread(0.1)), best_y_water);
                real trial_dissolved = best_dissolved;
                real trial_attracted = best_attracted;
                mask running_2 = active;
                for (int iteration_2 = 0; iteration_2 < 60 && any(running_2); iteration_2++) {
                    const mask active = running_2;
                    const real dry = 1.0 - trial_y_water;
                    real y[MOST];
                    for (int i = 0; i < n; i++) {
                        y[i] = dry*z[i];
                    }
                    real ln_phi[MOST], dln_phi_dy_water[MOST], ln_phi_water_at_second_run,
                        dln_phi_water_dy_water;
                    wet_gas_ln_phi_dy_water(active, n, gases, second_run, y, trial_y_water,
                        d2A_wet_dy_water2, dB_wet_dy_water, damong_gases_row_dy_water,
                        damong_gases_slope_dy_water, dmixing_dy_water, dwith_gases_dy_water, dy_dy_water,
                        sqrt_A, B_each, A_cross, mixing_volume, gas_shift, sqrt_A_water, B_water, ln_phi,
                        dln_phi_dy_water, &ln_phi_water_at_second_run, &dln_phi_water_dy_water);
                    const real N_liquid = 1.0 + trial_dissolved;
                    const real room = 1.0 + 3.0*trial_dissolved;
                    const real inverse_room = 1.0/room;
                    const real room_powm2 = inverse_room*inverse_room;
                    const real dG_liquid_dattracted = -inverse_room*trial_dissolved;
                    const real dG_liquid_ddissolved = 3.0*room_powm2*trial_attracted*trial_dissolved -
                        lane_log(N_liquid) - inverse_room*trial_attracted;
                    real ln_f_over_n[MOST], n_exp[MOST], n_each[MOST];
                    for (int i = 0; i < n; i++) {
                        ln_f_over_n[i] = dG_liquid_dattracted*A_liquid[i] + dG_liquid_ddissolved +
                            ln_k_brine[i];
                        n_exp[i] = lane_exp(ln_phi[i] - ln_f_over_n[i]);
                        n_each[i] = n_exp[i]*y[i]*P;
                    }
                    real dstandard_dwater = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        dstandard_dwater += n_each[i]*dsalting_dwater[i];
                    }
                    const real ln_f_water = room_powm2*trial_attracted*trial_dissolved - lane_log(N_liquid) +
                        dG_ions_dwater + dstandard_dwater + ln_f_pure;
                    const real y_mapped_exp = lane_exp(ln_f_water - ln_phi_water_at_second_run);
                    const real y_mapped = inverse_P*y_mapped_exp;
                    const real longest_step = lane_minimum(lane_maximum(y_mapped, trial_y_water),
                        spread(0.1));
                    real attracted_mapped = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        attracted_mapped += n_each[i]*A_liquid[i];
                    }
                    const real attracted_gap = attracted_mapped - trial_attracted;
                    const real room_powm3 = inverse_room*room_powm2;
                    const real d2G_liquid_dattracted_ddissolved = 3.0*room_powm2*trial_dissolved -
                        inverse_room;
                    const real d2G_liquid_ddissolved2 = 6.0*room_powm2*trial_attracted - 1.0/N_liquid -
                        18.0*room_powm3*trial_attracted*trial_dissolved;
                    real dln_f_over_n_ddissolved[MOST], dn_ddissolved[MOST];
                    for (int i = 0; i < n; i++) {
                        dln_f_over_n_ddissolved[i] = d2G_liquid_dattracted_ddissolved*A_liquid[i] +
                            d2G_liquid_ddissolved2;
                        dn_ddissolved[i] = -dln_f_over_n_ddissolved[i]*n_exp[i]*y[i]*P;
                    }
                    real d2standard_dwater_ddissolved = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        d2standard_dwater_ddissolved += dn_ddissolved[i]*dsalting_dwater[i];
                    }
                    const real dln_f_water_ddissolved = room_powm2*trial_attracted - 1.0/N_liquid -
                        6.0*room_powm3*trial_attracted*trial_dissolved + d2standard_dwater_ddissolved;
                    const real y_water_ratio = lane_minimum(trial_y_water/lane_maximum(y_mapped,
                        spread(1e-200)), spread(1.0));
                    const real J12 = -dln_f_water_ddissolved*inverse_P*y_mapped_exp*y_water_ratio;
                    real dn_dattracted[MOST];
                    for (int i = 0; i < n; i++) {
                        dn_dattracted[i] = -d2G_liquid_dattracted_ddissolved*n_exp[i]*y[i]*P;
                    }
                    real ddissolved_mapped_dattracted = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        ddissolved_mapped_dattracted += dn_dattracted[i];
                    }
                    real dissolved_mapped = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        dissolved_mapped += n_each[i];
                    }
                    const real dissolved_ratio = lane_minimum(trial_dissolved/lane_maximum(dissolved_mapped,
                        spread(1e-200)), spread(1.0));
                    const real J23 = -ddissolved_mapped_dattracted*dissolved_ratio;
                    real d2standard_dwater_dattracted = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        d2standard_dwater_dattracted += dn_dattracted[i]*dsalting_dwater[i];
                    }
                    const real J13 = -(room_powm2*trial_dissolved + d2standard_dwater_dattracted)*inverse_P*
                        y_mapped_exp*y_water_ratio;
                    real ddissolved_mapped_ddissolved = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        ddissolved_mapped_ddissolved += dn_ddissolved[i];
                    }
                    const real J22 = 1.0 - ddissolved_mapped_ddissolved*dissolved_ratio;
                    const real cofactor31 = J12*J23 - J13*J22;
                    real dattracted_mapped_dattracted = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        dattracted_mapped_dattracted += dn_dattracted[i]*A_liquid[i];
                    }
                    const real J33 = 1.0 - dattracted_mapped_dattracted*dissolved_ratio;
                    real dattracted_mapped_ddissolved = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        dattracted_mapped_ddissolved += dn_ddissolved[i]*A_liquid[i];
                    }
                    const real J32 = -dattracted_mapped_ddissolved*dissolved_ratio;
                    const real cofactor11 = J22*J33 - J23*J32;
                    const real y_water_gap = y_mapped - trial_y_water;
                    const real cofactor21 = J13*J32 - J12*J33;
                    const real dissolved_gap = dissolved_mapped - trial_dissolved;
                    real dn_dy_water[MOST];
                    for (int i = 0; i < n; i++) {
                        dn_dy_water[i] = dy_dy_water[i]*n_exp[i]*P + dln_phi_dy_water[i]*n_exp[i]*y[i]*P;
                    }
                    real d2standard_dwater_dy_water = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        d2standard_dwater_dy_water += dn_dy_water[i]*dsalting_dwater[i];
                    }
                    const real J11 = 1.0 - (d2standard_dwater_dy_water - dln_phi_water_dy_water)*inverse_P*
                        y_mapped_exp*y_water_ratio;
                    real dattracted_mapped_dy_water = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        dattracted_mapped_dy_water += dn_dy_water[i]*A_liquid[i];
                    }
                    const real J31 = -dattracted_mapped_dy_water*dissolved_ratio;
                    real ddissolved_mapped_dy_water = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        ddissolved_mapped_dy_water += dn_dy_water[i];
                    }
                    const real J21 = -ddissolved_mapped_dy_water*dissolved_ratio;
                    const real cofactor12 = J23*J31 - J21*J33;
                    const real cofactor13 = J21*J32 - J22*J31;
                    const real determinant = J11*cofactor11 + J12*cofactor12 + J13*cofactor13;
                    const real floored = lane_maximum(determinant, spread(0.01));
                    const real inverse_floored = 1.0/floored;
                    const real y_water_change = (attracted_gap*cofactor31 + cofactor11*y_water_gap +
                        cofactor21*dissolved_gap)*inverse_floored;
                    const real abs_y_water_change = lane_abs(y_water_change);
                    const real cofactor32 = J13*J21 - J11*J23;
                    const real cofactor22 = J11*J33 - J13*J31;
                    const real dissolved_change = (attracted_gap*cofactor32 + cofactor12*y_water_gap +
                        cofactor22*dissolved_gap)*inverse_floored;
                    const real abs_dissolved_change = lane_abs(dissolved_change);
                    const real damping = 1.0/lane_maximum(spread(1.0),
                        lane_maximum(abs_y_water_change/longest_step, 20.0*abs_dissolved_change));
                    const real cofactor33 = J11*J22 - J12*J21;
                    const real cofactor23 = J12*J31 - J11*J32;
                    const real attracted_change = (attracted_gap*cofactor33 + cofactor13*y_water_gap +
                        cofactor23*dissolved_gap)*inverse_floored;
                    const real trial_y_water_next = lane_minimum(lane_maximum(damping*y_water_change +
                        trial_y_water, 0.25*trial_y_water), spread(1.0));
                    const real trial_dissolved_next = lane_maximum(damping*dissolved_change +
                        trial_dissolved, spread(0.0));
                    const real trial_attracted_next = attracted_change*damping + trial_attracted;
                    const mask again_2 = (greater(10.0*abs_dissolved_change, spread(1e-05))) |
                        (greater(abs_y_water_change, 1e-05*trial_y_water));
                    trial_y_water_last = where(active & ~again_2, trial_y_water_next, trial_y_water_last);
                    trial_dissolved_last = where(active & ~again_2, trial_dissolved_next,
                        trial_dissolved_last);
                    trial_attracted_last = where(active & ~again_2, trial_attracted_next,
                        trial_attracted_last);
                    trial_y_water = trial_y_water_next;
                    trial_dissolved = trial_dissolved_next;
                    trial_attracted = trial_attracted_next;
                    running_2 = active & again_2;
                }
            }
            const mask if_mean_fugacity = (greater(1.25*Pc_mean, P)) & (greater(1.05*Tc_mean, T)) &
                (less(0.75*Pc_mean*lane_exp(8.0 - 8.0*Tc_mean/T), P));
            real mean_fugacity = spread(0.0);
            const mask taken_3 = active & if_mean_fugacity;
            if (any(taken_3)) {
                const mask active = taken_3;
                const real dry = 1.0 - trial_y_water_last;
                real y[MOST];
                for (int i = 0; i < n; i++) {
                    y[i] = dry*z[i];
                }
                real ln_phi[MOST];
                wet_gas_ln_phi(active, n, gases, second_run, y, trial_y_water_last, sqrt_A, B_each, A_cross,
                    mixing_volume, gas_shift, sqrt_A_water, B_water, ln_phi);
                real ln_phi_mean = spread(0.0);
                for (int i = 0; i < n; i++) {
                    ln_phi_mean += ln_phi[i]*z[i];
                }
                mean_fugacity = where(active, dry*lane_exp(ln_phi_mean), mean_fugacity);
            }
            const real best_y_water_next = where((less(mean_fugacity, best_fugacity)) | (less(second_run,
                spread(1.0))), trial_y_water_last, best_y_water);
            const real best_dissolved_next = where((less(mean_fugacity, best_fugacity)) | (less(second_run,
                spread(1.0))), trial_dissolved_last, best_dissolved);
            const real best_attracted_next = where((less(mean_fugacity, best_fugacity)) | (less(second_run,
                spread(1.0))), trial_attracted_last, best_attracted);
            const real best_dense_next = where((less(mean_fugacity, best_fugacity)) | (less(second_run,
                spread(1.0))), second_run, best_dense);
            const real best_fugacity_next = mean_fugacity;
            const real second_run_next = 1.0 + second_run;
            const mask again = (less(second_run, spread(1.0))) & (greater(1.25*Pc_mean, P)) &
                (greater(1.05*Tc_mean, T)) & (less(0.75*Pc_mean*lane_exp(8.0 - 8.0*Tc_mean/T), P));
            best_y_water_last = where(active & ~again, best_y_water_next, best_y_water_last);
            best_dissolved_last = where(active & ~again, best_dissolved_next, best_dissolved_last);
            best_attracted_last = where(active & ~again, best_attracted_next, best_attracted_last);
            best_dense_last = where(active & ~again, best_dense_next, best_dense_last);
            best_y_water = best_y_water_next;
            best_dissolved = best_dissolved_next;
            best_attracted = best_attracted_next;
            best_dense = best_dense_next;
            best_fugacity = best_fugacity_next;
            second_run = second_run_next;
            running = active & again;
        }
    }
    *best_y_water_last_out = best_y_water_last;
    *best_dissolved_last_out = best_dissolved_last;
    *best_attracted_last_out = best_attracted_last;
    *best_dense_last_out = best_dense_last;
}

static real compressed_liquid_h2o_for_debye_hueckel_slope(mask active, real T, real rho_liquid, real P_sat)
{
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const real tait_C = 0.118965 + ((0.00374181 + 0.00251879*T_scaled)*T_scaled - 0.0244562)*T_scaled;
    const real tait_B = 1000000.0*lane_exp(5.25768 + (((0.00130675 + (-0.219717 -
        0.00560391*T_scaled)*T_scaled)*T_scaled - 0.466744)*T_scaled - 1.08075)*T_scaled);
    const real overpressure = 101325.0 - P_sat;
    const real tait_log = lane_log(1.0 + overpressure/tait_B);
    const real compression = 1.0 - tait_C*tait_log;
    const real rho_water = rho_liquid/compression;
    return rho_water;
}

static real debye_hueckel_slope_h2o_for_range_bottom(mask active, real T, real rho_liquid, real P_sat)
{
    const double M_water = 0.018015268;
    const double avogadro = 6.02214076e+23;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real permittivity = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T) + (3115.9/(T - 182.89) -
        2.0525)*lane_log((1.01325 + permittivity_shift)/(1000.0 + permittivity_shift));
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const real bjerrum_length = 0.07957747154594767*elementary_charge*elementary_charge*avogadro/(RT*
        permittivity*vacuum_permittivity);
    const real rho_water = compressed_liquid_h2o_for_debye_hueckel_slope(active, T, rho_liquid, P_sat);
    const real A_phi = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_length*rho_water)*bjerrum_length;
    return A_phi;
}

static real ion_excess_volumes_h2o(mask active, real n_Ca, real n_K, real n_Mg, real n_SO4, real
    A_phi_saturated, real Cl_apart, real Na_apart, real bjerrum_saturated, real sqrt_I, real dsqrt_I_dwater,
    real unsized_ions, real dshielding_dwater)
{
    const real debye_B = 6e-10*A_phi_saturated/bjerrum_saturated;
    const real debye_reach = debye_B*sqrt_I;
    const real inverse_sized_ions_sum = 1.0/(1.0 + 5.5*debye_reach);
    const real ddebye_reach_dwater = debye_B*dsqrt_I_dwater;
    const real inverse_sized_ions_sum_2 = 1.0/(1.0 + 5.0*debye_reach);
    const real inverse_sized_ions_sum_3 = 1.0/(1.0 + 4.0*debye_reach);
    const real inverse_sized_ions_sum_4 = 1.0/(1.0 + 3.5*debye_reach);
    const real dsized_ions_dwater = -22.0*inverse_sized_ions_sum*inverse_sized_ions_sum*ddebye_reach_dwater*
        n_Mg - 20.0*inverse_sized_ions_sum_2*inverse_sized_ions_sum_2*ddebye_reach_dwater*n_Ca - 4.0*
        inverse_sized_ions_sum_3*inverse_sized_ions_sum_3*ddebye_reach_dwater*Na_apart - 3.5*
        inverse_sized_ions_sum_4*inverse_sized_ions_sum_4*ddebye_reach_dwater*n_K;
    const real sized_ions = 4.0*n_SO4 + Na_apart/(1.0 + 4.0*debye_reach) + n_K/(1.0 + 3.5*debye_reach) +
        4.0*n_Ca/(1.0 + 5.0*debye_reach) + 4.0*n_Mg/(1.0 + 5.5*debye_reach) + Cl_apart;
    const real delectric_volume_dwater = dsized_ions_dwater*sqrt_I + sized_ions*dsqrt_I_dwater -
        dshielding_dwater*unsized_ions;
    return delectric_volume_dwater;
}

static real ion_excess_volumes_dwater(mask active, real T, real n_Ca, real n_K, real n_Mg, real n_SO4, real
    Cl_apart, real Na_apart, real dionic_strength_dwater, real dpower_of_I_dwater, real dpower_of_I_dwater_2)
{
    const real T_above_singular = T - 228.0;
    const real inverse_T_above_singular = 1.0/T_above_singular;
    const real volume_slope_Na = 0.3 + 52.0*inverse_T_above_singular - 0.00333*T_above_singular;
    const real crowding_slope = volume_slope_Na*Na_apart;
    const real volume_slope_Ca = 1.6 - 57.1*inverse_T_above_singular - 0.00612*T_above_singular;
    const real volume_slope_Cl = 20.16*inverse_T_above_singular - 0.331;
    const real volume_slope_K = 29.7*inverse_T_above_singular;
    const real volume_slope_Mg = 1.29 - 32.9*inverse_T_above_singular - 0.00586*T_above_singular;
    const real crowding_slope_2 = volume_slope_Ca*n_Ca + volume_slope_Cl*Cl_apart + volume_slope_K*n_K +
        volume_slope_Mg*n_Mg;
    const real volume_slope_SO4 = 4.97 - 0.0577*T_above_singular + 26.5*inverse_T_above_singular;
    const real crowding_slope_3 = volume_slope_SO4*n_SO4;
    const real dcrowded_ions_dwater = crowding_slope*dpower_of_I_dwater +
        crowding_slope_2*dionic_strength_dwater + crowding_slope_3*dpower_of_I_dwater_2;
    return dcrowded_ions_dwater;
}

static real range_bottom_for_equilibrium_in_brine(mask active, real m_Ca, real m_Cl, real m_K, real m_Mg,
    real m_Na, real m_SO4, real dshielding_dwater, real fade_beta1, real dfade_beta1_dwater, real
    fade_divalent, real dfade_divalent_dwater, real fade_beta2, real dfade_beta2_dwater)
{
    const double ice_point = 273.15;
    const double fusion_heat_capacity = 38.24;
    const double fusion_heat = 6006.7;
    const double R = 8.31446261815324;
    const double inverse_R = 1.0/R;
    const double M_water = 0.018015268;
    const real amount_Ca = M_water*m_Ca;
    const real amount_Cl = M_water*m_Cl;
    const real amount_K = M_water*m_K;
    const real amount_Mg = M_water*m_Mg;
    const real amount_Na = M_water*m_Na;
    const real amount_SO4 = M_water*m_SO4;
    const real all_ions = amount_Ca + amount_Cl + amount_K + amount_Mg + amount_Na + amount_SO4;
    const real two_times_amount_Ca = 2.0*amount_Ca;
    const real two_times_amount_Mg = 2.0*amount_Mg;
    const real ionic_amount = 0.5*amount_Cl + 0.5*amount_K + 0.5*amount_Na + 2.0*amount_SO4 +
        two_times_amount_Ca + two_times_amount_Mg;
    const double avogadro = 6.02214076e+23;
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const double elementary_charge_pow2 = elementary_charge*elementary_charge;
    const real other_cations = amount_K + two_times_amount_Ca + two_times_amount_Mg;
    const real charges = amount_Na + other_cations;
    const real per_charge = 1.0/(1e-30 + charges);
    const real chloride_share = 1.0 - 2.0*amount_SO4*per_charge;
    const real sodium_share = 1.0 - other_cations*per_charge;
    const real nacl_share = chloride_share*sodium_share;
    const real Cl_apart = (1.0 - nacl_share*sodium_share)*amount_Cl;
    const real Na_apart = (1.0 - chloride_share*nacl_share)*amount_Na;
    const double inverse_M_water = 1.0/M_water;
    const real ionic_strength = 1e-30 + inverse_M_water*ionic_amount;
    const real sqrt_I = lane_sqrt(ionic_strength);
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real dionic_strength_dwater = -inverse_M_water*ionic_amount;
    const real dsqrt_I_dwater = 0.5*inverse_ionic_strength*sqrt_I*dionic_strength_dwater;
    const real unsized_ions = 4.0*amount_Ca + 4.0*amount_Mg + 4.0*amount_SO4 + Cl_apart + Na_apart + amount_K;
    const real dln_ionic_strength_dwater = dionic_strength_dwater*inverse_ionic_strength;
    const real ln_ionic_strength = lane_log(ionic_strength);
    const real dpower_of_I_dwater = 0.566*dln_ionic_strength_dwater*lane_exp(0.566*ln_ionic_strength);
    const real dpower_of_I_dwater_2 = 0.45*dln_ionic_strength_dwater*lane_exp(0.45*ln_ionic_strength);
    const real paired_nacl = amount_Na*chloride_share;
    const real paired_molality = inverse_M_water*paired_nacl;
    const real dpaired_molality_dwater = -inverse_M_water*paired_nacl;
    const real unequal_pairs = (amount_Ca + amount_Mg)*(amount_K + amount_Na) + amount_Cl*amount_SO4;
    const real ionic_strength_powm2 = inverse_ionic_strength*inverse_ionic_strength;
    real freezing_point = spread(NAN);
    {
        real T_trial = spread(273.15);
        mask running = active;
        for (int iteration = 0; iteration < 60 && any(running); iteration++) {
            const mask active = running;
            const real inverse_T_trial = 1.0/T_trial;
            const real T_trial_powm2 = inverse_T_trial*inverse_T_trial;
            const real dln_ice_activity_dT = ((inverse_T_trial -
                T_trial_powm2*ice_point)*fusion_heat_capacity + T_trial_powm2*fusion_heat)*inverse_R;
            const real ln_ice_activity = ((1.0/ice_point - inverse_T_trial)*fusion_heat +
                (ice_point*inverse_T_trial - 1.0 - log(ice_point) +
                lane_log(T_trial))*fusion_heat_capacity)*inverse_R;
            const real rho_liquid = saturated_liquid_h2o(active, T_trial);
            const real P_sat = saturation_pressure_h2o(active, T_trial);
            const real A_phi = debye_hueckel_slope_h2o_for_range_bottom(active, T_trial, rho_liquid, P_sat);
            const real permittivity_shift = 4214200.0*inverse_T_trial - 8032.5 + 2.1417*T_trial;
            const real permittivity_saturated = 342.79*lane_exp((9.469e-07*T_trial - 0.0050866)*T_trial) +
                (3115.9/(T_trial - 182.89) - 2.0525)*lane_log((1e-05*P_sat + permittivity_shift)/(1000.0 +
                permittivity_shift));
            const real RT = R*T_trial;
            const real inverse_RT = 1.0/RT;
            const real bjerrum_saturated = 0.07957747154594767*avogadro*elementary_charge_pow2*inverse_RT/
                (permittivity_saturated*vacuum_permittivity);
            const real A_phi_saturated = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_saturated*
                rho_liquid)*bjerrum_saturated;
            const real delectric_volume_dwater = ion_excess_volumes_h2o(active, amount_Ca, amount_K,
                amount_Mg, amount_SO4, A_phi_saturated, Cl_apart, Na_apart, bjerrum_saturated, sqrt_I,
                dsqrt_I_dwater, unsized_ions, dshielding_dwater);
            const real dcrowded_ions_dwater = ion_excess_volumes_dwater(active, T_trial, amount_Ca, amount_K,
                amount_Mg, amount_SO4, Cl_apart, Na_apart, dionic_strength_dwater, dpower_of_I_dwater,
                dpower_of_I_dwater_2);
            const real overpressure = 101325.0 - P_sat;
            const real pressure_rise = 1e-05*overpressure;
            const real dcompressed_ions_dwater = (2.0*A_phi_saturated - 2.0*A_phi)*delectric_volume_dwater +
                0.1*dcrowded_ions_dwater*inverse_RT*pressure_rise;
            real integral_B, integral_two_C;
            nacl_parameter_rises_h2o(active, T_trial, P_sat, &integral_B, &integral_two_C);
            const real dcompressed_nacl_dwater = (2.0*integral_B + integral_two_C*paired_molality)*
                dpaired_molality_dwater*paired_nacl + dpaired_molality_dwater*integral_two_C*paired_molality*
                paired_nacl;
            const real mixing_x = 6.0*A_phi_saturated*sqrt_I;
            const real dmixing_x_dwater = 6.0*A_phi_saturated*dsqrt_I_dwater;
            real J_excess, dJ_excess_dwater;
            unequal_mixing_dwater(active, mixing_x, dmixing_x_dwater, &J_excess, &dJ_excess_dwater);
            real lasting_pairs, like_pairs, sum_beta1, sum_divalent, sum_beta2, triples;
            ion_interactions_for_range_bottom(active, T_trial, amount_Ca, amount_Cl, amount_K, amount_Mg,
                amount_Na, amount_SO4, charges, &lasting_pairs, &like_pairs, &sum_beta1, &sum_divalent,
                &sum_beta2, &triples);
            const real dfading_pairs_dwater = dJ_excess_dwater*unequal_pairs + (sum_beta1*dfade_beta1_dwater
                + sum_beta2*dfade_beta2_dwater + sum_divalent*dfade_divalent_dwater);
            const real screened_pairs = sum_beta1*fade_beta1 + sum_beta2*fade_beta2 +
                sum_divalent*fade_divalent;
            const real unequal_mixing = J_excess*unequal_pairs;
            const real fading_pairs = screened_pairs + unequal_mixing;
            const real dshort_range_dwater = (dfading_pairs_dwater*inverse_ionic_strength -
                inverse_M_water*triples - dionic_strength_dwater*fading_pairs*ionic_strength_powm2)*
                inverse_M_water - (2.0*lasting_pairs + 2.0*like_pairs + fading_pairs*inverse_ionic_strength +
                inverse_M_water*triples)*inverse_M_water;
            const real dG_ions_dwater = (-4.0*A_phi*ionic_amount*dshielding_dwater) - all_ions +
                dcompressed_ions_dwater + dcompressed_nacl_dwater + dshort_range_dwater;
            const real T_next = lane_maximum((dG_ions_dwater - ln_ice_activity)/dln_ice_activity_dT +
                T_trial, spread(250.0));
            const real T_trial_next = T_next;
            const mask again = greater(lane_abs(T_next - T_trial), spread(1e-10));
            freezing_point = where(active & ~again, T_trial_next, freezing_point);
            T_trial = T_trial_next;
            running = active & again;
        }
    }
    const real T_lowest = lane_maximum(1.03*freezing_point - 8.1945, spread(270.15));
    return T_lowest;
}

static real range_bottom_for_lowest_temperature(mask active, real m_Ca, real m_Cl, real m_K, real m_Mg, real
    m_Na, real m_SO4)
{
    const double ice_point = 273.15;
    const double fusion_heat_capacity = 38.24;
    const double fusion_heat = 6006.7;
    const double R = 8.31446261815324;
    const double inverse_R = 1.0/R;
    const double M_water = 0.018015268;
    const real amount_Ca = M_water*m_Ca;
    const real amount_Cl = M_water*m_Cl;
    const real amount_K = M_water*m_K;
    const real amount_Mg = M_water*m_Mg;
    const real amount_Na = M_water*m_Na;
    const real amount_SO4 = M_water*m_SO4;
    const real all_ions = amount_Ca + amount_Cl + amount_K + amount_Mg + amount_Na + amount_SO4;
    const double inverse_M_water = 1.0/M_water;
    const real two_times_amount_Ca = 2.0*amount_Ca;
    const real two_times_amount_Mg = 2.0*amount_Mg;
    const real ionic_amount = 0.5*amount_Cl + 0.5*amount_K + 0.5*amount_Na + 2.0*amount_SO4 +
        two_times_amount_Ca + two_times_amount_Mg;
    const real ionic_strength = 1e-30 + inverse_M_water*ionic_amount;
    const real sqrt_I = lane_sqrt(ionic_strength);
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real dionic_strength_dwater = -inverse_M_water*ionic_amount;
    const real dsqrt_I_dwater = 0.5*inverse_ionic_strength*sqrt_I*dionic_strength_dwater;
    real dshielding_dwater, fade_beta1, dfade_beta1_dwater, fade_divalent, dfade_divalent_dwater, fade_beta2,
        dfade_beta2_dwater;
    screening_dwater_for_equilibrium_in_brine(active, sqrt_I, dsqrt_I_dwater, &dshielding_dwater,
        &fade_beta1, &dfade_beta1_dwater, &fade_divalent, &dfade_divalent_dwater, &fade_beta2,
        &dfade_beta2_dwater);
    const double avogadro = 6.02214076e+23;
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const double elementary_charge_pow2 = elementary_charge*elementary_charge;
    const real other_cations = amount_K + two_times_amount_Ca + two_times_amount_Mg;
    const real charges = amount_Na + other_cations;
    const real per_charge = 1.0/(1e-30 + charges);
    const real chloride_share = 1.0 - 2.0*amount_SO4*per_charge;
    const real sodium_share = 1.0 - other_cations*per_charge;
    const real nacl_share = chloride_share*sodium_share;
    const real Cl_apart = (1.0 - nacl_share*sodium_share)*amount_Cl;
    const real Na_apart = (1.0 - chloride_share*nacl_share)*amount_Na;
    const real unsized_ions = 4.0*amount_Ca + 4.0*amount_Mg + 4.0*amount_SO4 + Cl_apart + Na_apart + amount_K;
    const real dln_ionic_strength_dwater = dionic_strength_dwater*inverse_ionic_strength;
    const real ln_ionic_strength = lane_log(ionic_strength);
    const real dpower_of_I_dwater = 0.566*dln_ionic_strength_dwater*lane_exp(0.566*ln_ionic_strength);
    const real dpower_of_I_dwater_2 = 0.45*dln_ionic_strength_dwater*lane_exp(0.45*ln_ionic_strength);
    const real paired_nacl = amount_Na*chloride_share;
    const real paired_molality = inverse_M_water*paired_nacl;
    const real dpaired_molality_dwater = -inverse_M_water*paired_nacl;
    const real unequal_pairs = (amount_Ca + amount_Mg)*(amount_K + amount_Na) + amount_Cl*amount_SO4;
    const real ionic_strength_powm2 = inverse_ionic_strength*inverse_ionic_strength;
    real freezing_point = spread(NAN);
    {
        real T_trial = spread(273.15);
        mask running = active;
        for (int iteration = 0; iteration < 60 && any(running); iteration++) {
            const mask active = running;
            const real inverse_T_trial = 1.0/T_trial;
            const real T_trial_powm2 = inverse_T_trial*inverse_T_trial;
            const real dln_ice_activity_dT = ((inverse_T_trial -
                T_trial_powm2*ice_point)*fusion_heat_capacity + T_trial_powm2*fusion_heat)*inverse_R;
            const real ln_ice_activity = ((1.0/ice_point - inverse_T_trial)*fusion_heat +
                (ice_point*inverse_T_trial - 1.0 - log(ice_point) +
                lane_log(T_trial))*fusion_heat_capacity)*inverse_R;
            const real rho_liquid = saturated_liquid_h2o(active, T_trial);
            const real P_sat = saturation_pressure_h2o(active, T_trial);
            const real A_phi = debye_hueckel_slope_h2o_for_range_bottom(active, T_trial, rho_liquid, P_sat);
            const real permittivity_shift = 4214200.0*inverse_T_trial - 8032.5 + 2.1417*T_trial;
            const real permittivity_saturated = 342.79*lane_exp((9.469e-07*T_trial - 0.0050866)*T_trial) +
                (3115.9/(T_trial - 182.89) - 2.0525)*lane_log((1e-05*P_sat + permittivity_shift)/(1000.0 +
                permittivity_shift));
            const real RT = R*T_trial;
            const real inverse_RT = 1.0/RT;
            const real bjerrum_saturated = 0.07957747154594767*avogadro*elementary_charge_pow2*inverse_RT/
                (permittivity_saturated*vacuum_permittivity);
            const real A_phi_saturated = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_saturated*
                rho_liquid)*bjerrum_saturated;
            const real delectric_volume_dwater = ion_excess_volumes_h2o(active, amount_Ca, amount_K,
                amount_Mg, amount_SO4, A_phi_saturated, Cl_apart, Na_apart, bjerrum_saturated, sqrt_I,
                dsqrt_I_dwater, unsized_ions, dshielding_dwater);
            const real dcrowded_ions_dwater = ion_excess_volumes_dwater(active, T_trial, amount_Ca, amount_K,
                amount_Mg, amount_SO4, Cl_apart, Na_apart, dionic_strength_dwater, dpower_of_I_dwater,
                dpower_of_I_dwater_2);
            const real overpressure = 101325.0 - P_sat;
            const real pressure_rise = 1e-05*overpressure;
            const real dcompressed_ions_dwater = (2.0*A_phi_saturated - 2.0*A_phi)*delectric_volume_dwater +
                0.1*dcrowded_ions_dwater*inverse_RT*pressure_rise;
            real integral_B, integral_two_C;
            nacl_parameter_rises_h2o(active, T_trial, P_sat, &integral_B, &integral_two_C);
            const real dcompressed_nacl_dwater = (2.0*integral_B + integral_two_C*paired_molality)*
                dpaired_molality_dwater*paired_nacl + dpaired_molality_dwater*integral_two_C*paired_molality*
                paired_nacl;
            const real mixing_x = 6.0*A_phi_saturated*sqrt_I;
            const real dmixing_x_dwater = 6.0*A_phi_saturated*dsqrt_I_dwater;
            real J_excess, dJ_excess_dwater;
            unequal_mixing_dwater(active, mixing_x, dmixing_x_dwater, &J_excess, &dJ_excess_dwater);
            real lasting_pairs, like_pairs, sum_beta1, sum_divalent, sum_beta2, triples;
            ion_interactions_for_range_bottom(active, T_trial, amount_Ca, amount_Cl, amount_K, amount_Mg,
                amount_Na, amount_SO4, charges, &lasting_pairs, &like_pairs, &sum_beta1, &sum_divalent,
                &sum_beta2, &triples);
            const real dfading_pairs_dwater = dJ_excess_dwater*unequal_pairs + (dfade_beta1_dwater*sum_beta1
                + dfade_beta2_dwater*sum_beta2 + dfade_divalent_dwater*sum_divalent);
            const real screened_pairs = fade_beta1*sum_beta1 + fade_beta2*sum_beta2 +
                fade_divalent*sum_divalent;
            const real unequal_mixing = J_excess*unequal_pairs;
            const real fading_pairs = screened_pairs + unequal_mixing;
            const real dshort_range_dwater = (dfading_pairs_dwater*inverse_ionic_strength -
                inverse_M_water*triples - dionic_strength_dwater*fading_pairs*ionic_strength_powm2)*
                inverse_M_water - (2.0*lasting_pairs + 2.0*like_pairs + fading_pairs*inverse_ionic_strength +
                inverse_M_water*triples)*inverse_M_water;
            const real dG_ions_dwater = (-4.0*A_phi*dshielding_dwater*ionic_amount) - all_ions +
                dcompressed_ions_dwater + dcompressed_nacl_dwater + dshort_range_dwater;
            const real T_next = lane_maximum((dG_ions_dwater - ln_ice_activity)/dln_ice_activity_dT +
                T_trial, spread(250.0));
            const real T_trial_next = T_next;
            const mask again = greater(lane_abs(T_next - T_trial), spread(1e-10));
            freezing_point = where(active & ~again, T_trial_next, freezing_point);
            T_trial = T_trial_next;
            running = active & again;
        }
    }
    const real T_lowest = lane_maximum(1.03*freezing_point - 8.1945, spread(270.15));
    return T_lowest;
}

static void water_parameters_dP_dT(mask active, int solvent, real P, real T, real droot_scale_dT, real
    sqrt_a, real dsqrt_a_dT, real *restrict sqrt_A_water_out, real *restrict dsqrt_A_water_dP_out, real
    *restrict dsqrt_A_water_dT_out, real *restrict B_water_out, real *restrict dB_water_dP_out, real
    *restrict dB_water_dT_out)
{
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real dideal_density_dP = 1.0/RT;
    const real sqrt_P = lane_sqrt(P);
    const real root_scale = dideal_density_dP*sqrt_P;
    const real sqrt_A_water = root_scale*sqrt_a;
    const real dsqrt_A_water_dP = 0.5*sqrt_P*dideal_density_dP*sqrt_a/P;
    const real dsqrt_A_water_dT = root_scale*dsqrt_a_dT + droot_scale_dT*sqrt_a;
    const double covolume = COVOLUME_OF[solvent];
    const real ideal_density = dideal_density_dP*P;
    const real B_water = covolume*ideal_density;
    const real dB_water_dP = covolume*dideal_density_dP;
    const real dB_water_dT = -dideal_density_dP*dideal_density_dP*R*P*covolume;
    *sqrt_A_water_out = sqrt_A_water;
    *dsqrt_A_water_dP_out = dsqrt_A_water_dP;
    *dsqrt_A_water_dT_out = dsqrt_A_water_dT;
    *B_water_out = B_water;
    *dB_water_dP_out = dB_water_dP;
    *dB_water_dT_out = dB_water_dT;
}

static void gas_parameters_dP_dT(mask active, int n, const int *restrict gases, real P, real T, real
    droot_scale_dT, real sqrt_A_water, real dsqrt_A_water_dP, real dsqrt_A_water_dT, real *restrict
    sqrt_A_out, real *restrict dsqrt_A_dP_out, real *restrict dsqrt_A_dT_out, real *restrict B_each_out, real
    *restrict dB_each_dP_out, real *restrict dB_each_dT_out, real *restrict A_cross_out, real *restrict
    dA_cross_dP_out, real *restrict dA_cross_dT_out, real *restrict mixing_volume_out, real *restrict
    dmixing_volume_dP_out, real *restrict dmixing_volume_dT_out, real *restrict gas_shift_out, real *restrict
    dgas_shift_dP_out, real *restrict dgas_shift_dT_out)
{
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real dideal_density_dP = 1.0/RT;
    const real sqrt_P = lane_sqrt(P);
    const real root_scale = dideal_density_dP*sqrt_P;
    const real sqrt_T = lane_sqrt(T);
    const real droot_scale_dP = 0.5*sqrt_P*dideal_density_dP/P;
    const real inverse_T = 1.0/T;
    const real T_powm0p5 = inverse_T*sqrt_T;
    const real ideal_density = dideal_density_dP*P;
    const real RT_powm2 = dideal_density_dP*dideal_density_dP;
    const real dideal_density_dT = -R*RT_powm2*P;
    const real warm = 1.0 - 350.0*inverse_T;
    const real T_powm2 = inverse_T*inverse_T;
    const real dwarm_dT = 350.0*T_powm2;
    const real cold = 300.0*inverse_T;
    const real high = 1e-08*P;
    const real inverse_cold = 1.0/cold;
    const real cold_powm2 = inverse_cold*inverse_cold;
    const real P_pow2 = P*P;
    const real dcold_dT = -300.0*T_powm2;
    const real cold_powm3 = cold_powm2*inverse_cold;
    double sqrt_a_c[MOST], inverse_sqrt_Tc[MOST], kappa_pr[MOST], covolume[MOST], water_k2[MOST],
        water_k1[MOST], water_k0[MOST], water_c2[MOST], water_c1[MOST], water_c0[MOST], shift_q0[MOST],
        shift_p2[MOST], shift_p1[MOST], shift_p0[MOST], knee_at_300[MOST], shift_s2[MOST], shift_s1[MOST],
        shift_s0[MOST], shift_u1[MOST], shift_u0[MOST];
    real sqrt_Tr[MOST], sqrt_alpha_sum[MOST], sqrt_alpha[MOST], sqrt_a[MOST], sqrt_A[MOST], dsqrt_A_dP[MOST],
        dsqrt_A_dT[MOST], B_each[MOST], dB_each_dP[MOST], dB_each_dT[MOST], k_water_sum[MOST], k_water[MOST],
        A_cross_sum[MOST], A_cross[MOST], dA_cross_dP[MOST], dA_cross_dT[MOST], c_water_sum[MOST],
        c_water[MOST], mixing_volume[MOST], dmixing_volume_dP[MOST], dmixing_volume_dT[MOST],
        shift_p_sum[MOST], shift_p[MOST], knee[MOST], P_pow2_plus_knee_pow2[MOST],
        inverse_P_pow2_plus_knee_pow2[MOST], sqrt_P_pow2_plus_knee_pow2[MOST],
        P_pow2_plus_knee_pow2_powm0p5[MOST], shift_s_sum[MOST], shift_s[MOST], gas_shift_product[MOST],
        inverse_gas_shift_sum[MOST], shift_u[MOST], inverse_gas_shift_sum_times_shift_u[MOST],
        gas_shift_sum[MOST], gas_shift[MOST], gas_shift_sum_powm2[MOST], P_pow2_plus_knee_pow2_powm1p5[MOST],
        dgas_shift_dP[MOST], dknee_dT[MOST], dgas_shift_dT[MOST];
    for (int i = 0; i < n; i++) {
        sqrt_a_c[i] = SQRT_A_C_OF[gases[i]];
        inverse_sqrt_Tc[i] = INVERSE_SQRT_TC_OF[gases[i]];
        sqrt_Tr[i] = inverse_sqrt_Tc[i]*sqrt_T;
        kappa_pr[i] = KAPPA_PR_OF[gases[i]];
        sqrt_alpha_sum[i] = (sqrt_Tr[i] - 1.0)*kappa_pr[i] - 1.0;
        sqrt_alpha[i] = lane_abs(sqrt_alpha_sum[i]);
        sqrt_a[i] = sqrt_a_c[i]*sqrt_alpha[i];
        sqrt_A[i] = root_scale*sqrt_a[i];
        dsqrt_A_dP[i] = droot_scale_dP*sqrt_a[i];
        dsqrt_A_dT[i] = 0.5*T_powm0p5*inverse_sqrt_Tc[i]*kappa_pr[i]*lane_sign(sqrt_alpha_sum[i])*sqrt_a_c[i]*
            root_scale + sqrt_a[i]*droot_scale_dT;
        covolume[i] = COVOLUME_OF[gases[i]];
        B_each[i] = covolume[i]*ideal_density;
        dB_each_dP[i] = covolume[i]*dideal_density_dP;
        dB_each_dT[i] = covolume[i]*dideal_density_dT;
        water_k2[i] = WATER_K2_OF[gases[i]];
        water_k1[i] = WATER_K1_OF[gases[i]];
        k_water_sum[i] = warm*water_k2[i] + water_k1[i];
        water_k0[i] = WATER_K0_OF[gases[i]];
        k_water[i] = k_water_sum[i]*warm + water_k0[i];
        A_cross_sum[i] = 2.0 - 2.0*k_water[i];
        A_cross[i] = A_cross_sum[i]*sqrt_A[i]*sqrt_A_water;
        dA_cross_dP[i] = A_cross_sum[i]*dsqrt_A_dP[i]*sqrt_A_water +
            A_cross_sum[i]*sqrt_A[i]*dsqrt_A_water_dP;
        dA_cross_dT[i] = A_cross_sum[i]*dsqrt_A_dT[i]*sqrt_A_water +
            A_cross_sum[i]*sqrt_A[i]*dsqrt_A_water_dT - 2.0*(dwarm_dT*k_water_sum[i] +
            dwarm_dT*warm*water_k2[i])*sqrt_A[i]*sqrt_A_water;
        water_c2[i] = WATER_C2_OF[gases[i]];
        water_c1[i] = WATER_C1_OF[gases[i]];
        c_water_sum[i] = warm*water_c2[i] + water_c1[i];
        water_c0[i] = WATER_C0_OF[gases[i]];
        c_water[i] = c_water_sum[i]*warm + water_c0[i];
        mixing_volume[i] = 1e-06*c_water[i]*dideal_density_dP*P;
        dmixing_volume_dP[i] = 1e-06*c_water[i]*dideal_density_dP;
        dmixing_volume_dT[i] = 1e-06*(c_water_sum[i]*dwarm_dT +
            dwarm_dT*warm*water_c2[i])*dideal_density_dP*P - 1e-06*R*RT_powm2*c_water[i]*P;
        shift_q0[i] = SHIFT_Q0_OF[gases[i]];
        shift_p2[i] = SHIFT_P2_OF[gases[i]];
        shift_p1[i] = SHIFT_P1_OF[gases[i]];
        shift_p_sum[i] = cold*shift_p2[i] + shift_p1[i];
        shift_p0[i] = SHIFT_P0_OF[gases[i]];
        shift_p[i] = cold*shift_p_sum[i] + shift_p0[i];
        knee_at_300[i] = KNEE_AT_300_OF[gases[i]];
        knee[i] = cold_powm2*knee_at_300[i];
        P_pow2_plus_knee_pow2[i] = knee[i]*knee[i] + P_pow2;
        inverse_P_pow2_plus_knee_pow2[i] = 1.0/P_pow2_plus_knee_pow2[i];
        sqrt_P_pow2_plus_knee_pow2[i] = lane_sqrt(P_pow2_plus_knee_pow2[i]);
        P_pow2_plus_knee_pow2_powm0p5[i] = inverse_P_pow2_plus_knee_pow2[i]*sqrt_P_pow2_plus_knee_pow2[i];
        shift_s2[i] = SHIFT_S2_OF[gases[i]];
        shift_s1[i] = SHIFT_S1_OF[gases[i]];
        shift_s_sum[i] = cold*shift_s2[i] + shift_s1[i];
        shift_s0[i] = SHIFT_S0_OF[gases[i]];
        shift_s[i] = cold*shift_s_sum[i] + shift_s0[i];
        gas_shift_product[i] = P_pow2_plus_knee_pow2_powm0p5[i]*shift_s[i];
        inverse_gas_shift_sum[i] = 1.0/(4.0*knee[i] + P);
        shift_u1[i] = SHIFT_U1_OF[gases[i]];
        shift_u0[i] = SHIFT_U0_OF[gases[i]];
        shift_u[i] = cold*shift_u1[i] + shift_u0[i];
        inverse_gas_shift_sum_times_shift_u[i] = inverse_gas_shift_sum[i]*shift_u[i];
        gas_shift_sum[i] = (high*shift_q0[i] + shift_p[i])*high + (gas_shift_product[i] +
            inverse_gas_shift_sum_times_shift_u[i])*P;
        gas_shift[i] = cold*gas_shift_sum[i];
        gas_shift_sum_powm2[i] = inverse_gas_shift_sum[i]*inverse_gas_shift_sum[i];
        P_pow2_plus_knee_pow2_powm1p5[i] = inverse_P_pow2_plus_knee_pow2[i]*inverse_P_pow2_plus_knee_pow2[i]*
            sqrt_P_pow2_plus_knee_pow2[i];
        dgas_shift_dP[i] = (1e-08*shift_p[i] + (-gas_shift_sum_powm2[i]*shift_u[i] -
            P_pow2_plus_knee_pow2_powm1p5[i]*shift_s[i]*P)*P + 2e-08*high*shift_q0[i] + gas_shift_product[i]
            + inverse_gas_shift_sum_times_shift_u[i])*cold;
        dknee_dT[i] = -2.0*cold_powm3*dcold_dT*knee_at_300[i];
        dgas_shift_dT[i] = ((dcold_dT*shift_u1[i]*inverse_gas_shift_sum[i] + (dcold_dT*shift_s_sum[i] +
            cold*dcold_dT*shift_s2[i])*P_pow2_plus_knee_pow2_powm0p5[i] -
            4.0*dknee_dT[i]*gas_shift_sum_powm2[i]*shift_u[i] - P_pow2_plus_knee_pow2_powm1p5[i]*dknee_dT[i]*
            knee[i]*shift_s[i])*P + (dcold_dT*shift_p_sum[i] + cold*dcold_dT*shift_p2[i])*high)*cold +
            dcold_dT*gas_shift_sum[i];
    }
    for (int i = 0; i < n; i++) {
        sqrt_A_out[i] = sqrt_A[i];
        dsqrt_A_dP_out[i] = dsqrt_A_dP[i];
        dsqrt_A_dT_out[i] = dsqrt_A_dT[i];
        B_each_out[i] = B_each[i];
        dB_each_dP_out[i] = dB_each_dP[i];
        dB_each_dT_out[i] = dB_each_dT[i];
        A_cross_out[i] = A_cross[i];
        dA_cross_dP_out[i] = dA_cross_dP[i];
        dA_cross_dT_out[i] = dA_cross_dT[i];
        mixing_volume_out[i] = mixing_volume[i];
        dmixing_volume_dP_out[i] = dmixing_volume_dP[i];
        dmixing_volume_dT_out[i] = dmixing_volume_dT[i];
        gas_shift_out[i] = gas_shift[i];
        dgas_shift_dP_out[i] = dgas_shift_dP[i];
        dgas_shift_dT_out[i] = dgas_shift_dT[i];
    }
}

static void saturated_liquid_dT(mask active, int solvent, real T, real *restrict rho_liquid_out, real
    *restrict drho_liquid_dT_out)
{
    real density_excess, ddensity_excess_dT;
    if (solvent == GASSOL_H2O) {
        const double Tc = TC_OF[solvent];
        const double inverse_Tc = 1.0/Tc;
        const real t = (Tc - T)*inverse_Tc;
        const real ln_t = lane_log(t);
        const real t_pow0p3333 = lane_exp(0.3333333333333333*ln_t);
        const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        const real t_pow1p667 = t*t_pow0p6667;
        const real t_pow2 = t*t;
        const real t_pow4 = t_pow2*t_pow2;
        const real t_pow5 = t*t_pow4;
        const real t_pow5p333 = t_pow0p3333*t_pow5;
        const real t_pow3 = t*t_pow2;
        const real t_pow6 = t_pow3*t_pow3;
        const real t_pow7 = t*t_pow6;
        const real t_pow14p33 = t_pow7*t_pow7*t_pow0p3333;
        const real t_pow8 = t_pow4*t_pow4;
        const real t_pow9 = t*t_pow8;
        const real t_pow18 = t_pow9*t_pow9;
        const real t_pow36p67 = t_pow18*t_pow18*t_pow0p6667;
        const double dt_dT = -inverse_Tc;
        const real t_pow12 = t_pow6*t_pow6;
        const real t_pow13p33 = t*t_pow12*t_pow0p3333;
        const real t_pow4p333 = t_pow0p3333*t_pow4;
        const real t_pow17 = t_pow8*t_pow8*t;
        const real t_pow35p67 = t_pow17*t_pow17*t*t_pow0p6667;
        const real inverse_t = 1.0/t;
        const real t_powm0p6667 = inverse_t*t_pow0p3333;
        const real t_powm0p3333 = inverse_t*t_pow0p6667;
        density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667;
        ddensity_excess_dT = 0.66424688*dt_dT*t_powm0p6667 - 652.4108378666666*dt_dT*t_pow13p33 -
            0.8513988383333333*dt_dT*t_pow0p6667 - 9.359652213333334*dt_dT*t_pow4p333 -
            24738796.5*dt_dT*t_pow35p67 + 0.73310228*dt_dT*t_powm0p3333;
    } else if (solvent == GASSOL_D2O) {
        const double Tc = TC_OF[solvent];
        const double inverse_Tc = 1.0/Tc;
        const real t = (Tc - T)*inverse_Tc;
        const real ln_t = lane_log(t);
        const real t_pow0p3 = lane_exp(0.3*ln_t);
        const real t_pow2 = t*t;
        const real t_pow3 = t*t_pow2;
        const real t_pow6 = t_pow3*t_pow3;
        const real t_pow12 = t_pow6*t_pow6;
        const real t_pow12p3 = t_pow0p3*t_pow12;
        const real t_pow0p6 = lane_exp(0.6*ln_t);
        const real t_pow2p6 = t_pow0p6*t_pow2;
        const real t_pow0p374 = lane_exp(0.374*ln_t);
        const real t_pow0p45 = lane_exp(0.45*ln_t);
        const real t_pow1p45 = t*t_pow0p45;
        const double dt_dT = -inverse_Tc;
        const real t_pow4 = t_pow2*t_pow2;
        const real t_pow5 = t*t_pow4;
        const real t_pow11p3 = t_pow5*t_pow5*t*t_pow0p3;
        const real t_pow1p6 = t*t_pow0p6;
        const real inverse_t = 1.0/t;
        const real t_powm0p626 = inverse_t*t_pow0p374;
        density_excess = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
        ddensity_excess_dT = 1.0124928*dt_dT*t_powm0p626 - 561.6549*dt_dT*t_pow11p3 - 3.39794*dt_dT*t_pow1p6
            + 0.850599*dt_dT*t_pow0p45;
    } else if (solvent == GASSOL_CO2) {
        const double Tc = TC_OF[solvent];
        const double inverse_Tc = 1.0/Tc;
        const real t = (Tc - T)*inverse_Tc;
        const real ln_t = lane_log(t);
        const real t_pow0p3333 = lane_exp(0.3333333333333333*ln_t);
        const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        const real t_pow1p667 = t*t_pow0p6667;
        const real sqrt_t = lane_sqrt(t);
        const real t_pow0p34 = lane_exp(0.34*ln_t);
        const real t_pow0p8333 = lane_sqrt(t_pow0p3333)*t_pow0p6667;
        const real density_excess_exp = lane_exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 -
            0.62385555*sqrt_t + 0.39245142*t*t_pow0p8333);
        const double dt_dT = -inverse_Tc;
        const real inverse_t = 1.0/t;
        const real t_powm0p5 = inverse_t*sqrt_t;
        const real t_powm0p66 = inverse_t*t_pow0p34;
        density_excess = density_excess_exp - 1.0;
        ddensity_excess_dT = (0.71949427*dt_dT*t_pow0p8333 - 0.5455187833333334*dt_dT*t_pow0p6667 -
            0.311927775*dt_dT*t_powm0p5 + 0.654333672*dt_dT*t_powm0p66)*density_excess_exp;
    } else {
        density_excess = spread(NAN);
        ddensity_excess_dT = spread(0.0);
    }
    const double rho_c = RHO_C_OF[solvent];
    const real rho_liquid = (1.0 + density_excess)*rho_c;
    const real drho_liquid_dT = ddensity_excess_dT*rho_c;
    *rho_liquid_out = rho_liquid;
    *drho_liquid_dT_out = drho_liquid_dT;
}

static void saturation_pressure_dT(mask active, int solvent, real T, real *restrict P_sat_out, real *restrict
    dP_sat_dT_out)
{
    const double Pc = PC_OF[solvent];
    const double Tc = TC_OF[solvent];
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real inverse_Tr = 1.0/Tr;
    real wagner_sum, dwagner_sum_dT;
    if (solvent == GASSOL_H2O) {
        const real t = (Tc - T)*dTr_dT;
        const real t_pow2 = t*t;
        const real t_pow4 = t_pow2*t_pow2;
        const real t_pow3 = t*t_pow2;
        const real t_pow6 = t_pow3*t_pow3;
        const real sqrt_t = lane_sqrt(t);
        const real t_pow7p5 = t*t_pow6*sqrt_t;
        const real t_pow1p5 = sqrt_t*t;
        const real t_pow3p5 = sqrt_t*t_pow3;
        const double dt_dT = -dTr_dT;
        const real t_pow6p5 = sqrt_t*t_pow6;
        const real t_pow2p5 = sqrt_t*t_pow2;
        wagner_sum = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
        dwagner_sum_dT = 13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
            63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5;
    } else if (solvent == GASSOL_D2O) {
        const real t = (Tc - T)*dTr_dT;
        const real ln_t = lane_log(t);
        const real t_pow0p6 = lane_exp(0.6*ln_t);
        const real t_pow2 = t*t;
        const real t_pow3 = t*t_pow2;
        const real t_pow3p6 = t_pow0p6*t_pow3;
        const real t_pow0p89 = lane_exp(0.89*ln_t);
        const real t_pow1p89 = t*t_pow0p89;
        const double dt_dT = -dTr_dT;
        const real t_pow2p6 = t_pow0p6*t_pow2;
        wagner_sum = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3;
        dwagner_sum_dT = 28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6 -
            55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89;
    } else if (solvent == GASSOL_CO2) {
        const real t = (Tc - T)*dTr_dT;
        const real t_pow2 = t*t;
        const real t_pow4 = t_pow2*t_pow2;
        const real sqrt_t = lane_sqrt(t);
        const real t_pow1p5 = sqrt_t*t;
        const double dt_dT = -dTr_dT;
        const real t_pow3 = t*t_pow2;
        wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2;
        dwagner_sum_dT = 2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 -
            3.2927194*dt_dT*t;
    } else {
        wagner_sum = spread(NAN);
        dwagner_sum_dT = spread(0.0);
    }
    const real ln_Pr_sat = inverse_Tr*wagner_sum;
    const real exp_ln_Pr_sat = lane_exp(ln_Pr_sat);
    const real P_sat = Pc*exp_ln_Pr_sat;
    const real dP_sat_dT = (dwagner_sum_dT*inverse_Tr -
        inverse_Tr*inverse_Tr*dTr_dT*wagner_sum)*Pc*exp_ln_Pr_sat;
    *P_sat_out = P_sat;
    *dP_sat_dT_out = dP_sat_dT;
}

static void compressed_liquid_dP_dT(mask active, int solvent, real P, real T, real rho_liquid, real
    drho_liquid_dT, real P_sat, real dP_sat_dT, real *restrict rho_water_out, real *restrict
    drho_water_dP_out, real *restrict drho_water_dT_out, real *restrict poynting_out, real *restrict
    dpoynting_dP_out, real *restrict dpoynting_dT_out)
{
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const double tait_C3 = TAIT_C3_OF[solvent];
    const double tait_C2 = TAIT_C2_OF[solvent];
    const real tait_C_sum = T_scaled*tait_C3 + tait_C2;
    const double tait_C1 = TAIT_C1_OF[solvent];
    const double tait_C0 = TAIT_C0_OF[solvent];
    const real tait_C = (T_scaled*tait_C_sum + tait_C1)*T_scaled + tait_C0;
    const double tait_B5 = TAIT_B5_OF[solvent];
    const double tait_B4 = TAIT_B4_OF[solvent];
    const real tait_B_sum = T_scaled*tait_B5 + tait_B4;
    const double tait_B3 = TAIT_B3_OF[solvent];
    const real tait_B_sum_2 = T_scaled*tait_B_sum + tait_B3;
    const double tait_B2 = TAIT_B2_OF[solvent];
    const real tait_B_sum_3 = T_scaled*tait_B_sum_2 + tait_B2;
    const double tait_B1 = TAIT_B1_OF[solvent];
    const double tait_B0 = TAIT_B0_OF[solvent];
    const real tait_B_exp = lane_exp((T_scaled*tait_B_sum_3 + tait_B1)*T_scaled + tait_B0);
    const real tait_B = 1000000.0*tait_B_exp;
    const real inverse_tait_B = 1.0/tait_B;
    const real overpressure = P - P_sat;
    const real tait_log_sum = 1.0 + inverse_tait_B*overpressure;
    const real tait_log = lane_log(tait_log_sum);
    const real compression_product = -tait_C*tait_log;
    const real compression = 1.0 + compression_product;
    const real inverse_compression = 1.0/compression;
    const real rho_water = inverse_compression*rho_liquid;
    const real inverse_tait_log_sum = 1.0/tait_log_sum;
    const real dtait_log_dP = inverse_tait_B*inverse_tait_log_sum;
    const real compression_powm2 = inverse_compression*inverse_compression;
    const real drho_water_dP = dtait_log_dP*tait_C*compression_powm2*rho_liquid;
    const real dtait_C_dT = 0.006666666666666667*tait_C1 + (0.006666666666666667*tait_C2 +
        0.013333333333333334*T_scaled*tait_C3)*T_scaled + 0.006666666666666667*T_scaled*tait_C_sum;
    const real doverpressure_dT = -dP_sat_dT;
    const real dtait_B_dT = 1000000.0*(0.006666666666666667*tait_B1 + (0.006666666666666667*tait_B2 +
        (0.006666666666666667*tait_B3 + (0.006666666666666667*tait_B4 +
        0.013333333333333334*T_scaled*tait_B5)*T_scaled + 0.006666666666666667*T_scaled*tait_B_sum)*T_scaled
        + 0.006666666666666667*T_scaled*tait_B_sum_2)*T_scaled +
        0.006666666666666667*T_scaled*tait_B_sum_3)*tait_B_exp;
    const real dtait_log_dT = (doverpressure_dT*inverse_tait_B - inverse_tait_B*inverse_tait_B*dtait_B_dT*
        overpressure)*inverse_tait_log_sum;
    const real drho_water_dT = inverse_compression*drho_liquid_dT - (-dtait_C_dT*tait_log -
        dtait_log_dT*tait_C)*compression_powm2*rho_liquid;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real inverse_rho_liquid = 1.0/rho_liquid;
    const real one_plus_tait_C = 1.0 + tait_C;
    const real overpressure_plus_tait_B = overpressure + tait_B;
    const real poynting_sum = one_plus_tait_C*overpressure - overpressure_plus_tait_B*tait_C*tait_log;
    const real poynting = inverse_RT*inverse_rho_liquid*poynting_sum;
    const real dpoynting_dP = (1.0 - dtait_log_dP*overpressure_plus_tait_B*tait_C + compression_product +
        tait_C)*inverse_RT*inverse_rho_liquid;
    const real dpoynting_dT = (doverpressure_dT*one_plus_tait_C + dtait_C_dT*overpressure - (doverpressure_dT
        + dtait_B_dT)*tait_C*tait_log - dtait_C_dT*overpressure_plus_tait_B*tait_log - dtait_log_dT*
        overpressure_plus_tait_B*tait_C)*inverse_RT*inverse_rho_liquid -
        inverse_RT*inverse_RT*R*inverse_rho_liquid*poynting_sum - inverse_rho_liquid*inverse_rho_liquid*
        inverse_RT*poynting_sum*drho_liquid_dT;
    *rho_water_out = rho_water;
    *drho_water_dP_out = drho_water_dP;
    *drho_water_dT_out = drho_water_dT;
    *poynting_out = poynting;
    *dpoynting_dP_out = dpoynting_dP;
    *dpoynting_dT_out = dpoynting_dT;
}

static void nacl_parameters_dT(mask active, real T, real *restrict beta0_saturated_out, real *restrict
    dbeta0_saturated_dT_out, real *restrict beta1_saturated_out, real *restrict dbeta1_saturated_dT_out, real
    *restrict C_phi_saturated_out, real *restrict dC_phi_saturated_dT_out)
{
    const real ln_T = lane_log(T);
    const real inverse_beta0_saturated_sum = 1.0/(T - 227.0);
    const real inverse_T = 1.0/T;
    const real inverse_beta0_saturated_sum_2 = 1.0/(680.0 - T);
    const real beta0_saturated = 14.3783204 - 2.51226677*ln_T - 1.70502337*inverse_beta0_saturated_sum -
        422.185236*inverse_T + 4.43854508*inverse_beta0_saturated_sum_2 + (0.00560767406 -
        2.61718135e-06*T)*T;
    const real T_powm2 = inverse_T*inverse_T;
    const real beta0_saturated_sum_powm2 = inverse_beta0_saturated_sum_2*inverse_beta0_saturated_sum_2;
    const real beta0_saturated_sum_powm2_2 = inverse_beta0_saturated_sum*inverse_beta0_saturated_sum;
    const real dbeta0_saturated_dT = 0.00560767406 - 2.51226677*inverse_T - 5.2343627e-06*T +
        422.185236*T_powm2 + 4.43854508*beta0_saturated_sum_powm2 + 1.70502337*beta0_saturated_sum_powm2_2;
    const real beta1_saturated = 119.311989*inverse_T - 0.483060685 - 4.23433299*inverse_beta0_saturated_sum
        + 0.00140677479*T;
    const real dbeta1_saturated_dT = 0.00140677479 - 119.311989*T_powm2 +
        4.23433299*beta0_saturated_sum_powm2_2;
    const real C_phi_saturated = 0.0124880954*ln_T - 0.100588714 + 0.0683040995*inverse_beta0_saturated_sum_2
        + 0.293922611*inverse_beta0_saturated_sum + 8.61185543*inverse_T + (3.41172108e-08*T -
        1.80529413e-05)*T;
    const real dC_phi_saturated_dT = 0.0124880954*inverse_T - 1.80529413e-05 - 8.61185543*T_powm2 -
        0.293922611*beta0_saturated_sum_powm2_2 + 6.82344216e-08*T + 0.0683040995*beta0_saturated_sum_powm2;
    *beta0_saturated_out = beta0_saturated;
    *dbeta0_saturated_dT_out = dbeta0_saturated_dT;
    *beta1_saturated_out = beta1_saturated;
    *dbeta1_saturated_dT_out = dbeta1_saturated_dT;
    *C_phi_saturated_out = C_phi_saturated;
    *dC_phi_saturated_dT_out = dC_phi_saturated_dT;
}

static void nacl_parameter_rises_dP_dT(mask active, real P, real T, real P_sat, real dP_sat_dT, real
    *restrict integral_B_out, real *restrict dintegral_B_dP_out, real *restrict dintegral_B_dT_out, real
    *restrict integral_two_C_out, real *restrict dintegral_two_C_dP_out, real *restrict
    dintegral_two_C_dT_out)
{
    const real inverse_B_term0_sum = 1.0/(680.0 - T);
    const real inverse_B_term0_sum_2 = 1.0/(T - 227.0);
    const real B_term0 = 5.3699517e-05 - 0.02682931*inverse_B_term0_sum + 0.0022020163*inverse_B_term0_sum_2
        + (8.6255554e-10*T - 2.6538013e-07)*T;
    const real gauge_saturated = 1e-05*P_sat - 1.01325;
    const real gauge = 1e-05*P - 1.01325;
    const real gauge_span = gauge - gauge_saturated;
    const real B_term1 = 3.066994e-05*inverse_B_term0_sum - 1.1173488e-07 -
        2.6249802e-07*inverse_B_term0_sum_2 + (3.49265e-10 - 8.3571924e-13*T)*T;
    const real gauge_pow2 = gauge*gauge;
    const real gauge_saturated_pow2 = gauge_saturated*gauge_saturated;
    const real gauge_span_2 = 0.5*gauge_pow2 - 0.5*gauge_saturated_pow2;
    const real B_term2 = 1.9767979e-11 - 9.6461948e-09*inverse_B_term0_sum -
        1.9144105e-10*inverse_B_term0_sum_2 + 3.1387857e-14*T;
    const real gauge_span_3 = 0.3333333333333333*gauge*gauge_pow2 -
        0.3333333333333333*gauge_saturated*gauge_saturated_pow2;
    const real integral_B = B_term0*gauge_span + B_term1*gauge_span_2 + B_term2*gauge_span_3;
    const real dintegral_B_dP = 1e-05*B_term0 + 1e-05*gauge*B_term1 + 1e-05*gauge_pow2*B_term2;
    const real dgauge_saturated_dT = 1e-05*dP_sat_dT;
    const real B_term0_sum_powm2 = inverse_B_term0_sum*inverse_B_term0_sum;
    const real B_term0_sum_powm2_2 = inverse_B_term0_sum_2*inverse_B_term0_sum_2;
    const real dgauge_span_dT = -dgauge_saturated_dT;
    const real dintegral_B_dT = (3.1387857e-14 - 9.6461948e-09*B_term0_sum_powm2 +
        1.9144105e-10*B_term0_sum_powm2_2)*gauge_span_3 - dgauge_saturated_dT*gauge_saturated*B_term1 -
        dgauge_saturated_dT*gauge_saturated_pow2*B_term2 + (1.72511108e-09*T - 2.6538013e-07 -
        0.0022020163*B_term0_sum_powm2_2 - 0.02682931*B_term0_sum_powm2)*gauge_span + (3.49265e-10 -
        1.67143848e-12*T + 3.066994e-05*B_term0_sum_powm2 + 2.6249802e-07*B_term0_sum_powm2_2)*gauge_span_2 +
        B_term0*dgauge_span_dT;
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*inverse_B_term0_sum_2 +
        0.00051904777*inverse_B_term0_sum + (8.69266e-11*T - 9.0550901e-08)*T;
    const real integral_two_C = gauge_span*two_C_term0;
    const real dintegral_two_C_dP = 1e-05*two_C_term0;
    const real dintegral_two_C_dT = (1.738532e-10*T - 9.0550901e-08 + 0.00043314252*B_term0_sum_powm2_2 +
        0.00051904777*B_term0_sum_powm2)*gauge_span + dgauge_span_dT*two_C_term0;
    *integral_B_out = integral_B;
    *dintegral_B_dP_out = dintegral_B_dP;
    *dintegral_B_dT_out = dintegral_B_dT;
    *integral_two_C_out = integral_two_C;
    *dintegral_two_C_dP_out = dintegral_two_C_dP;
    *dintegral_two_C_dT_out = dintegral_two_C_dT;
}

static void debye_hueckel_slope_dP_dT(mask active, real P, real T, real rho_water, real drho_water_dP, real
    drho_water_dT, real *restrict A_phi_out, real *restrict dA_phi_dP_out, real *restrict dA_phi_dT_out)
{
    const double avogadro = 6.02214076e+23;
    const double elementary_charge = 1.602176634e-19;
    const double elementary_charge_pow2 = elementary_charge*elementary_charge;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real permittivity_exp = lane_exp((9.469e-07*T - 0.0050866)*T);
    const real inverse_T = 1.0/T;
    const real permittivity_shift = 4214200.0*inverse_T - 8032.5 + 2.1417*T;
    const real permittivity_sum = 1000.0 + permittivity_shift;
    const real inverse_permittivity_sum = 1.0/permittivity_sum;
    const real permittivity_sum_2 = 1e-05*P + permittivity_shift;
    const real permittivity_ln = lane_log(inverse_permittivity_sum*permittivity_sum_2);
    const real permittivity_sum_3 = 3115.9/(T - 182.89) - 2.0525;
    const real permittivity = 342.79*permittivity_exp + permittivity_ln*permittivity_sum_3;
    const real inverse_permittivity = 1.0/permittivity;
    const double vacuum_permittivity = 8.8541878128e-12;
    const double inverse_vacuum_permittivity = 1.0/vacuum_permittivity;
    const real bjerrum_length = 0.07957747154594767*avogadro*elementary_charge_pow2*inverse_RT*
        inverse_permittivity*inverse_vacuum_permittivity;
    const double M_water = 0.018015268;
    const real A_phi_product = M_water*avogadro*bjerrum_length*rho_water;
    const real sqrt_A_phi_product = lane_sqrt(A_phi_product);
    const real A_phi = 0.8355427582103335*bjerrum_length*sqrt_A_phi_product;
    const real inverse_permittivity_sum_2 = 1.0/permittivity_sum_2;
    const real permittivity_powm2 = inverse_permittivity*inverse_permittivity;
    const real dbjerrum_length_dP = -7.957747154594767e-07*inverse_permittivity_sum_2*permittivity_sum_3*
        avogadro*elementary_charge_pow2*inverse_RT*inverse_vacuum_permittivity*permittivity_powm2;
    const real A_phi_product_powm0p5 = sqrt_A_phi_product/A_phi_product;
    const real dA_phi_dP = 0.8355427582103335*dbjerrum_length_dP*sqrt_A_phi_product + 0.41777137910516676*
        (M_water*avogadro*bjerrum_length*drho_water_dP + M_water*avogadro*dbjerrum_length_dP*rho_water)*
        A_phi_product_powm0p5*bjerrum_length;
    const real inverse_permittivity_sum_3 = 1.0/(T - 182.89);
    const real dpermittivity_shift_dT = 2.1417 - 4214200.0*inverse_T*inverse_T;
    const real dpermittivity_dT = 342.79*(1.8938e-06*T - 0.0050866)*permittivity_exp - 3115.9*
        inverse_permittivity_sum_3*inverse_permittivity_sum_3*permittivity_ln +
        (dpermittivity_shift_dT*inverse_permittivity_sum - inverse_permittivity_sum*inverse_permittivity_sum*
        dpermittivity_shift_dT*permittivity_sum_2)*inverse_permittivity_sum_2*permittivity_sum*
        permittivity_sum_3;
    const real dbjerrum_length_dT = -0.07957747154594767*inverse_RT*inverse_RT*R*avogadro*
        elementary_charge_pow2*inverse_permittivity*inverse_vacuum_permittivity - 0.07957747154594767*
        avogadro*dpermittivity_dT*elementary_charge_pow2*inverse_RT*inverse_vacuum_permittivity*
        permittivity_powm2;
    const real dA_phi_dT = 0.8355427582103335*dbjerrum_length_dT*sqrt_A_phi_product + 0.41777137910516676*
        (M_water*avogadro*bjerrum_length*drho_water_dT + M_water*avogadro*dbjerrum_length_dT*rho_water)*
        A_phi_product_powm0p5*bjerrum_length;
    *A_phi_out = A_phi;
    *dA_phi_dP_out = dA_phi_dP;
    *dA_phi_dT_out = dA_phi_dT;
}

static void nacl_ln_activity_dP_dT_dnacl_dwater(mask active, real P, real T, real nacl, real rho_water, real
    drho_water_dP, real drho_water_dT, real P_sat, real dP_sat_dT, real *restrict dG_salt_dwater_out, real
    *restrict d2G_salt_dwater_dP_out, real *restrict d2G_salt_dwater_dT_out, real *restrict
    d2G_salt_dwater_dnacl_out)
{
    real beta0_saturated, dbeta0_saturated_dT, beta1_saturated, dbeta1_saturated_dT, C_phi_saturated,
        dC_phi_saturated_dT;
    nacl_parameters_dT(active, T, &beta0_saturated, &dbeta0_saturated_dT, &beta1_saturated,
        &dbeta1_saturated_dT, &C_phi_saturated, &dC_phi_saturated_dT);
    real integral_B, dintegral_B_dP, dintegral_B_dT, integral_two_C, dintegral_two_C_dP, dintegral_two_C_dT;
    nacl_parameter_rises_dP_dT(active, P, T, P_sat, dP_sat_dT, &integral_B, &dintegral_B_dP, &dintegral_B_dT,
        &integral_two_C, &dintegral_two_C_dP, &dintegral_two_C_dT);
    const real beta0 = beta0_saturated + integral_B;
    const real C_phi = C_phi_saturated + integral_two_C;
    const double M_water = 0.018015268;
    const real salt_amount = M_water*nacl;
    const real dsalt_molality_dwater = -salt_amount/M_water;
    real A_phi, dA_phi_dP, dA_phi_dT;
    debye_hueckel_slope_dP_dT(active, P, T, rho_water, drho_water_dP, drho_water_dT, &A_phi, &dA_phi_dP,
        &dA_phi_dT);
    const real sqrt_m_sum = 1e-30 + nacl;
    const real inverse_sqrt_m_sum = 1.0/sqrt_m_sum;
    const real sqrt_sqrt_m_sum = lane_sqrt(sqrt_m_sum);
    const real sqrt_m_sum_powm0p5 = inverse_sqrt_m_sum*sqrt_sqrt_m_sum;
    const real dsqrt_m_dwater = 0.5*dsalt_molality_dwater*sqrt_m_sum_powm0p5;
    const double pitzer_b = 1.2;
    const real sqrt_m = lane_sqrt(sqrt_m_sum);
    const real inverse_excess_sum = 1.0/(1.0 + pitzer_b*sqrt_m);
    const double pitzer_alpha = 2.0;
    const real excess_exp = lane_exp(-pitzer_alpha*sqrt_m);
    const real excess_sum = 1.0 + pitzer_alpha*sqrt_m;
    const real excess_sum_2 = dsqrt_m_dwater*excess_exp*excess_sum*pitzer_alpha -
        dsqrt_m_dwater*excess_exp*pitzer_alpha;
    const double inverse_pitzer_alpha = 1.0/pitzer_alpha;
    const double pitzer_alpha_powm2 = inverse_pitzer_alpha*inverse_pitzer_alpha;
    const real dexcess_dwater = (2.0*beta0 + C_phi*nacl)*dsalt_molality_dwater +
        C_phi*dsalt_molality_dwater*nacl - 4.0*A_phi*dsqrt_m_dwater*inverse_excess_sum +
        4.0*beta1_saturated*excess_sum_2*pitzer_alpha_powm2;
    const real dper_salt_dwater = dexcess_dwater - 2.0;
    const real dG_salt_dwater = dper_salt_dwater*salt_amount;
    const real d2excess_dwater_dP = (2.0*dintegral_B_dP + dintegral_two_C_dP*nacl)*dsalt_molality_dwater +
        dintegral_two_C_dP*dsalt_molality_dwater*nacl - 4.0*dA_phi_dP*dsqrt_m_dwater*inverse_excess_sum;
    const real d2G_salt_dwater_dP = d2excess_dwater_dP*salt_amount;
    const real dC_phi_dT = dC_phi_saturated_dT + dintegral_two_C_dT;
    const real d2excess_dwater_dT = (2.0*(dbeta0_saturated_dT + dintegral_B_dT) +
        dC_phi_dT*nacl)*dsalt_molality_dwater + dC_phi_dT*dsalt_molality_dwater*nacl -
        4.0*dA_phi_dT*dsqrt_m_dwater*inverse_excess_sum +
        4.0*dbeta1_saturated_dT*excess_sum_2*pitzer_alpha_powm2;
    const real d2G_salt_dwater_dT = d2excess_dwater_dT*salt_amount;
    const real d2sqrt_m_dwater_dnacl = -0.5*sqrt_m_sum_powm0p5 - 0.25*inverse_sqrt_m_sum*inverse_sqrt_m_sum*
        sqrt_sqrt_m_sum*dsalt_molality_dwater;
    const real dsqrt_m_dnacl = 0.5*sqrt_m_sum_powm0p5;
    const double pitzer_alpha_pow2 = pitzer_alpha*pitzer_alpha;
    const real d2excess_dwater_dnacl = 2.0*C_phi*dsalt_molality_dwater - 2.0*beta0 - 2.0*C_phi*nacl -
        4.0*A_phi*d2sqrt_m_dwater_dnacl*inverse_excess_sum + 4.0*(d2sqrt_m_dwater_dnacl*excess_exp*excess_sum*
        pitzer_alpha - d2sqrt_m_dwater_dnacl*excess_exp*pitzer_alpha + 2.0*dsqrt_m_dnacl*dsqrt_m_dwater*
        excess_exp*pitzer_alpha_pow2 - dsqrt_m_dnacl*dsqrt_m_dwater*excess_exp*excess_sum*pitzer_alpha_pow2)*
        beta1_saturated*pitzer_alpha_powm2 + 4.0*inverse_excess_sum*inverse_excess_sum*A_phi*dsqrt_m_dnacl*
        dsqrt_m_dwater*pitzer_b;
    const real d2G_salt_dwater_dnacl = M_water*dper_salt_dwater + d2excess_dwater_dnacl*salt_amount;
    *dG_salt_dwater_out = dG_salt_dwater;
    *d2G_salt_dwater_dP_out = d2G_salt_dwater_dP;
    *d2G_salt_dwater_dT_out = d2G_salt_dwater_dT;
    *d2G_salt_dwater_dnacl_out = d2G_salt_dwater_dnacl;
}

static void salting_out_dT_dnacl_dwater(mask active, int n, const int *restrict gases, int solvent, real T,
    real n_Cl, real n_Na, real nacl, real *restrict salting_out, real *restrict dsalting_dT_out, real
    *restrict dsalting_dnacl_out, real *restrict dsalting_dwater_out, real *restrict d2salting_dwater_dT_out,
    real *restrict d2salting_dwater_dnacl_out)
{
    const double ions_sigma1 = IONS_SIGMA1_OF[solvent];
    const real inverse_T = 1.0/T;
    const real warmth = 1.0 - 298.15*inverse_T;
    const real ion_molality = 2.0*nacl;
    const real dwarmth_dT = 298.15*inverse_T*inverse_T;
    const double M_water = 0.018015268;
    const double inverse_M_water = 1.0/M_water;
    const real dmolality_Na_dwater = -inverse_M_water*n_Na;
    const real dion_molality_dwater = (-inverse_M_water*n_Cl) + dmolality_Na_dwater;
    double salting_sigma[MOST], salting_s2[MOST], salting_s1[MOST], salting_Na[MOST];
    real curvature[MOST], inverse_salting_sum[MOST], warming_sum[MOST], warming[MOST], sechenov[MOST],
        salting[MOST], dwarming_dT[MOST], dsechenov_dT[MOST], dcurvature_dT[MOST], salting_sum_powm2[MOST],
        dsalting_dT[MOST], dsechenov_dnacl[MOST], dsalting_dnacl[MOST], dsechenov_dwater[MOST],
        dsalting_dwater[MOST], salting_sum_powm3[MOST], d2salting_dwater_dT[MOST],
        d2salting_dwater_dnacl[MOST];
    for (int i = 0; i < n; i++) {
        salting_sigma[i] = SALTING_SIGMA_OF[gases[i]];
        curvature[i] = (1.0 + ions_sigma1*warmth)*salting_sigma[i];
        inverse_salting_sum[i] = 1.0/(1.0 + curvature[i]*ion_molality);
        salting_s2[i] = SALTING_S2_OF[gases[i]];
        salting_s1[i] = SALTING_S1_OF[gases[i]];
        warming_sum[i] = salting_s2[i]*warmth + salting_s1[i];
        warming[i] = warming_sum[i]*warmth;
        salting_Na[i] = SALTING_NA_OF[gases[i]];
        sechenov[i] = ion_molality*warming[i] + salting_Na[i]*nacl;
        salting[i] = inverse_salting_sum[i]*sechenov[i];
        dwarming_dT[i] = dwarmth_dT*warming_sum[i] + dwarmth_dT*salting_s2[i]*warmth;
        dsechenov_dT[i] = dwarming_dT[i]*ion_molality;
        dcurvature_dT[i] = dwarmth_dT*ions_sigma1*salting_sigma[i];
        salting_sum_powm2[i] = inverse_salting_sum[i]*inverse_salting_sum[i];
        dsalting_dT[i] = dsechenov_dT[i]*inverse_salting_sum[i] - dcurvature_dT[i]*ion_molality*
            salting_sum_powm2[i]*sechenov[i];
        dsechenov_dnacl[i] = 2.0*warming[i] + salting_Na[i];
        dsalting_dnacl[i] = dsechenov_dnacl[i]*inverse_salting_sum[i] -
            2.0*curvature[i]*salting_sum_powm2[i]*sechenov[i];
        dsechenov_dwater[i] = dion_molality_dwater*warming[i] + dmolality_Na_dwater*salting_Na[i];
        dsalting_dwater[i] = dsechenov_dwater[i]*inverse_salting_sum[i] - curvature[i]*dion_molality_dwater*
            salting_sum_powm2[i]*sechenov[i];
        salting_sum_powm3[i] = inverse_salting_sum[i]*salting_sum_powm2[i];
        d2salting_dwater_dT[i] = dion_molality_dwater*dwarming_dT[i]*inverse_salting_sum[i] - curvature[i]*
            dion_molality_dwater*dsechenov_dT[i]*salting_sum_powm2[i] - dcurvature_dT[i]*dion_molality_dwater*
            salting_sum_powm2[i]*sechenov[i] - dcurvature_dT[i]*dsechenov_dwater[i]*ion_molality*
            salting_sum_powm2[i] + 2.0*curvature[i]*dcurvature_dT[i]*dion_molality_dwater*ion_molality*
            salting_sum_powm3[i]*sechenov[i];
        d2salting_dwater_dnacl[i] = (-salting_Na[i] - 2.0*warming[i])*inverse_salting_sum[i] -
            2.0*curvature[i]*dsechenov_dwater[i]*salting_sum_powm2[i] +
            2.0*curvature[i]*salting_sum_powm2[i]*sechenov[i] - curvature[i]*dion_molality_dwater*
            dsechenov_dnacl[i]*salting_sum_powm2[i] + 4.0*curvature[i]*curvature[i]*dion_molality_dwater*
            salting_sum_powm3[i]*sechenov[i];
    }
    for (int i = 0; i < n; i++) {
        salting_out[i] = salting[i];
        dsalting_dT_out[i] = dsalting_dT[i];
        dsalting_dnacl_out[i] = dsalting_dnacl[i];
        dsalting_dwater_out[i] = dsalting_dwater[i];
        d2salting_dwater_dT_out[i] = d2salting_dwater_dT[i];
        d2salting_dwater_dnacl_out[i] = d2salting_dwater_dnacl[i];
    }
}

static void saturation_pressure_h2o_dT(mask active, real T, real *restrict ln_P_sat_out, real *restrict
    dln_Pr_sat_dT_out)
{
    const double Tc = 647.096;
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real inverse_Tr = 1.0/Tr;
    const real t = (Tc - T)*dTr_dT;
    const real t_pow2 = t*t;
    const real t_pow3 = t*t_pow2;
    const real t_pow6 = t_pow3*t_pow3;
    const real sqrt_t = lane_sqrt(t);
    const real wagner_sum = 1.80122502*t*t_pow6*sqrt_t - 7.85951783*t - 15.9618719*t_pow2*t_pow2 -
        11.7866497*t_pow3 + 1.84408259*sqrt_t*t + 22.6807411*sqrt_t*t_pow3;
    const real ln_Pr_sat = inverse_Tr*wagner_sum;
    const double Pc = 22064000.0;
    const real ln_P_sat = ln_Pr_sat + log(Pc);
    const double dt_dT = -dTr_dT;
    const real dwagner_sum_dT = 13.50918765*sqrt_t*t_pow6*dt_dT - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2
        - 63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*sqrt_t*t_pow2*dt_dT;
    const real dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - inverse_Tr*inverse_Tr*dTr_dT*wagner_sum;
    *ln_P_sat_out = ln_P_sat;
    *dln_Pr_sat_dT_out = dln_Pr_sat_dT;
}

static void saturation_pressure_d2o_dT(mask active, real T, real *restrict ln_P_sat_out, real *restrict
    dln_Pr_sat_dT_out)
{
    const double Tc = 643.847;
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real inverse_Tr = 1.0/Tr;
    const real t = (Tc - T)*dTr_dT;
    const real ln_t = lane_log(t);
    const real t_pow0p6 = lane_exp(0.6*ln_t);
    const real t_pow2 = t*t;
    const real t_pow3 = t*t_pow2;
    const real t_pow0p89 = lane_exp(0.89*ln_t);
    const real wagner_sum = 24.73308*t*t_pow0p89 - 9.220083*t_pow0p6*t_pow3 - 7.896657*t - 27.81128*t_pow2 +
        9.355913*t_pow3;
    const real ln_Pr_sat = inverse_Tr*wagner_sum;
    const double Pc = 21671000.0;
    const real ln_P_sat = ln_Pr_sat + log(Pc);
    const double dt_dT = -dTr_dT;
    const real dwagner_sum_dT = 28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*t_pow0p6*t_pow2*dt_dT -
        55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89;
    const real dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - inverse_Tr*inverse_Tr*dTr_dT*wagner_sum;
    *ln_P_sat_out = ln_P_sat;
    *dln_Pr_sat_dT_out = dln_Pr_sat_dT;
}

static void ln_henry_saturated_dT(mask active, int n, const int *restrict gases, int solvent, real T, real
    *restrict ln_henry_out, real *restrict dln_henry_dT_out)
{
    real ln_henry[MOST], dln_henry_dT[MOST];
    if (solvent == GASSOL_H2O) {
        const double Tc = 647.096;
        const double dTr_dT = 1.0/Tc;
        const real Tr = dTr_dT*T;
        const real Tr_pow0p59 = lane_exp(0.59*lane_log(Tr));
        const real inverse_Tr = 1.0/Tr;
        const real Tr_powm0p41 = Tr_pow0p59*inverse_Tr;
        const real t = (Tc - T)*dTr_dT;
        const real exp_t = lane_exp(t);
        const real t_pow0p355 = lane_exp(0.355*lane_log(t));
        double T_join[MOST], join_c3[MOST], join_c2[MOST], join_c1[MOST], join_c0[MOST], C[MOST], B[MOST],
            A[MOST];
        real T_join_minus_T[MOST], below_join[MOST], below_join_pow2[MOST], below_join_pow4[MOST],
            cold_correction_sum[MOST], cold_correction_sum_2[MOST], cold_correction_sum_3[MOST],
            cold_correction[MOST], near_critical_sum[MOST];
        for (int i = 0; i < n; i++) {
            T_join[i] = T_JOIN_OF[gases[i]];
            T_join_minus_T[i] = T_join[i] - T;
            below_join[i] = 0.01*lane_maximum(T_join_minus_T[i], spread(0.0));
            below_join_pow2[i] = below_join[i]*below_join[i];
            below_join_pow4[i] = below_join_pow2[i]*below_join_pow2[i];
            join_c3[i] = JOIN_C3_OF[gases[i]];
            join_c2[i] = JOIN_C2_OF[gases[i]];
            cold_correction_sum[i] = below_join[i]*join_c3[i] + join_c2[i];
            join_c1[i] = JOIN_C1_OF[gases[i]];
            cold_correction_sum_2[i] = below_join[i]*cold_correction_sum[i] + join_c1[i];
            join_c0[i] = JOIN_C0_OF[gases[i]];
            cold_correction_sum_3[i] = below_join[i]*cold_correction_sum_2[i] + join_c0[i];
            cold_correction[i] = below_join_pow4[i]*cold_correction_sum_3[i];
            C[i] = C_OF[gases[i]];
            B[i] = B_OF[gases[i]];
            A[i] = A_OF[gases[i]];
            near_critical_sum[i] = B[i]*t_pow0p355 + A[i];
        }
        real ln_P_sat, dln_Pr_sat_dT;
        saturation_pressure_h2o_dT(active, T, &ln_P_sat, &dln_Pr_sat_dT);
        const double dt_dT = -dTr_dT;
        const real Tr_powm2 = inverse_Tr*inverse_Tr;
        const real Tr_powm1p41 = Tr_pow0p59*Tr_powm2;
        const real t_powm0p645 = t_pow0p355/t;
        real near_critical[MOST], ln_k_iapws[MOST], ln_k[MOST], dbelow_join_dT[MOST],
            dcold_correction_dT[MOST], dnear_critical_dT[MOST], dln_k_iapws_dT[MOST], dln_k_dT[MOST];
        for (int i = 0; i < n; i++) {
            near_critical[i] = inverse_Tr*near_critical_sum[i] + ln_P_sat;
            ln_k_iapws[i] = C[i]*Tr_powm0p41*exp_t + near_critical[i];
            ln_k[i] = cold_correction[i] + ln_k_iapws[i];
            dbelow_join_dT[i] = 0.01*where(at_least(T_join_minus_T[i], spread(0.0)), spread(-1.0),
                spread(0.0));
            dcold_correction_dT[i] = ((cold_correction_sum[i]*dbelow_join_dT[i] +
                below_join[i]*dbelow_join_dT[i]*join_c3[i])*below_join[i] + cold_correction_sum_2[i]*
                dbelow_join_dT[i])*below_join_pow4[i] + 4.0*below_join[i]*below_join_pow2[i]*
                cold_correction_sum_3[i]*dbelow_join_dT[i];
            dnear_critical_dT[i] = 0.355*B[i]*dt_dT*inverse_Tr*t_powm0p645 -
                Tr_powm2*dTr_dT*near_critical_sum[i] + dln_Pr_sat_dT;
            dln_k_iapws_dT[i] = C[i]*Tr_powm0p41*dt_dT*exp_t - 0.41*C[i]*Tr_powm1p41*dTr_dT*exp_t +
                dnear_critical_dT[i];
            dln_k_dT[i] = dcold_correction_dT[i] + dln_k_iapws_dT[i];
        }
        for (int i = 0; i < n; i++) {
            ln_henry[i] = ln_k[i];
            dln_henry_dT[i] = dln_k_dT[i];
        }
    } else if (solvent == GASSOL_D2O) {
        const double Tc = 643.847;
        const double dTr_dT = 1.0/Tc;
        const real Tr = dTr_dT*T;
        const real Tr_pow0p59 = lane_exp(0.59*lane_log(Tr));
        const real inverse_Tr = 1.0/Tr;
        const real Tr_powm0p41 = Tr_pow0p59*inverse_Tr;
        const real t = (Tc - T)*dTr_dT;
        const real exp_t = lane_exp(t);
        const real t_pow0p355 = lane_exp(0.355*lane_log(t));
        double C[MOST], B[MOST], A[MOST];
        real near_critical_sum[MOST];
        for (int i = 0; i < n; i++) {
            C[i] = C_OF_2[gases[i]];
            B[i] = B_OF_2[gases[i]];
            A[i] = A_OF_2[gases[i]];
            near_critical_sum[i] = B[i]*t_pow0p355 + A[i];
        }
        real ln_P_sat, dln_Pr_sat_dT;
        saturation_pressure_d2o_dT(active, T, &ln_P_sat, &dln_Pr_sat_dT);
        const double dt_dT = -dTr_dT;
        const real Tr_powm2 = inverse_Tr*inverse_Tr;
        const real Tr_powm1p41 = Tr_pow0p59*Tr_powm2;
        const real t_powm0p645 = t_pow0p355/t;
        real near_critical[MOST], ln_k[MOST], dnear_critical_dT[MOST], dln_k_dT[MOST];
        for (int i = 0; i < n; i++) {
            near_critical[i] = inverse_Tr*near_critical_sum[i] + ln_P_sat;
            ln_k[i] = C[i]*Tr_powm0p41*exp_t + near_critical[i];
            dnear_critical_dT[i] = 0.355*B[i]*dt_dT*inverse_Tr*t_powm0p645 -
                Tr_powm2*dTr_dT*near_critical_sum[i] + dln_Pr_sat_dT;
            dln_k_dT[i] = C[i]*Tr_powm0p41*dt_dT*exp_t - 0.41*C[i]*Tr_powm1p41*dTr_dT*exp_t +
                dnear_critical_dT[i];
        }
        for (int i = 0; i < n; i++) {
            ln_henry[i] = ln_k[i];
            dln_henry_dT[i] = dln_k_dT[i];
        }
    } else {
        for (int i = 0; i < n; i++) {
            ln_henry[i] = spread(NAN);
            dln_henry_dT[i] = spread(0.0);
        }
    }
    for (int i = 0; i < n; i++) {
        ln_henry_out[i] = ln_henry[i];
        dln_henry_dT_out[i] = dln_henry_dT[i];
    }
}

static void solute_parameters_dP_dT(mask active, int n, const int *restrict gases, int solvent, real T, real
    rho_water, real drho_water_dP, real drho_water_dT, real poynting, real dpoynting_dP, real dpoynting_dT,
    real rho_liquid, real drho_liquid_dT, real *restrict ln_k_out, real *restrict dln_k_dT_out, real
    *restrict dln_k_density_dP_out, real *restrict A_liquid_out, real *restrict dA_liquid_dP_out, real
    *restrict dA_liquid_dT_out)
{
    const real inverse_T = 1.0/T;
    const real inverse_T_2 = 1000.0*inverse_T;
    const real sqrt_inverse_T = lane_sqrt(inverse_T_2);
    const double to_grams = 1.8015268e-05;
    double size_each[MOST], volume_xi[MOST], solute_xi[MOST], volume_c[MOST], volume_b[MOST], solute_b[MOST],
        volume_a[MOST], solute_a[MOST];
    real density_slope[MOST], ln_k_density_saturated[MOST];
    for (int i = 0; i < n; i++) {
        size_each[i] = SIZE_OF[gases[i]];
        volume_xi[i] = VOLUME_XI_OF[gases[i]];
        solute_xi[i] = volume_xi[i] - 0.9181*size_each[i];
        volume_c[i] = VOLUME_C_OF[gases[i]];
        volume_b[i] = VOLUME_B_OF[gases[i]];
        solute_b[i] = 9.2327*size_each[i] + volume_b[i];
        volume_a[i] = VOLUME_A_OF[gases[i]];
        solute_a[i] = volume_a[i] - 7.8886*size_each[i];
        density_slope[i] = inverse_T_2*volume_c[i] + solute_b[i]*sqrt_inverse_T + solute_a[i];
        ln_k_density_saturated[i] = solute_xi[i]*lane_log(rho_liquid) + density_slope[i]*to_grams*rho_liquid;
    }
    real ln_henry[MOST], dln_henry_dT[MOST];
    ln_henry_saturated_dT(active, n, gases, solvent, T, ln_henry, dln_henry_dT);
    const real T_powm2 = inverse_T*inverse_T;
    const real dinverse_T_dT = -1000.0*T_powm2;
    const real inverse_T_powm0p5 = sqrt_inverse_T/inverse_T_2;
    const real inverse_rho_water = 1.0/rho_water;
    const real warmth = 1.0 - 298.15*inverse_T;
    const real densified = (rho_water - rho_liquid)*to_grams;
    const real ddensified_dP = to_grams*drho_water_dP;
    const real dwarmth_dT = 298.15*T_powm2;
    const real ddensified_dT = (drho_water_dT - drho_liquid_dT)*to_grams;
    double one_minus_solute_xi[MOST], attraction_A1[MOST], attraction_A_rho[MOST], attraction_A0[MOST];
    real ln_k_density[MOST], ln_k[MOST], ddensity_slope_dT[MOST], dln_k_density_saturated_dT[MOST],
        dln_k_density_dT[MOST], dln_k_dT[MOST], dln_k_density_dP[MOST], A_liquid[MOST], dA_liquid_dP[MOST],
        dA_liquid_dT[MOST];
    for (int i = 0; i < n; i++) {
        one_minus_solute_xi[i] = 1.0 - solute_xi[i];
        ln_k_density[i] = one_minus_solute_xi[i]*poynting + solute_xi[i]*lane_log(rho_water) +
            density_slope[i]*to_grams*rho_water;
        ln_k[i] = ln_henry[i] - ln_k_density_saturated[i] + ln_k_density[i];
        ddensity_slope_dT[i] = dinverse_T_dT*volume_c[i] + 0.5*dinverse_T_dT*inverse_T_powm0p5*solute_b[i];
        dln_k_density_saturated_dT[i] = solute_xi[i]*drho_liquid_dT/rho_liquid +
            ddensity_slope_dT[i]*to_grams*rho_liquid + density_slope[i]*to_grams*drho_liquid_dT;
        dln_k_density_dT[i] = one_minus_solute_xi[i]*dpoynting_dT + ddensity_slope_dT[i]*to_grams*rho_water +
            density_slope[i]*to_grams*drho_water_dT + inverse_rho_water*solute_xi[i]*drho_water_dT;
        dln_k_dT[i] = dln_henry_dT[i] - dln_k_density_saturated_dT[i] + dln_k_density_dT[i];
        dln_k_density_dP[i] = one_minus_solute_xi[i]*dpoynting_dP + density_slope[i]*to_grams*drho_water_dP +
            inverse_rho_water*solute_xi[i]*drho_water_dP;
        attraction_A1[i] = ATTRACTION_A1_OF[gases[i]];
        attraction_A_rho[i] = ATTRACTION_A_RHO_OF[gases[i]];
        attraction_A0[i] = ATTRACTION_A0_OF[gases[i]];
        A_liquid[i] = attraction_A1[i]*warmth + attraction_A_rho[i]*densified + attraction_A0[i];
        dA_liquid_dP[i] = attraction_A_rho[i]*ddensified_dP;
        dA_liquid_dT[i] = attraction_A1[i]*dwarmth_dT + attraction_A_rho[i]*ddensified_dT;
    }
    for (int i = 0; i < n; i++) {
        ln_k_out[i] = ln_k[i];
        dln_k_dT_out[i] = dln_k_dT[i];
        dln_k_density_dP_out[i] = dln_k_density_dP[i];
        A_liquid_out[i] = A_liquid[i];
        dA_liquid_dP_out[i] = dA_liquid_dP[i];
        dA_liquid_dT_out[i] = dA_liquid_dT[i];
    }
}

static void water_parameters_dT(mask active, int solvent, real P, real T, real sqrt_a, real dsqrt_a_dT, real
    dP_sat_dT, real *restrict sqrt_A_water_out, real *restrict dsqrt_A_water_dT_out, real *restrict
    B_water_out, real *restrict dB_water_dT_out)
{
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real sqrt_P = lane_sqrt(P);
    const real root_scale = inverse_RT*sqrt_P;
    const real sqrt_A_water = root_scale*sqrt_a;
    const real RT_powm2 = inverse_RT*inverse_RT;
    const real droot_scale_dT = 0.5*sqrt_P*inverse_RT*dP_sat_dT/P - R*RT_powm2*sqrt_P;
    const real dsqrt_A_water_dT = droot_scale_dT*sqrt_a + root_scale*dsqrt_a_dT;
    const double covolume = COVOLUME_OF[solvent];
    const real ideal_density = inverse_RT*P;
    const real B_water = covolume*ideal_density;
    const real dB_water_dT = (inverse_RT*dP_sat_dT - R*RT_powm2*P)*covolume;
    *sqrt_A_water_out = sqrt_A_water;
    *dsqrt_A_water_dT_out = dsqrt_A_water_dT;
    *B_water_out = B_water;
    *dB_water_dT_out = dB_water_dT;
}

static void wet_gas_ln_phi_dT(mask active, int solvent, real P, real T, real sqrt_a, real dsqrt_a_dT, real
    dP_sat_dT, real *restrict ln_phi_water_out, real *restrict dln_phi_water_dT_out)
{
    real sqrt_A_water, dsqrt_A_water_dT, B_water, dB_water_dT;
    water_parameters_dT(active, solvent, P, T, sqrt_a, dsqrt_a_dT, dP_sat_dT, &sqrt_A_water,
        &dsqrt_A_water_dT, &B_water, &dB_water_dT);
    const real c2 = B_water - 1.0;
    const real c1_sum = -2.0 - 3.0*B_water;
    const real B_water_times_c1_sum = B_water*c1_sum;
    const real sqrt_A_water_pow2 = sqrt_A_water*sqrt_A_water;
    const real c1 = B_water_times_c1_sum + sqrt_A_water_pow2;
    const real one_plus_B_water = 1.0 + B_water;
    const real c0_sum = B_water*one_plus_B_water - sqrt_A_water_pow2;
    const real c0 = B_water*c0_sum;
    const real Z_largest = largest_cubic_root(active, c2, c1, c0);
    const real inverse_Z_largest = 1.0/Z_largest;
    const real packing_fraction = B_water*inverse_Z_largest;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*inverse_attraction_term_sum);
    const real inverse_B_water = 1.0/B_water;
    const real dA_wet_dy_water = 2.0*sqrt_A_water_pow2;
    const real attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum;
    const real attraction_term_sum_3 = 2.414213562373095*inverse_attraction_term_sum*packing_fraction +
        0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*packing_fraction;
    const real inverse_attraction_term_sum_2 = 1.0/attraction_term_sum;
    const real dattraction_term_dy_water = 0.3535533905932738*attraction_term_sum_2*attraction_term_sum_3*
        inverse_attraction_term_sum_2;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real inverse_one_minus_packing_fraction = 1.0/one_minus_packing_fraction;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real dF_cubic_dy_water = attraction_term*inverse_B_water*sqrt_A_water_pow2 -
        attraction_term*dA_wet_dy_water*inverse_B_water -
        dattraction_term_dy_water*inverse_B_water*sqrt_A_water_pow2 +
        inverse_one_minus_packing_fraction*packing_fraction + repulsion_term;
    const real ln_phi_water = dF_cubic_dy_water - lane_log(Z_largest);
    const real dA_wet_dT = 2.0*dsqrt_A_water_dT*sqrt_A_water;
    const real dZ_dT = (-(B_water*dB_water_dT - dA_wet_dT + dB_water_dT*one_plus_B_water)*B_water -
        (Z_largest*dB_water_dT + c1_sum*dB_water_dT - 3.0*B_water*dB_water_dT + dA_wet_dT)*Z_largest -
        c0_sum*dB_water_dT)/((2.0*Z_largest - 1.0 + B_water)*Z_largest + (B_water - 1.0 +
        Z_largest)*Z_largest + B_water_times_c1_sum + sqrt_A_water_pow2);
    const real dpacking_fraction_dT = dB_water_dT*inverse_Z_largest -
        inverse_Z_largest*inverse_Z_largest*B_water*dZ_dT;
    const real dattraction_term_dT = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dT*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dT)*attraction_term_sum_2*inverse_attraction_term_sum_2;
    const real d2attraction_term_dy_water_dT = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dT*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dT + 2.0*attraction_term_sum_powm2*dpacking_fraction_dT*packing_fraction +
        0.3431457505076198*attraction_term_sum_powm2*inverse_attraction_term_sum*attraction_term_sum*
        dpacking_fraction_dT*packing_fraction)*attraction_term_sum_2*inverse_attraction_term_sum_2 -
        0.14644660940672624*attraction_term_sum_3*dpacking_fraction_dT*inverse_attraction_term_sum_2 -
        0.8535533905932737*inverse_attraction_term_sum_2*inverse_attraction_term_sum_2*attraction_term_sum_2*
        attraction_term_sum_3*dpacking_fraction_dT;
    const real B_water_powm2 = inverse_B_water*inverse_B_water;
    const real d2F_cubic_dy_water_dT = attraction_term*dA_wet_dT*inverse_B_water +
        dattraction_term_dT*inverse_B_water*sqrt_A_water_pow2 - 4.0*dsqrt_A_water_dT*sqrt_A_water*
        attraction_term*inverse_B_water - d2attraction_term_dy_water_dT*inverse_B_water*sqrt_A_water_pow2 -
        dA_wet_dT*dattraction_term_dy_water*inverse_B_water -
        dA_wet_dy_water*dattraction_term_dT*inverse_B_water +
        B_water_powm2*attraction_term*dA_wet_dy_water*dB_water_dT + B_water_powm2*dB_water_dT*
        dattraction_term_dy_water*sqrt_A_water_pow2 -
        B_water_powm2*attraction_term*dB_water_dT*sqrt_A_water_pow2 +
        dpacking_fraction_dT*inverse_one_minus_packing_fraction +
        (dpacking_fraction_dT*inverse_one_minus_packing_fraction + inverse_one_minus_packing_fraction*
        inverse_one_minus_packing_fraction*dpacking_fraction_dT*packing_fraction);
    const real dln_phi_water_dT = d2F_cubic_dy_water_dT - dZ_dT*inverse_Z_largest;
    *ln_phi_water_out = ln_phi_water;
    *dln_phi_water_dT_out = dln_phi_water_dT;
}

static void solve_equilibrium_for_slopes(mask active, int n, const int *restrict gases, real P, real T, real
    d2A_wet_dy_water2, const real *restrict damong_gases_row_dy_water, const real *restrict
    damong_gases_slope_dy_water, real poynting, const real *restrict sqrt_A, const real *restrict B_each,
    const real *restrict A_cross, const real *restrict mixing_volume, const real *restrict gas_shift, real
    dG_salt_dwater, const real *restrict salting, const real *restrict dsalting_dwater, real P_sat, const
    real *restrict ln_k, const real *restrict A_liquid, real sqrt_A_water, real B_water, real ln_phi_water,
    real m_Na, const real *restrict z, real *restrict best_y_water_last_out, real *restrict
    best_dissolved_last_out, real *restrict best_attracted_last_out, real *restrict best_dense_last_out)
{
    const real inverse_P = 1.0/P;
    const real ln_f_saturated = ln_phi_water + lane_log(P_sat);
    const real ln_f_pure = ln_f_saturated + poynting;
    const mask if_y_first = less(P_sat, P);
    real y_first = spread(0.0);
    const mask taken = active & if_y_first;
    if (any(taken)) {
        const mask active = taken;
        const real ln_f_gas_free = ln_f_pure + dG_salt_dwater;
        const real y_ideal = inverse_P*lane_exp(ln_f_gas_free);
        const real y_first_minimum = lane_minimum(y_ideal, spread(1.0));
        y_first = where(active, y_first_minimum, y_first);
    }
    const mask taken_2 = active & ~if_y_first;
    if (any(taken_2)) {
        const mask active = taken_2;
        const real ln_f_gas_free = ln_f_pure + dG_salt_dwater;
        const real ln_f_steam = steam_ln_fugacity(active, P, sqrt_A_water, B_water);
        const real y_ideal = inverse_P*lane_exp(ln_f_gas_free);
        const real y_first_minimum = lane_minimum(y_ideal, spread(1.0));
        y_first = where(active, where((greater(m_Na, spread(0.0))) & (less(ln_f_gas_free, ln_f_steam)),
            y_first_minimum, spread(NAN)), y_first);
    }
    const double R = 8.31446261815324;
    double covolume[MOST], inverse_sqrt_Tc[MOST], inverse_inverse_sqrt_Tc[MOST], inverse_sqrt_Tc_powm2[MOST],
        Pc_gas[MOST];
    for (int i = 0; i < n; i++) {
        covolume[i] = COVOLUME_OF[gases[i]];
        inverse_sqrt_Tc[i] = INVERSE_SQRT_TC_OF[gases[i]];
        inverse_inverse_sqrt_Tc[i] = 1.0/inverse_sqrt_Tc[i];
        inverse_sqrt_Tc_powm2[i] = inverse_inverse_sqrt_Tc[i]*inverse_inverse_sqrt_Tc[i];
        Pc_gas[i] = 0.07779607390388846*R*inverse_sqrt_Tc_powm2[i]/covolume[i];
    }
    real Pc_mean = spread(0.0);
    for (int i = 0; i < n; i++) {
        Pc_mean += Pc_gas[i]*z[i];
    }
    real Tc_mean = spread(0.0);
    for (int i = 0; i < n; i++) {
        Tc_mean += inverse_sqrt_Tc_powm2[i]*z[i];
    }
    real dy_dy_water[MOST];
    for (int i = 0; i < n; i++) {
        dy_dy_water[i] = -z[i];
    }
    real dB_gases_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        dB_gases_dy_water += dy_dy_water[i]*B_each[i];
    }
    const real dB_wet_dy_water = dB_gases_dy_water + B_water;
    real dmixing_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        dmixing_dy_water += dy_dy_water[i]*mixing_volume[i];
    }
    real dwith_gases_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        dwith_gases_dy_water += dy_dy_water[i]*A_cross[i];
    }
    real ln_k_brine[MOST];
    for (int i = 0; i < n; i++) {
        ln_k_brine[i] = ln_k[i] + salting[i];
    }
    real best_y_water_last = spread(NAN);
    real best_dissolved_last = spread(NAN);
    real best_attracted_last = spread(NAN);
    real best_dense_last = spread(NAN);
    {
        real best_y_water = y_first;
        real best_dissolved = spread(0.0);
        real best_attracted = spread(0.0);
        real best_dense = spread(0.0);
        real best_fugacity = spread(0.0);
        real second_run = spread(0.0);
        mask running = active;
        for (int iteration = 0; iteration < 2 && any(running); iteration++) {
            const mask active = running;
            real trial_y_water_last = spread(NAN);
            real trial_dissolved_last = spread(NAN);
            real trial_attracted_last = spread(NAN);
            {
                real trial_y_water = where(greater(second_run, spread(0.0)), lane_minimum(4.0*best_y_water,
                    spread(0.1)), best_y_water);
                real trial_dissolved = best_dissolved;
                real trial_attracted = best_attracted;
                mask running_2 = active;
                for (int iteration_2 = 0; iteration_2 < 60 && any(running_2); iteration_2++) {
                    const mask active = running_2;
                    const real dry = 1.0 - trial_y_water;
                    real y[MOST];
                    for (int i = 0; i < n; i++) {
                        y[i] = dry*z[i];
                    }
                    real ln_phi[MOST], dln_phi_dy_water[MOST], ln_phi_water_2, dln_phi_water_dy_water;
                    wet_gas_ln_phi_dy_water(active, n, gases, second_run, y, trial_y_water,
                        d2A_wet_dy_water2, dB_wet_dy_water, damong_gases_row_dy_water,
                        damong_gases_slope_dy_water, dmixing_dy_water, dwith_gases_dy_water, dy_dy_water,
                        sqrt_A, B_each, A_cross, mixing_volume, gas_shift, sqrt_A_water, B_water, ln_phi,
                        dln_phi_dy_water, &ln_phi_water_2, &dln_phi_water_dy_water);
                    const real N_liquid = 1.0 + trial_dissolved;
                    const real room = 1.0 + 3.0*trial_dissolved;
                    const real inverse_room = 1.0/room;
                    const real room_powm2 = inverse_room*inverse_room;
                    const real dG_liquid_dattracted = -inverse_room*trial_dissolved;
                    const real dG_liquid_ddissolved = 3.0*room_powm2*trial_attracted*trial_dissolved -
                        lane_log(N_liquid) - inverse_room*trial_attracted;
                    real ln_f_over_n[MOST], n_exp[MOST], n_each[MOST];
                    for (int i = 0; i < n; i++) {
                        ln_f_over_n[i] = dG_liquid_dattracted*A_liquid[i] + dG_liquid_ddissolved +
                            ln_k_brine[i];
                        n_exp[i] = lane_exp(ln_phi[i] - ln_f_over_n[i]);
                        n_each[i] = n_exp[i]*y[i]*P;
                    }
                    real dstandard_dwater = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        dstandard_dwater += n_each[i]*dsalting_dwater[i];
                    }
                    const real ln_f_water = room_powm2*trial_attracted*trial_dissolved - lane_log(N_liquid) +
                        dstandard_dwater + ln_f_pure + dG_salt_dwater;
                    const real y_mapped_exp = lane_exp(ln_f_water - ln_phi_water_2);
                    const real y_mapped = inverse_P*y_mapped_exp;
                    const real longest_step = lane_minimum(lane_maximum(y_mapped, trial_y_water),
                        spread(0.1));
                    real attracted_mapped = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        attracted_mapped += n_each[i]*A_liquid[i];
                    }
                    const real attracted_gap = attracted_mapped - trial_attracted;
                    const real room_powm3 = inverse_room*room_powm2;
                    const real d2G_liquid_dattracted_ddissolved = 3.0*room_powm2*trial_dissolved -
                        inverse_room;
                    const real d2G_liquid_ddissolved2 = 6.0*room_powm2*trial_attracted - 1.0/N_liquid -
                        18.0*room_powm3*trial_attracted*trial_dissolved;
                    real dln_f_over_n_ddissolved[MOST], dn_ddissolved[MOST];
                    for (int i = 0; i < n; i++) {
                        dln_f_over_n_ddissolved[i] = d2G_liquid_dattracted_ddissolved*A_liquid[i] +
                            d2G_liquid_ddissolved2;
                        dn_ddissolved[i] = -dln_f_over_n_ddissolved[i]*n_exp[i]*y[i]*P;
                    }
                    real d2standard_dwater_ddissolved = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        d2standard_dwater_ddissolved += dn_ddissolved[i]*dsalting_dwater[i];
                    }
                    const real dln_f_water_ddissolved = room_powm2*trial_attracted - 1.0/N_liquid -
                        6.0*room_powm3*trial_attracted*trial_dissolved + d2standard_dwater_ddissolved;
                    const real y_water_ratio = lane_minimum(trial_y_water/lane_maximum(y_mapped,
                        spread(1e-200)), spread(1.0));
                    const real J12 = -dln_f_water_ddissolved*inverse_P*y_mapped_exp*y_water_ratio;
                    real dn_dattracted[MOST];
                    for (int i = 0; i < n; i++) {
                        dn_dattracted[i] = -d2G_liquid_dattracted_ddissolved*n_exp[i]*y[i]*P;
                    }
                    real ddissolved_mapped_dattracted = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        ddissolved_mapped_dattracted += dn_dattracted[i];
                    }
                    real dissolved_mapped = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        dissolved_mapped += n_each[i];
                    }
                    const real dissolved_ratio = lane_minimum(trial_dissolved/lane_maximum(dissolved_mapped,
                        spread(1e-200)), spread(1.0));
                    const real J23 = -ddissolved_mapped_dattracted*dissolved_ratio;
                    real d2standard_dwater_dattracted = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        d2standard_dwater_dattracted += dn_dattracted[i]*dsalting_dwater[i];
                    }
                    const real J13 = -(room_powm2*trial_dissolved + d2standard_dwater_dattracted)*inverse_P*
                        y_mapped_exp*y_water_ratio;
                    real ddissolved_mapped_ddissolved = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        ddissolved_mapped_ddissolved += dn_ddissolved[i];
                    }
                    const real J22 = 1.0 - ddissolved_mapped_ddissolved*dissolved_ratio;
                    const real cofactor31 = J12*J23 - J13*J22;
                    real dattracted_mapped_dattracted = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        dattracted_mapped_dattracted += dn_dattracted[i]*A_liquid[i];
                    }
                    const real J33 = 1.0 - dattracted_mapped_dattracted*dissolved_ratio;
                    real dattracted_mapped_ddissolved = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        dattracted_mapped_ddissolved += dn_ddissolved[i]*A_liquid[i];
                    }
                    const real J32 = -dattracted_mapped_ddissolved*dissolved_ratio;
                    const real cofactor11 = J22*J33 - J23*J32;
                    const real y_water_gap = y_mapped - trial_y_water;
                    const real cofactor21 = J13*J32 - J12*J33;
                    const real dissolved_gap = dissolved_mapped - trial_dissolved;
                    real dn_dy_water[MOST];
                    for (int i = 0; i < n; i++) {
                        dn_dy_water[i] = dy_dy_water[i]*n_exp[i]*P + dln_phi_dy_water[i]*n_exp[i]*y[i]*P;
                    }
                    real d2standard_dwater_dy_water = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        d2standard_dwater_dy_water += dn_dy_water[i]*dsalting_dwater[i];
                    }
                    const real J11 = 1.0 - (d2standard_dwater_dy_water - dln_phi_water_dy_water)*inverse_P*
                        y_mapped_exp*y_water_ratio;
                    real dattracted_mapped_dy_water = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        dattracted_mapped_dy_water += dn_dy_water[i]*A_liquid[i];
                    }
                    const real J31 = -dattracted_mapped_dy_water*dissolved_ratio;
                    real ddissolved_mapped_dy_water = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        ddissolved_mapped_dy_water += dn_dy_water[i];
                    }
                    const real J21 = -ddissolved_mapped_dy_water*dissolved_ratio;
                    const real cofactor12 = J23*J31 - J21*J33;
                    const real cofactor13 = J21*J32 - J22*J31;
                    const real determinant = J11*cofactor11 + J12*cofactor12 + J13*cofactor13;
                    const real floored = lane_maximum(determinant, spread(0.01));
                    const real inverse_floored = 1.0/floored;
                    const real y_water_change = (attracted_gap*cofactor31 + cofactor11*y_water_gap +
                        cofactor21*dissolved_gap)*inverse_floored;
                    const real abs_y_water_change = lane_abs(y_water_change);
                    const real cofactor32 = J13*J21 - J11*J23;
                    const real cofactor22 = J11*J33 - J13*J31;
                    const real dissolved_change = (attracted_gap*cofactor32 + cofactor12*y_water_gap +
                        cofactor22*dissolved_gap)*inverse_floored;
                    const real abs_dissolved_change = lane_abs(dissolved_change);
                    const real damping = 1.0/lane_maximum(spread(1.0),
                        lane_maximum(abs_y_water_change/longest_step, 20.0*abs_dissolved_change));
                    const real cofactor33 = J11*J22 - J12*J21;
                    const real cofactor23 = J12*J31 - J11*J32;
                    const real attracted_change = (attracted_gap*cofactor33 + cofactor13*y_water_gap +
                        cofactor23*dissolved_gap)*inverse_floored;
                    const real trial_y_water_next = lane_minimum(lane_maximum(damping*y_water_change +
                        trial_y_water, 0.25*trial_y_water), spread(1.0));
                    const real trial_dissolved_next = lane_maximum(damping*dissolved_change +
                        trial_dissolved, spread(0.0));
                    const real trial_attracted_next = attracted_change*damping + trial_attracted;
                    const mask again_2 = (greater(10.0*abs_dissolved_change, spread(1e-05))) |
                        (greater(abs_y_water_change, 1e-05*trial_y_water));
                    trial_y_water_last = where(active & ~again_2, trial_y_water_next, trial_y_water_last);
                    trial_dissolved_last = where(active & ~again_2, trial_dissolved_next,
                        trial_dissolved_last);
                    trial_attracted_last = where(active & ~again_2, trial_attracted_next,
                        trial_attracted_last);
                    trial_y_water = trial_y_water_next;
                    trial_dissolved = trial_dissolved_next;
                    trial_attracted = trial_attracted_next;
                    running_2 = active & again_2;
                }
            }
            const mask if_mean_fugacity = (greater(1.25*Pc_mean, P)) & (greater(1.05*Tc_mean, T)) &
                (less(0.75*Pc_mean*lane_exp(8.0 - 8.0*Tc_mean/T), P));
            real mean_fugacity = spread(0.0);
            const mask taken_3 = active & if_mean_fugacity;
            if (any(taken_3)) {
                const mask active = taken_3;
                const real dry = 1.0 - trial_y_water_last;
                real y[MOST];
                for (int i = 0; i < n; i++) {
                    y[i] = dry*z[i];
                }
                real ln_phi[MOST];
                wet_gas_ln_phi(active, n, gases, second_run, y, trial_y_water_last, sqrt_A, B_each, A_cross,
                    mixing_volume, gas_shift, sqrt_A_water, B_water, ln_phi);
                real ln_phi_mean = spread(0.0);
                for (int i = 0; i < n; i++) {
                    ln_phi_mean += ln_phi[i]*z[i];
                }
                mean_fugacity = where(active, dry*lane_exp(ln_phi_mean), mean_fugacity);
            }
            const real best_y_water_next = where((less(mean_fugacity, best_fugacity)) | (less(second_run,
                spread(1.0))), trial_y_water_last, best_y_water);
            const real best_dissolved_next = where((less(mean_fugacity, best_fugacity)) | (less(second_run,
                spread(1.0))), trial_dissolved_last, best_dissolved);
            const real best_attracted_next = where((less(mean_fugacity, best_fugacity)) | (less(second_run,
                spread(1.0))), trial_attracted_last, best_attracted);
            const real best_dense_next = where((less(mean_fugacity, best_fugacity)) | (less(second_run,
                spread(1.0))), second_run, best_dense);
            const real best_fugacity_next = mean_fugacity;
            const real second_run_next = 1.0 + second_run;
            const mask again = (less(second_run, spread(1.0))) & (greater(1.25*Pc_mean, P)) &
                (greater(1.05*Tc_mean, T)) & (less(0.75*Pc_mean*lane_exp(8.0 - 8.0*Tc_mean/T), P));
            best_y_water_last = where(active & ~again, best_y_water_next, best_y_water_last);
            best_dissolved_last = where(active & ~again, best_dissolved_next, best_dissolved_last);
            best_attracted_last = where(active & ~again, best_attracted_next, best_attracted_last);
            best_dense_last = where(active & ~again, best_dense_next, best_dense_last);
            best_y_water = best_y_water_next;
            best_dissolved = best_dissolved_next;
            best_attracted = best_attracted_next;
            best_dense = best_dense_next;
            best_fugacity = best_fugacity_next;
            second_run = second_run_next;
            running = active & again;
        }
    }
    *best_y_water_last_out = best_y_water_last;
    *best_dissolved_last_out = best_dissolved_last;
    *best_attracted_last_out = best_attracted_last;
    *best_dense_last_out = best_dense_last;
}

static void wet_gas_ln_phi_dP_dT_dy_water(mask active, int n, const int *restrict gases, real dense, const
    real *restrict y, real y_water, const real *restrict damong_gases_row_dy_water, const real *restrict
    damong_gases_slope_dy_water, const real *restrict dy_dy_water, const real *restrict sqrt_A, const real
    *restrict dsqrt_A_dP, const real *restrict dsqrt_A_dT, const real *restrict B_each, const real *restrict
    dB_each_dP, const real *restrict dB_each_dT, const real *restrict A_cross, const real *restrict
    dA_cross_dP, const real *restrict dA_cross_dT, const real *restrict mixing_volume, const real *restrict
    dmixing_volume_dP, const real *restrict dmixing_volume_dT, const real *restrict gas_shift, const real
    *restrict dgas_shift_dP, const real *restrict dgas_shift_dT, real sqrt_A_water, real dsqrt_A_water_dP,
    real dsqrt_A_water_dT, real B_water, real dB_water_dP, real dB_water_dT, real *restrict ln_phi_out, real
    *restrict dln_phi_dP_out, real *restrict dln_phi_dT_out, real *restrict dln_phi_dy_water_out, real
    *restrict ln_phi_water_out, real *restrict dln_phi_water_dP_out, real *restrict dln_phi_water_dT_out,
    real *restrict dln_phi_water_dy_water_out)
{
    real B_gases = spread(0.0);
    for (int i = 0; i < n; i++) {
        B_gases += B_each[i]*y[i];
    }
    const real B_wet = B_water*y_water + B_gases;
    const real sqrt_A_water_pow2 = sqrt_A_water*sqrt_A_water;
    const real sqrt_A_water_pow2_times_y_water = sqrt_A_water_pow2*y_water;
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
    const real A_wet = (sqrt_A_water_pow2_times_y_water + with_gases)*y_water + among_gases;
    const real one_plus_B_wet = 1.0 + B_wet;
    const real c0_sum = B_wet*one_plus_B_wet - A_wet;
    const real c0 = B_wet*c0_sum;
    const real c2 = B_wet - 1.0;
    const real c1_sum = -2.0 - 3.0*B_wet;
    const real B_wet_times_c1_sum = B_wet*c1_sum;
    const real c1 = A_wet + B_wet_times_c1_sum;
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
    real among_gases_slope[MOST];
    for (int i = 0; i < n; i++) {
        among_gases_slope[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            among_gases_slope[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*sqrt_A[j]*y[j]*sqrt_A[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[j] +
                row[i]))*sqrt_A[j]*y[j]*sqrt_A[i];
        }
    }
    const real dpacking_fraction_dB_gases = 1.0/Z_root;
    const real packing_fraction = B_wet*dpacking_fraction_dB_gases;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*inverse_attraction_term_sum);
    const real inverse_B_wet = 1.0/B_wet;
    const real dF_cubic_damong_gases = -attraction_term*inverse_B_wet;
    const real B_wet_powm2 = inverse_B_wet*inverse_B_wet;
    const real attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum;
    const real attraction_term_sum_3 = 2.414213562373095*dpacking_fraction_dB_gases*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dB_gases;
    const real inverse_attraction_term_sum_2 = 1.0/attraction_term_sum;
    const real dattraction_term_dB_gases = 0.3535533905932738*attraction_term_sum_2*attraction_term_sum_3*
        inverse_attraction_term_sum_2;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real inverse_one_minus_packing_fraction = 1.0/one_minus_packing_fraction;
    const real dF_cubic_dB_gases = A_wet*B_wet_powm2*attraction_term -
        A_wet*dattraction_term_dB_gases*inverse_B_wet + dpacking_fraction_dB_gases*
        inverse_one_minus_packing_fraction;
    const real dF_cubic_dwith_gases = -attraction_term*inverse_B_wet*y_water;
    real mixing = spread(0.0);
    for (int i = 0; i < n; i++) {
        mixing += mixing_volume[i]*y[i];
    }
    const real F_wet_product = -mixing*y_water;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real dF_wet_ddry_amount = F_wet_product + repulsion_term;
    real ln_phi[MOST];
    for (int i = 0; i < n; i++) {
        ln_phi[i] = among_gases_slope[i]*dF_cubic_damong_gases - lane_log(Z_root) +
            dF_cubic_dB_gases*B_each[i] + dF_cubic_dwith_gases*A_cross[i] + mixing_volume[i]*y_water +
            dF_wet_ddry_amount + gas_shift[i];
    }
    real dB_gases_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        dB_gases_dP += dB_each_dP[i]*y[i];
    }
    const real dB_wet_dP = dB_water_dP*y_water + dB_gases_dP;
    const real Z_root_powm2 = dpacking_fraction_dB_gases*dpacking_fraction_dB_gases;
    real dwith_gases_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        dwith_gases_dP += dA_cross_dP[i]*y[i];
    }
    real damong_gases_row_dP[MOST];
    for (int i = 0; i < n; i++) {
        damong_gases_row_dP[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            damong_gases_row_dP[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*dsqrt_A_dP[j]*y[j];
        }
    }
    real damong_gases_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        damong_gases_dP += among_gases_row[i]*dsqrt_A_dP[i]*y[i] + damong_gases_row_dP[i]*sqrt_A[i]*y[i];
    }
    const real dA_wet_dP = (2.0*dsqrt_A_water_dP*sqrt_A_water*y_water + dwith_gases_dP)*y_water +
        damong_gases_dP;
    const real Z_divisor = 1.0/((2.0*Z_root - 1.0 + B_wet)*Z_root + (B_wet - 1.0 + Z_root)*Z_root + A_wet +
        B_wet_times_c1_sum);
    const real dZ_dP = (-(B_wet*dB_wet_dP - dA_wet_dP + dB_wet_dP*one_plus_B_wet)*B_wet - (Z_root*dB_wet_dP +
        c1_sum*dB_wet_dP - 3.0*B_wet*dB_wet_dP + dA_wet_dP)*Z_root - c0_sum*dB_wet_dP)*Z_divisor;
    const real dpacking_fraction_dP = dB_wet_dP*dpacking_fraction_dB_gases - B_wet*Z_root_powm2*dZ_dP;
    const real dattraction_term_dP = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dP*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dP)*attraction_term_sum_2*inverse_attraction_term_sum_2;
    const real d2F_cubic_damong_gases_dP = B_wet_powm2*attraction_term*dB_wet_dP -
        dattraction_term_dP*inverse_B_wet;
    const real d2packing_fraction_dB_gases_dP = -Z_root_powm2*dZ_dP;
    const real attraction_term_sum_powm3 = attraction_term_sum_powm2*inverse_attraction_term_sum;
    const real attraction_term_sum_powm2_2 = inverse_attraction_term_sum_2*inverse_attraction_term_sum_2;
    const real d2attraction_term_dB_gases_dP = 0.3535533905932738*(2.414213562373095*
        d2packing_fraction_dB_gases_dP*inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*
        attraction_term_sum_powm2*d2packing_fraction_dB_gases_dP + 2.0*attraction_term_sum_powm2*
        dpacking_fraction_dB_gases*dpacking_fraction_dP + 0.3431457505076198*attraction_term_sum*
        attraction_term_sum_powm3*dpacking_fraction_dB_gases*dpacking_fraction_dP)*attraction_term_sum_2*
        inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*dpacking_fraction_dP*
        inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum_2*attraction_term_sum_3*
        attraction_term_sum_powm2_2*dpacking_fraction_dP;
    const real B_wet_powm3 = B_wet_powm2*inverse_B_wet;
    const real one_minus_packing_fraction_powm2 = inverse_one_minus_packing_fraction*
        inverse_one_minus_packing_fraction;
    const real d2F_cubic_dB_gases_dP = A_wet*B_wet_powm2*dattraction_term_dP +
        B_wet_powm2*attraction_term*dA_wet_dP - A_wet*d2attraction_term_dB_gases_dP*inverse_B_wet -
        dA_wet_dP*dattraction_term_dB_gases*inverse_B_wet +
        A_wet*B_wet_powm2*dB_wet_dP*dattraction_term_dB_gases -
        2.0*A_wet*B_wet_powm3*attraction_term*dB_wet_dP + (d2packing_fraction_dB_gases_dP*
        inverse_one_minus_packing_fraction + dpacking_fraction_dB_gases*dpacking_fraction_dP*
        one_minus_packing_fraction_powm2);
    const real d2F_cubic_dwith_gases_dP = B_wet_powm2*attraction_term*dB_wet_dP*y_water -
        dattraction_term_dP*inverse_B_wet*y_water;
    real damong_gases_slope_dP[MOST];
    for (int i = 0; i < n; i++) {
        damong_gases_slope_dP[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            damong_gases_slope_dP[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*dsqrt_A_dP[j]*y[j]*sqrt_A[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*sqrt_A[j]*y[j]*dsqrt_A_dP[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[j] +
                row[i]))*dsqrt_A_dP[j]*y[j]*sqrt_A[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[j] +
                row[i]))*sqrt_A[j]*y[j]*dsqrt_A_dP[i];
        }
    }
    real dmixing_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        dmixing_dP += dmixing_volume_dP[i]*y[i];
    }
    const real F_wet_product_2 = -dmixing_dP*y_water;
    const real drepulsion_term_dP = dpacking_fraction_dP*inverse_one_minus_packing_fraction;
    const real d2F_wet_ddry_amount_dP = F_wet_product_2 + drepulsion_term_dP;
    const real ln_phi_product = -dZ_dP*dpacking_fraction_dB_gases;
    real dln_phi_dP[MOST];
    for (int i = 0; i < n; i++) {
        dln_phi_dP[i] = among_gases_slope[i]*d2F_cubic_damong_gases_dP + d2F_cubic_dB_gases_dP*B_each[i] +
            d2F_cubic_dwith_gases_dP*A_cross[i] + dF_cubic_dB_gases*dB_each_dP[i] +
            dF_cubic_damong_gases*damong_gases_slope_dP[i] + dF_cubic_dwith_gases*dA_cross_dP[i] +
            dmixing_volume_dP[i]*y_water + d2F_wet_ddry_amount_dP + ln_phi_product + dgas_shift_dP[i];
    }
    real dB_gases_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        dB_gases_dT += dB_each_dT[i]*y[i];
    }
    const real dB_wet_dT = dB_water_dT*y_water + dB_gases_dT;
    real dwith_gases_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        dwith_gases_dT += dA_cross_dT[i]*y[i];
    }
    real damong_gases_row_dT[MOST];
    for (int i = 0; i < n; i++) {
        damong_gases_row_dT[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            damong_gases_row_dT[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*dsqrt_A_dT[j]*y[j];
        }
    }
    real damong_gases_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        damong_gases_dT += among_gases_row[i]*dsqrt_A_dT[i]*y[i] + damong_gases_row_dT[i]*sqrt_A[i]*y[i];
    }
    const real dA_wet_dT = (2.0*dsqrt_A_water_dT*sqrt_A_water*y_water + dwith_gases_dT)*y_water +
        damong_gases_dT;
    const real dZ_dT = (-(B_wet*dB_wet_dT - dA_wet_dT + dB_wet_dT*one_plus_B_wet)*B_wet - (Z_root*dB_wet_dT +
        c1_sum*dB_wet_dT - 3.0*B_wet*dB_wet_dT + dA_wet_dT)*Z_root - c0_sum*dB_wet_dT)*Z_divisor;
    const real dpacking_fraction_dT = dB_wet_dT*dpacking_fraction_dB_gases - B_wet*Z_root_powm2*dZ_dT;
    const real dattraction_term_dT = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dT*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dT)*attraction_term_sum_2*inverse_attraction_term_sum_2;
    const real d2F_cubic_damong_gases_dT = B_wet_powm2*attraction_term*dB_wet_dT -
        dattraction_term_dT*inverse_B_wet;
    const real d2packing_fraction_dB_gases_dT = -Z_root_powm2*dZ_dT;
    const real d2attraction_term_dB_gases_dT = 0.3535533905932738*(2.414213562373095*
        d2packing_fraction_dB_gases_dT*inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*
        attraction_term_sum_powm2*d2packing_fraction_dB_gases_dT + 2.0*attraction_term_sum_powm2*
        dpacking_fraction_dB_gases*dpacking_fraction_dT + 0.3431457505076198*attraction_term_sum*
        attraction_term_sum_powm3*dpacking_fraction_dB_gases*dpacking_fraction_dT)*attraction_term_sum_2*
        inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*dpacking_fraction_dT*
        inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum_2*attraction_term_sum_3*
        attraction_term_sum_powm2_2*dpacking_fraction_dT;
    const real d2F_cubic_dB_gases_dT = A_wet*B_wet_powm2*dattraction_term_dT +
        B_wet_powm2*attraction_term*dA_wet_dT - A_wet*d2attraction_term_dB_gases_dT*inverse_B_wet -
        dA_wet_dT*dattraction_term_dB_gases*inverse_B_wet +
        A_wet*B_wet_powm2*dB_wet_dT*dattraction_term_dB_gases -
        2.0*A_wet*B_wet_powm3*attraction_term*dB_wet_dT + (d2packing_fraction_dB_gases_dT*
        inverse_one_minus_packing_fraction + dpacking_fraction_dB_gases*dpacking_fraction_dT*
        one_minus_packing_fraction_powm2);
    const real d2F_cubic_dwith_gases_dT = B_wet_powm2*attraction_term*dB_wet_dT*y_water -
        dattraction_term_dT*inverse_B_wet*y_water;
    real damong_gases_slope_dT[MOST];
    for (int i = 0; i < n; i++) {
        damong_gases_slope_dT[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            damong_gases_slope_dT[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*dsqrt_A_dT[j]*y[j]*sqrt_A[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*sqrt_A[j]*y[j]*dsqrt_A_dT[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[j] +
                row[i]))*dsqrt_A_dT[j]*y[j]*sqrt_A[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[j] +
                row[i]))*sqrt_A[j]*y[j]*dsqrt_A_dT[i];
        }
    }
    real dmixing_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        dmixing_dT += dmixing_volume_dT[i]*y[i];
    }
    const real F_wet_product_3 = -dmixing_dT*y_water;
    const real drepulsion_term_dT = dpacking_fraction_dT*inverse_one_minus_packing_fraction;
    const real d2F_wet_ddry_amount_dT = F_wet_product_3 + drepulsion_term_dT;
    const real ln_phi_product_2 = -dZ_dT*dpacking_fraction_dB_gases;
    real dln_phi_dT[MOST];
    for (int i = 0; i < n; i++) {
        dln_phi_dT[i] = among_gases_slope[i]*d2F_cubic_damong_gases_dT + d2F_cubic_dB_gases_dT*B_each[i] +
            d2F_cubic_dwith_gases_dT*A_cross[i] + dF_cubic_dB_gases*dB_each_dT[i] +
            dF_cubic_damong_gases*damong_gases_slope_dT[i] + dF_cubic_dwith_gases*dA_cross_dT[i] +
            dmixing_volume_dT[i]*y_water + d2F_wet_ddry_amount_dT + ln_phi_product_2 + dgas_shift_dT[i];
    }
    real dB_gases_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        dB_gases_dy_water += B_each[i]*dy_dy_water[i];
    }
    const real dB_wet_dy_water = dB_gases_dy_water + B_water;
    real dwith_gases_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        dwith_gases_dy_water += A_cross[i]*dy_dy_water[i];
    }
    real damong_gases_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        damong_gases_dy_water += among_gases_row[i]*dy_dy_water[i]*sqrt_A[i] +
            damong_gases_row_dy_water[i]*sqrt_A[i]*y[i];
    }
    const real dA_wet_dy_water = (dwith_gases_dy_water + sqrt_A_water_pow2)*y_water + damong_gases_dy_water +
        sqrt_A_water_pow2_times_y_water + with_gases;
    const real dZ_dy_water = (-(B_wet*dB_wet_dy_water - dA_wet_dy_water +
        dB_wet_dy_water*one_plus_B_wet)*B_wet - (Z_root*dB_wet_dy_water + c1_sum*dB_wet_dy_water -
        3.0*B_wet*dB_wet_dy_water + dA_wet_dy_water)*Z_root - c0_sum*dB_wet_dy_water)*Z_divisor;
    const real dpacking_fraction_dy_water = dB_wet_dy_water*dpacking_fraction_dB_gases -
        B_wet*Z_root_powm2*dZ_dy_water;
    const real dattraction_term_dy_water = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dy_water*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dy_water)*attraction_term_sum_2*inverse_attraction_term_sum_2;
    const real d2F_cubic_damong_gases_dy_water = B_wet_powm2*attraction_term*dB_wet_dy_water -
        dattraction_term_dy_water*inverse_B_wet;
    const real d2packing_fraction_dB_gases_dy_water = -Z_root_powm2*dZ_dy_water;
    const real d2attraction_term_dB_gases_dy_water = 0.3535533905932738*(2.414213562373095*
        d2packing_fraction_dB_gases_dy_water*inverse_attraction_term_sum + 0.41421356237309503*
        attraction_term_sum*attraction_term_sum_powm2*d2packing_fraction_dB_gases_dy_water + 2.0*
        attraction_term_sum_powm2*dpacking_fraction_dB_gases*dpacking_fraction_dy_water + 0.3431457505076198*
        attraction_term_sum*attraction_term_sum_powm3*dpacking_fraction_dB_gases*dpacking_fraction_dy_water)*
        attraction_term_sum_2*inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*
        dpacking_fraction_dy_water*inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum_2*
        attraction_term_sum_3*attraction_term_sum_powm2_2*dpacking_fraction_dy_water;
    const real d2F_cubic_dB_gases_dy_water = A_wet*B_wet_powm2*dattraction_term_dy_water +
        B_wet_powm2*attraction_term*dA_wet_dy_water - A_wet*d2attraction_term_dB_gases_dy_water*inverse_B_wet
        - dA_wet_dy_water*dattraction_term_dB_gases*inverse_B_wet +
        A_wet*B_wet_powm2*dB_wet_dy_water*dattraction_term_dB_gases -
        2.0*A_wet*B_wet_powm3*attraction_term*dB_wet_dy_water + (d2packing_fraction_dB_gases_dy_water*
        inverse_one_minus_packing_fraction + dpacking_fraction_dB_gases*dpacking_fraction_dy_water*
        one_minus_packing_fraction_powm2);
    const real d2F_cubic_dwith_gases_dy_water = B_wet_powm2*attraction_term*dB_wet_dy_water*y_water -
        dattraction_term_dy_water*inverse_B_wet*y_water + dF_cubic_damong_gases;
    real dmixing_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        dmixing_dy_water += dy_dy_water[i]*mixing_volume[i];
    }
    const real F_wet_product_4 = -dmixing_dy_water*y_water;
    const real drepulsion_term_dy_water = dpacking_fraction_dy_water*inverse_one_minus_packing_fraction;
    const real d2F_wet_ddry_amount_dy_water = F_wet_product_4 - mixing + drepulsion_term_dy_water;
    const real ln_phi_product_3 = -dZ_dy_water*dpacking_fraction_dB_gases;
    const real dpacking_fraction_dy_water_2 = dpacking_fraction_dB_gases*B_water;
    const real attraction_term_sum_4 = 2.414213562373095*dpacking_fraction_dy_water_2*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dy_water_2;
    const real dattraction_term_dy_water_2 = 0.3535533905932738*attraction_term_sum_2*attraction_term_sum_4*
        inverse_attraction_term_sum_2;
    const real dA_wet_dy_water_2 = 2.0*sqrt_A_water_pow2*y_water + with_gases;
    const real dF_cubic_dy_water = A_wet*B_wet_powm2*attraction_term*B_water -
        A_wet*dattraction_term_dy_water_2*inverse_B_wet - attraction_term*dA_wet_dy_water_2*inverse_B_wet +
        dpacking_fraction_dy_water_2*inverse_one_minus_packing_fraction + repulsion_term;
    const real ln_phi_water = (F_wet_product + dF_cubic_dy_water + mixing) - lane_log(Z_root);
    const real d2packing_fraction_dy_water_dP = dpacking_fraction_dB_gases*dB_water_dP -
        Z_root_powm2*dZ_dP*B_water;
    const real d2attraction_term_dy_water_dP = 0.3535533905932738*(2.414213562373095*
        d2packing_fraction_dy_water_dP*inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*
        attraction_term_sum_powm2*d2packing_fraction_dy_water_dP + 2.0*attraction_term_sum_powm2*
        dpacking_fraction_dP*dpacking_fraction_dy_water_2 + 0.3431457505076198*attraction_term_sum*
        attraction_term_sum_powm3*dpacking_fraction_dP*dpacking_fraction_dy_water_2)*attraction_term_sum_2*
        inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_4*dpacking_fraction_dP*
        inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum_2*attraction_term_sum_4*
        attraction_term_sum_powm2_2*dpacking_fraction_dP;
    const real d2F_cubic_dy_water_dP = A_wet*B_wet_powm2*attraction_term*dB_water_dP -
        (4.0*dsqrt_A_water_dP*sqrt_A_water*y_water + dwith_gases_dP)*attraction_term*inverse_B_wet -
        A_wet*d2attraction_term_dy_water_dP*inverse_B_wet -
        dA_wet_dP*dattraction_term_dy_water_2*inverse_B_wet -
        dA_wet_dy_water_2*dattraction_term_dP*inverse_B_wet +
        A_wet*B_wet_powm2*dB_wet_dP*dattraction_term_dy_water_2 +
        A_wet*B_wet_powm2*dattraction_term_dP*B_water + B_wet_powm2*attraction_term*dA_wet_dP*B_water +
        B_wet_powm2*attraction_term*dA_wet_dy_water_2*dB_wet_dP -
        2.0*A_wet*B_wet_powm3*attraction_term*dB_wet_dP*B_water + (d2packing_fraction_dy_water_dP*
        inverse_one_minus_packing_fraction + dpacking_fraction_dP*dpacking_fraction_dy_water_2*
        one_minus_packing_fraction_powm2) + drepulsion_term_dP;
    const real dln_phi_water_dP = (F_wet_product_2 + d2F_cubic_dy_water_dP + dmixing_dP) + ln_phi_product;
    const real d2packing_fraction_dy_water_dT = dpacking_fraction_dB_gases*dB_water_dT -
        Z_root_powm2*dZ_dT*B_water;
    const real d2attraction_term_dy_water_dT = 0.3535533905932738*(2.414213562373095*
        d2packing_fraction_dy_water_dT*inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*
        attraction_term_sum_powm2*d2packing_fraction_dy_water_dT + 2.0*attraction_term_sum_powm2*
        dpacking_fraction_dT*dpacking_fraction_dy_water_2 + 0.3431457505076198*attraction_term_sum*
        attraction_term_sum_powm3*dpacking_fraction_dT*dpacking_fraction_dy_water_2)*attraction_term_sum_2*
        inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_4*dpacking_fraction_dT*
        inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum_2*attraction_term_sum_4*
        attraction_term_sum_powm2_2*dpacking_fraction_dT;
    const real d2F_cubic_dy_water_dT = A_wet*B_wet_powm2*attraction_term*dB_water_dT -
        (4.0*dsqrt_A_water_dT*sqrt_A_water*y_water + dwith_gases_dT)*attraction_term*inverse_B_wet -
        A_wet*d2attraction_term_dy_water_dT*inverse_B_wet -
        dA_wet_dT*dattraction_term_dy_water_2*inverse_B_wet -
        dA_wet_dy_water_2*dattraction_term_dT*inverse_B_wet +
        A_wet*B_wet_powm2*dB_wet_dT*dattraction_term_dy_water_2 +
        A_wet*B_wet_powm2*dattraction_term_dT*B_water + B_wet_powm2*attraction_term*dA_wet_dT*B_water +
        B_wet_powm2*attraction_term*dA_wet_dy_water_2*dB_wet_dT -
        2.0*A_wet*B_wet_powm3*attraction_term*dB_wet_dT*B_water + (d2packing_fraction_dy_water_dT*
        inverse_one_minus_packing_fraction + dpacking_fraction_dT*dpacking_fraction_dy_water_2*
        one_minus_packing_fraction_powm2) + drepulsion_term_dT;
    const real dln_phi_water_dT = (F_wet_product_3 + d2F_cubic_dy_water_dT + dmixing_dT) + ln_phi_product_2;
    const real d2packing_fraction_dy_water2 = -Z_root_powm2*dZ_dy_water*B_water;
    const real d2attraction_term_dy_water2 = 0.3535533905932738*(2.414213562373095*
        d2packing_fraction_dy_water2*inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*
        attraction_term_sum_powm2*d2packing_fraction_dy_water2 + 2.0*attraction_term_sum_powm2*
        dpacking_fraction_dy_water_2*dpacking_fraction_dy_water + 0.3431457505076198*attraction_term_sum*
        attraction_term_sum_powm3*dpacking_fraction_dy_water_2*dpacking_fraction_dy_water)*
        attraction_term_sum_2*inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_4*
        dpacking_fraction_dy_water*inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum_2*
        attraction_term_sum_4*attraction_term_sum_powm2_2*dpacking_fraction_dy_water;
    const real d2F_cubic_dy_water2 = A_wet*B_wet_powm2*dB_wet_dy_water*dattraction_term_dy_water_2 -
        (2.0*sqrt_A_water_pow2 + dwith_gases_dy_water)*attraction_term*inverse_B_wet -
        A_wet*d2attraction_term_dy_water2*inverse_B_wet -
        dA_wet_dy_water_2*dattraction_term_dy_water*inverse_B_wet -
        dA_wet_dy_water*dattraction_term_dy_water_2*inverse_B_wet +
        A_wet*B_wet_powm2*dattraction_term_dy_water*B_water + B_wet_powm2*attraction_term*dA_wet_dy_water_2*
        dB_wet_dy_water + B_wet_powm2*attraction_term*dA_wet_dy_water*B_water - 2.0*A_wet*B_wet_powm3*
        attraction_term*dB_wet_dy_water*B_water + (d2packing_fraction_dy_water2*
        inverse_one_minus_packing_fraction + dpacking_fraction_dy_water_2*dpacking_fraction_dy_water*
        one_minus_packing_fraction_powm2) + drepulsion_term_dy_water;
    const real dln_phi_water_dy_water = (F_wet_product_4 - mixing + d2F_cubic_dy_water2 + dmixing_dy_water) +
        ln_phi_product_3;
    real dln_phi_dy_water[MOST];
    for (int i = 0; i < n; i++) {
        dln_phi_dy_water[i] = among_gases_slope[i]*d2F_cubic_damong_gases_dy_water +
            d2F_cubic_dB_gases_dy_water*B_each[i] + d2F_cubic_dwith_gases_dy_water*A_cross[i] +
            dF_cubic_damong_gases*damong_gases_slope_dy_water[i] + d2F_wet_ddry_amount_dy_water +
            ln_phi_product_3 + mixing_volume[i];
    }
    *ln_phi_water_out = ln_phi_water;
    *dln_phi_water_dP_out = dln_phi_water_dP;
    *dln_phi_water_dT_out = dln_phi_water_dT;
    *dln_phi_water_dy_water_out = dln_phi_water_dy_water;
    for (int i = 0; i < n; i++) {
        ln_phi_out[i] = ln_phi[i];
        dln_phi_dP_out[i] = dln_phi_dP[i];
        dln_phi_dT_out[i] = dln_phi_dT[i];
        dln_phi_dy_water_out[i] = dln_phi_dy_water[i];
    }
}

static real slopes_by_P(mask active, int n, real P, real dissolved, real y_water, const real *restrict z,
    real cofactor11, real cofactor21, real cofactor31, real determinant, const real *restrict ln_f_over_n,
    real ln_f_water, const real *restrict n_2, real dpoynting_dP, real d2G_salt_dwater_dP, const real
    *restrict dsalting_dwater, const real *restrict dln_k_density_dP, const real *restrict A_liquid, const
    real *restrict dA_liquid_dP, const real *restrict ln_phi, const real *restrict dln_phi_dP, real
    ln_phi_water, real dln_phi_water_dP)
{
    const real dry = 1.0 - y_water;
    const real room = 1.0 + 3.0*dissolved;
    const real dG_liquid_dattracted = -dissolved/room;
    real n_exp[MOST], y[MOST], dn_dP[MOST];
    for (int i = 0; i < n; i++) {
        n_exp[i] = lane_exp(ln_phi[i] - ln_f_over_n[i]);
        y[i] = dry*z[i];
        dn_dP[i] = n_exp[i]*y[i] + (dln_phi_dP[i] - (dG_liquid_dattracted*dA_liquid_dP[i] +
            dln_k_density_dP[i]))*n_exp[i]*y[i]*P;
    }
    real dattracted_mapped_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_mapped_dP += dn_dP[i]*A_liquid[i] + dA_liquid_dP[i]*n_2[i];
    }
    real ddissolved_mapped_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dP += dn_dP[i];
    }
    const real inverse_P = 1.0/P;
    const real y_mapped_exp = lane_exp(ln_f_water - ln_phi_water);
    real d2standard_dwater_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2standard_dwater_dP += dn_dP[i]*dsalting_dwater[i];
    }
    const real dy_mapped_dP = ((d2standard_dwater_dP + d2G_salt_dwater_dP + dpoynting_dP) -
        dln_phi_water_dP)*inverse_P*y_mapped_exp - inverse_P*inverse_P*y_mapped_exp;
    const real y_water_change = (dattracted_mapped_dP*cofactor31 + ddissolved_mapped_dP*cofactor21 +
        dy_mapped_dP*cofactor11)/determinant;
    return y_water_change;
}

static real slopes_by_T(mask active, int n, real P, real dissolved, real y_water, const real *restrict z,
    real cofactor11, real cofactor21, real cofactor31, real determinant, const real *restrict ln_f_over_n,
    real ln_f_water, const real *restrict n_2, real dpoynting_dT, real d2G_salt_dwater_dT, const real
    *restrict dsalting_dT, const real *restrict dsalting_dwater, const real *restrict d2salting_dwater_dT,
    real P_sat, real dP_sat_dT, const real *restrict dln_k_dT, const real *restrict A_liquid, const real
    *restrict dA_liquid_dT, const real *restrict ln_phi, const real *restrict dln_phi_dT, real ln_phi_water,
    real dln_phi_water_dT_wet, real dln_phi_water_dT_wet_2)
{
    const real room = 1.0 + 3.0*dissolved;
    const real dG_liquid_dattracted = -dissolved/room;
    const real dry = 1.0 - y_water;
    real y[MOST], dn_dT[MOST];
    for (int i = 0; i < n; i++) {
        y[i] = dry*z[i];
        dn_dT[i] = (dln_phi_dT[i] - (dG_liquid_dattracted*dA_liquid_dT[i] + (dln_k_dT[i] +
            dsalting_dT[i])))*y[i]*P*lane_exp(ln_phi[i] - ln_f_over_n[i]);
    }
    real dattracted_mapped_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_mapped_dT += dn_dT[i]*A_liquid[i] + dA_liquid_dT[i]*n_2[i];
    }
    real ddissolved_mapped_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dT += dn_dT[i];
    }
    real d2standard_dwater_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2standard_dwater_dT += dn_dT[i]*dsalting_dwater[i] + d2salting_dwater_dT[i]*n_2[i];
    }
    const real dy_mapped_dT = ((((dP_sat_dT/P_sat + dln_phi_water_dT_wet) + dpoynting_dT) +
        d2standard_dwater_dT + d2G_salt_dwater_dT) - dln_phi_water_dT_wet_2)*lane_exp(ln_f_water -
        ln_phi_water)/P;
    const real y_water_change = (dattracted_mapped_dT*cofactor31 + ddissolved_mapped_dT*cofactor21 +
        dy_mapped_dT*cofactor11)/determinant;
    return y_water_change;
}

static real slopes_by_nacl(mask active, int n, real P, real y_water, const real *restrict z, real cofactor11,
    real cofactor21, real cofactor31, real determinant, const real *restrict ln_f_over_n, real ln_f_water,
    const real *restrict n_2, real d2G_salt_dwater_dnacl, const real *restrict dsalting_dnacl, const real
    *restrict dsalting_dwater, const real *restrict d2salting_dwater_dnacl, const real *restrict A_liquid,
    const real *restrict ln_phi, real ln_phi_water)
{
    const real dry = 1.0 - y_water;
    real y[MOST], dn_dnacl[MOST];
    for (int i = 0; i < n; i++) {
        y[i] = dry*z[i];
        dn_dnacl[i] = -y[i]*P*dsalting_dnacl[i]*lane_exp(ln_phi[i] - ln_f_over_n[i]);
    }
    real d2standard_dwater_dnacl = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2standard_dwater_dnacl += dn_dnacl[i]*dsalting_dwater[i] + d2salting_dwater_dnacl[i]*n_2[i];
    }
    real dattracted_mapped_dnacl = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_mapped_dnacl += dn_dnacl[i]*A_liquid[i];
    }
    real ddissolved_mapped_dnacl = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dnacl += dn_dnacl[i];
    }
    const real y_water_change = ((d2standard_dwater_dnacl + d2G_salt_dwater_dnacl)*lane_exp(ln_f_water -
        ln_phi_water)*cofactor11/P + dattracted_mapped_dnacl*cofactor31 +
        ddissolved_mapped_dnacl*cofactor21)/determinant;
    return y_water_change;
}

static void wet_gas_ln_phi_dP_dT_dnacl(mask active, int n, const int *restrict gases, real dense, const real
    *restrict y, real y_water, const real *restrict dy_dP, const real *restrict dy_dT, const real *restrict
    dy_dnacl, const real *restrict sqrt_A, const real *restrict dsqrt_A_dP, const real *restrict dsqrt_A_dT,
    const real *restrict B_each, const real *restrict dB_each_dP, const real *restrict dB_each_dT, const real
    *restrict A_cross, const real *restrict dA_cross_dP, const real *restrict dA_cross_dT, const real
    *restrict mixing_volume, const real *restrict dmixing_volume_dP, const real *restrict dmixing_volume_dT,
    const real *restrict dgas_shift_dP, const real *restrict dgas_shift_dT, real y_water_change_slopes, real
    y_water_change_slopes_2, real y_water_change_slopes_3, real sqrt_A_water, real dsqrt_A_water_dP, real
    dsqrt_A_water_dT, real B_water, real dB_water_dP, real dB_water_dT, real *restrict dln_phi_dP_out, real
    *restrict dln_phi_dT_out, real *restrict dln_phi_dnacl_out)
{
    double row[MOST];
    for (int i = 0; i < n; i++) {
        row[i] = ROW_OF[gases[i]];
    }
    real among_gases_slope[MOST];
    for (int i = 0; i < n; i++) {
        among_gases_slope[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            among_gases_slope[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*sqrt_A[j]*y[j]*sqrt_A[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[j] +
                row[i]))*sqrt_A[j]*y[j]*sqrt_A[i];
        }
    }
    real dB_gases_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        dB_gases_dP += B_each[i]*dy_dP[i] + dB_each_dP[i]*y[i];
    }
    const real dB_wet_dP = B_water*y_water_change_slopes + dB_water_dP*y_water + dB_gases_dP;
    real B_gases = spread(0.0);
    for (int i = 0; i < n; i++) {
        B_gases += B_each[i]*y[i];
    }
    const real B_wet = B_water*y_water + B_gases;
    const real sqrt_A_water_pow2 = sqrt_A_water*sqrt_A_water;
    real with_gases = spread(0.0);
    for (int i = 0; i < n; i++) {
        with_gases += A_cross[i]*y[i];
    }
    const real A_wet_sum = sqrt_A_water_pow2*y_water + with_gases;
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
    const real A_wet = A_wet_sum*y_water + among_gases;
    const real one_plus_B_wet = 1.0 + B_wet;
    const real c0_sum = B_wet*one_plus_B_wet - A_wet;
    const real c0 = B_wet*c0_sum;
    const real c2 = B_wet - 1.0;
    const real c1_sum = -2.0 - 3.0*B_wet;
    const real B_wet_times_c1_sum = B_wet*c1_sum;
    const real c1 = A_wet + B_wet_times_c1_sum;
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
    const real inverse_Z_root = 1.0/Z_root;
    const real Z_root_powm2 = inverse_Z_root*inverse_Z_root;
    real dwith_gases_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        dwith_gases_dP += A_cross[i]*dy_dP[i] + dA_cross_dP[i]*y[i];
    }
    real damong_gases_row_dP[MOST];
    for (int i = 0; i < n; i++) {
        damong_gases_row_dP[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            damong_gases_row_dP[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*dsqrt_A_dP[j]*y[j] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*dy_dP[j]*sqrt_A[j];
        }
    }
    real damong_gases_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        damong_gases_dP += among_gases_row[i]*dsqrt_A_dP[i]*y[i] + among_gases_row[i]*dy_dP[i]*sqrt_A[i] +
            damong_gases_row_dP[i]*sqrt_A[i]*y[i];
    }
    const real dA_wet_dP = (sqrt_A_water_pow2*y_water_change_slopes +
        2.0*dsqrt_A_water_dP*sqrt_A_water*y_water + dwith_gases_dP)*y_water + A_wet_sum*y_water_change_slopes
        + damong_gases_dP;
    const real Z_divisor = 1.0/((2.0*Z_root - 1.0 + B_wet)*Z_root + (B_wet - 1.0 + Z_root)*Z_root + A_wet +
        B_wet_times_c1_sum);
    const real dZ_dP = (-(B_wet*dB_wet_dP - dA_wet_dP + dB_wet_dP*one_plus_B_wet)*B_wet - (Z_root*dB_wet_dP +
        c1_sum*dB_wet_dP - 3.0*B_wet*dB_wet_dP + dA_wet_dP)*Z_root - c0_sum*dB_wet_dP)*Z_divisor;
    const real dpacking_fraction_dP = dB_wet_dP*inverse_Z_root - B_wet*Z_root_powm2*dZ_dP;
    const real packing_fraction = B_wet*inverse_Z_root;
    const real attraction_term_sum = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum;
    const real attraction_term_sum_2 = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum;
    const real inverse_attraction_term_sum_2 = 1.0/attraction_term_sum_2;
    const real dattraction_term_dP = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dP*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*
        dpacking_fraction_dP)*attraction_term_sum*inverse_attraction_term_sum_2;
    const real inverse_B_wet = 1.0/B_wet;
    const real B_wet_powm2 = inverse_B_wet*inverse_B_wet;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum_2*
        inverse_attraction_term_sum);
    const real d2F_cubic_damong_gases_dP = B_wet_powm2*attraction_term*dB_wet_dP -
        dattraction_term_dP*inverse_B_wet;
    const real d2packing_fraction_dB_gases_dP = -Z_root_powm2*dZ_dP;
    const real attraction_term_sum_powm3 = attraction_term_sum_powm2*inverse_attraction_term_sum;
    const real attraction_term_sum_3 = 2.414213562373095*inverse_Z_root*inverse_attraction_term_sum +
        0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*inverse_Z_root;
    const real attraction_term_sum_powm2_2 = inverse_attraction_term_sum_2*inverse_attraction_term_sum_2;
    const real d2attraction_term_dB_gases_dP = 0.3535533905932738*(2.414213562373095*
        d2packing_fraction_dB_gases_dP*inverse_attraction_term_sum + 0.41421356237309503*
        attraction_term_sum_2*attraction_term_sum_powm2*d2packing_fraction_dB_gases_dP + 2.0*
        attraction_term_sum_powm2*dpacking_fraction_dP*inverse_Z_root + 0.3431457505076198*
        attraction_term_sum_2*attraction_term_sum_powm3*dpacking_fraction_dP*inverse_Z_root)*
        attraction_term_sum*inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*
        dpacking_fraction_dP*inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum*
        attraction_term_sum_3*attraction_term_sum_powm2_2*dpacking_fraction_dP;
    const real dattraction_term_dB_gases = 0.3535533905932738*attraction_term_sum*attraction_term_sum_3*
        inverse_attraction_term_sum_2;
    const real B_wet_powm3 = B_wet_powm2*inverse_B_wet;
    const real inverse_one_minus_packing_fraction = 1.0/(1.0 - packing_fraction);
    const real one_minus_packing_fraction_powm2 = inverse_one_minus_packing_fraction*
        inverse_one_minus_packing_fraction;
    const real d2F_cubic_dB_gases_dP = A_wet*B_wet_powm2*dattraction_term_dP +
        B_wet_powm2*attraction_term*dA_wet_dP - A_wet*d2attraction_term_dB_gases_dP*inverse_B_wet -
        dA_wet_dP*dattraction_term_dB_gases*inverse_B_wet +
        A_wet*B_wet_powm2*dB_wet_dP*dattraction_term_dB_gases -
        2.0*A_wet*B_wet_powm3*attraction_term*dB_wet_dP + (d2packing_fraction_dB_gases_dP*
        inverse_one_minus_packing_fraction + dpacking_fraction_dP*inverse_Z_root*
        one_minus_packing_fraction_powm2);
    const real d2F_cubic_dwith_gases_dP = B_wet_powm2*attraction_term*dB_wet_dP*y_water -
        attraction_term*inverse_B_wet*y_water_change_slopes - dattraction_term_dP*inverse_B_wet*y_water;
    const real dF_cubic_dB_gases = A_wet*B_wet_powm2*attraction_term -
        A_wet*dattraction_term_dB_gases*inverse_B_wet + inverse_Z_root*inverse_one_minus_packing_fraction;
    const real dF_cubic_damong_gases = -attraction_term*inverse_B_wet;
    real damong_gases_slope_dP[MOST];
    for (int i = 0; i < n; i++) {
        damong_gases_slope_dP[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            damong_gases_slope_dP[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*dsqrt_A_dP[j]*y[j]*sqrt_A[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*dy_dP[j]*sqrt_A[j]*sqrt_A[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*sqrt_A[j]*y[j]*dsqrt_A_dP[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[j] +
                row[i]))*dsqrt_A_dP[j]*y[j]*sqrt_A[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[j] +
                row[i]))*dy_dP[j]*sqrt_A[j]*sqrt_A[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[j] +
                row[i]))*sqrt_A[j]*y[j]*dsqrt_A_dP[i];
        }
    }
    const real dF_cubic_dwith_gases = -attraction_term*inverse_B_wet*y_water;
    real dmixing_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        dmixing_dP += dmixing_volume_dP[i]*y[i] + dy_dP[i]*mixing_volume[i];
    }
    real mixing = spread(0.0);
    for (int i = 0; i < n; i++) {
        mixing += mixing_volume[i]*y[i];
    }
    const real d2F_wet_ddry_amount_dP = dpacking_fraction_dP*inverse_one_minus_packing_fraction -
        dmixing_dP*y_water - mixing*y_water_change_slopes;
    real dln_phi_dP[MOST];
    for (int i = 0; i < n; i++) {
        dln_phi_dP[i] = among_gases_slope[i]*d2F_cubic_damong_gases_dP + d2F_cubic_dB_gases_dP*B_each[i] +
            d2F_cubic_dwith_gases_dP*A_cross[i] + dF_cubic_dB_gases*dB_each_dP[i] +
            dF_cubic_damong_gases*damong_gases_slope_dP[i] + dF_cubic_dwith_gases*dA_cross_dP[i] +
            dmixing_volume_dP[i]*y_water + mixing_volume[i]*y_water_change_slopes - dZ_dP*inverse_Z_root +
            d2F_wet_ddry_amount_dP + dgas_shift_dP[i];
    }
    real dB_gases_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        dB_gases_dT += B_each[i]*dy_dT[i] + dB_each_dT[i]*y[i];
    }
    const real dB_wet_dT = B_water*y_water_change_slopes_2 + dB_water_dT*y_water + dB_gases_dT;
    real dwith_gases_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        dwith_gases_dT += A_cross[i]*dy_dT[i] + dA_cross_dT[i]*y[i];
    }
    real damong_gases_row_dT[MOST];
    for (int i = 0; i < n; i++) {
        damong_gases_row_dT[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            damong_gases_row_dT[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*dsqrt_A_dT[j]*y[j] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*dy_dT[j]*sqrt_A[j];
        }
    }
    real damong_gases_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        damong_gases_dT += among_gases_row[i]*dsqrt_A_dT[i]*y[i] + among_gases_row[i]*dy_dT[i]*sqrt_A[i] +
            damong_gases_row_dT[i]*sqrt_A[i]*y[i];
    }
    const real dA_wet_dT = (sqrt_A_water_pow2*y_water_change_slopes_2 +
        2.0*dsqrt_A_water_dT*sqrt_A_water*y_water + dwith_gases_dT)*y_water +
        A_wet_sum*y_water_change_slopes_2 + damong_gases_dT;
    const real dZ_dT = (-(B_wet*dB_wet_dT - dA_wet_dT + dB_wet_dT*one_plus_B_wet)*B_wet - (Z_root*dB_wet_dT +
        c1_sum*dB_wet_dT - 3.0*B_wet*dB_wet_dT + dA_wet_dT)*Z_root - c0_sum*dB_wet_dT)*Z_divisor;
    const real dpacking_fraction_dT = dB_wet_dT*inverse_Z_root - B_wet*Z_root_powm2*dZ_dT;
    const real dattraction_term_dT = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dT*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*
        dpacking_fraction_dT)*attraction_term_sum*inverse_attraction_term_sum_2;
    const real d2F_cubic_damong_gases_dT = B_wet_powm2*attraction_term*dB_wet_dT -
        dattraction_term_dT*inverse_B_wet;
    const real d2packing_fraction_dB_gases_dT = -Z_root_powm2*dZ_dT;
    const real d2attraction_term_dB_gases_dT = 0.3535533905932738*(2.414213562373095*
        d2packing_fraction_dB_gases_dT*inverse_attraction_term_sum + 0.41421356237309503*
        attraction_term_sum_2*attraction_term_sum_powm2*d2packing_fraction_dB_gases_dT + 2.0*
        attraction_term_sum_powm2*dpacking_fraction_dT*inverse_Z_root + 0.3431457505076198*
        attraction_term_sum_2*attraction_term_sum_powm3*dpacking_fraction_dT*inverse_Z_root)*
        attraction_term_sum*inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*
        dpacking_fraction_dT*inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum*
        attraction_term_sum_3*attraction_term_sum_powm2_2*dpacking_fraction_dT;
    const real d2F_cubic_dB_gases_dT = A_wet*B_wet_powm2*dattraction_term_dT +
        B_wet_powm2*attraction_term*dA_wet_dT - A_wet*d2attraction_term_dB_gases_dT*inverse_B_wet -
        dA_wet_dT*dattraction_term_dB_gases*inverse_B_wet +
        A_wet*B_wet_powm2*dB_wet_dT*dattraction_term_dB_gases -
        2.0*A_wet*B_wet_powm3*attraction_term*dB_wet_dT + (d2packing_fraction_dB_gases_dT*
        inverse_one_minus_packing_fraction + dpacking_fraction_dT*inverse_Z_root*
        one_minus_packing_fraction_powm2);
    const real d2F_cubic_dwith_gases_dT = B_wet_powm2*attraction_term*dB_wet_dT*y_water -
        attraction_term*inverse_B_wet*y_water_change_slopes_2 - dattraction_term_dT*inverse_B_wet*y_water;
    real damong_gases_slope_dT[MOST];
    for (int i = 0; i < n; i++) {
        damong_gases_slope_dT[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            damong_gases_slope_dT[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*dsqrt_A_dT[j]*y[j]*sqrt_A[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*dy_dT[j]*sqrt_A[j]*sqrt_A[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*sqrt_A[j]*y[j]*dsqrt_A_dT[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[j] +
                row[i]))*dsqrt_A_dT[j]*y[j]*sqrt_A[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[j] +
                row[i]))*dy_dT[j]*sqrt_A[j]*sqrt_A[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[j] +
                row[i]))*sqrt_A[j]*y[j]*dsqrt_A_dT[i];
        }
    }
    real dmixing_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        dmixing_dT += dmixing_volume_dT[i]*y[i] + dy_dT[i]*mixing_volume[i];
    }
    const real d2F_wet_ddry_amount_dT = dpacking_fraction_dT*inverse_one_minus_packing_fraction -
        dmixing_dT*y_water - mixing*y_water_change_slopes_2;
    real dln_phi_dT[MOST];
    for (int i = 0; i < n; i++) {
        dln_phi_dT[i] = among_gases_slope[i]*d2F_cubic_damong_gases_dT + d2F_cubic_dB_gases_dT*B_each[i] +
            d2F_cubic_dwith_gases_dT*A_cross[i] + dF_cubic_dB_gases*dB_each_dT[i] +
            dF_cubic_damong_gases*damong_gases_slope_dT[i] + dF_cubic_dwith_gases*dA_cross_dT[i] +
            dmixing_volume_dT[i]*y_water + mixing_volume[i]*y_water_change_slopes_2 - dZ_dT*inverse_Z_root +
            d2F_wet_ddry_amount_dT + dgas_shift_dT[i];
    }
    real dB_gases_dnacl = spread(0.0);
    for (int i = 0; i < n; i++) {
        dB_gases_dnacl += B_each[i]*dy_dnacl[i];
    }
    const real dB_wet_dnacl = B_water*y_water_change_slopes_3 + dB_gases_dnacl;
    real dwith_gases_dnacl = spread(0.0);
    for (int i = 0; i < n; i++) {
        dwith_gases_dnacl += A_cross[i]*dy_dnacl[i];
    }
    real damong_gases_row_dnacl[MOST];
    for (int i = 0; i < n; i++) {
        damong_gases_row_dnacl[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            damong_gases_row_dnacl[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*dy_dnacl[j]*sqrt_A[j];
        }
    }
    real damong_gases_dnacl = spread(0.0);
    for (int i = 0; i < n; i++) {
        damong_gases_dnacl += among_gases_row[i]*dy_dnacl[i]*sqrt_A[i] +
            damong_gases_row_dnacl[i]*sqrt_A[i]*y[i];
    }
    const real dA_wet_dnacl = (sqrt_A_water_pow2*y_water_change_slopes_3 + dwith_gases_dnacl)*y_water +
        A_wet_sum*y_water_change_slopes_3 + damong_gases_dnacl;
    const real dZ_dnacl = (-(B_wet*dB_wet_dnacl - dA_wet_dnacl + dB_wet_dnacl*one_plus_B_wet)*B_wet -
        (Z_root*dB_wet_dnacl + c1_sum*dB_wet_dnacl - 3.0*B_wet*dB_wet_dnacl + dA_wet_dnacl)*Z_root -
        c0_sum*dB_wet_dnacl)*Z_divisor;
    const real dpacking_fraction_dnacl = dB_wet_dnacl*inverse_Z_root - B_wet*Z_root_powm2*dZ_dnacl;
    const real dattraction_term_dnacl = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dnacl*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*
        dpacking_fraction_dnacl)*attraction_term_sum*inverse_attraction_term_sum_2;
    const real d2F_cubic_damong_gases_dnacl = B_wet_powm2*attraction_term*dB_wet_dnacl -
        dattraction_term_dnacl*inverse_B_wet;
    const real d2packing_fraction_dB_gases_dnacl = -Z_root_powm2*dZ_dnacl;
    const real d2attraction_term_dB_gases_dnacl = 0.3535533905932738*(2.414213562373095*
        d2packing_fraction_dB_gases_dnacl*inverse_attraction_term_sum + 0.41421356237309503*
        attraction_term_sum_2*attraction_term_sum_powm2*d2packing_fraction_dB_gases_dnacl + 2.0*
        attraction_term_sum_powm2*dpacking_fraction_dnacl*inverse_Z_root + 0.3431457505076198*
        attraction_term_sum_2*attraction_term_sum_powm3*dpacking_fraction_dnacl*inverse_Z_root)*
        attraction_term_sum*inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*
        dpacking_fraction_dnacl*inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum*
        attraction_term_sum_3*attraction_term_sum_powm2_2*dpacking_fraction_dnacl;
    const real d2F_cubic_dB_gases_dnacl = A_wet*B_wet_powm2*dattraction_term_dnacl +
        B_wet_powm2*attraction_term*dA_wet_dnacl - A_wet*d2attraction_term_dB_gases_dnacl*inverse_B_wet -
        dA_wet_dnacl*dattraction_term_dB_gases*inverse_B_wet +
        A_wet*B_wet_powm2*dB_wet_dnacl*dattraction_term_dB_gases -
        2.0*A_wet*B_wet_powm3*attraction_term*dB_wet_dnacl + (d2packing_fraction_dB_gases_dnacl*
        inverse_one_minus_packing_fraction + dpacking_fraction_dnacl*inverse_Z_root*
        one_minus_packing_fraction_powm2);
    const real d2F_cubic_dwith_gases_dnacl = B_wet_powm2*attraction_term*dB_wet_dnacl*y_water -
        attraction_term*inverse_B_wet*y_water_change_slopes_3 - dattraction_term_dnacl*inverse_B_wet*y_water;
    real damong_gases_slope_dnacl[MOST];
    for (int i = 0; i < n; i++) {
        damong_gases_slope_dnacl[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            damong_gases_slope_dnacl[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*dy_dnacl[j]*sqrt_A[j]*sqrt_A[i] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[j] +
                row[i]))*dy_dnacl[j]*sqrt_A[j]*sqrt_A[i];
        }
    }
    real dmixing_dnacl = spread(0.0);
    for (int i = 0; i < n; i++) {
        dmixing_dnacl += dy_dnacl[i]*mixing_volume[i];
    }
    const real d2F_wet_ddry_amount_dnacl = dpacking_fraction_dnacl*inverse_one_minus_packing_fraction -
        dmixing_dnacl*y_water - mixing*y_water_change_slopes_3;
    real dln_phi_dnacl[MOST];
    for (int i = 0; i < n; i++) {
        dln_phi_dnacl[i] = among_gases_slope[i]*d2F_cubic_damong_gases_dnacl +
            d2F_cubic_dB_gases_dnacl*B_each[i] + d2F_cubic_dwith_gases_dnacl*A_cross[i] +
            dF_cubic_damong_gases*damong_gases_slope_dnacl[i] + mixing_volume[i]*y_water_change_slopes_3 -
            dZ_dnacl*inverse_Z_root + d2F_wet_ddry_amount_dnacl;
    }
    for (int i = 0; i < n; i++) {
        dln_phi_dP_out[i] = dln_phi_dP[i];
        dln_phi_dT_out[i] = dln_phi_dT[i];
        dln_phi_dnacl_out[i] = dln_phi_dnacl[i];
    }
}

static void slopes_by_T_dT(mask active, int n, real P, real attracted, real dissolved, real y_water, const
    real *restrict z, real cofactor11, real cofactor12, real cofactor13, real cofactor21, real cofactor22,
    real cofactor23, real cofactor31, real cofactor32, real cofactor33, real determinant, real
    dissolved_mapped, const real *restrict ln_f_over_n, real ln_f_water, const real *restrict n_2, real
    dpoynting_dT, real d2G_salt_dwater_dT, const real *restrict dsalting_dT, const real *restrict
    dsalting_dwater, const real *restrict d2salting_dwater_dT, real P_sat, real dP_sat_dT, const real
    *restrict dln_k_dT, const real *restrict A_liquid, const real *restrict dA_liquid_dT, const real
    *restrict ln_phi, const real *restrict dln_phi_dT_wet, const real *restrict dln_phi_dT_wet_2, real
    ln_phi_water, real dln_phi_water_dT_wet, real dln_phi_water_dT_wet_2, real *restrict dx_dT_out)
{
    const real room = 1.0 + 3.0*dissolved;
    const real inverse_room = 1.0/room;
    const real dG_liquid_dattracted = -inverse_room*dissolved;
    const real dry = 1.0 - y_water;
    real dln_k_brine_dT[MOST], ln_f_over_n_product[MOST], n_exp[MOST], y[MOST], dn_dT[MOST];
    for (int i = 0; i < n; i++) {
        dln_k_brine_dT[i] = dln_k_dT[i] + dsalting_dT[i];
        ln_f_over_n_product[i] = dG_liquid_dattracted*dA_liquid_dT[i];
        n_exp[i] = lane_exp(ln_phi[i] - ln_f_over_n[i]);
        y[i] = dry*z[i];
        dn_dT[i] = (dln_phi_dT_wet[i] - (dln_k_brine_dT[i] + ln_f_over_n_product[i]))*n_exp[i]*y[i]*P;
    }
    real dattracted_mapped_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_mapped_dT += dn_dT[i]*A_liquid[i] + dA_liquid_dT[i]*n_2[i];
    }
    real ddissolved_mapped_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dT += dn_dT[i];
    }
    real d2standard_dwater_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2standard_dwater_dT += dn_dT[i]*dsalting_dwater[i] + d2salting_dwater_dT[i]*n_2[i];
    }
    const real dy_mapped_dT = ((((dP_sat_dT/P_sat + dln_phi_water_dT_wet) + dpoynting_dT) +
        d2standard_dwater_dT + d2G_salt_dwater_dT) - dln_phi_water_dT_wet_2)*lane_exp(ln_f_water -
        ln_phi_water)/P;
    const real inverse_determinant = 1.0/determinant;
    const real y_water_change = (dattracted_mapped_dT*cofactor31 + ddissolved_mapped_dT*cofactor21 +
        dy_mapped_dT*cofactor11)*inverse_determinant;
    const real ddry_dT = -y_water_change;
    const real dissolved_change = (dattracted_mapped_dT*cofactor32 + ddissolved_mapped_dT*cofactor22 +
        dy_mapped_dT*cofactor12)*inverse_determinant;
    const real droom_dT = 3.0*dissolved_change;
    const real room_powm2 = inverse_room*inverse_room;
    const real d2G_liquid_dattracted_dT = droom_dT*room_powm2*dissolved - dissolved_change*inverse_room;
    const real N_liquid = 1.0 + dissolved;
    const real attracted_change = (dattracted_mapped_dT*cofactor33 + ddissolved_mapped_dT*cofactor23 +
        dy_mapped_dT*cofactor13)*inverse_determinant;
    const real d2G_liquid_ddissolved_dT = droom_dT*room_powm2*attracted - dissolved_change/N_liquid -
        attracted_change*inverse_room + 3.0*attracted_change*room_powm2*dissolved +
        3.0*dissolved_change*room_powm2*attracted - 6.0*inverse_room*room_powm2*droom_dT*attracted*dissolved;
    real dn_dT_2[MOST];
    for (int i = 0; i < n; i++) {
        dn_dT_2[i] = ddry_dT*z[i]*n_exp[i]*P + (dln_phi_dT_wet_2[i] - (d2G_liquid_dattracted_dT*A_liquid[i] +
            d2G_liquid_ddissolved_dT + dln_k_brine_dT[i] + ln_f_over_n_product[i]))*n_exp[i]*y[i]*P;
    }
    real ddissolved_mapped_dT_2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dT_2 += dn_dT_2[i];
    }
    const real inverse_one_plus_dissolved_mapped = 1.0/(1.0 + dissolved_mapped);
    const real one_plus_dissolved_mapped_powm2 = inverse_one_plus_dissolved_mapped*
        inverse_one_plus_dissolved_mapped;
    real dx_dT[MOST];
    for (int i = 0; i < n; i++) {
        dx_dT[i] = dn_dT_2[i]/(1.0 + dissolved_mapped) - ddissolved_mapped_dT_2*
            one_plus_dissolved_mapped_powm2*n_2[i];
    }
    for (int i = 0; i < n; i++) {
        dx_dT_out[i] = dx_dT[i];
    }
}

static void slopes_by_P_dP(mask active, int n, real P, real attracted, real dissolved, real y_water, const
    real *restrict z, real cofactor11, real cofactor12, real cofactor13, real cofactor21, real cofactor22,
    real cofactor23, real cofactor31, real cofactor32, real cofactor33, real determinant, real
    dissolved_mapped, const real *restrict ln_f_over_n, real ln_f_water, const real *restrict n_2, real
    dpoynting_dP, real d2G_salt_dwater_dP, const real *restrict dsalting_dwater, const real *restrict
    dln_k_density_dP, const real *restrict A_liquid, const real *restrict dA_liquid_dP, const real *restrict
    ln_phi, const real *restrict dln_phi_dP_wet, const real *restrict dln_phi_dP_wet_2, real ln_phi_water,
    real dln_phi_water_dP, real *restrict dx_dP_out)
{
    const real room = 1.0 + 3.0*dissolved;
    const real inverse_room = 1.0/room;
    const real dG_liquid_dattracted = -inverse_room*dissolved;
    const real dry = 1.0 - y_water;
    real ln_f_over_n_product[MOST], n_exp[MOST], y[MOST], n_exp_times_y[MOST], dn_dP[MOST];
    for (int i = 0; i < n; i++) {
        ln_f_over_n_product[i] = dG_liquid_dattracted*dA_liquid_dP[i];
        n_exp[i] = lane_exp(ln_phi[i] - ln_f_over_n[i]);
        y[i] = dry*z[i];
        n_exp_times_y[i] = n_exp[i]*y[i];
        dn_dP[i] = (dln_phi_dP_wet[i] - (ln_f_over_n_product[i] + dln_k_density_dP[i]))*n_exp[i]*y[i]*P +
            n_exp_times_y[i];
    }
    real dattracted_mapped_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_mapped_dP += dn_dP[i]*A_liquid[i] + dA_liquid_dP[i]*n_2[i];
    }
    real ddissolved_mapped_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dP += dn_dP[i];
    }
    const real inverse_P = 1.0/P;
    const real y_mapped_exp = lane_exp(ln_f_water - ln_phi_water);
    real d2standard_dwater_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2standard_dwater_dP += dn_dP[i]*dsalting_dwater[i];
    }
    const real dy_mapped_dP = ((d2standard_dwater_dP + d2G_salt_dwater_dP + dpoynting_dP) -
        dln_phi_water_dP)*inverse_P*y_mapped_exp - inverse_P*inverse_P*y_mapped_exp;
    const real inverse_determinant = 1.0/determinant;
    const real y_water_change = (dattracted_mapped_dP*cofactor31 + ddissolved_mapped_dP*cofactor21 +
        dy_mapped_dP*cofactor11)*inverse_determinant;
    const real ddry_dP = -y_water_change;
    const real dissolved_change = (dattracted_mapped_dP*cofactor32 + ddissolved_mapped_dP*cofactor22 +
        dy_mapped_dP*cofactor12)*inverse_determinant;
    const real droom_dP = 3.0*dissolved_change;
    const real room_powm2 = inverse_room*inverse_room;
    const real d2G_liquid_dattracted_dP = droom_dP*room_powm2*dissolved - dissolved_change*inverse_room;
    const real N_liquid = 1.0 + dissolved;
    const real attracted_change = (dattracted_mapped_dP*cofactor33 + ddissolved_mapped_dP*cofactor23 +
        dy_mapped_dP*cofactor13)*inverse_determinant;
    const real d2G_liquid_ddissolved_dP = droom_dP*room_powm2*attracted - dissolved_change/N_liquid -
        attracted_change*inverse_room + 3.0*attracted_change*room_powm2*dissolved +
        3.0*dissolved_change*room_powm2*attracted - 6.0*inverse_room*room_powm2*droom_dP*attracted*dissolved;
    real dn_dP_2[MOST];
    for (int i = 0; i < n; i++) {
        dn_dP_2[i] = ddry_dP*z[i]*n_exp[i]*P + (dln_phi_dP_wet_2[i] - (d2G_liquid_dattracted_dP*A_liquid[i] +
            d2G_liquid_ddissolved_dP + ln_f_over_n_product[i] + dln_k_density_dP[i]))*n_exp[i]*y[i]*P +
            n_exp_times_y[i];
    }
    real ddissolved_mapped_dP_2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dP_2 += dn_dP_2[i];
    }
    const real inverse_one_plus_dissolved_mapped = 1.0/(1.0 + dissolved_mapped);
    const real one_plus_dissolved_mapped_powm2 = inverse_one_plus_dissolved_mapped*
        inverse_one_plus_dissolved_mapped;
    real dx_dP[MOST];
    for (int i = 0; i < n; i++) {
        dx_dP[i] = dn_dP_2[i]/(1.0 + dissolved_mapped) - ddissolved_mapped_dP_2*
            one_plus_dissolved_mapped_powm2*n_2[i];
    }
    for (int i = 0; i < n; i++) {
        dx_dP_out[i] = dx_dP[i];
    }
}

static void slopes_by_nacl_dnacl(mask active, int n, real P, real attracted, real dissolved, real y_water,
    const real *restrict z, real cofactor11, real cofactor12, real cofactor13, real cofactor21, real
    cofactor22, real cofactor23, real cofactor31, real cofactor32, real cofactor33, real determinant, real
    dissolved_mapped, const real *restrict ln_f_over_n, real ln_f_water, const real *restrict n_2, real
    d2G_salt_dwater_dnacl, const real *restrict dsalting_dnacl, const real *restrict dsalting_dwater, const
    real *restrict d2salting_dwater_dnacl, const real *restrict A_liquid, const real *restrict ln_phi, const
    real *restrict dln_phi_dnacl, real ln_phi_water, real *restrict dx_dnacl_out)
{
    const real dry = 1.0 - y_water;
    real n_exp[MOST], y[MOST], dn_dnacl[MOST];
    for (int i = 0; i < n; i++) {
        n_exp[i] = lane_exp(ln_phi[i] - ln_f_over_n[i]);
        y[i] = dry*z[i];
        dn_dnacl[i] = -n_exp[i]*y[i]*P*dsalting_dnacl[i];
    }
    real dattracted_mapped_dnacl = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_mapped_dnacl += dn_dnacl[i]*A_liquid[i];
    }
    real ddissolved_mapped_dnacl = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dnacl += dn_dnacl[i];
    }
    real d2standard_dwater_dnacl = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2standard_dwater_dnacl += dn_dnacl[i]*dsalting_dwater[i] + d2salting_dwater_dnacl[i]*n_2[i];
    }
    const real dy_mapped_dnacl = (d2standard_dwater_dnacl + d2G_salt_dwater_dnacl)*lane_exp(ln_f_water -
        ln_phi_water)/P;
    const real inverse_determinant = 1.0/determinant;
    const real y_water_change = (dattracted_mapped_dnacl*cofactor31 + ddissolved_mapped_dnacl*cofactor21 +
        dy_mapped_dnacl*cofactor11)*inverse_determinant;
    const real ddry_dnacl = -y_water_change;
    const real dissolved_change = (dattracted_mapped_dnacl*cofactor32 + ddissolved_mapped_dnacl*cofactor22 +
        dy_mapped_dnacl*cofactor12)*inverse_determinant;
    const real room = 1.0 + 3.0*dissolved;
    const real inverse_room = 1.0/room;
    const real droom_dnacl = 3.0*dissolved_change;
    const real room_powm2 = inverse_room*inverse_room;
    const real d2G_liquid_dattracted_dnacl = droom_dnacl*room_powm2*dissolved - dissolved_change*inverse_room;
    const real N_liquid = 1.0 + dissolved;
    const real attracted_change = (dattracted_mapped_dnacl*cofactor33 + ddissolved_mapped_dnacl*cofactor23 +
        dy_mapped_dnacl*cofactor13)*inverse_determinant;
    const real d2G_liquid_ddissolved_dnacl = droom_dnacl*room_powm2*attracted - dissolved_change/N_liquid -
        attracted_change*inverse_room + 3.0*attracted_change*room_powm2*dissolved +
        3.0*dissolved_change*room_powm2*attracted -
        6.0*inverse_room*room_powm2*droom_dnacl*attracted*dissolved;
    real dn_dnacl_2[MOST];
    for (int i = 0; i < n; i++) {
        dn_dnacl_2[i] = ddry_dnacl*z[i]*n_exp[i]*P + (dln_phi_dnacl[i] -
            (d2G_liquid_dattracted_dnacl*A_liquid[i] + d2G_liquid_ddissolved_dnacl +
            dsalting_dnacl[i]))*n_exp[i]*y[i]*P;
    }
    real ddissolved_mapped_dnacl_2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dnacl_2 += dn_dnacl_2[i];
    }
    const real inverse_one_plus_dissolved_mapped = 1.0/(1.0 + dissolved_mapped);
    const real one_plus_dissolved_mapped_powm2 = inverse_one_plus_dissolved_mapped*
        inverse_one_plus_dissolved_mapped;
    real dx_dnacl[MOST];
    for (int i = 0; i < n; i++) {
        dx_dnacl[i] = dn_dnacl_2[i]/(1.0 + dissolved_mapped) - ddissolved_mapped_dnacl_2*
            one_plus_dissolved_mapped_powm2*n_2[i];
    }
    for (int i = 0; i < n; i++) {
        dx_dnacl_out[i] = dx_dnacl[i];
    }
}

static void screening_dnacl_dwater(mask active, real sqrt_I, real dsqrt_I_dnacl, real dsqrt_I_dwater, real
    d2sqrt_I_dwater_dnacl, real *restrict dshielding_dwater_out, real *restrict d2shielding_dwater_dnacl_out,
    real *restrict fade_beta1_out, real *restrict dfade_beta1_dnacl_out, real *restrict
    dfade_beta1_dwater_out, real *restrict d2fade_beta1_dwater_dnacl_out, real *restrict fade_divalent_out,
    real *restrict dfade_divalent_dnacl_out, real *restrict dfade_divalent_dwater_out, real *restrict
    d2fade_divalent_dwater_dnacl_out, real *restrict fade_beta2_out, real *restrict dfade_beta2_dnacl_out,
    real *restrict dfade_beta2_dwater_out, real *restrict d2fade_beta2_dwater_dnacl_out)
{
    const double pitzer_b = 1.2;
    const real inverse_shielding_sum = 1.0/(1.0 + pitzer_b*sqrt_I);
    const real dshielding_dwater = inverse_shielding_sum*dsqrt_I_dwater;
    const real d2shielding_dwater_dnacl = inverse_shielding_sum*d2sqrt_I_dwater_dnacl - inverse_shielding_sum*
        inverse_shielding_sum*pitzer_b*dsqrt_I_dnacl*dsqrt_I_dwater;
    const double pitzer_alpha = 2.0;
    const real screening_beta1 = pitzer_alpha*sqrt_I;
    const real fade_beta1_exp = lane_exp(-screening_beta1);
    const real one_plus_screening_beta1 = 1.0 + screening_beta1;
    const double inverse_pitzer_alpha = 1.0/pitzer_alpha;
    const double pitzer_alpha_powm2 = inverse_pitzer_alpha*inverse_pitzer_alpha;
    const real fade_beta1 = 4.0*(1.0 - fade_beta1_exp*one_plus_screening_beta1)*pitzer_alpha_powm2;
    const real dscreening_beta1_dnacl = pitzer_alpha*dsqrt_I_dnacl;
    const real dfade_beta1_dnacl = 4.0*(dscreening_beta1_dnacl*fade_beta1_exp*one_plus_screening_beta1 -
        dscreening_beta1_dnacl*fade_beta1_exp)*pitzer_alpha_powm2;
    const real dscreening_beta1_dwater = pitzer_alpha*dsqrt_I_dwater;
    const real dfade_beta1_dwater = 4.0*(dscreening_beta1_dwater*fade_beta1_exp*one_plus_screening_beta1 -
        dscreening_beta1_dwater*fade_beta1_exp)*pitzer_alpha_powm2;
    const real d2screening_beta1_dwater_dnacl = pitzer_alpha*d2sqrt_I_dwater_dnacl;
    const real d2fade_beta1_dwater_dnacl = 4.0*(d2screening_beta1_dwater_dnacl*fade_beta1_exp*
        one_plus_screening_beta1 - d2screening_beta1_dwater_dnacl*fade_beta1_exp + 2.0*dscreening_beta1_dnacl*
        dscreening_beta1_dwater*fade_beta1_exp - dscreening_beta1_dnacl*dscreening_beta1_dwater*
        fade_beta1_exp*one_plus_screening_beta1)*pitzer_alpha_powm2;
    const double alpha_divalent = 1.4;
    const real screening_divalent = alpha_divalent*sqrt_I;
    const real fade_divalent_exp = lane_exp(-screening_divalent);
    const real one_plus_screening_divalent = 1.0 + screening_divalent;
    const double inverse_alpha_divalent = 1.0/alpha_divalent;
    const double alpha_divalent_powm2 = inverse_alpha_divalent*inverse_alpha_divalent;
    const real fade_divalent = 4.0*(1.0 - fade_divalent_exp*one_plus_screening_divalent)*alpha_divalent_powm2;
    const real dscreening_divalent_dnacl = alpha_divalent*dsqrt_I_dnacl;
    const real dfade_divalent_dnacl = 4.0*(dscreening_divalent_dnacl*fade_divalent_exp*
        one_plus_screening_divalent - dscreening_divalent_dnacl*fade_divalent_exp)*alpha_divalent_powm2;
    const real dscreening_divalent_dwater = alpha_divalent*dsqrt_I_dwater;
    const real dfade_divalent_dwater = 4.0*(dscreening_divalent_dwater*fade_divalent_exp*
        one_plus_screening_divalent - dscreening_divalent_dwater*fade_divalent_exp)*alpha_divalent_powm2;
    const real d2screening_divalent_dwater_dnacl = alpha_divalent*d2sqrt_I_dwater_dnacl;
    const real d2fade_divalent_dwater_dnacl = 4.0*(d2screening_divalent_dwater_dnacl*fade_divalent_exp*
        one_plus_screening_divalent - d2screening_divalent_dwater_dnacl*fade_divalent_exp + 2.0*
        dscreening_divalent_dnacl*dscreening_divalent_dwater*fade_divalent_exp - dscreening_divalent_dnacl*
        dscreening_divalent_dwater*fade_divalent_exp*one_plus_screening_divalent)*alpha_divalent_powm2;
    const double alpha_pairing = 12.0;
    const real screening_beta2 = alpha_pairing*sqrt_I;
    const real fade_beta2_exp = lane_exp(-screening_beta2);
    const real one_plus_screening_beta2 = 1.0 + screening_beta2;
    const double inverse_alpha_pairing = 1.0/alpha_pairing;
    const double alpha_pairing_powm2 = inverse_alpha_pairing*inverse_alpha_pairing;
    const real fade_beta2 = 4.0*(1.0 - fade_beta2_exp*one_plus_screening_beta2)*alpha_pairing_powm2;
    const real dscreening_beta2_dnacl = alpha_pairing*dsqrt_I_dnacl;
    const real dfade_beta2_dnacl = 4.0*(dscreening_beta2_dnacl*fade_beta2_exp*one_plus_screening_beta2 -
        dscreening_beta2_dnacl*fade_beta2_exp)*alpha_pairing_powm2;
    const real dscreening_beta2_dwater = alpha_pairing*dsqrt_I_dwater;
    const real dfade_beta2_dwater = 4.0*(dscreening_beta2_dwater*fade_beta2_exp*one_plus_screening_beta2 -
        dscreening_beta2_dwater*fade_beta2_exp)*alpha_pairing_powm2;
    const real d2screening_beta2_dwater_dnacl = alpha_pairing*d2sqrt_I_dwater_dnacl;
    const real d2fade_beta2_dwater_dnacl = 4.0*(d2screening_beta2_dwater_dnacl*fade_beta2_exp*
        one_plus_screening_beta2 - d2screening_beta2_dwater_dnacl*fade_beta2_exp + 2.0*dscreening_beta2_dnacl*
        dscreening_beta2_dwater*fade_beta2_exp - dscreening_beta2_dnacl*dscreening_beta2_dwater*
        fade_beta2_exp*one_plus_screening_beta2)*alpha_pairing_powm2;
    *dshielding_dwater_out = dshielding_dwater;
    *d2shielding_dwater_dnacl_out = d2shielding_dwater_dnacl;
    *fade_beta1_out = fade_beta1;
    *dfade_beta1_dnacl_out = dfade_beta1_dnacl;
    *dfade_beta1_dwater_out = dfade_beta1_dwater;
    *d2fade_beta1_dwater_dnacl_out = d2fade_beta1_dwater_dnacl;
    *fade_divalent_out = fade_divalent;
    *dfade_divalent_dnacl_out = dfade_divalent_dnacl;
    *dfade_divalent_dwater_out = dfade_divalent_dwater;
    *d2fade_divalent_dwater_dnacl_out = d2fade_divalent_dwater_dnacl;
    *fade_beta2_out = fade_beta2;
    *dfade_beta2_dnacl_out = dfade_beta2_dnacl;
    *dfade_beta2_dwater_out = dfade_beta2_dwater;
    *d2fade_beta2_dwater_dnacl_out = d2fade_beta2_dwater_dnacl;
}

static void ion_excess_volumes_dT_dnacl_dwater(mask active, real T, real n_Ca, real n_Cl, real n_K, real
    n_Mg, real n_Na, real n_SO4, real A_phi_saturated, real dA_phi_saturated_dT, real Cl_apart, real
    Na_apart, real bjerrum_saturated, real dbjerrum_saturated_dT, real charges, real chloride_share, real
    ionic_strength, real dionic_strength_dwater, real ln_ionic_strength, real dln_ionic_strength_dwater, real
    nacl_share, real dpower_of_I_dwater, real dpower_of_I_dwater_2, real sodium_share, real sqrt_I, real
    dsqrt_I_dnacl, real dsqrt_I_dwater, real d2sqrt_I_dwater_dnacl, real unsized_ions, real
    dshielding_dwater, real d2shielding_dwater_dnacl, real *restrict delectric_volume_dwater_out, real
    *restrict d2electric_volume_dwater_dT_out, real *restrict d2electric_volume_dwater_dnacl_out, real
    *restrict dcrowded_ions_dwater_out, real *restrict d2crowded_ions_dwater_dT_out, real *restrict
    d2crowded_ions_dwater_dnacl_out)
{
    const real inverse_bjerrum_saturated = 1.0/bjerrum_saturated;
    const real debye_B = 6e-10*inverse_bjerrum_saturated*A_phi_saturated;
    const real ddebye_reach_dwater = debye_B*dsqrt_I_dwater;
    const real debye_reach = debye_B*sqrt_I;
    const real inverse_sized_ions_sum = 1.0/(1.0 + 5.5*debye_reach);
    const real sized_ions_sum_powm2 = inverse_sized_ions_sum*inverse_sized_ions_sum;
    const real inverse_sized_ions_sum_2 = 1.0/(1.0 + 5.0*debye_reach);
    const real sized_ions_sum_powm2_2 = inverse_sized_ions_sum_2*inverse_sized_ions_sum_2;
    const real inverse_sized_ions_sum_3 = 1.0/(1.0 + 4.0*debye_reach);
    const real sized_ions_sum_powm2_3 = inverse_sized_ions_sum_3*inverse_sized_ions_sum_3;
    const real inverse_sized_ions_sum_4 = 1.0/(1.0 + 3.5*debye_reach);
    const real sized_ions_sum_powm2_4 = inverse_sized_ions_sum_4*inverse_sized_ions_sum_4;
    const real dsized_ions_dwater = -22.0*ddebye_reach_dwater*sized_ions_sum_powm2*n_Mg -
        20.0*ddebye_reach_dwater*sized_ions_sum_powm2_2*n_Ca -
        4.0*ddebye_reach_dwater*sized_ions_sum_powm2_3*Na_apart -
        3.5*ddebye_reach_dwater*sized_ions_sum_powm2_4*n_K;
    const real sized_ions = 4.0*n_SO4 + n_K/(1.0 + 3.5*debye_reach) + inverse_sized_ions_sum_3*Na_apart +
        4.0*n_Ca/(1.0 + 5.0*debye_reach) + 4.0*n_Mg/(1.0 + 5.5*debye_reach) + Cl_apart;
    const real delectric_volume_dwater = dsized_ions_dwater*sqrt_I + sized_ions*dsqrt_I_dwater -
        dshielding_dwater*unsized_ions;
    const real ddebye_B_dT = 6e-10*inverse_bjerrum_saturated*dA_phi_saturated_dT - 6e-10*
        inverse_bjerrum_saturated*inverse_bjerrum_saturated*A_phi_saturated*dbjerrum_saturated_dT;
    const real d2debye_reach_dwater_dT = ddebye_B_dT*dsqrt_I_dwater;
    const real ddebye_reach_dT = ddebye_B_dT*sqrt_I;
    const real sized_ions_sum_powm3 = inverse_sized_ions_sum_3*sized_ions_sum_powm2_3;
    const real sized_ions_sum_powm3_2 = inverse_sized_ions_sum_2*sized_ions_sum_powm2_2;
    const real sized_ions_sum_powm3_3 = inverse_sized_ions_sum*sized_ions_sum_powm2;
    const real sized_ions_sum_powm3_4 = inverse_sized_ions_sum_4*sized_ions_sum_powm2_4;
    const real d2sized_ions_dwater_dT = 32.0*ddebye_reach_dT*ddebye_reach_dwater*sized_ions_sum_powm3*
        Na_apart - 22.0*d2debye_reach_dwater_dT*sized_ions_sum_powm2*n_Mg -
        20.0*d2debye_reach_dwater_dT*sized_ions_sum_powm2_2*n_Ca -
        4.0*d2debye_reach_dwater_dT*sized_ions_sum_powm2_3*Na_apart -
        3.5*d2debye_reach_dwater_dT*sized_ions_sum_powm2_4*n_K + 200.0*ddebye_reach_dT*ddebye_reach_dwater*
        sized_ions_sum_powm3_2*n_Ca + 242.0*ddebye_reach_dT*ddebye_reach_dwater*sized_ions_sum_powm3_3*n_Mg +
        24.5*ddebye_reach_dT*ddebye_reach_dwater*sized_ions_sum_powm3_4*n_K;
    const real dsized_ions_dT = -22.0*ddebye_reach_dT*sized_ions_sum_powm2*n_Mg -
        20.0*ddebye_reach_dT*sized_ions_sum_powm2_2*n_Ca -
        4.0*ddebye_reach_dT*sized_ions_sum_powm2_3*Na_apart - 3.5*ddebye_reach_dT*sized_ions_sum_powm2_4*n_K;
    const real d2electric_volume_dwater_dT = d2sized_ions_dwater_dT*sqrt_I + dsized_ions_dT*dsqrt_I_dwater;
    const real d2debye_reach_dwater_dnacl = debye_B*d2sqrt_I_dwater_dnacl;
    const double M_water = 0.018015268;
    const real inverse_per_charge_sum = 1.0/(1e-30 + charges);
    const real dper_charge_dnacl = -inverse_per_charge_sum*inverse_per_charge_sum*M_water;
    const real dchloride_share_dnacl = -2.0*dper_charge_dnacl*n_SO4;
    const real other_cations = 2.0*n_Ca + 2.0*n_Mg + n_K;
    const real dsodium_share_dnacl = -dper_charge_dnacl*other_cations;
    const real dnacl_share_dnacl = dchloride_share_dnacl*sodium_share + dsodium_share_dnacl*chloride_share;
    const real dNa_apart_dnacl = (1.0 - chloride_share*nacl_share)*M_water +
        (-dchloride_share_dnacl*nacl_share - dnacl_share_dnacl*chloride_share)*n_Na;
    const real ddebye_reach_dnacl = debye_B*dsqrt_I_dnacl;
    const real d2sized_ions_dwater_dnacl = 32.0*ddebye_reach_dnacl*ddebye_reach_dwater*sized_ions_sum_powm3*
        Na_apart - 22.0*d2debye_reach_dwater_dnacl*sized_ions_sum_powm2*n_Mg -
        20.0*d2debye_reach_dwater_dnacl*sized_ions_sum_powm2_2*n_Ca - 4.0*d2debye_reach_dwater_dnacl*
        sized_ions_sum_powm2_3*Na_apart - 4.0*dNa_apart_dnacl*ddebye_reach_dwater*sized_ions_sum_powm2_3 -
        3.5*d2debye_reach_dwater_dnacl*sized_ions_sum_powm2_4*n_K + 200.0*ddebye_reach_dnacl*
        ddebye_reach_dwater*sized_ions_sum_powm3_2*n_Ca + 242.0*ddebye_reach_dnacl*ddebye_reach_dwater*
        sized_ions_sum_powm3_3*n_Mg + 24.5*ddebye_reach_dnacl*ddebye_reach_dwater*sized_ions_sum_powm3_4*n_K;
    const real dCl_apart_dnacl = (1.0 - nacl_share*sodium_share)*M_water + (-dnacl_share_dnacl*sodium_share -
        dsodium_share_dnacl*nacl_share)*n_Cl;
    const real dsized_ions_dnacl = dNa_apart_dnacl*inverse_sized_ions_sum_3 -
        22.0*ddebye_reach_dnacl*sized_ions_sum_powm2*n_Mg -
        20.0*ddebye_reach_dnacl*sized_ions_sum_powm2_2*n_Ca -
        4.0*ddebye_reach_dnacl*sized_ions_sum_powm2_3*Na_apart -
        3.5*ddebye_reach_dnacl*sized_ions_sum_powm2_4*n_K + dCl_apart_dnacl;
    const real d2electric_volume_dwater_dnacl = d2sized_ions_dwater_dnacl*sqrt_I +
        dsized_ions_dnacl*dsqrt_I_dwater + dsized_ions_dwater*dsqrt_I_dnacl +
        sized_ions*d2sqrt_I_dwater_dnacl - (dCl_apart_dnacl + dNa_apart_dnacl)*dshielding_dwater -
        d2shielding_dwater_dnacl*unsized_ions;
    const real T_above_singular = T - 228.0;
    const real inverse_T_above_singular = 1.0/T_above_singular;
    const real volume_slope_Na = 0.3 + 52.0*inverse_T_above_singular - 0.00333*T_above_singular;
    const real crowding_slope = volume_slope_Na*Na_apart;
    const real volume_slope_Ca = 1.6 - 57.1*inverse_T_above_singular - 0.00612*T_above_singular;
    const real volume_slope_Cl = 20.16*inverse_T_above_singular - 0.331;
    const real volume_slope_K = 29.7*inverse_T_above_singular;
    const real volume_slope_Mg = 1.29 - 32.9*inverse_T_above_singular - 0.00586*T_above_singular;
    const real crowding_slope_2 = volume_slope_Ca*n_Ca + volume_slope_Cl*Cl_apart + volume_slope_K*n_K +
        volume_slope_Mg*n_Mg;
    const real volume_slope_SO4 = 4.97 - 0.0577*T_above_singular + 26.5*inverse_T_above_singular;
    const real crowding_slope_3 = volume_slope_SO4*n_SO4;
    const real dcrowded_ions_dwater = crowding_slope*dpower_of_I_dwater +
        crowding_slope_2*dionic_strength_dwater + crowding_slope_3*dpower_of_I_dwater_2;
    const real T_above_singular_powm2 = inverse_T_above_singular*inverse_T_above_singular;
    const real dcrowding_slope_dT = (32.9*T_above_singular_powm2 - 0.00586)*n_Mg -
        20.16*T_above_singular_powm2*Cl_apart - 29.7*T_above_singular_powm2*n_K +
        (57.1*T_above_singular_powm2 - 0.00612)*n_Ca;
    const real d2crowded_ions_dwater_dT = (-0.0577 - 26.5*T_above_singular_powm2)*n_SO4*dpower_of_I_dwater_2
        + (-0.00333 - 52.0*T_above_singular_powm2)*Na_apart*dpower_of_I_dwater +
        dcrowding_slope_dT*dionic_strength_dwater;
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real d2ln_ionic_strength_dwater_dnacl = -inverse_ionic_strength - inverse_ionic_strength*
        inverse_ionic_strength*dionic_strength_dwater;
    const real power_of_I_exp = lane_exp(0.45*ln_ionic_strength);
    const real power_of_I_exp_2 = lane_exp(0.566*ln_ionic_strength);
    const real d2crowded_ions_dwater_dnacl = dCl_apart_dnacl*volume_slope_Cl*dionic_strength_dwater -
        crowding_slope_2 + dNa_apart_dnacl*volume_slope_Na*dpower_of_I_dwater +
        (0.45*d2ln_ionic_strength_dwater_dnacl*power_of_I_exp + 0.2025*inverse_ionic_strength*power_of_I_exp*
        dln_ionic_strength_dwater)*crowding_slope_3 +
        (0.566*d2ln_ionic_strength_dwater_dnacl*power_of_I_exp_2 + 0.320356*inverse_ionic_strength*
        power_of_I_exp_2*dln_ionic_strength_dwater)*crowding_slope;
    *delectric_volume_dwater_out = delectric_volume_dwater;
    *d2electric_volume_dwater_dT_out = d2electric_volume_dwater_dT;
    *d2electric_volume_dwater_dnacl_out = d2electric_volume_dwater_dnacl;
    *dcrowded_ions_dwater_out = dcrowded_ions_dwater;
    *d2crowded_ions_dwater_dT_out = d2crowded_ions_dwater_dT;
    *d2crowded_ions_dwater_dnacl_out = d2crowded_ions_dwater_dnacl;
}

static void ion_interactions_dT_dnacl(mask active, real T, real n_Ca, real n_Cl, real n_K, real n_Mg, real
    n_Na, real n_SO4, real charges, real *restrict lasting_pairs_out, real *restrict dlasting_pairs_dT_out,
    real *restrict dlasting_pairs_dnacl_out, real *restrict like_pairs_out, real *restrict
    dlike_pairs_dT_out, real *restrict dlike_pairs_dnacl_out, real *restrict sum_beta1_out, real *restrict
    dsum_beta1_dT_out, real *restrict dsum_beta1_dnacl_out, real *restrict sum_divalent_out, real *restrict
    dsum_divalent_dT_out, real *restrict sum_beta2_out, real *restrict dsum_beta2_dT_out, real *restrict
    dsum_beta2_dnacl_out, real *restrict triples_out, real *restrict dtriples_dT_out, real *restrict
    dtriples_dnacl_out)
{
    const real T_rise = T - 298.15;
    const real beta0_K_SO4 = 0.0317 + 0.000928*T_rise;
    const real inverse_T = 1.0/T;
    const real inverse_T_rise = inverse_T - 0.00335401643468053;
    const real T_squared_rise = T*T - 88893.4225;
    const real beta0_Mg_SO4 = 0.2135 - 951.0*inverse_T_rise - 0.0234*T_rise + 2.28e-05*T_squared_rise;
    const real T_powm2 = inverse_T*inverse_T;
    const real inverse_T_squared_rise = T_powm2 - 1.1249426244107093e-05;
    const real ln_T_rise = lane_log(0.00335401643468053*T);
    const real beta0_Na_SO4 = 0.0273 - 156300.0*inverse_T_squared_rise - 5.8*ln_T_rise + 0.00989*T_rise;
    const real beta0_Ca_Cl = 0.3159 - 0.000327*T_rise + 1.4e-07*T_squared_rise;
    const real beta0_K_Cl = 0.04808 - 3.7599e-06*T_squared_rise - 4.7062*ln_T_rise - 758.48*inverse_T_rise +
        0.010072*T_rise;
    const real beta0_Mg_Cl = 0.351 - 0.000932*T_rise + 5.94e-07*T_squared_rise;
    real beta0_saturated, dbeta0_saturated_dT, beta1_saturated, dbeta1_saturated_dT, C_phi_saturated,
        dC_phi_saturated_dT;
    nacl_parameters_dT(active, T, &beta0_saturated, &dbeta0_saturated_dT, &beta1_saturated,
        &dbeta1_saturated_dT, &C_phi_saturated, &dC_phi_saturated_dT);
    const real lasting_pairs_sum = beta0_Ca_Cl*n_Ca + beta0_K_Cl*n_K + beta0_Mg_Cl*n_Mg +
        beta0_saturated*n_Na;
    const real lasting_pairs = (beta0_K_SO4*n_K + beta0_Mg_SO4*n_Mg + beta0_Na_SO4*n_Na)*n_SO4 +
        lasting_pairs_sum*n_Cl;
    const real dinverse_T_rise_dT = -T_powm2;
    const real dT_squared_rise_dT = 2.0*T;
    const real dinverse_T_squared_rise_dT = -2.0*T_powm2*inverse_T;
    const real dlasting_pairs_dT = (0.000928*n_K + (2.28e-05*dT_squared_rise_dT - 0.0234 -
        951.0*dinverse_T_rise_dT)*n_Mg + (0.00989 - 156300.0*dinverse_T_squared_rise_dT -
        5.8*inverse_T)*n_Na)*n_SO4 + ((1.4e-07*dT_squared_rise_dT - 0.000327)*n_Ca +
        (5.94e-07*dT_squared_rise_dT - 0.000932)*n_Mg + (0.010072 - 3.7599e-06*dT_squared_rise_dT -
        4.7062*inverse_T - 758.48*dinverse_T_rise_dT)*n_K + dbeta0_saturated_dT*n_Na)*n_Cl;
    const double M_water = 0.018015268;
    const real dlasting_pairs_dnacl = M_water*lasting_pairs_sum + M_water*beta0_Na_SO4*n_SO4 +
        M_water*beta0_saturated*n_Cl;
    const real theta_K_Ca = 0.000308*T_rise - 0.00535;
    const real theta_Na_Ca = 0.0922 - 0.000429*T_rise + 1.21e-06*T_squared_rise;
    const real like_pairs = (0.07*n_Na + 0.007*n_Ca)*n_Mg + (theta_K_Ca*n_K + theta_Na_Ca*n_Na)*n_Ca -
        0.012*n_K*n_Na + 0.03*n_Cl*n_SO4;
    const real dlike_pairs_dT = (0.000308*n_K + (1.21e-06*dT_squared_rise_dT - 0.000429)*n_Na)*n_Ca;
    const real dlike_pairs_dnacl = 0.03*M_water*n_SO4 - 0.012*M_water*n_K + 0.07*M_water*n_Mg +
        M_water*theta_Na_Ca*n_Ca;
    const real beta1_K_SO4 = 0.756 - 15140.0*inverse_T_rise - 80.3*ln_T_rise + 0.1091*T_rise;
    const real beta1_Na_SO4 = 0.956 - 319400.0*inverse_T_squared_rise + 2663.0*inverse_T_rise +
        0.01158*T_rise;
    const real beta1_Ca_Cl = 1.614 - 8.19e-07*T_squared_rise + 0.00763*T_rise;
    const real beta1_K_Cl = 0.2168 - 100000.0*inverse_T_squared_rise - 9.293e-06*T_squared_rise -
        6.895*ln_T_rise + 0.02262*T_rise;
    const real beta1_Mg_Cl = 1.65 - 0.0109*T_rise + 2.6e-05*T_squared_rise;
    const real sum_beta1_sum = beta1_Ca_Cl*n_Ca + beta1_K_Cl*n_K + beta1_Mg_Cl*n_Mg + beta1_saturated*n_Na;
    const real sum_beta1 = (beta1_K_SO4*n_K + beta1_Na_SO4*n_Na)*n_SO4 + sum_beta1_sum*n_Cl;
    const real dsum_beta1_dT = ((0.01158 - 319400.0*dinverse_T_squared_rise_dT +
        2663.0*dinverse_T_rise_dT)*n_Na + (0.1091 - 15140.0*dinverse_T_rise_dT - 80.3*inverse_T)*n_K)*n_SO4 +
        ((2.6e-05*dT_squared_rise_dT - 0.0109)*n_Mg + (0.00763 - 8.19e-07*dT_squared_rise_dT)*n_Ca + (0.02262
        - 100000.0*dinverse_T_squared_rise_dT - 9.293e-06*dT_squared_rise_dT - 6.895*inverse_T)*n_K +
        dbeta1_saturated_dT*n_Na)*n_Cl;
    const real dsum_beta1_dnacl = M_water*sum_beta1_sum + M_water*beta1_Na_SO4*n_SO4 +
        M_water*beta1_saturated*n_Cl;
    const real beta1_Ca_SO4 = 3.546 + 0.00577*T_rise;
    const real beta1_Mg_SO4 = 3.367 - 5780.0*inverse_T_rise - 0.148*T_rise + 0.0001576*T_squared_rise;
    const real sum_divalent = (beta1_Ca_SO4*n_Ca + beta1_Mg_SO4*n_Mg)*n_SO4;
    const real dsum_divalent_dT = (0.00577*n_Ca + (0.0001576*dT_squared_rise_dT - 0.148 -
        5780.0*dinverse_T_rise_dT)*n_Mg)*n_SO4;
    const real beta2_Ca_SO4 = -59.3 - 0.443*T_rise - 3.96e-06*T_squared_rise;
    const real beta2_Mg_SO4 = 21.812*T_rise - 32.45 - 3236.0*ln_T_rise - 0.018859*T_squared_rise;
    const real beta2_Ca_Cl = -1.13 - 0.0476*T_rise;
    const real sum_beta2 = (beta2_Ca_SO4*n_Ca + beta2_Mg_SO4*n_Mg)*n_SO4 + beta2_Ca_Cl*n_Ca*n_Cl;
    const real dsum_beta2_dT = ((-0.443 - 3.96e-06*dT_squared_rise_dT)*n_Ca + (21.812 - 3236.0*inverse_T -
        0.018859*dT_squared_rise_dT)*n_Mg)*n_SO4 - 0.0476*n_Ca*n_Cl;
    const real dsum_beta2_dnacl = M_water*beta2_Ca_Cl*n_Ca;
    const real C_phi_Mg_SO4 = 0.02875 - 8.228e-06*T_squared_rise - 2.084*ln_T_rise + 0.011428*T_rise;
    const real C_phi_K_SO4 = 0.00818 - 625.0*inverse_T_rise - 3.3*ln_T_rise + 0.00406*T_rise;
    const real C_phi_Na_SO4 = 0.003418 - 384.0*inverse_T_rise + 51770.0*inverse_T_squared_rise -
        0.0008451*T_rise;
    const real C_phi_K_Cl = 91.27*inverse_T_rise - 0.000788 - 0.001298*T_rise + 4.9567e-07*T_squared_rise +
        0.58643*ln_T_rise;
    const real C_phi_Ca_Cl = 0.00014 - 57.0*inverse_T_rise - 0.000783*T_rise - 0.098*ln_T_rise +
        7.18e-07*T_squared_rise;
    const real C_phi_Mg_Cl = 0.00651 - 0.00025*T_rise + 2.418e-07*T_squared_rise;
    const real salt_triples_sum = C_phi_K_Cl*n_K + C_phi_saturated*n_Na + 0.7071067811865476*C_phi_Ca_Cl*n_Ca
        + 0.7071067811865476*C_phi_Mg_Cl*n_Mg;
    const real salt_triples = (0.057*n_Ca + 0.5*C_phi_Mg_SO4*n_Mg + 0.7071067811865476*C_phi_K_SO4*n_K +
        0.7071067811865476*C_phi_Na_SO4*n_Na)*n_SO4 + salt_triples_sum*n_Cl;
    const real psi_Na_Ca_SO4 = 17.2*inverse_T_rise - 0.055;
    const real psi_Mg_Cl_SO4 = 32.63*inverse_T_rise - 0.008;
    const real mixed_triples_sum = psi_Mg_Cl_SO4*n_Mg - 0.122*n_Ca - 0.001*n_K;
    const real psi_Na_Ca_Cl = -0.0148 - 5.2e-06*T_rise;
    const real psi_K_Mg_Cl = -0.022 - 14.27*inverse_T_rise;
    const real psi_Na_Mg_Cl = -0.012 - 9.51*inverse_T_rise;
    const real psi_Na_K_Cl = 1.8e-05*T_rise - 0.0015;
    const real mixed_triples_sum_2 = (psi_Na_Ca_Cl*n_Na - 0.025*n_K)*n_Ca + (psi_K_Mg_Cl*n_K - 0.012*n_Ca +
        psi_Na_Mg_Cl*n_Na)*n_Mg + psi_Na_K_Cl*n_K*n_Na;
    const real mixed_triples = ((psi_Na_Ca_SO4*n_Na - 0.0365*n_K)*n_Ca + (0.024*n_Ca - 0.048*n_K -
        0.015*n_Na)*n_Mg + mixed_triples_sum*n_Cl - 0.01*n_K*n_Na)*n_SO4 + mixed_triples_sum_2*n_Cl;
    const real triples = salt_triples*charges + mixed_triples;
    const real dsalt_triples_dT = (0.5*(0.011428 - 8.228e-06*dT_squared_rise_dT - 2.084*inverse_T)*n_Mg +
        0.7071067811865476*(51770.0*dinverse_T_squared_rise_dT - 0.0008451 - 384.0*dinverse_T_rise_dT)*n_Na +
        0.7071067811865476*(0.00406 - 625.0*dinverse_T_rise_dT - 3.3*inverse_T)*n_K)*n_SO4 +
        ((91.27*dinverse_T_rise_dT - 0.001298 + 4.9567e-07*dT_squared_rise_dT + 0.58643*inverse_T)*n_K +
        dC_phi_saturated_dT*n_Na + 0.7071067811865476*(2.418e-07*dT_squared_rise_dT - 0.00025)*n_Mg +
        0.7071067811865476*(7.18e-07*dT_squared_rise_dT - 0.000783 - 57.0*dinverse_T_rise_dT -
        0.098*inverse_T)*n_Ca)*n_Cl;
    const real dmixed_triples_dT = (17.2*dinverse_T_rise_dT*n_Ca*n_Na +
        32.63*dinverse_T_rise_dT*n_Cl*n_Mg)*n_SO4 + ((-14.27*dinverse_T_rise_dT*n_K -
        9.51*dinverse_T_rise_dT*n_Na)*n_Mg - 5.2e-06*n_Ca*n_Na + 1.8e-05*n_K*n_Na)*n_Cl;
    const real dtriples_dT = dsalt_triples_dT*charges + dmixed_triples_dT;
    const real dsalt_triples_dnacl = M_water*salt_triples_sum + C_phi_saturated*M_water*n_Cl +
        0.7071067811865476*C_phi_Na_SO4*M_water*n_SO4;
    const real dmixed_triples_dnacl = (M_water*psi_Na_Ca_Cl*n_Ca + M_water*psi_Na_K_Cl*n_K +
        M_water*psi_Na_Mg_Cl*n_Mg)*n_Cl + (M_water*mixed_triples_sum - 0.015*M_water*n_Mg - 0.01*M_water*n_K
        + M_water*psi_Na_Ca_SO4*n_Ca)*n_SO4 + M_water*mixed_triples_sum_2;
    const real dtriples_dnacl = M_water*salt_triples + dsalt_triples_dnacl*charges + dmixed_triples_dnacl;
    *lasting_pairs_out = lasting_pairs;
    *dlasting_pairs_dT_out = dlasting_pairs_dT;
    *dlasting_pairs_dnacl_out = dlasting_pairs_dnacl;
    *like_pairs_out = like_pairs;
    *dlike_pairs_dT_out = dlike_pairs_dT;
    *dlike_pairs_dnacl_out = dlike_pairs_dnacl;
    *sum_beta1_out = sum_beta1;
    *dsum_beta1_dT_out = dsum_beta1_dT;
    *dsum_beta1_dnacl_out = dsum_beta1_dnacl;
    *sum_divalent_out = sum_divalent;
    *dsum_divalent_dT_out = dsum_divalent_dT;
    *sum_beta2_out = sum_beta2;
    *dsum_beta2_dT_out = dsum_beta2_dT;
    *dsum_beta2_dnacl_out = dsum_beta2_dnacl;
    *triples_out = triples;
    *dtriples_dT_out = dtriples_dT;
    *dtriples_dnacl_out = dtriples_dnacl;
}

static void unequal_mixing_dT_dnacl_dwater(mask active, real mixing_x, real dmixing_x_dT, real
    dmixing_x_dnacl, real dmixing_x_dwater, real d2mixing_x_dwater_dT, real d2mixing_x_dwater_dnacl, real
    *restrict J_excess_out, real *restrict dJ_excess_dT_out, real *restrict dJ_excess_dnacl_out, real
    *restrict dJ_excess_dwater_out, real *restrict d2J_excess_dwater_dT_out, real *restrict
    d2J_excess_dwater_dnacl_out)
{
    const real ln_mixing_x = lane_log(mixing_x);
    const real stretched_x = lane_exp(0.528*ln_mixing_x);
    const real damping_exponent_1_product = -0.7237*ln_mixing_x;
    const real damping_exponent_1 = damping_exponent_1_product - 0.012*stretched_x;
    const real exp_damping_exponent_1 = lane_exp(damping_exponent_1);
    const real damping_1 = 4.581*exp_damping_exponent_1;
    const real inverse_J_1_sum = 1.0/(4.0 + damping_1);
    const real J_1 = inverse_J_1_sum*mixing_x;
    const real damping_exponent_4 = damping_exponent_1_product - 0.02494990644420669*stretched_x;
    const real exp_damping_exponent_4 = lane_exp(damping_exponent_4);
    const real damping_4 = 1.679768667071437*exp_damping_exponent_4;
    const real inverse_J_4_sum = 1.0/(4.0 + damping_4);
    const real J_4 = 4.0*inverse_J_4_sum*mixing_x;
    const real damping_exponent_2 = damping_exponent_1_product - 0.0173031464575227*stretched_x;
    const real exp_damping_exponent_2 = lane_exp(damping_exponent_2);
    const real damping_2 = 2.773989953812784*exp_damping_exponent_2;
    const real inverse_J_2_sum = 1.0/(4.0 + damping_2);
    const real J_2 = 2.0*inverse_J_2_sum*mixing_x;
    const real J_excess = J_2 - 0.5*J_1 - 0.5*J_4;
    const real J_1_sum_powm2 = inverse_J_1_sum*inverse_J_1_sum;
    const real inverse_mixing_x = 1.0/mixing_x;
    const real dln_mixing_x_dT = inverse_mixing_x*dmixing_x_dT;
    const real dstretched_x_dT = 0.528*dln_mixing_x_dT*stretched_x;
    const real damping_exponent_1_product_2 = -0.7237*dln_mixing_x_dT;
    const real ddamping_exponent_1_dT = damping_exponent_1_product_2 - 0.012*dstretched_x_dT;
    const real ddamping_1_dT = 4.581*ddamping_exponent_1_dT*exp_damping_exponent_1;
    const real J_4_sum_powm2 = inverse_J_4_sum*inverse_J_4_sum;
    const real ddamping_exponent_4_dT = damping_exponent_1_product_2 - 0.02494990644420669*dstretched_x_dT;
    const real ddamping_4_dT = 1.679768667071437*ddamping_exponent_4_dT*exp_damping_exponent_4;
    const real J_2_sum_powm2 = inverse_J_2_sum*inverse_J_2_sum;
    const real ddamping_exponent_2_dT = damping_exponent_1_product_2 - 0.0173031464575227*dstretched_x_dT;
    const real ddamping_2_dT = 2.773989953812784*ddamping_exponent_2_dT*exp_damping_exponent_2;
    const real dJ_excess_dT = (2.0*inverse_J_2_sum*dmixing_x_dT - 2.0*J_2_sum_powm2*ddamping_2_dT*mixing_x) -
        0.5*(inverse_J_1_sum*dmixing_x_dT - J_1_sum_powm2*ddamping_1_dT*mixing_x) -
        0.5*(4.0*inverse_J_4_sum*dmixing_x_dT - 4.0*J_4_sum_powm2*ddamping_4_dT*mixing_x);
    const real dln_mixing_x_dnacl = inverse_mixing_x*dmixing_x_dnacl;
    const real dstretched_x_dnacl = 0.528*dln_mixing_x_dnacl*stretched_x;
    const real damping_exponent_1_product_3 = -0.7237*dln_mixing_x_dnacl;
    const real ddamping_exponent_1_dnacl = damping_exponent_1_product_3 - 0.012*dstretched_x_dnacl;
    const real ddamping_1_dnacl = 4.581*ddamping_exponent_1_dnacl*exp_damping_exponent_1;
    const real ddamping_exponent_4_dnacl = damping_exponent_1_product_3 -
        0.02494990644420669*dstretched_x_dnacl;
    const real ddamping_4_dnacl = 1.679768667071437*ddamping_exponent_4_dnacl*exp_damping_exponent_4;
    const real ddamping_exponent_2_dnacl = damping_exponent_1_product_3 -
        0.0173031464575227*dstretched_x_dnacl;
    const real ddamping_2_dnacl = 2.773989953812784*ddamping_exponent_2_dnacl*exp_damping_exponent_2;
    const real dJ_excess_dnacl = (2.0*inverse_J_2_sum*dmixing_x_dnacl -
        2.0*J_2_sum_powm2*ddamping_2_dnacl*mixing_x) - 0.5*(inverse_J_1_sum*dmixing_x_dnacl -
        J_1_sum_powm2*ddamping_1_dnacl*mixing_x) - 0.5*(4.0*inverse_J_4_sum*dmixing_x_dnacl -
        4.0*J_4_sum_powm2*ddamping_4_dnacl*mixing_x);
    const real dln_mixing_x_dwater = inverse_mixing_x*dmixing_x_dwater;
    const real dstretched_x_dwater = 0.528*dln_mixing_x_dwater*stretched_x;
    const real damping_exponent_1_product_4 = -0.7237*dln_mixing_x_dwater;
    const real ddamping_exponent_1_dwater = damping_exponent_1_product_4 - 0.012*dstretched_x_dwater;
    const real ddamping_1_dwater = 4.581*ddamping_exponent_1_dwater*exp_damping_exponent_1;
    const real ddamping_exponent_4_dwater = damping_exponent_1_product_4 -
        0.02494990644420669*dstretched_x_dwater;
    const real ddamping_4_dwater = 1.679768667071437*ddamping_exponent_4_dwater*exp_damping_exponent_4;
    const real ddamping_exponent_2_dwater = damping_exponent_1_product_4 -
        0.0173031464575227*dstretched_x_dwater;
    const real ddamping_2_dwater = 2.773989953812784*ddamping_exponent_2_dwater*exp_damping_exponent_2;
    const real dJ_excess_dwater = (2.0*inverse_J_2_sum*dmixing_x_dwater -
        2.0*J_2_sum_powm2*ddamping_2_dwater*mixing_x) - 0.5*(inverse_J_1_sum*dmixing_x_dwater -
        J_1_sum_powm2*ddamping_1_dwater*mixing_x) - 0.5*(4.0*inverse_J_4_sum*dmixing_x_dwater -
        4.0*J_4_sum_powm2*ddamping_4_dwater*mixing_x);
    const real mixing_x_powm2 = inverse_mixing_x*inverse_mixing_x;
    const real d2ln_mixing_x_dwater_dT = inverse_mixing_x*d2mixing_x_dwater_dT -
        mixing_x_powm2*dmixing_x_dT*dmixing_x_dwater;
    const real d2stretched_x_dwater_dT = 0.528*d2ln_mixing_x_dwater_dT*stretched_x +
        0.278784*dln_mixing_x_dT*dln_mixing_x_dwater*stretched_x;
    const real damping_exponent_1_product_5 = -0.7237*d2ln_mixing_x_dwater_dT;
    const real d2damping_1_dwater_dT = 4.581*(damping_exponent_1_product_5 -
        0.012*d2stretched_x_dwater_dT)*exp_damping_exponent_1 + 4.581*ddamping_exponent_1_dT*
        ddamping_exponent_1_dwater*exp_damping_exponent_1;
    const real J_1_sum_powm3 = J_1_sum_powm2*inverse_J_1_sum;
    const real d2J_1_dwater_dT = inverse_J_1_sum*d2mixing_x_dwater_dT -
        J_1_sum_powm2*d2damping_1_dwater_dT*mixing_x - J_1_sum_powm2*ddamping_1_dT*dmixing_x_dwater -
        J_1_sum_powm2*ddamping_1_dwater*dmixing_x_dT +
        2.0*J_1_sum_powm3*ddamping_1_dT*ddamping_1_dwater*mixing_x;
    const real d2damping_4_dwater_dT = 1.679768667071437*(damping_exponent_1_product_5 - 0.02494990644420669*
        d2stretched_x_dwater_dT)*exp_damping_exponent_4 + 1.679768667071437*ddamping_exponent_4_dT*
        ddamping_exponent_4_dwater*exp_damping_exponent_4;
    const real J_4_sum_powm3 = J_4_sum_powm2*inverse_J_4_sum;
    const real d2J_4_dwater_dT = 4.0*inverse_J_4_sum*d2mixing_x_dwater_dT -
        4.0*J_4_sum_powm2*d2damping_4_dwater_dT*mixing_x - 4.0*J_4_sum_powm2*ddamping_4_dT*dmixing_x_dwater -
        4.0*J_4_sum_powm2*ddamping_4_dwater*dmixing_x_dT +
        8.0*J_4_sum_powm3*ddamping_4_dT*ddamping_4_dwater*mixing_x;
    const real d2damping_2_dwater_dT = 2.773989953812784*(damping_exponent_1_product_5 - 0.0173031464575227*
        d2stretched_x_dwater_dT)*exp_damping_exponent_2 + 2.773989953812784*ddamping_exponent_2_dT*
        ddamping_exponent_2_dwater*exp_damping_exponent_2;
    const real J_2_sum_powm3 = J_2_sum_powm2*inverse_J_2_sum;
    const real d2J_2_dwater_dT = 2.0*inverse_J_2_sum*d2mixing_x_dwater_dT -
        2.0*J_2_sum_powm2*d2damping_2_dwater_dT*mixing_x - 2.0*J_2_sum_powm2*ddamping_2_dT*dmixing_x_dwater -
        2.0*J_2_sum_powm2*ddamping_2_dwater*dmixing_x_dT +
        4.0*J_2_sum_powm3*ddamping_2_dT*ddamping_2_dwater*mixing_x;
    const real d2J_excess_dwater_dT = d2J_2_dwater_dT - 0.5*d2J_1_dwater_dT - 0.5*d2J_4_dwater_dT;
    const real d2ln_mixing_x_dwater_dnacl = inverse_mixing_x*d2mixing_x_dwater_dnacl -
        mixing_x_powm2*dmixing_x_dnacl*dmixing_x_dwater;
    const real d2stretched_x_dwater_dnacl = 0.528*d2ln_mixing_x_dwater_dnacl*stretched_x +
        0.278784*dln_mixing_x_dnacl*dln_mixing_x_dwater*stretched_x;
    const real damping_exponent_1_product_6 = -0.7237*d2ln_mixing_x_dwater_dnacl;
    const real d2damping_1_dwater_dnacl = 4.581*(damping_exponent_1_product_6 -
        0.012*d2stretched_x_dwater_dnacl)*exp_damping_exponent_1 + 4.581*ddamping_exponent_1_dnacl*
        ddamping_exponent_1_dwater*exp_damping_exponent_1;
    const real d2J_1_dwater_dnacl = inverse_J_1_sum*d2mixing_x_dwater_dnacl -
        J_1_sum_powm2*d2damping_1_dwater_dnacl*mixing_x - J_1_sum_powm2*ddamping_1_dnacl*dmixing_x_dwater -
        J_1_sum_powm2*ddamping_1_dwater*dmixing_x_dnacl + 2.0*J_1_sum_powm3*ddamping_1_dnacl*
        ddamping_1_dwater*mixing_x;
    const real d2damping_4_dwater_dnacl = 1.679768667071437*(damping_exponent_1_product_6 -
        0.02494990644420669*d2stretched_x_dwater_dnacl)*exp_damping_exponent_4 + 1.679768667071437*
        ddamping_exponent_4_dnacl*ddamping_exponent_4_dwater*exp_damping_exponent_4;
    const real d2J_4_dwater_dnacl = 4.0*inverse_J_4_sum*d2mixing_x_dwater_dnacl -
        4.0*J_4_sum_powm2*d2damping_4_dwater_dnacl*mixing_x -
        4.0*J_4_sum_powm2*ddamping_4_dnacl*dmixing_x_dwater -
        4.0*J_4_sum_powm2*ddamping_4_dwater*dmixing_x_dnacl + 8.0*J_4_sum_powm3*ddamping_4_dnacl*
        ddamping_4_dwater*mixing_x;
    const real d2damping_2_dwater_dnacl = 2.773989953812784*(damping_exponent_1_product_6 -
        0.0173031464575227*d2stretched_x_dwater_dnacl)*exp_damping_exponent_2 + 2.773989953812784*
        ddamping_exponent_2_dnacl*ddamping_exponent_2_dwater*exp_damping_exponent_2;
    const real d2J_2_dwater_dnacl = 2.0*inverse_J_2_sum*d2mixing_x_dwater_dnacl -
        2.0*J_2_sum_powm2*d2damping_2_dwater_dnacl*mixing_x -
        2.0*J_2_sum_powm2*ddamping_2_dnacl*dmixing_x_dwater -
        2.0*J_2_sum_powm2*ddamping_2_dwater*dmixing_x_dnacl + 4.0*J_2_sum_powm3*ddamping_2_dnacl*
        ddamping_2_dwater*mixing_x;
    const real d2J_excess_dwater_dnacl = d2J_2_dwater_dnacl - 0.5*d2J_1_dwater_dnacl - 0.5*d2J_4_dwater_dnacl;
    *J_excess_out = J_excess;
    *dJ_excess_dT_out = dJ_excess_dT;
    *dJ_excess_dnacl_out = dJ_excess_dnacl;
    *dJ_excess_dwater_out = dJ_excess_dwater;
    *d2J_excess_dwater_dT_out = d2J_excess_dwater_dT;
    *d2J_excess_dwater_dnacl_out = d2J_excess_dwater_dnacl;
}

static void ions_ln_activity_dP_dT_dnacl_dwater(mask active, real P, real T, real m_Ca, real m_Cl, real m_K,
    real m_Mg, real m_Na, real m_SO4, real Cl_apart, real Na_apart, real all_ions, real charges, real
    chloride_share, real ionic_amount, real ionic_strength, real dionic_strength_dwater, real
    ln_ionic_strength, real dln_ionic_strength_dwater, real nacl_share, real paired_molality, real
    dpaired_molality_dwater, real paired_nacl, real dpower_of_I_dwater, real dpower_of_I_dwater_2, real
    sodium_share, real sqrt_I, real dsqrt_I_dnacl, real dsqrt_I_dwater, real d2sqrt_I_dwater_dnacl, real
    unequal_pairs, real unsized_ions, real rho_water, real drho_water_dP, real drho_water_dT, real
    rho_liquid, real drho_liquid_dT, real P_sat, real dP_sat_dT, real dshielding_dwater, real
    d2shielding_dwater_dnacl, real fade_beta1, real dfade_beta1_dnacl, real dfade_beta1_dwater, real
    d2fade_beta1_dwater_dnacl, real fade_divalent, real dfade_divalent_dnacl, real dfade_divalent_dwater,
    real d2fade_divalent_dwater_dnacl, real fade_beta2, real dfade_beta2_dnacl, real dfade_beta2_dwater, real
    d2fade_beta2_dwater_dnacl, real *restrict dG_ions_dwater_out, real *restrict d2G_ions_dwater_dP_out, real
    *restrict d2G_ions_dwater_dT_out, real *restrict d2G_ions_dwater_dnacl_out)
{
    real A_phi, dA_phi_dP, dA_phi_dT;
    debye_hueckel_slope_dP_dT(active, P, T, rho_water, drho_water_dP, drho_water_dT, &A_phi, &dA_phi_dP,
        &dA_phi_dT);
    const double avogadro = 6.02214076e+23;
    const double elementary_charge = 1.602176634e-19;
    const double elementary_charge_pow2 = elementary_charge*elementary_charge;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real permittivity_saturated_exp = lane_exp((9.469e-07*T - 0.0050866)*T);
    const real inverse_T = 1.0/T;
    const real permittivity_shift = 4214200.0*inverse_T - 8032.5 + 2.1417*T;
    const real permittivity_saturated_sum = 1000.0 + permittivity_shift;
    const real inverse_permittivity_saturated_sum = 1.0/permittivity_saturated_sum;
    const real permittivity_saturated_sum_2 = 1e-05*P_sat + permittivity_shift;
    const real permittivity_saturated_ln = lane_log(inverse_permittivity_saturated_sum*
        permittivity_saturated_sum_2);
    const real permittivity_saturated_sum_3 = 3115.9/(T - 182.89) - 2.0525;
    const real permittivity_saturated = 342.79*permittivity_saturated_exp +
        permittivity_saturated_ln*permittivity_saturated_sum_3;
    const real inverse_permittivity_saturated = 1.0/permittivity_saturated;
    const double vacuum_permittivity = 8.8541878128e-12;
    const double inverse_vacuum_permittivity = 1.0/vacuum_permittivity;
    const real bjerrum_saturated = 0.07957747154594767*avogadro*elementary_charge_pow2*inverse_RT*
        inverse_permittivity_saturated*inverse_vacuum_permittivity;
    const double M_water = 0.018015268;
    const real A_phi_saturated_product = M_water*avogadro*bjerrum_saturated*rho_liquid;
    const real sqrt_A_phi_saturated_product = lane_sqrt(A_phi_saturated_product);
    const real A_phi_saturated = 0.8355427582103335*bjerrum_saturated*sqrt_A_phi_saturated_product;
    const real compressed_ions_sum = 2.0*A_phi_saturated - 2.0*A_phi;
    const real amount_Ca = M_water*m_Ca;
    const real amount_Cl = M_water*m_Cl;
    const real amount_K = M_water*m_K;
    const real amount_Mg = M_water*m_Mg;
    const real amount_Na = M_water*m_Na;
    const real amount_SO4 = M_water*m_SO4;
    const real inverse_permittivity_saturated_sum_2 = 1.0/(T - 182.89);
    const real dpermittivity_shift_dT = 2.1417 - 4214200.0*inverse_T*inverse_T;
    const real dpermittivity_saturated_dT = 342.79*(1.8938e-06*T - 0.0050866)*permittivity_saturated_exp -
        3115.9*inverse_permittivity_saturated_sum_2*inverse_permittivity_saturated_sum_2*
        permittivity_saturated_ln + ((1e-05*dP_sat_dT +
        dpermittivity_shift_dT)*inverse_permittivity_saturated_sum - inverse_permittivity_saturated_sum*
        inverse_permittivity_saturated_sum*dpermittivity_shift_dT*permittivity_saturated_sum_2)*
        permittivity_saturated_sum*permittivity_saturated_sum_3/permittivity_saturated_sum_2;
    const real RT_powm2 = inverse_RT*inverse_RT;
    const real dbjerrum_saturated_dT = -0.07957747154594767*inverse_permittivity_saturated*
        inverse_permittivity_saturated*avogadro*dpermittivity_saturated_dT*elementary_charge_pow2*inverse_RT*
        inverse_vacuum_permittivity - 0.07957747154594767*R*RT_powm2*avogadro*elementary_charge_pow2*
        inverse_permittivity_saturated*inverse_vacuum_permittivity;
    const real dA_phi_saturated_dT = 0.8355427582103335*dbjerrum_saturated_dT*sqrt_A_phi_saturated_product +
        0.41777137910516676*(M_water*avogadro*bjerrum_saturated*drho_liquid_dT + M_water*avogadro*
        dbjerrum_saturated_dT*rho_liquid)*sqrt_A_phi_saturated_product*bjerrum_saturated/
        A_phi_saturated_product;
    real delectric_volume_dwater, d2electric_volume_dwater_dT, d2electric_volume_dwater_dnacl,
        dcrowded_ions_dwater, d2crowded_ions_dwater_dT, d2crowded_ions_dwater_dnacl;
    ion_excess_volumes_dT_dnacl_dwater(active, T, amount_Ca, amount_Cl, amount_K, amount_Mg, amount_Na,
        amount_SO4, A_phi_saturated, dA_phi_saturated_dT, Cl_apart, Na_apart, bjerrum_saturated,
        dbjerrum_saturated_dT, charges, chloride_share, ionic_strength, dionic_strength_dwater,
        ln_ionic_strength, dln_ionic_strength_dwater, nacl_share, dpower_of_I_dwater, dpower_of_I_dwater_2,
        sodium_share, sqrt_I, dsqrt_I_dnacl, dsqrt_I_dwater, d2sqrt_I_dwater_dnacl, unsized_ions,
        dshielding_dwater, d2shielding_dwater_dnacl, &delectric_volume_dwater, &d2electric_volume_dwater_dT,
        &d2electric_volume_dwater_dnacl, &dcrowded_ions_dwater, &d2crowded_ions_dwater_dT,
        &d2crowded_ions_dwater_dnacl);
    const real overpressure = P - P_sat;
    const real pressure_rise = 1e-05*overpressure;
    real integral_B, dintegral_B_dP, dintegral_B_dT, integral_two_C, dintegral_two_C_dP, dintegral_two_C_dT;
    nacl_parameter_rises_dP_dT(active, P, T, P_sat, dP_sat_dT, &integral_B, &dintegral_B_dP, &dintegral_B_dT,
        &integral_two_C, &dintegral_two_C_dP, &dintegral_two_C_dT);
    const real compressed_nacl_sum = 2.0*integral_B + integral_two_C*paired_molality;
    const real mixing_x = 6.0*A_phi_saturated*sqrt_I;
    const real dmixing_x_dT = 6.0*dA_phi_saturated_dT*sqrt_I;
    const real dmixing_x_dnacl = 6.0*A_phi_saturated*dsqrt_I_dnacl;
    const real dmixing_x_dwater = 6.0*A_phi_saturated*dsqrt_I_dwater;
    const real d2mixing_x_dwater_dT = 6.0*dA_phi_saturated_dT*dsqrt_I_dwater;
    const real d2mixing_x_dwater_dnacl = 6.0*A_phi_saturated*d2sqrt_I_dwater_dnacl;
    real J_excess, dJ_excess_dT, dJ_excess_dnacl, dJ_excess_dwater, d2J_excess_dwater_dT,
        d2J_excess_dwater_dnacl;
    unequal_mixing_dT_dnacl_dwater(active, mixing_x, dmixing_x_dT, dmixing_x_dnacl, dmixing_x_dwater,
        d2mixing_x_dwater_dT, d2mixing_x_dwater_dnacl, &J_excess, &dJ_excess_dT, &dJ_excess_dnacl,
        &dJ_excess_dwater, &d2J_excess_dwater_dT, &d2J_excess_dwater_dnacl);
    real lasting_pairs, dlasting_pairs_dT, dlasting_pairs_dnacl, like_pairs, dlike_pairs_dT,
        dlike_pairs_dnacl, sum_beta1, dsum_beta1_dT, dsum_beta1_dnacl, sum_divalent, dsum_divalent_dT,
        sum_beta2, dsum_beta2_dT, dsum_beta2_dnacl, triples, dtriples_dT, dtriples_dnacl;
    ion_interactions_dT_dnacl(active, T, amount_Ca, amount_Cl, amount_K, amount_Mg, amount_Na, amount_SO4,
        charges, &lasting_pairs, &dlasting_pairs_dT, &dlasting_pairs_dnacl, &like_pairs, &dlike_pairs_dT,
        &dlike_pairs_dnacl, &sum_beta1, &dsum_beta1_dT, &dsum_beta1_dnacl, &sum_divalent, &dsum_divalent_dT,
        &sum_beta2, &dsum_beta2_dT, &dsum_beta2_dnacl, &triples, &dtriples_dT, &dtriples_dnacl);
    const real dfading_pairs_dwater = dJ_excess_dwater*unequal_pairs + (sum_beta1*dfade_beta1_dwater +
        sum_beta2*dfade_beta2_dwater + sum_divalent*dfade_divalent_dwater);
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const double inverse_M_water = 1.0/M_water;
    const real screened_pairs = sum_beta1*fade_beta1 + sum_beta2*fade_beta2 + sum_divalent*fade_divalent;
    const real unequal_mixing = J_excess*unequal_pairs;
    const real fading_pairs = screened_pairs + unequal_mixing;
    const real ionic_strength_powm2 = inverse_ionic_strength*inverse_ionic_strength;
    const real dshort_range_dwater = (dfading_pairs_dwater*inverse_ionic_strength - inverse_M_water*triples -
        fading_pairs*ionic_strength_powm2*dionic_strength_dwater)*inverse_M_water - (2.0*lasting_pairs +
        2.0*like_pairs + fading_pairs*inverse_ionic_strength + inverse_M_water*triples)*inverse_M_water;
    const real dG_ions_dwater = (-4.0*A_phi*dshielding_dwater*ionic_amount) - all_ions +
        (compressed_ions_sum*delectric_volume_dwater + 0.1*dcrowded_ions_dwater*inverse_RT*pressure_rise) +
        (compressed_nacl_sum*dpaired_molality_dwater*paired_nacl + integral_two_C*dpaired_molality_dwater*
        paired_molality*paired_nacl) + dshort_range_dwater;
    const real d2compressed_nacl_dwater_dP = (2.0*dintegral_B_dP + dintegral_two_C_dP*paired_molality)*
        dpaired_molality_dwater*paired_nacl + dintegral_two_C_dP*dpaired_molality_dwater*paired_molality*
        paired_nacl;
    const real d2G_ions_dwater_dP = (-4.0*dA_phi_dP*dshielding_dwater*ionic_amount) +
        (1e-06*dcrowded_ions_dwater*inverse_RT - 2.0*dA_phi_dP*delectric_volume_dwater) +
        d2compressed_nacl_dwater_dP;
    const real d2compressed_ions_dwater_dT = (2.0*dA_phi_saturated_dT -
        2.0*dA_phi_dT)*delectric_volume_dwater + compressed_ions_sum*d2electric_volume_dwater_dT -
        1e-06*dP_sat_dT*dcrowded_ions_dwater*inverse_RT +
        0.1*d2crowded_ions_dwater_dT*inverse_RT*pressure_rise -
        0.1*R*RT_powm2*dcrowded_ions_dwater*pressure_rise;
    const real d2compressed_nacl_dwater_dT = (2.0*dintegral_B_dT + dintegral_two_C_dT*paired_molality)*
        dpaired_molality_dwater*paired_nacl + dintegral_two_C_dT*dpaired_molality_dwater*paired_molality*
        paired_nacl;
    const real d2fading_pairs_dwater_dT = d2J_excess_dwater_dT*unequal_pairs +
        (dsum_beta1_dT*dfade_beta1_dwater + dsum_beta2_dT*dfade_beta2_dwater +
        dsum_divalent_dT*dfade_divalent_dwater);
    const real dfading_pairs_dT = dJ_excess_dT*unequal_pairs + (dsum_beta1_dT*fade_beta1 +
        dsum_beta2_dT*fade_beta2 + dsum_divalent_dT*fade_divalent);
    const real d2short_range_dwater_dT = (d2fading_pairs_dwater_dT*inverse_ionic_strength -
        dtriples_dT*inverse_M_water - dfading_pairs_dT*ionic_strength_powm2*dionic_strength_dwater)*
        inverse_M_water - (2.0*dlasting_pairs_dT + 2.0*dlike_pairs_dT +
        dfading_pairs_dT*inverse_ionic_strength + dtriples_dT*inverse_M_water)*inverse_M_water;
    const real d2G_ions_dwater_dT = (-4.0*dA_phi_dT*dshielding_dwater*ionic_amount) +
        d2compressed_ions_dwater_dT + d2compressed_nacl_dwater_dT + d2short_range_dwater_dT;
    const real inverse_per_charge_sum = 1.0/(1e-30 + charges);
    const real dpaired_nacl_dnacl = 2.0*inverse_per_charge_sum*inverse_per_charge_sum*M_water*amount_SO4*
        amount_Na + M_water*chloride_share;
    const real d2paired_molality_dwater_dnacl = -dpaired_nacl_dnacl*inverse_M_water;
    const real d2compressed_nacl_dwater_dnacl = compressed_nacl_sum*d2paired_molality_dwater_dnacl*
        paired_nacl + compressed_nacl_sum*dpaired_nacl_dnacl*dpaired_molality_dwater +
        d2paired_molality_dwater_dnacl*integral_two_C*paired_molality*paired_nacl + dpaired_nacl_dnacl*
        integral_two_C*dpaired_molality_dwater*paired_molality + 2.0*dpaired_nacl_dnacl*inverse_M_water*
        integral_two_C*dpaired_molality_dwater*paired_nacl;
    const real d2long_range_dwater_dnacl = -4.0*A_phi*M_water*dshielding_dwater -
        4.0*A_phi*d2shielding_dwater_dnacl*ionic_amount;
    const real dunequal_pairs_dnacl = (amount_Ca + amount_Mg)*M_water + M_water*amount_SO4;
    const real d2screened_pairs_dwater_dnacl = dsum_beta1_dnacl*dfade_beta1_dwater +
        dsum_beta2_dnacl*dfade_beta2_dwater + sum_beta1*d2fade_beta1_dwater_dnacl +
        sum_beta2*d2fade_beta2_dwater_dnacl + sum_divalent*d2fade_divalent_dwater_dnacl;
    const real dscreened_pairs_dnacl = dsum_beta1_dnacl*fade_beta1 + dsum_beta2_dnacl*fade_beta2 +
        sum_beta1*dfade_beta1_dnacl + sum_beta2*dfade_beta2_dnacl + sum_divalent*dfade_divalent_dnacl;
    const real dfading_pairs_dnacl = (J_excess*dunequal_pairs_dnacl + dJ_excess_dnacl*unequal_pairs) +
        dscreened_pairs_dnacl;
    const real d2short_range_dwater_dnacl = (((d2J_excess_dwater_dnacl*unequal_pairs +
        dJ_excess_dwater*dunequal_pairs_dnacl) + d2screened_pairs_dwater_dnacl)*inverse_ionic_strength +
        fading_pairs*ionic_strength_powm2 - dfading_pairs_dwater*ionic_strength_powm2 -
        dtriples_dnacl*inverse_M_water - dfading_pairs_dnacl*ionic_strength_powm2*dionic_strength_dwater +
        2.0*inverse_ionic_strength*ionic_strength_powm2*fading_pairs*dionic_strength_dwater)*inverse_M_water
        - (2.0*dlasting_pairs_dnacl + 2.0*dlike_pairs_dnacl + dfading_pairs_dnacl*inverse_ionic_strength +
        dtriples_dnacl*inverse_M_water - fading_pairs*ionic_strength_powm2)*inverse_M_water;
    const real d2G_ions_dwater_dnacl = (compressed_ions_sum*d2electric_volume_dwater_dnacl +
        0.1*d2crowded_ions_dwater_dnacl*inverse_RT*pressure_rise) - 2.0*M_water +
        d2compressed_nacl_dwater_dnacl + d2long_range_dwater_dnacl + d2short_range_dwater_dnacl;
    *dG_ions_dwater_out = dG_ions_dwater;
    *d2G_ions_dwater_dP_out = d2G_ions_dwater_dP;
    *d2G_ions_dwater_dT_out = d2G_ions_dwater_dT;
    *d2G_ions_dwater_dnacl_out = d2G_ions_dwater_dnacl;
}

static void salting_out_dT_dnacl_dwater_for_slopes_in_brine(mask active, int n, const int *restrict gases,
    int solvent, real T, real n_Ca, real n_Cl, real n_K, real n_Mg, real n_Na, real n_SO4, real m_Ca, real
    m_Cl, real m_K, real m_Mg, real m_Na, real m_SO4, real *restrict salting_out, real *restrict
    dsalting_dT_out, real *restrict dsalting_dnacl_out, real *restrict dsalting_dwater_out, real *restrict
    d2salting_dwater_dT_out, real *restrict d2salting_dwater_dnacl_out)
{
    const double ions_sigma1 = IONS_SIGMA1_OF[solvent];
    const real inverse_T = 1.0/T;
    const real warmth = 1.0 - 298.15*inverse_T;
    const real ion_molality = m_Ca + m_Cl + m_K + m_Mg + m_Na + m_SO4;
    const double ions_Ca = IONS_CA_OF[solvent];
    const double ions_K = IONS_K_OF[solvent];
    const double ions_Mg = IONS_MG_OF[solvent];
    const double ions_SO4 = IONS_SO4_OF[solvent];
    const real ion_warming = ions_Ca*m_Ca + ions_K*m_K + ions_Mg*m_Mg + ions_SO4*m_SO4;
    const real dwarmth_dT = 298.15*inverse_T*inverse_T;
    const double M_water = 0.018015268;
    const double inverse_M_water = 1.0/M_water;
    const real dmolality_Ca_dwater = -inverse_M_water*n_Ca;
    const real dmolality_K_dwater = -inverse_M_water*n_K;
    const real dmolality_Mg_dwater = -inverse_M_water*n_Mg;
    const real dmolality_Na_dwater = -inverse_M_water*n_Na;
    const real dmolality_SO4_dwater = -inverse_M_water*n_SO4;
    const real dion_molality_dwater = (-inverse_M_water*n_Cl) + dmolality_Ca_dwater + dmolality_K_dwater +
        dmolality_Mg_dwater + dmolality_Na_dwater + dmolality_SO4_dwater;
    const real dion_warming_dwater = dmolality_Ca_dwater*ions_Ca + dmolality_K_dwater*ions_K +
        dmolality_Mg_dwater*ions_Mg + dmolality_SO4_dwater*ions_SO4;
    double salting_sigma[MOST], salting_s2[MOST], salting_s1[MOST], salting_Ca[MOST], salting_K[MOST],
        salting_Mg[MOST], salting_Na[MOST], salting_SO4[MOST];
    real curvature[MOST], inverse_salting_sum[MOST], warming_sum[MOST], warming[MOST], sechenov[MOST],
        salting[MOST], dwarming_dT[MOST], dsechenov_dT[MOST], dcurvature_dT[MOST], salting_sum_powm2[MOST],
        dsalting_dT[MOST], dsechenov_dnacl[MOST], dsalting_dnacl[MOST], dsechenov_dwater[MOST],
        dsalting_dwater[MOST], salting_sum_powm3[MOST], d2salting_dwater_dT[MOST],
        d2salting_dwater_dnacl[MOST];
    for (int i = 0; i < n; i++) {
        salting_sigma[i] = SALTING_SIGMA_OF[gases[i]];
        curvature[i] = (1.0 + ions_sigma1*warmth)*salting_sigma[i];
        inverse_salting_sum[i] = 1.0/(1.0 + curvature[i]*ion_molality);
        salting_s2[i] = SALTING_S2_OF[gases[i]];
        salting_s1[i] = SALTING_S1_OF[gases[i]];
        warming_sum[i] = salting_s2[i]*warmth + salting_s1[i];
        warming[i] = warming_sum[i]*warmth;
        salting_Ca[i] = SALTING_CA_OF[gases[i]];
        salting_K[i] = SALTING_K_OF[gases[i]];
        salting_Mg[i] = SALTING_MG_OF[gases[i]];
        salting_Na[i] = SALTING_NA_OF[gases[i]];
        salting_SO4[i] = SALTING_SO4_OF[gases[i]];
        sechenov[i] = ion_molality*warming[i] + ion_warming*warmth + salting_Ca[i]*m_Ca + salting_K[i]*m_K +
            salting_Mg[i]*m_Mg + salting_Na[i]*m_Na + salting_SO4[i]*m_SO4;
        salting[i] = inverse_salting_sum[i]*sechenov[i];
        dwarming_dT[i] = dwarmth_dT*warming_sum[i] + dwarmth_dT*salting_s2[i]*warmth;
        dsechenov_dT[i] = dwarming_dT[i]*ion_molality + dwarmth_dT*ion_warming;
        dcurvature_dT[i] = dwarmth_dT*ions_sigma1*salting_sigma[i];
        salting_sum_powm2[i] = inverse_salting_sum[i]*inverse_salting_sum[i];
        dsalting_dT[i] = dsechenov_dT[i]*inverse_salting_sum[i] - dcurvature_dT[i]*ion_molality*
            salting_sum_powm2[i]*sechenov[i];
        dsechenov_dnacl[i] = 2.0*warming[i] + salting_Na[i];
        dsalting_dnacl[i] = dsechenov_dnacl[i]*inverse_salting_sum[i] -
            2.0*curvature[i]*salting_sum_powm2[i]*sechenov[i];
        dsechenov_dwater[i] = dion_molality_dwater*warming[i] + dion_warming_dwater*warmth +
            dmolality_Ca_dwater*salting_Ca[i] + dmolality_K_dwater*salting_K[i] +
            dmolality_Mg_dwater*salting_Mg[i] + dmolality_Na_dwater*salting_Na[i] +
            dmolality_SO4_dwater*salting_SO4[i];
        dsalting_dwater[i] = dsechenov_dwater[i]*inverse_salting_sum[i] - curvature[i]*dion_molality_dwater*
            salting_sum_powm2[i]*sechenov[i];
        salting_sum_powm3[i] = inverse_salting_sum[i]*salting_sum_powm2[i];
        d2salting_dwater_dT[i] = (dion_molality_dwater*dwarming_dT[i] +
            dion_warming_dwater*dwarmth_dT)*inverse_salting_sum[i] - curvature[i]*dion_molality_dwater*
            dsechenov_dT[i]*salting_sum_powm2[i] - dcurvature_dT[i]*dion_molality_dwater*salting_sum_powm2[i]*
            sechenov[i] - dcurvature_dT[i]*dsechenov_dwater[i]*ion_molality*salting_sum_powm2[i] + 2.0*
            curvature[i]*dcurvature_dT[i]*dion_molality_dwater*ion_molality*salting_sum_powm3[i]*sechenov[i];
        d2salting_dwater_dnacl[i] = (-salting_Na[i] - 2.0*warming[i])*inverse_salting_sum[i] -
            2.0*curvature[i]*dsechenov_dwater[i]*salting_sum_powm2[i] +
            2.0*curvature[i]*salting_sum_powm2[i]*sechenov[i] - curvature[i]*dion_molality_dwater*
            dsechenov_dnacl[i]*salting_sum_powm2[i] + 4.0*curvature[i]*curvature[i]*dion_molality_dwater*
            salting_sum_powm3[i]*sechenov[i];
    }
    for (int i = 0; i < n; i++) {
        salting_out[i] = salting[i];
        dsalting_dT_out[i] = dsalting_dT[i];
        dsalting_dnacl_out[i] = dsalting_dnacl[i];
        dsalting_dwater_out[i] = dsalting_dwater[i];
        d2salting_dwater_dT_out[i] = d2salting_dwater_dT[i];
        d2salting_dwater_dnacl_out[i] = d2salting_dwater_dnacl[i];
    }
}

static void solve_equilibrium_for_slopes_in_brine(mask active, int n, const int *restrict gases, real P, real
    T, real m_Cl, real m_SO4, const real *restrict z, real d2A_wet_dy_water2, const real *restrict
    damong_gases_row_dy_water, const real *restrict damong_gases_slope_dy_water, real poynting, const real
    *restrict sqrt_A, const real *restrict B_each, const real *restrict A_cross, const real *restrict
    mixing_volume, const real *restrict gas_shift, real dG_ions_dwater, const real *restrict salting, const
    real *restrict dsalting_dwater, real P_sat, const real *restrict ln_k, const real *restrict A_liquid,
    real sqrt_A_water, real B_water, real ln_phi_water, real *restrict best_y_water_last_out, real *restrict
    best_dissolved_last_out, real *restrict best_attracted_last_out, real *restrict best_dense_last_out)
{
    const real inverse_P = 1.0/P;
    const real ln_f_saturated = ln_phi_water + lane_log(P_sat);
    const real ln_f_pure = ln_f_saturated + poynting;
    const mask if_y_first = less(P_sat, P);
    real y_first = spread(0.0);
    const mask taken = active & if_y_first;
    if (any(taken)) {
        const mask active = taken;
        const real ln_f_gas_free = ln_f_pure + dG_ions_dwater;
        const real y_ideal = inverse_P*lane_exp(ln_f_gas_free);
        const real y_first_minimum = lane_minimum(y_ideal, spread(1.0));
        y_first = where(active, y_first_minimum, y_first);
    }
    const mask taken_2 = active & ~if_y_first;
    if (any(taken_2)) {
        const mask active = taken_2;
        const real ln_f_gas_free = ln_f_pure + dG_ions_dwater;
        const real ln_f_steam = steam_ln_fugacity(active, P, sqrt_A_water, B_water);
        const real y_ideal = inverse_P*lane_exp(ln_f_gas_free);
        const real y_first_minimum = lane_minimum(y_ideal, spread(1.0));
        y_first = where(active, where((less(ln_f_gas_free, ln_f_steam)) & (greater(m_Cl + m_SO4,
            spread(0.0))), y_first_minimum, spread(NAN)), y_first);
    }
    const double R = 8.31446261815324;
    double covolume[MOST], inverse_sqrt_Tc[MOST], inverse_inverse_sqrt_Tc[MOST], inverse_sqrt_Tc_powm2[MOST],
        Pc_gas[MOST];
    for (int i = 0; i < n; i++) {
        covolume[i] = COVOLUME_OF[gases[i]];
        inverse_sqrt_Tc[i] = INVERSE_SQRT_TC_OF[gases[i]];
        inverse_inverse_sqrt_Tc[i] = 1.0/inverse_sqrt_Tc[i];
        inverse_sqrt_Tc_powm2[i] = inverse_inverse_sqrt_Tc[i]*inverse_inverse_sqrt_Tc[i];
        Pc_gas[i] = 0.07779607390388846*R*inverse_sqrt_Tc_powm2[i]/covolume[i];
    }
    real Pc_mean = spread(0.0);
    for (int i = 0; i < n; i++) {
        Pc_mean += Pc_gas[i]*z[i];
    }
    real Tc_mean = spread(0.0);
    for (int i = 0; i < n; i++) {
        Tc_mean += inverse_sqrt_Tc_powm2[i]*z[i];
    }
    real dy_dy_water[MOST];
    for (int i = 0; i < n; i++) {
        dy_dy_water[i] = -z[i];
    }
    real dB_gases_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        dB_gases_dy_water += dy_dy_water[i]*B_each[i];
    }
    const real dB_wet_dy_water = dB_gases_dy_water + B_water;
    real dmixing_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        dmixing_dy_water += dy_dy_water[i]*mixing_volume[i];
    }
    real dwith_gases_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        dwith_gases_dy_water += dy_dy_water[i]*A_cross[i];
    }
    real ln_k_brine[MOST];
    for (int i = 0; i < n; i++) {
        ln_k_brine[i] = ln_k[i] + salting[i];
    }
    real best_y_water_last = spread(NAN);
    real best_dissolved_last = spread(NAN);
    real best_attracted_last = spread(NAN);
    real best_dense_last = spread(NAN);
    {
        real best_y_water = y_first;
        real best_dissolved = spread(0.0);
        real best_attracted = spread(0.0);
        real best_dense = spread(0.0);
        real best_fugacity = spread(0.0);
        real second_run = spread(0.0);
        mask running = active;
        for (int iteration = 0; iteration < 2 && any(running); iteration++) {
            const mask active = running;
            real trial_y_water_last = spread(NAN);
            real trial_dissolved_last = spread(NAN);
            real trial_attracted_last = spread(NAN);
            {
                real trial_y_water = where(greater(second_run, spread(0.0)), lane_minimum(4.0*best_y_water,
                    spread(0.1)), best_y_water);
                real trial_dissolved = best_dissolved;
                real trial_attracted = best_attracted;
                mask running_2 = active;
                for (int iteration_2 = 0; iteration_2 < 60 && any(running_2); iteration_2++) {
                    const mask active = running_2;
                    const real dry = 1.0 - trial_y_water;
                    real y[MOST];
                    for (int i = 0; i < n; i++) {
                        y[i] = dry*z[i];
                    }
                    real ln_phi[MOST], dln_phi_dy_water[MOST], ln_phi_water_2, dln_phi_water_dy_water;
                    wet_gas_ln_phi_dy_water(active, n, gases, second_run, y, trial_y_water,
                        d2A_wet_dy_water2, dB_wet_dy_water, damong_gases_row_dy_water,
                        damong_gases_slope_dy_water, dmixing_dy_water, dwith_gases_dy_water, dy_dy_water,
                        sqrt_A, B_each, A_cross, mixing_volume, gas_shift, sqrt_A_water, B_water, ln_phi,
                        dln_phi_dy_water, &ln_phi_water_2, &dln_phi_water_dy_water);
                    const real N_liquid = 1.0 + trial_dissolved;
                    const real room = 1.0 + 3.0*trial_dissolved;
                    const real inverse_room = 1.0/room;
                    const real room_powm2 = inverse_room*inverse_room;
                    const real dG_liquid_dattracted = -inverse_room*trial_dissolved;
                    const real dG_liquid_ddissolved = 3.0*room_powm2*trial_attracted*trial_dissolved -
                        lane_log(N_liquid) - inverse_room*trial_attracted;
                    real ln_f_over_n[MOST], n_exp[MOST], n_each[MOST];
                    for (int i = 0; i < n; i++) {
                        ln_f_over_n[i] = dG_liquid_dattracted*A_liquid[i] + dG_liquid_ddissolved +
                            ln_k_brine[i];
                        n_exp[i] = lane_exp(ln_phi[i] - ln_f_over_n[i]);
                        n_each[i] = n_exp[i]*y[i]*P;
                    }
                    real dstandard_dwater = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        dstandard_dwater += n_each[i]*dsalting_dwater[i];
                    }
                    const real ln_f_water = room_powm2*trial_attracted*trial_dissolved - lane_log(N_liquid) +
                        dstandard_dwater + ln_f_pure + dG_ions_dwater;
                    const real y_mapped_exp = lane_exp(ln_f_water - ln_phi_water_2);
                    const real y_mapped = inverse_P*y_mapped_exp;
                    const real longest_step = lane_minimum(lane_maximum(y_mapped, trial_y_water),
                        spread(0.1));
                    real attracted_mapped = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        attracted_mapped += n_each[i]*A_liquid[i];
                    }
                    const real attracted_gap = attracted_mapped - trial_attracted;
                    const real room_powm3 = inverse_room*room_powm2;
                    const real d2G_liquid_dattracted_ddissolved = 3.0*room_powm2*trial_dissolved -
                        inverse_room;
                    const real d2G_liquid_ddissolved2 = 6.0*room_powm2*trial_attracted - 1.0/N_liquid -
                        18.0*room_powm3*trial_attracted*trial_dissolved;
                    real dln_f_over_n_ddissolved[MOST], dn_ddissolved[MOST];
                    for (int i = 0; i < n; i++) {
                        dln_f_over_n_ddissolved[i] = d2G_liquid_dattracted_ddissolved*A_liquid[i] +
                            d2G_liquid_ddissolved2;
                        dn_ddissolved[i] = -dln_f_over_n_ddissolved[i]*n_exp[i]*y[i]*P;
                    }
                    real d2standard_dwater_ddissolved = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        d2standard_dwater_ddissolved += dn_ddissolved[i]*dsalting_dwater[i];
                    }
                    const real dln_f_water_ddissolved = room_powm2*trial_attracted - 1.0/N_liquid -
                        6.0*room_powm3*trial_attracted*trial_dissolved + d2standard_dwater_ddissolved;
                    const real y_water_ratio = lane_minimum(trial_y_water/lane_maximum(y_mapped,
                        spread(1e-200)), spread(1.0));
                    const real J12 = -dln_f_water_ddissolved*inverse_P*y_mapped_exp*y_water_ratio;
                    real dn_dattracted[MOST];
                    for (int i = 0; i < n; i++) {
                        dn_dattracted[i] = -d2G_liquid_dattracted_ddissolved*n_exp[i]*y[i]*P;
                    }
                    real ddissolved_mapped_dattracted = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        ddissolved_mapped_dattracted += dn_dattracted[i];
                    }
                    real dissolved_mapped = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        dissolved_mapped += n_each[i];
                    }
                    const real dissolved_ratio = lane_minimum(trial_dissolved/lane_maximum(dissolved_mapped,
                        spread(1e-200)), spread(1.0));
                    const real J23 = -ddissolved_mapped_dattracted*dissolved_ratio;
                    real d2standard_dwater_dattracted = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        d2standard_dwater_dattracted += dn_dattracted[i]*dsalting_dwater[i];
                    }
                    const real J13 = -(room_powm2*trial_dissolved + d2standard_dwater_dattracted)*inverse_P*
                        y_mapped_exp*y_water_ratio;
                    real ddissolved_mapped_ddissolved = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        ddissolved_mapped_ddissolved += dn_ddissolved[i];
                    }
                    const real J22 = 1.0 - ddissolved_mapped_ddissolved*dissolved_ratio;
                    const real cofactor31 = J12*J23 - J13*J22;
                    real dattracted_mapped_dattracted = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        dattracted_mapped_dattracted += dn_dattracted[i]*A_liquid[i];
                    }
                    const real J33 = 1.0 - dattracted_mapped_dattracted*dissolved_ratio;
                    real dattracted_mapped_ddissolved = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        dattracted_mapped_ddissolved += dn_ddissolved[i]*A_liquid[i];
                    }
                    const real J32 = -dattracted_mapped_ddissolved*dissolved_ratio;
                    const real cofactor11 = J22*J33 - J23*J32;
                    const real y_water_gap = y_mapped - trial_y_water;
                    const real cofactor21 = J13*J32 - J12*J33;
                    const real dissolved_gap = dissolved_mapped - trial_dissolved;
                    real dn_dy_water[MOST];
                    for (int i = 0; i < n; i++) {
                        dn_dy_water[i] = dy_dy_water[i]*n_exp[i]*P + dln_phi_dy_water[i]*n_exp[i]*y[i]*P;
                    }
                    real d2standard_dwater_dy_water = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        d2standard_dwater_dy_water += dn_dy_water[i]*dsalting_dwater[i];
                    }
                    const real J11 = 1.0 - (d2standard_dwater_dy_water - dln_phi_water_dy_water)*inverse_P*
                        y_mapped_exp*y_water_ratio;
                    real dattracted_mapped_dy_water = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        dattracted_mapped_dy_water += dn_dy_water[i]*A_liquid[i];
                    }
                    const real J31 = -dattracted_mapped_dy_water*dissolved_ratio;
                    real ddissolved_mapped_dy_water = spread(0.0);
                    for (int i = 0; i < n; i++) {
                        ddissolved_mapped_dy_water += dn_dy_water[i];
                    }
                    const real J21 = -ddissolved_mapped_dy_water*dissolved_ratio;
                    const real cofactor12 = J23*J31 - J21*J33;
                    const real cofactor13 = J21*J32 - J22*J31;
                    const real determinant = J11*cofactor11 + J12*cofactor12 + J13*cofactor13;
                    const real floored = lane_maximum(determinant, spread(0.01));
                    const real inverse_floored = 1.0/floored;
                    const real y_water_change = (attracted_gap*cofactor31 + cofactor11*y_water_gap +
                        cofactor21*dissolved_gap)*inverse_floored;
                    const real abs_y_water_change = lane_abs(y_water_change);
                    const real cofactor32 = J13*J21 - J11*J23;
                    const real cofactor22 = J11*J33 - J13*J31;
                    const real dissolved_change = (attracted_gap*cofactor32 + cofactor12*y_water_gap +
                        cofactor22*dissolved_gap)*inverse_floored;
                    const real abs_dissolved_change = lane_abs(dissolved_change);
                    const real damping = 1.0/lane_maximum(spread(1.0),
                        lane_maximum(abs_y_water_change/longest_step, 20.0*abs_dissolved_change));
                    const real cofactor33 = J11*J22 - J12*J21;
                    const real cofactor23 = J12*J31 - J11*J32;
                    const real attracted_change = (attracted_gap*cofactor33 + cofactor13*y_water_gap +
                        cofactor23*dissolved_gap)*inverse_floored;
                    const real trial_y_water_next = lane_minimum(lane_maximum(damping*y_water_change +
                        trial_y_water, 0.25*trial_y_water), spread(1.0));
                    const real trial_dissolved_next = lane_maximum(damping*dissolved_change +
                        trial_dissolved, spread(0.0));
                    const real trial_attracted_next = attracted_change*damping + trial_attracted;
                    const mask again_2 = (greater(10.0*abs_dissolved_change, spread(1e-05))) |
                        (greater(abs_y_water_change, 1e-05*trial_y_water));
                    trial_y_water_last = where(active & ~again_2, trial_y_water_next, trial_y_water_last);
                    trial_dissolved_last = where(active & ~again_2, trial_dissolved_next,
                        trial_dissolved_last);
                    trial_attracted_last = where(active & ~again_2, trial_attracted_next,
                        trial_attracted_last);
                    trial_y_water = trial_y_water_next;
                    trial_dissolved = trial_dissolved_next;
                    trial_attracted = trial_attracted_next;
                    running_2 = active & again_2;
                }
            }
            const mask if_mean_fugacity = (greater(1.25*Pc_mean, P)) & (greater(1.05*Tc_mean, T)) &
                (less(0.75*Pc_mean*lane_exp(8.0 - 8.0*Tc_mean/T), P));
            real mean_fugacity = spread(0.0);
            const mask taken_3 = active & if_mean_fugacity;
            if (any(taken_3)) {
                const mask active = taken_3;
                const real dry = 1.0 - trial_y_water_last;
                real y[MOST];
                for (int i = 0; i < n; i++) {
                    y[i] = dry*z[i];
                }
                real ln_phi[MOST];
                wet_gas_ln_phi(active, n, gases, second_run, y, trial_y_water_last, sqrt_A, B_each, A_cross,
                    mixing_volume, gas_shift, sqrt_A_water, B_water, ln_phi);
                real ln_phi_mean = spread(0.0);
                for (int i = 0; i < n; i++) {
                    ln_phi_mean += ln_phi[i]*z[i];
                }
                mean_fugacity = where(active, dry*lane_exp(ln_phi_mean), mean_fugacity);
            }
            const real best_y_water_next = where((less(mean_fugacity, best_fugacity)) | (less(second_run,
                spread(1.0))), trial_y_water_last, best_y_water);
            const real best_dissolved_next = where((less(mean_fugacity, best_fugacity)) | (less(second_run,
                spread(1.0))), trial_dissolved_last, best_dissolved);
            const real best_attracted_next = where((less(mean_fugacity, best_fugacity)) | (less(second_run,
                spread(1.0))), trial_attracted_last, best_attracted);
            const real best_dense_next = where((less(mean_fugacity, best_fugacity)) | (less(second_run,
                spread(1.0))), second_run, best_dense);
            const real best_fugacity_next = mean_fugacity;
            const real second_run_next = 1.0 + second_run;
            const mask again = (less(second_run, spread(1.0))) & (greater(1.25*Pc_mean, P)) &
                (greater(1.05*Tc_mean, T)) & (less(0.75*Pc_mean*lane_exp(8.0 - 8.0*Tc_mean/T), P));
            best_y_water_last = where(active & ~again, best_y_water_next, best_y_water_last);
            best_dissolved_last = where(active & ~again, best_dissolved_next, best_dissolved_last);
            best_attracted_last = where(active & ~again, best_attracted_next, best_attracted_last);
            best_dense_last = where(active & ~again, best_dense_next, best_dense_last);
            best_y_water = best_y_water_next;
            best_dissolved = best_dissolved_next;
            best_attracted = best_attracted_next;
            best_dense = best_dense_next;
            best_fugacity = best_fugacity_next;
            second_run = second_run_next;
            running = active & again;
        }
    }
    *best_y_water_last_out = best_y_water_last;
    *best_dissolved_last_out = best_dissolved_last;
    *best_attracted_last_out = best_attracted_last;
    *best_dense_last_out = best_dense_last;
}

static real slopes_by_P_in_brine(mask active, int n, real P, real dissolved, real y_water, const real
    *restrict z, real cofactor11, real cofactor21, real cofactor31, real determinant, const real *restrict
    ln_f_over_n, real ln_f_water, const real *restrict n_2, real dpoynting_dP, real d2G_ions_dwater_dP, const
    real *restrict dsalting_dwater, const real *restrict dln_k_density_dP, const real *restrict A_liquid,
    const real *restrict dA_liquid_dP, const real *restrict ln_phi, const real *restrict dln_phi_dP, real
    ln_phi_water, real dln_phi_water_dP)
{
    const real dry = 1.0 - y_water;
    const real room = 1.0 + 3.0*dissolved;
    const real dG_liquid_dattracted = -dissolved/room;
    real n_exp[MOST], y[MOST], dn_dP[MOST];
    for (int i = 0; i < n; i++) {
        n_exp[i] = lane_exp(ln_phi[i] - ln_f_over_n[i]);
        y[i] = dry*z[i];
        dn_dP[i] = n_exp[i]*y[i] + (dln_phi_dP[i] - (dG_liquid_dattracted*dA_liquid_dP[i] +
            dln_k_density_dP[i]))*n_exp[i]*y[i]*P;
    }
    real dattracted_mapped_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_mapped_dP += dn_dP[i]*A_liquid[i] + dA_liquid_dP[i]*n_2[i];
    }
    real ddissolved_mapped_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dP += dn_dP[i];
    }
    const real inverse_P = 1.0/P;
    const real y_mapped_exp = lane_exp(ln_f_water - ln_phi_water);
    real d2standard_dwater_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2standard_dwater_dP += dn_dP[i]*dsalting_dwater[i];
    }
    const real dy_mapped_dP = ((d2standard_dwater_dP + d2G_ions_dwater_dP + dpoynting_dP) -
        dln_phi_water_dP)*inverse_P*y_mapped_exp - inverse_P*inverse_P*y_mapped_exp;
    const real y_water_change = (dattracted_mapped_dP*cofactor31 + ddissolved_mapped_dP*cofactor21 +
        dy_mapped_dP*cofactor11)/determinant;
    return y_water_change;
}

static real slopes_by_T_in_brine(mask active, int n, real P, real dissolved, real y_water, const real
    *restrict z, real cofactor11, real cofactor21, real cofactor31, real determinant, const real *restrict
    ln_f_over_n, real ln_f_water, const real *restrict n_2, real dpoynting_dT, real d2G_ions_dwater_dT, const
    real *restrict dsalting_dT, const real *restrict dsalting_dwater, const real *restrict
    d2salting_dwater_dT, real P_sat, real dP_sat_dT, const real *restrict dln_k_dT, const real *restrict
    A_liquid, const real *restrict dA_liquid_dT, const real *restrict ln_phi, const real *restrict
    dln_phi_dT, real ln_phi_water, real dln_phi_water_dT_wet, real dln_phi_water_dT_wet_2)
{
    const real room = 1.0 + 3.0*dissolved;
    const real dG_liquid_dattracted = -dissolved/room;
    const real dry = 1.0 - y_water;
    real y[MOST], dn_dT[MOST];
    for (int i = 0; i < n; i++) {
        y[i] = dry*z[i];
        dn_dT[i] = (dln_phi_dT[i] - (dG_liquid_dattracted*dA_liquid_dT[i] + (dln_k_dT[i] +
            dsalting_dT[i])))*y[i]*P*lane_exp(ln_phi[i] - ln_f_over_n[i]);
    }
    real dattracted_mapped_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_mapped_dT += dn_dT[i]*A_liquid[i] + dA_liquid_dT[i]*n_2[i];
    }
    real ddissolved_mapped_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dT += dn_dT[i];
    }
    real d2standard_dwater_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2standard_dwater_dT += dn_dT[i]*dsalting_dwater[i] + d2salting_dwater_dT[i]*n_2[i];
    }
    const real dy_mapped_dT = ((((dP_sat_dT/P_sat + dln_phi_water_dT_wet) + dpoynting_dT) +
        d2standard_dwater_dT + d2G_ions_dwater_dT) - dln_phi_water_dT_wet_2)*lane_exp(ln_f_water -
        ln_phi_water)/P;
    const real y_water_change = (dattracted_mapped_dT*cofactor31 + ddissolved_mapped_dT*cofactor21 +
        dy_mapped_dT*cofactor11)/determinant;
    return y_water_change;
}

static real slopes_by_nacl_in_brine(mask active, int n, real P, real y_water, const real *restrict z, real
    cofactor11, real cofactor21, real cofactor31, real determinant, const real *restrict ln_f_over_n, real
    ln_f_water, const real *restrict n_2, real d2G_ions_dwater_dnacl, const real *restrict dsalting_dnacl,
    const real *restrict dsalting_dwater, const real *restrict d2salting_dwater_dnacl, const real *restrict
    A_liquid, const real *restrict ln_phi, real ln_phi_water)
{
    const real dry = 1.0 - y_water;
    real y[MOST], dn_dnacl[MOST];
    for (int i = 0; i < n; i++) {
        y[i] = dry*z[i];
        dn_dnacl[i] = -y[i]*P*dsalting_dnacl[i]*lane_exp(ln_phi[i] - ln_f_over_n[i]);
    }
    real d2standard_dwater_dnacl = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2standard_dwater_dnacl += dn_dnacl[i]*dsalting_dwater[i] + d2salting_dwater_dnacl[i]*n_2[i];
    }
    real dattracted_mapped_dnacl = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_mapped_dnacl += dn_dnacl[i]*A_liquid[i];
    }
    real ddissolved_mapped_dnacl = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dnacl += dn_dnacl[i];
    }
    const real y_water_change = ((d2standard_dwater_dnacl + d2G_ions_dwater_dnacl)*lane_exp(ln_f_water -
        ln_phi_water)*cofactor11/P + dattracted_mapped_dnacl*cofactor31 +
        ddissolved_mapped_dnacl*cofactor21)/determinant;
    return y_water_change;
}

static void slopes_by_T_in_brine_dT(mask active, int n, real P, real attracted, real dissolved, real y_water,
    const real *restrict z, real cofactor11, real cofactor12, real cofactor13, real cofactor21, real
    cofactor22, real cofactor23, real cofactor31, real cofactor32, real cofactor33, real determinant, real
    dissolved_mapped, const real *restrict ln_f_over_n, real ln_f_water, const real *restrict n_2, real
    dpoynting_dT, real d2G_ions_dwater_dT, const real *restrict dsalting_dT, const real *restrict
    dsalting_dwater, const real *restrict d2salting_dwater_dT, real P_sat, real dP_sat_dT, const real
    *restrict dln_k_dT, const real *restrict A_liquid, const real *restrict dA_liquid_dT, const real
    *restrict ln_phi, const real *restrict dln_phi_dT_wet, const real *restrict dln_phi_dT_wet_2, real
    ln_phi_water, real dln_phi_water_dT_wet, real dln_phi_water_dT_wet_2, real *restrict dx_dT_out)
{
    const real room = 1.0 + 3.0*dissolved;
    const real inverse_room = 1.0/room;
    const real dG_liquid_dattracted = -inverse_room*dissolved;
    const real dry = 1.0 - y_water;
    real dln_k_brine_dT[MOST], ln_f_over_n_product[MOST], n_exp[MOST], y[MOST], dn_dT[MOST];
    for (int i = 0; i < n; i++) {
        dln_k_brine_dT[i] = dln_k_dT[i] + dsalting_dT[i];
        ln_f_over_n_product[i] = dG_liquid_dattracted*dA_liquid_dT[i];
        n_exp[i] = lane_exp(ln_phi[i] - ln_f_over_n[i]);
        y[i] = dry*z[i];
        dn_dT[i] = (dln_phi_dT_wet[i] - (dln_k_brine_dT[i] + ln_f_over_n_product[i]))*n_exp[i]*y[i]*P;
    }
    real dattracted_mapped_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_mapped_dT += dn_dT[i]*A_liquid[i] + dA_liquid_dT[i]*n_2[i];
    }
    real ddissolved_mapped_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dT += dn_dT[i];
    }
    real d2standard_dwater_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2standard_dwater_dT += dn_dT[i]*dsalting_dwater[i] + d2salting_dwater_dT[i]*n_2[i];
    }
    const real dy_mapped_dT = ((((dP_sat_dT/P_sat + dln_phi_water_dT_wet) + dpoynting_dT) +
        d2standard_dwater_dT + d2G_ions_dwater_dT) - dln_phi_water_dT_wet_2)*lane_exp(ln_f_water -
        ln_phi_water)/P;
    const real inverse_determinant = 1.0/determinant;
    const real y_water_change = (dattracted_mapped_dT*cofactor31 + ddissolved_mapped_dT*cofactor21 +
        dy_mapped_dT*cofactor11)*inverse_determinant;
    const real ddry_dT = -y_water_change;
    const real dissolved_change = (dattracted_mapped_dT*cofactor32 + ddissolved_mapped_dT*cofactor22 +
        dy_mapped_dT*cofactor12)*inverse_determinant;
    const real droom_dT = 3.0*dissolved_change;
    const real room_powm2 = inverse_room*inverse_room;
    const real d2G_liquid_dattracted_dT = droom_dT*room_powm2*dissolved - dissolved_change*inverse_room;
    const real N_liquid = 1.0 + dissolved;
    const real attracted_change = (dattracted_mapped_dT*cofactor33 + ddissolved_mapped_dT*cofactor23 +
        dy_mapped_dT*cofactor13)*inverse_determinant;
    const real d2G_liquid_ddissolved_dT = droom_dT*room_powm2*attracted - dissolved_change/N_liquid -
        attracted_change*inverse_room + 3.0*attracted_change*room_powm2*dissolved +
        3.0*dissolved_change*room_powm2*attracted - 6.0*inverse_room*room_powm2*droom_dT*attracted*dissolved;
    real dn_dT_2[MOST];
    for (int i = 0; i < n; i++) {
        dn_dT_2[i] = ddry_dT*z[i]*n_exp[i]*P + (dln_phi_dT_wet_2[i] - (d2G_liquid_dattracted_dT*A_liquid[i] +
            d2G_liquid_ddissolved_dT + dln_k_brine_dT[i] + ln_f_over_n_product[i]))*n_exp[i]*y[i]*P;
    }
    real ddissolved_mapped_dT_2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dT_2 += dn_dT_2[i];
    }
    const real inverse_one_plus_dissolved_mapped = 1.0/(1.0 + dissolved_mapped);
    const real one_plus_dissolved_mapped_powm2 = inverse_one_plus_dissolved_mapped*
        inverse_one_plus_dissolved_mapped;
    real dx_dT[MOST];
    for (int i = 0; i < n; i++) {
        dx_dT[i] = dn_dT_2[i]/(1.0 + dissolved_mapped) - ddissolved_mapped_dT_2*
            one_plus_dissolved_mapped_powm2*n_2[i];
    }
    for (int i = 0; i < n; i++) {
        dx_dT_out[i] = dx_dT[i];
    }
}

static void slopes_by_P_in_brine_dP(mask active, int n, real P, real attracted, real dissolved, real y_water,
    const real *restrict z, real cofactor11, real cofactor12, real cofactor13, real cofactor21, real
    cofactor22, real cofactor23, real cofactor31, real cofactor32, real cofactor33, real determinant, real
    dissolved_mapped, const real *restrict ln_f_over_n, real ln_f_water, const real *restrict n_2, real
    dpoynting_dP, real d2G_ions_dwater_dP, const real *restrict dsalting_dwater, const real *restrict
    dln_k_density_dP, const real *restrict A_liquid, const real *restrict dA_liquid_dP, const real *restrict
    ln_phi, const real *restrict dln_phi_dP_wet, const real *restrict dln_phi_dP_wet_2, real ln_phi_water,
    real dln_phi_water_dP, real *restrict dx_dP_out)
{
    const real room = 1.0 + 3.0*dissolved;
    const real inverse_room = 1.0/room;
    const real dG_liquid_dattracted = -inverse_room*dissolved;
    const real dry = 1.0 - y_water;
    real ln_f_over_n_product[MOST], n_exp[MOST], y[MOST], n_exp_times_y[MOST], dn_dP[MOST];
    for (int i = 0; i < n; i++) {
        ln_f_over_n_product[i] = dG_liquid_dattracted*dA_liquid_dP[i];
        n_exp[i] = lane_exp(ln_phi[i] - ln_f_over_n[i]);
        y[i] = dry*z[i];
        n_exp_times_y[i] = n_exp[i]*y[i];
        dn_dP[i] = (dln_phi_dP_wet[i] - (ln_f_over_n_product[i] + dln_k_density_dP[i]))*n_exp[i]*y[i]*P +
            n_exp_times_y[i];
    }
    real dattracted_mapped_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_mapped_dP += dn_dP[i]*A_liquid[i] + dA_liquid_dP[i]*n_2[i];
    }
    real ddissolved_mapped_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dP += dn_dP[i];
    }
    const real inverse_P = 1.0/P;
    const real y_mapped_exp = lane_exp(ln_f_water - ln_phi_water);
    real d2standard_dwater_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2standard_dwater_dP += dn_dP[i]*dsalting_dwater[i];
    }
    const real dy_mapped_dP = ((d2standard_dwater_dP + d2G_ions_dwater_dP + dpoynting_dP) -
        dln_phi_water_dP)*inverse_P*y_mapped_exp - inverse_P*inverse_P*y_mapped_exp;
    const real inverse_determinant = 1.0/determinant;
    const real y_water_change = (dattracted_mapped_dP*cofactor31 + ddissolved_mapped_dP*cofactor21 +
        dy_mapped_dP*cofactor11)*inverse_determinant;
    const real ddry_dP = -y_water_change;
    const real dissolved_change = (dattracted_mapped_dP*cofactor32 + ddissolved_mapped_dP*cofactor22 +
        dy_mapped_dP*cofactor12)*inverse_determinant;
    const real droom_dP = 3.0*dissolved_change;
    const real room_powm2 = inverse_room*inverse_room;
    const real d2G_liquid_dattracted_dP = droom_dP*room_powm2*dissolved - dissolved_change*inverse_room;
    const real N_liquid = 1.0 + dissolved;
    const real attracted_change = (dattracted_mapped_dP*cofactor33 + ddissolved_mapped_dP*cofactor23 +
        dy_mapped_dP*cofactor13)*inverse_determinant;
    const real d2G_liquid_ddissolved_dP = droom_dP*room_powm2*attracted - dissolved_change/N_liquid -
        attracted_change*inverse_room + 3.0*attracted_change*room_powm2*dissolved +
        3.0*dissolved_change*room_powm2*attracted - 6.0*inverse_room*room_powm2*droom_dP*attracted*dissolved;
    real dn_dP_2[MOST];
    for (int i = 0; i < n; i++) {
        dn_dP_2[i] = ddry_dP*z[i]*n_exp[i]*P + (dln_phi_dP_wet_2[i] - (d2G_liquid_dattracted_dP*A_liquid[i] +
            d2G_liquid_ddissolved_dP + ln_f_over_n_product[i] + dln_k_density_dP[i]))*n_exp[i]*y[i]*P +
            n_exp_times_y[i];
    }
    real ddissolved_mapped_dP_2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dP_2 += dn_dP_2[i];
    }
    const real inverse_one_plus_dissolved_mapped = 1.0/(1.0 + dissolved_mapped);
    const real one_plus_dissolved_mapped_powm2 = inverse_one_plus_dissolved_mapped*
        inverse_one_plus_dissolved_mapped;
    real dx_dP[MOST];
    for (int i = 0; i < n; i++) {
        dx_dP[i] = dn_dP_2[i]/(1.0 + dissolved_mapped) - ddissolved_mapped_dP_2*
            one_plus_dissolved_mapped_powm2*n_2[i];
    }
    for (int i = 0; i < n; i++) {
        dx_dP_out[i] = dx_dP[i];
    }
}

static void slopes_by_nacl_in_brine_dnacl(mask active, int n, real P, real attracted, real dissolved, real
    y_water, const real *restrict z, real cofactor11, real cofactor12, real cofactor13, real cofactor21, real
    cofactor22, real cofactor23, real cofactor31, real cofactor32, real cofactor33, real determinant, real
    dissolved_mapped, const real *restrict ln_f_over_n, real ln_f_water, const real *restrict n_2, real
    d2G_ions_dwater_dnacl, const real *restrict dsalting_dnacl, const real *restrict dsalting_dwater, const
    real *restrict d2salting_dwater_dnacl, const real *restrict A_liquid, const real *restrict ln_phi, const
    real *restrict dln_phi_dnacl, real ln_phi_water, real *restrict dx_dnacl_out)
{
    const real dry = 1.0 - y_water;
    real n_exp[MOST], y[MOST], dn_dnacl[MOST];
    for (int i = 0; i < n; i++) {
        n_exp[i] = lane_exp(ln_phi[i] - ln_f_over_n[i]);
        y[i] = dry*z[i];
        dn_dnacl[i] = -n_exp[i]*y[i]*P*dsalting_dnacl[i];
    }
    real dattracted_mapped_dnacl = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_mapped_dnacl += dn_dnacl[i]*A_liquid[i];
    }
    real ddissolved_mapped_dnacl = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dnacl += dn_dnacl[i];
    }
    real d2standard_dwater_dnacl = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2standard_dwater_dnacl += dn_dnacl[i]*dsalting_dwater[i] + d2salting_dwater_dnacl[i]*n_2[i];
    }
    const real dy_mapped_dnacl = (d2standard_dwater_dnacl + d2G_ions_dwater_dnacl)*lane_exp(ln_f_water -
        ln_phi_water)/P;
    const real inverse_determinant = 1.0/determinant;
    const real y_water_change = (dattracted_mapped_dnacl*cofactor31 + ddissolved_mapped_dnacl*cofactor21 +
        dy_mapped_dnacl*cofactor11)*inverse_determinant;
    const real ddry_dnacl = -y_water_change;
    const real dissolved_change = (dattracted_mapped_dnacl*cofactor32 + ddissolved_mapped_dnacl*cofactor22 +
        dy_mapped_dnacl*cofactor12)*inverse_determinant;
    const real room = 1.0 + 3.0*dissolved;
    const real inverse_room = 1.0/room;
    const real droom_dnacl = 3.0*dissolved_change;
    const real room_powm2 = inverse_room*inverse_room;
    const real d2G_liquid_dattracted_dnacl = droom_dnacl*room_powm2*dissolved - dissolved_change*inverse_room;
    const real N_liquid = 1.0 + dissolved;
    const real attracted_change = (dattracted_mapped_dnacl*cofactor33 + ddissolved_mapped_dnacl*cofactor23 +
        dy_mapped_dnacl*cofactor13)*inverse_determinant;
    const real d2G_liquid_ddissolved_dnacl = droom_dnacl*room_powm2*attracted - dissolved_change/N_liquid -
        attracted_change*inverse_room + 3.0*attracted_change*room_powm2*dissolved +
        3.0*dissolved_change*room_powm2*attracted -
        6.0*inverse_room*room_powm2*droom_dnacl*attracted*dissolved;
    real dn_dnacl_2[MOST];
    for (int i = 0; i < n; i++) {
        dn_dnacl_2[i] = ddry_dnacl*z[i]*n_exp[i]*P + (dln_phi_dnacl[i] -
            (d2G_liquid_dattracted_dnacl*A_liquid[i] + d2G_liquid_ddissolved_dnacl +
            dsalting_dnacl[i]))*n_exp[i]*y[i]*P;
    }
    real ddissolved_mapped_dnacl_2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dnacl_2 += dn_dnacl_2[i];
    }
    const real inverse_one_plus_dissolved_mapped = 1.0/(1.0 + dissolved_mapped);
    const real one_plus_dissolved_mapped_powm2 = inverse_one_plus_dissolved_mapped*
        inverse_one_plus_dissolved_mapped;
    real dx_dnacl[MOST];
    for (int i = 0; i < n; i++) {
        dx_dnacl[i] = dn_dnacl_2[i]/(1.0 + dissolved_mapped) - ddissolved_mapped_dnacl_2*
            one_plus_dissolved_mapped_powm2*n_2[i];
    }
    for (int i = 0; i < n; i++) {
        dx_dnacl_out[i] = dx_dnacl[i];
    }
}

static void compressed_liquid_dP(mask active, real P, real T, real tait_B, real tait_C, real rho_liquid, real
    P_sat, real *restrict rho_water_out, real *restrict drho_water_dP_out, real *restrict poynting_out, real
    *restrict dpoynting_dP_out)
{
    const real inverse_tait_B = 1.0/tait_B;
    const real overpressure = P - P_sat;
    const real tait_log_sum = 1.0 + inverse_tait_B*overpressure;
    const real tait_log = lane_log(tait_log_sum);
    const real compression_product = -tait_log*tait_C;
    const real compression = 1.0 + compression_product;
    const real inverse_compression = 1.0/compression;
    const real rho_water = inverse_compression*rho_liquid;
    const real dtait_log_dP = inverse_tait_B/tait_log_sum;
    const real drho_water_dP = inverse_compression*inverse_compression*dtait_log_dP*tait_C*rho_liquid;
    const real overpressure_plus_tait_B = overpressure + tait_B;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real inverse_rho_liquid = 1.0/rho_liquid;
    const real poynting = ((1.0 + tait_C)*overpressure - overpressure_plus_tait_B*tait_log*tait_C)*inverse_RT*
        inverse_rho_liquid;
    const real dpoynting_dP = (1.0 - dtait_log_dP*overpressure_plus_tait_B*tait_C + compression_product +
        tait_C)*inverse_RT*inverse_rho_liquid;
    *rho_water_out = rho_water;
    *drho_water_dP_out = drho_water_dP;
    *poynting_out = poynting;
    *dpoynting_dP_out = dpoynting_dP;
}

static void nacl_parameter_rises_dP(mask active, real P, real B_term0, real B_term1, real B_term2, real
    two_C_term0, real P_sat, real *restrict integral_B_out, real *restrict dintegral_B_dP_out, real *restrict
    integral_two_C_out)
{
    const real gauge_saturated = 1e-05*P_sat - 1.01325;
    const real gauge = 1e-05*P - 1.01325;
    const real gauge_span = gauge - gauge_saturated;
    const real gauge_pow2 = gauge*gauge;
    const real gauge_saturated_pow2 = gauge_saturated*gauge_saturated;
    const real gauge_span_2 = 0.5*gauge_pow2 - 0.5*gauge_saturated_pow2;
    const real gauge_span_3 = 0.3333333333333333*gauge*gauge_pow2 -
        0.3333333333333333*gauge_saturated*gauge_saturated_pow2;
    const real integral_B = gauge_span*B_term0 + gauge_span_2*B_term1 + gauge_span_3*B_term2;
    const real dintegral_B_dP = 1e-05*B_term0 + 1e-05*gauge*B_term1 + 1e-05*gauge_pow2*B_term2;
    const real integral_two_C = gauge_span*two_C_term0;
    *integral_B_out = integral_B;
    *dintegral_B_dP_out = dintegral_B_dP;
    *integral_two_C_out = integral_two_C;
}

static void debye_hueckel_slope_dP(mask active, real P, real T, real permittivity_shift, real rho_water, real
    drho_water_dP, real *restrict A_phi_out, real *restrict dA_phi_dP_out)
{
    const double avogadro = 6.02214076e+23;
    const double elementary_charge = 1.602176634e-19;
    const double elementary_charge_pow2 = elementary_charge*elementary_charge;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real permittivity_sum = 3115.9/(T - 182.89) - 2.0525;
    const real permittivity_sum_2 = 1e-05*P + permittivity_shift;
    const real permittivity = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T) +
        permittivity_sum*lane_log(permittivity_sum_2/(1000.0 + permittivity_shift));
    const real inverse_permittivity = 1.0/permittivity;
    const double vacuum_permittivity = 8.8541878128e-12;
    const double inverse_vacuum_permittivity = 1.0/vacuum_permittivity;
    const real bjerrum_length = 0.07957747154594767*avogadro*elementary_charge_pow2*inverse_RT*
        inverse_permittivity*inverse_vacuum_permittivity;
    const double M_water = 0.018015268;
    const real A_phi_product = M_water*avogadro*bjerrum_length*rho_water;
    const real sqrt_A_phi_product = lane_sqrt(A_phi_product);
    const real A_phi = 0.8355427582103335*bjerrum_length*sqrt_A_phi_product;
    const real dbjerrum_length_dP = -7.957747154594767e-07*inverse_permittivity*inverse_permittivity*
        permittivity_sum*avogadro*elementary_charge_pow2*inverse_RT*inverse_vacuum_permittivity/
        permittivity_sum_2;
    const real dA_phi_dP = 0.8355427582103335*dbjerrum_length_dP*sqrt_A_phi_product + 0.41777137910516676*
        (M_water*avogadro*bjerrum_length*drho_water_dP + M_water*avogadro*dbjerrum_length_dP*rho_water)*
        sqrt_A_phi_product*bjerrum_length/A_phi_product;
    *A_phi_out = A_phi;
    *dA_phi_dP_out = dA_phi_dP;
}

static void ions_ln_activity_dP_dwater(mask active, real P, real T, real B_term0, real B_term1, real B_term2,
    real ionic_amount, real dpaired_molality_dwater, real permittivity_shift, real dshort_range_dwater, real
    two_C_term0, real rho_water, real drho_water_dP, real dintegral_two_C_dP, real P_sat, real
    dshielding_dwater, real m_Na, real *restrict dG_ions_dwater_out, real *restrict d2G_ions_dwater_dP_out)
{
    const double M_water = 0.018015268;
    const real amount_Cl = M_water*m_Na;
    const real all_ions = 2.0*amount_Cl;
    real A_phi, dA_phi_dP;
    debye_hueckel_slope_dP(active, P, T, permittivity_shift, rho_water, drho_water_dP, &A_phi, &dA_phi_dP);
    real integral_B, dintegral_B_dP, integral_two_C;
    nacl_parameter_rises_dP(active, P, B_term0, B_term1, B_term2, two_C_term0, P_sat, &integral_B,
        &dintegral_B_dP, &integral_two_C);
    const real paired_molality = amount_Cl/M_water;
    const real dcompressed_nacl_dwater = (2.0*integral_B + integral_two_C*paired_molality)*amount_Cl*
        dpaired_molality_dwater + amount_Cl*integral_two_C*paired_molality*dpaired_molality_dwater;
    const real dG_ions_dwater = (-4.0*A_phi*dshielding_dwater*ionic_amount) - all_ions +
        dcompressed_nacl_dwater + dshort_range_dwater;
    const real d2compressed_nacl_dwater_dP = (2.0*dintegral_B_dP + paired_molality*dintegral_two_C_dP)*
        amount_Cl*dpaired_molality_dwater + amount_Cl*paired_molality*dintegral_two_C_dP*
        dpaired_molality_dwater;
    const real d2G_ions_dwater_dP = (-4.0*dA_phi_dP*dshielding_dwater*ionic_amount) +
        d2compressed_nacl_dwater_dP;
    *dG_ions_dwater_out = dG_ions_dwater;
    *d2G_ions_dwater_dP_out = d2G_ions_dwater_dP;
}

static void water_parameters_dP(mask active, int solvent, real P, real T, real sqrt_a, real *restrict
    sqrt_A_water_out, real *restrict dsqrt_A_water_dP_out, real *restrict B_water_out)
{
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real sqrt_P = lane_sqrt(P);
    const real root_scale = inverse_RT*sqrt_P;
    const real sqrt_A_water = root_scale*sqrt_a;
    const real dsqrt_A_water_dP = 0.5*sqrt_P*inverse_RT*sqrt_a/P;
    const double covolume = COVOLUME_OF[solvent];
    const real ideal_density = inverse_RT*P;
    const real B_water = covolume*ideal_density;
    *sqrt_A_water_out = sqrt_A_water;
    *dsqrt_A_water_dP_out = dsqrt_A_water_dP;
    *B_water_out = B_water;
}

static void steam_ln_fugacity_dP(mask active, int solvent, real P, real T, real sqrt_a, real *restrict
    ln_f_steam_out, real *restrict dln_f_steam_dP_out)
{
    real sqrt_A_water, dsqrt_A_water_dP, B_water;
    water_parameters_dP(active, solvent, P, T, sqrt_a, &sqrt_A_water, &dsqrt_A_water_dP, &B_water);
    const real c2 = B_water - 1.0;
    const real c1_sum = -2.0 - 3.0*B_water;
    const real B_water_times_c1_sum = B_water*c1_sum;
    const real sqrt_A_water_pow2 = sqrt_A_water*sqrt_A_water;
    const real c1 = B_water_times_c1_sum + sqrt_A_water_pow2;
    const real one_plus_B_water = 1.0 + B_water;
    const real c0_sum = B_water*one_plus_B_water - sqrt_A_water_pow2;
    const real c0 = B_water*c0_sum;
    const real Z_largest = largest_cubic_root(active, c2, c1, c0);
    const real inverse_Z_largest = 1.0/Z_largest;
    const real packing_fraction = B_water*inverse_Z_largest;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*inverse_attraction_term_sum);
    const real inverse_B_water = 1.0/B_water;
    const real dA_wet_dy_water = 2.0*sqrt_A_water_pow2;
    const real attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum;
    const real attraction_term_sum_3 = 2.414213562373095*inverse_attraction_term_sum*packing_fraction +
        0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*packing_fraction;
    const real inverse_attraction_term_sum_2 = 1.0/attraction_term_sum;
    const real dattraction_term_dy_water = 0.3535533905932738*attraction_term_sum_2*attraction_term_sum_3*
        inverse_attraction_term_sum_2;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real inverse_one_minus_packing_fraction = 1.0/one_minus_packing_fraction;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real dF_cubic_dy_water = attraction_term*inverse_B_water*sqrt_A_water_pow2 -
        attraction_term*dA_wet_dy_water*inverse_B_water -
        dattraction_term_dy_water*inverse_B_water*sqrt_A_water_pow2 +
        inverse_one_minus_packing_fraction*packing_fraction + repulsion_term;
    const real ln_phi_water = dF_cubic_dy_water - lane_log(Z_largest);
    const real ln_f_steam = ln_phi_water + lane_log(P);
    const real dA_wet_dP = 2.0*dsqrt_A_water_dP*sqrt_A_water;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const double covolume = COVOLUME_OF[solvent];
    const real dB_water_dP = covolume/RT;
    const real dZ_dP = (-(B_water*dB_water_dP - dA_wet_dP + dB_water_dP*one_plus_B_water)*B_water -
        (Z_largest*dB_water_dP + c1_sum*dB_water_dP - 3.0*B_water*dB_water_dP + dA_wet_dP)*Z_largest -
        c0_sum*dB_water_dP)/((2.0*Z_largest - 1.0 + B_water)*Z_largest + (B_water - 1.0 +
        Z_largest)*Z_largest + B_water_times_c1_sum + sqrt_A_water_pow2);
    const real dpacking_fraction_dP = dB_water_dP*inverse_Z_largest -
        inverse_Z_largest*inverse_Z_largest*B_water*dZ_dP;
    const real dattraction_term_dP = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dP*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dP)*attraction_term_sum_2*inverse_attraction_term_sum_2;
    const real d2attraction_term_dy_water_dP = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dP*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dP + 2.0*attraction_term_sum_powm2*dpacking_fraction_dP*packing_fraction +
        0.3431457505076198*attraction_term_sum_powm2*inverse_attraction_term_sum*attraction_term_sum*
        dpacking_fraction_dP*packing_fraction)*attraction_term_sum_2*inverse_attraction_term_sum_2 -
        0.14644660940672624*attraction_term_sum_3*dpacking_fraction_dP*inverse_attraction_term_sum_2 -
        0.8535533905932737*inverse_attraction_term_sum_2*inverse_attraction_term_sum_2*attraction_term_sum_2*
        attraction_term_sum_3*dpacking_fraction_dP;
    const real B_water_powm2 = inverse_B_water*inverse_B_water;
    const real d2F_cubic_dy_water_dP = attraction_term*dA_wet_dP*inverse_B_water +
        dattraction_term_dP*inverse_B_water*sqrt_A_water_pow2 - 4.0*dsqrt_A_water_dP*sqrt_A_water*
        attraction_term*inverse_B_water - d2attraction_term_dy_water_dP*inverse_B_water*sqrt_A_water_pow2 -
        dA_wet_dP*dattraction_term_dy_water*inverse_B_water -
        dA_wet_dy_water*dattraction_term_dP*inverse_B_water +
        B_water_powm2*attraction_term*dA_wet_dy_water*dB_water_dP + B_water_powm2*dB_water_dP*
        dattraction_term_dy_water*sqrt_A_water_pow2 -
        B_water_powm2*attraction_term*dB_water_dP*sqrt_A_water_pow2 +
        dpacking_fraction_dP*inverse_one_minus_packing_fraction +
        (dpacking_fraction_dP*inverse_one_minus_packing_fraction + inverse_one_minus_packing_fraction*
        inverse_one_minus_packing_fraction*dpacking_fraction_dP*packing_fraction);
    const real dln_f_steam_dP = 1.0/P + (d2F_cubic_dy_water_dP - dZ_dP*inverse_Z_largest);
    *ln_f_steam_out = ln_f_steam;
    *dln_f_steam_dP_out = dln_f_steam_dP;
}

static real brine_boiling(mask active, int solvent, real T, real m_Na)
{
    const real P_sat = saturation_pressure(active, solvent, T);
    const real B_term0_divisor = 1.0/(680.0 - T);
    const real B_term0_divisor_2 = 1.0/(T - 227.0);
    const real B_term0 = 5.3699517e-05 - 0.02682931*B_term0_divisor + 0.0022020163*B_term0_divisor_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T;
    const real B_term1 = 3.066994e-05*B_term0_divisor - 1.1173488e-07 - 2.6249802e-07*B_term0_divisor_2 +
        (3.49265e-10 - 8.3571924e-13*T)*T;
    const real B_term2 = 1.9767979e-11 - 9.6461948e-09*B_term0_divisor - 1.9144105e-10*B_term0_divisor_2 +
        3.1387857e-14*T;
    const double M_water = 0.018015268;
    const real amount_Cl = M_water*m_Na;
    const double inverse_M_water = 1.0/M_water;
    const real dpaired_molality_dwater = -amount_Cl*inverse_M_water;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real ionic_strength = 1e-30 + amount_Cl*inverse_M_water;
    const real sqrt_I = lane_sqrt(ionic_strength);
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real dionic_strength_dwater = -amount_Cl*inverse_M_water;
    const real dsqrt_I_dwater = 0.5*inverse_ionic_strength*sqrt_I*dionic_strength_dwater;
    real dshielding_dwater, fade_beta1, dfade_beta1_dwater;
    screening_dwater(active, sqrt_I, dsqrt_I_dwater, &dshielding_dwater, &fade_beta1, &dfade_beta1_dwater);
    real lasting_pairs, sum_beta1, triples;
    ion_interactions(active, T, amount_Cl, amount_Cl, &lasting_pairs, &sum_beta1, &triples);
    const real screened_pairs = fade_beta1*sum_beta1;
    const real dshort_range_dwater = (dfade_beta1_dwater*sum_beta1*inverse_ionic_strength -
        inverse_M_water*triples - inverse_ionic_strength*inverse_ionic_strength*dionic_strength_dwater*
        screened_pairs)*inverse_M_water - (2.0*lasting_pairs + inverse_M_water*triples +
        inverse_ionic_strength*screened_pairs)*inverse_M_water;
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*B_term0_divisor_2 + 0.00051904777*B_term0_divisor
        + (8.69266e-11*T - 9.0550901e-08)*T;
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const double tait_B5 = TAIT_B5_OF[solvent];
    const double tait_B4 = TAIT_B4_OF[solvent];
    const double tait_B3 = TAIT_B3_OF[solvent];
    const double tait_B2 = TAIT_B2_OF[solvent];
    const double tait_B1 = TAIT_B1_OF[solvent];
    const double tait_B0 = TAIT_B0_OF[solvent];
    const real tait_B = 1000000.0*lane_exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled +
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0);
    const double tait_C3 = TAIT_C3_OF[solvent];
    const double tait_C2 = TAIT_C2_OF[solvent];
    const double tait_C1 = TAIT_C1_OF[solvent];
    const double tait_C0 = TAIT_C0_OF[solvent];
    const real tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real dintegral_two_C_dP = 1e-05*two_C_term0;
    const double sqrt_a_c = SQRT_A_C_OF[solvent];
    const double inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent];
    const real sqrt_Tr = lane_sqrt(T)*inverse_sqrt_Tc;
    const double kappa_pr = KAPPA_PR_OF[solvent];
    const real sqrt_alpha = lane_abs((sqrt_Tr - 1.0)*kappa_pr - 1.0);
    const real sqrt_a = sqrt_a_c*sqrt_alpha;
    const real ln_phi_water = wet_gas_ln_phi_for_solve_equilibrium(active, solvent, P_sat, T, sqrt_a);
    const real ln_f_saturated = ln_phi_water + lane_log(P_sat);
    real P_trial_last = spread(NAN);
    {
        real P_trial = P_sat;
        mask running = active;
        for (int iteration = 0; iteration < 20 && any(running); iteration++) {
            const mask active = running;
            real rho_water, drho_water_dP, poynting, dpoynting_dP;
            compressed_liquid_dP(active, P_trial, T, tait_B, tait_C, rho_liquid, P_sat, &rho_water,
                &drho_water_dP, &poynting, &dpoynting_dP);
            real dG_ions_dwater, d2G_ions_dwater_dP;
            ions_ln_activity_dP_dwater(active, P_trial, T, B_term0, B_term1, B_term2, amount_Cl,
                dpaired_molality_dwater, permittivity_shift, dshort_range_dwater, two_C_term0, rho_water,
                drho_water_dP, dintegral_two_C_dP, P_sat, dshielding_dwater, m_Na, &dG_ions_dwater,
                &d2G_ions_dwater_dP);
            const real ln_f_pure = ln_f_saturated + poynting;
            const real ln_f_gas_free = dG_ions_dwater + ln_f_pure;
            real ln_f_steam, dln_f_steam_dP;
            steam_ln_fugacity_dP(active, solvent, P_trial, T, sqrt_a, &ln_f_steam, &dln_f_steam_dP);
            const real imbalance = ln_f_steam - ln_f_gas_free;
            const real inverse_P_trial = 1.0/P_trial;
            const real inverse_dimbalance_dP = 1.0/(dln_f_steam_dP - (d2G_ions_dwater_dP + dpoynting_dP));
            const real P_trial_next = P_trial*lane_exp(-imbalance*inverse_P_trial*inverse_dimbalance_dP);
            const mask again = greater(100.0*lane_abs(imbalance*inverse_P_trial*inverse_dimbalance_dP),
                spread(1e-05));
            P_trial_last = where(active & ~again, P_trial_next, P_trial_last);
            P_trial = P_trial_next;
            running = active & again;
        }
    }
    return P_trial_last;
}

static void ion_interactions_for_brine_boiling(mask active, real T, real n_Ca, real n_Cl, real n_K, real
    n_Mg, real n_Na, real n_SO4, real *restrict lasting_pairs_out, real *restrict like_pairs_out, real
    *restrict sum_beta1_out, real *restrict sum_divalent_out, real *restrict sum_beta2_out, real *restrict
    triples_out)
{
    const real T_rise = T - 298.15;
    const real beta0_K_SO4 = 0.0317 + 0.000928*T_rise;
    const real inverse_T = 1.0/T;
    const real inverse_T_rise = inverse_T - 0.00335401643468053;
    const real T_squared_rise = T*T - 88893.4225;
    const real beta0_Mg_SO4 = 0.2135 - 951.0*inverse_T_rise - 0.0234*T_rise + 2.28e-05*T_squared_rise;
    const real inverse_T_squared_rise = inverse_T*inverse_T - 1.1249426244107093e-05;
    const real ln_T_rise = lane_log(0.00335401643468053*T);
    const real beta0_Na_SO4 = 0.0273 - 156300.0*inverse_T_squared_rise - 5.8*ln_T_rise + 0.00989*T_rise;
    const real beta0_Ca_Cl = 0.3159 - 0.000327*T_rise + 1.4e-07*T_squared_rise;
    const real beta0_K_Cl = 0.04808 - 3.7599e-06*T_squared_rise - 4.7062*ln_T_rise - 758.48*inverse_T_rise +
        0.010072*T_rise;
    const real beta0_Mg_Cl = 0.351 - 0.000932*T_rise + 5.94e-07*T_squared_rise;
    real beta0_saturated, beta1_saturated, C_phi_saturated;
    nacl_parameters(active, T, &beta0_saturated, &beta1_saturated, &C_phi_saturated);
    const real lasting_pairs = (beta0_K_SO4*n_K + beta0_Mg_SO4*n_Mg + beta0_Na_SO4*n_Na)*n_SO4 +
        (beta0_Ca_Cl*n_Ca + beta0_K_Cl*n_K + beta0_Mg_Cl*n_Mg + beta0_saturated*n_Na)*n_Cl;
    const real theta_K_Ca = 0.000308*T_rise - 0.00535;
    const real theta_Na_Ca = 0.0922 - 0.000429*T_rise + 1.21e-06*T_squared_rise;
    const real like_pairs = (0.07*n_Na + 0.007*n_Ca)*n_Mg + (theta_K_Ca*n_K + theta_Na_Ca*n_Na)*n_Ca -
        0.012*n_K*n_Na + 0.03*n_Cl*n_SO4;
    const real beta1_K_SO4 = 0.756 - 15140.0*inverse_T_rise - 80.3*ln_T_rise + 0.1091*T_rise;
    const real beta1_Na_SO4 = 0.956 - 319400.0*inverse_T_squared_rise + 2663.0*inverse_T_rise +
        0.01158*T_rise;
    const real beta1_Ca_Cl = 1.614 - 8.19e-07*T_squared_rise + 0.00763*T_rise;
    const real beta1_K_Cl = 0.2168 - 100000.0*inverse_T_squared_rise - 9.293e-06*T_squared_rise -
        6.895*ln_T_rise + 0.02262*T_rise;
    const real beta1_Mg_Cl = 1.65 - 0.0109*T_rise + 2.6e-05*T_squared_rise;
    const real sum_beta1 = (beta1_K_SO4*n_K + beta1_Na_SO4*n_Na)*n_SO4 + (beta1_Ca_Cl*n_Ca + beta1_K_Cl*n_K +
        beta1_Mg_Cl*n_Mg + beta1_saturated*n_Na)*n_Cl;
    const real beta1_Ca_SO4 = 3.546 + 0.00577*T_rise;
    const real beta1_Mg_SO4 = 3.367 - 5780.0*inverse_T_rise - 0.148*T_rise + 0.0001576*T_squared_rise;
    const real sum_divalent = (beta1_Ca_SO4*n_Ca + beta1_Mg_SO4*n_Mg)*n_SO4;
    const real beta2_Ca_SO4 = -59.3 - 0.443*T_rise - 3.96e-06*T_squared_rise;
    const real beta2_Mg_SO4 = 21.812*T_rise - 32.45 - 3236.0*ln_T_rise - 0.018859*T_squared_rise;
    const real beta2_Ca_Cl = -1.13 - 0.0476*T_rise;
    const real sum_beta2 = (beta2_Ca_SO4*n_Ca + beta2_Mg_SO4*n_Mg)*n_SO4 + beta2_Ca_Cl*n_Ca*n_Cl;
    const real other_cations = 2.0*n_Ca + 2.0*n_Mg + n_K;
    const real charges = other_cations + n_Na;
    const real C_phi_Mg_SO4 = 0.02875 - 8.228e-06*T_squared_rise - 2.084*ln_T_rise + 0.011428*T_rise;
    const real C_phi_K_SO4 = 0.00818 - 625.0*inverse_T_rise - 3.3*ln_T_rise + 0.00406*T_rise;
    const real C_phi_Na_SO4 = 0.003418 - 384.0*inverse_T_rise + 51770.0*inverse_T_squared_rise -
        0.0008451*T_rise;
    const real C_phi_K_Cl = 91.27*inverse_T_rise - 0.000788 - 0.001298*T_rise + 4.9567e-07*T_squared_rise +
        0.58643*ln_T_rise;
    const real C_phi_Ca_Cl = 0.00014 - 57.0*inverse_T_rise - 0.000783*T_rise - 0.098*ln_T_rise +
        7.18e-07*T_squared_rise;
    const real C_phi_Mg_Cl = 0.00651 - 0.00025*T_rise + 2.418e-07*T_squared_rise;
    const real salt_triples = (0.057*n_Ca + 0.5*C_phi_Mg_SO4*n_Mg + 0.7071067811865476*C_phi_K_SO4*n_K +
        0.7071067811865476*C_phi_Na_SO4*n_Na)*n_SO4 + (C_phi_K_Cl*n_K + C_phi_saturated*n_Na +
        0.7071067811865476*C_phi_Ca_Cl*n_Ca + 0.7071067811865476*C_phi_Mg_Cl*n_Mg)*n_Cl;
    const real psi_Na_Ca_Cl = -0.0148 - 5.2e-06*T_rise;
    const real psi_K_Mg_Cl = -0.022 - 14.27*inverse_T_rise;
    const real psi_Na_Mg_Cl = -0.012 - 9.51*inverse_T_rise;
    const real psi_Na_K_Cl = 1.8e-05*T_rise - 0.0015;
    const real psi_Na_Ca_SO4 = 17.2*inverse_T_rise - 0.055;
    const real psi_Mg_Cl_SO4 = 32.63*inverse_T_rise - 0.008;
    const real mixed_triples = ((psi_Na_Ca_Cl*n_Na - 0.025*n_K)*n_Ca + (psi_K_Mg_Cl*n_K - 0.012*n_Ca +
        psi_Na_Mg_Cl*n_Na)*n_Mg + psi_Na_K_Cl*n_K*n_Na)*n_Cl + ((psi_Na_Ca_SO4*n_Na - 0.0365*n_K)*n_Ca +
        (psi_Mg_Cl_SO4*n_Mg - 0.122*n_Ca - 0.001*n_K)*n_Cl + (0.024*n_Ca - 0.048*n_K - 0.015*n_Na)*n_Mg -
        0.01*n_K*n_Na)*n_SO4;
    const real triples = charges*salt_triples + mixed_triples;
    *lasting_pairs_out = lasting_pairs;
    *like_pairs_out = like_pairs;
    *sum_beta1_out = sum_beta1;
    *sum_divalent_out = sum_divalent;
    *sum_beta2_out = sum_beta2;
    *triples_out = triples;
}

static void ion_excess_volumes_dwater_for_brine_boiling(mask active, real T, real n_Ca, real n_Cl, real n_K,
    real n_Mg, real n_Na, real n_SO4, real A_phi_saturated, real bjerrum_saturated, real chloride_share, real
    ionic_strength, real dionic_strength_dwater, real sqrt_I, real dsqrt_I_dwater, real dshielding_dwater,
    real *restrict delectric_volume_dwater_out, real *restrict dcrowded_ions_dwater_out)
{
    const real debye_B = 6e-10*A_phi_saturated/bjerrum_saturated;
    const real debye_reach = debye_B*sqrt_I;
    const real inverse_sized_ions_sum = 1.0/(1.0 + 5.5*debye_reach);
    const real ddebye_reach_dwater = debye_B*dsqrt_I_dwater;
    const real inverse_sized_ions_sum_2 = 1.0/(1.0 + 5.0*debye_reach);
    const real inverse_sized_ions_sum_3 = 1.0/(1.0 + 4.0*debye_reach);
    const real other_cations = 2.0*n_Ca + 2.0*n_Mg + n_K;
    const real charges = other_cations + n_Na;
    const real per_charge = 1.0/(1e-30 + charges);
    const real sodium_share = 1.0 - other_cations*per_charge;
    const real nacl_share = sodium_share*chloride_share;
    const real Na_apart = (1.0 - nacl_share*chloride_share)*n_Na;
    const real inverse_sized_ions_sum_4 = 1.0/(1.0 + 3.5*debye_reach);
    const real dsized_ions_dwater = -22.0*inverse_sized_ions_sum*inverse_sized_ions_sum*ddebye_reach_dwater*
        n_Mg - 20.0*inverse_sized_ions_sum_2*inverse_sized_ions_sum_2*ddebye_reach_dwater*n_Ca - 4.0*
        inverse_sized_ions_sum_3*inverse_sized_ions_sum_3*Na_apart*ddebye_reach_dwater - 3.5*
        inverse_sized_ions_sum_4*inverse_sized_ions_sum_4*ddebye_reach_dwater*n_K;
    const real Cl_apart = (1.0 - nacl_share*sodium_share)*n_Cl;
    const real sized_ions_product = 4.0*n_SO4;
    const real sized_ions = Na_apart/(1.0 + 4.0*debye_reach) + n_K/(1.0 + 3.5*debye_reach) + 4.0*n_Ca/(1.0 +
        5.0*debye_reach) + 4.0*n_Mg/(1.0 + 5.5*debye_reach) + Cl_apart + sized_ions_product;
    const real unsized_ions = 4.0*n_Ca + 4.0*n_Mg + Cl_apart + Na_apart + sized_ions_product + n_K;
    const real delectric_volume_dwater = dsized_ions_dwater*sqrt_I + sized_ions*dsqrt_I_dwater -
        unsized_ions*dshielding_dwater;
    const real dln_ionic_strength_dwater = dionic_strength_dwater/ionic_strength;
    const real ln_ionic_strength = lane_log(ionic_strength);
    const real T_above_singular = T - 228.0;
    const real inverse_T_above_singular = 1.0/T_above_singular;
    const real volume_slope_SO4 = 4.97 - 0.0577*T_above_singular + 26.5*inverse_T_above_singular;
    const real crowding_slope = volume_slope_SO4*n_SO4;
    const real volume_slope_Na = 0.3 + 52.0*inverse_T_above_singular - 0.00333*T_above_singular;
    const real crowding_slope_2 = Na_apart*volume_slope_Na;
    const real volume_slope_Cl = 20.16*inverse_T_above_singular - 0.331;
    const real volume_slope_Ca = 1.6 - 57.1*inverse_T_above_singular - 0.00612*T_above_singular;
    const real volume_slope_K = 29.7*inverse_T_above_singular;
    const real volume_slope_Mg = 1.29 - 32.9*inverse_T_above_singular - 0.00586*T_above_singular;
    const real crowding_slope_3 = Cl_apart*volume_slope_Cl + volume_slope_Ca*n_Ca + volume_slope_K*n_K +
        volume_slope_Mg*n_Mg;
    const real dcrowded_ions_dwater = 0.45*dln_ionic_strength_dwater*lane_exp(0.45*ln_ionic_strength)*
        crowding_slope + 0.566*dln_ionic_strength_dwater*lane_exp(0.566*ln_ionic_strength)*crowding_slope_2 +
        crowding_slope_3*dionic_strength_dwater;
    *delectric_volume_dwater_out = delectric_volume_dwater;
    *dcrowded_ions_dwater_out = dcrowded_ions_dwater;
}

static void ions_ln_activity_dP_dwater_for_brine_boiling(mask active, real P, real T, real A_phi_saturated,
    real B_term0, real B_term1, real B_term2, real all_ions, real ionic_amount, real paired_molality, real
    dpaired_molality_dwater, real paired_nacl, real permittivity_shift, real dshort_range_dwater, real
    two_C_term0, real rho_water, real drho_water_dP, real delectric_volume_dwater, real dcrowded_ions_dwater,
    real dintegral_two_C_dP, real P_sat, real dshielding_dwater, real *restrict dG_ions_dwater_out, real
    *restrict d2G_ions_dwater_dP_out)
{
    real A_phi, dA_phi_dP;
    debye_hueckel_slope_dP(active, P, T, permittivity_shift, rho_water, drho_water_dP, &A_phi, &dA_phi_dP);
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real overpressure = P - P_sat;
    const real pressure_rise = 1e-05*overpressure;
    const real dcompressed_ions_dwater = (2.0*A_phi_saturated - 2.0*A_phi)*delectric_volume_dwater +
        0.1*inverse_RT*pressure_rise*dcrowded_ions_dwater;
    real integral_B, dintegral_B_dP, integral_two_C;
    nacl_parameter_rises_dP(active, P, B_term0, B_term1, B_term2, two_C_term0, P_sat, &integral_B,
        &dintegral_B_dP, &integral_two_C);
    const real dcompressed_nacl_dwater = (2.0*integral_B + integral_two_C*paired_molality)*
        dpaired_molality_dwater*paired_nacl + integral_two_C*dpaired_molality_dwater*paired_molality*
        paired_nacl;
    const real dG_ions_dwater = (-4.0*A_phi*dshielding_dwater*ionic_amount) - all_ions +
        dcompressed_ions_dwater + dcompressed_nacl_dwater + dshort_range_dwater;
    const real d2compressed_nacl_dwater_dP = (2.0*dintegral_B_dP + dintegral_two_C_dP*paired_molality)*
        dpaired_molality_dwater*paired_nacl + dintegral_two_C_dP*dpaired_molality_dwater*paired_molality*
        paired_nacl;
    const real d2G_ions_dwater_dP = (-4.0*dA_phi_dP*dshielding_dwater*ionic_amount) +
        (1e-06*inverse_RT*dcrowded_ions_dwater - 2.0*dA_phi_dP*delectric_volume_dwater) +
        d2compressed_nacl_dwater_dP;
    *dG_ions_dwater_out = dG_ions_dwater;
    *d2G_ions_dwater_dP_out = d2G_ions_dwater_dP;
}

static real brine_boiling_for_boiling_pressure_in_brine(mask active, int solvent, real T, real m_Ca, real
    m_Cl, real m_K, real m_Mg, real m_Na, real m_SO4)
{
    const real P_sat = saturation_pressure(active, solvent, T);
    const double M_water = 0.018015268;
    const double avogadro = 6.02214076e+23;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real permittivity_saturated = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T) + (3115.9/(T - 182.89) -
        2.0525)*lane_log((1e-05*P_sat + permittivity_shift)/(1000.0 + permittivity_shift));
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const real bjerrum_saturated = 0.07957747154594767*elementary_charge*elementary_charge*avogadro/(RT*
        permittivity_saturated*vacuum_permittivity);
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real A_phi_saturated = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_saturated*rho_liquid)*
        bjerrum_saturated;
    const real B_term0_divisor = 1.0/(680.0 - T);
    const real B_term0_divisor_2 = 1.0/(T - 227.0);
    const real B_term0 = 5.3699517e-05 - 0.02682931*B_term0_divisor + 0.0022020163*B_term0_divisor_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T;
    const real B_term1 = 3.066994e-05*B_term0_divisor - 1.1173488e-07 - 2.6249802e-07*B_term0_divisor_2 +
        (3.49265e-10 - 8.3571924e-13*T)*T;
    const real B_term2 = 1.9767979e-11 - 9.6461948e-09*B_term0_divisor - 1.9144105e-10*B_term0_divisor_2 +
        3.1387857e-14*T;
    const real amount_Ca = M_water*m_Ca;
    const real amount_Cl = M_water*m_Cl;
    const real amount_K = M_water*m_K;
    const real amount_Mg = M_water*m_Mg;
    const real amount_Na = M_water*m_Na;
    const real amount_SO4 = M_water*m_SO4;
    const real all_ions = amount_Ca + amount_Cl + amount_K + amount_Mg + amount_Na + amount_SO4;
    const real two_times_amount_Ca = 2.0*amount_Ca;
    const real two_times_amount_Mg = 2.0*amount_Mg;
    const real ionic_amount = 0.5*amount_Cl + 0.5*amount_K + 0.5*amount_Na + 2.0*amount_SO4 +
        two_times_amount_Ca + two_times_amount_Mg;
    const double inverse_M_water = 1.0/M_water;
    const real other_cations = amount_K + two_times_amount_Ca + two_times_amount_Mg;
    const real charges = amount_Na + other_cations;
    const real per_charge = 1.0/(1e-30 + charges);
    const real chloride_share = 1.0 - 2.0*amount_SO4*per_charge;
    const real paired_nacl = amount_Na*chloride_share;
    const real paired_molality = inverse_M_water*paired_nacl;
    const real dpaired_molality_dwater = -inverse_M_water*paired_nacl;
    const real ionic_strength = 1e-30 + inverse_M_water*ionic_amount;
    const real sqrt_I = lane_sqrt(ionic_strength);
    const real mixing_x = 6.0*A_phi_saturated*sqrt_I;
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real dionic_strength_dwater = -inverse_M_water*ionic_amount;
    const real dsqrt_I_dwater = 0.5*inverse_ionic_strength*sqrt_I*dionic_strength_dwater;
    const real dmixing_x_dwater = 6.0*A_phi_saturated*dsqrt_I_dwater;
    real J_excess, dJ_excess_dwater;
    unequal_mixing_dwater(active, mixing_x, dmixing_x_dwater, &J_excess, &dJ_excess_dwater);
    const real unequal_pairs = (amount_Ca + amount_Mg)*(amount_K + amount_Na) + amount_Cl*amount_SO4;
    real dshielding_dwater, fade_beta1, dfade_beta1_dwater, fade_divalent, dfade_divalent_dwater, fade_beta2,
        dfade_beta2_dwater;
    screening_dwater_for_equilibrium_in_brine(active, sqrt_I, dsqrt_I_dwater, &dshielding_dwater,
        &fade_beta1, &dfade_beta1_dwater, &fade_divalent, &dfade_divalent_dwater, &fade_beta2,
        &dfade_beta2_dwater);
    real lasting_pairs, like_pairs, sum_beta1, sum_divalent, sum_beta2, triples;
    ion_interactions_for_brine_boiling(active, T, amount_Ca, amount_Cl, amount_K, amount_Mg, amount_Na,
        amount_SO4, &lasting_pairs, &like_pairs, &sum_beta1, &sum_divalent, &sum_beta2, &triples);
    const real dfading_pairs_dwater = dJ_excess_dwater*unequal_pairs + (dfade_beta1_dwater*sum_beta1 +
        dfade_beta2_dwater*sum_beta2 + dfade_divalent_dwater*sum_divalent);
    const real screened_pairs = fade_beta1*sum_beta1 + fade_beta2*sum_beta2 + fade_divalent*sum_divalent;
    const real unequal_mixing = J_excess*unequal_pairs;
    const real fading_pairs = screened_pairs + unequal_mixing;
    const real dshort_range_dwater = (dfading_pairs_dwater*inverse_ionic_strength - inverse_M_water*triples -
        inverse_ionic_strength*inverse_ionic_strength*dionic_strength_dwater*fading_pairs)*inverse_M_water -
        (2.0*lasting_pairs + 2.0*like_pairs + fading_pairs*inverse_ionic_strength +
        inverse_M_water*triples)*inverse_M_water;
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*B_term0_divisor_2 + 0.00051904777*B_term0_divisor
        + (8.69266e-11*T - 9.0550901e-08)*T;
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const double tait_B5 = TAIT_B5_OF[solvent];
    const double tait_B4 = TAIT_B4_OF[solvent];
    const double tait_B3 = TAIT_B3_OF[solvent];
    const double tait_B2 = TAIT_B2_OF[solvent];
    const double tait_B1 = TAIT_B1_OF[solvent];
    const double tait_B0 = TAIT_B0_OF[solvent];
    const real tait_B = 1000000.0*lane_exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled +
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0);
    const double tait_C3 = TAIT_C3_OF[solvent];
    const double tait_C2 = TAIT_C2_OF[solvent];
    const double tait_C1 = TAIT_C1_OF[solvent];
    const double tait_C0 = TAIT_C0_OF[solvent];
    const real tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0;
    real delectric_volume_dwater, dcrowded_ions_dwater;
    ion_excess_volumes_dwater_for_brine_boiling(active, T, amount_Ca, amount_Cl, amount_K, amount_Mg,
        amount_Na, amount_SO4, A_phi_saturated, bjerrum_saturated, chloride_share, ionic_strength,
        dionic_strength_dwater, sqrt_I, dsqrt_I_dwater, dshielding_dwater, &delectric_volume_dwater,
        &dcrowded_ions_dwater);
    const real dintegral_two_C_dP = 1e-05*two_C_term0;
    const double sqrt_a_c = SQRT_A_C_OF[solvent];
    const double inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent];
    const real sqrt_Tr = lane_sqrt(T)*inverse_sqrt_Tc;
    const double kappa_pr = KAPPA_PR_OF[solvent];
    const real sqrt_alpha = lane_abs((sqrt_Tr - 1.0)*kappa_pr - 1.0);
    const real sqrt_a = sqrt_a_c*sqrt_alpha;
    const real ln_phi_water = wet_gas_ln_phi_for_solve_equilibrium(active, solvent, P_sat, T, sqrt_a);
    const real ln_f_saturated = ln_phi_water + lane_log(P_sat);
    real P_trial_last = spread(NAN);
    {
        real P_trial = P_sat;
        mask running = active;
        for (int iteration = 0; iteration < 20 && any(running); iteration++) {
            const mask active = running;
            real rho_water, drho_water_dP, poynting, dpoynting_dP;
            compressed_liquid_dP(active, P_trial, T, tait_B, tait_C, rho_liquid, P_sat, &rho_water,
                &drho_water_dP, &poynting, &dpoynting_dP);
            real dG_ions_dwater, d2G_ions_dwater_dP;
            ions_ln_activity_dP_dwater_for_brine_boiling(active, P_trial, T, A_phi_saturated, B_term0,
                B_term1, B_term2, all_ions, ionic_amount, paired_molality, dpaired_molality_dwater,
                paired_nacl, permittivity_shift, dshort_range_dwater, two_C_term0, rho_water, drho_water_dP,
                delectric_volume_dwater, dcrowded_ions_dwater, dintegral_two_C_dP, P_sat, dshielding_dwater,
                &dG_ions_dwater, &d2G_ions_dwater_dP);
            const real ln_f_pure = ln_f_saturated + poynting;
            const real ln_f_gas_free = dG_ions_dwater + ln_f_pure;
            real ln_f_steam, dln_f_steam_dP;
            steam_ln_fugacity_dP(active, solvent, P_trial, T, sqrt_a, &ln_f_steam, &dln_f_steam_dP);
            const real imbalance = ln_f_steam - ln_f_gas_free;
            const real inverse_P_trial = 1.0/P_trial;
            const real inverse_dimbalance_dP = 1.0/(dln_f_steam_dP - (d2G_ions_dwater_dP + dpoynting_dP));
            const real P_trial_next = P_trial*lane_exp(-imbalance*inverse_P_trial*inverse_dimbalance_dP);
            const mask again = greater(100.0*lane_abs(imbalance*inverse_P_trial*inverse_dimbalance_dP),
                spread(1e-05));
            P_trial_last = where(active & ~again, P_trial_next, P_trial_last);
            P_trial = P_trial_next;
            running = active & again;
        }
    }
    return P_trial_last;
}

static real brine_boiling_for_guard_P_3(mask active, int solvent, real T, real P_sat, real m_Na)
{
    const real B_term0_divisor = 1.0/(680.0 - T);
    const real B_term0_divisor_2 = 1.0/(T - 227.0);
    const real B_term0 = 5.3699517e-05 - 0.02682931*B_term0_divisor + 0.0022020163*B_term0_divisor_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T;
    const real B_term1 = 3.066994e-05*B_term0_divisor - 1.1173488e-07 - 2.6249802e-07*B_term0_divisor_2 +
        (3.49265e-10 - 8.3571924e-13*T)*T;
    const real B_term2 = 1.9767979e-11 - 9.6461948e-09*B_term0_divisor - 1.9144105e-10*B_term0_divisor_2 +
        3.1387857e-14*T;
    const double M_water = 0.018015268;
    const real amount_Cl = M_water*m_Na;
    const double inverse_M_water = 1.0/M_water;
    const real dpaired_molality_dwater = -amount_Cl*inverse_M_water;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real ionic_strength = 1e-30 + amount_Cl*inverse_M_water;
    const real sqrt_I = lane_sqrt(ionic_strength);
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real dionic_strength_dwater = -amount_Cl*inverse_M_water;
    const real dsqrt_I_dwater = 0.5*inverse_ionic_strength*sqrt_I*dionic_strength_dwater;
    real dshielding_dwater, fade_beta1, dfade_beta1_dwater;
    screening_dwater(active, sqrt_I, dsqrt_I_dwater, &dshielding_dwater, &fade_beta1, &dfade_beta1_dwater);
    real lasting_pairs, sum_beta1, triples;
    ion_interactions(active, T, amount_Cl, amount_Cl, &lasting_pairs, &sum_beta1, &triples);
    const real screened_pairs = fade_beta1*sum_beta1;
    const real dshort_range_dwater = (dfade_beta1_dwater*sum_beta1*inverse_ionic_strength -
        inverse_M_water*triples - inverse_ionic_strength*inverse_ionic_strength*dionic_strength_dwater*
        screened_pairs)*inverse_M_water - (2.0*lasting_pairs + inverse_M_water*triples +
        inverse_ionic_strength*screened_pairs)*inverse_M_water;
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*B_term0_divisor_2 + 0.00051904777*B_term0_divisor
        + (8.69266e-11*T - 9.0550901e-08)*T;
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const double tait_B5 = TAIT_B5_OF[solvent];
    const double tait_B4 = TAIT_B4_OF[solvent];
    const double tait_B3 = TAIT_B3_OF[solvent];
    const double tait_B2 = TAIT_B2_OF[solvent];
    const double tait_B1 = TAIT_B1_OF[solvent];
    const double tait_B0 = TAIT_B0_OF[solvent];
    const real tait_B = 1000000.0*lane_exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled +
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0);
    const double tait_C3 = TAIT_C3_OF[solvent];
    const double tait_C2 = TAIT_C2_OF[solvent];
    const double tait_C1 = TAIT_C1_OF[solvent];
    const double tait_C0 = TAIT_C0_OF[solvent];
    const real tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real dintegral_two_C_dP = 1e-05*two_C_term0;
    const double sqrt_a_c = SQRT_A_C_OF[solvent];
    const double inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent];
    const real sqrt_Tr = lane_sqrt(T)*inverse_sqrt_Tc;
    const double kappa_pr = KAPPA_PR_OF[solvent];
    const real sqrt_alpha = lane_abs((sqrt_Tr - 1.0)*kappa_pr - 1.0);
    const real sqrt_a = sqrt_a_c*sqrt_alpha;
    const real ln_phi_water = wet_gas_ln_phi_for_solve_equilibrium(active, solvent, P_sat, T, sqrt_a);
    const real ln_f_saturated = ln_phi_water + lane_log(P_sat);
    real P_trial_last = spread(NAN);
    {
        real P_trial = P_sat;
        mask running = active;
        for (int iteration = 0; iteration < 20 && any(running); iteration++) {
            const mask active = running;
            real rho_water, drho_water_dP, poynting, dpoynting_dP;
            compressed_liquid_dP(active, P_trial, T, tait_B, tait_C, rho_liquid, P_sat, &rho_water,
                &drho_water_dP, &poynting, &dpoynting_dP);
            real dG_ions_dwater, d2G_ions_dwater_dP;
            ions_ln_activity_dP_dwater(active, P_trial, T, B_term0, B_term1, B_term2, amount_Cl,
                dpaired_molality_dwater, permittivity_shift, dshort_range_dwater, two_C_term0, rho_water,
                drho_water_dP, dintegral_two_C_dP, P_sat, dshielding_dwater, m_Na, &dG_ions_dwater,
                &d2G_ions_dwater_dP);
            const real ln_f_pure = ln_f_saturated + poynting;
            const real ln_f_gas_free = dG_ions_dwater + ln_f_pure;
            real ln_f_steam, dln_f_steam_dP;
            steam_ln_fugacity_dP(active, solvent, P_trial, T, sqrt_a, &ln_f_steam, &dln_f_steam_dP);
            const real imbalance = ln_f_steam - ln_f_gas_free;
            const real inverse_P_trial = 1.0/P_trial;
            const real inverse_dimbalance_dP = 1.0/(dln_f_steam_dP - (d2G_ions_dwater_dP + dpoynting_dP));
            const real P_trial_next = P_trial*lane_exp(-imbalance*inverse_P_trial*inverse_dimbalance_dP);
            const mask again = greater(100.0*lane_abs(imbalance*inverse_P_trial*inverse_dimbalance_dP),
                spread(1e-05));
            P_trial_last = where(active & ~again, P_trial_next, P_trial_last);
            P_trial = P_trial_next;
            running = active & again;
        }
    }
    return P_trial_last;
}

static real brine_boiling_for_guard_P_4(mask active, int solvent, real T, real m_Ca, real m_Cl, real m_K,
    real m_Mg, real m_Na, real m_SO4, real P_sat)
{
    const double M_water = 0.018015268;
    const double avogadro = 6.02214076e+23;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real permittivity_saturated = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T) + (3115.9/(T - 182.89) -
        2.0525)*lane_log((1e-05*P_sat + permittivity_shift)/(1000.0 + permittivity_shift));
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const real bjerrum_saturated = 0.07957747154594767*elementary_charge*elementary_charge*avogadro/(RT*
        permittivity_saturated*vacuum_permittivity);
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real A_phi_saturated = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_saturated*rho_liquid)*
        bjerrum_saturated;
    const real B_term0_divisor = 1.0/(680.0 - T);
    const real B_term0_divisor_2 = 1.0/(T - 227.0);
    const real B_term0 = 5.3699517e-05 - 0.02682931*B_term0_divisor + 0.0022020163*B_term0_divisor_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T;
    const real B_term1 = 3.066994e-05*B_term0_divisor - 1.1173488e-07 - 2.6249802e-07*B_term0_divisor_2 +
        (3.49265e-10 - 8.3571924e-13*T)*T;
    const real B_term2 = 1.9767979e-11 - 9.6461948e-09*B_term0_divisor - 1.9144105e-10*B_term0_divisor_2 +
        3.1387857e-14*T;
    const real amount_Ca = M_water*m_Ca;
    const real amount_Cl = M_water*m_Cl;
    const real amount_K = M_water*m_K;
    const real amount_Mg = M_water*m_Mg;
    const real amount_Na = M_water*m_Na;
    const real amount_SO4 = M_water*m_SO4;
    const real all_ions = amount_Ca + amount_Cl + amount_K + amount_Mg + amount_Na + amount_SO4;
    const real two_times_amount_Ca = 2.0*amount_Ca;
    const real two_times_amount_Mg = 2.0*amount_Mg;
    const real ionic_amount = 0.5*amount_Cl + 0.5*amount_K + 0.5*amount_Na + 2.0*amount_SO4 +
        two_times_amount_Ca + two_times_amount_Mg;
    const double inverse_M_water = 1.0/M_water;
    const real other_cations = amount_K + two_times_amount_Ca + two_times_amount_Mg;
    const real charges = amount_Na + other_cations;
    const real per_charge = 1.0/(1e-30 + charges);
    const real chloride_share = 1.0 - 2.0*amount_SO4*per_charge;
    const real paired_nacl = amount_Na*chloride_share;
    const real paired_molality = inverse_M_water*paired_nacl;
    const real dpaired_molality_dwater = -inverse_M_water*paired_nacl;
    const real ionic_strength = 1e-30 + inverse_M_water*ionic_amount;
    const real sqrt_I = lane_sqrt(ionic_strength);
    const real mixing_x = 6.0*A_phi_saturated*sqrt_I;
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real dionic_strength_dwater = -inverse_M_water*ionic_amount;
    const real dsqrt_I_dwater = 0.5*inverse_ionic_strength*sqrt_I*dionic_strength_dwater;
    const real dmixing_x_dwater = 6.0*A_phi_saturated*dsqrt_I_dwater;
    real J_excess, dJ_excess_dwater;
    unequal_mixing_dwater(active, mixing_x, dmixing_x_dwater, &J_excess, &dJ_excess_dwater);
    const real unequal_pairs = (amount_Ca + amount_Mg)*(amount_K + amount_Na) + amount_Cl*amount_SO4;
    real dshielding_dwater, fade_beta1, dfade_beta1_dwater, fade_divalent, dfade_divalent_dwater, fade_beta2,
        dfade_beta2_dwater;
    screening_dwater_for_equilibrium_in_brine(active, sqrt_I, dsqrt_I_dwater, &dshielding_dwater,
        &fade_beta1, &dfade_beta1_dwater, &fade_divalent, &dfade_divalent_dwater, &fade_beta2,
        &dfade_beta2_dwater);
    real lasting_pairs, like_pairs, sum_beta1, sum_divalent, sum_beta2, triples;
    ion_interactions_for_brine_boiling(active, T, amount_Ca, amount_Cl, amount_K, amount_Mg, amount_Na,
        amount_SO4, &lasting_pairs, &like_pairs, &sum_beta1, &sum_divalent, &sum_beta2, &triples);
    const real dfading_pairs_dwater = dJ_excess_dwater*unequal_pairs + (dfade_beta1_dwater*sum_beta1 +
        dfade_beta2_dwater*sum_beta2 + dfade_divalent_dwater*sum_divalent);
    const real screened_pairs = fade_beta1*sum_beta1 + fade_beta2*sum_beta2 + fade_divalent*sum_divalent;
    const real unequal_mixing = J_excess*unequal_pairs;
    const real fading_pairs = screened_pairs + unequal_mixing;
    const real dshort_range_dwater = (dfading_pairs_dwater*inverse_ionic_strength - inverse_M_water*triples -
        inverse_ionic_strength*inverse_ionic_strength*dionic_strength_dwater*fading_pairs)*inverse_M_water -
        (2.0*lasting_pairs + 2.0*like_pairs + fading_pairs*inverse_ionic_strength +
        inverse_M_water*triples)*inverse_M_water;
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*B_term0_divisor_2 + 0.00051904777*B_term0_divisor
        + (8.69266e-11*T - 9.0550901e-08)*T;
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const double tait_B5 = TAIT_B5_OF[solvent];
    const double tait_B4 = TAIT_B4_OF[solvent];
    const double tait_B3 = TAIT_B3_OF[solvent];
    const double tait_B2 = TAIT_B2_OF[solvent];
    const double tait_B1 = TAIT_B1_OF[solvent];
    const double tait_B0 = TAIT_B0_OF[solvent];
    const real tait_B = 1000000.0*lane_exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled +
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0);
    const double tait_C3 = TAIT_C3_OF[solvent];
    const double tait_C2 = TAIT_C2_OF[solvent];
    const double tait_C1 = TAIT_C1_OF[solvent];
    const double tait_C0 = TAIT_C0_OF[solvent];
    const real tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0;
    real delectric_volume_dwater, dcrowded_ions_dwater;
    ion_excess_volumes_dwater_for_brine_boiling(active, T, amount_Ca, amount_Cl, amount_K, amount_Mg,
        amount_Na, amount_SO4, A_phi_saturated, bjerrum_saturated, chloride_share, ionic_strength,
        dionic_strength_dwater, sqrt_I, dsqrt_I_dwater, dshielding_dwater, &delectric_volume_dwater,
        &dcrowded_ions_dwater);
    const real dintegral_two_C_dP = 1e-05*two_C_term0;
    const double sqrt_a_c = SQRT_A_C_OF[solvent];
    const double inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent];
    const real sqrt_Tr = lane_sqrt(T)*inverse_sqrt_Tc;
    const double kappa_pr = KAPPA_PR_OF[solvent];
    const real sqrt_alpha = lane_abs((sqrt_Tr - 1.0)*kappa_pr - 1.0);
    const real sqrt_a = sqrt_a_c*sqrt_alpha;
    const real ln_phi_water = wet_gas_ln_phi_for_solve_equilibrium(active, solvent, P_sat, T, sqrt_a);
    const real ln_f_saturated = ln_phi_water + lane_log(P_sat);
    real P_trial_last = spread(NAN);
    {
        real P_trial = P_sat;
        mask running = active;
        for (int iteration = 0; iteration < 20 && any(running); iteration++) {
            const mask active = running;
            real rho_water, drho_water_dP, poynting, dpoynting_dP;
            compressed_liquid_dP(active, P_trial, T, tait_B, tait_C, rho_liquid, P_sat, &rho_water,
                &drho_water_dP, &poynting, &dpoynting_dP);
            real dG_ions_dwater, d2G_ions_dwater_dP;
            ions_ln_activity_dP_dwater_for_brine_boiling(active, P_trial, T, A_phi_saturated, B_term0,
                B_term1, B_term2, all_ions, ionic_amount, paired_molality, dpaired_molality_dwater,
                paired_nacl, permittivity_shift, dshort_range_dwater, two_C_term0, rho_water, drho_water_dP,
                delectric_volume_dwater, dcrowded_ions_dwater, dintegral_two_C_dP, P_sat, dshielding_dwater,
                &dG_ions_dwater, &d2G_ions_dwater_dP);
            const real ln_f_pure = ln_f_saturated + poynting;
            const real ln_f_gas_free = dG_ions_dwater + ln_f_pure;
            real ln_f_steam, dln_f_steam_dP;
            steam_ln_fugacity_dP(active, solvent, P_trial, T, sqrt_a, &ln_f_steam, &dln_f_steam_dP);
            const real imbalance = ln_f_steam - ln_f_gas_free;
            const real inverse_P_trial = 1.0/P_trial;
            const real inverse_dimbalance_dP = 1.0/(dln_f_steam_dP - (d2G_ions_dwater_dP + dpoynting_dP));
            const real P_trial_next = P_trial*lane_exp(-imbalance*inverse_P_trial*inverse_dimbalance_dP);
            const mask again = greater(100.0*lane_abs(imbalance*inverse_P_trial*inverse_dimbalance_dP),
                spread(1e-05));
            P_trial_last = where(active & ~again, P_trial_next, P_trial_last);
            P_trial = P_trial_next;
            running = active & again;
        }
    }
    return P_trial_last;
}

static mask equilibrium_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int *gases = species;
    species += n;
    const real *z = in;
    in += n;
    const real T = *in++;
    const real P = *in++;
    const real nacl = *in++;
    const double sqrt_a_c = SQRT_A_C_OF[solvent];
    const double inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent];
    const real sqrt_Tr = lane_sqrt(T)*inverse_sqrt_Tc;
    const double kappa_pr = KAPPA_PR_OF[solvent];
    const real sqrt_alpha = lane_abs((sqrt_Tr - 1.0)*kappa_pr - 1.0);
    const real sqrt_a = sqrt_a_c*sqrt_alpha;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real P_sat = saturation_pressure(active, solvent, T);
    real rho_water, poynting;
    compressed_liquid(active, solvent, P, T, rho_liquid, P_sat, &rho_water, &poynting);
    real sqrt_A_water, B_water;
    water_parameters(active, solvent, P, T, sqrt_a, &sqrt_A_water, &B_water);
    real sqrt_A[MOST], B_each[MOST], A_cross[MOST], mixing_volume[MOST], gas_shift[MOST];
    gas_parameters(active, n, gases, P, T, sqrt_A_water, sqrt_A, B_each, A_cross, mixing_volume, gas_shift);
    const double M_water = 0.018015268;
    const real amount_Cl = M_water*nacl;
    real salting[MOST], dsalting_dwater[MOST];
    salting_out_dwater(active, n, gases, solvent, T, amount_Cl, amount_Cl, nacl, salting, dsalting_dwater);
    real ln_k[MOST], A_liquid[MOST];
    solute_parameters(active, n, gases, solvent, T, rho_water, poynting, rho_liquid, ln_k, A_liquid);
    real best_y_water_last, best_dissolved_last, best_attracted_last, best_dense_last;
    solve_equilibrium(active, n, gases, solvent, P, T, sqrt_a, rho_water, poynting, sqrt_A, B_each, A_cross,
        mixing_volume, gas_shift, salting, dsalting_dwater, P_sat, ln_k, A_liquid, sqrt_A_water, B_water,
        nacl, z, &best_y_water_last, &best_dissolved_last, &best_attracted_last, &best_dense_last);
    const real dry = 1.0 - best_y_water_last;
    const real room = 1.0 + 3.0*best_dissolved_last;
    const real inverse_room = 1.0/room;
    const real dG_liquid_dattracted = -best_dissolved_last*inverse_room;
    const real N_liquid = 1.0 + best_dissolved_last;
    const real dG_liquid_ddissolved = 3.0*inverse_room*inverse_room*best_attracted_last*best_dissolved_last -
        lane_log(N_liquid) - best_attracted_last*inverse_room;
    real y[MOST], ln_k_brine[MOST], ln_f_over_n[MOST];
    for (int i = 0; i < n; i++) {
        y[i] = dry*z[i];
        ln_k_brine[i] = ln_k[i] + salting[i];
        ln_f_over_n[i] = A_liquid[i]*dG_liquid_dattracted + dG_liquid_ddissolved + ln_k_brine[i];
    }
    real ln_phi[MOST];
    wet_gas_ln_phi(active, n, gases, best_dense_last, y, best_y_water_last, sqrt_A, B_each, A_cross,
        mixing_volume, gas_shift, sqrt_A_water, B_water, ln_phi);
    real n_each[MOST];
    for (int i = 0; i < n; i++) {
        n_each[i] = y[i]*P*lane_exp(ln_phi[i] - ln_f_over_n[i]);
    }
    real dissolved_mapped = spread(0.0);
    for (int i = 0; i < n; i++) {
        dissolved_mapped += n_each[i];
    }
    double P_gas_max[MOST], T_brine_H2O[MOST], T_brine_D2O[MOST], offenders_choice[MOST], T_min_H2O[MOST],
        T_min_D2O[MOST], T_max_H2O[MOST], T_max_D2O[MOST];
    real x[MOST];
    for (int i = 0; i < n; i++) {
        x[i] = n_each[i]/(1.0 + dissolved_mapped);
        P_gas_max[i] = P_GAS_MAX_OF[gases[i]];
        T_brine_H2O[i] = T_BRINE_H2O_OF[gases[i]];
        T_brine_D2O[i] = T_BRINE_D2O_OF[gases[i]];
        offenders_choice[i] = (solvent == GASSOL_H2O ? T_brine_H2O[i] : T_brine_D2O[i]);
        T_min_H2O[i] = T_MIN_H2O_OF[gases[i]];
        T_min_D2O[i] = T_MIN_D2O_OF[gases[i]];
        T_max_H2O[i] = T_MAX_H2O_OF[gases[i]];
        T_max_D2O[i] = T_MAX_D2O_OF[gases[i]];
    }
    real offenders = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders += where((greater(P, where(greater(z[i], spread(0.0)), spread(P_gas_max[i]),
            spread(150000000.0)))) | ((greater(nacl, spread(0.0))) & (greater(z[i], spread(0.0))) &
            ((greater(T, spread(offenders_choice[i]))) | (less(T, where((every(offenders_choice[i] > 0.0)) &
            (greater(nacl, spread(0.0))), spread(270.15), spread((solvent == GASSOL_H2O ? T_min_H2O[i] :
            T_min_D2O[i]))))))) | ((greater(z[i], spread(0.0))) & ((greater(T, spread((solvent == GASSOL_H2O
            ? T_max_H2O[i] : T_max_D2O[i])))) | (less(T, where((every(offenders_choice[i] > 0.0)) &
            (greater(nacl, spread(0.0))), spread(270.15), spread((solvent == GASSOL_H2O ? T_min_H2O[i] :
            T_min_D2O[i]))))))), spread(1.0), spread(0.0));
    }
    double q_cap[MOST], T_warm[MOST], q_warm[MOST], q_hot[MOST];
    real tightness[MOST];
    for (int i = 0; i < n; i++) {
        q_cap[i] = Q_CAP_OF[gases[i]];
        T_warm[i] = T_WARM_OF[gases[i]];
        q_warm[i] = Q_WARM_OF[gases[i]];
        q_hot[i] = Q_HOT_OF[gases[i]];
        tightness[i] = (T - T_warm[i])*(q_hot[i] - q_warm[i])/(573.15 - T_warm[i]) + q_warm[i];
    }
    real crowding = spread(0.0);
    for (int i = 0; i < n; i++) {
        crowding += 1e-06*lane_maximum(spread(q_cap[i]), tightness[i])*z[i];
    }
    const real P_miscible = 1.0/lane_maximum(crowding, spread(6.666666666666667e-09)) + P_sat;
    const mask if_T_liquid = (greater(nacl, spread(0.0))) & (less(T, spread(273.15)));
    real T_liquid = spread(0.0);
    const mask taken = active & if_T_liquid;
    if (any(taken)) {
        const mask active = taken;
        const real T_lowest = range_bottom(active, nacl);
        T_liquid = where(active, T_lowest, T_liquid);
    }
    real offenders_2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders_2 += where((less(z[i], spread(0.0))) | ((every(offenders_choice[i] <= 0.0)) &
            (greater(nacl, spread(0.0))) & (greater(z[i], spread(0.0)))), spread(1.0), spread(0.0));
    }
    const double Tc = TC_OF[solvent];
    real z_sum = spread(0.0);
    for (int i = 0; i < n; i++) {
        z_sum += z[i];
    }
    for (int i = 0; i < n; i++) {
        *out++ = x[i];
    }
    *out++ = best_y_water_last;
    return greater(where((greater(offenders, spread(0.0))) | (greater(P, P_miscible)) | (greater(nacl,
        spread(6.0))) | (less(T, T_liquid)) | (less(nacl, spread(0.0))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((greater(offenders_2, spread(0.0))) | (greater(T, spread(Tc))) |
        (greater(lane_abs(z_sum - 1.0), spread(0.001))), spread(1.0), spread(0.0)), spread(0.0));
}

OFTEN_PURE(equilibrium)

static mask equilibrium_in_brine_kernel(int n, const int *species, const real *restrict in, real *restrict
    out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int *gases = species;
    species += n;
    const real *z = in;
    in += n;
    const real T = *in++;
    const real P = *in++;
    const real m_Na = *in++;
    const real m_K = *in++;
    const real m_Ca = *in++;
    const real m_Mg = *in++;
    const real m_Cl = *in++;
    const real m_SO4 = *in++;
    const double M_water = 0.018015268;
    const real amount_SO4 = M_water*m_SO4;
    const real amount_Na = M_water*m_Na;
    const real amount_K = M_water*m_K;
    const real amount_Ca = M_water*m_Ca;
    const real two_times_amount_Ca = 2.0*amount_Ca;
    const real amount_Mg = M_water*m_Mg;
    const real two_times_amount_Mg = 2.0*amount_Mg;
    const real other_cations = amount_K + two_times_amount_Ca + two_times_amount_Mg;
    const real charges = amount_Na + other_cations;
    const real per_charge = 1.0/(1e-30 + charges);
    const real chloride_share = 1.0 - 2.0*amount_SO4*per_charge;
    const real sodium_share = 1.0 - other_cations*per_charge;
    const real nacl_share = chloride_share*sodium_share;
    const real amount_Cl = M_water*m_Cl;
    const real Cl_apart = (1.0 - nacl_share*sodium_share)*amount_Cl;
    const real Na_apart = (1.0 - chloride_share*nacl_share)*amount_Na;
    const real all_ions = amount_Ca + amount_Cl + amount_K + amount_Mg + amount_Na + amount_SO4;
    const real ionic_amount = 0.5*amount_Cl + 0.5*amount_K + 0.5*amount_Na + 2.0*amount_SO4 +
        two_times_amount_Ca + two_times_amount_Mg;
    const double inverse_M_water = 1.0/M_water;
    const real ionic_strength = 1e-30 + inverse_M_water*ionic_amount;
    const real dionic_strength_dwater = -inverse_M_water*ionic_amount;
    const real paired_nacl = amount_Na*chloride_share;
    const real paired_molality = inverse_M_water*paired_nacl;
    const real dpaired_molality_dwater = -inverse_M_water*paired_nacl;
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real dln_ionic_strength_dwater = dionic_strength_dwater*inverse_ionic_strength;
    const real ln_ionic_strength = lane_log(ionic_strength);
    const real dpower_of_I_dwater = 0.566*dln_ionic_strength_dwater*lane_exp(0.566*ln_ionic_strength);
    const real dpower_of_I_dwater_2 = 0.45*dln_ionic_strength_dwater*lane_exp(0.45*ln_ionic_strength);
    const real sqrt_I = lane_sqrt(ionic_strength);
    const real dsqrt_I_dwater = 0.5*inverse_ionic_strength*sqrt_I*dionic_strength_dwater;
    const double sqrt_a_c = SQRT_A_C_OF[solvent];
    const double inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent];
    const real sqrt_Tr = lane_sqrt(T)*inverse_sqrt_Tc;
    const double kappa_pr = KAPPA_PR_OF[solvent];
    const real sqrt_alpha = lane_abs((sqrt_Tr - 1.0)*kappa_pr - 1.0);
    const real sqrt_a = sqrt_a_c*sqrt_alpha;
    const real unequal_pairs = (amount_Ca + amount_Mg)*(amount_K + amount_Na) + amount_Cl*amount_SO4;
    const real unsized_ions = 4.0*amount_Ca + 4.0*amount_Mg + 4.0*amount_SO4 + Cl_apart + Na_apart + amount_K;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real P_sat = saturation_pressure(active, solvent, T);
    real rho_water, poynting;
    compressed_liquid(active, solvent, P, T, rho_liquid, P_sat, &rho_water, &poynting);
    real sqrt_A_water, B_water;
    water_parameters(active, solvent, P, T, sqrt_a, &sqrt_A_water, &B_water);
    real sqrt_A[MOST], B_each[MOST], A_cross[MOST], mixing_volume[MOST], gas_shift[MOST];
    gas_parameters(active, n, gases, P, T, sqrt_A_water, sqrt_A, B_each, A_cross, mixing_volume, gas_shift);
    real salting[MOST], dsalting_dwater[MOST];
    salting_out_dwater_for_equilibrium_in_brine(active, n, gases, solvent, T, amount_Ca, amount_Cl, amount_K,
        amount_Mg, amount_Na, amount_SO4, m_Ca, m_Cl, m_K, m_Mg, m_Na, m_SO4, salting, dsalting_dwater);
    real dshielding_dwater, fade_beta1, dfade_beta1_dwater, fade_divalent, dfade_divalent_dwater, fade_beta2,
        dfade_beta2_dwater;
    screening_dwater_for_equilibrium_in_brine(active, sqrt_I, dsqrt_I_dwater, &dshielding_dwater,
        &fade_beta1, &dfade_beta1_dwater, &fade_divalent, &dfade_divalent_dwater, &fade_beta2,
        &dfade_beta2_dwater);
    real ln_k[MOST], A_liquid[MOST];
    solute_parameters(active, n, gases, solvent, T, rho_water, poynting, rho_liquid, ln_k, A_liquid);
    real best_y_water_last, best_dissolved_last, best_attracted_last, best_dense_last;
    solve_equilibrium_for_equilibrium_in_brine(active, n, gases, solvent, P, T, m_Ca, m_Cl, m_K, m_Mg, m_Na,
        m_SO4, z, Cl_apart, Na_apart, all_ions, charges, ionic_amount, ionic_strength,
        dionic_strength_dwater, paired_molality, dpaired_molality_dwater, paired_nacl, dpower_of_I_dwater,
        dpower_of_I_dwater_2, sqrt_I, dsqrt_I_dwater, sqrt_a, unequal_pairs, unsized_ions, rho_water,
        poynting, sqrt_A, B_each, A_cross, mixing_volume, gas_shift, salting, dsalting_dwater, rho_liquid,
        P_sat, dshielding_dwater, fade_beta1, dfade_beta1_dwater, fade_divalent, dfade_divalent_dwater,
        fade_beta2, dfade_beta2_dwater, ln_k, A_liquid, sqrt_A_water, B_water, &best_y_water_last,
        &best_dissolved_last, &best_attracted_last, &best_dense_last);
    const real dry = 1.0 - best_y_water_last;
    const real room = 1.0 + 3.0*best_dissolved_last;
    const real inverse_room = 1.0/room;
    const real dG_liquid_dattracted = -best_dissolved_last*inverse_room;
    const real N_liquid = 1.0 + best_dissolved_last;
    const real dG_liquid_ddissolved = 3.0*inverse_room*inverse_room*best_attracted_last*best_dissolved_last -
        lane_log(N_liquid) - best_attracted_last*inverse_room;
    real y[MOST], ln_k_brine[MOST], ln_f_over_n[MOST];
    for (int i = 0; i < n; i++) {
        y[i] = dry*z[i];
        ln_k_brine[i] = ln_k[i] + salting[i];
        ln_f_over_n[i] = A_liquid[i]*dG_liquid_dattracted + dG_liquid_ddissolved + ln_k_brine[i];
    }
    real ln_phi[MOST];
    wet_gas_ln_phi(active, n, gases, best_dense_last, y, best_y_water_last, sqrt_A, B_each, A_cross,
        mixing_volume, gas_shift, sqrt_A_water, B_water, ln_phi);
    real n_each[MOST];
    for (int i = 0; i < n; i++) {
        n_each[i] = y[i]*P*lane_exp(ln_phi[i] - ln_f_over_n[i]);
    }
    real dissolved_mapped = spread(0.0);
    for (int i = 0; i < n; i++) {
        dissolved_mapped += n_each[i];
    }
    double P_gas_max[MOST], T_max_H2O[MOST], T_max_D2O[MOST], T_brine_H2O[MOST], T_brine_D2O[MOST],
        offenders_choice[MOST], T_min_H2O[MOST], T_min_D2O[MOST];
    real x[MOST];
    for (int i = 0; i < n; i++) {
        x[i] = n_each[i]/(1.0 + dissolved_mapped);
        P_gas_max[i] = P_GAS_MAX_OF[gases[i]];
        T_max_H2O[i] = T_MAX_H2O_OF_2[gases[i]];
        T_max_D2O[i] = T_MAX_D2O_OF_2[gases[i]];
        T_brine_H2O[i] = T_BRINE_H2O_OF_2[gases[i]];
        T_brine_D2O[i] = T_BRINE_D2O_OF_2[gases[i]];
        offenders_choice[i] = (solvent == GASSOL_H2O ? T_brine_H2O[i] : T_brine_D2O[i]);
        T_min_H2O[i] = T_MIN_H2O_OF_2[gases[i]];
        T_min_D2O[i] = T_MIN_D2O_OF_2[gases[i]];
    }
    real offenders = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders += where((greater(P, where(greater(z[i], spread(0.0)), spread(P_gas_max[i]),
            spread(150000000.0)))) | ((greater(z[i], spread(0.0))) & ((greater(T, spread((solvent ==
            GASSOL_H2O ? T_max_H2O[i] : T_max_D2O[i])))) | (less(T, where((every(offenders_choice[i] > 0.0))
            & (greater(m_Cl + m_SO4, spread(0.0))), spread(270.15), spread((solvent == GASSOL_H2O ?
            T_min_H2O[i] : T_min_D2O[i]))))))) | ((greater(z[i], spread(0.0))) & (greater(m_Cl + m_SO4,
            spread(0.0))) & ((greater(T, spread(offenders_choice[i]))) | (less(T,
            where((every(offenders_choice[i] > 0.0)) & (greater(m_Cl + m_SO4, spread(0.0))), spread(270.15),
            spread((solvent == GASSOL_H2O ? T_min_H2O[i] : T_min_D2O[i]))))))), spread(1.0), spread(0.0));
    }
    double q_cap[MOST], T_warm[MOST], q_warm[MOST], q_hot[MOST];
    real tightness[MOST];
    for (int i = 0; i < n; i++) {
        q_cap[i] = Q_CAP_OF[gases[i]];
        T_warm[i] = T_WARM_OF[gases[i]];
        q_warm[i] = Q_WARM_OF[gases[i]];
        q_hot[i] = Q_HOT_OF[gases[i]];
        tightness[i] = (T - T_warm[i])*(q_hot[i] - q_warm[i])/(573.15 - T_warm[i]) + q_warm[i];
    }
    real crowding = spread(0.0);
    for (int i = 0; i < n; i++) {
        crowding += 1e-06*lane_maximum(spread(q_cap[i]), tightness[i])*z[i];
    }
    const real P_miscible = 1.0/lane_maximum(crowding, spread(6.666666666666667e-09)) + P_sat;
    const mask if_T_liquid = (less(T, spread(273.15))) & (greater(m_Cl + m_SO4, spread(0.0)));
    real T_liquid = spread(0.0);
    const mask taken = active & if_T_liquid;
    if (any(taken)) {
        const mask active = taken;
        const real T_lowest = range_bottom_for_equilibrium_in_brine(active, m_Ca, m_Cl, m_K, m_Mg, m_Na,
            m_SO4, dshielding_dwater, fade_beta1, dfade_beta1_dwater, fade_divalent, dfade_divalent_dwater,
            fade_beta2, dfade_beta2_dwater);
        T_liquid = where(active, T_lowest, T_liquid);
    }
    const real two_times_m_Ca = 2.0*m_Ca;
    const real two_times_m_Mg = 2.0*m_Mg;
    real offenders_2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders_2 += where((less(z[i], spread(0.0))) | ((every(offenders_choice[i] <= 0.0)) &
            (greater(z[i], spread(0.0))) & (greater(m_Cl + m_SO4, spread(0.0)))), spread(1.0), spread(0.0));
    }
    const double Tc = TC_OF[solvent];
    real z_sum = spread(0.0);
    for (int i = 0; i < n; i++) {
        z_sum += z[i];
    }
    for (int i = 0; i < n; i++) {
        *out++ = x[i];
    }
    *out++ = best_y_water_last;
    return greater(where((greater(offenders, spread(0.0))) | (greater(P, P_miscible)) | (greater(m_Ca,
        spread(6.0))) | (greater(m_K, spread(6.0))) | (greater(m_Mg, spread(6.0))) | (greater(m_Na,
        spread(6.0))) | (greater(m_SO4, spread(3.0))) | (less(T, T_liquid)) | (less(m_Ca, spread(0.0))) |
        (less(m_K, spread(0.0))) | (less(m_Mg, spread(0.0))) | (less(m_Na, spread(0.0))) | (less(m_SO4,
        spread(0.0))) | (greater(two_times_m_Ca + two_times_m_Mg + m_K + m_Na, spread(12.0000012))) |
        ((greater(T, spread(473.15))) & (greater(m_Ca + m_K + m_Mg + m_SO4, spread(0.0)))), spread(1.0),
        spread(0.0)), spread(0.0)) | greater(where((greater(offenders_2, spread(0.0))) | (greater(T,
        spread(Tc))) | (greater(lane_abs(z_sum - 1.0), spread(0.001))) | (greater(lane_abs(two_times_m_Ca -
        m_Cl - 2.0*m_SO4 + two_times_m_Mg + m_K + m_Na), 0.001*lane_abs(2.0*m_SO4 + two_times_m_Ca +
        two_times_m_Mg + m_Cl + m_K + m_Na))), spread(1.0), spread(0.0)), spread(0.0));
}

OFTEN_PURE(equilibrium_in_brine)

static mask highest_pressure_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int *gases = species;
    species += n;
    const real *z = in;
    in += n;
    const real T = *in++;
    double P_gas_max[MOST];
    for (int i = 0; i < n; i++) {
        P_gas_max[i] = P_GAS_MAX_OF[gases[i]];
    }
    real limited = spread(0.0);
    for (int i = 0; i < n; i++) {
        limited += where((every(P_gas_max[i] <= 100000000.0)) & (greater(z[i], spread(0.0))), spread(1.0),
            spread(0.0));
    }
    real limited_2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        limited_2 += where((every(105000000.0 >= P_gas_max[i])) & (greater(z[i], spread(0.0))), spread(1.0),
            spread(0.0));
    }
    real limited_3 = spread(0.0);
    for (int i = 0; i < n; i++) {
        limited_3 += where((every(110000000.0 >= P_gas_max[i])) & (greater(z[i], spread(0.0))), spread(1.0),
            spread(0.0));
    }
    real limited_4 = spread(0.0);
    for (int i = 0; i < n; i++) {
        limited_4 += where((every(125000000.0 >= P_gas_max[i])) & (greater(z[i], spread(0.0))), spread(1.0),
            spread(0.0));
    }
    const real P_top = where(greater(limited, spread(0.0)), spread(100000000.0), where(greater(limited_2,
        spread(0.0)), spread(105000000.0), where(greater(limited_3, spread(0.0)), spread(110000000.0),
        where(greater(limited_4, spread(0.0)), spread(125000000.0), spread(150000000.0)))));
    double q_cap[MOST], T_warm[MOST], q_warm[MOST], q_hot[MOST];
    real tightness[MOST];
    for (int i = 0; i < n; i++) {
        q_cap[i] = Q_CAP_OF[gases[i]];
        T_warm[i] = T_WARM_OF[gases[i]];
        q_warm[i] = Q_WARM_OF[gases[i]];
        q_hot[i] = Q_HOT_OF[gases[i]];
        tightness[i] = (T - T_warm[i])*(q_hot[i] - q_warm[i])/(573.15 - T_warm[i]) + q_warm[i];
    }
    real crowding = spread(0.0);
    for (int i = 0; i < n; i++) {
        crowding += 1e-06*lane_maximum(spread(q_cap[i]), tightness[i])*z[i];
    }
    const real P_sat = saturation_pressure(active, solvent, T);
    const real P_miscible = 1.0/lane_maximum(crowding, spread(6.666666666666667e-09)) + P_sat;
    const real P_highest = lane_minimum(P_top, P_miscible);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    real offenders = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders += where(less(z[i], spread(0.0)), spread(1.0), spread(0.0));
    }
    real z_sum = spread(0.0);
    for (int i = 0; i < n; i++) {
        z_sum += z[i];
    }
    *out++ = P_highest;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((greater(offenders, spread(0.0))) | (greater(T, spread(Tc))) |
        (greater(lane_abs(z_sum - 1.0), spread(0.001))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask lowest_temperature_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real m_Na = *in++;
    const real m_K = *in++;
    const real m_Ca = *in++;
    const real m_Mg = *in++;
    const real m_Cl = *in++;
    const real m_SO4 = *in++;
    const real T_lowest = range_bottom_for_lowest_temperature(active, m_Ca, m_Cl, m_K, m_Mg, m_Na, m_SO4);
    const real two_times_m_Ca = 2.0*m_Ca;
    const real two_times_m_Mg = 2.0*m_Mg;
    *out++ = T_lowest;
    return greater(where(greater(lane_abs(two_times_m_Ca - m_Cl - 2.0*m_SO4 + two_times_m_Mg + m_K + m_Na),
        0.001*lane_abs(2.0*m_SO4 + two_times_m_Ca + two_times_m_Mg + m_Cl + m_K + m_Na)), spread(1.0),
        spread(0.0)), spread(0.0));
}

static mask slopes_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int *gases = species;
    species += n;
    const real *z = in;
    in += n;
    const real T = *in++;
    const real P = *in++;
    const real nacl = *in++;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real droot_scale_dT = -lane_sqrt(P)*inverse_RT*inverse_RT*R;
    const double sqrt_a_c = SQRT_A_C_OF[solvent];
    const double inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent];
    const real sqrt_T = lane_sqrt(T);
    const real sqrt_Tr = inverse_sqrt_Tc*sqrt_T;
    const double kappa_pr = KAPPA_PR_OF[solvent];
    const real sqrt_alpha_sum = (sqrt_Tr - 1.0)*kappa_pr - 1.0;
    const real sqrt_alpha = lane_abs(sqrt_alpha_sum);
    const real sqrt_a = sqrt_a_c*sqrt_alpha;
    const real dsqrt_a_dT = 0.5*sqrt_T*inverse_sqrt_Tc*kappa_pr*lane_sign(sqrt_alpha_sum)*sqrt_a_c/T;
    real sqrt_A_water, dsqrt_A_water_dP, dsqrt_A_water_dT, B_water, dB_water_dP, dB_water_dT;
    water_parameters_dP_dT(active, solvent, P, T, droot_scale_dT, sqrt_a, dsqrt_a_dT, &sqrt_A_water,
        &dsqrt_A_water_dP, &dsqrt_A_water_dT, &B_water, &dB_water_dP, &dB_water_dT);
    real sqrt_A[MOST], dsqrt_A_dP[MOST], dsqrt_A_dT[MOST], B_each[MOST], dB_each_dP[MOST], dB_each_dT[MOST],
        A_cross[MOST], dA_cross_dP[MOST], dA_cross_dT[MOST], mixing_volume[MOST], dmixing_volume_dP[MOST],
        dmixing_volume_dT[MOST], gas_shift[MOST], dgas_shift_dP[MOST], dgas_shift_dT[MOST];
    gas_parameters_dP_dT(active, n, gases, P, T, droot_scale_dT, sqrt_A_water, dsqrt_A_water_dP,
        dsqrt_A_water_dT, sqrt_A, dsqrt_A_dP, dsqrt_A_dT, B_each, dB_each_dP, dB_each_dT, A_cross,
        dA_cross_dP, dA_cross_dT, mixing_volume, dmixing_volume_dP, dmixing_volume_dT, gas_shift,
        dgas_shift_dP, dgas_shift_dT);
    real dy_dy_water[MOST];
    for (int i = 0; i < n; i++) {
        dy_dy_water[i] = -z[i];
    }
    real dwith_gases_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        dwith_gases_dy_water += A_cross[i]*dy_dy_water[i];
    }
    const real d2A_wet_dy_water2 = 2.0*sqrt_A_water*sqrt_A_water + dwith_gases_dy_water;
    double row[MOST];
    for (int i = 0; i < n; i++) {
        row[i] = ROW_OF[gases[i]];
    }
    real damong_gases_row_dy_water[MOST];
    for (int i = 0; i < n; i++) {
        damong_gases_row_dy_water[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            damong_gases_row_dy_water[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*dy_dy_water[j]*sqrt_A[j];
        }
    }
    real damong_gases_slope_dy_water[MOST];
    for (int i = 0; i < n; i++) {
        damong_gases_slope_dy_water[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            damong_gases_slope_dy_water[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*sqrt_A[i]*dy_dy_water[j]*sqrt_A[j] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[j] +
                row[i]))*sqrt_A[i]*dy_dy_water[j]*sqrt_A[j];
        }
    }
    real rho_liquid, drho_liquid_dT;
    saturated_liquid_dT(active, solvent, T, &rho_liquid, &drho_liquid_dT);
    real P_sat, dP_sat_dT;
    saturation_pressure_dT(active, solvent, T, &P_sat, &dP_sat_dT);
    real rho_water, drho_water_dP, drho_water_dT, poynting, dpoynting_dP, dpoynting_dT;
    compressed_liquid_dP_dT(active, solvent, P, T, rho_liquid, drho_liquid_dT, P_sat, dP_sat_dT, &rho_water,
        &drho_water_dP, &drho_water_dT, &poynting, &dpoynting_dP, &dpoynting_dT);
    real dG_salt_dwater, d2G_salt_dwater_dP, d2G_salt_dwater_dT, d2G_salt_dwater_dnacl;
    nacl_ln_activity_dP_dT_dnacl_dwater(active, P, T, nacl, rho_water, drho_water_dP, drho_water_dT, P_sat,
        dP_sat_dT, &dG_salt_dwater, &d2G_salt_dwater_dP, &d2G_salt_dwater_dT, &d2G_salt_dwater_dnacl);
    const double M_water = 0.018015268;
    const real amount_Cl = M_water*nacl;
    real salting[MOST], dsalting_dT[MOST], dsalting_dnacl[MOST], dsalting_dwater[MOST],
        d2salting_dwater_dT[MOST], d2salting_dwater_dnacl[MOST];
    salting_out_dT_dnacl_dwater(active, n, gases, solvent, T, amount_Cl, amount_Cl, nacl, salting,
        dsalting_dT, dsalting_dnacl, dsalting_dwater, d2salting_dwater_dT, d2salting_dwater_dnacl);
    real ln_k[MOST], dln_k_dT[MOST], dln_k_density_dP[MOST], A_liquid[MOST], dA_liquid_dP[MOST],
        dA_liquid_dT[MOST];
    solute_parameters_dP_dT(active, n, gases, solvent, T, rho_water, drho_water_dP, drho_water_dT, poynting,
        dpoynting_dP, dpoynting_dT, rho_liquid, drho_liquid_dT, ln_k, dln_k_dT, dln_k_density_dP, A_liquid,
        dA_liquid_dP, dA_liquid_dT);
    real ln_phi_water_at_P_sat, dln_phi_water_dT_at_P_sat;
    wet_gas_ln_phi_dT(active, solvent, P_sat, T, sqrt_a, dsqrt_a_dT, dP_sat_dT, &ln_phi_water_at_P_sat,
        &dln_phi_water_dT_at_P_sat);
    real best_y_water_last, best_dissolved_last, best_attracted_last, best_dense_last;
    solve_equilibrium_for_slopes(active, n, gases, P, T, d2A_wet_dy_water2, damong_gases_row_dy_water,
        damong_gases_slope_dy_water, poynting, sqrt_A, B_each, A_cross, mixing_volume, gas_shift,
        dG_salt_dwater, salting, dsalting_dwater, P_sat, ln_k, A_liquid, sqrt_A_water, B_water,
        ln_phi_water_at_P_sat, nacl, z, &best_y_water_last, &best_dissolved_last, &best_attracted_last,
        &best_dense_last);
    const real room = 1.0 + 3.0*best_dissolved_last;
    const real inverse_room = 1.0/room;
    const real room_powm2 = inverse_room*inverse_room;
    const real d2G_liquid_dattracted_ddissolved = 3.0*best_dissolved_last*room_powm2 - inverse_room;
    const real N_liquid = 1.0 + best_dissolved_last;
    const real room_powm3 = inverse_room*room_powm2;
    const real d2G_liquid_ddissolved2 = 6.0*best_attracted_last*room_powm2 - 1.0/N_liquid -
        18.0*best_attracted_last*best_dissolved_last*room_powm3;
    const real dG_liquid_dattracted = -best_dissolved_last*inverse_room;
    const real dG_liquid_ddissolved = 3.0*best_attracted_last*best_dissolved_last*room_powm2 -
        lane_log(N_liquid) - best_attracted_last*inverse_room;
    const real dry = 1.0 - best_y_water_last;
    real ln_k_brine[MOST], ln_f_over_n[MOST], y[MOST];
    for (int i = 0; i < n; i++) {
        ln_k_brine[i] = ln_k[i] + salting[i];
        ln_f_over_n[i] = A_liquid[i]*dG_liquid_dattracted + dG_liquid_ddissolved + ln_k_brine[i];
        y[i] = dry*z[i];
    }
    real ln_phi[MOST], dln_phi_dP_at_damong_gases_row_dy_water[MOST],
        dln_phi_dT_at_damong_gases_row_dy_water[MOST], dln_phi_dy_water[MOST], ln_phi_water_at_best_dense,
        dln_phi_water_dP, dln_phi_water_dT_at_best_dense, dln_phi_water_dy_water;
    wet_gas_ln_phi_dP_dT_dy_water(active, n, gases, best_dense_last, y, best_y_water_last,
        damong_gases_row_dy_water, damong_gases_slope_dy_water, dy_dy_water, sqrt_A, dsqrt_A_dP, dsqrt_A_dT,
        B_each, dB_each_dP, dB_each_dT, A_cross, dA_cross_dP, dA_cross_dT, mixing_volume, dmixing_volume_dP,
        dmixing_volume_dT, gas_shift, dgas_shift_dP, dgas_shift_dT, sqrt_A_water, dsqrt_A_water_dP,
        dsqrt_A_water_dT, B_water, dB_water_dP, dB_water_dT, ln_phi, dln_phi_dP_at_damong_gases_row_dy_water,
        dln_phi_dT_at_damong_gases_row_dy_water, dln_phi_dy_water, &ln_phi_water_at_best_dense,
        &dln_phi_water_dP, &dln_phi_water_dT_at_best_dense, &dln_phi_water_dy_water);
    real n_exp[MOST], dn_ddissolved[MOST];
    for (int i = 0; i < n; i++) {
        n_exp[i] = lane_exp(ln_phi[i] - ln_f_over_n[i]);
        dn_ddissolved[i] = -(A_liquid[i]*d2G_liquid_dattracted_ddissolved +
            d2G_liquid_ddissolved2)*n_exp[i]*y[i]*P;
    }
    real ddissolved_mapped_ddissolved = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_ddissolved += dn_ddissolved[i];
    }
    const real J22 = 1.0 - ddissolved_mapped_ddissolved;
    real dn_dattracted[MOST];
    for (int i = 0; i < n; i++) {
        dn_dattracted[i] = -d2G_liquid_dattracted_ddissolved*n_exp[i]*y[i]*P;
    }
    real dattracted_mapped_dattracted = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_mapped_dattracted += A_liquid[i]*dn_dattracted[i];
    }
    const real J33 = 1.0 - dattracted_mapped_dattracted;
    real ddissolved_mapped_dattracted = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dattracted += dn_dattracted[i];
    }
    const real J23 = -ddissolved_mapped_dattracted;
    real dattracted_mapped_ddissolved = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_mapped_ddissolved += A_liquid[i]*dn_ddissolved[i];
    }
    const real J32 = -dattracted_mapped_ddissolved;
    const real cofactor11 = J22*J33 - J23*J32;
    real dn_dy_water[MOST];
    for (int i = 0; i < n; i++) {
        dn_dy_water[i] = dy_dy_water[i]*n_exp[i]*P + dln_phi_dy_water[i]*n_exp[i]*y[i]*P;
    }
    real dattracted_mapped_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_mapped_dy_water += A_liquid[i]*dn_dy_water[i];
    }
    const real J31 = -dattracted_mapped_dy_water;
    real ddissolved_mapped_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dy_water += dn_dy_water[i];
    }
    const real J21 = -ddissolved_mapped_dy_water;
    const real cofactor12 = J23*J31 - J21*J33;
    const real cofactor13 = J21*J32 - J22*J31;
    real d2standard_dwater_dattracted = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2standard_dwater_dattracted += dn_dattracted[i]*dsalting_dwater[i];
    }
    const real inverse_P = 1.0/P;
    real n_each[MOST];
    for (int i = 0; i < n; i++) {
        n_each[i] = n_exp[i]*y[i]*P;
    }
    real dstandard_dwater = spread(0.0);
    for (int i = 0; i < n; i++) {
        dstandard_dwater += dsalting_dwater[i]*n_each[i];
    }
    const real ln_f_saturated = ln_phi_water_at_P_sat + lane_log(P_sat);
    const real ln_f_pure = ln_f_saturated + poynting;
    const real ln_f_water = best_attracted_last*best_dissolved_last*room_powm2 - lane_log(N_liquid) +
        dG_salt_dwater + dstandard_dwater + ln_f_pure;
    const real y_mapped_exp = lane_exp(ln_f_water - ln_phi_water_at_best_dense);
    const real J13 = -(best_dissolved_last*room_powm2 + d2standard_dwater_dattracted)*inverse_P*y_mapped_exp;
    real d2standard_dwater_ddissolved = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2standard_dwater_ddissolved += dn_ddissolved[i]*dsalting_dwater[i];
    }
    const real dln_f_water_ddissolved = best_attracted_last*room_powm2 - 1.0/N_liquid -
        6.0*best_attracted_last*best_dissolved_last*room_powm3 + d2standard_dwater_ddissolved;
    const real J12 = -dln_f_water_ddissolved*inverse_P*y_mapped_exp;
    const real cofactor21 = J13*J32 - J12*J33;
    real d2standard_dwater_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2standard_dwater_dy_water += dn_dy_water[i]*dsalting_dwater[i];
    }
    const real J11 = 1.0 - (d2standard_dwater_dy_water - dln_phi_water_dy_water)*inverse_P*y_mapped_exp;
    const real cofactor22 = J11*J33 - J13*J31;
    const real cofactor23 = J12*J31 - J11*J32;
    const real cofactor31 = J12*J23 - J13*J22;
    const real cofactor32 = J13*J21 - J11*J23;
    const real cofactor33 = J11*J22 - J12*J21;
    const real determinant = J11*cofactor11 + J12*cofactor12 + J13*cofactor13;
    real dissolved_mapped = spread(0.0);
    for (int i = 0; i < n; i++) {
        dissolved_mapped += n_each[i];
    }
    const real y_water_change_P = slopes_by_P(active, n, P, best_dissolved_last, best_y_water_last, z,
        cofactor11, cofactor21, cofactor31, determinant, ln_f_over_n, ln_f_water, n_each, dpoynting_dP,
        d2G_salt_dwater_dP, dsalting_dwater, dln_k_density_dP, A_liquid, dA_liquid_dP, ln_phi,
        dln_phi_dP_at_damong_gases_row_dy_water, ln_phi_water_at_best_dense, dln_phi_water_dP);
    const real ddry_dP = -y_water_change_P;
    real dy_dP[MOST];
    for (int i = 0; i < n; i++) {
        dy_dP[i] = ddry_dP*z[i];
    }
    const real y_water_change_T = slopes_by_T(active, n, P, best_dissolved_last, best_y_water_last, z,
        cofactor11, cofactor21, cofactor31, determinant, ln_f_over_n, ln_f_water, n_each, dpoynting_dT,
        d2G_salt_dwater_dT, dsalting_dT, dsalting_dwater, d2salting_dwater_dT, P_sat, dP_sat_dT, dln_k_dT,
        A_liquid, dA_liquid_dT, ln_phi, dln_phi_dT_at_damong_gases_row_dy_water, ln_phi_water_at_best_dense,
        dln_phi_water_dT_at_P_sat, dln_phi_water_dT_at_best_dense);
    const real ddry_dT = -y_water_change_T;
    real dy_dT[MOST];
    for (int i = 0; i < n; i++) {
        dy_dT[i] = ddry_dT*z[i];
    }
    const real y_water_change_nacl = slopes_by_nacl(active, n, P, best_y_water_last, z, cofactor11,
        cofactor21, cofactor31, determinant, ln_f_over_n, ln_f_water, n_each, d2G_salt_dwater_dnacl,
        dsalting_dnacl, dsalting_dwater, d2salting_dwater_dnacl, A_liquid, ln_phi,
        ln_phi_water_at_best_dense);
    const real ddry_dnacl = -y_water_change_nacl;
    real dy_dnacl[MOST];
    for (int i = 0; i < n; i++) {
        dy_dnacl[i] = ddry_dnacl*z[i];
    }
    real dln_phi_dP_P[MOST], dln_phi_dT_P[MOST], dln_phi_dnacl[MOST];
    wet_gas_ln_phi_dP_dT_dnacl(active, n, gases, best_dense_last, y, best_y_water_last, dy_dP, dy_dT,
        dy_dnacl, sqrt_A, dsqrt_A_dP, dsqrt_A_dT, B_each, dB_each_dP, dB_each_dT, A_cross, dA_cross_dP,
        dA_cross_dT, mixing_volume, dmixing_volume_dP, dmixing_volume_dT, dgas_shift_dP, dgas_shift_dT,
        y_water_change_P, y_water_change_T, y_water_change_nacl, sqrt_A_water, dsqrt_A_water_dP,
        dsqrt_A_water_dT, B_water, dB_water_dP, dB_water_dT, dln_phi_dP_P, dln_phi_dT_P, dln_phi_dnacl);
    real dx_dT[MOST];
    slopes_by_T_dT(active, n, P, best_attracted_last, best_dissolved_last, best_y_water_last, z, cofactor11,
        cofactor12, cofactor13, cofactor21, cofactor22, cofactor23, cofactor31, cofactor32, cofactor33,
        determinant, dissolved_mapped, ln_f_over_n, ln_f_water, n_each, dpoynting_dT, d2G_salt_dwater_dT,
        dsalting_dT, dsalting_dwater, d2salting_dwater_dT, P_sat, dP_sat_dT, dln_k_dT, A_liquid,
        dA_liquid_dT, ln_phi, dln_phi_dT_at_damong_gases_row_dy_water, dln_phi_dT_P,
        ln_phi_water_at_best_dense, dln_phi_water_dT_at_P_sat, dln_phi_water_dT_at_best_dense, dx_dT);
    real dx_dP[MOST];
    slopes_by_P_dP(active, n, P, best_attracted_last, best_dissolved_last, best_y_water_last, z, cofactor11,
        cofactor12, cofactor13, cofactor21, cofactor22, cofactor23, cofactor31, cofactor32, cofactor33,
        determinant, dissolved_mapped, ln_f_over_n, ln_f_water, n_each, dpoynting_dP, d2G_salt_dwater_dP,
        dsalting_dwater, dln_k_density_dP, A_liquid, dA_liquid_dP, ln_phi,
        dln_phi_dP_at_damong_gases_row_dy_water, dln_phi_dP_P, ln_phi_water_at_best_dense, dln_phi_water_dP,
        dx_dP);
    real dx_dnacl[MOST];
    slopes_by_nacl_dnacl(active, n, P, best_attracted_last, best_dissolved_last, best_y_water_last, z,
        cofactor11, cofactor12, cofactor13, cofactor21, cofactor22, cofactor23, cofactor31, cofactor32,
        cofactor33, determinant, dissolved_mapped, ln_f_over_n, ln_f_water, n_each, d2G_salt_dwater_dnacl,
        dsalting_dnacl, dsalting_dwater, d2salting_dwater_dnacl, A_liquid, ln_phi, dln_phi_dnacl,
        ln_phi_water_at_best_dense, dx_dnacl);
    double P_gas_max[MOST], T_brine_H2O[MOST], T_brine_D2O[MOST], offenders_choice[MOST], T_min_H2O[MOST],
        T_min_D2O[MOST], T_max_H2O[MOST], T_max_D2O[MOST];
    for (int i = 0; i < n; i++) {
        P_gas_max[i] = P_GAS_MAX_OF[gases[i]];
        T_brine_H2O[i] = T_BRINE_H2O_OF[gases[i]];
        T_brine_D2O[i] = T_BRINE_D2O_OF[gases[i]];
        offenders_choice[i] = (solvent == GASSOL_H2O ? T_brine_H2O[i] : T_brine_D2O[i]);
        T_min_H2O[i] = T_MIN_H2O_OF[gases[i]];
        T_min_D2O[i] = T_MIN_D2O_OF[gases[i]];
        T_max_H2O[i] = T_MAX_H2O_OF[gases[i]];
        T_max_D2O[i] = T_MAX_D2O_OF[gases[i]];
    }
    real offenders = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders += where((greater(P, where(greater(z[i], spread(0.0)), spread(P_gas_max[i]),
            spread(150000000.0)))) | ((greater(nacl, spread(0.0))) & (greater(z[i], spread(0.0))) &
            ((greater(T, spread(offenders_choice[i]))) | (less(T, where((every(offenders_choice[i] > 0.0)) &
            (greater(nacl, spread(0.0))), spread(270.15), spread((solvent == GASSOL_H2O ? T_min_H2O[i] :
            T_min_D2O[i]))))))) | ((greater(z[i], spread(0.0))) & ((greater(T, spread((solvent == GASSOL_H2O
            ? T_max_H2O[i] : T_max_D2O[i])))) | (less(T, where((every(offenders_choice[i] > 0.0)) &
            (greater(nacl, spread(0.0))), spread(270.15), spread((solvent == GASSOL_H2O ? T_min_H2O[i] :
            T_min_D2O[i]))))))), spread(1.0), spread(0.0));
    }
    double q_cap[MOST], T_warm[MOST], q_warm[MOST], q_hot[MOST];
    real tightness[MOST];
    for (int i = 0; i < n; i++) {
        q_cap[i] = Q_CAP_OF[gases[i]];
        T_warm[i] = T_WARM_OF[gases[i]];
        q_warm[i] = Q_WARM_OF[gases[i]];
        q_hot[i] = Q_HOT_OF[gases[i]];
        tightness[i] = (T - T_warm[i])*(q_hot[i] - q_warm[i])/(573.15 - T_warm[i]) + q_warm[i];
    }
    real crowding = spread(0.0);
    for (int i = 0; i < n; i++) {
        crowding += 1e-06*lane_maximum(spread(q_cap[i]), tightness[i])*z[i];
    }
    const real P_miscible = 1.0/lane_maximum(crowding, spread(6.666666666666667e-09)) + P_sat;
    const mask if_T_liquid = (greater(nacl, spread(0.0))) & (less(T, spread(273.15)));
    real T_liquid = spread(0.0);
    const mask taken = active & if_T_liquid;
    if (any(taken)) {
        const mask active = taken;
        const real T_lowest = range_bottom(active, nacl);
        T_liquid = where(active, T_lowest, T_liquid);
    }
    real offenders_2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders_2 += where((less(z[i], spread(0.0))) | ((every(offenders_choice[i] <= 0.0)) &
            (greater(nacl, spread(0.0))) & (greater(z[i], spread(0.0)))), spread(1.0), spread(0.0));
    }
    const double Tc = TC_OF[solvent];
    real z_sum = spread(0.0);
    for (int i = 0; i < n; i++) {
        z_sum += z[i];
    }
    for (int i = 0; i < n; i++) {
        *out++ = dx_dT[i];
    }
    *out++ = y_water_change_T;
    for (int i = 0; i < n; i++) {
        *out++ = dx_dP[i];
    }
    *out++ = y_water_change_P;
    for (int i = 0; i < n; i++) {
        *out++ = dx_dnacl[i];
    }
    *out++ = y_water_change_nacl;
    return greater(where((greater(offenders, spread(0.0))) | (greater(P, P_miscible)) | (greater(nacl,
        spread(6.0))) | (less(T, T_liquid)) | (less(nacl, spread(0.0))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((greater(offenders_2, spread(0.0))) | (greater(T, spread(Tc))) |
        (greater(lane_abs(z_sum - 1.0), spread(0.001))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask slopes_in_brine_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int *gases = species;
    species += n;
    const real *z = in;
    in += n;
    const real T = *in++;
    const real P = *in++;
    const real m_Na = *in++;
    const real m_K = *in++;
    const real m_Ca = *in++;
    const real m_Mg = *in++;
    const real m_Cl = *in++;
    const real m_SO4 = *in++;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real droot_scale_dT = -lane_sqrt(P)*inverse_RT*inverse_RT*R;
    const double sqrt_a_c = SQRT_A_C_OF[solvent];
    const double inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent];
    const real sqrt_T = lane_sqrt(T);
    const real sqrt_Tr = inverse_sqrt_Tc*sqrt_T;
    const double kappa_pr = KAPPA_PR_OF[solvent];
    const real sqrt_alpha_sum = (sqrt_Tr - 1.0)*kappa_pr - 1.0;
    const real sqrt_alpha = lane_abs(sqrt_alpha_sum);
    const real sqrt_a = sqrt_a_c*sqrt_alpha;
    const real dsqrt_a_dT = 0.5*sqrt_T*inverse_sqrt_Tc*kappa_pr*lane_sign(sqrt_alpha_sum)*sqrt_a_c/T;
    real sqrt_A_water, dsqrt_A_water_dP, dsqrt_A_water_dT, B_water, dB_water_dP, dB_water_dT;
    water_parameters_dP_dT(active, solvent, P, T, droot_scale_dT, sqrt_a, dsqrt_a_dT, &sqrt_A_water,
        &dsqrt_A_water_dP, &dsqrt_A_water_dT, &B_water, &dB_water_dP, &dB_water_dT);
    real sqrt_A[MOST], dsqrt_A_dP[MOST], dsqrt_A_dT[MOST], B_each[MOST], dB_each_dP[MOST], dB_each_dT[MOST],
        A_cross[MOST], dA_cross_dP[MOST], dA_cross_dT[MOST], mixing_volume[MOST], dmixing_volume_dP[MOST],
        dmixing_volume_dT[MOST], gas_shift[MOST], dgas_shift_dP[MOST], dgas_shift_dT[MOST];
    gas_parameters_dP_dT(active, n, gases, P, T, droot_scale_dT, sqrt_A_water, dsqrt_A_water_dP,
        dsqrt_A_water_dT, sqrt_A, dsqrt_A_dP, dsqrt_A_dT, B_each, dB_each_dP, dB_each_dT, A_cross,
        dA_cross_dP, dA_cross_dT, mixing_volume, dmixing_volume_dP, dmixing_volume_dT, gas_shift,
        dgas_shift_dP, dgas_shift_dT);
    real dy_dy_water[MOST];
    for (int i = 0; i < n; i++) {
        dy_dy_water[i] = -z[i];
    }
    real dwith_gases_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        dwith_gases_dy_water += A_cross[i]*dy_dy_water[i];
    }
    const real d2A_wet_dy_water2 = 2.0*sqrt_A_water*sqrt_A_water + dwith_gases_dy_water;
    double row[MOST];
    for (int i = 0; i < n; i++) {
        row[i] = ROW_OF[gases[i]];
    }
    real damong_gases_row_dy_water[MOST];
    for (int i = 0; i < n; i++) {
        damong_gases_row_dy_water[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            damong_gases_row_dy_water[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*dy_dy_water[j]*sqrt_A[j];
        }
    }
    real damong_gases_slope_dy_water[MOST];
    for (int i = 0; i < n; i++) {
        damong_gases_slope_dy_water[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            damong_gases_slope_dy_water[i] += (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[i] +
                row[j]))*sqrt_A[i]*dy_dy_water[j]*sqrt_A[j] + (1.0 - UNIFORM_ENTRY(K_PAIR_OF, 15.0*row[j] +
                row[i]))*sqrt_A[i]*dy_dy_water[j]*sqrt_A[j];
        }
    }
    real rho_liquid, drho_liquid_dT;
    saturated_liquid_dT(active, solvent, T, &rho_liquid, &drho_liquid_dT);
    real P_sat, dP_sat_dT;
    saturation_pressure_dT(active, solvent, T, &P_sat, &dP_sat_dT);
    real rho_water, drho_water_dP, drho_water_dT, poynting, dpoynting_dP, dpoynting_dT;
    compressed_liquid_dP_dT(active, solvent, P, T, rho_liquid, drho_liquid_dT, P_sat, dP_sat_dT, &rho_water,
        &drho_water_dP, &drho_water_dT, &poynting, &dpoynting_dP, &dpoynting_dT);
    const double M_water = 0.018015268;
    const real amount_SO4 = M_water*m_SO4;
    const real amount_Na = M_water*m_Na;
    const real amount_K = M_water*m_K;
    const real amount_Ca = M_water*m_Ca;
    const real two_times_amount_Ca = 2.0*amount_Ca;
    const real amount_Mg = M_water*m_Mg;
    const real two_times_amount_Mg = 2.0*amount_Mg;
    const real other_cations = amount_K + two_times_amount_Ca + two_times_amount_Mg;
    const real charges = amount_Na + other_cations;
    const real per_charge = 1.0/(1e-30 + charges);
    const real chloride_share = 1.0 - 2.0*amount_SO4*per_charge;
    const real sodium_share = 1.0 - other_cations*per_charge;
    const real nacl_share = chloride_share*sodium_share;
    const real amount_Cl = M_water*m_Cl;
    const real Cl_apart = (1.0 - nacl_share*sodium_share)*amount_Cl;
    const real Na_apart = (1.0 - chloride_share*nacl_share)*amount_Na;
    const real all_ions = amount_Ca + amount_Cl + amount_K + amount_Mg + amount_Na + amount_SO4;
    const real ionic_amount = 0.5*amount_Cl + 0.5*amount_K + 0.5*amount_Na + 2.0*amount_SO4 +
        two_times_amount_Ca + two_times_amount_Mg;
    const double inverse_M_water = 1.0/M_water;
    const real ionic_strength = 1e-30 + inverse_M_water*ionic_amount;
    const real dionic_strength_dwater = -inverse_M_water*ionic_amount;
    const real ln_ionic_strength = lane_log(ionic_strength);
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real dln_ionic_strength_dwater = dionic_strength_dwater*inverse_ionic_strength;
    const real paired_nacl = amount_Na*chloride_share;
    const real paired_molality = inverse_M_water*paired_nacl;
    const real dpaired_molality_dwater = -inverse_M_water*paired_nacl;
    const real dpower_of_I_dwater = 0.566*dln_ionic_strength_dwater*lane_exp(0.566*ln_ionic_strength);
    const real dpower_of_I_dwater_2 = 0.45*dln_ionic_strength_dwater*lane_exp(0.45*ln_ionic_strength);
    const real sqrt_I = lane_sqrt(ionic_strength);
    const real ionic_strength_powm0p5 = inverse_ionic_strength*sqrt_I;
    const real dsqrt_I_dnacl = 0.5*ionic_strength_powm0p5;
    const real dsqrt_I_dwater = 0.5*dionic_strength_dwater*ionic_strength_powm0p5;
    const real d2sqrt_I_dwater_dnacl = -0.5*ionic_strength_powm0p5 - 0.25*inverse_ionic_strength*
        inverse_ionic_strength*sqrt_I*dionic_strength_dwater;
    const real unequal_pairs = (amount_Ca + amount_Mg)*(amount_K + amount_Na) + amount_Cl*amount_SO4;
    const real unsized_ions = 4.0*amount_Ca + 4.0*amount_Mg + 4.0*amount_SO4 + Cl_apart + Na_apart + amount_K;
    real dshielding_dwater, d2shielding_dwater_dnacl, fade_beta1, dfade_beta1_dnacl, dfade_beta1_dwater,
        d2fade_beta1_dwater_dnacl, fade_divalent, dfade_divalent_dnacl, dfade_divalent_dwater,
        d2fade_divalent_dwater_dnacl, fade_beta2, dfade_beta2_dnacl, dfade_beta2_dwater,
        d2fade_beta2_dwater_dnacl;
    screening_dnacl_dwater(active, sqrt_I, dsqrt_I_dnacl, dsqrt_I_dwater, d2sqrt_I_dwater_dnacl,
        &dshielding_dwater, &d2shielding_dwater_dnacl, &fade_beta1, &dfade_beta1_dnacl, &dfade_beta1_dwater,
        &d2fade_beta1_dwater_dnacl, &fade_divalent, &dfade_divalent_dnacl, &dfade_divalent_dwater,
        &d2fade_divalent_dwater_dnacl, &fade_beta2, &dfade_beta2_dnacl, &dfade_beta2_dwater,
        &d2fade_beta2_dwater_dnacl);
    real dG_ions_dwater, d2G_ions_dwater_dP, d2G_ions_dwater_dT, d2G_ions_dwater_dnacl;
    ions_ln_activity_dP_dT_dnacl_dwater(active, P, T, m_Ca, m_Cl, m_K, m_Mg, m_Na, m_SO4, Cl_apart, Na_apart,
        all_ions, charges, chloride_share, ionic_amount, ionic_strength, dionic_strength_dwater,
        ln_ionic_strength, dln_ionic_strength_dwater, nacl_share, paired_molality, dpaired_molality_dwater,
        paired_nacl, dpower_of_I_dwater, dpower_of_I_dwater_2, sodium_share, sqrt_I, dsqrt_I_dnacl,
        dsqrt_I_dwater, d2sqrt_I_dwater_dnacl, unequal_pairs, unsized_ions, rho_water, drho_water_dP,
        drho_water_dT, rho_liquid, drho_liquid_dT, P_sat, dP_sat_dT, dshielding_dwater,
        d2shielding_dwater_dnacl, fade_beta1, dfade_beta1_dnacl, dfade_beta1_dwater,
        d2fade_beta1_dwater_dnacl, fade_divalent, dfade_divalent_dnacl, dfade_divalent_dwater,
        d2fade_divalent_dwater_dnacl, fade_beta2, dfade_beta2_dnacl, dfade_beta2_dwater,
        d2fade_beta2_dwater_dnacl, &dG_ions_dwater, &d2G_ions_dwater_dP, &d2G_ions_dwater_dT,
        &d2G_ions_dwater_dnacl);
    real salting[MOST], dsalting_dT[MOST], dsalting_dnacl[MOST], dsalting_dwater[MOST],
        d2salting_dwater_dT[MOST], d2salting_dwater_dnacl[MOST];
    salting_out_dT_dnacl_dwater_for_slopes_in_brine(active, n, gases, solvent, T, amount_Ca, amount_Cl,
        amount_K, amount_Mg, amount_Na, amount_SO4, m_Ca, m_Cl, m_K, m_Mg, m_Na, m_SO4, salting, dsalting_dT,
        dsalting_dnacl, dsalting_dwater, d2salting_dwater_dT, d2salting_dwater_dnacl);
    real ln_k[MOST], dln_k_dT[MOST], dln_k_density_dP[MOST], A_liquid[MOST], dA_liquid_dP[MOST],
        dA_liquid_dT[MOST];
    solute_parameters_dP_dT(active, n, gases, solvent, T, rho_water, drho_water_dP, drho_water_dT, poynting,
        dpoynting_dP, dpoynting_dT, rho_liquid, drho_liquid_dT, ln_k, dln_k_dT, dln_k_density_dP, A_liquid,
        dA_liquid_dP, dA_liquid_dT);
    real ln_phi_water_at_P_sat, dln_phi_water_dT_at_P_sat;
    wet_gas_ln_phi_dT(active, solvent, P_sat, T, sqrt_a, dsqrt_a_dT, dP_sat_dT, &ln_phi_water_at_P_sat,
        &dln_phi_water_dT_at_P_sat);
    real best_y_water_last, best_dissolved_last, best_attracted_last, best_dense_last;
    solve_equilibrium_for_slopes_in_brine(active, n, gases, P, T, m_Cl, m_SO4, z, d2A_wet_dy_water2,
        damong_gases_row_dy_water, damong_gases_slope_dy_water, poynting, sqrt_A, B_each, A_cross,
        mixing_volume, gas_shift, dG_ions_dwater, salting, dsalting_dwater, P_sat, ln_k, A_liquid,
        sqrt_A_water, B_water, ln_phi_water_at_P_sat, &best_y_water_last, &best_dissolved_last,
        &best_attracted_last, &best_dense_last);
    const real room = 1.0 + 3.0*best_dissolved_last;
    const real inverse_room = 1.0/room;
    const real room_powm2 = inverse_room*inverse_room;
    const real d2G_liquid_dattracted_ddissolved = 3.0*best_dissolved_last*room_powm2 - inverse_room;
    const real N_liquid = 1.0 + best_dissolved_last;
    const real room_powm3 = inverse_room*room_powm2;
    const real d2G_liquid_ddissolved2 = 6.0*best_attracted_last*room_powm2 - 1.0/N_liquid -
        18.0*best_attracted_last*best_dissolved_last*room_powm3;
    const real dG_liquid_dattracted = -best_dissolved_last*inverse_room;
    const real dG_liquid_ddissolved = 3.0*best_attracted_last*best_dissolved_last*room_powm2 -
        lane_log(N_liquid) - best_attracted_last*inverse_room;
    const real dry = 1.0 - best_y_water_last;
    real ln_k_brine[MOST], ln_f_over_n[MOST], y[MOST];
    for (int i = 0; i < n; i++) {
        ln_k_brine[i] = ln_k[i] + salting[i];
        ln_f_over_n[i] = A_liquid[i]*dG_liquid_dattracted + dG_liquid_ddissolved + ln_k_brine[i];
        y[i] = dry*z[i];
    }
    real ln_phi[MOST], dln_phi_dP_at_damong_gases_row_dy_water[MOST],
        dln_phi_dT_at_damong_gases_row_dy_water[MOST], dln_phi_dy_water[MOST], ln_phi_water_at_best_dense,
        dln_phi_water_dP, dln_phi_water_dT_at_best_dense, dln_phi_water_dy_water;
    wet_gas_ln_phi_dP_dT_dy_water(active, n, gases, best_dense_last, y, best_y_water_last,
        damong_gases_row_dy_water, damong_gases_slope_dy_water, dy_dy_water, sqrt_A, dsqrt_A_dP, dsqrt_A_dT,
        B_each, dB_each_dP, dB_each_dT, A_cross, dA_cross_dP, dA_cross_dT, mixing_volume, dmixing_volume_dP,
        dmixing_volume_dT, gas_shift, dgas_shift_dP, dgas_shift_dT, sqrt_A_water, dsqrt_A_water_dP,
        dsqrt_A_water_dT, B_water, dB_water_dP, dB_water_dT, ln_phi, dln_phi_dP_at_damong_gases_row_dy_water,
        dln_phi_dT_at_damong_gases_row_dy_water, dln_phi_dy_water, &ln_phi_water_at_best_dense,
        &dln_phi_water_dP, &dln_phi_water_dT_at_best_dense, &dln_phi_water_dy_water);
    real n_exp[MOST], dn_ddissolved[MOST];
    for (int i = 0; i < n; i++) {
        n_exp[i] = lane_exp(ln_phi[i] - ln_f_over_n[i]);
        dn_ddissolved[i] = -(A_liquid[i]*d2G_liquid_dattracted_ddissolved +
            d2G_liquid_ddissolved2)*n_exp[i]*y[i]*P;
    }
    real ddissolved_mapped_ddissolved = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_ddissolved += dn_ddissolved[i];
    }
    const real J22 = 1.0 - ddissolved_mapped_ddissolved;
    real dn_dattracted[MOST];
    for (int i = 0; i < n; i++) {
        dn_dattracted[i] = -d2G_liquid_dattracted_ddissolved*n_exp[i]*y[i]*P;
    }
    real dattracted_mapped_dattracted = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_mapped_dattracted += A_liquid[i]*dn_dattracted[i];
    }
    const real J33 = 1.0 - dattracted_mapped_dattracted;
    real ddissolved_mapped_dattracted = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dattracted += dn_dattracted[i];
    }
    const real J23 = -ddissolved_mapped_dattracted;
    real dattracted_mapped_ddissolved = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_mapped_ddissolved += A_liquid[i]*dn_ddissolved[i];
    }
    const real J32 = -dattracted_mapped_ddissolved;
    const real cofactor11 = J22*J33 - J23*J32;
    real dn_dy_water[MOST];
    for (int i = 0; i < n; i++) {
        dn_dy_water[i] = dy_dy_water[i]*n_exp[i]*P + dln_phi_dy_water[i]*n_exp[i]*y[i]*P;
    }
    real dattracted_mapped_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_mapped_dy_water += A_liquid[i]*dn_dy_water[i];
    }
    const real J31 = -dattracted_mapped_dy_water;
    real ddissolved_mapped_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        ddissolved_mapped_dy_water += dn_dy_water[i];
    }
    const real J21 = -ddissolved_mapped_dy_water;
    const real cofactor12 = J23*J31 - J21*J33;
    const real cofactor13 = J21*J32 - J22*J31;
    real d2standard_dwater_dattracted = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2standard_dwater_dattracted += dn_dattracted[i]*dsalting_dwater[i];
    }
    const real inverse_P = 1.0/P;
    real n_each[MOST];
    for (int i = 0; i < n; i++) {
        n_each[i] = n_exp[i]*y[i]*P;
    }
    real dstandard_dwater = spread(0.0);
    for (int i = 0; i < n; i++) {
        dstandard_dwater += dsalting_dwater[i]*n_each[i];
    }
    const real ln_f_saturated = ln_phi_water_at_P_sat + lane_log(P_sat);
    const real ln_f_pure = ln_f_saturated + poynting;
    const real ln_f_water = best_attracted_last*best_dissolved_last*room_powm2 - lane_log(N_liquid) +
        dG_ions_dwater + dstandard_dwater + ln_f_pure;
    const real y_mapped_exp = lane_exp(ln_f_water - ln_phi_water_at_best_dense);
    const real J13 = -(best_dissolved_last*room_powm2 + d2standard_dwater_dattracted)*inverse_P*y_mapped_exp;
    real d2standard_dwater_ddissolved = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2standard_dwater_ddissolved += dn_ddissolved[i]*dsalting_dwater[i];
    }
    const real dln_f_water_ddissolved = best_attracted_last*room_powm2 - 1.0/N_liquid -
        6.0*best_attracted_last*best_dissolved_last*room_powm3 + d2standard_dwater_ddissolved;
    const real J12 = -dln_f_water_ddissolved*inverse_P*y_mapped_exp;
    const real cofactor21 = J13*J32 - J12*J33;
    real d2standard_dwater_dy_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        d2standard_dwater_dy_water += dn_dy_water[i]*dsalting_dwater[i];
    }
    const real J11 = 1.0 - (d2standard_dwater_dy_water - dln_phi_water_dy_water)*inverse_P*y_mapped_exp;
    const real cofactor22 = J11*J33 - J13*J31;
    const real cofactor23 = J12*J31 - J11*J32;
    const real cofactor31 = J12*J23 - J13*J22;
    const real cofactor32 = J13*J21 - J11*J23;
    const real cofactor33 = J11*J22 - J12*J21;
    const real determinant = J11*cofactor11 + J12*cofactor12 + J13*cofactor13;
    real dissolved_mapped = spread(0.0);
    for (int i = 0; i < n; i++) {
        dissolved_mapped += n_each[i];
    }
    const real y_water_change_P = slopes_by_P_in_brine(active, n, P, best_dissolved_last, best_y_water_last,
        z, cofactor11, cofactor21, cofactor31, determinant, ln_f_over_n, ln_f_water, n_each, dpoynting_dP,
        d2G_ions_dwater_dP, dsalting_dwater, dln_k_density_dP, A_liquid, dA_liquid_dP, ln_phi,
        dln_phi_dP_at_damong_gases_row_dy_water, ln_phi_water_at_best_dense, dln_phi_water_dP);
    const real ddry_dP = -y_water_change_P;
    real dy_dP[MOST];
    for (int i = 0; i < n; i++) {
        dy_dP[i] = ddry_dP*z[i];
    }
    const real y_water_change_T = slopes_by_T_in_brine(active, n, P, best_dissolved_last, best_y_water_last,
        z, cofactor11, cofactor21, cofactor31, determinant, ln_f_over_n, ln_f_water, n_each, dpoynting_dT,
        d2G_ions_dwater_dT, dsalting_dT, dsalting_dwater, d2salting_dwater_dT, P_sat, dP_sat_dT, dln_k_dT,
        A_liquid, dA_liquid_dT, ln_phi, dln_phi_dT_at_damong_gases_row_dy_water, ln_phi_water_at_best_dense,
        dln_phi_water_dT_at_P_sat, dln_phi_water_dT_at_best_dense);
    const real ddry_dT = -y_water_change_T;
    real dy_dT[MOST];
    for (int i = 0; i < n; i++) {
        dy_dT[i] = ddry_dT*z[i];
    }
    const real y_water_change_nacl = slopes_by_nacl_in_brine(active, n, P, best_y_water_last, z, cofactor11,
        cofactor21, cofactor31, determinant, ln_f_over_n, ln_f_water, n_each, d2G_ions_dwater_dnacl,
        dsalting_dnacl, dsalting_dwater, d2salting_dwater_dnacl, A_liquid, ln_phi,
        ln_phi_water_at_best_dense);
    const real ddry_dnacl = -y_water_change_nacl;
    real dy_dnacl[MOST];
    for (int i = 0; i < n; i++) {
        dy_dnacl[i] = ddry_dnacl*z[i];
    }
    real dln_phi_dP_P[MOST], dln_phi_dT_P[MOST], dln_phi_dnacl[MOST];
    wet_gas_ln_phi_dP_dT_dnacl(active, n, gases, best_dense_last, y, best_y_water_last, dy_dP, dy_dT,
        dy_dnacl, sqrt_A, dsqrt_A_dP, dsqrt_A_dT, B_each, dB_each_dP, dB_each_dT, A_cross, dA_cross_dP,
        dA_cross_dT, mixing_volume, dmixing_volume_dP, dmixing_volume_dT, dgas_shift_dP, dgas_shift_dT,
        y_water_change_P, y_water_change_T, y_water_change_nacl, sqrt_A_water, dsqrt_A_water_dP,
        dsqrt_A_water_dT, B_water, dB_water_dP, dB_water_dT, dln_phi_dP_P, dln_phi_dT_P, dln_phi_dnacl);
    real dx_dT[MOST];
    slopes_by_T_in_brine_dT(active, n, P, best_attracted_last, best_dissolved_last, best_y_water_last, z,
        cofactor11, cofactor12, cofactor13, cofactor21, cofactor22, cofactor23, cofactor31, cofactor32,
        cofactor33, determinant, dissolved_mapped, ln_f_over_n, ln_f_water, n_each, dpoynting_dT,
        d2G_ions_dwater_dT, dsalting_dT, dsalting_dwater, d2salting_dwater_dT, P_sat, dP_sat_dT, dln_k_dT,
        A_liquid, dA_liquid_dT, ln_phi, dln_phi_dT_at_damong_gases_row_dy_water, dln_phi_dT_P,
        ln_phi_water_at_best_dense, dln_phi_water_dT_at_P_sat, dln_phi_water_dT_at_best_dense, dx_dT);
    real dx_dP[MOST];
    slopes_by_P_in_brine_dP(active, n, P, best_attracted_last, best_dissolved_last, best_y_water_last, z,
        cofactor11, cofactor12, cofactor13, cofactor21, cofactor22, cofactor23, cofactor31, cofactor32,
        cofactor33, determinant, dissolved_mapped, ln_f_over_n, ln_f_water, n_each, dpoynting_dP,
        d2G_ions_dwater_dP, dsalting_dwater, dln_k_density_dP, A_liquid, dA_liquid_dP, ln_phi,
        dln_phi_dP_at_damong_gases_row_dy_water, dln_phi_dP_P, ln_phi_water_at_best_dense, dln_phi_water_dP,
        dx_dP);
    real dx_dnacl[MOST];
    slopes_by_nacl_in_brine_dnacl(active, n, P, best_attracted_last, best_dissolved_last, best_y_water_last,
        z, cofactor11, cofactor12, cofactor13, cofactor21, cofactor22, cofactor23, cofactor31, cofactor32,
        cofactor33, determinant, dissolved_mapped, ln_f_over_n, ln_f_water, n_each, d2G_ions_dwater_dnacl,
        dsalting_dnacl, dsalting_dwater, d2salting_dwater_dnacl, A_liquid, ln_phi, dln_phi_dnacl,
        ln_phi_water_at_best_dense, dx_dnacl);
    double P_gas_max[MOST], T_max_H2O[MOST], T_max_D2O[MOST], T_brine_H2O[MOST], T_brine_D2O[MOST],
        offenders_choice[MOST], T_min_H2O[MOST], T_min_D2O[MOST];
    for (int i = 0; i < n; i++) {
        P_gas_max[i] = P_GAS_MAX_OF[gases[i]];
        T_max_H2O[i] = T_MAX_H2O_OF_2[gases[i]];
        T_max_D2O[i] = T_MAX_D2O_OF_2[gases[i]];
        T_brine_H2O[i] = T_BRINE_H2O_OF_2[gases[i]];
        T_brine_D2O[i] = T_BRINE_D2O_OF_2[gases[i]];
        offenders_choice[i] = (solvent == GASSOL_H2O ? T_brine_H2O[i] : T_brine_D2O[i]);
        T_min_H2O[i] = T_MIN_H2O_OF_2[gases[i]];
        T_min_D2O[i] = T_MIN_D2O_OF_2[gases[i]];
    }
    real offenders = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders += where((greater(P, where(greater(z[i], spread(0.0)), spread(P_gas_max[i]),
            spread(150000000.0)))) | ((greater(z[i], spread(0.0))) & ((greater(T, spread((solvent ==
            GASSOL_H2O ? T_max_H2O[i] : T_max_D2O[i])))) | (less(T, where((every(offenders_choice[i] > 0.0))
            & (greater(m_Cl + m_SO4, spread(0.0))), spread(270.15), spread((solvent == GASSOL_H2O ?
            T_min_H2O[i] : T_min_D2O[i]))))))) | ((greater(z[i], spread(0.0))) & (greater(m_Cl + m_SO4,
            spread(0.0))) & ((greater(T, spread(offenders_choice[i]))) | (less(T,
            where((every(offenders_choice[i] > 0.0)) & (greater(m_Cl + m_SO4, spread(0.0))), spread(270.15),
            spread((solvent == GASSOL_H2O ? T_min_H2O[i] : T_min_D2O[i]))))))), spread(1.0), spread(0.0));
    }
    double q_cap[MOST], T_warm[MOST], q_warm[MOST], q_hot[MOST];
    real tightness[MOST];
    for (int i = 0; i < n; i++) {
        q_cap[i] = Q_CAP_OF[gases[i]];
        T_warm[i] = T_WARM_OF[gases[i]];
        q_warm[i] = Q_WARM_OF[gases[i]];
        q_hot[i] = Q_HOT_OF[gases[i]];
        tightness[i] = (T - T_warm[i])*(q_hot[i] - q_warm[i])/(573.15 - T_warm[i]) + q_warm[i];
    }
    real crowding = spread(0.0);
    for (int i = 0; i < n; i++) {
        crowding += 1e-06*lane_maximum(spread(q_cap[i]), tightness[i])*z[i];
    }
    const real P_miscible = 1.0/lane_maximum(crowding, spread(6.666666666666667e-09)) + P_sat;
    const mask if_T_liquid = (less(T, spread(273.15))) & (greater(m_Cl + m_SO4, spread(0.0)));
    real T_liquid = spread(0.0);
    const mask taken = active & if_T_liquid;
    if (any(taken)) {
        const mask active = taken;
        const real T_lowest = range_bottom_for_equilibrium_in_brine(active, m_Ca, m_Cl, m_K, m_Mg, m_Na,
            m_SO4, dshielding_dwater, fade_beta1, dfade_beta1_dwater, fade_divalent, dfade_divalent_dwater,
            fade_beta2, dfade_beta2_dwater);
        T_liquid = where(active, T_lowest, T_liquid);
    }
    const real two_times_m_Ca = 2.0*m_Ca;
    const real two_times_m_Mg = 2.0*m_Mg;
    real offenders_2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders_2 += where((less(z[i], spread(0.0))) | ((every(offenders_choice[i] <= 0.0)) &
            (greater(z[i], spread(0.0))) & (greater(m_Cl + m_SO4, spread(0.0)))), spread(1.0), spread(0.0));
    }
    const double Tc = TC_OF[solvent];
    real z_sum = spread(0.0);
    for (int i = 0; i < n; i++) {
        z_sum += z[i];
    }
    for (int i = 0; i < n; i++) {
        *out++ = dx_dT[i];
    }
    *out++ = y_water_change_T;
    for (int i = 0; i < n; i++) {
        *out++ = dx_dP[i];
    }
    *out++ = y_water_change_P;
    for (int i = 0; i < n; i++) {
        *out++ = dx_dnacl[i];
    }
    *out++ = y_water_change_nacl;
    return greater(where((greater(offenders, spread(0.0))) | (greater(P, P_miscible)) | (greater(m_Ca,
        spread(6.0))) | (greater(m_K, spread(6.0))) | (greater(m_Mg, spread(6.0))) | (greater(m_Na,
        spread(6.0))) | (greater(m_SO4, spread(3.0))) | (less(T, T_liquid)) | (less(m_Ca, spread(0.0))) |
        (less(m_K, spread(0.0))) | (less(m_Mg, spread(0.0))) | (less(m_Na, spread(0.0))) | (less(m_SO4,
        spread(0.0))) | (greater(two_times_m_Ca + two_times_m_Mg + m_K + m_Na, spread(12.0000012))) |
        ((greater(T, spread(473.15))) & (greater(m_Ca + m_K + m_Mg + m_SO4, spread(0.0)))), spread(1.0),
        spread(0.0)), spread(0.0)) | greater(where((greater(offenders_2, spread(0.0))) | (greater(T,
        spread(Tc))) | (greater(lane_abs(z_sum - 1.0), spread(0.001))) | (greater(lane_abs(two_times_m_Ca -
        m_Cl - 2.0*m_SO4 + two_times_m_Mg + m_K + m_Na), 0.001*lane_abs(2.0*m_SO4 + two_times_m_Ca +
        two_times_m_Mg + m_Cl + m_K + m_Na))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask boiling_pressure_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real nacl = *in++;
    const real P_trial_last = brine_boiling(active, solvent, T, nacl);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = P_trial_last;
    return greater(where((greater(T, spread(Tc))) | (greater(nacl, spread(6.0))) | (less(T,
        spread(T_lowest))) | (less(nacl, spread(0.0))), spread(1.0), spread(0.0)), spread(0.0)) |
        greater(where((greater(T, spread(Tc))) | ((every(solvent == GASSOL_D2O)) & (greater(nacl,
        spread(0.0)))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask boiling_pressure_in_brine_kernel(int n, const int *species, const real *restrict in, real
    *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real m_Na = *in++;
    const real m_K = *in++;
    const real m_Ca = *in++;
    const real m_Mg = *in++;
    const real m_Cl = *in++;
    const real m_SO4 = *in++;
    const real P_trial_last = brine_boiling_for_boiling_pressure_in_brine(active, solvent, T, m_Ca, m_Cl,
        m_K, m_Mg, m_Na, m_SO4);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    const real two_times_m_Ca = 2.0*m_Ca;
    const real two_times_m_Mg = 2.0*m_Mg;
    *out++ = P_trial_last;
    return greater(where((greater(T, spread(Tc))) | (greater(m_Ca, spread(6.0))) | (greater(m_K,
        spread(6.0))) | (greater(m_Mg, spread(6.0))) | (greater(m_Na, spread(6.0))) | (greater(m_SO4,
        spread(3.0))) | (less(T, spread(T_lowest))) | (less(m_Ca, spread(0.0))) | (less(m_K, spread(0.0))) |
        (less(m_Mg, spread(0.0))) | (less(m_Na, spread(0.0))) | (less(m_SO4, spread(0.0))) |
        (greater(two_times_m_Ca + two_times_m_Mg + m_K + m_Na, spread(12.0000012))) | ((greater(T,
        spread(473.15))) & (greater(m_Ca + m_K + m_Mg + m_SO4, spread(0.0)))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((greater(T, spread(Tc))) | ((every(solvent == GASSOL_D2O)) &
        (greater(m_Cl + m_SO4, spread(0.0)))) | (greater(lane_abs(two_times_m_Ca - m_Cl - 2.0*m_SO4 +
        two_times_m_Mg + m_K + m_Na), 0.001*lane_abs(2.0*m_SO4 + two_times_m_Ca + two_times_m_Mg + m_Cl + m_K
        + m_Na))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask hydrate_temperature_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real P_co2 = *in++;
    const real P = *in++;
    const double P_upper_quadruple = 4499000.0;
    const double P_lower_quadruple = 1256000.0;
    const double inverse_P_lower_quadruple = 1.0/P_lower_quadruple;
    const double T_lower_quadruple = 273.1;
    const double T_upper_quadruple = 283.0;
    const real T_under_vapor = (T_upper_quadruple - T_lower_quadruple)*lane_log(inverse_P_lower_quadruple*
        P_co2)/log(P_upper_quadruple*inverse_P_lower_quadruple) + T_lower_quadruple;
    const double melting_slope = 8.5e-08;
    const real T_under_liquid = (P - P_upper_quadruple)*melting_slope + T_upper_quadruple;
    const double hydrate_margin = 2.0;
    const real T_hydrate = lane_minimum(T_under_vapor, lane_maximum(T_under_liquid,
        spread(T_upper_quadruple))) + hydrate_margin;
    *out++ = T_hydrate;
    return greater(where(greater(P, spread(150000000.0)), spread(1.0), spread(0.0)), spread(0.0)) |
        greater(where(greater(P_co2, P), spread(1.0), spread(0.0)), spread(0.0));
}

static mask guard_T_4_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real T = *in++;
    const real nacl = *in++;
    const mask if_T_liquid = (greater(nacl, spread(0.0))) & (less(T, spread(273.15)));
    real T_liquid = spread(0.0);
    const mask taken = active & if_T_liquid;
    if (any(taken)) {
        const mask active = taken;
        const real T_lowest = range_bottom(active, nacl);
        T_liquid = where(active, T_lowest, T_liquid);
    }
    *out++ = where(less(T, T_liquid), spread(1.0), spread(0.0));
    *out++ = T_liquid;
    return every(0);
}

static mask guard_P_2_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int *gases = species;
    species += n;
    const real *z = in;
    in += n;
    const real T = *in++;
    const real P = *in++;
    double q_cap[MOST], T_warm[MOST], q_warm[MOST], q_hot[MOST];
    real tightness[MOST];
    for (int i = 0; i < n; i++) {
        q_cap[i] = Q_CAP_OF[gases[i]];
        T_warm[i] = T_WARM_OF[gases[i]];
        q_warm[i] = Q_WARM_OF[gases[i]];
        q_hot[i] = Q_HOT_OF[gases[i]];
        tightness[i] = (T - T_warm[i])*(q_hot[i] - q_warm[i])/(573.15 - T_warm[i]) + q_warm[i];
    }
    real crowding = spread(0.0);
    for (int i = 0; i < n; i++) {
        crowding += 1e-06*lane_maximum(spread(q_cap[i]), tightness[i])*z[i];
    }
    const real P_sat = saturation_pressure(active, solvent, T);
    const real P_miscible = 1.0/lane_maximum(crowding, spread(6.666666666666667e-09)) + P_sat;
    *out++ = where(greater(P, P_miscible), spread(1.0), spread(0.0));
    *out++ = P_miscible;
    return every(0);
}

static mask guard_P_3_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real P = *in++;
    const real nacl = *in++;
    const real P_sat = saturation_pressure(active, solvent, T);
    const mask if_P_boiling_limit = less(1.000000000001*P_sat, P);
    real P_boiling_limit = spread(0.0);
    const mask taken = active & ~if_P_boiling_limit;
    if (any(taken)) {
        const mask active = taken;
        const real P_trial_last = brine_boiling_for_guard_P_3(active, solvent, T, P_sat, nacl);
        P_boiling_limit = where(active, 1.000000000001*P_trial_last, P_boiling_limit);
    }
    *out++ = where(less(P, P_boiling_limit), spread(1.0), spread(0.0));
    *out++ = P_boiling_limit;
    *out++ = where(greater(nacl, spread(0.0)), spread(1.0), spread(0.0));
    return every(0);
}

static mask guard_T_8_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real T = *in++;
    const real m_Na = *in++;
    const real m_K = *in++;
    const real m_Ca = *in++;
    const real m_Mg = *in++;
    const real m_Cl = *in++;
    const real m_SO4 = *in++;
    const mask if_T_liquid = (less(T, spread(273.15))) & (greater(m_Cl + m_SO4, spread(0.0)));
    real T_liquid = spread(0.0);
    const mask taken = active & if_T_liquid;
    if (any(taken)) {
        const mask active = taken;
        const real T_lowest = range_bottom_for_lowest_temperature(active, m_Ca, m_Cl, m_K, m_Mg, m_Na, m_SO4);
        T_liquid = where(active, T_lowest, T_liquid);
    }
    *out++ = where(less(T, T_liquid), spread(1.0), spread(0.0));
    *out++ = T_liquid;
    return every(0);
}

static mask guard_P_4_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real P = *in++;
    const real m_Na = *in++;
    const real m_K = *in++;
    const real m_Ca = *in++;
    const real m_Mg = *in++;
    const real m_Cl = *in++;
    const real m_SO4 = *in++;
    const real P_sat = saturation_pressure(active, solvent, T);
    const mask if_P_boiling_limit = less(1.000000000001*P_sat, P);
    real P_boiling_limit = spread(0.0);
    const mask taken = active & ~if_P_boiling_limit;
    if (any(taken)) {
        const mask active = taken;
        const real P_trial_last = brine_boiling_for_guard_P_4(active, solvent, T, m_Ca, m_Cl, m_K, m_Mg,
            m_Na, m_SO4, P_sat);
        P_boiling_limit = where(active, 1.000000000001*P_trial_last, P_boiling_limit);
    }
    *out++ = where(less(P, P_boiling_limit), spread(1.0), spread(0.0));
    *out++ = P_boiling_limit;
    *out++ = where(greater(m_Cl + m_SO4, spread(0.0)), spread(1.0), spread(0.0));
    return every(0);
}

static const struct kernel kernels[] = {
    {"equilibrium", (void (*)(void))equilibrium_either, MOST, 0,
        6, (const struct slot[]){{SPECIES, 0}, {SPECIES, 1}, {FINITE, 1}, {POSITIVE, 0}, {POSITIVE, 0},
            {NOT_NEGATIVE, 0}},
        2, (const int[]){1, 0},
        2, (const unsigned long[]){32768, 32703, 65536, 4191}},
    {"equilibrium_in_brine", (void (*)(void))equilibrium_in_brine_either, MOST, 0,
        11, (const struct slot[]){{SPECIES, 0}, {SPECIES, 1}, {FINITE, 1}, {POSITIVE, 0}, {POSITIVE, 0},
            {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0},
            {NOT_NEGATIVE, 0}},
        2, (const int[]){1, 0},
        2, (const unsigned long[]){32768, 32703, 65536, 4191}},
    {"highest_pressure", (void (*)(void))highest_pressure_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {SPECIES, 1}, {FINITE, 1}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){99328, 32767}},
    {"lowest_temperature", (void (*)(void))lowest_temperature_kernel, MOST, 0,
        6, (const struct slot[]){{NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0},
            {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"slopes", (void (*)(void))slopes_kernel, MOST, 0,
        6, (const struct slot[]){{SPECIES, 0}, {SPECIES, 1}, {FINITE, 1}, {POSITIVE, 0}, {POSITIVE, 0},
            {NOT_NEGATIVE, 0}},
        6, (const int[]){1, 0, 1, 0, 1, 0},
        2, (const unsigned long[]){32768, 32703, 65536, 4191}},
    {"slopes_in_brine", (void (*)(void))slopes_in_brine_kernel, MOST, 0,
        11, (const struct slot[]){{SPECIES, 0}, {SPECIES, 1}, {FINITE, 1}, {POSITIVE, 0}, {POSITIVE, 0},
            {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0},
            {NOT_NEGATIVE, 0}},
        6, (const int[]){1, 0, 1, 0, 1, 0},
        2, (const unsigned long[]){32768, 32703, 65536, 4191}},
    {"boiling_pressure", (void (*)(void))boiling_pressure_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {NOT_NEGATIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){98304}},
    {"boiling_pressure_in_brine", (void (*)(void))boiling_pressure_in_brine_kernel, MOST, 0,
        8, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0},
            {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){98304}},
    {"hydrate_temperature", (void (*)(void))hydrate_temperature_kernel, MOST, 0,
        2, (const struct slot[]){{NOT_NEGATIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"guard_T_4", (void (*)(void))guard_T_4_kernel, MOST, 0,
        2, (const struct slot[]){{POSITIVE, 0}, {NOT_NEGATIVE, 0}},
        2, (const int[]){0, 0},
        0, (const unsigned long[]){0}},
    {"guard_P_2", (void (*)(void))guard_P_2_kernel, MOST, 0,
        5, (const struct slot[]){{SPECIES, 0}, {SPECIES, 1}, {FINITE, 1}, {POSITIVE, 0}, {POSITIVE, 0}},
        2, (const int[]){0, 0},
        0, (const unsigned long[]){0}},
    {"guard_P_3", (void (*)(void))guard_P_3_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {NOT_NEGATIVE, 0}},
        3, (const int[]){0, 0, 0},
        0, (const unsigned long[]){0}},
    {"guard_T_8", (void (*)(void))guard_T_8_kernel, MOST, 0,
        7, (const struct slot[]){{POSITIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0},
            {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}},
        2, (const int[]){0, 0},
        0, (const unsigned long[]){0}},
    {"guard_P_4", (void (*)(void))guard_P_4_kernel, MOST, 0,
        9, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {NOT_NEGATIVE, 0},
            {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}},
        3, (const int[]){0, 0, 0},
        0, (const unsigned long[]){0}},
};

const struct module FOR_THIS_PROCESSOR(solubility) = {"solubility", 228113971UL, 14, kernels};
