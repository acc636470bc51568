! The body of a subroutine that has set the kind k.
real(k), unit(meter) :: a(4), a0(4)
real(k), unit(flux) :: b, b0
real(k), unit(celsius) :: c, c0
real(k), unit(odd) :: d, d0
real(k), unit(per_area) :: e
real(k) :: random(8), scales(8)
character(80) :: format, digits
character(5) :: decimal
integer :: trial, unit, way, n
namelist /group/ a, b, n, c, d

write (digits, '(I0,".",I0,"E4")') precision(a) + 12, precision(a) + 3
do trial = 1, 150
  call random_number(random)
  call random_number(scales)
  ! Half of the trials stay where list-directed output has no exponent.
  random = (random - 0.5_k)*10.0_k**nint((scales - 0.5_k)*merge(6, 2*range(a), mod(trial, 2) == 0))
  a0 = meter(random(1:4))
  b0 = flux(random(5))
  c0 = celsius(random(6))
  d0 = odd(random(7))
  decimal = pick([character(5) :: 'point', 'comma'])
  format = '('//trim(pick([character(4) :: '4', '*(']))
  n = len_trim(format)
  format = trim(format)//trim(pick([character(2) :: 'E', 'ES', 'G']))//trim(digits)// &
           trim(pick([character(5) :: 'U', 'U12', 'U9.0', 'U.3']))//repeat(')', n - 1)
  do way = 1, 3
    open (newunit=unit, status='scratch', form='formatted', decimal=decimal, &
          access=pick([character(10) :: 'sequential', 'stream']))
    a = a0; b = b0; c = c0; d = d0; n = trial
    if (way == 1) write (unit, *) a, b, n, c, d, 1/meter(2.0_k)**2
    if (way == 2) write (unit, format) a, b, c, d
    if (way == 3) write (unit, nml=group)
    rewind (unit)
    a = meter(0.0_k); b = flux(0.0_k); c = celsius(0.0_k); d = odd(0.0_k); e = per_area(0.25_k)
    if (way == 1) read (unit, *) a, b, n, c, d, e
    if (way == 2) read (unit, format) a, b, c, d
    if (way == 3) read (unit, nml=group)
    close (unit)
    if (any(a /= a0) .or. b /= b0 .or. c /= c0 .or. d /= d0 .or. n /= trial .or. &
        e /= per_area(0.25_k)) then
      print *, k, trial, way, decimal, trim(format)
      error stop 'read back something else'
    end if
  end do
end do
