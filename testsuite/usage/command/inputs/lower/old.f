C     Fixed form, with sequence numbers.
      PROGRAM OLD
      UNIT :: K, F = K*1.8 - 459.67                                     OLD00010
      REAL, UNIT(K) :: T                                                OLD00020
      REAL, UNIT(F) :: HOT
      HOT = F(212.0)
   10 T = (K(HOT) + K(HOT) + K(HOT))/3                                  OLD00030
      PRINT '(F8.2)', T
      END
