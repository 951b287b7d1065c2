! The driver of geodarc-check-ngs, which defines THE_CALL and links this with each copy of a routine in turn.
!
! Its arguments are the routine, the source that replaces it, and a habit. With the habit `record` it saves
! geodarc's results. With any other it converts the arguments to that habit, compares, and writes a verdict.
!
! SPDX-License-Identifier: MIT OR Apache-2.0
program geodarc_check_ngs
  use, intrinsic :: iso_fortran_env, only: wp => real64
  implicit none

  real(wp), parameter :: half_turn = acos(-1.0_wp), degree = half_turn/180
  ! GRS 80 and Clarke 1866, as a and 1/f.
  real(wp), parameter :: bodies(2, 2) = reshape([6378137.0_wp, 298.257222101_wp, 6378206.4_wp, 294.9786982_wp], [2, 2])
  ! lat1, lon1, lat2, lon2, an azimuth and a length. They go into each quadrant, and over both special meridians.
  real(wp), parameter :: lines(6, 7) = reshape([ &
    34.1_wp, -111.2_wp, 33.4_wp, -112.9_wp, 249.1_wp, 191872.1_wp, &
    45.2_wp, 68.1_wp, 45.4_wp, 68.3_wp, 31.7_wp, 27301.9_wp, &
    -12.3_wp, 179.2_wp, -15.8_wp, -176.4_wp, 114.5_wp, 645239.6_wp, &
    51.5_wp, 2.4_wp, 57.2_wp, -6.3_wp, 322.6_wp, 850113.2_wp, &
    8.6_wp, -3.1_wp, -33.9_wp, 18.4_wp, 153.2_wp, 5184210.7_wp, &
    29.9_wp, 264.6_wp, 40.8_wp, 286.1_wp, 52.4_wp, 2272497.4_wp, &
    37.8_wp, -122.4_wp, -33.8_wp, 151.2_wp, 240.5_wp, 11930417.5_wp], [6, 7])
  character(*), parameter :: names(16) = [character(19) :: 'first latitude', 'first longitude', 'second latitude', &
    'second longitude', 'forward azimuth', 'back azimuth', 'arc', 'auxiliary longitude', 'distance', 'radius', &
    'kind of solution', 'area', 'arc', 'reduced length', 'geodesic scale', 'geodesic scale']

  real(wp) :: elipsoid(2), ellips(5), const(8)
  common /elipsoid/ elipsoid, /ellips/ ellips, /const/ const

  real(wp) :: found(16, 7, 2), right(16, 7, 2)
  character(20) :: routine, source, habit
  integer :: line, body, file

  call get_command_argument(1, routine)
  call get_command_argument(2, source)
  call get_command_argument(3, habit)
  do body = 1, 2
    do line = 1, 7
      found(:, line, body) = results(bodies(:, body), lines(:, line))
    end do
  end do
  open (newunit=file, file='right', form='unformatted')
  if (habit == 'record') then
    write (file) found
  else
    read (file) right
    open (newunit=file, file='verdict')
    write (file, '(a)') trim(verdict())
  end if

contains

  !> Every argument after the call, so that a changed input shows too.
  function results(ellipsoid, given)
    real(wp), intent(in) :: ellipsoid(2), given(6)
    real(wp) :: results(16), a, f, rf, e2, pi, lat1, lon1, lat2, lon2, faz, baz, s, sig, lam, swept, more(4)
    real(wp) :: unit, east, south, metre, x(6)
    integer :: it, solution
    THE_FUNCTION

    a = ellipsoid(1)
    rf = ellipsoid(2)
    e2 = (2 - 1/rf)/rf
    if (habit == 'reciprocal') rf = 1/rf
    f = 1/rf
    pi = half_turn
    ! HTDP keeps its ellipsoid in /CONST/, where NGS's other programs have pi and the degrees in a radian.
    if (source == 'htdp') then
      const = [a, f, e2, e2/(1 - e2), a/sqrt(1 - e2), pi, 2*pi, 3600/degree]
    else
      const(:2) = [pi, 1/degree]
      if (routine == 'dirct2') ellips = [a, a*sqrt(1 - e2), f, e2, e2/(1 - e2)]
      if (routine == 'dirct1' .or. routine == 'inver1') elipsoid = [a, f]
    end if

    unit = merge(1.0_wp, degree, habit == 'degrees' .or. source == 'geographiclib')
    east = merge(-1, 1, habit == 'mirrored')
    south = merge(180, 0, habit == 'southward')
    metre = merge(1e-3_wp, 1.0_wp, habit == 'kilometres')
    x = [given(:4)*[1.0_wp, east, 1.0_wp, east], given(5) + south, 1.0_wp]*unit
    if (habit == 'swapped') x(:4) = x([2, 1, 4, 3])
    lat1 = x(1); lon1 = x(2); lat2 = x(3); lon2 = x(4); faz = x(5); baz = x(6) + south*unit
    s = given(6)*metre
    sig = 0; lam = 0; swept = 0; more = 0; it = 0; solution = 0

    THE_CALL

    x = [lat1, lon1, lat2, lon2, faz, baz]/unit
    if (habit == 'swapped') x(:4) = x([2, 1, 4, 3])
    x = [x(:4)*[1.0_wp, east, 1.0_wp, east], x(5:) - south]*degree
    results = [x, sig, lam*east, s/metre, a, real(solution, wp), swept/a, more*[degree, 1.0_wp, 1.0_wp, 1.0_wp]]
  end function

  function verdict()
    character(200) :: verdict
    real(wp) :: error(16, 7, 2), turned(16, 7, 2), allowed(16, 7, 2)
    integer :: worst(3), i

    ! Half a millimetre on the ground. NGS's GPNHRI and GPNARC cut their series shorter than that.
    allowed = merge(2e-2_wp, 5e-4_wp, routine(:3) == 'gpn')
    allowed([1, 2, 3, 4, 7, 8, 13, 15, 16], :, :) = allowed(1, 1, 1)/6.4e6_wp
    do i = 1, 7
      allowed(5:6, i, :) = max(5e-4_wp/min(lines(6, i), 6.4e6_wp), merge(1e-7_wp, 0.0_wp, routine == 'gpnhri'))
    end do
    error = abs(found - right)
    turned = error
    turned(:8, :, :) = abs(error(:8, :, :) - 2*half_turn*anint(error(:8, :, :)/(2*half_turn)))
    if (habit /= 'usual') error = turned
    worst = findloc(error <= allowed, .false.)

    if (all(error <= allowed)) then
      verdict = 'agrees'
    else if (all(turned <= allowed)) then
      verdict = 'its '//trim(names(worst(1)))//' is wrapped into another range of angles.'
    else if (.not. all(abs(found) <= huge(found))) then
      verdict = 'it gives NaN. Its ellipsoid or its constants may come from somewhere else.'
    else if (all(abs(found(9, :, :)) <= 0)) then
      verdict = 'its distance is 0. Its ellipsoid may come from somewhere else.'
    else if (all(abs(found(:9, :, 1) - found(:9, :, 2)) <= 0)) then
      verdict = 'its results do not follow the ellipsoid, which is built in or comes from somewhere else.'
    else if (all(turned(:, :, 1) <= allowed(:, :, 1)) .or. all(turned(:, :, 2) <= allowed(:, :, 2))) then
      verdict = 'it is right on only one ellipsoid, so part of that is built in.'
    else if (all(abs(turned(6, :, :) - half_turn) <= allowed(6, :, :))) then
      verdict = 'its second azimuth points onward, and not back to the first point.'
    else
      write (verdict, '(3a, es8.1, a)') 'its ', trim(names(worst(1))), ' is out by', maxval(turned(worst(1), :, :)), &
        '. It may have another order of arguments, a coarser formula or REAL*4 inside.'
    end if
  end function
end program
