!> Arrays of every rank and layout get the bits of the scalar calls.
program test_arrays
  use checks
  use geodarc
  implicit none

  type :: site
    real(wp) :: lat, lon
    integer :: label
    real(wp) :: s
  end type

  integer, parameter :: l = 23, m = 11, n = 7
  real(wp), dimension(l, m, n) :: lat1, lon1, lat2, lon2, s, faz, baz, x, y, z
  integer :: i, j, k

  do concurrent (i = 1:l, j = 1:m, k = 1:n)
    lat1(i, j, k) = 90*sin(1.0_wp*i*j + k)
    lon1(i, j, k) = 180*cos(1.0_wp*i + j*k)
    lat2(i, j, k) = merge(-lat1(i, j, k), 90*cos(1.0_wp*i*k), j == 3)
    lon2(i, j, k) = merge(lon1(i, j, k) + 179.9_wp, 7.0_wp*i*j*k, j == 3)
    call geodesic_inverse(wgs84, lat1(i, j, k), lon1(i, j, k), lat2(i, j, k), lon2(i, j, k), &
      s(i, j, k), faz(i, j, k), baz(i, j, k), degrees=.true.)
  end do

  call whole_arrays()
  call sections()
  call components()
  call matrices()
  call refusals()

contains

  subroutine whole_arrays()
    call geodesic_inverse(wgs84, lat1, lon1, lat2, lon2, x, y, z, degrees=.true., parallel=.true.)
    call check('rank 3', all(same(x, s) .and. same(y, faz) .and. same(z, baz)))
    call check('function', all(same(geodesic_distance(wgs84, lat1, lon1, lat2, lon2, .true.), s)))
    call check('scalar function', same(s(1, 1, 1), &
      geodesic_distance(wgs84, lat1(1, 1, 1), lon1(1, 1, 1), lat2(1, 1, 1), lon2(1, 1, 1), .true.)))

    call geodesic_direct(wgs84, lat1, lon1, faz, s, x, y, degrees=.true.)
    call near('direct', [x], [lat2], 1e-12_wp)
    call gcdist_array(1.0_wp, lat1*degree, lon1*degree, lat2*degree, lon2*degree, x)
    call near('sphere', [x], [gcdist_vincenty(1.0_wp, lat1*degree, lon1*degree, lat2*degree, &
      lon2*degree)], 4e-14_wp)
    call geodesic_inverse(wgs84, lat1(:0, :, 1), lon1(:0, :, 1), lat2(:0, :, 1), lon2(:0, :, 1), &
      x(:0, :, 1), stat=i)
    call check('no elements', i == geodarc_ok)
  end subroutine

  subroutine sections()
    real(wp) :: row(m), plane(m, n)
    x = -7
    y = -7
    call geodesic_inverse(wgs84, lat1(::2, :, n:1:-1), lon1(::2, :, n:1:-1), lat2(::2, :, n:1:-1), &
      lon2(::2, :, n:1:-1), x(::2, :, n:1:-1), baz=y(:12, :, :), degrees=.true.)
    call check('strided rank 3', all(same(x(::2, :, :), s(::2, :, :))))
    call check('other strides', all(same(y(:12, :, :), baz(::2, :, n:1:-1))))
    call check('gaps', all(same(x(2::2, :, :), -7.0_wp)) .and. all(same(y(13:, :, :), -7.0_wp)))

    call geodesic_inverse(wgs84, lat1(5, :, :), lon1(5, :, :), lat2(5, :, :), lon2(5, :, :), &
      plane, degrees=.true.)
    call check('strided rank 2', all(same(plane, s(5, :, :))))
    call geodesic_inverse(wgs84, lat1(5, m:1:-1, 2), lon1(5, m:1:-1, 2), lat2(5, m:1:-1, 2), &
      lon2(5, m:1:-1, 2), row, degrees=.true.)
    call check('reversed', all(same(row, s(5, m:1:-1, 2))))
    call geodesic_inverse(wgs84, transpose(lat1(:, :, 1)), transpose(lon1(:, :, 1)), &
      transpose(lat2(:, :, 1)), transpose(lon2(:, :, 1)), x(:m, :, 1), stat=i)
    call check('transposed shape', i == geodarc_bad_shape)
    call check('transposed', all(same(transpose(s(:m, :, 1)), geodesic_distance(wgs84, &
      transpose(lat1(:m, :, 1)), transpose(lon1(:m, :, 1)), transpose(lat2(:m, :, 1)), &
      transpose(lon2(:m, :, 1)), degrees=.true.))))
  end subroutine

  subroutine components()
    type(site) :: sites(l)
    sites = [(site(lat1(i, 1, 1), lon1(i, 1, 1), i, 0), i = 1, l)]
    call geodesic_inverse(wgs84, sites%lat, sites%lon, lat2(:, 1, 1), lon2(:, 1, 1), sites%s, &
      degrees=.true.)
    call check('components', all(same(sites%s, s(:, 1, 1))) .and. sites(l)%label == l)
  end subroutine

  subroutine matrices()
    call geodesic_matrix(wgs84, lat1(:, 3, 1), lon1(:, 3, 1), lat2(1, :, 1), lon2(1, :, 1), &
      x(:, :, 1), degrees=.true.)
    call geodesic_matrix(wgs84, lat1(:, 3, 1), lon1(:, 3, 1), lat2(1, :, 1), lon2(1, :, 1), &
      y(l:1:-1, :, 1), degrees=.true.)
    do concurrent (i = 1:l, j = 1:m)
      z(i, j, 1) = geodesic_distance(wgs84, lat1(i, 3, 1), lon1(i, 3, 1), lat2(1, j, 1), &
        lon2(1, j, 1), degrees=.true.)
    end do
    call check('matrix', all(same(x(:, :, 1), z(:, :, 1)) .and. same(y(l:1:-1, :, 1), z(:, :, 1))))
    call geodesic_matrix(wgs84, lat1(1, :, 1), lon1(1, :, 1), lat2(:, 1, 1), lon2(:, 1, 1), &
      x(:, :, 1), stat=i)
    call check('matrix shape', i == geodarc_bad_shape)
  end subroutine

  subroutine refusals()
    character(200) :: message
    lat2(3, 9, 6) = 100
    lon1(1, 1, 7) = 1e10_wp
    call geodesic_inverse(wgs84, lat1(::2, :, :), lon1(::2, :, :), lat2(::2, :, :), &
      lon2(::2, :, :), x(::2, :, :), degrees=.true., stat=i, errmsg=message)
    call check('first bad element', i == geodarc_bad_latitude .and. index(message, 'swapped') > 0)
    call check('message', message == geodarc_status_message(i))
    call geodesic_inverse(wgs84, lat1, lon1, lat2, lon2, x, degrees=.true.)
    call check('NaN without stat', count(is_nan(x)) == 2 .and. count(.not. same(x, s)) == 2)

    call geodesic_direct(geodarc_ellipsoid(1, 298), lat1, lon1, faz, s, x, y, stat=i)
    call check('bad ellipsoid', i == geodarc_bad_flattening .and. all(is_nan(y)))
    call geodesic_inverse(wgs84, lat1, lon1, lat2, lon2, x, y(:, :, 2:), stat=i)
    call check('optional output of another shape', i == geodarc_bad_shape)
    call check('NaN from the function', is_nan(geodesic_distance(wgs84, 2.0_wp, pi, 0.0_wp, pi)))
  end subroutine
end program
