! A Butterworth low-pass filter of third order between two equal resistors: C, L, C.
program filter
  use gfunits_si, only: ampere, farad, henry, hertz, kilohertz, microsecond, millivolt, &
                        milliwatt, ohm, second, siemens, volt, watt
  use network
  implicit none
  integer, parameter :: nodes = 2
  real(dp), unit(ohm), parameter :: load = 50, winding = 1e-6_dp
  real(dp), unit(hertz), parameter :: cutoff = kilohertz(10.0_dp)
  complex(dp), unit(volt), parameter :: generator = millivolt((2000.0_dp, 0.0_dp))
  complex(dp), parameter :: one = 1
  real(dp), unit(henry) :: coil
  real(dp), unit(farad) :: capacitor
  real(dp), unit(hertz) :: frequency
  real(dp), unit(watt) :: heat, offered, passed
  real(dp), unit(second) :: delay
  type(branch) :: parts(3)
  complex(dp), unit(siemens) :: y(nodes, nodes)
  complex(dp), unit(ampere) :: sources(nodes), residual(nodes)
  complex(dp), unit(volt) :: v(0:nodes), drops(size(parts))
  real(dp), external :: dznrm2
  integer :: octave

  coil = 2*load/(2*pi*cutoff)
  capacitor = 1/(2*pi*cutoff*load)
  parts = [branch(1, 0, load, capacitance=capacitor), branch(1, 2, winding, inductance=coil), &
           branch(2, 0, load, capacitance=capacitor)]
  ! The generator and its resistor, as a source of current.
  sources = 0
  sources(1) = generator/load
  offered = abs(generator)**2/(8*load)

  print '(a)', '   kHz      dB  theory   mW lost  us stored'
  do octave = -1, 2
    frequency = cutoff*2.0_dp**octave
    y = admittance(parts, nodes, frequency)
    v(0) = 0
    v(1:) = solve(y, sources)

    call zcopy(nodes, sources, 1, residual, 1)
    call zgemv('N', nodes, nodes, -one, y, nodes, v(1:), 1, one, residual, 1)
    if (dznrm2(nodes, residual, 1) > 1e-12_dp*abs(generator)/load) error stop 'charge is lost'
    drops = v(parts%from) - v(parts%to)
    heat = sum(dissipated(parts, drops, frequency))
    if (abs(heat - delivered(v(1:), sources)) > 1e-9_dp*heat) error stop 'energy is lost'

    passed = abs(v(nodes))**2/(2*load)
    delay = sum(stored(parts, drops, frequency))/offered
    print '(f6.1, 2f8.2, f10.2, f11.2)', unitless(kilohertz(frequency)), &
      10*log10(passed/offered), -10*log10(1 + (frequency/cutoff)**6), &
      unitless(milliwatt(heat)), unitless(microsecond(delay))
  end do
end program
