! Generated from derivations/fluids/envelopes.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py envelopes
! The bubble and dew points of a CO2 stream by EOS-CG-2021, and its phase envelope.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_envelopes
  use gassol_internal
  implicit none
  private
  public :: envelopes_bubble_point
  public :: envelopes_dew_point
  public :: envelopes_envelope_point

  real(dp), parameter :: PLACE_OF(0:16) = [nan, nan, 3.0_dp, nan, nan, 4.0_dp, nan, 1.0_dp, 2.0_dp, 6.0_dp, &
      0.0_dp, 7.0_dp, 5.0_dp, nan, nan, nan, nan]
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
  real(dp), parameter :: A_KR_OF(0:16) = [nan, nan, 27.6_dp, nan, nan, 40.86_dp, nan, 29.69_dp, 27.75_dp, &
      26.9_dp, 0.0_dp, 0.0_dp, 22.82_dp, nan, nan, nan, nan]
  real(dp), parameter :: PAIR_DAMPED_L_OF_PART1(4) = [1.0_dp, 1.0_dp, 2.0_dp, 1.0_dp]
  real(dp), parameter :: PAIR_DAMPED_L_OF(0:3) = [PAIR_DAMPED_L_OF_PART1]
  real(dp), parameter :: PAIR_DAMPED_TERMS_N_OF_PART1(8) = [0.2734_dp, 2.393_dp, -1.659_dp, -0.268_dp, &
      -0.502_dp, 0.323_dp, -0.914_dp, 0.36_dp]
  real(dp), parameter :: PAIR_DAMPED_TERMS_N_OF(0:7) = [PAIR_DAMPED_TERMS_N_OF_PART1]
  real(dp), parameter :: PAIR_DAMPED_TERMS_D_OF_PART1(8) = [2.0_dp, 4.0_dp, 1.0_dp, 2.0_dp, 1.0_dp, 2.0_dp, &
      1.0_dp, 2.0_dp]
  real(dp), parameter :: PAIR_DAMPED_TERMS_D_OF(0:7) = [PAIR_DAMPED_TERMS_D_OF_PART1]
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
  real(dp), parameter :: PAIR_GAUSSIAN_N_OF_PART1(16) = [-4.835_dp, 12.38_dp, -2.65_dp, -3.3_dp, 26.46_dp, &
      -1.213_dp, 2.976_dp, 5.084_dp, -3.866_dp, -5.474_dp, -2.45_dp, 4.462_dp, -0.972_dp, -2.07_dp, -2.59_dp, &
      4.35_dp]
  real(dp), parameter :: PAIR_GAUSSIAN_N_OF(0:15) = [PAIR_GAUSSIAN_N_OF_PART1]
  real(dp), parameter :: PAIR_GAUSSIAN_D_OF_PART1(16) = [1.0_dp, 2.0_dp, 3.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, &
      1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 2.0_dp, 3.0_dp, 1.0_dp, 1.0_dp, 2.0_dp]
  real(dp), parameter :: PAIR_GAUSSIAN_D_OF(0:15) = [PAIR_GAUSSIAN_D_OF_PART1]
  real(dp), parameter :: PAIR_GAUSSIAN_T_OF_PART1(16) = [1.95_dp, 0.31_dp, 1.412_dp, 2.28_dp, 2.53_dp, &
      4.38_dp, 2.939_dp, 0.694_dp, 2.329_dp, 1.066_dp, 0.05_dp, 0.254_dp, 0.41_dp, 2.63_dp, 0.585_dp, &
      0.091_dp]
  real(dp), parameter :: PAIR_GAUSSIAN_T_OF(0:15) = [PAIR_GAUSSIAN_T_OF_PART1]
  real(dp), parameter :: PAIR_GAUSSIAN_EPSILON_OF_PART1(16) = [0.52_dp, 0.15_dp, 0.24_dp, 0.15_dp, 0.109_dp, &
      2.596_dp, 2.51_dp, 0.39_dp, 2.51_dp, 1.22_dp, 1.36_dp, 1.44_dp, 1.69_dp, 1.53_dp, 1.38_dp, 0.773_dp]
  real(dp), parameter :: PAIR_GAUSSIAN_EPSILON_OF(0:15) = [PAIR_GAUSSIAN_EPSILON_OF_PART1]
  real(dp), parameter :: PAIR_GAUSSIAN_ETA_OF_PART1(16) = [0.58_dp, 0.2_dp, 0.292_dp, 0.12_dp, 0.385_dp, &
      0.295_dp, 1.86_dp, 0.03_dp, 1.85_dp, 0.13_dp, 0.83_dp, 0.34_dp, 0.57_dp, 0.44_dp, 0.647_dp, 0.344_dp]
  real(dp), parameter :: PAIR_GAUSSIAN_ETA_OF(0:15) = [PAIR_GAUSSIAN_ETA_OF_PART1]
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
  real(dp), parameter :: PAIR_GERG_N_OF_PART1(18) = [-1.137403208227_dp, 0.76580544237358_dp, &
      0.0042638000926819_dp, 0.17673538204534_dp, 3.5217_dp, -2.831_dp, -1.406_dp, 0.864_dp, &
      0.040989274005848_dp, -0.24338019772494_dp, 0.23855347281124_dp, -0.034800214576142_dp, &
      -0.13333813013896_dp, -0.011993694974627_dp, 0.069243379775168_dp, -0.31022508148249_dp, &
      0.24495491753226_dp, 0.22369816716981_dp]
  real(dp), parameter :: PAIR_GERG_N_OF(0:17) = [PAIR_GERG_N_OF_PART1]
  real(dp), parameter :: PAIR_GERG_D_OF_PART1(18) = [1.0_dp, 1.0_dp, 1.0_dp, 2.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, &
      2.0_dp, 1.0_dp, 2.0_dp, 3.0_dp, 1.0_dp, 2.0_dp, 2.0_dp, 2.0_dp, 2.0_dp, 2.0_dp, 3.0_dp]
  real(dp), parameter :: PAIR_GERG_D_OF(0:17) = [PAIR_GERG_D_OF_PART1]
  real(dp), parameter :: PAIR_GERG_T_OF_PART1(18) = [3.2_dp, 2.5_dp, 8.0_dp, 3.75_dp, 1.9_dp, 1.57_dp, &
      2.73_dp, 1.08_dp, 3.95_dp, 7.95_dp, 8.0_dp, 7.85_dp, 5.4_dp, 0.0_dp, 0.75_dp, 2.8_dp, 4.45_dp, 4.25_dp]
  real(dp), parameter :: PAIR_GERG_T_OF(0:17) = [PAIR_GERG_T_OF_PART1]
  real(dp), parameter :: PAIR_GERG_EPSILON_OF_PART1(18) = [0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.65_dp, 0.727_dp, &
      0.648_dp, 0.706_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp]
  real(dp), parameter :: PAIR_GERG_EPSILON_OF(0:17) = [PAIR_GERG_EPSILON_OF_PART1]
  real(dp), parameter :: PAIR_GERG_ETA_OF_PART1(18) = [0.25_dp, 0.25_dp, 0.0_dp, 0.0_dp, 1.243_dp, 1.072_dp, &
      1.465_dp, 0.946_dp, 1.0_dp, 0.5_dp, 0.0_dp, 1.0_dp, 1.0_dp, 0.25_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp]
  real(dp), parameter :: PAIR_GERG_ETA_OF(0:17) = [PAIR_GERG_ETA_OF_PART1]
  real(dp), parameter :: PAIR_GERG_GAMMA_OF_PART1(18) = [0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, &
      0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp]
  real(dp), parameter :: PAIR_GERG_GAMMA_OF(0:17) = [PAIR_GERG_GAMMA_OF_PART1]
  real(dp), parameter :: PAIR_GERG_BETA_OF_PART1(18) = [0.75_dp, 1.0_dp, 2.0_dp, 3.0_dp, 1.208_dp, 0.82_dp, &
      1.527_dp, 0.86_dp, 1.0_dp, 2.0_dp, 3.0_dp, 1.0_dp, 1.0_dp, 2.5_dp, 3.0_dp, 3.0_dp, 3.0_dp, 3.0_dp]
  real(dp), parameter :: PAIR_GERG_BETA_OF(0:17) = [PAIR_GERG_BETA_OF_PART1]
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
  real(dp), parameter :: PAIR_POLYNOMIAL_N_OF_PART1(17) = [0.28661625028399_dp, -0.10919833861247_dp, &
      -0.0656_dp, 0.0237_dp, 3.56_dp, -1.036_dp, -0.10859387354942_dp, 0.080228576727389_dp, &
      -0.0093303985115717_dp, 1.861_dp, -4.017_dp, -0.0098038985517335_dp, 0.00042487270143005_dp, 1.28_dp, &
      -0.774_dp, -0.521_dp, -0.387_dp]
  real(dp), parameter :: PAIR_POLYNOMIAL_N_OF(0:16) = [PAIR_POLYNOMIAL_N_OF_PART1]
  real(dp), parameter :: PAIR_POLYNOMIAL_D_OF_PART1(17) = [2.0_dp, 3.0_dp, 2.0_dp, 3.0_dp, 1.0_dp, 2.0_dp, &
      1.0_dp, 2.0_dp, 3.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 4.0_dp, 1.0_dp, 2.0_dp, 1.0_dp, 2.0_dp]
  real(dp), parameter :: PAIR_POLYNOMIAL_D_OF(0:16) = [PAIR_POLYNOMIAL_D_OF_PART1]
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
  real(dp), parameter :: DAMPED_L_OF_PART1(27) = [1.0_dp, 2.0_dp, 3.0_dp, 4.0_dp, 5.0_dp, 6.0_dp, 1.0_dp, &
      2.0_dp, 3.0_dp, 4.0_dp, 2.0_dp, 4.0_dp, 1.0_dp, 2.0_dp, 3.0_dp, 4.0_dp, 1.0_dp, 1.0_dp, 2.0_dp, 3.0_dp, &
      4.0_dp, 1.0_dp, 2.0_dp, 3.0_dp, 1.0_dp, 2.0_dp, 3.0_dp]
  real(dp), parameter :: DAMPED_L_OF(0:26) = [DAMPED_L_OF_PART1]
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
  real(dp), parameter :: GAUSSIAN_GAMMA_OF_PART1(22) = [1.16_dp, 1.19_dp, 1.19_dp, 1.25_dp, 1.22_dp, 1.16_dp, &
      1.16_dp, 1.13_dp, 1.25_dp, 1.11_dp, 1.14_dp, 1.17_dp, 1.11_dp, 0.7164_dp, 1.3444_dp, 1.4517_dp, &
      0.7204_dp, 1.5445_dp, 1.07_dp, 1.11_dp, 1.11_dp, 1.11_dp]
  real(dp), parameter :: GAUSSIAN_GAMMA_OF(0:21) = [GAUSSIAN_GAMMA_OF_PART1]
  real(dp), parameter :: GAUSSIAN_BETA_OF_PART1(22) = [325.0_dp, 300.0_dp, 300.0_dp, 275.0_dp, 275.0_dp, &
      325.0_dp, 325.0_dp, 300.0_dp, 275.0_dp, 250.0_dp, 375.0_dp, 300.0_dp, 225.0_dp, 0.171_dp, 0.2245_dp, &
      0.1304_dp, 0.2785_dp, 0.3967_dp, 200.0_dp, 250.0_dp, 250.0_dp, 250.0_dp]
  real(dp), parameter :: GAUSSIAN_BETA_OF(0:21) = [GAUSSIAN_BETA_OF_PART1]
  real(dp), parameter :: GAUSSIAN_T_OF_PART1(22) = [1.0_dp, 0.0_dp, 1.0_dp, 3.0_dp, 3.0_dp, 0.0_dp, 1.0_dp, &
      2.0_dp, 3.0_dp, 3.0_dp, 1.0_dp, 0.0_dp, 0.0_dp, 4.187_dp, 5.646_dp, 0.791_dp, 7.249_dp, 2.986_dp, &
      2.0_dp, 0.0_dp, 1.0_dp, 2.0_dp]
  real(dp), parameter :: GAUSSIAN_T_OF(0:21) = [GAUSSIAN_T_OF_PART1]
  real(dp), parameter :: GAUSSIAN_N_OF_PART1(22) = [-213.654886883_dp, 26641.5691493_dp, -24027.2122046_dp, &
      -283.41603424_dp, 212.472844002_dp, 19.6688194015_dp, -20.911560073_dp, 0.0167788306989_dp, &
      2627.67566274_dp, 0.0058552454482774_dp, -0.69251908270028_dp, 1.5315490030516_dp, &
      -0.0027380447449783_dp, -0.0211716_dp, 0.0226312_dp, 0.032187_dp, -0.0231752_dp, 0.0557346_dp, &
      9.324799946e-05_dp, -6.287171518_dp, 12.71069467_dp, -6.423953466_dp]
  real(dp), parameter :: GAUSSIAN_N_OF(0:21) = [GAUSSIAN_N_OF_PART1]
  real(dp), parameter :: GAUSSIAN_D_OF_PART1(22) = [2.0_dp, 2.0_dp, 2.0_dp, 3.0_dp, 3.0_dp, 1.0_dp, 1.0_dp, &
      3.0_dp, 2.0_dp, 2.0_dp, 1.0_dp, 2.0_dp, 3.0_dp, 2.0_dp, 1.0_dp, 3.0_dp, 1.0_dp, 1.0_dp, 2.0_dp, 0.0_dp, &
      0.0_dp, 0.0_dp]
  real(dp), parameter :: GAUSSIAN_D_OF(0:21) = [GAUSSIAN_D_OF_PART1]
  real(dp), parameter :: GAUSSIAN_EPSILON_OF_PART1(22) = [1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, &
      1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.506_dp, 0.156_dp, 1.736_dp, 0.67_dp, &
      1.662_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp]
  real(dp), parameter :: GAUSSIAN_EPSILON_OF(0:21) = [GAUSSIAN_EPSILON_OF_PART1]
  real(dp), parameter :: GAUSSIAN_ETA_OF_PART1(22) = [25.0_dp, 25.0_dp, 25.0_dp, 15.0_dp, 20.0_dp, 20.0_dp, &
      20.0_dp, 15.0_dp, 25.0_dp, 20.0_dp, 20.0_dp, 20.0_dp, 20.0_dp, 1.685_dp, 0.489_dp, 0.103_dp, 2.506_dp, &
      1.607_dp, 20.0_dp, 40.0_dp, 40.0_dp, 40.0_dp]
  real(dp), parameter :: GAUSSIAN_ETA_OF(0:21) = [GAUSSIAN_ETA_OF_PART1]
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
  real(dp), parameter :: NONANALYTIC_D_OF_PART1(3) = [275.0_dp, 275.0_dp, 275.0_dp]
  real(dp), parameter :: NONANALYTIC_D_OF(0:2) = [NONANALYTIC_D_OF_PART1]
  real(dp), parameter :: NONANALYTIC_N_OF_PART1(3) = [-0.666422765408_dp, 0.726086323499_dp, &
      0.0550686686128_dp]
  real(dp), parameter :: NONANALYTIC_N_OF(0:2) = [NONANALYTIC_N_OF_PART1]
  real(dp), parameter :: NONANALYTIC_FIRST_OF(0:16) = [nan, nan, 3.0_dp, nan, nan, 3.0_dp, nan, 3.0_dp, &
      3.0_dp, 3.0_dp, 0.0_dp, 3.0_dp, 3.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: NONANALYTIC_END_OF(0:16) = [nan, nan, 3.0_dp, nan, nan, 3.0_dp, nan, 3.0_dp, 3.0_dp, &
      3.0_dp, 3.0_dp, 3.0_dp, 3.0_dp, nan, nan, nan, nan]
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
  real(dp), parameter :: POLYNOMIAL_D_OF_PART1(70) = [1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 2.0_dp, 2.0_dp, 3.0_dp, &
      1.0_dp, 1.0_dp, 2.0_dp, 2.0_dp, 3.0_dp, 3.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 2.0_dp, 2.0_dp, 2.0_dp, 3.0_dp, &
      3.0_dp, 3.0_dp, 6.0_dp, 7.0_dp, 7.0_dp, 8.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 2.0_dp, 2.0_dp, &
      2.0_dp, 2.0_dp, 3.0_dp, 3.0_dp, 4.0_dp, 1.0_dp, 4.0_dp, 1.0_dp, 1.0_dp, 2.0_dp, 2.0_dp, 3.0_dp, 1.0_dp, &
      1.0_dp, 1.0_dp, 2.0_dp, 2.0_dp, 2.0_dp, 2.0_dp, 3.0_dp, 4.0_dp, 4.0_dp, 8.0_dp, 9.0_dp, 10.0_dp, &
      1.0_dp, 1.0_dp, 1.0_dp, 2.0_dp, 3.0_dp, 7.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 2.0_dp, 3.0_dp, 7.0_dp]
  real(dp), parameter :: POLYNOMIAL_D_OF(0:69) = [POLYNOMIAL_D_OF_PART1]
  real(dp), parameter :: POLYNOMIAL_FIRST_OF(0:16) = [nan, nan, 26.0_dp, nan, nan, 38.0_dp, nan, 7.0_dp, &
      13.0_dp, 58.0_dp, 0.0_dp, 64.0_dp, 45.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: POLYNOMIAL_END_OF(0:16) = [nan, nan, 38.0_dp, nan, nan, 45.0_dp, nan, 13.0_dp, &
      26.0_dp, 64.0_dp, 7.0_dp, 70.0_dp, 58.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: MOLAR_MASS_OF(0:16) = [nan, nan, 0.039948_dp, nan, nan, 0.00201588_dp, nan, &
      0.02801348_dp, 0.0319988_dp, 0.0280101_dp, 0.0440098_dp, 0.03408088_dp, 0.0160428_dp, nan, nan, nan, &
      nan]
  real(dp), parameter :: T_TRIPLE_OF(0:16) = [nan, nan, 83.806_dp, nan, nan, 13.957_dp, nan, 63.151_dp, &
      54.361_dp, 68.16_dp, 216.592_dp, 187.7_dp, 90.6941_dp, nan, nan, nan, nan]

contains

  ! The bubble pressure and the first bubble. `outcome` is 0, or says why there is none: 1 it is one phase at
  ! every pressure, 2 the boundary is of the other kind, 3 T is too near the critical temperature, 4 it is
  ! still two phases where the range ends.
  ! Range: up to 700 K and 100 MPa; from 216.592 K if half or more is CO2, and else from the mean of the
  !   triple points
  ! Source: Neumann, Herrig, Bell, Beckmüller, Lemmon, Thol and Span, Int. J. Thermophys. 44 (2023),
  !   doi:10.1007/s10765-023-03263-6
  pure subroutine envelopes_bubble_point(gases, y, T, P_out, y_bubble_out, liquid_density_out, &
      vapor_density_out, delta_out, delta_new_out, outcome_out, status)
    ! gases [a species, such as GASSOL_CO2]: the components; one a component
    integer, intent(in) :: gases(:)
    ! y [1]: mole fraction; one a component
    real(dp), intent(in) :: y(:)
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: P_out  ! Pa
    real(dp), intent(out), optional :: y_bubble_out(:)  ! 1
    real(dp), intent(out), optional :: liquid_density_out  ! kg/m3
    real(dp), intent(out), optional :: vapor_density_out  ! kg/m3
    real(dp), intent(out), optional :: delta_out  ! 1
    real(dp), intent(out), optional :: delta_new_out  ! 1
    real(dp), intent(out), optional :: outcome_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    integer :: n, i, j
    real(dp) :: z_total, outcome, pressure_last, own_last, other_last, kept_if_found, P, M, N_2, v_sum, &
        reducing_volume, rho_r, liquid_density_at_own, liquid_density, M_at_x, N_at_x, v_sum_at_x, &
        reducing_volume_at_x, rho_r_at_x, vapor_density_at_x, vapor_density, delta, delta_new, co2, &
        T_triple_mean, T_low, offenders, y_sum, outside, refused
    real(dp), dimension(size(gases)) :: z_amount, z, x_last, given_share, y_bubble, molar_mass, place, &
        v_sum_row, v_sum_row_at_x, T_triple
    real(dp), dimension(size(gases), size(gases)) :: v_cross, beta_v, v_divisor, v_skew, v_divisor_at_x, &
        v_skew_at_x
    n = size(gases)
    status = GASSOL_OK
    if (n < 1 .or. any(shape(y) /= n) .or. too_short(y_bubble_out, n) .or. .not. (all(known(gases, &
        8100_int64)))) then
      status = GASSOL_BAD_SPECIES
    else if (any(infinite(y)) .or. T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(P_out)) P_out = nan
      if (present(y_bubble_out)) y_bubble_out = nan
      if (present(liquid_density_out)) liquid_density_out = nan
      if (present(vapor_density_out)) vapor_density_out = nan
      if (present(delta_out)) delta_out = nan
      if (present(delta_new_out)) delta_new_out = nan
      if (present(outcome_out)) outcome_out = nan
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
      z(i) = z_amount(i)/z_total
    end do
    call boundary(n, gases, z, T, outcome, pressure_last, own_last, x_last, other_last)
    kept_if_found = merge(1.0_dp, nan, same(outcome, 0.0_dp))
    P = kept_if_found*pressure_last
    do i = 1, n
      given_share(i) = y(i)/z_amount(i)
      y_bubble(i) = given_share(i)*kept_if_found*x_last(i)
      molar_mass(i) = MOLAR_MASS_OF(gases(i))
    end do
    M = 0.0_dp
    do i = 1, n
      M = M + (molar_mass(i)*z(i))
    end do
    N_2 = 0.0_dp
    do i = 1, n
      N_2 = N_2 + (z(i))
    end do
    do i = 1, n
      place(i) = PLACE_OF(gases(i))
    end do
    do i = 1, n
      do j = 1, n
        v_cross(j, i) = V_CROSS_OF(int(8.0_dp*place(i) + place(j)))
        beta_v(j, i) = BETA_V_OF(int(8.0_dp*place(i) + place(j)))
        v_divisor(j, i) = (z(j)/beta_v(j, i) + beta_v(j, i)*z(i))
        v_skew(j, i) = (z(i) + z(j))/v_divisor(j, i)
      end do
    end do
    do i = 1, n
      v_sum_row(i) = 0.0_dp
      do j = 1, n
        v_sum_row(i) = v_sum_row(i) + (v_cross(j, i)*v_skew(j, i)*z(j))
      end do
    end do
    v_sum = 0.0_dp
    do i = 1, n
      v_sum = v_sum + (v_sum_row(i)*z(i))
    end do
    reducing_volume = v_sum/N_2
    rho_r = 1.0_dp/reducing_volume
    liquid_density_at_own = M*own_last*rho_r
    liquid_density = kept_if_found*liquid_density_at_own
    M_at_x = 0.0_dp
    do i = 1, n
      M_at_x = M_at_x + (molar_mass(i)*x_last(i))
    end do
    N_at_x = 0.0_dp
    do i = 1, n
      N_at_x = N_at_x + (x_last(i))
    end do
    do i = 1, n
      do j = 1, n
        v_divisor_at_x(j, i) = (x_last(j)/beta_v(j, i) + beta_v(j, i)*x_last(i))
        v_skew_at_x(j, i) = (x_last(i) + x_last(j))/v_divisor_at_x(j, i)
      end do
    end do
    do i = 1, n
      v_sum_row_at_x(i) = 0.0_dp
      do j = 1, n
        v_sum_row_at_x(i) = v_sum_row_at_x(i) + (v_cross(j, i)*v_skew_at_x(j, i)*x_last(j))
      end do
    end do
    v_sum_at_x = 0.0_dp
    do i = 1, n
      v_sum_at_x = v_sum_at_x + (v_sum_row_at_x(i)*x_last(i))
    end do
    reducing_volume_at_x = v_sum_at_x/N_at_x
    rho_r_at_x = 1.0_dp/reducing_volume_at_x
    vapor_density_at_x = M_at_x*other_last*rho_r_at_x
    vapor_density = kept_if_found*vapor_density_at_x
    delta = kept_if_found*own_last
    delta_new = kept_if_found*other_last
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
    outside = merge(1.0_dp, 0.0_dp, (P > 100000000.0_dp) .or. (T > 700.0_dp) .or. (T < T_low))
    refused = merge(1.0_dp, 0.0_dp, (offenders > 0.0_dp) .or. (abs(y_sum - 1.0_dp) > 0.001_dp))
    if (missing(P)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. any(missing(y)) .or. missing(T) .or. infinite(P)) status &
        = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(P_out)) P_out = kept*P
    if (present(y_bubble_out)) y_bubble_out(:n) = kept*y_bubble
    if (present(liquid_density_out)) liquid_density_out = kept*liquid_density
    if (present(vapor_density_out)) vapor_density_out = kept*vapor_density
    if (present(delta_out)) delta_out = kept*delta
    if (present(delta_new_out)) delta_new_out = kept*delta_new
    if (present(outcome_out)) outcome_out = kept*outcome
  end subroutine envelopes_bubble_point

  ! The dew pressure, the lower where there are two, and the first drop. `outcome` is 0, or says why there is
  ! none: 1 it is one phase at every pressure, 2 the boundary is of the other kind, 3 T is too near the
  ! critical temperature, 4 it is still two phases where the range ends.
  ! Range: up to 700 K and 100 MPa; from 216.592 K if half or more is CO2, and else from the mean of the
  !   triple points
  ! Source: Neumann, Herrig, Bell, Beckmüller, Lemmon, Thol and Span, Int. J. Thermophys. 44 (2023),
  !   doi:10.1007/s10765-023-03263-6
  pure subroutine envelopes_dew_point(gases, y, T, P_out, x_drop_out, vapor_density_out, liquid_density_out, &
      delta_out, delta_new_out, outcome_out, status)
    ! gases [a species, such as GASSOL_CO2]: the components; one a component
    integer, intent(in) :: gases(:)
    ! y [1]: mole fraction; one a component
    real(dp), intent(in) :: y(:)
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: P_out  ! Pa
    real(dp), intent(out), optional :: x_drop_out(:)  ! 1
    real(dp), intent(out), optional :: vapor_density_out  ! kg/m3
    real(dp), intent(out), optional :: liquid_density_out  ! kg/m3
    real(dp), intent(out), optional :: delta_out  ! 1
    real(dp), intent(out), optional :: delta_new_out  ! 1
    real(dp), intent(out), optional :: outcome_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    integer :: n, i, j
    real(dp) :: z_total, outcome, pressure_last, own_last, other_last, kept_if_found, P, M, N_2, v_sum, &
        reducing_volume, rho_r, vapor_density_at_own, vapor_density, M_at_x, N_at_x, v_sum_at_x, &
        reducing_volume_at_x, rho_r_at_x, liquid_density_at_x, liquid_density, delta, delta_new, co2, &
        T_triple_mean, T_low, offenders, y_sum, outside, refused
    real(dp), dimension(size(gases)) :: z_amount, z, x_last, given_share, x_drop, molar_mass, place, &
        v_sum_row, v_sum_row_at_x, T_triple
    real(dp), dimension(size(gases), size(gases)) :: v_cross, beta_v, v_divisor, v_skew, v_divisor_at_x, &
        v_skew_at_x
    n = size(gases)
    status = GASSOL_OK
    if (n < 1 .or. any(shape(y) /= n) .or. too_short(x_drop_out, n) .or. .not. (all(known(gases, &
        8100_int64)))) then
      status = GASSOL_BAD_SPECIES
    else if (any(infinite(y)) .or. T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(P_out)) P_out = nan
      if (present(x_drop_out)) x_drop_out = nan
      if (present(vapor_density_out)) vapor_density_out = nan
      if (present(liquid_density_out)) liquid_density_out = nan
      if (present(delta_out)) delta_out = nan
      if (present(delta_new_out)) delta_new_out = nan
      if (present(outcome_out)) outcome_out = nan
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
      z(i) = z_amount(i)/z_total
    end do
    call boundary_for_dew_point(n, gases, z, T, outcome, pressure_last, own_last, x_last, other_last)
    kept_if_found = merge(1.0_dp, nan, same(outcome, 0.0_dp))
    P = kept_if_found*pressure_last
    do i = 1, n
      given_share(i) = y(i)/z_amount(i)
      x_drop(i) = given_share(i)*kept_if_found*x_last(i)
      molar_mass(i) = MOLAR_MASS_OF(gases(i))
    end do
    M = 0.0_dp
    do i = 1, n
      M = M + (molar_mass(i)*z(i))
    end do
    N_2 = 0.0_dp
    do i = 1, n
      N_2 = N_2 + (z(i))
    end do
    do i = 1, n
      place(i) = PLACE_OF(gases(i))
    end do
    do i = 1, n
      do j = 1, n
        v_cross(j, i) = V_CROSS_OF(int(8.0_dp*place(i) + place(j)))
        beta_v(j, i) = BETA_V_OF(int(8.0_dp*place(i) + place(j)))
        v_divisor(j, i) = (z(j)/beta_v(j, i) + beta_v(j, i)*z(i))
        v_skew(j, i) = (z(i) + z(j))/v_divisor(j, i)
      end do
    end do
    do i = 1, n
      v_sum_row(i) = 0.0_dp
      do j = 1, n
        v_sum_row(i) = v_sum_row(i) + (v_cross(j, i)*v_skew(j, i)*z(j))
      end do
    end do
    v_sum = 0.0_dp
    do i = 1, n
      v_sum = v_sum + (v_sum_row(i)*z(i))
    end do
    reducing_volume = v_sum/N_2
    rho_r = 1.0_dp/reducing_volume
    vapor_density_at_own = M*own_last*rho_r
    vapor_density = kept_if_found*vapor_density_at_own
    M_at_x = 0.0_dp
    do i = 1, n
      M_at_x = M_at_x + (molar_mass(i)*x_last(i))
    end do
    N_at_x = 0.0_dp
    do i = 1, n
      N_at_x = N_at_x + (x_last(i))
    end do
    do i = 1, n
      do j = 1, n
        v_divisor_at_x(j, i) = (x_last(j)/beta_v(j, i) + beta_v(j, i)*x_last(i))
        v_skew_at_x(j, i) = (x_last(i) + x_last(j))/v_divisor_at_x(j, i)
      end do
    end do
    do i = 1, n
      v_sum_row_at_x(i) = 0.0_dp
      do j = 1, n
        v_sum_row_at_x(i) = v_sum_row_at_x(i) + (v_cross(j, i)*v_skew_at_x(j, i)*x_last(j))
      end do
    end do
    v_sum_at_x = 0.0_dp
    do i = 1, n
      v_sum_at_x = v_sum_at_x + (v_sum_row_at_x(i)*x_last(i))
    end do
    reducing_volume_at_x = v_sum_at_x/N_at_x
    rho_r_at_x = 1.0_dp/reducing_volume_at_x
    liquid_density_at_x = M_at_x*other_last*rho_r_at_x
    liquid_density = kept_if_found*liquid_density_at_x
    delta = kept_if_found*own_last
    delta_new = kept_if_found*other_last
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
    outside = merge(1.0_dp, 0.0_dp, (P > 100000000.0_dp) .or. (T > 700.0_dp) .or. (T < T_low))
    refused = merge(1.0_dp, 0.0_dp, (offenders > 0.0_dp) .or. (abs(y_sum - 1.0_dp) > 0.001_dp))
    if (missing(P)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. any(missing(y)) .or. missing(T) .or. infinite(P)) status &
        = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(P_out)) P_out = kept*P
    if (present(x_drop_out)) x_drop_out(:n) = kept*x_drop
    if (present(vapor_density_out)) vapor_density_out = kept*vapor_density
    if (present(liquid_density_out)) liquid_density_out = kept*liquid_density
    if (present(delta_out)) delta_out = kept*delta
    if (present(delta_new_out)) delta_new_out = kept*delta_new
    if (present(outcome_out)) outcome_out = kept*outcome
  end subroutine envelopes_dew_point

  ! The point of the phase envelope next to a guess, and the slopes there along the envelope, in either sense.
  ! The separation is ln(delta tau^2) of the new phase less the stream's: positive at a dew point.
  ! Range: near the envelope
  ! Source: Neumann, Herrig, Bell, Beckmüller, Lemmon, Thol and Span, Int. J. Thermophys. 44 (2023),
  !   doi:10.1007/s10765-023-03263-6
  pure subroutine envelopes_envelope_point(gases, y, T, delta, delta_new, x_new, separation, T_found_out, &
      delta_found_out, delta_new_found_out, x_found_out, P_out, separation_found_out, ln_T_slope_out, &
      ln_delta_slope_out, ln_delta_new_slope_out, ln_x_slope_out, P_slope_out, separation_slope_out, &
      density_out, density_new_out, status)
    ! gases [a species, such as GASSOL_CO2]: the components; one a component
    integer, intent(in) :: gases(:)
    ! y [1]: mole fraction; one a component
    real(dp), intent(in) :: y(:)
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! delta [1]: a guess at the stream's reduced density
    real(dp), intent(in) :: delta
    ! delta_new [1]: a guess at the new phase's
    real(dp), intent(in) :: delta_new
    ! x_new [1]: a guess at the new phase's mole fractions; one a component
    real(dp), intent(in) :: x_new(:)
    ! separation [1]: the separation to hold; with 0, the stream's density is held
    real(dp), intent(in) :: separation
    real(dp), intent(out), optional :: T_found_out  ! K
    real(dp), intent(out), optional :: delta_found_out  ! 1
    real(dp), intent(out), optional :: delta_new_found_out  ! 1
    real(dp), intent(out), optional :: x_found_out(:)  ! 1
    real(dp), intent(out), optional :: P_out  ! Pa
    real(dp), intent(out), optional :: separation_found_out  ! 1
    real(dp), intent(out), optional :: ln_T_slope_out  ! 1
    real(dp), intent(out), optional :: ln_delta_slope_out  ! 1
    real(dp), intent(out), optional :: ln_delta_new_slope_out  ! 1
    real(dp), intent(out), optional :: ln_x_slope_out(:)  ! 1
    real(dp), intent(out), optional :: P_slope_out  ! Pa
    real(dp), intent(out), optional :: separation_slope_out  ! 1
    real(dp), intent(out), optional :: density_out  ! kg/m3
    real(dp), intent(out), optional :: density_new_out  ! kg/m3
    integer, intent(out) :: status
    real(dp) :: kept
    integer :: n, i, iteration, j
    real(dp) :: x_first_total, z_total, R, T_found, delta_found, delta_new_found, P, separation_found, &
        ln_T_slope, ln_delta_slope, ln_delta_new_slope, P_slope, separation_slope, T_2, delta_2, delta_new_2, &
        V_at_z, ln_tau_phase_at_z, likeness_at_z, Z_at_z, stiffness_at_z, Z_warming_at_z, V_at_x, &
        ln_tau_phase_at_x, likeness_at_x, Z_at_x, stiffness_at_x, Z_warming_at_x, coldness_at_z, &
        core_width_at_z, core_high_at_z, core_low_at_z, coldness_at_x, core_width_at_x, core_high_at_x, &
        core_low_at_x, inverse_V, volume_ratio, pushed_now, excess, likeness_by_density, &
        likeness_by_density_minus_one, held, pushed_by_density, excess_by_density, apart, likeness_now, &
        held_2, likeness_by_T, held_3, pushed_by_T, excess_by_T, determinant, inverse_determinant, T_step, &
        density_step, length, size_value, share, new_step, x_next_total, ideal_pressure, Z_plus_Z_warming, &
        norm_sum, norm, inverse_norm, ln_T_slope_next, ln_delta_slope_next, ln_delta_new_slope_next, growth, &
        excess_pow2, imbalance, abs_apart, T_next, delta_next, delta_new_next, P_next, separation_found_next, &
        P_slope_next, separation_slope_next, M, N_2, v_sum, reducing_volume, rho_r, density, M_at_x, N_at_x, &
        v_sum_at_x, reducing_volume_at_x, rho_r_at_x, density_new, offenders, y_sum, refused
    real(dp), dimension(size(gases)) :: x_first_amount, x_first, z_amount, z, x_found, ln_x_slope, x, &
        mu_at_z, push_at_z, mu_warming_at_z, mu_at_x, push_at_x, dln_delta_dy, likeness_slope, &
        mu_warming_at_x, step_now_vector, step_now, step_by_density, step_by_T_vector, step_by_T, inverse_x, &
        step, step_pow2, x_next_amount, x_next, amounts_way, step_now_vector_pow2, ln_x_slope_next, &
        molar_mass, place, v_sum_row, v_sum_row_at_x
    real(dp), dimension(size(gases), size(gases)) :: hessian, v_cross, beta_v, v_divisor, v_skew, &
        v_divisor_at_x, v_skew_at_x
    n = size(gases)
    status = GASSOL_OK
    if (n < 1 .or. any(shape(y) /= n) .or. any(shape(x_new) /= n) .or. too_short(x_found_out, n) .or. &
        too_short(ln_x_slope_out, n) .or. .not. (all(known(gases, 8100_int64)))) then
      status = GASSOL_BAD_SPECIES
    else if (any(infinite(y)) .or. T <= 0.0_dp .or. infinite(T) .or. delta <= 0.0_dp .or. infinite(delta) &
        .or. delta_new <= 0.0_dp .or. infinite(delta_new) .or. any(infinite(x_new)) .or. &
        infinite(separation)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(T_found_out)) T_found_out = nan
      if (present(delta_found_out)) delta_found_out = nan
      if (present(delta_new_found_out)) delta_new_found_out = nan
      if (present(x_found_out)) x_found_out = nan
      if (present(P_out)) P_out = nan
      if (present(separation_found_out)) separation_found_out = nan
      if (present(ln_T_slope_out)) ln_T_slope_out = nan
      if (present(ln_delta_slope_out)) ln_delta_slope_out = nan
      if (present(ln_delta_new_slope_out)) ln_delta_new_slope_out = nan
      if (present(ln_x_slope_out)) ln_x_slope_out = nan
      if (present(P_slope_out)) P_slope_out = nan
      if (present(separation_slope_out)) separation_slope_out = nan
      if (present(density_out)) density_out = nan
      if (present(density_new_out)) density_new_out = nan
      return
    end if
    do i = 1, n
      x_first_amount(i) = maximum(x_new(i), 1e-60_dp)
    end do
    x_first_total = 0.0_dp
    do i = 1, n
      x_first_total = x_first_total + (x_first_amount(i))
    end do
    do i = 1, n
      x_first(i) = x_first_amount(i)/x_first_total
      z_amount(i) = maximum(y(i), 1e-30_dp)
    end do
    z_total = 0.0_dp
    do i = 1, n
      z_total = z_total + (z_amount(i))
    end do
    R = 8.31451_dp
    do i = 1, n
      z(i) = z_amount(i)/z_total
    end do
    T_found = nan
    delta_found = nan
    delta_new_found = nan
    P = nan
    separation_found = nan
    ln_T_slope = nan
    ln_delta_slope = nan
    ln_delta_new_slope = nan
    P_slope = nan
    separation_slope = nan
    do i = 1, n
      x_found(i) = nan
      ln_x_slope(i) = nan
    end do
    T_2 = T
    delta_2 = delta
    delta_new_2 = delta_new
    do i = 1, n
      x(i) = x_first(i)
    end do
    do iteration = 1, 10
      call phase_for_envelope_point(n, gases, z, T_2, delta_2, V_at_z, ln_tau_phase_at_z, likeness_at_z, &
          Z_at_z, mu_at_z, push_at_z, stiffness_at_z, mu_warming_at_z, Z_warming_at_z)
      call phase_for_envelope_point_2(n, gases, x, T_2, delta_new_2, V_at_x, ln_tau_phase_at_x, &
          likeness_at_x, Z_at_x, mu_at_x, hessian, push_at_x, stiffness_at_x, dln_delta_dy, likeness_slope, &
          mu_warming_at_x, Z_warming_at_x)
      coldness_at_z = maximum(0.998_dp - exp(-ln_tau_phase_at_z), 0.0_dp)
      core_width_at_z = 1.1_dp*cbrt(coldness_at_z)
      core_high_at_z = 1.0_dp + core_width_at_z
      core_low_at_z = exp(-core_width_at_z/(1.0_dp - coldness_at_z))
      coldness_at_x = maximum(0.998_dp - exp(-ln_tau_phase_at_x), 0.0_dp)
      core_width_at_x = 1.1_dp*cbrt(coldness_at_x)
      core_high_at_x = 1.0_dp + core_width_at_x
      core_low_at_x = exp(-core_width_at_x/(1.0_dp - coldness_at_x))
      inverse_V = 1.0_dp/V_at_z
      volume_ratio = V_at_x*inverse_V
      do i = 1, n
        step_now_vector(i) = mu_at_z(i) - mu_at_x(i)
      end do
      call solve(n, hessian, step_now_vector, step_now)
      pushed_now = 0.0_dp
      do i = 1, n
        pushed_now = pushed_now + (push_at_x(i)*step_now(i))
      end do
      excess = Z_at_x - Z_at_z*volume_ratio + pushed_now
      call solve(n, hessian, push_at_z, step_by_density)
      likeness_by_density = 0.0_dp
      do i = 1, n
        likeness_by_density = likeness_by_density + (likeness_slope(i)*step_by_density(i))
      end do
      likeness_by_density_minus_one = likeness_by_density - 1.0_dp
      held = merge(likeness_by_density_minus_one, 1.0_dp, .not. same(separation, 0.0_dp))
      pushed_by_density = 0.0_dp
      do i = 1, n
        pushed_by_density = pushed_by_density + (push_at_x(i)*step_by_density(i))
      end do
      excess_by_density = pushed_by_density - stiffness_at_z*volume_ratio
      apart = likeness_at_x - likeness_at_z
      likeness_now = 0.0_dp
      do i = 1, n
        likeness_now = likeness_now + (likeness_slope(i)*step_now(i))
      end do
      held_2 = merge(apart - separation + likeness_now, 0.0_dp, .not. same(separation, 0.0_dp))
      do i = 1, n
        step_by_T_vector(i) = mu_warming_at_z(i) - mu_warming_at_x(i)
      end do
      call solve(n, hessian, step_by_T_vector, step_by_T)
      likeness_by_T = 0.0_dp
      do i = 1, n
        likeness_by_T = likeness_by_T + (likeness_slope(i)*step_by_T(i))
      end do
      held_3 = merge(likeness_by_T, 0.0_dp, .not. same(separation, 0.0_dp))
      pushed_by_T = 0.0_dp
      do i = 1, n
        pushed_by_T = pushed_by_T + (push_at_x(i)*step_by_T(i))
      end do
      excess_by_T = Z_warming_at_x - Z_warming_at_z*volume_ratio + pushed_by_T
      determinant = excess_by_density*held_3 - excess_by_T*held
      inverse_determinant = 1.0_dp/determinant
      T_step = (excess*held - excess_by_density*held_2)*inverse_determinant
      density_step = (excess_by_T*held_2 - excess*held_3)*inverse_determinant
      do i = 1, n
        inverse_x(i) = 1.0_dp/x(i)
        step(i) = T_step*step_by_T(i) + density_step*step_by_density(i) + step_now(i)
        step_pow2(i) = step(i)*step(i)
      end do
      length = 0.0_dp
      do i = 1, n
        length = length + (inverse_x(i)*step_pow2(i))
      end do
      size_value = sqrt(25.0_dp*T_step*T_step + density_step*density_step + length)
      share = 1.0_dp/maximum(3.0_dp*size_value, 1.0_dp)
      new_step = 0.0_dp
      do i = 1, n
        new_step = new_step + (dln_delta_dy(i)*step(i))
      end do
      do i = 1, n
        x_next_amount(i) = x(i)*exp(maximum(minimum(inverse_x(i)*share*step(i), 5.0_dp), -5.0_dp))
      end do
      x_next_total = 0.0_dp
      do i = 1, n
        x_next_total = x_next_total + (x_next_amount(i))
      end do
      ideal_pressure = R*inverse_V*T_2
      Z_plus_Z_warming = Z_at_z + Z_warming_at_z
      norm_sum = excess_by_density*likeness_by_T - excess_by_T*likeness_by_density_minus_one
      norm = sqrt(excess_by_T*excess_by_T + norm_sum*norm_sum)
      inverse_norm = 1.0_dp/norm
      ln_T_slope_next = excess_by_density*inverse_norm
      ln_delta_slope_next = -excess_by_T*inverse_norm
      do i = 1, n
        x_next(i) = x_next_amount(i)/x_next_total
        amounts_way(i) = ln_T_slope_next*step_by_T(i) + ln_delta_slope_next*step_by_density(i)
      end do
      ln_delta_new_slope_next = 0.0_dp
      do i = 1, n
        ln_delta_new_slope_next = ln_delta_new_slope_next + (amounts_way(i)*dln_delta_dy(i))
      end do
      growth = 0.0_dp
      do i = 1, n
        growth = growth + (amounts_way(i))
      end do
      excess_pow2 = excess*excess
      do i = 1, n
        step_now_vector_pow2(i) = step_now_vector(i)*step_now_vector(i)
      end do
      imbalance = 0.0_dp
      do i = 1, n
        imbalance = imbalance + (step_now_vector_pow2(i))
      end do
      abs_apart = abs(apart)
      T_next = merge(T_2*exp(T_step*share), nan, (stiffness_at_z > 0.0_dp) .and. (stiffness_at_x > 0.0_dp) &
          .and. ((delta_2 >= core_high_at_z) .or. (delta_2 <= core_low_at_z)) .and. ((delta_new_2 >= &
          core_high_at_x) .or. (delta_new_2 <= core_low_at_x)))
      delta_next = delta_2*exp(density_step*share)
      delta_new_next = delta_new_2*exp(new_step*share)
      P_next = Z_at_z*ideal_pressure + T_step*Z_plus_Z_warming*ideal_pressure + &
          density_step*ideal_pressure*stiffness_at_z
      separation_found_next = T_step*likeness_by_T + density_step*likeness_by_density_minus_one + apart + &
          likeness_now
      P_slope_next = ln_T_slope_next*Z_plus_Z_warming*ideal_pressure + &
          ln_delta_slope_next*ideal_pressure*stiffness_at_z
      separation_slope_next = ln_T_slope_next*likeness_by_T + &
          ln_delta_slope_next*likeness_by_density_minus_one
      do i = 1, n
        ln_x_slope_next(i) = amounts_way(i)*inverse_x(i) - growth
      end do
      if ((.not. ((size_value >= 0.0_dp) .and. (stiffness_at_z > 0.0_dp) .and. (stiffness_at_x > 0.0_dp) &
          .and. ((delta_2 >= core_high_at_z) .or. (delta_2 <= core_low_at_z)) .and. ((delta_new_2 >= &
          core_high_at_x) .or. (delta_new_2 <= core_low_at_x)) .and. ((.not. (((abs(held_2) < 1e-05_dp) .and. &
          (excess_pow2 + imbalance < 1e-28_dp)) .or. (size_value < 1e-05_dp*abs_apart/(1.0_dp + &
          abs_apart)))))))) then
        T_found = T_next
        delta_found = delta_next
        delta_new_found = delta_new_next
        P = P_next
        separation_found = separation_found_next
        ln_T_slope = ln_T_slope_next
        ln_delta_slope = ln_delta_slope_next
        ln_delta_new_slope = ln_delta_new_slope_next
        P_slope = P_slope_next
        separation_slope = separation_slope_next
        do i = 1, n
          x_found(i) = x_next(i)
          ln_x_slope(i) = ln_x_slope_next(i)
        end do
        exit
      end if
      T_2 = T_next
      delta_2 = delta_next
      delta_new_2 = delta_new_next
      do i = 1, n
        x(i) = x_next(i)
      end do
    end do
    do i = 1, n
      molar_mass(i) = MOLAR_MASS_OF(gases(i))
    end do
    M = 0.0_dp
    do i = 1, n
      M = M + (molar_mass(i)*z(i))
    end do
    N_2 = 0.0_dp
    do i = 1, n
      N_2 = N_2 + (z(i))
    end do
    do i = 1, n
      place(i) = PLACE_OF(gases(i))
    end do
    do i = 1, n
      do j = 1, n
        v_cross(j, i) = V_CROSS_OF(int(8.0_dp*place(i) + place(j)))
        beta_v(j, i) = BETA_V_OF(int(8.0_dp*place(i) + place(j)))
        v_divisor(j, i) = (z(j)/beta_v(j, i) + beta_v(j, i)*z(i))
        v_skew(j, i) = (z(i) + z(j))/v_divisor(j, i)
      end do
    end do
    do i = 1, n
      v_sum_row(i) = 0.0_dp
      do j = 1, n
        v_sum_row(i) = v_sum_row(i) + (v_cross(j, i)*v_skew(j, i)*z(j))
      end do
    end do
    v_sum = 0.0_dp
    do i = 1, n
      v_sum = v_sum + (v_sum_row(i)*z(i))
    end do
    reducing_volume = v_sum/N_2
    rho_r = 1.0_dp/reducing_volume
    density = M*delta_found*rho_r
    M_at_x = 0.0_dp
    do i = 1, n
      M_at_x = M_at_x + (molar_mass(i)*x_found(i))
    end do
    N_at_x = 0.0_dp
    do i = 1, n
      N_at_x = N_at_x + (x_found(i))
    end do
    do i = 1, n
      do j = 1, n
        v_divisor_at_x(j, i) = (x_found(j)/beta_v(j, i) + beta_v(j, i)*x_found(i))
        v_skew_at_x(j, i) = (x_found(i) + x_found(j))/v_divisor_at_x(j, i)
      end do
    end do
    do i = 1, n
      v_sum_row_at_x(i) = 0.0_dp
      do j = 1, n
        v_sum_row_at_x(i) = v_sum_row_at_x(i) + (v_cross(j, i)*v_skew_at_x(j, i)*x_found(j))
      end do
    end do
    v_sum_at_x = 0.0_dp
    do i = 1, n
      v_sum_at_x = v_sum_at_x + (v_sum_row_at_x(i)*x_found(i))
    end do
    reducing_volume_at_x = v_sum_at_x/N_at_x
    rho_r_at_x = 1.0_dp/reducing_volume_at_x
    density_new = M_at_x*delta_new_found*rho_r_at_x
    offenders = 0.0_dp
    do i = 1, n
      offenders = offenders + (merge(1.0_dp, 0.0_dp, y(i) < 0.0_dp))
    end do
    y_sum = 0.0_dp
    do i = 1, n
      y_sum = y_sum + (y(i))
    end do
    refused = merge(1.0_dp, 0.0_dp, (offenders > 0.0_dp) .or. (abs(y_sum - 1.0_dp) > 0.001_dp))
    if (missing(T_found)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. any(missing(y)) .or. missing(T) .or. missing(delta) .or. missing(delta_new) &
        .or. any(missing(x_new)) .or. missing(separation) .or. infinite(T_found)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(T_found_out)) T_found_out = kept*T_found
    if (present(delta_found_out)) delta_found_out = kept*delta_found
    if (present(delta_new_found_out)) delta_new_found_out = kept*delta_new_found
    if (present(x_found_out)) x_found_out(:n) = kept*x_found
    if (present(P_out)) P_out = kept*P
    if (present(separation_found_out)) separation_found_out = kept*separation_found
    if (present(ln_T_slope_out)) ln_T_slope_out = kept*ln_T_slope
    if (present(ln_delta_slope_out)) ln_delta_slope_out = kept*ln_delta_slope
    if (present(ln_delta_new_slope_out)) ln_delta_new_slope_out = kept*ln_delta_new_slope
    if (present(ln_x_slope_out)) ln_x_slope_out(:n) = kept*ln_x_slope
    if (present(P_slope_out)) P_slope_out = kept*P_slope
    if (present(separation_slope_out)) separation_slope_out = kept*separation_slope
    if (present(density_out)) density_out = kept*density
    if (present(density_new_out)) density_new_out = kept*density_new
  end subroutine envelopes_envelope_point

  ! One mole of a phase: its pressure, its fugacities, and their slopes.
  pure subroutine phase_for_envelope_point_2(n, gases, y, T, delta, V, ln_tau_phase, likeness, Z, mu, &
      hessian, push, stiffness, dln_delta_dy, likeness_slope, mu_warming, Z_warming)
    integer, intent(in) :: n
    integer, intent(in) :: gases(n)
    real(dp), intent(in) :: y(n), T, delta
    real(dp), intent(out) :: V, ln_tau_phase, likeness, Z, mu(n), hessian(n, n), push(n), stiffness, &
        dln_delta_dy(n), likeness_slope(n), mu_warming(n), Z_warming
    integer :: i, j
    real(dp) :: N_2, inverse_N, v_sum, reducing_volume, N_powm2, T_sum, inverse_T, ln_delta, inverse_V, &
        dln_delta_dV, dF_pairs_dV, dF_pure_dV, dF_dF_pairs, F_pairs_slope_at_ddeparture_dln_delta, &
        inverse_v_sum, F_pairs_slope_at_ddeparture_dln_tau, inverse_T_sum, F_pairs, dF_dN, &
        F_pure_slope_at_dalpha_r_dln_delta, F_pure_slope_at_dalpha_r_dln_tau, d2F_dN_dF_pairs, &
        F_pairs_slope_slope, F_pairs_slope_slope_2, F_pairs_slope_slope_at_d2departure_dln_tau2, T_sum_powm2, &
        v_sum_powm2, F_pure_slope_slope_at_d2alpha_r_dln_delta2, F_pure_slope_slope, &
        F_pure_slope_slope_at_d2alpha_r_dln_tau2, ddln_tau_dy_dN, ddF_pairs_dy_dN, d2F_dN2, ddF_pure_dy_dN, &
        dln_tau_dT, dF_pairs_slope_dT, dF_pairs_slope_dT_at_d2departure_dln_tau2, dF_pure_slope_dT, &
        dF_pure_slope_dT_2, dF_pairs_dT, d2F_dN_dT, d2F_pairs_dV_dT, d2F_pure_dV_dT
    real(dp), dimension(n) :: place, v_sum_row, T_sum_row, dF_pairs_row_dV, alpha_r, dalpha_r_dln_delta, &
        dalpha_r_dln_tau, d2alpha_r_dln_delta2, d2alpha_r_dln_tau2, d2alpha_r_dln_tau_dln_delta, dalpha_r_dV, &
        F_pairs_row, F_pairs_slope_row_at_ddeparture_dln_delta, v_sum_row_2, &
        F_pairs_slope_row_at_ddeparture_dln_tau, T_sum_row_2, dln_tau_dy, dF_pairs_dy, dF_pure_dy, F_slope, &
        dF_slope_dF_pairs_slope, F_pairs_slope_slope_row, F_pairs_slope_slope_row_2, &
        dF_pairs_slope_dy_at_ddeparture_dln_delta, dF_slope_dF_pairs_slope_2, &
        F_pairs_slope_slope_row_at_d2departure_dln_tau2, dF_pairs_slope_dy_at_ddeparture_dln_tau, &
        ddln_tau_dy_dT_sum, dF_slope_dT_sum, dF_slope_dln_delta, dF_slope_dln_tau, ddln_delta_dy_dv_sum, &
        dF_slope_dv_sum, dF_pure_slope_dy_at_d2alpha_r_dln_delta2, dF_pure_slope_dy_at_d2alpha_r_dln_tau2, &
        dv_sum_row_dy, ddln_delta_dy_dy, dT_sum_row_dy, ddln_tau_dy_dy, dF_slope_dy, dmu_dy, dF_slope_dN, &
        dF_pairs_row_dT, dF_pairs_slope_row_dT, dF_pairs_slope_row_dT_at_d2departure_dln_tau2, &
        d2alpha_r_dln_delta_dT, d2alpha_r_dln_tau_dT, dF_slope_dT, d2F_pairs_row_dV_dT, d2alpha_r_dV_dT
    real(dp), dimension(n, n) :: v_cross, beta_v, v_divisor, v_skew, T_cross, beta_T, T_divisor, T_skew, &
        departure, ddeparture_dln_delta, ddeparture_dln_tau, d2departure_dln_delta2, d2departure_dln_tau2, &
        d2departure_dln_tau_dln_delta, inverse_v_divisor, v_divisor_powm2, dv_skew_dy, inverse_T_divisor, &
        T_divisor_powm2, dT_skew_dy, dT_divisor_dy_j, dT_skew_dy_j, T_divisor_powm3, d2T_skew_dy_dy_j, &
        dv_divisor_dy_j, dv_skew_dy_j, v_divisor_powm3, d2v_skew_dy_dy_j, d2v_skew_dy2, d2T_skew_dy2

    N_2 = 0.0_dp
    do i = 1, n
      N_2 = N_2 + (y(i))
    end do
    inverse_N = 1.0_dp/N_2
    do i = 1, n
      place(i) = PLACE_OF(gases(i))
    end do
    do i = 1, n
      do j = 1, n
        v_cross(j, i) = V_CROSS_OF(int(8.0_dp*place(i) + place(j)))
        beta_v(j, i) = BETA_V_OF(int(8.0_dp*place(i) + place(j)))
        v_divisor(j, i) = (y(j)/beta_v(j, i) + beta_v(j, i)*y(i))
        v_skew(j, i) = (y(j) + y(i))/v_divisor(j, i)
      end do
    end do
    do i = 1, n
      v_sum_row(i) = 0.0_dp
      do j = 1, n
        v_sum_row(i) = v_sum_row(i) + (v_cross(j, i)*v_skew(j, i)*y(j))
      end do
    end do
    v_sum = 0.0_dp
    do i = 1, n
      v_sum = v_sum + (v_sum_row(i)*y(i))
    end do
    reducing_volume = inverse_N*v_sum
    V = reducing_volume/delta
    N_powm2 = inverse_N*inverse_N
    do i = 1, n
      do j = 1, n
        T_cross(j, i) = T_CROSS_OF(int(8.0_dp*place(i) + place(j)))
        beta_T(j, i) = BETA_T_OF(int(8.0_dp*place(i) + place(j)))
        T_divisor(j, i) = (y(j)/beta_T(j, i) + beta_T(j, i)*y(i))
        T_skew(j, i) = (y(j) + y(i))/T_divisor(j, i)
      end do
    end do
    do i = 1, n
      T_sum_row(i) = 0.0_dp
      do j = 1, n
        T_sum_row(i) = T_sum_row(i) + (T_cross(j, i)*T_skew(j, i)*y(j))
      end do
    end do
    T_sum = 0.0_dp
    do i = 1, n
      T_sum = T_sum + (T_sum_row(i)*y(i))
    end do
    inverse_T = 1.0_dp/T
    ln_tau_phase = log(N_powm2*T_sum*inverse_T)
    ln_delta = log(delta)
    likeness = 2.0_dp*ln_tau_phase + ln_delta
    call departure_functions(n, gases, ln_tau_phase, ln_delta, departure, ddeparture_dln_delta, &
        ddeparture_dln_tau, d2departure_dln_delta2, d2departure_dln_tau2, d2departure_dln_tau_dln_delta)
    inverse_V = 1.0_dp/V
    dln_delta_dV = -inverse_V
    do i = 1, n
      dF_pairs_row_dV(i) = 0.0_dp
      do j = 1, n
        dF_pairs_row_dV(i) = dF_pairs_row_dV(i) + (ddeparture_dln_delta(j, i)*dln_delta_dV*y(j))
      end do
    end do
    dF_pairs_dV = 0.0_dp
    do i = 1, n
      dF_pairs_dV = dF_pairs_dV + (dF_pairs_row_dV(i)*y(i))
    end do
    call pure_residual(n, gases, ln_tau_phase, ln_delta, alpha_r, dalpha_r_dln_delta, dalpha_r_dln_tau, &
        d2alpha_r_dln_delta2, d2alpha_r_dln_tau2, d2alpha_r_dln_tau_dln_delta)
    do i = 1, n
      dalpha_r_dV(i) = dalpha_r_dln_delta(i)*dln_delta_dV
    end do
    dF_pure_dV = 0.0_dp
    do i = 1, n
      dF_pure_dV = dF_pure_dV + (dalpha_r_dV(i)*y(i))
    end do
    Z = 1.0_dp - (0.5_dp*dF_pairs_dV*inverse_N + dF_pure_dV)*V*inverse_N
    dF_dF_pairs = 0.5_dp*inverse_N
    do i = 1, n
      F_pairs_row(i) = 0.0_dp
      do j = 1, n
        F_pairs_row(i) = F_pairs_row(i) + (departure(j, i)*y(j))
      end do
    end do
    do i = 1, n
      F_pairs_slope_row_at_ddeparture_dln_delta(i) = 0.0_dp
      do j = 1, n
        F_pairs_slope_row_at_ddeparture_dln_delta(i) = F_pairs_slope_row_at_ddeparture_dln_delta(i) + &
            (ddeparture_dln_delta(j, i)*y(j))
      end do
    end do
    F_pairs_slope_at_ddeparture_dln_delta = 0.0_dp
    do i = 1, n
      F_pairs_slope_at_ddeparture_dln_delta = F_pairs_slope_at_ddeparture_dln_delta + &
          (F_pairs_slope_row_at_ddeparture_dln_delta(i)*y(i))
    end do
    inverse_v_sum = 1.0_dp/v_sum
    do i = 1, n
      do j = 1, n
        inverse_v_divisor(j, i) = 1.0_dp/v_divisor(j, i)
        v_divisor_powm2(j, i) = inverse_v_divisor(j, i)*inverse_v_divisor(j, i)
        dv_skew_dy(j, i) = (1.0_dp/v_divisor(j, i) - (y(j) + y(i))*beta_v(j, i)*v_divisor_powm2(j, i))
      end do
    end do
    do i = 1, n
      v_sum_row_2(i) = 0.0_dp
      do j = 1, n
        v_sum_row_2(i) = v_sum_row_2(i) + (2.0_dp*v_cross(j, i)*v_skew(j, i)*y(j) + 2.0_dp*dv_skew_dy(j, &
            i)*v_cross(j, i)*y(j)*y(i))
      end do
    end do
    do i = 1, n
      dln_delta_dy(i) = inverse_v_sum*v_sum_row_2(i) - inverse_N
    end do
    do i = 1, n
      F_pairs_slope_row_at_ddeparture_dln_tau(i) = 0.0_dp
      do j = 1, n
        F_pairs_slope_row_at_ddeparture_dln_tau(i) = F_pairs_slope_row_at_ddeparture_dln_tau(i) + &
            (ddeparture_dln_tau(j, i)*y(j))
      end do
    end do
    F_pairs_slope_at_ddeparture_dln_tau = 0.0_dp
    do i = 1, n
      F_pairs_slope_at_ddeparture_dln_tau = F_pairs_slope_at_ddeparture_dln_tau + &
          (F_pairs_slope_row_at_ddeparture_dln_tau(i)*y(i))
    end do
    do i = 1, n
      do j = 1, n
        inverse_T_divisor(j, i) = 1.0_dp/T_divisor(j, i)
        T_divisor_powm2(j, i) = inverse_T_divisor(j, i)*inverse_T_divisor(j, i)
        dT_skew_dy(j, i) = (1.0_dp/T_divisor(j, i) - (y(j) + y(i))*T_divisor_powm2(j, i)*beta_T(j, i))
      end do
    end do
    do i = 1, n
      T_sum_row_2(i) = 0.0_dp
      do j = 1, n
        T_sum_row_2(i) = T_sum_row_2(i) + (2.0_dp*T_cross(j, i)*T_skew(j, i)*y(j) + 2.0_dp*T_cross(j, &
            i)*dT_skew_dy(j, i)*y(j)*y(i))
      end do
    end do
    inverse_T_sum = 1.0_dp/T_sum
    do i = 1, n
      dln_tau_dy(i) = T_sum_row_2(i)*inverse_T_sum - 2.0_dp*inverse_N
      dF_pairs_dy(i) = 2.0_dp*F_pairs_row(i) + F_pairs_slope_at_ddeparture_dln_delta*dln_delta_dy(i) + &
          F_pairs_slope_at_ddeparture_dln_tau*dln_tau_dy(i)
    end do
    F_pairs = 0.0_dp
    do i = 1, n
      F_pairs = F_pairs + (F_pairs_row(i)*y(i))
    end do
    dF_dN = -0.5_dp*F_pairs*N_powm2
    F_pure_slope_at_dalpha_r_dln_delta = 0.0_dp
    do i = 1, n
      F_pure_slope_at_dalpha_r_dln_delta = F_pure_slope_at_dalpha_r_dln_delta + (dalpha_r_dln_delta(i)*y(i))
    end do
    F_pure_slope_at_dalpha_r_dln_tau = 0.0_dp
    do i = 1, n
      F_pure_slope_at_dalpha_r_dln_tau = F_pure_slope_at_dalpha_r_dln_tau + (dalpha_r_dln_tau(i)*y(i))
    end do
    d2F_dN_dF_pairs = -0.5_dp*N_powm2
    do i = 1, n
      dF_pure_dy(i) = F_pure_slope_at_dalpha_r_dln_delta*dln_delta_dy(i) + &
          F_pure_slope_at_dalpha_r_dln_tau*dln_tau_dy(i) + alpha_r(i)
      F_slope(i) = dF_dF_pairs*dF_pairs_dy(i) + dF_dN + dF_pure_dy(i)
      mu(i) = F_slope(i) + log(inverse_V*y(i))
      dF_slope_dF_pairs_slope(i) = dF_dF_pairs*dln_delta_dy(i)
    end do
    do i = 1, n
      do j = 1, n
        dT_divisor_dy_j(j, i) = 1.0_dp/beta_T(j, i)
        dT_skew_dy_j(j, i) = (1.0_dp/T_divisor(j, i) - (y(j) + y(i))*T_divisor_powm2(j, i)*dT_divisor_dy_j(j, &
            i))
        T_divisor_powm3(j, i) = T_divisor_powm2(j, i)*inverse_T_divisor(j, i)
        d2T_skew_dy_dy_j(j, i) = (2.0_dp*(y(j) + y(i))*T_divisor_powm3(j, i)*beta_T(j, i)*dT_divisor_dy_j(j, &
            i) - T_divisor_powm2(j, i)*beta_T(j, i) - T_divisor_powm2(j, i)*dT_divisor_dy_j(j, i))
        dv_divisor_dy_j(j, i) = 1.0_dp/beta_v(j, i)
        dv_skew_dy_j(j, i) = (1.0_dp/v_divisor(j, i) - (y(j) + y(i))*dv_divisor_dy_j(j, i)*v_divisor_powm2(j, &
            i))
        v_divisor_powm3(j, i) = inverse_v_divisor(j, i)*v_divisor_powm2(j, i)
        d2v_skew_dy_dy_j(j, i) = (2.0_dp*(y(j) + y(i))*beta_v(j, i)*dv_divisor_dy_j(j, i)*v_divisor_powm3(j, &
            i) - beta_v(j, i)*v_divisor_powm2(j, i) - dv_divisor_dy_j(j, i)*v_divisor_powm2(j, i))
      end do
    end do
    do i = 1, n
      F_pairs_slope_slope_row(i) = 0.0_dp
      do j = 1, n
        F_pairs_slope_slope_row(i) = F_pairs_slope_slope_row(i) + (d2departure_dln_delta2(j, i)*y(j))
      end do
    end do
    F_pairs_slope_slope = 0.0_dp
    do i = 1, n
      F_pairs_slope_slope = F_pairs_slope_slope + (F_pairs_slope_slope_row(i)*y(i))
    end do
    do i = 1, n
      F_pairs_slope_slope_row_2(i) = 0.0_dp
      do j = 1, n
        F_pairs_slope_slope_row_2(i) = F_pairs_slope_slope_row_2(i) + (d2departure_dln_tau_dln_delta(j, &
            i)*y(j))
      end do
    end do
    F_pairs_slope_slope_2 = 0.0_dp
    do i = 1, n
      F_pairs_slope_slope_2 = F_pairs_slope_slope_2 + (F_pairs_slope_slope_row_2(i)*y(i))
    end do
    do i = 1, n
      dF_pairs_slope_dy_at_ddeparture_dln_delta(i) = 2.0_dp*F_pairs_slope_row_at_ddeparture_dln_delta(i) + &
          F_pairs_slope_slope*dln_delta_dy(i) + F_pairs_slope_slope_2*dln_tau_dy(i)
      dF_slope_dF_pairs_slope_2(i) = dF_dF_pairs*dln_tau_dy(i)
    end do
    do i = 1, n
      F_pairs_slope_slope_row_at_d2departure_dln_tau2(i) = 0.0_dp
      do j = 1, n
        F_pairs_slope_slope_row_at_d2departure_dln_tau2(i) = &
            F_pairs_slope_slope_row_at_d2departure_dln_tau2(i) + (d2departure_dln_tau2(j, i)*y(j))
      end do
    end do
    F_pairs_slope_slope_at_d2departure_dln_tau2 = 0.0_dp
    do i = 1, n
      F_pairs_slope_slope_at_d2departure_dln_tau2 = F_pairs_slope_slope_at_d2departure_dln_tau2 + &
          (F_pairs_slope_slope_row_at_d2departure_dln_tau2(i)*y(i))
    end do
    T_sum_powm2 = inverse_T_sum*inverse_T_sum
    v_sum_powm2 = inverse_v_sum*inverse_v_sum
    do i = 1, n
      dF_pairs_slope_dy_at_ddeparture_dln_tau(i) = 2.0_dp*F_pairs_slope_row_at_ddeparture_dln_tau(i) + &
          F_pairs_slope_slope_2*dln_delta_dy(i) + F_pairs_slope_slope_at_d2departure_dln_tau2*dln_tau_dy(i)
      ddln_tau_dy_dT_sum(i) = -T_sum_powm2*T_sum_row_2(i)
      dF_slope_dT_sum(i) = F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dT_sum(i)*dF_dF_pairs + &
          F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dT_sum(i)
      dF_slope_dln_delta(i) = 2.0_dp*F_pairs_slope_row_at_ddeparture_dln_delta(i)*dF_dF_pairs + &
          dalpha_r_dln_delta(i)
      dF_slope_dln_tau(i) = 2.0_dp*F_pairs_slope_row_at_ddeparture_dln_tau(i)*dF_dF_pairs + &
          dalpha_r_dln_tau(i)
      ddln_delta_dy_dv_sum(i) = -v_sum_powm2*v_sum_row_2(i)
      dF_slope_dv_sum(i) = F_pairs_slope_at_ddeparture_dln_delta*ddln_delta_dy_dv_sum(i)*dF_dF_pairs + &
          F_pure_slope_at_dalpha_r_dln_delta*ddln_delta_dy_dv_sum(i)
    end do
    F_pure_slope_slope_at_d2alpha_r_dln_delta2 = 0.0_dp
    do i = 1, n
      F_pure_slope_slope_at_d2alpha_r_dln_delta2 = F_pure_slope_slope_at_d2alpha_r_dln_delta2 + &
          (d2alpha_r_dln_delta2(i)*y(i))
    end do
    F_pure_slope_slope = 0.0_dp
    do i = 1, n
      F_pure_slope_slope = F_pure_slope_slope + (d2alpha_r_dln_tau_dln_delta(i)*y(i))
    end do
    do i = 1, n
      dF_pure_slope_dy_at_d2alpha_r_dln_delta2(i) = &
          F_pure_slope_slope_at_d2alpha_r_dln_delta2*dln_delta_dy(i) + F_pure_slope_slope*dln_tau_dy(i) + &
          dalpha_r_dln_delta(i)
    end do
    F_pure_slope_slope_at_d2alpha_r_dln_tau2 = 0.0_dp
    do i = 1, n
      F_pure_slope_slope_at_d2alpha_r_dln_tau2 = F_pure_slope_slope_at_d2alpha_r_dln_tau2 + &
          (d2alpha_r_dln_tau2(i)*y(i))
    end do
    do i = 1, n
      dF_pure_slope_dy_at_d2alpha_r_dln_tau2(i) = F_pure_slope_slope*dln_delta_dy(i) + &
          F_pure_slope_slope_at_d2alpha_r_dln_tau2*dln_tau_dy(i) + dalpha_r_dln_tau(i)
    end do
    do i = 1, n
      do j = 1, n
        d2v_skew_dy2(j, i) = (2.0_dp*(y(j) + y(i))*beta_v(j, i)*beta_v(j, i)*v_divisor_powm3(j, i) - &
            2.0_dp*beta_v(j, i)*v_divisor_powm2(j, i))
      end do
    end do
    do i = 1, n
      dv_sum_row_dy(i) = 0.0_dp
      do j = 1, n
        dv_sum_row_dy(i) = dv_sum_row_dy(i) + (4.0_dp*dv_skew_dy(j, i)*v_cross(j, i)*y(j) + &
            2.0_dp*d2v_skew_dy2(j, i)*v_cross(j, i)*y(j)*y(i))
      end do
    end do
    do i = 1, n
      ddln_delta_dy_dy(i) = dv_sum_row_dy(i)*inverse_v_sum
    end do
    do i = 1, n
      do j = 1, n
        d2T_skew_dy2(j, i) = (2.0_dp*(y(j) + y(i))*beta_T(j, i)*beta_T(j, i)*T_divisor_powm3(j, i) - &
            2.0_dp*T_divisor_powm2(j, i)*beta_T(j, i))
      end do
    end do
    do i = 1, n
      dT_sum_row_dy(i) = 0.0_dp
      do j = 1, n
        dT_sum_row_dy(i) = dT_sum_row_dy(i) + (4.0_dp*T_cross(j, i)*dT_skew_dy(j, i)*y(j) + 2.0_dp*T_cross(j, &
            i)*d2T_skew_dy2(j, i)*y(j)*y(i))
      end do
    end do
    ddln_tau_dy_dN = 2.0_dp*N_powm2
    ddF_pairs_dy_dN = F_pairs_slope_at_ddeparture_dln_delta*N_powm2 + &
        F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dN
    d2F_dN2 = N_powm2*inverse_N*F_pairs
    ddF_pure_dy_dN = F_pure_slope_at_dalpha_r_dln_delta*N_powm2 + &
        F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dN
    do i = 1, n
      ddln_tau_dy_dy(i) = dT_sum_row_dy(i)*inverse_T_sum
      dF_slope_dy(i) = (F_pairs_slope_at_ddeparture_dln_delta*ddln_delta_dy_dy(i) + &
          F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dy(i))*dF_dF_pairs + &
          (F_pure_slope_at_dalpha_r_dln_delta*ddln_delta_dy_dy(i) + &
          F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dy(i))
      dmu_dy(i) = 1.0_dp/y(i) + dF_slope_dy(i)
      dF_slope_dN(i) = d2F_dN_dF_pairs*dF_pairs_dy(i) + dF_dF_pairs*ddF_pairs_dy_dN + d2F_dN2 + ddF_pure_dy_dN
    end do
    do i = 1, n
      do j = 1, n
        hessian(j, i) = ((2.0_dp*departure(j, i) + (2.0_dp*T_cross(j, i)*T_skew(j, i) + 2.0_dp*T_cross(j, &
            i)*dT_skew_dy(j, i)*y(i) + 2.0_dp*T_cross(j, i)*dT_skew_dy_j(j, i)*y(j) + 2.0_dp*T_cross(j, &
            i)*d2T_skew_dy_dy_j(j, i)*y(j)*y(i))*F_pairs_slope_at_ddeparture_dln_tau*inverse_T_sum + &
            (2.0_dp*v_cross(j, i)*v_skew(j, i) + 2.0_dp*dv_skew_dy(j, i)*v_cross(j, i)*y(i) + &
            2.0_dp*dv_skew_dy_j(j, i)*v_cross(j, i)*y(j) + 2.0_dp*d2v_skew_dy_dy_j(j, i)*v_cross(j, i)*y(j)* &
            y(i))*F_pairs_slope_at_ddeparture_dln_delta*inverse_v_sum)*dF_dF_pairs + &
            d2F_dN_dF_pairs*dF_pairs_dy(j) + dF_slope_dF_pairs_slope(i)* &
            dF_pairs_slope_dy_at_ddeparture_dln_delta(j) + dF_slope_dF_pairs_slope_2(i)* &
            dF_pairs_slope_dy_at_ddeparture_dln_tau(j) + dF_slope_dT_sum(i)*T_sum_row_2(j) + &
            dF_slope_dln_delta(i)*dln_delta_dy(j) + dF_slope_dln_tau(i)*dln_tau_dy(j) + &
            dF_slope_dv_sum(i)*v_sum_row_2(j) + dln_delta_dy(i)*dF_pure_slope_dy_at_d2alpha_r_dln_delta2(j) + &
            dln_tau_dy(i)*dF_pure_slope_dy_at_d2alpha_r_dln_tau2(j) + (2.0_dp*T_cross(j, i)*T_skew(j, i) + &
            2.0_dp*T_cross(j, i)*dT_skew_dy(j, i)*y(i) + 2.0_dp*T_cross(j, i)*dT_skew_dy_j(j, i)*y(j) + &
            2.0_dp*T_cross(j, i)*d2T_skew_dy_dy_j(j, i)*y(j)*y(i))*F_pure_slope_at_dalpha_r_dln_tau* &
            inverse_T_sum + (2.0_dp*v_cross(j, i)*v_skew(j, i) + 2.0_dp*dv_skew_dy(j, i)*v_cross(j, i)*y(i) + &
            2.0_dp*dv_skew_dy_j(j, i)*v_cross(j, i)*y(j) + 2.0_dp*d2v_skew_dy_dy_j(j, i)*v_cross(j, i)*y(j)* &
            y(i))*F_pure_slope_at_dalpha_r_dln_delta*inverse_v_sum + merge(dmu_dy(i), 0.0_dp, i == j) + &
            dF_slope_dN(i))
      end do
    end do
    do i = 1, n
      push(i) = 0.0_dp
      do j = 1, n
        push(i) = push(i) + (hessian(j, i)*y(j))
      end do
    end do
    stiffness = 0.0_dp
    do i = 1, n
      stiffness = stiffness + (push(i)*y(i))
    end do
    dln_tau_dT = -inverse_T
    do i = 1, n
      likeness_slope(i) = 2.0_dp*dln_tau_dy(i) + dln_delta_dy(i)
    end do
    do i = 1, n
      dF_pairs_row_dT(i) = 0.0_dp
      do j = 1, n
        dF_pairs_row_dT(i) = dF_pairs_row_dT(i) + (ddeparture_dln_tau(j, i)*dln_tau_dT*y(j))
      end do
    end do
    do i = 1, n
      dF_pairs_slope_row_dT(i) = 0.0_dp
      do j = 1, n
        dF_pairs_slope_row_dT(i) = dF_pairs_slope_row_dT(i) + (d2departure_dln_tau_dln_delta(j, &
            i)*dln_tau_dT*y(j))
      end do
    end do
    dF_pairs_slope_dT = 0.0_dp
    do i = 1, n
      dF_pairs_slope_dT = dF_pairs_slope_dT + (dF_pairs_slope_row_dT(i)*y(i))
    end do
    do i = 1, n
      dF_pairs_slope_row_dT_at_d2departure_dln_tau2(i) = 0.0_dp
      do j = 1, n
        dF_pairs_slope_row_dT_at_d2departure_dln_tau2(i) = dF_pairs_slope_row_dT_at_d2departure_dln_tau2(i) + &
            (d2departure_dln_tau2(j, i)*dln_tau_dT*y(j))
      end do
    end do
    dF_pairs_slope_dT_at_d2departure_dln_tau2 = 0.0_dp
    do i = 1, n
      dF_pairs_slope_dT_at_d2departure_dln_tau2 = dF_pairs_slope_dT_at_d2departure_dln_tau2 + &
          (dF_pairs_slope_row_dT_at_d2departure_dln_tau2(i)*y(i))
    end do
    do i = 1, n
      d2alpha_r_dln_delta_dT(i) = d2alpha_r_dln_tau_dln_delta(i)*dln_tau_dT
    end do
    dF_pure_slope_dT = 0.0_dp
    do i = 1, n
      dF_pure_slope_dT = dF_pure_slope_dT + (d2alpha_r_dln_delta_dT(i)*y(i))
    end do
    do i = 1, n
      d2alpha_r_dln_tau_dT(i) = d2alpha_r_dln_tau2(i)*dln_tau_dT
    end do
    dF_pure_slope_dT_2 = 0.0_dp
    do i = 1, n
      dF_pure_slope_dT_2 = dF_pure_slope_dT_2 + (d2alpha_r_dln_tau_dT(i)*y(i))
    end do
    dF_pairs_dT = 0.0_dp
    do i = 1, n
      dF_pairs_dT = dF_pairs_dT + (dF_pairs_row_dT(i)*y(i))
    end do
    d2F_dN_dT = -0.5_dp*N_powm2*dF_pairs_dT
    do i = 1, n
      dF_slope_dT(i) = (2.0_dp*dF_pairs_row_dT(i) + dF_pairs_slope_dT*dln_delta_dy(i) + &
          dF_pairs_slope_dT_at_d2departure_dln_tau2*dln_tau_dy(i))*dF_dF_pairs + &
          (dF_pure_slope_dT*dln_delta_dy(i) + dF_pure_slope_dT_2*dln_tau_dy(i) + &
          dalpha_r_dln_tau(i)*dln_tau_dT) + d2F_dN_dT
      mu_warming(i) = dF_slope_dT(i)*T
    end do
    do i = 1, n
      d2F_pairs_row_dV_dT(i) = 0.0_dp
      do j = 1, n
        d2F_pairs_row_dV_dT(i) = d2F_pairs_row_dV_dT(i) + (d2departure_dln_tau_dln_delta(j, &
            i)*dln_delta_dV*dln_tau_dT*y(j))
      end do
    end do
    d2F_pairs_dV_dT = 0.0_dp
    do i = 1, n
      d2F_pairs_dV_dT = d2F_pairs_dV_dT + (d2F_pairs_row_dV_dT(i)*y(i))
    end do
    do i = 1, n
      d2alpha_r_dV_dT(i) = d2alpha_r_dln_delta_dT(i)*dln_delta_dV
    end do
    d2F_pure_dV_dT = 0.0_dp
    do i = 1, n
      d2F_pure_dV_dT = d2F_pure_dV_dT + (d2alpha_r_dV_dT(i)*y(i))
    end do
    Z_warming = -(0.5_dp*d2F_pairs_dV_dT*inverse_N + d2F_pure_dV_dT)*V*inverse_N*T
  end subroutine phase_for_envelope_point_2

  ! One mole of a phase: its pressure, its fugacities, and their slopes.
  pure subroutine phase_for_envelope_point(n, gases, y, T, delta, V, ln_tau_phase, likeness, Z, mu, push, &
      stiffness, mu_warming, Z_warming)
    integer, intent(in) :: n
    integer, intent(in) :: gases(n)
    real(dp), intent(in) :: y(n), T, delta
    real(dp), intent(out) :: V, ln_tau_phase, likeness, Z, mu(n), push(n), stiffness, mu_warming(n), Z_warming
    integer :: i, j
    real(dp) :: N_2, inverse_N, v_sum, reducing_volume, N_powm2, T_sum, inverse_T, ln_delta, inverse_V, &
        dln_delta_dV, dF_pairs_dV, dF_pure_dV, dF_dF_pairs, F_pairs_slope_at_ddeparture_dln_delta, &
        inverse_v_sum, F_pairs_slope_at_ddeparture_dln_tau, inverse_T_sum, F_pairs, dF_dN, &
        F_pure_slope_at_dalpha_r_dln_delta, F_pure_slope_at_dalpha_r_dln_tau, d2F_dN_dF_pairs, &
        F_pairs_slope_slope, F_pairs_slope_slope_2, F_pairs_slope_slope_at_d2departure_dln_tau2, T_sum_powm2, &
        v_sum_powm2, F_pure_slope_slope_at_d2alpha_r_dln_delta2, F_pure_slope_slope, &
        F_pure_slope_slope_at_d2alpha_r_dln_tau2, ddln_tau_dy_dN, ddF_pairs_dy_dN, d2F_dN2, ddF_pure_dy_dN, &
        dln_tau_dT, dF_pairs_slope_dT, dF_pairs_slope_dT_at_d2departure_dln_tau2, dF_pure_slope_dT, &
        dF_pure_slope_dT_2, dF_pairs_dT, d2F_dN_dT, d2F_pairs_dV_dT, d2F_pure_dV_dT
    real(dp), dimension(n) :: place, v_sum_row, T_sum_row, dF_pairs_row_dV, alpha_r, dalpha_r_dln_delta, &
        dalpha_r_dln_tau, d2alpha_r_dln_delta2, d2alpha_r_dln_tau2, d2alpha_r_dln_tau_dln_delta, dalpha_r_dV, &
        F_pairs_row, F_pairs_slope_row_at_ddeparture_dln_delta, v_sum_row_2, dln_delta_dy, &
        F_pairs_slope_row_at_ddeparture_dln_tau, T_sum_row_2, dln_tau_dy, dF_pairs_dy, dF_pure_dy, F_slope, &
        dF_slope_dF_pairs_slope, F_pairs_slope_slope_row, F_pairs_slope_slope_row_2, &
        dF_pairs_slope_dy_at_ddeparture_dln_delta, dF_slope_dF_pairs_slope_2, &
        F_pairs_slope_slope_row_at_d2departure_dln_tau2, dF_pairs_slope_dy_at_ddeparture_dln_tau, &
        ddln_tau_dy_dT_sum, dF_slope_dT_sum, dF_slope_dln_delta, dF_slope_dln_tau, ddln_delta_dy_dv_sum, &
        dF_slope_dv_sum, dF_pure_slope_dy_at_d2alpha_r_dln_delta2, dF_pure_slope_dy_at_d2alpha_r_dln_tau2, &
        dv_sum_row_dy, ddln_delta_dy_dy, dT_sum_row_dy, ddln_tau_dy_dy, dF_slope_dy, dmu_dy, dF_slope_dN, &
        dF_pairs_row_dT, dF_pairs_slope_row_dT, dF_pairs_slope_row_dT_at_d2departure_dln_tau2, &
        d2alpha_r_dln_delta_dT, d2alpha_r_dln_tau_dT, dF_slope_dT, d2F_pairs_row_dV_dT, d2alpha_r_dV_dT
    real(dp), dimension(n, n) :: v_cross, beta_v, v_divisor, v_skew, T_cross, beta_T, T_divisor, T_skew, &
        departure, ddeparture_dln_delta, ddeparture_dln_tau, d2departure_dln_delta2, d2departure_dln_tau2, &
        d2departure_dln_tau_dln_delta, inverse_v_divisor, v_divisor_powm2, dv_skew_dy, inverse_T_divisor, &
        T_divisor_powm2, dT_skew_dy, dT_divisor_dy_j, dT_skew_dy_j, T_divisor_powm3, d2T_skew_dy_dy_j, &
        dv_divisor_dy_j, dv_skew_dy_j, v_divisor_powm3, d2v_skew_dy_dy_j, d2v_skew_dy2, d2T_skew_dy2, hessian

    N_2 = 0.0_dp
    do i = 1, n
      N_2 = N_2 + (y(i))
    end do
    inverse_N = 1.0_dp/N_2
    do i = 1, n
      place(i) = PLACE_OF(gases(i))
    end do
    do i = 1, n
      do j = 1, n
        v_cross(j, i) = V_CROSS_OF(int(8.0_dp*place(i) + place(j)))
        beta_v(j, i) = BETA_V_OF(int(8.0_dp*place(i) + place(j)))
        v_divisor(j, i) = (y(j)/beta_v(j, i) + beta_v(j, i)*y(i))
        v_skew(j, i) = (y(j) + y(i))/v_divisor(j, i)
      end do
    end do
    do i = 1, n
      v_sum_row(i) = 0.0_dp
      do j = 1, n
        v_sum_row(i) = v_sum_row(i) + (v_cross(j, i)*v_skew(j, i)*y(j))
      end do
    end do
    v_sum = 0.0_dp
    do i = 1, n
      v_sum = v_sum + (v_sum_row(i)*y(i))
    end do
    reducing_volume = inverse_N*v_sum
    V = reducing_volume/delta
    N_powm2 = inverse_N*inverse_N
    do i = 1, n
      do j = 1, n
        T_cross(j, i) = T_CROSS_OF(int(8.0_dp*place(i) + place(j)))
        beta_T(j, i) = BETA_T_OF(int(8.0_dp*place(i) + place(j)))
        T_divisor(j, i) = (y(j)/beta_T(j, i) + beta_T(j, i)*y(i))
        T_skew(j, i) = (y(j) + y(i))/T_divisor(j, i)
      end do
    end do
    do i = 1, n
      T_sum_row(i) = 0.0_dp
      do j = 1, n
        T_sum_row(i) = T_sum_row(i) + (T_cross(j, i)*T_skew(j, i)*y(j))
      end do
    end do
    T_sum = 0.0_dp
    do i = 1, n
      T_sum = T_sum + (T_sum_row(i)*y(i))
    end do
    inverse_T = 1.0_dp/T
    ln_tau_phase = log(N_powm2*T_sum*inverse_T)
    ln_delta = log(delta)
    likeness = 2.0_dp*ln_tau_phase + ln_delta
    call departure_functions(n, gases, ln_tau_phase, ln_delta, departure, ddeparture_dln_delta, &
        ddeparture_dln_tau, d2departure_dln_delta2, d2departure_dln_tau2, d2departure_dln_tau_dln_delta)
    inverse_V = 1.0_dp/V
    dln_delta_dV = -inverse_V
    do i = 1, n
      dF_pairs_row_dV(i) = 0.0_dp
      do j = 1, n
        dF_pairs_row_dV(i) = dF_pairs_row_dV(i) + (ddeparture_dln_delta(j, i)*dln_delta_dV*y(j))
      end do
    end do
    dF_pairs_dV = 0.0_dp
    do i = 1, n
      dF_pairs_dV = dF_pairs_dV + (dF_pairs_row_dV(i)*y(i))
    end do
    call pure_residual(n, gases, ln_tau_phase, ln_delta, alpha_r, dalpha_r_dln_delta, dalpha_r_dln_tau, &
        d2alpha_r_dln_delta2, d2alpha_r_dln_tau2, d2alpha_r_dln_tau_dln_delta)
    do i = 1, n
      dalpha_r_dV(i) = dalpha_r_dln_delta(i)*dln_delta_dV
    end do
    dF_pure_dV = 0.0_dp
    do i = 1, n
      dF_pure_dV = dF_pure_dV + (dalpha_r_dV(i)*y(i))
    end do
    Z = 1.0_dp - (0.5_dp*dF_pairs_dV*inverse_N + dF_pure_dV)*V*inverse_N
    dF_dF_pairs = 0.5_dp*inverse_N
    do i = 1, n
      F_pairs_row(i) = 0.0_dp
      do j = 1, n
        F_pairs_row(i) = F_pairs_row(i) + (departure(j, i)*y(j))
      end do
    end do
    do i = 1, n
      F_pairs_slope_row_at_ddeparture_dln_delta(i) = 0.0_dp
      do j = 1, n
        F_pairs_slope_row_at_ddeparture_dln_delta(i) = F_pairs_slope_row_at_ddeparture_dln_delta(i) + &
            (ddeparture_dln_delta(j, i)*y(j))
      end do
    end do
    F_pairs_slope_at_ddeparture_dln_delta = 0.0_dp
    do i = 1, n
      F_pairs_slope_at_ddeparture_dln_delta = F_pairs_slope_at_ddeparture_dln_delta + &
          (F_pairs_slope_row_at_ddeparture_dln_delta(i)*y(i))
    end do
    inverse_v_sum = 1.0_dp/v_sum
    do i = 1, n
      do j = 1, n
        inverse_v_divisor(j, i) = 1.0_dp/v_divisor(j, i)
        v_divisor_powm2(j, i) = inverse_v_divisor(j, i)*inverse_v_divisor(j, i)
        dv_skew_dy(j, i) = (1.0_dp/v_divisor(j, i) - (y(j) + y(i))*beta_v(j, i)*v_divisor_powm2(j, i))
      end do
    end do
    do i = 1, n
      v_sum_row_2(i) = 0.0_dp
      do j = 1, n
        v_sum_row_2(i) = v_sum_row_2(i) + (2.0_dp*v_cross(j, i)*v_skew(j, i)*y(j) + 2.0_dp*dv_skew_dy(j, &
            i)*v_cross(j, i)*y(j)*y(i))
      end do
    end do
    do i = 1, n
      dln_delta_dy(i) = inverse_v_sum*v_sum_row_2(i) - inverse_N
    end do
    do i = 1, n
      F_pairs_slope_row_at_ddeparture_dln_tau(i) = 0.0_dp
      do j = 1, n
        F_pairs_slope_row_at_ddeparture_dln_tau(i) = F_pairs_slope_row_at_ddeparture_dln_tau(i) + &
            (ddeparture_dln_tau(j, i)*y(j))
      end do
    end do
    F_pairs_slope_at_ddeparture_dln_tau = 0.0_dp
    do i = 1, n
      F_pairs_slope_at_ddeparture_dln_tau = F_pairs_slope_at_ddeparture_dln_tau + &
          (F_pairs_slope_row_at_ddeparture_dln_tau(i)*y(i))
    end do
    do i = 1, n
      do j = 1, n
        inverse_T_divisor(j, i) = 1.0_dp/T_divisor(j, i)
        T_divisor_powm2(j, i) = inverse_T_divisor(j, i)*inverse_T_divisor(j, i)
        dT_skew_dy(j, i) = (1.0_dp/T_divisor(j, i) - (y(j) + y(i))*T_divisor_powm2(j, i)*beta_T(j, i))
      end do
    end do
    do i = 1, n
      T_sum_row_2(i) = 0.0_dp
      do j = 1, n
        T_sum_row_2(i) = T_sum_row_2(i) + (2.0_dp*T_cross(j, i)*T_skew(j, i)*y(j) + 2.0_dp*T_cross(j, &
            i)*dT_skew_dy(j, i)*y(j)*y(i))
      end do
    end do
    inverse_T_sum = 1.0_dp/T_sum
    do i = 1, n
      dln_tau_dy(i) = T_sum_row_2(i)*inverse_T_sum - 2.0_dp*inverse_N
      dF_pairs_dy(i) = 2.0_dp*F_pairs_row(i) + F_pairs_slope_at_ddeparture_dln_delta*dln_delta_dy(i) + &
          F_pairs_slope_at_ddeparture_dln_tau*dln_tau_dy(i)
    end do
    F_pairs = 0.0_dp
    do i = 1, n
      F_pairs = F_pairs + (F_pairs_row(i)*y(i))
    end do
    dF_dN = -0.5_dp*F_pairs*N_powm2
    F_pure_slope_at_dalpha_r_dln_delta = 0.0_dp
    do i = 1, n
      F_pure_slope_at_dalpha_r_dln_delta = F_pure_slope_at_dalpha_r_dln_delta + (dalpha_r_dln_delta(i)*y(i))
    end do
    F_pure_slope_at_dalpha_r_dln_tau = 0.0_dp
    do i = 1, n
      F_pure_slope_at_dalpha_r_dln_tau = F_pure_slope_at_dalpha_r_dln_tau + (dalpha_r_dln_tau(i)*y(i))
    end do
    d2F_dN_dF_pairs = -0.5_dp*N_powm2
    do i = 1, n
      dF_pure_dy(i) = F_pure_slope_at_dalpha_r_dln_delta*dln_delta_dy(i) + &
          F_pure_slope_at_dalpha_r_dln_tau*dln_tau_dy(i) + alpha_r(i)
      F_slope(i) = dF_dF_pairs*dF_pairs_dy(i) + dF_dN + dF_pure_dy(i)
      mu(i) = F_slope(i) + log(inverse_V*y(i))
      dF_slope_dF_pairs_slope(i) = dF_dF_pairs*dln_delta_dy(i)
    end do
    do i = 1, n
      do j = 1, n
        dT_divisor_dy_j(j, i) = 1.0_dp/beta_T(j, i)
        dT_skew_dy_j(j, i) = (1.0_dp/T_divisor(j, i) - (y(j) + y(i))*T_divisor_powm2(j, i)*dT_divisor_dy_j(j, &
            i))
        T_divisor_powm3(j, i) = T_divisor_powm2(j, i)*inverse_T_divisor(j, i)
        d2T_skew_dy_dy_j(j, i) = (2.0_dp*(y(j) + y(i))*T_divisor_powm3(j, i)*beta_T(j, i)*dT_divisor_dy_j(j, &
            i) - T_divisor_powm2(j, i)*beta_T(j, i) - T_divisor_powm2(j, i)*dT_divisor_dy_j(j, i))
        dv_divisor_dy_j(j, i) = 1.0_dp/beta_v(j, i)
        dv_skew_dy_j(j, i) = (1.0_dp/v_divisor(j, i) - (y(j) + y(i))*dv_divisor_dy_j(j, i)*v_divisor_powm2(j, &
            i))
        v_divisor_powm3(j, i) = inverse_v_divisor(j, i)*v_divisor_powm2(j, i)
        d2v_skew_dy_dy_j(j, i) = (2.0_dp*(y(j) + y(i))*beta_v(j, i)*dv_divisor_dy_j(j, i)*v_divisor_powm3(j, &
            i) - beta_v(j, i)*v_divisor_powm2(j, i) - dv_divisor_dy_j(j, i)*v_divisor_powm2(j, i))
      end do
    end do
    do i = 1, n
      F_pairs_slope_slope_row(i) = 0.0_dp
      do j = 1, n
        F_pairs_slope_slope_row(i) = F_pairs_slope_slope_row(i) + (d2departure_dln_delta2(j, i)*y(j))
      end do
    end do
    F_pairs_slope_slope = 0.0_dp
    do i = 1, n
      F_pairs_slope_slope = F_pairs_slope_slope + (F_pairs_slope_slope_row(i)*y(i))
    end do
    do i = 1, n
      F_pairs_slope_slope_row_2(i) = 0.0_dp
      do j = 1, n
        F_pairs_slope_slope_row_2(i) = F_pairs_slope_slope_row_2(i) + (d2departure_dln_tau_dln_delta(j, &
            i)*y(j))
      end do
    end do
    F_pairs_slope_slope_2 = 0.0_dp
    do i = 1, n
      F_pairs_slope_slope_2 = F_pairs_slope_slope_2 + (F_pairs_slope_slope_row_2(i)*y(i))
    end do
    do i = 1, n
      dF_pairs_slope_dy_at_ddeparture_dln_delta(i) = 2.0_dp*F_pairs_slope_row_at_ddeparture_dln_delta(i) + &
          F_pairs_slope_slope*dln_delta_dy(i) + F_pairs_slope_slope_2*dln_tau_dy(i)
      dF_slope_dF_pairs_slope_2(i) = dF_dF_pairs*dln_tau_dy(i)
    end do
    do i = 1, n
      F_pairs_slope_slope_row_at_d2departure_dln_tau2(i) = 0.0_dp
      do j = 1, n
        F_pairs_slope_slope_row_at_d2departure_dln_tau2(i) = &
            F_pairs_slope_slope_row_at_d2departure_dln_tau2(i) + (d2departure_dln_tau2(j, i)*y(j))
      end do
    end do
    F_pairs_slope_slope_at_d2departure_dln_tau2 = 0.0_dp
    do i = 1, n
      F_pairs_slope_slope_at_d2departure_dln_tau2 = F_pairs_slope_slope_at_d2departure_dln_tau2 + &
          (F_pairs_slope_slope_row_at_d2departure_dln_tau2(i)*y(i))
    end do
    T_sum_powm2 = inverse_T_sum*inverse_T_sum
    v_sum_powm2 = inverse_v_sum*inverse_v_sum
    do i = 1, n
      dF_pairs_slope_dy_at_ddeparture_dln_tau(i) = 2.0_dp*F_pairs_slope_row_at_ddeparture_dln_tau(i) + &
          F_pairs_slope_slope_2*dln_delta_dy(i) + F_pairs_slope_slope_at_d2departure_dln_tau2*dln_tau_dy(i)
      ddln_tau_dy_dT_sum(i) = -T_sum_powm2*T_sum_row_2(i)
      dF_slope_dT_sum(i) = F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dT_sum(i)*dF_dF_pairs + &
          F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dT_sum(i)
      dF_slope_dln_delta(i) = 2.0_dp*F_pairs_slope_row_at_ddeparture_dln_delta(i)*dF_dF_pairs + &
          dalpha_r_dln_delta(i)
      dF_slope_dln_tau(i) = 2.0_dp*F_pairs_slope_row_at_ddeparture_dln_tau(i)*dF_dF_pairs + &
          dalpha_r_dln_tau(i)
      ddln_delta_dy_dv_sum(i) = -v_sum_powm2*v_sum_row_2(i)
      dF_slope_dv_sum(i) = F_pairs_slope_at_ddeparture_dln_delta*ddln_delta_dy_dv_sum(i)*dF_dF_pairs + &
          F_pure_slope_at_dalpha_r_dln_delta*ddln_delta_dy_dv_sum(i)
    end do
    F_pure_slope_slope_at_d2alpha_r_dln_delta2 = 0.0_dp
    do i = 1, n
      F_pure_slope_slope_at_d2alpha_r_dln_delta2 = F_pure_slope_slope_at_d2alpha_r_dln_delta2 + &
          (d2alpha_r_dln_delta2(i)*y(i))
    end do
    F_pure_slope_slope = 0.0_dp
    do i = 1, n
      F_pure_slope_slope = F_pure_slope_slope + (d2alpha_r_dln_tau_dln_delta(i)*y(i))
    end do
    do i = 1, n
      dF_pure_slope_dy_at_d2alpha_r_dln_delta2(i) = &
          F_pure_slope_slope_at_d2alpha_r_dln_delta2*dln_delta_dy(i) + F_pure_slope_slope*dln_tau_dy(i) + &
          dalpha_r_dln_delta(i)
    end do
    F_pure_slope_slope_at_d2alpha_r_dln_tau2 = 0.0_dp
    do i = 1, n
      F_pure_slope_slope_at_d2alpha_r_dln_tau2 = F_pure_slope_slope_at_d2alpha_r_dln_tau2 + &
          (d2alpha_r_dln_tau2(i)*y(i))
    end do
    do i = 1, n
      dF_pure_slope_dy_at_d2alpha_r_dln_tau2(i) = F_pure_slope_slope*dln_delta_dy(i) + &
          F_pure_slope_slope_at_d2alpha_r_dln_tau2*dln_tau_dy(i) + dalpha_r_dln_tau(i)
    end do
    do i = 1, n
      do j = 1, n
        d2v_skew_dy2(j, i) = (2.0_dp*(y(j) + y(i))*beta_v(j, i)*beta_v(j, i)*v_divisor_powm3(j, i) - &
            2.0_dp*beta_v(j, i)*v_divisor_powm2(j, i))
      end do
    end do
    do i = 1, n
      dv_sum_row_dy(i) = 0.0_dp
      do j = 1, n
        dv_sum_row_dy(i) = dv_sum_row_dy(i) + (4.0_dp*dv_skew_dy(j, i)*v_cross(j, i)*y(j) + &
            2.0_dp*d2v_skew_dy2(j, i)*v_cross(j, i)*y(j)*y(i))
      end do
    end do
    do i = 1, n
      ddln_delta_dy_dy(i) = dv_sum_row_dy(i)*inverse_v_sum
    end do
    do i = 1, n
      do j = 1, n
        d2T_skew_dy2(j, i) = (2.0_dp*(y(j) + y(i))*beta_T(j, i)*beta_T(j, i)*T_divisor_powm3(j, i) - &
            2.0_dp*T_divisor_powm2(j, i)*beta_T(j, i))
      end do
    end do
    do i = 1, n
      dT_sum_row_dy(i) = 0.0_dp
      do j = 1, n
        dT_sum_row_dy(i) = dT_sum_row_dy(i) + (4.0_dp*T_cross(j, i)*dT_skew_dy(j, i)*y(j) + 2.0_dp*T_cross(j, &
            i)*d2T_skew_dy2(j, i)*y(j)*y(i))
      end do
    end do
    ddln_tau_dy_dN = 2.0_dp*N_powm2
    ddF_pairs_dy_dN = F_pairs_slope_at_ddeparture_dln_delta*N_powm2 + &
        F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dN
    d2F_dN2 = N_powm2*inverse_N*F_pairs
    ddF_pure_dy_dN = F_pure_slope_at_dalpha_r_dln_delta*N_powm2 + &
        F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dN
    do i = 1, n
      ddln_tau_dy_dy(i) = dT_sum_row_dy(i)*inverse_T_sum
      dF_slope_dy(i) = (F_pairs_slope_at_ddeparture_dln_delta*ddln_delta_dy_dy(i) + &
          F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dy(i))*dF_dF_pairs + &
          (F_pure_slope_at_dalpha_r_dln_delta*ddln_delta_dy_dy(i) + &
          F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dy(i))
      dmu_dy(i) = 1.0_dp/y(i) + dF_slope_dy(i)
      dF_slope_dN(i) = d2F_dN_dF_pairs*dF_pairs_dy(i) + dF_dF_pairs*ddF_pairs_dy_dN + d2F_dN2 + ddF_pure_dy_dN
    end do
    do i = 1, n
      do j = 1, n
        hessian(j, i) = ((2.0_dp*departure(j, i) + (2.0_dp*T_cross(j, i)*T_skew(j, i) + 2.0_dp*T_cross(j, &
            i)*dT_skew_dy(j, i)*y(i) + 2.0_dp*T_cross(j, i)*dT_skew_dy_j(j, i)*y(j) + 2.0_dp*T_cross(j, &
            i)*d2T_skew_dy_dy_j(j, i)*y(j)*y(i))*F_pairs_slope_at_ddeparture_dln_tau*inverse_T_sum + &
            (2.0_dp*v_cross(j, i)*v_skew(j, i) + 2.0_dp*dv_skew_dy(j, i)*v_cross(j, i)*y(i) + &
            2.0_dp*dv_skew_dy_j(j, i)*v_cross(j, i)*y(j) + 2.0_dp*d2v_skew_dy_dy_j(j, i)*v_cross(j, i)*y(j)* &
            y(i))*F_pairs_slope_at_ddeparture_dln_delta*inverse_v_sum)*dF_dF_pairs + &
            d2F_dN_dF_pairs*dF_pairs_dy(j) + dF_slope_dF_pairs_slope(i)* &
            dF_pairs_slope_dy_at_ddeparture_dln_delta(j) + dF_slope_dF_pairs_slope_2(i)* &
            dF_pairs_slope_dy_at_ddeparture_dln_tau(j) + dF_slope_dT_sum(i)*T_sum_row_2(j) + &
            dF_slope_dln_delta(i)*dln_delta_dy(j) + dF_slope_dln_tau(i)*dln_tau_dy(j) + &
            dF_slope_dv_sum(i)*v_sum_row_2(j) + dln_delta_dy(i)*dF_pure_slope_dy_at_d2alpha_r_dln_delta2(j) + &
            dln_tau_dy(i)*dF_pure_slope_dy_at_d2alpha_r_dln_tau2(j) + (2.0_dp*T_cross(j, i)*T_skew(j, i) + &
            2.0_dp*T_cross(j, i)*dT_skew_dy(j, i)*y(i) + 2.0_dp*T_cross(j, i)*dT_skew_dy_j(j, i)*y(j) + &
            2.0_dp*T_cross(j, i)*d2T_skew_dy_dy_j(j, i)*y(j)*y(i))*F_pure_slope_at_dalpha_r_dln_tau* &
            inverse_T_sum + (2.0_dp*v_cross(j, i)*v_skew(j, i) + 2.0_dp*dv_skew_dy(j, i)*v_cross(j, i)*y(i) + &
            2.0_dp*dv_skew_dy_j(j, i)*v_cross(j, i)*y(j) + 2.0_dp*d2v_skew_dy_dy_j(j, i)*v_cross(j, i)*y(j)* &
            y(i))*F_pure_slope_at_dalpha_r_dln_delta*inverse_v_sum + merge(dmu_dy(i), 0.0_dp, i == j) + &
            dF_slope_dN(i))
      end do
    end do
    do i = 1, n
      push(i) = 0.0_dp
      do j = 1, n
        push(i) = push(i) + (hessian(j, i)*y(j))
      end do
    end do
    stiffness = 0.0_dp
    do i = 1, n
      stiffness = stiffness + (push(i)*y(i))
    end do
    dln_tau_dT = -inverse_T
    do i = 1, n
      dF_pairs_row_dT(i) = 0.0_dp
      do j = 1, n
        dF_pairs_row_dT(i) = dF_pairs_row_dT(i) + (ddeparture_dln_tau(j, i)*dln_tau_dT*y(j))
      end do
    end do
    do i = 1, n
      dF_pairs_slope_row_dT(i) = 0.0_dp
      do j = 1, n
        dF_pairs_slope_row_dT(i) = dF_pairs_slope_row_dT(i) + (d2departure_dln_tau_dln_delta(j, &
            i)*dln_tau_dT*y(j))
      end do
    end do
    dF_pairs_slope_dT = 0.0_dp
    do i = 1, n
      dF_pairs_slope_dT = dF_pairs_slope_dT + (dF_pairs_slope_row_dT(i)*y(i))
    end do
    do i = 1, n
      dF_pairs_slope_row_dT_at_d2departure_dln_tau2(i) = 0.0_dp
      do j = 1, n
        dF_pairs_slope_row_dT_at_d2departure_dln_tau2(i) = dF_pairs_slope_row_dT_at_d2departure_dln_tau2(i) + &
            (d2departure_dln_tau2(j, i)*dln_tau_dT*y(j))
      end do
    end do
    dF_pairs_slope_dT_at_d2departure_dln_tau2 = 0.0_dp
    do i = 1, n
      dF_pairs_slope_dT_at_d2departure_dln_tau2 = dF_pairs_slope_dT_at_d2departure_dln_tau2 + &
          (dF_pairs_slope_row_dT_at_d2departure_dln_tau2(i)*y(i))
    end do
    do i = 1, n
      d2alpha_r_dln_delta_dT(i) = d2alpha_r_dln_tau_dln_delta(i)*dln_tau_dT
    end do
    dF_pure_slope_dT = 0.0_dp
    do i = 1, n
      dF_pure_slope_dT = dF_pure_slope_dT + (d2alpha_r_dln_delta_dT(i)*y(i))
    end do
    do i = 1, n
      d2alpha_r_dln_tau_dT(i) = d2alpha_r_dln_tau2(i)*dln_tau_dT
    end do
    dF_pure_slope_dT_2 = 0.0_dp
    do i = 1, n
      dF_pure_slope_dT_2 = dF_pure_slope_dT_2 + (d2alpha_r_dln_tau_dT(i)*y(i))
    end do
    dF_pairs_dT = 0.0_dp
    do i = 1, n
      dF_pairs_dT = dF_pairs_dT + (dF_pairs_row_dT(i)*y(i))
    end do
    d2F_dN_dT = -0.5_dp*N_powm2*dF_pairs_dT
    do i = 1, n
      dF_slope_dT(i) = (2.0_dp*dF_pairs_row_dT(i) + dF_pairs_slope_dT*dln_delta_dy(i) + &
          dF_pairs_slope_dT_at_d2departure_dln_tau2*dln_tau_dy(i))*dF_dF_pairs + &
          (dF_pure_slope_dT*dln_delta_dy(i) + dF_pure_slope_dT_2*dln_tau_dy(i) + &
          dalpha_r_dln_tau(i)*dln_tau_dT) + d2F_dN_dT
      mu_warming(i) = dF_slope_dT(i)*T
    end do
    do i = 1, n
      d2F_pairs_row_dV_dT(i) = 0.0_dp
      do j = 1, n
        d2F_pairs_row_dV_dT(i) = d2F_pairs_row_dV_dT(i) + (d2departure_dln_tau_dln_delta(j, &
            i)*dln_delta_dV*dln_tau_dT*y(j))
      end do
    end do
    d2F_pairs_dV_dT = 0.0_dp
    do i = 1, n
      d2F_pairs_dV_dT = d2F_pairs_dV_dT + (d2F_pairs_row_dV_dT(i)*y(i))
    end do
    do i = 1, n
      d2alpha_r_dV_dT(i) = d2alpha_r_dln_delta_dT(i)*dln_delta_dV
    end do
    d2F_pure_dV_dT = 0.0_dp
    do i = 1, n
      d2F_pure_dV_dT = d2F_pure_dV_dT + (d2alpha_r_dV_dT(i)*y(i))
    end do
    Z_warming = -(0.5_dp*d2F_pairs_dV_dT*inverse_N + d2F_pure_dV_dT)*V*inverse_N*T
  end subroutine phase_for_envelope_point

  ! The search along an isotherm for where a second phase starts to form.
  pure subroutine boundary_for_dew_point(n, gases, z, T, outcome_last, pressure_last, own_last, x_last, &
      other_last)
    integer, intent(in) :: n
    integer, intent(in) :: gases(n)
    real(dp), intent(in) :: z(n), T
    real(dp), intent(out) :: outcome_last, pressure_last, own_last, x_last(n), other_last
    integer :: i, iteration
    real(dp) :: ln_tau_scale, R, T_start, rho_c, density_excess, x_drop_total, ln_tau_scale_at_x_drop, &
        coldness, liquid_start, R_2, delta, outside, inside, splits, noise, V_phase, ln_tau_phase, likeness, &
        Z_2, stiffness_phase, inverse_V, pressure_feed, delta_drop, delta_trial_at_x_drop, &
        distance_last_at_x_drop, stiffness_last_at_x_drop, V_last_at_x_drop, separation_last_at_x_drop, &
        delta_middle_product, delta_middle, delta_trial_at_x_middle, distance_last_at_x_middle, &
        stiffness_last_at_x_middle, V_last_at_x_middle, separation_last_at_x_middle, distance_at_x_drop, &
        stiffness_at_x_drop, V_at_x_drop, separation_at_x_drop, delta_at_x_drop, x_bubble_total, &
        volume_scale, ln_tau_scale_at_x_bubble, delta_bubble, delta_trial_at_x_bubble, &
        distance_last_at_x_bubble, stiffness_last_at_x_bubble, V_last_at_x_bubble, &
        separation_last_at_x_bubble, distance_at_x_bubble, stiffness_at_x_bubble, V_at_x_bubble, &
        separation_at_x_bubble, delta_at_x_bubble, stiffness_new, pushed, V_new, slope, &
        coldness_at_ln_tau_phase, core_width, core_high, core_low, distance_new, abs_distance_new, abs_slope, &
        separation_new, separation_new_pow2, newton, inside_next, outside_next, inverse_delta, width, stride, &
        blind, proposal_minimum, proposal, pressure_next, other_next, outcome_next, own_next, delta_next, &
        splits_next, noise_next
    real(dp), dimension(n) :: A_Kr, ln_K_D, x_drop_amount, x_drop, mu, push, x_trial_at_x_drop, &
        x_middle_product, x_middle, x_trial_at_x_middle, x_at_x_drop, concentration, x_bubble, &
        x_trial_at_x_bubble, x_at_x_bubble, x_next

    ln_tau_scale = reducing_state(n, gases, z, T)
    R = 8.31446261815324_dp
    T_start = minimum(maximum(T, 216.592_dp), 290.0_dp)
    rho_c = 10624.906270876032_dp
    do i = 1, n
      A_Kr(i) = A_KR_OF(gases(i))
    end do
    density_excess = saturated_liquid_co2(T_start)
    do i = 1, n
      ln_K_D(i) = 2000000.0_dp*A_Kr(i)*density_excess/(R*T_start*rho_c)
      x_drop_amount(i) = z(i)*exp(-2.0_dp*ln_K_D(i))
    end do
    x_drop_total = 0.0_dp
    do i = 1, n
      x_drop_total = x_drop_total + (x_drop_amount(i))
    end do
    do i = 1, n
      x_drop(i) = x_drop_amount(i)/x_drop_total
    end do
    ln_tau_scale_at_x_drop = reducing_state(n, gases, x_drop, T)
    coldness = maximum(0.998_dp - exp(-ln_tau_scale_at_x_drop), 0.0_dp)
    liquid_start = 1.8_dp + 2.5_dp*coldness
    R_2 = 8.31451_dp
    outcome_last = nan
    pressure_last = nan
    own_last = nan
    other_last = nan
    do i = 1, n
      x_last(i) = nan
    end do
    delta = 0.25_dp*minimum(exp(-9.0_dp*ln_tau_scale), 1.0_dp)
    outside = 0.0_dp
    inside = 0.0_dp
    splits = 0.0_dp
    noise = 1e-15_dp
    do iteration = 1, 150
      call phase(n, gases, z, T, delta, V_phase, ln_tau_phase, likeness, Z_2, mu, push, stiffness_phase)
      inverse_V = 1.0_dp/V_phase
      pressure_feed = Z_2*inverse_V
      delta_drop = maximum(liquid_start, delta)
      call trial_phase(n, gases, T, z, mu, pressure_feed, likeness, x_drop, delta_drop, x_trial_at_x_drop, &
          delta_trial_at_x_drop, distance_last_at_x_drop, stiffness_last_at_x_drop, V_last_at_x_drop, &
          separation_last_at_x_drop)
      if ((distance_last_at_x_drop > 0.0_dp) .and. (stiffness_last_at_x_drop > 0.0_dp) .and. &
          (distance_last_at_x_drop < 0.0001_dp) .and. (abs(separation_last_at_x_drop) < 1.0_dp)) then
        delta_middle_product = 0.5_dp*delta
        delta_middle = 0.5_dp*delta_trial_at_x_drop + delta_middle_product
        do i = 1, n
          x_middle_product(i) = 0.5_dp*z(i)
          x_middle(i) = 0.5_dp*x_trial_at_x_drop(i) + x_middle_product(i)
        end do
        call trial_phase(n, gases, T, z, mu, pressure_feed, likeness, x_middle, delta_middle, &
            x_trial_at_x_middle, delta_trial_at_x_middle, distance_last_at_x_middle, &
            stiffness_last_at_x_middle, V_last_at_x_middle, separation_last_at_x_middle)
        distance_at_x_drop = merge(distance_last_at_x_middle, distance_last_at_x_drop, &
            (stiffness_last_at_x_middle > 0.0_dp) .and. (distance_last_at_x_middle < distance_last_at_x_drop &
            - 1e-13_dp))
        stiffness_at_x_drop = merge(stiffness_last_at_x_middle, stiffness_last_at_x_drop, &
            (stiffness_last_at_x_middle > 0.0_dp) .and. (distance_last_at_x_middle < distance_last_at_x_drop &
            - 1e-13_dp))
        V_at_x_drop = merge(V_last_at_x_middle, V_last_at_x_drop, (stiffness_last_at_x_middle > 0.0_dp) .and. &
            (distance_last_at_x_middle < distance_last_at_x_drop - 1e-13_dp))
        separation_at_x_drop = merge(separation_last_at_x_middle, separation_last_at_x_drop, &
            (stiffness_last_at_x_middle > 0.0_dp) .and. (distance_last_at_x_middle < distance_last_at_x_drop &
            - 1e-13_dp))
        delta_at_x_drop = merge(delta_trial_at_x_middle, delta_trial_at_x_drop, (stiffness_last_at_x_middle > &
            0.0_dp) .and. (distance_last_at_x_middle < distance_last_at_x_drop - 1e-13_dp))
        do i = 1, n
          x_at_x_drop(i) = merge(x_trial_at_x_middle(i), x_trial_at_x_drop(i), (stiffness_last_at_x_middle > &
              0.0_dp) .and. (distance_last_at_x_middle < distance_last_at_x_drop - 1e-13_dp))
        end do
      else
        distance_at_x_drop = distance_last_at_x_drop
        stiffness_at_x_drop = stiffness_last_at_x_drop
        V_at_x_drop = V_last_at_x_drop
        separation_at_x_drop = separation_last_at_x_drop
        delta_at_x_drop = delta_trial_at_x_drop
        do i = 1, n
          x_at_x_drop(i) = x_trial_at_x_drop(i)
        end do
      end if
      do i = 1, n
        concentration(i) = exp(mu(i))
      end do
      x_bubble_total = 0.0_dp
      do i = 1, n
        x_bubble_total = x_bubble_total + (concentration(i))
      end do
      do i = 1, n
        x_bubble(i) = concentration(i)/x_bubble_total
      end do
      call reducing_state_for_boundary(n, gases, x_bubble, T, volume_scale, ln_tau_scale_at_x_bubble)
      delta_bubble = minimum(volume_scale*x_bubble_total, merge(0.5_dp*exp(-6.0_dp*ln_tau_scale_at_x_bubble), &
          0.5_dp - ln_tau_scale_at_x_bubble, ln_tau_scale_at_x_bubble > 0.0_dp))
      call trial_phase(n, gases, T, z, mu, pressure_feed, likeness, x_bubble, delta_bubble, &
          x_trial_at_x_bubble, delta_trial_at_x_bubble, distance_last_at_x_bubble, &
          stiffness_last_at_x_bubble, V_last_at_x_bubble, separation_last_at_x_bubble)
      if ((distance_last_at_x_bubble > 0.0_dp) .and. (stiffness_last_at_x_bubble > 0.0_dp) .and. &
          (distance_last_at_x_bubble < 0.0001_dp) .and. (abs(separation_last_at_x_bubble) < 1.0_dp)) then
        delta_middle_product = 0.5_dp*delta
        delta_middle = 0.5_dp*delta_trial_at_x_bubble + delta_middle_product
        do i = 1, n
          x_middle_product(i) = 0.5_dp*z(i)
          x_middle(i) = 0.5_dp*x_trial_at_x_bubble(i) + x_middle_product(i)
        end do
        call trial_phase(n, gases, T, z, mu, pressure_feed, likeness, x_middle, delta_middle, &
            x_trial_at_x_middle, delta_trial_at_x_middle, distance_last_at_x_middle, &
            stiffness_last_at_x_middle, V_last_at_x_middle, separation_last_at_x_middle)
        distance_at_x_bubble = merge(distance_last_at_x_middle, distance_last_at_x_bubble, &
            (stiffness_last_at_x_middle > 0.0_dp) .and. (distance_last_at_x_middle < &
            distance_last_at_x_bubble - 1e-13_dp))
        stiffness_at_x_bubble = merge(stiffness_last_at_x_middle, stiffness_last_at_x_bubble, &
            (stiffness_last_at_x_middle > 0.0_dp) .and. (distance_last_at_x_middle < &
            distance_last_at_x_bubble - 1e-13_dp))
        V_at_x_bubble = merge(V_last_at_x_middle, V_last_at_x_bubble, (stiffness_last_at_x_middle > 0.0_dp) &
            .and. (distance_last_at_x_middle < distance_last_at_x_bubble - 1e-13_dp))
        separation_at_x_bubble = merge(separation_last_at_x_middle, separation_last_at_x_bubble, &
            (stiffness_last_at_x_middle > 0.0_dp) .and. (distance_last_at_x_middle < &
            distance_last_at_x_bubble - 1e-13_dp))
        delta_at_x_bubble = merge(delta_trial_at_x_middle, delta_trial_at_x_bubble, &
            (stiffness_last_at_x_middle > 0.0_dp) .and. (distance_last_at_x_middle < &
            distance_last_at_x_bubble - 1e-13_dp))
        do i = 1, n
          x_at_x_bubble(i) = merge(x_trial_at_x_middle(i), x_trial_at_x_bubble(i), &
              (stiffness_last_at_x_middle > 0.0_dp) .and. (distance_last_at_x_middle < &
              distance_last_at_x_bubble - 1e-13_dp))
        end do
      else
        distance_at_x_bubble = distance_last_at_x_bubble
        stiffness_at_x_bubble = stiffness_last_at_x_bubble
        V_at_x_bubble = V_last_at_x_bubble
        separation_at_x_bubble = separation_last_at_x_bubble
        delta_at_x_bubble = delta_trial_at_x_bubble
        do i = 1, n
          x_at_x_bubble(i) = x_trial_at_x_bubble(i)
        end do
      end if
      stiffness_new = merge(stiffness_at_x_drop, stiffness_at_x_bubble, merge(distance_at_x_drop, &
          1000000000.0_dp, (stiffness_at_x_drop > 0.0_dp) .or. (distance_at_x_drop < 0.0_dp)) < &
          merge(distance_at_x_bubble, 1000000000.0_dp, (stiffness_at_x_bubble > 0.0_dp) .or. &
          (distance_at_x_bubble < 0.0_dp)))
      do i = 1, n
        x_next(i) = merge(x_at_x_drop(i), x_at_x_bubble(i), merge(distance_at_x_drop, 1000000000.0_dp, &
            (stiffness_at_x_drop > 0.0_dp) .or. (distance_at_x_drop < 0.0_dp)) < merge(distance_at_x_bubble, &
            1000000000.0_dp, (stiffness_at_x_bubble > 0.0_dp) .or. (distance_at_x_bubble < 0.0_dp)))
      end do
      pushed = 0.0_dp
      do i = 1, n
        pushed = pushed + (push(i)*x_next(i))
      end do
      V_new = merge(V_at_x_drop, V_at_x_bubble, merge(distance_at_x_drop, 1000000000.0_dp, &
          (stiffness_at_x_drop > 0.0_dp) .or. (distance_at_x_drop < 0.0_dp)) < merge(distance_at_x_bubble, &
          1000000000.0_dp, (stiffness_at_x_bubble > 0.0_dp) .or. (distance_at_x_bubble < 0.0_dp)))
      slope = V_new*inverse_V*stiffness_phase - pushed
      coldness_at_ln_tau_phase = maximum(0.998_dp - exp(-ln_tau_phase), 0.0_dp)
      core_width = 1.1_dp*cbrt(coldness_at_ln_tau_phase)
      core_high = 1.0_dp + core_width
      core_low = exp(-core_width/(1.0_dp - coldness_at_ln_tau_phase))
      distance_new = merge(distance_at_x_drop, distance_at_x_bubble, merge(distance_at_x_drop, &
          1000000000.0_dp, (stiffness_at_x_drop > 0.0_dp) .or. (distance_at_x_drop < 0.0_dp)) < &
          merge(distance_at_x_bubble, 1000000000.0_dp, (stiffness_at_x_bubble > 0.0_dp) .or. &
          (distance_at_x_bubble < 0.0_dp)))
      abs_distance_new = abs(distance_new)
      abs_slope = abs(slope)
      separation_new = merge(separation_at_x_drop, separation_at_x_bubble, merge(distance_at_x_drop, &
          1000000000.0_dp, (stiffness_at_x_drop > 0.0_dp) .or. (distance_at_x_drop < 0.0_dp)) < &
          merge(distance_at_x_bubble, 1000000000.0_dp, (stiffness_at_x_bubble > 0.0_dp) .or. &
          (distance_at_x_bubble < 0.0_dp)))
      separation_new_pow2 = separation_new*separation_new
      newton = merge(-distance_new/merge(slope, 1.0_dp, (stiffness_phase > 0.0_dp) .and. (stiffness_new > &
          0.0_dp) .and. (slope < 0.0_dp) .and. ((delta >= core_high) .or. (delta <= core_low))), 0.0_dp, &
          (stiffness_phase > 0.0_dp) .and. (stiffness_new > 0.0_dp) .and. (slope < 0.0_dp) .and. ((delta >= &
          core_high) .or. (delta <= core_low)))
      inside_next = merge(delta, inside, (distance_new < 0.0_dp) .or. ((.not. ((stiffness_phase > 0.0_dp) &
          .and. ((delta >= core_high) .or. (delta <= core_low))))) .or. ((stiffness_phase > 0.0_dp) .and. &
          (stiffness_new > 0.0_dp) .and. ((delta >= core_high) .or. (delta <= core_low)) .and. ((.not. &
          ((stiffness_phase > 0.0_dp) .and. (stiffness_new > 0.0_dp) .and. (slope < 0.0_dp) .and. ((delta >= &
          core_high) .or. (delta <= core_low)))))))
      outside_next = merge(outside, delta, (distance_new < 0.0_dp) .or. ((.not. ((stiffness_phase > 0.0_dp) &
          .and. ((delta >= core_high) .or. (delta <= core_low))))) .or. ((stiffness_phase > 0.0_dp) .and. &
          (stiffness_new > 0.0_dp) .and. ((delta >= core_high) .or. (delta <= core_low)) .and. ((.not. &
          ((stiffness_phase > 0.0_dp) .and. (stiffness_new > 0.0_dp) .and. (slope < 0.0_dp) .and. ((delta >= &
          core_high) .or. (delta <= core_low)))))))
      inverse_delta = 1.0_dp/delta
      width = abs(inside_next - outside_next)*inverse_delta
      stride = 0.02_dp + 0.25_dp*abs(delta - 0.97_dp)
      blind = merge(minimum(stride + delta, 3.0_dp*delta), maximum(delta - stride, &
          0.3333333333333333_dp*delta), merge(-1.0_dp, 1.0_dp, (distance_new < 0.0_dp) .or. ((.not. &
          ((stiffness_phase > 0.0_dp) .and. ((delta >= core_high) .or. (delta <= core_low))))) .or. &
          ((stiffness_phase > 0.0_dp) .and. (stiffness_new > 0.0_dp) .and. ((delta >= core_high) .or. (delta &
          <= core_low)) .and. ((.not. ((stiffness_phase > 0.0_dp) .and. (stiffness_new > 0.0_dp) .and. (slope &
          < 0.0_dp) .and. ((delta >= core_high) .or. (delta <= core_low))))))) > 0.0_dp)
      proposal_minimum = minimum(0.3_dp*inverse_delta, 2.0_dp)
      proposal = delta*exp(maximum(minimum(newton, proposal_minimum), -proposal_minimum))
      pressure_next = R_2*Z_2*inverse_V*T
      other_next = merge(delta_at_x_drop, delta_at_x_bubble, merge(distance_at_x_drop, 1000000000.0_dp, &
          (stiffness_at_x_drop > 0.0_dp) .or. (distance_at_x_drop < 0.0_dp)) < merge(distance_at_x_bubble, &
          1000000000.0_dp, (stiffness_at_x_bubble > 0.0_dp) .or. (distance_at_x_bubble < 0.0_dp)))
      outcome_next = merge(merge(merge(0.0_dp, merge(2.0_dp, 3.0_dp, abs(separation_new) > 0.06_dp), &
          separation_new > 0.0_dp), merge(1.0_dp, merge(4.0_dp, 3.0_dp, (pressure_next > 200000000.0_dp) &
          .and. ((distance_new < 0.0_dp) .or. ((.not. ((stiffness_phase > 0.0_dp) .and. ((delta >= core_high) &
          .or. (delta <= core_low))))) .or. ((stiffness_phase > 0.0_dp) .and. (stiffness_new > 0.0_dp) .and. &
          ((delta >= core_high) .or. (delta <= core_low)) .and. ((.not. ((stiffness_phase > 0.0_dp) .and. &
          (stiffness_new > 0.0_dp) .and. (slope < 0.0_dp) .and. ((delta >= core_high) .or. (delta <= &
          core_low)))))))), (splits <= 0.0_dp) .and. (((inside_next > 0.0_dp) .and. (outside_next > 0.0_dp) &
          .and. (stiffness_phase > 0.0_dp) .and. (stiffness_new > 0.0_dp) .and. ((delta >= core_high) .or. &
          (delta <= core_low)) .and. (distance_new > 1e-13_dp + 100.0_dp*abs_slope*width)) .or. ((inside_next &
          <= 0.0_dp) .and. (blind - 2.5_dp > 0.0_dp) .and. ((.not. ((stiffness_phase > 0.0_dp) .and. &
          (stiffness_new > 0.0_dp) .and. (slope < 0.0_dp) .and. ((delta >= core_high) .or. (delta <= &
          core_low)) .and. ((inside_next <= 0.0_dp) .or. (proposal - inside_next <= 0.0_dp)) .and. &
          ((outside_next <= 0.0_dp) .or. (proposal - outside_next >= 0.0_dp)))))))), (stiffness_phase > &
          0.0_dp) .and. (stiffness_new > 0.0_dp) .and. (slope < 0.0_dp) .and. ((delta >= core_high) .or. &
          (delta <= core_low)) .and. (1e-15_dp + abs_distance_new < 0.02_dp*abs_slope*separation_new_pow2) &
          .and. ((abs(newton) < 1e-12_dp) .or. (abs_distance_new < merge(noise, 1e-15_dp, 1e-15_dp + &
          abs_distance_new < 0.02_dp*abs_slope*separation_new_pow2)))), nan, (distance_at_x_drop <= &
          1000000000.0_dp) .and. (distance_at_x_bubble <= 1000000000.0_dp))
      own_next = delta
      delta_next = merge(proposal, merge(0.5_dp*inside_next + 0.5_dp*outside_next, blind, (inside_next > &
          0.0_dp) .and. (outside_next > 0.0_dp)), (stiffness_phase > 0.0_dp) .and. (stiffness_new > 0.0_dp) &
          .and. (slope < 0.0_dp) .and. ((delta >= core_high) .or. (delta <= core_low)) .and. ((inside_next <= &
          0.0_dp) .or. (proposal - inside_next <= 0.0_dp)) .and. ((outside_next <= 0.0_dp) .or. (proposal - &
          outside_next >= 0.0_dp)))
      splits_next = merge(1.0_dp, splits, distance_new < 0.0_dp)
      noise_next = minimum(1.3_dp*noise, 1e-12_dp)
      if ((.not. ((distance_at_x_drop <= 1000000000.0_dp) .and. (distance_at_x_bubble <= 1000000000.0_dp) &
          .and. ((.not. (((inside_next > 0.0_dp) .and. (outside_next > 0.0_dp) .and. (width < 1e-13_dp)) .or. &
          ((inside_next > 0.0_dp) .and. (outside_next > 0.0_dp) .and. (stiffness_phase > 0.0_dp) .and. &
          (stiffness_new > 0.0_dp) .and. ((delta >= core_high) .or. (delta <= core_low)) .and. (distance_new &
          > 1e-13_dp + 100.0_dp*abs_slope*width)) .or. ((stiffness_phase > 0.0_dp) .and. (stiffness_new > &
          0.0_dp) .and. (slope < 0.0_dp) .and. ((delta >= core_high) .or. (delta <= core_low)) .and. &
          ((abs(newton) < 1e-12_dp) .or. (abs_distance_new < merge(noise, 1e-15_dp, 1e-15_dp + &
          abs_distance_new < 0.02_dp*abs_slope*separation_new_pow2)))) .or. ((inside_next <= 0.0_dp) .and. &
          (blind - 2.5_dp > 0.0_dp) .and. ((.not. ((stiffness_phase > 0.0_dp) .and. (stiffness_new > 0.0_dp) &
          .and. (slope < 0.0_dp) .and. ((delta >= core_high) .or. (delta <= core_low)) .and. ((inside_next <= &
          0.0_dp) .or. (proposal - inside_next <= 0.0_dp)) .and. ((outside_next <= 0.0_dp) .or. (proposal - &
          outside_next >= 0.0_dp)))))) .or. ((pressure_next > 200000000.0_dp) .and. ((distance_new < 0.0_dp) &
          .or. ((.not. ((stiffness_phase > 0.0_dp) .and. ((delta >= core_high) .or. (delta <= core_low))))) &
          .or. ((stiffness_phase > 0.0_dp) .and. (stiffness_new > 0.0_dp) .and. ((delta >= core_high) .or. &
          (delta <= core_low)) .and. ((.not. ((stiffness_phase > 0.0_dp) .and. (stiffness_new > 0.0_dp) .and. &
          (slope < 0.0_dp) .and. ((delta >= core_high) .or. (delta <= core_low)))))))))))))) then
        outcome_last = outcome_next
        pressure_last = pressure_next
        own_last = own_next
        other_last = other_next
        do i = 1, n
          x_last(i) = x_next(i)
        end do
        exit
      end if
      delta = delta_next
      outside = outside_next
      inside = inside_next
      splits = splits_next
      noise = noise_next
    end do
  end subroutine boundary_for_dew_point

  ! The search along an isotherm for where a second phase starts to form.
  pure subroutine boundary(n, gases, z, T, outcome_last, pressure_last, own_last, x_last, other_last)
    integer, intent(in) :: n
    integer, intent(in) :: gases(n)
    real(dp), intent(in) :: z(n), T
    real(dp), intent(out) :: outcome_last, pressure_last, own_last, x_last(n), other_last
    integer :: i, iteration
    real(dp) :: ln_tau_scale, coldness_at_ln_tau_scale, liquid_start_at_ln_tau_scale, R, T_start, rho_c, &
        density_excess, x_drop_total, ln_tau_scale_at_x_drop, coldness_at_x_drop, liquid_start_at_x_drop, &
        R_2, delta, outside, inside, splits, noise, V_phase, ln_tau_phase, likeness, Z_2, stiffness_phase, &
        inverse_V, pressure_feed, delta_drop, delta_trial_at_x_drop, distance_last_at_x_drop, &
        stiffness_last_at_x_drop, V_last_at_x_drop, separation_last_at_x_drop, delta_middle_product, &
        delta_middle, delta_trial_at_x_middle, distance_last_at_x_middle, stiffness_last_at_x_middle, &
        V_last_at_x_middle, separation_last_at_x_middle, distance_at_x_drop, stiffness_at_x_drop, &
        V_at_x_drop, separation_at_x_drop, delta_at_x_drop, x_bubble_total, volume_scale, &
        ln_tau_scale_at_x_bubble, delta_bubble, delta_trial_at_x_bubble, distance_last_at_x_bubble, &
        stiffness_last_at_x_bubble, V_last_at_x_bubble, separation_last_at_x_bubble, distance_at_x_bubble, &
        stiffness_at_x_bubble, V_at_x_bubble, separation_at_x_bubble, delta_at_x_bubble, stiffness_new, &
        pushed, V_new, slope, coldness_at_ln_tau_phase, core_width, core_high, core_low, distance_new, &
        abs_distance_new, abs_slope, separation_new, separation_new_pow2, newton, inside_next, outside_next, &
        inverse_delta, width, stride, blind, proposal_minimum, proposal, pressure_next, other_next, &
        outcome_next, own_next, delta_next, splits_next, noise_next
    real(dp), dimension(n) :: A_Kr, ln_K_D, x_drop_amount, x_drop, mu, push, x_trial_at_x_drop, &
        x_middle_product, x_middle, x_trial_at_x_middle, x_at_x_drop, concentration, x_bubble, &
        x_trial_at_x_bubble, x_at_x_bubble, x_next

    ln_tau_scale = reducing_state(n, gases, z, T)
    coldness_at_ln_tau_scale = maximum(0.998_dp - exp(-ln_tau_scale), 0.0_dp)
    liquid_start_at_ln_tau_scale = 1.8_dp + 2.5_dp*coldness_at_ln_tau_scale
    R = 8.31446261815324_dp
    T_start = minimum(maximum(T, 216.592_dp), 290.0_dp)
    rho_c = 10624.906270876032_dp
    do i = 1, n
      A_Kr(i) = A_KR_OF(gases(i))
    end do
    density_excess = saturated_liquid_co2(T_start)
    do i = 1, n
      ln_K_D(i) = 2000000.0_dp*A_Kr(i)*density_excess/(R*T_start*rho_c)
      x_drop_amount(i) = z(i)*exp(-2.0_dp*ln_K_D(i))
    end do
    x_drop_total = 0.0_dp
    do i = 1, n
      x_drop_total = x_drop_total + (x_drop_amount(i))
    end do
    do i = 1, n
      x_drop(i) = x_drop_amount(i)/x_drop_total
    end do
    ln_tau_scale_at_x_drop = reducing_state(n, gases, x_drop, T)
    coldness_at_x_drop = maximum(0.998_dp - exp(-ln_tau_scale_at_x_drop), 0.0_dp)
    liquid_start_at_x_drop = 1.8_dp + 2.5_dp*coldness_at_x_drop
    R_2 = 8.31451_dp
    outcome_last = nan
    pressure_last = nan
    own_last = nan
    other_last = nan
    do i = 1, n
      x_last(i) = nan
    end do
    delta = liquid_start_at_ln_tau_scale
    outside = 0.0_dp
    inside = 0.0_dp
    splits = 0.0_dp
    noise = 1e-15_dp
    do iteration = 1, 150
      call phase(n, gases, z, T, delta, V_phase, ln_tau_phase, likeness, Z_2, mu, push, stiffness_phase)
      inverse_V = 1.0_dp/V_phase
      pressure_feed = Z_2*inverse_V
      delta_drop = maximum(liquid_start_at_x_drop, delta)
      call trial_phase(n, gases, T, z, mu, pressure_feed, likeness, x_drop, delta_drop, x_trial_at_x_drop, &
          delta_trial_at_x_drop, distance_last_at_x_drop, stiffness_last_at_x_drop, V_last_at_x_drop, &
          separation_last_at_x_drop)
      if ((distance_last_at_x_drop > 0.0_dp) .and. (stiffness_last_at_x_drop > 0.0_dp) .and. &
          (distance_last_at_x_drop < 0.0001_dp) .and. (abs(separation_last_at_x_drop) < 1.0_dp)) then
        delta_middle_product = 0.5_dp*delta
        delta_middle = 0.5_dp*delta_trial_at_x_drop + delta_middle_product
        do i = 1, n
          x_middle_product(i) = 0.5_dp*z(i)
          x_middle(i) = 0.5_dp*x_trial_at_x_drop(i) + x_middle_product(i)
        end do
        call trial_phase(n, gases, T, z, mu, pressure_feed, likeness, x_middle, delta_middle, &
            x_trial_at_x_middle, delta_trial_at_x_middle, distance_last_at_x_middle, &
            stiffness_last_at_x_middle, V_last_at_x_middle, separation_last_at_x_middle)
        distance_at_x_drop = merge(distance_last_at_x_middle, distance_last_at_x_drop, &
            (stiffness_last_at_x_middle > 0.0_dp) .and. (distance_last_at_x_middle < distance_last_at_x_drop &
            - 1e-13_dp))
        stiffness_at_x_drop = merge(stiffness_last_at_x_middle, stiffness_last_at_x_drop, &
            (stiffness_last_at_x_middle > 0.0_dp) .and. (distance_last_at_x_middle < distance_last_at_x_drop &
            - 1e-13_dp))
        V_at_x_drop = merge(V_last_at_x_middle, V_last_at_x_drop, (stiffness_last_at_x_middle > 0.0_dp) .and. &
            (distance_last_at_x_middle < distance_last_at_x_drop - 1e-13_dp))
        separation_at_x_drop = merge(separation_last_at_x_middle, separation_last_at_x_drop, &
            (stiffness_last_at_x_middle > 0.0_dp) .and. (distance_last_at_x_middle < distance_last_at_x_drop &
            - 1e-13_dp))
        delta_at_x_drop = merge(delta_trial_at_x_middle, delta_trial_at_x_drop, (stiffness_last_at_x_middle > &
            0.0_dp) .and. (distance_last_at_x_middle < distance_last_at_x_drop - 1e-13_dp))
        do i = 1, n
          x_at_x_drop(i) = merge(x_trial_at_x_middle(i), x_trial_at_x_drop(i), (stiffness_last_at_x_middle > &
              0.0_dp) .and. (distance_last_at_x_middle < distance_last_at_x_drop - 1e-13_dp))
        end do
      else
        distance_at_x_drop = distance_last_at_x_drop
        stiffness_at_x_drop = stiffness_last_at_x_drop
        V_at_x_drop = V_last_at_x_drop
        separation_at_x_drop = separation_last_at_x_drop
        delta_at_x_drop = delta_trial_at_x_drop
        do i = 1, n
          x_at_x_drop(i) = x_trial_at_x_drop(i)
        end do
      end if
      do i = 1, n
        concentration(i) = exp(mu(i))
      end do
      x_bubble_total = 0.0_dp
      do i = 1, n
        x_bubble_total = x_bubble_total + (concentration(i))
      end do
      do i = 1, n
        x_bubble(i) = concentration(i)/x_bubble_total
      end do
      call reducing_state_for_boundary(n, gases, x_bubble, T, volume_scale, ln_tau_scale_at_x_bubble)
      delta_bubble = minimum(volume_scale*x_bubble_total, merge(0.5_dp*exp(-6.0_dp*ln_tau_scale_at_x_bubble), &
          0.5_dp - ln_tau_scale_at_x_bubble, ln_tau_scale_at_x_bubble > 0.0_dp))
      call trial_phase(n, gases, T, z, mu, pressure_feed, likeness, x_bubble, delta_bubble, &
          x_trial_at_x_bubble, delta_trial_at_x_bubble, distance_last_at_x_bubble, &
          stiffness_last_at_x_bubble, V_last_at_x_bubble, separation_last_at_x_bubble)
      if ((distance_last_at_x_bubble > 0.0_dp) .and. (stiffness_last_at_x_bubble > 0.0_dp) .and. &
          (distance_last_at_x_bubble < 0.0001_dp) .and. (abs(separation_last_at_x_bubble) < 1.0_dp)) then
        delta_middle_product = 0.5_dp*delta
        delta_middle = 0.5_dp*delta_trial_at_x_bubble + delta_middle_product
        do i = 1, n
          x_middle_product(i) = 0.5_dp*z(i)
          x_middle(i) = 0.5_dp*x_trial_at_x_bubble(i) + x_middle_product(i)
        end do
        call trial_phase(n, gases, T, z, mu, pressure_feed, likeness, x_middle, delta_middle, &
            x_trial_at_x_middle, delta_trial_at_x_middle, distance_last_at_x_middle, &
            stiffness_last_at_x_middle, V_last_at_x_middle, separation_last_at_x_middle)
        distance_at_x_bubble = merge(distance_last_at_x_middle, distance_last_at_x_bubble, &
            (stiffness_last_at_x_middle > 0.0_dp) .and. (distance_last_at_x_middle < &
            distance_last_at_x_bubble - 1e-13_dp))
        stiffness_at_x_bubble = merge(stiffness_last_at_x_middle, stiffness_last_at_x_bubble, &
            (stiffness_last_at_x_middle > 0.0_dp) .and. (distance_last_at_x_middle < &
            distance_last_at_x_bubble - 1e-13_dp))
        V_at_x_bubble = merge(V_last_at_x_middle, V_last_at_x_bubble, (stiffness_last_at_x_middle > 0.0_dp) &
            .and. (distance_last_at_x_middle < distance_last_at_x_bubble - 1e-13_dp))
        separation_at_x_bubble = merge(separation_last_at_x_middle, separation_last_at_x_bubble, &
            (stiffness_last_at_x_middle > 0.0_dp) .and. (distance_last_at_x_middle < &
            distance_last_at_x_bubble - 1e-13_dp))
        delta_at_x_bubble = merge(delta_trial_at_x_middle, delta_trial_at_x_bubble, &
            (stiffness_last_at_x_middle > 0.0_dp) .and. (distance_last_at_x_middle < &
            distance_last_at_x_bubble - 1e-13_dp))
        do i = 1, n
          x_at_x_bubble(i) = merge(x_trial_at_x_middle(i), x_trial_at_x_bubble(i), &
              (stiffness_last_at_x_middle > 0.0_dp) .and. (distance_last_at_x_middle < &
              distance_last_at_x_bubble - 1e-13_dp))
        end do
      else
        distance_at_x_bubble = distance_last_at_x_bubble
        stiffness_at_x_bubble = stiffness_last_at_x_bubble
        V_at_x_bubble = V_last_at_x_bubble
        separation_at_x_bubble = separation_last_at_x_bubble
        delta_at_x_bubble = delta_trial_at_x_bubble
        do i = 1, n
          x_at_x_bubble(i) = x_trial_at_x_bubble(i)
        end do
      end if
      stiffness_new = merge(stiffness_at_x_drop, stiffness_at_x_bubble, merge(distance_at_x_drop, &
          1000000000.0_dp, (stiffness_at_x_drop > 0.0_dp) .or. (distance_at_x_drop < 0.0_dp)) < &
          merge(distance_at_x_bubble, 1000000000.0_dp, (stiffness_at_x_bubble > 0.0_dp) .or. &
          (distance_at_x_bubble < 0.0_dp)))
      do i = 1, n
        x_next(i) = merge(x_at_x_drop(i), x_at_x_bubble(i), merge(distance_at_x_drop, 1000000000.0_dp, &
            (stiffness_at_x_drop > 0.0_dp) .or. (distance_at_x_drop < 0.0_dp)) < merge(distance_at_x_bubble, &
            1000000000.0_dp, (stiffness_at_x_bubble > 0.0_dp) .or. (distance_at_x_bubble < 0.0_dp)))
      end do
      pushed = 0.0_dp
      do i = 1, n
        pushed = pushed + (push(i)*x_next(i))
      end do
      V_new = merge(V_at_x_drop, V_at_x_bubble, merge(distance_at_x_drop, 1000000000.0_dp, &
          (stiffness_at_x_drop > 0.0_dp) .or. (distance_at_x_drop < 0.0_dp)) < merge(distance_at_x_bubble, &
          1000000000.0_dp, (stiffness_at_x_bubble > 0.0_dp) .or. (distance_at_x_bubble < 0.0_dp)))
      slope = V_new*inverse_V*stiffness_phase - pushed
      coldness_at_ln_tau_phase = maximum(0.998_dp - exp(-ln_tau_phase), 0.0_dp)
      core_width = 1.1_dp*cbrt(coldness_at_ln_tau_phase)
      core_high = 1.0_dp + core_width
      core_low = exp(-core_width/(1.0_dp - coldness_at_ln_tau_phase))
      distance_new = merge(distance_at_x_drop, distance_at_x_bubble, merge(distance_at_x_drop, &
          1000000000.0_dp, (stiffness_at_x_drop > 0.0_dp) .or. (distance_at_x_drop < 0.0_dp)) < &
          merge(distance_at_x_bubble, 1000000000.0_dp, (stiffness_at_x_bubble > 0.0_dp) .or. &
          (distance_at_x_bubble < 0.0_dp)))
      abs_distance_new = abs(distance_new)
      abs_slope = abs(slope)
      separation_new = merge(separation_at_x_drop, separation_at_x_bubble, merge(distance_at_x_drop, &
          1000000000.0_dp, (stiffness_at_x_drop > 0.0_dp) .or. (distance_at_x_drop < 0.0_dp)) < &
          merge(distance_at_x_bubble, 1000000000.0_dp, (stiffness_at_x_bubble > 0.0_dp) .or. &
          (distance_at_x_bubble < 0.0_dp)))
      separation_new_pow2 = separation_new*separation_new
      newton = merge(-distance_new/merge(slope, 1.0_dp, (stiffness_phase > 0.0_dp) .and. (stiffness_new > &
          0.0_dp) .and. (-slope < 0.0_dp) .and. ((delta >= core_high) .or. (delta <= core_low))), 0.0_dp, &
          (stiffness_phase > 0.0_dp) .and. (stiffness_new > 0.0_dp) .and. (-slope < 0.0_dp) .and. ((delta >= &
          core_high) .or. (delta <= core_low)))
      inside_next = merge(delta, inside, (distance_new < 0.0_dp) .or. ((.not. ((stiffness_phase > 0.0_dp) &
          .and. ((delta >= core_high) .or. (delta <= core_low))))) .or. ((stiffness_phase > 0.0_dp) .and. &
          (stiffness_new > 0.0_dp) .and. ((delta >= core_high) .or. (delta <= core_low)) .and. ((.not. &
          ((stiffness_phase > 0.0_dp) .and. (stiffness_new > 0.0_dp) .and. (-slope < 0.0_dp) .and. ((delta >= &
          core_high) .or. (delta <= core_low)))))))
      outside_next = merge(outside, delta, (distance_new < 0.0_dp) .or. ((.not. ((stiffness_phase > 0.0_dp) &
          .and. ((delta >= core_high) .or. (delta <= core_low))))) .or. ((stiffness_phase > 0.0_dp) .and. &
          (stiffness_new > 0.0_dp) .and. ((delta >= core_high) .or. (delta <= core_low)) .and. ((.not. &
          ((stiffness_phase > 0.0_dp) .and. (stiffness_new > 0.0_dp) .and. (-slope < 0.0_dp) .and. ((delta >= &
          core_high) .or. (delta <= core_low)))))))
      inverse_delta = 1.0_dp/delta
      width = abs(inside_next - outside_next)*inverse_delta
      stride = 0.02_dp + 0.25_dp*abs(delta - 0.97_dp)
      blind = merge(minimum(stride + delta, 3.0_dp*delta), maximum(delta - stride, &
          0.3333333333333333_dp*delta), merge(1.0_dp, -1.0_dp, (distance_new < 0.0_dp) .or. ((.not. &
          ((stiffness_phase > 0.0_dp) .and. ((delta >= core_high) .or. (delta <= core_low))))) .or. &
          ((stiffness_phase > 0.0_dp) .and. (stiffness_new > 0.0_dp) .and. ((delta >= core_high) .or. (delta &
          <= core_low)) .and. ((.not. ((stiffness_phase > 0.0_dp) .and. (stiffness_new > 0.0_dp) .and. &
          (-slope < 0.0_dp) .and. ((delta >= core_high) .or. (delta <= core_low))))))) > 0.0_dp)
      proposal_minimum = minimum(0.3_dp*inverse_delta, 2.0_dp)
      proposal = delta*exp(maximum(minimum(newton, proposal_minimum), -proposal_minimum))
      pressure_next = R_2*Z_2*inverse_V*T
      other_next = merge(delta_at_x_drop, delta_at_x_bubble, merge(distance_at_x_drop, 1000000000.0_dp, &
          (stiffness_at_x_drop > 0.0_dp) .or. (distance_at_x_drop < 0.0_dp)) < merge(distance_at_x_bubble, &
          1000000000.0_dp, (stiffness_at_x_bubble > 0.0_dp) .or. (distance_at_x_bubble < 0.0_dp)))
      outcome_next = merge(merge(merge(0.0_dp, merge(2.0_dp, 3.0_dp, abs(separation_new) > 0.06_dp), &
          -separation_new > 0.0_dp), merge(1.0_dp, merge(4.0_dp, 3.0_dp, (pressure_next > 200000000.0_dp) &
          .and. ((distance_new < 0.0_dp) .or. ((.not. ((stiffness_phase > 0.0_dp) .and. ((delta >= core_high) &
          .or. (delta <= core_low))))) .or. ((stiffness_phase > 0.0_dp) .and. (stiffness_new > 0.0_dp) .and. &
          ((delta >= core_high) .or. (delta <= core_low)) .and. ((.not. ((stiffness_phase > 0.0_dp) .and. &
          (stiffness_new > 0.0_dp) .and. (-slope < 0.0_dp) .and. ((delta >= core_high) .or. (delta <= &
          core_low)))))))), (splits <= 0.0_dp) .and. (((inside_next > 0.0_dp) .and. (outside_next > 0.0_dp) &
          .and. (stiffness_phase > 0.0_dp) .and. (stiffness_new > 0.0_dp) .and. ((delta >= core_high) .or. &
          (delta <= core_low)) .and. (distance_new > 1e-13_dp + 100.0_dp*abs_slope*width)) .or. ((inside_next &
          <= 0.0_dp) .and. (0.25_dp - blind > 0.0_dp) .and. ((.not. ((stiffness_phase > 0.0_dp) .and. &
          (stiffness_new > 0.0_dp) .and. (-slope < 0.0_dp) .and. ((delta >= core_high) .or. (delta <= &
          core_low)) .and. ((inside_next <= 0.0_dp) .or. (inside_next - proposal <= 0.0_dp)) .and. &
          ((outside_next <= 0.0_dp) .or. (outside_next - proposal >= 0.0_dp)))))))), (stiffness_phase > &
          0.0_dp) .and. (stiffness_new > 0.0_dp) .and. (-slope < 0.0_dp) .and. ((delta >= core_high) .or. &
          (delta <= core_low)) .and. (1e-15_dp + abs_distance_new < 0.02_dp*abs_slope*separation_new_pow2) &
          .and. ((abs(newton) < 1e-12_dp) .or. (abs_distance_new < merge(noise, 1e-15_dp, 1e-15_dp + &
          abs_distance_new < 0.02_dp*abs_slope*separation_new_pow2)))), nan, (distance_at_x_drop <= &
          1000000000.0_dp) .and. (distance_at_x_bubble <= 1000000000.0_dp))
      own_next = delta
      delta_next = merge(proposal, merge(0.5_dp*inside_next + 0.5_dp*outside_next, blind, (inside_next > &
          0.0_dp) .and. (outside_next > 0.0_dp)), (stiffness_phase > 0.0_dp) .and. (stiffness_new > 0.0_dp) &
          .and. (-slope < 0.0_dp) .and. ((delta >= core_high) .or. (delta <= core_low)) .and. ((inside_next &
          <= 0.0_dp) .or. (inside_next - proposal <= 0.0_dp)) .and. ((outside_next <= 0.0_dp) .or. &
          (outside_next - proposal >= 0.0_dp)))
      splits_next = merge(1.0_dp, splits, distance_new < 0.0_dp)
      noise_next = minimum(1.3_dp*noise, 1e-12_dp)
      if ((.not. ((distance_at_x_drop <= 1000000000.0_dp) .and. (distance_at_x_bubble <= 1000000000.0_dp) &
          .and. ((.not. (((inside_next > 0.0_dp) .and. (outside_next > 0.0_dp) .and. (width < 1e-13_dp)) .or. &
          ((inside_next > 0.0_dp) .and. (outside_next > 0.0_dp) .and. (stiffness_phase > 0.0_dp) .and. &
          (stiffness_new > 0.0_dp) .and. ((delta >= core_high) .or. (delta <= core_low)) .and. (distance_new &
          > 1e-13_dp + 100.0_dp*abs_slope*width)) .or. ((stiffness_phase > 0.0_dp) .and. (stiffness_new > &
          0.0_dp) .and. (-slope < 0.0_dp) .and. ((delta >= core_high) .or. (delta <= core_low)) .and. &
          ((abs(newton) < 1e-12_dp) .or. (abs_distance_new < merge(noise, 1e-15_dp, 1e-15_dp + &
          abs_distance_new < 0.02_dp*abs_slope*separation_new_pow2)))) .or. ((inside_next <= 0.0_dp) .and. &
          (0.25_dp - blind > 0.0_dp) .and. ((.not. ((stiffness_phase > 0.0_dp) .and. (stiffness_new > 0.0_dp) &
          .and. (-slope < 0.0_dp) .and. ((delta >= core_high) .or. (delta <= core_low)) .and. ((inside_next &
          <= 0.0_dp) .or. (inside_next - proposal <= 0.0_dp)) .and. ((outside_next <= 0.0_dp) .or. &
          (outside_next - proposal >= 0.0_dp)))))) .or. ((pressure_next > 200000000.0_dp) .and. &
          ((distance_new < 0.0_dp) .or. ((.not. ((stiffness_phase > 0.0_dp) .and. ((delta >= core_high) .or. &
          (delta <= core_low))))) .or. ((stiffness_phase > 0.0_dp) .and. (stiffness_new > 0.0_dp) .and. &
          ((delta >= core_high) .or. (delta <= core_low)) .and. ((.not. ((stiffness_phase > 0.0_dp) .and. &
          (stiffness_new > 0.0_dp) .and. (-slope < 0.0_dp) .and. ((delta >= core_high) .or. (delta <= &
          core_low)))))))))))))) then
        outcome_last = outcome_next
        pressure_last = pressure_next
        own_last = own_next
        other_last = other_next
        do i = 1, n
          x_last(i) = x_next(i)
        end do
        exit
      end if
      delta = delta_next
      outside = outside_next
      inside = inside_next
      splits = splits_next
      noise = noise_next
    end do
  end subroutine boundary

  ! The reducing molar volume, and ln tau.
  pure subroutine reducing_state_for_boundary(n, gases, y, T, volume_scale, ln_tau_scale)
    integer, intent(in) :: n
    integer, intent(in) :: gases(n)
    real(dp), intent(in) :: y(n), T
    real(dp), intent(out) :: volume_scale, ln_tau_scale
    integer :: i, j
    real(dp) :: N_2, inverse_N, N_powm2, v_sum, T_sum
    real(dp), dimension(n) :: place, v_sum_row, T_sum_row
    real(dp), dimension(n, n) :: v_cross, beta_v, v_divisor, v_skew, T_cross, beta_T, T_divisor, T_skew

    N_2 = 0.0_dp
    do i = 1, n
      N_2 = N_2 + (y(i))
    end do
    inverse_N = 1.0_dp/N_2
    N_powm2 = inverse_N*inverse_N
    do i = 1, n
      place(i) = PLACE_OF(gases(i))
    end do
    do i = 1, n
      do j = 1, n
        v_cross(j, i) = V_CROSS_OF(int(8.0_dp*place(i) + place(j)))
        beta_v(j, i) = BETA_V_OF(int(8.0_dp*place(i) + place(j)))
        v_divisor(j, i) = (y(j)/beta_v(j, i) + beta_v(j, i)*y(i))
        v_skew(j, i) = (y(j) + y(i))/v_divisor(j, i)
      end do
    end do
    do i = 1, n
      v_sum_row(i) = 0.0_dp
      do j = 1, n
        v_sum_row(i) = v_sum_row(i) + (v_cross(j, i)*v_skew(j, i)*y(j))
      end do
    end do
    v_sum = 0.0_dp
    do i = 1, n
      v_sum = v_sum + (v_sum_row(i)*y(i))
    end do
    volume_scale = N_powm2*v_sum
    do i = 1, n
      do j = 1, n
        T_cross(j, i) = T_CROSS_OF(int(8.0_dp*place(i) + place(j)))
        beta_T(j, i) = BETA_T_OF(int(8.0_dp*place(i) + place(j)))
        T_divisor(j, i) = (y(j)/beta_T(j, i) + beta_T(j, i)*y(i))
        T_skew(j, i) = (y(j) + y(i))/T_divisor(j, i)
      end do
    end do
    do i = 1, n
      T_sum_row(i) = 0.0_dp
      do j = 1, n
        T_sum_row(i) = T_sum_row(i) + (T_cross(j, i)*T_skew(j, i)*y(j))
      end do
    end do
    T_sum = 0.0_dp
    do i = 1, n
      T_sum = T_sum + (T_sum_row(i)*y(i))
    end do
    ln_tau_scale = log(N_powm2*T_sum/T)
  end subroutine reducing_state_for_boundary

  ! The minimum of the distance from the feed's tangent plane to which a first guess leads.
  pure subroutine trial_phase(n, gases, T, z, mu_feed, P_feed, likeness_feed, x_start, delta_start, x_trial, &
      delta_trial, distance_last, stiffness_last, V_last, separation_last)
    integer, intent(in) :: n
    integer, intent(in) :: gases(n)
    real(dp), intent(in) :: T, z(n), mu_feed(n), P_feed, likeness_feed, x_start(n), delta_start
    real(dp), intent(out) :: x_trial(n), delta_trial, distance_last, stiffness_last, V_last, separation_last
    integer :: i, iteration
    real(dp) :: delta_last, delta_step_last, delta, delta_step, distance, stiffness, V, separation, promise, &
        share, strikes, x_trial_total, delta_trial_at_delta_step, V_2, ln_tau_phase, likeness, Z_2, &
        stiffness_2, coldness, core_width, core_high, core_low, mean_excess, height, density_step, apart, &
        x_far, far, likeness_step, apart_plus_likeness_step, growth, x_far_next, far_next, descent, gain, &
        length, size_value, abs_height, x_closing, closing, delta_next, delta_step_next, distance_next, &
        stiffness_next, V_next, separation_next, promise_next, share_next, strikes_next, x_trial_amount_choice
    real(dp), dimension(n) :: x_last, x_step_last, x, x_step, x_trial_amount, x_trial_2, mu, dln_delta_dy, &
        likeness_slope, excess, inverse_x_trial, step_vector, step, x_apart, x_apart_pow2, x_move, &
        x_apart_plus_x_move, x_apart_plus_x_move_pow2, step_pow2, x_next, x_step_next
    real(dp), dimension(n, n) :: hessian

    stiffness_last = nan
    delta_last = nan
    delta_step_last = nan
    distance_last = nan
    V_last = nan
    separation_last = nan
    do i = 1, n
      x_last(i) = nan
      x_step_last(i) = nan
    end do
    delta = delta_start
    delta_step = 0.0_dp
    distance = 1000000000.0_dp
    stiffness = 0.0_dp
    V = 1e-06_dp
    separation = 0.0_dp
    promise = 0.0_dp
    share = 0.0_dp
    strikes = 0.0_dp
    do i = 1, n
      x(i) = x_start(i)
      x_step(i) = 0.0_dp
    end do
    do iteration = 1, 100
      do i = 1, n
        x_trial_amount(i) = minimum(x(i)*exp(maximum(minimum(share*x_step(i), 30.0_dp), -30.0_dp)), 1.0_dp + &
            x(i))
      end do
      x_trial_total = 0.0_dp
      do i = 1, n
        x_trial_total = x_trial_total + (x_trial_amount(i))
      end do
      delta_trial_at_delta_step = minimum(delta*exp(delta_step*share), 6.0_dp)
      do i = 1, n
        x_trial_2(i) = x_trial_amount(i)/x_trial_total
      end do
      call phase_for_trial_phase(n, gases, x_trial_2, T, delta_trial_at_delta_step, V_2, ln_tau_phase, &
          likeness, Z_2, mu, hessian, stiffness_2, dln_delta_dy, likeness_slope)
      coldness = maximum(0.998_dp - exp(-ln_tau_phase), 0.0_dp)
      core_width = 1.1_dp*cbrt(coldness)
      core_high = 1.0_dp + core_width
      core_low = exp(-core_width/(1.0_dp - coldness))
      do i = 1, n
        excess(i) = mu(i) - mu_feed(i)
      end do
      mean_excess = 0.0_dp
      do i = 1, n
        mean_excess = mean_excess + (excess(i)*x_trial_2(i))
      end do
      height = V_2*P_feed - Z_2 + mean_excess
      do i = 1, n
        inverse_x_trial(i) = 1.0_dp/x_trial_2(i)
        step_vector(i) = -excess(i)
      end do
      call solve(n, hessian, step_vector, step)
      density_step = 0.0_dp
      do i = 1, n
        density_step = density_step + (dln_delta_dy(i)*step(i))
      end do
      apart = likeness - likeness_feed
      do i = 1, n
        x_apart(i) = x_trial_2(i) - z(i)
        x_apart_pow2(i) = x_apart(i)*x_apart(i)
      end do
      x_far = 0.0_dp
      do i = 1, n
        x_far = x_far + (x_apart_pow2(i))
      end do
      far = apart*apart + x_far
      likeness_step = 0.0_dp
      do i = 1, n
        likeness_step = likeness_step + (likeness_slope(i)*step(i))
      end do
      apart_plus_likeness_step = apart + likeness_step
      growth = 0.0_dp
      do i = 1, n
        growth = growth + (step(i))
      end do
      do i = 1, n
        x_move(i) = step(i) - growth*x_trial_2(i)
        x_apart_plus_x_move(i) = x_apart(i) + x_move(i)
        x_apart_plus_x_move_pow2(i) = x_apart_plus_x_move(i)*x_apart_plus_x_move(i)
      end do
      x_far_next = 0.0_dp
      do i = 1, n
        x_far_next = x_far_next + (x_apart_plus_x_move_pow2(i))
      end do
      far_next = apart_plus_likeness_step*apart_plus_likeness_step + x_far_next
      descent = 0.0_dp
      do i = 1, n
        descent = descent + (excess(i)*step(i))
      end do
      gain = -descent
      do i = 1, n
        step_pow2(i) = step(i)*step(i)
      end do
      length = 0.0_dp
      do i = 1, n
        length = length + (inverse_x_trial(i)*step_pow2(i))
      end do
      size_value = maximum(sqrt(length), abs(density_step)*maximum(3.0_dp*delta_trial_at_delta_step, 0.5_dp))
      abs_height = abs(height)
      x_closing = 0.0_dp
      do i = 1, n
        x_closing = x_closing + (x_apart(i)*x_move(i))
      end do
      closing = (-x_closing - apart*likeness_step)/maximum(far, 1e-12_dp)
      delta_next = merge(delta_trial_at_delta_step, delta, (stiffness_2 > 0.0_dp) .and. &
          ((delta_trial_at_delta_step >= core_high) .or. (delta_trial_at_delta_step <= core_low)) .and. &
          ((share < 0.0001_dp) .or. (height < 1e-13_dp + V_2*distance/V)))
      delta_step_next = merge(density_step, delta_step, (stiffness_2 > 0.0_dp) .and. &
          ((delta_trial_at_delta_step >= core_high) .or. (delta_trial_at_delta_step <= core_low)) .and. &
          ((share < 0.0001_dp) .or. (height < 1e-13_dp + V_2*distance/V)))
      distance_next = merge(merge(0.0_dp, merge(height - 0.5_dp*gain, height, (size_value < 0.1_dp) .and. &
          (gain < maximum(0.0001_dp*abs_height, 1e-17_dp))), (far < 1e-12_dp) .or. ((far_next < 0.01_dp*far) &
          .and. (abs(0.5_dp*gain - height) < 0.1_dp*gain))), distance, (stiffness_2 > 0.0_dp) .and. &
          ((delta_trial_at_delta_step >= core_high) .or. (delta_trial_at_delta_step <= core_low)) .and. &
          ((share < 0.0001_dp) .or. (height < 1e-13_dp + V_2*distance/V)))
      stiffness_next = merge(merge(stiffness_2, 0.0_dp, (size_value < 0.1_dp) .and. (gain < &
          maximum(0.0001_dp*abs_height, 1e-17_dp)) .and. ((.not. ((far < 1e-12_dp) .or. ((far_next < &
          0.01_dp*far) .and. (abs(0.5_dp*gain - height) < 0.1_dp*gain)))))), stiffness, (stiffness_2 > &
          0.0_dp) .and. ((delta_trial_at_delta_step >= core_high) .or. (delta_trial_at_delta_step <= &
          core_low)) .and. ((share < 0.0001_dp) .or. (height < 1e-13_dp + V_2*distance/V)))
      V_next = merge(V_2, V, (stiffness_2 > 0.0_dp) .and. ((delta_trial_at_delta_step >= core_high) .or. &
          (delta_trial_at_delta_step <= core_low)) .and. ((share < 0.0001_dp) .or. (height < 1e-13_dp + &
          V_2*distance/V)))
      separation_next = merge(merge(0.0_dp, apart, (far < 1e-12_dp) .or. ((far_next < 0.01_dp*far) .and. &
          (abs(0.5_dp*gain - height) < 0.1_dp*gain))), separation, (stiffness_2 > 0.0_dp) .and. &
          ((delta_trial_at_delta_step >= core_high) .or. (delta_trial_at_delta_step <= core_low)) .and. &
          ((share < 0.0001_dp) .or. (height < 1e-13_dp + V_2*distance/V)))
      promise_next = merge(gain, promise, (stiffness_2 > 0.0_dp) .and. ((delta_trial_at_delta_step >= &
          core_high) .or. (delta_trial_at_delta_step <= core_low)) .and. ((share < 0.0001_dp) .or. (height < &
          1e-13_dp + V_2*distance/V)))
      share_next = merge(1.0_dp/maximum(maximum(size_value, merge(2.5_dp*closing, 0.0_dp, abs_height < &
          0.05_dp*far)), 1.0_dp), 0.3333333333333333_dp*share, (stiffness_2 > 0.0_dp) .and. &
          ((delta_trial_at_delta_step >= core_high) .or. (delta_trial_at_delta_step <= core_low)) .and. &
          ((share < 0.0001_dp) .or. (height < 1e-13_dp + V_2*distance/V)))
      strikes_next = merge(strikes, 1.0_dp + strikes, (stiffness_2 > 0.0_dp) .and. &
          ((delta_trial_at_delta_step >= core_high) .or. (delta_trial_at_delta_step <= core_low)))
      do i = 1, n
        x_next(i) = merge(x_trial_2(i), x(i), (stiffness_2 > 0.0_dp) .and. ((delta_trial_at_delta_step >= &
            core_high) .or. (delta_trial_at_delta_step <= core_low)) .and. ((share < 0.0001_dp) .or. (height &
            < 1e-13_dp + V_2*distance/V)))
        x_step_next(i) = merge(inverse_x_trial(i)*step(i), x_step(i), (stiffness_2 > 0.0_dp) .and. &
            ((delta_trial_at_delta_step >= core_high) .or. (delta_trial_at_delta_step <= core_low)) .and. &
            ((share < 0.0001_dp) .or. (height < 1e-13_dp + V_2*distance/V)))
      end do
      if ((.not. ((abs_height < 1000000000.0_dp) .and. ((.not. ((((.not. ((stiffness_2 > 0.0_dp) .and. &
          ((delta_trial_at_delta_step >= core_high) .or. (delta_trial_at_delta_step <= core_low))))) .and. &
          ((strikes > 5.0_dp) .or. (distance < -0.01_dp) .or. (distance > 2.0_dp*promise*share))) .or. &
          ((stiffness_2 > 0.0_dp) .and. ((delta_trial_at_delta_step >= core_high) .or. &
          (delta_trial_at_delta_step <= core_low)) .and. ((share < 0.0001_dp) .or. (height < 1e-13_dp + &
          V_2*distance/V)) .and. ((far < 1e-12_dp) .or. ((size_value < 0.1_dp) .and. (gain < &
          maximum(0.0001_dp*abs_height, 1e-17_dp))) .or. ((far_next < 0.01_dp*far) .and. (abs(0.5_dp*gain - &
          height) < 0.1_dp*gain)))))))))) then
        stiffness_last = stiffness_next
        delta_last = delta_next
        delta_step_last = delta_step_next
        distance_last = distance_next
        V_last = V_next
        separation_last = separation_next
        do i = 1, n
          x_last(i) = x_next(i)
          x_step_last(i) = x_step_next(i)
        end do
        exit
      end if
      delta = delta_next
      delta_step = delta_step_next
      distance = distance_next
      stiffness = stiffness_next
      V = V_next
      separation = separation_next
      promise = promise_next
      share = share_next
      strikes = strikes_next
      do i = 1, n
        x(i) = x_next(i)
        x_step(i) = x_step_next(i)
      end do
    end do
    x_trial_amount_choice = merge(1.0_dp, 0.0_dp, stiffness_last > 0.0_dp)
    do i = 1, n
      x_trial_amount(i) = minimum(x_last(i)*exp(maximum(minimum(x_step_last(i)*x_trial_amount_choice, &
          30.0_dp), -30.0_dp)), 1.0_dp + x_last(i))
    end do
    x_trial_total = 0.0_dp
    do i = 1, n
      x_trial_total = x_trial_total + (x_trial_amount(i))
    end do
    delta_trial = minimum(delta_last*exp(delta_step_last*x_trial_amount_choice), 6.0_dp)
    do i = 1, n
      x_trial(i) = x_trial_amount(i)/x_trial_total
    end do
  end subroutine trial_phase

  ! One mole of a phase: its pressure, its fugacities, and their slopes.
  pure subroutine phase_for_trial_phase(n, gases, y, T, delta, V, ln_tau_phase, likeness, Z, mu, hessian, &
      stiffness, dln_delta_dy, likeness_slope)
    integer, intent(in) :: n
    integer, intent(in) :: gases(n)
    real(dp), intent(in) :: y(n), T, delta
    real(dp), intent(out) :: V, ln_tau_phase, likeness, Z, mu(n), hessian(n, n), stiffness, dln_delta_dy(n), &
        likeness_slope(n)
    integer :: i, j
    real(dp) :: N_2, inverse_N, v_sum, reducing_volume, N_powm2, T_sum, ln_delta, inverse_V, dln_delta_dV, &
        dF_pairs_dV, dF_pure_dV, dF_dF_pairs, F_pairs_slope_at_ddeparture_dln_delta, inverse_v_sum, &
        F_pairs_slope_at_ddeparture_dln_tau, inverse_T_sum, F_pairs, dF_dN, &
        F_pure_slope_at_dalpha_r_dln_delta, F_pure_slope_at_dalpha_r_dln_tau, d2F_dN_dF_pairs, &
        F_pairs_slope_slope, F_pairs_slope_slope_2, F_pairs_slope_slope_at_d2departure_dln_tau2, T_sum_powm2, &
        v_sum_powm2, F_pure_slope_slope_at_d2alpha_r_dln_delta2, F_pure_slope_slope, &
        F_pure_slope_slope_at_d2alpha_r_dln_tau2, ddln_tau_dy_dN, ddF_pairs_dy_dN, d2F_dN2, ddF_pure_dy_dN
    real(dp), dimension(n) :: place, v_sum_row, T_sum_row, dF_pairs_row_dV, alpha_r, dalpha_r_dln_delta, &
        dalpha_r_dln_tau, d2alpha_r_dln_delta2, d2alpha_r_dln_tau2, d2alpha_r_dln_tau_dln_delta, dalpha_r_dV, &
        F_pairs_row, F_pairs_slope_row_at_ddeparture_dln_delta, v_sum_row_2, &
        F_pairs_slope_row_at_ddeparture_dln_tau, T_sum_row_2, dln_tau_dy, dF_pairs_dy, dF_pure_dy, F_slope, &
        dF_slope_dF_pairs_slope, F_pairs_slope_slope_row, F_pairs_slope_slope_row_2, &
        dF_pairs_slope_dy_at_ddeparture_dln_delta, dF_slope_dF_pairs_slope_2, &
        F_pairs_slope_slope_row_at_d2departure_dln_tau2, dF_pairs_slope_dy_at_ddeparture_dln_tau, &
        ddln_tau_dy_dT_sum, dF_slope_dT_sum, dF_slope_dln_delta, dF_slope_dln_tau, ddln_delta_dy_dv_sum, &
        dF_slope_dv_sum, dF_pure_slope_dy_at_d2alpha_r_dln_delta2, dF_pure_slope_dy_at_d2alpha_r_dln_tau2, &
        dv_sum_row_dy, ddln_delta_dy_dy, dT_sum_row_dy, ddln_tau_dy_dy, dF_slope_dy, dmu_dy, dF_slope_dN, push
    real(dp), dimension(n, n) :: v_cross, beta_v, v_divisor, v_skew, T_cross, beta_T, T_divisor, T_skew, &
        departure, ddeparture_dln_delta, ddeparture_dln_tau, d2departure_dln_delta2, d2departure_dln_tau2, &
        d2departure_dln_tau_dln_delta, inverse_v_divisor, v_divisor_powm2, dv_skew_dy, inverse_T_divisor, &
        T_divisor_powm2, dT_skew_dy, dT_divisor_dy_j, dT_skew_dy_j, T_divisor_powm3, d2T_skew_dy_dy_j, &
        dv_divisor_dy_j, dv_skew_dy_j, v_divisor_powm3, d2v_skew_dy_dy_j, d2v_skew_dy2, d2T_skew_dy2

    N_2 = 0.0_dp
    do i = 1, n
      N_2 = N_2 + (y(i))
    end do
    inverse_N = 1.0_dp/N_2
    do i = 1, n
      place(i) = PLACE_OF(gases(i))
    end do
    do i = 1, n
      do j = 1, n
        v_cross(j, i) = V_CROSS_OF(int(8.0_dp*place(i) + place(j)))
        beta_v(j, i) = BETA_V_OF(int(8.0_dp*place(i) + place(j)))
        v_divisor(j, i) = (y(j)/beta_v(j, i) + beta_v(j, i)*y(i))
        v_skew(j, i) = (y(j) + y(i))/v_divisor(j, i)
      end do
    end do
    do i = 1, n
      v_sum_row(i) = 0.0_dp
      do j = 1, n
        v_sum_row(i) = v_sum_row(i) + (v_cross(j, i)*v_skew(j, i)*y(j))
      end do
    end do
    v_sum = 0.0_dp
    do i = 1, n
      v_sum = v_sum + (v_sum_row(i)*y(i))
    end do
    reducing_volume = inverse_N*v_sum
    V = reducing_volume/delta
    N_powm2 = inverse_N*inverse_N
    do i = 1, n
      do j = 1, n
        T_cross(j, i) = T_CROSS_OF(int(8.0_dp*place(i) + place(j)))
        beta_T(j, i) = BETA_T_OF(int(8.0_dp*place(i) + place(j)))
        T_divisor(j, i) = (y(j)/beta_T(j, i) + beta_T(j, i)*y(i))
        T_skew(j, i) = (y(j) + y(i))/T_divisor(j, i)
      end do
    end do
    do i = 1, n
      T_sum_row(i) = 0.0_dp
      do j = 1, n
        T_sum_row(i) = T_sum_row(i) + (T_cross(j, i)*T_skew(j, i)*y(j))
      end do
    end do
    T_sum = 0.0_dp
    do i = 1, n
      T_sum = T_sum + (T_sum_row(i)*y(i))
    end do
    ln_tau_phase = log(N_powm2*T_sum/T)
    ln_delta = log(delta)
    likeness = 2.0_dp*ln_tau_phase + ln_delta
    call departure_functions(n, gases, ln_tau_phase, ln_delta, departure, ddeparture_dln_delta, &
        ddeparture_dln_tau, d2departure_dln_delta2, d2departure_dln_tau2, d2departure_dln_tau_dln_delta)
    inverse_V = 1.0_dp/V
    dln_delta_dV = -inverse_V
    do i = 1, n
      dF_pairs_row_dV(i) = 0.0_dp
      do j = 1, n
        dF_pairs_row_dV(i) = dF_pairs_row_dV(i) + (ddeparture_dln_delta(j, i)*dln_delta_dV*y(j))
      end do
    end do
    dF_pairs_dV = 0.0_dp
    do i = 1, n
      dF_pairs_dV = dF_pairs_dV + (dF_pairs_row_dV(i)*y(i))
    end do
    call pure_residual(n, gases, ln_tau_phase, ln_delta, alpha_r, dalpha_r_dln_delta, dalpha_r_dln_tau, &
        d2alpha_r_dln_delta2, d2alpha_r_dln_tau2, d2alpha_r_dln_tau_dln_delta)
    do i = 1, n
      dalpha_r_dV(i) = dalpha_r_dln_delta(i)*dln_delta_dV
    end do
    dF_pure_dV = 0.0_dp
    do i = 1, n
      dF_pure_dV = dF_pure_dV + (dalpha_r_dV(i)*y(i))
    end do
    Z = 1.0_dp - (0.5_dp*dF_pairs_dV*inverse_N + dF_pure_dV)*V*inverse_N
    dF_dF_pairs = 0.5_dp*inverse_N
    do i = 1, n
      F_pairs_row(i) = 0.0_dp
      do j = 1, n
        F_pairs_row(i) = F_pairs_row(i) + (departure(j, i)*y(j))
      end do
    end do
    do i = 1, n
      F_pairs_slope_row_at_ddeparture_dln_delta(i) = 0.0_dp
      do j = 1, n
        F_pairs_slope_row_at_ddeparture_dln_delta(i) = F_pairs_slope_row_at_ddeparture_dln_delta(i) + &
            (ddeparture_dln_delta(j, i)*y(j))
      end do
    end do
    F_pairs_slope_at_ddeparture_dln_delta = 0.0_dp
    do i = 1, n
      F_pairs_slope_at_ddeparture_dln_delta = F_pairs_slope_at_ddeparture_dln_delta + &
          (F_pairs_slope_row_at_ddeparture_dln_delta(i)*y(i))
    end do
    inverse_v_sum = 1.0_dp/v_sum
    do i = 1, n
      do j = 1, n
        inverse_v_divisor(j, i) = 1.0_dp/v_divisor(j, i)
        v_divisor_powm2(j, i) = inverse_v_divisor(j, i)*inverse_v_divisor(j, i)
        dv_skew_dy(j, i) = (1.0_dp/v_divisor(j, i) - (y(j) + y(i))*beta_v(j, i)*v_divisor_powm2(j, i))
      end do
    end do
    do i = 1, n
      v_sum_row_2(i) = 0.0_dp
      do j = 1, n
        v_sum_row_2(i) = v_sum_row_2(i) + (2.0_dp*v_cross(j, i)*v_skew(j, i)*y(j) + 2.0_dp*dv_skew_dy(j, &
            i)*v_cross(j, i)*y(j)*y(i))
      end do
    end do
    do i = 1, n
      dln_delta_dy(i) = inverse_v_sum*v_sum_row_2(i) - inverse_N
    end do
    do i = 1, n
      F_pairs_slope_row_at_ddeparture_dln_tau(i) = 0.0_dp
      do j = 1, n
        F_pairs_slope_row_at_ddeparture_dln_tau(i) = F_pairs_slope_row_at_ddeparture_dln_tau(i) + &
            (ddeparture_dln_tau(j, i)*y(j))
      end do
    end do
    F_pairs_slope_at_ddeparture_dln_tau = 0.0_dp
    do i = 1, n
      F_pairs_slope_at_ddeparture_dln_tau = F_pairs_slope_at_ddeparture_dln_tau + &
          (F_pairs_slope_row_at_ddeparture_dln_tau(i)*y(i))
    end do
    do i = 1, n
      do j = 1, n
        inverse_T_divisor(j, i) = 1.0_dp/T_divisor(j, i)
        T_divisor_powm2(j, i) = inverse_T_divisor(j, i)*inverse_T_divisor(j, i)
        dT_skew_dy(j, i) = (1.0_dp/T_divisor(j, i) - (y(j) + y(i))*T_divisor_powm2(j, i)*beta_T(j, i))
      end do
    end do
    do i = 1, n
      T_sum_row_2(i) = 0.0_dp
      do j = 1, n
        T_sum_row_2(i) = T_sum_row_2(i) + (2.0_dp*T_cross(j, i)*T_skew(j, i)*y(j) + 2.0_dp*T_cross(j, &
            i)*dT_skew_dy(j, i)*y(j)*y(i))
      end do
    end do
    inverse_T_sum = 1.0_dp/T_sum
    do i = 1, n
      dln_tau_dy(i) = T_sum_row_2(i)*inverse_T_sum - 2.0_dp*inverse_N
      dF_pairs_dy(i) = 2.0_dp*F_pairs_row(i) + F_pairs_slope_at_ddeparture_dln_delta*dln_delta_dy(i) + &
          F_pairs_slope_at_ddeparture_dln_tau*dln_tau_dy(i)
    end do
    F_pairs = 0.0_dp
    do i = 1, n
      F_pairs = F_pairs + (F_pairs_row(i)*y(i))
    end do
    dF_dN = -0.5_dp*F_pairs*N_powm2
    F_pure_slope_at_dalpha_r_dln_delta = 0.0_dp
    do i = 1, n
      F_pure_slope_at_dalpha_r_dln_delta = F_pure_slope_at_dalpha_r_dln_delta + (dalpha_r_dln_delta(i)*y(i))
    end do
    F_pure_slope_at_dalpha_r_dln_tau = 0.0_dp
    do i = 1, n
      F_pure_slope_at_dalpha_r_dln_tau = F_pure_slope_at_dalpha_r_dln_tau + (dalpha_r_dln_tau(i)*y(i))
    end do
    d2F_dN_dF_pairs = -0.5_dp*N_powm2
    do i = 1, n
      dF_pure_dy(i) = F_pure_slope_at_dalpha_r_dln_delta*dln_delta_dy(i) + &
          F_pure_slope_at_dalpha_r_dln_tau*dln_tau_dy(i) + alpha_r(i)
      F_slope(i) = dF_dF_pairs*dF_pairs_dy(i) + dF_dN + dF_pure_dy(i)
      mu(i) = F_slope(i) + log(inverse_V*y(i))
      dF_slope_dF_pairs_slope(i) = dF_dF_pairs*dln_delta_dy(i)
    end do
    do i = 1, n
      do j = 1, n
        dT_divisor_dy_j(j, i) = 1.0_dp/beta_T(j, i)
        dT_skew_dy_j(j, i) = (1.0_dp/T_divisor(j, i) - (y(j) + y(i))*T_divisor_powm2(j, i)*dT_divisor_dy_j(j, &
            i))
        T_divisor_powm3(j, i) = T_divisor_powm2(j, i)*inverse_T_divisor(j, i)
        d2T_skew_dy_dy_j(j, i) = (2.0_dp*(y(j) + y(i))*T_divisor_powm3(j, i)*beta_T(j, i)*dT_divisor_dy_j(j, &
            i) - T_divisor_powm2(j, i)*beta_T(j, i) - T_divisor_powm2(j, i)*dT_divisor_dy_j(j, i))
        dv_divisor_dy_j(j, i) = 1.0_dp/beta_v(j, i)
        dv_skew_dy_j(j, i) = (1.0_dp/v_divisor(j, i) - (y(j) + y(i))*dv_divisor_dy_j(j, i)*v_divisor_powm2(j, &
            i))
        v_divisor_powm3(j, i) = inverse_v_divisor(j, i)*v_divisor_powm2(j, i)
        d2v_skew_dy_dy_j(j, i) = (2.0_dp*(y(j) + y(i))*beta_v(j, i)*dv_divisor_dy_j(j, i)*v_divisor_powm3(j, &
            i) - beta_v(j, i)*v_divisor_powm2(j, i) - dv_divisor_dy_j(j, i)*v_divisor_powm2(j, i))
      end do
    end do
    do i = 1, n
      F_pairs_slope_slope_row(i) = 0.0_dp
      do j = 1, n
        F_pairs_slope_slope_row(i) = F_pairs_slope_slope_row(i) + (d2departure_dln_delta2(j, i)*y(j))
      end do
    end do
    F_pairs_slope_slope = 0.0_dp
    do i = 1, n
      F_pairs_slope_slope = F_pairs_slope_slope + (F_pairs_slope_slope_row(i)*y(i))
    end do
    do i = 1, n
      F_pairs_slope_slope_row_2(i) = 0.0_dp
      do j = 1, n
        F_pairs_slope_slope_row_2(i) = F_pairs_slope_slope_row_2(i) + (d2departure_dln_tau_dln_delta(j, &
            i)*y(j))
      end do
    end do
    F_pairs_slope_slope_2 = 0.0_dp
    do i = 1, n
      F_pairs_slope_slope_2 = F_pairs_slope_slope_2 + (F_pairs_slope_slope_row_2(i)*y(i))
    end do
    do i = 1, n
      dF_pairs_slope_dy_at_ddeparture_dln_delta(i) = 2.0_dp*F_pairs_slope_row_at_ddeparture_dln_delta(i) + &
          F_pairs_slope_slope*dln_delta_dy(i) + F_pairs_slope_slope_2*dln_tau_dy(i)
      dF_slope_dF_pairs_slope_2(i) = dF_dF_pairs*dln_tau_dy(i)
    end do
    do i = 1, n
      F_pairs_slope_slope_row_at_d2departure_dln_tau2(i) = 0.0_dp
      do j = 1, n
        F_pairs_slope_slope_row_at_d2departure_dln_tau2(i) = &
            F_pairs_slope_slope_row_at_d2departure_dln_tau2(i) + (d2departure_dln_tau2(j, i)*y(j))
      end do
    end do
    F_pairs_slope_slope_at_d2departure_dln_tau2 = 0.0_dp
    do i = 1, n
      F_pairs_slope_slope_at_d2departure_dln_tau2 = F_pairs_slope_slope_at_d2departure_dln_tau2 + &
          (F_pairs_slope_slope_row_at_d2departure_dln_tau2(i)*y(i))
    end do
    T_sum_powm2 = inverse_T_sum*inverse_T_sum
    v_sum_powm2 = inverse_v_sum*inverse_v_sum
    do i = 1, n
      dF_pairs_slope_dy_at_ddeparture_dln_tau(i) = 2.0_dp*F_pairs_slope_row_at_ddeparture_dln_tau(i) + &
          F_pairs_slope_slope_2*dln_delta_dy(i) + F_pairs_slope_slope_at_d2departure_dln_tau2*dln_tau_dy(i)
      ddln_tau_dy_dT_sum(i) = -T_sum_powm2*T_sum_row_2(i)
      dF_slope_dT_sum(i) = F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dT_sum(i)*dF_dF_pairs + &
          F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dT_sum(i)
      dF_slope_dln_delta(i) = 2.0_dp*F_pairs_slope_row_at_ddeparture_dln_delta(i)*dF_dF_pairs + &
          dalpha_r_dln_delta(i)
      dF_slope_dln_tau(i) = 2.0_dp*F_pairs_slope_row_at_ddeparture_dln_tau(i)*dF_dF_pairs + &
          dalpha_r_dln_tau(i)
      ddln_delta_dy_dv_sum(i) = -v_sum_powm2*v_sum_row_2(i)
      dF_slope_dv_sum(i) = F_pairs_slope_at_ddeparture_dln_delta*ddln_delta_dy_dv_sum(i)*dF_dF_pairs + &
          F_pure_slope_at_dalpha_r_dln_delta*ddln_delta_dy_dv_sum(i)
    end do
    F_pure_slope_slope_at_d2alpha_r_dln_delta2 = 0.0_dp
    do i = 1, n
      F_pure_slope_slope_at_d2alpha_r_dln_delta2 = F_pure_slope_slope_at_d2alpha_r_dln_delta2 + &
          (d2alpha_r_dln_delta2(i)*y(i))
    end do
    F_pure_slope_slope = 0.0_dp
    do i = 1, n
      F_pure_slope_slope = F_pure_slope_slope + (d2alpha_r_dln_tau_dln_delta(i)*y(i))
    end do
    do i = 1, n
      dF_pure_slope_dy_at_d2alpha_r_dln_delta2(i) = &
          F_pure_slope_slope_at_d2alpha_r_dln_delta2*dln_delta_dy(i) + F_pure_slope_slope*dln_tau_dy(i) + &
          dalpha_r_dln_delta(i)
    end do
    F_pure_slope_slope_at_d2alpha_r_dln_tau2 = 0.0_dp
    do i = 1, n
      F_pure_slope_slope_at_d2alpha_r_dln_tau2 = F_pure_slope_slope_at_d2alpha_r_dln_tau2 + &
          (d2alpha_r_dln_tau2(i)*y(i))
    end do
    do i = 1, n
      dF_pure_slope_dy_at_d2alpha_r_dln_tau2(i) = F_pure_slope_slope*dln_delta_dy(i) + &
          F_pure_slope_slope_at_d2alpha_r_dln_tau2*dln_tau_dy(i) + dalpha_r_dln_tau(i)
    end do
    do i = 1, n
      do j = 1, n
        d2v_skew_dy2(j, i) = (2.0_dp*(y(j) + y(i))*beta_v(j, i)*beta_v(j, i)*v_divisor_powm3(j, i) - &
            2.0_dp*beta_v(j, i)*v_divisor_powm2(j, i))
      end do
    end do
    do i = 1, n
      dv_sum_row_dy(i) = 0.0_dp
      do j = 1, n
        dv_sum_row_dy(i) = dv_sum_row_dy(i) + (4.0_dp*dv_skew_dy(j, i)*v_cross(j, i)*y(j) + &
            2.0_dp*d2v_skew_dy2(j, i)*v_cross(j, i)*y(j)*y(i))
      end do
    end do
    do i = 1, n
      ddln_delta_dy_dy(i) = dv_sum_row_dy(i)*inverse_v_sum
    end do
    do i = 1, n
      do j = 1, n
        d2T_skew_dy2(j, i) = (2.0_dp*(y(j) + y(i))*beta_T(j, i)*beta_T(j, i)*T_divisor_powm3(j, i) - &
            2.0_dp*T_divisor_powm2(j, i)*beta_T(j, i))
      end do
    end do
    do i = 1, n
      dT_sum_row_dy(i) = 0.0_dp
      do j = 1, n
        dT_sum_row_dy(i) = dT_sum_row_dy(i) + (4.0_dp*T_cross(j, i)*dT_skew_dy(j, i)*y(j) + 2.0_dp*T_cross(j, &
            i)*d2T_skew_dy2(j, i)*y(j)*y(i))
      end do
    end do
    ddln_tau_dy_dN = 2.0_dp*N_powm2
    ddF_pairs_dy_dN = F_pairs_slope_at_ddeparture_dln_delta*N_powm2 + &
        F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dN
    d2F_dN2 = N_powm2*inverse_N*F_pairs
    ddF_pure_dy_dN = F_pure_slope_at_dalpha_r_dln_delta*N_powm2 + &
        F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dN
    do i = 1, n
      ddln_tau_dy_dy(i) = dT_sum_row_dy(i)*inverse_T_sum
      dF_slope_dy(i) = (F_pairs_slope_at_ddeparture_dln_delta*ddln_delta_dy_dy(i) + &
          F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dy(i))*dF_dF_pairs + &
          (F_pure_slope_at_dalpha_r_dln_delta*ddln_delta_dy_dy(i) + &
          F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dy(i))
      dmu_dy(i) = 1.0_dp/y(i) + dF_slope_dy(i)
      dF_slope_dN(i) = d2F_dN_dF_pairs*dF_pairs_dy(i) + dF_dF_pairs*ddF_pairs_dy_dN + d2F_dN2 + ddF_pure_dy_dN
    end do
    do i = 1, n
      do j = 1, n
        hessian(j, i) = ((2.0_dp*departure(j, i) + (2.0_dp*T_cross(j, i)*T_skew(j, i) + 2.0_dp*T_cross(j, &
            i)*dT_skew_dy(j, i)*y(i) + 2.0_dp*T_cross(j, i)*dT_skew_dy_j(j, i)*y(j) + 2.0_dp*T_cross(j, &
            i)*d2T_skew_dy_dy_j(j, i)*y(j)*y(i))*F_pairs_slope_at_ddeparture_dln_tau*inverse_T_sum + &
            (2.0_dp*v_cross(j, i)*v_skew(j, i) + 2.0_dp*dv_skew_dy(j, i)*v_cross(j, i)*y(i) + &
            2.0_dp*dv_skew_dy_j(j, i)*v_cross(j, i)*y(j) + 2.0_dp*d2v_skew_dy_dy_j(j, i)*v_cross(j, i)*y(j)* &
            y(i))*F_pairs_slope_at_ddeparture_dln_delta*inverse_v_sum)*dF_dF_pairs + &
            d2F_dN_dF_pairs*dF_pairs_dy(j) + dF_slope_dF_pairs_slope(i)* &
            dF_pairs_slope_dy_at_ddeparture_dln_delta(j) + dF_slope_dF_pairs_slope_2(i)* &
            dF_pairs_slope_dy_at_ddeparture_dln_tau(j) + dF_slope_dT_sum(i)*T_sum_row_2(j) + &
            dF_slope_dln_delta(i)*dln_delta_dy(j) + dF_slope_dln_tau(i)*dln_tau_dy(j) + &
            dF_slope_dv_sum(i)*v_sum_row_2(j) + dln_delta_dy(i)*dF_pure_slope_dy_at_d2alpha_r_dln_delta2(j) + &
            dln_tau_dy(i)*dF_pure_slope_dy_at_d2alpha_r_dln_tau2(j) + (2.0_dp*T_cross(j, i)*T_skew(j, i) + &
            2.0_dp*T_cross(j, i)*dT_skew_dy(j, i)*y(i) + 2.0_dp*T_cross(j, i)*dT_skew_dy_j(j, i)*y(j) + &
            2.0_dp*T_cross(j, i)*d2T_skew_dy_dy_j(j, i)*y(j)*y(i))*F_pure_slope_at_dalpha_r_dln_tau* &
            inverse_T_sum + (2.0_dp*v_cross(j, i)*v_skew(j, i) + 2.0_dp*dv_skew_dy(j, i)*v_cross(j, i)*y(i) + &
            2.0_dp*dv_skew_dy_j(j, i)*v_cross(j, i)*y(j) + 2.0_dp*d2v_skew_dy_dy_j(j, i)*v_cross(j, i)*y(j)* &
            y(i))*F_pure_slope_at_dalpha_r_dln_delta*inverse_v_sum + merge(dmu_dy(i), 0.0_dp, i == j) + &
            dF_slope_dN(i))
      end do
    end do
    do i = 1, n
      push(i) = 0.0_dp
      do j = 1, n
        push(i) = push(i) + (hessian(j, i)*y(j))
      end do
    end do
    stiffness = 0.0_dp
    do i = 1, n
      stiffness = stiffness + (push(i)*y(i))
    end do
    do i = 1, n
      likeness_slope(i) = 2.0_dp*dln_tau_dy(i) + dln_delta_dy(i)
    end do
  end subroutine phase_for_trial_phase

  ! The saturated liquid's molar density.
  pure function saturated_liquid_co2(T) result(density_excess)
    real(dp), intent(in) :: T
    real(dp) :: density_excess
    real(dp) :: Tc, t_2, ln_t, t_pow0p3333, t_pow0p6667

    Tc = 304.1282_dp
    t_2 = (Tc - T)/Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    density_excess = exp(1.9245108_dp*exp(0.34_dp*ln_t) - 0.32731127_dp*t_2*t_pow0p6667 - &
        0.62385555_dp*sqrt(t_2) + 0.39245142_dp*sqrt(t_pow0p3333)*t_pow0p6667*t_2) - 1.0_dp
  end function saturated_liquid_co2

  ! One mole of a phase: its pressure, its fugacities, and their slopes.
  pure subroutine phase(n, gases, y, T, delta, V, ln_tau_phase, likeness, Z, mu, push, stiffness)
    integer, intent(in) :: n
    integer, intent(in) :: gases(n)
    real(dp), intent(in) :: y(n), T, delta
    real(dp), intent(out) :: V, ln_tau_phase, likeness, Z, mu(n), push(n), stiffness
    integer :: i, j
    real(dp) :: N_2, inverse_N, v_sum, reducing_volume, N_powm2, T_sum, ln_delta, inverse_V, dln_delta_dV, &
        dF_pairs_dV, dF_pure_dV, dF_dF_pairs, F_pairs_slope_at_ddeparture_dln_delta, inverse_v_sum, &
        F_pairs_slope_at_ddeparture_dln_tau, inverse_T_sum, F_pairs, dF_dN, &
        F_pure_slope_at_dalpha_r_dln_delta, F_pure_slope_at_dalpha_r_dln_tau, d2F_dN_dF_pairs, &
        F_pairs_slope_slope, F_pairs_slope_slope_2, F_pairs_slope_slope_at_d2departure_dln_tau2, T_sum_powm2, &
        v_sum_powm2, F_pure_slope_slope_at_d2alpha_r_dln_delta2, F_pure_slope_slope, &
        F_pure_slope_slope_at_d2alpha_r_dln_tau2, ddln_tau_dy_dN, ddF_pairs_dy_dN, d2F_dN2, ddF_pure_dy_dN
    real(dp), dimension(n) :: place, v_sum_row, T_sum_row, dF_pairs_row_dV, alpha_r, dalpha_r_dln_delta, &
        dalpha_r_dln_tau, d2alpha_r_dln_delta2, d2alpha_r_dln_tau2, d2alpha_r_dln_tau_dln_delta, dalpha_r_dV, &
        F_pairs_row, F_pairs_slope_row_at_ddeparture_dln_delta, v_sum_row_2, dln_delta_dy, &
        F_pairs_slope_row_at_ddeparture_dln_tau, T_sum_row_2, dln_tau_dy, dF_pairs_dy, dF_pure_dy, F_slope, &
        dF_slope_dF_pairs_slope, F_pairs_slope_slope_row, F_pairs_slope_slope_row_2, &
        dF_pairs_slope_dy_at_ddeparture_dln_delta, dF_slope_dF_pairs_slope_2, &
        F_pairs_slope_slope_row_at_d2departure_dln_tau2, dF_pairs_slope_dy_at_ddeparture_dln_tau, &
        ddln_tau_dy_dT_sum, dF_slope_dT_sum, dF_slope_dln_delta, dF_slope_dln_tau, ddln_delta_dy_dv_sum, &
        dF_slope_dv_sum, dF_pure_slope_dy_at_d2alpha_r_dln_delta2, dF_pure_slope_dy_at_d2alpha_r_dln_tau2, &
        dv_sum_row_dy, ddln_delta_dy_dy, dT_sum_row_dy, ddln_tau_dy_dy, dF_slope_dy, dmu_dy, dF_slope_dN
    real(dp), dimension(n, n) :: v_cross, beta_v, v_divisor, v_skew, T_cross, beta_T, T_divisor, T_skew, &
        departure, ddeparture_dln_delta, ddeparture_dln_tau, d2departure_dln_delta2, d2departure_dln_tau2, &
        d2departure_dln_tau_dln_delta, inverse_v_divisor, v_divisor_powm2, dv_skew_dy, inverse_T_divisor, &
        T_divisor_powm2, dT_skew_dy, dT_divisor_dy_j, dT_skew_dy_j, T_divisor_powm3, d2T_skew_dy_dy_j, &
        dv_divisor_dy_j, dv_skew_dy_j, v_divisor_powm3, d2v_skew_dy_dy_j, d2v_skew_dy2, d2T_skew_dy2, hessian

    N_2 = 0.0_dp
    do i = 1, n
      N_2 = N_2 + (y(i))
    end do
    inverse_N = 1.0_dp/N_2
    do i = 1, n
      place(i) = PLACE_OF(gases(i))
    end do
    do i = 1, n
      do j = 1, n
        v_cross(j, i) = V_CROSS_OF(int(8.0_dp*place(i) + place(j)))
        beta_v(j, i) = BETA_V_OF(int(8.0_dp*place(i) + place(j)))
        v_divisor(j, i) = (y(j)/beta_v(j, i) + beta_v(j, i)*y(i))
        v_skew(j, i) = (y(j) + y(i))/v_divisor(j, i)
      end do
    end do
    do i = 1, n
      v_sum_row(i) = 0.0_dp
      do j = 1, n
        v_sum_row(i) = v_sum_row(i) + (v_cross(j, i)*v_skew(j, i)*y(j))
      end do
    end do
    v_sum = 0.0_dp
    do i = 1, n
      v_sum = v_sum + (v_sum_row(i)*y(i))
    end do
    reducing_volume = inverse_N*v_sum
    V = reducing_volume/delta
    N_powm2 = inverse_N*inverse_N
    do i = 1, n
      do j = 1, n
        T_cross(j, i) = T_CROSS_OF(int(8.0_dp*place(i) + place(j)))
        beta_T(j, i) = BETA_T_OF(int(8.0_dp*place(i) + place(j)))
        T_divisor(j, i) = (y(j)/beta_T(j, i) + beta_T(j, i)*y(i))
        T_skew(j, i) = (y(j) + y(i))/T_divisor(j, i)
      end do
    end do
    do i = 1, n
      T_sum_row(i) = 0.0_dp
      do j = 1, n
        T_sum_row(i) = T_sum_row(i) + (T_cross(j, i)*T_skew(j, i)*y(j))
      end do
    end do
    T_sum = 0.0_dp
    do i = 1, n
      T_sum = T_sum + (T_sum_row(i)*y(i))
    end do
    ln_tau_phase = log(N_powm2*T_sum/T)
    ln_delta = log(delta)
    likeness = 2.0_dp*ln_tau_phase + ln_delta
    call departure_functions(n, gases, ln_tau_phase, ln_delta, departure, ddeparture_dln_delta, &
        ddeparture_dln_tau, d2departure_dln_delta2, d2departure_dln_tau2, d2departure_dln_tau_dln_delta)
    inverse_V = 1.0_dp/V
    dln_delta_dV = -inverse_V
    do i = 1, n
      dF_pairs_row_dV(i) = 0.0_dp
      do j = 1, n
        dF_pairs_row_dV(i) = dF_pairs_row_dV(i) + (ddeparture_dln_delta(j, i)*dln_delta_dV*y(j))
      end do
    end do
    dF_pairs_dV = 0.0_dp
    do i = 1, n
      dF_pairs_dV = dF_pairs_dV + (dF_pairs_row_dV(i)*y(i))
    end do
    call pure_residual(n, gases, ln_tau_phase, ln_delta, alpha_r, dalpha_r_dln_delta, dalpha_r_dln_tau, &
        d2alpha_r_dln_delta2, d2alpha_r_dln_tau2, d2alpha_r_dln_tau_dln_delta)
    do i = 1, n
      dalpha_r_dV(i) = dalpha_r_dln_delta(i)*dln_delta_dV
    end do
    dF_pure_dV = 0.0_dp
    do i = 1, n
      dF_pure_dV = dF_pure_dV + (dalpha_r_dV(i)*y(i))
    end do
    Z = 1.0_dp - (0.5_dp*dF_pairs_dV*inverse_N + dF_pure_dV)*V*inverse_N
    dF_dF_pairs = 0.5_dp*inverse_N
    do i = 1, n
      F_pairs_row(i) = 0.0_dp
      do j = 1, n
        F_pairs_row(i) = F_pairs_row(i) + (departure(j, i)*y(j))
      end do
    end do
    do i = 1, n
      F_pairs_slope_row_at_ddeparture_dln_delta(i) = 0.0_dp
      do j = 1, n
        F_pairs_slope_row_at_ddeparture_dln_delta(i) = F_pairs_slope_row_at_ddeparture_dln_delta(i) + &
            (ddeparture_dln_delta(j, i)*y(j))
      end do
    end do
    F_pairs_slope_at_ddeparture_dln_delta = 0.0_dp
    do i = 1, n
      F_pairs_slope_at_ddeparture_dln_delta = F_pairs_slope_at_ddeparture_dln_delta + &
          (F_pairs_slope_row_at_ddeparture_dln_delta(i)*y(i))
    end do
    inverse_v_sum = 1.0_dp/v_sum
    do i = 1, n
      do j = 1, n
        inverse_v_divisor(j, i) = 1.0_dp/v_divisor(j, i)
        v_divisor_powm2(j, i) = inverse_v_divisor(j, i)*inverse_v_divisor(j, i)
        dv_skew_dy(j, i) = (1.0_dp/v_divisor(j, i) - (y(j) + y(i))*beta_v(j, i)*v_divisor_powm2(j, i))
      end do
    end do
    do i = 1, n
      v_sum_row_2(i) = 0.0_dp
      do j = 1, n
        v_sum_row_2(i) = v_sum_row_2(i) + (2.0_dp*v_cross(j, i)*v_skew(j, i)*y(j) + 2.0_dp*dv_skew_dy(j, &
            i)*v_cross(j, i)*y(j)*y(i))
      end do
    end do
    do i = 1, n
      dln_delta_dy(i) = inverse_v_sum*v_sum_row_2(i) - inverse_N
    end do
    do i = 1, n
      F_pairs_slope_row_at_ddeparture_dln_tau(i) = 0.0_dp
      do j = 1, n
        F_pairs_slope_row_at_ddeparture_dln_tau(i) = F_pairs_slope_row_at_ddeparture_dln_tau(i) + &
            (ddeparture_dln_tau(j, i)*y(j))
      end do
    end do
    F_pairs_slope_at_ddeparture_dln_tau = 0.0_dp
    do i = 1, n
      F_pairs_slope_at_ddeparture_dln_tau = F_pairs_slope_at_ddeparture_dln_tau + &
          (F_pairs_slope_row_at_ddeparture_dln_tau(i)*y(i))
    end do
    do i = 1, n
      do j = 1, n
        inverse_T_divisor(j, i) = 1.0_dp/T_divisor(j, i)
        T_divisor_powm2(j, i) = inverse_T_divisor(j, i)*inverse_T_divisor(j, i)
        dT_skew_dy(j, i) = (1.0_dp/T_divisor(j, i) - (y(j) + y(i))*T_divisor_powm2(j, i)*beta_T(j, i))
      end do
    end do
    do i = 1, n
      T_sum_row_2(i) = 0.0_dp
      do j = 1, n
        T_sum_row_2(i) = T_sum_row_2(i) + (2.0_dp*T_cross(j, i)*T_skew(j, i)*y(j) + 2.0_dp*T_cross(j, &
            i)*dT_skew_dy(j, i)*y(j)*y(i))
      end do
    end do
    inverse_T_sum = 1.0_dp/T_sum
    do i = 1, n
      dln_tau_dy(i) = T_sum_row_2(i)*inverse_T_sum - 2.0_dp*inverse_N
      dF_pairs_dy(i) = 2.0_dp*F_pairs_row(i) + F_pairs_slope_at_ddeparture_dln_delta*dln_delta_dy(i) + &
          F_pairs_slope_at_ddeparture_dln_tau*dln_tau_dy(i)
    end do
    F_pairs = 0.0_dp
    do i = 1, n
      F_pairs = F_pairs + (F_pairs_row(i)*y(i))
    end do
    dF_dN = -0.5_dp*F_pairs*N_powm2
    F_pure_slope_at_dalpha_r_dln_delta = 0.0_dp
    do i = 1, n
      F_pure_slope_at_dalpha_r_dln_delta = F_pure_slope_at_dalpha_r_dln_delta + (dalpha_r_dln_delta(i)*y(i))
    end do
    F_pure_slope_at_dalpha_r_dln_tau = 0.0_dp
    do i = 1, n
      F_pure_slope_at_dalpha_r_dln_tau = F_pure_slope_at_dalpha_r_dln_tau + (dalpha_r_dln_tau(i)*y(i))
    end do
    d2F_dN_dF_pairs = -0.5_dp*N_powm2
    do i = 1, n
      dF_pure_dy(i) = F_pure_slope_at_dalpha_r_dln_delta*dln_delta_dy(i) + &
          F_pure_slope_at_dalpha_r_dln_tau*dln_tau_dy(i) + alpha_r(i)
      F_slope(i) = dF_dF_pairs*dF_pairs_dy(i) + dF_dN + dF_pure_dy(i)
      mu(i) = F_slope(i) + log(inverse_V*y(i))
      dF_slope_dF_pairs_slope(i) = dF_dF_pairs*dln_delta_dy(i)
    end do
    do i = 1, n
      do j = 1, n
        dT_divisor_dy_j(j, i) = 1.0_dp/beta_T(j, i)
        dT_skew_dy_j(j, i) = (1.0_dp/T_divisor(j, i) - (y(j) + y(i))*T_divisor_powm2(j, i)*dT_divisor_dy_j(j, &
            i))
        T_divisor_powm3(j, i) = T_divisor_powm2(j, i)*inverse_T_divisor(j, i)
        d2T_skew_dy_dy_j(j, i) = (2.0_dp*(y(j) + y(i))*T_divisor_powm3(j, i)*beta_T(j, i)*dT_divisor_dy_j(j, &
            i) - T_divisor_powm2(j, i)*beta_T(j, i) - T_divisor_powm2(j, i)*dT_divisor_dy_j(j, i))
        dv_divisor_dy_j(j, i) = 1.0_dp/beta_v(j, i)
        dv_skew_dy_j(j, i) = (1.0_dp/v_divisor(j, i) - (y(j) + y(i))*dv_divisor_dy_j(j, i)*v_divisor_powm2(j, &
            i))
        v_divisor_powm3(j, i) = inverse_v_divisor(j, i)*v_divisor_powm2(j, i)
        d2v_skew_dy_dy_j(j, i) = (2.0_dp*(y(j) + y(i))*beta_v(j, i)*dv_divisor_dy_j(j, i)*v_divisor_powm3(j, &
            i) - beta_v(j, i)*v_divisor_powm2(j, i) - dv_divisor_dy_j(j, i)*v_divisor_powm2(j, i))
      end do
    end do
    do i = 1, n
      F_pairs_slope_slope_row(i) = 0.0_dp
      do j = 1, n
        F_pairs_slope_slope_row(i) = F_pairs_slope_slope_row(i) + (d2departure_dln_delta2(j, i)*y(j))
      end do
    end do
    F_pairs_slope_slope = 0.0_dp
    do i = 1, n
      F_pairs_slope_slope = F_pairs_slope_slope + (F_pairs_slope_slope_row(i)*y(i))
    end do
    do i = 1, n
      F_pairs_slope_slope_row_2(i) = 0.0_dp
      do j = 1, n
        F_pairs_slope_slope_row_2(i) = F_pairs_slope_slope_row_2(i) + (d2departure_dln_tau_dln_delta(j, &
            i)*y(j))
      end do
    end do
    F_pairs_slope_slope_2 = 0.0_dp
    do i = 1, n
      F_pairs_slope_slope_2 = F_pairs_slope_slope_2 + (F_pairs_slope_slope_row_2(i)*y(i))
    end do
    do i = 1, n
      dF_pairs_slope_dy_at_ddeparture_dln_delta(i) = 2.0_dp*F_pairs_slope_row_at_ddeparture_dln_delta(i) + &
          F_pairs_slope_slope*dln_delta_dy(i) + F_pairs_slope_slope_2*dln_tau_dy(i)
      dF_slope_dF_pairs_slope_2(i) = dF_dF_pairs*dln_tau_dy(i)
    end do
    do i = 1, n
      F_pairs_slope_slope_row_at_d2departure_dln_tau2(i) = 0.0_dp
      do j = 1, n
        F_pairs_slope_slope_row_at_d2departure_dln_tau2(i) = &
            F_pairs_slope_slope_row_at_d2departure_dln_tau2(i) + (d2departure_dln_tau2(j, i)*y(j))
      end do
    end do
    F_pairs_slope_slope_at_d2departure_dln_tau2 = 0.0_dp
    do i = 1, n
      F_pairs_slope_slope_at_d2departure_dln_tau2 = F_pairs_slope_slope_at_d2departure_dln_tau2 + &
          (F_pairs_slope_slope_row_at_d2departure_dln_tau2(i)*y(i))
    end do
    T_sum_powm2 = inverse_T_sum*inverse_T_sum
    v_sum_powm2 = inverse_v_sum*inverse_v_sum
    do i = 1, n
      dF_pairs_slope_dy_at_ddeparture_dln_tau(i) = 2.0_dp*F_pairs_slope_row_at_ddeparture_dln_tau(i) + &
          F_pairs_slope_slope_2*dln_delta_dy(i) + F_pairs_slope_slope_at_d2departure_dln_tau2*dln_tau_dy(i)
      ddln_tau_dy_dT_sum(i) = -T_sum_powm2*T_sum_row_2(i)
      dF_slope_dT_sum(i) = F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dT_sum(i)*dF_dF_pairs + &
          F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dT_sum(i)
      dF_slope_dln_delta(i) = 2.0_dp*F_pairs_slope_row_at_ddeparture_dln_delta(i)*dF_dF_pairs + &
          dalpha_r_dln_delta(i)
      dF_slope_dln_tau(i) = 2.0_dp*F_pairs_slope_row_at_ddeparture_dln_tau(i)*dF_dF_pairs + &
          dalpha_r_dln_tau(i)
      ddln_delta_dy_dv_sum(i) = -v_sum_powm2*v_sum_row_2(i)
      dF_slope_dv_sum(i) = F_pairs_slope_at_ddeparture_dln_delta*ddln_delta_dy_dv_sum(i)*dF_dF_pairs + &
          F_pure_slope_at_dalpha_r_dln_delta*ddln_delta_dy_dv_sum(i)
    end do
    F_pure_slope_slope_at_d2alpha_r_dln_delta2 = 0.0_dp
    do i = 1, n
      F_pure_slope_slope_at_d2alpha_r_dln_delta2 = F_pure_slope_slope_at_d2alpha_r_dln_delta2 + &
          (d2alpha_r_dln_delta2(i)*y(i))
    end do
    F_pure_slope_slope = 0.0_dp
    do i = 1, n
      F_pure_slope_slope = F_pure_slope_slope + (d2alpha_r_dln_tau_dln_delta(i)*y(i))
    end do
    do i = 1, n
      dF_pure_slope_dy_at_d2alpha_r_dln_delta2(i) = &
          F_pure_slope_slope_at_d2alpha_r_dln_delta2*dln_delta_dy(i) + F_pure_slope_slope*dln_tau_dy(i) + &
          dalpha_r_dln_delta(i)
    end do
    F_pure_slope_slope_at_d2alpha_r_dln_tau2 = 0.0_dp
    do i = 1, n
      F_pure_slope_slope_at_d2alpha_r_dln_tau2 = F_pure_slope_slope_at_d2alpha_r_dln_tau2 + &
          (d2alpha_r_dln_tau2(i)*y(i))
    end do
    do i = 1, n
      dF_pure_slope_dy_at_d2alpha_r_dln_tau2(i) = F_pure_slope_slope*dln_delta_dy(i) + &
          F_pure_slope_slope_at_d2alpha_r_dln_tau2*dln_tau_dy(i) + dalpha_r_dln_tau(i)
    end do
    do i = 1, n
      do j = 1, n
        d2v_skew_dy2(j, i) = (2.0_dp*(y(j) + y(i))*beta_v(j, i)*beta_v(j, i)*v_divisor_powm3(j, i) - &
            2.0_dp*beta_v(j, i)*v_divisor_powm2(j, i))
      end do
    end do
    do i = 1, n
      dv_sum_row_dy(i) = 0.0_dp
      do j = 1, n
        dv_sum_row_dy(i) = dv_sum_row_dy(i) + (4.0_dp*dv_skew_dy(j, i)*v_cross(j, i)*y(j) + &
            2.0_dp*d2v_skew_dy2(j, i)*v_cross(j, i)*y(j)*y(i))
      end do
    end do
    do i = 1, n
      ddln_delta_dy_dy(i) = dv_sum_row_dy(i)*inverse_v_sum
    end do
    do i = 1, n
      do j = 1, n
        d2T_skew_dy2(j, i) = (2.0_dp*(y(j) + y(i))*beta_T(j, i)*beta_T(j, i)*T_divisor_powm3(j, i) - &
            2.0_dp*T_divisor_powm2(j, i)*beta_T(j, i))
      end do
    end do
    do i = 1, n
      dT_sum_row_dy(i) = 0.0_dp
      do j = 1, n
        dT_sum_row_dy(i) = dT_sum_row_dy(i) + (4.0_dp*T_cross(j, i)*dT_skew_dy(j, i)*y(j) + 2.0_dp*T_cross(j, &
            i)*d2T_skew_dy2(j, i)*y(j)*y(i))
      end do
    end do
    ddln_tau_dy_dN = 2.0_dp*N_powm2
    ddF_pairs_dy_dN = F_pairs_slope_at_ddeparture_dln_delta*N_powm2 + &
        F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dN
    d2F_dN2 = N_powm2*inverse_N*F_pairs
    ddF_pure_dy_dN = F_pure_slope_at_dalpha_r_dln_delta*N_powm2 + &
        F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dN
    do i = 1, n
      ddln_tau_dy_dy(i) = dT_sum_row_dy(i)*inverse_T_sum
      dF_slope_dy(i) = (F_pairs_slope_at_ddeparture_dln_delta*ddln_delta_dy_dy(i) + &
          F_pairs_slope_at_ddeparture_dln_tau*ddln_tau_dy_dy(i))*dF_dF_pairs + &
          (F_pure_slope_at_dalpha_r_dln_delta*ddln_delta_dy_dy(i) + &
          F_pure_slope_at_dalpha_r_dln_tau*ddln_tau_dy_dy(i))
      dmu_dy(i) = 1.0_dp/y(i) + dF_slope_dy(i)
      dF_slope_dN(i) = d2F_dN_dF_pairs*dF_pairs_dy(i) + dF_dF_pairs*ddF_pairs_dy_dN + d2F_dN2 + ddF_pure_dy_dN
    end do
    do i = 1, n
      do j = 1, n
        hessian(j, i) = ((2.0_dp*departure(j, i) + (2.0_dp*T_cross(j, i)*T_skew(j, i) + 2.0_dp*T_cross(j, &
            i)*dT_skew_dy(j, i)*y(i) + 2.0_dp*T_cross(j, i)*dT_skew_dy_j(j, i)*y(j) + 2.0_dp*T_cross(j, &
            i)*d2T_skew_dy_dy_j(j, i)*y(j)*y(i))*F_pairs_slope_at_ddeparture_dln_tau*inverse_T_sum + &
            (2.0_dp*v_cross(j, i)*v_skew(j, i) + 2.0_dp*dv_skew_dy(j, i)*v_cross(j, i)*y(i) + &
            2.0_dp*dv_skew_dy_j(j, i)*v_cross(j, i)*y(j) + 2.0_dp*d2v_skew_dy_dy_j(j, i)*v_cross(j, i)*y(j)* &
            y(i))*F_pairs_slope_at_ddeparture_dln_delta*inverse_v_sum)*dF_dF_pairs + &
            d2F_dN_dF_pairs*dF_pairs_dy(j) + dF_slope_dF_pairs_slope(i)* &
            dF_pairs_slope_dy_at_ddeparture_dln_delta(j) + dF_slope_dF_pairs_slope_2(i)* &
            dF_pairs_slope_dy_at_ddeparture_dln_tau(j) + dF_slope_dT_sum(i)*T_sum_row_2(j) + &
            dF_slope_dln_delta(i)*dln_delta_dy(j) + dF_slope_dln_tau(i)*dln_tau_dy(j) + &
            dF_slope_dv_sum(i)*v_sum_row_2(j) + dln_delta_dy(i)*dF_pure_slope_dy_at_d2alpha_r_dln_delta2(j) + &
            dln_tau_dy(i)*dF_pure_slope_dy_at_d2alpha_r_dln_tau2(j) + (2.0_dp*T_cross(j, i)*T_skew(j, i) + &
            2.0_dp*T_cross(j, i)*dT_skew_dy(j, i)*y(i) + 2.0_dp*T_cross(j, i)*dT_skew_dy_j(j, i)*y(j) + &
            2.0_dp*T_cross(j, i)*d2T_skew_dy_dy_j(j, i)*y(j)*y(i))*F_pure_slope_at_dalpha_r_dln_tau* &
            inverse_T_sum + (2.0_dp*v_cross(j, i)*v_skew(j, i) + 2.0_dp*dv_skew_dy(j, i)*v_cross(j, i)*y(i) + &
            2.0_dp*dv_skew_dy_j(j, i)*v_cross(j, i)*y(j) + 2.0_dp*d2v_skew_dy_dy_j(j, i)*v_cross(j, i)*y(j)* &
            y(i))*F_pure_slope_at_dalpha_r_dln_delta*inverse_v_sum + merge(dmu_dy(i), 0.0_dp, i == j) + &
            dF_slope_dN(i))
      end do
    end do
    do i = 1, n
      push(i) = 0.0_dp
      do j = 1, n
        push(i) = push(i) + (hessian(j, i)*y(j))
      end do
    end do
    stiffness = 0.0_dp
    do i = 1, n
      stiffness = stiffness + (push(i)*y(i))
    end do
  end subroutine phase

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

  ! The reducing molar volume, and ln tau.
  pure function reducing_state(n, gases, y, T) result(ln_tau_scale)
    integer, intent(in) :: n
    integer, intent(in) :: gases(n)
    real(dp), intent(in) :: y(n), T
    real(dp) :: ln_tau_scale
    integer :: i, j
    real(dp) :: N_2, inverse_N, T_sum
    real(dp), dimension(n) :: place, T_sum_row
    real(dp), dimension(n, n) :: T_cross, beta_T, T_divisor, T_skew

    N_2 = 0.0_dp
    do i = 1, n
      N_2 = N_2 + (y(i))
    end do
    inverse_N = 1.0_dp/N_2
    do i = 1, n
      place(i) = PLACE_OF(gases(i))
    end do
    do i = 1, n
      do j = 1, n
        T_cross(j, i) = T_CROSS_OF(int(8.0_dp*place(i) + place(j)))
        beta_T(j, i) = BETA_T_OF(int(8.0_dp*place(i) + place(j)))
        T_divisor(j, i) = (y(j)/beta_T(j, i) + beta_T(j, i)*y(i))
        T_skew(j, i) = (y(j) + y(i))/T_divisor(j, i)
      end do
    end do
    do i = 1, n
      T_sum_row(i) = 0.0_dp
      do j = 1, n
        T_sum_row(i) = T_sum_row(i) + (T_cross(j, i)*T_skew(j, i)*y(j))
      end do
    end do
    T_sum = 0.0_dp
    do i = 1, n
      T_sum = T_sum + (T_sum_row(i)*y(i))
    end do
    ln_tau_scale = log(inverse_N*inverse_N*T_sum/T)
  end function reducing_state

  ! Of L |D| L' s = vector, where the matrix is L D L'. From a saddle too, such a Newton step leads downhill.
  pure subroutine solve(n, matrix, vector, s)
    integer, intent(in) :: n
    real(dp), intent(in) :: matrix(n, n), vector(n)
    real(dp), intent(out) :: s(n)
    integer :: i, k
    real(dp) :: rest(n, n), multiple

    rest = matrix
    s = vector
    do k = 1, n
      do i = n, k + 1, -1
        multiple = rest(k, i)/rest(k, k)
        rest(k + 1:i, i) = rest(k + 1:i, i) - multiple*rest(k, k + 1:i)
        rest(k, i) = multiple
        s(i) = s(i) - multiple*s(k)
      end do
    end do
    do k = n, 1, -1
      s(k) = s(k)/abs(rest(k, k)) - sum(rest(k, k + 1:n)*s(k + 1:n))
    end do
  end subroutine solve
end module gassol_envelopes
