C     C1: FIXED FORM, IN CAPITALS.
C { dg-options "-fplugin-arg-units-comments -fplugin-arg-units-show" }
      SUBROUTINE OLD(RHO, WIND, DZ, T, FREE)
      REAL RHO,      ! DENSITY (KG/M**3)
     &     WIND      ! SPEED (M/S)
      REAL DZ        ! THICKNESS OF THE
C                      LAYER (M)
      REAL T         ! STEP (SEC)
      REAL FREE
C       LOCAL HEIGHTS (KM)
      FREE = RHO
      DZ = WIND*T
      DZ = WIND      ! { dg-warning "M/S" }
      END
