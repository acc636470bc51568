! Whatever is written is read back to the same value, over kinds, formats, modes and units.
! { dg-do run }
program round_trip
  use gfunits_si, only: meter, watt, celsius
  use iso_fortran_env, only: real_kinds
  implicit none
  unit :: flux = watt/meter**2, per_area = 1/meter**2
  unit :: own
  unit :: odd = 3*own + 7
  integer :: count, i
  call random_seed(size=count)
  call random_seed(put=[(20261221 + i, i=1, count)])
  call single
  call double
  call extended
  call widest

contains

  function pick(choices)
    character(*), intent(in) :: choices(:)
    character(len(choices)) :: pick
    real :: draw
    call random_number(draw)
    pick = choices(1 + int(draw*size(choices)))
  end function

  subroutine single
    integer, parameter :: k = real_kinds(1)
    include 'inputs/round-trip.inc'
  end subroutine

  subroutine double
    integer, parameter :: k = real_kinds(2)
    include 'inputs/round-trip.inc'
  end subroutine

  subroutine extended
    integer, parameter :: k = real_kinds(size(real_kinds) - 1)
    include 'inputs/round-trip.inc'
  end subroutine

  subroutine widest
    integer, parameter :: k = real_kinds(size(real_kinds))
    include 'inputs/round-trip.inc'
  end subroutine

end program
