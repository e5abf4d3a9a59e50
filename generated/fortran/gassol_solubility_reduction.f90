! Generated from derivations/reduction/solubility_reduction.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py solubility_reduction
! Henry's constant, y and KD from a solubility in H2O or D2O.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_solubility_reduction
  use gassol_internal
  implicit none
  private
  public :: solubility_reduction_from_mole_fraction
  public :: solubility_reduction_from_molality
  public :: solubility_reduction_from_absorbed_volume
  public :: solubility_reduction_from_bunsen
  public :: solubility_reduction_from_kuenen
  public :: solubility_reduction_from_ostwald
  public :: solubility_reduction_equilibrium_peng_robinson
  public :: solubility_reduction_dilute_peng_robinson
  public :: solubility_reduction_equilibrium_gibbons_laughton
  public :: solubility_reduction_dilute_gibbons_laughton
  public :: solubility_reduction_equilibrium_virial
  public :: solubility_reduction_dilute_virial
  public :: solubility_reduction_equilibrium_ideal
  public :: solubility_reduction_dilute_ideal
  public :: solubility_reduction_henry
  public :: solubility_reduction_apparent_volume

  real(dp), parameter :: M_OF(0:16) = [0.004002602_dp, 0.020179_dp, 0.039948_dp, 0.083798_dp, 0.131293_dp, &
      0.00201588_dp, 0.0040282_dp, 0.02801348_dp, 0.0319988_dp, 0.0280101_dp, 0.0440098_dp, 0.03408088_dp, &
      0.0160428_dp, 0.03006904_dp, 0.1460554192_dp, 0.018015268_dp, 0.020027508_dp]
  real(dp), parameter :: TC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 304.1282_dp, nan, &
      nan, nan, nan, 647.096_dp, 643.847_dp]
  real(dp), parameter :: RHO_C_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      10624.906270876032_dp, nan, nan, nan, nan, 17873.727995609_dp, 17775.55_dp]
  real(dp), parameter :: T_LOWEST_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 216.592_dp, &
      nan, nan, nan, nan, 273.15_dp, 276.969_dp]
  real(dp), parameter :: PC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 7377300.0_dp, nan, &
      nan, nan, nan, 22064000.0_dp, 21671000.0_dp]
  real(dp), parameter :: COVOLUME_OF(0:16) = [1.4718136754730619e-05_dp, 1.079014180975408e-05_dp, &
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
  real(dp), parameter :: KAPPA_PR_OF(0:16) = [-0.256584423697472_dp, 0.319565217536208_dp, &
      0.371261156036688_dp, 0.373267174796368_dp, 0.380234847091152_dp, 0.02393942688_dp, &
      0.159431630290128_dp, 0.4316385459072_dp, 0.4087451446272_dp, 0.4506235953072_dp, 0.706477452957888_dp, &
      0.52691087052_dp, 0.392217407205312_dp, 0.52467825408_dp, 0.686611128_dp, 0.873629565141328_dp, &
      0.900555373428672_dp]
  real(dp), parameter :: COVOLUME_OF_2(0:16) = [1.6391373693708095e-05_dp, 1.2016823159014054e-05_dp, &
      2.2321629741609162e-05_dp, 2.731052429038833e-05_dp, 3.572702753072774e-05_dp, &
      1.841779403759225e-05_dp, 1.6444230443643836e-05_dp, 2.6769736873055006e-05_dp, &
      2.2068847557960318e-05_dp, 2.7359295502543354e-05_dp, 2.9697071866069587e-05_dp, &
      2.9867075627495474e-05_dp, 2.9847842715203877e-05_dp, 4.5142683702940714e-05_dp, &
      6.114492714275643e-05_dp, 2.1127049475392295e-05_dp, 2.141127441635657e-05_dp]
  real(dp), parameter :: SQRT_A_C_OF_2(0:16) = [0.05910551471866609_dp, 0.1479453544584088_dp, &
      0.371463251548622_dp, 0.48445216303688554_dp, 0.6516466046771093_dp, 0.15824800520869814_dp, &
      0.16082288326328306_dp, 0.3722656594691154_dp, 0.37411811891006364_dp, 0.386157459201252_dp, &
      0.6086956152946519_dp, 0.6761211348446902_dp, 0.48304981092148347_dp, 0.7519478966869634_dp, &
      0.8941328832153078_dp, 0.7488913164711749_dp, 0.7520169157022772_dp]
  real(dp), parameter :: INVERSE_TC_OF(0:16) = [0.19248166612130194_dp, 0.02252252252252252_dp, &
      0.006636272538440608_dp, 0.004773734530713253_dp, 0.003451458344694384_dp, 0.0301711003098572_dp, &
      0.02608242044861763_dp, 0.007924432610625079_dp, 0.006468330407491879_dp, 0.007526725520642421_dp, &
      0.0032880870632844964_dp, 0.002680240117351633_dp, 0.005247580865221133_dp, 0.0032752307400056332_dp, &
      0.0031375186996114497_dp, 0.0015453657571674064_dp, 0.0015531640280998435_dp]
  real(dp), parameter :: X_GL_OF(0:16) = [-0.81997_dp, -0.38796_dp, -0.10268_dp, -0.14185_dp, -0.10213_dp, &
      -0.79118_dp, -0.78442_dp, 0.07816_dp, 0.08825_dp, 0.17348_dp, 0.25056_dp, 0.2471_dp, -0.08322_dp, &
      0.24498_dp, -0.0401_dp, 0.14371_dp, 0.35829_dp]
  real(dp), parameter :: Y_GL_OF(0:16) = [1.81081_dp, -0.16845_dp, -0.80636_dp, -0.73947_dp, -0.8277_dp, &
      1.19832_dp, 0.90155_dp, -1.27174_dp, -1.23336_dp, -1.49202_dp, -2.21009_dp, -1.7978_dp, -0.88652_dp, &
      -1.78424_dp, -1.65774_dp, -2.42908_dp, -2.88973_dp]
  real(dp), parameter :: HAS_CROSS_OF(0:16) = [nan, nan, 0.0_dp, nan, nan, 1.0_dp, nan, 1.0_dp, 0.0_dp, &
      0.0_dp, 1.0_dp, nan, 1.0_dp, nan, nan, 0.0_dp, 0.0_dp]
  real(dp), parameter :: IS_WATER_OF(0:16) = [nan, nan, 0.0_dp, nan, nan, 0.0_dp, nan, 0.0_dp, 0.0_dp, &
      0.0_dp, 0.0_dp, nan, 0.0_dp, nan, nan, 1.0_dp, 1.0_dp]

contains

  ! From the measure mole_fraction, in 1, to the argument amount of the equilibrium.
  ! Range: any
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
  elemental subroutine solubility_reduction_from_mole_fraction(solvent, T, value, V_standard, amount_out, &
      status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! value [the measure's unit]: the solubility as it was reported
    real(dp), intent(in) :: value
    ! V_standard [m3/mol]: the gas's molar volume at 0 C and 1 atm
    real(dp), intent(in) :: V_standard
    real(dp), intent(out), optional :: amount_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: amount, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. value <= 0.0_dp .or. infinite(value) .or. V_standard <= 0.0_dp &
        .or. infinite(V_standard)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(amount_out)) amount_out = nan
      return
    end if
    amount = value/(1.0_dp - value)
    refused = merge(1.0_dp, 0.0_dp, value >= 0.5_dp)
    if (missing(amount)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(value) .or. missing(V_standard) .or. infinite(amount)) &
        status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(amount_out)) amount_out = kept*amount
  end subroutine solubility_reduction_from_mole_fraction

  ! From the measure molality, in mol/kg, to the argument amount of the equilibrium.
  ! Range: any
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
  elemental subroutine solubility_reduction_from_molality(solvent, T, value, V_standard, amount_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! value [the measure's unit]: the solubility as it was reported
    real(dp), intent(in) :: value
    ! V_standard [m3/mol]: the gas's molar volume at 0 C and 1 atm
    real(dp), intent(in) :: V_standard
    real(dp), intent(out), optional :: amount_out  ! 1
    integer, intent(out) :: status
    real(dp) :: M, amount
    status = GASSOL_OK
    if (.not. (known(solvent, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. value <= 0.0_dp .or. infinite(value) .or. V_standard <= 0.0_dp &
        .or. infinite(V_standard)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(amount_out)) amount_out = nan
      return
    end if
    M = M_OF(solvent)
    amount = M*value
    if (missing(amount)) status = GASSOL_NOT_CONVERGED
    if (missing(T) .or. missing(value) .or. missing(V_standard) .or. infinite(amount)) status = &
        GASSOL_OUT_OF_RANGE
    if (present(amount_out)) amount_out = amount
  end subroutine solubility_reduction_from_molality

  ! From the measure absorbed_volume, in m3/kg, to the argument amount of the equilibrium.
  ! Range: any
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
  elemental subroutine solubility_reduction_from_absorbed_volume(solvent, T, value, V_standard, amount_out, &
      status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! value [the measure's unit]: the solubility as it was reported
    real(dp), intent(in) :: value
    ! V_standard [m3/mol]: the gas's molar volume at 0 C and 1 atm
    real(dp), intent(in) :: V_standard
    real(dp), intent(out), optional :: amount_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: M, amount, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. value <= 0.0_dp .or. infinite(value) .or. V_standard <= 0.0_dp &
        .or. infinite(V_standard)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(amount_out)) amount_out = nan
      return
    end if
    M = M_OF(solvent)
    amount = M*value/V_standard
    refused = merge(1.0_dp, 0.0_dp, (V_standard >= 0.044827939090028274_dp) .or. (2.0_dp*V_standard <= &
        0.022413969545014137_dp))
    if (missing(amount)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(value) .or. missing(V_standard) .or. infinite(amount)) &
        status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(amount_out)) amount_out = kept*amount
  end subroutine solubility_reduction_from_absorbed_volume

  ! From the measure bunsen, in 1, to the argument per_pressure of the equilibrium.
  ! Range: the solvent's triple point to its critical point
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
  elemental subroutine solubility_reduction_from_bunsen(solvent, T, value, V_standard, per_pressure_out, &
      status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! value [the measure's unit]: the solubility as it was reported
    real(dp), intent(in) :: value
    ! V_standard [m3/mol]: the gas's molar volume at 0 C and 1 atm
    real(dp), intent(in) :: V_standard
    real(dp), intent(out), optional :: per_pressure_out  ! 1/Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: rho_liquid, per_pressure, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. value <= 0.0_dp .or. infinite(value) .or. V_standard <= 0.0_dp &
        .or. infinite(V_standard)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(per_pressure_out)) per_pressure_out = nan
      return
    end if
    rho_liquid = saturated_liquid(solvent, T)
    per_pressure = 9.869232667160129e-06_dp*value/(rho_liquid*V_standard)
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, (V_standard >= 0.044827939090028274_dp) .or. (T > Tc) .or. &
        (2.0_dp*V_standard <= 0.022413969545014137_dp))
    if (missing(per_pressure)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(value) .or. missing(V_standard) &
        .or. infinite(per_pressure)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(per_pressure_out)) per_pressure_out = kept*per_pressure
  end subroutine solubility_reduction_from_bunsen

  ! From the measure kuenen, in m3/kg, to the argument per_pressure of the equilibrium.
  ! Range: any
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
  elemental subroutine solubility_reduction_from_kuenen(solvent, T, value, V_standard, per_pressure_out, &
      status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! value [the measure's unit]: the solubility as it was reported
    real(dp), intent(in) :: value
    ! V_standard [m3/mol]: the gas's molar volume at 0 C and 1 atm
    real(dp), intent(in) :: V_standard
    real(dp), intent(out), optional :: per_pressure_out  ! 1/Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: M, per_pressure, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. value <= 0.0_dp .or. infinite(value) .or. V_standard <= 0.0_dp &
        .or. infinite(V_standard)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(per_pressure_out)) per_pressure_out = nan
      return
    end if
    M = M_OF(solvent)
    per_pressure = 9.869232667160129e-06_dp*M*value/V_standard
    refused = merge(1.0_dp, 0.0_dp, (V_standard >= 0.044827939090028274_dp) .or. (2.0_dp*V_standard <= &
        0.022413969545014137_dp))
    if (missing(per_pressure)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(value) .or. missing(V_standard) .or. &
        infinite(per_pressure)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(per_pressure_out)) per_pressure_out = kept*per_pressure
  end subroutine solubility_reduction_from_kuenen

  ! From the measure ostwald, in 1, to the argument per_density of the equilibrium.
  ! Range: the solvent's triple point to its critical point
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
  elemental subroutine solubility_reduction_from_ostwald(solvent, T, value, V_standard, per_density_out, &
      status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! value [the measure's unit]: the solubility as it was reported
    real(dp), intent(in) :: value
    ! V_standard [m3/mol]: the gas's molar volume at 0 C and 1 atm
    real(dp), intent(in) :: V_standard
    real(dp), intent(out), optional :: per_density_out  ! m3/mol
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: rho_liquid, per_density, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. value <= 0.0_dp .or. infinite(value) .or. V_standard <= 0.0_dp &
        .or. infinite(V_standard)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(per_density_out)) per_density_out = nan
      return
    end if
    rho_liquid = saturated_liquid(solvent, T)
    per_density = value/rho_liquid
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(per_density)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(value) .or. missing(V_standard) &
        .or. infinite(per_density)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(per_density_out)) per_density_out = kept*per_density
  end subroutine solubility_reduction_from_ostwald

  ! The total pressure, both compositions and the gas's fugacity coefficient; vapour: peng_robinson. As
  ! equilibrium_ideal, with that equation's phi and Z in the balance.
  ! Range: the solvent's triple point to its critical point
  ! Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eqs. 3 and 4
  elemental subroutine solubility_reduction_equilibrium_peng_robinson(solvent, gas, k12, T, pressure, &
      partial, amount, per_pressure, per_density, P_out, x_out, y_out, phi_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! k12 [1]: the equation's interaction parameter for the gas with the solvent
    real(dp), intent(in) :: k12
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! pressure [Pa]: the reported pressure
    real(dp), intent(in) :: pressure
    ! partial [1]: 1 if that is the gas's partial pressure yP, 0 if it is the total
    real(dp), intent(in) :: partial
    ! amount [1]: moles of gas in a mole of solvent, where that is known outright
    real(dp), intent(in) :: amount
    ! per_pressure [1/Pa]: the same for each Pa of partial pressure
    real(dp), intent(in) :: per_pressure
    ! per_density [m3/mol]: the same for each mol/m3 of gas in the vapour
    real(dp), intent(in) :: per_density
    real(dp), intent(out), optional :: P_out  ! Pa
    real(dp), intent(out), optional :: x_out  ! 1
    real(dp), intent(out), optional :: y_out  ! 1
    real(dp), intent(out), optional :: phi_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    integer :: iteration
    real(dp) :: P_sat, ln_f_saturated_at_P_sat, P_at_P_sat, R, RT, inverse_RT, rho_liquid, &
        inverse_rho_liquid, ln_poynting1, ceiling, start, phase, covolume1, covolume2, sqrt_a_c1, &
        inverse_sqrt_Tc1, sqrt_T, sqrt_Tr1, kappa_pr1, sqrt_alpha1, sqrt_a1, one_minus_k12, sqrt_a_c2, &
        inverse_sqrt_Tc2, sqrt_Tr2, kappa_pr2, sqrt_alpha2, sqrt_a2, one_minus_partial, V_ideal_at_P_sat, &
        inverse_V_ideal, B_star, c2, a_over_RT, A_star, c1, c0, Z_largest, ln_phi1, &
        ln_f_saturated_at_P_sat_2, ln_p1_last, ln_p1, dp1_dln_p1, dP_dln_p1, P_2, inverse_P, V_ideal, w, &
        one_minus_w, b_mix, a_mix_row1, a_mix_row2, a_mix, a_over_RT_2, Z_root, inverse_Z_root, moles_sum, &
        p2, moles, one_plus_moles, Z_root_powm2, inverse_V_ideal_2, V_ideal_powm2, d2packing_fraction_dV_dZ, &
        packing_fraction, attraction_term_sum, inverse_attraction_term_sum, attraction_term_sum_2, &
        attraction_term_sum_powm2, dpacking_fraction_dV, dpacking_fraction_dZ, attraction_term_sum_powm3, &
        inverse_attraction_term_sum_2, attraction_term_sum_3, attraction_term_sum_powm2_2, &
        d2attraction_term_dV_dZ, inverse_b_mix, inverse_one_minus_packing_fraction, &
        one_minus_packing_fraction_powm2, d2F_dV_dZ, P_powm2, dw_dln_p1, db_mix_dln_p1, dV_ideal_dln_p1, &
        d2packing_fraction_dV_dln_p1, dpacking_fraction_dln_p1, d2attraction_term_dV_dln_p1, &
        da_mix_row1_dln_p1, da_mix_dln_p1, da_over_RT_dln_p1, dattraction_term_dV, d2F_dV_dln_p1, dZ_dln_p1, &
        dmoles_dln_p1, ln_phi1_at_Z_root, dln_phi1_dln_p1, dresidual_dln_p1, ln_poynting1_2, residual, step, &
        step_pow2, y_2, ln_p1_next, p1, P, x, y, ln_phi2, phi, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 98304_int64) .and. known(gas, 32767_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (infinite(k12) .or. T <= 0.0_dp .or. infinite(T) .or. pressure <= 0.0_dp .or. infinite(pressure) &
        .or. infinite(partial) .or. amount < 0.0_dp .or. infinite(amount) .or. per_pressure < 0.0_dp .or. &
        infinite(per_pressure) .or. per_density < 0.0_dp .or. infinite(per_density)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(P_out)) P_out = nan
      if (present(x_out)) x_out = nan
      if (present(y_out)) y_out = nan
      if (present(phi_out)) phi_out = nan
      return
    end if
    P_sat = saturation_pressure(solvent, T)
    ln_f_saturated_at_P_sat = log(P_sat)
    P_at_P_sat = P_sat*partial + pressure
    R = 8.31446261815324_dp
    RT = R*T
    inverse_RT = 1.0_dp/RT
    rho_liquid = saturated_liquid(solvent, T)
    inverse_rho_liquid = 1.0_dp/rho_liquid
    ln_poynting1 = (P_at_P_sat - P_sat)*inverse_RT*inverse_rho_liquid
    ceiling = log(1000.0_dp*P_sat*partial + pressure)
    start = minimum(ln_f_saturated_at_P_sat - log(1.0_dp + amount) + ln_poynting1, ceiling)
    phase = merge(0.0_dp, -1.0_dp, pressure > 2.0_dp*P_sat)
    covolume1 = COVOLUME_OF(solvent)
    covolume2 = COVOLUME_OF(gas)
    sqrt_a_c1 = SQRT_A_C_OF(solvent)
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF(solvent)
    sqrt_T = sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    kappa_pr1 = KAPPA_PR_OF(solvent)
    sqrt_alpha1 = abs((sqrt_Tr1 - 1.0_dp)*kappa_pr1 - 1.0_dp)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    one_minus_k12 = 1.0_dp - k12
    sqrt_a_c2 = SQRT_A_C_OF(gas)
    inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF(gas)
    sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T
    kappa_pr2 = KAPPA_PR_OF(gas)
    sqrt_alpha2 = abs((sqrt_Tr2 - 1.0_dp)*kappa_pr2 - 1.0_dp)
    sqrt_a2 = sqrt_a_c2*sqrt_alpha2
    one_minus_partial = 1.0_dp - partial
    V_ideal_at_P_sat = RT/P_sat
    inverse_V_ideal = 1.0_dp/V_ideal_at_P_sat
    B_star = covolume1*inverse_V_ideal
    c2 = B_star - 1.0_dp
    a_over_RT = sqrt_a1*sqrt_a1*inverse_RT
    A_star = a_over_RT*inverse_V_ideal
    c1 = (-2.0_dp - 3.0_dp*B_star)*B_star + A_star
    c0 = ((1.0_dp + B_star)*B_star - A_star)*B_star
    Z_largest = largest_cubic_root(c2, c1, c0)
    ln_phi1 = component_ln_phi(Z_largest, T, V_ideal_at_P_sat, covolume1, a_over_RT, sqrt_a1)
    ln_f_saturated_at_P_sat_2 = ln_f_saturated_at_P_sat + ln_phi1
    ln_p1_last = nan
    ln_p1 = start
    do iteration = 1, 60
      dp1_dln_p1 = exp(ln_p1)
      dP_dln_p1 = dp1_dln_p1*partial
      P_2 = dp1_dln_p1*partial + pressure
      inverse_P = 1.0_dp/P_2
      V_ideal = RT*inverse_P
      w = dp1_dln_p1*inverse_P
      one_minus_w = 1.0_dp - w
      b_mix = covolume1*w + covolume2*one_minus_w
      a_mix_row1 = sqrt_a1*w + one_minus_k12*one_minus_w*sqrt_a2
      a_mix_row2 = one_minus_w*sqrt_a2 + one_minus_k12*sqrt_a1*w
      a_mix = a_mix_row1*sqrt_a1*w + a_mix_row2*one_minus_w*sqrt_a2
      a_over_RT_2 = a_mix*inverse_RT
      Z_root = compressibility_factor(phase, V_ideal, b_mix, a_over_RT_2)
      inverse_Z_root = 1.0_dp/Z_root
      moles_sum = inverse_RT*inverse_Z_root*per_density + per_pressure
      p2 = pressure - dp1_dln_p1*one_minus_partial
      moles = moles_sum*p2 + amount
      one_plus_moles = 1.0_dp + moles
      Z_root_powm2 = inverse_Z_root*inverse_Z_root
      inverse_V_ideal_2 = 1.0_dp/V_ideal
      V_ideal_powm2 = inverse_V_ideal_2*inverse_V_ideal_2
      d2packing_fraction_dV_dZ = 2.0_dp*Z_root_powm2*inverse_Z_root*V_ideal_powm2*b_mix
      packing_fraction = b_mix*inverse_V_ideal_2*inverse_Z_root
      attraction_term_sum = 1.0_dp - 0.41421356237309503_dp*packing_fraction
      inverse_attraction_term_sum = 1.0_dp/attraction_term_sum
      attraction_term_sum_2 = 1.0_dp + 2.414213562373095_dp*packing_fraction
      attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum
      dpacking_fraction_dV = -V_ideal_powm2*Z_root_powm2*b_mix
      dpacking_fraction_dZ = -Z_root_powm2*b_mix*inverse_V_ideal_2
      attraction_term_sum_powm3 = attraction_term_sum_powm2*inverse_attraction_term_sum
      inverse_attraction_term_sum_2 = 1.0_dp/attraction_term_sum_2
      attraction_term_sum_3 = 2.414213562373095_dp*dpacking_fraction_dV*inverse_attraction_term_sum + &
          0.41421356237309503_dp*attraction_term_sum_2*attraction_term_sum_powm2*dpacking_fraction_dV
      attraction_term_sum_powm2_2 = inverse_attraction_term_sum_2*inverse_attraction_term_sum_2
      d2attraction_term_dV_dZ = 0.3535533905932738_dp*(2.414213562373095_dp*d2packing_fraction_dV_dZ* &
          inverse_attraction_term_sum + 0.41421356237309503_dp*attraction_term_sum_2* &
          attraction_term_sum_powm2*d2packing_fraction_dV_dZ + 2.0_dp*attraction_term_sum_powm2* &
          dpacking_fraction_dV*dpacking_fraction_dZ + 0.3431457505076198_dp*attraction_term_sum_2* &
          attraction_term_sum_powm3*dpacking_fraction_dV*dpacking_fraction_dZ)*attraction_term_sum* &
          inverse_attraction_term_sum_2 - 0.14644660940672624_dp*attraction_term_sum_3*dpacking_fraction_dZ* &
          inverse_attraction_term_sum_2 - 0.8535533905932737_dp*attraction_term_sum*attraction_term_sum_3* &
          attraction_term_sum_powm2_2*dpacking_fraction_dZ
      inverse_b_mix = 1.0_dp/b_mix
      inverse_one_minus_packing_fraction = 1.0_dp/(1.0_dp - packing_fraction)
      one_minus_packing_fraction_powm2 = inverse_one_minus_packing_fraction*inverse_one_minus_packing_fraction
      d2F_dV_dZ = (d2packing_fraction_dV_dZ*inverse_one_minus_packing_fraction + dpacking_fraction_dV* &
          dpacking_fraction_dZ*one_minus_packing_fraction_powm2) - &
          a_over_RT_2*d2attraction_term_dV_dZ*inverse_b_mix
      P_powm2 = inverse_P*inverse_P
      dw_dln_p1 = dp1_dln_p1*inverse_P - P_powm2*dP_dln_p1*dp1_dln_p1
      db_mix_dln_p1 = covolume1*dw_dln_p1 - covolume2*dw_dln_p1
      dV_ideal_dln_p1 = -P_powm2*RT*dP_dln_p1
      d2packing_fraction_dV_dln_p1 = 2.0_dp*V_ideal_powm2*inverse_V_ideal_2*Z_root_powm2*b_mix* &
          dV_ideal_dln_p1 - V_ideal_powm2*Z_root_powm2*db_mix_dln_p1
      dpacking_fraction_dln_p1 = db_mix_dln_p1*inverse_V_ideal_2*inverse_Z_root - &
          V_ideal_powm2*b_mix*dV_ideal_dln_p1*inverse_Z_root
      d2attraction_term_dV_dln_p1 = 0.3535533905932738_dp*(2.414213562373095_dp*d2packing_fraction_dV_dln_p1* &
          inverse_attraction_term_sum + 0.41421356237309503_dp*attraction_term_sum_2* &
          attraction_term_sum_powm2*d2packing_fraction_dV_dln_p1 + 2.0_dp*attraction_term_sum_powm2* &
          dpacking_fraction_dV*dpacking_fraction_dln_p1 + 0.3431457505076198_dp*attraction_term_sum_2* &
          attraction_term_sum_powm3*dpacking_fraction_dV*dpacking_fraction_dln_p1)*attraction_term_sum* &
          inverse_attraction_term_sum_2 - 0.14644660940672624_dp*attraction_term_sum_3* &
          dpacking_fraction_dln_p1*inverse_attraction_term_sum_2 - 0.8535533905932737_dp*attraction_term_sum* &
          attraction_term_sum_3*attraction_term_sum_powm2_2*dpacking_fraction_dln_p1
      da_mix_row1_dln_p1 = dw_dln_p1*sqrt_a1 - dw_dln_p1*one_minus_k12*sqrt_a2
      da_mix_dln_p1 = (dw_dln_p1*one_minus_k12*sqrt_a1 - dw_dln_p1*sqrt_a2)*one_minus_w*sqrt_a2 + &
          a_mix_row1*dw_dln_p1*sqrt_a1 + da_mix_row1_dln_p1*sqrt_a1*w - a_mix_row2*dw_dln_p1*sqrt_a2
      da_over_RT_dln_p1 = da_mix_dln_p1*inverse_RT
      dattraction_term_dV = 0.3535533905932738_dp*attraction_term_sum*attraction_term_sum_3* &
          inverse_attraction_term_sum_2
      d2F_dV_dln_p1 = inverse_b_mix*inverse_b_mix*a_over_RT_2*dattraction_term_dV*db_mix_dln_p1 - &
          a_over_RT_2*d2attraction_term_dV_dln_p1*inverse_b_mix - &
          da_over_RT_dln_p1*dattraction_term_dV*inverse_b_mix + (d2packing_fraction_dV_dln_p1* &
          inverse_one_minus_packing_fraction + dpacking_fraction_dV*dpacking_fraction_dln_p1* &
          one_minus_packing_fraction_powm2)
      dZ_dln_p1 = (dP_dln_p1 - (-d2F_dV_dln_p1 - V_ideal_powm2*dV_ideal_dln_p1*inverse_Z_root)*RT)/ &
          ((-d2F_dV_dZ - Z_root_powm2*inverse_V_ideal_2)*RT)
      dmoles_dln_p1 = -dp1_dln_p1*one_minus_partial*moles_sum - &
          Z_root_powm2*dZ_dln_p1*inverse_RT*p2*per_density
      call component_ln_phi_dln_p1(Z_root, solvent, T, V_ideal, b_mix, a_over_RT_2, dV_ideal_dln_p1, &
          dZ_dln_p1, a_mix_row1, da_mix_row1_dln_p1, da_over_RT_dln_p1, db_mix_dln_p1, sqrt_a1, &
          ln_phi1_at_Z_root, dln_phi1_dln_p1)
      dresidual_dln_p1 = 1.0_dp - dP_dln_p1*inverse_RT*inverse_rho_liquid + dmoles_dln_p1/one_plus_moles + &
          dln_phi1_dln_p1
      ln_poynting1_2 = (P_2 - P_sat)*inverse_RT*inverse_rho_liquid
      residual = ln_phi1_at_Z_root - ln_f_saturated_at_P_sat_2 - ln_poynting1_2 + ln_p1 + log(one_plus_moles)
      step = residual/merge(dresidual_dln_p1, 0.01_dp, dresidual_dln_p1 > 0.01_dp)
      step_pow2 = step*step
      y_2 = inverse_P*p2
      ln_p1_next = minimum(ln_p1 - merge(-1.0_dp, step, step < -1.0_dp), ceiling)
      if ((.not. (step_pow2 > 1e-16_dp + 1e-09_dp*y_2))) then
        ln_p1_last = ln_p1_next
        exit
      end if
      ln_p1 = ln_p1_next
    end do
    p1 = exp(ln_p1_last)
    P = p1*partial + pressure
    inverse_P = 1.0_dp/P
    V_ideal = RT*inverse_P
    w = inverse_P*p1
    one_minus_w = 1.0_dp - w
    b_mix = covolume1*w + covolume2*one_minus_w
    a_mix_row1 = sqrt_a1*w + one_minus_k12*one_minus_w*sqrt_a2
    a_mix_row2 = one_minus_w*sqrt_a2 + one_minus_k12*sqrt_a1*w
    a_mix = a_mix_row1*sqrt_a1*w + a_mix_row2*one_minus_w*sqrt_a2
    a_over_RT_2 = a_mix*inverse_RT
    Z_root = compressibility_factor(phase, V_ideal, b_mix, a_over_RT_2)
    p2 = pressure - one_minus_partial*p1
    moles = (inverse_RT*per_density/Z_root + per_pressure)*p2 + amount
    x = moles/(1.0_dp + moles)
    y = inverse_P*p2
    ln_phi2 = component_ln_phi_for_equilibrium_peng_robinson(Z_root, gas, T, V_ideal, b_mix, a_over_RT_2, &
        a_mix_row2, sqrt_a2)
    phi = exp(ln_phi2)
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, (x >= 0.5_dp) .or. (amount >= 1.0_dp) .or. (y <= x) .or. (T > Tc) .or. &
        ((.not. same(partial, 0.0_dp)) .and. (.not. same(partial, 1.0_dp))) .or. ((partial < 1.0_dp) .and. &
        (pressure < 1.00000000000001_dp*P_sat)))
    if (missing(P)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(k12) .or. missing(T) .or. missing(pressure) .or. &
        missing(partial) .or. missing(amount) .or. missing(per_pressure) .or. missing(per_density) .or. &
        infinite(P)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(P_out)) P_out = kept*P
    if (present(x_out)) x_out = kept*x
    if (present(y_out)) y_out = kept*y
    if (present(phi_out)) phi_out = kept*phi
  end subroutine solubility_reduction_equilibrium_peng_robinson

  ! The gas's fugacity coefficient at infinite dilution in the saturated vapour; vapour: peng_robinson.
  ! Range: the solvent's triple point to its critical point
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 5
  elemental subroutine solubility_reduction_dilute_peng_robinson(solvent, gas, k12, T, phi_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! k12 [1]: the equation's interaction parameter for the gas with the solvent
    real(dp), intent(in) :: k12
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: phi_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: covolume1, P_sat, R, RT, V_ideal, inverse_V_ideal, B_star, c2, sqrt_a_c1, inverse_sqrt_Tc1, &
        sqrt_Tr1, kappa_pr1, sqrt_alpha1, sqrt_a1, a_over_RT, A_star, c1, c0, Z_largest, ln_phi2, phi, Tc, &
        T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 98304_int64) .and. known(gas, 32767_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (infinite(k12) .or. T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(phi_out)) phi_out = nan
      return
    end if
    covolume1 = COVOLUME_OF(solvent)
    P_sat = saturation_pressure(solvent, T)
    R = 8.31446261815324_dp
    RT = R*T
    V_ideal = RT/P_sat
    inverse_V_ideal = 1.0_dp/V_ideal
    B_star = covolume1*inverse_V_ideal
    c2 = B_star - 1.0_dp
    sqrt_a_c1 = SQRT_A_C_OF(solvent)
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF(solvent)
    sqrt_Tr1 = sqrt(T)*inverse_sqrt_Tc1
    kappa_pr1 = KAPPA_PR_OF(solvent)
    sqrt_alpha1 = abs((sqrt_Tr1 - 1.0_dp)*kappa_pr1 - 1.0_dp)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    a_over_RT = sqrt_a1*sqrt_a1/RT
    A_star = a_over_RT*inverse_V_ideal
    c1 = (-2.0_dp - 3.0_dp*B_star)*B_star + A_star
    c0 = ((1.0_dp + B_star)*B_star - A_star)*B_star
    Z_largest = largest_cubic_root(c2, c1, c0)
    ln_phi2 = component_ln_phi_for_dilute_peng_robinson(Z_largest, gas, T, V_ideal, covolume1, a_over_RT, &
        k12, sqrt_a1)
    phi = exp(ln_phi2)
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(phi)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(k12) .or. missing(T) .or. infinite(phi)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(phi_out)) phi_out = kept*phi
  end subroutine solubility_reduction_dilute_peng_robinson

  ! The total pressure, both compositions and the gas's fugacity coefficient; vapour: gibbons_laughton. As
  ! equilibrium_ideal, with that equation's phi and Z in the balance.
  ! Range: the solvent's triple point to its critical point
  ! Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eqs. 3 and 4
  elemental subroutine solubility_reduction_equilibrium_gibbons_laughton(solvent, gas, k12, T, pressure, &
      partial, amount, per_pressure, per_density, P_out, x_out, y_out, phi_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! k12 [1]: the equation's interaction parameter for the gas with the solvent
    real(dp), intent(in) :: k12
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! pressure [Pa]: the reported pressure
    real(dp), intent(in) :: pressure
    ! partial [1]: 1 if that is the gas's partial pressure yP, 0 if it is the total
    real(dp), intent(in) :: partial
    ! amount [1]: moles of gas in a mole of solvent, where that is known outright
    real(dp), intent(in) :: amount
    ! per_pressure [1/Pa]: the same for each Pa of partial pressure
    real(dp), intent(in) :: per_pressure
    ! per_density [m3/mol]: the same for each mol/m3 of gas in the vapour
    real(dp), intent(in) :: per_density
    real(dp), intent(out), optional :: P_out  ! Pa
    real(dp), intent(out), optional :: x_out  ! 1
    real(dp), intent(out), optional :: y_out  ! 1
    real(dp), intent(out), optional :: phi_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    integer :: iteration
    real(dp) :: P_sat, ln_f_saturated_at_P_sat, P_at_P_sat, R, RT, inverse_RT, rho_liquid, &
        inverse_rho_liquid, ln_poynting1, ceiling, start, phase, covolume1, covolume2, sqrt_a_c1, &
        inverse_Tc1, Tr_gas1, X_gl1, inverse_sqrt_Tc1, sqrt_T, sqrt_Tr1, Y_gl1, alpha_gl1, sqrt_alpha1, &
        sqrt_a1, one_minus_k12, sqrt_a_c2, inverse_Tc2, Tr_gas2, X_gl2, inverse_sqrt_Tc2, sqrt_Tr2, Y_gl2, &
        alpha_gl2, sqrt_alpha2, sqrt_a2, one_minus_partial, V_ideal_at_P_sat, inverse_V_ideal, B_star, &
        a_over_RT, A_star, c1, c0, Z_largest, ln_phi1, ln_f_saturated_at_P_sat_2, ln_p1_last, ln_p1, &
        dp1_dln_p1, dP_dln_p1, P_2, inverse_P, V_ideal, w, one_minus_w, b_mix, a_mix_row1, a_mix_row2, a_mix, &
        a_over_RT_2, Z_root, inverse_Z_root, moles_sum, p2, moles, one_plus_moles, Z_root_powm2, &
        inverse_V_ideal_2, V_ideal_powm2, d2packing_fraction_dV_dZ, packing_fraction, &
        inverse_one_plus_packing_fraction, dpacking_fraction_dV, dpacking_fraction_dZ, &
        one_plus_packing_fraction_powm2, inverse_b_mix, inverse_one_minus_packing_fraction, &
        one_minus_packing_fraction_powm2, d2F_dV_dZ, P_powm2, dw_dln_p1, db_mix_dln_p1, dV_ideal_dln_p1, &
        d2packing_fraction_dV_dln_p1, dpacking_fraction_dln_p1, da_mix_row1_dln_p1, da_mix_dln_p1, &
        da_over_RT_dln_p1, dattraction_term_dV, d2F_dV_dln_p1, dZ_dln_p1, dmoles_dln_p1, ln_phi1_at_Z_root, &
        dln_phi1_dln_p1, dresidual_dln_p1, ln_poynting1_2, residual, step, step_pow2, y_2, ln_p1_next, p1, P, &
        x, y, ln_phi2, phi, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 98304_int64) .and. known(gas, 32767_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (infinite(k12) .or. T <= 0.0_dp .or. infinite(T) .or. pressure <= 0.0_dp .or. infinite(pressure) &
        .or. infinite(partial) .or. amount < 0.0_dp .or. infinite(amount) .or. per_pressure < 0.0_dp .or. &
        infinite(per_pressure) .or. per_density < 0.0_dp .or. infinite(per_density)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(P_out)) P_out = nan
      if (present(x_out)) x_out = nan
      if (present(y_out)) y_out = nan
      if (present(phi_out)) phi_out = nan
      return
    end if
    P_sat = saturation_pressure(solvent, T)
    ln_f_saturated_at_P_sat = log(P_sat)
    P_at_P_sat = P_sat*partial + pressure
    R = 8.31446261815324_dp
    RT = R*T
    inverse_RT = 1.0_dp/RT
    rho_liquid = saturated_liquid(solvent, T)
    inverse_rho_liquid = 1.0_dp/rho_liquid
    ln_poynting1 = (P_at_P_sat - P_sat)*inverse_RT*inverse_rho_liquid
    ceiling = log(1000.0_dp*P_sat*partial + pressure)
    start = minimum(ln_f_saturated_at_P_sat - log(1.0_dp + amount) + ln_poynting1, ceiling)
    phase = merge(0.0_dp, -1.0_dp, pressure > 2.0_dp*P_sat)
    covolume1 = COVOLUME_OF_2(solvent)
    covolume2 = COVOLUME_OF_2(gas)
    sqrt_a_c1 = SQRT_A_C_OF_2(solvent)
    inverse_Tc1 = INVERSE_TC_OF(solvent)
    Tr_gas1 = inverse_Tc1*T
    X_gl1 = X_GL_OF(solvent)
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF(solvent)
    sqrt_T = sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    Y_gl1 = Y_GL_OF(solvent)
    alpha_gl1 = 1.0_dp + (Tr_gas1 - 1.0_dp)*X_gl1 + (sqrt_Tr1 - 1.0_dp)*Y_gl1
    sqrt_alpha1 = sqrt(maximum(alpha_gl1, 1e-30_dp))
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    one_minus_k12 = 1.0_dp - k12
    sqrt_a_c2 = SQRT_A_C_OF_2(gas)
    inverse_Tc2 = INVERSE_TC_OF(gas)
    Tr_gas2 = inverse_Tc2*T
    X_gl2 = X_GL_OF(gas)
    inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF(gas)
    sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T
    Y_gl2 = Y_GL_OF(gas)
    alpha_gl2 = 1.0_dp + (Tr_gas2 - 1.0_dp)*X_gl2 + (sqrt_Tr2 - 1.0_dp)*Y_gl2
    sqrt_alpha2 = sqrt(maximum(alpha_gl2, 1e-30_dp))
    sqrt_a2 = sqrt_a_c2*sqrt_alpha2
    one_minus_partial = 1.0_dp - partial
    V_ideal_at_P_sat = RT/P_sat
    inverse_V_ideal = 1.0_dp/V_ideal_at_P_sat
    B_star = covolume1*inverse_V_ideal
    a_over_RT = sqrt_a1*sqrt_a1*inverse_RT
    A_star = a_over_RT*inverse_V_ideal
    c1 = (-1.0_dp - B_star)*B_star + A_star
    c0 = -A_star*B_star
    Z_largest = largest_cubic_root_for_equilibrium_gibbons_laughton(c1, c0)
    ln_phi1 = component_ln_phi_for_equilibrium_gibbons_laughton(Z_largest, T, V_ideal_at_P_sat, covolume1, &
        a_over_RT, sqrt_a1)
    ln_f_saturated_at_P_sat_2 = ln_f_saturated_at_P_sat + ln_phi1
    ln_p1_last = nan
    ln_p1 = start
    do iteration = 1, 60
      dp1_dln_p1 = exp(ln_p1)
      dP_dln_p1 = dp1_dln_p1*partial
      P_2 = dp1_dln_p1*partial + pressure
      inverse_P = 1.0_dp/P_2
      V_ideal = RT*inverse_P
      w = dp1_dln_p1*inverse_P
      one_minus_w = 1.0_dp - w
      b_mix = covolume1*w + covolume2*one_minus_w
      a_mix_row1 = sqrt_a1*w + one_minus_k12*one_minus_w*sqrt_a2
      a_mix_row2 = one_minus_w*sqrt_a2 + one_minus_k12*sqrt_a1*w
      a_mix = a_mix_row1*sqrt_a1*w + a_mix_row2*one_minus_w*sqrt_a2
      a_over_RT_2 = a_mix*inverse_RT
      Z_root = compressibility_factor_for_equilibrium_gibbons_laughton(phase, V_ideal, b_mix, a_over_RT_2)
      inverse_Z_root = 1.0_dp/Z_root
      moles_sum = inverse_RT*inverse_Z_root*per_density + per_pressure
      p2 = pressure - dp1_dln_p1*one_minus_partial
      moles = moles_sum*p2 + amount
      one_plus_moles = 1.0_dp + moles
      Z_root_powm2 = inverse_Z_root*inverse_Z_root
      inverse_V_ideal_2 = 1.0_dp/V_ideal
      V_ideal_powm2 = inverse_V_ideal_2*inverse_V_ideal_2
      d2packing_fraction_dV_dZ = 2.0_dp*Z_root_powm2*inverse_Z_root*V_ideal_powm2*b_mix
      packing_fraction = b_mix*inverse_V_ideal_2*inverse_Z_root
      inverse_one_plus_packing_fraction = 1.0_dp/(1.0_dp + packing_fraction)
      dpacking_fraction_dV = -V_ideal_powm2*Z_root_powm2*b_mix
      dpacking_fraction_dZ = -Z_root_powm2*b_mix*inverse_V_ideal_2
      one_plus_packing_fraction_powm2 = inverse_one_plus_packing_fraction*inverse_one_plus_packing_fraction
      inverse_b_mix = 1.0_dp/b_mix
      inverse_one_minus_packing_fraction = 1.0_dp/(1.0_dp - packing_fraction)
      one_minus_packing_fraction_powm2 = inverse_one_minus_packing_fraction*inverse_one_minus_packing_fraction
      d2F_dV_dZ = (d2packing_fraction_dV_dZ*inverse_one_minus_packing_fraction + dpacking_fraction_dV* &
          dpacking_fraction_dZ*one_minus_packing_fraction_powm2) - &
          (d2packing_fraction_dV_dZ*inverse_one_plus_packing_fraction - dpacking_fraction_dV* &
          dpacking_fraction_dZ*one_plus_packing_fraction_powm2)*a_over_RT_2*inverse_b_mix
      P_powm2 = inverse_P*inverse_P
      dw_dln_p1 = dp1_dln_p1*inverse_P - P_powm2*dP_dln_p1*dp1_dln_p1
      db_mix_dln_p1 = covolume1*dw_dln_p1 - covolume2*dw_dln_p1
      dV_ideal_dln_p1 = -P_powm2*RT*dP_dln_p1
      d2packing_fraction_dV_dln_p1 = 2.0_dp*V_ideal_powm2*inverse_V_ideal_2*Z_root_powm2*b_mix* &
          dV_ideal_dln_p1 - V_ideal_powm2*Z_root_powm2*db_mix_dln_p1
      dpacking_fraction_dln_p1 = db_mix_dln_p1*inverse_V_ideal_2*inverse_Z_root - &
          V_ideal_powm2*b_mix*dV_ideal_dln_p1*inverse_Z_root
      da_mix_row1_dln_p1 = dw_dln_p1*sqrt_a1 - dw_dln_p1*one_minus_k12*sqrt_a2
      da_mix_dln_p1 = (dw_dln_p1*one_minus_k12*sqrt_a1 - dw_dln_p1*sqrt_a2)*one_minus_w*sqrt_a2 + &
          a_mix_row1*dw_dln_p1*sqrt_a1 + da_mix_row1_dln_p1*sqrt_a1*w - a_mix_row2*dw_dln_p1*sqrt_a2
      da_over_RT_dln_p1 = da_mix_dln_p1*inverse_RT
      dattraction_term_dV = dpacking_fraction_dV*inverse_one_plus_packing_fraction
      d2F_dV_dln_p1 = inverse_b_mix*inverse_b_mix*a_over_RT_2*dattraction_term_dV*db_mix_dln_p1 - &
          (d2packing_fraction_dV_dln_p1*inverse_one_plus_packing_fraction - dpacking_fraction_dV* &
          dpacking_fraction_dln_p1*one_plus_packing_fraction_powm2)*a_over_RT_2*inverse_b_mix - &
          da_over_RT_dln_p1*dattraction_term_dV*inverse_b_mix + (d2packing_fraction_dV_dln_p1* &
          inverse_one_minus_packing_fraction + dpacking_fraction_dV*dpacking_fraction_dln_p1* &
          one_minus_packing_fraction_powm2)
      dZ_dln_p1 = (dP_dln_p1 - (-d2F_dV_dln_p1 - V_ideal_powm2*dV_ideal_dln_p1*inverse_Z_root)*RT)/ &
          ((-d2F_dV_dZ - Z_root_powm2*inverse_V_ideal_2)*RT)
      dmoles_dln_p1 = -dp1_dln_p1*one_minus_partial*moles_sum - &
          Z_root_powm2*dZ_dln_p1*inverse_RT*p2*per_density
      call component_ln_phi_dln_p1_for_equilibrium_gibbons_laughton(Z_root, solvent, T, V_ideal, b_mix, &
          a_over_RT_2, dV_ideal_dln_p1, dZ_dln_p1, a_mix_row1, da_mix_row1_dln_p1, da_over_RT_dln_p1, &
          db_mix_dln_p1, sqrt_a1, ln_phi1_at_Z_root, dln_phi1_dln_p1)
      dresidual_dln_p1 = 1.0_dp - dP_dln_p1*inverse_RT*inverse_rho_liquid + dmoles_dln_p1/one_plus_moles + &
          dln_phi1_dln_p1
      ln_poynting1_2 = (P_2 - P_sat)*inverse_RT*inverse_rho_liquid
      residual = ln_phi1_at_Z_root - ln_f_saturated_at_P_sat_2 - ln_poynting1_2 + ln_p1 + log(one_plus_moles)
      step = residual/merge(dresidual_dln_p1, 0.01_dp, dresidual_dln_p1 > 0.01_dp)
      step_pow2 = step*step
      y_2 = inverse_P*p2
      ln_p1_next = minimum(ln_p1 - merge(-1.0_dp, step, step < -1.0_dp), ceiling)
      if ((.not. (step_pow2 > 1e-16_dp + 1e-09_dp*y_2))) then
        ln_p1_last = ln_p1_next
        exit
      end if
      ln_p1 = ln_p1_next
    end do
    p1 = exp(ln_p1_last)
    P = p1*partial + pressure
    inverse_P = 1.0_dp/P
    V_ideal = RT*inverse_P
    w = inverse_P*p1
    one_minus_w = 1.0_dp - w
    b_mix = covolume1*w + covolume2*one_minus_w
    a_mix_row1 = sqrt_a1*w + one_minus_k12*one_minus_w*sqrt_a2
    a_mix_row2 = one_minus_w*sqrt_a2 + one_minus_k12*sqrt_a1*w
    a_mix = a_mix_row1*sqrt_a1*w + a_mix_row2*one_minus_w*sqrt_a2
    a_over_RT_2 = a_mix*inverse_RT
    Z_root = compressibility_factor_for_equilibrium_gibbons_laughton(phase, V_ideal, b_mix, a_over_RT_2)
    p2 = pressure - one_minus_partial*p1
    moles = (inverse_RT*per_density/Z_root + per_pressure)*p2 + amount
    x = moles/(1.0_dp + moles)
    y = inverse_P*p2
    ln_phi2 = component_ln_phi_for_equilibrium_gibbons_laughton_2(Z_root, gas, T, V_ideal, b_mix, &
        a_over_RT_2, a_mix_row2, sqrt_a2)
    phi = exp(ln_phi2)
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, (x >= 0.5_dp) .or. (amount >= 1.0_dp) .or. (y <= x) .or. (T > Tc) .or. &
        ((.not. same(partial, 0.0_dp)) .and. (.not. same(partial, 1.0_dp))) .or. ((partial < 1.0_dp) .and. &
        (pressure < 1.00000000000001_dp*P_sat)))
    if (missing(P)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(k12) .or. missing(T) .or. missing(pressure) .or. &
        missing(partial) .or. missing(amount) .or. missing(per_pressure) .or. missing(per_density) .or. &
        infinite(P)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(P_out)) P_out = kept*P
    if (present(x_out)) x_out = kept*x
    if (present(y_out)) y_out = kept*y
    if (present(phi_out)) phi_out = kept*phi
  end subroutine solubility_reduction_equilibrium_gibbons_laughton

  ! The gas's fugacity coefficient at infinite dilution in the saturated vapour; vapour: gibbons_laughton.
  ! Range: the solvent's triple point to its critical point
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 5
  elemental subroutine solubility_reduction_dilute_gibbons_laughton(solvent, gas, k12, T, phi_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! k12 [1]: the equation's interaction parameter for the gas with the solvent
    real(dp), intent(in) :: k12
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: phi_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: covolume1, P_sat, R, RT, V_ideal, inverse_V_ideal, B_star, sqrt_a_c1, inverse_Tc1, Tr_gas1, &
        X_gl1, inverse_sqrt_Tc1, sqrt_Tr1, Y_gl1, alpha_gl1, sqrt_alpha1, sqrt_a1, a_over_RT, A_star, c1, c0, &
        Z_largest, ln_phi2, phi, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 98304_int64) .and. known(gas, 32767_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (infinite(k12) .or. T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(phi_out)) phi_out = nan
      return
    end if
    covolume1 = COVOLUME_OF_2(solvent)
    P_sat = saturation_pressure(solvent, T)
    R = 8.31446261815324_dp
    RT = R*T
    V_ideal = RT/P_sat
    inverse_V_ideal = 1.0_dp/V_ideal
    B_star = covolume1*inverse_V_ideal
    sqrt_a_c1 = SQRT_A_C_OF_2(solvent)
    inverse_Tc1 = INVERSE_TC_OF(solvent)
    Tr_gas1 = inverse_Tc1*T
    X_gl1 = X_GL_OF(solvent)
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF(solvent)
    sqrt_Tr1 = sqrt(T)*inverse_sqrt_Tc1
    Y_gl1 = Y_GL_OF(solvent)
    alpha_gl1 = 1.0_dp + (Tr_gas1 - 1.0_dp)*X_gl1 + (sqrt_Tr1 - 1.0_dp)*Y_gl1
    sqrt_alpha1 = sqrt(maximum(alpha_gl1, 1e-30_dp))
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    a_over_RT = sqrt_a1*sqrt_a1/RT
    A_star = a_over_RT*inverse_V_ideal
    c1 = (-1.0_dp - B_star)*B_star + A_star
    c0 = -A_star*B_star
    Z_largest = largest_cubic_root_for_equilibrium_gibbons_laughton(c1, c0)
    ln_phi2 = component_ln_phi_for_dilute_gibbons_laughton(Z_largest, gas, T, V_ideal, covolume1, a_over_RT, &
        k12, sqrt_a1)
    phi = exp(ln_phi2)
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(phi)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(k12) .or. missing(T) .or. infinite(phi)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(phi_out)) phi_out = kept*phi
  end subroutine solubility_reduction_dilute_gibbons_laughton

  ! The total pressure, both compositions and the gas's fugacity coefficient; vapour: virial. As
  ! equilibrium_ideal, with that equation's phi and Z in the balance.
  ! Range: the solvent's triple point to its critical point
  ! Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eqs. 3 and 4
  elemental subroutine solubility_reduction_equilibrium_virial(solvent, gas, k12, T, pressure, partial, &
      amount, per_pressure, per_density, P_out, x_out, y_out, phi_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! k12 [1]: the equation's interaction parameter for the gas with the solvent
    real(dp), intent(in) :: k12
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! pressure [Pa]: the reported pressure
    real(dp), intent(in) :: pressure
    ! partial [1]: 1 if that is the gas's partial pressure yP, 0 if it is the total
    real(dp), intent(in) :: partial
    ! amount [1]: moles of gas in a mole of solvent, where that is known outright
    real(dp), intent(in) :: amount
    ! per_pressure [1/Pa]: the same for each Pa of partial pressure
    real(dp), intent(in) :: per_pressure
    ! per_density [m3/mol]: the same for each mol/m3 of gas in the vapour
    real(dp), intent(in) :: per_density
    real(dp), intent(out), optional :: P_out  ! Pa
    real(dp), intent(out), optional :: x_out  ! 1
    real(dp), intent(out), optional :: y_out  ! 1
    real(dp), intent(out), optional :: phi_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    integer :: iteration
    real(dp) :: P_sat, ln_f_saturated_at_P_sat, P_at_P_sat, R, RT, inverse_RT, rho_liquid, &
        inverse_rho_liquid, ln_poynting1, ceiling, start, has_cross1, is_water1, B_hat_row1_sum, B_solvent, &
        C_solvent, B12, B_gas, C_gas, is_water2, has_cross2, B_hat_row2_sum, one_minus_k12, B_hat_row2_sum_2, &
        cbrt_C1, cbrt_C2, one_minus_partial, V_ideal_at_P_sat, B_hat_row1, cbrt_C1_pow3, Z_root_at_P_sat, &
        ln_phi1, ln_f_saturated_at_P_sat_2, ln_p1_last, ln_p1, dp1_dln_p1, dP_dln_p1, P_2, inverse_P, &
        V_ideal, w, one_minus_w, B_hat_row1_2, B_hat_row2, B_hat, C_root, C_root_pow2, C_root_pow3, &
        Z_root_at_V_ideal, inverse_Z_root, moles_sum, p2, moles, one_plus_moles, Z_root_powm2, &
        inverse_V_ideal, V_ideal_powm2, Z_root_powm3, V_ideal_powm3, d2F_dV_dZ, P_powm2, dw_dln_p1, &
        dC_root_dln_p1, dB_hat_row1_dln_p1, dB_hat_dln_p1, dV_ideal_dln_p1, d2F_dV_dln_p1, dZ_dln_p1, &
        dmoles_dln_p1, ln_phi1_at_V_ideal, dln_phi1_dln_p1, dresidual_dln_p1, ln_poynting1_2, residual, step, &
        step_pow2, y_2, ln_p1_next, p1, P, x, y, ln_phi2, phi, Tc, T_lowest, sqrt_a_c1, inverse_sqrt_Tc1, &
        sqrt_Tr1, kappa_pr1, sqrt_alpha1, sqrt_a1, a_over_RT, V_ideal_2, A_star, covolume1, B_star, &
        inverse_B_star, Z_root_at_V_ideal_2, condenses, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 98304_int64) .and. known(gas, 6052_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (infinite(k12) .or. T <= 0.0_dp .or. infinite(T) .or. pressure <= 0.0_dp .or. infinite(pressure) &
        .or. infinite(partial) .or. amount < 0.0_dp .or. infinite(amount) .or. per_pressure < 0.0_dp .or. &
        infinite(per_pressure) .or. per_density < 0.0_dp .or. infinite(per_density)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(P_out)) P_out = nan
      if (present(x_out)) x_out = nan
      if (present(y_out)) y_out = nan
      if (present(phi_out)) phi_out = nan
      return
    end if
    P_sat = saturation_pressure(solvent, T)
    ln_f_saturated_at_P_sat = log(P_sat)
    P_at_P_sat = P_sat*partial + pressure
    R = 8.31446261815324_dp
    RT = R*T
    inverse_RT = 1.0_dp/RT
    rho_liquid = saturated_liquid(solvent, T)
    inverse_rho_liquid = 1.0_dp/rho_liquid
    ln_poynting1 = (P_at_P_sat - P_sat)*inverse_RT*inverse_rho_liquid
    ceiling = log(1000.0_dp*P_sat*partial + pressure)
    start = minimum(ln_f_saturated_at_P_sat - log(1.0_dp + amount) + ln_poynting1, ceiling)
    has_cross1 = HAS_CROSS_OF(solvent)
    is_water1 = IS_WATER_OF(solvent)
    B_hat_row1_sum = 1.0_dp - 2.0_dp*has_cross1*is_water1
    if (solvent == GASSOL_H2O) then
      call h2o_virial(T, B_solvent, C_solvent)
    else if (solvent == GASSOL_D2O) then
      call d2o_virial(T, B_solvent, C_solvent)
    else
      B_solvent = nan
      C_solvent = nan
    end if
    if (gas == GASSOL_CO2) then
      B12 = co2_water_virial(T)
      call co2_virial(T, B_gas, C_gas)
    else if (gas == GASSOL_N2) then
      B12 = n2_water_virial(T)
      call n2_virial(T, B_gas, C_gas)
    else if (gas == GASSOL_O2) then
      call o2_virial(T, B_gas, C_gas)
      B12 = 0.0_dp
    else if (gas == GASSOL_H2) then
      B12 = h2_water_virial(T)
      call h2_virial(T, B_gas, C_gas)
    else if (gas == GASSOL_CH4) then
      B12 = ch4_water_virial(T)
      call ch4_virial(T, B_gas, C_gas)
    else if (gas == GASSOL_AR) then
      call ar_virial(T, B_gas, C_gas)
      B12 = 0.0_dp
    else if (gas == GASSOL_CO) then
      call co_virial(T, B_gas, C_gas)
      B12 = 0.0_dp
    else
      B12 = nan
      B_gas = nan
      C_gas = nan
    end if
    is_water2 = IS_WATER_OF(gas)
    has_cross2 = HAS_CROSS_OF(gas)
    B_hat_row2_sum = B12*is_water1 + 0.5_dp*(B_gas + B_solvent)*(1.0_dp - has_cross1*is_water2 - &
        has_cross2*is_water1)
    one_minus_k12 = 1.0_dp - k12
    B_hat_row2_sum_2 = (1.0_dp - 2.0_dp*has_cross2*is_water2)*B_gas + 2.0_dp*B12*is_water2
    cbrt_C1 = cbrt(C_solvent)
    cbrt_C2 = cbrt(C_gas)
    one_minus_partial = 1.0_dp - partial
    V_ideal_at_P_sat = RT/P_sat
    B_hat_row1 = B_hat_row1_sum*B_solvent
    cbrt_C1_pow3 = cbrt_C1*cbrt_C1*cbrt_C1
    Z_root_at_P_sat = compressibility_factor_for_equilibrium_virial(V_ideal_at_P_sat, B_hat_row1, &
        cbrt_C1_pow3)
    ln_phi1 = component_ln_phi_for_equilibrium_virial(Z_root_at_P_sat, V_ideal_at_P_sat, B_hat_row1, cbrt_C1)
    ln_f_saturated_at_P_sat_2 = ln_f_saturated_at_P_sat + ln_phi1
    ln_p1_last = nan
    ln_p1 = start
    do iteration = 1, 60
      dp1_dln_p1 = exp(ln_p1)
      dP_dln_p1 = dp1_dln_p1*partial
      P_2 = dp1_dln_p1*partial + pressure
      inverse_P = 1.0_dp/P_2
      V_ideal = RT*inverse_P
      w = dp1_dln_p1*inverse_P
      one_minus_w = 1.0_dp - w
      B_hat_row1_2 = B_hat_row1_sum*B_solvent*w + B_hat_row2_sum*one_minus_k12*one_minus_w
      B_hat_row2 = B_hat_row2_sum_2*one_minus_w + B_hat_row2_sum*one_minus_k12*w
      B_hat = B_hat_row1_2*w + B_hat_row2*one_minus_w
      C_root = cbrt_C1*w + cbrt_C2*one_minus_w
      C_root_pow2 = C_root*C_root
      C_root_pow3 = C_root*C_root_pow2
      Z_root_at_V_ideal = compressibility_factor_for_equilibrium_virial(V_ideal, B_hat, C_root_pow3)
      inverse_Z_root = 1.0_dp/Z_root_at_V_ideal
      moles_sum = inverse_RT*inverse_Z_root*per_density + per_pressure
      p2 = pressure - dp1_dln_p1*one_minus_partial
      moles = moles_sum*p2 + amount
      one_plus_moles = 1.0_dp + moles
      Z_root_powm2 = inverse_Z_root*inverse_Z_root
      inverse_V_ideal = 1.0_dp/V_ideal
      V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
      Z_root_powm3 = Z_root_powm2*inverse_Z_root
      V_ideal_powm3 = V_ideal_powm2*inverse_V_ideal
      d2F_dV_dZ = 2.0_dp*B_hat*V_ideal_powm2*Z_root_powm3 + &
          3.0_dp*Z_root_powm2*Z_root_powm2*C_root_pow3*V_ideal_powm3
      P_powm2 = inverse_P*inverse_P
      dw_dln_p1 = dp1_dln_p1*inverse_P - P_powm2*dP_dln_p1*dp1_dln_p1
      dC_root_dln_p1 = cbrt_C1*dw_dln_p1 - cbrt_C2*dw_dln_p1
      dB_hat_row1_dln_p1 = B_hat_row1_sum*B_solvent*dw_dln_p1 - B_hat_row2_sum*dw_dln_p1*one_minus_k12
      dB_hat_dln_p1 = (B_hat_row2_sum*dw_dln_p1*one_minus_k12 - B_hat_row2_sum_2*dw_dln_p1)*one_minus_w + &
          B_hat_row1_2*dw_dln_p1 + dB_hat_row1_dln_p1*w - B_hat_row2*dw_dln_p1
      dV_ideal_dln_p1 = -P_powm2*RT*dP_dln_p1
      d2F_dV_dln_p1 = 2.0_dp*B_hat*V_ideal_powm3*Z_root_powm2*dV_ideal_dln_p1 - 3.0_dp*C_root_pow2* &
          dC_root_dln_p1*V_ideal_powm3*Z_root_powm3 - V_ideal_powm2*Z_root_powm2*dB_hat_dln_p1 + 3.0_dp* &
          V_ideal_powm2*V_ideal_powm2*C_root_pow3*Z_root_powm3*dV_ideal_dln_p1
      dZ_dln_p1 = (dP_dln_p1 - (-d2F_dV_dln_p1 - V_ideal_powm2*dV_ideal_dln_p1*inverse_Z_root)*RT)/ &
          ((-d2F_dV_dZ - Z_root_powm2*inverse_V_ideal)*RT)
      dmoles_dln_p1 = -dp1_dln_p1*one_minus_partial*moles_sum - &
          Z_root_powm2*dZ_dln_p1*inverse_RT*p2*per_density
      call component_ln_phi_dln_p1_for_equilibrium_virial(Z_root_at_V_ideal, V_ideal, B_hat_row1_2, &
          dB_hat_row1_dln_p1, C_root, dC_root_dln_p1, dV_ideal_dln_p1, dZ_dln_p1, cbrt_C1, &
          ln_phi1_at_V_ideal, dln_phi1_dln_p1)
      dresidual_dln_p1 = 1.0_dp - dP_dln_p1*inverse_RT*inverse_rho_liquid + dmoles_dln_p1/one_plus_moles + &
          dln_phi1_dln_p1
      ln_poynting1_2 = (P_2 - P_sat)*inverse_RT*inverse_rho_liquid
      residual = ln_phi1_at_V_ideal - ln_f_saturated_at_P_sat_2 - ln_poynting1_2 + ln_p1 + log(one_plus_moles)
      step = residual/merge(dresidual_dln_p1, 0.01_dp, dresidual_dln_p1 > 0.01_dp)
      step_pow2 = step*step
      y_2 = inverse_P*p2
      ln_p1_next = minimum(ln_p1 - merge(-1.0_dp, step, step < -1.0_dp), ceiling)
      if ((.not. (step_pow2 > 1e-16_dp + 1e-09_dp*y_2))) then
        ln_p1_last = ln_p1_next
        exit
      end if
      ln_p1 = ln_p1_next
    end do
    p1 = exp(ln_p1_last)
    P = p1*partial + pressure
    inverse_P = 1.0_dp/P
    V_ideal = RT*inverse_P
    w = inverse_P*p1
    one_minus_w = 1.0_dp - w
    B_hat_row1_2 = B_hat_row1_sum*B_solvent*w + B_hat_row2_sum*one_minus_k12*one_minus_w
    B_hat_row2 = B_hat_row2_sum_2*one_minus_w + B_hat_row2_sum*one_minus_k12*w
    B_hat = B_hat_row1_2*w + B_hat_row2*one_minus_w
    C_root = cbrt_C1*w + cbrt_C2*one_minus_w
    C_root_pow3 = C_root*C_root*C_root
    Z_root_at_V_ideal = compressibility_factor_for_equilibrium_virial(V_ideal, B_hat, C_root_pow3)
    p2 = pressure - one_minus_partial*p1
    moles = (inverse_RT*per_density/Z_root_at_V_ideal + per_pressure)*p2 + amount
    x = moles/(1.0_dp + moles)
    y = inverse_P*p2
    ln_phi2 = component_ln_phi_for_equilibrium_virial_2(Z_root_at_V_ideal, V_ideal, B_hat_row2, C_root, &
        cbrt_C2)
    phi = exp(ln_phi2)
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    sqrt_a_c1 = SQRT_A_C_OF(gas)
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF(gas)
    sqrt_Tr1 = sqrt(T)*inverse_sqrt_Tc1
    kappa_pr1 = KAPPA_PR_OF(gas)
    sqrt_alpha1 = abs((sqrt_Tr1 - 1.0_dp)*kappa_pr1 - 1.0_dp)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    a_over_RT = sqrt_a1*sqrt_a1*inverse_RT
    V_ideal_2 = RT*inverse_P/y
    inverse_V_ideal = 1.0_dp/V_ideal_2
    A_star = a_over_RT*inverse_V_ideal
    covolume1 = COVOLUME_OF(gas)
    B_star = covolume1*inverse_V_ideal
    inverse_B_star = 1.0_dp/B_star
    if (5.87735994861028_dp < A_star*inverse_B_star) then
      Z_root_at_V_ideal_2 = compressibility_factor_for_equilibrium_virial_2(V_ideal_2, covolume1, a_over_RT)
      condenses = merge(1.0_dp, 0.0_dp, Z_root_at_V_ideal_2*inverse_B_star < 3.9513730355914416_dp)
    else
      condenses = 0.0_dp
    end if
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, (x >= 0.5_dp) .or. (amount >= 1.0_dp) .or. (y <= x) .or. (condenses > &
        0.0_dp) .or. (T > Tc) .or. ((.not. same(partial, 0.0_dp)) .and. (.not. same(partial, 1.0_dp))) .or. &
        ((partial < 1.0_dp) .and. (pressure < 1.00000000000001_dp*P_sat)))
    if (missing(P)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(k12) .or. missing(T) .or. missing(pressure) .or. &
        missing(partial) .or. missing(amount) .or. missing(per_pressure) .or. missing(per_density) .or. &
        infinite(P)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(P_out)) P_out = kept*P
    if (present(x_out)) x_out = kept*x
    if (present(y_out)) y_out = kept*y
    if (present(phi_out)) phi_out = kept*phi
  end subroutine solubility_reduction_equilibrium_virial

  ! The gas's fugacity coefficient at infinite dilution in the saturated vapour; vapour: virial.
  ! Range: the solvent's triple point to its critical point
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 5
  elemental subroutine solubility_reduction_dilute_virial(solvent, gas, k12, T, phi_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! k12 [1]: the equation's interaction parameter for the gas with the solvent
    real(dp), intent(in) :: k12
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: phi_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: P_sat, R, RT, V_ideal, has_cross1, is_water1, B_solvent, C_solvent, B_hat_row1, cbrt_C1, &
        cbrt_C1_pow3, Z_root, ln_phi2, phi, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 98304_int64) .and. known(gas, 6052_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (infinite(k12) .or. T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(phi_out)) phi_out = nan
      return
    end if
    P_sat = saturation_pressure(solvent, T)
    R = 8.31446261815324_dp
    RT = R*T
    V_ideal = RT/P_sat
    has_cross1 = HAS_CROSS_OF(solvent)
    is_water1 = IS_WATER_OF(solvent)
    if (solvent == GASSOL_H2O) then
      call h2o_virial(T, B_solvent, C_solvent)
    else if (solvent == GASSOL_D2O) then
      call d2o_virial(T, B_solvent, C_solvent)
    else
      B_solvent = nan
      C_solvent = nan
    end if
    B_hat_row1 = (1.0_dp - 2.0_dp*has_cross1*is_water1)*B_solvent
    cbrt_C1 = cbrt(C_solvent)
    cbrt_C1_pow3 = cbrt_C1*cbrt_C1*cbrt_C1
    Z_root = compressibility_factor_for_equilibrium_virial(V_ideal, B_hat_row1, cbrt_C1_pow3)
    ln_phi2 = component_ln_phi_for_dilute_virial(Z_root, solvent, gas, T, V_ideal, B_solvent, cbrt_C1, k12)
    phi = exp(ln_phi2)
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(phi)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(k12) .or. missing(T) .or. infinite(phi)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(phi_out)) phi_out = kept*phi
  end subroutine solubility_reduction_dilute_virial

  ! The total pressure, both compositions and the gas's fugacity coefficient; vapour: ideal.
  ! Range: the solvent's triple point to its critical point
  ! Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eqs. 3 and 4
  elemental subroutine solubility_reduction_equilibrium_ideal(solvent, gas, k12, T, pressure, partial, &
      amount, per_pressure, per_density, P_out, x_out, y_out, phi_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! k12 [1]: the equation's interaction parameter for the gas with the solvent
    real(dp), intent(in) :: k12
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! pressure [Pa]: the reported pressure
    real(dp), intent(in) :: pressure
    ! partial [1]: 1 if that is the gas's partial pressure yP, 0 if it is the total
    real(dp), intent(in) :: partial
    ! amount [1]: moles of gas in a mole of solvent, where that is known outright
    real(dp), intent(in) :: amount
    ! per_pressure [1/Pa]: the same for each Pa of partial pressure
    real(dp), intent(in) :: per_pressure
    ! per_density [m3/mol]: the same for each mol/m3 of gas in the vapour
    real(dp), intent(in) :: per_density
    real(dp), intent(out), optional :: P_out  ! Pa
    real(dp), intent(out), optional :: x_out  ! 1
    real(dp), intent(out), optional :: y_out  ! 1
    real(dp), intent(out), optional :: phi_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    integer :: iteration
    real(dp) :: P_sat, ln_f_saturated, P_at_P_sat, R, RT, inverse_RT, rho_liquid, inverse_rho_liquid, &
        ln_poynting1, ceiling, start, moles_sum, one_minus_partial, ln_p1_last, ln_p1, dp1_dln_p1, p2, moles, &
        one_plus_moles, dresidual_dln_p1, P_2, ln_poynting1_2, residual, step, step_pow2, y_2, ln_p1_next, &
        p1, P, x, y, Tc, T_lowest, phi, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 98304_int64) .and. known(gas, 32767_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (infinite(k12) .or. T <= 0.0_dp .or. infinite(T) .or. pressure <= 0.0_dp .or. infinite(pressure) &
        .or. infinite(partial) .or. amount < 0.0_dp .or. infinite(amount) .or. per_pressure < 0.0_dp .or. &
        infinite(per_pressure) .or. per_density < 0.0_dp .or. infinite(per_density)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(P_out)) P_out = nan
      if (present(x_out)) x_out = nan
      if (present(y_out)) y_out = nan
      if (present(phi_out)) phi_out = nan
      return
    end if
    P_sat = saturation_pressure(solvent, T)
    ln_f_saturated = log(P_sat)
    P_at_P_sat = P_sat*partial + pressure
    R = 8.31446261815324_dp
    RT = R*T
    inverse_RT = 1.0_dp/RT
    rho_liquid = saturated_liquid(solvent, T)
    inverse_rho_liquid = 1.0_dp/rho_liquid
    ln_poynting1 = (P_at_P_sat - P_sat)*inverse_RT*inverse_rho_liquid
    ceiling = log(1000.0_dp*P_sat*partial + pressure)
    start = minimum(ln_f_saturated - log(1.0_dp + amount) + ln_poynting1, ceiling)
    moles_sum = inverse_RT*per_density + per_pressure
    one_minus_partial = 1.0_dp - partial
    ln_p1_last = nan
    ln_p1 = start
    do iteration = 1, 60
      dp1_dln_p1 = exp(ln_p1)
      p2 = pressure - dp1_dln_p1*one_minus_partial
      moles = moles_sum*p2 + amount
      one_plus_moles = 1.0_dp + moles
      dresidual_dln_p1 = 1.0_dp - dp1_dln_p1*partial*inverse_RT*inverse_rho_liquid - &
          dp1_dln_p1*one_minus_partial*moles_sum/one_plus_moles
      P_2 = dp1_dln_p1*partial + pressure
      ln_poynting1_2 = (P_2 - P_sat)*inverse_RT*inverse_rho_liquid
      residual = ln_p1 - ln_f_saturated - ln_poynting1_2 + log(one_plus_moles)
      step = residual/merge(dresidual_dln_p1, 0.01_dp, dresidual_dln_p1 > 0.01_dp)
      step_pow2 = step*step
      y_2 = p2/P_2
      ln_p1_next = minimum(ln_p1 - merge(-1.0_dp, step, step < -1.0_dp), ceiling)
      if ((.not. (step_pow2 > 1e-16_dp + 1e-09_dp*y_2))) then
        ln_p1_last = ln_p1_next
        exit
      end if
      ln_p1 = ln_p1_next
    end do
    p1 = exp(ln_p1_last)
    P = p1*partial + pressure
    p2 = pressure - one_minus_partial*p1
    moles = moles_sum*p2 + amount
    x = moles/(1.0_dp + moles)
    y = p2/P
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    phi = 1.0_dp
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, (x >= 0.5_dp) .or. (amount >= 1.0_dp) .or. (y <= x) .or. (T > Tc) .or. &
        ((.not. same(partial, 0.0_dp)) .and. (.not. same(partial, 1.0_dp))) .or. ((partial < 1.0_dp) .and. &
        (pressure < 1.00000000000001_dp*P_sat)))
    if (missing(P)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(k12) .or. missing(T) .or. missing(pressure) .or. &
        missing(partial) .or. missing(amount) .or. missing(per_pressure) .or. missing(per_density) .or. &
        infinite(P)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(P_out)) P_out = kept*P
    if (present(x_out)) x_out = kept*x
    if (present(y_out)) y_out = kept*y
    if (present(phi_out)) phi_out = kept*phi
  end subroutine solubility_reduction_equilibrium_ideal

  ! The gas's fugacity coefficient at infinite dilution in the saturated vapour; vapour: ideal.
  ! Range: the solvent's triple point to its critical point
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 5
  elemental subroutine solubility_reduction_dilute_ideal(solvent, gas, k12, T, phi_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! k12 [1]: the equation's interaction parameter for the gas with the solvent
    real(dp), intent(in) :: k12
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: phi_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: Tc, T_lowest, phi, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 98304_int64) .and. known(gas, 32767_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (infinite(k12) .or. T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(phi_out)) phi_out = nan
      return
    end if
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    phi = 1.0_dp
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(phi)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(k12) .or. missing(T) .or. infinite(phi)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(phi_out)) phi_out = kept*phi
  end subroutine solubility_reduction_dilute_ideal

  ! Henry's constant, and the Poynting factor that f/x was divided by.
  ! Range: the solvent's triple point to its critical point
  ! Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eqs. 3 and 4
  elemental subroutine solubility_reduction_henry(solvent, T, P, x, y, phi, V2, henry_out, poynting_out, &
      status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! P [Pa]: pressure
    real(dp), intent(in) :: P
    ! x [1]: mole fraction in the liquid
    real(dp), intent(in) :: x
    ! y [1]: mole fraction in the vapour
    real(dp), intent(in) :: y
    ! phi [1]: the gas's fugacity coefficient
    real(dp), intent(in) :: phi
    ! V2 [m3/mol]: the gas's mean partial molar volume
    real(dp), intent(in) :: V2
    real(dp), intent(out), optional :: henry_out  ! Pa
    real(dp), intent(out), optional :: poynting_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: R, RT, P_sat, poynting, apparent, henry, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. P <= 0.0_dp .or. infinite(P) .or. x <= 0.0_dp .or. infinite(x) &
        .or. y <= 0.0_dp .or. infinite(y) .or. phi <= 0.0_dp .or. infinite(phi) .or. infinite(V2)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      if (present(poynting_out)) poynting_out = nan
      return
    end if
    R = 8.31446261815324_dp
    RT = R*T
    P_sat = saturation_pressure(solvent, T)
    poynting = exp((P - P_sat)*V2/RT)
    apparent = phi*y*P/x
    henry = apparent/poynting
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (x > 1.0_dp) .or. (y > 1.0_dp) .or. (abs(V2) > 0.01_dp))
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(P) .or. missing(x) .or. &
        missing(y) .or. missing(phi) .or. missing(V2) .or. infinite(henry)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
    if (present(poynting_out)) poynting_out = kept*poynting
  end subroutine solubility_reduction_henry

  ! V2 from the slope of an isotherm.
  ! Range: any
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
  elemental subroutine solubility_reduction_apparent_volume(T, slope, V2_out, status)
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! slope [1/Pa]: the derivative of ln(f/x) by pressure along an isotherm
    real(dp), intent(in) :: slope
    real(dp), intent(out), optional :: V2_out  ! m3/mol
    integer, intent(out) :: status
    real(dp) :: R, RT, V2
    status = GASSOL_OK
    if (T <= 0.0_dp .or. infinite(T) .or. infinite(slope)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(V2_out)) V2_out = nan
      return
    end if
    R = 8.31446261815324_dp
    RT = R*T
    V2 = RT*slope
    if (missing(V2)) status = GASSOL_NOT_CONVERGED
    if (missing(T) .or. missing(slope) .or. infinite(V2)) status = GASSOL_OUT_OF_RANGE
    if (present(V2_out)) V2_out = V2
  end subroutine solubility_reduction_apparent_volume

  ! ln phi of the components, at a given Z.
  pure function component_ln_phi_for_dilute_virial(Z, solvent, gas, T, V_ideal, B_solvent, cbrt_C1, k12) &
      result(ln_phi2)
    integer, intent(in) :: solvent, gas
    real(dp), intent(in) :: Z, T, V_ideal, B_solvent, cbrt_C1, k12
    real(dp) :: ln_phi2
    real(dp) :: ln_Z, V, inverse_V, B_gas, C_gas, B12, cbrt_C2, is_water1, has_cross1, is_water2, has_cross2, &
        B_hat_row2, dB_hat_dy2

    ln_Z = log(Z)
    V = V_ideal*Z
    inverse_V = 1.0_dp/V
    if (gas == GASSOL_CO2) then
      call co2_virial(T, B_gas, C_gas)
      B12 = co2_water_virial(T)
    else if (gas == GASSOL_N2) then
      call n2_virial(T, B_gas, C_gas)
      B12 = n2_water_virial(T)
    else if (gas == GASSOL_O2) then
      call o2_virial(T, B_gas, C_gas)
      B12 = 0.0_dp
    else if (gas == GASSOL_H2) then
      call h2_virial(T, B_gas, C_gas)
      B12 = h2_water_virial(T)
    else if (gas == GASSOL_CH4) then
      call ch4_virial(T, B_gas, C_gas)
      B12 = ch4_water_virial(T)
    else if (gas == GASSOL_AR) then
      call ar_virial(T, B_gas, C_gas)
      B12 = 0.0_dp
    else if (gas == GASSOL_CO) then
      call co_virial(T, B_gas, C_gas)
      B12 = 0.0_dp
    else
      C_gas = nan
      B12 = nan
      B_gas = nan
    end if
    cbrt_C2 = cbrt(C_gas)
    is_water1 = IS_WATER_OF(solvent)
    has_cross1 = HAS_CROSS_OF(solvent)
    is_water2 = IS_WATER_OF(gas)
    has_cross2 = HAS_CROSS_OF(gas)
    B_hat_row2 = (1.0_dp - k12)*(B12*is_water1 + 0.5_dp*(B_gas + B_solvent)*(1.0_dp - has_cross1*is_water2 - &
        has_cross2*is_water1))
    dB_hat_dy2 = 2.0_dp*B_hat_row2
    ln_phi2 = 1.5_dp*inverse_V*inverse_V*cbrt_C1*cbrt_C1*cbrt_C2 - ln_Z + dB_hat_dy2*inverse_V
  end function component_ln_phi_for_dilute_virial

  ! The root Z of the equation of state, for the phase asked for.
  pure function compressibility_factor_for_equilibrium_virial_2(V_ideal, b_mix, a_over_RT) result(Z_root)
    real(dp), intent(in) :: V_ideal, b_mix, a_over_RT
    real(dp) :: Z_root
    real(dp) :: inverse_V_ideal, A_star, B_star, c0, c2, c1, Z_largest, inverse_Z_largest, root_product, &
        root_mean, root_spread, Z_smallest, ln_phi_mixture_at_Z_smallest, ln_phi_mixture_at_Z_largest

    inverse_V_ideal = 1.0_dp/V_ideal
    A_star = inverse_V_ideal*a_over_RT
    B_star = inverse_V_ideal*b_mix
    c0 = ((1.0_dp + B_star)*B_star - A_star)*B_star
    c2 = B_star - 1.0_dp
    c1 = (-2.0_dp - 3.0_dp*B_star)*B_star + A_star
    Z_largest = largest_cubic_root(c2, c1, c0)
    inverse_Z_largest = 1.0_dp/Z_largest
    root_product = -c0*inverse_Z_largest
    root_mean = 0.5_dp*(c1 - root_product)*inverse_Z_largest
    root_spread = root_mean*root_mean - root_product
    if ((root_mean > 0.0_dp) .and. (root_spread > 0.0_dp)) then
      Z_smallest = root_product/(sqrt(root_spread) + root_mean)
      ln_phi_mixture_at_Z_smallest = mixture_ln_phi(Z_smallest, V_ideal, b_mix, a_over_RT)
      ln_phi_mixture_at_Z_largest = mixture_ln_phi(Z_largest, V_ideal, b_mix, a_over_RT)
      Z_root = merge(Z_smallest, Z_largest, (Z_smallest > B_star) .and. (Z_smallest < Z_largest) .and. &
          (ln_phi_mixture_at_Z_largest - ln_phi_mixture_at_Z_smallest > 0.0_dp))
    else
      Z_root = Z_largest
    end if
  end function compressibility_factor_for_equilibrium_virial_2

  ! ln phi of the components, at a given Z.
  pure function component_ln_phi_for_equilibrium_virial_2(Z, V_ideal, B_hat_row2, C_root, cbrt_C2) &
      result(ln_phi2)
    real(dp), intent(in) :: Z, V_ideal, B_hat_row2, C_root, cbrt_C2
    real(dp) :: ln_phi2
    real(dp) :: ln_Z, V, dF_dB_hat, dB_hat_dy2

    ln_Z = log(Z)
    V = V_ideal*Z
    dF_dB_hat = 1.0_dp/V
    dB_hat_dy2 = 2.0_dp*B_hat_row2
    ln_phi2 = 1.5_dp*dF_dB_hat*dF_dB_hat*C_root*C_root*cbrt_C2 - ln_Z + dB_hat_dy2*dF_dB_hat
  end function component_ln_phi_for_equilibrium_virial_2

  ! ln phi of the components, at a given Z.
  pure function component_ln_phi_for_equilibrium_virial(Z, V_ideal, B_hat, cbrt_C1) result(ln_phi1)
    real(dp), intent(in) :: Z, V_ideal, B_hat, cbrt_C1
    real(dp) :: ln_phi1
    real(dp) :: ln_Z, V, dF_dB_hat, dB_hat_dy1

    ln_Z = log(Z)
    V = V_ideal*Z
    dF_dB_hat = 1.0_dp/V
    dB_hat_dy1 = 2.0_dp*B_hat
    ln_phi1 = 1.5_dp*dF_dB_hat*dF_dB_hat*cbrt_C1*cbrt_C1*cbrt_C1 - ln_Z + dB_hat_dy1*dF_dB_hat
  end function component_ln_phi_for_equilibrium_virial

  ! ln phi of the components, at a given Z. With derivatives by ln_p1.
  pure subroutine component_ln_phi_dln_p1_for_equilibrium_virial(Z, V_ideal, B_hat_row1, dB_hat_row1_dln_p1, &
      C_root, dC_root_dln_p1, dV_ideal_dln_p1, dZ_dln_p1, cbrt_C1, ln_phi1, dln_phi1_dln_p1)
    real(dp), intent(in) :: Z, V_ideal, B_hat_row1, dB_hat_row1_dln_p1, C_root, dC_root_dln_p1, &
        dV_ideal_dln_p1, dZ_dln_p1, cbrt_C1
    real(dp), intent(out) :: ln_phi1, dln_phi1_dln_p1
    real(dp) :: ln_Z, V, dF_dB_hat, V_powm2, dC_hat_dC_root, dB_hat_dy1, dV_dln_p1, d2F_dC_root_dln_p1

    ln_Z = log(Z)
    V = V_ideal*Z
    dF_dB_hat = 1.0_dp/V
    V_powm2 = dF_dB_hat*dF_dB_hat
    dC_hat_dC_root = 3.0_dp*C_root*C_root
    dB_hat_dy1 = 2.0_dp*B_hat_row1
    ln_phi1 = 0.5_dp*V_powm2*dC_hat_dC_root*cbrt_C1 - ln_Z + dB_hat_dy1*dF_dB_hat
    dV_dln_p1 = V_ideal*dZ_dln_p1 + Z*dV_ideal_dln_p1
    d2F_dC_root_dln_p1 = 3.0_dp*C_root*dC_root_dln_p1*V_powm2 - V_powm2*dF_dB_hat*dC_hat_dC_root*dV_dln_p1
    dln_phi1_dln_p1 = 2.0_dp*dB_hat_row1_dln_p1*dF_dB_hat - dZ_dln_p1/Z - V_powm2*dV_dln_p1*dB_hat_dy1 + &
        d2F_dC_root_dln_p1*cbrt_C1
  end subroutine component_ln_phi_dln_p1_for_equilibrium_virial

  ! The root Z of the equation of state, for the phase asked for.
  pure function compressibility_factor_for_equilibrium_virial(V_ideal, B_hat, C_hat) result(Z_root)
    real(dp), intent(in) :: V_ideal, B_hat, C_hat
    real(dp) :: Z_root
    real(dp) :: inverse_V_ideal, c1, V_ideal_powm2, c0, Z_largest, B_scaled, C_scaled, two_times_C_scaled

    inverse_V_ideal = 1.0_dp/V_ideal
    c1 = -inverse_V_ideal*B_hat
    V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
    c0 = -V_ideal_powm2*C_hat
    Z_largest = largest_cubic_root_for_equilibrium_gibbons_laughton(c1, c0)
    B_scaled = inverse_V_ideal*B_hat
    C_scaled = V_ideal_powm2*C_hat
    two_times_C_scaled = 2.0_dp*C_scaled
    Z_root = merge(Z_largest, nan, (Z_largest >= 0.5_dp) .and. ((.not. ((B_scaled < 0.0_dp) .and. &
        (B_scaled*B_scaled > two_times_C_scaled) .and. (-B_scaled*Z_largest < two_times_C_scaled)))))
  end function compressibility_factor_for_equilibrium_virial

  ! B and C of CO, from its reference equation.
  pure subroutine co_virial(T, B, C)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, C
    real(dp) :: Tc, tau, sqrt_tau, tau_pow0p25, tau_pow0p125, tau_factor_l0_d1, tau_pow0p625, &
        tau_factor_l2_d1, rho_c, inverse_rho_c, tau_factor_l0_d2, tau_factor_l1_d2

    Tc = 132.86_dp
    tau = Tc/T
    sqrt_tau = sqrt(tau)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p125 = sqrt(tau_pow0p25)
    tau_factor_l0_d1 = 0.90554_dp*tau_pow0p25 - 2.4515_dp*tau*tau_pow0p125 + 0.53149_dp*sqrt_tau*tau
    tau_pow0p625 = sqrt_tau*tau_pow0p125
    tau_factor_l2_d1 = -0.12778_dp*tau*tau*tau*tau_pow0p625
    rho_c = 10850.0_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = (tau_factor_l0_d1 + tau_factor_l2_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.024173_dp*tau_pow0p125*tau_pow0p25*tau
    tau_factor_l1_d2 = 0.19405_dp*tau_pow0p625
    C = inverse_rho_c*inverse_rho_c*(2.0_dp*tau_factor_l0_d2 + 2.0_dp*tau_factor_l1_d2)
  end subroutine co_virial

  ! B and C of Ar, from its reference equation.
  pure subroutine ar_virial(T, B, C)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, C
    real(dp) :: Tc, tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, sqrt_tau, tau_pow0p25, &
        tau_pow0p75, tau_pow2, tau_pow2p75, tau_factor_l0_d1, tau_pow3, tau_factor_l1_d1, rho_c, &
        inverse_rho_c, tau_factor_l0_d2, tau_factor_l2_d2

    Tc = 150.687_dp
    tau = Tc/T
    call ar_gaussian_terms_at_zero_delta(tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)
    sqrt_tau = sqrt(tau)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow2 = tau*tau
    tau_pow2p75 = tau_pow0p75*tau_pow2
    tau_factor_l0_d1 = 0.088722304990011_dp - 0.14909014431486_dp*tau_pow2p75 - 1.682011565409_dp*tau - &
        0.1202480460094_dp*tau_pow2*tau_pow2 + 0.70514805167298_dp*tau_pow0p25
    tau_pow3 = tau*tau_pow2
    tau_factor_l1_d1 = 0.33230017695794_dp*sqrt_tau*tau_pow3 - 0.32181391750702_dp*tau_pow3
    rho_c = 13407.429658556_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.40035933626752_dp*tau_pow0p25 - 0.12164978798599_dp - &
        0.27136062699129_dp*tau_pow0p75 + 0.24211924579645_dp*tau_pow2p75
    tau_factor_l2_d2 = -0.024455169960535_dp*tau_pow3*tau_pow3*tau - 0.011397840001996_dp*tau
    C = inverse_rho_c*inverse_rho_c*(2.0_dp*tau_factor_l0_d2 - 2.0_dp*tau_factor_l1_d1 + &
        2.0_dp*tau_factor_l2_d2 + d2gaussian_terms_ddelta2)
  end subroutine ar_virial

  ! The bell-shaped terms of Ar. With derivatives by delta.
  pure subroutine ar_gaussian_terms_at_zero_delta(tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dgaussian_terms_ddelta, d2gaussian_terms_ddelta2
    real(dp) :: decay_gauss1, tau_offset_1p14, bell2, tau_factor_gauss1_d1, tau_offset_1p17, bell3, &
        tau_offset_1p11, bell1, tau_factor_gauss1_d2

    decay_gauss1 = 2.061153622438558e-09_dp
    tau_offset_1p14 = tau - 1.14_dp
    bell2 = exp(-375.0_dp*tau_offset_1p14*tau_offset_1p14)
    tau_factor_gauss1_d1 = -0.69251908270028_dp*bell2*tau
    dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1
    tau_offset_1p17 = tau - 1.17_dp
    bell3 = exp(-300.0_dp*tau_offset_1p17*tau_offset_1p17)
    tau_offset_1p11 = tau - 1.11_dp
    bell1 = exp(-250.0_dp*tau_offset_1p11*tau_offset_1p11)
    tau_factor_gauss1_d2 = 1.5315490030516_dp*bell3 + 0.0058552454482774_dp*tau*tau*tau*bell1
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss1_d2*decay_gauss1 + &
        1.6489228979508464e-07_dp*tau_factor_gauss1_d1
  end subroutine ar_gaussian_terms_at_zero_delta

  ! B and C of CH4, from its reference equation.
  pure subroutine ch4_virial(T, B, C)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, C
    real(dp) :: Tc, tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, sqrt_tau, tau_factor_l0_d1, &
        tau_pow2, tau_factor_l1_d1, tau_pow4, tau_pow5, tau_factor_l2_d1, rho_c, inverse_rho_c, &
        tau_factor_l0_d2, tau_factor_l2_d2, tau_factor_l4_d2, d2alpha_r_ddelta2

    Tc = 190.564_dp
    tau = Tc/T
    call ch4_gaussian_terms_at_zero_delta(tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)
    sqrt_tau = sqrt(tau)
    tau_factor_l0_d1 = 0.04367901028_dp*sqrt_tau/tau - 1.765577859_dp*tau + 0.6709236199_dp*sqrt_tau
    tau_pow2 = tau*tau
    tau_factor_l1_d1 = 0.1830487909_dp - 0.4289363877_dp*tau_pow2 + 0.1511883679_dp*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau*tau_pow4
    tau_factor_l2_d1 = -0.01932040831_dp*tau_pow5
    rho_c = 10139.128_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.512046722_dp*sqrt_tau*tau - 0.0004000010791_dp*sqrt_tau*tau_pow4 - &
        1.206513052_dp*tau + 0.8582330241_dp*sqrt_tau
    tau_factor_l2_d2 = -0.1105739959_dp*tau_pow5
    tau_factor_l4_d2 = -0.01159094939_dp*tau_pow5*tau_pow5
    d2alpha_r_ddelta2 = 0.13788004892_dp - 2.0_dp*tau_factor_l1_d1 + 2.0_dp*tau_factor_l0_d2 + &
        2.0_dp*tau_factor_l2_d2 + 2.0_dp*tau_factor_l4_d2 + d2gaussian_terms_ddelta2
    C = inverse_rho_c*inverse_rho_c*d2alpha_r_ddelta2
  end subroutine ch4_virial

  ! The bell-shaped terms of CH4. With derivatives by delta.
  pure subroutine ch4_gaussian_terms_at_zero_delta(tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dgaussian_terms_ddelta, d2gaussian_terms_ddelta2
    real(dp) :: tau_offset_1p11, bell2, tau_pow2, tau_factor_gauss2_d0, tau_offset_1p07, bell1, &
        tau_factor_gauss1_d2, decay_gauss1

    tau_offset_1p11 = tau - 1.11_dp
    bell2 = exp(-250.0_dp*tau_offset_1p11*tau_offset_1p11)
    tau_pow2 = tau*tau
    tau_factor_gauss2_d0 = 12.71069467_dp*bell2*tau - 6.287171518_dp*bell2 - 6.423953466_dp*bell2*tau_pow2
    dgaussian_terms_ddelta = 3.398683404233271e-16_dp*tau_factor_gauss2_d0
    tau_offset_1p07 = tau - 1.07_dp
    bell1 = exp(-200.0_dp*tau_offset_1p07*tau_offset_1p07)
    tau_factor_gauss1_d2 = 9.324799946e-05_dp*bell1*tau_pow2
    decay_gauss1 = 2.061153622438558e-09_dp
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss1_d2*decay_gauss1 + &
        2.6849598893442843e-14_dp*tau_factor_gauss2_d0
  end subroutine ch4_gaussian_terms_at_zero_delta

  ! B and C of H2, from its reference equation.
  pure subroutine h2_virial(T, B, C)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, C
    real(dp) :: Tc, tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, ln_tau, tau_factor_l0_d1, &
        tau_factor_l1_d1, rho_c, inverse_rho_c, tau_factor_l0_d2

    Tc = 33.145_dp
    tau = Tc/T
    call h2_gaussian_terms_at_zero_delta(tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)
    ln_tau = log(tau)
    tau_factor_l0_d1 = 2.1101_dp*exp(0.989_dp*ln_tau) - 6.93643_dp*exp(0.6844_dp*ln_tau) + &
        4.52059_dp*exp(0.489_dp*ln_tau)
    tau_factor_l1_d1 = -0.777414_dp*exp(0.754_dp*ln_tau)*tau
    rho_c = 15508.0_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.732564_dp*exp(0.803_dp*ln_tau) - 1.34086_dp*exp(0.1444_dp*ln_tau)*tau
    C = inverse_rho_c*inverse_rho_c*(2.0_dp*tau_factor_l0_d2 - 2.0_dp*tau_factor_l1_d1 + &
        d2gaussian_terms_ddelta2)
  end subroutine h2_virial

  ! The bell-shaped terms of H2. With derivatives by delta.
  pure subroutine h2_gaussian_terms_at_zero_delta(tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dgaussian_terms_ddelta, d2gaussian_terms_ddelta2
    real(dp) :: decay_gauss2, tau_pow2, tau_pow4, ln_tau, tau_offset_1p3444, bell2, tau_factor_gauss2_d1, &
        decay_gauss4, tau_pow3, tau_offset_0p7204, bell4, tau_factor_gauss4_d1, decay_gauss5, &
        tau_offset_1p5445, bell5, tau_factor_gauss5_d1, tau_offset_0p7164, bell1, tau_factor_gauss1_d2, &
        decay_gauss1

    decay_gauss2 = 0.9881702245699461_dp
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    ln_tau = log(tau)
    tau_offset_1p3444 = tau - 1.3444_dp
    bell2 = exp(-0.2245_dp*tau_offset_1p3444*tau_offset_1p3444)
    tau_factor_gauss2_d1 = 0.0226312_dp*tau_pow4*tau*exp(0.646_dp*ln_tau)*bell2
    decay_gauss4 = 0.32467084320803385_dp
    tau_pow3 = tau_pow2*tau
    tau_offset_0p7204 = tau - 0.7204_dp
    bell4 = exp(-0.2785_dp*tau_offset_0p7204*tau_offset_0p7204)
    tau_factor_gauss4_d1 = -0.0231752_dp*tau_pow3*tau_pow3*tau*exp(0.249_dp*ln_tau)*bell4
    decay_gauss5 = 0.011808612887993696_dp
    tau_offset_1p5445 = tau - 1.5445_dp
    bell5 = exp(-0.3967_dp*tau_offset_1p5445*tau_offset_1p5445)
    tau_factor_gauss5_d1 = 0.0557346_dp*exp(0.986_dp*ln_tau)*tau_pow2*bell5
    dgaussian_terms_ddelta = decay_gauss2*tau_factor_gauss2_d1 + decay_gauss4*tau_factor_gauss4_d1 + &
        decay_gauss5*tau_factor_gauss5_d1
    tau_offset_0p7164 = tau - 0.7164_dp
    bell1 = exp(-0.171_dp*tau_offset_0p7164*tau_offset_0p7164)
    tau_factor_gauss1_d2 = -0.0211716_dp*exp(0.187_dp*ln_tau)*tau_pow4*bell1
    decay_gauss1 = 0.02189185432455927_dp
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss1_d2*decay_gauss1 + &
        0.30152630964437505_dp*tau_factor_gauss2_d1 + 2.180515356652612_dp*tau_factor_gauss4_d1 + &
        0.12615537917636702_dp*tau_factor_gauss5_d1
  end subroutine h2_gaussian_terms_at_zero_delta

  ! B and C of O2, from its reference equation.
  pure subroutine o2_virial(T, B, C)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, C
    real(dp) :: Tc, tau, sqrt_tau, tau_pow1p5, tau_pow2, tau_factor_l0_d1, tau_pow5, tau_pow3, &
        tau_factor_l2_d1, rho_c, inverse_rho_c, tau_factor_l0_d2, tau_factor_l2_d2, tau_pow11, &
        tau_factor_l4_d2

    Tc = 154.581_dp
    tau = Tc/T
    sqrt_tau = sqrt(tau)
    tau_pow1p5 = sqrt_tau*tau
    tau_pow2 = tau*tau
    tau_factor_l0_d1 = 0.3983768749_dp - 1.846157454_dp*tau_pow1p5 + 0.4183473197_dp*sqrt_tau*tau_pow2
    tau_pow5 = tau_pow2*tau_pow2*tau
    tau_pow3 = tau*tau_pow2
    tau_factor_l2_d1 = 0.08735941958_dp*tau_pow3*tau_pow3 - 0.2127082589_dp*tau_pow5
    rho_c = 13630.0_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = (tau_factor_l0_d1 + tau_factor_l2_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.03017891294_dp*tau_pow2 + 0.02370620711_dp*sqrt_tau/tau + 0.09771730573_dp*tau_pow1p5
    tau_factor_l2_d2 = 0.127550919_dp*sqrt_tau*tau_pow3 - 0.09067701064_dp*sqrt_tau*tau_pow5
    tau_pow11 = tau_pow5*tau_pow5*tau
    tau_factor_l4_d2 = -2.626173276e-05_dp*tau_pow11*tau_pow11
    C = inverse_rho_c*inverse_rho_c*(2.0_dp*tau_factor_l0_d2 + 2.0_dp*tau_factor_l2_d2 + &
        2.0_dp*tau_factor_l4_d2)
  end subroutine o2_virial

  ! B and C of N2, from its reference equation.
  pure subroutine n2_virial(T, B, C)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, C
    real(dp) :: Tc, tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, sqrt_tau, tau_pow0p25, &
        tau_pow0p75, tau_pow0p875, tau_factor_l0_d1, tau_pow2, tau_factor_l1_d1, tau_factor_l2_d1, rho_c, &
        inverse_rho_c, tau_factor_l0_d2, tau_pow3, tau_factor_l2_d2

    Tc = 126.192_dp
    tau = Tc/T
    call n2_gaussian_terms_at_zero_delta(tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)
    sqrt_tau = sqrt(tau)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow0p875 = sqrt(tau_pow0p25)*tau_pow0p75
    tau_factor_l0_d1 = 0.924803575275_dp*tau_pow0p25 - 0.492448489428_dp*tau_pow0p875
    tau_pow2 = tau*tau
    tau_factor_l1_d1 = 0.564857472498_dp*sqrt_tau - 0.481395031883_dp*tau_pow2 - 1.61720005987_dp*tau_pow0p75
    tau_factor_l2_d1 = -0.0435762336045_dp*tau_pow2*tau_pow2
    rho_c = 11183.9_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.661883336938_dp*sqrt_tau - 1.92902649201_dp*tau_pow0p875
    tau_pow3 = tau*tau_pow2
    tau_factor_l2_d2 = -0.0723174889316_dp*tau_pow3*tau_pow3
    C = inverse_rho_c*inverse_rho_c*(2.0_dp*tau_factor_l0_d2 - 2.0_dp*tau_factor_l1_d1 + &
        2.0_dp*tau_factor_l2_d2 + d2gaussian_terms_ddelta2)
  end subroutine n2_virial

  ! The bell-shaped terms of N2. With derivatives by delta.
  pure subroutine n2_gaussian_terms_at_zero_delta(tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dgaussian_terms_ddelta, d2gaussian_terms_ddelta2
    real(dp) :: decay_gauss1, tau_offset_1p16, bell1, tau_factor_gauss1_d1, tau_offset_1p25, bell4, &
        tau_factor_gauss4_d2, decay_gauss4

    decay_gauss1 = 2.061153622438558e-09_dp
    tau_offset_1p16 = tau - 1.16_dp
    bell1 = exp(-325.0_dp*tau_offset_1p16*tau_offset_1p16)
    tau_factor_gauss1_d1 = 19.6688194015_dp*bell1 - 20.911560073_dp*bell1*tau
    dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1
    tau_offset_1p25 = tau - 1.25_dp
    bell4 = exp(-275.0_dp*tau_offset_1p25*tau_offset_1p25)
    tau_factor_gauss4_d2 = 2627.67566274_dp*tau*tau*tau*bell4
    decay_gauss4 = 1.3887943864964021e-11_dp
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss4_d2*decay_gauss4 + &
        1.6489228979508464e-07_dp*tau_factor_gauss1_d1
  end subroutine n2_gaussian_terms_at_zero_delta

  ! B and C of CO2, from its reference equation.
  pure subroutine co2_virial(T, B, C)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, C
    real(dp) :: Tc, tau, dcritical_terms_ddelta, d2critical_terms_ddelta2, tau_pow2, sqrt_tau, tau_pow0p75, &
        tau_factor_l0_d1, tau_pow1p5, tau_factor_l1_d1, tau_pow3, tau_pow6, tau_factor_l2_d1, rho_c, &
        inverse_rho_c, tau_factor_l0_d2, tau_factor_l1_d2, tau_factor_l3_d2, d2gaussian_terms_ddelta2, &
        d2alpha_r_ddelta2

    Tc = 304.1282_dp
    tau = Tc/T
    call co2_critical_terms_at_zero_delta(tau, dcritical_terms_ddelta, d2critical_terms_ddelta2)
    tau_pow2 = tau*tau
    sqrt_tau = sqrt(tau)
    tau_pow0p75 = sqrt(sqrt_tau)*sqrt_tau
    tau_factor_l0_d1 = 0.388568232032_dp - 0.767531995925_dp*tau_pow2 - 5.5867188535_dp*tau + &
        2.93854759427_dp*tau_pow0p75
    tau_pow1p5 = sqrt_tau*tau
    tau_factor_l1_d1 = 2.16589615432_dp*tau_pow1p5
    tau_pow3 = tau*tau_pow2
    tau_pow6 = tau_pow3*tau_pow3
    tau_factor_l2_d1 = -0.370556852701_dp*tau_pow3 - 0.0167758797004_dp*tau_pow6
    rho_c = 10624.9063_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = (dcritical_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.317290055804_dp*tau_pow0p75 + 0.548033158978_dp*tau_pow2
    tau_factor_l1_d2 = 1.58417351097_dp*tau_pow1p5
    tau_factor_l3_d2 = -0.0218101212895_dp*tau*tau_pow6
    d2gaussian_terms_ddelta2 = co2_gaussian_terms_at_zero_delta(tau)
    d2alpha_r_ddelta2 = 2.0_dp*tau_factor_l0_d2 - 2.0_dp*tau_factor_l1_d1 + 2.0_dp*tau_factor_l1_d2 + &
        2.0_dp*tau_factor_l3_d2 + d2critical_terms_ddelta2 + d2gaussian_terms_ddelta2
    C = inverse_rho_c*inverse_rho_c*d2alpha_r_ddelta2
  end subroutine co2_virial

  ! The bell-shaped terms of CO2. With derivatives by delta.
  pure function co2_gaussian_terms_at_zero_delta(tau) result(d2gaussian_terms_ddelta2)
    real(dp), intent(in) :: tau
    real(dp) :: d2gaussian_terms_ddelta2
    real(dp) :: tau_offset_1p19, bell2, tau_offset_1p16, bell1, tau_factor_gauss1_d2, decay_gauss1

    tau_offset_1p19 = tau - 1.19_dp
    bell2 = exp(-300.0_dp*tau_offset_1p19*tau_offset_1p19)
    tau_offset_1p16 = tau - 1.16_dp
    bell1 = exp(-325.0_dp*tau_offset_1p16*tau_offset_1p16)
    tau_factor_gauss1_d2 = 26641.5691493_dp*bell2 - 213.654886883_dp*bell1*tau - 24027.2122046_dp*bell2*tau
    decay_gauss1 = 1.3887943864964021e-11_dp
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss1_d2*decay_gauss1
  end function co2_gaussian_terms_at_zero_delta

  ! The non-analytic terms of CO2, for the critical region. With derivatives by delta.
  pure subroutine co2_critical_terms_at_zero_delta(tau, dcritical_terms_ddelta, d2critical_terms_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dcritical_terms_ddelta, d2critical_terms_ddelta2
    real(dp) :: tau_offset, tau_offset_pow2, theta1, theta1_pow2, Delta1, sqrt_Delta1, Delta1_pow0p25, &
        Delta1_pow0p875, decay1, dcritical_term1_ddelta, psi_tau1, Delta3, sqrt_Delta3, Delta3_pow0p25, &
        Delta3_pow0p875, decay3, dcritical_term3_ddelta, Delta1_pow0p925, dcritical_term2_ddelta, &
        d2psi_delta1_ddelta2, inverse_Delta1, Delta1_product, dDelta1_ddelta, d2critical_term1_ddelta2, &
        d2critical_term3_ddelta2, d2critical_term2_ddelta2

    tau_offset = tau - 1.0_dp
    tau_offset_pow2 = tau_offset*tau_offset
    if (275.0_dp*tau_offset_pow2 < 70.0_dp) then
      theta1 = 1.0_dp - tau + 0.7_dp
      theta1_pow2 = theta1*theta1
      Delta1 = 0.3_dp + theta1_pow2
      sqrt_Delta1 = sqrt(Delta1)
      Delta1_pow0p25 = sqrt(sqrt_Delta1)
      Delta1_pow0p875 = sqrt(Delta1_pow0p25)*Delta1_pow0p25*sqrt_Delta1
      decay1 = 4.5399929762484854e-05_dp
      dcritical_term1_ddelta = Delta1_pow0p875*decay1
      psi_tau1 = exp(-275.0_dp*tau_offset_pow2)
      Delta3 = 1.0_dp + theta1_pow2
      sqrt_Delta3 = sqrt(Delta3)
      Delta3_pow0p25 = sqrt(sqrt_Delta3)
      Delta3_pow0p875 = sqrt(Delta3_pow0p25)*Delta3_pow0p25*sqrt_Delta3
      decay3 = 3.726653172078671e-06_dp
      dcritical_term3_ddelta = Delta3_pow0p875*decay3
      Delta1_pow0p925 = exp(0.925_dp*log(Delta1))
      dcritical_term2_ddelta = Delta1_pow0p925*decay1
      d2psi_delta1_ddelta2 = 0.001815997190499394_dp
      inverse_Delta1 = 1.0_dp/Delta1
      Delta1_product = -4.666666666666667_dp*theta1
      dDelta1_ddelta = Delta1_product - 2.1_dp
      d2critical_term1_ddelta2 = Delta1_pow0p875*d2psi_delta1_ddelta2 + &
          1.75_dp*Delta1_pow0p875*inverse_Delta1*dDelta1_ddelta*decay1
      d2critical_term3_ddelta2 = 0.00018633265860393356_dp*Delta3_pow0p875 + &
          1.75_dp*Delta3_pow0p875*(Delta1_product - 6.0_dp)*decay3/Delta3
      d2critical_term2_ddelta2 = Delta1_pow0p925*d2psi_delta1_ddelta2 + &
          1.85_dp*Delta1_pow0p925*inverse_Delta1*dDelta1_ddelta*decay1
      dcritical_terms_ddelta = 0.0550686686128_dp*dcritical_term3_ddelta*psi_tau1 - &
          0.666422765408_dp*dcritical_term1_ddelta*psi_tau1 + &
          0.726086323499_dp*dcritical_term2_ddelta*psi_tau1
      d2critical_terms_ddelta2 = 0.0550686686128_dp*d2critical_term3_ddelta2*psi_tau1 - &
          0.666422765408_dp*d2critical_term1_ddelta2*psi_tau1 + &
          0.726086323499_dp*d2critical_term2_ddelta2*psi_tau1
    else
      dcritical_terms_ddelta = 0.0_dp
      d2critical_terms_ddelta2 = 0.0_dp
    end if
  end subroutine co2_critical_terms_at_zero_delta

  ! The second virial coefficient of CH4 with water.
  pure function ch4_water_virial(T) result(B12_CH4)
    real(dp), intent(in) :: T
    real(dp) :: B12_CH4
    real(dp) :: T_hundreds, inverse_T_hundreds, T_hundreds_powm2, ln_T_hundreds

    T_hundreds = 0.01_dp*T
    inverse_T_hundreds = 1.0_dp/T_hundreds
    T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds
    ln_T_hundreds = log(T_hundreds)
    B12_CH4 = 0.00010922_dp*exp(0.8_dp*ln_T_hundreds)*inverse_T_hundreds - &
        0.00029763_dp*T_hundreds_powm2*inverse_T_hundreds - 0.00023586_dp*T_hundreds_powm2 - &
        0.00020252_dp*exp(0.4_dp*ln_T_hundreds)*inverse_T_hundreds
  end function ch4_water_virial

  ! The second virial coefficient of H2 with water.
  pure function h2_water_virial(T) result(B12_H2)
    real(dp), intent(in) :: T
    real(dp) :: B12_H2
    real(dp) :: T_hundreds, inverse_T_hundreds, T_hundreds_powm2, ln_T_hundreds, T_hundreds_pow0p79

    T_hundreds = 0.01_dp*T
    inverse_T_hundreds = 1.0_dp/T_hundreds
    T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds
    ln_T_hundreds = log(T_hundreds)
    T_hundreds_pow0p79 = exp(0.79_dp*ln_T_hundreds)
    B12_H2 = 0.00028542_dp*T_hundreds_powm2*inverse_T_hundreds*exp(0.74_dp*ln_T_hundreds) - &
        0.00025041_dp*sqrt(T_hundreds)*T_hundreds_powm2 - 0.00018678_dp*T_hundreds_powm2*T_hundreds_powm2* &
        T_hundreds_pow0p79 + 3.3047e-05_dp*T_hundreds_pow0p79*inverse_T_hundreds
  end function h2_water_virial

  ! The second virial coefficient of N2 with water.
  pure function n2_water_virial(T) result(B12_N2)
    real(dp), intent(in) :: T
    real(dp) :: B12_N2
    real(dp) :: T_hundreds, ln_T_hundreds, inverse_T_hundreds, T_hundreds_powm2

    T_hundreds = 0.01_dp*T
    ln_T_hundreds = log(T_hundreds)
    inverse_T_hundreds = 1.0_dp/T_hundreds
    T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds
    B12_N2 = 0.000156679_dp*exp(0.67_dp*ln_T_hundreds)*inverse_T_hundreds - 0.000183541_dp*exp(0.43_dp* &
        ln_T_hundreds)*inverse_T_hundreds - 0.000154815_dp*T_hundreds_powm2*T_hundreds_powm2*exp(0.34_dp* &
        ln_T_hundreds) - 0.00019433_dp*exp(0.53_dp*ln_T_hundreds)*T_hundreds_powm2
  end function n2_water_virial

  ! The second virial coefficient of CO2 with water.
  pure function co2_water_virial(T) result(B12_CO2)
    real(dp), intent(in) :: T
    real(dp) :: B12_CO2
    real(dp) :: T_hundreds, inverse_T_hundreds, T_hundreds_powm2, T_hundreds_powm5, sqrt_T_hundreds, &
        T_hundreds_powm3

    T_hundreds = 0.01_dp*T
    inverse_T_hundreds = 1.0_dp/T_hundreds
    T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds
    T_hundreds_powm5 = T_hundreds_powm2*T_hundreds_powm2*inverse_T_hundreds
    sqrt_T_hundreds = sqrt(T_hundreds)
    T_hundreds_powm3 = T_hundreds_powm2*inverse_T_hundreds
    B12_CO2 = 1.521e-05_dp - 0.00053454_dp*inverse_T_hundreds - 0.039482_dp*T_hundreds_powm5*T_hundreds_powm5* &
        inverse_T_hundreds*sqrt_T_hundreds - 0.013017_dp*T_hundreds_powm3*T_hundreds_powm3 - &
        0.0022346_dp*T_hundreds_powm3 + 0.00014972_dp*inverse_T_hundreds*sqrt_T_hundreds
  end function co2_water_virial

  ! B and C of D2O, from its reference equation.
  pure subroutine d2o_virial(T, B, C)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, C
    real(dp) :: Tc, tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, ln_tau, tau_factor_l0_d1, &
        tau_pow2, tau_factor_l1_d1, tau_pow4, tau_factor_l2_d1, rho_c, inverse_rho_c, tau_factor_l0_d2, &
        tau_factor_l1_d2, tau_factor_l2_d2, d2alpha_r_ddelta2

    Tc = 643.847_dp
    tau = Tc/T
    call d2o_gaussian_terms_at_zero_delta(tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)
    ln_tau = log(tau)
    tau_factor_l0_d1 = 2.9695687_dp*exp(0.6555_dp*ln_tau) - 3.7900454_dp*exp(0.9369_dp*ln_tau)
    tau_pow2 = tau*tau
    tau_factor_l1_d1 = -0.12520357_dp*tau*tau_pow2*exp(0.9515_dp*ln_tau)
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l2_d1 = -0.69183515_dp*exp(0.366_dp*ln_tau)*tau_pow2 - 5.553915_dp*exp(0.6_dp*ln_tau)*tau_pow4
    rho_c = 17775.55_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.9410896_dp*exp(0.561_dp*ln_tau) - 0.92246625_dp*exp(0.7017_dp*ln_tau)
    tau_factor_l1_d2 = -0.035947024_dp*exp(0.2_dp*ln_tau)
    tau_factor_l2_d2 = -9.3617287_dp*tau*tau_pow4*exp(0.4644_dp*ln_tau)
    d2alpha_r_ddelta2 = 2.0_dp*tau_factor_l0_d2 - 2.0_dp*tau_factor_l1_d1 + 2.0_dp*tau_factor_l1_d2 + &
        2.0_dp*tau_factor_l2_d2 + d2gaussian_terms_ddelta2
    C = inverse_rho_c*inverse_rho_c*d2alpha_r_ddelta2
  end subroutine d2o_virial

  ! The bell-shaped terms of D2O. With derivatives by delta.
  pure subroutine d2o_gaussian_terms_at_zero_delta(tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dgaussian_terms_ddelta, d2gaussian_terms_ddelta2
    real(dp) :: decay_gauss1, ln_tau, tau_pow2, tau_pow3, tau_offset_1p5414, bell1, tau_factor_gauss1_d1, &
        decay_gauss10, tau_offset_2p5617, bell10, tau_factor_gauss10_d1, decay_gauss11, tau_offset_1p0491, &
        bell11, tau_factor_gauss11_d1, decay_gauss12, tau_pow4, tau_offset_1p0486, bell12, &
        tau_factor_gauss12_d1, decay_gauss3, tau_offset_1p7385, bell3, tau_factor_gauss3_d1, decay_gauss5, &
        tau_offset_2p7242, bell5, tau_factor_gauss5_d1, decay_gauss6, tau_offset_3p5321, bell6, &
        tau_factor_gauss6_d1, tau_offset_2p4552, bell7, tau_factor_gauss7_d2, decay_gauss7, &
        tau_offset_0p8319, bell8, tau_factor_gauss8_d2, decay_gauss8, tau_offset_1p35, bell9, &
        tau_factor_gauss9_d2, decay_gauss9

    decay_gauss1 = 0.12310449641126434_dp
    ln_tau = log(tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_offset_1p5414 = tau - 1.5414_dp
    bell1 = exp(-0.42_dp*tau_offset_1p5414*tau_offset_1p5414)
    tau_factor_gauss1_d1 = -0.04561106_dp*exp(0.4553_dp*ln_tau)*tau_pow3*bell1
    decay_gauss10 = 0.32013822594641167_dp
    tau_offset_2p5617 = tau - 2.5617_dp
    bell10 = exp(-0.9465_dp*tau_offset_2p5617*tau_offset_2p5617)
    tau_factor_gauss10_d1 = 5.19652_dp*exp(0.62_dp*ln_tau)*tau_pow2*bell10
    decay_gauss11 = 4.722467324374456e-08_dp
    tau_offset_1p0491 = tau - 1.0491_dp
    bell11 = exp(-1177.0_dp*tau_offset_1p0491*tau_offset_1p0491)
    tau_factor_gauss11_d1 = 0.4210974_dp*exp(0.9_dp*ln_tau)*tau*bell11
    decay_gauss12 = 5.0067593517113596e-08_dp
    tau_pow4 = tau_pow2*tau_pow2
    tau_offset_1p0486 = tau - 1.0486_dp
    bell12 = exp(-1167.0_dp*tau_offset_1p0486*tau_offset_1p0486)
    tau_factor_gauss12_d1 = -0.3919211_dp*exp(0.32_dp*ln_tau)*tau_pow4*bell12
    decay_gauss3 = 0.5972658518412562_dp
    tau_offset_1p7385 = tau - 1.7385_dp
    bell3 = exp(-1.2888_dp*tau_offset_1p7385*tau_offset_1p7385)
    tau_factor_gauss3_d1 = 8.6000607_dp*exp(0.5745_dp*ln_tau)*tau*bell3
    decay_gauss5 = 0.5445643682014434_dp
    tau_offset_2p7242 = tau - 2.7242_dp
    bell5 = exp(-0.3673_dp*tau_offset_2p7242*tau_offset_2p7242)
    tau_factor_gauss5_d1 = 16.44769_dp*exp(0.8106_dp*ln_tau)*tau_pow3*bell5
    decay_gauss6 = 0.2953432091040552_dp
    tau_offset_3p5321 = tau - 3.5321_dp
    bell6 = exp(-0.9504_dp*tau_offset_3p5321*tau_offset_3p5321)
    tau_factor_gauss6_d1 = 2.7039336_dp*exp(0.895_dp*ln_tau)*tau_pow4*bell6
    dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1 + decay_gauss10*tau_factor_gauss10_d1 + &
        decay_gauss11*tau_factor_gauss11_d1 + decay_gauss12*tau_factor_gauss12_d1 + &
        decay_gauss3*tau_factor_gauss3_d1 + decay_gauss5*tau_factor_gauss5_d1 + &
        decay_gauss6*tau_factor_gauss6_d1
    tau_offset_2p4552 = tau - 2.4552_dp
    bell7 = exp(-7.8318_dp*tau_offset_2p4552*tau_offset_2p4552)
    tau_factor_gauss7_d2 = 37.563747_dp*exp(0.43_dp*ln_tau)*tau*bell7
    decay_gauss7 = 0.01370759506324127_dp
    tau_offset_0p8319 = tau - 0.8319_dp
    bell8 = exp(-3.3281_dp*tau_offset_0p8319*tau_offset_0p8319)
    tau_factor_gauss8_d2 = -1.7760776_dp*exp(0.587_dp*ln_tau)*tau*bell8
    decay_gauss8 = 0.9678723525463385_dp
    tau_offset_1p35 = tau - 1.35_dp
    bell9 = exp(-7.1753_dp*tau_offset_1p35*tau_offset_1p35)
    tau_factor_gauss9_d2 = 2.2092464_dp*exp(0.79_dp*ln_tau)*tau_pow3*bell9
    decay_gauss9 = 0.644866547566124_dp
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss7_d2*decay_gauss7 + &
        2.0_dp*tau_factor_gauss8_d2*decay_gauss8 + 2.0_dp*tau_factor_gauss9_d2*decay_gauss9 + &
        1.5174540338621185_dp*tau_factor_gauss6_d1 + 3.358357023066127e-06_dp*tau_factor_gauss11_d1 + &
        1.9425937572546426_dp*tau_factor_gauss5_d1 + 2.1218446345473505_dp*tau_factor_gauss3_d1 + &
        1.5063026508584576_dp*tau_factor_gauss10_d1 + 0.5526864115268755_dp*tau_factor_gauss1_d1 + &
        3.548564702943277e-06_dp*tau_factor_gauss12_d1
  end subroutine d2o_gaussian_terms_at_zero_delta

  ! B and C of H2O, from its reference equation.
  pure subroutine h2o_virial(T, B, C)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, C
    real(dp) :: Tc, tau, dcritical_terms_ddelta, d2critical_terms_ddelta2, sqrt_tau, tau_pow0p25, &
        tau_pow0p75, tau_factor_l0_d1, tau_pow2, tau_pow3, tau_pow6, tau_pow4, tau_factor_l1_d1, &
        tau_factor_l2_d1, rho_c, inverse_rho_c, tau_factor_l0_d2, tau_pow5, tau_factor_l1_d2, &
        tau_factor_l2_d2, d2alpha_r_ddelta2

    Tc = 647.096_dp
    tau = Tc/T
    call h2o_critical_terms_at_zero_delta(tau, dcritical_terms_ddelta, d2critical_terms_ddelta2)
    sqrt_tau = sqrt(tau)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor_l0_d1 = 0.012533547935523_dp*sqrt_tau/tau - 8.7803203303561_dp*tau + &
        7.8957634722828_dp*sqrt(tau_pow0p25)*tau_pow0p75
    tau_pow2 = tau*tau
    tau_pow3 = tau*tau_pow2
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l1_d1 = 0.20433810950965_dp*tau_pow6 - 6.6212605039687e-05_dp*tau_pow6*tau_pow6 - &
        0.66856572307965_dp*tau_pow4
    tau_factor_l2_d1 = -0.10793600908932_dp*tau*tau_pow6
    rho_c = 17873.727995609_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = (dcritical_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.31802509345418_dp*sqrt_tau - 0.26145533859358_dp*tau_pow0p75
    tau_pow5 = tau*tau_pow4
    tau_factor_l1_d2 = -0.25709043003438_dp*tau_pow5 - 0.19232721156002_dp*tau
    tau_factor_l2_d2 = 0.017611491008752_dp*tau - 0.40247669763528_dp*tau_pow5*tau_pow5 + &
        0.22132295167546_dp*tau_pow4*tau_pow4*tau
    d2alpha_r_ddelta2 = 2.0_dp*tau_factor_l0_d2 - 2.0_dp*tau_factor_l1_d1 + 2.0_dp*tau_factor_l1_d2 + &
        2.0_dp*tau_factor_l2_d2 + d2critical_terms_ddelta2
    C = inverse_rho_c*inverse_rho_c*d2alpha_r_ddelta2
  end subroutine h2o_virial

  ! The non-analytic terms of H2O, for the critical region. With derivatives by delta.
  pure subroutine h2o_critical_terms_at_zero_delta(tau, dcritical_terms_ddelta, d2critical_terms_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dcritical_terms_ddelta, d2critical_terms_ddelta2
    real(dp) :: tau_offset, tau_offset_pow2, theta1, Delta1, ln_Delta1, Delta1_pow0p85, decay1, &
        dcritical_term1_ddelta, psi_tau1, Delta1_pow0p95, decay2, dcritical_term2_ddelta, psi_tau2, &
        inverse_Delta1, dDelta1_ddelta, d2critical_term1_ddelta2, d2critical_term2_ddelta2

    tau_offset = tau - 1.0_dp
    tau_offset_pow2 = tau_offset*tau_offset
    if (700.0_dp*tau_offset_pow2 < 70.0_dp) then
      theta1 = 1.0_dp - tau + 0.32_dp
      Delta1 = 0.2_dp + theta1*theta1
      ln_Delta1 = log(Delta1)
      Delta1_pow0p85 = exp(0.85_dp*ln_Delta1)
      decay1 = 6.914400106940203e-13_dp
      dcritical_term1_ddelta = Delta1_pow0p85*decay1
      psi_tau1 = exp(-700.0_dp*tau_offset_pow2)
      Delta1_pow0p95 = exp(0.95_dp*ln_Delta1)
      decay2 = 1.2664165549094176e-14_dp
      dcritical_term2_ddelta = Delta1_pow0p95*decay2
      psi_tau2 = exp(-800.0_dp*tau_offset_pow2)
      inverse_Delta1 = 1.0_dp/Delta1
      dDelta1_ddelta = -1.4_dp - 2.1333333333333333_dp*theta1
      d2critical_term1_ddelta2 = 7.744128119773028e-11_dp*Delta1_pow0p85 + &
          1.7_dp*Delta1_pow0p85*inverse_Delta1*dDelta1_ddelta*decay1
      d2critical_term2_ddelta2 = 1.6210131902840545e-12_dp*Delta1_pow0p95 + &
          1.9_dp*Delta1_pow0p95*inverse_Delta1*dDelta1_ddelta*decay2
      dcritical_terms_ddelta = 0.31806110878444_dp*dcritical_term2_ddelta*psi_tau2 - &
          0.14874640856724_dp*dcritical_term1_ddelta*psi_tau1
      d2critical_terms_ddelta2 = 0.31806110878444_dp*d2critical_term2_ddelta2*psi_tau2 - &
          0.14874640856724_dp*d2critical_term1_ddelta2*psi_tau1
    else
      dcritical_terms_ddelta = 0.0_dp
      d2critical_terms_ddelta2 = 0.0_dp
    end if
  end subroutine h2o_critical_terms_at_zero_delta

  ! ln phi of the components, at a given Z.
  pure function component_ln_phi_for_dilute_gibbons_laughton(Z, gas, T, V_ideal, b_mix, a_over_RT, k12, &
      sqrt_a1) result(ln_phi2)
    integer, intent(in) :: gas
    real(dp), intent(in) :: Z, T, V_ideal, b_mix, a_over_RT, k12, sqrt_a1
    real(dp) :: ln_phi2
    real(dp) :: ln_Z, R, RT, V, dpacking_fraction_db_mix, packing_fraction, one_plus_packing_fraction, &
        attraction_term, inverse_b_mix, a_mix_row2, sqrt_a_c2, inverse_Tc2, Tr_gas2, X_gl2, inverse_sqrt_Tc2, &
        sqrt_Tr2, Y_gl2, alpha_gl2, sqrt_alpha2, sqrt_a2, da_mix_dy2, covolume2, one_minus_packing_fraction, &
        dF_db_mix, repulsion_term

    ln_Z = log(Z)
    R = 8.31446261815324_dp
    RT = R*T
    V = V_ideal*Z
    dpacking_fraction_db_mix = 1.0_dp/V
    packing_fraction = dpacking_fraction_db_mix*b_mix
    one_plus_packing_fraction = 1.0_dp + packing_fraction
    attraction_term = log(one_plus_packing_fraction)
    inverse_b_mix = 1.0_dp/b_mix
    a_mix_row2 = (1.0_dp - k12)*sqrt_a1
    sqrt_a_c2 = SQRT_A_C_OF_2(gas)
    inverse_Tc2 = INVERSE_TC_OF(gas)
    Tr_gas2 = inverse_Tc2*T
    X_gl2 = X_GL_OF(gas)
    inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF(gas)
    sqrt_Tr2 = sqrt(T)*inverse_sqrt_Tc2
    Y_gl2 = Y_GL_OF(gas)
    alpha_gl2 = 1.0_dp + (Tr_gas2 - 1.0_dp)*X_gl2 + (sqrt_Tr2 - 1.0_dp)*Y_gl2
    sqrt_alpha2 = sqrt(maximum(alpha_gl2, 1e-30_dp))
    sqrt_a2 = sqrt_a_c2*sqrt_alpha2
    da_mix_dy2 = 2.0_dp*a_mix_row2*sqrt_a2
    covolume2 = COVOLUME_OF_2(gas)
    one_minus_packing_fraction = 1.0_dp - packing_fraction
    dF_db_mix = inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT - dpacking_fraction_db_mix* &
        inverse_b_mix*a_over_RT/one_plus_packing_fraction + &
        dpacking_fraction_db_mix/one_minus_packing_fraction
    repulsion_term = -log(one_minus_packing_fraction)
    ln_phi2 = covolume2*dF_db_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy2/RT + repulsion_term
  end function component_ln_phi_for_dilute_gibbons_laughton

  ! ln phi of the components, at a given Z.
  pure function component_ln_phi_for_equilibrium_gibbons_laughton_2(Z, gas, T, V_ideal, b_mix, a_over_RT, &
      a_mix_row2, sqrt_a2) result(ln_phi2)
    integer, intent(in) :: gas
    real(dp), intent(in) :: Z, T, V_ideal, b_mix, a_over_RT, a_mix_row2, sqrt_a2
    real(dp) :: ln_phi2
    real(dp) :: ln_Z, R, RT, V, dpacking_fraction_db_mix, packing_fraction, one_plus_packing_fraction, &
        attraction_term, inverse_b_mix, da_mix_dy2, covolume2, one_minus_packing_fraction, dF_db_mix, &
        repulsion_term

    ln_Z = log(Z)
    R = 8.31446261815324_dp
    RT = R*T
    V = V_ideal*Z
    dpacking_fraction_db_mix = 1.0_dp/V
    packing_fraction = dpacking_fraction_db_mix*b_mix
    one_plus_packing_fraction = 1.0_dp + packing_fraction
    attraction_term = log(one_plus_packing_fraction)
    inverse_b_mix = 1.0_dp/b_mix
    da_mix_dy2 = 2.0_dp*a_mix_row2*sqrt_a2
    covolume2 = COVOLUME_OF_2(gas)
    one_minus_packing_fraction = 1.0_dp - packing_fraction
    dF_db_mix = inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT - dpacking_fraction_db_mix* &
        inverse_b_mix*a_over_RT/one_plus_packing_fraction + &
        dpacking_fraction_db_mix/one_minus_packing_fraction
    repulsion_term = -log(one_minus_packing_fraction)
    ln_phi2 = covolume2*dF_db_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy2/RT + repulsion_term
  end function component_ln_phi_for_equilibrium_gibbons_laughton_2

  ! ln phi of the components, at a given Z.
  pure function component_ln_phi_for_equilibrium_gibbons_laughton(Z, T, V_ideal, b_mix, a_over_RT, sqrt_a1) &
      result(ln_phi1)
    real(dp), intent(in) :: Z, T, V_ideal, b_mix, a_over_RT, sqrt_a1
    real(dp) :: ln_phi1
    real(dp) :: ln_Z, R, RT, V, dpacking_fraction_db_mix, packing_fraction, one_plus_packing_fraction, &
        attraction_term, inverse_b_mix, da_mix_dy1, one_minus_packing_fraction, dF_db_mix, repulsion_term

    ln_Z = log(Z)
    R = 8.31446261815324_dp
    RT = R*T
    V = V_ideal*Z
    dpacking_fraction_db_mix = 1.0_dp/V
    packing_fraction = dpacking_fraction_db_mix*b_mix
    one_plus_packing_fraction = 1.0_dp + packing_fraction
    attraction_term = log(one_plus_packing_fraction)
    inverse_b_mix = 1.0_dp/b_mix
    da_mix_dy1 = 2.0_dp*sqrt_a1*sqrt_a1
    one_minus_packing_fraction = 1.0_dp - packing_fraction
    dF_db_mix = inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT - dpacking_fraction_db_mix* &
        inverse_b_mix*a_over_RT/one_plus_packing_fraction + &
        dpacking_fraction_db_mix/one_minus_packing_fraction
    repulsion_term = -log(one_minus_packing_fraction)
    ln_phi1 = dF_db_mix*b_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy1/RT + repulsion_term
  end function component_ln_phi_for_equilibrium_gibbons_laughton

  ! ln phi of the components, at a given Z. With derivatives by ln_p1.
  pure subroutine component_ln_phi_dln_p1_for_equilibrium_gibbons_laughton(Z, solvent, T, V_ideal, b_mix, &
      a_over_RT, dV_ideal_dln_p1, dZ_dln_p1, a_mix_row1, da_mix_row1_dln_p1, da_over_RT_dln_p1, &
      db_mix_dln_p1, sqrt_a1, ln_phi1, dln_phi1_dln_p1)
    integer, intent(in) :: solvent
    real(dp), intent(in) :: Z, T, V_ideal, b_mix, a_over_RT, dV_ideal_dln_p1, dZ_dln_p1, a_mix_row1, &
        da_mix_row1_dln_p1, da_over_RT_dln_p1, db_mix_dln_p1, sqrt_a1
    real(dp), intent(out) :: ln_phi1, dln_phi1_dln_p1
    real(dp) :: ln_Z, covolume1, V, dpacking_fraction_db_mix, packing_fraction, one_plus_packing_fraction, &
        attraction_term, inverse_b_mix, b_mix_powm2, inverse_one_plus_packing_fraction, &
        dattraction_term_db_mix, one_minus_packing_fraction, inverse_one_minus_packing_fraction, dF_db_mix, &
        R, RT, da_over_RT_da_mix, dF_da_mix, da_mix_dy1, repulsion_term, V_powm2, dV_dln_p1, &
        dpacking_fraction_dln_p1, dattraction_term_dln_p1, d2packing_fraction_db_mix_dln_p1, &
        d2F_db_mix_dln_p1, d2F_da_mix_dln_p1

    ln_Z = log(Z)
    covolume1 = COVOLUME_OF_2(solvent)
    V = V_ideal*Z
    dpacking_fraction_db_mix = 1.0_dp/V
    packing_fraction = dpacking_fraction_db_mix*b_mix
    one_plus_packing_fraction = 1.0_dp + packing_fraction
    attraction_term = log(one_plus_packing_fraction)
    inverse_b_mix = 1.0_dp/b_mix
    b_mix_powm2 = inverse_b_mix*inverse_b_mix
    inverse_one_plus_packing_fraction = 1.0_dp/one_plus_packing_fraction
    dattraction_term_db_mix = dpacking_fraction_db_mix*inverse_one_plus_packing_fraction
    one_minus_packing_fraction = 1.0_dp - packing_fraction
    inverse_one_minus_packing_fraction = 1.0_dp/one_minus_packing_fraction
    dF_db_mix = attraction_term*b_mix_powm2*a_over_RT - dattraction_term_db_mix*inverse_b_mix*a_over_RT + &
        dpacking_fraction_db_mix*inverse_one_minus_packing_fraction
    R = 8.31446261815324_dp
    RT = R*T
    da_over_RT_da_mix = 1.0_dp/RT
    dF_da_mix = -attraction_term*da_over_RT_da_mix*inverse_b_mix
    da_mix_dy1 = 2.0_dp*a_mix_row1*sqrt_a1
    repulsion_term = -log(one_minus_packing_fraction)
    ln_phi1 = covolume1*dF_db_mix - ln_Z + dF_da_mix*da_mix_dy1 + repulsion_term
    V_powm2 = dpacking_fraction_db_mix*dpacking_fraction_db_mix
    dV_dln_p1 = V_ideal*dZ_dln_p1 + Z*dV_ideal_dln_p1
    dpacking_fraction_dln_p1 = dpacking_fraction_db_mix*db_mix_dln_p1 - V_powm2*dV_dln_p1*b_mix
    dattraction_term_dln_p1 = dpacking_fraction_dln_p1*inverse_one_plus_packing_fraction
    d2packing_fraction_db_mix_dln_p1 = -V_powm2*dV_dln_p1
    d2F_db_mix_dln_p1 = attraction_term*b_mix_powm2*da_over_RT_dln_p1 + &
        b_mix_powm2*dattraction_term_dln_p1*a_over_RT - (d2packing_fraction_db_mix_dln_p1* &
        inverse_one_plus_packing_fraction - inverse_one_plus_packing_fraction* &
        inverse_one_plus_packing_fraction*dpacking_fraction_db_mix*dpacking_fraction_dln_p1)*inverse_b_mix* &
        a_over_RT - dattraction_term_db_mix*inverse_b_mix*da_over_RT_dln_p1 + &
        b_mix_powm2*dattraction_term_db_mix*a_over_RT*db_mix_dln_p1 - 2.0_dp*b_mix_powm2*inverse_b_mix* &
        attraction_term*a_over_RT*db_mix_dln_p1 + (d2packing_fraction_db_mix_dln_p1* &
        inverse_one_minus_packing_fraction + inverse_one_minus_packing_fraction* &
        inverse_one_minus_packing_fraction*dpacking_fraction_db_mix*dpacking_fraction_dln_p1)
    d2F_da_mix_dln_p1 = attraction_term*b_mix_powm2*da_over_RT_da_mix*db_mix_dln_p1 - &
        da_over_RT_da_mix*dattraction_term_dln_p1*inverse_b_mix
    dln_phi1_dln_p1 = 2.0_dp*da_mix_row1_dln_p1*sqrt_a1*dF_da_mix - dZ_dln_p1/Z + covolume1*d2F_db_mix_dln_p1 &
        + d2F_da_mix_dln_p1*da_mix_dy1 + dpacking_fraction_dln_p1*inverse_one_minus_packing_fraction
  end subroutine component_ln_phi_dln_p1_for_equilibrium_gibbons_laughton

  ! The root Z of the equation of state, for the phase asked for.
  pure function compressibility_factor_for_equilibrium_gibbons_laughton(phase, V_ideal, b_mix, a_over_RT) &
      result(Z_root)
    real(dp), intent(in) :: phase, V_ideal, b_mix, a_over_RT
    real(dp) :: Z_root
    real(dp) :: inverse_V_ideal, A_star, B_star, c0, c1, Z_largest, inverse_Z_largest, root_product, &
        root_mean, root_spread, Z_smallest, ln_phi_mixture_at_Z_smallest, ln_phi_mixture_at_Z_largest

    inverse_V_ideal = 1.0_dp/V_ideal
    A_star = inverse_V_ideal*a_over_RT
    B_star = inverse_V_ideal*b_mix
    c0 = -A_star*B_star
    c1 = (-1.0_dp - B_star)*B_star + A_star
    Z_largest = largest_cubic_root_for_equilibrium_gibbons_laughton(c1, c0)
    inverse_Z_largest = 1.0_dp/Z_largest
    root_product = -c0*inverse_Z_largest
    root_mean = 0.5_dp*(c1 - root_product)*inverse_Z_largest
    root_spread = root_mean*root_mean - root_product
    if ((phase >= 0.0_dp) .and. (root_mean > 0.0_dp) .and. (root_spread > 0.0_dp)) then
      Z_smallest = root_product/(sqrt(root_spread) + root_mean)
      ln_phi_mixture_at_Z_smallest = mixture_ln_phi_for_compressibility_factor(Z_smallest, V_ideal, b_mix, &
          a_over_RT)
      ln_phi_mixture_at_Z_largest = mixture_ln_phi_for_compressibility_factor(Z_largest, V_ideal, b_mix, &
          a_over_RT)
      Z_root = merge(Z_smallest, Z_largest, (Z_smallest > B_star) .and. (Z_smallest < Z_largest) .and. &
          ((phase > 0.0_dp) .or. (ln_phi_mixture_at_Z_largest - ln_phi_mixture_at_Z_smallest > 0.0_dp)))
    else
      Z_root = Z_largest
    end if
  end function compressibility_factor_for_equilibrium_gibbons_laughton

  ! ln phi of the mixture as a whole, at a given Z.
  pure function mixture_ln_phi_for_compressibility_factor(Z, V_ideal, b_mix, a_over_RT) result(ln_phi_mixture)
    real(dp), intent(in) :: Z, V_ideal, b_mix, a_over_RT
    real(dp) :: ln_phi_mixture
    real(dp) :: ln_Z, V, packing_fraction, attraction_term, repulsion_term, F

    ln_Z = log(Z)
    V = V_ideal*Z
    packing_fraction = b_mix/V
    attraction_term = log(1.0_dp + packing_fraction)
    repulsion_term = -log(1.0_dp - packing_fraction)
    F = repulsion_term - attraction_term*a_over_RT/b_mix
    ln_phi_mixture = F - 1.0_dp - ln_Z + Z
  end function mixture_ln_phi_for_compressibility_factor

  ! The largest real root of Z^3 + c2 Z^2 + c1 Z + c0.
  pure function largest_cubic_root_for_equilibrium_gibbons_laughton(c1, c0) result(Z_largest)
    real(dp), intent(in) :: c1, c0
    real(dp) :: Z_largest
    real(dp) :: q, p, discriminant, radius, depressed_root, u, Z_rough, cubic_product, dcubic_dZ, cubic

    q = 0.037037037037037035_dp - 0.5_dp*c0 - 0.16666666666666666_dp*c1
    p = 0.3333333333333333_dp*c1 - 0.1111111111111111_dp
    discriminant = q*q + p*p*p
    if (discriminant < 0.0_dp) then
      radius = sqrt(-p)
      depressed_root = 2.0_dp*radius*cos(0.3333333333333333_dp*acos(maximum(minimum(-q/(p*radius), 1.0_dp), &
          -1.0_dp)))
    else
      u = cbrt(sqrt(discriminant)*merge(-1.0_dp, 1.0_dp, q < 0.0_dp) + q)
      depressed_root = merge(0.0_dp, u - p/u, same(u, 0.0_dp))
    end if
    Z_rough = 0.3333333333333333_dp + depressed_root
    cubic_product = (Z_rough - 1.0_dp)*Z_rough
    dcubic_dZ = (2.0_dp*Z_rough - 1.0_dp)*Z_rough + cubic_product + c1
    cubic = (cubic_product + c1)*Z_rough + c0
    Z_largest = Z_rough - merge(cubic/dcubic_dZ, 0.0_dp, dcubic_dZ > 1e-08_dp)
  end function largest_cubic_root_for_equilibrium_gibbons_laughton

  ! ln phi of the components, at a given Z.
  pure function component_ln_phi_for_dilute_peng_robinson(Z, gas, T, V_ideal, b_mix, a_over_RT, k12, sqrt_a1) &
      result(ln_phi2)
    integer, intent(in) :: gas
    real(dp), intent(in) :: Z, T, V_ideal, b_mix, a_over_RT, k12, sqrt_a1
    real(dp) :: ln_phi2
    real(dp) :: ln_Z, R, RT, V, dpacking_fraction_db_mix, packing_fraction, attraction_term_sum, &
        attraction_term_sum_2, inverse_attraction_term_sum, attraction_term, inverse_b_mix, a_mix_row2, &
        sqrt_a_c2, inverse_sqrt_Tc2, sqrt_Tr2, kappa_pr2, sqrt_alpha2, sqrt_a2, da_mix_dy2, covolume2, &
        dattraction_term_db_mix, one_minus_packing_fraction, dF_db_mix, repulsion_term

    ln_Z = log(Z)
    R = 8.31446261815324_dp
    RT = R*T
    V = V_ideal*Z
    dpacking_fraction_db_mix = 1.0_dp/V
    packing_fraction = dpacking_fraction_db_mix*b_mix
    attraction_term_sum = 1.0_dp + 2.414213562373095_dp*packing_fraction
    attraction_term_sum_2 = 1.0_dp - 0.41421356237309503_dp*packing_fraction
    inverse_attraction_term_sum = 1.0_dp/attraction_term_sum_2
    attraction_term = 0.3535533905932738_dp*log(attraction_term_sum*inverse_attraction_term_sum)
    inverse_b_mix = 1.0_dp/b_mix
    a_mix_row2 = (1.0_dp - k12)*sqrt_a1
    sqrt_a_c2 = SQRT_A_C_OF(gas)
    inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF(gas)
    sqrt_Tr2 = sqrt(T)*inverse_sqrt_Tc2
    kappa_pr2 = KAPPA_PR_OF(gas)
    sqrt_alpha2 = abs((sqrt_Tr2 - 1.0_dp)*kappa_pr2 - 1.0_dp)
    sqrt_a2 = sqrt_a_c2*sqrt_alpha2
    da_mix_dy2 = 2.0_dp*a_mix_row2*sqrt_a2
    covolume2 = COVOLUME_OF(gas)
    dattraction_term_db_mix = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_fraction_db_mix* &
        inverse_attraction_term_sum + 0.41421356237309503_dp*inverse_attraction_term_sum* &
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_db_mix)*attraction_term_sum_2/ &
        attraction_term_sum
    one_minus_packing_fraction = 1.0_dp - packing_fraction
    dF_db_mix = inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT - &
        dattraction_term_db_mix*inverse_b_mix*a_over_RT + dpacking_fraction_db_mix/one_minus_packing_fraction
    repulsion_term = -log(one_minus_packing_fraction)
    ln_phi2 = covolume2*dF_db_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy2/RT + repulsion_term
  end function component_ln_phi_for_dilute_peng_robinson

  ! ln phi of the components, at a given Z.
  pure function component_ln_phi_for_equilibrium_peng_robinson(Z, gas, T, V_ideal, b_mix, a_over_RT, &
      a_mix_row2, sqrt_a2) result(ln_phi2)
    integer, intent(in) :: gas
    real(dp), intent(in) :: Z, T, V_ideal, b_mix, a_over_RT, a_mix_row2, sqrt_a2
    real(dp) :: ln_phi2
    real(dp) :: ln_Z, R, RT, V, dpacking_fraction_db_mix, packing_fraction, attraction_term_sum, &
        attraction_term_sum_2, inverse_attraction_term_sum, attraction_term, inverse_b_mix, da_mix_dy2, &
        covolume2, dattraction_term_db_mix, one_minus_packing_fraction, dF_db_mix, repulsion_term

    ln_Z = log(Z)
    R = 8.31446261815324_dp
    RT = R*T
    V = V_ideal*Z
    dpacking_fraction_db_mix = 1.0_dp/V
    packing_fraction = dpacking_fraction_db_mix*b_mix
    attraction_term_sum = 1.0_dp + 2.414213562373095_dp*packing_fraction
    attraction_term_sum_2 = 1.0_dp - 0.41421356237309503_dp*packing_fraction
    inverse_attraction_term_sum = 1.0_dp/attraction_term_sum_2
    attraction_term = 0.3535533905932738_dp*log(attraction_term_sum*inverse_attraction_term_sum)
    inverse_b_mix = 1.0_dp/b_mix
    da_mix_dy2 = 2.0_dp*a_mix_row2*sqrt_a2
    covolume2 = COVOLUME_OF(gas)
    dattraction_term_db_mix = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_fraction_db_mix* &
        inverse_attraction_term_sum + 0.41421356237309503_dp*inverse_attraction_term_sum* &
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_db_mix)*attraction_term_sum_2/ &
        attraction_term_sum
    one_minus_packing_fraction = 1.0_dp - packing_fraction
    dF_db_mix = inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT - &
        dattraction_term_db_mix*inverse_b_mix*a_over_RT + dpacking_fraction_db_mix/one_minus_packing_fraction
    repulsion_term = -log(one_minus_packing_fraction)
    ln_phi2 = covolume2*dF_db_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy2/RT + repulsion_term
  end function component_ln_phi_for_equilibrium_peng_robinson

  ! ln phi of the components, at a given Z.
  pure function component_ln_phi(Z, T, V_ideal, b_mix, a_over_RT, sqrt_a1) result(ln_phi1)
    real(dp), intent(in) :: Z, T, V_ideal, b_mix, a_over_RT, sqrt_a1
    real(dp) :: ln_phi1
    real(dp) :: ln_Z, R, RT, V, dpacking_fraction_db_mix, packing_fraction, attraction_term_sum, &
        attraction_term_sum_2, inverse_attraction_term_sum, attraction_term, inverse_b_mix, da_mix_dy1, &
        dattraction_term_db_mix, one_minus_packing_fraction, dF_db_mix, repulsion_term

    ln_Z = log(Z)
    R = 8.31446261815324_dp
    RT = R*T
    V = V_ideal*Z
    dpacking_fraction_db_mix = 1.0_dp/V
    packing_fraction = dpacking_fraction_db_mix*b_mix
    attraction_term_sum = 1.0_dp + 2.414213562373095_dp*packing_fraction
    attraction_term_sum_2 = 1.0_dp - 0.41421356237309503_dp*packing_fraction
    inverse_attraction_term_sum = 1.0_dp/attraction_term_sum_2
    attraction_term = 0.3535533905932738_dp*log(attraction_term_sum*inverse_attraction_term_sum)
    inverse_b_mix = 1.0_dp/b_mix
    da_mix_dy1 = 2.0_dp*sqrt_a1*sqrt_a1
    dattraction_term_db_mix = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_fraction_db_mix* &
        inverse_attraction_term_sum + 0.41421356237309503_dp*inverse_attraction_term_sum* &
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_db_mix)*attraction_term_sum_2/ &
        attraction_term_sum
    one_minus_packing_fraction = 1.0_dp - packing_fraction
    dF_db_mix = inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT - &
        dattraction_term_db_mix*inverse_b_mix*a_over_RT + dpacking_fraction_db_mix/one_minus_packing_fraction
    repulsion_term = -log(one_minus_packing_fraction)
    ln_phi1 = dF_db_mix*b_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy1/RT + repulsion_term
  end function component_ln_phi

  ! ln phi of the components, at a given Z. With derivatives by ln_p1.
  pure subroutine component_ln_phi_dln_p1(Z, solvent, T, V_ideal, b_mix, a_over_RT, dV_ideal_dln_p1, &
      dZ_dln_p1, a_mix_row1, da_mix_row1_dln_p1, da_over_RT_dln_p1, db_mix_dln_p1, sqrt_a1, ln_phi1, &
      dln_phi1_dln_p1)
    integer, intent(in) :: solvent
    real(dp), intent(in) :: Z, T, V_ideal, b_mix, a_over_RT, dV_ideal_dln_p1, dZ_dln_p1, a_mix_row1, &
        da_mix_row1_dln_p1, da_over_RT_dln_p1, db_mix_dln_p1, sqrt_a1
    real(dp), intent(out) :: ln_phi1, dln_phi1_dln_p1
    real(dp) :: ln_Z, covolume1, V, dpacking_fraction_db_mix, packing_fraction, attraction_term_sum, &
        attraction_term_sum_2, inverse_attraction_term_sum, attraction_term, inverse_b_mix, b_mix_powm2, &
        attraction_term_sum_powm2, attraction_term_sum_3, inverse_attraction_term_sum_2, &
        dattraction_term_db_mix, one_minus_packing_fraction, inverse_one_minus_packing_fraction, dF_db_mix, &
        R, RT, da_over_RT_da_mix, dF_da_mix, da_mix_dy1, repulsion_term, V_powm2, dV_dln_p1, &
        dpacking_fraction_dln_p1, dattraction_term_dln_p1, d2packing_fraction_db_mix_dln_p1, &
        d2attraction_term_db_mix_dln_p1, d2F_db_mix_dln_p1, d2F_da_mix_dln_p1

    ln_Z = log(Z)
    covolume1 = COVOLUME_OF(solvent)
    V = V_ideal*Z
    dpacking_fraction_db_mix = 1.0_dp/V
    packing_fraction = dpacking_fraction_db_mix*b_mix
    attraction_term_sum = 1.0_dp + 2.414213562373095_dp*packing_fraction
    attraction_term_sum_2 = 1.0_dp - 0.41421356237309503_dp*packing_fraction
    inverse_attraction_term_sum = 1.0_dp/attraction_term_sum_2
    attraction_term = 0.3535533905932738_dp*log(attraction_term_sum*inverse_attraction_term_sum)
    inverse_b_mix = 1.0_dp/b_mix
    b_mix_powm2 = inverse_b_mix*inverse_b_mix
    attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum
    attraction_term_sum_3 = 2.414213562373095_dp*dpacking_fraction_db_mix*inverse_attraction_term_sum + &
        0.41421356237309503_dp*attraction_term_sum*attraction_term_sum_powm2*dpacking_fraction_db_mix
    inverse_attraction_term_sum_2 = 1.0_dp/attraction_term_sum
    dattraction_term_db_mix = 0.3535533905932738_dp*attraction_term_sum_2*attraction_term_sum_3* &
        inverse_attraction_term_sum_2
    one_minus_packing_fraction = 1.0_dp - packing_fraction
    inverse_one_minus_packing_fraction = 1.0_dp/one_minus_packing_fraction
    dF_db_mix = attraction_term*b_mix_powm2*a_over_RT - dattraction_term_db_mix*inverse_b_mix*a_over_RT + &
        dpacking_fraction_db_mix*inverse_one_minus_packing_fraction
    R = 8.31446261815324_dp
    RT = R*T
    da_over_RT_da_mix = 1.0_dp/RT
    dF_da_mix = -attraction_term*da_over_RT_da_mix*inverse_b_mix
    da_mix_dy1 = 2.0_dp*a_mix_row1*sqrt_a1
    repulsion_term = -log(one_minus_packing_fraction)
    ln_phi1 = covolume1*dF_db_mix - ln_Z + dF_da_mix*da_mix_dy1 + repulsion_term
    V_powm2 = dpacking_fraction_db_mix*dpacking_fraction_db_mix
    dV_dln_p1 = V_ideal*dZ_dln_p1 + Z*dV_ideal_dln_p1
    dpacking_fraction_dln_p1 = dpacking_fraction_db_mix*db_mix_dln_p1 - V_powm2*dV_dln_p1*b_mix
    dattraction_term_dln_p1 = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_fraction_dln_p1* &
        inverse_attraction_term_sum + 0.41421356237309503_dp*attraction_term_sum*attraction_term_sum_powm2* &
        dpacking_fraction_dln_p1)*attraction_term_sum_2*inverse_attraction_term_sum_2
    d2packing_fraction_db_mix_dln_p1 = -V_powm2*dV_dln_p1
    d2attraction_term_db_mix_dln_p1 = 0.3535533905932738_dp*(2.414213562373095_dp* &
        d2packing_fraction_db_mix_dln_p1*inverse_attraction_term_sum + 0.41421356237309503_dp* &
        attraction_term_sum*attraction_term_sum_powm2*d2packing_fraction_db_mix_dln_p1 + 2.0_dp* &
        attraction_term_sum_powm2*dpacking_fraction_db_mix*dpacking_fraction_dln_p1 + 0.3431457505076198_dp* &
        attraction_term_sum_powm2*inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_db_mix* &
        dpacking_fraction_dln_p1)*attraction_term_sum_2*inverse_attraction_term_sum_2 - &
        0.14644660940672624_dp*attraction_term_sum_3*dpacking_fraction_dln_p1*inverse_attraction_term_sum_2 - &
        0.8535533905932737_dp*inverse_attraction_term_sum_2*inverse_attraction_term_sum_2* &
        attraction_term_sum_2*attraction_term_sum_3*dpacking_fraction_dln_p1
    d2F_db_mix_dln_p1 = attraction_term*b_mix_powm2*da_over_RT_dln_p1 + &
        b_mix_powm2*dattraction_term_dln_p1*a_over_RT - &
        d2attraction_term_db_mix_dln_p1*inverse_b_mix*a_over_RT - &
        dattraction_term_db_mix*inverse_b_mix*da_over_RT_dln_p1 + &
        b_mix_powm2*dattraction_term_db_mix*a_over_RT*db_mix_dln_p1 - 2.0_dp*b_mix_powm2*inverse_b_mix* &
        attraction_term*a_over_RT*db_mix_dln_p1 + (d2packing_fraction_db_mix_dln_p1* &
        inverse_one_minus_packing_fraction + inverse_one_minus_packing_fraction* &
        inverse_one_minus_packing_fraction*dpacking_fraction_db_mix*dpacking_fraction_dln_p1)
    d2F_da_mix_dln_p1 = attraction_term*b_mix_powm2*da_over_RT_da_mix*db_mix_dln_p1 - &
        da_over_RT_da_mix*dattraction_term_dln_p1*inverse_b_mix
    dln_phi1_dln_p1 = 2.0_dp*da_mix_row1_dln_p1*sqrt_a1*dF_da_mix - dZ_dln_p1/Z + covolume1*d2F_db_mix_dln_p1 &
        + d2F_da_mix_dln_p1*da_mix_dy1 + dpacking_fraction_dln_p1*inverse_one_minus_packing_fraction
  end subroutine component_ln_phi_dln_p1

  ! The root Z of the equation of state, for the phase asked for.
  pure function compressibility_factor(phase, V_ideal, b_mix, a_over_RT) result(Z_root)
    real(dp), intent(in) :: phase, V_ideal, b_mix, a_over_RT
    real(dp) :: Z_root
    real(dp) :: inverse_V_ideal, A_star, B_star, c0, c2, c1, Z_largest, inverse_Z_largest, root_product, &
        root_mean, root_spread, Z_smallest, ln_phi_mixture_at_Z_smallest, ln_phi_mixture_at_Z_largest

    inverse_V_ideal = 1.0_dp/V_ideal
    A_star = inverse_V_ideal*a_over_RT
    B_star = inverse_V_ideal*b_mix
    c0 = ((1.0_dp + B_star)*B_star - A_star)*B_star
    c2 = B_star - 1.0_dp
    c1 = (-2.0_dp - 3.0_dp*B_star)*B_star + A_star
    Z_largest = largest_cubic_root(c2, c1, c0)
    inverse_Z_largest = 1.0_dp/Z_largest
    root_product = -c0*inverse_Z_largest
    root_mean = 0.5_dp*(c1 - root_product)*inverse_Z_largest
    root_spread = root_mean*root_mean - root_product
    if ((phase >= 0.0_dp) .and. (root_mean > 0.0_dp) .and. (root_spread > 0.0_dp)) then
      Z_smallest = root_product/(sqrt(root_spread) + root_mean)
      ln_phi_mixture_at_Z_smallest = mixture_ln_phi(Z_smallest, V_ideal, b_mix, a_over_RT)
      ln_phi_mixture_at_Z_largest = mixture_ln_phi(Z_largest, V_ideal, b_mix, a_over_RT)
      Z_root = merge(Z_smallest, Z_largest, (Z_smallest > B_star) .and. (Z_smallest < Z_largest) .and. &
          ((phase > 0.0_dp) .or. (ln_phi_mixture_at_Z_largest - ln_phi_mixture_at_Z_smallest > 0.0_dp)))
    else
      Z_root = Z_largest
    end if
  end function compressibility_factor

  ! ln phi of the mixture as a whole, at a given Z.
  pure function mixture_ln_phi(Z, V_ideal, b_mix, a_over_RT) result(ln_phi_mixture)
    real(dp), intent(in) :: Z, V_ideal, b_mix, a_over_RT
    real(dp) :: ln_phi_mixture
    real(dp) :: ln_Z, V, packing_fraction, attraction_term, repulsion_term, F

    ln_Z = log(Z)
    V = V_ideal*Z
    packing_fraction = b_mix/V
    attraction_term = 0.3535533905932738_dp*log((1.0_dp + 2.414213562373095_dp*packing_fraction)/(1.0_dp - &
        0.41421356237309503_dp*packing_fraction))
    repulsion_term = -log(1.0_dp - packing_fraction)
    F = repulsion_term - attraction_term*a_over_RT/b_mix
    ln_phi_mixture = F - 1.0_dp - ln_Z + Z
  end function mixture_ln_phi

  ! The largest real root of Z^3 + c2 Z^2 + c1 Z + c0.
  pure function largest_cubic_root(c2, c1, c0) result(Z_largest)
    real(dp), intent(in) :: c2, c1, c0
    real(dp) :: Z_largest
    real(dp) :: c2_pow2, q, p, discriminant, radius, depressed_root, u, Z_rough, cubic_product, dcubic_dZ, &
        cubic

    c2_pow2 = c2*c2
    q = 0.16666666666666666_dp*c1*c2 - 0.5_dp*c0 - 0.037037037037037035_dp*c2_pow2*c2
    p = 0.3333333333333333_dp*c1 - 0.1111111111111111_dp*c2_pow2
    discriminant = q*q + p*p*p
    if (discriminant < 0.0_dp) then
      radius = sqrt(-p)
      depressed_root = 2.0_dp*radius*cos(0.3333333333333333_dp*acos(maximum(minimum(-q/(p*radius), 1.0_dp), &
          -1.0_dp)))
    else
      u = cbrt(sqrt(discriminant)*merge(-1.0_dp, 1.0_dp, q < 0.0_dp) + q)
      depressed_root = merge(0.0_dp, u - p/u, same(u, 0.0_dp))
    end if
    Z_rough = depressed_root - 0.3333333333333333_dp*c2
    cubic_product = (Z_rough + c2)*Z_rough
    dcubic_dZ = (2.0_dp*Z_rough + c2)*Z_rough + cubic_product + c1
    cubic = (cubic_product + c1)*Z_rough + c0
    Z_largest = Z_rough - merge(cubic/dcubic_dZ, 0.0_dp, dcubic_dZ > 1e-08_dp)
  end function largest_cubic_root

  ! The solvent's vapour pressure in Pa.
  pure function saturation_pressure(solvent, T) result(P_sat)
    integer, intent(in) :: solvent
    real(dp), intent(in) :: T
    real(dp) :: P_sat
    real(dp) :: Pc, Tc, inverse_Tc, Tr, t_2, t_pow2, t_pow4, t_pow3, sqrt_t, t_pow7p5, t_pow1p5, t_pow3p5, &
        wagner_sum, ln_t, t_pow3p6, t_pow1p89, ln_Pr_sat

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
      t_pow7p5 = t_pow3*t_pow3*t_2*sqrt_t
      t_pow1p5 = sqrt_t*t_2
      t_pow3p5 = sqrt_t*t_pow3
      wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
          1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
    else if (solvent == GASSOL_D2O) then
      t_2 = (Tc - T)*inverse_Tc
      ln_t = log(t_2)
      t_pow2 = t_2*t_2
      t_pow3 = t_2*t_pow2
      t_pow3p6 = exp(0.6_dp*ln_t)*t_pow3
      t_pow1p89 = exp(0.89_dp*ln_t)*t_2
      wagner_sum = 24.73308_dp*t_pow1p89 - 9.220083_dp*t_pow3p6 - 7.896657_dp*t_2 - 27.81128_dp*t_pow2 + &
          9.355913_dp*t_pow3
    else if (solvent == GASSOL_CO2) then
      t_2 = (Tc - T)*inverse_Tc
      t_pow2 = t_2*t_2
      t_pow4 = t_pow2*t_pow2
      sqrt_t = sqrt(t_2)
      t_pow1p5 = sqrt_t*t_2
      wagner_sum = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
    else
      wagner_sum = nan
    end if
    ln_Pr_sat = wagner_sum/Tr
    P_sat = Pc*exp(ln_Pr_sat)
  end function saturation_pressure

  ! The saturated liquid's molar density.
  pure function saturated_liquid(solvent, T) result(rho_liquid)
    integer, intent(in) :: solvent
    real(dp), intent(in) :: T
    real(dp) :: rho_liquid
    real(dp) :: Tc, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, t_pow5p333, t_pow3, &
        t_pow6, t_pow7, t_pow14p33, t_pow9, t_pow18, t_pow36p67, density_excess, t_pow12p3, t_pow2p6, &
        t_pow0p374, t_pow1p45, t_pow0p34, t_pow1p833, rho_c

    if (solvent == GASSOL_H2O) then
      Tc = TC_OF(solvent)
      t_2 = (Tc - T)/Tc
      ln_t = log(t_2)
      t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
      t_pow0p6667 = t_pow0p3333*t_pow0p3333
      t_pow1p667 = t_2*t_pow0p6667
      t_pow2 = t_2*t_2
      t_pow4 = t_pow2*t_pow2
      t_pow5p333 = t_2*t_pow4*t_pow0p3333
      t_pow3 = t_2*t_pow2
      t_pow6 = t_pow3*t_pow3
      t_pow7 = t_2*t_pow6
      t_pow14p33 = t_pow7*t_pow7*t_pow0p3333
      t_pow9 = t_pow4*t_pow4*t_2
      t_pow18 = t_pow9*t_pow9
      t_pow36p67 = t_pow18*t_pow18*t_pow0p6667
      density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_pow1p667 - 1.75493479_dp*t_pow5p333 - &
          45.5170352_dp*t_pow14p33 - 674694.45_dp*t_pow36p67 + 1.09965342_dp*t_pow0p6667
    else if (solvent == GASSOL_D2O) then
      Tc = TC_OF(solvent)
      t_2 = (Tc - T)/Tc
      t_pow2 = t_2*t_2
      t_pow3 = t_2*t_pow2
      t_pow6 = t_pow3*t_pow3
      ln_t = log(t_2)
      t_pow12p3 = t_pow6*t_pow6*exp(0.3_dp*ln_t)
      t_pow2p6 = exp(0.6_dp*ln_t)*t_pow2
      t_pow0p374 = exp(0.374_dp*ln_t)
      t_pow1p45 = exp(0.45_dp*ln_t)*t_2
      density_excess = 2.7072_dp*t_pow0p374 - 45.663_dp*t_pow12p3 - 1.3069_dp*t_pow2p6 + 0.58662_dp*t_pow1p45
    else if (solvent == GASSOL_CO2) then
      Tc = TC_OF(solvent)
      t_2 = (Tc - T)/Tc
      ln_t = log(t_2)
      t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
      t_pow0p6667 = t_pow0p3333*t_pow0p3333
      t_pow1p667 = t_2*t_pow0p6667
      t_pow0p34 = exp(0.34_dp*ln_t)
      t_pow1p833 = sqrt(t_pow0p3333)*t_pow0p6667*t_2
      density_excess = exp(1.9245108_dp*t_pow0p34 - 0.32731127_dp*t_pow1p667 - 0.62385555_dp*sqrt(t_2) + &
          0.39245142_dp*t_pow1p833) - 1.0_dp
    else
      density_excess = nan
    end if
    rho_c = RHO_C_OF(solvent)
    rho_liquid = (1.0_dp + density_excess)*rho_c
  end function saturated_liquid
end module gassol_solubility_reduction
