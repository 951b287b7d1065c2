C     Its only block has the name of HTDP's, but holds no ellipsoid.
      PROGRAM UNSET
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      COMMON /CONST/ PI, DEGREE, SPARE(6)
      PI = 4*ATAN(1D0)
      DEGREE = PI/180
      CALL DIRCT1(.5D0,0D0,P,E,1D0,BAZ,1D3)
      PRINT *, P, E, BAZ
      END
