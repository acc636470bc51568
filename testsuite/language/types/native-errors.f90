! T1, T2 under the strict rules.
module wrong_pairs
  use gfunits_si, only: meter, second
  implicit none
  type :: pair
    unit, abstract :: u
    real, unit(u) :: east, north
  end type
  type, extends(pair) :: triple
    real, unit(w) :: up ! { dg-error "'w' is not a unit" }
  end type
  type :: plain
    real :: x
  end type
  type(plain), unit(meter) :: none ! { dg-error "cannot have the unit meter" }
  type :: sample
    unit, abstract :: y, t
    real, unit(y) :: value
    real, unit(t) :: time
  end type
  type(sample), unit(y=meter, t=second) :: depth
  type(sample), unit(t=second) :: share
  type(sample), unit(meter) :: lone     ! { dg-error "bind each by name" }
  type(sample), unit(z=meter) :: other  ! { dg-error "no unit parameter z; it has t, y" }
  real, unit(y=meter) :: number         ! { dg-error "not of a derived type" }
contains
  subroutine mix(place, time, bare)
    type(pair), unit(meter) :: place
    type(pair), unit(second) :: time
    type(pair) :: bare
    place = time                        ! { dg-error "cannot assign second to 'place'" }
    place = bare                        ! { dg-error "cannot assign unitless" }
    place = pair(1.0, 2.0)              ! { dg-error "cannot assign unitless" }
    place = pair(place%east, time%east) ! { dg-error "component 'north'" }
    place = pair(0.0, 0.0)
    depth = sample(place%east, share%time)
    depth = share                       ! { dg-error "for the unit parameter y" }
  end subroutine
end module
