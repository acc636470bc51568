! Prints the result of the case that the argument names.
program temperatures
  use gfunits
  implicit none
  type(quantity) :: warm, cool, rise, back
  character(40) :: name, line

  warm = quantity(10, 'degC')
  cool = quantity(41, 'degF')
  rise = warm - cool
  call get_command_argument(1, name)
  select case (name)
  case ('difference'); call show(rise, 'degF')
  case ('difference in delta'); call show(rise, 'delta_degF')
  case ('difference in K'); call show(rise, 'K')
  case ('kept'); call show(abs(-rise)*4/2.0*quantity(50, '%'), 'degC')
  case ('differences'); call show(sum([rise, rise, quantity(9, 'delta_degF')]), 'degC')
  case ('reading and difference'); call show(rise + warm - 2*rise, 'degC')
  case ('reading and kelvins'); call show(warm + quantity(5, 'K') - quantity(1, 'K'), 'degC')
  case ('kelvins less reading'); call show(quantity(293.15d0, 'K') - warm, 'degC')
  case ('kelvins'); call show(quantity(3.15d0, 'K'), 'degC')
  case ('mean'); call show(sum([warm, cool])/2, 'degC')
  case ('weighted'); call show(0.2d0*warm + 0.8d0*cool, 'degC')
  case ('anomaly'); call show(warm - (warm + cool)/2, 'degC')
  case ('gas law'); call show(quantity(600, 'J')/quantity(2, 'J/K'), 'degC')
  case ('rate'); call show(rise/quantity(1, 'h'), 'degF/h')
  case ('exponents'); print '(8I1,1X,A,L2)', nint(exponents(rise*warm/warm)), base_units(rise), &
    same_dimension(rise, warm)
  case ('compared'); print '(2L1)', rise < quantity(6, 'K'), warm > cool
  case ('written')
    write (line, '(DT"degF"(4,1))') rise
    read (line, *) back
    print '(A,F4.1)', trim(line), value_in(back, 'degC')
  case ('sum of readings'); call show(warm + cool, 'degC')
  case ('doubled'); call show(2*warm, 'degC')
  case ('negated'); call show(-warm, 'degC')
  case ('abs'); call show(abs(quantity(-5, 'degC')), 'degC')
  case ('close kelvins'); call show(quantity(300, 'K') - quantity(290, 'K'), 'degF')
  case ('far kelvins'); call show(quantity(1500, 'K') - quantity(200, 'K'), 'degC')
  case ('lapse'); call show(quantity(6, 'K/km')*quantity(2, 'km'), 'degC')
  case ('read in K')
    write (line, *) rise
    read (line, *) back
    call show(back, 'degC')
  case ('compared with reading'); print '(L1)', rise < quantity(1, 'degC')
  case ('reading in delta'); call show(warm, 'delta_degC')
  end select

contains

  subroutine show(q, unit)
    type(quantity), intent(in) :: q
    character(*), intent(in) :: unit
    real(8) :: twice(2)
    twice = value_in([q, q], unit)
    print '(F0.2)', twice(2)
  end subroutine

end program
