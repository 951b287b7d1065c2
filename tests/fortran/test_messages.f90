!> errmsg names the call and the culprit.
program test_messages
  use, intrinsic :: iso_fortran_env, only: sp => real32
  use checks
  use geodarc
  implicit none

  real(wp) :: lat(4, 300), lon(4, 300), s(4, 300), r(3, 300), d(3, 4, 300), x, y
  real(sp) :: lat4(5), s4(5)
  character(256) :: message
  character(200) :: short
  type(geodarc_station) :: site, copy
  type(geodarc_index) :: points
  type(geodarc_outline) :: ring
  type(geodarc_regions) :: cells
  integer :: stat, which(3)
  integer, allocatable :: starts(:), list(:)

  lat = 1
  lon = 2
  x = 0
  y = 0
  r = 7000
  d = -1
  call shapes()
  call elements()
  call blame()
  call large_calls()
  call eclipses()
  call stations()
  call vertices()

contains

  subroutine says(status, text)
    integer, intent(in) :: status
    character(*), intent(in) :: text
    call check(text//' is not in '//trim(message), stat == status .and. index(message, text) > 0)
  end subroutine

  subroutine shapes()
    call geodesic_inverse(wgs84, x, y, lat, lon, s(:, 2:), stat=stat, errmsg=message)
    call says(geodarc_bad_shape, 'geodesic_inverse: s has the shape (4, 299), but lat2 has the shape (4, 300)')
    call geodesic_matrix(wgs84, lat(:, 1), lon(:, 1), lat(1, :), lon(1, :), s(2:, :), stat=stat, errmsg=message)
    call says(geodarc_bad_shape, 's has the shape (3, 300), but lat1 has the shape (4)')
    call geodarc_to_geodetic(wgs84, lat(:, 1), x, y, s(1, 1), stat=stat, errmsg=message)
    call says(geodarc_bad_shape, 'geodarc_to_geodetic: r has the shape (4), but its first extent must be 3')
    call geodarc_to_cartesian(wgs84, lat(:3, 1), lon(:3, 1), 0.0_wp, s(:, :3), stat=stat, errmsg=message)
    call says(geodarc_bad_shape, 'r has the shape (4, 3), but its first')
    call geodarc_geolocate(wgs84, r(:, :4), d, 0.0_wp, lat, lon, stat=stat, errmsg=message)
    call says(geodarc_bad_shape, 'd has the shape (3, 4, 300), but r has the shape (3, 4)')
    call geodarc_polygon_area(wgs84, lat(:, 1), lon(:, 1), [1, 5], s(:2, 1), stat=stat, errmsg=message)
    call says(geodarc_bad_shape, 'area has the shape (2), but starts(2:) has the shape (1)')
    call geodesic_direct(geodarc_ellipsoid(1, 298), x, x, x, x, s(1, 1), y, stat=stat, errmsg=message)
    call says(geodarc_bad_flattening, 'geodesic_direct: the flattening')
  end subroutine

  subroutine elements()
    lat(3, 290) = 100
    lat(1, 291) = -999
    call geodesic_inverse(wgs84, lon, lon, lat, lon, s, degrees=.true., stat=stat, errmsg=message)
    call says(geodarc_bad_latitude, 'geodesic_inverse: lat2(3, 290) = 100.0: '//geodarc_status_message(stat))
    call geodesic_inverse(wgs84, lon, lon, lat, lon, s, degrees=.true., errmsg=short)
    call check('a short message is the status''s', short == geodarc_status_message(stat))
    call geodesic_inverse(wgs84, lat(1, 300:1:-1), lon(1, :), 0.0_wp, 0.0_wp, s(1, :), stat=stat, errmsg=message)
    call says(geodarc_bad_latitude, 'lat1(10) = -999.0 is beyond a pole, and likely a fill value')
    lat4 = [0.0_sp, 0.0_sp, 9.96921e36_sp, 0.0_sp, 0.0_sp]
    call geodarc_gcdist_array(1.0_sp, lat4, 0*lat4, 0.0_sp, 0.0_sp, s4, errmsg=short)
    call check(short, index(short, 'geodarc_gcdist_array: lat1(3) = 9.96921e36 is beyond a pole, and likely a fill') == 1)
    call geodesic_direct(wgs84, lat, lon, 0.0_wp, 1.0_wp, lat, lon, degrees=.true., stat=stat, errmsg=message)
    call says(geodarc_bad_latitude, 'lat1(3, 290), which the call has overwritten, was 100.0: ')
    call geodesic_inverse(wgs84, lat, lon, 0.0_wp, 0.0_wp, s, degrees=.true., stat=stat, errmsg=message)
    call says(geodarc_not_finite, 'lat1(3, 290) = NaN')
    lat = 1
    lon = 2

    s = 1
    s(2, 280) = 1e20_wp
    call geodesic_direct(wgs84, 0.0_wp, 0.0_wp, 0.0_wp, s, d(1, :, :), d(2, :, :), stat=stat, errmsg=message)
    call says(geodarc_bad_distance, 's(2, 280) = 1e20')
    call geodesic_direct(wgs84, 0.0_wp, 2e9_wp, 0.0_wp, 1.0_wp, x, y, stat=stat, errmsg=message)
    call says(geodarc_bad_longitude, 'lon1 = 2000000000.0')
    d = -1
    r(:, 270) = [1, 7, 2]
    call geodarc_geolocate(geodarc_wgs84_km, r, d, 0.0_wp, lat, s, stat=stat, errmsg=message)
    call says(geodarc_too_deep, 'geodarc_geolocate: r(2, 270) = 7.0, the largest of its three: a position is deep')
    call geodarc_footprint(geodarc_wgs84_km, r(:, 1), 10.0_wp, 0.0_wp, x, y, stat=stat, errmsg=message)
    call says(geodarc_bad_elevation, 'elevation = 10.0')
    lat = 1
  end subroutine

  !> The culprit is the core's, whatever the call has overwritten and however it passes its arguments on.
  subroutine blame()
    real(wp) :: p(4), q(4), far(4), h(2), two(3, 2)
    p = 1
    q = 2
    far = [1.0_wp, 1.0_wp, 9.96921e36_wp, 1.0_wp]
    call geodesic_direct(wgs84, p, q, 0.5_wp, far, p, q, stat=stat, errmsg=message)
    call says(geodarc_bad_distance, 'geodesic_direct: s(3) = 9.96921e36: ')
    call geodesic_positions(wgs84, 0.1_wp, 0.2_wp, 0.3_wp, far, p, q, stat=stat, errmsg=message)
    call says(geodarc_bad_distance, 'geodesic_positions: s(3) = 9.96921e36: ')
    two = reshape([0, 0, 1, -1, 0, 0], [3, 2])
    h = [0, -7000]
    call geodarc_geolocate(geodarc_wgs84_km, r(:, 1), two, h, h, p(:2), stat=stat, errmsg=message)
    call says(geodarc_bad_height, 'geodarc_geolocate: h(2), which the call has overwritten, was -7000.0: ')
    two(:, 2) = 0
    call geodarc_ray_intercept(geodarc_wgs84_km, r(:, 1), two, 0.0_wp, h, stat=stat, errmsg=message)
    call says(geodarc_bad_direction, 'd(1, 2) = 0.0, the largest of its three')
    two(2, 2) = 1e200_wp
    call geodarc_to_aer(wgs84, 0.1_wp, 0.2_wp, 0.3_wp, two, h, p(:2), q(:2), stat=stat, errmsg=message)
    call says(geodarc_bad_coordinate, 'geodarc_to_aer: r(2, 2) = 1e200')
    call geodarc_to_aer(wgs84, 0.1_wp, 0.2_wp, 0.3_wp, two(:, 2), x, y, p(1), stat=stat, errmsg=message)
    call says(geodarc_bad_coordinate, 'geodarc_to_aer: r(2) = 1e200')
    p = [0.1_wp, 0.2_wp, 0.3_wp, 0.4_wp]
    q = [1.0_wp, 0.2_wp, 1.0_wp, 1.0_wp]
    call geodarc_nearest_on_line(wgs84, p, p, q, p, p, q, cross_track=far, stat=stat, errmsg=message)
    call says(geodarc_no_line, 'geodarc_nearest_on_line: element (2): ')
    q(3) = 7
    call geodesic_matrix(wgs84, q, p, p(:3), p(:3), s(:, :3), stat=stat, errmsg=message)
    call says(geodarc_bad_latitude, 'geodesic_matrix: lat1(3) = 7.0')
    call geodesic_matrix(wgs84, p, p, q(:3), p(:3), s(:, :3), stat=stat, errmsg=message)
    call says(geodarc_bad_latitude, 'geodesic_matrix: lat2(3) = 7.0')
  end subroutine

  !> Threads, and the faster way for real32 on a sphere, each begin in the middle.
  subroutine large_calls()
    real(sp), allocatable :: p(:), q(:), found(:)
    allocate (p(300000), q(300000), found(300000), source=0.5_sp)
    q([200001, 290000]) = [3, 4]
    call geodesic_inverse(wgs84, p, p, q, p, found, parallel=.true., stat=stat, errmsg=message)
    call says(geodarc_bad_latitude, 'lat2(200001) = 3.0')
    call geodarc_gcdist_array(1.0_sp, p, p, q, p, found, stat=stat, errmsg=message)
    call says(geodarc_bad_latitude, 'lat2(200001) = 3.0')
  end subroutine

  !> The Sun is in astronomical units.
  subroutine eclipses()
    real(wp), parameter :: sun(3) = [0.1_wp, 0.9_wp, 0.4_wp]
    logical :: seen(4)
    seen(1) = geodarc_visible(geodarc_wgs84_km, r(:, 1), sun, stat=stat, errmsg=message)
    call says(geodarc_too_deep, 'geodarc_visible: r2(2) = 0.9, the largest of its three')
    seen(2:3) = geodarc_visible(geodarc_wgs84_km, r(:, 269:270), 1.5e8_wp*sun, stat=stat, errmsg=message)
    call says(geodarc_too_deep, 'geodarc_visible: r1(2, 2) = 7.0')
    seen(4) = geodarc_visible(geodarc_wgs84_km, r(:2, 1), sun, stat=stat, errmsg=message)
    call says(geodarc_bad_shape, 'r1 has the shape (2)')
    call check('a refusal is false', all(seen .eqv. [.false., .true., .false., .false.]))
  end subroutine

  subroutine stations()
    call site%look(r(:, 1), x, stat=stat, errmsg=message)
    call says(geodarc_null_pointer, 'geodarc_station%look: ')
    call site%build(geodarc_wgs84_km, 0.0_wp, 0.0_wp, 0.0_wp)
    copy = site
    call site%build(geodarc_wgs84_km, 52.0_wp, 4.0_wp, 0.0_wp, stat=stat, errmsg=message)
    call says(geodarc_bad_latitude, 'geodarc_station%build: lat = 52.0')
    call copy%look(r(:, 1), range_rate=x, stat=stat, errmsg=message)
    call says(geodarc_bad_shape, 'a rate needs v')
    call copy%look(r, elevation=s(1, :), stat=stat, errmsg=message)
    call says(geodarc_too_deep, 'r(2, 270) = 7.0')
    call check('the others are computed', count(is_nan(s(1, :))) == 1)
  end subroutine

  subroutine vertices()
    lat(2, 7) = -999
    call ring%build(wgs84, lat, lon, stat=stat, errmsg=message)
    call says(geodarc_bad_latitude, 'geodarc_outline%build: lat(2, 7) = -999.0')
    call geodarc_polygon_area(wgs84, lat, lon, s(1, :), stat=stat, errmsg=message)
    call says(geodarc_bad_latitude, 'geodarc_polygon_area: lat(2, 7) = -999.0')
    call points%build(wgs84, lat(2, :), lon(2, :), stat=stat, errmsg=message)
    call says(geodarc_bad_latitude, 'geodarc_index%build: lat(7) = -999.0')
    call points%nearest(lat(2, 6:8), lon(2, 6:8), which, stat=stat, errmsg=message)
    call says(geodarc_bad_latitude, 'geodarc_index%nearest: lat(2) = -999.0')
    call points%within(lat(1, :2), lon(1, :2), [1.0_wp, -2.0_wp], starts, list, errmsg=message)
    call check(message, index(message, 'geodarc_index%within: radius(2) = -2.0') == 1 .and. all(starts == [1, 300, 300]))
    call cells%build(wgs84, lat(:, :3), lon(:, :3), geodarc_geodesic_edges, [1, 0, 3], stat=stat, errmsg=message)
    call says(geodarc_bad_number, 'geodarc_regions%build: number(2) = 0')
  end subroutine
end program
