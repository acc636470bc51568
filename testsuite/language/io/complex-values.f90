! N12, O1 to O4: a complex value has one unit name in a list, and a format names each part.
! { dg-do run }
use gfunits_si, only: volt, kilovolt, meter, kelvin, celsius
implicit none
type :: probe
  complex, unit(volt) :: reading
end type
complex, unit(volt) :: z = (1.5, -2), zs(3), back
complex(8), unit(volt/meter) :: field = (3, 4)
complex, unit(kelvin) :: wave
type(probe) :: p
character(400) :: line, lines(8)
character(100) :: message
integer :: status
namelist /fields/ z, zs, field

write (line, *) z, 2*z
if (index(line, '-2.00000000) volt') == 0 .or. index(line, '-4.00000000) volt') == 0) stop 1
read (line, *) back, p
if (back /= z .or. p%reading /= 2*z) stop 2
line = '(1,2) kilovolt (3, 4) (5,6) mV (20,5) celsius'
read (line, *) zs, wave
if (any(abs(unitless(zs) - [(1000., 2000.), (3000., 4000.), (.005, .006)]) > 1e-6)) stop 3
if (unitless(wave) /= (293.15, 5)) stop 4
line = '2*(1,2) kV, (0,1) V'
read (line, *) zs([3, 1, 2])
if (any(unitless(zs) /= [(1000, 2000), (0, 1), (1000, 2000)])) stop 5
line = '(1,2) V (3,4) V'
read (line, *) p, zs(1)
if (unitless(zs(1)) /= (3, 4)) stop 15
line = '(7,8)'
read (line, *, iostat=status, iomsg=message) back
if (status <= 0 .or. back /= z .or. index(message, 'volt') == 0) stop 6

write (line, '(2f6.1u)') z
if (line /= '   1.5 volt  -2.0 volt') stop 7
write (line, '(f6.1, f6.1u)') z
if (line /= '   1.5  -2.0 volt') stop 8
line = '  20.0 celsius   5.0 celsius'
read (line, '(2f6.1u)') wave
if (unitless(wave) /= (293.15, 5)) stop 9
line = '   1.0 kV   5.0 meter'
read (line, '(2f6.1u)', iostat=status) back
if (status <= 0 .or. back /= z) stop 10

line = '&fields z = (1, 2) kV, zs = (1,0) V (2,0) V (3,0) mV field = ( 5, 6 ) kV/m /'
read (line, fields)
if (unitless(z) /= (1000, 2000) .or. unitless(field) /= (5000, 6000)) stop 11
if (any(abs(unitless(zs) - [1., 2., .003]) > 1e-6)) stop 12
write (lines, fields)
z = 0
field = 0
read (lines, fields)
if (unitless(z) /= (1000, 2000) .or. unitless(field) /= (5000, 6000)) stop 13
line = '&fields z = 3 V /'
read (line, fields, iostat=status)
if (status <= 0) stop 14
end
