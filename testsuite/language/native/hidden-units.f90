! An internal procedure hides a unit of the module, though its calls come first.
! { dg-do run }
! { dg-options "-Wall -Wextra -Werror" }
module solver
  use gfunits_si
  implicit none
contains
  function root(x)
    real, unit(meter), intent(in) :: x
    real, unit(meter) :: root
    root = newton(x)
    call bar(root)
  contains
    function newton(guess)
      real, unit(meter), intent(in) :: guess
      real, unit(meter) :: newton
      newton = 2*guess
    end function
    subroutine bar(y)
      real, unit(meter), intent(inout) :: y
      y = y + meter(1.0)
    end subroutine
  end function
  integer function bare()
    block
      bare = day()
    end block
  contains
    integer function day()
      day = 7
    end function
  end function
end module

program main
  use solver
  implicit none
  if (nint(unitless(root(meter(2.0)))) /= 5 .or. bare() /= 7) stop 1
  if (nint(unitless(newton(3.0))) /= 3) stop 2
end program
