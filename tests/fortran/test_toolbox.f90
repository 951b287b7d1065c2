!> Each toolbox call, on figures that have a closed form.
program test_toolbox
  use checks
  use geodarc
  implicit none

  real(wp), parameter :: zero = 0, ten = 10, a = wgs84%a, b = a*(1 - wgs84%f), step = ten*degree*a
  type(geodarc_triaxial), parameter :: rock = geodarc_triaxial(3, 2, 1)
  real(wp) :: r(8), p(3, 4), q(3, 4), x(2, 2), y(2, 2), z(2, 2), h(2, 2)
  integer :: kind, stat
  real(wp), allocatable :: map_lat(:), map_lon(:)
  real, allocatable :: lat32(:), lon32(:)
  integer, allocatable :: starts(:)
  character(256) :: message

  call geodesic_waypoints(wgs84, zero, zero, zero, 3*ten, p(1, :), p(2, :), p(3, :), degrees=.true.)
  call near('waypoints', [p], [0, 0, 270, 0, 10, 270, 0, 20, 270, 0, 30, 270]*1.0_wp, 1e-13_wp)
  call geodesic_positions(wgs84, zero, zero, 9*ten, [0, 1, 2, 3]*step, q(1, :), q(2, :), q(3, :), &
    degrees=.true.)
  call near('positions', [q], [p], 1e-13_wp)
  call polyline_length(wgs84, p(1, :), p(2, :), r(1), degrees=.true.)
  call near('polyline', r(:1), [3*step], 1e-8_wp)
  call polygon_area(geodarc_ellipsoid(1, 0), [zero, zero, pi/2], [zero, pi/2, zero], r(1), r(2))
  call near('polygon', r(:2), [pi/2, 3*pi/2], 1e-15_wp)
  call polygon_area(wgs84, p(1, :), p(2, :3), r(1), stat=stat)
  call check('polygon shape', stat == geodarc_bad_shape)

  call nearest_on_segment(wgs84, zero, zero, zero, ten, zero, 3*ten, r(1), r(2), r(3), r(4), .true.)
  call near('segment', [r(:2), abs(r(3)), r(4)], [zero, ten, 2*step, step], 1e-8_wp)
  call nearest_on_line(geodarc_ellipsoid(a, 0), zero, zero, zero, ten, -ten, 3*ten, &
    cross_track=r(1), along_track=r(2), degrees=.true.)
  call near('line', r(:2), [step, 3*step], 1e-8_wp)
  call nearest_on_line(wgs84, zero, zero, zero, zero, zero, ten, r(1), stat=stat)
  call check('no line', stat == geodarc_no_line .and. is_nan(r(1)))
  call geodesic_intersection(wgs84, zero, zero, zero, 4*ten, zero, 9*ten, zero, ten, &
    kind, r(1), r(2), r(3), r(4), r(5), degrees=.true.)
  call near('intersection', r(:5), [zero, ten, step, 8*step, 3*step], 1e-8_wp)
  call check('kind', kind == geodarc_coincide)

  call geodesic_measures(wgs84, zero, zero, zero, ten*degree, r(1), r(2), r(3), r(4), r(5), r(6), &
    r(7), r(8))
  call near('measures', r, &
    [step, pi/2, 3*pi/2, step/b, b*sin(step/b), cos(step/b), cos(step/b), zero], 1e-8_wp)

  call to_cartesian(wgs84, pi/2, zero, ten, r(1), r(2), r(3))
  call to_geodetic(rock, zero, -ten, zero, r(4), r(5), r(6), degrees=.true.)
  call near('single conversions', r(:6), [zero, zero, b + ten, zero, -9*ten, 8.0_wp], 2e-9_wp)
  p = reshape([1, 2, 3, -4, 5, 6, 7, -8, 0, -1, -1, -9]*0.1_wp, shape(p))
  call to_cartesian(rock, p(:2, :2), p(2:, 3:), p(:2, 3:)/10, x, y, z)
  call to_geodetic(rock, x, y, z, q(:2, :2), q(2:, 3:), h)
  call near('triaxial arrays', [q(:2, :2), q(2:, 3:), h], [p(:2, :2), p(2:, 3:), p(:2, 3:)/10], &
    2e-15_wp)
  call to_cartesian(geodarc_mars, p(1, :), p(2, :), p(3, :), q(1, :), q(2, :), q(3, :))
  call to_geodetic(geodarc_mars, q(1, :), q(2, :), q(3, :), r(:4), r(5:), p(1, :))
  call near('arrays', [r(5:), p(1, :)], [p(2, :), p(3, :)], 2e-9_wp)
  block
    real(wp) :: lat(3), lon(3), length
    call geodesic_waypoints(wgs84, 0.0_wp, 170.0_wp, 0.0_wp, -170.0_wp, lat, lon, degrees=.true., unroll=.true.)
    call near('unrolled', lon, [170.0_wp, 180.0_wp, 190.0_wp], 1e-13_wp)
    call geodesic_direct_measures(wgs84, 0.0_wp, 0.0_wp, 0.0_wp, pi/2, length=length, by_arc=.true.)
    call near('by arc', [length], [10001965.729313_wp], 1e-6_wp)
    call near('the whole body', [geodarc_surface_area(wgs84)], [510065621724088.44_wp], 0.1_wp)
  end block

  call geodarc_cone_footprint(geodarc_ellipsoid(1, 0), [zero, zero, -2.0_wp], [zero, zero, ten], 4*ten, &
    p(1, :), p(2, :), degrees=.true.)
  call near('the whole limb', p(1, :), [-30, -30, -30, -30]*1.0_wp, 1e-13_wp)
  call geodarc_to_map(wgs84, [0.0, 0.0], [170.0, -170.0], 1.0, lat32, lon32, starts, degrees=.true.)
  call check('a cut', all(starts == [1, 3, 5]) .and. all(nint(lon32) == [170, 180, -180, -170]))
  call geodarc_to_map(wgs84, [4*ten, 4*ten], [zero, 9*ten], 0.01_wp, map_lat, map_lon, starts, degrees=.true.)
  call check('more than the first room', size(map_lat) > 5000 .and. all(starts == [1, size(map_lon) + 1]))
  call geodarc_to_map(wgs84, [zero, ten], [zero, ten], zero, map_lat, map_lon, starts, degrees=.true., stat=stat, errmsg=message)
  call check('no tolerance', stat == geodarc_bad_tolerance .and. size(map_lat) == 0 .and. all(starts == [1]))
  call check('its message', index(message, 'tolerance = 0.0') > 0)
  ! Two lines pass a millimetre over the equator and under it, so the height that blocks by default must be 0.
  p(:, :2) = reshape([a + 1e-3_wp, -a, zero, a - 1e-3_wp, -a, zero], [3, 2])
  q(:, :2) = p(:, :2)
  q(2, :2) = a
  call check('grazing, singly', geodarc_visible(wgs84, p(:, 1), q(:, 1)) .and. .not. geodarc_visible(wgs84, p(:, 2), q(:, 2)))
  call check('grazing, in an array', all(geodarc_visible(wgs84, p(:, :2), q(:, :2)) .eqv. [.true., .false.]))
end program
