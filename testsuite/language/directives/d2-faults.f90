! D2: nothing that looks like a directive is dropped in silence.
subroutine faults(x, y, word, flag)
  implicit none
  type :: point
    real :: east
  end type
  real :: x, y(3)
  character(*) :: word
  logical :: flag
  type(point) :: p
  external :: action
  != unit m** :: x        ! { dg-error "expected an exponent" }
  != unit (m/s :: x       ! { dg-error "not closed" }
  != unit 2 m :: x        ! { dg-error "only number" }
  != unit :: x            ! { dg-error "expected a unit before" }
  != unit                 ! { dg-error "unit is missing" }
  != unit m ::            ! { dg-error "expected the name" }
  != unit m :: x,         ! { dg-error "expected the name" }
  != unit m :: x y        ! { dg-error "expected a comma" }
  != unit m :: y 1        ! { dg-error "expected a comma" }
  != unit m :: p%east     ! { dg-error "definition of its type" }
  != unit m :: absent     ! { dg-error "'absent' is not declared" }
  != unit m :: word       ! { dg-error "'word' is not a real" }
  != unit m :: flag       ! { dg-error "'flag' is not a real" }
  != unit m :: p          ! { dg-error "'p' is not a real" }
  != unit m :: point      ! { dg-error "'point' is not a real" }
  != unit m :: action     ! { dg-error "'action' is not a real" }
  ! unit m :: absent      ! { dg-warning "'absent' is not declared" }
  !! unit m :: word       ! { dg-warning "'word' is not a real" }
  != units m :: x         ! { dg-note "the keyword is 'unit'" }
  x = y(1)
end subroutine
