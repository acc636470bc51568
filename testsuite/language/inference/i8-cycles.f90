! I8: a frequency in cycles and an angular one differ by 2 pi.
subroutine cycles(f, khz, n, omega, rate, spin, turns, t)
  implicit none
  real, parameter :: pi = 3.14159265, twopi = 2*pi
  real :: f     != unit Hz
  real :: khz   != unit kHz
  real :: n     != unit rpm
  real :: omega != unit rad/s
  real :: rate  != unit 1/s
  real :: spin  != unit deg/s
  real :: turns != unit rev/s
  real :: t     != unit s
  real, parameter :: mains = 50 != unit Hz
  real :: copy, scaled
  omega = 2*pi*f
  omega = twopi*mains
  omega = 2000*pi*khz
  omega = 2*pi*n/60
  omega = n*pi/30
  omega = 0.10472*n
  n = 9.5493*omega
  f = omega/(2*pi)
  f = n/60
  f = 1/t
  omega = rate
  rate = f
  spin = 360*f
  f = turns
  scaled = 2*pi*f
  omega = scaled
  call rotate(2*pi*f)
  omega = f                 ! { dg-warning "Hz meets rad/s without its 2 pi" }
  f = (omega)               ! { dg-warning "rad/s meets Hz" }
  omega = -mains            ! { dg-warning "2 pi" }
  omega = n/60              ! { dg-warning "factor of pi/30" }
  n = 60*omega              ! { dg-warning "2 pi" }
  omega = 1000*khz          ! { dg-warning "2 pi" }
  omega = f/(2*pi)          ! { dg-warning "upside down" }
  if (f > omega) return     ! { dg-warning "2 pi" }
  t = 1/max(omega, f)       ! { dg-warning "2 pi" }
  omega = maxval([f, f])    ! { dg-warning "2 pi" }
  call rotate(f)            ! { dg-warning "2 pi" }
  omega = pitch()           ! { dg-warning "2 pi" }
  copy = f
  omega = copy              ! { dg-warning "2 pi" }
  omega = n                 ! { dg-error "factor of pi/30" }
contains
  subroutine rotate(w)
    real, intent(in) :: w != unit rad/s
  end subroutine
  real function pitch()
    != unit Hz :: pitch
    pitch = 440
  end function
end subroutine

subroutine slope(d, s)
  real :: d != unit deg
  s = sin(d)                ! { dg-error "which needs radian" }
end subroutine
