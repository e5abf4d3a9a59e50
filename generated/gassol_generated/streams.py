# Generated from derivations/fluids/streams.py by templates/python/module.py.j2. Do not edit; run: python build.py streams
"""The flash of a CO2 stream by EOS-CG-2021: one phase or two, and what they are.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

A_KR_OF = {"CO2": 0.0, "N2": 29.69, "O2": 27.75, "Ar": 27.6, "H2": 40.86, "CH4": 22.82, "CO": 26.9,
    "H2S": 0.0}
PLACE_OF = {"CO2": 0.0, "N2": 1.0, "O2": 2.0, "Ar": 3.0, "H2": 4.0, "CH4": 5.0, "CO": 6.0, "H2S": 7.0}
T_CROSS_OF = np.array([304.1282, 216.9943258486544, 223.75884296262998, 222.56857241156908,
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
    256.2872115995804, 227.7084970094092, 373.1])
BETA_T_OF = np.array([1.0, 0.994139547368264, 1.0, 0.998705, 0.979, 0.9778765215758676, 0.989782, 1.016035,
    1.005895, 1.0, 0.997191, 0.999442, 1.027, 1.0019046206839202, 1.002409, 1.004692, 1.0,
    1.0028169127077962, 1.0, 0.999039, 1.0, 1.0, 1.0, 1.0, 1.0012966791995634, 1.000558311537838,
    1.0009619244093575, 1.0, 1.0, 1.0091285771085237, 1.0, 1.0, 1.0214504596527068, 0.9737098344693281, 1.0,
    1.0, 1.0, 0.9900990099009901, 0.9276437847866419, 1.0, 1.022624, 0.998099, 1.0, 0.990954, 1.01, 1.0,
    0.987412, 1.01109, 1.010323485373547, 0.9975967893344933, 1.0, 1.0, 1.078, 1.0127484778390379, 1.0,
    1.025537, 0.9842180633541168, 0.995329912052649, 1.0, 1.0, 1.0, 0.9890316391221355, 0.9750988994058722,
    1.0])
V_CROSS_OF = np.array([9.41184770730637e-05, 9.611136630477587e-05, 9.034941207476363e-05,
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
    9.813542688910703e-05])
BETA_V_OF = np.array([1.0, 1.0227092590982771, 1.0, 1.003766, 1.198, 1.000482232436034, 1.033802, 0.906631,
    0.977795, 1.0, 0.999522, 1.006697, 0.993, 1.00128063793592, 1.0, 0.910394, 1.0, 1.0004782285932676, 1.0,
    1.006502, 1.0, 1.0, 1.0, 1.0, 0.9962481295441368, 0.9933475514479531, 0.9935400029011368, 1.0, 1.0,
    0.966529097358476, 1.0, 1.0, 0.8347245409015025, 1.0070493454179255, 1.0, 1.0, 1.0, 0.9208103130755064,
    0.9643201542912246, 1.0, 0.999518, 0.998721, 1.0, 1.03463, 1.086, 1.0, 0.997341, 1.012599,
    0.9673032166701168, 1.0, 1.0, 1.0, 1.037, 1.0026660891309993, 1.0, 0.79566, 1.1029845659369688,
    1.098425516864127, 1.0, 1.0, 1.0, 0.9875577597844754, 1.2568182389462836, 1.0])
PAIR_DAMPED_L_OF = (1.0, 1.0, 2.0, 1.0)
PAIR_DAMPED_TERMS_N_OF = (0.2734, 2.393, -1.659, -0.268, -0.502, 0.323, -0.914, 0.36)
PAIR_DAMPED_TERMS_D_OF = (2.0, 4.0, 1.0, 2.0, 1.0, 2.0, 1.0, 2.0)
PAIR_DAMPED_TERMS_T_OF = (0.94, 3.944, 0.724, 0.097, 2.953, 3.5, 0.8, 3.29)
PAIR_DAMPED_TERMS_FIRST_OF = (0.0, 2.0, 4.0, 6.0)
PAIR_DAMPED_TERMS_END_OF = (2.0, 4.0, 6.0, 8.0)
PAIR_DAMPED_FIRST_OF = np.array([0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 1.0, 1.0, 1.0, 3.0, 3.0,
    3.0, 0.0, 1.0, 0.0, 3.0, 3.0, 3.0, 3.0, 3.0, 0.0, 1.0, 3.0, 0.0, 3.0, 3.0, 3.0, 3.0, 0.0, 1.0, 3.0, 3.0,
    0.0, 3.0, 4.0, 4.0, 0.0, 3.0, 3.0, 3.0, 3.0, 0.0, 4.0, 4.0, 0.0, 3.0, 3.0, 3.0, 4.0, 4.0, 0.0, 4.0, 1.0,
    3.0, 3.0, 3.0, 4.0, 4.0, 4.0, 0.0])
PAIR_DAMPED_END_OF = np.array([0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 0.0, 0.0, 1.0, 1.0, 3.0, 3.0, 3.0,
    3.0, 0.0, 1.0, 0.0, 3.0, 3.0, 3.0, 3.0, 3.0, 0.0, 1.0, 3.0, 0.0, 3.0, 3.0, 3.0, 3.0, 0.0, 3.0, 3.0, 3.0,
    0.0, 4.0, 4.0, 4.0, 0.0, 3.0, 3.0, 3.0, 4.0, 0.0, 4.0, 4.0, 1.0, 3.0, 3.0, 3.0, 4.0, 4.0, 0.0, 4.0, 1.0,
    3.0, 3.0, 3.0, 4.0, 4.0, 4.0, 0.0])
PAIR_GAUSSIAN_EPSILON_OF = (0.52, 0.15, 0.24, 0.15, 0.109, 2.596, 2.51, 0.39, 2.51, 1.22, 1.36, 1.44, 1.69,
    1.53, 1.38, 0.773)
PAIR_GAUSSIAN_ETA_OF = (0.58, 0.2, 0.292, 0.12, 0.385, 0.295, 1.86, 0.03, 1.85, 0.13, 0.83, 0.34, 0.57, 0.44,
    0.647, 0.344)
PAIR_GAUSSIAN_D_OF = (1.0, 2.0, 3.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 2.0, 3.0, 1.0, 1.0, 2.0)
PAIR_GAUSSIAN_N_OF = (-4.835, 12.38, -2.65, -3.3, 26.46, -1.213, 2.976, 5.084, -3.866, -5.474, -2.45, 4.462,
    -0.972, -2.07, -2.59, 4.35)
PAIR_GAUSSIAN_T_OF = (1.95, 0.31, 1.412, 2.28, 2.53, 4.38, 2.939, 0.694, 2.329, 1.066, 0.05, 0.254, 0.41,
    2.63, 0.585, 0.091)
PAIR_GAUSSIAN_GAMMA_OF = (0.17, 2.11, 1.49, 1.73, 5.1, 1.661, 1.3, 0.8, 1.5, 0.23, 0.77, 1.74, 0.79, 0.4,
    1.86, 2.23)
PAIR_GAUSSIAN_BETA_OF = (0.465, 0.82, 0.52, 1.0, 0.144, 0.31, 0.93, 0.36, 0.99, 0.24, 0.97, 0.2, 0.26, 0.18,
    0.751, 0.66)
PAIR_GAUSSIAN_FIRST_OF = np.array([0.0, 0.0, 0.0, 0.0, 0.0, 4.0, 4.0, 6.0, 0.0, 0.0, 6.0, 6.0, 6.0, 10.0,
    10.0, 10.0, 0.0, 6.0, 0.0, 10.0, 10.0, 10.0, 10.0, 10.0, 0.0, 6.0, 10.0, 0.0, 10.0, 10.0, 10.0, 10.0,
    0.0, 6.0, 10.0, 10.0, 0.0, 10.0, 14.0, 16.0, 4.0, 10.0, 10.0, 10.0, 10.0, 0.0, 16.0, 16.0, 4.0, 10.0,
    10.0, 10.0, 14.0, 16.0, 0.0, 16.0, 6.0, 10.0, 10.0, 10.0, 16.0, 16.0, 16.0, 0.0])
PAIR_GAUSSIAN_END_OF = np.array([0.0, 0.0, 0.0, 0.0, 4.0, 4.0, 6.0, 6.0, 0.0, 0.0, 6.0, 6.0, 10.0, 10.0,
    10.0, 10.0, 0.0, 6.0, 0.0, 10.0, 10.0, 10.0, 10.0, 10.0, 0.0, 6.0, 10.0, 0.0, 10.0, 10.0, 10.0, 10.0,
    4.0, 10.0, 10.0, 10.0, 0.0, 14.0, 16.0, 16.0, 4.0, 10.0, 10.0, 10.0, 14.0, 0.0, 16.0, 16.0, 6.0, 10.0,
    10.0, 10.0, 16.0, 16.0, 0.0, 16.0, 6.0, 10.0, 10.0, 10.0, 16.0, 16.0, 16.0, 0.0])
PAIR_GERG_BETA_OF = (0.75, 1.0, 2.0, 3.0, 1.208, 0.82, 1.527, 0.86, 1.0, 2.0, 3.0, 1.0, 1.0, 2.5, 3.0, 3.0,
    3.0, 3.0)
PAIR_GERG_EPSILON_OF = (0.5, 0.5, 0.5, 0.5, 0.65, 0.727, 0.648, 0.706, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5,
    0.5, 0.5, 0.5)
PAIR_GERG_ETA_OF = (0.25, 0.25, 0.0, 0.0, 1.243, 1.072, 1.465, 0.946, 1.0, 0.5, 0.0, 1.0, 1.0, 0.25, 0.0,
    0.0, 0.0, 0.0)
PAIR_GERG_D_OF = (1.0, 1.0, 1.0, 2.0, 1.0, 1.0, 1.0, 2.0, 1.0, 2.0, 3.0, 1.0, 2.0, 2.0, 2.0, 2.0, 2.0, 3.0)
PAIR_GERG_N_OF = (-1.137403208227, 0.76580544237358, 0.0042638000926819, 0.17673538204534, 3.5217, -2.831,
    -1.406, 0.864, 0.040989274005848, -0.24338019772494, 0.23855347281124, -0.034800214576142,
    -0.13333813013896, -0.011993694974627, 0.069243379775168, -0.31022508148249, 0.24495491753226,
    0.22369816716981)
PAIR_GERG_T_OF = (3.2, 2.5, 8.0, 3.75, 1.9, 1.57, 2.73, 1.08, 3.95, 7.95, 8.0, 7.85, 5.4, 0.0, 0.75, 2.8,
    4.45, 4.25)
PAIR_GERG_GAMMA_OF = (0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5,
    0.5)
PAIR_GERG_FIRST_OF = np.array([0.0, 0.0, 4.0, 4.0, 8.0, 8.0, 11.0, 11.0, 0.0, 0.0, 11.0, 11.0, 11.0, 11.0,
    18.0, 18.0, 4.0, 11.0, 0.0, 18.0, 18.0, 18.0, 18.0, 18.0, 4.0, 11.0, 18.0, 0.0, 18.0, 18.0, 18.0, 18.0,
    8.0, 11.0, 18.0, 18.0, 0.0, 18.0, 18.0, 18.0, 8.0, 11.0, 18.0, 18.0, 18.0, 0.0, 18.0, 18.0, 11.0, 18.0,
    18.0, 18.0, 18.0, 18.0, 0.0, 18.0, 11.0, 18.0, 18.0, 18.0, 18.0, 18.0, 18.0, 0.0])
PAIR_GERG_END_OF = np.array([0.0, 4.0, 4.0, 8.0, 8.0, 11.0, 11.0, 11.0, 4.0, 0.0, 11.0, 11.0, 11.0, 18.0,
    18.0, 18.0, 4.0, 11.0, 0.0, 18.0, 18.0, 18.0, 18.0, 18.0, 8.0, 11.0, 18.0, 0.0, 18.0, 18.0, 18.0, 18.0,
    8.0, 11.0, 18.0, 18.0, 0.0, 18.0, 18.0, 18.0, 11.0, 18.0, 18.0, 18.0, 18.0, 0.0, 18.0, 18.0, 11.0, 18.0,
    18.0, 18.0, 18.0, 18.0, 0.0, 18.0, 11.0, 18.0, 18.0, 18.0, 18.0, 18.0, 18.0, 0.0])
PAIR_POLYNOMIAL_D_OF = (2.0, 3.0, 2.0, 3.0, 1.0, 2.0, 1.0, 2.0, 3.0, 1.0, 1.0, 1.0, 4.0, 1.0, 2.0, 1.0, 2.0)
PAIR_POLYNOMIAL_N_OF = (0.28661625028399, -0.10919833861247, -0.0656, 0.0237, 3.56, -1.036,
    -0.10859387354942, 0.080228576727389, -0.0093303985115717, 1.861, -4.017, -0.0098038985517335,
    0.00042487270143005, 1.28, -0.774, -0.521, -0.387)
PAIR_POLYNOMIAL_T_OF = (1.85, 1.4, 3.22, 2.9, 1.47, 1.17, 2.6, 1.95, 0.0, 2.82, 3.26, 0.0, 1.85, 0.34, 0.42,
    2.25, 0.473)
PAIR_POLYNOMIAL_FIRST_OF = np.array([0.0, 0.0, 2.0, 2.0, 4.0, 6.0, 9.0, 11.0, 0.0, 0.0, 11.0, 11.0, 11.0,
    11.0, 13.0, 13.0, 2.0, 11.0, 0.0, 13.0, 13.0, 13.0, 13.0, 13.0, 2.0, 11.0, 13.0, 0.0, 13.0, 13.0, 13.0,
    13.0, 4.0, 11.0, 13.0, 13.0, 0.0, 13.0, 15.0, 17.0, 6.0, 11.0, 13.0, 13.0, 13.0, 0.0, 17.0, 17.0, 9.0,
    13.0, 13.0, 13.0, 15.0, 17.0, 0.0, 17.0, 11.0, 13.0, 13.0, 13.0, 17.0, 17.0, 17.0, 0.0])
PAIR_POLYNOMIAL_END_OF = np.array([0.0, 2.0, 2.0, 4.0, 6.0, 9.0, 11.0, 11.0, 2.0, 0.0, 11.0, 11.0, 11.0,
    13.0, 13.0, 13.0, 2.0, 11.0, 0.0, 13.0, 13.0, 13.0, 13.0, 13.0, 4.0, 11.0, 13.0, 0.0, 13.0, 13.0, 13.0,
    13.0, 6.0, 11.0, 13.0, 13.0, 0.0, 15.0, 17.0, 17.0, 9.0, 13.0, 13.0, 13.0, 15.0, 0.0, 17.0, 17.0, 11.0,
    13.0, 13.0, 13.0, 17.0, 17.0, 0.0, 17.0, 11.0, 13.0, 13.0, 13.0, 17.0, 17.0, 17.0, 0.0])
DAMPED_L_OF = (1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 1.0, 2.0, 3.0, 4.0, 2.0, 4.0, 1.0, 2.0, 3.0, 4.0, 1.0, 1.0, 2.0,
    3.0, 4.0, 1.0, 2.0, 3.0, 1.0, 2.0, 3.0)
DAMPED_TERMS_N_OF = (2.16589615432, 1.58417351097, -0.231327054055, 0.0581169164314, -0.553691372054,
    0.489466159094, -0.0242757398435, 0.0624947905017, -0.121758602252, -0.370556852701, -0.0167758797004,
    -0.11960736638, -0.0456193625088, 0.0356127892703, -0.00744277271321, -0.00173957049024,
    -0.0218101212895, 0.0243321665592, -0.0374401334235, 0.143387157569, -0.134919690833, -0.0231512250535,
    0.0123631254929, 0.00210583219729, -0.000339585190264, 0.00559936517716, -0.000303351180556,
    0.564857472498, -1.61720005987, -0.481395031883, 0.421150636384, -0.0161962230825, 0.172100994165,
    0.00735448924933, 0.0168077305479, -0.00107626664179, -0.0137318088513, 0.000635466899859,
    0.00304432279419, -0.0435762336045, -0.0723174889316, 0.0389644315272, -0.021220136391, 0.00408822981509,
    -5.51990017984e-05, -0.0462016716479, -0.00300311716011, 0.0368825891208, -0.0025585684622,
    0.00896915264558, -0.0044151337035, 0.00133722924858, 0.000264832491957, -0.2127082589, 0.08735941958,
    0.127550919, -0.09067701064, -0.03540084206, -0.03623278059, 0.0132769929, -0.0003254111865,
    -0.008313582932, 0.002124570559, -0.0008325206232, -2.626173276e-05, 0.002599581482, 0.009984649663,
    0.002199923153, -0.02591350486, -0.1259630848, 0.1478355637, -0.01011251078, -0.32181391750702,
    0.33230017695794, 0.031019986287345, -0.030777086002437, 0.093891137419581, -0.090643210682031,
    -0.00045778349276654, -8.2659729025197e-05, 0.00013013415603147, -0.011397840001996, -0.024455169960535,
    -0.064324067175955, 0.058889471093674, -0.00064933552112965, -0.013889862158435, 0.4048983929691,
    -0.38612519594749, -0.18817142332233, 0.15977647596482, 0.053985518513856, -0.028953417958014,
    -0.013025413381384, 0.0028948696775778, -0.0022647134304796, 0.0017616456196368, -0.777414, 0.351944,
    0.1830487909, 0.1511883679, -0.4289363877, 0.06894002446, -0.01408313996, -0.0306305483, -0.02969906708,
    -0.01932040831, -0.1105739959, 0.09952548995, 0.008548437825, -0.06150555662, -0.04291792423,
    -0.0181320729, 0.0344590476, -0.00238591945, -0.01159094939, 0.06641693602, -0.0237154959,
    -0.03961624905, -0.01387292044, 0.03389489599, -0.002927378753, 0.19405, -0.043268, -0.12778, -0.027896,
    -0.034154, 0.016329, 0.20227, -0.0045348, -0.2223, -0.034714, -0.014885, 0.0074154)
DAMPED_TERMS_D_OF = (1.0, 2.0, 4.0, 5.0, 5.0, 5.0, 6.0, 6.0, 6.0, 1.0, 1.0, 4.0, 4.0, 4.0, 7.0, 8.0, 2.0,
    3.0, 3.0, 5.0, 5.0, 6.0, 7.0, 8.0, 10.0, 4.0, 8.0, 1.0, 1.0, 1.0, 3.0, 3.0, 4.0, 6.0, 6.0, 7.0, 7.0, 8.0,
    8.0, 1.0, 2.0, 3.0, 4.0, 5.0, 8.0, 4.0, 5.0, 5.0, 8.0, 3.0, 5.0, 6.0, 9.0, 1.0, 1.0, 2.0, 2.0, 3.0, 3.0,
    5.0, 6.0, 7.0, 8.0, 10.0, 2.0, 3.0, 3.0, 4.0, 4.0, 5.0, 5.0, 5.0, 1.0, 1.0, 3.0, 4.0, 4.0, 5.0, 7.0,
    10.0, 10.0, 2.0, 2.0, 4.0, 4.0, 8.0, 3.0, 5.0, 5.0, 6.0, 6.0, 7.0, 7.0, 8.0, 9.0, 5.0, 6.0, 1.0, 3.0,
    1.0, 1.0, 1.0, 2.0, 4.0, 5.0, 6.0, 1.0, 2.0, 3.0, 4.0, 4.0, 3.0, 5.0, 5.0, 8.0, 2.0, 3.0, 4.0, 4.0, 4.0,
    5.0, 6.0, 2.0, 5.0, 1.0, 4.0, 3.0, 4.0, 2.0, 5.0, 1.0, 4.0, 3.0, 4.0)
DAMPED_TERMS_T_OF = (1.5, 1.5, 2.5, 0.0, 1.5, 2.0, 0.0, 1.0, 2.0, 3.0, 6.0, 3.0, 6.0, 8.0, 6.0, 0.0, 7.0,
    12.0, 16.0, 22.0, 24.0, 16.0, 24.0, 8.0, 2.0, 28.0, 14.0, 0.5, 0.75, 2.0, 1.25, 3.5, 1.0, 0.5, 3.0, 0.0,
    2.75, 0.75, 2.5, 4.0, 6.0, 6.0, 3.0, 3.0, 6.0, 16.0, 11.0, 15.0, 12.0, 12.0, 7.0, 4.0, 16.0, 5.0, 6.0,
    3.5, 5.5, 3.0, 7.0, 6.0, 8.5, 4.0, 6.5, 5.5, 22.0, 11.0, 18.0, 11.0, 23.0, 17.0, 18.0, 23.0, 3.0, 3.5,
    1.0, 2.0, 4.0, 3.0, 0.0, 0.5, 1.0, 1.0, 7.0, 5.0, 6.0, 6.0, 10.0, 13.0, 14.0, 11.0, 14.0, 8.0, 14.0, 6.0,
    7.0, 24.0, 22.0, 1.754, 1.311, 0.0, 1.0, 2.0, 0.0, 0.0, 2.0, 2.0, 5.0, 5.0, 5.0, 2.0, 4.0, 12.0, 8.0,
    10.0, 10.0, 10.0, 14.0, 12.0, 18.0, 22.0, 18.0, 14.0, 0.625, 1.75, 3.625, 3.625, 14.5, 12.0, 0.625, 1.75,
    3.625, 3.625, 14.5, 12.0)
DAMPED_TERMS_FIRST_OF = (0.0, 9.0, 16.0, 19.0, 25.0, 26.0, 27.0, 39.0, 45.0, 49.0, 53.0, 64.0, 72.0, 81.0,
    86.0, 95.0, 97.0, 99.0, 106.0, 111.0, 115.0, 122.0, 124.0, 126.0, 128.0, 130.0, 132.0)
DAMPED_TERMS_END_OF = (9.0, 16.0, 19.0, 25.0, 26.0, 27.0, 39.0, 45.0, 49.0, 53.0, 64.0, 72.0, 81.0, 86.0,
    95.0, 97.0, 99.0, 106.0, 111.0, 115.0, 122.0, 124.0, 126.0, 128.0, 130.0, 132.0, 134.0)
DAMPED_FIRST_OF = {"CO2": 0.0, "N2": 6.0, "O2": 10.0, "Ar": 12.0, "H2": 16.0, "CH4": 17.0, "CO": 21.0,
    "H2S": 24.0}
DAMPED_END_OF = {"CO2": 6.0, "N2": 10.0, "O2": 12.0, "Ar": 16.0, "H2": 17.0, "CH4": 21.0, "CO": 24.0,
    "H2S": 27.0}
GAUSSIAN_EPSILON_OF = (1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.506, 0.156, 1.736,
    0.67, 1.662, 1.0, 1.0, 1.0, 1.0)
GAUSSIAN_ETA_OF = (25.0, 25.0, 25.0, 15.0, 20.0, 20.0, 20.0, 15.0, 25.0, 20.0, 20.0, 20.0, 20.0, 1.685,
    0.489, 0.103, 2.506, 1.607, 20.0, 40.0, 40.0, 40.0)
GAUSSIAN_D_OF = (2.0, 2.0, 2.0, 3.0, 3.0, 1.0, 1.0, 3.0, 2.0, 2.0, 1.0, 2.0, 3.0, 2.0, 1.0, 3.0, 1.0, 1.0,
    2.0, 0.0, 0.0, 0.0)
GAUSSIAN_N_OF = (-213.654886883, 26641.5691493, -24027.2122046, -283.41603424, 212.472844002, 19.6688194015,
    -20.911560073, 0.0167788306989, 2627.67566274, 0.0058552454482774, -0.69251908270028, 1.5315490030516,
    -0.0027380447449783, -0.0211716, 0.0226312, 0.032187, -0.0231752, 0.0557346, 9.324799946e-05,
    -6.287171518, 12.71069467, -6.423953466)
GAUSSIAN_T_OF = (1.0, 0.0, 1.0, 3.0, 3.0, 0.0, 1.0, 2.0, 3.0, 3.0, 1.0, 0.0, 0.0, 4.187, 5.646, 0.791, 7.249,
    2.986, 2.0, 0.0, 1.0, 2.0)
GAUSSIAN_GAMMA_OF = (1.16, 1.19, 1.19, 1.25, 1.22, 1.16, 1.16, 1.13, 1.25, 1.11, 1.14, 1.17, 1.11, 0.7164,
    1.3444, 1.4517, 0.7204, 1.5445, 1.07, 1.11, 1.11, 1.11)
GAUSSIAN_BETA_OF = (325.0, 300.0, 300.0, 275.0, 275.0, 325.0, 325.0, 300.0, 275.0, 250.0, 375.0, 300.0,
    225.0, 0.171, 0.2245, 0.1304, 0.2785, 0.3967, 200.0, 250.0, 250.0, 250.0)
GAUSSIAN_FIRST_OF = {"CO2": 0.0, "N2": 5.0, "O2": 9.0, "Ar": 9.0, "H2": 13.0, "CH4": 18.0, "CO": 22.0,
    "H2S": 22.0}
GAUSSIAN_END_OF = {"CO2": 5.0, "N2": 9.0, "O2": 9.0, "Ar": 13.0, "H2": 18.0, "CH4": 22.0, "CO": 22.0,
    "H2S": 22.0}
NONANALYTIC_B_OF = (0.875, 0.925, 0.875)
NONANALYTIC_A_OF = (0.7, 0.7, 0.7)
NONANALYTIC_BETA_OF = (0.3, 0.3, 0.3)
NONANALYTIC_B_OF_2 = (0.3, 0.3, 1.0)
NONANALYTIC_A_OF_2 = (3.5, 3.5, 3.0)
NONANALYTIC_C_OF = (10.0, 10.0, 12.5)
NONANALYTIC_N_OF = (-0.666422765408, 0.726086323499, 0.0550686686128)
NONANALYTIC_D_OF = (275.0, 275.0, 275.0)
NONANALYTIC_FIRST_OF = {"CO2": 0.0, "N2": 3.0, "O2": 3.0, "Ar": 3.0, "H2": 3.0, "CH4": 3.0, "CO": 3.0,
    "H2S": 3.0}
NONANALYTIC_END_OF = {"CO2": 3.0, "N2": 3.0, "O2": 3.0, "Ar": 3.0, "H2": 3.0, "CH4": 3.0, "CO": 3.0,
    "H2S": 3.0}
POLYNOMIAL_D_OF = (1.0, 1.0, 1.0, 1.0, 2.0, 2.0, 3.0, 1.0, 1.0, 2.0, 2.0, 3.0, 3.0, 1.0, 1.0, 1.0, 2.0, 2.0,
    2.0, 3.0, 3.0, 3.0, 6.0, 7.0, 7.0, 8.0, 1.0, 1.0, 1.0, 1.0, 1.0, 2.0, 2.0, 2.0, 2.0, 3.0, 3.0, 4.0, 1.0,
    4.0, 1.0, 1.0, 2.0, 2.0, 3.0, 1.0, 1.0, 1.0, 2.0, 2.0, 2.0, 2.0, 3.0, 4.0, 4.0, 8.0, 9.0, 10.0, 1.0, 1.0,
    1.0, 2.0, 3.0, 7.0, 1.0, 1.0, 1.0, 2.0, 3.0, 7.0)
POLYNOMIAL_N_OF = (0.388568232032, 2.93854759427, -5.5867188535, -0.767531995925, 0.317290055804,
    0.548033158978, 0.122794112203, 0.924803575275, -0.492448489428, 0.661883336938, -1.92902649201,
    -0.0622469309629, 0.349943957581, 0.3983768749, -1.846157454, 0.4183473197, 0.02370620711, 0.09771730573,
    0.03017891294, 0.02273353212, 0.01357254086, -0.04052698943, 0.0005454628515, 0.0005113182277,
    2.953466883e-07, -8.687645072e-05, 0.088722304990011, 0.70514805167298, -1.682011565409,
    -0.14909014431486, -0.1202480460094, -0.12164978798599, 0.40035933626752, -0.27136062699129,
    0.24211924579645, 0.005788958318557, -0.041097335615341, 0.024710761541614, -6.93643, 0.01, 2.1101,
    4.52059, 0.732564, -1.34086, 0.130985, 0.04367901028, 0.6709236199, -1.765577859, 0.8582330241,
    -1.206513052, 0.512046722, -0.0004000010791, -0.01247842423, 0.03100269701, 0.001754748522,
    -3.171921605e-06, -2.24034684e-06, 2.947056156e-07, 0.90554, -2.4515, 0.53149, 0.024173, 0.072156,
    0.00018818, 0.87641, -2.0367, 0.21634, -0.050199, 0.066994, 0.00019076)
POLYNOMIAL_T_OF = (0.0, 0.75, 1.0, 2.0, 0.75, 2.0, 0.75, 0.25, 0.875, 0.5, 0.875, 0.375, 0.75, 0.0, 1.5, 2.5,
    -0.5, 1.5, 2.0, 0.0, 1.0, 2.5, 0.0, 2.0, 5.0, 2.0, 0.0, 0.25, 1.0, 2.75, 4.0, 0.0, 0.25, 0.75, 2.75, 0.0,
    2.0, 0.75, 0.6844, 1.0, 0.989, 0.489, 0.803, 1.1444, 1.409, -0.5, 0.5, 1.0, 0.5, 1.0, 1.5, 4.5, 0.0, 1.0,
    3.0, 1.0, 3.0, 3.0, 0.25, 1.125, 1.5, 1.375, 0.25, 0.875, 0.25, 1.125, 1.5, 1.375, 0.25, 0.875)
POLYNOMIAL_FIRST_OF = {"CO2": 0.0, "N2": 7.0, "O2": 13.0, "Ar": 26.0, "H2": 38.0, "CH4": 45.0, "CO": 58.0,
    "H2S": 64.0}
POLYNOMIAL_END_OF = {"CO2": 7.0, "N2": 13.0, "O2": 26.0, "Ar": 38.0, "H2": 45.0, "CH4": 58.0, "CO": 64.0,
    "H2S": 70.0}
MOLAR_MASS_OF = {"CO2": 0.0440098, "N2": 0.02801348, "O2": 0.0319988, "Ar": 0.039948, "H2": 0.00201588,
    "CH4": 0.0160428, "CO": 0.0280101, "H2S": 0.03408088}
A2_ZERO_OF = {"CO2": 1555.7971001243855, "N2": -0.9895509729611612, "O2": -1.7133735516383004,
    "Ar": -0.0514631624297455, "H2": 62.580304939385464, "CH4": 550.8720031867168, "CO": 447.51845007815365,
    "H2S": 1404.05504419271}
T_IDEAL_OF = {"CO2": 304.1282, "N2": 126.192, "O2": 154.581, "Ar": 150.687, "H2": 33.145, "CH4": 190.564,
    "CO": 132.86, "H2S": 373.1}
N_LOG_OF = {"CO2": 2.5, "N2": 2.5, "O2": 2.51808732, "Ar": 1.5, "H2": 1.5, "CH4": 3.0016, "CO": 2.5,
    "H2S": 3.0}
IDEAL_EINSTEIN_T_OF = (3.15163, 6.1119, 6.77708, 11.32384, 27.08792, 26.657878470901, 14.531697944767,
    72.841916535667, 7.7710849975094, 0.44642578648087, 34.467718865837, 16.020515914919, 22.658017800573,
    60.009051138935, 74.943430381656, 206.93920651682, 3.4004324006633, 10.269515753238, 20.439327470036,
    29.937448836087, 79.133519447535, 23.250037633599, 4.8860895202359, 10.627177700348)
IDEAL_EINSTEIN_TC_OF = (304.1282, 304.1282, 304.1282, 304.1282, 304.1282, 126.192, 154.581, 154.581, 154.581,
    154.581, 154.581, 33.145, 33.145, 33.145, 33.145, 33.145, 190.564, 190.564, 190.564, 190.564, 190.564,
    132.86, 373.1, 373.1)
IDEAL_EINSTEIN_N_OF = (1.99427042, 0.62105248, 0.41195293, 1.04028922, 0.08327678, 1.012941, 1.02323928,
    0.784357918, 0.00337183363, -0.0170864084, 0.0463751562, 1.616, -0.4117, -0.792, 0.758, 1.217, 0.008449,
    4.6942, 3.4865, 1.6572, 1.4115, 1.0128, 1.1364, 1.9721)
IDEAL_EINSTEIN_FIRST_OF = {"CO2": 0.0, "N2": 5.0, "O2": 6.0, "Ar": 11.0, "H2": 11.0, "CH4": 16.0, "CO": 21.0,
    "H2S": 22.0}
IDEAL_EINSTEIN_END_OF = {"CO2": 5.0, "N2": 6.0, "O2": 11.0, "Ar": 11.0, "H2": 16.0, "CH4": 21.0, "CO": 22.0,
    "H2S": 24.0}
IDEAL_POWER_TC_OF = (126.192, 126.192, 126.192, 132.86, 373.1)
IDEAL_POWER_T_OF = (-1.0, -2.0, -3.0, -1.5, -1.5)
IDEAL_POWER_N_OF = (-0.0001934819, -1.247742e-05, 6.678326e-08, -9.1112747012352e-05, -0.0027533528226758)
IDEAL_POWER_FIRST_OF = {"CO2": 0.0, "N2": 0.0, "O2": 3.0, "Ar": 3.0, "H2": 3.0, "CH4": 3.0, "CO": 3.0,
    "H2S": 4.0}
IDEAL_POWER_END_OF = {"CO2": 0.0, "N2": 3.0, "O2": 3.0, "Ar": 3.0, "H2": 3.0, "CH4": 3.0, "CO": 4.0,
    "H2S": 5.0}
A1_ZERO_OF = {"CO2": -15.395827237362115, "N2": -22.091757603088865, "O2": -24.236865191152067,
    "Ar": -19.797379085266666, "H2": -11.107096946290794, "CH4": -12.194706944186848,
    "CO": -12.664752215368646, "H2S": -13.303239221916783}
T_TRIPLE_OF = {"CO2": 216.592, "N2": 63.151, "O2": 54.361, "Ar": 83.806, "H2": 13.957, "CH4": 90.6941,
    "CO": 68.16, "H2S": 187.7}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def flash(gases, y, T, P, phase):
    """The stable state at T and P; with `phase` not 0, that one phase, even if it would split. For one phase,
    both compositions and densities are its own, and the vapour fraction is 0 if it is dense and 1 if not.

        f_liquid[i] = f_vapor[i]
        p_liquid = P
        p_vapor = P
        in_stream[i] = in_liquid[i] - in_liquid[i]*vapor_share + in_vapor[i]*vapor_share

    Arguments:
        gases [a species, such as 'CO2']: the components; one a component
        y [1]: mole fraction; one a component
        T [K]: temperature
        P [Pa]: pressure
        phase [1]: 0 for the stable phase, 1 for the liquid, -1 for the vapour
    Returns:
        density [kg/m3]
        phases [1]
        vapor_fraction [1]
        x_liquid [1]
        y_vapor [1]
        liquid_density [kg/m3]
        vapor_density [kg/m3]
        molar_volume [m3/mol]
        Z [1]
        enthalpy [J/mol]
        entropy [J/(mol K)]
    Range: up to 700 K and 100 MPa; from 216.592 K if half or more is CO2, and else from the mean of the
        triple points
    Source: Neumann, Herrig, Bell, Beckmüller, Lemmon, Thol and Span, Int. J. Thermophys. 44 (2023),
        doi:10.1007/s10765-023-03263-6

    >>> print(format(flash(['CO2', 'N2'], [0.95, 0.05], 290.0, 6500000.0, 0.0)[0], ".6g"))
    404.338
    """
    return _pointwise(_flash, [list(gases), _floats(y, 1), _floats(T), _floats(P), _floats(phase)])


def _flash(gases, y, T, P, phase):
    n = len(gases)
    z_amount = [np.maximum(y[i], 1e-30) for i in range(n)]
    z_total = sum(z_amount[i] for i in range(n))
    z = [z_amount[i]/z_total for i in range(n)]
    (volume_scale_at_z, ln_tau_scale_at_z) = _reducing_state(gases, z, T)
    R = 8.31451
    inverse_R = 1.0/R
    inverse_T = 1.0/T
    Z_wanted_at_z = inverse_R*inverse_T*volume_scale_at_z*P
    (delta_last, gibbs_last) = _outer_root(gases, z, ln_tau_scale_at_z, Z_wanted_at_z)

    def if_delta_chosen(gases, z, ln_tau_scale_at_z, Z_wanted_at_z, phase, gibbs_last, delta_last):
        (delta_last_2, gibbs_last_2) = _outer_root_for_flash(gases, z, ln_tau_scale_at_z, Z_wanted_at_z)
        return (np.where((gibbs_last_2 < 1000000000.0) & (gibbs_last_2 - 500000000.0*phase < gibbs_last),
            delta_last_2, delta_last), np.where((gibbs_last_2 < 1000000000.0) & (gibbs_last_2 -
            500000000.0*phase < gibbs_last), gibbs_last_2, gibbs_last))

    def else_delta_chosen(delta_last, gibbs_last):
        return (delta_last, gibbs_last)

    (delta_chosen, gibbs_chosen) = _branch((gibbs_last >= 1000000000.0) | (ln_tau_scale_at_z > -0.06),
        if_delta_chosen, (gases, z, ln_tau_scale_at_z, Z_wanted_at_z, phase, gibbs_last, delta_last),
        else_delta_chosen, (delta_last, gibbs_last))
    (V, likeness, Z, mu) = _phase_for_flash(gases, z, T, delta_chosen)
    inverse_V = 1.0/V
    pressure_feed = Z*inverse_V
    R_2 = 8.31446261815324
    T_start = np.minimum(np.maximum(T, 216.592), 290.0)
    rho_c = 10624.906270876032
    A_Kr = [A_KR_OF[gases[i]] for i in range(n)]
    density_excess = _saturated_liquid_co2(T_start)
    ln_K_D = [2000000.0*A_Kr[i]*density_excess/(R_2*T_start*rho_c) for i in range(n)]
    x_drop_amount = [z[i]*np.exp(-2.0*ln_K_D[i]) for i in range(n)]
    x_drop_total = sum(x_drop_amount[i] for i in range(n))
    x_drop = [x_drop_amount[i]/x_drop_total for i in range(n)]
    del (z_total, volume_scale_at_z, ln_tau_scale_at_z, Z_wanted_at_z, delta_last, gibbs_last, V, T_start,
        density_excess, ln_K_D, x_drop_amount, x_drop_total)
    ln_tau_scale_at_x_drop = _reducing_state_for_flash(gases, x_drop, T)
    coldness = np.maximum(0.998 - np.exp(-ln_tau_scale_at_x_drop), 0.0)
    liquid_start = 1.8 + 2.5*coldness
    delta_drop = np.maximum(liquid_start, delta_chosen)
    (x_trial_at_x_drop, delta_trial_at_x_drop, distance_last_at_x_drop, stiffness_last_at_x_drop,
        V_last_at_x_drop, separation_last_at_x_drop) = _trial_phase(gases, T, z, mu, pressure_feed, likeness,
        x_drop, delta_drop)

    def if_distance_at_x_drop(z, x_trial_at_x_drop, delta_chosen, delta_trial_at_x_drop, gases, T, mu,
        pressure_feed, likeness, distance_last_at_x_drop):
        x_middle_product = [0.5*z[i] for i in range(n)]
        x_middle = [0.5*x_trial_at_x_drop[i] + x_middle_product[i] for i in range(n)]
        delta_middle_product = 0.5*delta_chosen
        delta_middle = 0.5*delta_trial_at_x_drop + delta_middle_product
        (_, _, distance_last_at_x_middle, stiffness_last_at_x_middle, _, _) = _trial_phase(gases, T, z, mu,
            pressure_feed, likeness, x_middle, delta_middle)
        return (np.where((stiffness_last_at_x_middle > 0.0) & (distance_last_at_x_middle <
            distance_last_at_x_drop - 1e-13), distance_last_at_x_middle, distance_last_at_x_drop),)

    def else_distance_at_x_drop(distance_last_at_x_drop):
        return (distance_last_at_x_drop,)

    (distance_at_x_drop,) = _branch((distance_last_at_x_drop > 0.0) & (stiffness_last_at_x_drop > 0.0) &
        (distance_last_at_x_drop < 0.0001) & (abs(separation_last_at_x_drop) < 1.0), if_distance_at_x_drop,
        (z, x_trial_at_x_drop, delta_chosen, delta_trial_at_x_drop, gases, T, mu, pressure_feed, likeness,
        distance_last_at_x_drop), else_distance_at_x_drop, (distance_last_at_x_drop,))
    concentration = [np.exp(mu[i]) for i in range(n)]
    x_bubble_total = sum(concentration[i] for i in range(n))
    x_bubble = [concentration[i]/x_bubble_total for i in range(n)]
    (volume_scale_at_x_bubble, ln_tau_scale_at_x_bubble) = _reducing_state(gases, x_bubble, T)
    delta_bubble = np.minimum(volume_scale_at_x_bubble*x_bubble_total, np.where(ln_tau_scale_at_x_bubble >
        0.0, 0.5*np.exp(-6.0*ln_tau_scale_at_x_bubble), 0.5 - ln_tau_scale_at_x_bubble))
    (x_trial_at_x_bubble, delta_trial_at_x_bubble, distance_last_at_x_bubble, stiffness_last_at_x_bubble,
        V_last_at_x_bubble, separation_last_at_x_bubble) = _trial_phase(gases, T, z, mu, pressure_feed,
        likeness, x_bubble, delta_bubble)

    def if_distance_at_x_bubble(z, x_trial_at_x_bubble, delta_chosen, delta_trial_at_x_bubble, gases, T, mu,
        pressure_feed, likeness, distance_last_at_x_bubble):
        x_middle_product = [0.5*z[i] for i in range(n)]
        x_middle = [0.5*x_trial_at_x_bubble[i] + x_middle_product[i] for i in range(n)]
        delta_middle_product = 0.5*delta_chosen
        delta_middle = 0.5*delta_trial_at_x_bubble + delta_middle_product
        (_, _, distance_last_at_x_middle, stiffness_last_at_x_middle, _, _) = _trial_phase(gases, T, z, mu,
            pressure_feed, likeness, x_middle, delta_middle)
        return (np.where((stiffness_last_at_x_middle > 0.0) & (distance_last_at_x_middle <
            distance_last_at_x_bubble - 1e-13), distance_last_at_x_middle, distance_last_at_x_bubble),)

    def else_distance_at_x_bubble(distance_last_at_x_bubble):
        return (distance_last_at_x_bubble,)

    (distance_at_x_bubble,) = _branch((distance_last_at_x_bubble > 0.0) & (stiffness_last_at_x_bubble > 0.0)
        & (distance_last_at_x_bubble < 0.0001) & (abs(separation_last_at_x_bubble) < 1.0),
        if_distance_at_x_bubble, (z, x_trial_at_x_bubble, delta_chosen, delta_trial_at_x_bubble, gases, T,
        mu, pressure_feed, likeness, distance_last_at_x_bubble), else_distance_at_x_bubble,
        (distance_last_at_x_bubble,))
    kept_if_known = np.where((distance_at_x_drop <= 1000000000.0) & (distance_at_x_bubble <= 1000000000.0) &
        ((phase == 0.0) | (gibbs_chosen < 1000000000.0)), 1.0, np.nan)
    molar_mass = [MOLAR_MASS_OF[gases[i]] for i in range(n)]
    M = sum(molar_mass[i]*z[i] for i in range(n))

    def if_molar_volume_found(distance_last_at_x_bubble, stiffness_last_at_x_bubble,
        separation_last_at_x_bubble, z, x_trial_at_x_bubble, delta_chosen, delta_trial_at_x_bubble, gases, T,
        mu, pressure_feed, likeness, V_last_at_x_bubble, distance_last_at_x_drop, stiffness_last_at_x_drop,
        separation_last_at_x_drop, x_trial_at_x_drop, delta_trial_at_x_drop, V_last_at_x_drop, inverse_R,
        inverse_T, P, Z, inverse_V, distance_at_x_bubble, distance_at_x_drop, molar_mass):

        def if_separation_at_x_bubble(z, x_trial_at_x_bubble, delta_chosen, delta_trial_at_x_bubble, gases,
            T, mu, pressure_feed, likeness, distance_last_at_x_bubble, separation_last_at_x_bubble,
            stiffness_last_at_x_bubble, V_last_at_x_bubble):
            x_middle_product = [0.5*z[i] for i in range(n)]
            x_middle = [0.5*x_trial_at_x_bubble[i] + x_middle_product[i] for i in range(n)]
            delta_middle_product = 0.5*delta_chosen
            delta_middle = 0.5*delta_trial_at_x_bubble + delta_middle_product
            (x_trial_at_x_middle, delta_trial_at_x_middle, distance_last_at_x_middle,
                stiffness_last_at_x_middle, V_last_at_x_middle,
                separation_last_at_x_middle) = _trial_phase(gases, T, z, mu, pressure_feed, likeness,
                x_middle, delta_middle)
            return (np.where((stiffness_last_at_x_middle > 0.0) & (distance_last_at_x_middle <
                distance_last_at_x_bubble - 1e-13), separation_last_at_x_middle,
                separation_last_at_x_bubble), np.where((stiffness_last_at_x_middle > 0.0) &
                (distance_last_at_x_middle < distance_last_at_x_bubble - 1e-13), stiffness_last_at_x_middle,
                stiffness_last_at_x_bubble), np.where((stiffness_last_at_x_middle > 0.0) &
                (distance_last_at_x_middle < distance_last_at_x_bubble - 1e-13), V_last_at_x_middle,
                V_last_at_x_bubble), [np.where((stiffness_last_at_x_middle > 0.0) &
                (distance_last_at_x_middle < distance_last_at_x_bubble - 1e-13), x_trial_at_x_middle[i],
                x_trial_at_x_bubble[i]) for i in range(n)], np.where((stiffness_last_at_x_middle > 0.0) &
                (distance_last_at_x_middle < distance_last_at_x_bubble - 1e-13), delta_trial_at_x_middle,
                delta_trial_at_x_bubble))

        def else_separation_at_x_bubble(separation_last_at_x_bubble, stiffness_last_at_x_bubble,
            V_last_at_x_bubble, x_trial_at_x_bubble, delta_trial_at_x_bubble):
            return (separation_last_at_x_bubble, stiffness_last_at_x_bubble, V_last_at_x_bubble,
                x_trial_at_x_bubble, delta_trial_at_x_bubble)

        (separation_at_x_bubble, stiffness_at_x_bubble, V_at_x_bubble, x_at_x_bubble,
            delta_at_x_bubble) = _branch((distance_last_at_x_bubble > 0.0) & (stiffness_last_at_x_bubble >
            0.0) & (distance_last_at_x_bubble < 0.0001) & (abs(separation_last_at_x_bubble) < 1.0),
            if_separation_at_x_bubble, (z, x_trial_at_x_bubble, delta_chosen, delta_trial_at_x_bubble, gases,
            T, mu, pressure_feed, likeness, distance_last_at_x_bubble, separation_last_at_x_bubble,
            stiffness_last_at_x_bubble, V_last_at_x_bubble), else_separation_at_x_bubble,
            (separation_last_at_x_bubble, stiffness_last_at_x_bubble, V_last_at_x_bubble,
            x_trial_at_x_bubble, delta_trial_at_x_bubble))

        def if_separation_at_x_drop(z, x_trial_at_x_drop, delta_chosen, delta_trial_at_x_drop, gases, T, mu,
            pressure_feed, likeness, distance_last_at_x_drop, separation_last_at_x_drop,
            stiffness_last_at_x_drop, V_last_at_x_drop):
            x_middle_product = [0.5*z[i] for i in range(n)]
            x_middle = [0.5*x_trial_at_x_drop[i] + x_middle_product[i] for i in range(n)]
            delta_middle_product = 0.5*delta_chosen
            delta_middle = 0.5*delta_trial_at_x_drop + delta_middle_product
            (x_trial_at_x_middle, delta_trial_at_x_middle, distance_last_at_x_middle,
                stiffness_last_at_x_middle, V_last_at_x_middle,
                separation_last_at_x_middle) = _trial_phase(gases, T, z, mu, pressure_feed, likeness,
                x_middle, delta_middle)
            return (np.where((stiffness_last_at_x_middle > 0.0) & (distance_last_at_x_middle <
                distance_last_at_x_drop - 1e-13), separation_last_at_x_middle, separation_last_at_x_drop),
                np.where((stiffness_last_at_x_middle > 0.0) & (distance_last_at_x_middle <
                distance_last_at_x_drop - 1e-13), stiffness_last_at_x_middle, stiffness_last_at_x_drop),
                np.where((stiffness_last_at_x_middle > 0.0) & (distance_last_at_x_middle <
                distance_last_at_x_drop - 1e-13), V_last_at_x_middle, V_last_at_x_drop),
                [np.where((stiffness_last_at_x_middle > 0.0) & (distance_last_at_x_middle <
                distance_last_at_x_drop - 1e-13), x_trial_at_x_middle[i], x_trial_at_x_drop[i]) for i in
                range(n)], np.where((stiffness_last_at_x_middle > 0.0) & (distance_last_at_x_middle <
                distance_last_at_x_drop - 1e-13), delta_trial_at_x_middle, delta_trial_at_x_drop))

        def else_separation_at_x_drop(separation_last_at_x_drop, stiffness_last_at_x_drop, V_last_at_x_drop,
            x_trial_at_x_drop, delta_trial_at_x_drop):
            return (separation_last_at_x_drop, stiffness_last_at_x_drop, V_last_at_x_drop, x_trial_at_x_drop,
                delta_trial_at_x_drop)

        (separation_at_x_drop, stiffness_at_x_drop, V_at_x_drop, x_at_x_drop,
            delta_at_x_drop) = _branch((distance_last_at_x_drop > 0.0) & (stiffness_last_at_x_drop > 0.0) &
            (distance_last_at_x_drop < 0.0001) & (abs(separation_last_at_x_drop) < 1.0),
            if_separation_at_x_drop, (z, x_trial_at_x_drop, delta_chosen, delta_trial_at_x_drop, gases, T,
            mu, pressure_feed, likeness, distance_last_at_x_drop, separation_last_at_x_drop,
            stiffness_last_at_x_drop, V_last_at_x_drop), else_separation_at_x_drop,
            (separation_last_at_x_drop, stiffness_last_at_x_drop, V_last_at_x_drop, x_trial_at_x_drop,
            delta_trial_at_x_drop))
        Z_wanted_at_x_bubble = V_at_x_bubble*inverse_R*inverse_T*P
        Z_miss_at_x_bubble = Z_wanted_at_x_bubble - V_at_x_bubble*Z*inverse_V + distance_at_x_bubble
        compression_at_x_bubble = np.where(stiffness_at_x_bubble > 0.0, np.maximum(1.0 +
            np.minimum(Z_miss_at_x_bubble, 0.0)/np.maximum(stiffness_at_x_bubble, 1e-09 +
            0.5*abs(Z_miss_at_x_bubble)), 0.5*np.minimum(Z_wanted_at_x_bubble, 1.0)), 1.0)
        depth_at_x_bubble = np.where(stiffness_at_x_bubble > 0.0,
            -stiffness_at_x_bubble*np.log(compression_at_x_bubble), -distance_at_x_bubble)
        inverse_z = [1.0/z[i] for i in range(n)]
        ln_ratio_at_x_bubble = [np.where((distance_at_x_bubble < -2e-13) & ((distance_at_x_drop >
            distance_at_x_bubble) | (abs(separation_at_x_drop - separation_at_x_bubble) >=
            0.25*abs(separation_at_x_drop + separation_at_x_bubble))), depth_at_x_bubble +
            np.log(inverse_z[i]*x_at_x_bubble[i]), 0.0) for i in range(n)]
        Z_wanted_at_x_drop = V_at_x_drop*inverse_R*inverse_T*P
        Z_miss_at_x_drop = Z_wanted_at_x_drop - V_at_x_drop*Z*inverse_V + distance_at_x_drop
        compression_at_x_drop = np.where(stiffness_at_x_drop > 0.0, np.maximum(1.0 +
            np.minimum(Z_miss_at_x_drop, 0.0)/np.maximum(stiffness_at_x_drop, 1e-09 +
            0.5*abs(Z_miss_at_x_drop)), 0.5*np.minimum(Z_wanted_at_x_drop, 1.0)), 1.0)
        depth_at_x_drop = np.where(stiffness_at_x_drop > 0.0,
            -stiffness_at_x_drop*np.log(compression_at_x_drop), -distance_at_x_drop)
        ln_ratio_at_x_drop = [np.where((distance_at_x_drop < -2e-13) & ((distance_at_x_drop <=
            distance_at_x_bubble) | (abs(separation_at_x_drop - separation_at_x_bubble) >=
            0.25*abs(separation_at_x_drop + separation_at_x_bubble))), depth_at_x_drop +
            np.log(inverse_z[i]*x_at_x_drop[i]), 0.0) for i in range(n)]
        del (V_at_x_bubble, Z_wanted_at_x_bubble, Z_miss_at_x_bubble, stiffness_at_x_bubble, x_at_x_bubble,
            depth_at_x_bubble, V_at_x_drop, Z_wanted_at_x_drop, Z_miss_at_x_drop, stiffness_at_x_drop,
            x_at_x_drop, inverse_z, depth_at_x_drop)
        ln_K_start = [np.where(np.where((distance_at_x_drop < -2e-13) & ((distance_at_x_drop <=
            distance_at_x_bubble) | (abs(separation_at_x_drop - separation_at_x_bubble) >=
            0.25*abs(separation_at_x_drop + separation_at_x_bubble))), separation_at_x_drop, 0.0) <
            np.where((distance_at_x_bubble < -2e-13) & ((distance_at_x_drop > distance_at_x_bubble) |
            (abs(separation_at_x_drop - separation_at_x_bubble) >= 0.25*abs(separation_at_x_drop +
            separation_at_x_bubble))), separation_at_x_bubble, 0.0), ln_ratio_at_x_drop[i] -
            ln_ratio_at_x_bubble[i], ln_ratio_at_x_bubble[i] - ln_ratio_at_x_drop[i]) for i in range(n)]
        delta_start_at_x_bubble = np.where((distance_at_x_bubble < -2e-13) & ((distance_at_x_drop >
            distance_at_x_bubble) | (abs(separation_at_x_drop - separation_at_x_bubble) >=
            0.25*abs(separation_at_x_drop + separation_at_x_bubble))),
            compression_at_x_bubble*delta_at_x_bubble, delta_chosen)
        delta_start_at_x_drop = np.where((distance_at_x_drop < -2e-13) & ((distance_at_x_drop <=
            distance_at_x_bubble) | (abs(separation_at_x_drop - separation_at_x_bubble) >=
            0.25*abs(separation_at_x_drop + separation_at_x_bubble))), compression_at_x_drop*delta_at_x_drop,
            delta_chosen)
        liquid_start_at_x_drop = np.where(np.where((distance_at_x_drop < -2e-13) & ((distance_at_x_drop <=
            distance_at_x_bubble) | (abs(separation_at_x_drop - separation_at_x_bubble) >=
            0.25*abs(separation_at_x_drop + separation_at_x_bubble))), separation_at_x_drop, 0.0) <
            np.where((distance_at_x_bubble < -2e-13) & ((distance_at_x_drop > distance_at_x_bubble) |
            (abs(separation_at_x_drop - separation_at_x_bubble) >= 0.25*abs(separation_at_x_drop +
            separation_at_x_bubble))), separation_at_x_bubble, 0.0), delta_start_at_x_bubble,
            delta_start_at_x_drop)
        vapor_start = np.where(np.where((distance_at_x_drop < -2e-13) & ((distance_at_x_drop <=
            distance_at_x_bubble) | (abs(separation_at_x_drop - separation_at_x_bubble) >=
            0.25*abs(separation_at_x_drop + separation_at_x_bubble))), separation_at_x_drop, 0.0) <
            np.where((distance_at_x_bubble < -2e-13) & ((distance_at_x_drop > distance_at_x_bubble) |
            (abs(separation_at_x_drop - separation_at_x_bubble) >= 0.25*abs(separation_at_x_drop +
            separation_at_x_bubble))), separation_at_x_bubble, 0.0), delta_start_at_x_drop,
            delta_start_at_x_bubble)
        (beta_last, x_last, y_last, liquid_last, vapor_last) = _split(gases, T, P, z, ln_K_start,
            liquid_start_at_x_drop, vapor_start)
        del (ln_ratio_at_x_bubble, ln_ratio_at_x_drop, delta_at_x_bubble, compression_at_x_bubble,
            delta_at_x_drop, compression_at_x_drop, separation_at_x_bubble, separation_at_x_drop,
            delta_start_at_x_bubble, delta_start_at_x_drop, ln_K_start, liquid_start_at_x_drop, vapor_start)
        (molar_volume_at_y, molar_enthalpy_at_vapor, molar_entropy_at_vapor) = _molar_properties(gases,
            y_last, T, vapor_last)
        (molar_volume_at_x, molar_enthalpy_at_x, molar_entropy_at_x) = _molar_properties(gases, x_last, T,
            liquid_last)
        one_minus_beta_last = 1.0 - beta_last
        M_at_x = sum(molar_mass[i]*x_last[i] for i in range(n))
        N_at_x = sum(x_last[i] for i in range(n))
        place = [PLACE_OF[gases[i]] for i in range(n)]
        v_cross = [[_entry(V_CROSS_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
        beta_v = [[_entry(BETA_V_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
        v_divisor_at_x = [[(x_last[j]/beta_v[i][j] + beta_v[i][j]*x_last[i]) for j in range(n)] for i in
            range(n)]
        v_skew_at_x = [[(x_last[i] + x_last[j])/v_divisor_at_x[i][j] for j in range(n)] for i in range(n)]
        v_sum_row_at_x = [sum(v_cross[i][j]*v_skew_at_x[i][j]*x_last[j] for j in range(n)) for i in range(n)]
        v_sum_at_x = sum(v_sum_row_at_x[i]*x_last[i] for i in range(n))
        reducing_volume_at_x = v_sum_at_x/N_at_x
        rho_r_at_x = 1.0/reducing_volume_at_x
        liquid_density = M_at_x*liquid_last*rho_r_at_x
        M_at_y = sum(molar_mass[i]*y_last[i] for i in range(n))
        N_at_y = sum(y_last[i] for i in range(n))
        v_divisor_at_y = [[(y_last[j]/beta_v[i][j] + beta_v[i][j]*y_last[i]) for j in range(n)] for i in
            range(n)]
        v_skew_at_y = [[(y_last[i] + y_last[j])/v_divisor_at_y[i][j] for j in range(n)] for i in range(n)]
        v_sum_row_at_y = [sum(v_cross[i][j]*v_skew_at_y[i][j]*y_last[j] for j in range(n)) for i in range(n)]
        v_sum_at_y = sum(v_sum_row_at_y[i]*y_last[i] for i in range(n))
        reducing_volume_at_y = v_sum_at_y/N_at_y
        rho_r_at_y = 1.0/reducing_volume_at_y
        vapor_density = M_at_y*rho_r_at_y*vapor_last
        return (beta_last*molar_volume_at_y + molar_volume_at_x*one_minus_beta_last, beta_last, x_last,
            y_last, liquid_density, vapor_density, beta_last*molar_enthalpy_at_vapor +
            molar_enthalpy_at_x*one_minus_beta_last, beta_last*molar_entropy_at_vapor +
            molar_entropy_at_x*one_minus_beta_last)

    def else_molar_volume_found(gases, z, T, delta_chosen, M):
        (molar_volume, molar_enthalpy, molar_entropy) = _molar_properties(gases, z, T, delta_chosen)
        N = sum(z[i] for i in range(n))
        place = [PLACE_OF[gases[i]] for i in range(n)]
        v_cross = [[_entry(V_CROSS_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
        beta_v = [[_entry(BETA_V_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
        v_divisor = [[(z[j]/beta_v[i][j] + beta_v[i][j]*z[i]) for j in range(n)] for i in range(n)]
        v_skew = [[(z[i] + z[j])/v_divisor[i][j] for j in range(n)] for i in range(n)]
        v_sum_row = [sum(v_cross[i][j]*v_skew[i][j]*z[j] for j in range(n)) for i in range(n)]
        v_sum = sum(v_sum_row[i]*z[i] for i in range(n))
        reducing_volume = v_sum/N
        rho_r = 1.0/reducing_volume
        density = M*delta_chosen*rho_r
        return (molar_volume, np.where(delta_chosen > 1.0, 0.0, 1.0), z, z, density, density, molar_enthalpy,
            molar_entropy)

    (molar_volume_found, vapor_fraction_found, x_found, y_found, liquid_density_found, vapor_density_found,
        enthalpy_found, entropy_found) = _branch((phase == 0.0) & ((gibbs_chosen >= 1000000000.0) |
        (distance_at_x_drop < -2e-13) | (distance_at_x_bubble < -2e-13)), if_molar_volume_found,
        (distance_last_at_x_bubble, stiffness_last_at_x_bubble, separation_last_at_x_bubble, z,
        x_trial_at_x_bubble, delta_chosen, delta_trial_at_x_bubble, gases, T, mu, pressure_feed, likeness,
        V_last_at_x_bubble, distance_last_at_x_drop, stiffness_last_at_x_drop, separation_last_at_x_drop,
        x_trial_at_x_drop, delta_trial_at_x_drop, V_last_at_x_drop, inverse_R, inverse_T, P, Z, inverse_V,
        distance_at_x_bubble, distance_at_x_drop, molar_mass), else_molar_volume_found, (gases, z, T,
        delta_chosen, M))
    del (ln_tau_scale_at_x_drop, coldness, liquid_start, x_drop, delta_drop, concentration, x_bubble_total,
        volume_scale_at_x_bubble, ln_tau_scale_at_x_bubble, x_bubble, delta_bubble, z, delta_chosen,
        likeness, Z, mu, inverse_V, pressure_feed, x_trial_at_x_drop, delta_trial_at_x_drop,
        distance_last_at_x_drop, stiffness_last_at_x_drop, V_last_at_x_drop, separation_last_at_x_drop,
        x_trial_at_x_bubble, delta_trial_at_x_bubble, distance_last_at_x_bubble, stiffness_last_at_x_bubble,
        V_last_at_x_bubble, separation_last_at_x_bubble)
    molar_volume = kept_if_known*molar_volume_found
    density = M/molar_volume
    kept_if_found = np.where(molar_volume > 0.0, 1.0, np.nan)
    phases = (kept_if_found*np.where((phase == 0.0) & ((gibbs_chosen >= 1000000000.0) | (distance_at_x_drop <
        -2e-13) | (distance_at_x_bubble < -2e-13)), 2.0, 1.0))
    vapor_fraction = kept_if_found*vapor_fraction_found
    given_share = [y[i]/z_amount[i] for i in range(n)]
    x_liquid = [given_share[i]*kept_if_found*x_found[i] for i in range(n)]
    y_vapor = [given_share[i]*kept_if_found*y_found[i] for i in range(n)]
    liquid_density = kept_if_found*liquid_density_found
    vapor_density = kept_if_found*vapor_density_found
    Z_wanted = inverse_R*inverse_T*molar_volume*P
    enthalpy = enthalpy_found*kept_if_found
    entropy = entropy_found*kept_if_found
    return (density, phases, vapor_fraction, x_liquid, y_vapor, liquid_density, vapor_density, molar_volume,
        Z_wanted, enthalpy, entropy)


def fugacity_coefficients(gases, y, T, P, phase):
    """The fugacity coefficient of each component of one phase, and its compressibility factor.


    Arguments:
        gases [a species, such as 'CO2']: the components; one a component
        y [1]: mole fraction; one a component
        T [K]: temperature
        P [Pa]: pressure
        phase [1]: 0 for the stable phase, 1 for the liquid, -1 for the vapour
    Returns:
        phi [1]
        Z [1]
    Range: up to 700 K and 100 MPa; from 216.592 K if half or more is CO2, and else from the mean of the
        triple points
    Source: Neumann, Herrig, Bell, Beckmüller, Lemmon, Thol and Span, Int. J. Thermophys. 44 (2023),
        doi:10.1007/s10765-023-03263-6

    >>> print(format(fugacity_coefficients(['CO2', 'N2'], [0.95, 0.05], 290.0, 3000000.0, 0.0)[0][0], ".6g"))
    0.839597
    """
    return _pointwise(_fugacity_coefficients, [list(gases), _floats(y, 1), _floats(T), _floats(P),
        _floats(phase)])


def _fugacity_coefficients(gases, y, T, P, phase):
    n = len(gases)
    z_amount = [np.maximum(y[i], 1e-30) for i in range(n)]
    z_total = sum(z_amount[i] for i in range(n))
    z = [z_amount[i]/z_total for i in range(n)]
    R = 8.31451
    (volume_scale, ln_tau_scale) = _reducing_state(gases, z, T)
    inverse_R = 1.0/R
    inverse_T = 1.0/T
    Z_wanted_at_volume_scale = inverse_R*inverse_T*volume_scale*P
    (delta_last, gibbs_last) = _outer_root(gases, z, ln_tau_scale, Z_wanted_at_volume_scale)

    def if_gibbs_chosen(gases, z, ln_tau_scale, Z_wanted_at_volume_scale, phase, gibbs_last, delta_last):
        (delta_last_2, gibbs_last_2) = _outer_root_for_flash(gases, z, ln_tau_scale, Z_wanted_at_volume_scale)
        return (np.where((gibbs_last_2 < 1000000000.0) & (gibbs_last_2 - 500000000.0*phase < gibbs_last),
            gibbs_last_2, gibbs_last), np.where((gibbs_last_2 < 1000000000.0) & (gibbs_last_2 -
            500000000.0*phase < gibbs_last), delta_last_2, delta_last))

    def else_gibbs_chosen(gibbs_last, delta_last):
        return (gibbs_last, delta_last)

    (gibbs_chosen, delta_chosen) = _branch((gibbs_last >= 1000000000.0) | (ln_tau_scale > -0.06),
        if_gibbs_chosen, (gases, z, ln_tau_scale, Z_wanted_at_volume_scale, phase, gibbs_last, delta_last),
        else_gibbs_chosen, (gibbs_last, delta_last))
    (V, _, _, mu) = _phase_for_flash(gases, z, T, delta_chosen)
    phi = [R*T*np.where(gibbs_chosen < 1000000000.0, 1.0, np.nan)*np.exp(mu[i])/(z[i]*P) for i in range(n)]
    Z_wanted_at_V = V*inverse_R*inverse_T*P
    return (phi, np.where(gibbs_chosen < 1000000000.0, Z_wanted_at_V, np.nan))


def _guard_y(gases, y):
    """Whether it is broken, then what its message shows. The mole fraction of {gases} is negative: {y:g}."""
    n = len(gases)
    return ([y[i] < 0.0 for i in range(n)],)


def _guard_y_2(y):
    """Whether it is broken, then what its message shows. The mole fractions add up to {whole:.6g}, not 1.
       Give every component, as a fraction."""
    n = len(y)
    y_sum = sum(y[i] for i in range(n))
    return (abs(y_sum - 1.0) > 0.001, y_sum)


def _guard_phase(phase):
    """Whether it is broken, then what its message shows. phase is {phase}. Choose from: -1, 0, 1."""
    return ((phase != -1.0) & (phase != 0.0) & (phase != 1.0),)


def _guard_T(gases, y, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of eos_cg_2021 for
       this mixture, {low} to {high} K.{hint}"""
    n = len(gases)
    co2 = sum(np.where(gases[i] == "CO2", y[i], 0.0) for i in range(n))
    T_triple = [T_TRIPLE_OF[gases[i]] for i in range(n)]
    T_triple_mean = sum(T_triple[i]*y[i] for i in range(n))
    T_low = np.where(co2 >= 0.5, 216.592, T_triple_mean)
    return (np.where((T > 700.0) | (T < T_low), 1.0, 0.0), T_low, 700.0)


def _guard_P(P):
    """Whether it is broken, then what its message shows. P = {P} Pa is outside the range of eos_cg_2021,
       {low} to {high} Pa.{hint}"""
    return (P > 100000000.0, 0.0, 100000000.0)


def _guard_phase_2(T, P, phase):
    """Whether it is broken, then what its message shows. At T = {T} K and P = {P} Pa this mixture has no
       density as one phase: it can only be two. The flash gives them."""
    return (phase != 0.0,)


def _guard(T, P):
    """Whether it is broken, then what its message shows. At T = {T} K and P = {P} Pa this mixture has no
       density as one phase: it can only be two. The flash gives them."""
    return (True,)


def _molar_properties(gases, y, T, delta):
    """The molar volume, enthalpy and entropy of a phase."""
    n = len(gases)
    N = sum(y[i] for i in range(n))
    inverse_N = 1.0/N
    place = [PLACE_OF[gases[i]] for i in range(n)]
    v_cross = [[_entry(V_CROSS_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    beta_v = [[_entry(BETA_V_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    v_divisor = [[(y[j]/beta_v[i][j] + beta_v[i][j]*y[i]) for j in range(n)] for i in range(n)]
    v_skew = [[(y[j] + y[i])/v_divisor[i][j] for j in range(n)] for i in range(n)]
    v_sum_row = [sum(v_cross[i][j]*v_skew[i][j]*y[j] for j in range(n)) for i in range(n)]
    v_sum = sum(v_sum_row[i]*y[i] for i in range(n))
    reducing_volume = inverse_N*v_sum
    rho_r = 1.0/reducing_volume
    dln_delta_ddelta = 1.0/delta
    molar_volume = dln_delta_ddelta/rho_r
    R = 8.31451
    T_cross = [[_entry(T_CROSS_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    beta_T = [[_entry(BETA_T_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    T_divisor = [[(y[j]/beta_T[i][j] + beta_T[i][j]*y[i]) for j in range(n)] for i in range(n)]
    T_skew = [[(y[j] + y[i])/T_divisor[i][j] for j in range(n)] for i in range(n)]
    T_sum_row = [sum(T_cross[i][j]*T_skew[i][j]*y[j] for j in range(n)) for i in range(n)]
    T_sum = sum(T_sum_row[i]*y[i] for i in range(n))
    inverse_T = 1.0/T
    ln_tau = np.log(inverse_N*inverse_N*T_sum*inverse_T)
    ln_delta = np.log(delta)
    (departure, ddeparture_dln_delta, ddeparture_dln_tau) = _departure_functions_dln_delta_dln_tau(gases,
        ln_tau, ln_delta)
    dF_pairs_row_ddelta = [sum(ddeparture_dln_delta[i][j]*dln_delta_ddelta*y[j] for j in range(n)) for i in
        range(n)]
    dF_pairs_ddelta = sum(dF_pairs_row_ddelta[i]*y[i] for i in range(n))
    del (N, v_divisor, v_skew, v_sum_row, v_sum, reducing_volume, T_divisor, T_skew, T_sum_row, T_sum,
        ddeparture_dln_delta, dF_pairs_row_ddelta)
    (alpha_r, dalpha_r_dln_delta, dalpha_r_dln_tau) = _pure_residual_dln_delta_dln_tau(gases, ln_tau,
        ln_delta)
    dalpha_r_ddelta = [dalpha_r_dln_delta[i]*dln_delta_ddelta for i in range(n)]
    dF_pure_ddelta = sum(dalpha_r_ddelta[i]*y[i] for i in range(n))
    Z = 1.0 + (0.5*dF_pairs_ddelta*inverse_N + dF_pure_ddelta)*delta
    dln_tau_dT = -inverse_T
    dF_pairs_row_dT = [sum(ddeparture_dln_tau[i][j]*dln_tau_dT*y[j] for j in range(n)) for i in range(n)]
    dF_pairs_dT = sum(dF_pairs_row_dT[i]*y[i] for i in range(n))
    dalpha_r_dT = [dalpha_r_dln_tau[i]*dln_tau_dT for i in range(n)]
    dF_pure_dT = sum(dalpha_r_dT[i]*y[i] for i in range(n))
    del (ln_tau, ln_delta, dln_delta_ddelta, dalpha_r_dln_delta, dalpha_r_ddelta, dF_pairs_ddelta,
        dF_pure_ddelta, ddeparture_dln_tau, dF_pairs_row_dT, dalpha_r_dln_tau, dln_tau_dT, dalpha_r_dT)
    T_pow2 = T*T
    T_powm2 = inverse_T*inverse_T
    a2_zero = [A2_ZERO_OF[gases[i]] for i in range(n)]
    (alpha_ideal, dalpha_ideal_dT) = _ideal_gas(gases, T)
    dalpha_ideal_mixture_dT = sum((dalpha_ideal_dT[i] - T_powm2*a2_zero[i])*y[i] for i in range(n))
    molar_energy = (-(0.5*dF_pairs_dT*inverse_N + dF_pure_dT)*T_pow2 - T_pow2*dalpha_ideal_mixture_dT)*R
    molar_enthalpy = R*Z*T + molar_energy
    F_pairs_row = [sum(departure[i][j]*y[j] for j in range(n)) for i in range(n)]
    F_pairs = sum(F_pairs_row[i]*y[i] for i in range(n))
    F_pure = sum(alpha_r[i]*y[i] for i in range(n))
    F = 0.5*F_pairs*inverse_N + F_pure
    a1_zero = [A1_ZERO_OF[gases[i]] for i in range(n)]
    alpha_ideal_mixture = sum((a2_zero[i]*inverse_T + a1_zero[i] + alpha_ideal[i] + np.log(y[i]))*y[i] for i
        in range(n))
    rho_zero = 1.0
    molar_helmholtz = (F + alpha_ideal_mixture + np.log(rho_r*delta/rho_zero))*R*T
    molar_entropy = (molar_energy - molar_helmholtz)*inverse_T
    return (molar_volume, molar_enthalpy, molar_entropy)


def _ideal_gas(gases, T):
    """The ideal-gas Helmholtz energy over RT, less its zeros and its term in density. With derivatives by T."""
    n = len(gases)
    n_log = [N_LOG_OF[gases[i]] for i in range(n)]
    T_ideal = [T_IDEAL_OF[gases[i]] for i in range(n)]
    inverse_T = 1.0/T
    tau_ideal = [T_ideal[i]*inverse_T for i in range(n)]
    ideal_einstein_first = [IDEAL_EINSTEIN_FIRST_OF[gases[i]] for i in range(n)]
    ideal_einstein_end = [IDEAL_EINSTEIN_END_OF[gases[i]] for i in range(n)]
    T_powm2 = inverse_T*inverse_T
    einstein_terms = [0.0 for i in range(n)]
    deinstein_terms_dT = [0.0 for i in range(n)]
    for i in range(n):
        for ideal_einstein_row in range(int(ideal_einstein_first[i]), int(ideal_einstein_end[i])):
            n_value = IDEAL_EINSTEIN_N_OF[ideal_einstein_row]
            t = IDEAL_EINSTEIN_T_OF[ideal_einstein_row]
            Tc = IDEAL_EINSTEIN_TC_OF[ideal_einstein_row]
            tau_ideal_2 = Tc*inverse_T
            vibration_exp = np.exp(-t*tau_ideal_2)
            one_minus_vibration_exp = 1.0 - vibration_exp
            vibration = np.log(one_minus_vibration_exp)
            dvibration_dT = -Tc*t*T_powm2*vibration_exp/one_minus_vibration_exp
            einstein_terms[i] += n_value*vibration
            deinstein_terms_dT[i] += n_value*dvibration_dT
    ideal_power_first = [IDEAL_POWER_FIRST_OF[gases[i]] for i in range(n)]
    ideal_power_end = [IDEAL_POWER_END_OF[gases[i]] for i in range(n)]
    power_terms = [0.0 for i in range(n)]
    dpower_terms_dT = [0.0 for i in range(n)]
    for i in range(n):
        for ideal_power_row in range(int(ideal_power_first[i]), int(ideal_power_end[i])):
            Tc = IDEAL_POWER_TC_OF[ideal_power_row]
            tau_ideal_2 = Tc*inverse_T
            t = IDEAL_POWER_T_OF[ideal_power_row]
            n_value = IDEAL_POWER_N_OF[ideal_power_row]
            dtau_ideal_dT = -Tc*T_powm2
            power_terms[i] += n_value*np.power(tau_ideal_2, t)
            dpower_terms_dT[i] += n_value*t*np.power(tau_ideal_2, t - 1.0)*dtau_ideal_dT
    alpha_ideal = [n_log[i]*np.log(tau_ideal[i]) + einstein_terms[i] + power_terms[i] for i in range(n)]
    dalpha_ideal_dT = [deinstein_terms_dT[i] - T_ideal[i]*T_powm2*n_log[i]/tau_ideal[i] + dpower_terms_dT[i]
        for i in range(n)]
    return (alpha_ideal, dalpha_ideal_dT)


def _split(gases, T, P, z, ln_K_start, liquid_start, vapor_start):
    """The two phases of the least Gibbs energy: the vapour's share, their compositions and reduced densities."""
    n = len(gases)
    R = 8.31451
    inverse_R = 1.0/R
    inverse_T = 1.0/T

    def step_beta(beta, x, y, liquid, vapor, liquid_compression, liquid_isobar, vapor_compression,
        vapor_isobar, ln_K, ln_K_step, gibbs, share, noise, z, gases, T, inverse_R, inverse_T, P):
        K = [np.exp(np.maximum(np.minimum(ln_K_step[i]*share, 10.0), -10.0) + ln_K[i]) for i in range(n)]
        least = np.where(gibbs < 1000000000.0, 0.01, 0.0)
        beta_low = np.maximum(least*beta, 1e-15)
        beta_gap = np.maximum((1.0 - beta)*least, 1e-15)
        beta_high = 1.0 - beta_gap
        beta_last = _rachford_rice(z, K, beta, beta_low, beta_high)
        x_amount = [z[i]/(1.0 - beta_last + K[i]*beta_last) for i in range(n)]
        x_total = sum(x_amount[i] for i in range(n))
        x_2 = [x_amount[i]/x_total for i in range(n)]
        x_followed = sum((x_2[i] - x[i])*liquid_isobar[i] for i in range(n))
        delta_liquid = liquid*np.exp(liquid_compression*share + np.maximum(np.minimum(x_followed, 0.5), -0.5))
        (V_at_x, ln_tau_phase_at_x, likeness_at_x, Z_at_x, mu_at_x, hessian_at_x, push_at_x, stiffness_at_x,
            dln_delta_dy_at_x) = _phase_for_split(gases, x_2, T, delta_liquid)
        Z_wanted_at_x = V_at_x*inverse_R*inverse_T*P
        Z_miss_at_x = Z_wanted_at_x - Z_at_x
        Z_miss_pow2_at_x = Z_miss_at_x*Z_miss_at_x
        y_amount = [K[i]*x_amount[i] for i in range(n)]
        y_total = sum(y_amount[i] for i in range(n))
        y_2 = [y_amount[i]/y_total for i in range(n)]
        y_followed = sum((y_2[i] - y[i])*vapor_isobar[i] for i in range(n))
        delta_vapor = vapor*np.exp(share*vapor_compression + np.maximum(np.minimum(y_followed, 0.5), -0.5))
        del (least, beta_gap, beta_low, beta_high, x_followed, V_at_x, Z_at_x, Z_wanted_at_x, K, x_amount,
            y_amount, y_followed)
        (V_at_y, ln_tau_phase_at_y, likeness_at_y, Z_at_y, mu_at_y, hessian_at_y, push_at_y, stiffness_at_y,
            dln_delta_dy_at_delta_vapor) = _phase_for_split(gases, y_2, T, delta_vapor)
        Z_wanted_at_y = V_at_y*inverse_R*inverse_T*P
        Z_miss_at_y = Z_wanted_at_y - Z_at_y
        Z_miss_pow2_at_y = Z_miss_at_y*Z_miss_at_y
        mu_minus_mu = [mu_at_x[i] - mu_at_y[i] for i in range(n)]
        mu_minus_mu_pow2 = [mu_minus_mu[i]*mu_minus_mu[i] for i in range(n)]
        mu_imbalance = sum(mu_minus_mu_pow2[i] for i in range(n))
        imbalance = Z_miss_pow2_at_x + Z_miss_pow2_at_y + mu_imbalance
        noise_pow2 = noise*noise
        coldness_at_x = np.maximum(0.998 - np.exp(-ln_tau_phase_at_x), 0.0)
        core_width_at_x = 1.1*np.cbrt(coldness_at_x)
        core_high_at_x = 1.0 + core_width_at_x
        core_low_at_x = np.exp(-core_width_at_x/(1.0 - coldness_at_x))
        coldness_at_y = np.maximum(0.998 - np.exp(-ln_tau_phase_at_y), 0.0)
        del (V_at_y, Z_at_y, Z_wanted_at_y, mu_minus_mu, mu_minus_mu_pow2, Z_miss_pow2_at_x,
            Z_miss_pow2_at_y, mu_imbalance, ln_tau_phase_at_x, coldness_at_x, core_width_at_x,
            ln_tau_phase_at_y)
        core_width_at_y = 1.1*np.cbrt(coldness_at_y)
        core_high_at_y = 1.0 + core_width_at_y
        core_low_at_y = np.exp(-core_width_at_y/(1.0 - coldness_at_y))
        mean_mu_at_x = sum(mu_at_x[i]*x_2[i] for i in range(n))
        gibbs_at_x = Z_miss_at_x + mean_mu_at_x
        liquid_share = (1.0 - beta_last)*x_total
        mean_mu_at_y = sum(mu_at_y[i]*y_2[i] for i in range(n))
        gibbs_at_y = Z_miss_at_y + mean_mu_at_y
        vapor_share = beta_last*y_total
        gibbs_total = gibbs_at_x*liquid_share + gibbs_at_y*vapor_share
        stiffness_at_x_2 = np.maximum(abs(stiffness_at_x), 1e-09)
        inverse_stiffness_at_x = 1.0/stiffness_at_x_2
        compression_at_x = Z_miss_at_x*inverse_stiffness_at_x
        isobar_at_x = [dln_delta_dy_at_x[i] - inverse_stiffness_at_x*push_at_x[i] for i in range(n)]
        stiffness_at_y_2 = np.maximum(abs(stiffness_at_y), 1e-09)
        inverse_stiffness_at_y = 1.0/stiffness_at_y_2
        del (coldness_at_y, core_width_at_y, mean_mu_at_x, x_total, mean_mu_at_y, beta_last, y_total,
            gibbs_at_x, gibbs_at_y, stiffness_at_x_2, dln_delta_dy_at_x, stiffness_at_y_2)
        compression_at_y = Z_miss_at_y*inverse_stiffness_at_y
        isobar_at_y = [dln_delta_dy_at_delta_vapor[i] - inverse_stiffness_at_y*push_at_y[i] for i in range(n)]
        inverse_x = [1.0/x_2[i] for i in range(n)]
        inverse_y = [1.0/y_2[i] for i in range(n)]
        partial_volume_at_x = [inverse_stiffness_at_x*push_at_x[i] for i in range(n)]
        partial_volume_at_y = [inverse_stiffness_at_y*push_at_y[i] for i in range(n)]
        transfer_matrix = [[((hessian_at_x[i][j] - partial_volume_at_x[i]*push_at_x[j])*vapor_share +
            (hessian_at_y[i][j] - partial_volume_at_y[i]*push_at_y[j])*liquid_share +
            (1e-13*inverse_x[i]*inverse_y[i]*z[i] if i == j else 0.0)) for j in range(n)] for i in range(n)]
        mu_at_P_at_y = [Z_miss_at_y*partial_volume_at_y[i] + mu_at_y[i] for i in range(n)]
        mu_at_P_at_x = [Z_miss_at_x*partial_volume_at_x[i] + mu_at_x[i] for i in range(n)]
        del (dln_delta_dy_at_delta_vapor, inverse_stiffness_at_x, inverse_stiffness_at_y, hessian_at_x,
            push_at_x, hessian_at_y, push_at_y, mu_at_y, Z_miss_at_y, partial_volume_at_y, mu_at_x,
            Z_miss_at_x, partial_volume_at_x)
        transfer_vector = [mu_at_P_at_x[i] - mu_at_P_at_y[i] for i in range(n)]
        transfer = _solve(transfer_matrix, transfer_vector)
        moved = sum(transfer[i] for i in range(n))
        y_step = [(transfer[i] - moved*y_2[i])*liquid_share for i in range(n)]
        x_step = [-(transfer[i] - moved*x_2[i])*vapor_share for i in range(n)]
        x_step_pow2 = [x_step[i]*x_step[i] for i in range(n)]
        y_step_pow2 = [y_step[i]*y_step[i] for i in range(n)]
        length = sum(inverse_x[i]*x_step_pow2[i] + inverse_y[i]*y_step_pow2[i] for i in range(n))
        on_isobar_at_x = sum(isobar_at_x[i]*x_step[i] for i in range(n))
        delta_step_at_x = compression_at_x + on_isobar_at_x
        on_isobar_at_y = sum(isobar_at_y[i]*y_step[i] for i in range(n))
        delta_step_at_y = compression_at_y + on_isobar_at_y
        size_value = np.maximum(np.maximum(2.0*np.sqrt(length),
            np.maximum(3.0*abs(delta_step_at_x)*delta_liquid,
            abs(delta_step_at_y)*np.maximum(3.0*delta_vapor, 0.5))), (2.0*delta_step_at_y -
            2.0*delta_step_at_x)/np.maximum(abs(likeness_at_x - likeness_at_y), 1e-09))
        return (np.where((gibbs >= 1000000000.0) | ((imbalance <= noise_pow2) & (stiffness_at_x > 0.0) &
            (stiffness_at_y > 0.0) & ((delta_liquid >= core_high_at_x) | (delta_liquid <= core_low_at_x)) &
            ((delta_vapor >= core_high_at_y) | (delta_vapor <= core_low_at_y))) | ((stiffness_at_x > 0.0) &
            (stiffness_at_y > 0.0) & (gibbs_total < 1e-13 + gibbs) & ((delta_liquid >= core_high_at_x) |
            (delta_liquid <= core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <=
            core_low_at_y))) | (share < np.where((stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) &
            ((delta_liquid >= core_high_at_x) | (delta_liquid <= core_low_at_x)) & ((delta_vapor >=
            core_high_at_y) | (delta_vapor <= core_low_at_y)), 0.0001, 0.03333333333333333)), vapor_share,
            beta), [np.where((gibbs >= 1000000000.0) | ((imbalance <= noise_pow2) & (stiffness_at_x > 0.0) &
            (stiffness_at_y > 0.0) & ((delta_liquid >= core_high_at_x) | (delta_liquid <= core_low_at_x)) &
            ((delta_vapor >= core_high_at_y) | (delta_vapor <= core_low_at_y))) | ((stiffness_at_x > 0.0) &
            (stiffness_at_y > 0.0) & (gibbs_total < 1e-13 + gibbs) & ((delta_liquid >= core_high_at_x) |
            (delta_liquid <= core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <=
            core_low_at_y))) | (share < np.where((stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) &
            ((delta_liquid >= core_high_at_x) | (delta_liquid <= core_low_at_x)) & ((delta_vapor >=
            core_high_at_y) | (delta_vapor <= core_low_at_y)), 0.0001, 0.03333333333333333)), x_2[i], x[i])
            for i in range(n)], [np.where((gibbs >= 1000000000.0) | ((imbalance <= noise_pow2) &
            (stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) & ((delta_liquid >= core_high_at_x) |
            (delta_liquid <= core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <=
            core_low_at_y))) | ((stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) & (gibbs_total < 1e-13 +
            gibbs) & ((delta_liquid >= core_high_at_x) | (delta_liquid <= core_low_at_x)) & ((delta_vapor >=
            core_high_at_y) | (delta_vapor <= core_low_at_y))) | (share < np.where((stiffness_at_x > 0.0) &
            (stiffness_at_y > 0.0) & ((delta_liquid >= core_high_at_x) | (delta_liquid <= core_low_at_x)) &
            ((delta_vapor >= core_high_at_y) | (delta_vapor <= core_low_at_y)), 0.0001,
            0.03333333333333333)), y_2[i], y[i]) for i in range(n)], np.where((gibbs >= 1000000000.0) |
            ((imbalance <= noise_pow2) & (stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) & ((delta_liquid >=
            core_high_at_x) | (delta_liquid <= core_low_at_x)) & ((delta_vapor >= core_high_at_y) |
            (delta_vapor <= core_low_at_y))) | ((stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) &
            (gibbs_total < 1e-13 + gibbs) & ((delta_liquid >= core_high_at_x) | (delta_liquid <=
            core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <= core_low_at_y))) | (share <
            np.where((stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) & ((delta_liquid >= core_high_at_x) |
            (delta_liquid <= core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <=
            core_low_at_y)), 0.0001, 0.03333333333333333)), delta_liquid, liquid), np.where((gibbs >=
            1000000000.0) | ((imbalance <= noise_pow2) & (stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) &
            ((delta_liquid >= core_high_at_x) | (delta_liquid <= core_low_at_x)) & ((delta_vapor >=
            core_high_at_y) | (delta_vapor <= core_low_at_y))) | ((stiffness_at_x > 0.0) & (stiffness_at_y >
            0.0) & (gibbs_total < 1e-13 + gibbs) & ((delta_liquid >= core_high_at_x) | (delta_liquid <=
            core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <= core_low_at_y))) | (share <
            np.where((stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) & ((delta_liquid >= core_high_at_x) |
            (delta_liquid <= core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <=
            core_low_at_y)), 0.0001, 0.03333333333333333)), delta_vapor, vapor), np.where((gibbs >=
            1000000000.0) | ((imbalance <= noise_pow2) & (stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) &
            ((delta_liquid >= core_high_at_x) | (delta_liquid <= core_low_at_x)) & ((delta_vapor >=
            core_high_at_y) | (delta_vapor <= core_low_at_y))) | ((stiffness_at_x > 0.0) & (stiffness_at_y >
            0.0) & (gibbs_total < 1e-13 + gibbs) & ((delta_liquid >= core_high_at_x) | (delta_liquid <=
            core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <= core_low_at_y))) | (share <
            np.where((stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) & ((delta_liquid >= core_high_at_x) |
            (delta_liquid <= core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <=
            core_low_at_y)), 0.0001, 0.03333333333333333)), np.where((stiffness_at_x > 0.0) & (stiffness_at_y
            > 0.0) & ((delta_liquid >= core_high_at_x) | (delta_liquid <= core_low_at_x)) & ((delta_vapor >=
            core_high_at_y) | (delta_vapor <= core_low_at_y)), compression_at_x, np.where((stiffness_at_x >
            0.0) & ((delta_liquid >= core_high_at_x) | (delta_liquid <= core_low_at_x)), 0.0, 0.1)),
            liquid_compression), [np.where((gibbs >= 1000000000.0) | ((imbalance <= noise_pow2) &
            (stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) & ((delta_liquid >= core_high_at_x) |
            (delta_liquid <= core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <=
            core_low_at_y))) | ((stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) & (gibbs_total < 1e-13 +
            gibbs) & ((delta_liquid >= core_high_at_x) | (delta_liquid <= core_low_at_x)) & ((delta_vapor >=
            core_high_at_y) | (delta_vapor <= core_low_at_y))) | (share < np.where((stiffness_at_x > 0.0) &
            (stiffness_at_y > 0.0) & ((delta_liquid >= core_high_at_x) | (delta_liquid <= core_low_at_x)) &
            ((delta_vapor >= core_high_at_y) | (delta_vapor <= core_low_at_y)), 0.0001,
            0.03333333333333333)), np.where((stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) & ((delta_liquid
            >= core_high_at_x) | (delta_liquid <= core_low_at_x)) & ((delta_vapor >= core_high_at_y) |
            (delta_vapor <= core_low_at_y)), isobar_at_x[i], 0.0), liquid_isobar[i]) for i in range(n)],
            np.where((gibbs >= 1000000000.0) | ((imbalance <= noise_pow2) & (stiffness_at_x > 0.0) &
            (stiffness_at_y > 0.0) & ((delta_liquid >= core_high_at_x) | (delta_liquid <= core_low_at_x)) &
            ((delta_vapor >= core_high_at_y) | (delta_vapor <= core_low_at_y))) | ((stiffness_at_x > 0.0) &
            (stiffness_at_y > 0.0) & (gibbs_total < 1e-13 + gibbs) & ((delta_liquid >= core_high_at_x) |
            (delta_liquid <= core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <=
            core_low_at_y))) | (share < np.where((stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) &
            ((delta_liquid >= core_high_at_x) | (delta_liquid <= core_low_at_x)) & ((delta_vapor >=
            core_high_at_y) | (delta_vapor <= core_low_at_y)), 0.0001, 0.03333333333333333)),
            np.where((stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) & ((delta_liquid >= core_high_at_x) |
            (delta_liquid <= core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <=
            core_low_at_y)), compression_at_y, np.where((stiffness_at_y > 0.0) & ((delta_vapor >=
            core_high_at_y) | (delta_vapor <= core_low_at_y)), 0.0, -0.2)), vapor_compression),
            [np.where((gibbs >= 1000000000.0) | ((imbalance <= noise_pow2) & (stiffness_at_x > 0.0) &
            (stiffness_at_y > 0.0) & ((delta_liquid >= core_high_at_x) | (delta_liquid <= core_low_at_x)) &
            ((delta_vapor >= core_high_at_y) | (delta_vapor <= core_low_at_y))) | ((stiffness_at_x > 0.0) &
            (stiffness_at_y > 0.0) & (gibbs_total < 1e-13 + gibbs) & ((delta_liquid >= core_high_at_x) |
            (delta_liquid <= core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <=
            core_low_at_y))) | (share < np.where((stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) &
            ((delta_liquid >= core_high_at_x) | (delta_liquid <= core_low_at_x)) & ((delta_vapor >=
            core_high_at_y) | (delta_vapor <= core_low_at_y)), 0.0001, 0.03333333333333333)),
            np.where((stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) & ((delta_liquid >= core_high_at_x) |
            (delta_liquid <= core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <=
            core_low_at_y)), isobar_at_y[i], 0.0), vapor_isobar[i]) for i in range(n)], [np.where((gibbs >=
            1000000000.0) | ((imbalance <= noise_pow2) & (stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) &
            ((delta_liquid >= core_high_at_x) | (delta_liquid <= core_low_at_x)) & ((delta_vapor >=
            core_high_at_y) | (delta_vapor <= core_low_at_y))) | ((stiffness_at_x > 0.0) & (stiffness_at_y >
            0.0) & (gibbs_total < 1e-13 + gibbs) & ((delta_liquid >= core_high_at_x) | (delta_liquid <=
            core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <= core_low_at_y))) | (share <
            np.where((stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) & ((delta_liquid >= core_high_at_x) |
            (delta_liquid <= core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <=
            core_low_at_y)), 0.0001, 0.03333333333333333)), np.log(inverse_x[i]*y_2[i]), ln_K[i]) for i in
            range(n)], [np.where((gibbs >= 1000000000.0) | ((imbalance <= noise_pow2) & (stiffness_at_x >
            0.0) & (stiffness_at_y > 0.0) & ((delta_liquid >= core_high_at_x) | (delta_liquid <=
            core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <= core_low_at_y))) |
            ((stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) & (gibbs_total < 1e-13 + gibbs) & ((delta_liquid
            >= core_high_at_x) | (delta_liquid <= core_low_at_x)) & ((delta_vapor >= core_high_at_y) |
            (delta_vapor <= core_low_at_y))) | (share < np.where((stiffness_at_x > 0.0) & (stiffness_at_y >
            0.0) & ((delta_liquid >= core_high_at_x) | (delta_liquid <= core_low_at_x)) & ((delta_vapor >=
            core_high_at_y) | (delta_vapor <= core_low_at_y)), 0.0001, 0.03333333333333333)),
            np.where((stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) & ((delta_liquid >= core_high_at_x) |
            (delta_liquid <= core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <=
            core_low_at_y)), inverse_y[i]*y_step[i] - inverse_x[i]*x_step[i], 0.0), ln_K_step[i]) for i in
            range(n)], np.where((gibbs >= 1000000000.0) | ((imbalance <= noise_pow2) & (stiffness_at_x > 0.0)
            & (stiffness_at_y > 0.0) & ((delta_liquid >= core_high_at_x) | (delta_liquid <= core_low_at_x)) &
            ((delta_vapor >= core_high_at_y) | (delta_vapor <= core_low_at_y))) | ((stiffness_at_x > 0.0) &
            (stiffness_at_y > 0.0) & (gibbs_total < 1e-13 + gibbs) & ((delta_liquid >= core_high_at_x) |
            (delta_liquid <= core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <=
            core_low_at_y))) | (share < np.where((stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) &
            ((delta_liquid >= core_high_at_x) | (delta_liquid <= core_low_at_x)) & ((delta_vapor >=
            core_high_at_y) | (delta_vapor <= core_low_at_y)), 0.0001, 0.03333333333333333)),
            np.where((stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) & ((delta_liquid >= core_high_at_x) |
            (delta_liquid <= core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <=
            core_low_at_y)), gibbs_total, 1000000000.0), gibbs), np.where((gibbs >= 1000000000.0) |
            ((imbalance <= noise_pow2) & (stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) & ((delta_liquid >=
            core_high_at_x) | (delta_liquid <= core_low_at_x)) & ((delta_vapor >= core_high_at_y) |
            (delta_vapor <= core_low_at_y))) | ((stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) &
            (gibbs_total < 1e-13 + gibbs) & ((delta_liquid >= core_high_at_x) | (delta_liquid <=
            core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <= core_low_at_y))) | (share <
            np.where((stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) & ((delta_liquid >= core_high_at_x) |
            (delta_liquid <= core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <=
            core_low_at_y)), 0.0001, 0.03333333333333333)), np.where((stiffness_at_x > 0.0) & (stiffness_at_y
            > 0.0) & ((delta_liquid >= core_high_at_x) | (delta_liquid <= core_low_at_x)) & ((delta_vapor >=
            core_high_at_y) | (delta_vapor <= core_low_at_y)), 1.0/np.maximum(size_value, 1.0), 1.0),
            0.3333333333333333*share), np.minimum(1.5*noise, 1e-10), np.logical_not((imbalance <= noise_pow2)
            & (stiffness_at_x > 0.0) & (stiffness_at_y > 0.0) & ((delta_liquid >= core_high_at_x) |
            (delta_liquid <= core_low_at_x)) & ((delta_vapor >= core_high_at_y) | (delta_vapor <=
            core_low_at_y))))

    (beta_last, x_last, y_last, liquid_last, vapor_last, _, _, _, _, _, _, _, _, _) = _iterate(step_beta,
        (0.5, z, z, liquid_start, vapor_start, 0.0, [0.0 for i in range(n)], 0.0, [0.0 for i in range(n)],
        ln_K_start, [0.0 for i in range(n)], 1000000000.0, 0.0, 1e-13), (z, gases, T, inverse_R, inverse_T,
        P), 100)
    return (beta_last, x_last, y_last, liquid_last, vapor_last)


def _phase_for_split(gases, y, T, delta):
    """One mole of a phase: its pressure, its fugacities, and their slopes."""
    n = len(gases)
    N = sum(y[i] for i in range(n))
    inverse_N = 1.0/N
    place = [PLACE_OF[gases[i]] for i in range(n)]
    v_cross = [[_entry(V_CROSS_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    beta_v = [[_entry(BETA_V_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    v_divisor = [[(y[j]/beta_v[i][j] + beta_v[i][j]*y[i]) for j in range(n)] for i in range(n)]
    v_skew = [[(y[j] + y[i])/v_divisor[i][j] for j in range(n)] for i in range(n)]
    v_sum_row = [sum(v_cross[i][j]*v_skew[i][j]*y[j] for j in range(n)) for i in range(n)]
    v_sum = sum(v_sum_row[i]*y[i] for i in range(n))
    reducing_volume = inverse_N*v_sum
    V = reducing_volume/delta
    N_powm2 = inverse_N*inverse_N
    T_cross = [[_entry(T_CROSS_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    beta_T = [[_entry(BETA_T_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    T_divisor = [[(y[j]/beta_T[i][j] + beta_T[i][j]*y[i]) for j in range(n)] for i in range(n)]
    T_skew = [[(y[j] + y[i])/T_divisor[i][j] for j in range(n)] for i in range(n)]
    T_sum_row = [sum(T_cross[i][j]*T_skew[i][j]*y[j] for j in range(n)) for i in range(n)]
    T_sum = sum(T_sum_row[i]*y[i] for i in range(n))
    ln_tau_phase = np.log(N_powm2*T_sum/T)
    ln_delta = np.log(delta)
    likeness = 2.0*ln_tau_phase + ln_delta
    (departure, ddeparture_dln_delta, ddeparture_dln_tau, d2departure_dln_delta2, d2departure_dln_tau2,
        d2departure_dln_tau_dln_delta) = _departure_functions_dln_delta2_dln_tau2(gases, ln_tau_phase,
        ln_delta)
    inverse_V = 1.0/V
    dln_delta_dV = -inverse_V
    dF_pairs_row_dV = [sum(ddeparture_dln_delta[i][j]*dln_delta_dV*y[j] for j in range(n)) for i in range(n)]
    dF_pairs_dV = sum(dF_pairs_row_dV[i]*y[i] for i in range(n))
    (alpha_r, dalpha_r_dln_delta, dalpha_r_dln_tau, d2alpha_r_dln_delta2, d2alpha_r_dln_tau2,
        d2alpha_r_dln_tau_dln_delta) = _pure_residual_dln_delta2_dln_tau2(gases, ln_tau_phase, ln_delta)
    dalpha_r_dV = [dalpha_r_dln_delta[i]*dln_delta_dV for i in range(n)]
    dF_pure_dV = sum(dalpha_r_dV[i]*y[i] for i in range(n))
    Z = 1.0 - (0.5*dF_pairs_dV*inverse_N + dF_pure_dV)*V*inverse_N
    dF_dF_pairs = 0.5*inverse_N
    F_pairs_row = [sum(departure[i][j]*y[j] for j in range(n)) for i in range(n)]
    F_pairs_slope_row_at_ddeparture_dln_delta = [sum(ddeparture_dln_delta[i][j]*y[j] for j in range(n)) for i
        in range(n)]
    F_pairs_slope_at_ddeparture_dln_delta = sum(F_pairs_slope_row_at_ddeparture_dln_delta[i]*y[i] for i in
        range(n))
    inverse_v_sum = 1.0/v_sum
    del (N, v_sum_row, reducing_volume, T_sum_row, dF_pairs_row_dV, ln_delta, dln_delta_dV, dalpha_r_dV,
        dF_pairs_dV, dF_pure_dV, ddeparture_dln_delta, v_sum)
    inverse_v_divisor = [[1.0/v_divisor[i][j] for j in range(n)] for i in range(n)]
    v_divisor_powm2 = [[inverse_v_divisor[i][j]*inverse_v_divisor[i][j] for j in range(n)] for i in range(n)]
    dv_skew_dy = [[(1.0/v_divisor[i][j] - (y[j] + y[i])*beta_v[i][j]*v_divisor_powm2[i][j]) for j in
        range(n)] for i in range(n)]
    v_sum_row_2 = [sum(2.0*v_cross[i][j]*v_skew[i][j]*y[j] + 2.0*dv_skew_dy[i][j]*v_cross[i][j]*y[j]*y[i] for
        j in range(n)) for i in range(n)]
    dln_delta_dy = [inverse_v_sum*v_sum_row_2[i] - inverse_N for i in range(n)]
    F_pairs_slope_row_at_ddeparture_dln_tau = [sum(ddeparture_dln_tau[i][j]*y[j] for j in range(n)) for i in
        range(n)]
    F_pairs_slope_at_ddeparture_dln_tau = sum(F_pairs_slope_row_at_ddeparture_dln_tau[i]*y[i] for i in
        range(n))
    inverse_T_divisor = [[1.0/T_divisor[i][j] for j in range(n)] for i in range(n)]
    T_divisor_powm2 = [[inverse_T_divisor[i][j]*inverse_T_divisor[i][j] for j in range(n)] for i in range(n)]
    dT_skew_dy = [[(1.0/T_divisor[i][j] - (y[j] + y[i])*T_divisor_powm2[i][j]*beta_T[i][j]) for j in
        range(n)] for i in range(n)]
    T_sum_row_2 = [sum(2.0*T_cross[i][j]*T_skew[i][j]*y[j] + 2.0*T_cross[i][j]*dT_skew_dy[i][j]*y[j]*y[i] for
        j in range(n)) for i in range(n)]
    inverse_T_sum = 1.0/T_sum
    dln_tau_dy = [T_sum_row_2[i]*inverse_T_sum - 2.0*inverse_N for i in range(n)]
    dF_pairs_dy = [2.0*F_pairs_row[i] + F_pairs_slope_at_ddeparture_dln_delta*dln_delta_dy[i] +
        F_pairs_slope_at_ddeparture_dln_tau*dln_tau_dy[i] for i in range(n)]
    F_pairs = sum(F_pairs_row[i]*y[i] for i in range(n))
    dF_dN = -0.5*F_pairs*N_powm2
    F_pure_slope_at_dalpha_r_dln_delta = sum(dalpha_r_dln_delta[i]*y[i] for i in range(n))
    F_pure_slope_at_dalpha_r_dln_tau = sum(dalpha_r_dln_tau[i]*y[i] for i in range(n))
    dF_pure_dy = [F_pure_slope_at_dalpha_r_dln_delta*dln_delta_dy[i] +
        F_pure_slope_at_dalpha_r_dln_tau*dln_tau_dy[i] + alpha_r[i] for i in range(n)]
    F_slope = [dF_dF_pairs*dF_pairs_dy[i] + dF_dN + dF_pure_dy[i] for i in range(n)]
    mu = [F_slope[i] + np.log(inverse_V*y[i]) for i in range(n)]
    dT_divisor_dy_j = [[1.0/beta_T[i][j] for j in range(n)] for i in range(n)]
    dT_skew_dy_j = [[(1.0/T_divisor[i][j] - (y[j] + y[i])*T_divisor_powm2[i][j]*dT_divisor_dy_j[i][j]) for j
        in range(n)] for i in range(n)]
    T_divisor_powm3 = [[T_divisor_powm2[i][j]*inverse_T_divisor[i][j] for j in range(n)] for i in range(n)]
    d2T_skew_dy_dy_j = [[(2.0*(y[j] + y[i])*T_divisor_powm3[i][j]*beta_T[i][j]*dT_divisor_dy_j[i][j] -
        T_divisor_powm2[i][j]*beta_T[i][j] - T_divisor_powm2[i][j]*dT_divisor_dy_j[i][j]) for j in range(n)]
        for i in range(n)]
    dv_divisor_dy_j = [[1.0/beta_v[i][j] for j in range(n)] for i in range(n)]
    dv_skew_dy_j = [[(1.0/v_divisor[i][j] - (y[j] + y[i])*dv_divisor_dy_j[i][j]*v_divisor_powm2[i][j]) for j
        in range(n)] for i in range(n)]
    v_divisor_powm3 = [[inverse_v_divisor[i][j]*v_divisor_powm2[i][j] for j in range(n)] for i in range(n)]
    del (ddeparture_dln_tau, T_sum, F_pairs_row, alpha_r, dF_dN, dF_pure_dy, inverse_V, F_slope, T_divisor,
        inverse_T_divisor, v_divisor, inverse_v_divisor)
    d2v_skew_dy_dy_j = [[(2.0*(y[j] + y[i])*beta_v[i][j]*dv_divisor_dy_j[i][j]*v_divisor_powm3[i][j] -
        beta_v[i][j]*v_divisor_powm2[i][j] - dv_divisor_dy_j[i][j]*v_divisor_powm2[i][j]) for j in range(n)]
        for i in range(n)]
    d2F_dN_dF_pairs = -0.5*N_powm2
    dF_slope_dF_pairs_slope = [dF_dF_pairs*dln_delta_dy[i] for i in range(n)]
    F_pairs_slope_slope_row = [sum(d2departure_dln_delta2[i][j]*y[j] for j in range(n)) for i in range(n)]
    F_pairs_slope_slope = sum(F_pairs_slope_slope_row[i]*y[i] for i in range(n))
    F_pairs_slope_slope_row_2 = [sum(d2departure_dln_tau_dln_delta[i][j]*y[j] for j in range(n)) for i in
        range(n)]
    F_pairs_slope_slope_2 = sum(F_pairs_slope_slope_row_2[i]*y[i] for i in range(n))
    dF_pairs_slope_dy_at_ddeparture_dln_delta = [2.0*F_pairs_slope_row_at_ddeparture_dln_delta[i] +
        F_pairs_slope_slope*dln_delta_dy[i] + F_pairs_slope_slope_2*dln_tau_dy[i] for i in range(n)]
    dF_slope_dF_pairs_slope_2 = [dF_dF_pairs*dln_tau_dy[i] for i in range(n)]
    F_pairs_slope_slope_row_at_d2departure_dln_tau2 = [sum(d2departure_dln_tau2[i][j]*y[j] for j in range(n))
        for i in range(n)]
    F_pairs_slope_slope_at_d2departure_dln_tau2 = sum(F_pairs_slope_slope_row_at_d2departure_dln_tau2[i]*y[i]
        for i in range(n))
    dF_pairs_slope_dy_at_ddeparture_dln_tau = [2.0*F_pairs_slope_row_at_ddeparture_dln_tau[i] +
        F_pairs_slope_slope_2*dln_delta_dy[i] + F_pairs_slope_slope_at_d2departure_dln_tau2*dln_tau_dy[i] for
        i in range(n)]
    T_sum_powm2 = inverse_T_sum*inverse_T_sum
    ddln_tau_dy_dT_sum = [-T_sum_powm2*T_sum_row_2[i] for i in range(n)]
    dF_slope_dT_sum = [F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dT_sum[i]*dF_dF_pairs +
        F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dT_sum[i] for i in range(n)]
    dF_slope_dln_delta = [2.0*F_pairs_slope_row_at_ddeparture_dln_delta[i]*dF_dF_pairs +
        dalpha_r_dln_delta[i] for i in range(n)]
    del (d2departure_dln_delta2, F_pairs_slope_slope_row, d2departure_dln_tau_dln_delta,
        F_pairs_slope_slope_row_2, F_pairs_slope_slope, d2departure_dln_tau2,
        F_pairs_slope_slope_row_at_d2departure_dln_tau2, F_pairs_slope_slope_2,
        F_pairs_slope_slope_at_d2departure_dln_tau2, T_sum_powm2, ddln_tau_dy_dT_sum,
        F_pairs_slope_row_at_ddeparture_dln_delta)
    dF_slope_dln_tau = [2.0*F_pairs_slope_row_at_ddeparture_dln_tau[i]*dF_dF_pairs + dalpha_r_dln_tau[i] for
        i in range(n)]
    v_sum_powm2 = inverse_v_sum*inverse_v_sum
    ddln_delta_dy_dv_sum = [-v_sum_powm2*v_sum_row_2[i] for i in range(n)]
    dF_slope_dv_sum = [F_pairs_slope_at_ddeparture_dln_delta*ddln_delta_dy_dv_sum[i]*dF_dF_pairs +
        F_pure_slope_at_dalpha_r_dln_delta*ddln_delta_dy_dv_sum[i] for i in range(n)]
    F_pure_slope_slope_at_d2alpha_r_dln_delta2 = sum(d2alpha_r_dln_delta2[i]*y[i] for i in range(n))
    F_pure_slope_slope = sum(d2alpha_r_dln_tau_dln_delta[i]*y[i] for i in range(n))
    dF_pure_slope_dy_at_d2alpha_r_dln_delta2 = [F_pure_slope_slope_at_d2alpha_r_dln_delta2*dln_delta_dy[i] +
        F_pure_slope_slope*dln_tau_dy[i] + dalpha_r_dln_delta[i] for i in range(n)]
    F_pure_slope_slope_at_d2alpha_r_dln_tau2 = sum(d2alpha_r_dln_tau2[i]*y[i] for i in range(n))
    dF_pure_slope_dy_at_d2alpha_r_dln_tau2 = [F_pure_slope_slope*dln_delta_dy[i] +
        F_pure_slope_slope_at_d2alpha_r_dln_tau2*dln_tau_dy[i] + dalpha_r_dln_tau[i] for i in range(n)]
    d2v_skew_dy2 = [[(2.0*(y[j] + y[i])*beta_v[i][j]*beta_v[i][j]*v_divisor_powm3[i][j] -
        2.0*beta_v[i][j]*v_divisor_powm2[i][j]) for j in range(n)] for i in range(n)]
    del (F_pairs_slope_row_at_ddeparture_dln_tau, v_sum_powm2, ddln_delta_dy_dv_sum, d2alpha_r_dln_delta2,
        d2alpha_r_dln_tau_dln_delta, dalpha_r_dln_delta, F_pure_slope_slope_at_d2alpha_r_dln_delta2,
        d2alpha_r_dln_tau2, dalpha_r_dln_tau, F_pure_slope_slope, F_pure_slope_slope_at_d2alpha_r_dln_tau2,
        v_divisor_powm2, v_divisor_powm3)
    dv_sum_row_dy = [sum(4.0*dv_skew_dy[i][j]*v_cross[i][j]*y[j] +
        2.0*d2v_skew_dy2[i][j]*v_cross[i][j]*y[j]*y[i] for j in range(n)) for i in range(n)]
    ddln_delta_dy_dy = [dv_sum_row_dy[i]*inverse_v_sum for i in range(n)]
    d2T_skew_dy2 = [[(2.0*(y[j] + y[i])*beta_T[i][j]*beta_T[i][j]*T_divisor_powm3[i][j] -
        2.0*T_divisor_powm2[i][j]*beta_T[i][j]) for j in range(n)] for i in range(n)]
    dT_sum_row_dy = [sum(4.0*T_cross[i][j]*dT_skew_dy[i][j]*y[j] +
        2.0*T_cross[i][j]*d2T_skew_dy2[i][j]*y[j]*y[i] for j in range(n)) for i in range(n)]
    ddln_tau_dy_dy = [dT_sum_row_dy[i]*inverse_T_sum for i in range(n)]
    dF_slope_dy = [(F_pairs_slope_at_ddeparture_dln_delta*ddln_delta_dy_dy[i] +
        F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dy[i])*dF_dF_pairs +
        (F_pure_slope_at_dalpha_r_dln_delta*ddln_delta_dy_dy[i] +
        F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dy[i]) for i in range(n)]
    dmu_dy = [1.0/y[i] + dF_slope_dy[i] for i in range(n)]
    ddln_tau_dy_dN = 2.0*N_powm2
    ddF_pairs_dy_dN = (F_pairs_slope_at_ddeparture_dln_delta*N_powm2 +
        F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dN)
    d2F_dN2 = N_powm2*inverse_N*F_pairs
    ddF_pure_dy_dN = (F_pure_slope_at_dalpha_r_dln_delta*N_powm2 +
        F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dN)
    dF_slope_dN = [d2F_dN_dF_pairs*dF_pairs_dy[i] + dF_dF_pairs*ddF_pairs_dy_dN + d2F_dN2 + ddF_pure_dy_dN
        for i in range(n)]
    hessian = [[((2.0*departure[i][j] + (2.0*T_cross[i][j]*T_skew[i][j] +
        2.0*T_cross[i][j]*dT_skew_dy[i][j]*y[i] + 2.0*T_cross[i][j]*dT_skew_dy_j[i][j]*y[j] + 2.0*
        T_cross[i][j]*d2T_skew_dy_dy_j[i][j]*y[j]*y[i])*F_pairs_slope_at_ddeparture_dln_tau*inverse_T_sum +
        (2.0*v_cross[i][j]*v_skew[i][j] + 2.0*dv_skew_dy[i][j]*v_cross[i][j]*y[i] +
        2.0*dv_skew_dy_j[i][j]*v_cross[i][j]*y[j] + 2.0*d2v_skew_dy_dy_j[i][j]*v_cross[i][j]*y[j]*y[i])*
        F_pairs_slope_at_ddeparture_dln_delta*inverse_v_sum)*dF_dF_pairs + d2F_dN_dF_pairs*dF_pairs_dy[j] +
        dF_slope_dF_pairs_slope[i]*dF_pairs_slope_dy_at_ddeparture_dln_delta[j] +
        dF_slope_dF_pairs_slope_2[i]*dF_pairs_slope_dy_at_ddeparture_dln_tau[j] +
        dF_slope_dT_sum[i]*T_sum_row_2[j] + dF_slope_dln_delta[i]*dln_delta_dy[j] +
        dF_slope_dln_tau[i]*dln_tau_dy[j] + dF_slope_dv_sum[i]*v_sum_row_2[j] +
        dln_delta_dy[i]*dF_pure_slope_dy_at_d2alpha_r_dln_delta2[j] +
        dln_tau_dy[i]*dF_pure_slope_dy_at_d2alpha_r_dln_tau2[j] + (2.0*T_cross[i][j]*T_skew[i][j] +
        2.0*T_cross[i][j]*dT_skew_dy[i][j]*y[i] + 2.0*T_cross[i][j]*dT_skew_dy_j[i][j]*y[j] + 2.0*
        T_cross[i][j]*d2T_skew_dy_dy_j[i][j]*y[j]*y[i])*F_pure_slope_at_dalpha_r_dln_tau*inverse_T_sum +
        (2.0*v_cross[i][j]*v_skew[i][j] + 2.0*dv_skew_dy[i][j]*v_cross[i][j]*y[i] +
        2.0*dv_skew_dy_j[i][j]*v_cross[i][j]*y[j] + 2.0*d2v_skew_dy_dy_j[i][j]*v_cross[i][j]*y[j]*y[i])*
        F_pure_slope_at_dalpha_r_dln_delta*inverse_v_sum + (dmu_dy[i] if i == j else 0.0) + dF_slope_dN[i])
        for j in range(n)] for i in range(n)]
    push = [sum(hessian[i][j]*y[j] for j in range(n)) for i in range(n)]
    stiffness = sum(push[i]*y[i] for i in range(n))
    return (V, ln_tau_phase, likeness, Z, mu, hessian, push, stiffness, dln_delta_dy)


def _rachford_rice(z, K, beta, beta_low, beta_high):
    """The vapour's share of the moles, for given K."""
    n = len(z)
    K_minus_one = [K[i] - 1.0 for i in range(n)]
    K_minus_one_pow2 = [K_minus_one[i]*K_minus_one[i] for i in range(n)]

    def step_beta(beta_2, lower, upper, K, K_minus_one_pow2, z, K_minus_one):
        inverse_term_sum = [1.0/(1.0 - beta_2 + beta_2*K[i]) for i in range(n)]
        dterm_dbeta = [-inverse_term_sum[i]*inverse_term_sum[i]*K_minus_one_pow2[i] for i in range(n)]
        dbalance_dbeta = sum(dterm_dbeta[i]*z[i] for i in range(n))
        term = [K_minus_one[i]/(1.0 - beta_2 + beta_2*K[i]) for i in range(n)]
        balance = sum(term[i]*z[i] for i in range(n))
        proposal = beta_2 - balance/np.minimum(dbalance_dbeta, -1e-60)
        new_lower = np.where(balance > 0.0, beta_2, lower)
        new_upper = np.where(balance > 0.0, upper, beta_2)
        nearest = np.minimum(beta_2, 1.0 - beta_2)
        following_product = 1e-08*nearest
        odds = np.sqrt(new_lower*new_upper/((1.0 - new_lower)*(1.0 - new_upper)))
        following = np.where(((proposal > new_lower) & (proposal < new_upper)) | (abs(proposal - beta_2) <
            following_product), proposal, odds/(1.0 + odds))
        return (following, new_lower, new_upper, abs(following - beta_2) > 1e-15 + np.where(((proposal >
            new_lower) & (proposal < new_upper)) | (abs(proposal - beta_2) < following_product),
            following_product, 0.001*nearest))

    (beta_last, _, _) = _iterate(step_beta, (beta, beta_low, beta_high), (K, K_minus_one_pow2, z,
        K_minus_one), 200)
    return beta_last


def _trial_phase(gases, T, z, mu_feed, P_feed, likeness_feed, x_start, delta_start):
    """The minimum of the distance from the feed's tangent plane to which a first guess leads."""
    n = len(gases)
    def step_x(x, x_step, delta, delta_step, distance, stiffness, V, separation, promise, share, strikes,
        gases, T, mu_feed, P_feed, likeness_feed, z):
        x_trial_amount = [np.minimum(x[i]*np.exp(np.maximum(np.minimum(share*x_step[i], 30.0), -30.0)), 1.0 +
            x[i]) for i in range(n)]
        x_trial_total = sum(x_trial_amount[i] for i in range(n))
        x_trial = [x_trial_amount[i]/x_trial_total for i in range(n)]
        delta_trial = np.minimum(delta*np.exp(delta_step*share), 6.0)
        (V_2, ln_tau_phase, likeness, Z, mu, hessian, stiffness_2, dln_delta_dy,
            likeness_slope) = _phase_for_trial_phase(gases, x_trial, T, delta_trial)
        coldness = np.maximum(0.998 - np.exp(-ln_tau_phase), 0.0)
        core_width = 1.1*np.cbrt(coldness)
        core_high = 1.0 + core_width
        core_low = np.exp(-core_width/(1.0 - coldness))
        excess = [mu[i] - mu_feed[i] for i in range(n)]
        mean_excess = sum(excess[i]*x_trial[i] for i in range(n))
        height = V_2*P_feed - Z + mean_excess
        inverse_x_trial = [1.0/x_trial[i] for i in range(n)]
        step_vector = [-excess[i] for i in range(n)]
        step = _solve(hessian, step_vector)
        density_step = sum(dln_delta_dy[i]*step[i] for i in range(n))
        apart = likeness - likeness_feed
        del (x_trial_amount, x_trial_total, ln_tau_phase, coldness, core_width, mu, Z, mean_excess, hessian,
            step_vector, dln_delta_dy, likeness)
        x_apart = [x_trial[i] - z[i] for i in range(n)]
        x_apart_pow2 = [x_apart[i]*x_apart[i] for i in range(n)]
        x_far = sum(x_apart_pow2[i] for i in range(n))
        far = apart*apart + x_far
        likeness_step = sum(likeness_slope[i]*step[i] for i in range(n))
        apart_plus_likeness_step = apart + likeness_step
        growth = sum(step[i] for i in range(n))
        x_move = [step[i] - growth*x_trial[i] for i in range(n)]
        x_apart_plus_x_move = [x_apart[i] + x_move[i] for i in range(n)]
        x_apart_plus_x_move_pow2 = [x_apart_plus_x_move[i]*x_apart_plus_x_move[i] for i in range(n)]
        x_far_next = sum(x_apart_plus_x_move_pow2[i] for i in range(n))
        far_next = apart_plus_likeness_step*apart_plus_likeness_step + x_far_next
        descent = sum(excess[i]*step[i] for i in range(n))
        gain = -descent
        step_pow2 = [step[i]*step[i] for i in range(n)]
        length = sum(inverse_x_trial[i]*step_pow2[i] for i in range(n))
        size_value = np.maximum(np.sqrt(length), abs(density_step)*np.maximum(3.0*delta_trial, 0.5))
        abs_height = abs(height)
        x_closing = sum(x_apart[i]*x_move[i] for i in range(n))
        closing = (-x_closing - apart*likeness_step)/np.maximum(far, 1e-12)
        return ([np.where((stiffness_2 > 0.0) & ((delta_trial >= core_high) | (delta_trial <= core_low)) &
            ((share < 0.0001) | (height < 1e-13 + V_2*distance/V)), x_trial[i], x[i]) for i in range(n)],
            [np.where((stiffness_2 > 0.0) & ((delta_trial >= core_high) | (delta_trial <= core_low)) &
            ((share < 0.0001) | (height < 1e-13 + V_2*distance/V)), inverse_x_trial[i]*step[i], x_step[i])
            for i in range(n)], np.where((stiffness_2 > 0.0) & ((delta_trial >= core_high) | (delta_trial <=
            core_low)) & ((share < 0.0001) | (height < 1e-13 + V_2*distance/V)), delta_trial, delta),
            np.where((stiffness_2 > 0.0) & ((delta_trial >= core_high) | (delta_trial <= core_low)) & ((share
            < 0.0001) | (height < 1e-13 + V_2*distance/V)), density_step, delta_step), np.where((stiffness_2
            > 0.0) & ((delta_trial >= core_high) | (delta_trial <= core_low)) & ((share < 0.0001) | (height <
            1e-13 + V_2*distance/V)), np.where((far < 1e-12) | ((far_next < 0.01*far) & (abs(0.5*gain -
            height) < 0.1*gain)), 0.0, np.where((size_value < 0.1) & (gain < np.maximum(0.0001*abs_height,
            1e-17)), height - 0.5*gain, height)), distance), np.where((stiffness_2 > 0.0) & ((delta_trial >=
            core_high) | (delta_trial <= core_low)) & ((share < 0.0001) | (height < 1e-13 + V_2*distance/V)),
            np.where((size_value < 0.1) & (gain < np.maximum(0.0001*abs_height, 1e-17)) &
            (np.logical_not((far < 1e-12) | ((far_next < 0.01*far) & (abs(0.5*gain - height) < 0.1*gain)))),
            stiffness_2, 0.0), stiffness), np.where((stiffness_2 > 0.0) & ((delta_trial >= core_high) |
            (delta_trial <= core_low)) & ((share < 0.0001) | (height < 1e-13 + V_2*distance/V)), V_2, V),
            np.where((stiffness_2 > 0.0) & ((delta_trial >= core_high) | (delta_trial <= core_low)) & ((share
            < 0.0001) | (height < 1e-13 + V_2*distance/V)), np.where((far < 1e-12) | ((far_next < 0.01*far) &
            (abs(0.5*gain - height) < 0.1*gain)), 0.0, apart), separation), np.where((stiffness_2 > 0.0) &
            ((delta_trial >= core_high) | (delta_trial <= core_low)) & ((share < 0.0001) | (height < 1e-13 +
            V_2*distance/V)), gain, promise), np.where((stiffness_2 > 0.0) & ((delta_trial >= core_high) |
            (delta_trial <= core_low)) & ((share < 0.0001) | (height < 1e-13 + V_2*distance/V)),
            1.0/np.maximum(np.maximum(size_value, np.where(abs_height < 0.05*far, 2.5*closing, 0.0)), 1.0),
            0.3333333333333333*share), np.where((stiffness_2 > 0.0) & ((delta_trial >= core_high) |
            (delta_trial <= core_low)), strikes, 1.0 + strikes), (abs_height < 1000000000.0) &
            (np.logical_not(((np.logical_not((stiffness_2 > 0.0) & ((delta_trial >= core_high) | (delta_trial
            <= core_low)))) & ((strikes > 5.0) | (distance < -0.01) | (distance > 2.0*promise*share))) |
            ((stiffness_2 > 0.0) & ((delta_trial >= core_high) | (delta_trial <= core_low)) & ((share <
            0.0001) | (height < 1e-13 + V_2*distance/V)) & ((far < 1e-12) | ((size_value < 0.1) & (gain <
            np.maximum(0.0001*abs_height, 1e-17))) | ((far_next < 0.01*far) & (abs(0.5*gain - height) <
            0.1*gain)))))))

    (x_last, x_step_last, delta_last, delta_step_last, distance_last, stiffness_last, V_last,
        separation_last, _, _, _) = _iterate(step_x, (x_start, [0.0 for i in range(n)], delta_start, 0.0,
        1000000000.0, 0.0, 1e-06, 0.0, 0.0, 0.0, 0.0), (gases, T, mu_feed, P_feed, likeness_feed, z), 100)
    x_trial_amount_choice = np.where(stiffness_last > 0.0, 1.0, 0.0)
    x_trial_amount = [np.minimum(x_last[i]*np.exp(np.maximum(np.minimum(x_step_last[i]*x_trial_amount_choice,
        30.0), -30.0)), 1.0 + x_last[i]) for i in range(n)]
    x_trial_total = sum(x_trial_amount[i] for i in range(n))
    x_trial = [x_trial_amount[i]/x_trial_total for i in range(n)]
    delta_trial = np.minimum(delta_last*np.exp(delta_step_last*x_trial_amount_choice), 6.0)
    return (x_trial, delta_trial, distance_last, stiffness_last, V_last, separation_last)


def _phase_for_trial_phase(gases, y, T, delta):
    """One mole of a phase: its pressure, its fugacities, and their slopes."""
    n = len(gases)
    N = sum(y[i] for i in range(n))
    inverse_N = 1.0/N
    place = [PLACE_OF[gases[i]] for i in range(n)]
    v_cross = [[_entry(V_CROSS_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    beta_v = [[_entry(BETA_V_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    v_divisor = [[(y[j]/beta_v[i][j] + beta_v[i][j]*y[i]) for j in range(n)] for i in range(n)]
    v_skew = [[(y[j] + y[i])/v_divisor[i][j] for j in range(n)] for i in range(n)]
    v_sum_row = [sum(v_cross[i][j]*v_skew[i][j]*y[j] for j in range(n)) for i in range(n)]
    v_sum = sum(v_sum_row[i]*y[i] for i in range(n))
    reducing_volume = inverse_N*v_sum
    V = reducing_volume/delta
    N_powm2 = inverse_N*inverse_N
    T_cross = [[_entry(T_CROSS_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    beta_T = [[_entry(BETA_T_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    T_divisor = [[(y[j]/beta_T[i][j] + beta_T[i][j]*y[i]) for j in range(n)] for i in range(n)]
    T_skew = [[(y[j] + y[i])/T_divisor[i][j] for j in range(n)] for i in range(n)]
    T_sum_row = [sum(T_cross[i][j]*T_skew[i][j]*y[j] for j in range(n)) for i in range(n)]
    T_sum = sum(T_sum_row[i]*y[i] for i in range(n))
    ln_tau_phase = np.log(N_powm2*T_sum/T)
    ln_delta = np.log(delta)
    likeness = 2.0*ln_tau_phase + ln_delta
    (departure, ddeparture_dln_delta, ddeparture_dln_tau, d2departure_dln_delta2, d2departure_dln_tau2,
        d2departure_dln_tau_dln_delta) = _departure_functions_dln_delta2_dln_tau2(gases, ln_tau_phase,
        ln_delta)
    inverse_V = 1.0/V
    dln_delta_dV = -inverse_V
    dF_pairs_row_dV = [sum(ddeparture_dln_delta[i][j]*dln_delta_dV*y[j] for j in range(n)) for i in range(n)]
    dF_pairs_dV = sum(dF_pairs_row_dV[i]*y[i] for i in range(n))
    (alpha_r, dalpha_r_dln_delta, dalpha_r_dln_tau, d2alpha_r_dln_delta2, d2alpha_r_dln_tau2,
        d2alpha_r_dln_tau_dln_delta) = _pure_residual_dln_delta2_dln_tau2(gases, ln_tau_phase, ln_delta)
    dalpha_r_dV = [dalpha_r_dln_delta[i]*dln_delta_dV for i in range(n)]
    dF_pure_dV = sum(dalpha_r_dV[i]*y[i] for i in range(n))
    Z = 1.0 - (0.5*dF_pairs_dV*inverse_N + dF_pure_dV)*V*inverse_N
    dF_dF_pairs = 0.5*inverse_N
    F_pairs_row = [sum(departure[i][j]*y[j] for j in range(n)) for i in range(n)]
    F_pairs_slope_row_at_ddeparture_dln_delta = [sum(ddeparture_dln_delta[i][j]*y[j] for j in range(n)) for i
        in range(n)]
    F_pairs_slope_at_ddeparture_dln_delta = sum(F_pairs_slope_row_at_ddeparture_dln_delta[i]*y[i] for i in
        range(n))
    inverse_v_sum = 1.0/v_sum
    del (N, v_sum_row, reducing_volume, T_sum_row, dF_pairs_row_dV, ln_delta, dln_delta_dV, dalpha_r_dV,
        dF_pairs_dV, dF_pure_dV, ddeparture_dln_delta, v_sum)
    inverse_v_divisor = [[1.0/v_divisor[i][j] for j in range(n)] for i in range(n)]
    v_divisor_powm2 = [[inverse_v_divisor[i][j]*inverse_v_divisor[i][j] for j in range(n)] for i in range(n)]
    dv_skew_dy = [[(1.0/v_divisor[i][j] - (y[j] + y[i])*beta_v[i][j]*v_divisor_powm2[i][j]) for j in
        range(n)] for i in range(n)]
    v_sum_row_2 = [sum(2.0*v_cross[i][j]*v_skew[i][j]*y[j] + 2.0*dv_skew_dy[i][j]*v_cross[i][j]*y[j]*y[i] for
        j in range(n)) for i in range(n)]
    dln_delta_dy = [inverse_v_sum*v_sum_row_2[i] - inverse_N for i in range(n)]
    F_pairs_slope_row_at_ddeparture_dln_tau = [sum(ddeparture_dln_tau[i][j]*y[j] for j in range(n)) for i in
        range(n)]
    F_pairs_slope_at_ddeparture_dln_tau = sum(F_pairs_slope_row_at_ddeparture_dln_tau[i]*y[i] for i in
        range(n))
    inverse_T_divisor = [[1.0/T_divisor[i][j] for j in range(n)] for i in range(n)]
    T_divisor_powm2 = [[inverse_T_divisor[i][j]*inverse_T_divisor[i][j] for j in range(n)] for i in range(n)]
    dT_skew_dy = [[(1.0/T_divisor[i][j] - (y[j] + y[i])*T_divisor_powm2[i][j]*beta_T[i][j]) for j in
        range(n)] for i in range(n)]
    T_sum_row_2 = [sum(2.0*T_cross[i][j]*T_skew[i][j]*y[j] + 2.0*T_cross[i][j]*dT_skew_dy[i][j]*y[j]*y[i] for
        j in range(n)) for i in range(n)]
    inverse_T_sum = 1.0/T_sum
    dln_tau_dy = [T_sum_row_2[i]*inverse_T_sum - 2.0*inverse_N for i in range(n)]
    dF_pairs_dy = [2.0*F_pairs_row[i] + F_pairs_slope_at_ddeparture_dln_delta*dln_delta_dy[i] +
        F_pairs_slope_at_ddeparture_dln_tau*dln_tau_dy[i] for i in range(n)]
    F_pairs = sum(F_pairs_row[i]*y[i] for i in range(n))
    dF_dN = -0.5*F_pairs*N_powm2
    F_pure_slope_at_dalpha_r_dln_delta = sum(dalpha_r_dln_delta[i]*y[i] for i in range(n))
    F_pure_slope_at_dalpha_r_dln_tau = sum(dalpha_r_dln_tau[i]*y[i] for i in range(n))
    dF_pure_dy = [F_pure_slope_at_dalpha_r_dln_delta*dln_delta_dy[i] +
        F_pure_slope_at_dalpha_r_dln_tau*dln_tau_dy[i] + alpha_r[i] for i in range(n)]
    F_slope = [dF_dF_pairs*dF_pairs_dy[i] + dF_dN + dF_pure_dy[i] for i in range(n)]
    mu = [F_slope[i] + np.log(inverse_V*y[i]) for i in range(n)]
    dT_divisor_dy_j = [[1.0/beta_T[i][j] for j in range(n)] for i in range(n)]
    dT_skew_dy_j = [[(1.0/T_divisor[i][j] - (y[j] + y[i])*T_divisor_powm2[i][j]*dT_divisor_dy_j[i][j]) for j
        in range(n)] for i in range(n)]
    T_divisor_powm3 = [[T_divisor_powm2[i][j]*inverse_T_divisor[i][j] for j in range(n)] for i in range(n)]
    d2T_skew_dy_dy_j = [[(2.0*(y[j] + y[i])*T_divisor_powm3[i][j]*beta_T[i][j]*dT_divisor_dy_j[i][j] -
        T_divisor_powm2[i][j]*beta_T[i][j] - T_divisor_powm2[i][j]*dT_divisor_dy_j[i][j]) for j in range(n)]
        for i in range(n)]
    dv_divisor_dy_j = [[1.0/beta_v[i][j] for j in range(n)] for i in range(n)]
    dv_skew_dy_j = [[(1.0/v_divisor[i][j] - (y[j] + y[i])*dv_divisor_dy_j[i][j]*v_divisor_powm2[i][j]) for j
        in range(n)] for i in range(n)]
    v_divisor_powm3 = [[inverse_v_divisor[i][j]*v_divisor_powm2[i][j] for j in range(n)] for i in range(n)]
    del (ddeparture_dln_tau, T_sum, F_pairs_row, alpha_r, dF_dN, dF_pure_dy, inverse_V, F_slope, T_divisor,
        inverse_T_divisor, v_divisor, inverse_v_divisor)
    d2v_skew_dy_dy_j = [[(2.0*(y[j] + y[i])*beta_v[i][j]*dv_divisor_dy_j[i][j]*v_divisor_powm3[i][j] -
        beta_v[i][j]*v_divisor_powm2[i][j] - dv_divisor_dy_j[i][j]*v_divisor_powm2[i][j]) for j in range(n)]
        for i in range(n)]
    d2F_dN_dF_pairs = -0.5*N_powm2
    dF_slope_dF_pairs_slope = [dF_dF_pairs*dln_delta_dy[i] for i in range(n)]
    F_pairs_slope_slope_row = [sum(d2departure_dln_delta2[i][j]*y[j] for j in range(n)) for i in range(n)]
    F_pairs_slope_slope = sum(F_pairs_slope_slope_row[i]*y[i] for i in range(n))
    F_pairs_slope_slope_row_2 = [sum(d2departure_dln_tau_dln_delta[i][j]*y[j] for j in range(n)) for i in
        range(n)]
    F_pairs_slope_slope_2 = sum(F_pairs_slope_slope_row_2[i]*y[i] for i in range(n))
    dF_pairs_slope_dy_at_ddeparture_dln_delta = [2.0*F_pairs_slope_row_at_ddeparture_dln_delta[i] +
        F_pairs_slope_slope*dln_delta_dy[i] + F_pairs_slope_slope_2*dln_tau_dy[i] for i in range(n)]
    dF_slope_dF_pairs_slope_2 = [dF_dF_pairs*dln_tau_dy[i] for i in range(n)]
    F_pairs_slope_slope_row_at_d2departure_dln_tau2 = [sum(d2departure_dln_tau2[i][j]*y[j] for j in range(n))
        for i in range(n)]
    F_pairs_slope_slope_at_d2departure_dln_tau2 = sum(F_pairs_slope_slope_row_at_d2departure_dln_tau2[i]*y[i]
        for i in range(n))
    dF_pairs_slope_dy_at_ddeparture_dln_tau = [2.0*F_pairs_slope_row_at_ddeparture_dln_tau[i] +
        F_pairs_slope_slope_2*dln_delta_dy[i] + F_pairs_slope_slope_at_d2departure_dln_tau2*dln_tau_dy[i] for
        i in range(n)]
    T_sum_powm2 = inverse_T_sum*inverse_T_sum
    ddln_tau_dy_dT_sum = [-T_sum_powm2*T_sum_row_2[i] for i in range(n)]
    dF_slope_dT_sum = [F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dT_sum[i]*dF_dF_pairs +
        F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dT_sum[i] for i in range(n)]
    dF_slope_dln_delta = [2.0*F_pairs_slope_row_at_ddeparture_dln_delta[i]*dF_dF_pairs +
        dalpha_r_dln_delta[i] for i in range(n)]
    del (d2departure_dln_delta2, F_pairs_slope_slope_row, d2departure_dln_tau_dln_delta,
        F_pairs_slope_slope_row_2, F_pairs_slope_slope, d2departure_dln_tau2,
        F_pairs_slope_slope_row_at_d2departure_dln_tau2, F_pairs_slope_slope_2,
        F_pairs_slope_slope_at_d2departure_dln_tau2, T_sum_powm2, ddln_tau_dy_dT_sum,
        F_pairs_slope_row_at_ddeparture_dln_delta)
    dF_slope_dln_tau = [2.0*F_pairs_slope_row_at_ddeparture_dln_tau[i]*dF_dF_pairs + dalpha_r_dln_tau[i] for
        i in range(n)]
    v_sum_powm2 = inverse_v_sum*inverse_v_sum
    ddln_delta_dy_dv_sum = [-v_sum_powm2*v_sum_row_2[i] for i in range(n)]
    dF_slope_dv_sum = [F_pairs_slope_at_ddeparture_dln_delta*ddln_delta_dy_dv_sum[i]*dF_dF_pairs +
        F_pure_slope_at_dalpha_r_dln_delta*ddln_delta_dy_dv_sum[i] for i in range(n)]
    F_pure_slope_slope_at_d2alpha_r_dln_delta2 = sum(d2alpha_r_dln_delta2[i]*y[i] for i in range(n))
    F_pure_slope_slope = sum(d2alpha_r_dln_tau_dln_delta[i]*y[i] for i in range(n))
    dF_pure_slope_dy_at_d2alpha_r_dln_delta2 = [F_pure_slope_slope_at_d2alpha_r_dln_delta2*dln_delta_dy[i] +
        F_pure_slope_slope*dln_tau_dy[i] + dalpha_r_dln_delta[i] for i in range(n)]
    F_pure_slope_slope_at_d2alpha_r_dln_tau2 = sum(d2alpha_r_dln_tau2[i]*y[i] for i in range(n))
    dF_pure_slope_dy_at_d2alpha_r_dln_tau2 = [F_pure_slope_slope*dln_delta_dy[i] +
        F_pure_slope_slope_at_d2alpha_r_dln_tau2*dln_tau_dy[i] + dalpha_r_dln_tau[i] for i in range(n)]
    d2v_skew_dy2 = [[(2.0*(y[j] + y[i])*beta_v[i][j]*beta_v[i][j]*v_divisor_powm3[i][j] -
        2.0*beta_v[i][j]*v_divisor_powm2[i][j]) for j in range(n)] for i in range(n)]
    del (F_pairs_slope_row_at_ddeparture_dln_tau, v_sum_powm2, ddln_delta_dy_dv_sum, d2alpha_r_dln_delta2,
        d2alpha_r_dln_tau_dln_delta, dalpha_r_dln_delta, F_pure_slope_slope_at_d2alpha_r_dln_delta2,
        d2alpha_r_dln_tau2, dalpha_r_dln_tau, F_pure_slope_slope, F_pure_slope_slope_at_d2alpha_r_dln_tau2,
        v_divisor_powm2, v_divisor_powm3)
    dv_sum_row_dy = [sum(4.0*dv_skew_dy[i][j]*v_cross[i][j]*y[j] +
        2.0*d2v_skew_dy2[i][j]*v_cross[i][j]*y[j]*y[i] for j in range(n)) for i in range(n)]
    ddln_delta_dy_dy = [dv_sum_row_dy[i]*inverse_v_sum for i in range(n)]
    d2T_skew_dy2 = [[(2.0*(y[j] + y[i])*beta_T[i][j]*beta_T[i][j]*T_divisor_powm3[i][j] -
        2.0*T_divisor_powm2[i][j]*beta_T[i][j]) for j in range(n)] for i in range(n)]
    dT_sum_row_dy = [sum(4.0*T_cross[i][j]*dT_skew_dy[i][j]*y[j] +
        2.0*T_cross[i][j]*d2T_skew_dy2[i][j]*y[j]*y[i] for j in range(n)) for i in range(n)]
    ddln_tau_dy_dy = [dT_sum_row_dy[i]*inverse_T_sum for i in range(n)]
    dF_slope_dy = [(F_pairs_slope_at_ddeparture_dln_delta*ddln_delta_dy_dy[i] +
        F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dy[i])*dF_dF_pairs +
        (F_pure_slope_at_dalpha_r_dln_delta*ddln_delta_dy_dy[i] +
        F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dy[i]) for i in range(n)]
    dmu_dy = [1.0/y[i] + dF_slope_dy[i] for i in range(n)]
    ddln_tau_dy_dN = 2.0*N_powm2
    ddF_pairs_dy_dN = (F_pairs_slope_at_ddeparture_dln_delta*N_powm2 +
        F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dN)
    d2F_dN2 = N_powm2*inverse_N*F_pairs
    ddF_pure_dy_dN = (F_pure_slope_at_dalpha_r_dln_delta*N_powm2 +
        F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dN)
    dF_slope_dN = [d2F_dN_dF_pairs*dF_pairs_dy[i] + dF_dF_pairs*ddF_pairs_dy_dN + d2F_dN2 + ddF_pure_dy_dN
        for i in range(n)]
    hessian = [[((2.0*departure[i][j] + (2.0*T_cross[i][j]*T_skew[i][j] +
        2.0*T_cross[i][j]*dT_skew_dy[i][j]*y[i] + 2.0*T_cross[i][j]*dT_skew_dy_j[i][j]*y[j] + 2.0*
        T_cross[i][j]*d2T_skew_dy_dy_j[i][j]*y[j]*y[i])*F_pairs_slope_at_ddeparture_dln_tau*inverse_T_sum +
        (2.0*v_cross[i][j]*v_skew[i][j] + 2.0*dv_skew_dy[i][j]*v_cross[i][j]*y[i] +
        2.0*dv_skew_dy_j[i][j]*v_cross[i][j]*y[j] + 2.0*d2v_skew_dy_dy_j[i][j]*v_cross[i][j]*y[j]*y[i])*
        F_pairs_slope_at_ddeparture_dln_delta*inverse_v_sum)*dF_dF_pairs + d2F_dN_dF_pairs*dF_pairs_dy[j] +
        dF_slope_dF_pairs_slope[i]*dF_pairs_slope_dy_at_ddeparture_dln_delta[j] +
        dF_slope_dF_pairs_slope_2[i]*dF_pairs_slope_dy_at_ddeparture_dln_tau[j] +
        dF_slope_dT_sum[i]*T_sum_row_2[j] + dF_slope_dln_delta[i]*dln_delta_dy[j] +
        dF_slope_dln_tau[i]*dln_tau_dy[j] + dF_slope_dv_sum[i]*v_sum_row_2[j] +
        dln_delta_dy[i]*dF_pure_slope_dy_at_d2alpha_r_dln_delta2[j] +
        dln_tau_dy[i]*dF_pure_slope_dy_at_d2alpha_r_dln_tau2[j] + (2.0*T_cross[i][j]*T_skew[i][j] +
        2.0*T_cross[i][j]*dT_skew_dy[i][j]*y[i] + 2.0*T_cross[i][j]*dT_skew_dy_j[i][j]*y[j] + 2.0*
        T_cross[i][j]*d2T_skew_dy_dy_j[i][j]*y[j]*y[i])*F_pure_slope_at_dalpha_r_dln_tau*inverse_T_sum +
        (2.0*v_cross[i][j]*v_skew[i][j] + 2.0*dv_skew_dy[i][j]*v_cross[i][j]*y[i] +
        2.0*dv_skew_dy_j[i][j]*v_cross[i][j]*y[j] + 2.0*d2v_skew_dy_dy_j[i][j]*v_cross[i][j]*y[j]*y[i])*
        F_pure_slope_at_dalpha_r_dln_delta*inverse_v_sum + (dmu_dy[i] if i == j else 0.0) + dF_slope_dN[i])
        for j in range(n)] for i in range(n)]
    push = [sum(hessian[i][j]*y[j] for j in range(n)) for i in range(n)]
    stiffness = sum(push[i]*y[i] for i in range(n))
    likeness_slope = [2.0*dln_tau_dy[i] + dln_delta_dy[i] for i in range(n)]
    return (V, ln_tau_phase, likeness, Z, mu, hessian, stiffness, dln_delta_dy, likeness_slope)


def _pure_residual_dln_delta2_dln_tau2(gases, ln_tau, ln_delta):
    """The residual Helmholtz energy over RT of a pure fluid, from the tables of its terms. With derivatives
       by ln_delta and ln_tau."""
    n = len(gases)
    damped_first = [DAMPED_FIRST_OF[gases[i]] for i in range(n)]
    damped_end = [DAMPED_END_OF[gases[i]] for i in range(n)]
    damped_terms = [0.0 for i in range(n)]
    ddamped_terms_dln_delta = [0.0 for i in range(n)]
    ddamped_terms_dln_tau = [0.0 for i in range(n)]
    d2damped_terms_dln_delta2 = [0.0 for i in range(n)]
    d2damped_terms_dln_tau2 = [0.0 for i in range(n)]
    d2damped_terms_dln_tau_dln_delta = [0.0 for i in range(n)]
    for i in range(n):
        for damped_row in range(int(damped_first[i]), int(damped_end[i])):
            l_value = DAMPED_L_OF[damped_row]
            damping_exponent_exp = np.exp(l_value*ln_delta)
            damping_exponent = -damping_exponent_exp
            damping = np.exp(damping_exponent)
            terms_first = DAMPED_TERMS_FIRST_OF[damped_row]
            terms_end = DAMPED_TERMS_END_OF[damped_row]
            group = 0.0
            dgroup_dln_delta = 0.0
            dgroup_dln_tau = 0.0
            d2group_dln_delta2 = 0.0
            d2group_dln_tau2 = 0.0
            d2group_dln_tau_dln_delta = 0.0
            for damped_terms_row in range(int(terms_first), int(terms_end)):
                d = DAMPED_TERMS_D_OF[damped_terms_row]
                t = DAMPED_TERMS_T_OF[damped_terms_row]
                exponent = d*ln_delta + t*ln_tau
                exp_exponent = np.exp(exponent)
                n_value = DAMPED_TERMS_N_OF[damped_terms_row]
                term = n_value*exp_exponent
                dterm_dln_delta = d*n_value*exp_exponent
                dterm_dln_tau = n_value*t*exp_exponent
                d2term_dln_delta2 = d*d*n_value*exp_exponent
                d2term_dln_tau2 = t*t*n_value*exp_exponent
                d2term_dln_tau_dln_delta = d*n_value*t*exp_exponent
                group += term
                dgroup_dln_delta += dterm_dln_delta
                dgroup_dln_tau += dterm_dln_tau
                d2group_dln_delta2 += d2term_dln_delta2
                d2group_dln_tau2 += d2term_dln_tau2
                d2group_dln_tau_dln_delta += d2term_dln_tau_dln_delta
            ddamping_exponent_dln_delta = -l_value*damping_exponent_exp
            ddamping_dln_delta = damping*ddamping_exponent_dln_delta
            d2damping_dln_delta2 = (ddamping_exponent_dln_delta*ddamping_exponent_dln_delta*damping -
                l_value*l_value*damping_exponent_exp*damping)
            damped_terms[i] += damping*group
            ddamped_terms_dln_delta[i] += damping*dgroup_dln_delta + ddamping_dln_delta*group
            ddamped_terms_dln_tau[i] += damping*dgroup_dln_tau
            d2damped_terms_dln_delta2[i] += (d2damping_dln_delta2*group + d2group_dln_delta2*damping +
                2.0*ddamping_dln_delta*dgroup_dln_delta)
            d2damped_terms_dln_tau2[i] += d2group_dln_tau2*damping
            d2damped_terms_dln_tau_dln_delta[i] += (d2group_dln_tau_dln_delta*damping +
                ddamping_dln_delta*dgroup_dln_tau)
    gaussian_first = [GAUSSIAN_FIRST_OF[gases[i]] for i in range(n)]
    gaussian_end = [GAUSSIAN_END_OF[gases[i]] for i in range(n)]
    delta = np.exp(ln_delta)
    tau = np.exp(ln_tau)
    ddelta_dln_delta_pow2 = delta*delta
    dtau_dln_tau_pow2 = tau*tau
    gaussian_terms = [0.0 for i in range(n)]
    dgaussian_terms_dln_delta = [0.0 for i in range(n)]
    dgaussian_terms_dln_tau = [0.0 for i in range(n)]
    d2gaussian_terms_dln_delta2 = [0.0 for i in range(n)]
    d2gaussian_terms_dln_tau2 = [0.0 for i in range(n)]
    d2gaussian_terms_dln_tau_dln_delta = [0.0 for i in range(n)]
    for i in range(n):
        for gaussian_row in range(int(gaussian_first[i]), int(gaussian_end[i])):
            d = GAUSSIAN_D_OF[gaussian_row]
            t = GAUSSIAN_T_OF[gaussian_row]
            epsilon = GAUSSIAN_EPSILON_OF[gaussian_row]
            delta_minus_epsilon = delta - epsilon
            eta = GAUSSIAN_ETA_OF[gaussian_row]
            gamma_value = GAUSSIAN_GAMMA_OF[gaussian_row]
            tau_minus_gamma = tau - gamma_value
            beta = GAUSSIAN_BETA_OF[gaussian_row]
            exponent = (d*ln_delta + t*ln_tau - eta*delta_minus_epsilon*delta_minus_epsilon -
                beta*tau_minus_gamma*tau_minus_gamma)
            exp_exponent = np.exp(exponent)
            n_value = GAUSSIAN_N_OF[gaussian_row]
            term = n_value*exp_exponent
            dexponent_dln_delta = d - eta*(2.0*delta - 2.0*epsilon)*delta
            dterm_dln_delta = n_value*dexponent_dln_delta*exp_exponent
            dexponent_dln_tau = t - beta*(2.0*tau - 2.0*gamma_value)*tau
            dterm_dln_tau = n_value*dexponent_dln_tau*exp_exponent
            d2exponent_dln_delta2 = -2.0*eta*ddelta_dln_delta_pow2 - eta*(2.0*delta - 2.0*epsilon)*delta
            d2term_dln_delta2 = (n_value*dexponent_dln_delta*dexponent_dln_delta*exp_exponent +
                n_value*d2exponent_dln_delta2*exp_exponent)
            d2exponent_dln_tau2 = -2.0*beta*dtau_dln_tau_pow2 - beta*(2.0*tau - 2.0*gamma_value)*tau
            d2term_dln_tau2 = (n_value*dexponent_dln_tau*dexponent_dln_tau*exp_exponent +
                n_value*d2exponent_dln_tau2*exp_exponent)
            d2term_dln_tau_dln_delta = n_value*dexponent_dln_delta*dexponent_dln_tau*exp_exponent
            gaussian_terms[i] += term
            dgaussian_terms_dln_delta[i] += dterm_dln_delta
            dgaussian_terms_dln_tau[i] += dterm_dln_tau
            d2gaussian_terms_dln_delta2[i] += d2term_dln_delta2
            d2gaussian_terms_dln_tau2[i] += d2term_dln_tau2
            d2gaussian_terms_dln_tau_dln_delta[i] += d2term_dln_tau_dln_delta
    nonanalytic_first = [NONANALYTIC_FIRST_OF[gases[i]] for i in range(n)]
    nonanalytic_end = [NONANALYTIC_END_OF[gases[i]] for i in range(n)]
    delta_offset = delta - 1.0
    square = 1e-26 + delta_offset*delta_offset
    ln_square = np.log(square)
    tau_offset = tau - 1.0
    tau_offset_pow2 = tau_offset*tau_offset
    dsquare_dln_delta = 2.0*delta*delta_offset
    inverse_square = 1.0/square
    dln_square_dln_delta = dsquare_dln_delta*inverse_square
    dtheta_k_dln_tau = -tau
    dsquare_dln_delta_pow2 = dsquare_dln_delta*dsquare_dln_delta
    d2square_dln_delta2 = 2.0*ddelta_dln_delta_pow2 + 2.0*delta*delta_offset
    d2ln_square_dln_delta2 = (d2square_dln_delta2*inverse_square -
        inverse_square*inverse_square*dsquare_dln_delta_pow2)
    dln_square_dln_delta_pow2 = dln_square_dln_delta*dln_square_dln_delta
    dtheta_k_dln_tau_pow2 = dtheta_k_dln_tau*dtheta_k_dln_tau
    d2theta_k_dln_tau2 = -tau
    nonanalytic_terms = [0.0 for i in range(n)]
    dnonanalytic_terms_dln_delta = [0.0 for i in range(n)]
    dnonanalytic_terms_dln_tau = [0.0 for i in range(n)]
    d2nonanalytic_terms_dln_delta2 = [0.0 for i in range(n)]
    d2nonanalytic_terms_dln_tau2 = [0.0 for i in range(n)]
    d2nonanalytic_terms_dln_tau_dln_delta = [0.0 for i in range(n)]
    for i in range(n):
        for nonanalytic_row in range(int(nonanalytic_first[i]), int(nonanalytic_end[i])):
            b = NONANALYTIC_B_OF[nonanalytic_row]
            B = NONANALYTIC_B_OF_2[nonanalytic_row]
            a = NONANALYTIC_A_OF_2[nonanalytic_row]
            Delta_k_exp = np.exp(a*ln_square)
            A = NONANALYTIC_A_OF[nonanalytic_row]
            beta = NONANALYTIC_BETA_OF[nonanalytic_row]
            inverse_beta = 1.0/beta
            theta_k_exp = np.exp(0.5*inverse_beta*ln_square)
            theta_k = 1.0 - tau + A*theta_k_exp
            Delta_k = B*Delta_k_exp + theta_k*theta_k
            ln_Delta_k = np.log(Delta_k)
            Delta_b_k = np.exp(b*ln_Delta_k)
            C = NONANALYTIC_C_OF[nonanalytic_row]
            decay_k = np.exp(-C*square)
            psi_delta_k = decay_k*delta
            critical_term_k = Delta_b_k*psi_delta_k
            n_value = NONANALYTIC_N_OF[nonanalytic_row]
            D = NONANALYTIC_D_OF[nonanalytic_row]
            psi_tau_k = np.exp(-D*tau_offset_pow2)
            ddecay_k_dln_delta = -C*decay_k*dsquare_dln_delta
            dpsi_delta_k_dln_delta = ddecay_k_dln_delta*delta + decay_k*delta
            dtheta_k_dln_delta = 0.5*A*inverse_beta*dln_square_dln_delta*theta_k_exp
            dDelta_k_dln_delta = 2.0*dtheta_k_dln_delta*theta_k + B*a*Delta_k_exp*dln_square_dln_delta
            inverse_Delta_k = 1.0/Delta_k
            dln_Delta_k_dln_delta = dDelta_k_dln_delta*inverse_Delta_k
            dDelta_b_k_dln_delta = b*Delta_b_k*dln_Delta_k_dln_delta
            dcritical_term_k_dln_delta = Delta_b_k*dpsi_delta_k_dln_delta + dDelta_b_k_dln_delta*psi_delta_k
            dpsi_tau_k_dln_tau = -2.0*D*psi_tau_k*tau*tau_offset
            dDelta_k_dln_tau = 2.0*dtheta_k_dln_tau*theta_k
            dln_Delta_k_dln_tau = dDelta_k_dln_tau*inverse_Delta_k
            dDelta_b_k_dln_tau = b*Delta_b_k*dln_Delta_k_dln_tau
            dcritical_term_k_dln_tau = dDelta_b_k_dln_tau*psi_delta_k
            d2decay_k_dln_delta2 = C*C*decay_k*dsquare_dln_delta_pow2 - C*d2square_dln_delta2*decay_k
            b_pow2 = b*b
            d2theta_k_dln_delta2 = (0.5*A*inverse_beta*d2ln_square_dln_delta2*theta_k_exp + 0.25*inverse_beta*
                inverse_beta*A*dln_square_dln_delta_pow2*theta_k_exp)
            d2Delta_k_dln_delta2 = (2.0*dtheta_k_dln_delta*dtheta_k_dln_delta +
                2.0*d2theta_k_dln_delta2*theta_k + a*a*B*Delta_k_exp*dln_square_dln_delta_pow2 +
                B*a*Delta_k_exp*d2ln_square_dln_delta2)
            Delta_k_powm2 = inverse_Delta_k*inverse_Delta_k
            d2Delta_b_k_dln_delta2 = (b_pow2*dln_Delta_k_dln_delta*dln_Delta_k_dln_delta*Delta_b_k +
                b*(d2Delta_k_dln_delta2*inverse_Delta_k - dDelta_k_dln_delta*dDelta_k_dln_delta*
                Delta_k_powm2)*Delta_b_k)
            d2critical_term_k_dln_delta2 = ((d2decay_k_dln_delta2*delta + decay_k*delta +
                2.0*ddecay_k_dln_delta*delta)*Delta_b_k + d2Delta_b_k_dln_delta2*psi_delta_k +
                2.0*dDelta_b_k_dln_delta*dpsi_delta_k_dln_delta)
            d2psi_tau_k_dln_tau2 = (4.0*D*D*dtau_dln_tau_pow2*psi_tau_k*tau_offset_pow2 -
                2.0*D*dtau_dln_tau_pow2*psi_tau_k - 2.0*D*psi_tau_k*tau*tau_offset)
            d2ln_Delta_k_dln_tau2 = ((2.0*dtheta_k_dln_tau_pow2 +
                2.0*d2theta_k_dln_tau2*theta_k)*inverse_Delta_k -
                dDelta_k_dln_tau*dDelta_k_dln_tau*Delta_k_powm2)
            d2critical_term_k_dln_tau2 = ((b_pow2*dln_Delta_k_dln_tau*dln_Delta_k_dln_tau*Delta_b_k +
                b*Delta_b_k*d2ln_Delta_k_dln_tau2)*psi_delta_k)
            d2ln_Delta_k_dln_tau_dln_delta = (2.0*dtheta_k_dln_delta*dtheta_k_dln_tau*inverse_Delta_k -
                Delta_k_powm2*dDelta_k_dln_delta*dDelta_k_dln_tau)
            d2critical_term_k_dln_tau_dln_delta = ((b*Delta_b_k*d2ln_Delta_k_dln_tau_dln_delta + b_pow2*
                Delta_b_k*dln_Delta_k_dln_delta*dln_Delta_k_dln_tau)*psi_delta_k +
                dDelta_b_k_dln_tau*dpsi_delta_k_dln_delta)
            nonanalytic_terms[i] += n_value*critical_term_k*psi_tau_k
            dnonanalytic_terms_dln_delta[i] += n_value*dcritical_term_k_dln_delta*psi_tau_k
            dnonanalytic_terms_dln_tau[i] += (n_value*critical_term_k*dpsi_tau_k_dln_tau +
                n_value*dcritical_term_k_dln_tau*psi_tau_k)
            d2nonanalytic_terms_dln_delta2[i] += n_value*d2critical_term_k_dln_delta2*psi_tau_k
            d2nonanalytic_terms_dln_tau2[i] += (n_value*critical_term_k*d2psi_tau_k_dln_tau2 +
                n_value*d2critical_term_k_dln_tau2*psi_tau_k +
                2.0*n_value*dcritical_term_k_dln_tau*dpsi_tau_k_dln_tau)
            d2nonanalytic_terms_dln_tau_dln_delta[i] += (n_value*d2critical_term_k_dln_tau_dln_delta*
                psi_tau_k + n_value*dcritical_term_k_dln_delta*dpsi_tau_k_dln_tau)
    polynomial_first = [POLYNOMIAL_FIRST_OF[gases[i]] for i in range(n)]
    polynomial_end = [POLYNOMIAL_END_OF[gases[i]] for i in range(n)]
    polynomial_terms = [0.0 for i in range(n)]
    dpolynomial_terms_dln_delta = [0.0 for i in range(n)]
    dpolynomial_terms_dln_tau = [0.0 for i in range(n)]
    d2polynomial_terms_dln_delta2 = [0.0 for i in range(n)]
    d2polynomial_terms_dln_tau2 = [0.0 for i in range(n)]
    d2polynomial_terms_dln_tau_dln_delta = [0.0 for i in range(n)]
    for i in range(n):
        for polynomial_row in range(int(polynomial_first[i]), int(polynomial_end[i])):
            d = POLYNOMIAL_D_OF[polynomial_row]
            t = POLYNOMIAL_T_OF[polynomial_row]
            exponent = d*ln_delta + t*ln_tau
            exp_exponent = np.exp(exponent)
            n_value = POLYNOMIAL_N_OF[polynomial_row]
            term = n_value*exp_exponent
            dterm_dln_delta = d*n_value*exp_exponent
            dterm_dln_tau = n_value*t*exp_exponent
            d2term_dln_delta2 = d*d*n_value*exp_exponent
            d2term_dln_tau2 = t*t*n_value*exp_exponent
            d2term_dln_tau_dln_delta = d*n_value*t*exp_exponent
            polynomial_terms[i] += term
            dpolynomial_terms_dln_delta[i] += dterm_dln_delta
            dpolynomial_terms_dln_tau[i] += dterm_dln_tau
            d2polynomial_terms_dln_delta2[i] += d2term_dln_delta2
            d2polynomial_terms_dln_tau2[i] += d2term_dln_tau2
            d2polynomial_terms_dln_tau_dln_delta[i] += d2term_dln_tau_dln_delta
    alpha_r = [damped_terms[i] + gaussian_terms[i] + nonanalytic_terms[i] + polynomial_terms[i] for i in
        range(n)]
    dalpha_r_dln_delta = [ddamped_terms_dln_delta[i] + dgaussian_terms_dln_delta[i] +
        dnonanalytic_terms_dln_delta[i] + dpolynomial_terms_dln_delta[i] for i in range(n)]
    dalpha_r_dln_tau = [ddamped_terms_dln_tau[i] + dgaussian_terms_dln_tau[i] + dnonanalytic_terms_dln_tau[i]
        + dpolynomial_terms_dln_tau[i] for i in range(n)]
    d2alpha_r_dln_delta2 = [d2damped_terms_dln_delta2[i] + d2gaussian_terms_dln_delta2[i] +
        d2nonanalytic_terms_dln_delta2[i] + d2polynomial_terms_dln_delta2[i] for i in range(n)]
    d2alpha_r_dln_tau2 = [d2damped_terms_dln_tau2[i] + d2gaussian_terms_dln_tau2[i] +
        d2nonanalytic_terms_dln_tau2[i] + d2polynomial_terms_dln_tau2[i] for i in range(n)]
    d2alpha_r_dln_tau_dln_delta = [d2damped_terms_dln_tau_dln_delta[i] +
        d2gaussian_terms_dln_tau_dln_delta[i] + d2nonanalytic_terms_dln_tau_dln_delta[i] +
        d2polynomial_terms_dln_tau_dln_delta[i] for i in range(n)]
    return (alpha_r, dalpha_r_dln_delta, dalpha_r_dln_tau, d2alpha_r_dln_delta2, d2alpha_r_dln_tau2,
        d2alpha_r_dln_tau_dln_delta)


def _departure_functions_dln_delta2_dln_tau2(gases, ln_tau, ln_delta):
    """The departure function of each pair. With derivatives by ln_delta and ln_tau."""
    n = len(gases)
    place = [PLACE_OF[gases[i]] for i in range(n)]
    pair_damped_first = [[_entry(PAIR_DAMPED_FIRST_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in
        range(n)]
    pair_damped_end = [[_entry(PAIR_DAMPED_END_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in
        range(n)]
    damped_terms = [[0.0 for j in range(n)] for i in range(n)]
    ddamped_terms_dln_delta = [[0.0 for j in range(n)] for i in range(n)]
    ddamped_terms_dln_tau = [[0.0 for j in range(n)] for i in range(n)]
    d2damped_terms_dln_delta2 = [[0.0 for j in range(n)] for i in range(n)]
    d2damped_terms_dln_tau2 = [[0.0 for j in range(n)] for i in range(n)]
    d2damped_terms_dln_tau_dln_delta = [[0.0 for j in range(n)] for i in range(n)]
    for i in range(n):
        for j in range(i):
            for pair_damped_row in range(int(pair_damped_first[i][j]), int(pair_damped_end[i][j])):
                l_value = PAIR_DAMPED_L_OF[pair_damped_row]
                damping_exponent_exp = np.exp(l_value*ln_delta)
                damping_exponent = -damping_exponent_exp
                damping = np.exp(damping_exponent)
                terms_first = PAIR_DAMPED_TERMS_FIRST_OF[pair_damped_row]
                terms_end = PAIR_DAMPED_TERMS_END_OF[pair_damped_row]
                group = 0.0
                dgroup_dln_delta = 0.0
                dgroup_dln_tau = 0.0
                d2group_dln_delta2 = 0.0
                d2group_dln_tau2 = 0.0
                d2group_dln_tau_dln_delta = 0.0
                for pair_damped_terms_row in range(int(terms_first), int(terms_end)):
                    d = PAIR_DAMPED_TERMS_D_OF[pair_damped_terms_row]
                    t = PAIR_DAMPED_TERMS_T_OF[pair_damped_terms_row]
                    exponent = d*ln_delta + t*ln_tau
                    exp_exponent = np.exp(exponent)
                    n_value = PAIR_DAMPED_TERMS_N_OF[pair_damped_terms_row]
                    term = n_value*exp_exponent
                    dterm_dln_delta = d*n_value*exp_exponent
                    dterm_dln_tau = n_value*t*exp_exponent
                    d2term_dln_delta2 = d*d*n_value*exp_exponent
                    d2term_dln_tau2 = t*t*n_value*exp_exponent
                    d2term_dln_tau_dln_delta = d*n_value*t*exp_exponent
                    group += term
                    dgroup_dln_delta += dterm_dln_delta
                    dgroup_dln_tau += dterm_dln_tau
                    d2group_dln_delta2 += d2term_dln_delta2
                    d2group_dln_tau2 += d2term_dln_tau2
                    d2group_dln_tau_dln_delta += d2term_dln_tau_dln_delta
                ddamping_exponent_dln_delta = -l_value*damping_exponent_exp
                ddamping_dln_delta = damping*ddamping_exponent_dln_delta
                d2damping_dln_delta2 = (ddamping_exponent_dln_delta*ddamping_exponent_dln_delta*damping -
                    l_value*l_value*damping_exponent_exp*damping)
                damped_terms[i][j] += damping*group
                ddamped_terms_dln_delta[i][j] += damping*dgroup_dln_delta + ddamping_dln_delta*group
                ddamped_terms_dln_tau[i][j] += damping*dgroup_dln_tau
                d2damped_terms_dln_delta2[i][j] += (d2damping_dln_delta2*group + d2group_dln_delta2*damping +
                    2.0*ddamping_dln_delta*dgroup_dln_delta)
                d2damped_terms_dln_tau2[i][j] += d2group_dln_tau2*damping
                d2damped_terms_dln_tau_dln_delta[i][j] += (d2group_dln_tau_dln_delta*damping +
                    ddamping_dln_delta*dgroup_dln_tau)
            damped_terms[j][i] = damped_terms[i][j]
            ddamped_terms_dln_delta[j][i] = ddamped_terms_dln_delta[i][j]
            ddamped_terms_dln_tau[j][i] = ddamped_terms_dln_tau[i][j]
            d2damped_terms_dln_delta2[j][i] = d2damped_terms_dln_delta2[i][j]
            d2damped_terms_dln_tau2[j][i] = d2damped_terms_dln_tau2[i][j]
            d2damped_terms_dln_tau_dln_delta[j][i] = d2damped_terms_dln_tau_dln_delta[i][j]
    pair_gaussian_first = [[_entry(PAIR_GAUSSIAN_FIRST_OF, 8.0*place[i] + place[j]) for j in range(n)] for i
        in range(n)]
    pair_gaussian_end = [[_entry(PAIR_GAUSSIAN_END_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in
        range(n)]
    delta = np.exp(ln_delta)
    tau = np.exp(ln_tau)
    two_times_delta = 2.0*delta
    ddelta_dln_delta_pow2 = delta*delta
    dtau_dln_tau_pow2 = tau*tau
    gaussian_terms = [[0.0 for j in range(n)] for i in range(n)]
    dgaussian_terms_dln_delta = [[0.0 for j in range(n)] for i in range(n)]
    dgaussian_terms_dln_tau = [[0.0 for j in range(n)] for i in range(n)]
    d2gaussian_terms_dln_delta2 = [[0.0 for j in range(n)] for i in range(n)]
    d2gaussian_terms_dln_tau2 = [[0.0 for j in range(n)] for i in range(n)]
    d2gaussian_terms_dln_tau_dln_delta = [[0.0 for j in range(n)] for i in range(n)]
    for i in range(n):
        for j in range(i):
            for pair_gaussian_row in range(int(pair_gaussian_first[i][j]), int(pair_gaussian_end[i][j])):
                d = PAIR_GAUSSIAN_D_OF[pair_gaussian_row]
                t = PAIR_GAUSSIAN_T_OF[pair_gaussian_row]
                epsilon = PAIR_GAUSSIAN_EPSILON_OF[pair_gaussian_row]
                delta_minus_epsilon = delta - epsilon
                eta = PAIR_GAUSSIAN_ETA_OF[pair_gaussian_row]
                gamma_value = PAIR_GAUSSIAN_GAMMA_OF[pair_gaussian_row]
                tau_minus_gamma = tau - gamma_value
                beta = PAIR_GAUSSIAN_BETA_OF[pair_gaussian_row]
                exponent = (d*ln_delta + t*ln_tau - eta*delta_minus_epsilon*delta_minus_epsilon -
                    beta*tau_minus_gamma*tau_minus_gamma)
                exp_exponent = np.exp(exponent)
                n_value = PAIR_GAUSSIAN_N_OF[pair_gaussian_row]
                term = n_value*exp_exponent
                dexponent_dln_delta = d - eta*(two_times_delta - 2.0*epsilon)*delta
                dterm_dln_delta = n_value*dexponent_dln_delta*exp_exponent
                dexponent_dln_tau = t - beta*(2.0*tau - 2.0*gamma_value)*tau
                dterm_dln_tau = n_value*dexponent_dln_tau*exp_exponent
                d2exponent_dln_delta2 = (-2.0*eta*ddelta_dln_delta_pow2 - eta*(two_times_delta -
                    2.0*epsilon)*delta)
                d2term_dln_delta2 = (n_value*dexponent_dln_delta*dexponent_dln_delta*exp_exponent +
                    n_value*d2exponent_dln_delta2*exp_exponent)
                d2exponent_dln_tau2 = -2.0*beta*dtau_dln_tau_pow2 - beta*(2.0*tau - 2.0*gamma_value)*tau
                d2term_dln_tau2 = (n_value*dexponent_dln_tau*dexponent_dln_tau*exp_exponent +
                    n_value*d2exponent_dln_tau2*exp_exponent)
                d2term_dln_tau_dln_delta = n_value*dexponent_dln_delta*dexponent_dln_tau*exp_exponent
                gaussian_terms[i][j] += term
                dgaussian_terms_dln_delta[i][j] += dterm_dln_delta
                dgaussian_terms_dln_tau[i][j] += dterm_dln_tau
                d2gaussian_terms_dln_delta2[i][j] += d2term_dln_delta2
                d2gaussian_terms_dln_tau2[i][j] += d2term_dln_tau2
                d2gaussian_terms_dln_tau_dln_delta[i][j] += d2term_dln_tau_dln_delta
            gaussian_terms[j][i] = gaussian_terms[i][j]
            dgaussian_terms_dln_delta[j][i] = dgaussian_terms_dln_delta[i][j]
            dgaussian_terms_dln_tau[j][i] = dgaussian_terms_dln_tau[i][j]
            d2gaussian_terms_dln_delta2[j][i] = d2gaussian_terms_dln_delta2[i][j]
            d2gaussian_terms_dln_tau2[j][i] = d2gaussian_terms_dln_tau2[i][j]
            d2gaussian_terms_dln_tau_dln_delta[j][i] = d2gaussian_terms_dln_tau_dln_delta[i][j]
    pair_gerg_first = [[_entry(PAIR_GERG_FIRST_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in
        range(n)]
    pair_gerg_end = [[_entry(PAIR_GERG_END_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    gerg_terms = [[0.0 for j in range(n)] for i in range(n)]
    dgerg_terms_dln_delta = [[0.0 for j in range(n)] for i in range(n)]
    dgerg_terms_dln_tau = [[0.0 for j in range(n)] for i in range(n)]
    d2gerg_terms_dln_delta2 = [[0.0 for j in range(n)] for i in range(n)]
    d2gerg_terms_dln_tau2 = [[0.0 for j in range(n)] for i in range(n)]
    d2gerg_terms_dln_tau_dln_delta = [[0.0 for j in range(n)] for i in range(n)]
    for i in range(n):
        for j in range(i):
            for pair_gerg_row in range(int(pair_gerg_first[i][j]), int(pair_gerg_end[i][j])):
                d = PAIR_GERG_D_OF[pair_gerg_row]
                t = PAIR_GERG_T_OF[pair_gerg_row]
                gamma_value = PAIR_GERG_GAMMA_OF[pair_gerg_row]
                beta = PAIR_GERG_BETA_OF[pair_gerg_row]
                epsilon = PAIR_GERG_EPSILON_OF[pair_gerg_row]
                delta_minus_epsilon = delta - epsilon
                eta = PAIR_GERG_ETA_OF[pair_gerg_row]
                exponent = (d*ln_delta + t*ln_tau - beta*(delta - gamma_value) -
                    eta*delta_minus_epsilon*delta_minus_epsilon)
                exp_exponent = np.exp(exponent)
                n_value = PAIR_GERG_N_OF[pair_gerg_row]
                term = n_value*exp_exponent
                dexponent_dln_delta = d - beta*delta - eta*(two_times_delta - 2.0*epsilon)*delta
                dterm_dln_delta = n_value*dexponent_dln_delta*exp_exponent
                dterm_dln_tau = n_value*t*exp_exponent
                d2exponent_dln_delta2 = (-beta*delta - 2.0*eta*ddelta_dln_delta_pow2 - eta*(two_times_delta -
                    2.0*epsilon)*delta)
                d2term_dln_delta2 = (n_value*dexponent_dln_delta*dexponent_dln_delta*exp_exponent +
                    n_value*d2exponent_dln_delta2*exp_exponent)
                d2term_dln_tau2 = t*t*n_value*exp_exponent
                d2term_dln_tau_dln_delta = n_value*t*dexponent_dln_delta*exp_exponent
                gerg_terms[i][j] += term
                dgerg_terms_dln_delta[i][j] += dterm_dln_delta
                dgerg_terms_dln_tau[i][j] += dterm_dln_tau
                d2gerg_terms_dln_delta2[i][j] += d2term_dln_delta2
                d2gerg_terms_dln_tau2[i][j] += d2term_dln_tau2
                d2gerg_terms_dln_tau_dln_delta[i][j] += d2term_dln_tau_dln_delta
            gerg_terms[j][i] = gerg_terms[i][j]
            dgerg_terms_dln_delta[j][i] = dgerg_terms_dln_delta[i][j]
            dgerg_terms_dln_tau[j][i] = dgerg_terms_dln_tau[i][j]
            d2gerg_terms_dln_delta2[j][i] = d2gerg_terms_dln_delta2[i][j]
            d2gerg_terms_dln_tau2[j][i] = d2gerg_terms_dln_tau2[i][j]
            d2gerg_terms_dln_tau_dln_delta[j][i] = d2gerg_terms_dln_tau_dln_delta[i][j]
    pair_polynomial_first = [[_entry(PAIR_POLYNOMIAL_FIRST_OF, 8.0*place[i] + place[j]) for j in range(n)]
        for i in range(n)]
    pair_polynomial_end = [[_entry(PAIR_POLYNOMIAL_END_OF, 8.0*place[i] + place[j]) for j in range(n)] for i
        in range(n)]
    polynomial_terms = [[0.0 for j in range(n)] for i in range(n)]
    dpolynomial_terms_dln_delta = [[0.0 for j in range(n)] for i in range(n)]
    dpolynomial_terms_dln_tau = [[0.0 for j in range(n)] for i in range(n)]
    d2polynomial_terms_dln_delta2 = [[0.0 for j in range(n)] for i in range(n)]
    d2polynomial_terms_dln_tau2 = [[0.0 for j in range(n)] for i in range(n)]
    d2polynomial_terms_dln_tau_dln_delta = [[0.0 for j in range(n)] for i in range(n)]
    for i in range(n):
        for j in range(i):
            for pair_polynomial_row in range(int(pair_polynomial_first[i][j]),
                int(pair_polynomial_end[i][j])):
                d = PAIR_POLYNOMIAL_D_OF[pair_polynomial_row]
                t = PAIR_POLYNOMIAL_T_OF[pair_polynomial_row]
                exponent = d*ln_delta + t*ln_tau
                exp_exponent = np.exp(exponent)
                n_value = PAIR_POLYNOMIAL_N_OF[pair_polynomial_row]
                term = n_value*exp_exponent
                dterm_dln_delta = d*n_value*exp_exponent
                dterm_dln_tau = n_value*t*exp_exponent
                d2term_dln_delta2 = d*d*n_value*exp_exponent
                d2term_dln_tau2 = t*t*n_value*exp_exponent
                d2term_dln_tau_dln_delta = d*n_value*t*exp_exponent
                polynomial_terms[i][j] += term
                dpolynomial_terms_dln_delta[i][j] += dterm_dln_delta
                dpolynomial_terms_dln_tau[i][j] += dterm_dln_tau
                d2polynomial_terms_dln_delta2[i][j] += d2term_dln_delta2
                d2polynomial_terms_dln_tau2[i][j] += d2term_dln_tau2
                d2polynomial_terms_dln_tau_dln_delta[i][j] += d2term_dln_tau_dln_delta
            polynomial_terms[j][i] = polynomial_terms[i][j]
            dpolynomial_terms_dln_delta[j][i] = dpolynomial_terms_dln_delta[i][j]
            dpolynomial_terms_dln_tau[j][i] = dpolynomial_terms_dln_tau[i][j]
            d2polynomial_terms_dln_delta2[j][i] = d2polynomial_terms_dln_delta2[i][j]
            d2polynomial_terms_dln_tau2[j][i] = d2polynomial_terms_dln_tau2[i][j]
            d2polynomial_terms_dln_tau_dln_delta[j][i] = d2polynomial_terms_dln_tau_dln_delta[i][j]
    departure = [[(damped_terms[i][j] + gaussian_terms[i][j] + gerg_terms[i][j] + polynomial_terms[i][j]) for
        j in range(n)] for i in range(n)]
    ddeparture_dln_delta = [[(ddamped_terms_dln_delta[i][j] + dgaussian_terms_dln_delta[i][j] +
        dgerg_terms_dln_delta[i][j] + dpolynomial_terms_dln_delta[i][j]) for j in range(n)] for i in range(n)]
    ddeparture_dln_tau = [[(ddamped_terms_dln_tau[i][j] + dgaussian_terms_dln_tau[i][j] +
        dgerg_terms_dln_tau[i][j] + dpolynomial_terms_dln_tau[i][j]) for j in range(n)] for i in range(n)]
    d2departure_dln_delta2 = [[(d2damped_terms_dln_delta2[i][j] + d2gaussian_terms_dln_delta2[i][j] +
        d2gerg_terms_dln_delta2[i][j] + d2polynomial_terms_dln_delta2[i][j]) for j in range(n)] for i in
        range(n)]
    d2departure_dln_tau2 = [[(d2damped_terms_dln_tau2[i][j] + d2gaussian_terms_dln_tau2[i][j] +
        d2gerg_terms_dln_tau2[i][j] + d2polynomial_terms_dln_tau2[i][j]) for j in range(n)] for i in range(n)]
    d2departure_dln_tau_dln_delta = [[(d2damped_terms_dln_tau_dln_delta[i][j] +
        d2gaussian_terms_dln_tau_dln_delta[i][j] + d2gerg_terms_dln_tau_dln_delta[i][j] +
        d2polynomial_terms_dln_tau_dln_delta[i][j]) for j in range(n)] for i in range(n)]
    return (departure, ddeparture_dln_delta, ddeparture_dln_tau, d2departure_dln_delta2,
        d2departure_dln_tau2, d2departure_dln_tau_dln_delta)


def _reducing_state_for_flash(gases, y, T):
    """The reducing molar volume, and ln tau."""
    n = len(gases)
    N = sum(y[i] for i in range(n))
    inverse_N = 1.0/N
    place = [PLACE_OF[gases[i]] for i in range(n)]
    T_cross = [[_entry(T_CROSS_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    beta_T = [[_entry(BETA_T_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    T_divisor = [[(y[j]/beta_T[i][j] + beta_T[i][j]*y[i]) for j in range(n)] for i in range(n)]
    T_skew = [[(y[j] + y[i])/T_divisor[i][j] for j in range(n)] for i in range(n)]
    T_sum_row = [sum(T_cross[i][j]*T_skew[i][j]*y[j] for j in range(n)) for i in range(n)]
    T_sum = sum(T_sum_row[i]*y[i] for i in range(n))
    ln_tau_scale = np.log(inverse_N*inverse_N*T_sum/T)
    return ln_tau_scale


def _saturated_liquid_co2(T):
    """The saturated liquid's molar density."""
    Tc = 304.1282
    t = (Tc - T)/Tc
    ln_t = np.log(t)
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    density_excess = (np.exp(1.9245108*np.exp(0.34*ln_t) - 0.32731127*t*t_pow0p6667 - 0.62385555*np.sqrt(t) +
        0.39245142*np.sqrt(t_pow0p3333)*t_pow0p6667*t) - 1.0)
    return density_excess


def _phase_for_flash(gases, y, T, delta):
    """One mole of a phase: its pressure, its fugacities, and their slopes."""
    n = len(gases)
    N = sum(y[i] for i in range(n))
    inverse_N = 1.0/N
    place = [PLACE_OF[gases[i]] for i in range(n)]
    v_cross = [[_entry(V_CROSS_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    beta_v = [[_entry(BETA_V_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    v_divisor = [[(y[j]/beta_v[i][j] + beta_v[i][j]*y[i]) for j in range(n)] for i in range(n)]
    v_skew = [[(y[j] + y[i])/v_divisor[i][j] for j in range(n)] for i in range(n)]
    v_sum_row = [sum(v_cross[i][j]*v_skew[i][j]*y[j] for j in range(n)) for i in range(n)]
    v_sum = sum(v_sum_row[i]*y[i] for i in range(n))
    reducing_volume = inverse_N*v_sum
    V = reducing_volume/delta
    N_powm2 = inverse_N*inverse_N
    T_cross = [[_entry(T_CROSS_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    beta_T = [[_entry(BETA_T_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    T_divisor = [[(y[j]/beta_T[i][j] + beta_T[i][j]*y[i]) for j in range(n)] for i in range(n)]
    T_skew = [[(y[j] + y[i])/T_divisor[i][j] for j in range(n)] for i in range(n)]
    T_sum_row = [sum(T_cross[i][j]*T_skew[i][j]*y[j] for j in range(n)) for i in range(n)]
    T_sum = sum(T_sum_row[i]*y[i] for i in range(n))
    ln_tau = np.log(N_powm2*T_sum/T)
    ln_delta = np.log(delta)
    likeness = 2.0*ln_tau + ln_delta
    (departure, ddeparture_dln_delta, ddeparture_dln_tau) = _departure_functions_dln_delta_dln_tau(gases,
        ln_tau, ln_delta)
    inverse_V = 1.0/V
    dln_delta_dV = -inverse_V
    dF_pairs_row_dV = [sum(ddeparture_dln_delta[i][j]*dln_delta_dV*y[j] for j in range(n)) for i in range(n)]
    dF_pairs_dV = sum(dF_pairs_row_dV[i]*y[i] for i in range(n))
    (alpha_r, dalpha_r_dln_delta, dalpha_r_dln_tau) = _pure_residual_dln_delta_dln_tau(gases, ln_tau,
        ln_delta)
    dalpha_r_dV = [dalpha_r_dln_delta[i]*dln_delta_dV for i in range(n)]
    dF_pure_dV = sum(dalpha_r_dV[i]*y[i] for i in range(n))
    Z = 1.0 - (0.5*dF_pairs_dV*inverse_N + dF_pure_dV)*V*inverse_N
    dF_dF_pairs = 0.5*inverse_N
    F_pairs_row = [sum(departure[i][j]*y[j] for j in range(n)) for i in range(n)]
    del (N, v_sum_row, reducing_volume, T_sum_row, dF_pairs_row_dV, ln_tau, ln_delta, dln_delta_dV,
        dalpha_r_dV, dF_pairs_dV, dF_pure_dV, departure)
    F_pairs_slope_row_at_ddeparture_dln_delta = [sum(ddeparture_dln_delta[i][j]*y[j] for j in range(n)) for i
        in range(n)]
    F_pairs_slope_at_ddeparture_dln_delta = sum(F_pairs_slope_row_at_ddeparture_dln_delta[i]*y[i] for i in
        range(n))
    inverse_v_divisor = [[1.0/v_divisor[i][j] for j in range(n)] for i in range(n)]
    dv_skew_dy = [[(1.0/v_divisor[i][j] - (y[j] + y[i])*inverse_v_divisor[i][j]*inverse_v_divisor[i][j]*
        beta_v[i][j]) for j in range(n)] for i in range(n)]
    v_sum_row_2 = [sum(2.0*v_cross[i][j]*v_skew[i][j]*y[j] + 2.0*dv_skew_dy[i][j]*v_cross[i][j]*y[j]*y[i] for
        j in range(n)) for i in range(n)]
    dln_delta_dy = [v_sum_row_2[i]/v_sum - inverse_N for i in range(n)]
    F_pairs_slope_row_at_ddeparture_dln_tau = [sum(ddeparture_dln_tau[i][j]*y[j] for j in range(n)) for i in
        range(n)]
    F_pairs_slope_at_ddeparture_dln_tau = sum(F_pairs_slope_row_at_ddeparture_dln_tau[i]*y[i] for i in
        range(n))
    inverse_T_divisor = [[1.0/T_divisor[i][j] for j in range(n)] for i in range(n)]
    dT_skew_dy = [[(1.0/T_divisor[i][j] - (y[j] + y[i])*inverse_T_divisor[i][j]*inverse_T_divisor[i][j]*
        beta_T[i][j]) for j in range(n)] for i in range(n)]
    T_sum_row_2 = [sum(2.0*T_cross[i][j]*T_skew[i][j]*y[j] + 2.0*T_cross[i][j]*dT_skew_dy[i][j]*y[j]*y[i] for
        j in range(n)) for i in range(n)]
    dln_tau_dy = [T_sum_row_2[i]/T_sum - 2.0*inverse_N for i in range(n)]
    dF_pairs_dy = [2.0*F_pairs_row[i] + F_pairs_slope_at_ddeparture_dln_delta*dln_delta_dy[i] +
        F_pairs_slope_at_ddeparture_dln_tau*dln_tau_dy[i] for i in range(n)]
    F_pairs = sum(F_pairs_row[i]*y[i] for i in range(n))
    dF_dN = -0.5*F_pairs*N_powm2
    F_pure_slope_at_dalpha_r_dln_delta = sum(dalpha_r_dln_delta[i]*y[i] for i in range(n))
    F_pure_slope_at_dalpha_r_dln_tau = sum(dalpha_r_dln_tau[i]*y[i] for i in range(n))
    dF_pure_dy = [F_pure_slope_at_dalpha_r_dln_delta*dln_delta_dy[i] +
        F_pure_slope_at_dalpha_r_dln_tau*dln_tau_dy[i] + alpha_r[i] for i in range(n)]
    F_slope = [dF_dF_pairs*dF_pairs_dy[i] + dF_dN + dF_pure_dy[i] for i in range(n)]
    mu = [F_slope[i] + np.log(inverse_V*y[i]) for i in range(n)]
    return (V, likeness, Z, mu)


def _pure_residual_dln_delta_dln_tau(gases, ln_tau, ln_delta):
    """The residual Helmholtz energy over RT of a pure fluid, from the tables of its terms. With derivatives
       by ln_delta and ln_tau."""
    n = len(gases)
    damped_first = [DAMPED_FIRST_OF[gases[i]] for i in range(n)]
    damped_end = [DAMPED_END_OF[gases[i]] for i in range(n)]
    damped_terms = [0.0 for i in range(n)]
    ddamped_terms_dln_delta = [0.0 for i in range(n)]
    ddamped_terms_dln_tau = [0.0 for i in range(n)]
    for i in range(n):
        for damped_row in range(int(damped_first[i]), int(damped_end[i])):
            l_value = DAMPED_L_OF[damped_row]
            damping_exponent_exp = np.exp(l_value*ln_delta)
            damping_exponent = -damping_exponent_exp
            damping = np.exp(damping_exponent)
            terms_first = DAMPED_TERMS_FIRST_OF[damped_row]
            terms_end = DAMPED_TERMS_END_OF[damped_row]
            group = 0.0
            dgroup_dln_delta = 0.0
            dgroup_dln_tau = 0.0
            for damped_terms_row in range(int(terms_first), int(terms_end)):
                d = DAMPED_TERMS_D_OF[damped_terms_row]
                t = DAMPED_TERMS_T_OF[damped_terms_row]
                exponent = d*ln_delta + t*ln_tau
                exp_exponent = np.exp(exponent)
                n_value = DAMPED_TERMS_N_OF[damped_terms_row]
                term = n_value*exp_exponent
                dterm_dln_delta = d*n_value*exp_exponent
                dterm_dln_tau = n_value*t*exp_exponent
                group += term
                dgroup_dln_delta += dterm_dln_delta
                dgroup_dln_tau += dterm_dln_tau
            ddamping_dln_delta = -l_value*damping_exponent_exp*damping
            damped_terms[i] += damping*group
            ddamped_terms_dln_delta[i] += damping*dgroup_dln_delta + ddamping_dln_delta*group
            ddamped_terms_dln_tau[i] += damping*dgroup_dln_tau
    gaussian_first = [GAUSSIAN_FIRST_OF[gases[i]] for i in range(n)]
    gaussian_end = [GAUSSIAN_END_OF[gases[i]] for i in range(n)]
    delta = np.exp(ln_delta)
    tau = np.exp(ln_tau)
    gaussian_terms = [0.0 for i in range(n)]
    dgaussian_terms_dln_delta = [0.0 for i in range(n)]
    dgaussian_terms_dln_tau = [0.0 for i in range(n)]
    for i in range(n):
        for gaussian_row in range(int(gaussian_first[i]), int(gaussian_end[i])):
            d = GAUSSIAN_D_OF[gaussian_row]
            t = GAUSSIAN_T_OF[gaussian_row]
            epsilon = GAUSSIAN_EPSILON_OF[gaussian_row]
            delta_minus_epsilon = delta - epsilon
            eta = GAUSSIAN_ETA_OF[gaussian_row]
            gamma_value = GAUSSIAN_GAMMA_OF[gaussian_row]
            tau_minus_gamma = tau - gamma_value
            beta = GAUSSIAN_BETA_OF[gaussian_row]
            exponent = (d*ln_delta + t*ln_tau - eta*delta_minus_epsilon*delta_minus_epsilon -
                beta*tau_minus_gamma*tau_minus_gamma)
            exp_exponent = np.exp(exponent)
            n_value = GAUSSIAN_N_OF[gaussian_row]
            term = n_value*exp_exponent
            dexponent_dln_delta = d - eta*(2.0*delta - 2.0*epsilon)*delta
            dterm_dln_delta = n_value*dexponent_dln_delta*exp_exponent
            dexponent_dln_tau = t - beta*(2.0*tau - 2.0*gamma_value)*tau
            dterm_dln_tau = n_value*dexponent_dln_tau*exp_exponent
            gaussian_terms[i] += term
            dgaussian_terms_dln_delta[i] += dterm_dln_delta
            dgaussian_terms_dln_tau[i] += dterm_dln_tau
    nonanalytic_first = [NONANALYTIC_FIRST_OF[gases[i]] for i in range(n)]
    nonanalytic_end = [NONANALYTIC_END_OF[gases[i]] for i in range(n)]
    delta_offset = delta - 1.0
    square = 1e-26 + delta_offset*delta_offset
    ln_square = np.log(square)
    tau_offset = tau - 1.0
    tau_offset_pow2 = tau_offset*tau_offset
    dsquare_dln_delta = 2.0*delta*delta_offset
    dln_square_dln_delta = dsquare_dln_delta/square
    dtheta_k_dln_tau = -tau
    nonanalytic_terms = [0.0 for i in range(n)]
    dnonanalytic_terms_dln_delta = [0.0 for i in range(n)]
    dnonanalytic_terms_dln_tau = [0.0 for i in range(n)]
    for i in range(n):
        for nonanalytic_row in range(int(nonanalytic_first[i]), int(nonanalytic_end[i])):
            b = NONANALYTIC_B_OF[nonanalytic_row]
            B = NONANALYTIC_B_OF_2[nonanalytic_row]
            a = NONANALYTIC_A_OF_2[nonanalytic_row]
            Delta_k_exp = np.exp(a*ln_square)
            A = NONANALYTIC_A_OF[nonanalytic_row]
            beta = NONANALYTIC_BETA_OF[nonanalytic_row]
            inverse_beta = 1.0/beta
            theta_k_exp = np.exp(0.5*inverse_beta*ln_square)
            theta_k = 1.0 - tau + A*theta_k_exp
            Delta_k = B*Delta_k_exp + theta_k*theta_k
            ln_Delta_k = np.log(Delta_k)
            Delta_b_k = np.exp(b*ln_Delta_k)
            C = NONANALYTIC_C_OF[nonanalytic_row]
            decay_k = np.exp(-C*square)
            psi_delta_k = decay_k*delta
            critical_term_k = Delta_b_k*psi_delta_k
            n_value = NONANALYTIC_N_OF[nonanalytic_row]
            D = NONANALYTIC_D_OF[nonanalytic_row]
            psi_tau_k = np.exp(-D*tau_offset_pow2)
            dDelta_k_dln_delta = (A*inverse_beta*dln_square_dln_delta*theta_k_exp*theta_k +
                B*a*Delta_k_exp*dln_square_dln_delta)
            inverse_Delta_k = 1.0/Delta_k
            dcritical_term_k_dln_delta = (b*dDelta_k_dln_delta*inverse_Delta_k*Delta_b_k*psi_delta_k +
                (decay_k*delta - C*decay_k*dsquare_dln_delta*delta)*Delta_b_k)
            dpsi_tau_k_dln_tau = -2.0*D*psi_tau_k*tau*tau_offset
            dcritical_term_k_dln_tau = 2.0*b*dtheta_k_dln_tau*theta_k*inverse_Delta_k*Delta_b_k*psi_delta_k
            nonanalytic_terms[i] += n_value*critical_term_k*psi_tau_k
            dnonanalytic_terms_dln_delta[i] += n_value*dcritical_term_k_dln_delta*psi_tau_k
            dnonanalytic_terms_dln_tau[i] += (n_value*critical_term_k*dpsi_tau_k_dln_tau +
                n_value*dcritical_term_k_dln_tau*psi_tau_k)
    polynomial_first = [POLYNOMIAL_FIRST_OF[gases[i]] for i in range(n)]
    polynomial_end = [POLYNOMIAL_END_OF[gases[i]] for i in range(n)]
    polynomial_terms = [0.0 for i in range(n)]
    dpolynomial_terms_dln_delta = [0.0 for i in range(n)]
    dpolynomial_terms_dln_tau = [0.0 for i in range(n)]
    for i in range(n):
        for polynomial_row in range(int(polynomial_first[i]), int(polynomial_end[i])):
            d = POLYNOMIAL_D_OF[polynomial_row]
            t = POLYNOMIAL_T_OF[polynomial_row]
            exponent = d*ln_delta + t*ln_tau
            exp_exponent = np.exp(exponent)
            n_value = POLYNOMIAL_N_OF[polynomial_row]
            term = n_value*exp_exponent
            dterm_dln_delta = d*n_value*exp_exponent
            dterm_dln_tau = n_value*t*exp_exponent
            polynomial_terms[i] += term
            dpolynomial_terms_dln_delta[i] += dterm_dln_delta
            dpolynomial_terms_dln_tau[i] += dterm_dln_tau
    alpha_r = [damped_terms[i] + gaussian_terms[i] + nonanalytic_terms[i] + polynomial_terms[i] for i in
        range(n)]
    dalpha_r_dln_delta = [ddamped_terms_dln_delta[i] + dgaussian_terms_dln_delta[i] +
        dnonanalytic_terms_dln_delta[i] + dpolynomial_terms_dln_delta[i] for i in range(n)]
    dalpha_r_dln_tau = [ddamped_terms_dln_tau[i] + dgaussian_terms_dln_tau[i] + dnonanalytic_terms_dln_tau[i]
        + dpolynomial_terms_dln_tau[i] for i in range(n)]
    return (alpha_r, dalpha_r_dln_delta, dalpha_r_dln_tau)


def _departure_functions_dln_delta_dln_tau(gases, ln_tau, ln_delta):
    """The departure function of each pair. With derivatives by ln_delta and ln_tau."""
    n = len(gases)
    place = [PLACE_OF[gases[i]] for i in range(n)]
    pair_damped_first = [[_entry(PAIR_DAMPED_FIRST_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in
        range(n)]
    pair_damped_end = [[_entry(PAIR_DAMPED_END_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in
        range(n)]
    damped_terms = [[0.0 for j in range(n)] for i in range(n)]
    ddamped_terms_dln_delta = [[0.0 for j in range(n)] for i in range(n)]
    ddamped_terms_dln_tau = [[0.0 for j in range(n)] for i in range(n)]
    for i in range(n):
        for j in range(i):
            for pair_damped_row in range(int(pair_damped_first[i][j]), int(pair_damped_end[i][j])):
                l_value = PAIR_DAMPED_L_OF[pair_damped_row]
                damping_exponent_exp = np.exp(l_value*ln_delta)
                damping_exponent = -damping_exponent_exp
                damping = np.exp(damping_exponent)
                terms_first = PAIR_DAMPED_TERMS_FIRST_OF[pair_damped_row]
                terms_end = PAIR_DAMPED_TERMS_END_OF[pair_damped_row]
                group = 0.0
                dgroup_dln_delta = 0.0
                dgroup_dln_tau = 0.0
                for pair_damped_terms_row in range(int(terms_first), int(terms_end)):
                    d = PAIR_DAMPED_TERMS_D_OF[pair_damped_terms_row]
                    t = PAIR_DAMPED_TERMS_T_OF[pair_damped_terms_row]
                    exponent = d*ln_delta + t*ln_tau
                    exp_exponent = np.exp(exponent)
                    n_value = PAIR_DAMPED_TERMS_N_OF[pair_damped_terms_row]
                    term = n_value*exp_exponent
                    dterm_dln_delta = d*n_value*exp_exponent
                    dterm_dln_tau = n_value*t*exp_exponent
                    group += term
                    dgroup_dln_delta += dterm_dln_delta
                    dgroup_dln_tau += dterm_dln_tau
                ddamping_dln_delta = -l_value*damping_exponent_exp*damping
                damped_terms[i][j] += damping*group
                ddamped_terms_dln_delta[i][j] += damping*dgroup_dln_delta + ddamping_dln_delta*group
                ddamped_terms_dln_tau[i][j] += damping*dgroup_dln_tau
            damped_terms[j][i] = damped_terms[i][j]
            ddamped_terms_dln_delta[j][i] = ddamped_terms_dln_delta[i][j]
            ddamped_terms_dln_tau[j][i] = ddamped_terms_dln_tau[i][j]
    pair_gaussian_first = [[_entry(PAIR_GAUSSIAN_FIRST_OF, 8.0*place[i] + place[j]) for j in range(n)] for i
        in range(n)]
    pair_gaussian_end = [[_entry(PAIR_GAUSSIAN_END_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in
        range(n)]
    delta = np.exp(ln_delta)
    tau = np.exp(ln_tau)
    two_times_delta = 2.0*delta
    gaussian_terms = [[0.0 for j in range(n)] for i in range(n)]
    dgaussian_terms_dln_delta = [[0.0 for j in range(n)] for i in range(n)]
    dgaussian_terms_dln_tau = [[0.0 for j in range(n)] for i in range(n)]
    for i in range(n):
        for j in range(i):
            for pair_gaussian_row in range(int(pair_gaussian_first[i][j]), int(pair_gaussian_end[i][j])):
                d = PAIR_GAUSSIAN_D_OF[pair_gaussian_row]
                t = PAIR_GAUSSIAN_T_OF[pair_gaussian_row]
                epsilon = PAIR_GAUSSIAN_EPSILON_OF[pair_gaussian_row]
                delta_minus_epsilon = delta - epsilon
                eta = PAIR_GAUSSIAN_ETA_OF[pair_gaussian_row]
                gamma_value = PAIR_GAUSSIAN_GAMMA_OF[pair_gaussian_row]
                tau_minus_gamma = tau - gamma_value
                beta = PAIR_GAUSSIAN_BETA_OF[pair_gaussian_row]
                exponent = (d*ln_delta + t*ln_tau - eta*delta_minus_epsilon*delta_minus_epsilon -
                    beta*tau_minus_gamma*tau_minus_gamma)
                exp_exponent = np.exp(exponent)
                n_value = PAIR_GAUSSIAN_N_OF[pair_gaussian_row]
                term = n_value*exp_exponent
                dterm_dln_delta = n_value*(d - eta*(two_times_delta - 2.0*epsilon)*delta)*exp_exponent
                dexponent_dln_tau = t - beta*(2.0*tau - 2.0*gamma_value)*tau
                dterm_dln_tau = n_value*dexponent_dln_tau*exp_exponent
                gaussian_terms[i][j] += term
                dgaussian_terms_dln_delta[i][j] += dterm_dln_delta
                dgaussian_terms_dln_tau[i][j] += dterm_dln_tau
            gaussian_terms[j][i] = gaussian_terms[i][j]
            dgaussian_terms_dln_delta[j][i] = dgaussian_terms_dln_delta[i][j]
            dgaussian_terms_dln_tau[j][i] = dgaussian_terms_dln_tau[i][j]
    pair_gerg_first = [[_entry(PAIR_GERG_FIRST_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in
        range(n)]
    pair_gerg_end = [[_entry(PAIR_GERG_END_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    gerg_terms = [[0.0 for j in range(n)] for i in range(n)]
    dgerg_terms_dln_delta = [[0.0 for j in range(n)] for i in range(n)]
    dgerg_terms_dln_tau = [[0.0 for j in range(n)] for i in range(n)]
    for i in range(n):
        for j in range(i):
            for pair_gerg_row in range(int(pair_gerg_first[i][j]), int(pair_gerg_end[i][j])):
                d = PAIR_GERG_D_OF[pair_gerg_row]
                t = PAIR_GERG_T_OF[pair_gerg_row]
                gamma_value = PAIR_GERG_GAMMA_OF[pair_gerg_row]
                beta = PAIR_GERG_BETA_OF[pair_gerg_row]
                epsilon = PAIR_GERG_EPSILON_OF[pair_gerg_row]
                delta_minus_epsilon = delta - epsilon
                eta = PAIR_GERG_ETA_OF[pair_gerg_row]
                exponent = (d*ln_delta + t*ln_tau - beta*(delta - gamma_value) -
                    eta*delta_minus_epsilon*delta_minus_epsilon)
                exp_exponent = np.exp(exponent)
                n_value = PAIR_GERG_N_OF[pair_gerg_row]
                term = n_value*exp_exponent
                dexponent_dln_delta = d - beta*delta - eta*(two_times_delta - 2.0*epsilon)*delta
                dterm_dln_delta = n_value*dexponent_dln_delta*exp_exponent
                dterm_dln_tau = n_value*t*exp_exponent
                gerg_terms[i][j] += term
                dgerg_terms_dln_delta[i][j] += dterm_dln_delta
                dgerg_terms_dln_tau[i][j] += dterm_dln_tau
            gerg_terms[j][i] = gerg_terms[i][j]
            dgerg_terms_dln_delta[j][i] = dgerg_terms_dln_delta[i][j]
            dgerg_terms_dln_tau[j][i] = dgerg_terms_dln_tau[i][j]
    pair_polynomial_first = [[_entry(PAIR_POLYNOMIAL_FIRST_OF, 8.0*place[i] + place[j]) for j in range(n)]
        for i in range(n)]
    pair_polynomial_end = [[_entry(PAIR_POLYNOMIAL_END_OF, 8.0*place[i] + place[j]) for j in range(n)] for i
        in range(n)]
    polynomial_terms = [[0.0 for j in range(n)] for i in range(n)]
    dpolynomial_terms_dln_delta = [[0.0 for j in range(n)] for i in range(n)]
    dpolynomial_terms_dln_tau = [[0.0 for j in range(n)] for i in range(n)]
    for i in range(n):
        for j in range(i):
            for pair_polynomial_row in range(int(pair_polynomial_first[i][j]),
                int(pair_polynomial_end[i][j])):
                d = PAIR_POLYNOMIAL_D_OF[pair_polynomial_row]
                t = PAIR_POLYNOMIAL_T_OF[pair_polynomial_row]
                exponent = d*ln_delta + t*ln_tau
                exp_exponent = np.exp(exponent)
                n_value = PAIR_POLYNOMIAL_N_OF[pair_polynomial_row]
                term = n_value*exp_exponent
                dterm_dln_delta = d*n_value*exp_exponent
                dterm_dln_tau = n_value*t*exp_exponent
                polynomial_terms[i][j] += term
                dpolynomial_terms_dln_delta[i][j] += dterm_dln_delta
                dpolynomial_terms_dln_tau[i][j] += dterm_dln_tau
            polynomial_terms[j][i] = polynomial_terms[i][j]
            dpolynomial_terms_dln_delta[j][i] = dpolynomial_terms_dln_delta[i][j]
            dpolynomial_terms_dln_tau[j][i] = dpolynomial_terms_dln_tau[i][j]
    departure = [[(damped_terms[i][j] + gaussian_terms[i][j] + gerg_terms[i][j] + polynomial_terms[i][j]) for
        j in range(n)] for i in range(n)]
    ddeparture_dln_delta = [[(ddamped_terms_dln_delta[i][j] + dgaussian_terms_dln_delta[i][j] +
        dgerg_terms_dln_delta[i][j] + dpolynomial_terms_dln_delta[i][j]) for j in range(n)] for i in range(n)]
    ddeparture_dln_tau = [[(ddamped_terms_dln_tau[i][j] + dgaussian_terms_dln_tau[i][j] +
        dgerg_terms_dln_tau[i][j] + dpolynomial_terms_dln_tau[i][j]) for j in range(n)] for i in range(n)]
    return (departure, ddeparture_dln_delta, ddeparture_dln_tau)


def _outer_root_for_flash(gases, y, ln_tau, target):
    """Newton's method from one end of the isotherm: the reduced density, and the Gibbs energy over RT."""
    n = len(gases)
    coldness = np.maximum(0.998 - np.exp(-ln_tau), 0.0)
    liquid_start = 1.8 + 2.5*coldness
    tau = np.exp(ln_tau)
    N = sum(y[i] for i in range(n))
    inverse_N = 1.0/N
    tau_offset = tau - 1.0
    core_width = 1.1*np.cbrt(coldness)
    core_high = 1.0 + core_width

    def step_delta(delta, gibbs, lower, upper, gases, ln_tau, tau, y, tau_offset, inverse_N, target,
        core_high):
        ln_delta = np.log(delta)
        (departure, ddeparture_dln_delta, d2departure_dln_delta2) = _departure_functions_dln_delta2(gases,
            ln_tau, ln_delta, tau)
        dln_delta_ddelta = 1.0/delta
        dln_delta_ddelta_pow2 = dln_delta_ddelta*dln_delta_ddelta
        d2ln_delta_ddelta2 = -dln_delta_ddelta*dln_delta_ddelta
        d2F_pairs_row_ddelta2 = [sum(d2departure_dln_delta2[i][j]*dln_delta_ddelta_pow2*y[j] +
            d2ln_delta_ddelta2*ddeparture_dln_delta[i][j]*y[j] for j in range(n)) for i in range(n)]
        d2F_pairs_ddelta2 = sum(d2F_pairs_row_ddelta2[i]*y[i] for i in range(n))
        (alpha_r, dalpha_r_dln_delta, d2alpha_r_dln_delta2) = _pure_residual_dln_delta2(gases, ln_tau,
            ln_delta, tau, tau_offset)
        d2alpha_r_ddelta2 = [d2alpha_r_dln_delta2[i]*dln_delta_ddelta*dln_delta_ddelta +
            d2ln_delta_ddelta2*dalpha_r_dln_delta[i] for i in range(n)]
        d2F_pure_ddelta2 = sum(d2alpha_r_ddelta2[i]*y[i] for i in range(n))
        dF_pairs_row_ddelta = [sum(ddeparture_dln_delta[i][j]*dln_delta_ddelta*y[j] for j in range(n)) for i
            in range(n)]
        dF_pairs_ddelta = sum(dF_pairs_row_ddelta[i]*y[i] for i in range(n))
        dalpha_r_ddelta = [dalpha_r_dln_delta[i]*dln_delta_ddelta for i in range(n)]
        dF_pure_ddelta = sum(dalpha_r_ddelta[i]*y[i] for i in range(n))
        dF_ddelta = 0.5*dF_pairs_ddelta*inverse_N + dF_pure_ddelta
        del (d2departure_dln_delta2, dln_delta_ddelta_pow2, d2F_pairs_row_ddelta2, d2ln_delta_ddelta2,
            d2alpha_r_dln_delta2, d2alpha_r_ddelta2, ddeparture_dln_delta, dF_pairs_row_ddelta,
            dalpha_r_dln_delta, dalpha_r_ddelta, dF_pairs_ddelta, dF_pure_ddelta)
        dF_ddelta_times_delta = dF_ddelta*delta
        dreduced_pressure_ddelta = (1.0 + ((0.5*d2F_pairs_ddelta2*inverse_N + d2F_pure_ddelta2)*delta +
            dF_ddelta)*delta + dF_ddelta_times_delta)
        reduced_pressure = (1.0 + dF_ddelta_times_delta)*delta
        error = reduced_pressure - target
        step = np.maximum(np.minimum(-error/np.maximum(dreduced_pressure_ddelta, 1e-12), 0.5), -0.3)
        step_plus_delta = step + delta
        new_lower = np.where(error < 0.0, delta, lower)
        new_upper = np.where(error < 0.0, upper, delta)
        following = np.where(((step_plus_delta > new_lower) & (step_plus_delta < new_upper)) |
            ((dreduced_pressure_ddelta > 0.0) & ((abs(error) < 1e-14*target) | (abs(step) < 1e-08*delta))),
            step_plus_delta, 0.5*new_lower + 0.5*new_upper)
        F_pairs_row = [sum(departure[i][j]*y[j] for j in range(n)) for i in range(n)]
        F_pairs = sum(F_pairs_row[i]*y[i] for i in range(n))
        F_pure = sum(alpha_r[i]*y[i] for i in range(n))
        F = 0.5*F_pairs*inverse_N + F_pure
        return (np.where((dreduced_pressure_ddelta <= 0.0) | ((core_high > 1.0) & (core_high - following >
            0.0)), delta, following), np.where((dreduced_pressure_ddelta > 0.0) & ((abs(error) <
            1e-14*target) | (abs(step) < 1e-08*delta)), dln_delta_ddelta*target + F + ln_delta,
            1000000000.0), new_lower, new_upper, (dreduced_pressure_ddelta > 0.0) & (new_upper - new_lower >
            1e-14*delta) & (np.logical_not((dreduced_pressure_ddelta <= 0.0) | ((core_high > 1.0) &
            (core_high - following > 0.0)))) & (np.logical_not((dreduced_pressure_ddelta > 0.0) &
            ((abs(error) < 1e-14*target) | (abs(step) < 1e-08*delta)))))

    (delta_last, gibbs_last, _, _) = _iterate(step_delta, (liquid_start, 0.0, 0.0, 6.0), (gases, ln_tau, tau,
        y, tau_offset, inverse_N, target, core_high), 100)
    return (delta_last, gibbs_last)


def _outer_root(gases, y, ln_tau, target):
    """Newton's method from one end of the isotherm: the reduced density, and the Gibbs energy over RT."""
    n = len(gases)
    coldness = np.maximum(0.998 - np.exp(-ln_tau), 0.0)
    core_width = 1.1*np.cbrt(coldness)
    core_low = np.exp(-core_width/(1.0 - coldness))
    tau = np.exp(ln_tau)
    N = sum(y[i] for i in range(n))
    inverse_N = 1.0/N
    tau_offset = tau - 1.0
    core_high = 1.0 + core_width

    def step_delta(delta, gibbs, lower, upper, gases, ln_tau, tau, y, tau_offset, inverse_N, target,
        core_high, core_low):
        ln_delta = np.log(delta)
        (departure, ddeparture_dln_delta, d2departure_dln_delta2) = _departure_functions_dln_delta2(gases,
            ln_tau, ln_delta, tau)
        dln_delta_ddelta = 1.0/delta
        dln_delta_ddelta_pow2 = dln_delta_ddelta*dln_delta_ddelta
        d2ln_delta_ddelta2 = -dln_delta_ddelta*dln_delta_ddelta
        d2F_pairs_row_ddelta2 = [sum(d2departure_dln_delta2[i][j]*dln_delta_ddelta_pow2*y[j] +
            d2ln_delta_ddelta2*ddeparture_dln_delta[i][j]*y[j] for j in range(n)) for i in range(n)]
        d2F_pairs_ddelta2 = sum(d2F_pairs_row_ddelta2[i]*y[i] for i in range(n))
        (alpha_r, dalpha_r_dln_delta, d2alpha_r_dln_delta2) = _pure_residual_dln_delta2(gases, ln_tau,
            ln_delta, tau, tau_offset)
        d2alpha_r_ddelta2 = [d2alpha_r_dln_delta2[i]*dln_delta_ddelta*dln_delta_ddelta +
            d2ln_delta_ddelta2*dalpha_r_dln_delta[i] for i in range(n)]
        d2F_pure_ddelta2 = sum(d2alpha_r_ddelta2[i]*y[i] for i in range(n))
        dF_pairs_row_ddelta = [sum(ddeparture_dln_delta[i][j]*dln_delta_ddelta*y[j] for j in range(n)) for i
            in range(n)]
        dF_pairs_ddelta = sum(dF_pairs_row_ddelta[i]*y[i] for i in range(n))
        dalpha_r_ddelta = [dalpha_r_dln_delta[i]*dln_delta_ddelta for i in range(n)]
        dF_pure_ddelta = sum(dalpha_r_ddelta[i]*y[i] for i in range(n))
        dF_ddelta = 0.5*dF_pairs_ddelta*inverse_N + dF_pure_ddelta
        del (d2departure_dln_delta2, dln_delta_ddelta_pow2, d2F_pairs_row_ddelta2, d2ln_delta_ddelta2,
            d2alpha_r_dln_delta2, d2alpha_r_ddelta2, ddeparture_dln_delta, dF_pairs_row_ddelta,
            dalpha_r_dln_delta, dalpha_r_ddelta, dF_pairs_ddelta, dF_pure_ddelta)
        dF_ddelta_times_delta = dF_ddelta*delta
        dreduced_pressure_ddelta = (1.0 + ((0.5*d2F_pairs_ddelta2*inverse_N + d2F_pure_ddelta2)*delta +
            dF_ddelta)*delta + dF_ddelta_times_delta)
        reduced_pressure = (1.0 + dF_ddelta_times_delta)*delta
        error = reduced_pressure - target
        step = np.maximum(np.minimum(-error/np.maximum(dreduced_pressure_ddelta, 1e-12), 0.5), -0.3)
        step_plus_delta = step + delta
        new_lower = np.where(error < 0.0, delta, lower)
        new_upper = np.where(error < 0.0, upper, delta)
        following = np.where(((step_plus_delta > new_lower) & (step_plus_delta < new_upper)) |
            ((dreduced_pressure_ddelta > 0.0) & ((abs(error) < 1e-14*target) | (abs(step) < 1e-08*delta))),
            step_plus_delta, 0.5*new_lower + 0.5*new_upper)
        F_pairs_row = [sum(departure[i][j]*y[j] for j in range(n)) for i in range(n)]
        F_pairs = sum(F_pairs_row[i]*y[i] for i in range(n))
        F_pure = sum(alpha_r[i]*y[i] for i in range(n))
        F = 0.5*F_pairs*inverse_N + F_pure
        return (np.where((dreduced_pressure_ddelta <= 0.0) | ((core_high > 1.0) & (following - core_low >
            0.0)), delta, following), np.where((dreduced_pressure_ddelta > 0.0) & ((abs(error) <
            1e-14*target) | (abs(step) < 1e-08*delta)), dln_delta_ddelta*target + F + ln_delta,
            1000000000.0), new_lower, new_upper, (dreduced_pressure_ddelta > 0.0) & (new_upper - new_lower >
            1e-14*delta) & (np.logical_not((dreduced_pressure_ddelta <= 0.0) | ((core_high > 1.0) &
            (following - core_low > 0.0)))) & (np.logical_not((dreduced_pressure_ddelta > 0.0) & ((abs(error)
            < 1e-14*target) | (abs(step) < 1e-08*delta)))))

    (delta_last, gibbs_last, _, _) = _iterate(step_delta, (np.minimum(target, 0.9*core_low), 0.0, 0.0, 6.0),
        (gases, ln_tau, tau, y, tau_offset, inverse_N, target, core_high, core_low), 100)
    return (delta_last, gibbs_last)


def _pure_residual_dln_delta2(gases, ln_tau, ln_delta, tau, tau_offset):
    """The residual Helmholtz energy over RT of a pure fluid, from the tables of its terms. With derivatives
       by ln_delta."""
    n = len(gases)
    damped_first = [DAMPED_FIRST_OF[gases[i]] for i in range(n)]
    damped_end = [DAMPED_END_OF[gases[i]] for i in range(n)]
    damped_terms = [0.0 for i in range(n)]
    ddamped_terms_dln_delta = [0.0 for i in range(n)]
    d2damped_terms_dln_delta2 = [0.0 for i in range(n)]
    for i in range(n):
        for damped_row in range(int(damped_first[i]), int(damped_end[i])):
            l_value = DAMPED_L_OF[damped_row]
            damping_exponent_exp = np.exp(l_value*ln_delta)
            damping_exponent = -damping_exponent_exp
            damping = np.exp(damping_exponent)
            terms_first = DAMPED_TERMS_FIRST_OF[damped_row]
            terms_end = DAMPED_TERMS_END_OF[damped_row]
            group = 0.0
            dgroup_dln_delta = 0.0
            d2group_dln_delta2 = 0.0
            for damped_terms_row in range(int(terms_first), int(terms_end)):
                d = DAMPED_TERMS_D_OF[damped_terms_row]
                t = DAMPED_TERMS_T_OF[damped_terms_row]
                exponent = d*ln_delta + t*ln_tau
                exp_exponent = np.exp(exponent)
                n_value = DAMPED_TERMS_N_OF[damped_terms_row]
                term = n_value*exp_exponent
                dterm_dln_delta = d*n_value*exp_exponent
                d2term_dln_delta2 = d*d*n_value*exp_exponent
                group += term
                dgroup_dln_delta += dterm_dln_delta
                d2group_dln_delta2 += d2term_dln_delta2
            ddamping_exponent_dln_delta = -l_value*damping_exponent_exp
            ddamping_dln_delta = damping*ddamping_exponent_dln_delta
            d2damping_dln_delta2 = (ddamping_exponent_dln_delta*ddamping_exponent_dln_delta*damping -
                l_value*l_value*damping_exponent_exp*damping)
            damped_terms[i] += damping*group
            ddamped_terms_dln_delta[i] += damping*dgroup_dln_delta + ddamping_dln_delta*group
            d2damped_terms_dln_delta2[i] += (d2damping_dln_delta2*group + d2group_dln_delta2*damping +
                2.0*ddamping_dln_delta*dgroup_dln_delta)
    gaussian_first = [GAUSSIAN_FIRST_OF[gases[i]] for i in range(n)]
    gaussian_end = [GAUSSIAN_END_OF[gases[i]] for i in range(n)]
    delta = np.exp(ln_delta)
    ddelta_dln_delta_pow2 = delta*delta
    gaussian_terms = [0.0 for i in range(n)]
    dgaussian_terms_dln_delta = [0.0 for i in range(n)]
    d2gaussian_terms_dln_delta2 = [0.0 for i in range(n)]
    for i in range(n):
        for gaussian_row in range(int(gaussian_first[i]), int(gaussian_end[i])):
            d = GAUSSIAN_D_OF[gaussian_row]
            t = GAUSSIAN_T_OF[gaussian_row]
            epsilon = GAUSSIAN_EPSILON_OF[gaussian_row]
            delta_minus_epsilon = delta - epsilon
            eta = GAUSSIAN_ETA_OF[gaussian_row]
            gamma_value = GAUSSIAN_GAMMA_OF[gaussian_row]
            tau_minus_gamma = tau - gamma_value
            beta = GAUSSIAN_BETA_OF[gaussian_row]
            exponent = (d*ln_delta + t*ln_tau - eta*delta_minus_epsilon*delta_minus_epsilon -
                beta*tau_minus_gamma*tau_minus_gamma)
            exp_exponent = np.exp(exponent)
            n_value = GAUSSIAN_N_OF[gaussian_row]
            term = n_value*exp_exponent
            dexponent_dln_delta = d - eta*(2.0*delta - 2.0*epsilon)*delta
            dterm_dln_delta = n_value*dexponent_dln_delta*exp_exponent
            d2exponent_dln_delta2 = -2.0*eta*ddelta_dln_delta_pow2 - eta*(2.0*delta - 2.0*epsilon)*delta
            d2term_dln_delta2 = (n_value*dexponent_dln_delta*dexponent_dln_delta*exp_exponent +
                n_value*d2exponent_dln_delta2*exp_exponent)
            gaussian_terms[i] += term
            dgaussian_terms_dln_delta[i] += dterm_dln_delta
            d2gaussian_terms_dln_delta2[i] += d2term_dln_delta2
    nonanalytic_first = [NONANALYTIC_FIRST_OF[gases[i]] for i in range(n)]
    nonanalytic_end = [NONANALYTIC_END_OF[gases[i]] for i in range(n)]
    delta_offset = delta - 1.0
    square = 1e-26 + delta_offset*delta_offset
    ln_square = np.log(square)
    tau_offset_pow2 = tau_offset*tau_offset
    dsquare_dln_delta = 2.0*delta*delta_offset
    inverse_square = 1.0/square
    dln_square_dln_delta = dsquare_dln_delta*inverse_square
    dsquare_dln_delta_pow2 = dsquare_dln_delta*dsquare_dln_delta
    d2square_dln_delta2 = 2.0*ddelta_dln_delta_pow2 + 2.0*delta*delta_offset
    d2ln_square_dln_delta2 = (d2square_dln_delta2*inverse_square -
        inverse_square*inverse_square*dsquare_dln_delta_pow2)
    dln_square_dln_delta_pow2 = dln_square_dln_delta*dln_square_dln_delta
    nonanalytic_terms = [0.0 for i in range(n)]
    dnonanalytic_terms_dln_delta = [0.0 for i in range(n)]
    d2nonanalytic_terms_dln_delta2 = [0.0 for i in range(n)]
    for i in range(n):
        for nonanalytic_row in range(int(nonanalytic_first[i]), int(nonanalytic_end[i])):
            b = NONANALYTIC_B_OF[nonanalytic_row]
            B = NONANALYTIC_B_OF_2[nonanalytic_row]
            a = NONANALYTIC_A_OF_2[nonanalytic_row]
            Delta_k_exp = np.exp(a*ln_square)
            A = NONANALYTIC_A_OF[nonanalytic_row]
            beta = NONANALYTIC_BETA_OF[nonanalytic_row]
            inverse_beta = 1.0/beta
            theta_k_exp = np.exp(0.5*inverse_beta*ln_square)
            theta_k = 1.0 - tau + A*theta_k_exp
            Delta_k = B*Delta_k_exp + theta_k*theta_k
            ln_Delta_k = np.log(Delta_k)
            Delta_b_k = np.exp(b*ln_Delta_k)
            C = NONANALYTIC_C_OF[nonanalytic_row]
            decay_k = np.exp(-C*square)
            psi_delta_k = decay_k*delta
            critical_term_k = Delta_b_k*psi_delta_k
            n_value = NONANALYTIC_N_OF[nonanalytic_row]
            D = NONANALYTIC_D_OF[nonanalytic_row]
            psi_tau_k = np.exp(-D*tau_offset_pow2)
            ddecay_k_dln_delta = -C*decay_k*dsquare_dln_delta
            dpsi_delta_k_dln_delta = ddecay_k_dln_delta*delta + decay_k*delta
            dtheta_k_dln_delta = 0.5*A*inverse_beta*dln_square_dln_delta*theta_k_exp
            dDelta_k_dln_delta = 2.0*dtheta_k_dln_delta*theta_k + B*a*Delta_k_exp*dln_square_dln_delta
            inverse_Delta_k = 1.0/Delta_k
            dln_Delta_k_dln_delta = dDelta_k_dln_delta*inverse_Delta_k
            dDelta_b_k_dln_delta = b*Delta_b_k*dln_Delta_k_dln_delta
            dcritical_term_k_dln_delta = Delta_b_k*dpsi_delta_k_dln_delta + dDelta_b_k_dln_delta*psi_delta_k
            d2decay_k_dln_delta2 = C*C*decay_k*dsquare_dln_delta_pow2 - C*d2square_dln_delta2*decay_k
            d2theta_k_dln_delta2 = (0.5*A*inverse_beta*d2ln_square_dln_delta2*theta_k_exp + 0.25*inverse_beta*
                inverse_beta*A*dln_square_dln_delta_pow2*theta_k_exp)
            d2Delta_k_dln_delta2 = (2.0*dtheta_k_dln_delta*dtheta_k_dln_delta +
                2.0*d2theta_k_dln_delta2*theta_k + a*a*B*Delta_k_exp*dln_square_dln_delta_pow2 +
                B*a*Delta_k_exp*d2ln_square_dln_delta2)
            d2Delta_b_k_dln_delta2 = (b*b*dln_Delta_k_dln_delta*dln_Delta_k_dln_delta*Delta_b_k +
                b*(d2Delta_k_dln_delta2*inverse_Delta_k - dDelta_k_dln_delta*dDelta_k_dln_delta*
                inverse_Delta_k*inverse_Delta_k)*Delta_b_k)
            d2critical_term_k_dln_delta2 = ((d2decay_k_dln_delta2*delta + decay_k*delta +
                2.0*ddecay_k_dln_delta*delta)*Delta_b_k + d2Delta_b_k_dln_delta2*psi_delta_k +
                2.0*dDelta_b_k_dln_delta*dpsi_delta_k_dln_delta)
            nonanalytic_terms[i] += n_value*critical_term_k*psi_tau_k
            dnonanalytic_terms_dln_delta[i] += n_value*dcritical_term_k_dln_delta*psi_tau_k
            d2nonanalytic_terms_dln_delta2[i] += n_value*d2critical_term_k_dln_delta2*psi_tau_k
    polynomial_first = [POLYNOMIAL_FIRST_OF[gases[i]] for i in range(n)]
    polynomial_end = [POLYNOMIAL_END_OF[gases[i]] for i in range(n)]
    polynomial_terms = [0.0 for i in range(n)]
    dpolynomial_terms_dln_delta = [0.0 for i in range(n)]
    d2polynomial_terms_dln_delta2 = [0.0 for i in range(n)]
    for i in range(n):
        for polynomial_row in range(int(polynomial_first[i]), int(polynomial_end[i])):
            d = POLYNOMIAL_D_OF[polynomial_row]
            t = POLYNOMIAL_T_OF[polynomial_row]
            exponent = d*ln_delta + t*ln_tau
            exp_exponent = np.exp(exponent)
            n_value = POLYNOMIAL_N_OF[polynomial_row]
            term = n_value*exp_exponent
            dterm_dln_delta = d*n_value*exp_exponent
            d2term_dln_delta2 = d*d*n_value*exp_exponent
            polynomial_terms[i] += term
            dpolynomial_terms_dln_delta[i] += dterm_dln_delta
            d2polynomial_terms_dln_delta2[i] += d2term_dln_delta2
    alpha_r = [damped_terms[i] + gaussian_terms[i] + nonanalytic_terms[i] + polynomial_terms[i] for i in
        range(n)]
    dalpha_r_dln_delta = [ddamped_terms_dln_delta[i] + dgaussian_terms_dln_delta[i] +
        dnonanalytic_terms_dln_delta[i] + dpolynomial_terms_dln_delta[i] for i in range(n)]
    d2alpha_r_dln_delta2 = [d2damped_terms_dln_delta2[i] + d2gaussian_terms_dln_delta2[i] +
        d2nonanalytic_terms_dln_delta2[i] + d2polynomial_terms_dln_delta2[i] for i in range(n)]
    return (alpha_r, dalpha_r_dln_delta, d2alpha_r_dln_delta2)


def _departure_functions_dln_delta2(gases, ln_tau, ln_delta, tau):
    """The departure function of each pair. With derivatives by ln_delta."""
    n = len(gases)
    place = [PLACE_OF[gases[i]] for i in range(n)]
    pair_damped_first = [[_entry(PAIR_DAMPED_FIRST_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in
        range(n)]
    pair_damped_end = [[_entry(PAIR_DAMPED_END_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in
        range(n)]
    damped_terms = [[0.0 for j in range(n)] for i in range(n)]
    ddamped_terms_dln_delta = [[0.0 for j in range(n)] for i in range(n)]
    d2damped_terms_dln_delta2 = [[0.0 for j in range(n)] for i in range(n)]
    for i in range(n):
        for j in range(i):
            for pair_damped_row in range(int(pair_damped_first[i][j]), int(pair_damped_end[i][j])):
                l_value = PAIR_DAMPED_L_OF[pair_damped_row]
                damping_exponent_exp = np.exp(l_value*ln_delta)
                damping_exponent = -damping_exponent_exp
                damping = np.exp(damping_exponent)
                terms_first = PAIR_DAMPED_TERMS_FIRST_OF[pair_damped_row]
                terms_end = PAIR_DAMPED_TERMS_END_OF[pair_damped_row]
                group = 0.0
                dgroup_dln_delta = 0.0
                d2group_dln_delta2 = 0.0
                for pair_damped_terms_row in range(int(terms_first), int(terms_end)):
                    d = PAIR_DAMPED_TERMS_D_OF[pair_damped_terms_row]
                    t = PAIR_DAMPED_TERMS_T_OF[pair_damped_terms_row]
                    exponent = d*ln_delta + t*ln_tau
                    exp_exponent = np.exp(exponent)
                    n_value = PAIR_DAMPED_TERMS_N_OF[pair_damped_terms_row]
                    term = n_value*exp_exponent
                    dterm_dln_delta = d*n_value*exp_exponent
                    d2term_dln_delta2 = d*d*n_value*exp_exponent
                    group += term
                    dgroup_dln_delta += dterm_dln_delta
                    d2group_dln_delta2 += d2term_dln_delta2
                ddamping_exponent_dln_delta = -l_value*damping_exponent_exp
                ddamping_dln_delta = damping*ddamping_exponent_dln_delta
                d2damping_dln_delta2 = (ddamping_exponent_dln_delta*ddamping_exponent_dln_delta*damping -
                    l_value*l_value*damping_exponent_exp*damping)
                damped_terms[i][j] += damping*group
                ddamped_terms_dln_delta[i][j] += damping*dgroup_dln_delta + ddamping_dln_delta*group
                d2damped_terms_dln_delta2[i][j] += (d2damping_dln_delta2*group + d2group_dln_delta2*damping +
                    2.0*ddamping_dln_delta*dgroup_dln_delta)
            damped_terms[j][i] = damped_terms[i][j]
            ddamped_terms_dln_delta[j][i] = ddamped_terms_dln_delta[i][j]
            d2damped_terms_dln_delta2[j][i] = d2damped_terms_dln_delta2[i][j]
    pair_gaussian_first = [[_entry(PAIR_GAUSSIAN_FIRST_OF, 8.0*place[i] + place[j]) for j in range(n)] for i
        in range(n)]
    pair_gaussian_end = [[_entry(PAIR_GAUSSIAN_END_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in
        range(n)]
    delta = np.exp(ln_delta)
    two_times_delta = 2.0*delta
    ddelta_dln_delta_pow2 = delta*delta
    gaussian_terms = [[0.0 for j in range(n)] for i in range(n)]
    dgaussian_terms_dln_delta = [[0.0 for j in range(n)] for i in range(n)]
    d2gaussian_terms_dln_delta2 = [[0.0 for j in range(n)] for i in range(n)]
    for i in range(n):
        for j in range(i):
            for pair_gaussian_row in range(int(pair_gaussian_first[i][j]), int(pair_gaussian_end[i][j])):
                d = PAIR_GAUSSIAN_D_OF[pair_gaussian_row]
                t = PAIR_GAUSSIAN_T_OF[pair_gaussian_row]
                epsilon = PAIR_GAUSSIAN_EPSILON_OF[pair_gaussian_row]
                delta_minus_epsilon = delta - epsilon
                eta = PAIR_GAUSSIAN_ETA_OF[pair_gaussian_row]
                gamma_value = PAIR_GAUSSIAN_GAMMA_OF[pair_gaussian_row]
                tau_minus_gamma = tau - gamma_value
                beta = PAIR_GAUSSIAN_BETA_OF[pair_gaussian_row]
                exponent = (d*ln_delta + t*ln_tau - eta*delta_minus_epsilon*delta_minus_epsilon -
                    beta*tau_minus_gamma*tau_minus_gamma)
                exp_exponent = np.exp(exponent)
                n_value = PAIR_GAUSSIAN_N_OF[pair_gaussian_row]
                term = n_value*exp_exponent
                dexponent_dln_delta = d - eta*(two_times_delta - 2.0*epsilon)*delta
                dterm_dln_delta = n_value*dexponent_dln_delta*exp_exponent
                d2exponent_dln_delta2 = (-2.0*eta*ddelta_dln_delta_pow2 - eta*(two_times_delta -
                    2.0*epsilon)*delta)
                d2term_dln_delta2 = (n_value*dexponent_dln_delta*dexponent_dln_delta*exp_exponent +
                    n_value*d2exponent_dln_delta2*exp_exponent)
                gaussian_terms[i][j] += term
                dgaussian_terms_dln_delta[i][j] += dterm_dln_delta
                d2gaussian_terms_dln_delta2[i][j] += d2term_dln_delta2
            gaussian_terms[j][i] = gaussian_terms[i][j]
            dgaussian_terms_dln_delta[j][i] = dgaussian_terms_dln_delta[i][j]
            d2gaussian_terms_dln_delta2[j][i] = d2gaussian_terms_dln_delta2[i][j]
    pair_gerg_first = [[_entry(PAIR_GERG_FIRST_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in
        range(n)]
    pair_gerg_end = [[_entry(PAIR_GERG_END_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    gerg_terms = [[0.0 for j in range(n)] for i in range(n)]
    dgerg_terms_dln_delta = [[0.0 for j in range(n)] for i in range(n)]
    d2gerg_terms_dln_delta2 = [[0.0 for j in range(n)] for i in range(n)]
    for i in range(n):
        for j in range(i):
            for pair_gerg_row in range(int(pair_gerg_first[i][j]), int(pair_gerg_end[i][j])):
                d = PAIR_GERG_D_OF[pair_gerg_row]
                t = PAIR_GERG_T_OF[pair_gerg_row]
                gamma_value = PAIR_GERG_GAMMA_OF[pair_gerg_row]
                beta = PAIR_GERG_BETA_OF[pair_gerg_row]
                epsilon = PAIR_GERG_EPSILON_OF[pair_gerg_row]
                delta_minus_epsilon = delta - epsilon
                eta = PAIR_GERG_ETA_OF[pair_gerg_row]
                exponent = (d*ln_delta + t*ln_tau - beta*(delta - gamma_value) -
                    eta*delta_minus_epsilon*delta_minus_epsilon)
                exp_exponent = np.exp(exponent)
                n_value = PAIR_GERG_N_OF[pair_gerg_row]
                term = n_value*exp_exponent
                dexponent_dln_delta = d - beta*delta - eta*(two_times_delta - 2.0*epsilon)*delta
                dterm_dln_delta = n_value*dexponent_dln_delta*exp_exponent
                d2exponent_dln_delta2 = (-beta*delta - 2.0*eta*ddelta_dln_delta_pow2 - eta*(two_times_delta -
                    2.0*epsilon)*delta)
                d2term_dln_delta2 = (n_value*dexponent_dln_delta*dexponent_dln_delta*exp_exponent +
                    n_value*d2exponent_dln_delta2*exp_exponent)
                gerg_terms[i][j] += term
                dgerg_terms_dln_delta[i][j] += dterm_dln_delta
                d2gerg_terms_dln_delta2[i][j] += d2term_dln_delta2
            gerg_terms[j][i] = gerg_terms[i][j]
            dgerg_terms_dln_delta[j][i] = dgerg_terms_dln_delta[i][j]
            d2gerg_terms_dln_delta2[j][i] = d2gerg_terms_dln_delta2[i][j]
    pair_polynomial_first = [[_entry(PAIR_POLYNOMIAL_FIRST_OF, 8.0*place[i] + place[j]) for j in range(n)]
        for i in range(n)]
    pair_polynomial_end = [[_entry(PAIR_POLYNOMIAL_END_OF, 8.0*place[i] + place[j]) for j in range(n)] for i
        in range(n)]
    polynomial_terms = [[0.0 for j in range(n)] for i in range(n)]
    dpolynomial_terms_dln_delta = [[0.0 for j in range(n)] for i in range(n)]
    d2polynomial_terms_dln_delta2 = [[0.0 for j in range(n)] for i in range(n)]
    for i in range(n):
        for j in range(i):
            for pair_polynomial_row in range(int(pair_polynomial_first[i][j]),
                int(pair_polynomial_end[i][j])):
                d = PAIR_POLYNOMIAL_D_OF[pair_polynomial_row]
                t = PAIR_POLYNOMIAL_T_OF[pair_polynomial_row]
                exponent = d*ln_delta + t*ln_tau
                exp_exponent = np.exp(exponent)
                n_value = PAIR_POLYNOMIAL_N_OF[pair_polynomial_row]
                term = n_value*exp_exponent
                dterm_dln_delta = d*n_value*exp_exponent
                d2term_dln_delta2 = d*d*n_value*exp_exponent
                polynomial_terms[i][j] += term
                dpolynomial_terms_dln_delta[i][j] += dterm_dln_delta
                d2polynomial_terms_dln_delta2[i][j] += d2term_dln_delta2
            polynomial_terms[j][i] = polynomial_terms[i][j]
            dpolynomial_terms_dln_delta[j][i] = dpolynomial_terms_dln_delta[i][j]
            d2polynomial_terms_dln_delta2[j][i] = d2polynomial_terms_dln_delta2[i][j]
    departure = [[(damped_terms[i][j] + gaussian_terms[i][j] + gerg_terms[i][j] + polynomial_terms[i][j]) for
        j in range(n)] for i in range(n)]
    ddeparture_dln_delta = [[(ddamped_terms_dln_delta[i][j] + dgaussian_terms_dln_delta[i][j] +
        dgerg_terms_dln_delta[i][j] + dpolynomial_terms_dln_delta[i][j]) for j in range(n)] for i in range(n)]
    d2departure_dln_delta2 = [[(d2damped_terms_dln_delta2[i][j] + d2gaussian_terms_dln_delta2[i][j] +
        d2gerg_terms_dln_delta2[i][j] + d2polynomial_terms_dln_delta2[i][j]) for j in range(n)] for i in
        range(n)]
    return (departure, ddeparture_dln_delta, d2departure_dln_delta2)


def _reducing_state(gases, y, T):
    """The reducing molar volume, and ln tau."""
    n = len(gases)
    N = sum(y[i] for i in range(n))
    inverse_N = 1.0/N
    N_powm2 = inverse_N*inverse_N
    place = [PLACE_OF[gases[i]] for i in range(n)]
    v_cross = [[_entry(V_CROSS_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    beta_v = [[_entry(BETA_V_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    v_divisor = [[(y[j]/beta_v[i][j] + beta_v[i][j]*y[i]) for j in range(n)] for i in range(n)]
    v_skew = [[(y[j] + y[i])/v_divisor[i][j] for j in range(n)] for i in range(n)]
    v_sum_row = [sum(v_cross[i][j]*v_skew[i][j]*y[j] for j in range(n)) for i in range(n)]
    v_sum = sum(v_sum_row[i]*y[i] for i in range(n))
    volume_scale = N_powm2*v_sum
    T_cross = [[_entry(T_CROSS_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    beta_T = [[_entry(BETA_T_OF, 8.0*place[i] + place[j]) for j in range(n)] for i in range(n)]
    T_divisor = [[(y[j]/beta_T[i][j] + beta_T[i][j]*y[i]) for j in range(n)] for i in range(n)]
    T_skew = [[(y[j] + y[i])/T_divisor[i][j] for j in range(n)] for i in range(n)]
    T_sum_row = [sum(T_cross[i][j]*T_skew[i][j]*y[j] for j in range(n)) for i in range(n)]
    T_sum = sum(T_sum_row[i]*y[i] for i in range(n))
    ln_tau_scale = np.log(N_powm2*T_sum/T)
    return (volume_scale, ln_tau_scale)


def _floats(value, rank=0):
    """Doubles, since integers overflow. A mixture's argument is a list with an entry a component."""
    if rank:
        return [_floats(item, rank - 1) for item in value]
    return np.asarray(value, dtype=np.float64)[()]


def _map(action, value):
    if isinstance(value, list | tuple):
        return type(value)(_map(action, item) for item in value)
    return action(value)


def _leaves(value):
    if isinstance(value, list | tuple):
        return [leaf for item in value for leaf in _leaves(item)]
    return [value]


def _take(values, points):
    return _map(lambda leaf: leaf[points] if getattr(leaf, "ndim", 0) else leaf, values)


def _blank(values, size):
    return _map(lambda _: np.empty(size), values)


def _put(results, points, values):
    for result, value in zip(_leaves(results), _leaves(values), strict=True):
        result[points] = value


def _pointwise(formula, arguments):
    """Evaluate block by block, in silence: the branch not taken may well be NaN."""
    shapes = [leaf.shape for leaf in _leaves(arguments) if getattr(leaf, "ndim", 0)]
    with np.errstate(all="ignore"):
        if not shapes:
            return _map(np.float64, formula(*arguments))
        shape = np.broadcast_shapes(*shapes)
        size = int(np.prod(shape))
        if size > _BLOCK:
            np.empty(2_000_000)  # once glibc has freed this much, it keeps a block's memory for the next

        def flatten(leaf):
            if not getattr(leaf, "ndim", 0):
                return leaf
            spread = np.broadcast_to(leaf, shape)
            return spread.reshape(-1) if spread.flags.c_contiguous else _Flat(spread)

        flat, results = _map(flatten, arguments), None
        for start in range(0, max(size, 1), _BLOCK):
            block = slice(start, start + _BLOCK)
            values = formula(*_take(flat, block))
            results = results or _blank(values, size)
            _put(results, block, values)
    return _map(lambda result: result.reshape(shape), results)


class _Flat:
    """A broadcast array, read a block at a time and never copied whole."""

    ndim = 1

    def __init__(self, array):
        self.array = array

    def __getitem__(self, block):
        return self.array.flat[block]


def _entry(table, position):
    return table.take(np.intp(position))


def _solve(matrix, vector):
    """Of L |D| L' s = vector, where the matrix is L D L'. From a saddle too, such a Newton step leads downhill."""
    n, rest, s = len(vector), [list(row) for row in matrix], list(vector)
    for k in range(n):
        for i in reversed(range(k + 1, n)):
            multiple = rest[i][k] / rest[k][k]
            for j in range(k + 1, i + 1):
                rest[i][j] = rest[i][j] - multiple * rest[j][k]
            rest[i][k], s[i] = multiple, s[i] - multiple * s[k]
    for k in reversed(range(n)):
        s[k] = s[k] / abs(rest[k][k]) - sum(rest[i][k] * s[i] for i in range(k + 1, n))
    return s


def _branch(condition, chosen, chosen_inputs, otherwise, other_inputs):
    """Run each arm on the points that take it."""
    if np.all(condition):
        return chosen(*chosen_inputs)
    if not np.any(condition):
        return otherwise(*other_inputs)
    points, others = np.flatnonzero(condition), np.flatnonzero(~condition)
    values = chosen(*_take(chosen_inputs, points))
    results = _blank(values, condition.size)
    _put(results, points, values)
    _put(results, others, otherwise(*_take(other_inputs, others)))
    return results


def _iterate(step, states, constants, limit):
    """Step each point until it is done; it then leaves the arrays. Past the limit it is NaN."""
    results = points = None
    for _ in range(limit):
        *states, again = step(*states, *constants)
        if not np.any(again):
            break
        if not np.all(again):
            if results is None:
                results, points = _blank(states, again.size), np.arange(again.size)
            _put(results, points, states)
            remaining = np.flatnonzero(again)
            states, constants, points = _take((states, constants, points), remaining)
    else:
        states = _map(lambda state: state * np.nan, states)
    if results is None:
        return states
    _put(results, points, states)
    return results
