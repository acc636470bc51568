! Units that are known only at run time (O6). docs/runtime.md is the manual.
module gfunits
  use gfunits_quantities
  implicit none
  private :: convert_4, convert_8, convert_any

  ! The values of `stat`.
  integer, parameter :: units_unknown = 1, units_unrelated = 2, units_overflow = 3
  integer, parameter :: units_assumed_size = 4

  interface convert_units
    module procedure convert_4, convert_8
#ifdef __GFC_REAL_10__
    module procedure convert_10
#endif
#ifdef __GFC_REAL_16__
    module procedure convert_16
#endif
  end interface

#ifdef __GFC_REAL_10__
  private :: convert_10
#endif
#ifdef __GFC_REAL_16__
  private :: convert_16
#endif

contains

#define CONVERT convert_4
#define REAL_KIND 4
#include "convert.inc"

#define CONVERT convert_8
#define REAL_KIND 8
#include "convert.inc"

#ifdef __GFC_REAL_10__
#define CONVERT convert_10
#define REAL_KIND 10
#include "convert.inc"
#endif

#ifdef __GFC_REAL_16__
#define CONVERT convert_16
#define REAL_KIND 16
#include "convert.inc"
#endif

  pure subroutine convert_any(x, real_kind, from, to, stat, errmsg)
    type(*), intent(inout) :: x(..)
    integer, intent(in) :: real_kind
    character(*), intent(in) :: from, to
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    interface
      pure subroutine gfunits_convert(values, real_kind, from, to, status, message)
        type(*), intent(inout) :: values(..)
        integer, intent(in) :: real_kind
        character(*), intent(in) :: from, to
        integer, intent(out) :: status
        character(*), intent(out) :: message
      end subroutine
    end interface
    character(400) :: message
    integer :: status
    call gfunits_convert(x, real_kind, from, to, status, message)
    if (present(stat)) stat = status
    if (status == 0) return
    if (present(errmsg)) errmsg = message
    if (.not. present(stat)) error stop 'convert_units: '//trim(message)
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
