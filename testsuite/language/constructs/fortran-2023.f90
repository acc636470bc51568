! What gfortran 16 adds, apart from conditional expressions.
! { dg-require-gfortran 16 }
module grids
  implicit none
  type :: grid(k, n)
    integer, kind :: k = 4
    integer, len :: n = 2
    real :: spacing = 2*k                != unit m
    real :: step = 0.5*k                  != unit s
    integer :: extent = k + 1
  end type
  generic :: twice => twice_real
contains
  real function twice_real(a)
    real, intent(in) :: a
    twice_real = 2*a
  end function

  subroutine newer(x, t, r, angle, xs, n, text)
    real :: x, t, r, angle, xs(:)
    integer :: n
    character(*) :: text
    != unit m :: x, xs
    != unit s :: t
    != unit 1 :: r
    != unit degree :: angle
    type(grid(4, 2)) :: g

    do concurrent (integer :: i = 1:n, x > t)     ! { dg-error "cannot compare m" }
      xs(i) = x
    end do
    do concurrent (integer(8) :: i = 1:n, j = 1:2)
      xs(i) = t                                   ! { dg-error "cannot assign s" }
    end do
    do concurrent (integer :: x = 1:n)
      xs(x) = x*xs(1)
    end do
    t = x                                         ! { dg-error "cannot assign m" }
    forall (integer :: i = 1:n) xs(i) = t         ! { dg-error "cannot assign s" }

    r = sinpi(r) + cospi(r) + tanpi(r) + asinpi(r) + acospi(r) + atanpi(r)
    r = atan2pi(x, x) + atanpi(t, t)
    angle = atand(x, x)
    r = sinpi(x)                                  ! { dg-error "sinpi" }
    r = cospi(angle)                              ! { dg-error "cospi" }
    x = acospi(r)                                 ! { dg-error "cannot assign" }
    r = atan2pi(x, t)                             ! { dg-error "atan2pi" }
    r = atanpi(x, t)                              ! { dg-error "atan2pi" }
    call split(text, ', ', n, x > t)              ! { dg-error "cannot compare m" }

    g = grid(4, 2)(x, t, 1)
    g = grid(4, 2)(t, t, 1)                       ! { dg-error "component 'spacing'" }
    g = grid(k=4, n=2)(x, x, 1)                   ! { dg-error "component 'step'" }
    g%step = g%spacing                            ! { dg-error "cannot assign m" }
    t = twice(x)                                  ! { dg-error "cannot assign m" }
    block
      import, only: x, t
      x = t                                       ! { dg-error "cannot assign s" }
    end block
  end subroutine
end module
