! Uses the module gfunits and unit I/O with the default kinds, whatever the flags make them.
program any_flags
  use gfunits
  use gfunits_si, only: meter
  use iso_c_binding, only: c_int, c_int64_t
  implicit none
  type :: record
    character :: tag
    type(quantity) :: q
  end type
  type(record) :: packed
  type(quantity) :: q
  class(quantity), allocatable :: bound
  real :: x(2)
  double precision :: t
  real, unit(meter) :: depth, levels(2)
  integer :: status, file
  integer(c_int) :: short_status
  integer(c_int64_t) :: long_status
  character(80) :: line
  namelist /sea/ depth, levels, q

  x = 1
  call convert_units(x, 'km', 'm', status)
  if (status /= 0 .or. any(nint(x) /= 1000)) stop 1
  status = -1
  call convert_units(x, 'km', 's', status, line)
  call convert_units(x, 'km', 's', short_status)
  call convert_units(x, 'km', 's', long_status)
  if (status /= units_unrelated .or. short_status /= status .or. long_status /= status) stop 2
  t = 1
  call convert_units(t, 'days since 2001-1-1', 'days since 2000-1-1', status, calendar='noleap')
  call pass_on(t)
  if (nint(t) /= 366*24) stop 3

  packed = record('a', quantity(2, 'km'))
  q = (2*packed%q*1.0/1d0 + quantity(1.0, 'm') + quantity(1d0, 'm'))**2
  if (nint(value_in(sqrt(q), 'm')) /= 4002 .or. nint(sum(exponents(q))) /= 2) stop 4
  if (q < q .or. .not. all(same_dimension([q, q], q))) stop 5
  if (size(matmul(reshape([q, q], [2, 1]), [q])) /= 2) stop 6
  write (line, '(DT"km"(4,1))', iostat=status) packed%q
  if (status /= 0 .or. line /= ' 2.0 km') stop 7
  read (line, *, iostat=status) q
  if (status /= 0 .or. q /= packed%q) stop 8
  ! -fpack-derived also packs the table of bindings, which no prebuilt library then matches.
  if (storage_size(packed) > storage_size(q) + 8) then
    allocate (bound, source=q)
    write (line, '(DT(6,1))') bound
    if (line /= '2000.0 m') stop 14
  end if
  line = '3 goats'
  read (line, *, iostat=status) q
  if (status <= 0) stop 9

  line = '2 km'
  read (line, *, iostat=status) depth
  if (status /= 0 .or. unit_name(depth) /= 'meter') stop 10
  write (line, '(F6.1,1X,U)') depth
  if (line /= '2000.0 meter') stop 11
  line = '2 s'
  read (line, *, iostat=status) depth
  if (status <= 0) stop 12
  open (newunit=file, status='scratch')
  levels = depth
  write (file, nml=sea)
  write (file, '(A)') '&sea levels = 1 km, 3 km /'
  rewind (file)
  read (file, nml=sea)
  read (file, nml=sea, iostat=status)
  if (status /= 0 .or. any(nint(levels/depth*2) /= [1, 3]) .or. q /= packed%q) stop 13

contains

  subroutine pass_on(value, stat)
    double precision, intent(inout) :: value
    integer, intent(out), optional :: stat
    call convert_units(value, 'd', 'h', stat)
  end subroutine

end program
