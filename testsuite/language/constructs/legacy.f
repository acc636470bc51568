C     The statements of Fortran 77, with implicit types and no blanks.
C     { dg-options "-std=legacy" }
      SUBROUTINE OLD(X, T, *)
      IMPLICIT REAL*8 (A-H, O-Z)
C= unit m :: X, Y, A, YARD, WIDE, DEEP, SHARE
C= unit s :: T, B, HOUR, TIME
      PARAMETER (YARD = 0.9144D0, HOUR = 3600)
      DIMENSION A(4), B(2,2), WIDE(2), TIME(3)
      REAL*8 DEEP /HOUR/                  ! { dg-error "" }
      EQUIVALENCE (Y, SHARE)
      EQUIVALENCE (Y, T2), (T2, T3)
      DATA A, B /4*YARD, 4*HOUR/
      DATA WIDE /YARD, HOUR/              ! { dg-error "" }
      DATA (TIME(I), I=1,2), TIME(3) /2*HOUR, YARD/ ! { dg-error "" }
      AREA(U, V) = U*V
      WRONG(U) = U + X + T                ! { dg-error "" }

      X = AREA(X, Y)/Y
      T = AREA(T, T)/T
      X = AREA(X, T)                      ! { dg-error "" }
      T = T3                              ! { dg-error "" }
      DO10I=1,2
        DO 10 J = 1, 2
   10     B(I,J) = A(I)                   ! { dg-error "" }
      IF (X - T) 20, 30, 30               ! { dg-error "" }
   20 GOTO (20, 30), INT(X + T)           ! { dg-error "" }
      ASSIGN 30 TO LABEL
      GO TO LABEL, (20, 30)
   30 X = D SQ
     &RT(X*Y) + DMAX1(X,
C       A comment between continuation lines.
     &  Y)
      CALL OTHER(X, *20, 5HA + B)
      PAUSE
      RETURN INT(X + T)                   ! { dg-error "" }
      ENTRY AGAIN(T)
      X = T                               ! { dg-error "" }
      END

      SUBROUTINE CALLER(X, T)
C= unit m :: X
C= unit s :: T
      REAL*8 X, T
      CALL AGAIN(T)
      CALL AGAIN(X)                       ! { dg-error "" }
      CALL OLD(T, T, *10)                 ! { dg-error "" }
   10 END

      BLOCK DATA
C= unit m :: X
C= unit s :: T, HOUR
      PARAMETER (HOUR = 3600)
      COMMON /STATE/ X, T
      DATA X /HOUR/                       ! { dg-error "" }
      END

      SUBROUTINE SHARES
C= unit m :: Y
      COMMON /STATE/ U, V
      Y = U
      Y = V                               ! { dg-error "" }
      END
