! C1: the blocks of Doxygen.
! { dg-options "-fplugin-arg-units-comments -fplugin-arg-units-show" }
module doxygen
  implicit none
  real :: first !< the pressure at the           { dg-note "'first' has unit Pa" }
  !! surface [Pa]
  !> The density of the layer,
  !! at its middle [kg m-3]
  real :: second                               ! { dg-note "'second' has unit kg/m\*\*3" }
  !> Unless it says otherwise, a length [m]
  real :: third, &                             ! { dg-note "'third' has unit m" }
          fourth !< a time [s]                   { dg-note "'fourth' has unit s" }
  ! Energy [J]                                   { dg-note "may be a heading" }
  real :: fifth                                ! { dg-bogus "has unit" }
contains
  !> Moves a parcel by some [km].
  !! @param[in] dt the step (s)
  !! @param[in,out] x,y its place,
  !!   in the plane (\f$m\f$)
  subroutine move(dt, x, y, z)
    real :: dt                                 ! { dg-note "'dt' has unit s" }
    real :: x, y                               ! { dg-note "'y' has unit m" }
    real :: z                                  ! { dg-bogus "has unit" }
  end subroutine

  !> The saturation pressure [hPa]
  real function saturation()                   ! { dg-note "'saturation' has unit hPa" }
    saturation = 0
  end function

  !> The albedo at the temperature [K]           { dg-note "that of an argument" }
  real function albedo()                       ! { dg-bogus "has unit" }
    albedo = 0
  end function

  !> Works from the temperature [K].
  !> \return the flux [W]
  real function flux()                         ! { dg-note "'flux' has unit W" }
    flux = 0
  end function
end module
