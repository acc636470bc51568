! O4: without IOSTAT= or ERR=, the program stops with the message and the statement's place.
! { dg-do run }
! { dg-shouldfail "unrelated unit" }
! { dg-output "At line 9 of file [^\n]*stops.f90.*cannot read 'lbf' as meter" }
program stops
  use gfunits_si, only: meter
  real, unit(meter) :: x
  character(20) :: line = '12.5 lbf'
  read (line, *) x
end program
