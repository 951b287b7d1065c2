!> The contenders that call from Fortran, one point at a time. Each takes the Job of job.h.
module scalars
  use, intrinsic :: iso_c_binding
  use by_hand
  use geodarc
  use geodesy_module, only: heikkinen, olson
  implicit none

  type, bind(C) :: job
    type(geodarc_ellipsoid) :: e
    integer(c_size_t) :: n
    type(c_ptr) :: arrays(7)
  end type

  real(c_double), pointer, contiguous :: w(:), x(:), y(:), z(:), p(:), q(:), r(:)

contains

  subroutine open_job(j)
    type(job), intent(in) :: j
    call c_f_pointer(j%arrays(1), w, [j%n])
    call c_f_pointer(j%arrays(2), x, [j%n])
    call c_f_pointer(j%arrays(3), y, [j%n])
    call c_f_pointer(j%arrays(4), z, [j%n])
    call c_f_pointer(j%arrays(5), p, [j%n])
    call c_f_pointer(j%arrays(6), q, [j%n])
    call c_f_pointer(j%arrays(7), r, [j%n])
  end subroutine

  subroutine fortran_inverse(j) bind(C)
    type(job), intent(in) :: j
    integer :: i
    call open_job(j)
    do i = 1, size(w)
      call geodesic_inverse(j%e, w(i), x(i), y(i), z(i), p(i), q(i), r(i), degrees=.true.)
    end do
  end subroutine

  subroutine fortran_direct(j) bind(C)
    type(job), intent(in) :: j
    integer :: i
    call open_job(j)
    do i = 1, size(w)
      call geodesic_direct(j%e, w(i), x(i), y(i), z(i), p(i), q(i), r(i), degrees=.true.)
    end do
  end subroutine

  subroutine fortran_cartesian(j) bind(C)
    type(job), intent(in) :: j
    integer :: i
    call open_job(j)
    do i = 1, size(w)
      call to_cartesian(j%e, w(i), x(i), y(i), p(i), q(i), r(i))
    end do
  end subroutine

  subroutine fortran_geodetic(j) bind(C)
    type(job), intent(in) :: j
    integer :: i
    call open_job(j)
    do i = 1, size(w)
      call to_geodetic(j%e, w(i), x(i), y(i), p(i), q(i), r(i))
    end do
  end subroutine

  !> An orbit code's five questions, by geodarc if `ours` is 1, and otherwise by its own formulas.
  subroutine fortran_orbit(question, ours, n, at, v, found) bind(C)
    integer(c_int), value :: question, ours, n
    real(c_double), intent(in) :: at(3, n), v(3, n)
    real(c_double), intent(inout) :: found(6, n)
    real(c_double), parameter :: sun(3) = [1d11, 1d11, 4d10], station(3) = [wgs84%a, 0d0, 0d0]
    real(c_double), parameter :: axes(3, 3) = reshape([0, 0, 1, 1, 0, 0, 0, 1, 0], [3, 3])
    type(geodarc_station) :: site
    integer :: i
    call site%build(wgs84, 0d0, 0d0, 0d0)
    do i = 1, n
      select case (2*question + ours)
      case (0)
        call bowring(at(:, i), found(1, i), found(2, i), found(3, i))
      case (1)
        call geodarc_to_geodetic(wgs84, at(:, i), found(1, i), found(2, i), found(3, i))
      case (2)
        call look(station, axes, at(:, i), v(:, i), found(:, i))
      case (3)
        call site%look(at(:, i), found(1, i), found(2, i), found(3, i), v(:, i), found(4, i), found(5, i), found(6, i))
      case (4)
        found(2, i) = merge(1, 0, unblocked(at(:, i), sun))
      case (5)
        found(2, i) = merge(1, 0, geodarc_visible(wgs84, at(:, i), sun))
      case (6)
        call ground_point(at(:, i), v(:, i), found(1, i), found(2, i))
      case (7)
        call geodarc_geolocate(wgs84, at(:, i), v(:, i), 0d0, found(1, i), found(2, i))
      case (8)
        found(2, i) = conical_shadow(at(:, i), sun, 6.957d8)
      case (9)
        found(2, i) = geodarc_sunlight(wgs84, at(:, i), sun, 6.957d8)
      end select
    end do
  end subroutine

  subroutine fortran_heikkinen(j) bind(C)
    type(job), intent(in) :: j
    integer :: i
    call open_job(j)
    do i = 1, size(w)
      call heikkinen([w(i), x(i), y(i)], j%e%a, j%e%a*(1 - j%e%f), r(i), q(i), p(i))
    end do
  end subroutine

  subroutine fortran_olson(j) bind(C)
    type(job), intent(in) :: j
    integer :: i
    call open_job(j)
    do i = 1, size(w)
      call olson([w(i), x(i), y(i)], j%e%a, j%e%a*(1 - j%e%f), r(i), q(i), p(i))
    end do
  end subroutine
end module
