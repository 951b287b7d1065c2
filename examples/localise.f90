!> For each column of a model, gathers the observations within a localisation radius and tapers
!> their innovations by distance, as an ensemble filter does. Compile it with -fopenmp.
program localise
  use, intrinsic :: iso_fortran_env, only: wp => real64
  use geodarc
  implicit none

  integer, parameter :: n = 100000, nx = 180, ny = 90
  real(wp), parameter :: radius = 400e3_wp, degree = acos(-1.0_wp)/180
  type(geodarc_ellipsoid), parameter :: sphere = geodarc_ellipsoid(6371e3_wp, 0)
  real(wp), allocatable :: lat(:), lon(:), innovation(:), increment(:, :)
  type(geodarc_index) :: observations
  integer :: i, j, used

  allocate (lat(n), lon(n), innovation(n), increment(nx, ny))
  call random_number(lat)
  call random_number(lon)
  call random_number(innovation)
  lat = asin(2*lat - 1)/degree
  lon = 360*lon
  call observations%build(sphere, lat, lon, degrees=.true.)

  used = 0
  !$omp parallel do collapse(2) reduction(+:used)
  do j = 1, ny
    do i = 1, nx
      call analyse(2.0_wp*j - 91, 2.0_wp*i, increment(i, j), used)
    end do
  end do
  print '(a, i0, a, f4.2)', 'Observations for a column: ', nint(real(used)/size(increment)), &
    '. Mean increment: ', sum(increment)/size(increment)

contains

  subroutine analyse(lat0, lon0, change, total)
    real(wp), intent(in) :: lat0, lon0
    real(wp), intent(out) :: change
    integer, intent(inout) :: total
    integer :: which(1000), found
    real(wp) :: s(1000)

    call observations%within(lat0, lon0, radius, found, which, s, degrees=.true.)
    associate (taper => (1 - (s(:found)/radius)**2)**2)
      change = sum(taper*innovation(which(:found)))/(1 + sum(taper))
    end associate
    total = total + found
  end subroutine
end program
