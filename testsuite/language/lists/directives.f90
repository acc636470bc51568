! V1: a list that does not fit gets one error, on its directive.
subroutine wrong(n, huge_one, open)
  integer :: n
  real :: short(6)     != unit [3*m, 2*s]        ! { dg-error "the list has 5 elements, but 'short' has 6" }
  real :: grid(2, 3)   != unit [m, s]            ! { dg-error "last dimension of 'grid' has 3" }
  real :: scalar       != unit [m, s]            ! { dg-error "no array" }
  real :: a(2)         != unit [m, s]/[m, s, kg] ! { dg-error "differ in length" }
  real :: b(2)         != unit [m, s             ! { dg-error "no closing" }
  real :: c(2)         != unit [m, , s]          ! { dg-error "invalid unit" }
  real :: d(2)         != unit [0*m, 2*s]        ! { dg-error "must be positive" }
  real :: e(2)         != unit ['a, s]           ! { dg-error "cannot hold a unit variable" }
  real :: f(n)         != unit [2000000000*m]    ! { dg-error "at most 1000000000 elements" }
  real :: g(n)         != unit [6000*[m, s]]     ! { dg-error "at most 10000 parts" }
  real :: huge_one(*)  != unit [500000000*m, 500000000*s]
  real :: open(2)      != unit 'a*[1, 1/s]
  real :: prose(3)     !! unit [m] :: prose
  real :: q(4, 3)
  != unit K :: q(:, 1)
  != unit m :: q(:, 4)    ! { dg-error "subscript 4 is out of range: 'q' has the bounds 1:3" }
  != unit m :: q(:, 1:2)  ! { dg-error "element 1 of 'q' already has a unit" }
  != unit m :: q(2, :)    ! { dg-error "another dimension" }
  != unit m :: q(2, 2)    ! { dg-error "exactly one subscript" }
  != unit m :: q(2)       ! { dg-error "has rank 2" }
  != unit m :: q(:, n)    ! { dg-error "no integer constant" }
  != unit m :: n(1)       ! { dg-error "no array" }
  short = [q(1, 1), huge_one(1:5)]
  open(1) = open(2)*huge_one(500000001)
  open(1) = open(2)*huge_one(500000000) ! { dg-error "cannot assign" }
end subroutine
