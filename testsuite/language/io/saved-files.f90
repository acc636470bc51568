! O4: a file that cannot be read as it was saved gives a message that names the cause.
! { dg-do run }
program saved_files
  use gfunits_si, only: meter
  implicit none
  character(*), parameter :: cr = achar(13), lf = achar(10)
  character(*), parameter :: no_break(*) = [character(3) :: char(160), char(194)//char(160), &
                                            char(226)//char(128)//char(175)]
  integer, parameter :: u = 11
  real, unit(meter) :: x, row(3)
  character(200) :: message
  integer :: status, i
  namelist /site/ x, row

  call holds('1 km'//lf//lf//'  2..5 km 5'//lf//'3 km'//lf)
  row = meter(-1.0)
  read (u, *, iostat=status, iomsg=message) row
  call refused("Item 2: cannot read '2..5' as meter")
  if (any(row /= meter([1000., -1., -1.]))) error stop 1
  read (u, *) x
  if (x /= meter(3000.)) error stop 2
  read (u, *, end=10) x
  error stop 3

10 call holds(' 1.0 m'//lf//'2km   '//lf)
  read (u, '(F4.1U)', iostat=status, iomsg=message) row
  call refused("'2km' as meter")
  call holds('1 km 0.3'//lf)
  read (u, *, iostat=status, iomsg=message) row(:2)
  call refused("'0.3'")
  rewind (u)
  read (u, '(F1.0)', iostat=status, iomsg=message) x
  call refused("no U to read '1 km 0.3'")
  call holds('0*1 km'//lf)
  read (u, *, iostat=status, iomsg=message) x
  call refused('Zero repeat count')

  do i = 1, size(no_break)
    call holds('3'//trim(no_break(i))//'km'//lf)
    read (u, *) x
    if (x /= meter(3000.)) error stop 'a no-break space'
    call holds('3'//trim(no_break(i))//'001 km'//lf)
    read (u, *, iostat=status, iomsg=message) x
    call refused('no-break')
    call holds('&site x ='//trim(no_break(i))//'3 meter /'//lf)
    read (u, site, iostat=status, iomsg=message)
    call refused('no-break')
  end do

  call holds('1 km'//cr//'2 km'//cr//'3 km'//cr)
  read (u, *, iostat=status, iomsg=message) x
  call refused('carriage return')
  rewind (u)
  read (u, '(F1.0U)', iostat=status, iomsg=message) row
  call refused('carriage return')
  ! Nothing is lost in these.
  rewind (u)
  read (u, *) row
  if (any(row /= meter([1000., 2000., 3000.]))) error stop 4
  call holds('1 km first'//cr//cr//lf//'2 km'//cr//lf)
  read (u, *) x
  read (u, '(F1.0U)') x
  if (x /= meter(2000.)) error stop 5
  call holds('&site ! one'//cr//'x = 4 km'//cr//'/'//cr//'&site x = 5 km /'//cr)
  do i = 4, 5
    read (u, site)
    if (x /= meter(1000.*i)) error stop 6
  end do

  ! Formats that have neither a width for U nor a move take a short cut.
  call holds('1 km 2 '//char(194)//char(181)//'m'//lf//' 3 meter'//lf//'7 8'//lf)
  do i = 1, 3
    close (u)
    open (u, file='saved.txt', access=merge('stream    ', 'sequential', i == 1), form='formatted', &
          encoding=merge('utf-8  ', 'default', i == 2))
    row = meter(-1.0)
    read (u, '(F1.0U,F2.0U)') row(:2)
    read (u, '(F2.0U)') row(3)
    if (any(row /= meter([1000., 2e-6, 3.]))) error stop 7
    read (u, '(2F2.0U)', units='no') row(:2)
    if (any(row /= meter([7., 8., 3.]))) error stop 8
  end do
  close (u, status='delete')

contains

  subroutine holds(bytes)
    character(*), intent(in) :: bytes
    close (u)
    open (u, file='saved.txt', access='stream', status='replace')
    write (u) bytes
    close (u)
    open (u, file='saved.txt')
  end subroutine

  subroutine refused(words)
    character(*), intent(in) :: words
    if (status <= 0 .or. index(message, words) == 0) error stop words//' / '//message
  end subroutine

end program
