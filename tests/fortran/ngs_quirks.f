C     The corners of NGS's conventions. The only COMMON block here is
C     FORWARD's /CONST/, which holds no ellipsoid.
      PROGRAM QUIRKS
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      COMMON /CONST/ PI, RAD
      PI = 4*ATAN(1D0)
      RAD = 180/PI
      A = 6378137D0
      F = 1/298.257223563D0
      CALL DIRCT1(.5D0,0D0,P,E,1D0,BAZ,1D3)
      CALL ABSENT('DIRCT1', P)
      CALL DIRCT2(.5D0,0D0,P,E,1D0,BAZ,1D3)
      CALL ABSENT('DIRCT2', E)
      CALL INVER1(.5D0,0D0,1D0,1D0,FAZ,BAZ,S)
      CALL ABSENT('INVER1', S)
      CALL HELINV(.5D0,0D0,1D0,1D0,FAZ,BAZ,S)
      CALL ABSENT('HELINV', S)
      CALL GPNHRI(A,F,F*(2-F),PI,.5D0,1D0,.5D0,1D0,FAZ,BAZ,S)
      CALL SAME('COINCIDENT', ABS(FAZ-PI) + BAZ + S, 0D0, 0D0)
C     NGS's GPNHRI is 75 km out on the first, and gives zeros for the
C     second. The right values are GeographicLib's.
      CALL GPNHRI(A,F,F*(2-F),PI,30/RAD,0D0,-30/RAD,PI,FAZ,BAZ,S)
      CALL SAME('ANTIPODES', S, 20003931.458625D0, 1D-6)
      CALL GPNHRI(A,F,F*(2-F),PI,.2D0/RAD,0D0,10/RAD,179.8D0/RAD,
     &            FAZ,BAZ,S)
      CALL SAME('NEAR THE EQUATOR', S, 18875756.3457331D0, 1D-6)
C     One variable as input and output: a step from Houston.
      P = 29.97D0/RAD
      E = -95.35D0/RAD
      AZ = 20/RAD
      CALL DIRECT(A,F,P,E,P,E,AZ,AZ,50D3)
      CALL SAME('STEP LAT', P*RAD, 30.393716D0, 5D-7)
      CALL SAME('STEP LON', E*RAD, -95.172057D0, 5D-7)
      CALL INVERSE(A,1/F,29.97D0/RAD,-95.35D0/RAD,P,E,P,E,S,IT,SIG,
     &             ALAM,KIND)
      CALL SAME('STEP AZIMUTH', P*RAD, 20D0, 1D-9)
      CALL SAME('STEP BACK', E, AZ, 1D-11)
      CALL SAME('GCDIST', GCDIST(A,0D0,1D-6,0D0,0D0),
     &          6.3784205037462689D0, 1D-15)
      PRINT '(A)', 'ngs_quirks: right'
      STOP
      END

      SUBROUTINE ABSENT(WHAT, X)
      CHARACTER*(*) WHAT
      DOUBLE PRECISION X
      CHARACTER*3 TEXT
      WRITE (TEXT, '(F3.0)') X
      IF (TEXT .EQ. 'NaN') RETURN
      PRINT *, WHAT, ' guessed an ellipsoid'
      STOP 1
      END

      INCLUDE 'same.inc'
