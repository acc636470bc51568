! DEC's structures, with dots for %.
! { dg-options "-fdec" }
program dec
  structure /place/
    real :: height  != unit m
    union  ! { dg-note "went unchecked here: the maps of a UNION" }
      map
        real :: age  != unit s
      end map
      map
        integer :: bits
      end map
    end union
  end structure
  structure /trip/
    record /place/ eq
  end structure
  record /trip/ r
  record /place/ p
  real :: x  != unit m

  x = r.eq.height + r%eq.height*2e
  x = r.eq.age                           ! { dg-error "" }
  if (p.height.gt.x) x = 0
  if (p.age.eq.x) x = 0                  ! { dg-error "" }
  type *, x + r.eq.age                   ! { dg-error "" }
  call c_routine(%val(x - r.eq.age))     ! { dg-error "" }
end program
