!> Propagates a low orbit with J2 for a day, in kilometres. It prints a ground track, a station's passes and
!> the eclipses, and writes the last footprint to footprint.geojson.
program orbit
  use, intrinsic :: iso_fortran_env, only: wp => real64
  use geodarc
  implicit none

  type(geodarc_ellipsoid), parameter :: earth = geodarc_wgs84_km
  real(wp), parameter :: mu = 398600.4418_wp, j2 = 1.08262668e-3_wp, spin = 7.292115e-5_wp
  real(wp), parameter :: sun(3) = [1.496e8_wp, 0.0_wp, 0.0_wp] !! inertial, at the March equinox
  real(wp), parameter :: mask = 10 !! the least elevation that is of use
  integer, parameter :: step = 10
  real(wp) :: state(6) = [6798.0_wp, 0.0_wp, 0.0_wp, 0.0_wp, 4.756_wp, 6.001_wp] !! inertial, as the space station
  real(wp) :: r(3), v(3), lat, lon, h, azimuth, elevation, range_rate
  logical :: in_view = .false., sunlit = .true.
  type(geodarc_station) :: delft
  integer :: t

  call delft%build(earth, 52.0_wp, 4.37_wp, 0.05_wp, degrees=.true.)
  do t = step, 86400, step
    state = advanced(state, real(step, wp))
    r = turned(state(:3))
    v = turned(state(4:)) + spin*[r(2), -r(1), 0.0_wp]

    call geodarc_to_geodetic(earth, r, lat, lon, h, degrees=.true.)
    if (mod(t, 600) == 0) print '(i5, " s  over", 2f8.2, " at", f6.1, " km")', t, lat, lon, h

    call delft%look(r, azimuth, elevation, v=v, range_rate=range_rate, degrees=.true.)
    if (in_view .neqv. elevation > mask) then
      in_view = .not. in_view
      print '(i5, " s  ", a, " in azimuth", f6.1, " at", f7.3, " km/s")', t, merge('rises', 'sets ', in_view), azimuth, range_rate
    end if

    if (sunlit .neqv. geodarc_visible(earth, r, turned(sun))) then
      sunlit = .not. sunlit
      print '(i5, " s  ", a, " the shadow")', t, merge('leaves', 'enters', sunlit)
    end if
  end do
  call write_footprint()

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

  !> As lines, and without one that would cross the antimeridian, so that it plots anywhere, round a pole too.
  subroutine write_footprint()
    character(*), parameter :: point = '("[", es15.7, ",", es15.7, "]", a)'
    real(wp), dimension(0:180) :: edge_lat, edge_lon
    integer :: file, i
    call geodarc_footprint(earth, r, mask, [(2.0_wp*i, i = 0, 180)], edge_lat, edge_lon, degrees=.true.)
    open (newunit=file, file='footprint.geojson', status='replace')
    write (file, '(a)') '{"type": "MultiLineString", "coordinates": [['
    do i = 0, 179
      write (file, point) edge_lon(i), edge_lat(i), trim(merge('], [', ',   ', abs(edge_lon(i + 1) - edge_lon(i)) > 180))
    end do
    write (file, point) edge_lon(180), edge_lat(180), ']]}'
    close (file)
  end subroutine
end program
