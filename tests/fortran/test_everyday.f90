!> Programs as users write them: steps in place, pure procedures, large results and threads.
program test_everyday
  use, intrinsic :: iso_fortran_env, only: compiler_version
  use checks
  use geodarc
  use geodesy_module, only: toolkit_direct => direct
  implicit none

  call steps_in_place()
  call in_pure_procedures()
  call a_large_result()
  call messages_from_threads()

contains

  subroutine steps_in_place()
    ! From GeodSolve: 100 km from (30, 10) at 45 degrees.
    real(wp), parameter :: right(2) = [30.63578412793801_wp, 10.737594539672163_wp]
    real(wp) :: lat, lon, h, faz, track(3, 2), was(3)
    real :: lat4, lon4

    lat = 30; lon = 10
    call geodesic_direct(wgs84, lat, lon, 45.0_wp, 1e5_wp, lat, lon, degrees=.true.)
    call near('geodesic_direct', [lat, lon], right, 1e-13_wp)
    lat4 = 30; lon4 = 10
    call geodesic_direct(wgs84, lat4, lon4, 45.0, 1e5, lat4, lon4, degrees=.true.)
    call near('real32', real([lat4, lon4], wp), right, 1e-6_wp)
    lat = 30*degree; lon = 10*degree; faz = 45*degree
    call direct(wgs84%a, wgs84%f, lat, lon, lat, lon, faz, faz, 1e5_wp)
    call near('direct', [lat, lon]/degree, right, 1e-9_wp)
    lat = 30*degree; lon = 10*degree; faz = 45*degree
    call toolkit_direct(wgs84%a, wgs84%f, lat, lon, faz, 1e5_wp, lat, lon, faz)
    call near("the toolkit's direct", [lat, lon]/degree, right, 1e-9_wp)

    was = [lat, lon, 100.0_wp]; h = 100
    call to_cartesian(wgs84, lat, lon, h, lat, lon, h)
    call to_geodetic(wgs84, lat, lon, h, lat, lon, h)
    call near('conversions', [lat, lon, h], was, 1e-8_wp)
    lat = 5; lon = 3
    call nearest_on_segment(wgs84, 0.0_wp, 0.0_wp, 0.0_wp, 9.0_wp, lat, lon, lat, lon, degrees=.true.)
    call near('snapping to a segment', [lat, lon], [0.0_wp, 3.0_wp], 1e-13_wp)

    track = spread([30, 10], 1, 3)
    call geodesic_direct(wgs84, track(:, 1), track(:, 2), 45.0_wp, 1e5_wp, track(:, 1), track(:, 2), &
      degrees=.true.)
    call near('an array', track(3, :), right, 1e-13_wp)
  end subroutine

  pure real(wp) function octant_less_its_sides(lat, lon) result(rest)
    real(wp), intent(in) :: lat(:), lon(:)
    real(wp) :: area, length, s(size(lat))
    call polygon_area(geodarc_ellipsoid(1, 0), lat, lon, area)
    call polyline_length(geodarc_ellipsoid(1, 0), lat, lon, length)
    call gcdist_array(1.0_wp, lat(1), lon(1), lat, lon, s)
    rest = area - length - sum(s)
  end function

  subroutine in_pure_procedures()
    real(wp) :: lon(4, 3), s(4, 3)
    integer :: i
    call near('pure', [octant_less_its_sides([0, 0, 1]*pi/2, [0, 1, 0]*pi/2)], [-1.5_wp*pi], 2e-15_wp)
    lon = reshape([(0.1_wp*i, i = 1, 12)], shape(lon))
    do concurrent (i = 1:4)
      call geodesic_inverse(wgs84, 0.0_wp, 0.0_wp, 0*lon(i, :), lon(i, :), s(i, :))
    end do
    call near('do concurrent', [s], [wgs84%a*lon], 4e-9_wp)
  end subroutine

  !> Larger than the stack, in the interior of a halo, on every core.
  subroutine a_large_result()
    real(wp), allocatable :: lat(:, :), lon(:, :), s(:, :)
    allocate (lat(2002, 1002), lon(2002, 1002), s(2002, 1002))
    lat = 0
    lon = 1
    if (index(compiler_version(), 'GCC') > 0) then
      s = geodesic_distance(wgs84, 0.0_wp, 0.0_wp, lat, lon)
    else
      call geodesic_inverse(wgs84, 0.0_wp, 0.0_wp, lat, lon, s)
    end if
    call near('large', [minval(s), maxval(s)], [wgs84%a, wgs84%a], 2e-9_wp)
    s = 0
    call gcdist_array(2.0_wp, 0.0_wp, 0.0_wp, lat(2:2001, 2:1001), lon(2:2001, 2:1001), &
      s(2:2001, 2:1001), parallel=.true.)
    call near('halo', [sum(s), sum(s(:, 1)), sum(s(2002, :))], [4e6_wp, 0.0_wp, 0.0_wp], 1e-6_wp)
  end subroutine

  subroutine messages_from_threads()
    character(200) :: right(0:15), message
    integer :: i, garbled
    do i = 0, 15
      right(i) = geodarc_status_message(i)
    end do
    garbled = 0
    !$omp parallel do private(message) reduction(+:garbled) num_threads(4)
    do i = 1, 1000000
      message = geodarc_status_message(mod(i, 16))
      if (message /= right(mod(i, 16))) garbled = garbled + 1
    end do
    call check('messages', garbled == 0 .and. len(geodarc_status_message(geodarc_ok)) == 7)
  end subroutine
end program
