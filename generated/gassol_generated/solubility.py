# Generated from derivations/waters/solubility.py by templates/python/module.py.j2. Do not edit; run: python build.py solubility
"""Equilibrium between gases and water or NaCl brine.

Numbers and arrays broadcast. Ranges are stated, not checked.
"""

import numpy as np

PC_OF = {"H2O": 22064000.0, "D2O": 21671000.0, "CO2": 7377300.0}
TC_OF = {"H2O": 647.096, "D2O": 643.847, "CO2": 304.1282}
TAIT_B5_OF = {"H2O": -0.0055858, "D2O": 0.0217101}
TAIT_B4_OF = {"H2O": -0.219681, "D2O": -0.218741}
TAIT_B3_OF = {"H2O": 0.0013848, "D2O": -0.0181925}
TAIT_B2_OF = {"H2O": -0.466791, "D2O": -0.491361}
TAIT_B1_OF = {"H2O": -1.08082, "D2O": -1.10302}
TAIT_B0_OF = {"H2O": 5.25769, "D2O": 5.23555}
TAIT_C3_OF = {"H2O": 0.0025288, "D2O": 0.00354632}
TAIT_C2_OF = {"H2O": 0.0037398, "D2O": 0.00574442}
TAIT_C1_OF = {"H2O": -0.0244637, "D2O": -0.0266231}
TAIT_C0_OF = {"H2O": 0.118965, "D2O": 0.117772}
RHO_C_OF = {"H2O": 17873.727995609, "D2O": 17775.55, "CO2": 10624.906270876032}
B_OF = {"He": 1.4718136754730619e-05, "Ne": 1.079014180975408e-05, "Ar": 2.0043030270951288e-05, "Kr":
    2.4522656786454822e-05, "Xe": 3.2080000545599235e-05, "H2": 1.653769942843769e-05, "D2":
    1.4765597869857503e-05, "N2": 2.403707313054655e-05, "O2": 1.98160521776185e-05, "CO":
    2.4566449416871585e-05, "CO2": 2.666558478302845e-05, "H2S": 2.6818234503316704e-05, "CH4":
    2.680096489317975e-05, "C2H6": 4.053450336932224e-05, "SF6": 5.490323241734005e-05, "H2O":
    1.8970393160040243e-05, "D2O": 1.9225604323447688e-05}
SQRT_A_C_OF = {"He": 0.0611279694195051, "Ne": 0.1530077040380701, "Ar": 0.3841738692102629, "Kr":
    0.5010290012410566, "Xe": 0.6739444519285569, "H2": 0.16366288778870983, "D2": 0.16632587224504708, "N2":
    0.38500373368330504, "O2": 0.3869195800234672, "CO": 0.3993708788346484, "CO2": 0.6295237785276842,
    "H2S": 0.6992564441980051, "CH4": 0.4995786638633397, "C2H6": 0.7776778233389731, "SF6":
    0.924728052912095, "H2O": 0.7745166539819625, "D2O": 0.7777492040261654}
INVERSE_SQRT_TC_OF = {"He": 0.43872732547825416, "Ne": 0.15007505629691606, "Ar": 0.08146332020265691, "Kr":
    0.06909221758427829, "Xe": 0.05874911356517972, "H2": 0.17369830255318328, "D2": 0.1615005277038364,
    "N2": 0.08901928224056337, "O2": 0.08042593118821739, "CO": 0.08675670303003925, "CO2":
    0.057341843912491135, "H2S": 0.05177103550588527, "CH4": 0.07244018819150826, "C2H6":
    0.05722963166057976, "SF6": 0.05601355817667228, "H2O": 0.03931114036971462, "D2O": 0.039410202081438805}
KAPPA_OF = {"He": -0.256584423697472, "Ne": 0.319565217536208, "Ar": 0.371261156036688, "Kr":
    0.373267174796368, "Xe": 0.380234847091152, "H2": 0.02393942688, "D2": 0.159431630290128, "N2":
    0.4316385459072, "O2": 0.4087451446272, "CO": 0.4506235953072, "CO2": 0.706477452957888, "H2S":
    0.52691087052, "CH4": 0.392217407205312, "C2H6": 0.52467825408, "SF6": 0.686611128, "H2O":
    0.873629565141328, "D2O": 0.900555373428672}
PC_GAS_OF = {"He": 228323.0, "Ne": 2661630.0, "Ar": 4863000.0, "Kr": 5525430.0, "Xe": 5841910.0, "H2":
    1296360.0, "D2": 1679550.0, "N2": 3395800.0, "O2": 5046410.0, "CO": 3498190.0, "CO2": 7377300.0, "H2S":
    8998870.0, "CH4": 4599200.0, "C2H6": 4872200.0, "SF6": 3754980.0, "H2O": 22064000.0, "D2O": 21661800.0}
TC_GAS_OF = {"He": 5.1953, "Ne": 44.4, "Ar": 150.687, "Kr": 209.4796, "Xe": 289.7326, "H2": 33.1443, "D2":
    38.34, "N2": 126.192, "O2": 154.5994, "CO": 132.8599, "CO2": 304.1282, "H2S": 373.1009, "CH4": 190.564,
    "C2H6": 305.322, "SF6": 318.7232, "H2O": 647.096, "D2O": 643.847}
WATER_K2_OF = {"He": 0.0, "Ne": 0.0, "Ar": 0.0, "Kr": 0.0, "Xe": 0.0, "H2": 0.289227, "D2": 0.289227, "N2":
    0.0146901, "O2": 0.0, "CO": 0.0146901, "CO2": 0.676004, "H2S": -0.112989, "CH4": 0.453156, "C2H6": 0.0,
    "SF6": 0.0}
WATER_K1_OF = {"He": 0.0, "Ne": 0.0, "Ar": 0.0, "Kr": 0.0, "Xe": 0.0, "H2": 0.0133548, "D2": 0.0133548, "N2":
    0.0124312, "O2": 0.0, "CO": 0.0124312, "CO2": 0.251843, "H2S": -0.153575, "CH4": 0.267734, "C2H6": 0.0,
    "SF6": 0.0}
WATER_K0_OF = {"He": 0.8, "Ne": 0.5, "Ar": 0.5, "Kr": 0.5, "Xe": 0.5, "H2": 0.71951, "D2": 0.71951, "N2":
    0.522839, "O2": 0.5, "CO": 0.522839, "CO2": 0.213504, "H2S": 0.151074, "CH4": 0.541067, "C2H6": 0.5,
    "SF6": 0.5}
ROW_OF = {"He": 0.0, "Ne": 1.0, "Ar": 2.0, "Kr": 3.0, "Xe": 4.0, "H2": 5.0, "D2": 6.0, "N2": 7.0, "O2": 8.0,
    "CO": 9.0, "CO2": 10.0, "H2S": 11.0, "CH4": 12.0, "C2H6": 13.0, "SF6": 14.0}
K_PAIR_OF = np.array([0.0, -1.0953, 0.4141, 0.4141, 0.4141, 0.136, 0.4141, 0.7333, 1.0818, 0.9673, 0.4141,
    0.4141, 0.2268, 0.4141, 0.4141, -1.0953, 0.0, -0.6145, -0.6145, -0.6145, 0.157, 0.3098, -0.6145, -0.6145,
    -0.6145, -0.6145, -0.6145, -0.6145, -0.6145, -0.6145, 0.4141, -0.6145, 0.0, 0.0164, 0.0808, 0.4839,
    0.21595, -0.0184, 0.0183, 0.1121, 0.1241, 0.2176, 0.0375, 0.2123, 0.0808, 0.4141, -0.6145, 0.0164, 0.0,
    0.0023, 0.2512, 0.21595, 0.012, 0.0349, 0.0438, 0.0023, 0.0023, 0.0039, 0.0023, 0.0023, 0.4141, -0.6145,
    0.0808, 0.0023, 0.0, 0.2512, 0.21595, 0.012, 0.1134, 0.0438, 0.0528, 0.0528, 0.058, -0.0116, 0.1172,
    0.136, 0.157, 0.4839, 0.2512, 0.2512, 0.0, -0.0239, 0.2495, 0.5454, 0.2551, 0.285, 0.2512, 0.2071,
    0.2512, 0.2512, 0.4141, 0.3098, 0.21595, 0.21595, 0.21595, -0.0239, 0.0, 0.1221, 0.21595, 0.21595,
    0.21595, 0.21595, 0.21595, 0.21595, 0.21595, 0.7333, -0.6145, -0.0184, 0.012, 0.012, 0.2495, 0.1221, 0.0,
    -0.0267, 0.012, -0.0015, 0.2071, 0.0331, 0.0455, 0.012, 1.0818, -0.6145, 0.0183, 0.0349, 0.1134, 0.5454,
    0.21595, -0.0267, 0.0, -0.0335, 0.1134, 0.1974, 0.0949, 0.1957, 0.1134, 0.9673, -0.6145, 0.1121, 0.0438,
    0.0438, 0.2551, 0.21595, 0.012, -0.0335, 0.0, -0.0057, 0.0687, 0.0189, 0.0956, 0.0438, 0.4141, -0.6145,
    0.1241, 0.0023, 0.0528, 0.285, 0.21595, -0.0015, 0.1134, -0.0057, 0.0, 0.1147, 0.1054, 0.1412, 0.12795,
    0.4141, -0.6145, 0.2176, 0.0023, 0.0528, 0.2512, 0.21595, 0.2071, 0.1974, 0.0687, 0.1147, 0.0, 0.1194,
    0.104, 0.1134, 0.2268, -0.6145, 0.0375, 0.0039, 0.058, 0.2071, 0.21595, 0.0331, 0.0949, 0.0189, 0.1054,
    0.1194, 0.0, 0.0106, 0.058, 0.4141, -0.6145, 0.2123, 0.0023, -0.0116, 0.2512, 0.21595, 0.0455, 0.1957,
    0.0956, 0.1412, 0.104, 0.0106, 0.0, 0.104, 0.4141, -0.6145, 0.0808, 0.0023, 0.1172, 0.2512, 0.21595,
    0.012, 0.1134, 0.0438, 0.12795, 0.1134, 0.058, 0.104, 0.0])
WATER_C2_OF = {"He": 0.0, "Ne": 0.0, "Ar": 0.0, "Kr": 0.0, "Xe": 0.0, "H2": 30.0713, "D2": 30.0713, "N2":
    -10.9382, "O2": 0.0, "CO": -10.9382, "CO2": -176.293, "H2S": -1.81865, "CH4": -25.2253, "C2H6": 0.0,
    "SF6": 0.0}
WATER_C1_OF = {"He": 0.0, "Ne": 0.0, "Ar": 0.0, "Kr": 0.0, "Xe": 0.0, "H2": 18.512, "D2": 18.512, "N2":
    -4.76711, "O2": 0.0, "CO": -4.76711, "CO2": -77.5775, "H2S": 15.5105, "CH4": -51.5355, "C2H6": 0.0,
    "SF6": 0.0}
WATER_C0_OF = {"He": 0.0, "Ne": 0.0, "Ar": 0.0, "Kr": 0.0, "Xe": 0.0, "H2": -19.2017, "D2": -19.2017, "N2":
    -1.31192, "O2": 0.0, "CO": -1.31192, "CO2": -5.99848, "H2S": -7.44839, "CH4": -9.38764, "C2H6": 0.0,
    "SF6": 0.0}
SALTING_S2_OF = {"He": 6.12899, "Ne": 6.12899, "Ar": 6.12899, "Kr": 6.12899, "Xe": 6.12899, "H2": 5.53762,
    "D2": 6.12899, "N2": 6.35856, "O2": 6.12899, "CO": 6.12899, "CO2": 5.16948, "H2S": 4.70836, "CH4":
    6.49079, "C2H6": 6.12899, "SF6": 6.12899}
SALTING_S1_OF = {"He": -2.093366666666667, "Ne": -2.093366666666667, "Ar": -2.093366666666667, "Kr":
    -2.093366666666667, "Xe": -2.093366666666667, "H2": -2.68724, "D2": -2.093366666666667, "N2": -1.8236,
    "O2": -2.093366666666667, "CO": -2.093366666666667, "CO2": -2.23684, "H2S": -1.53694, "CH4": -1.76926,
    "C2H6": -2.093366666666667, "SF6": -2.093366666666667}
SALTING_S0_OF = {"He": 0.18438622360968993, "Ne": 0.2595500345079075, "Ar": 0.31122515450043203, "Kr":
    0.3675980126740952, "Xe": 0.37699348903637236, "H2": 0.224133, "D2": 0.0, "N2": 0.334003, "O2":
    0.3535047981306794, "CO": 0.0, "CO2": 0.255937, "H2S": 0.209734, "CH4": 0.346845, "C2H6":
    0.405179918123204, "SF6": 0.0}
SALTING_SIGMA_OF = {"He": -0.040291, "Ne": -0.040291, "Ar": -0.040291, "Kr": -0.040291, "Xe": -0.040291,
    "H2": -0.0489993, "D2": -0.040291, "N2": -0.0312215, "O2": -0.040291, "CO": -0.040291, "CO2": -0.0533072,
    "H2S": -0.0532739, "CH4": -0.0406522, "C2H6": -0.040291, "SF6": -0.040291}
ATTRACTION_A1_OF = {"He": 10.9903, "Ne": 10.9903, "Ar": 10.9903, "Kr": 10.9903, "Xe": 10.9903, "H2": 10.9903,
    "D2": 10.9903, "N2": 10.9903, "O2": 10.9903, "CO": 10.9903, "CO2": 10.9903, "H2S": 12.025, "CH4":
    10.9903, "C2H6": 10.9903, "SF6": 10.9903}
ATTRACTION_A_RHO_OF = {"He": 0.0, "Ne": 0.0, "Ar": 0.0, "Kr": 0.0, "Xe": 0.0, "H2": 0.0, "D2": 0.0, "N2":
    0.0, "O2": 0.0, "CO": 0.0, "CO2": 19.5151, "H2S": 0.0, "CH4": 0.0, "C2H6": 0.0, "SF6": 0.0}
ATTRACTION_A0_OF = {"He": -0.141042, "Ne": -0.141042, "Ar": -0.141042, "Kr": -0.141042, "Xe": -0.141042,
    "H2": -0.141042, "D2": -0.141042, "N2": -0.141042, "O2": -0.141042, "CO": -0.141042, "CO2": -0.141042,
    "H2S": 0.962598, "CH4": -0.141042, "C2H6": -0.141042, "SF6": -0.141042}
SIZE_OF = {"He": -0.97606, "Ne": -0.68752, "Ar": -0.24691, "Kr": -0.17672, "H2": -0.705792, "O2": -0.29838,
    "CH4": 0.0, "C2H6": 0.51343, "Xe": 0.19735738751744084, "CO": -0.08353763183420657, "SF6":
    1.0506066764945163, "CO2": 0.0, "H2S": 0.0, "N2": -0.126588, "D2": -0.705792}
VOLUME_XI_OF = {"He": -0.0898621, "Ne": -0.0898621, "Ar": -0.0898621, "Kr": -0.0898621, "H2": -0.0898621,
    "O2": -0.0898621, "CH4": -0.0898621, "C2H6": -0.0898621, "Xe": -0.0898621, "CO": -0.0898621, "SF6":
    -0.0898621, "CO2": -0.924657, "H2S": -1.12167, "N2": -0.0898621, "D2": -0.0898621}
VOLUME_B_OF = {"He": 99.1059, "Ne": 99.1059, "Ar": 99.1059, "Kr": 99.1059, "H2": 99.1059, "O2": 99.1059,
    "CH4": 99.1059, "C2H6": 99.1059, "Xe": 99.1059, "CO": 99.1059, "SF6": 99.1059, "CO2": 12.6303, "H2S":
    6.20035, "N2": 99.1059, "D2": 99.1059}
VOLUME_C_OF = {"He": -26.9812, "Ne": -26.9812, "Ar": -26.9812, "Kr": -26.9812, "H2": -26.9812, "O2":
    -26.9812, "CH4": -26.9812, "C2H6": -26.9812, "Xe": -26.9812, "CO": -26.9812, "SF6": -26.9812, "CO2":
    -7.37456, "H2S": -5.8832, "N2": -26.9812, "D2": -26.9812}
VOLUME_A_OF = {"He": -74.5171, "Ne": -74.5171, "Ar": -74.5171, "Kr": -74.5171, "H2": -74.5171, "O2":
    -74.5171, "CH4": -74.5171, "C2H6": -74.5171, "Xe": -74.5171, "CO": -74.5171, "SF6": -74.5171, "CO2":
    1.92897, "H2S": 6.48143, "N2": -74.5171, "D2": -74.5171}
C_OF = {"He": 4.4777, "Ne": 5.43774, "Ar": 10.52779, "Kr": 11.29963, "Xe": 15.60999, "H2": 6.06066, "N2":
    11.70585, "O2": 11.42005, "CO": 12.01421, "CO2": 9.52345, "H2S": 4.42126, "CH4": 12.12986, "C2H6":
    20.62567, "SF6": 20.3544}
B_OF_2 = {"He": 7.12983, "Ne": 5.31448, "Ar": 4.29587, "Kr": 3.61508, "Xe": 4.00041, "H2": 6.08954, "N2":
    4.72162, "O2": 4.43822, "CO": 5.13259, "CO2": 4.01195, "H2S": 5.23538, "CH4": 4.66491, "C2H6": 4.51222,
    "SF6": 2.15289}
A_OF = {"He": -3.52839, "Ne": -3.18301, "Ar": -8.40954, "Kr": -8.97358, "Xe": -14.21635, "H2": -4.73284,
    "N2": -9.67578, "O2": -9.44833, "CO": -10.52862, "CO2": -8.55445, "H2S": -4.51499, "CH4": -10.44708,
    "C2H6": -19.67563, "SF6": -16.56118}
C_OF_2 = {"He": 2.04433, "Ne": 3.17247, "Ar": 9.31509, "Kr": 10.69433, "Xe": 15.60919, "D2": 6.53046, "CH4":
    11.75711}
B_OF_3 = {"He": 7.02134, "Ne": 5.65327, "Ar": 4.48177, "Kr": 3.9158, "Xe": 4.4233, "D2": 6.15723, "CH4":
    4.73368}
A_OF_2 = {"He": -0.72643, "Ne": -0.91999, "Ar": -7.17725, "Kr": -8.47059, "Xe": -14.46485, "D2": -5.33843,
    "CH4": -10.01915}
KNEE_AT_300_OF = {"He": 20000000.0, "Ne": 20000000.0, "Ar": 16196384.707567832, "Kr": 9522434.566876413,
    "Xe": 5262904.897552264, "H2": 20000000.0, "D2": 20000000.0, "N2": 16126638.27420933, "O2":
    15967330.393310882, "CO": 14987215.056216123, "CO2": 6031834.946019916, "H2S": 4888783.13239911, "CH4":
    9577804.385122351, "C2H6": 3952522.0189384264, "SF6": 2795410.9474277114}
SHIFT_U1_OF = {"He": -0.0221721, "Ne": -0.0315047, "Ar": 0.276244, "Kr": 0.26647, "Xe": 0.619081, "H2":
    -0.163996, "D2": -0.190051, "N2": 0.327621, "O2": 0.274122, "CO": 0.521429, "CO2": 0.968796, "H2S":
    0.656079, "CH4": 0.247644, "C2H6": 0.753804, "SF6": 0.799595}
SHIFT_U0_OF = {"He": 0.242001, "Ne": 0.0258754, "Ar": -0.398461, "Kr": -0.398315, "Xe": -0.808716, "H2":
    0.357502, "D2": 0.312798, "N2": -0.522699, "O2": -0.383334, "CO": -0.742477, "CO2": -1.14539, "H2S":
    -0.689457, "CH4": -0.386642, "C2H6": -0.917574, "SF6": -0.941632}
SHIFT_S2_OF = {"He": 0.107189, "Ne": 0.00169405, "Ar": -0.0367985, "Kr": -0.0579818, "Xe": -0.379884, "H2":
    0.106747, "D2": 0.0625322, "N2": -0.120233, "O2": -0.0126769, "CO": -0.0994774, "CO2": -0.601993, "H2S":
    0.0506337, "CH4": -0.0903704, "C2H6": -0.50338, "SF6": -0.61309}
SHIFT_S1_OF = {"He": -0.280283, "Ne": 0.00614801, "Ar": 0.0473338, "Kr": 0.0664938, "Xe": 0.502387, "H2":
    -0.238894, "D2": -0.119746, "N2": 0.244006, "O2": -0.00784301, "CO": 0.164734, "CO2": 0.850406, "H2S":
    -0.383662, "CH4": 0.155387, "C2H6": 0.675534, "SF6": 0.845548}
SHIFT_S0_OF = {"He": 0.180425, "Ne": -0.00817905, "Ar": 0.0362376, "Kr": 0.0540873, "Xe": -0.0465489, "H2":
    0.133443, "D2": 0.0532091, "N2": -0.0881006, "O2": 0.0668856, "CO": -0.027619, "CO2": -0.183025, "H2S":
    0.343324, "CH4": -0.00499873, "C2H6": -0.109757, "SF6": -0.178972}
SHIFT_P2_OF = {"He": -0.03784, "Ne": 0.0183082, "Ar": -0.1695, "Kr": -0.224628, "Xe": -0.213734, "H2":
    -0.0270299, "D2": 0.0110549, "N2": -0.117059, "O2": -0.141965, "CO": -0.293426, "CO2": -0.286425, "H2S":
    -0.67221, "CH4": -0.145316, "C2H6": -0.0883347, "SF6": 0.14093}
SHIFT_P1_OF = {"He": 0.038787, "Ne": -0.0304872, "Ar": 0.263954, "Kr": 0.374971, "Xe": 0.200455, "H2":
    0.103505, "D2": 0.0522923, "N2": 0.115794, "O2": 0.211651, "CO": 0.414531, "CO2": 0.264835, "H2S":
    1.01039, "CH4": 0.190933, "C2H6": -0.167669, "SF6": -0.824701}
SHIFT_Q0_OF = {"He": -0.0590108, "Ne": -0.00671979, "Ar": 0.0244502, "Kr": 0.0280722, "Xe": -0.0503587, "H2":
    -0.0204138, "D2": -0.0042045, "N2": -0.00513921, "O2": 0.0461557, "CO": -0.00536362, "CO2": -0.0221584,
    "H2S": -0.00989066, "CH4": 0.0149223, "C2H6": -0.0559382, "SF6": -0.0598293}
SHIFT_P0_OF = {"He": 0.00646473, "Ne": 0.139485, "Ar": 0.052316, "Kr": 0.0242244, "Xe": 0.342605, "H2":
    -0.0183799, "D2": 0.00879989, "N2": 0.27639, "O2": 0.0444554, "CO": 0.168319, "CO2": 0.20507, "H2S":
    -0.176009, "CH4": 0.158013, "C2H6": 0.603558, "SF6": 1.15427}
P_CAP_OF = {"He": 0.0, "Ne": 0.0, "Ar": 0.0, "Kr": 0.0, "Xe": 0.0, "H2": 0.0, "D2": 0.0, "N2": 0.0, "O2":
    0.0, "CO": 0.0, "CO2": 100.0, "H2S": 35.0, "CH4": 0.0, "C2H6": 0.0, "SF6": 0.0}
T_WARM_OF = {"He": 0.0, "Ne": 0.0, "Ar": 0.0, "Kr": 0.0, "Xe": 0.0, "H2": 0.0, "D2": 0.0, "N2": 0.0, "O2":
    0.0, "CO": 0.0, "CO2": 543.15, "H2S": 473.15, "CH4": 0.0, "C2H6": 0.0, "SF6": 0.0}
P_HOT_OF = {"He": 1.0, "Ne": 1.0, "Ar": 1.0, "Kr": 1.0, "Xe": 1.0, "H2": 1.0, "D2": 1.0, "N2": 1.0, "O2":
    1.0, "CO": 1.0, "CO2": 42.0, "H2S": 7.0, "CH4": 1.0, "C2H6": 1.0, "SF6": 1.0}
P_WARM_OF = {"He": 1.0, "Ne": 1.0, "Ar": 1.0, "Kr": 1.0, "Xe": 1.0, "H2": 1.0, "D2": 1.0, "N2": 1.0, "O2":
    1.0, "CO": 1.0, "CO2": 95.0, "H2S": 35.0, "CH4": 1.0, "C2H6": 1.0, "SF6": 1.0}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def equilibrium(solvent, gases, z, T, P, nacl):
    """The salt-free mole fraction of each gas in the liquid, and the water content of the gas-rich phase.


    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gases [a species, such as 'CO2']: the components; one a component
        z [1]: mole fraction in the dry gas; one a component
        T [K]: temperature
        P [Pa]: pressure
        nacl [mol/kg]: molality of NaCl
    Returns:
        x [1]
        y_water [1]
    Range: 273.15 to 573.15 K, the liquid's vapour pressure to 100 MPa, 0 to 6 mol/kg; less for some gases
    Source: gassol, the solubility model

    >>> print(format(equilibrium('H2O', ['CO2'], [1.0], 323.15, 10000000.0, 1.0)[0][0], ".6g"))
    0.0162773
    """
    return _pointwise(_equilibrium, [solvent, list(gases), _floats(z, 1), _floats(T), _floats(P),
        _floats(nacl)])


def _equilibrium(solvent, gases, z, T, P, nacl):
    n = len(gases)
    Pc = PC_OF[solvent]
    Tc = TC_OF[solvent]
    inverse_Tc = 1.0/Tc
    Tr = inverse_Tc*T

    def if_wagner_sum(T, Tc, inverse_Tc, gases):
        t = (Tc - T)*inverse_Tc
        t_pow2 = t*t
        t_pow4 = t_pow2*t_pow2
        t_pow3 = t*t_pow2
        sqrt_t = np.sqrt(t)
        t_pow6 = t_pow3*t_pow3
        t_pow7 = t*t_pow6
        t_pow7p5 = sqrt_t*t_pow7
        t_pow1p5 = sqrt_t*t
        t_pow3p5 = sqrt_t*t_pow3
        ln_t = np.log(t)
        t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
        t_pow0p6667 = t_pow0p3333*t_pow0p3333
        t_pow1p667 = t*t_pow0p6667
        t_pow5 = t*t_pow4
        t_pow5p333 = t_pow0p3333*t_pow5
        t_pow14 = t_pow7*t_pow7
        t_pow14p33 = t_pow0p3333*t_pow14
        t_pow8 = t_pow4*t_pow4
        t_pow9 = t*t_pow8
        t_pow18 = t_pow9*t_pow9
        t_pow36 = t_pow18*t_pow18
        t_pow36p67 = t_pow0p6667*t_pow36
        C = [C_OF[gases[i]] for i in range(n)]
        Tc_2 = 647.096
        inverse_Tc_2 = 1.0/Tc_2
        Tr_2 = inverse_Tc_2*T
        ln_Tr = np.log(Tr_2)
        Tr_pow0p59 = np.exp(0.59*ln_Tr)
        del (t_pow2, t_pow6, sqrt_t, ln_t, t_pow5, t_pow7, t_pow14, t_pow8, t_pow9, t_pow18, t_pow36, ln_Tr)
        inverse_Tr = 1.0/Tr_2
        Tr_powm0p41 = Tr_pow0p59*inverse_Tr
        t_2 = (Tc_2 - T)*inverse_Tc_2
        B = [B_OF_2[gases[i]] for i in range(n)]
        ln_t_2 = np.log(t_2)
        t_pow0p355 = np.exp(0.355*ln_t_2)
        A = [A_OF[gases[i]] for i in range(n)]
        t_pow2_2 = t_2*t_2
        t_pow4_2 = t_pow2_2*t_pow2_2
        t_pow3_2 = t_2*t_pow2_2
        sqrt_t_2 = np.sqrt(t_2)
        t_pow6_2 = t_pow3_2*t_pow3_2
        t_pow7_2 = t_2*t_pow6_2
        t_pow7p5_2 = sqrt_t_2*t_pow7_2
        t_pow1p5_2 = sqrt_t_2*t_2
        t_pow3p5_2 = sqrt_t_2*t_pow3_2
        wagner_sum = (1.80122502*t_pow7p5_2 - 7.85951783*t_2 - 15.9618719*t_pow4_2 - 11.7866497*t_pow3_2 +
            1.84408259*t_pow1p5_2 + 22.6807411*t_pow3p5_2)
        del (Tr_2, Tr_pow0p59, ln_t_2, t_pow2_2, t_pow6_2, t_pow7_2, sqrt_t_2, t_pow4_2, t_pow3_2,
            t_pow7p5_2, t_pow1p5_2, t_pow3p5_2)
        ln_Pr_sat = inverse_Tr*wagner_sum
        Pc_2 = 22064000.0
        ln_P_sat = ln_Pr_sat + np.log(Pc_2)
        near_critical = [(B[i]*t_pow0p355 + A[i])*inverse_Tr + ln_P_sat for i in range(n)]
        ln_k = [C[i]*Tr_powm0p41*np.exp(t_2) + near_critical[i] for i in range(n)]
        return (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5, 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 -
            1.75493479*t_pow5p333 - 45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667,
            ln_k)

    def else_wagner_sum(solvent, T, Tc, inverse_Tc, gases):

        def if_wagner_sum_2(T, Tc, inverse_Tc, gases):
            t = (Tc - T)*inverse_Tc
            ln_t = np.log(t)
            t_pow0p6 = np.exp(0.6*ln_t)
            t_pow2 = t*t
            t_pow3 = t*t_pow2
            t_pow3p6 = t_pow0p6*t_pow3
            t_pow0p89 = np.exp(0.89*ln_t)
            t_pow1p89 = t*t_pow0p89
            t_pow0p3 = np.exp(0.3*ln_t)
            t_pow6 = t_pow3*t_pow3
            t_pow12 = t_pow6*t_pow6
            t_pow12p3 = t_pow0p3*t_pow12
            t_pow2p6 = t_pow0p6*t_pow2
            t_pow0p374 = np.exp(0.374*ln_t)
            t_pow0p45 = np.exp(0.45*ln_t)
            t_pow1p45 = t*t_pow0p45
            C_2 = [C_OF_2[gases[i]] for i in range(n)]
            Tc_3 = 643.847
            inverse_Tc_3 = 1.0/Tc_3
            Tr_3 = inverse_Tc_3*T
            ln_Tr_2 = np.log(Tr_3)
            Tr_pow0p59_2 = np.exp(0.59*ln_Tr_2)
            inverse_Tr_2 = 1.0/Tr_3
            Tr_powm0p41_2 = Tr_pow0p59_2*inverse_Tr_2
            t_3 = (Tc_3 - T)*inverse_Tc_3
            B_2 = [B_OF_3[gases[i]] for i in range(n)]
            ln_t_3 = np.log(t_3)
            t_pow0p355_2 = np.exp(0.355*ln_t_3)
            A_2 = [A_OF_2[gases[i]] for i in range(n)]
            t_pow0p6_2 = np.exp(0.6*ln_t_3)
            t_pow2_3 = t_3*t_3
            t_pow3_3 = t_3*t_pow2_3
            t_pow3p6_2 = t_pow0p6_2*t_pow3_3
            t_pow0p89_2 = np.exp(0.89*ln_t_3)
            del (t_pow0p89, t_pow6, t_pow0p3, t_pow12, t_pow0p6, ln_t, t_pow0p45, ln_Tr_2, Tr_3,
                Tr_pow0p59_2, t_pow0p6_2, ln_t_3)
            t_pow1p89_2 = t_3*t_pow0p89_2
            wagner_sum_2 = (24.73308*t_pow1p89_2 - 9.220083*t_pow3p6_2 - 7.896657*t_3 - 27.81128*t_pow2_3 +
                9.355913*t_pow3_3)
            ln_Pr_sat_2 = inverse_Tr_2*wagner_sum_2
            Pc_3 = 21671000.0
            ln_P_sat_2 = ln_Pr_sat_2 + np.log(Pc_3)
            near_critical_2 = [(B_2[i]*t_pow0p355_2 + A_2[i])*inverse_Tr_2 + ln_P_sat_2 for i in range(n)]
            del (t_pow0p89_2, t_pow2_3, t_pow3_3, t_pow3p6_2, t_pow1p89_2, wagner_sum_2, ln_Pr_sat_2,
                inverse_Tr_2, B_2, t_pow0p355_2, A_2, ln_P_sat_2)
            ln_k_2 = [C_2[i]*Tr_powm0p41_2*np.exp(t_3) + near_critical_2[i] for i in range(n)]
            return (24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3,
                2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45, ln_k_2)

        def else_wagner_sum_2(solvent, T, Tc, inverse_Tc):

            def if_wagner_sum_3(T, Tc, inverse_Tc):
                t = (Tc - T)*inverse_Tc
                t_pow2 = t*t
                t_pow4 = t_pow2*t_pow2
                sqrt_t = np.sqrt(t)
                t_pow1p5 = sqrt_t*t
                ln_t = np.log(t)
                t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
                t_pow0p6667 = t_pow0p3333*t_pow0p3333
                t_pow1p667 = t*t_pow0p6667
                t_pow0p34 = np.exp(0.34*ln_t)
                t_pow0p1667 = np.sqrt(t_pow0p3333)
                t_pow0p8333 = t_pow0p1667*t_pow0p6667
                t_pow1p833 = t*t_pow0p8333
                return (1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2,
                    np.exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t +
                    0.39245142*t_pow1p833) - 1.0)

            def else_wagner_sum_3():
                return (np.nan, np.nan)

            (wagner_sum_3, density_excess) = (_branch(solvent == "CO2", if_wagner_sum_3, (T, Tc, inverse_Tc),
                else_wagner_sum_3, ()))
            return (wagner_sum_3, density_excess, [np.nan for i in range(n)])

        (wagner_sum_4, density_excess_2, ln_henry) = (_branch(solvent == "D2O", if_wagner_sum_2, (T, Tc,
            inverse_Tc, gases), else_wagner_sum_2, (solvent, T, Tc, inverse_Tc)))
        return (wagner_sum_4, density_excess_2, ln_henry)

    (wagner_sum_5, density_excess_3, ln_henry_2) = (_branch(solvent == "H2O", if_wagner_sum, (T, Tc,
        inverse_Tc, gases), else_wagner_sum, (solvent, T, Tc, inverse_Tc, gases)))
    ln_Pr_sat_3 = wagner_sum_5/Tr
    P_sat = Pc*np.exp(ln_Pr_sat_3)
    inverse_T = 1.0/T
    b = B_OF[solvent]
    R = 8.31446261815324
    RT = R*T
    inverse_RT = 1.0/RT
    ideal_density = inverse_RT*P
    B_each = b*ideal_density
    root_scale = np.sqrt(P)*inverse_RT
    sqrt_a_c = SQRT_A_C_OF[solvent]
    inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent]
    sqrt_T = np.sqrt(T)
    sqrt_Tr = inverse_sqrt_Tc*sqrt_T
    kappa = KAPPA_OF[solvent]
    sqrt_alpha = abs((sqrt_Tr - 1.0)*kappa - 1.0)
    sqrt_a = sqrt_a_c*sqrt_alpha
    del (Tc, inverse_Tc, Tr, wagner_sum_5, Pc, ln_Pr_sat_3, RT, inverse_sqrt_Tc, sqrt_Tr, kappa, sqrt_a_c,
        sqrt_alpha)
    sqrt_A = root_scale*sqrt_a
    sqrt_A_pow2 = sqrt_A*sqrt_A
    log_T = np.log(T)
    inverse = 1.0/(T - 227.0)
    inverse_2 = 1.0/(680.0 - T)
    factors = 1e-05*P
    gauge = factors - 1.01325
    gauge_pow2 = gauge*gauge
    gauge_2 = 1e-05*P_sat - 1.01325
    gauge_pow2_2 = gauge_2*gauge_2
    gauge_span = 0.5*gauge_pow2 - 0.5*gauge_pow2_2
    gauge_pow3 = gauge_2*gauge_pow2_2
    gauge_pow3_2 = gauge*gauge_pow2
    gauge_span_2 = 0.3333333333333333*gauge_pow3_2 - 0.3333333333333333*gauge_pow3
    gauge_span_3 = gauge - gauge_2
    integral_B = ((3.066994e-05*inverse_2 - 1.1173488e-07 - 2.6249802e-07*inverse + (3.49265e-10 -
        8.3571924e-13*T)*T)*gauge_span + (1.9767979e-11 - 9.6461948e-09*inverse_2 - 1.9144105e-10*inverse +
        3.1387857e-14*T)*gauge_span_2 + (5.3699517e-05 - 0.02682931*inverse_2 + 0.0022020163*inverse +
        (8.6255554e-10*T - 2.6538013e-07)*T)*gauge_span_3)
    beta0 = (14.3783204 - 2.51226677*log_T - 1.70502337*inverse - 422.185236*inverse_T + 4.43854508*inverse_2
        + (0.00560767406 - 2.61718135e-06*T)*T + integral_B)
    integral_two_C = ((2.2902837e-05 - 0.00043314252*inverse + 0.00051904777*inverse_2 + (8.69266e-11*T -
        9.0550901e-08)*T)*gauge_span_3)
    C_phi = (0.0124880954*log_T - 0.100588714 + 0.0683040995*inverse_2 + 0.293922611*inverse +
        8.61185543*inverse_T + (3.41172108e-08*T - 1.80529413e-05)*T + integral_two_C)
    del (gauge_pow2_2, gauge_pow2, gauge_pow3, gauge_pow3_2, gauge, gauge_2, gauge_span, gauge_span_2,
        integral_B, gauge_span_3, log_T, inverse_2, integral_two_C)
    salt = 0.018015268*nacl
    dmolality_dwater = -55.50847203605297*salt
    base = 1e-60 + nacl
    inverse_base = 1.0/base
    sqrt_base = np.sqrt(base)
    base_powm0p5 = inverse_base*sqrt_base
    dsqrt_m_dwater = 0.5*base_powm0p5*dmolality_dwater
    sqrt_m = np.sqrt(base)
    exp_2 = np.exp(-2.0*sqrt_m)
    beta1 = 119.311989*inverse_T - 0.483060685 - 4.23433299*inverse + 0.00140677479*T
    permittivity_shift = 4214200.0*inverse_T - 8032.5 + 2.1417*T
    permittivity = (342.79*np.exp((9.469e-07*T - 0.0050866)*T) + (3115.9/(T - 182.89) -
        2.0525)*np.log((factors + permittivity_shift)/(1000.0 + permittivity_shift)))
    bjerrum_length = 0.00013893545764438202*inverse_RT/permittivity
    T_scaled = 0.006666666666666667*T - 2.821
    tait_B5 = TAIT_B5_OF[solvent]
    tait_B4 = TAIT_B4_OF[solvent]
    tait_B3 = TAIT_B3_OF[solvent]
    tait_B2 = TAIT_B2_OF[solvent]
    tait_B1 = TAIT_B1_OF[solvent]
    tait_B0 = TAIT_B0_OF[solvent]
    tait_B = (1000000.0*np.exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled +
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0))
    del (inverse_base, sqrt_base, base_powm0p5, base, inverse, factors, permittivity_shift, permittivity,
        tait_B5, tait_B4, tait_B3, tait_B2, tait_B1, tait_B0)
    overpressure = P - P_sat
    squeeze = np.log(1.0 + overpressure/tait_B)
    tait_C3 = TAIT_C3_OF[solvent]
    tait_C2 = TAIT_C2_OF[solvent]
    tait_C1 = TAIT_C1_OF[solvent]
    tait_C0 = TAIT_C0_OF[solvent]
    tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0
    compression = 1.0 - squeeze*tait_C
    rho_c = RHO_C_OF[solvent]
    rho_liquid = (1.0 + density_excess_3)*rho_c
    rho_water = rho_liquid/compression
    A_phi = 87029100380.77058*np.sqrt(bjerrum_length*rho_water)*bjerrum_length
    dpitzer_dwater = ((2.0*beta0 + C_phi*nacl)*dmolality_dwater + (2.0*(1.0 +
        2.0*sqrt_m)*dsqrt_m_dwater*exp_2 - 2.0*dsqrt_m_dwater*exp_2)*beta1 + C_phi*dmolality_dwater*nacl -
        4.0*A_phi*dsqrt_m_dwater/(1.0 + 1.2*sqrt_m))
    del (T_scaled, tait_C3, tait_C2, tait_C1, tait_C0, density_excess_3, rho_c, compression, bjerrum_length,
        beta0, C_phi, dsqrt_m_dwater, sqrt_m, exp_2, beta1, A_phi)
    dper_salt_dwater = dpitzer_dwater - 2.0
    dG_salt_dwater = dper_salt_dwater*salt
    poynting = ((1.0 + tait_C)*overpressure - (overpressure + tait_B)*squeeze*tait_C)*inverse_RT/rho_liquid
    ideal_density_2 = P_sat*inverse_RT
    B_each_2 = b*ideal_density_2
    c2 = B_each_2 - 1.0
    c2_pow2 = c2*c2
    root_scale_2 = np.sqrt(P_sat)*inverse_RT
    sqrt_A_2 = root_scale_2*sqrt_a
    sqrt_A_pow2_2 = sqrt_A_2*sqrt_A_2
    del (dpitzer_dwater, salt, dper_salt_dwater, tait_B, overpressure, squeeze, tait_C, b, ideal_density_2,
        sqrt_a, root_scale_2, sqrt_A_2)
    c1 = (-2.0 - 3.0*B_each_2)*B_each_2 + sqrt_A_pow2_2
    p = 0.3333333333333333*c1 - 0.1111111111111111*c2_pow2
    p_pow2 = p*p
    p_pow3 = p*p_pow2
    c0 = ((1.0 + B_each_2)*B_each_2 - sqrt_A_pow2_2)*B_each_2
    c2_pow3 = c2*c2_pow2
    q = 0.16666666666666666*c1*c2 - 0.5*c0 - 0.037037037037037035*c2_pow3
    q_pow2 = q*q
    discriminant = p_pow3 + q_pow2

    def if_depressed_root(p, q):
        radius = np.sqrt(-p)
        return (2.0*radius*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q/(p*radius), 1.0),
            -1.0))),)

    def else_depressed_root(discriminant, q, p):
        u = np.cbrt(np.sqrt(discriminant)*np.where(q < 0.0, -1.0, 1.0) + q)
        return (np.where(u == 0.0, 0.0, u - p/u),)

    (depressed_root,) = (_branch(discriminant < 0.0, if_depressed_root, (p, q), else_depressed_root,
        (discriminant, q, p)))
    Z_rough = depressed_root - 0.3333333333333333*c2
    factors_2 = (Z_rough + c2)*Z_rough
    dcubic_dZ = (2.0*Z_rough + c2)*Z_rough + c1 + factors_2
    cubic = (c1 + factors_2)*Z_rough + c0
    del (p_pow2, c2_pow2, c2_pow3, p_pow3, q_pow2, p, q, discriminant, depressed_root, c2, c1, c0, factors_2)
    Z_largest = Z_rough - np.where(dcubic_dZ > 1e-08, cubic/dcubic_dZ, 0.0)
    packing = B_each_2/Z_largest
    base_2 = 1.0 - 0.41421356237309503*packing
    inverse_3 = 1.0/base_2
    terms = 1.0 + 2.414213562373095*packing
    attraction = 0.3535533905932738*np.log(inverse_3*terms)
    inverse_B_each = 1.0/B_each_2
    dA_dy_water = 2.0*sqrt_A_pow2_2
    inverse_base_2 = 1.0/base_2
    base_powm2 = inverse_base_2*inverse_base_2
    dattraction_dy_water = (0.3535533905932738*(2.414213562373095*inverse_3*packing +
        0.41421356237309503*base_powm2*packing*terms)*base_2/terms)
    terms_2 = 1.0 - packing
    drepulsion_dy_water = packing/terms_2
    repulsion = -np.log(terms_2)
    dF_dy_water = (attraction*inverse_B_each*sqrt_A_pow2_2 - attraction*dA_dy_water*inverse_B_each -
        dattraction_dy_water*inverse_B_each*sqrt_A_pow2_2 + drepulsion_dy_water + repulsion)
    del (Z_rough, dcubic_dZ, cubic, B_each_2, inverse_base_2, base_2, inverse_3, terms, base_powm2, packing,
        terms_2, sqrt_A_pow2_2, attraction, inverse_B_each, dA_dy_water, dattraction_dy_water,
        drepulsion_dy_water, repulsion)
    ln_phi_water = dF_dy_water - np.log(Z_largest)
    ln_f_steam = ln_phi_water + np.log(P_sat)
    ln_f_pure = ln_f_steam + poynting
    inverse_P = 1.0/P
    dA_dy_water_2 = 2.0*sqrt_A_pow2

    def if_y_first(dG_salt_dwater, ln_f_pure, inverse_P):
        dG_liquid_dwater = dG_salt_dwater + ln_f_pure
        y_ideal = inverse_P*np.exp(dG_liquid_dwater)
        minimum_y_ideal = np.minimum(y_ideal, 1.0)
        return (minimum_y_ideal,)

    def else_y_first(dG_salt_dwater, ln_f_pure, B_each, sqrt_A_pow2, dA_dy_water_2, P, inverse_P, nacl):
        dG_liquid_dwater = dG_salt_dwater + ln_f_pure
        c2_2 = B_each - 1.0
        c2_pow2_2 = c2_2*c2_2
        c1_2 = (-2.0 - 3.0*B_each)*B_each + sqrt_A_pow2
        p_2 = 0.3333333333333333*c1_2 - 0.1111111111111111*c2_pow2_2
        p_pow2_2 = p_2*p_2
        p_pow3_2 = p_2*p_pow2_2
        c0_2 = ((1.0 + B_each)*B_each - sqrt_A_pow2)*B_each
        c2_pow3_2 = c2_2*c2_pow2_2
        q_2 = 0.16666666666666666*c1_2*c2_2 - 0.5*c0_2 - 0.037037037037037035*c2_pow3_2
        q_pow2_2 = q_2*q_2
        discriminant_2 = p_pow3_2 + q_pow2_2

        def if_depressed_root_2(p_2, q_2):
            radius_2 = np.sqrt(-p_2)
            return (2.0*radius_2*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q_2/(p_2*
                radius_2), 1.0), -1.0))),)

        def else_depressed_root_2(discriminant_2, q_2, p_2):
            u_2 = np.cbrt(np.sqrt(discriminant_2)*np.where(q_2 < 0.0, -1.0, 1.0) + q_2)
            return (np.where(u_2 == 0.0, 0.0, u_2 - p_2/u_2),)

        (depressed_root_2,) = (_branch(discriminant_2 < 0.0, if_depressed_root_2, (p_2, q_2),
            else_depressed_root_2, (discriminant_2, q_2, p_2)))
        Z_rough_2 = depressed_root_2 - 0.3333333333333333*c2_2
        factors_3 = (Z_rough_2 + c2_2)*Z_rough_2
        dcubic_dZ_2 = (2.0*Z_rough_2 + c2_2)*Z_rough_2 + c1_2 + factors_3
        cubic_2 = (c1_2 + factors_3)*Z_rough_2 + c0_2
        del (p_pow2_2, c2_pow2_2, c2_pow3_2, p_pow3_2, q_pow2_2, p_2, q_2, discriminant_2, depressed_root_2,
            c2_2, c1_2, c0_2, factors_3)
        Z_largest_2 = Z_rough_2 - np.where(dcubic_dZ_2 > 1e-08, cubic_2/dcubic_dZ_2, 0.0)
        packing_2 = B_each/Z_largest_2
        base_3 = 1.0 - 0.41421356237309503*packing_2
        inverse_4 = 1.0/base_3
        terms_3 = 1.0 + 2.414213562373095*packing_2
        attraction_2 = 0.3535533905932738*np.log(inverse_4*terms_3)
        inverse_B_each_2 = 1.0/B_each
        inverse_base_3 = 1.0/base_3
        base_powm2_2 = inverse_base_3*inverse_base_3
        dattraction_dy_water_2 = (0.3535533905932738*(2.414213562373095*inverse_4*packing_2 +
            0.41421356237309503*base_powm2_2*packing_2*terms_3)*base_3/terms_3)
        terms_4 = 1.0 - packing_2
        drepulsion_dy_water_2 = packing_2/terms_4
        repulsion_2 = -np.log(terms_4)
        dF_dy_water_2 = (attraction_2*inverse_B_each_2*sqrt_A_pow2 -
            attraction_2*dA_dy_water_2*inverse_B_each_2 - dattraction_dy_water_2*inverse_B_each_2*sqrt_A_pow2
            + drepulsion_dy_water_2 + repulsion_2)
        del (Z_rough_2, dcubic_dZ_2, cubic_2, inverse_base_3, base_3, inverse_4, terms_3, base_powm2_2,
            packing_2, terms_4, attraction_2, inverse_B_each_2, dattraction_dy_water_2,
            drepulsion_dy_water_2, repulsion_2)
        ln_phi_water_2 = dF_dy_water_2 - np.log(Z_largest_2)
        ln_f_steam_2 = ln_phi_water_2 + np.log(P)
        y_ideal = inverse_P*np.exp(dG_liquid_dwater)
        minimum_y_ideal = np.minimum(y_ideal, 1.0)
        return (np.where((nacl > 0.0) & (dG_liquid_dwater < ln_f_steam_2), minimum_y_ideal, np.nan),)

    (y_first,) = (_branch(P_sat < P, if_y_first, (dG_salt_dwater, ln_f_pure, inverse_P), else_y_first,
        (dG_salt_dwater, ln_f_pure, B_each, sqrt_A_pow2, dA_dy_water_2, P, inverse_P, nacl)))
    Pc_gas = [PC_GAS_OF[gases[i]] for i in range(n)]
    Pc_mean = sum(Pc_gas[i]*z[i] for i in range(n))
    Tc_gas = [TC_GAS_OF[gases[i]] for i in range(n)]
    Tc_mean = sum(Tc_gas[i]*z[i] for i in range(n))
    b_2 = [B_OF[gases[i]] for i in range(n)]
    B_each_3 = [b_2[i]*ideal_density for i in range(n)]
    warm = 1.0 - 350.0*inverse_T
    water_k2 = [WATER_K2_OF[gases[i]] for i in range(n)]
    water_k1 = [WATER_K1_OF[gases[i]] for i in range(n)]
    water_k0 = [WATER_K0_OF[gases[i]] for i in range(n)]
    k_water = [(warm*water_k2[i] + water_k1[i])*warm + water_k0[i] for i in range(n)]
    del (Z_largest, dF_dy_water, ln_phi_water, ln_f_steam, P_sat, Pc_gas, Tc_gas, ideal_density, b_2,
        water_k2, water_k1, water_k0)
    sqrt_a_c_2 = [SQRT_A_C_OF[gases[i]] for i in range(n)]
    inverse_sqrt_Tc_2 = [INVERSE_SQRT_TC_OF[gases[i]] for i in range(n)]
    sqrt_Tr_2 = [inverse_sqrt_Tc_2[i]*sqrt_T for i in range(n)]
    kappa_2 = [KAPPA_OF[gases[i]] for i in range(n)]
    sqrt_alpha_2 = [abs((sqrt_Tr_2[i] - 1.0)*kappa_2[i] - 1.0) for i in range(n)]
    sqrt_a_2 = [sqrt_a_c_2[i]*sqrt_alpha_2[i] for i in range(n)]
    sqrt_A_3 = [root_scale*sqrt_a_2[i] for i in range(n)]
    A_cross = [(2.0 - 2.0*k_water[i])*sqrt_A*sqrt_A_3[i] for i in range(n)]
    row = [ROW_OF[gases[i]] for i in range(n)]
    water_c2 = [WATER_C2_OF[gases[i]] for i in range(n)]
    water_c1 = [WATER_C1_OF[gases[i]] for i in range(n)]
    water_c0 = [WATER_C0_OF[gases[i]] for i in range(n)]
    mixing_volume = ([1e-06*((warm*water_c2[i] + water_c1[i])*warm + water_c0[i])*inverse_RT*P for i in
        range(n)])
    del (sqrt_T, inverse_sqrt_Tc_2, sqrt_Tr_2, kappa_2, sqrt_a_c_2, sqrt_alpha_2, root_scale, sqrt_a_2,
        sqrt_A, k_water, inverse_RT, warm, water_c2, water_c1, water_c0)
    salting_s2 = [SALTING_S2_OF[gases[i]] for i in range(n)]
    theta = 1.0 - 298.15*inverse_T
    salting_s1 = [SALTING_S1_OF[gases[i]] for i in range(n)]
    salting_s0 = [SALTING_S0_OF[gases[i]] for i in range(n)]
    s = [(1.0 + (salting_s2[i]*theta + salting_s1[i])*theta)*salting_s0[i] for i in range(n)]
    salting_sigma = [SALTING_SIGMA_OF[gases[i]] for i in range(n)]
    terms_5 = [1.0 + salting_sigma[i]*nacl for i in range(n)]
    dsalting_dwater = ([dmolality_dwater*s[i]*terms_5[i] + dmolality_dwater*s[i]*salting_sigma[i]*nacl for i
        in range(n)])
    attraction_A1 = [ATTRACTION_A1_OF[gases[i]] for i in range(n)]
    attraction_A_rho = [ATTRACTION_A_RHO_OF[gases[i]] for i in range(n)]
    densified = 1.8015268e-05*rho_water - 1.8015268e-05*rho_liquid
    attraction_A0 = [ATTRACTION_A0_OF[gases[i]] for i in range(n)]
    A_liquid = [attraction_A1[i]*theta + attraction_A_rho[i]*densified + attraction_A0[i] for i in range(n)]
    size_2 = [SIZE_OF[gases[i]] for i in range(n)]
    volume_xi = [VOLUME_XI_OF[gases[i]] for i in range(n)]
    xi = [volume_xi[i] - 0.9181*size_2[i] for i in range(n)]
    theta_2 = 1000.0*inverse_T
    volume_b = [VOLUME_B_OF[gases[i]] for i in range(n)]
    b_3 = [9.2327*size_2[i] + volume_b[i] for i in range(n)]
    del (salting_s2, salting_s1, salting_s0, dmolality_dwater, salting_sigma, theta, attraction_A1,
        attraction_A_rho, densified, attraction_A0, volume_xi, volume_b)
    volume_c = [VOLUME_C_OF[gases[i]] for i in range(n)]
    volume_a = [VOLUME_A_OF[gases[i]] for i in range(n)]
    a = [volume_a[i] - 7.8886*size_2[i] for i in range(n)]
    density_slope = [np.sqrt(theta_2)*b_3[i] + theta_2*volume_c[i] + a[i] for i in range(n)]
    ln_k_density = [xi[i]*np.log(rho_liquid) + 1.8015268e-05*density_slope[i]*rho_liquid for i in range(n)]
    ln_k_density_2 = ([(1.0 - xi[i])*poynting + xi[i]*np.log(rho_water) +
        1.8015268e-05*density_slope[i]*rho_water for i in range(n)])
    ln_k_3 = [ln_henry_2[i] - ln_k_density[i] + ln_k_density_2[i] for i in range(n)]
    del (size_2, volume_a, theta_2, b_3, volume_c, a, rho_liquid, rho_water, poynting, xi, density_slope,
        ln_henry_2, ln_k_density, ln_k_density_2)
    salting = [s[i]*terms_5[i]*nacl for i in range(n)]
    ln_k_brine = [ln_k_3[i] + salting[i] for i in range(n)]
    cold = 300.0*inverse_T
    inverse_cold = 1.0/cold
    cold_powm2 = inverse_cold*inverse_cold
    knee_at_300 = [KNEE_AT_300_OF[gases[i]] for i in range(n)]
    knee = [cold_powm2*knee_at_300[i] for i in range(n)]
    shift_u1 = [SHIFT_U1_OF[gases[i]] for i in range(n)]
    shift_u0 = [SHIFT_U0_OF[gases[i]] for i in range(n)]
    shift_s2 = [SHIFT_S2_OF[gases[i]] for i in range(n)]
    shift_s1 = [SHIFT_S1_OF[gases[i]] for i in range(n)]
    shift_s0 = [SHIFT_S0_OF[gases[i]] for i in range(n)]
    P_pow2 = P*P
    knee_pow2 = [knee[i]*knee[i] for i in range(n)]
    base_4 = [P_pow2 + knee_pow2[i] for i in range(n)]
    inverse_base_4 = [1.0/base_4[i] for i in range(n)]
    sqrt_base_2 = [np.sqrt(base_4[i]) for i in range(n)]
    base_powm0p5_2 = [inverse_base_4[i]*sqrt_base_2[i] for i in range(n)]
    del (s, terms_5, ln_k_3, salting, inverse_cold, cold_powm2, knee_at_300, P_pow2, knee_pow2, base_4,
        inverse_base_4, sqrt_base_2)
    shift_p2 = [SHIFT_P2_OF[gases[i]] for i in range(n)]
    shift_p1 = [SHIFT_P1_OF[gases[i]] for i in range(n)]
    high = 1e-08*P
    shift_q0 = [SHIFT_Q0_OF[gases[i]] for i in range(n)]
    shift_p0 = [SHIFT_P0_OF[gases[i]] for i in range(n)]
    delta = ([(((cold*shift_u1[i] + shift_u0[i])/(4.0*knee[i] + P) + ((cold*shift_s2[i] + shift_s1[i])*cold +
        shift_s0[i])*base_powm0p5_2[i])*P + ((cold*shift_p2[i] + shift_p1[i])*cold + high*shift_q0[i] +
        shift_p0[i])*high)*cold for i in range(n)])
    del (cold, knee, shift_u1, shift_u0, shift_s2, shift_s1, shift_s0, base_powm0p5_2, shift_p2, shift_p1,
        high, shift_q0, shift_p0)
    dy_dy_water = [-z[i] for i in range(n)]
    dwith_gases_dy_water = sum(A_cross[i]*dy_dy_water[i] for i in range(n))
    damong_gases_row_dy_water = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] +
        row[j]))*dy_dy_water[j]*sqrt_A_3[j] for j in range(n)) for i in range(n)])
    dB_gases_dy_water = sum(B_each_3[i]*dy_dy_water[i] for i in range(n))
    dB_dy_water = B_each + dB_gases_dy_water
    d2A_dy_water2 = dA_dy_water_2 + dwith_gases_dy_water
    dmixing_dy_water = sum(dy_dy_water[i]*mixing_volume[i] for i in range(n))
    damong_gases_row_dy_water_2 = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] +
        row[j]))*sqrt_A_3[i]*dy_dy_water[j]*sqrt_A_3[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[j] +
        row[i]))*sqrt_A_3[i]*dy_dy_water[j]*sqrt_A_3[j] for j in range(n)) for i in range(n)])

    def step_best_y_water(best_y_water, best_dissolved, best_attracted, best_dense, best_fugacity,
        second_run, z, B_each_3, B_each, sqrt_A_pow2, A_cross, row, sqrt_A_3, mixing_volume, A_liquid,
        ln_k_brine, delta, P, dsalting_dwater, dG_salt_dwater, ln_f_pure, inverse_P, dy_dy_water,
        damong_gases_row_dy_water, dwith_gases_dy_water, dB_dy_water, d2A_dy_water2, dmixing_dy_water,
        damong_gases_row_dy_water_2, Pc_mean, Tc_mean, T, inverse_T):

        def step_trial_y_water(trial_y_water, trial_dissolved, trial_attracted, z, B_each_3, B_each,
            sqrt_A_pow2, A_cross, row, sqrt_A_3, second_run, mixing_volume, A_liquid, ln_k_brine, delta, P,
            dsalting_dwater, dG_salt_dwater, ln_f_pure, inverse_P, dy_dy_water, damong_gases_row_dy_water,
            dwith_gases_dy_water, dB_dy_water, d2A_dy_water2, dmixing_dy_water, damong_gases_row_dy_water_2):
            dry = 1.0 - trial_y_water
            y = [dry*z[i] for i in range(n)]
            B_gases = sum(B_each_3[i]*y[i] for i in range(n))
            B_3 = B_each*trial_y_water + B_gases
            factors_sqrt_A_pow2 = sqrt_A_pow2*trial_y_water
            with_gases = sum(A_cross[i]*y[i] for i in range(n))
            among_gases_row = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] + row[j]))*sqrt_A_3[j]*y[j] for j in
                range(n)) for i in range(n)])
            among_gases = sum(among_gases_row[i]*sqrt_A_3[i]*y[i] for i in range(n))
            A_3 = (factors_sqrt_A_pow2 + with_gases)*trial_y_water + among_gases
            terms_6 = 1.0 + B_3
            terms_7 = B_3*terms_6 - A_3
            c0_3 = B_3*terms_7
            c2_3 = B_3 - 1.0
            c2_pow2_3 = c2_3*c2_3
            terms_8 = -2.0 - 3.0*B_3
            factors_4 = B_3*terms_8
            c1_3 = A_3 + factors_4
            p_3 = 0.3333333333333333*c1_3 - 0.1111111111111111*c2_pow2_3
            p_pow2_3 = p_3*p_3
            p_pow3_3 = p_3*p_pow2_3
            c2_pow3_3 = c2_3*c2_pow2_3
            q_3 = 0.16666666666666666*c1_3*c2_3 - 0.5*c0_3 - 0.037037037037037035*c2_pow3_3
            q_pow2_3 = q_3*q_3
            discriminant_3 = p_pow3_3 + q_pow2_3

            def if_depressed_root_3(p_3, q_3):
                radius_3 = np.sqrt(-p_3)
                return (2.0*radius_3*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q_3/(p_3*
                    radius_3), 1.0), -1.0))),)

            def else_depressed_root_3(discriminant_3, q_3, p_3):
                u_3 = np.cbrt(np.sqrt(discriminant_3)*np.where(q_3 < 0.0, -1.0, 1.0) + q_3)
                return (np.where(u_3 == 0.0, 0.0, u_3 - p_3/u_3),)

            (depressed_root_3,) = (_branch(discriminant_3 < 0.0, if_depressed_root_3, (p_3, q_3),
                else_depressed_root_3, (discriminant_3, q_3, p_3)))
            Z_rough_3 = depressed_root_3 - 0.3333333333333333*c2_3
            factors_5 = (Z_rough_3 + c2_3)*Z_rough_3
            dcubic_dZ_3 = (2.0*Z_rough_3 + c2_3)*Z_rough_3 + c1_3 + factors_5
            del (B_gases, among_gases, p_pow2_3, c2_pow2_3, c2_pow3_3, p_pow3_3, q_pow2_3, p_3, q_3,
                discriminant_3, depressed_root_3, c2_3)
            cubic_3 = (c1_3 + factors_5)*Z_rough_3 + c0_3
            Z_largest_3 = Z_rough_3 - np.where(dcubic_dZ_3 > 1e-08, cubic_3/dcubic_dZ_3, 0.0)
            inverse_Z_largest = 1.0/Z_largest_3
            root_product = -c0_3*inverse_Z_largest
            root_mean = 0.5*(c1_3 - root_product)*inverse_Z_largest
            root_mean_pow2 = root_mean*root_mean
            root_spread = root_mean_pow2 - root_product

            def if_Z_root(root_spread, root_mean, root_product, B_3, Z_largest_3):
                Z_smallest = root_product/(np.sqrt(root_spread) + root_mean)
                return (np.where(Z_smallest > B_3, Z_smallest, Z_largest_3),)

            def else_Z_root(Z_largest_3):
                return (Z_largest_3,)

            (Z_root,) = (_branch((root_mean > 0.0) & (root_spread > 0.0) & (second_run > 0.0), if_Z_root,
                (root_spread, root_mean, root_product, B_3, Z_largest_3), else_Z_root, (Z_largest_3,)))
            del (factors_5, Z_rough_3, dcubic_dZ_3, cubic_3, c0_3, c1_3, inverse_Z_largest, root_mean_pow2,
                Z_largest_3, root_product, root_mean, root_spread)
            dpacking_dB_gases = 1.0/Z_root
            packing_3 = B_3*dpacking_dB_gases
            base_5 = 1.0 - 0.41421356237309503*packing_3
            base_6 = 1.0 + 2.414213562373095*packing_3
            inverse_5 = 1.0/base_6
            dpacking_dy_water = B_each*dpacking_dB_gases
            inverse_6 = 1.0/base_5
            inverse_base_5 = 1.0/base_5
            base_powm2_3 = inverse_base_5*inverse_base_5
            terms_9 = (2.414213562373095*dpacking_dy_water*inverse_6 +
                0.41421356237309503*base_6*base_powm2_3*dpacking_dy_water)
            dattraction_dy_water_3 = 0.3535533905932738*base_5*inverse_5*terms_9
            inverse_B = 1.0/B_3
            attraction_3 = 0.3535533905932738*np.log(base_6*inverse_6)
            dA_dy_water_3 = 2.0*sqrt_A_pow2*trial_y_water + with_gases
            B_powm2 = inverse_B*inverse_B
            base_7 = 1.0 - packing_3
            inverse_7 = 1.0/base_7
            drepulsion_dy_water_3 = dpacking_dy_water*inverse_7
            repulsion_3 = -np.log(base_7)
            dF_dy_water_3 = (A_3*B_each*B_powm2*attraction_3 - A_3*dattraction_dy_water_3*inverse_B -
                attraction_3*dA_dy_water_3*inverse_B + drepulsion_dy_water_3 + repulsion_3)
            mixing = sum(mixing_volume[i]*y[i] for i in range(n))
            factors_6 = -mixing*trial_y_water
            dF_wet_dy_water = dF_dy_water_3 + factors_6 + mixing
            ln_phi_water_3 = dF_wet_dy_water - np.log(Z_root)
            N_liquid = 1.0 + trial_dissolved
            room = 1.0 + 3.0*trial_dissolved
            inverse_room = 1.0/room
            room_powm2 = inverse_room*inverse_room
            dG_liquid_dattracted = -inverse_room*trial_dissolved
            dG_liquid_ddissolved = (3.0*room_powm2*trial_attracted*trial_dissolved - np.log(N_liquid) -
                inverse_room*trial_attracted)
            ln_f_over_n = ([A_liquid[i]*dG_liquid_dattracted + dG_liquid_ddissolved + ln_k_brine[i] for i in
                range(n)])
            dF_dwith_gases = -attraction_3*inverse_B*trial_y_water
            terms_10 = (2.414213562373095*dpacking_dB_gases*inverse_6 +
                0.41421356237309503*base_6*base_powm2_3*dpacking_dB_gases)
            dattraction_dB_gases = 0.3535533905932738*base_5*inverse_5*terms_10
            drepulsion_dB_gases = dpacking_dB_gases*inverse_7
            dF_dB_gases = A_3*B_powm2*attraction_3 - A_3*dattraction_dB_gases*inverse_B + drepulsion_dB_gases
            among_gases_row_2 = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] +
                row[j]))*sqrt_A_3[i]*sqrt_A_3[j]*y[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[j] +
                row[i]))*sqrt_A_3[i]*sqrt_A_3[j]*y[j] for j in range(n)) for i in range(n)])
            dF_damong_gases = -attraction_3*inverse_B
            dF_wet_ddry_amount = factors_6 + repulsion_3
            ln_phi = ([A_cross[i]*dF_dwith_gases - np.log(Z_root) + B_each_3[i]*dF_dB_gases +
                among_gases_row_2[i]*dF_damong_gases + mixing_volume[i]*trial_y_water + dF_wet_ddry_amount +
                delta[i] for i in range(n)])
            del (packing_3, drepulsion_dy_water_3, dF_dy_water_3, dF_wet_dy_water, room,
                dG_liquid_dattracted, dG_liquid_ddissolved, drepulsion_dB_gases, repulsion_3, factors_6,
                dF_dwith_gases, dF_dB_gases, dF_wet_ddry_amount)
            exp_3 = [np.exp(ln_phi[i] - ln_f_over_n[i]) for i in range(n)]
            n_2 = [dry*exp_3[i]*z[i]*P for i in range(n)]
            dstandard_dwater = sum(dsalting_dwater[i]*n_2[i] for i in range(n))
            dG_liquid_dwater_2 = (room_powm2*trial_attracted*trial_dissolved - np.log(N_liquid) +
                dG_salt_dwater + dstandard_dwater + ln_f_pure)
            exp_4 = np.exp(dG_liquid_dwater_2 - ln_phi_water_3)
            y_mapped = exp_4*inverse_P
            longest_step = np.minimum(np.maximum(y_mapped, trial_y_water), 0.1)
            d2G_liquid_dattracted_ddissolved = 3.0*room_powm2*trial_dissolved - inverse_room
            room_powm3 = inverse_room*room_powm2
            d2G_liquid_ddissolved2 = (6.0*room_powm2*trial_attracted - 1.0/N_liquid -
                18.0*room_powm3*trial_attracted*trial_dissolved)
            dln_f_over_n_ddissolved = ([A_liquid[i]*d2G_liquid_dattracted_ddissolved + d2G_liquid_ddissolved2
                for i in range(n)])
            dn_ddissolved = [-dln_f_over_n_ddissolved[i]*dry*exp_3[i]*z[i]*P for i in range(n)]
            ddissolved_mapped_ddissolved = sum(dn_ddissolved[i] for i in range(n))
            dissolved_mapped = sum(n_2[i] for i in range(n))
            ratio = np.minimum(trial_dissolved/np.maximum(dissolved_mapped, 1e-200), 1.0)
            J22 = 1.0 - ddissolved_mapped_ddissolved*ratio
            dn_dattracted = [-d2G_liquid_dattracted_ddissolved*dry*exp_3[i]*z[i]*P for i in range(n)]
            dattracted_mapped_dattracted = sum(A_liquid[i]*dn_dattracted[i] for i in range(n))
            J33 = 1.0 - dattracted_mapped_dattracted*ratio
            ddissolved_mapped_dattracted = sum(dn_dattracted[i] for i in range(n))
            J23 = -ddissolved_mapped_dattracted*ratio
            del (ln_f_over_n, ln_phi, dstandard_dwater, ln_phi_water_3, dG_liquid_dwater_2, inverse_room,
                d2G_liquid_ddissolved2, dln_f_over_n_ddissolved, ddissolved_mapped_ddissolved,
                d2G_liquid_dattracted_ddissolved, dattracted_mapped_dattracted, ddissolved_mapped_dattracted)
            dattracted_mapped_ddissolved = sum(A_liquid[i]*dn_ddissolved[i] for i in range(n))
            J32 = -dattracted_mapped_ddissolved*ratio
            cofactor11 = J22*J33 - J23*J32
            gap = y_mapped - trial_y_water
            d2standard_dwater_dattracted = sum(dn_dattracted[i]*dsalting_dwater[i] for i in range(n))
            d2G_liquid_dwater_dattracted = room_powm2*trial_dissolved + d2standard_dwater_dattracted
            dy_mapped_dattracted = d2G_liquid_dwater_dattracted*exp_4*inverse_P
            ratio_2 = np.minimum(trial_y_water/np.maximum(y_mapped, 1e-200), 1.0)
            J13 = -dy_mapped_dattracted*ratio_2
            d2standard_dwater_ddissolved = sum(dn_ddissolved[i]*dsalting_dwater[i] for i in range(n))
            d2G_liquid_dwater_ddissolved = (room_powm2*trial_attracted - 1.0/N_liquid -
                6.0*room_powm3*trial_attracted*trial_dissolved + d2standard_dwater_ddissolved)
            dy_mapped_ddissolved = d2G_liquid_dwater_ddissolved*exp_4*inverse_P
            del (dattracted_mapped_ddissolved, dn_dattracted, d2standard_dwater_dattracted,
                d2G_liquid_dwater_dattracted, y_mapped, dy_mapped_dattracted, dn_ddissolved, N_liquid,
                room_powm2, room_powm3, d2standard_dwater_ddissolved, d2G_liquid_dwater_ddissolved)
            J12 = -dy_mapped_ddissolved*ratio_2
            cofactor21 = J13*J32 - J12*J33
            gap_2 = dissolved_mapped - trial_dissolved
            cofactor31 = J12*J23 - J13*J22
            attracted_mapped = sum(A_liquid[i]*n_2[i] for i in range(n))
            gap_3 = attracted_mapped - trial_attracted
            Z_root_powm2 = dpacking_dB_gases*dpacking_dB_gases
            damong_gases_dy_water = (sum(among_gases_row[i]*dy_dy_water[i]*sqrt_A_3[i] +
                damong_gases_row_dy_water[i]*sqrt_A_3[i]*y[i] for i in range(n)))
            dA_dy_water_4 = ((dwith_gases_dy_water + sqrt_A_pow2)*trial_y_water + damong_gases_dy_water +
                factors_sqrt_A_pow2 + with_gases)
            dZ_dy_water = ((-(B_3*dB_dy_water - dA_dy_water_4 + dB_dy_water*terms_6)*B_3 -
                (Z_root*dB_dy_water + dB_dy_water*terms_8 - 3.0*B_3*dB_dy_water + dA_dy_water_4)*Z_root -
                dB_dy_water*terms_7)/((2.0*Z_root - 1.0 + B_3)*Z_root + (B_3 - 1.0 + Z_root)*Z_root + A_3 +
                factors_4))
            del (dy_mapped_ddissolved, dissolved_mapped, n_2, attracted_mapped, y, among_gases_row,
                factors_sqrt_A_pow2, with_gases, damong_gases_dy_water, terms_6, terms_7, terms_8, factors_4,
                Z_root)
            d2packing_dy_water2 = -B_each*Z_root_powm2*dZ_dy_water
            dpacking_dy_water_2 = dB_dy_water*dpacking_dB_gases - B_3*Z_root_powm2*dZ_dy_water
            base_powm3 = base_powm2_3*inverse_base_5
            inverse_base_6 = 1.0/base_6
            base_powm2_4 = inverse_base_6*inverse_base_6
            d2attraction_dy_water2 = (0.3535533905932738*(2.414213562373095*d2packing_dy_water2*inverse_6 +
                0.41421356237309503*base_6*base_powm2_3*d2packing_dy_water2 +
                2.0*base_powm2_3*dpacking_dy_water*dpacking_dy_water_2 + 0.3431457505076198*base_6*base_powm3*
                dpacking_dy_water*dpacking_dy_water_2)*base_5*inverse_5 -
                0.14644660940672624*dpacking_dy_water_2*inverse_5*terms_9 - 0.8535533905932737*base_5*
                base_powm2_4*dpacking_dy_water_2*terms_9)
            dattraction_dy_water_4 = (0.3535533905932738*(2.414213562373095*dpacking_dy_water_2*inverse_6 +
                0.41421356237309503*base_6*base_powm2_3*dpacking_dy_water_2)*base_5*inverse_5)
            B_powm3 = B_powm2*inverse_B
            inverse_base_7 = 1.0/base_7
            base_powm2_5 = inverse_base_7*inverse_base_7
            d2repulsion_dy_water2 = (d2packing_dy_water2*inverse_7 +
                base_powm2_5*dpacking_dy_water*dpacking_dy_water_2)
            drepulsion_dy_water_4 = dpacking_dy_water_2*inverse_7
            d2F_dy_water2 = (A_3*B_each*B_powm2*dattraction_dy_water_4 - A_3*d2attraction_dy_water2*inverse_B
                - attraction_3*d2A_dy_water2*inverse_B - dA_dy_water_3*dattraction_dy_water_4*inverse_B -
                dA_dy_water_4*dattraction_dy_water_3*inverse_B +
                A_3*B_powm2*dB_dy_water*dattraction_dy_water_3 + B_each*B_powm2*attraction_3*dA_dy_water_4 +
                B_powm2*attraction_3*dA_dy_water_3*dB_dy_water -
                2.0*A_3*B_each*B_powm3*attraction_3*dB_dy_water + d2repulsion_dy_water2 +
                drepulsion_dy_water_4)
            del (B_3, inverse_base_5, inverse_base_6, terms_9, base_7, inverse_base_7, dpacking_dy_water,
                d2packing_dy_water2, dattraction_dy_water_3, dA_dy_water_3, d2attraction_dy_water2,
                d2repulsion_dy_water2)
            factors_7 = -dmixing_dy_water*trial_y_water
            d2F_wet_dy_water2 = d2F_dy_water2 - mixing + dmixing_dy_water + factors_7
            factors_8 = -dZ_dy_water*dpacking_dB_gases
            dln_phi_water_dy_water = d2F_wet_dy_water2 + factors_8
            d2F_dwith_gases_dy_water = (B_powm2*attraction_3*dB_dy_water*trial_y_water -
                dattraction_dy_water_4*inverse_B*trial_y_water + dF_damong_gases)
            d2packing_dB_gases_dy_water = -Z_root_powm2*dZ_dy_water
            d2attraction_dB_gases_dy_water = (0.3535533905932738*(2.414213562373095*
                d2packing_dB_gases_dy_water*inverse_6 + 0.41421356237309503*base_6*base_powm2_3*
                d2packing_dB_gases_dy_water + 2.0*base_powm2_3*dpacking_dB_gases*dpacking_dy_water_2 +
                0.3431457505076198*base_6*base_powm3*dpacking_dB_gases*dpacking_dy_water_2)*base_5*inverse_5
                - 0.14644660940672624*dpacking_dy_water_2*inverse_5*terms_10 - 0.8535533905932737*base_5*
                base_powm2_4*dpacking_dy_water_2*terms_10)
            del (d2F_dy_water2, d2F_wet_dy_water2, Z_root_powm2, dZ_dy_water, base_5, base_6, inverse_5,
                inverse_6, base_powm2_3, terms_10, base_powm3, base_powm2_4)
            d2repulsion_dB_gases_dy_water = (d2packing_dB_gases_dy_water*inverse_7 +
                base_powm2_5*dpacking_dB_gases*dpacking_dy_water_2)
            d2F_dB_gases_dy_water = (A_3*B_powm2*dattraction_dy_water_4 + B_powm2*attraction_3*dA_dy_water_4
                - A_3*d2attraction_dB_gases_dy_water*inverse_B - dA_dy_water_4*dattraction_dB_gases*inverse_B
                + A_3*B_powm2*dB_dy_water*dattraction_dB_gases - 2.0*A_3*B_powm3*attraction_3*dB_dy_water +
                d2repulsion_dB_gases_dy_water)
            d2F_damong_gases_dy_water = B_powm2*attraction_3*dB_dy_water - dattraction_dy_water_4*inverse_B
            del (dpacking_dB_gases, inverse_7, dpacking_dy_water_2, base_powm2_5,
                d2packing_dB_gases_dy_water, A_3, dattraction_dB_gases, dA_dy_water_4, B_powm3,
                d2attraction_dB_gases_dy_water, d2repulsion_dB_gases_dy_water, inverse_B, attraction_3,
                B_powm2, dattraction_dy_water_4)
            d2F_wet_ddry_amount_dy_water = drepulsion_dy_water_4 - mixing + factors_7
            dln_phi_dy_water = ([A_cross[i]*d2F_dwith_gases_dy_water + B_each_3[i]*d2F_dB_gases_dy_water +
                among_gases_row_2[i]*d2F_damong_gases_dy_water +
                dF_damong_gases*damong_gases_row_dy_water_2[i] + d2F_wet_ddry_amount_dy_water + factors_8 +
                mixing_volume[i] for i in range(n)])
            dn_dy_water = [dln_phi_dy_water[i]*dry*exp_3[i]*z[i]*P - exp_3[i]*z[i]*P for i in range(n)]
            del (mixing, drepulsion_dy_water_4, factors_7, among_gases_row_2, dF_damong_gases, factors_8,
                d2F_dwith_gases_dy_water, d2F_dB_gases_dy_water, d2F_damong_gases_dy_water,
                d2F_wet_ddry_amount_dy_water, dry, exp_3, dln_phi_dy_water)
            d2standard_dwater_dy_water = sum(dn_dy_water[i]*dsalting_dwater[i] for i in range(n))
            dy_mapped_dy_water = (d2standard_dwater_dy_water - dln_phi_water_dy_water)*exp_4*inverse_P
            J11 = 1.0 - dy_mapped_dy_water*ratio_2
            dattracted_mapped_dy_water = sum(A_liquid[i]*dn_dy_water[i] for i in range(n))
            J31 = -dattracted_mapped_dy_water*ratio
            ddissolved_mapped_dy_water = sum(dn_dy_water[i] for i in range(n))
            J21 = -ddissolved_mapped_dy_water*ratio
            cofactor12 = J23*J31 - J21*J33
            cofactor13 = J21*J32 - J22*J31
            determinant = J11*cofactor11 + J12*cofactor12 + J13*cofactor13
            floored = np.maximum(determinant, 0.01)
            inverse_floored = 1.0/floored
            y_water_change = (cofactor11*gap + cofactor21*gap_2 + cofactor31*gap_3)*inverse_floored
            del (exp_4, dln_phi_water_dy_water, d2standard_dwater_dy_water, ratio_2, dy_mapped_dy_water,
                dattracted_mapped_dy_water, dn_dy_water, ratio, ddissolved_mapped_dy_water, determinant,
                floored, cofactor11, cofactor21, cofactor31)
            abs_y_water_change = abs(y_water_change)
            cofactor22 = J11*J33 - J13*J31
            cofactor32 = J13*J21 - J11*J23
            dissolved_change = (cofactor12*gap + cofactor22*gap_2 + cofactor32*gap_3)*inverse_floored
            abs_dissolved_change = abs(dissolved_change)
            damping = (1.0/np.maximum(1.0, np.maximum(abs_y_water_change/longest_step,
                20.0*abs_dissolved_change)))
            cofactor23 = J12*J31 - J11*J32
            cofactor33 = J11*J22 - J12*J21
            del (J33, J23, J13, cofactor12, cofactor22, cofactor32, longest_step, J32, J31, J22, J12, J11,
                J21)
            attracted_change = (cofactor13*gap + cofactor23*gap_2 + cofactor33*gap_3)*inverse_floored
            return (np.minimum(np.maximum(damping*y_water_change + trial_y_water, 0.25*trial_y_water), 1.0),
                np.maximum(damping*dissolved_change + trial_dissolved, 0.0), attracted_change*damping +
                trial_attracted, (10.0*abs_dissolved_change > 1e-05) | (abs_y_water_change >
                1e-05*trial_y_water))

        (trial_y_water_last, trial_dissolved_last, trial_attracted_last) = (_iterate(step_trial_y_water,
            (np.where(second_run > 0.0, np.minimum(4.0*best_y_water, 0.1), best_y_water), best_dissolved,
            best_attracted), (z, B_each_3, B_each, sqrt_A_pow2, A_cross, row, sqrt_A_3, second_run,
            mixing_volume, A_liquid, ln_k_brine, delta, P, dsalting_dwater, dG_salt_dwater, ln_f_pure,
            inverse_P, dy_dy_water, damong_gases_row_dy_water, dwith_gases_dy_water, dB_dy_water,
            d2A_dy_water2, dmixing_dy_water, damong_gases_row_dy_water_2), 60))

        def if_mean_fugacity(trial_y_water_last, z, A_cross, row, sqrt_A_3, sqrt_A_pow2, B_each_3, B_each,
            second_run, mixing_volume, delta):
            dry_2 = 1.0 - trial_y_water_last
            y_2 = [dry_2*z[i] for i in range(n)]
            with_gases_2 = sum(A_cross[i]*y_2[i] for i in range(n))
            among_gases_row_3 = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] + row[j]))*sqrt_A_3[j]*y_2[j] for
                j in range(n)) for i in range(n)])
            among_gases_2 = sum(among_gases_row_3[i]*sqrt_A_3[i]*y_2[i] for i in range(n))
            A_4 = (sqrt_A_pow2*trial_y_water_last + with_gases_2)*trial_y_water_last + among_gases_2
            B_gases_2 = sum(B_each_3[i]*y_2[i] for i in range(n))
            B_4 = B_each*trial_y_water_last + B_gases_2
            c0_4 = ((1.0 + B_4)*B_4 - A_4)*B_4
            c2_4 = B_4 - 1.0
            c2_pow2_4 = c2_4*c2_4
            c1_4 = (-2.0 - 3.0*B_4)*B_4 + A_4
            p_4 = 0.3333333333333333*c1_4 - 0.1111111111111111*c2_pow2_4
            p_pow2_4 = p_4*p_4
            p_pow3_4 = p_4*p_pow2_4
            c2_pow3_4 = c2_4*c2_pow2_4
            q_4 = 0.16666666666666666*c1_4*c2_4 - 0.5*c0_4 - 0.037037037037037035*c2_pow3_4
            q_pow2_4 = q_4*q_4
            discriminant_4 = p_pow3_4 + q_pow2_4

            def if_depressed_root_4(p_4, q_4):
                radius_4 = np.sqrt(-p_4)
                return (2.0*radius_4*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q_4/(p_4*
                    radius_4), 1.0), -1.0))),)

            def else_depressed_root_4(discriminant_4, q_4, p_4):
                u_4 = np.cbrt(np.sqrt(discriminant_4)*np.where(q_4 < 0.0, -1.0, 1.0) + q_4)
                return (np.where(u_4 == 0.0, 0.0, u_4 - p_4/u_4),)

            (depressed_root_4,) = (_branch(discriminant_4 < 0.0, if_depressed_root_4, (p_4, q_4),
                else_depressed_root_4, (discriminant_4, q_4, p_4)))
            del (among_gases_row_3, with_gases_2, among_gases_2, B_gases_2, p_pow2_4, c2_pow2_4, c2_pow3_4,
                p_pow3_4, q_pow2_4, p_4, q_4, discriminant_4)
            Z_rough_4 = depressed_root_4 - 0.3333333333333333*c2_4
            factors_9 = (Z_rough_4 + c2_4)*Z_rough_4
            dcubic_dZ_4 = (2.0*Z_rough_4 + c2_4)*Z_rough_4 + c1_4 + factors_9
            cubic_4 = (c1_4 + factors_9)*Z_rough_4 + c0_4
            Z_largest_4 = Z_rough_4 - np.where(dcubic_dZ_4 > 1e-08, cubic_4/dcubic_dZ_4, 0.0)
            inverse_Z_largest_2 = 1.0/Z_largest_4
            root_product_2 = -c0_4*inverse_Z_largest_2
            root_mean_2 = 0.5*(c1_4 - root_product_2)*inverse_Z_largest_2
            root_mean_pow2_2 = root_mean_2*root_mean_2
            root_spread_2 = root_mean_pow2_2 - root_product_2

            def if_Z_root_2(root_spread_2, root_mean_2, root_product_2, B_4, Z_largest_4):
                Z_smallest_2 = root_product_2/(np.sqrt(root_spread_2) + root_mean_2)
                return (np.where(Z_smallest_2 > B_4, Z_smallest_2, Z_largest_4),)

            def else_Z_root_2(Z_largest_4):
                return (Z_largest_4,)

            (Z_root_2,) = (_branch((root_mean_2 > 0.0) & (root_spread_2 > 0.0) & (second_run > 0.0),
                if_Z_root_2, (root_spread_2, root_mean_2, root_product_2, B_4, Z_largest_4), else_Z_root_2,
                (Z_largest_4,)))
            del (depressed_root_4, c2_4, factors_9, Z_rough_4, dcubic_dZ_4, cubic_4, c0_4, c1_4,
                inverse_Z_largest_2, root_mean_pow2_2, Z_largest_4, root_product_2, root_mean_2,
                root_spread_2)
            dpacking_dB_gases_2 = 1.0/Z_root_2
            packing_4 = B_4*dpacking_dB_gases_2
            base_8 = 1.0 - 0.41421356237309503*packing_4
            inverse_8 = 1.0/base_8
            terms_11 = 1.0 + 2.414213562373095*packing_4
            attraction_4 = 0.3535533905932738*np.log(inverse_8*terms_11)
            inverse_B_2 = 1.0/B_4
            dF_dwith_gases_2 = -attraction_4*inverse_B_2*trial_y_water_last
            B_powm2_2 = inverse_B_2*inverse_B_2
            inverse_base_8 = 1.0/base_8
            base_powm2_6 = inverse_base_8*inverse_base_8
            dattraction_dB_gases_2 = (0.3535533905932738*(2.414213562373095*dpacking_dB_gases_2*inverse_8 +
                0.41421356237309503*base_powm2_6*dpacking_dB_gases_2*terms_11)*base_8/terms_11)
            terms_12 = 1.0 - packing_4
            drepulsion_dB_gases_2 = dpacking_dB_gases_2/terms_12
            dF_dB_gases_2 = (A_4*B_powm2_2*attraction_4 - A_4*dattraction_dB_gases_2*inverse_B_2 +
                drepulsion_dB_gases_2)
            del (B_4, inverse_base_8, base_8, inverse_8, terms_11, base_powm2_6, packing_4,
                dpacking_dB_gases_2, A_4, B_powm2_2, dattraction_dB_gases_2, drepulsion_dB_gases_2)
            among_gases_row_4 = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] +
                row[j]))*sqrt_A_3[i]*sqrt_A_3[j]*y_2[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[j] +
                row[i]))*sqrt_A_3[i]*sqrt_A_3[j]*y_2[j] for j in range(n)) for i in range(n)])
            dF_damong_gases_2 = -attraction_4*inverse_B_2
            mixing_2 = sum(mixing_volume[i]*y_2[i] for i in range(n))
            repulsion_4 = -np.log(terms_12)
            dF_wet_ddry_amount_2 = repulsion_4 - mixing_2*trial_y_water_last
            ln_phi_2 = ([A_cross[i]*dF_dwith_gases_2 - np.log(Z_root_2) + B_each_3[i]*dF_dB_gases_2 +
                among_gases_row_4[i]*dF_damong_gases_2 + mixing_volume[i]*trial_y_water_last +
                dF_wet_ddry_amount_2 + delta[i] for i in range(n)])
            del (attraction_4, inverse_B_2, y_2, terms_12, mixing_2, repulsion_4, Z_root_2, dF_dwith_gases_2,
                dF_dB_gases_2, among_gases_row_4, dF_damong_gases_2, dF_wet_ddry_amount_2)
            ln_phi_mean = sum(ln_phi_2[i]*z[i] for i in range(n))
            return (dry_2*np.exp(ln_phi_mean),)

        def else_mean_fugacity():
            return (0.0,)

        (mean_fugacity,) = (_branch((1.25*Pc_mean > P) & (1.05*Tc_mean > T) & (0.75*Pc_mean*np.exp(8.0 -
            8.0*Tc_mean*inverse_T) < P), if_mean_fugacity, (trial_y_water_last, z, A_cross, row, sqrt_A_3,
            sqrt_A_pow2, B_each_3, B_each, second_run, mixing_volume, delta), else_mean_fugacity, ()))
        return (np.where((mean_fugacity < best_fugacity) | (second_run < 1.0), trial_y_water_last,
            best_y_water), np.where((mean_fugacity < best_fugacity) | (second_run < 1.0),
            trial_dissolved_last, best_dissolved), np.where((mean_fugacity < best_fugacity) | (second_run <
            1.0), trial_attracted_last, best_attracted), np.where((mean_fugacity < best_fugacity) |
            (second_run < 1.0), second_run, best_dense), mean_fugacity, 1.0 + second_run, (second_run < 1.0)
            & (1.25*Pc_mean > P) & (1.05*Tc_mean > T) & (0.75*Pc_mean*np.exp(8.0 - 8.0*Tc_mean*inverse_T) <
            P))

    (best_y_water_last, best_dissolved_last, best_attracted_last, best_dense_last, _,
        _) = (_iterate(step_best_y_water, (y_first, 0.0, 0.0, 0.0, 0.0, 0.0), (z, B_each_3, B_each,
        sqrt_A_pow2, A_cross, row, sqrt_A_3, mixing_volume, A_liquid, ln_k_brine, delta, P, dsalting_dwater,
        dG_salt_dwater, ln_f_pure, inverse_P, dy_dy_water, damong_gases_row_dy_water, dwith_gases_dy_water,
        dB_dy_water, d2A_dy_water2, dmixing_dy_water, damong_gases_row_dy_water_2, Pc_mean, Tc_mean, T,
        inverse_T), 2))
    del (dB_gases_dy_water, dA_dy_water_2, inverse_T, dG_salt_dwater, ln_f_pure, inverse_P, y_first, Pc_mean,
        Tc_mean, dsalting_dwater, dy_dy_water, dwith_gases_dy_water, damong_gases_row_dy_water, dB_dy_water,
        d2A_dy_water2, dmixing_dy_water, damong_gases_row_dy_water_2)
    dry_3 = 1.0 - best_y_water_last
    room_2 = 1.0 + 3.0*best_dissolved_last
    inverse_room_2 = 1.0/room_2
    dG_liquid_dattracted_2 = -best_dissolved_last*inverse_room_2
    N_liquid_2 = 1.0 + best_dissolved_last
    room_powm2_2 = inverse_room_2*inverse_room_2
    dG_liquid_ddissolved_2 = (3.0*best_attracted_last*best_dissolved_last*room_powm2_2 - np.log(N_liquid_2) -
        best_attracted_last*inverse_room_2)
    ln_f_over_n_2 = ([A_liquid[i]*dG_liquid_dattracted_2 + dG_liquid_ddissolved_2 + ln_k_brine[i] for i in
        range(n)])
    y_3 = [dry_3*z[i] for i in range(n)]
    with_gases_3 = sum(A_cross[i]*y_3[i] for i in range(n))
    among_gases_row_5 = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] + row[j]))*sqrt_A_3[j]*y_3[j] for j in
        range(n)) for i in range(n)])
    among_gases_3 = sum(among_gases_row_5[i]*sqrt_A_3[i]*y_3[i] for i in range(n))
    A_5 = (best_y_water_last*sqrt_A_pow2 + with_gases_3)*best_y_water_last + among_gases_3
    del (room_2, best_dissolved_last, best_attracted_last, inverse_room_2, N_liquid_2, room_powm2_2,
        A_liquid, ln_k_brine, dG_liquid_dattracted_2, dG_liquid_ddissolved_2, among_gases_row_5, sqrt_A_pow2,
        with_gases_3, among_gases_3)
    B_gases_3 = sum(B_each_3[i]*y_3[i] for i in range(n))
    B_5 = B_each*best_y_water_last + B_gases_3
    c0_5 = ((1.0 + B_5)*B_5 - A_5)*B_5
    c2_5 = B_5 - 1.0
    c2_pow2_5 = c2_5*c2_5
    c1_5 = (-2.0 - 3.0*B_5)*B_5 + A_5
    p_5 = 0.3333333333333333*c1_5 - 0.1111111111111111*c2_pow2_5
    p_pow2_5 = p_5*p_5
    p_pow3_5 = p_5*p_pow2_5
    c2_pow3_5 = c2_5*c2_pow2_5
    q_5 = 0.16666666666666666*c1_5*c2_5 - 0.5*c0_5 - 0.037037037037037035*c2_pow3_5
    q_pow2_5 = q_5*q_5
    discriminant_5 = p_pow3_5 + q_pow2_5

    def if_depressed_root_5(p_5, q_5):
        radius_5 = np.sqrt(-p_5)
        return (2.0*radius_5*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q_5/(p_5*radius_5),
            1.0), -1.0))),)

    def else_depressed_root_5(discriminant_5, q_5, p_5):
        u_5 = np.cbrt(np.sqrt(discriminant_5)*np.where(q_5 < 0.0, -1.0, 1.0) + q_5)
        return (np.where(u_5 == 0.0, 0.0, u_5 - p_5/u_5),)

    (depressed_root_5,) = (_branch(discriminant_5 < 0.0, if_depressed_root_5, (p_5, q_5),
        else_depressed_root_5, (discriminant_5, q_5, p_5)))
    Z_rough_5 = depressed_root_5 - 0.3333333333333333*c2_5
    factors_10 = (Z_rough_5 + c2_5)*Z_rough_5
    dcubic_dZ_5 = (2.0*Z_rough_5 + c2_5)*Z_rough_5 + c1_5 + factors_10
    del (B_each, B_gases_3, p_pow2_5, c2_pow2_5, c2_pow3_5, p_pow3_5, q_pow2_5, p_5, q_5, discriminant_5,
        depressed_root_5, c2_5)
    cubic_5 = (c1_5 + factors_10)*Z_rough_5 + c0_5
    Z_largest_5 = Z_rough_5 - np.where(dcubic_dZ_5 > 1e-08, cubic_5/dcubic_dZ_5, 0.0)
    inverse_Z_largest_3 = 1.0/Z_largest_5
    root_product_3 = -c0_5*inverse_Z_largest_3
    root_mean_3 = 0.5*(c1_5 - root_product_3)*inverse_Z_largest_3
    root_mean_pow2_3 = root_mean_3*root_mean_3
    root_spread_3 = root_mean_pow2_3 - root_product_3

    def if_Z_root_3(root_spread_3, root_mean_3, root_product_3, B_5, Z_largest_5):
        Z_smallest_3 = root_product_3/(np.sqrt(root_spread_3) + root_mean_3)
        return (np.where(Z_smallest_3 > B_5, Z_smallest_3, Z_largest_5),)

    def else_Z_root_3(Z_largest_5):
        return (Z_largest_5,)

    (Z_root_3,) = (_branch((best_dense_last > 0.0) & (root_mean_3 > 0.0) & (root_spread_3 > 0.0),
        if_Z_root_3, (root_spread_3, root_mean_3, root_product_3, B_5, Z_largest_5), else_Z_root_3,
        (Z_largest_5,)))
    del (factors_10, Z_rough_5, dcubic_dZ_5, cubic_5, c0_5, c1_5, inverse_Z_largest_3, root_mean_pow2_3,
        best_dense_last, Z_largest_5, root_product_3, root_mean_3, root_spread_3)
    dpacking_dB_gases_3 = 1.0/Z_root_3
    packing_5 = B_5*dpacking_dB_gases_3
    base_9 = 1.0 - 0.41421356237309503*packing_5
    inverse_9 = 1.0/base_9
    terms_13 = 1.0 + 2.414213562373095*packing_5
    attraction_5 = 0.3535533905932738*np.log(inverse_9*terms_13)
    inverse_B_3 = 1.0/B_5
    dF_dwith_gases_3 = -attraction_5*best_y_water_last*inverse_B_3
    B_powm2_3 = inverse_B_3*inverse_B_3
    inverse_base_9 = 1.0/base_9
    base_powm2_7 = inverse_base_9*inverse_base_9
    dattraction_dB_gases_3 = (0.3535533905932738*(2.414213562373095*dpacking_dB_gases_3*inverse_9 +
        0.41421356237309503*base_powm2_7*dpacking_dB_gases_3*terms_13)*base_9/terms_13)
    terms_14 = 1.0 - packing_5
    drepulsion_dB_gases_3 = dpacking_dB_gases_3/terms_14
    dF_dB_gases_3 = (A_5*B_powm2_3*attraction_5 - A_5*dattraction_dB_gases_3*inverse_B_3 +
        drepulsion_dB_gases_3)
    del (B_5, inverse_base_9, base_9, inverse_9, terms_13, base_powm2_7, packing_5, dpacking_dB_gases_3, A_5,
        B_powm2_3, dattraction_dB_gases_3, drepulsion_dB_gases_3)
    among_gases_row_6 = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] + row[j]))*sqrt_A_3[i]*sqrt_A_3[j]*y_3[j]
        + (1.0 - _entry(K_PAIR_OF, 15.0*row[j] + row[i]))*sqrt_A_3[i]*sqrt_A_3[j]*y_3[j] for j in range(n))
        for i in range(n)])
    dF_damong_gases_3 = -attraction_5*inverse_B_3
    mixing_3 = sum(mixing_volume[i]*y_3[i] for i in range(n))
    repulsion_5 = -np.log(terms_14)
    dF_wet_ddry_amount_3 = repulsion_5 - best_y_water_last*mixing_3
    ln_phi_3 = ([A_cross[i]*dF_dwith_gases_3 - np.log(Z_root_3) + B_each_3[i]*dF_dB_gases_3 +
        among_gases_row_6[i]*dF_damong_gases_3 + best_y_water_last*mixing_volume[i] + dF_wet_ddry_amount_3 +
        delta[i] for i in range(n)])
    del (sqrt_A_3, row, attraction_5, inverse_B_3, y_3, terms_14, mixing_3, repulsion_5, B_each_3, A_cross,
        mixing_volume, delta, Z_root_3, dF_dwith_gases_3, dF_dB_gases_3, among_gases_row_6,
        dF_damong_gases_3, dF_wet_ddry_amount_3)
    n_3 = [dry_3*z[i]*P*np.exp(ln_phi_3[i] - ln_f_over_n_2[i]) for i in range(n)]
    dissolved_mapped_2 = sum(n_3[i] for i in range(n))
    x = [n_3[i]/(1.0 + dissolved_mapped_2) for i in range(n)]
    return (x, best_y_water_last)


def highest_pressure(solvent, gases, z, T):
    """The top of the range: 100 MPa, or less where CO2 or H2S comes near to mixing freely with water.

        P_highest = Minimum(100000000, P_sat + 1/Maximum(Total((1e-06*z*Maximum(1/Maximum(P_cap, 1), 1/P_warm
            + (1/P_hot - 1/P_warm)*(T - T_warm)/(573.15 - T_warm)) if P_cap > 0 else 0)), 1e-08))
        P_sat = Pc*exp(ln_Pr_sat)
        ln_Pr_sat = wagner_sum/Tr
        Tr = T/Tc
        t = 1 - T/Tc

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gases [a species, such as 'CO2']: the components; one a component
        z [1]: mole fraction in the dry gas; one a component
        T [K]: temperature
    Returns:
        P_highest [Pa]
    Range: 273.15 to 573.15 K, the liquid's vapour pressure to 100 MPa, 0 to 6 mol/kg; less for some gases
    Source: gassol, the solubility model

    >>> print(format(highest_pressure('H2O', ['CO2'], [1.0], 323.15), ".6g"))
    1e+08
    """
    return _pointwise(_highest_pressure, [solvent, list(gases), _floats(z, 1), _floats(T)])[0]


def _highest_pressure(solvent, gases, z, T):
    n = len(gases)
    P_cap = [P_CAP_OF[gases[i]] for i in range(n)]
    T_warm = [T_WARM_OF[gases[i]] for i in range(n)]
    P_hot = [P_HOT_OF[gases[i]] for i in range(n)]
    P_warm = [P_WARM_OF[gases[i]] for i in range(n)]
    inverse_P_warm = [1.0/P_warm[i] for i in range(n)]
    crowding = (sum(np.where(P_cap[i] > 0.0, 1e-06*np.maximum(1.0/np.maximum(P_cap[i], 1.0), (1.0/P_hot[i] -
        inverse_P_warm[i])*(T - T_warm[i])/(573.15 - T_warm[i]) + inverse_P_warm[i])*z[i], 0.0) for i in
        range(n)))
    Pc = PC_OF[solvent]
    Tc = TC_OF[solvent]
    inverse_Tc = 1.0/Tc
    Tr = inverse_Tc*T

    def if_wagner_sum(T, Tc, inverse_Tc):
        t = (Tc - T)*inverse_Tc
        t_pow2 = t*t
        t_pow4 = t_pow2*t_pow2
        t_pow3 = t*t_pow2
        sqrt_t = np.sqrt(t)
        t_pow6 = t_pow3*t_pow3
        t_pow7 = t*t_pow6
        t_pow7p5 = sqrt_t*t_pow7
        t_pow1p5 = sqrt_t*t
        t_pow3p5 = sqrt_t*t_pow3
        return (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5,)

    def else_wagner_sum(solvent, T, Tc, inverse_Tc):

        def if_wagner_sum_2(T, Tc, inverse_Tc):
            t = (Tc - T)*inverse_Tc
            ln_t = np.log(t)
            t_pow0p6 = np.exp(0.6*ln_t)
            t_pow2 = t*t
            t_pow3 = t*t_pow2
            t_pow3p6 = t_pow0p6*t_pow3
            t_pow0p89 = np.exp(0.89*ln_t)
            t_pow1p89 = t*t_pow0p89
            return (24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3,)

        def else_wagner_sum_2(solvent, T, Tc, inverse_Tc):

            def if_wagner_sum_3(T, Tc, inverse_Tc):
                t = (Tc - T)*inverse_Tc
                t_pow2 = t*t
                t_pow4 = t_pow2*t_pow2
                sqrt_t = np.sqrt(t)
                t_pow1p5 = sqrt_t*t
                return (1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2,)

            def else_wagner_sum_3():
                return (np.nan,)

            (wagner_sum,) = (_branch(solvent == "CO2", if_wagner_sum_3, (T, Tc, inverse_Tc),
                else_wagner_sum_3, ()))
            return (wagner_sum,)

        (wagner_sum_2,) = (_branch(solvent == "D2O", if_wagner_sum_2, (T, Tc, inverse_Tc), else_wagner_sum_2,
            (solvent, T, Tc, inverse_Tc)))
        return (wagner_sum_2,)

    (wagner_sum_3,) = (_branch(solvent == "H2O", if_wagner_sum, (T, Tc, inverse_Tc), else_wagner_sum,
        (solvent, T, Tc, inverse_Tc)))
    ln_Pr_sat = wagner_sum_3/Tr
    P_sat = Pc*np.exp(ln_Pr_sat)
    P_highest = np.minimum(100000000.0, 1.0/np.maximum(crowding, 1e-08) + P_sat)
    return (P_highest,)


def slopes(solvent, gases, z, T, P, nacl):
    """The derivatives of the equilibrium by temperature, pressure and salinity.


    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gases [a species, such as 'CO2']: the components; one a component
        z [1]: mole fraction in the dry gas; one a component
        T [K]: temperature
        P [Pa]: pressure
        nacl [mol/kg]: molality of NaCl
    Returns:
        dx_dT [1/K]
        dy_water_dT [1/K]
        dx_dP [1/Pa]
        dy_water_dP [1/Pa]
        dx_dnacl [kg/mol]
        dy_water_dnacl [kg/mol]
    Range: 273.15 to 573.15 K, the liquid's vapour pressure to 100 MPa, 0 to 6 mol/kg; less for some gases
    Source: gassol, the solubility model

    >>> print(format(slopes('H2O', ['CO2'], [1.0], 323.15, 10000000.0, 1.0)[0][0], ".6g"))
    -0.000137245
    """
    return _pointwise(_slopes, [solvent, list(gases), _floats(z, 1), _floats(T), _floats(P), _floats(nacl)])


def _slopes(solvent, gases, z, T, P, nacl):
    n = len(gases)
    attraction_A1 = [ATTRACTION_A1_OF[gases[i]] for i in range(n)]
    inverse_T = 1.0/T
    theta = 1.0 - 298.15*inverse_T
    attraction_A_rho = [ATTRACTION_A_RHO_OF[gases[i]] for i in range(n)]
    Tc = TC_OF[solvent]
    dTr_dT = 1.0/Tc

    def if_density_excess(T, Tc, dTr_dT, gases):
        t = (Tc - T)*dTr_dT
        ln_t = np.log(t)
        t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
        t_pow0p6667 = t_pow0p3333*t_pow0p3333
        t_pow1p667 = t*t_pow0p6667
        t_pow2 = t*t
        t_pow4 = t_pow2*t_pow2
        t_pow5 = t*t_pow4
        t_pow5p333 = t_pow0p3333*t_pow5
        t_pow3 = t*t_pow2
        t_pow6 = t_pow3*t_pow3
        t_pow7 = t*t_pow6
        t_pow14 = t_pow7*t_pow7
        t_pow14p33 = t_pow0p3333*t_pow14
        t_pow8 = t_pow4*t_pow4
        t_pow9 = t*t_pow8
        t_pow18 = t_pow9*t_pow9
        t_pow36 = t_pow18*t_pow18
        t_pow36p67 = t_pow0p6667*t_pow36
        sqrt_t = np.sqrt(t)
        t_pow7p5 = sqrt_t*t_pow7
        t_pow1p5 = sqrt_t*t
        t_pow3p5 = sqrt_t*t_pow3
        C = [C_OF[gases[i]] for i in range(n)]
        Tc_2 = 647.096
        dTr_dT_2 = 1.0/Tc_2
        Tr = dTr_dT_2*T
        ln_Tr = np.log(Tr)
        Tr_pow0p59 = np.exp(0.59*ln_Tr)
        inverse_Tr = 1.0/Tr
        Tr_powm0p41 = Tr_pow0p59*inverse_Tr
        t_2 = (Tc_2 - T)*dTr_dT_2
        exp_t = np.exp(t_2)
        B = [B_OF_2[gases[i]] for i in range(n)]
        ln_t_2 = np.log(t_2)
        t_pow0p355 = np.exp(0.355*ln_t_2)
        A = [A_OF[gases[i]] for i in range(n)]
        terms = [B[i]*t_pow0p355 + A[i] for i in range(n)]
        t_pow2_2 = t_2*t_2
        t_pow4_2 = t_pow2_2*t_pow2_2
        t_pow3_2 = t_2*t_pow2_2
        sqrt_t_2 = np.sqrt(t_2)
        t_pow6_2 = t_pow3_2*t_pow3_2
        t_pow7_2 = t_2*t_pow6_2
        t_pow7p5_2 = sqrt_t_2*t_pow7_2
        del (ln_t, t_pow5, t_pow14, t_pow9, t_pow18, t_pow36, t_pow7, ln_Tr, Tr, ln_t_2, A, t_pow7_2)
        t_pow1p5_2 = sqrt_t_2*t_2
        t_pow3p5_2 = sqrt_t_2*t_pow3_2
        wagner_sum = (1.80122502*t_pow7p5_2 - 7.85951783*t_2 - 15.9618719*t_pow4_2 - 11.7866497*t_pow3_2 +
            1.84408259*t_pow1p5_2 + 22.6807411*t_pow3p5_2)
        ln_Pr_sat = inverse_Tr*wagner_sum
        Pc = 22064000.0
        ln_P_sat = ln_Pr_sat + np.log(Pc)
        near_critical = [inverse_Tr*terms[i] + ln_P_sat for i in range(n)]
        ln_k = [C[i]*Tr_powm0p41*exp_t + near_critical[i] for i in range(n)]
        dt_dT = -dTr_dT
        t_pow6p5 = sqrt_t*t_pow6
        t_pow2p5 = sqrt_t*t_pow2
        t_pow12 = t_pow6*t_pow6
        t_pow13 = t*t_pow12
        t_pow13p33 = t_pow0p3333*t_pow13
        t_pow4p333 = t_pow0p3333*t_pow4
        t_pow16 = t_pow8*t_pow8
        t_pow17 = t*t_pow16
        del (t_pow4_2, t_pow7p5_2, t_pow1p5_2, t_pow3p5_2, ln_Pr_sat, ln_P_sat, near_critical, t_pow6,
            t_pow12, t_pow13, t_pow8, t_pow16)
        t_pow34 = t_pow17*t_pow17
        t_pow35 = t*t_pow34
        t_pow35p67 = t_pow0p6667*t_pow35
        inverse_t = 1.0/t
        t_powm0p6667 = inverse_t*t_pow0p3333
        t_powm0p3333 = inverse_t*t_pow0p6667
        dt_dT_2 = -dTr_dT_2
        Tr_powm2 = inverse_Tr*inverse_Tr
        Tr_powm1p41 = Tr_pow0p59*Tr_powm2
        inverse_t_2 = 1.0/t_2
        t_powm0p645 = inverse_t_2*t_pow0p355
        t_pow6p5_2 = sqrt_t_2*t_pow6_2
        t_pow2p5_2 = sqrt_t_2*t_pow2_2
        dwagner_sum_dT = (13.50918765*dt_dT_2*t_pow6p5_2 - 7.85951783*dt_dT_2 - 35.3599491*dt_dT_2*t_pow2_2 -
            63.8474876*dt_dT_2*t_pow3_2 + 2.766123885*dt_dT_2*sqrt_t_2 + 79.38259385*dt_dT_2*t_pow2p5_2)
        del (t_pow17, t_pow34, t_pow35, inverse_t, Tr_pow0p59, t_2, t_pow0p355, inverse_t_2, t_pow6_2,
            t_pow2_2, t_pow3_2, sqrt_t_2, t_pow6p5_2, t_pow2p5_2)
        dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT_2*wagner_sum
        dnear_critical_dT = ([0.355*B[i]*dt_dT_2*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT_2*terms[i] +
            dln_Pr_sat_dT for i in range(n)])
        dln_k_dT = ([C[i]*Tr_powm0p41*dt_dT_2*exp_t - 0.41*C[i]*Tr_powm1p41*dTr_dT_2*exp_t +
            dnear_critical_dT[i] for i in range(n)])
        return (1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667, 1.80122502*t_pow7p5 -
            7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 + 1.84408259*t_pow1p5 + 22.6807411*t_pow3p5,
            ln_k, 13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
            63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5,
            0.66424688*dt_dT*t_powm0p6667 - 652.4108378666666*dt_dT*t_pow13p33 -
            0.8513988383333333*dt_dT*t_pow0p6667 - 9.359652213333334*dt_dT*t_pow4p333 -
            24738796.5*dt_dT*t_pow35p67 + 0.73310228*dt_dT*t_powm0p3333, dln_k_dT)

    def else_density_excess(solvent, T, Tc, dTr_dT, gases):

        def if_density_excess_2(T, Tc, dTr_dT, gases):
            t = (Tc - T)*dTr_dT
            ln_t = np.log(t)
            t_pow0p3 = np.exp(0.3*ln_t)
            t_pow2 = t*t
            t_pow3 = t*t_pow2
            t_pow6 = t_pow3*t_pow3
            t_pow12 = t_pow6*t_pow6
            t_pow12p3 = t_pow0p3*t_pow12
            t_pow0p6 = np.exp(0.6*ln_t)
            t_pow2p6 = t_pow0p6*t_pow2
            t_pow0p374 = np.exp(0.374*ln_t)
            t_pow0p45 = np.exp(0.45*ln_t)
            t_pow1p45 = t*t_pow0p45
            t_pow3p6 = t_pow0p6*t_pow3
            t_pow0p89 = np.exp(0.89*ln_t)
            t_pow1p89 = t*t_pow0p89
            C_2 = [C_OF_2[gases[i]] for i in range(n)]
            Tc_3 = 643.847
            dTr_dT_3 = 1.0/Tc_3
            Tr_2 = dTr_dT_3*T
            ln_Tr_2 = np.log(Tr_2)
            Tr_pow0p59_2 = np.exp(0.59*ln_Tr_2)
            inverse_Tr_2 = 1.0/Tr_2
            Tr_powm0p41_2 = Tr_pow0p59_2*inverse_Tr_2
            t_3 = (Tc_3 - T)*dTr_dT_3
            exp_t_2 = np.exp(t_3)
            B_2 = [B_OF_3[gases[i]] for i in range(n)]
            ln_t_3 = np.log(t_3)
            t_pow0p355_2 = np.exp(0.355*ln_t_3)
            A_2 = [A_OF_2[gases[i]] for i in range(n)]
            terms_2 = [B_2[i]*t_pow0p355_2 + A_2[i] for i in range(n)]
            t_pow0p6_2 = np.exp(0.6*ln_t_3)
            t_pow2_3 = t_3*t_3
            t_pow3_3 = t_3*t_pow2_3
            t_pow3p6_2 = t_pow0p6_2*t_pow3_3
            t_pow0p89_2 = np.exp(0.89*ln_t_3)
            t_pow1p89_2 = t_3*t_pow0p89_2
            wagner_sum_2 = (24.73308*t_pow1p89_2 - 9.220083*t_pow3p6_2 - 7.896657*t_3 - 27.81128*t_pow2_3 +
                9.355913*t_pow3_3)
            ln_Pr_sat_2 = inverse_Tr_2*wagner_sum_2
            Pc_2 = 21671000.0
            ln_P_sat_2 = ln_Pr_sat_2 + np.log(Pc_2)
            near_critical_2 = [inverse_Tr_2*terms_2[i] + ln_P_sat_2 for i in range(n)]
            del (t_pow6, t_pow12, ln_t, ln_Tr_2, Tr_2, A_2, ln_t_3, t_pow3_3, t_pow3p6_2, t_pow1p89_2,
                ln_Pr_sat_2, ln_P_sat_2)
            ln_k_2 = [C_2[i]*Tr_powm0p41_2*exp_t_2 + near_critical_2[i] for i in range(n)]
            dt_dT = -dTr_dT
            t_pow4 = t_pow2*t_pow2
            t_pow5 = t*t_pow4
            t_pow10 = t_pow5*t_pow5
            t_pow11 = t*t_pow10
            t_pow11p3 = t_pow0p3*t_pow11
            t_pow1p6 = t*t_pow0p6
            inverse_t = 1.0/t
            t_powm0p626 = inverse_t*t_pow0p374
            dt_dT_3 = -dTr_dT_3
            Tr_powm2_2 = inverse_Tr_2*inverse_Tr_2
            Tr_powm1p41_2 = Tr_pow0p59_2*Tr_powm2_2
            inverse_t_3 = 1.0/t_3
            t_powm0p645_2 = inverse_t_3*t_pow0p355_2
            t_pow2p6_2 = t_pow0p6_2*t_pow2_3
            del (near_critical_2, t_pow4, t_pow5, t_pow10, t_pow0p3, t_pow11, t_pow0p6, inverse_t,
                Tr_pow0p59_2, t_pow0p355_2, inverse_t_3, t_pow0p6_2)
            dwagner_sum_dT_2 = (28.067739*dt_dT_3*t_pow2_3 - 7.896657*dt_dT_3 - 33.1922988*dt_dT_3*t_pow2p6_2
                - 55.62256*dt_dT_3*t_3 + 46.7455212*dt_dT_3*t_pow0p89_2)
            dln_Pr_sat_dT_2 = dwagner_sum_dT_2*inverse_Tr_2 - Tr_powm2_2*dTr_dT_3*wagner_sum_2
            dnear_critical_dT_2 = ([0.355*B_2[i]*dt_dT_3*inverse_Tr_2*t_powm0p645_2 -
                Tr_powm2_2*dTr_dT_3*terms_2[i] + dln_Pr_sat_dT_2 for i in range(n)])
            del (t_3, t_pow2_3, t_pow0p89_2, t_pow2p6_2, wagner_sum_2, dwagner_sum_dT_2, inverse_Tr_2, B_2,
                terms_2, Tr_powm2_2, t_powm0p645_2, dln_Pr_sat_dT_2)
            dln_k_dT_2 = ([C_2[i]*Tr_powm0p41_2*dt_dT_3*exp_t_2 - 0.41*C_2[i]*Tr_powm1p41_2*dTr_dT_3*exp_t_2
                + dnear_critical_dT_2[i] for i in range(n)])
            return (2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45,
                24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3,
                ln_k_2, 28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6 -
                55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89, 1.0124928*dt_dT*t_powm0p626 -
                561.6549*dt_dT*t_pow11p3 - 3.39794*dt_dT*t_pow1p6 + 0.850599*dt_dT*t_pow0p45, dln_k_dT_2)

        def else_density_excess_2(solvent, T, Tc, dTr_dT):

            def if_density_excess_3(T, Tc, dTr_dT):
                t = (Tc - T)*dTr_dT
                ln_t = np.log(t)
                t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
                t_pow0p6667 = t_pow0p3333*t_pow0p3333
                t_pow1p667 = t*t_pow0p6667
                sqrt_t = np.sqrt(t)
                t_pow0p34 = np.exp(0.34*ln_t)
                t_pow0p1667 = np.sqrt(t_pow0p3333)
                t_pow0p8333 = t_pow0p1667*t_pow0p6667
                t_pow1p833 = t*t_pow0p8333
                exp_2 = (np.exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t +
                    0.39245142*t_pow1p833))
                t_pow2 = t*t
                t_pow4 = t_pow2*t_pow2
                t_pow1p5 = sqrt_t*t
                dt_dT = -dTr_dT
                t_pow3 = t*t_pow2
                inverse_t = 1.0/t
                t_powm0p5 = inverse_t*sqrt_t
                t_powm0p66 = inverse_t*t_pow0p34
                return (exp_2 - 1.0, 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2,
                    2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 - 3.2927194*dt_dT*t,
                    (0.71949427*dt_dT*t_pow0p8333 - 0.5455187833333334*dt_dT*t_pow0p6667 -
                    0.311927775*dt_dT*t_powm0p5 + 0.654333672*dt_dT*t_powm0p66)*exp_2)

            def else_density_excess_3():
                return (np.nan, np.nan, 0.0, 0.0)

            (density_excess, wagner_sum_3, dwagner_sum_dT_3, ddensity_excess_dT) = (_branch(solvent == "CO2",
                if_density_excess_3, (T, Tc, dTr_dT), else_density_excess_3, ()))
            return (density_excess, wagner_sum_3, [np.nan for i in range(n)], dwagner_sum_dT_3,
                ddensity_excess_dT, [0.0 for i in range(n)])

        (density_excess_2, wagner_sum_4, ln_henry, dwagner_sum_dT_4, ddensity_excess_dT_2,
            dln_henry_dT) = (_branch(solvent == "D2O", if_density_excess_2, (T, Tc, dTr_dT, gases),
            else_density_excess_2, (solvent, T, Tc, dTr_dT)))
        return (density_excess_2, wagner_sum_4, ln_henry, dwagner_sum_dT_4, ddensity_excess_dT_2,
            dln_henry_dT)

    (density_excess_3, wagner_sum_5, ln_henry_2, dwagner_sum_dT_5, ddensity_excess_dT_3,
        dln_henry_dT_2) = (_branch(solvent == "H2O", if_density_excess, (T, Tc, dTr_dT, gases),
        else_density_excess, (solvent, T, Tc, dTr_dT, gases)))
    rho_c = RHO_C_OF[solvent]
    rho_liquid = (1.0 + density_excess_3)*rho_c
    T_scaled = 0.006666666666666667*T - 2.821
    tait_B5 = TAIT_B5_OF[solvent]
    tait_B4 = TAIT_B4_OF[solvent]
    terms_3 = T_scaled*tait_B5 + tait_B4
    tait_B3 = TAIT_B3_OF[solvent]
    terms_4 = T_scaled*terms_3 + tait_B3
    tait_B2 = TAIT_B2_OF[solvent]
    terms_5 = T_scaled*terms_4 + tait_B2
    tait_B1 = TAIT_B1_OF[solvent]
    tait_B0 = TAIT_B0_OF[solvent]
    exp_3 = np.exp((T_scaled*terms_5 + tait_B1)*T_scaled + tait_B0)
    tait_B = 1000000.0*exp_3
    inverse_tait_B = 1.0/tait_B
    Pc_3 = PC_OF[solvent]
    Tr_3 = dTr_dT*T
    inverse_Tr_3 = 1.0/Tr_3
    ln_Pr_sat_3 = inverse_Tr_3*wagner_sum_5
    exp_ln_Pr_sat = np.exp(ln_Pr_sat_3)
    P_sat = Pc_3*exp_ln_Pr_sat
    overpressure = P - P_sat
    terms_6 = 1.0 + inverse_tait_B*overpressure
    squeeze = np.log(terms_6)
    tait_C3 = TAIT_C3_OF[solvent]
    tait_C2 = TAIT_C2_OF[solvent]
    terms_7 = T_scaled*tait_C3 + tait_C2
    tait_C1 = TAIT_C1_OF[solvent]
    tait_C0 = TAIT_C0_OF[solvent]
    tait_C = (T_scaled*terms_7 + tait_C1)*T_scaled + tait_C0
    factors = -squeeze*tait_C
    compression = 1.0 + factors
    inverse_compression = 1.0/compression
    rho_water = inverse_compression*rho_liquid
    densified = 1.8015268e-05*rho_water - 1.8015268e-05*rho_liquid
    attraction_A0 = [ATTRACTION_A0_OF[gases[i]] for i in range(n)]
    A_liquid = [attraction_A1[i]*theta + attraction_A_rho[i]*densified + attraction_A0[i] for i in range(n)]
    b = B_OF[solvent]
    R = 8.31446261815324
    RT = R*T
    inverse_RT = 1.0/RT
    ideal_density = inverse_RT*P
    B_each = b*ideal_density
    sqrt_P = np.sqrt(P)
    root_scale = inverse_RT*sqrt_P
    sqrt_a_c = SQRT_A_C_OF[solvent]
    inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent]
    sqrt_T = np.sqrt(T)
    sqrt_Tr = inverse_sqrt_Tc*sqrt_T
    kappa = KAPPA_OF[solvent]
    terms_8 = (sqrt_Tr - 1.0)*kappa - 1.0
    sqrt_alpha = abs(terms_8)
    sqrt_a = sqrt_a_c*sqrt_alpha
    del (Tc, density_excess_3, tait_B0, Tr_3, ln_Pr_sat_3, tait_C0, compression, densified, attraction_A0,
        RT, sqrt_Tr, sqrt_alpha)
    sqrt_A = root_scale*sqrt_a
    sqrt_A_pow2 = sqrt_A*sqrt_A
    log_T = np.log(T)
    base = T - 227.0
    inverse = 1.0/base
    base_2 = 680.0 - T
    inverse_2 = 1.0/base_2
    factors_2 = 1e-05*P
    gauge = factors_2 - 1.01325
    gauge_pow2 = gauge*gauge
    gauge_2 = 1e-05*P_sat - 1.01325
    gauge_pow2_2 = gauge_2*gauge_2
    gauge_span = 0.5*gauge_pow2 - 0.5*gauge_pow2_2
    terms_9 = (3.066994e-05*inverse_2 - 1.1173488e-07 - 2.6249802e-07*inverse + (3.49265e-10 -
        8.3571924e-13*T)*T)
    gauge_pow3 = gauge_2*gauge_pow2_2
    gauge_pow3_2 = gauge*gauge_pow2
    gauge_span_2 = 0.3333333333333333*gauge_pow3_2 - 0.3333333333333333*gauge_pow3
    terms_10 = 1.9767979e-11 - 9.6461948e-09*inverse_2 - 1.9144105e-10*inverse + 3.1387857e-14*T
    gauge_span_3 = gauge - gauge_2
    terms_11 = 8.6255554e-10*T - 2.6538013e-07
    terms_12 = 5.3699517e-05 - 0.02682931*inverse_2 + 0.0022020163*inverse + terms_11*T
    integral_B = gauge_span*terms_9 + gauge_span_2*terms_10 + gauge_span_3*terms_12
    beta0 = (14.3783204 - 2.51226677*log_T - 1.70502337*inverse - 422.185236*inverse_T + 4.43854508*inverse_2
        + (0.00560767406 - 2.61718135e-06*T)*T + integral_B)
    terms_13 = 8.69266e-11*T - 9.0550901e-08
    terms_14 = 2.2902837e-05 - 0.00043314252*inverse + 0.00051904777*inverse_2 + terms_13*T
    integral_two_C = gauge_span_3*terms_14
    C_phi = (0.0124880954*log_T - 0.100588714 + 0.0683040995*inverse_2 + 0.293922611*inverse +
        8.61185543*inverse_T + (3.41172108e-08*T - 1.80529413e-05)*T + integral_two_C)
    salt = 0.018015268*nacl
    dmolality_dwater = -55.50847203605297*salt
    beta1 = 119.311989*inverse_T - 0.483060685 - 4.23433299*inverse + 0.00140677479*T
    base_3 = 1e-60 + nacl
    inverse_base = 1.0/base_3
    sqrt_base = np.sqrt(base_3)
    base_powm0p5 = inverse_base*sqrt_base
    dsqrt_m_dwater = 0.5*base_powm0p5*dmolality_dwater
    sqrt_m = np.sqrt(base_3)
    exp_4 = np.exp(-2.0*sqrt_m)
    terms_15 = 1.0 + 2.0*sqrt_m
    terms_16 = 2.0*dsqrt_m_dwater*exp_4*terms_15 - 2.0*dsqrt_m_dwater*exp_4
    exp_5 = np.exp((9.469e-07*T - 0.0050866)*T)
    permittivity_shift = 4214200.0*inverse_T - 8032.5 + 2.1417*T
    base_4 = 1000.0 + permittivity_shift
    inverse_3 = 1.0/base_4
    terms_17 = factors_2 + permittivity_shift
    log_2 = np.log(inverse_3*terms_17)
    base_5 = T - 182.89
    terms_18 = 3115.9/base_5 - 2.0525
    permittivity = 342.79*exp_5 + log_2*terms_18
    inverse_permittivity = 1.0/permittivity
    bjerrum_length = 0.00013893545764438202*inverse_RT*inverse_permittivity
    base_6 = bjerrum_length*rho_water
    sqrt_2 = np.sqrt(base_6)
    A_phi = 87029100380.77058*bjerrum_length*sqrt_2
    base_7 = 1.0 + 1.2*sqrt_m
    inverse_4 = 1.0/base_7
    dpitzer_dwater = ((2.0*beta0 + C_phi*nacl)*dmolality_dwater + beta1*terms_16 +
        C_phi*dmolality_dwater*nacl - 4.0*A_phi*dsqrt_m_dwater*inverse_4)
    dper_salt_dwater = dpitzer_dwater - 2.0
    dG_salt_dwater = dper_salt_dwater*salt
    inverse_rho_liquid = 1.0/rho_liquid
    terms_19 = 1.0 + tait_C
    terms_20 = overpressure + tait_B
    del (gauge_pow3, gauge_pow3_2, integral_B, log_T, integral_two_C, base_3, factors_2, permittivity_shift,
        permittivity, sqrt_m, dpitzer_dwater, tait_B)
    terms_21 = overpressure*terms_19 - squeeze*tait_C*terms_20
    poynting = inverse_RT*inverse_rho_liquid*terms_21
    ideal_density_2 = P_sat*inverse_RT
    B_each_2 = b*ideal_density_2
    c2 = B_each_2 - 1.0
    c2_pow2 = c2*c2
    terms_22 = -2.0 - 3.0*B_each_2
    factors_3 = B_each_2*terms_22
    sqrt_P_sat = np.sqrt(P_sat)
    root_scale_2 = inverse_RT*sqrt_P_sat
    sqrt_A_2 = root_scale_2*sqrt_a
    sqrt_A_pow2_2 = sqrt_A_2*sqrt_A_2
    c1 = factors_3 + sqrt_A_pow2_2
    p = 0.3333333333333333*c1 - 0.1111111111111111*c2_pow2
    p_pow2 = p*p
    p_pow3 = p*p_pow2
    terms_23 = 1.0 + B_each_2
    terms_24 = B_each_2*terms_23 - sqrt_A_pow2_2
    c0 = B_each_2*terms_24
    c2_pow3 = c2*c2_pow2
    q = 0.16666666666666666*c1*c2 - 0.5*c0 - 0.037037037037037035*c2_pow3
    q_pow2 = q*q
    discriminant = p_pow3 + q_pow2

    def if_depressed_root(p, q):
        radius = np.sqrt(-p)
        return (2.0*radius*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q/(p*radius), 1.0),
            -1.0))),)

    def else_depressed_root(discriminant, q, p):
        u = np.cbrt(np.sqrt(discriminant)*np.where(q < 0.0, -1.0, 1.0) + q)
        return (np.where(u == 0.0, 0.0, u - p/u),)

    (depressed_root,) = (_branch(discriminant < 0.0, if_depressed_root, (p, q), else_depressed_root,
        (discriminant, q, p)))
    Z_rough = depressed_root - 0.3333333333333333*c2
    factors_4 = (Z_rough + c2)*Z_rough
    dcubic_dZ = (2.0*Z_rough + c2)*Z_rough + c1 + factors_4
    cubic = (c1 + factors_4)*Z_rough + c0
    del (ideal_density_2, p_pow2, c2_pow2, c2_pow3, p_pow3, q_pow2, p, q, discriminant, depressed_root, c2,
        c1, c0, factors_4)
    Z_largest = Z_rough - np.where(dcubic_dZ > 1e-08, cubic/dcubic_dZ, 0.0)
    inverse_Z_largest = 1.0/Z_largest
    packing = B_each_2*inverse_Z_largest
    base_8 = 1.0 + 2.414213562373095*packing
    base_9 = 1.0 - 0.41421356237309503*packing
    inverse_5 = 1.0/base_9
    attraction = 0.3535533905932738*np.log(base_8*inverse_5)
    inverse_B_each = 1.0/B_each_2
    dA_dy_water = 2.0*sqrt_A_pow2_2
    inverse_6 = 1.0/base_8
    inverse_base_2 = 1.0/base_9
    base_powm2 = inverse_base_2*inverse_base_2
    terms_25 = 2.414213562373095*inverse_5*packing + 0.41421356237309503*base_8*base_powm2*packing
    dattraction_dy_water = 0.3535533905932738*base_9*inverse_6*terms_25
    base_10 = 1.0 - packing
    inverse_7 = 1.0/base_10
    drepulsion_dy_water = inverse_7*packing
    repulsion = -np.log(base_10)
    dF_dy_water = (attraction*inverse_B_each*sqrt_A_pow2_2 - attraction*dA_dy_water*inverse_B_each -
        dattraction_dy_water*inverse_B_each*sqrt_A_pow2_2 + drepulsion_dy_water + repulsion)
    ln_phi_water = dF_dy_water - np.log(Z_largest)
    ln_f_steam = ln_phi_water + np.log(P_sat)
    ln_f_pure = ln_f_steam + poynting
    inverse_P = 1.0/P
    dA_dy_water_2 = 2.0*sqrt_A_pow2

    def if_y_first(dG_salt_dwater, ln_f_pure, inverse_P):
        dG_liquid_dwater = dG_salt_dwater + ln_f_pure
        y_ideal = inverse_P*np.exp(dG_liquid_dwater)
        minimum_y_ideal = np.minimum(y_ideal, 1.0)
        return (minimum_y_ideal,)

    def else_y_first(dG_salt_dwater, ln_f_pure, B_each, sqrt_A_pow2, dA_dy_water_2, P, inverse_P, nacl):
        dG_liquid_dwater = dG_salt_dwater + ln_f_pure
        c2_2 = B_each - 1.0
        c2_pow2_2 = c2_2*c2_2
        c1_2 = (-2.0 - 3.0*B_each)*B_each + sqrt_A_pow2
        p_2 = 0.3333333333333333*c1_2 - 0.1111111111111111*c2_pow2_2
        p_pow2_2 = p_2*p_2
        p_pow3_2 = p_2*p_pow2_2
        c0_2 = ((1.0 + B_each)*B_each - sqrt_A_pow2)*B_each
        c2_pow3_2 = c2_2*c2_pow2_2
        q_2 = 0.16666666666666666*c1_2*c2_2 - 0.5*c0_2 - 0.037037037037037035*c2_pow3_2
        q_pow2_2 = q_2*q_2
        discriminant_2 = p_pow3_2 + q_pow2_2

        def if_depressed_root_2(p_2, q_2):
            radius_2 = np.sqrt(-p_2)
            return (2.0*radius_2*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q_2/(p_2*
                radius_2), 1.0), -1.0))),)

        def else_depressed_root_2(discriminant_2, q_2, p_2):
            u_2 = np.cbrt(np.sqrt(discriminant_2)*np.where(q_2 < 0.0, -1.0, 1.0) + q_2)
            return (np.where(u_2 == 0.0, 0.0, u_2 - p_2/u_2),)

        (depressed_root_2,) = (_branch(discriminant_2 < 0.0, if_depressed_root_2, (p_2, q_2),
            else_depressed_root_2, (discriminant_2, q_2, p_2)))
        Z_rough_2 = depressed_root_2 - 0.3333333333333333*c2_2
        factors_5 = (Z_rough_2 + c2_2)*Z_rough_2
        dcubic_dZ_2 = (2.0*Z_rough_2 + c2_2)*Z_rough_2 + c1_2 + factors_5
        cubic_2 = (c1_2 + factors_5)*Z_rough_2 + c0_2
        del (p_pow2_2, c2_pow2_2, c2_pow3_2, p_pow3_2, q_pow2_2, p_2, q_2, discriminant_2, depressed_root_2,
            c2_2, c1_2, c0_2, factors_5)
        Z_largest_2 = Z_rough_2 - np.where(dcubic_dZ_2 > 1e-08, cubic_2/dcubic_dZ_2, 0.0)
        packing_2 = B_each/Z_largest_2
        base_11 = 1.0 - 0.41421356237309503*packing_2
        inverse_8 = 1.0/base_11
        terms_26 = 1.0 + 2.414213562373095*packing_2
        attraction_2 = 0.3535533905932738*np.log(inverse_8*terms_26)
        inverse_B_each_2 = 1.0/B_each
        inverse_base_3 = 1.0/base_11
        base_powm2_2 = inverse_base_3*inverse_base_3
        dattraction_dy_water_2 = (0.3535533905932738*(2.414213562373095*inverse_8*packing_2 +
            0.41421356237309503*base_powm2_2*packing_2*terms_26)*base_11/terms_26)
        terms_27 = 1.0 - packing_2
        drepulsion_dy_water_2 = packing_2/terms_27
        repulsion_2 = -np.log(terms_27)
        dF_dy_water_2 = (attraction_2*inverse_B_each_2*sqrt_A_pow2 -
            attraction_2*dA_dy_water_2*inverse_B_each_2 - dattraction_dy_water_2*inverse_B_each_2*sqrt_A_pow2
            + drepulsion_dy_water_2 + repulsion_2)
        del (Z_rough_2, dcubic_dZ_2, cubic_2, inverse_base_3, base_11, inverse_8, terms_26, base_powm2_2,
            packing_2, terms_27, attraction_2, inverse_B_each_2, dattraction_dy_water_2,
            drepulsion_dy_water_2, repulsion_2)
        ln_phi_water_2 = dF_dy_water_2 - np.log(Z_largest_2)
        ln_f_steam_2 = ln_phi_water_2 + np.log(P)
        y_ideal = inverse_P*np.exp(dG_liquid_dwater)
        minimum_y_ideal = np.minimum(y_ideal, 1.0)
        return (np.where((nacl > 0.0) & (dG_liquid_dwater < ln_f_steam_2), minimum_y_ideal, np.nan),)

    (y_first,) = (_branch(P_sat < P, if_y_first, (dG_salt_dwater, ln_f_pure, inverse_P), else_y_first,
        (dG_salt_dwater, ln_f_pure, B_each, sqrt_A_pow2, dA_dy_water_2, P, inverse_P, nacl)))
    Pc_gas = [PC_GAS_OF[gases[i]] for i in range(n)]
    Pc_mean = sum(Pc_gas[i]*z[i] for i in range(n))
    Tc_gas = [TC_GAS_OF[gases[i]] for i in range(n)]
    Tc_mean = sum(Tc_gas[i]*z[i] for i in range(n))
    b_2 = [B_OF[gases[i]] for i in range(n)]
    B_each_3 = [b_2[i]*ideal_density for i in range(n)]
    sqrt_a_c_2 = [SQRT_A_C_OF[gases[i]] for i in range(n)]
    inverse_sqrt_Tc_2 = [INVERSE_SQRT_TC_OF[gases[i]] for i in range(n)]
    sqrt_Tr_2 = [inverse_sqrt_Tc_2[i]*sqrt_T for i in range(n)]
    kappa_2 = [KAPPA_OF[gases[i]] for i in range(n)]
    terms_28 = [(sqrt_Tr_2[i] - 1.0)*kappa_2[i] - 1.0 for i in range(n)]
    del (Z_rough, dcubic_dZ, cubic, drepulsion_dy_water, repulsion, dF_dy_water, ln_phi_water, ln_f_steam,
        Pc_gas, Tc_gas, ideal_density, sqrt_Tr_2)
    sqrt_alpha_2 = [abs(terms_28[i]) for i in range(n)]
    sqrt_a_2 = [sqrt_a_c_2[i]*sqrt_alpha_2[i] for i in range(n)]
    sqrt_A_3 = [root_scale*sqrt_a_2[i] for i in range(n)]
    warm = 1.0 - 350.0*inverse_T
    water_k2 = [WATER_K2_OF[gases[i]] for i in range(n)]
    water_k1 = [WATER_K1_OF[gases[i]] for i in range(n)]
    terms_29 = [warm*water_k2[i] + water_k1[i] for i in range(n)]
    water_k0 = [WATER_K0_OF[gases[i]] for i in range(n)]
    k_water = [terms_29[i]*warm + water_k0[i] for i in range(n)]
    terms_30 = [2.0 - 2.0*k_water[i] for i in range(n)]
    A_cross = [sqrt_A*sqrt_A_3[i]*terms_30[i] for i in range(n)]
    row = [ROW_OF[gases[i]] for i in range(n)]
    water_c2 = [WATER_C2_OF[gases[i]] for i in range(n)]
    water_c1 = [WATER_C1_OF[gases[i]] for i in range(n)]
    terms_31 = [warm*water_c2[i] + water_c1[i] for i in range(n)]
    water_c0 = [WATER_C0_OF[gases[i]] for i in range(n)]
    terms_32 = [terms_31[i]*warm + water_c0[i] for i in range(n)]
    mixing_volume = [1e-06*inverse_RT*terms_32[i]*P for i in range(n)]
    salting_s2 = [SALTING_S2_OF[gases[i]] for i in range(n)]
    salting_s1 = [SALTING_S1_OF[gases[i]] for i in range(n)]
    terms_33 = [salting_s2[i]*theta + salting_s1[i] for i in range(n)]
    salting_s0 = [SALTING_S0_OF[gases[i]] for i in range(n)]
    s = [(1.0 + terms_33[i]*theta)*salting_s0[i] for i in range(n)]
    salting_sigma = [SALTING_SIGMA_OF[gases[i]] for i in range(n)]
    terms_34 = [1.0 + salting_sigma[i]*nacl for i in range(n)]
    dsalting_dwater = ([dmolality_dwater*s[i]*terms_34[i] + dmolality_dwater*s[i]*salting_sigma[i]*nacl for i
        in range(n)])
    size_2 = [SIZE_OF[gases[i]] for i in range(n)]
    volume_xi = [VOLUME_XI_OF[gases[i]] for i in range(n)]
    xi = [volume_xi[i] - 0.9181*size_2[i] for i in range(n)]
    volume_b = [VOLUME_B_OF[gases[i]] for i in range(n)]
    b_3 = [9.2327*size_2[i] + volume_b[i] for i in range(n)]
    theta_2 = 1000.0*inverse_T
    sqrt_theta = np.sqrt(theta_2)
    volume_c = [VOLUME_C_OF[gases[i]] for i in range(n)]
    volume_a = [VOLUME_A_OF[gases[i]] for i in range(n)]
    a = [volume_a[i] - 7.8886*size_2[i] for i in range(n)]
    density_slope = [b_3[i]*sqrt_theta + theta_2*volume_c[i] + a[i] for i in range(n)]
    del (sqrt_alpha_2, water_k1, water_k0, k_water, water_c1, water_c0, salting_s1, volume_xi, volume_b,
        size_2, volume_a, a)
    ln_k_density = [xi[i]*np.log(rho_liquid) + 1.8015268e-05*density_slope[i]*rho_liquid for i in range(n)]
    terms_35 = [1.0 - xi[i] for i in range(n)]
    ln_k_density_2 = ([poynting*terms_35[i] + xi[i]*np.log(rho_water) +
        1.8015268e-05*density_slope[i]*rho_water for i in range(n)])
    ln_k_3 = [ln_henry_2[i] - ln_k_density[i] + ln_k_density_2[i] for i in range(n)]
    salting = [s[i]*terms_34[i]*nacl for i in range(n)]
    ln_k_brine = [ln_k_3[i] + salting[i] for i in range(n)]
    cold = 300.0*inverse_T
    inverse_cold = 1.0/cold
    cold_powm2 = inverse_cold*inverse_cold
    knee_at_300 = [KNEE_AT_300_OF[gases[i]] for i in range(n)]
    knee = [cold_powm2*knee_at_300[i] for i in range(n)]
    base_12 = [4.0*knee[i] + P for i in range(n)]
    inverse_9 = [1.0/base_12[i] for i in range(n)]
    shift_u1 = [SHIFT_U1_OF[gases[i]] for i in range(n)]
    shift_u0 = [SHIFT_U0_OF[gases[i]] for i in range(n)]
    terms_36 = [cold*shift_u1[i] + shift_u0[i] for i in range(n)]
    factors_6 = [inverse_9[i]*terms_36[i] for i in range(n)]
    P_pow2 = P*P
    knee_pow2 = [knee[i]*knee[i] for i in range(n)]
    base_13 = [P_pow2 + knee_pow2[i] for i in range(n)]
    inverse_base_4 = [1.0/base_13[i] for i in range(n)]
    sqrt_base_2 = [np.sqrt(base_13[i]) for i in range(n)]
    base_powm0p5_2 = [inverse_base_4[i]*sqrt_base_2[i] for i in range(n)]
    shift_s2 = [SHIFT_S2_OF[gases[i]] for i in range(n)]
    shift_s1 = [SHIFT_S1_OF[gases[i]] for i in range(n)]
    terms_37 = [cold*shift_s2[i] + shift_s1[i] for i in range(n)]
    shift_s0 = [SHIFT_S0_OF[gases[i]] for i in range(n)]
    terms_38 = [cold*terms_37[i] + shift_s0[i] for i in range(n)]
    del (poynting, ln_henry_2, ln_k_density, ln_k_density_2, ln_k_3, salting, shift_u0, P_pow2, knee_pow2,
        base_13, shift_s1, shift_s0)
    factors_7 = [base_powm0p5_2[i]*terms_38[i] for i in range(n)]
    shift_p2 = [SHIFT_P2_OF[gases[i]] for i in range(n)]
    shift_p1 = [SHIFT_P1_OF[gases[i]] for i in range(n)]
    terms_39 = [cold*shift_p2[i] + shift_p1[i] for i in range(n)]
    high = 1e-08*P
    shift_q0 = [SHIFT_Q0_OF[gases[i]] for i in range(n)]
    shift_p0 = [SHIFT_P0_OF[gases[i]] for i in range(n)]
    terms_40 = ([(factors_6[i] + factors_7[i])*P + (cold*terms_39[i] + high*shift_q0[i] + shift_p0[i])*high
        for i in range(n)])
    delta = [cold*terms_40[i] for i in range(n)]
    dy_dy_water = [-z[i] for i in range(n)]
    dwith_gases_dy_water = sum(A_cross[i]*dy_dy_water[i] for i in range(n))
    terms_41 = dwith_gases_dy_water + sqrt_A_pow2
    damong_gases_row_dy_water = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] +
        row[j]))*dy_dy_water[j]*sqrt_A_3[j] for j in range(n)) for i in range(n)])
    dB_gases_dy_water = sum(B_each_3[i]*dy_dy_water[i] for i in range(n))
    dB_dy_water = B_each + dB_gases_dy_water
    d2A_dy_water2 = dA_dy_water_2 + dwith_gases_dy_water
    dmixing_dy_water = sum(dy_dy_water[i]*mixing_volume[i] for i in range(n))
    damong_gases_row_dy_water_2 = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] +
        row[j]))*sqrt_A_3[i]*dy_dy_water[j]*sqrt_A_3[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[j] +
        row[i]))*sqrt_A_3[i]*dy_dy_water[j]*sqrt_A_3[j] for j in range(n)) for i in range(n)])

    def step_best_y_water(best_y_water, best_dissolved, best_attracted, best_dense, best_fugacity,
        second_run, z, B_each_3, B_each, sqrt_A_pow2, A_cross, row, sqrt_A_3, mixing_volume, A_liquid,
        ln_k_brine, delta, P, dsalting_dwater, dG_salt_dwater, ln_f_pure, inverse_P, dy_dy_water,
        damong_gases_row_dy_water, terms_41, dB_dy_water, d2A_dy_water2, dmixing_dy_water,
        damong_gases_row_dy_water_2, Pc_mean, Tc_mean, T, inverse_T):

        def step_trial_y_water(trial_y_water, trial_dissolved, trial_attracted, z, B_each_3, B_each,
            sqrt_A_pow2, A_cross, row, sqrt_A_3, second_run, mixing_volume, A_liquid, ln_k_brine, delta, P,
            dsalting_dwater, dG_salt_dwater, ln_f_pure, inverse_P, dy_dy_water, damong_gases_row_dy_water,
            terms_41, dB_dy_water, d2A_dy_water2, dmixing_dy_water, damong_gases_row_dy_water_2):
            dry = 1.0 - trial_y_water
            y = [dry*z[i] for i in range(n)]
            B_gases = sum(B_each_3[i]*y[i] for i in range(n))
            B_3 = B_each*trial_y_water + B_gases
            factors_sqrt_A_pow2 = sqrt_A_pow2*trial_y_water
            with_gases = sum(A_cross[i]*y[i] for i in range(n))
            among_gases_row = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] + row[j]))*sqrt_A_3[j]*y[j] for j in
                range(n)) for i in range(n)])
            among_gases = sum(among_gases_row[i]*sqrt_A_3[i]*y[i] for i in range(n))
            A_3 = (factors_sqrt_A_pow2 + with_gases)*trial_y_water + among_gases
            terms_42 = 1.0 + B_3
            terms_43 = B_3*terms_42 - A_3
            c0_3 = B_3*terms_43
            c2_3 = B_3 - 1.0
            c2_pow2_3 = c2_3*c2_3
            terms_44 = -2.0 - 3.0*B_3
            factors_8 = B_3*terms_44
            c1_3 = A_3 + factors_8
            p_3 = 0.3333333333333333*c1_3 - 0.1111111111111111*c2_pow2_3
            p_pow2_3 = p_3*p_3
            p_pow3_3 = p_3*p_pow2_3
            c2_pow3_3 = c2_3*c2_pow2_3
            q_3 = 0.16666666666666666*c1_3*c2_3 - 0.5*c0_3 - 0.037037037037037035*c2_pow3_3
            q_pow2_3 = q_3*q_3
            discriminant_3 = p_pow3_3 + q_pow2_3

            def if_depressed_root_3(p_3, q_3):
                radius_3 = np.sqrt(-p_3)
                return (2.0*radius_3*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q_3/(p_3*
                    radius_3), 1.0), -1.0))),)

            def else_depressed_root_3(discriminant_3, q_3, p_3):
                u_3 = np.cbrt(np.sqrt(discriminant_3)*np.where(q_3 < 0.0, -1.0, 1.0) + q_3)
                return (np.where(u_3 == 0.0, 0.0, u_3 - p_3/u_3),)

            (depressed_root_3,) = (_branch(discriminant_3 < 0.0, if_depressed_root_3, (p_3, q_3),
                else_depressed_root_3, (discriminant_3, q_3, p_3)))
            Z_rough_3 = depressed_root_3 - 0.3333333333333333*c2_3
            factors_9 = (Z_rough_3 + c2_3)*Z_rough_3
            dcubic_dZ_3 = (2.0*Z_rough_3 + c2_3)*Z_rough_3 + c1_3 + factors_9
            del (B_gases, among_gases, p_pow2_3, c2_pow2_3, c2_pow3_3, p_pow3_3, q_pow2_3, p_3, q_3,
                discriminant_3, depressed_root_3, c2_3)
            cubic_3 = (c1_3 + factors_9)*Z_rough_3 + c0_3
            Z_largest_3 = Z_rough_3 - np.where(dcubic_dZ_3 > 1e-08, cubic_3/dcubic_dZ_3, 0.0)
            inverse_Z_largest_2 = 1.0/Z_largest_3
            root_product = -c0_3*inverse_Z_largest_2
            root_mean = 0.5*(c1_3 - root_product)*inverse_Z_largest_2
            root_mean_pow2 = root_mean*root_mean
            root_spread = root_mean_pow2 - root_product

            def if_Z_root(root_spread, root_mean, root_product, B_3, Z_largest_3):
                Z_smallest = root_product/(np.sqrt(root_spread) + root_mean)
                return (np.where(Z_smallest > B_3, Z_smallest, Z_largest_3),)

            def else_Z_root(Z_largest_3):
                return (Z_largest_3,)

            (Z_root,) = (_branch((root_mean > 0.0) & (root_spread > 0.0) & (second_run > 0.0), if_Z_root,
                (root_spread, root_mean, root_product, B_3, Z_largest_3), else_Z_root, (Z_largest_3,)))
            del (factors_9, Z_rough_3, dcubic_dZ_3, cubic_3, c0_3, c1_3, inverse_Z_largest_2, root_mean_pow2,
                Z_largest_3, root_product, root_mean, root_spread)
            dpacking_dB_gases = 1.0/Z_root
            packing_3 = B_3*dpacking_dB_gases
            base_14 = 1.0 - 0.41421356237309503*packing_3
            base_15 = 1.0 + 2.414213562373095*packing_3
            inverse_10 = 1.0/base_15
            dpacking_dy_water = B_each*dpacking_dB_gases
            inverse_11 = 1.0/base_14
            inverse_base_5 = 1.0/base_14
            base_powm2_3 = inverse_base_5*inverse_base_5
            terms_45 = (2.414213562373095*dpacking_dy_water*inverse_11 +
                0.41421356237309503*base_15*base_powm2_3*dpacking_dy_water)
            dattraction_dy_water_3 = 0.3535533905932738*base_14*inverse_10*terms_45
            inverse_B = 1.0/B_3
            attraction_3 = 0.3535533905932738*np.log(base_15*inverse_11)
            dA_dy_water_3 = 2.0*sqrt_A_pow2*trial_y_water + with_gases
            B_powm2 = inverse_B*inverse_B
            base_16 = 1.0 - packing_3
            inverse_12 = 1.0/base_16
            drepulsion_dy_water_3 = dpacking_dy_water*inverse_12
            repulsion_3 = -np.log(base_16)
            dF_dy_water_3 = (A_3*B_each*B_powm2*attraction_3 - A_3*dattraction_dy_water_3*inverse_B -
                attraction_3*dA_dy_water_3*inverse_B + drepulsion_dy_water_3 + repulsion_3)
            mixing = sum(mixing_volume[i]*y[i] for i in range(n))
            factors_10 = -mixing*trial_y_water
            dF_wet_dy_water = dF_dy_water_3 + factors_10 + mixing
            ln_phi_water_3 = dF_wet_dy_water - np.log(Z_root)
            N_liquid = 1.0 + trial_dissolved
            room = 1.0 + 3.0*trial_dissolved
            inverse_room = 1.0/room
            room_powm2 = inverse_room*inverse_room
            dG_liquid_dattracted = -inverse_room*trial_dissolved
            dG_liquid_ddissolved = (3.0*room_powm2*trial_attracted*trial_dissolved - np.log(N_liquid) -
                inverse_room*trial_attracted)
            ln_f_over_n = ([A_liquid[i]*dG_liquid_dattracted + dG_liquid_ddissolved + ln_k_brine[i] for i in
                range(n)])
            dF_dwith_gases = -attraction_3*inverse_B*trial_y_water
            terms_46 = (2.414213562373095*dpacking_dB_gases*inverse_11 +
                0.41421356237309503*base_15*base_powm2_3*dpacking_dB_gases)
            dattraction_dB_gases = 0.3535533905932738*base_14*inverse_10*terms_46
            drepulsion_dB_gases = dpacking_dB_gases*inverse_12
            dF_dB_gases = A_3*B_powm2*attraction_3 - A_3*dattraction_dB_gases*inverse_B + drepulsion_dB_gases
            among_gases_row_2 = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] +
                row[j]))*sqrt_A_3[i]*sqrt_A_3[j]*y[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[j] +
                row[i]))*sqrt_A_3[i]*sqrt_A_3[j]*y[j] for j in range(n)) for i in range(n)])
            dF_damong_gases = -attraction_3*inverse_B
            dF_wet_ddry_amount = factors_10 + repulsion_3
            ln_phi = ([A_cross[i]*dF_dwith_gases - np.log(Z_root) + B_each_3[i]*dF_dB_gases +
                among_gases_row_2[i]*dF_damong_gases + mixing_volume[i]*trial_y_water + dF_wet_ddry_amount +
                delta[i] for i in range(n)])
            del (packing_3, drepulsion_dy_water_3, dF_dy_water_3, dF_wet_dy_water, room,
                dG_liquid_dattracted, dG_liquid_ddissolved, drepulsion_dB_gases, repulsion_3, factors_10,
                dF_dwith_gases, dF_dB_gases, dF_wet_ddry_amount)
            exp_6 = [np.exp(ln_phi[i] - ln_f_over_n[i]) for i in range(n)]
            n_2 = [dry*exp_6[i]*z[i]*P for i in range(n)]
            dstandard_dwater = sum(dsalting_dwater[i]*n_2[i] for i in range(n))
            dG_liquid_dwater_2 = (room_powm2*trial_attracted*trial_dissolved - np.log(N_liquid) +
                dG_salt_dwater + dstandard_dwater + ln_f_pure)
            exp_7 = np.exp(dG_liquid_dwater_2 - ln_phi_water_3)
            y_mapped = exp_7*inverse_P
            longest_step = np.minimum(np.maximum(y_mapped, trial_y_water), 0.1)
            d2G_liquid_dattracted_ddissolved = 3.0*room_powm2*trial_dissolved - inverse_room
            room_powm3 = inverse_room*room_powm2
            d2G_liquid_ddissolved2 = (6.0*room_powm2*trial_attracted - 1.0/N_liquid -
                18.0*room_powm3*trial_attracted*trial_dissolved)
            dln_f_over_n_ddissolved = ([A_liquid[i]*d2G_liquid_dattracted_ddissolved + d2G_liquid_ddissolved2
                for i in range(n)])
            dn_ddissolved = [-dln_f_over_n_ddissolved[i]*dry*exp_6[i]*z[i]*P for i in range(n)]
            ddissolved_mapped_ddissolved = sum(dn_ddissolved[i] for i in range(n))
            dissolved_mapped = sum(n_2[i] for i in range(n))
            ratio = np.minimum(trial_dissolved/np.maximum(dissolved_mapped, 1e-200), 1.0)
            J22 = 1.0 - ddissolved_mapped_ddissolved*ratio
            dn_dattracted = [-d2G_liquid_dattracted_ddissolved*dry*exp_6[i]*z[i]*P for i in range(n)]
            dattracted_mapped_dattracted = sum(A_liquid[i]*dn_dattracted[i] for i in range(n))
            J33 = 1.0 - dattracted_mapped_dattracted*ratio
            ddissolved_mapped_dattracted = sum(dn_dattracted[i] for i in range(n))
            J23 = -ddissolved_mapped_dattracted*ratio
            del (ln_f_over_n, ln_phi, dstandard_dwater, ln_phi_water_3, dG_liquid_dwater_2, inverse_room,
                d2G_liquid_ddissolved2, dln_f_over_n_ddissolved, ddissolved_mapped_ddissolved,
                d2G_liquid_dattracted_ddissolved, dattracted_mapped_dattracted, ddissolved_mapped_dattracted)
            dattracted_mapped_ddissolved = sum(A_liquid[i]*dn_ddissolved[i] for i in range(n))
            J32 = -dattracted_mapped_ddissolved*ratio
            cofactor11 = J22*J33 - J23*J32
            gap = y_mapped - trial_y_water
            d2standard_dwater_dattracted = sum(dn_dattracted[i]*dsalting_dwater[i] for i in range(n))
            d2G_liquid_dwater_dattracted = room_powm2*trial_dissolved + d2standard_dwater_dattracted
            dy_mapped_dattracted = d2G_liquid_dwater_dattracted*exp_7*inverse_P
            ratio_2 = np.minimum(trial_y_water/np.maximum(y_mapped, 1e-200), 1.0)
            J13 = -dy_mapped_dattracted*ratio_2
            d2standard_dwater_ddissolved = sum(dn_ddissolved[i]*dsalting_dwater[i] for i in range(n))
            d2G_liquid_dwater_ddissolved = (room_powm2*trial_attracted - 1.0/N_liquid -
                6.0*room_powm3*trial_attracted*trial_dissolved + d2standard_dwater_ddissolved)
            dy_mapped_ddissolved = d2G_liquid_dwater_ddissolved*exp_7*inverse_P
            del (dattracted_mapped_ddissolved, dn_dattracted, d2standard_dwater_dattracted,
                d2G_liquid_dwater_dattracted, y_mapped, dy_mapped_dattracted, dn_ddissolved, N_liquid,
                room_powm2, room_powm3, d2standard_dwater_ddissolved, d2G_liquid_dwater_ddissolved)
            J12 = -dy_mapped_ddissolved*ratio_2
            cofactor21 = J13*J32 - J12*J33
            gap_2 = dissolved_mapped - trial_dissolved
            cofactor31 = J12*J23 - J13*J22
            attracted_mapped = sum(A_liquid[i]*n_2[i] for i in range(n))
            gap_3 = attracted_mapped - trial_attracted
            Z_root_powm2 = dpacking_dB_gases*dpacking_dB_gases
            damong_gases_dy_water = (sum(among_gases_row[i]*dy_dy_water[i]*sqrt_A_3[i] +
                damong_gases_row_dy_water[i]*sqrt_A_3[i]*y[i] for i in range(n)))
            dA_dy_water_4 = terms_41*trial_y_water + damong_gases_dy_water + factors_sqrt_A_pow2 + with_gases
            dZ_dy_water = ((-(B_3*dB_dy_water - dA_dy_water_4 + dB_dy_water*terms_42)*B_3 -
                (Z_root*dB_dy_water + dB_dy_water*terms_44 - 3.0*B_3*dB_dy_water + dA_dy_water_4)*Z_root -
                dB_dy_water*terms_43)/((2.0*Z_root - 1.0 + B_3)*Z_root + (B_3 - 1.0 + Z_root)*Z_root + A_3 +
                factors_8))
            del (dy_mapped_ddissolved, dissolved_mapped, n_2, attracted_mapped, y, among_gases_row,
                factors_sqrt_A_pow2, with_gases, damong_gases_dy_water, terms_42, terms_43, terms_44,
                factors_8, Z_root)
            d2packing_dy_water2 = -B_each*Z_root_powm2*dZ_dy_water
            dpacking_dy_water_2 = dB_dy_water*dpacking_dB_gases - B_3*Z_root_powm2*dZ_dy_water
            base_powm3 = base_powm2_3*inverse_base_5
            inverse_base_6 = 1.0/base_15
            base_powm2_4 = inverse_base_6*inverse_base_6
            d2attraction_dy_water2 = (0.3535533905932738*(2.414213562373095*d2packing_dy_water2*inverse_11 +
                0.41421356237309503*base_15*base_powm2_3*d2packing_dy_water2 +
                2.0*base_powm2_3*dpacking_dy_water*dpacking_dy_water_2 + 0.3431457505076198*base_15*
                base_powm3*dpacking_dy_water*dpacking_dy_water_2)*base_14*inverse_10 -
                0.14644660940672624*dpacking_dy_water_2*inverse_10*terms_45 - 0.8535533905932737*base_14*
                base_powm2_4*dpacking_dy_water_2*terms_45)
            dattraction_dy_water_4 = (0.3535533905932738*(2.414213562373095*dpacking_dy_water_2*inverse_11 +
                0.41421356237309503*base_15*base_powm2_3*dpacking_dy_water_2)*base_14*inverse_10)
            B_powm3 = B_powm2*inverse_B
            inverse_base_7 = 1.0/base_16
            base_powm2_5 = inverse_base_7*inverse_base_7
            d2repulsion_dy_water2 = (d2packing_dy_water2*inverse_12 +
                base_powm2_5*dpacking_dy_water*dpacking_dy_water_2)
            drepulsion_dy_water_4 = dpacking_dy_water_2*inverse_12
            d2F_dy_water2 = (A_3*B_each*B_powm2*dattraction_dy_water_4 - A_3*d2attraction_dy_water2*inverse_B
                - attraction_3*d2A_dy_water2*inverse_B - dA_dy_water_3*dattraction_dy_water_4*inverse_B -
                dA_dy_water_4*dattraction_dy_water_3*inverse_B +
                A_3*B_powm2*dB_dy_water*dattraction_dy_water_3 + B_each*B_powm2*attraction_3*dA_dy_water_4 +
                B_powm2*attraction_3*dA_dy_water_3*dB_dy_water -
                2.0*A_3*B_each*B_powm3*attraction_3*dB_dy_water + d2repulsion_dy_water2 +
                drepulsion_dy_water_4)
            del (B_3, inverse_base_5, inverse_base_6, terms_45, base_16, inverse_base_7, dpacking_dy_water,
                d2packing_dy_water2, dattraction_dy_water_3, dA_dy_water_3, d2attraction_dy_water2,
                d2repulsion_dy_water2)
            factors_11 = -dmixing_dy_water*trial_y_water
            d2F_wet_dy_water2 = d2F_dy_water2 - mixing + dmixing_dy_water + factors_11
            factors_12 = -dZ_dy_water*dpacking_dB_gases
            dln_phi_water_dy_water = d2F_wet_dy_water2 + factors_12
            d2F_dwith_gases_dy_water = (B_powm2*attraction_3*dB_dy_water*trial_y_water -
                dattraction_dy_water_4*inverse_B*trial_y_water + dF_damong_gases)
            d2packing_dB_gases_dy_water = -Z_root_powm2*dZ_dy_water
            d2attraction_dB_gases_dy_water = (0.3535533905932738*(2.414213562373095*
                d2packing_dB_gases_dy_water*inverse_11 + 0.41421356237309503*base_15*base_powm2_3*
                d2packing_dB_gases_dy_water + 2.0*base_powm2_3*dpacking_dB_gases*dpacking_dy_water_2 +
                0.3431457505076198*base_15*base_powm3*dpacking_dB_gases*dpacking_dy_water_2)*base_14*
                inverse_10 - 0.14644660940672624*dpacking_dy_water_2*inverse_10*terms_46 - 0.8535533905932737*
                base_14*base_powm2_4*dpacking_dy_water_2*terms_46)
            del (d2F_dy_water2, d2F_wet_dy_water2, Z_root_powm2, dZ_dy_water, base_14, base_15, inverse_10,
                inverse_11, base_powm2_3, terms_46, base_powm3, base_powm2_4)
            d2repulsion_dB_gases_dy_water = (d2packing_dB_gases_dy_water*inverse_12 +
                base_powm2_5*dpacking_dB_gases*dpacking_dy_water_2)
            d2F_dB_gases_dy_water = (A_3*B_powm2*dattraction_dy_water_4 + B_powm2*attraction_3*dA_dy_water_4
                - A_3*d2attraction_dB_gases_dy_water*inverse_B - dA_dy_water_4*dattraction_dB_gases*inverse_B
                + A_3*B_powm2*dB_dy_water*dattraction_dB_gases - 2.0*A_3*B_powm3*attraction_3*dB_dy_water +
                d2repulsion_dB_gases_dy_water)
            d2F_damong_gases_dy_water = B_powm2*attraction_3*dB_dy_water - dattraction_dy_water_4*inverse_B
            del (dpacking_dB_gases, inverse_12, dpacking_dy_water_2, base_powm2_5,
                d2packing_dB_gases_dy_water, A_3, dattraction_dB_gases, dA_dy_water_4, B_powm3,
                d2attraction_dB_gases_dy_water, d2repulsion_dB_gases_dy_water, inverse_B, attraction_3,
                B_powm2, dattraction_dy_water_4)
            d2F_wet_ddry_amount_dy_water = drepulsion_dy_water_4 - mixing + factors_11
            dln_phi_dy_water = ([A_cross[i]*d2F_dwith_gases_dy_water + B_each_3[i]*d2F_dB_gases_dy_water +
                among_gases_row_2[i]*d2F_damong_gases_dy_water +
                dF_damong_gases*damong_gases_row_dy_water_2[i] + d2F_wet_ddry_amount_dy_water + factors_12 +
                mixing_volume[i] for i in range(n)])
            dn_dy_water = [dln_phi_dy_water[i]*dry*exp_6[i]*z[i]*P - exp_6[i]*z[i]*P for i in range(n)]
            del (mixing, drepulsion_dy_water_4, factors_11, among_gases_row_2, dF_damong_gases, factors_12,
                d2F_dwith_gases_dy_water, d2F_dB_gases_dy_water, d2F_damong_gases_dy_water,
                d2F_wet_ddry_amount_dy_water, dry, exp_6, dln_phi_dy_water)
            d2standard_dwater_dy_water = sum(dn_dy_water[i]*dsalting_dwater[i] for i in range(n))
            dy_mapped_dy_water = (d2standard_dwater_dy_water - dln_phi_water_dy_water)*exp_7*inverse_P
            J11 = 1.0 - dy_mapped_dy_water*ratio_2
            dattracted_mapped_dy_water = sum(A_liquid[i]*dn_dy_water[i] for i in range(n))
            J31 = -dattracted_mapped_dy_water*ratio
            ddissolved_mapped_dy_water = sum(dn_dy_water[i] for i in range(n))
            J21 = -ddissolved_mapped_dy_water*ratio
            cofactor12 = J23*J31 - J21*J33
            cofactor13 = J21*J32 - J22*J31
            determinant = J11*cofactor11 + J12*cofactor12 + J13*cofactor13
            floored = np.maximum(determinant, 0.01)
            inverse_floored = 1.0/floored
            y_water_change = (cofactor11*gap + cofactor21*gap_2 + cofactor31*gap_3)*inverse_floored
            del (exp_7, dln_phi_water_dy_water, d2standard_dwater_dy_water, ratio_2, dy_mapped_dy_water,
                dattracted_mapped_dy_water, dn_dy_water, ratio, ddissolved_mapped_dy_water, determinant,
                floored, cofactor11, cofactor21, cofactor31)
            abs_y_water_change = abs(y_water_change)
            cofactor22 = J11*J33 - J13*J31
            cofactor32 = J13*J21 - J11*J23
            dissolved_change = (cofactor12*gap + cofactor22*gap_2 + cofactor32*gap_3)*inverse_floored
            abs_dissolved_change = abs(dissolved_change)
            damping = (1.0/np.maximum(1.0, np.maximum(abs_y_water_change/longest_step,
                20.0*abs_dissolved_change)))
            cofactor23 = J12*J31 - J11*J32
            cofactor33 = J11*J22 - J12*J21
            del (J33, J23, J13, cofactor12, cofactor22, cofactor32, longest_step, J32, J31, J22, J12, J11,
                J21)
            attracted_change = (cofactor13*gap + cofactor23*gap_2 + cofactor33*gap_3)*inverse_floored
            return (np.minimum(np.maximum(damping*y_water_change + trial_y_water, 0.25*trial_y_water), 1.0),
                np.maximum(damping*dissolved_change + trial_dissolved, 0.0), attracted_change*damping +
                trial_attracted, (10.0*abs_dissolved_change > 1e-05) | (abs_y_water_change >
                1e-05*trial_y_water))

        (trial_y_water_last, trial_dissolved_last, trial_attracted_last) = (_iterate(step_trial_y_water,
            (np.where(second_run > 0.0, np.minimum(4.0*best_y_water, 0.1), best_y_water), best_dissolved,
            best_attracted), (z, B_each_3, B_each, sqrt_A_pow2, A_cross, row, sqrt_A_3, second_run,
            mixing_volume, A_liquid, ln_k_brine, delta, P, dsalting_dwater, dG_salt_dwater, ln_f_pure,
            inverse_P, dy_dy_water, damong_gases_row_dy_water, terms_41, dB_dy_water, d2A_dy_water2,
            dmixing_dy_water, damong_gases_row_dy_water_2), 60))

        def if_mean_fugacity(trial_y_water_last, z, A_cross, row, sqrt_A_3, sqrt_A_pow2, B_each_3, B_each,
            second_run, mixing_volume, delta):
            dry_2 = 1.0 - trial_y_water_last
            y_2 = [dry_2*z[i] for i in range(n)]
            with_gases_2 = sum(A_cross[i]*y_2[i] for i in range(n))
            among_gases_row_3 = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] + row[j]))*sqrt_A_3[j]*y_2[j] for
                j in range(n)) for i in range(n)])
            among_gases_2 = sum(among_gases_row_3[i]*sqrt_A_3[i]*y_2[i] for i in range(n))
            A_4 = (sqrt_A_pow2*trial_y_water_last + with_gases_2)*trial_y_water_last + among_gases_2
            B_gases_2 = sum(B_each_3[i]*y_2[i] for i in range(n))
            B_4 = B_each*trial_y_water_last + B_gases_2
            c0_4 = ((1.0 + B_4)*B_4 - A_4)*B_4
            c2_4 = B_4 - 1.0
            c2_pow2_4 = c2_4*c2_4
            c1_4 = (-2.0 - 3.0*B_4)*B_4 + A_4
            p_4 = 0.3333333333333333*c1_4 - 0.1111111111111111*c2_pow2_4
            p_pow2_4 = p_4*p_4
            p_pow3_4 = p_4*p_pow2_4
            c2_pow3_4 = c2_4*c2_pow2_4
            q_4 = 0.16666666666666666*c1_4*c2_4 - 0.5*c0_4 - 0.037037037037037035*c2_pow3_4
            q_pow2_4 = q_4*q_4
            discriminant_4 = p_pow3_4 + q_pow2_4

            def if_depressed_root_4(p_4, q_4):
                radius_4 = np.sqrt(-p_4)
                return (2.0*radius_4*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q_4/(p_4*
                    radius_4), 1.0), -1.0))),)

            def else_depressed_root_4(discriminant_4, q_4, p_4):
                u_4 = np.cbrt(np.sqrt(discriminant_4)*np.where(q_4 < 0.0, -1.0, 1.0) + q_4)
                return (np.where(u_4 == 0.0, 0.0, u_4 - p_4/u_4),)

            (depressed_root_4,) = (_branch(discriminant_4 < 0.0, if_depressed_root_4, (p_4, q_4),
                else_depressed_root_4, (discriminant_4, q_4, p_4)))
            del (among_gases_row_3, with_gases_2, among_gases_2, B_gases_2, p_pow2_4, c2_pow2_4, c2_pow3_4,
                p_pow3_4, q_pow2_4, p_4, q_4, discriminant_4)
            Z_rough_4 = depressed_root_4 - 0.3333333333333333*c2_4
            factors_13 = (Z_rough_4 + c2_4)*Z_rough_4
            dcubic_dZ_4 = (2.0*Z_rough_4 + c2_4)*Z_rough_4 + c1_4 + factors_13
            cubic_4 = (c1_4 + factors_13)*Z_rough_4 + c0_4
            Z_largest_4 = Z_rough_4 - np.where(dcubic_dZ_4 > 1e-08, cubic_4/dcubic_dZ_4, 0.0)
            inverse_Z_largest_3 = 1.0/Z_largest_4
            root_product_2 = -c0_4*inverse_Z_largest_3
            root_mean_2 = 0.5*(c1_4 - root_product_2)*inverse_Z_largest_3
            root_mean_pow2_2 = root_mean_2*root_mean_2
            root_spread_2 = root_mean_pow2_2 - root_product_2

            def if_Z_root_2(root_spread_2, root_mean_2, root_product_2, B_4, Z_largest_4):
                Z_smallest_2 = root_product_2/(np.sqrt(root_spread_2) + root_mean_2)
                return (np.where(Z_smallest_2 > B_4, Z_smallest_2, Z_largest_4),)

            def else_Z_root_2(Z_largest_4):
                return (Z_largest_4,)

            (Z_root_2,) = (_branch((root_mean_2 > 0.0) & (root_spread_2 > 0.0) & (second_run > 0.0),
                if_Z_root_2, (root_spread_2, root_mean_2, root_product_2, B_4, Z_largest_4), else_Z_root_2,
                (Z_largest_4,)))
            del (depressed_root_4, c2_4, factors_13, Z_rough_4, dcubic_dZ_4, cubic_4, c0_4, c1_4,
                inverse_Z_largest_3, root_mean_pow2_2, Z_largest_4, root_product_2, root_mean_2,
                root_spread_2)
            dpacking_dB_gases_2 = 1.0/Z_root_2
            packing_4 = B_4*dpacking_dB_gases_2
            base_17 = 1.0 - 0.41421356237309503*packing_4
            inverse_13 = 1.0/base_17
            terms_47 = 1.0 + 2.414213562373095*packing_4
            attraction_4 = 0.3535533905932738*np.log(inverse_13*terms_47)
            inverse_B_2 = 1.0/B_4
            dF_dwith_gases_2 = -attraction_4*inverse_B_2*trial_y_water_last
            B_powm2_2 = inverse_B_2*inverse_B_2
            inverse_base_8 = 1.0/base_17
            base_powm2_6 = inverse_base_8*inverse_base_8
            dattraction_dB_gases_2 = (0.3535533905932738*(2.414213562373095*dpacking_dB_gases_2*inverse_13 +
                0.41421356237309503*base_powm2_6*dpacking_dB_gases_2*terms_47)*base_17/terms_47)
            terms_48 = 1.0 - packing_4
            drepulsion_dB_gases_2 = dpacking_dB_gases_2/terms_48
            dF_dB_gases_2 = (A_4*B_powm2_2*attraction_4 - A_4*dattraction_dB_gases_2*inverse_B_2 +
                drepulsion_dB_gases_2)
            del (B_4, inverse_base_8, base_17, inverse_13, terms_47, base_powm2_6, packing_4,
                dpacking_dB_gases_2, A_4, B_powm2_2, dattraction_dB_gases_2, drepulsion_dB_gases_2)
            among_gases_row_4 = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] +
                row[j]))*sqrt_A_3[i]*sqrt_A_3[j]*y_2[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[j] +
                row[i]))*sqrt_A_3[i]*sqrt_A_3[j]*y_2[j] for j in range(n)) for i in range(n)])
            dF_damong_gases_2 = -attraction_4*inverse_B_2
            mixing_2 = sum(mixing_volume[i]*y_2[i] for i in range(n))
            repulsion_4 = -np.log(terms_48)
            dF_wet_ddry_amount_2 = repulsion_4 - mixing_2*trial_y_water_last
            ln_phi_2 = ([A_cross[i]*dF_dwith_gases_2 - np.log(Z_root_2) + B_each_3[i]*dF_dB_gases_2 +
                among_gases_row_4[i]*dF_damong_gases_2 + mixing_volume[i]*trial_y_water_last +
                dF_wet_ddry_amount_2 + delta[i] for i in range(n)])
            del (attraction_4, inverse_B_2, y_2, terms_48, mixing_2, repulsion_4, Z_root_2, dF_dwith_gases_2,
                dF_dB_gases_2, among_gases_row_4, dF_damong_gases_2, dF_wet_ddry_amount_2)
            ln_phi_mean = sum(ln_phi_2[i]*z[i] for i in range(n))
            return (dry_2*np.exp(ln_phi_mean),)

        def else_mean_fugacity():
            return (0.0,)

        (mean_fugacity,) = (_branch((1.25*Pc_mean > P) & (1.05*Tc_mean > T) & (0.75*Pc_mean*np.exp(8.0 -
            8.0*Tc_mean*inverse_T) < P), if_mean_fugacity, (trial_y_water_last, z, A_cross, row, sqrt_A_3,
            sqrt_A_pow2, B_each_3, B_each, second_run, mixing_volume, delta), else_mean_fugacity, ()))
        return (np.where((mean_fugacity < best_fugacity) | (second_run < 1.0), trial_y_water_last,
            best_y_water), np.where((mean_fugacity < best_fugacity) | (second_run < 1.0),
            trial_dissolved_last, best_dissolved), np.where((mean_fugacity < best_fugacity) | (second_run <
            1.0), trial_attracted_last, best_attracted), np.where((mean_fugacity < best_fugacity) |
            (second_run < 1.0), second_run, best_dense), mean_fugacity, 1.0 + second_run, (second_run < 1.0)
            & (1.25*Pc_mean > P) & (1.05*Tc_mean > T) & (0.75*Pc_mean*np.exp(8.0 - 8.0*Tc_mean*inverse_T) <
            P))

    (best_y_water_last, best_dissolved_last, best_attracted_last, best_dense_last, _,
        _) = (_iterate(step_best_y_water, (y_first, 0.0, 0.0, 0.0, 0.0, 0.0), (z, B_each_3, B_each,
        sqrt_A_pow2, A_cross, row, sqrt_A_3, mixing_volume, A_liquid, ln_k_brine, delta, P, dsalting_dwater,
        dG_salt_dwater, ln_f_pure, inverse_P, dy_dy_water, damong_gases_row_dy_water, terms_41, dB_dy_water,
        d2A_dy_water2, dmixing_dy_water, damong_gases_row_dy_water_2, Pc_mean, Tc_mean, T, inverse_T), 2))
    room_2 = 1.0 + 3.0*best_dissolved_last
    inverse_room_2 = 1.0/room_2
    room_powm2_2 = inverse_room_2*inverse_room_2
    d2G_liquid_dattracted_ddissolved_2 = 3.0*best_dissolved_last*room_powm2_2 - inverse_room_2
    N_liquid_2 = 1.0 + best_dissolved_last
    inverse_N_liquid = 1.0/N_liquid_2
    room_powm3_2 = inverse_room_2*room_powm2_2
    d2G_liquid_ddissolved2_2 = (6.0*best_attracted_last*room_powm2_2 - inverse_N_liquid -
        18.0*best_attracted_last*best_dissolved_last*room_powm3_2)
    dln_f_over_n_ddissolved_2 = ([A_liquid[i]*d2G_liquid_dattracted_ddissolved_2 + d2G_liquid_ddissolved2_2
        for i in range(n)])
    dry_3 = 1.0 - best_y_water_last
    dG_liquid_dattracted_2 = -best_dissolved_last*inverse_room_2
    dG_liquid_ddissolved_2 = (3.0*best_attracted_last*best_dissolved_last*room_powm2_2 - np.log(N_liquid_2) -
        best_attracted_last*inverse_room_2)
    ln_f_over_n_2 = ([A_liquid[i]*dG_liquid_dattracted_2 + dG_liquid_ddissolved_2 + ln_k_brine[i] for i in
        range(n)])
    y_3 = [dry_3*z[i] for i in range(n)]
    B_gases_3 = sum(B_each_3[i]*y_3[i] for i in range(n))
    B_5 = B_each*best_y_water_last + B_gases_3
    del (shift_p1, dB_gases_dy_water, dA_dy_water_2, dwith_gases_dy_water, y_first, Pc_mean, Tc_mean, room_2,
        d2G_liquid_ddissolved2_2, ln_k_brine, dG_liquid_ddissolved_2, B_gases_3)
    factors_best_y_water_last = best_y_water_last*sqrt_A_pow2
    with_gases_3 = sum(A_cross[i]*y_3[i] for i in range(n))
    terms_49 = factors_best_y_water_last + with_gases_3
    among_gases_row_5 = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] + row[j]))*sqrt_A_3[j]*y_3[j] for j in
        range(n)) for i in range(n)])
    among_gases_3 = sum(among_gases_row_5[i]*sqrt_A_3[i]*y_3[i] for i in range(n))
    A_5 = best_y_water_last*terms_49 + among_gases_3
    terms_50 = 1.0 + B_5
    terms_51 = B_5*terms_50 - A_5
    c0_5 = B_5*terms_51
    c2_5 = B_5 - 1.0
    c2_pow2_5 = c2_5*c2_5
    terms_52 = -2.0 - 3.0*B_5
    factors_14 = B_5*terms_52
    c1_5 = A_5 + factors_14
    p_5 = 0.3333333333333333*c1_5 - 0.1111111111111111*c2_pow2_5
    p_pow2_5 = p_5*p_5
    p_pow3_5 = p_5*p_pow2_5
    c2_pow3_5 = c2_5*c2_pow2_5
    q_5 = 0.16666666666666666*c1_5*c2_5 - 0.5*c0_5 - 0.037037037037037035*c2_pow3_5
    q_pow2_5 = q_5*q_5
    discriminant_5 = p_pow3_5 + q_pow2_5

    def if_depressed_root_5(p_5, q_5):
        radius_5 = np.sqrt(-p_5)
        return (2.0*radius_5*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q_5/(p_5*radius_5),
            1.0), -1.0))),)

    def else_depressed_root_5(discriminant_5, q_5, p_5):
        u_5 = np.cbrt(np.sqrt(discriminant_5)*np.where(q_5 < 0.0, -1.0, 1.0) + q_5)
        return (np.where(u_5 == 0.0, 0.0, u_5 - p_5/u_5),)

    (depressed_root_5,) = (_branch(discriminant_5 < 0.0, if_depressed_root_5, (p_5, q_5),
        else_depressed_root_5, (discriminant_5, q_5, p_5)))
    Z_rough_5 = depressed_root_5 - 0.3333333333333333*c2_5
    factors_15 = (Z_rough_5 + c2_5)*Z_rough_5
    dcubic_dZ_5 = (2.0*Z_rough_5 + c2_5)*Z_rough_5 + c1_5 + factors_15
    cubic_5 = (c1_5 + factors_15)*Z_rough_5 + c0_5
    del (among_gases_3, p_pow2_5, c2_pow2_5, c2_pow3_5, p_pow3_5, q_pow2_5, p_5, q_5, discriminant_5,
        depressed_root_5, c2_5, factors_15)
    Z_largest_5 = Z_rough_5 - np.where(dcubic_dZ_5 > 1e-08, cubic_5/dcubic_dZ_5, 0.0)
    inverse_Z_largest_4 = 1.0/Z_largest_5
    root_product_3 = -c0_5*inverse_Z_largest_4
    root_mean_3 = 0.5*(c1_5 - root_product_3)*inverse_Z_largest_4
    root_mean_pow2_3 = root_mean_3*root_mean_3
    root_spread_3 = root_mean_pow2_3 - root_product_3

    def if_Z_root_3(root_spread_3, root_mean_3, root_product_3, B_5, Z_largest_5):
        Z_smallest_3 = root_product_3/(np.sqrt(root_spread_3) + root_mean_3)
        return (np.where(Z_smallest_3 > B_5, Z_smallest_3, Z_largest_5),)

    def else_Z_root_3(Z_largest_5):
        return (Z_largest_5,)

    (Z_root_3,) = (_branch((best_dense_last > 0.0) & (root_mean_3 > 0.0) & (root_spread_3 > 0.0),
        if_Z_root_3, (root_spread_3, root_mean_3, root_product_3, B_5, Z_largest_5), else_Z_root_3,
        (Z_largest_5,)))
    del (Z_rough_5, dcubic_dZ_5, cubic_5, c0_5, c1_5, inverse_Z_largest_4, root_mean_pow2_3, best_dense_last,
        Z_largest_5, root_product_3, root_mean_3, root_spread_3)
    dpacking_dB_gases_3 = 1.0/Z_root_3
    packing_5 = B_5*dpacking_dB_gases_3
    base_18 = 1.0 + 2.414213562373095*packing_5
    base_19 = 1.0 - 0.41421356237309503*packing_5
    inverse_14 = 1.0/base_19
    attraction_5 = 0.3535533905932738*np.log(base_18*inverse_14)
    inverse_B_3 = 1.0/B_5
    dF_dwith_gases_3 = -attraction_5*best_y_water_last*inverse_B_3
    B_powm2_3 = inverse_B_3*inverse_B_3
    inverse_15 = 1.0/base_18
    inverse_base_9 = 1.0/base_19
    base_powm2_7 = inverse_base_9*inverse_base_9
    terms_53 = (2.414213562373095*dpacking_dB_gases_3*inverse_14 + 0.41421356237309503*base_18*base_powm2_7*
        dpacking_dB_gases_3)
    dattraction_dB_gases_3 = 0.3535533905932738*base_19*inverse_15*terms_53
    base_20 = 1.0 - packing_5
    inverse_16 = 1.0/base_20
    drepulsion_dB_gases_3 = dpacking_dB_gases_3*inverse_16
    dF_dB_gases_3 = (A_5*B_powm2_3*attraction_5 - A_5*dattraction_dB_gases_3*inverse_B_3 +
        drepulsion_dB_gases_3)
    among_gases_row_6 = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] + row[j]))*sqrt_A_3[i]*sqrt_A_3[j]*y_3[j]
        + (1.0 - _entry(K_PAIR_OF, 15.0*row[j] + row[i]))*sqrt_A_3[i]*sqrt_A_3[j]*y_3[j] for j in range(n))
        for i in range(n)])
    dF_damong_gases_3 = -attraction_5*inverse_B_3
    mixing_3 = sum(mixing_volume[i]*y_3[i] for i in range(n))
    factors_16 = -best_y_water_last*mixing_3
    repulsion_5 = -np.log(base_20)
    dF_wet_ddry_amount_3 = factors_16 + repulsion_5
    ln_phi_3 = ([A_cross[i]*dF_dwith_gases_3 - np.log(Z_root_3) + B_each_3[i]*dF_dB_gases_3 +
        among_gases_row_6[i]*dF_damong_gases_3 + best_y_water_last*mixing_volume[i] + dF_wet_ddry_amount_3 +
        delta[i] for i in range(n)])
    exp_8 = [np.exp(ln_phi_3[i] - ln_f_over_n_2[i]) for i in range(n)]
    dn_ddissolved_2 = [-dln_f_over_n_ddissolved_2[i]*dry_3*exp_8[i]*z[i]*P for i in range(n)]
    ddissolved_mapped_ddissolved_2 = sum(dn_ddissolved_2[i] for i in range(n))
    J22_2 = 1.0 - ddissolved_mapped_ddissolved_2
    dn_dattracted_2 = [-d2G_liquid_dattracted_ddissolved_2*dry_3*exp_8[i]*z[i]*P for i in range(n)]
    dattracted_mapped_dattracted_2 = sum(A_liquid[i]*dn_dattracted_2[i] for i in range(n))
    J33_2 = 1.0 - dattracted_mapped_dattracted_2
    ddissolved_mapped_dattracted_2 = sum(dn_dattracted_2[i] for i in range(n))
    J23_2 = -ddissolved_mapped_dattracted_2
    dattracted_mapped_ddissolved_2 = sum(A_liquid[i]*dn_ddissolved_2[i] for i in range(n))
    J32_2 = -dattracted_mapped_ddissolved_2
    del (packing_5, drepulsion_dB_gases_3, delta, dF_wet_ddry_amount_3, ln_f_over_n_2, ln_phi_3,
        dln_f_over_n_ddissolved_2, ddissolved_mapped_ddissolved_2, d2G_liquid_dattracted_ddissolved_2,
        dattracted_mapped_dattracted_2, ddissolved_mapped_dattracted_2, dattracted_mapped_ddissolved_2)
    cofactor11_2 = J22_2*J33_2 - J23_2*J32_2
    RT_powm2 = inverse_RT*inverse_RT
    dideal_density_dT = -R*RT_powm2*P
    dB_each_dT = b*dideal_density_dT
    Z_root_powm2_2 = dpacking_dB_gases_3*dpacking_dB_gases_3
    droot_scale_dT = -R*RT_powm2*sqrt_P
    T_powm0p5 = inverse_T*sqrt_T
    dsqrt_Tr_dT = 0.5*T_powm0p5*inverse_sqrt_Tc
    dsqrt_alpha_dT = dsqrt_Tr_dT*kappa*np.sign(terms_8)
    dsqrt_a_dT = dsqrt_alpha_dT*sqrt_a_c
    dsqrt_A_dT = droot_scale_dT*sqrt_a + dsqrt_a_dT*root_scale
    dsqrt_Tr_dT_2 = [0.5*T_powm0p5*inverse_sqrt_Tc_2[i] for i in range(n)]
    dsqrt_alpha_dT_2 = [dsqrt_Tr_dT_2[i]*kappa_2[i]*np.sign(terms_28[i]) for i in range(n)]
    del (sqrt_T, inverse_sqrt_Tc, kappa, terms_8, dsqrt_Tr_dT, sqrt_a_c, dsqrt_alpha_dT, inverse_sqrt_Tc_2,
        T_powm0p5, kappa_2, terms_28, dsqrt_Tr_dT_2)
    dsqrt_a_dT_2 = [dsqrt_alpha_dT_2[i]*sqrt_a_c_2[i] for i in range(n)]
    dsqrt_A_dT_2 = [droot_scale_dT*sqrt_a_2[i] + dsqrt_a_dT_2[i]*root_scale for i in range(n)]
    T_powm2 = inverse_T*inverse_T
    dwarm_dT = 350.0*T_powm2
    dk_water_dT = [dwarm_dT*terms_29[i] + dwarm_dT*warm*water_k2[i] for i in range(n)]
    dA_cross_dT = ([dsqrt_A_dT*sqrt_A_3[i]*terms_30[i] + dsqrt_A_dT_2[i]*sqrt_A*terms_30[i] -
        2.0*dk_water_dT[i]*sqrt_A*sqrt_A_3[i] for i in range(n)])
    factors_dA_cross_dT = [dA_cross_dT[i]*y_3[i] for i in range(n)]
    dwith_gases_dT = sum(factors_dA_cross_dT[i] for i in range(n))
    factors_17 = 2.0*best_y_water_last*dsqrt_A_dT*sqrt_A
    damong_gases_row_dT = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] + row[j]))*dsqrt_A_dT_2[j]*y_3[j] for j
        in range(n)) for i in range(n)])
    factors_among_gases_row = [among_gases_row_5[i]*dsqrt_A_dT_2[i]*y_3[i] for i in range(n)]
    damong_gases_dT = (sum(damong_gases_row_dT[i]*sqrt_A_3[i]*y_3[i] + factors_among_gases_row[i] for i in
        range(n)))
    dA_dT = (dwith_gases_dT + factors_17)*best_y_water_last + damong_gases_dT
    dB_each_dT_2 = [b_2[i]*dideal_density_dT for i in range(n)]
    factors_dB_each_dT = [dB_each_dT_2[i]*y_3[i] for i in range(n)]
    dB_gases_dT = sum(factors_dB_each_dT[i] for i in range(n))
    factors_best_y_water_last_2 = best_y_water_last*dB_each_dT
    dB_dT = dB_gases_dT + factors_best_y_water_last_2
    del (sqrt_a_c_2, dsqrt_alpha_dT_2, root_scale, droot_scale_dT, dsqrt_a_dT_2, water_k2, terms_29,
        dk_water_dT, damong_gases_row_dT, damong_gases_dT, dideal_density_dT, dB_gases_dT)
    inverse_17 = (1.0/((2.0*Z_root_3 - 1.0 + B_5)*Z_root_3 + (B_5 - 1.0 + Z_root_3)*Z_root_3 + A_5 +
        factors_14))
    dZ_dT = ((-(B_5*dB_dT - dA_dT + dB_dT*terms_50)*B_5 - (Z_root_3*dB_dT + dB_dT*terms_52 - 3.0*B_5*dB_dT +
        dA_dT)*Z_root_3 - dB_dT*terms_51)*inverse_17)
    d2packing_dy_water_dT = dB_each_dT*dpacking_dB_gases_3 - B_each*Z_root_powm2_2*dZ_dT
    dpacking_dT = dB_dT*dpacking_dB_gases_3 - B_5*Z_root_powm2_2*dZ_dT
    dpacking_dy_water_3 = B_each*dpacking_dB_gases_3
    base_powm3_2 = base_powm2_7*inverse_base_9
    terms_54 = (2.414213562373095*dpacking_dy_water_3*inverse_14 + 0.41421356237309503*base_18*base_powm2_7*
        dpacking_dy_water_3)
    inverse_base_10 = 1.0/base_18
    base_powm2_8 = inverse_base_10*inverse_base_10
    d2attraction_dy_water_dT = (0.3535533905932738*(2.414213562373095*d2packing_dy_water_dT*inverse_14 +
        0.41421356237309503*base_18*base_powm2_7*d2packing_dy_water_dT +
        2.0*base_powm2_7*dpacking_dT*dpacking_dy_water_3 + 0.3431457505076198*base_18*base_powm3_2*
        dpacking_dT*dpacking_dy_water_3)*base_19*inverse_15 -
        0.14644660940672624*dpacking_dT*inverse_15*terms_54 - 0.8535533905932737*base_19*base_powm2_8*
        dpacking_dT*terms_54)
    d2A_dy_water_dT = 4.0*best_y_water_last*dsqrt_A_dT*sqrt_A + dwith_gases_dT
    dattraction_dy_water_5 = 0.3535533905932738*base_19*inverse_15*terms_54
    dA_dy_water_5 = 2.0*best_y_water_last*sqrt_A_pow2 + with_gases_3
    dattraction_dT = (0.3535533905932738*(2.414213562373095*dpacking_dT*inverse_14 + 0.41421356237309503*
        base_18*base_powm2_7*dpacking_dT)*base_19*inverse_15)
    B_powm3_2 = B_powm2_3*inverse_B_3
    inverse_base_11 = 1.0/base_20
    base_powm2_9 = inverse_base_11*inverse_base_11
    d2repulsion_dy_water_dT = d2packing_dy_water_dT*inverse_16 + base_powm2_9*dpacking_dT*dpacking_dy_water_3
    drepulsion_dT = dpacking_dT*inverse_16
    d2F_dy_water_dT = (A_5*B_each*B_powm2_3*dattraction_dT - A_5*d2attraction_dy_water_dT*inverse_B_3 -
        attraction_5*d2A_dy_water_dT*inverse_B_3 - dA_dT*dattraction_dy_water_5*inverse_B_3 -
        dA_dy_water_5*dattraction_dT*inverse_B_3 + A_5*B_powm2_3*attraction_5*dB_each_dT +
        A_5*B_powm2_3*dB_dT*dattraction_dy_water_5 + B_each*B_powm2_3*attraction_5*dA_dT +
        B_powm2_3*attraction_5*dA_dy_water_5*dB_dT - 2.0*A_5*B_each*B_powm3_2*attraction_5*dB_dT +
        d2repulsion_dy_water_dT + drepulsion_dT)
    del (factors_14, inverse_base_9, inverse_base_10, dsqrt_A_dT, dwith_gases_dT, base_20, inverse_base_11,
        d2packing_dy_water_dT, dB_each_dT, d2attraction_dy_water_dT, d2A_dy_water_dT, d2repulsion_dy_water_dT)
    dmixing_volume_dT = ([1e-06*(dwarm_dT*terms_31[i] + dwarm_dT*warm*water_c2[i])*inverse_RT*P -
        1e-06*R*RT_powm2*terms_32[i]*P for i in range(n)])
    factors_dmixing_volume_dT = [dmixing_volume_dT[i]*y_3[i] for i in range(n)]
    dmixing_dT = sum(factors_dmixing_volume_dT[i] for i in range(n))
    factors_18 = -best_y_water_last*dmixing_dT
    d2F_wet_dy_water_dT = d2F_dy_water_dT + dmixing_dT + factors_18
    factors_19 = -dZ_dT*dpacking_dB_gases_3
    dln_phi_water_dT = d2F_wet_dy_water_dT + factors_19
    inverse_base_12 = 1.0/base_2
    base_powm2_10 = inverse_base_12*inverse_base_12
    inverse_base_13 = 1.0/base
    base_powm2_11 = inverse_base_13*inverse_base_13
    Tr_powm2_3 = inverse_Tr_3*inverse_Tr_3
    dln_Pr_sat_dT_3 = dwagner_sum_dT_5*inverse_Tr_3 - Tr_powm2_3*dTr_dT*wagner_sum_5
    del (warm, water_c2, terms_31, dwarm_dT, d2F_dy_water_dT, dmixing_dT, d2F_wet_dy_water_dT, base_2,
        inverse_base_12, base, inverse_base_13, dTr_dT, wagner_sum_5, dwagner_sum_dT_5, inverse_Tr_3,
        Tr_powm2_3)
    dP_sat_dT = Pc_3*dln_Pr_sat_dT_3*exp_ln_Pr_sat
    dgauge_dT = 1e-05*dP_sat_dT
    dgauge_span_dT = -dgauge_dT*gauge_2
    dgauge_span_dT_2 = -dgauge_dT*gauge_pow2_2
    dgauge_span_dT_3 = -dgauge_dT
    dintegral_B_dT = ((3.1387857e-14 - 9.6461948e-09*base_powm2_10 +
        1.9144105e-10*base_powm2_11)*gauge_span_2 + (1.72511108e-09*T - 2.6538013e-07 -
        0.0022020163*base_powm2_11 - 0.02682931*base_powm2_10)*gauge_span_3 + (3.49265e-10 - 1.67143848e-12*T
        + 3.066994e-05*base_powm2_10 + 2.6249802e-07*base_powm2_11)*gauge_span + dgauge_span_dT*terms_9 +
        dgauge_span_dT_2*terms_10 + dgauge_span_dT_3*terms_12)
    dbeta0_dT = (0.00560767406 - 2.51226677*inverse_T - 5.2343627e-06*T + 422.185236*T_powm2 +
        4.43854508*base_powm2_10 + 1.70502337*base_powm2_11 + dintegral_B_dT)
    del (Pc_3, exp_ln_Pr_sat, dln_Pr_sat_dT_3, gauge_2, gauge_pow2_2, dgauge_dT, gauge_span, gauge_span_2,
        terms_12, dgauge_span_dT, dgauge_span_dT_2, dintegral_B_dT)
    dintegral_two_C_dT = ((1.738532e-10*T - 9.0550901e-08 + 0.00043314252*base_powm2_11 +
        0.00051904777*base_powm2_10)*gauge_span_3 + dgauge_span_dT_3*terms_14)
    dC_phi_dT = (0.0124880954*inverse_T - 1.80529413e-05 - 8.61185543*T_powm2 - 0.293922611*base_powm2_11 +
        6.82344216e-08*T + 0.0683040995*base_powm2_10 + dintegral_two_C_dT)
    dbeta1_dT = 0.00140677479 - 119.311989*T_powm2 + 4.23433299*base_powm2_11
    inverse_base_14 = 1.0/base_5
    base_powm2_12 = inverse_base_14*inverse_base_14
    dpermittivity_shift_dT = 2.1417 - 4214200.0*T_powm2
    inverse_base_15 = 1.0/base_4
    base_powm2_13 = inverse_base_15*inverse_base_15
    inverse_18 = 1.0/terms_17
    dpermittivity_dT = (342.79*(1.8938e-06*T - 0.0050866)*exp_5 - 3115.9*base_powm2_12*log_2 +
        (dpermittivity_shift_dT*inverse_3 - base_powm2_13*dpermittivity_shift_dT*terms_17)*base_4*inverse_18*
        terms_18)
    del (gauge_span_3, terms_14, dgauge_span_dT_3, inverse_T, base_powm2_10, dintegral_two_C_dT,
        base_powm2_11, base_5, inverse_base_14, inverse_base_15, exp_5, base_4, inverse_3, terms_17, log_2,
        base_powm2_12, dpermittivity_shift_dT, base_powm2_13)
    permittivity_powm2 = inverse_permittivity*inverse_permittivity
    dbjerrum_length_dT = (-0.00013893545764438202*R*RT_powm2*inverse_permittivity - 0.00013893545764438202*
        dpermittivity_dT*inverse_RT*permittivity_powm2)
    drho_liquid_dT = ddensity_excess_dT_3*rho_c
    compression_powm2 = inverse_compression*inverse_compression
    doverpressure_dT = -dP_sat_dT
    dtait_B_dT = (1000000.0*(0.006666666666666667*tait_B1 + (0.006666666666666667*tait_B2 +
        (0.006666666666666667*tait_B3 + (0.006666666666666667*tait_B4 +
        0.013333333333333334*T_scaled*tait_B5)*T_scaled + 0.006666666666666667*T_scaled*terms_3)*T_scaled +
        0.006666666666666667*T_scaled*terms_4)*T_scaled + 0.006666666666666667*T_scaled*terms_5)*exp_3)
    del (inverse_permittivity, dpermittivity_dT, ddensity_excess_dT_3, rho_c, tait_B5, tait_B4, terms_3,
        tait_B3, terms_4, tait_B2, terms_5, tait_B1, exp_3)
    tait_B_powm2 = inverse_tait_B*inverse_tait_B
    inverse_19 = 1.0/terms_6
    dsqueeze_dT = (doverpressure_dT*inverse_tait_B - dtait_B_dT*overpressure*tait_B_powm2)*inverse_19
    dtait_C_dT = (0.006666666666666667*tait_C1 + (0.006666666666666667*tait_C2 +
        0.013333333333333334*T_scaled*tait_C3)*T_scaled + 0.006666666666666667*T_scaled*terms_7)
    dcompression_dT = -dsqueeze_dT*tait_C - dtait_C_dT*squeeze
    drho_water_dT = drho_liquid_dT*inverse_compression - compression_powm2*dcompression_dT*rho_liquid
    inverse_base_16 = 1.0/base_6
    sqrt_base_3 = np.sqrt(base_6)
    base_powm0p5_3 = inverse_base_16*sqrt_base_3
    del (terms_6, tait_B_powm2, T_scaled, tait_C3, tait_C2, terms_7, tait_C1, inverse_compression,
        dcompression_dT, base_6, inverse_base_16, sqrt_base_3)
    dA_phi_dT = (87029100380.77058*dbjerrum_length_dT*sqrt_2 +
        43514550190.38529*(bjerrum_length*drho_water_dT +
        dbjerrum_length_dT*rho_water)*base_powm0p5_3*bjerrum_length)
    d2pitzer_dwater_dT = ((2.0*dbeta0_dT + dC_phi_dT*nacl)*dmolality_dwater + dbeta1_dT*terms_16 +
        dC_phi_dT*dmolality_dwater*nacl - 4.0*dA_phi_dT*dsqrt_m_dwater*inverse_4)
    d2G_salt_dwater_dT = d2pitzer_dwater_dT*salt
    dtheta_dT = 298.15*T_powm2
    ds_dT = [(dtheta_dT*terms_33[i] + dtheta_dT*salting_s2[i]*theta)*salting_s0[i] for i in range(n)]
    d2salting_dwater_dT = ([dmolality_dwater*ds_dT[i]*terms_34[i] +
        dmolality_dwater*ds_dT[i]*salting_sigma[i]*nacl for i in range(n)])
    n_3 = [dry_3*exp_8[i]*z[i]*P for i in range(n)]
    dtheta_dT_2 = -1000.0*T_powm2
    inverse_theta = 1.0/theta_2
    del (dbjerrum_length_dT, terms_16, dbeta0_dT, dC_phi_dT, dbeta1_dT, dA_phi_dT, d2pitzer_dwater_dT, theta,
        salting_s2, terms_33, salting_s0, theta_2)
    theta_powm0p5 = inverse_theta*sqrt_theta
    ddensity_slope_dT = [dtheta_dT_2*volume_c[i] + 0.5*b_3[i]*dtheta_dT_2*theta_powm0p5 for i in range(n)]
    dln_k_density_dT = ([1.8015268e-05*ddensity_slope_dT[i]*rho_liquid +
        1.8015268e-05*density_slope[i]*drho_liquid_dT + drho_liquid_dT*inverse_rho_liquid*xi[i] for i in
        range(n)])
    rho_liquid_powm2 = inverse_rho_liquid*inverse_rho_liquid
    dpoynting_dT = ((doverpressure_dT*terms_19 + dtait_C_dT*overpressure - (doverpressure_dT +
        dtait_B_dT)*squeeze*tait_C - dsqueeze_dT*tait_C*terms_20 -
        dtait_C_dT*squeeze*terms_20)*inverse_RT*inverse_rho_liquid - R*RT_powm2*inverse_rho_liquid*terms_21 -
        drho_liquid_dT*inverse_RT*rho_liquid_powm2*terms_21)
    del (sqrt_theta, inverse_theta, b_3, volume_c, dtheta_dT_2, theta_powm0p5, overpressure, squeeze,
        terms_19, terms_21, doverpressure_dT, dtait_B_dT, dsqueeze_dT, dtait_C_dT, rho_liquid_powm2)
    inverse_rho_water = 1.0/rho_water
    dln_k_density_dT_2 = ([dpoynting_dT*terms_35[i] + 1.8015268e-05*ddensity_slope_dT[i]*rho_water +
        1.8015268e-05*density_slope[i]*drho_water_dT + drho_water_dT*inverse_rho_water*xi[i] for i in
        range(n)])
    dln_k_dT_3 = [dln_henry_dT_2[i] - dln_k_density_dT[i] + dln_k_density_dT_2[i] for i in range(n)]
    dsalting_dT = [ds_dT[i]*terms_34[i]*nacl for i in range(n)]
    dln_k_brine_dT = [dln_k_dT_3[i] + dsalting_dT[i] for i in range(n)]
    ddensified_dT = 1.8015268e-05*drho_water_dT - 1.8015268e-05*drho_liquid_dT
    dA_liquid_dT = [attraction_A1[i]*dtheta_dT + attraction_A_rho[i]*ddensified_dT for i in range(n)]
    del (ddensity_slope_dT, dln_henry_dT_2, dln_k_density_dT, dln_k_density_dT_2, ds_dT, dln_k_dT_3,
        dsalting_dT, drho_liquid_dT, drho_water_dT, attraction_A1, dtheta_dT, ddensified_dT)
    factors_dA_liquid_dT = [dA_liquid_dT[i]*dG_liquid_dattracted_2 for i in range(n)]
    dln_f_over_n_dT = [dln_k_brine_dT[i] + factors_dA_liquid_dT[i] for i in range(n)]
    d2F_dwith_gases_dT = (B_powm2_3*attraction_5*best_y_water_last*dB_dT -
        best_y_water_last*dattraction_dT*inverse_B_3)
    d2packing_dB_gases_dT = -Z_root_powm2_2*dZ_dT
    d2attraction_dB_gases_dT = (0.3535533905932738*(2.414213562373095*d2packing_dB_gases_dT*inverse_14 +
        0.41421356237309503*base_18*base_powm2_7*d2packing_dB_gases_dT +
        2.0*base_powm2_7*dpacking_dB_gases_3*dpacking_dT + 0.3431457505076198*base_18*base_powm3_2*
        dpacking_dB_gases_3*dpacking_dT)*base_19*inverse_15 -
        0.14644660940672624*dpacking_dT*inverse_15*terms_53 - 0.8535533905932737*base_19*base_powm2_8*
        dpacking_dT*terms_53)
    d2repulsion_dB_gases_dT = d2packing_dB_gases_dT*inverse_16 + base_powm2_9*dpacking_dB_gases_3*dpacking_dT
    d2F_dB_gases_dT = (A_5*B_powm2_3*dattraction_dT + B_powm2_3*attraction_5*dA_dT -
        A_5*d2attraction_dB_gases_dT*inverse_B_3 - dA_dT*dattraction_dB_gases_3*inverse_B_3 +
        A_5*B_powm2_3*dB_dT*dattraction_dB_gases_3 - 2.0*A_5*B_powm3_2*attraction_5*dB_dT +
        d2repulsion_dB_gases_dT)
    d2F_damong_gases_dT = B_powm2_3*attraction_5*dB_dT - dattraction_dT*inverse_B_3
    damong_gases_row_dT_2 = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] +
        row[j]))*dsqrt_A_dT_2[i]*sqrt_A_3[j]*y_3[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[i] +
        row[j]))*sqrt_A_3[i]*dsqrt_A_dT_2[j]*y_3[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[j] +
        row[i]))*dsqrt_A_dT_2[i]*sqrt_A_3[j]*y_3[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[j] +
        row[i]))*sqrt_A_3[i]*dsqrt_A_dT_2[j]*y_3[j] for j in range(n)) for i in range(n)])
    d2F_wet_ddry_amount_dT = drepulsion_dT + factors_18
    dcold_dT = -300.0*T_powm2
    inverse_base_17 = [1.0/base_12[i] for i in range(n)]
    del (dZ_dT, dpacking_dT, d2packing_dB_gases_dT, dA_dT, d2attraction_dB_gases_dT, d2repulsion_dB_gases_dT,
        dB_dT, dattraction_dT, drepulsion_dT, factors_18, T_powm2, base_12)
    base_powm2_14 = [inverse_base_17[i]*inverse_base_17[i] for i in range(n)]
    cold_powm3 = cold_powm2*inverse_cold
    dknee_dT = [-2.0*cold_powm3*dcold_dT*knee_at_300[i] for i in range(n)]
    base_powm2_15 = [inverse_base_4[i]*inverse_base_4[i] for i in range(n)]
    base_powm1p5 = [base_powm2_15[i]*sqrt_base_2[i] for i in range(n)]
    ddelta_dT = ([((dcold_dT*terms_39[i] + cold*dcold_dT*shift_p2[i])*high + ((dcold_dT*terms_37[i] +
        cold*dcold_dT*shift_s2[i])*base_powm0p5_2[i] + dcold_dT*inverse_9[i]*shift_u1[i] -
        4.0*base_powm2_14[i]*dknee_dT[i]*terms_36[i] -
        base_powm1p5[i]*dknee_dT[i]*knee[i]*terms_38[i])*P)*cold + dcold_dT*terms_40[i] for i in range(n)])
    del (inverse_base_17, inverse_cold, cold_powm2, knee_at_300, cold_powm3, inverse_base_4, sqrt_base_2,
        base_powm2_15, knee, inverse_9, shift_u1, base_powm0p5_2, shift_s2, terms_37, shift_p2, terms_40,
        dcold_dT, dknee_dT)
    factors_best_y_water_last_3 = [best_y_water_last*dmixing_volume_dT[i] for i in range(n)]
    factors_dA_cross_dT_2 = [dA_cross_dT[i]*dF_dwith_gases_3 for i in range(n)]
    factors_dB_each_dT_2 = [dB_each_dT_2[i]*dF_dB_gases_3 for i in range(n)]
    dln_phi_dT = ([A_cross[i]*d2F_dwith_gases_dT + B_each_3[i]*d2F_dB_gases_dT +
        among_gases_row_6[i]*d2F_damong_gases_dT + dF_damong_gases_3*damong_gases_row_dT_2[i] +
        d2F_wet_ddry_amount_dT + ddelta_dT[i] + factors_19 + factors_best_y_water_last_3[i] +
        factors_dA_cross_dT_2[i] + factors_dB_each_dT_2[i] for i in range(n)])
    dn_dT = [(dln_phi_dT[i] - dln_f_over_n_dT[i])*dry_3*exp_8[i]*z[i]*P for i in range(n)]
    d2standard_dwater_dT = sum(d2salting_dwater_dT[i]*n_3[i] + dn_dT[i]*dsalting_dwater[i] for i in range(n))
    del (dmixing_volume_dT, dA_cross_dT, dB_each_dT_2, factors_19, d2F_dwith_gases_dT, d2F_dB_gases_dT,
        d2F_damong_gases_dT, damong_gases_row_dT_2, d2F_wet_ddry_amount_dT, dln_f_over_n_dT, dln_phi_dT,
        d2salting_dwater_dT)
    inverse_P_sat = 1.0/P_sat
    P_sat_powm0p5 = inverse_P_sat*sqrt_P_sat
    droot_scale_dT_2 = 0.5*P_sat_powm0p5*dP_sat_dT*inverse_RT - R*RT_powm2*sqrt_P_sat
    dsqrt_A_dT_3 = droot_scale_dT_2*sqrt_a + dsqrt_a_dT*root_scale_2
    dA_dT_2 = 2.0*dsqrt_A_dT_3*sqrt_A_2
    dideal_density_dT_2 = dP_sat_dT*inverse_RT - P_sat*R*RT_powm2
    dB_each_dT_3 = b*dideal_density_dT_2
    dZ_dT_2 = ((-(B_each_2*dB_each_dT_3 - dA_dT_2 + dB_each_dT_3*terms_23)*B_each_2 - (Z_largest*dB_each_dT_3
        + dB_each_dT_3*terms_22 - 3.0*B_each_2*dB_each_dT_3 + dA_dT_2)*Z_largest -
        dB_each_dT_3*terms_24)/((2.0*Z_largest - 1.0 + B_each_2)*Z_largest + (B_each_2 - 1.0 +
        Z_largest)*Z_largest + factors_3 + sqrt_A_pow2_2))
    del (sqrt_P_sat, P_sat_powm0p5, root_scale_2, dsqrt_a_dT, droot_scale_dT_2, P_sat, RT_powm2,
        dideal_density_dT_2, terms_22, factors_3, terms_23, terms_24, Z_largest)
    Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest
    dpacking_dT_2 = dB_each_dT_3*inverse_Z_largest - B_each_2*Z_largest_powm2*dZ_dT_2
    dattraction_dT_2 = (0.3535533905932738*(2.414213562373095*dpacking_dT_2*inverse_5 + 0.41421356237309503*
        base_8*base_powm2*dpacking_dT_2)*base_9*inverse_6)
    d2A_dy_water_dT_2 = 4.0*dsqrt_A_dT_3*sqrt_A_2
    base_powm3_3 = base_powm2*inverse_base_2
    inverse_base_18 = 1.0/base_8
    base_powm2_16 = inverse_base_18*inverse_base_18
    d2attraction_dy_water_dT_2 = (0.3535533905932738*(2.414213562373095*dpacking_dT_2*inverse_5 +
        0.41421356237309503*base_8*base_powm2*dpacking_dT_2 + 2.0*base_powm2*dpacking_dT_2*packing +
        0.3431457505076198*base_8*base_powm3_3*dpacking_dT_2*packing)*base_9*inverse_6 -
        0.14644660940672624*dpacking_dT_2*inverse_6*terms_25 - 0.8535533905932737*base_9*base_powm2_16*
        dpacking_dT_2*terms_25)
    del (B_each_2, Z_largest_powm2, sqrt_A_2, dsqrt_A_dT_3, inverse_base_2, inverse_base_18, base_8, base_9,
        inverse_5, inverse_6, base_powm2, terms_25, base_powm3_3, base_powm2_16)
    B_each_powm2 = inverse_B_each*inverse_B_each
    inverse_base_19 = 1.0/base_10
    base_powm2_17 = inverse_base_19*inverse_base_19
    d2repulsion_dy_water_dT_2 = dpacking_dT_2*inverse_7 + base_powm2_17*dpacking_dT_2*packing
    drepulsion_dT_2 = dpacking_dT_2*inverse_7
    d2F_dy_water_dT_2 = (attraction*dA_dT_2*inverse_B_each + dattraction_dT_2*inverse_B_each*sqrt_A_pow2_2 -
        attraction*d2A_dy_water_dT_2*inverse_B_each - d2attraction_dy_water_dT_2*inverse_B_each*sqrt_A_pow2_2
        - dA_dT_2*dattraction_dy_water*inverse_B_each - dA_dy_water*dattraction_dT_2*inverse_B_each +
        B_each_powm2*attraction*dA_dy_water*dB_each_dT_3 + B_each_powm2*dB_each_dT_3*dattraction_dy_water*
        sqrt_A_pow2_2 - B_each_powm2*attraction*dB_each_dT_3*sqrt_A_pow2_2 + d2repulsion_dy_water_dT_2 +
        drepulsion_dT_2)
    del (base_10, inverse_base_19, packing, base_powm2_17, inverse_7, dpacking_dT_2, sqrt_A_pow2_2,
        attraction, inverse_B_each, dA_dy_water, dattraction_dy_water, dA_dT_2, dB_each_dT_3,
        dattraction_dT_2, d2A_dy_water_dT_2, d2attraction_dy_water_dT_2, B_each_powm2,
        d2repulsion_dy_water_dT_2, drepulsion_dT_2)
    dln_phi_water_dT_2 = d2F_dy_water_dT_2 - dZ_dT_2*inverse_Z_largest
    dln_f_steam_dT = dP_sat_dT*inverse_P_sat + dln_phi_water_dT_2
    dln_f_pure_dT = dln_f_steam_dT + dpoynting_dT
    d2G_liquid_dwater_dT = d2G_salt_dwater_dT + d2standard_dwater_dT + dln_f_pure_dT
    drepulsion_dy_water_5 = dpacking_dy_water_3*inverse_16
    dF_dy_water_4 = (A_5*B_each*B_powm2_3*attraction_5 - A_5*dattraction_dy_water_5*inverse_B_3 -
        attraction_5*dA_dy_water_5*inverse_B_3 + drepulsion_dy_water_5 + repulsion_5)
    del (inverse_Z_largest, dZ_dT_2, d2F_dy_water_dT_2, dP_sat_dT, inverse_P_sat, dln_phi_water_dT_2,
        dpoynting_dT, dln_f_steam_dT, d2G_salt_dwater_dT, d2standard_dwater_dT, dln_f_pure_dT, repulsion_5,
        drepulsion_dy_water_5)
    dF_wet_dy_water_2 = dF_dy_water_4 + factors_16 + mixing_3
    ln_phi_water_4 = dF_wet_dy_water_2 - np.log(Z_root_3)
    dstandard_dwater_2 = sum(dsalting_dwater[i]*n_3[i] for i in range(n))
    dG_liquid_dwater_3 = (best_attracted_last*best_dissolved_last*room_powm2_2 - np.log(N_liquid_2) +
        dG_salt_dwater + dstandard_dwater_2 + ln_f_pure)
    exp_9 = np.exp(dG_liquid_dwater_3 - ln_phi_water_4)
    dy_mapped_dT = (d2G_liquid_dwater_dT - dln_phi_water_dT)*exp_9*inverse_P
    d2standard_dwater_dattracted_2 = sum(dn_dattracted_2[i]*dsalting_dwater[i] for i in range(n))
    del (factors_16, dF_dy_water_4, dF_wet_dy_water_2, dG_salt_dwater, ln_f_pure, N_liquid_2,
        dstandard_dwater_2, ln_phi_water_4, dG_liquid_dwater_3, dln_phi_water_dT, d2G_liquid_dwater_dT,
        dn_dattracted_2)
    d2G_liquid_dwater_dattracted_2 = best_dissolved_last*room_powm2_2 + d2standard_dwater_dattracted_2
    dy_mapped_dattracted_2 = d2G_liquid_dwater_dattracted_2*exp_9*inverse_P
    J13_2 = -dy_mapped_dattracted_2
    d2standard_dwater_ddissolved_2 = sum(dn_ddissolved_2[i]*dsalting_dwater[i] for i in range(n))
    d2G_liquid_dwater_ddissolved_2 = (best_attracted_last*room_powm2_2 - inverse_N_liquid -
        6.0*best_attracted_last*best_dissolved_last*room_powm3_2 + d2standard_dwater_ddissolved_2)
    dy_mapped_ddissolved_2 = d2G_liquid_dwater_ddissolved_2*exp_9*inverse_P
    J12_2 = -dy_mapped_ddissolved_2
    cofactor21_2 = J13_2*J32_2 - J12_2*J33_2
    ddissolved_mapped_dT = sum(dn_dT[i] for i in range(n))
    cofactor31_2 = J12_2*J23_2 - J13_2*J22_2
    dattracted_mapped_dT = sum(A_liquid[i]*dn_dT[i] + dA_liquid_dT[i]*n_3[i] for i in range(n))
    damong_gases_dy_water_2 = (sum(among_gases_row_5[i]*dy_dy_water[i]*sqrt_A_3[i] +
        damong_gases_row_dy_water[i]*sqrt_A_3[i]*y_3[i] for i in range(n)))
    dA_dy_water_6 = (best_y_water_last*terms_41 + damong_gases_dy_water_2 + factors_best_y_water_last +
        with_gases_3)
    del (d2standard_dwater_dattracted_2, d2G_liquid_dwater_dattracted_2, dy_mapped_dattracted_2,
        dn_ddissolved_2, d2standard_dwater_ddissolved_2, d2G_liquid_dwater_ddissolved_2,
        dy_mapped_ddissolved_2, dA_liquid_dT, dn_dT, dy_dy_water, damong_gases_row_dy_water, terms_41,
        factors_best_y_water_last, with_gases_3, damong_gases_dy_water_2)
    dZ_dy_water_2 = ((-(B_5*dB_dy_water - dA_dy_water_6 + dB_dy_water*terms_50)*B_5 - (Z_root_3*dB_dy_water +
        dB_dy_water*terms_52 - 3.0*B_5*dB_dy_water + dA_dy_water_6)*Z_root_3 -
        dB_dy_water*terms_51)*inverse_17)
    d2packing_dy_water2_2 = -B_each*Z_root_powm2_2*dZ_dy_water_2
    dpacking_dy_water_4 = dB_dy_water*dpacking_dB_gases_3 - B_5*Z_root_powm2_2*dZ_dy_water_2
    d2attraction_dy_water2_2 = (0.3535533905932738*(2.414213562373095*d2packing_dy_water2_2*inverse_14 +
        0.41421356237309503*base_18*base_powm2_7*d2packing_dy_water2_2 +
        2.0*base_powm2_7*dpacking_dy_water_3*dpacking_dy_water_4 + 0.3431457505076198*base_18*base_powm3_2*
        dpacking_dy_water_3*dpacking_dy_water_4)*base_19*inverse_15 -
        0.14644660940672624*dpacking_dy_water_4*inverse_15*terms_54 - 0.8535533905932737*base_19*base_powm2_8*
        dpacking_dy_water_4*terms_54)
    dattraction_dy_water_6 = (0.3535533905932738*(2.414213562373095*dpacking_dy_water_4*inverse_14 +
        0.41421356237309503*base_18*base_powm2_7*dpacking_dy_water_4)*base_19*inverse_15)
    d2repulsion_dy_water2_2 = (d2packing_dy_water2_2*inverse_16 +
        base_powm2_9*dpacking_dy_water_3*dpacking_dy_water_4)
    drepulsion_dy_water_6 = dpacking_dy_water_4*inverse_16
    d2F_dy_water2_2 = (A_5*B_each*B_powm2_3*dattraction_dy_water_6 - A_5*d2attraction_dy_water2_2*inverse_B_3
        - attraction_5*d2A_dy_water2*inverse_B_3 - dA_dy_water_6*dattraction_dy_water_5*inverse_B_3 -
        dA_dy_water_5*dattraction_dy_water_6*inverse_B_3 + A_5*B_powm2_3*dB_dy_water*dattraction_dy_water_5 +
        B_each*B_powm2_3*attraction_5*dA_dy_water_6 + B_powm2_3*attraction_5*dA_dy_water_5*dB_dy_water -
        2.0*A_5*B_each*B_powm3_2*attraction_5*dB_dy_water + d2repulsion_dy_water2_2 + drepulsion_dy_water_6)
    factors_20 = -best_y_water_last*dmixing_dy_water
    d2F_wet_dy_water2_2 = d2F_dy_water2_2 - mixing_3 + dmixing_dy_water + factors_20
    factors_21 = -dZ_dy_water_2*dpacking_dB_gases_3
    dln_phi_water_dy_water_2 = d2F_wet_dy_water2_2 + factors_21
    d2F_dwith_gases_dy_water_2 = (B_powm2_3*attraction_5*best_y_water_last*dB_dy_water -
        best_y_water_last*dattraction_dy_water_6*inverse_B_3 + dF_damong_gases_3)
    d2packing_dB_gases_dy_water_2 = -Z_root_powm2_2*dZ_dy_water_2
    d2attraction_dB_gases_dy_water_2 = (0.3535533905932738*(2.414213562373095*d2packing_dB_gases_dy_water_2*
        inverse_14 + 0.41421356237309503*base_18*base_powm2_7*d2packing_dB_gases_dy_water_2 +
        2.0*base_powm2_7*dpacking_dB_gases_3*dpacking_dy_water_4 + 0.3431457505076198*base_18*base_powm3_2*
        dpacking_dB_gases_3*dpacking_dy_water_4)*base_19*inverse_15 -
        0.14644660940672624*dpacking_dy_water_4*inverse_15*terms_53 - 0.8535533905932737*base_19*base_powm2_8*
        dpacking_dy_water_4*terms_53)
    d2repulsion_dB_gases_dy_water_2 = (d2packing_dB_gases_dy_water_2*inverse_16 +
        base_powm2_9*dpacking_dB_gases_3*dpacking_dy_water_4)
    d2F_dB_gases_dy_water_2 = (A_5*B_powm2_3*dattraction_dy_water_6 + B_powm2_3*attraction_5*dA_dy_water_6 -
        A_5*d2attraction_dB_gases_dy_water_2*inverse_B_3 - dA_dy_water_6*dattraction_dB_gases_3*inverse_B_3 +
        A_5*B_powm2_3*dB_dy_water*dattraction_dB_gases_3 - 2.0*A_5*B_powm3_2*attraction_5*dB_dy_water +
        d2repulsion_dB_gases_dy_water_2)
    del (d2packing_dy_water2_2, d2A_dy_water2, d2attraction_dy_water2_2, d2repulsion_dy_water2_2,
        dmixing_dy_water, d2F_dy_water2_2, d2F_wet_dy_water2_2, dZ_dy_water_2, dpacking_dy_water_4,
        d2packing_dB_gases_dy_water_2, dA_dy_water_6, d2attraction_dB_gases_dy_water_2,
        d2repulsion_dB_gases_dy_water_2)
    d2F_damong_gases_dy_water_2 = B_powm2_3*attraction_5*dB_dy_water - dattraction_dy_water_6*inverse_B_3
    d2F_wet_ddry_amount_dy_water_2 = drepulsion_dy_water_6 - mixing_3 + factors_20
    dln_phi_dy_water_2 = ([A_cross[i]*d2F_dwith_gases_dy_water_2 + B_each_3[i]*d2F_dB_gases_dy_water_2 +
        among_gases_row_6[i]*d2F_damong_gases_dy_water_2 + dF_damong_gases_3*damong_gases_row_dy_water_2[i] +
        d2F_wet_ddry_amount_dy_water_2 + factors_21 + mixing_volume[i] for i in range(n)])
    dn_dy_water_2 = [dln_phi_dy_water_2[i]*dry_3*exp_8[i]*z[i]*P - exp_8[i]*z[i]*P for i in range(n)]
    d2standard_dwater_dy_water_2 = sum(dn_dy_water_2[i]*dsalting_dwater[i] for i in range(n))
    dy_mapped_dy_water_2 = (d2standard_dwater_dy_water_2 - dln_phi_water_dy_water_2)*exp_9*inverse_P
    del (dB_dy_water, dattraction_dy_water_6, drepulsion_dy_water_6, factors_20, damong_gases_row_dy_water_2,
        factors_21, d2F_dwith_gases_dy_water_2, d2F_dB_gases_dy_water_2, d2F_damong_gases_dy_water_2,
        d2F_wet_ddry_amount_dy_water_2, dln_phi_dy_water_2, dln_phi_water_dy_water_2,
        d2standard_dwater_dy_water_2)
    J11_2 = 1.0 - dy_mapped_dy_water_2
    dattracted_mapped_dy_water_2 = sum(A_liquid[i]*dn_dy_water_2[i] for i in range(n))
    J31_2 = -dattracted_mapped_dy_water_2
    ddissolved_mapped_dy_water_2 = sum(dn_dy_water_2[i] for i in range(n))
    J21_2 = -ddissolved_mapped_dy_water_2
    cofactor12_2 = J23_2*J31_2 - J21_2*J33_2
    cofactor13_2 = J21_2*J32_2 - J22_2*J31_2
    determinant_2 = J11_2*cofactor11_2 + J12_2*cofactor12_2 + J13_2*cofactor13_2
    inverse_determinant = 1.0/determinant_2
    y_water_change_2 = ((cofactor11_2*dy_mapped_dT + cofactor21_2*ddissolved_mapped_dT +
        cofactor31_2*dattracted_mapped_dT)*inverse_determinant)
    ddry_dT = -y_water_change_2
    cofactor22_2 = J11_2*J33_2 - J13_2*J31_2
    cofactor32_2 = J13_2*J21_2 - J11_2*J23_2
    dissolved_change_2 = ((cofactor12_2*dy_mapped_dT + cofactor22_2*ddissolved_mapped_dT +
        cofactor32_2*dattracted_mapped_dT)*inverse_determinant)
    droom_dT = 3.0*dissolved_change_2
    d2G_liquid_dattracted_dT = best_dissolved_last*droom_dT*room_powm2_2 - dissolved_change_2*inverse_room_2
    cofactor23_2 = J12_2*J31_2 - J11_2*J32_2
    cofactor33_2 = J11_2*J22_2 - J12_2*J21_2
    del (dy_mapped_dy_water_2, dattracted_mapped_dy_water_2, dn_dy_water_2, ddissolved_mapped_dy_water_2,
        determinant_2, J33_2, J23_2, J13_2, J32_2, J31_2, J22_2, J12_2, J11_2, J21_2)
    attracted_change_2 = ((cofactor13_2*dy_mapped_dT + cofactor23_2*ddissolved_mapped_dT +
        cofactor33_2*dattracted_mapped_dT)*inverse_determinant)
    d2G_liquid_ddissolved_dT = (best_attracted_last*droom_dT*room_powm2_2 - attracted_change_2*inverse_room_2
        - dissolved_change_2*inverse_N_liquid + 3.0*attracted_change_2*best_dissolved_last*room_powm2_2 +
        3.0*best_attracted_last*dissolved_change_2*room_powm2_2 - 6.0*best_attracted_last*best_dissolved_last*
        droom_dT*room_powm3_2)
    dln_f_over_n_dT_2 = ([A_liquid[i]*d2G_liquid_dattracted_dT + d2G_liquid_ddissolved_dT + dln_k_brine_dT[i]
        + factors_dA_liquid_dT[i] for i in range(n)])
    dy_dT = [ddry_dT*z[i] for i in range(n)]
    dB_gases_dT_2 = sum(B_each_3[i]*dy_dT[i] + factors_dB_each_dT[i] for i in range(n))
    dB_dT_2 = B_each*y_water_change_2 + dB_gases_dT_2 + factors_best_y_water_last_2
    del (dy_mapped_dT, ddissolved_mapped_dT, dattracted_mapped_dT, dissolved_change_2, droom_dT,
        attracted_change_2, dln_k_brine_dT, factors_dA_liquid_dT, d2G_liquid_dattracted_dT,
        d2G_liquid_ddissolved_dT, factors_dB_each_dT, factors_best_y_water_last_2, dB_gases_dT_2)
    dwith_gases_dT_2 = sum(A_cross[i]*dy_dT[i] + factors_dA_cross_dT[i] for i in range(n))
    damong_gases_row_dT_3 = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] + row[j]))*dsqrt_A_dT_2[j]*y_3[j] +
        (1.0 - _entry(K_PAIR_OF, 15.0*row[i] + row[j]))*dy_dT[j]*sqrt_A_3[j] for j in range(n)) for i in
        range(n)])
    damong_gases_dT_2 = (sum(among_gases_row_5[i]*dy_dT[i]*sqrt_A_3[i] +
        damong_gases_row_dT_3[i]*sqrt_A_3[i]*y_3[i] + factors_among_gases_row[i] for i in range(n)))
    dA_dT_3 = ((sqrt_A_pow2*y_water_change_2 + dwith_gases_dT_2 + factors_17)*best_y_water_last +
        terms_49*y_water_change_2 + damong_gases_dT_2)
    dZ_dT_3 = ((-(B_5*dB_dT_2 - dA_dT_3 + dB_dT_2*terms_50)*B_5 - (Z_root_3*dB_dT_2 + dB_dT_2*terms_52 -
        3.0*B_5*dB_dT_2 + dA_dT_3)*Z_root_3 - dB_dT_2*terms_51)*inverse_17)
    dpacking_dT_3 = dB_dT_2*dpacking_dB_gases_3 - B_5*Z_root_powm2_2*dZ_dT_3
    dattraction_dT_3 = (0.3535533905932738*(2.414213562373095*dpacking_dT_3*inverse_14 + 0.41421356237309503*
        base_18*base_powm2_7*dpacking_dT_3)*base_19*inverse_15)
    d2F_dwith_gases_dT_2 = (B_powm2_3*attraction_5*best_y_water_last*dB_dT_2 -
        attraction_5*inverse_B_3*y_water_change_2 - best_y_water_last*dattraction_dT_3*inverse_B_3)
    d2packing_dB_gases_dT_2 = -Z_root_powm2_2*dZ_dT_3
    d2attraction_dB_gases_dT_2 = (0.3535533905932738*(2.414213562373095*d2packing_dB_gases_dT_2*inverse_14 +
        0.41421356237309503*base_18*base_powm2_7*d2packing_dB_gases_dT_2 +
        2.0*base_powm2_7*dpacking_dB_gases_3*dpacking_dT_3 + 0.3431457505076198*base_18*base_powm3_2*
        dpacking_dB_gases_3*dpacking_dT_3)*base_19*inverse_15 -
        0.14644660940672624*dpacking_dT_3*inverse_15*terms_53 - 0.8535533905932737*base_19*base_powm2_8*
        dpacking_dT_3*terms_53)
    d2repulsion_dB_gases_dT_2 = (d2packing_dB_gases_dT_2*inverse_16 +
        base_powm2_9*dpacking_dB_gases_3*dpacking_dT_3)
    d2F_dB_gases_dT_2 = (A_5*B_powm2_3*dattraction_dT_3 + B_powm2_3*attraction_5*dA_dT_3 -
        A_5*d2attraction_dB_gases_dT_2*inverse_B_3 - dA_dT_3*dattraction_dB_gases_3*inverse_B_3 +
        A_5*B_powm2_3*dB_dT_2*dattraction_dB_gases_3 - 2.0*A_5*B_powm3_2*attraction_5*dB_dT_2 +
        d2repulsion_dB_gases_dT_2)
    d2F_damong_gases_dT_2 = B_powm2_3*attraction_5*dB_dT_2 - dattraction_dT_3*inverse_B_3
    del (factors_dA_cross_dT, factors_among_gases_row, damong_gases_row_dT_3, factors_17, dwith_gases_dT_2,
        damong_gases_dT_2, d2packing_dB_gases_dT_2, dA_dT_3, d2attraction_dB_gases_dT_2,
        d2repulsion_dB_gases_dT_2, dB_dT_2, dattraction_dT_3)
    damong_gases_row_dT_4 = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] +
        row[j]))*dsqrt_A_dT_2[i]*sqrt_A_3[j]*y_3[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[i] +
        row[j]))*sqrt_A_3[i]*dsqrt_A_dT_2[j]*y_3[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[i] +
        row[j]))*sqrt_A_3[i]*dy_dT[j]*sqrt_A_3[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[j] +
        row[i]))*dsqrt_A_dT_2[i]*sqrt_A_3[j]*y_3[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[j] +
        row[i]))*sqrt_A_3[i]*dsqrt_A_dT_2[j]*y_3[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[j] +
        row[i]))*sqrt_A_3[i]*dy_dT[j]*sqrt_A_3[j] for j in range(n)) for i in range(n)])
    dmixing_dT_2 = sum(dy_dT[i]*mixing_volume[i] + factors_dmixing_volume_dT[i] for i in range(n))
    drepulsion_dT_3 = dpacking_dT_3*inverse_16
    d2F_wet_ddry_amount_dT_2 = drepulsion_dT_3 - best_y_water_last*dmixing_dT_2 - mixing_3*y_water_change_2
    dln_phi_dT_2 = ([A_cross[i]*d2F_dwith_gases_dT_2 + B_each_3[i]*d2F_dB_gases_dT_2 +
        among_gases_row_6[i]*d2F_damong_gases_dT_2 + dF_damong_gases_3*damong_gases_row_dT_4[i] +
        mixing_volume[i]*y_water_change_2 - dZ_dT_3*dpacking_dB_gases_3 + d2F_wet_ddry_amount_dT_2 +
        ddelta_dT[i] + factors_best_y_water_last_3[i] + factors_dA_cross_dT_2[i] + factors_dB_each_dT_2[i]
        for i in range(n)])
    del (dsqrt_A_dT_2, factors_dmixing_volume_dT, dy_dT, dpacking_dT_3, dmixing_dT_2, drepulsion_dT_3,
        ddelta_dT, factors_best_y_water_last_3, factors_dA_cross_dT_2, factors_dB_each_dT_2, dZ_dT_3,
        d2F_dwith_gases_dT_2, d2F_dB_gases_dT_2, d2F_damong_gases_dT_2, damong_gases_row_dT_4,
        d2F_wet_ddry_amount_dT_2)
    dn_dT_2 = ([ddry_dT*exp_8[i]*z[i]*P + (dln_phi_dT_2[i] - dln_f_over_n_dT_2[i])*dry_3*exp_8[i]*z[i]*P for
        i in range(n)])
    dissolved_mapped_2 = sum(n_3[i] for i in range(n))
    base_21 = 1.0 + dissolved_mapped_2
    inverse_20 = 1.0/base_21
    inverse_base_20 = 1.0/base_21
    base_powm2_18 = inverse_base_20*inverse_base_20
    ddissolved_mapped_dT_2 = sum(dn_dT_2[i] for i in range(n))
    dx_dT = [dn_dT_2[i]*inverse_20 - base_powm2_18*ddissolved_mapped_dT_2*n_3[i] for i in range(n)]
    P_powm2 = inverse_P*inverse_P
    dB_each_dP = b*inverse_RT
    P_powm0p5 = inverse_P*sqrt_P
    droot_scale_dP = 0.5*P_powm0p5*inverse_RT
    dsqrt_A_dP = droot_scale_dP*sqrt_a
    del (ddry_dT, dln_f_over_n_dT_2, dln_phi_dT_2, dissolved_mapped_2, base_21, inverse_base_20, dn_dT_2,
        ddissolved_mapped_dT_2, b, sqrt_P, P_powm0p5, sqrt_a)
    dsqrt_A_dP_2 = [droot_scale_dP*sqrt_a_2[i] for i in range(n)]
    dA_cross_dP = [dsqrt_A_dP*sqrt_A_3[i]*terms_30[i] + dsqrt_A_dP_2[i]*sqrt_A*terms_30[i] for i in range(n)]
    factors_dA_cross_dP = [dA_cross_dP[i]*y_3[i] for i in range(n)]
    dwith_gases_dP = sum(factors_dA_cross_dP[i] for i in range(n))
    factors_22 = 2.0*best_y_water_last*dsqrt_A_dP*sqrt_A
    damong_gases_row_dP = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] + row[j]))*dsqrt_A_dP_2[j]*y_3[j] for j
        in range(n)) for i in range(n)])
    factors_among_gases_row_2 = [among_gases_row_5[i]*dsqrt_A_dP_2[i]*y_3[i] for i in range(n)]
    damong_gases_dP = (sum(damong_gases_row_dP[i]*sqrt_A_3[i]*y_3[i] + factors_among_gases_row_2[i] for i in
        range(n)))
    dA_dP = (dwith_gases_dP + factors_22)*best_y_water_last + damong_gases_dP
    dB_each_dP_2 = [b_2[i]*inverse_RT for i in range(n)]
    factors_dB_each_dP = [dB_each_dP_2[i]*y_3[i] for i in range(n)]
    dB_gases_dP = sum(factors_dB_each_dP[i] for i in range(n))
    factors_best_y_water_last_4 = best_y_water_last*dB_each_dP
    dB_dP = dB_gases_dP + factors_best_y_water_last_4
    dZ_dP = ((-(B_5*dB_dP - dA_dP + dB_dP*terms_50)*B_5 - (Z_root_3*dB_dP + dB_dP*terms_52 - 3.0*B_5*dB_dP +
        dA_dP)*Z_root_3 - dB_dP*terms_51)*inverse_17)
    d2packing_dy_water_dP = dB_each_dP*dpacking_dB_gases_3 - B_each*Z_root_powm2_2*dZ_dP
    dpacking_dP = dB_dP*dpacking_dB_gases_3 - B_5*Z_root_powm2_2*dZ_dP
    d2attraction_dy_water_dP = (0.3535533905932738*(2.414213562373095*d2packing_dy_water_dP*inverse_14 +
        0.41421356237309503*base_18*base_powm2_7*d2packing_dy_water_dP +
        2.0*base_powm2_7*dpacking_dP*dpacking_dy_water_3 + 0.3431457505076198*base_18*base_powm3_2*
        dpacking_dP*dpacking_dy_water_3)*base_19*inverse_15 -
        0.14644660940672624*dpacking_dP*inverse_15*terms_54 - 0.8535533905932737*base_19*base_powm2_8*
        dpacking_dP*terms_54)
    d2A_dy_water_dP = 4.0*best_y_water_last*dsqrt_A_dP*sqrt_A + dwith_gases_dP
    dattraction_dP = (0.3535533905932738*(2.414213562373095*dpacking_dP*inverse_14 + 0.41421356237309503*
        base_18*base_powm2_7*dpacking_dP)*base_19*inverse_15)
    d2repulsion_dy_water_dP = d2packing_dy_water_dP*inverse_16 + base_powm2_9*dpacking_dP*dpacking_dy_water_3
    del (sqrt_a_2, droot_scale_dP, terms_30, damong_gases_row_dP, damong_gases_dP, b_2, dB_gases_dP,
        terms_54, sqrt_A, dsqrt_A_dP, dwith_gases_dP, dpacking_dy_water_3, d2packing_dy_water_dP)
    drepulsion_dP = dpacking_dP*inverse_16
    d2F_dy_water_dP = (A_5*B_each*B_powm2_3*dattraction_dP - A_5*d2attraction_dy_water_dP*inverse_B_3 -
        attraction_5*d2A_dy_water_dP*inverse_B_3 - dA_dP*dattraction_dy_water_5*inverse_B_3 -
        dA_dy_water_5*dattraction_dP*inverse_B_3 + A_5*B_powm2_3*attraction_5*dB_each_dP +
        A_5*B_powm2_3*dB_dP*dattraction_dy_water_5 + B_each*B_powm2_3*attraction_5*dA_dP +
        B_powm2_3*attraction_5*dA_dy_water_5*dB_dP - 2.0*A_5*B_each*B_powm3_2*attraction_5*dB_dP +
        d2repulsion_dy_water_dP + drepulsion_dP)
    dmixing_volume_dP = [1e-06*inverse_RT*terms_32[i] for i in range(n)]
    factors_dmixing_volume_dP = [dmixing_volume_dP[i]*y_3[i] for i in range(n)]
    dmixing_dP = sum(factors_dmixing_volume_dP[i] for i in range(n))
    factors_23 = -best_y_water_last*dmixing_dP
    d2F_wet_dy_water_dP = d2F_dy_water_dP + dmixing_dP + factors_23
    factors_24 = -dZ_dP*dpacking_dB_gases_3
    dln_phi_water_dP = d2F_wet_dy_water_dP + factors_24
    dgauge_span_dP = 1e-05*gauge
    dgauge_span_dP_2 = 1e-05*gauge_pow2
    del (dattraction_dy_water_5, dA_dy_water_5, dB_each_dP, d2attraction_dy_water_dP, d2A_dy_water_dP,
        d2repulsion_dy_water_dP, terms_32, d2F_dy_water_dP, dmixing_dP, d2F_wet_dy_water_dP, gauge,
        gauge_pow2)
    dintegral_B_dP = (5.3699517e-10 - 2.682931e-07*inverse_2 + 2.2020163e-08*inverse + dgauge_span_dP*terms_9
        + dgauge_span_dP_2*terms_10 + 1e-05*terms_11*T)
    dintegral_two_C_dP = 2.2902837e-10 - 4.3314252e-09*inverse + 5.1904777e-09*inverse_2 + 1e-05*terms_13*T
    dpermittivity_dP = 1e-05*inverse_18*terms_18
    dbjerrum_length_dP = -0.00013893545764438202*dpermittivity_dP*inverse_RT*permittivity_powm2
    del (terms_9, terms_10, terms_11, dgauge_span_dP, dgauge_span_dP_2, inverse, inverse_2, terms_13,
        terms_18, inverse_18, permittivity_powm2, dpermittivity_dP)
    dsqueeze_dP = inverse_19*inverse_tait_B
    dcompression_dP = -dsqueeze_dP*tait_C
    drho_water_dP = -compression_powm2*dcompression_dP*rho_liquid
    dA_phi_dP = (87029100380.77058*dbjerrum_length_dP*sqrt_2 +
        43514550190.38529*(bjerrum_length*drho_water_dP +
        dbjerrum_length_dP*rho_water)*base_powm0p5_3*bjerrum_length)
    d2pitzer_dwater_dP = ((2.0*dintegral_B_dP + dintegral_two_C_dP*nacl)*dmolality_dwater +
        dintegral_two_C_dP*dmolality_dwater*nacl - 4.0*dA_phi_dP*dsqrt_m_dwater*inverse_4)
    del (inverse_tait_B, inverse_19, rho_liquid, compression_powm2, dcompression_dP, rho_water,
        bjerrum_length, sqrt_2, base_powm0p5_3, dbjerrum_length_dP, dintegral_B_dP, dintegral_two_C_dP,
        dA_phi_dP)
    d2G_salt_dwater_dP = d2pitzer_dwater_dP*salt
    dpoynting_dP = (1.0 - dsqueeze_dP*tait_C*terms_20 + factors + tait_C)*inverse_RT*inverse_rho_liquid
    dln_k_density_dP = ([dpoynting_dP*terms_35[i] + 1.8015268e-05*density_slope[i]*drho_water_dP +
        drho_water_dP*inverse_rho_water*xi[i] for i in range(n)])
    ddensified_dP = 1.8015268e-05*drho_water_dP
    del (d2pitzer_dwater_dP, tait_C, factors, inverse_RT, inverse_rho_liquid, terms_20, dsqueeze_dP, xi,
        density_slope, terms_35, inverse_rho_water, drho_water_dP)
    dA_liquid_dP = [attraction_A_rho[i]*ddensified_dP for i in range(n)]
    factors_dA_liquid_dP = [dA_liquid_dP[i]*dG_liquid_dattracted_2 for i in range(n)]
    dln_f_over_n_dP = [dln_k_density_dP[i] + factors_dA_liquid_dP[i] for i in range(n)]
    d2F_dwith_gases_dP = (B_powm2_3*attraction_5*best_y_water_last*dB_dP -
        best_y_water_last*dattraction_dP*inverse_B_3)
    d2packing_dB_gases_dP = -Z_root_powm2_2*dZ_dP
    d2attraction_dB_gases_dP = (0.3535533905932738*(2.414213562373095*d2packing_dB_gases_dP*inverse_14 +
        0.41421356237309503*base_18*base_powm2_7*d2packing_dB_gases_dP +
        2.0*base_powm2_7*dpacking_dB_gases_3*dpacking_dP + 0.3431457505076198*base_18*base_powm3_2*
        dpacking_dB_gases_3*dpacking_dP)*base_19*inverse_15 -
        0.14644660940672624*dpacking_dP*inverse_15*terms_53 - 0.8535533905932737*base_19*base_powm2_8*
        dpacking_dP*terms_53)
    d2repulsion_dB_gases_dP = d2packing_dB_gases_dP*inverse_16 + base_powm2_9*dpacking_dB_gases_3*dpacking_dP
    d2F_dB_gases_dP = (A_5*B_powm2_3*dattraction_dP + B_powm2_3*attraction_5*dA_dP -
        A_5*d2attraction_dB_gases_dP*inverse_B_3 - dA_dP*dattraction_dB_gases_3*inverse_B_3 +
        A_5*B_powm2_3*dB_dP*dattraction_dB_gases_3 - 2.0*A_5*B_powm3_2*attraction_5*dB_dP +
        d2repulsion_dB_gases_dP)
    d2F_damong_gases_dP = B_powm2_3*attraction_5*dB_dP - dattraction_dP*inverse_B_3
    damong_gases_row_dP_2 = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] +
        row[j]))*dsqrt_A_dP_2[i]*sqrt_A_3[j]*y_3[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[i] +
        row[j]))*sqrt_A_3[i]*dsqrt_A_dP_2[j]*y_3[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[j] +
        row[i]))*dsqrt_A_dP_2[i]*sqrt_A_3[j]*y_3[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[j] +
        row[i]))*sqrt_A_3[i]*dsqrt_A_dP_2[j]*y_3[j] for j in range(n)) for i in range(n)])
    d2F_wet_ddry_amount_dP = drepulsion_dP + factors_23
    del (attraction_A_rho, ddensified_dP, dG_liquid_dattracted_2, dZ_dP, dpacking_dP, d2packing_dB_gases_dP,
        dA_dP, d2attraction_dB_gases_dP, d2repulsion_dB_gases_dP, dB_dP, dattraction_dP, drepulsion_dP,
        factors_23)
    ddelta_dP = ([(1e-08*shift_p0[i] + (-base_powm2_14[i]*terms_36[i] - base_powm1p5[i]*terms_38[i]*P)*P +
        2e-08*high*shift_q0[i] + 1e-08*cold*terms_39[i] + factors_6[i] + factors_7[i])*cold for i in
        range(n)])
    factors_best_y_water_last_5 = [best_y_water_last*dmixing_volume_dP[i] for i in range(n)]
    del (cold, terms_36, factors_6, terms_38, factors_7, terms_39, high, shift_q0, shift_p0, base_powm2_14,
        base_powm1p5, dmixing_volume_dP)
    factors_dA_cross_dP_2 = [dA_cross_dP[i]*dF_dwith_gases_3 for i in range(n)]
    factors_dB_each_dP_2 = [dB_each_dP_2[i]*dF_dB_gases_3 for i in range(n)]
    dln_phi_dP = ([A_cross[i]*d2F_dwith_gases_dP + B_each_3[i]*d2F_dB_gases_dP +
        among_gases_row_6[i]*d2F_damong_gases_dP + dF_damong_gases_3*damong_gases_row_dP_2[i] +
        d2F_wet_ddry_amount_dP + ddelta_dP[i] + factors_24 + factors_best_y_water_last_5[i] +
        factors_dA_cross_dP_2[i] + factors_dB_each_dP_2[i] for i in range(n)])
    factors_dry = [dry_3*exp_8[i]*z[i] for i in range(n)]
    dn_dP = [(dln_phi_dP[i] - dln_f_over_n_dP[i])*dry_3*exp_8[i]*z[i]*P + factors_dry[i] for i in range(n)]
    del (dF_dwith_gases_3, dA_cross_dP, dF_dB_gases_3, dB_each_dP_2, factors_24, d2F_dwith_gases_dP,
        d2F_dB_gases_dP, d2F_damong_gases_dP, damong_gases_row_dP_2, d2F_wet_ddry_amount_dP, dln_f_over_n_dP,
        dln_phi_dP)
    d2standard_dwater_dP = sum(dn_dP[i]*dsalting_dwater[i] for i in range(n))
    d2G_liquid_dwater_dP = d2G_salt_dwater_dP + d2standard_dwater_dP + dpoynting_dP
    dy_mapped_dP = (d2G_liquid_dwater_dP - dln_phi_water_dP)*exp_9*inverse_P - P_powm2*exp_9
    ddissolved_mapped_dP = sum(dn_dP[i] for i in range(n))
    dattracted_mapped_dP = sum(A_liquid[i]*dn_dP[i] + dA_liquid_dP[i]*n_3[i] for i in range(n))
    y_water_change_3 = ((cofactor11_2*dy_mapped_dP + cofactor21_2*ddissolved_mapped_dP +
        cofactor31_2*dattracted_mapped_dP)*inverse_determinant)
    ddry_dP = -y_water_change_3
    dissolved_change_3 = ((cofactor12_2*dy_mapped_dP + cofactor22_2*ddissolved_mapped_dP +
        cofactor32_2*dattracted_mapped_dP)*inverse_determinant)
    droom_dP = 3.0*dissolved_change_3
    d2G_liquid_dattracted_dP = best_dissolved_last*droom_dP*room_powm2_2 - dissolved_change_3*inverse_room_2
    attracted_change_3 = ((cofactor13_2*dy_mapped_dP + cofactor23_2*ddissolved_mapped_dP +
        cofactor33_2*dattracted_mapped_dP)*inverse_determinant)
    d2G_liquid_ddissolved_dP = (best_attracted_last*droom_dP*room_powm2_2 - attracted_change_3*inverse_room_2
        - dissolved_change_3*inverse_N_liquid + 3.0*attracted_change_3*best_dissolved_last*room_powm2_2 +
        3.0*best_attracted_last*dissolved_change_3*room_powm2_2 - 6.0*best_attracted_last*best_dissolved_last*
        droom_dP*room_powm3_2)
    del (d2G_salt_dwater_dP, dpoynting_dP, d2standard_dwater_dP, P_powm2, dln_phi_water_dP,
        d2G_liquid_dwater_dP, dA_liquid_dP, dn_dP, dy_mapped_dP, ddissolved_mapped_dP, dattracted_mapped_dP,
        dissolved_change_3, droom_dP, attracted_change_3)
    dln_f_over_n_dP_2 = ([A_liquid[i]*d2G_liquid_dattracted_dP + d2G_liquid_ddissolved_dP +
        dln_k_density_dP[i] + factors_dA_liquid_dP[i] for i in range(n)])
    dy_dP = [ddry_dP*z[i] for i in range(n)]
    dB_gases_dP_2 = sum(B_each_3[i]*dy_dP[i] + factors_dB_each_dP[i] for i in range(n))
    dB_dP_2 = B_each*y_water_change_3 + dB_gases_dP_2 + factors_best_y_water_last_4
    dwith_gases_dP_2 = sum(A_cross[i]*dy_dP[i] + factors_dA_cross_dP[i] for i in range(n))
    damong_gases_row_dP_3 = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] + row[j]))*dsqrt_A_dP_2[j]*y_3[j] +
        (1.0 - _entry(K_PAIR_OF, 15.0*row[i] + row[j]))*dy_dP[j]*sqrt_A_3[j] for j in range(n)) for i in
        range(n)])
    damong_gases_dP_2 = (sum(among_gases_row_5[i]*dy_dP[i]*sqrt_A_3[i] +
        damong_gases_row_dP_3[i]*sqrt_A_3[i]*y_3[i] + factors_among_gases_row_2[i] for i in range(n)))
    dA_dP_2 = ((sqrt_A_pow2*y_water_change_3 + dwith_gases_dP_2 + factors_22)*best_y_water_last +
        terms_49*y_water_change_3 + damong_gases_dP_2)
    del (dln_k_density_dP, factors_dA_liquid_dP, d2G_liquid_dattracted_dP, d2G_liquid_ddissolved_dP,
        factors_dB_each_dP, factors_best_y_water_last_4, dB_gases_dP_2, factors_dA_cross_dP,
        factors_among_gases_row_2, damong_gases_row_dP_3, factors_22, dwith_gases_dP_2, damong_gases_dP_2)
    dZ_dP_2 = ((-(B_5*dB_dP_2 - dA_dP_2 + dB_dP_2*terms_50)*B_5 - (Z_root_3*dB_dP_2 + dB_dP_2*terms_52 -
        3.0*B_5*dB_dP_2 + dA_dP_2)*Z_root_3 - dB_dP_2*terms_51)*inverse_17)
    dpacking_dP_2 = dB_dP_2*dpacking_dB_gases_3 - B_5*Z_root_powm2_2*dZ_dP_2
    dattraction_dP_2 = (0.3535533905932738*(2.414213562373095*dpacking_dP_2*inverse_14 + 0.41421356237309503*
        base_18*base_powm2_7*dpacking_dP_2)*base_19*inverse_15)
    d2F_dwith_gases_dP_2 = (B_powm2_3*attraction_5*best_y_water_last*dB_dP_2 -
        attraction_5*inverse_B_3*y_water_change_3 - best_y_water_last*dattraction_dP_2*inverse_B_3)
    d2packing_dB_gases_dP_2 = -Z_root_powm2_2*dZ_dP_2
    d2attraction_dB_gases_dP_2 = (0.3535533905932738*(2.414213562373095*d2packing_dB_gases_dP_2*inverse_14 +
        0.41421356237309503*base_18*base_powm2_7*d2packing_dB_gases_dP_2 +
        2.0*base_powm2_7*dpacking_dB_gases_3*dpacking_dP_2 + 0.3431457505076198*base_18*base_powm3_2*
        dpacking_dB_gases_3*dpacking_dP_2)*base_19*inverse_15 -
        0.14644660940672624*dpacking_dP_2*inverse_15*terms_53 - 0.8535533905932737*base_19*base_powm2_8*
        dpacking_dP_2*terms_53)
    d2repulsion_dB_gases_dP_2 = (d2packing_dB_gases_dP_2*inverse_16 +
        base_powm2_9*dpacking_dB_gases_3*dpacking_dP_2)
    d2F_dB_gases_dP_2 = (A_5*B_powm2_3*dattraction_dP_2 + B_powm2_3*attraction_5*dA_dP_2 -
        A_5*d2attraction_dB_gases_dP_2*inverse_B_3 - dA_dP_2*dattraction_dB_gases_3*inverse_B_3 +
        A_5*B_powm2_3*dB_dP_2*dattraction_dB_gases_3 - 2.0*A_5*B_powm3_2*attraction_5*dB_dP_2 +
        d2repulsion_dB_gases_dP_2)
    d2F_damong_gases_dP_2 = B_powm2_3*attraction_5*dB_dP_2 - dattraction_dP_2*inverse_B_3
    damong_gases_row_dP_4 = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] +
        row[j]))*dsqrt_A_dP_2[i]*sqrt_A_3[j]*y_3[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[i] +
        row[j]))*sqrt_A_3[i]*dsqrt_A_dP_2[j]*y_3[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[i] +
        row[j]))*sqrt_A_3[i]*dy_dP[j]*sqrt_A_3[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[j] +
        row[i]))*dsqrt_A_dP_2[i]*sqrt_A_3[j]*y_3[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[j] +
        row[i]))*sqrt_A_3[i]*dsqrt_A_dP_2[j]*y_3[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[j] +
        row[i]))*sqrt_A_3[i]*dy_dP[j]*sqrt_A_3[j] for j in range(n)) for i in range(n)])
    dmixing_dP_2 = sum(dy_dP[i]*mixing_volume[i] + factors_dmixing_volume_dP[i] for i in range(n))
    drepulsion_dP_2 = dpacking_dP_2*inverse_16
    d2F_wet_ddry_amount_dP_2 = drepulsion_dP_2 - best_y_water_last*dmixing_dP_2 - mixing_3*y_water_change_3
    del (d2packing_dB_gases_dP_2, dA_dP_2, d2attraction_dB_gases_dP_2, d2repulsion_dB_gases_dP_2, dB_dP_2,
        dattraction_dP_2, dsqrt_A_dP_2, factors_dmixing_volume_dP, dy_dP, dpacking_dP_2, dmixing_dP_2,
        drepulsion_dP_2)
    dln_phi_dP_2 = ([A_cross[i]*d2F_dwith_gases_dP_2 + B_each_3[i]*d2F_dB_gases_dP_2 +
        among_gases_row_6[i]*d2F_damong_gases_dP_2 + dF_damong_gases_3*damong_gases_row_dP_4[i] +
        mixing_volume[i]*y_water_change_3 - dZ_dP_2*dpacking_dB_gases_3 + d2F_wet_ddry_amount_dP_2 +
        ddelta_dP[i] + factors_best_y_water_last_5[i] + factors_dA_cross_dP_2[i] + factors_dB_each_dP_2[i]
        for i in range(n)])
    dn_dP_2 = ([ddry_dP*exp_8[i]*z[i]*P + (dln_phi_dP_2[i] - dln_f_over_n_dP_2[i])*dry_3*exp_8[i]*z[i]*P +
        factors_dry[i] for i in range(n)])
    del (ddelta_dP, factors_best_y_water_last_5, factors_dA_cross_dP_2, factors_dB_each_dP_2, dZ_dP_2,
        d2F_dwith_gases_dP_2, d2F_dB_gases_dP_2, d2F_damong_gases_dP_2, damong_gases_row_dP_4,
        d2F_wet_ddry_amount_dP_2, factors_dry, ddry_dP, dln_f_over_n_dP_2, dln_phi_dP_2)
    ddissolved_mapped_dP_2 = sum(dn_dP_2[i] for i in range(n))
    dx_dP = [dn_dP_2[i]*inverse_20 - base_powm2_18*ddissolved_mapped_dP_2*n_3[i] for i in range(n)]
    base_powm2_19 = inverse_base*inverse_base
    base_powm1p5_2 = base_powm2_19*sqrt_base
    d2sqrt_m_dwater_dnacl = -0.5*base_powm0p5 - 0.25*base_powm1p5_2*dmolality_dwater
    dsqrt_m_dnacl = 0.5*base_powm0p5
    inverse_base_21 = 1.0/base_7
    base_powm2_20 = inverse_base_21*inverse_base_21
    d2pitzer_dwater_dnacl = ((2.0*d2sqrt_m_dwater_dnacl*exp_4*terms_15 - 2.0*d2sqrt_m_dwater_dnacl*exp_4 +
        8.0*dsqrt_m_dnacl*dsqrt_m_dwater*exp_4 - 4.0*dsqrt_m_dnacl*dsqrt_m_dwater*exp_4*terms_15)*beta1 -
        2.0*beta0 - 2.0*C_phi*nacl + 2.0*C_phi*dmolality_dwater - 4.0*A_phi*d2sqrt_m_dwater_dnacl*inverse_4 +
        4.8*A_phi*base_powm2_20*dsqrt_m_dnacl*dsqrt_m_dwater)
    del (dn_dP_2, ddissolved_mapped_dP_2, inverse_base, sqrt_base, base_powm2_19, base_powm1p5_2,
        base_powm0p5, base_7, inverse_base_21, beta0, C_phi, beta1, dsqrt_m_dwater, exp_4, terms_15, A_phi,
        inverse_4, d2sqrt_m_dwater_dnacl, dsqrt_m_dnacl, base_powm2_20)
    d2G_salt_dwater_dnacl = 0.018015268*dper_salt_dwater + d2pitzer_dwater_dnacl*salt
    d2salting_dwater_dnacl = ([2.0*dmolality_dwater*s[i]*salting_sigma[i] - s[i]*terms_34[i] -
        s[i]*salting_sigma[i]*nacl for i in range(n)])
    dsalting_dnacl = [s[i]*terms_34[i] + s[i]*salting_sigma[i]*nacl for i in range(n)]
    dn_dnacl = [-dry_3*dsalting_dnacl[i]*exp_8[i]*z[i]*P for i in range(n)]
    d2standard_dwater_dnacl = (sum(d2salting_dwater_dnacl[i]*n_3[i] + dn_dnacl[i]*dsalting_dwater[i] for i in
        range(n)))
    d2G_liquid_dwater_dnacl = d2G_salt_dwater_dnacl + d2standard_dwater_dnacl
    dy_mapped_dnacl = d2G_liquid_dwater_dnacl*exp_9*inverse_P
    del (salt, dper_salt_dwater, d2pitzer_dwater_dnacl, dmolality_dwater, s, salting_sigma, terms_34,
        dsalting_dwater, d2salting_dwater_dnacl, d2G_salt_dwater_dnacl, d2standard_dwater_dnacl, inverse_P,
        exp_9, d2G_liquid_dwater_dnacl)
    ddissolved_mapped_dnacl = sum(dn_dnacl[i] for i in range(n))
    dattracted_mapped_dnacl = sum(A_liquid[i]*dn_dnacl[i] for i in range(n))
    y_water_change_4 = ((cofactor11_2*dy_mapped_dnacl + cofactor21_2*ddissolved_mapped_dnacl +
        cofactor31_2*dattracted_mapped_dnacl)*inverse_determinant)
    ddry_dnacl = -y_water_change_4
    dissolved_change_4 = ((cofactor12_2*dy_mapped_dnacl + cofactor22_2*ddissolved_mapped_dnacl +
        cofactor32_2*dattracted_mapped_dnacl)*inverse_determinant)
    droom_dnacl = 3.0*dissolved_change_4
    d2G_liquid_dattracted_dnacl = (best_dissolved_last*droom_dnacl*room_powm2_2 -
        dissolved_change_4*inverse_room_2)
    attracted_change_4 = ((cofactor13_2*dy_mapped_dnacl + cofactor23_2*ddissolved_mapped_dnacl +
        cofactor33_2*dattracted_mapped_dnacl)*inverse_determinant)
    del (dn_dnacl, cofactor11_2, cofactor21_2, cofactor31_2, cofactor12_2, cofactor22_2, cofactor32_2,
        cofactor13_2, inverse_determinant, cofactor23_2, cofactor33_2, dy_mapped_dnacl,
        ddissolved_mapped_dnacl, dattracted_mapped_dnacl)
    d2G_liquid_ddissolved_dnacl = (best_attracted_last*droom_dnacl*room_powm2_2 -
        attracted_change_4*inverse_room_2 - dissolved_change_4*inverse_N_liquid +
        3.0*attracted_change_4*best_dissolved_last*room_powm2_2 +
        3.0*best_attracted_last*dissolved_change_4*room_powm2_2 - 6.0*best_attracted_last*best_dissolved_last*
        droom_dnacl*room_powm3_2)
    dln_f_over_n_dnacl = ([A_liquid[i]*d2G_liquid_dattracted_dnacl + d2G_liquid_ddissolved_dnacl +
        dsalting_dnacl[i] for i in range(n)])
    del (best_dissolved_last, best_attracted_last, inverse_room_2, room_powm2_2, inverse_N_liquid,
        room_powm3_2, dissolved_change_4, droom_dnacl, attracted_change_4, A_liquid, dsalting_dnacl,
        d2G_liquid_dattracted_dnacl, d2G_liquid_ddissolved_dnacl)
    dy_dnacl = [ddry_dnacl*z[i] for i in range(n)]
    dB_gases_dnacl = sum(B_each_3[i]*dy_dnacl[i] for i in range(n))
    dB_dnacl = B_each*y_water_change_4 + dB_gases_dnacl
    dwith_gases_dnacl = sum(A_cross[i]*dy_dnacl[i] for i in range(n))
    damong_gases_row_dnacl = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] + row[j]))*dy_dnacl[j]*sqrt_A_3[j]
        for j in range(n)) for i in range(n)])
    damong_gases_dnacl = (sum(among_gases_row_5[i]*dy_dnacl[i]*sqrt_A_3[i] +
        damong_gases_row_dnacl[i]*sqrt_A_3[i]*y_3[i] for i in range(n)))
    dA_dnacl = ((sqrt_A_pow2*y_water_change_4 + dwith_gases_dnacl)*best_y_water_last +
        terms_49*y_water_change_4 + damong_gases_dnacl)
    dZ_dnacl = ((-(B_5*dB_dnacl - dA_dnacl + dB_dnacl*terms_50)*B_5 - (Z_root_3*dB_dnacl + dB_dnacl*terms_52
        - 3.0*B_5*dB_dnacl + dA_dnacl)*Z_root_3 - dB_dnacl*terms_51)*inverse_17)
    del (B_each, dB_gases_dnacl, y_3, among_gases_row_5, damong_gases_row_dnacl, sqrt_A_pow2, terms_49,
        dwith_gases_dnacl, damong_gases_dnacl, terms_50, terms_51, terms_52, Z_root_3, inverse_17)
    dpacking_dnacl = dB_dnacl*dpacking_dB_gases_3 - B_5*Z_root_powm2_2*dZ_dnacl
    dattraction_dnacl = (0.3535533905932738*(2.414213562373095*dpacking_dnacl*inverse_14 +
        0.41421356237309503*base_18*base_powm2_7*dpacking_dnacl)*base_19*inverse_15)
    d2F_dwith_gases_dnacl = (B_powm2_3*attraction_5*best_y_water_last*dB_dnacl -
        attraction_5*inverse_B_3*y_water_change_4 - best_y_water_last*dattraction_dnacl*inverse_B_3)
    d2packing_dB_gases_dnacl = -Z_root_powm2_2*dZ_dnacl
    d2attraction_dB_gases_dnacl = (0.3535533905932738*(2.414213562373095*d2packing_dB_gases_dnacl*inverse_14
        + 0.41421356237309503*base_18*base_powm2_7*d2packing_dB_gases_dnacl +
        2.0*base_powm2_7*dpacking_dB_gases_3*dpacking_dnacl + 0.3431457505076198*base_18*base_powm3_2*
        dpacking_dB_gases_3*dpacking_dnacl)*base_19*inverse_15 -
        0.14644660940672624*dpacking_dnacl*inverse_15*terms_53 - 0.8535533905932737*base_19*base_powm2_8*
        dpacking_dnacl*terms_53)
    d2repulsion_dB_gases_dnacl = (d2packing_dB_gases_dnacl*inverse_16 +
        base_powm2_9*dpacking_dB_gases_3*dpacking_dnacl)
    del (B_5, Z_root_powm2_2, base_18, base_19, inverse_14, inverse_15, base_powm2_7, terms_53, base_powm3_2,
        base_powm2_8, base_powm2_9, d2packing_dB_gases_dnacl)
    d2F_dB_gases_dnacl = (A_5*B_powm2_3*dattraction_dnacl + B_powm2_3*attraction_5*dA_dnacl -
        A_5*d2attraction_dB_gases_dnacl*inverse_B_3 - dA_dnacl*dattraction_dB_gases_3*inverse_B_3 +
        A_5*B_powm2_3*dB_dnacl*dattraction_dB_gases_3 - 2.0*A_5*B_powm3_2*attraction_5*dB_dnacl +
        d2repulsion_dB_gases_dnacl)
    d2F_damong_gases_dnacl = B_powm2_3*attraction_5*dB_dnacl - dattraction_dnacl*inverse_B_3
    damong_gases_row_dnacl_2 = ([sum((1.0 - _entry(K_PAIR_OF, 15.0*row[i] +
        row[j]))*sqrt_A_3[i]*dy_dnacl[j]*sqrt_A_3[j] + (1.0 - _entry(K_PAIR_OF, 15.0*row[j] +
        row[i]))*sqrt_A_3[i]*dy_dnacl[j]*sqrt_A_3[j] for j in range(n)) for i in range(n)])
    del (A_5, dattraction_dB_gases_3, B_powm3_2, dA_dnacl, d2attraction_dB_gases_dnacl,
        d2repulsion_dB_gases_dnacl, attraction_5, inverse_B_3, B_powm2_3, dB_dnacl, dattraction_dnacl,
        sqrt_A_3, row)
    dmixing_dnacl = sum(dy_dnacl[i]*mixing_volume[i] for i in range(n))
    drepulsion_dnacl = dpacking_dnacl*inverse_16
    d2F_wet_ddry_amount_dnacl = drepulsion_dnacl - best_y_water_last*dmixing_dnacl - mixing_3*y_water_change_4
    dln_phi_dnacl = ([A_cross[i]*d2F_dwith_gases_dnacl + B_each_3[i]*d2F_dB_gases_dnacl +
        among_gases_row_6[i]*d2F_damong_gases_dnacl + dF_damong_gases_3*damong_gases_row_dnacl_2[i] +
        mixing_volume[i]*y_water_change_4 - dZ_dnacl*dpacking_dB_gases_3 + d2F_wet_ddry_amount_dnacl for i in
        range(n)])
    del (dy_dnacl, inverse_16, dpacking_dnacl, best_y_water_last, mixing_3, dmixing_dnacl, drepulsion_dnacl,
        B_each_3, A_cross, mixing_volume, dpacking_dB_gases_3, among_gases_row_6, dF_damong_gases_3,
        dZ_dnacl, d2F_dwith_gases_dnacl, d2F_dB_gases_dnacl, d2F_damong_gases_dnacl,
        damong_gases_row_dnacl_2, d2F_wet_ddry_amount_dnacl)
    dn_dnacl_2 = ([ddry_dnacl*exp_8[i]*z[i]*P + (dln_phi_dnacl[i] -
        dln_f_over_n_dnacl[i])*dry_3*exp_8[i]*z[i]*P for i in range(n)])
    ddissolved_mapped_dnacl_2 = sum(dn_dnacl_2[i] for i in range(n))
    dx_dnacl = [dn_dnacl_2[i]*inverse_20 - base_powm2_18*ddissolved_mapped_dnacl_2*n_3[i] for i in range(n)]
    return (dx_dT, y_water_change_2, dx_dP, y_water_change_3, dx_dnacl, y_water_change_4)


def boiling_pressure(solvent, T, nacl):
    """The vapour pressure of gas-free water or brine.


    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        nacl [mol/kg]: molality of NaCl
    Returns:
        P_boiling [Pa]
    Range: 273.15 to 573.15 K, the liquid's vapour pressure to 100 MPa, 0 to 6 mol/kg; less for some gases
    Source: gassol, the solubility model

    >>> print(format(boiling_pressure('H2O', 561.9119, 1.804724), ".6g"))
    6.85658e+06
    """
    return _pointwise(_boiling_pressure, [solvent, _floats(T), _floats(nacl)])[0]


def _boiling_pressure(solvent, T, nacl):
    Pc = PC_OF[solvent]
    Tc = TC_OF[solvent]
    inverse_Tc = 1.0/Tc
    Tr = inverse_Tc*T

    def if_wagner_sum(T, Tc, inverse_Tc):
        t = (Tc - T)*inverse_Tc
        t_pow2 = t*t
        t_pow4 = t_pow2*t_pow2
        t_pow3 = t*t_pow2
        sqrt_t = np.sqrt(t)
        t_pow6 = t_pow3*t_pow3
        t_pow7 = t*t_pow6
        t_pow7p5 = sqrt_t*t_pow7
        t_pow1p5 = sqrt_t*t
        t_pow3p5 = sqrt_t*t_pow3
        ln_t = np.log(t)
        t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
        t_pow0p6667 = t_pow0p3333*t_pow0p3333
        t_pow1p667 = t*t_pow0p6667
        t_pow5 = t*t_pow4
        t_pow5p333 = t_pow0p3333*t_pow5
        t_pow14 = t_pow7*t_pow7
        t_pow14p33 = t_pow0p3333*t_pow14
        t_pow8 = t_pow4*t_pow4
        t_pow9 = t*t_pow8
        t_pow18 = t_pow9*t_pow9
        t_pow36 = t_pow18*t_pow18
        t_pow36p67 = t_pow0p6667*t_pow36
        return (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5, 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 -
            1.75493479*t_pow5p333 - 45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667)

    def else_wagner_sum(solvent, T, Tc, inverse_Tc):

        def if_wagner_sum_2(T, Tc, inverse_Tc):
            t = (Tc - T)*inverse_Tc
            ln_t = np.log(t)
            t_pow0p6 = np.exp(0.6*ln_t)
            t_pow2 = t*t
            t_pow3 = t*t_pow2
            t_pow3p6 = t_pow0p6*t_pow3
            t_pow0p89 = np.exp(0.89*ln_t)
            t_pow1p89 = t*t_pow0p89
            t_pow0p3 = np.exp(0.3*ln_t)
            t_pow6 = t_pow3*t_pow3
            t_pow12 = t_pow6*t_pow6
            t_pow12p3 = t_pow0p3*t_pow12
            t_pow2p6 = t_pow0p6*t_pow2
            t_pow0p374 = np.exp(0.374*ln_t)
            t_pow0p45 = np.exp(0.45*ln_t)
            t_pow1p45 = t*t_pow0p45
            return (24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3,
                2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45)

        def else_wagner_sum_2(solvent, T, Tc, inverse_Tc):

            def if_wagner_sum_3(T, Tc, inverse_Tc):
                t = (Tc - T)*inverse_Tc
                t_pow2 = t*t
                t_pow4 = t_pow2*t_pow2
                sqrt_t = np.sqrt(t)
                t_pow1p5 = sqrt_t*t
                ln_t = np.log(t)
                t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
                t_pow0p6667 = t_pow0p3333*t_pow0p3333
                t_pow1p667 = t*t_pow0p6667
                t_pow0p34 = np.exp(0.34*ln_t)
                t_pow0p1667 = np.sqrt(t_pow0p3333)
                t_pow0p8333 = t_pow0p1667*t_pow0p6667
                t_pow1p833 = t*t_pow0p8333
                return (1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2,
                    np.exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t +
                    0.39245142*t_pow1p833) - 1.0)

            def else_wagner_sum_3():
                return (np.nan, np.nan)

            (wagner_sum, density_excess) = (_branch(solvent == "CO2", if_wagner_sum_3, (T, Tc, inverse_Tc),
                else_wagner_sum_3, ()))
            return (wagner_sum, density_excess)

        (wagner_sum_2, density_excess_2) = (_branch(solvent == "D2O", if_wagner_sum_2, (T, Tc, inverse_Tc),
            else_wagner_sum_2, (solvent, T, Tc, inverse_Tc)))
        return (wagner_sum_2, density_excess_2)

    (wagner_sum_3, density_excess_3) = (_branch(solvent == "H2O", if_wagner_sum, (T, Tc, inverse_Tc),
        else_wagner_sum, (solvent, T, Tc, inverse_Tc)))
    ln_Pr_sat = wagner_sum_3/Tr
    P_sat = Pc*np.exp(ln_Pr_sat)
    log_T = np.log(T)
    inverse = 1.0/(T - 227.0)
    inverse_T = 1.0/T
    inverse_2 = 1.0/(680.0 - T)
    terms = 8.6255554e-10*T - 2.6538013e-07
    gauge = 1e-05*P_sat - 1.01325
    gauge_pow2 = gauge*gauge
    terms_2 = (3.066994e-05*inverse_2 - 1.1173488e-07 - 2.6249802e-07*inverse + (3.49265e-10 -
        8.3571924e-13*T)*T)
    gauge_pow3 = gauge*gauge_pow2
    terms_3 = 1.9767979e-11 - 9.6461948e-09*inverse_2 - 1.9144105e-10*inverse + 3.1387857e-14*T
    terms_4 = 8.69266e-11*T - 9.0550901e-08
    salt = 0.018015268*nacl
    dmolality_dwater = -55.50847203605297*salt
    base = 1e-60 + nacl
    inverse_base = 1.0/base
    sqrt_base = np.sqrt(base)
    base_powm0p5 = inverse_base*sqrt_base
    dsqrt_m_dwater = 0.5*base_powm0p5*dmolality_dwater
    sqrt_m = np.sqrt(base)
    exp_2 = np.exp(-2.0*sqrt_m)
    beta1 = 119.311989*inverse_T - 0.483060685 - 4.23433299*inverse + 0.00140677479*T
    R = 8.31446261815324
    RT = R*T
    dideal_density_dP = 1.0/RT
    terms_5 = 3115.9/(T - 182.89) - 2.0525
    permittivity_shift = 4214200.0*inverse_T - 8032.5 + 2.1417*T
    T_scaled = 0.006666666666666667*T - 2.821
    tait_B5 = TAIT_B5_OF[solvent]
    tait_B4 = TAIT_B4_OF[solvent]
    tait_B3 = TAIT_B3_OF[solvent]
    tait_B2 = TAIT_B2_OF[solvent]
    tait_B1 = TAIT_B1_OF[solvent]
    tait_B0 = TAIT_B0_OF[solvent]
    tait_B = (1000000.0*np.exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled +
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0))
    del (Tc, inverse_Tc, Tr, wagner_sum_3, Pc, ln_Pr_sat, inverse_base, sqrt_base, base_powm0p5, base, RT,
        tait_B5, tait_B4, tait_B3, tait_B2, tait_B1, tait_B0)
    inverse_tait_B = 1.0/tait_B
    tait_C3 = TAIT_C3_OF[solvent]
    tait_C2 = TAIT_C2_OF[solvent]
    tait_C1 = TAIT_C1_OF[solvent]
    tait_C0 = TAIT_C0_OF[solvent]
    tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0
    rho_c = RHO_C_OF[solvent]
    rho_liquid = (1.0 + density_excess_3)*rho_c
    inverse_3 = 1.0/(1.0 + 1.2*sqrt_m)
    b = B_OF[solvent]
    ideal_density = P_sat*dideal_density_dP
    B_each = b*ideal_density
    c2 = B_each - 1.0
    c2_pow2 = c2*c2
    root_scale = np.sqrt(P_sat)*dideal_density_dP
    sqrt_a_c = SQRT_A_C_OF[solvent]
    inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent]
    sqrt_Tr = np.sqrt(T)*inverse_sqrt_Tc
    kappa = KAPPA_OF[solvent]
    sqrt_alpha = abs((sqrt_Tr - 1.0)*kappa - 1.0)
    sqrt_a = sqrt_a_c*sqrt_alpha
    del (T_scaled, tait_C3, tait_C2, tait_C1, tait_C0, density_excess_3, rho_c, ideal_density,
        inverse_sqrt_Tc, sqrt_Tr, kappa, sqrt_a_c, sqrt_alpha)
    sqrt_A = root_scale*sqrt_a
    sqrt_A_pow2 = sqrt_A*sqrt_A
    c1 = (-2.0 - 3.0*B_each)*B_each + sqrt_A_pow2
    p = 0.3333333333333333*c1 - 0.1111111111111111*c2_pow2
    p_pow2 = p*p
    p_pow3 = p*p_pow2
    c0 = ((1.0 + B_each)*B_each - sqrt_A_pow2)*B_each
    c2_pow3 = c2*c2_pow2
    q = 0.16666666666666666*c1*c2 - 0.5*c0 - 0.037037037037037035*c2_pow3
    q_pow2 = q*q
    discriminant = p_pow3 + q_pow2

    def if_depressed_root(p, q):
        radius = np.sqrt(-p)
        return (2.0*radius*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q/(p*radius), 1.0),
            -1.0))),)

    def else_depressed_root(discriminant, q, p):
        u = np.cbrt(np.sqrt(discriminant)*np.where(q < 0.0, -1.0, 1.0) + q)
        return (np.where(u == 0.0, 0.0, u - p/u),)

    (depressed_root,) = (_branch(discriminant < 0.0, if_depressed_root, (p, q), else_depressed_root,
        (discriminant, q, p)))
    Z_rough = depressed_root - 0.3333333333333333*c2
    factors = (Z_rough + c2)*Z_rough
    dcubic_dZ = (2.0*Z_rough + c2)*Z_rough + c1 + factors
    del (root_scale, sqrt_A, p_pow2, c2_pow2, c2_pow3, p_pow3, q_pow2, p, q, discriminant, depressed_root, c2)
    cubic = (c1 + factors)*Z_rough + c0
    Z_largest = Z_rough - np.where(dcubic_dZ > 1e-08, cubic/dcubic_dZ, 0.0)
    packing = B_each/Z_largest
    base_2 = 1.0 - 0.41421356237309503*packing
    inverse_4 = 1.0/base_2
    terms_6 = 1.0 + 2.414213562373095*packing
    attraction = 0.3535533905932738*np.log(inverse_4*terms_6)
    inverse_B_each = 1.0/B_each
    dA_dy_water = 2.0*sqrt_A_pow2
    inverse_base_2 = 1.0/base_2
    base_powm2 = inverse_base_2*inverse_base_2
    dattraction_dy_water = (0.3535533905932738*(2.414213562373095*inverse_4*packing + 0.41421356237309503*
        base_powm2*packing*terms_6)*base_2/terms_6)
    del (c1, c0, factors, Z_rough, dcubic_dZ, cubic, B_each, inverse_base_2, base_2, inverse_4, terms_6,
        base_powm2)
    terms_7 = 1.0 - packing
    drepulsion_dy_water = packing/terms_7
    repulsion = -np.log(terms_7)
    dF_dy_water = (attraction*inverse_B_each*sqrt_A_pow2 - attraction*dA_dy_water*inverse_B_each -
        dattraction_dy_water*inverse_B_each*sqrt_A_pow2 + drepulsion_dy_water + repulsion)
    ln_phi_water = dF_dy_water - np.log(Z_largest)
    ln_f_steam = ln_phi_water + np.log(P_sat)
    del (packing, terms_7, sqrt_A_pow2, attraction, inverse_B_each, dA_dy_water, dattraction_dy_water,
        drepulsion_dy_water, repulsion, Z_largest, dF_dy_water, ln_phi_water)
    inverse_rho_liquid = 1.0/rho_liquid
    dintegral_two_C_dP = 2.2902837e-10 - 4.3314252e-09*inverse + 5.1904777e-09*inverse_2 + 1e-05*terms_4*T
    dB_each_dP = b*dideal_density_dP

    def step_P_trial(P_trial, gauge, gauge_pow2, gauge_pow3, inverse_2, inverse, terms, T, terms_2, terms_3,
        log_T, inverse_T, terms_4, permittivity_shift, terms_5, dideal_density_dP, P_sat, inverse_tait_B,
        tait_C, rho_liquid, nacl, dmolality_dwater, dsqrt_m_dwater, exp_2, sqrt_m, beta1, inverse_3, salt,
        tait_B, inverse_rho_liquid, ln_f_steam, b, sqrt_a, dintegral_two_C_dP, dB_each_dP):
        factors_2 = 1e-05*P_trial
        gauge_2 = factors_2 - 1.01325
        gauge_span = gauge_2 - gauge
        gauge_pow2_2 = gauge_2*gauge_2
        gauge_span_2 = 0.5*gauge_pow2_2 - 0.5*gauge_pow2
        gauge_pow3_2 = gauge_2*gauge_pow2_2
        gauge_span_3 = 0.3333333333333333*gauge_pow3_2 - 0.3333333333333333*gauge_pow3
        integral_B = ((5.3699517e-05 - 0.02682931*inverse_2 + 0.0022020163*inverse + terms*T)*gauge_span +
            gauge_span_2*terms_2 + gauge_span_3*terms_3)
        beta0 = (14.3783204 - 2.51226677*log_T - 1.70502337*inverse - 422.185236*inverse_T +
            4.43854508*inverse_2 + (0.00560767406 - 2.61718135e-06*T)*T + integral_B)
        integral_two_C = ((2.2902837e-05 - 0.00043314252*inverse + 0.00051904777*inverse_2 +
            terms_4*T)*gauge_span)
        C_phi = (0.0124880954*log_T - 0.100588714 + 0.0683040995*inverse_2 + 0.293922611*inverse +
            8.61185543*inverse_T + (3.41172108e-08*T - 1.80529413e-05)*T + integral_two_C)
        terms_8 = factors_2 + permittivity_shift
        permittivity = (342.79*np.exp((9.469e-07*T - 0.0050866)*T) + terms_5*np.log(terms_8/(1000.0 +
            permittivity_shift)))
        inverse_permittivity = 1.0/permittivity
        bjerrum_length = 0.00013893545764438202*dideal_density_dP*inverse_permittivity
        overpressure = P_trial - P_sat
        terms_9 = 1.0 + inverse_tait_B*overpressure
        squeeze = np.log(terms_9)
        factors_3 = -squeeze*tait_C
        compression = 1.0 + factors_3
        inverse_compression = 1.0/compression
        rho_water = inverse_compression*rho_liquid
        base_3 = bjerrum_length*rho_water
        sqrt_2 = np.sqrt(base_3)
        A_phi = 87029100380.77058*bjerrum_length*sqrt_2
        dpitzer_dwater = ((2.0*beta0 + C_phi*nacl)*dmolality_dwater + (2.0*(1.0 +
            2.0*sqrt_m)*dsqrt_m_dwater*exp_2 - 2.0*dsqrt_m_dwater*exp_2)*beta1 + C_phi*dmolality_dwater*nacl
            - 4.0*A_phi*dsqrt_m_dwater*inverse_3)
        del (gauge_pow3_2, gauge_span_2, gauge_span_3, integral_B, gauge_span, integral_two_C, factors_2,
            permittivity, compression, beta0, C_phi, A_phi)
        dper_salt_dwater = dpitzer_dwater - 2.0
        dG_salt_dwater = dper_salt_dwater*salt
        terms_10 = overpressure + tait_B
        poynting = (((1.0 + tait_C)*overpressure - squeeze*tait_C*terms_10)*dideal_density_dP*
            inverse_rho_liquid)
        ln_f_pure = ln_f_steam + poynting
        dG_liquid_dwater = dG_salt_dwater + ln_f_pure
        ideal_density_2 = dideal_density_dP*P_trial
        B_each_2 = b*ideal_density_2
        c2_2 = B_each_2 - 1.0
        c2_pow2_2 = c2_2*c2_2
        terms_11 = -2.0 - 3.0*B_each_2
        factors_4 = B_each_2*terms_11
        sqrt_P_trial = np.sqrt(P_trial)
        root_scale_2 = dideal_density_dP*sqrt_P_trial
        sqrt_A_2 = root_scale_2*sqrt_a
        sqrt_A_pow2_2 = sqrt_A_2*sqrt_A_2
        c1_2 = factors_4 + sqrt_A_pow2_2
        p_2 = 0.3333333333333333*c1_2 - 0.1111111111111111*c2_pow2_2
        p_pow2_2 = p_2*p_2
        p_pow3_2 = p_2*p_pow2_2
        terms_12 = 1.0 + B_each_2
        terms_13 = B_each_2*terms_12 - sqrt_A_pow2_2
        c0_2 = B_each_2*terms_13
        c2_pow3_2 = c2_2*c2_pow2_2
        q_2 = 0.16666666666666666*c1_2*c2_2 - 0.5*c0_2 - 0.037037037037037035*c2_pow3_2
        del (dpitzer_dwater, dper_salt_dwater, overpressure, squeeze, poynting, dG_salt_dwater, ln_f_pure,
            ideal_density_2, root_scale_2, p_pow2_2, c2_pow2_2, c2_pow3_2)
        q_pow2_2 = q_2*q_2
        discriminant_2 = p_pow3_2 + q_pow2_2

        def if_depressed_root_2(p_2, q_2):
            radius_2 = np.sqrt(-p_2)
            return (2.0*radius_2*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q_2/(p_2*
                radius_2), 1.0), -1.0))),)

        def else_depressed_root_2(discriminant_2, q_2, p_2):
            u_2 = np.cbrt(np.sqrt(discriminant_2)*np.where(q_2 < 0.0, -1.0, 1.0) + q_2)
            return (np.where(u_2 == 0.0, 0.0, u_2 - p_2/u_2),)

        (depressed_root_2,) = (_branch(discriminant_2 < 0.0, if_depressed_root_2, (p_2, q_2),
            else_depressed_root_2, (discriminant_2, q_2, p_2)))
        Z_rough_2 = depressed_root_2 - 0.3333333333333333*c2_2
        factors_5 = (Z_rough_2 + c2_2)*Z_rough_2
        dcubic_dZ_2 = (2.0*Z_rough_2 + c2_2)*Z_rough_2 + c1_2 + factors_5
        cubic_2 = (c1_2 + factors_5)*Z_rough_2 + c0_2
        Z_largest_2 = Z_rough_2 - np.where(dcubic_dZ_2 > 1e-08, cubic_2/dcubic_dZ_2, 0.0)
        del (p_pow3_2, q_pow2_2, p_2, q_2, discriminant_2, depressed_root_2, c2_2, c1_2, c0_2, factors_5,
            Z_rough_2, dcubic_dZ_2, cubic_2)
        inverse_Z_largest = 1.0/Z_largest_2
        packing_2 = B_each_2*inverse_Z_largest
        base_4 = 1.0 + 2.414213562373095*packing_2
        base_5 = 1.0 - 0.41421356237309503*packing_2
        inverse_5 = 1.0/base_5
        attraction_2 = 0.3535533905932738*np.log(base_4*inverse_5)
        inverse_B_each_2 = 1.0/B_each_2
        dA_dy_water_2 = 2.0*sqrt_A_pow2_2
        inverse_6 = 1.0/base_4
        inverse_base_3 = 1.0/base_5
        base_powm2_2 = inverse_base_3*inverse_base_3
        terms_14 = 2.414213562373095*inverse_5*packing_2 + 0.41421356237309503*base_4*base_powm2_2*packing_2
        dattraction_dy_water_2 = 0.3535533905932738*base_5*inverse_6*terms_14
        base_6 = 1.0 - packing_2
        inverse_7 = 1.0/base_6
        drepulsion_dy_water_2 = inverse_7*packing_2
        repulsion_2 = -np.log(base_6)
        dF_dy_water_2 = (attraction_2*inverse_B_each_2*sqrt_A_pow2_2 -
            attraction_2*dA_dy_water_2*inverse_B_each_2 -
            dattraction_dy_water_2*inverse_B_each_2*sqrt_A_pow2_2 + drepulsion_dy_water_2 + repulsion_2)
        ln_phi_water_2 = dF_dy_water_2 - np.log(Z_largest_2)
        ln_f_steam_2 = ln_phi_water_2 + np.log(P_trial)
        imbalance = ln_f_steam_2 - dG_liquid_dwater
        inverse_P_trial = 1.0/P_trial
        dgauge_span_dP = 1e-05*gauge_2
        dgauge_span_dP_2 = 1e-05*gauge_pow2_2
        dintegral_B_dP = (5.3699517e-10 - 2.682931e-07*inverse_2 + 2.2020163e-08*inverse +
            dgauge_span_dP*terms_2 + dgauge_span_dP_2*terms_3 + 1e-05*terms*T)
        dpermittivity_dP = 1e-05*terms_5/terms_8
        permittivity_powm2 = inverse_permittivity*inverse_permittivity
        del (drepulsion_dy_water_2, repulsion_2, dF_dy_water_2, ln_phi_water_2, dG_liquid_dwater,
            ln_f_steam_2, gauge_2, gauge_pow2_2, dgauge_span_dP, dgauge_span_dP_2, terms_8,
            inverse_permittivity)
        dbjerrum_length_dP = -0.00013893545764438202*dideal_density_dP*dpermittivity_dP*permittivity_powm2
        compression_powm2 = inverse_compression*inverse_compression
        dsqueeze_dP = inverse_tait_B/terms_9
        dcompression_dP = -dsqueeze_dP*tait_C
        drho_water_dP = -compression_powm2*dcompression_dP*rho_liquid
        inverse_base_4 = 1.0/base_3
        sqrt_base_2 = np.sqrt(base_3)
        base_powm0p5_2 = inverse_base_4*sqrt_base_2
        dA_phi_dP = (87029100380.77058*dbjerrum_length_dP*sqrt_2 +
            43514550190.38529*(bjerrum_length*drho_water_dP +
            dbjerrum_length_dP*rho_water)*base_powm0p5_2*bjerrum_length)
        del (dpermittivity_dP, permittivity_powm2, inverse_compression, terms_9, compression_powm2,
            dcompression_dP, base_3, inverse_base_4, sqrt_base_2, bjerrum_length, rho_water, sqrt_2,
            dbjerrum_length_dP, drho_water_dP, base_powm0p5_2)
        d2pitzer_dwater_dP = ((2.0*dintegral_B_dP + dintegral_two_C_dP*nacl)*dmolality_dwater +
            dintegral_two_C_dP*dmolality_dwater*nacl - 4.0*dA_phi_dP*dsqrt_m_dwater*inverse_3)
        d2G_salt_dwater_dP = d2pitzer_dwater_dP*salt
        dpoynting_dP = ((1.0 - dsqueeze_dP*tait_C*terms_10 + factors_3 +
            tait_C)*dideal_density_dP*inverse_rho_liquid)
        d2G_liquid_dwater_dP = d2G_salt_dwater_dP + dpoynting_dP
        P_trial_powm0p5 = inverse_P_trial*sqrt_P_trial
        droot_scale_dP = 0.5*P_trial_powm0p5*dideal_density_dP
        dsqrt_A_dP = droot_scale_dP*sqrt_a
        dA_dP = 2.0*dsqrt_A_dP*sqrt_A_2
        dZ_dP = ((-(B_each_2*dB_each_dP - dA_dP + dB_each_dP*terms_12)*B_each_2 - (Z_largest_2*dB_each_dP +
            dB_each_dP*terms_11 - 3.0*B_each_2*dB_each_dP + dA_dP)*Z_largest_2 -
            dB_each_dP*terms_13)/((2.0*Z_largest_2 - 1.0 + B_each_2)*Z_largest_2 + (B_each_2 - 1.0 +
            Z_largest_2)*Z_largest_2 + factors_4 + sqrt_A_pow2_2))
        del (dintegral_B_dP, dA_phi_dP, d2pitzer_dwater_dP, factors_3, terms_10, dsqueeze_dP,
            d2G_salt_dwater_dP, dpoynting_dP, sqrt_P_trial, P_trial_powm0p5, droot_scale_dP, terms_11,
            factors_4, terms_12, terms_13, Z_largest_2)
        Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest
        dpacking_dP = dB_each_dP*inverse_Z_largest - B_each_2*Z_largest_powm2*dZ_dP
        dattraction_dP = (0.3535533905932738*(2.414213562373095*dpacking_dP*inverse_5 + 0.41421356237309503*
            base_4*base_powm2_2*dpacking_dP)*base_5*inverse_6)
        d2A_dy_water_dP = 4.0*dsqrt_A_dP*sqrt_A_2
        base_powm3 = base_powm2_2*inverse_base_3
        inverse_base_5 = 1.0/base_4
        base_powm2_3 = inverse_base_5*inverse_base_5
        d2attraction_dy_water_dP = (0.3535533905932738*(2.414213562373095*dpacking_dP*inverse_5 +
            0.41421356237309503*base_4*base_powm2_2*dpacking_dP + 2.0*base_powm2_2*dpacking_dP*packing_2 +
            0.3431457505076198*base_4*base_powm3*dpacking_dP*packing_2)*base_5*inverse_6 -
            0.14644660940672624*dpacking_dP*inverse_6*terms_14 -
            0.8535533905932737*base_5*base_powm2_3*dpacking_dP*terms_14)
        del (B_each_2, Z_largest_powm2, sqrt_A_2, dsqrt_A_dP, inverse_base_3, inverse_base_5, base_4, base_5,
            inverse_5, inverse_6, base_powm2_2, terms_14, base_powm3, base_powm2_3)
        B_each_powm2 = inverse_B_each_2*inverse_B_each_2
        inverse_base_6 = 1.0/base_6
        base_powm2_4 = inverse_base_6*inverse_base_6
        d2repulsion_dy_water_dP = dpacking_dP*inverse_7 + base_powm2_4*dpacking_dP*packing_2
        drepulsion_dP = dpacking_dP*inverse_7
        d2F_dy_water_dP = (attraction_2*dA_dP*inverse_B_each_2 +
            dattraction_dP*inverse_B_each_2*sqrt_A_pow2_2 - attraction_2*d2A_dy_water_dP*inverse_B_each_2 -
            d2attraction_dy_water_dP*inverse_B_each_2*sqrt_A_pow2_2 -
            dA_dP*dattraction_dy_water_2*inverse_B_each_2 - dA_dy_water_2*dattraction_dP*inverse_B_each_2 +
            B_each_powm2*attraction_2*dA_dy_water_2*dB_each_dP + B_each_powm2*dB_each_dP*
            dattraction_dy_water_2*sqrt_A_pow2_2 - B_each_powm2*attraction_2*dB_each_dP*sqrt_A_pow2_2 +
            d2repulsion_dy_water_dP + drepulsion_dP)
        del (base_6, inverse_base_6, packing_2, base_powm2_4, inverse_7, dpacking_dP, sqrt_A_pow2_2,
            attraction_2, inverse_B_each_2, dA_dy_water_2, dattraction_dy_water_2, dA_dP, dattraction_dP,
            d2A_dy_water_dP, d2attraction_dy_water_dP, B_each_powm2, d2repulsion_dy_water_dP, drepulsion_dP)
        dln_phi_water_dP = d2F_dy_water_dP - dZ_dP*inverse_Z_largest
        dln_f_steam_dP = dln_phi_water_dP + inverse_P_trial
        dimbalance_dP = dln_f_steam_dP - d2G_liquid_dwater_dP
        inverse_dimbalance_dP = 1.0/dimbalance_dP
        return (P_trial*np.exp(-imbalance*inverse_P_trial*inverse_dimbalance_dP),
            100.0*abs(imbalance*inverse_P_trial*inverse_dimbalance_dP) > 1e-05)

    (P_trial_last,) = (_iterate(step_P_trial, (P_sat,), (gauge, gauge_pow2, gauge_pow3, inverse_2, inverse,
        terms, T, terms_2, terms_3, log_T, inverse_T, terms_4, permittivity_shift, terms_5,
        dideal_density_dP, P_sat, inverse_tait_B, tait_C, rho_liquid, nacl, dmolality_dwater, dsqrt_m_dwater,
        exp_2, sqrt_m, beta1, inverse_3, salt, tait_B, inverse_rho_liquid, ln_f_steam, b, sqrt_a,
        dintegral_two_C_dP, dB_each_dP), 20))
    return (P_trial_last,)


def hydrate_temperature(P_co2, P):
    """The temperature below which CO2 hydrate may form, with a margin.

        T_hydrate = 2 + Minimum(273.1 + 9.9*log(7.961783439e-07*P_co2)/log(3.582006369), Maximum(282.617585 +
            8.5e-08*P, 283))

    Arguments:
        P_co2 [Pa]: partial pressure of CO2
        P [Pa]: pressure
    Returns:
        T_hydrate [K]
    Range: up to 100 MPa
    Source: Sloan and Koh, Clathrate Hydrates of Natural Gases, 3rd edition (2008)

    >>> print(format(hydrate_temperature(2000000.0, 3000000.0), ".6g"))
    278.71
    """
    return _pointwise(_hydrate_temperature, [_floats(P_co2), _floats(P)])[0]


def _hydrate_temperature(P_co2, P):
    return (2.0 + np.minimum(273.1 + 7.759088413019814*np.log(7.961783439490446e-07*P_co2),
        np.maximum(282.617585 + 8.5e-08*P, 283.0)),)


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
