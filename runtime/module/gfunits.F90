! Units that are known only at run time (O6). docs/runtime.md is the manual.
module gfunits
  use, intrinsic :: iso_fortran_env, only: int32, int64
  use gfunits_quantities
  implicit none
  private :: int32, int64, convert_any

  ! The values of `stat`.
  integer, parameter :: units_unknown = 1, units_unrelated = 2, units_overflow = 3
  integer, parameter :: units_assumed_size = 4

#define NAMED(stem) stem/**/4
#include "convert_interfaces.inc"
#define NAMED(stem) stem/**/8
#include "convert_interfaces.inc"
#ifdef __GFC_REAL_10__
#define NAMED(stem) stem/**/10
#include "convert_interfaces.inc"
#endif
#ifdef __GFC_REAL_16__
#define NAMED(stem) stem/**/16
#include "convert_interfaces.inc"
#endif

contains

#define NAMED(stem) stem/**/4
#define REAL_KIND 4
#include "convert.inc"

#define NAMED(stem) stem/**/8
#define REAL_KIND 8
#include "convert.inc"

#ifdef __GFC_REAL_10__
#define NAMED(stem) stem/**/10
#define REAL_KIND 10
#include "convert.inc"
#endif

#ifdef __GFC_REAL_16__
#define NAMED(stem) stem/**/16
#define REAL_KIND 16
#include "convert.inc"
#endif

  pure subroutine convert_any(x, real_kind, from, to, errmsg, calendar, stat, long_stat)
    type(*), intent(inout) :: x(..)
    integer, intent(in) :: real_kind
    character(*), intent(in) :: from, to
    character(*), intent(inout), optional :: errmsg
    character(*), intent(in), optional :: calendar
    integer(int32), intent(out), optional :: stat
    integer(int64), intent(out), optional :: long_stat
    interface
      pure subroutine gfunits_convert(values, real_kind, from, to, calendar, status, message)
        type(*), intent(inout) :: values(..)
        integer, intent(in) :: real_kind
        character(*), intent(in) :: from, to, calendar
        integer, intent(out) :: status
        character(*), intent(out) :: message
      end subroutine
    end interface
    character(400) :: message
    integer :: status
    if (present(calendar)) then
      call gfunits_convert(x, real_kind, from, to, calendar, status, message)
    else
      call gfunits_convert(x, real_kind, from, to, '', status, message)
    end if
    if (present(stat)) stat = status
    if (present(long_stat)) long_stat = status
    if (status == 0) return
    if (present(errmsg)) errmsg = message
    if (.not. (present(stat) .or. present(long_stat))) error stop 'convert_units: '//trim(message)
  end subroutine

  ! The plugin adds `text` to each call.
  pure function unit_name(x, text) result(name)
    type(*), intent(in) :: x(..)
    character(*), intent(in), optional :: text
    character(:), allocatable :: name
    if (rank(x) >= 0 .and. .not. present(text)) &
      error stop 'unit_name: this file was compiled without the plugin'
    name = text
  end function

end module
