! A directive is read as the user wrote it, although the preprocessor expands macros in comments.
#define m 3
#define LENGTH real
subroutine preprocessed(x, y, t)
  LENGTH :: x != unit m
#if 0
  != unit kg :: y
#else
  != unit metre :: y
#endif
  real :: y
#include "inputs/time.inc"
  x = y
  x = t  ! { dg-error "" }
end subroutine
