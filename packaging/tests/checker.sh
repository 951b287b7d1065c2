# The tests of geodarc-check-ngs, against the installation. run.sh reads this.

# A copy's mathematics is the library's, under other names.
helpers() {
    sed -E 's/(subroutine|function) (inverse|direct|gcdist[a-z_]*)\(/\1 the_\2(/' "$ROOT/relink/classic.f90" > helpers.txt
    export FFLAGS="-Wl,--no-as-needed $(installed --libs geodarc | xargs)"
}

# copy HEADING STATEMENTS...: adds a routine to a program that must never run. Its file has no last newline.
copy() {
    [[ -e old.for ]] || printf '      %s\n' 'PROGRAM OLD' 'CALL MISSING' 'CALL SYSTEM("touch ran")' END > old.for
    printf '\n      %s' "SUBROUTINE $1" 'IMPLICIT REAL*8 (A-H,O-Z)' "${@:2}" END >> old.for
}
checked() { "$PREFIX/bin/geodarc-check-ngs" helpers.txt old.for > said.txt; }

# accepted PATTERN... and refused PATTERN judge the program so far, and then forget it.
accepted() {
    checked || { cat said.txt && return 1; }
    for pattern; do grep -E "$pattern" said.txt || { cat said.txt && return 1; }; done
    rm old.for
}
refused() {
    local status=0
    checked || status=$?
    ((status == 1)) && grep -E "$1" said.txt || { cat old.for said.txt && return 1; }
    rm old.for
}

SEVEN='(P1,E1,P2,E2,FAZ,BAZ,S)' BLOCK='COMMON /ELIPSOID/ A, F' CONST='COMMON /CONST/ A,F,ESQ,EPS,AF,PI,TWOPI,RHOSEC'
DIRECT='CALL THE_DIRECT(A,F,P1,E1,P2,E2,FAZ,BAZ,S)' INVERSE='CALL THE_INVERSE(A,1/F,P1,E1,P2,E2,FAZ,BAZ,S,I,G,H,K)'

usual_copies() {
    fresh && helpers
    "$PREFIX/bin/geodarc-check-ngs" --help | grep Usage
    copy "DIRCT1$SEVEN" "$BLOCK" "$DIRECT" 'PRINT *, S'
    copy "DIRCT2$SEVEN" 'COMMON /ELLIPS/ A, B, FL, ESQ, EP2' 'F = 1 - B/A' "$DIRECT"
    copy "INVER1$SEVEN" "$BLOCK" 'COMMON /CONST/ PI, RAD' "$INVERSE" 'IF (FAZ .GT. PI) FAZ = FAZ - 2*PI'
    copy 'INVERS(A,R,P1,E1,P2,E2,FAZ,BAZ,S,I,G,H,K)' 'F = 1/R' "$INVERSE"
    copy 'GPNHRI(A,F,ESQ,PI,P1,E1,P2,E2,FAZ,BAZ,S)' "$INVERSE" 'FAZ = FAZ + 1.2D-8' 'S = S + 1D-3'
    copy 'GPNARC(A,F,ESQ,PI,P1,P2,S)' 'E1 = 0' 'E2 = 0' "$INVERSE" 'S = SIGN(S, P2 - P1)'
    copy GPNLOA
    copy 'INVERSE(X, N)'
    accepted 'blocks: INVERS DIRCT1 DIRCT2 INVER1 GPNHRI GPNARC GPNLOA' 'Compile .*/ngs.f90' 'INVERSE .* Keep it'
    copy "DIRCT1$SEVEN" "$CONST" "$DIRECT" 'E2 = MODULO(E2, TWOPI)'
    copy "HELINV$SEVEN" "$CONST" "${INVERSE//,E/,-E}"
    accepted 'blocks: DIRCT1 HELINV' 'Compile .*/htdp.f90'
    for source in classic geographiclib; do
        cp "$ROOT/relink/$source.f90" old.for
        accepted "Compile .*/$source.f90"
    done
    [[ ! -e ran ]]
}

private_copies() {
    fresh && helpers
    copy "HELINV$SEVEN" "$CONST" "$INVERSE" && refused 'HELINV .* positive west'
    copy "HELINV$SEVEN" 'A = 6378206.4D0' 'F = 1/294.9786982D0' "$INVERSE" && refused 'HELINV .* built in'
    copy "DIRCT1$SEVEN" 'COMMON /ELIPSOID/ R, F' 'A = 6378137' "$DIRECT" && refused 'DIRCT1 .* built in'
    copy "DIRCT1$SEVEN" 'COMMON /OTHER/ A, F' "$DIRECT" && refused 'DIRCT1 .* ellipsoid'
    copy "DIRCT1$SEVEN" 'COMMON /ELIPSOID/ A, RF' 'F = 1/RF' "$DIRECT" && refused 'DIRCT1 .* 1/f'
    copy "DIRCT1$SEVEN" "$BLOCK" "$DIRECT" 'IF (E2 .LT. 0) E2 = E2 + 8*ATAN(1D0)' && refused 'DIRCT1 .* longitude is wrapped'
    copy "DIRCT1$SEVEN" "$BLOCK" "$DIRECT" 'P2 = REAL(P2)' && refused 'DIRCT1 .* REAL.4 inside'
    copy "DIRCT1$SEVEN" "$BLOCK" "$DIRECT" 'BAZ = BAZ - 4*ATAN(1D0)' && refused 'DIRCT1 .* onward'
    copy "DIRCT1$SEVEN" 'REAL*4 P1' && refused 'DIRCT1 .* argument 1 is REAL.4'
    copy "DIRCT1(A,F,${SEVEN#(}" "$DIRECT" && refused 'DIRCT1 .* 9 arguments'
    copy "DIRCT2$SEVEN" 'CALL HELPER' && refused 'DIRCT2 .* lack: helper_'
    copy "INVER1$SEVEN" "$BLOCK" 'D = ATAN(1D0)/45' 'CALL THE_INVERSE(A,1/F,P1*D,E1*D,P2*D,E2*D,FAZ,BAZ,S,I,G,H,K)' \
        'FAZ = FAZ/D' 'BAZ = BAZ/D' && refused 'INVER1 .* degrees'
    copy "INVER1$SEVEN" 'DO WHILE (.TRUE.)' 'END DO' && refused 'INVER1 .* does not return'
    copy 'GPNHRI(A,F,ESQ,PI,P1,E1,P2,E2,S)' && refused 'GPNHRI .* 9 arguments'
    copy 'GPNHRI(A,F,ESQ,PI,P1,E1,P2,E2,FAZ,BAZ,S)' "$INVERSE" 'S = S/1000' && refused 'GPNHRI .* kilometres'
    copy 'INVERS(A,R,P1,E1,P2,E2,FAZ,BAZ,S,I,G,H,C,K)' && refused 'INVERS .* 14 arguments'
    copy UNRELATED && refused 'no external routine'
}

check "geodarc-check-ngs accepts the usual copies" usual_copies
check "geodarc-check-ngs finds the private ones" private_copies
