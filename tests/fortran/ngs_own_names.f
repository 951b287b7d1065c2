C     A program with no COMMON block, and with its own INVERSE, DIRECT
C     and GPNARC. They must win, and must not affect geodarc's others.
      PROGRAM OWN
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      A = 6378137D0
      F = 1/298.257223563D0
      PI = 4*ATAN(1D0)
      X = 4
      CALL INVERSE(X)
      CALL DIRECT(X)
      CALL GPNARC(X)
      CALL SAME('OWN ROUTINES', X, 2.5D0, 0D0)
      CALL INVERS(A,1/F,0D0,0D0,0D0,1D0,FAZ,BAZ,S,IT,SIG,ALAM,KIND)
      CALL SAME('INVERS', S, A, 1D-6)
      CALL GPNHRI(A,F,F*(2-F),PI,0D0,0D0,PI/2,0D0,FAZ,BAZ,S)
      CALL SAME('GPNHRI', S, 10001965.729313D0, 1D-6)
      PRINT '(A)', 'ngs_own_names: right'
      STOP
      END

      SUBROUTINE INVERSE(X)
      DOUBLE PRECISION X
      X = 1/X
      END

      SUBROUTINE DIRECT(X)
      DOUBLE PRECISION X
      X = X + 1
      END

      SUBROUTINE GPNARC(X)
      DOUBLE PRECISION X
      X = 2*X
      END

      INCLUDE 'same.inc'
