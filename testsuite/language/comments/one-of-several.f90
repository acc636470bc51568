! C3: a unit that is one of several, or an example, is not the entity's unit.
! { dg-options "-fplugin-arg-units-comments" }
subroutine several(t, north, east, tracer, guess, corner)
  implicit none
  real :: t      ! [s]
  real :: north  ! position [degrees of latitude] or [m].
  real :: east   ! position (m) or (whatever the grid uses)
  real :: tracer ! concentration, in units
                 ! like [kg] for a mass
  real :: guess  ! in tracer units, perhaps [g kg-1]
  real :: corner ! latitude [degrees_N] or longitude [degrees_E]
  t = north + east + tracer + guess
  t = corner     ! { dg-warning "cannot assign degrees_N" }
end subroutine
