! O3, O6: arrays that are too large to be taken in one piece.
! { dg-do run }
program large_arrays
  use, intrinsic :: ieee_arithmetic
  use gfunits, only: convert_units, units_overflow
  use gfunits_si, only: meter
  implicit none
  integer :: status, i, seed_size

  call random_seed(size=seed_size)
  call random_seed(put=[(i, i=1, seed_size)])
  call converts('km', 1000d0)
  call converts('yard', 0.9144d0)
  call converts('fathom', 1.8288d0)
  call reads_namelist()

contains

  ! An overflow near the end leaves every bit as it was.
  subroutine converts(from, factor)
    character(*), intent(in) :: from
    real(8), intent(in) :: factor
    integer, parameter :: n = 300007
    real(8), allocatable :: before(:), x(:)
    real(4), allocatable :: short_before(:), short(:)
    allocate (before(n))
    call random_number(before)
    short_before = real([(scale(before(i) - 0.5d0, mod(i, 250) - 150), i=1, n)])
    before = [(scale(before(i) - 0.5d0, mod(i, 2000) - 1075), i=1, n)]
    before(:3) = [-0d0, ieee_value(0d0, ieee_quiet_nan), ieee_value(0d0, ieee_negative_inf)]
    before(n/2) = huge(x)/max(factor, 1d0)*0.75d0
    x = before
    short = short_before
    call convert_units(x, from, 'm')
    call convert_units(short, from, 'm')
    if (any(x(3:) /= before(3:)*factor) .or. any(short /= short_before*real(factor))) error stop 1
    if (factor < 1) return

    before(n - 1) = -huge(x)
    x = before
    call convert_units(x, from, 'm', status)
    if (status /= units_overflow .or. any(transfer(x, [0]) /= transfer(before, [0]))) error stop 2
    short_before(n - 2000) = huge(short)
    short = short_before
    call convert_units(short, from, 'm', status)
    if (status /= units_overflow .or. any(transfer(short, [0]) /= transfer(short_before, [0]))) &
      error stop 3
  end subroutine

  subroutine reads_namelist()
    integer, parameter :: n = 60000
    real, unit(meter), save :: row(n)
    real, unit(meter) :: last
    character(100) :: message
    integer :: u
    namelist /long/ row, last
    open (newunit=u, status='scratch')
    write (u, '(A,*(I6,A))') '&long row =', (i, ' km,', i=1, n - 1), n, ' km last = 7 m /'
    write (u, '(A/(I8,A))') '&long row(:) = ', (i, ' m', i=1, n)
    write (u, '(A)') '/', '&long last = 1 m row = 1 m 2 kg'
    write (u, '(I8,A)') (i, ' m', i=3, n)
    write (u, '(A)') '/', '&long last = 9 m /'
    rewind (u)
    read (u, long)
    if (any(row /= meter([(1000.*i, i=1, n)])) .or. last /= meter(7.)) error stop 4
    read (u, long)
    if (any(row /= meter([(1.*i, i=1, n)]))) error stop 5
    read (u, long, iostat=status, iomsg=message)
    if (status <= 0 .or. index(message, "'kg'") == 0 .or. last /= meter(1.)) error stop 6
    read (u, long)
    if (last /= meter(9.)) error stop 7
  end subroutine

end program
