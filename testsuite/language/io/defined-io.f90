! Statements with units inside procedures for defined I/O, beside them, and within one another.
! { dg-do run }
module gauges
  use gfunits_si, only: meter
  implicit none
  type :: gauge
    real, unit(meter) :: level
  contains
    procedure :: put, get
    generic :: write(formatted) => put
    generic :: read(formatted) => get
  end type
contains
  subroutine put(self, unit, iotype, v_list, iostat, iomsg)
    class(gauge), intent(in) :: self
    integer, intent(in) :: unit, v_list(:)
    character(*), intent(in) :: iotype
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg
    write (unit, '("<",F4.1U,">")', iostat=iostat, iomsg=iomsg) self%level
  end subroutine

  subroutine get(self, unit, iotype, v_list, iostat, iomsg)
    class(gauge), intent(inout) :: self
    integer, intent(in) :: unit, v_list(:)
    character(*), intent(in) :: iotype
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg
    read (unit, '(F4.1U)', iostat=iostat, iomsg=iomsg) self%level
  end subroutine

  pure function as_text(x)
    real, unit(meter), intent(in) :: x
    character(10) :: as_text
    character(3) :: mode
    mode = 'yes'
    write (as_text, '(F4.1U)', units=mode) x
  end function
end module

program defined_io
  use gauges
  implicit none
  type(gauge) :: g
  real, unit(meter) :: x
  character(60) :: line
  g%level = meter(1.5)
  x = meter(2.5)
  write (line, '(DT,F4.1U,A)') g, x, as_text(2*x)
  if (line /= '< 1.5 meter> 2.5 meter 5.0 meter') error stop line
  line = ' 1.5 km 3.5 m'
  read (line, '(DT,F4.1U)') g, x
  if (g%level /= meter(1500.) .or. x /= meter(3.5)) error stop 1
end program
