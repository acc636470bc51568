! Values that carry their dimension at run time. Programs reach them through the module gfunits.
module gfunits_quantities
  use, intrinsic :: iso_fortran_env, only: int32, int64, real32, dp => real64
  implicit none
  private
  public :: quantity, value_in, exponents, base_units, same_dimension
  public :: operator(+), operator(-), operator(*), operator(/), operator(**)
  public :: operator(==), operator(/=), operator(<), operator(<=), operator(>), operator(>=)
  public :: abs, sqrt, sum, dot_product, matmul

  ! Exponents are counted in these parts, so that all roots up to the tenth are exact.
  integer, parameter :: whole = 2520
  integer, parameter :: message_length = 400

  ! The library's struct Quantity has the same layout. gfortran admits no type with private
  ! components to a namelist. Read the parts with parts_of, as a temperature keeps its role there.
  type :: quantity
    real(dp) :: value = 0  ! In base units.
    integer(int32) :: parts(8) = 0
  contains
    procedure, private :: write_quantity, read_quantity
    generic :: write(formatted) => write_quantity
    generic :: read(formatted) => read_quantity
  end type

  ! Declare nothing new above the type. The order of its table of bindings, which compiled programs
  ! rely on, follows from the number of names that gfortran has seen before it.
  integer(int32), parameter :: kelvin(8) = [0, 0, 0, whole, 0, 0, 0, 0]

#define NAMED(stem) stem/**/real32
#include "number_interfaces.inc"
#define NAMED(stem) stem/**/real64
#include "number_interfaces.inc"
#define NAMED(stem) stem/**/integer
#include "number_interfaces.inc"
#define NAMED(stem) stem/**/int64
#include "number_interfaces.inc"
#ifdef __GFC_REAL_10__
#define NAMED(stem) stem/**/real80
#include "number_interfaces.inc"
#endif
#ifdef __GFC_REAL_16__
#define NAMED(stem) stem/**/real128
#include "number_interfaces.inc"
#endif

  interface operator(+)
    module procedure plus, unchanged
  end interface
  interface operator(-)
    module procedure minus, negated
  end interface
  interface operator(*)
    module procedure product_of
  end interface
  interface operator(/)
    module procedure quotient_of
  end interface
  interface operator(==)
    module procedure equal
  end interface
  interface operator(/=)
    module procedure unequal
  end interface
  interface operator(<)
    module procedure below
  end interface
  interface operator(<=)
    module procedure at_most
  end interface
  interface operator(>)
    module procedure above
  end interface
  interface operator(>=)
    module procedure at_least
  end interface
  interface abs
    module procedure magnitude
  end interface
  interface sqrt
    module procedure square_root
  end interface
  interface sum
    module procedure total
  end interface
  interface dot_product
    module procedure dot
  end interface
  interface matmul
    module procedure matrix_by_matrix, matrix_by_vector, vector_by_matrix
  end interface

  interface
    pure subroutine gfunits_make_quantity(value, unit, q, status, message)
      import :: dp, quantity
      real(dp), intent(in) :: value
      character(*), intent(in) :: unit
      type(quantity), intent(out) :: q
      integer, intent(out) :: status
      character(*), intent(out) :: message
    end subroutine
    pure subroutine gfunits_value_in(q, unit, value, status, message)
      import :: dp, quantity
      type(quantity), intent(in) :: q
      character(*), intent(in) :: unit
      real(dp), intent(out) :: value
      integer, intent(out) :: status
      character(*), intent(inout) :: message
    end subroutine
    pure subroutine gfunits_base_units(q, text)
      import :: quantity
      type(quantity), intent(in) :: q
      character(*), intent(out) :: text
    end subroutine
    pure subroutine gfunits_name_for_output(q, unit, name)
      import :: quantity
      type(quantity), intent(in) :: q
      character(*), intent(in) :: unit
      character(*), intent(out) :: name
    end subroutine
    pure type(quantity) function gfunits_temperature_sum(a, sign, b)
      import :: quantity
      type(quantity), intent(in) :: a, b
      integer, intent(in) :: sign
    end function
    pure type(quantity) function gfunits_temperature_product(a, b, value)
      import :: dp, quantity
      type(quantity), intent(in) :: a, b
      real(dp), intent(in) :: value
    end function
    pure type(quantity) function gfunits_temperature_magnitude(a)
      import :: quantity
      type(quantity), intent(in) :: a
    end function
    pure type(quantity) function gfunits_scaled_temperature(a, factor, divisor)
      import :: dp, quantity
      type(quantity), intent(in) :: a
      real(dp), intent(in) :: factor, divisor
    end function
    pure subroutine gfunits_compare_roles(a, b)
      import :: quantity
      type(quantity), intent(in) :: a, b
    end subroutine
    subroutine gfunits_read_quantity(q, unit, parent, iostat, iomsg)
      import :: quantity
      type(quantity), intent(inout) :: q
      integer, intent(in) :: unit
      character(*), intent(in) :: parent
      integer, intent(out) :: iostat
      character(*), intent(inout) :: iomsg
    end subroutine
  end interface

contains

  ! gfortran makes every local variable of a type with defined I/O static, a RESULT variable too.
  ! Threads would share it, so these functions assign to their own names.

#define NAMED(stem) stem/**/real32
#define NUMBER real(real32)
#include "number_procedures.inc"

#define NAMED(stem) stem/**/real64
#define NUMBER real(dp)
#include "number_procedures.inc"

#define NAMED(stem) stem/**/integer
#define NUMBER integer(int32)
#include "number_procedures.inc"

#define NAMED(stem) stem/**/int64
#define NUMBER integer(int64)
#include "number_procedures.inc"

#ifdef __GFC_REAL_10__
#define NAMED(stem) stem/**/real80
#define NUMBER real(10)
#include "number_procedures.inc"
#endif

#ifdef __GFC_REAL_16__
#define NAMED(stem) stem/**/real128
#define NUMBER real(16)
#include "number_procedures.inc"
#endif

  pure type(quantity) function from_unit(value, unit)
    real(dp), intent(in) :: value
    character(*), intent(in) :: unit
    character(message_length) :: message
    integer :: status
    call gfunits_make_quantity(value, unit, from_unit, status, message)
    if (status /= 0) error stop trim(message)
  end function

  elemental real(dp) function value_in(q, unit) result(value)
    type(quantity), intent(in) :: q
    character(*), intent(in) :: unit
    character(message_length) :: message
    integer :: status
    call gfunits_value_in(q, unit, value, status, message)
    if (status /= 0) error stop 'value_in: '//trim(message)
  end function

  ! Whether it is known to be a reading or a difference; see temperature_role.h.
  elemental logical function has_role(q)
    type(quantity), intent(in) :: q
    has_role = q%parts(8) < -huge(q%parts)
  end function

  elemental logical function is_temperature(q)
    type(quantity), intent(in) :: q
    is_temperature = has_role(q)
    if (q%parts(4) == whole) is_temperature = is_temperature .or. all(q%parts == kelvin)
  end function

  pure function parts_of(q) result(parts)
    type(quantity), intent(in) :: q
    integer(int64) :: parts(8)
    parts = q%parts
    if (has_role(q)) parts = kelvin
  end function

  ! Of kg, m, s, K, mol, A, cd and rad.
  pure function exponents(q)
    type(quantity), intent(in) :: q
    real(dp) :: exponents(8)
    exponents = parts_of(q)/real(whole, dp)
  end function

  pure function base_units(q) result(text)
    type(quantity), intent(in) :: q
    character(:), allocatable :: text
    character(message_length) :: buffer
    call gfunits_base_units(q, buffer)
    text = trim(buffer)
  end function

  elemental logical function same_dimension(a, b)
    type(quantity), intent(in) :: a, b
    same_dimension = all(a%parts == b%parts)
    if (.not. same_dimension) same_dimension = is_temperature(a) .and. is_temperature(b)
  end function

  ! The value of b, once it is known to have the dimension of a.
  elemental real(dp) function value_like(a, b, action)
    type(quantity), intent(in) :: a, b
    character(*), intent(in) :: action
    if (.not. same_dimension(a, b)) &
      error stop 'cannot '//action//' quantities in '//base_units(a)//' and '//base_units(b)
    value_like = b%value
  end function

  elemental real(dp) function compared_value(a, b)
    type(quantity), intent(in) :: a, b
    compared_value = value_like(a, b, 'compare')
    if (has_role(a)) call gfunits_compare_roles(a, b)
  end function

  elemental type(quantity) function with_value(a, value)
    type(quantity), intent(in) :: a
    real(dp), intent(in) :: value
    with_value%value = value
    with_value%parts = a%parts
  end function

  elemental type(quantity) function scaled(a, factor)
    type(quantity), intent(in) :: a
    real(dp), intent(in) :: factor
    scaled = with_value(a, a%value*factor)
    if (has_role(a)) scaled = gfunits_scaled_temperature(a, factor, 1.0_dp)
  end function

  ! The product or the quotient of a and b.
  pure type(quantity) function combined(a, b, value, parts)
    type(quantity), intent(in) :: a, b
    real(dp), intent(in) :: value
    integer(int64), intent(in) :: parts(8)
    if (any(abs(parts) > huge(combined%parts))) error stop 'an exponent of a quantity is out of range'
    combined%value = value
    combined%parts = int(parts, int32)
    if (all(parts == kelvin)) combined = gfunits_temperature_product(a, b, value)
  end function

  elemental type(quantity) function plus(a, b)
    type(quantity), intent(in) :: a, b
    plus = with_value(a, a%value + value_like(a, b, 'add'))
    if (is_temperature(a)) plus = gfunits_temperature_sum(a, 1, b)
  end function

  elemental type(quantity) function minus(a, b)
    type(quantity), intent(in) :: a, b
    minus = with_value(a, a%value - value_like(a, b, 'subtract'))
    if (is_temperature(a)) minus = gfunits_temperature_sum(a, -1, b)
  end function

  elemental type(quantity) function unchanged(a)
    type(quantity), intent(in) :: a
    unchanged = a
  end function

  elemental type(quantity) function negated(a)
    type(quantity), intent(in) :: a
    negated = scaled(a, -1.0_dp)
  end function

  elemental type(quantity) function magnitude(a)
    type(quantity), intent(in) :: a
    magnitude = with_value(a, abs(a%value))
    if (has_role(a)) magnitude = gfunits_temperature_magnitude(a)
  end function

  elemental type(quantity) function product_of(a, b)
    type(quantity), intent(in) :: a, b
    product_of = combined(a, b, a%value*b%value, parts_of(a) + parts_of(b))
  end function

  elemental type(quantity) function quotient_of(a, b)
    type(quantity), intent(in) :: a, b
    quotient_of = combined(a, b, a%value/b%value, parts_of(a) - parts_of(b))
  end function

  ! An exponent such as 1./3. counts as the ratio that it stands for.
  pure type(quantity) function power(a, exponent)
    type(quantity), intent(in) :: a
    real(dp), intent(in) :: exponent
    real(dp) :: parts(8)
    parts = real(parts_of(a), dp)
    where (parts /= 0) parts = parts*exponent
    if (.not. all(abs(parts - anint(parts)) <= abs(parts)*epsilon(1.0_real32))) &
      error stop 'this power of a quantity in '//base_units(a)//' has no unit'
    parts = max(-1e18_dp, min(parts, 1e18_dp))
    power = combined(a, quantity(), a%value**exponent, nint(parts, int64))
  end function

  elemental type(quantity) function square_root(a)
    type(quantity), intent(in) :: a
    square_root = with_value(power(with_value(a, 1.0_dp), 0.5_dp), sqrt(a%value))
  end function

  elemental logical function equal(a, b)
    type(quantity), intent(in) :: a, b
    equal = a%value == compared_value(a, b)
  end function

  elemental logical function unequal(a, b)
    type(quantity), intent(in) :: a, b
    unequal = a%value /= compared_value(a, b)
  end function

  elemental logical function below(a, b)
    type(quantity), intent(in) :: a, b
    below = a%value < compared_value(a, b)
  end function

  elemental logical function at_most(a, b)
    type(quantity), intent(in) :: a, b
    at_most = a%value <= compared_value(a, b)
  end function

  elemental logical function above(a, b)
    type(quantity), intent(in) :: a, b
    above = a%value > compared_value(a, b)
  end function

  elemental logical function at_least(a, b)
    type(quantity), intent(in) :: a, b
    at_least = a%value >= compared_value(a, b)
  end function

  pure type(quantity) function total(a)
    type(quantity), intent(in) :: a(:)
    integer :: i
    total = quantity()
    if (size(a) > 0) total = a(1)
    do i = 2, size(a)
      total = total + a(i)
    end do
  end function

  pure type(quantity) function dot(a, b)
    type(quantity), intent(in) :: a(:), b(:)
    integer :: i
    if (size(a) /= size(b)) error stop 'cannot multiply arrays of quantities whose sizes differ'
    dot = quantity()
    if (size(a) > 0) dot = a(1)*b(1)
    do i = 2, size(a)
      dot = dot + a(i)*b(i)
    end do
  end function

  pure function matrix_by_vector(a, b) result(c)
    type(quantity), intent(in) :: a(:, :), b(:)
    type(quantity) :: c(size(a, 1))
    integer :: i
    do i = 1, size(c)
      c(i) = dot(a(i, :), b)
    end do
  end function

  pure function vector_by_matrix(a, b) result(c)
    type(quantity), intent(in) :: a(:), b(:, :)
    type(quantity) :: c(size(b, 2))
    c = matrix_by_vector(transpose(b), a)
  end function

  pure function matrix_by_matrix(a, b) result(c)
    type(quantity), intent(in) :: a(:, :), b(:, :)
    type(quantity) :: c(size(a, 1), size(b, 2))
    integer :: j
    do j = 1, size(c, 2)
      c(:, j) = matrix_by_vector(a, b(:, j))
    end do
  end function

  ! DT'km' chooses the unit, and DT(w,d) edits the number as Fw.d.
  ! runtime.mk relies on the names of the integer arguments here and in read_quantity.
  subroutine write_quantity(q, unit, iotype, v_list, iostat, iomsg)
    class(quantity), intent(in) :: q
    integer, intent(in) :: unit, v_list(:)
    character(*), intent(in) :: iotype
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg
    character(:), allocatable :: name
    character(40) :: format
    character(message_length + len(iotype)) :: written
    real(dp) :: value
    logical :: is_edited
    is_edited = index(iotype, 'DT') == 1
    value = q%value
    call gfunits_base_units(q, written)
    name = trim(written)
    if (is_edited .and. len_trim(iotype) > 2) then
      name = trim(adjustl(iotype(3:)))
      call gfunits_value_in(q, name, value, iostat, iomsg)
      if (iostat /= 0) return
      call gfunits_name_for_output(q, name, written)
      name = trim(written)
      if (index(name, ' ') > 0) name = "'"//name//"'"
    end if
    name = ' '//name
    if (name == ' 1') name = ''
    if (iotype == 'NAMELIST') name = name//','
    format = '(g0,a)'
    if (is_edited) then
      if (size(v_list) >= 2) write (format, '("(f",i0,".",i0,",a)")') v_list(1:2)
    end if
    write (unit, format, iostat=iostat, iomsg=iomsg) value, name
  end subroutine

  subroutine read_quantity(q, unit, iotype, v_list, iostat, iomsg)
    class(quantity), intent(inout) :: q
    integer, intent(in) :: unit, v_list(:)
    character(*), intent(in) :: iotype
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg
    ! Widths mean nothing on input.
    associate (unused => v_list)
    end associate
    call gfunits_read_quantity(q, unit, iotype, iostat, iomsg)
  end subroutine

end module
