C     A caller in the style of NGS HTDP: the ellipsoid leads /CONST/,
C     and HELINV counts longitude westward.
      PROGRAM HTDP
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      COMMON /CONST/ A, F, ESQ, EPS, AF, PI, TWOPI, RHOSEC
      DMS(I,J,X) = (3600*I + 60*J + X)/RHOSEC
      A = 6378137D0
      F = 1/298.257222101D0
      ESQ = F*(2-F)
      EPS = ESQ/(1-F)**2
      AF = A/(1-F)
      PI = 4*ATAN(1D0)
      TWOPI = 2*PI
      RHOSEC = 180*3600/PI
      SEC = DMS(0,0,1D-4)
      P1 = DMS(34,0,12.12345D0)
      W1 = DMS(111,0,12.12345D0)
      P2 = DMS(33,22,11.54321D0)
      W2 = DMS(112,55,44.33333D0)
      AZ1 = DMS(249,3,16.4237D0)
      AZ2 = DMS(67,59,11.1619D0)
      CALL HELINV(P1,W1,P2,W2,FAZ,BAZ,S)
      CALL SAME('HELINV S', S, 191872.1190D0, 1D-4)
      CALL SAME('HELINV FAZ', FAZ, AZ1, SEC)
      CALL SAME('HELINV BAZ', BAZ, AZ2, SEC)
      CALL DIRCT1(P1,-W1,P,E,AZ1,BAZ,191872.1190D0)
      CALL SAME('DIRCT1 LAT', P, P2, SEC)
      CALL SAME('DIRCT1 LON', E, TWOPI-W2, SEC)
      CALL SAME('DIRCT1 BAZ', BAZ, AZ2, SEC)
C     This line's figures are GeodSolve's.
      SL = 10914422.352373766D0
      D = PI/180
      CALL HELINV(10*D,-20*D,55*D,-140*D,FAZ,BAZ,S)
      CALL METHOD('HELINV, LONG', S, SL)
      CALL DIRCT1(10*D,20*D,P,E,30.144596142617967D0*D,BAZ,SL)
      CALL METHOD('DIRCT1, LONG', A*P, A*55*D)
      PRINT '(A)', 'ngs_htdp: right'
      END

      INCLUDE 'same.inc'
