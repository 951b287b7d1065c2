!> Assertions that print both values.
module checks
  use, intrinsic :: iso_fortran_env, only: int64, wp => real64
  implicit none
  private
  public :: wp, pi, degree, check, near, same, is_nan

  real(wp), parameter :: pi = acos(-1.0_wp), degree = pi/180

contains

  subroutine check(what, condition)
    character(*), intent(in) :: what
    logical, intent(in) :: condition
    if (condition) return
    print '(2a)', 'failed: ', what
    error stop 1
  end subroutine

  subroutine near(what, found, right, tolerance)
    character(*), intent(in) :: what
    real(wp), intent(in) :: found(:), right(:), tolerance
    if (all(abs(found - right) <= tolerance)) return
    print *, 'found', found, 'right', right
    call check(what, .false.)
  end subroutine

  elemental logical function same(one, other)
    real(wp), intent(in) :: one, other
    same = transfer(one, 0_int64) == transfer(other, 0_int64)
  end function

  !> By its bits, which cannot trap.
  elemental logical function is_nan(value)
    real(wp), intent(in) :: value
    is_nan = ibits(transfer(value, 0_int64), 51, 12) == 4095
  end function
end module
