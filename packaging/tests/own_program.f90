program own
  use geodesy_module, only: houston_to_new_york
  implicit none
  print '(i0)', houston_to_new_york()
end program
