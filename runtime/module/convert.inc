  pure subroutine CONVERT(x, from, to, stat, errmsg)
    real(REAL_KIND), intent(inout) :: x(..)
    character(*), intent(in) :: from, to
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call convert_any(x, REAL_KIND, from, to, stat, errmsg)
  end subroutine
#undef CONVERT
#undef REAL_KIND
