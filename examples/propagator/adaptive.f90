! The Bogacki-Shampine pair, for a state of any units: 'y may be bound to a list.
module adaptive
  use vectors, only: dp
  implicit none
  abstract interface
    function slope(t, y)
      import :: dp
      real(dp), intent(in) :: t     != unit 't
      real(dp), intent(in) :: y(:)  != unit 'y
      real(dp) :: slope(size(y))    != unit 'y/'t
    end function
  end interface
contains
  ! Each element has its own tolerance, since metres cannot be compared with metres per second.
  subroutine integrate(f, t, t_end, y, tolerance, steps)
    procedure(slope) :: f
    real(dp), intent(inout) :: t          != unit 't
    real(dp), intent(in) :: t_end         != unit 't
    real(dp), intent(inout) :: y(:)       != unit 'y
    real(dp), intent(in) :: tolerance(:)  != unit 'y
    integer, intent(out) :: steps
    real(dp) :: k(size(y), 4), next(size(y)), difference(size(y)), h, error
    h = (t_end - t)/1000
    steps = 0
    do while (t < t_end)
      h = min(h, t_end - t)
      k(:, 1) = f(t, y)
      k(:, 2) = f(t + h/2, y + h/2*k(:, 1))
      k(:, 3) = f(t + 0.75_dp*h, y + 0.75_dp*h*k(:, 2))
      next = y + h*(2*k(:, 1) + 3*k(:, 2) + 4*k(:, 3))/9
      k(:, 4) = f(t + h, next)
      difference = h*(-5*k(:, 1) + 6*k(:, 2) + 8*k(:, 3) - 9*k(:, 4))/72
      error = maxval(abs(difference)/tolerance)
      if (error <= 1) then
        t = t + h
        y = next
        steps = steps + 1
      end if
      h = h*min(4.0_dp, 0.9_dp/max(error, 1.0e-6_dp)**(1.0_dp/3))
    end do
  end subroutine
end module
