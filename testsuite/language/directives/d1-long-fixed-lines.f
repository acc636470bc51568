C     D1: WITHOUT A SEQUENCE FIELD A DIRECTIVE RUNS ON.
C     { dg-options "-ffixed-line-length-80" }
      SUBROUTINE WIDE(A, B, T)
C= UNIT m ::                                                           A,                 B
C= UNIT s :: T
      A = B
      B = T     ! { dg-error "" }
      END
