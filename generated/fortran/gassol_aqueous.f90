! Generated from derivations/waters/aqueous.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py aqueous
! Properties of water or brine with gases dissolved in it.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_aqueous
  use gassol_internal
  implicit none
  private
  public :: aqueous_amounts
  public :: aqueous_mole_fractions
  public :: aqueous_density
  public :: aqueous_activities

  real(dp), parameter :: M_OF(0:16) = [0.004002602_dp, 0.020179_dp, 0.039948_dp, 0.083798_dp, 0.131293_dp, &
      0.00201588_dp, 0.0040282_dp, 0.02801348_dp, 0.0319988_dp, 0.0280101_dp, 0.0440098_dp, 0.03408088_dp, &
      0.0160428_dp, 0.03006904_dp, 0.1460554192_dp, 0.018015268_dp, 0.020027508_dp]
  real(dp), parameter :: M_OF_2(0:16) = [0.004002602_dp, 0.020179_dp, 0.039948_dp, 0.083798_dp, 0.131293_dp, &
      0.00201588_dp, 0.0040282_dp, 0.02801348_dp, 0.0319988_dp, 0.0280101_dp, 0.0440098_dp, 0.03408088_dp, &
      0.0160428_dp, 0.03006904_dp, 0.1460554192_dp, 0.018015268_dp, 0.020027508_dp]
  real(dp), parameter :: ATTRACTION_A_RHO_OF(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, &
      0.0_dp, 0.0_dp, 0.0_dp, 19.5151_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, nan, nan]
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
  real(dp), parameter :: PC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 7377300.0_dp, nan, &
      nan, nan, nan, 22064000.0_dp, 21671000.0_dp]
  real(dp), parameter :: TC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 304.1282_dp, nan, &
      nan, nan, nan, 647.096_dp, 643.847_dp]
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
  real(dp), parameter :: M_OF_3(0:16) = [0.004002602_dp, 0.020179_dp, 0.039948_dp, 0.083798_dp, 0.131293_dp, &
      0.00201588_dp, 0.0040282_dp, 0.02801348_dp, 0.0319988_dp, 0.0280101_dp, 0.0440098_dp, 0.03408088_dp, &
      0.0160428_dp, 0.03006904_dp, 0.1460554192_dp, 0.018015268_dp, 0.020027508_dp]
  real(dp), parameter :: M_OF_4(0:16) = [0.004002602_dp, 0.020179_dp, 0.039948_dp, 0.083798_dp, 0.131293_dp, &
      0.00201588_dp, 0.0040282_dp, 0.02801348_dp, 0.0319988_dp, 0.0280101_dp, 0.0440098_dp, 0.03408088_dp, &
      0.0160428_dp, 0.03006904_dp, 0.1460554192_dp, 0.018015268_dp, 0.020027508_dp]
  real(dp), parameter :: M_OF_5(0:16) = [0.004002602_dp, 0.020179_dp, 0.039948_dp, 0.083798_dp, 0.131293_dp, &
      0.00201588_dp, 0.0040282_dp, 0.02801348_dp, 0.0319988_dp, 0.0280101_dp, 0.0440098_dp, 0.03408088_dp, &
      0.0160428_dp, 0.03006904_dp, 0.1460554192_dp, 0.018015268_dp, 0.020027508_dp]
  real(dp), parameter :: C_OF(0:16) = [4.4777_dp, 5.43774_dp, 10.52779_dp, 11.29963_dp, 15.60999_dp, &
      6.06066_dp, nan, 11.70585_dp, 11.42005_dp, 12.01421_dp, 9.52345_dp, 4.42126_dp, 12.12986_dp, &
      20.62567_dp, 20.3544_dp, nan, nan]
  real(dp), parameter :: B_OF(0:16) = [7.12983_dp, 5.31448_dp, 4.29587_dp, 3.61508_dp, 4.00041_dp, &
      6.08954_dp, nan, 4.72162_dp, 4.43822_dp, 5.13259_dp, 4.01195_dp, 5.23538_dp, 4.66491_dp, 4.51222_dp, &
      2.15289_dp, nan, nan]
  real(dp), parameter :: A_OF(0:16) = [-3.52839_dp, -3.18301_dp, -8.40954_dp, -8.97358_dp, -14.21635_dp, &
      -4.73284_dp, nan, -9.67578_dp, -9.44833_dp, -10.52862_dp, -8.55445_dp, -4.51499_dp, -10.44708_dp, &
      -19.67563_dp, -16.56118_dp, nan, nan]
  real(dp), parameter :: C_OF_2(0:16) = [2.04433_dp, 3.17247_dp, 9.31509_dp, 10.69433_dp, 15.60919_dp, nan, &
      6.53046_dp, nan, nan, nan, nan, nan, 11.75711_dp, nan, nan, nan, nan]
  real(dp), parameter :: B_OF_2(0:16) = [7.02134_dp, 5.65327_dp, 4.48177_dp, 3.9158_dp, 4.4233_dp, nan, &
      6.15723_dp, nan, nan, nan, nan, nan, 4.73368_dp, nan, nan, nan, nan]
  real(dp), parameter :: A_OF_2(0:16) = [-0.72643_dp, -0.91999_dp, -7.17725_dp, -8.47059_dp, -14.46485_dp, &
      nan, -5.33843_dp, nan, nan, nan, nan, nan, -10.01915_dp, nan, nan, nan, nan]
  real(dp), parameter :: ATTRACTION_A1_OF(0:16) = [10.9903_dp, 10.9903_dp, 10.9903_dp, 10.9903_dp, &
      10.9903_dp, 10.9903_dp, 10.9903_dp, 10.9903_dp, 10.9903_dp, 10.9903_dp, 10.9903_dp, 12.025_dp, &
      10.9903_dp, 10.9903_dp, 10.9903_dp, nan, nan]
  real(dp), parameter :: ATTRACTION_A0_OF(0:16) = [-0.141042_dp, -0.141042_dp, -0.141042_dp, -0.141042_dp, &
      -0.141042_dp, -0.141042_dp, -0.141042_dp, -0.141042_dp, -0.141042_dp, -0.141042_dp, -0.141042_dp, &
      0.962598_dp, -0.141042_dp, -0.141042_dp, -0.141042_dp, nan, nan]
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
  real(dp), parameter :: B_OF_3(0:16) = [1.4718136754730619e-05_dp, 1.079014180975408e-05_dp, &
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

contains

  ! The dissolved amounts for a kilogram of water: in moles, and as ideal gas at 273.15 K and 1 atm.
  ! Range: that of solubility.equilibrium
  ! Source: gassol, the solubility model
  pure subroutine aqueous_amounts(solvent, x, molality_out, standard_volume_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! x [1]: mole fraction in the liquid, salt-free; one a component
    real(dp), intent(in) :: x(:)
    real(dp), intent(out), optional :: molality_out(:)  ! mol/kg
    real(dp), intent(out), optional :: standard_volume_out(:)  ! m3/kg
    integer, intent(out) :: status
    integer :: n, i
    real(dp) :: M, x_total, R, in_range
    real(dp), dimension(size(x)) :: n_2, gas_molality, molality, standard_volume

    n = size(x)
    if (n < 1 .or. .not. known(solvent, 131071_int64)) then
      if (present(molality_out)) molality_out = nan
      if (present(standard_volume_out)) standard_volume_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    M = M_OF(solvent)
    x_total = 0.0_dp
    do i = 1, n
      x_total = x_total + (x(i))
    end do
    R = 8.31446261815324_dp
    do i = 1, n
      n_2(i) = x(i)/(1.0_dp - x_total)
      gas_molality(i) = n_2(i)/M
    end do
    in_range = 1.0_dp
    do i = 1, n
      molality(i) = gas_molality(i)
      standard_volume(i) = 0.002695780903034789_dp*R*gas_molality(i)
    end do

    if (present(molality_out)) molality_out = molality
    if (present(standard_volume_out)) standard_volume_out = standard_volume
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(molality(1)))
    if (in_range < 1.0_dp .or. any(missing(x))) status = GASSOL_OUT_OF_RANGE
  end subroutine aqueous_amounts

  ! Salt-free mole fractions from molalities.
  ! Range: that of solubility.equilibrium
  ! Source: gassol, the solubility model
  pure subroutine aqueous_mole_fractions(solvent, molality, x_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! molality [mol/kg]: moles of the gas for a kilogram of water; one a component
    real(dp), intent(in) :: molality(:)
    real(dp), intent(out), optional :: x_out(:)  ! 1
    integer, intent(out) :: status
    integer :: n, i
    real(dp) :: M, molality_total, in_range
    real(dp), dimension(size(molality)) :: x_2, x

    n = size(molality)
    if (n < 1 .or. .not. known(solvent, 131071_int64)) then
      if (present(x_out)) x_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    M = M_OF_2(solvent)
    molality_total = 0.0_dp
    do i = 1, n
      molality_total = molality_total + (molality(i))
    end do
    do i = 1, n
      x_2(i) = molality(i)/(1.0_dp/M + molality_total)
    end do
    in_range = 1.0_dp
    do i = 1, n
      x(i) = x_2(i)
    end do

    if (present(x_out)) x_out = x
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(x(1)))
    if (in_range < 1.0_dp .or. any(missing(molality))) status = GASSOL_OUT_OF_RANGE
  end subroutine aqueous_mole_fractions

  ! The liquid's density, and the mass of each gas in a cubic metre of it.
  ! Range: that of solubility.equilibrium
  ! Source: gassol, the solubility model
  pure subroutine aqueous_density(solvent, gases, x, T, P, nacl, density_out, concentration_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gases [a species, such as GASSOL_CO2]: the components; one a component
    integer, intent(in) :: gases(:)
    ! x [1]: mole fraction in the liquid, salt-free; one a component
    real(dp), intent(in) :: x(:)
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! P [Pa]: pressure
    real(dp), intent(in) :: P
    ! nacl [mol/kg]: molality of NaCl
    real(dp), intent(in) :: nacl
    real(dp), intent(out), optional :: density_out  ! kg/m3
    real(dp), intent(out), optional :: concentration_out(:)  ! kg/m3
    integer, intent(out) :: status
    integer :: n, i
    real(dp) :: R, RT, x_total, dissolved, room, T_scaled, tait_B5, tait_B4, tait_B3, tait_B2, tait_B1, &
        tait_B0, tait_B, inverse_tait_B, Pc, Tc, inverse_Tc, Tr, t_2, t_pow2, t_pow4, t_pow3, sqrt_t, t_pow6, &
        t_pow7, t_pow7p5, t_pow1p5, t_pow3p5, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow5, t_pow5p333, &
        t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, t_pow36p67, wagner_sum, density_excess, &
        t_pow0p6, t_pow3p6, t_pow0p89, t_pow1p89, t_pow0p3, t_pow12, t_pow12p3, t_pow2p6, t_pow0p374, &
        t_pow0p45, t_pow1p45, wagner_sum_2, density_excess_2, t_pow0p34, t_pow0p1667, t_pow0p8333, &
        t_pow1p833, wagner_sum_3, density_excess_3, ln_Pr_sat, P_sat, overpressure, terms, squeeze, tait_C3, &
        tait_C2, tait_C1, tait_C0, tait_C, factors, compression, inverse_compression, compression_powm2, &
        dsqueeze_dP, dcompression_dP, rho_c, rho_liquid, drho_water_dP, ddensified_dP, dattracted_dP, &
        inverse, inverse_2, factors_2, gauge, dgauge_span_dP, gauge_pow2, dgauge_span_dP_2, dintegral_B_dP, &
        dintegral_two_C_dP, inverse_RT, terms_2, inverse_T, permittivity_shift, terms_3, permittivity, &
        inverse_permittivity, bjerrum_length, rho_water, base, dpermittivity_dP, permittivity_powm2, &
        dbjerrum_length_dP, inverse_base, sqrt_base, base_powm0p5, dA_phi_dP, sqrt_m, dpitzer_dP, sqrt_m_2, &
        dpitzer_dP_2, dpoynting_dP, dintegral_V_dP, dstandard_salt_dP, dper_salt_dP, salt, dG_salt_dP, theta, &
        dstandard_dP, dG_liquid_dP, volume, inverse_volume, M, gas_mass, mass, density_2, density, in_range
    real(dp), dimension(size(gases)) :: n_2, attraction_A_rho, dA_liquid_dP, size_2, volume_xi, xi, volume_b, &
        b, volume_c, volume_a, a, density_slope, dln_k_density_dP, M_2, M_3, concentration_2, concentration

    n = size(gases)
    if (n < 1 .or. .not. known(solvent, 98304_int64) .or. .not. all(known(gases, 32767_int64)) .or. &
        any(shape(x) /= n)) then
      if (present(density_out)) density_out = nan
      if (present(concentration_out)) concentration_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    R = 8.31446261815324_dp
    RT = R*T
    x_total = 0.0_dp
    do i = 1, n
      x_total = x_total + (x(i))
    end do
    do i = 1, n
      n_2(i) = x(i)/(1.0_dp - x_total)
    end do
    dissolved = 0.0_dp
    do i = 1, n
      dissolved = dissolved + (n_2(i))
    end do
    room = 1.0_dp + 3.0_dp*dissolved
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
    Pc = PC_OF(solvent)
    Tc = TC_OF(solvent)
    inverse_Tc = 1.0_dp/Tc
    Tr = inverse_Tc*T
    do i = 1, n
      attraction_A_rho(i) = ATTRACTION_A_RHO_OF(gases(i))
    end do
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
    overpressure = P - P_sat
    terms = 1.0_dp + inverse_tait_B*overpressure
    squeeze = log(terms)
    tait_C3 = TAIT_C3_OF(solvent)
    tait_C2 = TAIT_C2_OF(solvent)
    tait_C1 = TAIT_C1_OF(solvent)
    tait_C0 = TAIT_C0_OF(solvent)
    tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0
    factors = -squeeze*tait_C
    compression = 1.0_dp + factors
    inverse_compression = 1.0_dp/compression
    compression_powm2 = inverse_compression*inverse_compression
    dsqueeze_dP = inverse_tait_B/terms
    dcompression_dP = -dsqueeze_dP*tait_C
    rho_c = RHO_C_OF(solvent)
    rho_liquid = (1.0_dp + density_excess)*rho_c
    drho_water_dP = -compression_powm2*dcompression_dP*rho_liquid
    ddensified_dP = 1.8015268e-05_dp*drho_water_dP
    do i = 1, n
      dA_liquid_dP(i) = attraction_A_rho(i)*ddensified_dP
    end do
    dattracted_dP = 0.0_dp
    do i = 1, n
      dattracted_dP = dattracted_dP + (dA_liquid_dP(i)*n_2(i))
    end do
    inverse = 1.0_dp/(680.0_dp - T)
    inverse_2 = 1.0_dp/(T - 227.0_dp)
    factors_2 = 1e-05_dp*P
    gauge = factors_2 - 1.01325_dp
    dgauge_span_dP = 1e-05_dp*gauge
    gauge_pow2 = gauge*gauge
    dgauge_span_dP_2 = 1e-05_dp*gauge_pow2
    dintegral_B_dP = 5.3699517e-10_dp - 2.682931e-07_dp*inverse + 2.2020163e-08_dp*inverse_2 + &
        (3.066994e-05_dp*inverse - 1.1173488e-07_dp - 2.6249802e-07_dp*inverse_2 + (3.49265e-10_dp - &
        8.3571924e-13_dp*T)*T)*dgauge_span_dP + (1.9767979e-11_dp - 9.6461948e-09_dp*inverse - &
        1.9144105e-10_dp*inverse_2 + 3.1387857e-14_dp*T)*dgauge_span_dP_2 + 1e-05_dp*(8.6255554e-10_dp*T - &
        2.6538013e-07_dp)*T
    dintegral_two_C_dP = 2.2902837e-10_dp - 4.3314252e-09_dp*inverse_2 + 5.1904777e-09_dp*inverse + &
        1e-05_dp*(8.69266e-11_dp*T - 9.0550901e-08_dp)*T
    inverse_RT = 1.0_dp/RT
    terms_2 = 3115.9_dp/(T - 182.89_dp) - 2.0525_dp
    inverse_T = 1.0_dp/T
    permittivity_shift = 4214200.0_dp*inverse_T - 8032.5_dp + 2.1417_dp*T
    terms_3 = factors_2 + permittivity_shift
    permittivity = 342.79_dp*exp((9.469e-07_dp*T - 0.0050866_dp)*T) + terms_2*log(terms_3/(1000.0_dp + &
        permittivity_shift))
    inverse_permittivity = 1.0_dp/permittivity
    bjerrum_length = 0.00013893545764438202_dp*inverse_RT*inverse_permittivity
    rho_water = inverse_compression*rho_liquid
    base = bjerrum_length*rho_water
    dpermittivity_dP = 1e-05_dp*terms_2/terms_3
    permittivity_powm2 = inverse_permittivity*inverse_permittivity
    dbjerrum_length_dP = -0.00013893545764438202_dp*dpermittivity_dP*inverse_RT*permittivity_powm2
    inverse_base = 1.0_dp/base
    sqrt_base = sqrt(base)
    base_powm0p5 = inverse_base*sqrt_base
    dA_phi_dP = 87029100380.77058_dp*sqrt(base)*dbjerrum_length_dP + &
        43514550190.38529_dp*(bjerrum_length*drho_water_dP + &
        dbjerrum_length_dP*rho_water)*base_powm0p5*bjerrum_length
    sqrt_m = sqrt(1e-60_dp + nacl)
    dpitzer_dP = (2.0_dp*dintegral_B_dP + dintegral_two_C_dP*nacl)*nacl - &
        3.3333333333333335_dp*dA_phi_dP*log(1.0_dp + 1.2_dp*sqrt_m)
    sqrt_m_2 = 2.356023599967814_dp
    dpitzer_dP_2 = 11.101694407210594_dp*dintegral_B_dP + 30.811904677772752_dp*dintegral_two_C_dP - &
        3.3333333333333335_dp*dA_phi_dP*log(1.0_dp + 1.2_dp*sqrt_m_2)
    dpoynting_dP = (1.0_dp - (overpressure + tait_B)*dsqueeze_dP*tait_C + factors + &
        tait_C)*inverse_RT/rho_liquid
    dintegral_V_dP = 0.010249125_dp + ((0.0003145313_dp - 5.9795994e-07_dp*T)*T - &
        0.072002329_dp)*dgauge_span_dP + (3.0407621e-08_dp*T - 6.659601e-06_dp)*dgauge_span_dP_2 + &
        1e-05_dp*(0.27796679_dp + (1.4977178e-06_dp*T - 0.00030203919_dp)*T)*T
    dstandard_salt_dP = 0.018015268_dp*dintegral_V_dP*inverse_RT - dpitzer_dP_2 - 10.0_dp*dpoynting_dP
    dper_salt_dP = dpitzer_dP + dstandard_salt_dP
    salt = 0.018015268_dp*nacl
    dG_salt_dP = dper_salt_dP*salt
    theta = 1000.0_dp*inverse_T
    do i = 1, n
      size_2(i) = SIZE_OF(gases(i))
      volume_xi(i) = VOLUME_XI_OF(gases(i))
      xi(i) = volume_xi(i) - 0.9181_dp*size_2(i)
      volume_b(i) = VOLUME_B_OF(gases(i))
      b(i) = 9.2327_dp*size_2(i) + volume_b(i)
      volume_c(i) = VOLUME_C_OF(gases(i))
      volume_a(i) = VOLUME_A_OF(gases(i))
      a(i) = volume_a(i) - 7.8886_dp*size_2(i)
      density_slope(i) = sqrt(theta)*b(i) + theta*volume_c(i) + a(i)
      dln_k_density_dP(i) = (1.0_dp - xi(i))*dpoynting_dP + 1.8015268e-05_dp*density_slope(i)*drho_water_dP + &
          drho_water_dP*xi(i)/rho_water
    end do
    dstandard_dP = 0.0_dp
    do i = 1, n
      dstandard_dP = dstandard_dP + (dln_k_density_dP(i)*n_2(i))
    end do
    dG_liquid_dP = dG_salt_dP - dattracted_dP*dissolved/room + dpoynting_dP + dstandard_dP
    volume = RT*dG_liquid_dP
    inverse_volume = 1.0_dp/volume
    M = M_OF_3(solvent)
    do i = 1, n
      M_2(i) = M_OF_4(gases(i))
    end do
    gas_mass = 0.0_dp
    do i = 1, n
      gas_mass = gas_mass + (M_2(i)*n_2(i))
    end do
    mass = (1.0_dp + 0.0584428_dp*nacl)*M + gas_mass
    density_2 = inverse_volume*mass
    do i = 1, n
      M_3(i) = M_OF_5(gases(i))
      concentration_2(i) = M_3(i)*inverse_volume*n_2(i)
    end do
    density = density_2
    in_range = 1.0_dp
    do i = 1, n
      concentration(i) = concentration_2(i)
    end do

    if (present(density_out)) density_out = density
    if (present(concentration_out)) concentration_out = concentration
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(density))
    if (in_range < 1.0_dp .or. any(missing(x)) .or. .not. T > 0.0_dp .or. .not. P > 0.0_dp .or. &
        missing(nacl)) status = GASSOL_OUT_OF_RANGE
  end subroutine aqueous_density

  ! Activity coefficients on Henry's scale at T and P, the water's activity, heats of solution and volumes.
  ! Range: that of solubility.equilibrium
  ! Source: gassol, the solubility model
  pure subroutine aqueous_activities(solvent, gases, x, T, P, nacl, activity_coefficient_out, &
      water_activity_out, fugacity_out, enthalpy_out, partial_volume_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gases [a species, such as GASSOL_CO2]: the components; one a component
    integer, intent(in) :: gases(:)
    ! x [1]: mole fraction in the liquid, salt-free; one a component
    real(dp), intent(in) :: x(:)
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! P [Pa]: pressure
    real(dp), intent(in) :: P
    ! nacl [mol/kg]: molality of NaCl
    real(dp), intent(in) :: nacl
    real(dp), intent(out), optional :: activity_coefficient_out(:)  ! 1
    real(dp), intent(out), optional :: water_activity_out  ! 1
    real(dp), intent(out), optional :: fugacity_out(:)  ! Pa
    real(dp), intent(out), optional :: enthalpy_out(:)  ! J/mol
    real(dp), intent(out), optional :: partial_volume_out(:)  ! m3/mol
    integer, intent(out) :: status
    integer :: n, i
    real(dp) :: x_total, dissolved, N_liquid, Tc, dTr_dT, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, &
        t_pow2, t_pow4, t_pow5, t_pow5p333, t_pow3, t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, &
        t_pow18, t_pow36, t_pow36p67, Tc_2, dTr_dT_2, Tr, ln_Tr, Tr_pow0p59, inverse_Tr, Tr_powm0p41, t_3, &
        exp_t, ln_t_2, t_pow0p355, t_pow2_2, t_pow4_2, t_pow3_2, sqrt_t, t_pow6_2, t_pow7_2, t_pow7p5, &
        t_pow1p5, t_pow3p5, wagner_sum, ln_Pr_sat, Pc, ln_P_sat, sqrt_t_2, t_pow7p5_2, t_pow1p5_2, &
        t_pow3p5_2, dt_dT, t_pow12, t_pow13, t_pow13p33, t_pow4p333, t_pow16, t_pow17, t_pow34, t_pow35, &
        t_pow35p67, inverse_t, t_powm0p6667, t_powm0p3333, t_pow6p5, t_pow2p5, dt_dT_2, Tr_powm2, &
        Tr_powm1p41, inverse_t_2, t_powm0p645, t_pow6p5_2, t_pow2p5_2, dwagner_sum_dT, dln_Pr_sat_dT, &
        density_excess, wagner_sum_2, ddensity_excess_dT, dwagner_sum_dT_2, t_pow0p3, t_pow12p3, t_pow0p6, &
        t_pow2p6, t_pow0p374, t_pow0p45, t_pow1p45, Tc_3, dTr_dT_3, Tr_2, ln_Tr_2, Tr_pow0p59_2, &
        inverse_Tr_2, Tr_powm0p41_2, t_4, exp_t_2, ln_t_3, t_pow0p355_2, t_pow0p6_2, t_pow2_3, t_pow3_3, &
        t_pow3p6, t_pow0p89, t_pow1p89, wagner_sum_3, ln_Pr_sat_2, Pc_2, ln_P_sat_2, t_pow3p6_2, t_pow0p89_2, &
        t_pow1p89_2, t_pow10, t_pow11, t_pow11p3, t_pow1p6, t_powm0p626, dt_dT_3, Tr_powm2_2, Tr_powm1p41_2, &
        inverse_t_3, t_powm0p645_2, t_pow2p6_2, dwagner_sum_dT_3, dln_Pr_sat_dT_2, density_excess_2, &
        wagner_sum_4, ddensity_excess_dT_2, dwagner_sum_dT_4, t_pow0p34, t_pow0p1667, t_pow0p8333, &
        t_pow1p833, exp_2, t_powm0p5, t_powm0p66, density_excess_3, wagner_sum_5, ddensity_excess_dT_3, &
        dwagner_sum_dT_5, rho_c, rho_liquid, inverse_T_4, theta, sqrt_theta, R, RT, inverse_RT, &
        inverse_rho_liquid, Pc_3, Tr_3, inverse_Tr_3, ln_Pr_sat_3, exp_ln_Pr_sat, P_sat, overpressure, &
        T_scaled, tait_C3, tait_C2, terms_3, tait_C1, tait_C0, tait_C, terms_4, tait_B5, tait_B4, terms_5, &
        tait_B3, terms_6, tait_B2, terms_7, tait_B1, tait_B0, exp_3, tait_B, inverse_tait_B, terms_8, &
        squeeze, terms_9, terms_10, poynting, factors, compression, inverse_compression, rho_water, theta_2, &
        densified, room, inverse_room, dG_liquid_dattracted, attracted, room_powm2, dG_liquid_ddissolved, &
        b_4, ideal_density, B_each, c2, c2_pow2, root_scale, sqrt_a_c, inverse_sqrt_Tc, sqrt_Tr, kappa, &
        sqrt_alpha, sqrt_a, sqrt_A_2, sqrt_A_pow2, c1, p_2, p_pow2, p_pow3, c0, c2_pow3, q, q_pow2, &
        discriminant, radius, depressed_root, u, Z_rough, factors_2, dcubic_dZ, cubic, Z_largest, packing, &
        base, inverse, terms_14, attraction, inverse_B_each, dA_dy_water, inverse_base, base_powm2, &
        dattraction_dy_water, terms_15, drepulsion_dy_water, repulsion, dF_dy_water, ln_phi_water, &
        ln_f_steam, ln_f_pure, log_T, inverse_2, inverse_3, factors_3, gauge, gauge_pow2, gauge_2, &
        gauge_pow2_2, gauge_span, gauge_pow3, gauge_pow3_2, gauge_span_2, gauge_span_3, integral_B, beta0, &
        integral_two_C, C_phi, salt, dmolality_dwater, base_2, inverse_base_2, sqrt_base, base_powm0p5, &
        dsqrt_m_dwater, sqrt_m, exp_4, beta1, permittivity_shift, permittivity, bjerrum_length, A_phi, &
        dpitzer_dwater, dper_salt_dwater, dG_salt_dwater, dstandard_dwater, dG_liquid_dwater, &
        water_activity_2, T_powm2, dtheta_dT, drho_liquid_dT, compression_powm2, Tr_powm2_3, dln_Pr_sat_dT_3, &
        dP_sat_dT, doverpressure_dT, dtait_B_dT, tait_B_powm2, inverse_4, dsqueeze_dT, dtait_C_dT, &
        dcompression_dT, drho_water_dT, ddensified_dT, dattracted_dT, d2G_liquid_ddissolved_dT, dtheta_dT_2, &
        inverse_theta, theta_powm0p5, RT_powm2, rho_liquid_powm2
    real(dp) :: dpoynting_dT, inverse_rho_water, dsqueeze_dP, dcompression_dP, drho_water_dP, ddensified_dP, &
        dattracted_dP, d2G_liquid_ddissolved_dP, dpoynting_dP, water_activity, in_range
    real(dp), dimension(size(gases)) :: n_2, size_2, volume_xi, xi, C, B, A, terms, near_critical, ln_k, &
        dnear_critical_dT, dln_k_dT, ln_henry, dln_henry_dT, C_2, B_2, A_2, terms_2, near_critical_2, ln_k_2, &
        dnear_critical_dT_2, dln_k_dT_2, ln_henry_2, dln_henry_dT_2, volume_b, b_3, volume_c, volume_a, a_3, &
        density_slope, ln_k_density, terms_11, ln_k_density_2, ln_k_3, attraction_A1, attraction_A_rho, &
        attraction_A0, A_liquid, salting_s2, salting_s1, terms_12, salting_s0, s, salting_sigma, terms_13, &
        salting, ln_k_brine, ln_f_over_n, activity_coefficient_2, dsalting_dwater, fugacity_2, dA_liquid_dT, &
        ddensity_slope_dT, dln_k_density_dT, dln_k_density_dT_2, dln_k_dT_3, ds_dT, dsalting_dT, &
        dln_k_brine_dT, dln_f_over_n_dT, enthalpy_2, dA_liquid_dP, dln_k_density_dP, dln_f_over_n_dP, &
        partial_volume_2, activity_coefficient, fugacity, enthalpy, partial_volume

    n = size(gases)
    if (n < 1 .or. .not. known(solvent, 98304_int64) .or. .not. all(known(gases, 32767_int64)) .or. &
        any(shape(x) /= n)) then
      if (present(activity_coefficient_out)) activity_coefficient_out = nan
      if (present(water_activity_out)) water_activity_out = nan
      if (present(fugacity_out)) fugacity_out = nan
      if (present(enthalpy_out)) enthalpy_out = nan
      if (present(partial_volume_out)) partial_volume_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    x_total = 0.0_dp
    do i = 1, n
      x_total = x_total + (x(i))
    end do
    do i = 1, n
      n_2(i) = x(i)/(1.0_dp - x_total)
    end do
    dissolved = 0.0_dp
    do i = 1, n
      dissolved = dissolved + (n_2(i))
    end do
    N_liquid = 1.0_dp + dissolved
    Tc = TC_OF(solvent)
    dTr_dT = 1.0_dp/Tc
    do i = 1, n
      size_2(i) = SIZE_OF(gases(i))
      volume_xi(i) = VOLUME_XI_OF(gases(i))
      xi(i) = volume_xi(i) - 0.9181_dp*size_2(i)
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
      sqrt_t = sqrt(t_3)
      t_pow6_2 = t_pow3_2*t_pow3_2
      t_pow7_2 = t_3*t_pow6_2
      t_pow7p5 = sqrt_t*t_pow7_2
      t_pow1p5 = sqrt_t*t_3
      t_pow3p5 = sqrt_t*t_pow3_2
      wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_3 - 15.9618719_dp*t_pow4_2 - &
          11.7866497_dp*t_pow3_2 + 1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
      ln_Pr_sat = inverse_Tr*wagner_sum
      Pc = 22064000.0_dp
      ln_P_sat = ln_Pr_sat + log(Pc)
      sqrt_t_2 = sqrt(t_2)
      t_pow7p5_2 = sqrt_t_2*t_pow7
      t_pow1p5_2 = sqrt_t_2*t_2
      t_pow3p5_2 = sqrt_t_2*t_pow3
      dt_dT = -dTr_dT
      t_pow12 = t_pow6*t_pow6
      t_pow13 = t_2*t_pow12
      t_pow13p33 = t_pow0p3333*t_pow13
      t_pow4p333 = t_pow0p3333*t_pow4
      t_pow16 = t_pow8*t_pow8
      t_pow17 = t_2*t_pow16
      t_pow34 = t_pow17*t_pow17
      t_pow35 = t_2*t_pow34
      t_pow35p67 = t_pow0p6667*t_pow35
      inverse_t = 1.0_dp/t_2
      t_powm0p6667 = inverse_t*t_pow0p3333
      t_powm0p3333 = inverse_t*t_pow0p6667
      t_pow6p5 = sqrt_t_2*t_pow6
      t_pow2p5 = sqrt_t_2*t_pow2
      dt_dT_2 = -dTr_dT_2
      Tr_powm2 = inverse_Tr*inverse_Tr
      Tr_powm1p41 = Tr_pow0p59*Tr_powm2
      inverse_t_2 = 1.0_dp/t_3
      t_powm0p645 = inverse_t_2*t_pow0p355
      t_pow6p5_2 = sqrt_t*t_pow6_2
      t_pow2p5_2 = sqrt_t*t_pow2_2
      dwagner_sum_dT = 13.50918765_dp*dt_dT_2*t_pow6p5_2 - 7.85951783_dp*dt_dT_2 - &
          35.3599491_dp*dt_dT_2*t_pow2_2 - 63.8474876_dp*dt_dT_2*t_pow3_2 + 2.766123885_dp*dt_dT_2*sqrt_t + &
          79.38259385_dp*dt_dT_2*t_pow2p5_2
      dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT_2*wagner_sum
      do i = 1, n
        C(i) = C_OF(gases(i))
        B(i) = B_OF(gases(i))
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
      wagner_sum_2 = 1.80122502_dp*t_pow7p5_2 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - &
          11.7866497_dp*t_pow3 + 1.84408259_dp*t_pow1p5_2 + 22.6807411_dp*t_pow3p5_2
      ddensity_excess_dT = 0.66424688_dp*dt_dT*t_powm0p6667 - 652.4108378666666_dp*dt_dT*t_pow13p33 - &
          0.8513988383333333_dp*dt_dT*t_pow0p6667 - 9.359652213333334_dp*dt_dT*t_pow4p333 - &
          24738796.5_dp*dt_dT*t_pow35p67 + 0.73310228_dp*dt_dT*t_powm0p3333
      dwagner_sum_dT_2 = 13.50918765_dp*dt_dT*t_pow6p5 - 7.85951783_dp*dt_dT - 35.3599491_dp*dt_dT*t_pow2 - &
          63.8474876_dp*dt_dT*t_pow3 + 2.766123885_dp*dt_dT*sqrt_t_2 + 79.38259385_dp*dt_dT*t_pow2p5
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
        t_pow3p6 = t_pow0p6_2*t_pow3_3
        t_pow0p89 = exp(0.89_dp*ln_t_3)
        t_pow1p89 = t_4*t_pow0p89
        wagner_sum_3 = 24.73308_dp*t_pow1p89 - 9.220083_dp*t_pow3p6 - 7.896657_dp*t_4 - 27.81128_dp*t_pow2_3 &
            + 9.355913_dp*t_pow3_3
        ln_Pr_sat_2 = inverse_Tr_2*wagner_sum_3
        Pc_2 = 21671000.0_dp
        ln_P_sat_2 = ln_Pr_sat_2 + log(Pc_2)
        t_pow3p6_2 = t_pow0p6*t_pow3
        t_pow0p89_2 = exp(0.89_dp*ln_t)
        t_pow1p89_2 = t_2*t_pow0p89_2
        dt_dT = -dTr_dT
        t_pow4 = t_pow2*t_pow2
        t_pow5 = t_2*t_pow4
        t_pow10 = t_pow5*t_pow5
        t_pow11 = t_2*t_pow10
        t_pow11p3 = t_pow0p3*t_pow11
        t_pow1p6 = t_2*t_pow0p6
        inverse_t = 1.0_dp/t_2
        t_powm0p626 = inverse_t*t_pow0p374
        dt_dT_3 = -dTr_dT_3
        Tr_powm2_2 = inverse_Tr_2*inverse_Tr_2
        Tr_powm1p41_2 = Tr_pow0p59_2*Tr_powm2_2
        inverse_t_3 = 1.0_dp/t_4
        t_powm0p645_2 = inverse_t_3*t_pow0p355_2
        t_pow2p6_2 = t_pow0p6_2*t_pow2_3
        dwagner_sum_dT_3 = 28.067739_dp*dt_dT_3*t_pow2_3 - 7.896657_dp*dt_dT_3 - &
            33.1922988_dp*dt_dT_3*t_pow2p6_2 - 55.62256_dp*dt_dT_3*t_4 + 46.7455212_dp*dt_dT_3*t_pow0p89
        dln_Pr_sat_dT_2 = dwagner_sum_dT_3*inverse_Tr_2 - Tr_powm2_2*dTr_dT_3*wagner_sum_3
        do i = 1, n
          C_2(i) = C_OF_2(gases(i))
          B_2(i) = B_OF_2(gases(i))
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
        wagner_sum_4 = 24.73308_dp*t_pow1p89_2 - 9.220083_dp*t_pow3p6_2 - 7.896657_dp*t_2 - &
            27.81128_dp*t_pow2 + 9.355913_dp*t_pow3
        ddensity_excess_dT_2 = 1.0124928_dp*dt_dT*t_powm0p626 - 561.6549_dp*dt_dT*t_pow11p3 - &
            3.39794_dp*dt_dT*t_pow1p6 + 0.850599_dp*dt_dT*t_pow0p45
        dwagner_sum_dT_4 = 28.067739_dp*dt_dT*t_pow2 - 7.896657_dp*dt_dT - 33.1922988_dp*dt_dT*t_pow2p6 - &
            55.62256_dp*dt_dT*t_2 + 46.7455212_dp*dt_dT*t_pow0p89_2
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
          sqrt_t_2 = sqrt(t_2)
          t_pow0p34 = exp(0.34_dp*ln_t)
          t_pow0p1667 = sqrt(t_pow0p3333)
          t_pow0p8333 = t_pow0p1667*t_pow0p6667
          t_pow1p833 = t_2*t_pow0p8333
          exp_2 = exp(1.9245108_dp*t_pow0p34 - 0.32731127_dp*t_pow1p667 - 0.62385555_dp*sqrt_t_2 + &
              0.39245142_dp*t_pow1p833)
          t_pow2 = t_2*t_2
          t_pow4 = t_pow2*t_pow2
          t_pow1p5_2 = sqrt_t_2*t_2
          dt_dT = -dTr_dT
          inverse_t = 1.0_dp/t_2
          t_powm0p5 = inverse_t*sqrt_t_2
          t_powm0p66 = inverse_t*t_pow0p34
          t_pow3 = t_2*t_pow2
          density_excess_3 = exp_2 - 1.0_dp
          wagner_sum_5 = 1.9391218_dp*t_pow1p5_2 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - &
              1.6463597_dp*t_pow2
          ddensity_excess_dT_3 = (0.71949427_dp*dt_dT*t_pow0p8333 - 0.5455187833333334_dp*dt_dT*t_pow0p6667 - &
              0.311927775_dp*dt_dT*t_powm0p5 + 0.654333672_dp*dt_dT*t_powm0p66)*exp_2
          dwagner_sum_dT_5 = 2.9086827_dp*dt_dT*sqrt_t_2 - 7.0602087_dp*dt_dT - 13.1982536_dp*dt_dT*t_pow3 - &
              3.2927194_dp*dt_dT*t_2
        else
          density_excess_3 = nan
          wagner_sum_5 = nan
          ddensity_excess_dT_3 = 0.0_dp
          dwagner_sum_dT_5 = 0.0_dp
        end if
        density_excess_2 = density_excess_3
        wagner_sum_4 = wagner_sum_5
        ddensity_excess_dT_2 = ddensity_excess_dT_3
        dwagner_sum_dT_4 = dwagner_sum_dT_5
        do i = 1, n
          ln_henry_2(i) = nan
          dln_henry_dT_2(i) = 0.0_dp
        end do
      end if
      density_excess = density_excess_2
      wagner_sum_2 = wagner_sum_4
      ddensity_excess_dT = ddensity_excess_dT_2
      dwagner_sum_dT_2 = dwagner_sum_dT_4
      do i = 1, n
        ln_henry(i) = ln_henry_2(i)
        dln_henry_dT(i) = dln_henry_dT_2(i)
      end do
    end if
    rho_c = RHO_C_OF(solvent)
    rho_liquid = (1.0_dp + density_excess)*rho_c
    inverse_T_4 = 1.0_dp/T
    theta = 1000.0_dp*inverse_T_4
    sqrt_theta = sqrt(theta)
    R = 8.31446261815324_dp
    RT = R*T
    inverse_RT = 1.0_dp/RT
    inverse_rho_liquid = 1.0_dp/rho_liquid
    Pc_3 = PC_OF(solvent)
    Tr_3 = dTr_dT*T
    inverse_Tr_3 = 1.0_dp/Tr_3
    ln_Pr_sat_3 = inverse_Tr_3*wagner_sum_2
    exp_ln_Pr_sat = exp(ln_Pr_sat_3)
    P_sat = Pc_3*exp_ln_Pr_sat
    overpressure = P - P_sat
    T_scaled = 0.006666666666666667_dp*T - 2.821_dp
    tait_C3 = TAIT_C3_OF(solvent)
    tait_C2 = TAIT_C2_OF(solvent)
    terms_3 = T_scaled*tait_C3 + tait_C2
    tait_C1 = TAIT_C1_OF(solvent)
    tait_C0 = TAIT_C0_OF(solvent)
    tait_C = (T_scaled*terms_3 + tait_C1)*T_scaled + tait_C0
    terms_4 = 1.0_dp + tait_C
    tait_B5 = TAIT_B5_OF(solvent)
    tait_B4 = TAIT_B4_OF(solvent)
    terms_5 = T_scaled*tait_B5 + tait_B4
    tait_B3 = TAIT_B3_OF(solvent)
    terms_6 = T_scaled*terms_5 + tait_B3
    tait_B2 = TAIT_B2_OF(solvent)
    terms_7 = T_scaled*terms_6 + tait_B2
    tait_B1 = TAIT_B1_OF(solvent)
    tait_B0 = TAIT_B0_OF(solvent)
    exp_3 = exp((T_scaled*terms_7 + tait_B1)*T_scaled + tait_B0)
    tait_B = 1000000.0_dp*exp_3
    inverse_tait_B = 1.0_dp/tait_B
    terms_8 = 1.0_dp + inverse_tait_B*overpressure
    squeeze = log(terms_8)
    terms_9 = overpressure + tait_B
    terms_10 = overpressure*terms_4 - squeeze*tait_C*terms_9
    poynting = inverse_RT*inverse_rho_liquid*terms_10
    factors = -squeeze*tait_C
    compression = 1.0_dp + factors
    inverse_compression = 1.0_dp/compression
    rho_water = inverse_compression*rho_liquid
    theta_2 = 1.0_dp - 298.15_dp*inverse_T_4
    densified = 1.8015268e-05_dp*rho_water - 1.8015268e-05_dp*rho_liquid
    room = 1.0_dp + 3.0_dp*dissolved
    inverse_room = 1.0_dp/room
    dG_liquid_dattracted = -dissolved*inverse_room
    do i = 1, n
      volume_b(i) = VOLUME_B_OF(gases(i))
      b_3(i) = 9.2327_dp*size_2(i) + volume_b(i)
      volume_c(i) = VOLUME_C_OF(gases(i))
      volume_a(i) = VOLUME_A_OF(gases(i))
      a_3(i) = volume_a(i) - 7.8886_dp*size_2(i)
      density_slope(i) = b_3(i)*sqrt_theta + theta*volume_c(i) + a_3(i)
      ln_k_density(i) = xi(i)*log(rho_liquid) + 1.8015268e-05_dp*density_slope(i)*rho_liquid
      terms_11(i) = 1.0_dp - xi(i)
      ln_k_density_2(i) = poynting*terms_11(i) + xi(i)*log(rho_water) + &
          1.8015268e-05_dp*density_slope(i)*rho_water
      ln_k_3(i) = ln_henry(i) - ln_k_density(i) + ln_k_density_2(i)
      attraction_A1(i) = ATTRACTION_A1_OF(gases(i))
      attraction_A_rho(i) = ATTRACTION_A_RHO_OF(gases(i))
      attraction_A0(i) = ATTRACTION_A0_OF(gases(i))
      A_liquid(i) = attraction_A1(i)*theta_2 + attraction_A_rho(i)*densified + attraction_A0(i)
    end do
    attracted = 0.0_dp
    do i = 1, n
      attracted = attracted + (A_liquid(i)*n_2(i))
    end do
    room_powm2 = inverse_room*inverse_room
    dG_liquid_ddissolved = 3.0_dp*attracted*dissolved*room_powm2 - log(N_liquid) - attracted*inverse_room
    b_4 = B_OF_3(solvent)
    ideal_density = P_sat*inverse_RT
    B_each = b_4*ideal_density
    c2 = B_each - 1.0_dp
    c2_pow2 = c2*c2
    root_scale = sqrt(P_sat)*inverse_RT
    sqrt_a_c = SQRT_A_C_OF(solvent)
    inverse_sqrt_Tc = INVERSE_SQRT_TC_OF(solvent)
    sqrt_Tr = sqrt(T)*inverse_sqrt_Tc
    kappa = KAPPA_OF(solvent)
    sqrt_alpha = abs((sqrt_Tr - 1.0_dp)*kappa - 1.0_dp)
    sqrt_a = sqrt_a_c*sqrt_alpha
    sqrt_A_2 = root_scale*sqrt_a
    sqrt_A_pow2 = sqrt_A_2*sqrt_A_2
    c1 = (-2.0_dp - 3.0_dp*B_each)*B_each + sqrt_A_pow2
    p_2 = 0.3333333333333333_dp*c1 - 0.1111111111111111_dp*c2_pow2
    p_pow2 = p_2*p_2
    p_pow3 = p_2*p_pow2
    c0 = ((1.0_dp + B_each)*B_each - sqrt_A_pow2)*B_each
    c2_pow3 = c2*c2_pow2
    q = 0.16666666666666666_dp*c1*c2 - 0.5_dp*c0 - 0.037037037037037035_dp*c2_pow3
    q_pow2 = q*q
    discriminant = p_pow3 + q_pow2
    do i = 1, n
      salting_s2(i) = SALTING_S2_OF(gases(i))
      salting_s1(i) = SALTING_S1_OF(gases(i))
      terms_12(i) = salting_s2(i)*theta_2 + salting_s1(i)
      salting_s0(i) = SALTING_S0_OF(gases(i))
      s(i) = (1.0_dp + terms_12(i)*theta_2)*salting_s0(i)
      salting_sigma(i) = SALTING_SIGMA_OF(gases(i))
      terms_13(i) = 1.0_dp + salting_sigma(i)*nacl
      salting(i) = s(i)*terms_13(i)*nacl
      ln_k_brine(i) = ln_k_3(i) + salting(i)
      ln_f_over_n(i) = A_liquid(i)*dG_liquid_dattracted + dG_liquid_ddissolved + ln_k_brine(i)
      activity_coefficient_2(i) = N_liquid*exp(ln_f_over_n(i) - ln_k_3(i))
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
    factors_2 = (Z_rough + c2)*Z_rough
    dcubic_dZ = (2.0_dp*Z_rough + c2)*Z_rough + c1 + factors_2
    cubic = (c1 + factors_2)*Z_rough + c0
    Z_largest = Z_rough - merge(cubic/dcubic_dZ, 0.0_dp, dcubic_dZ > 1e-08_dp)
    packing = B_each/Z_largest
    base = 1.0_dp - 0.41421356237309503_dp*packing
    inverse = 1.0_dp/base
    terms_14 = 1.0_dp + 2.414213562373095_dp*packing
    attraction = 0.3535533905932738_dp*log(inverse*terms_14)
    inverse_B_each = 1.0_dp/B_each
    dA_dy_water = 2.0_dp*sqrt_A_pow2
    inverse_base = 1.0_dp/base
    base_powm2 = inverse_base*inverse_base
    dattraction_dy_water = 0.3535533905932738_dp*(2.414213562373095_dp*inverse*packing + &
        0.41421356237309503_dp*base_powm2*packing*terms_14)*base/terms_14
    terms_15 = 1.0_dp - packing
    drepulsion_dy_water = packing/terms_15
    repulsion = -log(terms_15)
    dF_dy_water = attraction*inverse_B_each*sqrt_A_pow2 - attraction*dA_dy_water*inverse_B_each - &
        dattraction_dy_water*inverse_B_each*sqrt_A_pow2 + drepulsion_dy_water + repulsion
    ln_phi_water = dF_dy_water - log(Z_largest)
    ln_f_steam = ln_phi_water + log(P_sat)
    ln_f_pure = ln_f_steam + poynting
    log_T = log(T)
    inverse_2 = 1.0_dp/(T - 227.0_dp)
    inverse_3 = 1.0_dp/(680.0_dp - T)
    factors_3 = 1e-05_dp*P
    gauge = factors_3 - 1.01325_dp
    gauge_pow2 = gauge*gauge
    gauge_2 = 1e-05_dp*P_sat - 1.01325_dp
    gauge_pow2_2 = gauge_2*gauge_2
    gauge_span = 0.5_dp*gauge_pow2 - 0.5_dp*gauge_pow2_2
    gauge_pow3 = gauge_2*gauge_pow2_2
    gauge_pow3_2 = gauge*gauge_pow2
    gauge_span_2 = 0.3333333333333333_dp*gauge_pow3_2 - 0.3333333333333333_dp*gauge_pow3
    gauge_span_3 = gauge - gauge_2
    integral_B = (3.066994e-05_dp*inverse_3 - 1.1173488e-07_dp - 2.6249802e-07_dp*inverse_2 + (3.49265e-10_dp &
        - 8.3571924e-13_dp*T)*T)*gauge_span + (1.9767979e-11_dp - 9.6461948e-09_dp*inverse_3 - &
        1.9144105e-10_dp*inverse_2 + 3.1387857e-14_dp*T)*gauge_span_2 + (5.3699517e-05_dp - &
        0.02682931_dp*inverse_3 + 0.0022020163_dp*inverse_2 + (8.6255554e-10_dp*T - &
        2.6538013e-07_dp)*T)*gauge_span_3
    beta0 = 14.3783204_dp - 2.51226677_dp*log_T - 1.70502337_dp*inverse_2 - 422.185236_dp*inverse_T_4 + &
        4.43854508_dp*inverse_3 + (0.00560767406_dp - 2.61718135e-06_dp*T)*T + integral_B
    integral_two_C = (2.2902837e-05_dp - 0.00043314252_dp*inverse_2 + 0.00051904777_dp*inverse_3 + &
        (8.69266e-11_dp*T - 9.0550901e-08_dp)*T)*gauge_span_3
    C_phi = 0.0124880954_dp*log_T - 0.100588714_dp + 0.0683040995_dp*inverse_3 + 0.293922611_dp*inverse_2 + &
        8.61185543_dp*inverse_T_4 + (3.41172108e-08_dp*T - 1.80529413e-05_dp)*T + integral_two_C
    salt = 0.018015268_dp*nacl
    dmolality_dwater = -55.50847203605297_dp*salt
    base_2 = 1e-60_dp + nacl
    inverse_base_2 = 1.0_dp/base_2
    sqrt_base = sqrt(base_2)
    base_powm0p5 = inverse_base_2*sqrt_base
    dsqrt_m_dwater = 0.5_dp*base_powm0p5*dmolality_dwater
    sqrt_m = sqrt(base_2)
    exp_4 = exp(-2.0_dp*sqrt_m)
    beta1 = 119.311989_dp*inverse_T_4 - 0.483060685_dp - 4.23433299_dp*inverse_2 + 0.00140677479_dp*T
    permittivity_shift = 4214200.0_dp*inverse_T_4 - 8032.5_dp + 2.1417_dp*T
    permittivity = 342.79_dp*exp((9.469e-07_dp*T - 0.0050866_dp)*T) + (3115.9_dp/(T - 182.89_dp) - &
        2.0525_dp)*log((factors_3 + permittivity_shift)/(1000.0_dp + permittivity_shift))
    bjerrum_length = 0.00013893545764438202_dp*inverse_RT/permittivity
    A_phi = 87029100380.77058_dp*sqrt(bjerrum_length*rho_water)*bjerrum_length
    dpitzer_dwater = (2.0_dp*beta0 + C_phi*nacl)*dmolality_dwater + (2.0_dp*(1.0_dp + &
        2.0_dp*sqrt_m)*dsqrt_m_dwater*exp_4 - 2.0_dp*dsqrt_m_dwater*exp_4)*beta1 + &
        C_phi*dmolality_dwater*nacl - 4.0_dp*A_phi*dsqrt_m_dwater/(1.0_dp + 1.2_dp*sqrt_m)
    dper_salt_dwater = dpitzer_dwater - 2.0_dp
    dG_salt_dwater = dper_salt_dwater*salt
    do i = 1, n
      dsalting_dwater(i) = dmolality_dwater*s(i)*terms_13(i) + dmolality_dwater*s(i)*salting_sigma(i)*nacl
    end do
    dstandard_dwater = 0.0_dp
    do i = 1, n
      dstandard_dwater = dstandard_dwater + (dsalting_dwater(i)*n_2(i))
    end do
    dG_liquid_dwater = attracted*dissolved*room_powm2 - log(N_liquid) + dG_salt_dwater + dstandard_dwater + &
        ln_f_pure
    water_activity_2 = exp(dG_liquid_dwater - ln_f_pure)
    T_powm2 = inverse_T_4*inverse_T_4
    dtheta_dT = 298.15_dp*T_powm2
    drho_liquid_dT = ddensity_excess_dT*rho_c
    compression_powm2 = inverse_compression*inverse_compression
    Tr_powm2_3 = inverse_Tr_3*inverse_Tr_3
    dln_Pr_sat_dT_3 = dwagner_sum_dT_2*inverse_Tr_3 - Tr_powm2_3*dTr_dT*wagner_sum_2
    dP_sat_dT = Pc_3*dln_Pr_sat_dT_3*exp_ln_Pr_sat
    doverpressure_dT = -dP_sat_dT
    dtait_B_dT = 1000000.0_dp*(0.006666666666666667_dp*tait_B1 + (0.006666666666666667_dp*tait_B2 + &
        (0.006666666666666667_dp*tait_B3 + (0.006666666666666667_dp*tait_B4 + &
        0.013333333333333334_dp*T_scaled*tait_B5)*T_scaled + &
        0.006666666666666667_dp*T_scaled*terms_5)*T_scaled + &
        0.006666666666666667_dp*T_scaled*terms_6)*T_scaled + 0.006666666666666667_dp*T_scaled*terms_7)*exp_3
    tait_B_powm2 = inverse_tait_B*inverse_tait_B
    inverse_4 = 1.0_dp/terms_8
    dsqueeze_dT = (doverpressure_dT*inverse_tait_B - dtait_B_dT*overpressure*tait_B_powm2)*inverse_4
    dtait_C_dT = 0.006666666666666667_dp*tait_C1 + (0.006666666666666667_dp*tait_C2 + &
        0.013333333333333334_dp*T_scaled*tait_C3)*T_scaled + 0.006666666666666667_dp*T_scaled*terms_3
    dcompression_dT = -dsqueeze_dT*tait_C - dtait_C_dT*squeeze
    drho_water_dT = drho_liquid_dT*inverse_compression - compression_powm2*dcompression_dT*rho_liquid
    ddensified_dT = 1.8015268e-05_dp*drho_water_dT - 1.8015268e-05_dp*drho_liquid_dT
    do i = 1, n
      fugacity_2(i) = n_2(i)*exp(ln_f_over_n(i))
      dA_liquid_dT(i) = attraction_A1(i)*dtheta_dT + attraction_A_rho(i)*ddensified_dT
    end do
    dattracted_dT = 0.0_dp
    do i = 1, n
      dattracted_dT = dattracted_dT + (dA_liquid_dT(i)*n_2(i))
    end do
    d2G_liquid_ddissolved_dT = 3.0_dp*dattracted_dT*dissolved*room_powm2 - dattracted_dT*inverse_room
    dtheta_dT_2 = -1000.0_dp*T_powm2
    inverse_theta = 1.0_dp/theta
    theta_powm0p5 = inverse_theta*sqrt_theta
    RT_powm2 = inverse_RT*inverse_RT
    rho_liquid_powm2 = inverse_rho_liquid*inverse_rho_liquid
    dpoynting_dT = (doverpressure_dT*terms_4 + dtait_C_dT*overpressure - (doverpressure_dT + &
        dtait_B_dT)*squeeze*tait_C - dsqueeze_dT*tait_C*terms_9 - &
        dtait_C_dT*squeeze*terms_9)*inverse_RT*inverse_rho_liquid - R*RT_powm2*inverse_rho_liquid*terms_10 - &
        drho_liquid_dT*inverse_RT*rho_liquid_powm2*terms_10
    inverse_rho_water = 1.0_dp/rho_water
    dsqueeze_dP = inverse_4*inverse_tait_B
    dcompression_dP = -dsqueeze_dP*tait_C
    drho_water_dP = -compression_powm2*dcompression_dP*rho_liquid
    ddensified_dP = 1.8015268e-05_dp*drho_water_dP
    do i = 1, n
      ddensity_slope_dT(i) = dtheta_dT_2*volume_c(i) + 0.5_dp*b_3(i)*dtheta_dT_2*theta_powm0p5
      dln_k_density_dT(i) = 1.8015268e-05_dp*ddensity_slope_dT(i)*rho_liquid + &
          1.8015268e-05_dp*density_slope(i)*drho_liquid_dT + drho_liquid_dT*inverse_rho_liquid*xi(i)
      dln_k_density_dT_2(i) = dpoynting_dT*terms_11(i) + 1.8015268e-05_dp*ddensity_slope_dT(i)*rho_water + &
          1.8015268e-05_dp*density_slope(i)*drho_water_dT + drho_water_dT*inverse_rho_water*xi(i)
      dln_k_dT_3(i) = dln_henry_dT(i) - dln_k_density_dT(i) + dln_k_density_dT_2(i)
      ds_dT(i) = (dtheta_dT*terms_12(i) + dtheta_dT*salting_s2(i)*theta_2)*salting_s0(i)
      dsalting_dT(i) = ds_dT(i)*terms_13(i)*nacl
      dln_k_brine_dT(i) = dln_k_dT_3(i) + dsalting_dT(i)
      dln_f_over_n_dT(i) = dA_liquid_dT(i)*dG_liquid_dattracted + d2G_liquid_ddissolved_dT + dln_k_brine_dT(i)
      enthalpy_2(i) = -RT*dln_f_over_n_dT(i)*T
      dA_liquid_dP(i) = attraction_A_rho(i)*ddensified_dP
    end do
    dattracted_dP = 0.0_dp
    do i = 1, n
      dattracted_dP = dattracted_dP + (dA_liquid_dP(i)*n_2(i))
    end do
    d2G_liquid_ddissolved_dP = 3.0_dp*dattracted_dP*dissolved*room_powm2 - dattracted_dP*inverse_room
    dpoynting_dP = (1.0_dp - dsqueeze_dP*tait_C*terms_9 + factors + tait_C)*inverse_RT*inverse_rho_liquid
    do i = 1, n
      dln_k_density_dP(i) = dpoynting_dP*terms_11(i) + 1.8015268e-05_dp*density_slope(i)*drho_water_dP + &
          drho_water_dP*inverse_rho_water*xi(i)
      dln_f_over_n_dP(i) = dA_liquid_dP(i)*dG_liquid_dattracted + d2G_liquid_ddissolved_dP + &
          dln_k_density_dP(i)
      partial_volume_2(i) = RT*dln_f_over_n_dP(i)
    end do
    water_activity = water_activity_2
    in_range = 1.0_dp
    do i = 1, n
      activity_coefficient(i) = activity_coefficient_2(i)
      fugacity(i) = fugacity_2(i)
      enthalpy(i) = enthalpy_2(i)
      partial_volume(i) = partial_volume_2(i)
    end do

    if (present(activity_coefficient_out)) activity_coefficient_out = activity_coefficient
    if (present(water_activity_out)) water_activity_out = water_activity
    if (present(fugacity_out)) fugacity_out = fugacity
    if (present(enthalpy_out)) enthalpy_out = enthalpy
    if (present(partial_volume_out)) partial_volume_out = partial_volume
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(activity_coefficient(1)))
    if (in_range < 1.0_dp .or. any(missing(x)) .or. .not. T > 0.0_dp .or. .not. P > 0.0_dp .or. &
        missing(nacl)) status = GASSOL_OUT_OF_RANGE
  end subroutine aqueous_activities
end module gassol_aqueous
