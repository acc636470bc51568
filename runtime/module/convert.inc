  ! A generic cannot tell specifics apart by an optional argument. So these three differ in one that
  ! they require, and yet pass it on as optional: a caller may hand over an absent one of its own.
  pure subroutine NAMED(convert_)(x, from, to, stat, errmsg)
    real(REAL_KIND), intent(inout) :: x(..)
    character(*), intent(in) :: from, to
    integer(int32), intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call convert_any(x, REAL_KIND, from, to, errmsg, stat=stat)
  end subroutine

  pure subroutine NAMED(convert_in_calendar_)(x, from, to, stat, errmsg, calendar)
    real(REAL_KIND), intent(inout) :: x(..)
    character(*), intent(in) :: from, to, calendar
    integer(int32), intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call convert_any(x, REAL_KIND, from, to, errmsg, calendar, stat=stat)
  end subroutine

  pure subroutine NAMED(convert_with_long_stat_)(x, from, to, stat, errmsg, calendar)
    real(REAL_KIND), intent(inout) :: x(..)
    character(*), intent(in) :: from, to
    integer(int64), intent(out) :: stat
    character(*), intent(inout), optional :: errmsg
    character(*), intent(in), optional :: calendar
    call convert_any(x, REAL_KIND, from, to, errmsg, calendar, long_stat=stat)
  end subroutine
#undef NAMED
#undef REAL_KIND
