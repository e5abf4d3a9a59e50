! Generated from derivations/waters/solubility.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py solubility
! Equilibrium between gases and water or NaCl brine.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_solubility
  use gassol_internal
  implicit none
  private
  public :: solubility_equilibrium
  public :: solubility_highest_pressure
  public :: solubility_slopes
  public :: solubility_boiling_pressure
  public :: solubility_hydrate_temperature

  real(dp), parameter :: PC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 7377300.0_dp, nan, &
      nan, nan, nan, 22064000.0_dp, 21671000.0_dp]
  real(dp), parameter :: TC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 304.1282_dp, nan, &
      nan, nan, nan, 647.096_dp, 643.847_dp]
  real(dp), parameter :: TAIT_B5_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, nan, -0.0055858_dp, 0.0217101_dp]
  real(dp), parameter :: TAIT_B4_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, nan, -0.219681_dp, -0.218741_dp]
  real(dp), parameter :: TAIT_B3_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, nan, 0.0013848_dp, -0.0181925_dp]
  real(dp), parameter :: TAIT_B2_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, nan, -0.466791_dp, -0.491361_dp]
  real(dp), parameter :: TAIT_B1_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, nan, -1.08082_dp, -1.10302_dp]
  real(dp), parameter :: TAIT_B0_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, nan, 5.25769_dp, 5.23555_dp]
  real(dp), parameter :: TAIT_C3_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, nan, 0.0025288_dp, 0.00354632_dp]
  real(dp), parameter :: TAIT_C2_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, nan, 0.0037398_dp, 0.00574442_dp]
  real(dp), parameter :: TAIT_C1_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, nan, -0.0244637_dp, -0.0266231_dp]
  real(dp), parameter :: TAIT_C0_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, nan, 0.118965_dp, 0.117772_dp]
  real(dp), parameter :: RHO_C_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      10624.906270876032_dp, nan, nan, nan, nan, 17873.727995609_dp, 17775.55_dp]
  real(dp), parameter :: B_OF(0:16) = [1.4718136754730619e-05_dp, 1.079014180975408e-05_dp, &
      2.0043030270951288e-05_dp, 2.4522656786454822e-05_dp, 3.2080000545599235e-05_dp, &
      1.653769942843769e-05_dp, 1.4765597869857503e-05_dp, 2.403707313054655e-05_dp, 1.98160521776185e-05_dp, &
      2.4566449416871585e-05_dp, 2.666558478302845e-05_dp, 2.6818234503316704e-05_dp, &
      2.680096489317975e-05_dp, 4.053450336932224e-05_dp, 5.490323241734005e-05_dp, &
      1.8970393160040243e-05_dp, 1.9225604323447688e-05_dp]
  real(dp), parameter :: SQRT_A_C_OF(0:16) = [0.0611279694195051_dp, 0.1530077040380701_dp, &
      0.3841738692102629_dp, 0.5010290012410566_dp, 0.6739444519285569_dp, 0.16366288778870983_dp, &
      0.16632587224504708_dp, 0.38500373368330504_dp, 0.3869195800234672_dp, 0.3993708788346484_dp, &
      0.6295237785276842_dp, 0.6992564441980051_dp, 0.4995786638633397_dp, 0.7776778233389731_dp, &
      0.924728052912095_dp, 0.7745166539819625_dp, 0.7777492040261654_dp]
  real(dp), parameter :: INVERSE_SQRT_TC_OF(0:16) = [0.43872732547825416_dp, 0.15007505629691606_dp, &
      0.08146332020265691_dp, 0.06909221758427829_dp, 0.05874911356517972_dp, 0.17369830255318328_dp, &
      0.1615005277038364_dp, 0.08901928224056337_dp, 0.08042593118821739_dp, 0.08675670303003925_dp, &
      0.057341843912491135_dp, 0.05177103550588527_dp, 0.07244018819150826_dp, 0.05722963166057976_dp, &
      0.05601355817667228_dp, 0.03931114036971462_dp, 0.039410202081438805_dp]
  real(dp), parameter :: KAPPA_OF(0:16) = [-0.256584423697472_dp, 0.319565217536208_dp, 0.371261156036688_dp, &
      0.373267174796368_dp, 0.380234847091152_dp, 0.02393942688_dp, 0.159431630290128_dp, 0.4316385459072_dp, &
      0.4087451446272_dp, 0.4506235953072_dp, 0.706477452957888_dp, 0.52691087052_dp, 0.392217407205312_dp, &
      0.52467825408_dp, 0.686611128_dp, 0.873629565141328_dp, 0.900555373428672_dp]
  real(dp), parameter :: PC_GAS_OF(0:16) = [228323.0_dp, 2661630.0_dp, 4863000.0_dp, 5525430.0_dp, &
      5841910.0_dp, 1296360.0_dp, 1679550.0_dp, 3395800.0_dp, 5046410.0_dp, 3498190.0_dp, 7377300.0_dp, &
      8998870.0_dp, 4599200.0_dp, 4872200.0_dp, 3754980.0_dp, 22064000.0_dp, 21661800.0_dp]
  real(dp), parameter :: TC_GAS_OF(0:16) = [5.1953_dp, 44.4_dp, 150.687_dp, 209.4796_dp, 289.7326_dp, &
      33.1443_dp, 38.34_dp, 126.192_dp, 154.5994_dp, 132.8599_dp, 304.1282_dp, 373.1009_dp, 190.564_dp, &
      305.322_dp, 318.7232_dp, 647.096_dp, 643.847_dp]
  real(dp), parameter :: WATER_K2_OF(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.289227_dp, &
      0.289227_dp, 0.0146901_dp, 0.0_dp, 0.0146901_dp, 0.676004_dp, -0.112989_dp, 0.453156_dp, 0.0_dp, &
      0.0_dp, nan, nan]
  real(dp), parameter :: WATER_K1_OF(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0133548_dp, &
      0.0133548_dp, 0.0124312_dp, 0.0_dp, 0.0124312_dp, 0.251843_dp, -0.153575_dp, 0.267734_dp, 0.0_dp, &
      0.0_dp, nan, nan]
  real(dp), parameter :: WATER_K0_OF(0:16) = [0.8_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.71951_dp, 0.71951_dp, &
      0.522839_dp, 0.5_dp, 0.522839_dp, 0.213504_dp, 0.151074_dp, 0.541067_dp, 0.5_dp, 0.5_dp, nan, nan]
  real(dp), parameter :: ROW_OF(0:16) = [0.0_dp, 1.0_dp, 2.0_dp, 3.0_dp, 4.0_dp, 5.0_dp, 6.0_dp, 7.0_dp, &
      8.0_dp, 9.0_dp, 10.0_dp, 11.0_dp, 12.0_dp, 13.0_dp, 14.0_dp, nan, nan]
  real(dp), parameter :: K_PAIR_OF_PART1(225) = [0.0_dp, -1.0953_dp, 0.4141_dp, 0.4141_dp, 0.4141_dp, &
      0.136_dp, 0.4141_dp, 0.7333_dp, 1.0818_dp, 0.9673_dp, 0.4141_dp, 0.4141_dp, 0.2268_dp, 0.4141_dp, &
      0.4141_dp, -1.0953_dp, 0.0_dp, -0.6145_dp, -0.6145_dp, -0.6145_dp, 0.157_dp, 0.3098_dp, -0.6145_dp, &
      -0.6145_dp, -0.6145_dp, -0.6145_dp, -0.6145_dp, -0.6145_dp, -0.6145_dp, -0.6145_dp, 0.4141_dp, &
      -0.6145_dp, 0.0_dp, 0.0164_dp, 0.0808_dp, 0.4839_dp, 0.21595_dp, -0.0184_dp, 0.0183_dp, 0.1121_dp, &
      0.1241_dp, 0.2176_dp, 0.0375_dp, 0.2123_dp, 0.0808_dp, 0.4141_dp, -0.6145_dp, 0.0164_dp, 0.0_dp, &
      0.0023_dp, 0.2512_dp, 0.21595_dp, 0.012_dp, 0.0349_dp, 0.0438_dp, 0.0023_dp, 0.0023_dp, 0.0039_dp, &
      0.0023_dp, 0.0023_dp, 0.4141_dp, -0.6145_dp, 0.0808_dp, 0.0023_dp, 0.0_dp, 0.2512_dp, 0.21595_dp, &
      0.012_dp, 0.1134_dp, 0.0438_dp, 0.0528_dp, 0.0528_dp, 0.058_dp, -0.0116_dp, 0.1172_dp, 0.136_dp, &
      0.157_dp, 0.4839_dp, 0.2512_dp, 0.2512_dp, 0.0_dp, -0.0239_dp, 0.2495_dp, 0.5454_dp, 0.2551_dp, &
      0.285_dp, 0.2512_dp, 0.2071_dp, 0.2512_dp, 0.2512_dp, 0.4141_dp, 0.3098_dp, 0.21595_dp, 0.21595_dp, &
      0.21595_dp, -0.0239_dp, 0.0_dp, 0.1221_dp, 0.21595_dp, 0.21595_dp, 0.21595_dp, 0.21595_dp, 0.21595_dp, &
      0.21595_dp, 0.21595_dp, 0.7333_dp, -0.6145_dp, -0.0184_dp, 0.012_dp, 0.012_dp, 0.2495_dp, 0.1221_dp, &
      0.0_dp, -0.0267_dp, 0.012_dp, -0.0015_dp, 0.2071_dp, 0.0331_dp, 0.0455_dp, 0.012_dp, 1.0818_dp, &
      -0.6145_dp, 0.0183_dp, 0.0349_dp, 0.1134_dp, 0.5454_dp, 0.21595_dp, -0.0267_dp, 0.0_dp, -0.0335_dp, &
      0.1134_dp, 0.1974_dp, 0.0949_dp, 0.1957_dp, 0.1134_dp, 0.9673_dp, -0.6145_dp, 0.1121_dp, 0.0438_dp, &
      0.0438_dp, 0.2551_dp, 0.21595_dp, 0.012_dp, -0.0335_dp, 0.0_dp, -0.0057_dp, 0.0687_dp, 0.0189_dp, &
      0.0956_dp, 0.0438_dp, 0.4141_dp, -0.6145_dp, 0.1241_dp, 0.0023_dp, 0.0528_dp, 0.285_dp, 0.21595_dp, &
      -0.0015_dp, 0.1134_dp, -0.0057_dp, 0.0_dp, 0.1147_dp, 0.1054_dp, 0.1412_dp, 0.12795_dp, 0.4141_dp, &
      -0.6145_dp, 0.2176_dp, 0.0023_dp, 0.0528_dp, 0.2512_dp, 0.21595_dp, 0.2071_dp, 0.1974_dp, 0.0687_dp, &
      0.1147_dp, 0.0_dp, 0.1194_dp, 0.104_dp, 0.1134_dp, 0.2268_dp, -0.6145_dp, 0.0375_dp, 0.0039_dp, &
      0.058_dp, 0.2071_dp, 0.21595_dp, 0.0331_dp, 0.0949_dp, 0.0189_dp, 0.1054_dp, 0.1194_dp, 0.0_dp, &
      0.0106_dp, 0.058_dp, 0.4141_dp, -0.6145_dp, 0.2123_dp, 0.0023_dp, -0.0116_dp, 0.2512_dp, 0.21595_dp, &
      0.0455_dp, 0.1957_dp, 0.0956_dp, 0.1412_dp, 0.104_dp, 0.0106_dp, 0.0_dp, 0.104_dp, 0.4141_dp, &
      -0.6145_dp, 0.0808_dp, 0.0023_dp, 0.1172_dp, 0.2512_dp, 0.21595_dp, 0.012_dp, 0.1134_dp, 0.0438_dp, &
      0.12795_dp, 0.1134_dp, 0.058_dp, 0.104_dp, 0.0_dp]
  real(dp), parameter :: K_PAIR_OF(0:224) = [K_PAIR_OF_PART1]
  real(dp), parameter :: WATER_C2_OF(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 30.0713_dp, 30.0713_dp, &
      -10.9382_dp, 0.0_dp, -10.9382_dp, -176.293_dp, -1.81865_dp, -25.2253_dp, 0.0_dp, 0.0_dp, nan, nan]
  real(dp), parameter :: WATER_C1_OF(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 18.512_dp, 18.512_dp, &
      -4.76711_dp, 0.0_dp, -4.76711_dp, -77.5775_dp, 15.5105_dp, -51.5355_dp, 0.0_dp, 0.0_dp, nan, nan]
  real(dp), parameter :: WATER_C0_OF(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, -19.2017_dp, &
      -19.2017_dp, -1.31192_dp, 0.0_dp, -1.31192_dp, -5.99848_dp, -7.44839_dp, -9.38764_dp, 0.0_dp, 0.0_dp, &
      nan, nan]
  real(dp), parameter :: SALTING_S2_OF(0:16) = [6.12899_dp, 6.12899_dp, 6.12899_dp, 6.12899_dp, 6.12899_dp, &
      5.53762_dp, 6.12899_dp, 6.35856_dp, 6.12899_dp, 6.12899_dp, 5.16948_dp, 4.70836_dp, 6.49079_dp, &
      6.12899_dp, 6.12899_dp, nan, nan]
  real(dp), parameter :: SALTING_S1_OF(0:16) = [-2.093366666666667_dp, -2.093366666666667_dp, &
      -2.093366666666667_dp, -2.093366666666667_dp, -2.093366666666667_dp, -2.68724_dp, &
      -2.093366666666667_dp, -1.8236_dp, -2.093366666666667_dp, -2.093366666666667_dp, -2.23684_dp, &
      -1.53694_dp, -1.76926_dp, -2.093366666666667_dp, -2.093366666666667_dp, nan, nan]
  real(dp), parameter :: SALTING_S0_OF(0:16) = [0.18438622360968993_dp, 0.2595500345079075_dp, &
      0.31122515450043203_dp, 0.3675980126740952_dp, 0.37699348903637236_dp, 0.224133_dp, 0.0_dp, &
      0.334003_dp, 0.3535047981306794_dp, 0.0_dp, 0.255937_dp, 0.209734_dp, 0.346845_dp, &
      0.405179918123204_dp, 0.0_dp, nan, nan]
  real(dp), parameter :: SALTING_SIGMA_OF(0:16) = [-0.040291_dp, -0.040291_dp, -0.040291_dp, -0.040291_dp, &
      -0.040291_dp, -0.0489993_dp, -0.040291_dp, -0.0312215_dp, -0.040291_dp, -0.040291_dp, -0.0533072_dp, &
      -0.0532739_dp, -0.0406522_dp, -0.040291_dp, -0.040291_dp, nan, nan]
  real(dp), parameter :: ATTRACTION_A1_OF(0:16) = [10.9903_dp, 10.9903_dp, 10.9903_dp, 10.9903_dp, &
      10.9903_dp, 10.9903_dp, 10.9903_dp, 10.9903_dp, 10.9903_dp, 10.9903_dp, 10.9903_dp, 12.025_dp, &
      10.9903_dp, 10.9903_dp, 10.9903_dp, nan, nan]
  real(dp), parameter :: ATTRACTION_A_RHO_OF(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, &
      0.0_dp, 0.0_dp, 0.0_dp, 19.5151_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, nan, nan]
  real(dp), parameter :: ATTRACTION_A0_OF(0:16) = [-0.141042_dp, -0.141042_dp, -0.141042_dp, -0.141042_dp, &
      -0.141042_dp, -0.141042_dp, -0.141042_dp, -0.141042_dp, -0.141042_dp, -0.141042_dp, -0.141042_dp, &
      0.962598_dp, -0.141042_dp, -0.141042_dp, -0.141042_dp, nan, nan]
  real(dp), parameter :: SIZE_OF(0:16) = [-0.97606_dp, -0.68752_dp, -0.24691_dp, -0.17672_dp, &
      0.19735738751744084_dp, -0.705792_dp, -0.705792_dp, -0.126588_dp, -0.29838_dp, -0.08353763183420657_dp, &
      0.0_dp, 0.0_dp, 0.0_dp, 0.51343_dp, 1.0506066764945163_dp, nan, nan]
  real(dp), parameter :: VOLUME_XI_OF(0:16) = [-0.0898621_dp, -0.0898621_dp, -0.0898621_dp, -0.0898621_dp, &
      -0.0898621_dp, -0.0898621_dp, -0.0898621_dp, -0.0898621_dp, -0.0898621_dp, -0.0898621_dp, -0.924657_dp, &
      -1.12167_dp, -0.0898621_dp, -0.0898621_dp, -0.0898621_dp, nan, nan]
  real(dp), parameter :: VOLUME_B_OF(0:16) = [99.1059_dp, 99.1059_dp, 99.1059_dp, 99.1059_dp, 99.1059_dp, &
      99.1059_dp, 99.1059_dp, 99.1059_dp, 99.1059_dp, 99.1059_dp, 12.6303_dp, 6.20035_dp, 99.1059_dp, &
      99.1059_dp, 99.1059_dp, nan, nan]
  real(dp), parameter :: VOLUME_C_OF(0:16) = [-26.9812_dp, -26.9812_dp, -26.9812_dp, -26.9812_dp, &
      -26.9812_dp, -26.9812_dp, -26.9812_dp, -26.9812_dp, -26.9812_dp, -26.9812_dp, -7.37456_dp, -5.8832_dp, &
      -26.9812_dp, -26.9812_dp, -26.9812_dp, nan, nan]
  real(dp), parameter :: VOLUME_A_OF(0:16) = [-74.5171_dp, -74.5171_dp, -74.5171_dp, -74.5171_dp, &
      -74.5171_dp, -74.5171_dp, -74.5171_dp, -74.5171_dp, -74.5171_dp, -74.5171_dp, 1.92897_dp, 6.48143_dp, &
      -74.5171_dp, -74.5171_dp, -74.5171_dp, nan, nan]
  real(dp), parameter :: C_OF(0:16) = [4.4777_dp, 5.43774_dp, 10.52779_dp, 11.29963_dp, 15.60999_dp, &
      6.06066_dp, nan, 11.70585_dp, 11.42005_dp, 12.01421_dp, 9.52345_dp, 4.42126_dp, 12.12986_dp, &
      20.62567_dp, 20.3544_dp, nan, nan]
  real(dp), parameter :: B_OF_2(0:16) = [7.12983_dp, 5.31448_dp, 4.29587_dp, 3.61508_dp, 4.00041_dp, &
      6.08954_dp, nan, 4.72162_dp, 4.43822_dp, 5.13259_dp, 4.01195_dp, 5.23538_dp, 4.66491_dp, 4.51222_dp, &
      2.15289_dp, nan, nan]
  real(dp), parameter :: A_OF(0:16) = [-3.52839_dp, -3.18301_dp, -8.40954_dp, -8.97358_dp, -14.21635_dp, &
      -4.73284_dp, nan, -9.67578_dp, -9.44833_dp, -10.52862_dp, -8.55445_dp, -4.51499_dp, -10.44708_dp, &
      -19.67563_dp, -16.56118_dp, nan, nan]
  real(dp), parameter :: C_OF_2(0:16) = [2.04433_dp, 3.17247_dp, 9.31509_dp, 10.69433_dp, 15.60919_dp, nan, &
      6.53046_dp, nan, nan, nan, nan, nan, 11.75711_dp, nan, nan, nan, nan]
  real(dp), parameter :: B_OF_3(0:16) = [7.02134_dp, 5.65327_dp, 4.48177_dp, 3.9158_dp, 4.4233_dp, nan, &
      6.15723_dp, nan, nan, nan, nan, nan, 4.73368_dp, nan, nan, nan, nan]
  real(dp), parameter :: A_OF_2(0:16) = [-0.72643_dp, -0.91999_dp, -7.17725_dp, -8.47059_dp, -14.46485_dp, &
      nan, -5.33843_dp, nan, nan, nan, nan, nan, -10.01915_dp, nan, nan, nan, nan]
  real(dp), parameter :: KNEE_AT_300_OF(0:16) = [20000000.0_dp, 20000000.0_dp, 16196384.707567832_dp, &
      9522434.566876413_dp, 5262904.897552264_dp, 20000000.0_dp, 20000000.0_dp, 16126638.27420933_dp, &
      15967330.393310882_dp, 14987215.056216123_dp, 6031834.946019916_dp, 4888783.13239911_dp, &
      9577804.385122351_dp, 3952522.0189384264_dp, 2795410.9474277114_dp, nan, nan]
  real(dp), parameter :: SHIFT_U1_OF(0:16) = [-0.0221721_dp, -0.0315047_dp, 0.276244_dp, 0.26647_dp, &
      0.619081_dp, -0.163996_dp, -0.190051_dp, 0.327621_dp, 0.274122_dp, 0.521429_dp, 0.968796_dp, &
      0.656079_dp, 0.247644_dp, 0.753804_dp, 0.799595_dp, nan, nan]
  real(dp), parameter :: SHIFT_U0_OF(0:16) = [0.242001_dp, 0.0258754_dp, -0.398461_dp, -0.398315_dp, &
      -0.808716_dp, 0.357502_dp, 0.312798_dp, -0.522699_dp, -0.383334_dp, -0.742477_dp, -1.14539_dp, &
      -0.689457_dp, -0.386642_dp, -0.917574_dp, -0.941632_dp, nan, nan]
  real(dp), parameter :: SHIFT_S2_OF(0:16) = [0.107189_dp, 0.00169405_dp, -0.0367985_dp, -0.0579818_dp, &
      -0.379884_dp, 0.106747_dp, 0.0625322_dp, -0.120233_dp, -0.0126769_dp, -0.0994774_dp, -0.601993_dp, &
      0.0506337_dp, -0.0903704_dp, -0.50338_dp, -0.61309_dp, nan, nan]
  real(dp), parameter :: SHIFT_S1_OF(0:16) = [-0.280283_dp, 0.00614801_dp, 0.0473338_dp, 0.0664938_dp, &
      0.502387_dp, -0.238894_dp, -0.119746_dp, 0.244006_dp, -0.00784301_dp, 0.164734_dp, 0.850406_dp, &
      -0.383662_dp, 0.155387_dp, 0.675534_dp, 0.845548_dp, nan, nan]
  real(dp), parameter :: SHIFT_S0_OF(0:16) = [0.180425_dp, -0.00817905_dp, 0.0362376_dp, 0.0540873_dp, &
      -0.0465489_dp, 0.133443_dp, 0.0532091_dp, -0.0881006_dp, 0.0668856_dp, -0.027619_dp, -0.183025_dp, &
      0.343324_dp, -0.00499873_dp, -0.109757_dp, -0.178972_dp, nan, nan]
  real(dp), parameter :: SHIFT_P2_OF(0:16) = [-0.03784_dp, 0.0183082_dp, -0.1695_dp, -0.224628_dp, &
      -0.213734_dp, -0.0270299_dp, 0.0110549_dp, -0.117059_dp, -0.141965_dp, -0.293426_dp, -0.286425_dp, &
      -0.67221_dp, -0.145316_dp, -0.0883347_dp, 0.14093_dp, nan, nan]
  real(dp), parameter :: SHIFT_P1_OF(0:16) = [0.038787_dp, -0.0304872_dp, 0.263954_dp, 0.374971_dp, &
      0.200455_dp, 0.103505_dp, 0.0522923_dp, 0.115794_dp, 0.211651_dp, 0.414531_dp, 0.264835_dp, 1.01039_dp, &
      0.190933_dp, -0.167669_dp, -0.824701_dp, nan, nan]
  real(dp), parameter :: SHIFT_Q0_OF(0:16) = [-0.0590108_dp, -0.00671979_dp, 0.0244502_dp, 0.0280722_dp, &
      -0.0503587_dp, -0.0204138_dp, -0.0042045_dp, -0.00513921_dp, 0.0461557_dp, -0.00536362_dp, &
      -0.0221584_dp, -0.00989066_dp, 0.0149223_dp, -0.0559382_dp, -0.0598293_dp, nan, nan]
  real(dp), parameter :: SHIFT_P0_OF(0:16) = [0.00646473_dp, 0.139485_dp, 0.052316_dp, 0.0242244_dp, &
      0.342605_dp, -0.0183799_dp, 0.00879989_dp, 0.27639_dp, 0.0444554_dp, 0.168319_dp, 0.20507_dp, &
      -0.176009_dp, 0.158013_dp, 0.603558_dp, 1.15427_dp, nan, nan]
  real(dp), parameter :: P_CAP_OF(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, &
      0.0_dp, 0.0_dp, 100.0_dp, 35.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, nan, nan]
  real(dp), parameter :: T_WARM_OF(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, &
      0.0_dp, 0.0_dp, 543.15_dp, 473.15_dp, 0.0_dp, 0.0_dp, 0.0_dp, nan, nan]
  real(dp), parameter :: P_HOT_OF(0:16) = [1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, &
      1.0_dp, 1.0_dp, 42.0_dp, 7.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, nan, nan]
  real(dp), parameter :: P_WARM_OF(0:16) = [1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, &
      1.0_dp, 1.0_dp, 95.0_dp, 35.0_dp, 1.0_dp, 1.0_dp, 1.0_dp, nan, nan]
  real(dp), parameter :: T_MAX_H2O_OF(0:16) = [553.18_dp, 543.36_dp, 568.36_dp, 525.56_dp, 573.15_dp, &
      573.15_dp, 0.0_dp, 573.15_dp, 573.15_dp, 573.15_dp, 573.15_dp, 573.15_dp, 573.15_dp, 473.46_dp, &
      505.55_dp, nan, nan]
  real(dp), parameter :: T_MAX_D2O_OF(0:16) = [553.18_dp, 549.96_dp, 573.15_dp, 523.06_dp, 573.15_dp, 0.0_dp, &
      573.15_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 517.46_dp, 0.0_dp, 0.0_dp, nan, nan]
  real(dp), parameter :: T_MIN_H2O_OF(0:16) = [273.15_dp, 273.15_dp, 273.15_dp, 273.15_dp, 273.15_dp, &
      273.15_dp, 0.0_dp, 273.15_dp, 273.15_dp, 273.15_dp, 273.15_dp, 273.15_dp, 273.15_dp, 273.15_dp, &
      273.15_dp, nan, nan]
  real(dp), parameter :: T_MIN_D2O_OF(0:16) = [288.15_dp, 288.18_dp, 288.3_dp, 288.19_dp, 295.39_dp, 0.0_dp, &
      288.17_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 288.16_dp, 0.0_dp, 0.0_dp, nan, nan]
  real(dp), parameter :: T_BRINE_H2O_OF(0:16) = [423.15_dp, 423.15_dp, 423.15_dp, 423.15_dp, 423.15_dp, &
      573.15_dp, 0.0_dp, 573.15_dp, 423.15_dp, 0.0_dp, 573.15_dp, 573.15_dp, 573.15_dp, 423.15_dp, 0.0_dp, &
      nan, nan]
  real(dp), parameter :: T_BRINE_D2O_OF(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, &
      0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, nan, nan]
  real(dp), parameter :: NACL_MAX_H2O_OF(0:16) = [6.0_dp, 6.0_dp, 6.0_dp, 6.0_dp, 6.0_dp, 6.0_dp, 0.0_dp, &
      6.0_dp, 6.0_dp, 0.0_dp, 6.0_dp, 6.0_dp, 6.0_dp, 6.0_dp, 0.0_dp, nan, nan]
  real(dp), parameter :: NACL_MAX_D2O_OF(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, &
      0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, nan, nan]

contains

  ! The salt-free mole fraction of each gas in the liquid, and the water content of the gas-rich phase.
  ! Range: 273.15 to 573.15 K, the liquid's vapour pressure to 100 MPa, 0 to 6 mol/kg; less for some gases
  ! Source: gassol, the solubility model
  pure subroutine solubility_equilibrium(solvent, gases, z, T, P, nacl, x_out, y_water_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gases [a species, such as GASSOL_CO2]: the components; one a component
    integer, intent(in) :: gases(:)
    ! z [1]: mole fraction in the dry gas; one a component
    real(dp), intent(in) :: z(:)
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! P [Pa]: pressure
    real(dp), intent(in) :: P
    ! nacl [mol/kg]: molality of NaCl
    real(dp), intent(in) :: nacl
    real(dp), intent(out), optional :: x_out(:)  ! 1
    real(dp), intent(out), optional :: y_water_out  ! 1
    integer, intent(out) :: status
    integer :: n, i, j, step, step_2
    real(dp) :: Pc, Tc, inverse_Tc, Tr, t_2, t_pow2, t_pow4, t_pow3, sqrt_t, t_pow6, t_pow7, t_pow7p5, &
        t_pow1p5, t_pow3p5, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow5, t_pow5p333, t_pow14, &
        t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, t_pow36p67, Tc_2, inverse_Tc_2, Tr_2, ln_Tr, &
        Tr_pow0p59, inverse_Tr, Tr_powm0p41, t_3, ln_t_2, t_pow0p355, t_pow2_2, t_pow4_2, t_pow3_2, sqrt_t_2, &
        t_pow6_2, t_pow7_2, t_pow7p5_2, t_pow1p5_2, t_pow3p5_2, wagner_sum, ln_Pr_sat, Pc_2, ln_P_sat, &
        wagner_sum_2, density_excess, t_pow0p6, t_pow3p6, t_pow0p89, t_pow1p89, t_pow0p3, t_pow12, t_pow12p3, &
        t_pow2p6, t_pow0p374, t_pow0p45, t_pow1p45, Tc_3, inverse_Tc_3, Tr_3, ln_Tr_2, Tr_pow0p59_2, &
        inverse_Tr_2, Tr_powm0p41_2, t_4, ln_t_3, t_pow0p355_2, t_pow0p6_2, t_pow2_3, t_pow3_3, t_pow3p6_2, &
        t_pow0p89_2, t_pow1p89_2, wagner_sum_3, ln_Pr_sat_2, Pc_3, ln_P_sat_2, wagner_sum_4, &
        density_excess_2, t_pow0p34, t_pow0p1667, t_pow0p8333, t_pow1p833, wagner_sum_5, density_excess_3, &
        ln_Pr_sat_3, P_sat, inverse_T, b_3, R, RT, inverse_RT, ideal_density, B_each, root_scale, sqrt_a_c, &
        inverse_sqrt_Tc, sqrt_T_3, sqrt_Tr, kappa, sqrt_alpha, sqrt_a, sqrt_A_2, sqrt_A_pow2, log_T, inverse, &
        inverse_2, factors, gauge, gauge_pow2, gauge_2, gauge_pow2_2, gauge_span, gauge_pow3, gauge_pow3_2, &
        gauge_span_2, gauge_span_3, integral_B, beta0, integral_two_C, C_phi, salt, dmolality_dwater, base, &
        inverse_base, sqrt_base, base_powm0p5, dsqrt_m_dwater, sqrt_m, exp_2, beta1, permittivity_shift, &
        permittivity, bjerrum_length, T_scaled, tait_B5, tait_B4, tait_B3, tait_B2, tait_B1, tait_B0, tait_B, &
        overpressure, squeeze, tait_C3, tait_C2, tait_C1, tait_C0, tait_C, compression, rho_c, rho_liquid, &
        rho_water, A_phi, dpitzer_dwater, dper_salt_dwater, dG_salt_dwater, poynting, ideal_density_2, &
        B_each_2, c2, c2_pow2, root_scale_2, sqrt_A_3, sqrt_A_pow2_2, c1, p_2, p_pow2, p_pow3, c0, c2_pow3, &
        q, q_pow2, discriminant, radius, depressed_root, u, Z_rough, factors_2, dcubic_dZ, cubic, Z_largest, &
        packing, base_2, inverse_3, terms, attraction, inverse_B_each, dA_dy_water, inverse_base_2, &
        base_powm2, dattraction_dy_water, terms_2, drepulsion_dy_water, repulsion, dF_dy_water, ln_phi_water, &
        ln_f_steam, ln_f_pure, inverse_P, dA_dy_water_2, dG_liquid_dwater, y_ideal, minimum_y_ideal, y_first, &
        c2_2, c2_pow2_2, c1_2, p_3, p_pow2_2, p_pow3_2, c0_2, c2_pow3_2, q_2, q_pow2_2, discriminant_2, &
        radius_2, depressed_root_2, u_2, Z_rough_2, factors_3, dcubic_dZ_2, cubic_2, Z_largest_2, packing_2, &
        base_3, inverse_4, terms_3, attraction_2, inverse_B_each_2, inverse_base_3, base_powm2_2, &
        dattraction_dy_water_2, terms_4, drepulsion_dy_water_2, repulsion_2, dF_dy_water_2, ln_phi_water_2, &
        ln_f_steam_2, Pc_mean, Tc_mean, warm, theta, densified, theta_2, cold, inverse_cold, cold_powm2, &
        P_pow2_3, high, dwith_gases_dy_water, dB_gases_dy_water, dB_dy_water, d2A_dy_water2, &
        dmixing_dy_water, best_y_water, best_dissolved, best_attracted, best_dense, best_fugacity, &
        second_run, best_y_water_last, best_dissolved_last, best_attracted_last, best_dense_last, &
        trial_y_water, trial_dissolved, trial_attracted, trial_y_water_last, trial_dissolved_last, &
        trial_attracted_last, dry, B_gases, B_6, factors_sqrt_A_pow2, with_gases, among_gases, A_4, terms_6, &
        terms_7, c0_3, c2_3, c2_pow2_3, terms_8, factors_4, c1_3, p_4, p_pow2_4, p_pow3_3, c2_pow3_3, q_3, &
        q_pow2_3, discriminant_3, radius_3
    real(dp) :: depressed_root_3, u_3, Z_rough_3, factors_5, dcubic_dZ_3, cubic_3, Z_largest_3, &
        inverse_Z_largest, root_product, root_mean, root_mean_pow2, root_spread, Z_smallest, Z_root, &
        dpacking_dB_gases, packing_3, base_5, base_6, inverse_5, dpacking_dy_water, inverse_6, &
        inverse_base_5, base_powm2_3, terms_9, dattraction_dy_water_3, inverse_B, attraction_3, &
        dA_dy_water_3, B_powm2, base_7, inverse_7, drepulsion_dy_water_3, repulsion_3, dF_dy_water_3, mixing, &
        factors_6, dF_wet_dy_water, ln_phi_water_3, N_liquid, room, inverse_room, room_powm2, &
        dG_liquid_dattracted, dG_liquid_ddissolved, dF_dwith_gases, terms_10, dattraction_dB_gases, &
        drepulsion_dB_gases, dF_dB_gases, dF_damong_gases, dF_wet_ddry_amount, dstandard_dwater, &
        dG_liquid_dwater_2, exp_4, y_mapped, longest_step, d2G_liquid_dattracted_ddissolved, room_powm3, &
        d2G_liquid_ddissolved2, ddissolved_mapped_ddissolved, dissolved_mapped, ratio, J22, &
        dattracted_mapped_dattracted, J33, ddissolved_mapped_dattracted, J23, dattracted_mapped_ddissolved, &
        J32, cofactor11, gap, d2standard_dwater_dattracted, d2G_liquid_dwater_dattracted, &
        dy_mapped_dattracted, ratio_2, J13, d2standard_dwater_ddissolved, d2G_liquid_dwater_ddissolved, &
        dy_mapped_ddissolved, J12, cofactor21, gap_2, cofactor31, attracted_mapped, gap_3, Z_root_powm2, &
        damong_gases_dy_water, dA_dy_water_4, dZ_dy_water, d2packing_dy_water2, dpacking_dy_water_2, &
        base_powm3, inverse_base_6, base_powm2_4, d2attraction_dy_water2, dattraction_dy_water_4, B_powm3, &
        inverse_base_7, base_powm2_5, d2repulsion_dy_water2, drepulsion_dy_water_4, d2F_dy_water2, factors_7, &
        d2F_wet_dy_water2, factors_8, dln_phi_water_dy_water, d2F_dwith_gases_dy_water, &
        d2packing_dB_gases_dy_water, d2attraction_dB_gases_dy_water, d2repulsion_dB_gases_dy_water, &
        d2F_dB_gases_dy_water, d2F_damong_gases_dy_water, d2F_wet_ddry_amount_dy_water, &
        d2standard_dwater_dy_water, dy_mapped_dy_water, J11, dattracted_mapped_dy_water, J31, &
        ddissolved_mapped_dy_water, J21, cofactor12, cofactor13, determinant, floored, inverse_floored, &
        y_water_change, abs_y_water_change, cofactor22, cofactor32, dissolved_change, abs_dissolved_change, &
        damping, cofactor23, cofactor33, attracted_change, trial_y_water_next, trial_dissolved_next, &
        trial_attracted_next, dry_2, with_gases_2, among_gases_2, A_5, B_gases_2, B_7, c0_4, c2_4, c2_pow2_4, &
        c1_4, p_5, p_pow2_5, p_pow3_4, c2_pow3_4, q_4, q_pow2_4, discriminant_4, radius_4, depressed_root_4, &
        u_4, Z_rough_4, factors_9, dcubic_dZ_4, cubic_4, Z_largest_4, inverse_Z_largest_2, root_product_2, &
        root_mean_2, root_mean_pow2_2, root_spread_2, Z_smallest_2, Z_root_2, dpacking_dB_gases_2, packing_4, &
        base_8, inverse_8, terms_11, attraction_4, inverse_B_2, dF_dwith_gases_2, B_powm2_2, inverse_base_8, &
        base_powm2_6, dattraction_dB_gases_2, terms_12, drepulsion_dB_gases_2, dF_dB_gases_2, &
        dF_damong_gases_2, mixing_2, repulsion_4, dF_wet_ddry_amount_2, ln_phi_mean, mean_fugacity, &
        best_y_water_next, best_dissolved_next, best_attracted_next, best_dense_next, best_fugacity_next, &
        second_run_next, dry_3, room_2, inverse_room_2, dG_liquid_dattracted_2, N_liquid_2, room_powm2_2, &
        dG_liquid_ddissolved_2, with_gases_3, among_gases_3, A_6, B_gases_3, B_8, c0_5, c2_5, c2_pow2_5, &
        c1_5, p_6, p_pow2_6, p_pow3_5, c2_pow3_5, q_5, q_pow2_5, discriminant_5, radius_5, depressed_root_5, &
        u_5, Z_rough_5, factors_10, dcubic_dZ_5, cubic_5, Z_largest_5, inverse_Z_largest_3, root_product_3, &
        root_mean_3, root_mean_pow2_3, root_spread_3, Z_smallest_3, Z_root_3, dpacking_dB_gases_3, packing_5, &
        base_9, inverse_9, terms_13, attraction_5, inverse_B_3, dF_dwith_gases_3, B_powm2_3, inverse_base_9, &
        base_powm2_7, dattraction_dB_gases_3, terms_14, drepulsion_dB_gases_3, dF_dB_gases_3, &
        dF_damong_gases_3, mixing_3, repulsion_5, dF_wet_ddry_amount_3, dissolved_mapped_2, crowding, &
        P_highest, z_outside, y_water, in_range
    real(dp), dimension(size(gases)) :: C, B, A, near_critical, ln_k, ln_henry, C_2, B_2, A_2, &
        near_critical_2, ln_k_2, ln_henry_2, Pc_gas, Tc_gas, b_4, B_each_3, water_k2, water_k1, water_k0, &
        k_water, sqrt_a_c_2, inverse_sqrt_Tc_2, sqrt_Tr_2, kappa_2, sqrt_alpha_2, sqrt_a_4, sqrt_A_5, &
        A_cross, row, water_c2, water_c1, water_c0, mixing_volume, salting_s2, salting_s1, salting_s0, s, &
        salting_sigma, terms_5, dsalting_dwater, attraction_A1, attraction_A_rho, attraction_A0, A_liquid, &
        size_2, volume_xi, xi, volume_b, b_5, volume_c, volume_a, a_3, density_slope, ln_k_density, &
        ln_k_density_2, ln_k_3, salting, ln_k_brine, knee_at_300, knee, shift_u1, shift_u0, shift_s2, &
        shift_s1, shift_s0, knee_pow2, base_4, inverse_base_4, sqrt_base_2, base_powm0p5_2, shift_p2, &
        shift_p1, shift_q0, shift_p0, delta, dy_dy_water, damong_gases_row_dy_water, &
        damong_gases_row_dy_water_2, y, among_gases_row, ln_f_over_n, among_gases_row_2, ln_phi, exp_3, n_2, &
        dln_f_over_n_ddissolved, dn_ddissolved, dn_dattracted, dln_phi_dy_water, dn_dy_water, y_2, &
        among_gases_row_3, among_gases_row_4, ln_phi_2, ln_f_over_n_2, y_3, among_gases_row_5, &
        among_gases_row_6, ln_phi_3, n_3, x_2, P_cap, T_warm, P_hot, P_warm, inverse_P_warm, T_max_H2O, &
        T_max_D2O, T_min_H2O, T_min_D2O, T_brine_H2O, T_brine_D2O, nacl_max_H2O, nacl_max_D2O, x

    n = size(gases)
    if (n < 1 .or. .not. known(solvent, 98304_int64) .or. .not. all(known(gases, 32767_int64)) .or. &
        any(shape(z) /= n)) then
      if (present(x_out)) x_out = nan
      if (present(y_water_out)) y_water_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    Pc = PC_OF(solvent)
    Tc = TC_OF(solvent)
    inverse_Tc = 1.0_dp/Tc
    Tr = inverse_Tc*T
    if (solvent == GASSOL_H2O) then
      t_2 = (Tc - T)*inverse_Tc
      t_pow2 = t_2*t_2
      t_pow4 = t_pow2*t_pow2
      t_pow3 = t_2*t_pow2
      sqrt_t = sqrt(t_2)
      t_pow6 = t_pow3*t_pow3
      t_pow7 = t_2*t_pow6
      t_pow7p5 = sqrt_t*t_pow7
      t_pow1p5 = sqrt_t*t_2
      t_pow3p5 = sqrt_t*t_pow3
      ln_t = log(t_2)
      t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
      t_pow0p6667 = t_pow0p3333*t_pow0p3333
      t_pow1p667 = t_2*t_pow0p6667
      t_pow5 = t_2*t_pow4
      t_pow5p333 = t_pow0p3333*t_pow5
      t_pow14 = t_pow7*t_pow7
      t_pow14p33 = t_pow0p3333*t_pow14
      t_pow8 = t_pow4*t_pow4
      t_pow9 = t_2*t_pow8
      t_pow18 = t_pow9*t_pow9
      t_pow36 = t_pow18*t_pow18
      t_pow36p67 = t_pow0p6667*t_pow36
      Tc_2 = 647.096_dp
      inverse_Tc_2 = 1.0_dp/Tc_2
      Tr_2 = inverse_Tc_2*T
      ln_Tr = log(Tr_2)
      Tr_pow0p59 = exp(0.59_dp*ln_Tr)
      inverse_Tr = 1.0_dp/Tr_2
      Tr_powm0p41 = Tr_pow0p59*inverse_Tr
      t_3 = (Tc_2 - T)*inverse_Tc_2
      ln_t_2 = log(t_3)
      t_pow0p355 = exp(0.355_dp*ln_t_2)
      t_pow2_2 = t_3*t_3
      t_pow4_2 = t_pow2_2*t_pow2_2
      t_pow3_2 = t_3*t_pow2_2
      sqrt_t_2 = sqrt(t_3)
      t_pow6_2 = t_pow3_2*t_pow3_2
      t_pow7_2 = t_3*t_pow6_2
      t_pow7p5_2 = sqrt_t_2*t_pow7_2
      t_pow1p5_2 = sqrt_t_2*t_3
      t_pow3p5_2 = sqrt_t_2*t_pow3_2
      wagner_sum = 1.80122502_dp*t_pow7p5_2 - 7.85951783_dp*t_3 - 15.9618719_dp*t_pow4_2 - &
          11.7866497_dp*t_pow3_2 + 1.84408259_dp*t_pow1p5_2 + 22.6807411_dp*t_pow3p5_2
      ln_Pr_sat = inverse_Tr*wagner_sum
      Pc_2 = 22064000.0_dp
      ln_P_sat = ln_Pr_sat + log(Pc_2)
      do i = 1, n
        C(i) = C_OF(gases(i))
        B(i) = B_OF_2(gases(i))
        A(i) = A_OF(gases(i))
        near_critical(i) = (B(i)*t_pow0p355 + A(i))*inverse_Tr + ln_P_sat
        ln_k(i) = C(i)*Tr_powm0p41*exp(t_3) + near_critical(i)
      end do
      wagner_sum_2 = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 &
          + 1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
      density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_pow1p667 - 1.75493479_dp*t_pow5p333 - &
          45.5170352_dp*t_pow14p33 - 674694.45_dp*t_pow36p67 + 1.09965342_dp*t_pow0p6667
      do i = 1, n
        ln_henry(i) = ln_k(i)
      end do
    else
      if (solvent == GASSOL_D2O) then
        t_2 = (Tc - T)*inverse_Tc
        ln_t = log(t_2)
        t_pow0p6 = exp(0.6_dp*ln_t)
        t_pow2 = t_2*t_2
        t_pow3 = t_2*t_pow2
        t_pow3p6 = t_pow0p6*t_pow3
        t_pow0p89 = exp(0.89_dp*ln_t)
        t_pow1p89 = t_2*t_pow0p89
        t_pow0p3 = exp(0.3_dp*ln_t)
        t_pow6 = t_pow3*t_pow3
        t_pow12 = t_pow6*t_pow6
        t_pow12p3 = t_pow0p3*t_pow12
        t_pow2p6 = t_pow0p6*t_pow2
        t_pow0p374 = exp(0.374_dp*ln_t)
        t_pow0p45 = exp(0.45_dp*ln_t)
        t_pow1p45 = t_2*t_pow0p45
        Tc_3 = 643.847_dp
        inverse_Tc_3 = 1.0_dp/Tc_3
        Tr_3 = inverse_Tc_3*T
        ln_Tr_2 = log(Tr_3)
        Tr_pow0p59_2 = exp(0.59_dp*ln_Tr_2)
        inverse_Tr_2 = 1.0_dp/Tr_3
        Tr_powm0p41_2 = Tr_pow0p59_2*inverse_Tr_2
        t_4 = (Tc_3 - T)*inverse_Tc_3
        ln_t_3 = log(t_4)
        t_pow0p355_2 = exp(0.355_dp*ln_t_3)
        t_pow0p6_2 = exp(0.6_dp*ln_t_3)
        t_pow2_3 = t_4*t_4
        t_pow3_3 = t_4*t_pow2_3
        t_pow3p6_2 = t_pow0p6_2*t_pow3_3
        t_pow0p89_2 = exp(0.89_dp*ln_t_3)
        t_pow1p89_2 = t_4*t_pow0p89_2
        wagner_sum_3 = 24.73308_dp*t_pow1p89_2 - 9.220083_dp*t_pow3p6_2 - 7.896657_dp*t_4 - &
            27.81128_dp*t_pow2_3 + 9.355913_dp*t_pow3_3
        ln_Pr_sat_2 = inverse_Tr_2*wagner_sum_3
        Pc_3 = 21671000.0_dp
        ln_P_sat_2 = ln_Pr_sat_2 + log(Pc_3)
        do i = 1, n
          C_2(i) = C_OF_2(gases(i))
          B_2(i) = B_OF_3(gases(i))
          A_2(i) = A_OF_2(gases(i))
          near_critical_2(i) = (B_2(i)*t_pow0p355_2 + A_2(i))*inverse_Tr_2 + ln_P_sat_2
          ln_k_2(i) = C_2(i)*Tr_powm0p41_2*exp(t_4) + near_critical_2(i)
        end do
        wagner_sum_4 = 24.73308_dp*t_pow1p89 - 9.220083_dp*t_pow3p6 - 7.896657_dp*t_2 - 27.81128_dp*t_pow2 + &
            9.355913_dp*t_pow3
        density_excess_2 = 2.7072_dp*t_pow0p374 - 45.663_dp*t_pow12p3 - 1.3069_dp*t_pow2p6 + &
            0.58662_dp*t_pow1p45
        do i = 1, n
          ln_henry_2(i) = ln_k_2(i)
        end do
      else
        if (solvent == GASSOL_CO2) then
          t_2 = (Tc - T)*inverse_Tc
          t_pow2 = t_2*t_2
          t_pow4 = t_pow2*t_pow2
          sqrt_t = sqrt(t_2)
          t_pow1p5 = sqrt_t*t_2
          ln_t = log(t_2)
          t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
          t_pow0p6667 = t_pow0p3333*t_pow0p3333
          t_pow1p667 = t_2*t_pow0p6667
          t_pow0p34 = exp(0.34_dp*ln_t)
          t_pow0p1667 = sqrt(t_pow0p3333)
          t_pow0p8333 = t_pow0p1667*t_pow0p6667
          t_pow1p833 = t_2*t_pow0p8333
          wagner_sum_5 = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
          density_excess_3 = exp(1.9245108_dp*t_pow0p34 - 0.32731127_dp*t_pow1p667 - 0.62385555_dp*sqrt_t + &
              0.39245142_dp*t_pow1p833) - 1.0_dp
        else
          wagner_sum_5 = nan
          density_excess_3 = nan
        end if
        wagner_sum_4 = wagner_sum_5
        density_excess_2 = density_excess_3
        do i = 1, n
          ln_henry_2(i) = nan
        end do
      end if
      wagner_sum_2 = wagner_sum_4
      density_excess = density_excess_2
      do i = 1, n
        ln_henry(i) = ln_henry_2(i)
      end do
    end if
    ln_Pr_sat_3 = wagner_sum_2/Tr
    P_sat = Pc*exp(ln_Pr_sat_3)
    inverse_T = 1.0_dp/T
    b_3 = B_OF(solvent)
    R = 8.31446261815324_dp
    RT = R*T
    inverse_RT = 1.0_dp/RT
    ideal_density = inverse_RT*P
    B_each = b_3*ideal_density
    root_scale = sqrt(P)*inverse_RT
    sqrt_a_c = SQRT_A_C_OF(solvent)
    inverse_sqrt_Tc = INVERSE_SQRT_TC_OF(solvent)
    sqrt_T_3 = sqrt(T)
    sqrt_Tr = inverse_sqrt_Tc*sqrt_T_3
    kappa = KAPPA_OF(solvent)
    sqrt_alpha = abs((sqrt_Tr - 1.0_dp)*kappa - 1.0_dp)
    sqrt_a = sqrt_a_c*sqrt_alpha
    sqrt_A_2 = root_scale*sqrt_a
    sqrt_A_pow2 = sqrt_A_2*sqrt_A_2
    log_T = log(T)
    inverse = 1.0_dp/(T - 227.0_dp)
    inverse_2 = 1.0_dp/(680.0_dp - T)
    factors = 1e-05_dp*P
    gauge = factors - 1.01325_dp
    gauge_pow2 = gauge*gauge
    gauge_2 = 1e-05_dp*P_sat - 1.01325_dp
    gauge_pow2_2 = gauge_2*gauge_2
    gauge_span = 0.5_dp*gauge_pow2 - 0.5_dp*gauge_pow2_2
    gauge_pow3 = gauge_2*gauge_pow2_2
    gauge_pow3_2 = gauge*gauge_pow2
    gauge_span_2 = 0.3333333333333333_dp*gauge_pow3_2 - 0.3333333333333333_dp*gauge_pow3
    gauge_span_3 = gauge - gauge_2
    integral_B = (3.066994e-05_dp*inverse_2 - 1.1173488e-07_dp - 2.6249802e-07_dp*inverse + (3.49265e-10_dp - &
        8.3571924e-13_dp*T)*T)*gauge_span + (1.9767979e-11_dp - 9.6461948e-09_dp*inverse_2 - &
        1.9144105e-10_dp*inverse + 3.1387857e-14_dp*T)*gauge_span_2 + (5.3699517e-05_dp - &
        0.02682931_dp*inverse_2 + 0.0022020163_dp*inverse + (8.6255554e-10_dp*T - &
        2.6538013e-07_dp)*T)*gauge_span_3
    beta0 = 14.3783204_dp - 2.51226677_dp*log_T - 1.70502337_dp*inverse - 422.185236_dp*inverse_T + &
        4.43854508_dp*inverse_2 + (0.00560767406_dp - 2.61718135e-06_dp*T)*T + integral_B
    integral_two_C = (2.2902837e-05_dp - 0.00043314252_dp*inverse + 0.00051904777_dp*inverse_2 + &
        (8.69266e-11_dp*T - 9.0550901e-08_dp)*T)*gauge_span_3
    C_phi = 0.0124880954_dp*log_T - 0.100588714_dp + 0.0683040995_dp*inverse_2 + 0.293922611_dp*inverse + &
        8.61185543_dp*inverse_T + (3.41172108e-08_dp*T - 1.80529413e-05_dp)*T + integral_two_C
    salt = 0.018015268_dp*nacl
    dmolality_dwater = -55.50847203605297_dp*salt
    base = 1e-60_dp + nacl
    inverse_base = 1.0_dp/base
    sqrt_base = sqrt(base)
    base_powm0p5 = inverse_base*sqrt_base
    dsqrt_m_dwater = 0.5_dp*base_powm0p5*dmolality_dwater
    sqrt_m = sqrt(base)
    exp_2 = exp(-2.0_dp*sqrt_m)
    beta1 = 119.311989_dp*inverse_T - 0.483060685_dp - 4.23433299_dp*inverse + 0.00140677479_dp*T
    permittivity_shift = 4214200.0_dp*inverse_T - 8032.5_dp + 2.1417_dp*T
    permittivity = 342.79_dp*exp((9.469e-07_dp*T - 0.0050866_dp)*T) + (3115.9_dp/(T - 182.89_dp) - &
        2.0525_dp)*log((factors + permittivity_shift)/(1000.0_dp + permittivity_shift))
    bjerrum_length = 0.00013893545764438202_dp*inverse_RT/permittivity
    T_scaled = 0.006666666666666667_dp*T - 2.821_dp
    tait_B5 = TAIT_B5_OF(solvent)
    tait_B4 = TAIT_B4_OF(solvent)
    tait_B3 = TAIT_B3_OF(solvent)
    tait_B2 = TAIT_B2_OF(solvent)
    tait_B1 = TAIT_B1_OF(solvent)
    tait_B0 = TAIT_B0_OF(solvent)
    tait_B = 1000000.0_dp*exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled + &
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0)
    overpressure = P - P_sat
    squeeze = log(1.0_dp + overpressure/tait_B)
    tait_C3 = TAIT_C3_OF(solvent)
    tait_C2 = TAIT_C2_OF(solvent)
    tait_C1 = TAIT_C1_OF(solvent)
    tait_C0 = TAIT_C0_OF(solvent)
    tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0
    compression = 1.0_dp - squeeze*tait_C
    rho_c = RHO_C_OF(solvent)
    rho_liquid = (1.0_dp + density_excess)*rho_c
    rho_water = rho_liquid/compression
    A_phi = 87029100380.77058_dp*sqrt(bjerrum_length*rho_water)*bjerrum_length
    dpitzer_dwater = (2.0_dp*beta0 + C_phi*nacl)*dmolality_dwater + (2.0_dp*(1.0_dp + &
        2.0_dp*sqrt_m)*dsqrt_m_dwater*exp_2 - 2.0_dp*dsqrt_m_dwater*exp_2)*beta1 + &
        C_phi*dmolality_dwater*nacl - 4.0_dp*A_phi*dsqrt_m_dwater/(1.0_dp + 1.2_dp*sqrt_m)
    dper_salt_dwater = dpitzer_dwater - 2.0_dp
    dG_salt_dwater = dper_salt_dwater*salt
    poynting = ((1.0_dp + tait_C)*overpressure - (overpressure + tait_B)*squeeze*tait_C)*inverse_RT/rho_liquid
    ideal_density_2 = P_sat*inverse_RT
    B_each_2 = b_3*ideal_density_2
    c2 = B_each_2 - 1.0_dp
    c2_pow2 = c2*c2
    root_scale_2 = sqrt(P_sat)*inverse_RT
    sqrt_A_3 = root_scale_2*sqrt_a
    sqrt_A_pow2_2 = sqrt_A_3*sqrt_A_3
    c1 = (-2.0_dp - 3.0_dp*B_each_2)*B_each_2 + sqrt_A_pow2_2
    p_2 = 0.3333333333333333_dp*c1 - 0.1111111111111111_dp*c2_pow2
    p_pow2 = p_2*p_2
    p_pow3 = p_2*p_pow2
    c0 = ((1.0_dp + B_each_2)*B_each_2 - sqrt_A_pow2_2)*B_each_2
    c2_pow3 = c2*c2_pow2
    q = 0.16666666666666666_dp*c1*c2 - 0.5_dp*c0 - 0.037037037037037035_dp*c2_pow3
    q_pow2 = q*q
    discriminant = p_pow3 + q_pow2
    if (discriminant < 0.0_dp) then
      radius = sqrt(-p_2)
      depressed_root = 2.0_dp*radius*cos(0.3333333333333333_dp*acos(maximum(minimum(-q/(p_2*radius), 1.0_dp), &
          -1.0_dp)))
    else
      u = cbrt(sqrt(discriminant)*merge(-1.0_dp, 1.0_dp, q < 0.0_dp) + q)
      depressed_root = merge(0.0_dp, u - p_2/u, same(u, 0.0_dp))
    end if
    Z_rough = depressed_root - 0.3333333333333333_dp*c2
    factors_2 = (Z_rough + c2)*Z_rough
    dcubic_dZ = (2.0_dp*Z_rough + c2)*Z_rough + c1 + factors_2
    cubic = (c1 + factors_2)*Z_rough + c0
    Z_largest = Z_rough - merge(cubic/dcubic_dZ, 0.0_dp, dcubic_dZ > 1e-08_dp)
    packing = B_each_2/Z_largest
    base_2 = 1.0_dp - 0.41421356237309503_dp*packing
    inverse_3 = 1.0_dp/base_2
    terms = 1.0_dp + 2.414213562373095_dp*packing
    attraction = 0.3535533905932738_dp*log(inverse_3*terms)
    inverse_B_each = 1.0_dp/B_each_2
    dA_dy_water = 2.0_dp*sqrt_A_pow2_2
    inverse_base_2 = 1.0_dp/base_2
    base_powm2 = inverse_base_2*inverse_base_2
    dattraction_dy_water = 0.3535533905932738_dp*(2.414213562373095_dp*inverse_3*packing + &
        0.41421356237309503_dp*base_powm2*packing*terms)*base_2/terms
    terms_2 = 1.0_dp - packing
    drepulsion_dy_water = packing/terms_2
    repulsion = -log(terms_2)
    dF_dy_water = attraction*inverse_B_each*sqrt_A_pow2_2 - attraction*dA_dy_water*inverse_B_each - &
        dattraction_dy_water*inverse_B_each*sqrt_A_pow2_2 + drepulsion_dy_water + repulsion
    ln_phi_water = dF_dy_water - log(Z_largest)
    ln_f_steam = ln_phi_water + log(P_sat)
    ln_f_pure = ln_f_steam + poynting
    inverse_P = 1.0_dp/P
    dA_dy_water_2 = 2.0_dp*sqrt_A_pow2
    if (P_sat < P) then
      dG_liquid_dwater = dG_salt_dwater + ln_f_pure
      y_ideal = inverse_P*exp(dG_liquid_dwater)
      minimum_y_ideal = minimum(y_ideal, 1.0_dp)
      y_first = minimum_y_ideal
    else
      dG_liquid_dwater = dG_salt_dwater + ln_f_pure
      c2_2 = B_each - 1.0_dp
      c2_pow2_2 = c2_2*c2_2
      c1_2 = (-2.0_dp - 3.0_dp*B_each)*B_each + sqrt_A_pow2
      p_3 = 0.3333333333333333_dp*c1_2 - 0.1111111111111111_dp*c2_pow2_2
      p_pow2_2 = p_3*p_3
      p_pow3_2 = p_3*p_pow2_2
      c0_2 = ((1.0_dp + B_each)*B_each - sqrt_A_pow2)*B_each
      c2_pow3_2 = c2_2*c2_pow2_2
      q_2 = 0.16666666666666666_dp*c1_2*c2_2 - 0.5_dp*c0_2 - 0.037037037037037035_dp*c2_pow3_2
      q_pow2_2 = q_2*q_2
      discriminant_2 = p_pow3_2 + q_pow2_2
      if (discriminant_2 < 0.0_dp) then
        radius_2 = sqrt(-p_3)
        depressed_root_2 = 2.0_dp*radius_2*cos(0.3333333333333333_dp*acos(maximum(minimum(-q_2/(p_3* &
            radius_2), 1.0_dp), -1.0_dp)))
      else
        u_2 = cbrt(sqrt(discriminant_2)*merge(-1.0_dp, 1.0_dp, q_2 < 0.0_dp) + q_2)
        depressed_root_2 = merge(0.0_dp, u_2 - p_3/u_2, same(u_2, 0.0_dp))
      end if
      Z_rough_2 = depressed_root_2 - 0.3333333333333333_dp*c2_2
      factors_3 = (Z_rough_2 + c2_2)*Z_rough_2
      dcubic_dZ_2 = (2.0_dp*Z_rough_2 + c2_2)*Z_rough_2 + c1_2 + factors_3
      cubic_2 = (c1_2 + factors_3)*Z_rough_2 + c0_2
      Z_largest_2 = Z_rough_2 - merge(cubic_2/dcubic_dZ_2, 0.0_dp, dcubic_dZ_2 > 1e-08_dp)
      packing_2 = B_each/Z_largest_2
      base_3 = 1.0_dp - 0.41421356237309503_dp*packing_2
      inverse_4 = 1.0_dp/base_3
      terms_3 = 1.0_dp + 2.414213562373095_dp*packing_2
      attraction_2 = 0.3535533905932738_dp*log(inverse_4*terms_3)
      inverse_B_each_2 = 1.0_dp/B_each
      inverse_base_3 = 1.0_dp/base_3
      base_powm2_2 = inverse_base_3*inverse_base_3
      dattraction_dy_water_2 = 0.3535533905932738_dp*(2.414213562373095_dp*inverse_4*packing_2 + &
          0.41421356237309503_dp*base_powm2_2*packing_2*terms_3)*base_3/terms_3
      terms_4 = 1.0_dp - packing_2
      drepulsion_dy_water_2 = packing_2/terms_4
      repulsion_2 = -log(terms_4)
      dF_dy_water_2 = attraction_2*inverse_B_each_2*sqrt_A_pow2 - attraction_2*dA_dy_water_2*inverse_B_each_2 &
          - dattraction_dy_water_2*inverse_B_each_2*sqrt_A_pow2 + drepulsion_dy_water_2 + repulsion_2
      ln_phi_water_2 = dF_dy_water_2 - log(Z_largest_2)
      ln_f_steam_2 = ln_phi_water_2 + log(P)
      y_ideal = inverse_P*exp(dG_liquid_dwater)
      minimum_y_ideal = minimum(y_ideal, 1.0_dp)
      y_first = merge(minimum_y_ideal, nan, (nacl > 0.0_dp) .and. (dG_liquid_dwater < ln_f_steam_2))
    end if
    do i = 1, n
      Pc_gas(i) = PC_GAS_OF(gases(i))
    end do
    Pc_mean = 0.0_dp
    do i = 1, n
      Pc_mean = Pc_mean + (Pc_gas(i)*z(i))
    end do
    do i = 1, n
      Tc_gas(i) = TC_GAS_OF(gases(i))
    end do
    Tc_mean = 0.0_dp
    do i = 1, n
      Tc_mean = Tc_mean + (Tc_gas(i)*z(i))
    end do
    warm = 1.0_dp - 350.0_dp*inverse_T
    theta = 1.0_dp - 298.15_dp*inverse_T
    densified = 1.8015268e-05_dp*rho_water - 1.8015268e-05_dp*rho_liquid
    theta_2 = 1000.0_dp*inverse_T
    cold = 300.0_dp*inverse_T
    inverse_cold = 1.0_dp/cold
    cold_powm2 = inverse_cold*inverse_cold
    P_pow2_3 = P*P
    high = 1e-08_dp*P
    do i = 1, n
      b_4(i) = B_OF(gases(i))
      B_each_3(i) = b_4(i)*ideal_density
      water_k2(i) = WATER_K2_OF(gases(i))
      water_k1(i) = WATER_K1_OF(gases(i))
      water_k0(i) = WATER_K0_OF(gases(i))
      k_water(i) = (warm*water_k2(i) + water_k1(i))*warm + water_k0(i)
      sqrt_a_c_2(i) = SQRT_A_C_OF(gases(i))
      inverse_sqrt_Tc_2(i) = INVERSE_SQRT_TC_OF(gases(i))
      sqrt_Tr_2(i) = inverse_sqrt_Tc_2(i)*sqrt_T_3
      kappa_2(i) = KAPPA_OF(gases(i))
      sqrt_alpha_2(i) = abs((sqrt_Tr_2(i) - 1.0_dp)*kappa_2(i) - 1.0_dp)
      sqrt_a_4(i) = sqrt_a_c_2(i)*sqrt_alpha_2(i)
      sqrt_A_5(i) = root_scale*sqrt_a_4(i)
      A_cross(i) = (2.0_dp - 2.0_dp*k_water(i))*sqrt_A_2*sqrt_A_5(i)
      row(i) = ROW_OF(gases(i))
      water_c2(i) = WATER_C2_OF(gases(i))
      water_c1(i) = WATER_C1_OF(gases(i))
      water_c0(i) = WATER_C0_OF(gases(i))
      mixing_volume(i) = 1e-06_dp*((warm*water_c2(i) + water_c1(i))*warm + water_c0(i))*inverse_RT*P
      salting_s2(i) = SALTING_S2_OF(gases(i))
      salting_s1(i) = SALTING_S1_OF(gases(i))
      salting_s0(i) = SALTING_S0_OF(gases(i))
      s(i) = (1.0_dp + (salting_s2(i)*theta + salting_s1(i))*theta)*salting_s0(i)
      salting_sigma(i) = SALTING_SIGMA_OF(gases(i))
      terms_5(i) = 1.0_dp + salting_sigma(i)*nacl
      dsalting_dwater(i) = dmolality_dwater*s(i)*terms_5(i) + dmolality_dwater*s(i)*salting_sigma(i)*nacl
      attraction_A1(i) = ATTRACTION_A1_OF(gases(i))
      attraction_A_rho(i) = ATTRACTION_A_RHO_OF(gases(i))
      attraction_A0(i) = ATTRACTION_A0_OF(gases(i))
      A_liquid(i) = attraction_A1(i)*theta + attraction_A_rho(i)*densified + attraction_A0(i)
      size_2(i) = SIZE_OF(gases(i))
      volume_xi(i) = VOLUME_XI_OF(gases(i))
      xi(i) = volume_xi(i) - 0.9181_dp*size_2(i)
      volume_b(i) = VOLUME_B_OF(gases(i))
      b_5(i) = 9.2327_dp*size_2(i) + volume_b(i)
      volume_c(i) = VOLUME_C_OF(gases(i))
      volume_a(i) = VOLUME_A_OF(gases(i))
      a_3(i) = volume_a(i) - 7.8886_dp*size_2(i)
      density_slope(i) = sqrt(theta_2)*b_5(i) + theta_2*volume_c(i) + a_3(i)
      ln_k_density(i) = xi(i)*log(rho_liquid) + 1.8015268e-05_dp*density_slope(i)*rho_liquid
      ln_k_density_2(i) = (1.0_dp - xi(i))*poynting + xi(i)*log(rho_water) + &
          1.8015268e-05_dp*density_slope(i)*rho_water
      ln_k_3(i) = ln_henry(i) - ln_k_density(i) + ln_k_density_2(i)
      salting(i) = s(i)*terms_5(i)*nacl
      ln_k_brine(i) = ln_k_3(i) + salting(i)
      knee_at_300(i) = KNEE_AT_300_OF(gases(i))
      knee(i) = cold_powm2*knee_at_300(i)
      shift_u1(i) = SHIFT_U1_OF(gases(i))
      shift_u0(i) = SHIFT_U0_OF(gases(i))
      shift_s2(i) = SHIFT_S2_OF(gases(i))
      shift_s1(i) = SHIFT_S1_OF(gases(i))
      shift_s0(i) = SHIFT_S0_OF(gases(i))
      knee_pow2(i) = knee(i)*knee(i)
      base_4(i) = P_pow2_3 + knee_pow2(i)
      inverse_base_4(i) = 1.0_dp/base_4(i)
      sqrt_base_2(i) = sqrt(base_4(i))
      base_powm0p5_2(i) = inverse_base_4(i)*sqrt_base_2(i)
      shift_p2(i) = SHIFT_P2_OF(gases(i))
      shift_p1(i) = SHIFT_P1_OF(gases(i))
      shift_q0(i) = SHIFT_Q0_OF(gases(i))
      shift_p0(i) = SHIFT_P0_OF(gases(i))
      delta(i) = (((cold*shift_u1(i) + shift_u0(i))/(4.0_dp*knee(i) + P) + ((cold*shift_s2(i) + &
          shift_s1(i))*cold + shift_s0(i))*base_powm0p5_2(i))*P + ((cold*shift_p2(i) + shift_p1(i))*cold + &
          high*shift_q0(i) + shift_p0(i))*high)*cold
      dy_dy_water(i) = -z(i)
    end do
    dwith_gases_dy_water = 0.0_dp
    do i = 1, n
      dwith_gases_dy_water = dwith_gases_dy_water + (A_cross(i)*dy_dy_water(i))
    end do
    do i = 1, n
      damong_gases_row_dy_water(i) = 0.0_dp
      do j = 1, n
        damong_gases_row_dy_water(i) = damong_gases_row_dy_water(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) &
            + row(j))))*dy_dy_water(j)*sqrt_A_5(j))
      end do
    end do
    dB_gases_dy_water = 0.0_dp
    do i = 1, n
      dB_gases_dy_water = dB_gases_dy_water + (B_each_3(i)*dy_dy_water(i))
    end do
    dB_dy_water = B_each + dB_gases_dy_water
    d2A_dy_water2 = dA_dy_water_2 + dwith_gases_dy_water
    dmixing_dy_water = 0.0_dp
    do i = 1, n
      dmixing_dy_water = dmixing_dy_water + (dy_dy_water(i)*mixing_volume(i))
    end do
    do i = 1, n
      damong_gases_row_dy_water_2(i) = 0.0_dp
      do j = 1, n
        damong_gases_row_dy_water_2(i) = damong_gases_row_dy_water_2(i) + ((1.0_dp - &
            K_PAIR_OF(int(15.0_dp*row(i) + row(j))))*sqrt_A_5(i)*dy_dy_water(j)*sqrt_A_5(j) + (1.0_dp - &
            K_PAIR_OF(int(15.0_dp*row(j) + row(i))))*sqrt_A_5(i)*dy_dy_water(j)*sqrt_A_5(j))
      end do
    end do
    best_y_water = y_first
    best_dissolved = 0.0_dp
    best_attracted = 0.0_dp
    best_dense = 0.0_dp
    best_fugacity = 0.0_dp
    second_run = 0.0_dp
    best_y_water_last = nan
    best_dissolved_last = nan
    best_attracted_last = nan
    best_dense_last = nan
    do step = 1, 2
      trial_y_water = merge(minimum(4.0_dp*best_y_water, 0.1_dp), best_y_water, second_run > 0.0_dp)
      trial_dissolved = best_dissolved
      trial_attracted = best_attracted
      trial_y_water_last = nan
      trial_dissolved_last = nan
      trial_attracted_last = nan
      do step_2 = 1, 60
        dry = 1.0_dp - trial_y_water
        do i = 1, n
          y(i) = dry*z(i)
        end do
        B_gases = 0.0_dp
        do i = 1, n
          B_gases = B_gases + (B_each_3(i)*y(i))
        end do
        B_6 = B_each*trial_y_water + B_gases
        factors_sqrt_A_pow2 = sqrt_A_pow2*trial_y_water
        with_gases = 0.0_dp
        do i = 1, n
          with_gases = with_gases + (A_cross(i)*y(i))
        end do
        do i = 1, n
          among_gases_row(i) = 0.0_dp
          do j = 1, n
            among_gases_row(i) = among_gases_row(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
                row(j))))*sqrt_A_5(j)*y(j))
          end do
        end do
        among_gases = 0.0_dp
        do i = 1, n
          among_gases = among_gases + (among_gases_row(i)*sqrt_A_5(i)*y(i))
        end do
        A_4 = (factors_sqrt_A_pow2 + with_gases)*trial_y_water + among_gases
        terms_6 = 1.0_dp + B_6
        terms_7 = B_6*terms_6 - A_4
        c0_3 = B_6*terms_7
        c2_3 = B_6 - 1.0_dp
        c2_pow2_3 = c2_3*c2_3
        terms_8 = -2.0_dp - 3.0_dp*B_6
        factors_4 = B_6*terms_8
        c1_3 = A_4 + factors_4
        p_4 = 0.3333333333333333_dp*c1_3 - 0.1111111111111111_dp*c2_pow2_3
        p_pow2_4 = p_4*p_4
        p_pow3_3 = p_4*p_pow2_4
        c2_pow3_3 = c2_3*c2_pow2_3
        q_3 = 0.16666666666666666_dp*c1_3*c2_3 - 0.5_dp*c0_3 - 0.037037037037037035_dp*c2_pow3_3
        q_pow2_3 = q_3*q_3
        discriminant_3 = p_pow3_3 + q_pow2_3
        if (discriminant_3 < 0.0_dp) then
          radius_3 = sqrt(-p_4)
          depressed_root_3 = 2.0_dp*radius_3*cos(0.3333333333333333_dp*acos(maximum(minimum(-q_3/(p_4* &
              radius_3), 1.0_dp), -1.0_dp)))
        else
          u_3 = cbrt(sqrt(discriminant_3)*merge(-1.0_dp, 1.0_dp, q_3 < 0.0_dp) + q_3)
          depressed_root_3 = merge(0.0_dp, u_3 - p_4/u_3, same(u_3, 0.0_dp))
        end if
        Z_rough_3 = depressed_root_3 - 0.3333333333333333_dp*c2_3
        factors_5 = (Z_rough_3 + c2_3)*Z_rough_3
        dcubic_dZ_3 = (2.0_dp*Z_rough_3 + c2_3)*Z_rough_3 + c1_3 + factors_5
        cubic_3 = (c1_3 + factors_5)*Z_rough_3 + c0_3
        Z_largest_3 = Z_rough_3 - merge(cubic_3/dcubic_dZ_3, 0.0_dp, dcubic_dZ_3 > 1e-08_dp)
        inverse_Z_largest = 1.0_dp/Z_largest_3
        root_product = -c0_3*inverse_Z_largest
        root_mean = 0.5_dp*(c1_3 - root_product)*inverse_Z_largest
        root_mean_pow2 = root_mean*root_mean
        root_spread = root_mean_pow2 - root_product
        if ((root_mean > 0.0_dp) .and. (root_spread > 0.0_dp) .and. (second_run > 0.0_dp)) then
          Z_smallest = root_product/(sqrt(root_spread) + root_mean)
          Z_root = merge(Z_smallest, Z_largest_3, Z_smallest > B_6)
        else
          Z_root = Z_largest_3
        end if
        dpacking_dB_gases = 1.0_dp/Z_root
        packing_3 = B_6*dpacking_dB_gases
        base_5 = 1.0_dp - 0.41421356237309503_dp*packing_3
        base_6 = 1.0_dp + 2.414213562373095_dp*packing_3
        inverse_5 = 1.0_dp/base_6
        dpacking_dy_water = B_each*dpacking_dB_gases
        inverse_6 = 1.0_dp/base_5
        inverse_base_5 = 1.0_dp/base_5
        base_powm2_3 = inverse_base_5*inverse_base_5
        terms_9 = 2.414213562373095_dp*dpacking_dy_water*inverse_6 + &
            0.41421356237309503_dp*base_6*base_powm2_3*dpacking_dy_water
        dattraction_dy_water_3 = 0.3535533905932738_dp*base_5*inverse_5*terms_9
        inverse_B = 1.0_dp/B_6
        attraction_3 = 0.3535533905932738_dp*log(base_6*inverse_6)
        dA_dy_water_3 = 2.0_dp*sqrt_A_pow2*trial_y_water + with_gases
        B_powm2 = inverse_B*inverse_B
        base_7 = 1.0_dp - packing_3
        inverse_7 = 1.0_dp/base_7
        drepulsion_dy_water_3 = dpacking_dy_water*inverse_7
        repulsion_3 = -log(base_7)
        dF_dy_water_3 = A_4*B_each*B_powm2*attraction_3 - A_4*dattraction_dy_water_3*inverse_B - &
            attraction_3*dA_dy_water_3*inverse_B + drepulsion_dy_water_3 + repulsion_3
        mixing = 0.0_dp
        do i = 1, n
          mixing = mixing + (mixing_volume(i)*y(i))
        end do
        factors_6 = -mixing*trial_y_water
        dF_wet_dy_water = dF_dy_water_3 + factors_6 + mixing
        ln_phi_water_3 = dF_wet_dy_water - log(Z_root)
        N_liquid = 1.0_dp + trial_dissolved
        room = 1.0_dp + 3.0_dp*trial_dissolved
        inverse_room = 1.0_dp/room
        room_powm2 = inverse_room*inverse_room
        dG_liquid_dattracted = -inverse_room*trial_dissolved
        dG_liquid_ddissolved = 3.0_dp*room_powm2*trial_attracted*trial_dissolved - log(N_liquid) - &
            inverse_room*trial_attracted
        dF_dwith_gases = -attraction_3*inverse_B*trial_y_water
        terms_10 = 2.414213562373095_dp*dpacking_dB_gases*inverse_6 + &
            0.41421356237309503_dp*base_6*base_powm2_3*dpacking_dB_gases
        dattraction_dB_gases = 0.3535533905932738_dp*base_5*inverse_5*terms_10
        drepulsion_dB_gases = dpacking_dB_gases*inverse_7
        dF_dB_gases = A_4*B_powm2*attraction_3 - A_4*dattraction_dB_gases*inverse_B + drepulsion_dB_gases
        do i = 1, n
          ln_f_over_n(i) = A_liquid(i)*dG_liquid_dattracted + dG_liquid_ddissolved + ln_k_brine(i)
        end do
        do i = 1, n
          among_gases_row_2(i) = 0.0_dp
          do j = 1, n
            among_gases_row_2(i) = among_gases_row_2(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
                row(j))))*sqrt_A_5(i)*sqrt_A_5(j)*y(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(j) + &
                row(i))))*sqrt_A_5(i)*sqrt_A_5(j)*y(j))
          end do
        end do
        dF_damong_gases = -attraction_3*inverse_B
        dF_wet_ddry_amount = factors_6 + repulsion_3
        do i = 1, n
          ln_phi(i) = A_cross(i)*dF_dwith_gases - log(Z_root) + B_each_3(i)*dF_dB_gases + &
              among_gases_row_2(i)*dF_damong_gases + mixing_volume(i)*trial_y_water + dF_wet_ddry_amount + &
              delta(i)
          exp_3(i) = exp(ln_phi(i) - ln_f_over_n(i))
          n_2(i) = dry*exp_3(i)*z(i)*P
        end do
        dstandard_dwater = 0.0_dp
        do i = 1, n
          dstandard_dwater = dstandard_dwater + (dsalting_dwater(i)*n_2(i))
        end do
        dG_liquid_dwater_2 = room_powm2*trial_attracted*trial_dissolved - log(N_liquid) + dG_salt_dwater + &
            dstandard_dwater + ln_f_pure
        exp_4 = exp(dG_liquid_dwater_2 - ln_phi_water_3)
        y_mapped = exp_4*inverse_P
        longest_step = minimum(maximum(y_mapped, trial_y_water), 0.1_dp)
        d2G_liquid_dattracted_ddissolved = 3.0_dp*room_powm2*trial_dissolved - inverse_room
        room_powm3 = inverse_room*room_powm2
        d2G_liquid_ddissolved2 = 6.0_dp*room_powm2*trial_attracted - 1.0_dp/N_liquid - &
            18.0_dp*room_powm3*trial_attracted*trial_dissolved
        do i = 1, n
          dln_f_over_n_ddissolved(i) = A_liquid(i)*d2G_liquid_dattracted_ddissolved + d2G_liquid_ddissolved2
          dn_ddissolved(i) = -dln_f_over_n_ddissolved(i)*dry*exp_3(i)*z(i)*P
        end do
        ddissolved_mapped_ddissolved = 0.0_dp
        do i = 1, n
          ddissolved_mapped_ddissolved = ddissolved_mapped_ddissolved + (dn_ddissolved(i))
        end do
        dissolved_mapped = 0.0_dp
        do i = 1, n
          dissolved_mapped = dissolved_mapped + (n_2(i))
        end do
        ratio = minimum(trial_dissolved/maximum(dissolved_mapped, 1e-200_dp), 1.0_dp)
        J22 = 1.0_dp - ddissolved_mapped_ddissolved*ratio
        do i = 1, n
          dn_dattracted(i) = -d2G_liquid_dattracted_ddissolved*dry*exp_3(i)*z(i)*P
        end do
        dattracted_mapped_dattracted = 0.0_dp
        do i = 1, n
          dattracted_mapped_dattracted = dattracted_mapped_dattracted + (A_liquid(i)*dn_dattracted(i))
        end do
        J33 = 1.0_dp - dattracted_mapped_dattracted*ratio
        ddissolved_mapped_dattracted = 0.0_dp
        do i = 1, n
          ddissolved_mapped_dattracted = ddissolved_mapped_dattracted + (dn_dattracted(i))
        end do
        J23 = -ddissolved_mapped_dattracted*ratio
        dattracted_mapped_ddissolved = 0.0_dp
        do i = 1, n
          dattracted_mapped_ddissolved = dattracted_mapped_ddissolved + (A_liquid(i)*dn_ddissolved(i))
        end do
        J32 = -dattracted_mapped_ddissolved*ratio
        cofactor11 = J22*J33 - J23*J32
        gap = y_mapped - trial_y_water
        d2standard_dwater_dattracted = 0.0_dp
        do i = 1, n
          d2standard_dwater_dattracted = d2standard_dwater_dattracted + (dn_dattracted(i)*dsalting_dwater(i))
        end do
        d2G_liquid_dwater_dattracted = room_powm2*trial_dissolved + d2standard_dwater_dattracted
        dy_mapped_dattracted = d2G_liquid_dwater_dattracted*exp_4*inverse_P
        ratio_2 = minimum(trial_y_water/maximum(y_mapped, 1e-200_dp), 1.0_dp)
        J13 = -dy_mapped_dattracted*ratio_2
        d2standard_dwater_ddissolved = 0.0_dp
        do i = 1, n
          d2standard_dwater_ddissolved = d2standard_dwater_ddissolved + (dn_ddissolved(i)*dsalting_dwater(i))
        end do
        d2G_liquid_dwater_ddissolved = room_powm2*trial_attracted - 1.0_dp/N_liquid - &
            6.0_dp*room_powm3*trial_attracted*trial_dissolved + d2standard_dwater_ddissolved
        dy_mapped_ddissolved = d2G_liquid_dwater_ddissolved*exp_4*inverse_P
        J12 = -dy_mapped_ddissolved*ratio_2
        cofactor21 = J13*J32 - J12*J33
        gap_2 = dissolved_mapped - trial_dissolved
        cofactor31 = J12*J23 - J13*J22
        attracted_mapped = 0.0_dp
        do i = 1, n
          attracted_mapped = attracted_mapped + (A_liquid(i)*n_2(i))
        end do
        gap_3 = attracted_mapped - trial_attracted
        Z_root_powm2 = dpacking_dB_gases*dpacking_dB_gases
        damong_gases_dy_water = 0.0_dp
        do i = 1, n
          damong_gases_dy_water = damong_gases_dy_water + (among_gases_row(i)*dy_dy_water(i)*sqrt_A_5(i) + &
              damong_gases_row_dy_water(i)*sqrt_A_5(i)*y(i))
        end do
        dA_dy_water_4 = (dwith_gases_dy_water + sqrt_A_pow2)*trial_y_water + damong_gases_dy_water + &
            factors_sqrt_A_pow2 + with_gases
        dZ_dy_water = (-(B_6*dB_dy_water - dA_dy_water_4 + dB_dy_water*terms_6)*B_6 - (Z_root*dB_dy_water + &
            dB_dy_water*terms_8 - 3.0_dp*B_6*dB_dy_water + dA_dy_water_4)*Z_root - &
            dB_dy_water*terms_7)/((2.0_dp*Z_root - 1.0_dp + B_6)*Z_root + (B_6 - 1.0_dp + Z_root)*Z_root + &
            A_4 + factors_4)
        d2packing_dy_water2 = -B_each*Z_root_powm2*dZ_dy_water
        dpacking_dy_water_2 = dB_dy_water*dpacking_dB_gases - B_6*Z_root_powm2*dZ_dy_water
        base_powm3 = base_powm2_3*inverse_base_5
        inverse_base_6 = 1.0_dp/base_6
        base_powm2_4 = inverse_base_6*inverse_base_6
        d2attraction_dy_water2 = 0.3535533905932738_dp*(2.414213562373095_dp*d2packing_dy_water2*inverse_6 + &
            0.41421356237309503_dp*base_6*base_powm2_3*d2packing_dy_water2 + &
            2.0_dp*base_powm2_3*dpacking_dy_water*dpacking_dy_water_2 + 0.3431457505076198_dp*base_6* &
            base_powm3*dpacking_dy_water*dpacking_dy_water_2)*base_5*inverse_5 - 0.14644660940672624_dp* &
            dpacking_dy_water_2*inverse_5*terms_9 - 0.8535533905932737_dp*base_5*base_powm2_4* &
            dpacking_dy_water_2*terms_9
        dattraction_dy_water_4 = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_dy_water_2*inverse_6 + &
            0.41421356237309503_dp*base_6*base_powm2_3*dpacking_dy_water_2)*base_5*inverse_5
        B_powm3 = B_powm2*inverse_B
        inverse_base_7 = 1.0_dp/base_7
        base_powm2_5 = inverse_base_7*inverse_base_7
        d2repulsion_dy_water2 = d2packing_dy_water2*inverse_7 + &
            base_powm2_5*dpacking_dy_water*dpacking_dy_water_2
        drepulsion_dy_water_4 = dpacking_dy_water_2*inverse_7
        d2F_dy_water2 = A_4*B_each*B_powm2*dattraction_dy_water_4 - A_4*d2attraction_dy_water2*inverse_B - &
            attraction_3*d2A_dy_water2*inverse_B - dA_dy_water_3*dattraction_dy_water_4*inverse_B - &
            dA_dy_water_4*dattraction_dy_water_3*inverse_B + A_4*B_powm2*dB_dy_water*dattraction_dy_water_3 + &
            B_each*B_powm2*attraction_3*dA_dy_water_4 + B_powm2*attraction_3*dA_dy_water_3*dB_dy_water - &
            2.0_dp*A_4*B_each*B_powm3*attraction_3*dB_dy_water + d2repulsion_dy_water2 + drepulsion_dy_water_4
        factors_7 = -dmixing_dy_water*trial_y_water
        d2F_wet_dy_water2 = d2F_dy_water2 - mixing + dmixing_dy_water + factors_7
        factors_8 = -dZ_dy_water*dpacking_dB_gases
        dln_phi_water_dy_water = d2F_wet_dy_water2 + factors_8
        d2F_dwith_gases_dy_water = B_powm2*attraction_3*dB_dy_water*trial_y_water - &
            dattraction_dy_water_4*inverse_B*trial_y_water + dF_damong_gases
        d2packing_dB_gases_dy_water = -Z_root_powm2*dZ_dy_water
        d2attraction_dB_gases_dy_water = 0.3535533905932738_dp*(2.414213562373095_dp* &
            d2packing_dB_gases_dy_water*inverse_6 + 0.41421356237309503_dp*base_6*base_powm2_3* &
            d2packing_dB_gases_dy_water + 2.0_dp*base_powm2_3*dpacking_dB_gases*dpacking_dy_water_2 + &
            0.3431457505076198_dp*base_6*base_powm3*dpacking_dB_gases*dpacking_dy_water_2)*base_5*inverse_5 - &
            0.14644660940672624_dp*dpacking_dy_water_2*inverse_5*terms_10 - 0.8535533905932737_dp*base_5* &
            base_powm2_4*dpacking_dy_water_2*terms_10
        d2repulsion_dB_gases_dy_water = d2packing_dB_gases_dy_water*inverse_7 + &
            base_powm2_5*dpacking_dB_gases*dpacking_dy_water_2
        d2F_dB_gases_dy_water = A_4*B_powm2*dattraction_dy_water_4 + B_powm2*attraction_3*dA_dy_water_4 - &
            A_4*d2attraction_dB_gases_dy_water*inverse_B - dA_dy_water_4*dattraction_dB_gases*inverse_B + &
            A_4*B_powm2*dB_dy_water*dattraction_dB_gases - 2.0_dp*A_4*B_powm3*attraction_3*dB_dy_water + &
            d2repulsion_dB_gases_dy_water
        d2F_damong_gases_dy_water = B_powm2*attraction_3*dB_dy_water - dattraction_dy_water_4*inverse_B
        d2F_wet_ddry_amount_dy_water = drepulsion_dy_water_4 - mixing + factors_7
        do i = 1, n
          dln_phi_dy_water(i) = A_cross(i)*d2F_dwith_gases_dy_water + B_each_3(i)*d2F_dB_gases_dy_water + &
              among_gases_row_2(i)*d2F_damong_gases_dy_water + dF_damong_gases*damong_gases_row_dy_water_2(i) &
              + d2F_wet_ddry_amount_dy_water + factors_8 + mixing_volume(i)
          dn_dy_water(i) = dln_phi_dy_water(i)*dry*exp_3(i)*z(i)*P - exp_3(i)*z(i)*P
        end do
        d2standard_dwater_dy_water = 0.0_dp
        do i = 1, n
          d2standard_dwater_dy_water = d2standard_dwater_dy_water + (dn_dy_water(i)*dsalting_dwater(i))
        end do
        dy_mapped_dy_water = (d2standard_dwater_dy_water - dln_phi_water_dy_water)*exp_4*inverse_P
        J11 = 1.0_dp - dy_mapped_dy_water*ratio_2
        dattracted_mapped_dy_water = 0.0_dp
        do i = 1, n
          dattracted_mapped_dy_water = dattracted_mapped_dy_water + (A_liquid(i)*dn_dy_water(i))
        end do
        J31 = -dattracted_mapped_dy_water*ratio
        ddissolved_mapped_dy_water = 0.0_dp
        do i = 1, n
          ddissolved_mapped_dy_water = ddissolved_mapped_dy_water + (dn_dy_water(i))
        end do
        J21 = -ddissolved_mapped_dy_water*ratio
        cofactor12 = J23*J31 - J21*J33
        cofactor13 = J21*J32 - J22*J31
        determinant = J11*cofactor11 + J12*cofactor12 + J13*cofactor13
        floored = maximum(determinant, 0.01_dp)
        inverse_floored = 1.0_dp/floored
        y_water_change = (cofactor11*gap + cofactor21*gap_2 + cofactor31*gap_3)*inverse_floored
        abs_y_water_change = abs(y_water_change)
        cofactor22 = J11*J33 - J13*J31
        cofactor32 = J13*J21 - J11*J23
        dissolved_change = (cofactor12*gap + cofactor22*gap_2 + cofactor32*gap_3)*inverse_floored
        abs_dissolved_change = abs(dissolved_change)
        damping = 1.0_dp/maximum(1.0_dp, maximum(abs_y_water_change/longest_step, &
            20.0_dp*abs_dissolved_change))
        cofactor23 = J12*J31 - J11*J32
        cofactor33 = J11*J22 - J12*J21
        attracted_change = (cofactor13*gap + cofactor23*gap_2 + cofactor33*gap_3)*inverse_floored
        trial_y_water_next = minimum(maximum(damping*y_water_change + trial_y_water, 0.25_dp*trial_y_water), &
            1.0_dp)
        trial_dissolved_next = maximum(damping*dissolved_change + trial_dissolved, 0.0_dp)
        trial_attracted_next = attracted_change*damping + trial_attracted
        if ((.not. ((10.0_dp*abs_dissolved_change > 1e-05_dp) .or. (abs_y_water_change > &
            1e-05_dp*trial_y_water)))) then
          trial_y_water_last = trial_y_water_next
          trial_dissolved_last = trial_dissolved_next
          trial_attracted_last = trial_attracted_next
          exit
        end if
        trial_y_water = trial_y_water_next
        trial_dissolved = trial_dissolved_next
        trial_attracted = trial_attracted_next
      end do
      if ((1.25_dp*Pc_mean > P) .and. (1.05_dp*Tc_mean > T) .and. (0.75_dp*Pc_mean*exp(8.0_dp - &
          8.0_dp*Tc_mean*inverse_T) < P)) then
        dry_2 = 1.0_dp - trial_y_water_last
        do i = 1, n
          y_2(i) = dry_2*z(i)
        end do
        with_gases_2 = 0.0_dp
        do i = 1, n
          with_gases_2 = with_gases_2 + (A_cross(i)*y_2(i))
        end do
        do i = 1, n
          among_gases_row_3(i) = 0.0_dp
          do j = 1, n
            among_gases_row_3(i) = among_gases_row_3(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
                row(j))))*sqrt_A_5(j)*y_2(j))
          end do
        end do
        among_gases_2 = 0.0_dp
        do i = 1, n
          among_gases_2 = among_gases_2 + (among_gases_row_3(i)*sqrt_A_5(i)*y_2(i))
        end do
        A_5 = (sqrt_A_pow2*trial_y_water_last + with_gases_2)*trial_y_water_last + among_gases_2
        B_gases_2 = 0.0_dp
        do i = 1, n
          B_gases_2 = B_gases_2 + (B_each_3(i)*y_2(i))
        end do
        B_7 = B_each*trial_y_water_last + B_gases_2
        c0_4 = ((1.0_dp + B_7)*B_7 - A_5)*B_7
        c2_4 = B_7 - 1.0_dp
        c2_pow2_4 = c2_4*c2_4
        c1_4 = (-2.0_dp - 3.0_dp*B_7)*B_7 + A_5
        p_5 = 0.3333333333333333_dp*c1_4 - 0.1111111111111111_dp*c2_pow2_4
        p_pow2_5 = p_5*p_5
        p_pow3_4 = p_5*p_pow2_5
        c2_pow3_4 = c2_4*c2_pow2_4
        q_4 = 0.16666666666666666_dp*c1_4*c2_4 - 0.5_dp*c0_4 - 0.037037037037037035_dp*c2_pow3_4
        q_pow2_4 = q_4*q_4
        discriminant_4 = p_pow3_4 + q_pow2_4
        if (discriminant_4 < 0.0_dp) then
          radius_4 = sqrt(-p_5)
          depressed_root_4 = 2.0_dp*radius_4*cos(0.3333333333333333_dp*acos(maximum(minimum(-q_4/(p_5* &
              radius_4), 1.0_dp), -1.0_dp)))
        else
          u_4 = cbrt(sqrt(discriminant_4)*merge(-1.0_dp, 1.0_dp, q_4 < 0.0_dp) + q_4)
          depressed_root_4 = merge(0.0_dp, u_4 - p_5/u_4, same(u_4, 0.0_dp))
        end if
        Z_rough_4 = depressed_root_4 - 0.3333333333333333_dp*c2_4
        factors_9 = (Z_rough_4 + c2_4)*Z_rough_4
        dcubic_dZ_4 = (2.0_dp*Z_rough_4 + c2_4)*Z_rough_4 + c1_4 + factors_9
        cubic_4 = (c1_4 + factors_9)*Z_rough_4 + c0_4
        Z_largest_4 = Z_rough_4 - merge(cubic_4/dcubic_dZ_4, 0.0_dp, dcubic_dZ_4 > 1e-08_dp)
        inverse_Z_largest_2 = 1.0_dp/Z_largest_4
        root_product_2 = -c0_4*inverse_Z_largest_2
        root_mean_2 = 0.5_dp*(c1_4 - root_product_2)*inverse_Z_largest_2
        root_mean_pow2_2 = root_mean_2*root_mean_2
        root_spread_2 = root_mean_pow2_2 - root_product_2
        if ((root_mean_2 > 0.0_dp) .and. (root_spread_2 > 0.0_dp) .and. (second_run > 0.0_dp)) then
          Z_smallest_2 = root_product_2/(sqrt(root_spread_2) + root_mean_2)
          Z_root_2 = merge(Z_smallest_2, Z_largest_4, Z_smallest_2 > B_7)
        else
          Z_root_2 = Z_largest_4
        end if
        dpacking_dB_gases_2 = 1.0_dp/Z_root_2
        packing_4 = B_7*dpacking_dB_gases_2
        base_8 = 1.0_dp - 0.41421356237309503_dp*packing_4
        inverse_8 = 1.0_dp/base_8
        terms_11 = 1.0_dp + 2.414213562373095_dp*packing_4
        attraction_4 = 0.3535533905932738_dp*log(inverse_8*terms_11)
        inverse_B_2 = 1.0_dp/B_7
        dF_dwith_gases_2 = -attraction_4*inverse_B_2*trial_y_water_last
        B_powm2_2 = inverse_B_2*inverse_B_2
        inverse_base_8 = 1.0_dp/base_8
        base_powm2_6 = inverse_base_8*inverse_base_8
        dattraction_dB_gases_2 = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_dB_gases_2*inverse_8 + &
            0.41421356237309503_dp*base_powm2_6*dpacking_dB_gases_2*terms_11)*base_8/terms_11
        terms_12 = 1.0_dp - packing_4
        drepulsion_dB_gases_2 = dpacking_dB_gases_2/terms_12
        dF_dB_gases_2 = A_5*B_powm2_2*attraction_4 - A_5*dattraction_dB_gases_2*inverse_B_2 + &
            drepulsion_dB_gases_2
        do i = 1, n
          among_gases_row_4(i) = 0.0_dp
          do j = 1, n
            among_gases_row_4(i) = among_gases_row_4(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
                row(j))))*sqrt_A_5(i)*sqrt_A_5(j)*y_2(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(j) + &
                row(i))))*sqrt_A_5(i)*sqrt_A_5(j)*y_2(j))
          end do
        end do
        dF_damong_gases_2 = -attraction_4*inverse_B_2
        mixing_2 = 0.0_dp
        do i = 1, n
          mixing_2 = mixing_2 + (mixing_volume(i)*y_2(i))
        end do
        repulsion_4 = -log(terms_12)
        dF_wet_ddry_amount_2 = repulsion_4 - mixing_2*trial_y_water_last
        do i = 1, n
          ln_phi_2(i) = A_cross(i)*dF_dwith_gases_2 - log(Z_root_2) + B_each_3(i)*dF_dB_gases_2 + &
              among_gases_row_4(i)*dF_damong_gases_2 + mixing_volume(i)*trial_y_water_last + &
              dF_wet_ddry_amount_2 + delta(i)
        end do
        ln_phi_mean = 0.0_dp
        do i = 1, n
          ln_phi_mean = ln_phi_mean + (ln_phi_2(i)*z(i))
        end do
        mean_fugacity = dry_2*exp(ln_phi_mean)
      else
        mean_fugacity = 0.0_dp
      end if
      best_y_water_next = merge(trial_y_water_last, best_y_water, (mean_fugacity < best_fugacity) .or. &
          (second_run < 1.0_dp))
      best_dissolved_next = merge(trial_dissolved_last, best_dissolved, (mean_fugacity < best_fugacity) .or. &
          (second_run < 1.0_dp))
      best_attracted_next = merge(trial_attracted_last, best_attracted, (mean_fugacity < best_fugacity) .or. &
          (second_run < 1.0_dp))
      best_dense_next = merge(second_run, best_dense, (mean_fugacity < best_fugacity) .or. (second_run < &
          1.0_dp))
      best_fugacity_next = mean_fugacity
      second_run_next = 1.0_dp + second_run
      if ((.not. ((second_run < 1.0_dp) .and. (1.25_dp*Pc_mean > P) .and. (1.05_dp*Tc_mean > T) .and. &
          (0.75_dp*Pc_mean*exp(8.0_dp - 8.0_dp*Tc_mean*inverse_T) < P)))) then
        best_y_water_last = best_y_water_next
        best_dissolved_last = best_dissolved_next
        best_attracted_last = best_attracted_next
        best_dense_last = best_dense_next
        exit
      end if
      best_y_water = best_y_water_next
      best_dissolved = best_dissolved_next
      best_attracted = best_attracted_next
      best_dense = best_dense_next
      best_fugacity = best_fugacity_next
      second_run = second_run_next
    end do
    dry_3 = 1.0_dp - best_y_water_last
    room_2 = 1.0_dp + 3.0_dp*best_dissolved_last
    inverse_room_2 = 1.0_dp/room_2
    dG_liquid_dattracted_2 = -best_dissolved_last*inverse_room_2
    N_liquid_2 = 1.0_dp + best_dissolved_last
    room_powm2_2 = inverse_room_2*inverse_room_2
    dG_liquid_ddissolved_2 = 3.0_dp*best_attracted_last*best_dissolved_last*room_powm2_2 - log(N_liquid_2) - &
        best_attracted_last*inverse_room_2
    do i = 1, n
      ln_f_over_n_2(i) = A_liquid(i)*dG_liquid_dattracted_2 + dG_liquid_ddissolved_2 + ln_k_brine(i)
      y_3(i) = dry_3*z(i)
    end do
    with_gases_3 = 0.0_dp
    do i = 1, n
      with_gases_3 = with_gases_3 + (A_cross(i)*y_3(i))
    end do
    do i = 1, n
      among_gases_row_5(i) = 0.0_dp
      do j = 1, n
        among_gases_row_5(i) = among_gases_row_5(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
            row(j))))*sqrt_A_5(j)*y_3(j))
      end do
    end do
    among_gases_3 = 0.0_dp
    do i = 1, n
      among_gases_3 = among_gases_3 + (among_gases_row_5(i)*sqrt_A_5(i)*y_3(i))
    end do
    A_6 = (best_y_water_last*sqrt_A_pow2 + with_gases_3)*best_y_water_last + among_gases_3
    B_gases_3 = 0.0_dp
    do i = 1, n
      B_gases_3 = B_gases_3 + (B_each_3(i)*y_3(i))
    end do
    B_8 = B_each*best_y_water_last + B_gases_3
    c0_5 = ((1.0_dp + B_8)*B_8 - A_6)*B_8
    c2_5 = B_8 - 1.0_dp
    c2_pow2_5 = c2_5*c2_5
    c1_5 = (-2.0_dp - 3.0_dp*B_8)*B_8 + A_6
    p_6 = 0.3333333333333333_dp*c1_5 - 0.1111111111111111_dp*c2_pow2_5
    p_pow2_6 = p_6*p_6
    p_pow3_5 = p_6*p_pow2_6
    c2_pow3_5 = c2_5*c2_pow2_5
    q_5 = 0.16666666666666666_dp*c1_5*c2_5 - 0.5_dp*c0_5 - 0.037037037037037035_dp*c2_pow3_5
    q_pow2_5 = q_5*q_5
    discriminant_5 = p_pow3_5 + q_pow2_5
    if (discriminant_5 < 0.0_dp) then
      radius_5 = sqrt(-p_6)
      depressed_root_5 = 2.0_dp*radius_5*cos(0.3333333333333333_dp*acos(maximum(minimum(-q_5/(p_6*radius_5), &
          1.0_dp), -1.0_dp)))
    else
      u_5 = cbrt(sqrt(discriminant_5)*merge(-1.0_dp, 1.0_dp, q_5 < 0.0_dp) + q_5)
      depressed_root_5 = merge(0.0_dp, u_5 - p_6/u_5, same(u_5, 0.0_dp))
    end if
    Z_rough_5 = depressed_root_5 - 0.3333333333333333_dp*c2_5
    factors_10 = (Z_rough_5 + c2_5)*Z_rough_5
    dcubic_dZ_5 = (2.0_dp*Z_rough_5 + c2_5)*Z_rough_5 + c1_5 + factors_10
    cubic_5 = (c1_5 + factors_10)*Z_rough_5 + c0_5
    Z_largest_5 = Z_rough_5 - merge(cubic_5/dcubic_dZ_5, 0.0_dp, dcubic_dZ_5 > 1e-08_dp)
    inverse_Z_largest_3 = 1.0_dp/Z_largest_5
    root_product_3 = -c0_5*inverse_Z_largest_3
    root_mean_3 = 0.5_dp*(c1_5 - root_product_3)*inverse_Z_largest_3
    root_mean_pow2_3 = root_mean_3*root_mean_3
    root_spread_3 = root_mean_pow2_3 - root_product_3
    if ((best_dense_last > 0.0_dp) .and. (root_mean_3 > 0.0_dp) .and. (root_spread_3 > 0.0_dp)) then
      Z_smallest_3 = root_product_3/(sqrt(root_spread_3) + root_mean_3)
      Z_root_3 = merge(Z_smallest_3, Z_largest_5, Z_smallest_3 > B_8)
    else
      Z_root_3 = Z_largest_5
    end if
    dpacking_dB_gases_3 = 1.0_dp/Z_root_3
    packing_5 = B_8*dpacking_dB_gases_3
    base_9 = 1.0_dp - 0.41421356237309503_dp*packing_5
    inverse_9 = 1.0_dp/base_9
    terms_13 = 1.0_dp + 2.414213562373095_dp*packing_5
    attraction_5 = 0.3535533905932738_dp*log(inverse_9*terms_13)
    inverse_B_3 = 1.0_dp/B_8
    dF_dwith_gases_3 = -attraction_5*best_y_water_last*inverse_B_3
    B_powm2_3 = inverse_B_3*inverse_B_3
    inverse_base_9 = 1.0_dp/base_9
    base_powm2_7 = inverse_base_9*inverse_base_9
    dattraction_dB_gases_3 = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_dB_gases_3*inverse_9 + &
        0.41421356237309503_dp*base_powm2_7*dpacking_dB_gases_3*terms_13)*base_9/terms_13
    terms_14 = 1.0_dp - packing_5
    drepulsion_dB_gases_3 = dpacking_dB_gases_3/terms_14
    dF_dB_gases_3 = A_6*B_powm2_3*attraction_5 - A_6*dattraction_dB_gases_3*inverse_B_3 + &
        drepulsion_dB_gases_3
    do i = 1, n
      among_gases_row_6(i) = 0.0_dp
      do j = 1, n
        among_gases_row_6(i) = among_gases_row_6(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
            row(j))))*sqrt_A_5(i)*sqrt_A_5(j)*y_3(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(j) + &
            row(i))))*sqrt_A_5(i)*sqrt_A_5(j)*y_3(j))
      end do
    end do
    dF_damong_gases_3 = -attraction_5*inverse_B_3
    mixing_3 = 0.0_dp
    do i = 1, n
      mixing_3 = mixing_3 + (mixing_volume(i)*y_3(i))
    end do
    repulsion_5 = -log(terms_14)
    dF_wet_ddry_amount_3 = repulsion_5 - best_y_water_last*mixing_3
    do i = 1, n
      ln_phi_3(i) = A_cross(i)*dF_dwith_gases_3 - log(Z_root_3) + B_each_3(i)*dF_dB_gases_3 + &
          among_gases_row_6(i)*dF_damong_gases_3 + best_y_water_last*mixing_volume(i) + dF_wet_ddry_amount_3 &
          + delta(i)
      n_3(i) = dry_3*z(i)*P*exp(ln_phi_3(i) - ln_f_over_n_2(i))
    end do
    dissolved_mapped_2 = 0.0_dp
    do i = 1, n
      dissolved_mapped_2 = dissolved_mapped_2 + (n_3(i))
    end do
    do i = 1, n
      x_2(i) = n_3(i)/(1.0_dp + dissolved_mapped_2)
      P_cap(i) = P_CAP_OF(gases(i))
      T_warm(i) = T_WARM_OF(gases(i))
      P_hot(i) = P_HOT_OF(gases(i))
      P_warm(i) = P_WARM_OF(gases(i))
      inverse_P_warm(i) = 1.0_dp/P_warm(i)
    end do
    crowding = 0.0_dp
    do i = 1, n
      crowding = crowding + (merge(1e-06_dp*maximum(1.0_dp/maximum(P_cap(i), 1.0_dp), (1.0_dp/P_hot(i) - &
          inverse_P_warm(i))*(T - T_warm(i))/(573.15_dp - T_warm(i)) + inverse_P_warm(i))*z(i), 0.0_dp, &
          P_cap(i) > 0.0_dp))
    end do
    P_highest = minimum(100000000.0_dp, 1.0_dp/maximum(crowding, 1e-08_dp) + P_sat)
    do i = 1, n
      T_max_H2O(i) = T_MAX_H2O_OF(gases(i))
      T_max_D2O(i) = T_MAX_D2O_OF(gases(i))
      T_min_H2O(i) = T_MIN_H2O_OF(gases(i))
      T_min_D2O(i) = T_MIN_D2O_OF(gases(i))
      T_brine_H2O(i) = T_BRINE_H2O_OF(gases(i))
      T_brine_D2O(i) = T_BRINE_D2O_OF(gases(i))
      nacl_max_H2O(i) = NACL_MAX_H2O_OF(gases(i))
      nacl_max_D2O(i) = NACL_MAX_D2O_OF(gases(i))
    end do
    z_outside = 0.0_dp
    do i = 1, n
      z_outside = z_outside + (merge(0.0_dp, abs(z(i)), (merge(T_max_H2O(i), T_max_D2O(i), solvent == &
          GASSOL_H2O) >= T) .and. (merge(T_min_H2O(i), T_min_D2O(i), solvent == GASSOL_H2O) <= T) .and. &
          ((nacl <= 0.0_dp) .or. ((merge(T_brine_H2O(i), T_brine_D2O(i), solvent == GASSOL_H2O) >= T) .and. &
          (nacl <= merge(nacl_max_H2O(i), nacl_max_D2O(i), solvent == GASSOL_H2O))))))
    end do
    y_water = best_y_water_last
    in_range = merge(1.0_dp, 0.0_dp, (P_highest >= P) .and. (nacl >= 0.0_dp) .and. (z_outside <= 0.0_dp))
    do i = 1, n
      x(i) = x_2(i)
    end do

    if (present(x_out)) x_out = x
    if (present(y_water_out)) y_water_out = y_water
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(x(1)))
    if (in_range < 1.0_dp .or. any(missing(z)) .or. .not. T > 0.0_dp .or. .not. P > 0.0_dp .or. &
        missing(nacl)) status = GASSOL_OUT_OF_RANGE
  end subroutine solubility_equilibrium

  ! The top of the range: 100 MPa, or less where CO2 or H2S comes near to mixing freely with water.
  ! Range: 273.15 to 573.15 K, the liquid's vapour pressure to 100 MPa, 0 to 6 mol/kg; less for some gases
  ! Source: gassol, the solubility model
  pure subroutine solubility_highest_pressure(solvent, gases, z, T, P_highest_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gases [a species, such as GASSOL_CO2]: the components; one a component
    integer, intent(in) :: gases(:)
    ! z [1]: mole fraction in the dry gas; one a component
    real(dp), intent(in) :: z(:)
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: P_highest_out  ! Pa
    integer, intent(out) :: status
    integer :: n, i
    real(dp) :: crowding, Pc, Tc, inverse_Tc, Tr, t_2, t_pow2, t_pow4, t_pow3, sqrt_t, t_pow6, t_pow7, &
        t_pow7p5, t_pow1p5, t_pow3p5, wagner_sum, ln_t, t_pow0p6, t_pow3p6, t_pow0p89, t_pow1p89, &
        wagner_sum_2, wagner_sum_3, ln_Pr_sat, P_sat, P_highest_2, P_highest, in_range
    real(dp), dimension(size(gases)) :: P_cap, T_warm, P_hot, P_warm, inverse_P_warm

    n = size(gases)
    if (n < 1 .or. .not. known(solvent, 99328_int64) .or. .not. all(known(gases, 32767_int64)) .or. &
        any(shape(z) /= n)) then
      if (present(P_highest_out)) P_highest_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    do i = 1, n
      P_cap(i) = P_CAP_OF(gases(i))
      T_warm(i) = T_WARM_OF(gases(i))
      P_hot(i) = P_HOT_OF(gases(i))
      P_warm(i) = P_WARM_OF(gases(i))
      inverse_P_warm(i) = 1.0_dp/P_warm(i)
    end do
    crowding = 0.0_dp
    do i = 1, n
      crowding = crowding + (merge(1e-06_dp*maximum(1.0_dp/maximum(P_cap(i), 1.0_dp), (1.0_dp/P_hot(i) - &
          inverse_P_warm(i))*(T - T_warm(i))/(573.15_dp - T_warm(i)) + inverse_P_warm(i))*z(i), 0.0_dp, &
          P_cap(i) > 0.0_dp))
    end do
    Pc = PC_OF(solvent)
    Tc = TC_OF(solvent)
    inverse_Tc = 1.0_dp/Tc
    Tr = inverse_Tc*T
    if (solvent == GASSOL_H2O) then
      t_2 = (Tc - T)*inverse_Tc
      t_pow2 = t_2*t_2
      t_pow4 = t_pow2*t_pow2
      t_pow3 = t_2*t_pow2
      sqrt_t = sqrt(t_2)
      t_pow6 = t_pow3*t_pow3
      t_pow7 = t_2*t_pow6
      t_pow7p5 = sqrt_t*t_pow7
      t_pow1p5 = sqrt_t*t_2
      t_pow3p5 = sqrt_t*t_pow3
      wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
          1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
    else
      if (solvent == GASSOL_D2O) then
        t_2 = (Tc - T)*inverse_Tc
        ln_t = log(t_2)
        t_pow0p6 = exp(0.6_dp*ln_t)
        t_pow2 = t_2*t_2
        t_pow3 = t_2*t_pow2
        t_pow3p6 = t_pow0p6*t_pow3
        t_pow0p89 = exp(0.89_dp*ln_t)
        t_pow1p89 = t_2*t_pow0p89
        wagner_sum_2 = 24.73308_dp*t_pow1p89 - 9.220083_dp*t_pow3p6 - 7.896657_dp*t_2 - 27.81128_dp*t_pow2 + &
            9.355913_dp*t_pow3
      else
        if (solvent == GASSOL_CO2) then
          t_2 = (Tc - T)*inverse_Tc
          t_pow2 = t_2*t_2
          t_pow4 = t_pow2*t_pow2
          sqrt_t = sqrt(t_2)
          t_pow1p5 = sqrt_t*t_2
          wagner_sum_3 = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
        else
          wagner_sum_3 = nan
        end if
        wagner_sum_2 = wagner_sum_3
      end if
      wagner_sum = wagner_sum_2
    end if
    ln_Pr_sat = wagner_sum/Tr
    P_sat = Pc*exp(ln_Pr_sat)
    P_highest_2 = minimum(100000000.0_dp, 1.0_dp/maximum(crowding, 1e-08_dp) + P_sat)
    P_highest = P_highest_2
    in_range = 1.0_dp

    if (present(P_highest_out)) P_highest_out = P_highest
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(P_highest))
    if (in_range < 1.0_dp .or. any(missing(z)) .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine solubility_highest_pressure

  ! The derivatives of the equilibrium by temperature, pressure and salinity.
  ! Range: 273.15 to 573.15 K, the liquid's vapour pressure to 100 MPa, 0 to 6 mol/kg; less for some gases
  ! Source: gassol, the solubility model
  pure subroutine solubility_slopes(solvent, gases, z, T, P, nacl, dx_dT_out, dy_water_dT_out, dx_dP_out, &
      dy_water_dP_out, dx_dnacl_out, dy_water_dnacl_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gases [a species, such as GASSOL_CO2]: the components; one a component
    integer, intent(in) :: gases(:)
    ! z [1]: mole fraction in the dry gas; one a component
    real(dp), intent(in) :: z(:)
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! P [Pa]: pressure
    real(dp), intent(in) :: P
    ! nacl [mol/kg]: molality of NaCl
    real(dp), intent(in) :: nacl
    real(dp), intent(out), optional :: dx_dT_out(:)  ! 1/K
    real(dp), intent(out), optional :: dy_water_dT_out  ! 1/K
    real(dp), intent(out), optional :: dx_dP_out(:)  ! 1/Pa
    real(dp), intent(out), optional :: dy_water_dP_out  ! 1/Pa
    real(dp), intent(out), optional :: dx_dnacl_out(:)  ! kg/mol
    real(dp), intent(out), optional :: dy_water_dnacl_out  ! kg/mol
    integer, intent(out) :: status
    integer :: n, i, j, step, step_2
    real(dp) :: inverse_T, theta, Tc, dTr_dT, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, &
        t_pow4, t_pow5, t_pow5p333, t_pow3, t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, &
        t_pow36, t_pow36p67, sqrt_t, t_pow7p5, t_pow1p5, t_pow3p5, Tc_2, dTr_dT_2, Tr, ln_Tr, Tr_pow0p59, &
        inverse_Tr, Tr_powm0p41, t_3, exp_t, ln_t_2, t_pow0p355, t_pow2_2, t_pow4_2, t_pow3_2, sqrt_t_2, &
        t_pow6_2, t_pow7_2, t_pow7p5_2, t_pow1p5_2, t_pow3p5_2, wagner_sum, ln_Pr_sat, Pc, ln_P_sat, dt_dT, &
        t_pow6p5, t_pow2p5, t_pow12, t_pow13, t_pow13p33, t_pow4p333, t_pow16, t_pow17, t_pow34, t_pow35, &
        t_pow35p67, inverse_t_2, t_powm0p6667, t_powm0p3333, dt_dT_2, Tr_powm2, Tr_powm1p41, inverse_t_3, &
        t_powm0p645, t_pow6p5_2, t_pow2p5_2, dwagner_sum_dT, dln_Pr_sat_dT, density_excess, wagner_sum_2, &
        dwagner_sum_dT_2, ddensity_excess_dT, t_pow0p3, t_pow12p3, t_pow0p6, t_pow2p6, t_pow0p374, t_pow0p45, &
        t_pow1p45, t_pow3p6, t_pow0p89, t_pow1p89, Tc_3, dTr_dT_3, Tr_2, ln_Tr_2, Tr_pow0p59_2, inverse_Tr_2, &
        Tr_powm0p41_2, t_4, exp_t_2, ln_t_3, t_pow0p355_2, t_pow0p6_2, t_pow2_3, t_pow3_3, t_pow3p6_2, &
        t_pow0p89_2, t_pow1p89_2, wagner_sum_3, ln_Pr_sat_2, Pc_2, ln_P_sat_2, t_pow10, t_pow11, t_pow11p3, &
        t_pow1p6, t_powm0p626, dt_dT_3, Tr_powm2_2, Tr_powm1p41_2, inverse_t_4, t_powm0p645_2, t_pow2p6_2, &
        dwagner_sum_dT_3, dln_Pr_sat_dT_2, density_excess_2, wagner_sum_4, dwagner_sum_dT_4, &
        ddensity_excess_dT_2, t_pow0p34, t_pow0p1667, t_pow0p8333, t_pow1p833, exp_2, t_powm0p5, t_powm0p66, &
        density_excess_3, wagner_sum_5, dwagner_sum_dT_5, ddensity_excess_dT_3, rho_c, rho_liquid, T_scaled, &
        tait_B5, tait_B4, terms_3, tait_B3, terms_4, tait_B2, terms_5, tait_B1, tait_B0, exp_3, tait_B, &
        inverse_tait_B, Pc_3, Tr_3, inverse_Tr_3, ln_Pr_sat_3, exp_ln_Pr_sat, P_sat, overpressure, terms_6, &
        squeeze, tait_C3, tait_C2, terms_7, tait_C1, tait_C0, tait_C, factors, compression, &
        inverse_compression, rho_water, densified, b_3, R, RT, inverse_RT, ideal_density, B_each, sqrt_P, &
        root_scale, sqrt_a_c, inverse_sqrt_Tc, sqrt_T_3, sqrt_Tr, kappa, terms_8, sqrt_alpha, sqrt_a, &
        sqrt_A_2, sqrt_A_pow2, log_T, base, inverse, base_2, inverse_2, factors_2, gauge, gauge_pow2, &
        gauge_2, gauge_pow2_2, gauge_span, terms_9, gauge_pow3, gauge_pow3_2, gauge_span_2, terms_10, &
        gauge_span_3, terms_11, terms_12, integral_B, beta0, terms_13, terms_14, integral_two_C, C_phi, salt, &
        dmolality_dwater, beta1, base_3, inverse_base, sqrt_base, base_powm0p5, dsqrt_m_dwater, sqrt_m, &
        exp_4, terms_15, terms_16, exp_5, permittivity_shift, base_4, inverse_3, terms_17, log_2, base_5, &
        terms_18, permittivity, inverse_permittivity, bjerrum_length, base_6, sqrt_2, A_phi, base_7, &
        inverse_4, dpitzer_dwater, dper_salt_dwater, dG_salt_dwater, inverse_rho_liquid, terms_19, terms_20, &
        terms_21, poynting, ideal_density_2, B_each_2, c2, c2_pow2, terms_22, factors_3, sqrt_P_sat, &
        root_scale_2, sqrt_A_3, sqrt_A_pow2_2, c1, p_2, p_pow2, p_pow3, terms_23, terms_24, c0, c2_pow3, q, &
        q_pow2, discriminant, radius, depressed_root, u, Z_rough, factors_4, dcubic_dZ, cubic, Z_largest, &
        inverse_Z_largest, packing, base_8, base_9, inverse_5, attraction, inverse_B_each, dA_dy_water, &
        inverse_6, inverse_base_2, base_powm2, terms_25, dattraction_dy_water, base_10, inverse_7, &
        drepulsion_dy_water, repulsion, dF_dy_water, ln_phi_water
    real(dp) :: ln_f_steam, ln_f_pure, inverse_P, dA_dy_water_2, dG_liquid_dwater, y_ideal, minimum_y_ideal, &
        y_first, c2_2, c2_pow2_2, c1_2, p_3, p_pow2_2, p_pow3_2, c0_2, c2_pow3_2, q_2, q_pow2_2, &
        discriminant_2, radius_2, depressed_root_2, u_2, Z_rough_2, factors_5, dcubic_dZ_2, cubic_2, &
        Z_largest_2, packing_2, base_11, inverse_8, terms_26, attraction_2, inverse_B_each_2, inverse_base_3, &
        base_powm2_2, dattraction_dy_water_2, terms_27, drepulsion_dy_water_2, repulsion_2, dF_dy_water_2, &
        ln_phi_water_2, ln_f_steam_2, Pc_mean, Tc_mean, warm, theta_2, sqrt_theta, cold, inverse_cold, &
        cold_powm2, P_pow2_3, high, dwith_gases_dy_water, terms_41, dB_gases_dy_water, dB_dy_water, &
        d2A_dy_water2, dmixing_dy_water, best_y_water, best_dissolved, best_attracted, best_dense, &
        best_fugacity, second_run, best_dissolved_last, best_attracted_last, best_y_water_last, &
        best_dense_last, trial_y_water, trial_dissolved, trial_attracted, trial_y_water_last, &
        trial_dissolved_last, trial_attracted_last, dry, B_gases, B_6, factors_sqrt_A_pow2, with_gases, &
        among_gases, A_4, terms_42, terms_43, c0_3, c2_3, c2_pow2_3, terms_44, factors_8, c1_3, p_4, &
        p_pow2_4, p_pow3_3, c2_pow3_3, q_3, q_pow2_3, discriminant_3, radius_3, depressed_root_3, u_3, &
        Z_rough_3, factors_9, dcubic_dZ_3, cubic_3, Z_largest_3, inverse_Z_largest_2, root_product, &
        root_mean, root_mean_pow2, root_spread, Z_smallest, Z_root, dpacking_dB_gases, packing_3, base_14, &
        base_15, inverse_10, dpacking_dy_water, inverse_11, inverse_base_5, base_powm2_3, terms_45, &
        dattraction_dy_water_3, inverse_B, attraction_3, dA_dy_water_3, B_powm2, base_16, inverse_12, &
        drepulsion_dy_water_3, repulsion_3, dF_dy_water_3, mixing, factors_10, dF_wet_dy_water, &
        ln_phi_water_3, N_liquid, room, inverse_room, room_powm2, dG_liquid_dattracted, dG_liquid_ddissolved, &
        dF_dwith_gases, terms_46, dattraction_dB_gases, drepulsion_dB_gases, dF_dB_gases, dF_damong_gases, &
        dF_wet_ddry_amount, dstandard_dwater, dG_liquid_dwater_2, exp_7, y_mapped, longest_step, &
        d2G_liquid_dattracted_ddissolved, room_powm3, d2G_liquid_ddissolved2, ddissolved_mapped_ddissolved, &
        dissolved_mapped, ratio, J22, dattracted_mapped_dattracted, J33, ddissolved_mapped_dattracted, J23, &
        dattracted_mapped_ddissolved, J32, cofactor11, gap, d2standard_dwater_dattracted, &
        d2G_liquid_dwater_dattracted, dy_mapped_dattracted, ratio_2, J13, d2standard_dwater_ddissolved, &
        d2G_liquid_dwater_ddissolved, dy_mapped_ddissolved, J12, cofactor21, gap_2, cofactor31, &
        attracted_mapped, gap_3, Z_root_powm2, damong_gases_dy_water, dA_dy_water_4, dZ_dy_water, &
        d2packing_dy_water2, dpacking_dy_water_2, base_powm3, inverse_base_6, base_powm2_4, &
        d2attraction_dy_water2, dattraction_dy_water_4, B_powm3, inverse_base_7, base_powm2_5, &
        d2repulsion_dy_water2, drepulsion_dy_water_4, d2F_dy_water2, factors_11, d2F_wet_dy_water2, &
        factors_12, dln_phi_water_dy_water, d2F_dwith_gases_dy_water, d2packing_dB_gases_dy_water, &
        d2attraction_dB_gases_dy_water, d2repulsion_dB_gases_dy_water, d2F_dB_gases_dy_water, &
        d2F_damong_gases_dy_water, d2F_wet_ddry_amount_dy_water, d2standard_dwater_dy_water, &
        dy_mapped_dy_water, J11, dattracted_mapped_dy_water, J31, ddissolved_mapped_dy_water, J21, &
        cofactor12, cofactor13, determinant, floored, inverse_floored, y_water_change, abs_y_water_change, &
        cofactor22, cofactor32, dissolved_change, abs_dissolved_change, damping, cofactor23, cofactor33, &
        attracted_change, trial_y_water_next, trial_dissolved_next, trial_attracted_next, dry_2, &
        with_gases_2, among_gases_2, A_5, B_gases_2, B_7, c0_4, c2_4, c2_pow2_4, c1_4, p_5, p_pow2_5, &
        p_pow3_4, c2_pow3_4, q_4, q_pow2_4, discriminant_4, radius_4, depressed_root_4, u_4, Z_rough_4, &
        factors_13, dcubic_dZ_4, cubic_4, Z_largest_4, inverse_Z_largest_3, root_product_2, root_mean_2, &
        root_mean_pow2_2, root_spread_2, Z_smallest_2, Z_root_2, dpacking_dB_gases_2, packing_4, base_17, &
        inverse_13, terms_47, attraction_4, inverse_B_2, dF_dwith_gases_2, B_powm2_2, inverse_base_8, &
        base_powm2_6, dattraction_dB_gases_2, terms_48, drepulsion_dB_gases_2, dF_dB_gases_2, &
        dF_damong_gases_2, mixing_2, repulsion_4, dF_wet_ddry_amount_2, ln_phi_mean, mean_fugacity, &
        best_y_water_next, best_dissolved_next, best_attracted_next, best_dense_next, best_fugacity_next, &
        second_run_next, room_2, inverse_room_2, room_powm2_2, d2G_liquid_dattracted_ddissolved_2, &
        N_liquid_2, inverse_N_liquid
    real(dp) :: room_powm3_2, d2G_liquid_ddissolved2_2, dry_3, dG_liquid_dattracted_2, &
        dG_liquid_ddissolved_2, B_gases_3, B_8, factors_best_y_water_last, with_gases_3, terms_49, &
        among_gases_3, A_6, terms_50, terms_51, c0_5, c2_5, c2_pow2_5, terms_52, factors_14, c1_5, p_6, &
        p_pow2_6, p_pow3_5, c2_pow3_5, q_5, q_pow2_5, discriminant_5, radius_5, depressed_root_5, u_5, &
        Z_rough_5, factors_15, dcubic_dZ_5, cubic_5, Z_largest_5, inverse_Z_largest_4, root_product_3, &
        root_mean_3, root_mean_pow2_3, root_spread_3, Z_smallest_3, Z_root_3, dpacking_dB_gases_3, packing_5, &
        base_18, base_19, inverse_14, attraction_5, inverse_B_3, dF_dwith_gases_3, B_powm2_3, inverse_15, &
        inverse_base_9, base_powm2_7, terms_53, dattraction_dB_gases_3, base_20, inverse_16, &
        drepulsion_dB_gases_3, dF_dB_gases_3, dF_damong_gases_3, mixing_3, factors_16, repulsion_5, &
        dF_wet_ddry_amount_3, ddissolved_mapped_ddissolved_2, J22_2, dattracted_mapped_dattracted_2, J33_2, &
        ddissolved_mapped_dattracted_2, J23_2, dattracted_mapped_ddissolved_2, J32_2, cofactor11_2, RT_powm2, &
        dideal_density_dT, dB_each_dT, Z_root_powm2_2, droot_scale_dT, T_powm0p5_2, dsqrt_Tr_dT, &
        dsqrt_alpha_dT, dsqrt_a_dT, dsqrt_A_dT_2, T_powm2, dwarm_dT, dwith_gases_dT, factors_17, &
        damong_gases_dT, dA_dT, dB_gases_dT, factors_best_y_water_last_2, dB_dT, inverse_17, dZ_dT, &
        d2packing_dy_water_dT, dpacking_dT, dpacking_dy_water_3, base_powm3_2, terms_54, inverse_base_10, &
        base_powm2_8, d2attraction_dy_water_dT, d2A_dy_water_dT, dattraction_dy_water_5, dA_dy_water_5, &
        dattraction_dT, B_powm3_2, inverse_base_11, base_powm2_9, d2repulsion_dy_water_dT, drepulsion_dT, &
        d2F_dy_water_dT, dmixing_dT, factors_18, d2F_wet_dy_water_dT, factors_19, dln_phi_water_dT, &
        inverse_base_12, base_powm2_10, inverse_base_13, base_powm2_11, Tr_powm2_3, dln_Pr_sat_dT_3, &
        dP_sat_dT, dgauge_dT, dgauge_span_dT, dgauge_span_dT_2, dgauge_span_dT_3, dintegral_B_dT, dbeta0_dT, &
        dintegral_two_C_dT, dC_phi_dT, dbeta1_dT, inverse_base_14, base_powm2_12, dpermittivity_shift_dT, &
        inverse_base_15, base_powm2_13, inverse_18, dpermittivity_dT, permittivity_powm2, dbjerrum_length_dT, &
        drho_liquid_dT, compression_powm2, doverpressure_dT, dtait_B_dT, tait_B_powm2, inverse_19, &
        dsqueeze_dT, dtait_C_dT, dcompression_dT, drho_water_dT, inverse_base_16, sqrt_base_3, &
        base_powm0p5_3, dA_phi_dT, d2pitzer_dwater_dT, d2G_salt_dwater_dT, dtheta_dT, dtheta_dT_2, &
        inverse_theta, theta_powm0p5, rho_liquid_powm2, dpoynting_dT, inverse_rho_water, ddensified_dT, &
        d2F_dwith_gases_dT, d2packing_dB_gases_dT, d2attraction_dB_gases_dT, d2repulsion_dB_gases_dT, &
        d2F_dB_gases_dT, d2F_damong_gases_dT, d2F_wet_ddry_amount_dT, dcold_dT, cold_powm3, &
        d2standard_dwater_dT, inverse_P_sat, P_sat_powm0p5, droot_scale_dT_2, dsqrt_A_dT_5, dA_dT_2, &
        dideal_density_dT_2, dB_each_dT_3, dZ_dT_2, Z_largest_powm2, dpacking_dT_2, dattraction_dT_2, &
        d2A_dy_water_dT_2, base_powm3_3, inverse_base_18, base_powm2_16, d2attraction_dy_water_dT_2, &
        B_each_powm2, inverse_base_19, base_powm2_17, d2repulsion_dy_water_dT_2, drepulsion_dT_2, &
        d2F_dy_water_dT_2, dln_phi_water_dT_2, dln_f_steam_dT, dln_f_pure_dT, d2G_liquid_dwater_dT, &
        drepulsion_dy_water_5, dF_dy_water_4, dF_wet_dy_water_2, ln_phi_water_4, dstandard_dwater_2, &
        dG_liquid_dwater_3, exp_9, dy_mapped_dT, d2standard_dwater_dattracted_2, &
        d2G_liquid_dwater_dattracted_2, dy_mapped_dattracted_2, J13_2, d2standard_dwater_ddissolved_2, &
        d2G_liquid_dwater_ddissolved_2, dy_mapped_ddissolved_2, J12_2, cofactor21_2, ddissolved_mapped_dT, &
        cofactor31_2, dattracted_mapped_dT, damong_gases_dy_water_2, dA_dy_water_6, dZ_dy_water_2, &
        d2packing_dy_water2_2, dpacking_dy_water_4, d2attraction_dy_water2_2, dattraction_dy_water_6, &
        d2repulsion_dy_water2_2, drepulsion_dy_water_6, d2F_dy_water2_2, factors_20, d2F_wet_dy_water2_2, &
        factors_21, dln_phi_water_dy_water_2, d2F_dwith_gases_dy_water_2, d2packing_dB_gases_dy_water_2, &
        d2attraction_dB_gases_dy_water_2, d2repulsion_dB_gases_dy_water_2, d2F_dB_gases_dy_water_2, &
        d2F_damong_gases_dy_water_2, d2F_wet_ddry_amount_dy_water_2, d2standard_dwater_dy_water_2, &
        dy_mapped_dy_water_2, J11_2, dattracted_mapped_dy_water_2, J31_2, ddissolved_mapped_dy_water_2, &
        J21_2, cofactor12_2, cofactor13_2, determinant_2, inverse_determinant, y_water_change_2, ddry_dT, &
        cofactor22_2, cofactor32_2, dissolved_change_2, droom_dT, d2G_liquid_dattracted_dT, cofactor23_2, &
        cofactor33_2, attracted_change_2, d2G_liquid_ddissolved_dT, dB_gases_dT_2, dB_dT_2, dwith_gases_dT_2, &
        damong_gases_dT_2, dA_dT_3, dZ_dT_3, dpacking_dT_3, dattraction_dT_3, d2F_dwith_gases_dT_2, &
        d2packing_dB_gases_dT_2, d2attraction_dB_gases_dT_2, d2repulsion_dB_gases_dT_2, d2F_dB_gases_dT_2, &
        d2F_damong_gases_dT_2, dmixing_dT_2, drepulsion_dT_3, d2F_wet_ddry_amount_dT_2, dissolved_mapped_2, &
        base_21, inverse_20, inverse_base_20, base_powm2_18, ddissolved_mapped_dT_2, P_powm2, dB_each_dP, &
        P_powm0p5, droot_scale_dP, dsqrt_A_dP, dwith_gases_dP, factors_22, damong_gases_dP, dA_dP, &
        dB_gases_dP, factors_best_y_water_last_4
    real(dp) :: dB_dP, dZ_dP, d2packing_dy_water_dP, dpacking_dP, d2attraction_dy_water_dP, d2A_dy_water_dP, &
        dattraction_dP, d2repulsion_dy_water_dP, drepulsion_dP, d2F_dy_water_dP, dmixing_dP, factors_23, &
        d2F_wet_dy_water_dP, factors_24, dln_phi_water_dP, dgauge_span_dP, dgauge_span_dP_2, dintegral_B_dP, &
        dintegral_two_C_dP, dpermittivity_dP, dbjerrum_length_dP, dsqueeze_dP, dcompression_dP, &
        drho_water_dP, dA_phi_dP, d2pitzer_dwater_dP, d2G_salt_dwater_dP, dpoynting_dP, ddensified_dP, &
        d2F_dwith_gases_dP, d2packing_dB_gases_dP, d2attraction_dB_gases_dP, d2repulsion_dB_gases_dP, &
        d2F_dB_gases_dP, d2F_damong_gases_dP, d2F_wet_ddry_amount_dP, d2standard_dwater_dP, &
        d2G_liquid_dwater_dP, dy_mapped_dP, ddissolved_mapped_dP, dattracted_mapped_dP, y_water_change_3, &
        ddry_dP, dissolved_change_3, droom_dP, d2G_liquid_dattracted_dP, attracted_change_3, &
        d2G_liquid_ddissolved_dP, dB_gases_dP_2, dB_dP_2, dwith_gases_dP_2, damong_gases_dP_2, dA_dP_2, &
        dZ_dP_2, dpacking_dP_2, dattraction_dP_2, d2F_dwith_gases_dP_2, d2packing_dB_gases_dP_2, &
        d2attraction_dB_gases_dP_2, d2repulsion_dB_gases_dP_2, d2F_dB_gases_dP_2, d2F_damong_gases_dP_2, &
        dmixing_dP_2, drepulsion_dP_2, d2F_wet_ddry_amount_dP_2, ddissolved_mapped_dP_2, base_powm2_19, &
        base_powm1p5_2, d2sqrt_m_dwater_dnacl, dsqrt_m_dnacl, inverse_base_21, base_powm2_20, &
        d2pitzer_dwater_dnacl, d2G_salt_dwater_dnacl, d2standard_dwater_dnacl, d2G_liquid_dwater_dnacl, &
        dy_mapped_dnacl, ddissolved_mapped_dnacl, dattracted_mapped_dnacl, y_water_change_4, ddry_dnacl, &
        dissolved_change_4, droom_dnacl, d2G_liquid_dattracted_dnacl, attracted_change_4, &
        d2G_liquid_ddissolved_dnacl, dB_gases_dnacl, dB_dnacl, dwith_gases_dnacl, damong_gases_dnacl, &
        dA_dnacl, dZ_dnacl, dpacking_dnacl, dattraction_dnacl, d2F_dwith_gases_dnacl, &
        d2packing_dB_gases_dnacl, d2attraction_dB_gases_dnacl, d2repulsion_dB_gases_dnacl, &
        d2F_dB_gases_dnacl, d2F_damong_gases_dnacl, dmixing_dnacl, drepulsion_dnacl, &
        d2F_wet_ddry_amount_dnacl, ddissolved_mapped_dnacl_2, crowding, P_highest, z_outside, dy_water_dT, &
        dy_water_dP, dy_water_dnacl, in_range
    real(dp), dimension(size(gases)) :: attraction_A1, attraction_A_rho, C, B, A, terms, near_critical, ln_k, &
        dnear_critical_dT, dln_k_dT, ln_henry, dln_henry_dT, C_2, B_2, A_2, terms_2, near_critical_2, ln_k_2, &
        dnear_critical_dT_2, dln_k_dT_2, ln_henry_2, dln_henry_dT_2, attraction_A0, A_liquid, Pc_gas, Tc_gas, &
        b_4, B_each_3, sqrt_a_c_2, inverse_sqrt_Tc_2, sqrt_Tr_2, kappa_2, terms_28, sqrt_alpha_2, sqrt_a_4, &
        sqrt_A_5, water_k2, water_k1, terms_29, water_k0, k_water, terms_30, A_cross, row, water_c2, &
        water_c1, terms_31, water_c0, terms_32, mixing_volume, salting_s2, salting_s1, terms_33, salting_s0, &
        s, salting_sigma, terms_34, dsalting_dwater, size_2, volume_xi, xi, volume_b, b_5, volume_c, &
        volume_a, a_3, density_slope, ln_k_density, terms_35, ln_k_density_2, ln_k_3, salting, ln_k_brine, &
        knee_at_300, knee, base_12, inverse_9, shift_u1, shift_u0, terms_36, factors_6, knee_pow2, base_13, &
        inverse_base_4, sqrt_base_2, base_powm0p5_2, shift_s2, shift_s1, terms_37, shift_s0, terms_38, &
        factors_7, shift_p2, shift_p1, terms_39, shift_q0, shift_p0, terms_40, delta, dy_dy_water, &
        damong_gases_row_dy_water, damong_gases_row_dy_water_2, y, among_gases_row, ln_f_over_n, &
        among_gases_row_2, ln_phi, exp_6, n_2, dln_f_over_n_ddissolved, dn_ddissolved, dn_dattracted, &
        dln_phi_dy_water, dn_dy_water, y_2, among_gases_row_3, among_gases_row_4, ln_phi_2, &
        dln_f_over_n_ddissolved_2, ln_f_over_n_2, y_3, among_gases_row_5, among_gases_row_6, ln_phi_3, exp_8, &
        dn_ddissolved_2, dn_dattracted_2, dsqrt_Tr_dT_2, dsqrt_alpha_dT_2, dsqrt_a_dT_3, dsqrt_A_dT_4, &
        dk_water_dT, dA_cross_dT, factors_dA_cross_dT, damong_gases_row_dT, factors_among_gases_row, &
        dB_each_dT_2, factors_dB_each_dT, dmixing_volume_dT, factors_dmixing_volume_dT, ds_dT, &
        d2salting_dwater_dT, n_3, ddensity_slope_dT, dln_k_density_dT, dln_k_density_dT_2, dln_k_dT_3, &
        dsalting_dT, dln_k_brine_dT, dA_liquid_dT, factors_dA_liquid_dT, dln_f_over_n_dT, &
        damong_gases_row_dT_2, inverse_base_17, base_powm2_14, dknee_dT, base_powm2_15, base_powm1p5, &
        ddelta_dT, factors_best_y_water_last_3, factors_dA_cross_dT_2, factors_dB_each_dT_2, dln_phi_dT, &
        dn_dT, dln_phi_dy_water_2, dn_dy_water_2, dln_f_over_n_dT_2, dy_dT, damong_gases_row_dT_3, &
        damong_gases_row_dT_4, dln_phi_dT_2, dn_dT_2, dx_dT_2, dsqrt_A_dP_2, dA_cross_dP, &
        factors_dA_cross_dP, damong_gases_row_dP, factors_among_gases_row_2, dB_each_dP_2, &
        factors_dB_each_dP, dmixing_volume_dP, factors_dmixing_volume_dP, dln_k_density_dP, dA_liquid_dP, &
        factors_dA_liquid_dP, dln_f_over_n_dP, damong_gases_row_dP_2, ddelta_dP, factors_best_y_water_last_5, &
        factors_dA_cross_dP_2, factors_dB_each_dP_2, dln_phi_dP, factors_dry, dn_dP, dln_f_over_n_dP_2, &
        dy_dP, damong_gases_row_dP_3, damong_gases_row_dP_4, dln_phi_dP_2, dn_dP_2, dx_dP_2, &
        d2salting_dwater_dnacl, dsalting_dnacl, dn_dnacl, dln_f_over_n_dnacl, dy_dnacl, &
        damong_gases_row_dnacl, damong_gases_row_dnacl_2, dln_phi_dnacl, dn_dnacl_2, dx_dnacl_2, P_cap, &
        T_warm, P_hot, P_warm, inverse_P_warm, T_max_H2O, T_max_D2O, T_min_H2O, T_min_D2O, T_brine_H2O, &
        T_brine_D2O, nacl_max_H2O, nacl_max_D2O, dx_dT, dx_dP, dx_dnacl

    n = size(gases)
    if (n < 1 .or. .not. known(solvent, 98304_int64) .or. .not. all(known(gases, 32767_int64)) .or. &
        any(shape(z) /= n)) then
      if (present(dx_dT_out)) dx_dT_out = nan
      if (present(dy_water_dT_out)) dy_water_dT_out = nan
      if (present(dx_dP_out)) dx_dP_out = nan
      if (present(dy_water_dP_out)) dy_water_dP_out = nan
      if (present(dx_dnacl_out)) dx_dnacl_out = nan
      if (present(dy_water_dnacl_out)) dy_water_dnacl_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    inverse_T = 1.0_dp/T
    theta = 1.0_dp - 298.15_dp*inverse_T
    Tc = TC_OF(solvent)
    dTr_dT = 1.0_dp/Tc
    do i = 1, n
      attraction_A1(i) = ATTRACTION_A1_OF(gases(i))
      attraction_A_rho(i) = ATTRACTION_A_RHO_OF(gases(i))
    end do
    if (solvent == GASSOL_H2O) then
      t_2 = (Tc - T)*dTr_dT
      ln_t = log(t_2)
      t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
      t_pow0p6667 = t_pow0p3333*t_pow0p3333
      t_pow1p667 = t_2*t_pow0p6667
      t_pow2 = t_2*t_2
      t_pow4 = t_pow2*t_pow2
      t_pow5 = t_2*t_pow4
      t_pow5p333 = t_pow0p3333*t_pow5
      t_pow3 = t_2*t_pow2
      t_pow6 = t_pow3*t_pow3
      t_pow7 = t_2*t_pow6
      t_pow14 = t_pow7*t_pow7
      t_pow14p33 = t_pow0p3333*t_pow14
      t_pow8 = t_pow4*t_pow4
      t_pow9 = t_2*t_pow8
      t_pow18 = t_pow9*t_pow9
      t_pow36 = t_pow18*t_pow18
      t_pow36p67 = t_pow0p6667*t_pow36
      sqrt_t = sqrt(t_2)
      t_pow7p5 = sqrt_t*t_pow7
      t_pow1p5 = sqrt_t*t_2
      t_pow3p5 = sqrt_t*t_pow3
      Tc_2 = 647.096_dp
      dTr_dT_2 = 1.0_dp/Tc_2
      Tr = dTr_dT_2*T
      ln_Tr = log(Tr)
      Tr_pow0p59 = exp(0.59_dp*ln_Tr)
      inverse_Tr = 1.0_dp/Tr
      Tr_powm0p41 = Tr_pow0p59*inverse_Tr
      t_3 = (Tc_2 - T)*dTr_dT_2
      exp_t = exp(t_3)
      ln_t_2 = log(t_3)
      t_pow0p355 = exp(0.355_dp*ln_t_2)
      t_pow2_2 = t_3*t_3
      t_pow4_2 = t_pow2_2*t_pow2_2
      t_pow3_2 = t_3*t_pow2_2
      sqrt_t_2 = sqrt(t_3)
      t_pow6_2 = t_pow3_2*t_pow3_2
      t_pow7_2 = t_3*t_pow6_2
      t_pow7p5_2 = sqrt_t_2*t_pow7_2
      t_pow1p5_2 = sqrt_t_2*t_3
      t_pow3p5_2 = sqrt_t_2*t_pow3_2
      wagner_sum = 1.80122502_dp*t_pow7p5_2 - 7.85951783_dp*t_3 - 15.9618719_dp*t_pow4_2 - &
          11.7866497_dp*t_pow3_2 + 1.84408259_dp*t_pow1p5_2 + 22.6807411_dp*t_pow3p5_2
      ln_Pr_sat = inverse_Tr*wagner_sum
      Pc = 22064000.0_dp
      ln_P_sat = ln_Pr_sat + log(Pc)
      dt_dT = -dTr_dT
      t_pow6p5 = sqrt_t*t_pow6
      t_pow2p5 = sqrt_t*t_pow2
      t_pow12 = t_pow6*t_pow6
      t_pow13 = t_2*t_pow12
      t_pow13p33 = t_pow0p3333*t_pow13
      t_pow4p333 = t_pow0p3333*t_pow4
      t_pow16 = t_pow8*t_pow8
      t_pow17 = t_2*t_pow16
      t_pow34 = t_pow17*t_pow17
      t_pow35 = t_2*t_pow34
      t_pow35p67 = t_pow0p6667*t_pow35
      inverse_t_2 = 1.0_dp/t_2
      t_powm0p6667 = inverse_t_2*t_pow0p3333
      t_powm0p3333 = inverse_t_2*t_pow0p6667
      dt_dT_2 = -dTr_dT_2
      Tr_powm2 = inverse_Tr*inverse_Tr
      Tr_powm1p41 = Tr_pow0p59*Tr_powm2
      inverse_t_3 = 1.0_dp/t_3
      t_powm0p645 = inverse_t_3*t_pow0p355
      t_pow6p5_2 = sqrt_t_2*t_pow6_2
      t_pow2p5_2 = sqrt_t_2*t_pow2_2
      dwagner_sum_dT = 13.50918765_dp*dt_dT_2*t_pow6p5_2 - 7.85951783_dp*dt_dT_2 - &
          35.3599491_dp*dt_dT_2*t_pow2_2 - 63.8474876_dp*dt_dT_2*t_pow3_2 + 2.766123885_dp*dt_dT_2*sqrt_t_2 + &
          79.38259385_dp*dt_dT_2*t_pow2p5_2
      dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT_2*wagner_sum
      do i = 1, n
        C(i) = C_OF(gases(i))
        B(i) = B_OF_2(gases(i))
        A(i) = A_OF(gases(i))
        terms(i) = B(i)*t_pow0p355 + A(i)
        near_critical(i) = inverse_Tr*terms(i) + ln_P_sat
        ln_k(i) = C(i)*Tr_powm0p41*exp_t + near_critical(i)
        dnear_critical_dT(i) = 0.355_dp*B(i)*dt_dT_2*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT_2*terms(i) + &
            dln_Pr_sat_dT
        dln_k_dT(i) = C(i)*Tr_powm0p41*dt_dT_2*exp_t - 0.41_dp*C(i)*Tr_powm1p41*dTr_dT_2*exp_t + &
            dnear_critical_dT(i)
      end do
      density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_pow1p667 - 1.75493479_dp*t_pow5p333 - &
          45.5170352_dp*t_pow14p33 - 674694.45_dp*t_pow36p67 + 1.09965342_dp*t_pow0p6667
      wagner_sum_2 = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 &
          + 1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
      dwagner_sum_dT_2 = 13.50918765_dp*dt_dT*t_pow6p5 - 7.85951783_dp*dt_dT - 35.3599491_dp*dt_dT*t_pow2 - &
          63.8474876_dp*dt_dT*t_pow3 + 2.766123885_dp*dt_dT*sqrt_t + 79.38259385_dp*dt_dT*t_pow2p5
      ddensity_excess_dT = 0.66424688_dp*dt_dT*t_powm0p6667 - 652.4108378666666_dp*dt_dT*t_pow13p33 - &
          0.8513988383333333_dp*dt_dT*t_pow0p6667 - 9.359652213333334_dp*dt_dT*t_pow4p333 - &
          24738796.5_dp*dt_dT*t_pow35p67 + 0.73310228_dp*dt_dT*t_powm0p3333
      do i = 1, n
        ln_henry(i) = ln_k(i)
        dln_henry_dT(i) = dln_k_dT(i)
      end do
    else
      if (solvent == GASSOL_D2O) then
        t_2 = (Tc - T)*dTr_dT
        ln_t = log(t_2)
        t_pow0p3 = exp(0.3_dp*ln_t)
        t_pow2 = t_2*t_2
        t_pow3 = t_2*t_pow2
        t_pow6 = t_pow3*t_pow3
        t_pow12 = t_pow6*t_pow6
        t_pow12p3 = t_pow0p3*t_pow12
        t_pow0p6 = exp(0.6_dp*ln_t)
        t_pow2p6 = t_pow0p6*t_pow2
        t_pow0p374 = exp(0.374_dp*ln_t)
        t_pow0p45 = exp(0.45_dp*ln_t)
        t_pow1p45 = t_2*t_pow0p45
        t_pow3p6 = t_pow0p6*t_pow3
        t_pow0p89 = exp(0.89_dp*ln_t)
        t_pow1p89 = t_2*t_pow0p89
        Tc_3 = 643.847_dp
        dTr_dT_3 = 1.0_dp/Tc_3
        Tr_2 = dTr_dT_3*T
        ln_Tr_2 = log(Tr_2)
        Tr_pow0p59_2 = exp(0.59_dp*ln_Tr_2)
        inverse_Tr_2 = 1.0_dp/Tr_2
        Tr_powm0p41_2 = Tr_pow0p59_2*inverse_Tr_2
        t_4 = (Tc_3 - T)*dTr_dT_3
        exp_t_2 = exp(t_4)
        ln_t_3 = log(t_4)
        t_pow0p355_2 = exp(0.355_dp*ln_t_3)
        t_pow0p6_2 = exp(0.6_dp*ln_t_3)
        t_pow2_3 = t_4*t_4
        t_pow3_3 = t_4*t_pow2_3
        t_pow3p6_2 = t_pow0p6_2*t_pow3_3
        t_pow0p89_2 = exp(0.89_dp*ln_t_3)
        t_pow1p89_2 = t_4*t_pow0p89_2
        wagner_sum_3 = 24.73308_dp*t_pow1p89_2 - 9.220083_dp*t_pow3p6_2 - 7.896657_dp*t_4 - &
            27.81128_dp*t_pow2_3 + 9.355913_dp*t_pow3_3
        ln_Pr_sat_2 = inverse_Tr_2*wagner_sum_3
        Pc_2 = 21671000.0_dp
        ln_P_sat_2 = ln_Pr_sat_2 + log(Pc_2)
        dt_dT = -dTr_dT
        t_pow4 = t_pow2*t_pow2
        t_pow5 = t_2*t_pow4
        t_pow10 = t_pow5*t_pow5
        t_pow11 = t_2*t_pow10
        t_pow11p3 = t_pow0p3*t_pow11
        t_pow1p6 = t_2*t_pow0p6
        inverse_t_2 = 1.0_dp/t_2
        t_powm0p626 = inverse_t_2*t_pow0p374
        dt_dT_3 = -dTr_dT_3
        Tr_powm2_2 = inverse_Tr_2*inverse_Tr_2
        Tr_powm1p41_2 = Tr_pow0p59_2*Tr_powm2_2
        inverse_t_4 = 1.0_dp/t_4
        t_powm0p645_2 = inverse_t_4*t_pow0p355_2
        t_pow2p6_2 = t_pow0p6_2*t_pow2_3
        dwagner_sum_dT_3 = 28.067739_dp*dt_dT_3*t_pow2_3 - 7.896657_dp*dt_dT_3 - &
            33.1922988_dp*dt_dT_3*t_pow2p6_2 - 55.62256_dp*dt_dT_3*t_4 + 46.7455212_dp*dt_dT_3*t_pow0p89_2
        dln_Pr_sat_dT_2 = dwagner_sum_dT_3*inverse_Tr_2 - Tr_powm2_2*dTr_dT_3*wagner_sum_3
        do i = 1, n
          C_2(i) = C_OF_2(gases(i))
          B_2(i) = B_OF_3(gases(i))
          A_2(i) = A_OF_2(gases(i))
          terms_2(i) = B_2(i)*t_pow0p355_2 + A_2(i)
          near_critical_2(i) = inverse_Tr_2*terms_2(i) + ln_P_sat_2
          ln_k_2(i) = C_2(i)*Tr_powm0p41_2*exp_t_2 + near_critical_2(i)
          dnear_critical_dT_2(i) = 0.355_dp*B_2(i)*dt_dT_3*inverse_Tr_2*t_powm0p645_2 - &
              Tr_powm2_2*dTr_dT_3*terms_2(i) + dln_Pr_sat_dT_2
          dln_k_dT_2(i) = C_2(i)*Tr_powm0p41_2*dt_dT_3*exp_t_2 - &
              0.41_dp*C_2(i)*Tr_powm1p41_2*dTr_dT_3*exp_t_2 + dnear_critical_dT_2(i)
        end do
        density_excess_2 = 2.7072_dp*t_pow0p374 - 45.663_dp*t_pow12p3 - 1.3069_dp*t_pow2p6 + &
            0.58662_dp*t_pow1p45
        wagner_sum_4 = 24.73308_dp*t_pow1p89 - 9.220083_dp*t_pow3p6 - 7.896657_dp*t_2 - 27.81128_dp*t_pow2 + &
            9.355913_dp*t_pow3
        dwagner_sum_dT_4 = 28.067739_dp*dt_dT*t_pow2 - 7.896657_dp*dt_dT - 33.1922988_dp*dt_dT*t_pow2p6 - &
            55.62256_dp*dt_dT*t_2 + 46.7455212_dp*dt_dT*t_pow0p89
        ddensity_excess_dT_2 = 1.0124928_dp*dt_dT*t_powm0p626 - 561.6549_dp*dt_dT*t_pow11p3 - &
            3.39794_dp*dt_dT*t_pow1p6 + 0.850599_dp*dt_dT*t_pow0p45
        do i = 1, n
          ln_henry_2(i) = ln_k_2(i)
          dln_henry_dT_2(i) = dln_k_dT_2(i)
        end do
      else
        if (solvent == GASSOL_CO2) then
          t_2 = (Tc - T)*dTr_dT
          ln_t = log(t_2)
          t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
          t_pow0p6667 = t_pow0p3333*t_pow0p3333
          t_pow1p667 = t_2*t_pow0p6667
          sqrt_t = sqrt(t_2)
          t_pow0p34 = exp(0.34_dp*ln_t)
          t_pow0p1667 = sqrt(t_pow0p3333)
          t_pow0p8333 = t_pow0p1667*t_pow0p6667
          t_pow1p833 = t_2*t_pow0p8333
          exp_2 = exp(1.9245108_dp*t_pow0p34 - 0.32731127_dp*t_pow1p667 - 0.62385555_dp*sqrt_t + &
              0.39245142_dp*t_pow1p833)
          t_pow2 = t_2*t_2
          t_pow4 = t_pow2*t_pow2
          t_pow1p5 = sqrt_t*t_2
          dt_dT = -dTr_dT
          t_pow3 = t_2*t_pow2
          inverse_t_2 = 1.0_dp/t_2
          t_powm0p5 = inverse_t_2*sqrt_t
          t_powm0p66 = inverse_t_2*t_pow0p34
          density_excess_3 = exp_2 - 1.0_dp
          wagner_sum_5 = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
          dwagner_sum_dT_5 = 2.9086827_dp*dt_dT*sqrt_t - 7.0602087_dp*dt_dT - 13.1982536_dp*dt_dT*t_pow3 - &
              3.2927194_dp*dt_dT*t_2
          ddensity_excess_dT_3 = (0.71949427_dp*dt_dT*t_pow0p8333 - 0.5455187833333334_dp*dt_dT*t_pow0p6667 - &
              0.311927775_dp*dt_dT*t_powm0p5 + 0.654333672_dp*dt_dT*t_powm0p66)*exp_2
        else
          density_excess_3 = nan
          wagner_sum_5 = nan
          dwagner_sum_dT_5 = 0.0_dp
          ddensity_excess_dT_3 = 0.0_dp
        end if
        density_excess_2 = density_excess_3
        wagner_sum_4 = wagner_sum_5
        dwagner_sum_dT_4 = dwagner_sum_dT_5
        ddensity_excess_dT_2 = ddensity_excess_dT_3
        do i = 1, n
          ln_henry_2(i) = nan
          dln_henry_dT_2(i) = 0.0_dp
        end do
      end if
      density_excess = density_excess_2
      wagner_sum_2 = wagner_sum_4
      dwagner_sum_dT_2 = dwagner_sum_dT_4
      ddensity_excess_dT = ddensity_excess_dT_2
      do i = 1, n
        ln_henry(i) = ln_henry_2(i)
        dln_henry_dT(i) = dln_henry_dT_2(i)
      end do
    end if
    rho_c = RHO_C_OF(solvent)
    rho_liquid = (1.0_dp + density_excess)*rho_c
    T_scaled = 0.006666666666666667_dp*T - 2.821_dp
    tait_B5 = TAIT_B5_OF(solvent)
    tait_B4 = TAIT_B4_OF(solvent)
    terms_3 = T_scaled*tait_B5 + tait_B4
    tait_B3 = TAIT_B3_OF(solvent)
    terms_4 = T_scaled*terms_3 + tait_B3
    tait_B2 = TAIT_B2_OF(solvent)
    terms_5 = T_scaled*terms_4 + tait_B2
    tait_B1 = TAIT_B1_OF(solvent)
    tait_B0 = TAIT_B0_OF(solvent)
    exp_3 = exp((T_scaled*terms_5 + tait_B1)*T_scaled + tait_B0)
    tait_B = 1000000.0_dp*exp_3
    inverse_tait_B = 1.0_dp/tait_B
    Pc_3 = PC_OF(solvent)
    Tr_3 = dTr_dT*T
    inverse_Tr_3 = 1.0_dp/Tr_3
    ln_Pr_sat_3 = inverse_Tr_3*wagner_sum_2
    exp_ln_Pr_sat = exp(ln_Pr_sat_3)
    P_sat = Pc_3*exp_ln_Pr_sat
    overpressure = P - P_sat
    terms_6 = 1.0_dp + inverse_tait_B*overpressure
    squeeze = log(terms_6)
    tait_C3 = TAIT_C3_OF(solvent)
    tait_C2 = TAIT_C2_OF(solvent)
    terms_7 = T_scaled*tait_C3 + tait_C2
    tait_C1 = TAIT_C1_OF(solvent)
    tait_C0 = TAIT_C0_OF(solvent)
    tait_C = (T_scaled*terms_7 + tait_C1)*T_scaled + tait_C0
    factors = -squeeze*tait_C
    compression = 1.0_dp + factors
    inverse_compression = 1.0_dp/compression
    rho_water = inverse_compression*rho_liquid
    densified = 1.8015268e-05_dp*rho_water - 1.8015268e-05_dp*rho_liquid
    b_3 = B_OF(solvent)
    R = 8.31446261815324_dp
    RT = R*T
    inverse_RT = 1.0_dp/RT
    ideal_density = inverse_RT*P
    B_each = b_3*ideal_density
    sqrt_P = sqrt(P)
    root_scale = inverse_RT*sqrt_P
    sqrt_a_c = SQRT_A_C_OF(solvent)
    inverse_sqrt_Tc = INVERSE_SQRT_TC_OF(solvent)
    sqrt_T_3 = sqrt(T)
    sqrt_Tr = inverse_sqrt_Tc*sqrt_T_3
    kappa = KAPPA_OF(solvent)
    terms_8 = (sqrt_Tr - 1.0_dp)*kappa - 1.0_dp
    sqrt_alpha = abs(terms_8)
    sqrt_a = sqrt_a_c*sqrt_alpha
    sqrt_A_2 = root_scale*sqrt_a
    sqrt_A_pow2 = sqrt_A_2*sqrt_A_2
    log_T = log(T)
    base = T - 227.0_dp
    inverse = 1.0_dp/base
    base_2 = 680.0_dp - T
    inverse_2 = 1.0_dp/base_2
    factors_2 = 1e-05_dp*P
    gauge = factors_2 - 1.01325_dp
    gauge_pow2 = gauge*gauge
    gauge_2 = 1e-05_dp*P_sat - 1.01325_dp
    gauge_pow2_2 = gauge_2*gauge_2
    gauge_span = 0.5_dp*gauge_pow2 - 0.5_dp*gauge_pow2_2
    terms_9 = 3.066994e-05_dp*inverse_2 - 1.1173488e-07_dp - 2.6249802e-07_dp*inverse + (3.49265e-10_dp - &
        8.3571924e-13_dp*T)*T
    gauge_pow3 = gauge_2*gauge_pow2_2
    gauge_pow3_2 = gauge*gauge_pow2
    gauge_span_2 = 0.3333333333333333_dp*gauge_pow3_2 - 0.3333333333333333_dp*gauge_pow3
    terms_10 = 1.9767979e-11_dp - 9.6461948e-09_dp*inverse_2 - 1.9144105e-10_dp*inverse + 3.1387857e-14_dp*T
    gauge_span_3 = gauge - gauge_2
    terms_11 = 8.6255554e-10_dp*T - 2.6538013e-07_dp
    terms_12 = 5.3699517e-05_dp - 0.02682931_dp*inverse_2 + 0.0022020163_dp*inverse + terms_11*T
    integral_B = gauge_span*terms_9 + gauge_span_2*terms_10 + gauge_span_3*terms_12
    beta0 = 14.3783204_dp - 2.51226677_dp*log_T - 1.70502337_dp*inverse - 422.185236_dp*inverse_T + &
        4.43854508_dp*inverse_2 + (0.00560767406_dp - 2.61718135e-06_dp*T)*T + integral_B
    terms_13 = 8.69266e-11_dp*T - 9.0550901e-08_dp
    terms_14 = 2.2902837e-05_dp - 0.00043314252_dp*inverse + 0.00051904777_dp*inverse_2 + terms_13*T
    integral_two_C = gauge_span_3*terms_14
    C_phi = 0.0124880954_dp*log_T - 0.100588714_dp + 0.0683040995_dp*inverse_2 + 0.293922611_dp*inverse + &
        8.61185543_dp*inverse_T + (3.41172108e-08_dp*T - 1.80529413e-05_dp)*T + integral_two_C
    salt = 0.018015268_dp*nacl
    dmolality_dwater = -55.50847203605297_dp*salt
    beta1 = 119.311989_dp*inverse_T - 0.483060685_dp - 4.23433299_dp*inverse + 0.00140677479_dp*T
    base_3 = 1e-60_dp + nacl
    inverse_base = 1.0_dp/base_3
    sqrt_base = sqrt(base_3)
    base_powm0p5 = inverse_base*sqrt_base
    dsqrt_m_dwater = 0.5_dp*base_powm0p5*dmolality_dwater
    sqrt_m = sqrt(base_3)
    exp_4 = exp(-2.0_dp*sqrt_m)
    terms_15 = 1.0_dp + 2.0_dp*sqrt_m
    terms_16 = 2.0_dp*dsqrt_m_dwater*exp_4*terms_15 - 2.0_dp*dsqrt_m_dwater*exp_4
    exp_5 = exp((9.469e-07_dp*T - 0.0050866_dp)*T)
    permittivity_shift = 4214200.0_dp*inverse_T - 8032.5_dp + 2.1417_dp*T
    base_4 = 1000.0_dp + permittivity_shift
    inverse_3 = 1.0_dp/base_4
    terms_17 = factors_2 + permittivity_shift
    log_2 = log(inverse_3*terms_17)
    base_5 = T - 182.89_dp
    terms_18 = 3115.9_dp/base_5 - 2.0525_dp
    permittivity = 342.79_dp*exp_5 + log_2*terms_18
    inverse_permittivity = 1.0_dp/permittivity
    bjerrum_length = 0.00013893545764438202_dp*inverse_RT*inverse_permittivity
    base_6 = bjerrum_length*rho_water
    sqrt_2 = sqrt(base_6)
    A_phi = 87029100380.77058_dp*bjerrum_length*sqrt_2
    base_7 = 1.0_dp + 1.2_dp*sqrt_m
    inverse_4 = 1.0_dp/base_7
    dpitzer_dwater = (2.0_dp*beta0 + C_phi*nacl)*dmolality_dwater + beta1*terms_16 + &
        C_phi*dmolality_dwater*nacl - 4.0_dp*A_phi*dsqrt_m_dwater*inverse_4
    dper_salt_dwater = dpitzer_dwater - 2.0_dp
    dG_salt_dwater = dper_salt_dwater*salt
    inverse_rho_liquid = 1.0_dp/rho_liquid
    terms_19 = 1.0_dp + tait_C
    terms_20 = overpressure + tait_B
    terms_21 = overpressure*terms_19 - squeeze*tait_C*terms_20
    poynting = inverse_RT*inverse_rho_liquid*terms_21
    ideal_density_2 = P_sat*inverse_RT
    B_each_2 = b_3*ideal_density_2
    c2 = B_each_2 - 1.0_dp
    c2_pow2 = c2*c2
    terms_22 = -2.0_dp - 3.0_dp*B_each_2
    factors_3 = B_each_2*terms_22
    sqrt_P_sat = sqrt(P_sat)
    root_scale_2 = inverse_RT*sqrt_P_sat
    sqrt_A_3 = root_scale_2*sqrt_a
    sqrt_A_pow2_2 = sqrt_A_3*sqrt_A_3
    c1 = factors_3 + sqrt_A_pow2_2
    p_2 = 0.3333333333333333_dp*c1 - 0.1111111111111111_dp*c2_pow2
    p_pow2 = p_2*p_2
    p_pow3 = p_2*p_pow2
    terms_23 = 1.0_dp + B_each_2
    terms_24 = B_each_2*terms_23 - sqrt_A_pow2_2
    c0 = B_each_2*terms_24
    c2_pow3 = c2*c2_pow2
    q = 0.16666666666666666_dp*c1*c2 - 0.5_dp*c0 - 0.037037037037037035_dp*c2_pow3
    q_pow2 = q*q
    discriminant = p_pow3 + q_pow2
    do i = 1, n
      attraction_A0(i) = ATTRACTION_A0_OF(gases(i))
      A_liquid(i) = attraction_A1(i)*theta + attraction_A_rho(i)*densified + attraction_A0(i)
    end do
    if (discriminant < 0.0_dp) then
      radius = sqrt(-p_2)
      depressed_root = 2.0_dp*radius*cos(0.3333333333333333_dp*acos(maximum(minimum(-q/(p_2*radius), 1.0_dp), &
          -1.0_dp)))
    else
      u = cbrt(sqrt(discriminant)*merge(-1.0_dp, 1.0_dp, q < 0.0_dp) + q)
      depressed_root = merge(0.0_dp, u - p_2/u, same(u, 0.0_dp))
    end if
    Z_rough = depressed_root - 0.3333333333333333_dp*c2
    factors_4 = (Z_rough + c2)*Z_rough
    dcubic_dZ = (2.0_dp*Z_rough + c2)*Z_rough + c1 + factors_4
    cubic = (c1 + factors_4)*Z_rough + c0
    Z_largest = Z_rough - merge(cubic/dcubic_dZ, 0.0_dp, dcubic_dZ > 1e-08_dp)
    inverse_Z_largest = 1.0_dp/Z_largest
    packing = B_each_2*inverse_Z_largest
    base_8 = 1.0_dp + 2.414213562373095_dp*packing
    base_9 = 1.0_dp - 0.41421356237309503_dp*packing
    inverse_5 = 1.0_dp/base_9
    attraction = 0.3535533905932738_dp*log(base_8*inverse_5)
    inverse_B_each = 1.0_dp/B_each_2
    dA_dy_water = 2.0_dp*sqrt_A_pow2_2
    inverse_6 = 1.0_dp/base_8
    inverse_base_2 = 1.0_dp/base_9
    base_powm2 = inverse_base_2*inverse_base_2
    terms_25 = 2.414213562373095_dp*inverse_5*packing + 0.41421356237309503_dp*base_8*base_powm2*packing
    dattraction_dy_water = 0.3535533905932738_dp*base_9*inverse_6*terms_25
    base_10 = 1.0_dp - packing
    inverse_7 = 1.0_dp/base_10
    drepulsion_dy_water = inverse_7*packing
    repulsion = -log(base_10)
    dF_dy_water = attraction*inverse_B_each*sqrt_A_pow2_2 - attraction*dA_dy_water*inverse_B_each - &
        dattraction_dy_water*inverse_B_each*sqrt_A_pow2_2 + drepulsion_dy_water + repulsion
    ln_phi_water = dF_dy_water - log(Z_largest)
    ln_f_steam = ln_phi_water + log(P_sat)
    ln_f_pure = ln_f_steam + poynting
    inverse_P = 1.0_dp/P
    dA_dy_water_2 = 2.0_dp*sqrt_A_pow2
    if (P_sat < P) then
      dG_liquid_dwater = dG_salt_dwater + ln_f_pure
      y_ideal = inverse_P*exp(dG_liquid_dwater)
      minimum_y_ideal = minimum(y_ideal, 1.0_dp)
      y_first = minimum_y_ideal
    else
      dG_liquid_dwater = dG_salt_dwater + ln_f_pure
      c2_2 = B_each - 1.0_dp
      c2_pow2_2 = c2_2*c2_2
      c1_2 = (-2.0_dp - 3.0_dp*B_each)*B_each + sqrt_A_pow2
      p_3 = 0.3333333333333333_dp*c1_2 - 0.1111111111111111_dp*c2_pow2_2
      p_pow2_2 = p_3*p_3
      p_pow3_2 = p_3*p_pow2_2
      c0_2 = ((1.0_dp + B_each)*B_each - sqrt_A_pow2)*B_each
      c2_pow3_2 = c2_2*c2_pow2_2
      q_2 = 0.16666666666666666_dp*c1_2*c2_2 - 0.5_dp*c0_2 - 0.037037037037037035_dp*c2_pow3_2
      q_pow2_2 = q_2*q_2
      discriminant_2 = p_pow3_2 + q_pow2_2
      if (discriminant_2 < 0.0_dp) then
        radius_2 = sqrt(-p_3)
        depressed_root_2 = 2.0_dp*radius_2*cos(0.3333333333333333_dp*acos(maximum(minimum(-q_2/(p_3* &
            radius_2), 1.0_dp), -1.0_dp)))
      else
        u_2 = cbrt(sqrt(discriminant_2)*merge(-1.0_dp, 1.0_dp, q_2 < 0.0_dp) + q_2)
        depressed_root_2 = merge(0.0_dp, u_2 - p_3/u_2, same(u_2, 0.0_dp))
      end if
      Z_rough_2 = depressed_root_2 - 0.3333333333333333_dp*c2_2
      factors_5 = (Z_rough_2 + c2_2)*Z_rough_2
      dcubic_dZ_2 = (2.0_dp*Z_rough_2 + c2_2)*Z_rough_2 + c1_2 + factors_5
      cubic_2 = (c1_2 + factors_5)*Z_rough_2 + c0_2
      Z_largest_2 = Z_rough_2 - merge(cubic_2/dcubic_dZ_2, 0.0_dp, dcubic_dZ_2 > 1e-08_dp)
      packing_2 = B_each/Z_largest_2
      base_11 = 1.0_dp - 0.41421356237309503_dp*packing_2
      inverse_8 = 1.0_dp/base_11
      terms_26 = 1.0_dp + 2.414213562373095_dp*packing_2
      attraction_2 = 0.3535533905932738_dp*log(inverse_8*terms_26)
      inverse_B_each_2 = 1.0_dp/B_each
      inverse_base_3 = 1.0_dp/base_11
      base_powm2_2 = inverse_base_3*inverse_base_3
      dattraction_dy_water_2 = 0.3535533905932738_dp*(2.414213562373095_dp*inverse_8*packing_2 + &
          0.41421356237309503_dp*base_powm2_2*packing_2*terms_26)*base_11/terms_26
      terms_27 = 1.0_dp - packing_2
      drepulsion_dy_water_2 = packing_2/terms_27
      repulsion_2 = -log(terms_27)
      dF_dy_water_2 = attraction_2*inverse_B_each_2*sqrt_A_pow2 - attraction_2*dA_dy_water_2*inverse_B_each_2 &
          - dattraction_dy_water_2*inverse_B_each_2*sqrt_A_pow2 + drepulsion_dy_water_2 + repulsion_2
      ln_phi_water_2 = dF_dy_water_2 - log(Z_largest_2)
      ln_f_steam_2 = ln_phi_water_2 + log(P)
      y_ideal = inverse_P*exp(dG_liquid_dwater)
      minimum_y_ideal = minimum(y_ideal, 1.0_dp)
      y_first = merge(minimum_y_ideal, nan, (nacl > 0.0_dp) .and. (dG_liquid_dwater < ln_f_steam_2))
    end if
    do i = 1, n
      Pc_gas(i) = PC_GAS_OF(gases(i))
    end do
    Pc_mean = 0.0_dp
    do i = 1, n
      Pc_mean = Pc_mean + (Pc_gas(i)*z(i))
    end do
    do i = 1, n
      Tc_gas(i) = TC_GAS_OF(gases(i))
    end do
    Tc_mean = 0.0_dp
    do i = 1, n
      Tc_mean = Tc_mean + (Tc_gas(i)*z(i))
    end do
    warm = 1.0_dp - 350.0_dp*inverse_T
    theta_2 = 1000.0_dp*inverse_T
    sqrt_theta = sqrt(theta_2)
    cold = 300.0_dp*inverse_T
    inverse_cold = 1.0_dp/cold
    cold_powm2 = inverse_cold*inverse_cold
    P_pow2_3 = P*P
    high = 1e-08_dp*P
    do i = 1, n
      b_4(i) = B_OF(gases(i))
      B_each_3(i) = b_4(i)*ideal_density
      sqrt_a_c_2(i) = SQRT_A_C_OF(gases(i))
      inverse_sqrt_Tc_2(i) = INVERSE_SQRT_TC_OF(gases(i))
      sqrt_Tr_2(i) = inverse_sqrt_Tc_2(i)*sqrt_T_3
      kappa_2(i) = KAPPA_OF(gases(i))
      terms_28(i) = (sqrt_Tr_2(i) - 1.0_dp)*kappa_2(i) - 1.0_dp
      sqrt_alpha_2(i) = abs(terms_28(i))
      sqrt_a_4(i) = sqrt_a_c_2(i)*sqrt_alpha_2(i)
      sqrt_A_5(i) = root_scale*sqrt_a_4(i)
      water_k2(i) = WATER_K2_OF(gases(i))
      water_k1(i) = WATER_K1_OF(gases(i))
      terms_29(i) = warm*water_k2(i) + water_k1(i)
      water_k0(i) = WATER_K0_OF(gases(i))
      k_water(i) = terms_29(i)*warm + water_k0(i)
      terms_30(i) = 2.0_dp - 2.0_dp*k_water(i)
      A_cross(i) = sqrt_A_2*sqrt_A_5(i)*terms_30(i)
      row(i) = ROW_OF(gases(i))
      water_c2(i) = WATER_C2_OF(gases(i))
      water_c1(i) = WATER_C1_OF(gases(i))
      terms_31(i) = warm*water_c2(i) + water_c1(i)
      water_c0(i) = WATER_C0_OF(gases(i))
      terms_32(i) = terms_31(i)*warm + water_c0(i)
      mixing_volume(i) = 1e-06_dp*inverse_RT*terms_32(i)*P
      salting_s2(i) = SALTING_S2_OF(gases(i))
      salting_s1(i) = SALTING_S1_OF(gases(i))
      terms_33(i) = salting_s2(i)*theta + salting_s1(i)
      salting_s0(i) = SALTING_S0_OF(gases(i))
      s(i) = (1.0_dp + terms_33(i)*theta)*salting_s0(i)
      salting_sigma(i) = SALTING_SIGMA_OF(gases(i))
      terms_34(i) = 1.0_dp + salting_sigma(i)*nacl
      dsalting_dwater(i) = dmolality_dwater*s(i)*terms_34(i) + dmolality_dwater*s(i)*salting_sigma(i)*nacl
      size_2(i) = SIZE_OF(gases(i))
      volume_xi(i) = VOLUME_XI_OF(gases(i))
      xi(i) = volume_xi(i) - 0.9181_dp*size_2(i)
      volume_b(i) = VOLUME_B_OF(gases(i))
      b_5(i) = 9.2327_dp*size_2(i) + volume_b(i)
      volume_c(i) = VOLUME_C_OF(gases(i))
      volume_a(i) = VOLUME_A_OF(gases(i))
      a_3(i) = volume_a(i) - 7.8886_dp*size_2(i)
      density_slope(i) = b_5(i)*sqrt_theta + theta_2*volume_c(i) + a_3(i)
      ln_k_density(i) = xi(i)*log(rho_liquid) + 1.8015268e-05_dp*density_slope(i)*rho_liquid
      terms_35(i) = 1.0_dp - xi(i)
      ln_k_density_2(i) = poynting*terms_35(i) + xi(i)*log(rho_water) + &
          1.8015268e-05_dp*density_slope(i)*rho_water
      ln_k_3(i) = ln_henry(i) - ln_k_density(i) + ln_k_density_2(i)
      salting(i) = s(i)*terms_34(i)*nacl
      ln_k_brine(i) = ln_k_3(i) + salting(i)
      knee_at_300(i) = KNEE_AT_300_OF(gases(i))
      knee(i) = cold_powm2*knee_at_300(i)
      base_12(i) = 4.0_dp*knee(i) + P
      inverse_9(i) = 1.0_dp/base_12(i)
      shift_u1(i) = SHIFT_U1_OF(gases(i))
      shift_u0(i) = SHIFT_U0_OF(gases(i))
      terms_36(i) = cold*shift_u1(i) + shift_u0(i)
      factors_6(i) = inverse_9(i)*terms_36(i)
      knee_pow2(i) = knee(i)*knee(i)
      base_13(i) = P_pow2_3 + knee_pow2(i)
      inverse_base_4(i) = 1.0_dp/base_13(i)
      sqrt_base_2(i) = sqrt(base_13(i))
      base_powm0p5_2(i) = inverse_base_4(i)*sqrt_base_2(i)
      shift_s2(i) = SHIFT_S2_OF(gases(i))
      shift_s1(i) = SHIFT_S1_OF(gases(i))
      terms_37(i) = cold*shift_s2(i) + shift_s1(i)
      shift_s0(i) = SHIFT_S0_OF(gases(i))
      terms_38(i) = cold*terms_37(i) + shift_s0(i)
      factors_7(i) = base_powm0p5_2(i)*terms_38(i)
      shift_p2(i) = SHIFT_P2_OF(gases(i))
      shift_p1(i) = SHIFT_P1_OF(gases(i))
      terms_39(i) = cold*shift_p2(i) + shift_p1(i)
      shift_q0(i) = SHIFT_Q0_OF(gases(i))
      shift_p0(i) = SHIFT_P0_OF(gases(i))
      terms_40(i) = (factors_6(i) + factors_7(i))*P + (cold*terms_39(i) + high*shift_q0(i) + shift_p0(i))*high
      delta(i) = cold*terms_40(i)
      dy_dy_water(i) = -z(i)
    end do
    dwith_gases_dy_water = 0.0_dp
    do i = 1, n
      dwith_gases_dy_water = dwith_gases_dy_water + (A_cross(i)*dy_dy_water(i))
    end do
    terms_41 = dwith_gases_dy_water + sqrt_A_pow2
    do i = 1, n
      damong_gases_row_dy_water(i) = 0.0_dp
      do j = 1, n
        damong_gases_row_dy_water(i) = damong_gases_row_dy_water(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) &
            + row(j))))*dy_dy_water(j)*sqrt_A_5(j))
      end do
    end do
    dB_gases_dy_water = 0.0_dp
    do i = 1, n
      dB_gases_dy_water = dB_gases_dy_water + (B_each_3(i)*dy_dy_water(i))
    end do
    dB_dy_water = B_each + dB_gases_dy_water
    d2A_dy_water2 = dA_dy_water_2 + dwith_gases_dy_water
    dmixing_dy_water = 0.0_dp
    do i = 1, n
      dmixing_dy_water = dmixing_dy_water + (dy_dy_water(i)*mixing_volume(i))
    end do
    do i = 1, n
      damong_gases_row_dy_water_2(i) = 0.0_dp
      do j = 1, n
        damong_gases_row_dy_water_2(i) = damong_gases_row_dy_water_2(i) + ((1.0_dp - &
            K_PAIR_OF(int(15.0_dp*row(i) + row(j))))*sqrt_A_5(i)*dy_dy_water(j)*sqrt_A_5(j) + (1.0_dp - &
            K_PAIR_OF(int(15.0_dp*row(j) + row(i))))*sqrt_A_5(i)*dy_dy_water(j)*sqrt_A_5(j))
      end do
    end do
    best_y_water = y_first
    best_dissolved = 0.0_dp
    best_attracted = 0.0_dp
    best_dense = 0.0_dp
    best_fugacity = 0.0_dp
    second_run = 0.0_dp
    best_dissolved_last = nan
    best_attracted_last = nan
    best_y_water_last = nan
    best_dense_last = nan
    do step = 1, 2
      trial_y_water = merge(minimum(4.0_dp*best_y_water, 0.1_dp), best_y_water, second_run > 0.0_dp)
      trial_dissolved = best_dissolved
      trial_attracted = best_attracted
      trial_y_water_last = nan
      trial_dissolved_last = nan
      trial_attracted_last = nan
      do step_2 = 1, 60
        dry = 1.0_dp - trial_y_water
        do i = 1, n
          y(i) = dry*z(i)
        end do
        B_gases = 0.0_dp
        do i = 1, n
          B_gases = B_gases + (B_each_3(i)*y(i))
        end do
        B_6 = B_each*trial_y_water + B_gases
        factors_sqrt_A_pow2 = sqrt_A_pow2*trial_y_water
        with_gases = 0.0_dp
        do i = 1, n
          with_gases = with_gases + (A_cross(i)*y(i))
        end do
        do i = 1, n
          among_gases_row(i) = 0.0_dp
          do j = 1, n
            among_gases_row(i) = among_gases_row(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
                row(j))))*sqrt_A_5(j)*y(j))
          end do
        end do
        among_gases = 0.0_dp
        do i = 1, n
          among_gases = among_gases + (among_gases_row(i)*sqrt_A_5(i)*y(i))
        end do
        A_4 = (factors_sqrt_A_pow2 + with_gases)*trial_y_water + among_gases
        terms_42 = 1.0_dp + B_6
        terms_43 = B_6*terms_42 - A_4
        c0_3 = B_6*terms_43
        c2_3 = B_6 - 1.0_dp
        c2_pow2_3 = c2_3*c2_3
        terms_44 = -2.0_dp - 3.0_dp*B_6
        factors_8 = B_6*terms_44
        c1_3 = A_4 + factors_8
        p_4 = 0.3333333333333333_dp*c1_3 - 0.1111111111111111_dp*c2_pow2_3
        p_pow2_4 = p_4*p_4
        p_pow3_3 = p_4*p_pow2_4
        c2_pow3_3 = c2_3*c2_pow2_3
        q_3 = 0.16666666666666666_dp*c1_3*c2_3 - 0.5_dp*c0_3 - 0.037037037037037035_dp*c2_pow3_3
        q_pow2_3 = q_3*q_3
        discriminant_3 = p_pow3_3 + q_pow2_3
        if (discriminant_3 < 0.0_dp) then
          radius_3 = sqrt(-p_4)
          depressed_root_3 = 2.0_dp*radius_3*cos(0.3333333333333333_dp*acos(maximum(minimum(-q_3/(p_4* &
              radius_3), 1.0_dp), -1.0_dp)))
        else
          u_3 = cbrt(sqrt(discriminant_3)*merge(-1.0_dp, 1.0_dp, q_3 < 0.0_dp) + q_3)
          depressed_root_3 = merge(0.0_dp, u_3 - p_4/u_3, same(u_3, 0.0_dp))
        end if
        Z_rough_3 = depressed_root_3 - 0.3333333333333333_dp*c2_3
        factors_9 = (Z_rough_3 + c2_3)*Z_rough_3
        dcubic_dZ_3 = (2.0_dp*Z_rough_3 + c2_3)*Z_rough_3 + c1_3 + factors_9
        cubic_3 = (c1_3 + factors_9)*Z_rough_3 + c0_3
        Z_largest_3 = Z_rough_3 - merge(cubic_3/dcubic_dZ_3, 0.0_dp, dcubic_dZ_3 > 1e-08_dp)
        inverse_Z_largest_2 = 1.0_dp/Z_largest_3
        root_product = -c0_3*inverse_Z_largest_2
        root_mean = 0.5_dp*(c1_3 - root_product)*inverse_Z_largest_2
        root_mean_pow2 = root_mean*root_mean
        root_spread = root_mean_pow2 - root_product
        if ((root_mean > 0.0_dp) .and. (root_spread > 0.0_dp) .and. (second_run > 0.0_dp)) then
          Z_smallest = root_product/(sqrt(root_spread) + root_mean)
          Z_root = merge(Z_smallest, Z_largest_3, Z_smallest > B_6)
        else
          Z_root = Z_largest_3
        end if
        dpacking_dB_gases = 1.0_dp/Z_root
        packing_3 = B_6*dpacking_dB_gases
        base_14 = 1.0_dp - 0.41421356237309503_dp*packing_3
        base_15 = 1.0_dp + 2.414213562373095_dp*packing_3
        inverse_10 = 1.0_dp/base_15
        dpacking_dy_water = B_each*dpacking_dB_gases
        inverse_11 = 1.0_dp/base_14
        inverse_base_5 = 1.0_dp/base_14
        base_powm2_3 = inverse_base_5*inverse_base_5
        terms_45 = 2.414213562373095_dp*dpacking_dy_water*inverse_11 + 0.41421356237309503_dp*base_15* &
            base_powm2_3*dpacking_dy_water
        dattraction_dy_water_3 = 0.3535533905932738_dp*base_14*inverse_10*terms_45
        inverse_B = 1.0_dp/B_6
        attraction_3 = 0.3535533905932738_dp*log(base_15*inverse_11)
        dA_dy_water_3 = 2.0_dp*sqrt_A_pow2*trial_y_water + with_gases
        B_powm2 = inverse_B*inverse_B
        base_16 = 1.0_dp - packing_3
        inverse_12 = 1.0_dp/base_16
        drepulsion_dy_water_3 = dpacking_dy_water*inverse_12
        repulsion_3 = -log(base_16)
        dF_dy_water_3 = A_4*B_each*B_powm2*attraction_3 - A_4*dattraction_dy_water_3*inverse_B - &
            attraction_3*dA_dy_water_3*inverse_B + drepulsion_dy_water_3 + repulsion_3
        mixing = 0.0_dp
        do i = 1, n
          mixing = mixing + (mixing_volume(i)*y(i))
        end do
        factors_10 = -mixing*trial_y_water
        dF_wet_dy_water = dF_dy_water_3 + factors_10 + mixing
        ln_phi_water_3 = dF_wet_dy_water - log(Z_root)
        N_liquid = 1.0_dp + trial_dissolved
        room = 1.0_dp + 3.0_dp*trial_dissolved
        inverse_room = 1.0_dp/room
        room_powm2 = inverse_room*inverse_room
        dG_liquid_dattracted = -inverse_room*trial_dissolved
        dG_liquid_ddissolved = 3.0_dp*room_powm2*trial_attracted*trial_dissolved - log(N_liquid) - &
            inverse_room*trial_attracted
        dF_dwith_gases = -attraction_3*inverse_B*trial_y_water
        terms_46 = 2.414213562373095_dp*dpacking_dB_gases*inverse_11 + 0.41421356237309503_dp*base_15* &
            base_powm2_3*dpacking_dB_gases
        dattraction_dB_gases = 0.3535533905932738_dp*base_14*inverse_10*terms_46
        drepulsion_dB_gases = dpacking_dB_gases*inverse_12
        dF_dB_gases = A_4*B_powm2*attraction_3 - A_4*dattraction_dB_gases*inverse_B + drepulsion_dB_gases
        do i = 1, n
          ln_f_over_n(i) = A_liquid(i)*dG_liquid_dattracted + dG_liquid_ddissolved + ln_k_brine(i)
        end do
        do i = 1, n
          among_gases_row_2(i) = 0.0_dp
          do j = 1, n
            among_gases_row_2(i) = among_gases_row_2(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
                row(j))))*sqrt_A_5(i)*sqrt_A_5(j)*y(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(j) + &
                row(i))))*sqrt_A_5(i)*sqrt_A_5(j)*y(j))
          end do
        end do
        dF_damong_gases = -attraction_3*inverse_B
        dF_wet_ddry_amount = factors_10 + repulsion_3
        do i = 1, n
          ln_phi(i) = A_cross(i)*dF_dwith_gases - log(Z_root) + B_each_3(i)*dF_dB_gases + &
              among_gases_row_2(i)*dF_damong_gases + mixing_volume(i)*trial_y_water + dF_wet_ddry_amount + &
              delta(i)
          exp_6(i) = exp(ln_phi(i) - ln_f_over_n(i))
          n_2(i) = dry*exp_6(i)*z(i)*P
        end do
        dstandard_dwater = 0.0_dp
        do i = 1, n
          dstandard_dwater = dstandard_dwater + (dsalting_dwater(i)*n_2(i))
        end do
        dG_liquid_dwater_2 = room_powm2*trial_attracted*trial_dissolved - log(N_liquid) + dG_salt_dwater + &
            dstandard_dwater + ln_f_pure
        exp_7 = exp(dG_liquid_dwater_2 - ln_phi_water_3)
        y_mapped = exp_7*inverse_P
        longest_step = minimum(maximum(y_mapped, trial_y_water), 0.1_dp)
        d2G_liquid_dattracted_ddissolved = 3.0_dp*room_powm2*trial_dissolved - inverse_room
        room_powm3 = inverse_room*room_powm2
        d2G_liquid_ddissolved2 = 6.0_dp*room_powm2*trial_attracted - 1.0_dp/N_liquid - &
            18.0_dp*room_powm3*trial_attracted*trial_dissolved
        do i = 1, n
          dln_f_over_n_ddissolved(i) = A_liquid(i)*d2G_liquid_dattracted_ddissolved + d2G_liquid_ddissolved2
          dn_ddissolved(i) = -dln_f_over_n_ddissolved(i)*dry*exp_6(i)*z(i)*P
        end do
        ddissolved_mapped_ddissolved = 0.0_dp
        do i = 1, n
          ddissolved_mapped_ddissolved = ddissolved_mapped_ddissolved + (dn_ddissolved(i))
        end do
        dissolved_mapped = 0.0_dp
        do i = 1, n
          dissolved_mapped = dissolved_mapped + (n_2(i))
        end do
        ratio = minimum(trial_dissolved/maximum(dissolved_mapped, 1e-200_dp), 1.0_dp)
        J22 = 1.0_dp - ddissolved_mapped_ddissolved*ratio
        do i = 1, n
          dn_dattracted(i) = -d2G_liquid_dattracted_ddissolved*dry*exp_6(i)*z(i)*P
        end do
        dattracted_mapped_dattracted = 0.0_dp
        do i = 1, n
          dattracted_mapped_dattracted = dattracted_mapped_dattracted + (A_liquid(i)*dn_dattracted(i))
        end do
        J33 = 1.0_dp - dattracted_mapped_dattracted*ratio
        ddissolved_mapped_dattracted = 0.0_dp
        do i = 1, n
          ddissolved_mapped_dattracted = ddissolved_mapped_dattracted + (dn_dattracted(i))
        end do
        J23 = -ddissolved_mapped_dattracted*ratio
        dattracted_mapped_ddissolved = 0.0_dp
        do i = 1, n
          dattracted_mapped_ddissolved = dattracted_mapped_ddissolved + (A_liquid(i)*dn_ddissolved(i))
        end do
        J32 = -dattracted_mapped_ddissolved*ratio
        cofactor11 = J22*J33 - J23*J32
        gap = y_mapped - trial_y_water
        d2standard_dwater_dattracted = 0.0_dp
        do i = 1, n
          d2standard_dwater_dattracted = d2standard_dwater_dattracted + (dn_dattracted(i)*dsalting_dwater(i))
        end do
        d2G_liquid_dwater_dattracted = room_powm2*trial_dissolved + d2standard_dwater_dattracted
        dy_mapped_dattracted = d2G_liquid_dwater_dattracted*exp_7*inverse_P
        ratio_2 = minimum(trial_y_water/maximum(y_mapped, 1e-200_dp), 1.0_dp)
        J13 = -dy_mapped_dattracted*ratio_2
        d2standard_dwater_ddissolved = 0.0_dp
        do i = 1, n
          d2standard_dwater_ddissolved = d2standard_dwater_ddissolved + (dn_ddissolved(i)*dsalting_dwater(i))
        end do
        d2G_liquid_dwater_ddissolved = room_powm2*trial_attracted - 1.0_dp/N_liquid - &
            6.0_dp*room_powm3*trial_attracted*trial_dissolved + d2standard_dwater_ddissolved
        dy_mapped_ddissolved = d2G_liquid_dwater_ddissolved*exp_7*inverse_P
        J12 = -dy_mapped_ddissolved*ratio_2
        cofactor21 = J13*J32 - J12*J33
        gap_2 = dissolved_mapped - trial_dissolved
        cofactor31 = J12*J23 - J13*J22
        attracted_mapped = 0.0_dp
        do i = 1, n
          attracted_mapped = attracted_mapped + (A_liquid(i)*n_2(i))
        end do
        gap_3 = attracted_mapped - trial_attracted
        Z_root_powm2 = dpacking_dB_gases*dpacking_dB_gases
        damong_gases_dy_water = 0.0_dp
        do i = 1, n
          damong_gases_dy_water = damong_gases_dy_water + (among_gases_row(i)*dy_dy_water(i)*sqrt_A_5(i) + &
              damong_gases_row_dy_water(i)*sqrt_A_5(i)*y(i))
        end do
        dA_dy_water_4 = terms_41*trial_y_water + damong_gases_dy_water + factors_sqrt_A_pow2 + with_gases
        dZ_dy_water = (-(B_6*dB_dy_water - dA_dy_water_4 + dB_dy_water*terms_42)*B_6 - (Z_root*dB_dy_water + &
            dB_dy_water*terms_44 - 3.0_dp*B_6*dB_dy_water + dA_dy_water_4)*Z_root - &
            dB_dy_water*terms_43)/((2.0_dp*Z_root - 1.0_dp + B_6)*Z_root + (B_6 - 1.0_dp + Z_root)*Z_root + &
            A_4 + factors_8)
        d2packing_dy_water2 = -B_each*Z_root_powm2*dZ_dy_water
        dpacking_dy_water_2 = dB_dy_water*dpacking_dB_gases - B_6*Z_root_powm2*dZ_dy_water
        base_powm3 = base_powm2_3*inverse_base_5
        inverse_base_6 = 1.0_dp/base_15
        base_powm2_4 = inverse_base_6*inverse_base_6
        d2attraction_dy_water2 = 0.3535533905932738_dp*(2.414213562373095_dp*d2packing_dy_water2*inverse_11 + &
            0.41421356237309503_dp*base_15*base_powm2_3*d2packing_dy_water2 + &
            2.0_dp*base_powm2_3*dpacking_dy_water*dpacking_dy_water_2 + 0.3431457505076198_dp*base_15* &
            base_powm3*dpacking_dy_water*dpacking_dy_water_2)*base_14*inverse_10 - 0.14644660940672624_dp* &
            dpacking_dy_water_2*inverse_10*terms_45 - 0.8535533905932737_dp*base_14*base_powm2_4* &
            dpacking_dy_water_2*terms_45
        dattraction_dy_water_4 = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_dy_water_2*inverse_11 + &
            0.41421356237309503_dp*base_15*base_powm2_3*dpacking_dy_water_2)*base_14*inverse_10
        B_powm3 = B_powm2*inverse_B
        inverse_base_7 = 1.0_dp/base_16
        base_powm2_5 = inverse_base_7*inverse_base_7
        d2repulsion_dy_water2 = d2packing_dy_water2*inverse_12 + &
            base_powm2_5*dpacking_dy_water*dpacking_dy_water_2
        drepulsion_dy_water_4 = dpacking_dy_water_2*inverse_12
        d2F_dy_water2 = A_4*B_each*B_powm2*dattraction_dy_water_4 - A_4*d2attraction_dy_water2*inverse_B - &
            attraction_3*d2A_dy_water2*inverse_B - dA_dy_water_3*dattraction_dy_water_4*inverse_B - &
            dA_dy_water_4*dattraction_dy_water_3*inverse_B + A_4*B_powm2*dB_dy_water*dattraction_dy_water_3 + &
            B_each*B_powm2*attraction_3*dA_dy_water_4 + B_powm2*attraction_3*dA_dy_water_3*dB_dy_water - &
            2.0_dp*A_4*B_each*B_powm3*attraction_3*dB_dy_water + d2repulsion_dy_water2 + drepulsion_dy_water_4
        factors_11 = -dmixing_dy_water*trial_y_water
        d2F_wet_dy_water2 = d2F_dy_water2 - mixing + dmixing_dy_water + factors_11
        factors_12 = -dZ_dy_water*dpacking_dB_gases
        dln_phi_water_dy_water = d2F_wet_dy_water2 + factors_12
        d2F_dwith_gases_dy_water = B_powm2*attraction_3*dB_dy_water*trial_y_water - &
            dattraction_dy_water_4*inverse_B*trial_y_water + dF_damong_gases
        d2packing_dB_gases_dy_water = -Z_root_powm2*dZ_dy_water
        d2attraction_dB_gases_dy_water = 0.3535533905932738_dp*(2.414213562373095_dp* &
            d2packing_dB_gases_dy_water*inverse_11 + 0.41421356237309503_dp*base_15*base_powm2_3* &
            d2packing_dB_gases_dy_water + 2.0_dp*base_powm2_3*dpacking_dB_gases*dpacking_dy_water_2 + &
            0.3431457505076198_dp*base_15*base_powm3*dpacking_dB_gases*dpacking_dy_water_2)*base_14* &
            inverse_10 - 0.14644660940672624_dp*dpacking_dy_water_2*inverse_10*terms_46 - &
            0.8535533905932737_dp*base_14*base_powm2_4*dpacking_dy_water_2*terms_46
        d2repulsion_dB_gases_dy_water = d2packing_dB_gases_dy_water*inverse_12 + &
            base_powm2_5*dpacking_dB_gases*dpacking_dy_water_2
        d2F_dB_gases_dy_water = A_4*B_powm2*dattraction_dy_water_4 + B_powm2*attraction_3*dA_dy_water_4 - &
            A_4*d2attraction_dB_gases_dy_water*inverse_B - dA_dy_water_4*dattraction_dB_gases*inverse_B + &
            A_4*B_powm2*dB_dy_water*dattraction_dB_gases - 2.0_dp*A_4*B_powm3*attraction_3*dB_dy_water + &
            d2repulsion_dB_gases_dy_water
        d2F_damong_gases_dy_water = B_powm2*attraction_3*dB_dy_water - dattraction_dy_water_4*inverse_B
        d2F_wet_ddry_amount_dy_water = drepulsion_dy_water_4 - mixing + factors_11
        do i = 1, n
          dln_phi_dy_water(i) = A_cross(i)*d2F_dwith_gases_dy_water + B_each_3(i)*d2F_dB_gases_dy_water + &
              among_gases_row_2(i)*d2F_damong_gases_dy_water + dF_damong_gases*damong_gases_row_dy_water_2(i) &
              + d2F_wet_ddry_amount_dy_water + factors_12 + mixing_volume(i)
          dn_dy_water(i) = dln_phi_dy_water(i)*dry*exp_6(i)*z(i)*P - exp_6(i)*z(i)*P
        end do
        d2standard_dwater_dy_water = 0.0_dp
        do i = 1, n
          d2standard_dwater_dy_water = d2standard_dwater_dy_water + (dn_dy_water(i)*dsalting_dwater(i))
        end do
        dy_mapped_dy_water = (d2standard_dwater_dy_water - dln_phi_water_dy_water)*exp_7*inverse_P
        J11 = 1.0_dp - dy_mapped_dy_water*ratio_2
        dattracted_mapped_dy_water = 0.0_dp
        do i = 1, n
          dattracted_mapped_dy_water = dattracted_mapped_dy_water + (A_liquid(i)*dn_dy_water(i))
        end do
        J31 = -dattracted_mapped_dy_water*ratio
        ddissolved_mapped_dy_water = 0.0_dp
        do i = 1, n
          ddissolved_mapped_dy_water = ddissolved_mapped_dy_water + (dn_dy_water(i))
        end do
        J21 = -ddissolved_mapped_dy_water*ratio
        cofactor12 = J23*J31 - J21*J33
        cofactor13 = J21*J32 - J22*J31
        determinant = J11*cofactor11 + J12*cofactor12 + J13*cofactor13
        floored = maximum(determinant, 0.01_dp)
        inverse_floored = 1.0_dp/floored
        y_water_change = (cofactor11*gap + cofactor21*gap_2 + cofactor31*gap_3)*inverse_floored
        abs_y_water_change = abs(y_water_change)
        cofactor22 = J11*J33 - J13*J31
        cofactor32 = J13*J21 - J11*J23
        dissolved_change = (cofactor12*gap + cofactor22*gap_2 + cofactor32*gap_3)*inverse_floored
        abs_dissolved_change = abs(dissolved_change)
        damping = 1.0_dp/maximum(1.0_dp, maximum(abs_y_water_change/longest_step, &
            20.0_dp*abs_dissolved_change))
        cofactor23 = J12*J31 - J11*J32
        cofactor33 = J11*J22 - J12*J21
        attracted_change = (cofactor13*gap + cofactor23*gap_2 + cofactor33*gap_3)*inverse_floored
        trial_y_water_next = minimum(maximum(damping*y_water_change + trial_y_water, 0.25_dp*trial_y_water), &
            1.0_dp)
        trial_dissolved_next = maximum(damping*dissolved_change + trial_dissolved, 0.0_dp)
        trial_attracted_next = attracted_change*damping + trial_attracted
        if ((.not. ((10.0_dp*abs_dissolved_change > 1e-05_dp) .or. (abs_y_water_change > &
            1e-05_dp*trial_y_water)))) then
          trial_y_water_last = trial_y_water_next
          trial_dissolved_last = trial_dissolved_next
          trial_attracted_last = trial_attracted_next
          exit
        end if
        trial_y_water = trial_y_water_next
        trial_dissolved = trial_dissolved_next
        trial_attracted = trial_attracted_next
      end do
      if ((1.25_dp*Pc_mean > P) .and. (1.05_dp*Tc_mean > T) .and. (0.75_dp*Pc_mean*exp(8.0_dp - &
          8.0_dp*Tc_mean*inverse_T) < P)) then
        dry_2 = 1.0_dp - trial_y_water_last
        do i = 1, n
          y_2(i) = dry_2*z(i)
        end do
        with_gases_2 = 0.0_dp
        do i = 1, n
          with_gases_2 = with_gases_2 + (A_cross(i)*y_2(i))
        end do
        do i = 1, n
          among_gases_row_3(i) = 0.0_dp
          do j = 1, n
            among_gases_row_3(i) = among_gases_row_3(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
                row(j))))*sqrt_A_5(j)*y_2(j))
          end do
        end do
        among_gases_2 = 0.0_dp
        do i = 1, n
          among_gases_2 = among_gases_2 + (among_gases_row_3(i)*sqrt_A_5(i)*y_2(i))
        end do
        A_5 = (sqrt_A_pow2*trial_y_water_last + with_gases_2)*trial_y_water_last + among_gases_2
        B_gases_2 = 0.0_dp
        do i = 1, n
          B_gases_2 = B_gases_2 + (B_each_3(i)*y_2(i))
        end do
        B_7 = B_each*trial_y_water_last + B_gases_2
        c0_4 = ((1.0_dp + B_7)*B_7 - A_5)*B_7
        c2_4 = B_7 - 1.0_dp
        c2_pow2_4 = c2_4*c2_4
        c1_4 = (-2.0_dp - 3.0_dp*B_7)*B_7 + A_5
        p_5 = 0.3333333333333333_dp*c1_4 - 0.1111111111111111_dp*c2_pow2_4
        p_pow2_5 = p_5*p_5
        p_pow3_4 = p_5*p_pow2_5
        c2_pow3_4 = c2_4*c2_pow2_4
        q_4 = 0.16666666666666666_dp*c1_4*c2_4 - 0.5_dp*c0_4 - 0.037037037037037035_dp*c2_pow3_4
        q_pow2_4 = q_4*q_4
        discriminant_4 = p_pow3_4 + q_pow2_4
        if (discriminant_4 < 0.0_dp) then
          radius_4 = sqrt(-p_5)
          depressed_root_4 = 2.0_dp*radius_4*cos(0.3333333333333333_dp*acos(maximum(minimum(-q_4/(p_5* &
              radius_4), 1.0_dp), -1.0_dp)))
        else
          u_4 = cbrt(sqrt(discriminant_4)*merge(-1.0_dp, 1.0_dp, q_4 < 0.0_dp) + q_4)
          depressed_root_4 = merge(0.0_dp, u_4 - p_5/u_4, same(u_4, 0.0_dp))
        end if
        Z_rough_4 = depressed_root_4 - 0.3333333333333333_dp*c2_4
        factors_13 = (Z_rough_4 + c2_4)*Z_rough_4
        dcubic_dZ_4 = (2.0_dp*Z_rough_4 + c2_4)*Z_rough_4 + c1_4 + factors_13
        cubic_4 = (c1_4 + factors_13)*Z_rough_4 + c0_4
        Z_largest_4 = Z_rough_4 - merge(cubic_4/dcubic_dZ_4, 0.0_dp, dcubic_dZ_4 > 1e-08_dp)
        inverse_Z_largest_3 = 1.0_dp/Z_largest_4
        root_product_2 = -c0_4*inverse_Z_largest_3
        root_mean_2 = 0.5_dp*(c1_4 - root_product_2)*inverse_Z_largest_3
        root_mean_pow2_2 = root_mean_2*root_mean_2
        root_spread_2 = root_mean_pow2_2 - root_product_2
        if ((root_mean_2 > 0.0_dp) .and. (root_spread_2 > 0.0_dp) .and. (second_run > 0.0_dp)) then
          Z_smallest_2 = root_product_2/(sqrt(root_spread_2) + root_mean_2)
          Z_root_2 = merge(Z_smallest_2, Z_largest_4, Z_smallest_2 > B_7)
        else
          Z_root_2 = Z_largest_4
        end if
        dpacking_dB_gases_2 = 1.0_dp/Z_root_2
        packing_4 = B_7*dpacking_dB_gases_2
        base_17 = 1.0_dp - 0.41421356237309503_dp*packing_4
        inverse_13 = 1.0_dp/base_17
        terms_47 = 1.0_dp + 2.414213562373095_dp*packing_4
        attraction_4 = 0.3535533905932738_dp*log(inverse_13*terms_47)
        inverse_B_2 = 1.0_dp/B_7
        dF_dwith_gases_2 = -attraction_4*inverse_B_2*trial_y_water_last
        B_powm2_2 = inverse_B_2*inverse_B_2
        inverse_base_8 = 1.0_dp/base_17
        base_powm2_6 = inverse_base_8*inverse_base_8
        dattraction_dB_gases_2 = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_dB_gases_2*inverse_13 + &
            0.41421356237309503_dp*base_powm2_6*dpacking_dB_gases_2*terms_47)*base_17/terms_47
        terms_48 = 1.0_dp - packing_4
        drepulsion_dB_gases_2 = dpacking_dB_gases_2/terms_48
        dF_dB_gases_2 = A_5*B_powm2_2*attraction_4 - A_5*dattraction_dB_gases_2*inverse_B_2 + &
            drepulsion_dB_gases_2
        do i = 1, n
          among_gases_row_4(i) = 0.0_dp
          do j = 1, n
            among_gases_row_4(i) = among_gases_row_4(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
                row(j))))*sqrt_A_5(i)*sqrt_A_5(j)*y_2(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(j) + &
                row(i))))*sqrt_A_5(i)*sqrt_A_5(j)*y_2(j))
          end do
        end do
        dF_damong_gases_2 = -attraction_4*inverse_B_2
        mixing_2 = 0.0_dp
        do i = 1, n
          mixing_2 = mixing_2 + (mixing_volume(i)*y_2(i))
        end do
        repulsion_4 = -log(terms_48)
        dF_wet_ddry_amount_2 = repulsion_4 - mixing_2*trial_y_water_last
        do i = 1, n
          ln_phi_2(i) = A_cross(i)*dF_dwith_gases_2 - log(Z_root_2) + B_each_3(i)*dF_dB_gases_2 + &
              among_gases_row_4(i)*dF_damong_gases_2 + mixing_volume(i)*trial_y_water_last + &
              dF_wet_ddry_amount_2 + delta(i)
        end do
        ln_phi_mean = 0.0_dp
        do i = 1, n
          ln_phi_mean = ln_phi_mean + (ln_phi_2(i)*z(i))
        end do
        mean_fugacity = dry_2*exp(ln_phi_mean)
      else
        mean_fugacity = 0.0_dp
      end if
      best_y_water_next = merge(trial_y_water_last, best_y_water, (mean_fugacity < best_fugacity) .or. &
          (second_run < 1.0_dp))
      best_dissolved_next = merge(trial_dissolved_last, best_dissolved, (mean_fugacity < best_fugacity) .or. &
          (second_run < 1.0_dp))
      best_attracted_next = merge(trial_attracted_last, best_attracted, (mean_fugacity < best_fugacity) .or. &
          (second_run < 1.0_dp))
      best_dense_next = merge(second_run, best_dense, (mean_fugacity < best_fugacity) .or. (second_run < &
          1.0_dp))
      best_fugacity_next = mean_fugacity
      second_run_next = 1.0_dp + second_run
      if ((.not. ((second_run < 1.0_dp) .and. (1.25_dp*Pc_mean > P) .and. (1.05_dp*Tc_mean > T) .and. &
          (0.75_dp*Pc_mean*exp(8.0_dp - 8.0_dp*Tc_mean*inverse_T) < P)))) then
        best_dissolved_last = best_dissolved_next
        best_attracted_last = best_attracted_next
        best_y_water_last = best_y_water_next
        best_dense_last = best_dense_next
        exit
      end if
      best_y_water = best_y_water_next
      best_dissolved = best_dissolved_next
      best_attracted = best_attracted_next
      best_dense = best_dense_next
      best_fugacity = best_fugacity_next
      second_run = second_run_next
    end do
    room_2 = 1.0_dp + 3.0_dp*best_dissolved_last
    inverse_room_2 = 1.0_dp/room_2
    room_powm2_2 = inverse_room_2*inverse_room_2
    d2G_liquid_dattracted_ddissolved_2 = 3.0_dp*best_dissolved_last*room_powm2_2 - inverse_room_2
    N_liquid_2 = 1.0_dp + best_dissolved_last
    inverse_N_liquid = 1.0_dp/N_liquid_2
    room_powm3_2 = inverse_room_2*room_powm2_2
    d2G_liquid_ddissolved2_2 = 6.0_dp*best_attracted_last*room_powm2_2 - inverse_N_liquid - &
        18.0_dp*best_attracted_last*best_dissolved_last*room_powm3_2
    dry_3 = 1.0_dp - best_y_water_last
    dG_liquid_dattracted_2 = -best_dissolved_last*inverse_room_2
    dG_liquid_ddissolved_2 = 3.0_dp*best_attracted_last*best_dissolved_last*room_powm2_2 - log(N_liquid_2) - &
        best_attracted_last*inverse_room_2
    do i = 1, n
      dln_f_over_n_ddissolved_2(i) = A_liquid(i)*d2G_liquid_dattracted_ddissolved_2 + d2G_liquid_ddissolved2_2
      ln_f_over_n_2(i) = A_liquid(i)*dG_liquid_dattracted_2 + dG_liquid_ddissolved_2 + ln_k_brine(i)
      y_3(i) = dry_3*z(i)
    end do
    B_gases_3 = 0.0_dp
    do i = 1, n
      B_gases_3 = B_gases_3 + (B_each_3(i)*y_3(i))
    end do
    B_8 = B_each*best_y_water_last + B_gases_3
    factors_best_y_water_last = best_y_water_last*sqrt_A_pow2
    with_gases_3 = 0.0_dp
    do i = 1, n
      with_gases_3 = with_gases_3 + (A_cross(i)*y_3(i))
    end do
    terms_49 = factors_best_y_water_last + with_gases_3
    do i = 1, n
      among_gases_row_5(i) = 0.0_dp
      do j = 1, n
        among_gases_row_5(i) = among_gases_row_5(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
            row(j))))*sqrt_A_5(j)*y_3(j))
      end do
    end do
    among_gases_3 = 0.0_dp
    do i = 1, n
      among_gases_3 = among_gases_3 + (among_gases_row_5(i)*sqrt_A_5(i)*y_3(i))
    end do
    A_6 = best_y_water_last*terms_49 + among_gases_3
    terms_50 = 1.0_dp + B_8
    terms_51 = B_8*terms_50 - A_6
    c0_5 = B_8*terms_51
    c2_5 = B_8 - 1.0_dp
    c2_pow2_5 = c2_5*c2_5
    terms_52 = -2.0_dp - 3.0_dp*B_8
    factors_14 = B_8*terms_52
    c1_5 = A_6 + factors_14
    p_6 = 0.3333333333333333_dp*c1_5 - 0.1111111111111111_dp*c2_pow2_5
    p_pow2_6 = p_6*p_6
    p_pow3_5 = p_6*p_pow2_6
    c2_pow3_5 = c2_5*c2_pow2_5
    q_5 = 0.16666666666666666_dp*c1_5*c2_5 - 0.5_dp*c0_5 - 0.037037037037037035_dp*c2_pow3_5
    q_pow2_5 = q_5*q_5
    discriminant_5 = p_pow3_5 + q_pow2_5
    if (discriminant_5 < 0.0_dp) then
      radius_5 = sqrt(-p_6)
      depressed_root_5 = 2.0_dp*radius_5*cos(0.3333333333333333_dp*acos(maximum(minimum(-q_5/(p_6*radius_5), &
          1.0_dp), -1.0_dp)))
    else
      u_5 = cbrt(sqrt(discriminant_5)*merge(-1.0_dp, 1.0_dp, q_5 < 0.0_dp) + q_5)
      depressed_root_5 = merge(0.0_dp, u_5 - p_6/u_5, same(u_5, 0.0_dp))
    end if
    Z_rough_5 = depressed_root_5 - 0.3333333333333333_dp*c2_5
    factors_15 = (Z_rough_5 + c2_5)*Z_rough_5
    dcubic_dZ_5 = (2.0_dp*Z_rough_5 + c2_5)*Z_rough_5 + c1_5 + factors_15
    cubic_5 = (c1_5 + factors_15)*Z_rough_5 + c0_5
    Z_largest_5 = Z_rough_5 - merge(cubic_5/dcubic_dZ_5, 0.0_dp, dcubic_dZ_5 > 1e-08_dp)
    inverse_Z_largest_4 = 1.0_dp/Z_largest_5
    root_product_3 = -c0_5*inverse_Z_largest_4
    root_mean_3 = 0.5_dp*(c1_5 - root_product_3)*inverse_Z_largest_4
    root_mean_pow2_3 = root_mean_3*root_mean_3
    root_spread_3 = root_mean_pow2_3 - root_product_3
    if ((best_dense_last > 0.0_dp) .and. (root_mean_3 > 0.0_dp) .and. (root_spread_3 > 0.0_dp)) then
      Z_smallest_3 = root_product_3/(sqrt(root_spread_3) + root_mean_3)
      Z_root_3 = merge(Z_smallest_3, Z_largest_5, Z_smallest_3 > B_8)
    else
      Z_root_3 = Z_largest_5
    end if
    dpacking_dB_gases_3 = 1.0_dp/Z_root_3
    packing_5 = B_8*dpacking_dB_gases_3
    base_18 = 1.0_dp + 2.414213562373095_dp*packing_5
    base_19 = 1.0_dp - 0.41421356237309503_dp*packing_5
    inverse_14 = 1.0_dp/base_19
    attraction_5 = 0.3535533905932738_dp*log(base_18*inverse_14)
    inverse_B_3 = 1.0_dp/B_8
    dF_dwith_gases_3 = -attraction_5*best_y_water_last*inverse_B_3
    B_powm2_3 = inverse_B_3*inverse_B_3
    inverse_15 = 1.0_dp/base_18
    inverse_base_9 = 1.0_dp/base_19
    base_powm2_7 = inverse_base_9*inverse_base_9
    terms_53 = 2.414213562373095_dp*dpacking_dB_gases_3*inverse_14 + 0.41421356237309503_dp*base_18* &
        base_powm2_7*dpacking_dB_gases_3
    dattraction_dB_gases_3 = 0.3535533905932738_dp*base_19*inverse_15*terms_53
    base_20 = 1.0_dp - packing_5
    inverse_16 = 1.0_dp/base_20
    drepulsion_dB_gases_3 = dpacking_dB_gases_3*inverse_16
    dF_dB_gases_3 = A_6*B_powm2_3*attraction_5 - A_6*dattraction_dB_gases_3*inverse_B_3 + &
        drepulsion_dB_gases_3
    do i = 1, n
      among_gases_row_6(i) = 0.0_dp
      do j = 1, n
        among_gases_row_6(i) = among_gases_row_6(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
            row(j))))*sqrt_A_5(i)*sqrt_A_5(j)*y_3(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(j) + &
            row(i))))*sqrt_A_5(i)*sqrt_A_5(j)*y_3(j))
      end do
    end do
    dF_damong_gases_3 = -attraction_5*inverse_B_3
    mixing_3 = 0.0_dp
    do i = 1, n
      mixing_3 = mixing_3 + (mixing_volume(i)*y_3(i))
    end do
    factors_16 = -best_y_water_last*mixing_3
    repulsion_5 = -log(base_20)
    dF_wet_ddry_amount_3 = factors_16 + repulsion_5
    do i = 1, n
      ln_phi_3(i) = A_cross(i)*dF_dwith_gases_3 - log(Z_root_3) + B_each_3(i)*dF_dB_gases_3 + &
          among_gases_row_6(i)*dF_damong_gases_3 + best_y_water_last*mixing_volume(i) + dF_wet_ddry_amount_3 &
          + delta(i)
      exp_8(i) = exp(ln_phi_3(i) - ln_f_over_n_2(i))
      dn_ddissolved_2(i) = -dln_f_over_n_ddissolved_2(i)*dry_3*exp_8(i)*z(i)*P
    end do
    ddissolved_mapped_ddissolved_2 = 0.0_dp
    do i = 1, n
      ddissolved_mapped_ddissolved_2 = ddissolved_mapped_ddissolved_2 + (dn_ddissolved_2(i))
    end do
    J22_2 = 1.0_dp - ddissolved_mapped_ddissolved_2
    do i = 1, n
      dn_dattracted_2(i) = -d2G_liquid_dattracted_ddissolved_2*dry_3*exp_8(i)*z(i)*P
    end do
    dattracted_mapped_dattracted_2 = 0.0_dp
    do i = 1, n
      dattracted_mapped_dattracted_2 = dattracted_mapped_dattracted_2 + (A_liquid(i)*dn_dattracted_2(i))
    end do
    J33_2 = 1.0_dp - dattracted_mapped_dattracted_2
    ddissolved_mapped_dattracted_2 = 0.0_dp
    do i = 1, n
      ddissolved_mapped_dattracted_2 = ddissolved_mapped_dattracted_2 + (dn_dattracted_2(i))
    end do
    J23_2 = -ddissolved_mapped_dattracted_2
    dattracted_mapped_ddissolved_2 = 0.0_dp
    do i = 1, n
      dattracted_mapped_ddissolved_2 = dattracted_mapped_ddissolved_2 + (A_liquid(i)*dn_ddissolved_2(i))
    end do
    J32_2 = -dattracted_mapped_ddissolved_2
    cofactor11_2 = J22_2*J33_2 - J23_2*J32_2
    RT_powm2 = inverse_RT*inverse_RT
    dideal_density_dT = -R*RT_powm2*P
    dB_each_dT = b_3*dideal_density_dT
    Z_root_powm2_2 = dpacking_dB_gases_3*dpacking_dB_gases_3
    droot_scale_dT = -R*RT_powm2*sqrt_P
    T_powm0p5_2 = inverse_T*sqrt_T_3
    dsqrt_Tr_dT = 0.5_dp*T_powm0p5_2*inverse_sqrt_Tc
    dsqrt_alpha_dT = dsqrt_Tr_dT*kappa*signum(terms_8)
    dsqrt_a_dT = dsqrt_alpha_dT*sqrt_a_c
    dsqrt_A_dT_2 = droot_scale_dT*sqrt_a + dsqrt_a_dT*root_scale
    T_powm2 = inverse_T*inverse_T
    dwarm_dT = 350.0_dp*T_powm2
    do i = 1, n
      dsqrt_Tr_dT_2(i) = 0.5_dp*T_powm0p5_2*inverse_sqrt_Tc_2(i)
      dsqrt_alpha_dT_2(i) = dsqrt_Tr_dT_2(i)*kappa_2(i)*signum(terms_28(i))
      dsqrt_a_dT_3(i) = dsqrt_alpha_dT_2(i)*sqrt_a_c_2(i)
      dsqrt_A_dT_4(i) = droot_scale_dT*sqrt_a_4(i) + dsqrt_a_dT_3(i)*root_scale
      dk_water_dT(i) = dwarm_dT*terms_29(i) + dwarm_dT*warm*water_k2(i)
      dA_cross_dT(i) = dsqrt_A_dT_2*sqrt_A_5(i)*terms_30(i) + dsqrt_A_dT_4(i)*sqrt_A_2*terms_30(i) - &
          2.0_dp*dk_water_dT(i)*sqrt_A_2*sqrt_A_5(i)
      factors_dA_cross_dT(i) = dA_cross_dT(i)*y_3(i)
    end do
    dwith_gases_dT = 0.0_dp
    do i = 1, n
      dwith_gases_dT = dwith_gases_dT + (factors_dA_cross_dT(i))
    end do
    factors_17 = 2.0_dp*best_y_water_last*dsqrt_A_dT_2*sqrt_A_2
    do i = 1, n
      damong_gases_row_dT(i) = 0.0_dp
      do j = 1, n
        damong_gases_row_dT(i) = damong_gases_row_dT(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
            row(j))))*dsqrt_A_dT_4(j)*y_3(j))
      end do
    end do
    do i = 1, n
      factors_among_gases_row(i) = among_gases_row_5(i)*dsqrt_A_dT_4(i)*y_3(i)
    end do
    damong_gases_dT = 0.0_dp
    do i = 1, n
      damong_gases_dT = damong_gases_dT + (damong_gases_row_dT(i)*sqrt_A_5(i)*y_3(i) + &
          factors_among_gases_row(i))
    end do
    dA_dT = (dwith_gases_dT + factors_17)*best_y_water_last + damong_gases_dT
    do i = 1, n
      dB_each_dT_2(i) = b_4(i)*dideal_density_dT
      factors_dB_each_dT(i) = dB_each_dT_2(i)*y_3(i)
    end do
    dB_gases_dT = 0.0_dp
    do i = 1, n
      dB_gases_dT = dB_gases_dT + (factors_dB_each_dT(i))
    end do
    factors_best_y_water_last_2 = best_y_water_last*dB_each_dT
    dB_dT = dB_gases_dT + factors_best_y_water_last_2
    inverse_17 = 1.0_dp/((2.0_dp*Z_root_3 - 1.0_dp + B_8)*Z_root_3 + (B_8 - 1.0_dp + Z_root_3)*Z_root_3 + A_6 &
        + factors_14)
    dZ_dT = (-(B_8*dB_dT - dA_dT + dB_dT*terms_50)*B_8 - (Z_root_3*dB_dT + dB_dT*terms_52 - 3.0_dp*B_8*dB_dT &
        + dA_dT)*Z_root_3 - dB_dT*terms_51)*inverse_17
    d2packing_dy_water_dT = dB_each_dT*dpacking_dB_gases_3 - B_each*Z_root_powm2_2*dZ_dT
    dpacking_dT = dB_dT*dpacking_dB_gases_3 - B_8*Z_root_powm2_2*dZ_dT
    dpacking_dy_water_3 = B_each*dpacking_dB_gases_3
    base_powm3_2 = base_powm2_7*inverse_base_9
    terms_54 = 2.414213562373095_dp*dpacking_dy_water_3*inverse_14 + 0.41421356237309503_dp*base_18* &
        base_powm2_7*dpacking_dy_water_3
    inverse_base_10 = 1.0_dp/base_18
    base_powm2_8 = inverse_base_10*inverse_base_10
    d2attraction_dy_water_dT = 0.3535533905932738_dp*(2.414213562373095_dp*d2packing_dy_water_dT*inverse_14 + &
        0.41421356237309503_dp*base_18*base_powm2_7*d2packing_dy_water_dT + &
        2.0_dp*base_powm2_7*dpacking_dT*dpacking_dy_water_3 + 0.3431457505076198_dp*base_18*base_powm3_2* &
        dpacking_dT*dpacking_dy_water_3)*base_19*inverse_15 - &
        0.14644660940672624_dp*dpacking_dT*inverse_15*terms_54 - 0.8535533905932737_dp*base_19*base_powm2_8* &
        dpacking_dT*terms_54
    d2A_dy_water_dT = 4.0_dp*best_y_water_last*dsqrt_A_dT_2*sqrt_A_2 + dwith_gases_dT
    dattraction_dy_water_5 = 0.3535533905932738_dp*base_19*inverse_15*terms_54
    dA_dy_water_5 = 2.0_dp*best_y_water_last*sqrt_A_pow2 + with_gases_3
    dattraction_dT = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_dT*inverse_14 + &
        0.41421356237309503_dp*base_18*base_powm2_7*dpacking_dT)*base_19*inverse_15
    B_powm3_2 = B_powm2_3*inverse_B_3
    inverse_base_11 = 1.0_dp/base_20
    base_powm2_9 = inverse_base_11*inverse_base_11
    d2repulsion_dy_water_dT = d2packing_dy_water_dT*inverse_16 + base_powm2_9*dpacking_dT*dpacking_dy_water_3
    drepulsion_dT = dpacking_dT*inverse_16
    d2F_dy_water_dT = A_6*B_each*B_powm2_3*dattraction_dT - A_6*d2attraction_dy_water_dT*inverse_B_3 - &
        attraction_5*d2A_dy_water_dT*inverse_B_3 - dA_dT*dattraction_dy_water_5*inverse_B_3 - &
        dA_dy_water_5*dattraction_dT*inverse_B_3 + A_6*B_powm2_3*attraction_5*dB_each_dT + &
        A_6*B_powm2_3*dB_dT*dattraction_dy_water_5 + B_each*B_powm2_3*attraction_5*dA_dT + &
        B_powm2_3*attraction_5*dA_dy_water_5*dB_dT - 2.0_dp*A_6*B_each*B_powm3_2*attraction_5*dB_dT + &
        d2repulsion_dy_water_dT + drepulsion_dT
    do i = 1, n
      dmixing_volume_dT(i) = 1e-06_dp*(dwarm_dT*terms_31(i) + dwarm_dT*warm*water_c2(i))*inverse_RT*P - &
          1e-06_dp*R*RT_powm2*terms_32(i)*P
      factors_dmixing_volume_dT(i) = dmixing_volume_dT(i)*y_3(i)
    end do
    dmixing_dT = 0.0_dp
    do i = 1, n
      dmixing_dT = dmixing_dT + (factors_dmixing_volume_dT(i))
    end do
    factors_18 = -best_y_water_last*dmixing_dT
    d2F_wet_dy_water_dT = d2F_dy_water_dT + dmixing_dT + factors_18
    factors_19 = -dZ_dT*dpacking_dB_gases_3
    dln_phi_water_dT = d2F_wet_dy_water_dT + factors_19
    inverse_base_12 = 1.0_dp/base_2
    base_powm2_10 = inverse_base_12*inverse_base_12
    inverse_base_13 = 1.0_dp/base
    base_powm2_11 = inverse_base_13*inverse_base_13
    Tr_powm2_3 = inverse_Tr_3*inverse_Tr_3
    dln_Pr_sat_dT_3 = dwagner_sum_dT_2*inverse_Tr_3 - Tr_powm2_3*dTr_dT*wagner_sum_2
    dP_sat_dT = Pc_3*dln_Pr_sat_dT_3*exp_ln_Pr_sat
    dgauge_dT = 1e-05_dp*dP_sat_dT
    dgauge_span_dT = -dgauge_dT*gauge_2
    dgauge_span_dT_2 = -dgauge_dT*gauge_pow2_2
    dgauge_span_dT_3 = -dgauge_dT
    dintegral_B_dT = (3.1387857e-14_dp - 9.6461948e-09_dp*base_powm2_10 + &
        1.9144105e-10_dp*base_powm2_11)*gauge_span_2 + (1.72511108e-09_dp*T - 2.6538013e-07_dp - &
        0.0022020163_dp*base_powm2_11 - 0.02682931_dp*base_powm2_10)*gauge_span_3 + (3.49265e-10_dp - &
        1.67143848e-12_dp*T + 3.066994e-05_dp*base_powm2_10 + 2.6249802e-07_dp*base_powm2_11)*gauge_span + &
        dgauge_span_dT*terms_9 + dgauge_span_dT_2*terms_10 + dgauge_span_dT_3*terms_12
    dbeta0_dT = 0.00560767406_dp - 2.51226677_dp*inverse_T - 5.2343627e-06_dp*T + 422.185236_dp*T_powm2 + &
        4.43854508_dp*base_powm2_10 + 1.70502337_dp*base_powm2_11 + dintegral_B_dT
    dintegral_two_C_dT = (1.738532e-10_dp*T - 9.0550901e-08_dp + 0.00043314252_dp*base_powm2_11 + &
        0.00051904777_dp*base_powm2_10)*gauge_span_3 + dgauge_span_dT_3*terms_14
    dC_phi_dT = 0.0124880954_dp*inverse_T - 1.80529413e-05_dp - 8.61185543_dp*T_powm2 - &
        0.293922611_dp*base_powm2_11 + 6.82344216e-08_dp*T + 0.0683040995_dp*base_powm2_10 + &
        dintegral_two_C_dT
    dbeta1_dT = 0.00140677479_dp - 119.311989_dp*T_powm2 + 4.23433299_dp*base_powm2_11
    inverse_base_14 = 1.0_dp/base_5
    base_powm2_12 = inverse_base_14*inverse_base_14
    dpermittivity_shift_dT = 2.1417_dp - 4214200.0_dp*T_powm2
    inverse_base_15 = 1.0_dp/base_4
    base_powm2_13 = inverse_base_15*inverse_base_15
    inverse_18 = 1.0_dp/terms_17
    dpermittivity_dT = 342.79_dp*(1.8938e-06_dp*T - 0.0050866_dp)*exp_5 - 3115.9_dp*base_powm2_12*log_2 + &
        (dpermittivity_shift_dT*inverse_3 - base_powm2_13*dpermittivity_shift_dT*terms_17)*base_4*inverse_18* &
        terms_18
    permittivity_powm2 = inverse_permittivity*inverse_permittivity
    dbjerrum_length_dT = -0.00013893545764438202_dp*R*RT_powm2*inverse_permittivity - &
        0.00013893545764438202_dp*dpermittivity_dT*inverse_RT*permittivity_powm2
    drho_liquid_dT = ddensity_excess_dT*rho_c
    compression_powm2 = inverse_compression*inverse_compression
    doverpressure_dT = -dP_sat_dT
    dtait_B_dT = 1000000.0_dp*(0.006666666666666667_dp*tait_B1 + (0.006666666666666667_dp*tait_B2 + &
        (0.006666666666666667_dp*tait_B3 + (0.006666666666666667_dp*tait_B4 + &
        0.013333333333333334_dp*T_scaled*tait_B5)*T_scaled + &
        0.006666666666666667_dp*T_scaled*terms_3)*T_scaled + &
        0.006666666666666667_dp*T_scaled*terms_4)*T_scaled + 0.006666666666666667_dp*T_scaled*terms_5)*exp_3
    tait_B_powm2 = inverse_tait_B*inverse_tait_B
    inverse_19 = 1.0_dp/terms_6
    dsqueeze_dT = (doverpressure_dT*inverse_tait_B - dtait_B_dT*overpressure*tait_B_powm2)*inverse_19
    dtait_C_dT = 0.006666666666666667_dp*tait_C1 + (0.006666666666666667_dp*tait_C2 + &
        0.013333333333333334_dp*T_scaled*tait_C3)*T_scaled + 0.006666666666666667_dp*T_scaled*terms_7
    dcompression_dT = -dsqueeze_dT*tait_C - dtait_C_dT*squeeze
    drho_water_dT = drho_liquid_dT*inverse_compression - compression_powm2*dcompression_dT*rho_liquid
    inverse_base_16 = 1.0_dp/base_6
    sqrt_base_3 = sqrt(base_6)
    base_powm0p5_3 = inverse_base_16*sqrt_base_3
    dA_phi_dT = 87029100380.77058_dp*dbjerrum_length_dT*sqrt_2 + &
        43514550190.38529_dp*(bjerrum_length*drho_water_dT + &
        dbjerrum_length_dT*rho_water)*base_powm0p5_3*bjerrum_length
    d2pitzer_dwater_dT = (2.0_dp*dbeta0_dT + dC_phi_dT*nacl)*dmolality_dwater + dbeta1_dT*terms_16 + &
        dC_phi_dT*dmolality_dwater*nacl - 4.0_dp*dA_phi_dT*dsqrt_m_dwater*inverse_4
    d2G_salt_dwater_dT = d2pitzer_dwater_dT*salt
    dtheta_dT = 298.15_dp*T_powm2
    dtheta_dT_2 = -1000.0_dp*T_powm2
    inverse_theta = 1.0_dp/theta_2
    theta_powm0p5 = inverse_theta*sqrt_theta
    rho_liquid_powm2 = inverse_rho_liquid*inverse_rho_liquid
    dpoynting_dT = (doverpressure_dT*terms_19 + dtait_C_dT*overpressure - (doverpressure_dT + &
        dtait_B_dT)*squeeze*tait_C - dsqueeze_dT*tait_C*terms_20 - &
        dtait_C_dT*squeeze*terms_20)*inverse_RT*inverse_rho_liquid - R*RT_powm2*inverse_rho_liquid*terms_21 - &
        drho_liquid_dT*inverse_RT*rho_liquid_powm2*terms_21
    inverse_rho_water = 1.0_dp/rho_water
    ddensified_dT = 1.8015268e-05_dp*drho_water_dT - 1.8015268e-05_dp*drho_liquid_dT
    d2F_dwith_gases_dT = B_powm2_3*attraction_5*best_y_water_last*dB_dT - &
        best_y_water_last*dattraction_dT*inverse_B_3
    d2packing_dB_gases_dT = -Z_root_powm2_2*dZ_dT
    d2attraction_dB_gases_dT = 0.3535533905932738_dp*(2.414213562373095_dp*d2packing_dB_gases_dT*inverse_14 + &
        0.41421356237309503_dp*base_18*base_powm2_7*d2packing_dB_gases_dT + &
        2.0_dp*base_powm2_7*dpacking_dB_gases_3*dpacking_dT + 0.3431457505076198_dp*base_18*base_powm3_2* &
        dpacking_dB_gases_3*dpacking_dT)*base_19*inverse_15 - &
        0.14644660940672624_dp*dpacking_dT*inverse_15*terms_53 - 0.8535533905932737_dp*base_19*base_powm2_8* &
        dpacking_dT*terms_53
    d2repulsion_dB_gases_dT = d2packing_dB_gases_dT*inverse_16 + base_powm2_9*dpacking_dB_gases_3*dpacking_dT
    d2F_dB_gases_dT = A_6*B_powm2_3*dattraction_dT + B_powm2_3*attraction_5*dA_dT - &
        A_6*d2attraction_dB_gases_dT*inverse_B_3 - dA_dT*dattraction_dB_gases_3*inverse_B_3 + &
        A_6*B_powm2_3*dB_dT*dattraction_dB_gases_3 - 2.0_dp*A_6*B_powm3_2*attraction_5*dB_dT + &
        d2repulsion_dB_gases_dT
    d2F_damong_gases_dT = B_powm2_3*attraction_5*dB_dT - dattraction_dT*inverse_B_3
    do i = 1, n
      ds_dT(i) = (dtheta_dT*terms_33(i) + dtheta_dT*salting_s2(i)*theta)*salting_s0(i)
      d2salting_dwater_dT(i) = dmolality_dwater*ds_dT(i)*terms_34(i) + &
          dmolality_dwater*ds_dT(i)*salting_sigma(i)*nacl
      n_3(i) = dry_3*exp_8(i)*z(i)*P
      ddensity_slope_dT(i) = dtheta_dT_2*volume_c(i) + 0.5_dp*b_5(i)*dtheta_dT_2*theta_powm0p5
      dln_k_density_dT(i) = 1.8015268e-05_dp*ddensity_slope_dT(i)*rho_liquid + &
          1.8015268e-05_dp*density_slope(i)*drho_liquid_dT + drho_liquid_dT*inverse_rho_liquid*xi(i)
      dln_k_density_dT_2(i) = dpoynting_dT*terms_35(i) + 1.8015268e-05_dp*ddensity_slope_dT(i)*rho_water + &
          1.8015268e-05_dp*density_slope(i)*drho_water_dT + drho_water_dT*inverse_rho_water*xi(i)
      dln_k_dT_3(i) = dln_henry_dT(i) - dln_k_density_dT(i) + dln_k_density_dT_2(i)
      dsalting_dT(i) = ds_dT(i)*terms_34(i)*nacl
      dln_k_brine_dT(i) = dln_k_dT_3(i) + dsalting_dT(i)
      dA_liquid_dT(i) = attraction_A1(i)*dtheta_dT + attraction_A_rho(i)*ddensified_dT
      factors_dA_liquid_dT(i) = dA_liquid_dT(i)*dG_liquid_dattracted_2
      dln_f_over_n_dT(i) = dln_k_brine_dT(i) + factors_dA_liquid_dT(i)
    end do
    do i = 1, n
      damong_gases_row_dT_2(i) = 0.0_dp
      do j = 1, n
        damong_gases_row_dT_2(i) = damong_gases_row_dT_2(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
            row(j))))*dsqrt_A_dT_4(i)*sqrt_A_5(j)*y_3(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
            row(j))))*sqrt_A_5(i)*dsqrt_A_dT_4(j)*y_3(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(j) + &
            row(i))))*dsqrt_A_dT_4(i)*sqrt_A_5(j)*y_3(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(j) + &
            row(i))))*sqrt_A_5(i)*dsqrt_A_dT_4(j)*y_3(j))
      end do
    end do
    d2F_wet_ddry_amount_dT = drepulsion_dT + factors_18
    dcold_dT = -300.0_dp*T_powm2
    cold_powm3 = cold_powm2*inverse_cold
    do i = 1, n
      inverse_base_17(i) = 1.0_dp/base_12(i)
      base_powm2_14(i) = inverse_base_17(i)*inverse_base_17(i)
      dknee_dT(i) = -2.0_dp*cold_powm3*dcold_dT*knee_at_300(i)
      base_powm2_15(i) = inverse_base_4(i)*inverse_base_4(i)
      base_powm1p5(i) = base_powm2_15(i)*sqrt_base_2(i)
      ddelta_dT(i) = ((dcold_dT*terms_39(i) + cold*dcold_dT*shift_p2(i))*high + ((dcold_dT*terms_37(i) + &
          cold*dcold_dT*shift_s2(i))*base_powm0p5_2(i) + dcold_dT*inverse_9(i)*shift_u1(i) - &
          4.0_dp*base_powm2_14(i)*dknee_dT(i)*terms_36(i) - &
          base_powm1p5(i)*dknee_dT(i)*knee(i)*terms_38(i))*P)*cold + dcold_dT*terms_40(i)
      factors_best_y_water_last_3(i) = best_y_water_last*dmixing_volume_dT(i)
      factors_dA_cross_dT_2(i) = dA_cross_dT(i)*dF_dwith_gases_3
      factors_dB_each_dT_2(i) = dB_each_dT_2(i)*dF_dB_gases_3
      dln_phi_dT(i) = A_cross(i)*d2F_dwith_gases_dT + B_each_3(i)*d2F_dB_gases_dT + &
          among_gases_row_6(i)*d2F_damong_gases_dT + dF_damong_gases_3*damong_gases_row_dT_2(i) + &
          d2F_wet_ddry_amount_dT + ddelta_dT(i) + factors_19 + factors_best_y_water_last_3(i) + &
          factors_dA_cross_dT_2(i) + factors_dB_each_dT_2(i)
      dn_dT(i) = (dln_phi_dT(i) - dln_f_over_n_dT(i))*dry_3*exp_8(i)*z(i)*P
    end do
    d2standard_dwater_dT = 0.0_dp
    do i = 1, n
      d2standard_dwater_dT = d2standard_dwater_dT + (d2salting_dwater_dT(i)*n_3(i) + &
          dn_dT(i)*dsalting_dwater(i))
    end do
    inverse_P_sat = 1.0_dp/P_sat
    P_sat_powm0p5 = inverse_P_sat*sqrt_P_sat
    droot_scale_dT_2 = 0.5_dp*P_sat_powm0p5*dP_sat_dT*inverse_RT - R*RT_powm2*sqrt_P_sat
    dsqrt_A_dT_5 = droot_scale_dT_2*sqrt_a + dsqrt_a_dT*root_scale_2
    dA_dT_2 = 2.0_dp*dsqrt_A_dT_5*sqrt_A_3
    dideal_density_dT_2 = dP_sat_dT*inverse_RT - P_sat*R*RT_powm2
    dB_each_dT_3 = b_3*dideal_density_dT_2
    dZ_dT_2 = (-(B_each_2*dB_each_dT_3 - dA_dT_2 + dB_each_dT_3*terms_23)*B_each_2 - (Z_largest*dB_each_dT_3 &
        + dB_each_dT_3*terms_22 - 3.0_dp*B_each_2*dB_each_dT_3 + dA_dT_2)*Z_largest - &
        dB_each_dT_3*terms_24)/((2.0_dp*Z_largest - 1.0_dp + B_each_2)*Z_largest + (B_each_2 - 1.0_dp + &
        Z_largest)*Z_largest + factors_3 + sqrt_A_pow2_2)
    Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest
    dpacking_dT_2 = dB_each_dT_3*inverse_Z_largest - B_each_2*Z_largest_powm2*dZ_dT_2
    dattraction_dT_2 = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_dT_2*inverse_5 + &
        0.41421356237309503_dp*base_8*base_powm2*dpacking_dT_2)*base_9*inverse_6
    d2A_dy_water_dT_2 = 4.0_dp*dsqrt_A_dT_5*sqrt_A_3
    base_powm3_3 = base_powm2*inverse_base_2
    inverse_base_18 = 1.0_dp/base_8
    base_powm2_16 = inverse_base_18*inverse_base_18
    d2attraction_dy_water_dT_2 = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_dT_2*inverse_5 + &
        0.41421356237309503_dp*base_8*base_powm2*dpacking_dT_2 + 2.0_dp*base_powm2*dpacking_dT_2*packing + &
        0.3431457505076198_dp*base_8*base_powm3_3*dpacking_dT_2*packing)*base_9*inverse_6 - &
        0.14644660940672624_dp*dpacking_dT_2*inverse_6*terms_25 - 0.8535533905932737_dp*base_9*base_powm2_16* &
        dpacking_dT_2*terms_25
    B_each_powm2 = inverse_B_each*inverse_B_each
    inverse_base_19 = 1.0_dp/base_10
    base_powm2_17 = inverse_base_19*inverse_base_19
    d2repulsion_dy_water_dT_2 = dpacking_dT_2*inverse_7 + base_powm2_17*dpacking_dT_2*packing
    drepulsion_dT_2 = dpacking_dT_2*inverse_7
    d2F_dy_water_dT_2 = attraction*dA_dT_2*inverse_B_each + dattraction_dT_2*inverse_B_each*sqrt_A_pow2_2 - &
        attraction*d2A_dy_water_dT_2*inverse_B_each - d2attraction_dy_water_dT_2*inverse_B_each*sqrt_A_pow2_2 &
        - dA_dT_2*dattraction_dy_water*inverse_B_each - dA_dy_water*dattraction_dT_2*inverse_B_each + &
        B_each_powm2*attraction*dA_dy_water*dB_each_dT_3 + B_each_powm2*dB_each_dT_3*dattraction_dy_water* &
        sqrt_A_pow2_2 - B_each_powm2*attraction*dB_each_dT_3*sqrt_A_pow2_2 + d2repulsion_dy_water_dT_2 + &
        drepulsion_dT_2
    dln_phi_water_dT_2 = d2F_dy_water_dT_2 - dZ_dT_2*inverse_Z_largest
    dln_f_steam_dT = dP_sat_dT*inverse_P_sat + dln_phi_water_dT_2
    dln_f_pure_dT = dln_f_steam_dT + dpoynting_dT
    d2G_liquid_dwater_dT = d2G_salt_dwater_dT + d2standard_dwater_dT + dln_f_pure_dT
    drepulsion_dy_water_5 = dpacking_dy_water_3*inverse_16
    dF_dy_water_4 = A_6*B_each*B_powm2_3*attraction_5 - A_6*dattraction_dy_water_5*inverse_B_3 - &
        attraction_5*dA_dy_water_5*inverse_B_3 + drepulsion_dy_water_5 + repulsion_5
    dF_wet_dy_water_2 = dF_dy_water_4 + factors_16 + mixing_3
    ln_phi_water_4 = dF_wet_dy_water_2 - log(Z_root_3)
    dstandard_dwater_2 = 0.0_dp
    do i = 1, n
      dstandard_dwater_2 = dstandard_dwater_2 + (dsalting_dwater(i)*n_3(i))
    end do
    dG_liquid_dwater_3 = best_attracted_last*best_dissolved_last*room_powm2_2 - log(N_liquid_2) + &
        dG_salt_dwater + dstandard_dwater_2 + ln_f_pure
    exp_9 = exp(dG_liquid_dwater_3 - ln_phi_water_4)
    dy_mapped_dT = (d2G_liquid_dwater_dT - dln_phi_water_dT)*exp_9*inverse_P
    d2standard_dwater_dattracted_2 = 0.0_dp
    do i = 1, n
      d2standard_dwater_dattracted_2 = d2standard_dwater_dattracted_2 + &
          (dn_dattracted_2(i)*dsalting_dwater(i))
    end do
    d2G_liquid_dwater_dattracted_2 = best_dissolved_last*room_powm2_2 + d2standard_dwater_dattracted_2
    dy_mapped_dattracted_2 = d2G_liquid_dwater_dattracted_2*exp_9*inverse_P
    J13_2 = -dy_mapped_dattracted_2
    d2standard_dwater_ddissolved_2 = 0.0_dp
    do i = 1, n
      d2standard_dwater_ddissolved_2 = d2standard_dwater_ddissolved_2 + &
          (dn_ddissolved_2(i)*dsalting_dwater(i))
    end do
    d2G_liquid_dwater_ddissolved_2 = best_attracted_last*room_powm2_2 - inverse_N_liquid - &
        6.0_dp*best_attracted_last*best_dissolved_last*room_powm3_2 + d2standard_dwater_ddissolved_2
    dy_mapped_ddissolved_2 = d2G_liquid_dwater_ddissolved_2*exp_9*inverse_P
    J12_2 = -dy_mapped_ddissolved_2
    cofactor21_2 = J13_2*J32_2 - J12_2*J33_2
    ddissolved_mapped_dT = 0.0_dp
    do i = 1, n
      ddissolved_mapped_dT = ddissolved_mapped_dT + (dn_dT(i))
    end do
    cofactor31_2 = J12_2*J23_2 - J13_2*J22_2
    dattracted_mapped_dT = 0.0_dp
    do i = 1, n
      dattracted_mapped_dT = dattracted_mapped_dT + (A_liquid(i)*dn_dT(i) + dA_liquid_dT(i)*n_3(i))
    end do
    damong_gases_dy_water_2 = 0.0_dp
    do i = 1, n
      damong_gases_dy_water_2 = damong_gases_dy_water_2 + (among_gases_row_5(i)*dy_dy_water(i)*sqrt_A_5(i) + &
          damong_gases_row_dy_water(i)*sqrt_A_5(i)*y_3(i))
    end do
    dA_dy_water_6 = best_y_water_last*terms_41 + damong_gases_dy_water_2 + factors_best_y_water_last + &
        with_gases_3
    dZ_dy_water_2 = (-(B_8*dB_dy_water - dA_dy_water_6 + dB_dy_water*terms_50)*B_8 - (Z_root_3*dB_dy_water + &
        dB_dy_water*terms_52 - 3.0_dp*B_8*dB_dy_water + dA_dy_water_6)*Z_root_3 - &
        dB_dy_water*terms_51)*inverse_17
    d2packing_dy_water2_2 = -B_each*Z_root_powm2_2*dZ_dy_water_2
    dpacking_dy_water_4 = dB_dy_water*dpacking_dB_gases_3 - B_8*Z_root_powm2_2*dZ_dy_water_2
    d2attraction_dy_water2_2 = 0.3535533905932738_dp*(2.414213562373095_dp*d2packing_dy_water2_2*inverse_14 + &
        0.41421356237309503_dp*base_18*base_powm2_7*d2packing_dy_water2_2 + &
        2.0_dp*base_powm2_7*dpacking_dy_water_3*dpacking_dy_water_4 + 0.3431457505076198_dp*base_18* &
        base_powm3_2*dpacking_dy_water_3*dpacking_dy_water_4)*base_19*inverse_15 - 0.14644660940672624_dp* &
        dpacking_dy_water_4*inverse_15*terms_54 - 0.8535533905932737_dp*base_19*base_powm2_8* &
        dpacking_dy_water_4*terms_54
    dattraction_dy_water_6 = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_dy_water_4*inverse_14 + &
        0.41421356237309503_dp*base_18*base_powm2_7*dpacking_dy_water_4)*base_19*inverse_15
    d2repulsion_dy_water2_2 = d2packing_dy_water2_2*inverse_16 + &
        base_powm2_9*dpacking_dy_water_3*dpacking_dy_water_4
    drepulsion_dy_water_6 = dpacking_dy_water_4*inverse_16
    d2F_dy_water2_2 = A_6*B_each*B_powm2_3*dattraction_dy_water_6 - A_6*d2attraction_dy_water2_2*inverse_B_3 &
        - attraction_5*d2A_dy_water2*inverse_B_3 - dA_dy_water_6*dattraction_dy_water_5*inverse_B_3 - &
        dA_dy_water_5*dattraction_dy_water_6*inverse_B_3 + A_6*B_powm2_3*dB_dy_water*dattraction_dy_water_5 + &
        B_each*B_powm2_3*attraction_5*dA_dy_water_6 + B_powm2_3*attraction_5*dA_dy_water_5*dB_dy_water - &
        2.0_dp*A_6*B_each*B_powm3_2*attraction_5*dB_dy_water + d2repulsion_dy_water2_2 + drepulsion_dy_water_6
    factors_20 = -best_y_water_last*dmixing_dy_water
    d2F_wet_dy_water2_2 = d2F_dy_water2_2 - mixing_3 + dmixing_dy_water + factors_20
    factors_21 = -dZ_dy_water_2*dpacking_dB_gases_3
    dln_phi_water_dy_water_2 = d2F_wet_dy_water2_2 + factors_21
    d2F_dwith_gases_dy_water_2 = B_powm2_3*attraction_5*best_y_water_last*dB_dy_water - &
        best_y_water_last*dattraction_dy_water_6*inverse_B_3 + dF_damong_gases_3
    d2packing_dB_gases_dy_water_2 = -Z_root_powm2_2*dZ_dy_water_2
    d2attraction_dB_gases_dy_water_2 = 0.3535533905932738_dp*(2.414213562373095_dp* &
        d2packing_dB_gases_dy_water_2*inverse_14 + 0.41421356237309503_dp*base_18*base_powm2_7* &
        d2packing_dB_gases_dy_water_2 + 2.0_dp*base_powm2_7*dpacking_dB_gases_3*dpacking_dy_water_4 + &
        0.3431457505076198_dp*base_18*base_powm3_2*dpacking_dB_gases_3*dpacking_dy_water_4)*base_19* &
        inverse_15 - 0.14644660940672624_dp*dpacking_dy_water_4*inverse_15*terms_53 - 0.8535533905932737_dp* &
        base_19*base_powm2_8*dpacking_dy_water_4*terms_53
    d2repulsion_dB_gases_dy_water_2 = d2packing_dB_gases_dy_water_2*inverse_16 + &
        base_powm2_9*dpacking_dB_gases_3*dpacking_dy_water_4
    d2F_dB_gases_dy_water_2 = A_6*B_powm2_3*dattraction_dy_water_6 + B_powm2_3*attraction_5*dA_dy_water_6 - &
        A_6*d2attraction_dB_gases_dy_water_2*inverse_B_3 - dA_dy_water_6*dattraction_dB_gases_3*inverse_B_3 + &
        A_6*B_powm2_3*dB_dy_water*dattraction_dB_gases_3 - 2.0_dp*A_6*B_powm3_2*attraction_5*dB_dy_water + &
        d2repulsion_dB_gases_dy_water_2
    d2F_damong_gases_dy_water_2 = B_powm2_3*attraction_5*dB_dy_water - dattraction_dy_water_6*inverse_B_3
    d2F_wet_ddry_amount_dy_water_2 = drepulsion_dy_water_6 - mixing_3 + factors_20
    do i = 1, n
      dln_phi_dy_water_2(i) = A_cross(i)*d2F_dwith_gases_dy_water_2 + B_each_3(i)*d2F_dB_gases_dy_water_2 + &
          among_gases_row_6(i)*d2F_damong_gases_dy_water_2 + dF_damong_gases_3*damong_gases_row_dy_water_2(i) &
          + d2F_wet_ddry_amount_dy_water_2 + factors_21 + mixing_volume(i)
      dn_dy_water_2(i) = dln_phi_dy_water_2(i)*dry_3*exp_8(i)*z(i)*P - exp_8(i)*z(i)*P
    end do
    d2standard_dwater_dy_water_2 = 0.0_dp
    do i = 1, n
      d2standard_dwater_dy_water_2 = d2standard_dwater_dy_water_2 + (dn_dy_water_2(i)*dsalting_dwater(i))
    end do
    dy_mapped_dy_water_2 = (d2standard_dwater_dy_water_2 - dln_phi_water_dy_water_2)*exp_9*inverse_P
    J11_2 = 1.0_dp - dy_mapped_dy_water_2
    dattracted_mapped_dy_water_2 = 0.0_dp
    do i = 1, n
      dattracted_mapped_dy_water_2 = dattracted_mapped_dy_water_2 + (A_liquid(i)*dn_dy_water_2(i))
    end do
    J31_2 = -dattracted_mapped_dy_water_2
    ddissolved_mapped_dy_water_2 = 0.0_dp
    do i = 1, n
      ddissolved_mapped_dy_water_2 = ddissolved_mapped_dy_water_2 + (dn_dy_water_2(i))
    end do
    J21_2 = -ddissolved_mapped_dy_water_2
    cofactor12_2 = J23_2*J31_2 - J21_2*J33_2
    cofactor13_2 = J21_2*J32_2 - J22_2*J31_2
    determinant_2 = J11_2*cofactor11_2 + J12_2*cofactor12_2 + J13_2*cofactor13_2
    inverse_determinant = 1.0_dp/determinant_2
    y_water_change_2 = (cofactor11_2*dy_mapped_dT + cofactor21_2*ddissolved_mapped_dT + &
        cofactor31_2*dattracted_mapped_dT)*inverse_determinant
    ddry_dT = -y_water_change_2
    cofactor22_2 = J11_2*J33_2 - J13_2*J31_2
    cofactor32_2 = J13_2*J21_2 - J11_2*J23_2
    dissolved_change_2 = (cofactor12_2*dy_mapped_dT + cofactor22_2*ddissolved_mapped_dT + &
        cofactor32_2*dattracted_mapped_dT)*inverse_determinant
    droom_dT = 3.0_dp*dissolved_change_2
    d2G_liquid_dattracted_dT = best_dissolved_last*droom_dT*room_powm2_2 - dissolved_change_2*inverse_room_2
    cofactor23_2 = J12_2*J31_2 - J11_2*J32_2
    cofactor33_2 = J11_2*J22_2 - J12_2*J21_2
    attracted_change_2 = (cofactor13_2*dy_mapped_dT + cofactor23_2*ddissolved_mapped_dT + &
        cofactor33_2*dattracted_mapped_dT)*inverse_determinant
    d2G_liquid_ddissolved_dT = best_attracted_last*droom_dT*room_powm2_2 - attracted_change_2*inverse_room_2 &
        - dissolved_change_2*inverse_N_liquid + 3.0_dp*attracted_change_2*best_dissolved_last*room_powm2_2 + &
        3.0_dp*best_attracted_last*dissolved_change_2*room_powm2_2 - 6.0_dp*best_attracted_last* &
        best_dissolved_last*droom_dT*room_powm3_2
    do i = 1, n
      dln_f_over_n_dT_2(i) = A_liquid(i)*d2G_liquid_dattracted_dT + d2G_liquid_ddissolved_dT + &
          dln_k_brine_dT(i) + factors_dA_liquid_dT(i)
      dy_dT(i) = ddry_dT*z(i)
    end do
    dB_gases_dT_2 = 0.0_dp
    do i = 1, n
      dB_gases_dT_2 = dB_gases_dT_2 + (B_each_3(i)*dy_dT(i) + factors_dB_each_dT(i))
    end do
    dB_dT_2 = B_each*y_water_change_2 + dB_gases_dT_2 + factors_best_y_water_last_2
    dwith_gases_dT_2 = 0.0_dp
    do i = 1, n
      dwith_gases_dT_2 = dwith_gases_dT_2 + (A_cross(i)*dy_dT(i) + factors_dA_cross_dT(i))
    end do
    do i = 1, n
      damong_gases_row_dT_3(i) = 0.0_dp
      do j = 1, n
        damong_gases_row_dT_3(i) = damong_gases_row_dT_3(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
            row(j))))*dsqrt_A_dT_4(j)*y_3(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
            row(j))))*dy_dT(j)*sqrt_A_5(j))
      end do
    end do
    damong_gases_dT_2 = 0.0_dp
    do i = 1, n
      damong_gases_dT_2 = damong_gases_dT_2 + (among_gases_row_5(i)*dy_dT(i)*sqrt_A_5(i) + &
          damong_gases_row_dT_3(i)*sqrt_A_5(i)*y_3(i) + factors_among_gases_row(i))
    end do
    dA_dT_3 = (sqrt_A_pow2*y_water_change_2 + dwith_gases_dT_2 + factors_17)*best_y_water_last + &
        terms_49*y_water_change_2 + damong_gases_dT_2
    dZ_dT_3 = (-(B_8*dB_dT_2 - dA_dT_3 + dB_dT_2*terms_50)*B_8 - (Z_root_3*dB_dT_2 + dB_dT_2*terms_52 - &
        3.0_dp*B_8*dB_dT_2 + dA_dT_3)*Z_root_3 - dB_dT_2*terms_51)*inverse_17
    dpacking_dT_3 = dB_dT_2*dpacking_dB_gases_3 - B_8*Z_root_powm2_2*dZ_dT_3
    dattraction_dT_3 = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_dT_3*inverse_14 + &
        0.41421356237309503_dp*base_18*base_powm2_7*dpacking_dT_3)*base_19*inverse_15
    d2F_dwith_gases_dT_2 = B_powm2_3*attraction_5*best_y_water_last*dB_dT_2 - &
        attraction_5*inverse_B_3*y_water_change_2 - best_y_water_last*dattraction_dT_3*inverse_B_3
    d2packing_dB_gases_dT_2 = -Z_root_powm2_2*dZ_dT_3
    d2attraction_dB_gases_dT_2 = 0.3535533905932738_dp*(2.414213562373095_dp*d2packing_dB_gases_dT_2* &
        inverse_14 + 0.41421356237309503_dp*base_18*base_powm2_7*d2packing_dB_gases_dT_2 + &
        2.0_dp*base_powm2_7*dpacking_dB_gases_3*dpacking_dT_3 + 0.3431457505076198_dp*base_18*base_powm3_2* &
        dpacking_dB_gases_3*dpacking_dT_3)*base_19*inverse_15 - &
        0.14644660940672624_dp*dpacking_dT_3*inverse_15*terms_53 - 0.8535533905932737_dp*base_19*base_powm2_8* &
        dpacking_dT_3*terms_53
    d2repulsion_dB_gases_dT_2 = d2packing_dB_gases_dT_2*inverse_16 + &
        base_powm2_9*dpacking_dB_gases_3*dpacking_dT_3
    d2F_dB_gases_dT_2 = A_6*B_powm2_3*dattraction_dT_3 + B_powm2_3*attraction_5*dA_dT_3 - &
        A_6*d2attraction_dB_gases_dT_2*inverse_B_3 - dA_dT_3*dattraction_dB_gases_3*inverse_B_3 + &
        A_6*B_powm2_3*dB_dT_2*dattraction_dB_gases_3 - 2.0_dp*A_6*B_powm3_2*attraction_5*dB_dT_2 + &
        d2repulsion_dB_gases_dT_2
    d2F_damong_gases_dT_2 = B_powm2_3*attraction_5*dB_dT_2 - dattraction_dT_3*inverse_B_3
    do i = 1, n
      damong_gases_row_dT_4(i) = 0.0_dp
      do j = 1, n
        damong_gases_row_dT_4(i) = damong_gases_row_dT_4(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
            row(j))))*dsqrt_A_dT_4(i)*sqrt_A_5(j)*y_3(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
            row(j))))*sqrt_A_5(i)*dsqrt_A_dT_4(j)*y_3(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
            row(j))))*sqrt_A_5(i)*dy_dT(j)*sqrt_A_5(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(j) + &
            row(i))))*dsqrt_A_dT_4(i)*sqrt_A_5(j)*y_3(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(j) + &
            row(i))))*sqrt_A_5(i)*dsqrt_A_dT_4(j)*y_3(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(j) + &
            row(i))))*sqrt_A_5(i)*dy_dT(j)*sqrt_A_5(j))
      end do
    end do
    dmixing_dT_2 = 0.0_dp
    do i = 1, n
      dmixing_dT_2 = dmixing_dT_2 + (dy_dT(i)*mixing_volume(i) + factors_dmixing_volume_dT(i))
    end do
    drepulsion_dT_3 = dpacking_dT_3*inverse_16
    d2F_wet_ddry_amount_dT_2 = drepulsion_dT_3 - best_y_water_last*dmixing_dT_2 - mixing_3*y_water_change_2
    do i = 1, n
      dln_phi_dT_2(i) = A_cross(i)*d2F_dwith_gases_dT_2 + B_each_3(i)*d2F_dB_gases_dT_2 + &
          among_gases_row_6(i)*d2F_damong_gases_dT_2 + dF_damong_gases_3*damong_gases_row_dT_4(i) + &
          mixing_volume(i)*y_water_change_2 - dZ_dT_3*dpacking_dB_gases_3 + d2F_wet_ddry_amount_dT_2 + &
          ddelta_dT(i) + factors_best_y_water_last_3(i) + factors_dA_cross_dT_2(i) + factors_dB_each_dT_2(i)
      dn_dT_2(i) = ddry_dT*exp_8(i)*z(i)*P + (dln_phi_dT_2(i) - dln_f_over_n_dT_2(i))*dry_3*exp_8(i)*z(i)*P
    end do
    dissolved_mapped_2 = 0.0_dp
    do i = 1, n
      dissolved_mapped_2 = dissolved_mapped_2 + (n_3(i))
    end do
    base_21 = 1.0_dp + dissolved_mapped_2
    inverse_20 = 1.0_dp/base_21
    inverse_base_20 = 1.0_dp/base_21
    base_powm2_18 = inverse_base_20*inverse_base_20
    ddissolved_mapped_dT_2 = 0.0_dp
    do i = 1, n
      ddissolved_mapped_dT_2 = ddissolved_mapped_dT_2 + (dn_dT_2(i))
    end do
    P_powm2 = inverse_P*inverse_P
    dB_each_dP = b_3*inverse_RT
    P_powm0p5 = inverse_P*sqrt_P
    droot_scale_dP = 0.5_dp*P_powm0p5*inverse_RT
    dsqrt_A_dP = droot_scale_dP*sqrt_a
    do i = 1, n
      dx_dT_2(i) = dn_dT_2(i)*inverse_20 - base_powm2_18*ddissolved_mapped_dT_2*n_3(i)
      dsqrt_A_dP_2(i) = droot_scale_dP*sqrt_a_4(i)
      dA_cross_dP(i) = dsqrt_A_dP*sqrt_A_5(i)*terms_30(i) + dsqrt_A_dP_2(i)*sqrt_A_2*terms_30(i)
      factors_dA_cross_dP(i) = dA_cross_dP(i)*y_3(i)
    end do
    dwith_gases_dP = 0.0_dp
    do i = 1, n
      dwith_gases_dP = dwith_gases_dP + (factors_dA_cross_dP(i))
    end do
    factors_22 = 2.0_dp*best_y_water_last*dsqrt_A_dP*sqrt_A_2
    do i = 1, n
      damong_gases_row_dP(i) = 0.0_dp
      do j = 1, n
        damong_gases_row_dP(i) = damong_gases_row_dP(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
            row(j))))*dsqrt_A_dP_2(j)*y_3(j))
      end do
    end do
    do i = 1, n
      factors_among_gases_row_2(i) = among_gases_row_5(i)*dsqrt_A_dP_2(i)*y_3(i)
    end do
    damong_gases_dP = 0.0_dp
    do i = 1, n
      damong_gases_dP = damong_gases_dP + (damong_gases_row_dP(i)*sqrt_A_5(i)*y_3(i) + &
          factors_among_gases_row_2(i))
    end do
    dA_dP = (dwith_gases_dP + factors_22)*best_y_water_last + damong_gases_dP
    do i = 1, n
      dB_each_dP_2(i) = b_4(i)*inverse_RT
      factors_dB_each_dP(i) = dB_each_dP_2(i)*y_3(i)
    end do
    dB_gases_dP = 0.0_dp
    do i = 1, n
      dB_gases_dP = dB_gases_dP + (factors_dB_each_dP(i))
    end do
    factors_best_y_water_last_4 = best_y_water_last*dB_each_dP
    dB_dP = dB_gases_dP + factors_best_y_water_last_4
    dZ_dP = (-(B_8*dB_dP - dA_dP + dB_dP*terms_50)*B_8 - (Z_root_3*dB_dP + dB_dP*terms_52 - 3.0_dp*B_8*dB_dP &
        + dA_dP)*Z_root_3 - dB_dP*terms_51)*inverse_17
    d2packing_dy_water_dP = dB_each_dP*dpacking_dB_gases_3 - B_each*Z_root_powm2_2*dZ_dP
    dpacking_dP = dB_dP*dpacking_dB_gases_3 - B_8*Z_root_powm2_2*dZ_dP
    d2attraction_dy_water_dP = 0.3535533905932738_dp*(2.414213562373095_dp*d2packing_dy_water_dP*inverse_14 + &
        0.41421356237309503_dp*base_18*base_powm2_7*d2packing_dy_water_dP + &
        2.0_dp*base_powm2_7*dpacking_dP*dpacking_dy_water_3 + 0.3431457505076198_dp*base_18*base_powm3_2* &
        dpacking_dP*dpacking_dy_water_3)*base_19*inverse_15 - &
        0.14644660940672624_dp*dpacking_dP*inverse_15*terms_54 - 0.8535533905932737_dp*base_19*base_powm2_8* &
        dpacking_dP*terms_54
    d2A_dy_water_dP = 4.0_dp*best_y_water_last*dsqrt_A_dP*sqrt_A_2 + dwith_gases_dP
    dattraction_dP = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_dP*inverse_14 + &
        0.41421356237309503_dp*base_18*base_powm2_7*dpacking_dP)*base_19*inverse_15
    d2repulsion_dy_water_dP = d2packing_dy_water_dP*inverse_16 + base_powm2_9*dpacking_dP*dpacking_dy_water_3
    drepulsion_dP = dpacking_dP*inverse_16
    d2F_dy_water_dP = A_6*B_each*B_powm2_3*dattraction_dP - A_6*d2attraction_dy_water_dP*inverse_B_3 - &
        attraction_5*d2A_dy_water_dP*inverse_B_3 - dA_dP*dattraction_dy_water_5*inverse_B_3 - &
        dA_dy_water_5*dattraction_dP*inverse_B_3 + A_6*B_powm2_3*attraction_5*dB_each_dP + &
        A_6*B_powm2_3*dB_dP*dattraction_dy_water_5 + B_each*B_powm2_3*attraction_5*dA_dP + &
        B_powm2_3*attraction_5*dA_dy_water_5*dB_dP - 2.0_dp*A_6*B_each*B_powm3_2*attraction_5*dB_dP + &
        d2repulsion_dy_water_dP + drepulsion_dP
    do i = 1, n
      dmixing_volume_dP(i) = 1e-06_dp*inverse_RT*terms_32(i)
      factors_dmixing_volume_dP(i) = dmixing_volume_dP(i)*y_3(i)
    end do
    dmixing_dP = 0.0_dp
    do i = 1, n
      dmixing_dP = dmixing_dP + (factors_dmixing_volume_dP(i))
    end do
    factors_23 = -best_y_water_last*dmixing_dP
    d2F_wet_dy_water_dP = d2F_dy_water_dP + dmixing_dP + factors_23
    factors_24 = -dZ_dP*dpacking_dB_gases_3
    dln_phi_water_dP = d2F_wet_dy_water_dP + factors_24
    dgauge_span_dP = 1e-05_dp*gauge
    dgauge_span_dP_2 = 1e-05_dp*gauge_pow2
    dintegral_B_dP = 5.3699517e-10_dp - 2.682931e-07_dp*inverse_2 + 2.2020163e-08_dp*inverse + &
        dgauge_span_dP*terms_9 + dgauge_span_dP_2*terms_10 + 1e-05_dp*terms_11*T
    dintegral_two_C_dP = 2.2902837e-10_dp - 4.3314252e-09_dp*inverse + 5.1904777e-09_dp*inverse_2 + &
        1e-05_dp*terms_13*T
    dpermittivity_dP = 1e-05_dp*inverse_18*terms_18
    dbjerrum_length_dP = -0.00013893545764438202_dp*dpermittivity_dP*inverse_RT*permittivity_powm2
    dsqueeze_dP = inverse_19*inverse_tait_B
    dcompression_dP = -dsqueeze_dP*tait_C
    drho_water_dP = -compression_powm2*dcompression_dP*rho_liquid
    dA_phi_dP = 87029100380.77058_dp*dbjerrum_length_dP*sqrt_2 + &
        43514550190.38529_dp*(bjerrum_length*drho_water_dP + &
        dbjerrum_length_dP*rho_water)*base_powm0p5_3*bjerrum_length
    d2pitzer_dwater_dP = (2.0_dp*dintegral_B_dP + dintegral_two_C_dP*nacl)*dmolality_dwater + &
        dintegral_two_C_dP*dmolality_dwater*nacl - 4.0_dp*dA_phi_dP*dsqrt_m_dwater*inverse_4
    d2G_salt_dwater_dP = d2pitzer_dwater_dP*salt
    dpoynting_dP = (1.0_dp - dsqueeze_dP*tait_C*terms_20 + factors + tait_C)*inverse_RT*inverse_rho_liquid
    ddensified_dP = 1.8015268e-05_dp*drho_water_dP
    d2F_dwith_gases_dP = B_powm2_3*attraction_5*best_y_water_last*dB_dP - &
        best_y_water_last*dattraction_dP*inverse_B_3
    d2packing_dB_gases_dP = -Z_root_powm2_2*dZ_dP
    d2attraction_dB_gases_dP = 0.3535533905932738_dp*(2.414213562373095_dp*d2packing_dB_gases_dP*inverse_14 + &
        0.41421356237309503_dp*base_18*base_powm2_7*d2packing_dB_gases_dP + &
        2.0_dp*base_powm2_7*dpacking_dB_gases_3*dpacking_dP + 0.3431457505076198_dp*base_18*base_powm3_2* &
        dpacking_dB_gases_3*dpacking_dP)*base_19*inverse_15 - &
        0.14644660940672624_dp*dpacking_dP*inverse_15*terms_53 - 0.8535533905932737_dp*base_19*base_powm2_8* &
        dpacking_dP*terms_53
    d2repulsion_dB_gases_dP = d2packing_dB_gases_dP*inverse_16 + base_powm2_9*dpacking_dB_gases_3*dpacking_dP
    d2F_dB_gases_dP = A_6*B_powm2_3*dattraction_dP + B_powm2_3*attraction_5*dA_dP - &
        A_6*d2attraction_dB_gases_dP*inverse_B_3 - dA_dP*dattraction_dB_gases_3*inverse_B_3 + &
        A_6*B_powm2_3*dB_dP*dattraction_dB_gases_3 - 2.0_dp*A_6*B_powm3_2*attraction_5*dB_dP + &
        d2repulsion_dB_gases_dP
    d2F_damong_gases_dP = B_powm2_3*attraction_5*dB_dP - dattraction_dP*inverse_B_3
    do i = 1, n
      dln_k_density_dP(i) = dpoynting_dP*terms_35(i) + 1.8015268e-05_dp*density_slope(i)*drho_water_dP + &
          drho_water_dP*inverse_rho_water*xi(i)
      dA_liquid_dP(i) = attraction_A_rho(i)*ddensified_dP
      factors_dA_liquid_dP(i) = dA_liquid_dP(i)*dG_liquid_dattracted_2
      dln_f_over_n_dP(i) = dln_k_density_dP(i) + factors_dA_liquid_dP(i)
    end do
    do i = 1, n
      damong_gases_row_dP_2(i) = 0.0_dp
      do j = 1, n
        damong_gases_row_dP_2(i) = damong_gases_row_dP_2(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
            row(j))))*dsqrt_A_dP_2(i)*sqrt_A_5(j)*y_3(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
            row(j))))*sqrt_A_5(i)*dsqrt_A_dP_2(j)*y_3(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(j) + &
            row(i))))*dsqrt_A_dP_2(i)*sqrt_A_5(j)*y_3(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(j) + &
            row(i))))*sqrt_A_5(i)*dsqrt_A_dP_2(j)*y_3(j))
      end do
    end do
    d2F_wet_ddry_amount_dP = drepulsion_dP + factors_23
    do i = 1, n
      ddelta_dP(i) = (1e-08_dp*shift_p0(i) + (-base_powm2_14(i)*terms_36(i) - &
          base_powm1p5(i)*terms_38(i)*P)*P + 2e-08_dp*high*shift_q0(i) + 1e-08_dp*cold*terms_39(i) + &
          factors_6(i) + factors_7(i))*cold
      factors_best_y_water_last_5(i) = best_y_water_last*dmixing_volume_dP(i)
      factors_dA_cross_dP_2(i) = dA_cross_dP(i)*dF_dwith_gases_3
      factors_dB_each_dP_2(i) = dB_each_dP_2(i)*dF_dB_gases_3
      dln_phi_dP(i) = A_cross(i)*d2F_dwith_gases_dP + B_each_3(i)*d2F_dB_gases_dP + &
          among_gases_row_6(i)*d2F_damong_gases_dP + dF_damong_gases_3*damong_gases_row_dP_2(i) + &
          d2F_wet_ddry_amount_dP + ddelta_dP(i) + factors_24 + factors_best_y_water_last_5(i) + &
          factors_dA_cross_dP_2(i) + factors_dB_each_dP_2(i)
      factors_dry(i) = dry_3*exp_8(i)*z(i)
      dn_dP(i) = (dln_phi_dP(i) - dln_f_over_n_dP(i))*dry_3*exp_8(i)*z(i)*P + factors_dry(i)
    end do
    d2standard_dwater_dP = 0.0_dp
    do i = 1, n
      d2standard_dwater_dP = d2standard_dwater_dP + (dn_dP(i)*dsalting_dwater(i))
    end do
    d2G_liquid_dwater_dP = d2G_salt_dwater_dP + d2standard_dwater_dP + dpoynting_dP
    dy_mapped_dP = (d2G_liquid_dwater_dP - dln_phi_water_dP)*exp_9*inverse_P - P_powm2*exp_9
    ddissolved_mapped_dP = 0.0_dp
    do i = 1, n
      ddissolved_mapped_dP = ddissolved_mapped_dP + (dn_dP(i))
    end do
    dattracted_mapped_dP = 0.0_dp
    do i = 1, n
      dattracted_mapped_dP = dattracted_mapped_dP + (A_liquid(i)*dn_dP(i) + dA_liquid_dP(i)*n_3(i))
    end do
    y_water_change_3 = (cofactor11_2*dy_mapped_dP + cofactor21_2*ddissolved_mapped_dP + &
        cofactor31_2*dattracted_mapped_dP)*inverse_determinant
    ddry_dP = -y_water_change_3
    dissolved_change_3 = (cofactor12_2*dy_mapped_dP + cofactor22_2*ddissolved_mapped_dP + &
        cofactor32_2*dattracted_mapped_dP)*inverse_determinant
    droom_dP = 3.0_dp*dissolved_change_3
    d2G_liquid_dattracted_dP = best_dissolved_last*droom_dP*room_powm2_2 - dissolved_change_3*inverse_room_2
    attracted_change_3 = (cofactor13_2*dy_mapped_dP + cofactor23_2*ddissolved_mapped_dP + &
        cofactor33_2*dattracted_mapped_dP)*inverse_determinant
    d2G_liquid_ddissolved_dP = best_attracted_last*droom_dP*room_powm2_2 - attracted_change_3*inverse_room_2 &
        - dissolved_change_3*inverse_N_liquid + 3.0_dp*attracted_change_3*best_dissolved_last*room_powm2_2 + &
        3.0_dp*best_attracted_last*dissolved_change_3*room_powm2_2 - 6.0_dp*best_attracted_last* &
        best_dissolved_last*droom_dP*room_powm3_2
    do i = 1, n
      dln_f_over_n_dP_2(i) = A_liquid(i)*d2G_liquid_dattracted_dP + d2G_liquid_ddissolved_dP + &
          dln_k_density_dP(i) + factors_dA_liquid_dP(i)
      dy_dP(i) = ddry_dP*z(i)
    end do
    dB_gases_dP_2 = 0.0_dp
    do i = 1, n
      dB_gases_dP_2 = dB_gases_dP_2 + (B_each_3(i)*dy_dP(i) + factors_dB_each_dP(i))
    end do
    dB_dP_2 = B_each*y_water_change_3 + dB_gases_dP_2 + factors_best_y_water_last_4
    dwith_gases_dP_2 = 0.0_dp
    do i = 1, n
      dwith_gases_dP_2 = dwith_gases_dP_2 + (A_cross(i)*dy_dP(i) + factors_dA_cross_dP(i))
    end do
    do i = 1, n
      damong_gases_row_dP_3(i) = 0.0_dp
      do j = 1, n
        damong_gases_row_dP_3(i) = damong_gases_row_dP_3(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
            row(j))))*dsqrt_A_dP_2(j)*y_3(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
            row(j))))*dy_dP(j)*sqrt_A_5(j))
      end do
    end do
    damong_gases_dP_2 = 0.0_dp
    do i = 1, n
      damong_gases_dP_2 = damong_gases_dP_2 + (among_gases_row_5(i)*dy_dP(i)*sqrt_A_5(i) + &
          damong_gases_row_dP_3(i)*sqrt_A_5(i)*y_3(i) + factors_among_gases_row_2(i))
    end do
    dA_dP_2 = (sqrt_A_pow2*y_water_change_3 + dwith_gases_dP_2 + factors_22)*best_y_water_last + &
        terms_49*y_water_change_3 + damong_gases_dP_2
    dZ_dP_2 = (-(B_8*dB_dP_2 - dA_dP_2 + dB_dP_2*terms_50)*B_8 - (Z_root_3*dB_dP_2 + dB_dP_2*terms_52 - &
        3.0_dp*B_8*dB_dP_2 + dA_dP_2)*Z_root_3 - dB_dP_2*terms_51)*inverse_17
    dpacking_dP_2 = dB_dP_2*dpacking_dB_gases_3 - B_8*Z_root_powm2_2*dZ_dP_2
    dattraction_dP_2 = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_dP_2*inverse_14 + &
        0.41421356237309503_dp*base_18*base_powm2_7*dpacking_dP_2)*base_19*inverse_15
    d2F_dwith_gases_dP_2 = B_powm2_3*attraction_5*best_y_water_last*dB_dP_2 - &
        attraction_5*inverse_B_3*y_water_change_3 - best_y_water_last*dattraction_dP_2*inverse_B_3
    d2packing_dB_gases_dP_2 = -Z_root_powm2_2*dZ_dP_2
    d2attraction_dB_gases_dP_2 = 0.3535533905932738_dp*(2.414213562373095_dp*d2packing_dB_gases_dP_2* &
        inverse_14 + 0.41421356237309503_dp*base_18*base_powm2_7*d2packing_dB_gases_dP_2 + &
        2.0_dp*base_powm2_7*dpacking_dB_gases_3*dpacking_dP_2 + 0.3431457505076198_dp*base_18*base_powm3_2* &
        dpacking_dB_gases_3*dpacking_dP_2)*base_19*inverse_15 - &
        0.14644660940672624_dp*dpacking_dP_2*inverse_15*terms_53 - 0.8535533905932737_dp*base_19*base_powm2_8* &
        dpacking_dP_2*terms_53
    d2repulsion_dB_gases_dP_2 = d2packing_dB_gases_dP_2*inverse_16 + &
        base_powm2_9*dpacking_dB_gases_3*dpacking_dP_2
    d2F_dB_gases_dP_2 = A_6*B_powm2_3*dattraction_dP_2 + B_powm2_3*attraction_5*dA_dP_2 - &
        A_6*d2attraction_dB_gases_dP_2*inverse_B_3 - dA_dP_2*dattraction_dB_gases_3*inverse_B_3 + &
        A_6*B_powm2_3*dB_dP_2*dattraction_dB_gases_3 - 2.0_dp*A_6*B_powm3_2*attraction_5*dB_dP_2 + &
        d2repulsion_dB_gases_dP_2
    d2F_damong_gases_dP_2 = B_powm2_3*attraction_5*dB_dP_2 - dattraction_dP_2*inverse_B_3
    do i = 1, n
      damong_gases_row_dP_4(i) = 0.0_dp
      do j = 1, n
        damong_gases_row_dP_4(i) = damong_gases_row_dP_4(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
            row(j))))*dsqrt_A_dP_2(i)*sqrt_A_5(j)*y_3(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
            row(j))))*sqrt_A_5(i)*dsqrt_A_dP_2(j)*y_3(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
            row(j))))*sqrt_A_5(i)*dy_dP(j)*sqrt_A_5(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(j) + &
            row(i))))*dsqrt_A_dP_2(i)*sqrt_A_5(j)*y_3(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(j) + &
            row(i))))*sqrt_A_5(i)*dsqrt_A_dP_2(j)*y_3(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(j) + &
            row(i))))*sqrt_A_5(i)*dy_dP(j)*sqrt_A_5(j))
      end do
    end do
    dmixing_dP_2 = 0.0_dp
    do i = 1, n
      dmixing_dP_2 = dmixing_dP_2 + (dy_dP(i)*mixing_volume(i) + factors_dmixing_volume_dP(i))
    end do
    drepulsion_dP_2 = dpacking_dP_2*inverse_16
    d2F_wet_ddry_amount_dP_2 = drepulsion_dP_2 - best_y_water_last*dmixing_dP_2 - mixing_3*y_water_change_3
    do i = 1, n
      dln_phi_dP_2(i) = A_cross(i)*d2F_dwith_gases_dP_2 + B_each_3(i)*d2F_dB_gases_dP_2 + &
          among_gases_row_6(i)*d2F_damong_gases_dP_2 + dF_damong_gases_3*damong_gases_row_dP_4(i) + &
          mixing_volume(i)*y_water_change_3 - dZ_dP_2*dpacking_dB_gases_3 + d2F_wet_ddry_amount_dP_2 + &
          ddelta_dP(i) + factors_best_y_water_last_5(i) + factors_dA_cross_dP_2(i) + factors_dB_each_dP_2(i)
      dn_dP_2(i) = ddry_dP*exp_8(i)*z(i)*P + (dln_phi_dP_2(i) - dln_f_over_n_dP_2(i))*dry_3*exp_8(i)*z(i)*P + &
          factors_dry(i)
    end do
    ddissolved_mapped_dP_2 = 0.0_dp
    do i = 1, n
      ddissolved_mapped_dP_2 = ddissolved_mapped_dP_2 + (dn_dP_2(i))
    end do
    base_powm2_19 = inverse_base*inverse_base
    base_powm1p5_2 = base_powm2_19*sqrt_base
    d2sqrt_m_dwater_dnacl = -0.5_dp*base_powm0p5 - 0.25_dp*base_powm1p5_2*dmolality_dwater
    dsqrt_m_dnacl = 0.5_dp*base_powm0p5
    inverse_base_21 = 1.0_dp/base_7
    base_powm2_20 = inverse_base_21*inverse_base_21
    d2pitzer_dwater_dnacl = (2.0_dp*d2sqrt_m_dwater_dnacl*exp_4*terms_15 - 2.0_dp*d2sqrt_m_dwater_dnacl*exp_4 &
        + 8.0_dp*dsqrt_m_dnacl*dsqrt_m_dwater*exp_4 - &
        4.0_dp*dsqrt_m_dnacl*dsqrt_m_dwater*exp_4*terms_15)*beta1 - 2.0_dp*beta0 - 2.0_dp*C_phi*nacl + &
        2.0_dp*C_phi*dmolality_dwater - 4.0_dp*A_phi*d2sqrt_m_dwater_dnacl*inverse_4 + &
        4.8_dp*A_phi*base_powm2_20*dsqrt_m_dnacl*dsqrt_m_dwater
    d2G_salt_dwater_dnacl = 0.018015268_dp*dper_salt_dwater + d2pitzer_dwater_dnacl*salt
    do i = 1, n
      dx_dP_2(i) = dn_dP_2(i)*inverse_20 - base_powm2_18*ddissolved_mapped_dP_2*n_3(i)
      d2salting_dwater_dnacl(i) = 2.0_dp*dmolality_dwater*s(i)*salting_sigma(i) - s(i)*terms_34(i) - &
          s(i)*salting_sigma(i)*nacl
      dsalting_dnacl(i) = s(i)*terms_34(i) + s(i)*salting_sigma(i)*nacl
      dn_dnacl(i) = -dry_3*dsalting_dnacl(i)*exp_8(i)*z(i)*P
    end do
    d2standard_dwater_dnacl = 0.0_dp
    do i = 1, n
      d2standard_dwater_dnacl = d2standard_dwater_dnacl + (d2salting_dwater_dnacl(i)*n_3(i) + &
          dn_dnacl(i)*dsalting_dwater(i))
    end do
    d2G_liquid_dwater_dnacl = d2G_salt_dwater_dnacl + d2standard_dwater_dnacl
    dy_mapped_dnacl = d2G_liquid_dwater_dnacl*exp_9*inverse_P
    ddissolved_mapped_dnacl = 0.0_dp
    do i = 1, n
      ddissolved_mapped_dnacl = ddissolved_mapped_dnacl + (dn_dnacl(i))
    end do
    dattracted_mapped_dnacl = 0.0_dp
    do i = 1, n
      dattracted_mapped_dnacl = dattracted_mapped_dnacl + (A_liquid(i)*dn_dnacl(i))
    end do
    y_water_change_4 = (cofactor11_2*dy_mapped_dnacl + cofactor21_2*ddissolved_mapped_dnacl + &
        cofactor31_2*dattracted_mapped_dnacl)*inverse_determinant
    ddry_dnacl = -y_water_change_4
    dissolved_change_4 = (cofactor12_2*dy_mapped_dnacl + cofactor22_2*ddissolved_mapped_dnacl + &
        cofactor32_2*dattracted_mapped_dnacl)*inverse_determinant
    droom_dnacl = 3.0_dp*dissolved_change_4
    d2G_liquid_dattracted_dnacl = best_dissolved_last*droom_dnacl*room_powm2_2 - &
        dissolved_change_4*inverse_room_2
    attracted_change_4 = (cofactor13_2*dy_mapped_dnacl + cofactor23_2*ddissolved_mapped_dnacl + &
        cofactor33_2*dattracted_mapped_dnacl)*inverse_determinant
    d2G_liquid_ddissolved_dnacl = best_attracted_last*droom_dnacl*room_powm2_2 - &
        attracted_change_4*inverse_room_2 - dissolved_change_4*inverse_N_liquid + &
        3.0_dp*attracted_change_4*best_dissolved_last*room_powm2_2 + &
        3.0_dp*best_attracted_last*dissolved_change_4*room_powm2_2 - 6.0_dp*best_attracted_last* &
        best_dissolved_last*droom_dnacl*room_powm3_2
    do i = 1, n
      dln_f_over_n_dnacl(i) = A_liquid(i)*d2G_liquid_dattracted_dnacl + d2G_liquid_ddissolved_dnacl + &
          dsalting_dnacl(i)
      dy_dnacl(i) = ddry_dnacl*z(i)
    end do
    dB_gases_dnacl = 0.0_dp
    do i = 1, n
      dB_gases_dnacl = dB_gases_dnacl + (B_each_3(i)*dy_dnacl(i))
    end do
    dB_dnacl = B_each*y_water_change_4 + dB_gases_dnacl
    dwith_gases_dnacl = 0.0_dp
    do i = 1, n
      dwith_gases_dnacl = dwith_gases_dnacl + (A_cross(i)*dy_dnacl(i))
    end do
    do i = 1, n
      damong_gases_row_dnacl(i) = 0.0_dp
      do j = 1, n
        damong_gases_row_dnacl(i) = damong_gases_row_dnacl(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
            row(j))))*dy_dnacl(j)*sqrt_A_5(j))
      end do
    end do
    damong_gases_dnacl = 0.0_dp
    do i = 1, n
      damong_gases_dnacl = damong_gases_dnacl + (among_gases_row_5(i)*dy_dnacl(i)*sqrt_A_5(i) + &
          damong_gases_row_dnacl(i)*sqrt_A_5(i)*y_3(i))
    end do
    dA_dnacl = (sqrt_A_pow2*y_water_change_4 + dwith_gases_dnacl)*best_y_water_last + &
        terms_49*y_water_change_4 + damong_gases_dnacl
    dZ_dnacl = (-(B_8*dB_dnacl - dA_dnacl + dB_dnacl*terms_50)*B_8 - (Z_root_3*dB_dnacl + dB_dnacl*terms_52 - &
        3.0_dp*B_8*dB_dnacl + dA_dnacl)*Z_root_3 - dB_dnacl*terms_51)*inverse_17
    dpacking_dnacl = dB_dnacl*dpacking_dB_gases_3 - B_8*Z_root_powm2_2*dZ_dnacl
    dattraction_dnacl = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_dnacl*inverse_14 + &
        0.41421356237309503_dp*base_18*base_powm2_7*dpacking_dnacl)*base_19*inverse_15
    d2F_dwith_gases_dnacl = B_powm2_3*attraction_5*best_y_water_last*dB_dnacl - &
        attraction_5*inverse_B_3*y_water_change_4 - best_y_water_last*dattraction_dnacl*inverse_B_3
    d2packing_dB_gases_dnacl = -Z_root_powm2_2*dZ_dnacl
    d2attraction_dB_gases_dnacl = 0.3535533905932738_dp*(2.414213562373095_dp*d2packing_dB_gases_dnacl* &
        inverse_14 + 0.41421356237309503_dp*base_18*base_powm2_7*d2packing_dB_gases_dnacl + &
        2.0_dp*base_powm2_7*dpacking_dB_gases_3*dpacking_dnacl + 0.3431457505076198_dp*base_18*base_powm3_2* &
        dpacking_dB_gases_3*dpacking_dnacl)*base_19*inverse_15 - &
        0.14644660940672624_dp*dpacking_dnacl*inverse_15*terms_53 - 0.8535533905932737_dp*base_19* &
        base_powm2_8*dpacking_dnacl*terms_53
    d2repulsion_dB_gases_dnacl = d2packing_dB_gases_dnacl*inverse_16 + &
        base_powm2_9*dpacking_dB_gases_3*dpacking_dnacl
    d2F_dB_gases_dnacl = A_6*B_powm2_3*dattraction_dnacl + B_powm2_3*attraction_5*dA_dnacl - &
        A_6*d2attraction_dB_gases_dnacl*inverse_B_3 - dA_dnacl*dattraction_dB_gases_3*inverse_B_3 + &
        A_6*B_powm2_3*dB_dnacl*dattraction_dB_gases_3 - 2.0_dp*A_6*B_powm3_2*attraction_5*dB_dnacl + &
        d2repulsion_dB_gases_dnacl
    d2F_damong_gases_dnacl = B_powm2_3*attraction_5*dB_dnacl - dattraction_dnacl*inverse_B_3
    do i = 1, n
      damong_gases_row_dnacl_2(i) = 0.0_dp
      do j = 1, n
        damong_gases_row_dnacl_2(i) = damong_gases_row_dnacl_2(i) + ((1.0_dp - K_PAIR_OF(int(15.0_dp*row(i) + &
            row(j))))*sqrt_A_5(i)*dy_dnacl(j)*sqrt_A_5(j) + (1.0_dp - K_PAIR_OF(int(15.0_dp*row(j) + &
            row(i))))*sqrt_A_5(i)*dy_dnacl(j)*sqrt_A_5(j))
      end do
    end do
    dmixing_dnacl = 0.0_dp
    do i = 1, n
      dmixing_dnacl = dmixing_dnacl + (dy_dnacl(i)*mixing_volume(i))
    end do
    drepulsion_dnacl = dpacking_dnacl*inverse_16
    d2F_wet_ddry_amount_dnacl = drepulsion_dnacl - best_y_water_last*dmixing_dnacl - mixing_3*y_water_change_4
    do i = 1, n
      dln_phi_dnacl(i) = A_cross(i)*d2F_dwith_gases_dnacl + B_each_3(i)*d2F_dB_gases_dnacl + &
          among_gases_row_6(i)*d2F_damong_gases_dnacl + dF_damong_gases_3*damong_gases_row_dnacl_2(i) + &
          mixing_volume(i)*y_water_change_4 - dZ_dnacl*dpacking_dB_gases_3 + d2F_wet_ddry_amount_dnacl
      dn_dnacl_2(i) = ddry_dnacl*exp_8(i)*z(i)*P + (dln_phi_dnacl(i) - &
          dln_f_over_n_dnacl(i))*dry_3*exp_8(i)*z(i)*P
    end do
    ddissolved_mapped_dnacl_2 = 0.0_dp
    do i = 1, n
      ddissolved_mapped_dnacl_2 = ddissolved_mapped_dnacl_2 + (dn_dnacl_2(i))
    end do
    do i = 1, n
      dx_dnacl_2(i) = dn_dnacl_2(i)*inverse_20 - base_powm2_18*ddissolved_mapped_dnacl_2*n_3(i)
      P_cap(i) = P_CAP_OF(gases(i))
      T_warm(i) = T_WARM_OF(gases(i))
      P_hot(i) = P_HOT_OF(gases(i))
      P_warm(i) = P_WARM_OF(gases(i))
      inverse_P_warm(i) = 1.0_dp/P_warm(i)
    end do
    crowding = 0.0_dp
    do i = 1, n
      crowding = crowding + (merge(1e-06_dp*maximum(1.0_dp/maximum(P_cap(i), 1.0_dp), (1.0_dp/P_hot(i) - &
          inverse_P_warm(i))*(T - T_warm(i))/(573.15_dp - T_warm(i)) + inverse_P_warm(i))*z(i), 0.0_dp, &
          P_cap(i) > 0.0_dp))
    end do
    P_highest = minimum(100000000.0_dp, 1.0_dp/maximum(crowding, 1e-08_dp) + P_sat)
    do i = 1, n
      T_max_H2O(i) = T_MAX_H2O_OF(gases(i))
      T_max_D2O(i) = T_MAX_D2O_OF(gases(i))
      T_min_H2O(i) = T_MIN_H2O_OF(gases(i))
      T_min_D2O(i) = T_MIN_D2O_OF(gases(i))
      T_brine_H2O(i) = T_BRINE_H2O_OF(gases(i))
      T_brine_D2O(i) = T_BRINE_D2O_OF(gases(i))
      nacl_max_H2O(i) = NACL_MAX_H2O_OF(gases(i))
      nacl_max_D2O(i) = NACL_MAX_D2O_OF(gases(i))
    end do
    z_outside = 0.0_dp
    do i = 1, n
      z_outside = z_outside + (merge(0.0_dp, abs(z(i)), (merge(T_max_H2O(i), T_max_D2O(i), solvent == &
          GASSOL_H2O) >= T) .and. (merge(T_min_H2O(i), T_min_D2O(i), solvent == GASSOL_H2O) <= T) .and. &
          ((nacl <= 0.0_dp) .or. ((merge(T_brine_H2O(i), T_brine_D2O(i), solvent == GASSOL_H2O) >= T) .and. &
          (nacl <= merge(nacl_max_H2O(i), nacl_max_D2O(i), solvent == GASSOL_H2O))))))
    end do
    dy_water_dT = y_water_change_2
    dy_water_dP = y_water_change_3
    dy_water_dnacl = y_water_change_4
    in_range = merge(1.0_dp, 0.0_dp, (P_highest >= P) .and. (nacl >= 0.0_dp) .and. (z_outside <= 0.0_dp))
    do i = 1, n
      dx_dT(i) = dx_dT_2(i)
      dx_dP(i) = dx_dP_2(i)
      dx_dnacl(i) = dx_dnacl_2(i)
    end do

    if (present(dx_dT_out)) dx_dT_out = dx_dT
    if (present(dy_water_dT_out)) dy_water_dT_out = dy_water_dT
    if (present(dx_dP_out)) dx_dP_out = dx_dP
    if (present(dy_water_dP_out)) dy_water_dP_out = dy_water_dP
    if (present(dx_dnacl_out)) dx_dnacl_out = dx_dnacl
    if (present(dy_water_dnacl_out)) dy_water_dnacl_out = dy_water_dnacl
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(dx_dT(1)))
    if (in_range < 1.0_dp .or. any(missing(z)) .or. .not. T > 0.0_dp .or. .not. P > 0.0_dp .or. &
        missing(nacl)) status = GASSOL_OUT_OF_RANGE
  end subroutine solubility_slopes

  ! The vapour pressure of gas-free water or brine.
  ! Range: 273.15 to 573.15 K, the liquid's vapour pressure to 100 MPa, 0 to 6 mol/kg; less for some gases
  ! Source: gassol, the solubility model
  elemental subroutine solubility_boiling_pressure(solvent, T, nacl, P_boiling_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! nacl [mol/kg]: molality of NaCl
    real(dp), intent(in) :: nacl
    real(dp), intent(out), optional :: P_boiling_out  ! Pa
    integer, intent(out) :: status
    integer :: step
    real(dp) :: Pc, Tc, inverse_Tc, Tr, t_2, t_pow2, t_pow4, t_pow3, sqrt_t, t_pow6, t_pow7, t_pow7p5, &
        t_pow1p5, t_pow3p5, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow5, t_pow5p333, t_pow14, &
        t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, t_pow36p67, wagner_sum, density_excess, t_pow0p6, &
        t_pow3p6, t_pow0p89, t_pow1p89, t_pow0p3, t_pow12, t_pow12p3, t_pow2p6, t_pow0p374, t_pow0p45, &
        t_pow1p45, wagner_sum_2, density_excess_2, t_pow0p34, t_pow0p1667, t_pow0p8333, t_pow1p833, &
        wagner_sum_3, density_excess_3, ln_Pr_sat, P_sat, log_T, inverse, inverse_T, inverse_2, terms, gauge, &
        gauge_pow2, terms_2, gauge_pow3, terms_3, terms_4, salt, dmolality_dwater, base, inverse_base, &
        sqrt_base, base_powm0p5, dsqrt_m_dwater, sqrt_m, exp_2, beta1, R, RT, dideal_density_dP, terms_5, &
        permittivity_shift, T_scaled, tait_B5, tait_B4, tait_B3, tait_B2, tait_B1, tait_B0, tait_B, &
        inverse_tait_B, tait_C3, tait_C2, tait_C1, tait_C0, tait_C, rho_c, rho_liquid, inverse_3, b, &
        ideal_density, B_each, c2, c2_pow2, root_scale, sqrt_a_c, inverse_sqrt_Tc, sqrt_Tr, kappa, &
        sqrt_alpha, sqrt_a, sqrt_A_2, sqrt_A_pow2, c1, p, p_pow2, p_pow3, c0, c2_pow3, q, q_pow2, &
        discriminant, radius, depressed_root, u, Z_rough, factors, dcubic_dZ, cubic, Z_largest, packing, &
        base_2, inverse_4, terms_6, attraction, inverse_B_each, dA_dy_water, inverse_base_2, base_powm2, &
        dattraction_dy_water, terms_7, drepulsion_dy_water, repulsion, dF_dy_water, ln_phi_water, ln_f_steam, &
        inverse_rho_liquid, dintegral_two_C_dP, dB_each_dP, P_trial, P_trial_last, factors_2, gauge_2, &
        gauge_span, gauge_pow2_2, gauge_span_2, gauge_pow3_2, gauge_span_3, integral_B, beta0, &
        integral_two_C, C_phi, terms_8, permittivity, inverse_permittivity, bjerrum_length, overpressure, &
        terms_9, squeeze, factors_3, compression, inverse_compression, rho_water, base_3, sqrt_2, A_phi, &
        dpitzer_dwater, dper_salt_dwater, dG_salt_dwater, terms_10, poynting, ln_f_pure, dG_liquid_dwater, &
        ideal_density_2, B_each_2, c2_2, c2_pow2_2, terms_11, factors_4, sqrt_P_trial, root_scale_2, &
        sqrt_A_3, sqrt_A_pow2_2, c1_2, p_2, p_pow2_2, p_pow3_2, terms_12, terms_13, c0_2, c2_pow3_2, q_2, &
        q_pow2_2, discriminant_2, radius_2, depressed_root_2, u_2, Z_rough_2, factors_5, dcubic_dZ_2, &
        cubic_2, Z_largest_2, inverse_Z_largest, packing_2, base_4, base_5, inverse_5, attraction_2, &
        inverse_B_each_2, dA_dy_water_2, inverse_6, inverse_base_3, base_powm2_2, terms_14, &
        dattraction_dy_water_2, base_6, inverse_7, drepulsion_dy_water_2, repulsion_2, dF_dy_water_2, &
        ln_phi_water_2, ln_f_steam_2, imbalance, inverse_P_trial, dgauge_span_dP, dgauge_span_dP_2, &
        dintegral_B_dP, dpermittivity_dP, permittivity_powm2, dbjerrum_length_dP, compression_powm2, &
        dsqueeze_dP, dcompression_dP, drho_water_dP, inverse_base_4, sqrt_base_2, base_powm0p5_2, dA_phi_dP, &
        d2pitzer_dwater_dP, d2G_salt_dwater_dP, dpoynting_dP, d2G_liquid_dwater_dP, P_trial_powm0p5, &
        droot_scale_dP, dsqrt_A_dP, dA_dP, dZ_dP, Z_largest_powm2, dpacking_dP, dattraction_dP, &
        d2A_dy_water_dP, base_powm3, inverse_base_5, base_powm2_3, d2attraction_dy_water_dP, B_each_powm2, &
        inverse_base_6, base_powm2_4, d2repulsion_dy_water_dP, drepulsion_dP, d2F_dy_water_dP, &
        dln_phi_water_dP, dln_f_steam_dP, dimbalance_dP, inverse_dimbalance_dP, P_trial_next, P_boiling, &
        in_range

    if (.not. known(solvent, 98304_int64)) then
      if (present(P_boiling_out)) P_boiling_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    Pc = PC_OF(solvent)
    Tc = TC_OF(solvent)
    inverse_Tc = 1.0_dp/Tc
    Tr = inverse_Tc*T
    if (solvent == GASSOL_H2O) then
      t_2 = (Tc - T)*inverse_Tc
      t_pow2 = t_2*t_2
      t_pow4 = t_pow2*t_pow2
      t_pow3 = t_2*t_pow2
      sqrt_t = sqrt(t_2)
      t_pow6 = t_pow3*t_pow3
      t_pow7 = t_2*t_pow6
      t_pow7p5 = sqrt_t*t_pow7
      t_pow1p5 = sqrt_t*t_2
      t_pow3p5 = sqrt_t*t_pow3
      ln_t = log(t_2)
      t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
      t_pow0p6667 = t_pow0p3333*t_pow0p3333
      t_pow1p667 = t_2*t_pow0p6667
      t_pow5 = t_2*t_pow4
      t_pow5p333 = t_pow0p3333*t_pow5
      t_pow14 = t_pow7*t_pow7
      t_pow14p33 = t_pow0p3333*t_pow14
      t_pow8 = t_pow4*t_pow4
      t_pow9 = t_2*t_pow8
      t_pow18 = t_pow9*t_pow9
      t_pow36 = t_pow18*t_pow18
      t_pow36p67 = t_pow0p6667*t_pow36
      wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
          1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
      density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_pow1p667 - 1.75493479_dp*t_pow5p333 - &
          45.5170352_dp*t_pow14p33 - 674694.45_dp*t_pow36p67 + 1.09965342_dp*t_pow0p6667
    else
      if (solvent == GASSOL_D2O) then
        t_2 = (Tc - T)*inverse_Tc
        ln_t = log(t_2)
        t_pow0p6 = exp(0.6_dp*ln_t)
        t_pow2 = t_2*t_2
        t_pow3 = t_2*t_pow2
        t_pow3p6 = t_pow0p6*t_pow3
        t_pow0p89 = exp(0.89_dp*ln_t)
        t_pow1p89 = t_2*t_pow0p89
        t_pow0p3 = exp(0.3_dp*ln_t)
        t_pow6 = t_pow3*t_pow3
        t_pow12 = t_pow6*t_pow6
        t_pow12p3 = t_pow0p3*t_pow12
        t_pow2p6 = t_pow0p6*t_pow2
        t_pow0p374 = exp(0.374_dp*ln_t)
        t_pow0p45 = exp(0.45_dp*ln_t)
        t_pow1p45 = t_2*t_pow0p45
        wagner_sum_2 = 24.73308_dp*t_pow1p89 - 9.220083_dp*t_pow3p6 - 7.896657_dp*t_2 - 27.81128_dp*t_pow2 + &
            9.355913_dp*t_pow3
        density_excess_2 = 2.7072_dp*t_pow0p374 - 45.663_dp*t_pow12p3 - 1.3069_dp*t_pow2p6 + &
            0.58662_dp*t_pow1p45
      else
        if (solvent == GASSOL_CO2) then
          t_2 = (Tc - T)*inverse_Tc
          t_pow2 = t_2*t_2
          t_pow4 = t_pow2*t_pow2
          sqrt_t = sqrt(t_2)
          t_pow1p5 = sqrt_t*t_2
          ln_t = log(t_2)
          t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
          t_pow0p6667 = t_pow0p3333*t_pow0p3333
          t_pow1p667 = t_2*t_pow0p6667
          t_pow0p34 = exp(0.34_dp*ln_t)
          t_pow0p1667 = sqrt(t_pow0p3333)
          t_pow0p8333 = t_pow0p1667*t_pow0p6667
          t_pow1p833 = t_2*t_pow0p8333
          wagner_sum_3 = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
          density_excess_3 = exp(1.9245108_dp*t_pow0p34 - 0.32731127_dp*t_pow1p667 - 0.62385555_dp*sqrt_t + &
              0.39245142_dp*t_pow1p833) - 1.0_dp
        else
          wagner_sum_3 = nan
          density_excess_3 = nan
        end if
        wagner_sum_2 = wagner_sum_3
        density_excess_2 = density_excess_3
      end if
      wagner_sum = wagner_sum_2
      density_excess = density_excess_2
    end if
    ln_Pr_sat = wagner_sum/Tr
    P_sat = Pc*exp(ln_Pr_sat)
    log_T = log(T)
    inverse = 1.0_dp/(T - 227.0_dp)
    inverse_T = 1.0_dp/T
    inverse_2 = 1.0_dp/(680.0_dp - T)
    terms = 8.6255554e-10_dp*T - 2.6538013e-07_dp
    gauge = 1e-05_dp*P_sat - 1.01325_dp
    gauge_pow2 = gauge*gauge
    terms_2 = 3.066994e-05_dp*inverse_2 - 1.1173488e-07_dp - 2.6249802e-07_dp*inverse + (3.49265e-10_dp - &
        8.3571924e-13_dp*T)*T
    gauge_pow3 = gauge*gauge_pow2
    terms_3 = 1.9767979e-11_dp - 9.6461948e-09_dp*inverse_2 - 1.9144105e-10_dp*inverse + 3.1387857e-14_dp*T
    terms_4 = 8.69266e-11_dp*T - 9.0550901e-08_dp
    salt = 0.018015268_dp*nacl
    dmolality_dwater = -55.50847203605297_dp*salt
    base = 1e-60_dp + nacl
    inverse_base = 1.0_dp/base
    sqrt_base = sqrt(base)
    base_powm0p5 = inverse_base*sqrt_base
    dsqrt_m_dwater = 0.5_dp*base_powm0p5*dmolality_dwater
    sqrt_m = sqrt(base)
    exp_2 = exp(-2.0_dp*sqrt_m)
    beta1 = 119.311989_dp*inverse_T - 0.483060685_dp - 4.23433299_dp*inverse + 0.00140677479_dp*T
    R = 8.31446261815324_dp
    RT = R*T
    dideal_density_dP = 1.0_dp/RT
    terms_5 = 3115.9_dp/(T - 182.89_dp) - 2.0525_dp
    permittivity_shift = 4214200.0_dp*inverse_T - 8032.5_dp + 2.1417_dp*T
    T_scaled = 0.006666666666666667_dp*T - 2.821_dp
    tait_B5 = TAIT_B5_OF(solvent)
    tait_B4 = TAIT_B4_OF(solvent)
    tait_B3 = TAIT_B3_OF(solvent)
    tait_B2 = TAIT_B2_OF(solvent)
    tait_B1 = TAIT_B1_OF(solvent)
    tait_B0 = TAIT_B0_OF(solvent)
    tait_B = 1000000.0_dp*exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled + &
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0)
    inverse_tait_B = 1.0_dp/tait_B
    tait_C3 = TAIT_C3_OF(solvent)
    tait_C2 = TAIT_C2_OF(solvent)
    tait_C1 = TAIT_C1_OF(solvent)
    tait_C0 = TAIT_C0_OF(solvent)
    tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0
    rho_c = RHO_C_OF(solvent)
    rho_liquid = (1.0_dp + density_excess)*rho_c
    inverse_3 = 1.0_dp/(1.0_dp + 1.2_dp*sqrt_m)
    b = B_OF(solvent)
    ideal_density = P_sat*dideal_density_dP
    B_each = b*ideal_density
    c2 = B_each - 1.0_dp
    c2_pow2 = c2*c2
    root_scale = sqrt(P_sat)*dideal_density_dP
    sqrt_a_c = SQRT_A_C_OF(solvent)
    inverse_sqrt_Tc = INVERSE_SQRT_TC_OF(solvent)
    sqrt_Tr = sqrt(T)*inverse_sqrt_Tc
    kappa = KAPPA_OF(solvent)
    sqrt_alpha = abs((sqrt_Tr - 1.0_dp)*kappa - 1.0_dp)
    sqrt_a = sqrt_a_c*sqrt_alpha
    sqrt_A_2 = root_scale*sqrt_a
    sqrt_A_pow2 = sqrt_A_2*sqrt_A_2
    c1 = (-2.0_dp - 3.0_dp*B_each)*B_each + sqrt_A_pow2
    p = 0.3333333333333333_dp*c1 - 0.1111111111111111_dp*c2_pow2
    p_pow2 = p*p
    p_pow3 = p*p_pow2
    c0 = ((1.0_dp + B_each)*B_each - sqrt_A_pow2)*B_each
    c2_pow3 = c2*c2_pow2
    q = 0.16666666666666666_dp*c1*c2 - 0.5_dp*c0 - 0.037037037037037035_dp*c2_pow3
    q_pow2 = q*q
    discriminant = p_pow3 + q_pow2
    if (discriminant < 0.0_dp) then
      radius = sqrt(-p)
      depressed_root = 2.0_dp*radius*cos(0.3333333333333333_dp*acos(maximum(minimum(-q/(p*radius), 1.0_dp), &
          -1.0_dp)))
    else
      u = cbrt(sqrt(discriminant)*merge(-1.0_dp, 1.0_dp, q < 0.0_dp) + q)
      depressed_root = merge(0.0_dp, u - p/u, same(u, 0.0_dp))
    end if
    Z_rough = depressed_root - 0.3333333333333333_dp*c2
    factors = (Z_rough + c2)*Z_rough
    dcubic_dZ = (2.0_dp*Z_rough + c2)*Z_rough + c1 + factors
    cubic = (c1 + factors)*Z_rough + c0
    Z_largest = Z_rough - merge(cubic/dcubic_dZ, 0.0_dp, dcubic_dZ > 1e-08_dp)
    packing = B_each/Z_largest
    base_2 = 1.0_dp - 0.41421356237309503_dp*packing
    inverse_4 = 1.0_dp/base_2
    terms_6 = 1.0_dp + 2.414213562373095_dp*packing
    attraction = 0.3535533905932738_dp*log(inverse_4*terms_6)
    inverse_B_each = 1.0_dp/B_each
    dA_dy_water = 2.0_dp*sqrt_A_pow2
    inverse_base_2 = 1.0_dp/base_2
    base_powm2 = inverse_base_2*inverse_base_2
    dattraction_dy_water = 0.3535533905932738_dp*(2.414213562373095_dp*inverse_4*packing + &
        0.41421356237309503_dp*base_powm2*packing*terms_6)*base_2/terms_6
    terms_7 = 1.0_dp - packing
    drepulsion_dy_water = packing/terms_7
    repulsion = -log(terms_7)
    dF_dy_water = attraction*inverse_B_each*sqrt_A_pow2 - attraction*dA_dy_water*inverse_B_each - &
        dattraction_dy_water*inverse_B_each*sqrt_A_pow2 + drepulsion_dy_water + repulsion
    ln_phi_water = dF_dy_water - log(Z_largest)
    ln_f_steam = ln_phi_water + log(P_sat)
    inverse_rho_liquid = 1.0_dp/rho_liquid
    dintegral_two_C_dP = 2.2902837e-10_dp - 4.3314252e-09_dp*inverse + 5.1904777e-09_dp*inverse_2 + &
        1e-05_dp*terms_4*T
    dB_each_dP = b*dideal_density_dP
    P_trial = P_sat
    P_trial_last = nan
    do step = 1, 20
      factors_2 = 1e-05_dp*P_trial
      gauge_2 = factors_2 - 1.01325_dp
      gauge_span = gauge_2 - gauge
      gauge_pow2_2 = gauge_2*gauge_2
      gauge_span_2 = 0.5_dp*gauge_pow2_2 - 0.5_dp*gauge_pow2
      gauge_pow3_2 = gauge_2*gauge_pow2_2
      gauge_span_3 = 0.3333333333333333_dp*gauge_pow3_2 - 0.3333333333333333_dp*gauge_pow3
      integral_B = (5.3699517e-05_dp - 0.02682931_dp*inverse_2 + 0.0022020163_dp*inverse + &
          terms*T)*gauge_span + gauge_span_2*terms_2 + gauge_span_3*terms_3
      beta0 = 14.3783204_dp - 2.51226677_dp*log_T - 1.70502337_dp*inverse - 422.185236_dp*inverse_T + &
          4.43854508_dp*inverse_2 + (0.00560767406_dp - 2.61718135e-06_dp*T)*T + integral_B
      integral_two_C = (2.2902837e-05_dp - 0.00043314252_dp*inverse + 0.00051904777_dp*inverse_2 + &
          terms_4*T)*gauge_span
      C_phi = 0.0124880954_dp*log_T - 0.100588714_dp + 0.0683040995_dp*inverse_2 + 0.293922611_dp*inverse + &
          8.61185543_dp*inverse_T + (3.41172108e-08_dp*T - 1.80529413e-05_dp)*T + integral_two_C
      terms_8 = factors_2 + permittivity_shift
      permittivity = 342.79_dp*exp((9.469e-07_dp*T - 0.0050866_dp)*T) + terms_5*log(terms_8/(1000.0_dp + &
          permittivity_shift))
      inverse_permittivity = 1.0_dp/permittivity
      bjerrum_length = 0.00013893545764438202_dp*dideal_density_dP*inverse_permittivity
      overpressure = P_trial - P_sat
      terms_9 = 1.0_dp + inverse_tait_B*overpressure
      squeeze = log(terms_9)
      factors_3 = -squeeze*tait_C
      compression = 1.0_dp + factors_3
      inverse_compression = 1.0_dp/compression
      rho_water = inverse_compression*rho_liquid
      base_3 = bjerrum_length*rho_water
      sqrt_2 = sqrt(base_3)
      A_phi = 87029100380.77058_dp*bjerrum_length*sqrt_2
      dpitzer_dwater = (2.0_dp*beta0 + C_phi*nacl)*dmolality_dwater + (2.0_dp*(1.0_dp + &
          2.0_dp*sqrt_m)*dsqrt_m_dwater*exp_2 - 2.0_dp*dsqrt_m_dwater*exp_2)*beta1 + &
          C_phi*dmolality_dwater*nacl - 4.0_dp*A_phi*dsqrt_m_dwater*inverse_3
      dper_salt_dwater = dpitzer_dwater - 2.0_dp
      dG_salt_dwater = dper_salt_dwater*salt
      terms_10 = overpressure + tait_B
      poynting = ((1.0_dp + tait_C)*overpressure - squeeze*tait_C*terms_10)*dideal_density_dP* &
          inverse_rho_liquid
      ln_f_pure = ln_f_steam + poynting
      dG_liquid_dwater = dG_salt_dwater + ln_f_pure
      ideal_density_2 = dideal_density_dP*P_trial
      B_each_2 = b*ideal_density_2
      c2_2 = B_each_2 - 1.0_dp
      c2_pow2_2 = c2_2*c2_2
      terms_11 = -2.0_dp - 3.0_dp*B_each_2
      factors_4 = B_each_2*terms_11
      sqrt_P_trial = sqrt(P_trial)
      root_scale_2 = dideal_density_dP*sqrt_P_trial
      sqrt_A_3 = root_scale_2*sqrt_a
      sqrt_A_pow2_2 = sqrt_A_3*sqrt_A_3
      c1_2 = factors_4 + sqrt_A_pow2_2
      p_2 = 0.3333333333333333_dp*c1_2 - 0.1111111111111111_dp*c2_pow2_2
      p_pow2_2 = p_2*p_2
      p_pow3_2 = p_2*p_pow2_2
      terms_12 = 1.0_dp + B_each_2
      terms_13 = B_each_2*terms_12 - sqrt_A_pow2_2
      c0_2 = B_each_2*terms_13
      c2_pow3_2 = c2_2*c2_pow2_2
      q_2 = 0.16666666666666666_dp*c1_2*c2_2 - 0.5_dp*c0_2 - 0.037037037037037035_dp*c2_pow3_2
      q_pow2_2 = q_2*q_2
      discriminant_2 = p_pow3_2 + q_pow2_2
      if (discriminant_2 < 0.0_dp) then
        radius_2 = sqrt(-p_2)
        depressed_root_2 = 2.0_dp*radius_2*cos(0.3333333333333333_dp*acos(maximum(minimum(-q_2/(p_2* &
            radius_2), 1.0_dp), -1.0_dp)))
      else
        u_2 = cbrt(sqrt(discriminant_2)*merge(-1.0_dp, 1.0_dp, q_2 < 0.0_dp) + q_2)
        depressed_root_2 = merge(0.0_dp, u_2 - p_2/u_2, same(u_2, 0.0_dp))
      end if
      Z_rough_2 = depressed_root_2 - 0.3333333333333333_dp*c2_2
      factors_5 = (Z_rough_2 + c2_2)*Z_rough_2
      dcubic_dZ_2 = (2.0_dp*Z_rough_2 + c2_2)*Z_rough_2 + c1_2 + factors_5
      cubic_2 = (c1_2 + factors_5)*Z_rough_2 + c0_2
      Z_largest_2 = Z_rough_2 - merge(cubic_2/dcubic_dZ_2, 0.0_dp, dcubic_dZ_2 > 1e-08_dp)
      inverse_Z_largest = 1.0_dp/Z_largest_2
      packing_2 = B_each_2*inverse_Z_largest
      base_4 = 1.0_dp + 2.414213562373095_dp*packing_2
      base_5 = 1.0_dp - 0.41421356237309503_dp*packing_2
      inverse_5 = 1.0_dp/base_5
      attraction_2 = 0.3535533905932738_dp*log(base_4*inverse_5)
      inverse_B_each_2 = 1.0_dp/B_each_2
      dA_dy_water_2 = 2.0_dp*sqrt_A_pow2_2
      inverse_6 = 1.0_dp/base_4
      inverse_base_3 = 1.0_dp/base_5
      base_powm2_2 = inverse_base_3*inverse_base_3
      terms_14 = 2.414213562373095_dp*inverse_5*packing_2 + &
          0.41421356237309503_dp*base_4*base_powm2_2*packing_2
      dattraction_dy_water_2 = 0.3535533905932738_dp*base_5*inverse_6*terms_14
      base_6 = 1.0_dp - packing_2
      inverse_7 = 1.0_dp/base_6
      drepulsion_dy_water_2 = inverse_7*packing_2
      repulsion_2 = -log(base_6)
      dF_dy_water_2 = attraction_2*inverse_B_each_2*sqrt_A_pow2_2 - &
          attraction_2*dA_dy_water_2*inverse_B_each_2 - dattraction_dy_water_2*inverse_B_each_2*sqrt_A_pow2_2 &
          + drepulsion_dy_water_2 + repulsion_2
      ln_phi_water_2 = dF_dy_water_2 - log(Z_largest_2)
      ln_f_steam_2 = ln_phi_water_2 + log(P_trial)
      imbalance = ln_f_steam_2 - dG_liquid_dwater
      inverse_P_trial = 1.0_dp/P_trial
      dgauge_span_dP = 1e-05_dp*gauge_2
      dgauge_span_dP_2 = 1e-05_dp*gauge_pow2_2
      dintegral_B_dP = 5.3699517e-10_dp - 2.682931e-07_dp*inverse_2 + 2.2020163e-08_dp*inverse + &
          dgauge_span_dP*terms_2 + dgauge_span_dP_2*terms_3 + 1e-05_dp*terms*T
      dpermittivity_dP = 1e-05_dp*terms_5/terms_8
      permittivity_powm2 = inverse_permittivity*inverse_permittivity
      dbjerrum_length_dP = -0.00013893545764438202_dp*dideal_density_dP*dpermittivity_dP*permittivity_powm2
      compression_powm2 = inverse_compression*inverse_compression
      dsqueeze_dP = inverse_tait_B/terms_9
      dcompression_dP = -dsqueeze_dP*tait_C
      drho_water_dP = -compression_powm2*dcompression_dP*rho_liquid
      inverse_base_4 = 1.0_dp/base_3
      sqrt_base_2 = sqrt(base_3)
      base_powm0p5_2 = inverse_base_4*sqrt_base_2
      dA_phi_dP = 87029100380.77058_dp*dbjerrum_length_dP*sqrt_2 + &
          43514550190.38529_dp*(bjerrum_length*drho_water_dP + &
          dbjerrum_length_dP*rho_water)*base_powm0p5_2*bjerrum_length
      d2pitzer_dwater_dP = (2.0_dp*dintegral_B_dP + dintegral_two_C_dP*nacl)*dmolality_dwater + &
          dintegral_two_C_dP*dmolality_dwater*nacl - 4.0_dp*dA_phi_dP*dsqrt_m_dwater*inverse_3
      d2G_salt_dwater_dP = d2pitzer_dwater_dP*salt
      dpoynting_dP = (1.0_dp - dsqueeze_dP*tait_C*terms_10 + factors_3 + &
          tait_C)*dideal_density_dP*inverse_rho_liquid
      d2G_liquid_dwater_dP = d2G_salt_dwater_dP + dpoynting_dP
      P_trial_powm0p5 = inverse_P_trial*sqrt_P_trial
      droot_scale_dP = 0.5_dp*P_trial_powm0p5*dideal_density_dP
      dsqrt_A_dP = droot_scale_dP*sqrt_a
      dA_dP = 2.0_dp*dsqrt_A_dP*sqrt_A_3
      dZ_dP = (-(B_each_2*dB_each_dP - dA_dP + dB_each_dP*terms_12)*B_each_2 - (Z_largest_2*dB_each_dP + &
          dB_each_dP*terms_11 - 3.0_dp*B_each_2*dB_each_dP + dA_dP)*Z_largest_2 - &
          dB_each_dP*terms_13)/((2.0_dp*Z_largest_2 - 1.0_dp + B_each_2)*Z_largest_2 + (B_each_2 - 1.0_dp + &
          Z_largest_2)*Z_largest_2 + factors_4 + sqrt_A_pow2_2)
      Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest
      dpacking_dP = dB_each_dP*inverse_Z_largest - B_each_2*Z_largest_powm2*dZ_dP
      dattraction_dP = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_dP*inverse_5 + &
          0.41421356237309503_dp*base_4*base_powm2_2*dpacking_dP)*base_5*inverse_6
      d2A_dy_water_dP = 4.0_dp*dsqrt_A_dP*sqrt_A_3
      base_powm3 = base_powm2_2*inverse_base_3
      inverse_base_5 = 1.0_dp/base_4
      base_powm2_3 = inverse_base_5*inverse_base_5
      d2attraction_dy_water_dP = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_dP*inverse_5 + &
          0.41421356237309503_dp*base_4*base_powm2_2*dpacking_dP + 2.0_dp*base_powm2_2*dpacking_dP*packing_2 &
          + 0.3431457505076198_dp*base_4*base_powm3*dpacking_dP*packing_2)*base_5*inverse_6 - &
          0.14644660940672624_dp*dpacking_dP*inverse_6*terms_14 - 0.8535533905932737_dp*base_5*base_powm2_3* &
          dpacking_dP*terms_14
      B_each_powm2 = inverse_B_each_2*inverse_B_each_2
      inverse_base_6 = 1.0_dp/base_6
      base_powm2_4 = inverse_base_6*inverse_base_6
      d2repulsion_dy_water_dP = dpacking_dP*inverse_7 + base_powm2_4*dpacking_dP*packing_2
      drepulsion_dP = dpacking_dP*inverse_7
      d2F_dy_water_dP = attraction_2*dA_dP*inverse_B_each_2 + dattraction_dP*inverse_B_each_2*sqrt_A_pow2_2 - &
          attraction_2*d2A_dy_water_dP*inverse_B_each_2 - &
          d2attraction_dy_water_dP*inverse_B_each_2*sqrt_A_pow2_2 - &
          dA_dP*dattraction_dy_water_2*inverse_B_each_2 - dA_dy_water_2*dattraction_dP*inverse_B_each_2 + &
          B_each_powm2*attraction_2*dA_dy_water_2*dB_each_dP + B_each_powm2*dB_each_dP*dattraction_dy_water_2* &
          sqrt_A_pow2_2 - B_each_powm2*attraction_2*dB_each_dP*sqrt_A_pow2_2 + d2repulsion_dy_water_dP + &
          drepulsion_dP
      dln_phi_water_dP = d2F_dy_water_dP - dZ_dP*inverse_Z_largest
      dln_f_steam_dP = dln_phi_water_dP + inverse_P_trial
      dimbalance_dP = dln_f_steam_dP - d2G_liquid_dwater_dP
      inverse_dimbalance_dP = 1.0_dp/dimbalance_dP
      P_trial_next = P_trial*exp(-imbalance*inverse_P_trial*inverse_dimbalance_dP)
      if ((.not. (100.0_dp*abs(imbalance*inverse_P_trial*inverse_dimbalance_dP) > 1e-05_dp))) then
        P_trial_last = P_trial_next
        exit
      end if
      P_trial = P_trial_next
    end do
    P_boiling = P_trial_last
    in_range = 1.0_dp

    if (present(P_boiling_out)) P_boiling_out = P_boiling
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(P_boiling))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(nacl)) status = GASSOL_OUT_OF_RANGE
  end subroutine solubility_boiling_pressure

  ! The temperature below which CO2 hydrate may form, with a margin.
  ! Range: up to 100 MPa
  ! Source: Sloan and Koh, Clathrate Hydrates of Natural Gases, 3rd edition (2008)
  elemental subroutine solubility_hydrate_temperature(P_co2, P, T_hydrate_out, status)
    ! P_co2 [Pa]: partial pressure of CO2
    real(dp), intent(in) :: P_co2
    ! P [Pa]: pressure
    real(dp), intent(in) :: P
    real(dp), intent(out), optional :: T_hydrate_out  ! K
    integer, intent(out) :: status
    real(dp) :: T_hydrate, in_range

    T_hydrate = 2.0_dp + minimum(273.1_dp + 7.759088413019814_dp*log(7.961783439490446e-07_dp*P_co2), &
        maximum(282.617585_dp + 8.5e-08_dp*P, 283.0_dp))
    in_range = 1.0_dp

    if (present(T_hydrate_out)) T_hydrate_out = T_hydrate
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(T_hydrate))
    if (in_range < 1.0_dp .or. missing(P_co2) .or. .not. P > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine solubility_hydrate_temperature
end module gassol_solubility
