! Unit I/O beside libgfortran's for the same bare numbers, and convert_units beside a plain loop.
! Each time is the least of several rounds of processor time, with the two sides taken in turn.
program io_bench
  use gfunits, only: convert_units
  use gfunits_si, only: meter
  implicit none
  integer, parameter :: count = 1000000, rounds = 7
  character(*), parameter :: ways(*) = [character(24) :: 'list, one statement', &
    'list, a statement each', 'format, one statement', 'format, a statement each', &
    'list, converting km', 'namelist']
  real(8), allocatable :: plain(:)
  real(8), unit(meter), allocatable :: lengths(:)
  integer :: way
  namelist /bare/ plain
  namelist /named/ lengths

  allocate (plain(count))
  call random_number(plain)
  lengths = meter(plain)
  print '(A,T34,A)', '1,000,000 values', 'bare (s)  units (s)  ratio  peak memory (MB)'
  do way = 1, size(ways)
    call compare_io(way)
  end do
  print '(/A,T34,A)', 'convert_units, 20,000,000 values', 'loop (s)   call (s)  ratio'
  call compare_conversion('km', 'm')
  call compare_conversion('m', 'km')
  call compare_conversion('degC', 'K')
  call compare_conversion('degF', 'degC')
  call compare_conversion('degC', 'degF')

contains

  real function now()
    call cpu_time(now)
  end function

  ! Zero where the system does not tell.
  integer function peak_megabytes() result(peak)
    character(80) :: line
    integer :: unit, status
    peak = 0
    open (newunit=unit, file='/proc/self/status', action='read', iostat=status)
    if (status /= 0) return
    do while (status == 0)
      read (unit, '(A)', iostat=status) line
      if (line(:6) == 'VmHWM:') read (line(7:), *) peak
    end do
    close (unit)
    peak = peak/1024
  end function

  subroutine compare_io(way)
    integer, intent(in) :: way
    real :: writing(2), reading(2), start
    integer :: round, side, unit, peak
    writing = huge(1.0)
    reading = huge(1.0)
    do round = 1, rounds
      do side = 2, 1, -1
        open (newunit=unit, status='scratch')
        start = now()
        if (side == 1) call write_bare(unit, way)
        if (side == 2) call write_named(unit, way)
        rewind (unit)
        writing(side) = min(writing(side), now() - start)
        start = now()
        if (side == 1) call read_bare(unit, way)
        if (side == 2) call read_named(unit, way)
        reading(side) = min(reading(side), now() - start)
        close (unit)
        ! Before the bare side has run, as libgfortran holds a whole namelist in memory.
        if (round == 1 .and. side == 2) peak = peak_megabytes()
      end do
    end do
    if (any(abs(unitless(lengths)/merge(1000, 1, way == 5) - plain) > 1d-12)) error stop 'misread'
    lengths = meter(plain)
    if (way /= 5) call show('write '//ways(way), writing, peak)
    call show('read  '//ways(way), reading, peak)
  end subroutine

  subroutine show(title, times, peak)
    character(*), intent(in) :: title
    real, intent(in) :: times(2)
    integer, intent(in) :: peak
    print '(A,T34,F8.3,F11.3,F7.2,I8)', title, times, times(2)/times(1), peak
  end subroutine

  subroutine write_bare(unit, way)
    integer, intent(in) :: unit, way
    integer :: i
    if (way == 1) write (unit, *) plain
    if (way == 3 .or. way == 5) write (unit, '(4ES25.16)') plain
    if (way == 6) write (unit, nml=bare)
    do i = 1, count
      if (way == 2) write (unit, *) plain(i)
      if (way == 4) write (unit, '(ES25.16)') plain(i)
    end do
  end subroutine

  subroutine write_named(unit, way)
    integer, intent(in) :: unit, way
    integer :: i
    if (way == 1) write (unit, *) lengths
    if (way == 3) write (unit, '(4ES25.16U)') lengths
    if (way == 5) write (unit, '(4(ES25.16," km"))') plain
    if (way == 6) write (unit, nml=named)
    do i = 1, count
      if (way == 2) write (unit, *) lengths(i)
      if (way == 4) write (unit, '(ES25.16U)') lengths(i)
    end do
  end subroutine

  subroutine read_bare(unit, way)
    integer, intent(in) :: unit, way
    integer :: i
    if (way == 1 .or. way == 5) read (unit, *) plain
    if (way == 3) read (unit, '(4ES25.16)') plain
    if (way == 6) read (unit, nml=bare)
    do i = 1, count
      if (way == 2) read (unit, *) plain(i)
      if (way == 4) read (unit, '(ES25.16)') plain(i)
    end do
  end subroutine

  subroutine read_named(unit, way)
    integer, intent(in) :: unit, way
    integer :: i
    if (way == 1 .or. way == 5) read (unit, *) lengths
    if (way == 3) read (unit, '(4ES25.16U)') lengths
    if (way == 6) read (unit, nml=named)
    do i = 1, count
      if (way == 2) read (unit, *) lengths(i)
      if (way == 4) read (unit, '(ES25.16U)') lengths(i)
    end do
  end subroutine

  subroutine compare_conversion(from, to)
    character(*), intent(in) :: from, to
    real(8), allocatable :: values(:)
    real(8), volatile :: factor = 1.5d0
    real :: times(2), start
    integer :: round
    allocate (values(20*count))
    call random_number(values)
    times = huge(1.0)
    do round = 1, 2*rounds
      start = now()
      call multiply(values, factor)
      times(1) = min(times(1), now() - start)
      start = now()
      call convert_units(values, from, to)
      times(2) = min(times(2), now() - start)
    end do
    print '(A,T34,F8.3,F11.3,F7.2)', from//' to '//to, times, times(2)/times(1)
  end subroutine

  subroutine multiply(values, factor)
    real(8), intent(inout), contiguous :: values(:)
    real(8), value :: factor
    values = values*factor
  end subroutine

end program
