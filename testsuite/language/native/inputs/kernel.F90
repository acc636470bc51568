! With UNITS defined this kernel has native units, and without it none.
#ifdef UNITS
#define IN(u) , unit(u)
#define AS(u, x) u(x)
#define CONVERT(u, x, operation) u(x)
#else
#define IN(u)
#define AS(u, x) x
#define CONVERT(u, x, operation) x operation
#endif
module kernel
  implicit none
#ifdef UNITS
  unit :: m, s, kg, km = m/1000, kelvin, celsius = kelvin - 273.15
  unit :: speed = m/s, acceleration = speed/s, stiffness = kg/s**2, energy = kg*speed**2
#endif
  real(8) IN(acceleration), parameter :: g = 9.80665d0
contains
  subroutine step(n, x, v, mass, k, dt, total)
    integer, intent(in) :: n
    real(8) IN(m), intent(inout) :: x(n)
    real(8) IN(speed), intent(inout) :: v(n)
    real(8) IN(kg), intent(in) :: mass(n)
    real(8) IN(stiffness), intent(in) :: k
    real(8) IN(s), intent(in) :: dt
    real(8) IN(energy), intent(out) :: total
    integer :: i
    do i = 2, n - 1
      v(i) = v(i) + (k*(x(i + 1) - 2*x(i) + x(i - 1))/mass(i) - g)*dt
      v(i) = min(v(i), AS(speed, 300d0))
    end do
    x = max(x + AS(m, v*dt), AS(m, 1d-3))
    total = sum(mass*v**2)/2 + g*dot_product(mass, x)
  end subroutine

  pure real(8) function decay(x, rate)
    real(8) IN(m), intent(in) :: x
    real(8), intent(in) :: rate
    decay = exp(-rate*AS(unitless, x)) + AS(unitless, x)*rate
  end function

  subroutine convert(far, x, t, warm)
    real IN(km), intent(in) :: far(1024)
    real IN(m), intent(out) :: x(1024)
    real(8) IN(kelvin), intent(in) :: t(1024)
    real(8) IN(celsius), intent(out) :: warm(1024)
    integer :: i
    do i = 1, 1024
      x(i) = CONVERT(m, far(i), *1000.0)
    end do
    warm = CONVERT(celsius, t, - 273.15d0)
  end subroutine
end module
