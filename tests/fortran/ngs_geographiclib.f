C     A caller of GeographicLib's Fortran, on the worked examples of
C     Karney's "Algorithms for geodesics". X is every unwanted output.
      PROGRAM CALLER
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      DIMENSION P(3), E(3), X(5)
      DATA P /0, 90, 0/, E /0, 0, 90/, X /5*7D0/
      A = 6378137D0
      F = 1/298.257223563D0
      CALL DIRECT(A,F,40D0,720D0,30D0,1D7,2,P2,E2,AZ,15,
     &  ARC,RED,G12,G21,SS)
      CALL SAME('LAT2', P2, 41.79331020506D0, 1D-11)
      CALL SAME('LON2, UNROLLED', E2, 857.84490004377D0, 1D-11)
      CALL SAME('AZI2', AZ, 149.09016931807D0, 1D-11)
      CALL SAME('SS12', SS, 84275623422354D0, 1D0)
C     These three are GeodSolve's.
      CALL SAME('DIRECT M12', RED, 6389260.026356346D0, 1D-7)
      CALL SAME('DIRECT MM12', G12, 0.0049487681147985D0, 1D-14)
      CALL SAME('DIRECT MM21', G21, 0.0051111599051950D0, 1D-14)
C     -1 is the .TRUE. of some compilers.
      DO MODE = -1, 1, 2
        CALL DIRECT(A,F,40D0,720D0,30D0,ARC,MODE,P2,E2,AZ,1,
     &    S,X(1),X(2),X(3),X(4))
        CALL SAME('S, BY ARC', S, 1D7, 1D-8)
        CALL SAME('LON2', E2, 137.84490004377D0, 1D-11)
      END DO
      CALL INVERS(A,F,40D0,0D0,P2,E2,S,AZ1,AZ2,6,X(1),R,H12,H21,X(5))
      CALL SAME('S', S, 1D7, 1D-8)
      CALL SAME('AZI1', AZ1, 30D0, 1D-12)
      CALL SAME('AZI2', AZ2, AZ, 1D-12)
      CALL SAME('M12', R, RED, 1D-7)
      CALL SAME('MM12', H12, G12, 1D-14)
      CALL SAME('MM21', H21, G21, 1D-14)
      CALL SAME('UNWANTED OUTPUTS', SUM(X), 35D0, 0D0)
      CALL AREA(A,F,P,E,3,SS,S)
      CALL SAME('AREA', SS, -510065621724088.4D0/8, 0.1D0)
      CALL SAME('PERIMETER', S, 30022685.63D0, 0.1D0)
      PRINT '(A)', 'ngs_geographiclib: right'
      END

      INCLUDE 'same.inc'
