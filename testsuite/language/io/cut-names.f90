! O2: a constant width that cuts a name to another unit's.
subroutine cut_names(gap, depth, speed, time, gaps, three, n, u)
  use gfunits_si, only: millimeter, meter, meter_per_second, second, minute
  implicit none
  unit :: span = meter*4, spanner = meter*8
  type :: probe
    real, unit(second) :: time
    real, unit(millimeter) :: gap
  end type
  real, unit(millimeter) :: gap, gaps(:), three(3)
  real, unit(meter) :: depth
  real, unit(meter_per_second) :: speed
  real, unit(second) :: time
  real, unit(spanner) :: tool
  type(probe) :: p
  integer :: n, u, i
  character(*), parameter :: narrow = '(F5.1U1)'

  print '(F5.1U1)', gap ! { dg-warning "U1 cuts the name 'millimeter' to 'm'" }
  print '(F5.1U2)', gap ! { dg-warning "to 'mi'" }
  print '(F5.1U5)', speed ! { dg-warning "to 'meter'" }
  print '(F5.1U4)', tool ! { dg-warning "to 'span'" }
  print '(F5.1U5)', depth**2 ! { dg-warning "to 'meter'" }
  print '(F5.1U12)', depth/time**2 ! { dg-warning "to 'meter/second'" }
  print '(F5.1,1X,U1)', minute(time) ! { dg-warning "to 'm'" }
  write (u, narrow) gap ! { dg-warning "cuts" }
  write (u, 10) n, depth, gap ! { dg-warning "'millimeter'" }
10 format(I3, 2F5.1U1)

  ! Groups, reversion, arrays, loops and structures.
  print '(2(I2,F5.1U1))', n, depth, n, gap ! { dg-warning "cuts" }
  print '(F5.1U,(F5.1U1))', gap, depth, gap ! { dg-warning "cuts" }
  print '(3F5.1U,F5.1U1)', three, gap ! { dg-warning "cuts" }
  print '(F5.1U,*(F5.1U1))', gaps ! { dg-warning "cuts" }
  print '(2F5.1U,F5.1U1)', (gaps(i), i=1, 2), gap ! { dg-warning "cuts" }
  print '(2(I2,F5.1U),(I2,F5.1U1))', (i, gaps(i), i=1, n) ! { dg-warning "cuts" }
  print '(*(F5.1U1))', (depth, i=1, n), gap ! { dg-warning "cuts" }
  print '(2F5.1,F5.1U1)', (1., 2.), gap ! { dg-warning "cuts" }
  print '(2F5.1U1)', p ! { dg-warning "'millimeter'" }

  ! What is left names the same unit, or none.
  print '(F5.1U1,F5.1U3,F5.1U3,F5.1U7)', depth, time, minute(time), depth/time
  print '(F5.1U5,F5.1U10)', gap, gap
  print '(3F5.1U,F5.1U1)', three, depth
  print '(3F5.1U,F5.1U1)', gaps, depth
  print '(3F5.1U1,F5.1U)', (depth, i=1, n), gap
  write (u, narrow, units='no') gap
  read (u, narrow) gap
end subroutine

subroutine own_meter(depth)
  unit :: meter
  real, unit(meter) :: depth
  print '(F5.1U1)', depth
end subroutine
