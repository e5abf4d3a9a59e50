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
  public :: gibbons_laughton_virial_coefficients
  public :: gibbons_laughton_saturation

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
  real(dp), parameter :: X_OF(0:16) = [-0.81997_dp, -0.38796_dp, -0.10268_dp, -0.14185_dp, -0.10213_dp, &
      -0.79118_dp, -0.78442_dp, 0.07816_dp, 0.08825_dp, 0.17348_dp, 0.25056_dp, 0.2471_dp, -0.08322_dp, &
      0.24498_dp, -0.0401_dp, 0.14371_dp, 0.35829_dp]
  real(dp), parameter :: INVERSE_SQRT_TC_OF(0:16) = [0.43872732547825416_dp, 0.15007505629691606_dp, &
      0.08146332020265691_dp, 0.06909221758427829_dp, 0.05874911356517972_dp, 0.17369830255318328_dp, &
      0.1615005277038364_dp, 0.08901928224056337_dp, 0.08042593118821739_dp, 0.08675670303003925_dp, &
      0.057341843912491135_dp, 0.05177103550588527_dp, 0.07244018819150826_dp, 0.05722963166057976_dp, &
      0.05601355817667228_dp, 0.03931114036971462_dp, 0.039410202081438805_dp]
  real(dp), parameter :: Y_OF(0:16) = [1.81081_dp, -0.16845_dp, -0.80636_dp, -0.73947_dp, -0.8277_dp, &
      1.19832_dp, 0.90155_dp, -1.27174_dp, -1.23336_dp, -1.49202_dp, -2.21009_dp, -1.7978_dp, -0.88652_dp, &
      -1.78424_dp, -1.65774_dp, -2.42908_dp, -2.88973_dp]
  real(dp), parameter :: B_OF(0:16) = [1.6391373693708095e-05_dp, 1.2016823159014054e-05_dp, &
      2.2321629741609162e-05_dp, 2.731052429038833e-05_dp, 3.572702753072774e-05_dp, &
      1.841779403759225e-05_dp, 1.6444230443643836e-05_dp, 2.6769736873055006e-05_dp, &
      2.2068847557960318e-05_dp, 2.7359295502543354e-05_dp, 2.9697071866069587e-05_dp, &
      2.9867075627495474e-05_dp, 2.9847842715203877e-05_dp, 4.5142683702940714e-05_dp, &
      6.114492714275643e-05_dp, 2.1127049475392295e-05_dp, 2.141127441635657e-05_dp]
  real(dp), parameter :: RHO_C_OF(0:16) = [15857.18529464343_dp, 21629.7640778629_dp, 11644.358091396936_dp, &
      9517.248630278029_dp, 7275.193819897916_dp, 14112.496282907317_dp, 15806.215486072811_dp, &
      9709.510822891049_dp, 11777.735525710252_dp, 9500.282997810034_dp, 8752.413405169624_dp, &
      8702.59456053311_dp, 8708.202209953175_dp, 5757.766897627781_dp, 4250.901293708793_dp, &
      12302.761452687271_dp, 12139.447883415733_dp]
  real(dp), parameter :: M_OF(0:16) = [0.004002602_dp, 0.020179_dp, 0.039948_dp, 0.083798_dp, 0.131293_dp, &
      0.00201588_dp, 0.0040282_dp, 0.02801348_dp, 0.0319988_dp, 0.0280101_dp, 0.0440098_dp, 0.03408088_dp, &
      0.0160428_dp, 0.03006904_dp, 0.1460554192_dp, 0.018015268_dp, 0.020027508_dp]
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
    integer :: n, i, j
    real(dp) :: A, R, RT, dA_over_RT_dA, A_over_RT, N_2, inverse_N, V_ideal, inverse_V_ideal, A_star, B_2, &
        B_star, c0, c1, p_2, p_pow2, p_pow3, q, q_pow2, discriminant, radius, depressed_root, u, Z_rough, &
        factors, dcubic_dZ, cubic, Z_largest, inverse_Z_largest, root_product, root_mean, root_mean_pow2, &
        root_spread, inverse_B, Z_smallest, ln_Z, V, packing, repulsion, attraction, F, ln_phi_mixture, &
        ln_Z_2, V_2, packing_2, repulsion_2, attraction_2, F_2, ln_phi_mixture_2, Z_root, ln_Z_3, V_3, &
        dpacking_dB, packing_3, terms, drepulsion_dB, B_powm2, terms_2, attraction_3, dattraction_dB, dF_dB, &
        dF_dA, repulsion_3, Z, in_range
    real(dp), dimension(size(gases)) :: sqrt_a_c, inverse_Tc, Tr, X, inverse_sqrt_Tc, sqrt_Tr, Y_2, alpha, &
        sqrt_alpha, sqrt_a, A_row, b, dA_dy, ln_phi, phi_2, phi

    n = size(gases)
    if (n < 1 .or. .not. all(known(gases, 131071_int64)) .or. any(shape(y) /= n) .or. any(shape(kij) /= n)) &
        then
      if (present(phi_out)) phi_out = nan
      if (present(Z_out)) Z_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    do i = 1, n
      sqrt_a_c(i) = SQRT_A_C_OF(gases(i))
      inverse_Tc(i) = INVERSE_TC_OF(gases(i))
      Tr(i) = inverse_Tc(i)*T
      X(i) = X_OF(gases(i))
      inverse_sqrt_Tc(i) = INVERSE_SQRT_TC_OF(gases(i))
      sqrt_Tr(i) = sqrt(T)*inverse_sqrt_Tc(i)
      Y_2(i) = Y_OF(gases(i))
      alpha(i) = 1.0_dp + (Tr(i) - 1.0_dp)*X(i) + (sqrt_Tr(i) - 1.0_dp)*Y_2(i)
      sqrt_alpha(i) = sqrt(maximum(alpha(i), 1e-30_dp))
      sqrt_a(i) = sqrt_a_c(i)*sqrt_alpha(i)
    end do
    do i = 1, n
      A_row(i) = 0.0_dp
      do j = 1, n
        A_row(i) = A_row(i) + ((1.0_dp - kij(j, i))*sqrt_a(j)*y(j))
      end do
    end do
    A = 0.0_dp
    do i = 1, n
      A = A + (A_row(i)*sqrt_a(i)*y(i))
    end do
    R = 8.31446261815324_dp
    RT = R*T
    dA_over_RT_dA = 1.0_dp/RT
    A_over_RT = A*dA_over_RT_dA
    N_2 = 0.0_dp
    do i = 1, n
      N_2 = N_2 + (y(i))
    end do
    inverse_N = 1.0_dp/N_2
    V_ideal = N_2*RT/P
    inverse_V_ideal = 1.0_dp/V_ideal
    A_star = A_over_RT*inverse_N*inverse_V_ideal
    do i = 1, n
      b(i) = B_OF(gases(i))
    end do
    B_2 = 0.0_dp
    do i = 1, n
      B_2 = B_2 + (b(i)*y(i))
    end do
    B_star = B_2*inverse_V_ideal
    c0 = -A_star*B_star
    c1 = (-1.0_dp - B_star)*B_star + A_star
    p_2 = 0.3333333333333333_dp*c1 - 0.1111111111111111_dp
    p_pow2 = p_2*p_2
    p_pow3 = p_2*p_pow2
    q = 0.037037037037037035_dp - 0.5_dp*c0 - 0.16666666666666666_dp*c1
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
    Z_rough = 0.3333333333333333_dp + depressed_root
    factors = (Z_rough - 1.0_dp)*Z_rough
    dcubic_dZ = (2.0_dp*Z_rough - 1.0_dp)*Z_rough + c1 + factors
    cubic = (c1 + factors)*Z_rough + c0
    Z_largest = Z_rough - merge(cubic/dcubic_dZ, 0.0_dp, dcubic_dZ > 1e-08_dp)
    inverse_Z_largest = 1.0_dp/Z_largest
    root_product = -c0*inverse_Z_largest
    root_mean = 0.5_dp*(c1 - root_product)*inverse_Z_largest
    root_mean_pow2 = root_mean*root_mean
    root_spread = root_mean_pow2 - root_product
    inverse_B = 1.0_dp/B_2
    if ((phase >= 0.0_dp) .and. (root_mean > 0.0_dp) .and. (root_spread > 0.0_dp)) then
      Z_smallest = root_product/(sqrt(root_spread) + root_mean)
      ln_Z = log(Z_smallest)
      V = V_ideal*Z_smallest
      packing = B_2/V
      repulsion = -log(1.0_dp - packing)
      attraction = log(1.0_dp + packing)
      F = N_2*repulsion - A_over_RT*attraction*inverse_B
      ln_phi_mixture = F*inverse_N - 1.0_dp - ln_Z + Z_smallest
      ln_Z_2 = log(Z_largest)
      V_2 = V_ideal*Z_largest
      packing_2 = B_2/V_2
      repulsion_2 = -log(1.0_dp - packing_2)
      attraction_2 = log(1.0_dp + packing_2)
      F_2 = N_2*repulsion_2 - A_over_RT*attraction_2*inverse_B
      ln_phi_mixture_2 = F_2*inverse_N - 1.0_dp - ln_Z_2 + Z_largest
      Z_root = merge(Z_smallest, Z_largest, (Z_smallest > B_star) .and. (Z_smallest < Z_largest) .and. &
          ((phase > 0.0_dp) .or. (ln_phi_mixture_2 - ln_phi_mixture > 0.0_dp)))
    else
      Z_root = Z_largest
    end if
    ln_Z_3 = log(Z_root)
    V_3 = V_ideal*Z_root
    dpacking_dB = 1.0_dp/V_3
    packing_3 = B_2*dpacking_dB
    terms = 1.0_dp - packing_3
    drepulsion_dB = dpacking_dB/terms
    B_powm2 = inverse_B*inverse_B
    terms_2 = 1.0_dp + packing_3
    attraction_3 = log(terms_2)
    dattraction_dB = dpacking_dB/terms_2
    dF_dB = N_2*drepulsion_dB + A_over_RT*B_powm2*attraction_3 - A_over_RT*dattraction_dB*inverse_B
    dF_dA = -attraction_3*dA_over_RT_dA*inverse_B
    repulsion_3 = -log(terms)
    do i = 1, n
      dA_dy(i) = 2.0_dp*A_row(i)*sqrt_a(i)
      ln_phi(i) = b(i)*dF_dB - ln_Z_3 + dA_dy(i)*dF_dA + repulsion_3
      phi_2(i) = exp(ln_phi(i))
    end do
    Z = Z_root
    in_range = 1.0_dp
    do i = 1, n
      phi(i) = phi_2(i)
    end do

    if (present(phi_out)) phi_out = phi
    if (present(Z_out)) Z_out = Z
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(phi(1)))
    if (in_range < 1.0_dp .or. any(missing(y)) .or. any(missing(kij)) .or. .not. T > 0.0_dp .or. .not. P > &
        0.0_dp .or. missing(phase)) status = GASSOL_OUT_OF_RANGE
  end subroutine gibbons_laughton_fugacity_coefficients

  ! The density at a temperature and pressure; NaN if the phase asked for does not exist there.
  ! Range: any positive T and P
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
    real(dp) :: R, RT, sqrt_a_c1, inverse_Tc1, Tr1, X1, inverse_sqrt_Tc1, sqrt_Tr1, Y1_2, alpha1, &
        sqrt_alpha1, sqrt_a1, sqrt_a1_pow2, A_over_RT, V_ideal, inverse_V_ideal, A_star, b1, B_star, c0, c1, &
        p_2, p_pow2, p_pow3, q, q_pow2, discriminant, radius, depressed_root, u, Z_rough, factors, dcubic_dZ, &
        cubic, Z_largest, inverse_Z_largest, root_product, root_mean, root_mean_pow2, root_spread, &
        Z_smallest, ln_Z, V, packing, attraction, inverse_b1, repulsion, F, ln_phi_mixture, ln_Z_2, V_2, &
        packing_2, attraction_2, repulsion_2, F_2, ln_phi_mixture_2, Z_root, rho_c, rho_r_RT, M, density_2, &
        density, in_range

    if (.not. known(fluid, 131071_int64)) then
      if (present(density_out)) density_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    R = 8.31446261815324_dp
    RT = R*T
    sqrt_a_c1 = SQRT_A_C_OF(fluid)
    inverse_Tc1 = INVERSE_TC_OF(fluid)
    Tr1 = inverse_Tc1*T
    X1 = X_OF(fluid)
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF(fluid)
    sqrt_Tr1 = sqrt(T)*inverse_sqrt_Tc1
    Y1_2 = Y_OF(fluid)
    alpha1 = 1.0_dp + (Tr1 - 1.0_dp)*X1 + (sqrt_Tr1 - 1.0_dp)*Y1_2
    sqrt_alpha1 = sqrt(maximum(alpha1, 1e-30_dp))
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    A_over_RT = sqrt_a1_pow2/RT
    V_ideal = RT/P
    inverse_V_ideal = 1.0_dp/V_ideal
    A_star = A_over_RT*inverse_V_ideal
    b1 = B_OF(fluid)
    B_star = b1*inverse_V_ideal
    c0 = -A_star*B_star
    c1 = (-1.0_dp - B_star)*B_star + A_star
    p_2 = 0.3333333333333333_dp*c1 - 0.1111111111111111_dp
    p_pow2 = p_2*p_2
    p_pow3 = p_2*p_pow2
    q = 0.037037037037037035_dp - 0.5_dp*c0 - 0.16666666666666666_dp*c1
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
    Z_rough = 0.3333333333333333_dp + depressed_root
    factors = (Z_rough - 1.0_dp)*Z_rough
    dcubic_dZ = (2.0_dp*Z_rough - 1.0_dp)*Z_rough + c1 + factors
    cubic = (c1 + factors)*Z_rough + c0
    Z_largest = Z_rough - merge(cubic/dcubic_dZ, 0.0_dp, dcubic_dZ > 1e-08_dp)
    inverse_Z_largest = 1.0_dp/Z_largest
    root_product = -c0*inverse_Z_largest
    root_mean = 0.5_dp*(c1 - root_product)*inverse_Z_largest
    root_mean_pow2 = root_mean*root_mean
    root_spread = root_mean_pow2 - root_product
    if ((phase >= 0.0_dp) .and. (root_mean > 0.0_dp) .and. (root_spread > 0.0_dp)) then
      Z_smallest = root_product/(sqrt(root_spread) + root_mean)
      ln_Z = log(Z_smallest)
      V = V_ideal*Z_smallest
      packing = b1/V
      attraction = log(1.0_dp + packing)
      inverse_b1 = 1.0_dp/b1
      repulsion = -log(1.0_dp - packing)
      F = repulsion - A_over_RT*attraction*inverse_b1
      ln_phi_mixture = F - 1.0_dp - ln_Z + Z_smallest
      ln_Z_2 = log(Z_largest)
      V_2 = V_ideal*Z_largest
      packing_2 = b1/V_2
      attraction_2 = log(1.0_dp + packing_2)
      repulsion_2 = -log(1.0_dp - packing_2)
      F_2 = repulsion_2 - A_over_RT*attraction_2*inverse_b1
      ln_phi_mixture_2 = F_2 - 1.0_dp - ln_Z_2 + Z_largest
      Z_root = merge(Z_smallest, Z_largest, (Z_smallest > B_star) .and. (Z_smallest < Z_largest) .and. &
          ((phase > 0.0_dp) .or. (ln_phi_mixture_2 - ln_phi_mixture > 0.0_dp)))
    else
      Z_root = Z_largest
    end if
    rho_c = RHO_C_OF(fluid)
    rho_r_RT = R*rho_c*T
    M = M_OF(fluid)
    density_2 = M*rho_c*P/(Z_root*rho_r_RT)
    density = density_2
    in_range = 1.0_dp

    if (present(density_out)) density_out = density
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(density))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. .not. P > 0.0_dp .or. missing(phase)) status = &
        GASSOL_OUT_OF_RANGE
  end subroutine gibbons_laughton_density

  ! The properties at a temperature and density. Heat capacities are molar.
  ! Range: any positive T and P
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
    real(dp) :: R, RT, inverse_RT, sqrt_a_c1, inverse_Tc1, Tr1, X1, inverse_sqrt_Tc1, sqrt_T, sqrt_Tr1, Y1_2, &
        alpha1, base, sqrt_alpha1, sqrt_a1, sqrt_a1_pow2, A_over_RT, b1, M, inverse_M, rho_c, inverse_rho_c, &
        delta, packing, base_2, dpacking_ddelta, dattraction_ddelta, inverse_b1, base_3, drepulsion_ddelta, &
        dF_ddelta, Z_2, rho_r_RT, pressure_2, inverse_delta, molar_volume_2, attraction, repulsion, F, &
        ln_fugacity, fugacity_2, drho_r_RT_dT, inverse_T, T_powm0p5, dsqrt_Tr1_dT, dalpha1_dT, base_4, &
        inverse_base, sqrt_base, base_powm0p5, dsqrt_alpha1_dT, dsqrt_a1_dT, dA_dT, RT_powm2, dA_over_RT_dT, &
        d2F_ddelta_dT, dZ_dT, dpressure_dT, inverse_base_2, base_powm2, dpacking_ddelta_pow2, &
        d2attraction_ddelta2, inverse_base_3, base_powm2_2, d2repulsion_ddelta2, d2F_ddelta2, dZ_ddelta, &
        dpressure_ddelta, inverse_dpressure_ddelta, ddelta_dT, expansivity_2, compressibility_2, &
        dsqrt_a1_dT_pow2, T_powm2, T_powm1p5, d2sqrt_Tr1_dT2, d2alpha1_dT2, base_pow2, base_powm2_3, &
        base_powm1p5, d2sqrt_alpha1_dT2, d2sqrt_a1_dT2, d2A_dT2, RT_powm3, R_pow2, d2A_over_RT_dT2, d2F_dT2, &
        factors, factors_2, d2alpha_o_dT2, dalpha_o_dT, d2alpha_o_dT2_2, dalpha_o_dT_2, Tc, dtau_dT, &
        dtau_dT_pow2, tau, inverse_tau, tau_powm2, T_powm3, d2tau_dT2, d2alpha_o_dT2_3, dalpha_o_dT_3, &
        d2alpha_o_dT2_4, dalpha_o_dT_4, d2alpha_o_dT2_5, dalpha_o_dT_5, d2alpha_o_dT2_6, dalpha_o_dT_6, Tc_2, &
        tau_2, exp_2, base_5, inverse_base_4, base_powm2_4, dtau_dT_2, dtau_dT_pow2_2, inverse, d2tau_dT2_2, &
        d2vibration_dT2, exp_3, base_6, inverse_base_5, base_powm2_5, inverse_2, d2vibration_dT2_2, exp_4, &
        base_7, inverse_base_6, base_powm2_6, inverse_3, d2vibration_dT2_3, exp_5, base_8, inverse_base_7, &
        base_powm2_7, inverse_4, d2vibration_dT2_4, exp_6, base_9, inverse_base_8, base_powm2_8, inverse_5, &
        d2vibration_dT2_5, inverse_tau_2, tau_powm2_2, d2alpha_o_dT2_7, dvibration_dT, dvibration_dT_2, &
        dvibration_dT_3, dvibration_dT_4, dvibration_dT_5, dalpha_o_dT_7, d2alpha_o_dT2_8, dalpha_o_dT_8, &
        Tc_3, tau_3, exp_7, base_10, inverse_base_9, base_powm2_9, dtau_dT_3, dtau_dT_pow2_3, inverse_6, &
        d2tau_dT2_3, d2vibration_dT2_6, exp_8, base_11, inverse_base_10, base_powm2_10, inverse_7, &
        d2vibration_dT2_7, exp_9, base_12, inverse_base_11, base_powm2_11, inverse_8, d2vibration_dT2_8, &
        exp_10, base_13, inverse_base_12, base_powm2_12, inverse_9, d2vibration_dT2_9, exp_11, base_14, &
        inverse_base_13, base_powm2_13, inverse_10, d2vibration_dT2_10, exp_12, base_15, inverse_base_14, &
        base_powm2_14, inverse_11, d2vibration_dT2_11, exp_13, base_16, inverse_base_15, base_powm2_15, &
        inverse_12, d2vibration_dT2_12, exp_14, base_17, inverse_base_16, base_powm2_16, inverse_13, &
        d2vibration_dT2_13, exp_15, base_18, inverse_base_17, base_powm2_17, inverse_14, d2vibration_dT2_14, &
        exp_16, base_19, inverse_base_18, base_powm2_18, inverse_15, d2vibration_dT2_15, exp_17, base_20, &
        inverse_base_19, base_powm2_19, inverse_16, d2vibration_dT2_16, exp_18, base_21, inverse_base_20, &
        base_powm2_20, inverse_17, d2vibration_dT2_17, inverse_tau_3, tau_powm2_3, d2alpha_o_dT2_9, &
        dvibration_dT_6, dvibration_dT_7, dvibration_dT_8, dvibration_dT_9, dvibration_dT_10, &
        dvibration_dT_11, dvibration_dT_12, dvibration_dT_13, dvibration_dT_14, dvibration_dT_15, &
        dvibration_dT_16, dvibration_dT_17, dalpha_o_dT_9, d2alpha_o_dT2_10, dalpha_o_dT_10, Tc_4, tau_4, &
        exp_19, base_22, inverse_base_21, base_powm2_21, dtau_dT_4, dtau_dT_pow2_4, inverse_18, d2tau_dT2_4, &
        d2vibration_dT2_18, inverse_tau_4, tau_powm2_4, tau_powm4, tau_powm3, tau_powm5, d2alpha_o_dT2_11, &
        dvibration_dT_18, dalpha_o_dT_11, d2alpha_o_dT2_12, dalpha_o_dT_12, Tc_5, tau_5, exp_20, base_23, &
        inverse_base_22, base_powm2_22, dtau_dT_5, dtau_dT_pow2_5, inverse_19, d2tau_dT2_5, &
        d2vibration_dT2_19, exp_21, base_24, inverse_base_23, base_powm2_23, inverse_20, d2vibration_dT2_20, &
        exp_22, base_25, inverse_base_24, base_powm2_24, inverse_21, d2vibration_dT2_21, exp_23, base_26, &
        inverse_base_25, base_powm2_25, inverse_22, d2vibration_dT2_22
    real(dp) :: exp_24, base_27, inverse_base_26, base_powm2_26, inverse_23, d2vibration_dT2_23, &
        inverse_tau_5, tau_powm2_5, d2alpha_o_dT2_13, dvibration_dT_19, dvibration_dT_20, dvibration_dT_21, &
        dvibration_dT_22, dvibration_dT_23, dalpha_o_dT_13, d2alpha_o_dT2_14, dalpha_o_dT_14, Tc_6, tau_6, &
        exp_25, base_28, inverse_base_27, base_powm2_27, dtau_dT_6, dtau_dT_pow2_6, inverse_24, d2tau_dT2_6, &
        d2vibration_dT2_24, sqrt_tau, inverse_tau_6, tau_powm2_6, tau_powm4_2, tau_powm3p5, tau_powm3_2, &
        tau_powm2p5, d2alpha_o_dT2_15, dvibration_dT_24, dalpha_o_dT_15, d2alpha_o_dT2_16, dalpha_o_dT_16, &
        Tc_7, tau_7, exp_26, base_29, inverse_base_28, base_powm2_28, dtau_dT_7, dtau_dT_pow2_7, inverse_25, &
        d2tau_dT2_7, d2vibration_dT2_25, exp_27, base_30, inverse_base_29, base_powm2_29, inverse_26, &
        d2vibration_dT2_26, exp_28, base_31, inverse_base_30, base_powm2_30, inverse_27, d2vibration_dT2_27, &
        exp_29, base_32, inverse_base_31, base_powm2_31, inverse_28, d2vibration_dT2_28, exp_30, base_33, &
        inverse_base_32, base_powm2_32, inverse_29, d2vibration_dT2_29, inverse_tau_7, tau_powm2_7, &
        d2alpha_o_dT2_17, dvibration_dT_25, dvibration_dT_26, dvibration_dT_27, dvibration_dT_28, &
        dvibration_dT_29, dalpha_o_dT_17, d2alpha_o_dT2_18, dalpha_o_dT_18, Tc_8, tau_8, exp_31, base_34, &
        inverse_base_33, base_powm2_33, dtau_dT_8, dtau_dT_pow2_8, inverse_30, d2tau_dT2_8, &
        d2vibration_dT2_30, exp_32, base_35, inverse_base_34, base_powm2_34, inverse_31, d2vibration_dT2_31, &
        inverse_tau_8, tau_powm2_8, sqrt_tau_2, tau_powm4_3, tau_powm3p5_2, tau_powm3_3, tau_powm2p5_2, &
        d2alpha_o_dT2_19, dvibration_dT_30, dvibration_dT_31, dalpha_o_dT_19, d2alpha_o_dT2_20, &
        dalpha_o_dT_20, Tc_9, tau_9, exp_33, base_36, inverse_base_35, base_powm2_35, dtau_dT_9, &
        dtau_dT_pow2_9, inverse_32, d2tau_dT2_9, d2vibration_dT2_32, exp_34, base_37, inverse_base_36, &
        base_powm2_36, inverse_33, d2vibration_dT2_33, exp_35, base_38, inverse_base_37, base_powm2_37, &
        inverse_34, d2vibration_dT2_34, exp_36, base_39, inverse_base_38, base_powm2_38, inverse_35, &
        d2vibration_dT2_35, exp_37, base_40, inverse_base_39, base_powm2_39, inverse_36, d2vibration_dT2_36, &
        inverse_tau_9, tau_powm2_9, d2alpha_o_dT2_21, dvibration_dT_32, dvibration_dT_33, dvibration_dT_34, &
        dvibration_dT_35, dvibration_dT_36, dalpha_o_dT_21, d2alpha_o_dT2_22, dalpha_o_dT_22, Tc_10, tau_10, &
        exp_38, base_41, inverse_base_40, base_powm2_40, dtau_dT_10, dtau_dT_pow2_10, inverse_37, &
        d2tau_dT2_10, d2vibration_dT2_37, exp_39, base_42, inverse_base_41, base_powm2_41, inverse_38, &
        d2vibration_dT2_38, exp_40, base_43, inverse_base_42, base_powm2_42, inverse_39, d2vibration_dT2_39, &
        exp_41, base_44, inverse_base_43, base_powm2_43, inverse_40, d2vibration_dT2_40, inverse_tau_10, &
        tau_powm2_10, d2alpha_o_dT2_23, dvibration_dT_37, dvibration_dT_38, dvibration_dT_39, &
        dvibration_dT_40, dalpha_o_dT_23, d2alpha_o_dT2_24, dalpha_o_dT_24, Tc_11, tau_11, exp_42, base_45, &
        inverse_base_44, base_powm2_44, dtau_dT_11, dtau_dT_pow2_11, inverse_41, d2tau_dT2_11, &
        d2vibration_dT2_41, exp_43, base_46, inverse_base_45, base_powm2_45, inverse_42, d2vibration_dT2_42, &
        exp_44, base_47, inverse_base_46, base_powm2_46, inverse_43, d2vibration_dT2_43, inverse_tau_11, &
        tau_powm2_11, d2alpha_o_dT2_25, dvibration_dT_41, dvibration_dT_42, dvibration_dT_43, dalpha_o_dT_25, &
        d2alpha_o_dT2_26, dalpha_o_dT_26, Tc_12, tau_12, exp_45, base_48, inverse_base_47, base_powm2_47, &
        dtau_dT_12, dtau_dT_pow2_12, inverse_44, d2tau_dT2_12, d2vibration_dT2_44, exp_46, base_49, &
        inverse_base_48, base_powm2_48, inverse_45, d2vibration_dT2_45, exp_47, base_50, inverse_base_49, &
        base_powm2_49, inverse_46, d2vibration_dT2_46, exp_48, base_51, inverse_base_50, base_powm2_50, &
        inverse_47, d2vibration_dT2_47, exp_49, base_52, inverse_base_51, base_powm2_51, inverse_48, &
        d2vibration_dT2_48, inverse_tau_12, tau_powm2_12, d2alpha_o_dT2_27, dvibration_dT_44, &
        dvibration_dT_45, dvibration_dT_46, dvibration_dT_47, dvibration_dT_48, dalpha_o_dT_27, &
        d2alpha_o_dT2_28, dalpha_o_dT_28, Tc_13, tau_13, exp_50, base_53, inverse_base_52, base_powm2_52, &
        dtau_dT_13, dtau_dT_pow2_13, inverse_49, d2tau_dT2_13, d2vibration_dT2_49, exp_51, base_54, &
        inverse_base_53, base_powm2_53, inverse_50, d2vibration_dT2_50, exp_52, base_55, inverse_base_54, &
        base_powm2_54
    real(dp) :: inverse_51, d2vibration_dT2_51, exp_53, base_56, inverse_base_55, base_powm2_55, inverse_52, &
        d2vibration_dT2_52, inverse_tau_13, tau_powm2_13, d2alpha_o_dT2_29, dvibration_dT_49, &
        dvibration_dT_50, dvibration_dT_51, dvibration_dT_52, dalpha_o_dT_29, d2alpha_o_dT2_30, &
        dalpha_o_dT_30, T_pow2, dF_dT, dU_dT, dU_ddelta, dH_ddelta, dH_dT, cp_2, sqrt_delta, delta_powm0p5, &
        speed_of_sound_2, internal_pressure_2, hildebrand_2, pressure, Z, molar_volume, fugacity, &
        expansivity, compressibility, cv, cp, speed_of_sound, internal_pressure, hildebrand, in_range

    if (.not. known(fluid, 131071_int64)) then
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
      status = GASSOL_BAD_SPECIES
      return
    end if
    R = 8.31446261815324_dp
    RT = R*T
    inverse_RT = 1.0_dp/RT
    sqrt_a_c1 = SQRT_A_C_OF(fluid)
    inverse_Tc1 = INVERSE_TC_OF(fluid)
    Tr1 = inverse_Tc1*T
    X1 = X_OF(fluid)
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF(fluid)
    sqrt_T = sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    Y1_2 = Y_OF(fluid)
    alpha1 = 1.0_dp + (Tr1 - 1.0_dp)*X1 + (sqrt_Tr1 - 1.0_dp)*Y1_2
    base = maximum(alpha1, 1e-30_dp)
    sqrt_alpha1 = sqrt(base)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    A_over_RT = inverse_RT*sqrt_a1_pow2
    b1 = B_OF(fluid)
    M = M_OF(fluid)
    inverse_M = 1.0_dp/M
    rho_c = RHO_C_OF(fluid)
    inverse_rho_c = 1.0_dp/rho_c
    delta = inverse_M*inverse_rho_c*density
    packing = b1*delta*rho_c
    base_2 = 1.0_dp + packing
    dpacking_ddelta = b1*rho_c
    dattraction_ddelta = dpacking_ddelta/base_2
    inverse_b1 = 1.0_dp/b1
    base_3 = 1.0_dp - packing
    drepulsion_ddelta = dpacking_ddelta/base_3
    dF_ddelta = drepulsion_ddelta - A_over_RT*dattraction_ddelta*inverse_b1
    Z_2 = 1.0_dp + dF_ddelta*delta
    rho_r_RT = R*rho_c*T
    pressure_2 = Z_2*delta*rho_r_RT
    inverse_delta = 1.0_dp/delta
    molar_volume_2 = inverse_delta*inverse_rho_c
    attraction = log(base_2)
    repulsion = -log(base_3)
    F = repulsion - A_over_RT*attraction*inverse_b1
    ln_fugacity = F - 1.0_dp + Z_2 + log(delta*rho_r_RT)
    fugacity_2 = exp(ln_fugacity)
    drho_r_RT_dT = R*rho_c
    inverse_T = 1.0_dp/T
    T_powm0p5 = inverse_T*sqrt_T
    dsqrt_Tr1_dT = 0.5_dp*T_powm0p5*inverse_sqrt_Tc1
    dalpha1_dT = X1*inverse_Tc1 + Y1_2*dsqrt_Tr1_dT
    base_4 = merge(dalpha1_dT, 0.0_dp, alpha1 >= 1e-30_dp)
    inverse_base = 1.0_dp/base
    sqrt_base = sqrt(base)
    base_powm0p5 = inverse_base*sqrt_base
    dsqrt_alpha1_dT = 0.5_dp*base_4*base_powm0p5
    dsqrt_a1_dT = dsqrt_alpha1_dT*sqrt_a_c1
    dA_dT = 2.0_dp*dsqrt_a1_dT*sqrt_a1
    RT_powm2 = inverse_RT*inverse_RT
    dA_over_RT_dT = dA_dT*inverse_RT - R*RT_powm2*sqrt_a1_pow2
    d2F_ddelta_dT = -dA_over_RT_dT*dattraction_ddelta*inverse_b1
    dZ_dT = d2F_ddelta_dT*delta
    dpressure_dT = Z_2*delta*drho_r_RT_dT + dZ_dT*delta*rho_r_RT
    inverse_base_2 = 1.0_dp/base_2
    base_powm2 = inverse_base_2*inverse_base_2
    dpacking_ddelta_pow2 = dpacking_ddelta*dpacking_ddelta
    d2attraction_ddelta2 = -base_powm2*dpacking_ddelta_pow2
    inverse_base_3 = 1.0_dp/base_3
    base_powm2_2 = inverse_base_3*inverse_base_3
    d2repulsion_ddelta2 = base_powm2_2*dpacking_ddelta_pow2
    d2F_ddelta2 = d2repulsion_ddelta2 - A_over_RT*d2attraction_ddelta2*inverse_b1
    dZ_ddelta = d2F_ddelta2*delta + dF_ddelta
    dpressure_ddelta = Z_2*rho_r_RT + dZ_ddelta*delta*rho_r_RT
    inverse_dpressure_ddelta = 1.0_dp/dpressure_ddelta
    ddelta_dT = -dpressure_dT*inverse_dpressure_ddelta
    expansivity_2 = -ddelta_dT*inverse_delta
    compressibility_2 = inverse_delta*inverse_dpressure_ddelta
    dsqrt_a1_dT_pow2 = dsqrt_a1_dT*dsqrt_a1_dT
    T_powm2 = inverse_T*inverse_T
    T_powm1p5 = T_powm2*sqrt_T
    d2sqrt_Tr1_dT2 = -0.25_dp*T_powm1p5*inverse_sqrt_Tc1
    d2alpha1_dT2 = Y1_2*d2sqrt_Tr1_dT2
    base_pow2 = base_4*base_4
    base_powm2_3 = inverse_base*inverse_base
    base_powm1p5 = base_powm2_3*sqrt_base
    d2sqrt_alpha1_dT2 = 0.5_dp*base_powm0p5*merge(d2alpha1_dT2, 0.0_dp, alpha1 >= 1e-30_dp) - &
        0.25_dp*base_pow2*base_powm1p5
    d2sqrt_a1_dT2 = d2sqrt_alpha1_dT2*sqrt_a_c1
    d2A_dT2 = 2.0_dp*dsqrt_a1_dT_pow2 + 2.0_dp*d2sqrt_a1_dT2*sqrt_a1
    RT_powm3 = RT_powm2*inverse_RT
    R_pow2 = R*R
    d2A_over_RT_dT2 = d2A_dT2*inverse_RT - 2.0_dp*R*RT_powm2*dA_dT + 2.0_dp*RT_powm3*R_pow2*sqrt_a1_pow2
    d2F_dT2 = -attraction*d2A_over_RT_dT2*inverse_b1
    if (fluid == GASSOL_HE) then
      factors = 1.5_dp*T_powm2
      factors_2 = -1.5_dp*inverse_T
      d2alpha_o_dT2 = factors
      dalpha_o_dT = factors_2
    else
      if (fluid == GASSOL_NE) then
        factors = 1.5_dp*T_powm2
        factors_2 = -1.5_dp*inverse_T
        d2alpha_o_dT2_2 = factors
        dalpha_o_dT_2 = factors_2
      else
        if (fluid == GASSOL_AR) then
          Tc = 150.687_dp
          dtau_dT = -T_powm2*Tc
          dtau_dT_pow2 = dtau_dT*dtau_dT
          tau = Tc*inverse_T
          inverse_tau = 1.0_dp/tau
          tau_powm2 = inverse_tau*inverse_tau
          T_powm3 = T_powm2*inverse_T
          d2tau_dT2 = 2.0_dp*T_powm3*Tc
          d2alpha_o_dT2_3 = 1.5_dp*d2tau_dT2*inverse_tau - 1.5_dp*dtau_dT_pow2*tau_powm2
          dalpha_o_dT_3 = 1.5_dp*dtau_dT*inverse_tau
          d2alpha_o_dT2_4 = d2alpha_o_dT2_3
          dalpha_o_dT_4 = dalpha_o_dT_3
        else
          if (fluid == GASSOL_KR) then
            factors = 1.5_dp*T_powm2
            factors_2 = -1.5_dp*inverse_T
            d2alpha_o_dT2_5 = factors
            dalpha_o_dT_5 = factors_2
          else
            if (fluid == GASSOL_XE) then
              factors = 1.5_dp*T_powm2
              factors_2 = -1.5_dp*inverse_T
              d2alpha_o_dT2_6 = factors
              dalpha_o_dT_6 = factors_2
            else
              if (fluid == GASSOL_H2) then
                Tc_2 = 33.145_dp
                tau_2 = Tc_2*inverse_T
                exp_2 = exp(-22.658017800573_dp*tau_2)
                base_5 = 1.0_dp - exp_2
                inverse_base_4 = 1.0_dp/base_5
                base_powm2_4 = inverse_base_4*inverse_base_4
                dtau_dT_2 = -T_powm2*Tc_2
                dtau_dT_pow2_2 = dtau_dT_2*dtau_dT_2
                inverse = 1.0_dp/base_5
                T_powm3 = T_powm2*inverse_T
                d2tau_dT2_2 = 2.0_dp*T_powm3*Tc_2
                d2vibration_dT2 = 22.658017800573_dp*d2tau_dT2_2*exp_2*inverse - 513.3857706510829_dp* &
                    base_powm2_4*dtau_dT_pow2_2*exp(-45.316035601146_dp*tau_2) - &
                    513.3857706510829_dp*dtau_dT_pow2_2*exp_2*inverse
                exp_3 = exp(-60.009051138935_dp*tau_2)
                base_6 = 1.0_dp - exp_3
                inverse_base_5 = 1.0_dp/base_6
                base_powm2_5 = inverse_base_5*inverse_base_5
                inverse_2 = 1.0_dp/base_6
                d2vibration_dT2_2 = 60.009051138935_dp*d2tau_dT2_2*exp_3*inverse_2 - 3601.086218595316_dp* &
                    base_powm2_5*dtau_dT_pow2_2*exp(-120.01810227787_dp*tau_2) - &
                    3601.086218595316_dp*dtau_dT_pow2_2*exp_3*inverse_2
                exp_4 = exp(-16.020515914919_dp*tau_2)
                base_7 = 1.0_dp - exp_4
                inverse_base_6 = 1.0_dp/base_7
                base_powm2_6 = inverse_base_6*inverse_base_6
                inverse_3 = 1.0_dp/base_7
                d2vibration_dT2_3 = 16.020515914919_dp*d2tau_dT2_2*exp_4*inverse_3 - 256.65693018017294_dp* &
                    base_powm2_6*dtau_dT_pow2_2*exp(-32.041031829838_dp*tau_2) - &
                    256.65693018017294_dp*dtau_dT_pow2_2*exp_4*inverse_3
                exp_5 = exp(-74.943430381656_dp*tau_2)
                base_8 = 1.0_dp - exp_5
                inverse_base_7 = 1.0_dp/base_8
                base_powm2_7 = inverse_base_7*inverse_base_7
                inverse_4 = 1.0_dp/base_8
                d2vibration_dT2_4 = 74.943430381656_dp*d2tau_dT2_2*exp_5*inverse_4 - 5616.517757370119_dp* &
                    base_powm2_7*dtau_dT_pow2_2*exp(-149.886860763312_dp*tau_2) - &
                    5616.517757370119_dp*dtau_dT_pow2_2*exp_5*inverse_4
                exp_6 = exp(-206.93920651682_dp*tau_2)
                base_9 = 1.0_dp - exp_6
                inverse_base_8 = 1.0_dp/base_9
                base_powm2_8 = inverse_base_8*inverse_base_8
                inverse_5 = 1.0_dp/base_9
                d2vibration_dT2_5 = 206.93920651682_dp*d2tau_dT2_2*exp_6*inverse_5 - 42823.83519381108_dp* &
                    base_powm2_8*dtau_dT_pow2_2*exp(-413.87841303364_dp*tau_2) - &
                    42823.83519381108_dp*dtau_dT_pow2_2*exp_6*inverse_5
                inverse_tau_2 = 1.0_dp/tau_2
                tau_powm2_2 = inverse_tau_2*inverse_tau_2
                d2alpha_o_dT2_7 = 1.616_dp*d2vibration_dT2_3 - 0.4117_dp*d2vibration_dT2 - &
                    0.792_dp*d2vibration_dT2_2 + 0.758_dp*d2vibration_dT2_4 + 1.217_dp*d2vibration_dT2_5 - &
                    1.5_dp*dtau_dT_pow2_2*tau_powm2_2 + 1.5_dp*d2tau_dT2_2*inverse_tau_2
                dvibration_dT = 22.658017800573_dp*dtau_dT_2*exp_2*inverse
                dvibration_dT_2 = 60.009051138935_dp*dtau_dT_2*exp_3*inverse_2
                dvibration_dT_3 = 16.020515914919_dp*dtau_dT_2*exp_4*inverse_3
                dvibration_dT_4 = 74.943430381656_dp*dtau_dT_2*exp_5*inverse_4
                dvibration_dT_5 = 206.93920651682_dp*dtau_dT_2*exp_6*inverse_5
                dalpha_o_dT_7 = 1.616_dp*dvibration_dT_3 - 0.4117_dp*dvibration_dT - 0.792_dp*dvibration_dT_2 &
                    + 0.758_dp*dvibration_dT_4 + 1.217_dp*dvibration_dT_5 + 1.5_dp*dtau_dT_2*inverse_tau_2
                d2alpha_o_dT2_8 = d2alpha_o_dT2_7
                dalpha_o_dT_8 = dalpha_o_dT_7
              else
                if (fluid == GASSOL_D2) then
                  Tc_3 = 38.34_dp
                  tau_3 = Tc_3*inverse_T
                  exp_7 = exp(-11.810119979134_dp*tau_3)
                  base_10 = 1.0_dp - exp_7
                  inverse_base_9 = 1.0_dp/base_10
                  base_powm2_9 = inverse_base_9*inverse_base_9
                  dtau_dT_3 = -T_powm2*Tc_3
                  dtau_dT_pow2_3 = dtau_dT_3*dtau_dT_3
                  inverse_6 = 1.0_dp/base_10
                  T_powm3 = T_powm2*inverse_T
                  d2tau_dT2_3 = 2.0_dp*T_powm3*Tc_3
                  d2vibration_dT2_6 = 11.810119979134_dp*d2tau_dT2_3*exp_7*inverse_6 - 139.47893392154006_dp* &
                      base_powm2_9*dtau_dT_pow2_3*exp(-23.620239958268_dp*tau_3) - &
                      139.47893392154006_dp*dtau_dT_pow2_3*exp_7*inverse_6
                  exp_8 = exp(-23.544600938967_dp*tau_3)
                  base_11 = 1.0_dp - exp_8
                  inverse_base_10 = 1.0_dp/base_11
                  base_powm2_10 = inverse_base_10*inverse_base_10
                  inverse_7 = 1.0_dp/base_11
                  d2vibration_dT2_7 = 23.544600938967_dp*d2tau_dT2_3*exp_8*inverse_7 - 554.3482333752057_dp* &
                      base_powm2_10*dtau_dT_pow2_3*exp(-47.089201877934_dp*tau_3) - &
                      554.3482333752057_dp*dtau_dT_pow2_3*exp_8*inverse_7
                  exp_9 = exp(-4.7235263432447_dp*tau_3)
                  base_12 = 1.0_dp - exp_9
                  inverse_base_11 = 1.0_dp/base_12
                  base_powm2_11 = inverse_base_11*inverse_base_11
                  inverse_8 = 1.0_dp/base_12
                  d2vibration_dT2_8 = 4.7235263432447_dp*d2tau_dT2_3*exp_9*inverse_8 - 22.31170111532665_dp* &
                      base_powm2_11*dtau_dT_pow2_3*exp(-9.4470526864894_dp*tau_3) - &
                      22.31170111532665_dp*dtau_dT_pow2_3*exp_9*inverse_8
                  exp_10 = exp(-11.437141366719_dp*tau_3)
                  base_13 = 1.0_dp - exp_10
                  inverse_base_12 = 1.0_dp/base_13
                  base_powm2_12 = inverse_base_12*inverse_base_12
                  inverse_9 = 1.0_dp/base_13
                  d2vibration_dT2_9 = 11.437141366719_dp*d2tau_dT2_3*exp_10*inverse_9 - 130.80820264231497_dp* &
                      base_powm2_12*dtau_dT_pow2_3*exp(-22.874282733438_dp*tau_3) - &
                      130.80820264231497_dp*dtau_dT_pow2_3*exp_10*inverse_9
                  exp_11 = exp(-187.11789254043_dp*tau_3)
                  base_14 = 1.0_dp - exp_11
                  inverse_base_13 = 1.0_dp/base_14
                  base_powm2_13 = inverse_base_13*inverse_base_13
                  inverse_10 = 1.0_dp/base_14
                  d2vibration_dT2_10 = 187.11789254043_dp*d2tau_dT2_3*exp_11*inverse_10 - &
                      35013.10570877191_dp*base_powm2_13*dtau_dT_pow2_3*exp(-374.23578508086_dp*tau_3) - &
                      35013.10570877191_dp*dtau_dT_pow2_3*exp_11*inverse_10
                  exp_12 = exp(-5.9963484611372_dp*tau_3)
                  base_15 = 1.0_dp - exp_12
                  inverse_base_14 = 1.0_dp/base_15
                  base_powm2_14 = inverse_base_14*inverse_base_14
                  inverse_11 = 1.0_dp/base_15
                  d2vibration_dT2_11 = 5.9963484611372_dp*d2tau_dT2_3*exp_12*inverse_11 - &
                      35.956194867382465_dp*base_powm2_14*dtau_dT_pow2_3*exp(-11.9926969222744_dp*tau_3) - &
                      35.956194867382465_dp*dtau_dT_pow2_3*exp_12*inverse_11
                  exp_13 = exp(-225.22170057381_dp*tau_3)
                  base_16 = 1.0_dp - exp_13
                  inverse_base_15 = 1.0_dp/base_16
                  base_powm2_15 = inverse_base_15*inverse_base_15
                  inverse_12 = 1.0_dp/base_16
                  d2vibration_dT2_12 = 225.22170057381_dp*d2tau_dT2_3*exp_13*inverse_12 - &
                      50724.81440935893_dp*base_powm2_15*dtau_dT_pow2_3*exp(-450.44340114762_dp*tau_3) - &
                      50724.81440935893_dp*dtau_dT_pow2_3*exp_13*inverse_12
                  exp_14 = exp(-30.975482524778_dp*tau_3)
                  base_17 = 1.0_dp - exp_14
                  inverse_base_16 = 1.0_dp/base_17
                  base_powm2_16 = inverse_base_16*inverse_base_16
                  inverse_13 = 1.0_dp/base_17
                  d2vibration_dT2_13 = 30.975482524778_dp*d2tau_dT2_3*exp_14*inverse_13 - &
                      959.4805176428273_dp*base_powm2_16*dtau_dT_pow2_3*exp(-61.950965049556_dp*tau_3) - &
                      959.4805176428273_dp*dtau_dT_pow2_3*exp_14*inverse_13
                  exp_15 = exp(-131.30412102243_dp*tau_3)
                  base_18 = 1.0_dp - exp_15
                  inverse_base_17 = 1.0_dp/base_18
                  base_powm2_17 = inverse_base_17*inverse_base_17
                  inverse_14 = 1.0_dp/base_18
                  d2vibration_dT2_14 = 131.30412102243_dp*d2tau_dT2_3*exp_15*inverse_14 - &
                      17240.772197472943_dp*base_powm2_17*dtau_dT_pow2_3*exp(-262.60824204486_dp*tau_3) - &
                      17240.772197472943_dp*dtau_dT_pow2_3*exp_15*inverse_14
                  exp_16 = exp(-17.381324986959_dp*tau_3)
                  base_19 = 1.0_dp - exp_16
                  inverse_base_18 = 1.0_dp/base_19
                  base_powm2_18 = inverse_base_18*inverse_base_18
                  inverse_15 = 1.0_dp/base_19
                  d2vibration_dT2_15 = 17.381324986959_dp*d2tau_dT2_3*exp_16*inverse_15 - &
                      302.1104583022853_dp*base_powm2_18*dtau_dT_pow2_3*exp(-34.762649973918_dp*tau_3) - &
                      302.1104583022853_dp*dtau_dT_pow2_3*exp_16*inverse_15
                  exp_17 = exp(-5.0078247261346_dp*tau_3)
                  base_20 = 1.0_dp - exp_17
                  inverse_base_19 = 1.0_dp/base_20
                  base_powm2_19 = inverse_base_19*inverse_base_19
                  inverse_16 = 1.0_dp/base_20
                  d2vibration_dT2_16 = 5.0078247261346_dp*d2tau_dT2_3*exp_17*inverse_16 - &
                      25.07830848768508_dp*base_powm2_19*dtau_dT_pow2_3*exp(-10.0156494522692_dp*tau_3) - &
                      25.07830848768508_dp*dtau_dT_pow2_3*exp_17*inverse_16
                  exp_18 = exp(-7.0396452790819_dp*tau_3)
                  base_21 = 1.0_dp - exp_18
                  inverse_base_20 = 1.0_dp/base_21
                  base_powm2_20 = inverse_base_20*inverse_base_20
                  inverse_17 = 1.0_dp/base_21
                  d2vibration_dT2_17 = 7.0396452790819_dp*d2tau_dT2_3*exp_18*inverse_17 - &
                      49.55660565530008_dp*base_powm2_20*dtau_dT_pow2_3*exp(-14.0792905581638_dp*tau_3) - &
                      49.55660565530008_dp*dtau_dT_pow2_3*exp_18*inverse_17
                  inverse_tau_3 = 1.0_dp/tau_3
                  tau_powm2_3 = inverse_tau_3*inverse_tau_3
                  d2alpha_o_dT2_9 = 3.0326_dp*d2vibration_dT2_12 - 3.57137_dp*d2vibration_dT2_6 - &
                      3.52422_dp*d2vibration_dT2_7 - 1.73421_dp*d2vibration_dT2_8 - &
                      3.57135_dp*d2vibration_dT2_9 - 3.54145_dp*d2vibration_dT2_10 - &
                      3.30425_dp*d2vibration_dT2_11 + 0.97782_dp*d2vibration_dT2_13 + &
                      2.14858_dp*d2vibration_dT2_14 + 6.23098_dp*d2vibration_dT2_15 + &
                      3.32901_dp*d2vibration_dT2_16 + 6.23107_dp*d2vibration_dT2_17 - &
                      1.5_dp*dtau_dT_pow2_3*tau_powm2_3 + 1.5_dp*d2tau_dT2_3*inverse_tau_3
                  dvibration_dT_6 = 11.810119979134_dp*dtau_dT_3*exp_7*inverse_6
                  dvibration_dT_7 = 23.544600938967_dp*dtau_dT_3*exp_8*inverse_7
                  dvibration_dT_8 = 4.7235263432447_dp*dtau_dT_3*exp_9*inverse_8
                  dvibration_dT_9 = 11.437141366719_dp*dtau_dT_3*exp_10*inverse_9
                  dvibration_dT_10 = 187.11789254043_dp*dtau_dT_3*exp_11*inverse_10
                  dvibration_dT_11 = 5.9963484611372_dp*dtau_dT_3*exp_12*inverse_11
                  dvibration_dT_12 = 225.22170057381_dp*dtau_dT_3*exp_13*inverse_12
                  dvibration_dT_13 = 30.975482524778_dp*dtau_dT_3*exp_14*inverse_13
                  dvibration_dT_14 = 131.30412102243_dp*dtau_dT_3*exp_15*inverse_14
                  dvibration_dT_15 = 17.381324986959_dp*dtau_dT_3*exp_16*inverse_15
                  dvibration_dT_16 = 5.0078247261346_dp*dtau_dT_3*exp_17*inverse_16
                  dvibration_dT_17 = 7.0396452790819_dp*dtau_dT_3*exp_18*inverse_17
                  dalpha_o_dT_9 = 3.0326_dp*dvibration_dT_12 - 3.57137_dp*dvibration_dT_6 - &
                      3.52422_dp*dvibration_dT_7 - 1.73421_dp*dvibration_dT_8 - 3.57135_dp*dvibration_dT_9 - &
                      3.54145_dp*dvibration_dT_10 - 3.30425_dp*dvibration_dT_11 + 0.97782_dp*dvibration_dT_13 &
                      + 2.14858_dp*dvibration_dT_14 + 6.23098_dp*dvibration_dT_15 + &
                      3.32901_dp*dvibration_dT_16 + 6.23107_dp*dvibration_dT_17 + &
                      1.5_dp*dtau_dT_3*inverse_tau_3
                  d2alpha_o_dT2_10 = d2alpha_o_dT2_9
                  dalpha_o_dT_10 = dalpha_o_dT_9
                else
                  if (fluid == GASSOL_N2) then
                    Tc_4 = 126.192_dp
                    tau_4 = Tc_4*inverse_T
                    exp_19 = exp(-26.657878470901_dp*tau_4)
                    base_22 = 1.0_dp - exp_19
                    inverse_base_21 = 1.0_dp/base_22
                    base_powm2_21 = inverse_base_21*inverse_base_21
                    dtau_dT_4 = -T_powm2*Tc_4
                    dtau_dT_pow2_4 = dtau_dT_4*dtau_dT_4
                    inverse_18 = 1.0_dp/base_22
                    T_powm3 = T_powm2*inverse_T
                    d2tau_dT2_4 = 2.0_dp*T_powm3*Tc_4
                    d2vibration_dT2_18 = 26.657878470901_dp*d2tau_dT2_4*exp_19*inverse_18 - &
                        710.642484569327_dp*base_powm2_21*dtau_dT_pow2_4*exp(-53.315756941802_dp*tau_4) - &
                        710.642484569327_dp*dtau_dT_pow2_4*exp_19*inverse_18
                    inverse_tau_4 = 1.0_dp/tau_4
                    tau_powm2_4 = inverse_tau_4*inverse_tau_4
                    tau_powm4 = tau_powm2_4*tau_powm2_4
                    tau_powm3 = inverse_tau_4*tau_powm2_4
                    tau_powm5 = inverse_tau_4*tau_powm4
                    d2alpha_o_dT2_11 = 1.012941_dp*d2vibration_dT2_18 - &
                        2.0034978e-07_dp*d2tau_dT2_4*tau_powm4 - 0.0003869638_dp*dtau_dT_pow2_4*tau_powm3 - &
                        7.486452e-05_dp*dtau_dT_pow2_4*tau_powm4 - 2.5_dp*dtau_dT_pow2_4*tau_powm2_4 + &
                        2.5_dp*d2tau_dT2_4*inverse_tau_4 + 2.495484e-05_dp*d2tau_dT2_4*tau_powm3 + &
                        0.0001934819_dp*d2tau_dT2_4*tau_powm2_4 + 8.0139912e-07_dp*dtau_dT_pow2_4*tau_powm5
                    dvibration_dT_18 = 26.657878470901_dp*dtau_dT_4*exp_19*inverse_18
                    dalpha_o_dT_11 = 1.012941_dp*dvibration_dT_18 - 2.0034978e-07_dp*dtau_dT_4*tau_powm4 + &
                        2.5_dp*dtau_dT_4*inverse_tau_4 + 2.495484e-05_dp*dtau_dT_4*tau_powm3 + &
                        0.0001934819_dp*dtau_dT_4*tau_powm2_4
                    d2alpha_o_dT2_12 = d2alpha_o_dT2_11
                    dalpha_o_dT_12 = dalpha_o_dT_11
                  else
                    if (fluid == GASSOL_O2) then
                      Tc_5 = 154.581_dp
                      tau_5 = Tc_5*inverse_T
                      exp_20 = exp(-0.44642578648087_dp*tau_5)
                      base_23 = 1.0_dp - exp_20
                      inverse_base_22 = 1.0_dp/base_23
                      base_powm2_22 = inverse_base_22*inverse_base_22
                      dtau_dT_5 = -T_powm2*Tc_5
                      dtau_dT_pow2_5 = dtau_dT_5*dtau_dT_5
                      inverse_19 = 1.0_dp/base_23
                      T_powm3 = T_powm2*inverse_T
                      d2tau_dT2_5 = 2.0_dp*T_powm3*Tc_5
                      d2vibration_dT2_19 = 0.44642578648087_dp*d2tau_dT2_5*exp_20*inverse_19 - &
                          0.19929598283506333_dp*base_powm2_22*dtau_dT_pow2_5*exp(-0.89285157296174_dp*tau_5) &
                          - 0.19929598283506333_dp*dtau_dT_pow2_5*exp_20*inverse_19
                      exp_21 = exp(-14.531697944767_dp*tau_5)
                      base_24 = 1.0_dp - exp_21
                      inverse_base_23 = 1.0_dp/base_24
                      base_powm2_23 = inverse_base_23*inverse_base_23
                      inverse_20 = 1.0_dp/base_24
                      d2vibration_dT2_20 = 14.531697944767_dp*d2tau_dT2_5*exp_21*inverse_20 - &
                          211.17024515794546_dp*base_powm2_23*dtau_dT_pow2_5*exp(-29.063395889534_dp*tau_5) - &
                          211.17024515794546_dp*dtau_dT_pow2_5*exp_21*inverse_20
                      exp_22 = exp(-34.467718865837_dp*tau_5)
                      base_25 = 1.0_dp - exp_22
                      inverse_base_24 = 1.0_dp/base_25
                      base_powm2_24 = inverse_base_24*inverse_base_24
                      inverse_21 = 1.0_dp/base_25
                      d2vibration_dT2_21 = 34.467718865837_dp*d2tau_dT2_5*exp_22*inverse_21 - &
                          1188.0236438143759_dp*base_powm2_24*dtau_dT_pow2_5*exp(-68.935437731674_dp*tau_5) - &
                          1188.0236438143759_dp*dtau_dT_pow2_5*exp_22*inverse_21
                      exp_23 = exp(-7.7710849975094_dp*tau_5)
                      base_26 = 1.0_dp - exp_23
                      inverse_base_25 = 1.0_dp/base_26
                      base_powm2_25 = inverse_base_25*inverse_base_25
                      inverse_22 = 1.0_dp/base_26
                      d2vibration_dT2_22 = 7.7710849975094_dp*d2tau_dT2_5*exp_23*inverse_22 - &
                          60.38976203851567_dp*base_powm2_25*dtau_dT_pow2_5*exp(-15.5421699950188_dp*tau_5) - &
                          60.38976203851567_dp*dtau_dT_pow2_5*exp_23*inverse_22
                      exp_24 = exp(-72.841916535667_dp*tau_5)
                      base_27 = 1.0_dp - exp_24
                      inverse_base_26 = 1.0_dp/base_27
                      base_powm2_26 = inverse_base_26*inverse_base_26
                      inverse_23 = 1.0_dp/base_27
                      d2vibration_dT2_23 = 72.841916535667_dp*d2tau_dT2_5*exp_24*inverse_23 - &
                          5305.944804589078_dp*base_powm2_26*dtau_dT_pow2_5*exp(-145.683833071334_dp*tau_5) - &
                          5305.944804589078_dp*dtau_dT_pow2_5*exp_24*inverse_23
                      inverse_tau_5 = 1.0_dp/tau_5
                      tau_powm2_5 = inverse_tau_5*inverse_tau_5
                      d2alpha_o_dT2_13 = 1.02323928_dp*d2vibration_dT2_20 - &
                          0.0170864084_dp*d2vibration_dT2_19 + 0.0463751562_dp*d2vibration_dT2_21 + &
                          0.00337183363_dp*d2vibration_dT2_22 + 0.784357918_dp*d2vibration_dT2_23 - &
                          2.51808732_dp*dtau_dT_pow2_5*tau_powm2_5 + 2.51808732_dp*d2tau_dT2_5*inverse_tau_5
                      dvibration_dT_19 = 0.44642578648087_dp*dtau_dT_5*exp_20*inverse_19
                      dvibration_dT_20 = 14.531697944767_dp*dtau_dT_5*exp_21*inverse_20
                      dvibration_dT_21 = 34.467718865837_dp*dtau_dT_5*exp_22*inverse_21
                      dvibration_dT_22 = 7.7710849975094_dp*dtau_dT_5*exp_23*inverse_22
                      dvibration_dT_23 = 72.841916535667_dp*dtau_dT_5*exp_24*inverse_23
                      dalpha_o_dT_13 = 1.02323928_dp*dvibration_dT_20 - 0.0170864084_dp*dvibration_dT_19 + &
                          0.0463751562_dp*dvibration_dT_21 + 0.00337183363_dp*dvibration_dT_22 + &
                          0.784357918_dp*dvibration_dT_23 + 2.51808732_dp*dtau_dT_5*inverse_tau_5
                      d2alpha_o_dT2_14 = d2alpha_o_dT2_13
                      dalpha_o_dT_14 = dalpha_o_dT_13
                    else
                      if (fluid == GASSOL_CO) then
                        Tc_6 = 132.86_dp
                        tau_6 = Tc_6*inverse_T
                        exp_25 = exp(-23.250037633599_dp*tau_6)
                        base_28 = 1.0_dp - exp_25
                        inverse_base_27 = 1.0_dp/base_28
                        base_powm2_27 = inverse_base_27*inverse_base_27
                        dtau_dT_6 = -T_powm2*Tc_6
                        dtau_dT_pow2_6 = dtau_dT_6*dtau_dT_6
                        inverse_24 = 1.0_dp/base_28
                        T_powm3 = T_powm2*inverse_T
                        d2tau_dT2_6 = 2.0_dp*T_powm3*Tc_6
                        d2vibration_dT2_24 = 23.250037633599_dp*d2tau_dT2_6*exp_25*inverse_24 - &
                            540.5642499637698_dp*base_powm2_27*dtau_dT_pow2_6*exp(-46.500075267198_dp*tau_6) &
                            - 540.5642499637698_dp*dtau_dT_pow2_6*exp_25*inverse_24
                        sqrt_tau = sqrt(tau_6)
                        inverse_tau_6 = 1.0_dp/tau_6
                        tau_powm2_6 = inverse_tau_6*inverse_tau_6
                        tau_powm4_2 = tau_powm2_6*tau_powm2_6
                        tau_powm3p5 = sqrt_tau*tau_powm4_2
                        tau_powm3_2 = inverse_tau_6*tau_powm2_6
                        tau_powm2p5 = sqrt_tau*tau_powm3_2
                        d2alpha_o_dT2_15 = 1.0128_dp*d2vibration_dT2_24 - &
                            0.00034167280129632_dp*dtau_dT_pow2_6*tau_powm3p5 - &
                            2.5_dp*dtau_dT_pow2_6*tau_powm2_6 + 2.5_dp*d2tau_dT2_6*inverse_tau_6 + &
                            0.000136669120518528_dp*d2tau_dT2_6*tau_powm2p5
                        dvibration_dT_24 = 23.250037633599_dp*dtau_dT_6*exp_25*inverse_24
                        dalpha_o_dT_15 = 1.0128_dp*dvibration_dT_24 + 2.5_dp*dtau_dT_6*inverse_tau_6 + &
                            0.000136669120518528_dp*dtau_dT_6*tau_powm2p5
                        d2alpha_o_dT2_16 = d2alpha_o_dT2_15
                        dalpha_o_dT_16 = dalpha_o_dT_15
                      else
                        if (fluid == GASSOL_CO2) then
                          Tc_7 = 304.1282_dp
                          tau_7 = Tc_7*inverse_T
                          exp_26 = exp(-6.1119_dp*tau_7)
                          base_29 = 1.0_dp - exp_26
                          inverse_base_28 = 1.0_dp/base_29
                          base_powm2_28 = inverse_base_28*inverse_base_28
                          dtau_dT_7 = -T_powm2*Tc_7
                          dtau_dT_pow2_7 = dtau_dT_7*dtau_dT_7
                          inverse_25 = 1.0_dp/base_29
                          T_powm3 = T_powm2*inverse_T
                          d2tau_dT2_7 = 2.0_dp*T_powm3*Tc_7
                          d2vibration_dT2_25 = 6.1119_dp*d2tau_dT2_7*exp_26*inverse_25 - 37.35532161_dp* &
                              base_powm2_28*dtau_dT_pow2_7*exp(-12.2238_dp*tau_7) - &
                              37.35532161_dp*dtau_dT_pow2_7*exp_26*inverse_25
                          exp_27 = exp(-27.08792_dp*tau_7)
                          base_30 = 1.0_dp - exp_27
                          inverse_base_29 = 1.0_dp/base_30
                          base_powm2_29 = inverse_base_29*inverse_base_29
                          inverse_26 = 1.0_dp/base_30
                          d2vibration_dT2_26 = 27.08792_dp*d2tau_dT2_7*exp_27*inverse_26 - 733.7554099264_dp* &
                              base_powm2_29*dtau_dT_pow2_7*exp(-54.17584_dp*tau_7) - &
                              733.7554099264_dp*dtau_dT_pow2_7*exp_27*inverse_26
                          exp_28 = exp(-6.77708_dp*tau_7)
                          base_31 = 1.0_dp - exp_28
                          inverse_base_30 = 1.0_dp/base_31
                          base_powm2_30 = inverse_base_30*inverse_base_30
                          inverse_27 = 1.0_dp/base_31
                          d2vibration_dT2_27 = 6.77708_dp*d2tau_dT2_7*exp_28*inverse_27 - 45.9288133264_dp* &
                              base_powm2_30*dtau_dT_pow2_7*exp(-13.55416_dp*tau_7) - &
                              45.9288133264_dp*dtau_dT_pow2_7*exp_28*inverse_27
                          exp_29 = exp(-11.32384_dp*tau_7)
                          base_32 = 1.0_dp - exp_29
                          inverse_base_31 = 1.0_dp/base_32
                          base_powm2_31 = inverse_base_31*inverse_base_31
                          inverse_28 = 1.0_dp/base_32
                          d2vibration_dT2_28 = 11.32384_dp*d2tau_dT2_7*exp_29*inverse_28 - 128.2293523456_dp* &
                              base_powm2_31*dtau_dT_pow2_7*exp(-22.64768_dp*tau_7) - &
                              128.2293523456_dp*dtau_dT_pow2_7*exp_29*inverse_28
                          exp_30 = exp(-3.15163_dp*tau_7)
                          base_33 = 1.0_dp - exp_30
                          inverse_base_32 = 1.0_dp/base_33
                          base_powm2_32 = inverse_base_32*inverse_base_32
                          inverse_29 = 1.0_dp/base_33
                          d2vibration_dT2_29 = 3.15163_dp*d2tau_dT2_7*exp_30*inverse_29 - 9.9327716569_dp* &
                              base_powm2_32*dtau_dT_pow2_7*exp(-6.30326_dp*tau_7) - &
                              9.9327716569_dp*dtau_dT_pow2_7*exp_30*inverse_29
                          inverse_tau_7 = 1.0_dp/tau_7
                          tau_powm2_7 = inverse_tau_7*inverse_tau_7
                          d2alpha_o_dT2_17 = 0.62105248_dp*d2vibration_dT2_25 + &
                              0.08327678_dp*d2vibration_dT2_26 + 0.41195293_dp*d2vibration_dT2_27 + &
                              1.04028922_dp*d2vibration_dT2_28 + 1.99427042_dp*d2vibration_dT2_29 - &
                              2.5_dp*dtau_dT_pow2_7*tau_powm2_7 + 2.5_dp*d2tau_dT2_7*inverse_tau_7
                          dvibration_dT_25 = 6.1119_dp*dtau_dT_7*exp_26*inverse_25
                          dvibration_dT_26 = 27.08792_dp*dtau_dT_7*exp_27*inverse_26
                          dvibration_dT_27 = 6.77708_dp*dtau_dT_7*exp_28*inverse_27
                          dvibration_dT_28 = 11.32384_dp*dtau_dT_7*exp_29*inverse_28
                          dvibration_dT_29 = 3.15163_dp*dtau_dT_7*exp_30*inverse_29
                          dalpha_o_dT_17 = 0.62105248_dp*dvibration_dT_25 + 0.08327678_dp*dvibration_dT_26 + &
                              0.41195293_dp*dvibration_dT_27 + 1.04028922_dp*dvibration_dT_28 + &
                              1.99427042_dp*dvibration_dT_29 + 2.5_dp*dtau_dT_7*inverse_tau_7
                          d2alpha_o_dT2_18 = d2alpha_o_dT2_17
                          dalpha_o_dT_18 = dalpha_o_dT_17
                        else
                          if (fluid == GASSOL_H2S) then
                            Tc_8 = 373.1_dp
                            tau_8 = Tc_8*inverse_T
                            exp_31 = exp(-4.8860895202359_dp*tau_8)
                            base_34 = 1.0_dp - exp_31
                            inverse_base_33 = 1.0_dp/base_34
                            base_powm2_33 = inverse_base_33*inverse_base_33
                            dtau_dT_8 = -T_powm2*Tc_8
                            dtau_dT_pow2_8 = dtau_dT_8*dtau_dT_8
                            inverse_30 = 1.0_dp/base_34
                            T_powm3 = T_powm2*inverse_T
                            d2tau_dT2_8 = 2.0_dp*T_powm3*Tc_8
                            d2vibration_dT2_30 = 4.8860895202359_dp*d2tau_dT2_8*exp_31*inverse_30 - &
                                23.873870799759086_dp*base_powm2_33*dtau_dT_pow2_8*exp(-9.7721790404718_dp* &
                                tau_8) - 23.873870799759086_dp*dtau_dT_pow2_8*exp_31*inverse_30
                            exp_32 = exp(-10.627177700348_dp*tau_8)
                            base_35 = 1.0_dp - exp_32
                            inverse_base_34 = 1.0_dp/base_35
                            base_powm2_34 = inverse_base_34*inverse_base_34
                            inverse_31 = 1.0_dp/base_35
                            d2vibration_dT2_31 = 10.627177700348_dp*d2tau_dT2_8*exp_32*inverse_31 - &
                                112.9369058747738_dp*base_powm2_34*dtau_dT_pow2_8*exp(-21.254355400696_dp* &
                                tau_8) - 112.9369058747738_dp*dtau_dT_pow2_8*exp_32*inverse_31
                            inverse_tau_8 = 1.0_dp/tau_8
                            tau_powm2_8 = inverse_tau_8*inverse_tau_8
                            sqrt_tau_2 = sqrt(tau_8)
                            tau_powm4_3 = tau_powm2_8*tau_powm2_8
                            tau_powm3p5_2 = sqrt_tau_2*tau_powm4_3
                            tau_powm3_3 = inverse_tau_8*tau_powm2_8
                            tau_powm2p5_2 = sqrt_tau_2*tau_powm3_3
                            d2alpha_o_dT2_19 = 1.1364_dp*d2vibration_dT2_30 + 1.9721_dp*d2vibration_dT2_31 - &
                                3.0_dp*dtau_dT_pow2_8*tau_powm2_8 + 3.0_dp*d2tau_dT2_8*inverse_tau_8 - &
                                0.01032507308503425_dp*dtau_dT_pow2_8*tau_powm3p5_2 + &
                                0.0041300292340137_dp*d2tau_dT2_8*tau_powm2p5_2
                            dvibration_dT_30 = 4.8860895202359_dp*dtau_dT_8*exp_31*inverse_30
                            dvibration_dT_31 = 10.627177700348_dp*dtau_dT_8*exp_32*inverse_31
                            dalpha_o_dT_19 = 1.1364_dp*dvibration_dT_30 + 1.9721_dp*dvibration_dT_31 + &
                                3.0_dp*dtau_dT_8*inverse_tau_8 + 0.0041300292340137_dp*dtau_dT_8*tau_powm2p5_2
                            d2alpha_o_dT2_20 = d2alpha_o_dT2_19
                            dalpha_o_dT_20 = dalpha_o_dT_19
                          else
                            if (fluid == GASSOL_CH4) then
                              Tc_9 = 190.564_dp
                              tau_9 = Tc_9*inverse_T
                              exp_33 = exp(-79.133519447535_dp*tau_9)
                              base_36 = 1.0_dp - exp_33
                              inverse_base_35 = 1.0_dp/base_36
                              base_powm2_35 = inverse_base_35*inverse_base_35
                              dtau_dT_9 = -T_powm2*Tc_9
                              dtau_dT_pow2_9 = dtau_dT_9*dtau_dT_9
                              inverse_32 = 1.0_dp/base_36
                              T_powm3 = T_powm2*inverse_T
                              d2tau_dT2_9 = 2.0_dp*T_powm3*Tc_9
                              d2vibration_dT2_32 = 79.133519447535_dp*d2tau_dT2_9*exp_33*inverse_32 - &
                                  6262.1139001534_dp*base_powm2_35*dtau_dT_pow2_9*exp(-158.26703889507_dp* &
                                  tau_9) - 6262.1139001534_dp*dtau_dT_pow2_9*exp_33*inverse_32
                              exp_34 = exp(-29.937448836087_dp*tau_9)
                              base_37 = 1.0_dp - exp_34
                              inverse_base_36 = 1.0_dp/base_37
                              base_powm2_36 = inverse_base_36*inverse_base_36
                              inverse_33 = 1.0_dp/base_37
                              d2vibration_dT2_33 = 29.937448836087_dp*d2tau_dT2_9*exp_34*inverse_33 - &
                                  896.2508428133269_dp*base_powm2_36*dtau_dT_pow2_9*exp(-59.874897672174_dp* &
                                  tau_9) - 896.2508428133269_dp*dtau_dT_pow2_9*exp_34*inverse_33
                              exp_35 = exp(-20.439327470036_dp*tau_9)
                              base_38 = 1.0_dp - exp_35
                              inverse_base_37 = 1.0_dp/base_38
                              base_powm2_37 = inverse_base_37*inverse_base_37
                              inverse_34 = 1.0_dp/base_38
                              d2vibration_dT2_34 = 20.439327470036_dp*d2tau_dT2_9*exp_35*inverse_34 - &
                                  417.76610742736824_dp*base_powm2_37*dtau_dT_pow2_9*exp(-40.878654940072_dp* &
                                  tau_9) - 417.76610742736824_dp*dtau_dT_pow2_9*exp_35*inverse_34
                              exp_36 = exp(-3.4004324006633_dp*tau_9)
                              base_39 = 1.0_dp - exp_36
                              inverse_base_38 = 1.0_dp/base_39
                              base_powm2_38 = inverse_base_38*inverse_base_38
                              inverse_35 = 1.0_dp/base_39
                              d2vibration_dT2_35 = 3.4004324006633_dp*d2tau_dT2_9*exp_36*inverse_35 - &
                                  11.562940511480774_dp*base_powm2_38*dtau_dT_pow2_9*exp(-6.8008648013266_dp* &
                                  tau_9) - 11.562940511480774_dp*dtau_dT_pow2_9*exp_36*inverse_35
                              exp_37 = exp(-10.269515753238_dp*tau_9)
                              base_40 = 1.0_dp - exp_37
                              inverse_base_39 = 1.0_dp/base_40
                              base_powm2_39 = inverse_base_39*inverse_base_39
                              inverse_36 = 1.0_dp/base_40
                              d2vibration_dT2_36 = 10.269515753238_dp*d2tau_dT2_9*exp_37*inverse_36 - &
                                  105.46295380600344_dp*base_powm2_39*dtau_dT_pow2_9*exp(-20.539031506476_dp* &
                                  tau_9) - 105.46295380600344_dp*dtau_dT_pow2_9*exp_37*inverse_36
                              inverse_tau_9 = 1.0_dp/tau_9
                              tau_powm2_9 = inverse_tau_9*inverse_tau_9
                              d2alpha_o_dT2_21 = 1.4115_dp*d2vibration_dT2_32 + 1.6572_dp*d2vibration_dT2_33 &
                                  + 3.4865_dp*d2vibration_dT2_34 + 0.008449_dp*d2vibration_dT2_35 + &
                                  4.6942_dp*d2vibration_dT2_36 - 3.0016_dp*dtau_dT_pow2_9*tau_powm2_9 + &
                                  3.0016_dp*d2tau_dT2_9*inverse_tau_9
                              dvibration_dT_32 = 79.133519447535_dp*dtau_dT_9*exp_33*inverse_32
                              dvibration_dT_33 = 29.937448836087_dp*dtau_dT_9*exp_34*inverse_33
                              dvibration_dT_34 = 20.439327470036_dp*dtau_dT_9*exp_35*inverse_34
                              dvibration_dT_35 = 3.4004324006633_dp*dtau_dT_9*exp_36*inverse_35
                              dvibration_dT_36 = 10.269515753238_dp*dtau_dT_9*exp_37*inverse_36
                              dalpha_o_dT_21 = 1.4115_dp*dvibration_dT_32 + 1.6572_dp*dvibration_dT_33 + &
                                  3.4865_dp*dvibration_dT_34 + 0.008449_dp*dvibration_dT_35 + &
                                  4.6942_dp*dvibration_dT_36 + 3.0016_dp*dtau_dT_9*inverse_tau_9
                              d2alpha_o_dT2_22 = d2alpha_o_dT2_21
                              dalpha_o_dT_22 = dalpha_o_dT_21
                            else
                              if (fluid == GASSOL_C2H6) then
                                Tc_10 = 305.322_dp
                                tau_10 = Tc_10*inverse_T
                                exp_38 = exp(-6.596709834_dp*tau_10)
                                base_41 = 1.0_dp - exp_38
                                inverse_base_40 = 1.0_dp/base_41
                                base_powm2_40 = inverse_base_40*inverse_base_40
                                dtau_dT_10 = -T_powm2*Tc_10
                                dtau_dT_pow2_10 = dtau_dT_10*dtau_dT_10
                                inverse_37 = 1.0_dp/base_41
                                T_powm3 = T_powm2*inverse_T
                                d2tau_dT2_10 = 2.0_dp*T_powm3*Tc_10
                                d2vibration_dT2_37 = 6.596709834_dp*d2tau_dT2_10*exp_38*inverse_37 - &
                                    43.516580633992305_dp*base_powm2_40*dtau_dT_pow2_10*exp(-13.193419668_dp* &
                                    tau_10) - 43.516580633992305_dp*dtau_dT_pow2_10*exp_38*inverse_37
                                exp_39 = exp(-4.009917071_dp*tau_10)
                                base_42 = 1.0_dp - exp_39
                                inverse_base_41 = 1.0_dp/base_42
                                base_powm2_41 = inverse_base_41*inverse_base_41
                                inverse_38 = 1.0_dp/base_42
                                d2vibration_dT2_38 = 4.009917071_dp*d2tau_dT2_10*exp_39*inverse_38 - &
                                    16.07943491629722_dp*base_powm2_41*dtau_dT_pow2_10*exp(-8.019834142_dp* &
                                    tau_10) - 16.07943491629722_dp*dtau_dT_pow2_10*exp_39*inverse_38
                                exp_40 = exp(-1.409105233_dp*tau_10)
                                base_43 = 1.0_dp - exp_40
                                inverse_base_42 = 1.0_dp/base_43
                                base_powm2_42 = inverse_base_42*inverse_base_42
                                inverse_39 = 1.0_dp/base_43
                                d2vibration_dT2_39 = 1.409105233_dp*d2tau_dT2_10*exp_40*inverse_39 - &
                                    1.9855775576679844_dp*base_powm2_42*dtau_dT_pow2_10*exp(-2.818210466_dp* &
                                    tau_10) - 1.9855775576679844_dp*dtau_dT_pow2_10*exp_40*inverse_39
                                exp_41 = exp(-13.97981027_dp*tau_10)
                                base_44 = 1.0_dp - exp_41
                                inverse_base_43 = 1.0_dp/base_44
                                base_powm2_43 = inverse_base_43*inverse_base_43
                                inverse_40 = 1.0_dp/base_44
                                d2vibration_dT2_40 = 13.97981027_dp*d2tau_dT2_10*exp_41*inverse_40 - &
                                    195.43509518519747_dp*base_powm2_43*dtau_dT_pow2_10*exp(-27.95962054_dp* &
                                    tau_10) - 195.43509518519747_dp*dtau_dT_pow2_10*exp_41*inverse_40
                                inverse_tau_10 = 1.0_dp/tau_10
                                tau_powm2_10 = inverse_tau_10*inverse_tau_10
                                d2alpha_o_dT2_23 = 6.94194464_dp*d2vibration_dT2_37 + &
                                    3.467773215_dp*d2vibration_dT2_38 + 1.117433359_dp*d2vibration_dT2_39 + &
                                    5.970850948_dp*d2vibration_dT2_40 - &
                                    3.003039265_dp*dtau_dT_pow2_10*tau_powm2_10 + &
                                    3.003039265_dp*d2tau_dT2_10*inverse_tau_10
                                dvibration_dT_37 = 6.596709834_dp*dtau_dT_10*exp_38*inverse_37
                                dvibration_dT_38 = 4.009917071_dp*dtau_dT_10*exp_39*inverse_38
                                dvibration_dT_39 = 1.409105233_dp*dtau_dT_10*exp_40*inverse_39
                                dvibration_dT_40 = 13.97981027_dp*dtau_dT_10*exp_41*inverse_40
                                dalpha_o_dT_23 = 6.94194464_dp*dvibration_dT_37 + &
                                    3.467773215_dp*dvibration_dT_38 + 1.117433359_dp*dvibration_dT_39 + &
                                    5.970850948_dp*dvibration_dT_40 + 3.003039265_dp*dtau_dT_10*inverse_tau_10
                                d2alpha_o_dT2_24 = d2alpha_o_dT2_23
                                dalpha_o_dT_24 = dalpha_o_dT_23
                              else
                                if (fluid == GASSOL_SF6) then
                                  Tc_11 = 318.7232_dp
                                  tau_11 = Tc_11*inverse_T
                                  exp_42 = exp(-1.617282065_dp*tau_11)
                                  base_45 = 1.0_dp - exp_42
                                  inverse_base_44 = 1.0_dp/base_45
                                  base_powm2_44 = inverse_base_44*inverse_base_44
                                  dtau_dT_11 = -T_powm2*Tc_11
                                  dtau_dT_pow2_11 = dtau_dT_11*dtau_dT_11
                                  inverse_41 = 1.0_dp/base_45
                                  T_powm3 = T_powm2*inverse_T
                                  d2tau_dT2_11 = 2.0_dp*T_powm3*Tc_11
                                  d2vibration_dT2_41 = 1.617282065_dp*d2tau_dT2_11*exp_42*inverse_41 - &
                                      2.615601277770664_dp*base_powm2_44*dtau_dT_pow2_11*exp(-3.23456413_dp* &
                                      tau_11) - 2.615601277770664_dp*dtau_dT_pow2_11*exp_42*inverse_41
                                  exp_43 = exp(-4.232907175_dp*tau_11)
                                  base_46 = 1.0_dp - exp_43
                                  inverse_base_45 = 1.0_dp/base_46
                                  base_powm2_45 = inverse_base_45*inverse_base_45
                                  inverse_42 = 1.0_dp/base_46
                                  d2vibration_dT2_42 = 4.232907175_dp*d2tau_dT2_11*exp_43*inverse_42 - &
                                      17.917503152166482_dp*base_powm2_45*dtau_dT_pow2_11*exp(-8.46581435_dp* &
                                      tau_11) - 17.917503152166482_dp*dtau_dT_pow2_11*exp_43*inverse_42
                                  exp_44 = exp(-2.747115139_dp*tau_11)
                                  base_47 = 1.0_dp - exp_44
                                  inverse_base_46 = 1.0_dp/base_47
                                  base_powm2_46 = inverse_base_46*inverse_base_46
                                  inverse_43 = 1.0_dp/base_47
                                  d2vibration_dT2_43 = 2.747115139_dp*d2tau_dT2_11*exp_44*inverse_43 - &
                                      7.5466415869229895_dp*base_powm2_46*dtau_dT_pow2_11*exp(-5.494230278_dp* &
                                      tau_11) - 7.5466415869229895_dp*dtau_dT_pow2_11*exp_44*inverse_43
                                  inverse_tau_11 = 1.0_dp/tau_11
                                  tau_powm2_11 = inverse_tau_11*inverse_tau_11
                                  d2alpha_o_dT2_25 = 3.66118232_dp*d2vibration_dT2_41 + &
                                      3.45981679_dp*d2vibration_dT2_42 + 7.87885103_dp*d2vibration_dT2_43 - &
                                      3.0_dp*dtau_dT_pow2_11*tau_powm2_11 + 3.0_dp*d2tau_dT2_11*inverse_tau_11
                                  dvibration_dT_41 = 1.617282065_dp*dtau_dT_11*exp_42*inverse_41
                                  dvibration_dT_42 = 4.232907175_dp*dtau_dT_11*exp_43*inverse_42
                                  dvibration_dT_43 = 2.747115139_dp*dtau_dT_11*exp_44*inverse_43
                                  dalpha_o_dT_25 = 3.66118232_dp*dvibration_dT_41 + &
                                      3.45981679_dp*dvibration_dT_42 + 7.87885103_dp*dvibration_dT_43 + &
                                      3.0_dp*dtau_dT_11*inverse_tau_11
                                  d2alpha_o_dT2_26 = d2alpha_o_dT2_25
                                  dalpha_o_dT_26 = dalpha_o_dT_25
                                else
                                  if (fluid == GASSOL_H2O) then
                                    Tc_12 = 647.096_dp
                                    tau_12 = Tc_12*inverse_T
                                    exp_45 = exp(-7.74073708_dp*tau_12)
                                    base_48 = 1.0_dp - exp_45
                                    inverse_base_47 = 1.0_dp/base_48
                                    base_powm2_47 = inverse_base_47*inverse_base_47
                                    dtau_dT_12 = -T_powm2*Tc_12
                                    dtau_dT_pow2_12 = dtau_dT_12*dtau_dT_12
                                    inverse_44 = 1.0_dp/base_48
                                    T_powm3 = T_powm2*inverse_T
                                    d2tau_dT2_12 = 2.0_dp*T_powm3*Tc_12
                                    d2vibration_dT2_44 = 7.74073708_dp*d2tau_dT2_12*exp_45*inverse_44 - &
                                        59.91901054168692_dp*base_powm2_47*dtau_dT_pow2_12* &
                                        exp(-15.48147416_dp*tau_12) - &
                                        59.91901054168692_dp*dtau_dT_pow2_12*exp_45*inverse_44
                                    exp_46 = exp(-1.28728967_dp*tau_12)
                                    base_49 = 1.0_dp - exp_46
                                    inverse_base_48 = 1.0_dp/base_49
                                    base_powm2_48 = inverse_base_48*inverse_base_48
                                    inverse_45 = 1.0_dp/base_49
                                    d2vibration_dT2_45 = 1.28728967_dp*d2tau_dT2_12*exp_46*inverse_45 - &
                                        1.657114694488709_dp*base_powm2_48*dtau_dT_pow2_12*exp(-2.57457934_dp* &
                                        tau_12) - 1.657114694488709_dp*dtau_dT_pow2_12*exp_46*inverse_45
                                    exp_47 = exp(-3.53734222_dp*tau_12)
                                    base_50 = 1.0_dp - exp_47
                                    inverse_base_49 = 1.0_dp/base_50
                                    base_powm2_49 = inverse_base_49*inverse_base_49
                                    inverse_46 = 1.0_dp/base_50
                                    d2vibration_dT2_46 = 3.53734222_dp*d2tau_dT2_12*exp_47*inverse_46 - &
                                        12.512789981394528_dp*base_powm2_49*dtau_dT_pow2_12* &
                                        exp(-7.07468444_dp*tau_12) - &
                                        12.512789981394528_dp*dtau_dT_pow2_12*exp_47*inverse_46
                                    exp_48 = exp(-9.24437796_dp*tau_12)
                                    base_51 = 1.0_dp - exp_48
                                    inverse_base_50 = 1.0_dp/base_51
                                    base_powm2_50 = inverse_base_50*inverse_base_50
                                    inverse_47 = 1.0_dp/base_51
                                    d2vibration_dT2_47 = 9.24437796_dp*d2tau_dT2_12*exp_48*inverse_47 - &
                                        85.45852386733377_dp*base_powm2_50*dtau_dT_pow2_12* &
                                        exp(-18.48875592_dp*tau_12) - &
                                        85.45852386733377_dp*dtau_dT_pow2_12*exp_48*inverse_47
                                    exp_49 = exp(-27.5075105_dp*tau_12)
                                    base_52 = 1.0_dp - exp_49
                                    inverse_base_51 = 1.0_dp/base_52
                                    base_powm2_51 = inverse_base_51*inverse_base_51
                                    inverse_48 = 1.0_dp/base_52
                                    d2vibration_dT2_48 = 27.5075105_dp*d2tau_dT2_12*exp_49*inverse_48 - &
                                        756.6631339076102_dp*base_powm2_51*dtau_dT_pow2_12*exp(-55.015021_dp* &
                                        tau_12) - 756.6631339076102_dp*dtau_dT_pow2_12*exp_49*inverse_48
                                    inverse_tau_12 = 1.0_dp/tau_12
                                    tau_powm2_12 = inverse_tau_12*inverse_tau_12
                                    d2alpha_o_dT2_27 = 1.2795_dp*d2vibration_dT2_44 + &
                                        0.012436_dp*d2vibration_dT2_45 + 0.97315_dp*d2vibration_dT2_46 + &
                                        0.96956_dp*d2vibration_dT2_47 + 0.24873_dp*d2vibration_dT2_48 - &
                                        3.00632_dp*dtau_dT_pow2_12*tau_powm2_12 + &
                                        3.00632_dp*d2tau_dT2_12*inverse_tau_12
                                    dvibration_dT_44 = 7.74073708_dp*dtau_dT_12*exp_45*inverse_44
                                    dvibration_dT_45 = 1.28728967_dp*dtau_dT_12*exp_46*inverse_45
                                    dvibration_dT_46 = 3.53734222_dp*dtau_dT_12*exp_47*inverse_46
                                    dvibration_dT_47 = 9.24437796_dp*dtau_dT_12*exp_48*inverse_47
                                    dvibration_dT_48 = 27.5075105_dp*dtau_dT_12*exp_49*inverse_48
                                    dalpha_o_dT_27 = 1.2795_dp*dvibration_dT_44 + &
                                        0.012436_dp*dvibration_dT_45 + 0.97315_dp*dvibration_dT_46 + &
                                        0.96956_dp*dvibration_dT_47 + 0.24873_dp*dvibration_dT_48 + &
                                        3.00632_dp*dtau_dT_12*inverse_tau_12
                                    d2alpha_o_dT2_28 = d2alpha_o_dT2_27
                                    dalpha_o_dT_28 = dalpha_o_dT_27
                                  else
                                    if (fluid == GASSOL_D2O) then
                                      Tc_13 = 643.847_dp
                                      tau_13 = Tc_13*inverse_T
                                      exp_50 = exp(-16.023993277906_dp*tau_13)
                                      base_53 = 1.0_dp - exp_50
                                      inverse_base_52 = 1.0_dp/base_53
                                      base_powm2_52 = inverse_base_52*inverse_base_52
                                      dtau_dT_13 = -T_powm2*Tc_13
                                      dtau_dT_pow2_13 = dtau_dT_13*dtau_dT_13
                                      inverse_49 = 1.0_dp/base_53
                                      T_powm3 = T_powm2*inverse_T
                                      d2tau_dT2_13 = 2.0_dp*T_powm3*Tc_13
                                      d2vibration_dT2_49 = 16.023993277906_dp*d2tau_dT2_13*exp_50*inverse_49 &
                                          - 256.7683605703767_dp*base_powm2_52*dtau_dT_pow2_13* &
                                          exp(-32.047986555812_dp*tau_13) - &
                                          256.7683605703767_dp*dtau_dT_pow2_13*exp_50*inverse_49
                                      exp_51 = exp(-0.47837452065475_dp*tau_13)
                                      base_54 = 1.0_dp - exp_51
                                      inverse_base_53 = 1.0_dp/base_54
                                      base_powm2_53 = inverse_base_53*inverse_base_53
                                      inverse_50 = 1.0_dp/base_54
                                      d2vibration_dT2_50 = 0.47837452065475_dp*d2tau_dT2_13*exp_51*inverse_50 &
                                          - 0.22884218201166184_dp*base_powm2_53*dtau_dT_pow2_13* &
                                          exp(-0.9567490413095_dp*tau_13) - &
                                          0.22884218201166184_dp*dtau_dT_pow2_13*exp_51*inverse_50
                                      exp_52 = exp(-6.1334447469663_dp*tau_13)
                                      base_55 = 1.0_dp - exp_52
                                      inverse_base_54 = 1.0_dp/base_55
                                      base_powm2_54 = inverse_base_54*inverse_base_54
                                      inverse_51 = 1.0_dp/base_55
                                      d2vibration_dT2_51 = 6.1334447469663_dp*d2tau_dT2_13*exp_52*inverse_51 &
                                          - 37.6191444640885_dp*base_powm2_54*dtau_dT_pow2_13* &
                                          exp(-12.2668894939326_dp*tau_13) - &
                                          37.6191444640885_dp*dtau_dT_pow2_13*exp_52*inverse_51
                                      exp_53 = exp(-2.6326130276292_dp*tau_13)
                                      base_56 = 1.0_dp - exp_53
                                      inverse_base_55 = 1.0_dp/base_56
                                      base_powm2_55 = inverse_base_55*inverse_base_55
                                      inverse_52 = 1.0_dp/base_56
                                      d2vibration_dT2_52 = 2.6326130276292_dp*d2tau_dT2_13*exp_53*inverse_52 &
                                          - 6.9306513532429825_dp*base_powm2_55*dtau_dT_pow2_13* &
                                          exp(-5.2652260552584_dp*tau_13) - &
                                          6.9306513532429825_dp*dtau_dT_pow2_13*exp_53*inverse_52
                                      inverse_tau_13 = 1.0_dp/tau_13
                                      tau_powm2_13 = inverse_tau_13*inverse_tau_13
                                      d2alpha_o_dT2_29 = 0.3549_dp*d2vibration_dT2_49 + &
                                          0.010633_dp*d2vibration_dT2_50 + 2.1483_dp*d2vibration_dT2_51 + &
                                          0.99787_dp*d2vibration_dT2_52 - 3.0_dp*dtau_dT_pow2_13*tau_powm2_13 &
                                          + 3.0_dp*d2tau_dT2_13*inverse_tau_13
                                      dvibration_dT_49 = 16.023993277906_dp*dtau_dT_13*exp_50*inverse_49
                                      dvibration_dT_50 = 0.47837452065475_dp*dtau_dT_13*exp_51*inverse_50
                                      dvibration_dT_51 = 6.1334447469663_dp*dtau_dT_13*exp_52*inverse_51
                                      dvibration_dT_52 = 2.6326130276292_dp*dtau_dT_13*exp_53*inverse_52
                                      dalpha_o_dT_29 = 0.3549_dp*dvibration_dT_49 + &
                                          0.010633_dp*dvibration_dT_50 + 2.1483_dp*dvibration_dT_51 + &
                                          0.99787_dp*dvibration_dT_52 + 3.0_dp*dtau_dT_13*inverse_tau_13
                                      d2alpha_o_dT2_30 = d2alpha_o_dT2_29
                                      dalpha_o_dT_30 = dalpha_o_dT_29
                                    else
                                      d2alpha_o_dT2_30 = 0.0_dp
                                      dalpha_o_dT_30 = 0.0_dp
                                    end if
                                    d2alpha_o_dT2_28 = d2alpha_o_dT2_30
                                    dalpha_o_dT_28 = dalpha_o_dT_30
                                  end if
                                  d2alpha_o_dT2_26 = d2alpha_o_dT2_28
                                  dalpha_o_dT_26 = dalpha_o_dT_28
                                end if
                                d2alpha_o_dT2_24 = d2alpha_o_dT2_26
                                dalpha_o_dT_24 = dalpha_o_dT_26
                              end if
                              d2alpha_o_dT2_22 = d2alpha_o_dT2_24
                              dalpha_o_dT_22 = dalpha_o_dT_24
                            end if
                            d2alpha_o_dT2_20 = d2alpha_o_dT2_22
                            dalpha_o_dT_20 = dalpha_o_dT_22
                          end if
                          d2alpha_o_dT2_18 = d2alpha_o_dT2_20
                          dalpha_o_dT_18 = dalpha_o_dT_20
                        end if
                        d2alpha_o_dT2_16 = d2alpha_o_dT2_18
                        dalpha_o_dT_16 = dalpha_o_dT_18
                      end if
                      d2alpha_o_dT2_14 = d2alpha_o_dT2_16
                      dalpha_o_dT_14 = dalpha_o_dT_16
                    end if
                    d2alpha_o_dT2_12 = d2alpha_o_dT2_14
                    dalpha_o_dT_12 = dalpha_o_dT_14
                  end if
                  d2alpha_o_dT2_10 = d2alpha_o_dT2_12
                  dalpha_o_dT_10 = dalpha_o_dT_12
                end if
                d2alpha_o_dT2_8 = d2alpha_o_dT2_10
                dalpha_o_dT_8 = dalpha_o_dT_10
              end if
              d2alpha_o_dT2_6 = d2alpha_o_dT2_8
              dalpha_o_dT_6 = dalpha_o_dT_8
            end if
            d2alpha_o_dT2_5 = d2alpha_o_dT2_6
            dalpha_o_dT_5 = dalpha_o_dT_6
          end if
          d2alpha_o_dT2_4 = d2alpha_o_dT2_5
          dalpha_o_dT_4 = dalpha_o_dT_5
        end if
        d2alpha_o_dT2_2 = d2alpha_o_dT2_4
        dalpha_o_dT_2 = dalpha_o_dT_4
      end if
      d2alpha_o_dT2 = d2alpha_o_dT2_2
      dalpha_o_dT = dalpha_o_dT_2
    end if
    T_pow2 = T*T
    dF_dT = -attraction*dA_over_RT_dT*inverse_b1
    dU_dT = -(d2F_dT2 + d2alpha_o_dT2)*R*T_pow2 - 2.0_dp*(dF_dT + dalpha_o_dT)*R*T
    dU_ddelta = -R*T_pow2*d2F_ddelta_dT
    dH_ddelta = R*dZ_ddelta*T + dU_ddelta
    dH_dT = R*Z_2 + R*dZ_dT*T + dU_dT
    cp_2 = dH_ddelta*ddelta_dT + dH_dT
    sqrt_delta = sqrt(delta)
    delta_powm0p5 = inverse_delta*sqrt_delta
    speed_of_sound_2 = sqrt(cp_2*inverse_M*inverse_rho_c/(compressibility_2*dU_dT))*delta_powm0p5
    internal_pressure_2 = dZ_dT*delta*rho_r_RT*T
    hildebrand_2 = 0.001_dp*sqrt(internal_pressure_2)
    pressure = pressure_2
    Z = Z_2
    molar_volume = molar_volume_2
    fugacity = fugacity_2
    expansivity = expansivity_2
    compressibility = compressibility_2
    cv = dU_dT
    cp = cp_2
    speed_of_sound = speed_of_sound_2
    internal_pressure = internal_pressure_2
    hildebrand = hildebrand_2
    in_range = 1.0_dp

    if (present(pressure_out)) pressure_out = pressure
    if (present(Z_out)) Z_out = Z
    if (present(molar_volume_out)) molar_volume_out = molar_volume
    if (present(fugacity_out)) fugacity_out = fugacity
    if (present(expansivity_out)) expansivity_out = expansivity
    if (present(compressibility_out)) compressibility_out = compressibility
    if (present(cv_out)) cv_out = cv
    if (present(cp_out)) cp_out = cp
    if (present(speed_of_sound_out)) speed_of_sound_out = speed_of_sound
    if (present(internal_pressure_out)) internal_pressure_out = internal_pressure
    if (present(hildebrand_out)) hildebrand_out = hildebrand
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(pressure))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. .not. density > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine gibbons_laughton_properties

  ! The second and third virial coefficients.
  ! Range: any positive T and P
  ! Source: Gibbons and Laughton, J. Chem. Soc. Faraday Trans. 2 80, 1019 (1984)
  elemental subroutine gibbons_laughton_virial_coefficients(fluid, T, B_out, C_out, status)
    ! fluid [a species, such as GASSOL_CO2]: the fluid
    integer, intent(in) :: fluid
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: B_out  ! m3/mol
    real(dp), intent(out), optional :: C_out  ! m6/mol2
    integer, intent(out) :: status
    real(dp) :: R, RT, sqrt_a_c1, inverse_Tc1, Tr1, X1, inverse_sqrt_Tc1, sqrt_Tr1, Y1_2, alpha1, &
        sqrt_alpha1, sqrt_a1, sqrt_a1_pow2, A_over_RT, b1, rho_c, dpacking_ddelta, inverse_b1, dF_ddelta, &
        inverse_rho_c, B_2, dpacking_ddelta_pow2, d2attraction_ddelta2, d2F_ddelta2, d2Z_ddelta2, &
        rho_c_powm2, C_2, B, C, in_range

    if (.not. known(fluid, 131071_int64)) then
      if (present(B_out)) B_out = nan
      if (present(C_out)) C_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    R = 8.31446261815324_dp
    RT = R*T
    sqrt_a_c1 = SQRT_A_C_OF(fluid)
    inverse_Tc1 = INVERSE_TC_OF(fluid)
    Tr1 = inverse_Tc1*T
    X1 = X_OF(fluid)
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF(fluid)
    sqrt_Tr1 = sqrt(T)*inverse_sqrt_Tc1
    Y1_2 = Y_OF(fluid)
    alpha1 = 1.0_dp + (Tr1 - 1.0_dp)*X1 + (sqrt_Tr1 - 1.0_dp)*Y1_2
    sqrt_alpha1 = sqrt(maximum(alpha1, 1e-30_dp))
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    A_over_RT = sqrt_a1_pow2/RT
    b1 = B_OF(fluid)
    rho_c = RHO_C_OF(fluid)
    dpacking_ddelta = b1*rho_c
    inverse_b1 = 1.0_dp/b1
    dF_ddelta = dpacking_ddelta - A_over_RT*dpacking_ddelta*inverse_b1
    inverse_rho_c = 1.0_dp/rho_c
    B_2 = dF_ddelta*inverse_rho_c
    dpacking_ddelta_pow2 = dpacking_ddelta*dpacking_ddelta
    d2attraction_ddelta2 = -dpacking_ddelta_pow2
    d2F_ddelta2 = dpacking_ddelta_pow2 - A_over_RT*d2attraction_ddelta2*inverse_b1
    d2Z_ddelta2 = 2.0_dp*d2F_ddelta2
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C_2 = 0.5_dp*d2Z_ddelta2*rho_c_powm2
    B = B_2
    C = C_2
    in_range = 1.0_dp

    if (present(B_out)) B_out = B
    if (present(C_out)) C_out = C
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(B))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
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
    integer :: step
    real(dp) :: R, RT, sqrt_a_c1, inverse_Tc1, Tr1, X1, inverse_sqrt_Tc1, sqrt_Tr1, Y1_2, alpha1, &
        sqrt_alpha1, sqrt_a1, sqrt_a1_pow2, A_over_RT, b1, rho_c, inverse_sqrt_alpha1, sqrt_alpha1_powm2, &
        Tr_effective, gap, root_share, curve_position, curve_node, curve_offset, factors, curve_weight, &
        terms, curve_offset_pow2, curve_weight_2, terms_2, curve_weight_3, base, sqrt_base, base_pow0p25, &
        minimum_2, sqrt_gap, liquid_estimate, vapor_estimate, dpacking_ddelta, inverse_b1, &
        dpacking_ddelta_pow2, liquid, vapor, noise, vapor_last, liquid_last, packing, base_2, &
        dattraction_ddelta, base_3, drepulsion_ddelta, dF_ddelta, Z, reduced_pressure, packing_2, base_4, &
        dattraction_ddelta_2, base_5, drepulsion_ddelta_2, dF_ddelta_2, Z_2, reduced_pressure_2, imbalance, &
        attraction, repulsion, F, potential, attraction_2, repulsion_2, F_2, potential_2, imbalance_2, &
        inverse_base, base_powm2, d2attraction_ddelta2, inverse_base_2, base_powm2_2, d2repulsion_ddelta2, &
        d2F_ddelta2, dZ_ddelta, dpotential_ddelta, dreduced_pressure_ddelta, inverse_base_3, base_powm2_3, &
        d2attraction_ddelta2_2, inverse_base_4, base_powm2_4, d2repulsion_ddelta2_2, d2F_ddelta2_2, &
        dZ_ddelta_2, dpotential_ddelta_2, dreduced_pressure_ddelta_2, determinant, inverse_determinant, &
        step_2, step_3, vapor_pow2, liquid_next, vapor_next, noise_next, packing_3, terms_3, &
        dattraction_ddelta_3, terms_4, drepulsion_ddelta_3, dF_ddelta_3, Z_3, rho_r_RT, pressure_2, where, &
        P_sat, M, liquid_density_2, vapor_density_2, packing_4, terms_5, attraction_3, terms_6, repulsion_3, &
        F_3, dattraction_ddelta_4, drepulsion_ddelta_4, dF_ddelta_4, Z_4, ln_fugacity, liquid_fugacity_2, &
        attraction_4, repulsion_4, F_4, ln_fugacity_2, vapor_fugacity_2, pressure, liquid_density, &
        vapor_density, liquid_fugacity, vapor_fugacity, in_range

    if (.not. known(fluid, 131071_int64)) then
      if (present(pressure_out)) pressure_out = nan
      if (present(liquid_density_out)) liquid_density_out = nan
      if (present(vapor_density_out)) vapor_density_out = nan
      if (present(liquid_fugacity_out)) liquid_fugacity_out = nan
      if (present(vapor_fugacity_out)) vapor_fugacity_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    R = 8.31446261815324_dp
    RT = R*T
    sqrt_a_c1 = SQRT_A_C_OF(fluid)
    inverse_Tc1 = INVERSE_TC_OF(fluid)
    Tr1 = inverse_Tc1*T
    X1 = X_OF(fluid)
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF(fluid)
    sqrt_Tr1 = sqrt(T)*inverse_sqrt_Tc1
    Y1_2 = Y_OF(fluid)
    alpha1 = 1.0_dp + (Tr1 - 1.0_dp)*X1 + (sqrt_Tr1 - 1.0_dp)*Y1_2
    sqrt_alpha1 = sqrt(maximum(alpha1, 1e-30_dp))
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    A_over_RT = sqrt_a1_pow2/RT
    b1 = B_OF(fluid)
    rho_c = RHO_C_OF(fluid)
    inverse_sqrt_alpha1 = 1.0_dp/sqrt_alpha1
    sqrt_alpha1_powm2 = inverse_sqrt_alpha1*inverse_sqrt_alpha1
    Tr_effective = Tr1*sqrt_alpha1_powm2
    gap = abs(Tr_effective - 1.0_dp)/maximum(Tr_effective, 1.0_dp)
    root_share = sqrt(gap*merge(1.1363636363636365_dp, 2.0_dp, Tr_effective < 1.0_dp))
    curve_position = 48.0_dp*sqrt(root_share)
    curve_node = merge(minimum(round_down(curve_position - 0.5_dp), 46.0_dp), 0.0_dp, curve_position > 1.0_dp)
    curve_offset = curve_position - 1.0_dp - curve_node
    factors = 0.5_dp*curve_offset
    curve_weight = (factors - 0.5_dp)*curve_offset
    terms = 1.0_dp + curve_node
    curve_offset_pow2 = curve_offset*curve_offset
    curve_weight_2 = 1.0_dp - curve_offset_pow2
    terms_2 = 2.0_dp + curve_node
    curve_weight_3 = (0.5_dp + factors)*curve_offset
    base = 1.0_dp/maximum(gap, 1e-20_dp)
    sqrt_base = sqrt(base)
    base_pow0p25 = sqrt(sqrt_base)
    minimum_2 = minimum(maximum(0.05623413251903491_dp*base_pow0p25, 1.0_dp), 3.0_dp)
    sqrt_gap = sqrt(gap)
    liquid_estimate = exp((LIQUID_OF(int(curve_node))*curve_weight + LIQUID_OF(int(terms))*curve_weight_2 + &
        LIQUID_OF(int(terms_2))*curve_weight_3)*minimum_2*sqrt_gap)
    vapor_estimate = exp((VAPOR_OF(int(curve_node))*curve_weight + VAPOR_OF(int(terms))*curve_weight_2 + &
        VAPOR_OF(int(terms_2))*curve_weight_3)*minimum_2*sqrt_gap)
    dpacking_ddelta = b1*rho_c
    inverse_b1 = 1.0_dp/b1
    dpacking_ddelta_pow2 = dpacking_ddelta*dpacking_ddelta
    liquid = liquid_estimate
    vapor = vapor_estimate
    noise = 1e-13_dp
    vapor_last = nan
    liquid_last = nan
    do step = 1, 45
      packing = b1*rho_c*vapor
      base_2 = 1.0_dp + packing
      dattraction_ddelta = dpacking_ddelta/base_2
      base_3 = 1.0_dp - packing
      drepulsion_ddelta = dpacking_ddelta/base_3
      dF_ddelta = drepulsion_ddelta - A_over_RT*dattraction_ddelta*inverse_b1
      Z = 1.0_dp + dF_ddelta*vapor
      reduced_pressure = Z*vapor
      packing_2 = b1*rho_c*liquid
      base_4 = 1.0_dp + packing_2
      dattraction_ddelta_2 = dpacking_ddelta/base_4
      base_5 = 1.0_dp - packing_2
      drepulsion_ddelta_2 = dpacking_ddelta/base_5
      dF_ddelta_2 = drepulsion_ddelta_2 - A_over_RT*dattraction_ddelta_2*inverse_b1
      Z_2 = 1.0_dp + dF_ddelta_2*liquid
      reduced_pressure_2 = Z_2*liquid
      imbalance = reduced_pressure_2 - reduced_pressure
      attraction = log(base_2)
      repulsion = -log(base_3)
      F = repulsion - A_over_RT*attraction*inverse_b1
      potential = F + Z + log(vapor)
      attraction_2 = log(base_4)
      repulsion_2 = -log(base_5)
      F_2 = repulsion_2 - A_over_RT*attraction_2*inverse_b1
      potential_2 = F_2 + Z_2 + log(liquid)
      imbalance_2 = potential_2 - potential
      inverse_base = 1.0_dp/base_2
      base_powm2 = inverse_base*inverse_base
      d2attraction_ddelta2 = -base_powm2*dpacking_ddelta_pow2
      inverse_base_2 = 1.0_dp/base_3
      base_powm2_2 = inverse_base_2*inverse_base_2
      d2repulsion_ddelta2 = base_powm2_2*dpacking_ddelta_pow2
      d2F_ddelta2 = d2repulsion_ddelta2 - A_over_RT*d2attraction_ddelta2*inverse_b1
      dZ_ddelta = d2F_ddelta2*vapor + dF_ddelta
      dpotential_ddelta = 1.0_dp/vapor + dF_ddelta + dZ_ddelta
      dreduced_pressure_ddelta = dZ_ddelta*vapor + Z
      inverse_base_3 = 1.0_dp/base_4
      base_powm2_3 = inverse_base_3*inverse_base_3
      d2attraction_ddelta2_2 = -base_powm2_3*dpacking_ddelta_pow2
      inverse_base_4 = 1.0_dp/base_5
      base_powm2_4 = inverse_base_4*inverse_base_4
      d2repulsion_ddelta2_2 = base_powm2_4*dpacking_ddelta_pow2
      d2F_ddelta2_2 = d2repulsion_ddelta2_2 - A_over_RT*d2attraction_ddelta2_2*inverse_b1
      dZ_ddelta_2 = d2F_ddelta2_2*liquid + dF_ddelta_2
      dpotential_ddelta_2 = 1.0_dp/liquid + dF_ddelta_2 + dZ_ddelta_2
      dreduced_pressure_ddelta_2 = dZ_ddelta_2*liquid + Z_2
      determinant = dpotential_ddelta_2*dreduced_pressure_ddelta - &
          dpotential_ddelta*dreduced_pressure_ddelta_2
      inverse_determinant = 1.0_dp/determinant
      step_2 = (dpotential_ddelta*imbalance - dreduced_pressure_ddelta*imbalance_2)*inverse_determinant
      step_3 = (dpotential_ddelta_2*imbalance - dreduced_pressure_ddelta_2*imbalance_2)*inverse_determinant
      vapor_pow2 = vapor*vapor
      liquid_next = merge(minimum(maximum(step_2 + liquid, 0.5_dp + 0.5_dp*liquid), 2.0_dp*liquid - 1.0_dp), &
          liquid, (abs(imbalance) > noise) .or. (abs(imbalance_2) > noise))
      vapor_next = merge(maximum(minimum(step_3 + vapor, 0.5_dp + 0.5_dp*vapor), vapor_pow2), vapor, &
          (abs(imbalance) > noise) .or. (abs(imbalance_2) > noise))
      noise_next = 1.2_dp*noise
      if ((.not. (((abs(imbalance) > noise) .or. (abs(imbalance_2) > noise)) .and. ((abs(step_2) > &
          1e-09_dp*liquid) .or. (abs(step_3) > 1e-09_dp*vapor))))) then
        vapor_last = vapor_next
        liquid_last = liquid_next
        exit
      end if
      liquid = liquid_next
      vapor = vapor_next
      noise = noise_next
    end do
    packing_3 = b1*rho_c*vapor_last
    terms_3 = 1.0_dp + packing_3
    dattraction_ddelta_3 = dpacking_ddelta/terms_3
    terms_4 = 1.0_dp - packing_3
    drepulsion_ddelta_3 = dpacking_ddelta/terms_4
    dF_ddelta_3 = drepulsion_ddelta_3 - A_over_RT*dattraction_ddelta_3*inverse_b1
    Z_3 = 1.0_dp + dF_ddelta_3*vapor_last
    rho_r_RT = R*rho_c*T
    pressure_2 = Z_3*rho_r_RT*vapor_last
    where = merge(1.0_dp, nan, Tr_effective <= 1.0_dp)
    P_sat = pressure_2*where
    M = M_OF(fluid)
    liquid_density_2 = M*liquid_last*rho_c*where
    vapor_density_2 = M*rho_c*vapor_last*where
    packing_4 = b1*liquid_last*rho_c
    terms_5 = 1.0_dp + packing_4
    attraction_3 = log(terms_5)
    terms_6 = 1.0_dp - packing_4
    repulsion_3 = -log(terms_6)
    F_3 = repulsion_3 - A_over_RT*attraction_3*inverse_b1
    dattraction_ddelta_4 = dpacking_ddelta/terms_5
    drepulsion_ddelta_4 = dpacking_ddelta/terms_6
    dF_ddelta_4 = drepulsion_ddelta_4 - A_over_RT*dattraction_ddelta_4*inverse_b1
    Z_4 = 1.0_dp + dF_ddelta_4*liquid_last
    ln_fugacity = F_3 - 1.0_dp + Z_4 + log(liquid_last*rho_r_RT)
    liquid_fugacity_2 = where*exp(ln_fugacity)
    attraction_4 = log(terms_3)
    repulsion_4 = -log(terms_4)
    F_4 = repulsion_4 - A_over_RT*attraction_4*inverse_b1
    ln_fugacity_2 = F_4 - 1.0_dp + Z_3 + log(rho_r_RT*vapor_last)
    vapor_fugacity_2 = where*exp(ln_fugacity_2)
    pressure = P_sat
    liquid_density = liquid_density_2
    vapor_density = vapor_density_2
    liquid_fugacity = liquid_fugacity_2
    vapor_fugacity = vapor_fugacity_2
    in_range = merge(1.0_dp, 0.0_dp, (Tr1 >= 0.3_dp) .and. (Tr1 <= 1.0_dp))

    if (present(pressure_out)) pressure_out = pressure
    if (present(liquid_density_out)) liquid_density_out = liquid_density
    if (present(vapor_density_out)) vapor_density_out = vapor_density
    if (present(liquid_fugacity_out)) liquid_fugacity_out = liquid_fugacity
    if (present(vapor_fugacity_out)) vapor_fugacity_out = vapor_fugacity
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(pressure))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine gibbons_laughton_saturation
end module gassol_gibbons_laughton
