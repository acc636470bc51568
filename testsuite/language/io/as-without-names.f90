! O5: random files are read with names, and their copies without names by libgfortran alone. Values,
! conditions and the position afterwards must agree.
! { dg-do run }
program as_without_names
  use gfunits_si, only: meter
  implicit none
  character(*), parameter :: lf = achar(10), cr = achar(13)
  character(:), allocatable :: named, bare
  integer :: trial, count, i
  call random_seed(size=count)
  call random_seed(put=[(7 + i, i=1, count)])
  do trial = 1, 1500
    named = ''
    bare = ''
    if (mod(trial, 2) == 0) call make_list
    if (mod(trial, 2) == 1) call make_table
    call compare(mod(trial, 2) == 0, merge('stream    ', 'sequential', draw(2) == 1))
  end do
  deallocate (named, bare)

contains

  integer function draw(choices)
    integer, intent(in) :: choices
    real :: x
    call random_number(x)
    draw = 1 + int(x*choices)
  end function

  subroutine add(text, name, filler)
    character(*), intent(in) :: text
    character(*), intent(in), optional :: name, filler
    named = named//text
    bare = bare//text
    if (present(name)) named = named//name
    if (present(filler)) bare = bare//filler
  end subroutine

  subroutine make_list
    character(3), parameter :: gaps(*) = [character(3) :: ' |', ',|', ' ,|', ',,|', lf//'|', &
      ' '//lf//'|', ','//lf//'|', lf//',|', cr//lf//'|', ' /|', achar(9)//'|', lf//lf//'|']
    integer :: item, gap
    do item = 1, draw(9)
      gap = draw(size(gaps))
      if (item > 1 .or. draw(4) == 1) call add(gaps(gap)(:index(gaps(gap), '|') - 1))
      if (draw(5) == 1) call add('2*')
      call add(achar(48 + draw(9))//'.5', trim(merge(' m', 'm ', draw(3) > 1)))
    end do
    if (draw(2) == 1) call add(lf)
  end subroutine

  subroutine make_table
    integer :: row
    do row = 1, draw(4)
      if (row > 1 .and. draw(3) == 1) call add(cr)
      if (row > 1) call add(lf)
      call add(achar(48 + draw(9))//'.5', ' meter', '      ')
      call add(' '//achar(48 + draw(9))//'.5', ' meter', '      ')
      if (draw(2) == 1) call add(' rest')
    end do
    if (draw(2) == 1) call add(lf)
  end subroutine

  subroutine connect(unit, bytes, access)
    integer, intent(in) :: unit
    character(*), intent(in) :: bytes, access
    open (unit, access='stream')
    write (unit) bytes
    close (unit)
    open (unit, access=access, form='formatted')
  end subroutine

  subroutine compare(is_list, access)
    logical, intent(in) :: is_list
    character(*), intent(in) :: access
    real, unit(meter) :: x(3)
    real :: y(3)
    integer :: n, ours, theirs
    character(3) :: advance
    call connect(11, named, access)
    call connect(12, bare, access)
    do
      x = meter(-1.0)
      y = -1
      n = draw(3)
      advance = merge('no ', 'yes', draw(4) == 1 .and. n == 1)
      if (is_list) then
        read (11, *, iostat=ours) x(:n)
        read (12, *, iostat=theirs) y(:n)
      else
        read (11, '(F3.1U,F4.1U)', advance=advance, iostat=ours) x(:n)
        read (12, '(F3.1,6X,F4.1,6X)', advance=advance, iostat=theirs) y(:n)
      end if
      if (ours /= theirs .or. (ours == 0 .and. any(unitless(x) /= y))) then
        print *, trial, access, n, ours, theirs, x, y, lf, named
        error stop 'the two differ'
      end if
      if (ours /= 0) exit
      if (advance == 'no') read (11, '()', iostat=ours)
      if (advance == 'no') read (12, '()', iostat=theirs)
    end do
    close (11, status='delete')
    close (12, status='delete')
  end subroutine

end program
