! Generated from derivations/fluids/eos_cg_2021.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py eos_cg_2021
! EOS-CG-2021, the multi-fluid model of CO2 with N2, O2, Ar, H2, CH4, CO and H2S.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_eos_cg_2021
  use gassol_internal
  implicit none
  private
  public :: eos_cg_2021_properties

  real(dp), parameter :: PAIR_DAMPED_L_OF_PART1(4) = [1.0_dp, 1.0_dp, 2.0_dp, 1.0_dp]
  real(dp), parameter :: PAIR_DAMPED_L_OF(0:3) = [PAIR_DAMPED_L_OF_PART1]
  real(dp), parameter :: MOLAR_MASS_OF(0:16) = [nan, nan, 0.039948_dp, nan, nan, 0.00201588_dp, nan, &
      0.02801348_dp, 0.0319988_dp, 0.0280101_dp, 0.0440098_dp, 0.03408088_dp, 0.0160428_dp, nan, nan, nan, &
      nan]
  real(dp), parameter :: PLACE_OF(0:16) = [nan, nan, 3.0_dp, nan, nan, 4.0_dp, nan, 1.0_dp, 2.0_dp, 6.0_dp, &
      0.0_dp, 7.0_dp, 5.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: V_CROSS_OF_PART1(64) = [9.41184770730637e-05_dp, 9.611136630477587e-05_dp, &
      9.034941207476363e-05_dp, 8.51353548524172e-05_dp, 6.598688454293498e-05_dp, 9.662602881080061e-05_dp, &
      9.31538651703663e-05_dp, 9.842793885454067e-05_dp, 9.611136630477587e-05_dp, 8.941424726615939e-05_dp, &
      8.088987340097443e-05_dp, 8.190260748460421e-05_dp, 5.8957293493829654e-05_dp, 9.52562852999866e-05_dp, &
      9.090268418247999e-05_dp, 0.00011777534348174556_dp, 9.034941207476363e-05_dp, &
      8.088987340097443e-05_dp, 7.336757153338227e-05_dp, 7.407407082623037e-05_dp, 6.882966695796934e-05_dp, &
      8.537588390932348e-05_dp, 8.240974130906202e-05_dp, 8.515209313549777e-05_dp, 8.51353548524172e-05_dp, &
      8.190260748460421e-05_dp, 7.407407082623037e-05_dp, 7.458551157580352e-05_dp, 6.941169323227912e-05_dp, &
      8.731076391183566e-05_dp, 9.633326495209504e-05_dp, 8.582270646594993e-05_dp, 6.598688454293498e-05_dp, &
      5.8957293493829654e-05_dp, 6.882966695796934e-05_dp, 6.941169323227912e-05_dp, 6.44828475625484e-05_dp, &
      6.460154914428167e-05_dp, 8.060239487252064e-05_dp, 8.013526944587362e-05_dp, 9.662602881080061e-05_dp, &
      9.52562852999866e-05_dp, 8.537588390932348e-05_dp, 8.731076391183566e-05_dp, 6.460154914428167e-05_dp, &
      9.862781099124106e-05_dp, 9.594235230810298e-05_dp, 0.00010233250953210711_dp, 9.31538651703663e-05_dp, &
      9.090268418247999e-05_dp, 8.240974130906202e-05_dp, 9.633326495209504e-05_dp, 8.060239487252064e-05_dp, &
      9.594235230810298e-05_dp, 9.216589861751156e-05_dp, 0.0001047960415638612_dp, 9.842793885454067e-05_dp, &
      0.00011777534348174556_dp, 8.515209313549777e-05_dp, 8.582270646594993e-05_dp, &
      8.013526944587362e-05_dp, 0.00010233250953210711_dp, 0.0001047960415638612_dp, 9.813542688910703e-05_dp]
  real(dp), parameter :: V_CROSS_OF(0:63) = [V_CROSS_OF_PART1]
  real(dp), parameter :: BETA_V_OF_PART1(64) = [1.0_dp, 1.0227092590982771_dp, 1.0_dp, 1.003766_dp, 1.198_dp, &
      1.000482232436034_dp, 1.033802_dp, 0.906631_dp, 0.977795_dp, 1.0_dp, 0.999522_dp, 1.006697_dp, &
      0.993_dp, 1.00128063793592_dp, 1.0_dp, 0.910394_dp, 1.0_dp, 1.0004782285932676_dp, 1.0_dp, 1.006502_dp, &
      1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 0.9962481295441368_dp, 0.9933475514479531_dp, 0.9935400029011368_dp, &
      1.0_dp, 1.0_dp, 0.966529097358476_dp, 1.0_dp, 1.0_dp, 0.8347245409015025_dp, 1.0070493454179255_dp, &
      1.0_dp, 1.0_dp, 1.0_dp, 0.9208103130755064_dp, 0.9643201542912246_dp, 1.0_dp, 0.999518_dp, 0.998721_dp, &
      1.0_dp, 1.03463_dp, 1.086_dp, 1.0_dp, 0.997341_dp, 1.012599_dp, 0.9673032166701168_dp, 1.0_dp, 1.0_dp, &
      1.0_dp, 1.037_dp, 1.0026660891309993_dp, 1.0_dp, 0.79566_dp, 1.1029845659369688_dp, &
      1.098425516864127_dp, 1.0_dp, 1.0_dp, 1.0_dp, 0.9875577597844754_dp, 1.2568182389462836_dp, 1.0_dp]
  real(dp), parameter :: BETA_V_OF(0:63) = [BETA_V_OF_PART1]
  real(dp), parameter :: PAIR_DAMPED_TERMS_D_OF_PART1(8) = [2.0_dp, 4.0_dp, 1.0_dp, 2.0_dp, 1.0_dp, 2.0_dp, &
      1.0_dp, 2.0_dp]
  real(dp), parameter :: PAIR_DAMPED_TERMS_D_OF(0:7) = [PAIR_DAMPED_TERMS_D_OF_PART1]
  real(dp), parameter :: PAIR_DAMPED_TERMS_N_OF_PART1(8) = [0.2734_dp, 2.393_dp, -1.659_dp, -0.268_dp, &
      -0.502_dp, 0.323_dp, -0.914_dp, 0.36_dp]
  real(dp), parameter :: PAIR_DAMPED_TERMS_N_OF(0:7) = [PAIR_DAMPED_TERMS_N_OF_PART1]
  real(dp), parameter :: T_CROSS_OF_PART1(64) = [304.1282_dp, 216.9943258486544_dp, 223.75884296262998_dp, &
      222.56857241156908_dp, 196.88605228205594_dp, 234.88187316948932_dp, 233.60395019330068_dp, &
      311.9326738072847_dp, 216.9943258486544_dp, 126.192_dp, 138.99064495748277_dp, 136.42270076959687_dp, &
      80.19487385353256_dp, 151.85885547632247_dp, 128.71913410324072_dp, 208.34279113738822_dp, &
      223.75884296262998_dp, 138.99064495748277_dp, 154.581_dp, 150.91557748609085_dp, 71.57923752737241_dp, &
      163.05048374601654_dp, 143.30956583564128_dp, 240.15447341242677_dp, 222.56857241156908_dp, &
      136.42270076959687_dp, 150.91557748609085_dp, 150.687_dp, 70.67192239496532_dp, 167.7353655984196_dp, &
      135.01490394754973_dp, 237.11035342219876_dp, 196.88605228205594_dp, 80.19487385353256_dp, &
      71.57923752737241_dp, 70.67192239496532_dp, 33.145_dp, 114.44371150136647_dp, 73.32775920357516_dp, &
      111.20431421487207_dp, 234.88187316948932_dp, 151.85885547632247_dp, 163.05048374601654_dp, &
      167.7353655984196_dp, 114.44371150136647_dp, 190.564_dp, 157.12409306622968_dp, 256.2872115995804_dp, &
      233.60395019330068_dp, 128.71913410324072_dp, 143.30956583564128_dp, 135.01490394754973_dp, &
      73.32775920357516_dp, 157.12409306622968_dp, 132.86_dp, 227.7084970094092_dp, 311.9326738072847_dp, &
      208.34279113738822_dp, 240.15447341242677_dp, 237.11035342219876_dp, 111.20431421487207_dp, &
      256.2872115995804_dp, 227.7084970094092_dp, 373.1_dp]
  real(dp), parameter :: T_CROSS_OF(0:63) = [T_CROSS_OF_PART1]
  real(dp), parameter :: BETA_T_OF_PART1(64) = [1.0_dp, 0.994139547368264_dp, 1.0_dp, 0.998705_dp, 0.979_dp, &
      0.9778765215758676_dp, 0.989782_dp, 1.016035_dp, 1.005895_dp, 1.0_dp, 0.997191_dp, 0.999442_dp, &
      1.027_dp, 1.0019046206839202_dp, 1.002409_dp, 1.004692_dp, 1.0_dp, 1.0028169127077962_dp, 1.0_dp, &
      0.999039_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0012966791995634_dp, 1.000558311537838_dp, &
      1.0009619244093575_dp, 1.0_dp, 1.0_dp, 1.0091285771085237_dp, 1.0_dp, 1.0_dp, 1.0214504596527068_dp, &
      0.9737098344693281_dp, 1.0_dp, 1.0_dp, 1.0_dp, 0.9900990099009901_dp, 0.9276437847866419_dp, 1.0_dp, &
      1.022624_dp, 0.998099_dp, 1.0_dp, 0.990954_dp, 1.01_dp, 1.0_dp, 0.987412_dp, 1.01109_dp, &
      1.010323485373547_dp, 0.9975967893344933_dp, 1.0_dp, 1.0_dp, 1.078_dp, 1.0127484778390379_dp, 1.0_dp, &
      1.025537_dp, 0.9842180633541168_dp, 0.995329912052649_dp, 1.0_dp, 1.0_dp, 1.0_dp, &
      0.9890316391221355_dp, 0.9750988994058722_dp, 1.0_dp]
  real(dp), parameter :: BETA_T_OF(0:63) = [BETA_T_OF_PART1]
  real(dp), parameter :: PAIR_DAMPED_TERMS_T_OF_PART1(8) = [0.94_dp, 3.944_dp, 0.724_dp, 0.097_dp, 2.953_dp, &
      3.5_dp, 0.8_dp, 3.29_dp]
  real(dp), parameter :: PAIR_DAMPED_TERMS_T_OF(0:7) = [PAIR_DAMPED_TERMS_T_OF_PART1]
  real(dp), parameter :: PAIR_DAMPED_TERMS_FIRST_OF_PART1(4) = [0.0_dp, 2.0_dp, 4.0_dp, 6.0_dp]
  real(dp), parameter :: PAIR_DAMPED_TERMS_FIRST_OF(0:3) = [PAIR_DAMPED_TERMS_FIRST_OF_PART1]
  real(dp), parameter :: PAIR_DAMPED_TERMS_END_OF_PART1(4) = [2.0_dp, 4.0_dp, 6.0_dp, 8.0_dp]
  real(dp), parameter :: PAIR_DAMPED_TERMS_END_OF(0:3) = [PAIR_DAMPED_TERMS_END_OF_PART1]
  real(dp), parameter :: PAIR_DAMPED_FIRST_OF_PART1(64) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, &
      0.0_dp, 1.0_dp, 0.0_dp, 0.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 3.0_dp, 3.0_dp, 3.0_dp, 0.0_dp, 1.0_dp, 0.0_dp, &
      3.0_dp, 3.0_dp, 3.0_dp, 3.0_dp, 3.0_dp, 0.0_dp, 1.0_dp, 3.0_dp, 0.0_dp, 3.0_dp, 3.0_dp, 3.0_dp, 3.0_dp, &
      0.0_dp, 1.0_dp, 3.0_dp, 3.0_dp, 0.0_dp, 3.0_dp, 4.0_dp, 4.0_dp, 0.0_dp, 3.0_dp, 3.0_dp, 3.0_dp, 3.0_dp, &
      0.0_dp, 4.0_dp, 4.0_dp, 0.0_dp, 3.0_dp, 3.0_dp, 3.0_dp, 4.0_dp, 4.0_dp, 0.0_dp, 4.0_dp, 1.0_dp, 3.0_dp, &
      3.0_dp, 3.0_dp, 4.0_dp, 4.0_dp, 4.0_dp, 0.0_dp]
  real(dp), parameter :: PAIR_DAMPED_FIRST_OF(0:63) = [PAIR_DAMPED_FIRST_OF_PART1]
  real(dp), parameter :: PAIR_DAMPED_END_OF_PART1(64) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, &
      1.0_dp, 1.0_dp, 0.0_dp, 0.0_dp, 1.0_dp, 1.0_dp, 3.0_dp, 3.0_dp, 3.0_dp, 3.0_dp, 0.0_dp, 1.0_dp, 0.0_dp, &
      3.0_dp, 3.0_dp, 3.0_dp, 3.0_dp, 3.0_dp, 0.0_dp, 1.0_dp, 3.0_dp, 0.0_dp, 3.0_dp, 3.0_dp, 3.0_dp, 3.0_dp, &
      0.0_dp, 3.0_dp, 3.0_dp, 3.0_dp, 0.0_dp, 4.0_dp, 4.0_dp, 4.0_dp, 0.0_dp, 3.0_dp, 3.0_dp, 3.0_dp, 4.0_dp, &
      0.0_dp, 4.0_dp, 4.0_dp, 1.0_dp, 3.0_dp, 3.0_dp, 3.0_dp, 4.0_dp, 4.0_dp, 0.0_dp, 4.0_dp, 1.0_dp, 3.0_dp, &
      3.0_dp, 3.0_dp, 4.0_dp, 4.0_dp, 4.0_dp, 0.0_dp]
  real(dp), parameter :: PAIR_DAMPED_END_OF(0:63) = [PAIR_DAMPED_END_OF_PART1]
  real(dp), parameter :: PAIR_GAUSSIAN_EPSILON_OF_PART1(16) = [0.52_dp, 0.15_dp, 0.24_dp, 0.15_dp, 0.109_dp, &
      2.596_dp, 2.51_dp, 0.39_dp, 2.51_dp, 1.22_dp, 1.36_dp, 1.44_dp, 1.69_dp, 1.53_dp, 1.38_dp, 0.773_dp]
  real(dp), parameter :: PAIR_GAUSSIAN_EPSILON_OF(0:15) = [PAIR_GAUSSIAN_EPSILON_OF_PART1]
  real(dp), parameter :: PAIR_GAUSSIAN_ETA_OF_PART1(16) = [0.58_dp, 0.2_dp, 0.292_dp, 0.12_dp, 0.385_dp, &
      0.295_dp, 1.86_dp, 0.03_dp, 1.85_dp, 0.13_dp, 0.83_dp, 0.34_dp, 0.57_dp, 0.44_dp, 0.647_dp, 0.344_dp]
  real(dp), parameter :: PAIR_GAUSSIAN_ETA_OF(0:15) = [PAIR_GAUSSIAN_ETA_OF_PART1]
  real(dp), parameter :: PAIR_GAUSSIAN_D_OF_PART1(16) = [1.0_dp, 2.0_dp, 3.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, &
      1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 2.0_dp, 3.0_dp, 1.0_dp, 1.0_dp, 2.0_dp]
  real(dp), parameter :: PAIR_GAUSSIAN_D_OF(0:15) = [PAIR_GAUSSIAN_D_OF_PART1]
  real(dp), parameter :: PAIR_GAUSSIAN_N_OF_PART1(16) = [-4.835_dp, 12.38_dp, -2.65_dp, -3.3_dp, 26.46_dp, &
      -1.213_dp, 2.976_dp, 5.084_dp, -3.866_dp, -5.474_dp, -2.45_dp, 4.462_dp, -0.972_dp, -2.07_dp, -2.59_dp, &
      4.35_dp]
  real(dp), parameter :: PAIR_GAUSSIAN_N_OF(0:15) = [PAIR_GAUSSIAN_N_OF_PART1]
  real(dp), parameter :: PAIR_GAUSSIAN_T_OF_PART1(16) = [1.95_dp, 0.31_dp, 1.412_dp, 2.28_dp, 2.53_dp, &
      4.38_dp, 2.939_dp, 0.694_dp, 2.329_dp, 1.066_dp, 0.05_dp, 0.254_dp, 0.41_dp, 2.63_dp, 0.585_dp, &
      0.091_dp]
  real(dp), parameter :: PAIR_GAUSSIAN_T_OF(0:15) = [PAIR_GAUSSIAN_T_OF_PART1]
  real(dp), parameter :: PAIR_GAUSSIAN_GAMMA_OF_PART1(16) = [0.17_dp, 2.11_dp, 1.49_dp, 1.73_dp, 5.1_dp, &
      1.661_dp, 1.3_dp, 0.8_dp, 1.5_dp, 0.23_dp, 0.77_dp, 1.74_dp, 0.79_dp, 0.4_dp, 1.86_dp, 2.23_dp]
  real(dp), parameter :: PAIR_GAUSSIAN_GAMMA_OF(0:15) = [PAIR_GAUSSIAN_GAMMA_OF_PART1]
  real(dp), parameter :: PAIR_GAUSSIAN_BETA_OF_PART1(16) = [0.465_dp, 0.82_dp, 0.52_dp, 1.0_dp, 0.144_dp, &
      0.31_dp, 0.93_dp, 0.36_dp, 0.99_dp, 0.24_dp, 0.97_dp, 0.2_dp, 0.26_dp, 0.18_dp, 0.751_dp, 0.66_dp]
  real(dp), parameter :: PAIR_GAUSSIAN_BETA_OF(0:15) = [PAIR_GAUSSIAN_BETA_OF_PART1]
  real(dp), parameter :: PAIR_GAUSSIAN_FIRST_OF_PART1(64) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 4.0_dp, &
      4.0_dp, 6.0_dp, 0.0_dp, 0.0_dp, 6.0_dp, 6.0_dp, 6.0_dp, 10.0_dp, 10.0_dp, 10.0_dp, 0.0_dp, 6.0_dp, &
      0.0_dp, 10.0_dp, 10.0_dp, 10.0_dp, 10.0_dp, 10.0_dp, 0.0_dp, 6.0_dp, 10.0_dp, 0.0_dp, 10.0_dp, 10.0_dp, &
      10.0_dp, 10.0_dp, 0.0_dp, 6.0_dp, 10.0_dp, 10.0_dp, 0.0_dp, 10.0_dp, 14.0_dp, 16.0_dp, 4.0_dp, 10.0_dp, &
      10.0_dp, 10.0_dp, 10.0_dp, 0.0_dp, 16.0_dp, 16.0_dp, 4.0_dp, 10.0_dp, 10.0_dp, 10.0_dp, 14.0_dp, &
      16.0_dp, 0.0_dp, 16.0_dp, 6.0_dp, 10.0_dp, 10.0_dp, 10.0_dp, 16.0_dp, 16.0_dp, 16.0_dp, 0.0_dp]
  real(dp), parameter :: PAIR_GAUSSIAN_FIRST_OF(0:63) = [PAIR_GAUSSIAN_FIRST_OF_PART1]
  real(dp), parameter :: PAIR_GAUSSIAN_END_OF_PART1(64) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 4.0_dp, 4.0_dp, &
      6.0_dp, 6.0_dp, 0.0_dp, 0.0_dp, 6.0_dp, 6.0_dp, 10.0_dp, 10.0_dp, 10.0_dp, 10.0_dp, 0.0_dp, 6.0_dp, &
      0.0_dp, 10.0_dp, 10.0_dp, 10.0_dp, 10.0_dp, 10.0_dp, 0.0_dp, 6.0_dp, 10.0_dp, 0.0_dp, 10.0_dp, 10.0_dp, &
      10.0_dp, 10.0_dp, 4.0_dp, 10.0_dp, 10.0_dp, 10.0_dp, 0.0_dp, 14.0_dp, 16.0_dp, 16.0_dp, 4.0_dp, &
      10.0_dp, 10.0_dp, 10.0_dp, 14.0_dp, 0.0_dp, 16.0_dp, 16.0_dp, 6.0_dp, 10.0_dp, 10.0_dp, 10.0_dp, &
      16.0_dp, 16.0_dp, 0.0_dp, 16.0_dp, 6.0_dp, 10.0_dp, 10.0_dp, 10.0_dp, 16.0_dp, 16.0_dp, 16.0_dp, 0.0_dp]
  real(dp), parameter :: PAIR_GAUSSIAN_END_OF(0:63) = [PAIR_GAUSSIAN_END_OF_PART1]
  real(dp), parameter :: PAIR_GERG_BETA_OF_PART1(18) = [0.75_dp, 1.0_dp, 2.0_dp, 3.0_dp, 1.208_dp, 0.82_dp, &
      1.527_dp, 0.86_dp, 1.0_dp, 2.0_dp, 3.0_dp, 1.0_dp, 1.0_dp, 2.5_dp, 3.0_dp, 3.0_dp, 3.0_dp, 3.0_dp]
  real(dp), parameter :: PAIR_GERG_BETA_OF(0:17) = [PAIR_GERG_BETA_OF_PART1]
  real(dp), parameter :: PAIR_GERG_EPSILON_OF_PART1(18) = [0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.65_dp, 0.727_dp, &
      0.648_dp, 0.706_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp]
  real(dp), parameter :: PAIR_GERG_EPSILON_OF(0:17) = [PAIR_GERG_EPSILON_OF_PART1]
  real(dp), parameter :: PAIR_GERG_ETA_OF_PART1(18) = [0.25_dp, 0.25_dp, 0.0_dp, 0.0_dp, 1.243_dp, 1.072_dp, &
      1.465_dp, 0.946_dp, 1.0_dp, 0.5_dp, 0.0_dp, 1.0_dp, 1.0_dp, 0.25_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp]
  real(dp), parameter :: PAIR_GERG_ETA_OF(0:17) = [PAIR_GERG_ETA_OF_PART1]
  real(dp), parameter :: PAIR_GERG_D_OF_PART1(18) = [1.0_dp, 1.0_dp, 1.0_dp, 2.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, &
      2.0_dp, 1.0_dp, 2.0_dp, 3.0_dp, 1.0_dp, 2.0_dp, 2.0_dp, 2.0_dp, 2.0_dp, 2.0_dp, 3.0_dp]
  real(dp), parameter :: PAIR_GERG_D_OF(0:17) = [PAIR_GERG_D_OF_PART1]
  real(dp), parameter :: PAIR_GERG_N_OF_PART1(18) = [-1.137403208227_dp, 0.76580544237358_dp, &
      0.0042638000926819_dp, 0.17673538204534_dp, 3.5217_dp, -2.831_dp, -1.406_dp, 0.864_dp, &
      0.040989274005848_dp, -0.24338019772494_dp, 0.23855347281124_dp, -0.034800214576142_dp, &
      -0.13333813013896_dp, -0.011993694974627_dp, 0.069243379775168_dp, -0.31022508148249_dp, &
      0.24495491753226_dp, 0.22369816716981_dp]
  real(dp), parameter :: PAIR_GERG_N_OF(0:17) = [PAIR_GERG_N_OF_PART1]
  real(dp), parameter :: PAIR_GERG_T_OF_PART1(18) = [3.2_dp, 2.5_dp, 8.0_dp, 3.75_dp, 1.9_dp, 1.57_dp, &
      2.73_dp, 1.08_dp, 3.95_dp, 7.95_dp, 8.0_dp, 7.85_dp, 5.4_dp, 0.0_dp, 0.75_dp, 2.8_dp, 4.45_dp, 4.25_dp]
  real(dp), parameter :: PAIR_GERG_T_OF(0:17) = [PAIR_GERG_T_OF_PART1]
  real(dp), parameter :: PAIR_GERG_GAMMA_OF_PART1(18) = [0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, &
      0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp]
  real(dp), parameter :: PAIR_GERG_GAMMA_OF(0:17) = [PAIR_GERG_GAMMA_OF_PART1]
  real(dp), parameter :: PAIR_GERG_FIRST_OF_PART1(64) = [0.0_dp, 0.0_dp, 4.0_dp, 4.0_dp, 8.0_dp, 8.0_dp, &
      11.0_dp, 11.0_dp, 0.0_dp, 0.0_dp, 11.0_dp, 11.0_dp, 11.0_dp, 11.0_dp, 18.0_dp, 18.0_dp, 4.0_dp, &
      11.0_dp, 0.0_dp, 18.0_dp, 18.0_dp, 18.0_dp, 18.0_dp, 18.0_dp, 4.0_dp, 11.0_dp, 18.0_dp, 0.0_dp, &
      18.0_dp, 18.0_dp, 18.0_dp, 18.0_dp, 8.0_dp, 11.0_dp, 18.0_dp, 18.0_dp, 0.0_dp, 18.0_dp, 18.0_dp, &
      18.0_dp, 8.0_dp, 11.0_dp, 18.0_dp, 18.0_dp, 18.0_dp, 0.0_dp, 18.0_dp, 18.0_dp, 11.0_dp, 18.0_dp, &
      18.0_dp, 18.0_dp, 18.0_dp, 18.0_dp, 0.0_dp, 18.0_dp, 11.0_dp, 18.0_dp, 18.0_dp, 18.0_dp, 18.0_dp, &
      18.0_dp, 18.0_dp, 0.0_dp]
  real(dp), parameter :: PAIR_GERG_FIRST_OF(0:63) = [PAIR_GERG_FIRST_OF_PART1]
  real(dp), parameter :: PAIR_GERG_END_OF_PART1(64) = [0.0_dp, 4.0_dp, 4.0_dp, 8.0_dp, 8.0_dp, 11.0_dp, &
      11.0_dp, 11.0_dp, 4.0_dp, 0.0_dp, 11.0_dp, 11.0_dp, 11.0_dp, 18.0_dp, 18.0_dp, 18.0_dp, 4.0_dp, &
      11.0_dp, 0.0_dp, 18.0_dp, 18.0_dp, 18.0_dp, 18.0_dp, 18.0_dp, 8.0_dp, 11.0_dp, 18.0_dp, 0.0_dp, &
      18.0_dp, 18.0_dp, 18.0_dp, 18.0_dp, 8.0_dp, 11.0_dp, 18.0_dp, 18.0_dp, 0.0_dp, 18.0_dp, 18.0_dp, &
      18.0_dp, 11.0_dp, 18.0_dp, 18.0_dp, 18.0_dp, 18.0_dp, 0.0_dp, 18.0_dp, 18.0_dp, 11.0_dp, 18.0_dp, &
      18.0_dp, 18.0_dp, 18.0_dp, 18.0_dp, 0.0_dp, 18.0_dp, 11.0_dp, 18.0_dp, 18.0_dp, 18.0_dp, 18.0_dp, &
      18.0_dp, 18.0_dp, 0.0_dp]
  real(dp), parameter :: PAIR_GERG_END_OF(0:63) = [PAIR_GERG_END_OF_PART1]
  real(dp), parameter :: PAIR_POLYNOMIAL_D_OF_PART1(17) = [2.0_dp, 3.0_dp, 2.0_dp, 3.0_dp, 1.0_dp, 2.0_dp, &
      1.0_dp, 2.0_dp, 3.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 4.0_dp, 1.0_dp, 2.0_dp, 1.0_dp, 2.0_dp]
  real(dp), parameter :: PAIR_POLYNOMIAL_D_OF(0:16) = [PAIR_POLYNOMIAL_D_OF_PART1]
  real(dp), parameter :: PAIR_POLYNOMIAL_N_OF_PART1(17) = [0.28661625028399_dp, -0.10919833861247_dp, &
      -0.0656_dp, 0.0237_dp, 3.56_dp, -1.036_dp, -0.10859387354942_dp, 0.080228576727389_dp, &
      -0.0093303985115717_dp, 1.861_dp, -4.017_dp, -0.0098038985517335_dp, 0.00042487270143005_dp, 1.28_dp, &
      -0.774_dp, -0.521_dp, -0.387_dp]
  real(dp), parameter :: PAIR_POLYNOMIAL_N_OF(0:16) = [PAIR_POLYNOMIAL_N_OF_PART1]
  real(dp), parameter :: PAIR_POLYNOMIAL_T_OF_PART1(17) = [1.85_dp, 1.4_dp, 3.22_dp, 2.9_dp, 1.47_dp, &
      1.17_dp, 2.6_dp, 1.95_dp, 0.0_dp, 2.82_dp, 3.26_dp, 0.0_dp, 1.85_dp, 0.34_dp, 0.42_dp, 2.25_dp, &
      0.473_dp]
  real(dp), parameter :: PAIR_POLYNOMIAL_T_OF(0:16) = [PAIR_POLYNOMIAL_T_OF_PART1]
  real(dp), parameter :: PAIR_POLYNOMIAL_FIRST_OF_PART1(64) = [0.0_dp, 0.0_dp, 2.0_dp, 2.0_dp, 4.0_dp, &
      6.0_dp, 9.0_dp, 11.0_dp, 0.0_dp, 0.0_dp, 11.0_dp, 11.0_dp, 11.0_dp, 11.0_dp, 13.0_dp, 13.0_dp, 2.0_dp, &
      11.0_dp, 0.0_dp, 13.0_dp, 13.0_dp, 13.0_dp, 13.0_dp, 13.0_dp, 2.0_dp, 11.0_dp, 13.0_dp, 0.0_dp, &
      13.0_dp, 13.0_dp, 13.0_dp, 13.0_dp, 4.0_dp, 11.0_dp, 13.0_dp, 13.0_dp, 0.0_dp, 13.0_dp, 15.0_dp, &
      17.0_dp, 6.0_dp, 11.0_dp, 13.0_dp, 13.0_dp, 13.0_dp, 0.0_dp, 17.0_dp, 17.0_dp, 9.0_dp, 13.0_dp, &
      13.0_dp, 13.0_dp, 15.0_dp, 17.0_dp, 0.0_dp, 17.0_dp, 11.0_dp, 13.0_dp, 13.0_dp, 13.0_dp, 17.0_dp, &
      17.0_dp, 17.0_dp, 0.0_dp]
  real(dp), parameter :: PAIR_POLYNOMIAL_FIRST_OF(0:63) = [PAIR_POLYNOMIAL_FIRST_OF_PART1]
  real(dp), parameter :: PAIR_POLYNOMIAL_END_OF_PART1(64) = [0.0_dp, 2.0_dp, 2.0_dp, 4.0_dp, 6.0_dp, 9.0_dp, &
      11.0_dp, 11.0_dp, 2.0_dp, 0.0_dp, 11.0_dp, 11.0_dp, 11.0_dp, 13.0_dp, 13.0_dp, 13.0_dp, 2.0_dp, &
      11.0_dp, 0.0_dp, 13.0_dp, 13.0_dp, 13.0_dp, 13.0_dp, 13.0_dp, 4.0_dp, 11.0_dp, 13.0_dp, 0.0_dp, &
      13.0_dp, 13.0_dp, 13.0_dp, 13.0_dp, 6.0_dp, 11.0_dp, 13.0_dp, 13.0_dp, 0.0_dp, 15.0_dp, 17.0_dp, &
      17.0_dp, 9.0_dp, 13.0_dp, 13.0_dp, 13.0_dp, 15.0_dp, 0.0_dp, 17.0_dp, 17.0_dp, 11.0_dp, 13.0_dp, &
      13.0_dp, 13.0_dp, 17.0_dp, 17.0_dp, 0.0_dp, 17.0_dp, 11.0_dp, 13.0_dp, 13.0_dp, 13.0_dp, 17.0_dp, &
      17.0_dp, 17.0_dp, 0.0_dp]
  real(dp), parameter :: PAIR_POLYNOMIAL_END_OF(0:63) = [PAIR_POLYNOMIAL_END_OF_PART1]
  real(dp), parameter :: DAMPED_L_OF_PART1(27) = [1.0_dp, 2.0_dp, 3.0_dp, 4.0_dp, 5.0_dp, 6.0_dp, 1.0_dp, &
      2.0_dp, 3.0_dp, 4.0_dp, 2.0_dp, 4.0_dp, 1.0_dp, 2.0_dp, 3.0_dp, 4.0_dp, 1.0_dp, 1.0_dp, 2.0_dp, 3.0_dp, &
      4.0_dp, 1.0_dp, 2.0_dp, 3.0_dp, 1.0_dp, 2.0_dp, 3.0_dp]
  real(dp), parameter :: DAMPED_L_OF(0:26) = [DAMPED_L_OF_PART1]
  real(dp), parameter :: DAMPED_TERMS_D_OF_PART1(134) = [1.0_dp, 2.0_dp, 4.0_dp, 5.0_dp, 5.0_dp, 5.0_dp, &
      6.0_dp, 6.0_dp, 6.0_dp, 1.0_dp, 1.0_dp, 4.0_dp, 4.0_dp, 4.0_dp, 7.0_dp, 8.0_dp, 2.0_dp, 3.0_dp, 3.0_dp, &
      5.0_dp, 5.0_dp, 6.0_dp, 7.0_dp, 8.0_dp, 10.0_dp, 4.0_dp, 8.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 3.0_dp, &
      3.0_dp, 4.0_dp, 6.0_dp, 6.0_dp, 7.0_dp, 7.0_dp, 8.0_dp, 8.0_dp, 1.0_dp, 2.0_dp, 3.0_dp, 4.0_dp, 5.0_dp, &
      8.0_dp, 4.0_dp, 5.0_dp, 5.0_dp, 8.0_dp, 3.0_dp, 5.0_dp, 6.0_dp, 9.0_dp, 1.0_dp, 1.0_dp, 2.0_dp, 2.0_dp, &
      3.0_dp, 3.0_dp, 5.0_dp, 6.0_dp, 7.0_dp, 8.0_dp, 10.0_dp, 2.0_dp, 3.0_dp, 3.0_dp, 4.0_dp, 4.0_dp, &
      5.0_dp, 5.0_dp, 5.0_dp, 1.0_dp, 1.0_dp, 3.0_dp, 4.0_dp, 4.0_dp, 5.0_dp, 7.0_dp, 10.0_dp, 10.0_dp, &
      2.0_dp, 2.0_dp, 4.0_dp, 4.0_dp, 8.0_dp, 3.0_dp, 5.0_dp, 5.0_dp, 6.0_dp, 6.0_dp, 7.0_dp, 7.0_dp, 8.0_dp, &
      9.0_dp, 5.0_dp, 6.0_dp, 1.0_dp, 3.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 2.0_dp, 4.0_dp, 5.0_dp, 6.0_dp, 1.0_dp, &
      2.0_dp, 3.0_dp, 4.0_dp, 4.0_dp, 3.0_dp, 5.0_dp, 5.0_dp, 8.0_dp, 2.0_dp, 3.0_dp, 4.0_dp, 4.0_dp, 4.0_dp, &
      5.0_dp, 6.0_dp, 2.0_dp, 5.0_dp, 1.0_dp, 4.0_dp, 3.0_dp, 4.0_dp, 2.0_dp, 5.0_dp, 1.0_dp, 4.0_dp, 3.0_dp, &
      4.0_dp]
  real(dp), parameter :: DAMPED_TERMS_D_OF(0:133) = [DAMPED_TERMS_D_OF_PART1]
  real(dp), parameter :: DAMPED_TERMS_N_OF_PART1(134) = [2.16589615432_dp, 1.58417351097_dp, &
      -0.231327054055_dp, 0.0581169164314_dp, -0.553691372054_dp, 0.489466159094_dp, -0.0242757398435_dp, &
      0.0624947905017_dp, -0.121758602252_dp, -0.370556852701_dp, -0.0167758797004_dp, -0.11960736638_dp, &
      -0.0456193625088_dp, 0.0356127892703_dp, -0.00744277271321_dp, -0.00173957049024_dp, &
      -0.0218101212895_dp, 0.0243321665592_dp, -0.0374401334235_dp, 0.143387157569_dp, -0.134919690833_dp, &
      -0.0231512250535_dp, 0.0123631254929_dp, 0.00210583219729_dp, -0.000339585190264_dp, &
      0.00559936517716_dp, -0.000303351180556_dp, 0.564857472498_dp, -1.61720005987_dp, -0.481395031883_dp, &
      0.421150636384_dp, -0.0161962230825_dp, 0.172100994165_dp, 0.00735448924933_dp, 0.0168077305479_dp, &
      -0.00107626664179_dp, -0.0137318088513_dp, 0.000635466899859_dp, 0.00304432279419_dp, &
      -0.0435762336045_dp, -0.0723174889316_dp, 0.0389644315272_dp, -0.021220136391_dp, 0.00408822981509_dp, &
      -5.51990017984e-05_dp, -0.0462016716479_dp, -0.00300311716011_dp, 0.0368825891208_dp, &
      -0.0025585684622_dp, 0.00896915264558_dp, -0.0044151337035_dp, 0.00133722924858_dp, &
      0.000264832491957_dp, -0.2127082589_dp, 0.08735941958_dp, 0.127550919_dp, -0.09067701064_dp, &
      -0.03540084206_dp, -0.03623278059_dp, 0.0132769929_dp, -0.0003254111865_dp, -0.008313582932_dp, &
      0.002124570559_dp, -0.0008325206232_dp, -2.626173276e-05_dp, 0.002599581482_dp, 0.009984649663_dp, &
      0.002199923153_dp, -0.02591350486_dp, -0.1259630848_dp, 0.1478355637_dp, -0.01011251078_dp, &
      -0.32181391750702_dp, 0.33230017695794_dp, 0.031019986287345_dp, -0.030777086002437_dp, &
      0.093891137419581_dp, -0.090643210682031_dp, -0.00045778349276654_dp, -8.2659729025197e-05_dp, &
      0.00013013415603147_dp, -0.011397840001996_dp, -0.024455169960535_dp, -0.064324067175955_dp, &
      0.058889471093674_dp, -0.00064933552112965_dp, -0.013889862158435_dp, 0.4048983929691_dp, &
      -0.38612519594749_dp, -0.18817142332233_dp, 0.15977647596482_dp, 0.053985518513856_dp, &
      -0.028953417958014_dp, -0.013025413381384_dp, 0.0028948696775778_dp, -0.0022647134304796_dp, &
      0.0017616456196368_dp, -0.777414_dp, 0.351944_dp, 0.1830487909_dp, 0.1511883679_dp, -0.4289363877_dp, &
      0.06894002446_dp, -0.01408313996_dp, -0.0306305483_dp, -0.02969906708_dp, -0.01932040831_dp, &
      -0.1105739959_dp, 0.09952548995_dp, 0.008548437825_dp, -0.06150555662_dp, -0.04291792423_dp, &
      -0.0181320729_dp, 0.0344590476_dp, -0.00238591945_dp, -0.01159094939_dp, 0.06641693602_dp, &
      -0.0237154959_dp, -0.03961624905_dp, -0.01387292044_dp, 0.03389489599_dp, -0.002927378753_dp, &
      0.19405_dp, -0.043268_dp, -0.12778_dp, -0.027896_dp, -0.034154_dp, 0.016329_dp, 0.20227_dp, &
      -0.0045348_dp, -0.2223_dp, -0.034714_dp, -0.014885_dp, 0.0074154_dp]
  real(dp), parameter :: DAMPED_TERMS_N_OF(0:133) = [DAMPED_TERMS_N_OF_PART1]
  real(dp), parameter :: DAMPED_TERMS_T_OF_PART1(134) = [1.5_dp, 1.5_dp, 2.5_dp, 0.0_dp, 1.5_dp, 2.0_dp, &
      0.0_dp, 1.0_dp, 2.0_dp, 3.0_dp, 6.0_dp, 3.0_dp, 6.0_dp, 8.0_dp, 6.0_dp, 0.0_dp, 7.0_dp, 12.0_dp, &
      16.0_dp, 22.0_dp, 24.0_dp, 16.0_dp, 24.0_dp, 8.0_dp, 2.0_dp, 28.0_dp, 14.0_dp, 0.5_dp, 0.75_dp, 2.0_dp, &
      1.25_dp, 3.5_dp, 1.0_dp, 0.5_dp, 3.0_dp, 0.0_dp, 2.75_dp, 0.75_dp, 2.5_dp, 4.0_dp, 6.0_dp, 6.0_dp, &
      3.0_dp, 3.0_dp, 6.0_dp, 16.0_dp, 11.0_dp, 15.0_dp, 12.0_dp, 12.0_dp, 7.0_dp, 4.0_dp, 16.0_dp, 5.0_dp, &
      6.0_dp, 3.5_dp, 5.5_dp, 3.0_dp, 7.0_dp, 6.0_dp, 8.5_dp, 4.0_dp, 6.5_dp, 5.5_dp, 22.0_dp, 11.0_dp, &
      18.0_dp, 11.0_dp, 23.0_dp, 17.0_dp, 18.0_dp, 23.0_dp, 3.0_dp, 3.5_dp, 1.0_dp, 2.0_dp, 4.0_dp, 3.0_dp, &
      0.0_dp, 0.5_dp, 1.0_dp, 1.0_dp, 7.0_dp, 5.0_dp, 6.0_dp, 6.0_dp, 10.0_dp, 13.0_dp, 14.0_dp, 11.0_dp, &
      14.0_dp, 8.0_dp, 14.0_dp, 6.0_dp, 7.0_dp, 24.0_dp, 22.0_dp, 1.754_dp, 1.311_dp, 0.0_dp, 1.0_dp, 2.0_dp, &
      0.0_dp, 0.0_dp, 2.0_dp, 2.0_dp, 5.0_dp, 5.0_dp, 5.0_dp, 2.0_dp, 4.0_dp, 12.0_dp, 8.0_dp, 10.0_dp, &
      10.0_dp, 10.0_dp, 14.0_dp, 12.0_dp, 18.0_dp, 22.0_dp, 18.0_dp, 14.0_dp, 0.625_dp, 1.75_dp, 3.625_dp, &
      3.625_dp, 14.5_dp, 12.0_dp, 0.625_dp, 1.75_dp, 3.625_dp, 3.625_dp, 14.5_dp, 12.0_dp]
  real(dp), parameter :: DAMPED_TERMS_T_OF(0:133) = [DAMPED_TERMS_T_OF_PART1]
  real(dp), parameter :: DAMPED_TERMS_FIRST_OF_PART1(27) = [0.0_dp, 9.0_dp, 16.0_dp, 19.0_dp, 25.0_dp, &
      26.0_dp, 27.0_dp, 39.0_dp, 45.0_dp, 49.0_dp, 53.0_dp, 64.0_dp, 72.0_dp, 81.0_dp, 86.0_dp, 95.0_dp, &
      97.0_dp, 99.0_dp, 106.0_dp, 111.0_dp, 115.0_dp, 122.0_dp, 124.0_dp, 126.0_dp, 128.0_dp, 130.0_dp, &
      132.0_dp]
  real(dp), parameter :: DAMPED_TERMS_FIRST_OF(0:26) = [DAMPED_TERMS_FIRST_OF_PART1]
  real(dp), parameter :: DAMPED_TERMS_END_OF_PART1(27) = [9.0_dp, 16.0_dp, 19.0_dp, 25.0_dp, 26.0_dp, &
      27.0_dp, 39.0_dp, 45.0_dp, 49.0_dp, 53.0_dp, 64.0_dp, 72.0_dp, 81.0_dp, 86.0_dp, 95.0_dp, 97.0_dp, &
      99.0_dp, 106.0_dp, 111.0_dp, 115.0_dp, 122.0_dp, 124.0_dp, 126.0_dp, 128.0_dp, 130.0_dp, 132.0_dp, &
      134.0_dp]
  real(dp), parameter :: DAMPED_TERMS_END_OF(0:26) = [DAMPED_TERMS_END_OF_PART1]
  real(dp), parameter :: DAMPED_FIRST_OF(0:16) = [nan, nan, 12.0_dp, nan, nan, 16.0_dp, nan, 6.0_dp, 10.0_dp, &
      21.0_dp, 0.0_dp, 24.0_dp, 17.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: DAMPED_END_OF(0:16) = [nan, nan, 16.0_dp, nan, nan, 17.0_dp, nan, 10.0_dp, 12.0_dp, &
      24.0_dp, 6.0_dp, 27.0_dp, 21.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: GAUSSIAN_EPSILON_OF_PART1(22) = [1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, &
      1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.506_dp, 0.156_dp, 1.736_dp, 0.67_dp, &
      1.662_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp]
  real(dp), parameter :: GAUSSIAN_EPSILON_OF(0:21) = [GAUSSIAN_EPSILON_OF_PART1]
  real(dp), parameter :: GAUSSIAN_ETA_OF_PART1(22) = [25.0_dp, 25.0_dp, 25.0_dp, 15.0_dp, 20.0_dp, 20.0_dp, &
      20.0_dp, 15.0_dp, 25.0_dp, 20.0_dp, 20.0_dp, 20.0_dp, 20.0_dp, 1.685_dp, 0.489_dp, 0.103_dp, 2.506_dp, &
      1.607_dp, 20.0_dp, 40.0_dp, 40.0_dp, 40.0_dp]
  real(dp), parameter :: GAUSSIAN_ETA_OF(0:21) = [GAUSSIAN_ETA_OF_PART1]
  real(dp), parameter :: GAUSSIAN_D_OF_PART1(22) = [2.0_dp, 2.0_dp, 2.0_dp, 3.0_dp, 3.0_dp, 1.0_dp, 1.0_dp, &
      3.0_dp, 2.0_dp, 2.0_dp, 1.0_dp, 2.0_dp, 3.0_dp, 2.0_dp, 1.0_dp, 3.0_dp, 1.0_dp, 1.0_dp, 2.0_dp, 0.0_dp, &
      0.0_dp, 0.0_dp]
  real(dp), parameter :: GAUSSIAN_D_OF(0:21) = [GAUSSIAN_D_OF_PART1]
  real(dp), parameter :: GAUSSIAN_N_OF_PART1(22) = [-213.654886883_dp, 26641.5691493_dp, -24027.2122046_dp, &
      -283.41603424_dp, 212.472844002_dp, 19.6688194015_dp, -20.911560073_dp, 0.0167788306989_dp, &
      2627.67566274_dp, 0.0058552454482774_dp, -0.69251908270028_dp, 1.5315490030516_dp, &
      -0.0027380447449783_dp, -0.0211716_dp, 0.0226312_dp, 0.032187_dp, -0.0231752_dp, 0.0557346_dp, &
      9.324799946e-05_dp, -6.287171518_dp, 12.71069467_dp, -6.423953466_dp]
  real(dp), parameter :: GAUSSIAN_N_OF(0:21) = [GAUSSIAN_N_OF_PART1]
  real(dp), parameter :: GAUSSIAN_T_OF_PART1(22) = [1.0_dp, 0.0_dp, 1.0_dp, 3.0_dp, 3.0_dp, 0.0_dp, 1.0_dp, &
      2.0_dp, 3.0_dp, 3.0_dp, 1.0_dp, 0.0_dp, 0.0_dp, 4.187_dp, 5.646_dp, 0.791_dp, 7.249_dp, 2.986_dp, &
      2.0_dp, 0.0_dp, 1.0_dp, 2.0_dp]
  real(dp), parameter :: GAUSSIAN_T_OF(0:21) = [GAUSSIAN_T_OF_PART1]
  real(dp), parameter :: GAUSSIAN_GAMMA_OF_PART1(22) = [1.16_dp, 1.19_dp, 1.19_dp, 1.25_dp, 1.22_dp, 1.16_dp, &
      1.16_dp, 1.13_dp, 1.25_dp, 1.11_dp, 1.14_dp, 1.17_dp, 1.11_dp, 0.7164_dp, 1.3444_dp, 1.4517_dp, &
      0.7204_dp, 1.5445_dp, 1.07_dp, 1.11_dp, 1.11_dp, 1.11_dp]
  real(dp), parameter :: GAUSSIAN_GAMMA_OF(0:21) = [GAUSSIAN_GAMMA_OF_PART1]
  real(dp), parameter :: GAUSSIAN_BETA_OF_PART1(22) = [325.0_dp, 300.0_dp, 300.0_dp, 275.0_dp, 275.0_dp, &
      325.0_dp, 325.0_dp, 300.0_dp, 275.0_dp, 250.0_dp, 375.0_dp, 300.0_dp, 225.0_dp, 0.171_dp, 0.2245_dp, &
      0.1304_dp, 0.2785_dp, 0.3967_dp, 200.0_dp, 250.0_dp, 250.0_dp, 250.0_dp]
  real(dp), parameter :: GAUSSIAN_BETA_OF(0:21) = [GAUSSIAN_BETA_OF_PART1]
  real(dp), parameter :: GAUSSIAN_FIRST_OF(0:16) = [nan, nan, 9.0_dp, nan, nan, 13.0_dp, nan, 5.0_dp, 9.0_dp, &
      22.0_dp, 0.0_dp, 22.0_dp, 18.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: GAUSSIAN_END_OF(0:16) = [nan, nan, 13.0_dp, nan, nan, 18.0_dp, nan, 9.0_dp, 9.0_dp, &
      22.0_dp, 5.0_dp, 22.0_dp, 22.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: NONANALYTIC_B_OF_PART1(3) = [0.875_dp, 0.925_dp, 0.875_dp]
  real(dp), parameter :: NONANALYTIC_B_OF(0:2) = [NONANALYTIC_B_OF_PART1]
  real(dp), parameter :: NONANALYTIC_A_OF_PART1(3) = [0.7_dp, 0.7_dp, 0.7_dp]
  real(dp), parameter :: NONANALYTIC_A_OF(0:2) = [NONANALYTIC_A_OF_PART1]
  real(dp), parameter :: NONANALYTIC_BETA_OF_PART1(3) = [0.3_dp, 0.3_dp, 0.3_dp]
  real(dp), parameter :: NONANALYTIC_BETA_OF(0:2) = [NONANALYTIC_BETA_OF_PART1]
  real(dp), parameter :: NONANALYTIC_B_OF_2_PART1(3) = [0.3_dp, 0.3_dp, 1.0_dp]
  real(dp), parameter :: NONANALYTIC_B_OF_2(0:2) = [NONANALYTIC_B_OF_2_PART1]
  real(dp), parameter :: NONANALYTIC_A_OF_2_PART1(3) = [3.5_dp, 3.5_dp, 3.0_dp]
  real(dp), parameter :: NONANALYTIC_A_OF_2(0:2) = [NONANALYTIC_A_OF_2_PART1]
  real(dp), parameter :: NONANALYTIC_C_OF_PART1(3) = [10.0_dp, 10.0_dp, 12.5_dp]
  real(dp), parameter :: NONANALYTIC_C_OF(0:2) = [NONANALYTIC_C_OF_PART1]
  real(dp), parameter :: NONANALYTIC_N_OF_PART1(3) = [-0.666422765408_dp, 0.726086323499_dp, &
      0.0550686686128_dp]
  real(dp), parameter :: NONANALYTIC_N_OF(0:2) = [NONANALYTIC_N_OF_PART1]
  real(dp), parameter :: NONANALYTIC_D_OF_PART1(3) = [275.0_dp, 275.0_dp, 275.0_dp]
  real(dp), parameter :: NONANALYTIC_D_OF(0:2) = [NONANALYTIC_D_OF_PART1]
  real(dp), parameter :: NONANALYTIC_FIRST_OF(0:16) = [nan, nan, 3.0_dp, nan, nan, 3.0_dp, nan, 3.0_dp, &
      3.0_dp, 3.0_dp, 0.0_dp, 3.0_dp, 3.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: NONANALYTIC_END_OF(0:16) = [nan, nan, 3.0_dp, nan, nan, 3.0_dp, nan, 3.0_dp, 3.0_dp, &
      3.0_dp, 3.0_dp, 3.0_dp, 3.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: POLYNOMIAL_D_OF_PART1(70) = [1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 2.0_dp, 2.0_dp, 3.0_dp, &
      1.0_dp, 1.0_dp, 2.0_dp, 2.0_dp, 3.0_dp, 3.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 2.0_dp, 2.0_dp, 2.0_dp, 3.0_dp, &
      3.0_dp, 3.0_dp, 6.0_dp, 7.0_dp, 7.0_dp, 8.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 2.0_dp, 2.0_dp, &
      2.0_dp, 2.0_dp, 3.0_dp, 3.0_dp, 4.0_dp, 1.0_dp, 4.0_dp, 1.0_dp, 1.0_dp, 2.0_dp, 2.0_dp, 3.0_dp, 1.0_dp, &
      1.0_dp, 1.0_dp, 2.0_dp, 2.0_dp, 2.0_dp, 2.0_dp, 3.0_dp, 4.0_dp, 4.0_dp, 8.0_dp, 9.0_dp, 10.0_dp, &
      1.0_dp, 1.0_dp, 1.0_dp, 2.0_dp, 3.0_dp, 7.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 2.0_dp, 3.0_dp, 7.0_dp]
  real(dp), parameter :: POLYNOMIAL_D_OF(0:69) = [POLYNOMIAL_D_OF_PART1]
  real(dp), parameter :: POLYNOMIAL_N_OF_PART1(70) = [0.388568232032_dp, 2.93854759427_dp, -5.5867188535_dp, &
      -0.767531995925_dp, 0.317290055804_dp, 0.548033158978_dp, 0.122794112203_dp, 0.924803575275_dp, &
      -0.492448489428_dp, 0.661883336938_dp, -1.92902649201_dp, -0.0622469309629_dp, 0.349943957581_dp, &
      0.3983768749_dp, -1.846157454_dp, 0.4183473197_dp, 0.02370620711_dp, 0.09771730573_dp, &
      0.03017891294_dp, 0.02273353212_dp, 0.01357254086_dp, -0.04052698943_dp, 0.0005454628515_dp, &
      0.0005113182277_dp, 2.953466883e-07_dp, -8.687645072e-05_dp, 0.088722304990011_dp, 0.70514805167298_dp, &
      -1.682011565409_dp, -0.14909014431486_dp, -0.1202480460094_dp, -0.12164978798599_dp, &
      0.40035933626752_dp, -0.27136062699129_dp, 0.24211924579645_dp, 0.005788958318557_dp, &
      -0.041097335615341_dp, 0.024710761541614_dp, -6.93643_dp, 0.01_dp, 2.1101_dp, 4.52059_dp, 0.732564_dp, &
      -1.34086_dp, 0.130985_dp, 0.04367901028_dp, 0.6709236199_dp, -1.765577859_dp, 0.8582330241_dp, &
      -1.206513052_dp, 0.512046722_dp, -0.0004000010791_dp, -0.01247842423_dp, 0.03100269701_dp, &
      0.001754748522_dp, -3.171921605e-06_dp, -2.24034684e-06_dp, 2.947056156e-07_dp, 0.90554_dp, -2.4515_dp, &
      0.53149_dp, 0.024173_dp, 0.072156_dp, 0.00018818_dp, 0.87641_dp, -2.0367_dp, 0.21634_dp, -0.050199_dp, &
      0.066994_dp, 0.00019076_dp]
  real(dp), parameter :: POLYNOMIAL_N_OF(0:69) = [POLYNOMIAL_N_OF_PART1]
  real(dp), parameter :: POLYNOMIAL_T_OF_PART1(70) = [0.0_dp, 0.75_dp, 1.0_dp, 2.0_dp, 0.75_dp, 2.0_dp, &
      0.75_dp, 0.25_dp, 0.875_dp, 0.5_dp, 0.875_dp, 0.375_dp, 0.75_dp, 0.0_dp, 1.5_dp, 2.5_dp, -0.5_dp, &
      1.5_dp, 2.0_dp, 0.0_dp, 1.0_dp, 2.5_dp, 0.0_dp, 2.0_dp, 5.0_dp, 2.0_dp, 0.0_dp, 0.25_dp, 1.0_dp, &
      2.75_dp, 4.0_dp, 0.0_dp, 0.25_dp, 0.75_dp, 2.75_dp, 0.0_dp, 2.0_dp, 0.75_dp, 0.6844_dp, 1.0_dp, &
      0.989_dp, 0.489_dp, 0.803_dp, 1.1444_dp, 1.409_dp, -0.5_dp, 0.5_dp, 1.0_dp, 0.5_dp, 1.0_dp, 1.5_dp, &
      4.5_dp, 0.0_dp, 1.0_dp, 3.0_dp, 1.0_dp, 3.0_dp, 3.0_dp, 0.25_dp, 1.125_dp, 1.5_dp, 1.375_dp, 0.25_dp, &
      0.875_dp, 0.25_dp, 1.125_dp, 1.5_dp, 1.375_dp, 0.25_dp, 0.875_dp]
  real(dp), parameter :: POLYNOMIAL_T_OF(0:69) = [POLYNOMIAL_T_OF_PART1]
  real(dp), parameter :: POLYNOMIAL_FIRST_OF(0:16) = [nan, nan, 26.0_dp, nan, nan, 38.0_dp, nan, 7.0_dp, &
      13.0_dp, 58.0_dp, 0.0_dp, 64.0_dp, 45.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: POLYNOMIAL_END_OF(0:16) = [nan, nan, 38.0_dp, nan, nan, 45.0_dp, nan, 13.0_dp, &
      26.0_dp, 64.0_dp, 7.0_dp, 70.0_dp, 58.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: A2_ZERO_OF(0:16) = [nan, nan, -0.0514631624297455_dp, nan, nan, &
      62.580304939385464_dp, nan, -0.9895509729611612_dp, -1.7133735516383004_dp, 447.51845007815365_dp, &
      1555.7971001243855_dp, 1404.05504419271_dp, 550.8720031867168_dp, nan, nan, nan, nan]
  real(dp), parameter :: T_IDEAL_OF(0:16) = [nan, nan, 150.687_dp, nan, nan, 33.145_dp, nan, 126.192_dp, &
      154.581_dp, 132.86_dp, 304.1282_dp, 373.1_dp, 190.564_dp, nan, nan, nan, nan]
  real(dp), parameter :: N_LOG_OF(0:16) = [nan, nan, 1.5_dp, nan, nan, 1.5_dp, nan, 2.5_dp, 2.51808732_dp, &
      2.5_dp, 2.5_dp, 3.0_dp, 3.0016_dp, nan, nan, nan, nan]
  real(dp), parameter :: IDEAL_EINSTEIN_T_OF_PART1(24) = [3.15163_dp, 6.1119_dp, 6.77708_dp, 11.32384_dp, &
      27.08792_dp, 26.657878470901_dp, 14.531697944767_dp, 72.841916535667_dp, 7.7710849975094_dp, &
      0.44642578648087_dp, 34.467718865837_dp, 16.020515914919_dp, 22.658017800573_dp, 60.009051138935_dp, &
      74.943430381656_dp, 206.93920651682_dp, 3.4004324006633_dp, 10.269515753238_dp, 20.439327470036_dp, &
      29.937448836087_dp, 79.133519447535_dp, 23.250037633599_dp, 4.8860895202359_dp, 10.627177700348_dp]
  real(dp), parameter :: IDEAL_EINSTEIN_T_OF(0:23) = [IDEAL_EINSTEIN_T_OF_PART1]
  real(dp), parameter :: IDEAL_EINSTEIN_TC_OF_PART1(24) = [304.1282_dp, 304.1282_dp, 304.1282_dp, &
      304.1282_dp, 304.1282_dp, 126.192_dp, 154.581_dp, 154.581_dp, 154.581_dp, 154.581_dp, 154.581_dp, &
      33.145_dp, 33.145_dp, 33.145_dp, 33.145_dp, 33.145_dp, 190.564_dp, 190.564_dp, 190.564_dp, 190.564_dp, &
      190.564_dp, 132.86_dp, 373.1_dp, 373.1_dp]
  real(dp), parameter :: IDEAL_EINSTEIN_TC_OF(0:23) = [IDEAL_EINSTEIN_TC_OF_PART1]
  real(dp), parameter :: IDEAL_EINSTEIN_N_OF_PART1(24) = [1.99427042_dp, 0.62105248_dp, 0.41195293_dp, &
      1.04028922_dp, 0.08327678_dp, 1.012941_dp, 1.02323928_dp, 0.784357918_dp, 0.00337183363_dp, &
      -0.0170864084_dp, 0.0463751562_dp, 1.616_dp, -0.4117_dp, -0.792_dp, 0.758_dp, 1.217_dp, 0.008449_dp, &
      4.6942_dp, 3.4865_dp, 1.6572_dp, 1.4115_dp, 1.0128_dp, 1.1364_dp, 1.9721_dp]
  real(dp), parameter :: IDEAL_EINSTEIN_N_OF(0:23) = [IDEAL_EINSTEIN_N_OF_PART1]
  real(dp), parameter :: IDEAL_EINSTEIN_FIRST_OF(0:16) = [nan, nan, 11.0_dp, nan, nan, 11.0_dp, nan, 5.0_dp, &
      6.0_dp, 21.0_dp, 0.0_dp, 22.0_dp, 16.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: IDEAL_EINSTEIN_END_OF(0:16) = [nan, nan, 11.0_dp, nan, nan, 16.0_dp, nan, 6.0_dp, &
      11.0_dp, 22.0_dp, 5.0_dp, 24.0_dp, 21.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: IDEAL_POWER_TC_OF_PART1(5) = [126.192_dp, 126.192_dp, 126.192_dp, 132.86_dp, &
      373.1_dp]
  real(dp), parameter :: IDEAL_POWER_TC_OF(0:4) = [IDEAL_POWER_TC_OF_PART1]
  real(dp), parameter :: IDEAL_POWER_T_OF_PART1(5) = [-1.0_dp, -2.0_dp, -3.0_dp, -1.5_dp, -1.5_dp]
  real(dp), parameter :: IDEAL_POWER_T_OF(0:4) = [IDEAL_POWER_T_OF_PART1]
  real(dp), parameter :: IDEAL_POWER_N_OF_PART1(5) = [-0.0001934819_dp, -1.247742e-05_dp, 6.678326e-08_dp, &
      -9.1112747012352e-05_dp, -0.0027533528226758_dp]
  real(dp), parameter :: IDEAL_POWER_N_OF(0:4) = [IDEAL_POWER_N_OF_PART1]
  real(dp), parameter :: IDEAL_POWER_FIRST_OF(0:16) = [nan, nan, 3.0_dp, nan, nan, 3.0_dp, nan, 0.0_dp, &
      3.0_dp, 3.0_dp, 0.0_dp, 4.0_dp, 3.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: IDEAL_POWER_END_OF(0:16) = [nan, nan, 3.0_dp, nan, nan, 3.0_dp, nan, 3.0_dp, 3.0_dp, &
      4.0_dp, 0.0_dp, 5.0_dp, 3.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: A1_ZERO_OF(0:16) = [nan, nan, -19.797379085266666_dp, nan, nan, &
      -11.107096946290794_dp, nan, -22.091757603088865_dp, -24.236865191152067_dp, -12.664752215368646_dp, &
      -15.395827237362115_dp, -13.303239221916783_dp, -12.194706944186848_dp, nan, nan, nan, nan]
  real(dp), parameter :: T_TRIPLE_OF(0:16) = [nan, nan, 83.806_dp, nan, nan, 13.957_dp, nan, 63.151_dp, &
      54.361_dp, 68.16_dp, 216.592_dp, 187.7_dp, 90.6941_dp, nan, nan, nan, nan]

contains

  ! The properties of one phase at a temperature and density, whether it is stable or not. They are molar.
  ! Range: up to 700 K and 100 MPa; from 216.592 K if half or more is CO2, and else from the mean of the
  !   triple points
  ! Source: Neumann, Herrig, Bell, Beckmüller, Lemmon, Thol and Span, Int. J. Thermophys. 44 (2023),
  !   doi:10.1007/s10765-023-03263-6
  pure subroutine eos_cg_2021_properties(gases, y, T, density, pressure_out, Z_out, expansivity_out, &
      compressibility_out, cv_out, cp_out, speed_of_sound_out, enthalpy_out, entropy_out, joule_thomson_out, &
      fugacity_out, status)
    ! gases [a species, such as GASSOL_CO2]: the components; one a component
    integer, intent(in) :: gases(:)
    ! y [1]: mole fraction; one a component
    real(dp), intent(in) :: y(:)
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! density [kg/m3]: density
    real(dp), intent(in) :: density
    real(dp), intent(out), optional :: pressure_out  ! Pa
    real(dp), intent(out), optional :: Z_out  ! 1
    real(dp), intent(out), optional :: expansivity_out  ! 1/K
    real(dp), intent(out), optional :: compressibility_out  ! 1/Pa
    real(dp), intent(out), optional :: cv_out  ! J/(mol K)
    real(dp), intent(out), optional :: cp_out  ! J/(mol K)
    real(dp), intent(out), optional :: speed_of_sound_out  ! m/s
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    real(dp), intent(out), optional :: entropy_out  ! J/(mol K)
    real(dp), intent(out), optional :: joule_thomson_out  ! K/Pa
    real(dp), intent(out), optional :: fugacity_out(:)  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    integer :: n, i, j
    real(dp) :: z_total, N_2, inverse_N, N_powm2, T_sum, inverse_T, ln_tau, M, inverse_M, v_sum, &
        reducing_volume, rho_r, inverse_rho_r, delta, ln_delta, dln_delta_ddelta, dF_pairs_ddelta, &
        dF_pure_ddelta, dF_ddelta, Z, R, rho_r_RT, pressure, dln_tau_dT, d2F_pairs_ddelta_dT, &
        d2F_pure_ddelta_dT, dZ_dT, dpressure_dT, dln_delta_ddelta_pow2, d2ln_delta_ddelta2, &
        d2F_pairs_ddelta2, d2F_pure_ddelta2, dZ_ddelta, dpressure_ddelta, inverse_dpressure_ddelta, &
        ddelta_dT, expansivity, compressibility, T_powm2, dln_tau_dT_pow2, d2F_pairs_dT2, d2F_pure_dT2, &
        T_pow2, T_powm3, d2alpha_ideal_mixture_dT2, dF_pairs_dT, dF_pure_dT, dF_dT, dalpha_ideal_mixture_dT, &
        cv, d2F_pairs_dT_ddelta, d2F_pure_dT_ddelta, dmolar_enthalpy_ddelta, dmolar_enthalpy_dT, cp, &
        molar_volume, speed_of_sound, molar_energy, enthalpy, F_pairs, F_pure, F, alpha_ideal_mixture, &
        rho_zero, molar_helmholtz, entropy, joule_thomson, dF_dF_pairs, &
        F_pairs_slope_at_ddeparture_dln_delta, F_pairs_slope_at_ddeparture_dln_tau, dF_dN, &
        F_pure_slope_at_dalpha_r_dln_delta, F_pure_slope_at_dalpha_r_dln_tau, V, co2, T_triple_mean, T_low, &
        offenders, y_sum, outside, refused
    real(dp), dimension(size(gases)) :: z_amount, z_2, place, T_sum_row, molar_mass, v_sum_row, &
        dF_pairs_row_ddelta, alpha_r, dalpha_r_dln_delta, dalpha_r_dln_tau, d2alpha_r_dln_delta2, &
        d2alpha_r_dln_tau2, d2alpha_r_dln_tau_dln_delta, dalpha_r_ddelta, d2F_pairs_row_ddelta_dT, &
        d2alpha_r_ddelta_dT, d2F_pairs_row_ddelta2, d2alpha_r_ddelta2, d2F_pairs_row_dT2, d2alpha_r_dT2, &
        a2_zero, alpha_ideal, dalpha_ideal_dT, d2alpha_ideal_dT2, dF_pairs_row_dT, dalpha_r_dT, &
        d2alpha_r_dT_ddelta, F_pairs_row, a1_zero, given_share, F_pairs_slope_row_at_ddeparture_dln_delta, &
        v_sum_row_2, dln_delta_dy, F_pairs_slope_row_at_ddeparture_dln_tau, T_sum_row_2, dln_tau_dy, &
        dF_pairs_dy, dF_pure_dy, F_slope, mu, fugacity, T_triple
    real(dp), dimension(size(gases), size(gases)) :: T_cross, beta_T, T_divisor, T_skew, v_cross, beta_v, &
        v_divisor, v_skew, departure, ddeparture_dln_delta, ddeparture_dln_tau, d2departure_dln_delta2, &
        d2departure_dln_tau2, d2departure_dln_tau_dln_delta, inverse_v_divisor, dv_skew_dy, &
        inverse_T_divisor, dT_skew_dy
    n = size(gases)
    status = GASSOL_OK
    if (n < 1 .or. any(shape(y) /= n) .or. too_short(fugacity_out, n) .or. .not. (all(known(gases, &
        8100_int64)))) then
      status = GASSOL_BAD_SPECIES
    else if (any(infinite(y)) .or. T <= 0.0_dp .or. infinite(T) .or. density <= 0.0_dp .or. &
        infinite(density)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(pressure_out)) pressure_out = nan
      if (present(Z_out)) Z_out = nan
      if (present(expansivity_out)) expansivity_out = nan
      if (present(compressibility_out)) compressibility_out = nan
      if (present(cv_out)) cv_out = nan
      if (present(cp_out)) cp_out = nan
      if (present(speed_of_sound_out)) speed_of_sound_out = nan
      if (present(enthalpy_out)) enthalpy_out = nan
      if (present(entropy_out)) entropy_out = nan
      if (present(joule_thomson_out)) joule_thomson_out = nan
      if (present(fugacity_out)) fugacity_out = nan
      return
    end if
    do i = 1, n
      z_amount(i) = maximum(y(i), 1e-30_dp)
    end do
    z_total = 0.0_dp
    do i = 1, n
      z_total = z_total + (z_amount(i))
    end do
    do i = 1, n
      z_2(i) = z_amount(i)/z_total
    end do
    N_2 = 0.0_dp
    do i = 1, n
      N_2 = N_2 + (z_2(i))
    end do
    inverse_N = 1.0_dp/N_2
    N_powm2 = inverse_N*inverse_N
    do i = 1, n
      place(i) = PLACE_OF(gases(i))
    end do
    do i = 1, n
      do j = 1, n
        T_cross(j, i) = T_CROSS_OF(int(8.0_dp*place(i) + place(j)))
        beta_T(j, i) = BETA_T_OF(int(8.0_dp*place(i) + place(j)))
        T_divisor(j, i) = (z_2(j)/beta_T(j, i) + beta_T(j, i)*z_2(i))
        T_skew(j, i) = (z_2(i) + z_2(j))/T_divisor(j, i)
      end do
    end do
    do i = 1, n
      T_sum_row(i) = 0.0_dp
      do j = 1, n
        T_sum_row(i) = T_sum_row(i) + (T_cross(j, i)*T_skew(j, i)*z_2(j))
      end do
    end do
    T_sum = 0.0_dp
    do i = 1, n
      T_sum = T_sum + (T_sum_row(i)*z_2(i))
    end do
    inverse_T = 1.0_dp/T
    ln_tau = log(N_powm2*T_sum*inverse_T)
    do i = 1, n
      molar_mass(i) = MOLAR_MASS_OF(gases(i))
    end do
    M = 0.0_dp
    do i = 1, n
      M = M + (molar_mass(i)*z_2(i))
    end do
    inverse_M = 1.0_dp/M
    do i = 1, n
      do j = 1, n
        v_cross(j, i) = V_CROSS_OF(int(8.0_dp*place(i) + place(j)))
        beta_v(j, i) = BETA_V_OF(int(8.0_dp*place(i) + place(j)))
        v_divisor(j, i) = (z_2(j)/beta_v(j, i) + beta_v(j, i)*z_2(i))
        v_skew(j, i) = (z_2(i) + z_2(j))/v_divisor(j, i)
      end do
    end do
    do i = 1, n
      v_sum_row(i) = 0.0_dp
      do j = 1, n
        v_sum_row(i) = v_sum_row(i) + (v_cross(j, i)*v_skew(j, i)*z_2(j))
      end do
    end do
    v_sum = 0.0_dp
    do i = 1, n
      v_sum = v_sum + (v_sum_row(i)*z_2(i))
    end do
    reducing_volume = inverse_N*v_sum
    rho_r = 1.0_dp/reducing_volume
    inverse_rho_r = 1.0_dp/rho_r
    delta = inverse_M*inverse_rho_r*density
    ln_delta = log(delta)
    call departure_functions(n, gases, ln_tau, ln_delta, departure, ddeparture_dln_delta, ddeparture_dln_tau, &
        d2departure_dln_delta2, d2departure_dln_tau2, d2departure_dln_tau_dln_delta)
    dln_delta_ddelta = 1.0_dp/delta
    do i = 1, n
      dF_pairs_row_ddelta(i) = 0.0_dp
      do j = 1, n
        dF_pairs_row_ddelta(i) = dF_pairs_row_ddelta(i) + (ddeparture_dln_delta(j, i)*dln_delta_ddelta*z_2(j))
      end do
    end do
    dF_pairs_ddelta = 0.0_dp
    do i = 1, n
      dF_pairs_ddelta = dF_pairs_ddelta + (dF_pairs_row_ddelta(i)*z_2(i))
    end do
    call pure_residual(n, gases, ln_tau, ln_delta, alpha_r, dalpha_r_dln_delta, dalpha_r_dln_tau, &
        d2alpha_r_dln_delta2, d2alpha_r_dln_tau2, d2alpha_r_dln_tau_dln_delta)
    do i = 1, n
      dalpha_r_ddelta(i) = dalpha_r_dln_delta(i)*dln_delta_ddelta
    end do
    dF_pure_ddelta = 0.0_dp
    do i = 1, n
      dF_pure_ddelta = dF_pure_ddelta + (dalpha_r_ddelta(i)*z_2(i))
    end do
    dF_ddelta = 0.5_dp*dF_pairs_ddelta*inverse_N + dF_pure_ddelta
    Z = 1.0_dp + dF_ddelta*delta
    R = 8.31451_dp
    rho_r_RT = R*rho_r*T
    pressure = Z*delta*rho_r_RT
    dln_tau_dT = -inverse_T
    do i = 1, n
      d2F_pairs_row_ddelta_dT(i) = 0.0_dp
      do j = 1, n
        d2F_pairs_row_ddelta_dT(i) = d2F_pairs_row_ddelta_dT(i) + (d2departure_dln_tau_dln_delta(j, &
            i)*dln_delta_ddelta*dln_tau_dT*z_2(j))
      end do
    end do
    d2F_pairs_ddelta_dT = 0.0_dp
    do i = 1, n
      d2F_pairs_ddelta_dT = d2F_pairs_ddelta_dT + (d2F_pairs_row_ddelta_dT(i)*z_2(i))
    end do
    do i = 1, n
      d2alpha_r_ddelta_dT(i) = d2alpha_r_dln_tau_dln_delta(i)*dln_tau_dT*dln_delta_ddelta
    end do
    d2F_pure_ddelta_dT = 0.0_dp
    do i = 1, n
      d2F_pure_ddelta_dT = d2F_pure_ddelta_dT + (d2alpha_r_ddelta_dT(i)*z_2(i))
    end do
    dZ_dT = (0.5_dp*d2F_pairs_ddelta_dT*inverse_N + d2F_pure_ddelta_dT)*delta
    dpressure_dT = R*rho_r*Z*delta + dZ_dT*delta*rho_r_RT
    dln_delta_ddelta_pow2 = dln_delta_ddelta*dln_delta_ddelta
    d2ln_delta_ddelta2 = -dln_delta_ddelta*dln_delta_ddelta
    do i = 1, n
      d2F_pairs_row_ddelta2(i) = 0.0_dp
      do j = 1, n
        d2F_pairs_row_ddelta2(i) = d2F_pairs_row_ddelta2(i) + (d2departure_dln_delta2(j, &
            i)*dln_delta_ddelta_pow2*z_2(j) + d2ln_delta_ddelta2*ddeparture_dln_delta(j, i)*z_2(j))
      end do
    end do
    d2F_pairs_ddelta2 = 0.0_dp
    do i = 1, n
      d2F_pairs_ddelta2 = d2F_pairs_ddelta2 + (d2F_pairs_row_ddelta2(i)*z_2(i))
    end do
    do i = 1, n
      d2alpha_r_ddelta2(i) = d2alpha_r_dln_delta2(i)*dln_delta_ddelta*dln_delta_ddelta + &
          d2ln_delta_ddelta2*dalpha_r_dln_delta(i)
    end do
    d2F_pure_ddelta2 = 0.0_dp
    do i = 1, n
      d2F_pure_ddelta2 = d2F_pure_ddelta2 + (d2alpha_r_ddelta2(i)*z_2(i))
    end do
    dZ_ddelta = (0.5_dp*d2F_pairs_ddelta2*inverse_N + d2F_pure_ddelta2)*delta + dF_ddelta
    dpressure_ddelta = Z*rho_r_RT + dZ_ddelta*delta*rho_r_RT
    inverse_dpressure_ddelta = 1.0_dp/dpressure_ddelta
    ddelta_dT = -dpressure_dT*inverse_dpressure_ddelta
    expansivity = -ddelta_dT*dln_delta_ddelta
    compressibility = dln_delta_ddelta*inverse_dpressure_ddelta
    T_powm2 = inverse_T*inverse_T
    dln_tau_dT_pow2 = dln_tau_dT*dln_tau_dT
    do i = 1, n
      d2F_pairs_row_dT2(i) = 0.0_dp
      do j = 1, n
        d2F_pairs_row_dT2(i) = d2F_pairs_row_dT2(i) + (T_powm2*ddeparture_dln_tau(j, i)*z_2(j) + &
            d2departure_dln_tau2(j, i)*dln_tau_dT_pow2*z_2(j))
      end do
    end do
    d2F_pairs_dT2 = 0.0_dp
    do i = 1, n
      d2F_pairs_dT2 = d2F_pairs_dT2 + (d2F_pairs_row_dT2(i)*z_2(i))
    end do
    do i = 1, n
      d2alpha_r_dT2(i) = d2alpha_r_dln_tau2(i)*dln_tau_dT*dln_tau_dT + T_powm2*dalpha_r_dln_tau(i)
    end do
    d2F_pure_dT2 = 0.0_dp
    do i = 1, n
      d2F_pure_dT2 = d2F_pure_dT2 + (d2alpha_r_dT2(i)*z_2(i))
    end do
    T_pow2 = T*T
    T_powm3 = T_powm2*inverse_T
    do i = 1, n
      a2_zero(i) = A2_ZERO_OF(gases(i))
    end do
    call ideal_gas(n, gases, T, alpha_ideal, dalpha_ideal_dT, d2alpha_ideal_dT2)
    d2alpha_ideal_mixture_dT2 = 0.0_dp
    do i = 1, n
      d2alpha_ideal_mixture_dT2 = d2alpha_ideal_mixture_dT2 + ((2.0_dp*T_powm3*a2_zero(i) + &
          d2alpha_ideal_dT2(i))*z_2(i))
    end do
    do i = 1, n
      dF_pairs_row_dT(i) = 0.0_dp
      do j = 1, n
        dF_pairs_row_dT(i) = dF_pairs_row_dT(i) + (ddeparture_dln_tau(j, i)*dln_tau_dT*z_2(j))
      end do
    end do
    dF_pairs_dT = 0.0_dp
    do i = 1, n
      dF_pairs_dT = dF_pairs_dT + (dF_pairs_row_dT(i)*z_2(i))
    end do
    do i = 1, n
      dalpha_r_dT(i) = dalpha_r_dln_tau(i)*dln_tau_dT
    end do
    dF_pure_dT = 0.0_dp
    do i = 1, n
      dF_pure_dT = dF_pure_dT + (dalpha_r_dT(i)*z_2(i))
    end do
    dF_dT = 0.5_dp*dF_pairs_dT*inverse_N + dF_pure_dT
    dalpha_ideal_mixture_dT = 0.0_dp
    do i = 1, n
      dalpha_ideal_mixture_dT = dalpha_ideal_mixture_dT + ((dalpha_ideal_dT(i) - T_powm2*a2_zero(i))*z_2(i))
    end do
    cv = (-(0.5_dp*d2F_pairs_dT2*inverse_N + d2F_pure_dT2)*T_pow2 - T_pow2*d2alpha_ideal_mixture_dT2 - &
        2.0_dp*dF_dT*T - 2.0_dp*dalpha_ideal_mixture_dT*T)*R
    d2F_pairs_dT_ddelta = 0.0_dp
    do i = 1, n
      d2F_pairs_dT_ddelta = d2F_pairs_dT_ddelta + (d2F_pairs_row_ddelta_dT(i)*z_2(i))
    end do
    do i = 1, n
      d2alpha_r_dT_ddelta(i) = d2alpha_r_dln_tau_dln_delta(i)*dln_delta_ddelta*dln_tau_dT
    end do
    d2F_pure_dT_ddelta = 0.0_dp
    do i = 1, n
      d2F_pure_dT_ddelta = d2F_pure_dT_ddelta + (d2alpha_r_dT_ddelta(i)*z_2(i))
    end do
    dmolar_enthalpy_ddelta = R*dZ_ddelta*T + (-(0.5_dp*d2F_pairs_dT_ddelta*inverse_N + &
        d2F_pure_dT_ddelta)*R*T_pow2)
    dmolar_enthalpy_dT = R*Z + R*dZ_dT*T + cv
    cp = ddelta_dT*dmolar_enthalpy_ddelta + dmolar_enthalpy_dT
    molar_volume = dln_delta_ddelta*inverse_rho_r
    speed_of_sound = sqrt(cp*inverse_M*molar_volume/(compressibility*cv))
    molar_energy = (-T_pow2*dF_dT - T_pow2*dalpha_ideal_mixture_dT)*R
    enthalpy = R*Z*T + molar_energy
    do i = 1, n
      F_pairs_row(i) = 0.0_dp
      do j = 1, n
        F_pairs_row(i) = F_pairs_row(i) + (departure(j, i)*z_2(j))
      end do
    end do
    F_pairs = 0.0_dp
    do i = 1, n
      F_pairs = F_pairs + (F_pairs_row(i)*z_2(i))
    end do
    F_pure = 0.0_dp
    do i = 1, n
      F_pure = F_pure + (alpha_r(i)*z_2(i))
    end do
    F = 0.5_dp*F_pairs*inverse_N + F_pure
    do i = 1, n
      a1_zero(i) = A1_ZERO_OF(gases(i))
    end do
    alpha_ideal_mixture = 0.0_dp
    do i = 1, n
      alpha_ideal_mixture = alpha_ideal_mixture + ((a2_zero(i)*inverse_T + a1_zero(i) + alpha_ideal(i) + &
          log(z_2(i)))*z_2(i))
    end do
    rho_zero = 1.0_dp
    molar_helmholtz = (F + alpha_ideal_mixture + log(delta*rho_r/rho_zero))*R*T
    entropy = (molar_energy - molar_helmholtz)*inverse_T
    joule_thomson = dmolar_enthalpy_ddelta/(dmolar_enthalpy_ddelta*dpressure_dT - &
        dmolar_enthalpy_dT*dpressure_ddelta)
    dF_dF_pairs = 0.5_dp*inverse_N
    do i = 1, n
      given_share(i) = y(i)/z_amount(i)
    end do
    do i = 1, n
      F_pairs_slope_row_at_ddeparture_dln_delta(i) = 0.0_dp
      do j = 1, n
        F_pairs_slope_row_at_ddeparture_dln_delta(i) = F_pairs_slope_row_at_ddeparture_dln_delta(i) + &
            (ddeparture_dln_delta(j, i)*z_2(j))
      end do
    end do
    F_pairs_slope_at_ddeparture_dln_delta = 0.0_dp
    do i = 1, n
      F_pairs_slope_at_ddeparture_dln_delta = F_pairs_slope_at_ddeparture_dln_delta + &
          (F_pairs_slope_row_at_ddeparture_dln_delta(i)*z_2(i))
    end do
    do i = 1, n
      do j = 1, n
        inverse_v_divisor(j, i) = 1.0_dp/v_divisor(j, i)
        dv_skew_dy(j, i) = (1.0_dp/v_divisor(j, i) - (z_2(i) + z_2(j))*inverse_v_divisor(j, &
            i)*inverse_v_divisor(j, i)*beta_v(j, i))
      end do
    end do
    do i = 1, n
      v_sum_row_2(i) = 0.0_dp
      do j = 1, n
        v_sum_row_2(i) = v_sum_row_2(i) + (2.0_dp*v_cross(j, i)*v_skew(j, i)*z_2(j) + 2.0_dp*dv_skew_dy(j, &
            i)*v_cross(j, i)*z_2(i)*z_2(j))
      end do
    end do
    do i = 1, n
      dln_delta_dy(i) = v_sum_row_2(i)/v_sum - inverse_N
    end do
    do i = 1, n
      F_pairs_slope_row_at_ddeparture_dln_tau(i) = 0.0_dp
      do j = 1, n
        F_pairs_slope_row_at_ddeparture_dln_tau(i) = F_pairs_slope_row_at_ddeparture_dln_tau(i) + &
            (ddeparture_dln_tau(j, i)*z_2(j))
      end do
    end do
    F_pairs_slope_at_ddeparture_dln_tau = 0.0_dp
    do i = 1, n
      F_pairs_slope_at_ddeparture_dln_tau = F_pairs_slope_at_ddeparture_dln_tau + &
          (F_pairs_slope_row_at_ddeparture_dln_tau(i)*z_2(i))
    end do
    do i = 1, n
      do j = 1, n
        inverse_T_divisor(j, i) = 1.0_dp/T_divisor(j, i)
        dT_skew_dy(j, i) = (1.0_dp/T_divisor(j, i) - (z_2(i) + z_2(j))*inverse_T_divisor(j, &
            i)*inverse_T_divisor(j, i)*beta_T(j, i))
      end do
    end do
    do i = 1, n
      T_sum_row_2(i) = 0.0_dp
      do j = 1, n
        T_sum_row_2(i) = T_sum_row_2(i) + (2.0_dp*T_cross(j, i)*T_skew(j, i)*z_2(j) + 2.0_dp*T_cross(j, &
            i)*dT_skew_dy(j, i)*z_2(i)*z_2(j))
      end do
    end do
    dF_dN = -0.5_dp*F_pairs*N_powm2
    do i = 1, n
      dln_tau_dy(i) = T_sum_row_2(i)/T_sum - 2.0_dp*inverse_N
      dF_pairs_dy(i) = 2.0_dp*F_pairs_row(i) + F_pairs_slope_at_ddeparture_dln_delta*dln_delta_dy(i) + &
          F_pairs_slope_at_ddeparture_dln_tau*dln_tau_dy(i)
    end do
    F_pure_slope_at_dalpha_r_dln_delta = 0.0_dp
    do i = 1, n
      F_pure_slope_at_dalpha_r_dln_delta = F_pure_slope_at_dalpha_r_dln_delta + (dalpha_r_dln_delta(i)*z_2(i))
    end do
    F_pure_slope_at_dalpha_r_dln_tau = 0.0_dp
    do i = 1, n
      F_pure_slope_at_dalpha_r_dln_tau = F_pure_slope_at_dalpha_r_dln_tau + (dalpha_r_dln_tau(i)*z_2(i))
    end do
    V = dln_delta_ddelta*reducing_volume
    do i = 1, n
      dF_pure_dy(i) = F_pure_slope_at_dalpha_r_dln_delta*dln_delta_dy(i) + &
          F_pure_slope_at_dalpha_r_dln_tau*dln_tau_dy(i) + alpha_r(i)
      F_slope(i) = dF_dF_pairs*dF_pairs_dy(i) + dF_dN + dF_pure_dy(i)
      mu(i) = F_slope(i) + log(z_2(i)/V)
      fugacity(i) = R*given_share(i)*T*exp(mu(i))
    end do
    co2 = 0.0_dp
    do i = 1, n
      co2 = co2 + (merge(y(i), 0.0_dp, gases(i) == GASSOL_CO2))
    end do
    do i = 1, n
      T_triple(i) = T_TRIPLE_OF(gases(i))
    end do
    T_triple_mean = 0.0_dp
    do i = 1, n
      T_triple_mean = T_triple_mean + (T_triple(i)*y(i))
    end do
    T_low = merge(216.592_dp, T_triple_mean, co2 >= 0.5_dp)
    offenders = 0.0_dp
    do i = 1, n
      offenders = offenders + (merge(1.0_dp, 0.0_dp, y(i) < 0.0_dp))
    end do
    y_sum = 0.0_dp
    do i = 1, n
      y_sum = y_sum + (y(i))
    end do
    outside = merge(1.0_dp, 0.0_dp, (T > 700.0_dp) .or. (T < T_low))
    refused = merge(1.0_dp, 0.0_dp, (offenders > 0.0_dp) .or. (abs(y_sum - 1.0_dp) > 0.001_dp))
    if (missing(pressure)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. any(missing(y)) .or. missing(T) .or. missing(density) &
        .or. infinite(pressure)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(pressure_out)) pressure_out = kept*pressure
    if (present(Z_out)) Z_out = kept*Z
    if (present(expansivity_out)) expansivity_out = kept*expansivity
    if (present(compressibility_out)) compressibility_out = kept*compressibility
    if (present(cv_out)) cv_out = kept*cv
    if (present(cp_out)) cp_out = kept*cp
    if (present(speed_of_sound_out)) speed_of_sound_out = kept*speed_of_sound
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
    if (present(entropy_out)) entropy_out = kept*entropy
    if (present(joule_thomson_out)) joule_thomson_out = kept*joule_thomson
    if (present(fugacity_out)) fugacity_out(:n) = kept*fugacity
  end subroutine eos_cg_2021_properties

  ! The ideal-gas Helmholtz energy over RT, less its zeros and its term in density. With derivatives by T.
  pure subroutine ideal_gas(n, gases, T, alpha_ideal, dalpha_ideal_dT, d2alpha_ideal_dT2)
    integer, intent(in) :: n
    integer, intent(in) :: gases(n)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: alpha_ideal(n), dalpha_ideal_dT(n), d2alpha_ideal_dT2(n)
    integer :: i, ideal_einstein_row, ideal_power_row
    real(dp) :: inverse_T, T_powm2, T_powm3, n_value, t_2, Tc, tau_ideal_2, vibration_exp, vibration_sum, &
        vibration, dtau_ideal_dT, inverse_vibration_sum, dvibration_dT, dtau_ideal_dT_pow2, t_pow2, &
        d2vibration_dT2, t_minus_one, power_terms_power, d2tau_ideal_dT2
    real(dp), dimension(n) :: n_log, T_ideal, tau_ideal, ideal_einstein_first, ideal_einstein_end, &
        einstein_terms, deinstein_terms_dT, d2einstein_terms_dT2, ideal_power_first, ideal_power_end, &
        power_terms, dpower_terms_dT, d2power_terms_dT2, dtau_ideal_dT_2, inverse_tau_ideal

    inverse_T = 1.0_dp/T
    T_powm2 = inverse_T*inverse_T
    T_powm3 = T_powm2*inverse_T
    do i = 1, n
      n_log(i) = N_LOG_OF(gases(i))
      T_ideal(i) = T_IDEAL_OF(gases(i))
      tau_ideal(i) = T_ideal(i)*inverse_T
      ideal_einstein_first(i) = IDEAL_EINSTEIN_FIRST_OF(gases(i))
      ideal_einstein_end(i) = IDEAL_EINSTEIN_END_OF(gases(i))
    end do
    do i = 1, n
      einstein_terms(i) = 0.0_dp
      deinstein_terms_dT(i) = 0.0_dp
      d2einstein_terms_dT2(i) = 0.0_dp
    end do
    do i = 1, n
      do ideal_einstein_row = int(ideal_einstein_first(i)), int(ideal_einstein_end(i)) - 1
        n_value = IDEAL_EINSTEIN_N_OF(ideal_einstein_row)
        t_2 = IDEAL_EINSTEIN_T_OF(ideal_einstein_row)
        Tc = IDEAL_EINSTEIN_TC_OF(ideal_einstein_row)
        tau_ideal_2 = Tc*inverse_T
        vibration_exp = exp(-t_2*tau_ideal_2)
        vibration_sum = 1.0_dp - vibration_exp
        vibration = log(vibration_sum)
        dtau_ideal_dT = -Tc*T_powm2
        inverse_vibration_sum = 1.0_dp/vibration_sum
        dvibration_dT = t_2*dtau_ideal_dT*inverse_vibration_sum*vibration_exp
        dtau_ideal_dT_pow2 = dtau_ideal_dT*dtau_ideal_dT
        t_pow2 = t_2*t_2
        d2vibration_dT2 = 2.0_dp*Tc*t_2*T_powm3*inverse_vibration_sum*vibration_exp - t_pow2* &
            inverse_vibration_sum*inverse_vibration_sum*dtau_ideal_dT_pow2*exp(-2.0_dp*t_2*tau_ideal_2) - &
            t_pow2*dtau_ideal_dT_pow2*inverse_vibration_sum*vibration_exp
        einstein_terms(i) = einstein_terms(i) + (n_value*vibration)
        deinstein_terms_dT(i) = deinstein_terms_dT(i) + (n_value*dvibration_dT)
        d2einstein_terms_dT2(i) = d2einstein_terms_dT2(i) + (n_value*d2vibration_dT2)
      end do
    end do
    do i = 1, n
      ideal_power_first(i) = IDEAL_POWER_FIRST_OF(gases(i))
      ideal_power_end(i) = IDEAL_POWER_END_OF(gases(i))
    end do
    do i = 1, n
      power_terms(i) = 0.0_dp
      dpower_terms_dT(i) = 0.0_dp
      d2power_terms_dT2(i) = 0.0_dp
    end do
    do i = 1, n
      do ideal_power_row = int(ideal_power_first(i)), int(ideal_power_end(i)) - 1
        Tc = IDEAL_POWER_TC_OF(ideal_power_row)
        tau_ideal_2 = Tc*inverse_T
        t_2 = IDEAL_POWER_T_OF(ideal_power_row)
        n_value = IDEAL_POWER_N_OF(ideal_power_row)
        dtau_ideal_dT = -Tc*T_powm2
        t_minus_one = t_2 - 1.0_dp
        power_terms_power = ((tau_ideal_2)**(t_minus_one))
        d2tau_ideal_dT2 = 2.0_dp*Tc*T_powm3
        dtau_ideal_dT_pow2 = dtau_ideal_dT*dtau_ideal_dT
        power_terms(i) = power_terms(i) + (n_value*((tau_ideal_2)**(t_2)))
        dpower_terms_dT(i) = dpower_terms_dT(i) + (n_value*t_2*dtau_ideal_dT*power_terms_power)
        d2power_terms_dT2(i) = d2power_terms_dT2(i) + (n_value*t_2*d2tau_ideal_dT2*power_terms_power + &
            n_value*t_2*t_minus_one*((tau_ideal_2)**(t_2 - 2.0_dp))*dtau_ideal_dT_pow2)
      end do
    end do
    do i = 1, n
      alpha_ideal(i) = n_log(i)*log(tau_ideal(i)) + einstein_terms(i) + power_terms(i)
      dtau_ideal_dT_2(i) = -T_ideal(i)*T_powm2
      inverse_tau_ideal(i) = 1.0_dp/tau_ideal(i)
      dalpha_ideal_dT(i) = dtau_ideal_dT_2(i)*inverse_tau_ideal(i)*n_log(i) + deinstein_terms_dT(i) + &
          dpower_terms_dT(i)
      d2alpha_ideal_dT2(i) = 2.0_dp*T_ideal(i)*T_powm3*inverse_tau_ideal(i)*n_log(i) - dtau_ideal_dT_2(i)* &
          dtau_ideal_dT_2(i)*inverse_tau_ideal(i)*inverse_tau_ideal(i)*n_log(i) + d2einstein_terms_dT2(i) + &
          d2power_terms_dT2(i)
    end do
  end subroutine ideal_gas

  ! The residual Helmholtz energy over RT of a pure fluid, from the tables of its terms. With derivatives by
  ! ln_delta and ln_tau.
  pure subroutine pure_residual(n, gases, ln_tau, ln_delta, alpha_r, dalpha_r_dln_delta, dalpha_r_dln_tau, &
      d2alpha_r_dln_delta2, d2alpha_r_dln_tau2, d2alpha_r_dln_tau_dln_delta)
    integer, intent(in) :: n
    integer, intent(in) :: gases(n)
    real(dp), intent(in) :: ln_tau, ln_delta
    real(dp), intent(out) :: alpha_r(n), dalpha_r_dln_delta(n), dalpha_r_dln_tau(n), d2alpha_r_dln_delta2(n), &
        d2alpha_r_dln_tau2(n), d2alpha_r_dln_tau_dln_delta(n)
    integer :: i, damped_row, damped_terms_row, gaussian_row, nonanalytic_row, polynomial_row
    real(dp) :: l_value, damping_exponent_exp, damping_exponent, damping, terms_first, terms_end, group, &
        dgroup_dln_delta, dgroup_dln_tau, d2group_dln_delta2, d2group_dln_tau2, d2group_dln_tau_dln_delta, d, &
        t, exponent, exp_exponent, n_value, term, dterm_dln_delta, dterm_dln_tau, d2term_dln_delta2, &
        d2term_dln_tau2, d2term_dln_tau_dln_delta, ddamping_exponent_dln_delta, ddamping_dln_delta, &
        d2damping_dln_delta2, delta, tau, ddelta_dln_delta_pow2, dtau_dln_tau_pow2, epsilon, &
        delta_minus_epsilon, eta, gamma_value, tau_minus_gamma, beta, dexponent_dln_delta, dexponent_dln_tau, &
        d2exponent_dln_delta2, d2exponent_dln_tau2, delta_offset, square, ln_square, tau_offset, &
        tau_offset_pow2, dsquare_dln_delta, inverse_square, dln_square_dln_delta, dtheta_k_dln_tau, &
        dsquare_dln_delta_pow2, d2square_dln_delta2, d2ln_square_dln_delta2, dln_square_dln_delta_pow2, &
        dtheta_k_dln_tau_pow2, d2theta_k_dln_tau2, b, B_2, a, Delta_k_exp, A_2, inverse_beta, theta_k_exp, &
        theta_k, Delta_k, ln_Delta_k, Delta_b_k, C, decay_k, psi_delta_k, critical_term_k, D_2, psi_tau_k, &
        ddecay_k_dln_delta, dpsi_delta_k_dln_delta, dtheta_k_dln_delta, dDelta_k_dln_delta, inverse_Delta_k, &
        dln_Delta_k_dln_delta, dDelta_b_k_dln_delta, dcritical_term_k_dln_delta, dpsi_tau_k_dln_tau, &
        dDelta_k_dln_tau, dln_Delta_k_dln_tau, dDelta_b_k_dln_tau, dcritical_term_k_dln_tau, &
        d2decay_k_dln_delta2, b_pow2, d2theta_k_dln_delta2, d2Delta_k_dln_delta2, Delta_k_powm2, &
        d2Delta_b_k_dln_delta2, d2critical_term_k_dln_delta2, d2psi_tau_k_dln_tau2, d2ln_Delta_k_dln_tau2, &
        d2critical_term_k_dln_tau2, d2ln_Delta_k_dln_tau_dln_delta, d2critical_term_k_dln_tau_dln_delta
    real(dp), dimension(n) :: damped_first, damped_end, damped_terms, ddamped_terms_dln_delta, &
        ddamped_terms_dln_tau, d2damped_terms_dln_delta2, d2damped_terms_dln_tau2, &
        d2damped_terms_dln_tau_dln_delta, gaussian_first, gaussian_end, gaussian_terms, &
        dgaussian_terms_dln_delta, dgaussian_terms_dln_tau, d2gaussian_terms_dln_delta2, &
        d2gaussian_terms_dln_tau2, d2gaussian_terms_dln_tau_dln_delta, nonanalytic_first, nonanalytic_end, &
        nonanalytic_terms, dnonanalytic_terms_dln_delta, dnonanalytic_terms_dln_tau, &
        d2nonanalytic_terms_dln_delta2, d2nonanalytic_terms_dln_tau2, d2nonanalytic_terms_dln_tau_dln_delta, &
        polynomial_first, polynomial_end, polynomial_terms, dpolynomial_terms_dln_delta, &
        dpolynomial_terms_dln_tau, d2polynomial_terms_dln_delta2, d2polynomial_terms_dln_tau2, &
        d2polynomial_terms_dln_tau_dln_delta

    do i = 1, n
      damped_first(i) = DAMPED_FIRST_OF(gases(i))
      damped_end(i) = DAMPED_END_OF(gases(i))
    end do
    do i = 1, n
      damped_terms(i) = 0.0_dp
      ddamped_terms_dln_delta(i) = 0.0_dp
      ddamped_terms_dln_tau(i) = 0.0_dp
      d2damped_terms_dln_delta2(i) = 0.0_dp
      d2damped_terms_dln_tau2(i) = 0.0_dp
      d2damped_terms_dln_tau_dln_delta(i) = 0.0_dp
    end do
    do i = 1, n
      do damped_row = int(damped_first(i)), int(damped_end(i)) - 1
        l_value = DAMPED_L_OF(damped_row)
        damping_exponent_exp = exp(l_value*ln_delta)
        damping_exponent = -damping_exponent_exp
        damping = exp(damping_exponent)
        terms_first = DAMPED_TERMS_FIRST_OF(damped_row)
        terms_end = DAMPED_TERMS_END_OF(damped_row)
        group = 0.0_dp
        dgroup_dln_delta = 0.0_dp
        dgroup_dln_tau = 0.0_dp
        d2group_dln_delta2 = 0.0_dp
        d2group_dln_tau2 = 0.0_dp
        d2group_dln_tau_dln_delta = 0.0_dp
        do damped_terms_row = int(terms_first), int(terms_end) - 1
          d = DAMPED_TERMS_D_OF(damped_terms_row)
          t = DAMPED_TERMS_T_OF(damped_terms_row)
          exponent = d*ln_delta + t*ln_tau
          exp_exponent = exp(exponent)
          n_value = DAMPED_TERMS_N_OF(damped_terms_row)
          term = n_value*exp_exponent
          dterm_dln_delta = d*n_value*exp_exponent
          dterm_dln_tau = n_value*t*exp_exponent
          d2term_dln_delta2 = d*d*n_value*exp_exponent
          d2term_dln_tau2 = t*t*n_value*exp_exponent
          d2term_dln_tau_dln_delta = d*n_value*t*exp_exponent
          group = group + (term)
          dgroup_dln_delta = dgroup_dln_delta + (dterm_dln_delta)
          dgroup_dln_tau = dgroup_dln_tau + (dterm_dln_tau)
          d2group_dln_delta2 = d2group_dln_delta2 + (d2term_dln_delta2)
          d2group_dln_tau2 = d2group_dln_tau2 + (d2term_dln_tau2)
          d2group_dln_tau_dln_delta = d2group_dln_tau_dln_delta + (d2term_dln_tau_dln_delta)
        end do
        ddamping_exponent_dln_delta = -l_value*damping_exponent_exp
        ddamping_dln_delta = damping*ddamping_exponent_dln_delta
        d2damping_dln_delta2 = ddamping_exponent_dln_delta*ddamping_exponent_dln_delta*damping - &
            l_value*l_value*damping_exponent_exp*damping
        damped_terms(i) = damped_terms(i) + (damping*group)
        ddamped_terms_dln_delta(i) = ddamped_terms_dln_delta(i) + (damping*dgroup_dln_delta + &
            ddamping_dln_delta*group)
        ddamped_terms_dln_tau(i) = ddamped_terms_dln_tau(i) + (damping*dgroup_dln_tau)
        d2damped_terms_dln_delta2(i) = d2damped_terms_dln_delta2(i) + (d2damping_dln_delta2*group + &
            d2group_dln_delta2*damping + 2.0_dp*ddamping_dln_delta*dgroup_dln_delta)
        d2damped_terms_dln_tau2(i) = d2damped_terms_dln_tau2(i) + (d2group_dln_tau2*damping)
        d2damped_terms_dln_tau_dln_delta(i) = d2damped_terms_dln_tau_dln_delta(i) + &
            (d2group_dln_tau_dln_delta*damping + ddamping_dln_delta*dgroup_dln_tau)
      end do
    end do
    delta = exp(ln_delta)
    tau = exp(ln_tau)
    ddelta_dln_delta_pow2 = delta*delta
    dtau_dln_tau_pow2 = tau*tau
    do i = 1, n
      gaussian_first(i) = GAUSSIAN_FIRST_OF(gases(i))
      gaussian_end(i) = GAUSSIAN_END_OF(gases(i))
    end do
    do i = 1, n
      gaussian_terms(i) = 0.0_dp
      dgaussian_terms_dln_delta(i) = 0.0_dp
      dgaussian_terms_dln_tau(i) = 0.0_dp
      d2gaussian_terms_dln_delta2(i) = 0.0_dp
      d2gaussian_terms_dln_tau2(i) = 0.0_dp
      d2gaussian_terms_dln_tau_dln_delta(i) = 0.0_dp
    end do
    do i = 1, n
      do gaussian_row = int(gaussian_first(i)), int(gaussian_end(i)) - 1
        d = GAUSSIAN_D_OF(gaussian_row)
        t = GAUSSIAN_T_OF(gaussian_row)
        epsilon = GAUSSIAN_EPSILON_OF(gaussian_row)
        delta_minus_epsilon = delta - epsilon
        eta = GAUSSIAN_ETA_OF(gaussian_row)
        gamma_value = GAUSSIAN_GAMMA_OF(gaussian_row)
        tau_minus_gamma = tau - gamma_value
        beta = GAUSSIAN_BETA_OF(gaussian_row)
        exponent = d*ln_delta + t*ln_tau - eta*delta_minus_epsilon*delta_minus_epsilon - &
            beta*tau_minus_gamma*tau_minus_gamma
        exp_exponent = exp(exponent)
        n_value = GAUSSIAN_N_OF(gaussian_row)
        term = n_value*exp_exponent
        dexponent_dln_delta = d - eta*(2.0_dp*delta - 2.0_dp*epsilon)*delta
        dterm_dln_delta = n_value*dexponent_dln_delta*exp_exponent
        dexponent_dln_tau = t - beta*(2.0_dp*tau - 2.0_dp*gamma_value)*tau
        dterm_dln_tau = n_value*dexponent_dln_tau*exp_exponent
        d2exponent_dln_delta2 = -2.0_dp*eta*ddelta_dln_delta_pow2 - eta*(2.0_dp*delta - 2.0_dp*epsilon)*delta
        d2term_dln_delta2 = n_value*dexponent_dln_delta*dexponent_dln_delta*exp_exponent + &
            n_value*d2exponent_dln_delta2*exp_exponent
        d2exponent_dln_tau2 = -2.0_dp*beta*dtau_dln_tau_pow2 - beta*(2.0_dp*tau - 2.0_dp*gamma_value)*tau
        d2term_dln_tau2 = n_value*dexponent_dln_tau*dexponent_dln_tau*exp_exponent + &
            n_value*d2exponent_dln_tau2*exp_exponent
        d2term_dln_tau_dln_delta = n_value*dexponent_dln_delta*dexponent_dln_tau*exp_exponent
        gaussian_terms(i) = gaussian_terms(i) + (term)
        dgaussian_terms_dln_delta(i) = dgaussian_terms_dln_delta(i) + (dterm_dln_delta)
        dgaussian_terms_dln_tau(i) = dgaussian_terms_dln_tau(i) + (dterm_dln_tau)
        d2gaussian_terms_dln_delta2(i) = d2gaussian_terms_dln_delta2(i) + (d2term_dln_delta2)
        d2gaussian_terms_dln_tau2(i) = d2gaussian_terms_dln_tau2(i) + (d2term_dln_tau2)
        d2gaussian_terms_dln_tau_dln_delta(i) = d2gaussian_terms_dln_tau_dln_delta(i) + &
            (d2term_dln_tau_dln_delta)
      end do
    end do
    delta_offset = delta - 1.0_dp
    square = 1e-26_dp + delta_offset*delta_offset
    ln_square = log(square)
    tau_offset = tau - 1.0_dp
    tau_offset_pow2 = tau_offset*tau_offset
    dsquare_dln_delta = 2.0_dp*delta*delta_offset
    inverse_square = 1.0_dp/square
    dln_square_dln_delta = dsquare_dln_delta*inverse_square
    dtheta_k_dln_tau = -tau
    dsquare_dln_delta_pow2 = dsquare_dln_delta*dsquare_dln_delta
    d2square_dln_delta2 = 2.0_dp*ddelta_dln_delta_pow2 + 2.0_dp*delta*delta_offset
    d2ln_square_dln_delta2 = d2square_dln_delta2*inverse_square - &
        inverse_square*inverse_square*dsquare_dln_delta_pow2
    dln_square_dln_delta_pow2 = dln_square_dln_delta*dln_square_dln_delta
    dtheta_k_dln_tau_pow2 = dtheta_k_dln_tau*dtheta_k_dln_tau
    d2theta_k_dln_tau2 = -tau
    do i = 1, n
      nonanalytic_first(i) = NONANALYTIC_FIRST_OF(gases(i))
      nonanalytic_end(i) = NONANALYTIC_END_OF(gases(i))
    end do
    do i = 1, n
      nonanalytic_terms(i) = 0.0_dp
      dnonanalytic_terms_dln_delta(i) = 0.0_dp
      dnonanalytic_terms_dln_tau(i) = 0.0_dp
      d2nonanalytic_terms_dln_delta2(i) = 0.0_dp
      d2nonanalytic_terms_dln_tau2(i) = 0.0_dp
      d2nonanalytic_terms_dln_tau_dln_delta(i) = 0.0_dp
    end do
    do i = 1, n
      do nonanalytic_row = int(nonanalytic_first(i)), int(nonanalytic_end(i)) - 1
        b = NONANALYTIC_B_OF(nonanalytic_row)
        B_2 = NONANALYTIC_B_OF_2(nonanalytic_row)
        a = NONANALYTIC_A_OF_2(nonanalytic_row)
        Delta_k_exp = exp(a*ln_square)
        A_2 = NONANALYTIC_A_OF(nonanalytic_row)
        beta = NONANALYTIC_BETA_OF(nonanalytic_row)
        inverse_beta = 1.0_dp/beta
        theta_k_exp = exp(0.5_dp*inverse_beta*ln_square)
        theta_k = 1.0_dp - tau + A_2*theta_k_exp
        Delta_k = B_2*Delta_k_exp + theta_k*theta_k
        ln_Delta_k = log(Delta_k)
        Delta_b_k = exp(b*ln_Delta_k)
        C = NONANALYTIC_C_OF(nonanalytic_row)
        decay_k = exp(-C*square)
        psi_delta_k = decay_k*delta
        critical_term_k = Delta_b_k*psi_delta_k
        n_value = NONANALYTIC_N_OF(nonanalytic_row)
        D_2 = NONANALYTIC_D_OF(nonanalytic_row)
        psi_tau_k = exp(-D_2*tau_offset_pow2)
        ddecay_k_dln_delta = -C*decay_k*dsquare_dln_delta
        dpsi_delta_k_dln_delta = ddecay_k_dln_delta*delta + decay_k*delta
        dtheta_k_dln_delta = 0.5_dp*A_2*inverse_beta*dln_square_dln_delta*theta_k_exp
        dDelta_k_dln_delta = 2.0_dp*dtheta_k_dln_delta*theta_k + B_2*a*Delta_k_exp*dln_square_dln_delta
        inverse_Delta_k = 1.0_dp/Delta_k
        dln_Delta_k_dln_delta = dDelta_k_dln_delta*inverse_Delta_k
        dDelta_b_k_dln_delta = b*Delta_b_k*dln_Delta_k_dln_delta
        dcritical_term_k_dln_delta = Delta_b_k*dpsi_delta_k_dln_delta + dDelta_b_k_dln_delta*psi_delta_k
        dpsi_tau_k_dln_tau = -2.0_dp*D_2*psi_tau_k*tau*tau_offset
        dDelta_k_dln_tau = 2.0_dp*dtheta_k_dln_tau*theta_k
        dln_Delta_k_dln_tau = dDelta_k_dln_tau*inverse_Delta_k
        dDelta_b_k_dln_tau = b*Delta_b_k*dln_Delta_k_dln_tau
        dcritical_term_k_dln_tau = dDelta_b_k_dln_tau*psi_delta_k
        d2decay_k_dln_delta2 = C*C*decay_k*dsquare_dln_delta_pow2 - C*d2square_dln_delta2*decay_k
        b_pow2 = b*b
        d2theta_k_dln_delta2 = 0.5_dp*A_2*inverse_beta*d2ln_square_dln_delta2*theta_k_exp + 0.25_dp* &
            inverse_beta*inverse_beta*A_2*dln_square_dln_delta_pow2*theta_k_exp
        d2Delta_k_dln_delta2 = 2.0_dp*dtheta_k_dln_delta*dtheta_k_dln_delta + &
            2.0_dp*d2theta_k_dln_delta2*theta_k + a*a*B_2*Delta_k_exp*dln_square_dln_delta_pow2 + &
            B_2*a*Delta_k_exp*d2ln_square_dln_delta2
        Delta_k_powm2 = inverse_Delta_k*inverse_Delta_k
        d2Delta_b_k_dln_delta2 = b_pow2*dln_Delta_k_dln_delta*dln_Delta_k_dln_delta*Delta_b_k + &
            b*(d2Delta_k_dln_delta2*inverse_Delta_k - dDelta_k_dln_delta*dDelta_k_dln_delta*Delta_k_powm2)* &
            Delta_b_k
        d2critical_term_k_dln_delta2 = (d2decay_k_dln_delta2*delta + decay_k*delta + &
            2.0_dp*ddecay_k_dln_delta*delta)*Delta_b_k + d2Delta_b_k_dln_delta2*psi_delta_k + &
            2.0_dp*dDelta_b_k_dln_delta*dpsi_delta_k_dln_delta
        d2psi_tau_k_dln_tau2 = 4.0_dp*D_2*D_2*dtau_dln_tau_pow2*psi_tau_k*tau_offset_pow2 - &
            2.0_dp*D_2*dtau_dln_tau_pow2*psi_tau_k - 2.0_dp*D_2*psi_tau_k*tau*tau_offset
        d2ln_Delta_k_dln_tau2 = (2.0_dp*dtheta_k_dln_tau_pow2 + &
            2.0_dp*d2theta_k_dln_tau2*theta_k)*inverse_Delta_k - &
            dDelta_k_dln_tau*dDelta_k_dln_tau*Delta_k_powm2
        d2critical_term_k_dln_tau2 = (b_pow2*dln_Delta_k_dln_tau*dln_Delta_k_dln_tau*Delta_b_k + &
            b*Delta_b_k*d2ln_Delta_k_dln_tau2)*psi_delta_k
        d2ln_Delta_k_dln_tau_dln_delta = 2.0_dp*dtheta_k_dln_delta*dtheta_k_dln_tau*inverse_Delta_k - &
            Delta_k_powm2*dDelta_k_dln_delta*dDelta_k_dln_tau
        d2critical_term_k_dln_tau_dln_delta = (b*Delta_b_k*d2ln_Delta_k_dln_tau_dln_delta + b_pow2*Delta_b_k* &
            dln_Delta_k_dln_delta*dln_Delta_k_dln_tau)*psi_delta_k + dDelta_b_k_dln_tau*dpsi_delta_k_dln_delta
        nonanalytic_terms(i) = nonanalytic_terms(i) + (n_value*critical_term_k*psi_tau_k)
        dnonanalytic_terms_dln_delta(i) = dnonanalytic_terms_dln_delta(i) + &
            (n_value*dcritical_term_k_dln_delta*psi_tau_k)
        dnonanalytic_terms_dln_tau(i) = dnonanalytic_terms_dln_tau(i) + &
            (n_value*critical_term_k*dpsi_tau_k_dln_tau + n_value*dcritical_term_k_dln_tau*psi_tau_k)
        d2nonanalytic_terms_dln_delta2(i) = d2nonanalytic_terms_dln_delta2(i) + &
            (n_value*d2critical_term_k_dln_delta2*psi_tau_k)
        d2nonanalytic_terms_dln_tau2(i) = d2nonanalytic_terms_dln_tau2(i) + &
            (n_value*critical_term_k*d2psi_tau_k_dln_tau2 + n_value*d2critical_term_k_dln_tau2*psi_tau_k + &
            2.0_dp*n_value*dcritical_term_k_dln_tau*dpsi_tau_k_dln_tau)
        d2nonanalytic_terms_dln_tau_dln_delta(i) = d2nonanalytic_terms_dln_tau_dln_delta(i) + &
            (n_value*d2critical_term_k_dln_tau_dln_delta*psi_tau_k + &
            n_value*dcritical_term_k_dln_delta*dpsi_tau_k_dln_tau)
      end do
    end do
    do i = 1, n
      polynomial_first(i) = POLYNOMIAL_FIRST_OF(gases(i))
      polynomial_end(i) = POLYNOMIAL_END_OF(gases(i))
    end do
    do i = 1, n
      polynomial_terms(i) = 0.0_dp
      dpolynomial_terms_dln_delta(i) = 0.0_dp
      dpolynomial_terms_dln_tau(i) = 0.0_dp
      d2polynomial_terms_dln_delta2(i) = 0.0_dp
      d2polynomial_terms_dln_tau2(i) = 0.0_dp
      d2polynomial_terms_dln_tau_dln_delta(i) = 0.0_dp
    end do
    do i = 1, n
      do polynomial_row = int(polynomial_first(i)), int(polynomial_end(i)) - 1
        d = POLYNOMIAL_D_OF(polynomial_row)
        t = POLYNOMIAL_T_OF(polynomial_row)
        exponent = d*ln_delta + t*ln_tau
        exp_exponent = exp(exponent)
        n_value = POLYNOMIAL_N_OF(polynomial_row)
        term = n_value*exp_exponent
        dterm_dln_delta = d*n_value*exp_exponent
        dterm_dln_tau = n_value*t*exp_exponent
        d2term_dln_delta2 = d*d*n_value*exp_exponent
        d2term_dln_tau2 = t*t*n_value*exp_exponent
        d2term_dln_tau_dln_delta = d*n_value*t*exp_exponent
        polynomial_terms(i) = polynomial_terms(i) + (term)
        dpolynomial_terms_dln_delta(i) = dpolynomial_terms_dln_delta(i) + (dterm_dln_delta)
        dpolynomial_terms_dln_tau(i) = dpolynomial_terms_dln_tau(i) + (dterm_dln_tau)
        d2polynomial_terms_dln_delta2(i) = d2polynomial_terms_dln_delta2(i) + (d2term_dln_delta2)
        d2polynomial_terms_dln_tau2(i) = d2polynomial_terms_dln_tau2(i) + (d2term_dln_tau2)
        d2polynomial_terms_dln_tau_dln_delta(i) = d2polynomial_terms_dln_tau_dln_delta(i) + &
            (d2term_dln_tau_dln_delta)
      end do
    end do
    do i = 1, n
      alpha_r(i) = damped_terms(i) + gaussian_terms(i) + nonanalytic_terms(i) + polynomial_terms(i)
      dalpha_r_dln_delta(i) = ddamped_terms_dln_delta(i) + dgaussian_terms_dln_delta(i) + &
          dnonanalytic_terms_dln_delta(i) + dpolynomial_terms_dln_delta(i)
      dalpha_r_dln_tau(i) = ddamped_terms_dln_tau(i) + dgaussian_terms_dln_tau(i) + &
          dnonanalytic_terms_dln_tau(i) + dpolynomial_terms_dln_tau(i)
      d2alpha_r_dln_delta2(i) = d2damped_terms_dln_delta2(i) + d2gaussian_terms_dln_delta2(i) + &
          d2nonanalytic_terms_dln_delta2(i) + d2polynomial_terms_dln_delta2(i)
      d2alpha_r_dln_tau2(i) = d2damped_terms_dln_tau2(i) + d2gaussian_terms_dln_tau2(i) + &
          d2nonanalytic_terms_dln_tau2(i) + d2polynomial_terms_dln_tau2(i)
      d2alpha_r_dln_tau_dln_delta(i) = d2damped_terms_dln_tau_dln_delta(i) + &
          d2gaussian_terms_dln_tau_dln_delta(i) + d2nonanalytic_terms_dln_tau_dln_delta(i) + &
          d2polynomial_terms_dln_tau_dln_delta(i)
    end do
  end subroutine pure_residual

  ! The departure function of each pair. With derivatives by ln_delta and ln_tau.
  pure subroutine departure_functions(n, gases, ln_tau, ln_delta, departure, ddeparture_dln_delta, &
      ddeparture_dln_tau, d2departure_dln_delta2, d2departure_dln_tau2, d2departure_dln_tau_dln_delta)
    integer, intent(in) :: n
    integer, intent(in) :: gases(n)
    real(dp), intent(in) :: ln_tau, ln_delta
    real(dp), intent(out) :: departure(n, n), ddeparture_dln_delta(n, n), ddeparture_dln_tau(n, n), &
        d2departure_dln_delta2(n, n), d2departure_dln_tau2(n, n), d2departure_dln_tau_dln_delta(n, n)
    integer :: i, j, pair_damped_row, pair_damped_terms_row, pair_gaussian_row, pair_gerg_row, pair_polynomial_row
    real(dp) :: l_value, damping_exponent_exp, damping_exponent, damping, terms_first, terms_end, group, &
        dgroup_dln_delta, dgroup_dln_tau, d2group_dln_delta2, d2group_dln_tau2, d2group_dln_tau_dln_delta, d, &
        t, exponent, exp_exponent, n_value, term, dterm_dln_delta, dterm_dln_tau, d2term_dln_delta2, &
        d2term_dln_tau2, d2term_dln_tau_dln_delta, ddamping_exponent_dln_delta, ddamping_dln_delta, &
        d2damping_dln_delta2, delta, tau, two_times_delta, ddelta_dln_delta_pow2, dtau_dln_tau_pow2, epsilon, &
        delta_minus_epsilon, eta, gamma_value, tau_minus_gamma, beta, dexponent_dln_delta, dexponent_dln_tau, &
        d2exponent_dln_delta2, d2exponent_dln_tau2
    real(dp), dimension(n) :: place
    real(dp), dimension(n, n) :: pair_damped_first, pair_damped_end, damped_terms, ddamped_terms_dln_delta, &
        ddamped_terms_dln_tau, d2damped_terms_dln_delta2, d2damped_terms_dln_tau2, &
        d2damped_terms_dln_tau_dln_delta, pair_gaussian_first, pair_gaussian_end, gaussian_terms, &
        dgaussian_terms_dln_delta, dgaussian_terms_dln_tau, d2gaussian_terms_dln_delta2, &
        d2gaussian_terms_dln_tau2, d2gaussian_terms_dln_tau_dln_delta, pair_gerg_first, pair_gerg_end, &
        gerg_terms, dgerg_terms_dln_delta, dgerg_terms_dln_tau, d2gerg_terms_dln_delta2, &
        d2gerg_terms_dln_tau2, d2gerg_terms_dln_tau_dln_delta, pair_polynomial_first, pair_polynomial_end, &
        polynomial_terms, dpolynomial_terms_dln_delta, dpolynomial_terms_dln_tau, &
        d2polynomial_terms_dln_delta2, d2polynomial_terms_dln_tau2, d2polynomial_terms_dln_tau_dln_delta

    do i = 1, n
      place(i) = PLACE_OF(gases(i))
    end do
    do i = 1, n
      do j = 1, n
        pair_damped_first(j, i) = PAIR_DAMPED_FIRST_OF(int(8.0_dp*place(i) + place(j)))
        pair_damped_end(j, i) = PAIR_DAMPED_END_OF(int(8.0_dp*place(i) + place(j)))
      end do
    end do
    do i = 1, n
      do j = 1, n
        damped_terms(j, i) = 0.0_dp
        ddamped_terms_dln_delta(j, i) = 0.0_dp
        ddamped_terms_dln_tau(j, i) = 0.0_dp
        d2damped_terms_dln_delta2(j, i) = 0.0_dp
        d2damped_terms_dln_tau2(j, i) = 0.0_dp
        d2damped_terms_dln_tau_dln_delta(j, i) = 0.0_dp
      end do
    end do
    do i = 1, n
      do j = 1, i - 1
        do pair_damped_row = int(pair_damped_first(j, i)), int(pair_damped_end(j, i)) - 1
          l_value = PAIR_DAMPED_L_OF(pair_damped_row)
          damping_exponent_exp = exp(l_value*ln_delta)
          damping_exponent = -damping_exponent_exp
          damping = exp(damping_exponent)
          terms_first = PAIR_DAMPED_TERMS_FIRST_OF(pair_damped_row)
          terms_end = PAIR_DAMPED_TERMS_END_OF(pair_damped_row)
          group = 0.0_dp
          dgroup_dln_delta = 0.0_dp
          dgroup_dln_tau = 0.0_dp
          d2group_dln_delta2 = 0.0_dp
          d2group_dln_tau2 = 0.0_dp
          d2group_dln_tau_dln_delta = 0.0_dp
          do pair_damped_terms_row = int(terms_first), int(terms_end) - 1
            d = PAIR_DAMPED_TERMS_D_OF(pair_damped_terms_row)
            t = PAIR_DAMPED_TERMS_T_OF(pair_damped_terms_row)
            exponent = d*ln_delta + t*ln_tau
            exp_exponent = exp(exponent)
            n_value = PAIR_DAMPED_TERMS_N_OF(pair_damped_terms_row)
            term = n_value*exp_exponent
            dterm_dln_delta = d*n_value*exp_exponent
            dterm_dln_tau = n_value*t*exp_exponent
            d2term_dln_delta2 = d*d*n_value*exp_exponent
            d2term_dln_tau2 = t*t*n_value*exp_exponent
            d2term_dln_tau_dln_delta = d*n_value*t*exp_exponent
            group = group + (term)
            dgroup_dln_delta = dgroup_dln_delta + (dterm_dln_delta)
            dgroup_dln_tau = dgroup_dln_tau + (dterm_dln_tau)
            d2group_dln_delta2 = d2group_dln_delta2 + (d2term_dln_delta2)
            d2group_dln_tau2 = d2group_dln_tau2 + (d2term_dln_tau2)
            d2group_dln_tau_dln_delta = d2group_dln_tau_dln_delta + (d2term_dln_tau_dln_delta)
          end do
          ddamping_exponent_dln_delta = -l_value*damping_exponent_exp
          ddamping_dln_delta = damping*ddamping_exponent_dln_delta
          d2damping_dln_delta2 = ddamping_exponent_dln_delta*ddamping_exponent_dln_delta*damping - &
              l_value*l_value*damping_exponent_exp*damping
          damped_terms(j, i) = damped_terms(j, i) + (damping*group)
          ddamped_terms_dln_delta(j, i) = ddamped_terms_dln_delta(j, i) + (damping*dgroup_dln_delta + &
              ddamping_dln_delta*group)
          ddamped_terms_dln_tau(j, i) = ddamped_terms_dln_tau(j, i) + (damping*dgroup_dln_tau)
          d2damped_terms_dln_delta2(j, i) = d2damped_terms_dln_delta2(j, i) + (d2damping_dln_delta2*group + &
              d2group_dln_delta2*damping + 2.0_dp*ddamping_dln_delta*dgroup_dln_delta)
          d2damped_terms_dln_tau2(j, i) = d2damped_terms_dln_tau2(j, i) + (d2group_dln_tau2*damping)
          d2damped_terms_dln_tau_dln_delta(j, i) = d2damped_terms_dln_tau_dln_delta(j, i) + &
              (d2group_dln_tau_dln_delta*damping + ddamping_dln_delta*dgroup_dln_tau)
        end do
        damped_terms(i, j) = damped_terms(j, i)
        ddamped_terms_dln_delta(i, j) = ddamped_terms_dln_delta(j, i)
        ddamped_terms_dln_tau(i, j) = ddamped_terms_dln_tau(j, i)
        d2damped_terms_dln_delta2(i, j) = d2damped_terms_dln_delta2(j, i)
        d2damped_terms_dln_tau2(i, j) = d2damped_terms_dln_tau2(j, i)
        d2damped_terms_dln_tau_dln_delta(i, j) = d2damped_terms_dln_tau_dln_delta(j, i)
      end do
    end do
    delta = exp(ln_delta)
    tau = exp(ln_tau)
    two_times_delta = 2.0_dp*delta
    ddelta_dln_delta_pow2 = delta*delta
    dtau_dln_tau_pow2 = tau*tau
    do i = 1, n
      do j = 1, n
        pair_gaussian_first(j, i) = PAIR_GAUSSIAN_FIRST_OF(int(8.0_dp*place(i) + place(j)))
        pair_gaussian_end(j, i) = PAIR_GAUSSIAN_END_OF(int(8.0_dp*place(i) + place(j)))
      end do
    end do
    do i = 1, n
      do j = 1, n
        gaussian_terms(j, i) = 0.0_dp
        dgaussian_terms_dln_delta(j, i) = 0.0_dp
        dgaussian_terms_dln_tau(j, i) = 0.0_dp
        d2gaussian_terms_dln_delta2(j, i) = 0.0_dp
        d2gaussian_terms_dln_tau2(j, i) = 0.0_dp
        d2gaussian_terms_dln_tau_dln_delta(j, i) = 0.0_dp
      end do
    end do
    do i = 1, n
      do j = 1, i - 1
        do pair_gaussian_row = int(pair_gaussian_first(j, i)), int(pair_gaussian_end(j, i)) - 1
          d = PAIR_GAUSSIAN_D_OF(pair_gaussian_row)
          t = PAIR_GAUSSIAN_T_OF(pair_gaussian_row)
          epsilon = PAIR_GAUSSIAN_EPSILON_OF(pair_gaussian_row)
          delta_minus_epsilon = delta - epsilon
          eta = PAIR_GAUSSIAN_ETA_OF(pair_gaussian_row)
          gamma_value = PAIR_GAUSSIAN_GAMMA_OF(pair_gaussian_row)
          tau_minus_gamma = tau - gamma_value
          beta = PAIR_GAUSSIAN_BETA_OF(pair_gaussian_row)
          exponent = d*ln_delta + t*ln_tau - eta*delta_minus_epsilon*delta_minus_epsilon - &
              beta*tau_minus_gamma*tau_minus_gamma
          exp_exponent = exp(exponent)
          n_value = PAIR_GAUSSIAN_N_OF(pair_gaussian_row)
          term = n_value*exp_exponent
          dexponent_dln_delta = d - eta*(two_times_delta - 2.0_dp*epsilon)*delta
          dterm_dln_delta = n_value*dexponent_dln_delta*exp_exponent
          dexponent_dln_tau = t - beta*(2.0_dp*tau - 2.0_dp*gamma_value)*tau
          dterm_dln_tau = n_value*dexponent_dln_tau*exp_exponent
          d2exponent_dln_delta2 = -2.0_dp*eta*ddelta_dln_delta_pow2 - eta*(two_times_delta - &
              2.0_dp*epsilon)*delta
          d2term_dln_delta2 = n_value*dexponent_dln_delta*dexponent_dln_delta*exp_exponent + &
              n_value*d2exponent_dln_delta2*exp_exponent
          d2exponent_dln_tau2 = -2.0_dp*beta*dtau_dln_tau_pow2 - beta*(2.0_dp*tau - 2.0_dp*gamma_value)*tau
          d2term_dln_tau2 = n_value*dexponent_dln_tau*dexponent_dln_tau*exp_exponent + &
              n_value*d2exponent_dln_tau2*exp_exponent
          d2term_dln_tau_dln_delta = n_value*dexponent_dln_delta*dexponent_dln_tau*exp_exponent
          gaussian_terms(j, i) = gaussian_terms(j, i) + (term)
          dgaussian_terms_dln_delta(j, i) = dgaussian_terms_dln_delta(j, i) + (dterm_dln_delta)
          dgaussian_terms_dln_tau(j, i) = dgaussian_terms_dln_tau(j, i) + (dterm_dln_tau)
          d2gaussian_terms_dln_delta2(j, i) = d2gaussian_terms_dln_delta2(j, i) + (d2term_dln_delta2)
          d2gaussian_terms_dln_tau2(j, i) = d2gaussian_terms_dln_tau2(j, i) + (d2term_dln_tau2)
          d2gaussian_terms_dln_tau_dln_delta(j, i) = d2gaussian_terms_dln_tau_dln_delta(j, i) + &
              (d2term_dln_tau_dln_delta)
        end do
        gaussian_terms(i, j) = gaussian_terms(j, i)
        dgaussian_terms_dln_delta(i, j) = dgaussian_terms_dln_delta(j, i)
        dgaussian_terms_dln_tau(i, j) = dgaussian_terms_dln_tau(j, i)
        d2gaussian_terms_dln_delta2(i, j) = d2gaussian_terms_dln_delta2(j, i)
        d2gaussian_terms_dln_tau2(i, j) = d2gaussian_terms_dln_tau2(j, i)
        d2gaussian_terms_dln_tau_dln_delta(i, j) = d2gaussian_terms_dln_tau_dln_delta(j, i)
      end do
    end do
    do i = 1, n
      do j = 1, n
        pair_gerg_first(j, i) = PAIR_GERG_FIRST_OF(int(8.0_dp*place(i) + place(j)))
        pair_gerg_end(j, i) = PAIR_GERG_END_OF(int(8.0_dp*place(i) + place(j)))
      end do
    end do
    do i = 1, n
      do j = 1, n
        gerg_terms(j, i) = 0.0_dp
        dgerg_terms_dln_delta(j, i) = 0.0_dp
        dgerg_terms_dln_tau(j, i) = 0.0_dp
        d2gerg_terms_dln_delta2(j, i) = 0.0_dp
        d2gerg_terms_dln_tau2(j, i) = 0.0_dp
        d2gerg_terms_dln_tau_dln_delta(j, i) = 0.0_dp
      end do
    end do
    do i = 1, n
      do j = 1, i - 1
        do pair_gerg_row = int(pair_gerg_first(j, i)), int(pair_gerg_end(j, i)) - 1
          d = PAIR_GERG_D_OF(pair_gerg_row)
          t = PAIR_GERG_T_OF(pair_gerg_row)
          gamma_value = PAIR_GERG_GAMMA_OF(pair_gerg_row)
          beta = PAIR_GERG_BETA_OF(pair_gerg_row)
          epsilon = PAIR_GERG_EPSILON_OF(pair_gerg_row)
          delta_minus_epsilon = delta - epsilon
          eta = PAIR_GERG_ETA_OF(pair_gerg_row)
          exponent = d*ln_delta + t*ln_tau - beta*(delta - gamma_value) - &
              eta*delta_minus_epsilon*delta_minus_epsilon
          exp_exponent = exp(exponent)
          n_value = PAIR_GERG_N_OF(pair_gerg_row)
          term = n_value*exp_exponent
          dexponent_dln_delta = d - beta*delta - eta*(two_times_delta - 2.0_dp*epsilon)*delta
          dterm_dln_delta = n_value*dexponent_dln_delta*exp_exponent
          dterm_dln_tau = n_value*t*exp_exponent
          d2exponent_dln_delta2 = -beta*delta - 2.0_dp*eta*ddelta_dln_delta_pow2 - eta*(two_times_delta - &
              2.0_dp*epsilon)*delta
          d2term_dln_delta2 = n_value*dexponent_dln_delta*dexponent_dln_delta*exp_exponent + &
              n_value*d2exponent_dln_delta2*exp_exponent
          d2term_dln_tau2 = t*t*n_value*exp_exponent
          d2term_dln_tau_dln_delta = n_value*t*dexponent_dln_delta*exp_exponent
          gerg_terms(j, i) = gerg_terms(j, i) + (term)
          dgerg_terms_dln_delta(j, i) = dgerg_terms_dln_delta(j, i) + (dterm_dln_delta)
          dgerg_terms_dln_tau(j, i) = dgerg_terms_dln_tau(j, i) + (dterm_dln_tau)
          d2gerg_terms_dln_delta2(j, i) = d2gerg_terms_dln_delta2(j, i) + (d2term_dln_delta2)
          d2gerg_terms_dln_tau2(j, i) = d2gerg_terms_dln_tau2(j, i) + (d2term_dln_tau2)
          d2gerg_terms_dln_tau_dln_delta(j, i) = d2gerg_terms_dln_tau_dln_delta(j, i) + &
              (d2term_dln_tau_dln_delta)
        end do
        gerg_terms(i, j) = gerg_terms(j, i)
        dgerg_terms_dln_delta(i, j) = dgerg_terms_dln_delta(j, i)
        dgerg_terms_dln_tau(i, j) = dgerg_terms_dln_tau(j, i)
        d2gerg_terms_dln_delta2(i, j) = d2gerg_terms_dln_delta2(j, i)
        d2gerg_terms_dln_tau2(i, j) = d2gerg_terms_dln_tau2(j, i)
        d2gerg_terms_dln_tau_dln_delta(i, j) = d2gerg_terms_dln_tau_dln_delta(j, i)
      end do
    end do
    do i = 1, n
      do j = 1, n
        pair_polynomial_first(j, i) = PAIR_POLYNOMIAL_FIRST_OF(int(8.0_dp*place(i) + place(j)))
        pair_polynomial_end(j, i) = PAIR_POLYNOMIAL_END_OF(int(8.0_dp*place(i) + place(j)))
      end do
    end do
    do i = 1, n
      do j = 1, n
        polynomial_terms(j, i) = 0.0_dp
        dpolynomial_terms_dln_delta(j, i) = 0.0_dp
        dpolynomial_terms_dln_tau(j, i) = 0.0_dp
        d2polynomial_terms_dln_delta2(j, i) = 0.0_dp
        d2polynomial_terms_dln_tau2(j, i) = 0.0_dp
        d2polynomial_terms_dln_tau_dln_delta(j, i) = 0.0_dp
      end do
    end do
    do i = 1, n
      do j = 1, i - 1
        do pair_polynomial_row = int(pair_polynomial_first(j, i)), int(pair_polynomial_end(j, i)) - 1
          d = PAIR_POLYNOMIAL_D_OF(pair_polynomial_row)
          t = PAIR_POLYNOMIAL_T_OF(pair_polynomial_row)
          exponent = d*ln_delta + t*ln_tau
          exp_exponent = exp(exponent)
          n_value = PAIR_POLYNOMIAL_N_OF(pair_polynomial_row)
          term = n_value*exp_exponent
          dterm_dln_delta = d*n_value*exp_exponent
          dterm_dln_tau = n_value*t*exp_exponent
          d2term_dln_delta2 = d*d*n_value*exp_exponent
          d2term_dln_tau2 = t*t*n_value*exp_exponent
          d2term_dln_tau_dln_delta = d*n_value*t*exp_exponent
          polynomial_terms(j, i) = polynomial_terms(j, i) + (term)
          dpolynomial_terms_dln_delta(j, i) = dpolynomial_terms_dln_delta(j, i) + (dterm_dln_delta)
          dpolynomial_terms_dln_tau(j, i) = dpolynomial_terms_dln_tau(j, i) + (dterm_dln_tau)
          d2polynomial_terms_dln_delta2(j, i) = d2polynomial_terms_dln_delta2(j, i) + (d2term_dln_delta2)
          d2polynomial_terms_dln_tau2(j, i) = d2polynomial_terms_dln_tau2(j, i) + (d2term_dln_tau2)
          d2polynomial_terms_dln_tau_dln_delta(j, i) = d2polynomial_terms_dln_tau_dln_delta(j, i) + &
              (d2term_dln_tau_dln_delta)
        end do
        polynomial_terms(i, j) = polynomial_terms(j, i)
        dpolynomial_terms_dln_delta(i, j) = dpolynomial_terms_dln_delta(j, i)
        dpolynomial_terms_dln_tau(i, j) = dpolynomial_terms_dln_tau(j, i)
        d2polynomial_terms_dln_delta2(i, j) = d2polynomial_terms_dln_delta2(j, i)
        d2polynomial_terms_dln_tau2(i, j) = d2polynomial_terms_dln_tau2(j, i)
        d2polynomial_terms_dln_tau_dln_delta(i, j) = d2polynomial_terms_dln_tau_dln_delta(j, i)
      end do
    end do
    do i = 1, n
      do j = 1, n
        departure(j, i) = (damped_terms(j, i) + gaussian_terms(j, i) + gerg_terms(j, i) + polynomial_terms(j, &
            i))
        ddeparture_dln_delta(j, i) = (ddamped_terms_dln_delta(j, i) + dgaussian_terms_dln_delta(j, i) + &
            dgerg_terms_dln_delta(j, i) + dpolynomial_terms_dln_delta(j, i))
        ddeparture_dln_tau(j, i) = (ddamped_terms_dln_tau(j, i) + dgaussian_terms_dln_tau(j, i) + &
            dgerg_terms_dln_tau(j, i) + dpolynomial_terms_dln_tau(j, i))
        d2departure_dln_delta2(j, i) = (d2damped_terms_dln_delta2(j, i) + d2gaussian_terms_dln_delta2(j, i) + &
            d2gerg_terms_dln_delta2(j, i) + d2polynomial_terms_dln_delta2(j, i))
        d2departure_dln_tau2(j, i) = (d2damped_terms_dln_tau2(j, i) + d2gaussian_terms_dln_tau2(j, i) + &
            d2gerg_terms_dln_tau2(j, i) + d2polynomial_terms_dln_tau2(j, i))
        d2departure_dln_tau_dln_delta(j, i) = (d2damped_terms_dln_tau_dln_delta(j, i) + &
            d2gaussian_terms_dln_tau_dln_delta(j, i) + d2gerg_terms_dln_tau_dln_delta(j, i) + &
            d2polynomial_terms_dln_tau_dln_delta(j, i))
      end do
    end do
  end subroutine departure_functions
end module gassol_eos_cg_2021
