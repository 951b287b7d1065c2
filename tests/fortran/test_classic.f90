!> The article's figures, through the article's argument names.
program test_classic
  use checks
  use geodarc
  implicit none

  real(wp), parameter :: a = 6378137, half = 20037508.342789244_wp
  real(wp), parameter :: p1(4) = [0.0_wp, 29.97_wp*degree, 0.0_wp, 1e-8_wp]
  real(wp), parameter :: l1(4) = [1e-6_wp, -95.35_wp*degree, 0.0_wp, 1e-8_wp]
  real(wp), parameter :: p2(4) = [0.0_wp, 40.77_wp*degree, 0.0_wp, 0.0_wp]
  real(wp), parameter :: l2(4) = [0.0_wp, -73.98_wp*degree, pi, pi]
  real(wp) :: faz(4), baz(4), s(4), sig(4), lam(4), lat, lon, plane(2, 2, 2), block(2, 1, 2, 2)
  integer :: it(4), kind(4), i

  call near('gcdist', gcdist(r=a, lat1=p1, long1=l1, lat2=p2, long2=l2) &
    /[6.3784205037462689_wp, 2272779.3057236285_wp, half, half], [1, 1, 1, 1]*1.0_wp, 5e-16_wp)
  call near('haversine', gcdist_haversine(r=a, lat1=p1, long1=l1, lat2=p2, long2=l2) &
    /[6.378137_wp, 2272779.3057236294_wp, half, half], [1, 1, 1, 1]*1.0_wp, 5e-16_wp)
  call near('vincenty', gcdist_vincenty(r=a, lat1=p1, long1=l1, lat2=p2, long2=l2) &
    /[6.378137_wp, 2272779.305723629_wp, half, 20037508.252588764_wp], [1, 1, 1, 1]*1.0_wp, &
    5e-16_wp)

  call direct(a=a, f=wgs84%f, glat1=p1(2), glon1=l1(2), glat2=lat, glon2=lon, faz=20*degree, &
    baz=baz(1), s=50e3_wp)
  call near('direct', [lat, lon]/degree, [30.393716_wp, -95.172057_wp], 5e-7_wp)

  call inverse(a=a, rf=298.257223563_wp, b1=p1, l1=l1, b2=p2, l2=l2, faz=faz, baz=baz, s=s, it=it, &
    sig=sig, lam=lam, kind=kind)
  call near('inverse', [faz(2)/degree, s(2)/1e6_wp], [52.400056_wp, 2.272497_wp], 5e-7_wp)
  call near('antipodes', s(3:3), [20003931.458625_wp], 1e-4_wp)
  call check('kind', all(kind == [1, 1, 2, 2]) .and. all(it > 0))

  call geodarc_exact_inverse(a=a, rf=298.257223563_wp, b1=p1, l1=l1, b2=p2, l2=l2, faz=faz, baz=baz, s=s, it=it, &
    sig=sig, lam=lam, kind=kind)
  call near('exact antipodes', s(3:3), [20003931.458625447_wp], 1e-8_wp)
  call check('exact kind', all(kind == [1, 1, 2, 2]) .and. all(it == 1))
  call geodarc_exact_direct(a=a, f=wgs84%f, glat1=p1(2), glon1=l1(2), glat2=lat, glon2=lon, faz=faz(2), baz=baz(1), s=s(2))
  call near('exact direct', [lat, lon, baz(1)], [p2(2), l2(2), baz(2)], 2e-15_wp)

  call near('exact gcdist', geodarc_exact_gcdist(r=a, lat1=p1, long1=l1, lat2=p2, long2=l2) &
    /[6.378137_wp, 2272779.305723629_wp, half, 20037508.252588764_wp], [1, 1, 1, 1]*1.0_wp, 5e-16_wp)
  s = [(geodarc_exact_gcdist(a, p1(2), l1(2), p2(i), l2(i)), i = 1, 4)]
  call near('exact gcdist of scalars', s, gcdist_vincenty(a, p1(2), l1(2), p2, l2), 1e-8_wp)
  plane = reshape([p2, l2], [2, 2, 2])
  block = reshape([p2, l2], [2, 1, 2, 2])
  call near('one to many', [geodarc_exact_gcdist(a, p1(2), l1(2), p2, l2), &
    geodarc_exact_gcdist(a, p1(2), l1(2), plane(:, :, 1), plane(:, :, 2)), &
    geodarc_exact_gcdist(a, p1(2), l1(2), block(:, :, :, 1), block(:, :, :, 2))], [s, s, s], 0.0_wp)
  call near('many to one', [geodarc_exact_gcdist(a, p2, l2, p1(2), l1(2)), &
    geodarc_exact_gcdist(a, plane(:, :, 1), plane(:, :, 2), p1(2), l1(2)), &
    geodarc_exact_gcdist(a, block(:, :, :, 1), block(:, :, :, 2), p1(2), l1(2))], [s, s, s], 0.0_wp)
  s = geodarc_exact_gcdist(a, p1, l1, p2, l2)
  call near('many to many', [geodarc_exact_gcdist(a, reshape(p1, [2, 2]), reshape(l1, [2, 2]), plane(:, :, 1), plane(:, :, 2)), &
    geodarc_exact_gcdist(a, reshape(p1, [2, 1, 2]), reshape(l1, [2, 1, 2]), block(:, :, :, 1), block(:, :, :, 2))], [s, s], 0.0_wp)
end program
