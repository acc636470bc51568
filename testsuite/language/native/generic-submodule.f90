! N8: a submodule in its module's file sees each specific once.
! { dg-do run }
module scales
  unit :: pace, stone
  interface code
    module procedure of_length, of_mass
  end interface
  private :: of_length
  interface
    module subroutine run()
    end subroutine
  end interface
contains
  integer function of_length(x)
    real, unit(pace), intent(in) :: x
    of_length = 1
  end function
  integer function of_mass(x)
    real, unit(stone), intent(in) :: x
    of_mass = 2
  end function
end module
submodule (scales) calls
contains
  module subroutine run()
    if (code(pace(1.)) /= 1 .or. code(stone(1.)) /= 2) error stop
  end subroutine
end submodule
program main
  use scales
  call run()
end program
