C     O2, O5 in fixed form.
C     { dg-do run } { dg-prune-output "H format" }
      PROGRAM FIXED
      UNIT :: METER
      REAL, UNIT(METER) :: X
      CHARACTER*40 LINE
      CHARACTER*3 MODE
      X = METER(2.5)
      WRITE (LINE, 10) X,
     &  X
   10 FORMAT (1X, F4.1 U 6, 3HA U,
     &        F4.1U)
      IF (LINE .NE. '  2.5  METERA U 2.5 METER') STOP 1
      MODE = 'NO'
      IF (MODE .NE. ' ') WRITE (LINE, '(F4.1U)', UNITS
     &  = MODE) X
      IF (LINE .NE. ' 2.5') STOP 2
      DO 20 I = 1, 2
   15 WRITE (LINE, '(F4.1U)') X
   20 CONTINUE
      IF (LINE .NE. ' 2.5 METER') STOP 3
      END
