! Nodal analysis of a linear circuit at one frequency. Node 0 is the ground.
module network
  use gfunits_si, only: ampere, farad, henry, hertz, joule, ohm, siemens, volt, watt
  implicit none
  private
  public :: dp, pi, branch, admittance, solve, delivered, dissipated, stored

  integer, parameter :: dp = kind(1d0)
  real(dp), parameter :: pi = acos(-1.0_dp)
  complex(dp), parameter :: j = (0, 1)

  ! A resistor and a coil in series, with a capacitor across both.
  type :: branch
    integer :: from, to
    real(dp), unit(ohm) :: resistance
    real(dp), unit(henry) :: inductance = 0
    real(dp), unit(farad) :: capacitance = 0
  end type

contains

  elemental function impedance_of_coil(part, frequency) result(z)
    type(branch), intent(in) :: part
    real(dp), unit(hertz), intent(in) :: frequency
    complex(dp), unit(ohm) :: z
    z = cmplx(part%resistance, 2*pi*frequency*part%inductance, dp)
  end function

  function admittance(parts, nodes, frequency) result(y)
    type(branch), intent(in) :: parts(:)
    integer, intent(in) :: nodes
    real(dp), unit(hertz), intent(in) :: frequency
    complex(dp), unit(siemens) :: y(nodes, nodes), with_ground(0:nodes, 0:nodes), own
    integer :: k
    with_ground = 0
    do k = 1, size(parts)
      associate (a => parts(k)%from, b => parts(k)%to)
        own = 1/impedance_of_coil(parts(k), frequency) + j*2*pi*frequency*parts(k)%capacitance
        with_ground(a, a) = with_ground(a, a) + own
        with_ground(b, b) = with_ground(b, b) + own
        with_ground(a, b) = with_ground(a, b) - own
        with_ground(b, a) = with_ground(b, a) - own
      end associate
    end do
    y = with_ground(1:, 1:)
  end function

  ! The x with A x = b, in whatever units. LAPACK's expert driver keeps x apart from b.
  function solve(matrix, right_side) result(x)
    unit, abstract :: a, b
    complex(dp), unit(a), intent(in) :: matrix(:, :)
    complex(dp), unit(b), intent(in) :: right_side(:)
    complex(dp), unit(b/a) :: x(size(right_side))
    complex(dp) :: factors(size(x), size(x)), work(2*size(x))
    real(dp) :: rows(size(x)), columns(size(x)), real_work(2*size(x))
    real(dp) :: condition, forward_error(1), backward_error(1)
    integer :: n, pivots(size(x)), info
    character :: scaling
    n = size(x)
    call zgesvx('N', 'N', n, 1, matrix, n, factors, n, pivots, scaling, rows, columns, &
                right_side, n, x, n, condition, forward_error, backward_error, work, real_work, info)
    if (info /= 0) error stop 'a part of the circuit has no path to the ground'
  end function

  ! The mean power of the sources. Voltages and currents are amplitudes.
  real(dp) unit(watt) function delivered(v, sources)
    complex(dp), unit(volt), intent(in) :: v(:)
    complex(dp), unit(ampere), intent(in) :: sources(:)
    complex(dp), external :: zdotc
    delivered = real(zdotc(size(v), sources, 1, v, 1))/2
  end function

  elemental real(dp) unit(watt) function dissipated(part, drop, frequency)
    type(branch), intent(in) :: part
    complex(dp), unit(volt), intent(in) :: drop
    real(dp), unit(hertz), intent(in) :: frequency
    dissipated = part%resistance*abs(drop/impedance_of_coil(part, frequency))**2/2
  end function

  elemental real(dp) unit(joule) function stored(part, drop, frequency)
    type(branch), intent(in) :: part
    complex(dp), unit(volt), intent(in) :: drop
    real(dp), unit(hertz), intent(in) :: frequency
    complex(dp), unit(ampere) :: current
    current = drop/impedance_of_coil(part, frequency)
    stored = (part%inductance*abs(current)**2 + part%capacitance*real(drop*conjg(drop)))/4
  end function
end module
