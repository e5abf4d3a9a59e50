! Generated from derivations/waters/brine.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py brine
! Gibbs energies of compressed water and of aqueous NaCl.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_brine
  use gassol_internal
  implicit none
  private
  public :: brine_gas_free_liquid
  public :: brine_molality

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
  real(dp), parameter :: M_OF(0:16) = [0.004002602_dp, 0.020179_dp, 0.039948_dp, 0.083798_dp, 0.131293_dp, &
      0.00201588_dp, 0.0040282_dp, 0.02801348_dp, 0.0319988_dp, 0.0280101_dp, 0.0440098_dp, 0.03408088_dp, &
      0.0160428_dp, 0.03006904_dp, 0.1460554192_dp, 0.018015268_dp, 0.020027508_dp]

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
    real(dp) :: T_scaled, tait_B5, tait_B4, tait_B3, tait_B2, tait_B1, tait_B0, tait_B, inverse_tait_B, Pc, &
        Tc, inverse_Tc, Tr, t_2, t_pow2, t_pow4, t_pow3, sqrt_t, t_pow6, t_pow7, t_pow7p5, t_pow1p5, &
        t_pow3p5, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow5, t_pow5p333, t_pow14, t_pow14p33, &
        t_pow8, t_pow9, t_pow18, t_pow36, t_pow36p67, wagner_sum, density_excess, t_pow0p6, t_pow3p6, &
        t_pow0p89, t_pow1p89, t_pow0p3, t_pow12, t_pow12p3, t_pow2p6, t_pow0p374, t_pow0p45, t_pow1p45, &
        wagner_sum_2, density_excess_2, t_pow0p34, t_pow0p1667, t_pow0p8333, t_pow1p833, wagner_sum_3, &
        density_excess_3, ln_Pr_sat, P_sat, overpressure, terms, squeeze, tait_C3, tait_C2, tait_C1, tait_C0, &
        tait_C, factors, compression, inverse_compression, rho_c, rho_liquid, rho_water, R, RT, inverse, &
        inverse_2, factors_2, gauge, dgauge_span_dP, terms_2, gauge_pow2, dgauge_span_dP_2, terms_3, terms_4, &
        dintegral_B_dP, terms_5, dintegral_two_C_dP, inverse_T, permittivity_shift, terms_6, terms_7, &
        dpermittivity_dP, inverse_RT, permittivity, inverse_permittivity, permittivity_powm2, &
        dbjerrum_length_dP, bjerrum_length, base, sqrt_2, compression_powm2, dsqueeze_dP, dcompression_dP, &
        drho_water_dP, inverse_base, sqrt_base, base_powm0p5, dA_phi_dP, base_2, sqrt_m, terms_8, dpitzer_dP, &
        sqrt_m_2, dpitzer_dP_2, dpoynting_dP, dintegral_V_dP, dstandard_salt_dP, dper_salt_dP, salt, &
        dG_salt_dP, M, density_2, log_T, gauge_2, gauge_span, gauge_pow2_2, gauge_span_2, gauge_pow3, &
        gauge_pow3_2, gauge_span_3, integral_B, beta0, integral_two_C, C_phi, dmolality_dwater, &
        inverse_base_2, sqrt_base_2, base_powm0p5_2, dsqrt_m_dwater, exp_2, beta1, A_phi, dpitzer_dwater, &
        dper_salt_dwater, dG_salt_dwater, water_activity_2, apparent_volume_2, A_V_2, density, &
        water_activity, apparent_volume, A_V, in_range

    if (.not. known(solvent, 98304_int64)) then
      if (present(density_out)) density_out = nan
      if (present(water_activity_out)) water_activity_out = nan
      if (present(apparent_volume_out)) apparent_volume_out = nan
      if (present(A_V_out)) A_V_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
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
    rho_c = RHO_C_OF(solvent)
    rho_liquid = (1.0_dp + density_excess)*rho_c
    rho_water = inverse_compression*rho_liquid
    R = 8.31446261815324_dp
    RT = R*T
    inverse = 1.0_dp/(680.0_dp - T)
    inverse_2 = 1.0_dp/(T - 227.0_dp)
    factors_2 = 1e-05_dp*P
    gauge = factors_2 - 1.01325_dp
    dgauge_span_dP = 1e-05_dp*gauge
    terms_2 = 3.066994e-05_dp*inverse - 1.1173488e-07_dp - 2.6249802e-07_dp*inverse_2 + (3.49265e-10_dp - &
        8.3571924e-13_dp*T)*T
    gauge_pow2 = gauge*gauge
    dgauge_span_dP_2 = 1e-05_dp*gauge_pow2
    terms_3 = 1.9767979e-11_dp - 9.6461948e-09_dp*inverse - 1.9144105e-10_dp*inverse_2 + 3.1387857e-14_dp*T
    terms_4 = 8.6255554e-10_dp*T - 2.6538013e-07_dp
    dintegral_B_dP = 5.3699517e-10_dp - 2.682931e-07_dp*inverse + 2.2020163e-08_dp*inverse_2 + &
        dgauge_span_dP*terms_2 + dgauge_span_dP_2*terms_3 + 1e-05_dp*terms_4*T
    terms_5 = 8.69266e-11_dp*T - 9.0550901e-08_dp
    dintegral_two_C_dP = 2.2902837e-10_dp - 4.3314252e-09_dp*inverse_2 + 5.1904777e-09_dp*inverse + &
        1e-05_dp*terms_5*T
    inverse_T = 1.0_dp/T
    permittivity_shift = 4214200.0_dp*inverse_T - 8032.5_dp + 2.1417_dp*T
    terms_6 = factors_2 + permittivity_shift
    terms_7 = 3115.9_dp/(T - 182.89_dp) - 2.0525_dp
    dpermittivity_dP = 1e-05_dp*terms_7/terms_6
    inverse_RT = 1.0_dp/RT
    permittivity = 342.79_dp*exp((9.469e-07_dp*T - 0.0050866_dp)*T) + terms_7*log(terms_6/(1000.0_dp + &
        permittivity_shift))
    inverse_permittivity = 1.0_dp/permittivity
    permittivity_powm2 = inverse_permittivity*inverse_permittivity
    dbjerrum_length_dP = -0.00013893545764438202_dp*dpermittivity_dP*inverse_RT*permittivity_powm2
    bjerrum_length = 0.00013893545764438202_dp*inverse_RT*inverse_permittivity
    base = bjerrum_length*rho_water
    sqrt_2 = sqrt(base)
    compression_powm2 = inverse_compression*inverse_compression
    dsqueeze_dP = inverse_tait_B/terms
    dcompression_dP = -dsqueeze_dP*tait_C
    drho_water_dP = -compression_powm2*dcompression_dP*rho_liquid
    inverse_base = 1.0_dp/base
    sqrt_base = sqrt(base)
    base_powm0p5 = inverse_base*sqrt_base
    dA_phi_dP = 87029100380.77058_dp*dbjerrum_length_dP*sqrt_2 + &
        43514550190.38529_dp*(bjerrum_length*drho_water_dP + &
        dbjerrum_length_dP*rho_water)*base_powm0p5*bjerrum_length
    base_2 = 1e-60_dp + nacl
    sqrt_m = sqrt(base_2)
    terms_8 = 1.0_dp + 1.2_dp*sqrt_m
    dpitzer_dP = (2.0_dp*dintegral_B_dP + dintegral_two_C_dP*nacl)*nacl - &
        3.3333333333333335_dp*dA_phi_dP*log(terms_8)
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
    M = M_OF(solvent)
    density_2 = (1.0_dp + 0.0584428_dp*nacl)*M/(1.0_dp/rho_water + RT*dG_salt_dP)
    log_T = log(T)
    gauge_2 = 1e-05_dp*P_sat - 1.01325_dp
    gauge_span = gauge - gauge_2
    gauge_pow2_2 = gauge_2*gauge_2
    gauge_span_2 = 0.5_dp*gauge_pow2 - 0.5_dp*gauge_pow2_2
    gauge_pow3 = gauge_2*gauge_pow2_2
    gauge_pow3_2 = gauge*gauge_pow2
    gauge_span_3 = 0.3333333333333333_dp*gauge_pow3_2 - 0.3333333333333333_dp*gauge_pow3
    integral_B = (5.3699517e-05_dp - 0.02682931_dp*inverse + 0.0022020163_dp*inverse_2 + &
        terms_4*T)*gauge_span + gauge_span_2*terms_2 + gauge_span_3*terms_3
    beta0 = 14.3783204_dp - 2.51226677_dp*log_T - 1.70502337_dp*inverse_2 - 422.185236_dp*inverse_T + &
        4.43854508_dp*inverse + (0.00560767406_dp - 2.61718135e-06_dp*T)*T + integral_B
    integral_two_C = (2.2902837e-05_dp - 0.00043314252_dp*inverse_2 + 0.00051904777_dp*inverse + &
        terms_5*T)*gauge_span
    C_phi = 0.0124880954_dp*log_T - 0.100588714_dp + 0.0683040995_dp*inverse + 0.293922611_dp*inverse_2 + &
        8.61185543_dp*inverse_T + (3.41172108e-08_dp*T - 1.80529413e-05_dp)*T + integral_two_C
    dmolality_dwater = -55.50847203605297_dp*salt
    inverse_base_2 = 1.0_dp/base_2
    sqrt_base_2 = sqrt(base_2)
    base_powm0p5_2 = inverse_base_2*sqrt_base_2
    dsqrt_m_dwater = 0.5_dp*base_powm0p5_2*dmolality_dwater
    exp_2 = exp(-2.0_dp*sqrt_m)
    beta1 = 119.311989_dp*inverse_T - 0.483060685_dp - 4.23433299_dp*inverse_2 + 0.00140677479_dp*T
    A_phi = 87029100380.77058_dp*bjerrum_length*sqrt_2
    dpitzer_dwater = (2.0_dp*beta0 + C_phi*nacl)*dmolality_dwater + (2.0_dp*(1.0_dp + &
        2.0_dp*sqrt_m)*dsqrt_m_dwater*exp_2 - 2.0_dp*dsqrt_m_dwater*exp_2)*beta1 + &
        C_phi*dmolality_dwater*nacl - 4.0_dp*A_phi*dsqrt_m_dwater/terms_8
    dper_salt_dwater = dpitzer_dwater - 2.0_dp
    dG_salt_dwater = dper_salt_dwater*salt
    water_activity_2 = exp(dG_salt_dwater)
    apparent_volume_2 = RT*dper_salt_dP
    A_V_2 = -4.0_dp*RT*dA_phi_dP
    density = density_2
    water_activity = water_activity_2
    apparent_volume = apparent_volume_2
    A_V = A_V_2
    in_range = 1.0_dp

    if (present(density_out)) density_out = density
    if (present(water_activity_out)) water_activity_out = water_activity
    if (present(apparent_volume_out)) apparent_volume_out = apparent_volume
    if (present(A_V_out)) A_V_out = A_V
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(density))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. .not. P > 0.0_dp .or. missing(nacl)) status = &
        GASSOL_OUT_OF_RANGE
  end subroutine brine_gas_free_liquid

  ! The molality of NaCl from its mass fraction in gas-free brine.
  ! Range: 0 to 1
  ! Source: Rogers and Pitzer, J. Phys. Chem. Ref. Data 11, 15 (1982), for the molar mass
  elemental subroutine brine_molality(mass_fraction, nacl_out, status)
    ! mass_fraction [1]: mass of NaCl over mass of brine
    real(dp), intent(in) :: mass_fraction
    real(dp), intent(out), optional :: nacl_out  ! mol/kg
    integer, intent(out) :: status
    real(dp) :: nacl, in_range

    nacl = 17.11074760278426_dp*mass_fraction/(1.0_dp - mass_fraction)
    in_range = 1.0_dp

    if (present(nacl_out)) nacl_out = nacl
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(nacl))
    if (in_range < 1.0_dp .or. missing(mass_fraction)) status = GASSOL_OUT_OF_RANGE
  end subroutine brine_molality
end module gassol_brine
