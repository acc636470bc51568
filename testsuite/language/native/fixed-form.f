C     Fixed form: blanks mean nothing, and a lowered line may pass column 72.
C     { dg-do run }
      MODULE CHOICE
      UNIT A, B
      INTERFACE WHICH
      MODULE PROCEDURE OF A, OF B
      END INTERFACE
      CONTAINS
      INTEGER FUNCTION OF A(X)
      REAL X; UNIT(A) X; OF A = 1
      END FUNCTION
      INTEGER FUNCTION OF B(X)
      REAL X*B
      OF B = 2
      END FUNCTION
      END MODULE
      PROGRAM FIXED
      USE CHOICE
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
      IF (WHICH(B(1.0)) .NE. 2) STOP 2
      CONTAINS
      DOUBLEPRECISIONUNIT(U)FUNCTIONTWICE(A)
      UNIT U
      ABSTRACTU
      DOUBLE PRECISION, UNIT(U) :: A
      TWICE = 2*A
      END FUNCTION
      END
