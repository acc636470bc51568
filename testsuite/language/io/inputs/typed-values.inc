  ! Reads `text` in the first `ways` of: list-directed, namelist, U and a wide U, each from an
  ! internal and an external file. A value that is refused must leave its item alone.
  subroutine try(text, ways, wanted, word)
    character(*), intent(in) :: text
    integer, intent(in) :: ways
    real, intent(in), optional :: wanted
    character(*), intent(in), optional :: word
    character(:), allocatable :: line
    character(20) :: format
    character(300) :: message
    integer :: way, file, status
    namelist /group/ x
    do way = 1, ways
      line = text
      if (way == 2) line = '&group x='//text//' /'
      write (format, '("(F",I0,".0U",A,")")') index(text, ' ') - 1, trim(merge('30', '  ', way == 4))
      do file = 1, 2
        x = old
        message = ''
        if (file == 1) then
          if (way == 1) read (line, *, iostat=status, iomsg=message) x
          if (way == 2) read (line, group, iostat=status, iomsg=message)
          if (way >= 3) read (line, format, iostat=status, iomsg=message) x
        else
          open (11, status='scratch')
          write (11, '(A)') line
          rewind (11)
          if (way == 1) read (11, *, iostat=status, iomsg=message) x
          if (way == 2) read (11, group, iostat=status, iomsg=message)
          if (way >= 3) read (11, format, iostat=status, iomsg=message) x
          close (11)
        end if
        if (present(wanted)) then
          if (status == 0 .and. abs(unitless(x) - wanted) <= 1e-5*abs(wanted)) cycle
        else
          if (status > 0 .and. x == old .and. index(message, word) > 0) cycle
        end if
        print *, line, way, file, status, x, trim(message)
        failures = failures + 1
      end do
    end do
  end subroutine
