! { dg-options "-fplugin-arg-units-all" }
! Nothing here states a unit.
module solvers
  implicit none
  abstract interface
    subroutine slope(t, y, dydt)
      real, intent(in) :: t, y(:)
      real, intent(out) :: dydt(:)
    end subroutine
  end interface
contains
  subroutine rk4(f, t, y, h)
    procedure(slope) :: f
    real :: t, y(:), h, k(size(y), 4)
    call f(t, y, k(:, 1))
    call f(t + h/2, y + h/2*k(:, 1), k(:, 2))
    call f(t + h/2, y + h/2*k(:, 2), k(:, 3))
    call f(t + h, y + h*k(:, 3), k(:, 4))
    y = y + h*(k(:, 1) + 2*k(:, 2) + 2*k(:, 3) + k(:, 4))/6
  end subroutine

  subroutine heun(f, n, t, y, h, atol, error)
    procedure(slope) :: f
    integer :: n, i
    real :: t, y(n), h, atol(n), error, k1(n), k2(n), trial(n), allowed
    call f(t, y, k1)
    do i = 1, n
      trial(i) = y(i) + h*k1(i)
    end do
    call f(t + h, trial, k2)
    error = 0
    do i = 1, n
      y(i) = y(i) + h*(k1(i) + k2(i))/2
      allowed = atol(i) + 1e-6*abs(y(i))
      error = error + ((y(i) - trial(i))/allowed)**2
    end do
  end subroutine

  subroutine tableau(f, t, y, h)
    interface
      subroutine f(t, y, dydt)
        real, intent(in) :: t, y(:)
        real, intent(out) :: dydt(:)
      end subroutine
    end interface
    real, parameter :: a(2, 2) = reshape([0., 1., 0., 0.], [2, 2]), b(2) = 0.5
    real :: t, y(:), h, k(size(y), 2)
    integer :: stage, i
    do stage = 1, 2
      call f(t + h*sum(a(stage, :)), y + h*matmul(k(:, :stage - 1), a(stage, :stage - 1)), k(:, stage))
    end do
    do i = 1, size(y)
      y(i) = y(i) + h*sum(b*k(i, :))
    end do
  end subroutine

  real function size_of(y)
    real :: y(:)
    size_of = sqrt(sum(y**2))
  end function

  logical function is_small(y, limit)
    real :: y(:), limit
    is_small = all(abs(y) < limit)
  end function

  subroutine normalise(y, unit_vector)
    real :: y(:), unit_vector(:)
    unit_vector = y/size_of(y)
  end subroutine

  subroutine swap_ends(y)
    real :: y(:)
    y(1) = y(size(y))
  end subroutine

  subroutine smooth(y)
    real :: y(:)
    integer :: i
    do i = 2, size(y)
      y(i) = (y(i) + y(i - 1))/2
    end do
  end subroutine

  elemental real function halved(x)
    real, intent(in) :: x
    halved = x/2
  end function
end module
