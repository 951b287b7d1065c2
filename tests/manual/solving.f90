!> The manual's Fortran for distances and searches. Distances are those that GeographicLib gives.
program solving
  use checks
  implicit none
  real(wp), parameter :: quarter_meridian = 10001965.7293127_wp, degree_of_equator = 111319.490793274_wp

  call first_lines()
  call first_orbit()
  call conventions()
  call messages()
  call exact_routines()
  call three_dimensions()
  call from_a_loop()
  call searching()

contains

  recursive subroutine first_lines()
    use geodarc
    real, allocatable, dimension(:, :) :: lat, lon, s, faz
    real :: nearest_s(4)
    integer :: which(4), i
    type(geodarc_index) :: grid
    allocate (lat(360, 180), lon(360, 180), s(360, 180), faz(360, 180))
    lat(:, :) = spread([(i - 90.5, i = 1, 180)], 1, 360)
    lon(:, :) = spread([(i - 180.5, i = 1, 360)], 2, 180)
    ! manual: README Pass whole arrays
    call check('the nearest four', all(nearest_s(:3) <= nearest_s(2:)) .and. count(s <= nearest_s(4)) == 4)
    call near('their distances', real([s(185, 143), minval(s)], wp), real(nearest_s([1, 1]), wp), 0.0_wp)
    call check('the first', which(1) == 185 + 142*360 .and. all(faz >= 0 .and. faz < 360))
  end subroutine

  subroutine first_orbit()
    use geodarc
    real(wp) :: r(3), sun(3), lat, lon, h, azimuth, elevation
    type(geodarc_station) :: site
    logical :: sunlit
    call site%build(geodarc_wgs84_km, 0.0_wp, 180.0_wp, -0.03_wp, degrees=.true.)
    r = [-6778.137_wp, 0.0_wp, 0.0_wp]
    sun = [1.496e8_wp, 0.0_wp, 0.0_wp]
    ! manual: README Pass whole arrays
    call near('overhead at midnight', [lat, lon, h, azimuth, elevation], real([0, 180, 400, 0, 90], wp), 1e-9_wp)
    call check('and in the shadow', .not. sunlit)
  end subroutine

  subroutine conventions()
    use geodarc
    real(wp) :: lat0 = 0, lon0 = 179.5_wp, lat(2) = [90, 0], lon(2) = [0.0_wp, -179.5_wp], s(2), faz(2), baz(2), d(2)
    real(wp) :: r(3, 2), h(2), sun(3) = [0.0_wp, 0.0_wp, -1.5e11_wp]
    logical :: sunlit(2)
    integer :: stat
    ! manual: interface Fortran
    call near('distances', s, [quarter_meridian, degree_of_equator], 1e-6_wp)
    call near('a step back along each line', d, s - 1d3, 1e-6_wp)
    call check('a status', stat == geodarc_ok .and. abs(faz(2) - 90) < 1e-12_wp)
    h = [4e5_wp, -30.0_wp]
    lat = [90, -1]
    ! manual: interface Vectors
    call check('night at the pole, and day just past the equator', all(sunlit .eqv. [.false., .true.]))
  end subroutine

  subroutine messages()
    use geodarc
    real :: lat(4, 3) = 0, lon(4, 3) = 0, s(4, 3)
    integer :: stat
    ! manual: interface Messages in Fortran
    call check(message, message == 'geodesic_inverse: lat2(2, 3) = -999.0 is beyond a pole, and likely a fill value')
    call check('only that one is NaN', count(is_nan(real(s, wp))) == 1)
  end subroutine

  subroutine exact_routines()
    ! manual: migration From the five classic routines
    real(wp) :: faz, baz, s, sig, lam, lat, lon
    integer :: it, kind
    call inverse(6378137.0_wp, 298.257223563_wp, 0.0_wp, 0.0_wp, 0.0_wp, pi, faz, baz, s, it, sig, lam, kind)
    call near('antipodes', [s, sig], [2*quarter_meridian, pi], 2e-7_wp)
    call check('it and kind', it == 1 .and. kind == 2)
    call direct(6378137.0_wp, 1/298.257223563_wp, 0.0_wp, pi, lat, lon, pi/2, baz, degree_of_equator)
    call near('not wrapped', [lat, lon, baz], [0.0_wp, 181*degree, 1.5_wp*pi], 1e-14_wp)
  end subroutine

  !> The example of NGS's INVERS3D.
  subroutine three_dimensions()
    use geodarc
    real(wp), parameter :: lat2 = (36 + 34/60.0_wp + 42.89133_wp/3600)*degree, h2 = 4395.832_wp
    real(wp), parameter :: lon2 = -(118 + 17/60.0_wp + 31.18182_wp/3600)*degree, h1 = -101.868_wp
    real(wp), parameter :: lat1 = (36 + 97/3600.0_wp)*degree, lon1 = -(116 + 49/60.0_wp + 32/3600.0_wp)*degree
    real(wp) :: x, y, z, east, north, up, lat, lon, h
    ! manual: migration What is not replaced
    call near('east, north and up', [east, north, up], [132158.0537_wp, -60202.3026_wp, -6150.5675_wp], 1e-4_wp)
    call near('and back', [lat, lon, h/1e7_wp], [lat1, lon1, h1/1e7_wp], 1e-15_wp)
  end subroutine

  subroutine from_a_loop()
    use geodarc
    integer, parameter :: n = 3
    real(wp), parameter :: a = 6378137, rf = 298.257223563_wp
    real(wp) :: lat1(n) = [90, 0, 30]*degree, lon1(n) = [0, 179, 0]*degree
    real(wp) :: lat2(n) = [0.0_wp, 1.0_wp, -29.9_wp]*degree, lon2(n) = [9.0_wp, -179.0_wp, 179.8_wp]*degree
    real(wp) :: s(n), faz(n), baz(n), before(3*n), sig, lam
    integer :: i, it, kind, stat
    ! manual: migration From a loop to the array calls
    before = [s, faz, modulo(baz, 2*pi)]
    ! manual: migration From a loop to the array calls
    call near('within Vincenty''s error', [s, faz, baz], before, 1e-4_wp)
  end subroutine

  subroutine searching()
    use geodarc
    real(wp) :: lat(5) = [90, 0, 0, 0, -999], lon(5) = [0.0_wp, 179.5_wp, -179.75_wp, 0.0_wp, 0.0_wp]
    real(wp) :: lat0 = 0, lon0 = 180, s(4), grid_lat(2, 1) = 89, grid_lon(2, 1) = 0, each_s(4, 2, 1), room_s(9)
    real(wp), allocatable :: list_s(:)
    real(wp) :: qlat(2) = [0, 1], qlon(2) = [180, 0], reach(2) = [3d4, 2d5]
    integer, allocatable :: list(:), starts(:), pairs(:)
    integer :: which(4), each(4, 2, 1), found, room(9), stat
    ! manual: search Searching for neighbours
    call check('the nearest, in order', all(which == [3, 2, 1, 4]) .and. all(each(1, :, :) == 1))
    call near('their distances', s(:3), [degree_of_equator/4, degree_of_equator/2, quarter_meridian], 1e-6_wp)
    call check('within 100 km', size(list) == 2 .and. sum(list) == 5 .and. found == 2 .and. all(room(:2) == list))
    call near('those distances', room_s(:2), list_s, 0.0_wp)
    call check('each query''s own radius', all(starts == [1, 2, 3]) .and. all(pairs == [3, 4]))
    call stations%within(lat0, lon0, 1d5, found, room(:1), room_s(:1), degrees=.true., stat=stat)
    call check('too little room, as from kdtree2', stat == geodarc_no_room .and. found == 2 .and. room(1) == list(1))
  end subroutine
end program
