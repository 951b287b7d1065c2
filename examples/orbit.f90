!> Propagates a low orbit with J2 for a day, in kilometres. It prints a ground track, a station's passes and the
!> share of the Sun that the satellite sees. It writes the last three hours of the track, and the ground that a sensor
!> then covers, to orbit.geojson. An argument, if there is one, is another duration in seconds.
program orbit
  use, intrinsic :: iso_fortran_env, only: wp => real64
  use geodarc
  implicit none

  type(geodarc_ellipsoid), parameter :: earth = geodarc_wgs84_km
  real(wp), parameter :: mu = 398600.4418_wp, j2 = 1.08262668e-3_wp, spin = 7.292115e-5_wp
  real(wp), parameter :: sun(3) = [1.496e8_wp, 0.0_wp, 0.0_wp] !! inertial, at the March equinox
  real(wp), parameter :: sun_radius = 695700
  real(wp), parameter :: mask = 10 !! the least elevation that is of use
  integer, parameter :: step = 10
  real(wp) :: state(6) = [6798.0_wp, 0.0_wp, 0.0_wp, 0.0_wp, 4.756_wp, 6.001_wp] !! inertial, as the space station
  real(wp) :: r(3), v(3), lat, lon, h, azimuth, elevation, range_rate
  real(wp) :: lit, was_lit = 1, lit_time = 0
  real(wp), allocatable :: track_lat(:), track_lon(:)
  logical :: in_view = .false.
  type(geodarc_station) :: delft
  character(20) :: argument
  integer :: t, duration = 86400, file

  call get_command_argument(1, argument)
  if (argument /= '') read (argument, *) duration
  allocate (track_lat(duration/step), track_lon(duration/step))
  call delft%build(earth, 52.0_wp, 4.37_wp, 0.05_wp, degrees=.true.)
  do t = step, duration, step
    state = advanced(state, real(step, wp))
    r = turned(state(:3))
    v = turned(state(4:)) + spin*[r(2), -r(1), 0.0_wp]

    call geodarc_to_geodetic(earth, r, lat, lon, h, degrees=.true.)
    track_lat(t/step) = lat
    track_lon(t/step) = lon
    if (mod(t, 600) == 0) print '(i5, " s  over", 2f8.2, " at", f6.1, " km")', t, lat, lon, h

    call delft%look(r, azimuth, elevation, v=v, range_rate=range_rate, degrees=.true.)
    if (in_view .neqv. elevation > mask) then
      in_view = .not. in_view
      print '(i5, " s  ", a, " in azimuth", f6.1, " at", f7.3, " km/s")', t, merge('rises', 'sets ', in_view), azimuth, range_rate
    end if

    lit = geodarc_sunlight(earth, r, turned(sun), sun_radius)
    if (lit < 1 .neqv. was_lit < 1) then
      print '(i5, " s  ", a, " the shadow, and sees", f5.2, " of the Sun")', t, merge('enters', 'leaves', lit < 1), lit
    end if
    was_lit = lit
    lit_time = lit_time + lit*step
  end do
  print '("The sunlit share is", f6.3, ".")', lit_time/duration

  open (newunit=file, file='orbit.geojson', status='replace')
  write (file, '(a)') '{"type": "FeatureCollection", "features": ['
  t = max(1, size(track_lat) - 3*3600/step)
  call write_feature(track_lat(t:), track_lon(t:), is_ring=.false.)
  write (file, '(a)') ','
  call write_footprint()
  write (file, '(a)') ']}'
  close (file)

contains

  !> An inertial vector, in the Earth's axes at the time t.
  function turned(x)
    real(wp), intent(in) :: x(3)
    real(wp) :: turned(3)
    turned = [x(1)*cos(spin*t) + x(2)*sin(spin*t), x(2)*cos(spin*t) - x(1)*sin(spin*t), x(3)]
  end function

  function rates(x)
    real(wp), intent(in) :: x(6)
    real(wp) :: rates(6), r2
    r2 = sum(x(:3)**2)
    rates = [x(4:), -mu/r2**1.5_wp*x(:3)*(1 + 1.5_wp*j2*earth%a**2/r2*([1, 1, 3] - 5*x(3)**2/r2))]
  end function

  !> A step of Runge and Kutta's method.
  function advanced(x, dt)
    real(wp), intent(in) :: x(6), dt
    real(wp), dimension(6) :: advanced, k1, k2, k3
    k1 = rates(x)
    k2 = rates(x + dt/2*k1)
    k3 = rates(x + dt/2*k2)
    advanced = x + dt/6*(k1 + 2*k2 + 2*k3 + rates(x + dt*k3))
  end function

  !> The sensor's cone is 50 degrees from its axis to its edge, and is rolled by 35, so that it runs off the limb.
  subroutine write_footprint()
    real(wp) :: side(3), edge_lat(180), edge_lon(180)
    side = [r(2)*v(3) - r(3)*v(2), r(3)*v(1) - r(1)*v(3), r(1)*v(2) - r(2)*v(1)]
    call geodarc_cone_footprint(earth, r, 0.7_wp*side/norm2(side) - r/norm2(r), 50.0_wp, edge_lat, edge_lon, degrees=.true.)
    call write_feature(edge_lat, edge_lon, is_ring=.true.)
  end subroutine

  !> Each part of a ring becomes a polygon. Only a ring that holds both poles could have a hole.
  subroutine write_feature(vertex_lat, vertex_lon, is_ring)
    real(wp), intent(in) :: vertex_lat(:), vertex_lon(:)
    logical, intent(in) :: is_ring
    real(wp), allocatable :: map_lat(:), map_lon(:)
    integer, allocatable :: starts(:)
    integer :: part, i, depth
    call geodarc_to_map(earth, vertex_lat, vertex_lon, 1.0_wp, map_lat, map_lon, starts, rings=is_ring, degrees=.true.)
    write (file, '(3a)') '{"type": "Feature", "properties": {}, "geometry": {"type": "Multi', &
      trim(merge('Polygon   ', 'LineString', is_ring)), '", "coordinates": ['
    depth = merge(2, 1, is_ring)
    do part = 1, size(starts) - 1
      write (file, '(2a)') trim(merge(' ', ',', part == 1)), repeat('[', depth)
      do i = starts(part), starts(part + 1) - 1
        write (file, '(a, "[", es24.16, ",", es24.16, "]")') merge(' ', ',', i == starts(part)), map_lon(i), map_lat(i)
      end do
      write (file, '(a)') repeat(']', depth)
    end do
    write (file, '(a)') ']}}'
  end subroutine
end program
