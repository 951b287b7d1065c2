!> The manual's Fortran for satellites, at places that include the poles, the antimeridian and low ground.
program satellites
  use, intrinsic :: ieee_arithmetic, only: ieee_is_finite
  use, intrinsic :: iso_fortran_env, only: sp => real32
  use checks
  use geodarc
  implicit none

  type(geodarc_ellipsoid), parameter :: km = geodarc_wgs84_km
  real(wp), parameter :: lats(5) = [90.0_wp, -90.0_wp, 0.0_wp, 28.5_wp, 31.5_wp]
  real(wp), parameter :: lons(5) = [0.0_wp, 0.0_wp, 180.0_wp, -80.6_wp, 35.5_wp]
  real(wp), parameter :: heights(5) = [0.0_wp, 2.8_wp, 0.0_wp, -0.028_wp, -0.41_wp]
  real(wp) :: here(2), low, above(3), up(3), east(3), north(3)
  integer :: k

  do k = 1, size(lats)
    here = [lats(k), lons(k)]
    low = heights(k)
    call geodarc_to_cartesian(km, here(1), here(2), 700.0_wp, above, degrees=.true.)
    call geodarc_vector_from_enu(here(1), here(2), [0.0_wp, 0.0_wp, 1.0_wp], up, degrees=.true.)
    call geodarc_vector_from_enu(here(1), here(2), [1.0_wp, 0.0_wp, 0.0_wp], east, degrees=.true.)
    call ground_track(above)
    call geodarc_vector_from_enu(here(1), here(2), [0.0_wp, 1.0_wp, 0.0_wp], north, degrees=.true.)
    call passing(9.9_wp)
    call passing(10.1_wp)
    call eclipses(km)
    call a_scan(km)
    call over_terrain(km)
    call a_footprint(km, above)
    call a_cone(km, above, -up + east)
    call a_cone(km, above, up)
    call twilight(km, 1.5e8_wp*up)
    call coverage_by(km, reshape([above, 6*above, -1.2_wp*above + 900*east], [3, 3]))
    call a_launch(km, here(1), here(2), 72.0_wp)
  end do

contains

  subroutine ground_track(r)
    real(wp), intent(in) :: r(3)
    real(wp) :: lat, lon, h
    ! manual: satellites A ground track
    call near('a ground track', [lat, lon, h], [here, 700.0_wp], 1e-9_wp)
  end subroutine

  !> The satellite is 2,000 km away to the north-east, and recedes at 3 km/s.
  subroutine passing(rise)
    real(wp), intent(in) :: rise
    real(wp) :: sight(3)
    sight = cos(rise*degree)*(east + north)/sqrt(2.0_wp) + sin(rise*degree)*up
    call a_pass(km, above - (700 - low)*up + 2000*sight, 3*sight + 4*(east - north), here(1), here(2), low, rise)
  end subroutine

  subroutine a_pass(earth, r, v, site_lat, site_lon, site_h, rise)
    type(geodarc_ellipsoid), intent(in) :: earth
    real(wp), intent(in) :: site_lat, site_lon, site_h, rise, r(3), v(3)
    real(wp) :: azimuth, elevation, range, range_rate
    logical :: in_view
    ! manual: satellites A pass
    call near('its place', [azimuth, elevation, range, range_rate], [45.0_wp, rise, 2000.0_wp, 3.0_wp], 1e-9_wp)
    call check('in view', in_view .eqv. rise > 10)
  end subroutine

  !> The Sun and a relay are a little above a limit, and then a little below: first the horizon of a place on the
  !> ground, and then the top of the atmosphere.
  subroutine eclipses(earth)
    type(geodarc_ellipsoid), intent(in) :: earth
    real(wp) :: r(3), sun(3), relay(3), lit
    logical :: sunlit, linked
    integer :: side, view, stat
    do view = 0, 3
      side = 2*mod(view, 2) - 1
      if (view < 2) then
        call geodarc_to_cartesian(earth, here(1), here(2), min(low, 0.0_wp), r, degrees=.true.)
        sun = r + 1.5e8_wp*(east + side*1e-5_wp*up)
        relay = r + 4e4_wp*(east + side*1e-5_wp*up)
      else
        r = above - (600 - side*1e-3_wp)*up - 2e3_wp*east
        sun = r + 1.5e8_wp*east
        relay = r + 4e4_wp*east
      end if
      ! manual: satellites An eclipse
      call check('the Sun', stat == geodarc_ok .and. (sunlit .eqv. (side > 0 .or. view >= 2)))
      call near('half the disc, or all', [lit], [merge(0.5_wp + side*1.37e-3_wp, 1.0_wp, view < 2)], 1e-4_wp)
      call check('the relay', linked .eqv. side > 0)
    end do
  end subroutine

  subroutine a_scan(earth)
    type(geodarc_ellipsoid), intent(in) :: earth
    real(wp) :: r(3, 1), d(3, 3, 1), ground(3)
    real(sp), dimension(3, 1) :: lat, lon, zenith, azimuth
    call geodarc_to_cartesian(earth, here(1), here(2), 0.0_wp, ground, degrees=.true.)
    r(:, 1) = ground + 700*(up + east)
    d(:, :, 1) = reshape([-up - east, up, east], [3, 3])
    ! manual: satellites A scanner over terrain
    call near('a pixel', real([lat(1, 1), zenith(1, 1)], wp), [here(1), 45.0_wp], 1e-5_wp)
    if (abs(here(1)) < 90) call near('from the east', real([abs(lon(1, 1)), azimuth(1, 1)], wp), [abs(here(2)), 90.0_wp], 1e-5_wp)
    call check('space', all(is_nan(real([lat(2:, 1), zenith(2:, 1)], wp))))
  end subroutine

  !> A plain, with a ridge 3 km high on a circle of 2 km around the place. Its sides slope at 80 degrees.
  real(wp) function terrain(lat, lon)
    real(wp), intent(in) :: lat, lon
    terrain = low + max(0.0_wp, 3 - 6*abs(geodesic_distance(km, here(1), here(2), lat, lon, degrees=.true.) - 2))
  end function

  !> From orbit and from an aircraft: down to the plain, into the ridge that hides it, and over the limb.
  subroutine over_terrain(earth)
    type(geodarc_ellipsoid), intent(in) :: earth
    real(wp), dimension(4) :: lat, lon, next_lat, next_lon, h
    real(wp) :: r(3), d(3, 4), ground(3), top, step, north, east, above, below, eastward(3)
    logical :: is_aloft(4)
    integer :: view, level, i, k
    call geodarc_to_cartesian(earth, here(1), here(2), low, ground, degrees=.true.)
    call geodarc_vector_from_enu(here(1), here(2), [1.0_wp, 0.0_wp, 0.0_wp], eastward, degrees=.true.)
    do view = 1, 2
      r = ground + merge(700, 5, view == 1)*(up + eastward)
      d = reshape([-up, ground - r, ground - 3.5_wp*eastward + 1e-3_wp*up - r, eastward], [3, 4])
      ! manual: satellites A scanner over terrain
      call check('a miss', is_nan(lat(4)) .and. is_nan(lon(4)))
      call near('on the ground', [(terrain(lat(i), lon(i)), i = 1, 3)], h(:3), 2e-3_wp)
      call near('the plain, and the first slope', h(:2) - low, [0.0_wp, 15/7.0_wp], 5e-3_wp)
    end do
  end subroutine

  subroutine a_cone(earth, r, axis)
    type(geodarc_ellipsoid), intent(in) :: earth
    real(wp), intent(in) :: r(3), axis(3)
    real(wp) :: lat(90), lon(90), area, ring(3, 90)
    real(wp), allocatable :: map_lat(:), map_lon(:), areas(:)
    integer, allocatable :: starts(:)
    ! manual: satellites A sensor's cone
    call check('a hit or a miss', allocated(starts) .eqv. dot_product(axis, r) < 0)
    if (.not. allocated(starts)) return
    call geodarc_to_cartesian(earth, lat, lon, 0.0_wp, ring, degrees=.true.)
    ring = ring - spread(r, 2, 90)
    call near('its half-angle', [minval(matmul(axis, ring)/norm2(ring, dim=1))/norm2(axis)], [cos(50*degree)], 1e-9_wp)
    allocate (areas(size(starts) - 1))
    call geodarc_polygon_area(earth, lat, lon, area, degrees=.true.)
    call geodarc_polygon_area(earth, map_lat, map_lon, starts, areas, degrees=.true.)
    call near('its parts', [sum(areas)], [abs(area)], 1e-3_wp)
  end subroutine

  subroutine twilight(earth, sun)
    type(geodarc_ellipsoid), intent(in) :: earth
    real(wp), intent(in) :: sun(3)
    real(wp), dimension(180, 4) :: lat, lon, azimuth, elevation, range
    real(wp) :: depression(4)
    integer :: i, k
    ! manual: satellites Night and twilight
    call geodarc_to_aer(earth, lat, lon, 0.0_wp, sun(1), sun(2), sun(3), azimuth, elevation, range, degrees=.true.)
    call near('the Sun', [elevation], -[spread([0.833_wp, 6.0_wp, 12.0_wp, 18.0_wp], 1, 180)], 5e-3_wp)
  end subroutine

  subroutine coverage_by(earth, r)
    type(geodarc_ellipsoid), intent(in) :: earth
    real(wp), intent(in) :: r(:, :)
    real(wp), parameter :: mask = 10
    real(wp), dimension(6000) :: grid_lat, grid_lon, azimuth, elevation, range
    real(wp), dimension(size(r, 2)) :: lat, lon, h, reach
    integer :: in_view(6000), k
    integer, allocatable :: starts(:), which(:)
    type(geodarc_index) :: grid
    grid_lat = [(0.03_wp*k - 90, k = 1, 6000)]
    grid_lon = [(137.5_wp*k, k = 1, 6000)]
    ! manual: satellites A constellation's coverage
    call check('some are covered twice', any(in_view == 2))
    do k = 1, size(r, 2)
      call geodarc_to_aer(earth, grid_lat, grid_lon, 0.0_wp, r(:, k), azimuth, elevation, range, degrees=.true.)
      where (elevation > mask) in_view = in_view - 1
    end do
    call check('as by every elevation', all(in_view == 0))
  end subroutine

  subroutine a_footprint(earth, r)
    type(geodarc_ellipsoid), intent(in) :: earth
    real(wp), intent(in) :: r(3)
    real(wp), dimension(72) :: lat, lon, azimuth, elevation, range
    type(geodarc_outline) :: coverage
    real(wp) :: area
    integer :: i, place
    ! manual: satellites A footprint
    call geodarc_to_aer(earth, lat, lon, 0.0_wp, r, azimuth, elevation, range, degrees=.true.)
    call near('its elevation', elevation, [(10.0_wp, i = 1, 72)], 1e-10_wp)
    call coverage%build(earth, lat, lon, rings=.true., degrees=.true.)
    call coverage%locate(here(1), here(2), place, degrees=.true.)
    call geodarc_polygon_area(earth, lat, lon, area, degrees=.true.)
    call check('counter-clockwise', area > 0)
    call check('its ring', place == geodarc_inside)
  end subroutine

  !> The vehicle is so far along the launch's geodesic, and then 300 km to its right.
  subroutine a_launch(earth, pad_lat, pad_lon, launch_azimuth)
    type(geodarc_ellipsoid), intent(in) :: earth
    real(wp), intent(in) :: pad_lat, pad_lon, launch_azimuth
    real(wp), parameter :: flown(5) = [-16700.0_wp, -0.001_wp, 0.0_wp, 1500.0_wp, 23100.0_wp]
    real(wp) :: far_lat, far_lon, lat, lon, h, baz, r(3), crossrange, downrange
    integer :: i
    do i = 1, size(flown)
      call geodesic_direct(earth, pad_lat, pad_lon, launch_azimuth, flown(i), lat, lon, baz, degrees=.true.)
      call geodesic_direct(earth, lat, lon, baz - 90, 300.0_wp, lat, lon, degrees=.true.)
      call geodarc_to_cartesian(earth, lat, lon, 200.0_wp, r, degrees=.true.)
      ! manual: satellites Downrange and crossrange
      call near('downrange and crossrange', [downrange, crossrange], [flown(i), 300.0_wp], 1e-7_wp)
    end do
  end subroutine
end program
