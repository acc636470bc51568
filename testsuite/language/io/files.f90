! O5: all else about I/O is as without the plugin, and plain statements share the file.
! { dg-do run }
program files
  use gfunits_si, only: meter, celsius
  use iso_fortran_env, only: iostat_end, iostat_eor
  implicit none
  character(*), parameter :: lf = achar(10), crlf = achar(13)//lf
  character(*), parameter :: bom = char(239)//char(187)//char(191)
  real, unit(meter) :: x, y, row(3)
  real, unit(meter), allocatable :: long(:)
  real, unit(celsius) :: warmth
  character(100) :: line, message
  integer :: u, n, status, position, id
  namelist /site/ x, warmth

  call holds('head'//lf//'1 km ignored'//lf//'2 s, 9'//lf//'3 m'//lf//'tail'//lf)
  read (u, '(A)') line
  read (u, *) x
  read (u, *, iostat=status) y
  if (status <= 0) error stop 1
  read (u, *) y
  backspace (u)
  read (u, '(F1.0U)') row(1)
  read (u, '(A)') line
  if (x /= meter(1e3) .or. y /= meter(3.) .or. row(1) /= y .or. line /= 'tail') error stop 2
  read (u, *, iostat=status) x
  if (status /= iostat_end) error stop 3

  call holds(bom//'1'//achar(9)//'KM'//crlf//crlf//'2,'//crlf//'3 m'//crlf//'20 '//char(176)//'C')
  read (u, *) row
  read (u, *) warmth
  if (any(unitless(row) /= [1e3, 2e3, 3.]) .or. warmth /= celsius(20.)) error stop 4
  call holds(bom//'1.0 km'//crlf//'2.0 m')
  read (u, '(F3.1U)') x, y
  if (x /= meter(1e3) .or. y /= meter(2.)) error stop 5
  call holds(bom//'&site'//crlf//' x = 2 µm ! thin'//crlf//' warmth = 32 °F'//crlf//'/')
  read (u, nml=site)
  if (x /= meter(2e-6) .or. warmth /= celsius(0.)) error stop 6
  call holds(char(255)//char(254)//'1'//char(0)//' '//char(0)//'m'//char(0))
  read (u, *, iostat=status, iomsg=message) x
  if (status <= 0 .or. index(message, 'UTF-16') == 0) error stop 7
  call holds('&site x = 1 m'//lf)
  read (u, nml=site, iostat=status)
  if (status /= iostat_end) error stop 8

  call holds('2 µm 3 μm'//lf//'4.0 µm 5'//lf, encoding='utf-8')
  read (u, *) x, y
  read (u, '(F3.1U,I2)') row(1), n
  if (x /= meter(2e-6) .or. y /= meter(3e-6) .or. row(1) /= meter(4e-6) .or. n /= 5) error stop 9

  call holds('1.0 km 2.0 m'//lf//'3.0 cm'//lf)
  read (u, '(F3.1U)', advance='no', size=n) x
  read (u, '(F4.1U)', advance='no') y
  if (n /= 6 .or. x /= meter(1e3) .or. y /= meter(2.)) error stop 10
  read (u, '(F4.1U)', advance='no', iostat=status) y
  if (status /= iostat_eor .or. y /= meter(2.)) error stop 11
  read (u, '(F3.1U8)', advance='no', eor=10) y
  error stop 12
10 if (y /= meter(0.03)) error stop 13

  call holds('1.5'//lf)
  read (u, '(F8.1U5)', advance='no', iostat=status) y
  if (status <= 0) error stop 'a bare number at the end of a record'

  close (u, status='delete')
  open (newunit=u, status='scratch', access='stream', form='formatted')
  write (u, '(F6.1U)', advance='no') x
  write (u, '(A)') ' end'
  write (u, *) meter(2.5)
  inquire (u, pos=position)
  if (position /= 18 + 20) error stop 14
  write (u, *) meter(3.5)
  read (u, *, pos=18) y
  inquire (u, pos=n)
  read (u, '(A)', pos=1) line
  if (y /= meter(2.5) .or. n /= position .or. line /= '1000.0 meter end') error stop 15

  close (u)
  open (newunit=u, status='scratch', access='direct', form='formatted', recl=10)
  write (u, '(F4.1U)', rec=1) meter([1., 2., 3.])
  read (u, '(F4.1U)', rec=2) x, y
  if (x /= meter(2.) .or. y /= meter(3.)) error stop 16

  close (u)
  open (newunit=u, status='scratch', form='unformatted')
  write (u) x
  rewind (u)
  read (u) y
  if (y /= x) error stop 17

  close (u)
  open (newunit=u, status='scratch', asynchronous='yes')
  write (u, *, asynchronous='yes', id=id) meter(4.)
  wait (u, id=id)
  write (u, *) meter(5.)
  rewind (u)
  read (u, *, asynchronous='yes') x
  wait (u)
  read (u, *) y
  if (x /= meter(4.) .or. y /= meter(5.)) error stop 18

  ! Longer than any of libgfortran's buffers.
  close (u)
  open (newunit=u, status='scratch')
  allocate (long(40000), source=meter(0.5))
  write (u, *) long
  flush (u)
  inquire (u, size=n)
  long = meter(0.)
  rewind (u)
  read (u, *) long
  if (n /= 19*size(long) + 1 .or. any(long /= meter(0.5))) error stop 19
  deallocate (long)

contains

  subroutine holds(bytes, encoding)
    character(*), intent(in) :: bytes
    character(*), intent(in), optional :: encoding
    u = 11
    close (u)
    open (u, file='data.txt', access='stream', status='replace')
    write (u) bytes
    close (u)
    if (present(encoding)) then
      open (u, file='data.txt', encoding=encoding)
    else
      open (u, file='data.txt')
    end if
  end subroutine

end program
