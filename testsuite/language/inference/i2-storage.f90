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
  real :: a, b, p, q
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
  equivalence (x, y), (work(1), p), (work(2), q), (u, bits)
  equivalence (y, t)         ! { dg-error "overlay" }
end subroutine
