!     The manual's fixed form, on a pole and across the antimeridian.
      PROGRAM FIXED
      DOUBLE PRECISION P(3), E(3), S(3)
      DATA P /90D0, 0D0, 0D0/, E /0D0, -179.5D0, 0D0/, S /3*-1D0/
      CALL RANGES(2, 0D0, 179.5D0, P, E, S)
      IF (ABS(S(1) - 10001965.7293D0) .GT. 1D-3) STOP 1
      IF (ABS(S(2) - 111319.4908D0) .GT. 1D-3 .OR. S(3) .GT. 0) STOP 2
      END

! manual: migration From FORTRAN 77
