!> The lines that an orbit code would write for itself, with no checks. They are compiled apart, as its own are.
module by_hand
  use, intrinsic :: iso_fortran_env, only: wp => real64
  implicit none
  private
  public :: conical_shadow, bowring, look, unblocked, ground_point

  real(wp), parameter :: a = 6378137, ratio = 1 - 1/298.257223563_wp, e2 = 1 - ratio**2
  !> It makes the Earth a ball of radius a.
  real(wp), parameter :: stretch(3) = [1.0_wp, 1.0_wp, 1/ratio]

contains

  !> One step of his iteration, which is millimetres out in orbit.
  subroutine bowring(r, lat, lon, h)
    real(wp), intent(in) :: r(3)
    real(wp), intent(out) :: lat, lon, h
    real(wp) :: radial, beta(2), normal(2)
    radial = sqrt(sum(r(:2)**2))
    beta = [radial*ratio, r(3)]
    beta = beta*(1/sqrt(sum(beta**2)))
    normal = [radial, r(3)] + [-e2*a, e2*a/ratio]*beta**3
    lat = atan2(normal(2), normal(1))
    lon = atan2(r(2), r(1))
    normal = normal*(1/sqrt(sum(normal**2)))
    h = radial*normal(1) + r(3)*normal(2) - a*sqrt(1 - e2*normal(2)**2)
  end subroutine

  !> Azimuth, elevation, range and their rates. The rows of `axes` are the station's east, north and up.
  subroutine look(station, axes, r, v, found)
    real(wp), intent(in) :: station(3), axes(3, 3), r(3), v(3)
    real(wp), intent(out) :: found(6)
    real(wp) :: p(3), q(3), level2, level, along
    p = matmul(axes, r - station)
    q = matmul(axes, v)
    level2 = sum(p(:2)**2)
    level = sqrt(level2)
    along = sum(p(:2)*q(:2))
    found(:3) = [atan2(p(1), p(2)), atan2(p(3), level), sqrt(level2 + p(3)**2)]
    found(4:) = [p(2)*q(1) - p(1)*q(2), level2*q(3) - along*p(3), along + p(3)*q(3)] &
      /[level2, level*found(3)**2, found(3)]
  end subroutine

  logical function unblocked(from, to)
    real(wp), intent(in) :: from(3), to(3)
    real(wp) :: start(3), way(3)
    start = from*stretch
    way = (to - from)*stretch
    unblocked = sum((start + way*max(0.0_wp, min(1.0_wp, -sum(start*way)/sum(way**2))))**2) > a**2
  end function

  subroutine ground_point(r, d, lat, lon)
    real(wp), intent(in) :: r(3), d(3)
    real(wp), intent(out) :: lat, lon
    real(wp) :: start(3), way(3), closing, hit(3)
    start = r*stretch
    way = d*stretch
    closing = -sum(start*way)
    hit = r + d*((closing - sqrt(closing**2 - sum(way**2)*(sum(start**2) - a**2)))/sum(way**2))
    lat = atan2(hit(3), ratio**2*sqrt(sum(hit(:2)**2)))
    lon = atan2(hit(2), hit(1))
  end subroutine

  !> The usual share of the Sun's disc: two flat circles, and a spherical Earth.
  pure real(8) function conical_shadow(r, sun, sun_radius) result(lit)
    real(8), intent(in) :: r(3), sun(3), sun_radius
    real(8) :: disc, earth, apart, x, distances(2)
    distances = [sqrt(sum(r**2)), sqrt(sum((sun - r)**2))]
    earth = asin(6378137/distances(1))
    disc = asin(sun_radius/distances(2))
    apart = acos(-dot_product(r, sun - r)/product(distances))
    lit = merge(1, 0, apart > earth)
    if (abs(apart - earth) >= disc) return
    x = (apart**2 + disc**2 - earth**2)/(2*apart)
    lit = 1 - (disc**2*acos(x/disc) + earth**2*acos((apart - x)/earth) - apart*sqrt(disc**2 - x**2))/(acos(-1d0)*disc**2)
  end function
end module
