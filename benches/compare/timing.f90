!> What the Fortran programs of `make compare` share: points in radians, and the timing of a job.
module timing
  use, intrinsic :: iso_fortran_env, only: int64, sp => real32, wp => real64
  implicit none

  integer, parameter :: n = 2048
  real(wp), parameter :: a = 6378137, f = 1/298.257223563_wp, b = a*(1 - f)
  real(wp), dimension(n) :: lat1, lon1, lat2, lon2, s, p, q, r
  real(wp) :: xyz(3, n)
  integer :: i

  real(wp), private :: first, last, best
  integer, private :: rounds = 0

contains

  subroutine scatter()
    real(wp) :: turns(n)
    turns = [(real(i, wp)**2, i = 1, n)]
    lat1 = asin(2*modulo(0.6180339_wp*turns, 1.0_wp) - 1)
    lon1 = modulo(1.4142135_wp*turns, 6.28_wp)
    lat2 = cshift(lat1, 77)
    lon2 = cshift(lon1, 555)
    s = modulo(1.7320508e6_wp*turns, 2e7_wp)
    xyz = transpose(reshape([cos(lat1)*cos(lon1), cos(lat1)*sin(lon1), sin(lat1)], [n, 3]))*(a + 4e5_wp)
  end subroutine

  !> `do while (timed(name))` repeats a job on n elements, and then prints its best time for one.
  logical function timed(name)
    character(*), intent(in) :: name
    integer(int64) :: ticks, rate
    real(wp) :: now
    call system_clock(ticks, rate)
    now = ticks*(1e9_wp/rate)
    if (rounds == 0) first = now
    best = merge(huge(best), min(best, now - last), rounds == 0)
    last = now
    timed = rounds < 2 .or. now < first + 2e7_wp
    rounds = merge(rounds + 1, 0, timed)
    if (.not. timed) print '(f0.3, 1x, a)', best/n, name
  end function
end module
