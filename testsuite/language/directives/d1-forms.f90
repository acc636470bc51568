! D1: the forms of a directive. Each mismatch shows that it was read.
subroutine forms(a, b, c, d, e, f, long, t)
  implicit none
  != unit m :: a, b
  != unit(m) :: c
  !=unit m::d
  != UNIT m :: E            ! a remark, with :: and != unit s :: e in it
  !=	unit	(m**2)/m	::	f
  != unit                                                                                                                                    m :: long
  != unit s :: t
  != unity is no keyword
  != unit_of_work :: t
  !== unit kg :: t
  ! != unit kg :: t
  real :: a, b, c, d, e, f, long, t
  print *, '!= unit kg :: t', "!= unit ("
  a = b + c + d + e + f + long
  b = t     ! { dg-error "m.* s|s.* m" }
  c = t     ! { dg-error "" }
  d = t     ! { dg-error "" }
  e = t     ! { dg-error "" }
  f = t     ! { dg-error "" }
  long = t  ! { dg-error "" }
end subroutine
