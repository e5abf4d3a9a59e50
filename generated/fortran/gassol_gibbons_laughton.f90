! Generated from derivations/fluids/gibbons_laughton.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py gibbons_laughton
! The Gibbons-Laughton equation of state.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_gibbons_laughton
  use gassol_internal
  implicit none
  private
  public :: gibbons_laughton_fugacity_coefficients
  public :: gibbons_laughton_density
  public :: gibbons_laughton_properties
  public :: gibbons_laughton_caloric
  public :: gibbons_laughton_virial_coefficients
  public :: gibbons_laughton_saturation

  real(dp), parameter :: COVOLUME_OF(0:16) = [1.6391373693708095e-05_dp, 1.2016823159014054e-05_dp, &
      2.2321629741609162e-05_dp, 2.731052429038833e-05_dp, 3.572702753072774e-05_dp, &
      1.841779403759225e-05_dp, 1.6444230443643836e-05_dp, 2.6769736873055006e-05_dp, &
      2.2068847557960318e-05_dp, 2.7359295502543354e-05_dp, 2.9697071866069587e-05_dp, &
      2.9867075627495474e-05_dp, 2.9847842715203877e-05_dp, 4.5142683702940714e-05_dp, &
      6.114492714275643e-05_dp, 2.1127049475392295e-05_dp, 2.141127441635657e-05_dp]
  real(dp), parameter :: SQRT_A_C_OF(0:16) = [0.05910551471866609_dp, 0.1479453544584088_dp, &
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
  real(dp), parameter :: INVERSE_SQRT_TC_OF(0:16) = [0.43872732547825416_dp, 0.15007505629691606_dp, &
      0.08146332020265691_dp, 0.06909221758427829_dp, 0.05874911356517972_dp, 0.17369830255318328_dp, &
      0.1615005277038364_dp, 0.08901928224056337_dp, 0.08042593118821739_dp, 0.08675670303003925_dp, &
      0.057341843912491135_dp, 0.05177103550588527_dp, 0.07244018819150826_dp, 0.05722963166057976_dp, &
      0.05601355817667228_dp, 0.03931114036971462_dp, 0.039410202081438805_dp]
  real(dp), parameter :: Y_GL_OF(0:16) = [1.81081_dp, -0.16845_dp, -0.80636_dp, -0.73947_dp, -0.8277_dp, &
      1.19832_dp, 0.90155_dp, -1.27174_dp, -1.23336_dp, -1.49202_dp, -2.21009_dp, -1.7978_dp, -0.88652_dp, &
      -1.78424_dp, -1.65774_dp, -2.42908_dp, -2.88973_dp]
  real(dp), parameter :: M_OF(0:16) = [0.004002602_dp, 0.020179_dp, 0.039948_dp, 0.083798_dp, 0.131293_dp, &
      0.00201588_dp, 0.0040282_dp, 0.02801348_dp, 0.0319988_dp, 0.0280101_dp, 0.0440098_dp, 0.03408088_dp, &
      0.0160428_dp, 0.03006904_dp, 0.1460554192_dp, 0.018015268_dp, 0.020027508_dp]
  real(dp), parameter :: T_FLUID_OF(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, &
      0.0_dp, 0.0_dp, 216.592_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 251.165_dp, 254.415_dp]
  real(dp), parameter :: T_IDEAL_OF(0:16) = [5.1953_dp, 44.4_dp, 150.687_dp, 209.48_dp, 289.733_dp, &
      33.145_dp, 38.34_dp, 126.192_dp, 154.581_dp, 132.86_dp, 304.1282_dp, 373.1_dp, 190.564_dp, 305.322_dp, &
      318.7232_dp, 647.096_dp, 643.847_dp]
  real(dp), parameter :: N_LOG_OF(0:16) = [1.5_dp, 1.5_dp, 1.5_dp, 1.5_dp, 1.5_dp, 1.5_dp, 1.5_dp, 2.5_dp, &
      2.51808732_dp, 2.5_dp, 2.5_dp, 3.0_dp, 3.0016_dp, 3.003039265_dp, 3.0_dp, 3.00632_dp, 3.0_dp]
  real(dp), parameter :: IDEAL_EINSTEIN_T_OF_PART1(52) = [16.020515914919_dp, 22.658017800573_dp, &
      60.009051138935_dp, 74.943430381656_dp, 206.93920651682_dp, 187.11789254043_dp, 225.22170057381_dp, &
      23.544600938967_dp, 4.7235263432447_dp, 11.437141366719_dp, 131.30412102243_dp, 7.0396452790819_dp, &
      5.9963484611372_dp, 17.381324986959_dp, 11.810119979134_dp, 5.0078247261346_dp, 30.975482524778_dp, &
      26.657878470901_dp, 14.531697944767_dp, 72.841916535667_dp, 7.7710849975094_dp, 0.44642578648087_dp, &
      34.467718865837_dp, 23.250037633599_dp, 3.15163_dp, 6.1119_dp, 6.77708_dp, 11.32384_dp, 27.08792_dp, &
      4.8860895202359_dp, 10.627177700348_dp, 3.4004324006633_dp, 10.269515753238_dp, 20.439327470036_dp, &
      29.937448836087_dp, 79.133519447535_dp, 1.409105233_dp, 4.009917071_dp, 6.596709834_dp, 13.97981027_dp, &
      1.617282065_dp, 2.747115139_dp, 4.232907175_dp, 1.28728967_dp, 3.53734222_dp, 7.74073708_dp, &
      9.24437796_dp, 27.5075105_dp, 0.47837452065475_dp, 2.6326130276292_dp, 6.1334447469663_dp, &
      16.023993277906_dp]
  real(dp), parameter :: IDEAL_EINSTEIN_T_OF(0:51) = [IDEAL_EINSTEIN_T_OF_PART1]
  real(dp), parameter :: IDEAL_EINSTEIN_TC_OF_PART1(52) = [33.145_dp, 33.145_dp, 33.145_dp, 33.145_dp, &
      33.145_dp, 38.34_dp, 38.34_dp, 38.34_dp, 38.34_dp, 38.34_dp, 38.34_dp, 38.34_dp, 38.34_dp, 38.34_dp, &
      38.34_dp, 38.34_dp, 38.34_dp, 126.192_dp, 154.581_dp, 154.581_dp, 154.581_dp, 154.581_dp, 154.581_dp, &
      132.86_dp, 304.1282_dp, 304.1282_dp, 304.1282_dp, 304.1282_dp, 304.1282_dp, 373.1_dp, 373.1_dp, &
      190.564_dp, 190.564_dp, 190.564_dp, 190.564_dp, 190.564_dp, 305.322_dp, 305.322_dp, 305.322_dp, &
      305.322_dp, 318.7232_dp, 318.7232_dp, 318.7232_dp, 647.096_dp, 647.096_dp, 647.096_dp, 647.096_dp, &
      647.096_dp, 643.847_dp, 643.847_dp, 643.847_dp, 643.847_dp]
  real(dp), parameter :: IDEAL_EINSTEIN_TC_OF(0:51) = [IDEAL_EINSTEIN_TC_OF_PART1]
  real(dp), parameter :: IDEAL_EINSTEIN_N_OF_PART1(52) = [1.616_dp, -0.4117_dp, -0.792_dp, 0.758_dp, &
      1.217_dp, -3.54145_dp, 3.0326_dp, -3.52422_dp, -1.73421_dp, -3.57135_dp, 2.14858_dp, 6.23107_dp, &
      -3.30425_dp, 6.23098_dp, -3.57137_dp, 3.32901_dp, 0.97782_dp, 1.012941_dp, 1.02323928_dp, &
      0.784357918_dp, 0.00337183363_dp, -0.0170864084_dp, 0.0463751562_dp, 1.0128_dp, 1.99427042_dp, &
      0.62105248_dp, 0.41195293_dp, 1.04028922_dp, 0.08327678_dp, 1.1364_dp, 1.9721_dp, 0.008449_dp, &
      4.6942_dp, 3.4865_dp, 1.6572_dp, 1.4115_dp, 1.117433359_dp, 3.467773215_dp, 6.94194464_dp, &
      5.970850948_dp, 3.66118232_dp, 7.87885103_dp, 3.45981679_dp, 0.012436_dp, 0.97315_dp, 1.2795_dp, &
      0.96956_dp, 0.24873_dp, 0.010633_dp, 0.99787_dp, 2.1483_dp, 0.3549_dp]
  real(dp), parameter :: IDEAL_EINSTEIN_N_OF(0:51) = [IDEAL_EINSTEIN_N_OF_PART1]
  real(dp), parameter :: IDEAL_EINSTEIN_FIRST_OF(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, &
      5.0_dp, 17.0_dp, 18.0_dp, 23.0_dp, 24.0_dp, 29.0_dp, 31.0_dp, 36.0_dp, 40.0_dp, 43.0_dp, 48.0_dp]
  real(dp), parameter :: IDEAL_EINSTEIN_END_OF(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 5.0_dp, &
      17.0_dp, 18.0_dp, 23.0_dp, 24.0_dp, 29.0_dp, 31.0_dp, 36.0_dp, 40.0_dp, 43.0_dp, 48.0_dp, 52.0_dp]
  real(dp), parameter :: IDEAL_POWER_TC_OF_PART1(5) = [126.192_dp, 126.192_dp, 126.192_dp, 132.86_dp, &
      373.1_dp]
  real(dp), parameter :: IDEAL_POWER_TC_OF(0:4) = [IDEAL_POWER_TC_OF_PART1]
  real(dp), parameter :: IDEAL_POWER_T_OF_PART1(5) = [-1.0_dp, -2.0_dp, -3.0_dp, -1.5_dp, -1.5_dp]
  real(dp), parameter :: IDEAL_POWER_T_OF(0:4) = [IDEAL_POWER_T_OF_PART1]
  real(dp), parameter :: IDEAL_POWER_N_OF_PART1(5) = [-0.0001934819_dp, -1.247742e-05_dp, 6.678326e-08_dp, &
      -9.1112747012352e-05_dp, -0.0027533528226758_dp]
  real(dp), parameter :: IDEAL_POWER_N_OF(0:4) = [IDEAL_POWER_N_OF_PART1]
  real(dp), parameter :: IDEAL_POWER_FIRST_OF(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, &
      0.0_dp, 0.0_dp, 3.0_dp, 3.0_dp, 4.0_dp, 4.0_dp, 5.0_dp, 5.0_dp, 5.0_dp, 5.0_dp, 5.0_dp]
  real(dp), parameter :: IDEAL_POWER_END_OF(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, &
      3.0_dp, 3.0_dp, 4.0_dp, 4.0_dp, 5.0_dp, 5.0_dp, 5.0_dp, 5.0_dp, 5.0_dp, 5.0_dp]
  real(dp), parameter :: A2_ZERO_OF(0:16) = [2.4285545193715934_dp, 144.46385730558052_dp, &
      -0.0514631624297455_dp, 791.7928901763787_dp, 1113.0497474231297_dp, 62.580304939385464_dp, &
      92.92523885867345_dp, -0.9895509729611612_dp, -1.7133735516383004_dp, 447.51845007815365_dp, &
      1555.7971001243855_dp, 1404.05504419271_dp, 550.8720031867168_dp, 992.3887404573794_dp, &
      3447.0375390721215_dp, 4324.678799563457_dp, 4481.391313899502_dp]
  real(dp), parameter :: A1_ZERO_OF(0:16) = [-9.590039471255684_dp, -13.128439034593496_dp, &
      -19.797379085266666_dp, -13.042561639568557_dp, -12.858704797731377_dp, -11.107096946290794_dp, &
      -11.822142504822006_dp, -22.091757603088865_dp, -24.236865191152067_dp, -12.664752215368646_dp, &
      -15.395827237362115_dp, -13.303239221916783_dp, -12.194706944186848_dp, -11.926829750834772_dp, &
      -23.942482578786304_dp, -18.111533687695015_dp, -18.456573219173503_dp]
  real(dp), parameter :: LIQUID_OF_PART1(49) = [2.255_dp, 2.255_dp, 2.255_dp, 2.254_dp, 2.25_dp, 2.244_dp, &
      2.237_dp, 2.229_dp, 2.22_dp, 2.209_dp, 2.198_dp, 2.186_dp, 2.172_dp, 2.158_dp, 2.142_dp, 2.126_dp, &
      2.109_dp, 2.091_dp, 2.073_dp, 2.053_dp, 2.034_dp, 2.013_dp, 1.992_dp, 1.971_dp, 1.949_dp, 1.927_dp, &
      1.905_dp, 1.882_dp, 1.859_dp, 1.835_dp, 1.812_dp, 1.788_dp, 1.764_dp, 1.74_dp, 1.716_dp, 1.692_dp, &
      1.668_dp, 1.643_dp, 1.619_dp, 1.595_dp, 1.57_dp, 1.546_dp, 1.522_dp, 1.498_dp, 1.474_dp, 1.451_dp, &
      1.427_dp, 1.404_dp, 1.382_dp]
  real(dp), parameter :: LIQUID_OF(0:48) = [LIQUID_OF_PART1]
  real(dp), parameter :: VAPOR_OF_PART1(49) = [-2.265_dp, -2.265_dp, -2.265_dp, -2.266_dp, -2.27_dp, &
      -2.276_dp, -2.283_dp, -2.292_dp, -2.302_dp, -2.313_dp, -2.326_dp, -2.341_dp, -2.357_dp, -2.375_dp, &
      -2.394_dp, -2.416_dp, -2.439_dp, -2.465_dp, -2.493_dp, -2.524_dp, -2.557_dp, -2.593_dp, -2.632_dp, &
      -2.675_dp, -2.721_dp, -2.772_dp, -2.827_dp, -2.888_dp, -2.955_dp, -3.028_dp, -3.11_dp, -3.2_dp, &
      -3.301_dp, -3.414_dp, -3.541_dp, -3.687_dp, -3.854_dp, -4.049_dp, -4.277_dp, -4.551_dp, -4.883_dp, &
      -5.298_dp, -5.828_dp, -6.533_dp, -7.515_dp, -8.968_dp, -11.31_dp, -15.63_dp, -25.76_dp]
  real(dp), parameter :: VAPOR_OF(0:48) = [VAPOR_OF_PART1]
  real(dp), parameter :: TC_FLUID_OF(0:16) = [5.1953_dp, 44.4_dp, 150.687_dp, 209.4796_dp, 289.7326_dp, &
      33.1443_dp, 38.34_dp, 126.192_dp, 154.5994_dp, 132.8599_dp, 304.1282_dp, 373.1009_dp, 190.564_dp, &
      305.322_dp, 318.7232_dp, 647.096_dp, 643.847_dp]
  real(dp), parameter :: T_SATURATION_MIN_OF(0:16) = [1.55859_dp, 13.32_dp, 45.2061_dp, 62.84388_dp, &
      86.91978_dp, 9.94329_dp, 11.502_dp, 37.8576_dp, 46.37982_dp, 39.85797_dp, 91.23846_dp, 111.93027_dp, &
      57.1692_dp, 91.5966_dp, 95.61696_dp, 194.1288_dp, 193.1541_dp]

contains

  ! The fugacity coefficient of each component, and the compressibility factor.
  ! Range: any positive T and P
  ! Source: Gibbons and Laughton, J. Chem. Soc. Faraday Trans. 2 80, 1019 (1984)
  pure subroutine gibbons_laughton_fugacity_coefficients(gases, y, kij, T, P, phase, phi_out, Z_out, status)
    ! gases [a species, such as GASSOL_CO2]: the components; one a component
    integer, intent(in) :: gases(:)
    ! y [1]: mole fraction; one a component
    real(dp), intent(in) :: y(:)
    ! kij [1]: interaction parameter, symmetric and 0 on the diagonal; one a pair of components
    real(dp), intent(in) :: kij(:, :)
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! P [Pa]: pressure
    real(dp), intent(in) :: P
    ! phase [1]: 0 for the stable phase, 1 for the liquid, -1 for the vapour
    real(dp), intent(in) :: phase
    real(dp), intent(out), optional :: phi_out(:)  ! 1
    real(dp), intent(out), optional :: Z_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    integer :: n, i, j
    real(dp) :: N_2, R, RT, V_ideal, b_mix, a_mix, a_over_RT, Z_root, inverse_V_ideal, A_star, B_star, &
        inverse_B_star, Z_root_times_inverse_B_star, absent, existence, offenders, Z, refused
    real(dp), dimension(size(gases)) :: covolume, sqrt_a_c, inverse_Tc, Tr_gas, X_gl, inverse_sqrt_Tc, &
        sqrt_Tr, Y_gl, alpha_gl, sqrt_alpha, sqrt_a, a_mix_row, ln_phi, phi
    n = size(gases)
    status = GASSOL_OK
    if (n < 1 .or. any(shape(y) /= n) .or. any(shape(kij) /= n) .or. too_short(phi_out, n) .or. .not. &
        (all(known(gases, 131071_int64)))) then
      status = GASSOL_BAD_SPECIES
    else if (any(infinite(y)) .or. any(infinite(kij) .or. .not. same(kij, transpose(kij))) .or. &
        any([(abs(kij(i, i)) > 0.0_dp, i = 1, n)]) .or. T <= 0.0_dp .or. infinite(T) .or. P <= 0.0_dp .or. &
        infinite(P) .or. infinite(phase)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(phi_out)) phi_out = nan
      if (present(Z_out)) Z_out = nan
      return
    end if
    N_2 = 0.0_dp
    do i = 1, n
      N_2 = N_2 + (y(i))
    end do
    R = 8.31446261815324_dp
    RT = R*T
    V_ideal = N_2*RT/P
    do i = 1, n
      covolume(i) = COVOLUME_OF(gases(i))
    end do
    b_mix = 0.0_dp
    do i = 1, n
      b_mix = b_mix + (covolume(i)*y(i))
    end do
    do i = 1, n
      sqrt_a_c(i) = SQRT_A_C_OF(gases(i))
      inverse_Tc(i) = INVERSE_TC_OF(gases(i))
      Tr_gas(i) = inverse_Tc(i)*T
      X_gl(i) = X_GL_OF(gases(i))
      inverse_sqrt_Tc(i) = INVERSE_SQRT_TC_OF(gases(i))
      sqrt_Tr(i) = sqrt(T)*inverse_sqrt_Tc(i)
      Y_gl(i) = Y_GL_OF(gases(i))
      alpha_gl(i) = 1.0_dp + (Tr_gas(i) - 1.0_dp)*X_gl(i) + (sqrt_Tr(i) - 1.0_dp)*Y_gl(i)
      sqrt_alpha(i) = sqrt(maximum(alpha_gl(i), 1e-30_dp))
      sqrt_a(i) = sqrt_a_c(i)*sqrt_alpha(i)
    end do
    do i = 1, n
      a_mix_row(i) = 0.0_dp
      do j = 1, n
        a_mix_row(i) = a_mix_row(i) + ((1.0_dp - kij(j, i))*sqrt_a(j)*y(j))
      end do
    end do
    a_mix = 0.0_dp
    do i = 1, n
      a_mix = a_mix + (a_mix_row(i)*sqrt_a(i)*y(i))
    end do
    a_over_RT = a_mix/RT
    Z_root = compressibility_factor(phase, V_ideal, N_2, b_mix, a_over_RT)
    if (.not. same(phase, 0.0_dp)) then
      inverse_V_ideal = 1.0_dp/V_ideal
      A_star = a_over_RT*inverse_V_ideal/N_2
      B_star = b_mix*inverse_V_ideal
      inverse_B_star = 1.0_dp/B_star
      Z_root_times_inverse_B_star = Z_root*inverse_B_star
      absent = merge(1.0_dp, 0.0_dp, (4.933962451832964_dp < A_star*inverse_B_star) .and. &
          (((Z_root_times_inverse_B_star >= 3.8473221018630728_dp) .and. (phase > 0.0_dp)) .or. &
          ((Z_root_times_inverse_B_star < 3.8473221018630728_dp) .and. (phase < 0.0_dp))))
    else
      absent = 0.0_dp
    end if
    existence = merge(nan, 1.0_dp, absent > 0.0_dp)
    call component_ln_phi(n, Z_root, gases, T, V_ideal, N_2, b_mix, a_over_RT, a_mix_row, sqrt_a, ln_phi)
    offenders = 0.0_dp
    do i = 1, n
      offenders = offenders + (merge(1.0_dp, 0.0_dp, y(i) < 0.0_dp))
    end do
    Z = Z_root*existence
    refused = merge(1.0_dp, 0.0_dp, (offenders > 0.0_dp) .or. (abs(N_2 - 1.0_dp) > 0.001_dp) .or. ((.not. &
        same(phase, -1.0_dp)) .and. (.not. same(phase, 0.0_dp)) .and. (.not. same(phase, 1.0_dp))))
    do i = 1, n
      phi(i) = existence*exp(ln_phi(i))
    end do
    if (any(missing(phi))) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. any(missing(y)) .or. missing(T) .or. missing(P) .or. missing(phase) .or. &
        any(infinite(phi))) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(phi_out)) phi_out(:n) = kept*phi
    if (present(Z_out)) Z_out = kept*Z
  end subroutine gibbons_laughton_fugacity_coefficients

  ! The density at a temperature and pressure; NaN if the phase asked for does not exist there.
  ! Range: any state in which CO2, H2O or D2O is not frozen
  ! Source: Gibbons and Laughton, J. Chem. Soc. Faraday Trans. 2 80, 1019 (1984)
  elemental subroutine gibbons_laughton_density(fluid, T, P, phase, density_out, status)
    ! fluid [a species, such as GASSOL_CO2]: the fluid
    integer, intent(in) :: fluid
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! P [Pa]: pressure
    real(dp), intent(in) :: P
    ! phase [1]: 0 for the stable phase, 1 for the liquid, -1 for the vapour
    real(dp), intent(in) :: phase
    real(dp), intent(out), optional :: density_out  ! kg/m3
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: R, RT, V_ideal, covolume1, sqrt_a_c1, inverse_Tc1, Tr_gas1, X_gl1, inverse_sqrt_Tc1, &
        sqrt_Tr1, Y_gl1, alpha_gl1, sqrt_alpha1, sqrt_a1, a_over_RT, Z_root, rho_c, rho_r_RT, M, &
        inverse_V_ideal, A_star, B_star, inverse_B_star, Z_root_times_inverse_B_star, absent, existence, &
        T_over_T_III, T_over_T_III_pow2, T_over_T_III_pow4, T_over_T_III_pow8, T_over_T_III_pow16, P_ice_III, &
        T_over_T_V, T_over_T_V_pow3, P_ice_V, T_over_T_VI, T_over_T_VI_pow2, P_ice_VI, P_high, T_over_T_Ih, &
        T_over_T_Ih_pow2, T_over_T_Ih_pow4, P_ice_Ih, P_thawing, P_freezing, T_over_T_III_pow3, &
        T_over_T_III_pow7, T_over_T_III_pow15, T_over_T_III_pow30, T_over_T_V_pow2, T_over_T_V_pow4, &
        sqrt_T_over_T_Ih, T_over_T_Ih_pow0p75, T_over_T_Ih_pow3, T_over_T_Ih_pow6, T_over_T_Ih_pow12, &
        T_over_T_Ih_pow25, T_over_T_Ih_pow51, above_triple, P_melting, T_fluid, density, outside, refused
    status = GASSOL_OK
    if (.not. (known(fluid, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. P <= 0.0_dp .or. infinite(P) .or. infinite(phase)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(density_out)) density_out = nan
      return
    end if
    R = 8.31446261815324_dp
    RT = R*T
    V_ideal = RT/P
    covolume1 = COVOLUME_OF(fluid)
    sqrt_a_c1 = SQRT_A_C_OF(fluid)
    inverse_Tc1 = INVERSE_TC_OF(fluid)
    Tr_gas1 = inverse_Tc1*T
    X_gl1 = X_GL_OF(fluid)
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF(fluid)
    sqrt_Tr1 = sqrt(T)*inverse_sqrt_Tc1
    Y_gl1 = Y_GL_OF(fluid)
    alpha_gl1 = 1.0_dp + (Tr_gas1 - 1.0_dp)*X_gl1 + (sqrt_Tr1 - 1.0_dp)*Y_gl1
    sqrt_alpha1 = sqrt(maximum(alpha_gl1, 1e-30_dp))
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    a_over_RT = sqrt_a1*sqrt_a1/RT
    Z_root = compressibility_factor_for_density(phase, V_ideal, covolume1, a_over_RT)
    rho_c = 0.2599210498948732_dp/covolume1
    rho_r_RT = R*rho_c*T
    M = M_OF(fluid)
    if (.not. same(phase, 0.0_dp)) then
      inverse_V_ideal = 1.0_dp/V_ideal
      A_star = a_over_RT*inverse_V_ideal
      B_star = covolume1*inverse_V_ideal
      inverse_B_star = 1.0_dp/B_star
      Z_root_times_inverse_B_star = Z_root*inverse_B_star
      absent = merge(1.0_dp, 0.0_dp, (4.933962451832964_dp < A_star*inverse_B_star) .and. &
          (((Z_root_times_inverse_B_star >= 3.8473221018630728_dp) .and. (phase > 0.0_dp)) .or. &
          ((Z_root_times_inverse_B_star < 3.8473221018630728_dp) .and. (phase < 0.0_dp))))
    else
      absent = 0.0_dp
    end if
    existence = merge(nan, 1.0_dp, absent > 0.0_dp)
    if (fluid == GASSOL_D2O) then
      T_over_T_III = 0.003930585853821512_dp*T
      T_over_T_III_pow2 = T_over_T_III*T_over_T_III
      T_over_T_III_pow4 = T_over_T_III_pow2*T_over_T_III_pow2
      T_over_T_III_pow8 = T_over_T_III_pow4*T_over_T_III_pow4
      T_over_T_III_pow16 = T_over_T_III_pow8*T_over_T_III_pow8
      P_ice_III = 43843460.89_dp + 178566539.11_dp*T_over_T_III_pow16*T_over_T_III_pow16*T_over_T_III
      T_over_T_V = 0.003866064076145998_dp*T
      T_over_T_V_pow3 = T_over_T_V*T_over_T_V*T_over_T_V
      P_ice_V = 450939849.72_dp*T_over_T_V_pow3*T_over_T_V_pow3*T_over_T_V*exp(0.6_dp*log(T_over_T_V)) - &
          98749849.72_dp
      T_over_T_VI = 0.0036264995575670538_dp*T
      T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI
      P_ice_VI = 809676777.78_dp*T_over_T_VI_pow2*T_over_T_VI_pow2 - 175146777.78_dp
      P_high = minimum(merge(P_ice_III, merge(P_ice_V, P_ice_VI, 275.748_dp > T), 258.661_dp > T), &
          1200000000.0_dp)
      T_over_T_Ih = 0.003610512367810116_dp*T
      T_over_T_Ih_pow2 = T_over_T_Ih*T_over_T_Ih
      T_over_T_Ih_pow4 = T_over_T_Ih_pow2*T_over_T_Ih_pow2
      P_ice_Ih = 438204798.09_dp - 458153059.77_dp*T_over_T_Ih_pow4*T_over_T_Ih_pow4*exp(0.2_dp* &
          log(T_over_T_Ih)) + 19948923.27_dp*sqrt(T_over_T_Ih)*T_over_T_Ih*T_over_T_Ih_pow4
      P_thawing = merge(P_ice_Ih, 0.0_dp, 276.969_dp > T)
      P_freezing = merge(P_high, P, P_high < 1200000000.0_dp)
    else if (fluid == GASSOL_H2O) then
      T_over_T_III = 0.0039814464594987355_dp*T
      T_over_T_III_pow3 = T_over_T_III*T_over_T_III*T_over_T_III
      T_over_T_III_pow7 = T_over_T_III_pow3*T_over_T_III_pow3*T_over_T_III
      T_over_T_III_pow15 = T_over_T_III_pow7*T_over_T_III_pow7*T_over_T_III
      T_over_T_III_pow30 = T_over_T_III_pow15*T_over_T_III_pow15
      P_ice_III = 146007045.432_dp + 62558954.568_dp*T_over_T_III_pow30*T_over_T_III_pow30
      T_over_T_V = 0.0039037491606939306_dp*T
      T_over_T_V_pow2 = T_over_T_V*T_over_T_V
      T_over_T_V_pow4 = T_over_T_V_pow2*T_over_T_V_pow2
      P_ice_V = 415642221.0_dp*T_over_T_V_pow4*T_over_T_V_pow4 - 65542221.0_dp
      T_over_T_VI = 0.0036588489261278404_dp*T
      T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI
      P_ice_VI = 679678224.0_dp*T_over_T_VI_pow2*T_over_T_VI_pow2*exp(0.6_dp*log(T_over_T_VI)) - 47278224.0_dp
      P_high = minimum(merge(P_ice_III, merge(P_ice_V, P_ice_VI, 273.31_dp > T), 256.164_dp > T), &
          1000000000.0_dp)
      T_over_T_Ih = 0.0036608581051398447_dp*T
      sqrt_T_over_T_Ih = sqrt(T_over_T_Ih)
      T_over_T_Ih_pow0p75 = sqrt(sqrt_T_over_T_Ih)*sqrt_T_over_T_Ih
      T_over_T_Ih_pow3 = T_over_T_Ih*T_over_T_Ih*T_over_T_Ih
      T_over_T_Ih_pow6 = T_over_T_Ih_pow3*T_over_T_Ih_pow3
      T_over_T_Ih_pow12 = T_over_T_Ih_pow6*T_over_T_Ih_pow6
      T_over_T_Ih_pow25 = T_over_T_Ih_pow12*T_over_T_Ih_pow12*T_over_T_Ih
      T_over_T_Ih_pow51 = T_over_T_Ih_pow25*T_over_T_Ih_pow25*T_over_T_Ih
      P_ice_Ih = 782646298.1766065_dp - 49433088.6484463_dp*T_over_T_Ih_pow0p75*T_over_T_Ih_pow25 - &
          731170722.51409_dp*T_over_T_Ih_pow3 - 2041875.3570702_dp*T_over_T_Ih_pow51*T_over_T_Ih_pow51* &
          T_over_T_Ih*T_over_T_Ih_pow0p75
      P_thawing = merge(P_ice_Ih, 0.0_dp, 273.15_dp > T)
      P_freezing = merge(P_high, P, P_high < 1000000000.0_dp)
    else if (fluid == GASSOL_CO2) then
      above_triple = 0.004616975696239935_dp*T - 1.0_dp
      P_melting = 517950.0_dp + 1012871425.05_dp*above_triple + 1064625144.435_dp*above_triple*above_triple
      P_high = minimum(P_melting, 800000000.0_dp)
      P_freezing = merge(P_high, P, P_high < 800000000.0_dp)
      P_thawing = 0.0_dp
    else
      P_freezing = P
      P_thawing = P
    end if
    T_fluid = T_FLUID_OF(fluid)
    density = M*existence*rho_c*P/(Z_root*rho_r_RT)
    outside = merge(1.0_dp, 0.0_dp, (P > P_freezing) .or. (P < P_thawing) .or. ((T_fluid > 0.0_dp) .and. (T < &
        T_fluid)))
    refused = merge(1.0_dp, 0.0_dp, (.not. same(phase, -1.0_dp)) .and. (.not. same(phase, 0.0_dp)) .and. &
        (.not. same(phase, 1.0_dp)))
    if (missing(density)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(P) .or. missing(phase) .or. &
        infinite(density)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(density_out)) density_out = kept*density
  end subroutine gibbons_laughton_density

  ! The properties at a temperature and density. Heat capacities are molar.
  ! Range: any state in which CO2, H2O or D2O is not frozen
  ! Source: Gibbons and Laughton, J. Chem. Soc. Faraday Trans. 2 80, 1019 (1984)
  elemental subroutine gibbons_laughton_properties(fluid, T, density, pressure_out, Z_out, molar_volume_out, &
      fugacity_out, expansivity_out, compressibility_out, cv_out, cp_out, speed_of_sound_out, &
      internal_pressure_out, hildebrand_out, status)
    ! fluid [a species, such as GASSOL_CO2]: the fluid
    integer, intent(in) :: fluid
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! density [kg/m3]: density
    real(dp), intent(in) :: density
    real(dp), intent(out), optional :: pressure_out  ! Pa
    real(dp), intent(out), optional :: Z_out  ! 1
    real(dp), intent(out), optional :: molar_volume_out  ! m3/mol
    real(dp), intent(out), optional :: fugacity_out  ! Pa
    real(dp), intent(out), optional :: expansivity_out  ! 1/K
    real(dp), intent(out), optional :: compressibility_out  ! 1/Pa
    real(dp), intent(out), optional :: cv_out  ! J/(mol K)
    real(dp), intent(out), optional :: cp_out  ! J/(mol K)
    real(dp), intent(out), optional :: speed_of_sound_out  ! m/s
    real(dp), intent(out), optional :: internal_pressure_out  ! Pa
    real(dp), intent(out), optional :: hildebrand_out  ! MPa^0.5
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: R, RT, inverse_RT, sqrt_a_c1, inverse_Tc1, Tr_gas1, X_gl1, inverse_sqrt_Tc1, sqrt_T, &
        sqrt_Tr1, Y_gl1, alpha_gl1, sqrt_alpha1_maximum, sqrt_alpha1, sqrt_a1, sqrt_a1_pow2, a_over_RT, &
        covolume1, M, inverse_M, inverse_covolume1, rho_c, inverse_rho_c, delta, packing_fraction, &
        one_plus_packing_fraction, dpacking_fraction_ddelta, dattraction_term_ddelta, &
        one_minus_packing_fraction, dF_ddelta, Z, rho_r_RT, pressure, inverse_delta, molar_volume, &
        attraction_term, repulsion_term, F, ln_fugacity, fugacity, inverse_T, sqrt_alpha1_choice, &
        inverse_sqrt_alpha1_maximum, sqrt_sqrt_alpha1_maximum, sqrt_alpha1_maximum_powm0p5, dsqrt_a1_dT, &
        da_mix_dT, RT_powm2, da_over_RT_dT, d2F_ddelta_dT, dZ_dT, inverse_one_plus_packing_fraction, &
        dpacking_fraction_ddelta_pow2, inverse_one_minus_packing_fraction, d2F_ddelta2, dZ_ddelta, &
        inverse_dpressure_ddelta, ddelta_dT, expansivity, compressibility, d2sqrt_alpha1_dT2, &
        d2a_over_RT_dT2, T_pow2, alpha_ideal, dalpha_ideal_dT, d2alpha_ideal_dT2, cv, cp, &
        inverse_compressibility, speed_of_sound, internal_pressure, hildebrand, T_over_T_III, &
        T_over_T_III_pow2, T_over_T_III_pow4, T_over_T_III_pow8, T_over_T_III_pow16, P_ice_III, T_over_T_V, &
        T_over_T_V_pow3, P_ice_V, T_over_T_VI, T_over_T_VI_pow2, P_ice_VI, P_high, T_over_T_Ih, &
        T_over_T_Ih_pow2, T_over_T_Ih_pow4, P_ice_Ih, P_low, P_freezing, P_thawing, T_over_T_III_pow3, &
        T_over_T_III_pow7, T_over_T_III_pow15, T_over_T_III_pow30, T_over_T_V_pow2, T_over_T_V_pow4, &
        sqrt_T_over_T_Ih, T_over_T_Ih_pow0p75, T_over_T_Ih_pow3, T_over_T_Ih_pow6, T_over_T_Ih_pow12, &
        T_over_T_Ih_pow25, T_over_T_Ih_pow51, above_triple, P_melting, T_fluid, isotherm_slope, outside, &
        refused
    status = GASSOL_OK
    if (.not. (known(fluid, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. density <= 0.0_dp .or. infinite(density)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(pressure_out)) pressure_out = nan
      if (present(Z_out)) Z_out = nan
      if (present(molar_volume_out)) molar_volume_out = nan
      if (present(fugacity_out)) fugacity_out = nan
      if (present(expansivity_out)) expansivity_out = nan
      if (present(compressibility_out)) compressibility_out = nan
      if (present(cv_out)) cv_out = nan
      if (present(cp_out)) cp_out = nan
      if (present(speed_of_sound_out)) speed_of_sound_out = nan
      if (present(internal_pressure_out)) internal_pressure_out = nan
      if (present(hildebrand_out)) hildebrand_out = nan
      return
    end if
    R = 8.31446261815324_dp
    RT = R*T
    inverse_RT = 1.0_dp/RT
    sqrt_a_c1 = SQRT_A_C_OF(fluid)
    inverse_Tc1 = INVERSE_TC_OF(fluid)
    Tr_gas1 = inverse_Tc1*T
    X_gl1 = X_GL_OF(fluid)
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF(fluid)
    sqrt_T = sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    Y_gl1 = Y_GL_OF(fluid)
    alpha_gl1 = 1.0_dp + (Tr_gas1 - 1.0_dp)*X_gl1 + (sqrt_Tr1 - 1.0_dp)*Y_gl1
    sqrt_alpha1_maximum = maximum(alpha_gl1, 1e-30_dp)
    sqrt_alpha1 = sqrt(sqrt_alpha1_maximum)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    a_over_RT = inverse_RT*sqrt_a1_pow2
    covolume1 = COVOLUME_OF(fluid)
    M = M_OF(fluid)
    inverse_M = 1.0_dp/M
    inverse_covolume1 = 1.0_dp/covolume1
    rho_c = 0.2599210498948732_dp*inverse_covolume1
    inverse_rho_c = 1.0_dp/rho_c
    delta = inverse_M*inverse_rho_c*density
    packing_fraction = covolume1*delta*rho_c
    one_plus_packing_fraction = 1.0_dp + packing_fraction
    dpacking_fraction_ddelta = covolume1*rho_c
    dattraction_term_ddelta = dpacking_fraction_ddelta/one_plus_packing_fraction
    one_minus_packing_fraction = 1.0_dp - packing_fraction
    dF_ddelta = dpacking_fraction_ddelta/one_minus_packing_fraction - &
        a_over_RT*dattraction_term_ddelta*inverse_covolume1
    Z = 1.0_dp + dF_ddelta*delta
    rho_r_RT = R*rho_c*T
    pressure = Z*delta*rho_r_RT
    inverse_delta = 1.0_dp/delta
    molar_volume = inverse_delta*inverse_rho_c
    attraction_term = log(one_plus_packing_fraction)
    repulsion_term = -log(one_minus_packing_fraction)
    F = repulsion_term - a_over_RT*attraction_term*inverse_covolume1
    ln_fugacity = F - 1.0_dp + Z + log(delta*rho_r_RT)
    fugacity = exp(ln_fugacity)
    inverse_T = 1.0_dp/T
    sqrt_alpha1_choice = merge((0.5_dp*inverse_T*sqrt_T*inverse_sqrt_Tc1*Y_gl1 + X_gl1*inverse_Tc1), 0.0_dp, &
        alpha_gl1 >= 1e-30_dp)
    inverse_sqrt_alpha1_maximum = 1.0_dp/sqrt_alpha1_maximum
    sqrt_sqrt_alpha1_maximum = sqrt(sqrt_alpha1_maximum)
    sqrt_alpha1_maximum_powm0p5 = inverse_sqrt_alpha1_maximum*sqrt_sqrt_alpha1_maximum
    dsqrt_a1_dT = 0.5_dp*sqrt_alpha1_choice*sqrt_alpha1_maximum_powm0p5*sqrt_a_c1
    da_mix_dT = 2.0_dp*dsqrt_a1_dT*sqrt_a1
    RT_powm2 = inverse_RT*inverse_RT
    da_over_RT_dT = da_mix_dT*inverse_RT - R*RT_powm2*sqrt_a1_pow2
    d2F_ddelta_dT = -da_over_RT_dT*dattraction_term_ddelta*inverse_covolume1
    dZ_dT = d2F_ddelta_dT*delta
    inverse_one_plus_packing_fraction = 1.0_dp/one_plus_packing_fraction
    dpacking_fraction_ddelta_pow2 = dpacking_fraction_ddelta*dpacking_fraction_ddelta
    inverse_one_minus_packing_fraction = 1.0_dp/one_minus_packing_fraction
    d2F_ddelta2 = inverse_one_plus_packing_fraction*inverse_one_plus_packing_fraction* &
        dpacking_fraction_ddelta_pow2*a_over_RT*inverse_covolume1 + inverse_one_minus_packing_fraction* &
        inverse_one_minus_packing_fraction*dpacking_fraction_ddelta_pow2
    dZ_ddelta = d2F_ddelta2*delta + dF_ddelta
    inverse_dpressure_ddelta = 1.0_dp/(Z*rho_r_RT + dZ_ddelta*delta*rho_r_RT)
    ddelta_dT = -(R*rho_c*Z*delta + dZ_dT*delta*rho_r_RT)*inverse_dpressure_ddelta
    expansivity = -ddelta_dT*inverse_delta
    compressibility = inverse_delta*inverse_dpressure_ddelta
    d2sqrt_alpha1_dT2 = 0.5_dp*sqrt_alpha1_maximum_powm0p5*merge((-0.25_dp*inverse_T*inverse_T*sqrt_T* &
        inverse_sqrt_Tc1*Y_gl1), 0.0_dp, alpha_gl1 >= 1e-30_dp) - 0.25_dp*sqrt_alpha1_choice* &
        sqrt_alpha1_choice*inverse_sqrt_alpha1_maximum*inverse_sqrt_alpha1_maximum*sqrt_sqrt_alpha1_maximum
    d2a_over_RT_dT2 = (2.0_dp*dsqrt_a1_dT*dsqrt_a1_dT + &
        2.0_dp*d2sqrt_alpha1_dT2*sqrt_a_c1*sqrt_a1)*inverse_RT - 2.0_dp*R*RT_powm2*da_mix_dT + &
        2.0_dp*R*R*RT_powm2*inverse_RT*sqrt_a1_pow2
    T_pow2 = T*T
    call ideal_gas(fluid, T, alpha_ideal, dalpha_ideal_dT, d2alpha_ideal_dT2)
    cv = (attraction_term*d2a_over_RT_dT2*inverse_covolume1*T_pow2 - T_pow2*d2alpha_ideal_dT2 + &
        2.0_dp*attraction_term*da_over_RT_dT*inverse_covolume1*T - 2.0_dp*dalpha_ideal_dT*T)*R
    cp = (R*dZ_ddelta*T + (-R*T_pow2*d2F_ddelta_dT))*ddelta_dT + (R*Z + R*dZ_dT*T + cv)
    inverse_compressibility = 1.0_dp/compressibility
    speed_of_sound = sqrt(cp*inverse_M*inverse_compressibility*molar_volume/cv)
    internal_pressure = dZ_dT*delta*rho_r_RT*T
    hildebrand = 0.001_dp*sqrt(internal_pressure)
    if (fluid == GASSOL_D2O) then
      T_over_T_III = 0.003930585853821512_dp*T
      T_over_T_III_pow2 = T_over_T_III*T_over_T_III
      T_over_T_III_pow4 = T_over_T_III_pow2*T_over_T_III_pow2
      T_over_T_III_pow8 = T_over_T_III_pow4*T_over_T_III_pow4
      T_over_T_III_pow16 = T_over_T_III_pow8*T_over_T_III_pow8
      P_ice_III = 43843460.89_dp + 178566539.11_dp*T_over_T_III_pow16*T_over_T_III_pow16*T_over_T_III
      T_over_T_V = 0.003866064076145998_dp*T
      T_over_T_V_pow3 = T_over_T_V*T_over_T_V*T_over_T_V
      P_ice_V = 450939849.72_dp*T_over_T_V_pow3*T_over_T_V_pow3*T_over_T_V*exp(0.6_dp*log(T_over_T_V)) - &
          98749849.72_dp
      T_over_T_VI = 0.0036264995575670538_dp*T
      T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI
      P_ice_VI = 809676777.78_dp*T_over_T_VI_pow2*T_over_T_VI_pow2 - 175146777.78_dp
      P_high = minimum(merge(P_ice_III, merge(P_ice_V, P_ice_VI, 275.748_dp > T), 258.661_dp > T), &
          1200000000.0_dp)
      T_over_T_Ih = 0.003610512367810116_dp*T
      T_over_T_Ih_pow2 = T_over_T_Ih*T_over_T_Ih
      T_over_T_Ih_pow4 = T_over_T_Ih_pow2*T_over_T_Ih_pow2
      P_ice_Ih = 438204798.09_dp - 458153059.77_dp*T_over_T_Ih_pow4*T_over_T_Ih_pow4*exp(0.2_dp* &
          log(T_over_T_Ih)) + 19948923.27_dp*sqrt(T_over_T_Ih)*T_over_T_Ih*T_over_T_Ih_pow4
      P_low = merge(P_ice_Ih, 0.0_dp, 276.969_dp > T)
      P_freezing = merge(1.0001_dp*P_high, pressure, P_high < 1200000000.0_dp)
      P_thawing = 0.9999000099990001_dp*P_low
    else if (fluid == GASSOL_H2O) then
      T_over_T_III = 0.0039814464594987355_dp*T
      T_over_T_III_pow3 = T_over_T_III*T_over_T_III*T_over_T_III
      T_over_T_III_pow7 = T_over_T_III_pow3*T_over_T_III_pow3*T_over_T_III
      T_over_T_III_pow15 = T_over_T_III_pow7*T_over_T_III_pow7*T_over_T_III
      T_over_T_III_pow30 = T_over_T_III_pow15*T_over_T_III_pow15
      P_ice_III = 146007045.432_dp + 62558954.568_dp*T_over_T_III_pow30*T_over_T_III_pow30
      T_over_T_V = 0.0039037491606939306_dp*T
      T_over_T_V_pow2 = T_over_T_V*T_over_T_V
      T_over_T_V_pow4 = T_over_T_V_pow2*T_over_T_V_pow2
      P_ice_V = 415642221.0_dp*T_over_T_V_pow4*T_over_T_V_pow4 - 65542221.0_dp
      T_over_T_VI = 0.0036588489261278404_dp*T
      T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI
      P_ice_VI = 679678224.0_dp*T_over_T_VI_pow2*T_over_T_VI_pow2*exp(0.6_dp*log(T_over_T_VI)) - 47278224.0_dp
      P_high = minimum(merge(P_ice_III, merge(P_ice_V, P_ice_VI, 273.31_dp > T), 256.164_dp > T), &
          1000000000.0_dp)
      T_over_T_Ih = 0.0036608581051398447_dp*T
      sqrt_T_over_T_Ih = sqrt(T_over_T_Ih)
      T_over_T_Ih_pow0p75 = sqrt(sqrt_T_over_T_Ih)*sqrt_T_over_T_Ih
      T_over_T_Ih_pow3 = T_over_T_Ih*T_over_T_Ih*T_over_T_Ih
      T_over_T_Ih_pow6 = T_over_T_Ih_pow3*T_over_T_Ih_pow3
      T_over_T_Ih_pow12 = T_over_T_Ih_pow6*T_over_T_Ih_pow6
      T_over_T_Ih_pow25 = T_over_T_Ih_pow12*T_over_T_Ih_pow12*T_over_T_Ih
      T_over_T_Ih_pow51 = T_over_T_Ih_pow25*T_over_T_Ih_pow25*T_over_T_Ih
      P_ice_Ih = 782646298.1766065_dp - 49433088.6484463_dp*T_over_T_Ih_pow0p75*T_over_T_Ih_pow25 - &
          731170722.51409_dp*T_over_T_Ih_pow3 - 2041875.3570702_dp*T_over_T_Ih_pow51*T_over_T_Ih_pow51* &
          T_over_T_Ih*T_over_T_Ih_pow0p75
      P_low = merge(P_ice_Ih, 0.0_dp, 273.15_dp > T)
      P_freezing = merge(1.0001_dp*P_high, pressure, P_high < 1000000000.0_dp)
      P_thawing = 0.9999000099990001_dp*P_low
    else if (fluid == GASSOL_CO2) then
      above_triple = 0.004616975696239935_dp*T - 1.0_dp
      P_melting = 517950.0_dp + 1012871425.05_dp*above_triple + 1064625144.435_dp*above_triple*above_triple
      P_high = minimum(P_melting, 800000000.0_dp)
      P_freezing = merge(1.0001_dp*P_high, pressure, P_high < 800000000.0_dp)
      P_thawing = 0.0_dp
    else
      P_freezing = pressure
      P_thawing = pressure
    end if
    T_fluid = T_FLUID_OF(fluid)
    isotherm_slope = M*inverse_T*inverse_compressibility/(R*density)
    outside = merge(1.0_dp, 0.0_dp, (pressure <= 0.0_dp) .or. (pressure > P_freezing) .or. (pressure < &
        P_thawing) .or. ((T_fluid > 0.0_dp) .and. (T < T_fluid)))
    refused = merge(1.0_dp, 0.0_dp, (isotherm_slope < -1e-06_dp) .or. (density >= M*inverse_covolume1))
    if (missing(pressure)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(density) .or. infinite(pressure)) &
        status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(pressure_out)) pressure_out = kept*pressure
    if (present(Z_out)) Z_out = kept*Z
    if (present(molar_volume_out)) molar_volume_out = kept*molar_volume
    if (present(fugacity_out)) fugacity_out = kept*fugacity
    if (present(expansivity_out)) expansivity_out = kept*expansivity
    if (present(compressibility_out)) compressibility_out = kept*compressibility
    if (present(cv_out)) cv_out = kept*cv
    if (present(cp_out)) cp_out = kept*cp
    if (present(speed_of_sound_out)) speed_of_sound_out = kept*speed_of_sound
    if (present(internal_pressure_out)) internal_pressure_out = kept*internal_pressure
    if (present(hildebrand_out)) hildebrand_out = kept*hildebrand
  end subroutine gibbons_laughton_properties

  ! The molar enthalpy and entropy and the Joule-Thomson coefficient, at a temperature and density.
  ! Range: any state in which CO2, H2O or D2O is not frozen
  ! Source: Gibbons and Laughton, J. Chem. Soc. Faraday Trans. 2 80, 1019 (1984)
  elemental subroutine gibbons_laughton_caloric(fluid, T, density, enthalpy_out, entropy_out, &
      joule_thomson_out, pressure_out, Z_out, compressibility_out, status)
    ! fluid [a species, such as GASSOL_CO2]: the fluid
    integer, intent(in) :: fluid
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! density [kg/m3]: density
    real(dp), intent(in) :: density
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    real(dp), intent(out), optional :: entropy_out  ! J/(mol K)
    real(dp), intent(out), optional :: joule_thomson_out  ! K/Pa
    real(dp), intent(out), optional :: pressure_out  ! Pa
    real(dp), intent(out), optional :: Z_out  ! 1
    real(dp), intent(out), optional :: compressibility_out  ! 1/Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: R, RT, inverse_RT, sqrt_a_c1, inverse_Tc1, Tr_gas1, X_gl1, inverse_sqrt_Tc1, sqrt_T, &
        sqrt_Tr1, Y_gl1, alpha_gl1, sqrt_alpha1_maximum, sqrt_alpha1, sqrt_a1, sqrt_a1_pow2, a_over_RT, &
        covolume1, M, inverse_covolume1, rho_c, delta, packing_fraction, one_plus_packing_fraction, &
        dpacking_fraction_ddelta, dattraction_term_ddelta, one_minus_packing_fraction, dF_ddelta, Z, T_pow2, &
        attraction_term, inverse_T, sqrt_alpha1_choice, inverse_sqrt_alpha1_maximum, &
        sqrt_sqrt_alpha1_maximum, sqrt_alpha1_maximum_powm0p5, dsqrt_a1_dT, da_mix_dT, RT_powm2, &
        da_over_RT_dT, dF_dT, alpha_ideal, dalpha_ideal_dT, d2alpha_ideal_dT2, a2_zero, molar_energy, &
        enthalpy, repulsion_term, F, a1_zero, rho_zero, molar_helmholtz, entropy, d2F_dT_ddelta, dZ_dT, &
        rho_r_RT, inverse_one_plus_packing_fraction, dpacking_fraction_ddelta_pow2, &
        inverse_one_minus_packing_fraction, d2F_ddelta2, dZ_ddelta, dmolar_enthalpy_ddelta, &
        d2sqrt_alpha1_dT2, d2a_over_RT_dT2, dmolar_energy_dT, dpressure_ddelta, joule_thomson, pressure, &
        compressibility, T_over_T_III, T_over_T_III_pow2, T_over_T_III_pow4, T_over_T_III_pow8, &
        T_over_T_III_pow16, P_ice_III, T_over_T_V, T_over_T_V_pow3, P_ice_V, T_over_T_VI, T_over_T_VI_pow2, &
        P_ice_VI, P_high, T_over_T_Ih, T_over_T_Ih_pow2, T_over_T_Ih_pow4, P_ice_Ih, P_low, P_freezing, &
        P_thawing, T_over_T_III_pow3, T_over_T_III_pow7, T_over_T_III_pow15, T_over_T_III_pow30, &
        T_over_T_V_pow2, T_over_T_V_pow4, sqrt_T_over_T_Ih, T_over_T_Ih_pow0p75, T_over_T_Ih_pow3, &
        T_over_T_Ih_pow6, T_over_T_Ih_pow12, T_over_T_Ih_pow25, T_over_T_Ih_pow51, above_triple, P_melting, &
        T_fluid, isotherm_slope, outside, refused
    status = GASSOL_OK
    if (.not. (known(fluid, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. density <= 0.0_dp .or. infinite(density)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(enthalpy_out)) enthalpy_out = nan
      if (present(entropy_out)) entropy_out = nan
      if (present(joule_thomson_out)) joule_thomson_out = nan
      if (present(pressure_out)) pressure_out = nan
      if (present(Z_out)) Z_out = nan
      if (present(compressibility_out)) compressibility_out = nan
      return
    end if
    R = 8.31446261815324_dp
    RT = R*T
    inverse_RT = 1.0_dp/RT
    sqrt_a_c1 = SQRT_A_C_OF(fluid)
    inverse_Tc1 = INVERSE_TC_OF(fluid)
    Tr_gas1 = inverse_Tc1*T
    X_gl1 = X_GL_OF(fluid)
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF(fluid)
    sqrt_T = sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    Y_gl1 = Y_GL_OF(fluid)
    alpha_gl1 = 1.0_dp + (Tr_gas1 - 1.0_dp)*X_gl1 + (sqrt_Tr1 - 1.0_dp)*Y_gl1
    sqrt_alpha1_maximum = maximum(alpha_gl1, 1e-30_dp)
    sqrt_alpha1 = sqrt(sqrt_alpha1_maximum)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    a_over_RT = inverse_RT*sqrt_a1_pow2
    covolume1 = COVOLUME_OF(fluid)
    M = M_OF(fluid)
    inverse_covolume1 = 1.0_dp/covolume1
    rho_c = 0.2599210498948732_dp*inverse_covolume1
    delta = density/(M*rho_c)
    packing_fraction = covolume1*delta*rho_c
    one_plus_packing_fraction = 1.0_dp + packing_fraction
    dpacking_fraction_ddelta = covolume1*rho_c
    dattraction_term_ddelta = dpacking_fraction_ddelta/one_plus_packing_fraction
    one_minus_packing_fraction = 1.0_dp - packing_fraction
    dF_ddelta = dpacking_fraction_ddelta/one_minus_packing_fraction - &
        a_over_RT*dattraction_term_ddelta*inverse_covolume1
    Z = 1.0_dp + dF_ddelta*delta
    T_pow2 = T*T
    attraction_term = log(one_plus_packing_fraction)
    inverse_T = 1.0_dp/T
    sqrt_alpha1_choice = merge((0.5_dp*inverse_T*sqrt_T*inverse_sqrt_Tc1*Y_gl1 + X_gl1*inverse_Tc1), 0.0_dp, &
        alpha_gl1 >= 1e-30_dp)
    inverse_sqrt_alpha1_maximum = 1.0_dp/sqrt_alpha1_maximum
    sqrt_sqrt_alpha1_maximum = sqrt(sqrt_alpha1_maximum)
    sqrt_alpha1_maximum_powm0p5 = inverse_sqrt_alpha1_maximum*sqrt_sqrt_alpha1_maximum
    dsqrt_a1_dT = 0.5_dp*sqrt_alpha1_choice*sqrt_alpha1_maximum_powm0p5*sqrt_a_c1
    da_mix_dT = 2.0_dp*dsqrt_a1_dT*sqrt_a1
    RT_powm2 = inverse_RT*inverse_RT
    da_over_RT_dT = da_mix_dT*inverse_RT - R*RT_powm2*sqrt_a1_pow2
    dF_dT = -attraction_term*da_over_RT_dT*inverse_covolume1
    call ideal_gas(fluid, T, alpha_ideal, dalpha_ideal_dT, d2alpha_ideal_dT2)
    a2_zero = A2_ZERO_OF(fluid)
    molar_energy = (a2_zero - T_pow2*dF_dT - T_pow2*dalpha_ideal_dT)*R
    enthalpy = R*Z*T + molar_energy
    repulsion_term = -log(one_minus_packing_fraction)
    F = repulsion_term - a_over_RT*attraction_term*inverse_covolume1
    a1_zero = A1_ZERO_OF(fluid)
    rho_zero = 1.0_dp
    molar_helmholtz = (a2_zero*inverse_T + F + a1_zero + alpha_ideal + log(delta*rho_c/rho_zero))*R*T
    entropy = (molar_energy - molar_helmholtz)*inverse_T
    d2F_dT_ddelta = -da_over_RT_dT*dattraction_term_ddelta*inverse_covolume1
    dZ_dT = d2F_dT_ddelta*delta
    rho_r_RT = R*rho_c*T
    inverse_one_plus_packing_fraction = 1.0_dp/one_plus_packing_fraction
    dpacking_fraction_ddelta_pow2 = dpacking_fraction_ddelta*dpacking_fraction_ddelta
    inverse_one_minus_packing_fraction = 1.0_dp/one_minus_packing_fraction
    d2F_ddelta2 = inverse_one_plus_packing_fraction*inverse_one_plus_packing_fraction* &
        dpacking_fraction_ddelta_pow2*a_over_RT*inverse_covolume1 + inverse_one_minus_packing_fraction* &
        inverse_one_minus_packing_fraction*dpacking_fraction_ddelta_pow2
    dZ_ddelta = d2F_ddelta2*delta + dF_ddelta
    dmolar_enthalpy_ddelta = R*dZ_ddelta*T + (-R*T_pow2*d2F_dT_ddelta)
    d2sqrt_alpha1_dT2 = 0.5_dp*sqrt_alpha1_maximum_powm0p5*merge((-0.25_dp*inverse_T*inverse_T*sqrt_T* &
        inverse_sqrt_Tc1*Y_gl1), 0.0_dp, alpha_gl1 >= 1e-30_dp) - 0.25_dp*sqrt_alpha1_choice* &
        sqrt_alpha1_choice*inverse_sqrt_alpha1_maximum*inverse_sqrt_alpha1_maximum*sqrt_sqrt_alpha1_maximum
    d2a_over_RT_dT2 = (2.0_dp*dsqrt_a1_dT*dsqrt_a1_dT + &
        2.0_dp*d2sqrt_alpha1_dT2*sqrt_a_c1*sqrt_a1)*inverse_RT - 2.0_dp*R*RT_powm2*da_mix_dT + &
        2.0_dp*R*R*RT_powm2*inverse_RT*sqrt_a1_pow2
    dmolar_energy_dT = (attraction_term*d2a_over_RT_dT2*inverse_covolume1*T_pow2 - T_pow2*d2alpha_ideal_dT2 - &
        2.0_dp*dF_dT*T - 2.0_dp*dalpha_ideal_dT*T)*R
    dpressure_ddelta = Z*rho_r_RT + dZ_ddelta*delta*rho_r_RT
    joule_thomson = dmolar_enthalpy_ddelta/((R*rho_c*Z*delta + dZ_dT*delta*rho_r_RT)*dmolar_enthalpy_ddelta - &
        (R*Z + R*dZ_dT*T + dmolar_energy_dT)*dpressure_ddelta)
    pressure = Z*delta*rho_r_RT
    compressibility = 1.0_dp/(delta*dpressure_ddelta)
    if (fluid == GASSOL_D2O) then
      T_over_T_III = 0.003930585853821512_dp*T
      T_over_T_III_pow2 = T_over_T_III*T_over_T_III
      T_over_T_III_pow4 = T_over_T_III_pow2*T_over_T_III_pow2
      T_over_T_III_pow8 = T_over_T_III_pow4*T_over_T_III_pow4
      T_over_T_III_pow16 = T_over_T_III_pow8*T_over_T_III_pow8
      P_ice_III = 43843460.89_dp + 178566539.11_dp*T_over_T_III_pow16*T_over_T_III_pow16*T_over_T_III
      T_over_T_V = 0.003866064076145998_dp*T
      T_over_T_V_pow3 = T_over_T_V*T_over_T_V*T_over_T_V
      P_ice_V = 450939849.72_dp*T_over_T_V_pow3*T_over_T_V_pow3*T_over_T_V*exp(0.6_dp*log(T_over_T_V)) - &
          98749849.72_dp
      T_over_T_VI = 0.0036264995575670538_dp*T
      T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI
      P_ice_VI = 809676777.78_dp*T_over_T_VI_pow2*T_over_T_VI_pow2 - 175146777.78_dp
      P_high = minimum(merge(P_ice_III, merge(P_ice_V, P_ice_VI, 275.748_dp > T), 258.661_dp > T), &
          1200000000.0_dp)
      T_over_T_Ih = 0.003610512367810116_dp*T
      T_over_T_Ih_pow2 = T_over_T_Ih*T_over_T_Ih
      T_over_T_Ih_pow4 = T_over_T_Ih_pow2*T_over_T_Ih_pow2
      P_ice_Ih = 438204798.09_dp - 458153059.77_dp*T_over_T_Ih_pow4*T_over_T_Ih_pow4*exp(0.2_dp* &
          log(T_over_T_Ih)) + 19948923.27_dp*sqrt(T_over_T_Ih)*T_over_T_Ih*T_over_T_Ih_pow4
      P_low = merge(P_ice_Ih, 0.0_dp, 276.969_dp > T)
      P_freezing = merge(1.0001_dp*P_high, pressure, P_high < 1200000000.0_dp)
      P_thawing = 0.9999000099990001_dp*P_low
    else if (fluid == GASSOL_H2O) then
      T_over_T_III = 0.0039814464594987355_dp*T
      T_over_T_III_pow3 = T_over_T_III*T_over_T_III*T_over_T_III
      T_over_T_III_pow7 = T_over_T_III_pow3*T_over_T_III_pow3*T_over_T_III
      T_over_T_III_pow15 = T_over_T_III_pow7*T_over_T_III_pow7*T_over_T_III
      T_over_T_III_pow30 = T_over_T_III_pow15*T_over_T_III_pow15
      P_ice_III = 146007045.432_dp + 62558954.568_dp*T_over_T_III_pow30*T_over_T_III_pow30
      T_over_T_V = 0.0039037491606939306_dp*T
      T_over_T_V_pow2 = T_over_T_V*T_over_T_V
      T_over_T_V_pow4 = T_over_T_V_pow2*T_over_T_V_pow2
      P_ice_V = 415642221.0_dp*T_over_T_V_pow4*T_over_T_V_pow4 - 65542221.0_dp
      T_over_T_VI = 0.0036588489261278404_dp*T
      T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI
      P_ice_VI = 679678224.0_dp*T_over_T_VI_pow2*T_over_T_VI_pow2*exp(0.6_dp*log(T_over_T_VI)) - 47278224.0_dp
      P_high = minimum(merge(P_ice_III, merge(P_ice_V, P_ice_VI, 273.31_dp > T), 256.164_dp > T), &
          1000000000.0_dp)
      T_over_T_Ih = 0.0036608581051398447_dp*T
      sqrt_T_over_T_Ih = sqrt(T_over_T_Ih)
      T_over_T_Ih_pow0p75 = sqrt(sqrt_T_over_T_Ih)*sqrt_T_over_T_Ih
      T_over_T_Ih_pow3 = T_over_T_Ih*T_over_T_Ih*T_over_T_Ih
      T_over_T_Ih_pow6 = T_over_T_Ih_pow3*T_over_T_Ih_pow3
      T_over_T_Ih_pow12 = T_over_T_Ih_pow6*T_over_T_Ih_pow6
      T_over_T_Ih_pow25 = T_over_T_Ih_pow12*T_over_T_Ih_pow12*T_over_T_Ih
      T_over_T_Ih_pow51 = T_over_T_Ih_pow25*T_over_T_Ih_pow25*T_over_T_Ih
      P_ice_Ih = 782646298.1766065_dp - 49433088.6484463_dp*T_over_T_Ih_pow0p75*T_over_T_Ih_pow25 - &
          731170722.51409_dp*T_over_T_Ih_pow3 - 2041875.3570702_dp*T_over_T_Ih_pow51*T_over_T_Ih_pow51* &
          T_over_T_Ih*T_over_T_Ih_pow0p75
      P_low = merge(P_ice_Ih, 0.0_dp, 273.15_dp > T)
      P_freezing = merge(1.0001_dp*P_high, pressure, P_high < 1000000000.0_dp)
      P_thawing = 0.9999000099990001_dp*P_low
    else if (fluid == GASSOL_CO2) then
      above_triple = 0.004616975696239935_dp*T - 1.0_dp
      P_melting = 517950.0_dp + 1012871425.05_dp*above_triple + 1064625144.435_dp*above_triple*above_triple
      P_high = minimum(P_melting, 800000000.0_dp)
      P_freezing = merge(1.0001_dp*P_high, pressure, P_high < 800000000.0_dp)
      P_thawing = 0.0_dp
    else
      P_freezing = pressure
      P_thawing = pressure
    end if
    T_fluid = T_FLUID_OF(fluid)
    isotherm_slope = M*inverse_T/(R*compressibility*density)
    outside = merge(1.0_dp, 0.0_dp, (pressure <= 0.0_dp) .or. (pressure > P_freezing) .or. (pressure < &
        P_thawing) .or. ((T_fluid > 0.0_dp) .and. (T < T_fluid)))
    refused = merge(1.0_dp, 0.0_dp, (isotherm_slope < -1e-06_dp) .or. (density >= M*inverse_covolume1))
    if (missing(enthalpy)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(density) .or. infinite(enthalpy)) &
        status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
    if (present(entropy_out)) entropy_out = kept*entropy
    if (present(joule_thomson_out)) joule_thomson_out = kept*joule_thomson
    if (present(pressure_out)) pressure_out = kept*pressure
    if (present(Z_out)) Z_out = kept*Z
    if (present(compressibility_out)) compressibility_out = kept*compressibility
  end subroutine gibbons_laughton_caloric

  ! The second and third virial coefficients.
  ! Range: any state in which CO2, H2O or D2O is not frozen
  ! Source: Gibbons and Laughton, J. Chem. Soc. Faraday Trans. 2 80, 1019 (1984)
  elemental subroutine gibbons_laughton_virial_coefficients(fluid, T, B_out, C_out, status)
    ! fluid [a species, such as GASSOL_CO2]: the fluid
    integer, intent(in) :: fluid
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: B_out  ! m3/mol
    real(dp), intent(out), optional :: C_out  ! m6/mol2
    integer, intent(out) :: status
    real(dp) :: R, RT, sqrt_a_c1, inverse_Tc1, Tr_gas1, X_gl1, inverse_sqrt_Tc1, sqrt_Tr1, Y_gl1, alpha_gl1, &
        sqrt_alpha1, sqrt_a1, a_over_RT, covolume1, inverse_covolume1, rho_c, dpacking_fraction_ddelta, &
        inverse_rho_c, B, dpacking_fraction_ddelta_pow2, C, T_fluid, outside
    status = GASSOL_OK
    if (.not. (known(fluid, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(B_out)) B_out = nan
      if (present(C_out)) C_out = nan
      return
    end if
    R = 8.31446261815324_dp
    RT = R*T
    sqrt_a_c1 = SQRT_A_C_OF(fluid)
    inverse_Tc1 = INVERSE_TC_OF(fluid)
    Tr_gas1 = inverse_Tc1*T
    X_gl1 = X_GL_OF(fluid)
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF(fluid)
    sqrt_Tr1 = sqrt(T)*inverse_sqrt_Tc1
    Y_gl1 = Y_GL_OF(fluid)
    alpha_gl1 = 1.0_dp + (Tr_gas1 - 1.0_dp)*X_gl1 + (sqrt_Tr1 - 1.0_dp)*Y_gl1
    sqrt_alpha1 = sqrt(maximum(alpha_gl1, 1e-30_dp))
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    a_over_RT = sqrt_a1*sqrt_a1/RT
    covolume1 = COVOLUME_OF(fluid)
    inverse_covolume1 = 1.0_dp/covolume1
    rho_c = 0.2599210498948732_dp*inverse_covolume1
    dpacking_fraction_ddelta = covolume1*rho_c
    inverse_rho_c = 1.0_dp/rho_c
    B = (dpacking_fraction_ddelta - a_over_RT*dpacking_fraction_ddelta*inverse_covolume1)*inverse_rho_c
    dpacking_fraction_ddelta_pow2 = dpacking_fraction_ddelta*dpacking_fraction_ddelta
    C = inverse_rho_c*inverse_rho_c*(dpacking_fraction_ddelta_pow2*a_over_RT*inverse_covolume1 + &
        dpacking_fraction_ddelta_pow2)
    T_fluid = T_FLUID_OF(fluid)
    outside = merge(1.0_dp, 0.0_dp, (T_fluid > 0.0_dp) .and. (T < T_fluid))
    if (missing(B)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. missing(T) .or. infinite(B)) status = GASSOL_OUT_OF_RANGE
    if (present(B_out)) B_out = B
    if (present(C_out)) C_out = C
  end subroutine gibbons_laughton_virial_coefficients

  ! The vapour pressure, and the density and fugacity of each saturated phase.
  ! Range: 0.3 Tc to Tc
  ! Source: Gibbons and Laughton, J. Chem. Soc. Faraday Trans. 2 80, 1019 (1984)
  elemental subroutine gibbons_laughton_saturation(fluid, T, pressure_out, liquid_density_out, &
      vapor_density_out, liquid_fugacity_out, vapor_fugacity_out, status)
    ! fluid [a species, such as GASSOL_CO2]: the fluid
    integer, intent(in) :: fluid
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: pressure_out  ! Pa
    real(dp), intent(out), optional :: liquid_density_out  ! kg/m3
    real(dp), intent(out), optional :: vapor_density_out  ! kg/m3
    real(dp), intent(out), optional :: liquid_fugacity_out  ! Pa
    real(dp), intent(out), optional :: vapor_fugacity_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: sqrt_a_c1, inverse_Tc1, Tr_gas1, X_gl1, inverse_sqrt_Tc1, sqrt_Tr1, Y_gl1, alpha_gl1, &
        sqrt_alpha1, sqrt_a1, inverse_sqrt_a1, R, covolume1, RTb_over_a, Tr_effective, P_sat_choice, &
        inverse_covolume1, rho_c, RT, a_over_RT, liquid_last, vapor_last, packing_fraction_at_vapor, &
        one_plus_packing_fraction_at_vapor, dpacking_fraction_ddelta, one_minus_packing_fraction_at_vapor, &
        Z_at_vapor, rho_r_RT, pressure_2, pressure, M, liquid_density, vapor_density, &
        packing_fraction_at_liquid, one_plus_packing_fraction_at_liquid, attraction_term_at_liquid, &
        one_minus_packing_fraction_at_liquid, repulsion_term_at_liquid, F_at_liquid, Z_at_liquid, &
        ln_fugacity_at_liquid, liquid_fugacity, attraction_term_at_vapor, repulsion_term_at_vapor, &
        F_at_vapor, ln_fugacity_at_vapor, vapor_fugacity, Tc_fluid, T_saturation_min, T_fluid, outside, &
        refused
    status = GASSOL_OK
    if (.not. (known(fluid, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(pressure_out)) pressure_out = nan
      if (present(liquid_density_out)) liquid_density_out = nan
      if (present(vapor_density_out)) vapor_density_out = nan
      if (present(liquid_fugacity_out)) liquid_fugacity_out = nan
      if (present(vapor_fugacity_out)) vapor_fugacity_out = nan
      return
    end if
    sqrt_a_c1 = SQRT_A_C_OF(fluid)
    inverse_Tc1 = INVERSE_TC_OF(fluid)
    Tr_gas1 = inverse_Tc1*T
    X_gl1 = X_GL_OF(fluid)
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF(fluid)
    sqrt_Tr1 = sqrt(T)*inverse_sqrt_Tc1
    Y_gl1 = Y_GL_OF(fluid)
    alpha_gl1 = 1.0_dp + (Tr_gas1 - 1.0_dp)*X_gl1 + (sqrt_Tr1 - 1.0_dp)*Y_gl1
    sqrt_alpha1 = sqrt(maximum(alpha_gl1, 1e-30_dp))
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    inverse_sqrt_a1 = 1.0_dp/sqrt_a1
    R = 8.31446261815324_dp
    covolume1 = COVOLUME_OF(fluid)
    RTb_over_a = 4.93396245182803_dp*inverse_sqrt_a1*inverse_sqrt_a1*R*covolume1*T
    Tr_effective = merge(minimum(RTb_over_a, 1.0_dp), RTb_over_a, RTb_over_a < 1.00000000000001_dp)
    P_sat_choice = merge(1.0_dp, nan, Tr_effective <= 1.0_dp)
    inverse_covolume1 = 1.0_dp/covolume1
    rho_c = 0.2599210498948732_dp*inverse_covolume1
    RT = R*T
    a_over_RT = sqrt_a1*sqrt_a1/RT
    call saturated_deltas(fluid, Tr_effective, a_over_RT, liquid_last, vapor_last)
    packing_fraction_at_vapor = covolume1*rho_c*vapor_last
    one_plus_packing_fraction_at_vapor = 1.0_dp + packing_fraction_at_vapor
    dpacking_fraction_ddelta = covolume1*rho_c
    one_minus_packing_fraction_at_vapor = 1.0_dp - packing_fraction_at_vapor
    Z_at_vapor = 1.0_dp + (dpacking_fraction_ddelta/one_minus_packing_fraction_at_vapor - &
        dpacking_fraction_ddelta*a_over_RT*inverse_covolume1/one_plus_packing_fraction_at_vapor)*vapor_last
    rho_r_RT = R*rho_c*T
    pressure_2 = Z_at_vapor*rho_r_RT*vapor_last
    pressure = P_sat_choice*pressure_2
    M = M_OF(fluid)
    liquid_density = M*P_sat_choice*liquid_last*rho_c
    vapor_density = M*P_sat_choice*rho_c*vapor_last
    packing_fraction_at_liquid = covolume1*liquid_last*rho_c
    one_plus_packing_fraction_at_liquid = 1.0_dp + packing_fraction_at_liquid
    attraction_term_at_liquid = log(one_plus_packing_fraction_at_liquid)
    one_minus_packing_fraction_at_liquid = 1.0_dp - packing_fraction_at_liquid
    repulsion_term_at_liquid = -log(one_minus_packing_fraction_at_liquid)
    F_at_liquid = repulsion_term_at_liquid - a_over_RT*attraction_term_at_liquid*inverse_covolume1
    Z_at_liquid = 1.0_dp + (dpacking_fraction_ddelta/one_minus_packing_fraction_at_liquid - &
        dpacking_fraction_ddelta*a_over_RT*inverse_covolume1/one_plus_packing_fraction_at_liquid)*liquid_last
    ln_fugacity_at_liquid = F_at_liquid - 1.0_dp + Z_at_liquid + log(liquid_last*rho_r_RT)
    liquid_fugacity = P_sat_choice*exp(ln_fugacity_at_liquid)
    attraction_term_at_vapor = log(one_plus_packing_fraction_at_vapor)
    repulsion_term_at_vapor = -log(one_minus_packing_fraction_at_vapor)
    F_at_vapor = repulsion_term_at_vapor - a_over_RT*attraction_term_at_vapor*inverse_covolume1
    ln_fugacity_at_vapor = F_at_vapor - 1.0_dp + Z_at_vapor + log(rho_r_RT*vapor_last)
    vapor_fugacity = P_sat_choice*exp(ln_fugacity_at_vapor)
    Tc_fluid = TC_FLUID_OF(fluid)
    T_saturation_min = T_SATURATION_MIN_OF(fluid)
    T_fluid = T_FLUID_OF(fluid)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc_fluid) .or. (T < T_saturation_min) .or. ((T_fluid > 0.0_dp) .and. &
        (T < T_fluid)))
    refused = merge(1.0_dp, 0.0_dp, T > Tc_fluid)
    if (missing(pressure)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(pressure)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(pressure_out)) pressure_out = kept*pressure
    if (present(liquid_density_out)) liquid_density_out = kept*liquid_density
    if (present(vapor_density_out)) vapor_density_out = kept*vapor_density
    if (present(liquid_fugacity_out)) liquid_fugacity_out = kept*liquid_fugacity
    if (present(vapor_fugacity_out)) vapor_fugacity_out = kept*vapor_fugacity
  end subroutine gibbons_laughton_saturation

  ! The reduced densities of the saturated phases, by Newton's method.
  pure subroutine saturated_deltas(fluid, Tr_effective, a_over_RT, liquid_last, vapor_last)
    integer, intent(in) :: fluid
    real(dp), intent(in) :: Tr_effective, a_over_RT
    real(dp), intent(out) :: liquid_last, vapor_last
    integer :: iteration
    real(dp) :: gap, root_share, curve_position, curve_node, curve_offset, curve_weight2_product, &
        curve_weight0, one_plus_curve_node, curve_weight1, two_plus_curve_node, curve_weight2, &
        liquid_estimate_minimum, sqrt_gap, liquid_estimate, vapor_estimate, covolume1, inverse_covolume1, &
        rho_c, dpacking_fraction_ddelta, dpacking_fraction_ddelta_pow2, liquid, vapor, noise, &
        packing_fraction_at_vapor, one_plus_packing_fraction_at_vapor, attraction_term_at_vapor, &
        one_minus_packing_fraction_at_vapor, repulsion_term_at_vapor, F_at_vapor, dF_ddelta_at_vapor, &
        Z_at_vapor, potential_at_vapor, packing_fraction_at_liquid, one_plus_packing_fraction_at_liquid, &
        attraction_term_at_liquid, one_minus_packing_fraction_at_liquid, repulsion_term_at_liquid, &
        F_at_liquid, dF_ddelta_at_liquid, Z_at_liquid, potential_at_liquid, potential_imbalance, &
        reduced_pressure_at_vapor, reduced_pressure_at_liquid, reduced_pressure_imbalance, &
        inverse_one_plus_packing_fraction_at_vapor, inverse_one_minus_packing_fraction_at_vapor, &
        d2F_ddelta2_at_vapor, dZ_ddelta_at_vapor, dpotential_ddelta_at_vapor, &
        dreduced_pressure_ddelta_at_vapor, inverse_one_plus_packing_fraction_at_liquid, &
        inverse_one_minus_packing_fraction_at_liquid, d2F_ddelta2_at_liquid, dZ_ddelta_at_liquid, &
        dpotential_ddelta_at_liquid, dreduced_pressure_ddelta_at_liquid, determinant, inverse_determinant, &
        liquid_step, vapor_step, vapor_pow2, liquid_next, vapor_next, noise_next

    gap = abs(Tr_effective - 1.0_dp)/maximum(Tr_effective, 1.0_dp)
    root_share = sqrt(gap*merge(1.1363636363636365_dp, 2.0_dp, Tr_effective < 1.0_dp))
    curve_position = 48.0_dp*sqrt(root_share)
    curve_node = merge(minimum(round_down(curve_position - 0.5_dp), 46.0_dp), 0.0_dp, curve_position > 1.0_dp)
    curve_offset = curve_position - 1.0_dp - curve_node
    curve_weight2_product = 0.5_dp*curve_offset
    curve_weight0 = (curve_weight2_product - 0.5_dp)*curve_offset
    one_plus_curve_node = 1.0_dp + curve_node
    curve_weight1 = 1.0_dp - curve_offset*curve_offset
    two_plus_curve_node = 2.0_dp + curve_node
    curve_weight2 = (0.5_dp + curve_weight2_product)*curve_offset
    liquid_estimate_minimum = minimum(maximum(0.05623413251903491_dp*sqrt(sqrt(1.0_dp/maximum(gap, &
        1e-20_dp))), 1.0_dp), 3.0_dp)
    sqrt_gap = sqrt(gap)
    liquid_estimate = exp((LIQUID_OF(int(curve_node))*curve_weight0 + &
        LIQUID_OF(int(one_plus_curve_node))*curve_weight1 + LIQUID_OF(int(two_plus_curve_node))* &
        curve_weight2)*liquid_estimate_minimum*sqrt_gap)
    vapor_estimate = exp((VAPOR_OF(int(curve_node))*curve_weight0 + &
        VAPOR_OF(int(one_plus_curve_node))*curve_weight1 + VAPOR_OF(int(two_plus_curve_node))*curve_weight2)* &
        liquid_estimate_minimum*sqrt_gap)
    covolume1 = COVOLUME_OF(fluid)
    inverse_covolume1 = 1.0_dp/covolume1
    rho_c = 0.2599210498948732_dp*inverse_covolume1
    dpacking_fraction_ddelta = covolume1*rho_c
    dpacking_fraction_ddelta_pow2 = dpacking_fraction_ddelta*dpacking_fraction_ddelta
    liquid_last = nan
    vapor_last = nan
    liquid = liquid_estimate
    vapor = vapor_estimate
    noise = 1e-14_dp
    do iteration = 1, 45
      packing_fraction_at_vapor = covolume1*rho_c*vapor
      one_plus_packing_fraction_at_vapor = 1.0_dp + packing_fraction_at_vapor
      attraction_term_at_vapor = log(one_plus_packing_fraction_at_vapor)
      one_minus_packing_fraction_at_vapor = 1.0_dp - packing_fraction_at_vapor
      repulsion_term_at_vapor = -log(one_minus_packing_fraction_at_vapor)
      F_at_vapor = repulsion_term_at_vapor - attraction_term_at_vapor*inverse_covolume1*a_over_RT
      dF_ddelta_at_vapor = dpacking_fraction_ddelta/one_minus_packing_fraction_at_vapor - &
          dpacking_fraction_ddelta*inverse_covolume1*a_over_RT/one_plus_packing_fraction_at_vapor
      Z_at_vapor = 1.0_dp + dF_ddelta_at_vapor*vapor
      potential_at_vapor = F_at_vapor + Z_at_vapor + log(vapor)
      packing_fraction_at_liquid = covolume1*rho_c*liquid
      one_plus_packing_fraction_at_liquid = 1.0_dp + packing_fraction_at_liquid
      attraction_term_at_liquid = log(one_plus_packing_fraction_at_liquid)
      one_minus_packing_fraction_at_liquid = 1.0_dp - packing_fraction_at_liquid
      repulsion_term_at_liquid = -log(one_minus_packing_fraction_at_liquid)
      F_at_liquid = repulsion_term_at_liquid - attraction_term_at_liquid*inverse_covolume1*a_over_RT
      dF_ddelta_at_liquid = dpacking_fraction_ddelta/one_minus_packing_fraction_at_liquid - &
          dpacking_fraction_ddelta*inverse_covolume1*a_over_RT/one_plus_packing_fraction_at_liquid
      Z_at_liquid = 1.0_dp + dF_ddelta_at_liquid*liquid
      potential_at_liquid = F_at_liquid + Z_at_liquid + log(liquid)
      potential_imbalance = potential_at_liquid - potential_at_vapor
      reduced_pressure_at_vapor = Z_at_vapor*vapor
      reduced_pressure_at_liquid = Z_at_liquid*liquid
      reduced_pressure_imbalance = reduced_pressure_at_liquid - reduced_pressure_at_vapor
      inverse_one_plus_packing_fraction_at_vapor = 1.0_dp/one_plus_packing_fraction_at_vapor
      inverse_one_minus_packing_fraction_at_vapor = 1.0_dp/one_minus_packing_fraction_at_vapor
      d2F_ddelta2_at_vapor = inverse_one_plus_packing_fraction_at_vapor* &
          inverse_one_plus_packing_fraction_at_vapor*dpacking_fraction_ddelta_pow2*inverse_covolume1* &
          a_over_RT + inverse_one_minus_packing_fraction_at_vapor*inverse_one_minus_packing_fraction_at_vapor* &
          dpacking_fraction_ddelta_pow2
      dZ_ddelta_at_vapor = d2F_ddelta2_at_vapor*vapor + dF_ddelta_at_vapor
      dpotential_ddelta_at_vapor = 1.0_dp/vapor + dF_ddelta_at_vapor + dZ_ddelta_at_vapor
      dreduced_pressure_ddelta_at_vapor = dZ_ddelta_at_vapor*vapor + Z_at_vapor
      inverse_one_plus_packing_fraction_at_liquid = 1.0_dp/one_plus_packing_fraction_at_liquid
      inverse_one_minus_packing_fraction_at_liquid = 1.0_dp/one_minus_packing_fraction_at_liquid
      d2F_ddelta2_at_liquid = inverse_one_plus_packing_fraction_at_liquid* &
          inverse_one_plus_packing_fraction_at_liquid*dpacking_fraction_ddelta_pow2*inverse_covolume1* &
          a_over_RT + inverse_one_minus_packing_fraction_at_liquid* &
          inverse_one_minus_packing_fraction_at_liquid*dpacking_fraction_ddelta_pow2
      dZ_ddelta_at_liquid = d2F_ddelta2_at_liquid*liquid + dF_ddelta_at_liquid
      dpotential_ddelta_at_liquid = 1.0_dp/liquid + dF_ddelta_at_liquid + dZ_ddelta_at_liquid
      dreduced_pressure_ddelta_at_liquid = dZ_ddelta_at_liquid*liquid + Z_at_liquid
      determinant = dpotential_ddelta_at_liquid*dreduced_pressure_ddelta_at_vapor - &
          dpotential_ddelta_at_vapor*dreduced_pressure_ddelta_at_liquid
      inverse_determinant = 1.0_dp/determinant
      liquid_step = (dpotential_ddelta_at_vapor*reduced_pressure_imbalance - &
          dreduced_pressure_ddelta_at_vapor*potential_imbalance)*inverse_determinant
      vapor_step = (dpotential_ddelta_at_liquid*reduced_pressure_imbalance - &
          dreduced_pressure_ddelta_at_liquid*potential_imbalance)*inverse_determinant
      vapor_pow2 = vapor*vapor
      liquid_next = merge(minimum(maximum(liquid_step + liquid, 0.5_dp + 0.5_dp*liquid), 2.0_dp*liquid - &
          1.0_dp), liquid, (abs(potential_imbalance) > noise) .or. (abs(reduced_pressure_imbalance) > noise))
      vapor_next = merge(maximum(minimum(vapor_step + vapor, 0.5_dp + 0.5_dp*vapor), vapor_pow2), vapor, &
          (abs(potential_imbalance) > noise) .or. (abs(reduced_pressure_imbalance) > noise))
      noise_next = 1.3_dp*noise
      if ((.not. (((abs(potential_imbalance) > noise) .or. (abs(reduced_pressure_imbalance) > noise)) .and. &
          ((abs(liquid_step) > 1e-09_dp*liquid) .or. (abs(vapor_step) > 1e-09_dp*vapor))))) then
        liquid_last = liquid_next
        vapor_last = vapor_next
        exit
      end if
      liquid = liquid_next
      vapor = vapor_next
      noise = noise_next
    end do
  end subroutine saturated_deltas

  ! The ideal-gas Helmholtz energy over RT, less its zeros and its term in density. With derivatives by T.
  pure subroutine ideal_gas(fluid, T, alpha_ideal, dalpha_ideal_dT, d2alpha_ideal_dT2)
    integer, intent(in) :: fluid
    real(dp), intent(in) :: T
    real(dp), intent(out) :: alpha_ideal, dalpha_ideal_dT, d2alpha_ideal_dT2
    integer :: ideal_einstein_row, ideal_power_row
    real(dp) :: n_log, T_ideal, inverse_T, tau_ideal, ideal_einstein_first, ideal_einstein_end, T_powm2, &
        T_powm3, einstein_terms, deinstein_terms_dT, d2einstein_terms_dT2, n_value, t_2, Tc, tau_ideal_2, &
        vibration_exp, vibration_sum, vibration, dtau_ideal_dT, inverse_vibration_sum, dvibration_dT, &
        dtau_ideal_dT_pow2, t_pow2, d2vibration_dT2, ideal_power_first, ideal_power_end, power_terms, &
        dpower_terms_dT, d2power_terms_dT2, t_minus_one, power_terms_power, d2tau_ideal_dT2, inverse_tau_ideal

    n_log = N_LOG_OF(fluid)
    T_ideal = T_IDEAL_OF(fluid)
    inverse_T = 1.0_dp/T
    tau_ideal = T_ideal*inverse_T
    ideal_einstein_first = IDEAL_EINSTEIN_FIRST_OF(fluid)
    ideal_einstein_end = IDEAL_EINSTEIN_END_OF(fluid)
    T_powm2 = inverse_T*inverse_T
    T_powm3 = T_powm2*inverse_T
    einstein_terms = 0.0_dp
    deinstein_terms_dT = 0.0_dp
    d2einstein_terms_dT2 = 0.0_dp
    do ideal_einstein_row = int(ideal_einstein_first), int(ideal_einstein_end) - 1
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
      einstein_terms = einstein_terms + (n_value*vibration)
      deinstein_terms_dT = deinstein_terms_dT + (n_value*dvibration_dT)
      d2einstein_terms_dT2 = d2einstein_terms_dT2 + (n_value*d2vibration_dT2)
    end do
    ideal_power_first = IDEAL_POWER_FIRST_OF(fluid)
    ideal_power_end = IDEAL_POWER_END_OF(fluid)
    power_terms = 0.0_dp
    dpower_terms_dT = 0.0_dp
    d2power_terms_dT2 = 0.0_dp
    do ideal_power_row = int(ideal_power_first), int(ideal_power_end) - 1
      Tc = IDEAL_POWER_TC_OF(ideal_power_row)
      tau_ideal_2 = Tc*inverse_T
      t_2 = IDEAL_POWER_T_OF(ideal_power_row)
      n_value = IDEAL_POWER_N_OF(ideal_power_row)
      dtau_ideal_dT = -Tc*T_powm2
      t_minus_one = t_2 - 1.0_dp
      power_terms_power = ((tau_ideal_2)**(t_minus_one))
      d2tau_ideal_dT2 = 2.0_dp*Tc*T_powm3
      dtau_ideal_dT_pow2 = dtau_ideal_dT*dtau_ideal_dT
      power_terms = power_terms + (n_value*((tau_ideal_2)**(t_2)))
      dpower_terms_dT = dpower_terms_dT + (n_value*t_2*dtau_ideal_dT*power_terms_power)
      d2power_terms_dT2 = d2power_terms_dT2 + (n_value*t_2*d2tau_ideal_dT2*power_terms_power + &
          n_value*t_2*t_minus_one*((tau_ideal_2)**(t_2 - 2.0_dp))*dtau_ideal_dT_pow2)
    end do
    alpha_ideal = n_log*log(tau_ideal) + einstein_terms + power_terms
    dtau_ideal_dT = -T_ideal*T_powm2
    inverse_tau_ideal = 1.0_dp/tau_ideal
    dalpha_ideal_dT = dtau_ideal_dT*inverse_tau_ideal*n_log + deinstein_terms_dT + dpower_terms_dT
    d2alpha_ideal_dT2 = 2.0_dp*T_ideal*T_powm3*inverse_tau_ideal*n_log - dtau_ideal_dT*dtau_ideal_dT* &
        inverse_tau_ideal*inverse_tau_ideal*n_log + d2einstein_terms_dT2 + d2power_terms_dT2
  end subroutine ideal_gas

  ! The root Z of the equation of state, for the phase asked for.
  pure function compressibility_factor_for_density(phase, V_ideal, b_mix, a_over_RT) result(Z_root)
    real(dp), intent(in) :: phase, V_ideal, b_mix, a_over_RT
    real(dp) :: Z_root
    real(dp) :: inverse_V_ideal, A_star, B_star, c0, c1, Z_largest, inverse_Z_largest, root_product, &
        root_mean, root_spread, Z_smallest, ln_phi_mixture_at_Z_smallest, ln_phi_mixture_at_Z_largest

    inverse_V_ideal = 1.0_dp/V_ideal
    A_star = inverse_V_ideal*a_over_RT
    B_star = inverse_V_ideal*b_mix
    c0 = -A_star*B_star
    c1 = (-1.0_dp - B_star)*B_star + A_star
    Z_largest = largest_cubic_root(c1, c0)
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
  end function compressibility_factor_for_density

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

  ! ln phi of the components, at a given Z.
  pure subroutine component_ln_phi(n, Z, gases, T, V_ideal, N_2, b_mix, a_over_RT, a_mix_row, sqrt_a, ln_phi)
    integer, intent(in) :: n
    integer, intent(in) :: gases(n)
    real(dp), intent(in) :: Z, T, V_ideal, N_2, b_mix, a_over_RT, a_mix_row(n), sqrt_a(n)
    real(dp), intent(out) :: ln_phi(n)
    integer :: i
    real(dp) :: ln_Z, V, dpacking_fraction_db_mix, packing_fraction, one_minus_packing_fraction, &
        inverse_b_mix, one_plus_packing_fraction, attraction_term, dF_db_mix, R, RT, dF_da_mix, repulsion_term
    real(dp), dimension(n) :: covolume, da_mix_dy

    ln_Z = log(Z)
    V = V_ideal*Z
    dpacking_fraction_db_mix = 1.0_dp/V
    packing_fraction = dpacking_fraction_db_mix*b_mix
    one_minus_packing_fraction = 1.0_dp - packing_fraction
    inverse_b_mix = 1.0_dp/b_mix
    one_plus_packing_fraction = 1.0_dp + packing_fraction
    attraction_term = log(one_plus_packing_fraction)
    dF_db_mix = dpacking_fraction_db_mix*N_2/one_minus_packing_fraction + &
        inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT - dpacking_fraction_db_mix*inverse_b_mix* &
        a_over_RT/one_plus_packing_fraction
    R = 8.31446261815324_dp
    RT = R*T
    dF_da_mix = -attraction_term*inverse_b_mix/RT
    repulsion_term = -log(one_minus_packing_fraction)
    do i = 1, n
      covolume(i) = COVOLUME_OF(gases(i))
      da_mix_dy(i) = 2.0_dp*a_mix_row(i)*sqrt_a(i)
      ln_phi(i) = covolume(i)*dF_db_mix - ln_Z + dF_da_mix*da_mix_dy(i) + repulsion_term
    end do
  end subroutine component_ln_phi

  ! The root Z of the equation of state, for the phase asked for.
  pure function compressibility_factor(phase, V_ideal, N_2, b_mix, a_over_RT) result(Z_root)
    real(dp), intent(in) :: phase, V_ideal, N_2, b_mix, a_over_RT
    real(dp) :: Z_root
    real(dp) :: inverse_V_ideal, A_star, B_star, c0, c1, Z_largest, inverse_Z_largest, root_product, &
        root_mean, root_spread, Z_smallest, ln_phi_mixture_at_Z_smallest, ln_phi_mixture_at_Z_largest

    inverse_V_ideal = 1.0_dp/V_ideal
    A_star = inverse_V_ideal*a_over_RT/N_2
    B_star = inverse_V_ideal*b_mix
    c0 = -A_star*B_star
    c1 = (-1.0_dp - B_star)*B_star + A_star
    Z_largest = largest_cubic_root(c1, c0)
    inverse_Z_largest = 1.0_dp/Z_largest
    root_product = -c0*inverse_Z_largest
    root_mean = 0.5_dp*(c1 - root_product)*inverse_Z_largest
    root_spread = root_mean*root_mean - root_product
    if ((phase >= 0.0_dp) .and. (root_mean > 0.0_dp) .and. (root_spread > 0.0_dp)) then
      Z_smallest = root_product/(sqrt(root_spread) + root_mean)
      ln_phi_mixture_at_Z_smallest = mixture_ln_phi(Z_smallest, V_ideal, N_2, b_mix, a_over_RT)
      ln_phi_mixture_at_Z_largest = mixture_ln_phi(Z_largest, V_ideal, N_2, b_mix, a_over_RT)
      Z_root = merge(Z_smallest, Z_largest, (Z_smallest > B_star) .and. (Z_smallest < Z_largest) .and. &
          ((phase > 0.0_dp) .or. (ln_phi_mixture_at_Z_largest - ln_phi_mixture_at_Z_smallest > 0.0_dp)))
    else
      Z_root = Z_largest
    end if
  end function compressibility_factor

  ! ln phi of the mixture as a whole, at a given Z.
  pure function mixture_ln_phi(Z, V_ideal, N_2, b_mix, a_over_RT) result(ln_phi_mixture)
    real(dp), intent(in) :: Z, V_ideal, N_2, b_mix, a_over_RT
    real(dp) :: ln_phi_mixture
    real(dp) :: ln_Z, V, packing_fraction, repulsion_term, attraction_term, F

    ln_Z = log(Z)
    V = V_ideal*Z
    packing_fraction = b_mix/V
    repulsion_term = -log(1.0_dp - packing_fraction)
    attraction_term = log(1.0_dp + packing_fraction)
    F = repulsion_term*N_2 - attraction_term*a_over_RT/b_mix
    ln_phi_mixture = F/N_2 - 1.0_dp - ln_Z + Z
  end function mixture_ln_phi

  ! The largest real root of Z^3 + c2 Z^2 + c1 Z + c0.
  pure function largest_cubic_root(c1, c0) result(Z_largest)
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
  end function largest_cubic_root
end module gassol_gibbons_laughton
