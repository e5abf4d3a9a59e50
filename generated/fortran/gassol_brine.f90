! Generated from derivations/waters/brine.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py brine
! Gibbs energies of compressed water and of aqueous NaCl.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_brine
  use gassol_internal
  implicit none
  private
  public :: brine_gas_free_liquid
  public :: brine_molality

  real(dp), parameter :: TAIT_C3_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, nan, 0.0025288_dp, 0.00354632_dp]
  real(dp), parameter :: TAIT_C2_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, nan, 0.0037398_dp, 0.00574442_dp]
  real(dp), parameter :: TAIT_C1_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, nan, -0.0244637_dp, -0.0266231_dp]
  real(dp), parameter :: TAIT_C0_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, nan, 0.118965_dp, 0.117772_dp]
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
  real(dp), parameter :: PC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, 22064000.0_dp, 21671000.0_dp]
  real(dp), parameter :: TC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, 647.096_dp, 643.847_dp]
  real(dp), parameter :: RHO_C_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, nan, 17873.727995609_dp, 17775.55_dp]
  real(dp), parameter :: M_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, 0.018015268_dp, 0.020027508_dp]
  real(dp), parameter :: T_LOWEST_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, nan, nan, 273.15_dp, 276.969_dp]

contains

  ! Density and water activity of water or brine with no gas in it.
  ! Range: 273.15 to 573.15 K, the vapour pressure to 100 MPa, and in H2O 0 to 6 mol/kg
  ! Source: Rogers and Pitzer, J. Phys. Chem. Ref. Data 11, 15 (1982), with Møller's osmotic coefficients
  elemental subroutine brine_gas_free_liquid(solvent, T, P, nacl, density_out, water_activity_out, &
      apparent_volume_out, A_V_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! P [Pa]: pressure
    real(dp), intent(in) :: P
    ! nacl [mol/kg]: molality of NaCl
    real(dp), intent(in) :: nacl
    real(dp), intent(out), optional :: density_out  ! kg/m3
    real(dp), intent(out), optional :: water_activity_out  ! 1
    real(dp), intent(out), optional :: apparent_volume_out  ! m3/mol
    real(dp), intent(out), optional :: A_V_out  ! m3 kg^0.5/mol^1.5
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: P_sat, rho_water, drho_water_dP, dpoynting_dP, M_water, A_phi, dA_phi_dP, beta0, &
        dintegral_B_dP, beta1_saturated, C_phi, dintegral_two_C_dP, two_times_dintegral_B_dP, pitzer_b, &
        inverse_pitzer_b, sqrt_m_sum, sqrt_m, excess_sum, dexcess_dP, reference_ratio, inverse_M_water, &
        m_reference, sqrt_m_reference, dreference_excess_dP, R, RT, V_term0, gauge, V_term2, V_term1, &
        dintegral_V_dP, dstandard_salt_dP, apparent_volume, M_salt, M, density, salt_amount, &
        dsalt_molality_dwater, dsqrt_m_dwater, pitzer_alpha, excess_exp, inverse_pitzer_alpha, &
        dexcess_dwater, water_activity, A_V, Tc, T_lowest, water_activity_pow2, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 98304_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. P <= 0.0_dp .or. infinite(P) .or. nacl < 0.0_dp .or. &
        infinite(nacl)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(density_out)) density_out = nan
      if (present(water_activity_out)) water_activity_out = nan
      if (present(apparent_volume_out)) apparent_volume_out = nan
      if (present(A_V_out)) A_V_out = nan
      return
    end if
    P_sat = saturation_pressure(solvent, T)
    call compressed_liquid(solvent, P, T, P_sat, rho_water, drho_water_dP, dpoynting_dP)
    M_water = 0.018015268_dp
    call pitzer_parameters_dP(P, T, rho_water, drho_water_dP, P_sat, A_phi, dA_phi_dP, beta0, dintegral_B_dP, &
        beta1_saturated, C_phi, dintegral_two_C_dP)
    two_times_dintegral_B_dP = 2.0_dp*dintegral_B_dP
    pitzer_b = 1.2_dp
    inverse_pitzer_b = 1.0_dp/pitzer_b
    sqrt_m_sum = 1e-60_dp + nacl
    sqrt_m = sqrt(sqrt_m_sum)
    excess_sum = 1.0_dp + pitzer_b*sqrt_m
    dexcess_dP = (dintegral_two_C_dP*nacl + two_times_dintegral_B_dP)*nacl - &
        4.0_dp*dA_phi_dP*inverse_pitzer_b*log(excess_sum)
    reference_ratio = 10.0_dp
    inverse_M_water = 1.0_dp/M_water
    m_reference = inverse_M_water/reference_ratio
    sqrt_m_reference = sqrt(1e-60_dp + m_reference)
    dreference_excess_dP = (dintegral_two_C_dP*m_reference + two_times_dintegral_B_dP)*m_reference - &
        4.0_dp*dA_phi_dP*inverse_pitzer_b*log(1.0_dp + pitzer_b*sqrt_m_reference)
    R = 8.31446261815324_dp
    RT = R*T
    V_term0 = 1024.9125_dp + (0.27796679_dp + (1.4977178e-06_dp*T - 0.00030203919_dp)*T)*T
    gauge = 1e-05_dp*P - 1.01325_dp
    V_term2 = 3.0407621e-08_dp*T - 6.659601e-06_dp
    V_term1 = (0.0003145313_dp - 5.9795994e-07_dp*T)*T - 0.072002329_dp
    dintegral_V_dP = 1e-05_dp*V_term0 + 1e-05_dp*gauge*gauge*V_term2 + 1e-05_dp*gauge*V_term1
    dstandard_salt_dP = 0.1_dp*dintegral_V_dP/(RT*m_reference) - dreference_excess_dP - &
        dpoynting_dP*reference_ratio
    apparent_volume = (dexcess_dP + dstandard_salt_dP)*RT
    M_salt = 0.0584428_dp
    M = M_OF(solvent)
    density = (1.0_dp + M_salt*nacl)*M/(1.0_dp/rho_water + M_water*apparent_volume*nacl)
    salt_amount = M_water*nacl
    dsalt_molality_dwater = -inverse_M_water*salt_amount
    dsqrt_m_dwater = 0.5_dp*sqrt(sqrt_m_sum)*dsalt_molality_dwater/sqrt_m_sum
    pitzer_alpha = 2.0_dp
    excess_exp = exp(-pitzer_alpha*sqrt_m)
    inverse_pitzer_alpha = 1.0_dp/pitzer_alpha
    dexcess_dwater = (2.0_dp*beta0 + C_phi*nacl)*dsalt_molality_dwater + C_phi*dsalt_molality_dwater*nacl - &
        4.0_dp*A_phi*dsqrt_m_dwater/excess_sum + 4.0_dp*((1.0_dp + &
        pitzer_alpha*sqrt_m)*dsqrt_m_dwater*excess_exp*pitzer_alpha - dsqrt_m_dwater*excess_exp*pitzer_alpha)* &
        inverse_pitzer_alpha*inverse_pitzer_alpha*beta1_saturated
    water_activity = exp((dexcess_dwater - 2.0_dp)*salt_amount)
    A_V = -4.0_dp*RT*dA_phi_dP
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    water_activity_pow2 = water_activity*water_activity
    outside = merge(1.0_dp, 0.0_dp, (P > 100000000.0_dp) .or. (T > 573.15_dp) .or. (T > Tc) .or. (nacl > &
        6.0_dp) .or. (T < 273.15_dp) .or. (T < T_lowest) .or. (nacl < 0.0_dp) .or. (1.000000001_dp*P < &
        P_sat*water_activity_pow2))
    refused = merge(1.0_dp, 0.0_dp, (T > Tc) .or. ((solvent == GASSOL_D2O) .and. (nacl > 0.0_dp)))
    if (missing(density)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(P) .or. missing(nacl) .or. &
        infinite(density)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(density_out)) density_out = kept*density
    if (present(water_activity_out)) water_activity_out = kept*water_activity
    if (present(apparent_volume_out)) apparent_volume_out = kept*apparent_volume
    if (present(A_V_out)) A_V_out = kept*A_V
  end subroutine brine_gas_free_liquid

  ! The molality of NaCl from its mass fraction in gas-free brine.
  ! Range: 0 to 1
  ! Source: Rogers and Pitzer, J. Phys. Chem. Ref. Data 11, 15 (1982), for the molar mass
  elemental subroutine brine_molality(mass_fraction, nacl_out, status)
    ! mass_fraction [1]: mass of NaCl over mass of brine
    real(dp), intent(in) :: mass_fraction
    real(dp), intent(out), optional :: nacl_out  ! mol/kg
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: M_salt, nacl, refused
    status = GASSOL_OK
    if (mass_fraction < 0.0_dp .or. infinite(mass_fraction)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(nacl_out)) nacl_out = nan
      return
    end if
    M_salt = 0.0584428_dp
    nacl = mass_fraction/((1.0_dp - mass_fraction)*M_salt)
    refused = merge(1.0_dp, 0.0_dp, mass_fraction >= 1.0_dp)
    if (missing(nacl)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(mass_fraction) .or. infinite(nacl)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(nacl_out)) nacl_out = kept*nacl
  end subroutine brine_molality

  ! Pitzer's parameters of NaCl at T and P. With derivatives by P.
  pure subroutine pitzer_parameters_dP(P, T, rho_water, drho_water_dP, P_sat, A_phi, dA_phi_dP, beta0, &
      dintegral_B_dP, beta1_saturated, C_phi, dintegral_two_C_dP)
    real(dp), intent(in) :: P, T, rho_water, drho_water_dP, P_sat
    real(dp), intent(out) :: A_phi, dA_phi_dP, beta0, dintegral_B_dP, beta1_saturated, C_phi, &
        dintegral_two_C_dP
    real(dp) :: avogadro, elementary_charge, elementary_charge_pow2, R, RT, inverse_RT, permittivity_sum, &
        inverse_T, permittivity_shift, permittivity_product, permittivity_sum_2, permittivity, &
        inverse_permittivity, vacuum_permittivity, inverse_vacuum_permittivity, bjerrum_length, M_water, &
        A_phi_product, sqrt_A_phi_product, dbjerrum_length_dP, ln_T, beta0_saturated_divisor, &
        beta0_saturated_divisor_2, beta0_saturated, B_term0, gauge_saturated, gauge, gauge_span, B_term1, &
        gauge_pow2, gauge_saturated_pow2, gauge_span_2, B_term2, gauge_span_3, integral_B, C_phi_saturated, &
        two_C_term0, integral_two_C

    avogadro = 6.02214076e+23_dp
    elementary_charge = 1.602176634e-19_dp
    elementary_charge_pow2 = elementary_charge*elementary_charge
    R = 8.31446261815324_dp
    RT = R*T
    inverse_RT = 1.0_dp/RT
    permittivity_sum = 3115.9_dp/(T - 182.89_dp) - 2.0525_dp
    inverse_T = 1.0_dp/T
    permittivity_shift = 4214200.0_dp*inverse_T - 8032.5_dp + 2.1417_dp*T
    permittivity_product = 1e-05_dp*P
    permittivity_sum_2 = permittivity_product + permittivity_shift
    permittivity = 342.79_dp*exp((9.469e-07_dp*T - 0.0050866_dp)*T) + &
        permittivity_sum*log(permittivity_sum_2/(1000.0_dp + permittivity_shift))
    inverse_permittivity = 1.0_dp/permittivity
    vacuum_permittivity = 8.8541878128e-12_dp
    inverse_vacuum_permittivity = 1.0_dp/vacuum_permittivity
    bjerrum_length = 0.07957747154594767_dp*avogadro*elementary_charge_pow2*inverse_RT*inverse_permittivity* &
        inverse_vacuum_permittivity
    M_water = 0.018015268_dp
    A_phi_product = M_water*avogadro*bjerrum_length*rho_water
    sqrt_A_phi_product = sqrt(A_phi_product)
    A_phi = 0.8355427582103335_dp*bjerrum_length*sqrt_A_phi_product
    dbjerrum_length_dP = -7.957747154594767e-07_dp*inverse_permittivity*inverse_permittivity*permittivity_sum* &
        avogadro*elementary_charge_pow2*inverse_RT*inverse_vacuum_permittivity/permittivity_sum_2
    dA_phi_dP = 0.8355427582103335_dp*dbjerrum_length_dP*sqrt_A_phi_product + 0.41777137910516676_dp*(M_water* &
        avogadro*bjerrum_length*drho_water_dP + M_water*avogadro*dbjerrum_length_dP*rho_water)* &
        sqrt_A_phi_product*bjerrum_length/A_phi_product
    ln_T = log(T)
    beta0_saturated_divisor = 1.0_dp/(T - 227.0_dp)
    beta0_saturated_divisor_2 = 1.0_dp/(680.0_dp - T)
    beta0_saturated = 14.3783204_dp - 2.51226677_dp*ln_T - 1.70502337_dp*beta0_saturated_divisor - &
        422.185236_dp*inverse_T + 4.43854508_dp*beta0_saturated_divisor_2 + (0.00560767406_dp - &
        2.61718135e-06_dp*T)*T
    B_term0 = 5.3699517e-05_dp - 0.02682931_dp*beta0_saturated_divisor_2 + &
        0.0022020163_dp*beta0_saturated_divisor + (8.6255554e-10_dp*T - 2.6538013e-07_dp)*T
    gauge_saturated = 1e-05_dp*P_sat - 1.01325_dp
    gauge = permittivity_product - 1.01325_dp
    gauge_span = gauge - gauge_saturated
    B_term1 = 3.066994e-05_dp*beta0_saturated_divisor_2 - 1.1173488e-07_dp - &
        2.6249802e-07_dp*beta0_saturated_divisor + (3.49265e-10_dp - 8.3571924e-13_dp*T)*T
    gauge_pow2 = gauge*gauge
    gauge_saturated_pow2 = gauge_saturated*gauge_saturated
    gauge_span_2 = 0.5_dp*gauge_pow2 - 0.5_dp*gauge_saturated_pow2
    B_term2 = 1.9767979e-11_dp - 9.6461948e-09_dp*beta0_saturated_divisor_2 - &
        1.9144105e-10_dp*beta0_saturated_divisor + 3.1387857e-14_dp*T
    gauge_span_3 = 0.3333333333333333_dp*gauge*gauge_pow2 - &
        0.3333333333333333_dp*gauge_saturated*gauge_saturated_pow2
    integral_B = B_term0*gauge_span + B_term1*gauge_span_2 + B_term2*gauge_span_3
    beta0 = beta0_saturated + integral_B
    dintegral_B_dP = 1e-05_dp*B_term0 + 1e-05_dp*gauge*B_term1 + 1e-05_dp*gauge_pow2*B_term2
    beta1_saturated = 119.311989_dp*inverse_T - 0.483060685_dp - 4.23433299_dp*beta0_saturated_divisor + &
        0.00140677479_dp*T
    C_phi_saturated = 0.0124880954_dp*ln_T - 0.100588714_dp + 0.0683040995_dp*beta0_saturated_divisor_2 + &
        0.293922611_dp*beta0_saturated_divisor + 8.61185543_dp*inverse_T + (3.41172108e-08_dp*T - &
        1.80529413e-05_dp)*T
    two_C_term0 = 2.2902837e-05_dp - 0.00043314252_dp*beta0_saturated_divisor + &
        0.00051904777_dp*beta0_saturated_divisor_2 + (8.69266e-11_dp*T - 9.0550901e-08_dp)*T
    integral_two_C = gauge_span*two_C_term0
    C_phi = C_phi_saturated + integral_two_C
    dintegral_two_C_dP = 1e-05_dp*two_C_term0
  end subroutine pitzer_parameters_dP

  ! The water's molar density and Poynting term, by Tait. With derivatives by P.
  pure subroutine compressed_liquid(solvent, P, T, P_sat, rho_water, drho_water_dP, dpoynting_dP)
    integer, intent(in) :: solvent
    real(dp), intent(in) :: P, T, P_sat
    real(dp), intent(out) :: rho_water, drho_water_dP, dpoynting_dP
    real(dp) :: T_scaled, tait_C3, tait_C2, tait_C1, tait_C0, tait_C, tait_B5, tait_B4, tait_B3, tait_B2, &
        tait_B1, tait_B0, tait_B, inverse_tait_B, overpressure, tait_log_sum, tait_log, compression_product, &
        compression, inverse_compression, rho_liquid, dtait_log_dP, R, RT

    T_scaled = 0.006666666666666667_dp*T - 2.821_dp
    tait_C3 = TAIT_C3_OF(solvent)
    tait_C2 = TAIT_C2_OF(solvent)
    tait_C1 = TAIT_C1_OF(solvent)
    tait_C0 = TAIT_C0_OF(solvent)
    tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0
    tait_B5 = TAIT_B5_OF(solvent)
    tait_B4 = TAIT_B4_OF(solvent)
    tait_B3 = TAIT_B3_OF(solvent)
    tait_B2 = TAIT_B2_OF(solvent)
    tait_B1 = TAIT_B1_OF(solvent)
    tait_B0 = TAIT_B0_OF(solvent)
    tait_B = 1000000.0_dp*exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled + &
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0)
    inverse_tait_B = 1.0_dp/tait_B
    overpressure = P - P_sat
    tait_log_sum = 1.0_dp + inverse_tait_B*overpressure
    tait_log = log(tait_log_sum)
    compression_product = -tait_C*tait_log
    compression = 1.0_dp + compression_product
    inverse_compression = 1.0_dp/compression
    rho_liquid = saturated_liquid(solvent, T)
    rho_water = inverse_compression*rho_liquid
    dtait_log_dP = inverse_tait_B/tait_log_sum
    drho_water_dP = inverse_compression*inverse_compression*dtait_log_dP*tait_C*rho_liquid
    R = 8.31446261815324_dp
    RT = R*T
    dpoynting_dP = (1.0_dp - (overpressure + tait_B)*dtait_log_dP*tait_C + compression_product + &
        tait_C)/(RT*rho_liquid)
  end subroutine compressed_liquid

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
end module gassol_brine
