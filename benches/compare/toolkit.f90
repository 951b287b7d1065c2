!> The replacement for the Fortran Astrodynamics Toolkit's module.
program compare_toolkit
  use timing
  use geodesy_module
  implicit none
  integer :: it, kind

  call scatter()
  do while (timed('heikkinen'))
    do i = 1, n
      call heikkinen(xyz(:, i), a, b, p(i), q(i), r(i))
    end do
  end do
  do while (timed('geodetic_to_cartesian'))
    do i = 1, n
      call geodetic_to_cartesian(a, b, lat1(i), lon1(i), s(i), p(:3))
    end do
  end do
  do while (timed('direct'))
    do i = 1, n
      call direct(a, f, lat1(i), lon1(i), lon2(i), s(i), p(i), q(i), r(i))
    end do
  end do
  do while (timed('inverse'))
    do i = 1, n
      call inverse(a, 1/f, lat1(i), lon1(i), lat2(i), lon2(i), p(i), q(i), r(i), it, p(1), q(1), kind)
    end do
  end do
end program
