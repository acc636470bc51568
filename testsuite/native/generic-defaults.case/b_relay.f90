module relay
  use defaults
  implicit none
  unit :: turn = degree/360
  interface sin
    module procedure sin_of_turns
  end interface
contains
  elemental real function sin_of_turns(x)
    real, unit(turn), intent(in) :: x
    sin_of_turns = sin(degree(x))
  end function
end module
