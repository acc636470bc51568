! C1: comments on the line of a name, and wrapped below it.
! { dg-options "-fplugin-arg-units-comments -fplugin-arg-units-show" }
module beside
  implicit none
  real :: depth       ! water depth (m)            { dg-note "'depth' has unit m" }
  real :: u, v        ! currents [m/s]             { dg-note "'v' has unit m/s" }
  real :: &
    mass,   &         ! (kg) of the column         { dg-note "'mass' has unit kg" }
    plain,  &         ! no unit here               { dg-bogus "has unit" }
!   gone,   &         ! a variable that was [K]
    ! Fluxes, all in [W]
    flux,   &         ! heat that enters through   { dg-note "'flux' has unit W/m\*\*2" }
                      ! the surface [W/m2]
    levels(2) = [1., &  ! { dg-note "'levels' has unit hPa" }
                 2.]    ! of the model [hPa]
  real :: unsaid      ! a quantity                 { dg-bogus "has unit" }
  ! Times [s]

  real :: wrapped     ! { dg-note "'wrapped' has unit K" }
      ! the temperature [K]
  real :: both        ! length [m]                 { dg-note "'both' has unit km" }
  != unit km :: both
  integer :: seconds  ! since midnight (s)         { dg-note "'seconds' has unit s" }
  integer :: slot     ! index of the depth [m]     { dg-bogus "has unit" }
  logical :: is_deep  ! deeper than the limit [m]
  type :: column
    real :: ice       ! thickness [cm]             { dg-note "ice' has unit cm" }
    real :: snow
  end type
contains
  real function speed(c) ! of the drift [km/h]     { dg-note "'speed' has unit km/h" }
    type(column) :: c
    associate (cover => c%snow) ! depth of snow [mm]  { dg-note "'cover' has unit mm" }
      speed = 0*cover
    end associate
  end function

  real function light(t) ! power at the top [W]    { dg-note "'light' has unit W" }
    real :: t
    light = 0
  end function

  real function vapour(t) ! pressure at t [K]      { dg-note "that of an argument" }
    real :: t
    vapour = 0
  end function

  subroutine arguments( &
      span, &   ! duration [s]
      width)    ! [m]
    real :: span, width
    width = span  ! { dg-warning "" }
  end subroutine
end module
