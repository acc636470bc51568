! Beside a mistake that gfortran finds, no call that is right is said to have no specific.
module lookup
  implicit none
  unit :: m, s
  interface describe
    module procedure of_length, of_time
  end interface
contains
  logical function of_length(length)
    real, unit(m), intent(in) :: length
    of_length = .true.
  end function
  logical function of_time(time)
    real, unit(s), intent(in) :: time
    of_time = describe(length=m(1.0))
    of_time = describe(time=time*2)
  end function
end module

program main
  use lookup
  implicit none
  logical :: a
  a = describe(time=s(1.0))
  if (describe(time=s(1.0)) .and. describe(length=m(1.0))) then
    a = describe(length=m(1.0))
  end if
  a = describe(1)                        ! { dg-error "no specific function" }
  a = missing                            ! { dg-error "no IMPLICIT type" }
end program
