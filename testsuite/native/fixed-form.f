C     Fixed form: blanks mean nothing, and a lowered line may pass column 72.
C     { dg-do run }
      PROGRAM FIXED
      UNITFOOT, S E C
      UNIT :: MILE = FOOT/5280.0D0, F
     &PS = FOOT/SEC
      UNIT DB
      EXCLUDEARITHMETICDB
      DOUBLE PRECISION X, Y*MILE
      UNIT(FOOT)X
      REAL UNIT(3)
      UNITX = 3.0
      UNIT(2) = UNITX
      Y = MILE(2.0D0)
   10 X = FOOT(Y) + FOOT(Y) + FOOT(Y) + FOOT(Y) + FOOT(Y) + FOOT(Y) + FO00000010
     &OT(Y) + TWICE(FOOT(1.0D0))
      IF (UNITLESS(X) .NE. 73922 .OR. UNIT(2) .NE. 3) STOP 1
      CONTAINS
      DOUBLEPRECISIONUNIT(U)FUNCTIONTWICE(A)
      UNIT U
      ABSTRACTU
      DOUBLE PRECISION, UNIT(U) :: A
      TWICE = 2*A
      END FUNCTION
      END
