      SUBROUTINE MOVE(X, V, DT)
C= UNIT m :: X
C= UNIT m/s :: V
C= UNIT s :: DT
      REAL X, V, DT
   10 X = X +
     &    V*DT
      END
