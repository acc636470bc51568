! O6: type(quantity).
! { dg-do run }
program quantities
  use gfunits
  implicit none
  type(quantity) :: d, t, v(3), f(3), m(2, 3), r(2), mm(2, 2), back(3)
  character(200) :: line, message
  integer :: status, unit, n
  namelist /state/ d, n, t

  d = quantity(3.0d0, 'km')
  t = quantity(2, 'min')
  if (value_in(d, 'm') /= 3000 .or. value_in(d/t, 'km/h') /= 90) error stop 1
  if (any(exponents(d/t**2*quantity(1.0, 'g')) /= [1, 1, -2, 0, 0, 0, 0, 0])) error stop 2
  if (any(exponents(quantity(1.0, 'K mol2 A3 cd4 rad5')) /= [0, 0, 0, 1, 2, 3, 4, 5])) error stop 3
  if (value_in(d + quantity(5.0, 'm') - 2*d/4.0, 'm') /= 1505) error stop 4
  if (.not. (d > quantity(1, 'mile') .and. d == quantity(3000, 'm') .and. -d <= d)) error stop 5
  if (d < d .or. d /= abs(-d) .or. .not. d >= +d) error stop 6
  if (value_in(sqrt(quantity(4, 'ha')), 'm') /= 200) error stop 7
  if (any(exponents(sqrt(t)) /= [0., 0., .5, 0., 0., 0., 0., 0.])) error stop 8
  if (abs(value_in(quantity(8, 'L')**(1./3.), 'cm') - 20) > 1e-5) error stop 9
  if (value_in(1/quantity(2, 's'), 'rpm') /= 30) error stop 10
  if (abs(value_in(quantity(20, 'degC'), 'degF') - 68) > 1d-12) error stop 11
  if (same_dimension(d, t) .or. base_units(quantity(1, 'Pa')) /= 'kg/(m*s**2)') error stop 12

  v = quantity([1d0, 2d0, 3d0], 'm/s')
  f = quantity([2d0, 2d0, 1d0], 'kN')
  if (value_in(dot_product(f, v), 'kW') /= 9 .or. value_in(sum(v), 'm/s') /= 6) error stop 13
  m = quantity(reshape([1, 0, 0, 1, 1, 1], [2, 3]), 'kg')
  r = matmul(m, v)
  if (any(value_in(r, 'N s') /= [4, 5])) error stop 14
  if (any(value_in(matmul(r, m), 'kg2 m/s') /= [4, 5, 9])) error stop 15
  mm = matmul(m, transpose(m))
  if (any(value_in(mm, 'kg2') /= reshape([2, 1, 1, 2], [2, 2]))) error stop 16

  write (line, '(DT(6,1),"|",DT"km"(4,1),"|")') d, d
  if (line /= '3000.0 m| 3.0 km|') error stop line
  write (line, *) f(1)/3, 1/t, d/d
  read (line, *) back
  if (back(1) /= f(1)/3 .or. back(2) /= 1/t .or. back(3) /= d/d) error stop line
  line = '36 km/h, 7 "kg m-2" , 5'
  read (line, *) back(1:2), n
  if (back(1) /= quantity(10, 'm/s') .or. value_in(back(2), 'kg/m2') /= 7 .or. n /= 5) error stop 17
  line = '3 goats'
  read (line, *, iostat=status, iomsg=message) d
  if (status <= 0 .or. index(message, 'goats') == 0 .or. value_in(d, 'km') /= 3) error stop 18

  open (newunit=unit, status='scratch')
  write (unit, *) d
  write (unit, '(DT,1X,I1)') t, 4
  write (unit, *) v
  write (unit, nml=state)
  rewind (unit)
  read (unit, *) back(1)
  read (unit, '(DT,1X,I1)') back(2), n
  if (back(1) /= d .or. back(2) /= t .or. n /= 4) error stop 19
  read (unit, *) back
  if (any(back /= v)) error stop 20
  d = t
  t = t*t
  read (unit, nml=state)
  if (value_in(d, 'km') /= 3 .or. value_in(t, 'min') /= 2 .or. n /= 5) error stop 21
end program
