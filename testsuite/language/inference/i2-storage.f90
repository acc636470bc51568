! I2: COMMON and EQUIVALENCE tie the members that they overlay one to one.
subroutine first()
  real :: x, t, state(2)
  != unit m :: x, state
  != unit s :: t
  common /clock/ x, t
  common /vector/ state
end subroutine

subroutine second(length)
  real :: length != unit m
  real :: a, b
  real :: p                  ! { dg-note "went unchecked here: 'p' shares storage with 'state'" }
  real :: q                  ! { dg-note "went unchecked here: 'q' shares storage with 'state'" }
  != unit s :: q
  common /clock/ a, b
  common /vector/ p, q
  length = a
  length = b                 ! { dg-error "cannot assign s" }
end subroutine

subroutine third()
  real :: a, b
  != unit kg :: a, b
  common /clock/ a, b        ! { dg-error "'x', which is m, with 'a', which is kg" }
end subroutine

subroutine overlays()
  real :: x, y, t, u, work(2), p, q
  != unit m :: x, p
  != unit s :: t, u, q
  integer :: bits != unit 1
  equivalence (x, y)
  equivalence (work(1), p)   ! { dg-note "went unchecked here: 'p' shares storage with 'work'" }
  equivalence (work(2), q)   ! { dg-note "went unchecked here: 'q' shares storage with 'work'" }
  equivalence (u, bits)      ! { dg-note "went unchecked here: 'bits' shares storage with 'u'" }
  equivalence (y, t)         ! { dg-error "overlay" }
end subroutine
