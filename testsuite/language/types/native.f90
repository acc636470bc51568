! T1 in native syntax: I/O has each component in the unit that its object binds.
! { dg-do run }
module pairs
  implicit none
  type :: pair
    unit, abstract :: u
    real, unit(u) :: east, north
  end type
  type, extends(pair) :: triple
    real, unit(u) :: up
  end type
contains
  function stretched(p, by)
    unit, abstract :: a
    type(pair), unit(a), intent(in) :: p
    real, intent(in) :: by
    type(pair), unit(a) :: stretched
    stretched = pair(by*p%east, by*p%north)
  end function
end module
program native
  use pairs
  use gfunits_si, only: meter, kilometer, second
  implicit none
  type :: leg
    type(pair), unit(kilometer) :: goal
    real, unit(second) :: time
  end type
  type(pair), unit(kilometer) :: far = pair(1.0, 2.0)
  type(triple), unit(meter) :: near
  type(pair) :: plain = pair(3.0, 4.0)
  type(leg) :: one
  character(200) :: line
  namelist /places/ far
  write (line, '(2f4.1u)') far
  if (line /= ' 1.0 kilometer 2.0 kilometer') stop 1
  write (line, '(f4.1u)') far%north
  if (line /= ' 2.0 kilometer') stop 2
  line = '1 km 2 m 3 cm'
  read (line, *) near
  if (abs(unitless(near%east) - 1000) > 1e-3 .or. abs(unitless(near%up) - 0.03) > 1e-6) stop 3
  far%east = kilometer(near%north)
  if (abs(unitless(far%east) - 0.002) > 1e-8) stop 4
  write (line, *) plain
  if (scan(line, 'mk') /= 0) stop 5
  write (line, '(2f4.1u)') stretched(pair(meter(1.0), meter(2.0)), 2.0)
  if (line /= ' 2.0 meter 4.0 meter') stop 6
  line = '500 m 1 km 2 min'
  read (line, *) one
  if (unitless(one%goal%east) /= 0.5 .or. unitless(one%time) /= 120) stop 7
  line = '&places far%north = 250 m /'
  read (line, nml=places)
  if (unitless(far%north) /= 0.25) stop 8
  write (line, '(f4.1u)') 2*far%north
  if (line /= ' 0.5 kilometer') stop 9
end program
