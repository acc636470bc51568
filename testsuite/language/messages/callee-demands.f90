! A mismatch at a call points at the lines of the procedure that ask for the unit.
module physics
  real :: top != unit m
contains
  subroutine clip(height)
    height = min(height, top) ! { dg-note "'clip' demands that unit of 'height' because of this call" }
  end subroutine
  real function decay(age)
    decay = exp(-age) ! { dg-note "'decay' demands that unit of 'age' because of this call" }
  end function
  real function total(a, b)
    total = a + b ! { dg-note "'total' demands that unit of 'b' because of this sum" }
  end function
  subroutine advance(speed, step)
    way = speed*step ! { dg-note "'advance' demands that unit of 'step' because of this assignment" }
    unrelated = 2*speed ! { dg-bogus "because of" }
    top = top + way  ! { dg-note "together with this sum" }
  end subroutine
  subroutine swap(a, b)
    real :: a != unit 'u
    real :: b != unit 'u ! { dg-note "'b' is declared 'u here" }
  end subroutine
end module
program main
  use physics
  real :: x != unit m
  real :: t != unit s
  call clip(t)       ! { dg-error "argument 'height' of 'clip'" }
  y = decay(t)       ! { dg-error "argument 'age' of 'decay'" }
  z = total(x, t)    ! { dg-error "argument 'b' of 'total'" }
  call advance(x, t) ! { dg-error "argument 'step' of 'advance'" }
  call swap(x, t)    ! { dg-error "argument 'b' of 'swap'" }
end program
