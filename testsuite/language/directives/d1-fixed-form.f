C     D1: THE MARKS OF FIXED FORM, AND ITS SEQUENCE FIELD.
      SUBROUTINE MARKS(A, B, C, D, E, F, T)
C= UNIT m :: A
c= unit m :: b
*= UNIT m :: C
!= UNIT m :: D
C= UNIT m :: E                                                          MARK0060
      REAL F                                                  != unit m
C     UNIT VECTORS ARE NOT USED HERE.
C= UNIT s :: T
      A = B + C + D
     &  + E + F
      A = T     ! { dg-error "" }
      B = T     ! { dg-error "" }
      C = T     ! { dg-error "" }
      D = T     ! { dg-error "" }
      E = T     ! { dg-error "" }
      F = T     ! { dg-error "" }
      END

      SUBROUTINE CUT(A, B)
C= UNIT m ::                                                           A, B
C     { dg-error "sequence field" .-1 }
      A = B
      END
